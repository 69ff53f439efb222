import { defaultText, type Option } from '../base/options.js';
import { joinPresent } from '../base/words.js';
import { columns } from '../report/style.js';
import { allOptions, takesAnyPaths } from './arguments.js';
import type { CliCommand, CommandRow } from './command.js';
import { COMMAND_GROUPS } from './commands.js';

export function commandListHelp(names: readonly string[]): string {
  const width = Math.max(...names.map((name) => name.length));
  const groups = Object.entries(COMMAND_GROUPS).flatMap(([title, group]) => {
    const rows = Object.entries(group)
      .filter(([name]) => names.includes(name))
      .map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}`);
    return rows.length > 0 ? [`${title}:`, ...rows].join('\n') : [];
  });
  return [
    'Usage: governance COMMAND [DIR] [OPTIONS]',
    ...groups,
    'Every command takes --help and --format json. `governance --version` prints the version.\nExit codes: 0 passed, 1 findings or a failed step, 2 could not do the job.',
  ].join('\n\n');
}

export function usageOf(name: string, command: CliCommand): string {
  const directory = takesAnyPaths(command) ? [] : ['[DIR]'];
  return ['governance', name, ...(command.operands ?? []), ...directory, '[OPTIONS]'].join(' ');
}

export function commandHelp(name: string, { summary }: CommandRow, command: CliCommand): string {
  const options = Object.entries(allOptions(command)).map(([option, spec]) => [flagOf(option, spec), meaningOf(spec)]);
  return joinPresent('\n\n', [
    `Usage: ${usageOf(name, command)}`,
    `${summary}.`,
    command.description,
    `Options:\n${columns(options, '  ')}`,
    command.examples && `Examples:\n${command.examples.map((example) => `  ${example}`).join('\n')}`,
  ]);
}

export function meaningOf(spec: Option): string {
  if (spec.type === 'list') return `${spec.description} (repeatable)`;
  const fallback = spec.type === 'flag' ? spec.default === true && 'on' : defaultText(spec);
  return fallback ? `${spec.description} (default: ${fallback})` : spec.description;
}

export function flagOf(name: string, spec: Option): string {
  if (spec.type === 'flag') return spec.negatable ? `--[no-]${name}` : `--${name}`;
  return `--${name} ${spec.choices?.join('|') ?? spec.placeholder ?? ''}`;
}
