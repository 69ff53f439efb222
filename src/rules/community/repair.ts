import { known } from '../../base/fact.js';
import type { RepairContext, TextEdit } from '../../engine/rule.js';
import { repairPolicyFor } from '../../policy/health-standards.js';
import { Project } from '../../project/project.js';
import { isGap } from './gap.js';
import { COMMUNITY_KINDS, type CommunityKey } from './kinds.js';
import { mayInherit } from './locate.js';
import { StarterFiles } from './starter-files.js';

/** What `governance fix` does about a missing community file. It asks GitHub first what is inherited. */
export async function addStarterFile(key: CommunityKey, context: RepairContext<unknown>): Promise<TextEdit[]> {
  const { project, snapshot, findings, policy, standard, skip } = context;
  const { name } = project.facts;
  if (!findings.some(({ identity }) => identity === 'missing')) return [];
  if (!name) {
    skip('No community file was added: no remote names the owner. Add one with `git remote add origin URL`.');
    return [];
  }
  const own = repairPolicyFor(policy, name, ['files', 'contact', 'conductContact', 'codeowners']);
  const declared = standard ? known({ ...(own.known && own.value), ...standard.repair }) : own;
  const { title } = COMMUNITY_KINDS[key];
  if (!declared.known) skip(`No ${title} was added. ${declared.reason}`);
  if (!declared.known || declared.value.files === false) return [];

  const facts = await context.onlineFacts();
  const gap = await isGap(new Project(snapshot, facts), key);
  if (gap === false) return [];
  const branch = facts.defaultBranch.known ? facts.defaultBranch.value : undefined;
  const { files, lacking } = new StarterFiles(context).render(key, { name, branch, policy: declared.value });
  const obstacle = gap === true ? lacking : gap;
  if (obstacle === undefined)
    return files.map(({ path, text }) => ({ path, summary: `Add the ${title}`, apply: () => text }));
  // One lost connection is told once, for all the files that it leaves in doubt.
  const isInDoubt = facts.ownerDefaults?.known === false && mayInherit(project, key);
  skip(isInDoubt ? `A community file was not added. ${obstacle}` : `No ${title} was added. ${obstacle}`);
  return [];
}
