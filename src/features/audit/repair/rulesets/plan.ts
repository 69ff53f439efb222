import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../../../base/collections.js';
import type { Standard, Standards } from '../../../../policy/health-standards.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import { NOT_ADMIN, type RepairJournal } from '../journal.js';
import type { PlannedRepair, RepairTools } from '../kind.js';
import type { RepairNeeds } from '../needs.js';
import type { RepairFacts } from '../survey.js';
import type { Wave } from '../wave.js';
import { demandsOf, plainRules } from './demands.js';
import { branchesOf, declaredRulesets } from './needs.js';
import { partsOf, reconcileOrganization } from './organization.js';
import { canHave, reconcileRulesets, type RulesetTarget } from './repository.js';
import { deleteRulesets, organizationRulesets, repositoryRulesets } from './store.js';

const NOT_WHOLE = 'It may protect repositories that this run left out. Run it for the whole owner, without a limit.';

export interface RulesetRun extends RepairTools {
  standards: Standards;
  /** Whether the run has read all of an owner's repositories. */
  coversAllOf: (owner: string) => boolean;
  journal: RepairJournal;
}

/** Reconciles the organization's rulesets, and adds to each repository's repairs what is left to do there. */
export async function planRulesets(
  owner: string,
  owned: readonly (RepairNeeds & RepairFacts)[],
  run: RulesetRun & { wave: Wave },
): Promise<void> {
  const common = run.standards.for({ owner, repo: '' }, 3);
  const shared = declaredRulesets(common);
  const all = owned.flatMap((needs) => targetsOf(needs, shared));
  const covered = await coverFromAbove(owner, common, all, run);
  for (const [needs, targets] of groupBy(all, (target) => target.needs)) {
    // Of two with one name, the later holds the earlier.
    const latest = new Map(targets.map((target) => [target.declared.name, target]));
    const own = [...latest.values()].filter((target) => !covered.has(target));
    const mayDelete = targets.every((target) => covered.get(target) !== false);
    const globs = mayDelete ? (needs.policy.deleteRulesets ?? []) : [];
    if (own.length + globs.length > 0) needs.repairs.push(ownRepair(needs, own, globs));
  }
}

/** The targets for which a ruleset of the organization's stands in, each with whether that is as declared. */
async function coverFromAbove(
  login: string,
  common: Standard,
  all: readonly RulesetTarget[],
  run: RulesetRun & { wave: Wave },
): Promise<Map<RulesetTarget, boolean>> {
  const { journal, wave, apply } = run;
  const { weakenRulesets: weaken = false, deleteRulesets: globs = [] } = common.repair ?? {};
  const place = { target: login, kind: 'rulesets' } as const;
  const sharing = all.filter(
    (target) =>
      !target.isException &&
      canHave(target) &&
      target.needs.listed.inOrganization &&
      target.needs.policy.rulesets !== 'repository',
  );
  const covered = new Map<RulesetTarget, boolean>();
  for (const targets of groupBy(sharing, ({ declared }) => declared.name).values()) {
    let obstacle: string | undefined;
    const isInPlace = await journal.attempt(place, async (note) => {
      obstacle = await reconcileOrganization(
        run,
        { login, declared: targets[0].declared, weaken, targets, wave },
        note,
      );
    });
    if (obstacle === undefined) for (const target of targets) covered.set(target, isInPlace);
    else journal.notes.add(`Each repository of ${login} has a ruleset of its own, as ${obstacle}.`);
  }
  if (sharing.length > 0 && sharing.every((target) => covered.get(target))) {
    const spared = declaredRulesets(common).flatMap((each) => partsOf(each).map(({ name }) => name));
    const obstacle = run.coversAllOf(login) && wave.limit === undefined ? undefined : NOT_WHOLE;
    const store = organizationRulesets(run.client, login);
    await journal.attempt(place, (note) => deleteRulesets(store, { globs, spared, apply, obstacle }, note));
  }
  return covered;
}

function targetsOf(needs: RepairNeeds & RepairFacts, shared: readonly RulesetPolicy[]): RulesetTarget[] {
  const { rulesets, mergesLinearly } = needs;
  return (rulesets?.wanted ?? []).map(({ declared, checks }) => ({
    needs,
    declared,
    evidence: {
      checks,
      unseenChecks: rulesets?.unseenChecks,
      mergesLinearly: mergesLinearly && !rulesets?.endsLinearMerges,
    },
    isException: !shared.some((each) => isDeepStrictEqual(each, declared)),
  }));
}

/** An audit sees the rules of the default branch only. */
function lacksRule({ declared, evidence, needs }: RulesetTarget): boolean {
  if (!branchesOf(declared, needs.defaultBranch).includes(needs.defaultBranch)) return false;
  const { rules } = declared;
  const met = demandsOf(rules).flatMap((demand) => (demand.isMetBy(evidence) ? demand.rule : []));
  return [...plainRules(rules), ...met].some(({ type }) => !needs.rulesets?.rulesInForce.includes(type));
}

/** `own` are the rulesets for which none of the organization's stands in. */
function ownRepair({ listed, rulesets }: RepairNeeds, own: RulesetTarget[], globs: readonly string[]): PlannedRepair {
  const spared = rulesets?.spared ?? [];
  return {
    kind: 'rulesets',
    isSureToWrite: own.some(lacksRule),
    async carryOut({ client, apply }, note) {
      if ((listed.viewerPermission ?? 'ADMIN') !== 'ADMIN') {
        note({ status: 'left', summary: 'Reconcile the ruleset', reason: NOT_ADMIN });
        return;
      }
      const store = repositoryRulesets(client, listed);
      // Last, so that a failure leaves the repository with its old protection.
      if (await reconcileRulesets({ store, apply }, own, note))
        await deleteRulesets(store, { globs, spared, apply }, note);
    },
  };
}
