import type { Action } from './action.js';

/** `npm run docs` writes a folder in actions/ for each. */
export const ACTIONS: Record<string, () => Promise<{ action: Action }>> = {
  'health-audit': () => import('./health/health-audit.js'),
  'conventions-check': () => import('./conventions/conventions-check.js'),
  'access-audit': () => import('./access/access-audit.js'),
  'template-sync': () => import('./template-sync.js'),
  qa: () => import('./qa.js'),
  'ci-passed': () => import('./ci-passed.js'),
  hygiene: () => import('./hygiene.js'),
  'security-plan': () => import('./security-plan.js'),
  'smoke-report': () => import('./smoke-report.js'),
  'audit-plan': () => import('./health/audit-plan.js'),
};
