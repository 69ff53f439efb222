import { EXIT, GovernanceError } from '../../base/errors.js';
import { deliveryMarkdown, deliveryText, exitCodeOfDelivery } from '../../changes/delivery-report.js';
import { previewChanges } from '../../changes/preview.js';
import type { EditOptions, EditRun } from '../../changes/write-or-propose.js';
import { runBrief } from '../../features/brief/brief.js';
import { runNew } from '../../features/brief/new.js';
import { runLearn } from '../../features/learn/learn.js';
import { DEFAULT_THRESHOLDS } from '../../features/learn/signals.js';
import { runRecord } from '../../features/promote/record.js';
import * as md from '../../report/markdown.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { withDelivery } from '../pull-request-step.js';
import { openWorkspace } from '../workspace.js';
import { type ConventionsContext, type ConventionsResult, type EDIT_MODES, proposingOptions } from './inputs.js';

type Mode = (typeof EDIT_MODES)[number];

function runMode(
  mode: Mode,
  checkout: Checkout,
  { inputs, host }: ConventionsContext,
  options: EditOptions,
): Promise<EditRun> {
  const missing = (name: string, hint: string): never => {
    throw new GovernanceError(`Mode ${mode} needs the input "${name}".`, { hint });
  };
  if (mode === 'learn') return runLearn(checkout, host, { ...DEFAULT_THRESHOLDS, level: inputs.level, ...options });
  if (mode === 'brief') return runBrief(checkout, host, { file: inputs['brief-file'], ...options });
  if (mode === 'new') {
    const [type = '', qualifier] = (inputs.convention ?? missing('convention', 'Name a type, such as naming.')).split(
      /\/(.*)/s,
    );
    return runNew(checkout, host, { type, qualifier, scope: [] }, options);
  }
  const rule = inputs.rule ?? missing('rule', 'Name the advisory rule that was broken.');
  const pullRequest = Number.isInteger(inputs['pull-request'])
    ? inputs['pull-request']
    : missing('pull-request', 'Give its number.');
  return runRecord(checkout, host, { rule, pullRequest, note: inputs.note }, options);
}

export async function runEditStep(mode: Mode, context: ConventionsContext): Promise<ConventionsResult> {
  const { inputs, host, log } = context;
  const { checkout, event } = await openWorkspace(inputs.path, host);
  const options = proposingOptions(inputs, event);
  const { changes, body, delivery } = await runMode(mode, checkout, context, options);
  const exitCode = delivery ? exitCodeOfDelivery(delivery) : EXIT.passed;
  log(previewChanges(changes));
  if (delivery) log(deliveryText(delivery));
  const lines = body.split('\n');
  const summaryOf = (shown: number): string =>
    md.blocks(
      `## Conventions: ${mode}`,
      options.dryRun && 'This is a dry run: nothing was written.',
      delivery && deliveryMarkdown(delivery),
      lines.slice(0, shown).join('\n'),
      shown < lines.length && 'The rest does not fit in a summary.',
    );
  const summary = md.fitWithin(md.SUMMARY_LIMIT_BYTES, lines.length, summaryOf);
  return withDelivery({ exitCode, summary, outputs: { changed: changes.length > 0 } }, delivery);
}
