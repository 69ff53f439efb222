import { describe, expect, test } from '@jest/globals';
import { committed } from '../../../src/rules/artifacts/committed.js';
import { conflictMarkers } from '../../../src/rules/artifacts/conflict-markers.js';
import { gitignore } from '../../../src/rules/artifacts/gitignore.js';
import { largeFiles } from '../../../src/rules/artifacts/large-files.js';
import { lineEndings } from '../../../src/rules/artifacts/line-endings.js';
import { unparsable } from '../../../src/rules/artifacts/unparsable.js';
import { governance } from '../../support/process.js';
import { repairWith } from '../../support/repairs.js';
import { createRepository } from '../../support/repository.js';
import { placesOf, runRules } from '../../support/rules.js';

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));
const APP = { 'package.json': '{"private": true, "dependencies": {"a": "1.0.0"}}' };
const KEY = ['q7Zk2Lm9', 'Xw4Rt8Vb', '3Np6Hs1D'].join('');
const action = (main) => `runs: {using: node24, main: ${main}}`;

describe('artifacts/committed', () => {
  test.each([
    [empty('node_modules/a/index.js', 'node_modules/b/index.js'), ['error node_modules']],
    [{ 'README.db': 'How to set up the database' }, []],
    [{ 'bin/phpstan.phar': '#!/usr/bin/env php' }, []],
    [empty('__pycache__/a.pyc', 'src/__pycache__/b.pyc'), ['error __pycache__', 'error src/__pycache__']],
    [{ '.env': `API_KEY=${KEY}` }, ['error .env']],
    [{ '.env': 'NEXT_PUBLIC_APP_NAME=shop\nAPI_KEY=changeme', '.env.development': 'SUPPORT_PASSWORD=test' }, []],
    [{ 'api/.env': `API_TOKEN=${KEY}`, 'web/.env': 'PORT=80' }, ['warning api/.env']],
    [
      empty('terraform.tfstate', 'terraform.tfstate.backup'),
      ['error terraform.tfstate', 'error terraform.tfstate.backup'],
    ],
    [{ 'a.tfstate': '{"encrypted_data": "a"}', 'test/fixtures/a.tfstate': '{}', 'test/b.tfstate': '{}' }, []],
    ...[
      'lib/ojdbc8.jar',
      'db.sqlite3',
      'static/data.db',
      'junit.xml',
      'coverage.xml',
      'hs_err_pid4711.log',
      'report.20260102.101500.4711.0.001.json',
      'server.log',
      'src/a.js.bak',
      'A/A.csproj.user',
    ].map((path) => [empty(path), [`warning ${path}`]]),
    [empty('test-results/a.xml', 'packages/A.1.2.3/lib/a.dll'), ['warning test-results', 'warning packages']],
    [
      { server: { executable: `\x7fELF${'a'.repeat(9000)}` }, run: { executable: `#!${'a'.repeat(9000)}` } },
      ['warning server'],
    ],
    [empty('gradle/wrapper/gradle-wrapper.jar', '.mvn/wrapper/maven-wrapper.jar', 'third_party/a.jar'), []],
    [{ 'service/run.log': { executable: '#!/bin/sh\n' } }, []],
    [empty('src/main/resources/cities.db', 'zones/acme.db', 'change.log', 'test/a.jar', 'test/a.log'), []],
    [empty('app/templates/test-results/list.html', 'packages/a/index.js'), []],
    [empty('venv/pyvenv.cfg'), ['error venv']],
    [empty('Cargo.toml', 'target/debug/a'), ['error target']],
    [empty('A/obj/project.assets.json', 'A/bin/Debug/a.dll'), ['error A/bin', 'error A/obj']],
    [{ ...APP, ...empty('dist/index.js') }, ['warning dist']],
    [empty('src/a.ts', 'out/a.js'), ['warning out']],
    [empty('coverage/lcov.info', 'src/.DS_Store'), ['warning coverage', 'warning src/.DS_Store']],
    [{ ...APP, 'dist/a.min.js': '' }, ['warning dist']],
    [
      { ...APP, 'action.yml': action('dist/index.js'), ...empty('dist/index.js', 'node_modules/a/a.js') },
      ['error node_modules'],
    ],
    [{ ...APP, 'action.yml': action('dist/index.js'), ...empty('dist/index.js') }, []],
    [{ ...APP, 'a/action.yml': action('../dist/a.js'), ...empty('dist/a.js') }, []],
    [{ ...APP, 'a/action.yml': action('a.js'), 'a/a.js': "require('../dist/a.js')", ...empty('dist/a.js') }, []],
    [{ 'action.yml': action('index.js'), ...empty('index.js', 'node_modules/a/a.js') }, []],
    [{ ...APP, ...empty('build/webpack.js', 'bin/cli.js', 'src/target/a.rs', 'src/coverage/a.ts', 'env/a.py') }, []],
    [
      empty(
        'test/fixtures/node_modules/a.js',
        'playground/.env',
        'examples/a/.env',
        'test/.env',
        'test/node_modules/a.js',
      ),
      [],
    ],
    [{ '.env.example': 'TOKEN=abc', '.env.production': 'VITE_KEY=abc' }, []],
    [{ '.env': `APP_SECRET=${KEY}`, 'symfony.lock': '{}' }, []],
    [empty('__pycache__/.gitkeep'), []],
  ])('%j', async (files, expected) => {
    const { findings } = await runRules(committed, files);
    expect(findings.map(({ severity, path }) => `${severity} ${path}`).sort()).toEqual(expected.sort());
  });

  test.each([
    [empty('forms/package.json', 'forms/forms.libraries.yml', 'forms/dist/main.js'), 'forms/dist'],
    [{ ...APP, ...empty('dist/a.js', 'bower.json') }, 'dist'],
    [{ 'package.json': '{"name": "a", "files": ["dist"]}', 'dist/a.min.js': '' }, 'dist'],
    [{ '_config.yml': 'sass:\n  load_paths:\n    - node_modules', ...empty('node_modules/a/a.scss') }, 'node_modules'],
  ])('what is served from git is a matter of taste: %j', async (files, path) => {
    expect((await runRules(committed, files)).findings).toEqual([]);
    const { findings } = await runRules(committed, files, { policy: 'profile: strict' });
    expect(findings).toMatchObject([{ severity: 'info', path }]);
  });

  test('tells committed, unignored and ignored apart, and shows no secret', async () => {
    const repository = createRepository({ '.gitignore': 'out/\n', '.env': 'TOKEN=hunter2\n' });
    repository.write(empty('node_modules/a/a.js', 'out/a.o'));
    const result = await governance(['check', repository.root, '--format', 'json']);
    const findings = result.json.repos[0].findings.filter(({ rule }) => rule === 'artifacts/committed');
    expect(findings).toMatchObject([
      { path: '.env', severity: 'error', message: expect.stringContaining('and is committed') },
      { path: 'node_modules', severity: 'warning', message: expect.stringContaining('not committed') },
    ]);
    expect(result.code).toBe(1);
    expect(result.stdout).not.toContain('hunter2');
  });

  test('the repairs leave a harmless env file', async () => {
    const files = { ...APP, '.gitignore': 'node_modules\n', '.env': 'PORT=80\n', '.env.example': 'PORT=\n' };
    for (const rule of [committed, gitignore]) expect((await repairWith(rule, files)).after).toEqual(files);
  });

  test('the repair ignores them, and says that they are still tracked', async () => {
    const result = await repairWith(committed, {
      ...APP,
      '.gitignore': '# ours\n*.log',
      ...empty('dist/a.js', 'a.pyc'),
    });
    expect(result.after['.gitignore']).toBe('# ours\n*.log\n*.pyc\n/dist/\n');
    expect(result).toMatchObject({ settled: true, skipped: [expect.stringContaining('git rm'), expect.any(String)] });
  });
});

