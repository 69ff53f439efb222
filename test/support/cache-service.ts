import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';

/** As much of the Actions cache service as @actions/cache needs for one small entry. Call it outside a test. */
export async function startCacheService() {
  const service = { broken: false, key: '', archive: Buffer.alloc(0), env: {} };
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const { pathname, searchParams } = new URL(request.url!, url);
    const json = (value: unknown) => response.end(JSON.stringify(value));
    if (service.broken) return response.writeHead(400).end();
    if (pathname === '/archive') return response.end(service.archive);
    if (request.method === 'GET') {
      const matches = searchParams
        .get('keys')!
        .split(',')
        .some((prefix) => service.key.startsWith(prefix));
      return matches
        ? json({ cacheKey: service.key, archiveLocation: `${url}archive` })
        : response.writeHead(204).end();
    }
    if (request.method === 'PATCH') service.archive = body;
    if (pathname.endsWith('/caches')) service.key = JSON.parse(body.toString()).key;
    return json({ cacheId: 1 });
  });
  afterAll(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return Object.assign(service, { env: { ACTIONS_CACHE_URL: url, ACTIONS_RUNTIME_TOKEN: 'runtime-token' } });
}
