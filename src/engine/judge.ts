import { unique } from '../base/collections.js';
import { listOf } from '../base/words.js';
import { compareFindings, familyOf, type Finding, type UnknownResult } from '../findings/finding.js';
import { asksLess, levelText } from '../policy/levels.js';
import { newlyOutOfSight } from '../project/lock-scope.js';
import { Project } from '../project/project.js';
import { evaluate, lockedProjectOf, type RuleOutcome, type Subject } from './evaluate.js';
import { judgeWaivers } from './policy-rules.js';
import type { Rule } from './rule.js';
import { applyInlineIgnores, applyWaivers, type WaiverUse } from './waivers.js';

export interface Judgement {
  outcomes: RuleOutcome[];
  /** Most severe first; `new` or `waived`. */
  findings: Finding[];
  unknown: UnknownResult[];
  waivers: WaiverUse[];
  /** About settings that a lock overruled. */
  notes: string[];
}

/** `check`, `hygiene` and `health` each run only some rules of these families. */
const SPLIT_FAMILIES = ['workflows', 'ownership'];

/**
 * Runs the rules and applies the policy's waivers and the repository's inline comments. A waiver of a whole family is
 * called unused only if all of it ran to the end; `leftOut` are the rules that this run had to do without.
 */
export async function judge(
  rules: readonly Rule[],
  subject: Subject,
  leftOut: readonly Rule[] = [],
): Promise<Judgement> {
  const { policy, snapshot, now } = subject;
  const outcomes = await evaluate(rules, subject);
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  const waivers = applyWaivers(findings, policy, now);
  await applyInlineIgnores(findings, policy, snapshot);
  const completed = outcomes.filter(({ unknown }) => unknown.length === 0).map(({ rule }) => rule.id);
  const unfinished = outcomes.filter(({ unknown }) => unknown.length > 0).map(({ rule }) => rule);
  const partial = [...SPLIT_FAMILIES, ...[...leftOut, ...unfinished].map(({ id }) => familyOf(id))].map(
    (family) => `${family}/*`,
  );
  const judged = waivers.filter(({ waiver, matches }) => matches > 0 || !partial.includes(waiver.rule));
  return {
    outcomes,
    findings: findings.concat(judgeWaivers(judged, policy, completed)).sort(compareFindings),
    unknown: outcomes.flatMap(({ rule, unknown }) => unique(unknown).map((reason) => ({ rule: rule.id, reason }))),
    waivers,
    notes: [
      ...outcomes.flatMap((outcome) => overruledSetting(outcome, subject) ?? []),
      ...(await outOfSightNotes(outcomes, subject)),
    ],
  };
}

/** A change may use the exemptions that its base has, but not in silence. */
async function outOfSightNotes(outcomes: readonly RuleOutcome[], subject: Subject): Promise<string[]> {
  const { change } = subject.facts;
  const scope = outcomes.find(({ setting }) => setting.lockedBy)?.setting.scope;
  if (!change || !scope) return [];
  const paths = newlyOutOfSight(await lockedProjectOf(subject, scope), new Project(change.start, subject.facts));
  const what = 'test data, examples, vendored or generated code, or renames them to another kind of file';
  return paths.length === 0
    ? []
    : [`Locked rules may pass over these files, as this change adds them to ${what}: ${listOf(paths, { limit: 20 })}.`];
}

function overruledSetting({ rule, setting }: RuleOutcome, { policy }: Subject): string | undefined {
  if (!setting.lockedBy) return undefined;
  const requested = policy.requestedFor(rule);
  const lock = `${setting.lockedBy.origin} locks \`${rule.id}\``;
  const declarations = policy.all('custom').filter(({ value }) => `custom/${value.id}` === rule.id);
  if (declarations.slice(1).some(({ layer }) => !policy.reaches(layer, rule.id)))
    return `${lock}, so its later declaration has no effect.`;
  if (asksLess(requested, setting))
    return `${lock}, so it stays at ${levelText(setting)} and is not ${levelText(requested)}.`;
  return JSON.stringify(requested.options) === JSON.stringify(setting.options)
    ? undefined
    : `${lock}, so later options have no effect.`;
}
