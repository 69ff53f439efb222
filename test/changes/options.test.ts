import { expect, test } from '@jest/globals';
import { deliveryAnnotations, deliveryOutputs } from '../../src/actions/pull-request-step.js';
import { parseArguments } from '../../src/cli/arguments.js';
import { PULL_REQUEST_FLAGS } from '../../src/cli/pull-request-flags.js';
import { mergePullRequestOptions, pullRequestOptionsFrom } from '../../src/policy/pull-request.js';
import { labelsOf } from '../support/github/areas/labels.js';
import { LIKE_GITHUB_TOKEN, setUp, wanting } from './setup.js';

test('flags override the policy key by key', () => {
  const command = { options: PULL_REQUEST_FLAGS, formats: ['text'] };
  const { options } = parseArguments('fix', command, ['--no-draft', '--labels', 'a,b', '--labels=c'], '.');
  const policy = { draft: true, autoMerge: true, labels: ['x'], reviewers: ['dev-2'] };
  expect(mergePullRequestOptions(policy, pullRequestOptionsFrom(options))).toEqual({
    ...{ draft: false, autoMerge: true },
    ...{ labels: ['a', 'b', 'c'], reviewers: ['dev-2'] },
  });
});

test('labels, reviewers and assignees are applied once; unfit names are notes, and are tried again', async () => {
  const { run, github, app, pulls, writes } = await setUp();
  github.addAccount('dev-2');
  labelsOf(app).push({ name: 'Chore', color: 'ffffff' });
  const options = {
    labels: ['chore', 'sync'],
    reviewers: ['dev-1', '@dev-2', 'acme/core'],
    assignees: ['dev-2', 'gone'],
  };
  const { notes, problems } = await run(wanting({ a: '1' }), { options });
  expect(pulls()).toMatchObject([
    { labels: ['Chore', 'sync'], reviewers: ['dev-2'], teams: ['core'], assignees: ['dev-2'] },
  ]);
  expect([problems, notes]).toEqual([
    [],
    [expect.stringMatching(/^dev-1 was not asked/), expect.stringMatching(/^gone was not/)],
  ]);
  Object.assign(pulls()[0], { labels: [], reviewers: [] });
  github.addAccount('gone');
  await run(wanting({ a: '1' }), { options });
  expect(pulls()).toMatchObject([{ labels: [], reviewers: [], assignees: ['dev-2', 'gone'] }]);
  await run(wanting({ a: '1' }), { options: { ...options, reviewers: ['dev-2', 'acme/core'] } });
  expect(writes()).toEqual([]);
});

test('a request that a person marked ready is not made a draft again', async () => {
  const { run, pulls } = await setUp();
  await run(wanting({ a: '1' }), { options: { draft: true } });
  expect(pulls()[0].draft).toBe(true);
  pulls()[0].draft = false;
  await run(wanting({ a: '2' }), { options: { draft: true } });
  expect(pulls()[0].draft).toBe(false);
});

test('without drafts, a conflict opens an ordinary request that does not merge by itself', async () => {
  const { run, pulls } = await setUp({ settings: { hasDrafts: false, allowAutoMerge: true } });
  const { notes } = await run(wanting({ a: '1' }, { draft: true }), { options: { autoMerge: true } });
  expect([pulls()[0].draft, pulls()[0].autoMerge]).toEqual([false, undefined]);
  expect(notes.join()).toContain('no draft pull requests');
});

test('auto-merge names its setting, falls back to an allowed method, pauses for a conflict and obeys a person', async () => {
  const { run, app, pulls } = await setUp({ settings: { mergeMethods: ['rebase'] } });
  const more = { options: { autoMerge: true, mergeMethod: 'merge' } };
  expect(await run(wanting({ a: '1' }), more)).toMatchObject({
    autoMerge: 'refused',
    notes: [expect.stringContaining('Allow auto-merge')],
  });
  app.settings.allowAutoMerge = true;
  expect([(await run(wanting({ a: '1' }), more)).autoMerge, pulls()[0].autoMerge]).toEqual(['enabled', 'rebase']);
  await run(wanting({ a: '2' }, { draft: true }), more);
  expect(pulls()).toMatchObject([{ draft: true, autoMerge: undefined }]);
  await run(wanting({ a: '3' }), more);
  expect(pulls()).toMatchObject([{ draft: false, autoMerge: 'rebase' }]);
  pulls()[0].autoMerge = undefined;
  await run(wanting({ a: '4' }), more);
  expect(pulls()[0].autoMerge).toBeUndefined();
});

test("a long title and body are cut to GitHub's limits, with open blocks closed", async () => {
  const { run, pulls } = await setUp();
  const plan = wanting(
    { a: '1' },
    { title: 'T'.repeat(300), body: `<details>\n\n\`\`\`diff\n${'+é\n'.repeat(40_000)}\`\`\`\n</details>` },
  );
  await run(plan);
  expect(pulls()[0].body).toMatch(/\+é\n```\n\n<\/details>\n\n_The rest does not fit/);
  expect((await run(plan)).outcome).toBe('unchanged');
});

test('an action gets the request as outputs, and a held-back file as an error', async () => {
  const { run } = await setUp({ token: LIKE_GITHUB_TOKEN });
  const delivery = await run(wanting({ a: '1', '.github/workflows/ci.yml': 'on: push' }));
  expect(deliveryOutputs(delivery)).toEqual({
    'pr-outcome': 'created',
    'pr-number': 1,
    'pr-url': 'https://github.com/acme/app/pull/1',
    'pr-branch': 'governance/sync',
    'held-back': '[".github/workflows/ci.yml"]',
  });
  expect(deliveryAnnotations(delivery)).toEqual([{ level: 'error', message: expect.stringContaining('ci.yml') }]);
});
