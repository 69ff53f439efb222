import { describe, expect, test } from '@jest/globals';
import { bodyOf } from '../../../../src/features/audit/repair/description.js';
import { NO_FIXES } from '../../../../src/features/audit/repair/fixes.js';
import { rankActions } from '../../../../src/features/audit/review/actions.js';
import { ALL_RULES } from '../../../../src/rules/reference.js';
import { addCheckRun } from '../../../support/github/areas/checks.js';
import { pullsOf, squashMerge } from '../../../support/github/areas/pulls.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { TestFolder } from '../../../support/repository.js';
import { audit } from '../read/setup.js';
import { BRANCH, CONTACT, NEARLY_COMPLETE, setUp, statuses, textAt, writesOf } from './setup.js';

const CI = '.github/workflows/ci.yml';
const [PINS, GATE] = ['workflows/pinned-actions', 'workflows/gate'];
const WORKFLOW = `on: pull_request
permissions: {}
jobs:
  build:
    steps:
      - uses: tools/setup@v1
  ci-passed:
    needs: [build]
    steps:
      - uses: $/actions/ci-passed
`;
const FILES = { ...NEARLY_COMPLETE, '.gitattributes': '* text=auto\n', [CI]: WORKFLOW };

/** A preview needs no git history in the repository. */
async function setUpFixes(files = {}, add = 'addRepository') {
  const { github, repair } = await setUp('fixes');
  const action = github.addRepository('tools/setup', { 'action.yml': 'name: a' });
  action.git.git('tag', 'v1');
  const api = github[add]('acme/api', { ...FILES, ...files });
  const wave = (only, options = {}, settings = '') => repair(settings, { only: [only].flat(), ...options });
  const changed = () => api.git.git('diff', '--name-only', `main...${BRANCH}`).split('\n');
  const state = async () => (await audit(github, 'acme/api')).repos[0].maintenance?.state;
  return { github, action, api, wave, changed, state, pin: `tools/setup@${action.head}` };
}

