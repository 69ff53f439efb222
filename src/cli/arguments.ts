import { isAbsolute } from 'node:path';
import { parseArgs } from 'node:util';
import { GovernanceError } from '../base/errors.js';
import { existingFolder } from '../base/folder.js';
import { parseList } from '../base/list-input.js';
import { type Option, option, type Options } from '../base/options.js';
import { choiceHint, didYouMean } from '../base/words.js';
import type { CliCommand, Invocation } from './command.js';

type ParsedArguments = Omit<Invocation<Options, string>, 'host' | 'terminal'>;

/** A command's own options, then those that every command takes. */
export function allOptions(command: CliCommand): Options {
  return {
    ...command.options,
    format: option.choice(command.formats, 'Output format', command.formats[0]),
    debug: option.flag('Show stack traces'),
    help: option.flag('Show this help'),
  };
}

export function parseArguments(name: string, command: CliCommand, args: string[], cwd: string): ParsedArguments {
  const parsed = readArguments(name, command, args);
  return { ...parsed, directory: existingFolder(cwd, parsed.directory) };
}

/** Looks at no file: the directory is as it was written. */
export function readArguments(name: string, command: CliCommand, args: string[]): ParsedArguments {
  const helpHint = `See \`governance ${name} --help\`.`;
  const { values, given, positionals } = readOptions(allOptions(command), args, helpHint);
  const wanted = command.operands ?? [];
  const operands = positionals.slice(0, operandCount(command, positionals));
  const missing = wanted.filter((operand) => !operand.startsWith('['))[operands.length];
  if (missing !== undefined) throw new GovernanceError(`${missing.replace('...', '')} is missing.`, { hint: helpHint });
  const [directory = '.', extra] = positionals.slice(operands.length);
  if (extra !== undefined) throw new GovernanceError(`Unexpected argument "${extra}".`, { hint: helpHint });
  return {
    options: values,
    given,
    format: values.format as string,
    operands,
    directory,
  };
}

/** Such a command separates its directory from its other arguments itself. */
export const takesAnyPaths = ({ operands = [] }: CliCommand): boolean =>
  operands.some((operand) => /(PATH|DIR)\.\.\./.test(operand));

function operandCount(command: CliCommand, positionals: string[]): number {
  if (takesAnyPaths(command)) return positionals.length;
  const { operands = [] } = command;
  if (!operands.some((operand) => /^\[|\.\.\./.test(operand))) return operands.length;
  // A rule id or login never looks like a path, so a last argument that does is the directory.
  const last = positionals.at(-1) ?? '';
  const names = positionals.length - (isAbsolute(last) || /^\.\.?([\\/]|$)/.test(last) ? 1 : 0);
  return operands.some((operand) => operand.includes('...')) ? names : Math.min(names, operands.length);
}

function readOptions(
  specs: Options,
  args: string[],
  helpHint: string,
): { values: Record<string, unknown>; given: Set<string>; positionals: string[] } {
  const entries = Object.entries(specs);
  const options = Object.fromEntries(
    entries.map(([name, { type }]) => [name, { type: type === 'flag' ? 'boolean' : 'string' } as const]),
  );
  // Not strict: the checks below give better messages than the built-in ones.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values = Object.fromEntries<unknown>(entries.map(([name, spec]) => [name, spec.default]));
  const given = new Set<string>();
  const negations = new Map<string, string>(
    entries.flatMap(([name, spec]) => (spec.negatable ? [[`no-${name}`, name]] : [])),
  );
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = negations.get(token.name) ?? token.name;
    const spec = Object.hasOwn(specs, name) ? specs[name] : undefined;
    if (!spec) {
      const flags = [...Object.keys(specs), ...negations.keys()].map((known) => `--${known}`);
      throw new GovernanceError(`Unknown option ${token.rawName}.`, {
        hint: counterpartOf(token.name, specs) ?? didYouMean(token.rawName, flags) ?? helpHint,
      });
    }
    given.add(name);
    if (spec.type === 'flag') {
      if (token.value !== undefined) throw new GovernanceError(`${token.rawName} takes no value.`, { hint: helpHint });
      values[name] = name === token.name;
    } else if (token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))) {
      throw new GovernanceError(`${token.rawName} needs a value.`, { hint: helpHint });
    } else if (spec.nonEmpty && parseList(token.value).length === 0) {
      throw new GovernanceError(`${token.rawName} is empty.`, { hint: 'Give it a value, or leave it out.' });
    } else if (spec.type === 'list') values[name] = [...(values[name] as string[]), ...parseList(token.value)];
    else values[name] = convert(token.rawName, token.value, spec);
  }
  return { values, given, positionals };
}

/** For an option that another command has, and this one spells differently. */
function counterpartOf(name: string, specs: Options): string | undefined {
  if (name === 'json') return 'Use --format json.';
  return name === 'dry-run' && 'yes' in specs ? 'Leave it out: without --yes, the changes are only shown.' : undefined;
}

function convert(flag: string, value: string, spec: Option): string | number {
  if (spec.choices && !spec.choices.includes(value)) {
    throw new GovernanceError(`${flag} cannot be "${value}".`, { hint: choiceHint(value, spec.choices) });
  }
  if (spec.type !== 'integer') return value;
  const minimum = spec.minimum ?? 0;
  if (/^\d+$/.test(value) && Number(value) >= minimum) return Number(value);
  throw new GovernanceError(`${flag} cannot be "${value}".`, { hint: `Use a whole number, ${minimum} or more.` });
}
