import { GovernanceError } from '../base/errors.js';
import { apiUrl, type Env, serverUrl } from '../base/host.js';

/** The host of a remote that is not on the GitHub server in use. The same name there is another repository. */
export function foreignHostOf(remote: string, env: Env): string | undefined {
  const addresses = [serverUrl(env), apiUrl(env)].filter((url) => /^https?:/.test(url) && URL.canParse(url));
  const ours = addresses.map((url) => new URL(url));
  if (/^https?:/i.test(remote) && URL.canParse(remote)) {
    const { host } = new URL(remote);
    return ours.some((url) => [url.host, `www.${url.host}`].includes(host)) ? undefined : host;
  }
  const host = /^(?:[a-z+]+:\/\/|(?=[^/]*:))(?:[^@/]*@)?([^:/]*)/i.exec(remote)?.[1]?.toLowerCase() ?? '';
  // A name without a dot, or one like `github.com-work`, is an SSH alias. A folder has no host.
  const isOurs = ({ hostname }: URL): boolean =>
    [hostname, `ssh.${hostname}`].includes(host) ||
    (host.startsWith(hostname) && /^[-_]\w+$/.test(host.slice(hostname.length)));
  return !host.includes('.') || ours.some(isOurs) ? undefined : host;
}

/** Throws unless a write through the API would reach the repository of the remote `name`. */
export function requireOwnServer(name: string, remote: string, env: Env): void {
  const host = foreignHostOf(remote, env);
  if (host === undefined) return;
  throw new GovernanceError(`The remote \`${name}\` is on ${host}, but the API in use is ${apiUrl(env)}.`, {
    hint: `Nothing was written. If ${host} is a GitHub server, set GITHUB_API_URL to its API, and use a token of its own.`,
  });
}
