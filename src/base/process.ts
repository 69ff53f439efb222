import { type SpawnOptions, spawnSync } from 'node:child_process';
import { closeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import spawn from 'cross-spawn';
import { quietly } from './attempt.js';
import type { Env } from './host.js';
import { SIGNALS } from './interrupts.js';
import { openOutputPipes } from './pipes.js';

// Runs the programs that may have to be stopped. @actions/exec, which `capture` uses, gives no handle on its child.

/** How long output is awaited from a process that the command left behind. */
const DRAIN_MS = 1000;
/** How long an interrupted command has to clear up. */
const GRACE_MS = 3000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Program {
  program: string;
  args: readonly string[];
  /** `program` is a line for the system's shell. */
  shell?: boolean;
}

export interface LaunchOptions {
  cwd?: string;
  env: Env;
  onLine: (line: string, stream: 'stdout' | 'stderr') => void;
  timeoutSeconds?: number;
  /** From `withInterrupts`. With it, the command gets a process group, which the terminal's Ctrl-C does not reach. */
  signal?: AbortSignal;
  /** Receives a function that ends the processes which the command left running. Without it, they end with the command. */
  onLeftovers?: (end: () => void) => void;
}

export type Ending =
  | { kind: 'exited'; code: number }
  | { kind: 'killed'; signal: string }
  | { kind: 'not-started'; message: string }
  | { kind: 'timed-out' }
  | { kind: 'interrupted' };

/** Runs a program to its end. A timeout or an interrupt also ends everything that it started. */
export function launch({ program, args, shell }: Program, options: LaunchOptions): Promise<Ending> {
  const { cwd, env, onLine, timeoutSeconds, signal, onLeftovers } = options;
  if (signal?.aborted) return Promise.resolve({ kind: 'interrupted' });
  const detached = signal !== undefined && process.platform !== 'win32';
  const { child, outputs } = start(program, args, { cwd, env, shell, detached });
  const closed = Promise.all(outputs.map((output) => new Promise((resolve) => output.on('close', resolve))));
  const tree = new ProcessTree(child.pid);
  const timers: NodeJS.Timeout[] = [];
  let stopped: Ending | undefined;
  let isOver = false;
  for (const [index, input] of outputs.entries()) {
    // What is left running is still read, as a server dies of a closed pipe.
    createInterface({ input, crlfDelay: Infinity }).on('line', (line) => {
      if (!isOver) onLine(line, index === 0 ? 'stdout' : 'stderr');
    });
  }
  const end = (): void => {
    tree.end();
    for (const output of outputs) output.destroy();
  };
  const stop = (ending: Ending, by: NodeJS.Signals): void => {
    stopped ??= ending;
    tree.send(by);
  };
  const interrupt = (): void => {
    stop({ kind: 'interrupted' }, SIGNALS.find((name) => name === signal?.reason) ?? 'SIGTERM');
    timers.push(setTimeout(stop, GRACE_MS, { kind: 'interrupted' }, 'SIGKILL'));
  };
  signal?.addEventListener('abort', interrupt);
  if (timeoutSeconds)
    timers.push(setTimeout(stop, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS), { kind: 'timed-out' }, 'SIGKILL'));

  return new Promise((resolve) => {
    const finish = (ending: Ending, holdsOutput = false): void => {
      if (isOver) return;
      isOver = true;
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', interrupt);
      if (onLeftovers && !stopped && (holdsOutput || tree.hasGroup())) onLeftovers(end);
      else end();
      resolve(stopped ?? ending);
    };
    child.on('error', ({ message }) => {
      finish({ kind: 'not-started', message });
    });
    child.on('exit', (code, killedBy) => {
      const ending: Ending =
        code === null ? { kind: 'killed', signal: killedBy ?? 'a signal' } : { kind: 'exited', code };
      timers.forEach(clearTimeout);
      tree.hasExited = true;
      if (stopped || !onLeftovers) tree.end();
      timers.push(setTimeout(finish, DRAIN_MS, ending, true));
      void closed.then(() => {
        finish(ending);
      });
    });
  });
}

function start(program: string, args: readonly string[], options: SpawnOptions) {
  const pipes = openOutputPipes();
  try {
    const child = spawn(program, args, {
      ...options,
      stdio: ['ignore', ...(pipes?.writers ?? (['pipe', 'pipe'] as const))],
    });
    return { child, outputs: pipes?.readers ?? [child.stdout, child.stderr].flatMap((output) => output ?? []) };
  } finally {
    for (const writer of pipes?.writers ?? []) closeSync(writer);
  }
}

/** A child and what it started. */
class ProcessTree {
  /** Ended with this process, should that crash. */
  static readonly #alive = new Set<ProcessTree>();
  static readonly #endAll = (): void => {
    for (const tree of ProcessTree.#alive) tree.end();
  };

  hasExited = false;
  readonly #descendants = new Map<number, { group: number }>();

  constructor(readonly pid: number | undefined) {
    if (ProcessTree.#alive.size === 0) process.on('exit', ProcessTree.#endAll);
    ProcessTree.#alive.add(this);
  }

  hasGroup(): boolean {
    return this.pid !== undefined && process.platform !== 'win32' && kill(-this.pid, 0);
  }

  send(signal: NodeJS.Signals): void {
    const { pid } = this;
    if (pid === undefined) return;
    if (process.platform === 'win32') {
      if (!this.hasExited) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
      return;
    }
    if (!this.hasExited || this.hasGroup()) this.#findDescendants(pid);
    if (!kill(-pid, signal) && !this.hasExited) kill(pid, signal);
    for (const [each, { group }] of this.#descendants) if (group !== pid) kill(each, signal);
  }

  end(): void {
    if (!ProcessTree.#alive.delete(this)) return;
    if (ProcessTree.#alive.size === 0) process.off('exit', ProcessTree.#endAll);
    this.send('SIGKILL');
  }

  /** Task runners give their children groups of their own. Without `ps`, only the child's group is reached. */
  #findDescendants(root: number): void {
    const { stdout, error } = spawnSync('/bin/ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' });
    const rows = error ? [] : stdout.split('\n').map((row) => row.trim().split(/\s+/).map(Number));
    for (let known = -1; known < this.#descendants.size;) {
      known = this.#descendants.size;
      for (const [pid = 0, parent = 0, group = 0] of rows) {
        const isBelow = group === root || parent === root || this.#descendants.has(parent);
        if (isBelow && pid !== root) this.#descendants.set(pid, { group });
      }
    }
  }
}

/** False if there is no such process, or for a negative id no such group. */
const kill = (id: number, signal: NodeJS.Signals | 0): boolean => quietly(() => process.kill(id, signal)) ?? false;
