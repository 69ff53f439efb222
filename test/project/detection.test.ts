import { describe, expect, test } from '@jest/globals';
import { detectionOf } from '../../src/project/detection.js';
import { Project } from '../../src/project/project.js';
import { OFFLINE_FACTS } from '../../src/snapshot/facts.js';
import { governance } from '../support/process.js';
import { createRepository } from '../support/repository.js';
import { projectOf, snapshotOf } from '../support/rules.js';

const npm = (fields, folder = '') => ({ [`${folder}package.json`]: JSON.stringify({ name: 'a', ...fields }) });
const BUILT = '[build-system]\nrequires = []\n[project]\nname = "a"\n';
const CRATE = '[package]\nname = "a"\ndescription = "A"\n';

test.each([
  ['a Node library', npm({ exports: './a.js' }), 'node library node-package published'],
  ['a Node CLI', npm({ bin: 'cli.js' }), 'node library node-package published'],
  ['what `npm init` leaves', { ...npm({ main: 'index.js' }), 'src/server.js': '' }, 'node app'],
  ['an Express app', npm({ main: 'app.js', dependencies: { express: '4' } }), 'node app'],
  ['a `main` that nothing publishes', npm({ main: 'a.js' }), 'node library node-package'],
  [
    'one that CI publishes',
    { ...npm({ main: 'a.js' }), '.travis.yml': 'script: npm publish' },
    'node library node-package published',
  ],
  [
    'middleware that users install',
    { ...npm({ main: 'a.js', dependencies: { express: '4' } }), 'README.md': '`npm i -S a@2`' },
    'node library node-package published',
  ],
  [
    'a README that installs another',
    { ...npm({ main: 'a.js' }), 'a.js': '', 'README.md': 'npm i a-b' },
    'node library node-package',
  ],
  [
    'a private app with an `npm init` helper',
    { ...npm({ private: true }), ...npm({ main: 'index.js' }, 'logs/'), 'logs/index.js': '' },
    'node app node-package',
  ],
  [
    'a Python service that can be built',
    { 'pyproject.toml': BUILT, 'docker/Dockerfile': 'EXPOSE 80' },
    'python,docker app python-project',
  ],
  ['a Go service with code at the root', { 'go.mod': 'module example.com/a', 'a.go': '', Procfile: '' }, 'go app'],
  [
    'a gem with an image for its tests',
    { 'a.gemspec': '', Dockerfile: 'CMD rake test', 'a.rb': '' },
    'ruby,docker library published',
  ],
  ['a server', { ...npm({ scripts: { start: 'node .' } }), 'index.js': '' }, 'node app'],
  ['an extension', npm({ engines: { vscode: '^1.90.0' }, main: 'out/a.js' }), 'node app vscode-extension'],
  ['a web app', npm({ private: true, dependencies: { next: '15.0.0' } }), 'node app web-app'],
  ['a generated site', npm({ private: true, dependencies: { astro: '5.0.0' } }), 'node app static-site'],
  ['a JavaScript action', { ...npm({ main: 'lib/a.js' }), 'action.yml': '' }, 'node app github-action'],
  ['a broken manifest', { 'package.json': '{', 'a.js': '' }, 'node app'],
  ['a manifest of the wrong shape', { 'package.json': '[1]', 'Cargo.toml': 'package = 1' }, 'node,rust app'],
  ['a composite action', { 'action.yml': '', 'README.md': '' }, 'app github-action'],
  ['a plain site', { 'index.html': '', 'main.js': '' }, 'app static-site'],
  ['a shell tool', { 'bin/tool': { executable: '' }, 'lib/a.sh': '' }, 'app shell-tool'],
  [
    'a `prepublishOnly` that only turns hooks off',
    npm({ main: 'a.js', scripts: { prepublishOnly: 'pinst --disable' } }),
    'node library node-package',
  ],
  ['a Python package below the root', { 'a/pyproject.toml': BUILT, 'a/a.py': '' }, 'python library python-project'],
  ['a Python service', { 'pyproject.toml': BUILT, 'gunicorn.conf.py': '' }, 'python app python-project'],
  ['a Python library', { 'pyproject.toml': BUILT }, 'python library python-project published'],
  [
    'a private one',
    { 'pyproject.toml': `${BUILT}classifiers = ["Private :: Do Not Upload"]` },
    'python library python-project',
  ],
  ['a Django site', { 'pyproject.toml': BUILT, 'manage.py': '' }, 'python app python-project'],
  ['Poetry without a name', { 'pyproject.toml': '[tool.poetry.dependencies]\na = "1"' }, 'python app python-project'],
  ['requirements and code', { 'requirements.txt': '', 'app.py': '' }, 'python app python-project'],
  ['requirements of the docs', { 'docs/requirements.txt': '', 'docs/conf.py': '', 'a.c': '' }, 'app'],
  ['Python without a manifest', { 'train.py': '' }, 'python app'],
  ['a shell tool with tests in Python', { 'a.sh': '', 'test/pyproject.toml': BUILT }, 'python app shell-tool'],
  ['a Go library', { 'go.mod': 'module example.com/a', 'a.go': '' }, 'go library published'],
  ['a Go program', { 'go.mod': 'module example.com/a', 'cmd/a/main.go': '' }, 'go app'],
  ['a Go program at the root', { 'go.mod': 'module example.com/a', 'a.go': 'package main' }, 'go app'],
  ['a Go program with a generator', { 'go.mod': 'module a', 'a.go': '//go:build ignore', 'cmd/a/a.go': '' }, 'go app'],
  ['a gem', { 'a.gemspec': '', 'lib/a.rb': '' }, 'ruby library published'],
  ['Rails with a package.json', { Gemfile: '', 'app/a.rb': '', ...npm({ private: true }) }, 'ruby,node app'],
  ['a Gemfile for a tool', { Gemfile: 'gem "fastlane"', 'fastlane/a.rb': '', 'a.swift': '' }, 'app'],
  ['a Laravel site', { 'composer.json': '{"name": "a/b"}', artisan: '' }, 'php app'],
  ['a Composer library', { 'composer.json': '{"name": "a/b", "description": "B"}' }, 'php library published'],
  ['a Gradle library', { 'build.gradle.kts': 'plugins { `maven-publish` }' }, 'java library published'],
  [
    'Angular beside Spring',
    { 'web/package.json': '{"name": "a"}', 'api/pom.xml': 'spring-boot-starter-parent' },
    'java,node monorepo monorepo',
  ],
  [
    'React Native',
    { ...npm({ private: true }), 'android/build.gradle': '', 'android/app/build.gradle': '' },
    'node app',
  ],
  ['a Helm chart', { 'charts/a/Chart.yaml': '', 'charts/a/templates/a.yaml': '', 'README.md': '' }, 'helm app'],
  [
    'Terraform with two lambdas',
    { 'main.tf': '', 'a.tf': '', ...npm({}, 'lambda/a/'), 'b/requirements.txt': '', 'b/main.py': '' },
    'terraform,python,node app python-project',
  ],
  [
    'an app with its image and its infrastructure',
    { 'go.mod': 'module a', 'main.go': '', Dockerfile: '', 'infra/a/a.tf': '', 'infra/b/b.tf': '' },
    'go,terraform,docker app',
  ],
  ['a development container', { 'train.py': '', '.devcontainer/Dockerfile': '' }, 'python app'],
  ['a crate', { 'Cargo.toml': CRATE, 'src/lib.rs': '' }, 'rust library published'],
  ['a binary crate', { 'Cargo.toml': `${CRATE}publish = false`, 'src/main.rs': '' }, 'rust app'],
  [
    'a NuGet package',
    { 'src/A/A.csproj': '<PackageId>A</PackageId>', 'test/T/T.csproj': '' },
    'dotnet library published',
  ],
  ['a .NET service', { 'A.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web">' }, 'dotnet app'],
  ['Bazel', { 'MODULE.bazel': '' }, 'bazel app'],
  ['Bazel files that are not at the root', { BUILD: '', 'a/WORKSPACE': '' }, 'app'],
  ['documents', { 'README.md': '', 'guide/a.md': '', 'scripts/lint.sh': '' }, 'docs-only'],
  ['documents with a linter', { 'README.md': '', ...npm({ private: true }) }, 'node docs-only'],
  ['a template', { 'copier.yml': '', 'README.md': '' }, 'template'],
  ['manifests of others', { ...npm({}, 'examples/a/'), 'test/fixtures/go.mod': '', 'a.c': '' }, 'app'],
])('%s', async (_name, files, expected) => {
  const { stacks, kind, layouts, packages } = await detectionOf(projectOf(files));
  const published = packages.some((each) => each.published) && 'published';
  expect([stacks.join(), kind, layouts.join(), published].filter(Boolean).join(' ')).toBe(expected);
});

