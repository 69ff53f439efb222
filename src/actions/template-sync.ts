import { EXIT } from '../base/errors.js';
import { deliveryMarkdown, deliveryText } from '../changes/delivery-report.js';
import { previewChanges } from '../changes/preview.js';
import { syncMarkdown } from '../features/sync/report/markdown.js';
import { resultOf, type SyncResult } from '../features/sync/report/result.js';
import { syncText } from '../features/sync/report/text.js';
import { DESTINATIONS, runSync } from '../features/sync/run.js';
import { pullRequestOptionsFrom } from '../policy/pull-request.js';
import type { Annotation } from '../report/annotation.js';
import * as md from '../report/markdown.js';
import { defineAction } from './action.js';
import { input } from './inputs.js';
import {
  deliveryAnnotations,
  deliveryOutputs,
  PULL_REQUEST_INPUTS,
  PULL_REQUEST_OUTPUTS,
} from './pull-request-step.js';
import { openWorkspace } from './workspace.js';

const LISTED_CONFLICTS = 8;

const INPUTS = {
  path: input.text('.'),
  mode: input.choice(DESTINATIONS, 'pull-request'),
  bump: input.flag(false),
  'dry-run': input.flag(false),
  token: input.text(),
  'source-token': input.text(),
  ...PULL_REQUEST_INPUTS,
};

export const action = defineAction({
  inputs: INPUTS,
  outputs: { result: 'error', changed: false, conflicts: '[]', ...PULL_REQUEST_OUTPUTS },
  async run({ inputs, host, log }) {
    const { mode, bump, token, 'dry-run': dryRun } = inputs;
    const { checkout } = await openWorkspace(inputs.path, host);
    const { plan, delivery, exitCode } = await runSync(checkout, host, {
      destination: mode,
      dryRun,
      bump,
      pullRequest: pullRequestOptionsFrom(inputs),
      token,
      sourceToken: inputs['source-token'] ?? token,
    });
    const result = resultOf(plan);
    const delivered = dryRun ? undefined : delivery;
    if (dryRun) log(previewChanges(plan.changes));
    log(syncText(result, { destination: mode, dryRun }));
    if (delivered) log(deliveryText(delivered));
    const passed = exitCode === EXIT.passed;
    return {
      exitCode,
      summary: md.blocks(
        `## ${passed ? '✅' : '❌'} Template sync${dryRun ? ' (dry run: nothing was written)' : ''}`,
        delivered && deliveryMarkdown(delivered),
        syncMarkdown(result, { limitBytes: md.SUMMARY_LIMIT_BYTES / 2, branch: delivery?.branch }),
      ),
      outputs: {
        result: passed ? 'passed' : 'failed',
        changed: result.changes.length > 0,
        conflicts: JSON.stringify(result.conflicts),
        ...(delivered && deliveryOutputs(delivered)),
      },
      annotations: [...(delivery ? deliveryAnnotations(delivery) : []), ...annotationsOf(result, mode === 'check')],
    };
  },
});

function annotationsOf({ files, drift }: SyncResult, isCheck: boolean): Annotation[] {
  const conflicts = files.filter(({ fate }) => fate === 'conflict').slice(0, LISTED_CONFLICTS);
  const behind = 'The repository differs from its templates. Run `governance sync` and commit the result.';
  return [
    ...(isCheck && drift ? [{ level: 'error', title: 'Template drift', message: behind } as const] : []),
    ...conflicts.map(({ path, detail = '' }): Annotation => ({
      level: 'error',
      title: 'Template conflict',
      path,
      message: `${path}: ${detail}. The job summary says how to settle it.`,
    })),
  ];
}
