import { isDeepStrictEqual } from 'node:util';
import type { Standards } from '../../../../policy/health-standards.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import type { RepairJournal } from '../journal.js';
import type { PlannedRepair, RepairTools } from '../kind.js';
import type { RepairNeeds } from '../needs.js';
import type { RepairFacts } from '../survey.js';
import { demandsOf, plainRules } from './demands.js';
import { reconcileOrganization } from './organization.js';
import { reconcileRuleset, type RulesetTarget } from './repository.js';
import { deleteRulesets, repositoryRulesets } from './store.js';

const NOT_WHOLE = 'It may protect repositories that this run left out. Run it for the whole owner.';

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
  run: RulesetRun,
): Promise<void> {
  const { journal } = run;
  const common = run.standards.for({ owner, repo: '' }, 3);
  const all = owned.flatMap((needs) => targetOf(needs, common.ruleset) ?? []);
  const targets = all.filter(
    ({ isException, needs }) => !isException && needs.listed.inOrganization && needs.policy.rulesets !== 'repository',
  );
  const organization = {
    login: owner,
    declared: forBranches(common.ruleset),
    weaken: common.repair?.weakenRulesets ?? false,
    deletion: { globs: common.repair?.deleteRulesets ?? [], obstacle: run.coversAllOf(owner) ? undefined : NOT_WHOLE },
    targets,
  };
  const covered = new Set(targets);
  const isInPlace =
    targets.length > 0 &&
    (await journal.attempt({ target: owner, kind: 'rulesets' }, async (note) => {
      const obstacle = await reconcileOrganization(run, organization, note);
      if (obstacle === undefined) return;
      covered.clear();
      journal.notes.add(`Each repository of ${owner} has a ruleset of its own, as ${obstacle}.`);
    }));
  for (const target of all) {
    const { repairs, policy } = target.needs;
    if (!covered.has(target)) repairs.push(ownRepair(target, true));
    else if (isInPlace && policy.deleteRulesets?.length) repairs.push(ownRepair(target, false));
  }
}

/** Which repositories a ruleset is for is decided by the run, never by its `conditions`. */
const forBranches = (ruleset: RulesetPolicy): RulesetPolicy => ({
  ...ruleset,
  conditions: { ref_name: { include: [], exclude: [], ...(ruleset.conditions.ref_name as object | undefined) } },
});

function targetOf(needs: RepairNeeds & RepairFacts, common: RulesetPolicy): RulesetTarget | undefined {
  const { ruleset, mergesLinearly } = needs;
  if (!ruleset) return undefined;
  const { declared, checks, unseenChecks } = ruleset;
  return {
    needs,
    declared: forBranches(declared),
    evidence: { checks, unseenChecks, mergesLinearly },
    isException: !isDeepStrictEqual(declared, common),
  };
}

function lacksRule({ declared: { rules }, evidence, needs }: RulesetTarget): boolean {
  const met = demandsOf(rules).flatMap((demand) => (demand.isMetBy(evidence) ? demand.rule : []));
  return [...plainRules(rules), ...met].some(({ type }) => !needs.ruleset?.rulesInForce.includes(type));
}

/** Without `hasOwn`, the organization's rulesets stand in for the repository's, and only deletions are left. */
function ownRepair(target: RulesetTarget, hasOwn: boolean): PlannedRepair {
  const { listed, policy } = target.needs;
  return {
    kind: 'rulesets',
    isSureToWrite: hasOwn && lacksRule(target),
    async carryOut(tools, note) {
      if ((listed.viewerPermission ?? 'ADMIN') !== 'ADMIN') {
        note({ status: 'left', summary: 'Reconcile the ruleset', reason: "The token's user is not an admin there." });
        return;
      }
      if (hasOwn) await reconcileRuleset(tools, target, note);
      // Last, so that a failure leaves the branch with its old protection.
      const deletion = { globs: policy.deleteRulesets ?? [], spared: [target.declared.name], apply: tools.apply };
      await deleteRulesets(repositoryRulesets(tools.client, listed), deletion, note);
    },
  };
}
