import { statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import spawn from 'cross-spawn';
import type { Env } from '../../base/host.js';
import type { Command } from '../../stacks/task.js';

/** The action's inputs, the runner's service tokens and files, and our own token are not for a project's scripts. */
const WITHHELD = /^(INPUT_|ACTIONS_(RUNTIME|ID_TOKEN|RESULTS|CACHE)_|GITHUB_(OUTPUT|STATE)$|GOVERNANCE_SOURCE_TOKEN$)/i;
/** How long to wait for output from a process that the command left behind. */
const DRAIN_MS = 1000;

export interface Launch {
  cwd: string;
  env: Env;
  onLine: (line: string) => void;
  timeoutSeconds?: number;
}

export type Ending = { code: number } | { fault: string };

/** `CI` keeps test runners out of watch mode. */
export function childEnvironment(env: Env, path: readonly string[], extra: Env = {}): Env {
  // Windows spells it `Path`.
  const inherited = Object.entries(env).filter(([name]) => !WITHHELD.test(name) && name.toUpperCase() !== 'PATH');
  const PATH = [...path, env.PATH ?? env.Path ?? ''].join(delimiter);
  return { CI: 'true', ...Object.fromEntries(inherited), ...extra, PATH };
}

export function isInstalled(program: string, { cwd, env }: Pick<Launch, 'cwd' | 'env'>): boolean {
  const folders = /[\\/]/.test(program) ? [cwd] : (env.PATH ?? '').split(delimiter).filter(Boolean);
  const extensions = process.platform === 'win32' ? (env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';') : [''];
  const sizes = folders.flatMap((folder) =>
    extensions.map((extension) => sizeOf(resolve(cwd, folder, program + extension))),
  );
  // A blocked install script can leave an empty program, which runs and exits 0.
  return (sizes.find((size) => size !== undefined) ?? 0) > 0;
}

function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    // PATH may hold files, and folders that we may not enter.
    return undefined;
  }
}

export function launch(command: Command, { cwd, env, onLine, timeoutSeconds }: Launch): Promise<Ending> {
  const shell = typeof command === 'string';
  const [program = '', ...args] = shell ? [command] : command;
  const timeout = timeoutSeconds && timeoutSeconds * 1000;
  const child = spawn(program, args, {
    cwd,
    env,
    shell,
    timeout,
    killSignal: 'SIGKILL',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const streams = [child.stdout, child.stderr].filter((stream) => stream !== null);
  for (const input of streams) {
    createInterface({ input, crlfDelay: Infinity }).on('line', (line) => {
      onLine(stripVTControlCharacters(line));
    });
  }
  return new Promise((done) => {
    child.on('error', ({ message }) => {
      done({ fault: `It could not start: ${message}.` });
    });
    child.on('exit', () => {
      setTimeout(() => {
        for (const stream of streams) stream.destroy();
      }, DRAIN_MS).unref();
    });
    child.on('close', (code, signal) => {
      if (code !== null) done({ code });
      else
        done({
          fault: child.killed
            ? `It did not end within ${timeoutSeconds ?? 0} s.`
            : `It was ended by ${signal ?? 'a signal'}.`,
        });
    });
  });
}
