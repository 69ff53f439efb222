import type { Rule } from '../../engine/rule.js';
import type { Policy } from '../../policy/policy.js';
import type { Project } from '../../project/project.js';
import { REGISTRY_PATH } from '../documented/format.js';
import { checklistGroups } from './checklist.js';
import type { BriefGroup } from './group.js';
import { policyGroups } from './policy.js';

/**
 * What someone needs to know before changing the repository. It holds no count, date or file list,
 * so that it goes stale only when the rules change. Throws `UnknownFact` if a hub could not be read.
 */
export async function briefOf(project: Project, policy: Policy, builtIn: readonly Rule[]): Promise<BriefGroup[]> {
  const groups = await Promise.all([
    project.snapshot.has(REGISTRY_PATH) ? (await import('./documented.js')).documentedGroups(project, policy) : [],
    policyGroups(project, policy, builtIn),
    checklistGroups(project, policy),
  ]);
  return groups.flat().filter(({ instructions }) => instructions.length > 0);
}
