import type { Owner } from '../../../rules/access/model/model.js';
import { describeSources } from '../../../rules/access/model/people.js';
import type { GrantedRole } from '../../../rules/access/model/roles.js';
import type { AccessReport, AuditedRepository } from './report.js';

/** One line of a report: someone or something that can reach a repository, or is invited to. */
export interface AccessHolder extends GrantedRole {
  type: 'member' | 'outside collaborator' | 'person' | 'team' | 'group' | 'invitation' | 'deploy key';
  name: string;
  via: string[];
  detail: string;
}

export function holdersOf(repo: AuditedRepository, { folded, user, owners }: AccessReport): AccessHolder[] {
  const owner = owners.find(({ login }) => repo.name.startsWith(`${login}/`));
  return [
    ...repo.access.map(({ login, role, level, via, sources, outside }): AccessHolder => {
      const type = outside === undefined ? 'person' : outside ? 'outside collaborator' : 'member';
      return { type, name: login, role, level, via, detail: describeSources(sources) };
    }),
    ...repo.teams
      .filter(({ inherited }) => !inherited && user === undefined)
      .map(({ name, role, level, grantedBy }): AccessHolder => {
        const detail = grantedBy ? `granted by the ${grantedBy}` : '';
        return { type: 'team', name, role, level, via: [grantedBy ?? 'direct'], detail };
      }),
    ...(folded && owner ? groupsOf(owner) : []),
    ...repo.invitations.map(({ login, role, ageDays, expired }): AccessHolder => {
      const detail = `${expired ? 'expired' : 'pending'}, ${ageDays} d old`;
      return { type: 'invitation', name: login ?? '(unnamed)', role, via: [], detail };
    }),
    ...repo.deployKeys.map(({ title, readOnly, enabled, lastUsed }): AccessHolder => {
      const detail = `${enabled ? '' : 'disabled, '}${lastUsed === null ? 'never used' : `last used ${lastUsed.slice(0, 10)}`}`;
      return { type: 'deploy key', name: title, role: readOnly ? 'read' : 'write', via: [], detail };
    }),
  ];
}

function groupsOf({ login, baseRole = 'none', roles }: Owner): AccessHolder[] {
  const group = (name: string, role: string, via: string): AccessHolder => ({
    type: 'group',
    name,
    role,
    via: [via],
    detail: '',
  });
  return [
    group(`owners of ${login}`, 'admin', 'owner'),
    ...roles.map(({ name, role }) => group(`${name} of ${login}`, role, `organization-role:${name}`)),
    ...(baseRole === 'none' ? [] : [group(`members of ${login}`, baseRole, 'base')]),
  ];
}
