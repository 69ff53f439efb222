import type { Problem, RuleContext } from '../../../engine/rule.js';
import type { DataNode } from '../../../formats/data-node.js';
import type { Convention } from '../convention.js';
import type { ConventionLibrary } from '../library.js';

export type DocumentCheckContext<Options = unknown> = RuleContext<Options> & { library: ConventionLibrary };

/** A problem in a file that the caller knows. */
export type Fault = Omit<Problem, 'path'>;

/** Reports what `judge` finds in each of the repository's own conventions. */
export function eachOwn({ library, report }: DocumentCheckContext, judge: (convention: Convention) => Fault[]): void {
  for (const convention of library.own)
    for (const fault of judge(convention)) report({ ...fault, path: convention.path });
}

/** Where a key is written, or else where its map starts. */
export const placeOfKey = (map: DataNode | undefined, key: string): Pick<Problem, 'line'> => ({
  line: (map?.entry(key)?.key ?? map)?.at.line ?? 1,
});
