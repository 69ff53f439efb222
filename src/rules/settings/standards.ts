import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GovernanceError, messageOf } from '../../base/errors.js';
import { repositoryMatcher } from '../../base/glob.js';
import type { RepositoryName } from '../../base/repository-name.js';
import type { PolicyDocument, PolicyLayer } from '../../policy/document.js';
import { parseLayer } from '../../policy/parse.js';
import { Policy } from '../../policy/policy.js';
import type { Tier } from '../../policy/sections/health.js';
import type { HealthSection, HealthSettings } from '../../policy/sections/health.js';
import type { RepairPolicy } from '../../policy/sections/repair.js';
import type { Standard, TierStandard } from './standard.js';

const tier = (pullRequests: number, issues: number, suggestClosing: number | false): TierStandard => ({
  stale: { pullRequests, issues, discussions: issues },
  suggestClosing,
});

const TIER_DEFAULTS = { 1: tier(7, 14, 30), 2: tier(14, 21, 60), 3: tier(21, 30, false), 4: tier(30, 30, false) };

const layerOf = (origin: string, data: PolicyDocument): PolicyLayer => ({
  origin,
  local: false,
  data,
  placeOf: () => ({ path: origin }),
});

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
  return new Policy(settings.map((health) => layerOf('', { health }))).merged('health');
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

/**
 * The policy that judges one repository: the suite's, then its tier's levels, then its own.
 * The standard comes first, where no lock can hide it, and replaces every other `health` section.
 */
export function policyWith(standard: Standard, suite: Policy, own: Policy): Policy {
  const layers = own.layers.map((layer): PolicyLayer => ({ ...layer, data: { ...layer.data, health: undefined } }));
  const ofTier = layerOf(`tier ${standard.tier}`, { rules: standard.tiers[standard.tier].rules });
  return new Policy([layerOf('health', { health: standard }), ...layers.toSpliced(suite.layers.length, 0, ofTier)]);
}
