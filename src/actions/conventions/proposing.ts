import type { EditOptions } from '../../changes/run-edit.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { InputValues } from '../action.js';
import type { CHECK_INPUTS } from '../check-step.js';
import type { EventPayload } from '../event.js';
import type { FIX_INPUTS } from './fix-step.js';

/** What is not merged yet is no evidence, so the run of a pull request writes nothing. */
export function proposingOptions(
  inputs: InputValues<typeof FIX_INPUTS & typeof CHECK_INPUTS>,
  event: EventPayload,
): EditOptions {
  const isUnmerged = event.pull_request !== undefined || event.merge_group !== undefined;
  return {
    dryRun: inputs['dry-run'] || isUnmerged,
    pullRequest: inputs['open-pr'] && !isUnmerged ? pullRequestOptionsFrom(inputs) : undefined,
    token: inputs.token,
    sourceToken: inputs['source-token'] ?? inputs.token,
  };
}
