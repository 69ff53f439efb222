import { sameName, type RepositoryWithOwner } from './model.js';
import { grantOf } from './people.js';
import type { GrantedRole } from './roles.js';

export type GranteeKind = 'user' | 'team';

/** One person's or team's own grant or invitation, as opposed to inherited access. */
export interface DirectAccess extends GrantedRole {
  /** The id of the invitation, while it has not been accepted. */
  invitation?: number;
  expired?: true;
  atMost?: true;
  /** For a member of an organization. */
  teams?: string[];
}

/** The grant first, then live invitations, then expired ones. */
export function directAccessOf({ repo }: RepositoryWithOwner, kind: GranteeKind, name: string): DirectAccess[] {
  const grant = grantOf(kind === 'team' ? repo.teams : repo.collaborators, name);
  const invitations = repo.invitations
    .filter(({ login }) => kind === 'user' && sameName(login, name))
    .sort((a, b) => Number(a.expired) - Number(b.expired));
  return [
    ...(grant && !grant.inherited && !grant.grantedBy
      ? [{ role: grant.role, level: grant.level, atMost: grant.atMost }]
      : []),
    ...invitations.map(({ id, role, expired }) => ({ role, invitation: id, expired: expired || undefined })),
  ];
}

export function describeStanding(standing: DirectAccess | null): string {
  if (!standing) return 'nothing';
  const { role, invitation, expired, atMost } = standing;
  if (invitation !== undefined) return `${role} (${expired ? 'invitation expired' : 'invited'})`;
  return atMost ? `at most ${role}` : role;
}
