import { expect, test } from '@jest/globals';
import { governance } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { app, library, verdicts } from './setup.js';

const GO = 'module acme.example/a\n\nrequire (\n\tacme.example/b v1.0.0\n)\n';
const CRATE = '[package]\nname = "a"\n[dependencies]\nb = "1"\n';

const terraform = (backend, version) => ({
  'main.tf': `terraform {\n  ${backend}\n  required_providers {\n    aws = { source = "hashicorp/aws", version = "${version}" }\n  }\n}\n`,
});

test.each([
  [{ 'package.json': app() }, ['error package.json']],
  [{ 'web/package.json': app(), 'web/package-lock.json': '' }, []],
  [{ 'web/package.json': app(), 'api/package-lock.json': '' }, ['error web/package.json']],
  [{ 'package.json': app(), 'npm-shrinkwrap.json': '' }, []],
  [{ 'package.json': app(), 'bun.lock': '' }, []],
  [{ 'package.json': app({ workspaces: ['p/*'] }), 'p/a/package.json': app() }, ['error package.json']],
  [{ 'package.json': library() }, ['info package.json']],
  [{ 'package.json': app(), '.npmrc': 'package-lock=false' }, []],
  [{ 'package.json': app(), '.gitignore': 'package-lock.json' }, ['warning package.json']],
  [{ 'package.json': app({ dependencies: {} }) }, []],
  [{ 'package.json': app({ dependencies: {}, devDependencies: { a: '1' } }) }, ['warning package.json']],
  [{ 'examples/a/package.json': app(), 'cli/template-a/package.json': app() }, []],
  [{ 'pom.xml': '<dependency><artifactId>a</artifactId></dependency>' }, []],
  [{ 'go.mod': GO }, ['error go.mod']],
  [{ 'go.mod': GO, 'go.sum': '' }, []],
  [{ 'go.mod': `${GO}replace acme.example/b => ./b\n` }, []],
  [{ 'Cargo.toml': CRATE, 'src/main.rs': '' }, ['error Cargo.toml']],
  [{ 'Cargo.toml': CRATE, 'src/lib.rs': '' }, ['info Cargo.toml']],
  [{ 'requirements.txt': 'flask>=3\n', 'app.py': '' }, ['warning requirements.txt']],
  [{ 'requirements.txt': 'flask==3.0.0 \\\n  --hash=sha256:ab\n', 'app.py': '' }, []],
  [{ 'requirements.txt': `${[...'abcdefghi'].map((name) => `${name}==1\n`).join('')}flask\n`, 'app.py': '' }, []],
  [terraform('backend "s3" {}', '~> 5.0'), ['warning main.tf']],
  [terraform('backend "s3" {}', '5.1.0'), []],
  [terraform('', '~> 5.0'), []],
  [{ ...terraform('backend "s3" {}', '~> 5.0'), '.terraform.lock.hcl': '' }, []],
  [{ 'api/requirements.txt': 'flask\n', 'api/src/main.py': '' }, ['warning api/requirements.txt']],
  [{ 'lib/gen/requirements.txt': 'lxml\n', 'lib/gen/tables.py': '' }, ['info lib/gen/requirements.txt']],
  [{ 'lint/package.json': app(), '.gitignore': 'package-lock.json' }, ['info lint/package.json']],
  [
    { 'package.json': app({ dependencies: {}, devDependencies: { a: '1' } }), '.gitignore': '*-lock.json' },
    ['info package.json'],
  ],
  [{ 'tools/release/package.json': app() }, ['info tools/release/package.json']],
  [
    { 'requirements/base.txt': 'django>=5', 'requirements/dev.txt': 'a==1', 'manage.py': '' },
    ['warning requirements/base.txt'],
  ],
  [{ 'requirements/base.txt': 'django==5.2.1', 'manage.py': '' }, []],
  [
    { 'package.json': '{"name":"back-end","version":"1.0.0","main":"app.js","dependencies":{"express":"^4"}}' },
    ['error package.json'],
  ],
  [{ Gemfile: "gem 'rails'" }, ['error Gemfile']],
  [{ Gemfile: "gem 'rake'", 'a.gemspec': '' }, ['info Gemfile']],
  [{ 'composer.json': '{"require": {"a/b": "^1"}}' }, ['error composer.json']],
])('deps/lockfile: %j', async (files, expected) => {
  expect(await verdicts('lockfile', files, { policy: 'profile: strict' })).toEqual(expected);
  expect(await verdicts('lockfile', files)).toEqual(expected.filter((each) => !each.startsWith('info')));
});

