import { isDeepStrictEqual } from 'node:util';
import { isRecord, unique } from '../../../../base/collections.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import { type RulesetRule, stronger } from './strength.js';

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
  const conditions = { ...existing.conditions, ref_name };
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
