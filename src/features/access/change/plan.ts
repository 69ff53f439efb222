import { unique } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { repositoryMatcher } from '../../../base/glob.js';
import type { Host } from '../../../base/host.js';
import { parseWho } from '../../../base/people-input.js';
import { fullName, parseRepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { type ResolvedPerson, resolvePerson } from '../../../github/people.js';
import type { ListedRepository, RepositorySelection, UnreadRepo } from '../../../github/selection.js';
import type { Policy } from '../../../policy/policy.js';
import { accessDeclarationsOf, declaredGlobs, type DeclaredGrant } from '../../../rules/access/model/declared.js';
import { driftGap } from '../../../rules/access/model/drift.js';
import { sameName, type RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { isNamed, readAccess, type AccessReading } from '../read/access.js';
import { readLog } from './log.js';
import { type ApplyTerms, DEFAULT_PRUNE_LIMIT, planApply } from './plan-apply.js';
import { type GrantTerms, planGrant, planInvitation } from './plan-grant.js';
import { membershipOf, planLeaving, planRevoke } from './plan-revoke.js';
import { mayHaveWritten, planUndo } from './plan-undo.js';
import type { AccessPlan, AccessStep } from './step.js';

type Grant = { operation: 'grant'; selection: RepositorySelection; who: string[]; inviteToOrg: boolean } & GrantTerms;
type Revoke = { operation: 'revoke'; selection: RepositorySelection; who: string[]; removeFromOrg: boolean };
type Apply = { operation: 'apply'; selection: RepositorySelection; policy: Policy } & Omit<ApplyTerms, 'pruneLimit'>;
type Undo = { operation: 'undo'; file: string };

export type ChangeRequest = Grant | Revoke | Apply | Undo;

/** A plan before the guards have seen it, with the state that it starts from. */
export interface UnguardedPlan extends AccessPlan {
  targets: RepositoryWithOwner[];
  selection: RepositorySelection;
}

export function draftPlan(client: GitHubClient, request: ChangeRequest, host: Host): Promise<UnguardedPlan> {
  if (request.operation === 'grant') return draftGrant(client, request, host);
  if (request.operation === 'revoke') return draftRevoke(client, request, host);
  return request.operation === 'apply' ? draftApply(client, request, host) : draftUndo(client, request, host);
}

/** Moves the repositories whose lists may be incomplete to `notRead`, so that nothing is planned for them. */
function trusted(
  reading: AccessReading,
  gapOf = ({ repo }: RepositoryWithOwner) => repo.gaps.invitations,
): AccessReading {
  const targets: RepositoryWithOwner[] = [];
  const notRead: UnreadRepo[] = [...reading.notRead];
  for (const target of reading.targets) {
    const reason = gapOf(target);
    if (reason === undefined) targets.push(target);
    else notRead.push({ name: target.repo.name, reason });
  }
  return { ...reading, targets, notRead };
}

const resolveAll = (client: GitHubClient, who: string[]): Promise<ResolvedPerson[]> =>
  Promise.all(parseWho(who).map((input) => resolvePerson(client, input)));

const loginsOf = (people: readonly ResolvedPerson[]): string[] => unique(people.flatMap(({ login }) => login ?? []));

function unresolved({ input, type, status, note }: ResolvedPerson): AccessStep {
  const step = { place: '*', kind: type, name: input, before: null, after: null, note };
  return status === 'lookup_failed' ? { ...step, outcome: 'failed' } : { ...step, outcome: 'skipped', refused: true };
}

async function draftGrant(client: GitHubClient, request: Grant, { now }: Host): Promise<UnguardedPlan> {
  const { selection, inviteToOrg } = request;
  const { include = [], topics = [], teams = [], properties = {} } = selection;
  if (selection.owners.length > 0 && [include, topics, teams, Object.keys(properties)].flat().length === 0) {
    throw new GovernanceError('A grant with --owner needs --include or --topic, or else --property or --team.', {
      hint: "Use --include '*' if you do mean every repository.",
    });
  }
  const resolved = await resolveAll(client, request.who);
  const wanted = (listed: ListedRepository): boolean => !listed.archived || isNamed(selection, fullName(listed));
  const { targets, owners, notRead } = trusted(await readAccess(client, selection, { now, wanted }));
  const canInvite = inviteToOrg && owners.some(({ type }) => type === 'organization');
  const people = resolved.map((person): ResolvedPerson => {
    if (!person.invitable) return person;
    if (canInvite) return { ...person, status: 'email_invited' };
    const note =
      'No account shows this address. --invite-to-org would make them a member, with the base role everywhere.';
    return inviteToOrg ? person : { ...person, note };
  });
  const steps = [
    ...targets.flatMap((target) => loginsOf(people).map((login) => planGrant(target, login, request))),
    ...people.flatMap((person) => {
      if (person.status === 'email_invited') return owners.map((owner) => planInvitation(owner, person.input));
      return person.login === null ? unresolved(person) : [];
    }),
  ];
  return { operation: 'grant', people, steps, notRead, targets, selection };
}

async function draftRevoke(client: GitHubClient, request: Revoke, { now }: Host): Promise<UnguardedPlan> {
  const { selection: asked, removeFromOrg } = request;
  const people = await resolveAll(client, request.who);
  // Leaving ends every grant in the organization, so the preview and the log must hold them all.
  const everywhere = { owners: [...asked.owners, ...asked.repos.map(({ owner }) => owner)], repos: asked.repos };
  const selection = removeFromOrg ? everywhere : asked;
  const { targets, owners, notRead } = trusted(await readAccess(client, selection, { now }));
  const steps = [
    ...targets.flatMap((target) => loginsOf(people).flatMap((login) => planRevoke(target, login))),
    ...loginsOf(people).flatMap((login) => owners.flatMap((owner) => planLeaving(owner, login, removeFromOrg))),
    ...people
      .filter(({ login }) => login === null)
      .flatMap((person) => {
        const inviting = owners.filter((owner) => person.type === 'email' && membershipOf(owner, person.input));
        if (inviting.length === 0) return unresolved(person);
        return inviting.flatMap((owner) => planLeaving(owner, person.input, removeFromOrg));
      }),
  ];
  const stopped =
    removeFromOrg && notRead.length > 0
      ? 'Not every repository could be read, so the log could not hold all that leaving the organization ends.'
      : undefined;
  return { operation: 'revoke', people, steps, notRead, targets, selection, stopped };
}

async function draftApply(client: GitHubClient, request: Apply, { now }: Host): Promise<UnguardedPlan> {
  const { policy, selection, onlyExpired } = request;
  const globs = declaredGlobs(policy);
  if (globs.length === 0) {
    throw new GovernanceError('The policy declares no access.', {
      hint: 'Add `access.repositories` to .github/governance.yml; `governance access export` writes a start.',
    });
  }
  const declarationOf = accessDeclarationsOf(policy, now);
  const wanted = (listed: ListedRepository): boolean =>
    Object.values(declarationOf(fullName(listed))).some(
      (grants?: DeclaredGrant[]) => grants && (!onlyExpired || grants.some(({ since }) => since)),
    );
  const reading = await readAccess(client, selection, { now, wanted, exactTeams: () => true });
  const { targets, notRead } = trusted(reading, (target) =>
    driftGap(target, declarationOf(target.repo.name), { undeclared: request.prune }),
  );
  const pruneLimit = policy.merged('access').pruneLimit ?? DEFAULT_PRUNE_LIMIT;
  const plan = planApply(targets, declarationOf, { ...request, pruneLimit });
  notRead.push(...absentRepositories(globs, selection, reading));
  return { operation: 'apply', people: [], ...plan, notRead, targets, selection };
}

/** Grants that are declared for a renamed or mistyped repository would never expire, so those names are reported. */
function absentRepositories(globs: string[], { owners }: RepositorySelection, { listed }: AccessReading): UnreadRepo[] {
  const isCovered = (glob: string): boolean =>
    owners.some((owner) => !glob.includes('/') || sameName(glob.split('/')[0], owner));
  return globs
    .filter((glob) => !/[*?]/.test(glob) && isCovered(glob) && !listed.some(repositoryMatcher([glob])))
    .map((name) => ({ name, reason: 'The policy names it, but it does not exist, or the token cannot see it.' }));
}

async function draftUndo(client: GitHubClient, { file }: Undo, host: Host): Promise<UnguardedPlan> {
  const done = readLog(file, host).filter(mayHaveWritten);
  const places = unique(done.map(({ place }) => place));
  const selection = {
    owners: places.filter((place) => !place.includes('/')),
    repos: places.filter((place) => place.includes('/')).map(parseRepositoryName),
  };
  const reading = trusted(await readAccess(client, selection, { now: host.now }));
  const { targets, notRead, listed } = reading;
  const renamed = selection.repos
    .map(fullName)
    .filter(
      (name) => ![...listed.map(fullName), ...notRead.map((each) => each.name)].some((known) => sameName(known, name)),
    )
    .map((name) => ({ name, reason: 'It has been renamed. Put its new name in the log.' }));
  return {
    operation: 'undo',
    people: [],
    steps: planUndo(done, reading),
    notRead: [...notRead, ...renamed],
    targets,
    selection,
  };
}
