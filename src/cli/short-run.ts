import { setFlagsFromString } from 'node:v8';
// Once a flag has changed, Node has to compile each of its own modules that is not loaded yet.
import 'node:worker_threads';

const COMPILING = ['--no-turbo-inlining', '--interrupt-budget=400000', '--regexp-tier-up-ticks=0'];
/** Fewer and whole collections. Short pauses are of no use here, and the other cores are busy reading. */
const COLLECTING = ['--no-parallel-scavenge', '--no-incremental-marking', '--semi-space-growth-factor=8'];

/**
 * Has V8 spend less on compiling and collecting, which a run of a second never earns back. Each flag only steers what
 * is done next; others, such as `--no-regexp-tier-up`, crash a running process. Later versions of Node have other
 * compilers, and a compile cache that a changed flag would void.
 */
export function tuneForShortRun(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString([...COMPILING, ...COLLECTING].join(' '));
}
