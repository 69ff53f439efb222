import type { ExitCode } from '../base/errors.js';
import type { Host } from '../base/host.js';
import type { Terminal } from './terminal.js';

export type OptionSpec = { description: string } & (
  | { type: 'flag'; /** Also accepts `--no-NAME`. */ negatable?: true }
  | { type: 'text'; value: string }
  | { type: 'list'; value: string }
  | { type: 'integer'; value: string; minimum?: number }
  | { type: 'choice'; choices: readonly string[] }
);

export type OptionSpecs = Record<string, OptionSpec>;

type OptionValue<Spec extends OptionSpec> = Spec extends { type: 'flag' }
  ? Spec extends { negatable: true }
    ? boolean | undefined
    : boolean
  : Spec extends { type: 'list' }
    ? string[]
    : Spec extends { type: 'integer' }
      ? number | undefined
      : Spec extends { choices: readonly (infer Choice)[] }
        ? Choice | undefined
        : string | undefined;

export type OptionValues<Specs extends OptionSpecs> = { [Name in keyof Specs]: OptionValue<Specs[Name]> };

export interface Invocation<Specs extends OptionSpecs, Format extends string> {
  options: OptionValues<Specs>;
  format: Format;
  /** The arguments that `operands` names, without the directory. */
  operands: string[];
  /** The absolute path of `[DIR]`, which exists. */
  directory: string;
  host: Host;
  terminal: Terminal;
}

export interface Command<Specs extends OptionSpecs = OptionSpecs, Format extends string = string> {
  /** Shown by `--help` below the summary. */
  description?: string;
  /** Arguments before `[DIR]`: `RULE` is required, `[PATH]` optional, and `WHO...` takes all the rest. */
  operands?: readonly string[];
  options: Specs;
  /** The first is the default. Every command offers `json`. */
  formats: readonly [Format, ...Format[]];
  examples?: readonly string[];
  run(invocation: Invocation<Specs, Format>): Promise<ExitCode>;
}

export function defineCommand<const Specs extends OptionSpecs, const Format extends string>(
  command: Command<Specs, Format>,
): Command {
  return command;
}

/** A row of the command table. The command itself loads only when it runs. */
export interface CommandEntry {
  summary: string;
  load(): Promise<{ command: Command }>;
}
