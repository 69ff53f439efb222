import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { briefFor } from '../../../src/features/brief/brief.js';
import { DOCUMENTED_RULES } from '../../../src/rules/documented/rules.js';
import { skeletonOf } from '../../../src/rules/documented/skeleton.js';
import { checkInProcess, loader, treeOf } from '../../features/learn/setup.js';
import { runAction } from '../../support/action.js';
import { governance, SUITE_ROOT } from '../../support/process.js';
import { repairWith } from '../../support/repairs.js';
import { createRepository } from '../../support/repository.js';
import { runRules } from '../../support/rules.js';
import { convention, filesOf, found, NAMING, ruleWith } from './setup.js';

const RULE = DOCUMENTED_RULES.find(({ id }) => id === 'documented/tool-settings');
const CODE = { 'src/a.js': '', 'app/a.py': '' };
const stating = (block, scope = '[javascript]', { keyword = 'MUST', id = 'style' } = {}) =>
  convention({
    path: `docs/conventions/naming/${id}.md`,
    meta: { scope, convention_id: id },
    sections: { Rules: ruleWith(`Code ${keyword} look like this.`, block) },
  });
const judged = async (files) => {
  const { findings, unknown } = await runRules(RULE, files);
  return { messages: findings.map(({ message }) => message), unknown: unknown.map(({ reason }) => reason).join('\n') };
};

/** Repairs, and expects that nothing is left to report or to change. */
async function repaired(files) {
  const { after, skipped, settled } = await repairWith(RULE, files);
  expect({ settled, left: (await judged(after)).messages }).toEqual({ settled: true, left: [] });
  return { after, skipped };
}

const NAMES =
  'naming: {variables: camelCase, functions: camelCase, types: PascalCase, constants: UPPER_CASE, booleanPrefixes: [is, has]}';

test('check reports the tools, fix sets them, and the real ESLint then fails only what breaks the document', async () => {
  const document = stating(`${NAMES}\nformatting: {indent: 4, quotes: single}`);
  const repository = createRepository({ ...filesOf(document), ...CODE, '.prettierrc': '{ "semi": false }\r\n' });
  expect((await checkInProcess(repository)).of(RULE.id)).toContainEqual(
    expect.objectContaining({
      ...{ path: '.prettierrc', severity: 'error' },
      message: 'Prettier does not set `tabWidth` to `4`, against `indent: 4` of style rule 1',
    }),
  );
  const { code, stdout } = await governance(['fix', repository.root, '--only', RULE.id]);
  expect([code, stdout]).toEqual([0, expect.stringContaining('ESLint had no settings; install eslint')]);
  expect(JSON.parse(repository.read('.prettierrc'))).toEqual({
    semi: false,
    useTabs: false,
    tabWidth: 4,
    singleQuote: true,
  });
  expect(repository.read('eslint.config.mjs')).toContain("'conventions/booleans': 'error'");
  const written = ['.prettierrc', '.editorconfig', 'eslint.config.mjs'].map((path) => [path, repository.read(path)]);
  expect((await judged({ ...filesOf(document), ...CODE, ...Object.fromEntries(written) })).messages).toEqual([]);

  repository.write({
    'src/a.js': `export const MAX_SIZE = 3, cache = new Map(), LIMITS = [1], IS_ON = true;
      const { their_name } = cache, Their = require('a');
      export class Cart { #isOpen() {} addItem(_, _unused, [first], hasTax = false) { const isBig = first > 1, item$ = 1; } }`,
    'src/b.js': `export const maxSize = 3, bad_cache = new Map(), do_it = () => {};
      export class cart { add_item(an_item, tax = false) { const big = an_item > 1, [a_b] = []; } }`,
  });
  const eslint = join(SUITE_ROOT, 'node_modules/eslint/bin/eslint.js');
  const linted = spawnSync(process.execPath, [eslint, '--format=json', 'src'], {
    cwd: repository.root,
    encoding: 'utf8',
  });
  expect(linted.status).toBe(1);
  expect(
    JSON.parse(linted.stdout).map(({ messages }) => messages.map(({ ruleId }) => ruleId.split('/')[1]).join(' ')),
  ).toEqual(['', 'constants variables functions types functions variables booleans booleans variables']);
});

