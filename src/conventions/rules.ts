import type { Policy } from '../policy/policy.js';
import type { Project } from '../project/project.js';
import type { Rule } from '../rules/rule.js';
import { ARTIFACTS_RULES } from './artifacts/rules.js';
import { BRANCHES_RULES } from './branches/rules.js';
import { DEPS_RULES } from './deps/rules.js';
import { LAYOUT_RULES } from './layout/rules.js';
import { NAMING_RULES } from './naming/rules.js';
import { PORTABILITY_RULES } from './portability/rules.js';
import { STANDARDS_RULES } from './standards/rules.js';
import { WORKFLOWS_RULES } from './workflows/rules.js';

export const CONVENTION_RULES: readonly Rule[] = [
  ...LAYOUT_RULES,
  ...NAMING_RULES,
  ...ARTIFACTS_RULES,
  ...DEPS_RULES,
  ...PORTABILITY_RULES,
  ...WORKFLOWS_RULES,
  ...BRANCHES_RULES,
  ...STANDARDS_RULES,
];

/** The rules that the policy or the repository's documents declare. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- documents, unlike the policy, are read from the trusted tree
export async function declaredRules(policy: Policy, _trusted: Project): Promise<Rule[]> {
  return policy.last('custom') ? (await import('./custom/rules.js')).customRules(policy) : [];
}
