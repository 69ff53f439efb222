import { createHash } from 'node:crypto';
import type { ApiCall, Reply } from './call.js';

export interface CachedResponse {
  etag: string;
  link?: string;
  data: unknown;
}

/** A `Map` will do. Keys are hex digests and values are JSON. */
export interface ResponseCache {
  get(key: string): CachedResponse | undefined | Promise<CachedResponse | undefined>;
  set(key: string, response: CachedResponse): unknown;
}

/**
 * A GET that costs no quota when nothing changed. An ETag holds for one token only: with another, such as an App's
 * next one, GitHub answers in full and counts the request.
 */
export async function sendConditionally(
  call: ApiCall,
  cache: ResponseCache,
  send: (call: ApiCall) => Promise<Reply>,
): Promise<Reply> {
  const key = createHash('sha256')
    .update(`${call.headers?.accept ?? ''} ${call.url}`)
    .digest('hex');
  const cached = await ignoringFailure(() => cache.get(key));
  const reply = await send(
    cached?.etag ? { ...call, headers: { ...call.headers, 'if-none-match': cached.etag } } : call,
  );
  if (cached && reply.status === 304) {
    const link = reply.headers.link ?? cached.link;
    return { status: 200, headers: { ...reply.headers, link }, data: structuredClone(cached.data), revalidated: true };
  }
  const { etag, link } = reply.headers;
  if (etag && reply.status === 200) {
    await ignoringFailure(() => cache.set(key, { etag, link, data: structuredClone(reply.data) }));
  }
  return reply;
}

/** A broken cache only costs requests. */
async function ignoringFailure<T>(use: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await use();
  } catch {
    return undefined;
  }
}