const MONOREPO = {
  ...npm({ private: true, workspaces: ['packages/*', '!packages/loose'] }),
  ...npm({ exports: './a.js' }, 'packages/core/'),
  ...npm({ private: true, dependencies: { next: '15.0.0' } }, 'packages/web/'),
  ...npm({ private: true }, 'packages/loose/'),
  'api/go.mod': 'module api',
  'api/main.go': '',
};

describe('workspaces', () => {
  test('each package of a monorepo is judged by itself', async () => {
    const { kind, packages, packageOf } = await detectionOf(projectOf(MONOREPO));
    expect(kind).toBe('monorepo');
    expect(packages.map((each) => [each.folder, each.stack, each.kind, each.workspaceRoot])).toEqual([
      ['', 'node', 'app', ''],
      ['api', 'go', 'app', undefined],
      ['packages/core', 'node', 'library', ''],
      ['packages/loose', 'node', 'app', undefined],
      ['packages/web', 'node', 'app', ''],
    ]);
    expect(packageOf('api/internal')?.manifest).toBe('api/go.mod');
    expect(packageOf('api/internal', 'node')?.manifest).toBe('package.json');
  });

  test.each([
    ['pnpm', { 'pnpm-workspace.yaml': 'packages: [./in]' }, 'package.json', '{"name": "a"}'],
    ['uv', { 'pyproject.toml': '[tool.uv.workspace]\nmembers = ["*"]\nexclude = ["out"]' }, 'pyproject.toml', BUILT],
    ['Cargo', { 'Cargo.toml': '[workspace]\nexclude = ["out"]' }, 'Cargo.toml', CRATE],
    ['Go', { 'go.work': 'use (\n  ./in\n  // ./out\n)' }, 'go.mod', 'module a'],
  ])('%s', async (_name, root, name, text) => {
    const { packageOf } = await detectionOf(projectOf({ ...root, [`in/${name}`]: text, [`out/${name}`]: text }));
    expect([packageOf('in')?.workspaceRoot, packageOf('out')?.workspaceRoot]).toEqual(['', undefined]);
  });
});

