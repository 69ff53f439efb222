import { compareText, groupBy, unique } from '../../../base/collections.js';
import { tally } from '../../../findings/finding.js';
import { meanOf, scoreChange, type StoredRepo, type TeamStanding, type Trend } from './audit-review.js';

const NO_TEAM = 'no code owner';

/** GitHub ignores the case of an owner's name. */
export const teamsOf = ({ owners }: StoredRepo): string[] =>
  owners.length > 0 ? unique(owners.map((owner) => owner.toLowerCase())) : [NO_TEAM];

/** Lowest average first. A repository counts for each of its owners. */
export function teamStandings(repos: readonly StoredRepo[], trend: Trend | undefined): TeamStanding[] {
  const memberships = repos.flatMap((repo) => teamsOf(repo).map((team) => ({ team, repo })));
  return [...groupBy(memberships, ({ team }) => team)]
    .map(([team, members]): TeamStanding => {
      const owned = members.map(({ repo }) => repo);
      const { error, warning } = tally(owned.flatMap(({ findings }) => findings));
      return {
        team,
        repos: owned.length,
        average: meanOf(owned.flatMap(({ score }) => score ?? [])),
        change: meanOf(owned.flatMap((repo) => scoreChange(repo, trend) ?? [])),
        nonCompliant: owned.filter(({ band }) => band === 'non-compliant').length,
        errors: error,
        warnings: warning,
      };
    })
    .sort((a, b) => (a.average ?? 101) - (b.average ?? 101) || compareText(a.team, b.team));
}
