import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../support/action.js';
import { pullsOf } from '../../support/github/areas/pulls.js';
import { startGitHub } from '../../support/github/index.js';
import { TestFolder } from '../../support/repository.js';
import { branchEvent, runWorkflow, starter } from '../../support/workflow/index.js';
import { CONFIG, conventions, listing, scripts, subjects } from './setup.js';

const github = await startGitHub();
const BRANCH = 'governance/conventions';
const addApp = (files) => github.addRepository(`acme/api-${github.repositories.length}`, files);
const propose = (clone, ...args) => conventions(clone, ['apply', '--open-pr', '--format', 'json', ...args], github.env);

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

  test('closes the request only on the word of an up-to-date checkout, and refuses unpushed or overtaken ones', async () => {
    const app = addApp(scripts({ a: '' }));
    const stale = app.git.clone();
    app.git.commit(scripts({ a: 'echo 1 > a' }));
    const clone = app.git.clone();
    await propose(clone);
    expect(await propose(stale)).toMatchObject({ code: 0, stderr: expect.stringContaining('left as it is') });
    stale.commit();
    expect(await propose(stale)).toMatchObject({ code: 1, stderr: expect.stringContaining('not pushed') });
    app.git.commit({ a: 'newer' });
    expect(await propose(clone)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('a on main is not the file'),
    });
    expect(pullsOf(app)).toMatchObject([{ state: 'open' }]);
    app.git.commit({ a: '1\n' });
    clone.git('pull', '-q');
    expect((await propose(clone)).json.delivery.outcome).toBe('closed');
  });

  test('fails over auto-merge only when the flag asked for it', async () => {
    const app = addApp(scripts({ a: 'touch a' }, { 'pull-request': { 'auto-merge': true } }));
    app.settings.allowAutoMerge = false;
    const clone = app.git.clone();
    const configured = await propose(clone);
    expect([configured.code, configured.json.delivery.autoMerge]).toEqual([0, 'refused']);
    expect((await propose(clone, '--auto-merge')).code).toBe(1);
  });

  test('add proposes the new reference with what it does', async () => {
    const app = addApp({ 'README.md': '' });
    const clone = app.git.clone();
    await conventions(clone, ['add', 'builtin:editorconfig', '--open-pr', '--draft'], github.env);
    const [{ head, draft }] = pullsOf(app);
    expect(subjects(app.git, `main..${head}`)).toEqual([
      'Add convention builtin:editorconfig',
      'Apply convention editorconfig',
    ]);
    expect([draft, clone.exists(CONFIG)]).toEqual([true, false]);
  });
});

describe('conventions-apply.yml', () => {
  const rules = github.addRepository('acme/rules', {
    'mark/convention.sh':
      'echo "::error::forged"; echo "$GITHUB_JOB" >> "$RUNS"; env | grep -c TOKEN > tokens; printf "\\0\\377" > data; chmod +x data',
    'mark/convention.yml': 'pull-request: { labels: [marked], auto-merge: true }',
  }).git;

  function run(app, env = {}) {
    return runWorkflow(starter('conventions-apply'), {
      repository: app.git,
      event: branchEvent(app.git, 'schedule'),
      env: { ...github.env, GITHUB_TOKEN: '', ...env },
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
    const app = addApp(scripts({ a: 'touch a' }));
    const folder = new TestFolder();
    const clone = app.git.clone();
    const step = (mode) =>
      runAction('conventions-check', {
        cwd: clone.root,
        env: github.env,
        inputs: { mode, 'commits-file': folder.path('commits') },
      });
    expect((await step('apply')).outputs).toMatchObject({ result: 'passed', changed: 'true' });
    const text = folder.read('commits');
    clone.git('reset', '--hard', 'origin/main');
    for (const [content, message] of [
      ['{}', 'cannot be read'],
      [text.replace('"version":1', '"version":2'), 'format version 2'],
      [text.replace('/.github/a', '/other'), 'from other conventions'],
      [text.replace('"path":"a"', '"path":"../a"'), 'Refusing to change'],
    ]) {
      folder.write({ commits: content });
      expect((await step('deliver')).annotations).toMatchObject([{ message: expect.stringContaining(message) }]);
    }
    expect(pullsOf(app)).toEqual([]);
  });
});
