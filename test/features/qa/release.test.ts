import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parseTag } from '../../../src/features/qa/release/tag.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance, run } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { starter } from '../../support/workflow/index.js';
import { manifest, NPM_OFFLINE, PYPROJECT } from './files.js';

const POLICY = '.github/governance.yml';
const library = (fields = {}) => manifest({ private: false, version: '1.0.0', exports: './a.js', ...fields });
const NODE = { 'package.json': library(), 'a.js': '' };
const BUILT = '[build-system]\nrequires = ["flit_core"]\n';
const PYTHON = { 'pyproject.toml': PYPROJECT + BUILT, 'widgets.py': '' };
const gate = (setting) => ({ [POLICY]: JSON.stringify({ qa: { gates: { package: setting } } }) });

const release = (folder: string, flags: string, env = {}) =>
  governanceInProcess(['qa', '--format', 'json', '--release', ...flags.split(' ')], { cwd: folder, env });
const preview = (files, flags = 'v1.0.0') => release(new TestFolder().write(files).root, `${flags} --dry-run`);
const commandsOf = ({ gates }) => gates.flatMap(({ steps }) => steps.map(({ command }) => command));

test('builds once, and keeps the tarball with its checksum and the notes', async () => {
  const repository = createRepository({
    'package.json': library({ files: ['a.js'], scripts: { build: 'echo built >> a.js', test: 'exit 1' } }),
    'CHANGELOG.md': '# Changes\n\n## [1.0.0] - 2026-01-01\n\n- Stable.\n\n## 0.9.0\n\n- Old.\n',
  });
  const out = new TestFolder();
  const flags = ['qa', '--release', 'v1.0.0', '--release-folder', out.root];
  const { code, stdout } = await governance(flags, { cwd: repository.root, env: NPM_OFFLINE });
  expect(code).toBe(0);
  expect(stdout).toContain('Release v1.0.0, as in package.json.\nFor npm, as latest: widgets (widgets-1.0.0.tgz)');
  expect(stdout).toContain('The tag v1.0.0 does not exist yet.');
  expect(out.read('notes.md')).toBe('- Stable.\n');
  const script = 'sha256sum --check SHA256SUMS && tar -xzOf *.tgz package/a.js';
  expect((await run('sh', ['-c', script], { cwd: out.path('assets') })).stdout).toBe(
    'widgets-1.0.0.tgz: OK\nrelease.json: OK\nbuilt\n',
  );
  expect((await release(repository.root, `v1.0.0 --release-folder ${out.root}`)).stderr).toContain('not an empty');
});

describe('the tag', () => {
  test.each([
    ['refs/tags/v1.2.3', '', '1.2.3', false],
    ['1.2', '', '1.2', false],
    ['v1.2.3-rc.1', '', '1.2.3-rc.1', true],
    ['v1.2.3.post1', '', '1.2.3.post1', false],
    ['api-v2-v1.2.3b1', 'api-v2-', '1.2.3b1', true],
    ['@acme/api@1.2.3+7', '@acme/api@', '1.2.3+7', false],
  ])('%s is read', (tag, prefix, version, prerelease) =>
    expect(parseTag(tag)).toMatchObject({ prefix, version, prerelease }),
  );

  test.each(['v1', 'latest', 'refs/heads/v1.2.3', '--x-1.2.3', 'v1.2.3 x'])('%s is refused', (tag) =>
    expect(() => parseTag(tag)).toThrow('is not a version tag'),
  );

  test.each([
    ['package.json', NODE],
    ['package.json', { 'package.json': manifest({ version: '1.0.0' }) }],
    ['pyproject.toml', PYTHON],
    ['pyproject.toml', { 'pyproject.toml': '[tool.poetry]\nname = "a"\nversion = "1.0.0"\n' }],
    [
      'Cargo.toml',
      {
        'Cargo.toml': '[workspace]\nmembers = ["a"]\n[workspace.package]\nversion = "1.0.0"\n',
        'a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
      },
    ],
    ['pom.xml', { 'pom.xml': '<project><parent><version>3.0.0</version></parent><version>1.0.0</version></project>' }],
    ['build.gradle', { 'build.gradle': "plugins { id 'java' }\nversion = '1.0.0'\n" }],
    ['A.csproj', { 'A.csproj': '<Project><PropertyGroup><Version>1.0.0</Version></PropertyGroup></Project>' }],
    ['composer.json', { 'composer.json': '{"name": "a/b", "version": "1.0.0"}' }],
  ])('must match %s (case %#)', async (path, files) => {
    expect((await preview(files)).json.release.manifests).toEqual([path]);
    expect(await preview(files, 'v1.0.1')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`The tag is v1.0.1, but ${path} says 1.0.0.`),
    });
  });

  test('may spell a Python version in another way', async () => {
    const files = { ...PYTHON, 'pyproject.toml': PYPROJECT.replace('1.0.0', '1.0.0rc1') + BUILT };
    expect((await preview(files, 'v1.0.0-rc.1')).json.release).toMatchObject({ prerelease: true, latest: false });
  });

  test('decides alone where no manifest has a version, and says so', async () => {
    const { json } = await preview({ 'go.mod': 'module a\n', 'a.go': 'package a\n' });
    expect(json.notes).toContain('No manifest states a version, so the tag alone decides.');
  });

  test('is held to its commit, and placed among the earlier tags', async () => {
    const repository = createRepository(NODE);
    repository.git('tag', 'v1.0.0');
    repository.git('tag', 'other-v9.0.0');
    repository.commit({ 'package.json': library({ version: '1.0.1' }) }, 'fix!: refuse empty names');
    const planned = async (tag) => (await release(repository.root, `${tag} --dry-run`)).json.release;
    expect((await release(repository.root, 'v1.0.0')).stderr).toContain('is on another commit');
    expect(await planned('v1.0.1')).toMatchObject({
      latest: true,
      notes: expect.stringMatching(/^## Breaking changes\n\n- fix!: refuse[^]*## Changes\n\n- fix!: refuse[^\n]*\n$/),
    });
    repository.git('tag', 'v2.0.0', 'v1.0.0');
    expect(await planned('v1.0.1')).toMatchObject({ latest: false, packages: [{ channel: 'release-1.0' }] });
  });
});

