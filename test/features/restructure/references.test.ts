import { posix } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { decodeText, encodeText } from '../../../src/base/text.js';
import { planningFor } from '../../../src/features/restructure/planning.js';
import { planStep } from '../../../src/features/restructure/step.js';
import { Policy } from '../../../src/policy/policy.js';
import { OFFLINE_FACTS } from '../../../src/snapshot/facts.js';
import { snapshotOfFiles } from '../../../src/snapshot/memory.js';
import { NOW } from './setup.js';

async function plan(move, files, op = 'move') {
  const [from, to = null] = move.split(' > ');
  const isFolder = Object.keys(files).some((path) => path.startsWith(`${from}/`));
  const entries = Object.entries({ ...(!isFolder && { [from]: '' }), ...files }).map(([path, content]) => ({
    path,
    kind: content.symlink ? 'symlink' : 'file',
    bytes: Buffer.from(content.symlink ?? content),
  }));
  const facts = { ...OFFLINE_FACTS, name: { owner: 'acme', repo: 'api' } };
  const subject = { facts, policy: new Policy([]), marks: [], now: NOW };
  const planning = await planningFor(subject, snapshotOfFiles(entries), [{ from }]);
  const step = await planStep(planning, { op, from, to, reason: '' });
  return { ...step, edited: Object.fromEntries(step.edits.map(({ path, bytes }) => [path, bytes?.toString()])) };
}

const GUIDE = 'GUIDE.md > docs/GUIDE.md';
const SCRIPT = 'deploy.sh > scripts/deploy.sh';
const MODULE = 'src/a_b.ts > src/lib/a-b.ts';
const PYTHON = 'app/Db.py > app/db.py';
const OTHERS = {
  'README.md': '',
  'docs/api.md': '',
  'logo.png': '',
  'src/c.ts': '',
  'app/__init__.py': '',
  'css/_base.scss': '',
};
const ALIASES = { 'tsconfig.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}' };

