import { describe, expect, test } from '@jest/globals';
import { addCheckRun } from '../../../support/github/areas/checks.js';
import { labelsOf } from '../../../support/github/areas/labels.js';
import { rulesetsOf } from '../../../support/github/areas/protection.js';
import { addStatus } from '../../../support/github/areas/statuses.js';
import { startGitHub } from '../../../support/github/index.js';
import { SUITE_ROOT } from '../../../support/process.js';
import { TestFolder } from '../../../support/repository.js';
import { audit, daysAgo, README } from './setup.js';

const github = await startGitHub();
github.addAccount('dev-2');
const shipped = (name) => JSON.parse(new TestFolder(SUITE_ROOT).read(`action-templates/${name}.json`));
const workflow = (jobs) => ({ '.github/workflows/ci.yml': `on: pull_request\njobs:\n  ${jobs.join('\n  ')}\n` });
const QA = 'qa: { uses: acme/governance/.github/workflows/qa.yml@v1 }';
const uses = (id, action) => `${id}: { steps: [{ uses: ${action}@v1 }] }`;
const requires = (...checks) => ({
  type: 'required_status_checks',
  parameters: {
    required_status_checks: checks.map((check) => (typeof check === 'string' ? { context: check } : check)),
  },
});
const without = (...types) => shipped('ruleset').rules.filter(({ type }) => !types.includes(type));
const waiting = (...days) => days.map((each, index) => ({ number: index + 1, updatedAt: daysAgo(each) }));
const app = (permissions) => github.addToken({ permissions: { contents: 'read', ...permissions } });

const SOUND = {
  ...{ description: 'Bills', homepage: 'https://example.com', topics: ['billing'], socialPreview: true },
  ...{ latestRelease: 'v1.2.0', alerts: [], secretScanning: true, pushProtection: true },
};
const FAMILIES = /^(profile|protection|security|labels|activity|policy)\/|^ownership\/(personal|github)/;
let made = 0;

/** A repository in order but for what the case changes. */
async function judged({
  owner = 'acme',
  files,
  rules = without(),
  labels = shipped('labels'),
  arrange,
  policy,
  token,
  ...settings
}: any) {
  const repository = github.addMemoryRepository(
    `${owner}/r${made++}`,
    { ...README, ...workflow([QA]), ...files },
    { ...SOUND, ...settings },
  );
  rulesetsOf(repository).push({ rules }, { enforcement: 'disabled', rules: without() });
  labelsOf(repository).push(...labels);
  arrange?.(repository);
  const { repos, notRead } = await audit(github, repository.fullName, { policy, token, cache: 'none' });
  expect(notRead).toEqual([]);
  return { ...repos[0], findings: repos[0].findings.filter(({ rule }) => FAMILIES.test(rule)) };
}

const PRIVATE = { visibility: 'private' };
const CODE = { ...PRIVATE, language: 'Shell' };
const failed =
  (name, fields = {}) =>
  (repository) =>
    addCheckRun(repository, { name, conclusion: 'failure', ...fields });
const unknownOwner = (line) => ({ path: 'CODEOWNERS', line, column: 3, kind: 'Unknown owner', suggestion: null });

