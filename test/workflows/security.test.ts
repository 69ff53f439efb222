import { cpSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { startGitHub } from '../support/github/index.js';
import { TestFolder } from '../support/repository.js';
import { branchEvent, idle, mergeGroup, pullRequest, runWorkflow, starter } from '../support/workflow/index.js';
import { SCANNERS, standInGo } from '../support/workflow/stand-ins/scanners.js';
import { addCaller, onServer } from './setup.js';

const github = await startGitHub();
const CODE = { 'main.go': 'package main\n', 'tools/a.py': '', 'vendor/lib/a.rb': '' };
const proposed = (repository) => pullRequest(repository, { head: 'topic' });

const callerWith = (codeSecurity) => addCaller(github, CODE, { 'docs/a.md': '# A\n' }, { codeSecurity }).git;
const licensed = callerWith(true);

const TOOLS = standInGo();

function scan({ repository = licensed, eventOf = proposed, inputs = '', standIns = {}, ...options }: any = {}) {
  return runWorkflow(starter('security') + (inputs && `    with: { ${inputs} }\n`), {
    repository,
    event: eventOf(repository),
    ...onServer(github, { PATH: `${TOOLS.root}:${process.env.PATH}` }),
    standIns: { ...idle(...SCANNERS), ...standIns },
    ...options,
  });
}

const started = (done) => JSON.parse(done.job('security / plan').outputs.scans);
const notices = (done) => done.job('security / plan').annotations.map(({ title, message }) => `${title}: ${message}`);

describe('security.yml', () => {
  test('runs every scan, CodeQL for the languages of its own files, and uploads real SARIF', async () => {
    const uploads = [];
    const upload = ({ inputs, permissions }) => {
      const { version } = JSON.parse(readFileSync(inputs.sarif_file, 'utf8'));
      uploads.push([inputs.category, version, permissions['security-events']]);
    };
    const done = await scan({ standIns: { 'github/codeql-action/upload-sarif': upload } });
    expect(new Set(Object.values(done.checks))).toEqual(new Set(['success']));
    expect(Object.keys(done.checks)).toEqual(
      expect.arrayContaining([
        'security / codeql (go, autobuild)',
        'security / codeql (python, none)',
        'security / codeql (actions, none)',
      ]),
    );
    expect(Object.keys(done.checks).join()).not.toContain('ruby');
    expect(uploads).toEqual([
      ['governance-health', '2.1.0', 'write'],
      ['governance-conventions', '2.1.0', 'write'],
    ]);
    expect(notices(done)).toEqual([]);
  });

  describe('Gitleaks', () => {
    const repository = callerWith(true);
    const before = repository.git('rev-parse', 'topic');
    let tip = before;
    for (const subject of [...Array(34).fill('Work'), 'Leak'])
      tip = repository.git('commit-tree', 'topic^{tree}', '-p', tip, '-m', subject);
    repository.git('update-ref', 'refs/heads/topic', tip);
    const push = (branch, before) => (git) => branchEvent(git, 'push', { branch, payload: { before } });
    const onlyGitleaks = { 'security-plan': () => ({ outputs: { scans: '["gitleaks"]' } }) };
    const commitsRead = (done) => done.job('security / gitleaks').log.match(/^read /gm).length;

    test("finds a secret in the 36th commit of a fork's pull request, and the check goes red", async () => {
      const eventOf = (git) => pullRequest(git, { head: 'topic', fork: true });
      const done = await scan({ repository, eventOf, standIns: onlyGitleaks });
      expect(commitsRead(done)).toBe(36);
      expect(done.checks).toMatchObject({ 'security / gitleaks': 'failure', 'security / ci-passed': 'failure' });
      expect(Object.keys(done.artifacts)).toEqual(['gitleaks-results.sarif']);
    });

    test('is built once, even by a run that goes red, and a report that cannot be kept fails nothing', async () => {
      const cache = new TestFolder();
      const standIns = {
        ...onlyGitleaks,
        ...idle('ci-passed'),
        'actions/upload-artifact': () => ({ failure: 'Artifact storage quota has been hit.' }),
        'actions/cache/save': ({ inputs: { path, key } }) => cpSync(path, cache.path(key), { recursive: true }),
        'actions/cache/restore'({ inputs: { path, key } }) {
          if (cache.exists(key)) cpSync(cache.path(key), path, { recursive: true });
          return { outputs: { 'cache-primary-key': key, 'cache-hit': cache.exists(key) ? 'true' : '' } };
        },
      };
      const seen = async (repository) => {
        const { result, steps } = (await scan({ repository, standIns })).job('security / gitleaks');
        return [result, steps.find(({ uses }) => uses?.includes('setup-go')).outcome];
      };
      expect(await seen(repository)).toEqual(['failure', 'success']);
      expect(await seen(licensed)).toEqual(['success', 'skipped']);
    });

    test.each([
      ['a schedule, on every branch', (git) => branchEvent(git, 'schedule'), 37],
      ['a push', push('topic', before), 35],
      ['a new branch', push('topic', '0'.repeat(40)), 36],
      ['a force push to the default branch', push('main', '1'.repeat(40)), 1],
      ['a merge group, with its merge', (git) => mergeGroup(git, { head: 'topic' }), 37],
    ])('reads the commits of %s', async (_, eventOf, commits) => {
      const done = await scan({ repository, eventOf, standIns: { ...onlyGitleaks, ...idle('ci-passed') } });
      expect(commitsRead(done)).toBe(commits);
    });
  });

  test('goes red when it cannot plan', async () => {
    const done = await scan({ inputs: 'languages: pyton' });
    expect(done.checks['security / ci-passed']).toBe('failure');
    expect(done.job('security / plan').summary).toContain('python');
  });

  test('each scan can be switched off', async () => {
    const done = await scan({
      inputs: 'codeql: false, gitleaks: false, trufflehog: false, dependency-review: false, sarif: false',
    });
    expect([done.result, started(done), notices(done)]).toEqual(['success', [], []]);
    expect(done.job('security / plan').summary.match(/switched off/g)).toHaveLength(5);
  });

  test('says what the plan rules out, and stays green', async () => {
    const done = await scan({ repository: callerWith(false) });
    expect([done.result, started(done)]).toEqual(['success', ['gitleaks', 'trufflehog']]);
    expect(notices(done)).toEqual([
      expect.stringMatching(/^CodeQL did not run.*Code Security/),
      expect.stringMatching(/^Dependency review did not run.*dependency graph/),
      expect.stringMatching(/^Policy findings.*Code Security/),
    ]);
  });

  test.each([
    [
      'a fork',
      (git) => pullRequest(git, { head: 'topic', fork: true }),
      ['codeql', 'gitleaks', 'trufflehog', 'dependency-review'],
      /^$/,
    ],
    [
      'a push by Dependabot',
      (git) => ({ ...branchEvent(git), actor: 'dependabot[bot]', untrusted: true }),
      ['gitleaks', 'trufflehog'],
      /cannot upload/,
    ],
    [
      'a merge group',
      (git) => mergeGroup(git, { head: 'topic' }),
      ['codeql', 'gitleaks', 'trufflehog', 'dependency-review'],
      /^$/,
    ],
    ['a schedule', (git) => branchEvent(git, 'schedule'), ['codeql', 'gitleaks', 'trufflehog'], /^$/],
  ])('%s runs what it can', async (_, eventOf, scans, notice) => {
    const done = await scan({ eventOf, inputs: 'sarif: false', standIns: idle('ci-passed') });
    expect([done.result, started(done)]).toEqual(['success', scans]);
    expect(notices(done).join()).toMatch(notice);
  });
});
