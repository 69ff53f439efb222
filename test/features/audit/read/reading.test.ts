import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Refusal } from '../../../support/github/area.js';
import { secondaryLimit, startGitHub } from '../../../support/github/index.js';
import { TestFolder } from '../../../support/repository.js';
import { addMany, audit, queriesNamed, README } from './setup.js';

const namesOf = (entries) => entries.map(({ name }) => name);
const filesBelow = ({ root }) =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((name) => join(root, name))
    .filter((path) => statSync(path).isFile());
const sizeOf = ({ body }) => Object.keys(body?.variables ?? {}).length / 2;
const isAudit = ({ body }) => body?.query?.startsWith('query Audit') ?? false;

async function withOwner(amount, options = {}) {
  const github = await startGitHub(options);
  addMany(github, 'acme', amount);
  return github;
}

describe('selection', () => {
  const selected = (async () => {
    const github = await startGitHub();
    github.addAccount('dev-2');
    for (const [name, settings] of Object.entries<any>({
      api: { topics: ['service'] },
      'api-docs': { visibility: 'private' },
      web: { visibility: 'internal', topics: ['service'] },
      fork: { fork: true },
      old: { archived: true },
      banned: { disabled: true },
    }))
      github.addMemoryRepository(`acme/${name}`, README, settings);
    github.addMemoryRepository('acme/empty');
    github.addMemoryRepository('dev-2/notes', README);
    return github;
  })();

  test.each<[object, string[], object]>([
    [{}, ['api', 'api-docs', 'web'], { fork: 1, archived: 1, empty: 1, disabled: 1, filtered: 0 }],
    [{ include: ['API*'], exclude: ['acme/*-docs'] }, ['api'], { filtered: 6 }],
    [{ topics: ['Service'], visibility: ['internal', 'private'] }, ['web'], { filtered: 6 }],
    [{ include: ['fork'], forks: true }, ['fork'], { fork: 0 }],
    [
      {
        include: ['web'],
        owners: ['acme', 'ACME'],
        repos: ['fork', 'WEB', 'old'].map((repo) => ({ owner: 'acme', repo })),
      },
      ['fork', 'web'],
      { archived: 1 },
    ],
  ])('%j', async (select, names, skipped) => {
    const report = await audit(await selected, 'acme', { select });
    expect(namesOf(report.repos)).toEqual(names.map((name) => `acme/${name}`));
    expect(report.skipped).toMatchObject(skipped);
  });

  test('takes users too', async () =>
    expect(namesOf((await audit(await selected, 'dev-2')).repos)).toEqual(['dev-2/notes']));

  test('names a repository that is not there, and refuses an owner that is not', async () => {
    expect((await audit(await selected, 'acme/gone')).notRead).toEqual([
      { name: 'acme/gone', reason: expect.stringContaining('cannot see') },
    ]);
    await expect(audit(await selected, 'acne')).rejects.toThrow('no user or organization named "acne"');
  });

  test('says when private repositories may be hidden from the token', async () => {
    const github = await selected;
    const { notes } = await audit(github, 'acme', { token: github.addToken({ repositories: [] }) });
    expect(notes).toContainEqual(expect.stringContaining('sees no private repository of acme'));
    expect((await audit(github, 'acme')).notes.join()).not.toContain('The token');
  });

  test('says first what the token cannot see, and reads no repository without its files', async () => {
    const github = await selected;
    const lines = [];
    const report = await audit(github, 'acme', { token: github.addToken({ permissions: {} }), lines });
    expect(lines).toContain(
      'The token cannot see classic branch protection everywhere; it needs Administration: read.',
    );
    expect(lines).toEqual(expect.arrayContaining(report.notes.filter((note) => note.startsWith('The token'))));
    expect(report.notRead).toMatchObject([
      { name: 'acme/api-docs', visibility: 'private', reason: expect.stringContaining('Contents: read') },
      { name: 'acme/web' },
    ]);
  });

  test('does not trust an App in a public repository that it is not installed in', async () => {
    const github = await startGitHub();
    addMany(github, 'acme', 2, { alerts: ['HIGH'], hidesSilently: true });
    const permissions = { administration: 'read', vulnerability_alerts: 'read' } as const;
    const { repos } = await audit(github, 'acme', {
      token: github.addToken({ permissions, repositories: ['acme/r000'] }),
    });
    const isAlerts = ({ rule }) => rule === 'security/open-alerts';
    expect([repos[0].findings.some(isAlerts), repos[1].unknown.some(isAlerts)]).toEqual([true, true]);
  });

  test('tries the token on each kind of repository in the first query', async () => {
    const github = await withOwner(10);
    github.addMemoryRepository('acme/zeta', README, { visibility: 'private' });
    github.faults.add({ on: isAudit, status: 401 });
    await audit(github, 'acme');
    expect(Object.values(queriesNamed(github, 'Audit')[0].body.variables)).toContain('zeta');
  });
});

