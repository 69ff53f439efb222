import { isDeepStrictEqual } from 'node:util';
import { GovernanceError } from '../../../../base/errors.js';
import { projectOf } from '../../../../engine/evaluate.js';
import { healthBlocksOf } from '../../../../policy/health-consistency.js';
import type { Standard } from '../../../../policy/health-standards.js';
import type { Policy } from '../../../../policy/policy.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import { knownValues } from '../../../../rules/settings/drift.js';
import type { JudgedRepository } from '../../judge-repository.js';
import { producedChecks, whyChecksAreUnseen } from './demands.js';
import { type ConditionPatterns, patternsOf } from './merge.js';

export interface RulesetNeeds {
  /** Each with the checks that the pull requests into its branches can be expected to get. */
  wanted: { declared: RulesetPolicy; checks: string[] }[];
  /** The names of all that are declared, which are never deleted. */
  spared: string[];
  unseenChecks?: string;
  /** The types of the rules that hold for the default branch. */
  rulesInForce: string[];
  /** Its declared settings allow neither squash nor rebase merges. */
  endsLinearMerges: boolean;
}

/** The baseline first. Which repositories a ruleset is for is decided by the run, never by its `conditions`. */
export function declaredRulesets({ ruleset, rulesets }: Standard): RulesetPolicy[] {
  const ref_name = { include: [], exclude: [], ...patternsOf(ruleset, 'ref_name') };
  return [{ ...ruleset, conditions: { ref_name } }, ...rulesets];
}

/** The baseline is shipped, so it follows its rule. The other rulesets were asked for by being declared. */
export async function rulesetNeeds(
  { remote, standard, subject }: JudgedRepository,
  isOn: (rule: string) => boolean,
): Promise<RulesetNeeds | undefined> {
  const { rulesets: isWanted } = standard.repair ?? {};
  const all = declaredRulesets(standard);
  const asked = isWanted === false ? [] : all.slice((isWanted ?? isOn('protection/default-branch')) ? 0 : 1);
  if (asked.length === 0) return undefined;
  const { settings } = remote.facts;
  // A repository's admins can edit its own rulesets, so it stays in the organization's when a property asks for more.
  const beneath = (standard.floor ? declaredRulesets(standard.floor) : []).filter((floor) =>
    asked.some((each) => each.name === floor.name && !isDeepStrictEqual(each, floor)),
  );
  const wanted = [...beneath, ...asked].map(async (declared) => {
    const branches = branchesOf(declared, remote.defaultBranch);
    return { declared, checks: await producedChecks(projectOf(subject), settings, branches) };
  });
  const after = { ...knownValues(subject.facts.settings?.values ?? {}), ...standard.settings };
  return {
    wanted: await Promise.all(wanted),
    spared: all.map(({ name }) => name),
    unseenChecks: whyChecksAreUnseen(settings),
    rulesInForce: settings.protection.rules,
    endsLinearMerges: after.allow_squash_merge === false && after.allow_rebase_merge === false,
  };
}

/** As a workflow's `branches` filter would name them. */
export function branchesOf(ruleset: RulesetPolicy, defaultBranch: string): string[] {
  const { include = [] } = (ruleset.target === 'branch' && patternsOf(ruleset, 'ref_name')) || {};
  const names = new Map([
    ['~DEFAULT_BRANCH', defaultBranch],
    ['~ALL', '**'],
  ]);
  return include.map((pattern) => names.get(pattern) ?? pattern.replace(/^refs\/heads\//, ''));
}

/**
 * The schema lets `health.ruleset` have any condition, so that a policy with one still serves audits. A repair would
 * put the ruleset on repositories that it was meant to spare.
 */
export function refuseIgnoredConditions({ layers }: Policy): void {
  for (const layer of layers) {
    for (const { block, path } of healthBlocksOf(layer)) {
      const ignored = Object.entries(block.ruleset?.conditions ?? {}).find(isIgnored)?.[0];
      if (ignored === undefined) continue;
      throw new GovernanceError(`A repair would ignore the ruleset's condition "${ignored}".`, {
        place: layer.placeOf(...path, 'ruleset', 'conditions', ignored),
        hint: 'Only `ref_name` counts. Choose the repositories with `health.repositories`, or with the filters of the run.',
      });
    }
  }
}

/** A ruleset that was exported from an organization has a condition even when it is for every repository. */
function isIgnored([key, condition]: [string, unknown]): boolean {
  const { include = [], exclude = [] } = (condition ?? {}) as ConditionPatterns;
  return key !== 'ref_name' && !(key === 'repository_name' && String(include) === '~ALL' && exclude.length === 0);
}
