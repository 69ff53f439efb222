import { groupBy, unique } from '../base/collections.js';
import { type Fact, known, unknown } from '../base/fact.js';
import { didYouMean, listOfNames } from '../base/words.js';
import { BatchSize } from './batch-size.js';
import type { GitHubClient } from './client.js';
import { asFact, GitHubError, isGitHubError } from './errors.js';
import { type Connection, cursorAfter, nodesOf } from './repositories-query.js';
import type { ListedRepository } from './selection.js';
import { teamKey, type TraitCondition, type Traits } from './traits.js';

type Value = string | string[] | null;
export type PropertyValues = Connection<{ propertyName: string; value: Value }>;

/** Read with the list of repositories, so the values cost no request. */
export const PROPERTY_VALUES =
  'repositoryCustomPropertyValues(first: 100) { pageInfo { hasNextPage } nodes { propertyName value } }';

const DEFINITIONS_QUERY = `query PropertyDefinitions($login: String!, $after: String) {
  organization(login: $login) {
    repositoryCustomProperties(first: 100, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes { propertyName valuesEditableBy required defaultValue }
    }
  }
}`;

const TEAMS_PER_QUERY = 20;
const NEEDS_MEMBERS = 'Reading teams takes `members: read`; in a workflow, set `read-teams`.';

interface Definition {
  propertyName: string;
  valuesEditableBy: string;
  required: boolean | null;
  defaultValue: Value;
}

export interface ListedWithValues {
  repository: ListedRepository;
  values: Fact<PropertyValues>;
}

export const propertiesIn = (conditions: readonly TraitCondition[]): string[] =>
  unique(conditions.flatMap(({ properties = {} }) => Object.keys(properties).map((name) => name.toLowerCase())));

/** Gives each repository of an organization the traits that `conditions` ask about. The notes name no repository. */
export async function addTraits(
  client: GitHubClient,
  listed: readonly ListedWithValues[],
  conditions: readonly TraitCondition[],
): Promise<string[]> {
  const names = propertiesIn(conditions);
  const teams = unique(conditions.flatMap((condition) => condition.teams ?? []).map(teamKey));
  if (names.length + teams.length === 0) return [];
  const notes: string[] = [];
  for (const [owner, owned] of groupBy(listed, ({ repository }) => repository.owner)) {
    if (!owned[0].repository.inOrganization) {
      notes.push(`${owner} is a user, whose repositories have no teams or custom properties.`);
      continue;
    }
    const definitions = names.length > 0 ? await asFact(readDefinitions(client, owner)) : known([]);
    const defined = definitions.known ? definitions.value : [];
    const fixed = new Set(defined.filter((each) => each.valuesEditableBy === 'ORG_ACTORS').map(keyOf));
    notes.push(...notesOnProperties(owner, names, definitions));
    const slugOf = (team: string): string => team.replace(`${owner.toLowerCase()}/`, '');
    const own = teams.filter((team) => !slugOf(team).includes('/'));
    const reach = await readTeams(client, owner, unique(own.map(slugOf)));
    for (const { repository, values } of owned) {
      const access = own.map((team): [string, Fact<boolean>] => {
        const reached = reach.get(slugOf(team)) ?? unknown('The team was not read.');
        return [team, reached.known ? known(reached.value.has(repository.repo)) : reached];
      });
      repository.traits = { properties: propertiesOf(values, defined), fixed, teams: new Map(access) };
    }
  }
  return notes;
}

const keyOf = ({ propertyName }: { propertyName: string }): string => propertyName.toLowerCase();
const textsOf = (value: Value): string[] => [value ?? []].flat().map((each) => each.toLowerCase());

function propertiesOf(values: Fact<PropertyValues>, defined: readonly Definition[]): Traits['properties'] {
  if (!values.known) return unknown(`Its custom properties could not be read: ${values.reason}`);
  if (values.value.pageInfo?.hasNextPage) return unknown('It has more than 100 custom properties.');
  const defaults = defined.filter(({ required }) => required).map((each) => ({ ...each, value: each.defaultValue }));
  return known(new Map([...defaults, ...nodesOf(values.value)].map((each) => [keyOf(each), textsOf(each.value)])));
}

