import { groupBy } from '../../../base/collections.js';
import { repositoryMatcher } from '../../../base/glob.js';
import { parseRepositoryName } from '../../../base/repository-name.js';
import { isExpired } from '../../../engine/waivers.js';
import type { Policy } from '../../../policy/policy.js';
import type { DeclaredLists } from '../../../policy/sections/access.js';
import { loginKey } from './model.js';
import { normalRole } from './roles.js';

export const CUSTOM_PREFIX = 'custom:';

export interface DeclaredGrant {
  name: string;
  role: string;
  expires?: string;
  expired: boolean;
  /** When this entry expired, or another for the same name that has given way to it. */
  since?: string;
}

/** A list that is absent is not managed. */
export type AccessDeclaration = Partial<Record<keyof DeclaredLists, DeclaredGrant[]>>;

export const declaredGlobs = (policy: Policy): string[] => Object.keys(policy.merged('access').repositories ?? {});

/**
 * What the policy declares for each `OWNER/REPO`. The lists of all matching globs add up. For one name the last
 * entry wins, but an expired entry gives way to any that still holds.
 */
export function accessDeclarationsOf(policy: Policy, now: Date): (repository: string) => AccessDeclaration {
  const entries = Object.entries(policy.merged('access').repositories ?? {}).map(([glob, lists]) => ({
    matches: repositoryMatcher([glob]),
    lists,
  }));
  return (repository) => {
    const name = parseRepositoryName(repository);
    const matching = entries.filter(({ matches }) => matches(name)).map(({ lists }) => lists);
    const combine = (key: keyof DeclaredLists): DeclaredGrant[] | undefined => {
      if (!matching.some((lists) => lists[key])) return undefined;
      const grants = matching.flatMap((lists) => (lists[key] ?? []).map((entry) => toGrant(entry, now)));
      const ordered = [...grants.filter(({ expired }) => expired), ...grants.filter(({ expired }) => !expired)];
      return [...groupBy(ordered, ({ name }) => loginKey(name)).values()].map(([first, ...rest]) => ({
        ...(rest.at(-1) ?? first),
        since: first.expired ? first.expires : undefined,
      }));
    };
    return { teams: combine('teams'), collaborators: combine('collaborators') };
  };
}

function toGrant(entry: NonNullable<DeclaredLists[keyof DeclaredLists]>[number], now: Date): DeclaredGrant {
  const full = typeof entry === 'string' ? { login: entry } : entry;
  const { role = 'read', expires } = full;
  return {
    name: 'login' in full ? full.login.replace(/^@/, '') : full.team,
    role: normalRole(role.startsWith(CUSTOM_PREFIX) ? role.slice(CUSTOM_PREFIX.length) : role),
    expires,
    expired: isExpired(full, now),
  };
}