test.each([
  [
    GUIDE,
    'README.md',
    '[a](GUIDE.md#x "t") [b](./GUIDE.md) [c](/GUIDE.md)',
    '[a](docs/GUIDE.md#x "t") [b](./docs/GUIDE.md) [c](/docs/GUIDE.md)',
  ],
  [
    GUIDE,
    'README.md',
    '[a]: GUIDE.md\n\n<a href="GUIDE.md">x</a> [b](GUIDE)',
    '[a]: docs/GUIDE.md\n\n<a href="docs/GUIDE.md">x</a> [b](docs/GUIDE)',
  ],
  [GUIDE, 'README.md', '\uFEFFé\r\n[a](GUIDE.md)\n', '\uFEFFé\r\n[a](docs/GUIDE.md)\n'],
  [GUIDE, 'README.md', '```\n[a](GUIDE.md)\n```\n[b](MY-GUIDE.md) https://example.com/GUIDE.md', undefined],
  [GUIDE, 'docs/api.md', '[a](../GUIDE.md)', '[a](GUIDE.md)'],
  [
    GUIDE,
    'GUIDE.md',
    '[![i](logo.png)](docs/api.md) [s](src/) [h](#top) [i](../../issues)',
    '[![i](../logo.png)](api.md) [s](../src/) [h](#top) [i](../../../issues)',
  ],
  [GUIDE, 'CHANGELOG.md', 'Added GUIDE.md: [see](GUIDE.md)', 'Added GUIDE.md: [see](docs/GUIDE.md)'],
  [GUIDE, '.github/CODEOWNERS', '/GUIDE.md @acme/docs', '/docs/GUIDE.md @acme/docs'],
  [GUIDE, 'src/c.ts', '// See GUIDE.md.\n', '// See docs/GUIDE.md.\n'],
  [
    'My Notes.md > docs/My Notes.md',
    'README.md',
    '[a](My%20Notes.md) [b](<My Notes.md>)',
    '[a](docs/My%20Notes.md) [b](<docs/My%20Notes.md>)',
  ],
  ['é.md > docs/é.md', 'README.md', '[a](%C3%A9.md)', '[a](docs/é.md)'],
  ['a.png > assets/a.png', 'docs/x.rst', '.. image:: ../a.png', '.. image:: ../assets/a.png'],
  [SCRIPT, 'README.md', 'Run `./deploy.sh`.', 'Run `./scripts/deploy.sh`.'],
  [
    SCRIPT,
    'package.json',
    '{"scripts": {"deploy": "sh deploy.sh"}}',
    '{"scripts": {"deploy": "sh scripts/deploy.sh"}}',
  ],
  [SCRIPT, '.github/workflows/cd.yml', 'run: ./deploy.sh # go', 'run: ./scripts/deploy.sh # go'],
  [
    MODULE,
    'src/c.ts',
    "import './a_b.js'; require('./a_b'); jest.mock('./a_b'); const a_b = 1;",
    "import './lib/a-b.js'; require('./lib/a-b'); jest.mock('./lib/a-b'); const a_b = 1;",
  ],
  [
    MODULE,
    'src/a_b.ts',
    "import './c'; import 'node:fs'; import('../logo.png?url');",
    "import '../c'; import 'node:fs'; import('../../logo.png?url');",
  ],
  [
    MODULE,
    'tsconfig.json',
    '{"files": ["src/a_b.ts"], "include": ["src/**/*.ts"]}',
    '{"files": ["src/lib/a-b.ts"], "include": ["src/**/*.ts"]}',
  ],
  [MODULE, 'src/a_b.ts', "/** @type {import('./c').C} */", "/** @type {import('../c').C} */"],
  [MODULE, 'dist/index.js', '// Built from ./src/a_b.ts', undefined],
  ['src/ui/index.ts > src/ui/all.ts', 'src/c.ts', "import './ui';", "import './ui/all';"],
  [
    PYTHON,
    'app/main.py',
    'from .Db import a, b\nfrom app.Db import c\n',
    'from .db import a, b\nfrom app.db import c\n',
  ],
  [GUIDE, 'release-notes.md', 'Added GUIDE.md', undefined],
  [GUIDE, 'README.md', `https://github.com/acme/api/blob/${'a'.repeat(40)}/GUIDE.md`, undefined],
  [GUIDE, 'GUIDE.md', '<img srcset="logo.png 1x, logo.png 2x">', '<img srcset="../logo.png 1x, ../logo.png 2x">'],
  [
    GUIDE,
    'app/app.csproj',
    '<None Include="GUIDE.md.txt" /><!-- ..\\GUIDE.md -->',
    '<None Include="GUIDE.md.txt" /><!-- ..\\docs\\GUIDE.md -->',
  ],
  [GUIDE, '.gitattributes', 'GUIDE.md export-ignore', undefined],
  [GUIDE, '.dockerignore', 'GUIDE.md', 'docs/GUIDE.md'],
  [
    'a.mdx > docs/a.mdx',
    'a.mdx',
    "import C from './src/c'\n\n```\nimport D from './d'\n```",
    "import C from '../src/c'\n\n```\nimport D from './d'\n```",
  ],
  [SCRIPT, '.github/workflows/releases.yml', 'name: CI/CD\nrun: ./deploy.sh', 'name: CI/CD\nrun: ./scripts/deploy.sh'],
  [SCRIPT, 'scripts/all.sh', './deploy.sh', './scripts/deploy.sh'],
  [SCRIPT, 'deploy.sh', 'exec ./deploy.sh', 'exec ./scripts/deploy.sh'],
  ['a.ps1 > scripts/a.ps1', 'b.ps1', '& .\\a.ps1', '& .\\scripts\\a.ps1'],
  ['a.bat > scripts/a.bat', 'b.bat', 'call a.bat', 'call scripts\\a.bat'],
  ['css/_base.scss > css/parts/_reset.scss', 'css/app.scss', "@use 'base';", "@use 'parts/reset';"],
  [
    'css/a.scss > css/x/a.scss',
    'css/a.scss',
    "@use 'base'; @import 'bootstrap';",
    "@use '../base'; @import 'bootstrap';",
  ],
  [MODULE, 'src/c.ts', 'require("../" + name + "/package.json");', undefined],
  ['pkg/myFile_test.go > pkg/my_file_test.go', 'pkg/other.go', 'package pkg', undefined],
  ['src/user.js > src/db/user.js', 'src/c.ts', "table('user'); get('/user'); <user></user>;", undefined],
  ['src/user.js > src/db/user.js', 'lang/en.json', '{"label": "user", "help": "Load a user"}', undefined],
  ['src/main.js > src/app/main.js', 'bun.lock', '{"a": ["@scope/main"]}', undefined],
  ['src/redis.js > src/db/redis.js', 'src/redis.js', "require('redis');", undefined],
  [SCRIPT, 'Makefile', `echo *.x${'{a,b}'.repeat(20)}`, undefined],
])('%s: %s holding %j', async (move, path, before, after) => {
  const { edited, obstacles } = await plan(move, { ...OTHERS, [path]: before });
  const [from, to] = move.split(' > ');
  expect(obstacles).toEqual([]);
  expect(edited).toEqual(after === undefined ? {} : { [path === from ? to : path]: after });
});

