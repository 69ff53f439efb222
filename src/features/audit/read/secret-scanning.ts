import { type Fact, known, unknown } from '../../../base/fact.js';
import type { GitHubClient } from '../../../github/client.js';
import { asFactOrStop } from '../../../github/errors.js';
import type { ListedRepository } from '../../../github/selection.js';
import type { RepositorySettings } from '../../../snapshot/settings.js';
import { cannotSee } from './answer.js';

type SecretScanning = RepositorySettings['secretScanning'];
export type SecretScanningReader = (repository: ListedRepository) => Promise<SecretScanning>;

interface Described {
  name: string;
  security_and_analysis?: Partial<
    Record<'secret_scanning' | 'secret_scanning_push_protection', { status?: string }>
  > | null;
}

/** Only REST has these settings: for one repository at a time, or for a hundred of an owner's. */
export function secretScanningOfEach(client: GitHubClient): SecretScanningReader {
  return async ({ owner, repo }) => {
    const reply = await asFactOrStop(client.request('GET /repos/{owner}/{repo}', { owner, repo }));
    return reply.known ? settingOf(reply.value.data) : reply;
  };
}

export async function secretScanningOfOwner(
  client: GitHubClient,
  { owner, inOrganization }: ListedRepository,
): Promise<SecretScanningReader> {
  const settings: Fact<Map<string, SecretScanning>> = await asFactOrStop(readPages(client, owner, inOrganization));
  return ({ repo }) => Promise.resolve(settings.known ? (settings.value.get(repo) ?? settingOf(undefined)) : settings);
}

// Page by page, as ten thousand whole descriptions would fill the memory.
async function readPages(
  client: GitHubClient,
  owner: string,
  inOrganization: boolean,
): Promise<Map<string, SecretScanning>> {
  const settings = new Map<string, SecretScanning>();
  for (let page = 1; ; page++) {
    const query = { page, per_page: 100, sort: 'created', direction: 'asc' } as const;
    const { data, headers } = await (inOrganization
      ? client.request('GET /orgs/{org}/repos', { org: owner, ...query })
      : client.request('GET /users/{username}/repos', { username: owner, ...query }));
    for (const described of data) settings.set(described.name, settingOf(described));
    if (!headers.link?.includes('rel="next"')) return settings;
  }
}

function settingOf(described: Described | undefined): SecretScanning {
  const { secret_scanning: scanning, secret_scanning_push_protection: push } = described?.security_and_analysis ?? {};
  if (!scanning) return unknown(cannotSee('secretScanning'));
  return known({ enabled: scanning.status === 'enabled', pushProtection: push?.status === 'enabled' });
}
