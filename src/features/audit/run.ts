import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { createGitHubClient } from '../../github/client.js';
import { POLICY_PATHS } from '../../policy/document.js';
import { Standards } from '../../policy/health-standards.js';
import { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import { scoreSettings } from '../../policy/sections/score.js';
import { checkoutIfAny } from '../../snapshot/checkout.js';
import { audit, type AuditRequest } from './audit.js';
import type { AuditReport } from './audit-report.js';
import type { RepairRequest } from './options.js';

/** `repair` is set in the `remediate` mode. */
type HealthRequest = AuditRequest & { token: string | undefined; repair?: RepairRequest };

/** An audit over the API, by the rules that judge a checkout. */
export async function auditHealth({ token, repair, ...request }: HealthRequest, host: Host): Promise<AuditReport> {
  if (!token) {
    throw new GovernanceError("An audit needs a token, as GitHub's GraphQL API takes no anonymous requests.", {
      hint: 'Set GITHUB_TOKEN, or run `gh auth login`. `governance check` judges a clone without one.',
    });
  }
  const { auditor } = request;
  // A mistake here would otherwise be found once for each repository.
  scoreSettings(auditor.merged('score'));
  const client = createGitHubClient({ env: host.env, token, progress: host.progress });
  const loader = new PolicyLoader(host, request.sourceToken);
  const standards = await Standards.of(auditor, host.suiteRoot);
  const context = { host, client, loader, auditor, standards, suite: await loader.load() };
  return repair ? (await import('./repair/repair.js')).remediate(request, repair, context) : audit(request, context);
}

/** The policy of the repository that runs an audit: the suite's, then that of the checkout at `directory`, if any. */
export async function auditorPolicy(directory: string, host: Host, sourceToken?: string): Promise<Policy> {
  const checkout = await checkoutIfAny(directory, host.env, POLICY_PATHS);
  return new PolicyLoader(host, sourceToken).load(checkout?.snapshot);
}
