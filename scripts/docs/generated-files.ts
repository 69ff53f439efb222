import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ACTIONS } from '../../src/actions/actions.js';
import type { NamedSchema } from '../validators.js';
import { actionFiles } from './action-files.js';
import { actionReference, workflowReference } from './interface-reference.js';
import { policyReference } from './policy-reference.js';
import { fillRegions } from './regions.js';
import { ruleReference } from './rule-reference.js';

/** Each committed file that is generated in whole or in part, with the content that it should have. */
export async function generatedFiles(schemas: NamedSchema[]): Promise<Map<string, string>> {
  const files = new Map(
    schemas.map(({ name, schema }) => [`schema/${name}.schema.json`, `${JSON.stringify(schema, undefined, 2)}\n`]),
  );
  files.set('docs/reference/rules.md', ruleReference());
  const definitions = new Map<string, string>();
  for (const [name, load] of Object.entries(ACTIONS)) {
    for (const [path, content] of actionFiles(name, (await load()).action)) {
      files.set(path, await formatted(path, content));
      if (path.endsWith('/action.yml')) definitions.set(name, content);
    }
  }
  const pages = {
    actions: actionReference(definitions),
    workflows: workflowReference(),
    policy: policyReference(),
    cli: await fillRegions(readFileSync('docs/reference/cli.md', 'utf8')),
  };
  for (const [name, page] of Object.entries(pages)) {
    const path = `docs/reference/${name}.md`;
    files.set(path, await formatted(path, page));
  }
  const tokens = 'docs/guides/tokens.md';
  files.set(tokens, await formatted(tokens, await fillRegions(readFileSync(tokens, 'utf8'))));
  return files;
}

const formatted = async (filepath: string, content: string): Promise<string> =>
  format(content, { ...(await resolveConfig(filepath)), filepath });
