// Compiles the validators that the source imports. With --docs, also writes schema/ and the generated parts of docs/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { allSchemas, writeValidator } from './validators.js';

const schemas = await allSchemas();
schemas.forEach(writeValidator);

if (process.argv.includes('--docs')) {
  const [{ fillRegions }, { ruleReference }, prettier] = await Promise.all([
    import('./docs/regions.js'),
    import('./docs/rule-reference.js'),
    import('prettier'),
  ]);
  mkdirSync('schema', { recursive: true });
  for (const { name, schema } of schemas)
    writeFileSync(`schema/${name}.schema.json`, `${JSON.stringify(schema, undefined, 2)}\n`);
  writeFileSync('docs/rules.md', ruleReference());
  for (const filepath of readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)) {
    const page = readFileSync(filepath, 'utf8');
    if (!page.includes('<!-- generated:')) continue;
    writeFileSync(
      filepath,
      await prettier.format(await fillRegions(page), { ...(await prettier.resolveConfig(filepath)), filepath }),
    );
  }
}
