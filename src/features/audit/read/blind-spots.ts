import { groupBy, isRecord } from '../../../base/collections.js';
import type { RepositoryListing } from '../../../github/list-repositories.js';
import type { RepositorySettings } from '../../../snapshot/settings.js';
import type { AuditedRepo } from '../audit-report.js';
import { cannotSee, type TokenBlindSpot, TOKEN_BLIND_SPOTS } from './answer.js';

const SENTENCES = new Map(
  (Object.keys(TOKEN_BLIND_SPOTS) as TokenBlindSpot[]).map((blindSpot) => [
    cannotSee(blindSpot),
    `The token cannot see ${TOKEN_BLIND_SPOTS[blindSpot].what} everywhere; it needs ${TOKEN_BLIND_SPOTS[blindSpot].needs}.`,
  ]),
);

const sentencesFor = (reasons: ReadonlySet<unknown>): string[] =>
  [...SENTENCES].flatMap(([reason, sentence]) => (reasons.has(reason) ? sentence : []));

/** What the token could not see of one repository, known before any rule has run. */
export function blindSpotsIn(settings: RepositorySettings): string[] {
  const reasons = Object.values(settings).map((value: unknown) => isRecord(value) && value.reason);
  return sentencesFor(new Set([...reasons, settings.protection.incomplete]));
}

/** What it could not see and a rule needed. */
export function blindSpotsOf(repos: readonly Pick<AuditedRepo, 'unknown'>[]): string[] {
  return sentencesFor(new Set(repos.flatMap(({ unknown }) => unknown.map(({ reason }) => reason))));
}

/** GitHub leaves out of a listing what the token may not see, and does not say so. */
export function unlistedIn({ all, whole }: RepositoryListing): string[] {
  return [...groupBy(all, ({ owner }) => owner)].flatMap(([owner, repositories]) => {
    if (!whole.includes(owner.toLowerCase())) return [];
    if (repositories.every(({ visibility }) => visibility === 'public'))
      return `The token sees no private repository of ${owner}. If there are some, they are not in this audit.`;
    return repositories.every(({ viewerPermission }) => viewerPermission === undefined)
      ? `The token is an App's or a workflow's, and sees only those private repositories of ${owner} that it was given.`
      : [];
  });
}
