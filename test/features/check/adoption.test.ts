import { describe, expect, test } from '@jest/globals';
import { check, healthyRepository, POLICY } from '../../support/check.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';
import { checkInProcess } from './setup.js';

const RULE = 'workflows/pinned-actions';
const BASELINE = '.github/governance-baseline.jsonl';
const [OLD, MOVED] = ['.github/workflows/old.yml', '.github/workflows/moved.yml'];
const job = (id, uses = 'other/tool@v1') => `  ${id}:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: ${uses}\n`;
const workflow = (...jobs) => `on: push\npermissions: {}\njobs:\n${jobs.join('')}`;
const statuses = (result) => result.of(RULE).map(({ line, status }) => `${line} ${status}`);
const legacy = (files = {}) => healthyRepository({ [OLD]: workflow(job('a')), ...files });

describe.each([
  ['a base', async () => ['--base', 'HEAD']],
  [
    'a baseline file',
    async (repository) => {
      await governanceInProcess(['baseline', repository.root]);
      return [];
    },
  ],
])('with %s', (_, adopt) => {
  test('an old finding may move or be renamed, and a second copy is new', async () => {
    const repository = legacy();
    const args = await adopt(repository);
    const after = (files) => checkInProcess(repository.write(files), args);
    const shifted = await after({ [OLD]: '\n'.repeat(10) + workflow(job('a')) });
    expect([shifted.code, statuses(shifted)]).toEqual([0, ['17 baselined']]);
    const copied = await after({ [OLD]: workflow(job('a'), job('b')) });
    expect([copied.code, statuses(copied)]).toEqual([1, ['7 baselined', '11 new']]);
    expect((await after({ [OLD]: workflow(job('a')), [MOVED]: workflow(job('b')) })).of(RULE)).toMatchObject([
      { path: MOVED, status: 'new' },
      { path: OLD, status: 'baselined' },
    ]);
    expect(statuses(await after({ [OLD]: null }))).toEqual(['7 baselined']);
  });
});

describe('--base', () => {
  test('blames the copy that was added, even above an old one that the baseline file holds', async () => {
    const repository = legacy();
    await governance(['baseline', repository.root]);
    repository.commit();
    repository.write({ [OLD]: workflow(job('first'), job('a')) });
    expect(statuses(await check(repository, ['--base', 'HEAD']))).toEqual(['7 new', '11 baselined']);
  });

  test('does not blame a branch for what its base has since fixed', async () => {
    const repository = legacy();
    repository.git('branch', 'feature');
    repository.commit({ [OLD]: null });
    repository.git('checkout', '-q', 'feature');
    expect(statuses(await checkInProcess(repository, ['--base', 'main']))).toEqual(['7 baselined']);
  });

  test("judges by the base's policy, baseline and attributes, and shows how the head loosens them", async () => {
    const repository = healthyRepository({ [POLICY]: 'locked: [community/license]' }).write({
      [OLD]: workflow(job('a')),
    });
    await governanceInProcess(['baseline', repository.root]);
    repository.write({
      [POLICY]: `profile: light\nrules: {${RULE}: off, community/funding: info}\nignore: [.github]\nwaivers: [{rule: ${RULE}, reason: Mine}]`,
      '.gitattributes': '* text=auto\n.github/** linguist-generated',
    });
    const result = await checkInProcess(repository, ['--base', 'HEAD']);
    expect([result.code, statuses(result)]).toEqual([1, ['7 new']]);
    expect(result.report.policyChanges.map(({ loosens, description }) => `${loosens} ${description}`)).toEqual([
      'true The profile goes from standard to light.',
      expect.stringMatching(/^true `workflows\/pinned-actions` goes from \w+ to off/),
      'true `.github` is added to `ignore`.',
      'true `community/license` is no longer locked.',
      `true A waiver is added: \`${RULE}\` for every path.`,
      expect.stringMatching(/^true The baseline grows by/),
      expect.stringMatching(/^true `.github\/\*\*` is marked as generated/),
      'false `community/funding` goes from off to info.',
    ]);
    const { stdout } = await governanceInProcess(['check', repository.root, '--base', 'HEAD', '--format', 'markdown']);
    expect(stdout.split('\n').slice(2, 4)).toEqual(['> [!WARNING]', expect.stringContaining('loosens the policy')]);
  });

  test('tells of an ignore comment that the change adds, and not of an old one', async () => {
    const ignored = (id) => job(id, `other/${id}@v1 # governance-ignore: ${RULE} no tags`);
    const repository = healthyRepository({ [OLD]: workflow(ignored('a')) }).write({ [MOVED]: workflow(ignored('b')) });
    const { code, report } = await checkInProcess(repository, ['--base', 'HEAD']);
    expect([code, report.policyChanges]).toEqual([
      0,
      [{ loosens: true, description: `A comment that ignores \`${RULE}\` is added to ${MOVED}.` }],
    ]);
  });

  test.each([
    ['has none', {}],
    ['has a broken one', { [POLICY]: 'profil: strict' }],
  ])("applies the head's policy where the base %s", async (_, files) => {
    const repository = healthyRepository(files).write({
      [OLD]: workflow(job('a')),
      [POLICY]: `rules: {${RULE}: info}`,
    });
    const result = await checkInProcess(repository, ['--base', 'HEAD']);
    expect(result).toMatchObject({ code: 0, report: { policyChanges: [{ loosens: true }] } });
  });

  test("still validates the head's policy, and names a base that is not there", async () => {
    const repository = healthyRepository({ [POLICY]: '' });
    expect(await governanceInProcess(['check', repository.root, '--base=--output=x'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is not a commit'),
    });
    repository.write({ [POLICY]: 'profil: strict' });
    expect((await governanceInProcess(['check', repository.root, '--base', 'HEAD'])).code).toBe(2);
  });
});

describe('baseline', () => {
  const baseline = async (repository, ...args) =>
    (await governanceInProcess(['baseline', repository.root, '--format', 'json', ...args])).json;

  test('is sorted, only shrinks unless told to grow, and a second run changes nothing', async () => {
    const repository = legacy({ [MOVED]: workflow(job('b')) });
    expect(await baseline(repository, '--dry-run')).toMatchObject({ changed: true, added: 2 });
    expect(repository.exists(BASELINE)).toBe(false);
    await baseline(repository);
    const lines = repository
      .read(BASELINE)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toMatchObject([{ version: 1 }, { path: MOVED, rule: RULE }, { path: OLD, rule: RULE }]);
    expect(await baseline(repository)).toMatchObject({ changed: false });

    repository.write({ [OLD]: workflow(job('a', 'other/second@v1')) });
    expect(await baseline(repository)).toMatchObject({ total: 1, added: 0, removed: 1, notAdded: 1 });
    expect(await baseline(repository, '--grow')).toMatchObject({ total: 2, added: 1, removed: 0 });
  });

  test('is not written through a link that leaves the repository', async () => {
    const outside = new TestFolder().write({ notes: 'mine' });
    await governanceInProcess(['baseline', legacy({ [BASELINE]: { symlink: outside.path('notes') } }).root]);
    expect(outside.read('notes')).toBe('mine');
  });

  test.each([
    ['{"version":1}\n<<<<<<< ours\n', 'jsonl:2: The baseline has a merge conflict'],
    ['{"version":2}\n', 'format version 2'],
    ['nonsense\n', 'jsonl:1: This line is not a baseline entry'],
  ])('holding %j is refused and left alone', async (text, message) => {
    const repository = legacy({ [BASELINE]: text });
    expect(await governanceInProcess(['baseline', repository.root])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
    expect(repository.read(BASELINE)).toBe(text);
  });
});
