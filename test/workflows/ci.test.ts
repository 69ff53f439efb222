import { expect, test } from '@jest/globals';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { startGitHub } from '../support/github/index.js';
import { governance } from '../support/process.js';
import { ourWorkflow, runWorkflow } from '../support/workflow/index.js';
import { suite } from '../support/workflow/suite-files.js';

const github = await startGitHub();

test.each([
  [0, 'success'],
  [1, 'failure'],
])('when .ci/run exits %i, ci.yml ends in %s', async (code, result) => {
  const files = { ...HEALTHY_FILES, '.ci/run': `#!/bin/sh\nexit ${code}\n` };
  const done = await runWorkflow(ourWorkflow('ci'), {
    repository: github.addRepository(`acme-${code}/governance`, files, { visibility: 'private' }).git,
    env: { ...github.env, GITHUB_TOKEN: '' },
    token: (permissions) => github.addToken({ permissions }),
    standIns: { 'trufflesecurity/trufflehog': () => {} },
  });
  expect(done.checks).toMatchObject({
    build: result,
    'qa / ci-passed': 'success',
    'hygiene / lint': 'success',
    'security / ci-passed': 'success',
    'ci-passed': result,
  });
});

test('this repository scores 90 or more under strict', async () => {
  expect(suite.read('.github/governance.yml')).toMatch(/^profile: strict$/m);
  const { stdout } = await governance(['check', '--format', 'json'], { cwd: suite.root });
  expect(JSON.parse(stdout).repos[0].score).toBeGreaterThanOrEqual(90);
});
