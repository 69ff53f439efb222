import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import type { Target } from './await-checks.js';
import type { Selection } from './checks.js';
import { judgeNeeds } from './needs.js';
import type { Mode, Verdict } from './verdict.js';
import type { Patience } from './wait.js';

export interface GateRequest {
  mode: Mode;
  /** The text of `toJSON(needs)`. */
  jobs: string | undefined;
  selection: Selection;
  patience: Patience;
  /** Called only in `checks` mode. */
  findTarget: () => Target | Promise<Target>;
}

export async function runGate(request: GateRequest, host: Host): Promise<Verdict> {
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
