import { expect, test } from '@jest/globals';
import { runRules } from '../../support/rules.js';
import { app, library, ruleOf, verdicts, workflow } from './setup.js';

const CI = '.github/workflows/ci.yml';
const engines = (node, make = app) => ({ 'package.json': make({ engines: { node } }) });
const ci = (version, extra = '') =>
  workflow(`{uses: actions/setup-node@v4, with: {node-version: "${version}"}}`, extra);
const OLD_TERRAFORM = workflow('{uses: hashicorp/setup-terraform@v3, with: {terraform_version: 1.2.9}}');
const matrix = (list) => ci('${{ matrix.node }}', `    strategy: {matrix: {node: ${list}}}\n`);

test.each([
  [{ 'package.json': app() }, ['info package.json']],
  [engines('>=24'), []],
  [{ 'package.json': app(), '.circleci/config.yml': 'image: cimg/node:24.1' }, []],
  [{ 'package.json': app(), '.nvmrc': 'lts/*' }, []],
  [{ 'package.json': app(), 'mise.toml': '[tools]\nnode = "24"' }, []],
  [{ 'package.json': app({ dependencies: {} }) }, []],
  [{ 'package.json': app(), 'serverless.yml': 'runtime: nodejs24.x' }, []],
  [{ 'package.json': app(), Dockerfile: 'FROM acme/base' }, []],
])('deps/runtime-declared: %j', async (files, expected) => {
  expect(await verdicts('runtime-declared', files)).toEqual(expected);
});

test.each([
  [{ ...engines('>=24'), '.nvmrc': 'v22.1.0' }, ['warning package.json:1']],
  [{ ...engines('>=22'), '.nvmrc': '24', ...ci('24.x') }, []],
  [{ '.node-version': '24', '.nvmrc': '22' }, ['warning .nvmrc:1']],
  [{ '.nvmrc': '24', ...ci('22') }, [`warning ${CI}:5`]],
  [{ '.nvmrc': '24', ...ci('${{ env.NODE }}', '    env: {NODE: 22}\n') }, [`warning ${CI}:4`]],
  [{ '.nvmrc': '24', ...matrix('[22, 24]') }, []],
  [{ '.nvmrc': '24', ...ci('lts/*') }, []],
  [
    { ...engines('>=24'), ...ci("${{  matrix['Node'] }}", '    strategy: {matrix: {node: [20]}}\n') },
    [`warning ${CI}:4`],
  ],
  [{ ...engines('>=24'), ...matrix('[20, 22]') }, [`warning ${CI}:4`]],
  [
    { 'pyproject.toml': '[project]\nrequires-python = ">=3.10"', '.python-version': '3.9' },
    ['warning pyproject.toml:2'],
  ],
  [{ '.python-version': '3.10', ...workflow('{uses: actions/setup-python@v5, with: {python-version: "3.10"}}') }, []],
])('deps/runtime-mismatch: %j', async (files, expected) => {
  expect(await verdicts('runtime-mismatch', files)).toEqual(expected);
});

const dotnet = (frameworks, type = 'Exe') => ({
  'A.csproj': `<OutputType>${type}</OutputType>\n<TargetFrameworks>${frameworks}</TargetFrameworks>`,
});

