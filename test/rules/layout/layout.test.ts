import { describe, expect, test } from '@jest/globals';
import { LAYOUT_RULES } from '../../../src/rules/layout/rules.js';
import { emptyFiles, runRules } from '../../support/rules.js';

const npm = (fields, folder = '') => ({ [`${folder}package.json`]: JSON.stringify({ name: 'a', ...fields }) });
const many = (amount, pattern) => emptyFiles(...Array.from({ length: amount }, (_, n) => pattern.replace('N', n)));
const EXTENSION = { engines: { vscode: '^1.90.0' }, main: 'out/a.js' };
const BUILT = '[build-system]\n[project]\nname = "a"\n';

const run = (id, files, policy = 'rules: {layout/*: {}}') =>
  runRules(
    LAYOUT_RULES.filter((rule) => rule.id === `layout/${id}`),
    files,
    { policy },
  );
const found = async (id, files, policy?) =>
  (await run(id, files, policy)).findings.map(({ severity, path }) => `${severity} ${path ?? '.'}`);

test.each([
  ['required', 'an extension with all its parts', { ...npm(EXTENSION), ...emptyFiles('CHANGELOG.md', 'src/a.ts') }, []],
  [
    'required',
    'an extension without a page',
    { ...npm(EXTENSION, 'x/'), ...emptyFiles('x/CHANGELOG.md', 'x/src/a.ts') },
    ['warning x/package.json'],
  ],
  ['required', 'a published package without one', npm({ exports: '.' }, 'p/'), ['info p/package.json']],
  ['required', 'another spelling', { ...npm({ exports: '.' }, 'p/'), 'p/readme.markdown': '' }, []],
  ['required', 'a private package', npm({ exports: '.', private: true }, 'p/'), []],
  [
    'root-files',
    'a guide and a script',
    emptyFiles('a.c', 'DEPLOY.md', 'cleanup.sh'),
    ['info DEPLOY.md', 'info cleanup.sh'],
  ],
  [
    'root-files',
    'what belongs there',
    emptyFiles('a.c', 'b.c', 'AGENTS.md', 'README.zh.md', 'install.sh', 'gradlew.bat', 'x.toml'),
    [],
  ],
  ['root-files', 'a file that a manifest names', { ...npm({ icon: 'art.png' }), ...emptyFiles('a.js', 'art.png') }, []],
  [
    'root-files',
    'code beside src/',
    emptyFiles('src/a.js', 'a.test.js', 'dates.js', 'seed.js'),
    ['info a.test.js', 'info dates.js', 'info seed.js'],
  ],
  [
    'root-files',
    'entry points and settings',
    {
      ...npm({ scripts: { a: 'node bot' } }),
      ...emptyFiles('src/a.js', 'bot.js', 'server.js', 'gulpfile.js', 'a.config.js'),
    },
    [],
  ],
  ['root-files', 'code with no other home', emptyFiles('dates.py', 'orders.py'), []],
  ['root-files', 'documents alone', emptyFiles('README.md', 'chapter.md'), []],
  ['root-files', 'a shell tool', emptyFiles('tool.sh'), []],
  ['test-folders', 'both', emptyFiles('p/test/a.js', 'p/tests/b.ts'), ['warning p/test']],
  ['test-folders', 'two languages', emptyFiles('test/a.js', 'tests/b.rs'), ['info test']],
  ['test-folders', 'data in one', emptyFiles('test/fixtures/a.js', 'tests/b.js'), []],
  ['test-folders', 'in different packages', emptyFiles('a/test/a.js', 'b/tests/b.js'), []],
  ['large-folders', '16 files', many(16, 'src/fN.ts'), ['info src']],
  ['large-folders', '15 files and their tests', { ...many(15, 'src/fN.ts'), ...many(15, 'src/fN.test.ts') }, []],
  ['large-folders', 'Go and migrations', { ...many(20, 'api/fN.go'), ...many(20, 'db/migrations/fN.py') }, []],
  [
    'grouped-by-type',
    'spread features',
    { ...many(3, 'src/controllers/fN.controller.ts'), ...many(3, 'src/services/fNService.ts'), 'src/models/f0.ts': '' },
    ['info src'],
  ],
  [
    'grouped-by-type',
    'Rails',
    {
      ...many(3, 'app/controllers/fN_controller.rb'),
      ...many(3, 'app/services/fN.rb'),
      ...many(3, 'app/models/fN.rb'),
    },
    [],
  ],
  [
    'grouped-by-type',
    'nothing in common',
    { ...many(3, 'controllers/aN.ts'), ...many(3, 'services/bN.ts'), ...many(3, 'models/cN.ts') },
    [],
  ],
  ['node-files', 'tests would be published', { ...npm({ exports: '.' }), 'test/a.js': '' }, ['warning package.json']],
  ['node-files', 'nothing to leak', npm({ exports: '.' }), ['info package.json']],
  ['node-files', 'files', { ...npm({ files: ['lib'] }), 'test/a.js': '' }, []],
  ['node-files', '.npmignore', { ...npm({ exports: '.' }), '.npmignore': 'test' }, []],
  ['node-files', 'an app', { ...npm({ private: true }), 'test/a.js': '' }, []],
  ['node-engines', 'missing', npm({ exports: '.' }), ['info package.json']],
  ['node-engines', 'declared', npm({ exports: '.', engines: { node: '>=22' } }), []],
  ['node-engines', 'for browsers', npm({ peerDependencies: { react: '^19' } }), []],
  ['python-src', 'flat', { 'pyproject.toml': BUILT, ...emptyFiles('tests/__init__.py', 'z/__init__.py') }, ['info z']],
  ['python-src', 'src', { 'pyproject.toml': BUILT, 'src/a/__init__.py': '' }, []],
  ['python-src', 'an app', emptyFiles('requirements.txt', 'a/__init__.py'), []],
  ['pyproject', 'setup.py alone', { 'setup.py': 'import setuptools' }, ['info setup.py']],
  ['pyproject', 'a script for CI', emptyFiles('.github/bot/requirements.txt', '.github/bot/a.py'), []],
  ['pyproject', 'both', { 'setup.py': 'import setuptools', 'pyproject.toml': BUILT }, []],
])('%s: %s', async (id, _name, files, expected) => {
  expect(await found(id, files)).toEqual(expected);
});

