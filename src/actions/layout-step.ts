import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXIT } from '../base/errors.js';
import { writeResultFile } from '../base/result-file.js';
import { surveyLayout } from '../check/layout-survey.js';
import { reviewLayout } from '../layout/review/review.js';
import { reviewSummary } from '../layout/review/summary.js';
import { reviewText } from '../layout/review/text.js';
import { jsonText } from '../report/safe-text.js';
import { PLAIN } from '../report/style.js';
import type { ActionContext, ActionResult } from './action.js';
import type { CHECK_INPUTS } from './check-step.js';
import type { LAYOUT_INPUTS } from './layout-inputs.js';
import { openWorkspace } from './workspace.js';

export async function runLayoutStep({
  inputs,
  host,
  log,
}: ActionContext<typeof CHECK_INPUTS & typeof LAYOUT_INPUTS>): Promise<
  ActionResult<'result' | 'report-file' | 'planned'>
> {
  const { checkout } = await openWorkspace(inputs.path, host);
  const survey = await surveyLayout(checkout, host, inputs['source-token'] ?? inputs.token);
  const limits = { scope: inputs.scope, maxChanges: inputs['max-changes'], maxFiles: inputs['max-files'] };
  const { review } = await reviewLayout(survey, limits);
  log(reviewText(review, PLAIN));
  const path = inputs['report-file'] ?? join(host.env.RUNNER_TEMP ?? tmpdir(), 'governance-layout.json');
  return {
    exitCode: EXIT.passed,
    summary: reviewSummary(review),
    outputs: {
      result: 'passed',
      'report-file': writeResultFile(path, jsonText(review), host),
      planned: review.changes.length,
    },
  };
}
