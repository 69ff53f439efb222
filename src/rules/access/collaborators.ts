import { count, listOf } from '../../base/words.js';
import { levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { directoryOf } from './model/directory.js';
import { sameName } from './model/model.js';
import { adminsOf, describeSources, inheritedSources } from './model/people.js';
import { isCustom, reaches, ROLES } from './model/roles.js';
import { defineAccessRule, requireNo } from './rule.js';

export const outsideCollaborator = defineAccessRule({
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

export const tooManyAdmins = defineAccessRule({
  id: 'access/too-many-admins',
  summary: 'Few people administer a repository',
  explanation:
    "An admin can delete the repository, lift its protection and let others in. Admins through teams count; the organization's owners do not.",
  fix: 'Give those who do not manage access or security the maintain role instead.',
  levels: levels('info', 'warning', 'error'),
  options: { max: ruleOption.integer('How many admins are allowed.', 5) },
  checkRepository({ repo, owner, options, report }) {
    requireNo(owner.gaps.members);
    const admins = adminsOf({ repo, owner }).map((login) => `\`${login}\``);
    if (admins.length > options.max)
      report({
        message: `${count(admins.length, 'admin')}, more than ${options.max}: ${listOf(admins.sort(), { limit: 10 })}`,
      });
    requireNo(repo.gaps.people);
  },
});

export const noAdmin = defineAccessRule({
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

export const redundantGrant = defineAccessRule({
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
