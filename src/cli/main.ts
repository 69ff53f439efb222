import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describeError, EXIT, type ExitCode, GovernanceError, toGovernanceError } from '../base/errors.js';
import type { Host } from '../base/host.js';
import { closestTo, didYouMean } from '../base/words.js';
import { visible, visibleLines } from '../report/safe-text.js';
import { parseArguments } from './arguments.js';
import { COMMANDS, findCommand } from './commands.js';
import { tuneForShortRun } from './short-run.js';
import { createTerminal, type Terminal } from './terminal.js';

export async function runCli(args: string[], suiteRoot: string): Promise<ExitCode> {
  const terminal = createTerminal(process.env);
  const report = (thrown: unknown): ExitCode => {
    const error = toGovernanceError(thrown);
    terminal.printError(`error: ${visibleLines(describeError(error))}`);
    if (error.hint) terminal.printError(`  ${visibleLines(error.hint)}`);
    if (args.includes('--debug') && thrown instanceof Error) terminal.printError(visibleLines(thrown.stack ?? ''));
    return error.exitCode;
  };
  // Node would print a stack trace and exit 1, which scripts take for findings.
  process.once('uncaughtException', (thrown) => process.exit(report(thrown)));
  try {
    const progress = (message: string): void => {
      terminal.printError(visible(message));
    };
    const host: Host = { cwd: process.cwd(), env: process.env, suiteRoot, now: new Date(), progress };
    return await dispatch(args, host, terminal);
  } catch (thrown) {
    return report(thrown);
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
  const found = findCommand(words);
  if (!found) return listCommands(words, wantsHelp, terminal);

  const { name, entry } = found;
  refuseMistypedSubcommand(name, found.args[0], host.cwd);
  const { command } = await entry.load();
  if (wantsHelp) {
    terminal.print((await import('./help.js')).commandHelp(name, entry, command));
    return EXIT.passed;
  }
  const parsed = parseArguments(name, command, found.args, host.cwd);
  if (command.isShort) tuneForShortRun();
  return command.run({ ...parsed, host, terminal });
}

const subcommandsOf = (group: string): string[] =>
  [...COMMANDS.keys()].filter((name) => name.startsWith(`${group} `)).map((name) => name.slice(group.length + 1));

/** Otherwise `qa setpu` would be `qa` in a folder that does not exist. */
function refuseMistypedSubcommand(name: string, word: string | undefined, cwd: string): void {
  if (word === undefined || !/^\w+$/.test(word)) return;
  const meant = closestTo(word, subcommandsOf(name));
  if (meant === undefined || existsSync(resolve(cwd, word))) return;
  throw new GovernanceError(`Unknown command "${name} ${word}".`, { hint: `Did you mean "${name} ${meant}"?` });
}

/** Handles no command, a group such as `access` on its own, and a mistyped command. */
async function listCommands(args: string[], wantsHelp: boolean, terminal: Terminal): Promise<ExitCode> {
  const firstOption = args.findIndex((arg) => arg.startsWith('-'));
  const [first, second] = firstOption < 0 ? args : args.slice(0, firstOption);
  const listed = [...COMMANDS.keys()].filter((name) => first === undefined || name.startsWith(`${first} `));
  if (first !== undefined && (listed.length === 0 || second !== undefined)) {
    const typed = listed.length === 0 ? first : `${first} ${second ?? ''}`;
    throw new GovernanceError(`Unknown command "${typed}".`, {
      hint: didYouMean(typed, COMMANDS.keys()) ?? 'See `governance --help`.',
    });
  }
  if (firstOption >= 0 && !wantsHelp) {
    throw new GovernanceError(`A command must come before ${args[firstOption] ?? ''}.`, {
      hint: `See \`governance ${first === undefined ? '' : `${first} `}--help\`.`,
    });
  }
  const help = (await import('./help.js')).commandListHelp(listed);
  if (wantsHelp) terminal.print(help);
  else terminal.printError(help);
  return wantsHelp ? EXIT.passed : EXIT.couldNotRun;
}