const DJANGO = { 'manage.py': 'def main():\n    from django.core import management' };

test.each([
  [DJANGO, ['warning manage.py']],
  [{ 'server.js': "const express = require('express');" }, ['warning server.js']],
  [{ ...DJANGO, 'requirements/base.txt': 'django' }, []],
  [{ ...DJANGO, 'environment.yml': '' }, []],
  [{ ...DJANGO, Dockerfile: 'RUN pip install django==5.2' }, []],
  [{ 'main.py': 'import os\n# import flask' }, []],
])('deps/manifest: %j', async (files, expected) => {
  expect(await verdicts('manifest', files)).toEqual(expected);
});

test('a Composer skeleton needs no lockfile, but its copies do', async () => {
  const manifest = { name: 'acme/base', type: 'project', description: 'A skeleton', require: { 'a/b': '^1' } };
  const as = (repo) =>
    verdicts('lockfile', { 'composer.json': JSON.stringify(manifest) }, { facts: { name: { owner: 'acme', repo } } });
  expect([await as('base'), await as('shop')]).toEqual([[], ['error composer.json']]);
});

test('one root lockfile covers 300 workspace packages', async () => {
  const members = Array.from({ length: 300 }, (_, index) => [`packages/p${index}/package.json`, app()]);
  const files = {
    'package.json': app({ workspaces: ['packages/*'] }),
    'yarn.lock': '',
    ...Object.fromEntries(members),
  };
  expect(await verdicts('lockfile', files)).toEqual([]);
});

test.each([
  [
    { 'package.json': app({ packageManager: 'npm@11.0.0' }), 'package-lock.json': '', 'yarn.lock': '' },
    ['warning yarn.lock'],
  ],
  [{ 'pyproject.toml': '', 'uv.lock': '', 'poetry.lock': '' }, ['warning uv.lock']],
  [{ 'package.json': app(), 'bun.lock': '', 'bun.lockb': '', 'deno.lock': '' }, []],
  [{ 'a/package.json': app(), 'a/yarn.lock': '', 'package.json': app(), 'package-lock.json': '' }, []],
])('deps/competing-lockfiles: %j', async (files, expected) => {
  expect(await verdicts('competing-lockfiles', files)).toEqual(expected);
});

test('governance check reports dependencies and paths', async () => {
  const { root } = createRepository({
    'package.json': app({ dependencies: { left: 'latest' } }),
    'src/a.js': "\nread('/Users/dev1/data.csv');\n",
  });
  const { json, code } = await governance(['check', root, '--format', 'json']);
  expect(code).toBe(1);
  for (const finding of [
    { rule: 'deps/lockfile', severity: 'error', path: 'package.json' },
    { rule: 'deps/unbounded', severity: 'warning', line: 1 },
    { rule: 'portability/absolute-path', path: 'src/a.js', line: 2 },
  ]) {
    expect(json.repos[0].findings).toContainEqual(expect.objectContaining(finding));
  }
});

test("a framework's unused manifest of tools is no finding", async () => {
  const files = { 'composer.json': '{}', 'app/a.php': '', 'package.json': '{"devDependencies": {"vite": "^5"}}' };
  expect(await verdicts('lockfile', files)).toEqual([]);
});

test('a manifest without scripts beside another language is no finding, but an app below the root is', async () => {
  const django = { 'requirements.txt': 'a==1', 'manage.py': '', 'package.json': '{"dependencies": {"bower": "^1"}}' };
  expect(await verdicts('lockfile', django)).toEqual([]);
  const ignored = { 'web/package.json': app(), '.gitignore': 'package-lock.json' };
  expect(await verdicts('lockfile', ignored)).toEqual(['warning web/package.json']);
});

test('a Go module below another with its go.sum is no finding', async () => {
  const module = 'module a\nrequire example.com/b v1.0.0\n';
  const files = { 'go.mod': module, 'go.sum': '', 'a.go': '', 'client/go.mod': module, 'client/a.go': '' };
  expect(await verdicts('lockfile', files)).toEqual([]);
});
