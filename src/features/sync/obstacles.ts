import { GovernanceError } from '../../base/errors.js';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import { otherSpellings, sameFileAs } from '../../changes/destinations.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { type FileOutcome, postponed } from './files/outcome.js';
import type { TemplateTarget } from './target.js';

/** Every path that the templates deliver. Throws if two of them claim one. */
export function claimedPaths(targets: readonly TemplateTarget[]): Set<string> {
  const owners = new Map<string, TemplateTarget>();
  for (const target of targets) {
    const paths = (target.offer ?? target.synced)?.files.map(({ path }) => path) ?? [];
    const shared = paths.filter((path) => owners.has(path));
    const rival = shared[0] === undefined ? undefined : owners.get(shared[0]);
    if (rival) {
      const contested = listOf(
        shared.filter((path) => owners.get(path) === rival),
        { limit: 10 },
      );
      throw new GovernanceError(`${rival.config.repository} and ${target.config.repository} both claim ${contested}.`, {
        place: target.config.placeOf('repository'),
        hint: 'Exclude each such path from one of them.',
      });
    }
    for (const path of paths) owners.set(path, target);
  }
  return new Set(owners.keys());
}

export function holdBack(outcome: FileOutcome, heldBack: ReadonlySet<string>): FileOutcome {
  if (!outcome.changes.some(({ path }) => heldBack.has(path))) return outcome;
  return postponed(outcome, { fate: 'held-back', detail: 'the token lacks the `workflows` permission' });
}

/** A new file whose place is taken by a folder or by another spelling of it, or whose folder's place by a file, is a conflict. */
export function unlessObstructed(outcome: FileOutcome, snapshot: Snapshot, deleted: ReadonlySet<string>): FileOutcome {
  const { path, changes } = outcome;
  if (!changes.some((change) => change.op === 'write' && !change.before)) return outcome;
  const twin = otherSpellings(snapshot, path).find((other) => !deleted.has(other));
  if (twin !== undefined) {
    if (outcome.locked?.mode === 'seed') return { ...outcome, fate: 'unchanged', changes: [] };
    return postponed(outcome, { fate: 'conflict', detail: `${sameFileAs(`\`${twin}\``)}; rename that first` });
  }
  const above = foldersUpFrom(folderOf(path)).flatMap((folder) => snapshot.file(folder) ?? []);
  // A link or a submodule on the way is left for the destination check to refuse.
  const files = above.filter(({ kind }) => kind === 'file' || kind === 'executable');
  const obstacle = [...files, ...snapshot.filesBelow(path)].find((file) => !deleted.has(file.path));
  if (!obstacle) return outcome;
  return postponed(outcome, { fate: 'conflict', detail: `\`${obstacle.path}\` is in its way; move that first` });
}
