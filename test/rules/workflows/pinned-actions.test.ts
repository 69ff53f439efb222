import { describe, expect, test } from '@jest/globals';
import { pinnedActions } from '../../../src/rules/workflows/pinned-actions.js';
import { placesOf, runRules } from '../../support/rules.js';

const CI = '.github/workflows/ci.yml';
const SHA = 'a'.repeat(40);
const facts = { name: { owner: 'Acme', repo: 'api' } };
const step = (uses) => ({ [CI]: `on: push\njobs:\n  a:\n    steps:\n      - uses: ${uses}\n` });

describe('workflows/pinned-actions', () => {
  test.each(['o/r@v1', 'actions/checkout@v4', '"o/r/sub@main"', 'o/r@abc1234', 'docker://img:latest', 'docker://img'])(
    '%s is unpinned',
    async (uses) => {
      expect(await placesOf(pinnedActions, step(uses), { facts })).toEqual([`${CI}:5`]);
    },
  );

  test.each([
    './a',
    '$/a',
    `o/r@${SHA}`,
    `o/r@${'b'.repeat(64)}`,
    `docker://img:1@sha256:${'c'.repeat(64)}`,
    'acme/tools/setup@v1',
    'slsa-framework/slsa-github-generator/.github/workflows/generator_generic_slsa3.yml@v2.1.0',
  ])('%s is no finding', async (uses) => {
    expect(await placesOf(pinnedActions, step(uses), { facts })).toEqual([]);
  });

  test('finds jobs, anchors, parallel blocks and composite actions, and not comments or scripts', async () => {
    const files = {
      [CI]: `on: push
jobs:
  call:
    uses: o/r/.github/workflows/x.yml@v1
  a:
    steps:
      - &shared
        uses: o/anchored@v1
      # - uses: o/comment@v1
      - run: |
          uses: o/script@v1
      - parallel:
          - uses: o/parallel@v1
  b:
    steps: [*shared]
`,
      '.github/actions/a/action.yml': 'runs:\n  using: composite\n  steps:\n    - uses: o/r@v1\n',
      'test/fixtures/action.yml': 'runs:\n  using: composite\n  steps:\n    - uses: o/r@v1\n',
    };
    expect(await placesOf(pinnedActions, files)).toEqual([
      '.github/actions/a/action.yml:4',
      `${CI}:4`,
      `${CI}:8`,
      `${CI}:13`,
    ]);
  });

  test('trusts owners and repositories that the policy names', async () => {
    const policy = 'rules:\n  workflows/pinned-actions: { trustedOwners: [actions, docker/login-*] }';
    expect(await placesOf(pinnedActions, step('Actions/cache@v4'), { policy })).toEqual([]);
    expect(await placesOf(pinnedActions, step('docker/login-action@v3'), { policy })).toEqual([]);
    expect(await placesOf(pinnedActions, step('docker/bake-action@v3'), { policy })).toHaveLength(1);
  });

  test('takes a suite for the own one only while the owner is unknown', async () => {
    const files = { [CI]: 'on: push\njobs:\n  qa:\n    uses: other/governance/.github/workflows/qa.yml@v1\n' };
    expect(await placesOf(pinnedActions, files)).toEqual([]);
    expect(await placesOf(pinnedActions, files, { facts })).toEqual([`${CI}:4`]);
  });

  test.each([
    ['o/r@v1', 'o/r@v2'],
    ['docker://host:5000/img:1', 'docker://host:5000/img:2'],
  ])('knows %s and %s as one finding', async (before, after) => {
    const [a, b] = await Promise.all([runRules(pinnedActions, step(before)), runRules(pinnedActions, step(after))]);
    expect(a.findings[0]).toMatchObject({ severity: 'error', identity: b.findings[0].identity });
  });
});
