// npx tsx scripts/bench/dashboard.ts [ROWS]
// Times the dashboard in Chromium beside a plain HTML table of the same cells.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPORT_FILES } from '../../src/check/audit-results.js';
import { ALL_RULES } from '../../src/check/reference.js';
import { reviewAudit } from '../../src/health/review/review.js';
import { auditGrid } from '../../src/report/audit/grid.js';
import { columns } from '../../src/report/style.js';
import { launchChromium } from '../chromium.js';
import { sampleAudit } from '../sample-audit.js';

const FRAME = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';
const SCROLL = `(async () => {
  const scroller = document.querySelector('[role=grid]') ?? document.scrollingElement;
  const times = [];
  scroller.scrollIntoView();
  for (let step = 0; step < 200; step++) {
    const start = performance.now();
    scroller.scrollTop += 90;
    await ${FRAME};
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
})()`;
const SORT = `(async () => {
  const start = performance.now();
  const header = document.querySelector('[role=columnheader]');
  const body = document.querySelector('tbody');
  if (header) header.click();
  else body.append(...[...body.rows].sort((a, b) => a.cells[0].textContent.localeCompare(b.cells[0].textContent)));
  await ${FRAME};
  return performance.now() - start;
})()`;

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
const browser = await launchChromium();
const results = [['', 'MiB', 'open ms', 'sort ms', 'median frame ms', '95th percentile ms']];
try {
  for (const [name, html] of Object.entries(pages)) {
    const file = join(scratch, `${name}.html`);
    writeFileSync(file, html);
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(pathToFileURL(file).href, { timeout: 0 });
    const open = await page.evaluate<number>(`${FRAME}.then(() => performance.now())`);
    const frames = await page.evaluate<number[]>(SCROLL);
    const sort = await page.evaluate<number>(SORT);
    const times = [open, sort, frames[100] ?? 0, frames[190] ?? 0].map((time) => time.toFixed(0));
    results.push([name, (Buffer.byteLength(html) / 2 ** 20).toFixed(1), ...times]);
    await page.close();
  }
  console.log(`${grid.rows.length} rows by ${grid.columns.length} columns\n${columns(results)}`);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
