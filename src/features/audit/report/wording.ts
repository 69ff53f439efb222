import { groupBy } from '../../../base/collections.js';
import { count, countRepositories, listOf, listOfNames } from '../../../base/words.js';
import { BANDS, DIMENSION_TITLES, DIMENSIONS, methodOf, SCORE_METHOD } from '../../../findings/score.js';
import { SKIP_REASONS } from '../../../github/selection.js';
import { whyLeftOut } from '../../../report/score-page.js';
import { PULL_REQUEST_STATES, type PullRequestState } from '../repair/repair-report.js';
import type { RankedAction, ReviewedAudit, StoredRepo } from '../review/audit-review.js';
import { repairNotes } from './repairs.js';

// What the terminal, the summary and the dashboard all say. It is plain text with names in backticks.

const CHART_WIDTH = 30;

export const some = (names: readonly string[]): string => listOf(names, { limit: names.length === 4 ? 4 : 3 });

export const signed = (change: number): string => (change > 0 ? `+${change}` : String(change));

export const dayOf = (time: string): string => time.slice(0, 10);

export const rangeOf = (tenth: number): { from: number; to: number } => ({
  from: tenth * 10,
  to: tenth === 9 ? 100 : tenth * 10 + 9,
});

export const BAND_TONES = { compliant: 'good', partial: 'warn', 'non-compliant': 'bad' } as const;

/** How many maintenance pull requests are in each state that occurs. */
export const maintenanceTotals = (repos: readonly StoredRepo[]): { state: PullRequestState; amount: number }[] =>
  PULL_REQUEST_STATES.flatMap((state) => {
    const amount = repos.filter(({ maintenance }) => maintenance?.state === state).length;
    return amount > 0 ? { state, amount } : [];
  });

export function titleOf({ owners, repos, shard, review }: ReviewedAudit): string {
  const scope =
    owners.length > 0 ? some(owners) : repos.length === 1 ? repos[0]?.name : countRepositories(repos.length);
  const share = shard ? `, shard ${shard.index}/${shard.total}` : '';
  return `${review.mode === 'weekly' ? 'Weekly health' : 'Health'} of ${scope ?? ''}${share}`;
}

export function auditHeadline({ review: { totals, trend } }: ReviewedAudit): string {
  if (totals.average === null) return `${countRepositories(totals.repos)}, none with a score.`;
  const change = trend && trend.change !== null ? ` (${signed(trend.change)} since ${dayOf(trend.since)})` : '';
  const bands = BANDS.map((band) => `${totals.bands[band]} ${band}`).join(', ');
  return `${countRepositories(totals.repos)}, average score ${totals.average}${change}: ${bands}.`;
}

export function auditNotes({
  notes,
  notRead,
  skipped,
  withheld,
  repos,
  repair,
  review: { trend },
}: ReviewedAudit): string[] {
  const skips = SKIP_REASONS.filter((reason) => skipped[reason] > 0).map((reason) => `${skipped[reason]} ${reason}`);
  const former = repos.filter((repo) => methodOf(repo) < SCORE_METHOD).length;
  const leftOut = DIMENSIONS.flatMap((name) =>
    [...groupBy(repos, (repo) => whyLeftOut(repo, name))].flatMap(([why, members]) =>
      why
        ? `${DIMENSION_TITLES[name]} is left out of the score of ${countRepositories(members.length)}, as ${why}.`
        : [],
    ),
  );
  return [
    ...(repair ? repairNotes(repair, repos) : []),
    ...[...groupBy(notRead, ({ reason }) => reason)].map(
      ([reason, unread]) =>
        `The report is partial. Not read: ${some(unread.map(({ name }) => name))} (${reason.replace(/\.$/, '')}).`,
    ),
    withheld?.notRead && `The report is partial. Not read: ${countRepositories(withheld.notRead)} that may be private.`,
    withheld?.repos &&
      `Withheld, as others can read this report: ${count(withheld.repos, 'private repository', 'private repositories')}${withheld.worst ? `, whose worst finding is at ${withheld.worst} level` : ''}. \`show-private\` includes them.`,
    !trend && 'There is no previous report to compare with, so everything is shown.',
    trend && trend.added + trend.removed > 0 && `Repositories since then: ${trend.added} added, ${trend.removed} gone.`,
    trend?.firstSeen &&
      `Not counted as regressed: ${count(trend.firstSeen, 'finding')} that the previous report did not check for, or that a repair brought to light.`,
    trend?.scoredDifferently &&
      `The previous report scored ${countRepositories(trend.scoredDifferently)} ${former > 0 ? 'another' : 'the old'} way, so no change of score is shown there.`,
    former > 0 &&
      `${countRepositories(former)} here ${former === 1 ? 'was' : 'were'} scored the old way, which cannot be compared with today's. A new audit scores them again.`,
    ...[...groupBy(trend?.eased ?? [], ({ conditions }) => listOfNames(conditions))].map(
      ([conditions, eased]) =>
        `No longer held to what ${conditions} asks, which a repository's admins can edit: ${some(eased.map(({ repo }) => repo))}.`,
    ),
    skips.length > 0 && `Skipped: ${skips.join(', ')}.`,
    ...leftOut,
    ...notes,
  ].filter((note) => typeof note === 'string');
}

/** The score distribution as lines of text, from the best scores down to the worst that there are. */
export function chartOf({ review: { totals, trend } }: ReviewedAudit): string {
  const tallest = Math.max(...totals.distribution);
  const lowest = totals.distribution.findIndex((now, tenth) => now + (trend?.distribution[tenth] ?? 0) > 0);
  if (totals.repos < 2 || tallest === 0) return '';
  const lines = totals.distribution.map((now, tenth) => {
    const { from, to } = rangeOf(tenth);
    const change = trend ? now - (trend.distribution[tenth] ?? 0) : 0;
    const bar = '█'.repeat(Math.ceil((CHART_WIDTH * now) / tallest));
    return `${`${from}–${to}`.padStart(6)} │${bar} ${now}${change === 0 ? '' : ` (${signed(change)})`}`;
  });
  return lines.slice(lowest).reverse().join('\n');
}

export const PREVIEW = 'Preview';

export const auditFacts = ({
  evidence,
  owners,
  change,
  command,
  verify,
}: RankedAction): [label: string, text: string][] => [
  ['Evidence', evidence.join('\n')],
  ['Owner', some(owners)],
  ['Change', change],
  ...(command === undefined ? [] : [[PREVIEW, `\`${command}\``] satisfies [string, string]]),
  ['Verify', verify],
];
