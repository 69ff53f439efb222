import { expect, test } from '@jest/globals';
import { scoreFrom } from '../../src/engine/score.js';
import { scoreSettings } from '../../src/policy/sections/score.js';
import { ALL_RULES } from '../../src/rules/reference.js';
import { runRules } from '../support/rules.js';

const findingsOf = async (id, files, setup = {}) =>
  (
    await runRules(
      ALL_RULES.filter((rule) => rule.id === id),
      files,
      setup,
    )
  ).findings;

const json = JSON.stringify;
const NODE = { 'package.json': json({ private: true, dependencies: { left: '1.0.0' } }), 'src/a.js': '' };
const LARGER = { ...NODE, ...Object.fromEntries([...'bcdefghi'].map((name) => [`src/${name}.js`, 'run();'])) };
const PIPFILE = '[packages]\nrequests = "*"\n[requires]\npython_version = "3.8"';
const HELPER = { ...LARGER, 'certs/Pipfile': PIPFILE, 'certs/.python-version': '3.8', 'certs/fetch.py': '' };
const composer = (fields = {}) => json({ require: { php: '^8.4', 'a/b': '^1' }, ...fields });
const PHP = { 'composer.json': composer(), 'src/A.php': '' };
const GO = { 'go.mod': 'module a\ngo 1.20', 'main.go': 'package main' };
const TERRAFORM = { 'main.tf': 'resource "a" "b" {}' };
const HOME = 'root = "/home/maija/projects/media"';
const UUIDS = ['3f9c1b7e-52ad-4e86-9b04', '7a1d5c93e2f8-c84e07b1', '6d2f-4a59-8e37-f05b9a26d1c4'].join('-');
const PROVIDER =
  'terraform {\n  required_providers {\n    aws = { source = "hashicorp/aws", version = "5.0.0" }\n  }\n}';
const POETRY = '[tool.poetry]\nname = "shop"\n[tool.poetry.dependencies]\ngunicorn = "23.0.0"\n[build-system]';
const dotnet = (target, folder = 'Shop') => ({
  [`${folder}/Shop.csproj`]: `<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup><TargetFramework>${target}</TargetFramework></PropertyGroup></Project>`,
  [`${folder}/A.cs`]: 'Read(@"config\\app.json");',
});

test.each([
  ['portability/absolute-path', { 'tools/storage.py': HOME }],
  ['portability/path-separator', dotnet('net8.0')],
  ['artifacts/committed', { 'libs/a.jar': '', '.gitignore': '!libs/*.jar' }],
])('a policy that names %s gets its level everywhere', async (id, files) => {
  expect(await findingsOf(id, files, { policy: `rules: { ${id}: warning }` })).toMatchObject([{ severity: 'warning' }]);
});

