import { spawnSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface OutputPipes {
  /** For a child's stdout and stderr. Close them once it has started. */
  writers: number[];
  readers: Socket[];
}

/**
 * Two real pipes. What Node calls a pipe is a socket, which Linux refuses to open by name, so `tee /dev/stderr` and
 * `> /dev/stdout` would fail. Undefined on other systems, and where no pipe can be made.
 */
export function openOutputPipes(): OutputPipes | undefined {
  if (process.platform !== 'linux') return undefined;
  const opened: number[] = [];
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'governance-pipes-'));
    const paths = [join(folder, 'stdout'), join(folder, 'stderr')];
    spawnSync('mkfifo', paths, { stdio: 'ignore' });
    // Readers first, as opening a pipe to write waits for one.
    for (const flags of [constants.O_RDONLY | constants.O_NONBLOCK, constants.O_WRONLY])
      for (const path of paths) opened.push(openSync(path, flags));
  } catch {
    for (const fd of opened) closeSync(fd);
    return undefined;
  } finally {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
  return {
    readers: opened.slice(0, 2).map((fd) => new Socket({ fd, readable: true, writable: false })),
    writers: opened.slice(2),
  };
}
