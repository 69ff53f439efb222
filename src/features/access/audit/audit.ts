import { unique } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { parseWho } from '../../../base/people-input.js';
import { fullName } from '../../../base/repository-name.js';
import { countRepositories } from '../../../base/words.js';
import type { BaselineEntry } from '../../../findings/baseline.js';
import { compareFindings, type UnknownResult } from '../../../findings/finding.js';
import type { GitHubClient } from '../../../github/client.js';
import { resolvePerson } from '../../../github/people.js';
import type { ListedRepository, RepositorySelection } from '../../../github/selection.js';
import type { Policy } from '../../../policy/policy.js';
import { accessDeclarationsOf } from '../../../rules/access/model/declared.js';
import { directoryOf } from '../../../rules/access/model/directory.js';
import { type RepositoryWithOwner, sameName } from '../../../rules/access/model/model.js';
import { groupsIn, peopleIn } from '../../../rules/access/model/people.js';
import type { AccessReading, ReadOptions } from '../read/access.js';
import { type AccessStore, readResuming } from '../read/resume.js';
import { markBaselined } from './baseline.js';
import { changesBetween } from './changes.js';
import { AccessJudge } from './judge.js';
import type { AccessFacts, AccessReport, AuditedOwner, AuditedRepository } from './report.js';

/** 5,000 members with a base role in 1,000 repositories would make a report of a gigabyte. */
const MOST_PAIRS = 100_000;

/** What the list of people itself is reported as, when it may be short. It is not a rule, so nothing turns it off. */
const PEOPLE = 'access/people';

export interface AccessAuditRequest extends Pick<ReadOptions, 'now' | 'onProgress'> {
  selection: RepositorySelection;
  policy: Policy;
  baseline?: BaselineEntry[];
  user?: string;
  /** Where a run that is cut short leaves what it read. */
  store?: AccessStore;
  previous?: AccessFacts & { generatedAt: string };
}

export async function auditAccess(client: GitHubClient, request: AccessAuditRequest): Promise<AccessReport> {
  const { selection, policy, now, onProgress } = request;
  const user = request.user === undefined ? undefined : await loginOf(client, request.user);
  const declarationOf = accessDeclarationsOf(policy, now);
  const exactTeams = (listed: ListedRepository): boolean => declarationOf(fullName(listed)).teams !== undefined;
  const options = { now, onProgress, exactTeams, forAudit: true };
  const terms = [user, policy.layers.map(({ data }) => data.access)];
  const { reading, notes } = await readResuming(client, selection, options, { store: request.store, terms });
  const report = compared(judged(reading, { ...request, user }), request.previous);
  report.notes.push(...notes);
  await markBaselined(report, { policy, baseline: request.baseline ?? [] });
  return user === undefined ? report : narrowTo(user, report);
}

function judged({ owners, targets, notRead, listed }: AccessReading, request: AccessAuditRequest): AccessReport {
  const { selection, policy, now, user } = request;
  const judge = new AccessJudge(policy, now);
  const isWhole = (login: string): boolean => selection.owners.some((owner) => sameName(owner, login));
  const pairs = (): number =>
    targets.flatMap((target) => groupsIn(target)).reduce((sum, group) => sum + group.length, 0);
  const folded = user === undefined && pairs() > MOST_PAIRS;
  const shownIn = ({ repo }: RepositoryWithOwner): string[] | undefined =>
    folded ? [...repo.collaborators, ...repo.unexplained].map(({ name }) => name) : undefined;

  const repos = targets.map((target) => {
    const { findings, unknown } = judge.repository(target, !isWhole(target.owner.login));
    const access = peopleIn(target, user === undefined ? shownIn(target) : [user]);
    return {
      ...target.repo,
      access,
      findings: findings.sort(compareFindings),
      unknown: [...peopleGaps(target), ...unknown],
    };
  });
  const audited = owners.map((owner) => ({
    ...owner,
    ...(isWhole(owner.login) ? judge.organization(owner) : { findings: [], unknown: [] }),
  }));
  const whole = selection.repos.length === 0 && notRead.length === 0 && targets.length === listed.length;
  const names = repos.map(({ name }) => name);
  const findings = judge.waive([...repos, ...audited], names, whole);
  const notes = [
    selection.shard !== undefined &&
      `This is shard ${selection.shard.index} of ${selection.shard.total}. Each shard repeats the findings about an organization.`,
    folded &&
      'There are too many pairs of person and repository to list, so teams and the base role stand for their members. `--user` and `--repo` list everything.',
    targets.length + notRead.length === 0 && 'No repository was selected. A token sees only those that it was given.',
    targets.some(({ repo }) => repo.visibility === 'internal') &&
      'Every member of the enterprise can also read an internal repository.',
  ].filter((note) => note !== false);
  return { generatedAt: now.toISOString(), folded, owners: audited, repos, findings, notRead, notes };
}

