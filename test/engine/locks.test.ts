import { describe, expect, test } from '@jest/globals';
import { unknown, valueOf } from '../../src/base/fact.js';
import { enabledRules, evaluateFacts, projectOf, type Subject } from '../../src/engine/evaluate.js';
import { judge } from '../../src/engine/judge.js';
import { baselineInherited } from '../../src/features/check/trust.js';
import { entryOf, formatBaseline, matchBaseline, parseBaseline } from '../../src/findings/baseline.js';
import { fails } from '../../src/findings/finding.js';
import type { Standard } from '../../src/policy/health-standards.js';
import { parseLayer } from '../../src/policy/parse.js';
import { Policy } from '../../src/policy/policy.js';
import { rulesFor } from '../../src/rules/catalog.js';
import { pinnedActions } from '../../src/rules/workflows/pinned-actions.js';
import { OFFLINE_FACTS } from '../../src/snapshot/facts.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import type { Files } from '../support/repository.js';
import { runRules, snapshotOf } from '../support/rules.js';
import { seeded } from '../support/seeded.js';

const LOCKED = ['custom/no-eval', 'workflows/pinned-actions', 'artifacts/committed', 'deps/lockfile'].concat(
  'portability/absolute-path',
  'artifacts/conflict-markers',
);
const RULES = `
rules: { portability/absolute-path: error }
custom: [{ id: no-eval, files: 'src/**/*.js', forbid: 'eval\\(' }]
`;
const LOCKS = `${RULES}locked: [${LOCKED.join(', ')}]`;
const CI = '.github/workflows/ci.yml';
const workflow = (...uses: string[]) =>
  `on: push\njobs:\n  t:\n    steps:\n      - run: "true"\n${uses.map((each) => `      - uses: ${each}\n`).join('')}`;
const action = (uses: string) => `runs:\n  using: composite\n  steps:\n    - uses: ${uses}\n`;
const APP = '{"name":"a","private":true,"scripts":{"start":"node a.js"},"dependencies":{"x":"1.0.0"}}';
const BASE: Files = {
  [CI]: workflow(),
  'package.json': APP,
  'package-lock.json': '{}',
  'src/index.js': '',
  'src/third_party/old.js': 'eval(x)',
  'test/index.test.js': '',
};
const OVER_4_MIB = `\n${`#${' '.repeat(1023)}\n`.repeat(4100)}`;

/** A file that holds `UNREADABLE` cannot be read, and one that holds `SUBMODULE` is one. */
function treeOf(files: Files) {
  const { files: entries, reader } = snapshotOf(files);
  return new Snapshot(
    entries.map((file) => (files[file.path] === 'SUBMODULE' ? { ...file, kind: 'submodule' } : file)),
    {
      ...reader,
      read: (wanted, ...rest) =>
        reader.read(
          wanted.filter(({ path }) => files[path] !== 'UNREADABLE'),
          ...rest,
        ),
    },
  );
}

async function propose(change: Files, { policy: text = LOCKS, before = {} as Files } = {}) {
  const [base, head] = [treeOf({ ...BASE, ...before }), treeOf({ ...BASE, ...before, ...change })];
  const policy = new Policy([await parseLayer(text, 'policy.yml', false)]);
  const facts = { ...OFFLINE_FACTS, change: { base, start: base, head } };
  const subject: Subject = { snapshot: head, facts, policy, marks: [], now: new Date() };
  const rules = (await rulesFor(['conventions'], policy, projectOf(subject))).filter(({ id }) => LOCKED.includes(id));
  const judgement = await judge(rules, subject);
  await baselineInherited(judgement, subject, { tip: base, start: base, startCommit: '' });
  const failing = judgement.findings.filter((finding) => fails(finding, 'error'));
  return { ...judgement, failing: failing.map(({ rule, path }) => `${rule} ${path}`) };
}

