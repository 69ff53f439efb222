import { compareText, getOrCreate, unique } from '../../../base/collections.js';
import { directoryOf } from '../../../rules/access/model/directory.js';
import { type DeployKey, loginKey, type Owner, type RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { groupsIn, personIn } from '../../../rules/access/model/people.js';
import { type GrantedRole, rankOf } from '../../../rules/access/model/roles.js';
import { type AccessChange, type AccessFacts, targetsOf } from './report.js';

const ORDER: AccessChange['change'][] = ['gained', 'raised', 'changed', 'lowered', 'lost'];

type Move = Pick<AccessChange, 'type' | 'name'> & { before: GrantedRole | undefined; after: GrantedRole | undefined };

/**
 * Who gained or lost what. Only repositories whose people are fully known in both reports are compared,
 * so that a weaker token or another selection never looks like a loss.
 */
export function changesBetween(
  previous: AccessFacts,
  current: AccessFacts,
): { changes: AccessChange[]; uncompared: number } {
  const earlier = new Map(targetsOf(previous).map((target) => [loginKey(target.repo.name), target]));
  const movedByOwner = new Map<Owner, string[]>();
  const grouped = new Map<string, AccessChange>();
  let uncompared = 0;
  for (const now of targetsOf(current)) {
    const then = earlier.get(loginKey(now.repo.name));
    if (!then || then.repo.gaps.people || now.repo.gaps.people) {
      uncompared++;
      continue;
    }
    const moved = getOrCreate(movedByOwner, now.owner, () => movedPeople(then.owner, now.owner));
    for (const move of [...personMoves(then, now, moved), ...keyMoves(then, now)]) {
      if (move.before?.role === move.after?.role) continue;
      const key = JSON.stringify([move.type, loginKey(move.name), move.before?.role, move.after?.role]);
      getOrCreate(grouped, key, () => toChange(move)).repositories.push(now.repo.name);
    }
  }
  const changes = [...grouped.values()].sort(
    (a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || compareText(loginKey(a.name), loginKey(b.name)),
  );
  return { changes, uncompared };
}

function toChange({ type, name, before, after }: Move): AccessChange {
  const rise = before && after ? rankOf(after) - rankOf(before) : 0;
  const change = !before ? 'gained' : !after ? 'lost' : rise > 0 ? 'raised' : rise < 0 ? 'lowered' : 'changed';
  return { change, type, name, before: before?.role ?? null, after: after?.role ?? null, repositories: [] };
}

/** Those whose place in the organization differs. Asking about everyone everywhere would take minutes. */
function movedPeople(then: Owner, now: Owner): string[] {
  const placeOf = (owner: Owner, login: string): string => {
    const directory = directoryOf(owner);
    const teams = directory.teamsOf(login).flatMap((slug) => directory.lineOf(slug));
    return JSON.stringify([directory.isMember(login), directory.isOwner(login), teams.sort()]);
  };
  return unique([...then.members, ...now.members]).filter((login) => placeOf(then, login) !== placeOf(now, login));
}

function personMoves(then: RepositoryWithOwner, now: RepositoryWithOwner, moved: string[]): Move[] {
  const shared = ({ repo, owner }: RepositoryWithOwner): string =>
    JSON.stringify([repo.teams, owner.baseRole, owner.roles]);
  const own = ({ repo }: RepositoryWithOwner): string[] =>
    [...repo.collaborators, ...repo.unexplained].map(({ name }) => name);
  const logins =
    shared(then) === shared(now) ? [...moved, ...own(then), ...own(now)] : [...groupsIn(then), ...groupsIn(now)].flat();
  return [...new Map(logins.map((login) => [loginKey(login), login])).values()].map((name) => ({
    ...{ type: 'person', name },
    ...{ before: personIn(then, name), after: personIn(now, name) },
  }));
}

function keyMoves({ repo: then }: RepositoryWithOwner, { repo: now }: RepositoryWithOwner): Move[] {
  if (then.gaps.deployKeys ?? now.gaps.deployKeys) return [];
  const roleIn = (keys: DeployKey[], id: number): GrantedRole | undefined => {
    const key = keys.find((each) => each.id === id);
    return key && { role: key.readOnly ? 'read' : 'write' };
  };
  const titles = new Map([...then.deployKeys, ...now.deployKeys].map(({ id, title }) => [id, title]));
  return [...titles].map(([id, name]) => ({
    ...{ type: 'deploy key', name },
    ...{ before: roleIn(then.deployKeys, id), after: roleIn(now.deployKeys, id) },
  }));
}
