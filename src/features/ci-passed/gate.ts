import { tryJson } from '../../base/attempt.js';
import { isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { nameMatcher } from '../../base/glob.js';
import type { Host } from '../../base/host.js';
import type { AwaitedCommit } from './await-checks.js';
import type { CheckSelection } from './checks.js';
import {
  type Allowances,
  type CheckRuling,
  conclude,
  fail,
  type GateMode,
  type GateVerdict,
  pass,
  unmatchedWarnings,
} from './verdict.js';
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

const HINT = 'Pass `jobs: ${{ toJSON(needs) }}`, from a job that lists the others under `needs`.';

/** Judges the text of `toJSON(needs)`. Job outputs are never read or shown. */
export function judgeNeeds(json: string, { allowedFailures, allowedSkips }: Allowances): GateVerdict {
  const mayFail = nameMatcher(allowedFailures);
  const maySkip = nameMatcher(allowedSkips);
  const rows = Object.entries(parseNeeds(json)).map(([name, job]) => {
    const result = isRecord(job) && typeof job.result === 'string' ? job.result : '';
    return { name, result, ...ruleOn(result, { mayFail: mayFail(name), maySkip: maySkip(name) }) };
  });
  const lists = { 'allowed-failures': allowedFailures, 'allowed-skips': allowedSkips };
  const names = rows.map(({ name }) => name);
  const verdict = conclude('needs', rows, unmatchedWarnings('needs', lists, names));
  if (rows.length > 0) return verdict;
  return { ...verdict, passed: false, message: 'There are no jobs to judge. List them under `needs`.' };
}

function ruleOn(result: string, { mayFail, maySkip }: { mayFail: boolean; maySkip: boolean }): CheckRuling {
  if (result === 'success') return pass('Succeeded');
  if (!['failure', 'cancelled', 'skipped'].includes(result)) return fail('An unknown result never passes');
  if (result === 'skipped' && maySkip) return pass('Listed in `allowed-skips`');
  if (mayFail) return pass('Listed in `allowed-failures`');
  if (result === 'skipped') return fail('Skipped, and not in `allowed-skips`');
  return fail(`${result === 'failure' ? 'Failed' : 'Cancelled or timed out'}, and not in \`allowed-failures\``);
}

function parseNeeds(json: string): Record<string, unknown> {
  if (json.trim() === '') throw new GovernanceError('No jobs were given.', { hint: HINT });
  const needs = tryJson(json.trim());
  // Without the parser's message, which quotes the text and so perhaps a job's outputs.
  if (needs === undefined) throw new GovernanceError('The jobs are not valid JSON.', { hint: HINT });
  if (isRecord(needs)) return needs;
  throw new GovernanceError('The jobs are not a JSON object of job ids and results.', { hint: HINT });
}