const CONFLICT = ['<'.repeat(7) + ' HEAD', 'a', '='.repeat(7), 'b', '>'.repeat(7) + ' topic', ''].join('\n');

test.each([
  ['a.js', `x\n${CONFLICT}y\n${CONFLICT}`, ['a.js:2', 'a.js:8']],
  ['README.md', '```\nx\n```\n' + CONFLICT, ['README.md:4']],
  ['a.txt', CONFLICT.replaceAll('\n', '\r\n'), ['a.txt:1']],
  ['README.md', '```\n' + CONFLICT + '```\n', []],
  ['a.js', 'x = `\n' + CONFLICT + '`', []],
  ['a.rst', 'Heading\n=======\n', []],
  ['a.patch', CONFLICT, []],
  ['test/fixtures/a.txt', CONFLICT, []],
])('artifacts/conflict-markers in %s: %j', async (path, text, expected) => {
  expect(await placesOf(conflictMarkers, { [path]: text })).toEqual(expected);
});

test('artifacts/large-file spares LFS and test data', async () => {
  const big = Buffer.alloc(1024 * 1024 + 1);
  const files = {
    'a.bin': big,
    'b.bin': big.subarray(1),
    'c.psd': big,
    'testdata/d.bin': big,
    '.gitattributes': '*.psd filter=lfs',
  };
  expect(await placesOf(largeFiles, files, { policy: 'rules: {artifacts/large-file: {maxMib: 1}}' })).toEqual([
    'a.bin',
  ]);
});

test('artifacts/unparsable: git cannot read UTF-16', async () => {
  const files = { '.gitignore': Buffer.from('\uFEFF.env\r\n', 'utf16le'), '.gitattributes': '\uFEFF* text=auto' };
  expect(await placesOf(unparsable, files)).toEqual(['.gitignore']);
  expect(await placesOf(unparsable, { '.gitattributes': '*.a text\r*.b text\r' })).toEqual(['.gitattributes']);
});

