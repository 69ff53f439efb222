import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { coverageBadge } from '../../../src/features/qa/coverage/badge.js';
import { changedLines } from '../../../src/features/qa/coverage/changed-lines.js';
import { parseCoverage } from '../../../src/features/qa/coverage/formats.js';
import { measure } from '../../../src/features/qa/coverage/measure.js';
import { locate } from '../../../src/features/qa/locate.js';
import { renderBadge } from '../../../src/report/badge.js';
import { openCheckout } from '../../../src/snapshot/checkout.js';
import { createRepository } from '../../support/repository.js';
import { projectWith } from './setup.js';

const REPORTS = {
  lcov: 'TN:\nSF:a&b\nFNDA:0,f\nDA:1,3,checksum\nDA:2,0\nend_of_record\nSF:a&b\nDA:1,0\nend_of_record\n',
  Cobertura: `<?xml version="1.0"?>\n<coverage><class name="A<T>"\n filename='a&amp;b'><lines>\n<line hits="1" number="1"/><line number="2" hits="0"></line></lines></class></coverage>`,
  'coverage.py': JSON.stringify({ files: { 'a&b': { executed_lines: [0, 1], missing_lines: [2] } } }, null, 1),
  Go: 'mode: set\na&b:1.2,1.9 1 1\na&b:1.9,2.3 1 0\na&b:7.1,7.2 0 0\n',
};

test.each(Object.entries(REPORTS))('reads %s, with either line end', (_, text) => {
  for (const variant of [text, text.replaceAll('\n', '\r\n')])
    expect(parseCoverage(variant).files).toEqual(
      new Map([
        [
          'a&b',
          new Map([
            [1, true],
            [2, false],
          ]),
        ],
      ]),
    );
});

test.each(['', 'Name Stmts Miss', '{"files": [1]}', '{"files', '<html>', 'mode: set\n'])('%j is no report', (text) => {
  expect(parseCoverage(text)).toBeUndefined();
});

test('a damaged report gives lines that can exist, or no report', () => {
  const damaged = fc
    .tuple(
      fc.constantFrom(...Object.values(REPORTS)),
      fc.nat(150),
      fc.nat(20),
      fc.constantFrom('', '-', '"', '<', '\n', '1e9', '.5'),
    )
    .map(([text, at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length));
  const linesOf = (text) => [...(parseCoverage(text)?.files.values() ?? [])].flatMap((lines) => [...lines.keys()]);
  const isSound = (text) => linesOf(text).every((line) => Number.isInteger(line) && line > 0);
  fc.assert(fc.property(damaged, isSound), { seed: 1, numRuns: 300 });
});

test.each([
  ['src\\a.js', 'web/src/a.js'],
  ['/repo/web/src/a.js', 'web/src/a.js'],
  ['acme.dev/api/b.go', 'api/b.go'],
  ['../../elsewhere/a.js', undefined],
])('locates %s', (written, expected) => {
  const { snapshot } = projectWith({ 'web/src/a.js': '', 'api/b.go': '' });
  expect(
    locate(written, { root: '/repo', snapshot, bases: ['/repo/web'], modules: [['acme.dev/api', 'api']] }),
  ).toEqual(expected ? [expected] : []);
});

test('a share just below a floor does not round up to it', () => {
  const lines = new Map(Array.from({ length: 10_000 }, (_, index) => [index + 1, index < 8999]));
  expect(measure(new Map([['a', lines]])).lines.percent).toBe(89.9);
});

test('changed lines follow renames, odd names and untracked files, and content that looks like a header', async () => {
  const repository = createRepository({ 'ä b.js': '1\n2\n3\n', 'old.js': 'one\ntwo\nthree\nfour\n' });
  const base = repository.git('rev-parse', 'HEAD');
  repository.commit({ 'old.js': null, 'new.js': 'one\ntwo\nthree\nfour\nfive\n' });
  repository.write({ 'ä b.js': '++ x\n2\nthree\n', 'fresh.js': '1\n' });
  const { git, snapshot } = await openCheckout(repository.root, process.env);
  const isChanged = await changedLines(git, base, snapshot);
  const linesOf = (path) => [1, 2, 3, 4, 5].filter((line) => isChanged(path, line));
  expect([linesOf('ä b.js'), linesOf('new.js'), isChanged('fresh.js', 1)]).toEqual([[1, 3], [5], true]);
});

test.each([
  [80, undefined, 'good'],
  [79.9, undefined, 'warn'],
  [59.9, undefined, 'bad'],
  [50, 50, 'good'],
  [89.9, 90, 'bad'],
] as const)('the badge for %d%%, with the floor %s, is %s', (percent, floor, tone) => {
  const coverage = { lines: { covered: percent * 10, total: 1000, percent }, files: [] };
  expect(coverageBadge(coverage, floor)).toBe(renderBadge({ label: 'coverage', value: `${percent}%`, tone }));
});

test('the badge claims nothing where no line was measured', () => {
  for (const coverage of [undefined, measure(new Map())])
    expect(coverageBadge(coverage, 0)).toContain('coverage: unknown');
});
