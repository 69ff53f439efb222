import { describe, expect, test } from '@jest/globals';
import { customRules } from '../../../src/conventions/custom/rules.js';
import { declarationsFor } from '../../../src/conventions/learn/declarations.js';
import { learn } from '../../../src/conventions/learn/signals.js';
import { PROFILES } from '../../../src/conventions/learn/languages/profiles.js';
import { validateDeclaration } from '../../../src/policy/declarations.js';
import { parseLayer } from '../../../src/policy/parse.js';
import { Policy } from '../../../src/policy/policy.js';
import { projectOf, runRules } from '../../support/rules.js';
import { many } from './setup.js';

const signalsOf = async (files, id) =>
  (await learn(projectOf(files))).signals.filter(({ detector }) => detector.id === id);

/** The files that the rules made from `signals` report. */
async function reported(signals, files) {
  const policy = JSON.stringify({ custom: declarationsFor(signals, [], 'warning') });
  const rules = customRules(new Policy([await parseLayer(policy, 'policy.yml', true)]));
  return [...new Set((await runRules(rules, files, { policy })).findings.map(({ path }) => path))];
}

const ALIASES = {
  'tsconfig.json': '{ "extends": "./base" }',
  'base.json': '{ "compilerOptions": { "paths": { "@app/*": ["./src/*"] } } } // shared',
  'src/db/index.ts': '',
  'src/db/pool.ts': '',
};
const PACKAGE = { 'app/__init__.py': '', 'app/db.py': '' };
const TS = ['src/ui/aN.ts', 'src/ui/odd.ts'];
const PY = ['app/aN.py', 'app/odd.py'];
const GO = ['aN.go', 'odd.go'];
const GO_TESTS = ['aN_test.go', 'odd_test.go'];
const TESTIFY = 'import "github.com/stretchr/testify/assert"';

// prettier-ignore
describe.each([
  ['file-naming', 'kebab-case', ['src/a-bN.ts', 'src/userList.ts'], '', '', { 'src/index.ts': '', 'src/utils.ts': '', 'src/myThing.test.ts': '', 'src/[id].ts': '', 'vendor/a_b.js': '' }],
  ['file-naming', 'snake_case', ['app/a_bN.py', 'app/UserList.py'], '', '', PACKAGE],
  ['file-naming', 'snake_case', ['a_bN.go', 'user-list.go'], '', '', { 'main.go': '' }],
  ['component-naming', 'PascalCase', ['ui/CardN.tsx', 'ui/button.tsx'], '', '', { 'ui/index.tsx': '', 'ui/use-card.ts': '' }],
  ['import-path', 'alias', TS, 'import a from "@app/db"; import "./b"', 'import a from "../db"', { ...ALIASES, ...many(40, 'src/bN.ts', 'import "./db"') }],
  ['import-path', 'relative', TS, 'import a from "../db"; import "@scope/package"', 'import a from "@/db"', ALIASES],
  ['import-path', 'absolute', PY, 'from app.db import a, b\nimport os', 'from . import db', PACKAGE],
  ['import-path', 'relative', PY, 'from .db import a', 'import app.db', { ...PACKAGE, 'run.py': 'import app.db' }],
  ['import-barrel', 'barrel', TS, 'import a from "../db"', 'import a from "@app/db/pool"', { ...ALIASES, 'src/db/x.ts': 'import "./pool"' }],
  ['import-barrel', 'direct', TS, 'import a from "../db/pool"', 'export * from "../db/index.js"', ALIASES],
  ['import-extension', 'with-extension', TS, 'import a from "../db/pool.js"', 'import a from "../db"', ALIASES],
  ['import-extension', 'without-extension', TS, 'import "../db"; import "./a.css"', 'require("../db/pool.js")', { ...ALIASES, 'src/ui/a.css': '' }],
  ['import-grouping', 'grouped', GO, 'import (\n\t"os"\n\n\t"a.io/b"\n)', 'import (\n\t"os"\n\t"a.io/b"\n)', {}],
  ['test-place', 'colocated', ['src/aN.test.ts', 'test/odd.test.ts'], '', '', { 'e2e/a.spec.ts': '', 'test/helper.ts': '' }],
  ['test-place', '__tests__', ['src/__tests__/aN.test.ts', 'src/odd.test.ts'], '', '', {}],
  ['test-place', 'test-folder', ['test/aN.js', 'lib/odd.spec.js'], 'describe("a")', '', {}],
  ['test-place', 'test-folder', ['tests/test_aN.py', 'app/test_odd.py'], '', '', {}],
  ['test-place', 'same-package', GO_TESTS, 'package latest', 'package latest_test', {}],
  ['test-place', 'external-package', GO_TESTS, 'package a_test', 'package a', {}],
  ['test-suffix', '.spec', ['aN.spec.ts', 'odd.test.ts'], '', '', {}],
  ['test-suffix', 'test_*.py', ['test_aN.py', 'odd_test.py'], '', '', {}],
  ['test-framework', 'jest', ['aN.test.ts', 'odd.test.ts'], 'it("a")', 'import "vitest"', { 'package.json': '{"devDependencies":{"jest":"1"}}' }],
  ['test-framework', 'node:test', ['aN.test.ts', 'odd.test.ts'], 'import t from "node:test"', 'import t from "ava"', {}],
  ['test-framework', 'pytest', ['test_aN.py', 'test_odd.py'], 'from unittest import mock\ndef test_a(): pass', 'class A(unittest.TestCase): pass', {}],
  ['test-framework', 'testify', GO_TESTS, TESTIFY, 'import "testing"', {}],
  ['test-framework', 'testing', GO_TESTS, 'import "testing"', TESTIFY, {}],
  ['error-throwing', 'error-objects', TS, 'throw new Error("throw \'a\'") // throw "b"', 'throw `a`', {}],
  ['error-types', 'custom-errors', TS, 'throw new NotFound()', 'throw new Error()', { 'src/t.ts': 'throw new TypeError()' }],
  ['error-catching', 'try-catch', TS, 'try {} catch {} /* a.catch(b) */', 'a.catch(b)', {}],
  ['error-catching', 'named-exceptions', PY, '"""except:"""\nexcept (A, B): pass', 'except: pass', {}],
  ['error-types', 'specific-exceptions', PY, 'raise errors.Gone() # raise Exception', 'raise Exception()', {}],
  ['error-wrapping', '%w', GO, 'fmt.Errorf("a: %w", err) // errors.Wrap(err)', 'fmt.Errorf("a: %v", err)', { 'n.go': 'fmt.Errorf("no %s", name)' }],
  ['error-handling', 'return', GO, 'if err != nil {\n\treturn err\n}', 'if err != nil {\n\tpanic(err)\n}', {}],
])('%s: %s in %j', (id, value, [usual, odd], usualText, oddText, others) => {
  const files = { ...others, ...many(6, usual, usualText), [odd]: oddText };

  test('is counted, and its rule finds just the outlier', async () => {
    const signals = await signalsOf(files, id);
    expect(signals).toMatchObject([{ style: { value }, matched: 6, total: 7, outliers: [{ path: odd }] }]);
    expect(await reported(signals, files)).toEqual([odd]);
  });
});

