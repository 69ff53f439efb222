import type { SettingKey, SettingsPolicy, SettingValue, SettingValues } from './sections/settings.js';

const ON = [false, true];
const OFF = [true, false];
const ENABLED = ['disabled', 'enabled'];

/** From the weakest value to the strongest. The other settings are matters of taste, but for `patterns_allowed`. */
const SCALES: Partial<Record<SettingKey, readonly SettingValue[]>> = {
  web_commit_signoff_required: ON,
  allow_forking: OFF,
  pull_request_creation_policy: ['all', 'collaborators_only'],
  vulnerability_alerts: ON,
  automated_security_fixes: ON,
  private_vulnerability_reporting: ON,
  advanced_security: ENABLED,
  code_security: ENABLED,
  secret_scanning: ENABLED,
  secret_scanning_push_protection: ENABLED,
  secret_scanning_non_provider_patterns: ENABLED,
  secret_scanning_ai_detection: ENABLED,
  secret_scanning_delegated_alert_dismissal: ENABLED,
  secret_scanning_delegated_bypass: ENABLED,
  default_workflow_permissions: ['write', 'read'],
  can_approve_pull_request_reviews: OFF,
  allowed_actions: ['all', 'selected', 'local_only'],
  sha_pinning_required: ON,
  github_owned_allowed: OFF,
  verified_allowed: OFF,
};

/** What `allowed_actions: selected` selects. */
export const ACTION_LIST = ['github_owned_allowed', 'verified_allowed', 'patterns_allowed'] as const;

/** Each has a title and a message, of which GitHub takes only some pairs. */
export const MERGE_MESSAGES = [
  {
    method: 'allow_squash_merge',
    keys: ['squash_merge_commit_title', 'squash_merge_commit_message'],
    pairs: ['PR_TITLE PR_BODY', 'PR_TITLE BLANK', 'PR_TITLE COMMIT_MESSAGES', 'COMMIT_OR_PR_TITLE COMMIT_MESSAGES'],
  },
  {
    method: 'allow_merge_commit',
    keys: ['merge_commit_title', 'merge_commit_message'],
    pairs: ['PR_TITLE PR_BODY', 'PR_TITLE BLANK', 'MERGE_MESSAGE PR_TITLE'],
  },
] as const;

export const MERGE_METHODS = ['allow_merge_commit', 'allow_squash_merge', 'allow_rebase_merge'] as const;

export const isAmong = (keys: readonly SettingKey[], key: SettingKey): boolean => keys.includes(key);

export const keysOf = (values: SettingValues): SettingKey[] => Object.keys(values) as SettingKey[];

export const entriesOf = (values: SettingValues): [SettingKey, SettingValue][] =>
  Object.entries(values) as [SettingKey, SettingValue][];

export const isProtective = (key: SettingKey): boolean => key in SCALES || key === 'patterns_allowed';

export const isSameValue = (one: SettingValue | undefined, other: SettingValue | undefined): boolean =>
  Array.isArray(one) && Array.isArray(other) ? !addsPattern(one, other) && !addsPattern(other, one) : one === other;

const addsPattern = (patterns: string[], others: string[]): boolean => patterns.some((each) => !others.includes(each));

/** Whether `value` allows anything that `than` does not. */
export function isWeaker(key: SettingKey, value: SettingValue, than: SettingValue): boolean {
  if (Array.isArray(value) && Array.isArray(than)) {
    // A pattern that starts with `!` blocks, so it is dropping one that allows more.
    const having = (patterns: string[], blocks: boolean): string[] =>
      patterns.filter((each) => each.startsWith('!') === blocks);
    return addsPattern(having(value, false), having(than, false)) || addsPattern(having(than, true), value);
  }
  const scale = SCALES[key] ?? [];
  return scale.includes(value) && scale.indexOf(value) < scale.indexOf(than);
}

/** The policy as one flat map, without a list of actions that a later entry has made moot. */
export function declaredSettings({
  security_and_analysis: features = {},
  ...plain
}: SettingsPolicy = {}): SettingValues {
  const statuses = Object.entries(features).map(([key, { status }]): [string, string] => [key, status]);
  const all = entriesOf({ ...plain, ...Object.fromEntries(statuses) });
  return Object.fromEntries(all.filter(([key]) => plain.allowed_actions === 'selected' || !isAmong(ACTION_LIST, key)));
}

/** `floor` with those of `wanted`'s settings that ask for more. Of a matter of taste, the floor's stands. */
export function tightenSettings(floor: SettingsPolicy = {}, wanted: SettingsPolicy = {}): SettingsPolicy {
  const [given, asked] = [declaredSettings(floor), declaredSettings(wanted)];
  const tightens = (key: SettingKey, value = asked[key]): boolean => {
    const now = given[key];
    if (value === undefined) return false;
    if (now !== undefined) return isProtective(key) && !isWeaker(key, value, now);
    if (isAmong(ACTION_LIST, key)) return given.allowed_actions !== 'selected' || value === false;
    return value !== SCALES[key]?.[0];
  };
  const taken = (from: object = {}): object =>
    Object.fromEntries(Object.entries(from).filter(([key]) => tightens(key as SettingKey)));
  const features = { ...floor.security_and_analysis, ...taken(wanted.security_and_analysis) };
  return { ...floor, ...taken(wanted), security_and_analysis: features };
}

export const isOn = (value: SettingValue): boolean => value === true || value === 'enabled';

/** What must be on before `key` can be. */
export function prerequisiteOf(key: SettingKey): SettingKey | undefined {
  if (key === 'automated_security_fixes') return 'vulnerability_alerts';
  return key.startsWith('secret_scanning_') ? 'secret_scanning' : undefined;
}
