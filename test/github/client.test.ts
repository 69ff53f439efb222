import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { readSettings } from '../../src/github/settings.js';
import { addStatus } from '../support/github/areas/statuses.js';
import { startGitHub } from '../support/github/index.js';
import { APP, failureOf, GET_REPOSITORY, LIST_STATUSES, setUp } from './setup.js';

const listStatuses = (client) => client.paginate(LIST_STATUSES, { ...APP, ref: 'main' });

function addStatuses(repository, amount) {
  for (let index = 0; index < amount; index++) addStatus(repository, { context: `c${index}`, state: 'success' });
}

describe('pages', () => {
  test('are all read, a hundred at a time', async () => {
    const { github, repository, client } = await setUp();
    addStatuses(repository, 250);
    expect(new Set((await listStatuses(client)).map(({ context }) => context)).size).toBe(250);
    expect(github.requests).toHaveLength(3);
  });

  test('that link in a circle are an error', async () => {
    const { github, client } = await setUp();
    const link = `<${github.url}/repos/acme/app/commits/main/statuses?page=2>; rel="next"`;
    github.faults.add({ status: 200, body: [], headers: { link }, times: Infinity });
    expect((await failureOf(listStatuses(client))).message).toContain('circle');
  });
});

describe('a cache', () => {
  test('makes unchanged pages free, and sees a change', async () => {
    const { github, repository, connect } = await setUp();
    const client = connect({ cache: new Map() });
    addStatuses(repository, 150);
    const cold = await listStatuses(client);
    expect(await listStatuses(client)).toEqual(cold);
    expect(github.requests.map(({ cost }) => cost)).toEqual([1, 1, 0, 0]);
    expect(client.counters.notModified).toBe(2);
    addStatuses(repository, 1);
    expect(await listStatuses(client)).toHaveLength(151);
  });

  test('does not hide a page that appears after a full, unchanged one', async () => {
    const items = Array.from({ length: 100 }, () => ({ state: 'success' }));
    const { connect } = await setUp({
      areas: [{ routes: { [LIST_STATUSES]: { handle: ({ page }) => page(items) } } }],
    });
    const client = connect({ cache: new Map() });
    await listStatuses(client);
    items.push({ state: 'failure' });
    expect(await listStatuses(client)).toHaveLength(101);
    expect(client.counters.notModified).toBe(1);
  });

  test('that is broken only costs requests', async () => {
    const { connect, read } = await setUp();
    const fail = () => Promise.reject(new Error('disk full'));
    expect((await read(connect({ cache: { get: fail, set: fail } }))).data.name).toBe('app');
  });
});

describe('failures', () => {
  test.each([
    [401, { message: 'Bad credentials' }, { kind: 'unauthorized' }],
    [403, { message: 'Upgrade to GitHub Pro or make this repository public' }, { kind: 'plan' }],
    [403, { message: 'Repository was archived so is read-only.' }, { kind: 'archived' }],
    [403, { message: 'Repository access blocked' }, { kind: 'blocked' }],
    [451, { message: 'Repository access blocked' }, { kind: 'blocked' }],
    [404, { message: 'Branch not protected' }, { kind: 'not-found', reason: 'branch-not-protected' }],
    [409, { message: 'Git Repository is empty.' }, { kind: 'conflict', reason: 'empty-repository' }],
    [422, { errors: [{ message: 'A pull request already exists for a:b.' }] }, { reason: 'pull-request-exists' }],
    [422, { errors: [{ field: 'name', code: 'already_exists' }] }, { kind: 'invalid', reason: 'already-exists' }],
  ])('%i %j is typed and not retried', async (status, body, expected) => {
    const { github, read } = await setUp();
    await read();
    github.faults.add({ status, body });
    expect(await failureOf(read())).toMatchObject({ status, ...expected });
  });

  test('name the permission that the token lacks', async () => {
    const { github, connect, create } = await setUp();
    const error = await failureOf(create(connect({ token: github.addToken({ permissions: { statuses: 'read' } }) })));
    expect(error).toMatchObject({ kind: 'forbidden', permissions: 'statuses: write' });
    expect(error.message).toContain('The token needs statuses: write.');
  });

  test('in part of a query make that part unknown, and only that part', async () => {
    const { github, connect } = await setUp();
    github.addMemoryRepository('acme/secret', { a: '' }, { visibility: 'private' });
    const result = await connect({ token: github.addToken({ permissions: {} }) }).graphql(`{
      app: repository(owner: "acme", name: "app") { object(expression: "HEAD:none") { oid } }
      secret: repository(owner: "acme", name: "secret") { name object(expression: "HEAD:a") { oid } }
    }`);
    expect(result.data).toEqual({ app: { object: null }, secret: { name: 'secret', object: null } });
    expect(result.fact(['app', 'object'], null)).toEqual({ known: true, value: null });
    expect(result.fact(['secret', 'object', 'oid'], null).known).toBe(false);
    expect(result.errorAt('secret')).toMatchObject({ type: 'FORBIDDEN' });
    expect(result.errorAt('secret', 'name')).toBeUndefined();
  });
});

