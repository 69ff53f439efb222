import { hidersOf } from '../../../engine/score-tables.js';
import { isAtLeast, isNew } from '../../../findings/finding.js';
import { isOfWholeRule } from '../../../findings/fingerprint.js';
import { type PairingRound, pairUp } from '../../../findings/matching.js';
import type { StoredFinding } from '../../../findings/report.js';
import { methodOf } from '../../../findings/score.js';
import type { StoredOrganization, StoredRepo, Trend } from './audit-review.js';

type Judged = StoredOrganization & Partial<Pick<StoredRepo, 'commit' | 'scoreMethod'>>;

const round = (key: (finding: StoredFinding) => string): PairingRound<StoredFinding, StoredFinding> => [key, key];
/** The second round follows a finding into a renamed file. */
const ROUNDS = [round(({ fingerprint }) => fingerprint), round(({ rule, message }) => `${rule} ${message}`)];

/** A finding that one of the two reports could not have had is neither regressed nor fixed. */
export function compare(
  repo: Judged,
  before: Judged,
  settingsRules: ReadonlySet<string>,
): Pick<Trend, 'regressed' | 'recovered' | 'revealed' | 'firstSeen'> {
  // Where another release judges the same files differently, it is the rules that changed.
  const isRejudged = methodOf(repo) !== methodOf(before) && repo.commit === before.commit;
  const mayChange = ({ rule }: StoredFinding): boolean => !isRejudged || settingsRules.has(rule);
  const partners = pairUp(repo.findings, before.findings, ROUNDS);
  const remaining = new Set(partners.values());
  const worse = repo.findings.filter((finding) => {
    const was = partners.get(finding);
    return isNew(finding) && !(was && isNew(was) && isAtLeast(was.severity, finding.severity));
  });
  const gone = before.findings.filter((was) => !remaining.has(was));
  const appeared = repo.findings.filter((finding) => !partners.has(finding));
  const [wasHidden, isHidden] = [hiddenBy(gone), hiddenBy(appeared)];
  const changed = worse.filter(mayChange);
  const regressed = changed.filter((each) => partners.has(each) || (ranIn(before, each) && !wasHidden(each)));
  const revealed = changed.filter((each) => !partners.has(each) && wasHidden(each));
  const recovered = gone.filter(mayChange).filter((was) => isNew(was) && ranIn(repo, was) && !isHidden(was));
  const named = (finding: StoredFinding) => ({ repo: repo.name, ...finding });
  return {
    regressed: regressed.map(named),
    recovered: recovered.map(named),
    revealed: revealed.map(named),
    firstSeen: worse.length - regressed.length,
  };
}

// The policy/ rules judge the policy file itself, and run wherever any rule does.
const ranIn = ({ checked, unknown }: Judged, { rule }: StoredFinding): boolean =>
  (rule in checked || rule.startsWith('policy/')) && !unknown.some((result) => result.rule === rule);

/** Whether a finding would have been kept out of a report by `own`, the findings that only that report has. */
function hiddenBy(own: readonly StoredFinding[]): (other: StoredFinding) => boolean {
  const faults = new Set(own.map(({ rule }) => rule));
  // "Secret scanning is off" includes "Push protection is off".
  const whole = new Set(own.filter(isOfWholeRule).map(({ rule }) => rule));
  return ({ rule }) => whole.has(rule) || hidersOf(rule).some((hider) => faults.has(hider));
}
