import {
  ACTION_LIST,
  isAmong,
  isOn,
  isSameValue,
  isWeaker,
  MERGE_MESSAGES,
  MERGE_METHODS,
  prerequisiteOf,
} from '../../../../policy/repository-settings.js';
import type { SettingKey, SettingValues } from '../../../../policy/sections/settings.js';
import { compareSettings, knownValues, type SettingDrift } from '../../../../rules/settings/drift.js';
import type { SettingFacts } from '../../../../snapshot/settings.js';

export interface SettingLimits {
  weaken: boolean;
  /** The default branch takes no merge commits. */
  needsLinearHistory: boolean;
  /** An earlier run set `allowed_actions: selected`, and was cut short before the list. */
  owesList: boolean;
  /** The settings that must not be sent, each with the reason. */
  barred: ReadonlyMap<SettingKey, string>;
}

export interface SettingsPlan {
  changes: SettingDrift[];
  left: (SettingDrift & { reason: string })[];
}

export const valuesAfter = (changes: readonly SettingDrift[]): SettingValues =>
  Object.fromEntries(changes.map(({ key, to }) => [key, to]));

/** Which of the declared settings to write, and why not the others. */
export function planSettings(declared: SettingValues, facts: SettingFacts, limits: SettingLimits): SettingsPlan {
  const plan: SettingsPlan = { changes: compareSettings(declared, facts).drifts, left: [] };
  // A list with patterns is someone's choice since then.
  const owesList = limits.owesList && isSameValue(knownValues(facts).patterns_allowed, []);
  // Each guard sees the repository as it would be without what earlier ones held back.
  for (const guard of [weakening, barring, mergeMethods, mergeMessages, prerequisite]) {
    const after = { ...knownValues(facts), ...valuesAfter(plan.changes) };
    plan.changes = plan.changes.filter((change) => {
      const reason = guard(change, after, { ...limits, owesList });
      if (reason !== undefined) plan.left.push({ ...change, reason });
      return reason === undefined;
    });
  }
  if (valuesAfter(plan.changes).allowed_actions === 'selected')
    plan.changes.push(...ACTION_LIST.flatMap((key) => (declared[key] === undefined ? [] : { key, to: declared[key] })));
  return plan;
}

type Guard = (change: SettingDrift, after: SettingValues, limits: SettingLimits) => string | undefined;

const weakening: Guard = ({ key, from, to }, _, { weaken, owesList }) =>
  !weaken && !(owesList && isAmong(ACTION_LIST, key)) && from !== undefined && isWeaker(key, to, from)
    ? 'That allows more than it does now. `health.repair.weakenSettings` permits it.'
    : undefined;

const barring: Guard = ({ key }, _, { barred }) => barred.get(key);

const mergeMethods: Guard = ({ key, to }, after, { needsLinearHistory }) => {
  if (!isAmong(MERGE_METHODS, key) || to === true) return undefined;
  if (MERGE_METHODS.every((method) => after[method] === false))
    return 'No way to merge would be left. Declare a method that is allowed too.';
  return needsLinearHistory && key !== 'allow_merge_commit' && !after.allow_squash_merge && !after.allow_rebase_merge
    ? 'The default branch requires linear history, so this would block every merge.'
    : undefined;
};

const mergeMessages: Guard = ({ key }, after) => {
  const message = MERGE_MESSAGES.find(({ keys }) => isAmong(keys, key));
  const values = message?.keys.map((each) => String(after[each])) ?? [];
  return !message || message.pairs.some((pair) => pair === values.join(' '))
    ? undefined
    : `GitHub does not take the title ${values.join(' with the message ')}. Declare both.`;
};

const prerequisite: Guard = ({ key, to }, after) => {
  const needed = prerequisiteOf(key);
  const value = needed && after[needed];
  return isOn(to) && value !== undefined && !isOn(value) ? `It needs \`${needed}\`. Declare that too.` : undefined;
};
