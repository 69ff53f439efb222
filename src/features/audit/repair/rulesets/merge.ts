import { isDeepStrictEqual } from 'node:util';
import { isRecord, unique } from '../../../../base/collections.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';

const ENFORCEMENTS = ['disabled', 'evaluate', 'active'];

export interface MergedRuleset {
  ruleset: RulesetPolicy;
  /** The keys that this changes. */
  changed: string[];
  /** The declared keys that stay as they are, because the declared value may ask for less. */
  kept: string[];
}

export interface ConditionPatterns {
  include?: string[];
  exclude?: string[];
}

export const patternsOf = ({ conditions }: RulesetPolicy, key: string): ConditionPatterns | undefined =>
  isRecord(conditions[key]) ? conditions[key] : undefined;

/** Whether `actual` has all that is declared. GitHub adds keys of its own, and may reorder lists. */
export function hasDeclared(declared: unknown, actual: unknown): boolean {
  if (Array.isArray(declared)) {
    return (
      Array.isArray(actual) &&
      actual.length === declared.length &&
      declared.every((item) => actual.some((other) => hasDeclared(item, other)))
    );
  }
  if (!isRecord(declared)) return declared === actual;
  return isRecord(actual) && Object.entries(declared).every(([key, value]) => hasDeclared(value, actual[key]));
}

/** `existing` with what `wanted` declares. Unless `weaken` is set, it asks for no less than it did. */
export function mergeRuleset(existing: RulesetPolicy, wanted: RulesetPolicy, weaken: boolean): MergedRuleset {
  const changed: string[] = [];
  const kept: string[] = [];
  const settle = <Value>(key: string, now: Value, declared: Value, strongest: Value): Value => {
    if (hasDeclared(declared, now)) return now;
    const next = weaken ? declared : strongest;
    if (!hasDeclared(declared, next)) kept.push(key);
    if (!isDeepStrictEqual(next, now)) changed.push(key);
    return next;
  };
  const rank = ({ enforcement }: RulesetPolicy): number => ENFORCEMENTS.indexOf(enforcement);
  const strictest = rank(wanted) > rank(existing) ? wanted : existing;
  const enforcement = settle('enforcement', existing.enforcement, wanted.enforcement, strictest.enforcement);

  const [refs = {}, declaredRefs = {}] = [existing, wanted].map((each) => patternsOf(each, 'ref_name'));
  const { include = [], exclude = [] } = refs;
  const ref_name = settle('ref_name', refs, declaredRefs, {
    include: unique([...include, ...(declaredRefs.include ?? [])]),
    exclude: exclude.filter((pattern) => declaredRefs.exclude?.includes(pattern) ?? true),
  });

  const { bypass_actors: actors = [] } = existing;
  const declaredActors = wanted.bypass_actors?.map(comparableActor);
  const stays = (actor: unknown): boolean => declaredActors?.some((each) => hasDeclared(each, actor)) ?? true;
  const bypass_actors = declaredActors
    ? settle('bypass_actors', actors, declaredActors, actors.filter(stays))
    : existing.bypass_actors;

  const rules = existing.rules.flatMap((rule): RulesetRule[] => {
    const declared = wanted.rules.find(({ type }) => type === rule.type);
    if (!declared && weaken) changed.push(`no ${rule.type}`);
    if (!declared?.parameters) return declared || !weaken ? [rule] : [];
    const settled = Object.entries(declared.parameters).map(([key, value]): [string, unknown] => {
      const now = rule.parameters?.[key];
      return [key, settle(key, now, value, stronger(key, now, value))];
    });
    return [{ type: rule.type, parameters: { ...rule.parameters, ...Object.fromEntries(settled) } }];
  });
  const added = wanted.rules.filter(({ type }) => !existing.rules.some((rule) => rule.type === type));
  const conditions = existing.target === 'push' ? existing.conditions : { ...existing.conditions, ref_name };
  return {
    ruleset: { ...existing, enforcement, conditions, bypass_actors, rules: [...rules, ...added] },
    changed: [...changed, ...added.map(({ type }) => type)],
    kept,
  };
}

/** GitHub ignores the id of this one kind of actor, and answers with any. */
function comparableActor(actor: Record<string, unknown>): Record<string, unknown> {
  const isIgnored = (key: string): boolean => key === 'actor_id' && actor.actor_type === 'OrganizationAdmin';
  return Object.fromEntries(Object.entries(actor).filter(([key]) => !isIgnored(key)));
}

export type RulesetRule = RulesetPolicy['rules'][number];

/** The parameters that list things to wait for, each with the key that names an item. */
export const NAMED_BY: Record<string, string> = { required_status_checks: 'context', code_scanning_tools: 'tool' };

/** From the value that asks least to the one that asks most. */
const SCALES: Record<string, unknown[]> = {
  alerts_threshold: ['none', 'errors', 'errors_and_warnings', 'all'],
  security_alerts_threshold: ['none', 'critical', 'high_or_higher', 'medium_or_higher', 'all'],
  do_not_enforce_on_create: [true, false],
  update_allows_fetch_and_merge: [true, false],
};

export const itemsOf = (list: unknown): Record<string, unknown>[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/** The value of a parameter that asks for all that both do. Where that cannot be told, it is the present one. */
function stronger(key: string, now: unknown, declared: unknown): unknown {
  const scale = SCALES[key] ?? (/^(require|dismiss|strict)/.test(key) ? [false, true] : []);
  if (now === undefined || now === null) return declared === true && scale[0] === true ? now : declared;
  if (scale.includes(now) && scale.includes(declared))
    return scale.indexOf(declared) > scale.indexOf(now) ? declared : now;
  if (key === 'required_approving_review_count') return Math.max(Number(now), Number(declared));
  if (key === 'max_file_size' || key === 'max_file_path_length') return Math.min(Number(now), Number(declared));
  if (key.startsWith('restricted_')) return unique([now, declared].flat());
  if (key === 'allowed_merge_methods' && Array.isArray(now) && Array.isArray(declared)) {
    const common = now.filter((method) => declared.includes(method));
    return common.length > 0 ? common : now;
  }
  const name = NAMED_BY[key];
  return name === undefined ? now : joinItems(itemsOf(now), itemsOf(declared), name);
}

function joinItems(now: Record<string, unknown>[], declared: Record<string, unknown>[], name: string): unknown[] {
  const raised = now.map((item) => {
    const twin = Object.entries(declared.find((other) => other[name] === item[name]) ?? {});
    return { ...item, ...Object.fromEntries(twin.map(([key, value]) => [key, stronger(key, item[key], value)])) };
  });
  return [...raised, ...declared.filter((item) => !now.some((other) => other[name] === item[name]))];
}
