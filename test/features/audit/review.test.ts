import { describe, expect, test } from '@jest/globals';
import { sampleAudit } from '../../../scripts/sample-audit.js';
import { auditAsDigest } from '../../../src/features/audit/report/digest.js';
import { auditAsMarkdown } from '../../../src/features/audit/report/summary.js';
import { withholdPrivate } from '../../../src/features/audit/review/withhold.js';
import { auditOf, finding, repo, reviewed } from '../../support/audits.js';

const reviewOf = (repos, options?) => reviewed(auditOf(repos), options).review;
const PINNED = 'workflows/pinned-actions';

describe('actions', () => {
  test('show their command whole, or not at all', () => {
    const summaryOf = (amount) => {
      const repos = Array.from({ length: amount }, (_, at) => repo(`acme/billing-${at}`, [finding(PINNED)]));
      const report = reviewed(auditOf(repos, { owners: [] }));
      return [auditAsMarkdown(report), report.review.actions[0].command];
    };
    const [summary, command] = summaryOf(40);
    expect([command.length > 600, summary.includes(`\`${command}\``)]).toEqual([true, true]);
    expect(summaryOf(300)[0]).toContain('Preview: It is too long');
  });

  test('are ranked by priority before reach, with evidence, owner, change and check', () => {
    const wide = [finding('labels/drift', 'warning'), finding('profile/description', 'warning')];
    const { actions, decision } = reviewOf([
      repo('acme/a', wide),
      repo('acme/b', [finding(PINNED, 'error', { path: 'ci.yml', line: 3 }), ...wide], { owners: ['@acme/web'] }),
    ]);
    expect(actions.map(({ priority, rule, decision }) => [priority, rule, decision])).toEqual([
      ['P1', PINNED, 'apply'],
      ['P2', 'profile/description', 'apply'],
      ['P3', 'labels/drift', 'defer'],
    ]);
    expect(actions[0]).toMatchObject({
      repos: ['acme/b'],
      evidence: [`acme/b: ci.yml:3: Seen by ${PINNED}`],
      owners: ['@acme/web'],
      change: `Mend ${PINNED}.`,
      verify: expect.stringContaining('governance health --repo acme/b'),
    });
    expect(actions[1].owners).toEqual(['@acme/web', 'acme']);
    expect(decision).toBe('apply');
  });

  test('are at most ten, while every gap is kept', () => {
    const { actions, gaps } = reviewed(sampleAudit(50)).review;
    expect(actions).toHaveLength(10);
    expect(gaps.length).toBeGreaterThan(10);
  });

  test.each([
    ['defer', auditOf([repo('acme/a', [finding('agents/instructions', 'info')])])],
    ['no change', auditOf([repo('acme/a', [finding(PINNED, 'error', { status: 'waived' })])])],
    ['defer', auditOf([repo('acme/a')], { notRead: [{ name: 'acme/b', reason: 'no budget' }] })],
  ])('end in %s', (decision, audit) => {
    expect(reviewed(audit).review.decision).toBe(decision);
  });
});

describe('across repositories', () => {
  const lacking = (name) =>
    repo(name, [finding('community/security', 'warning')], { files: { security: { status: 'missing' } } });

  test('a file that three of one owner lack is proposed once', () => {
    const { actions } = reviewOf(['acme/a', 'acme/b', 'acme/c', 'other/d', 'other/e'].map(lacking));
    expect(actions.map(({ shared, repos }) => [shared, repos])).toEqual([
      [{ file: 'security', repo: 'acme/.github', path: 'SECURITY.md' }, ['acme/a', 'acme/b', 'acme/c']],
      [undefined, ['other/d', 'other/e']],
    ]);
  });

  test('but not if the owner already has it', () => {
    const inheriting = repo('acme/d', [], { files: { security: { status: 'inherited' } } });
    expect(reviewOf([...['acme/a', 'acme/b', 'acme/c'].map(lacking), inheriting]).sharedFiles).toEqual([]);
  });

  test('overrides, waivers near expiry and suite versions are listed', () => {
    const waiver = (expires, matches = 1) => ({
      rule: PINNED,
      reason: 'No tags',
      origin: 'policy.yml',
      expires,
      matches,
    });
    const override = { file: 'security', path: 'SECURITY.md', inheritedPath: 'docs/SECURITY.md' };
    const review = reviewOf([
      repo('acme/a', [], {
        waivers: [waiver('2027-01-06'), waiver('2027-01-07')],
        suite: [{ ref: 'v1' }, { ref: 'v1' }],
      }),
      repo('acme/b', [], { waivers: [waiver('2027-01-06'), waiver('2026-12-01'), waiver('2026-12-09', 0)] }),
      repo('acme/c', [], { overrides: [override], suite: [{ ref: 'v1' }] }),
    ]);
    expect(review.expiringWaivers.map(({ expires, repos }) => [expires, repos])).toEqual([
      ['2026-12-01', ['acme/b']],
      ['2027-01-06', ['acme/a', 'acme/b']],
    ]);
    expect(review.overrides).toEqual([{ repo: 'acme/c', ...override }]);
    expect(review.suiteVersions).toEqual([
      { ref: 'v1', repos: ['acme/a', 'acme/c'] },
      { ref: null, repos: ['acme/b'] },
    ]);
  });
});

