import { daysSince } from '../../base/days.js';
import { count, listOfNames } from '../../base/words.js';
import { levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { directoryOf } from './model/directory.js';
import { type AccessDifference, differencesOf, driftGap } from './model/drift.js';
import { sameName } from './model/model.js';
import { adminsOf, describeSources, inheritedSources } from './model/people.js';
import { isCustom, reaches, ROLES } from './model/roles.js';
import { describeStanding } from './model/standing.js';
import { type AccessRule, defineAccessRule, requireNo } from './rule.js';

const outsideCollaborator = defineAccessRule({
  id: 'access/outside-collaborator',
  summary: 'Nobody outside the organization can push',
  explanation:
    "Outside collaborators are not covered by the organization's teams or its offboarding. A custom role counts as the role that it is based on. Personal repositories are not judged.",
  fix: 'Lower the role, make them a member, or waive it with an end date.',
  levels: levels('info', 'warning', 'error'),
  options: { role: ruleOption.choice('The least role that is reported.', ROLES, 'write') },
  checkRepository({ repo, owner, options, report }) {
    if (owner.type === 'user') return;
    requireNo(owner.gaps.members);
    for (const grant of repo.collaborators) {
      if (reaches(grant, options.role) && !directoryOf(owner).isMember(grant.name))
        report({ login: grant.name, message: `\`${grant.name}\` is not a member and has ${grant.role}` });
    }
    requireNo(repo.gaps.people);
  },
});

const tooManyAdmins = defineAccessRule({
  id: 'access/too-many-admins',
  summary: 'Few people administer a repository',
  explanation:
    "An admin can delete the repository, lift its protection and let others in. Admins through teams count; the organization's owners do not.",
  fix: 'Give those who do not manage access or security the maintain role instead.',
  levels: levels('info', 'warning', 'error'),
  options: { max: ruleOption.integer('How many admins are allowed.', 5) },
  checkRepository({ repo, owner, options, report }) {
    requireNo(owner.gaps.members);
    const admins = adminsOf({ repo, owner });
    if (admins.length > options.max)
      report({
        message: `${count(admins.length, 'admin')}, more than ${options.max}: ${listOfNames(admins.toSorted(), { limit: 10 })}`,
      });
    requireNo(repo.gaps.people);
  },
});

const noAdmin = defineAccessRule({
  id: 'access/no-admin',
  summary: 'A repository has an admin of its own',
  explanation:
    'Without one, every change of settings waits for an owner of the organization. A grant to an owner or to a team with members counts. Archived repositories are not judged.',
  fix: 'Give the team that answers for it the admin role.',
  levels: levels('off', 'info', 'warning'),
  checkRepository({ repo, owner, report }) {
    if (repo.archived) return;
    requireNo(repo.gaps.people ?? owner.gaps.members);
    const hasOwn =
      repo.collaborators.some((grant) => reaches(grant, 'admin')) ||
      repo.teams.some((grant) => reaches(grant, 'admin') && directoryOf(owner).everyoneIn(grant.name).length > 0);
    if (!hasOwn && adminsOf({ repo, owner }).length === 0)
      report({ message: "It has no admin but the organization's owners" });
  },
});

const redundantGrant = defineAccessRule({
  id: 'access/redundant-grant',
  summary: 'No direct grant repeats what a team gives',
  explanation:
    'Such a grant adds nothing today, and keeps the door open once the person has left the team. Custom roles, and grants that the policy declares, are left alone.',
  fix: 'Remove the direct grant with `governance access revoke`.',
  levels: levels('off', 'info', 'warning'),
  checkRepository({ repo, owner, declaration, report }) {
    if (owner.type === 'user' || repo.archived) return;
    requireNo(repo.gaps.teams ?? owner.gaps.teams);
    for (const { name, role } of repo.collaborators) {
      const isDeclared = declaration.collaborators?.some((grant) => sameName(grant.name, name)) ?? false;
      if (isCustom(role) || isDeclared || directoryOf(owner).isOwner(name)) continue;
      const teams = inheritedSources({ repo, owner }, name).filter(
        (each) => each.type === 'team' && reaches(each, role),
      );
      if (teams.length > 0)
        report({ login: name, message: `The direct grant of \`${name}\` is covered by ${describeSources(teams)}` });
    }
  },
});

const staleInvitation = defineAccessRule({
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

const writableDeployKey = defineAccessRule({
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

const unusedDeployKey = defineAccessRule({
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

const holding = ({ kind, name, actual }: AccessDifference): string =>
  `${kind === 'team' ? 'Team ' : ''}\`${name}\` holds ${describeStanding(actual)}`;

const drift = defineAccessRule({
  id: 'access/drift',
  summary: 'Teams and collaborators are as the policy declares them',
  explanation:
    "Compares direct grants, live invitations and teams with `access.repositories`. A list that is left out is not judged, nor is an archived repository. What the organization's owners and security managers inherit is never drift.",
  fix: 'Run `governance access apply`, or change the policy.',
  levels: levels('warning', 'error', 'error'),
  checkRepository({ repo, owner, declaration, report }) {
    if (repo.archived) return;
    requireNo(driftGap({ repo, owner }, declaration));
    const differences = differencesOf({ repo, owner }, declaration);
    for (const difference of differences) {
      const { cause, kind, name, declared } = difference;
      if (cause === 'expired' || cause === 'uncertain') continue;
      report({
        login: name,
        subject: `${kind} ${name}`,
        message: `${holding(difference)}, but ${declared ? `is declared with ${declared.role}` : 'is not declared'}`,
        fix: declared ? undefined : 'Declare it, or run `governance access apply --prune`.',
      });
    }
    if (differences.some(({ cause }) => cause === 'uncertain'))
      requireNo('An inherited role hides that of a direct grant. The token needs the scope admin:org.');
  },
});

const expiredGrant = defineAccessRule({
  id: 'access/expired-grant',
  summary: 'No grant outlasts its `expires` date',
  explanation: 'A declared grant holds through the day in its `expires`, in UTC. An invitation counts as a grant.',
  fix: 'Run `governance access apply`, or give it a later date.',
  levels: levels('warning', 'error', 'error'),
  checkRepository({ repo, owner, declaration, report }) {
    if (![...(declaration.teams ?? []), ...(declaration.collaborators ?? [])].some(({ since }) => since)) return;
    for (const difference of differencesOf({ repo, owner }, declaration)) {
      const { cause, kind, name, declared } = difference;
      const message = `${holding(difference)}, which expired on ${declared?.since ?? ''}`;
      if (cause === 'expired') report({ login: name, subject: `${kind} ${name}`, message });
    }
    requireNo(driftGap({ repo, owner }, declaration, { undeclared: false }));
  },
});

const twoFactor = defineAccessRule({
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

const baseRole = defineAccessRule({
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

export const ACCESS_RULES: readonly AccessRule[] = [
  outsideCollaborator,
  tooManyAdmins,
  noAdmin,
  redundantGrant,
  staleInvitation,
  writableDeployKey,
  unusedDeployKey,
  twoFactor,
  baseRole,
  drift,
  expiredGrant,
];
