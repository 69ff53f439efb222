// Compiles the checklist, the validators and the dashboard page that the source imports.
// With --docs, also writes schema/, actions/ and the generated parts of docs/; with --check too, fails if they are out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { compileChecklist } from './checklist.js';
import { writeDashboardPage } from './dashboard-page.js';

// First, because the checklist defines rules, and the policy's schema lists them.
compileChecklist();
const { allSchemas, writeValidator } = await import('./validators.js');
const schemas = await allSchemas();
schemas.forEach(writeValidator);
await writeDashboardPage();

if (process.argv.includes('--docs')) {
  const { generatedFiles } = await import('./docs/generated-files.js');
  for (const [path, content] of await generatedFiles(schemas)) {
    if (existsSync(path) && readFileSync(path, 'utf8') === content) continue;
    if (process.argv.includes('--check')) {
      console.error(`${path} is out of date. Run 'npm run docs' and commit it.`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  }
}
