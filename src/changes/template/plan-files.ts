import { GovernanceError } from '../../base/errors.js';
import { isBinary } from '../../base/text.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { changeBetween, type FileChange, readState } from '../change.js';
import { checkDestinations, otherSpellings, refusal } from '../destinations.js';
import { lfsContentId } from '../lfs.js';
import { encodeLike, hasMixedLineEnds, templateTextOf, withLineEndsOf, withPlainLineEnds } from './content.js';
import { checkedEntry, expandRules, type FileRule, type PlacedFile } from './file-rules.js';
import { mergeRegions } from './regions.js';
import { isSameLink } from './source-tree.js';

/** The modes that need no record of an earlier delivery. */
export const MODES_WITHOUT_HISTORY = ['overwrite', 'marker-preserve', 'seed'] as const;

/** The changes that bring the files of `rules` from `source` into `target`, in `MODES_WITHOUT_HISTORY`. */
export async function planFiles(source: Snapshot, rules: readonly FileRule[], target: Snapshot): Promise<FileChange[]> {
  const { placements, unmatched } = await expandRules(source, rules);
  if (unmatched[0]) {
    throw new GovernanceError(`"${unmatched[0].src}" matches no file.`, { hint: 'Correct this `src`, or remove it.' });
  }
  const changes = (await Promise.all(placements.map((placement) => planFile(source, placement, target)))).flat();
  checkDestinations(changes, target);
  return changes;
}

async function planFile(source: Snapshot, placement: PlacedFile, target: Snapshot): Promise<FileChange[]> {
  const { dest, mode } = placement;
  if (mode === 'merge') {
    throw new GovernanceError(`${dest} cannot be merged here: only sync records the version to merge against.`, {
      hint: 'Use overwrite, marker-preserve or seed.',
    });
  }
  if (await isSameLink(source, target, placement)) return [];
  const entry = checkedEntry(placement);
  const [offered, before] = await Promise.all([readPlacement(source, placement), readState(target, dest)]);
  if (lfsContentId(offered)) throw refusal(dest, `its source, ${placement.src}, is in Git LFS`);
  const kind = entry.kind === 'executable' ? 'executable' : 'file';
  if (mode === 'seed' && (before ?? otherSpellings(target, dest).length > 0)) return [];
  if (!before) return changeBetween(dest, before, { bytes: offered, kind });
  if (before.kind === 'symlink') throw refusal(dest, 'it is a symlink');
  const local = withPlainLineEnds(before.bytes);
  const wanted = mode === 'overwrite' ? withPlainLineEnds(offered) : withRegionsOf(offered, local, dest);
  const isExact = mode === 'overwrite' && hasMixedLineEnds(offered);
  const bytes = wanted.equals(local) ? before.bytes : isExact ? offered : withLineEndsOf(before.bytes, wanted);
  return changeBetween(dest, before, { bytes, kind: mode === 'overwrite' ? kind : before.kind });
}

/** What a placement delivers: its source, or the first of its layers with the regions of all. */
export async function readPlacement(source: Snapshot, placement: PlacedFile): Promise<Buffer> {
  const versions = await Promise.all(
    [...placement.layers, placement].map((each) => source.content(checkedEntry(each))),
  );
  return versions.reduce((below, next) => withRegionsOf(next, withPlainLineEnds(below), placement.dest));
}

/** `local`, which has `\n` line ends, with the regions of `offered`. */
export function withRegionsOf(offered: Buffer, local: Buffer, path: string): Buffer {
  if (isBinary(offered) || isBinary(local)) throw refusal(path, 'it is binary, so it cannot hold marker regions');
  return encodeLike(local, mergeRegions(templateTextOf(local), templateTextOf(withPlainLineEnds(offered)), path));
}