describe('--only fixes', () => {
  test('gives the tree that a local fix gives, in six writes, and a second run asks nothing of the repository', async () => {
    const { github, api, wave, changed } = await setUpFixes({
      '.gitattributes': '*.png binary\r\n',
      '.github/workflows/old.yml': WORKFLOW,
      '.github/governance.yml': `waivers: [{rule: ${PINS}, path: .github/workflows/old.yml, reason: Old}]\nhealth: {repair: {${CONTACT}}}`,
      'tools/build/action.yml': 'runs:\n  using: composite\n  steps:\n    - uses: tools/setup@v1\n',
      'package.json': '{"name": "api", "dependencies": {"a": "1.0.0"}}',
    });
    api.git.git('rm', 'SUPPORT.md');
    api.git.commit();
    const clone = api.git.clone();
    await governanceInProcess(['fix'], { cwd: clone.root, env: github.env });
    clone.git('add', '--all');

    expect(statuses(await wave('fixes', { deep: true }))).toEqual(['acme/api done']);
    expect(api.git.git('rev-parse', `${BRANCH}^{tree}`)).toBe(clone.git('write-tree'));
    expect(changed()).toEqual(
      expect.arrayContaining([CI, 'SECURITY.md', 'SUPPORT.md', '.gitignore', 'tools/build/action.yml']),
    );
    expect(writesOf(github)).toHaveLength(6);
    github.requests.length = 0;
    // Without `--deep` too, the request keeps what took the whole tree.
    expect(statuses(await wave('fixes'))).toEqual(['acme/api open']);
    expect(github.requests.filter(({ path }) => /acme\/api\/(pulls|git\/ref)/.test(path))).toEqual([]);
    expect(writesOf(github)).toEqual([]);
  });

  test('each wave keeps what the others brought, on a moving base and under a commit of a person', async () => {
    const { github, api, wave, changed, pin, state } = await setUpFixes({ '.gitattributes': '' });
    await wave('files', {}, CONTACT);
    expect(statuses(await wave(PINS, { apply: false }))).toEqual(['acme/api planned']);
    await wave(PINS);
    expect(textAt(api, CI)).toBe(WORKFLOW.replace('tools/setup@v1', `${pin} # v1`));
    api.git.commit({ [CI]: `# Our CI\n${WORKFLOW}` });
    await wave(['fixes', GATE]);
    expect(textAt(api, CI)).toMatch(new RegExp(`^# Our CI[^]*${pin}[^]*always`));
    expect(changed()).toEqual([CI, 'SECURITY.md']);
    const written = writesOf(github).length;
    for (const only of ['files', PINS]) expect(statuses(await wave(only, {}, CONTACT))).toEqual(['acme/api open']);
    expect(writesOf(github)).toHaveLength(written);

    api.git.git('switch', BRANCH);
    const theirs = api.git.commit({ [CI]: WORKFLOW });
    api.git.git('switch', 'main');
    expect(statuses(await wave('fixes'))).toContain('acme/api done');
    expect(api.git.git('diff', '--name-only', theirs, BRANCH)).toBe('.gitattributes');
    expect(api.git.git('rev-parse', `${BRANCH}^`)).toBe(theirs);
    expect(pullsOf(api)).toHaveLength(1);

    addCheckRun(api, { name: 'test', conclusion: 'failure', head_sha: api.resolve(BRANCH) });
    expect(await state()).toBe('failing');
    squashMerge(api, 1);
    expect(await state()).toBe('merged');
  });

  test('a declined fix stays out of later requests, but for a new file', async () => {
    const { github, api, wave, changed, state } = await setUpFixes();
    await wave(PINS);
    expect(await state()).toBe('open');
    pullsOf(api)[0].state = 'closed';
    expect(await state()).toBe('declined');
    const written = writesOf(github).length;
    api.git.commit({ [CI]: `# Our CI\n${WORKFLOW}` });
    expect((await wave(PINS)).steps).toMatchObject([{ status: 'left', reason: expect.stringContaining('closed') }]);
    expect(writesOf(github)).toHaveLength(written);

    api.git.commit({ '.github/workflows/new.yml': WORKFLOW });
    await wave('workflows/*');
    expect(changed()).toEqual([CI, '.github/workflows/new.yml']);
    expect(
      [textAt(api, CI), textAt(api, '.github/workflows/new.yml')].map((text) => text.includes('setup@v1')),
    ).toEqual([true, false]);

    // Nobody declines for the repository from a fork.
    Object.assign(pullsOf(api)[0], { fromFork: true });
    await wave(PINS);
    expect(textAt(api, CI)).not.toContain('setup@v1');
  });

  test('a run that cannot make an earlier fix again leaves the request as it is', async () => {
    const { github, action, api, wave } = await setUpFixes();
    await wave(PINS);
    const tip = api.resolve(BRANCH);
    const token = github.addToken({ permissions: { contents: 'write', pull_requests: 'write' } });
    expect((await wave('files', { token }, CONTACT)).steps.at(-1)).toMatchObject({ status: 'failed' });
    action.git.git('tag', '--delete', 'v1');
    expect((await wave(GATE)).steps).toMatchObject([{ status: 'left', reason: expect.stringContaining('would lose') }]);
    expect(api.resolve(BRANCH)).toBe(tip);
  });

  test('converges when each write in turn fails, or takes effect and seems to fail', async () => {
    const { github, api, wave, pin } = await setUpFixes();
    const isWrite = (request) => writesOf({ requests: [request] }).length > 0;
    for (const rule of [PINS, GATE]) {
      // Each run gets one write further than the last, until one needs no more.
      for (let runs = 0, last; last !== 'acme/api open'; runs++) {
        expect(runs).toBeLessThan(12);
        github.faults.add({ on: isWrite, skip: runs >> 1, applied: runs % 2 === 1, status: 422, times: Infinity });
        last = statuses(await wave(rule)).at(-1);
        github.faults.clear();
      }
    }
    expect(pullsOf(api)).toMatchObject([{ labels: ['maintenance'], body: expect.stringContaining('always()') }]);
    expect(api.git.git('rev-list', '--count', `main..${BRANCH}`)).toBe('1');
    expect(textAt(api, CI)).toMatch(new RegExp(`${pin}[^]*always`));
  });

  test('is made only when it is named or declared, and is previewed without a request for each repository', async () => {
    const { github, wave } = await setUpFixes({}, 'addMemoryRepository');
    github.addMemoryRepository('acme/web', FILES);
    const fixed = async (only, settings) =>
      (await wave(only, { apply: false }, settings)).steps.filter(({ kind }) => kind === 'fixes');
    expect(await fixed([], '')).toEqual([]);
    expect(await fixed('fixes', 'fixes: false')).toEqual([]);
    const summary = `Propose the fixes of \`${GATE}\``;
    expect(await fixed([], `fixes: [${GATE}]`)).toMatchObject([{ summary }, { summary }]);
    expect(github.requests.filter(({ path }) => /acme\/(api|web)\/(pulls|git)/.test(path))).toEqual([]);
    await expect(wave('workflows/pins')).rejects.toThrow('not a rule or family that has a repair');
    await expect(wave('deps/update-bot')).rejects.toThrow('need every path');
  });
});

