import { readFileSync } from 'node:fs';
import { COMMANDS } from '../../src/cli/commands.js';
import { flagOf, meaningOf, usageOf } from '../../src/cli/help.js';
import type { DataNode } from '../../src/formats/data-node.js';
import { parseYaml } from '../../src/formats/yaml.js';
import * as md from '../../src/report/markdown.js';

const REGION = /(<!-- generated: (\w+) ?(.*?) -->)[\s\S]*?(<!-- \/generated -->)/g;

/** What this run has generated so far, and may not have written. */
type Files = ReadonlyMap<string, string>;

const GENERATORS: Partial<Record<string, (name: string, files: Files) => string | Promise<string>>> = {
  action: (name, files) => interfaceTables(readYaml(`actions/${name}/action.yml`, files)),
  workflow: (name, files) =>
    interfaceTables(readYaml(`.github/workflows/${name}.yml`, files).get('on', 'workflow_call')),
  commands: commandReference,
};

/** Fills each `<!-- generated: KIND NAME -->` … `<!-- /generated -->` region of a page. */
export async function fillRegions(page: string, files: Files): Promise<string> {
  const bodies = await Promise.all(
    [...page.matchAll(REGION)].map(async ([, , kind = '', name = '']) => {
      const generate = GENERATORS[kind];
      if (!generate) throw new Error(`No generator is named ${kind}.`);
      return generate(name, files);
    }),
  );
  return page.replace(REGION, (...[, open, , , close]: string[]) => md.blocks(open, bodies.shift(), close).trimEnd());
}

const readYaml = (path: string, files: Files): DataNode =>
  parseYaml(files.get(path) ?? readFileSync(path, 'utf8'), path);

function interfaceTables(declaration: DataNode | undefined): string {
  const tables = ['Input', 'Secret', 'Output'].map((title) => {
    const hasDefaults = title === 'Input';
    const rows = (declaration?.get(`${title.toLowerCase()}s`)?.entries ?? []).map(({ name, value }) => {
      const fallback = value.get('default')?.text;
      const whenAbsent = fallback ? md.code(fallback) : value.get('required')?.scalar === true ? 'required' : '';
      return [
        md.code(name),
        ...(hasDefaults ? [whenAbsent] : []),
        value.get('description')?.text?.trim().replace(/\s+/g, ' ') ?? '',
      ];
    });
    return rows.length > 0 && md.table([title, ...(hasDefaults ? ['Default'] : []), 'Meaning'], rows);
  });
  return md.blocks(...tables);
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
