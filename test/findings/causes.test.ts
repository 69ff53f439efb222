import { expect, test } from '@jest/globals';
import { entryOf, matchBaseline } from '../../src/findings/baseline.js';
import { onePerCause } from '../../src/findings/causes.js';
import { runtimeEndOfLife } from '../../src/rules/deps/end-of-life.js';
import { runRules, snapshotOf } from '../support/rules.js';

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

test("an earlier release's one entry for a runtime covers all its places, and today's covers its own", async () => {
  const files = { '.nvmrc': '14', Dockerfile: 'FROM node:14', 'job/Dockerfile': 'FROM node:12', 'package.json': '{}' };
  const { findings } = await runRules(runtimeEndOfLife, files);
  const entry = entryOf(findings.find(({ path }) => path === '.nvmrc'));
  const coveredBy = (each) => [...matchBaseline(findings, [each], snapshotOf(files)).keys()].map(({ path }) => path);
  expect(findings).toHaveLength(3);
  expect(coveredBy(entry)).toEqual(['.nvmrc']);
  expect(coveredBy({ ...entry, exact: undefined })).toEqual(['.nvmrc', 'Dockerfile']);
});
