import { openAccessSession } from '../../features/access/session.js';
import { defineAction } from '../action.js';
import { ACCESS_INPUTS, ACCESS_OUTPUTS } from './access-inputs.js';
import { runAccessAuditStep, runExportStep } from './access-read-step.js';
import { runChangeStep } from './access-write-step.js';

export const action = defineAction({
  description:
    'Shows who can reach which repository and why, and grants, revokes or reconciles access after a preview.',
  inputs: ACCESS_INPUTS,
  outputs: ACCESS_OUTPUTS,
  async run(context) {
    const { command, token, cache, 'show-private': showPrivate } = context.inputs;
    const session = await openAccessSession({ token, showPrivate, cache: cache && command === 'audit' }, context.host);
    if (command === 'audit') return runAccessAuditStep(context, session);
    return command === 'export' ? runExportStep(context, session) : runChangeStep(command, context, session);
  },
});
