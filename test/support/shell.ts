import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';

// Forking a test worker takes several times as long as a git command does, so one small shell does the forking.

const quote = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;

/** It ends with this process, which holds the only writing end of its input. */
function startShell() {
  const folder = mkdtempSync(join(process.env.GOVERNANCE_TEST_SCRATCH!, 'shell-'));
  const path = (name: string) => join(folder, name);
  execFileSync('mkfifo', ['commands', 'codes'], { cwd: folder });
  spawn('sh', ['-c', 'exec sh <commands >codes'], { cwd: folder, env: process.env, stdio: 'ignore' }).unref();
  return { commands: openSync(path('commands'), 'w'), codes: openSync(path('codes'), 'r'), path };
}

let shell: ReturnType<typeof startShell> | undefined;

/** Standard output of a command, which must succeed. `env` adds to the environment. */
export function runSync(command: string[], { cwd, env = {} }: { cwd: string; env?: Record<string, string> }) {
  const { commands, codes, path } = (shell ??= startShell());
  const variables = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`);
  const line = `cd ${quote(cwd)} && ${[...variables, ...command.map(quote)].join(' ')}`;
  writeSync(commands, `{ ${line}; } </dev/null >${quote(path('out'))} 2>${quote(path('err'))}; echo $?\n`);
  const code = Buffer.alloc(8);
  if (code.toString('utf8', 0, readSync(codes, code)) !== '0\n') {
    throw new Error(`Command failed: ${command.join(' ')}\n${readFileSync(path('err'), 'utf8')}`);
  }
  return readFileSync(path('out'));
}
