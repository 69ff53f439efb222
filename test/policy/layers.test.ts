import { renameSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { applyBaseline, readAuthority } from '../../src/engine/authority.js';
import { judge } from '../../src/engine/judge.js';
import { entryOf, formatBaseline } from '../../src/findings/baseline.js';
import { exitCodeOf } from '../../src/findings/report.js';
import { BASELINE_PATH } from '../../src/policy/document.js';
import { PolicyLoader } from '../../src/policy/load.js';
import { ALL_RULES } from '../../src/rules/reference.js';
import { WORKFLOWS_RULES } from '../../src/rules/workflows/rules.js';
import { OFFLINE_FACTS } from '../../src/snapshot/facts.js';
import { check, copyOfSuite, POLICY } from '../support/check.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { governance, STOCK_SUITE } from '../support/process.js';
import { createGitServer, scratchFolder, TestFolder } from '../support/repository.js';
import { snapshotOf } from '../support/rules.js';

const RULE = 'community/license';
const level = (value) => `rules:\n  ${RULE}: ${value}\n`;
const healthyFolder = (files) => new TestFolder().write({ ...HEALTHY_FILES, ...files });
const severityIn = async (...args: Parameters<typeof check>) => (await check(...args)).of(RULE)[0]?.severity;

const loaderFor = (suiteRoot = STOCK_SUITE, env = {}) =>
  new PolicyLoader({ suiteRoot, env: { ...process.env, ...env } });
const load = (files, ...args) => loaderFor(...args).load(snapshotOf(files));
const levelIn = async (...args: Parameters<typeof load>) =>
  (await load(...args)).settingFor({ id: RULE, levels: { light: 'off', standard: 'warning', strict: 'error' } }).level;

const LOCKED = 'workflows/pinned-actions';
const { root: suiteRoot } = copyOfSuite({ 'policy.yml': `${level('info')}locked: [${LOCKED}]` });

test('later layers win: profile, the suite, each extends, the repository', async () => {
  const files = { 'policies/a.yml': level('off'), '.github/b.yml': level('warning') };
  const under = (policy, root = suiteRoot) => levelIn({ ...files, [POLICY]: policy }, root);
  expect(await under('profile: strict', STOCK_SUITE)).toBe('error');
  expect(await severityIn(healthyFolder({ LICENSE: null, [POLICY]: 'profile: strict' }), [], { suiteRoot })).toBe(
    'info',
  );
  expect(await under('extends: [./b.yml, policies/a.yml]')).toBe('off');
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
  const server = createGitServer();
  const shared = server.add('acme/shared', {
    'base/main.yml': 'extends: ./levels.yml',
    'base/levels.yml': level('error'),
  });
  shared.git('tag', '-am', 'Release', 'v1');
  shared.commit({ 'base/levels.yml': level('info') });
  const extending = (ref) => ({ [POLICY]: `extends:\n  - acme/shared/base/main.yml@${ref}\n` });
  const env = { ...server.env, XDG_CACHE_HOME: scratchFolder() };

  test('follows a branch, even with no usable cache', async () => {
    const folder = healthyFolder({ LICENSE: null, ...extending('main') });
    expect(await severityIn(folder, [], { env: { ...env, XDG_CACHE_HOME: folder.path('README.md') } })).toBe('info');
  });

  test('with a mistyped ref gets a suggestion', async () => {
    await expect(load(extending('mian'), STOCK_SUITE, env)).rejects.toMatchObject({ hint: 'Did you mean "main"?' });
  });

  test('is read at its ref, and from the cache while its source is unreachable', async () => {
    expect(await levelIn(extending('v1'), STOCK_SUITE, env)).toBe('error');

    renameSync(shared.root, `${shared.root}-gone`);
    const folder = healthyFolder({ LICENSE: null, ...extending('v1') });
    const cached = await check(folder, [], { env });
    expect(cached).toMatchObject({ code: 1, report: { notes: [expect.stringContaining('cached commit')] } });

    const uncached = await governance(['check', folder.root], { env: { ...env, XDG_CACHE_HOME: scratchFolder() } });
    expect(uncached).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/governance.yml:2:5: Could not read acme\/shared[^]*source-token/),
    });
    renameSync(`${shared.root}-gone`, shared.root);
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
  const ACTION = 'tools/setup/action.yml';
  const action = (comment = '') => `runs:\n  using: composite\n  steps:\n    - uses: other/tool@v1${comment}\n`;

  async function findingsIn(files, root = STOCK_SUITE) {
    const authority = await readAuthority(snapshotOf({ [ACTION]: action(), ...files }), loaderFor(root));
    const { findings } = await judge(WORKFLOWS_RULES, { ...authority, facts: OFFLINE_FACTS, now: new Date() });
    await applyBaseline(findings, authority, authority.snapshot);
    return findings.filter(({ rule }) => rule === LOCKED);
  }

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
    files ??= { [BASELINE_PATH]: formatBaseline((await findingsIn({})).map(entryOf)) };
    expect(exitCodeOf([{ findings: await findingsIn(files) }], 'error')).toBe(0);
    expect(await findingsIn(files, suiteRoot)).toMatchObject([{ severity: 'error', status: 'new' }]);
  });

  test('fails `check` whatever the repository says', async () => {
    const folder = healthyFolder({ [ACTION]: action(), [POLICY]: `rules: {${LOCKED}: off}\nignore: [tools]` });
    const { code, of } = await check(folder, [], { suiteRoot });
    expect([code, of(LOCKED)]).toMatchObject([1, [{ severity: 'error', status: 'new' }]]);
  });

  test('says what it overruled, can be raised, and can be waived by the layer that locks it', async () => {
    const locking = `locked: [${RULE}, community/readme]\nwaivers: [{rule: community/readme, reason: Ours}]`;
    const repository = healthyFolder({ LICENSE: null, 'README.md': null, 'org.yml': locking });
    const lowered = await check(repository.write({ [POLICY]: `extends: org.yml\n${level('off')}` }));
    expect(lowered.report.notes).toEqual([`org.yml locks \`${RULE}\`, so it stays at warning and is not off.`]);
    expect(lowered.of('community/readme')).toMatchObject([{ status: 'waived' }]);
    expect(await levelIn({ 'org.yml': locking, [POLICY]: `extends: org.yml\n${level('error')}` })).toBe('error');
  });
});

test.each(['layout/large-folders', 'naming/docs', 'ownership/codeowners', 'deps/unused', 'standards/formatter'])(
  'a lock keeps %s on, though `standard` leaves it off',
  async (id) => {
    const rule = ALL_RULES.find((each) => each.id === id);
    const levelUnder = async (policy) =>
      (await load({ [POLICY]: 'extends: ./org.yml', '.github/org.yml': policy })).settingFor(rule).level;
    expect(await levelUnder('profile: standard')).toBe('off');
    expect(await levelUnder(`locked: [${id}]`)).toBe('info');
    expect(await levelUnder(`locked: [${id}]\nrules: {${id}: off}`)).toBe('off');
  },
);
