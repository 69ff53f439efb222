import type { RuleInfo } from '../../../engine/rule.js';
import { familyOf } from '../../../findings/finding.js';
import type { SettingValues } from '../../../policy/sections/settings.js';
import { STARTER_RULES } from '../../../rules/community/kinds.js';
import { OTHER_DRIFT, SECURITY_DRIFT } from '../../../rules/settings/drift.js';
import type { RepairKind } from './repair-report.js';

const IMPLIED_SETTINGS = new Map<string, SettingValues>([
  ['security/alerts-enabled', { vulnerability_alerts: true }],
  ['security/secret-scanning', { secret_scanning: 'enabled', secret_scanning_push_protection: 'enabled' }],
]);

/** What naming these rules in `--only` declares, where the policy is silent. */
export const impliedSettings = (rules: readonly string[] = []): SettingValues =>
  Object.fromEntries(rules.flatMap((rule) => Object.entries(IMPLIED_SETTINGS.get(rule) ?? {})));

/** What the shipped ruleset sets. For the other `protection/` rules a person has to choose a check. */
const BY_RULESET = /^protection\/(?!phantom-check$|dependency-review$)/;

/** The kind of repair that meets a rule, if a machine can. */
export function kindFor(rule: RuleInfo): RepairKind | undefined {
  const { id } = rule;
  if ('repair' in rule) return STARTER_RULES.has(id) ? 'files' : 'fixes';
  if (IMPLIED_SETTINGS.has(id) || id === OTHER_DRIFT || id === SECURITY_DRIFT) return 'settings';
  if (BY_RULESET.test(id)) return 'rulesets';
  return familyOf(id) === 'labels' ? 'labels' : undefined;
}

/** The set of labels and each ruleset are reconciled whole. */
export const isNarrowable = (kind: RepairKind): boolean => kind !== 'labels' && kind !== 'rulesets';
