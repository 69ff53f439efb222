import { setFlagsFromString } from 'node:v8';
// Once a flag has changed, Node has to compile each of its own modules that is not loaded yet.
import 'node:worker_threads';

/**
 * Has V8 spend less on compiling, which a run of a second never earns back. Each flag only steers what is compiled
 * next; others, such as `--no-regexp-tier-up`, crash a running process. Later versions of Node have other compilers,
 * and a compile cache that a changed flag would void.
 */
export function tuneForShortRun(): void {
  if (process.versions.node.startsWith('20.'))
    setFlagsFromString('--no-turbo-inlining --interrupt-budget=200000 --regexp-tier-up-ticks=0');
}
