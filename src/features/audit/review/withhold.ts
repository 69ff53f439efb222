import { unique } from '../../../base/collections.js';
import { formerScore } from '../../../engine/former-score.js';
import { scoreFrom } from '../../../engine/score.js';
import { isNew, SEVERITIES } from '../../../findings/finding.js';
import { verdictsByArea } from '../../../findings/report.js';
import { methodOf, type ScoreSettings } from '../../../findings/score.js';
import { selects } from '../../../policy/policy.js';
import { SECURITY_DRIFT } from '../../../rules/settings/drift.js';
import { withoutPrivateSteps } from '../repair/repair-report.js';
import type { HistoryPoint, StoredAudit, StoredOrganization, StoredRepo, WithheldCounts } from './audit-review.js';

/** GitHub shows open alerts only to maintainers, in a public repository too. So it does most security settings. */
const ALERTS = 'security/open-alerts';

const WITHHELD = 'withheld, as others can read this report';

const isPublic = ({ visibility }: { visibility?: string }): boolean => visibility === 'public';

export function addWithheld(parts: readonly (WithheldCounts | undefined)[]): WithheldCounts | undefined {
  const total = (key: 'repos' | 'notRead'): number => parts.reduce((sum, part) => sum + (part?.[key] ?? 0), 0);
  const worst = SEVERITIES.find((severity) => parts.some((part) => part?.worst === severity));
  return total('repos') + total('notRead') > 0
    ? { repos: total('repos'), notRead: total('notRead'), worst }
    : undefined;
}

/** Leaves only counts of the repositories that are not known to be public, and nothing of open alerts or weak settings. */
export function withholdPrivate(audit: StoredAudit): StoredAudit {
  const hidden = audit.repos.filter((repo) => !isPublic(repo));
  const notRead = audit.notRead.filter((repo) => isPublic(repo) || repo.name.endsWith('/*'));
  const worst = SEVERITIES.find((severity) =>
    hidden.some(({ findings }) => findings.some((finding) => isNew(finding) && finding.severity === severity)),
  );
  const repos = audit.repos.filter(isPublic).map((repo) => withoutWeaknesses(repo, audit.scoring));
  const withheld = { repos: hidden.length, notRead: audit.notRead.length - notRead.length, worst };
  const repair = audit.repair && withoutPrivateSteps(audit.repair);
  const history = audit.history?.map(publicPart);
  // A glob may name a private repository.
  const filters = audit.filters?.some((flag) => /^--(in|ex)clude$/.test(flag)) ? undefined : audit.filters;
  const organizations = audit.organizations?.map(withoutVerdicts);
  return {
    ...audit,
    filters,
    repos,
    organizations,
    notRead,
    repair,
    history,
    withheld: addWithheld([audit.withheld, withheld]),
  };
}

/** GitHub shows an organization's settings only to its owners. */
function withoutVerdicts({ name, checked, unknown }: StoredOrganization): StoredOrganization {
  const rules = unique([...Object.keys(checked), ...unknown.map(({ rule }) => rule)]);
  return { name, findings: [], checked: {}, unknown: rules.map((rule) => ({ rule, reason: WITHHELD })) };
}

function publicPart({ inPublic, ...point }: HistoryPoint): HistoryPoint {
  if (!inPublic) return point;
  return { ...point, counts: inPublic, ...(inPublic.repos < point.counts.repos && { withheld: true }) };
}

/** The result, including its score, does not reveal whether there were alerts or weak settings. */
function withoutWeaknesses(repo: StoredRepo, scoring: ScoreSettings): StoredRepo {
  const comparedSettings =
    (repo.checked[SECURITY_DRIFT] ?? 'none') !== 'none' || repo.unknown.some(({ rule }) => rule === SECURITY_DRIFT);
  const hidden = [...(ALERTS in repo.checked ? [ALERTS] : []), ...(comparedSettings ? [SECURITY_DRIFT] : [])];
  if (hidden.length === 0) return repo;
  const isOther = ({ rule }: { rule: string }): boolean => !hidden.includes(rule);
  const checked = Object.fromEntries(Object.entries(repo.checked).filter(([rule]) => isOther({ rule })));
  const findings = repo.findings.filter(isOther);
  const unknown = [...repo.unknown.filter(isOther), ...hidden.map((rule) => ({ rule, reason: WITHHELD }))];
  const areas = verdictsByArea(checked, findings, unknown);
  const waivers = repo.waivers.filter(({ rule }) => !hidden.some((each) => selects(rule, each)));
  const score =
    methodOf(repo) === 1
      ? formerScore(checked, findings, scoring)
      : scoreFrom(checked, findings, scoring, repo.dimensions.agents.possible > 0);
  return { ...repo, ...score, findings, unknown, areas, waivers };
}
