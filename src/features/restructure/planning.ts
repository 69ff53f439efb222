import { combineChanges, type FileChange } from '../../changes/change.js';
import { snapshotAfter } from '../../changes/overlay.js';
import { projectOf, type Subject } from '../../engine/evaluate.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { ProposedChange } from './change.js';
import { PathSearch } from './references/search.js';

/** Other files, as the subject's policy sees them. */
const projectWith = (subject: Subject, snapshot: Snapshot): Project =>
  projectOf(snapshot === subject.snapshot ? subject : { ...subject, snapshot });

/** A tree in which changes can be worked out. */
export interface PlanningTree {
  subject: Subject;
  project: Project;
  search: PathSearch;
}

/** Reads the tree once, for all of `changes`. */
export async function planningFor(
  subject: Subject,
  snapshot: Snapshot,
  changes: readonly Pick<ProposedChange, 'from'>[],
): Promise<PlanningTree> {
  const project = projectWith(subject, snapshot);
  const paths = changes.flatMap(({ from }) => from ?? []);
  return { subject, project, search: await PathSearch.for(project, paths) };
}

/** The tree as `made` leaves it: in memory, unless its `snapshot` is given. */
export async function planningAfter(
  planning: PlanningTree,
  made: readonly FileChange[],
  snapshot = snapshotAfter(planning.project.snapshot, combineChanges(made)),
): Promise<PlanningTree> {
  const project = projectWith(planning.subject, snapshot);
  const changed = made.map(({ path }) => path);
  return { ...planning, project, search: await planning.search.after(project, changed) };
}
