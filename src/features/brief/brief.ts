import type { Host } from '../../base/host.js';
import { type EditOptions, type EditRun, writeOrPropose } from '../../changes/write-or-propose.js';
import { readAuthority } from '../../engine/authority.js';
import { projectOf } from '../../engine/evaluate.js';
import type { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import type { Project } from '../../project/project.js';
import * as md from '../../report/markdown.js';
import { briefOf } from '../../rules/brief/brief.js';
import { byLanguage } from '../../rules/brief/declarations.js';
import { type BriefGroup, OBSERVED_TITLE } from '../../rules/brief/group.js';
import { briefAsMarkdown, planBrief } from '../../rules/brief/write.js';
import { CONVENTION_RULES } from '../../rules/catalog.js';
import { requireDefaults, withSources } from '../../rules/documented/sources.js';
import type { UnjudgedTree } from '../../rules/subject.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { declarationsFor, learn } from '../learn/index.js';

interface Brief {
  groups: BriefGroup[];
  markdown: string;
}

/** Without a `file`, the brief is only composed. */
export const runBrief = (
  checkout: Checkout,
  host: Host,
  { file, ...options }: EditOptions & { file?: string },
): Promise<EditRun<Brief>> =>
  writeOrPropose(
    checkout,
    host,
    {
      purpose: 'brief',
      async plan(tree, loader) {
        const brief = await briefFor(tree, loader);
        return {
          ...brief,
          title: 'docs: update the brief of the conventions',
          body: md.blocks(file && `This is the brief for ${md.code(file)}.`, brief.markdown),
          changes: file === undefined ? [] : await planBrief(tree.snapshot, file, brief.markdown),
        };
      },
    },
    options,
  );

/** The whole brief of a tree. It includes a hub's conventions even where the policy checks none of them. */
export async function briefFor(tree: UnjudgedTree, loader: PolicyLoader): Promise<Brief> {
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

/** The styles that the code follows today, where no rule covers them. */
async function observedGroups(project: Project, policy: Policy): Promise<BriefGroup[]> {
  const existing = policy.all('custom').map(({ value }) => value);
  const declarations = declarationsFor((await learn(project)).signals, existing, 'info');
  return byLanguage(
    declarations.map((declaration) => ({ declaration })),
    'observed',
    (language) => `${OBSERVED_TITLE} the ${language} code, and not checked`,
  );
}
