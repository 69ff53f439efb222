import { EXIT } from '../base/errors.js';
import { option } from '../base/options.js';
import { deliveryMarkdown, deliveryText } from '../changes/delivery-report.js';
import { previewChanges } from '../changes/preview.js';
import { SYNC_OPTIONS } from '../features/sync/options.js';
import { syncAnnotations } from '../features/sync/report/annotations.js';
import { syncMarkdown } from '../features/sync/report/markdown.js';
import { syncResultOf } from '../features/sync/report/result.js';
import { syncText } from '../features/sync/report/text.js';
import { DESTINATIONS, runSync } from '../features/sync/run.js';
import { PULL_REQUEST_OPTIONS, pullRequestOptionsFrom } from '../policy/pull-request.js';
import * as md from '../report/markdown.js';
import { defineAction, output } from './action.js';
import { PATH_INPUT, SOURCE_TOKEN_INPUT, tokenInput } from './inputs.js';
import { deliveryAnnotations, deliveryOutputs, PULL_REQUEST_OUTPUTS } from './pull-request-step.js';
import { openWorkspace } from './workspace.js';

export const action = defineAction({
  description: "Brings a template's changes into one pull request, and keeps local edits.",
  inputs: {
    path: PATH_INPUT,
    mode: option.choice(
      DESTINATIONS,
      '`pull-request`; `work-tree`, which leaves the changes uncommitted; or `check`, which fails on drift and writes nothing',
      'pull-request',
    ),
    ...SYNC_OPTIONS,
    token: tokenInput(
      'Opens the pull request. Workflow files need a GitHub App or personal token with `workflows: write`',
    ),
    'source-token': SOURCE_TOKEN_INPUT,
    ...PULL_REQUEST_OPTIONS,
  },
  outputs: {
    result: output(
      '`passed`; `failed` for a conflict, drift or a held-back file; or `error` when the sync could not run',
      'error',
    ),
    changed: output('`true` if the sync changes any file', false),
    conflicts: output('The paths in conflict, as a JSON list', '[]'),
    ...PULL_REQUEST_OUTPUTS,
  },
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
    const result = syncResultOf(plan);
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
        changed: result.changes.length > 0,
        conflicts: JSON.stringify(result.conflicts),
        ...(delivered && deliveryOutputs(delivered)),
      },
      annotations: [...(delivery ? deliveryAnnotations(delivery) : []), ...syncAnnotations(result, mode === 'check')],
    };
  },
});
