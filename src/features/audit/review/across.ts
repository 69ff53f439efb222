import { compareText, groupBy, unique } from '../../../base/collections.js';
import { COMMUNITY_KINDS, STARTER_RULES } from '../../../rules/community/kinds.js';
import type { AcrossRepos, RepoFinding, SharedFile, StoredAudit, StoredRepo } from './audit-review.js';

export const MIN_SHARING = 3;
const EXPIRY_NOTICE_MS = 30 * 24 * 3600 * 1000;

const INHERITABLE = [...STARTER_RULES].filter(([, key]) => COMMUNITY_KINDS[key].inheritable);

export const ownerOf = (repo: string): string => repo.split('/', 1)[0] ?? repo;

/** `open` is the findings under review. */
export function acrossRepos({ repos, generatedAt }: StoredAudit, open: readonly RepoFinding[]): AcrossRepos {
  return {
    sharedFiles: sharedFiles(repos, open),
    overrides: repos.flatMap(({ name, overrides }) => overrides.map((override) => ({ repo: name, ...override }))),
    expiringWaivers: expiringWaivers(repos, generatedAt),
    suiteVersions: suiteVersions(repos),
  };
}

function sharedFiles(repos: readonly StoredRepo[], open: readonly RepoFinding[]): SharedFile[] {
  const reported = new Set(open.map(({ repo, rule }) => `${repo} ${rule}`));
  return [...groupBy(repos, ({ name }) => ownerOf(name))].flatMap(([owner, owned]) =>
    INHERITABLE.flatMap(([rule, file]) => {
      // If some repositories inherit it, the owner's default exists, and something in the others overrides it.
      if (owned.some(({ files }) => files[file]?.status === 'inherited')) return [];
      const lacking = owned
        .filter(({ name, files }) => files[file]?.status === 'missing' && reported.has(`${name} ${rule}`))
        .map(({ name }) => name);
      if (lacking.length < MIN_SHARING) return [];
      return { rule, file, repo: `${owner}/.github`, path: COMMUNITY_KINDS[file].usualPath, repos: lacking };
    }),
  );
}

function expiringWaivers(repos: readonly StoredRepo[], now: string): AcrossRepos['expiringWaivers'] {
  const horizon = new Date(Date.parse(now) + EXPIRY_NOTICE_MS).toISOString().slice(0, 10);
  const uses = repos.flatMap(({ name, waivers }) =>
    waivers.flatMap(({ rule, reason, expires, expired, origin, matches }) =>
      expires !== undefined && expires <= horizon && matches > 0
        ? { name, waiver: { expires, rule, reason, expired, origin } }
        : [],
    ),
  );
  return [...groupBy(uses, ({ waiver }) => JSON.stringify(waiver))]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, same]) => ({ ...same[0].waiver, repos: unique(same.map(({ name }) => name)) }));
}

function suiteVersions(repos: readonly StoredRepo[]): AcrossRepos['suiteVersions'] {
  const calls = repos.flatMap(({ name, suite }) =>
    (suite.length > 0 ? unique(suite.map(({ ref }) => ref)) : [null]).map((ref) => ({ ref, name })),
  );
  return [...groupBy(calls, ({ ref }) => ref)]
    .map(([ref, callers]) => ({ ref, repos: callers.map(({ name }) => name) }))
    .sort((a, b) => b.repos.length - a.repos.length);
}