function peopleGaps({ repo, owner: { gaps } }: RepositoryWithOwner): UnknownResult[] {
  if (repo.gaps.people) return [{ rule: PEOPLE, reason: `The list of people may be short. ${repo.gaps.people}` }];
  const reasons = unique([gaps.members, gaps.teams, gaps.baseRole, gaps.roles].flatMap((reason) => reason ?? []));
  return reasons.map((reason) => ({ rule: PEOPLE, reason: `Not every source of access is known. ${reason}` }));
}

function compared(report: AccessReport, previous: AccessAuditRequest['previous']): AccessReport {
  if (!previous) return { ...report, notes: [...report.notes, 'There is no previous report to compare with.'] };
  const { changes, uncompared } = changesBetween(previous, report);
  const left = `Not compared, as new or not fully read in one of the reports: ${countRepositories(uncompared)}.`;
  return {
    ...report,
    changes,
    since: previous.generatedAt,
    notes: [...report.notes, ...(uncompared > 0 ? [left] : [])],
  };
}

/** Throws for a mistyped login, which would otherwise be reported as having no access. */
async function loginOf(client: GitHubClient, who: string): Promise<string> {
  const [input = '', ...others] = parseWho([who]);
  if (others.length > 0)
    throw new GovernanceError(`"${who}" is more than one person.`, { hint: 'Give one login or email address.' });
  const { login, note = '' } = await resolvePerson(client, input);
  if (login !== null) return login;
  throw new GovernanceError(`"${who}" was not found. ${note}`, { hint: 'Give the login of the account.' });
}

/** Narrows a report to what one person can reach or was invited to, and the deploy keys that they added. */
function narrowTo(user: string, report: AccessReport): AccessReport {
  const is = (login: string | null | undefined): boolean => sameName(login, user);
  const repos = report.repos.map((repo): AuditedRepository => ({
    ...repo,
    collaborators: repo.collaborators.filter(({ name }) => is(name)),
    unexplained: repo.unexplained.filter(({ name }) => is(name)),
    invitations: repo.invitations.filter(({ login }) => is(login)),
    deployKeys: repo.deployKeys.filter(({ addedBy }) => is(addedBy)),
    findings: repo.findings.filter(({ login }) => is(login)),
  }));
  const owners = report.owners.map((owner): AuditedOwner => {
    const directory = directoryOf(owner);
    const joined = directory.teamsOf(user).flatMap((slug) => directory.lineOf(slug));
    return {
      ...owner,
      owners: owner.owners.filter(is),
      members: owner.members.filter(is),
      teams: owner.teams
        .filter(({ slug }) => joined.includes(slug))
        .map((team) => ({ ...team, members: team.members.filter(is) })),
      roles: owner.roles.map((role) => ({ ...role, users: role.users.filter(is) })),
      invitations: owner.invitations.filter(({ login }) => is(login)),
      withoutTwoFactor: owner.withoutTwoFactor.filter(is),
      findings: owner.findings.filter(({ login }) => is(login)),
    };
  });
  const matters = ({ access, invitations, deployKeys, findings, gaps }: AuditedRepository): boolean =>
    access.length + invitations.length + deployKeys.length + findings.length > 0 || gaps.people !== undefined;
  const changes = report.changes?.filter(({ type, name }) => type === 'person' && is(name));
  return { ...report, user, owners, repos: repos.filter(matters), findings: [], changes };
}
