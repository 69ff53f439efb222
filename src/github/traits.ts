import { type Fact, known } from '../base/fact.js';

/** What an organization says of a repository. It holds only what a run asked about, with names in lower case. */
export interface Traits {
  /** The values of each custom property. One that is not set has none. */
  properties: Fact<ReadonlyMap<string, readonly string[]>>;
  /** The properties that the repository's own admins are known to be unable to edit. */
  fixed: ReadonlySet<string>;
  /** Whether each team, as `SLUG` or `ORG/SLUG`, has access to it. */
  teams: ReadonlyMap<string, Fact<boolean>>;
}

/** Every property must have one of its values, and any one of the teams must have access. */
export interface TraitCondition {
  properties?: Record<string, readonly string[]>;
  teams?: readonly string[];
}

export const TEAM_PATTERN = '^@?([\\w.-]+/)?[\\w.-]+$';

export const teamKey = (team: string): string => team.replace(/^@/, '').toLowerCase();

/** Unknown only where what could not be read would decide. Without `traits`, as in a user's account, it has none. */
export function meets(traits: Traits | undefined, { properties = {}, teams = [] }: TraitCondition): Fact<boolean> {
  const answers = Object.entries(properties).map(([name, wanted]): Fact<boolean> => {
    if (traits?.properties.known === false) return traits.properties;
    const values = traits?.properties.value.get(name.toLowerCase()) ?? [];
    return known(wanted.some((value) => values.includes(value.toLowerCase())));
  });
  const access = teams.map((team) => traits?.teams.get(teamKey(team)) ?? known(false));
  return decidedBy(false, teams.length > 0 ? [...answers, decidedBy(true, access)] : answers);
}

/** One known answer that equals `decisive` settles it. */
const decidedBy = (decisive: boolean, answers: readonly Fact<boolean>[]): Fact<boolean> =>
  answers.find((answer) => answer.known && answer.value === decisive) ??
  answers.find((answer) => !answer.known) ??
  known(!decisive);
