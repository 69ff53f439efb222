import { briefOf } from '../../conventions/brief/brief.js';
import type { Group } from '../../conventions/brief/group.js';
import { observedGroups } from '../../conventions/brief/learned.js';
import { briefAsMarkdown } from '../../conventions/brief/markdown.js';
import { requireDefaults, withSources } from '../../conventions/documented/sources.js';
import { CONVENTION_RULES } from '../../conventions/rules.js';
import type { PolicyLoader } from '../../policy/load.js';
import { readAuthority } from '../../rules/authority.js';
import { projectOf } from '../../rules/evaluate.js';
import type { Tree } from './subject.js';

/** The whole brief of a tree. It tells a hub's conventions even where the policy checks none of them. */
export async function briefFor(tree: Tree, loader: PolicyLoader): Promise<{ groups: Group[]; markdown: string }> {
  const { snapshot, now } = tree;
  const { policy, marks } = await readAuthority(snapshot, loader);
  const facts = await withSources(tree.facts, [snapshot], loader, { hubsOnly: true });
  await requireDefaults(snapshot, facts);
  const project = projectOf({ snapshot, facts, policy, marks, now });
  const groups = (
    await Promise.all([briefOf(project, policy, CONVENTION_RULES), observedGroups(project, policy)])
  ).flat();
  return { groups, markdown: briefAsMarkdown(groups) };
}
