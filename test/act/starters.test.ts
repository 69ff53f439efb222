// Run by .ci/act, which installs the tools. `npm test` leaves it out.
import { cpSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { setUp as setUpOrganization } from '../features/access/setup.js';
import { scripts } from '../features/applied/setup.js';
import { manifest } from '../features/qa/files.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { installApp } from '../support/github/app.js';
import { directRoles } from '../support/github/areas/access-state.js';
import { pullsOf } from '../support/github/areas/pulls.js';
import { startGitHub } from '../support/github/index.js';
import { branchEvent, idle, tagEvent } from '../support/workflow/index.js';
import { standInGh } from '../support/workflow/stand-ins/gh.js';
import { SCANNERS, standInGo } from '../support/workflow/stand-ins/scanners.js';
import { act, RUNNER_PATH } from './act.js';
import { adopt, copy, MAJOR_TAG, propose, RUNNERS } from './setup.js';

const onBoth = test.concurrent.each(RUNNERS);

const WRITER = { contents: 'write', 'pull-requests': 'write' };
const PACKAGE = { 'package.json': manifest({ private: false, version: '1.0.0', exports: './a.js' }), 'a.js': '' };
const callerOf = (git, name) => git.read(`.github/workflows/${name}.yml`);
const starter = (name) => copy.read(`workflows/${name}.yml`).replaceAll('$default-branch', 'main');
const on = (name, repository) => ({ repository, event: branchEvent(repository, name) });
const asApp = (github, name) => ({
  vars: { [`${name}_APP_CLIENT_ID`]: 'client' },
  secrets: { [`${name}_APP_PRIVATE_KEY`]: 'private-key-text' },
  standIns: installApp(github).standIns,
});

test.concurrent.each(['workflows', '.github/workflows'])('act: every file in %s fits its schema', async (folder) => {
  const validated = await act([
    '--validate',
    '--strict',
    '--secret',
    'GITHUB_TOKEN=none',
    '--workflows',
    copy.path(folder),
  ]);
  expect(validated).toMatchObject({ code: 0 });
});

onBoth('%s: template sync opens a pull request, and goes red once the template conflicts', async (_, run) => {
  const github = await startGitHub();
  const template = github.addRepository('acme/governance').git;
  for (const path of ['sync-manifest.yml', 'action-templates']) {
    cpSync(copy.path(path), template.path(path), { recursive: true });
  }
  template.commit();
  template.git('tag', MAJOR_TAG);
  const api = await adopt(github, {}, { starters: ['template-sync'] });
  const { git } = api;
  const sync = () => run(github, callerOf(git, 'template-sync'), { ...on('schedule', git), permissions: WRITER });

  const first = await sync();
  first.expectChecks({ 'sync / sync': 'success' });
  expect(first.job('sync / sync').outputs).toMatchObject({ changed: 'true', 'pr-number': '1' });
  expect(pullsOf(api)).toMatchObject([{ state: 'open', base: 'main', head: 'governance/sync', draft: false }]);
  const offered = 'action-templates/sync/core/editorconfig';
  expect(git.git('show', 'governance/sync:.editorconfig')).toBe(template.read(offered).trimEnd());

  git.git('merge', '--quiet', 'governance/sync');
  git.commit({ '.editorconfig': '[*]\nindent_size = 3\n' });
  template.commit({ [offered]: '[*]\nindent_size = 5\n' });
  template.git('tag', '--force', MAJOR_TAG);
  const second = await sync();
  second.expectChecks({ 'sync / sync': 'failure' });
  expect(second.job('sync / sync').summary).toMatch(/`\.editorconfig` \|.*conflict/);
});

onBoth('%s: the health audit of a repository goes red without a README', async (_, run) => {
  const github = await startGitHub();
  const { git } = await adopt(github, { 'README.md': null });
  const done = await run(github, callerOf(git, 'health-audit'), on('schedule', git));
  done.expectChecks({ 'health / audit': 'failure' });
  expect(done.job('health / audit')).toMatchObject({
    outputs: { result: 'failed', errors: '1' },
    summary: expect.stringContaining('community/readme'),
  });
});

onBoth('%s: the audit of an organization reads it as the App, in two shards, and merges them', async (_, run) => {
  const github = await startGitHub();
  const { git } = await adopt(github);
  for (const name of ['billing', 'orders', 'web']) {
    github.addMemoryRepository(`acme/${name}`, { 'main.go': 'package main\n' }, { visibility: 'private' });
  }
  const caller = starter('health-audit-org').replace(/^ {4}with:\n/m, '$&      shards: 2\n');
  const done = await run(github, caller, {
    ...on('schedule', git),
    ...asApp(github, 'GOVERNANCE'),
    permissions: { actions: 'read', contents: 'read' },
  });
  done.expectChecks({
    'health / plan': 'success',
    'health / read acme 1/2': 'success',
    'health / read acme 2/2': 'success',
    'health / report': 'success',
  });
  const report = done.artifacts['health-report'];
  const { repos } = JSON.parse(report['report.json']);
  expect(Object.fromEntries(repos.map(({ name, files }) => [name, files.readme.status]))).toEqual({
    'acme/api': 'present',
    'acme/billing': 'missing',
    'acme/orders': 'missing',
    'acme/web': 'missing',
  });
  expect(repos.flatMap(({ unknown }) => unknown)).toEqual([]);
  expect(String(report['findings.csv'])).toMatch(/acme\/web,.*community\/readme/);
  expect(String(report['dashboard.html'])).toContain('billing');
});

onBoth('%s: access is granted on request, audited, and ended when it expires', async (_, run) => {
  const { github, api } = await setUpOrganization();
  const collaborators = [
    { login: 'dev-2', role: 'admin' },
    { login: 'dev-4', role: 'write', expires: '2020-01-01' },
  ];
  const policy = JSON.stringify({ access: { repositories: { api: { collaborators } } } });
  const { git } = github.addRepository('acme/admin', { '.github/governance.yml': policy }, { visibility: 'private' });

  const granted = await run(github, starter('access-change'), {
    ...on('workflow_dispatch', git),
    ...asApp(github, 'ACCESS'),
    inputs: { repo: 'acme/api', who: 'dev-4', permission: 'push', apply: true },
  });
  granted.expectChecks({ access: 'success' });
  expect(directRoles(api)).toEqual({ 'dev-2': 'admin', 'dev-4': 'write' });

  const audited = await run(github, starter('access-audit'), {
    ...on('schedule', git),
    ...asApp(github, 'ACCESS_AUDIT'),
    permissions: { actions: 'read', contents: 'read' },
  });
  audited.expectChecks({ 'access / audit': 'failure' });
  expect(String(audited.artifacts['access-report']['access.csv'])).toMatch(/acme\/api,.*dev-4/);

  const ended = await run(github, starter('access-expiry'), { ...on('schedule', git), ...asApp(github, 'ACCESS') });
  ended.expectChecks({ access: 'success' });
  expect(directRoles(api)).toEqual({ 'dev-2': 'admin' });
});

onBoth('%s: a repair of the organization opens a pull request', async (_, run) => {
  const github = await startGitHub();
  const { git } = await adopt(github);
  const web = github.addRepository('acme/web', { 'README.md': '# Web\n' }, { visibility: 'private' });
  const done = await run(github, starter('health-repair'), {
    ...on('workflow_dispatch', git),
    ...asApp(github, 'GOVERNANCE'),
    inputs: { include: 'web', only: 'artifacts/line-endings', limit: 1, apply: true },
  });
  done.expectChecks({ 'repair / plan': 'success', 'repair / repair acme': 'success' });
  expect(pullsOf(web)).toMatchObject([{ body: expect.stringContaining('.gitattributes') }]);
});

for (const { name, files, inputs, checks, path } of [
  { name: 'conventions-fix', files: { '.gitattributes': null }, checks: ['fix / fix'], path: '.gitattributes' },
  {
    name: 'conventions-apply',
    files: scripts({ mark: 'echo 1 > marked' }),
    checks: ['conventions / run', 'conventions / deliver'],
    path: 'marked',
  },
  { name: 'layout', inputs: { scaffold: 'go-module' }, checks: ['layout / layout'], path: 'go.mod' },
]) {
  onBoth(`%s: ${name} opens a pull request that adds ${path}`, async (_, run) => {
    const github = await startGitHub();
    const api = await adopt(github, files);
    const done = await run(github, starter(name), { ...on('workflow_dispatch', api.git), inputs, permissions: WRITER });
    done.expectChecks(Object.fromEntries(checks.map((check) => [check, 'success'])));
    const [{ head }] = pullsOf(api);
    expect(api.git.git('diff', '--name-status', 'main', head)).toContain(`A\t${path}`);
  });
}

for (const [name, check, path, text] of [
  ['hygiene', 'hygiene / lint', 'docs/guide.md', '# Guide\n\nSee [the rest](lost.md).\n'],
  [
    'conventions-check',
    'conventions / check',
    '.github/workflows/build.yml',
    HEALTHY_FILES['.github/workflows/build.yml'] + '      - uses: vendor/build@main\n',
  ],
]) {
  onBoth(`%s: ${name} goes red for what a pull request adds`, async (_, run) => {
    const github = await startGitHub();
    const { git } = await adopt(github);
    const done = await run(github, starter(name), { repository: git, event: propose(git, { [path]: text }) });
    done.expectChecks({ [check]: 'failure' });
    expect(done.job(check)).toMatchObject({ outputs: { errors: '1' }, summary: expect.stringContaining(path) });
  });
}

onBoth('%s: a rule that keeps being broken is proposed as an error', async (_, run) => {
  const github = await startGitHub();
  const policy = 'custom: [{ id: no-todo, level: warning, files: src, forbid: TODO }]\npromotion: { threshold: 1 }\n';
  const api = github.addRepository('acme/api', { ...HEALTHY_FILES, '.github/governance.yml': policy });
  api.git.commit({ 'src/a.txt': 'TODO\n' }, 'Add a (#10)');
  const done = await run(github, starter('conventions-promote'), { ...on('schedule', api.git), permissions: WRITER });
  done.expectChecks({ 'promote / promote': 'success' });
  expect(pullsOf(api)).toMatchObject([{ title: 'chore: raise custom/no-todo to error' }]);
});

onBoth('%s: one scan that fails turns the security status red', async (_, run) => {
  const github = await startGitHub();
  const { git } = await adopt(github);
  git.commit({}, 'Leak');
  const done = await run(github, starter('security'), {
    ...on('schedule', git),
    env: { PATH: `${standInGo().root}:${RUNNER_PATH}` },
    standIns: idle(...SCANNERS),
    permissions: { contents: 'read', 'security-events': 'read' },
  });
  done.expectChecks({
    'security / plan': 'success',
    'security / gitleaks': 'failure',
    'security / trufflehog': 'success',
    'security / ci-passed': 'failure',
  });
  expect(done.job('security / gitleaks').summary).toContain('Gitleaks did not pass');
});

onBoth("%s: release-please's tag starts the workflow that publishes", async (_, run) => {
  const github = await startGitHub();
  const { git } = await adopt(github, PACKAGE, { starters: ['publish', 'release-pull-request'] });
  const gh = standInGh();
  const done = await run(github, callerOf(git, 'release-pull-request'), {
    repository: git,
    env: gh.env,
    standIns: { 'googleapis/release-please-action': () => ({ outputs: { tag_name: 'v1.1.0' } }) },
  });
  done.expectChecks({ 'release / propose': 'success', 'release / publish': 'success' });
  expect(gh.takeCalls()).toEqual(['workflow run publish.yml --repo acme/api --ref v1.1.0']);
});

onBoth('%s: a tag becomes a release with the package that npm packed', async (_, run) => {
  const github = await startGitHub();
  const { git } = await adopt(github, PACKAGE);
  const gh = standInGh();
  const done = await run(github, starter('publish').replace('registry: auto', 'registry: none'), {
    repository: git,
    event: tagEvent(git, 'v1.0.0'),
    env: gh.env,
  });
  done.expectChecks({ 'publish / plan': 'success', 'publish / build': 'success', 'publish / release': 'success' });
  expect(gh.assetsOf('v1.0.0')).toEqual(['SHA256SUMS', 'release.json', 'widgets-1.0.0.tgz']);
  expect(gh.state.read('v1.0.0/draft')).toBe('false\n');
});