test('artifacts/unparsable: a manifest with UTF-16 appended is not taken for absent', async () => {
  const files = { 'package.json': '{}\n\0a\0', '.gitignore': '.env\n.DS_Store\n' };
  expect(await placesOf([gitignore, unparsable], files)).toEqual(['package.json:2']);
});

describe('artifacts/gitignore', () => {
  const LOCAL = '.env\n.DS_Store\n';
  const PYTHON = { 'api/requirements.txt': 'a==1', 'api/app/__init__.py': '' };
  test.each([
    [APP, ['warning node_modules/']],
    [{ ...APP, '.gitignore': 'node_modules' }, []],
    [{ 'package.json': '{"dependencies": {"dotenv": "1.0.0"}}', '.gitignore': 'node_modules' }, ['info .env']],
    [{ ...PYTHON, 'api/app/__pycache__/a.pyc': '' }, []],
    [{ 'requirements.txt': 'a==1', 'fetch.py': '' }, []],
    [{ 'requirements.txt': 'a==1', 'app.py': '' }, ['warning __pycache__/']],
    [{ 'web/package.json': '{"dependencies": {"dotenv": "1.0.0"}}', 'web/.gitignore': 'node_modules\n.env' }, []],
    [{ ...APP, '.gitignore': `${LOCAL}**/node_modules/**` }, []],
    [{ ...APP, '.gitignore': '/*\n!/src\n!/package.json' }, []],
    [{ ...APP, '.gitignore': '*\n!*/\n!*.ts' }, []],
    [{ ...APP, '.gitignore': `${LOCAL}# node_modules` }, ['warning node_modules/']],
    [{ '.env.example': '', '.gitignore': '.DS_Store' }, ['warning .env']],
    [{ ...PYTHON, '.gitignore': `${LOCAL}*.py[cod]` }, []],
    [{ ...PYTHON, '.gitignore': LOCAL, 'api/.gitignore': '__pycache__' }, []],
    [{ 'A/A.csproj': '<Project/>', '.gitignore': `${LOCAL}[Bb]in/` }, ['warning obj/']],
    [{ 'pom.xml': '<project/>', 'a/pom.xml': '<project/>', 'a/.gitignore': 'target', '.gitignore': LOCAL }, []],
    [{ 'pom.xml': '<project/>', '.gitignore': LOCAL }, ['warning target/']],
  ])('%j', async (files, expected) => {
    const { findings } = await runRules(gitignore, files);
    expect(findings.map(({ severity, identity }) => `${severity} ${identity}`).sort()).toEqual(expected.sort());
  });

  test('`strict` wants local files ignored before there is a sign of them', async () => {
    const { findings } = await runRules(gitignore, APP, { policy: 'profile: strict' });
    expect(findings.map(({ identity }) => identity).sort()).toEqual(['.DS_Store', '.env', 'node_modules/']);
  });

  test('the repair appends what is missing', async () => {
    const { after, settled } = await repairWith(gitignore, { ...APP, '.gitignore': '# ours\n.env\n' });
    expect(after['.gitignore']).toBe('# ours\n.env\nnode_modules/\n');
    expect([settled, await placesOf(gitignore, after)]).toEqual([true, []]);
  });

  test('the repair does not hide a source folder', async () => {
    const { after, skipped } = await repairWith(gitignore, { 'A/A.csproj': '', 'bin/run.sh': '', '.gitignore': LOCAL });
    expect(after['.gitignore']).toBe(`${LOCAL}obj/\n`);
    expect(skipped).toEqual([expect.stringContaining('`bin/`')]);
  });
});

describe('artifacts/line-endings', () => {
  test.each(['* text=auto', '*\ttext=auto eol=lf', '* -text'])('%j passes', async (text) => {
    expect(await placesOf(lineEndings, { '.gitattributes': text }, { policy: 'profile: strict' })).toEqual([]);
  });

  test.each([
    [{ 'a.sh': 'a\r\n', 'b.js': 'b\n' }, '', 1],
    [{ 'a.sh': 'a\r\n', 'b.js': 'b\r\n' }, '', 0],
    [{ 'a.bat': 'a\r\n', 'b.js': 'b\n' }, '', 0],
    [{ 'b.js': 'b\n' }, 'profile: strict', 1],
  ])('%j under %j', async (files, policy, amount) => {
    expect(await placesOf(lineEndings, files, { policy })).toHaveLength(amount);
  });

  test('the repair goes above the lines that must override it', async () => {
    const { after, settled } = await repairWith(lineEndings, {
      '.gitattributes': '# images\n*.png binary\n',
      'a.sh': 'a\r\n',
    });
    expect([after['.gitattributes'], settled]).toEqual(['* text=auto\n# images\n*.png binary\n', true]);
  });
});
