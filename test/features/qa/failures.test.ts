import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { OutputReader } from '../../../src/features/qa/failures/output.js';
import { runAction } from '../../support/action.js';
import { SUITE_ROOT } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { manifest } from './files.js';
import { projectWith } from './setup.js';
import { policy } from './steps.js';

const FILES = `src/a.ts src/b.js src/c.py src/d.rb src/e.php src/lib.rs src/A.kt src/SumTests.cs calc/calc.go calc/calc_test.go
  spec/sum_spec.rb test/sum.test.js test/node.js test/sum_test.rb tests/test_sum.py tests/SumTest.php
  src/main/java/com/acme/Sum.java src/main/java/com/acme/Assert.java src/test/java/com/acme/SumTest.java a/same.go b/same.go`;
const { snapshot } = projectWith(Object.fromEntries(FILES.split(/\s+/).map((path) => [path, ''])));

function read(text) {
  const reader = new OutputReader({ root: '/repo', snapshot, bases: ['/repo'] }, (line) => line);
  for (const line of text.split('\n')) reader.read(line);
  const { problems = [], failedTests = [] } = reader.findings();
  const places = problems.map(
    ({ level, path, line, column }) => [path, line, column].filter(Boolean).join(':') + (level === 'error' ? '' : '?'),
  );
  return { places, failedTests, message: problems[0]?.message };
}

// What each tool printed for a small broken project, less the stack frames of its own code. `?` marks a warning.
test.each([
  ['tsc', ['src/a.ts:1:7'], [], "TS2322: Type 'string'"],
  ['eslint', ['src/b.js:2:13', 'src/b.js:1:7?'], [], "'missing' is not defined no-undef"],
  ['ruff', ['src/c.py:1:8'], [], 'F401'],
  ['ruff-github', ['src/c.py:1:8'], [], 'imported but unused\n'],
  ['mypy', ['src/c.py:3'], [], 'Incompatible types'],
  ['go-build', ['calc/calc.go:3:13'], [], 'undefined: missing'],
  ['cargo-check', ['src/lib.rs:2:5'], [], 'error[E0425]'],
  ['javac', ['src/main/java/com/acme/Sum.java:4'], [], 'cannot find symbol'],
  ['maven', ['src/main/java/com/acme/Sum.java:4:12'], [], 'cannot find symbol'],
  ['rubocop', ['src/d.rb:3:1'], [], 'Lint/UselessAssignment'],
  ['jest', ['test/sum.test.js:3'], ['sum › adds'], 'sum › adds failed.'],
  ['vitest', ['test/sum.test.js:3'], ['test/sum.test.js > sum > adds'], 'failed.'],
  ['mocha', [], ['sum adds'], undefined],
  ['node-tap', ['test/node.js:3'], ['adds'], 'failed.'],
  ['node-spec', ['test/node.js:4'], ['adds'], 'failed.'],
  ['pytest', ['tests/test_sum.py:6'], ['tests/test_sum.py::SumTest::test_adds'], 'AssertionError'],
  ['unittest', ['tests/test_sum.py:6'], ['test_adds (tests.test_sum.SumTest.test_adds)'], 'failed.'],
  ['go-test', ['calc/calc_test.go:6'], ['TestAdds'], 'got 2, want 3'],
  ['cargo-test', ['src/lib.rs:3:5'], ['adds'], 'left == right'],
  ['surefire', ['src/test/java/com/acme/SumTest.java:4'], ['com.acme.SumTest.adds'], 'failed.'],
  ['rspec', ['spec/sum_spec.rb:2'], ['sum adds'], 'failed.'],
  ['minitest', ['test/sum_test.rb:4', 'test/sum_test.rb:7'], ['SumTest#test_adds', 'SumTest#test_raises'], 'failed.'],
  ['phpunit', ['tests/SumTest.php:5'], ['SumTest::testAdds'], 'failed.'],
])('reads %s', (tool, places, failedTests, message) => {
  const text = readFileSync(`${SUITE_ROOT}/test/features/qa/fixtures/tool-output/${tool}.txt`, 'utf8');
  expect(read(text)).toEqual({ places, failedTests, message: message && expect.stringContaining(message) });
});

