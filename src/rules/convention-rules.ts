import type { Rule } from '../engine/rule.js';
import type { Policy } from '../policy/policy.js';
import type { Project } from '../project/project.js';
import { ARTIFACTS_RULES } from './artifacts/rules.js';
import { BRANCHES_RULES } from './branches/rules.js';
import { staleBriefRule } from './brief/rules.js';
import { DEPS_RULES } from './deps/rules.js';
import { REGISTRY_PATH } from './documented/format.js';
import { DOCUMENTED_RULES } from './documented/rules.js';
import { LAYOUT_RULES } from './layout/rules.js';
import { NAMING_RULES } from './naming/rules.js';
import { PORTABILITY_RULES } from './portability/rules.js';
import { STANDARDS_RULES } from './standards/rules.js';
import { WORKFLOWS_RULES } from './workflows/rules.js';

const BRIEFED_RULES: readonly Rule[] = [
  ...LAYOUT_RULES,
  ...NAMING_RULES,
  ...ARTIFACTS_RULES,
  ...DEPS_RULES,
  ...PORTABILITY_RULES,
  ...WORKFLOWS_RULES,
  ...BRANCHES_RULES,
  ...STANDARDS_RULES,
  ...DOCUMENTED_RULES,
];

export const CONVENTION_RULES: readonly Rule[] = [...BRIEFED_RULES, staleBriefRule(BRIEFED_RULES)];

/** The rules that the policy or the repository's documents declare. */
export async function declaredRules(policy: Policy, trusted: Project): Promise<Rule[]> {
  const hasRegistry = [trusted.snapshot, trusted.facts.change?.head].some((tree) => tree?.has(REGISTRY_PATH));
  return [
    ...(policy.last('custom') ? (await import('./custom/rules.js')).customRules(policy) : []),
    ...(hasRegistry ? await (await import('./documented/declared.js')).documentedRules(trusted) : []),
  ];
}
