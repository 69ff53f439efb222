import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export interface Contender {
  name: string;
  /** Run one after another; their times add up. */
  commands: string[][];
  env?: NodeJS.ProcessEnv;
  /** Runs before each turn, untimed: for a contender that changes what it works on. */
  reset?: () => void;
}

export interface Measurement {
  name: string;
  medianMs: number;
  /** Undefined without GNU time. */
  peakMiB: number | undefined;
}

const GNU_TIME = '/usr/bin/time';

/** Contenders take turns, so that a busy moment costs them all alike. The first round only warms caches. */
export function race(contenders: Contender[], cwd: string, rounds: number): Measurement[] {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    contenders.forEach(({ commands, env, reset }, index) => {
      reset?.();
      const start = performance.now();
      for (const command of commands) execute(command, cwd, env);
      if (round > 0) times[index]?.push(performance.now() - start);
    });
  }
  return contenders.map((contender, index) => ({
    name: contender.name,
    medianMs: median(times[index] ?? []),
    peakMiB: peakMemory(contender, cwd),
  }));
}

function execute([program = '', ...args]: string[], cwd: string, env?: NodeJS.ProcessEnv): string {
  const { status, stderr, error } = spawnSync(program, args, {
    cwd,
    // A runner has no extra certificates. Reading them would add the same time to every start of Node.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  // 1 is a verdict, not a failure to run.
  if (status !== 0 && status !== 1) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return stderr;
}

function peakMemory({ commands, env, reset }: Contender, cwd: string): number | undefined {
  if (process.platform !== 'linux' || !existsSync(GNU_TIME)) return undefined;
  reset?.();
  return Math.max(
    ...commands.map(
      (command) => Number(/(\d+)\s*$/.exec(execute([GNU_TIME, '-f', '%M', ...command], cwd, env))?.[1]) / 1024,
    ),
  );
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
