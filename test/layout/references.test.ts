import { expect, test } from '@jest/globals';
import { searchFor } from '../../src/layout/references/search.js';
import { planStep } from '../../src/layout/step.js';
import { Project } from '../../src/project/project.js';
import { OFFLINE_FACTS } from '../../src/snapshot/facts.js';
import { snapshotOfFiles } from '../../src/snapshot/memory.js';
import { NOW } from './setup.js';

async function plan(move, files, op = 'move') {
  const [from, to = null] = move.split(' > ');
  const isFolder = Object.keys(files).some((path) => path.startsWith(`${from}/`));
  const entries = Object.entries({ ...(!isFolder && { [from]: '' }), ...files }).map(([path, content]) => ({
    path,
    kind: content.symlink ? 'symlink' : 'file',
    bytes: Buffer.from(content.symlink ?? content),
  }));
  const project = new Project(snapshotOfFiles(entries), { ...OFFLINE_FACTS, name: { owner: 'acme', repo: 'api' } });
  const step = await planStep(
    { project, search: await searchFor(project, [from]), now: NOW },
    { op, from, to, reason: '' },
  );
  return { ...step, edited: Object.fromEntries(step.edits.map(({ path, bytes }) => [path, bytes?.toString()])) };
}

const GUIDE = 'GUIDE.md > docs/GUIDE.md';
const SCRIPT = 'deploy.sh > scripts/deploy.sh';
const MODULE = 'src/a_b.ts > src/lib/a-b.ts';
const PYTHON = 'app/Db.py > app/db.py';
const OTHERS = { 'README.md': '', 'docs/api.md': '', 'logo.png': '', 'src/c.ts': '', 'app/__init__.py': '' };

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
