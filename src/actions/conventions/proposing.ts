import type { EditOptions } from '../../changes/write-or-propose.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { EventPayload } from '../event.js';
import type { ConventionsContext } from './inputs.js';

/** A run for a pull request only previews: its changes are not merged, and may never be. */
export function proposingOptions(inputs: ConventionsContext['inputs'], event: EventPayload): EditOptions {
  const isUnmerged = event.pull_request !== undefined || event.merge_group !== undefined;
  return {
    dryRun: inputs['dry-run'] || isUnmerged,
    pullRequest: inputs['open-pr'] && !isUnmerged ? pullRequestOptionsFrom(inputs) : undefined,
    token: inputs.token,
    sourceToken: inputs['source-token'] ?? inputs.token,
  };
}
