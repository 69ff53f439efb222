import type { EditOptions } from '../../changes/run-edit.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { EventPayload } from '../event.js';
import type { ConventionsContext } from './inputs.js';

/** What is not merged yet is no evidence, so the run of a pull request writes nothing. */
export function proposingOptions(inputs: ConventionsContext['inputs'], event: EventPayload): EditOptions {
  const isUnmerged = event.pull_request !== undefined || event.merge_group !== undefined;
  return {
    dryRun: inputs['dry-run'] || isUnmerged,
    pullRequest: inputs['open-pr'] && !isUnmerged ? pullRequestOptionsFrom(inputs) : undefined,
    token: inputs.token,
    sourceToken: inputs['source-token'] ?? inputs.token,
  };
}
