// npx tsx scripts/bench/dashboard.ts [ROWS]
// Times the dashboard in Chromium beside a plain HTML table of the same cells, in CPU time of the page's thread.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { auditGrid } from '../../src/features/audit/report/grid.js';
import { REPORT_FILES } from '../../src/features/audit/reporter.js';
import { reviewAudit } from '../../src/features/audit/review/review.js';
import { columns } from '../../src/report/style.js';
import { ALL_RULES } from '../../src/rules/reference.js';
import { launchChromium } from '../chromium.js';
import { sampleAudit } from '../sample-audit.js';

const FRAME = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';
const FRAMES = 200;
const SCROLL = `(async () => {
  const scroller = document.querySelector('[role=grid]') ?? document.scrollingElement;
  scroller.scrollIntoView();
  for (let step = 0; step < ${FRAMES}; step++) {
    scroller.scrollTop += 90;
    await ${FRAME};
  }
})()`;
const SORT = `{
  const body = document.querySelector('tbody');
  if (body) body.append(...[...body.rows].sort((a, b) => a.cells[0].textContent.localeCompare(b.cells[0].textContent)));
  else document.querySelector('[role=columnheader]').click();
  ${FRAME};
}`;

const report = reviewAudit(sampleAudit(Number(process.argv[2] ?? 10_000)), { mode: 'audit', rules: ALL_RULES });
const grid = auditGrid(report, ALL_RULES);
const plainRows = grid.rows.map(
  ({ label, cells }) => `<tr><th>${label}${cells.map(({ state }) => `<td>${state}`).join('')}`,
);
const pages = {
  dashboard: REPORT_FILES.html(report),
  'plain table': `<!doctype html><table>${plainRows.join('')}</table>`,
};

const scratch = mkdtempSync(join(tmpdir(), 'governance-bench-'));
writeFileSync(join(scratch, 'blank.html'), '');
const browser = await launchChromium();
const results = [['', 'MiB', 'open ms', 'scrolled frame ms', 'sort ms']];
try {
  for (const [name, html] of Object.entries(pages)) {
    const file = join(scratch, `${name}.html`);
    writeFileSync(file, html);
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(pathToFileURL(join(scratch, 'blank.html')).href);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async (): Promise<number> => {
      const { metrics } = await session.send('Performance.getMetrics');
      return 1000 * (metrics.find((metric) => metric.name === 'ThreadTime')?.value ?? NaN);
    };
    const timeOf = async (script: string, work?: () => Promise<unknown>): Promise<number> => {
      const before = await busy();
      await work?.();
      await page.evaluate(script);
      return (await busy()) - before;
    };
    const open = await timeOf(FRAME, () => page.goto(pathToFileURL(file).href, { timeout: 0 }));
    const times = [open, (await timeOf(SCROLL)) / FRAMES, await timeOf(SORT)].map((time) => time.toFixed(1));
    results.push([name, (Buffer.byteLength(html) / 2 ** 20).toFixed(1), ...times]);
    await page.close();
  }
  console.log(`${grid.rows.length} rows by ${grid.columns.length} columns\n${columns(results)}`);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
