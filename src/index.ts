#!/usr/bin/env node
import { dirname } from 'node:path';
import { useCompileCache } from './cli/code-cache.js';
import type { BuiltinName } from './features/applied/builtins.js';

declare const __non_webpack_require__: NodeJS.Require;

// The bundle is CommonJS, which starts faster than an ES module, and lives in dist/.
const suiteRoot = (): string => dirname(__dirname);

/** Called by each `actions/<name>/index.js`. */
export async function runAction(name: string): Promise<void> {
  const { runNamedAction } = await import('./actions/main.js');
  process.exitCode = await runNamedAction(name, suiteRoot());
}

/** Called by the scripts in `action-templates/conventions/`. */
export async function runConvention(name: BuiltinName): Promise<void> {
  const { runBuiltin } = await import('./features/applied/builtins.js');
  const progress = (line: string): void => void process.stderr.write(`${line}\n`);
  process.exitCode = await runBuiltin(name, process.argv[2] ?? '', { cwd: process.cwd(), env: process.env, progress });
}

async function runCommand(args: string[]): Promise<void> {
  useCompileCache(process.env);
  const { runCli } = await import('./cli/main.js');
  process.exitCode = await runCli(args, suiteRoot());
}

// The bundler makes `require.main === module` true even when an action imports this file.
if (__non_webpack_require__.main?.filename === __filename) void runCommand(process.argv.slice(2));
