import { expect, test } from '@jest/globals';
import {
  accessOf,
  addCollaborators,
  addDeployKey,
  addInvitation,
  directRoles,
} from '../../support/github/areas/access-state.js';
import { governanceInProcess } from '../../support/in-process.js';
import { run, STOCK_SUITE } from '../../support/process.js';
import { setUp } from './setup.js';

const REPO = ['--repo', 'acme/api'];

test('grant shows the table, writes only with --yes, and names the way back', async () => {
  const { api, cli, bundle, writes } = await setUp();
  const preview = await cli(['grant', ...REPO, '@Guest-1,dev-4', 'nobody']);
  expect(preview.stdout).toMatch(
    /Input +Type +Login +Status\n@Guest-1 +user +guest-1 +user_ok\n[^]*nobody +user +- +user_not_found/,
  );
  expect([preview.code, writes()]).toEqual([1, []]);

  const done = await bundle(['grant', ...REPO, 'guest-1', 'dev-4', '--permission', 'push', '--yes']);
  expect(done.stdout).toContain('https://github.com/acme/api/invitations');
  expect(done.stdout).toContain('1 granted, 1 invited, 0 revoked, 0 unchanged, 0 skipped, 0 failed');
  expect([done.code, directRoles(api)['dev-4']]).toEqual([0, 'write']);

  const undone = await bundle(['undo', /access undo (.+)/.exec(done.stderr)[1], '--yes', '--format', 'json']);
  expect(undone.json).toMatchObject({ applied: true, counts: { revoked: 2 } });
  expect([directRoles(api), accessOf(api).invitations]).toEqual([{ 'dev-2': 'admin' }, []]);
});

test('revoke keeps a versioned log with before and after, and never writes over one', async () => {
  const { api, folder, cli, bundle } = await setUp();
  addCollaborators(api, { 'guest-1': 'write', 'guest-2': 'read' });
  expect((await bundle(['revoke', ...REPO, 'guest-1', '--yes', '--log', 'log.json'])).code).toBe(0);
  expect(JSON.parse(folder.read('log.json'))).toMatchObject({
    version: 1,
    steps: [{ place: 'acme/api', name: 'guest-1', before: { role: 'write' }, after: null, outcome: 'revoked' }],
  });
  const again = await cli(['revoke', ...REPO, 'guest-2', '--yes', '--log', 'log.json']);
  expect([again.code, directRoles(api)['guest-2']]).toEqual([2, 'read']);
});

test("export and apply follow the running repository's policy, never the audited one's", async () => {
  const { github, api, folder, cli, bundle, writes } = await setUp();
  const own = 'access: { repositories: { "*": { collaborators: [guest-9] } } }';
  github.addMemoryRepository('acme/web', { '.github/governance.yml': own });
  expect((await cli(['apply', '--owner', 'acme', '--yes'])).stderr).toContain('declares no access');
  folder.write({ '.github/governance.yml': (await bundle(['export', '--owner', 'acme'])).stdout });
  expect([(await cli(['apply', '--owner', 'acme', '--prune', '--yes'])).code, writes()]).toEqual([0, []]);

  addCollaborators(api, { 'guest-1': 'read' });
  const audit = await cli(['audit', '--owner', 'acme']);
  expect([audit.code, audit.stdout]).toEqual([
    1,
    expect.stringContaining('error[access/drift]: `guest-1` holds read, but is not declared'),
  ]);
  await bundle(['apply', '--owner', 'acme', '--prune', '--yes']);
  expect(directRoles(api)).toEqual({ 'dev-2': 'admin' });
});

test('audit gives JSON, compares with it, and pays only for GraphQL when nothing changed', async () => {
  const { github, api, folder, cli, bundle } = await setUp();
  addInvitation(api, 'guest-2', { ageDays: 2 });
  const first = await bundle(['audit', ...REPO, '--format', 'json']);
  expect(first.json).toMatchObject({
    schemaVersion: 1,
    complete: true,
    repos: [{ name: 'acme/api', findings: [], unknown: [], invitations: [{ login: 'guest-2', ageDays: 2 }] }],
  });
  expect(first.json.repos[0].access[1]).toMatchObject({ login: 'dev-2', role: 'admin', via: ['direct'] });
  folder.write({ 'previous.json': first.stdout, 'other.json': '{"schemaVersion": 1, "repos": []}' });
  github.requests.length = 0;
  await cli(['audit', ...REPO]);
  expect(github.requests.filter(({ method, cost }) => method === 'GET' && cost > 0)).toEqual([]);

  addCollaborators(api, { 'guest-1': 'read' });
  const second = await cli(['audit', ...REPO, '--previous', 'previous.json', '--format', 'markdown']);
  expect(second.stdout).toContain('`guest-1` gained read on acme/api');
  expect((await cli(['audit', ...REPO, '--previous', 'other.json'])).code).toBe(2);
});

