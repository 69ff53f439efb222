import { type Fact, known, unknown } from '../../../base/fact.js';
import type { GitHubClient } from '../../../github/client.js';
import { isGitHubError } from '../../../github/errors.js';
import type { OrganizationSettings } from '../../../rules/settings/organization.js';
import { cannotSee } from './answer.js';

const ROUTES = {
  profile: 'GET /orgs/{org}',
  actions: 'GET /orgs/{org}/actions/permissions',
  token: 'GET /orgs/{org}/actions/permissions/workflow',
} as const;

export async function readOrganization(
  client: GitHubClient,
  org: string,
  part: keyof OrganizationSettings,
): Promise<Fact<Record<string, unknown>>> {
  try {
    return known((await client.request(ROUTES[part], { org })).data);
  } catch (error) {
    if (!isGitHubError(error)) throw error;
    const isHidden = ['forbidden', 'not-found'].includes(error.kind) && !/SAML|IP allow/i.test(error.message);
    return unknown(isHidden ? cannotSee('organization') : error.message);
  }
}
