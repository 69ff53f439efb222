import { expect, test } from '@jest/globals';
import { PathSearch } from '../../src/snapshot/path-search.js';

test.each([0, 1, 2, 13])('a search among %i paths is right wherever the last one ended', (size) => {
  const names = [...'abcdefghijklmnopqrstuvwxyz{'].slice(0, 2 * size + 1);
  const paths = names.filter((_, index) => index % 2 === 1);
  const search = new PathSearch(paths.map((path) => ({ path })));
  const asked = names.flatMap((first) => names.flatMap((second) => [first, second]));
  expect(asked.map((name) => search.firstFrom(name))).toEqual(asked.map((name) => names.indexOf(name) >> 1));
  expect(asked.map((name) => search.positionOf(name) ?? -1)).toEqual(asked.map((name) => paths.indexOf(name)));
});