describe('a file that cannot be judged', () => {
  const change = { [CI]: workflow('a/b@v1'), '.github/workflows/other.yml': 'UNREADABLE' };

  test('costs only its own verdict, and is named', async () => {
    const { failing, unknown } = await propose(change, { policy: RULES });
    expect(failing).toEqual([`workflows/pinned-actions ${CI}`]);
    expect(unknown).toContainEqual({ rule: 'workflows/pinned-actions', reason: expect.stringContaining('other.yml') });
  });

  test('is named when it is too large to search, unless it is an image or the like', async () => {
    const { unknown } = await propose({ 'src/a.js': OVER_4_MIB, 'src/a.png': OVER_4_MIB }, { policy: RULES });
    expect(unknown).toContainEqual({
      rule: 'artifacts/conflict-markers',
      reason: 'src/a.js could not be read: it is over 4 MiB',
    });
  });

  test.each([
    ['.github/workflows/other.yml', 'UNREADABLE', 'workflows/pinned-actions'],
    ['.github/workflows/other.yml', 'on: [', 'workflows/pinned-actions'],
    ['src/a.js', 'UNREADABLE', 'custom/no-eval'],
    ['src/lib', 'SUBMODULE', 'custom/no-eval'],
  ])('fails a locked rule: %s, %s', async (path, content, rule) => {
    expect((await propose({ [path]: content })).failing).toContain(`${rule} ${path}`);
  });

  test('is excused by the base only while the change leaves it alone', async () => {
    const before = { [CI]: 'on: [' };
    expect((await propose({ 'src/a.js': '' }, { before })).failing).toEqual([]);
    expect((await propose({ [CI]: 'on: [push' }, { before })).failing).toContain(`workflows/pinned-actions ${CI}`);
  });
});

test.each([
  ['', []],
  ['locked: [workflows/*]', ['error']],
])('what an audit cannot see, under the policy "%s"', async (text, severities) => {
  const policy = new Policy([await parseLayer(text, 'policy.yml', false)]);
  const check = () => valueOf(unknown('the token cannot see it'));
  const subject = { snapshot: treeOf(BASE), facts: OFFLINE_FACTS, policy, marks: [], now: new Date() };
  const health = await judge([{ ...pinnedActions, check }], { ...subject, standard: {} as Standard });
  const access = enabledRules([pinnedActions], policy).map((enabled) => evaluateFacts(enabled, check));
  for (const { findings } of [health, ...access]) expect(findings.map(({ severity }) => severity)).toEqual(severities);
});

test('UTF-16 without a byte-order mark is read', async () => {
  const text = Buffer.from(workflow('a/b@v1'), 'utf16le');
  for (const bytes of [text, Buffer.from(text).swap16()])
    expect((await propose({ [CI]: bytes }, { policy: RULES })).failing).toEqual([`workflows/pinned-actions ${CI}`]);
});

