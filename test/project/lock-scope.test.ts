import { expect, test } from '@jest/globals';
import { pathsUsedByWorkflows } from '../../src/project/lock-scope.js';
import { projectWith } from '../features/qa/setup.js';

const usedBy = (job) =>
  pathsUsedByWorkflows(
    projectWith({
      '.github/workflows/ci.yml': `on: push\njobs: {a: {${job}}}`,
      'vendor/act/action.yml': 'runs: {using: composite, steps: []}',
      'vendor/a.sh': '',
      'vendor/unused.sh': '',
    }),
  );

test.each([
  ['steps: [{uses: ./checkout/vendor/act}]', 'vendor/act'],
  ['steps: [{uses: ./../api/vendor/act}]', 'vendor/act'],
  ['steps: [{uses: ./vendor/vendor/act}]', 'vendor/act'],
  ['defaults: {run: {working-directory: vendor}}, steps: [{run: ./a.sh}]', 'vendor/a.sh'],
  ['steps: [{run: cd vendor && sh a.sh}]', 'vendor/a.sh'],
  ['steps: [{run: $GITHUB_WORKSPACE/vendor/a.sh}]', 'vendor/a.sh'],
  ['steps: [{run: "${{ github.workspace }}/vendor/a.sh"}]', 'vendor/a.sh'],
  ['steps: [{run: ../vendor/a.sh, working-directory: web}]', 'vendor/a.sh'],
])('a job with `%s` uses %s', async (job, path) => {
  expect([...(await usedBy(job))]).toEqual([path]);
});
