// npm run bench -- [--files N]… [--rounds N] [DIR…]
// Times `governance check` beside repolinter, alint and the floor, on generated trees or given checkouts.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { columns } from '../../src/report/style.js';
import { onSharedRules } from './alint.js';
import { generateTree } from './generated-tree.js';
import { type Contender, race } from './measure.js';

const PEER = 'repolinter@0.12.0';
/** On a runner, compiled code is neither found nor kept. */
const RUNNER = { GITHUB_ACTIONS: 'true' };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { files: { type: 'string', multiple: true }, rounds: { type: 'string', default: '11' } },
});

// The peer is no dependency of the project, so it is installed beside it on first use.
const peerFolder = join(tmpdir(), `governance-bench-${PEER}`);
const peer = join(peerFolder, 'node_modules/repolinter/bin/repolinter.js');
if (!existsSync(peer)) execFileSync('npm', ['install', '--silent', '--prefix', peerFolder, PEER], { stdio: 'inherit' });

const scratch = mkdtempSync(join(tmpdir(), 'governance-bench-'));
try {
  const sizes = values.files ?? (positionals.length > 0 ? [] : ['200', '2000', '20000']);
  const generated = sizes.map((size) => {
    const folder = join(scratch, `generated-${size}`);
    generateTree(folder, Number(size));
    return folder;
  });
  const shared = onSharedRules(scratch, RUNNER);
  const rows = [...generated, ...positionals.map((folder) => resolve(folder))].map((each) => measure(each, shared));
  const tables = [
    [['Repository', 'Files', 'Floor', 'check', 'repolinter', 'Faster by'], ...rows.map(([first]) => first)],
    [['Repository', 'check, shared rules', 'alint', 'Takes'], ...rows.map(([, second]) => second)],
  ];
  console.log(tables.map((table) => columns(table)).join('\n\n'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** A row of each table. */
function measure(folder: string, shared: Contender[]): [string[], string[]] {
  const node = process.execPath;
  const check = [node, resolve('dist/index.js'), 'check'];
  const results = race(
    [
      {
        name: 'floor',
        commands: [
          [node, '-e', '0'],
          ['git', 'ls-files'],
          ['git', 'grep', '-c', 'no such text anywhere'],
        ],
      },
      { name: 'check', commands: [check], env: RUNNER },
      { name: 'repolinter', commands: [[node, peer, 'lint', '.', '--dryRun']] },
      ...shared,
    ],
    folder,
    Number(values.rounds),
  );
  const [, ours = NaN, repolinter = NaN, oursShared = NaN, alint = NaN] = results.map(({ medianMs }) => medianMs);
  const files =
    execFileSync('git', ['ls-files', '-z'], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity }).split('\0').length -
    1;
  const cells = results.map(
    ({ medianMs, peakMiB }) => `${medianMs.toFixed(0)} ms${peakMiB === undefined ? '' : `, ${peakMiB.toFixed(0)} MiB`}`,
  );
  const name = basename(folder);
  return [
    [name, String(files), ...cells.slice(0, 3), `${(repolinter / ours).toFixed(1)}×`],
    [name, ...cells.slice(3), `${(oursShared / alint).toFixed(1)}× as long`],
  ];
}
