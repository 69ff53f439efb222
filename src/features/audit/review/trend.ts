import { isAtLeast, isNew } from '../../../findings/finding.js';
import { pairUp, type PairingRound } from '../../../findings/matching.js';
import type { StoredFinding } from '../../../findings/report.js';
import type { StoredAudit, StoredRepo, Trend } from './audit-review.js';
import { distributionOf, meanOf } from './totals.js';

const round = (key: (finding: StoredFinding) => string): PairingRound<StoredFinding, StoredFinding> => [key, key];
/** The second round follows a finding into a renamed file. */
const ROUNDS = [round(({ fingerprint }) => fingerprint), round(({ rule, message }) => `${rule} ${message}`)];

const keyOf = ({ name }: { name: string }): string => name.toLowerCase();

export function trendOf(current: StoredAudit, previous: StoredAudit): Trend {
  const earlier = new Map(previous.repos.map((repo) => [keyOf(repo), repo]));
  const pairs = current.repos.flatMap((repo) => {
    const before = earlier.get(keyOf(repo));
    return before ? { repo, before, ...compare(repo, before) } : [];
  });
  const added = current.repos.filter((repo) => !earlier.has(keyOf(repo)));
  const present = new Set([...current.repos, ...current.notRead].map(keyOf));
  const isGone = (repo: StoredRepo): boolean =>
    !current.shard && !present.has(keyOf(repo)) && !present.has(keyOf(repo).replace(/\/.*/, '/*'));
  return {
    since: previous.generatedAt,
    scores: Object.fromEntries(pairs.map(({ repo, before }) => [repo.name, before.score])),
    change: meanOf(
      pairs.flatMap(({ repo, before }) =>
        repo.score === null || before.score === null ? [] : repo.score - before.score,
      ),
    ),
    distribution: distributionOf(pairs.map(({ before }) => before)),
    regressed: pairs.flatMap(({ regressed }) => regressed),
    recovered: pairs.flatMap(({ recovered }) => recovered),
    added: added.length,
    removed: previous.repos.filter(isGone).length,
    firstSeen:
      added.flatMap(({ findings }) => findings.filter(isNew)).length +
      pairs.reduce((sum, { firstSeen }) => sum + firstSeen, 0),
  };
}

/** A finding that could not be checked, or whose rule is now off, counts as neither regressed nor fixed. */
function compare(repo: StoredRepo, before: StoredRepo): Pick<Trend, 'regressed' | 'recovered' | 'firstSeen'> {
  const partners = pairUp(repo.findings, before.findings, ROUNDS);
  const remaining = new Set(partners.values());
  const worse = repo.findings.filter((finding) => {
    const was = partners.get(finding);
    return isNew(finding) && !(was && isNew(was) && isAtLeast(was.severity, finding.severity));
  });
  const regressed = worse.filter((finding) => partners.has(finding) || sawAll(before, finding.rule));
  const recovered = before.findings.filter((was) => isNew(was) && !remaining.has(was) && sawAll(repo, was.rule));
  const named = (finding: StoredFinding) => ({ repo: repo.name, ...finding });
  return {
    regressed: regressed.map(named),
    recovered: recovered.map(named),
    firstSeen: worse.length - regressed.length,
  };
}

/** The policy/ rules judge the policy file itself, and run wherever any rule does. */
const sawAll = ({ checked, unknown }: StoredRepo, rule: string): boolean =>
  (rule in checked || rule.startsWith('policy/')) && !unknown.some((result) => result.rule === rule);
