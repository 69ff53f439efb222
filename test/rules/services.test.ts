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