// Written by hand, in each tool's form.
test.each([
  [
    'e: file:///repo/src/A.kt:3:5 Unresolved reference\nw: file:///repo/src/A.kt:4:1 Unused',
    ['src/A.kt:3:5', 'src/A.kt:4:1?'],
    [],
  ],
  [
    '> Task :test FAILED\n\nSumTest > adds() FAILED\n    AssertionFailedError at SumTest.java:4',
    ['src/test/java/com/acme/SumTest.java:4'],
    ['SumTest > adds()'],
  ],
  [
    ' ------ ---\n  Line   e.php\n ------ ---\n  3      Undefined variable\n ------ ---\n\n/repo/src/e.php:6:Dead code',
    ['src/e.php:3', 'src/e.php:6'],
    [],
  ],
  [
    '  Failed Acme.SumTests.Adds [3 ms]\n  Stack Trace:\n     at Acme.SumTests.Adds() in /repo/src/SumTests.cs:line 9',
    ['src/SumTests.cs:9'],
    ['Acme.SumTests.Adds'],
  ],
  ['web:types: src/a.ts:1:7 - error TS2322: No', ['src/a.ts:1:7'], []],
  [
    'gone.ts:1:1: x\nsame.go:1: x\n../src/a.ts:1: x\nsrc/c.py:1: note: x\nsrc/a.ts:1:2\n12:30 error x\nnot ok 1 - a # TODO',
    [],
    [],
  ],
])('reads %j', (text, places, failedTests) => {
  expect(read(text)).toMatchObject({ places, failedTests });
});

test("the action passes on a tool's annotations and no other command, and names the failing tests", async () => {
  const output = [
    '::error file=a.js,line=2,col=3,title=Rule%3A x::Bad%0A::add-mask::x ##[group]y',
    '::warning file=/etc/passwd,line=1::Elsewhere',
    '::stop-commands::x',
    '::add-path::/x',
    '--- FAIL: TestAdds (0.00s)',
  ];
  const repository = createRepository({
    'web/a.js': '',
    'web/package.json': manifest({ scripts: { test: 'jest' } }),
    'web/output': output.join('\n'),
    ...policy({ stacks: { node: { tests: { run: 'cat output; exit 1' } } } }),
  });
  const done = await runAction('qa', { cwd: repository.root, inputs: { only: 'tests', setup: false } });
  expect(done.commands.filter(({ command }) => !command.endsWith('group'))).toEqual([
    { command: 'error', title: 'tests: node in web', message: expect.stringContaining('Failed: TestAdds') },
    {
      command: 'error',
      title: 'Rule: x',
      file: 'web/a.js',
      line: '2',
      col: '3',
      message: expect.stringMatching(/^Bad\n/),
    },
    { command: 'warning', title: 'tests', message: 'Elsewhere' },
  ]);
  expect(done.stdout).not.toContain('##[');
  expect(done.stdout).toMatch(/failed: TestAdds\n +web\/a.js:2:3: Bad/);
  expect(done.summary).toContain('1 test failed:\n\n```\nTestAdds\n```');
  const { gates } = JSON.parse(readFileSync(done.outputs['report-file'], 'utf8'));
  expect(gates[0].steps[0]).toMatchObject({ failedTests: ['TestAdds'], problems: [{ path: 'web/a.js' }, {}] });
});

test('what passing and skipped Go tests log is no problem, and one place is marked three times at most', () => {
  const logged = (line, text) => `    calc_test.go:${line}: ${text}`;
  const lines = [
    ...['=== RUN   TestSkips', logged(1, 'slow'), '--- SKIP: TestSkips (0.00s)'],
    ...['=== RUN   TestAdds', '=== RUN   TestAdds/small', logged(2, 'fine'), '=== RUN   TestAdds/large'],
    ...[1, 2, 3, 4].map((got) => logged(6, `got ${got}`)),
    ...['--- FAIL: TestAdds (0.00s)', '    --- PASS: TestAdds/small (0.00s)', '    --- FAIL: TestAdds/large (0.00s)'],
    ...['FAIL', '=== RUN   TestAdds/large', '--- PASS: TestAdds/large (0.00s)'],
  ];
  expect(read(lines.join('\n')).places).toEqual(Array(3).fill('calc/calc_test.go:6'));
});

test("Maven's closing list names the tests where another reporter took Surefire's place", () => {
  const lines = ['[INFO] ● adds', '[ERROR] Failures: ', '[ERROR]   SumTest.adds:4 ', 'Expected: 3', '[ERROR] Errors: '];
  expect(read([...lines, '[ERROR]   SumTest>Base.opens:9 » NullPointer'].join('\n'))).toMatchObject({
    places: ['src/test/java/com/acme/SumTest.java:4'],
    failedTests: ['SumTest.adds', 'SumTest>Base.opens'],
  });
});
