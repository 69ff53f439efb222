import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { run, SUITE_ROOT } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const urlOf = (path: string) => JSON.stringify(pathToFileURL(join(SUITE_ROOT, path)));

const CONFIG = `
import parser from ${urlOf('node_modules/@typescript-eslint/parser/dist/index.js')};
import { importRule } from ${urlOf('scripts/lint/import-rule.js')};
const imports = importRule(new URL('src', import.meta.url), [['features'], ['git', 'formats'], ['base']]);
export default [
  { files: ['**/*.ts'], languageOptions: { parser }, plugins: { local: { rules: { imports } } }, rules: { 'local/imports': 2 } },
];`;

/** Each file, its text, and the problem to expect in it. */
const FILES = [
  ['index.ts', "import './features/sync/index.js';"],
  ['git/down.ts', "import '../base/words.js';"],
  ['base/words.ts', "// import '../git/down.js';"],
  ['base/up.ts', "import '../git/down.js';", 'git is not below base'],
  ['formats/sideways.ts', "import '../git/down.js';", 'git is not below formats'],
  ['utils/new.ts', "import '../base/words.js';", 'src/utils is in no layer'],
  ['base/a.ts', "import type { B } from './b.js';", 'cycle: base/a.ts → base/b.ts → base/c.ts → base/a.ts'],
  ['base/b.ts', "export type { C } from './c.js';", 'cycle: base/b.ts'],
  ['base/c.ts', "await import('./a.js');", 'cycle: base/c.ts'],
  ['features/audit/open.ts', "import '../sync/index.js';"],
  ['features/audit/inside.ts', "import '../sync/plan.js';", 'only through its index.ts'],
  ['features/fix/plan.ts', "import '../check/index.js';", 'features form a cycle: fix → check → fix'],
  ['features/check/plan.ts', "import type { A } from '../fix/index.js';", 'features form a cycle: check → fix → check'],
];

test('ESLint refuses imports that point up, reach into a feature, or close a cycle of any kind', async () => {
  const folder = new TestFolder().write({
    'eslint.config.mjs': CONFIG,
    ...Object.fromEntries(FILES.map(([path, text]) => [`src/${path}`, text])),
  });
  const eslint = join(SUITE_ROOT, 'node_modules/eslint/bin/eslint.js');
  const { code, stdout } = await run(process.execPath, [eslint, '--format', 'json', 'src'], { cwd: folder.root });
  const found = JSON.parse(stdout).map(({ filePath, messages }) => [filePath, messages.map(({ message }) => message)]);
  expect(Object.fromEntries(found)).toEqual(
    Object.fromEntries(
      FILES.map(([path, , problem]) => [folder.path(`src/${path}`), problem ? [expect.stringContaining(problem)] : []]),
    ),
  );
  expect(code).toBe(1);
});
