import { isIP } from 'node:net';
import { groupBy } from '../../base/collections.js';

export type Liveness = 'alive' | 'gone' | 'unknown';

const TIMEOUT_MS = 15_000;
const HOSTS_AT_ONCE = 8;
const NOT_PUBLIC = /(^|\.)(localhost|local|internal|invalid|test|example(\.(com|org|net))?)\.?$/;

/** False for samples, and for names and addresses that lead into the runner's own network. */
export function isPublicUrl(url: string): boolean {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) return false;
  const { hostname } = new URL(url);
  return /\.\w/.test(hostname) && isIP(hostname) === 0 && !NOT_PUBLIC.test(hostname);
}

/** Asks each site for one address at a time. Only 404 and 410 count as gone: many sites refuse robots. */
export async function probeUrls(urls: readonly string[]): Promise<Map<string, Liveness>> {
  const answers = new Map<string, Liveness>();
  const sites = groupBy(urls, (url) => new URL(url).host).values();
  const work = async (): Promise<void> => {
    for (const site of sites) for (const url of site) answers.set(url, await probe(url));
  };
  await Promise.all(Array.from({ length: HOSTS_AT_ONCE }, work));
  return answers;
}

async function probe(url: string): Promise<Liveness> {
  // A redirect is an answer; following it could lead anywhere.
  const options = { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) } as const;
  const response = await fetch(url, options).catch(() => undefined);
  await response?.body?.cancel().catch(() => undefined);
  if (!response) return 'unknown';
  return response.status < 400 ? 'alive' : [404, 410].includes(response.status) ? 'gone' : 'unknown';
}
