import { groupBy } from '../base/collections.js';
import { listOf } from '../base/words.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { UnreadFile } from '../snapshot/unread.js';
import type { Problem } from './rule.js';

/** Something that a rule could not judge. */
export interface Gap {
  reason: string;
  path?: string;
}

const MAX_NAMED = 10;

export const gapOf = ({ path, cause }: UnreadFile): Gap => ({ path, reason: `${path} could not be read: ${cause}` });

/** One reason for each cause, as a partial clone may lack thousands of files. */
export const reasonsOf = (unread: readonly UnreadFile[]): string[] =>
  [...groupBy(unread, ({ cause }) => cause)].map(([cause, files]) => {
    const paths = [...new Set(files.map(({ path }) => path))].sort();
    return `${listOf(paths, { limit: MAX_NAMED })} could not be read: ${cause}`;
  });

/** What a gap is under a lock. `version` tells one content of its file from another. */
export const failureOf = ({ reason, path }: Gap, version = reason): Problem => ({
  path,
  subject: `unjudged ${version}`,
  message: `This rule is locked, and could not be checked: ${reason}`,
  fix: 'Remove that cause, or ask whoever locked the rule for a waiver in the policy that locks it.',
});

/** A base excuses a file that it could not read either, as long as the change leaves that file alone. */
export async function failuresOf(gaps: readonly Gap[], snapshot: Snapshot): Promise<Problem[]> {
  const distinct = [...groupBy(gaps, ({ path, reason }) => path ?? reason).values()].map(([gap]) => gap);
  const sizes = await snapshot.sizes(distinct.flatMap(({ path = '' }) => snapshot.file(path) ?? []));
  return distinct.map((gap) => {
    const file = snapshot.file(gap.path ?? '');
    if (!file) return failureOf(gap);
    return failureOf(gap, file.kind === 'submodule' ? file.path : `${file.oid ?? ''} ${sizes.get(file.path) ?? ''}`);
  });
}
