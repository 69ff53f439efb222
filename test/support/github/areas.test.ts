import { expect, test } from '@jest/globals';
import { addCheckRun } from './areas/checks.js';
import { addStatus } from './areas/statuses.js';
import { addJob, addWorkflowRun } from './areas/workflow-runs.js';
import { createRepository } from '../repository.js';
import { APP, setUp } from '../../github/setup.js';

const FILES = { 'a.txt': 'one\n', 'a/b.txt': 'two\n', 'a/c/é.txt': 'three\n' };
const TREE = 'GET /repos/{owner}/{repo}/git/trees/{tree_sha}';
const CONTENTS = 'GET /repos/{owner}/{repo}/contents/{path}';

test('a repository in memory has the same tree as a real one', async () => {
  const { github, client } = await setUp();
  const real = github.addRepository('acme/real', FILES);
  github.addMemoryRepository('acme/memory', () => FILES);
  const read = async (repo) =>
    (await client.request(TREE, { owner: 'acme', repo, tree_sha: 'main', recursive: '1' })).data;

  const tree = await read('real');
  expect(tree.sha).toBe(real.git.git('rev-parse', 'HEAD^{tree}'));
  expect(tree.tree.map(({ path }) => path)).toEqual(['a.txt', 'a', 'a/b.txt', 'a/c', 'a/c/é.txt']);
  expect(await read('memory')).toEqual(tree);
});

test('a push through GITHUB_SERVER_URL shows in the API', async () => {
  const { github, client } = await setUp();
  github.addRepository('acme/real', FILES);
  const name = { owner: 'acme', repo: 'real' };
  expect((await client.request(CONTENTS, { ...name, path: 'a' })).data).toMatchObject([
    { type: 'file' },
    { type: 'dir' },
  ]);

  const clone = createRepository();
  clone.git('pull', `${github.env.GITHUB_SERVER_URL}/acme/real`, 'main');
  clone.commit({ 'a/b.txt': 'changed\n' });
  clone.git('push', `${github.env.GITHUB_SERVER_URL}/acme/real`, 'main');

  const { data } = await client.request(CONTENTS, { ...name, path: 'a/b.txt' });
  const blob = await client.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { ...name, file_sha: data.sha });
  expect([data.content, blob.data.content].map(atob)).toEqual(['changed\n', 'changed\n']);
});

test('a rerun hides the old job, but a namesake in another suite stays', async () => {
  const { client, repository } = await setUp();
  const run = addWorkflowRun(repository, { name: 'CI', conclusion: 'failure' });
  addJob(repository, run, { name: 'test', conclusion: 'failure' });
  Object.assign(run, { run_attempt: 2, conclusion: 'success' });
  const rerun = addJob(repository, run, { name: 'test', conclusion: 'success' });
  addCheckRun(repository, { name: 'test', app: { id: 7, slug: 'other-ci' } });
  const list = (path, parameters) => client.paginate(`GET /repos/{owner}/{repo}/${path}`, { ...APP, ...parameters });

  expect(await list('commits/{ref}/check-runs', { ref: 'heads/main' })).toMatchObject([
    { status: 'queued', app: { slug: 'other-ci' } },
    { conclusion: 'success', check_suite: { id: run.suite.id } },
  ]);
  expect(await list('commits/{ref}/check-runs', { ref: 'main', filter: 'all' })).toHaveLength(3);
  expect(await list('commits/{ref}/check-suites', { ref: 'main' })).toMatchObject([
    { conclusion: 'success' },
    { status: 'queued' },
  ]);
  expect(await list('actions/runs', { head_sha: repository.head })).toMatchObject([{ id: run.id, run_attempt: 2 }]);
  expect(await list('actions/runs', { head_sha: '0'.repeat(40) })).toEqual([]);
  expect(await list('actions/runs/{run_id}/jobs', { run_id: run.id })).toMatchObject([{ id: rerun.id }]);
  expect(
    await list('actions/runs/{run_id}/attempts/{attempt_number}/jobs', { run_id: run.id, attempt_number: 1 }),
  ).toMatchObject([{ conclusion: 'failure' }]);
  const one = await client.request('GET /repos/{owner}/{repo}/actions/runs/{run_id}', { ...APP, run_id: run.id });
  expect(one.data.check_suite_id).toBe(run.suite.id);
});

test('the combined status keeps the latest of each context', async () => {
  const { client, repository } = await setUp();
  const read = async () =>
    (await client.request('GET /repos/{owner}/{repo}/commits/{ref}/status', { ...APP, ref: 'main' })).data;
  expect(await read()).toMatchObject({ state: 'pending', total_count: 0 });
  addStatus(repository, { context: 'build', state: 'failure' });
  addStatus(repository, { context: 'build', state: 'success' });
  expect(await read()).toMatchObject({ state: 'success', statuses: [{ context: 'build', state: 'success' }] });
});

test('GraphQL pages through an owner and prices the query', async () => {
  const { github, client } = await setUp();
  for (let index = 0; index < 10_000; index++) github.addMemoryRepository(`acme/r${index}`, { 'a.txt': `${index}` });
  const query = `query($after: String) {
    rateLimit { cost nodeCount remaining }
    repositoryOwner(login: "ACME") { repositories(first: 100, after: $after) {
      totalCount pageInfo { endCursor } nodes { name ...Details }
    } }
  }
  fragment Details on Repository {
    repositoryTopics(first: 20) { nodes { topic { name } } }
    object(expression: "HEAD:a.txt") { ... on Blob { text } }
    again: repositoryTopics(first: 1) { totalCount }
  }`;
  const first = (await client.graphql(query)).data;
  const second = (await client.graphql(query, { after: first.repositoryOwner.repositories.pageInfo.endCursor })).data;

  expect(second.rateLimit).toEqual({ cost: 2, nodeCount: 2200, remaining: 4996 });
  expect(second.repositoryOwner.repositories.totalCount).toBe(10_001);
  expect(second.repositoryOwner.repositories.nodes[0]).toMatchObject({ name: 'r99', object: { text: '99' } });
});
