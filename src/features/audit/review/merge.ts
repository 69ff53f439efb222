import { isDeepStrictEqual } from 'node:util';
import { compareText, groupBy, unique } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { listOf } from '../../../base/words.js';
import type { ScoreSettings } from '../../../findings/score.js';
import { SKIP_REASONS, type UnreadRepo } from '../../../github/selection.js';
import { joinRepairs } from '../repair/repair-report.js';
import type { ReportFile } from '../report/stored.js';
import type { StoredAudit } from './audit-review.js';
import { mergedHistory } from './history.js';
import { addWithheld } from './withhold.js';

const NAMED = 'the named repositories';
const HINT = 'Merge the reports of one run, each once.';
const byName = (a: { name: string }, b: { name: string }): number => compareText(a.name, b.name);

/** Joins the reports of one run. A missing shard or owner is named in `notRead`; a doubled one is an error. */
export function mergeAudits(files: readonly ReportFile[], expectedOwners: readonly string[] = []): StoredAudit {
  const ordered = files.toSorted(
    ({ audit: a }, { audit: b }) =>
      compareText(a.owners.join(), b.owners.join()) || (a.shard?.index ?? 0) - (b.shard?.index ?? 0),
  );
  const missing = missingParts(ordered, expectedOwners);
  refuseDoubledRepos(ordered);
  const audits = ordered.map(({ audit }) => audit);
  const skipped = SKIP_REASONS.map((reason) => [reason, audits.reduce((sum, each) => sum + each.skipped[reason], 0)]);
  const notRead = new Map(audits.flatMap((audit) => audit.notRead).map((repo) => [JSON.stringify(repo), repo]));
  const organizations = audits.flatMap((audit) => audit.organizations ?? []).sort(byName);
  const merged: StoredAudit = {
    schemaVersion: 1,
    generatedAt: audits.map(({ generatedAt }) => generatedAt).sort(compareText)[0] ?? '',
    owners: unique(audits.flatMap(({ owners }) => owners)).sort(compareText),
    filters: audits.every(({ filters }) => isDeepStrictEqual(filters, audits[0]?.filters))
      ? audits[0]?.filters
      : undefined,
    scoring: sharedScoring(ordered),
    repos: audits.flatMap(({ repos }) => repos).sort(byName),
    organizations: organizations.length > 0 ? organizations : undefined,
    skipped: Object.fromEntries(skipped) as StoredAudit['skipped'],
    notRead: [...notRead.values(), ...missing].sort(byName),
    notes: unique(audits.flatMap(({ notes }) => notes)).sort(compareText),
    repair: joinRepairs(audits.flatMap(({ repair }) => repair ?? [])),
    withheld: addWithheld(audits.map(({ withheld }) => withheld)),
  };
  return { ...merged, history: mergedHistory(audits, merged) };
}

function sharedScoring([first, ...rest]: readonly ReportFile[]): ScoreSettings {
  if (!first)
    throw new GovernanceError('There is no report to merge.', { hint: 'Check that the audits wrote theirs.' });
  const other = rest.find(({ audit }) => !isDeepStrictEqual(audit.scoring, first.audit.scoring));
  if (!other) return first.audit.scoring;
  throw new GovernanceError(`${first.path} and ${other.path} were scored by different policies.`, { hint: HINT });
}

function missingParts(files: readonly ReportFile[], expectedOwners: readonly string[]): UnreadRepo[] {
  const parts = files.flatMap(({ path, audit: { owners, shard } }) =>
    (owners.length === 0 && shard ? [NAMED] : owners).map((owner) => ({ path, owner, index: 1, total: 1, ...shard })),
  );
  const byOwner = groupBy(parts, ({ owner }) => owner.toLowerCase());
  const absentOwners = expectedOwners
    .filter((owner) => !byOwner.has(owner.toLowerCase()))
    .map((owner) => ({ name: `${owner}/*`, reason: 'no report of this owner was given' }));
  const absentShards = [...byOwner.values()].flatMap((shards) => {
    const [{ owner, total, path }] = shards;
    const other = shards.find((shard) => shard.total !== total);
    if (other) {
      const message = `The reports split ${owner} in different ways: ${path} in ${total}, and ${other.path} in ${other.total}.`;
      throw new GovernanceError(message, { hint: HINT });
    }
    const byIndex = groupBy(shards, ({ index }) => index);
    for (const [index, same] of byIndex) {
      if (same.length === 1) continue;
      const paths = listOf(same.map((shard) => shard.path));
      throw new GovernanceError(`Shard ${index}/${total} of ${owner} is doubled: ${paths}.`, { hint: HINT });
    }
    return Array.from({ length: total }, (_, offset) => offset + 1)
      .filter((index) => !byIndex.has(index))
      .map((index) => ({ name: `${owner === NAMED ? '*' : owner}/*`, reason: `shard ${index}/${total} is missing` }));
  });
  return [...absentOwners, ...absentShards];
}

function refuseDoubledRepos(files: readonly ReportFile[]): void {
  const seen = new Map<string, string>();
  for (const { path, audit } of files) {
    for (const { name, visibility } of audit.repos) {
      const first = seen.get(name.toLowerCase());
      const shown = visibility === 'public' ? name : 'A private repository';
      if (first !== undefined) throw new GovernanceError(`${shown} is in both ${first} and ${path}.`, { hint: HINT });
      seen.set(name.toLowerCase(), path);
    }
  }
}
