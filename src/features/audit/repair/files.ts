import { type FileChange, planWrite } from '../../../changes/change.js';
import { projectOf } from '../../../engine/evaluate.js';
import { OFFLINE_FACTS } from '../../../snapshot/facts.js';
import { Project } from '../../../project/project.js';
import { isGap } from '../../../rules/community/gap.js';
import { COMMUNITY_KINDS, type CommunityKey, STARTER_RULES } from '../../../rules/community/kinds.js';
import { mayInherit } from '../../../rules/community/locate.js';
import { type StarterFiles, starterPaths, type StarterTarget } from '../../../rules/community/starter-files.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { JudgedRepository } from '../judge-repository.js';
import { changeKey, DECLINED, type History } from './history.js';
import type { RepairEntry } from './journal.js';
import type { Onboarding } from './onboard.js';
import type { Packed } from './packed.js';

export interface FileNeeds {
  /** The community files to add, each with whether an owner's default would do as well. */
  gaps: Map<CommunityKey, boolean>;
  /** Set where the run decides on these community files alone. The pull request keeps its other files. */
  only?: CommunityKey[];
  onboarding?: Packed<Onboarding>;
  left: RepairEntry[];
  direct: boolean;
}

export function doubtAboutFiles({ report, subject, remote: { facts } }: JudgedRepository): string | undefined {
  if (facts.ownerDefaults?.known === false) return facts.ownerDefaults.reason;
  if (subject.facts.policyError) return 'its own policy, which may waive some, is not valid';
  return report.unknown.find(({ rule }) => STARTER_RULES.has(rule))?.reason;
}

/** The policy of the audited repository can waive a file, but cannot cause a write. `rules` narrows the files. */
export async function fileNeeds(
  { report, remote, subject, standard }: JudgedRepository,
  isOn: (rule: string) => boolean,
  rules: readonly string[] | undefined,
): Promise<FileNeeds> {
  const { repair: policy = {}, tier } = standard;
  const { protection } = remote.facts.settings;
  const project = projectOf(subject);
  const starters = [...STARTER_RULES].filter(([id]) => rules?.includes(id) ?? true);
  const gaps = new Map<CommunityKey, boolean>();
  const left: RepairEntry[] = [];
  for (const [id, key] of policy.files === false ? [] : starters) {
    if (
      !isOn(id) ||
      !report.findings.some(({ rule, status, unjudged }) => rule === id && status !== 'waived' && !unjudged)
    )
      continue;
    const gap = await isGap(project, key);
    if (gap === true) gaps.set(key, mayInherit(project, key));
    else if (gap) left.push(fileLeft(key, gap));
  }
  // A token that may bypass the branch's rules must not do so, also where it cannot see them.
  const takesPushes =
    protection.incomplete === undefined &&
    !protection.rules.some((type) =>
      ['pull_request', 'required_status_checks', 'update', 'merge_queue'].includes(type),
    );
  const direct = takesPushes && tier !== 4 && (policy.direct ?? []).includes(tier);
  return { gaps, only: rules && starters.map(([, key]) => key), left, direct };
}

/** Whether it is for this run to say if the pull request holds `path`. */
export const decidesOn = (files: FileNeeds | undefined, path: string): boolean =>
  files !== undefined && (!files.only || [...files.only, ...files.gaps.keys()].flatMap(starterPaths).includes(path));

/** The gaps are looked for again in `snapshot`, as it may have changed since the audit. */
export async function planStarters(
  starters: StarterFiles,
  { gaps, history, ...target }: StarterTarget & { gaps: readonly CommunityKey[]; history: History },
  snapshot: Snapshot,
): Promise<{ changes: FileChange[]; left: RepairEntry[] }> {
  const project = new Project(snapshot, OFFLINE_FACTS);
  const changes: FileChange[] = [];
  const left: RepairEntry[] = [];
  for (const key of gaps) {
    if ((await isGap(project, key)) !== true) continue;
    const { files, lacking } = starters.render(key, target);
    const obstacle = files.some(({ path }) => history.declined.has(changeKey(path))) ? DECLINED : lacking;
    if (obstacle !== undefined) left.push(fileLeft(key, obstacle));
    else for (const { path, text } of files) changes.push(...(await planWrite(snapshot, path, text)));
  }
  return { changes, left };
}

const fileLeft = (key: CommunityKey, reason: string): RepairEntry => ({
  status: 'left',
  summary: `Add the ${COMMUNITY_KINDS[key].title}`,
  reason,
});