test.each([
  [{ 'package.json': app(), '.nvmrc': '20' }, ['warning .nvmrc:1']],
  [{ 'package.json': app(), '.nvmrc': '8' }, ['warning .nvmrc:1']],
  [{ 'package.json': app(), '.nvmrc': '22' }, ['info .nvmrc:1']],
  [{ 'package.json': app(), '.nvmrc': '24' }, []],
  [{ 'package.json': app(), '.nvmrc': '99' }, []],
  [{ ...engines('>=18'), Dockerfile: 'FROM node:20-alpine AS build' }, ['warning Dockerfile:1']],
  [engines('18.x'), ['warning package.json:1']],
  [engines('>=18'), []],
  [engines('>=12', library), []],
  [{ ...engines('>=12', library), ...matrix('[16, 18]') }, [`info ${CI}:4`]],
  [{ '.tool-versions': 'ruby 4.0.0\npython 3.9.1' }, ['warning .tool-versions:2']],
  [dotnet('net6.0'), ['warning A.csproj:2']],
  [dotnet('net6.0;net10.0'), []],
  [dotnet('net6.0', 'Library'), []],
  [
    { ...dotnet(''), 'Directory.Build.props': '<TargetFramework>net6.0</TargetFramework>' },
    ['warning Directory.Build.props:1'],
  ],
  [engines('^16 || ^18'), ['warning package.json:1']],
  [{ ...engines('>=18'), ...ci('24') }, []],
  [{ ...engines('18.x'), Dockerfile: 'FROM node:24' }, []],
  [{ ...engines('>=18'), ...matrix('[18, 24]') }, []],
  [{ '.nvmrc': '24', ...ci('18') }, [`info ${CI}:5`]],
  [{ '.nvmrc': '24', ...ci('22') }, []],
  [{ '.nvmrc': '18', ...ci('18') }, [`warning ${CI}:5`, 'warning .nvmrc:1']],
  [{ 'package.json': library(), Dockerfile: 'FROM node:18' }, ['info Dockerfile:1']],
  [{ '.java-version': '17' }, []],
  [
    { 'composer.json': '{"require": {"php": "^7.1"},\n"config": {"platform": {"php": "7.2"}}}', 'index.php': '' },
    ['warning composer.json:2'],
  ],
  [{ 'package.json': app(), Dockerfile: 'FROM node:alpine', ...ci('18') }, [`info ${CI}:5`]],
  [{ 'package.json': app(), '.tool-versions': 'python 3.9.1' }, ['info .tool-versions:1']],
  [{ 'main.tf': 'variable "a" {}', ...OLD_TERRAFORM }, [`info ${CI}:5`]],
  [{ 'main.tf': 'provider "aws" {}', ...OLD_TERRAFORM }, [`warning ${CI}:5`]],
  [{ '.terraform-version': '1.14.2', 'main.tf': '' }, ['warning .terraform-version:1']],
])('deps/runtime-eol: %j', async (files, expected) => {
  expect(await verdicts('runtime-eol', files)).toEqual(expected);
});

const SERVICE = { 'requirements.txt': 'flask==3.0.0', 'app.py': '' };

