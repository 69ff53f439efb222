import { getOrCreate, unique } from '../../../base/collections.js';
import { type Fact, known, unknown } from '../../../base/fact.js';
import type { GitHubClient } from '../../../github/client.js';
import { asFactOrStop, ifFound } from '../../../github/errors.js';
import { repositoriesQuery } from '../../../github/repositories-query.js';
import type { ListedRepository } from '../../../github/selection.js';
import {
  ACTION_LIST,
  isAmong,
  MERGE_MESSAGES,
  MERGE_METHODS,
  prerequisiteOf,
} from '../../../policy/repository-settings.js';
import type { SettingKey, SettingValue, SettingValues } from '../../../policy/sections/settings.js';
import type { SettingFacts } from '../../../snapshot/settings.js';
import { cannotSee, RepositoryAnswer } from './answer.js';
import { type Described, describeEach } from './described.js';

/** The settings that GraphQL has, which an audit's query brings at no cost. */
const FIELDS: Partial<Record<SettingKey, string>> = {
  allow_merge_commit: 'mergeCommitAllowed',
  allow_squash_merge: 'squashMergeAllowed',
  allow_rebase_merge: 'rebaseMergeAllowed',
  merge_commit_title: 'mergeCommitTitle',
  merge_commit_message: 'mergeCommitMessage',
  squash_merge_commit_title: 'squashMergeCommitTitle',
  squash_merge_commit_message: 'squashMergeCommitMessage',
  delete_branch_on_merge: 'deleteBranchOnMerge',
  allow_auto_merge: 'autoMergeAllowed',
  allow_update_branch: 'allowUpdateBranch',
  web_commit_signoff_required: 'webCommitSignoffRequired',
  allow_forking: 'forkingAllowed',
  has_issues: 'hasIssuesEnabled',
  has_projects: 'hasProjectsEnabled',
  has_wiki: 'hasWikiEnabled',
  has_discussions: 'hasDiscussionsEnabled',
  is_template: 'isTemplate',
  description: 'description',
  homepage: 'homepageUrl',
  vulnerability_alerts: 'hasVulnerabilityAlertsEnabled',
};

type Endpoint = (client: GitHubClient, at: { owner: string; repo: string }) => Promise<SettingValues>;

const token: Endpoint = async (client, at) =>
  (await client.request('GET /repos/{owner}/{repo}/actions/permissions/workflow', at)).data;
const actions: Endpoint = async (client, at) => {
  const { data } = await client.request('GET /repos/{owner}/{repo}/actions/permissions', at);
  return data.enabled ? { allowed_actions: 'all', ...data } : {};
};
const actionList: Endpoint = async (client, at) =>
  (await client.request('GET /repos/{owner}/{repo}/actions/permissions/selected-actions', at)).data;
const reporting: Endpoint = async (client, at) => {
  const { data } = await client.request('GET /repos/{owner}/{repo}/private-vulnerability-reporting', at);
  return { private_vulnerability_reporting: data.enabled };
};
const securityUpdates: Endpoint = async (client, at) => {
  const reply = await ifFound(client.request('GET /repos/{owner}/{repo}/automated-security-fixes', at));
  return { automated_security_fixes: reply?.data.enabled ?? false };
};

/** The settings that take a request for each repository. */
const ENDPOINTS: Partial<Record<SettingKey, Endpoint>> = {
  default_workflow_permissions: token,
  can_approve_pull_request_reviews: token,
  allowed_actions: actions,
  sha_pinning_required: actions,
  github_owned_allowed: actionList,
  verified_allowed: actionList,
  patterns_allowed: actionList,
  private_vulnerability_reporting: reporting,
};

/** `keys`, and those that GitHub holds them against. */
function withRelated(keys: readonly SettingKey[]): SettingKey[] {
  const related = (key: SettingKey): readonly SettingKey[] => {
    if (isAmong(MERGE_METHODS, key)) return MERGE_METHODS;
    if (isAmong(ACTION_LIST, key)) return ACTION_LIST;
    if (ENDPOINTS[key] === actions) return ['allowed_actions', 'sha_pinning_required'];
    const message = MERGE_MESSAGES.find((each) => isAmong(each.keys, key));
    return message ? [message.method, ...message.keys] : [key, prerequisiteOf(key) ?? key];
  };
  return unique(keys.flatMap(related));
}

/** The part of a query that has those of `keys` that GraphQL knows. It is empty if there are none. */
export function settingsPart(keys: readonly SettingKey[]): Record<string, string> {
  const fields = withRelated(keys).flatMap((key) => FIELDS[key] ?? []);
  return fields.length > 0 ? { declared: fields.join(' ') } : {};
}

