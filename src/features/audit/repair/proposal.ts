import { isDeepStrictEqual } from 'node:util';
import { GovernanceError } from '../../../base/errors.js';
import type { FileChange } from '../../../changes/change.js';
import type { PlanContext, Proposal } from '../../../changes/delivery.js';
import type { FixPlan } from '../../fix/index.js';
import { bodyOf, type Contents, titleOf } from './description.js';
import { changesOf, type Draft, draftOf, type DraftTools } from './draft.js';
import { memoOf, planFixes, whyFixesAreLost, withoutPaths } from './fixes.js';
import { changeKey, type FixMemo, type History, historyOf, keysOf } from './history.js';
import type { RepairNeeds } from './needs.js';

/** The pull request must stay as it is. The message says why. */
export class LeftAlone extends Error {}

export interface Proposed {
  proposal: Proposal;
  contents: Contents;
  changes: FileChange[];
}

/** The pull request as it should be now. What was drafted from the audit stands, unless the base or the requests have changed since. */
export async function propose(
  tools: DraftTools,
  needs: RepairNeeds,
  audited: Draft,
  context: PlanContext,
): Promise<Proposed> {
  const { snapshot, base, baseCommit, heldBack, earlier } = context;
  const history = historyOf(earlier, needs.history);
  const isCurrent = baseCommit === needs.commit && isDeepStrictEqual(history, needs.history);
  const draft = isCurrent ? audited : await draftOf(tools, needs, history, base);
  refuseLoss(needs, draft, history, heldBack);
  const isShared = snapshot !== base;
  // A new request would propose all that is on the branch.
  if (isShared && earlier.open === undefined && (earlier.isLastDeclined || !draft.isConcerned))
    throw new LeftAlone(`Someone has committed to ${context.branch}, which has no open request. Delete it to go on.`);
  const fixes = withoutPaths(draft.fixes, (path) => heldBack.has(path));
  const planned = isShared ? await addedToTheirs(tools, needs, history, context) : await withKept(draft, context);
  const changes = planned.filter(({ path }) => !heldBack.has(path));
  const onBranch = (path: string): boolean =>
    changes.some((each) => each.path === path) || (isShared && snapshot.has(path));
  const files = isShared && earlier.open !== undefined ? history.files : draft.files.filter(onBranch);
  const contents = { files, oldCi: draft.oldCi, fixes };
  const title = titleOf(contents);
  const memo = memoFor(fixes, history, { deep: !isCurrent || needs.fixes?.isDeep, shared: isShared });
  const proposal = { title, body: bodyOf(contents, needs.listed), memo, commits: [{ message: title, changes }] };
  return { proposal, contents, changes };
}

/** On a branch with people's commits, the record changes only when a rule is added. */
function memoFor(fixes: FixPlan, history: History, how: Pick<FixMemo, 'deep' | 'shared'>): FixMemo | undefined {
  const isAsBefore = how.shared && fixes.repairs.every(({ rule }) => rule in history.fixes.rules);
  const memo = isAsBefore ? history.fixes : { ...memoOf(fixes), ...how };
  return memo.keys === '' ? undefined : memo;
}

/** No update may cost the request what it holds and the repository still needs. */
export function refuseLoss(
  needs: RepairNeeds,
  draft: Draft,
  history: History,
  heldBack: ReadonlySet<string> = new Set(),
): void {
  if (!needs.fixes && Object.keys(history.fixes.rules).length > 0)
    throw new LeftAlone('It holds fixes that this run could not plan again.');
  const reason = whyFixesAreLost(draft.fixes, history);
  if (reason !== undefined) throw new LeftAlone(`It would lose fixes that it holds. ${reason}`);
  const held = new Set(keysOf(history));
  const all: { path: string; rule?: string }[] = [...draft.files.map((path) => ({ path })), ...draft.fixes.repairs];
  if (all.some(({ path, rule }) => heldBack.has(path) && held.has(changeKey(path, rule)))) {
    throw new GovernanceError('The pull request changes workflows, which the token may not write.', {
      hint: 'Give it `workflows: write` and `contents: write`.',
    });
  }
}

async function withKept(draft: Draft, { proposed }: PlanContext): Promise<FileChange[]> {
  const { changes, outdated } = await proposed(draft.kept);
  if (outdated.length > 0)
    throw new LeftAlone(`It edits \`${outdated.join('`, `')}\`, which has changed since. Add \`files\` to \`only\`.`);
  return [...changesOf(draft), ...changes];
}

/** Once people have committed to the branch, only the fixes of new rules are added: what they undid must not come back. */
async function addedToTheirs(
  { planner }: DraftTools,
  { fixes, facts }: RepairNeeds,
  history: History,
  { snapshot }: PlanContext,
): Promise<FileChange[]> {
  const fresh = fixes?.asked.filter((rule) => !(rule in history.fixes.rules)) ?? [];
  if (!fixes || fresh.length === 0) return [];
  const plan = await planFixes(planner, { ...fixes.subject, facts, snapshot }, fresh, history);
  return withoutPaths(plan, (path) => history.files.includes(path)).changes;
}
