import { groupBy } from '../../../../base/collections.js';
import type { GitHubClient } from '../../../../github/client.js';
import { isGitHubError, refusalOf } from '../../../../github/errors.js';
import { REPEATABLE } from '../../../../github/http/call.js';
import {
  ACTION_LIST,
  entriesOf,
  isAmong,
  MERGE_MESSAGES,
  MERGE_METHODS,
} from '../../../../policy/repository-settings.js';
import type { SettingKey, SettingValues } from '../../../../policy/sections/settings.js';
import type { SettingDrift } from '../../../../rules/settings/drift.js';

export interface WriteTarget {
  client: GitHubClient;
  at: { owner: string; repo: string };
  /** The settings before any write. */
  now: SettingValues;
}

/** Sends values that one endpoint takes. */
export type Writer = (target: WriteTarget, values: SettingValues) => Promise<unknown>;

const pick = (values: SettingValues, keys: readonly SettingKey[]): object =>
  Object.fromEntries(entriesOf(values).filter(([key]) => keys.includes(key)));

// GitHub holds a title and a message against each other, and takes its default for the one that is not sent.
const general: Writer = ({ client, at, now }, values) => {
  const paired = MERGE_MESSAGES.flatMap(({ keys }) => (keys.some((key) => key in values) ? keys : []));
  return client.request(
    'PATCH /repos/{owner}/{repo}',
    { ...pick(now, paired), ...(values as object), ...at },
    REPEATABLE,
  );
};

const security: Writer = ({ client, at }, values) => {
  const features: object = Object.fromEntries(entriesOf(values).map(([key, status]) => [key, { status }]));
  return client.request('PATCH /repos/{owner}/{repo}', { ...at, security_and_analysis: features }, REPEATABLE);
};

const REPOSITORY_ID =
  'query RepositoryId($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { id } }';
const SET_DISCUSSIONS = `mutation SetDiscussions($id: ID!, $on: Boolean!) {
  updateRepository(input: {repositoryId: $id, hasDiscussionsEnabled: $on}) { clientMutationId }
}`;

const discussions: Writer = async ({ client, at }, { has_discussions: on }) => {
  const { data } = await client.graphql<{ repository: { id: string } | null }>(REPOSITORY_ID, at);
  return client.graphql(SET_DISCUSSIONS, { id: data.repository?.id, on }, { ...REPEATABLE, createsContent: false });
};

const toggle =
  (path: 'vulnerability-alerts' | 'automated-security-fixes' | 'private-vulnerability-reporting'): Writer =>
  ({ client, at }, values) =>
    client.request(`${Object.values(values)[0] ? 'PUT' : 'DELETE'} /repos/{owner}/{repo}/${path}`, at, REPEATABLE);

const token: Writer = ({ client, at }, values) =>
  client.request(
    'PUT /repos/{owner}/{repo}/actions/permissions/workflow',
    { ...(values as object), ...at },
    REPEATABLE,
  );

const POLICY_KEYS = ['allowed_actions', 'sha_pinning_required'] as const;

/** GitHub takes a list only after `selected`, which blocks workflows until it has one. So without it, that is undone. */
const actions: Writer = async ({ client, at, now }, values) => {
  const setPolicy = (policy: SettingValues): Promise<unknown> =>
    client.request(
      'PUT /repos/{owner}/{repo}/actions/permissions',
      { ...pick(policy, POLICY_KEYS), enabled: true, ...at },
      REPEATABLE,
    );
  const hasList = ACTION_LIST.some((key) => key in values);
  let isSwitched = false;
  try {
    if (POLICY_KEYS.some((key) => key in values)) await setPolicy({ ...now, ...values });
    isSwitched = true;
    if (!hasList) return;
    const list = pick({ ...now, ...values }, ACTION_LIST);
    await client.request(
      'PUT /repos/{owner}/{repo}/actions/permissions/selected-actions',
      { ...list, ...at },
      REPEATABLE,
    );
  } catch (error) {
    if (hasList && values.allowed_actions && isGitHubError(error) && (isSwitched || error.outcomeUnknown))
      await refusalOf(setPolicy(now));
    throw error;
  }
};

const isFeature = (key: SettingKey): boolean => /^(advanced_security|code_security|secret_scanning)/.test(key);
const is =
  (...keys: readonly SettingKey[]) =>
  (key: SettingKey): boolean =>
    keys.includes(key);

/** In the order of writing. `general` takes the other settings, and comes first. */
const WRITERS: [(key: SettingKey) => boolean, Writer][] = [
  [is('has_discussions'), discussions],
  [isFeature, security],
  [is('vulnerability_alerts'), toggle('vulnerability-alerts')],
  [is('automated_security_fixes'), toggle('automated-security-fixes')],
  [is('private_vulnerability_reporting'), toggle('private-vulnerability-reporting')],
  [is('default_workflow_permissions', 'can_approve_pull_request_reviews'), token],
  [is(...POLICY_KEYS, ...ACTION_LIST), actions],
];

/** The changes by the request that makes them. */
export function batchesOf(changes: readonly SettingDrift[]): { write: Writer; changes: SettingDrift[] }[] {
  const batches = [...groupBy(changes, ({ key }) => WRITERS.findIndex(([takes]) => takes(key)))]
    .sort(([a], [b]) => a - b)
    .map(([at, same]) => ({ write: WRITERS[at]?.[1] ?? general, changes: same }));
  // Security updates need alerts, so they are turned on after those, and off before.
  const endsUpdates = ({ changes: [first] }: (typeof batches)[number]): number =>
    Number(first.key === 'automated_security_fixes' && first.to === false);
  return batches.sort((a, b) => endsUpdates(b) - endsUpdates(a));
}

/** The smallest sets of a batch's changes that can be sent alone, with what others need first. */
export function unitsOf(changes: readonly SettingDrift[]): SettingDrift[][] {
  const merging = [...MERGE_METHODS, ...MERGE_MESSAGES.flatMap(({ keys }) => keys)];
  const unitOf = ({ key }: SettingDrift): string =>
    isAmong(merging, key) ? 'merging' : isAmong(ACTION_LIST, key) ? 'allowed_actions' : key;
  const rank = ({ key }: SettingDrift): number => ['secret_scanning', 'advanced_security'].indexOf(key);
  return [...groupBy(changes, unitOf).values()].sort(([a], [b]) => rank(b) - rank(a));
}
