import { count } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { isNew } from '../../../findings/finding.js';
import { acrossRepos } from './across.js';
import { gapsOf, rankActions } from './actions.js';
import {
  isPartial,
  type AuditMode,
  type RankedAction,
  type AuditReview,
  type ReviewedAudit,
  type StoredAudit,
  weeklyTrend,
  worstFirst,
} from './audit-review.js';
import { auditTotals } from './totals.js';
import { trendOf } from './trend.js';

export interface ReviewOptions {
  mode: AuditMode;
  previous?: StoredAudit;
  rules: readonly RuleInfo[];
}

/** Says what an audit's findings amount to, and what to do first. */
export function reviewAudit(audit: StoredAudit, { mode, previous, rules }: ReviewOptions): ReviewedAudit {
  const repos = worstFirst(audit.repos);
  const trend = previous && trendOf(audit, previous);
  const weekly = weeklyTrend({ mode, trend });
  const rank = new Map(repos.map(({ name }, index) => [name, index]));
  const open =
    weekly?.regressed.toSorted((a, b) => (rank.get(a.repo) ?? 0) - (rank.get(b.repo) ?? 0)) ??
    repos.flatMap(({ name, findings }) => findings.filter(isNew).map((finding) => ({ repo: name, ...finding })));
  const across = acrossRepos(audit, open);
  const actions = rankActions({ open, repos, sharedFiles: across.sharedFiles, rules });
  const review: AuditReview = {
    mode,
    totals: auditTotals(repos),
    trend,
    gaps: gapsOf(open),
    ...across,
    actions,
    ...decide(audit, actions, weekly ? 'Nothing regressed' : 'There is no open finding'),
  };
  return { ...audit, review };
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
  const hasUnknown = audit.repos.some(({ unknown }) => unknown.length > 0);
  return { decision: 'no change', rationale: `${allClear}${hasUnknown ? ' in what could be checked' : ''}.` };
}