test('a folder takes its inner references along, and those from outside follow it', async () => {
  const { edited, obstacles } = await plan('src/My_Utils > src/my-utils', {
    'src/My_Utils/index.js': "export * from './a.js'; import '../main.js';",
    'src/My_Utils/a.js': '',
    'src/main.js': "import './My_Utils'; import './My_Utils/a.js';",
    'jsconfig.json': '{"include": ["src/My_Utils/*.js"]}',
  });
  expect(obstacles).toEqual([]);
  expect(edited).toEqual({
    'src/main.js': "import './my-utils'; import './my-utils/a.js';",
    'jsconfig.json': '{"include": ["src/my-utils/*.js"]}',
  });
});

test('an alias of tsconfig.json is kept, and what follows it is rewritten', async () => {
  const { edited, obstacles } = await plan(MODULE, { ...ALIASES, 'src/c.ts': "import '@/a_b'; vi.mock('@/a_b.js');" });
  expect([obstacles, edited]).toEqual([[], { 'src/c.ts': "import '@/lib/a-b'; vi.mock('@/lib/a-b.js');" }]);
});

test('a folder can change only its case', async () => {
  const { edited, obstacles } = await plan('Notes > notes', { 'Notes/a.md': '', 'README.md': '[a](Notes/a.md)' });
  expect([obstacles, edited]).toEqual([[], { 'README.md': '[a](notes/a.md)' }]);
});

test('archived code keeps its imports working, and a line of .gitignore is no use of it', async () => {
  const files = { 'old/a.js': "import '../b.js';", 'b.js': '', '.gitignore': '/old/out' };
  const { edited, obstacles } = await plan('old > archive/old', files, 'archive');
  expect([obstacles, edited['archive/old/a.js']]).toEqual([[], "import '../../b.js';"]);
});

