import { sampleAudit } from '../../scripts/sample-audit.js';
import { scoreFrom } from '../../src/engine/score.js';
import { reviewAudit } from '../../src/features/audit/review/review.js';
import { scoreSettings } from '../../src/policy/sections/score.js';
import { ALL_RULES } from '../../src/rules/reference.js';

const CHECKED = ['community/readme', 'community/security', 'workflows/pinned-actions', 'agents/instructions'];

export const finding = (rule: string, severity = 'error', fields = {}) => ({
  ...{ rule, severity, status: 'new', message: `Seen by ${rule}`, fix: `Mend ${rule}.`, fingerprint: rule },
  ...fields,
});

/** A public repository as a stored report has it, scored by its findings. */
export function repo(name: string, findings: any[] = [], fields: any = {}) {
  const levels = [...CHECKED.map((rule) => [rule, 'error']), ...findings.map(({ rule, severity }) => [rule, severity])];
  const score = scoreFrom(fields.checked ?? Object.fromEntries(levels), findings, scoreSettings());
  const about = { name, url: `https://github.com/${name}`, visibility: 'public', owners: [] };
  return { ...sampleAudit(1).repos[0], ...about, ...score, findings, unknown: [], ...fields };
}

export const auditOf = (repos: any[], fields = {}) => ({ ...sampleAudit(0), repos, ...fields });

export const reviewed = (audit: any, options = {}) =>
  reviewAudit(audit, { mode: 'audit', rules: ALL_RULES, ...options });
