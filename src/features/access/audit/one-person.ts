import { GovernanceError } from '../../../base/errors.js';
import { parseWho } from '../../../base/people-input.js';
import type { GitHubClient } from '../../../github/client.js';
import { resolvePerson } from '../../../github/people.js';
import { directoryOf } from '../../../rules/access/model/directory.js';
import { sameName } from '../../../rules/access/model/model.js';
import type { AccessReport, AuditedOwner, AuditedRepository } from './report.js';

/** Throws for a mistyped login, which would otherwise be reported as having no access. */
export async function loginOf(client: GitHubClient, who: string): Promise<string> {
  const [input = '', ...others] = parseWho([who]);
  if (others.length > 0)
    throw new GovernanceError(`"${who}" is more than one person.`, { hint: 'Give one login or email address.' });
  const { login, note = '' } = await resolvePerson(client, input);
  if (login !== null) return login;
  throw new GovernanceError(`"${who}" was not found. ${note}`, { hint: 'Give the login of the account.' });
}

/** Narrows a report to what one person can reach or was invited to, and the deploy keys that they added. */
export function narrowTo(user: string, report: AccessReport): AccessReport {
  const is = (login: string | null | undefined): boolean => sameName(login, user);
  const repos = report.repos.map((repo): AuditedRepository => ({
    ...repo,
    collaborators: repo.collaborators.filter(({ name }) => is(name)),
    unexplained: repo.unexplained.filter(({ name }) => is(name)),
    invitations: repo.invitations.filter(({ login }) => is(login)),
    deployKeys: repo.deployKeys.filter(({ addedBy }) => is(addedBy)),
    findings: repo.findings.filter(({ login }) => is(login)),
  }));
  const owners = report.owners.map((owner): AuditedOwner => {
    const directory = directoryOf(owner);
    const joined = directory.teamsOf(user).flatMap((slug) => directory.lineOf(slug));
    return {
      ...owner,
      owners: owner.owners.filter(is),
      members: owner.members.filter(is),
      teams: owner.teams
        .filter(({ slug }) => joined.includes(slug))
        .map((team) => ({ ...team, members: team.members.filter(is) })),
      roles: owner.roles.map((role) => ({ ...role, users: role.users.filter(is) })),
      invitations: owner.invitations.filter(({ login }) => is(login)),
      withoutTwoFactor: owner.withoutTwoFactor.filter(is),
      findings: owner.findings.filter(({ login }) => is(login)),
    };
  });
  const matters = ({ access, invitations, deployKeys, findings, gaps }: AuditedRepository): boolean =>
    access.length + invitations.length + deployKeys.length + findings.length > 0 || gaps.people !== undefined;
  const changes = report.changes?.filter(({ type, name }) => type === 'person' && is(name));
  return { ...report, user, owners, repos: repos.filter(matters), findings: [], changes };
}