describe('overrides', () => {
  const detect = (files, overrides) => detectionOf(new Project(snapshotOf(files), OFFLINE_FACTS, { overrides }));

  test('a library that is said to be an app is no longer published', async () => {
    const { kind, layouts, packages } = await detect(npm({ exports: './a.js' }), { kind: 'app', layout: 'none' });
    expect([kind, layouts, packages[0]?.published]).toEqual(['app', [], false]);
  });

  test('by stack and by package, the last glob winning', async () => {
    const { stacks, packages } = await detect(MONOREPO, {
      stacks: ['node'],
      packages: { '.': false, 'packages/*': false, 'packages/web': { kind: 'library', published: true } },
    });
    expect(stacks).toEqual(['node']);
    expect(packages).toMatchObject([{ folder: 'packages/web', kind: 'library', published: true }]);
  });
});

test('check reports what it detected, as the policy corrects it', async () => {
  const repository = createRepository({ ...MONOREPO, '.github/governance.yml': 'detect: {stacks: [node]}' });
  const { json } = await governance(['check', repository.root, '--format', 'json']);
  expect(json.repos[0].detected).toMatchObject({ stacks: ['node'], kind: 'monorepo' });
  expect(json.repos[0].detected.packages[1]).toMatchObject({ folder: 'packages/core', workspaceRoot: '.' });
  expect((await governance(['check', repository.root])).stdout).toContain(
    'detected: monorepo with 4 packages; stack node;',
  );

  repository.write({ '.github/governance.yml': 'detect: {kind: libary}' });
  const { code, stderr } = await governance(['check', repository.root]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('library')]);
});
