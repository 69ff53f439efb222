import { createHash } from 'node:crypto';
import { Answer, type Area, type Context, found, Refusal, type RestRoute, Violation } from './area.js';
import { operationOf } from './operation.js';
import type { Repository } from './repository.js';
import { demand } from './world.js';

export interface RestRequest {
  method: string;
  url: URL;
  body: unknown;
}

export interface Match {
  route: string;
  definition: RestRoute;
  pathParameters: Record<string, string>;
}

/** Finds a request's route. Where two fit, the one with more fixed segments wins. */
export function createRouter(areas: Area[]) {
  const fixedSegments = (route: string) => route.split('/').filter((part) => !part.startsWith('{')).length;
  const routes = areas.flatMap((area) => Object.entries(area.routes ?? {}));
  const table = routes
    .sort(([a], [b]) => fixedSegments(b) - fixedSegments(a))
    .map(([route, definition]) => ({ route, definition, pattern: patternOf(route) }));

  return ({ method, url }: RestRequest, { world }: Context): Match => {
    const path = url.pathname.replace(/^\/repositories\/(\d+)/, (whole, id) => {
      const repository = world.repositories.find((candidate) => candidate.id === Number(id));
      return repository ? `/repos/${repository.fullName}` : whole;
    });
    for (const { route, definition, pattern } of table) {
      const match = pattern.exec(`${method} ${path}`);
      const entries = Object.entries(match?.groups ?? {});
      if (!match || entries.some(([name, value]) => value.includes('/') && !operationOf(route).spansSegments(name)))
        continue;
      return {
        route,
        definition,
        pathParameters: Object.fromEntries(entries.map(([name, value]) => [name, decodeURIComponent(value)])),
      };
    }
    throw new Violation(`No route for ${method} ${url.pathname}. Add it to a file in test/support/github/areas.`);
  };
}

function patternOf(route: string) {
  const group = (_: string, name: string) => `(?<${name}>${name === 'owner' || name === 'repo' ? '[^/]+' : '.+?'})`;
  return new RegExp(`^${route.replace(/\{(\w+)\}/g, group)}$`);
}

export function answerRest({ route, definition, pathParameters }: Match, request: RestRequest, context: Context) {
  const { method, url, body } = request;
  const operation = operationOf(route);
  const params = operation.readParameters({ ...Object.fromEntries(url.searchParams), ...pathParameters });
  operation.checkBody(body);

  const name = route.includes(' /repos/{owner}/{repo}') ? `${params.owner}/${params.repo}` : undefined;
  const repository = name === undefined ? undefined : found(context.world.findRepository(name, context.token));
  if (repository && repository.fullName.toLowerCase() !== name?.toLowerCase()) return redirect(request, repository);
  if (definition.needs) demand(context.token, definition.needs, repository);
  if (repository?.settings.archived && method !== 'GET')
    throw new Refusal(403, 'Repository was archived so is read-only.');

  const headers: Record<string, string> = {};
  const page = <Item>(items: readonly Item[]) => cutPage(items, url, headers);
  const result = definition.handle({ ...context, params, body, repository: repository as Repository, page });
  const answer = result instanceof Answer ? result : new Answer(operation.successStatus, result);
  const completed = operation.completeResponse(answer.status, answer.body);
  if (method === 'GET' && answer.status === 200) {
    // An ETag holds for one token only.
    headers.etag = `W/"${createHash('sha1')
      .update(JSON.stringify([context.token?.secret, completed]))
      .digest('hex')}"`;
  }
  return new Answer(answer.status, completed, { ...headers, ...answer.headers });
}

function redirect({ method, url }: RestRequest, { id }: Repository) {
  const location = url.href.replace(/\/repos\/[^/]+\/[^/?]+/, `/repositories/${id}`);
  return new Answer(method === 'GET' ? 301 : 307, { message: 'Moved Permanently', url: location }, { location });
}

function cutPage<Item>(items: readonly Item[], url: URL, headers: Record<string, string>) {
  const size = Math.min(Number(url.searchParams.get('per_page')) || 30, 100);
  const page = Number(url.searchParams.get('page')) || 1;
  const last = Math.ceil(items.length / size);
  const targets = { ...(page > 1 && { prev: page - 1, first: 1 }), ...(page < last && { next: page + 1, last }) };
  const links = Object.entries(targets).map(([relation, number]) => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target.href}>; rel="${relation}"`;
  });
  if (links.length > 0) headers.link = links.join(', ');
  return items.slice((page - 1) * size, page * size);
}
