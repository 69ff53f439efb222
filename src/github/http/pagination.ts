import { isRecord } from '../../base/collections.js';
import type { ApiCall, Reply } from './call.js';
import { failure } from './failures.js';

export const PAGE_SIZE = 100;

/** The element of a list endpoint, whether the page is an array or wraps one, as `{ total_count, jobs }` does. */
export type ItemOf<Page> = Page extends readonly (infer Item)[]
  ? Item
  : { [Key in keyof Page]-?: Page[Key] extends readonly (infer Item)[] ? Item : never }[keyof Page];

export async function readAllPages(first: ApiCall, send: (call: ApiCall) => Promise<Reply>): Promise<unknown[]> {
  const items: unknown[] = [];
  const seen = new Set<string>();
  for (let url: string | undefined = first.url; url !== undefined;) {
    if (seen.has(url)) throw failure(first, 'invalid', 'its pages link in a circle');
    seen.add(url);
    const reply = await send({ ...first, url });
    const page = itemsOf(first, reply);
    items.push(...page);
    url = nextPage(url, reply, page.length);
  }
  return items;
}

function itemsOf(call: ApiCall, { status, data }: Reply): unknown[] {
  if (status === 204) return [];
  const list: unknown = isRecord(data) ? Object.values(data).find(Array.isArray) : data;
  if (!Array.isArray(list)) throw failure(call, 'invalid', 'the answer is not a list');
  return list;
}

function nextPage(url: string, { headers, revalidated }: Reply, length: number): string | undefined {
  const link = /<([^<>]+)>;\s*rel="next"/.exec(headers.link ?? '')?.[1];
  if (link) return new URL(link, url).href;
  // A full last page keeps its ETag when the list grows, so the cached Link header cannot be trusted to end it.
  const next = new URL(url);
  const query = next.searchParams;
  if (!revalidated || length < Number(query.get('per_page')) || query.has('after')) return undefined;
  query.set('page', String(Number(query.get('page') ?? 1) + 1));
  return next.href;
}
