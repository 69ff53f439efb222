// Replays real traffic, recorded by @octokit/fixtures, so that the server is held to more than our own reading.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { isRecord } from '../../../src/base/collections.js';
import { AREAS } from './areas.js';
import { accessOf, addOrganization } from './areas/access-state.js';
import { labelsOf } from './areas/labels.js';
import { writtenIssuesOf } from './areas/tracking-issues.js';
import { startGitHub } from './index.js';
import { createRouter } from './rest.js';

const FOLDER = new URL('../../../node_modules/@octokit/fixtures/scenarios/api.github.com/', import.meta.url);
const ORG = 'octokit-fixture-org';
const OWNER = 'octokit-fixture-user-a';
const GUEST = 'octokit-fixture-user-b';

/** The fields that carry meaning here. Ids, links and times are the recording's own. */
const COMPARED = new Set(
  `archived code color context default_branch default_repository_permission description errors expired field fork
  full_name invitee labels login message name number object owner path permissions admin maintain push triage pull
  private ref repository resource role_name size state statuses target_url title total_count type visibility`.split(
    /\s+/,
  ),
);

const recorded = (scenario) => JSON.parse(readFileSync(new URL(`${scenario}/normalized-fixture.json`, FOLDER), 'utf8'));
const findRoute = createRouter(AREAS);

function isOurs({ method, path }) {
  try {
    const request = { method: method.toUpperCase(), url: new URL(path, 'http://127.0.0.1'), body: undefined };
    request.url.pathname = request.url.pathname.replace(/^\/repositories\/\d+/, '/repos/owner/repo');
    return Boolean(findRoute(request, { world: { repositories: [] } } as any));
  } catch {
    return false;
  }
}

/** The compared fields of `value` that the recording has. GitHub has added others since. */
function compared(value, recording) {
  if (Array.isArray(value)) return value.map((item, at) => compared(item, recording?.[at]));
  if (!isRecord(value) || !isRecord(recording)) return value;
  // A repository's own `permissions` and `size` are not modelled, and nothing reads them.
  const isCompared = (key) => COMPARED.has(key) && !('full_name' in recording && /^(permissions|size)$/.test(key));
  const keys = Object.keys(recording).filter(isCompared);
  return Object.fromEntries(keys.map((key) => [key, compared(value[key], recording[key])]));
}

const relationsOf = (link) => [...(link ?? '').matchAll(/rel="(\w+)"/g)].map(([, relation]) => relation).sort();

/** What each recording starts from, and what its steps on routes that we do not use did, by their position. */
const SCENARIOS: Record<string, (world: any) => Record<number, () => unknown> | void> = {
  'add-and-remove-repository-collaborator'({ github, add }) {
    const guest = github.addAccount(GUEST);
    const access = accessOf(add());
    return { 2: () => access.direct.set(guest, access.invitations.pop().role) };
  },
  'add-labels-to-issue': ({ add }) => void add(),
  'branch-protection': ({ add }) => void add(),
  'create-status': ({ add }) => void add(),
  errors: ({ add }) => void add(),
  'get-content': ({ add }) => void add('hello-world'),
  'get-organization'() {},
  'get-repository': ({ add }) => void add('hello-world', { defaultBranch: 'master' }),
  'git-refs'({ github, commits }) {
    const { git } = github.addRepository(`${ORG}/git-refs`, { a: '1' });
    commits[2] = git.git('rev-parse', 'HEAD');
    git.commit({ a: '2' });
    commits[1] = git.git('rev-parse', 'HEAD');
  },
  labels({ add }) {
    const defaults = recorded('labels')[0].response;
    labelsOf(add()).push(...defaults.map(({ name, color, description }) => ({ name, color, description })));
  },
  'paginate-issues'({ add }) {
    const issues = writtenIssuesOf(add());
    for (let number = 1; number <= 13; number++)
      issues.push({ number, state: 'open', title: `Test issue ${number}`, body: null, labels: [] });
  },
  'rename-repository': ({ add }) => void add(),
};

test('every recording that uses one of our routes is replayed', () => {
  const covering = readdirSync(FOLDER).filter((scenario) => recorded(scenario).some(isOurs));
  expect(Object.keys(SCENARIOS).sort()).toEqual(covering.sort());
});

test.each(Object.keys(SCENARIOS))('%s', async (scenario) => {
  const github = await startGitHub();
  addOrganization(github, ORG, { owners: [OWNER], baseRole: 'read' });
  const commits = {};
  const add = (name = scenario, settings = {}) => {
    const repository = github.addMemoryRepository(`${ORG}/${name}`, { 'README.md': '# hello-world' }, settings);
    commits[1] = repository.head;
    return repository;
  };
  const unused = SCENARIOS[scenario]({ github, add, commits }) || {};
  const localized = (text) =>
    text
      .replace(/\b0{39}(\d)\b/g, (_, number) => commits[number])
      .replace('/repositories/1000', `/repositories/${github.repositories[0]?.id}`);

  for (const [at, exchange] of recorded(scenario).entries()) {
    const { method, path, body, status, response, headers } = exchange;
    unused[at]?.();
    // The server speaks only JSON.
    if (!isOurs(exchange) || exchange.reqheaders.accept.endsWith('.raw')) continue;
    const answer = await fetch(github.url + localized(path), {
      method: method.toUpperCase(),
      headers: { authorization: `token ${github.token}`, 'x-github-api-version': '2022-11-28' },
      body: body ? localized(JSON.stringify(body)) : undefined,
      redirect: 'manual',
    });
    const text = await answer.text();
    const seen = { status: answer.status, links: relationsOf(answer.headers.get('link')) };
    expect({ method, path, ...seen, body: compared(text && JSON.parse(text), response) }).toEqual({
      ...{ method, path, status, links: relationsOf(headers.link) },
      body: compared(response, response),
    });
  }
});
