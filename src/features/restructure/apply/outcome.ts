import { toGovernanceError } from '../../../base/errors.js';
import { listOf } from '../../../base/words.js';
import { describeChange, type LayoutChange } from '../change.js';

export interface LayoutChangeResult {
  /** `planned` is for a change that was worked out for a diff or a pull request, and not made in the work tree. */
  status: 'applied' | 'planned' | 'skipped' | 'failed' | 'not-reached';
  /** The files whose text was edited. */
  updates?: string[];
  cautions?: string[];
  backup?: string;
  error?: string;
  hint?: string;
}

export type ChangeOutcome = Pick<LayoutChange, 'id' | 'op' | 'from' | 'to'> & LayoutChangeResult;

export const changeOutcomeOf = ({ id, op, from, to }: LayoutChange, result: LayoutChangeResult): ChangeOutcome => ({
  id,
  op,
  from,
  to,
  ...result,
});

export const hasFailed = (outcomes: readonly ChangeOutcome[]): boolean =>
  outcomes.some(({ status }) => status === 'failed');

export const refusedChange = (change: LayoutChange, obstacles: readonly string[]): LayoutChangeResult => ({
  status: 'failed',
  error: `Refusing to ${describeChange(change)}: ${listOf(obstacles, { limit: 5 })}.`,
  hint: 'Settle that first, or make this change by hand.',
});

/** Takes one change after another, and stops at the first error. */
export async function inTurn(
  changes: readonly LayoutChange[],
  attempt: (change: LayoutChange) => Promise<LayoutChangeResult>,
): Promise<ChangeOutcome[]> {
  const outcomes: ChangeOutcome[] = [];
  let isStopped = false;
  for (const change of changes) {
    const result: LayoutChangeResult = isStopped ? { status: 'not-reached' } : await attempt(change).catch(failure);
    isStopped = result.status === 'failed' || result.status === 'not-reached';
    outcomes.push(changeOutcomeOf(change, result));
  }
  return outcomes;
}

function failure(thrown: unknown): LayoutChangeResult {
  const { message, hint } = toGovernanceError(thrown);
  return { status: 'failed', error: message, hint };
}
