import type { Visibility } from '../../../github/selection.js';
import type { GrantedRole } from './roles.js';

// Plain data, so that a stored report can be compared with today's state. A part that could not be read is empty,
// and has its reason in `gaps`.

/** What a repository gives one person or team. */
export interface Grant extends GrantedRole {
  /** A login, or a team's slug. */
  name: string;
  /** GitHub told only the person's highest role, so the grant itself may be lower. */
  atMost?: true;
  /** A parent team has this role too, so the team may have no grant of its own. */
  inherited?: true;
  /** The team's access is set there, and the repository cannot end it. */
  grantedBy?: 'organization' | 'enterprise';
}

export interface Invitation {
  id: number;
  /** Null when GitHub does not say who was invited. */
  login: string | null;
  role: string;
  createdAt: string;
  ageDays: number;
  expired: boolean;
  url: string;
}

export interface DeployKey {
  id: number;
  title: string;
  readOnly: boolean;
  enabled: boolean;
  createdAt: string;
  lastUsed: string | null;
  addedBy: string | null;
}

export interface RepositoryAccess {
  /** `OWNER/REPO`. */
  name: string;
  visibility: Visibility;
  archived: boolean;
  /** Direct grants. */
  collaborators: Grant[];
  teams: Grant[];
  /** Roles in GitHub's own list that no source known to us explains. */
  unexplained: Grant[];
  invitations: Invitation[];
  deployKeys: DeployKey[];
  gaps: Partial<Record<'people' | 'teams' | 'invitations' | 'deployKeys', string>>;
}

export interface Team {
  slug: string;
  parent?: string;
  /** Without the members of its child teams. */
  members: string[];
}

/** A role on every repository, such as security manager. */
export interface OrganizationRole {
  name: string;
  role: string;
  users: string[];
  teams: string[];
}

export interface MemberInvitation {
  id: number;
  login: string | null;
  email: string | null;
  role: string;
}

export interface Owner {
  login: string;
  type: 'organization' | 'user';
  /** What every member has on every repository: a role, or `none`. */
  baseRole?: string;
  owners: string[];
  /** Owners included. */
  members: string[];
  teams: Team[];
  roles: OrganizationRole[];
  invitations: MemberInvitation[];
  withoutTwoFactor: string[];
  gaps: Partial<Record<'baseRole' | 'members' | 'teams' | 'roles' | 'invitations' | 'twoFactor', string>>;
}

/** All that decides who can reach one repository. */
export interface RepositoryWithOwner {
  repo: RepositoryAccess;
  owner: Owner;
}

export const loginKey = (name: string): string => name.toLowerCase();

export const sameName = (a: string | null | undefined, b: string): boolean => a?.toLowerCase() === loginKey(b);
