import type { ExitCode } from '../base/errors.js';
import type { Host } from '../base/host.js';
import type { Options, OptionValues } from '../base/options.js';
import type { Terminal } from './terminal.js';

export interface Invocation<Specs extends Options, Format extends string> {
  options: OptionValues<Specs>;
  /** The options that the command line names, even with an empty or the default value. */
  given: ReadonlySet<string>;
  format: Format;
  /** The arguments that `operands` names, without the directory. */
  operands: string[];
  /** The absolute path of `[DIR]`, which exists. */
  directory: string;
  host: Host;
  terminal: Terminal;
}

interface Definition<Specs extends Options, Format extends string> {
  /** Shown by `--help` below the summary. */
  description?: string;
  /** Arguments before `[DIR]`: `RULE` is required, `[PATH]` optional, and `WHO...` takes all the rest. */
  operands?: readonly string[];
  options: Specs;
  /** `text` and `json`, unless given. The first is the default, and every command offers `json`. */
  formats?: readonly [Format, ...Format[]];
  examples?: readonly string[];
  /** It ends within about a second, so that the time to compile it counts. */
  isShort?: boolean;
  /** Whether it may change the work tree around `[DIR]`, a dry run aside. It then waits for other such runs. */
  writes?(options: OptionValues<Specs>): boolean;
  run(invocation: Invocation<Specs, Format>): Promise<ExitCode>;
}

export type CliCommand = Definition<Options, string> & { formats: readonly [string, ...string[]] };

export function defineCommand<const Specs extends Options, const Format extends string = 'text' | 'json'>(
  command: Definition<Specs, Format>,
): CliCommand {
  const run: typeof command.run = async (invocation) => {
    const { options, directory, host } = invocation;
    const isDryRun = (options as Record<string, unknown>)['dry-run'] === true;
    if (isDryRun || !command.writes?.(options)) return command.run(invocation);
    const { withTurn } = await import('../changes/disk/turn.js');
    return withTurn(directory, host.progress, ({ env }) =>
      command.run({ ...invocation, host: { ...host, env: { ...host.env, ...env } } }),
    );
  };
  const defined: Definition<Specs, Format> = { ...command, run };
  return { ...defined, formats: command.formats ?? ['text', 'json'] };
}

/** A row of the command table. The command itself loads only when it runs. */
export interface CommandRow {
  summary: string;
  load(): Promise<{ command: CliCommand }>;
}
