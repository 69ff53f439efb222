import { GovernanceError } from '../../../base/errors.js';
import type { Env } from '../../../base/host.js';
import { launch, type LaunchOptions, type Program } from '../../../base/process.js';
import { findProgram } from '../../../base/program.js';
import { count } from '../../../base/words.js';
import type { ScriptName } from '../plan/folder.js';

const INTERPRETERS = {
  'convention.ps1': { program: 'pwsh', args: ['-NoProfile', '-File'], product: 'PowerShell 7' },
  'convention.sh': { program: 'bash', args: [], product: 'Bash' },
};

/** Throws if it is not installed. `user` is the convention that needs it. */
export function findInterpreter(script: ScriptName, user: string, env: Env): Program {
  if (script === 'convention.mjs') return { program: process.execPath, args: [] };
  const { program, args, product } = INTERPRETERS[script];
  const found = findProgram(program, env);
  if (found !== undefined) return { program: found, args };
  throw new GovernanceError(`${program} was not found, and the convention ${user} needs it for ${script}.`, {
    hint: `Install ${product} and put it on PATH. Nothing was run.`,
  });
}

/** Runs a script to its end, with everything that it started. Resolves to why it failed, or undefined. */
export async function runScript(script: Program, options: LaunchOptions): Promise<string | undefined> {
  const ending = await launch(script, options);
  switch (ending.kind) {
    case 'exited':
      return ending.code === 0 ? undefined : `its script exited with code ${ending.code}`;
    case 'killed':
      return `its script was ended by ${ending.signal}`;
    case 'not-started':
      return `it could not start: ${ending.message}`;
    case 'timed-out':
      return `it timed out after ${count(options.timeoutSeconds ?? 0, 'second')}`;
    case 'interrupted':
      return 'it was interrupted';
  }
}
