import { compareText, unique } from '../../../base/collections.js';
import { foldersUpFrom } from '../../../base/paths.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { isAtOrBelow, pathAfter } from '../change.js';
import type { PlannedChange } from './plan.js';

export interface TreeRow {
  /** A folder's ends in `/`, and `.` stands for the files at the root. */
  path: string;
  files: number;
  /** Where it is today, if the plan moves it. */
  from: string | null;
  isNew: boolean;
}

/** The top-level folders once the whole plan is applied, opened down to each path that it moves or creates. */
export function treeAfter(snapshot: Snapshot, changes: readonly PlannedChange[]): TreeRow[] {
  let paths = snapshot.files.map(({ path }) => path);
  let arrivals: { path: string; from: string | null }[] = [];
  for (const change of changes) {
    const { from, to, updates } = change;
    if (change.op === 'delete') paths = paths.filter((path) => !isAtOrBelow(path, change.from));
    else if (change.op !== 'create') {
      paths = paths.map((path) => pathAfter(change, path));
      arrivals = arrivals.map((each) => ({ ...each, path: pathAfter(change, each.path) }));
    }
    if (to !== null) arrivals.push({ path: to, from });
    const present = new Set(paths);
    const added = (change.op === 'create' ? [change.to] : updates).filter(
      (path) => !present.has(path) && !snapshot.has(path) && (change.op === 'create' || !isAtOrBelow(path, to ?? '')),
    );
    paths.push(...added);
    arrivals.push(...added.map((path) => ({ path, from: null })));
  }
  const files = new Set(paths);
  const sizes = new Map<string, number>();
  for (const path of paths.flatMap(foldersUpFrom)) sizes.set(path, (sizes.get(path) ?? 0) + 1);
  const tops = [...sizes.keys()].filter((path) => !path.includes('/') && !files.has(path));
  const rows = unique([...tops, ...arrivals.flatMap(({ path }) => foldersUpFrom(path))])
    .filter((path) => path !== '')
    .map((path): TreeRow => {
      const from = arrivals.find((each) => each.path === path)?.from ?? null;
      const isNew = from === null && !snapshot.exists(path);
      return { path: files.has(path) ? path : `${path}/`, files: sizes.get(path) ?? 0, from, isNew };
    });
  const atRoot = paths.filter((path) => !path.includes('/')).length;
  return [{ path: '.', files: atRoot, from: null, isNew: false }, ...rows.sort((a, b) => compareText(a.path, b.path))];
}
