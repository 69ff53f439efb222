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

export const notForBranches = (name: string): RepairEntry => ({
  status: 'left',
  summary: update(name, []),
  reason: 'The ruleset of that name is not for branches. Rename it, or set `health.ruleset.name`.',
});
