import { renameSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { PolicyLoader } from '../../src/policy/load.js';
import { check, copyOfSuite, healthyRepository, POLICY } from '../support/check.js';
import { governance, SUITE_ROOT } from '../support/process.js';
import { createGitServer, scratchFolder, TestFolder } from '../support/repository.js';
import { snapshotOf } from '../support/rules.js';

const RULE = 'community/license';
const level = (value) => `rules:\n  ${RULE}: ${value}\n`;
const load = (files) => new PolicyLoader({ suiteRoot: SUITE_ROOT, env: process.env }).load(snapshotOf(files));
const severityIn = async (...args: Parameters<typeof check>) => (await check(...args)).of(RULE)[0]?.severity;

test('later layers win: profile, the suite, each extends, the repository', async () => {
  const repository = healthyRepository({
    LICENSE: null,
    'policies/a.yml': level('off'),
    '.github/b.yml': level('warning'),
  });
  const suiteRoot = copyOfSuite({ 'policy.yml': level('info') }).root;
  const under = (policy, options = { suiteRoot }) => severityIn(repository.write({ [POLICY]: policy }), [], options);
  expect(await under('profile: strict', {})).toBe('error');
  expect(await under('profile: strict')).toBe('info');
  expect(await under('extends: [./b.yml, policies/a.yml]')).toBeUndefined();
  expect(await under('extends: [/policies/a.yml, ./b.yml]')).toBe('warning');
  expect(await under(`extends: policies/a.yml\nrules: {community/*: info, ${RULE}: error}`)).toBe('error');
});

test("a custom rule's schema may be a file, found as `extends` finds one", async () => {
  const rule = (schema) => `custom: [{id: port, files: app.json, schema: ${schema}}]`;
  const folder = new TestFolder().write({
    'app.json': '{}',
    'org/rules.yml': rule('./port.json'),
    'org/port.json': '{"required": ["port"]}',
    [POLICY]: 'extends: org/rules.yml',
  });
  expect((await check(folder)).of('custom/port')).toMatchObject([{ path: 'app.json' }]);
  await expect(load({ [POLICY]: rule('gone.json') })).rejects.toThrow(
    '"schema" names "gone.json", which was not found',
  );
  await expect(load({ [POLICY]: rule('a.yml'), 'a.yml': '' })).rejects.toThrow('not a map of keys');
});

describe('a remote policy', () => {
  const setUp = (ref) => {
    const server = createGitServer();
    const shared = server.add('acme/shared', {
      'base/main.yml': 'extends: ./levels.yml',
      'base/levels.yml': level('error'),
    });
    shared.git('tag', '-am', 'Release', 'v1');
    const repository = healthyRepository({
      LICENSE: null,
      [POLICY]: `extends:\n  - acme/shared/base/main.yml@${ref}\n`,
    });
    return { shared, repository, env: { ...server.env, XDG_CACHE_HOME: scratchFolder() } };
  };

  test('is read at its ref, and from the cache while its source is unreachable', async () => {
    const { shared, repository, env } = setUp('v1');
    shared.commit({ 'base/levels.yml': level('off') });
    expect(await severityIn(repository, [], { env })).toBe('error');

    renameSync(shared.root, `${shared.root}-gone`);
    const cached = await check(repository, [], { env });
    expect(cached).toMatchObject({ code: 1, report: { notes: [expect.stringContaining('cached commit')] } });

    const uncached = await governance(['check', repository.root], { env: { ...env, XDG_CACHE_HOME: scratchFolder() } });
    expect(uncached).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/governance.yml:2:5: Could not read acme\/shared[^]*source-token/),
    });
  });

  test('follows a branch, even with no usable cache', async () => {
    const { shared, repository, env } = setUp('main');
    shared.commit({ 'base/levels.yml': level('info') });
    expect(await severityIn(repository, [], { env: { ...env, XDG_CACHE_HOME: repository.path('README.md') } })).toBe(
      'info',
    );
  });

  test('with a mistyped ref gets a suggestion', async () => {
    const { repository, env } = setUp('mian');
    expect((await governance(['check', repository.root], { env })).stderr).toContain('Did you mean "main"?');
  });
});

test.each([
  [{ [POLICY]: 'extends: ./a.yml', '.github/a.yml': 'extends: ./governance.yml' }, 'goes in a circle'],
  [{ [POLICY]: 'extends: ../../outside.yml' }, 'was not found'],
  [{ [POLICY]: '', '.github/governance.yaml': '' }, 'Both'],
  [
    Object.fromEntries(
      Array.from({ length: 12 }, (_, depth) => [depth ? `${depth}.yml` : POLICY, `extends: ${depth + 1}.yml`]),
    ),
    'more than 10 files deep',
  ],
])('is refused with exit 2 (%#)', async (files, message) => {
  await expect(load(files)).rejects.toMatchObject({ exitCode: 2, message: expect.stringContaining(message) });
});

describe('a locked rule', () => {
  const LOCKED = 'workflows/pinned-actions';
  const ACTION = 'tools/setup/action.yml';
  const action = (comment = '') => `runs:\n  using: composite\n  steps:\n    - uses: other/tool@v1${comment}\n`;
  const suiteRoot = copyOfSuite({ 'policy.yml': `locked: [${LOCKED}]` }).root;

  test.each([
    ['a level', { [POLICY]: `rules: {${LOCKED}: off}` }],
    ['a family', { [POLICY]: 'rules: {workflows/*: info}' }],
    ['a profile', { [POLICY]: 'profile: light' }],
    ['an option', { [POLICY]: `rules: {${LOCKED}: {trustedOwners: [other]}}` }],
    ['ignore', { [POLICY]: 'ignore: [tools]' }],
    ['a waiver', { [POLICY]: `waivers: [{rule: ${LOCKED}, reason: Later}]` }],
    ['a comment', { [ACTION]: action(` # governance-ignore: ${LOCKED} later`) }],
    ['an attribute', { '.gitattributes': '* text=auto\ntools/** linguist-vendored' }],
    ['a baseline', undefined],
  ])('is not hidden by %s, which hides an unlocked one', async (_, files) => {
    const repository = healthyRepository({ [ACTION]: action(), ...files });
    if (!files) await governance(['baseline', repository.root]);
    expect((await check(repository)).code).toBe(0);
    expect((await check(repository, [], { suiteRoot })).of(LOCKED)).toMatchObject([
      { severity: 'error', status: 'new' },
    ]);
  });

  test('says what it overruled, can be raised, and can be waived by the layer that locks it', async () => {
    const locking = `locked: [${RULE}, community/readme]\nwaivers: [{rule: community/readme, reason: Ours}]`;
    const repository = healthyRepository({ LICENSE: null, 'README.md': null, 'org.yml': locking });
    const lowered = await check(repository.write({ [POLICY]: `extends: org.yml\n${level('off')}` }));
    expect(lowered.report.notes).toEqual([`org.yml locks \`${RULE}\`, so it stays at warning and is not off.`]);
    expect(lowered.of('community/readme')).toMatchObject([{ status: 'waived' }]);
    expect(await severityIn(repository.write({ [POLICY]: `extends: org.yml\n${level('error')}` }))).toBe('error');
  });
});
