import { cpSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { COMMANDS, findCommand } from '../../src/cli/commands.js';
import { Standards } from '../../src/policy/health-standards.js';
import { Policy } from '../../src/policy/policy.js';
import { runAction } from '../support/action.js';
import { copyOfSuite } from '../support/check.js';
import { directRoles } from '../support/github/areas/access-state.js';
import { addJob, addWorkflowRun } from '../support/github/areas/workflow-runs.js';
import { startGitHub } from '../support/github/index.js';
import { governanceInProcess } from '../support/in-process.js';
import { governance, STOCK_SUITE } from '../support/process.js';
import { createRepository, TestFolder } from '../support/repository.js';
import { declaredSurface, fieldsOf } from './surface.js';
import { addWorld, API_FILES, FIXTURES, REGION } from './world.js';

const STORED_IN_REPOSITORY = ['.yml', '-lock.json', '-baseline.jsonl', '-ledger.json'].map((end) => `governance${end}`);
const JOURNAL = '.git/governance-layout/1';

const suite = copyOfSuite({ 'policy.yml': '' });
const github = await startGitHub();
const { template, api } = addWorld(github, {
  ...API_FILES,
  'notes/steps.md': null,
  'docs/steps.md': API_FILES['notes/steps.md'],
  Makefile: REGION,
  'notes.txt': 'Ours\n',
  'steps.txt': 'one\ntwo\nplatform\nfour\nfive, edited here\n',
  'src/new-debt.js': "console.log('New');\n",
  'src/part-a.js.bak': 'export {};\n',
  '.github/CODEOWNERS': null,
  '.gitattributes': null,
});
const firstVersion = template.git('rev-parse', 'HEAD');
template.commit({ 'shared/steps.txt': 'one, edited there\ntwo\n{{TEAM}}\nfour\nfive\n' });

/** A fixture, with this run's commit and server in place of those that it was written with. */
const fixture = (name: string) =>
  FIXTURES.read(name)
    .replace(/(?<="commit": ")\w+/g, firstVersion)
    .replace('https://api.github.com', github.env.GITHUB_API_URL);

api.git.commit(Object.fromEntries(STORED_IN_REPOSITORY.map((name) => [`.github/${name}`, fixture(name)])));
const repository = api.git.clone();
cpSync(FIXTURES.path('journal'), repository.path(JOURNAL), { recursive: true });

// Commands run from another folder, to show that each takes the directory.
const elsewhere = new TestFolder().write({
  ...Object.fromEntries(
    ['health-report.json', 'access-report.json', 'access-log.json', 'layout-plan.json'].map((n) => [n, fixture(n)]),
  ),
  'needs.json': '{"test": {"result": "success"}}',
});
const env = { ...github.env, XDG_STATE_HOME: elsewhere.path('state') };

// `init --org` runs in a copy of the suite, and reads its workflows.
cpSync(`${STOCK_SUITE}/.github/workflows`, suite.path('.github/workflows'), { recursive: true });

function run(line: string) {
  const directory = line.startsWith('report merge')
    ? []
    : [line.startsWith('init --org') ? suite.root : repository.root];
  const args = [...line.split(' '), ...directory, '--format', 'json'];
  return governance(args, { cwd: elsewhere.root, env, suiteRoot: suite.root });
}

describe('every command, on the files of the first release', () => {
  /** In order, with the exit code. Those that write come last. */
  const TOUR = {
    check: 1,
    explain: 0,
    'explain workflows/pinned-actions': 0,
    'explain score': 0,
    'init --dry-run': 0,
    'init --org acme --dry-run': 0,
    'fix --dry-run --only ownership,artifacts': 0,
    'baseline --dry-run': 0,
    standards: 0,
    'health --repo acme/api --previous health-report.json': 0,
    'report merge health-report.json': 0,
    'sync validate': 0,
    'conventions check': 1,
    'conventions new naming --dry-run': 0,
    'conventions brief': 0,
    'conventions add builtin:line-endings --dry-run': 0,
    'conventions validate': 0,
    'conventions apply --dry-run': 0,
    'conventions learn --dry-run': 0,
    'conventions record naming/source-files --pr 12 --dry-run': 0,
    'conventions promote --dry-run': 0,
    'hygiene --skip shell': 1,
    'layout review': 0,
    'layout scaffold --type shell-tool --owner @acme/platform --dry-run': 0,
    'access audit --repo acme/api --previous access-report.json': 1,
    'access export --repo acme/api': 0,
    'access grant guest-1 --repo acme/api': 0,
    'access revoke guest-3 --repo acme/api': 0,
    'access apply --repo acme/api': 0,
    'qa --only tests': 0,
    'qa setup --dry-run': 0,
    'ci-passed --jobs needs.json': 0,
    'sync --open-pr': 0,
    'access undo access-log.json --yes': 0,
    'layout rollback': 0,
    'layout apply --plan layout-plan.json --approve steps': 0,
  };
  const nameOf = (line: string) => findCommand(line.split(' ')).name;
  const results = new Map<string, Awaited<ReturnType<typeof run>>>();
  const jsonOf = (start: string) => results.get(Object.keys(TOUR).find((line) => line.startsWith(start))).json;

  beforeAll(async () => {
    for (const line of Object.keys(TOUR)) {
      if (line.startsWith('layout apply')) repository.commit();
      results.set(line, await run(line));
    }
  }, 600_000);

  test('none is left out', () => {
    expect(new Set(Object.keys(TOUR).map(nameOf))).toEqual(new Set(COMMANDS.keys()));
  });

  test.each(Object.entries(TOUR))('`%s` exits %i, with nothing but versioned JSON on standard output', (line, code) => {
    const result = results.get(line);
    expect(result).toEqual({ ...result, code });
    expect(result.stderr).not.toMatch(/^error|^\s+at /m);
    // That one prints a policy.
    if (nameOf(line) !== 'access export') expect(result.json.schemaVersion).toBe(1);
  });

  test('the policy and the baseline decide as they did', () => {
    const { findings } = jsonOf('check').repos[0];
    const verdicts = findings
      .filter(({ rule }) => ['custom/no-console', 'naming/source-files'].includes(rule))
      .map(({ path, rule, status }) => `${path} ${rule} ${status}`);
    expect(verdicts.sort()).toEqual([
      'src/new-debt.js custom/no-console new',
      'src/old_debt.js custom/no-console baselined',
      'src/old_debt.js custom/no-console baselined',
      'src/old_debt.js naming/source-files baselined',
      'src/print-help.js custom/no-console waived',
    ]);
  });

  test('the lock leads to a merge of both edits, and to no other change', () => {
    const [branch] = api.git.git('branch', '--list', '--format=%(refname)', 'governance*').split('\n');
    expect(api.git.git('diff', '--name-only', 'main', branch)).toBe('.github/governance-lock.json\nsteps.txt');
    expect(api.git.git('show', `${branch}:steps.txt`)).toBe(
      'one, edited there\ntwo\nplatform\nfour\nfive, edited here',
    );
  });

  test('the ledger counts on', () => expect(jsonOf('conventions record').count).toBe(3));

  test('a report is read whole', () => {
    const stored = JSON.parse(fixture('health-report.json'));
    expect(jsonOf('report merge').repos).toMatchObject(stored.repos);
  });

  test('the access log is undone', () => expect(directRoles(api)).toMatchObject({ 'dev-3': 'write' }));

  test('the journal is rolled back, and the plan is applied', () => {
    expect(repository.git('show', 'HEAD:notes/steps.md')).toBe('# Steps');
    expect(repository.git('status', '--short')).toBe('R  notes/steps.md -> docs/steps.md');
  });

  test('surface.txt lists all that users script against', async () => {
    const printed = [...results].flatMap(([line, result]) =>
      fieldsOf(result.json).map((field) => `json ${nameOf(line)}: ${field}`),
    );
    const actual = new Set([...(await declaredSurface()), ...printed]);
    const folder = new TestFolder(fileURLToPath(new URL('.', import.meta.url)));
    const readList = () => new Set(folder.read('surface.txt').match(/.+/g));
    if (process.env.ADD_TO_SURFACE) {
      folder.write({ 'surface.txt': `${[...new Set([...readList(), ...actual])].sort().join('\n')}\n` });
    }
    const listed = readList();
    const gone = [...listed].filter((line) => !actual.has(line));
    const unlisted = [...actual].filter((line) => !listed.has(line));
    expect([
      ...gone.map((line) => `Gone, which breaks users (see docs/project/compatibility.md): ${line}`),
      ...unlisted.map((line) => `New, so run \`npm run surface\`: ${line}`),
    ]).toEqual([]);
  });
});

test("a copy's ruleset.json is the whole baseline: a rule that was taken out of it stays out", async () => {
  const path = 'action-templates/ruleset.json';
  const edited = { ...JSON.parse(suite.read(path)), rules: [{ type: 'deletion' }] };
  const copy = new TestFolder().write({ [path]: JSON.stringify(edited), 'action-templates/labels.json': '[]' });
  const standards = await Standards.of(new Policy([]), copy.root);
  expect(standards.for({ owner: 'acme', repo: 'api' }, 2).ruleset).toEqual(edited);
});

describe('a file of a newer version', () => {
  const later = createRepository({ 'README.md': '# API\n' });
  const POLICY = { '.github/governance.yml': fixture('governance.yml') };

  test.each([
    ['governance.yml', '.github/governance.yml', 'check'],
    ['governance-baseline.jsonl', '.github/governance-baseline.jsonl', 'check'],
    ['governance-lock.json', '.github/governance-lock.json', 'sync'],
    ['governance-ledger.json', '.github/governance-ledger.json', 'conventions record naming/source-files --pr 12'],
    ['sync-manifest.yml', 'sync-manifest.yml', 'sync validate'],
    ['journal/journal.json', `${JOURNAL}/journal.json`, 'layout rollback'],
    ['layout-plan.json', '.git/plan.json', 'layout apply --plan .git/plan.json'],
    ['health-report.json', 'report.json', 'report merge report.json'],
    ['access-report.json', 'report.json', 'access audit --repo acme/api --previous report.json'],
    ['access-log.json', 'log.json', 'access undo log.json --yes'],
  ])('%s is refused, with the next step', async (name, path, line) => {
    const newer = fixture(name).replace(/(?<=[vV]ersion"?: ?)1\b/, '2');
    later.write({ ...(line === 'sync' && POLICY), [path]: newer });
    const start = name === 'governance.yml' ? governance : governanceInProcess;
    const { code, stdout, stderr } = await start(line.split(' '), { cwd: later.root, env });
    expect(later.read(path)).toBe(newer);
    later.write({ [path]: null, '.github': null });
    expect(stdout + stderr).toMatch(/version 2; this release reads up to 1[^]*Update governance/);
    expect(code).toBe(2);
  });
});

describe('every action, from a copy without node_modules', () => {
  const { token } = github;
  const workflowRun = addWorkflowRun(api, { name: 'Smoke' });
  addJob(api, workflowRun, { name: 'names (one, 1)' });
  const runner = {
    ...env,
    GITHUB_REPOSITORY: 'acme/api',
    GITHUB_SHA: api.git.git('rev-parse', 'HEAD'),
    GITHUB_RUN_ID: String(workflowRun.id),
  };
  const cwd = api.git.clone().root;
  const succeeded = '{"names": {"outcome": "success", "result": "success"}}';
  const CASES = {
    'access-audit': [{ repo: 'acme/api', 'fail-on': 'never', token }, { result: 'passed' }],
    'audit-plan': [{ owner: 'acme', artifact: 'report', token }, { matrix: expect.stringContaining('acme') }],
    'ci-passed': [{ jobs: succeeded }, { result: 'success' }],
    'conventions-check': [{ 'fail-on': 'never' }, { result: 'passed' }],
    'health-audit': [{ token }, { result: 'passed' }],
    hygiene: [{ 'fail-on': 'never' }, { result: 'passed' }],
    qa: [{ only: 'tests', setup: false, cache: false }, { result: 'passed' }],
    'security-plan': [{ token }, { scans: expect.stringContaining('trufflehog') }],
    'smoke-report': [{ steps: succeeded, needs: succeeded, token }, { result: 'passed' }],
    'template-sync': [{ 'dry-run': true, token }, { changed: 'true' }],
  };

  test.each(readdirSync(suite.path('actions')))('%s runs', async (name) => {
    const [inputs, outputs] = CASES[name];
    const result = await runAction(name, { inputs, env: runner, cwd, suiteRoot: suite.root });
    expect(result).toMatchObject({ code: 0, outputs, summary: expect.stringMatching(/\w/) });
  });
});
