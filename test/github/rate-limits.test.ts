import { expect, test } from '@jest/globals';
import { BudgetExhaustedError } from '../../src/github/errors.js';
import { Pacer } from '../../src/github/http/pacer.js';
import { statusesOf } from '../support/github/areas/statuses.js';
import { createFakeClock, secondaryLimit } from '../support/github/index.js';
import { failureOf, setUp } from './setup.js';

const QUERY = '{ viewer { login } }';
const statusesIn = (github) => github.requests.map(({ status }) => status);

test('retry-after is obeyed, and the refused create goes again', async () => {
  const { github, repository, clock, progress, create } = await setUp();
  github.faults.add(secondaryLimit(42));
  await create();
  expect(clock.elapsed).toBe(42_000);
  expect(progress).toEqual(["Waiting 42 s for GitHub's rate limit."]);
  expect(statusesOf(repository)).toHaveLength(1);
});

test.each([secondaryLimit(), { status: 429 }])('without headers the wait is a minute, then two: %j', async (fault) => {
  const { github, clock, read } = await setUp();
  github.faults.add({ ...fault, times: 2 });
  await read();
  expect(clock.elapsed).toBe(180_000);
});

test('a limit that never lifts ends the call', async () => {
  const { github, read } = await setUp();
  github.faults.add({ ...secondaryLimit(0), times: Infinity });
  expect(await failureOf(read())).toBeInstanceOf(BudgetExhaustedError);
  expect(github.requests).toHaveLength(6);
});

test('a spent budget is waited out without a refused request', async () => {
  const { github, clock, read } = await setUp({ limits: { core: 1, windowMs: 300_000 } });
  await read();
  await read();
  expect(statusesIn(github)).toEqual([200, 200]);
  expect(clock.elapsed).toBe(301_000);
});

test('a budget that another job spent is waited out, though our clock is wrong', async () => {
  const { github, clock, connect, read } = await setUp({ limits: { core: 1, windowMs: 300_000 } });
  await read();
  await read(connect({ clock: { now: () => clock.now() - 7_200_000, sleep: clock.sleep } }));
  expect(statusesIn(github)).toEqual([200, 403, 200]);
  expect(clock.elapsed).toBe(301_000);
});

test('a reset beyond the longest wait throws at once, and leaves the other budget usable', async () => {
  const { clock, client, read } = await setUp({ limits: { core: 1 } });
  await read();
  expect(await failureOf(read())).toMatchObject({
    kind: 'budget-exhausted',
    resumeAt: new Date('2026-01-01T01:00:01Z'),
  });
  expect((await client.graphql(QUERY)).errors).toEqual([]);
  expect(clock.elapsed).toBe(0);
});

test("GraphQL's limit comes with status 200, under two names", async () => {
  const { github, client, connect } = await setUp({ limits: { graphql: 1, windowMs: 10_000 } });
  await connect().graphql(QUERY);
  github.faults.add({ skip: 1, status: 200, body: { errors: [{ type: 'RATE_LIMIT', message: 'Slow down.' }] } });
  expect((await client.graphql(QUERY)).data.viewer.login).toBe('dev-1');
  expect(client.counters).toMatchObject({ graphql: 3, rateLimited: 2 });
});

test.each([
  ['on', 0],
  ['off', 1],
])('with pacing %s, 81 creates meet %i refusals', async (pacing, refusals) => {
  const { clock, connect, create } = await setUp();
  const client = connect({ env: { GOVERNANCE_API_PACING: pacing } });
  await Promise.all(Array.from({ length: 81 }, () => create(client)));
  expect(client.counters.rateLimited).toBe(refusals);
  expect(clock.elapsed).toBe(60_000);
});

function createPacer() {
  const clock = createFakeClock();
  return { clock, pacer: new Pacer({ clock, pacing: true, maxWaitMs: 3_600_000, progress: () => {} }) };
}

test.each([
  [{ resource: 'core' }, 900, 60_000],
  [{ resource: 'core', writes: true }, 180, 60_000],
  [{ resource: 'search' }, 30, 60_000],
  [{ resource: 'graphql' }, 2000, 60_000],
  [{ resource: 'core', writes: true, createsContent: true }, 500, 3_600_000],
])('%j goes %i times in %i ms', async (call, allowed, span) => {
  const { clock, pacer } = createPacer();
  const starts = [];
  for (let index = 0; index <= allowed; index++) await pacer.run(call, async () => starts.push(clock.elapsed));
  expect(starts.filter((start) => start < span)).toHaveLength(allowed);
  expect(starts.at(-1)).toBe(span);
});

test.each([
  [{ resource: 'core' }, 10],
  [{ resource: 'graphql' }, 1],
  [{ resource: 'core', writes: true }, 1],
])('%j runs %i at a time', async (call, width) => {
  const { clock, pacer } = createPacer();
  let running = 0;
  const widths = [];
  const send = async () => {
    widths.push(++running);
    await clock.sleep(1);
    running--;
  };
  await Promise.all(Array.from({ length: 25 }, () => pacer.run(call, send)));
  expect(Math.max(...widths)).toBe(width);
});
