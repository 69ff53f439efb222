import { nameMatcher } from '../../../../base/glob.js';
import { ifFound } from '../../../../github/errors.js';
import { NOT_READ_BACK, type AddRepairEntry } from '../journal.js';
import { ownAmong, type RulesetStore } from './store.js';

export interface Deletion {
  /** The policy's `deleteRulesets`. */
  globs: readonly string[];
  /** The names of the declared rulesets. */
  spared: readonly string[];
  apply: boolean;
  /** Why this run may not delete. */
  obstacle?: string | undefined;
}

export async function deleteRulesets(
  store: RulesetStore,
  { globs, spared, apply, obstacle }: Deletion,
  note: AddRepairEntry,
): Promise<void> {
  if (globs.length === 0) return;
  const isDoomed = nameMatcher(globs);
  const doomed = ownAmong(store, await store.list()).filter(({ name }) => isDoomed(name) && !spared.includes(name));
  for (const { id, name } of doomed) {
    const summary = `Delete the ruleset \`${name}\``;
    if (obstacle !== undefined) note({ status: 'left', summary, reason: obstacle });
    else if (!apply) note({ status: 'planned', summary });
    else {
      await ifFound(store.delete(id));
      const remains = (await store.list()).some((each) => each.id === id);
      note(remains ? { status: 'failed', summary, reason: NOT_READ_BACK } : { status: 'done', summary });
    }
  }
}
