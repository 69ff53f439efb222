import { readdirSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { NamedSchema } from '../validators.js';
import { fillRegions } from './regions.js';
import { ruleReference } from './rule-reference.js';

/** Each committed file that is generated in whole or in part, with the content that it should have. */
export async function generatedFiles(schemas: NamedSchema[]): Promise<Map<string, string>> {
  const files = new Map(
    schemas.map(({ name, schema }) => [`schema/${name}.schema.json`, `${JSON.stringify(schema, undefined, 2)}\n`]),
  );
  files.set('docs/rules.md', ruleReference());
  for (const name of readdirSync('docs').filter((page) => page.endsWith('.md'))) {
    const filepath = `docs/${name}`;
    const page = readFileSync(filepath, 'utf8');
    if (page.includes('<!-- generated:'))
      files.set(filepath, await format(await fillRegions(page), { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}
