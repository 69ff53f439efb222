import { describe, expect, test } from '@jest/globals';
import { changeBetween } from '../../../src/changes/change.js';
import { commitsFileText, readCommitsFile } from '../../../src/features/applied/deliver/commits-file.js';
import { deliverConventions } from '../../../src/features/applied/deliver/pull-request.js';
import { createGitHubClient } from '../../../src/github/client.js';
import { runAction } from '../../support/action.js';
import { pullsOf } from '../../support/github/areas/pulls.js';
import { startGitHub } from '../../support/github/index.js';
import { TestFolder } from '../../support/repository.js';
import { branchEvent, runWorkflow, starter } from '../../support/workflow/index.js';
import { CONFIG, conventions, listing, planOf, scripts, subjects } from './setup.js';

const github = await startGitHub();
const env = { ...github.env, GOVERNANCE_API_PACING: 'off' };
const BRANCH = 'governance/conventions';
const addApp = (files) => github.addRepository(`acme/api-${github.repositories.length}`, files);
const propose = (clone, ...args) => conventions(clone, ['apply', '--open-pr', '--format', 'json', ...args], env);

describe('--open-pr', () => {
  test("keeps one request, and people's commits and edits on it, as the base moves", async () => {
    const app = addApp(scripts({ a: 'echo 1 > a; echo 1 > edited; touch dropped', b: 'touch b' }));
    const clone = app.git.clone();
    expect((await propose(clone)).json.delivery.outcome).toBe('created');
    expect(subjects(app.git, `main..${BRANCH}`)).toEqual(['Apply convention a', 'Apply convention b']);
    expect([subjects(clone), clone.git('status', '--porcelain')]).toEqual([['First commit'], '']);

    // What a person's merge brings in from the base is not their edit.
    app.git.commit({ later: 'base' });
    app.git.git('checkout', '-q', BRANCH);
    app.git.git('merge', '-q', 'main');
    const theirs = app.git.commit({ edited: 'mine', extra: 'mine' });
    app.git.git('checkout', '-q', 'main');
    app.git.commit({ '.github/a/convention.sh': 'echo 2 | tee a edited later' });
    clone.git('pull', '-q');
    expect((await propose(clone)).json.delivery.outcome).toBe('updated');
    app.git.git('merge-base', '--is-ancestor', theirs, BRANCH);
    const contents = ['a', 'later', 'edited', 'extra'].map((path) => app.git.git('show', `${BRANCH}:${path}`));
    expect(contents).toEqual(['2', '2', 'mine', 'mine']);
    expect(app.git.git('ls-tree', '--name-only', BRANCH)).not.toContain('dropped');
    expect(pullsOf(app)).toMatchObject([
      { labels: ['repo-conventions'], body: expect.stringMatching(/Not updated.*edited/) },
    ]);
    expect((await propose(clone)).json.delivery.outcome).toBe('unchanged');
  });

  /** Delivers, in this process, what conventions that ran on `start` have made. */
  async function deliverTo(app, config = {}) {
    const plan = await planOf(scripts({ a: '' }, config));
    const client = createGitHubClient({ env, token: github.token });
    const connection = { client, repository: { owner: 'acme', repo: app.name } };
    const creation = changeBetween('a', undefined, { kind: 'file', bytes: Buffer.from('1') });
    return (start, isChanged, flags = {}) =>
      deliverConventions(
        plan,
        {
          start,
          changed: isChanged ? plan.conventions : [],
          contents: isChanged ? [{ message: 'A', changes: creation }] : [],
        },
        { connection, base: 'main', purpose: 'conventions', flags },
        { env, progress() {} },
      );
  }

  test('closes the request only on the word of an up-to-date checkout, and refuses an overtaken one', async () => {
    const app = addApp({ first: '' });
    const [deliver, stale, current] = [await deliverTo(app), app.head, app.git.commit()];
    await deliver(current, true);
    expect(await deliver(stale, false)).toBeUndefined();
    app.git.commit({ a: 'newer' });
    await expect(deliver(current, true)).rejects.toMatchObject({
      exitCode: 1,
      message: expect.stringContaining('a on main is not the file'),
    });
    expect(pullsOf(app)).toMatchObject([{ state: 'open' }]);
    expect((await deliver(app.git.commit({ a: '1' }), false)).outcome).toBe('closed');
  });

  test('fails over auto-merge only when the flag asked for it', async () => {
    const app = addApp({ first: '' });
    app.settings.allowAutoMerge = false;
    const deliver = await deliverTo(app, { 'pull-request': { 'auto-merge': true } });
    expect(await deliver(app.head, true)).toMatchObject({ autoMerge: 'refused', problems: [] });
    expect((await deliver(app.head, true, { autoMerge: true })).problems).toHaveLength(1);
  });

  test('add proposes the new reference with what it does, but not from unpushed commits', async () => {
    const app = addApp({ 'README.md': '' });
    const clone = app.git.clone();
    const add = () => conventions(clone, ['add', 'builtin:editorconfig', '--open-pr', '--draft'], env);
    await add();
    const [{ head, draft }] = pullsOf(app);
    expect(subjects(app.git, `main..${head}`)).toEqual([
      'Add convention builtin:editorconfig',
      'Apply convention editorconfig',
    ]);
    expect([draft, clone.exists(CONFIG)]).toEqual([true, false]);
    clone.commit();
    expect(await add()).toMatchObject({ code: 1, stderr: expect.stringContaining('not pushed') });
  });
});

