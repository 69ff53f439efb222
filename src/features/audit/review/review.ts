import { count } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { isNew, tally } from '../../../findings/finding.js';
import { BANDS, methodOf } from '../../../findings/score.js';
import { acrossRepos } from './across.js';
import { gapsOf, rankActions } from './actions.js';
import {
  type AuditMode,
  type AuditReview,
  isPartial,
  judgedIn,
  meanOf,
  type RankedAction,
  type ReviewedAudit,
  type StoredAudit,
  type StoredRepo,
  type Totals,
  type Trend,
  weeklyTrend,
  worstFirst,
} from './audit-review.js';
import { compare } from './compare.js';
import { historyAfter } from './history.js';
import { teamStandings } from './teams.js';

export interface ReviewOptions {
  mode: AuditMode;
  previous?: StoredAudit;
  rules: readonly RuleInfo[];
}

/** Says what an audit's findings amount to, and what to do first. */
export function reviewAudit(audit: StoredAudit, { mode, previous, rules }: ReviewOptions): ReviewedAudit {
  const repos = worstFirst(audit.repos);
  const trend = previous && trendOf(audit, previous, rules);
  const weekly = weeklyTrend({ mode, trend });
  const rank = new Map(repos.map(({ name }, index) => [name, index]));
  const open =
    weekly?.regressed.concat(weekly.revealed).sort((a, b) => (rank.get(a.repo) ?? 0) - (rank.get(b.repo) ?? 0)) ??
    judgedIn({ ...audit, repos }).flatMap(({ name, findings }) =>
      findings.filter(isNew).map((finding) => ({ repo: name, ...finding })),
    );
  const across = acrossRepos(audit, open);
  const actions = rankActions({ open, repos, sharedFiles: across.sharedFiles, rules, scope: audit });
  const review: AuditReview = {
    mode,
    totals: auditTotals(audit),
    trend,
    teams: teamStandings(repos, trend),
    gaps: gapsOf(open),
    ...across,
    actions,
    ...decide(audit, actions, weekly ? 'Nothing regressed' : 'There is no open finding'),
  };
  return { ...audit, history: historyAfter(audit, previous), review };
}

function decide(
  audit: StoredAudit,
  actions: RankedAction[],
  allClear: string,
): Pick<AuditReview, 'decision' | 'rationale'> {
  const due = actions.filter(({ decision }) => decision === 'apply').length;
  if (due > 0) return { decision: 'apply', rationale: `${count(due, 'action is', 'actions are')} worth taking now.` };
  if (actions.length > 0) return { decision: 'defer', rationale: 'Nothing that is left is urgent.' };
  if (isPartial(audit)) return { decision: 'defer', rationale: `${allClear} in what was read, but not all was read.` };
  if (audit.withheld?.worst)
    return { decision: 'defer', rationale: `${allClear} in what is shown, but what is withheld has findings.` };
  if (audit.repos.length === 0) return { decision: 'no change', rationale: 'There is no repository to show.' };
  const hasUnknown = judgedIn(audit).some(({ unknown }) => unknown.length > 0);
  return { decision: 'no change', rationale: `${allClear}${hasUnknown ? ' in what could be checked' : ''}.` };
}

export function distributionOf(repos: readonly StoredRepo[]): number[] {
  const tenths = repos.flatMap(({ score }) => (score === null ? [] : Math.min(9, Math.floor(score / 10))));
  return Array.from({ length: 10 }, (_, tenth) => tenths.filter((each) => each === tenth).length);
}

function auditTotals(audit: StoredAudit): Totals {
  const { repos } = audit;
  const bands = BANDS.map((band) => [band, repos.filter((repo) => repo.band === band).length]);
  return {
    repos: repos.length,
    average: meanOf(repos.flatMap(({ score }) => score ?? [])),
    bands: Object.fromEntries(bands) as Totals['bands'],
    distribution: distributionOf(repos),
    findings: tally(judgedIn(audit).flatMap(({ findings }) => findings)),
    unknown: judgedIn(audit).reduce((sum, { unknown }) => sum + unknown.length, 0),
  };
}

const keyOf = ({ name }: { name: string }): string => name.toLowerCase();

function trendOf(current: StoredAudit, previous: StoredAudit, rules: readonly RuleInfo[]): Trend {
  const ofSettings = new Set(rules.filter((rule) => 'needs' in rule && rule.needs === 'settings').map(({ id }) => id));
  const earlier = new Map(previous.repos.map((repo) => [keyOf(repo), repo]));
  const pairs = current.repos.flatMap((repo) => {
    const before = earlier.get(keyOf(repo));
    if (!before) return [];
    const isAlike = methodOf(repo) === methodOf(before);
    return { repo, before, isAlike, was: isAlike ? before.score : null, ...compare(repo, before, ofSettings) };
  });
  const organizations = (current.organizations ?? []).map((now) => {
    const before = previous.organizations?.find((each) => keyOf(each) === keyOf(now));
    return compare(now, before ?? { ...now, findings: [], checked: {} }, ofSettings);
  });
  const compared = [...organizations, ...pairs];
  const added = current.repos.filter((repo) => !earlier.has(keyOf(repo)));
  const present = new Set([...current.repos, ...current.notRead].map(keyOf));
  const isGone = (repo: StoredRepo): boolean =>
    !current.shard && !present.has(keyOf(repo)) && !present.has(keyOf(repo).replace(/\/.*/, '/*'));
  return {
    since: previous.generatedAt,
    scores: Object.fromEntries(pairs.map(({ repo, was }) => [repo.name, was])),
    change: meanOf(pairs.flatMap(({ repo, was }) => (repo.score === null || was === null ? [] : repo.score - was))),
    scoredDifferently: pairs.filter(({ isAlike }) => !isAlike).length,
    distribution: distributionOf(pairs.map(({ repo, before, isAlike }) => (isAlike ? before : repo))),
    regressed: compared.flatMap(({ regressed }) => regressed),
    recovered: compared.flatMap(({ recovered }) => recovered),
    revealed: compared.flatMap(({ revealed }) => revealed),
    added: added.length,
    removed: previous.repos.filter(isGone).length,
    firstSeen:
      added.flatMap(({ findings }) => findings.filter(isNew)).length +
      compared.reduce((sum, { firstSeen }) => sum + firstSeen, 0),
    eased: pairs.flatMap(({ repo, before }) => {
      const conditions = (before.tightenedBy ?? []).filter((each) => !repo.tightenedBy?.includes(each));
      return conditions.length > 0 ? { repo: repo.name, conditions } : [];
    }),
  };
}
