import { unique } from '../../base/collections.js';
import { listOfNames } from '../../base/words.js';
import { levels, type Rule, type RuleInfo } from '../../engine/rule.js';
import type { Standard } from '../../policy/health-standards.js';
import {
  declaredSettings,
  entriesOf,
  isAmong,
  isProtective,
  isSameValue,
  isWeaker,
  MERGE_MESSAGES,
} from '../../policy/repository-settings.js';
import type { SettingKey, SettingValue, SettingValues } from '../../policy/sections/settings.js';
import type { SettingFacts } from '../../snapshot/settings.js';
import { settingsRule } from './define.js';

export interface SettingDrift {
  key: SettingKey;
  /** Absent for a list of actions that is not in force yet. */
  from?: SettingValue;
  to: SettingValue;
}

export interface Comparison {
  drifts: SettingDrift[];
  unknown: { key: SettingKey; reason: string }[];
  /** How many of the declared settings the repository has. */
  compared: number;
}

export const knownValues = (facts: SettingFacts): SettingValues =>
  Object.fromEntries(Object.entries(facts).flatMap(([key, fact]) => (fact?.known ? [[key, fact.value]] : [])));

/** The message of a merge method that is not allowed counts for nothing, and GitHub refuses to set it. */
export function compareSettings(declared: SettingValues, facts: SettingFacts): Comparison {
  const after = { ...knownValues(facts), ...declared };
  const comparison: Comparison = { drifts: [], unknown: [], compared: 0 };
  for (const [key, to] of entriesOf(declared)) {
    const fact = facts[key];
    if (!fact || MERGE_MESSAGES.some(({ method, keys }) => isAmong(keys, key) && after[method] === false)) continue;
    comparison.compared++;
    if (!fact.known) comparison.unknown.push({ key, reason: fact.reason });
    else if (!isSameValue(fact.value, to)) comparison.drifts.push({ key, from: fact.value, to });
  }
  return comparison;
}

export function valueText(value: SettingValue): string {
  if (value === '' || (Array.isArray(value) && value.length === 0)) return 'empty';
  return listOfNames([value].flat().map(String), { limit: 10 });
}

const PREVIEW = '`governance health --mode remediate --only settings` previews the change, and `--yes` makes it.';

function driftRule(info: Omit<RuleInfo, 'options' | 'fix'>, covers: (key: SettingKey) => boolean): Rule {
  const declaredIn = ({ settings }: Standard): SettingValues =>
    Object.fromEntries(entriesOf(declaredSettings(settings)).filter(([key]) => covers(key)));
  return settingsRule({
    ...info,
    fix: `Change the setting. ${PREVIEW}`,
    check({ settings: { values = {} }, standard, report, unknown, notApplicable }) {
      const comparison = compareSettings(declaredIn(standard), values);
      if (comparison.compared === 0) notApplicable();
      for (const reason of unique(comparison.unknown.map((each) => each.reason))) unknown(reason);
      for (const { key, from = '', to } of comparison.drifts) {
        const message = `\`${key}\` is ${valueText(from)}; the policy has ${valueText(to)}`;
        if (!isWeaker(key, to, from) || isWeaker(key, from, to)) report({ subject: key, message });
        else {
          const fix = 'Declare the stricter value for this repository, or set `health.repair.weakenSettings`.';
          report({ subject: key, message: `${message}, which is weaker`, fix, atMost: 'info' });
        }
      }
    },
  });
}

export const SECURITY_DRIFT = 'settings/security';
export const OTHER_DRIFT = 'settings/drift';

export const DRIFT_RULES = [
  driftRule(
    {
      id: OTHER_DRIFT,
      summary: 'Merge settings and features are as the policy declares',
      explanation:
        'Only the keys of `health.settings` are compared, and without any the rule does not apply. Those that protect the repository belong to `settings/security`.',
      levels: levels('warning', 'warning', 'error'),
    },
    (key) => !isProtective(key),
  ),
  driftRule(
    {
      id: SECURITY_DRIFT,
      summary: 'Security and Actions settings are as the policy declares',
      explanation:
        'For the keys of `health.settings` that have a weaker and a stricter value, such as Dependabot alerts, secret scanning, the default workflow token and the allowed actions. A repository that is stricter than the policy gets only info.',
      levels: levels('warning', 'warning', 'error'),
    },
    isProtective,
  ),
];
