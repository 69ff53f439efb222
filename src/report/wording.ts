import { formatPlace } from '../base/errors.js';
import { count, joinPresent } from '../base/words.js';
import { type FailOn, familyOf, type Finding, type FindingStanding, tally } from '../findings/finding.js';
import type { DetectedProject, RepoReport, Verdict } from '../findings/report.js';

export function placeOf(finding: Pick<Finding, 'path' | 'line' | 'column' | 'repository'>): string {
  const { path, line, column, repository = '' } = finding;
  return path === undefined || path === '' ? repository : formatPlace({ path, line, column });
}

/** The verdicts to show: a family with nothing to judge gets no tick. */
export function shownAreasOf({ areas, checked = {} }: RepoReport): [area: string, verdict: Verdict][] {
  const judged = new Set(Object.keys(checked).flatMap((rule) => (checked[rule] === 'none' ? [] : familyOf(rule))));
  return Object.entries(areas).filter(([area, verdict]) => verdict !== 'green' || judged.has(area));
}

/** Suggestions stay out of the reader's way, unless they fail the check. */
export const isFolded = ({ severity }: FindingStanding, failOn: FailOn): boolean =>
  severity === 'info' && failOn !== 'info';

/** `2 errors, 1 warning; 40 baselined`. */
export function totalsOf(findings: readonly FindingStanding[], unknownCount: number): string {
  const { error, warning, info, baselined, waived } = tally(findings);
  const open = [
    error > 0 && count(error, 'error'),
    warning > 0 && count(warning, 'warning'),
    info > 0 && count(info, 'info', 'info'),
  ];
  const rest = [
    baselined > 0 && `${baselined} baselined`,
    waived > 0 && `${waived} waived`,
    unknownCount > 0 && `${unknownCount} not checked`,
  ];
  const none = baselined + waived > 0 ? 'no new findings' : 'no findings';
  return joinPresent('; ', [joinPresent(', ', open) || none, joinPresent(', ', rest)]);
}

/** `monorepo with 12 packages; stacks node, go; layout monorepo`, in the words that the policy's `detect:` takes. */
export function detectedOf({ kind, stacks, layouts, packages }: DetectedProject): string {
  const named = (noun: string, values: string[]): string =>
    values.length === 0 ? `no known ${noun}` : `${noun}${values.length > 1 ? 's' : ''} ${values.join(', ')}`;
  const size = packages.length > 1 ? ` with ${count(packages.length, 'package')}` : '';
  return [`${kind}${size}`, named('stack', stacks), named('layout', layouts)].join('; ');
}