function existsIn({ visibility, inOrganization }: ListedRepository, key: SettingKey): boolean {
  if (key === 'private_vulnerability_reporting') return visibility === 'public';
  if (key === 'allow_forking') return visibility !== 'public' && inOrganization;
  return visibility !== 'public' || (key !== 'advanced_security' && key !== 'code_security');
}

/** What has been read of the repository already. */
export interface SettingSources {
  /** To a query with `settingsPart`. */
  answer: RepositoryAnswer | undefined;
  described: Described | undefined;
  /** Without it, no request is spent on what would be refused. */
  seesAdministration: boolean;
}

/** One repository's settings, with each request made once and only if a key needs it. */
class SettingReader {
  readonly #replies = new Map<unknown, Promise<Described>>();

  constructor(
    private readonly client: GitHubClient,
    private readonly listed: ListedRepository,
    private readonly sources: SettingSources,
  ) {}

  /** Undefined for a setting that the repository does not have. */
  async read(key: SettingKey): Promise<Fact<SettingValue> | undefined> {
    if (!existsIn(this.listed, key)) return undefined;
    const [field, endpoint] = [FIELDS[key], ENDPOINTS[key]];
    if (field !== undefined) return this.#fromQuery(key, field);
    if (!endpoint) return this.#fromDescription(key);
    if (endpoint === actions || endpoint === actionList) {
      const policy = await this.#ask(actions);
      if (!policy.known) return policy;
      // With Actions off there is no policy, and only `selected` has a list.
      const { allowed_actions: allowed } = policy.value;
      if (allowed === undefined || (isAmong(ACTION_LIST, key) && allowed !== 'selected')) return undefined;
    }
    return this.#pick(await this.#ask(endpoint), key);
  }

  #fromQuery(key: SettingKey, field: string): Fact<SettingValue> | undefined {
    const { answer, seesAdministration } = this.sources;
    const fact = answer?.fact('settings', ['declared', field], (part) => part[field] ?? '');
    // A token without the right may get `false`, with no error.
    const isDoubtful = key === 'vulnerability_alerts' && !seesAdministration && fact?.known && fact.value === false;
    return isDoubtful ? unknown(cannotSee('alertSetting')) : fact;
  }

  async #fromDescription(key: SettingKey): Promise<Fact<SettingValue>> {
    const { client, listed, sources } = this;
    // The listing of a user's repositories has only the public ones.
    const isListed = sources.described && (listed.inOrganization || listed.visibility === 'public');
    const described = await (isListed
      ? sources.described
      : getOrCreate(this.#replies, describeEach, () => describeEach(client)(listed)));
    const isMissing = described?.known && described.value[key] === undefined;
    const asksItself = !described || (isMissing && key === 'automated_security_fixes');
    return this.#pick(asksItself ? await this.#ask(securityUpdates) : described, key);
  }

  #pick(values: Described, key: SettingKey): Fact<SettingValue> {
    if (!values.known) return values;
    const value = values.value[key];
    if (value !== undefined) return known(value);
    return unknown(
      this.sources.seesAdministration
        ? `GitHub tells nothing of \`${key}\` here; the owner's plan may not include it`
        : cannotSee('settings'),
    );
  }

  #ask(endpoint: Endpoint): Promise<Described> {
    const { owner, repo } = this.listed;
    return getOrCreate(this.#replies, endpoint, async () => {
      if (!this.sources.seesAdministration && endpoint !== reporting) return unknown(cannotSee('settings'));
      return asFactOrStop(endpoint(this.client, { owner, repo }));
    });
  }
}

/** The declared `keys` of one repository, with those that they depend on. */
export async function readSettingValues(
  client: GitHubClient,
  listed: ListedRepository,
  keys: readonly SettingKey[],
  sources: SettingSources,
): Promise<SettingFacts> {
  const reader = new SettingReader(client, listed, sources);
  const facts: SettingFacts = {};
  for (const key of withRelated(keys)) facts[key] = await reader.read(key);
  return facts;
}

/** As they are now, for a repair: an audit's reading may be hours old. */
export async function rereadSettingValues(
  client: GitHubClient,
  listed: ListedRepository,
  keys: readonly SettingKey[],
): Promise<SettingFacts> {
  const parts = settingsPart(keys);
  const query = repositoriesQuery({ operation: 'Settings', parts }, [listed]);
  const answer = parts.declared ? new RepositoryAnswer(await client.graphql(...query), 0) : undefined;
  return readSettingValues(client, listed, keys, { answer, described: undefined, seesAdministration: true });
}
