import { expect, test } from '@jest/globals';
import { annotationsOf } from '../../src/report/annotations.js';
import * as md from '../../src/report/markdown.js';
import { jsonText } from '../../src/report/safe-text.js';
import { renderSummary } from '../../src/report/summary.js';

const many = (amount, severity, rule) =>
  Array.from({ length: amount }, (_, index) => ({
    rule,
    severity,
    status: 'new',
    path: `src/é${index}.ts`,
    line: 1,
    message: `${severity} ${'é'.repeat(100)}`,
    fix: 'Fix it.',
  }));

test('annotations keep to ten of a severity, and reach every rule first', () => {
  const findings = [
    ...many(30, 'error', 'a/loud'),
    ...many(1, 'error', 'z/quiet'),
    ...many(30, 'warning', 'b/b'),
    ...many(30, 'info', 'c/c'),
  ];
  const { annotations, omitted } = annotationsOf(findings);
  expect(
    ['error', 'warning', 'notice'].map(
      (level) => annotations.filter((annotation) => annotation.level === level).length,
    ),
  ).toEqual([10, 10, 5]);
  expect(annotations.map(({ title }) => title)).toContain('z/quiet');
  expect(omitted).toBe(66);
});

test('a summary keeps to 1 MiB by cutting the least severe, and says so', () => {
  const findings = [...many(2000, 'error', 'a/a'), ...many(4000, 'info', 'b/b')];
  const summary = renderSummary(
    { name: 'acme/api', score: 1, files: {}, findings, unknown: [], areas: {}, notes: [] },
    { title: 'Check', failOn: 'error' },
  );
  const cut = Number(/([\d,]+) findings, the least severe, did not fit/.exec(summary)[1].replace(',', ''));
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  expect(summary.match(/\| error /g)).toHaveLength(2000);
  expect(summary.match(/\| info /g)).toHaveLength(4000 - cut);
});

test.each([
  ['<script>a</script>', '&lt;script&gt;a&lt;/script&gt;'],
  ['a|b\n# c', 'a&#124;b # c'],
  ['@dev-1 #1', '@\u200bdev-1 #\u200b1'],
  ['![a](https://acme.dev)', '!\\[a\\](https:\u200b//acme.dev)'],
  ['a `<b>` ``c', 'a `<b>` \\`\\`c'],
])('%j stays text in Markdown', (text, markdown) => {
  expect(md.prose(text)).toBe(markdown);
});

test('JSON holds no runner command, and parses to the same value', () => {
  const value = { path: '##[error]\n::error::\u009b' };
  expect(jsonText(value)).not.toMatch(/##\[|^\s*::|\u009b/m);
  expect(JSON.parse(jsonText(value))).toEqual(value);
});