describe('the token', () => {
  test('follows a renamed repository, for reads and writes', async () => {
    const { github, repository, read, create } = await setUp();
    github.rename(repository, 'service');
    expect((await read()).data.full_name).toBe('acme/service');
    expect((await create()).status).toBe(201);
  });

  test('follows neither a redirect nor a link to another server', async () => {
    const { github, client, read } = await setUp();
    const other = await startGitHub();
    github.faults.add({ on: GET_REPOSITORY, status: 302, headers: { location: `${other.url}/repos/acme/app` } });
    github.faults.add({ on: LIST_STATUSES, status: 200, body: [], headers: { link: `<${other.url}/x>; rel="next"` } });
    expect((await failureOf(read())).message).toContain('gets no token');
    expect((await failureOf(listStatuses(client))).message).toContain('gets no token');
    expect(other.requests).toEqual([]);
  });

  test('is in no error, even when the server echoes it', async () => {
    const { github, client, connect, read, create } = await setUp();
    github.faults.add({ status: 400, body: { message: `Bad header: token ${github.token}` } });
    github.faults.add({ connection: 'drop' });
    const errors = [await failureOf(read()), await failureOf(create())];
    errors.push(await failureOf((async () => connect({ token: `${github.token}\nx` }))()));
    expect(errors[0].message).toContain('token ***');
    expect(inspect([errors, client], { depth: null, showHidden: true })).not.toContain(github.token);
  });

  test('is needed for GraphQL', async () => {
    const { github, connect } = await setUp();
    const error = await failureOf(connect({ token: undefined }).graphql('{ viewer { login } }'));
    expect(error.kind).toBe('unauthorized');
    expect(github.requests).toEqual([]);
  });
});

describe('settings', () => {
  test.each([
    [{}, 'https://api.github.com/graphql'],
    [{ GITHUB_API_URL: 'https://git.example.com/api/v3/' }, 'https://git.example.com/api/graphql'],
    [{ GITHUB_GRAPHQL_URL: 'https://example.com/q' }, 'https://example.com/q'],
  ])('%j puts GraphQL at %s', (env, url) => {
    expect(readSettings(env).graphqlUrl).toBe(url);
  });

  test.each([
    ['GITHUB_API_URL', 'example.com'],
    ['GOVERNANCE_API_MAX_WAIT', '5m'],
    ['GOVERNANCE_API_TIMEOUT', '-1'],
    ['GOVERNANCE_API_TIMEOUT', '0'],
    ['GOVERNANCE_API_PACING', 'maybe'],
  ])('%s=%s is refused by name', (name, value) => {
    expect(() => readSettings({ [name]: value })).toThrow(name);
  });
});
