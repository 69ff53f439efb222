import { describe, expect, test } from '@jest/globals';
import { GATES } from '../../src/policy/sections/qa.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { startGitHub } from '../support/github/index.js';
import { branchEvent, mergeGroup, ourWorkflow, pullRequest, runWorkflow, starter } from '../support/workflow/index.js';

const github = await startGitHub();
const BUILD = HEALTHY_FILES['.github/workflows/build.yml'];
const unpinned = (name) => ({
  [`.github/workflows/${name}.yml`]: `${BUILD.replaceAll(/build/gi, name)}      - uses: vendor/${name}@main\n`,
});
const NO_README = { 'README.md': null };
const NO_GATES = {
  'qa / plan': 'success',
  ...Object.fromEntries([...GATES, 'prerelease'].map((job) => [`qa / ${job}`, 'skipped'])),
};
const GREEN = { ...NO_GATES, 'qa / policy': 'success', 'qa / ci-passed': 'success' };
const RED = { ...NO_GATES, 'qa / policy': 'failure', 'qa / ci-passed': 'failure' };

/** A private repository whose main is healthy but for `files`, with `change` on the branch `topic`. */
function repositoryWith(files = {}, change = undefined) {
  const name = `acme/api-${github.repositories.length}`;
  const repository = github.addRepository(name, { ...HEALTHY_FILES, ...files }, { visibility: 'private' }).git;
  if (change) {
    repository.git('switch', '--quiet', '--create', 'topic');
    repository.commit(change);
    repository.git('switch', '--quiet', 'main');
  }
  return repository;
}

function run(yaml, repository, options = {}) {
  const env = { ...github.env, GITHUB_TOKEN: '' };
  return runWorkflow(yaml, { repository, env, token: (permissions) => github.addToken({ permissions }), ...options });
}

const errorsOf = ({ annotations }) => annotations.filter(({ command }) => command === 'error');

describe('qa.yml', () => {
  const qa = starter('qa');

  test('a clean repository goes green, with nothing but contents: read', async () => {
    const installed = qa.replace(/[\w-]+\/governance/, 'acme/governance').replace('$default-branch', 'main');
    const done = await run(installed, repositoryWith({ '.github/workflows/qa.yml': installed }));
    expect(done.checks).toEqual(GREEN);
    expect(done.annotations).toEqual([]);
    expect(done.jobs.flatMap((job) => job.permissions ?? [])).toEqual([{ contents: 'read' }, { contents: 'read' }, {}]);
    expect(done.job('qa / policy').summary).toMatch(/Health audit[^]*Conventions/);
    expect(done.job('qa / policy').workspace.read('.git/config')).not.toContain('credentials');
  });

  test('a faulty one goes red, and hears from both checks', async () => {
    const done = await run(qa, repositoryWith({ ...NO_README, ...unpinned('old') }));
    expect(done.checks).toEqual(RED);
    expect(errorsOf(done)).toMatchObject([
      { title: expect.stringMatching(/^community\//) },
      { title: 'workflows/pinned-actions', file: '.github/workflows/old.yml', line: '10' },
      { title: 'CI did not pass' },
    ]);
  });

  test('the caller chooses what fails', async () => {
    const done = await run(`${qa}    with: { fail-on: never }\n`, repositoryWith({ ...NO_README, ...unpinned('old') }));
    expect(done.checks).toEqual(GREEN);
  });

  test.each(['cancelAt', 'timeOutAt'])('a job that is cut short (%s) goes red', async (how) => {
    const done = await run(qa, repositoryWith(), { [how]: { job: 'qa / policy', step: 'Health audit' } });
    expect(done.checks).toMatchObject({ 'qa / policy': 'cancelled', 'qa / ci-passed': 'failure' });
  });

  describe.each([
    [
      'a pull request from a fork',
      (repository) => pullRequest(repository, { head: 'topic', author: 'dev-2', fork: true }),
    ],
    [
      'a pull request by Dependabot',
      (repository) => pullRequest(repository, { head: 'topic', author: 'dependabot[bot]' }),
    ],
    ['a merge group', (repository) => mergeGroup(repository, { head: 'topic' })],
  ])('%s', (_, eventOf) => {
    const propose = (change) => {
      const repository = repositoryWith(
        { ...NO_README, ...unpinned('old'), '.github/governance.yml': 'profile: standard\n' },
        change,
      );
      return run(qa, repository, { event: eventOf(repository) });
    };

    test('passes with old findings', async () => {
      expect((await propose({ 'docs/guide.md': '# Guide\n' })).checks).toEqual(GREEN);
    });

    test('fails for a new one, even if it turns the rule off', async () => {
      const done = await propose({
        ...unpinned('new'),
        '.github/governance.yml': 'rules:\n  workflows/pinned-actions: off\n',
      });
      expect(done.checks).toEqual(RED);
      expect(errorsOf(done.job('qa / policy'))).toMatchObject([{ file: '.github/workflows/new.yml' }]);
    });
  });
});

describe.each([
  ['health-audit', 'health / audit', 'schedule', NO_README, unpinned('old')],
  ['conventions-check', 'conventions / check', 'push', unpinned('old'), NO_README],
])('%s.yml', (name, check, trigger, ownFault, otherFault) => {
  test('its starter passes a fault that is not its business', async () => {
    const repository = repositoryWith(otherFault);
    const done = await run(starter(name), repository, { event: branchEvent(repository, trigger) });
    expect(done.checks).toEqual({ [check]: 'success' });
  });

  test('fails for its own, and still gives outputs', async () => {
    const repository = repositoryWith(ownFault);
    const done = await run(ourWorkflow(name), repository, { event: branchEvent(repository, 'workflow_call') });
    expect(done.result).toBe('failure');
    expect(done.outputs).toEqual({
      result: 'failed',
      errors: '1',
      warnings: '0',
      score: expect.stringMatching(/^\d+$/),
    });
  });
});
