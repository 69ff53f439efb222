import { expect, test } from '@jest/globals';
import { statusesOf } from '../support/github/areas/statuses.js';
import { failureOf, setUp } from './setup.js';

const QUERY = '{ viewer { login } }';

test.each([
  ['a server error', { status: 503 }],
  ['a gateway timeout', { status: 504 }],
  ['a dropped connection', { connection: 'drop' }],
  ['a body cut short', { connection: 'cut' }],
  ["a proxy's page", { status: 200, body: '<html>', headers: { 'content-type': 'text/html' } }],
])('a read outlasts %s', async (_, fault) => {
  const { github, client, read } = await setUp();
  github.faults.add({ ...fault, times: 2 });
  expect((await read()).data.full_name).toBe('acme/app');
  expect(client.counters).toMatchObject({ rest: 3, retries: 2 });
});

test('retries back off and end', async () => {
  const { github, clock, read } = await setUp();
  github.faults.add({ status: 500, times: Infinity });
  expect(await failureOf(read())).toMatchObject({ kind: 'unavailable', status: 500, outcomeUnknown: false });
  expect(github.requests).toHaveLength(6);
  expect(clock.elapsed).toBeGreaterThan(23_000);
  expect(clock.elapsed).toBeLessThanOrEqual(31_000);
});

test.each([{ status: 502 }, { connection: 'drop' }])(
  'a create that took effect before %j is not repeated',
  async (fault) => {
    const { github, repository, create } = await setUp();
    github.faults.add({ ...fault, applied: true });
    expect(await failureOf(create())).toMatchObject({ kind: 'unavailable', outcomeUnknown: true });
    expect(statusesOf(repository)).toHaveLength(1);
  },
);

test('a write that is declared idempotent is repeated', async () => {
  const { github, client, create } = await setUp();
  github.faults.add({ status: 502 });
  expect((await create(client, { idempotent: true })).status).toBe(201);
});

test('a mutation is not repeated', async () => {
  const { github, client } = await setUp();
  github.faults.add({ status: 502 });
  const call = client.graphql('# Star it\nmutation { addStar(input: { starrableId: "R_1" }) { clientMutationId } }');
  expect(await failureOf(call)).toMatchObject({ kind: 'timeout', outcomeUnknown: true });
  expect(github.requests).toHaveLength(1);
});

test('silence is a timeout', async () => {
  const { github, connect, read } = await setUp();
  github.faults.add({ connection: 'hang' });
  const impatient = connect({ env: { GOVERNANCE_API_TIMEOUT: '0.2' } });
  expect(await failureOf(read(impatient, { retryTimeouts: false }))).toMatchObject({ kind: 'timeout' });
});

test.each([
  { status: 502 },
  { status: 504 },
  { status: 200, body: { data: null, errors: [{ message: 'Something went wrong while executing your query.' }] } },
  { status: 200, body: { data: null, errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Too much.' }] } },
])('a query that dies with %j is retried, or handed back to be halved', async (fault) => {
  const { github, client } = await setUp();
  github.faults.add({ ...fault, times: 2 });
  expect(await failureOf(client.graphql(QUERY, {}, { retryTimeouts: false }))).toMatchObject({ kind: 'timeout' });
  expect(github.requests).toHaveLength(1);
  expect((await client.graphql(QUERY)).data).toEqual({ viewer: { login: 'dev-1' } });
});

test('with a tenth of the answers failing, every read succeeds, and a seed fails the same ones', async () => {
  const run = async (seed) => {
    const { github, read } = await setUp();
    github.faults.add({ share: 0.1, seed });
    for (let index = 0; index < 40; index++) expect((await read()).status).toBe(200);
    return github.requests.map(({ faulted }) => faulted);
  };
  const pattern = await run(7);
  expect(pattern).toContain(true);
  expect(await run(7)).toEqual(pattern);
  expect(await run(8)).not.toEqual(pattern);
});

test('a new token is given some seconds, but not once it has worked', async () => {
  const { github, clock, connect, read } = await setUp();
  const client = connect({ token: github.addToken({ worksFrom: clock.now() + 5000 }) });
  expect((await read(client)).status).toBe(200);
  github.faults.add({ status: 401 });
  expect((await failureOf(read(client))).kind).toBe('unauthorized');

  const attempts = async (token) => {
    github.requests.length = 0;
    await failureOf(read(connect({ token })));
    return github.requests.length;
  };
  expect([await attempts('ghs_wrong'), await attempts('ghp_wrong')]).toEqual([4, 1]);
});

test('a 204 is a success, whatever type it claims', async () => {
  const { github, client } = await setUp();
  const route = 'DELETE /repos/{owner}/{repo}/collaborators/{username}';
  const reply = await client.request(route, { owner: 'acme', repo: 'app', username: 'dev-1' }, { idempotent: true });
  expect([reply.status, reply.headers['content-type'], github.requests.length]).toEqual([
    204,
    expect.stringContaining('json'),
    1,
  ]);
});
