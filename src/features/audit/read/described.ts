import { type Fact, known, unknown } from '../../../base/fact.js';
import type { RepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { asFactOrStop } from '../../../github/errors.js';
import type { ListedRepository } from '../../../github/selection.js';
import type { SettingValues } from '../../../policy/sections/settings.js';
import type { RepositorySettings } from '../../../snapshot/settings.js';
import { cannotSee } from './answer.js';

/** The settings in REST's description of a repository. It leaves out what the token may not see or the plan lacks. */
export type Described = Fact<SettingValues>;
export type DescribedReader = (repository: RepositoryName) => Promise<Described>;

interface Description {
  security_and_analysis?: object | null;
  has_pull_requests?: boolean;
  pull_request_creation_policy?: string;
}

/** These come for one repository at a time, or for a hundred of an owner's. */
export function describeEach(client: GitHubClient): DescribedReader {
  return ({ owner, repo }) =>
    asFactOrStop(client.request('GET /repos/{owner}/{repo}', { owner, repo }).then(({ data }) => valuesOf(data)));
}

export async function describeOwner(
  client: GitHubClient,
  { owner, inOrganization }: ListedRepository,
): Promise<DescribedReader> {
  const all = await asFactOrStop(readPages(client, owner, inOrganization));
  return ({ repo }) => Promise.resolve(all.known ? known(all.value.get(repo) ?? {}) : all);
}

// Page by page, as ten thousand whole descriptions would fill the memory.
async function readPages(
  client: GitHubClient,
  owner: string,
  inOrganization: boolean,
): Promise<Map<string, SettingValues>> {
  const settings = new Map<string, SettingValues>();
  for (let page = 1; ; page++) {
    const query = { page, per_page: 100, sort: 'created', direction: 'asc' } as const;
    const { data, headers } = await (inOrganization
      ? client.request('GET /orgs/{org}/repos', { org: owner, ...query })
      : client.request('GET /users/{username}/repos', { username: owner, ...query }));
    for (const description of data) settings.set(description.name, valuesOf(description));
    if (!headers.link?.includes('rel="next"')) return settings;
  }
}

function valuesOf({
  security_and_analysis,
  has_pull_requests,
  pull_request_creation_policy,
}: Description): SettingValues {
  const features = Object.entries(security_and_analysis ?? {}) as [string, { status?: string } | null][];
  const { dependabot_security_updates: updates, ...statuses } = Object.fromEntries(
    features.map(([name, feature]) => [name, feature?.status]),
  );
  const automated_security_fixes = updates === undefined ? undefined : updates === 'enabled';
  return { ...statuses, automated_security_fixes, has_pull_requests, pull_request_creation_policy };
}

export function secretScanningOf(described: Described): RepositorySettings['secretScanning'] {
  if (!described.known) return described;
  const { secret_scanning: scanning, secret_scanning_push_protection: push } = described.value;
  if (!scanning) return unknown(cannotSee('secretScanning'));
  return known({ enabled: scanning === 'enabled', pushProtection: push === 'enabled' });
}
