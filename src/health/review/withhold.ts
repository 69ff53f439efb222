import type { StoredAudit, Withheld } from '../../findings/audit-review.js';
import { isNew, SEVERITIES } from '../../findings/finding.js';

const isPublic = ({ visibility }: { visibility?: string }): boolean => visibility === 'public';

export function addWithheld(parts: readonly (Withheld | undefined)[]): Withheld | undefined {
  const total = (key: 'repos' | 'notRead'): number => parts.reduce((sum, part) => sum + (part?.[key] ?? 0), 0);
  const worst = SEVERITIES.find((severity) => parts.some((part) => part?.worst === severity));
  return total('repos') + total('notRead') > 0
    ? { repos: total('repos'), notRead: total('notRead'), worst }
    : undefined;
}

/** Leaves only counts of the repositories that are not known to be public. */
export function withholdPrivate(audit: StoredAudit): StoredAudit {
  const hidden = audit.repos.filter((repo) => !isPublic(repo));
  const notRead = audit.notRead.filter((repo) => isPublic(repo) || repo.name.endsWith('/*'));
  const worst = SEVERITIES.find((severity) =>
    hidden.some(({ findings }) => findings.some((finding) => isNew(finding) && finding.severity === severity)),
  );
  const withheld = { repos: hidden.length, notRead: audit.notRead.length - notRead.length, worst };
  return { ...audit, repos: audit.repos.filter(isPublic), notRead, withheld: addWithheld([audit.withheld, withheld]) };
}
