import { isDeepStrictEqual } from 'node:util';
import { compareText, groupBy, isDefined, unique } from '../../../base/collections.js';
import { digestOf } from '../../../changes/branch/seal.js';
import { tally } from '../../../findings/finding.js';
import { DIMENSIONS, methodOf } from '../../../findings/score.js';
import { type HistoryCounts, type HistoryPoint, isPartial, type StoredAudit, type StoredRepo } from './audit-review.js';
import { withholdPrivate } from './withhold.js';

// A report holds the points of the reports before it. Its own is derived, so shards and withholding cannot put it wrong.

/** Two years of weekly runs. */
export const MOST_POINTS = 104;
/** The shards of one run start within this time. */
const ONE_RUN_MS = 12 * 3600 * 1000;

type Scope = Pick<HistoryPoint, 'owners' | 'shard'>;

const scopeOf = ({ owners, shard }: Scope): string =>
  JSON.stringify([owners, shard?.index, shard?.total]).toLowerCase();

function countsOf(repos: readonly StoredRepo[]): HistoryCounts {
  const scores = repos.flatMap(({ score }) => score ?? []);
  const { error, warning } = tally(repos.flatMap(({ findings }) => findings));
  const scoreSum = scores.reduce((sum, score) => sum + score, 0);
  return { repos: repos.length, scored: scores.length, scoreSum, errors: error, warnings: warning };
}

function pointOf(audit: StoredAudit): HistoryPoint {
  const { generatedAt: at, owners, shard, repos, scoring, withheld } = audit;
  const shown = withholdPrivate(audit);
  const [counts, inPublic] = [countsOf(repos), countsOf(shown.repos)];
  const way = [unique(repos.map(methodOf)).sort(), DIMENSIONS.map((name) => scoring.weights[name]), shown.filters];
  return {
    at,
    owners,
    ...(shard && { shard }),
    scoredBy: repos.length > 0 ? digestOf(way) : '',
    ...(isPartial(audit) && { partial: true }),
    ...(withheld?.repos && { withheld: true }),
    counts,
    ...(!isDeepStrictEqual(counts, inPublic) && { inPublic }),
  };
}

/** Oldest first, each once, and only what came before `audit`. A whole report has no use for the points of shards. */
function bounded(points: readonly HistoryPoint[], audit: StoredAudit): HistoryPoint[] | undefined {
  const kept = points.filter(
    (point) => point.at < audit.generatedAt && (!point.shard || scopeOf(point) === scopeOf(audit)),
  );
  const once = new Map(kept.map((point) => [`${point.at} ${scopeOf(point)}`, point]));
  return once.size > 0 ? [...once.values()].sort((a, b) => compareText(a.at, b.at)).slice(-MOST_POINTS) : undefined;
}

/** The history that `audit` holds, with that of `previous` and `previous` itself. */
export const historyAfter = (audit: StoredAudit, previous: StoredAudit | undefined): HistoryPoint[] | undefined =>
  bounded([...(audit.history ?? []), ...(previous ? [...(previous.history ?? []), pointOf(previous)] : [])], audit);

/** The points that are of all of `audit`, ending with its own. A shard only passes on those of whole reports. */
export const seriesOf = (audit: StoredAudit): HistoryPoint[] => [
  ...(audit.history ?? []).filter(({ shard }) => Boolean(shard) === Boolean(audit.shard)),
  pointOf(audit),
];

/** Whether a difference between two points can be put down to the repositories. */
export const isComparable = (a: HistoryPoint, b: HistoryPoint): boolean =>
  a.scoredBy === b.scoredBy && a.withheld === b.withheld && scopeOf(a) === scopeOf(b);

/** The parts' own points are added up, run by run. Points that they were all handed are kept as they are. */
export function mergedHistory(parts: readonly StoredAudit[], merged: StoredAudit): HistoryPoint[] | undefined {
  const all = parts.flatMap(({ history = [] }) => history);
  const copies = groupBy(all, (point) => JSON.stringify(point));
  const isOwn = (point: HistoryPoint, part: StoredAudit): boolean =>
    scopeOf(point) === scopeOf(part) && copies.get(JSON.stringify(point))?.length === 1;
  const own = parts.map((part) => (part.history ?? []).filter((point) => isOwn(point, part)));
  const sums: HistoryPoint[] = [];
  for (;;) {
    const latest = own.map((points) => points.at(-1)).filter(isDefined);
    if (latest.length === 0) break;
    const newest = Math.max(...latest.map(({ at }) => Date.parse(at)));
    const run = own.flatMap((points) =>
      newest - Date.parse(points.at(-1)?.at ?? '') <= ONE_RUN_MS ? (points.pop() ?? []) : [],
    );
    sums.push(sumOf(run, merged, run.length < (run[0]?.shard?.total ?? 1) || run.length < parts.length));
  }
  const handed = parts.flatMap((part) => (part.history ?? []).filter((point) => !isOwn(point, part)));
  return bounded([...sums, ...handed], merged);
}

function sumOf(points: readonly HistoryPoint[], { owners }: Scope, lacksPart: boolean): HistoryPoint {
  const add = (all: HistoryCounts[]): HistoryCounts => {
    const total = (key: keyof HistoryCounts): number => all.reduce((sum, counts) => sum + counts[key], 0);
    const [repos, scored, scoreSum] = [total('repos'), total('scored'), total('scoreSum')];
    return { repos, scored, scoreSum, errors: total('errors'), warnings: total('warnings') };
  };
  return {
    at: points.map(({ at }) => at).sort(compareText)[0] ?? '',
    owners,
    scoredBy: unique(points.map(({ scoredBy }) => scoredBy).filter(Boolean)).join(),
    ...((lacksPart || points.some(({ partial }) => partial)) && { partial: true }),
    ...(points.some(({ withheld }) => withheld) && { withheld: true }),
    counts: add(points.map(({ counts }) => counts)),
    ...(points.some(({ inPublic }) => inPublic) && {
      inPublic: add(points.map(({ counts, inPublic = counts }) => inPublic)),
    }),
  };
}
