import { expect, test } from '@jest/globals';
import { sampleAudit } from '../../../scripts/sample-audit.js';
import { auditAsCsv } from '../../../src/features/audit/report/csv.js';
import { auditAsMarkdown } from '../../../src/features/audit/report/summary.js';
import { auditAsText } from '../../../src/features/audit/report/terminal.js';
import { renderCsv } from '../../../src/report/csv.js';
import { PLAIN } from '../../../src/report/style.js';
import { auditOf, finding, repo, reviewed } from '../../support/audits.js';

test.each([
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-2', "'-2"],
  [-2, '-2'],
  ['a;+1', `"a;'+1"`],
  ['say "hi", twice\nthen go', '"say ""hi"", twice\nthen go"'],
  ['a-b\u001b[0m', 'a-b\\u001b[0m'],
  [null, ''],
])('CSV writes %j as %j', (value, written) => {
  expect(renderCsv(['a', 'b'], [[value, 1]])).toBe(`a,b\r\n${written},1\r\n`);
});

test("an audit's CSV leaves no repository out", () => {
  const audit = auditOf(
    [
      repo('acme/a', [finding('community/readme', 'error', { path: 'README.md' })], { tier: 3, owners: ['@acme/web'] }),
      repo('acme/b', [], { unknown: [{ rule: 'security/codeql', reason: '403' }] }),
      repo('acme/c'),
    ],
    { notRead: [{ name: 'acme/d', reason: 'no budget' }] },
  );
  const rows = [...auditAsCsv(reviewed(audit))].join('').trim().split('\r\n');
  expect(rows[1]).toBe(
    "acme/a,public,3,'@acme/web,90,,partial,new,community/readme,error,README.md,,Seen by community/readme,Mend community/readme.",
  );
  expect(rows.map((row) => row.split(',')[7])).toEqual(['status', 'new', 'unknown', 'clean', 'not-read']);
});

test.each([1024 * 1024, 60_000])('a summary within %i bytes keeps the worst, the chart and the actions', (limit) => {
  const audit = sampleAudit(1200);
  const long = { file: 'security', path: '<'.repeat(400), inheritedPath: '界'.repeat(400) };
  for (const each of audit.repos) each.overrides.push(long);
  const summary = auditAsMarkdown(reviewed(audit), limit);
  const worst = audit.repos.reduce((a, b) => (b.score < a.score ? b : a));
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(limit);
  expect(Buffer.byteLength(summary)).toBeGreaterThan(limit * 0.9);
  expect(/^\| \[(.+?)\]/m.exec(summary)[1]).toBe(worst.name);
  expect(summary).toMatch(/90–100 │█+ \d+[^]*more rows are in the JSON[^]*^10\. \*\*P[^]*Decision: apply/m);
});

test('untrusted text neither mentions, formats nor moves the cursor', () => {
  const message = '<img src=x> @dev-1 | [a](b) \u001b[2J';
  const report = reviewed(
    auditOf([repo('acme/a', [finding('community/readme', 'error', { message })], { owners: ['@acme/web'] })]),
  );
  expect(auditAsMarkdown(report)).not.toMatch(/<img|@\w|[^\\]\[a\]/);
  expect(auditAsMarkdown(report)).toContain('&lt;img');
  expect(auditAsText(report, PLAIN)).toContain('\\u001b[2J');
});
