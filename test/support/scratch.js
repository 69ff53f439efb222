import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const IN_MEMORY = '/dev/shm';
const NEEDED_BYTES = 2 * 1024 ** 3;

const folderIn = (parent) => realpathSync(mkdtempSync(join(parent, 'governance-test-')));

/** A folder for all that a run writes. On a disk, just removing it can take half a minute. */
export const createScratch = () => (process.env.TMPDIR ? undefined : folderInMemory()) ?? folderIn(tmpdir());

/** A container's is often small, or runs no programs. */
function folderInMemory() {
  let folder;
  try {
    const { bavail, bsize } = statfsSync(IN_MEMORY);
    if (bavail * bsize < NEEDED_BYTES) return undefined;
    folder = folderIn(IN_MEMORY);
    writeFileSync(join(folder, 'probe'), '#!/bin/sh\n', { mode: 0o755 });
    execFileSync(join(folder, 'probe'));
    return folder;
  } catch {
    if (folder) rmSync(folder, { recursive: true });
    return undefined;
  }
}
