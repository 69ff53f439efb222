import { count } from '../../base/words.js';
import { levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { daysSince } from './model/model.js';
import { defineAccessRule, requireNo } from './rule.js';

export const staleInvitation = defineAccessRule({
  id: 'access/stale-invitation',
  summary: 'No invitation is left waiting',
  explanation:
    'An invitation that nobody accepts often went to the wrong account. After seven days it expires, and the person who needed it still has no access.',
  fix: 'Cancel it with `governance access revoke`, or send an expired one again with `governance access grant`.',
  levels: levels('info', 'warning', 'warning'),
  options: { days: ruleOption.integer('The age from which an invitation is stale.', 5) },
  checkRepository({ repo, options, report }) {
    requireNo(repo.gaps.invitations);
    for (const { id, login, role, ageDays, expired } of repo.invitations) {
      if (!expired && ageDays < options.days) continue;
      const invitation = `The ${role} invitation of ${login === null ? 'an unnamed person' : `\`${login}\``}`;
      const message = `${invitation} is ${count(ageDays, 'day')} old${expired ? ' and has expired' : ''}`;
      report({ login: login ?? undefined, subject: String(id), message });
    }
  },
});

export const writableDeployKey = defineAccessRule({
  id: 'access/writable-deploy-key',
  summary: 'Deploy keys are read-only',
  explanation: 'A deploy key belongs to no person and never expires. A key that is disabled is left alone.',
  fix: 'Replace it with a read-only key, or with a GitHub App if it must push.',
  levels: levels('info', 'warning', 'error'),
  checkRepository({ repo, report }) {
    requireNo(repo.gaps.deployKeys);
    for (const { id, title, readOnly, enabled } of repo.deployKeys)
      if (enabled && !readOnly) report({ subject: String(id), message: `The deploy key \`${title}\` can push` });
  },
});

export const unusedDeployKey = defineAccessRule({
  id: 'access/unused-deploy-key',
  summary: 'Every deploy key is in use',
  explanation:
    'A key that nothing uses still opens the repository to whoever finds it. One that was never used is counted from the day it was added.',
  fix: "Delete it under the repository's Settings → Deploy keys.",
  levels: levels('info', 'warning', 'warning'),
  options: { days: ruleOption.integer('How long a key may be idle.', 90) },
  checkRepository({ repo, options, now, report }) {
    requireNo(repo.gaps.deployKeys);
    for (const { id, title, createdAt, lastUsed } of repo.deployKeys) {
      const idle = daysSince(lastUsed ?? createdAt, now);
      const history = lastUsed === null ? 'was never used, and was added' : 'was last used';
      if (idle > options.days)
        report({ subject: String(id), message: `The deploy key \`${title}\` ${history} ${count(idle, 'day')} ago` });
    }
  },
});
