import { getOrCreate, groupBy, memoize, unique } from '../../../base/collections.js';
import { loginKey, type Owner, type Team } from './model.js';

/** An owner's people and teams, indexed. */
export class PeopleIndex {
  readonly #members: Set<string>;
  readonly #owners: Set<string>;
  readonly #teams: Map<string, Team>;
  readonly #children: Map<string | undefined, Team[]>;
  readonly #joined = new Map<string, string[]>();
  readonly #everyone = new Map<string, string[]>();

  constructor({ members, owners, teams }: Pick<Owner, 'members' | 'owners' | 'teams'>) {
    this.#members = new Set(members.map(loginKey));
    this.#owners = new Set(owners.map(loginKey));
    this.#teams = new Map(teams.map((team) => [team.slug, team]));
    this.#children = groupBy(teams, ({ parent }) => parent);
    for (const team of teams)
      for (const login of team.members) getOrCreate(this.#joined, loginKey(login), () => []).push(team.slug);
  }

  isMember(login: string): boolean {
    return this.#members.has(loginKey(login));
  }

  isOwner(login: string): boolean {
    return this.#owners.has(loginKey(login));
  }

  /** The teams that the person is in, without their parents. */
  teamsOf(login: string): string[] {
    return this.#joined.get(loginKey(login)) ?? [];
  }

  /** The team, its parent and so on. */
  lineOf(slug: string): string[] {
    const line = new Set([slug]);
    for (const each of line) line.add(this.#teams.get(each)?.parent ?? each);
    return [...line];
  }

  /** The members of the team and of all teams below it. */
  everyoneIn(slug: string): string[] {
    return getOrCreate(this.#everyone, slug, () => {
      const family = new Set([slug]);
      for (const each of family) for (const child of this.#children.get(each) ?? []) family.add(child.slug);
      return unique([...family].flatMap((each) => this.#teams.get(each)?.members ?? []));
    });
  }
}

export const directoryOf = memoize((owner: Owner) => new PeopleIndex(owner));

/** Whether every way to inherit access is known. */
export const isFullyKnown = ({ gaps }: Owner): boolean => !(gaps.baseRole ?? gaps.members ?? gaps.teams ?? gaps.roles);
