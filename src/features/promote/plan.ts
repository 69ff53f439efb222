import { isRecord } from '../../base/collections.js';
import { projectOf, type Subject } from '../../engine/evaluate.js';
import type { PolicyDocument } from '../../policy/document.js';
import { type PolicyLoader, policyPathIn } from '../../policy/load.js';
import { AREAS, rulesFor } from '../../rules/catalog.js';
import { subjectOf, type UnjudgedTree } from '../../rules/subject.js';
import { planTightening, type PolicyEdit, type Tightening } from '../learn/index.js';
import { requireUsefulPattern } from './complaint.js';
import type { GatheredBreaches } from './gather.js';
import { distinct, LEDGER_PATH, ledgerKey, planLedger, readLedger } from './ledger.js';
import type { Breach } from './promotion-ledger.schema.js';
import { DEFAULT_PROMOTION, isExcluded, type PromotionProgress, promotionProgressOf } from './standings.js';

export interface PromotionPlan extends Tightening {
  threshold: number;
  standings: PromotionProgress[];
  /** Some findings are not in the ledger yet, and their commits will soon be too old to be read. */
  isFading: boolean;
}

/** Adds what history shows to the ledger, and raises each rule that is due. */
export async function planPromotion(
  tree: UnjudgedTree,
  gathered: GatheredBreaches,
  { loader, threshold: chosen }: { loader: PolicyLoader; threshold: number | undefined },
): Promise<PromotionPlan> {
  const subject = await subjectOf(tree, loader);
  const { policy, snapshot } = subject;
  const threshold = chosen ?? policy.merged('promotion').threshold ?? DEFAULT_PROMOTION.threshold;
  const recorded = (await readLedger(snapshot)).map((breach) => numbered(breach, gathered));
  const breaches = distinct([...recorded, ...gathered.breaches.filter(({ rule }) => !isExcluded(rule, policy))]);
  const standings = promotionProgressOf(breaches, await rulesFor(AREAS, policy, projectOf(subject)), policy, threshold);
  const due = standings.filter((standing) => standing.due).map(({ rule }) => rule);
  // People edit the ledger too.
  for (const { due: isDue, declaration } of standings)
    if (isDue && declaration?.forbid) await requireUsefulPattern(declaration.forbid, { path: LEDGER_PATH });
  const tightening = await planTightening(tree, editsFor(standings, subject), { loader });
  const ledger = await planLedger(
    snapshot,
    breaches.map((breach) => (due.includes(breach.rule) ? { ...breach, spent: true } : breach)),
  );
  const isFading = standings.some((standing) =>
    standing.breaches.some((breach) => !recorded.includes(breach) && gathered.fading.has(breach.pullRequest ?? 0)),
  );
  return { ...tightening, changes: [...tightening.changes, ...ledger], threshold, standings, isFading };
}

function numbered(breach: Breach, { carriers }: GatheredBreaches): Breach {
  const pullRequest = carriers.get(ledgerKey(breach));
  return pullRequest === undefined ? breach : { ...breach, pullRequest, ref: undefined };
}

const ownLayerOf = ({ policy, snapshot }: Subject): PolicyDocument | undefined =>
  policy.layers.find(({ local, origin }) => local && origin === policyPathIn(snapshot))?.data;

function editsFor(standings: readonly PromotionProgress[], subject: Subject): PolicyEdit[] {
  let next = ownLayerOf(subject)?.custom?.length ?? 0;
  return standings
    .filter(({ due }) => due)
    .flatMap(({ rule, declaration }) => {
      if (!declaration) return raising(rule, subject);
      const added = { rule, keys: ['custom', next++], value: declaration };
      return subject.policy.named.includes('custom/*') ? [added, raising(rule, subject)] : added;
    });
}

/** Changes the level where the repository's own policy states it, and otherwise adds it under `rules`. */
function raising(rule: string, subject: Subject): PolicyEdit {
  const { policy } = subject;
  const own = ownLayerOf(subject);
  const edit = (...keys: PolicyEdit['keys']): PolicyEdit => ({ rule, keys, value: 'error' });
  if (isRecord(own?.rules?.[rule])) return edit('rules', rule, 'level');
  const index = own?.custom?.findIndex(({ id }) => `custom/${id}` === rule) ?? -1;
  const isOverridden = policy.layers.some(({ data }) => data.rules?.[rule] ?? data.rules?.['custom/*']);
  return index < 0 || isOverridden || policy.lockOf(rule) ? edit('rules', rule) : edit('custom', index, 'level');
}
