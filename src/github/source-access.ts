import { type Env, serverUrl } from '../base/host.js';
import type { SourceAccess } from '../git/remote-source.js';
import { findToken } from './token.js';

/** How to read policies, templates and other sources: with their own token if there is one, else the usual one. */
export async function sourceAccess(env: Env, sourceToken?: string): Promise<SourceAccess> {
  if (!/^https?:/.test(serverUrl(env))) return { env };
  return { env, token: sourceToken ?? (env.GOVERNANCE_SOURCE_TOKEN || (await findToken(env))) };
}
