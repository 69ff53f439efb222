import type { Action } from './action.js';

/** One row for each folder in actions/. */
export const ACTIONS: Record<string, () => Promise<{ action: Action }>> = {
  'health-audit': () => import('./health-audit.js'),
  'conventions-check': () => import('./conventions-check.js'),
  'access-audit': () => import('./access-audit.js'),
  'template-sync': () => import('./template-sync.js'),
  qa: () => import('./qa.js'),
  'ci-passed': () => import('./ci-passed.js'),
  hygiene: () => import('./hygiene.js'),
  'security-plan': () => import('./security-plan.js'),
  'smoke-report': () => import('./smoke-report.js'),
  'audit-plan': () => import('./audit-plan.js'),
};