describe('the cache', () => {
  test('a blob is fetched once, whichever repositories have it, and a broken cache only costs time', async () => {
    const github = await withOwner(27);
    const folder = new TestFolder();
    const fetched = () => github.requests.splice(0).flatMap(({ body }) => body?.query?.match(/(?<=oid: ")\w+/g) ?? []);
    const cold = await audit(github, 'acme', { folder });
    expect(github.requests.length).toBeLessThanOrEqual(12);
    expect(fetched()).toHaveLength(27 + 1);

    expect(await audit(github, 'acme', { folder })).toEqual(cold);
    expect(fetched()).toEqual([]);

    for (const path of filesBelow(folder)) writeFileSync(path, 'x'.repeat(64));
    expect(await audit(github, 'acme', { folder })).toEqual(cold);
    expect(fetched()).toHaveLength(27 + 1);

    const env = { XDG_CACHE_HOME: folder.write({ file: '' }).path('file') };
    expect(await audit(github, 'acme', { env })).toEqual(cold);
  });

  test('one that anyone could read holds nothing private', async () => {
    const github = await startGitHub();
    github.addMemoryRepository('acme/open', { 'README.md': 'Known to all' });
    github.addMemoryRepository('acme/closed', { 'README.md': 'Known to few' }, { visibility: 'private' });
    const folder = new TestFolder();
    await audit(github, 'acme', { folder, cache: 'public', deep: true });
    const stored = filesBelow(folder)
      .map((path) => folder.read(path.slice(folder.root.length + 1)))
      .join();
    expect(stored.match(/Known to \w+/g)).toEqual(['Known to all']);
  });
});

describe('--deep', () => {
  test('costs one request for each repository, and none for a tree that it has', async () => {
    const github = await withOwner(3);
    const folder = new TestFolder();
    for (const deep of [false, true, true]) await audit(github, 'acme', { folder, deep });
    expect(github.requestsTo('GET /repos/{owner}/{repo}/git/trees/{tree_sha}')).toHaveLength(3);
  });

  test('finds a credential, which the report does not hold', async () => {
    const github = await startGitHub();
    github.addMemoryRepository('acme/api', { 'config/db.yml': 'url: mysql://app:Winter2031!@db.acme.io/app' });
    const [{ findings }] = (await audit(github, 'acme/api', { deep: true })).repos;
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'artifacts/credentials', severity: 'error' }));
    expect(JSON.stringify(findings)).not.toContain('Winter');
  });

  test('searches a large repository to its end, and leaves unknown what would cost too much or cannot be listed', async () => {
    const github = await startGitHub();
    const plain = Array.from({ length: 400 }, (_, index) => [`src/f${index}.js`, `${index % 3}`]);
    github.addMemoryRepository('acme/big', { ...Object.fromEntries(plain), 'src/z.js': 'open("/Users/dev1/a.csv");' });
    const deeply = async () => (await audit(github, 'acme/big', { deep: true })).repos[0];
    const unknownOf = async () => (await deeply()).unknown;
    expect((await deeply()).findings).toContainEqual(
      expect.objectContaining({ rule: 'portability/absolute-path', path: 'src/z.js' }),
    );
    const huge = plain
      .slice(0, 30)
      .map(([path]) => ({ path, mode: '100644', type: 'blob', sha: 'a'.repeat(40), size: 4e6 }));
    github.faults.add({ on: /git\/trees/, status: 200, body: { tree: huge, truncated: false } });
    expect(await unknownOf()).toContainEqual({
      rule: 'portability/absolute-path',
      reason: expect.stringContaining('30 files'),
    });
    github.faults.add({ on: /git\/trees/, status: 200, body: { tree: [], truncated: true } });
    expect(await unknownOf()).toContainEqual({
      rule: 'ownership/dead-patterns',
      reason: expect.stringContaining('too large'),
    });
  });
});

