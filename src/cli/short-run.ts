import { setFlagsFromString } from 'node:v8';

/**
 * Has V8 spend less on compiling, which a run of a second never earns back. Later versions of Node do not need it, and
 * would refuse their compile cache after it. So does a thread refuse Node's own, and should be started first.
 */
export function tuneForShortRun(): void {
  if (process.versions.node.startsWith('20.'))
    setFlagsFromString('--no-turbo-inlining --no-regexp-tier-up --interrupt-budget=200000');
}
