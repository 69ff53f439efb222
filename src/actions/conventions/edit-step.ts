import { EXIT, GovernanceError } from '../../base/errors.js';
import { deliveryMarkdown, deliveryText, exitCodeOfDelivery } from '../../changes/delivery-report.js';
import { previewChanges } from '../../changes/preview.js';
import { type Edit, runEdit } from '../../changes/run-edit.js';
import { briefing, drafting, learning, recording } from '../../features/conventions/edits.js';
import * as md from '../../report/markdown.js';
import { deliveryAnnotations, deliveryOutputs } from '../pull-request-step.js';
import { openWorkspace } from '../workspace.js';
import { type ConventionsContext, type ConventionsResult, EDIT_MODES } from './inputs.js';
import { proposingOptions } from './proposing.js';

type Mode = (typeof EDIT_MODES)[number];

function editOf(mode: Mode, inputs: ConventionsContext['inputs']): Edit {
  const missing = (name: string, hint: string): never => {
    throw new GovernanceError(`Mode ${mode} needs the input "${name}".`, { hint });
  };
  if (mode === 'learn') return learning(inputs.level);
  if (mode === 'brief') return briefing(inputs['brief-file']);
  if (mode === 'new') return drafting(inputs.convention ?? missing('convention', 'Name a type, such as naming.'));
  const {
    rule = missing('rule', 'Name the advisory rule that was broken.'),
    'pull-request': number = NaN,
    note,
  } = inputs;
  const pullRequest = Number.isInteger(number) ? number : missing('pull-request', 'Give its number.');
  return recording({ rule, pullRequest, note });
}

export async function runEditStep(mode: Mode, { inputs, host, log }: ConventionsContext): Promise<ConventionsResult> {
  const edit = editOf(mode, inputs);
  const { checkout, event } = await openWorkspace(inputs.path, host);
  const options = proposingOptions(inputs, event);
  const { planned: { changes = [], body = '' } = {}, delivery } = await runEdit(checkout, host, edit, options);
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
  return {
    exitCode,
    summary: md.fitWithin(md.SUMMARY_LIMIT_BYTES, lines.length, summaryOf),
    annotations: delivery && deliveryAnnotations(delivery),
    outputs: {
      result: exitCode === EXIT.passed ? 'passed' : 'failed',
      changed: changes.length > 0,
      ...(delivery && deliveryOutputs(delivery)),
    },
  };
}
