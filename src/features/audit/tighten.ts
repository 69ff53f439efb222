import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../base/collections.js';
import type { ListedRepository } from '../../github/selection.js';
import type { Standard, Standards } from '../../policy/health-standards.js';
import { tightenSettings } from '../../policy/repository-settings.js';
import type { LabelPolicy, RulesetPolicy, Tier } from '../../policy/sections/health.js';
import type { RepairPolicy } from '../../policy/sections/repair.js';
import { mergeRuleset } from './repair/rulesets/merge.js';

// A repository's admins may be able to set, change and unset a property. So what such a property chooses is only ever
// added to the standard that the repository has without it. A key that is not named here cannot be changed that way.

export interface AppliedStandard {
  standard: Standard;
  /** The conditions, as `NAME=VALUE`, that it meets only as long as its admins leave them. */
  tightenedBy: string[];
}

export function standardOf(listed: ListedRepository, detected: Tier, standards: Standards): AppliedStandard {
  const chosen = standards.chosenBy(listed, detected);
  return {
    standard: chosen.map(({ standard }) => standard).reduce(tighten, standards.for(listed, detected)),
    tightenedBy: unique(chosen.flatMap(({ conditions }) => conditions)),
  };
}

function tighten(floor: Standard, wanted: Standard): Standard {
  const tier = wanted.tier > floor.tier ? wanted.tier : floor.tier;
  const repair = moreRepairs(floor.repair ?? {}, wanted.repair ?? {});
  // A higher tier must not be a way to commits without review, or to longer waits.
  const isDirect = [floor, wanted].every((each) => each.repair?.direct?.some((direct) => direct === each.tier));
  return {
    ...floor,
    floor: floor.floor ?? floor,
    tier,
    tiers: { ...floor.tiers, [tier]: shorterWaits(floor.tiers[floor.tier], wanted.tiers[wanted.tier]) },
    ruleLayers: [...floor.ruleLayers, ...wanted.ruleLayers],
    labels: moreLabels(floor.labels, wanted.labels),
    ruleset: stricterRuleset(floor.ruleset, wanted.ruleset),
    rulesets: moreRulesets(floor, wanted.rulesets),
    settings: tightenSettings(floor.settings, wanted.settings),
    repair: { ...repair, direct: isDirect ? repair.direct : [] },
  };
}

const stricterRuleset = (floor: RulesetPolicy, wanted: RulesetPolicy | undefined): RulesetPolicy =>
  wanted?.target !== floor.target || isDeepStrictEqual(floor, wanted)
    ? floor
    : mergeRuleset(floor, wanted, false).ruleset;

function moreRulesets({ ruleset, rulesets }: Standard, wanted: RulesetPolicy[]): RulesetPolicy[] {
  const twinIn = (all: RulesetPolicy[], { name }: RulesetPolicy): RulesetPolicy | undefined =>
    all.find((each) => each.name === name);
  const added = wanted.filter((each) => !twinIn([ruleset, ...rulesets], each));
  return [...rulesets.map((each) => stricterRuleset(each, twinIn(wanted, each))), ...added];
}

type Waits = Standard['tiers'][Tier];

function shorterWaits(floor: Waits, wanted: Waits): Waits {
  const shorter = (kind: keyof Waits['stale']): number => Math.min(floor.stale[kind], wanted.stale[kind]);
  const closing = [floor.suggestClosing, wanted.suggestClosing].filter((days) => days !== false);
  return {
    stale: { pullRequests: shorter('pullRequests'), issues: shorter('issues'), discussions: shorter('discussions') },
    suggestClosing: closing.length > 0 && Math.min(...closing),
  };
}

/** An alias would rename one of the floor's labels away. */
function moreLabels(floor: LabelPolicy[], wanted: LabelPolicy[]): LabelPolicy[] {
  const taken = new Set(floor.map(({ name }) => name.toLowerCase()));
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase());
  const added = wanted.filter(({ name }) => isFree(name));
  return [...floor, ...added.map((label) => ({ ...label, aliases: label.aliases?.filter(isFree) }))];
}

/** A repair can be turned on, and given what it lacks. Nothing is turned off, replaced, weakened or deleted. */
function moreRepairs(floor: RepairPolicy, wanted: RepairPolicy): RepairPolicy {
  const turnedOn = (['files', 'labels', 'rulesets', 'settings', 'issues'] as const).filter(
    (kind) => wanted[kind] === true && !floor[kind],
  );
  return {
    ...floor,
    ...Object.fromEntries(turnedOn.map((kind) => [kind, true])),
    fixes: moreFixes(floor.fixes, wanted.fixes),
    contact: floor.contact ?? wanted.contact,
    conductContact: floor.conductContact ?? floor.contact ?? wanted.conductContact,
    codeowners: floor.codeowners ?? wanted.codeowners,
    onboard: unique([...(floor.onboard ?? []), ...(wanted.onboard ?? [])]),
  };
}

function moreFixes(floor: RepairPolicy['fixes'], wanted: RepairPolicy['fixes']): RepairPolicy['fixes'] {
  if (!wanted || floor === true) return floor;
  return wanted === true || unique([...(Array.isArray(floor) ? floor : []), ...wanted]);
}
