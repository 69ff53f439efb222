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
import { complaintIn, complaintOf, isCustomId } from './complaint.js';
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

type Note = Pick<Breach, 'rule' | 'pullRequest' | 'note' | 'pattern' | 'files'>;

/** Without a number, the note is of the checkout's own pull request. */
export async function runRecord(
  checkout: Checkout,
  host: Host,
  given: Note,
  options: EditOptions,
): Promise<EditRun<RecordedBreach>> {
  // A complaint may be named without its family.
  const asCustom = `custom/${given.rule}`;
  const isComplaint =
    !given.rule.includes('/') &&
    (given.pattern !== undefined || (await readLedger(checkout.snapshot)).some((each) => each.rule === asCustom));
  const rule = isComplaint ? asCustom : given.rule;
  const note = { ...given, rule };
  const { pullRequest } = note;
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
  { rule, note, pattern, files, ...change }: Note & Pick<Breach, 'ref'>,
): Promise<RecordedBreach> {
  const subject = await subjectOf(tree, loader);
  const { snapshot, policy } = subject;
  const rules = await rulesFor(AREAS, policy, projectOf(subject));
  const recorded = await readLedger(snapshot);
  const isOpen = (breach: Breach): boolean => breach.rule === rule && !breach.spent;
  const isNew = !rules.some(({ id }) => id === rule);
  const earlier = isNew ? complaintIn(recorded.filter(isOpen)) : undefined;
  if (pattern !== undefined || files?.length) requireComplaint(rule, isNew, pattern);
  const complaint =
    pattern === undefined
      ? earlier
      : await complaintOf(projectOf(subject), pattern, files?.length ? files : earlier?.files);
  if (!complaint) requirePromotable(rule, rules, policy);
  if (isExcluded(rule, policy))
    throw new GovernanceError(`The policy keeps ${rule} advisory.`, {
      hint: 'Take it out of `promotion.exclude` first.',
    });
  const entry: Breach = { rule, ...change, source: 'review', note: note?.trim() || undefined, ...complaint };
  // A new pattern corrects the earlier one.
  const breaches = distinct([...recorded.map((each) => (isOpen(each) ? { ...each, ...complaint } : each)), entry]);
  const { threshold = DEFAULT_PROMOTION.threshold } = policy.merged('promotion');
  const standing = promotionProgressOf(breaches, rules, policy, threshold).find((each) => each.rule === rule);
  const changes = await planLedger(snapshot, breaches);
  return { entry, added: breaches.includes(entry), count: standing?.breaches.length ?? 0, threshold, changes };
}

function requireComplaint(id: string, isNew: boolean, pattern: string | undefined): void {
  if (!isNew)
    throw new GovernanceError(`${id} is a rule already, and takes no pattern or files here.`, {
      hint: 'Record it without them, or give the complaint another name.',
    });
  if (pattern === undefined)
    throw new GovernanceError('The files of a complaint go with its pattern.', { hint: 'Give --pattern too.' });
  if (!isCustomId(id))
    throw new GovernanceError(`"${id}" cannot be the name of a custom rule.`, {
      hint: 'Use letters, digits and dashes, as in custom/no-console.',
    });
}

function requirePromotable(id: string, rules: readonly Rule[], policy: Policy): void {
  const rule = rules.find((each) => each.id === id);
  if (!rule) {
    const { message, hint = '' } = unknownRule(id, rules);
    throw new GovernanceError(message, { hint: `${hint} If no rule covers the complaint, give its --pattern.`.trim() });
  }
  const { level, errorFrom } = policy.settingFor(rule);
  if (errorFrom !== undefined)
    throw new GovernanceError(`${id} becomes an error on ${errorFrom}, and needs no promotion.`, {
      hint: 'To have that sooner, change its `from` in the policy.',
    });
  if (!isCounted(rule, policy)) {
    throw new GovernanceError(`${id} is ${level === 'off' ? 'off' : 'an error already'}, so it cannot be promoted.`, {
      hint: 'Only a rule at info or warning is counted. Set its level under `rules:` in the policy.',
    });
  }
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
