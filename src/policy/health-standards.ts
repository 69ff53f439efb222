import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GovernanceError, messageOf } from '../base/errors.js';
import { repositoryMatcher } from '../base/glob.js';
import type { RepositoryName } from '../base/repository-name.js';
import { parseLayer } from './parse.js';
import { mergeSettings, Policy } from './policy.js';
import type { HealthSection, HealthSettings, LabelPolicy, RulesetPolicy, Tier, TierPolicy } from './sections/health.js';
import type { RepairPolicy } from './sections/repair.js';

const tier = (pullRequests: number, issues: number, suggestClosing: number | false): TierStandard => ({
  stale: { pullRequests, issues, discussions: issues },
  suggestClosing,
});

const TIER_DEFAULTS = { 1: tier(7, 14, 30), 2: tier(14, 21, 60), 3: tier(21, 30, false), 4: tier(30, 30, false) };

interface TierStandard extends TierPolicy {
  stale: Required<NonNullable<TierPolicy['stale']>>;
  suggestClosing: number | false;
}

/** What the auditor expects of one repository, with nothing left to look up. */
export interface Standard extends HealthSettings {
  tier: Tier;
  tiers: Record<Tier, TierStandard>;
  labels: LabelPolicy[];
  ruleset: RulesetPolicy;
}

/** The `health` sections of the auditor's policy, over the shipped labels and ruleset. */
export class Standards {
  /** Whether a repository is the one that holds the suite. */
  readonly isSuite: (name: RepositoryName) => boolean;

  private constructor(private readonly sections: HealthSection[]) {
    this.isSuite = repositoryMatcher([sections.findLast(({ suite }) => suite)?.suite ?? '*/governance']);
  }

  static async of(auditor: Policy, suiteRoot: string): Promise<Standards> {
    const shipped = [await readShipped('labels', suiteRoot), await readShipped('ruleset', suiteRoot)];
    return new Standards([
      { tiers: TIER_DEFAULTS },
      ...shipped,
      ...auditor.layers.flatMap(({ data }) => data.health ?? []),
    ]);
  }

  for(name: RepositoryName, detected: Tier): Standard {
    return settingsFor([{ tier: detected }, ...this.sections], name) as Standard;
  }

  toJSON(): unknown {
    return this.sections;
  }
}

function settingsFor(sections: readonly HealthSection[], name: RepositoryName): HealthSettings {
  const settings = sections.flatMap(({ repositories = [], ...common }): HealthSettings[] => [
    common,
    ...repositories.filter(({ match }) => repositoryMatcher([match].flat())(name)),
  ]);
  return settings.reduce<unknown>(mergeSettings, {}) as HealthSettings;
}

/** `policy` is that of the repository that runs the job. */
export const repairPolicyFor = ({ layers }: Policy, name: RepositoryName): RepairPolicy =>
  settingsFor(
    layers.flatMap(({ data }) => data.health ?? []),
    name,
  ).repair ?? {};

/** An organization may edit these files in its copy, so they are held to the policy's schema. */
async function readShipped(key: 'labels' | 'ruleset', suiteRoot: string): Promise<HealthSection> {
  const path = `action-templates/${key}.json`;
  let text: string;
  try {
    text = readFileSync(join(suiteRoot, path), 'utf8');
    JSON.parse(text);
  } catch (error) {
    throw new GovernanceError(`The suite's ${path} cannot be read: ${messageOf(error)}`, {
      hint: 'Restore it from git.',
    });
  }
  return (await parseLayer(`{"health": {"${key}": ${text.trim()}}}`, `governance:${path}`, false)).data.health ?? {};
}

/** The policy that judges one repository: the suite's, then its tier's levels, then its own. */
export function policyWithTier({ tier, tiers }: Standard, suite: Policy, own: Policy): Policy {
  const origin = `tier ${tier}`;
  const ofTier = { origin, local: false, data: { rules: tiers[tier].rules }, placeOf: () => ({ path: origin }) };
  return new Policy(own.layers.toSpliced(suite.layers.length, 0, ofTier));
}
