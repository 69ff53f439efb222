import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import * as md from '../../src/report/markdown.js';
import { runAction } from '../support/action.js';
import { POLICY } from '../support/check.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { startGitHub } from '../support/github/index.js';
import { governance } from '../support/process.js';

const AWKWARD = [
  'a\n::add-mask::b',
  '::stop-commands::c',
  '##[group]d',
  '\u001b[2Je\r\u009b\u202e',
  'f|g\\|h',
  '<script>i<!--',
  '@dev-1 #1',
  '=1+1,"j"',
  '--k ü界%0A',
  '`[l](m)``',
];
const PATHS = AWKWARD.map((name) => `${name}.txt`).sort();
const MESSAGE = `=${AWKWARD.join(' ')}`;
const RULE = 'custom/awkward';
// eslint-disable-next-line no-control-regex -- these must not reach any output
const CONTROL = /[\u0000-\u0009\u000b-\u001f\u007f-\u009f\u202e]/;

const github = await startGitHub();
const declaration = { id: 'awkward', files: '*.txt', forbid: 'forbidden', level: 'error', message: MESSAGE };
const repository = github.addRepository('acme/app', {
  ...HEALTHY_FILES,
  ...Object.fromEntries(PATHS.map((path) => [path, `forbidden ${AWKWARD.slice(1).join(' ')}\n`])),
  [POLICY]: JSON.stringify({ custom: [declaration] }).replace('\u009b', '\\u009b'),
}).git;

let terminal, action, audit;
beforeAll(async () => {
  const checkout = repository.clone();
  const files = { 'report-file': '.git/report.json', 'sarif-file': '.git/report.sarif' };
  [terminal, action, audit] = await Promise.all([
    governance(['check', checkout.root, '--verbose'], { env: { GITHUB_ACTIONS: 'true' } }),
    runAction('conventions-check', { cwd: checkout.root, inputs: files }),
    governance(['health', '--repo', 'acme/app', '--deep', '--format', 'csv'], { env: github.env }),
  ]);
  Object.assign(action, { json: checkout.read(files['report-file']), sarif: checkout.read(files['sarif-file']) });
});

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const nodesOf = (markdown) =>
  flatten(fromMarkdown(markdown, { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] }));

test('the terminal shows control characters and holds no runner command', () => {
  expect(terminal.stdout).toContain('a\\n::add-mask::b.txt:1');
  expect(terminal.stdout).toContain('\\u001b[2Je\\u000d\\u009b\\u202e.txt:1');
  expect(terminal.stdout).not.toMatch(CONTROL);
  expect(terminal.stdout).not.toMatch(/^\s*::|##\[/m);
});

test("an action's only commands are its annotations", () => {
  expect(action.stdout).not.toMatch(CONTROL);
  expect(action.commands).toEqual(action.annotations);
  const files = action.annotations.filter(({ title }) => title === RULE).map(({ file }) => file);
  expect(files).toEqual(expect.arrayContaining(['<script>i<!--.txt', '--k ü界%0A.txt']));
});

test('the summary keeps its table, and gains no HTML, link or mention', () => {
  const nodes = nodesOf(action.summary);
  const rows = nodes.find(({ type }) => type === 'table').children;
  expect(rows.map(({ children }) => children.length)).toEqual(Array(PATHS.length + 1).fill(2));
  expect(nodes.filter(({ type }) => ['html', 'link', 'image'].includes(type))).toEqual([]);
  expect(nodes.filter(({ type, value }) => type === 'text' && /@\w|#\d/.test(value))).toEqual([]);
  expect(action.summary).not.toMatch(CONTROL);
});

test('JSON and SARIF give the exact names back', () => {
  const findings = JSON.parse(action.json).repos[0].findings.filter(({ rule }) => rule === RULE);
  expect(findings.map(({ path }) => path)).toEqual(PATHS);
  const results = JSON.parse(action.sarif).runs[0].results.filter(({ ruleId }) => ruleId === RULE);
  const uris = results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
  expect(uris.map(decodeURIComponent)).toEqual(PATHS);
  expect(results[0].message.text).toContain('\\[l\\](m)');
  expect(action.json + action.sarif).not.toMatch(CONTROL);
});

test('the CSV keeps its columns and starts no formula', () => {
  const rows = audit.stdout
    .split('\r\n')
    .map((row) =>
      [...`${row},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,"]*)),/gy)].map(([, quoted, bare]) => quoted ?? bare),
    );
  const own = rows.filter((cells) => cells.includes(RULE));
  expect(own.map((cells) => cells.length)).toEqual(Array(PATHS.length).fill(rows[0].length));
  expect(own.flat()).toContain(`'=1+1,""j"".txt`);
  expect(own.flat().filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  expect(own.join()).not.toMatch(CONTROL);
});

test('any text in a table cell is plain text or code, and stays in its cell', () => {
  const unit = fc.constantFrom(...'a1 \n\\|`*_[]()<>!&#~-:', '&lt;', '<b>', '](x)');
  const values = fc.sample(fc.string({ unit, maxLength: 12 }), { seed: 1, numRuns: 200 });
  const cells = values.map((value) => [md.text(value), md.code(value), md.prose(value)]);
  const nodes = nodesOf(md.table(['a', 'b', 'c'], cells));
  const rows = nodes.filter(({ type }) => type === 'tableRow').slice(1);
  expect(values.filter((_, index) => rows[index].children.length !== 3)).toEqual([]);
  expect(nodes.filter(({ type }) => !/^(root|table.*|text|inlineCode)$/.test(type))).toEqual([]);
  expect(rows.map(({ children: [cell] }) => cell.children[0]?.value.replaceAll('\u200b', '') ?? '')).toEqual(
    values.map((value) => value.replaceAll('\n', ' ').trim()),
  );
});
