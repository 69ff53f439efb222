import { expect, test } from '@jest/globals';
import { createFakeClock, slowQueries, startGitHub, TIMEOUTS } from '../../../support/github/index.js';
import { BatchSize } from '../../../../src/github/batch-size.js';
import { createGitHubClient } from '../../../../src/github/client.js';
import { TestFolder } from '../../../support/repository.js';
import { addMany, audit, queriesNamed } from './setup.js';

const sizesOf = (github) => queriesNamed(github, 'Audit').map(({ body }) => Object.keys(body.variables).length / 2);
const reasonFor = ({ unknown }, id) => unknown.find(({ rule }) => rule === id)?.reason;

async function withOwner(amount, settings = {}) {
  const github = await startGitHub();
  return { github, repositories: addMany(github, 'acme', amount, settings) };
}

test('a connection that always times out is unknown, however many repositories have one', async () => {
  const { github } = await withOwner(4);
  github.faults.add(slowQueries((query, names) => / issues\(/.test(query) && names.some((name) => name !== 'r003')));
  const { repos, notRead } = await audit(github, 'acme');
  const slow = expect.stringContaining('in time');
  expect([notRead, repos.map((repo) => reasonFor(repo, 'activity/stale-issues'))]).toEqual([
    [],
    [slow, slow, slow, undefined],
  ]);
  expect(repos[0].findings).toHaveLength(repos[3].findings.length);
});

test('repositories that were taken for an outage come last in the next run, and do not end it', async () => {
  const { github } = await withOwner(5);
  github.faults.add(slowQueries((query, names) => query.startsWith('query Audit') && /r00[012]/.test(names.join())));
  const folder = new TestFolder();
  expect((await audit(github, 'acme', { folder })).repos).toEqual([]);
  const { repos, notes } = await audit(github, 'acme', { folder });
  expect(repos.map(({ name }) => name)).toEqual(['acme/r003', 'acme/r004']);
  expect(notes.join()).not.toContain('stopped early');
});

test.each(Object.entries(TIMEOUTS))('after a timeout by %s, it asks for less at once', async (_, answer) => {
  const { github } = await withOwner(4);
  github.faults.add(slowQueries((query, names) => query.startsWith('query Audit') && names.length > 2, answer));
  expect([(await audit(github, 'acme')).notRead, sizesOf(github)]).toEqual([[], [4, 2, 2]]);
});

test.each([
  [100, [10, 10, 20, 20, 25]],
  [4000, [10, 10, 10, 10, 10]],
])('with answers of %i ms, batches go %j', async (milliseconds, expected) => {
  const clock = createFakeClock();
  const github = await startGitHub({ clock });
  github.faults.add({ on: () => (clock.elapsed += milliseconds) < 0 });
  const client = createGitHubClient({ env: github.env, token: github.token, clock });
  const batches = new BatchSize(25, 10);
  const sizes = [];
  while (sizes.length < 5) sizes.push((await batches.query(100, () => client.graphql('{ viewer { login } }'))).size);
  expect(sizes).toEqual(expected);
});

test('a classic token without a scope loses only the part that needs it', async () => {
  const { github } = await withOwner(2, { alerts: ['HIGH'] });
  const { repos, notes } = await audit(github, 'acme', { token: github.addToken({ scopes: [] }) });
  expect(repos.map((repo) => reasonFor(repo, 'security/open-alerts'))).toEqual(
    Array(2).fill(expect.stringContaining('the scope repo')),
  );
  expect([reasonFor(repos[0], 'activity/stale-issues'), notes.join()]).toEqual([
    undefined,
    expect.stringContaining('Dependabot alerts'),
  ]);
});

test('a fine-grained token is not told to get a permission that it cannot have', async () => {
  const { github } = await withOwner(1, { visibility: 'private' });
  const token = github.addToken({ role: 'ADMIN', permissions: { contents: 'read', checks: 'read' } });
  expect((await audit(github, 'acme', { token })).notes.join()).toContain("to be a classic token, or an App's");
});

test('branch protection that is disabled is an answer, and an unclear one blinds only its own repository', async () => {
  const { github, repositories } = await withOwner(3);
  const blind = async () =>
    (await audit(github, 'acme')).repos.filter(({ unknown }) => /classic branch/.test(JSON.stringify(unknown)));
  repositories[0].settings.protectionDisabled = true;
  expect(await blind()).toEqual([]);
  github.faults.add({ on: /\/protection$/, status: 404, body: { message: 'Branch not found' } });
  expect(await blind()).toHaveLength(1);
});
