import { expect, test } from '@jest/globals';
import { app, library, verdicts } from './setup.js';

const pom = (version) =>
  `<project>\n<dependency>\n<artifactId>a</artifactId><version>${version}</version></dependency>`;
const pyproject = (list) => `[build-system]\n[project]\nname = "a"\ndependencies = [\n"${list}",\n]`;

test.each([
  ['package.json', app({ dependencies: { a: 'latest', b: '*', c: '', d: '^1' } }), [1, 1, 1]],
  ['package.json', library({ peerDependencies: { a: '*' }, dependencies: { '@types/a': '*', b: 'workspace:*' } }), []],
  ['Cargo.toml', '[dependencies]\na = "1"\nb = { version = "*" }', [3]],
  ['Pipfile', '[packages]\na = "*"', [2]],
  [
    'A.csproj',
    '<!-- <PackageReference Include="b" Version="*" /> -->\n<PackageReference Version="*" Include="a" />',
    [2],
  ],
  ['composer.json', '{"require": {"ext-json": "*",\n"a/b": "*"}}', [2]],
  ['pom.xml', pom('LATEST'), [2]],
  ['pom.xml', `${pom('${a}')}<properties><a>RELEASE</a></properties>`, [2]],
  ['pom.xml', pom('1.0.RELEASE'), []],
  [
    'build.gradle',
    "// api 'a:b:+'\nimplementation 'a:b:1.+'\napi group: 'a', name: 'c', version: 'latest.release'",
    [2, 3],
  ],
  ['build.gradle.kts', 'implementation("a:b:+")\nimplementation("a:c:1.0+build")', [1]],
  ['android/app/build.gradle', 'implementation "com.facebook.react:react-native:+"', []],
  ['gradle/libs.versions.toml', '[versions]\na = "2.+"\n[libraries]\nb = "a:b:+"', [2, 4]],
])('deps/unbounded in %s: %s', async (path, text, lines) => {
  expect(await verdicts('unbounded', { [path]: text })).toEqual(lines.map((line) => `warning ${path}:${line}`));
});

test('`*` may name a package of the same repository', async () => {
  const files = { 'a/package.json': library(), 'b/package.json': app({ dependencies: { lib: '*' } }) };
  expect(await verdicts('unbounded', files)).toEqual([]);
});

const RANGES = app({ dependencies: { a: '^1.0.0', b: '~2.0.0', c: '3.0.0' }, devDependencies: { d: '^1.0.0' } });

test.each([
  [{ 'package.json': RANGES }, ['info package.json:1', 'info package.json:1']],
  [{ 'package.json': RANGES, 'yarn.lock': '' }, ['info package.json']],
  [{ 'package.json': library() }, []],
  [{ 'package.json': library({ dependencies: { a: '1.0.0', b: '2.0.0-rc.1' } }) }, ['info package.json:1']],
  [
    { 'requirements.txt': '-r base.txt\na==1.0\nb[x] >= 2 ; python_version < "4"\nc', 'a.py': '' },
    ['info requirements.txt:3', 'info requirements.txt:4'],
  ],
  [{ 'pyproject.toml': pyproject('b==1.0') }, ['info pyproject.toml:5']],
  [{ Gemfile: "gem 'a', '1.0'\ngem 'b'\ngroup :test do\n  gem 'c'\nend" }, ['info Gemfile:2']],
  [{ Gemfile: "gem 'b'", 'Gemfile.lock': '' }, []],
  [{ 'c.gemspec': "s.add_dependency 'a', '= 1.0'\ns.add_dependency 'b', '~> 1.0'" }, ['info c.gemspec:1']],
  [{ 'pom.xml': pom('[1.0,)') }, ['info pom.xml:2']],
])('deps/pinning: %j', async (files, expected) => {
  expect(await verdicts('pinning', files, { policy: 'rules: {deps/pinning: info}' })).toEqual(expected);
});

test.each([
  ['pinning', { 'package.json': RANGES, 'yarn.lock': '' }],
  ['unbounded', { Pipfile: '[packages]\na = "*"', 'Pipfile.lock': '' }],
])('deps/%s leaves %j to `strict`', async (name, files) => {
  expect(await verdicts(name, files)).toEqual([]);
  expect(await verdicts(name, files, { policy: 'profile: strict' })).toHaveLength(1);
});

test.each([
  [{ 'package.json': app(), 'README.md': 'left', 'yarn.lock': 'left', 'a.js': '' }, ['info package.json:1']],
  [{ 'package.json': app(), 'src/a.js': "import 'left/pad'" }, []],
  [{ 'package.json': app(), 'package-lock.json': '{"peerDependencies": {\n"left": "1"}}' }, []],
  [{ 'package.json': app(), 'pnpm-lock.yaml': "  a@1:\n    peerDependencies:\n      left: '1'" }, []],
  [
    { 'package.json': app(), 'pnpm-lock.yaml': "    peerDependencies:\n      a: '1'\n  left: 1" },
    ['info package.json:1'],
  ],
  [{ 'requirements.txt': 'taskflow', 'a.py': 'import TaskFlow' }, []],
  [{ 'requirements.txt': 'djangorestframework-csv', 'a.py': 'import rest_framework_csv' }, []],
  [
    {
      'pyproject.toml': pyproject('idna'),
      'poetry.lock': '[[package]]\nname = "b"\n[package.dependencies]\nidna = "*"',
    },
    [],
  ],
  [
    { 'pyproject.toml': pyproject('idna'), 'uv.lock': '[[package]]\nname = "b"\ndependencies = [{ name = "idna" }]' },
    [],
  ],
  [
    {
      'pyproject.toml': pyproject('idna'),
      'uv.lock':
        '[[package]]\nname = "idna"\n[[package]]\nsource = { editable = "." }\ndependencies = [{ name = "idna" }]',
    },
    ['info pyproject.toml:5'],
  ],
  [{ 'package.json': app(), 'src/generated/a.js': "import 'left'" }, []],
  [{ 'package.json': app({ scripts: { start: 'left' } }) }, []],
  [{ 'a/package.json': app(), 'b/a.js': "import 'left'" }, ['info a/package.json:1']],
  [{ 'requirements.txt': 'PyYAML\nPillow\nrich\npsycopg2', 'a.py': 'import yaml, PIL' }, ['info requirements.txt:3']],
  [
    { 'Cargo.toml': '[package]\nname = "x"\n[dependencies]\none-a = "1"\ntwo = "1"', 'src/main.rs': 'use one_a;' },
    ['info Cargo.toml:5'],
  ],
  [
    { 'go.mod': 'module a\nrequire a.example/b v1.0.0\nrequire a.example/c v1.0.0 // indirect', 'main.go': '' },
    ['info go.mod:2'],
  ],
])('deps/unused: %j', async (files, expected) => {
  expect(await verdicts('unused', files, { policy: 'profile: strict' })).toEqual(expected);
});
