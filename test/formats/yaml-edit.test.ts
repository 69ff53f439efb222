import { expect, test } from '@jest/globals';
import { setInYaml } from '../../src/formats/yaml-edit.js';

test.each([
  ['# Only this', ['a', 'b'], '# Only this\na:\n  b: x\n'],
  ['a:   "old"  # why\nb: {c: 1}\n', ['a'], 'a:   x  # why\nb: {c: 1}\n'],
  ['a: {b: old,c: 1}\n', ['a', 'b'], 'a: {b: x,c: 1}\n'],
  ['a:\n    b: 1 # one\n\n# Next\nc: 2\n', ['a', 'd'], 'a:\n    b: 1 # one\n    d: x\n\n# Next\nc: 2\n'],
  ['a:\n- b: |\n    text\nc: 2\n', ['a', 1], 'a:\n- b: |\n    text\n- x\nc: 2\n'],
  ['a:\n  - id: 1\n  - id: 2\n', ['a', 0, 'b'], 'a:\n  - id: 1\n    b: x\n  - id: 2\n'],
  ['# Top\na: { b: 1 } # why\n', ['a', 'c'], '# Top\na: { b: 1, c: x } # why\n'],
  ['a: []\n', ['a', 0], 'a:\n  - x\n'],
  ['a: # none yet\nb: 1\n', ['a', 'c'], 'a:\n  # none yet\n  c: x\nb: 1\n'],
  ['a:\nb: 1\n', ['a'], 'a: x\nb: 1\n'],
])('%j at %j', (text, keys, expected) => expect(setInYaml(text, keys, 'x', 'p.yml')).toBe(expected));

test.each([
  ['a: &shared old\nb: *shared\n', ['a']],
  ['a: &shared\n  c: 1\nb: *shared\n', ['b', 'c']],
])('refuses to change what an alias shares: %j', (text, keys) => {
  expect(() => setInYaml(text, keys, 'x', 'p.yml')).toThrow('without changing something else');
});
