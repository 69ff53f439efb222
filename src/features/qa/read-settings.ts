import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { listOf } from '../../base/words.js';
import { type Authority, readAuthority } from '../../engine/authority.js';
import { type PolicyLoader, PolicySourceError } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import { Project } from '../../project/project.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { commandText } from '../../stacks/task.js';
import { type Base, trustBase } from '../check/index.js';
import { type CarriedCi, carryCi } from './carry/carry.js';
import { underPolicy } from './carry/merge.js';
import {
  changedAroundLocks,
  describeDropped,
  droppedMachines,
  droppedSteps,
  loweredFloors,
  loweredPolicyFloors,
} from './loosening.js';
import { planGates, type PlanRequest } from './plan.js';
import { settingsOf } from './policy-settings.js';
import type { QaSession } from './session.js';
import { projectsOf, type QaSettings } from './settings.js';

type Reading = Pick<QaSession, 'settings' | 'loosened' | 'notes'>;

interface Tree {
  project: Project;
  settings: QaSettings;
  carried: CarriedCi;
}

/** The policy's settings with the repository's CI below them and, with a base, how the change asks less than it. */
export async function readSettings(
  { snapshot, facts }: Checkout,
  base: Base | undefined,
  loader: PolicyLoader,
  planning: Omit<PlanRequest, 'settings'>,
): Promise<Reading> {
  const own = await readAuthority(snapshot, loader);
  refuseUnknownProjects(own);
  const trust = base && (await trustBase(own, base, loader, facts));
  const read = async (files: Snapshot, proposed: Policy): Promise<Tree & { notes: string[] }> => {
    const { settings: written, notes } = settingsOf(trust?.authority ?? own, proposed);
    const project = new Project(files, facts, written.project);
    const carried = await carryCi(project, written);
    return { project, carried, notes, settings: underPolicy(carried.section, written) };
  };
  const head = await read(snapshot, own.policy);
  const notes = [...loader.notes, ...(trust?.notes ?? []), ...head.notes, ...describeCarried(head.carried)];
  if (!base) return { settings: head.settings, loosened: [], notes };

  // Where the base has moved on, a difference from its tip need not be this change's doing.
  const start = await readAuthority(base.start, loader).catch((error: unknown) => {
    if (error instanceof GovernanceError && !(error instanceof PolicySourceError)) return own;
    throw error;
  });
  const compared = await compare(await read(base.start, start.policy), head, planning);
  return { ...compared, notes: base.caveat === undefined ? notes : [...notes, base.caveat] };
}

async function compare(
  base: Tree,
  head: Tree,
  planning: Omit<PlanRequest, 'settings'>,
): Promise<Omit<Reading, 'notes'>> {
  const planned = async (tree: Tree) => ({
    ...tree,
    plan: await planGates(tree.project, { ...planning, settings: tree.settings }),
  });
  const [before, after] = await Promise.all([planned(base), planned(head)]);
  const dropped = droppedSteps(before.plan, after.plan, head.project.snapshot);
  const lost = dropped
    .filter(({ gate }) => head.settings.lockedProjects?.[gate])
    .map(({ gate, stack, folder, run }) => ({ gate, stack, folder, command: commandText(run) }));
  const loosened = [
    ...describeDeletedJobs(base, head),
    ...(head.settings.decidedBy === undefined || head.settings.decidedBy === base.settings.decidedBy
      ? []
      : [`The gates now only warn while the job \`${head.settings.decidedBy}\` decides.`]),
    ...changedAroundLocks(base.settings, head.settings),
    ...loweredPolicyFloors(base.settings, head.settings),
    ...(await loweredFloors(base.project, head.project)),
    ...unique(dropped.map(describeDropped)),
    ...(await droppedMachines(before, after)),
  ];
  return { settings: { ...head.settings, lost }, loosened };
}

function describeDeletedJobs(base: Tree, head: Tree): string[] {
  const gone = base.carried.jobs.filter(
    ({ path, job, isCarried }) =>
      isCarried && !head.carried.jobs.some((each) => each.path === path && each.job === job),
  );
  if (gone.length === 0 || head.settings.readCi === false || isDeepStrictEqual(base.settings, head.settings)) return [];
  const names = listOf(
    gone.map(({ path, job }) => `\`${job}\` of ${path}`),
    { limit: 5 },
  );
  return [
    `This change deletes ${names}, from which qa took its commands, versions and services. To keep those, restore the old CI, run \`governance init\`, and then delete it.`,
  ];
}

function describeCarried({ section, jobs, secrets }: CarriedCi): string[] {
  const sources = unique(jobs.filter(({ isCarried }) => isCarried).map(({ path }) => path));
  const left = jobs.flatMap(({ job, left: steps }) =>
    steps.map(({ step, reason }) => `${step} in \`${job}\` (it ${reason})`),
  );
  const isUsed = sources.length > 0 && Object.keys(section).length > 0;
  return [
    ...(isUsed
      ? [
          `How to build and test is taken from ${listOf(sources, { limit: 5 })}. \`governance init\` writes it into the policy.`,
        ]
      : []),
    ...(Object.keys(secrets).length > 0
      ? [
          `The repository's CI gives its install or tests ${listOf(Object.keys(secrets))}. qa.yml takes such values in its secret \`env\`.`,
        ]
      : []),
    ...(left.length > 0 ? [`Not taken from the repository's CI: ${listOf(left, { limit: 8 })}.`] : []),
  ];
}

/** A slip there would leave a project with the inferred commands, and nobody would notice. */
function refuseUnknownProjects({ policy, snapshot }: Authority): void {
  for (const { data, origin } of policy.layers.filter(({ local }) => local)) {
    const [folder] =
      projectsOf(data.qa ?? {}).find(([each]) => each !== '' && snapshot.filesBelow(each).length === 0) ?? [];
    if (folder !== undefined)
      throw new GovernanceError(
        `${origin} names "${folder}" under \`qa.projects\`, and the repository has no such folder.`,
        {
          hint: "Write each key as a path from the repository's root, or remove the entry.",
        },
      );
  }
}
