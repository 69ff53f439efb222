import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { minimatch } from 'minimatch';
import { globMatcher } from '../../src/base/glob-pattern.js';

const joined = (...names: string[]) =>
  fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));

test('simple globs, which are matched without minimatch, agree with it', () => {
  const globs = joined('**', '*', 'a', 'a*', '*.md', '.*', 'a.md').filter((glob) => !glob.endsWith('**'));
  const paths = joined('a', 'ab', 'a.md', '.md', 'axmd');
  const agrees = (glob: string, path: string, below: boolean) => {
    const expected = [glob, ...(below ? [`${glob}/**`] : [])].some((form) => minimatch(path, form, { dot: true }));
    expect(globMatcher(glob, { below })(path)).toBe(expected);
  };
  fc.assert(fc.property(globs, paths, fc.boolean(), agrees), { seed: 1, numRuns: 1500 });
});