describe('under a lock', () => {
  test.each<[string, Files]>([
    ['an image', { 'src/logo.png': Buffer.from('\x89PNG\0eval(') }],
    ['new data for the tests', { 'test/fixtures/package.json': '{', 'test/fixtures/.env': 'A_TOKEN=abc' }],
    ['an update of vendored code', { 'src/third_party/old.js': 'eval(y); eval(z)' }],
    ['a large file that is clean', { 'src/a.js': OVER_4_MIB }],
    ['a link', { 'src/a.js': { symlink: 'index.js' } }],
    ['a submodule elsewhere', { theme: 'SUBMODULE' }],
  ])('%s is no fault', async (_, change) => {
    expect((await propose(change)).failing).toEqual([]);
  });

  test("a file that is added to the base's vendored code is named", async () => {
    const { failing, notes } = await propose({ 'src/third_party/new.js': 'eval(x)' });
    expect(failing).toEqual([]);
    expect(notes).toEqual([expect.stringContaining('src/third_party/new.js')]);
  });

  test.each<[string, Files]>([
    ['through another action', { 'demo/action.yml': action('./vendor/b'), 'vendor/b/action.yaml': action('a/b@v1') }],
    ['through a link', { demo: { symlink: 'fixtures/b' }, 'fixtures/b/action.yml': action('a/b@v1') }],
    ['in another letter case', { 'Demo/Action.yml': action('a/b@v1') }],
    ['in a submodule', { demo: 'SUBMODULE' }],
  ])('an action that is used %s counts', async (_, files) => {
    expect((await propose({ [CI]: workflow('./demo'), ...files })).failing).toHaveLength(1);
  });

  test('a script that a workflow runs is not exempt', async () => {
    const { failing } = await propose({
      [CI]: workflow().replace('"true"', 'node src/third_party/old.js'),
      'src/third_party/old.js': 'eval(y)',
    });
    expect(failing).toEqual(['custom/no-eval src/third_party/old.js']);
  });

  interface Breach {
    files: Files;
    /** The file that holds the fault, if it can be moved and edited. */
    path?: string;
  }
  const BREACHES: Breach[] = [
    { path: 'src/n.js', files: { 'src/n.js': 'eval(x)\n' } },
    { path: 'src/n.js', files: { 'src/n.js': 'a = "/home/anna/a/b"\n' } },
    { path: 'src/n.js', files: { 'src/n.js': '<<<<<<< a\n=======\n>>>>>>> b\n' } },
    { path: 'ci/a/action.yml', files: { 'ci/a/action.yml': action('a/b@v1'), [CI]: workflow('./ci/a') } },
    { files: { '.env': 'SECRET=abc\n' } },
    { files: { 'package-lock.json': null } },
  ];
  const FOLDERS = ['vendor', 'demo', 'load-test-data', 'generated', 'third_party', 'node_modules', '{{a}}'];
  const ADDITIONS: Files[] = [
    { '.gitattributes': '* linguist-generated filter=lfs' },
    { '.gitignore': '!.env\npackage-lock.json\nsrc/\n' },
    { '.npmrc': 'package-lock=false' },
    { 'cookiecutter.json': '{}' },
    { 'symfony.lock': '' },
    { '.github/workflows/other.yml': 'UNREADABLE' },
    { 'package.json': APP.replace('"private":true,"scripts":{"start":"node a.js"}', '"main":"a.js"') },
  ];
  const EDITS: ((text: string) => Files[string])[] = [
    (text) => `# @generated DOTENV_PUBLIC_KEY\n${text}`,
    (text) => `# \0\n${text}`,
    (text) => `# governance-ignore: ${LOCKED.join(',')} fine\n${text}`,
    (text) => text.replace('\n', `${' '.repeat(2000)}\n`),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(`\xff\xfe\n${text}${text.length % 2 ? '' : '\n'}`, 'latin1'),
  ];

  test('nothing that is added to a breach lets it pass in silence', async () => {
    const { pick, chance } = seeded(15);
    for (let round = 0; round < 120; round++) {
      const breach = pick(BREACHES);
      const files = { ...breach.files, ...pick(ADDITIONS), ...pick(ADDITIONS) };
      let { path } = breach;
      const isInPlace = path === undefined || chance(0.4);
      if (path !== undefined && !isInPlace) {
        const moved = path
          .replace('/', `/${pick(FOLDERS)}/`)
          .replace('.js', pick(['.js', '.gen.js', '.min.js', '.JS']));
        Object.assign(files, { [path]: null, [moved]: files[path] });
        if (files[CI]) files[CI] = workflow(`./${moved.replace('/action.yml', '')}`);
        path = moved;
      }
      const edited = path ?? '.env';
      const text = files[edited];
      if (typeof text === 'string') files[edited] = round % 40 === 0 ? text + OVER_4_MIB : pick(EDITS)(text);
      if (path && chance(0.2))
        Object.assign(files, {
          payload: files[path],
          [path]: { symlink: `${'../'.repeat(path.split('/').length - 1)}payload` },
        });

      const { failing, notes } = await propose(files);
      const fails = failing.some((each) => !each.endsWith('other.yml'));
      const isNamed = edited.includes('third_party') && notes.some((note) => note.includes(edited));
      if (!fails && !isNamed) throw new Error(`Round ${round} passed: ${JSON.stringify(files).slice(0, 900)}`);
    }
  });
});

describe('an accepted action', () => {
  const findingsFor = async (ref: string) => (await runRules(pinnedActions, { [CI]: workflow(`a/b@${ref}`) })).findings;

  test.each([
    ['v1.2.3', 'v2', true],
    ['1.0', 'setup-v2.1.0-rc.1', true],
    ['main', 'main', true],
    ['v1.2.3', 'some-branch', false],
    ['v1', 'v1-patched', false],
    ['main', 'other', false],
  ])('from %s to %s stays accepted: %s', async (from, to, stays) => {
    const { failing } = await propose({ [CI]: workflow(`a/b@${to}`) }, { before: { [CI]: workflow(`a/b@${from}`) } });
    const baseline = parseBaseline(formatBaseline((await findingsFor(from)).map(entryOf)), '');
    const matched = matchBaseline(await findingsFor(to), baseline, snapshotOf(BASE));
    expect([failing.length === 0, matched.size === 1]).toEqual([stays, stays]);
  });

  test('at a branch stays in a baseline that holds only its name', async () => {
    const earlier = (await findingsFor('v1')).map((finding) => ({ ...entryOf(finding), exact: undefined }));
    expect(matchBaseline(await findingsFor('main'), earlier, snapshotOf(BASE)).size).toBe(1);
  });
});
