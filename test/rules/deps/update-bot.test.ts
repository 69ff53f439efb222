import { expect, test } from '@jest/globals';
import { repairWith } from '../../support/repairs.js';
import { runRules } from '../../support/rules.js';
import { app, ruleOf, workflow } from './setup.js';

const rule = ruleOf('update-bot');
const PATH = '.github/dependabot.yml';
const BASE = { 'web/package.json': app(), ...workflow('uses: acme/a@v1') };
const uncovered = async (files) => (await runRules(rule, files)).findings.map(({ identity }) => identity).sort();
const dependabot = (entry) => ({ [PATH]: `version: 2\nupdates:\n- {package-ecosystem: npm, ${entry}}` });

test.each([
  [{}, ['github-actions /', 'npm /web']],
  [{ 'renovate.json5': '{ // ours\n}' }, []],
  [{ 'package.json': '{"renovate": {}}' }, []],
  [{ '.github/renovate.json': '{"enabledManagers": ["npm"]}' }, ['github-actions /']],
  [dependabot('directory: /web/'), ['github-actions /']],
  [dependabot('directories: ["/*"]'), ['github-actions /']],
  [dependabot('directory: /'), ['github-actions /', 'npm /web']],
  [{ ...dependabot('directory: /'), 'package.json': app({ workspaces: ['web'] }) }, ['github-actions /']],
])('%j', async (files, expected) => {
  expect(await uncovered({ ...BASE, ...files })).toEqual(expected);
});

const COMPOSITE = 'runs: {using: composite, steps: [{uses: acme/a@v1}]}';
const NESTED = { ...workflow('uses: acme/a@v1'), '.github/actions/setup/action.yml': COMPOSITE };
const LISTS = { 'pyproject.toml': '[project]\n', 'requirements/base.txt': 'a==1', 'a.py': '' };
const actionsIn = (entry) => ({ [PATH]: `updates:\n- {package-ecosystem: github-actions, ${entry}}` });

test.each([
  [{ 'action.yml': COMPOSITE }, ['github-actions /']],
  [{ 'action.yml': COMPOSITE, ...actionsIn('directory: /.github/workflows') }, ['github-actions /']],
  [{ ...NESTED, ...actionsIn('directory: /') }, ['github-actions /.github/actions/setup']],
  [{ ...NESTED, ...actionsIn('directory: /.github/actions/setup') }, ['github-actions /']],
  [{ ...NESTED, ...actionsIn('directories: [/.github/workflows, /.github/actions/*]') }, []],
  [{ ...NESTED, 'renovate.json': '{}' }, []],
  [workflow('uses: acme/a@main'), []],
  [{ 'tools/lint/package.json': app() }, []],
  [{ 'requirements.txt': 'a==1', 'a.py': '', '.pyup.yml': '' }, []],
  [{ 'requirements.txt': 'a', 'a.py': '' }, []],
  [{ 'requirements.txt': 'a==1', 'a.py': '', '.github/dependabot.yml': 'version: 2\n# updates:\n' }, []],
  [{ ...LISTS, [PATH]: 'updates: []' }, ['pip /']],
  [{ ...LISTS, [PATH]: 'updates:\n- {package-ecosystem: pip, directory: /requirements/}' }, []],
])('%j', async (files, expected) => {
  expect(await uncovered(files)).toEqual(expected);
});

test('the repair reaches composite actions', async () => {
  const { after } = await repairWith(rule, NESTED);
  expect([after[PATH], await uncovered(after)]).toEqual([expect.stringContaining('/.github/actions/setup'), []]);
});

const entry = (ecosystem, directory, { dash = '  - ', mark = '' } = {}) => {
  const [indent, quoted] = [' '.repeat(dash.length), (text) => mark + text + mark];
  return `${dash}package-ecosystem: ${quoted(ecosystem)}\n${indent}directory: ${quoted(directory)}\n${indent}schedule:\n${indent}  interval: ${quoted('weekly')}\n`;
};
const FLUSH = { dash: '- ', mark: '"' };
const BOTH = entry('npm', '/web') + entry('github-actions', '/');

test.each([
  [undefined, `version: 2\nupdates:\n${BOTH}`],
  ['# later\n', `# later\nversion: 2\nupdates:\n${BOTH}`],
  ['version: 2\nupdates: [] # none', `version: 2\nupdates: # none\n${BOTH}`],
  [
    `# ours\nversion: 2\nupdates:\n${entry('npm', '/web', FLUSH)}\n# private\nregistries: {}\n`,
    `# ours\nversion: 2\nupdates:\n${entry('npm', '/web', FLUSH)}${entry('github-actions', '/', FLUSH)}\n# private\nregistries: {}\n`,
  ],
])('the repair of %j only adds lines', async (before, expected) => {
  const { after, settled } = await repairWith(rule, { ...BASE, ...(before && { [PATH]: before }) });
  expect(after[PATH]).toBe(expected);
  expect([settled, await uncovered(after)]).toEqual([true, []]);
});

test.each([
  { [PATH]: 'version: 2\nx: &all [{package-ecosystem: pip, directory: /}]\nupdates: *all' },
  { 'renovate.json': '{"enabledManagers": ["npm"]}' },
])('the repair leaves %j to a person', async (files) => {
  const { after, skipped } = await repairWith(rule, { ...BASE, ...files });
  expect(after).toEqual({ ...BASE, ...files });
  expect(skipped).toHaveLength(1);
});
