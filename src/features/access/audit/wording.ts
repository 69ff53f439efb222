import { groupBy, unique } from '../../../base/collections.js';
import { count, countRepositories, joinPresent, listOf } from '../../../base/words.js';
import type { FailOn } from '../../../findings/finding.js';
import { totalsOf } from '../../../report/wording.js';
import { loginKey } from '../../../rules/access/model/model.js';
import { type AccessChange, type AccessReport, exitCodeOfAudit, findingsOf, isComplete, unknownOf } from './report.js';

/** A run that could not read everything is never reported as passed. */
export function accessResultOf(report: AccessReport, failOn: FailOn): 'passed' | 'incomplete' | 'failed' {
  if (report.notRead.length === 0 && exitCodeOfAudit(report, failOn) !== 0) return 'failed';
  return isComplete(report) ? 'passed' : 'incomplete';
}

/** They name nobody, so a public run may show them. */
export interface AccessCounts {
  repositories: number;
  people: number;
  outsideCollaborators: number;
  invitations: number;
  deployKeys: number;
  notRead: number;
  changes?: number;
}

export function countsOfAudit({ repos, owners, notRead, changes, folded }: AccessReport): AccessCounts {
  const people = repos.flatMap(({ access }) => access);
  const logins = [...people.map(({ login }) => login), ...(folded ? owners.flatMap(({ members }) => members) : [])];
  return {
    repositories: repos.length,
    people: new Set(logins.map(loginKey)).size,
    outsideCollaborators: new Set(people.filter(({ outside }) => outside).map(({ login }) => loginKey(login))).size,
    invitations: repos.flatMap(({ invitations }) => invitations).length,
    deployKeys: repos.flatMap(({ deployKeys }) => deployKeys).length,
    notRead: notRead.length,
    changes: changes?.length,
  };
}

export function countsText(report: AccessReport): string {
  const { people, outsideCollaborators, invitations, deployKeys, notRead, changes } = countsOfAudit(report);
  return joinPresent(', ', [
    `${isComplete(report) ? '' : 'Seen, of what may be more: '}${countRepositories(report.repos.length)}`,
    `${count(people, 'person', 'people')} (${outsideCollaborators} outside)`,
    count(invitations, 'invitation'),
    count(deployKeys, 'deploy key'),
    changes !== undefined && count(changes, 'change'),
    notRead > 0 && `${notRead} not read`,
  ]);
}

export const totalsText = (report: AccessReport): string =>
  totalsOf(findingsOf(report), unique(unknownOf(report).map(({ rule }) => rule)).length);

export const changeText = ({ type, name, change, before, after, repositories: names }: AccessChange): string => {
  const what = before && after ? `went from ${before} to ${after}` : `${change} ${after ?? before ?? ''}`;
  return `${type === 'person' ? '' : 'The deploy key '}\`${name}\` ${what} on ${listOf(names, { limit: 5 })}`;
};

/** Each reason once, with the rules that it kept from running. */
export const unknownLines = (report: AccessReport): string[] =>
  [...groupBy(unknownOf(report), ({ reason }) => reason)].map(
    ([reason, results]) => `${unique(results.map(({ rule }) => `\`${rule}\``)).join(', ')}: ${reason}`,
  );

/** For `--user`: the person's place in each organization. */
export function membershipLines({ user, owners }: AccessReport): string[] {
  if (user === undefined) return [];
  return owners
    .filter(({ type, gaps }) => type === 'organization' && !gaps.members)
    .map(({ login, owners: admins, members, teams, invitations }) => {
      const joined = teams.filter((team) => team.members.length > 0).map(({ slug }) => slug);
      const outsider = invitations.length > 0 ? 'invited to' : 'not a member of';
      const place = admins.length > 0 ? 'an owner of' : members.length > 0 ? 'a member of' : outsider;
      return `\`${user}\` is ${place} ${login}${joined.length > 0 ? `, in ${listOf(joined)}` : ''}.`;
    });
}

/** Whether the text and the summary list everyone. Past this size only the files do. */
export const listsEveryone = ({ user, repos }: AccessReport): boolean => user !== undefined || repos.length <= 20;