describe('what is published', () => {
  test.each([
    ['auto', ['npm', 'pypi']],
    ['pypi', ['pypi']],
    ['none', [undefined, undefined]],
  ])('with the registry %s', async (registry, expected) => {
    const { json } = await preview({ ...NODE, ...PYTHON }, `v1.0.0 --registry ${registry}`);
    expect(json.release.packages.map((each) => each.registry)).toEqual(expected);
  });

  test('follows publishConfig, and keeps a prerelease off latest', async () => {
    const of = async (fields, tag) => (await preview({ 'package.json': library(fields) }, tag)).json.release.packages;
    for (const publishConfig of [undefined, { tag: 'latest' }])
      expect(await of({ version: '2.0.0-rc.1', publishConfig }, 'v2.0.0-rc.1')).toMatchObject([{ channel: 'next' }]);
    expect(await of({ publishConfig: { tag: 'lts', registry: 'http://127.0.0.1:9' } }, 'v1.0.0')).toMatchObject([
      { channel: 'lts', registryUrl: 'http://127.0.0.1:9' },
    ]);
  });

  test('is each public member of a workspace, dependencies first, or the one whose folder is named', async () => {
    const folder = new TestFolder().write({
      'package.json': manifest({ workspaces: ['packages/*'], version: '0.0.0' }),
      'packages/a/package.json': library({ name: 'a', dependencies: { b: '1.0.0' } }),
      'packages/b/package.json': library({ name: 'b' }),
      'packages/c/package.json': library({ name: 'c', private: true, version: '0.0.0' }),
    });
    createRepository(undefined, { root: folder.root });
    const names = async (path) =>
      (await release(folder.path(path), 'v1.0.0 --dry-run')).json.release.packages.map(({ name }) => name);
    expect([await names('.'), await names('packages/a')]).toEqual([['b', 'a'], ['a']]);
  });

  test("is packed after the policy's own build command", async () => {
    const { json } = await preview({ ...NODE, ...gate({ run: 'make' }) });
    expect(commandsOf(json)).toEqual(['make', 'npm pack --pack-destination <temp>']);
  });

  test('is not a service, until the starter names its registry', async () => {
    const withStarter = async (registry) => {
      const caller = starter('publish')
        .replace('org/governance', 'acme/ci')
        .replace('registry: auto', `registry: ${registry}`);
      const files = {
        'pyproject.toml': `${PYPROJECT}classifiers = []\n${BUILT}`,
        Procfile: 'web: widgets\n',
        '.github/workflows/publish.yml': caller,
      };
      return (await preview(files)).json.release.packages.length;
    };
    expect([await withStarter('auto'), await withStarter('pypi')]).toEqual([0, 1]);
  });

  test.each([
    [{ 'package.json': manifest() }, 'v1.0.0 --registry npm', 'No package here is meant for npm.'],
    [{ ...NODE, ...gate({ level: 'off' }) }, 'v1.0.0', 'does not pack package.json'],
    [NODE, 'v1.0.0 --only tests', 'A release runs the `package` gate, and no other.'],
  ])('case %# is refused', async (files, flags, message) =>
    expect(await preview(files, flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) }),
  );
});

describe('the build', () => {
  const build = async (files, env = {}) => {
    const out = new TestFolder();
    const done = await release(new TestFolder().write(files).root, `v1.0.0 --release-folder ${out.root}`, env);
    return Object.assign(done, { assets: readdirSync(out.path('assets')).sort() });
  };

  test("attaches what the policy's command leaves in RELEASE_ASSETS", async () => {
    const writing = (name) => build(gate({ run: `echo binary > "$RELEASE_ASSETS/${name}"` }));
    expect((await writing('tool-linux')).assets).toEqual(['SHA256SUMS', 'release.json', 'tool-linux']);
    expect(await writing('a b')).toMatchObject({ code: 1, stderr: expect.stringContaining('cannot be an asset') });
  });

  test('keeps nothing when it fails, even where the gate only warns', async () => {
    const { code, json, assets } = await build(gate({ run: 'exit 1', level: 'warning' }));
    expect([code, json.release, assets]).toEqual([1, undefined, []]);
  });

  test('holds a dynamic version to the tag', async () => {
    const tool = (script) => ({ executable: `#!/bin/sh\n${script}\n` });
    const files = {
      'pyproject.toml': `[project]\nname = "widgets"\ndynamic = ["version"]\n${BUILT}`,
      '.venv/bin/validate-pyproject': tool(''),
      '.venv/bin/twine': tool(''),
      '.venv/bin/pyproject-build': tool('mkdir "$2" && : > "$2/widgets-$BUILT-py3-none-any.whl"'),
    };
    expect((await build(files, { BUILT: '1.0' })).assets).toContain('widgets-1.0-py3-none-any.whl');
    expect((await build(files, { BUILT: '1.0.1.dev3' })).stderr).toContain('but the build made widgets-1.0.1.dev3-');
  });
});