test('every style makes a valid rule', async () => {
  const styles = PROFILES.flatMap(({ detectors }) => detectors.flatMap((detector) => detector.styles));
  for (const { value, check } of styles)
    await expect(
      validateDeclaration({ id: value, files: '**', ...check }, () => ({ path: value })),
    ).resolves.toBeUndefined();
});

test.each([
  ['too few files', 'file-naming', many(4, 'a-bN.ts')],
  ['names that fit several styles', 'file-naming', { ...many(30, 'wordN.ts'), 'a-b.ts': '' }],
  ['a split vote', 'file-naming', { ...many(12, 'a-bN.ts'), ...many(8, 'aBN.ts') }],
  ['one long file', 'error-throwing', { 'a.ts': 'throw new A();\n'.repeat(50) }],
  ['comments and strings', 'import-path', many(9, 'aN.ts', '// import "../a"\nconst b = `import "../b"`')],
  ['a bad habit', 'error-catching', many(9, 'aN.py', 'except: pass')],
  ['fixtures', 'file-naming', many(9, 'fixtures/a-bN.ts')],
  [
    'neighbours, where the real choices are split',
    'import-path',
    {
      ...many(60, 'aN.ts', 'import "./a"'),
      ...many(5, 'x/bN.ts', 'import "../a"'),
      ...many(5, 'x/cN.ts', 'import "@/a"'),
    },
  ],
])('%s yield no signal', async (_, id, files) => expect(await signalsOf(files, id)).toEqual([]));

test('each package has its own conventions, and those that agree share a rule', async () => {
  const manifests = ['', 'packages/[a]/', 'packages/b/', 'packages/c/'].map((folder) => [
    `${folder}package.json`,
    `{"name": "p-${folder}"}`,
  ]);
  const files = {
    ...Object.fromEntries(manifests),
    ...many(5, 'src/a-bN.ts'),
    ...many(5, 'packages/[a]/a-bN.ts'),
    ...many(5, 'packages/b/aBN.ts'),
    'packages/c/a_b.ts': '',
  };
  const signals = await signalsOf(files, 'file-naming');
  expect(signals.map(({ folder, style }) => [folder, style.value])).toEqual([
    ['', 'kebab-case'],
    ['packages/[a]', 'kebab-case'],
    ['packages/b', 'camelCase'],
  ]);
  expect(declarationsFor(signals, [], 'warning')).toHaveLength(2);
  const strays = { 'packages/[a]/xY.ts': '', 'packages/b/x-y.ts': '', 'src/xY.ts': '' };
  expect((await reported(signals, { ...files, ...strays })).sort()).toEqual(Object.keys(strays));
});
