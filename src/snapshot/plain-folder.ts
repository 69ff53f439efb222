import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { systemCodeOf } from '../base/errors.js';
import { joinPath } from '../base/paths.js';
import { readableText } from '../base/text.js';
import { IgnoreRules } from '../formats/gitignore.js';
import { diskReader, kindOnDisk, statEntry } from './disk-reader.js';
import type { FileEntry } from './file-reader.js';
import { Snapshot } from './snapshot.js';

/** A folder that git does not manage. Its .gitignore files still count, and ignored folders are never entered. */
export function snapshotOfFolder(root: string): Snapshot {
  const rules = new IgnoreRules();
  const files: FileEntry[] = [];
  const walk = (folder: string): void => {
    const entries = entriesOf(join(root, folder));
    if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
      rules.add(folder, readableText(readFileSync(join(root, folder, '.gitignore'))));
    }
    for (const entry of entries) {
      const path = joinPath(folder, entry.name);
      if (entry.name === '.git' || rules.ignores(entry.isDirectory() ? `${path}/` : path)) continue;
      if (entry.isDirectory()) walk(path);
      else {
        const kind = kindOnDisk(statEntry(join(root, path)));
        if (kind) files.push({ path, kind, tracked: false });
      }
    }
  };
  walk('');
  return new Snapshot(files, diskReader(root));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // A running build may remove a folder after its parent was listed.
    if (systemCodeOf(error) === 'ENOENT') return [];
    throw error;
  }
}
