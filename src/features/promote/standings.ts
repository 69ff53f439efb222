import { groupBy } from '../../base/collections.js';
import type { Level } from '../../policy/levels.js';
import { type Policy, selects } from '../../policy/policy.js';
import type { ConfigurableRule } from '../../policy/rule-options.js';
import type { Breach } from './promotion-ledger.schema.js';

export const DEFAULT_PROMOTION = { threshold: 3, commits: 100 };

/** How near an advisory rule is to promotion. */
export interface PromotionProgress {
  rule: string;
  level: Level;
  breaches: Breach[];
  /** It has reached the threshold. */
  due: boolean;
}

/** An advisory rule reports findings, but fails no run. */
export const isAdvisory = (level: Level): boolean => level === 'info' || level === 'warning';

/** Reviewers may also count a matter of taste that only the profile leaves off. */
export const isCounted = (rule: ConfigurableRule, policy: Policy): boolean =>
  isAdvisory(policy.settingFor(rule).level) || (rule.taste === true && !policy.wantsTaste(rule.id));

export const isExcluded = (rule: string, policy: Policy): boolean =>
  policy.merged('promotion').exclude?.some((selector) => selects(selector, rule)) ?? false;

/** The most broken first. A rule that is gone, off, excluded or already an error has no standing. */
export function promotionProgressOf(
  breaches: readonly Breach[],
  rules: readonly ConfigurableRule[],
  policy: Policy,
  threshold: number,
): PromotionProgress[] {
  const byRule = groupBy(
    breaches.filter(({ spent }) => !spent),
    ({ rule }) => rule,
  );
  return [...byRule]
    .flatMap(([id, own]) => {
      const rule = rules.find((each) => each.id === id);
      return rule && isCounted(rule, policy) && !isExcluded(id, policy)
        ? { rule: id, level: policy.settingFor(rule).level, breaches: own, due: own.length >= threshold }
        : [];
    })
    .sort((a, b) => b.breaches.length - a.breaches.length);
}
