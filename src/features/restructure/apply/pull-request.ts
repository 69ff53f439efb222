import { EXIT, GovernanceError } from '../../../base/errors.js';
import { listOf } from '../../../base/words.js';
import { deliver } from '../../../changes/deliver.js';
import type { Delivery, DeliveryRequest, Planner } from '../../../changes/delivery.js';
import type { Subject } from '../../../engine/evaluate.js';
import * as md from '../../../report/markdown.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { describeChange, type LayoutChange, changedPathOf } from '../change.js';
import { type InMemoryRun, rehearse } from './rehearse.js';

const TITLE = 'chore: restructure the repository';

/** Makes the changes to the base branch as GitHub has it: all of them, or none. The work tree is left alone. */
export async function deliverLayout(
  subject: Subject,
  changes: readonly LayoutChange[],
  request: Omit<DeliveryRequest, 'purpose' | 'plan'>,
): Promise<InMemoryRun & { delivery: Delivery }> {
  let rehearsal: InMemoryRun = { outcomes: [], files: [] };
  const plan: Planner = async ({ snapshot, base, heldBack }) => {
    const pendingIn = (tree: Snapshot): LayoutChange[] => changes.filter((change) => !isMade(tree, change));
    rehearsal = await rehearse(subject, snapshot, pendingIn(snapshot));
    const failure = rehearsal.outcomes.find(({ status }) => status === 'failed');
    if (failure) {
      const hint = `Nothing was proposed. ${failure.hint ?? ''}`;
      throw new GovernanceError(failure.error ?? '', { hint, exitCode: EXIT.failed });
    }
    // Delivered without them, the moves would leave those workflows broken.
    if (heldBack.size > 0) {
      throw new GovernanceError(
        `The changes edit ${listOf([...heldBack], { limit: 5 })}, which this token may not write.`,
        {
          hint: 'Nothing was proposed. Use an App or a token that may write workflows.',
          exitCode: EXIT.failed,
        },
      );
    }
    const rows = pendingIn(base).map((each) => [
      md.code(each.id),
      md.code(describeChange(each)),
      md.prose(each.reason),
    ]);
    const cautions = rehearsal.outcomes.flatMap((outcome) => outcome.cautions ?? []);
    const body = md.blocks(
      '`governance layout` made these approved changes, and updated the references that it found.',
      md.table(['Id', 'Change', 'Reason'], rows),
      md.bullets(cautions.map((caution) => md.text(`Check: ${caution}.`))),
    );
    return { title: TITLE, body, commits: [{ message: TITLE, changes: rehearsal.files }] };
  };
  const delivery = await deliver({ ...request, purpose: 'layout', plan });
  return { ...rehearsal, delivery };
}

/** The base may have a change already, and so may our branch once people have committed to it. */
const isMade = (tree: Snapshot, change: LayoutChange): boolean =>
  change.op === 'create'
    ? tree.exists(changedPathOf(change))
    : !tree.exists(change.from) && (change.to === null || tree.exists(change.to));
