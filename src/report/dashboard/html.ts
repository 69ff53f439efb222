import { createHash } from 'node:crypto';
import { getOrCreate } from '../../base/collections.js';
import { visibleLines } from '../safe-text.js';
import { type Dashboard, type PackedDashboard, type PackedRow, type GridRow, STATE_RADIX } from './model.js';
import page from './page.generated.js';

const hashOf = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** One file that loads nothing and runs only our script, which puts the data on the page as text. */
export function renderDashboard(dashboard: Dashboard): string {
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(page.script)}`,
    `style-src ${hashOf(page.style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  const data = JSON.stringify(pack(dashboard), (_, value: unknown) =>
    typeof value === 'string' ? visibleLines(value) : value,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>governance</title>
<style>${page.style}</style>
</head>
<body>
<noscript>This dashboard needs JavaScript. The JSON and CSV reports hold the same data.</noscript>
<script type="application/json" id="data">${data.replaceAll('<', '\\u003c')}</script>
<script>${page.script}</script>
</body>
</html>
`;
}

function pack({ grid, ...rest }: Dashboard): PackedDashboard {
  const texts = new Map<string, number>();
  const packRow = ({ cells, ...head }: GridRow): PackedRow => {
    const states = Array<string>(grid.columns.length).fill((grid.states.length - 1).toString(STATE_RADIX));
    const details: PackedRow['details'] = {};
    for (const { column, state, detail } of cells) {
      states[column] = state.toString(STATE_RADIX);
      if (detail) details[column] = getOrCreate(texts, detail, () => texts.size);
    }
    return { ...head, states: states.join(''), details };
  };
  const rows = grid.rows.map(packRow);
  return { ...rest, grid: { ...grid, rows }, texts: [...texts.keys()] };
}
