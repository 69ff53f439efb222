import { COMMANDS } from '../../src/cli/commands.js';
import { flagOf, meaningOf, usageOf } from '../../src/cli/help.js';
import * as md from '../../src/report/markdown.js';
import { appTables, starterTable } from './permission-tables.js';

const REGION = /(<!-- generated: (\w+) -->)[\s\S]*?(<!-- \/generated -->)/g;

const GENERATORS: Partial<Record<string, () => string | Promise<string>>> = {
  apps: appTables,
  commands: commandReference,
  starters: starterTable,
};

/** Fills each `<!-- generated: KIND -->` … `<!-- /generated -->` region of a page. */
export async function fillRegions(page: string): Promise<string> {
  const bodies = await Promise.all(
    [...page.matchAll(REGION)].map(async ([, , kind = '']) => {
      const generate = GENERATORS[kind];
      if (!generate) throw new Error(`No generator is named ${kind}.`);
      return generate();
    }),
  );
  return page.replace(REGION, (...[, open, , close]: string[]) => md.blocks(open, bodies.shift(), close).trimEnd());
}

async function commandReference(): Promise<string> {
  const sections = [...COMMANDS].map(async ([name, entry]) => {
    const { command } = await entry.load();
    const options = Object.entries(command.options).map(([option, spec]) => [
      md.code(flagOf(option, spec)),
      meaningOf(spec),
    ]);
    return md.blocks(
      `## ${name}`,
      md.codeBlock(usageOf(name, command), 'text'),
      `${entry.summary}. ${command.description ?? ''}`,
      md.table(
        ['Option', 'Meaning'],
        [...options, [md.code(`--format ${command.formats.join('|')}`), 'Output format; the first is the default']],
      ),
    );
  });
  return md.blocks(...(await Promise.all(sections)));
}
