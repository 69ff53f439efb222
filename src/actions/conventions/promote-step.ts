import { dueRules, promoteSummary, promoteText } from '../../features/promote/report.js';
import { runPromotion } from '../../features/promote/run.js';
import * as md from '../../report/markdown.js';
import { PLAIN } from '../../report/style.js';
import { withDelivery } from '../pull-request-step.js';
import { openWorkspace } from '../workspace.js';
import { type ConventionsContext, type ConventionsResult, proposingOptions } from './inputs.js';

export async function runPromoteStep({ inputs, host, log }: ConventionsContext): Promise<ConventionsResult> {
  const { checkout, event } = await openWorkspace(inputs.path, host);
  const run = await runPromotion(checkout, host, proposingOptions(inputs, event));
  const { plan, delivery, exitCode } = run;
  log(promoteText(run, PLAIN));
  const outputs = { changed: (delivery?.files ?? plan.changes).length > 0, promoted: JSON.stringify(dueRules(plan)) };
  return withDelivery({ exitCode, summary: md.blocks('## Promotion', promoteSummary(run)), outputs }, delivery);
}
