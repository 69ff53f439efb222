import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import type { FileChange } from '../../changes/change.js';
import { type EditOptions, type EditRun, type PlannedEdit, writeOrPropose } from '../../changes/write-or-propose.js';
import { unknownRule } from '../../engine/codes.js';
import { projectOf } from '../../engine/evaluate.js';
import type { Rule } from '../../engine/rule.js';
import type { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import * as md from '../../report/markdown.js';
import { AREAS, rulesFor } from '../../rules/catalog.js';
import { subjectOf, type UnjudgedTree } from '../../rules/subject.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { pullRequestIn } from './history.js';
import { changeOf, distinct, planLedger, readLedger } from './ledger.js';
import type { Breach } from './promotion-ledger.schema.js';
import { DEFAULT_PROMOTION, isCounted, isExcluded, promotionProgressOf } from './standings.js';

export interface RecordedBreach {
  entry: Breach;
  /** False if the ledger had this rule and pull request already. */
  added: boolean;
  count: number;
  threshold: number;
  changes: FileChange[];
}

type Note = Pick<Breach, 'rule' | 'pullRequest' | 'note'>;

/** Without a number, the note is of the checkout's own pull request. */
export async function runRecord(
  checkout: Checkout,
  host: Host,
  note: Note,
  options: EditOptions,
): Promise<EditRun<RecordedBreach>> {
  const { rule, pullRequest } = note;
  const breach = pullRequest === undefined ? { ...note, ...(await currentChange(checkout, host)) } : note;
  const plan = async (tree: UnjudgedTree, loader: PolicyLoader): Promise<RecordedBreach & PlannedEdit> => {
    const recorded = await planRecord(tree, loader, breach);
    const { entry, count, threshold } = recorded;
    return {
      ...recorded,
      title: `chore: record that pull request ${entry.pullRequest ?? changeOf(entry)} broke ${rule}`,
      body: md.blocks(
        `With ${changeOf(entry)}, ${md.code(rule)} stands at ${count} of ${threshold}.`,
        md.prose(note.note ?? ''),
      ),
    };
  };
  // Each note has its own branch, so that the next does not replace one that is still open.
  const purpose = `record-${breach.pullRequest ?? 'branch'}-${rule.replace(/\W+/g, '-')}`;
  return writeOrPropose(checkout, host, { purpose, plan }, options);
}

/** Plans a note in the ledger that a pull request broke a rule. It never changes the policy. */
export async function planRecord(
  tree: UnjudgedTree,
  loader: PolicyLoader,
  { rule, note, ...change }: Pick<Breach, 'rule' | 'pullRequest' | 'ref' | 'note'>,
): Promise<RecordedBreach> {
  const subject = await subjectOf(tree, loader);
  const { snapshot, policy } = subject;
  const rules = await rulesFor(AREAS, policy, projectOf(subject));
  requirePromotable(rule, rules, policy);
  const entry: Breach = { rule, ...change, source: 'review', note: note?.trim() || undefined };
  const breaches = distinct([...(await readLedger(snapshot)), entry]);
  const { threshold = DEFAULT_PROMOTION.threshold } = policy.merged('promotion');
  const standing = promotionProgressOf(breaches, rules, policy, threshold).find((each) => each.rule === rule);
  const changes = await planLedger(snapshot, breaches);
  return { entry, added: breaches.includes(entry), count: standing?.breaches.length ?? 0, threshold, changes };
}

function requirePromotable(id: string, rules: readonly Rule[], policy: Policy): void {
  const rule = rules.find((each) => each.id === id);
  if (!rule) throw unknownRule(id, rules);
  const { level } = policy.settingFor(rule);
  if (!isCounted(rule, policy)) {
    throw new GovernanceError(`${id} is ${level === 'off' ? 'off' : 'an error already'}, so it cannot be promoted.`, {
      hint: 'Only a rule at info or warning is counted. Set its level under `rules:` in the policy.',
    });
  }
  if (isExcluded(id, policy))
    throw new GovernanceError(`The policy keeps ${id} advisory.`, {
      hint: 'Take it out of `promotion.exclude` first.',
    });
}

/** The pull request of the workflow run; else the topic branch; else what was last merged. */
async function currentChange({ git, facts }: Checkout, { env }: Host): Promise<Pick<Breach, 'pullRequest' | 'ref'>> {
  const running = /^refs\/pull\/(\d+)\//.exec(env.GITHUB_REF ?? '')?.[1];
  if (running !== undefined) return { pullRequest: Number(running) };
  const branch = await git?.optionalText(['symbolic-ref', '--quiet', '--short', 'HEAD']);
  if (
    branch !== undefined &&
    ![facts.defaultBranch.known && facts.defaultBranch.value, 'main', 'master'].includes(branch)
  )
    return { ref: branch };
  const [commit, subject = ''] =
    (await git?.optionalText(['log', '-1', '--no-show-signature', '--format=%H%n%s']))?.split('\n') ?? [];
  if (commit === undefined)
    throw new GovernanceError('There is no commit to tell the pull request by.', {
      hint: 'Give its number with --pr.',
    });
  const pullRequest = pullRequestIn(subject);
  return pullRequest === undefined ? { ref: commit.slice(0, 12) } : { pullRequest };
}
