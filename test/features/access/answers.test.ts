import { expect, test } from '@jest/globals';
import { addCollaborators, addTeam, addUser, directRoles } from '../../support/github/areas/access-state.js';
import { slowQueries } from '../../support/github/index.js';
import { setUp } from './setup.js';

const AUDIT = ['audit', '--owner', 'acme', '--format', 'json', '--fail-on', 'never'];
const namesOf = (entries) => entries.map(({ name }) => name);

test('a name with an address means the address, for grant, audit and revoke', async () => {
  const { github, api, bundle, cli } = await setUp();
  addUser(github, 'given');
  addUser(github, 'dev-4', { email: 'dev-4@example.com' });
  const who = 'Given Family <dev-4@example.com>';
  expect((await bundle(['grant', '--repo', 'acme/api', '--yes', who])).code).toBe(0);
  expect(directRoles(api)).toEqual({ 'dev-2': 'admin', 'dev-4': 'read' });
  expect((await cli([...AUDIT, '--user', who])).json.user).toBe('dev-4');
  await cli(['revoke', '--repo', 'acme/api', '--yes', '"Family, Given" <dev-4@example.com>']);
  expect(directRoles(api)).toEqual({ 'dev-2': 'admin' });
  expect(github.requests.filter(({ path }) => /given|family/i.test(path))).toEqual([]);
});

test('--fail-on-incomplete fails only an audit that could not see everything', async () => {
  const { github, cli } = await setUp();
  const weak = { GITHUB_TOKEN: github.addToken({ permissions: { contents: 'read' } }) };
  const strict = [...AUDIT, '--fail-on-incomplete'];
  expect([(await cli(AUDIT, weak)).code, (await cli(strict)).code]).toEqual([0, 0]);
  expect(await cli(strict, weak)).toMatchObject({ code: 2, stderr: expect.stringContaining('is incomplete') });
});

test.each(['organization', 'enterprise'] as const)('a team whose access the %s sets is not drift', async (source) => {
  const { github, acme, api, apply, audit, writes } = await setUp();
  const team = Object.assign(addTeam(github, acme, 'security', { members: ['dev-5'] }), { accessSource: source });
  team.repositories.set(api, 'read');
  const access = { repositories: { api: { teams: [] } } };
  expect([(await apply(access, { prune: true })).steps, writes()]).toEqual([[], []]);
  const [repo] = (await audit({ policy: { access } })).repos;
  expect(repo.findings.map(({ rule }) => rule)).not.toContain('access/drift');
  expect(repo.access).toContainEqual(expect.objectContaining({ login: 'dev-5', via: ['team:security'] }));
});

test.each(['read', 'admin'])("undo restores an owner's own %s grant, not the made-up one", async (role) => {
  const { github, api, revoke, undo } = await setUp();
  addCollaborators(api, { 'dev-1': role });
  const done = await revoke('dev-1', {}, { token: github.addToken({ login: 'dev-2' }) });
  expect(done.steps[0]).toMatchObject({ before: { role }, outcome: 'revoked' });
  await undo(done);
  expect(directRoles(api)['dev-1']).toBe(role);
});

test('an unchanged answer is free only for the token that got it', async () => {
  const { github, cli } = await setUp();
  const free = async (env = {}) => {
    await cli(AUDIT, env);
    return github.requests.splice(0).filter(({ status }) => status === 304).length;
  };
  await free();
  expect(await free()).toBeGreaterThan(0);
  expect(await free({ GITHUB_TOKEN: github.addToken() })).toBe(0);
});

test('an audit that is cut short goes on with a new token, and shards divide it', async () => {
  const { github, addRepository, cli } = await setUp();
  for (const name of 'bcde') addRepository(`acme/${name}`);
  const whole = (await cli([...AUDIT, '--no-cache'])).json;
  const invitations = 'GET /repos/{owner}/{repo}/invitations';
  github.faults.add({ on: /\/acme\/[de]\/invitations/, status: 401, times: 2 });
  const partial = await cli(AUDIT);
  expect([partial.code, namesOf(partial.json.notRead)]).toEqual([2, ['acme/d', 'acme/e']]);

  github.requests.length = 0;
  const resumed = (await cli(AUDIT, { GITHUB_TOKEN: github.addToken() })).json;
  expect([resumed.repos, github.requestsTo(invitations).length]).toEqual([whole.repos, 2]);
  expect(resumed.notes).toContainEqual(expect.stringContaining('3 results came from the unfinished run'));
  expect((await cli(AUDIT)).json.notes).toEqual(whole.notes);

  const shards = [(await cli([...AUDIT, '--shard', '1/2'])).json, (await cli([...AUDIT, '--shard', '2/2'])).json];
  expect(shards.flatMap(({ repos }) => namesOf(repos)).sort()).toEqual(namesOf(whole.repos));
});

test('repositories whose collaborators always time out are no outage', async () => {
  const { github, addRepository, cli } = await setUp();
  for (const name of 'bcde') addRepository(`acme/${name}`);
  github.faults.add(slowQueries((query, names) => /collaborators/.test(query) && /\b[bcd]\b/.test(names.join())));
  const { repos, notRead } = (await cli(AUDIT)).json;
  expect([namesOf(repos), notRead.length]).toEqual([['acme/api', 'acme/e'], 3]);
});

test.each([
  ['an admin', ['dev-2', 'dev-2'], {}, undefined],
  ['a writer', ['dev-4', 'dev-4'], {}, 'dev-4 started this run'],
  ["a writer's rerun of an admin's run", ['dev-2', 'dev-4'], {}, 'dev-4 ran this again'],
  ["an admin's rerun of a writer's run", ['dev-4', 'dev-2'], {}, 'dev-4 started this run'],
  ['an admin who would end a membership', ['dev-2', 'dev-2'], { removeFromOrg: true }, 'an owner of the organization'],
  ['an owner who would', ['dev-1', 'dev-1'], { removeFromOrg: true }, undefined],
  ['nobody known', [], {}, 'did not tell'],
])('admins-only, with %s', async (_, [actor, rerunner], terms, refusal) => {
  const { api, revoke } = await setUp();
  addCollaborators(api, { 'dev-4': 'write', 'dev-5': 'read' });
  const extraEnv = { GITHUB_ACTOR: actor, GITHUB_TRIGGERING_ACTOR: rerunner };
  const outcome = await revoke('dev-5', terms, { extraEnv, adminsOnly: true }).catch(({ message }) => message);
  expect(outcome).toEqual(refusal ? expect.stringContaining(refusal) : expect.objectContaining({ code: 0 }));
  expect('dev-5' in directRoles(api)).toBe(refusal !== undefined);
});