async function readDefinitions(client: GitHubClient, login: string): Promise<Definition[]> {
  const definitions: Definition[] = [];
  for (let after: string | null | undefined = null; after !== undefined;) {
    const { data, errors } = await client.graphql<{
      organization: { repositoryCustomProperties: Connection<Definition> | null } | null;
    }>(DEFINITIONS_QUERY, { login, after });
    const page: Connection<Definition> | null | undefined = data.organization?.repositoryCustomProperties;
    if (!page || errors[0]) throw new GitHubError('forbidden', errors[0]?.message ?? 'GitHub gave no answer');
    definitions.push(...nodesOf(page));
    after = cursorAfter(page);
  }
  return definitions;
}

function notesOnProperties(owner: string, names: readonly string[], definitions: Fact<Definition[]>): string[] {
  if (!definitions.known) {
    return [
      `Who may edit ${listOfNames(names)} in ${owner} could not be read, so a repository's admins are assumed to, and a policy can use it only to ask for more. Reading that takes the organization's \`custom properties: read\`; in a workflow, set \`read-properties\`.`,
    ];
  }
  return names.flatMap((name) => {
    const definition = definitions.value.find((each) => keyOf(each) === name);
    if (!definition)
      return `${owner} has no custom property \`${name}\`. ${didYouMean(name, definitions.value.map(keyOf)) ?? ''}`.trim();
    return definition.valuesEditableBy === 'ORG_ACTORS'
      ? []
      : `A repository's admins in ${owner} can edit or unset its \`${name}\`, and so decide whether it matches. A policy can use it only to ask for more.`;
  });
}

interface TeamPage {
  slug: string;
  after?: string;
}

interface TeamsAnswer {
  organization: Record<string, { repositories: Connection<{ name: string }> } | null> | null;
}

/** The names of the repositories that each team reaches. One query turns a page of many teams. */
async function readTeams(
  client: GitHubClient,
  login: string,
  slugs: readonly string[],
): Promise<Map<string, Fact<Set<string>>>> {
  const reach = new Map(slugs.map((slug): [string, Fact<Set<string>>] => [slug, known(new Set())]));
  const fail = ({ slug }: TeamPage, { message }: { message: string }): void =>
    void reach.set(
      slug,
      unknown(`The team ${login}/${slug} could not be read: ${message.replace(/\.$/, '')}. ${NEEDS_MEMBERS}`),
    );
  const size = new BatchSize(TEAMS_PER_QUERY);
  for (let pending: TeamPage[] = slugs.map((slug) => ({ slug })); pending.length > 0;) {
    const next: TeamPage[] = [];
    try {
      await size.each<TeamPage, TeamsAnswer>(pending, {
        send: (pages, options) => client.graphql(...teamsQuery(login, pages), options),
        receive(pages, result) {
          pages.forEach((page, at) => {
            const team = result.data.organization?.[`team${at}`];
            const problem = result.errorAt('organization', `team${at}`);
            const reached = reach.get(page.slug);
            if (problem || !team || !reached?.known) {
              fail(page, problem ?? { message: 'it does not exist, or the token cannot see it' });
              return;
            }
            for (const { name } of nodesOf(team.repositories)) reached.value.add(name);
            const after = cursorAfter(team.repositories);
            if (after !== undefined) next.push({ slug: page.slug, after });
          });
        },
        fail,
      });
    } catch (error) {
      if (!isGitHubError(error) || error.kind === 'unauthorized') throw error;
      for (const { slug } of pending) reach.set(slug, unknown(error.message));
      break;
    }
    pending = next;
  }
  return reach;
}

function teamsQuery(login: string, pages: readonly TeamPage[]): [document: string, variables: object] {
  const parameters = pages.map((_, at) => `$slug${at}: String!, $after${at}: String`);
  const fields = pages.map(
    (_, at) =>
      `team${at}: team(slug: $slug${at}) { repositories(first: 100, after: $after${at}) { pageInfo { hasNextPage endCursor } nodes { name } } }`,
  );
  const variables = pages.flatMap(({ slug, after }, at): [string, unknown][] => [
    [`slug${at}`, slug],
    [`after${at}`, after],
  ]);
  return [
    `query TeamRepositories($login: String!, ${parameters.join(', ')}) { organization(login: $login) { ${fields.join('\n')} } }`,
    { login, ...Object.fromEntries(variables) },
  ];
}
