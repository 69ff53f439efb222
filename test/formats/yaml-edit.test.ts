import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse } from 'yaml';
import { appendInYaml, setInYaml, trySetInYaml } from '../../src/formats/yaml-edit.js';

test.each([
  ['# Only this', ['a', 'b'], '# Only this\na:\n  b: x\n'],
  ['a:   "old"  # why\nb: {c: 1}\n', ['a'], 'a:   "x"  # why\nb: {c: 1}\n'],
  ['a: {b: old,c: 1}\n', ['a', 'b'], 'a: {b: x,c: 1}\n'],
  ['a:\n    b: 1 # one\n\n# Next\nc: 2\n', ['a', 'd'], 'a:\n    b: 1 # one\n    d: x\n\n# Next\nc: 2\n'],
  ['a:\n- b: |\n    text\nc: 2\n', ['a', 1], 'a:\n- b: |\n    text\n- x\nc: 2\n'],
  ['a:\n  - id: 1\n  - id: 2\n', ['a', 0, 'b'], 'a:\n  - id: 1\n    b: x\n  - id: 2\n'],
  ['# Top\na: { b: 1 } # why\n', ['a', 'c'], '# Top\na: { b: 1, c: x } # why\n'],
  ['a: []\n', ['a', 0], 'a:\n  - x\n'],
  ['a: # none yet\nb: 1\n', ['a', 'c'], 'a: # none yet\n  c: x\nb: 1\n'],
  ['a:\nb: 1\n', ['a'], 'a: x\nb: 1\n'],
  ['a: # why\n', ['a'], 'a: x # why\n'],
  ['a: >-\n    old\n\nb: 1\n', ['a'], 'a: >-\n    x\n\nb: 1\n'],
  ['a: [b,  # why\n  c]\n', ['a', 2], 'a: [b,  # why\n  c, x]\n'],
  ['{ a: [] }', ['a', 0], '{ a: [x] }\n'],
  ['a:\n-   b: "1"\n\n-   b: "2"\n', ['a', 2, 'b'], 'a:\n-   b: "1"\n\n-   b: "2"\n\n-   b: "x"\n'],
])('%j at %j', (text, keys, expected) => expect(setInYaml(text, keys, 'x', 'p.yml')).toBe(expected));

test.each([
  ['a: &shared old\nb: *shared\n', ['a']],
  ['a: &shared\n  c: 1\nb: *shared\n', ['b', 'c']],
])('refuses to change what an alias shares: %j', (text, keys) => {
  expect(() => setInYaml(text, keys, 'x', 'p.yml')).toThrow('without changing something else');
});

test('a new key may bring its own lines, which must mean its value', () => {
  const lines = '# How to build\nqa:\n  setup: [make] # from CI\n';
  const add = (value) => trySetInYaml('a: 1 # one\n', ['qa'], value, { lines });
  expect(add({ setup: ['make'] })).toBe(`a: 1 # one\n${lines}`);
  expect(add({ setup: [] })).toBeUndefined();
});

test('a key that goes first leaves a comment with the key that it explains', () => {
  const edited = trySetInYaml('a:\n  # Why b\n  b: 1\n', ['a', 'c'], 2, { position: 0 });
  expect(edited).toBe('a:\n  c: 2\n  # Why b\n  b: 1\n');
});

test('any data can be appended to a list in any style', () => {
  const texts = fc.constantFrom('', 'a:\nb: 1', 'a: []', 'a: [1]', "a:\n- 'x'\nb: 1", 'a:\n  - b: "x"', '{b: 1}');
  const word = fc.oneof(fc.string(), fc.constantFrom('a\nb', 'a\n\n b\n', 'true', '- a'), fc.integer());
  const item = fc.oneof(word, fc.array(word), fc.record({ k: word, l: fc.array(word) }, { noNullPrototype: true }));
  const property = fc.property(texts, item, fc.boolean(), (text, value, brackets) => {
    expect(parse(appendInYaml(text, ['a'], [value], { brackets })).a.at(-1)).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
