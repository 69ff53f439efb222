import { readAuthority } from '../../engine/authority.js';
import { projectOf } from '../../engine/evaluate.js';
import type { PolicyLoader } from '../../policy/load.js';
import { briefOf } from '../../rules/brief/brief.js';
import type { Group } from '../../rules/brief/group.js';
import { observedGroups } from '../../rules/brief/learned.js';
import { briefAsMarkdown } from '../../rules/brief/markdown.js';
import { CONVENTION_RULES } from '../../rules/catalog.js';
import { requireDefaults, withSources } from '../../rules/documented/sources.js';
import type { Tree } from '../../rules/subject.js';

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
