import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { startGitHub } from '../support/github/index.js';
import { branchEvent, idle, mergeGroup, pullRequest, runWorkflow, starter } from '../support/workflow/index.js';
import { addCaller, onServer } from './setup.js';

const github = await startGitHub();
const SCANNERS = [
  ...['init', 'analyze', 'upload-sarif'].map((name) => `github/codeql-action/${name}`),
  ...['gitleaks/gitleaks-action', 'trufflesecurity/trufflehog', 'actions/dependency-review-action'],
];
const CODE = { 'main.go': 'package main\n', 'tools/a.py': '', 'vendor/lib/a.rb': '' };
const proposed = (repository) => pullRequest(repository, { head: 'topic' });

const callerWith = (codeSecurity) => addCaller(github, CODE, { 'docs/a.md': '# A\n' }, { codeSecurity }).git;
const licensed = callerWith(true);

function scan({ repository = licensed, eventOf = proposed, inputs = '', standIns = {}, ...options }: any = {}) {
  return runWorkflow(starter('security') + (inputs && `    with: { ${inputs} }\n`), {
    repository,
    event: eventOf(repository),
    ...onServer(github),
    secrets: { GITLEAKS_LICENSE: 'licence-key' },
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

  test('goes red when a scanner does', async () => {
    const done = await scan({
      inputs: 'sarif: false, languages: go',
      standIns: { 'gitleaks/gitleaks-action': () => ({ failure: 'Leaks detected' }) },
    });
    expect(done.checks).toMatchObject({
      'security / gitleaks': 'failure',
      'security / trufflehog': 'success',
      'security / ci-passed': 'failure',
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

  test('says what the plan and a missing licence rule out, and stays green', async () => {
    const done = await scan({ repository: callerWith(false), secrets: {} });
    expect([done.result, started(done)]).toEqual(['success', ['trufflehog']]);
    expect(notices(done)).toEqual([
      expect.stringMatching(/^CodeQL did not run.*Code Security/),
      expect.stringMatching(/^Gitleaks did not run.*gitleaks-license/),
      expect.stringMatching(/^Dependency review did not run.*dependency graph/),
      expect.stringMatching(/^Policy findings.*Code Security/),
    ]);
  });

  test.each([
    [
      'a fork',
      (git) => pullRequest(git, { head: 'topic', fork: true }),
      ['codeql', 'trufflehog', 'dependency-review'],
      /a fork is not given/,
    ],
    [
      'a push by Dependabot',
      (git) => ({ ...branchEvent(git), actor: 'dependabot[bot]', untrusted: true }),
      ['trufflehog'],
      /cannot upload/,
    ],
    ['a merge group', (git) => mergeGroup(git, { head: 'topic' }), ['codeql', 'trufflehog', 'dependency-review'], /^$/],
    ['a schedule', (git) => branchEvent(git, 'schedule'), ['codeql', 'gitleaks', 'trufflehog'], /^$/],
  ])('%s runs what it can', async (_, eventOf, scans, notice) => {
    const done = await scan({ eventOf, inputs: 'sarif: false', standIns: idle('ci-passed') });
    expect([done.result, started(done)]).toEqual(['success', scans]);
    expect(notices(done).join()).toMatch(notice);
  });
});
