import { Answer, type Area, type Context, Refusal, Violation } from './area.js';
import type { LoggedRequest } from './faults.js';
import { type Budget, createBudgets, type Limits } from './limits.js';
import { answerRest, createRouter, type RestRequest } from './rest.js';
import type { World } from './world.js';

const GRAPHQL = 'POST /graphql';

/** GitHub's behaviour above HTTP. `accept` names the request's route and returns the function that carries it out. */
export function createApi(world: World, areas: Area[], limits: Limits) {
  const findRoute = createRouter(areas);
  const budgetOf = createBudgets(limits, world.now);

  return function accept(log: LoggedRequest, request: RestRequest): () => Promise<Answer> {
    const secret = log.headers.authorization?.toString().replace(/^(token|bearer) /i, '');
    const context = { world, token: world.tokens.get(secret ?? '') };
    const match = `${request.method} ${request.url.pathname}` === GRAPHQL ? undefined : findRoute(request, context);
    log.route = match?.route ?? GRAPHQL;
    if (match && log.headers['x-github-api-version'] !== '2022-11-28') {
      throw new Violation(`${log.route} does not pin X-GitHub-Api-Version to 2022-11-28.`);
    }

    return async () => {
      const isKnown = context.token && (context.token.worksFrom ?? 0) <= world.now();
      if (secret !== undefined && !isKnown) return new Answer(401, { message: 'Bad credentials' });
      const budget = budgetOf(context.token, match ? 'core' : 'graphql');
      const answer = match
        ? serveRest(log, budget, () => answerRest(match, request, context))
        : await serveGraphQL(log, budget, areas, context);
      return new Answer(answer.status, answer.body, { ...budget.headers, ...answer.headers });
    };
  };
}

function serveRest(log: LoggedRequest, budget: Budget, handle: () => Answer) {
  const creates = log.method === 'POST' && !log.route.includes('/git/');
  const refusal = budget.admit({ writes: log.method !== 'GET', creates });
  if (refusal) return refusal;
  const answer = answerOrRefusal(handle);
  const { etag } = answer.headers;
  const unchanged = etag !== undefined && etag === log.headers['if-none-match'];
  log.cost = unchanged && log.headers.authorization ? 0 : 1;
  budget.used += log.cost;
  return unchanged ? new Answer(304, undefined, { etag }) : answer;
}

function answerOrRefusal(handle: () => Answer) {
  try {
    return handle();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { status, message, details } = error;
    const body = {
      message,
      errors: details.errors,
      documentation_url: 'https://docs.github.com/rest',
      status: String(status),
    };
    return new Answer(status, body, details.headers);
  }
}

const SCOPES_OF_FIELD = { vulnerabilityAlerts: ['public_repo', 'repo'], permissionSources: ['admin:org'] };

/** One field that a classic token has no scope for fails the whole query, with no path. */
function missingScope(query: string, held: string[] | undefined) {
  const [field, scopes] =
    Object.entries(SCOPES_OF_FIELD).find(
      ([name, enough]) => held && query.includes(name) && !enough.some((scope) => held.includes(scope)),
    ) ?? [];
  return (
    field &&
    `Your token has not been granted the required scopes to execute this query. The '${field}' field requires one of the following scopes: ['${scopes?.[0]}'].`
  );
}

async function serveGraphQL(log: LoggedRequest, budget: Budget, areas: Area[], context: Context) {
  if (!context.token) return new Answer(401, { message: 'This endpoint requires you to be authenticated.' });
  // The library and the schema are large, so tests that stay with REST never load them.
  const { prepareGraphQL } = await import('./graphql.js');
  const { cost, nodeCount, writes, run } = prepareGraphQL(log.body);
  const lacking = missingScope(log.body.query, context.token.scopes);
  if (lacking) return new Answer(200, { errors: [{ type: 'INSUFFICIENT_SCOPES', message: lacking }] });
  const refusal = budget.admit({ writes, creates: writes });
  if (refusal) return refusal;
  log.cost = cost;
  budget.used += cost;
  const { reset, ...status } = budget.status;
  const rateLimit = { ...status, cost, nodeCount, resetAt: new Date(reset * 1000).toISOString() };
  return new Answer(200, run(areas, context, { rateLimit }));
}
