import { getOrCreate, isRecord, unique } from '../base/collections.js';
import { familyOf } from '../findings/finding.js';
import type { PolicyDocument, PolicyLayer, RuleEntry } from './document.js';
import { type DatedLevel, type Level, type Profile, stricter } from './levels.js';
import type { ConfigurableRule } from './rule-options.js';

export interface RuleSetting extends DatedLevel {
  options: Record<string, unknown>;
  /** The layer that locked the rule. */
  lockedBy?: PolicyLayer;
  /** The layers whose `ignore`, waivers and other sections reach the rule: all, or those up to its lock. */
  scope: Policy;
}

type Key = keyof PolicyDocument;
type Value<Name extends Key> = NonNullable<PolicyDocument[Name]>;
type Item<Name extends Key> = Value<Name> extends readonly (infer Each)[] ? Each : never;

/** Whether `selector`, a rule id or `family/*`, names `rule`. */
export const selects = (selector: string, rule: string): boolean =>
  selector === rule || selector === `${familyOf(rule)}/*`;

/** The layers of a policy, earliest first, and what they amount to. */
export class Policy {
  readonly #prefixes = new Map<number, Policy>();

  /** `now` decides which start dates have come. Where one of the `rivals` gives a rule a higher level, that holds. */
  constructor(
    readonly layers: readonly PolicyLayer[],
    readonly now = new Date(),
    private readonly rivals: readonly Policy[] = [],
  ) {}

  /** The rule ids and families that `rules` names. */
  get named(): string[] {
    const own = this.layers.flatMap(({ data }) => Object.keys(data.rules ?? {}));
    return unique([...own, ...this.rivals.flatMap(({ named }) => named)]);
  }

  get profile(): Profile {
    return this.last('profile')?.value ?? 'standard';
  }

  /** For a key that a later layer replaces. */
  last<Name extends Key>(key: Name): { value: Value<Name>; layer: PolicyLayer } | undefined {
    const layer = this.layers.findLast(({ data }) => data[key] !== undefined);
    const value = layer?.data[key];
    return layer && value !== undefined ? { value, layer } : undefined;
  }

  /** For a list that each layer adds to. `index` is the item's place in its own layer. */
  all<Name extends Key>(key: Name): { value: Item<Name>; layer: PolicyLayer; index: number }[] {
    return this.layers.flatMap((layer) =>
      ((layer.data[key] ?? []) as Item<Name>[]).map((value, index) => ({ value, layer, index })),
    );
  }

  /** For a map that later layers override key by key, at any depth. Lists are replaced. */
  merged<Name extends Key>(key: Name): Partial<Value<Name>> {
    return this.layers.reduce<unknown>((merged, { data }) => mergeSettings(merged, data[key]), {}) as Partial<
      Value<Name>
    >;
  }

  /** A later layer can raise a locked rule's level or bring its start date forward, and can do nothing else to it. */
  settingFor(rule: ConfigurableRule): RuleSetting {
    const wanted = this.requestedFor(rule);
    const lockedBy = this.lockOf(rule.id);
    if (!lockedBy) return { ...wanted, scope: this };
    const scope = this.#upTo(lockedBy);
    const locked = scope.requestedFor(rule);
    return { ...stricter(wanted, locked), options: locked.options, lockedBy, scope };
  }

  /** The first layer that locks the rule. */
  lockOf(rule: string): PolicyLayer | undefined {
    return this.layers.find(({ data }) => data.locked?.some((selector) => selects(selector, rule)));
  }

  /** Whether what `layer` says can lower or hide the rule. */
  reaches(layer: PolicyLayer, rule: string): boolean {
    const lock = this.lockOf(rule);
    return !lock || this.layers.indexOf(layer) <= this.layers.indexOf(lock);
  }

  /** What the layers ask for, if there were no locks. */
  requestedFor(rule: ConfigurableRule): DatedLevel & Pick<RuleSetting, 'options'> {
    const { id, levels, options = {} } = rule;
    const entries = this.layers.flatMap(({ data }) => [data.rules?.[`${familyOf(id)}/*`], data.rules?.[id]]);
    const defaults = Object.fromEntries(Object.entries(options).map(([name, option]) => [name, option.default]));
    const { level, from, ...chosen } = entries.reduce<Exclude<RuleEntry, Level>>((setting, entry) => {
      const later = typeof entry === 'string' ? { level: entry } : entry;
      // A start date belongs to the level that it stands beside.
      return { ...setting, ...(later?.level && { from: undefined }), ...later };
    }, defaults);
    // Giving options to a rule that the profile leaves off turns it on, as does locking a matter of taste.
    const isConfigured = entries.some((entry) => isRecord(entry));
    const isTaste = this.profile === 'standard' && (rule.taste ?? rule.surveyed);
    const isTurnedOn = isConfigured || (isTaste && this.lockOf(id) !== undefined);
    const turnedOn = isTaste ? 'info' : 'warning';
    const byProfile = levels[this.profile];
    const own: DatedLevel =
      from !== undefined && this.now < new Date(from)
        ? { level: 'warning', errorFrom: from }
        : { level: level ?? (byProfile === 'off' && isTurnedOn ? turnedOn : byProfile) };
    return {
      ...this.rivals.map((rival): DatedLevel => rival.requestedFor(rule)).reduce(stricter, own),
      options: chosen,
    };
  }

  /** Whether the rule reports matters of taste too: under `strict`, or once a layer names or locks it. */
  wantsTaste(rule: string): boolean {
    return this.profile === 'strict' || !!this.lockOf(rule) || this.named.some((selector) => selects(selector, rule));
  }

  #upTo(layer: PolicyLayer): Policy {
    const length = this.layers.indexOf(layer) + 1;
    return length === this.layers.length
      ? this
      : getOrCreate(this.#prefixes, length, () => new Policy(this.layers.slice(0, length), this.now));
  }
}

export function mergeSettings(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later ?? earlier;
  const overridden = Object.entries(later).map(([key, value]) => [
    key,
    mergeSettings(Object.hasOwn(earlier, key) ? earlier[key] : undefined, value),
  ]);
  return { ...earlier, ...Object.fromEntries(overridden) };
}