describe('failures', () => {
  test('timeouts, server errors and secondary limits change nothing in the report', async () => {
    const github = await withOwner(14);
    const calm = await audit(github, 'acme');
    github.faults.add({ on: (request) => isAudit(request) && sizeOf(request) > 4, status: 502, times: Infinity });
    github.faults.add({ share: 0.15, connection: 'drop' });
    github.faults.add({ share: 0.15, seed: 2, status: 500 });
    github.faults.add({ ...secondaryLimit(0), skip: 3 });
    github.faults.add({
      on: isAudit,
      status: 200,
      body: {
        data: { core0: null },
        errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', path: ['core0'], message: 'Too much' }],
      },
    });
    github.requests.length = 0;
    expect(await audit(github, 'acme')).toEqual(calm);
    expect([...new Set(queriesNamed(github, 'Audit').map(sizeOf))].slice(0, 3)).toEqual([10, 5, 2]);
  });

  test('a repository that always fails costs only itself', async () => {
    const github = await withOwner(4);
    github.faults.add({
      on: (request) => isAudit(request) && Object.values(request.body.variables).includes('r001'),
      status: 502,
      times: Infinity,
    });
    const { repos, notRead } = await audit(github, 'acme');
    expect([repos.length, notRead]).toEqual([
      3,
      [{ name: 'acme/r001', visibility: 'public', reason: expect.stringContaining('502') }],
    ]);
  });

  test('an outage ends the run, and does not try every repository', async () => {
    const github = await withOwner(20);
    github.faults.add({ on: isAudit, status: 504, times: Infinity });
    const { notRead } = await audit(github, 'acme');
    expect(notRead).toHaveLength(20);
    expect(notRead.at(-1).reason).toContain('keeps failing');
    expect(queriesNamed(github, 'Audit').length).toBeLessThan(25);
  });

  test('an error in one field or one file leaves that unknown', async () => {
    const refuse = () => {
      throw new Refusal(422, 'Not today');
    };
    const github = await withOwner(1, {
      areas: [{ resolvers: { Repository: { issues: refuse }, Blob: { text: refuse } } }],
    });
    const [{ unknown, findings }] = (await audit(github, 'acme')).repos;
    expect(unknown).toContainEqual({ rule: 'activity/stale-issues', reason: expect.stringContaining('Not today') });
    expect(unknown).toContainEqual({
      rule: 'community/readme-purpose',
      reason: expect.stringContaining('README.md could not be read'),
    });
    expect(findings.map(({ rule }) => rule)).toContain('profile/description');
  });

  test('a faulty policy that a repository extends is not quoted', async () => {
    const github = await startGitHub();
    github.addRepository('acme/vault', { 'keys.yml': 'launch-date: 1\n' }, { visibility: 'private' });
    github.addMemoryRepository('acme/app', { '.github/governance.yml': 'extends: acme/vault/keys.yml@main\n' });
    const report = await audit(github, 'acme/app');
    expect(report.repos[0].findings).toContainEqual(
      expect.objectContaining({ rule: 'policy/invalid', message: expect.stringContaining('extends is not valid') }),
    );
    expect(JSON.stringify(report)).not.toContain('launch-date');
  });

  test.each([
    ['the budget runs out', (github) => (github.limits.graphql = 4), 'rate limit'],
    ['the token expires', (github) => github.faults.add({ on: isAudit, skip: 1, status: 401 }), '401'],
  ])('when %s, the rest is named and the next run reads only that', async (_, arrange, reason) => {
    const github = await withOwner(12);
    const whole = await audit(github, 'acme');
    const folder = new TestFolder();
    arrange(github);
    const partial = await audit(github, 'acme', { folder, token: github.addToken() });
    expect(partial.repos).toEqual(whole.repos.slice(0, 10));
    expect(partial.notRead).toMatchObject(
      namesOf(whole.repos.slice(10)).map((name) => ({ name, reason: expect.stringContaining(reason) })),
    );

    github.limits.graphql = 5000;
    github.requests.length = 0;
    const resumed = await audit(github, 'acme', { folder });
    expect([resumed.repos, resumed.notRead]).toEqual([whole.repos, []]);
    expect(resumed.notes).toContainEqual(expect.stringContaining('10 results came from the unfinished run'));
    expect(await audit(github, 'acme', { folder })).toEqual(whole);
    expect(queriesNamed(github, 'Audit').map(sizeOf)).toEqual([2, 10, 2]);
  });
});
