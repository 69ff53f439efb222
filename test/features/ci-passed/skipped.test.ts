import { expect, test } from '@jest/globals';
import { runAction } from '../../support/action.js';

test('a skipped job is counted as skipped in the log, the summary and the outputs', async () => {
  const jobs = JSON.stringify({
    unit: { result: 'success' },
    docs: { result: 'skipped' },
    edge: { result: 'failure' },
  });
  const step = await runAction('ci-passed', { inputs: { jobs, 'allowed-skips': 'docs', 'allowed-failures': 'edge' } });
  const message = '1 job passed, 1 was skipped and 1 was allowed to fail.';
  expect(step).toMatchObject({ code: 0, outputs: { result: 'success', skipped: '["docs"]' } });
  expect(step.stdout).toMatch(/^skip +docs +skipped/m);
  expect(step.stdout).toContain(message);
  expect(step.summary).toContain('| docs | skipped | ⏭️ skip |');
  expect(step.summary).toContain(message);
});