test('the action makes the same repair', async () => {
  const repository = createRepository({ ...filesOf(stating('naming: {types: PascalCase}', '[python]')), ...CODE });
  const inputs = { mode: 'fix', only: RULE.id, 'open-pr': false };
  expect((await runAction('conventions-check', { cwd: repository.root, inputs })).outputs.changed).toBe('true');
  expect(parseToml(repository.read('ruff.toml'))).toEqual({ lint: { 'extend-select': ['N801'] } });
});

describe('ESLint', () => {
  const files = { ...filesOf(stating(NAMES)), ...CODE };
  const OWN = '{ rules: { eqeqeq: "error" } }';
  const MARKERS = '// #region Template: governance conventions\n// #endregion Template: governance conventions';

  test.each([
    `export default [${OWN}]`,
    `export default [\n\t${OWN}, // last ]\n];\n`,
    `const all = [\n  ${OWN}\n];\nmodule.exports = all;\n`,
    `export default defineConfig([${OWN}]);`,
    `export default tseslint.config(\n  ${OWN},\n);`,
    `export default compose(\n  ${OWN},\n${MARKERS}\n);`,
    `export default compose(\n  ${OWN} // no comma\n${MARKERS}\n);`,
  ])('the entry follows those of %j', async (text) => {
    const { after } = await repaired({ ...files, 'eslint.config.js': text });
    const body = after['eslint.config.js'].replace(
      /export default|module.exports =/,
      'const helper = (...all) => all.flat(), [defineConfig, compose, tseslint] = [helper, helper, { config: helper }]; return',
    );
    expect(new Function(body)()).toMatchObject([
      { rules: { eqeqeq: 'error' } },
      { rules: { 'conventions/types': 'error' } },
    ]);
  });

  test('follows the document as it changes, and a formatter may lay the region out', async () => {
    const { after } = await repaired({ ...files, 'eslint.config.js': 'export default [];\n' });
    const text = after['eslint.config.js'];
    expect((await judged({ ...after, 'eslint.config.js': text.replaceAll("'", '"') })).messages).toEqual([]);
    const softer = { ...after, ...filesOf(stating('naming: {types: PascalCase}', undefined, { keyword: 'SHOULD' })) };
    expect((await repaired(softer)).after['eslint.config.js'].match(/'conventions.*/g)).toEqual([
      "'conventions/types': 'warn',",
    ]);
    const gone = { ...after, ...filesOf(convention()) };
    expect((await repaired(gone)).after['eslint.config.js']).toBe('export default [\n];\n');
  });

  test.each([
    ["{ rules: { 'conventions/variables': 'off' } }", 'turns `conventions/variables` off'],
    ["{ files: ['**/*.{js,ts}'], rules: { '@stylistic/quotes': ['error', 'double'] } }", 'rule `quotes`'],
    ["{ rules: { semi: 'error' } }", 'rule `semi`'],
    ["{ rules: { 'x/naming-convention': [2, { selector: ['variable'], format: ['snake_case'] }] } }", 'snake_case'],
    ["{ files: ['old/**'], rules: { 'conventions/variables': 'off' } }", undefined],
    ["{ rules: { quotes: ['error', 'single'], semi: 'off', camelcase: 2 } } /* semi: 2 */", undefined],
    ["{ rules: { x: [2, { selector: 'variable', modifiers: ['const'], format: ['UPPER_CASE'] }] } }", undefined],
  ])('its own %s', async (entry, message) => {
    const document = stating(`${NAMES}\nformatting: {quotes: single, semicolons: false}`);
    const { after, skipped } = await repairWith(RULE, {
      ...filesOf(document),
      ...CODE,
      '.prettierrc': '{}',
      'eslint.config.js': `export default [${entry}]`,
    });
    const expected = message ? [expect.stringContaining(message)] : [];
    expect([(await judged(after)).messages, skipped]).toEqual([expected, expected]);
  });

  test('an entry after the region stays whole, and markers outside the list get none', async () => {
    const { after } = await repaired({ ...files, 'eslint.config.js': `export default [1,\n${MARKERS}\n, 2]` });
    const loaded = (each) => new Function(each['eslint.config.js'].replace('export default', 'return'))();
    expect(loaded(after)).toEqual([1, expect.any(Object), 2]);
    expect(loaded((await repaired({ ...after, ...filesOf(convention()) })).after)).toEqual([1, 2]);
    const stray = { ...files, 'eslint.config.js': `export default compose(a);\n${MARKERS}\n` };
    expect((await repairWith(RULE, stray)).after).toEqual(stray);
  });

  test.each([
    ['./.nuxt/eslint.config.mjs', true],
    ['../eslint.config.base.js', true],
    ['../lint/eslint.config.js', false],
    ['@acme/lint', false],
  ])('a file that builds on %s gets the entry: %s', async (base, isAdded) => {
    const { after } = await repaired({
      ...files,
      'lint/package.json': '{"name": "@acme/lint", "main": "eslint.config.js"}',
      'lint/eslint.config.js': 'export default [];',
      'src/eslint.config.js': `import base from '${base}';\nexport default [...base];`,
    });
    expect(after['src/eslint.config.js'].includes('conventions/types')).toBe(isAdded);
  });

  const LIST = 'no-restricted-syntax';
  const script = (text) => new Function(text.replace('module.exports =', 'return'))();
  test.each([
    ['.eslintrc.json', '{"extends": ["eslint:recommended"]}', parseYaml, []],
    ['.eslintrc.yml', `extends: airbnb\nrules:\n  ${LIST}: [2, WithStatement] # ours\n`, parseYaml, ['WithStatement']],
    ['.eslintrc', 'root: true\nrules:\n  semi: 2\nenv: {}\n', parseYaml, []],
    ['package.json', '{"eslintConfig": {"root": true}}', (text) => JSON.parse(text).eslintConfig, []],
    ['.eslintrc.js', 'module.exports = { root: true };', script, []],
    ['.eslintrc.js', `module.exports = { extends: 'airbnb', rules: { '${LIST}': 0, semi: 2 } };`, script, []],
    [
      '.eslintrc.cjs',
      `module.exports = { rules: { "${LIST}": ["error", "WithStatement"] } };`,
      script,
      ['WithStatement'],
    ],
  ])('%s holding %j gets a list, and gives it back', async (path, text, read, own) => {
    const { after } = await repaired({ ...files, [path]: text, 'src/.eslintrc': '{"env": {}}' });
    expect(Object.keys(after).filter((each) => each.includes('eslint.config'))).toEqual([]);
    expect(after['src/.eslintrc']).toBe('{"env": {}}');
    const item = { selector: expect.any(String), message: expect.stringContaining('(style rule 1).') };
    expect(read(after[path])).toEqual({
      ...read(text),
      rules: { ...read(text).rules, [LIST]: ['error', ...own, ...Array(5).fill(item)] },
    });
    const gone = await repaired({ ...after, ...filesOf(convention()) });
    expect(read(gone.after[path]).rules[LIST]).toEqual([own.length > 0 ? 'error' : 'off', ...own]);
  });

  test('a file that cannot be edited is left to a person, and one that builds on another needs nothing', async () => {
    const configs = {
      'eslint.config.js': 'export default [a].map(b);',
      'src/eslint.config.js': "export { default } from '../eslint.config.js';",
    };
    expect(await repairWith(RULE, { ...files, ...configs })).toMatchObject({
      after: configs,
      skipped: [expect.stringMatching(/^eslint.config.js cannot be edited safely.*#region/)],
    });
  });
});

describe('Ruff', () => {
  const files = {
    ...filesOf(stating('naming: {functions: snake_case}\nformatting: {lineLength: 100, quotes: single}', '[python]')),
    ...CODE,
  };
  const WANTED = { 'line-length': 100, format: { 'quote-style': 'single' } };

  test.each([
    ['[project]\nname = "a"\n', { lint: { 'extend-select': ['N802'] } }],
    [
      '[tool.ruff]\nline-length = 79 # old\nlint.select = ["E"]\n',
      { lint: { select: ['E'], 'extend-select': ['N802'] } },
    ],
    [
      '[tool.ruff.lint]\nextend-select = [ # ours\n  "I",\n]\n[tool.ruff.format]\n',
      { lint: { 'extend-select': ['N802', 'I'] } },
    ],
    ['[tool.ruff]\nextend-select = ["I"]\n', { 'extend-select': ['N802', 'I'] }],
    ['[tool.ruff.lint]\nextend-select = []\nignore = ["N"]\n', { lint: { 'extend-select': ['N802'], ignore: ['N'] } }],
  ])('keeps %j', async (text, own) => {
    const result = (await repaired({ ...files, 'pyproject.toml': text })).after['pyproject.toml'];
    expect(parseToml(result).tool.ruff).toEqual({ ...WANTED, ...own });
    for (const comment of text.match(/#.*/g) ?? []) expect(result).toContain(comment);
  });

  test('takes back what the document no longer says, and leaves a file that extends another', async () => {
    const nested = { 'app/ruff.toml': 'extend = "../ruff.toml"\n' };
    const { after } = await repaired({ ...files, ...nested, 'ruff.toml': '[lint]\nselect = ["E"]\n' });
    expect(after).toMatchObject(nested);
    const changed = await repaired({ ...after, ...filesOf(stating('naming: {functions: camelCase}', '[python]')) });
    expect(parseToml(changed.after['ruff.toml'])).toEqual({ lint: { select: ['E'] }, format: {} });
    expect(changed.after['.editorconfig']).toBe('root = true\n');
  });

  test('a code that is added to the list in the region stays', async () => {
    const { after } = await repaired({ ...files, 'ruff.toml': '' });
    const added = { ...after, 'ruff.toml': after['ruff.toml'].replace('"N802"', '"I", "N802"') };
    expect((await judged(added)).messages).toEqual([]);
    const gone = await repaired({ ...added, ...filesOf(convention()) });
    expect(parseToml(gone.after['ruff.toml']).lint).toEqual({ 'extend-select': ['I'] });
  });

  test.each([
    ['lint = { select = ["E"] }\n', 'cannot be edited safely'],
    ['[lint]\nignore = ["N802"]\n', 'Take N802 out of `ignore`'],
  ])('%j needs a person', async (text, reason) => {
    expect((await repairWith(RULE, { ...files, 'ruff.toml': text })).skipped).toEqual([
      expect.stringContaining(reason),
    ]);
  });
});

test.each([
  ['.prettierrc', '# ours\nsemi: true\n', '# ours\nsemi: false\nprintWidth: 100\n'],
  [
    'package.json',
    '{\n\t"prettier": {\n\t\t"semi": true\n\t}\n}\n',
    '{\n\t"prettier": {\n\t\t"semi": true,\n\t\t"printWidth": 100\n\t}\n}\n'.replace('true', 'false'),
  ],
  [
    'prettier.config.js',
    'export default {\n  ...base,\n  a: { semi: 1 },\n  semi: true // ours\n};\n',
    'export default {\n  ...base,\n  a: { semi: 1 },\n  semi: false, // ours\n  printWidth: 100\n};\n',
  ],
])('Prettier is set in %s', async (path, text, expected) => {
  const files = { ...filesOf(stating('formatting: {semicolons: false, lineLength: 100}')), ...CODE, [path]: text };
  expect((await repaired(files)).after[path]).toBe(expected);
});

test('EditorConfig keeps the exceptions after the region, and needs none where it agrees', async () => {
  const [general, exception] = [
    '[*]\nindent_style = space\nindent_size = 2\n',
    '# old code\n[old/**.py]\nindent_size = 8\n\n[*.py]\ncharset = utf-8\n',
  ];
  const files = { 'app/a.py': '', 'ruff.toml': '', '.editorconfig': `${general}\n${exception}` };
  const { after } = await repaired({ ...files, ...filesOf(stating('formatting: {indent: 4}', '[all]')) });
  expect(after['.editorconfig']).toBe(
    `${general}\n# #region Template: governance conventions\n[*.{py,pyi}]\nindent_style = space\nindent_size = 4\n# #endregion Template: governance conventions\n\n${exception}`,
  );
  const agreeing = {
    ...files,
    'ruff.toml': 'indent-width = 2',
    ...filesOf(stating('formatting: {indent: 2}', '[all]')),
  };
  expect((await judged(agreeing)).messages).toEqual([]);
});

test.each([
  [
    'naming: {constants: UPPER_CASE}',
    '[python]',
    {},
    'Ruff has no setting for `constants: UPPER_CASE` of style rule 1',
  ],
  ['naming: {types: PascalCase}', '[go]', { 'a.go': '' }, 'no tool for Go is set to `types: PascalCase`'],
  [
    'formatting: {quotes: double}',
    '[python]',
    { 'api/ruff.toml': '' },
    'no settings file of Ruff covers 1 source file, such as app/a.py',
  ],
  ['naming: {types: PascalCase}', '[react]', {}, 'names no language'],
  ['naming: {types: PascalCase}', '[javascript]', { '.eslintrc': 'extends: airbnb' }, 'syntax` of airbnb'],
  ['naming: {types: PascalCase}', '[javascript]', { '.eslintrc.js': 'module.exports = { ...a }' }, 'are computed'],
  [
    'naming: {types: PascalCase}',
    '[javascript]',
    { '.eslintrc': 'rules: {no-restricted-syntax: [1, A]}' },
    'at `warn`',
  ],
  ['formatting: {quotes: single}', '[javascript]', { 'biome.json': '{}' }, 'the formatter that biome.json sets up'],
  ['formatting: {quotes: single}', '[javascript]', { '.prettierrc': '"@acme/prettier"' }, 'another package'],
  ['formatting: {quotes: single}', '[python]', { 'pyproject.toml': '[tool.black]' }, 'Ruff has no settings file'],
  ['formatting: {quotes: single}', '[python]', { 'ruff.toml': '[' }, 'ruff.toml'],
])('%s for %s with %j is said to be unchecked', async (block, scope, files, reason) => {
  expect(await judged({ ...filesOf(stating(block, scope)), ...CODE, ...files })).toEqual({
    messages: [],
    unknown: expect.stringContaining(reason),
  });
});

test("a template's region is not taken for a derived one", async () => {
  const synced = '# #region Template: conventions\n[*]\ncharset = utf-8\n# #endregion Template: conventions\n';
  const files = { ...filesOf(stating('formatting: {indent: 4}', '[python]')), ...CODE, '.editorconfig': synced };
  expect((await repaired(files)).after['.editorconfig']).toContain(synced);
});

test('the narrower scope wins, and equals that differ set nothing', async () => {
  const pair = (scope) => ({
    ...CODE,
    ...filesOf(
      stating('formatting: {quotes: single}'),
      stating('formatting: {quotes: double}', scope, { id: 'other' }),
    ),
  });
  expect(JSON.parse((await repaired(pair('[all]'))).after['.prettierrc.json'])).toEqual({ singleQuote: true });
  expect((await judged(pair('[javascript]'))).messages).toEqual([
    expect.stringContaining('conflicts with `quotes: double`'),
  ]);
});

test.each([
  ['naming: {types: kebab-case}', '"naming.types" cannot be'],
  ['naming: {types: PascalCase}\nfiles: src', '"files" cannot stand beside'],
])('the block %j is refused', async (block, message) => {
  expect(await found(filesOf(stating(block)))).toEqual([expect.stringContaining(message)]);
});

test('the brief gives the data, and leaves out a convention that is still a skeleton', async () => {
  const identity = {
    convention_id: 'naming-web',
    name: 'Names',
    type: 'naming',
    component_id: 'web',
    scope: ['typescript'],
  };
  const text = skeletonOf(
    { ...identity, status: 'active' },
    { owner: 'web', last_reviewed: new Date().toISOString().slice(0, 10) },
  );
  const files = { ...filesOf(convention(), stating('naming: {types: PascalCase}')), [NAMING]: text };
  expect(await found(files)).toEqual([
    "skeleton: It is active, but has the skeleton's text in Purpose, Rules, Examples and AI Guidance, and so stays out of the brief",
  ]);
  const { markdown } = await briefFor(treeOf(files), loader);
  expect(markdown).toContain('look like this. (`types: PascalCase`)\n');
  expect(markdown).not.toContain('naming-web');
});
