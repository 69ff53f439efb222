import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDefined, unique } from '../base/collections.js';
import { GovernanceError, messageOf } from '../base/errors.js';
import { type Fact, known, unknown } from '../base/fact.js';
import { repositoryMatcher } from '../base/glob.js';
import type { RepositoryName } from '../base/repository-name.js';
import { meets, type TraitCondition, type Traits } from '../github/traits.js';
import type { RuleEntries } from './levels.js';
import { parseLayer } from './parse.js';
import { mergeSettings, Policy } from './policy.js';
import { declaredSettings, keysOf } from './repository-settings.js';
import { resolveRulesets } from './rulesets.js';
import type {
  HealthSection,
  HealthSettings,
  LabelPolicy,
  RepositoryEntry,
  RulesetPolicy,
  Tier,
  TierPolicy,
} from './sections/health.js';
import type { RepairPolicy } from './sections/repair.js';
import type { SettingKey } from './sections/settings.js';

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
export interface Standard extends Omit<HealthSettings, 'ruleset' | 'rulesets'> {
  tier: Tier;
  tiers: Record<Tier, TierStandard>;
  labels: LabelPolicy[];
  /** The baseline for default branches. */
  ruleset: RulesetPolicy;
  /** The others. */
  rulesets: RulesetPolicy[];
  /** Lists of layers for `rules`. The first decides; the others can only raise a level. */
  ruleLayers: RuleEntries[][];
  /** Where editable properties add to it, the standard without them. */
  floor?: Standard;
}

type Target = RepositoryName & { traits?: Traits };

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

  /** What the entries ask about a repository besides its name. */
  get conditions(): TraitCondition[] {
    return entriesOf(this.sections).map(conditionOf);
  }

  /** The settings that are declared for any repository. */
  get settingKeys(): SettingKey[] {
    const blocks = [...this.sections, ...entriesOf(this.sections)];
    return unique(blocks.flatMap(({ settings }) => keysOf(declaredSettings(settings))));
  }

  /** Why it cannot be told which entries are for a repository. It can then be neither judged nor repaired. */
  doubtAbout(target: Target): string | undefined {
    const answer = entriesOf(this.sections)
      .map((entry) => isFor(entry, target))
      .find((each) => !each.known);
    return answer && `The policy's \`health.repositories\` cannot be applied. ${answer.reason}`;
  }

  /** Without the entries that the repository's own admins can choose. */
  for(target: Target, detected: Tier): Standard {
    return this.#standard(this.#matching(target, false), detected);
  }

  /** For each entry that it meets by a property that its admins can edit, the standard with that entry too. */
  chosenBy(target: Target, detected: Tier): { conditions: string[]; standard: Standard }[] {
    const given = this.#matching(target, false);
    return this.#matching(target, true).map((entry) => ({
      conditions: editableIn(entry, target),
      standard: this.#standard([...given, entry], detected, this.#standard(given, detected).tier),
    }));
  }

  #matching(target: Target, isChosen: boolean): RepositoryEntry[] {
    return entriesOf(this.sections).filter((entry) => {
      const answer = isFor(entry, target);
      return answer.known && answer.value && editableIn(entry, target).length > 0 === isChosen;
    });
  }

  #standard(entries: readonly RepositoryEntry[], detected: Tier, lowest: Tier = 1): Standard {
    const settings = settingsWith([{ tier: detected }, ...this.sections], entries) as Standard;
    const tier = settings.tier < lowest ? lowest : settings.tier;
    const ordered = entriesOf(this.sections).filter((entry) => entries.includes(entry));
    const layers = [settings.tiers[tier], ...ordered].map(({ rules }) => rules).filter(isDefined);
    return { ...settings, ...resolveRulesets(settings.ruleset, settings.rulesets), tier, ruleLayers: [layers] };
  }

  toJSON(): unknown {
    return this.sections;
  }
}

const entriesOf = (sections: readonly HealthSection[]): RepositoryEntry[] =>
  sections.flatMap(({ repositories = [] }) => repositories);

const conditionOf = ({ properties = {}, teams = [] }: RepositoryEntry): Required<TraitCondition> => ({
  properties: Object.fromEntries(
    Object.entries(properties).map(([name, values]) => [name, [values].flat().map(String)]),
  ),
  teams: [teams].flat(),
});

const hasName = ({ match = '*' }: RepositoryEntry, name: RepositoryName): boolean =>
  repositoryMatcher([match].flat())(name);

const isFor = (entry: RepositoryEntry, target: Target): Fact<boolean> =>
  hasName(entry, target) ? meets(target.traits, conditionOf(entry)) : known(false);

/** An entry's conditions that the repository's admins may be able to change, as `NAME=VALUE`. */
const editableIn = (entry: RepositoryEntry, { traits }: Target): string[] =>
  Object.entries(conditionOf(entry).properties)
    .filter(([name]) => !traits?.fixed.has(name.toLowerCase()))
    .map(([name, values]) => `${name}=${values.join('|')}`);

function settingsWith(sections: readonly HealthSection[], entries: readonly RepositoryEntry[]): HealthSettings {
  const settings = sections.flatMap(({ repositories = [], ...common }): HealthSettings[] => [
    common,
    ...repositories.filter((entry) => entries.includes(entry)),
  ]);
  return settings.reduce<unknown>(mergeSettings, {}) as HealthSettings;
}

/** For a checkout, whose teams and properties are not known. It is unknown if they could decide one of `keys`. */
export function repairPolicyFor(
  { layers }: Policy,
  name: RepositoryName,
  keys: readonly (keyof RepairPolicy)[],
): Fact<RepairPolicy> {
  const sections = layers.flatMap(({ data }) => data.health ?? []);
  const entries = entriesOf(sections).filter(
    (entry) => hasName(entry, name) && keys.some((key) => entry.repair?.[key] !== undefined),
  );
  return entries.some(({ properties, teams }) => properties ?? teams)
    ? unknown(
        'The policy decides that by team or custom property, which only `governance health --mode remediate` reads.',
      )
    : known(settingsWith(sections, entries).repair ?? {});
}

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

/** The policy that judges one repository: the suite's, then the levels of its tier and its entries, then its own. */
export function policyWithTier({ tier, ruleLayers }: Standard, suite: Policy, own: Policy): Policy {
  const origin = `tier ${tier}`;
  const [layers = own.layers, ...rivals] = ruleLayers.map((list) =>
    own.layers.toSpliced(
      suite.layers.length,
      0,
      ...list.map((rules) => ({ origin, local: false, data: { rules }, placeOf: () => ({ path: origin }) })),
    ),
  );
  return new Policy(
    layers,
    own.now,
    rivals.map((each) => new Policy(each, own.now)),
  );
}
