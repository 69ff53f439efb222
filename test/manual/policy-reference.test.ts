import { expect, test } from '@jest/globals';
import { keysOf } from '../../scripts/docs/policy-keys.js';
import { shape } from '../../src/formats/schema.js';
import { spansOf, suite } from './pages.js';

test("the policy reference names every key of the published schema but the rules' own", () => {
  const { properties, definitions } = JSON.parse(suite.read('schema/policy.schema.json'));
  const shared = Object.entries(definitions).flatMap(([name, part]) => (name.startsWith('shared-') ? [part] : []));
  const keys = new Set(Object.keys(properties));
  JSON.stringify([{ ...properties, rules: {} }, shared], (_, part) => {
    if (part?.additionalProperties === false) for (const name of Object.keys(part.properties)) keys.add(name);
    return part;
  });
  const named = new Set(spansOf('docs/reference/policy.md').flatMap((span) => span.split('.')));
  expect(keys.size).toBeGreaterThan(150);
  expect([...keys].filter((key) => !named.has(key))).toEqual([]);
});

test('a key without a description is refused, by its path', () => {
  const schema = shape.object({ sync: shape.list(shape.object({ ref: shape.text() }), 'Templates.') });
  expect(() => keysOf(schema)).toThrow('sync[].ref needs a description');
});