test.each([
  ['Dockerfile', 'FROM mirror.example.org/remote/node:14', 'warning Node.js 14'],
  ['containers/x/Dockerfile', 'ARG V=14\nFROM node:$V', 'warning Node.js 14'],
  ['Dockerfile.prod', 'FROM node:24 AS web\nFROM python:3.8-slim', 'warning Python 3.8'],
  ['Dockerfile', 'ARG NODE_VERSION=16\nFROM node:${NODE_VERSION}', 'warning Node.js 16'],
  ['Dockerfile', 'FROM acme/base:2.1-node18.4', 'warning Node.js 18'],
  ['Dockerfile', 'FROM acme/php7.4-fpm:alpine', 'warning PHP 7.4'],
  ['Dockerfile', 'FROM acme/team-ruby:2.7-alpine', 'warning Ruby 2.7'],
  ['Dockerfile', 'FROM registry.example.org/ubi8/python-39', 'warning Python 3.9'],
  ['Dockerfile', 'FROM mcr.microsoft.com/dotnet/core/aspnet:3.1', 'warning .NET 3'],
  ['Dockerfile', 'FROM adoptopenjdk/openjdk14:slim', 'warning Java 14'],
  ['Dockerfile', 'FROM debian\nRUN curl https://deb.nodesource.com/setup_16.x', 'warning Node.js 16'],
  ['Dockerfile.circleci', 'FROM node:14', 'info Node.js 14'],
  ['fake_services/pay/Dockerfile', 'FROM node:14', 'info Node.js 14'],
  ['local-config.yml', 'image: ruby:2.7', 'info Ruby 2.7'],
  ['cdk/lib/layer.ts', 'compatibleRuntimes: [\n  Runtime.NODEJS_16_X,\n  Runtime.NODEJS_18_X],'],
  ['Dockerfile.py2', 'FROM python:2-slim', 'warning Python 2.7'],
  ['Dockerfile.dev', 'FROM node:14', 'info Node.js 14'],
  ['compose.yml', 'services:\n  web:\n    image: python:${V:-3.7}', 'warning Python 3.7'],
  ['compose.yml', 'services:\n  web:\n    build: {args: {PYTHON_VERSION: "3.7"}}', 'warning Python 3.7'],
  [CI, 'jobs:\n  a:\n    container: python:2.7', 'warning Python 2.7'],
  [CI, 'env: {V: 3.6}\njobs:\n  a:\n    container: python:${{ env.V }}', 'warning Python 3.6'],
  ['.gitlab-ci.yml', 'lint:\n  image:\n    name: node:12', 'info Node.js 12'],
  ['.circleci/config.yml', 'docker:\n  - image: cimg/python:3.9-node', 'warning Python 3.9'],
  ['Jenkinsfile', "agent { docker { image 'python:3.8' } }", 'warning Python 3.8'],
  ['ci/unit.yml', 'source:\n  repository: golang\n  tag: 1.21.3', 'info Go 1.21'],
  ['.travis.yml', 'python:\n  - "2.7"\n  - "3.6"', 'warning Python 3.6'],
  ['buildspec.yml', 'runtime-versions:\n  python: 3.8', 'warning Python 3.8'],
  ['azure-pipelines.yml', "- task: UsePythonVersion@0\n  inputs:\n    versionSpec: '3.9'", 'warning Python 3.9'],
  ['infra/lambda.tf', 'runtime = "nodejs18.x"', 'warning Node.js 18'],
  ['infra/variables.tf', 'variable "runtime" {\n  default = "python39" }', 'warning Python 3.9'],
  ['serverless.yml', 'provider:\n  runtime: dotnet6', 'warning .NET 6'],
  ['template.yaml', 'Role: !Ref A\nRuntime: ruby2.7', 'warning Ruby 2.7'],
  ['app.yaml', 'runtime: go119', 'warning Go 1.19'],
  ['site.bicep', "linuxFxVersion: 'PHP|8.0'", 'warning PHP 8.0'],
  ['netlify.toml', 'NODE_VERSION = "16"', 'warning Node.js 16'],
  ['k8s/job.yaml', 'containers:\n  - image: python:3.7', 'warning Python 3.7'],
  ['cdk/lib/stack.ts', 'runtime: lambda.Runtime.NODEJS_16_X', 'warning Node.js 16'],
  ['infra/cluster.tf', 'node_version = "1.29.1"\n# runtime = "nodejs12.x"\nruntime = var.a # was python3.7'],
  ['compose.yml', 'image: acme/graph-node:12\nenvironment: [FPM=php:9000, TO=node:8080]\n# image: node:12'],
  ['Dockerfile', 'FROM acme/shop-php:1.2-fpm\nFROM mcr.microsoft.com/dotnet/framework/aspnet:3.5'],
  ['docs/setup/Dockerfile', 'FROM node:12'],
])('an ended runtime in %s: %j', async (path, text, ...expected) => {
  const { findings } = await runRules(ruleOf('runtime-eol'), { ...SERVICE, 'cdk/cdk.json': '{}', [path]: text });
  expect(findings.map(({ severity, cause }) => `${severity} ${cause?.replace(/.*: /, '')}`)).toEqual(expected);
  expect(findings.map(({ line }) => line)).toEqual(expected.map(() => text.split('\n').length));
});

test('the end of life is judged from the day of the run', async () => {
  const on = (now) => verdicts('runtime-eol', { '.nvmrc': '24' }, { now });
  expect(await Promise.all(['2027-04-29', '2027-04-30', '2028-05-01'].map(on))).toEqual([
    [],
    ['info .nvmrc:1'],
    ['warning .nvmrc:1'],
  ]);
});
