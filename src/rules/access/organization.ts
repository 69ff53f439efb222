import { levels } from '../../engine/rule.js';
import { reaches } from './model/roles.js';
import { defineAccessRule, requireNo } from './rule.js';

export const twoFactor = defineAccessRule({
  id: 'access/two-factor',
  summary: 'Everyone with access uses two-factor authentication',
  explanation:
    'Without it, one leaked password opens every repository that the person can reach. Members and outside collaborators are judged; GitHub tells only an organization about them.',
  fix: "Ask them to turn it on, then require it in the organization's authentication settings.",
  levels: levels('warning', 'warning', 'error'),
  checkOrganization({ owner, concerns, report }) {
    requireNo(owner.gaps.twoFactor);
    for (const login of owner.withoutTwoFactor.filter(concerns))
      report({ login, message: `\`${login}\` has no two-factor authentication` });
  },
});

export const baseRole = defineAccessRule({
  id: 'access/base-role',
  summary: "The organization's base role is read or none",
  explanation: 'Every member has the base role on every repository, and no team or repository can lower it.',
  fix: "Give teams the access that they need, then lower the base role under the organization's member privileges.",
  levels: levels('info', 'warning', 'error'),
  checkOrganization({ owner, report }) {
    const { login, baseRole: role = 'none', gaps } = owner;
    requireNo(gaps.baseRole);
    if (reaches({ role }, 'triage'))
      report({ message: `Every member of \`${login}\` has ${role} on every repository` });
  },
});
