import { compareText } from '../../src/base/collections.js';
import { expandRules } from '../../src/changes/template/file-rules.js';
import { manifestPathIn, readManifest } from '../../src/features/sync/template/manifest.js';
import type { Snapshot } from '../../src/snapshot/snapshot.js';

export interface ManagedFile {
  bundle: string;
  dest: string;
  mode: string;
  oid: string | undefined;
}

export type Impact = ManagedFile & { change: 'added' | 'changed' | 'removed' };

/** How the files that repositories sync from this one differ between two commits. */
export async function managedFileImpact(before: Snapshot | undefined, after: Snapshot): Promise<Impact[]> {
  const [old, now] = [before ? await managedFiles(before) : new Map<string, ManagedFile>(), await managedFiles(after)];
  const offered = [...now].flatMap(([key, file]): Impact[] => {
    const was = old.get(key);
    if (!was) return [{ ...file, change: 'added' }];
    return was.oid === file.oid && was.mode === file.mode ? [] : [{ ...file, change: 'changed' }];
  });
  const removed = [...old].flatMap(([key, file]): Impact[] => (now.has(key) ? [] : [{ ...file, change: 'removed' }]));
  return [...offered, ...removed].sort((a, b) => compareText(a.bundle, b.bundle) || compareText(a.dest, b.dest));
}

async function managedFiles(tree: Snapshot): Promise<Map<string, ManagedFile>> {
  const files = new Map<string, ManagedFile>();
  const path = manifestPathIn(tree, 'This repository');
  if (path === undefined) return files;
  const manifest = await readManifest(tree, path, path);
  for (const [bundle, { files: rules }] of [['(all)', manifest] as const, ...manifest.bundles]) {
    for (const { dest, mode, entry } of (await expandRules(tree, rules)).placements)
      files.set(`${bundle}:${dest}`, { bundle, dest, mode, oid: entry?.oid });
  }
  return files;
}
