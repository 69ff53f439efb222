import { describeError, GovernanceError } from '../../src/base/errors.js';
import { parseArguments } from '../../src/cli/arguments.js';
import { findCommand } from '../../src/cli/commands.js';
import { jsonText } from '../../src/report/safe-text.js';
import { PLAIN } from '../../src/report/style.js';
import { type governance, STOCK_SUITE } from './process.js';

/** As `governance`, without the cost of a process. For the variations of a command that another test runs from dist/. */
export const governanceInProcess: typeof governance = async (args, { cwd = process.cwd(), env } = {}) => {
  const output = { stdout: '', stderr: '' };
  const to = (stream: keyof typeof output) => (text: string) => {
    output[stream] += text.endsWith('\n') ? text : `${text}\n`;
  };
  const [print, printError] = [to('stdout'), to('stderr')];
  const printJson = (value: unknown) => print(jsonText(value));
  const terminal = { style: PLAIN, interactive: false, print, printError, printJson, ask: async () => undefined };
  const host = { cwd, env: { ...process.env, ...env }, suiteRoot: STOCK_SUITE, now: new Date(), progress: printError };
  let code: number;
  try {
    const found = findCommand(args);
    if (!found) throw new Error(`There is no command ${args.join(' ')}.`);
    const { command } = await found.entry.load();
    code = await command.run({ ...parseArguments(found.name, command, found.args, cwd), host, terminal });
  } catch (error) {
    if (!(error instanceof GovernanceError)) throw error;
    printError(`error: ${describeError(error)}\n  ${error.hint ?? ''}`);
    code = error.exitCode;
  }
  return Object.defineProperty({ code, ...output } as never, 'json', { get: () => JSON.parse(output.stdout) });
};
