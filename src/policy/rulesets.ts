import type { ListedRulesetPolicy, RulesetPolicy } from './sections/health.js';

interface Rulesets {
  /** The baseline for default branches. */
  ruleset: RulesetPolicy;
  /** The others. */
  rulesets: RulesetPolicy[];
}

/** With every default filled in. A listed ruleset of the baseline's name takes its place. */
export function resolveRulesets(baseline: RulesetPolicy, listed: readonly ListedRulesetPolicy[] = []): Rulesets {
  const all = listed.map(withDefaults);
  const ruleset = all.find(({ name, target }) => name === baseline.name && target === 'branch') ?? baseline;
  return { ruleset, rulesets: all.filter((each) => each !== ruleset) };
}

function withDefaults(listed: ListedRulesetPolicy): RulesetPolicy {
  const { target = 'branch', enforcement = 'active', conditions } = listed;
  const { include = [target === 'tag' ? '~ALL' : '~DEFAULT_BRANCH'], exclude = [] } = conditions?.ref_name ?? {};
  return { ...listed, target, enforcement, conditions: target === 'push' ? {} : { ref_name: { include, exclude } } };
}
