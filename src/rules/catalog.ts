import type { Rule } from '../engine/rule.js';
import type { Policy } from '../policy/policy.js';
import type { Project } from '../project/project.js';
import { CONVENTION_RULES, declaredRules } from './convention-rules.js';
import { HEALTH_RULES } from './health-rules.js';

export const AREAS = ['health', 'conventions'] as const;
export type Area = (typeof AREAS)[number];

/** The rules that judge a repository. `trusted` is the tree whose word counts: the base, if there is one. */
export async function rulesFor(areas: readonly Area[], policy: Policy, trusted: Project): Promise<Rule[]> {
  return [
    ...(areas.includes('health') ? HEALTH_RULES : []),
    ...(areas.includes('conventions') ? [...CONVENTION_RULES, ...(await declaredRules(policy, trusted))] : []),
  ];
}
