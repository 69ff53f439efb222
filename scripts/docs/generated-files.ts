import { readdirSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ACTIONS } from '../../src/actions/actions.js';
import type { NamedSchema } from '../validators.js';
import { actionFiles } from './action-files.js';
import { fillRegions } from './regions.js';
import { ruleReference } from './rule-reference.js';

/** Each committed file that is generated in whole or in part, with the content that it should have. */
export async function generatedFiles(schemas: NamedSchema[]): Promise<Map<string, string>> {
  const files = new Map(
    schemas.map(({ name, schema }) => [`schema/${name}.schema.json`, `${JSON.stringify(schema, undefined, 2)}\n`]),
  );
  files.set('docs/rules.md', ruleReference());
  for (const [name, load] of Object.entries(ACTIONS))
    for (const [path, content] of actionFiles(name, (await load()).action))
      files.set(path, await formatted(path, content));
  for (const name of readdirSync('docs').filter((page) => page.endsWith('.md'))) {
    const filepath = `docs/${name}`;
    const page = readFileSync(filepath, 'utf8');
    if (page.includes('<!-- generated:'))
      files.set(filepath, await formatted(filepath, await fillRegions(page, files)));
  }
  return files;
}

const formatted = async (filepath: string, content: string): Promise<string> =>
  format(content, { ...(await resolveConfig(filepath)), filepath });
