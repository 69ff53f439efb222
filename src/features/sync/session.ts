import { lazy } from '../../base/collections.js';
import type { Host } from '../../base/host.js';
import { gitCredentials } from '../../git/credentials.js';
import { sourceAccess } from '../../github/source-access.js';
import { PolicyLoader } from '../../policy/load.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { SyncRequest } from './plan.js';
import { TemplateSources } from './template/sources.js';

/** What every plan of one run shares, so that nothing is listed or fetched twice. */
export type SyncSession = Pick<SyncRequest, 'policies' | 'sources' | 'defaultBranch' | 'now'>;

export async function openSyncSession(checkout: Checkout, host: Host, sourceToken?: string): Promise<SyncSession> {
  const access = await sourceAccess(host.env, sourceToken);
  const { facts, git, root } = checkout;
  const defaultBranch = lazy(async () => {
    if (facts.defaultBranch.known) return facts.defaultBranch.value;
    const env = gitCredentials(host.env, access.token);
    const listing = await git?.optionalText(['ls-remote', '--symref', 'origin', 'HEAD'], { env });
    return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing ?? '')?.[1];
  });
  const policies = new PolicyLoader(host, sourceToken);
  return { policies, sources: new TemplateSources(access, root), defaultBranch, now: host.now };
}
