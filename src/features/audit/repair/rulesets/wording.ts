import { listOfNames } from '../../../../base/words.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import type { RepairEntry } from '../journal.js';
import { demandsOf, type MergeEvidence, plainRules, type RulesetDemand } from './demands.js';

export const creation = ({ name, rules }: RulesetPolicy): string =>
  `Create the ruleset \`${name}\` with ${listOfNames([...plainRules(rules).map(({ type }) => type), ...demandsOf(rules).map((demand) => demand.name)])}`;

export const update = (name: string, changed: readonly string[]): string =>
  `Update the ruleset \`${name}\`${changed.length > 0 ? ` to ${listOfNames(changed)} as declared` : ''}`;

export const putOff = ({ name, unmet }: RulesetDemand, evidence: MergeEvidence): RepairEntry => ({
  status: 'left',
  summary: `Require \`${name}\``,
  reason: unmet(evidence),
});

export const notWeakened = (name: string, kept: readonly string[]): RepairEntry => ({
  status: 'left',
  summary: update(name, kept),
  reason: 'That may ask for less than it does now. `health.repair.weakenRulesets` allows it.',
});

export const wouldBlock = (
  name: string,
  changed: readonly string[],
  demands: readonly RulesetDemand[],
): RepairEntry => ({
  status: 'left',
  summary: update(name, changed),
  reason: `That would enforce ${listOfNames(demands.map((demand) => demand.name))} where it is not seen to be met.`,
});

const TARGETS = { branch: 'branches', tag: 'tags', push: 'pushes' };

export const otherTarget = ({ name, target }: RulesetPolicy): RepairEntry => ({
  status: 'left',
  summary: update(name, []),
  reason: `The ruleset of that name is not for ${TARGETS[target]}. Rename it, or give the declared one another name.`,
});

export const noPushRules = (name: string): RepairEntry => ({
  status: 'left',
  summary: `Create the ruleset \`${name}\``,
  reason: "GitHub has push rulesets only for an organization's private and internal repositories that are not forks.",
});

export const refused = (name: string, reason: string): RepairEntry => ({
  status: 'failed',
  summary: `Reconcile the ruleset \`${name}\``,
  reason,
});

export const beyondLimit = (summary: string, isWhole: boolean): RepairEntry => ({
  status: 'left',
  summary,
  reason: isWhole
    ? 'That changes every repository that it lists at once. Run it without a limit.'
    : 'The limit leaves them for a later run.',
});
