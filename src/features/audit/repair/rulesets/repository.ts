import { lazy } from '../../../../base/collections.js';
import { refusalOf } from '../../../../github/errors.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import type { AddRepairEntry } from '../journal.js';
import type { RepairNeeds } from '../needs.js';
import { demandsOf, type MergeEvidence, newlyDemanded, plainRules, type RulesetDemand, rulesOf } from './demands.js';
import { mergeRuleset } from './merge.js';
import { findOwn, type ListedRuleset, readRuleset, type RulesetStore, saveRuleset } from './store.js';
import * as say from './wording.js';

/** A repository that should have `declared`. */
export interface RulesetTarget {
  needs: RepairNeeds;
  declared: RulesetPolicy;
  evidence: MergeEvidence;
  /** Its policy sets a ruleset apart from the owner's. */
  isException: boolean;
}

export const canHave = ({ declared, needs: { listed } }: RulesetTarget): boolean =>
  declared.target !== 'push' || (listed.visibility !== 'public' && listed.inOrganization && !listed.fork);

/** True if GitHub took them all. One that it finds invalid does not hold up the others. */
export async function reconcileRulesets(
  { store, apply }: { store: RulesetStore; apply: boolean },
  targets: readonly RulesetTarget[],
  note: AddRepairEntry,
): Promise<boolean> {
  const list = lazy(() => store.list());
  let isWhole = true;
  for (const target of targets) {
    const { name } = target.declared;
    if (!canHave(target)) {
      note(say.noPushRules(name));
      continue;
    }
    const refusal = await refusalOf(reconcileRuleset({ store, all: await list(), apply }, target, note), 'invalid');
    if (refusal) note(say.refused(name, refusal.message));
    isWhole &&= !refusal;
  }
  return isWhole;
}

async function reconcileRuleset(
  { store, all, apply }: { store: RulesetStore; all: ListedRuleset[]; apply: boolean },
  { needs: { policy }, declared, evidence, isException }: RulesetTarget,
  note: AddRepairEntry,
): Promise<void> {
  const { name } = declared;
  const own = findOwn(store, all, name);
  if (!own && !isException && policy.rulesets !== 'repository' && all.some((each) => each.name === name)) {
    const reason = "It is the organization's, and changing that needs `organization administration: write`.";
    note({ status: 'left', summary: `Compare the ruleset \`${name}\``, reason });
    return;
  }
  const existing = own && (await readRuleset(store, own.id));
  if (existing && existing.target !== declared.target) {
    note(say.otherTarget(declared));
    return;
  }
  // A check that is already required stays required, even if no recent commit shows it.
  const present = demandsOf(existing?.rules ?? []).map((demand) => demand.name);
  const isDue = (demand: RulesetDemand): boolean => demand.isMetBy(evidence) || present.includes(demand.name);
  const demands = demandsOf(declared.rules);
  for (const demand of demands.filter((each) => !isDue(each))) note(say.putOff(demand, evidence));
  const wanted = { ...declared, rules: [...plainRules(declared.rules), ...rulesOf(demands.filter(isDue))] };

  const write = existing
    ? planUpdate(existing, wanted, { evidence, weaken: policy.weakenRulesets ?? false }, note)
    : wanted.rules.length > 0 && { ruleset: wanted, summary: say.creation(wanted) };
  if (!write) return;
  if (apply) await saveRuleset(store, own?.id, write.ruleset);
  note({ status: apply ? 'done' : 'planned', summary: write.summary });
}

function planUpdate(
  existing: RulesetPolicy,
  wanted: RulesetPolicy,
  { evidence, weaken }: { evidence: MergeEvidence; weaken: boolean },
  note: AddRepairEntry,
): { ruleset: RulesetPolicy; summary: string } | undefined {
  const { ruleset, changed, kept } = mergeRuleset(existing, wanted, weaken);
  if (kept.length > 0) note(say.notWeakened(wanted.name, kept));
  if (changed.length === 0) return undefined;
  const unmet = newlyDemanded(existing, ruleset).filter((demand) => !demand.isMetBy(evidence));
  if (unmet.length === 0) return { ruleset, summary: say.update(wanted.name, changed) };
  note(say.wouldBlock(wanted.name, changed, unmet));
  return undefined;
}