test('matters of taste are left to `strict`', async () => {
  const files = {
    ...npm({ exports: '.' }),
    ...many(20, 'app/controllers/fN.js'),
    ...many(20, 'modules/network/fN.tf'),
    ...emptyFiles('DEPLOY.md', 'p/test/a.js', 'p/tests/b.rs', '.npmignore'),
  };
  const rulesOf = async (policy) => (await runRules(LAYOUT_RULES, files, { policy })).findings.map(({ rule }) => rule);
  expect(await rulesOf('')).toEqual([]);
  expect(await rulesOf('profile: strict')).toEqual(
    expect.arrayContaining(['layout/large-folders', 'layout/root-files', 'layout/test-folders']),
  );
});

test('a stray file is sent to a folder that the repository already has', async () => {
  const { findings } = await run('root-files', emptyFiles('a.c', 'doc/a.md', 'DEPLOY.md', 'dump.sql'));
  expect(findings.map(({ fix }) => fix)).toEqual(['Move it to `doc/`.', 'Move it to `data/`.']);
});

test('the policy can require more, allow a name and move the limit', async () => {
  const policy = `rules:
    layout/required: {paths: {node-package: ['docs/*.md']}}
    layout/root-files: {allow: ['DEPLOY*']}
    layout/large-folders: {max: 2}`;
  expect(await found('required', npm({ exports: '.' }), policy)).toEqual(['warning package.json']);
  expect(await found('required', { ...npm({ exports: '.' }), 'docs/a.md': '' }, policy)).toEqual([]);
  expect(await found('root-files', emptyFiles('a.c', 'DEPLOY.md'), policy)).toEqual([]);
  expect(await found('large-folders', many(3, 'src/fN.ts'), policy)).toEqual(['info src']);
});

describe('the .vsix', () => {
  const base = { ...npm(EXTENSION), ...emptyFiles('src/test/a.test.ts', '.env.example') };
  test.each([
    ['no list', {}, ['.env', 'tests']],
    ['both ignored', { '.vscodeignore': '# local\r\n.env*\r\nsrc/**\r\n' }, []],
    ['an allowlist', { '.vscodeignore': '**\n!out/**' }, []],
    ['a pattern that only matches at the root', { '.vscodeignore': '.env\ntest/' }, ['tests']],
    ['a negation that comes first', { '.vscodeignore': '!.env\n**' }, ['.env']],
    ['files', npm({ ...EXTENSION, files: ['out'] }), []],
    ['.gitignore, which vsce does not read', { '.gitignore': '.env', '.vscodeignore': 'src' }, ['.env']],
  ])('%s', async (_name, files, expected) => {
    const { findings } = await run('vsix-contents', { ...base, ...files });
    expect(findings.map(({ identity }) => identity).sort()).toEqual(expected);
    expect(findings.filter(({ severity }) => severity !== 'warning')).toEqual([]);
  });

  test('without a sign of a .env it is info', async () => {
    expect(await found('vsix-contents', npm(EXTENSION))).toEqual(['info package.json']);
  });
});