test.each<[string, object, string[]]>([
  ['nothing wrong', {}, []],
  [
    'a bare profile',
    { description: ' ', homepage: null, topics: [], socialPreview: false },
    ['warning profile/description', 'info profile/homepage', 'info profile/social-preview', 'info profile/topics'],
  ],
  [
    'a bare private profile',
    { ...CODE, description: null, homepage: null, socialPreview: false },
    ['info profile/description'],
  ],
  ['only a disabled ruleset', { rules: [] }, ['error protection/default-branch']],
  ['the same in tier 3', { rules: [], latestRelease: undefined }, ['warning protection/default-branch']],
  ['the same in tier 1', { rules: [], ...PRIVATE }, ['info protection/default-branch']],
  [
    'a level that the tier sets',
    { rules: [], ...PRIVATE, policy: 'health: { tiers: { 1: { rules: { protection/*: error } } } }' },
    ['error protection/default-branch'],
  ],
  [
    'classic protection alone',
    {
      rules: [],
      classic: {
        requiresApprovingReviews: true,
        requiresLinearHistory: true,
        requiredStatusCheckContexts: ['qa / ci-passed'],
      },
    },
    [],
  ],
  ['half from each', { rules: without('non_fast_forward', 'deletion'), classic: {} }, []],
  [
    'lax classic protection',
    { rules: [], classic: { allowsForcePushes: true } },
    [
      'error protection/force-push',
      'warning protection/pull-request',
      'warning protection/required-checks',
      'info protection/linear-history',
    ],
  ],
  [
    'a stricter baseline',
    {
      policy:
        'health: { ruleset: { rules: [{ type: required_signatures }, { type: pull_request, parameters: { required_approving_review_count: 2, require_code_owner_review: true } }] } }',
    },
    ['warning protection/baseline', 'warning protection/pull-request', 'warning protection/pull-request'],
  ],
  [
    'a gate of its own',
    { rules: [...without('required_status_checks'), requires('ci-passed')], files: workflow(['ci-passed: {}']) },
    [],
  ],
  [
    'a required check after a rename',
    { rules: [...without(), requires('lint', { context: 'old', integration_id: 15368 })] },
    ['error protection/phantom-check', 'warning protection/phantom-check'],
  ],
  [
    'checks from a matrix, an expression, an App and a pull request',
    {
      rules: [
        ...without(),
        requires('test (20, linux)', 'Build on mac', { context: 'sonar', integration_id: 7 }, 'cla'),
      ],
      files: workflow([QA, 'test: { strategy: { matrix: { a: [1] } } }', 'b: { name: "Build on ${{ matrix.os }}" }']),
      lastMerged: 'a'.repeat(40),
      arrange: failed('cla', { head_sha: 'a'.repeat(40) }),
    },
    [],
  ],
  ['no scanning to require', { rules: without('code_scanning') }, []],
  [
    'scanning that is not required',
    {
      rules: without('code_scanning'),
      files: workflow([QA, uses('a', 'github/codeql-action/analyze'), uses('b', 'actions/dependency-review-action')]),
    },
    ['info protection/code-scanning', 'info protection/dependency-review'],
  ],
  [
    'dependency review behind a gate',
    {
      rules: [...without(), requires('all')],
      files: workflow([QA, uses('b', 'actions/dependency-review-action'), 'c: { needs: b }', 'all: { needs: c }']),
    },
    [],
  ],
  ['alerts off', { alerts: undefined }, ['error security/alerts-enabled']],
  ['a critical alert', { alerts: ['LOW', 'CRITICAL'] }, ['error security/open-alerts']],
  ['a low alert', { alerts: ['LOW'] }, ['info security/open-alerts']],
  [
    'no secret scanning',
    { secretScanning: false },
    ['warning security/secret-scanning', 'info security/secret-scan-workflow'],
  ],
  [
    'gitleaks in a private personal repository',
    { owner: 'dev-2', ...CODE, secretScanning: false, files: workflow([QA, uses('a', 'gitleaks/gitleaks-action')]) },
    [],
  ],
  ['no CodeQL', { language: 'Go', rules: without('code_scanning') }, ['warning security/codeql']],
  [
    "CodeQL's default setup",
    { language: 'Go', rules: without('code_scanning'), arrange: failed('Analyze (go)', { conclusion: 'success' }) },
    ['info protection/code-scanning'],
  ],
  [
    'drifted labels',
    {
      labels: [
        { name: 'Ready to merge', color: '0E8A16', description: shipped('labels')[2].description },
        { name: 'STALE', color: '000000' },
      ],
    },
    ['info labels/drift', 'info labels/missing', 'info labels/missing', 'info labels/renamed'],
  ],
  [
    'labels past the first page',
    {
      labels: [
        ...Array.from({ length: 210 }, (_, index) => ({ name: `l${index}`, color: 'ffffff' })),
        ...shipped('labels'),
      ],
    },
    [],
  ],
  [
    'a label of the policy, by name alone',
    { labels: [{ name: 'bug', color: '123456' }], policy: 'health: { labels: [{ name: Bug }] }' },
    [],
  ],
  [
    'a team in a personal repository',
    { owner: 'dev-2', files: { CODEOWNERS: '* @acme/web\n' }, codeownersErrors: [unknownOwner(1)] },
    ['error ownership/personal-teams'],
  ],
  [
    'an owner that GitHub does not know',
    { files: { CODEOWNERS: '* @acme/web\n!a @acme/web\n' }, codeownersErrors: [unknownOwner(1), unknownOwner(2)] },
    ['error ownership/github-errors'],
  ],
  [
    'answered questions and announcements',
    {
      open: {
        discussions: [
          { ...waiting(90)[0], isAnswered: true },
          { ...waiting(90)[0], category: { isAnswerable: false } },
        ],
      },
    },
    [],
  ],
  [
    'a changelog behind',
    { files: { 'CHANGELOG.md': '## 11.2.0\n## 1.2.01\n## 1.1.0\n' } },
    ['warning activity/changelog-behind'],
  ],
  [
    'a changelog that has it',
    { latestRelease: 'app-v1.2.0', files: { 'CHANGELOG.md': '## [1.2] - 2026\n## 1.1\n' } },
    [],
  ],
  ['a changelog that only links', { files: { 'CHANGELOG.md': 'See https://example.com/1.0/releases\n' } }, []],
  ['a failed check', { arrange: failed('test') }, ['error activity/failing-ci']],
  [
    'a failed status',
    { arrange: (repository) => addStatus(repository, { state: 'error' }) },
    ['error activity/failing-ci'],
  ],
  [
    'a failure that was run again',
    {
      arrange: (repository) =>
        [
          failed('test', { conclusion: 'success' }),
          failed('test', { started_at: '2020-01-01T00:00:00Z' }),
          failed('Dependabot'),
        ].map((add) => add(repository)),
    },
    [],
  ],
  ['a broken policy', { files: { '.github/governance.yml': 'rules: [' } }, ['error policy/invalid']],
  ['a broken baseline', { files: { '.github/governance-baseline.jsonl': 'x\n' } }, ['error policy/invalid']],
])('%s', async (_, change, expected) => {
  const { findings, unknown } = await judged(change);
  expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
  expect(unknown).toEqual([]);
});

