import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import type { AwaitedCommit } from './await-checks.js';
import type { CheckSelection } from './checks.js';
import { judgeNeeds } from './needs.js';
import type { GateMode, GateVerdict } from './verdict.js';
import type { WaitLimits } from './wait.js';

export interface GateRequest {
  mode: GateMode;
  /** The text of `toJSON(needs)`. */
  jobs: string | undefined;
  selection: CheckSelection;
  patience: WaitLimits;
  /** Called only in `checks` mode. */
  findTarget: () => AwaitedCommit | Promise<AwaitedCommit>;
}

export async function runGate(request: GateRequest, host: Host): Promise<GateVerdict> {
  const { mode, jobs, selection, patience } = request;
  // Passing over either of these would let the gate pass without judging what the user asked it to.
  if (mode === 'checks' && jobs !== undefined) {
    throw new GovernanceError('`jobs` has no effect in mode `checks`.', { hint: 'Leave one of the two out.' });
  }
  if (mode === 'needs' && selection.include.length + selection.ignore.length > 0) {
    throw new GovernanceError('`include` and `ignore` have no effect in mode `needs`.', {
      hint: 'Set the mode to `checks`, or use `allowed-failures`.',
    });
  }
  if (mode === 'needs') return judgeNeeds(jobs ?? '', selection);
  const { awaitChecks } = await import('./await-checks.js');
  return awaitChecks(await request.findTarget(), { selection, patience }, host);
}
