import { dimensionOf } from '../../../engine/score.js';
import { familyOf, type Severity } from '../../../findings/finding.js';
import type { Priority } from './audit-review.js';

/** Rule ids and families. Whatever the score counts as security is urgent too. */
const URGENT = new Set([
  'protection',
  'workflows',
  'activity/failing-ci',
  'community/readme',
  'community/license',
  'ownership/codeowners-syntax',
  'ownership/github-errors',
  'ownership/workflows',
  'policy/invalid',
]);

const COLLABORATION = new Set(['community', 'profile', 'ownership', 'activity']);

/** The policy's level adjusts the priority: `info` lowers it, and `error` raises it. */
export function priorityOf(rule: string, severity: Severity): Priority {
  const isUrgent = dimensionOf(rule) === 'security' || URGENT.has(rule) || URGENT.has(familyOf(rule));
  if (isUrgent) return severity === 'info' ? 'P2' : 'P1';
  if (severity === 'info') return 'P3';
  return severity === 'error' || COLLABORATION.has(familyOf(rule)) ? 'P2' : 'P3';
}
