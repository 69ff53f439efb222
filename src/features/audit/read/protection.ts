import { compareText, unique } from '../../../base/collections.js';
import { nodesOf } from '../../../github/repositories-query.js';
import type { Protection, RequiredCheck } from '../../../snapshot/settings.js';
import { type RepositoryAnswer, cannotSee } from './answer.js';
import type { ProtectionNode } from './query.js';

const NOT_TOLD: ProtectionNode = { rules: null, branchProtectionRule: null, refUpdateRule: null };

/** `seesClassic` says that a missing classic rule is absent, and not just hidden. */
export function protectionOf(answer: RepositoryAnswer, seesClassic: boolean): Protection {
  const branch = answer.part('protection')?.defaultBranchRef ?? NOT_TOLD;
  const sources = [...fromRulesets(branch), ...fromClassic(branch)];
  const checks = new Map(
    sources.flatMap(({ requiredChecks }) => requiredChecks).map((check) => [check.context, check]),
  );
  return {
    rules: unique(sources.flatMap(({ rules }) => rules)).sort(compareText),
    approvals: Math.max(0, ...sources.map(({ approvals }) => approvals)),
    codeOwnerReview: sources.some(({ codeOwnerReview }) => codeOwnerReview),
    requiredChecks: [...checks.values()].sort((a, b) => compareText(a.context, b.context)),
    incomplete:
      answer.problem('rulesets', 'protection', 'defaultBranchRef', 'rules') ??
      (branch.rules?.pageInfo?.hasNextPage ? 'the default branch has more than 100 rules' : undefined) ??
      answer.problem('classic', 'protection', 'defaultBranchRef', 'branchProtectionRule') ??
      (seesClassic || branch.branchProtectionRule ? undefined : cannotSee('classic')),
  };
}

function fromRulesets({ rules }: ProtectionNode): Protection[] {
  return nodesOf(rules).map(({ type, parameters }) => ({
    rules: [type.toLowerCase()],
    approvals: parameters?.requiredApprovingReviewCount ?? 0,
    codeOwnerReview: parameters?.requireCodeOwnerReview ?? false,
    requiredChecks: (parameters?.requiredStatusChecks ?? []).map(({ context, integrationId }) => ({
      context,
      appId: integrationId ?? undefined,
    })),
  }));
}

function fromClassic({ branchProtectionRule: full, refUpdateRule: shown }: ProtectionNode): Protection[] {
  const classic = full ?? shown;
  if (!classic) return [];
  const requiresReviews = full ? full.requiresApprovingReviews : (classic.requiredApprovingReviewCount ?? 0) > 0;
  const requiredChecks: RequiredCheck[] = full
    ? ((full.requiresStatusChecks && full.requiredStatusChecks) || []).map(({ context, app }) => ({
        context,
        appId: app?.databaseId ?? undefined,
      }))
    : (shown?.requiredStatusCheckContexts ?? []).flatMap((context) => (context === null ? [] : { context }));
  const rules = Object.entries({
    deletion: !classic.allowsDeletions,
    non_fast_forward: !classic.allowsForcePushes,
    required_linear_history: classic.requiresLinearHistory,
    required_signatures: full?.requiresCommitSignatures ?? shown?.requiresSignatures,
    pull_request: requiresReviews,
    required_status_checks: requiredChecks.length > 0,
  }).flatMap(([type, holds]) => (holds ? type : []));
  const approvals = requiresReviews ? (classic.requiredApprovingReviewCount ?? 0) : 0;
  return [{ rules, approvals, codeOwnerReview: classic.requiresCodeOwnerReviews, requiredChecks }];
}
