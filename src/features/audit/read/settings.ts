import { compareText, unique } from '../../../base/collections.js';
import { type Fact, known, unknown } from '../../../base/fact.js';
import { type Connection, nodesOf } from '../../../github/repositories-query.js';
import type { ListedRepository } from '../../../github/selection.js';
import type {
  CommitChecks,
  OpenItems,
  Protection,
  RepositorySettings,
  RequiredCheck,
} from '../../../snapshot/settings.js';
import { cannotSee, type RepositoryAnswer } from './answer.js';
import type { ChecksNode, ItemNode, ProtectionNode } from './query.js';
import type { TokenAccess } from './reach.js';

const FAILED = new Set(['FAILURE', 'ERROR', 'TIMED_OUT', 'STARTUP_FAILURE']);
const NOTHING_OPEN = known<OpenItems>({ oldest: [] });

export interface SettingsSources extends Pick<RepositorySettings, 'labels' | 'secretScanning' | 'historyOf'> {
  answer: RepositoryAnswer;
  reach: TokenAccess;
}

export function repositorySettingsOf(
  repository: ListedRepository,
  { answer, reach, labels, secretScanning, historyOf }: SettingsSources,
): RepositorySettings {
  return {
    labels,
    historyOf,
    secretScanning:
      reach.administration && !secretScanning.known && secretScanning.reason === cannotSee('secretScanning')
        ? unknown("GitHub tells nothing of secret scanning here; the owner's plan may not include it")
        : secretScanning,
    isPublic: repository.visibility === 'public',
    inOrganization: repository.inOrganization,
    topics: repository.topics,
    description: answer.fact('metadata', ['core', 'description'], ({ description }) => description?.trim() ?? ''),
    homepage: answer.fact('metadata', ['core', 'homepageUrl'], ({ homepageUrl }) => homepageUrl?.trim() ?? ''),
    hasSocialPreview: answer.fact(
      'metadata',
      ['core', 'usesCustomOpenGraphImage'],
      (core) => core.usesCustomOpenGraphImage,
    ),
    language: answer.fact('metadata', ['core', 'primaryLanguage'], ({ primaryLanguage }) => primaryLanguage?.name),
    latestRelease: answer.fact('contents', ['core', 'latestRelease'], ({ latestRelease }) =>
      latestRelease ? { tag: latestRelease.tagName } : undefined,
    ),
    codeownersErrors: answer.fact('contents', ['codeowners'], ({ codeowners }) =>
      (codeowners?.errors ?? []).map((error) => ({ ...error, suggestion: error.suggestion ?? undefined })),
    ),
    protection: protectionOf(answer, reach.administration),
    checks: answer.fact('checks', ['checks'], ({ defaultBranchRef }) => checksOf(defaultBranchRef?.target)),
    pullRequestChecks: answer.fact(answer.part('pulls') ? 'checks' : 'pulls', ['merged'], ({ merged }) =>
      checksOf(nodesOf(nodesOf(merged)[0]?.commits)[0]?.commit),
    ),
    ...alertsOf(answer, reach),
    pullRequests: answer.fact('pulls', ['pulls', 'pullRequests'], ({ pullRequests }) => itemsOf(pullRequests)),
    issues: answer.fact('issues', ['issues'], ({ hasIssuesEnabled, issues, reports }) =>
      itemsOf(hasIssuesEnabled ? issues : {}, nodesOf(reports)),
    ),
    reportIssues: answer.fact('issues', ['issues'], ({ hasIssuesEnabled, reports }) =>
      hasIssuesEnabled ? nodesOf(reports).map(({ closed, ...issue }) => ({ ...issue, isOpen: !closed })) : undefined,
    ),
    discussions:
      answer.part('features')?.hasDiscussionsEnabled === false
        ? NOTHING_OPEN
        : answer.fact('discussions', ['discussions'], ({ discussions }) => itemsOf(discussions)),
  };
}

// A token without the right may get `false` and an empty list, with no error.
function alertsOf(
  answer: RepositoryAnswer,
  reach: TokenAccess,
): Pick<RepositorySettings, 'alertsEnabled' | 'openAlerts'> {
  const enabled = answer.fact(
    'alertSetting',
    ['alerts', 'hasVulnerabilityAlertsEnabled'],
    (part) => part.hasVulnerabilityAlertsEnabled,
  );
  const open = answer.fact('alerts', ['alerts', 'vulnerabilityAlerts'], ({ vulnerabilityAlerts }) => ({
    total: vulnerabilityAlerts?.totalCount ?? 0,
    severities: nodesOf(vulnerabilityAlerts).flatMap(
      (alert) => alert.securityVulnerability?.severity.toLowerCase() ?? [],
    ),
  }));
  const isDoubtful = <Value>(fact: Fact<Value>, isEmpty: (value: Value) => boolean): boolean =>
    fact.known && isEmpty(fact.value);
  return {
    alertsEnabled:
      !reach.administration && isDoubtful(enabled, (on) => !on) ? unknown(cannotSee('alertSetting')) : enabled,
    openAlerts: !reach.alerts && isDoubtful(open, ({ total }) => total === 0) ? unknown(cannotSee('alerts')) : open,
  };
}

function checksOf(commit: ChecksNode | null | undefined): CommitChecks {
  const contexts = commit?.statusCheckRollup?.contexts;
  // A run that has not started is the newest of its name.
  const runs = nodesOf(contexts).sort((a, b) => compareText(a.startedAt ?? '~', b.startedAt ?? '~'));
  const latest = new Map(runs.map((run) => [run.name ?? run.context ?? '', run.conclusion ?? run.state ?? '']));
  const names = [...latest.keys()].sort(compareText);
  return {
    names,
    failing: names.filter((name) => FAILED.has(latest.get(name) ?? '')),
    complete: !contexts?.pageInfo?.hasNextPage,
  };
}

function itemsOf(connection: Connection<ItemNode>, ours: readonly { number: number }[] = []): OpenItems {
  const items = nodesOf(connection);
  return {
    oldest: items
      .filter(({ isAnswered, category }) => !isAnswered && category?.isAnswerable !== false)
      .filter(({ number }) => !ours.some((each) => each.number === number))
      .map(({ number, updatedAt }) => ({ number, updatedAt })),
    othersSince: connection.pageInfo?.hasNextPage ? items.at(-1)?.updatedAt : undefined,
  };
}

const NOT_TOLD: ProtectionNode = { rules: null, branchProtectionRule: null, refUpdateRule: null };

/** `seesClassic` says that a missing classic rule is absent, and not just hidden. */
function protectionOf(answer: RepositoryAnswer, seesClassic: boolean): Protection {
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
