import type { Rule } from '../engine/rule.js';
import type { Policy } from '../policy/policy.js';
import type { Project } from '../project/project.js';
import { AGENT_RULES } from './agents/rules.js';
import { ARTIFACTS_RULES } from './artifacts/rules.js';
import { BRANCHES_RULES } from './branches/rules.js';
import { staleBriefRule } from './brief/rules.js';
import { COMMUNITY_RULES } from './community/rules.js';
import { DEPS_RULES } from './deps/rules.js';
import { REGISTRY_PATH } from './documented/format.js';
import { DOCUMENTED_RULES } from './documented/rules.js';
import { LAYOUT_RULES } from './layout/rules.js';
import { NAMING_RULES } from './naming/rules.js';
import { CODEOWNERS_RULES } from './ownership/codeowners.js';
import { PORTABILITY_RULES } from './portability/rules.js';
import { forMaintained } from './retired.js';
import { STANDARDS_RULES } from './standards/rules.js';
import { WORKFLOWS_RULES } from './workflows/rules.js';

// The families that `check` runs. The others are listed in reference.ts, which `check` never loads.

export const HEALTH_RULES: readonly Rule[] = [...COMMUNITY_RULES, ...AGENT_RULES, ...CODEOWNERS_RULES];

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
async function declaredRules(policy: Policy, trusted: Project): Promise<Rule[]> {
  const hasRegistry = [trusted.snapshot, trusted.facts.change?.head].some((tree) => tree?.has(REGISTRY_PATH));
  return [
    ...(policy.last('custom') ? (await import('./custom/compile.js')).customRules(policy) : []),
    ...(hasRegistry ? await (await import('./documented/declared.js')).documentedRules(trusted) : []),
  ];
}

export const AREAS = ['health', 'conventions'] as const;
export type Area = (typeof AREAS)[number];

/** The rules that judge a repository. `trusted` is the tree that declares them: the base, if there is one. */
export async function rulesFor(areas: readonly Area[], policy: Policy, trusted: Project): Promise<Rule[]> {
  return [
    ...(areas.includes('health') ? HEALTH_RULES : []),
    ...(areas.includes('conventions') ? [...CONVENTION_RULES, ...(await declaredRules(policy, trusted))] : []),
  ].map((rule) => forMaintained(rule, trusted));
}
