import { fixSummary, fixText } from '../../features/fix/report.js';
import { runFix } from '../../features/fix/run.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { Annotation } from '../../report/annotation.js';
import * as md from '../../report/markdown.js';
import { PLAIN } from '../../report/style.js';
import { withDelivery } from '../pull-request-step.js';
import { openWorkspace } from '../workspace.js';
import type { ConventionsContext, ConventionsResult } from './inputs.js';

/** GitHub shows ten errors of a step. Some are left free for errors of the pull request. */
const MOST_ANNOTATED = 5;

export async function runFixStep({ inputs, host, log }: ConventionsContext): Promise<ConventionsResult> {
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
  const summary = md.blocks('## Repairs', fixSummary(run));
  const annotations = plan.failed
    .slice(0, MOST_ANNOTATED)
    .map(({ reason }): Annotation => ({ level: 'error', message: reason }));
  return withDelivery({ exitCode, summary, annotations, outputs: { changed: plan.changes.length > 0 } }, delivery);
}
