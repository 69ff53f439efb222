import { combineChanges, type FileChange } from '../../changes/change.js';
import { snapshotAfter } from '../../changes/overlay.js';
import { projectOf, type Subject } from '../../engine/evaluate.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Proposal } from './change.js';
import { Search } from './references/search.js';

/** Other files, as the subject's policy sees them. */
const projectWith = (subject: Subject, snapshot: Snapshot): Project =>
  projectOf(snapshot === subject.snapshot ? subject : { ...subject, snapshot });

/** A tree in which changes can be worked out. */
export interface Planning {
  subject: Subject;
  project: Project;
  search: Search;
}

/** Reads the tree once, for all of `changes`. */
export async function planningFor(
  subject: Subject,
  snapshot: Snapshot,
  changes: readonly Pick<Proposal, 'from'>[],
): Promise<Planning> {
  const project = projectWith(subject, snapshot);
  const paths = changes.flatMap(({ from }) => from ?? []);
  return { subject, project, search: await Search.for(project, paths) };
}

/** The tree as `made` leaves it: in memory, unless its `snapshot` is given. */
export async function planningAfter(
  planning: Planning,
  made: readonly FileChange[],
  snapshot = snapshotAfter(planning.project.snapshot, combineChanges(made)),
): Promise<Planning> {
  const project = projectWith(planning.subject, snapshot);
  const changed = made.map(({ path }) => path);
  return { ...planning, project, search: await planning.search.after(project, changed) };
}
