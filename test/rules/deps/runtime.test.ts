import { expect, test } from '@jest/globals';
import { app, library, verdicts, workflow } from './setup.js';

const CI = '.github/workflows/ci.yml';
const engines = (node, make = app) => ({ 'package.json': make({ engines: { node } }) });
const ci = (version, extra = '') =>
  workflow(`{uses: actions/setup-node@v4, with: {node-version: "${version}"}}`, extra);
const matrix = (list) => ci('${{ matrix.node }}', `    strategy: {matrix: {node: ${list}}}\n`);

test.each([
  [{ 'package.json': app() }, ['info package.json']],
  [engines('>=24'), []],
  [{ 'package.json': app(), '.nvmrc': 'lts/*' }, []],
  [{ 'package.json': app(), 'mise.toml': '[tools]\nnode = "24"' }, []],
  [{ 'package.json': app({ dependencies: {} }) }, []],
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
  [engines('>=18'), ['info package.json:1']],
  [engines('>=12', library), []],
  [{ ...engines('>=12', library), ...matrix('[16, 18]') }, [`info ${CI}:4`]],
  [{ '.tool-versions': 'ruby 4.0.0\npython 3.9.1' }, ['warning .tool-versions:2']],
  [dotnet('net6.0'), ['warning A.csproj:2']],
  [dotnet('net6.0;net10.0'), []],
  [dotnet('net6.0', 'Library'), []],
])('deps/runtime-eol: %j', async (files, expected) => {
  expect(await verdicts('runtime-eol', files)).toEqual(expected);
});

test('the end of life is judged from the day of the run', async () => {
  const on = (now) => verdicts('runtime-eol', { '.nvmrc': '24' }, { now });
  expect(await Promise.all(['2027-04-29', '2027-04-30', '2028-05-01'].map(on))).toEqual([
    [],
    ['info .nvmrc:1'],
    ['warning .nvmrc:1'],
  ]);
});
