import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { blankOut, descendants, parseMarkdown, textOf } from '../../src/formats/markdown.js';
import { readPage } from '../../src/rules/links/page.js';

const placed = (text) =>
  descendants(parseMarkdown(text)).flatMap(({ type, url, start, end, line }) =>
    url !== undefined && type !== 'definition' ? `${line} ${text.slice(start, end)}` : [],
  );

test('links stand where another parser finds them', () => {
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  const parts = [
    '[a](b)',
    '![c](d)',
    '[![e](f)](g)',
    '\n',
    '\r\n',
    '\n\n',
    '> ',
    '- ',
    '# ',
    'x ',
    '*',
    '`y`',
    '\n```\n',
  ];
  const property = fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 14 }), (words) => {
    const text = words.join('');
    const expected = flatten(fromMarkdown(text))
      .filter(({ url }) => url)
      .map(({ position: { start, end } }) => `${start.line} ${text.slice(start.offset, end.offset)}`);
    expect(placed(text)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('a link in a table keeps its place after an escaped pipe and a twin', () => {
  const text = 'a | b\n-|-\n[a](b) \\| [c](d) | [a](b)\n';
  const starts = descendants(parseMarkdown(text)).flatMap(({ url, start }) => (url ? start : []));
  expect(starts).toEqual([text.indexOf('[a]'), text.indexOf('[c]'), text.lastIndexOf('[a]')]);
});

test.each([
  ['$$\n[A, B](x,y)\n- [f](n)\n$$', []],
  ['So $[f](n)$ and $$[g](m)$$ hold', []],
  ['$5 for [a](b), or $6', ['b']],
  ['$$\n\n[a](b)', ['b']],
  ['<pre>\n&lt;script src="app.js"&gt;\n</pre>', []],
  ['<img alt="a > b"\n  src="c">', ['c']],
  ['[a][b]\n\n[b]: c', ['c']],
  ['---\r\nsee: "[a](b)"\r\n---\r\n[c](d)', ['d']],
])('the links of %j', (text, urls) => expect(readPage(text).links.map(({ url }) => url)).toEqual(urls));

test('blanking keeps offsets, and takes no marks in code for a comment', () => {
  const text = 'a `<!--` b <!-- c -->\n\n- x\n  ~~~\n  <!--\n  ~~~\n\nd';
  const words = (options) => blankOut(text, options).replace(/\s+/g, ' ');
  expect(blankOut(text, { comments: true, code: true })).toHaveLength(text.length);
  expect(words({ comments: true })).toBe('a `<!--` b - x ~~~ <!-- ~~~ d');
  expect(words({ code: true })).toBe('a `<!--` b <!-- c --> - x d');
});

test('deep nesting is read without exhausting the stack', () => {
  for (const mark of ['> ', '- ', '[', '**a '])
    expect(() => parseMarkdown(mark.repeat(5000)).map(textOf)).not.toThrow();
});
