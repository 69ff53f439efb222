import { expect, test } from '@jest/globals';
import { onePerCause } from '../../src/findings/causes.js';

const finding = (message, cause?, more = {}) =>
  ({ severity: 'error', status: 'new', message, cause, ...more }) as const;

test('only findings of one severity, status and cause are shown as one', () => {
  const findings = [
    finding('a', 'x'),
    finding('b'),
    finding('c'),
    finding('d', 'x'),
    finding('e', 'y'),
    finding('f', 'x', { status: 'baselined' }),
    finding('g', 'x', { severity: 'info' }),
  ];
  expect(onePerCause(findings).map(({ message }) => message)).toEqual(['a (and 1 more like it)', ...'bcefg']);
});
