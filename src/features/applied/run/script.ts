import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { createInterface } from 'node:readline';
import { GovernanceError } from '../../../base/errors.js';
import type { Env } from '../../../base/host.js';
import { count } from '../../../base/words.js';
import type { ScriptName } from '../plan/folder.js';

/** How long output is awaited from a process that left the script's group. */
const DRAIN_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const INTERPRETERS = {
  'convention.ps1': { program: 'pwsh', args: ['-NoProfile', '-File'], product: 'PowerShell 7' },
  'convention.sh': { program: 'bash', args: [], product: 'Bash' },
};

export interface Interpreter {
  program: string;
  args: string[];
}

/** Throws if it is not installed. `user` is the convention that needs it. */
export function findInterpreter(script: ScriptName, user: string, env: Env): Interpreter {
  if (script === 'convention.mjs') return { program: process.execPath, args: [] };
  const { program, args, product } = INTERPRETERS[script];
  const found = (env.PATH ?? env.Path ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, process.platform === 'win32' ? `${program}.exe` : program))
    .find(isExecutable);
  if (found !== undefined) return { program: found, args };
  throw new GovernanceError(`${program} was not found, and the convention ${user} needs it for ${script}.`, {
    hint: `Install ${product} and put it on PATH. Nothing was run.`,
  });
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export interface ScriptOptions {
  cwd: string;
  env: Env;
  timeoutSeconds: number;
  signal: AbortSignal;
  onLine: (line: string) => void;
}

/** Runs a script to its end, with everything that it started. Resolves to why it failed, or undefined. */
export function runScript(
  { program, args }: Interpreter,
  { cwd, env, timeoutSeconds, signal, onLine }: ScriptOptions,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const detached = process.platform !== 'win32';
    const child = spawn(program, args, { cwd, env, detached, stdio: ['ignore', 'pipe', 'pipe'] });
    const streams = [child.stdout, child.stderr];
    for (const input of streams) createInterface({ input }).on('line', onLine);
    let failure: string | undefined;
    const stop = (reason: string): void => {
      failure ??= reason;
      killTree(child);
    };
    const interrupt = (): void => {
      stop('it was interrupted');
    };
    const limit = Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS);
    const timer = setTimeout(stop, limit, `it timed out after ${count(timeoutSeconds, 'second')}`);
    signal.addEventListener('abort', interrupt);
    child.on('error', (error) => (failure ??= `it could not start: ${error.message}`));
    child.on('exit', () => {
      clearTimeout(timer);
      // What it left running would go on writing to the tree.
      if (detached) killTree(child);
      setTimeout(() => streams.map((stream) => stream.destroy()), DRAIN_MS).unref();
    });
    child.on('close', (code, killedBy) => {
      clearTimeout(timer);
      signal.removeEventListener('abort', interrupt);
      const ending = code === null ? `was ended by ${killedBy ?? 'a signal'}` : `exited with code ${code}`;
      resolve(failure ?? (code === 0 ? undefined : `its script ${ending}`));
    });
  });
}

function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The group is already empty.
  }
}