describe('weekly', () => {
  const open = finding(PINNED);
  const unseen = { checked: {}, unknown: [{ rule: PINNED, reason: '403' }] };

  test.each([
    ['a new finding', [[]], [[open]], [1, 0, 0]],
    ['a mended one', [[open]], [[]], [0, 1, 0]],
    ['one whose wording moved on', [[open]], [[{ ...open, message: 'Now 9 days' }]], [0, 0, 0]],
    ['one in a renamed file', [[open]], [[{ ...open, fingerprint: 'other' }]], [0, 0, 0]],
    ['a second copy', [[open]], [[open, { ...open, fingerprint: 'other' }]], [1, 0, 0]],
    ['one that grew severe', [[{ ...open, severity: 'warning' }]], [[open]], [1, 0, 0]],
    ['one whose waiver ended', [[{ ...open, status: 'waived' }]], [[open]], [1, 0, 0]],
    ['one that was waived', [[open]], [[{ ...open, status: 'waived' }]], [0, 0, 0]],
    ['one that can no longer be seen', [[open]], [[], unseen], [0, 0, 0]],
    ['one whose rule was turned off', [[open]], [[], { checked: {} }], [0, 0, 0]],
    ['one whose file was deleted', [[open]], [[], { checked: { [PINNED]: 'none' } }], [0, 1, 0]],
    ['one that could not be seen before', [[], unseen], [[open]], [0, 0, 1]],
  ])('%s', (_, before, now, expected) => {
    const previous = auditOf([repo('Acme/A', ...before)]);
    const { trend, actions } = reviewOf([repo('acme/a', ...now)], { mode: 'weekly', previous });
    expect([trend.regressed.length, trend.recovered.length, trend.firstSeen]).toEqual(expected);
    expect(actions).toHaveLength(expected[0]);
  });

  test('an alert that shows once alerts are on has not regressed, but is listed and acted on', () => {
    const [OFF, ALERT] = ['security/alerts-enabled', 'security/open-alerts'];
    const checked = { [OFF]: 'error', [ALERT]: 'error' };
    const previous = auditOf([repo('acme/a', [finding(OFF)], { checked })]);
    const report = reviewed(auditOf([repo('acme/a', [finding(ALERT)], { checked })]), { mode: 'weekly', previous });
    expect(report.review).toMatchObject({ trend: { regressed: [] }, actions: [{ rule: ALERT }], decision: 'apply' });
    expect(auditAsMarkdown(report)).toMatch(/New, brought to light[^#]*security\/open-alerts/);
    expect(auditAsDigest(report, { env: {} })).toContain('1 new finding');
  });

  test('a repository that was not read is not gone, and a new one does not move the average', () => {
    const previous = auditOf(['acme/a', 'acme/gone', 'acme/unread'].map((name) => repo(name)));
    const audit = auditOf([repo('acme/a'), repo('acme/new', [open])], {
      notRead: [{ name: 'acme/unread', reason: '' }],
    });
    expect(reviewed(audit, { previous }).review.trend).toMatchObject({ added: 1, removed: 1, change: 0, firstSeen: 1 });
  });
});

test('in public, a repository reads the same with and without open alerts', () => {
  const checked = { 'security/open-alerts': 'error', [PINNED]: 'error' };
  const shown = (findings) => withholdPrivate(auditOf([repo('acme/a', findings, { checked })]));
  expect(shown([finding('security/open-alerts')])).toEqual(shown([]));
  expect(shown([]).repos[0].unknown).toEqual([
    { rule: 'security/open-alerts', reason: expect.stringMatching(/withheld/) },
  ]);
});
