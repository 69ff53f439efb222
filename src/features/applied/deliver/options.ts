import { isDefined, unique } from '../../../base/collections.js';
import { mergePullRequestOptions, type PullRequestOptions } from '../../../policy/pull-request.js';
import type { PullRequestWishes } from '../plan/conventions-file.schema.js';
import { type PlannedConvention, lineage, type ConventionPlan } from '../plan/plan.js';

/** RepoConventions puts it on every request, so searches and automation may rely on it. */
const LABEL = 'repo-conventions';

/** Flags win, then the top-level file, then the conventions that committed and those above them, then the policy. */
export function pullRequestOptions(
  plan: ConventionPlan,
  changed: readonly PlannedConvention[],
  flags: PullRequestOptions,
): PullRequestOptions {
  const involved = new Set(changed.flatMap(lineage));
  const contributors = plan.conventions.filter((convention) => involved.has(convention));
  const said = <Key extends keyof PullRequestWishes>(key: Key): NonNullable<PullRequestWishes[Key]>[] =>
    unique(
      contributors.flatMap(({ pullRequest }) =>
        pullRequest
          .map((wishes) => wishes[key])
          .filter(isDefined)
          .slice(-1),
      ),
    ) as NonNullable<PullRequestWishes[Key]>[];
  const [drafts, autoMerges, methods] = [said('draft'), said('auto-merge'), said('merge-method')];
  const top = plan.pullRequest;
  const options = mergePullRequestOptions(
    plan.policy.merged('pullRequest'),
    {
      draft: drafts.length > 1 ? true : drafts[0],
      autoMerge: autoMerges.length > 1 ? false : autoMerges[0],
      mergeMethod: methods.length > 1 ? 'squash' : methods[0],
    },
    { draft: top.draft, autoMerge: top['auto-merge'], mergeMethod: top['merge-method'] },
    flags,
  );
  const layers = [options, top, ...contributors.flatMap(({ pullRequest }) => pullRequest)];
  const all = (key: 'labels' | 'reviewers' | 'assignees'): string[] => layers.flatMap((layer) => layer[key] ?? []);
  return {
    ...options,
    labels: uniqueIgnoringCase([LABEL, ...all('labels')]),
    reviewers: options.autoMerge ? [] : uniqueIgnoringCase(all('reviewers')),
    assignees: options.autoMerge ? [] : uniqueIgnoringCase(all('assignees')),
  };
}

const uniqueIgnoringCase = (names: readonly string[]): string[] =>
  names.filter((name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === index);
