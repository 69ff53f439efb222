import { groupBy } from '../../base/collections.js';
import type { DatedLevel, Level } from '../../policy/levels.js';
import { type Policy, selects } from '../../policy/policy.js';
import type { ConfigurableRule } from '../../policy/rule-options.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import { declarationFor } from './complaint.js';
import type { Breach } from './promotion-ledger.schema.js';

export const DEFAULT_PROMOTION = { threshold: 3, commits: 100 };

/** How near an advisory rule is to promotion. */
export interface PromotionProgress {
  rule: string;
  level: Level;
  breaches: Breach[];
  /** It has reached the threshold. */
  due: boolean;
  /** For a complaint that no rule covers, whose level is `off`: the rule that it becomes. */
  declaration?: CustomRuleDeclaration;
}

/** An advisory rule reports findings, but fails no run. One with a start date has its promotion settled already. */
export const isAdvisory = ({ level, errorFrom }: DatedLevel): boolean =>
  (level === 'info' || level === 'warning') && errorFrom === undefined;

/** Reviewers may also count a matter of taste that only the profile leaves off. */
export const isCounted = (rule: ConfigurableRule, policy: Policy): boolean =>
  isAdvisory(policy.settingFor(rule)) || (rule.taste === true && !policy.wantsTaste(rule.id));

export const isExcluded = (rule: string, policy: Policy): boolean =>
  policy.merged('promotion').exclude?.some((selector) => selects(selector, rule)) ?? false;

/** The most broken first. A rule that is gone, off, excluded, dated or already an error has no standing. */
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
    .flatMap(([id, own]): PromotionProgress[] => {
      const rule = rules.find((each) => each.id === id);
      if (isExcluded(id, policy)) return [];
      const count = { breaches: own, due: own.length >= threshold };
      if (rule) return isCounted(rule, policy) ? [{ rule: id, level: policy.settingFor(rule).level, ...count }] : [];
      const declaration = declarationFor(id, own);
      return declaration ? [{ rule: id, level: 'off', ...count, declaration }] : [];
    })
    .sort((a, b) => b.breaches.length - a.breaches.length);
}
