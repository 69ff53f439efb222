import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { findChromium, launchChromium } from '../../scripts/chromium.js';
import { sampleAudit } from '../../scripts/sample-audit.js';
import { renderDashboard } from '../../src/report/dashboard/html.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const skipped = !findChromium() && !process.env.GOVERNANCE_TEST_IN_CI;
if (skipped) console.warn('The dashboard tests are skipped: install Chromium and put it on PATH.');

let browser;
let page;
let trouble;

async function open(html, options = {}) {
  const file = new TestFolder().write({ 'report.html': html }).path('report.html');
  page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => trouble.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
  await page.goto(pathToFileURL(file).href);
}

const names = () => page.getByRole('rowheader').allTextContents();
const status = () => page.getByRole('status').textContent();
const details = () => page.getByRole('region', { name: 'Details' });
const press = async (...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

/** The active cell's row and column, and whether it is what shows at its place. */
const active = () =>
  page.evaluate(() => {
    const cell = document.getElementById(document.activeElement.getAttribute('aria-activedescendant'));
    const { x, y, width, height } = cell.getBoundingClientRect();
    const shown = cell.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    return [Number(cell.closest('[role=row]').ariaRowIndex), Number(cell.ariaColIndex), shown];
  });

function people(rows, columns, text = (plain) => plain) {
  return renderDashboard({
    title: text('Access'),
    subtitle: text('acme'),
    notes: [text('note')],
    tiles: [{ label: text('People'), value: text('1'), detail: text('detail') }],
    charts: [{ title: text('Roles'), bars: [{ label: text('admin'), value: 1, tone: 'bad' }] }],
    lists: [
      { title: 'To do', empty: '', items: [{ badge: 'P1', tone: 'bad', title: text('x'), facts: [['a', text('b')]] }] },
    ],
    grid: {
      rowNoun: { one: 'person', many: 'people' },
      columnNoun: { one: 'repository', many: 'repositories' },
      fields: [{ label: 'Reach', kind: 'plain' }],
      facets: ['Kind'],
      columns: Array.from({ length: columns }, (_, at) => ({ label: text(`repo-${at}`), group: text('acme') })),
      states: [
        { label: 'Admin', symbol: 'A', tone: 'bad' },
        { label: 'No access', symbol: '·', tone: 'none' },
      ],
      rows: Array.from({ length: rows }, (_, at) => ({
        label: text(`dev-${at}`),
        url: text('javascript:void(0)'),
        values: [at === 1 ? null : at],
        facets: [text(at % 2 ? 'member' : 'outside')],
        cells: [{ column: at % columns, state: 0, detail: text(`through team-${at}`) }],
      })),
    },
  });
}

(skipped ? describe.skip : describe)('the dashboard in Chromium', () => {
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });

  test('shows an audit worst first with its trend, and filters it', async () => {
    const now = sampleAudit(60, 2);
    const folder = new TestFolder().write({
      'now.json': JSON.stringify(now),
      'then.json': JSON.stringify(sampleAudit(60)),
    });
    const args = ['report', 'merge', 'now.json', '--previous', 'then.json', '--format', 'html'];
    await open((await governance(args, { cwd: folder.root })).stdout);
    const worst = now.repos.reduce((a, b) => (b.score < a.score ? b : a));
    expect((await names())[0]).toBe(worst.name);
    expect(await details().getByRole('link').first().getAttribute('href')).toBe(worst.url);
    expect(await details().textContent()).toContain(worst.findings[0].message);

    expect(await page.getByRole('region', { name: 'Average score over time' }).getByRole('img').count()).toBe(2);
    const team = page.getByRole('region', { name: 'Teams' }).getByRole('button', { name: '@acme/billing' });
    await team.click();
    expect(await status()).toBe('6 of 60 repositories');
    await team.click();
    await page.getByRole('combobox', { name: 'Pull request' }).selectOption('failing');
    const failing = now.repos.filter(({ maintenance }) => maintenance?.state === 'failing');
    expect((await names()).sort()).toEqual(failing.map(({ name }) => name));
    expect(await details().getByRole('link', { name: 'Pull request #7' }).count()).toBe(1);
    await page.getByRole('button', { name: 'Clear' }).click();

    const best = now.repos.filter(({ score }) => score >= 90);
    await page.getByRole('button', { name: new RegExp(`^90–100: ${best.length}, previously \\d+`) }).click();
    expect(await status()).toBe(`${best.length} of 60 repositories`);
    await page.getByRole('combobox', { name: 'Visibility' }).selectOption('public');
    expect(await status()).toBe(
      `${best.filter(({ visibility }) => visibility === 'public').length} of 60 repositories`,
    );

    await page.getByRole('button', { name: 'Clear' }).click();
    await page.getByRole('searchbox', { name: 'Filter rules' }).fill('pinned-actions');
    await page.getByRole('button', { name: 'Error', exact: true }).click();
    const unpinned = now.repos.filter(({ findings }) =>
      findings.some(({ rule }) => rule === 'workflows/pinned-actions'),
    );
    expect(await status()).toBe(`${unpinned.length} of 60 repositories`);
    expect(await page.getByRole('grid').getByRole('columnheader').count()).toBe(5);

    await page.getByRole('searchbox', { name: 'Filter repositories' }).fill('nothing like it');
    expect(await details().textContent()).toBe('No repository matches.');
  });

  test('holds only what is in sight of 10,000 rows by 500 columns, and the keyboard reaches all of it', async () => {
    await open(people(10_000, 500));
    const grid = page.getByRole('grid', { name: 'People by repository' });
    expect([await grid.getAttribute('aria-rowcount'), await grid.getAttribute('aria-colcount')]).toEqual([
      '10001',
      '502',
    ]);
    await grid.evaluate((node) => node.scrollIntoView());
    await grid.focus();
    await press('Control+End');
    expect(await active()).toEqual([10_001, 502, true]);
    expect(await details().textContent()).toMatch(/dev-9999.*repo-499Admin.*through team-9999/);
    expect(await page.getByRole('gridcell').count()).toBeLessThan(2000);
    await press('Home', 'ArrowUp', 'ArrowRight', 'ArrowRight');
    expect(await active()).toEqual([10_000, 3, true]);
    await press('PageUp');
    expect((await active())[0]).toBeLessThan(9990);

    const before = await active();
    await grid.evaluate((node) => node.scrollTo(6000, 150_000));
    await page.getByRole('rowheader', { name: 'dev-5000', exact: true }).waitFor();
    expect(await active()).toEqual([before[0], 3, false]);
    const order = await page.getByRole('row').evaluateAll((rows) => rows.map((row) => Number(row.ariaRowIndex)));
    expect(order).toEqual(order.toSorted((a, b) => a - b));

    await press('Enter');
    expect(await details().evaluate((node) => node === document.activeElement)).toBe(true);
    await press('Escape', '/');
    await page.keyboard.type('dev-9999');
    expect(await names()).toEqual(['dev-9999']);
  });

  test('sorts by keyboard and by mouse, with missing values last', async () => {
    await open(people(12, 4));
    await page.getByRole('grid').focus();
    await press('ArrowUp', 'ArrowRight', 'Enter', 'Enter');
    expect(await page.getByRole('columnheader', { name: 'Reach' }).getAttribute('aria-sort')).toBe('descending');
    expect((await names()).map((name) => Number(name.slice(4)))).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 0, 1]);
    await page.getByText('repo-2', { exact: true }).click();
    expect((await names()).slice(0, 3)).toEqual(['dev-2', 'dev-6', 'dev-10']);
    expect(await details().textContent()).toMatch(/Admin3.*No access9/);
  });

  test('follows the system theme, and switches', async () => {
    await open(people(1, 1), { colorScheme: 'dark' });
    const scheme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
    expect(await scheme()).toBe('dark');
    await page.getByRole('button', { name: 'Dark mode', pressed: true }).click();
    expect(await scheme()).toBe('light');
  });

  test('keeps untrusted text as text, and runs no script but its own', async () => {
    const markup = '</script><!--<img src=x onerror="document.title=1">\u202e';
    const html = people(2, 2, (plain) => plain + markup);
    await open(html.replace('</body>', '<script>document.title = "ran"</script></body>'));
    expect(await page.title()).toBe(`Access${markup.replace('\u202e', '\\u202e')}`);
    expect((await names())[0]).toContain('<img src=x');
    expect(await page.locator('img, a').count()).toBe(0);
    expect(trouble.splice(0)).toEqual([expect.stringContaining('Content Security Policy')]);
  });
});