describe('tiers', () => {
  test.each<[number, object, number, number, number]>([
    [1, PRIVATE, 7, 14, 30],
    [2, CODE, 14, 21, 60],
    [3, { latestRelease: undefined }, 21, 30, Infinity],
    [4, {}, 30, 30, Infinity],
  ])('tier %i', async (tier, settings, pulls, issues, closing) => {
    const open = {
      pullRequests: waiting(pulls - 1, pulls),
      issues: waiting(issues - 1, issues, 59, 60),
      discussions: waiting(issues - 1, issues),
    };
    const report = await judged({ ...settings, open });
    const numbers = (kind) =>
      report.findings.filter(({ rule }) => rule === `activity/stale-${kind}`).map(({ identity }) => identity);
    expect(report.tier).toBe(tier);
    expect(['pull-requests', 'issues', 'discussions'].map(numbers)).toEqual([['2'], ['2', '3', '4'], ['2']]);
    expect(report.findings.filter(({ fix }) => /closing/.test(fix))).toHaveLength(
      [59, 60].filter((days) => days >= closing).length,
    );
  });

  test('a long queue is counted', async () => {
    const { findings } = await judged({ open: { issues: waiting(...Array(70).fill(99)) } });
    expect(findings).toHaveLength(11);
    expect(findings[0].message).toBe('At least 40 more issues are stale');
  });

  test("the auditor's policy sets them by glob, and the repository's own cannot", async () => {
    const own =
      'health: { tier: 4, labels: [] }\nrules: { profile/description: off }\nwaivers: [{ rule: labels/missing, reason: Soon, expires: 2027-01-01 }]';
    const report = await judged({
      ...{ files: { '.github/governance.yml': own }, labels: [], description: null, open: { issues: waiting(3) } },
      policy:
        'health: { repositories: [{ match: R*, tier: 2, tiers: { 2: { stale: { issues: 3 } } } }, { match: other/*, tier: 1 }] }',
    });
    expect(report).toMatchObject({
      tier: 2,
      tuned: { 'profile/description': 'off' },
      waivers: [{ matches: 4, expires: '2027-01-01', expired: false }],
    });
    expect(report.findings.map(({ status, rule }) => `${status} ${rule}`)).toEqual([
      'new activity/stale-issues',
      ...Array(4).fill('waived labels/missing'),
    ]);
    expect(report.notes).toEqual([expect.stringContaining('`health` section')]);
  });
});

describe.each([false, true])('a weak token, refused silently: %s', (hidesSilently) => {
  const hidden = { ...CODE, hidesSilently, rules: [], alerts: ['HIGH'], description: null };

  test('leaves unknown what it cannot see, and the other rules run', async () => {
    const { findings, unknown } = await judged({ ...hidden, token: app({}) });
    expect(findings.map(({ rule }) => rule)).toEqual(['profile/description']);
    expect(Object.fromEntries(unknown.map(({ rule, reason }) => [rule, reason]))).toMatchObject({
      'protection/default-branch': expect.stringContaining('Administration: read'),
      'security/alerts-enabled': expect.stringContaining('Administration: read'),
      'security/open-alerts': expect.stringMatching(/Dependabot alerts/),
      'security/secret-scanning': expect.stringContaining('Administration: read'),
      'activity/stale-issues': expect.stringContaining('Issues: read'),
      'activity/failing-ci': expect.stringContaining('Checks: read'),
    });
  });

  test("is not believed for its user's role", async () => {
    const token = github.addToken({ permissions: { contents: 'read' }, role: 'ADMIN' });
    const { findings, unknown } = await judged({ ...hidden, token });
    expect(findings.map(({ rule }) => rule)).toEqual(['profile/description']);
    expect(unknown.map(({ rule }) => rule)).toContain('security/open-alerts');
  });

  test('still credits the rulesets that it sees', async () => {
    const { unknown } = await judged({ ...hidden, rules: without(), token: app({}) });
    expect(unknown.map(({ rule }) => rule).filter((rule) => rule.startsWith('protection/'))).toEqual([
      'protection/phantom-check',
    ]);
  });

  test('is believed once it has the permissions', async () => {
    const token = app({
      administration: 'read',
      vulnerability_alerts: 'read',
      checks: 'read',
      issues: 'read',
      pull_requests: 'read',
    });
    const { findings, unknown } = await judged({ ...hidden, alerts: [], token });
    expect([findings.map(({ rule }) => rule), unknown]).toEqual([
      ['protection/default-branch', 'profile/description'],
      [],
    ]);
  });
});
