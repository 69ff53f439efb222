import { getOrCreate } from '../../../base/collections.js';
import type { Git } from '../../../git/git.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';

export type IsChanged = (path: string, line: number) => boolean;

const DIFF = [
  'diff',
  '--unified=0',
  '--inter-hunk-context=0',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--find-renames',
];

/** The lines that the work tree adds or rewrites since `commit`, those of untracked files included. */
export async function changedLines(git: Git, commit: string, snapshot: Snapshot): Promise<IsChanged> {
  // With another mark for added lines, no content can pass for a header.
  const diff = await git.text([...DIFF, '--no-prefix', '--output-indicator-new=>', '--end-of-options', commit, '--']);
  const ranges = new Map<string, [first: number, count: number][]>();
  let path = '';
  for (const row of diff.split('\n')) {
    const hunk = /^@@ -\S+ \+(\d+)(?:,(\d+))?/.exec(row);
    if (row.startsWith('+++ '))
      path = row
        .slice('+++ '.length)
        .replace(/\t$/, '')
        .replace(/^"(.*)"$/, '$1')
        .replace(/\\(["\\])/g, '$1');
    else if (hunk) getOrCreate(ranges, path, () => []).push([Number(hunk[1]), Number(hunk[2] ?? 1)]);
  }
  return (file, line) =>
    snapshot.file(file)?.tracked === false ||
    (ranges.get(file) ?? []).some(([first, count]) => line >= first && line < first + count);
}
