import { unique } from '../base/collections.js';
import { foldersUpFrom, joinPath } from '../base/paths.js';
import { IgnoreRules } from '../formats/gitignore.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** The .gitignore files that bear on the direct contents of `folders`. */
export async function ignoreRulesFor(snapshot: Snapshot, folders: readonly string[]): Promise<IgnoreRules> {
  const rules = new IgnoreRules();
  const reads = unique(folders.flatMap(foldersUpFrom)).map(async (folder) => {
    const text = await snapshot.text(joinPath(folder, '.gitignore'));
    if (text !== undefined) rules.add(folder, text);
  });
  await Promise.all(reads);
  return rules;
}
