import { unique } from '../../../base/collections.js';
import { valueOf } from '../../../base/fact.js';
import { digestOfChanges } from '../../../changes/branch/seal.js';
import type { Subject } from '../../../engine/evaluate.js';
import type { Rule } from '../../../engine/rule.js';
import type { Standard } from '../../../policy/health-standards.js';
import { STARTER_RULES } from '../../../rules/community/kinds.js';
import { fixableRules, type FixPlan, NOT_CHECKED, type RulePlanner } from '../../fix/index.js';
import type { JudgedRepository } from '../judge-repository.js';
import { changeKey, DECLINED, type FixMemo, type History } from './history.js';
import type { RepairEntry } from './journal.js';
import { pack, type Packed } from './packed.js';
import type { RepairScope } from './scope.js';

export interface FixNeeds {
  /** The rules that this run is to fix. The plan has those of the open pull request too. */
  asked: string[];
  plan: Packed<FixPlan>;
  isDeep: boolean;
  /** For planning again, if the repository changes before its turn. */
  subject: Omit<Subject, 'snapshot' | 'facts'>;
}

export const NO_FIXES: FixPlan = { changes: [], repairs: [], skipped: [], failed: [] };

/** The rules that `--only` or the policy asks to fix. Where `files` runs too, it decides on the community files. */
export function askedRules({ kinds, rules }: RepairScope, { repair, floor }: Standard, withFiles: boolean): Rule[] {
  // A list limits `--only`, so one that an editable property brings counts only where the floor has a limit too.
  const isUnlimited = kinds.length > 0 && floor !== undefined && floor.repair?.fixes === undefined;
  const fixes = isUnlimited || repair?.fixes;
  const isAsked = kinds.length > 0 ? kinds.includes('fixes') : fixes !== undefined;
  if (!isAsked || fixes === false || (Array.isArray(fixes) && fixes.length === 0)) return [];
  return fixableRules(Array.isArray(fixes) ? fixes : []).filter(
    ({ id }) => (rules?.includes(id) ?? true) && !(withFiles && STARTER_RULES.has(id)),
  );
}

/** Plans on the files that the audit read. Throws `UnknownFact` if the whole tree is needed and cannot be listed. */
export async function fixNeeds(
  { remote, subject }: JudgedRepository,
  asked: readonly string[],
  history: History,
  planner: RulePlanner,
): Promise<FixNeeds> {
  // Without the whole tree, the fixes of an earlier run with `--deep` would be lost.
  const tree = history.fixes.deep ? valueOf(await remote.whole()) : remote.snapshot;
  const judged = tree === subject.snapshot ? subject : { ...subject, snapshot: tree };
  const plan = await planFixes(planner, judged, [...asked, ...Object.keys(history.fixes.rules)], history);
  const { policy, marks, own, standard, now } = subject;
  return {
    asked: [...asked],
    plan: pack(plan),
    isDeep: remote.wholeTree === true || history.fixes.deep === true,
    subject: { policy, marks, own, standard, now },
  };
}

export async function planFixes(
  planner: RulePlanner,
  subject: Subject,
  ids: readonly string[],
  { declined }: History,
): Promise<FixPlan> {
  const refused = new Set<string>();
  const rules = fixableRules().filter(({ id }) => ids.includes(id));
  const plan = await planner(subject, rules, (rule, path) => {
    if (declined.has(changeKey(path, rule))) refused.add(rule);
    return declined.has(changeKey(path, rule));
  });
  return { ...plan, skipped: [...plan.skipped, ...[...refused].map((rule) => ({ rule, reason: DECLINED }))] };
}

export const withoutPaths = (plan: FixPlan, isLeftOut: (path: string) => boolean): FixPlan => ({
  ...plan,
  changes: plan.changes.filter(({ path }) => !isLeftOut(path)),
  repairs: plan.repairs.filter(({ path }) => !isLeftOut(path)),
});

export function memoOf({ repairs, changes }: FixPlan): FixMemo {
  const rules: FixMemo['rules'] = {};
  for (const { rule } of repairs) rules[rule] = (rules[rule] ?? 0) + 1;
  const keys = unique(repairs.map(({ rule, path }) => changeKey(path, rule))).join(' ');
  return { rules, keys, digest: digestOfChanges(changes) };
}

/** Why a rule now makes fewer repairs than the open pull request has of it, unless they are no longer needed. */
export function whyFixesAreLost(plan: FixPlan, { fixes }: History): string | undefined {
  const { rules } = memoOf(plan);
  const unchecked = plan.skipped.filter(({ reason }) => reason.startsWith(NOT_CHECKED));
  return [...plan.failed, ...unchecked].find(({ rule }) => (rules[rule] ?? 0) < (fixes.rules[rule] ?? 0))?.reason;
}

/** What the rules that were asked for leave undone. */
export const leftoversOf = ({ failed, skipped }: FixPlan, asked: readonly string[]): RepairEntry[] =>
  (['failed', 'left'] as const).flatMap((status) =>
    (status === 'failed' ? failed : skipped)
      .filter(({ rule }) => asked.includes(rule))
      .map(({ rule, reason }) => ({ status, summary: `Fix \`${rule}\``, reason })),
  );
