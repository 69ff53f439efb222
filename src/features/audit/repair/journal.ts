import { GovernanceError } from '../../../base/errors.js';
import { UnknownFact } from '../../../base/fact.js';
import { joinPresent } from '../../../base/words.js';
import { endsRun, isGitHubError } from '../../../github/errors.js';
import type { RepairKind, RepairStep } from './repair-report.js';

/** After this many refusals in a row the token plainly lacks a permission, and more tries only spend its budget. */
const MOST_REFUSALS = 5;

export type RepairEntry = Omit<RepairStep, 'target' | 'visibility' | 'kind'> & Partial<Pick<RepairStep, 'kind'>>;
export type AddRepairEntry = (entry: RepairEntry) => void;

/** What a run did, step by step. */
export class RepairJournal {
  readonly steps: RepairStep[] = [];
  readonly notes = new Set<string>();
  readonly #refusals = new Map<string, number>();

  /** Does one kind of repair in one place. Its failure is a step; only what ends the whole run is thrown. True if it ran to its end. */
  async attempt(
    place: Pick<RepairStep, 'target' | 'visibility' | 'kind'>,
    work: (note: AddRepairEntry) => Promise<void>,
  ): Promise<boolean> {
    const note: AddRepairEntry = (entry) => void this.steps.push({ ...place, ...entry });
    const summary = SUMMARIES[place.kind];
    const key = [place.target.split('/')[0], place.visibility, place.kind].join();
    const refusals = this.#refusals.get(key) ?? 0;
    if (refusals >= MOST_REFUSALS) {
      note({ status: 'failed', summary, reason: `Not tried, as the token was refused ${refusals} times in a row.` });
      return false;
    }
    try {
      await work(note);
      this.#refusals.delete(key);
      return true;
    } catch (error) {
      if (!(error instanceof GovernanceError || error instanceof UnknownFact)) throw error;
      const cause = error.cause ?? error;
      if (isGitHubError(cause) && endsRun(cause)) throw cause;
      if (isGitHubError(cause, 'forbidden')) this.#refusals.set(key, refusals + 1);
      const hint = error instanceof GovernanceError && !isGitHubError(cause, 'forbidden') ? error.hint : undefined;
      const reason = joinPresent(' ', [error.message, hint]);
      note({ status: isGitHubError(cause, 'plan') ? 'left' : 'failed', summary, reason });
      return false;
    }
  }
}

const SUMMARIES: Record<RepairKind, string> = {
  files: 'Add the missing files',
  fixes: 'Make the fixes',
  issues: 'Tell the owners',
  labels: 'Reconcile the labels',
  rulesets: 'Reconcile the ruleset',
  settings: 'Change the settings',
};

export const NOT_READ_BACK = 'GitHub took the write, but does not show it.';
export const NOT_ADMIN = "The token's user is not an admin there.";
