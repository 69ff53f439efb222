import { columns } from '../report/style.js';
import { allOptions } from './arguments.js';
import type { Command, CommandEntry, OptionSpec } from './command.js';

export function commandListHelp(commands: [string, CommandEntry][]): string {
  return [
    'Usage: governance COMMAND [DIR] [OPTIONS]',
    `Commands:\n${columns(
      commands.map(([name, { summary }]) => [name, summary]),
      '  ',
    )}`,
    'Every command takes --help and --format json.\nExit codes: 0 passed, 1 findings or a failed step, 2 could not do the job.',
  ].join('\n\n');
}

export function usageOf(name: string, { operands = [] }: Command): string {
  const takesDirectory = !operands.some((operand) => operand.includes('...'));
  return ['governance', name, ...operands, ...(takesDirectory ? ['[DIR]'] : []), '[OPTIONS]'].join(' ');
}

export function commandHelp(name: string, { summary }: CommandEntry, command: Command): string {
  const options = Object.entries(allOptions(command)).map(([option, spec]) => [flagOf(option, spec), spec.description]);
  return [
    `Usage: ${usageOf(name, command)}`,
    `${summary}.`,
    command.description,
    `Options:\n${columns(options, '  ')}`,
    command.examples && `Examples:\n${command.examples.map((example) => `  ${example}`).join('\n')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function flagOf(name: string, spec: OptionSpec): string {
  if (spec.type === 'flag') return spec.negatable ? `--[no-]${name}` : `--${name}`;
  return `--${name} ${spec.type === 'choice' ? spec.choices.join('|') : spec.value}`;
}