test('any link leads to the same file after any move, and the rest of the bytes stay', async () => {
  const name = fc.stringMatching(/^[a-cé][a-c é_()#%-]{0,3}$/);
  const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((parts) => `${parts.join('/')}.md`);
  const paths = fc.uniqueArray(path, { minLength: 3, maxLength: 3 });
  const encodings = fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be');
  const property = fc.asyncProperty(paths, fc.boolean(), encodings, async ([page, target, to], pageMoves, encoding) => {
    const address = posix.relative(posix.dirname(page), target).replace(/[ ()#%]/g, escape);
    const files = { [page]: encodeText({ text: `é\r\n[x](${address}#top)\n`, encoding }), [target]: '' };
    const { edits, obstacles } = await plan(`${pageMoves ? page : target} > ${to}`, files);
    expect(obstacles).toEqual([]);
    const result = decodeText(edits[0]?.bytes ?? files[page]);
    const [, written] = /^é\r\n\[x\]\(([^ ()#]+)#top\)\n$/.exec(result.text);
    const reached = posix.join(posix.dirname(pageMoves ? to : page), decodeURIComponent(written));
    expect([reached, result.encoding]).toEqual([pageMoves ? target : to, encoding]);
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

test('another file of the same name keeps its references', async () => {
  expect((await plan(GUIDE, { 'web/GUIDE.md': '', 'web/README.md': '[a](GUIDE.md), GUIDE.md' })).edited).toEqual({});
});

const published = (fields) => ({ 'package.json': JSON.stringify({ name: 'tool', ...fields }) });

test.each([
  [SCRIPT, { 'ci.sh': '"$ROOT/deploy.sh"' }, 'ci.sh:1 names'],
  [SCRIPT, { 'ci.sh': 'cd out\n./deploy.sh' }, 'ci.sh:2 names'],
  [SCRIPT, { Dockerfile: 'COPY deploy.sh .\nRUN ./deploy.sh' }, 'Dockerfile:1'],
  [SCRIPT, { 'deploy.sh': 'cd "$(dirname "$0")"' }, 'its own place'],
  [SCRIPT, { Makefile: 'lint:\n\tshellcheck *.sh' }, 'would no longer match'],
  [SCRIPT, { 'README.md': 'curl https://raw.githubusercontent.com/acme/api/main/deploy.sh' }, 'gives out its address'],
  [SCRIPT, { go: { symlink: 'deploy.sh' } }, 'go is a symlink to it'],
  [SCRIPT, { 'scripts/deploy.sh': '' }, 'already exists'],
  [SCRIPT, { 'Scripts/other.sh': '' }, 'one name on macOS'],
  [SCRIPT, { scripts: '' }, 'scripts is not a folder'],
  ['deploy.sh > .git/hooks/pre-commit', {}, "git's own folder"],
  ['a.csv > data/a.csv', { 'main.py': "open('a.csv')" }, 'main.py:1'],
  ['a.ipynb > notebooks/a.ipynb', { 'a.ipynb': '["import model"]', 'model.py': '' }, 'uses "model"'],
  ['a.tgz > vendor/a.tgz', { 'package-lock.json': '{"resolved": "file:a.tgz"}' }, 'a lockfile is never edited'],
  ['my lib/a.csv > data/a.csv', { 'main.py': "open('my lib/a.csv')" }, 'main.py:1'],
  [MODULE, { 'src/c.ts': "import '@/a_b';" }, 'names "@/a_b"'],
  [MODULE, { 'src/c.ts': 'import(`./${name}.ts`);' }, 'while it runs'],
  [MODULE, { 'src/a_b.ts': "read(join(__dirname, 'x'));" }, 'its own place'],
  [MODULE, published({ exports: './src/a_b.ts' }), 'published package tool'],
  [MODULE, published({ main: 'src/index.js' }), 'published package tool'],
  [GUIDE, published({ files: ['*.md'] }), 'published package tool'],
  [GUIDE, { 'mkdocs.yml': '', 'docs/index.md': '' }, 'would be published'],
  ['docs/A_b.md > docs/a-b.md', { 'docs/conf.py': '' }, 'its address would change'],
  [PYTHON, { 'app/__init__.py': '', 'main.py': 'from app import Db' }, 'binds'],
  [PYTHON, { 'app/__init__.py': '', 'main.py': 'import app.Db' }, 'binds'],
  [PYTHON, { 'app/__init__.py': '', 'main.py': "patch('app.Db.connect')" }, 'main.py:1'],
  [
    PYTHON,
    { 'app/__init__.py': '', 'pyproject.toml': '[build-system]\n[project]\nname = "app"' },
    'published package app',
  ],
  ['src/Db.rs > src/db.rs', {}, '.rs files cannot be rewritten'],
  ['a-linux.go > a_linux.go', {}, '.go files cannot be rewritten'],
  ['A_b.xaml.cs > Ab.xaml.cs', { 'A_b.xaml': '' }, 'A_b.xaml belongs with'],
  ['a_b.js > a-b.js', { 'a_b.d.ts': '' }, 'a_b.d.ts belongs with'],
  ['a_b.test.js > a-b.test.js', { '__snapshots__/a_b.test.js.snap': '' }, 'snap belongs with'],
  [MODULE, { 'package.json': '{"private": true, "scripts": {"start": "node dist/a_b.js"}}' }, 'names "dist/a_b.js"'],
  [MODULE, { 'src/c.ts': "import '@/a_b.js';" }, 'names "@/a_b.js"'],
  [MODULE, { 'src/c.ts': "new Worker('./a_b.js');" }, 'src/c.ts:1 names'],
  [MODULE, published({ files: ['dist'], exports: { './*': './dist/*' } }), 'published package tool'],
  ['src/a_b.ts > tools/a.ts', { ...ALIASES, 'src/c.ts': "import '@/a_b';" }, 'alias would no longer reach'],
  ['src/A > src/a', { 'src/A/x.js': '', Procfile: 'web: node build/A/x.js' }, 'Procfile:1'],
  ['views/A_b.pug > views/a-b.pug', { 'app.js': "res.render('A_b');" }, 'app.js:1'],
  ['train.py > scripts/train.py', { 'train.py': 'import model', 'model.py': '' }, 'only in its own folder'],
  ['a_b.rst > a-b.rst', { 'index.rst': '.. toctree::\r\n\r\n   a_b\r\n' }, 'index.rst:3'],
  [SCRIPT, { 'README.md': 'curl https://acme.github.io/api/deploy.sh' }, 'gives out its address'],
  ['a.md > 文.md', { 'b.md': Buffer.from('é [a](a.md)', 'latin1') }, 'encoding cannot hold'],
  [MODULE, { 'src/c.ts': "fork(join(\n  'a_b'));" }, 'src/c.ts:2 names'],
  [MODULE, { 'src/c.ts': "start(here + '/a_b');" }, 'src/c.ts:1 names'],
  ['data > store', { 'data/a.csv': '', 'src/c.ts': "const source = 'data';" }, 'src/c.ts:1 names'],
  ['web/Main.py > web/main.py', { Procfile: 'web: gunicorn --chdir web Main:app' }, 'Procfile:1'],
  [PYTHON, { 'main.py': 'import_module(f"app.{name}")' }, 'while it runs'],
  ['action.yml > ci/action.yml', {}, 'looks for it'],
])('%s is refused with %j', async (move, files, reason) => {
  expect((await plan(move, files)).obstacles.join('\n')).toContain(reason);
});

test('a pattern that loses a document is a caution', async () => {
  const { obstacles, cautions } = await plan(GUIDE, { Makefile: 'lint:\n\tmarkdownlint *.md' });
  expect([obstacles, cautions]).toEqual([[], ['Makefile:2 has "*.md", which would no longer match']]);
});

test.each([
  ['delete', 'GUIDE.md'],
  ['archive', 'GUIDE.md > archive/GUIDE.md'],
])('to %s what is linked to is refused', async (op, move) => {
  expect((await plan(move, { 'README.md': '\n[a](GUIDE.md)' }, op)).obstacles).toEqual([
    'README.md:2 still refers to it',
  ]);
});

const TEST = 'src/k.test.ts > tests/k.test.ts';

test.each([
  ['vi.importActual<typeof import("./k")>("./k")', 'vi.importActual<typeof import("../src/k")>("../src/k")'],
  ['jest.unstable_mockModule("./k.js", f)', 'jest.unstable_mockModule("../src/k.js", f)'],
  ['text.split("."); /\\./.test(a.json); open("./README.md"); log("...\\n")', undefined],
])('a moved test holding %s', async (before, after) => {
  const { edited, obstacles } = await plan(TEST, { ...OTHERS, 'src/k.ts': '', 'src/k.test.ts': before });
  expect([obstacles, edited['tests/k.test.ts']]).toEqual([[], after]);
});

test.each(['./k', './k.js', './made/later', './*.json', '.\\\\k', '.', 'data/a.json'])(
  'a moved file that hands %j to any function is refused',
  async (path) => {
    const files = { 'src/k.ts': '', 'src/index.ts': '', 'src/data/a.json': '', 'src/k.test.ts': `anything('${path}')` };
    expect((await plan(TEST, files)).obstacles).toEqual([
      `src/k.test.ts:1 names "${path}", which may start at its own folder`,
    ]);
  },
);

test.each([
  ['api/a.yml > a.yml', { 'api/a.yml': '$ref: b.yml#/B', 'api/b.yml': '' }],
  ['a.js > lib/a.js', { 'a.js': "load('../beside/the/repository')" }],
  ['t/a.js > t/deep/a.js', { 't/a.js': "load('..')" }],
])('%s is refused for a relative path', async (move, files) => {
  expect((await plan(move, files)).obstacles).toEqual([expect.stringContaining('may start at its own folder')]);
});

const npm = (script, rest = {}) => ({
  'package.json': JSON.stringify({ private: true, scripts: { test: script }, ...rest }),
});

test.each([
  [
    'test/a.js',
    'test/deep/a.js',
    'test/more/a.js',
    { ...npm('nyc mocha -r test/env test/ test/more/'), 'test/more/b.js': '' },
  ],
  ['test/a.js', 'spec/a.js', 'test/deep/a.js', { ...npm('mocha'), '.mocharc.yml': 'recursive: true' }],
  ['test/a.js', 'test/deep/a.js', 'test/b.js', { Makefile: 'test:\n\tnpx mocha\n' }],
  ['src/__tests__/a.js', 'src/a.js', 'lib/a.test.js', npm('jest --coverage')],
  ['src/a.test.js', 'test/a.test.js', 'src/x/a.test.js', npm('jest', { jest: { roots: ['<rootDir>/src'] } })],
  [
    'a.it.js',
    'a.js',
    'x/a.it.js',
    { ...npm('jest'), 'jest.config.js': "export default { testRegex: '\\\\.it\\\\.js$' }" },
  ],
  [
    'u/a.spec.ts',
    'v/a.spec.ts',
    'u/x/a.test.ts',
    { ...npm('vitest run'), 'vite.config.ts': "x({ test: { include: ['u/**/*.@(spec|test).[jt]s'] } })" },
  ],
  ['test/a.js', 'checks/a.js', 'lib/a.test.js', npm('node --test')],
  [
    'e2e/a.spec.ts',
    'ui/a.spec.ts',
    'e2e/x/a.spec.ts',
    { ...npm('playwright test'), 'playwright.config.ts': "x({ testDir: './e2e' })" },
  ],
  ['tests/test_a.py', 'tests/a.py', 'other/a_test.py', {}],
  [
    'tests/test_a.py',
    'other/test_a.py',
    'tests/x/test_a.py',
    { 'pyproject.toml': '[tool.pytest.ini_options]\ntestpaths = ["tests"]' },
  ],
  ['tests/test_a.py', 'other/test_a.py', 'tests/x/test_a.py', { 'setup.cfg': '[tool:pytest]\ntestpaths =\n  tests\n' }],
  [
    'tests/test_a.py',
    'tests/x/test_a.py',
    'tests/test_b.py',
    {
      '.github/workflows/ci.yml':
        'on: [push, pull_request]\njobs: {t: {runs-on: x, steps: [{run: python -m unittest discover -s tests}]}}',
    },
  ],
  ['a.test.js', 'a.js', 'x/a.test.js', npm('unknown-runner')],
  ['test/a.bats', 'test/x/a.bats', 'test/b.bats', npm('bats test')],
  ['test/a.js', 'test/x/a.js', 'test/b.js', npm('unknown-runner')],
  ['t/u/test_a.py', 't/test_a.py', 't/u/x/test_a.py', { 't/u/conftest.py': '' }],
  ['a_test.ts', 'test/a.ts', 'x/a.spec.ts', npm('bun test')],
  ['test/a.js', 'test/helpers/a.js', 'test/x/a.js', npm('ava')],
  ['u/a.js', 'test/a.js', 'u/x/a.js', npm('ava', { ava: { files: ['u/**'] } })],
  ['test/a.js', 'checks/a.js', 'tests/x/a.js', npm('tap')],
  ['test/a.js', 'test/x/a.js', 'test/b.js', npm('tape test/*.js')],
  ['spec/aSpec.js', 'spec/a.js', 'spec/x/a.spec.js', npm('jasmine')],
  [
    'u/a.js',
    'spec/aSpec.js',
    'u/b.js',
    { ...npm('jasmine'), 'spec/support/jasmine.json': '{"spec_dir": "u", "spec_files": ["*.js"]}' },
  ],
  [
    'u/a.js',
    'spec/aSpec.js',
    'u/b.js',
    { ...npm('jasmine --config=j.json'), 'j.json': '{"spec_dir": "u", "spec_files": ["*.js"]}' },
  ],
  ['cypress/e2e/a.cy.js', 'cypress/a.cy.js', 'cypress/e2e/x/a.cy.js', npm('cypress run --browser chrome')],
  ['cypress/e2e/a.cy.js', 'cypress/e2e/x/a.cy.js', 'cypress/e2e/b.cy.js', npm('cypress run --spec "cypress/e2e/*.js"')],
  ['shop/test_a.py', 'shop/x/test_a.py', 'shop/test_b.py', { 'manage.py': '', 'shop/__init__.py': '' }],
])("%s would be out of its runner's reach as %s, but not as %s", async (from, lost, kept, settings) => {
  const files = { ...settings, [from]: from.endsWith('.py') ? 'def test_a(): pass' : "it('works', f)" };
  expect((await plan(`${from} > ${lost}`, files)).obstacles.join()).toMatch(
    /(would|may) not find them|would not apply|no longer be named as a test/,
  );
  expect((await plan(`${from} > ${kept}`, files)).obstacles).toEqual([]);
});

test("a test's helper may leave the runner's folder, and a test that the command names takes it along", async () => {
  expect((await plan('test/util.js > test/support/util.js', npm('mocha'))).obstacles).toEqual([]);
  const { obstacles } = await plan('a.js > test/x/a.js', { ...npm('mocha ./a.js'), 'a.js': "it('works', f)" });
  expect(obstacles).toEqual([]);
});
