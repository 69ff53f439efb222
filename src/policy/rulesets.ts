import type { ListedRulesetPolicy, RulesetPolicy } from './sections/health.js';

interface Rulesets {
  /** The baseline for default branches. */
  ruleset: RulesetPolicy;
  /** The others. */
  rulesets: RulesetPolicy[];
}

/**
 * The part of the baseline that blocks every merge in a repository that cannot meet it. A repair adds each rule only
 * once it is met. An import by hand would not wait, so action-templates/ruleset.json has none of them.
 */
const RULES_THAT_WAIT: RulesetPolicy['rules'] = [
  { type: 'required_linear_history' },
  {
    type: 'required_status_checks',
    parameters: {
      strict_required_status_checks_policy: false,
      required_status_checks: [{ context: 'qa / ci-passed' }],
    },
  },
  {
    type: 'code_scanning',
    parameters: {
      code_scanning_tools: [
        { tool: 'CodeQL', alerts_threshold: 'errors', security_alerts_threshold: 'high_or_higher' },
      ],
    },
  },
];

/** The baseline for the rules of ruleset.json. A copy that emptied the file, or chose among those that wait, keeps that. */
export function baselineRules(shipped: RulesetPolicy['rules']): RulesetPolicy['rules'] {
  const hasChosen = shipped.some(({ type }) => RULES_THAT_WAIT.some((rule) => rule.type === type));
  return hasChosen || shipped.length === 0 ? shipped : [...shipped, ...RULES_THAT_WAIT];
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
