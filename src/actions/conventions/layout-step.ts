import { EXIT } from '../../base/errors.js';
import { writeResultFile } from '../../base/result-file.js';
import { layoutExitCode, type LayoutRun, runApproved } from '../../features/restructure/apply/run.js';
import { layoutRunText, runSummary } from '../../features/restructure/apply/text.js';
import { limitsFrom } from '../../features/restructure/options.js';
import { changesOnOffer, reviewLayout } from '../../features/restructure/review/review.js';
import { reviewSummary } from '../../features/restructure/review/summary.js';
import { reviewText } from '../../features/restructure/review/text.js';
import { surveyLayout } from '../../features/restructure/survey.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { Annotation } from '../../report/annotation.js';
import { jsonText } from '../../report/safe-text.js';
import { PLAIN } from '../../report/style.js';
import { tempPath } from '../action.js';
import { withDelivery } from '../pull-request-step.js';
import { openWorkspace } from '../workspace.js';
import type { ConventionsContext, ConventionsResult } from './inputs.js';

/** Reviews, unless changes are approved. */
export async function runLayoutStep({ inputs, host, log }: ConventionsContext): Promise<ConventionsResult> {
  const { checkout } = await openWorkspace(inputs.path, host);
  const survey = await surveyLayout(checkout, host, inputs['source-token'] ?? inputs.token);
  const limits = limitsFrom(inputs);
  const { approve, permanent, token } = inputs;
  if (approve.length + permanent.length > 0) {
    const pullRequest = inputs['open-pr'] ? pullRequestOptionsFrom(inputs) : undefined;
    const options = { approve, permanent, token, pullRequest, dryRun: inputs['dry-run'] };
    const run = await runApproved(survey, await changesOnOffer(survey, limits), host, options);
    log(layoutRunText(run, PLAIN));
    return resultOf(run);
  }
  const review = await reviewLayout(survey, limits);
  log(reviewText(review, PLAIN));
  const path = inputs['report-file'] ?? tempPath(host, 'governance-layout.json');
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

function resultOf(run: LayoutRun): ConventionsResult {
  const { outcomes, delivery } = run;
  const exitCode = layoutExitCode(run);
  const planned = outcomes.filter(({ status }) => status === 'applied' || status === 'planned').length;
  const errors = outcomes.flatMap(({ error }): Annotation[] => (error ? [{ level: 'error', message: error }] : []));
  const outputs = { planned, changed: planned > 0 };
  return withDelivery({ exitCode, summary: runSummary(run), annotations: errors, outputs }, delivery);
}
