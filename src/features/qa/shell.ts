import { randomUUID } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Env } from '../../base/host.js';
import type { Program } from '../../base/process.js';
import { findProgram } from '../../base/program.js';

/** What cmd.exe does not understand: expansions, single quotes, `;`, `A=b command`, `./script` and bash's keywords. */
const BASH_SYNTAX = /\$[\w{(]|[`';]|\/dev\/null|(?:^|[&|] *)(?:\w+=|\.\/|\[\[? |(?:export|source|\.) )/;
const ADMINISTRATION =
  /(?:^|[;&|(`!]|\b(?:if|then|else|do|env|time|xargs)[ \t])[ \t]*(?:\w+=\S*[ \t]+)*(?:\/[\w/]*\/)?(sudo|apt-get|apt|rustup (?:default|update|override|self)|git config --(?:global|system))(?:\s|$)/m;

/**
 * What runs a command that is given as text. As in a GitHub `run:` step, that is bash where there is one, and a script
 * of several lines stops at the first that fails. Undefined on Windows if it needs bash and there is none.
 */
export function shellFor(
  command: string,
  { env, scratch, windows = process.platform === 'win32' }: { env: Env; scratch: string; windows?: boolean },
): Program | undefined {
  const script = command.replaceAll('\r\n', '\n').trim();
  const lines = script.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
  const isOneLine = !script.includes('\n');
  const flags = isOneLine ? [] : ['-e'];
  if (!windows) return { program: findProgram('bash', env) ?? '/bin/sh', args: [...flags, '-c', script] };

  const bash = windowsBash(env);
  const suitsCmd = !lines.some((line) => BASH_SYNTAX.test(line.replace(/"[^"$`]*"/g, '""')));
  if (suitsCmd && (isOneLine || !bash)) return { program: lines.join(' && '), args: [], shell: true };
  if (!bash) return undefined;
  // Bash reads a Windows command line by rules of its own, so the script goes by file.
  const file = join(scratch, `${randomUUID()}.sh`);
  writeFileSync(file, script);
  return { program: bash, args: [...flags, file] };
}

/** Git's bash. The one that Windows brings starts Linux, which has none of this machine's tools. */
function windowsBash(env: Env): string | undefined {
  const ofGit = env.ProgramFiles && join(env.ProgramFiles, 'Git', 'bin', 'bash.exe');
  if (ofGit && existsSync(ofGit)) return ofGit;
  const found = findProgram('bash', env);
  return found && !/[\\/](System32|WindowsApps)[\\/]/i.test(found) ? found : undefined;
}

/** What the command calls, if anything, to change the machine's packages, its Rust toolchain or its git settings. */
export const administersWith = (command: string): string | undefined =>
  ADMINISTRATION.exec(command.replace(/^[ \t]*#.*/gm, ''))?.[1];