test("a key's title stays text in every format", async () => {
  const { api, cli } = await setUp();
  addDeployKey(api, '=1+1</script><b>\u001b[2J\n::error::x', { readOnly: false });
  const [text, markdown, csv, html] = await Promise.all(
    ['text', 'markdown', 'csv', 'html'].map(
      async (format) => (await cli(['audit', ...REPO, '--format', format])).stdout,
    ),
  );
  for (const output of [text, markdown, csv, html]) expect(output).not.toContain('\u001b');
  expect(text + markdown).not.toMatch(/^::/m);
  expect(csv).toContain('acme/api,private,member,dev-2,admin,direct,a direct grant (admin)');
  expect(csv).toContain(`deploy key,"'=1+1`);
  expect(html).not.toContain('</script><b>');
  const { grid } = JSON.parse(/id="data"[^>]*>(.*?)<\/script>/s.exec(html)[1]);
  expect([grid.rows.map(({ label }) => label), grid.columns[0].label]).toEqual([['dev-1', 'dev-2'], 'acme/api']);
});

test('--accept baselines what the audit covered, and nothing of another repository', async () => {
  const { api, addRepository, folder, cli, bundle } = await setUp();
  const web = addRepository('acme/web');
  for (const repository of [api, web]) addCollaborators(repository, { 'dev-2': 'admin', 'guest-1': 'admin' });
  const audit = (name, ...more) => cli(['audit', '--repo', name, '--fail-on', 'info', ...more]);
  const codes = async () => [(await audit('acme/api')).code, (await audit('acme/web')).code];
  expect((await bundle(['audit', ...REPO, '--fail-on', 'info', '--accept'])).code).toBe(0);
  expect(await codes()).toEqual([0, 1]);
  await audit('acme/web', '--accept');
  await governanceInProcess(['baseline'], { cwd: folder.root });
  expect(await codes()).toEqual([0, 0]);
  folder.write({ '.github/governance.yml': "locked: ['access/*']" });
  expect(await codes()).toEqual([1, 1]);
});

test('SARIF names the repository of each finding, and describes its rule', async () => {
  const { api, bundle } = await setUp();
  addDeployKey(api, 'deploy', { readOnly: false });
  const [{ results, tool }] = (await bundle(['audit', ...REPO, '--format', 'sarif'])).json.runs;
  const result = results.find(({ ruleId }) => ruleId === 'access/writable-deploy-key');
  expect(result.message.text).toMatch(/^acme\/api: The deploy key/);
  expect(tool.driver.rules[result.ruleIndex].id).toBe(result.ruleId);
});

test('a public run prints counts only, unless told otherwise', async () => {
  const { folder, cli } = await setUp();
  folder.write({ 'event.json': '{"repository": {"private": false}}' });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_EVENT_PATH: folder.path('event.json') };
  const commands = [['audit'], ['audit', '--format', 'json'], ['export'], ['revoke', 'dev-2']];
  for (const { stdout, stderr } of await Promise.all(commands.map((args) => cli([...args, '--owner', 'acme'], env)))) {
    expect(stdout + stderr).not.toMatch(/dev-|acme\/api/);
    expect(stderr).toContain('--show-private');
  }
  expect((await cli(['audit', '--owner', 'acme', '--show-private'], env)).stdout).toContain('dev-2');
});

test('a repository that cannot be read exits 2', async () => {
  const { cli } = await setUp();
  expect(await cli(['audit', '--repo', 'acme/nope'])).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('does not exist'),
    stderr: expect.stringContaining('error: The report is partial'),
  });
  expect((await cli(['undo', 'nope.json'])).stderr).toContain('The log nope.json does not exist.');
});

// util-linux's `script` gives the command a terminal.
(process.platform === 'linux' ? test : test.skip).each([
  ['n', 0],
  ['y', 1],
])('on a terminal, the answer %s makes %i writes', async (answer, total) => {
  const { env, folder, writes } = await setUp();
  const command = '"$NODE" "$ENTRY" access grant --repo acme/api guest-1';
  const paths = { NODE: process.execPath, ENTRY: `${STOCK_SUITE}/dist/index.js`, SHELL: '/bin/sh' };
  const { stdout } = await run('script', ['-qec', command, '/dev/null'], {
    cwd: folder.root,
    env: { ...env, ...paths },
    input: `${answer}\n`,
  });
  expect(stdout).toMatch(/user_ok[^]*Write the planned changes\?/);
  expect(writes()).toHaveLength(total);
});
