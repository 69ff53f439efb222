import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, EXIT, type ExitCode, GovernanceError, toGovernanceError } from '../base/errors.js';
import type { Host } from '../base/host.js';
import { didYouMean } from '../base/words.js';
import { visible, visibleLines } from '../report/safe-text.js';
import { parseArguments } from './arguments.js';
import { COMMANDS } from './commands.js';
import { createTerminal, type Terminal } from './terminal.js';

export async function runCli(args: string[], suiteRoot: string): Promise<ExitCode> {
  const terminal = createTerminal(process.env);
  const host: Host = {
    cwd: process.cwd(),
    env: process.env,
    suiteRoot,
    now: new Date(),
    progress: (message) => {
      terminal.printError(visible(message));
    },
  };
  try {
    return await dispatch(args, host, terminal);
  } catch (thrown) {
    const error = toGovernanceError(thrown);
    terminal.printError(`error: ${visibleLines(describeError(error))}`);
    if (error.hint) terminal.printError(`  ${visibleLines(error.hint)}`);
    if (args.includes('--debug') && thrown instanceof Error) terminal.printError(visibleLines(thrown.stack ?? ''));
    return error.exitCode;
  }
}

async function dispatch(args: string[], host: Host, terminal: Terminal): Promise<ExitCode> {
  if (args[0] === '--version') {
    const manifest = JSON.parse(readFileSync(join(host.suiteRoot, 'package.json'), 'utf8')) as { version: string };
    terminal.print(manifest.version);
    return EXIT.passed;
  }
  const words = args[0] === 'help' ? args.slice(1) : args;
  const wantsHelp = words !== args || args.includes('--help') || args.includes('-h');
  const name = [words.slice(0, 2).join(' '), words[0] ?? ''].find((candidate) => COMMANDS.has(candidate));
  const entry = COMMANDS.get(name ?? '');
  if (name === undefined || !entry) return listCommands(words, wantsHelp, terminal);

  const { command } = await entry.load();
  if (wantsHelp) {
    terminal.print((await import('./help.js')).commandHelp(name, entry, command));
    return EXIT.passed;
  }
  const parsed = parseArguments(name, command, words.slice(name.split(' ').length), host.cwd);
  return command.run({ ...parsed, host, terminal });
}

/** For no command, a group such as `access` on its own, or a slip. */
async function listCommands(args: string[], wantsHelp: boolean, terminal: Terminal): Promise<ExitCode> {
  const firstOption = args.findIndex((arg) => arg.startsWith('-'));
  const [first, second] = firstOption < 0 ? args : args.slice(0, firstOption);
  const listed = [...COMMANDS].filter(([name]) => first === undefined || name.startsWith(`${first} `));
  if (first !== undefined && (listed.length === 0 || second !== undefined)) {
    const typed = listed.length === 0 ? first : `${first} ${second ?? ''}`;
    throw new GovernanceError(`Unknown command "${typed}".`, {
      hint: didYouMean(typed, COMMANDS.keys()) ?? 'See `governance --help`.',
    });
  }
  const help = (await import('./help.js')).commandListHelp(listed);
  if (wantsHelp) terminal.print(help);
  else terminal.printError(help);
  return wantsHelp ? EXIT.passed : EXIT.couldNotRun;
}
