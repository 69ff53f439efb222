#!/usr/bin/env node
import { dirname } from 'node:path';
import { cacheFolder } from './base/host.js';
import { cacheCompiledChunks } from './cli/code-cache.js';

declare const __non_webpack_require__: NodeJS.Require;

// The bundle is CommonJS, which starts faster than an ES module, and lives in dist/.
const suiteRoot = (): string => dirname(__dirname);

/** Called by each `actions/<name>/index.js`. */
export async function runAction(name: string): Promise<void> {
  const { runNamedAction } = await import('./actions/main.js');
  process.exitCode = await runNamedAction(name, suiteRoot());
}

async function runCommand(entry: NodeJS.Module, args: string[]): Promise<void> {
  // A hosted runner's cache is never read again, and another job may have written a shared runner's.
  if (!process.env.GITHUB_ACTIONS) {
    cacheCompiledChunks(entry, cacheFolder(process.env, 'code', `${process.version}-${process.arch}`));
  }
  const { runCli } = await import('./cli/main.js');
  process.exitCode = await runCli(args, suiteRoot());
}

// The bundler makes `require.main === module` true even when an action imports this file.
const { main } = __non_webpack_require__;
if (main?.filename === __filename) void runCommand(main, process.argv.slice(2));
