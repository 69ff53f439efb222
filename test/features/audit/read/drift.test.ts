import { describe, expect, test } from '@jest/globals';
import { storedAudit } from '../../../../src/features/audit/report/stored.js';
import { withholdPrivate } from '../../../../src/features/audit/review/withhold.js';
import { Policy } from '../../../../src/policy/policy.js';
import { actionsOf } from '../../../support/github/areas/actions-policy.js';
import { EVERYTHING, OPTIONS, TOKEN, withRepository } from '../repair/declared.js';
import { setUp } from '../repair/setup.js';
import { addMany, audit, README } from './setup.js';

describe('an audit', () => {
  const findingsOf = ({ findings }) =>
    findings
      .filter(({ rule }) => rule.startsWith('settings/'))
      .map(({ rule, severity, message }) => `${rule} ${severity} ${message}`);

  test('shows the drift from what is declared for each repository', async () => {
    const { github } = await withRepository({ secretScanning: true });
    github.addMemoryRepository('acme/docs', README, { mergeMethods: ['merge'] });
    const policy = `health:
      settings: {has_wiki: false, squash_merge_commit_title: PR_TITLE, security_and_analysis: {secret_scanning: {status: disabled}}}
      repositories: [{match: docs, settings: {has_wiki: true, default_workflow_permissions: read}}]`;
    const { repos } = await audit(github, 'acme', { policy });
    expect(repos.map(findingsOf)).toEqual([
      [
        'settings/drift warning `has_wiki` is `true`; the policy has `false`',
        'settings/drift warning `squash_merge_commit_title` is `COMMIT_OR_PR_TITLE`; the policy has `PR_TITLE`',
        'settings/security info `secret_scanning` is `enabled`; the policy has `disabled`, which is weaker',
      ],
      ['settings/security warning `default_workflow_permissions` is `write`; the policy has `read`'],
    ]);
    expect(github.requests.filter(({ path }) => path.includes('/actions/'))).toHaveLength(1);
  });

  test('in public tells of no weak setting until it is repaired', async () => {
    const { github, api } = await withRepository();
    const policy = `health: {settings: ${JSON.stringify({ ...TOKEN, has_wiki: false })}}`;
    const shown = async (apply) => {
      const report = await audit(github, 'acme', { policy, repair: { apply, only: ['settings'] } });
      return withholdPrivate(storedAudit(report, new Policy([])));
    };
    const weak = await shown(false);
    expect(JSON.stringify(weak)).not.toContain('default_workflow_permissions');
    expect(weak.repair).toMatchObject({ steps: [{ setting: { key: 'has_wiki' } }], withheld: { planned: 2 } });
    actionsOf(api).token.default_workflow_permissions = 'read';
    const { repos, repair } = await shown(true);
    expect(repos).toEqual(weak.repos);
    expect(repair.steps.map(({ setting }) => setting.key)).toEqual(['has_wiki', 'can_approve_pull_request_reviews']);
  });

  test('names the permission for what the token cannot see, and spends nothing on it', async () => {
    const { github } = await withRepository({ hidesSilently: true, alerts: [] });
    const token = github.addToken({ permissions: { contents: 'read' } });
    const policy = `health: {settings: ${JSON.stringify({ ...TOKEN, vulnerability_alerts: true, has_wiki: false })}}`;
    const [repo] = (await audit(github, 'acme', { policy, token })).repos;
    expect(findingsOf(repo)).toEqual([expect.stringContaining('has_wiki')]);
    const reasons = repo.unknown.filter(({ rule }) => rule === 'settings/security').map(({ reason }) => reason);
    expect(reasons).toEqual(Array(2).fill(expect.stringContaining('Administration: read')));
    expect(github.requests.filter(({ path }) => path.includes('/actions/'))).toEqual([]);
  });

  test('pays only for the settings that are said to cost a request', async () => {
    const { github } = await setUp('settings');
    for (const each of addMany(github, 'acme', 3)) actionsOf(each).policy.allowed_actions = 'selected';
    const costOf = async (settings) => {
      const start = github.requests.length;
      await audit(github, 'acme', { policy: `health: {settings: ${JSON.stringify(settings)}}` });
      return github.requests.length - start;
    };
    const plain = await costOf({});
    const { security_and_analysis, automated_security_fixes, vulnerability_alerts } = EVERYTHING;
    expect(await costOf({ ...OPTIONS, security_and_analysis, automated_security_fixes, vulnerability_alerts })).toBe(
      plain,
    );
    expect(await costOf(EVERYTHING)).toBe(plain + 4 * 3);
  });
});
