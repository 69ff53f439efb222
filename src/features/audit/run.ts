import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from '../../base/host.js';
import { createGitHubClient } from '../../github/client.js';
import { POLICY_PATHS } from '../../policy/document.js';
import { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import { AREAS, rulesFor } from '../../rules/catalog.js';
import { withSources } from '../../rules/documented/sources.js';
import { findWorkTree, openCheckout } from '../../snapshot/checkout.js';
import { audit, type AuditRequest, requireToken } from './audit.js';
import type { AuditReport } from './audit-report.js';
import type { RepairRequest } from './repair/repair-request.js';

export interface HealthRequest extends Omit<AuditRequest, 'client' | 'rulesFor' | 'withSources'> {
  token: string | undefined;
  /** Set in the `remediate` mode. */
  repair?: RepairRequest;
}

/** An audit over the API, by the rules that judge a checkout. */
export async function auditHealth({ token, repair, ...request }: HealthRequest, host: Host): Promise<AuditReport> {
  const client = createGitHubClient({ env: host.env, token: requireToken(token), progress: host.progress });
  const whole: AuditRequest = {
    ...request,
    client,
    withSources,
    rulesFor: (policy, project) => rulesFor(AREAS, policy, project),
  };
  return repair ? (await import('./repair/remediate.js')).remediate(whole, repair, host) : audit(whole, host);
}

/** The policy of the repository that runs an audit: the suite's, then that of the checkout at `directory`, if any. */
export async function auditorPolicy(directory: string, host: Host, sourceToken?: string): Promise<Policy> {
  // A folder that is no repository and has no policy may be as large as a home folder.
  const hasPolicy = POLICY_PATHS.some((path) => existsSync(join(directory, path)));
  const checkout =
    hasPolicy || (await findWorkTree(directory, host.env)) ? await openCheckout(directory, host.env) : undefined;
  return new PolicyLoader(host, sourceToken).load(checkout?.snapshot);
}
