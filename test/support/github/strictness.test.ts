import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from '@jest/globals';
import { Answer } from './area.js';
import { AREAS } from './areas.js';
import { fileOfRoute, OPENAPI_FOLDER } from './operation-file.js';
import { APP, CREATE_STATUS, failureOf, GET_REPOSITORY, LIST_STATUSES, setUp } from '../../github/setup.js';

test.each([
  ['GET /repos/{owner}/{repo}/nothing', {}, 'No route'],
  [LIST_STATUSES, { ref: 'main', perPage: 5 }, 'perPage'],
  [LIST_STATUSES, { ref: 'main', page: 'two' }, 'must be integer'],
  [CREATE_STATUS, { sha: 'main', context: 'a' }, "required property 'state'"],
  [CREATE_STATUS, { sha: 'main', state: 'green' }, 'allowed values'],
  [CREATE_STATUS, { sha: 'main', state: 'success', targetUrl: 'x' }, 'targetUrl'],
])('%s with %j is a violation', async (route, parameters, words) => {
  const { github, client } = await setUp();
  await failureOf(client.request(route, { ...APP, ...parameters }));
  expect(() => github.verify()).toThrow(words);
});

test.each([
  [{ id: 'one' }, '/id must be integer'],
  [{ name: null }, '/name must be string'],
  [new Answer(202, {}), 'never answers 202'],
])('a route that answers %j is a violation', async (answer, words) => {
  const { github, read } = await setUp({ areas: [{ routes: { [GET_REPOSITORY]: { handle: () => answer } } }] });
  await failureOf(read());
  expect(() => github.verify()).toThrow(words);
});

test('a request without the API version is a violation', async () => {
  const { github } = await setUp();
  await fetch(`${github.url}/repos/acme/app`);
  expect(() => github.verify()).toThrow('X-GitHub-Api-Version');
});

const nested = (inner) => `repositories(first: 100) { nodes { owner { ${inner} } } }`;

test.each([
  ['{ viewer { nickname } }', 'Cannot query field "nickname"'],
  ['{ viewer { repositories { nodes { name } } } }', 'exactly one of'],
  ['{ viewer { repositories(first: 1, last: 1) { nodes { name } } } }', 'exactly one of'],
  ['query($n: Int = 101) { viewer { repositories(first: $n) { nodes { name } } } }', 'the limit is 100'],
  ['query($login: String!) { repositoryOwner(login: $login) { login } }', 'Invalid GraphQL variables'],
  [`{ viewer { ${nested(nested(nested('login')))} } }`, '1010100 nodes'],
  ['{ viewer { twitterUsername } }', 'User.twitterUsername is not modelled'],
])('%s is a violation', async (query, words) => {
  const { github, client } = await setUp();
  await failureOf(client.graphql(query));
  expect(() => github.verify()).toThrow(words);
});

test('tokens see and do only what they may', async () => {
  const { github, repository, connect, read, create } = await setUp();
  Object.assign(repository.settings, { visibility: 'private', archived: true });
  const elsewhere = github.addToken({ repositories: ['acme/other'] });
  expect((await failureOf(read(connect({ token: elsewhere })))).kind).toBe('not-found');
  expect((await failureOf(read(connect({ token: undefined })))).kind).toBe('not-found');
  expect((await failureOf(read(connect({ token: 'expired' })))).kind).toBe('unauthorized');
  expect((await failureOf(create())).kind).toBe('archived');
});

test('every route has one area and one description, and no description is left over', () => {
  const files = AREAS.flatMap(({ routes = {} }) => Object.keys(routes)).map((route) => basename(fileOfRoute(route)));
  expect([...files, 'LICENSE'].sort()).toEqual(readdirSync(OPENAPI_FOLDER).sort());
});