describe('conventions-apply.yml', () => {
  const rules = github.addRepository('acme/rules', {
    'mark/convention.sh':
      'echo "::error::forged"; echo "$GITHUB_JOB" >> "$RUNS"; env | grep -c TOKEN > tokens; printf "\\0\\377" > data; chmod +x data',
    'mark/convention.yml': 'pull-request: { labels: [marked], auto-merge: true }',
  }).git;

  function run(app, more = {}) {
    return runWorkflow(starter('conventions-apply'), {
      repository: app.git,
      event: branchEvent(app.git, 'schedule'),
      env: { ...env, GITHUB_TOKEN: '', ...more },
      token: (permissions) => github.addToken({ permissions }),
    });
  }

  test('runs the scripts in a job that can only read, and delivers in one that runs none', async () => {
    const app = addApp({ [CONFIG]: listing(['acme/rules/mark']) });
    const outside = new TestFolder();
    const done = await run(app, { RUNS: outside.path('runs') });
    expect(done.checks).toEqual({ 'conventions / run': 'success', 'conventions / deliver': 'success' });
    expect(Object.values(done.job('conventions / run').permissions)).not.toContain('write');
    expect(outside.read('runs')).toBe('run\n');
    expect(done.log).toContain('::group::Convention mark');
    expect(done.annotations.map(({ message }) => message)).not.toContain('forged');
    expect(app.git.git('show', `${BRANCH}:tokens`)).toBe('0');
    expect(app.git.git('ls-tree', '-l', BRANCH, 'data')).toMatch(/^100755 .* 2\tdata/);
    const [pull] = pullsOf(app);
    expect(pull.body).toContain(rules.git('rev-parse', 'HEAD'));
    expect([pull.labels, pull.autoMerge]).toEqual([['repo-conventions', 'marked'], undefined]);
  });

  test('delivers nothing when a script fails', async () => {
    const app = addApp(scripts({ a: 'touch a', b: 'exit 1' }));
    const done = await run(app);
    expect(done.checks).toEqual({ 'conventions / run': 'failure', 'conventions / deliver': 'skipped' });
    expect(done.job('conventions / run').summary).toContain('b failed and was undone');
  });

  test('mode deliver refuses a commits file that is damaged, of another plan, or writes outside the tree', async () => {
    const app = addApp(scripts({ a: '' }));
    const plan = await planOf(scripts({ a: '' }));
    const changes = changeBetween('../a', undefined, { kind: 'file', bytes: Buffer.from('1') });
    const text = commitsFileText(plan, {
      start: app.head,
      changed: plan.conventions,
      contents: [{ message: 'A', changes }],
    });
    const folder = new TestFolder();
    for (const [content, message] of [
      ['{}', 'cannot be read'],
      [text.replace('"version":1', '"version":2'), 'format version 2'],
      [text.replace('/.github/a', '/other'), 'from other conventions'],
    ]) {
      expect(() => readCommitsFile(folder.write({ commits: content }).path('commits'), plan, app.head)).toThrow(
        message,
      );
    }
    const inputs = { mode: 'deliver', 'commits-file': folder.write({ commits: text }).path('commits') };
    const step = await runAction('conventions-check', {
      cwd: app.git.root,
      env: { ...env, GITHUB_REPOSITORY: app.fullName },
      inputs,
    });
    expect([step.annotations, pullsOf(app)]).toMatchObject([
      [{ message: expect.stringContaining('Refusing to change') }],
      [],
    ]);
  });
});