test.each([
  ['portability/absolute-path', { 'app/storage.py': HOME }, ['warning']],
  ['portability/absolute-path', { 'app/migrations/0041_storage.py': HOME }, []],
  ['portability/absolute-path', { 'run.sh': 'cp a /Users/LOGGED_USER/a' }, []],
  ['artifacts/line-endings', { 'a.js': 'a\n', 'b.js': 'b\r\n' }, []],
  ['artifacts/line-endings', { 'a.js': 'a\n', 'b.sh': 'b\r\n' }, ['info']],
  ['artifacts/committed', { 'node_modules/.yarn-integrity': '{}' }, ['warning']],
  ['portability/absolute-path', { 'run.sh': 'cd /home/shop/current' }, []],
  ['naming/spaces', { 'app/migrations/0029_add fields.py': '' }, []],
  ['standards/ci', TERRAFORM, ['warning']],
  ['standards/ci', { 'main.tf': 'terraform {\n  backend "remote" {}\n}' }, []],
  ['standards/ci', { ...NODE, 'wercker.yml': 'box: node' }, ['warning']],
  ['standards/linter', PHP, ['info']],
  ['standards/linter', { ...PHP, '.styleci.yml': 'linting: true' }, []],
  ['standards/linter', { ...PHP, 'composer.json': composer({ 'require-dev': { 'phpstan/phpstan': '^2' } }) }, []],
  ['standards/tests', { ...PHP, 'playwright/home.spec.js': '' }, []],
  ['deps/runtime-eol', HELPER, ['info', 'info']],
  ['deps/runtime-eol', { ...PHP, '.php-version': '7.4' }, ['warning']],
  ['deps/runtime-eol', { ...PHP, '.php-version': '7.4', Dockerfile: 'FROM php:8.4' }, []],
  ['deps/runtime-eol', { ...GO, Dockerfile: 'FROM golang:1' }, []],
  ['deps/runtime-eol', { 'main.tf': 'compatible_runtimes = ["python3.8"]' }, ['warning']],
  ['deps/runtime-eol', { 'aws-lambda-tools-defaults.json': '{"function-runtime": "dotnetcore3.1"}' }, ['warning']],
  ['deps/lockfile', { 'requirements_production.txt': 'arrow==0.15.*', Dockerfile: 'FROM a', 'a.py': '' }, ['warning']],
  [
    'deps/lockfile',
    {
      'composer.json': composer({ repositories: { news: { type: 'path', url: 'modules/news' } } }),
      'composer.lock': '{}',
      'modules/news/composer.json': composer({ name: 'site/news' }),
    },
    [],
  ],
  ['deps/update-bot', { ...NODE, '.gitlab-ci.yml': 'a: {}' }, []],
  ['community/security', NODE, ['info']],
  ['community/security', TERRAFORM, []],
  ['artifacts/gitignore', { ...HELPER, '.gitignore': 'node_modules' }, []],
  ['artifacts/committed', { 'dumps/site.sql.gz': '', 'lambda-layer/pg.zip': '' }, ['warning', 'warning']],
  ['artifacts/committed', { 'db/seed.sql.gz': '', 'lambda/default-python.zip': '' }, []],
  ['artifacts/credentials', { 'settings.json': json({ NotifyApiKey: `checker-${UUIDS}` }) }, ['warning']],
  ['artifacts/credentials', { 'site.js': `algolia: {\n apiKey: "${UUIDS.replaceAll('-', '').slice(0, 32)}" }` }, []],
  ['artifacts/credentials', { 'settings.json': json({ api_key: `sendyournotedev-${UUIDS}` }) }, ['warning']],
  ['artifacts/credentials', { 'settings.json': json({ api_key: `my_test_key-${UUIDS}` }) }, []],
  ['artifacts/credentials', { 'a.rbi': 'Syntax::Token::Backreference7::V1_8_6x9Q2 = 1' }, []],
  ['artifacts/credentials', { 'src/mail.py': `secret = "${UUIDS.slice(0, 36)}"` }, ['info']],
  ['artifacts/credentials', { 'shop/settings.py': `SECRET_KEY = "${UUIDS.slice(0, 36)}"` }, ['info']],
  ['artifacts/committed', { 'libs/a.jar': '', '.gitignore': '!libs/*.jar' }, []],
  ['artifacts/committed', { 'libs/a.jar': '', '.gitignore': '!libs/**' }, ['warning']],
  ['artifacts/committed', { 'libs/a.jar': '', Dockerfile: 'COPY libs/a.jar .' }, ['info']],
  ['artifacts/committed', { 'tools/a.exe': '' }, ['info']],
  ['artifacts/committed', { 'tools/a.tfstate': '{}', '.gitignore': '!*.tfstate' }, ['error']],
  ['artifacts/committed', { 'tests/a.pyc': '', 'latest.sql.gz': '' }, ['warning', 'warning']],
  ['portability/absolute-path', { 'tools/storage.py': HOME }, ['info']],
  ['portability/absolute-path', { 'app/helpers/storage.py': HOME }, ['warning']],
  ['portability/path-separator', dotnet('net8.0'), ['info']],
  ['portability/path-separator', dotnet('net472'), []],
  ['deps/runtime-eol', dotnet('netcoreapp2.1'), ['warning']],
  ['deps/runtime-eol', dotnet('netcoreapp2.1', 'Shop.TestClient.Core'), ['info']],
  ['deps/runtime-eol', { ...NODE, '.nvmrc': '99', 'default_files/node/.nvmrc': '10' }, ['info']],
  ['deps/runtime-mismatch', { ...NODE, '.nvmrc': '24', 'tools/package.json': json({ engines: { node: '20' } }) }, []],
  ['deps/unbounded', { ...NODE, 'tools/package.json': json({ dependencies: { a: '*' } }) }, ['info']],
  ['deps/pinning', { 'poetry/pyproject.toml': POETRY, 'poetry/poetry.lock': '', 'shop/a.py': '' }, []],
  ['community/security', { ...NODE, 'CONTRIBUTING.md': 'Send a security issue to security@shop.org.' }, []],
  [
    'artifacts/gitignore',
    { 'live/main.tf': PROVIDER, 'modules/db/main.tf': PROVIDER, '.gitignore': '/live/.terraform' },
    [],
  ],
  ['artifacts/gitignore', { 'live/main.tf': PROVIDER, 'modules/db/main.tf': PROVIDER }, ['info']],
])('%s in a service, case %#', async (id, files, expected) => {
  expect((await findingsOf(id, files)).map(({ severity }) => severity)).toEqual(expected);
});

test.each([
  ['2026-06-01', 88],
  ['2028-06-01', 79],
  ['2036-06-01', 70],
])('Node.js 20 costs more the longer ago it ended: on %s the score is %i', async (now, expected) => {
  const findings = await findingsOf('deps/runtime-eol', { ...NODE, '.nvmrc': '20' }, { now });
  expect(scoreFrom({ 'deps/runtime-eol': 'warning' }, findings, scoreSettings()).score).toBe(expected);
});
