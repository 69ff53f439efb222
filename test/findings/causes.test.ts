import { expect, test } from '@jest/globals';
import { onePerCause } from '../../src/findings/causes.js';

const finding = (message, cause?, more = {}) =>
  ({ rule: 'a/b', severity: 'error', status: 'new', message, cause, ...more }) as const;

test('only findings of one family, severity, status and cause are shown as one', () => {
  const findings = [
    finding('a', 'x'),
    finding('b'),
    finding('c'),
    finding('d', 'x', { rule: 'a/c' }),
    finding('e', 'y'),
    finding('f', 'x', { status: 'baselined' }),
    finding('g', 'x', { severity: 'info' }),
    finding('h', 'x', { rule: 'z/b' }),
  ];
  expect(onePerCause(findings).map(({ message }) => message)).toEqual(['a (and 1 more like it)', ...'bcefgh']);
});
