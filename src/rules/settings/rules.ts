import { levels, type Rule } from '../../engine/rule.js';
import { ACTIVITY_RULES } from './activity.js';
import { settingsRule } from './define.js';
import { DRIFT_RULES } from './drift.js';
import { LABEL_RULES } from './labels.js';
import { OWNERSHIP_RULES } from './ownership.js';
import { PROFILE_RULES } from './profile.js';
import { PROTECTION_RULES } from './protection.js';
import { SECURITY_RULES } from './security.js';

const invalidPolicy = settingsRule({
  id: 'policy/invalid',
  summary: "The repository's own policy and baseline can be read",
  explanation:
    "A fault in them stops `governance check`. An audit reports it and goes on, with the organization's policy alone.",
  fix: 'Correct the file; `governance check` says when it is valid.',
  levels: levels('error', 'error', 'error'),
  check({ project: { facts }, report }) {
    const error = facts.policyError;
    if (error) report({ ...error.place, subject: 'invalid', message: error.message, fix: error.hint });
  },
});

/** Kept apart from the other health rules, so that `check` need not load them. */
export const SETTINGS_RULES: readonly Rule[] = [
  ...OWNERSHIP_RULES,
  ...PROFILE_RULES,
  ...PROTECTION_RULES,
  ...SECURITY_RULES,
  ...DRIFT_RULES,
  ...LABEL_RULES,
  ...ACTIVITY_RULES,
  invalidPolicy,
];
