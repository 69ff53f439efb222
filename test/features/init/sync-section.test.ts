import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { pullsOf } from '../../support/github/areas/pulls.js';
import { startGitHub } from '../../support/github/index.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance, STOCK_SUITE } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';
import { branchEvent, runWorkflow, starter } from '../../support/workflow/index.js';
import { CI, nodeApp, setUp, workflow } from '../qa/old-ci.js';

const POLICY = '.github/governance.yml';
const INIT = ['init', '--with', 'template-sync', '--suite', 'acme/governance'];
const GO = { 'go.mod': 'module a\ngo 1.26\n', 'main.go': 'package main\n' };
const PYTHON = { 'requirements.txt': 'flask\n', 'app.py': '' };

function bundleFiles() {
  const suite = new TestFolder(STOCK_SUITE);
  const paths = readdirSync(suite.path('action-templates/sync')).flatMap((bundle) =>
    readdirSync(suite.path(`action-templates/sync/${bundle}`)).map((name) => `action-templates/sync/${bundle}/${name}`),
  );
  return Object.fromEntries(['sync-manifest.yml', ...paths].map((path) => [path, suite.read(path)]));
}

async function init(files, ...more) {
  const folder = new TestFolder().write(files);
  expect(await governanceInProcess([...INIT, folder.root, ...more])).toMatchObject({ code: 0 });
  return { folder, policy: parse(folder.read(POLICY)) };
}

test('the first sync after init has no conflict and loses nothing, in the workflow and from the CLI', async () => {
  const github = await startGitHub();
  github.addRepository('acme/governance', bundleFiles()).git.git('tag', 'v1');
  const own = { '.editorconfig': 'root = true\n', '.gitignore': '/bin\n', Dockerfile: 'FROM scratch\n' };
  const app = github.addRepository('acme/api', { ...GO, ...own });
  const { git } = app;
  expect((await governance(INIT, { cwd: git.root })).stdout).toContain('Run `governance sync`');
  git.git('add', '--all');
  git.git('commit', '--message', 'Adopt the suite');

  const run = await runWorkflow(starter('template-sync'), {
    repository: git,
    event: branchEvent(git, 'schedule'),
    env: { ...github.env, GITHUB_TOKEN: '', GOVERNANCE_API_PACING: 'off' },
    token: (permissions) => github.addToken({ permissions }),
  });
  expect([run.result, pullsOf(app)]).toMatchObject(['success', [{ draft: false }]]);

  expect(await governanceInProcess(['sync'], { cwd: git.root, env: github.env })).toMatchObject({ code: 0 });
  git.git('add', '--all');
  expect(git.git('diff', '--cached', 'governance/sync')).toBe('');
  expect(git.read('.editorconfig')).toBe(own['.editorconfig']);
  expect(git.read('.gitignore')).toMatch(/Template: Go[^]*\n\/bin\n$/);
  expect([git.exists('.hadolint.yaml'), git.exists('.dockerignore')]).toEqual([true, false]);
});

test.each([
  ['Go', GO, ['go', 'hooks'], ['.golangci.yml']],
  ['Go with a linter', { ...GO, '.golangci.yaml': '' }, ['go', 'hooks'], undefined],
  [
    'Java that ignores .vscode',
    { 'pom.xml': '<project/>', '.gitignore': '.vscode/\n' },
    ['java', 'hooks'],
    ['.vscode/extensions.json'],
  ],
  [
    'Python with other hooks',
    { ...PYTHON, 'lefthook.yml': '' },
    ['python'],
    ['.pre-commit-config.yaml', 'pyproject.toml'],
  ],
  [
    'Node with editor settings',
    { ...nodeApp({}), '.prettierrc': '{}', '.vscode/settings.json': '{}' },
    ['node', 'hooks'],
    ['.vscode/settings.json'],
  ],
  ['Node with Biome', { ...nodeApp({}), 'biome.json': '{}' }, ['node', 'hooks'], ['.editorconfig', '.prettierrc.json']],
  ['a linked file', { 'a.txt': '', '.editorconfig': { symlink: 'a.txt' } }, ['hooks'], ['.editorconfig']],
])('%s gets its bundles, without what would not go in cleanly', async (_, files, bundles, exclude) => {
  expect((await init(files)).policy.sync).toEqual([{ repository: 'acme/governance', ref: 'v1', bundles, exclude }]);
});

test.each(['# Ours\nprofile: light\n', '{"profile": "light"}\n'])(
  'the policy %j gains both sections, once',
  async (text) => {
    const ci = workflow({ job: { env: { A: '1' }, steps: [setUp('node', 22), 'npm test'] } });
    const { folder, policy } = await init({ ...nodeApp({ test: 'jest' }), [CI]: ci, [POLICY]: text });
    expect(Object.keys(policy)).toEqual(['profile', 'qa', 'sync']);
    expect(folder.read(POLICY)).toContain(text.replace(/\}?\n$/, ''));
    expect((await governanceInProcess([...INIT, folder.root, '--format', 'json'])).json.files).toEqual([]);
  },
);

test.each([
  ['inherits', { [POLICY]: 'extends: [./base.yml]\n', '.github/base.yml': 'sync: [{repository: acme/t}]\n' }],
  ['has from Rhiza', { '.rhiza/template.yml': 'repository: acme/t\ninclude: [a]\n' }],
])('the templates that a repository %s are not replaced', async (_, files) => {
  expect((await init({ ...GO, ...files })).policy.sync).toBeUndefined();
});
