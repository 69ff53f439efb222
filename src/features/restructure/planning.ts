import { combineChanges, type FileChange } from '../../changes/change.js';
import { snapshotAfter } from '../../changes/overlay.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Proposal } from './change.js';
import { Search } from './references/search.js';

export interface Lens {
  /** The files as the policy sees them. */
  projectOf: (snapshot: Snapshot) => Project;
  now: Date;
}

/** A tree in which changes can be worked out. */
export interface Planning extends Lens {
  project: Project;
  search: Search;
}

/** Reads the tree once, for all of `changes`. */
export async function planningFor(
  { projectOf, now }: Lens,
  snapshot: Snapshot,
  changes: readonly Pick<Proposal, 'from'>[],
): Promise<Planning> {
  const project = projectOf(snapshot);
  const paths = changes.flatMap(({ from }) => from ?? []);
  return { projectOf, now, project, search: await Search.for(project, paths) };
}

/** The tree as `made` leaves it: in memory, unless its `snapshot` is given. */
export async function planningAfter(
  planning: Planning,
  made: readonly FileChange[],
  snapshot = snapshotAfter(planning.project.snapshot, combineChanges(made)),
): Promise<Planning> {
  const project = planning.projectOf(snapshot);
  const changed = made.map(({ path }) => path);
  return { ...planning, project, search: await planning.search.after(project, changed) };
}
