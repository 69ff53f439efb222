import { isDeepStrictEqual } from 'node:util';
import { groupBy, unique } from '../../../../base/collections.js';
import { pathMatcher } from '../../../../base/glob.js';
import type { DataNode } from '../../../../formats/data-node.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import type { Project } from '../../../../project/project.js';
import { type Workflow, workflowsOf } from '../../../../project/workflows.js';
import { CODEQL, mayReport } from '../../../../rules/settings/tools.js';
import type { RepositorySettings } from '../../../../snapshot/settings.js';
import { itemsOf, NAMED_BY, type RulesetRule } from './merge.js';

/** What shows that a repository's pull requests could still be merged under a rule. */
export interface MergeEvidence {
  checks: readonly string[];
  /** Why there may be more checks than those. */
  unseenChecks?: string;
  /** It allows squash or rebase merges. */
  mergesLinearly: boolean;
}

/** A part of a ruleset that would block every merge in a repository that cannot meet it. */
export interface RulesetDemand {
  name: string;
  /** The rule with this demand alone. */
  rule: RulesetRule;
  isMetBy: (evidence: MergeEvidence) => boolean;
  /** Why it is put off. */
  unmet: (evidence: MergeEvidence) => string;
}

export const whyChecksAreUnseen = ({ checks, pullRequestChecks }: RepositorySettings): string | undefined =>
  [checks, pullRequestChecks].find((fact) => !fact.known)?.reason;

/** The checks that were seen, and that the next pull request into one of `branches` can be expected to get. */
export async function producedChecks(
  project: Project,
  settings: RepositorySettings,
  branches: readonly string[],
): Promise<string[]> {
  const [onBranch = [], onRequest = []] = [settings.checks, settings.pullRequestChecks].map((checks) =>
    checks.known ? checks.value.names : [],
  );
  const workflows = await workflowsOf(project);
  return unique([...onRequest, ...onBranch]).filter((name) => {
    const producers = workflows.filter(({ jobs }) => jobs.some((job) => mayReport(job, name)));
    if (producers.length > 0) return producers.some((each) => runsOnEveryRequest(each, branches));
    // The name of a called workflow's job or of a gate cannot come from an App, so its workflow has been removed.
    return onRequest.includes(name) && !/ \/ |^ci-passed$/.test(name);
  });
}

const runsOnEveryRequest = ({ triggers }: Workflow, branches: readonly string[]): boolean =>
  ['pull_request', 'pull_request_target'].some((event) => {
    const trigger = triggers.get(event);
    if (trigger === undefined || trigger.get('paths') || trigger.get('paths-ignore')) return false;
    return branches.every((branch) => passesFilters(trigger, branch));
  });

/** `branch` may be a pattern, and must then pass with every name that it stands for. */
function passesFilters(trigger: DataNode, branch: string): boolean {
  const [only, ignored] = ['branches', 'branches-ignore'].map((key) => trigger.get(key)?.texts);
  const matches = (pattern: string, name: string): boolean => pathMatcher([pattern], { below: false })(name);
  const overlaps = (pattern: string): boolean => matches(pattern, branch) || matches(branch, pattern);
  // As a name, `**` would pass for one folder.
  const widest = branch.replaceAll('**', '*/*');
  const decisive = only?.findLast((each) => (each.startsWith('!') ? overlaps(each.slice(1)) : matches(each, widest)));
  return (!only || decisive?.startsWith('!') === false) && !ignored?.some(overlaps);
}

function demandsOfRule(rule: RulesetRule): RulesetDemand[] {
  if (rule.type === 'required_linear_history') {
    const unmet = (): string =>
      'The repository allows neither squash nor rebase merges, so this would block every merge.';
    return [{ name: 'linear history', rule, isMetBy: ({ mergesLinearly }) => mergesLinearly, unmet }];
  }
  return Object.entries(NAMED_BY).flatMap(([list, key]) =>
    itemsOf(rule.parameters?.[list]).map((item): RulesetDemand => {
      const name = String(item[key]);
      const isIt = (check: string): boolean =>
        check === name || (key === 'tool' && name === 'CodeQL' && CODEQL.check.test(check));
      return {
        name,
        rule: { type: rule.type, parameters: { ...rule.parameters, [list]: [item] } },
        isMetBy: ({ checks }) => checks.some(isIt),
        unmet: ({ unseenChecks }) =>
          unseenChecks === undefined
            ? 'It is not yet seen to run on every pull request, so requiring it could block every merge.'
            : `Whether it runs on every pull request is not known: ${unseenChecks}`,
      };
    }),
  );
}

export const demandsOf = (rules: readonly RulesetRule[]): RulesetDemand[] => rules.flatMap(demandsOfRule);

/** The rules that every repository can meet. */
export const plainRules = (rules: readonly RulesetRule[]): RulesetRule[] =>
  rules.filter((rule) => demandsOfRule(rule).length === 0);

/** A ruleset takes each type of rule once. */
export function rulesOf(demands: readonly RulesetDemand[]): RulesetRule[] {
  return [...groupBy(demands, ({ rule }) => rule.type).values()].map((same) => {
    const [{ rule }] = same;
    const list = Object.keys(NAMED_BY).find((key) => rule.parameters?.[key] !== undefined);
    if (list === undefined) return rule;
    const items = same.flatMap((demand) => itemsOf(demand.rule.parameters?.[list]));
    return { type: rule.type, parameters: { ...rule.parameters, [list]: items } };
  });
}

/** What `after` enforces where `before` did not. */
export function newlyDemanded(before: RulesetPolicy, after: RulesetPolicy): RulesetDemand[] {
  if (after.enforcement !== 'active') return [];
  const wasEnforced =
    before.enforcement === 'active' && isDeepStrictEqual(before.conditions.ref_name, after.conditions.ref_name);
  const enforced = wasEnforced ? demandsOf(before.rules).map(({ name }) => name) : [];
  return demandsOf(after.rules).filter(({ name }) => !enforced.includes(name));
}