test('a public pull request does not tell what is left unfixed in a workflow', () => {
  const skipped = [PINS, 'community/support'].map((rule) => ({ rule, reason: `Mend ${rule}.` }));
  const fixes = { ...NO_FIXES, repairs: [{ rule: GATE, path: CI, summary: 'Add it' }], skipped, failed: skipped };
  const told = (visibility) =>
    new Set(bodyOf({ files: [], fixes }, { owner: 'acme', repo: 'api', visibility }).match(/(?<=Mend )[^.]+/g));
  expect([told('public'), told('private')]).toEqual([
    new Set(['community/support']),
    new Set([PINS, 'community/support']),
  ]);
});

test('a limit takes the lowest tier first, passes over a refusal, and the next run goes on', async () => {
  const { github, repair } = await setUp('labels');
  for (const name of ['a', 'b', 'c', 'd']) github.addMemoryRepository(`acme/${name}`, NEARLY_COMPLETE);
  github.faults.add({ on: /^POST .*acme\/c\/labels/, status: 403, times: Infinity });
  const health = 'repositories: [{match: [c, d], tier: 1}]';
  const run = async (apply) => {
    const report = await repair('', { health, apply, limit: 2 });
    return [...new Set(statuses(report)), report.deferred];
  };
  expect(await run(false)).toEqual(['acme/c planned', 'acme/d planned', 2]);
  expect(await run(true)).toEqual(['acme/a done', 'acme/c failed', 'acme/d done', 1]);
  expect(await run(true)).toEqual(['acme/b done', 'acme/c failed', 0]);
});

test('each ranked action that a machine can take has a command, which plans that alone, where the audit looked', async () => {
  const { github } = await setUpFixes({}, 'addMemoryRepository');
  const settings = { topics: ['service'] };
  for (const name of ['a', 'b', 'c', 'd']) github.addMemoryRepository(`acme/${name}`, FILES, settings);
  const policy = `health: {repair: {${CONTACT}}, settings: {has_wiki: false}}`;
  const cwd = new TestFolder().write({ '.github/governance.yml': policy }).root;
  const run = async (args) => (await governanceInProcess([...args, '--format', 'json'], { cwd, env: github.env })).json;
  const audited = await run(['health', '--owner', 'acme', '--topic', 'service']);
  const commandOf = (rule) => {
    const open = audited.repos.flatMap(({ name, findings }) =>
      findings.filter((each) => each.rule === rule).map((each) => ({ ...each, repo: name })),
    );
    return rankActions({ open, repos: audited.repos, sharedFiles: [], rules: ALL_RULES, scope: audited })[0].command;
  };
  expect(audited.review.actions.find(({ rule }) => rule === PINS).command).toBe(
    `governance health --mode remediate --only fixes,${PINS} --owner acme --topic service`,
  );
  expect(commandOf('community/license')).toBeUndefined();
  expect(commandOf('labels/missing')).toContain('--only labels ');
  expect(commandOf('protection/default-branch')).toContain('--only rulesets ');
  for (const [rule, summary] of [
    [PINS, `Propose the fixes of \`${PINS}\``],
    ['community/security', 'Propose `SECURITY.md`'],
    ['security/alerts-enabled', 'Set `vulnerability_alerts`'],
    ['settings/drift', 'Set `has_wiki`'],
  ]) {
    const { repair } = await run(commandOf(rule).split(' ').slice(1));
    expect(repair.steps).toMatchObject(Array(4).fill({ status: 'planned', summary: expect.stringContaining(summary) }));
  }
});
