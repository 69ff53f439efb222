import { spawn, spawnSync } from 'node:child_process';
import module from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SUITE_ROOT = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '');

/** The suite as tests run it: this checkout's files, with an empty policy.yml. */
export const STOCK_SUITE = process.env.GOVERNANCE_TEST_SUITE!;

/**
 * What goes between `node` and an entry file. Either way, Node does not optimize the WebAssembly of its HTTP parser,
 * which takes longer than a test's requests do.
 */
export const NODE_FLAGS =
  // Later versions of Node have a cache of their own, and cached code counts nothing for coverage.
  'enableCompileCache' in module || process.env.NODE_V8_COVERAGE
    ? ['--liftoff-only']
    : [join(SUITE_ROOT, 'test/support/run-cached.cjs')];

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string;
  /** A copy of the suite to run in place of the stock one. */
  suiteRoot?: string;
}

/** Asynchronous, so that a loopback server in the test's own process can answer. */
export function run(command: string, args: string[], { cwd, env, input }: RunOptions = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk) => (stderr += chunk));
    child.on('error', reject).on('close', (code) => resolve({ code, stdout, stderr }));
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Runs the bundled CLI. `json` parses its standard output. */
export async function governance(args: string[], options: RunOptions = {}) {
  const entry = join(options.suiteRoot ?? STOCK_SUITE, 'dist/index.js');
  const result = await run(process.execPath, [...NODE_FLAGS, entry, ...args], options);
  return Object.defineProperty(result as typeof result & { json: any }, 'json', {
    get() {
      try {
        return JSON.parse(result.stdout);
      } catch {
        throw new Error(
          `governance ${args.join(' ')} exited ${result.code} without JSON:\n${result.stdout}${result.stderr}`,
        );
      }
    },
  });
}

/** A process that has ended but was not yet collected by its parent does not count. */
export function isRunning(id: string): boolean {
  const script = `kill -0 ${Number(id)} && ! grep -qs '^State:.Z' /proc/${Number(id)}/status`;
  return spawnSync('sh', ['-c', `for try in 1 2 3 4 5; do ${script} || exit 1; sleep 0.1; done`]).status === 0;
}
