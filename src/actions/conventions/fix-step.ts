import { EXIT } from '../../base/errors.js';
import { UPDATES } from '../../engine/rule.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { Annotation } from '../../report/annotation.js';
import * as md from '../../report/markdown.js';
import { PLAIN } from '../../report/style.js';
import type { ActionContext, ActionResult } from '../action.js';
import type { CHECK_INPUTS } from '../check-step.js';
import { input } from '../inputs.js';
import {
  deliveryAnnotations,
  deliveryOutputs,
  PULL_REQUEST_INPUTS,
  PULL_REQUEST_OUTPUTS,
} from '../pull-request-step.js';
import { openWorkspace } from '../workspace.js';

export const FIX_INPUTS = {
  only: input.list(),
  'update-pins': input.choice(UPDATES, undefined),
  'open-pr': input.flag(true),
  'dry-run': input.flag(false),
  ...PULL_REQUEST_INPUTS,
};

export const FIX_OUTPUTS = { changed: false, ...PULL_REQUEST_OUTPUTS };

/** GitHub shows ten errors of a step; the rest are for the delivery's. */
const MOST_ANNOTATED = 5;

export async function runFixStep({
  inputs,
  host,
  log,
}: ActionContext<typeof FIX_INPUTS & typeof CHECK_INPUTS>): Promise<ActionResult<'result' | keyof typeof FIX_OUTPUTS>> {
  const [{ runFix }, { fixSummary, fixText }] = await Promise.all([
    import('../../features/fix/run.js'),
    import('../../features/fix/report.js'),
  ]);
  const { checkout } = await openWorkspace(inputs.path, host);
  const run = await runFix(checkout, host, {
    only: inputs.only,
    update: inputs['update-pins'],
    dryRun: inputs['dry-run'],
    pullRequest: inputs['open-pr'] ? pullRequestOptionsFrom(inputs) : undefined,
    token: inputs.token,
    sourceToken: inputs['source-token'] ?? inputs.token,
  });
  const { plan, delivery, exitCode } = run;
  log(fixText(run, PLAIN));
  return {
    exitCode,
    summary: md.blocks('## Repairs', fixSummary(run)),
    annotations: [
      ...(delivery ? deliveryAnnotations(delivery) : []),
      ...plan.failed.slice(0, MOST_ANNOTATED).map(({ reason }): Annotation => ({ level: 'error', message: reason })),
    ],
    outputs: {
      result: exitCode === EXIT.passed ? 'passed' : 'failed',
      changed: plan.changes.length > 0,
      ...(delivery && deliveryOutputs(delivery)),
    },
  };
}
