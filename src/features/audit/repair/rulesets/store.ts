import { EXIT, GovernanceError } from '../../../../base/errors.js';
import { nameMatcher } from '../../../../base/glob.js';
import type { RepositoryName } from '../../../../base/repository-name.js';
import type { GitHubClient } from '../../../../github/client.js';
import { endsRun, ifFound, isGitHubError } from '../../../../github/errors.js';
import { REPEATABLE } from '../../../../github/http/call.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';
import { type AddRepairEntry, NOT_READ_BACK } from '../journal.js';
import { hasDeclared, mergeRuleset } from './merge.js';

export interface ListedRuleset {
  id: number;
  name: string;
  source_type?: string | undefined;
}

/** The rulesets of a repository or of an organization. */
export interface RulesetStore {
  level: 'Repository' | 'Organization';
  list(): Promise<ListedRuleset[]>;
  get(id: number): Promise<{ data: object }>;
  create(body: object): Promise<{ data: ListedRuleset }>;
  update(id: number, body: object): Promise<unknown>;
  delete(id: number): Promise<unknown>;
}

export function repositoryRulesets(client: GitHubClient, { owner, repo }: RepositoryName): RulesetStore {
  const at = { owner, repo };
  return {
    level: 'Repository',
    list: () => client.paginate('GET /repos/{owner}/{repo}/rulesets', at),
    get: (id) => client.request('GET /repos/{owner}/{repo}/rulesets/{ruleset_id}', { ...at, ruleset_id: id }),
    create: (body) => client.request('POST /repos/{owner}/{repo}/rulesets', { ...(body as Named), ...at }),
    update: (id, body) =>
      client.request('PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}', { ...body, ...at, ruleset_id: id }, REPEATABLE),
    delete: (id) =>
      client.request('DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}', { ...at, ruleset_id: id }, REPEATABLE),
  };
}

export function organizationRulesets(client: GitHubClient, org: string): RulesetStore {
  return {
    level: 'Organization',
    list: () => client.paginate('GET /orgs/{org}/rulesets', { org }),
    get: (id) => client.request('GET /orgs/{org}/rulesets/{ruleset_id}', { org, ruleset_id: id }),
    create: (body) => client.request('POST /orgs/{org}/rulesets', { ...(body as Named), org }),
    update: (id, body) =>
      client.request('PUT /orgs/{org}/rulesets/{ruleset_id}', { ...body, org, ruleset_id: id }, REPEATABLE),
    delete: (id) => client.request('DELETE /orgs/{org}/rulesets/{ruleset_id}', { org, ruleset_id: id }, REPEATABLE),
  };
}

/** The rules come from the policy, so only GitHub can hold them to its own types. */
interface Named {
  name: string;
  enforcement: 'active';
}

/** A list also has the rulesets of the levels above. */
export const ownAmong = ({ level }: RulesetStore, listed: readonly ListedRuleset[]): ListedRuleset[] =>
  listed.filter((each) => (each.source_type ?? level) === level);

export const findOwn = (
  store: RulesetStore,
  listed: readonly ListedRuleset[],
  name: string,
): ListedRuleset | undefined => ownAmong(store, listed).find((each) => each.name === name);

/** Only the keys that a write takes. */
export async function readRuleset(store: RulesetStore, id: number): Promise<RulesetPolicy> {
  const {
    name = '',
    target = 'branch',
    enforcement = 'disabled',
    conditions,
    bypass_actors,
    rules,
  } = (await store.get(id)).data as Partial<RulesetPolicy>;
  return { name, target, enforcement, conditions: conditions ?? {}, bypass_actors, rules: rules ?? [] };
}

/** Creates the ruleset, or replaces the one with this `id`, and throws unless it reads back as written. */
export async function saveRuleset(store: RulesetStore, id: number | undefined, ruleset: RulesetPolicy): Promise<void> {
  if (id !== undefined) await store.update(id, ruleset);
  const saved = await readRuleset(store, id ?? (await create(store, ruleset)));
  const isSame = mergeRuleset(saved, ruleset, true).changed.length === 0;
  if (!isSame || !hasDeclared(ruleset.conditions.repository_name, saved.conditions.repository_name))
    throw new GovernanceError(NOT_READ_BACK, { exitCode: EXIT.failed });
}

async function create(store: RulesetStore, ruleset: RulesetPolicy): Promise<number> {
  try {
    return (await store.create(ruleset)).data.id;
  } catch (error) {
    if (!isGitHubError(error) || endsRun(error) || !error.outcomeUnknown) throw error;
    const made = findOwn(store, await store.list(), ruleset.name);
    if (!made) throw error;
    return made.id;
  }
}

export interface Deletion {
  /** The policy's `deleteRulesets`. */
  globs: readonly string[];
  /** The names of the declared rulesets. */
  spared: readonly string[];
  apply: boolean;
  /** Why this run may not delete. */
  obstacle?: string | undefined;
}

export async function deleteRulesets(
  store: RulesetStore,
  { globs, spared, apply, obstacle }: Deletion,
  note: AddRepairEntry,
): Promise<void> {
  if (globs.length === 0) return;
  const isDoomed = nameMatcher(globs);
  const doomed = ownAmong(store, await store.list()).filter(({ name }) => isDoomed(name) && !spared.includes(name));
  for (const { id, name } of doomed) {
    const summary = `Delete the ruleset \`${name}\``;
    if (obstacle !== undefined) note({ status: 'left', summary, reason: obstacle });
    else if (!apply) note({ status: 'planned', summary });
    else {
      await ifFound(store.delete(id));
      const remains = (await store.list()).some((each) => each.id === id);
      note(remains ? { status: 'failed', summary, reason: NOT_READ_BACK } : { status: 'done', summary });
    }
  }
}
