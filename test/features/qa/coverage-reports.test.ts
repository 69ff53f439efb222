import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { SUITE_ROOT } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { runSteps } from './steps.js';

const sample = (name) => readFileSync(`${SUITE_ROOT}/test/features/qa/fixtures/tool-output/${name}.txt`, 'utf8');
const lcov = (path) => `SF:${path}\nDA:1,1\nend_of_record\n`;
const SOURCES = ['src/main/java/com/acme/Sum.java', 'src/e.php', 'src/f.rb', 'api/util.py', 'worker/util.py'];
const repository = createRepository(Object.fromEntries(SOURCES.map((path) => [path, ''])));

/** Runs tests that write these reports. */
async function writing(reports: Record<string, string>, coverage = {}) {
  repository.git('clean', '-fdq');
  const steps = Object.entries(reports).map(([path, text]) => ({
    run: `mkdir -p "$(dirname ${path})" && printf %s "$TEXT" > ${path}`,
    env: { TEXT: text.replaceAll('/repo/', `${repository.root}/`) },
  }));
  const { json, text } = await runSteps(repository, steps, { settings: { coverage } });
  const files = json.coverage?.files.map(({ path, lines }) => `${path} ${lines.covered}/${lines.total}`).sort();
  return { status: json.status, files, text };
}

test('finds and reads JaCoCo, Clover and SimpleCov, and a report that the policy names', async () => {
  const reports = {
    'target/site/jacoco/jacoco.xml': sample('jacoco'),
    'build/logs/clover.xml': sample('clover'),
    'coverage/.resultset.json': sample('simplecov'),
    'coverage/coverage.json': JSON.stringify({ coverage: { '/repo/api/util.py': { lines: [null, 'ignored', 0] } } }),
    'out/unit/lines.dat': lcov('worker/util.py'),
  };
  expect((await writing(reports, { files: ['out/*/*.dat'] })).files).toEqual([
    'api/util.py 0/1',
    'src/e.php 1/2',
    'src/f.rb 3/4',
    'src/main/java/com/acme/Sum.java 1/2',
    'worker/util.py 1/1',
  ]);
});

const TWO_SOURCES =
  '<coverage><sources><source>/repo/api</source><source>/repo/worker</source></sources><class filename="util.py"><line number="1" hits="1"/></class></coverage>';

test.each([
  ['coverage.xml', TWO_SOURCES, 'failed', 'util.py (api/util.py or worker/util.py)'],
  ['coverage.xml', sample('clover').slice(0, 260), 'failed', 'coverage.xml is damaged or cut short'],
  ['a.lcov', 'SF:src/e.php\nDA:1,1\n', 'failed', 'a.lcov is damaged or cut short'],
  ['coverage.json', '{"files": {', 'failed', 'coverage.json is damaged or cut short'],
  ['coverage.txt', 'Name Stmts Miss', 'passed', 'coverage.txt is left out'],
  ['a.lcov', lcov('/app/gone.js'), 'passed', '1 path to no file of the repository, left out: /app/gone.js'],
])('names what it leaves out of %s: %#', async (path, report, status, said) => {
  const reports = { 'lcov.info': lcov('src/f.rb'), [path]: report };
  const text = expect.stringContaining(said);
  expect(await writing(reports, { floor: 50 })).toEqual({ status, files: ['src/f.rb 1/1'], text });
  expect(await writing(reports)).toMatchObject({ status: 'passed', text });
});

test('a report counts when the run wrote it, whatever its date', async () => {
  repository.git('clean', '-fdq');
  repository.write({ 'lcov.info': lcov('src/f.rb'), measured: lcov('src/f.rb') });
  const coverageAfter = async (run) => (await runSteps(repository, [{ run }])).json.coverage;
  expect(await coverageAfter('true')).toBeUndefined();
  expect(await coverageAfter('cp measured lcov.info; touch -t 200001010000 lcov.info')).toBeDefined();
});
