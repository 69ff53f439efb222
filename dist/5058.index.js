"use strict";
exports.id = 5058;
exports.ids = [5058];
exports.modules = {

/***/ 15058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ createGitHubClient)
});

// EXTERNAL MODULE: ./src/github/clock.ts
var github_clock = __webpack_require__(60093);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/github/http/conditional.ts

/**
 * A GET that costs no quota when nothing changed. GitHub authorizes every such request,
 * so entries may outlive a token.
 */
async function sendConditionally(call, cache, send) {
    const key = (0,external_node_crypto_.createHash)('sha256')
        .update(`${call.headers?.accept ?? ''} ${call.url}`)
        .digest('hex');
    const cached = await ignoringFailure(() => cache.get(key));
    const reply = await send(cached?.etag ? { ...call, headers: { ...call.headers, 'if-none-match': cached.etag } } : call);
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
async function ignoringFailure(use) {
    try {
        return await use();
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/github/http/failures.ts + 1 modules
var failures = __webpack_require__(70098);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/github/graphql.ts

/** The data of a query with the errors of its parts. A null that an error explains is unknown, not absent. */
class GraphQLResult {
    data;
    errors;
    constructor(data, errors) {
        this.data = data;
        this.errors = errors;
    }
    /** The first error at, above or below `path`: each of them leaves the value there incomplete. */
    errorAt(...path) {
        return this.errors.find((error) => (error.path ?? []).every((key, at) => at >= path.length || key === path[at]));
    }
    /** `value`, which the caller read at `path`, unless an error touches it. */
    fact(path, value) {
        const error = this.errorAt(...path);
        return error ? (0,fact/* unknown */.L5)(error.message) : (0,fact/* known */.eO)(value);
    }
}
/** Errs towards yes: a query taken for a mutation only loses its retries. */
const isMutation = (document) => /(^|\})\s*mutation\b/m.test(document);

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
;// CONCATENATED MODULE: ./src/github/http/pagination.ts


const PAGE_SIZE = 100;
async function readAllPages(first, send) {
    const items = [];
    const seen = new Set();
    for (let url = first.url; url !== undefined;) {
        if (seen.has(url))
            throw (0,failures/* failure */.V2)(first, 'invalid', 'its pages link in a circle');
        seen.add(url);
        const reply = await send({ ...first, url });
        const page = itemsOf(first, reply);
        items.push(...page);
        url = nextPage(url, reply, page.length);
    }
    return items;
}
function itemsOf(call, { status, data }) {
    if (status === 204)
        return [];
    const list = (0,collections/* isRecord */.u4)(data) ? Object.values(data).find(Array.isArray) : data;
    if (!Array.isArray(list))
        throw (0,failures/* failure */.V2)(call, 'invalid', 'the answer is not a list');
    return list;
}
function nextPage(url, { headers, revalidated }, length) {
    const link = /<([^<>]+)>;\s*rel="next"/.exec(headers.link ?? '')?.[1];
    if (link)
        return new URL(link, url).href;
    // A full last page keeps its ETag when the list grows, so the cached Link header cannot be trusted to end it.
    const next = new URL(url);
    const query = next.searchParams;
    if (!revalidated || length < Number(query.get('per_page')) || query.has('after'))
        return undefined;
    query.set('page', String(Number(query.get('page') ?? 1) + 1));
    return next.href;
}

// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(73116);
;// CONCATENATED MODULE: ./src/github/http/pacer.ts

const MINUTE = 60_000;
const WRITE_POINTS = 5;
/** Shorter waits are routine and not worth a line of progress. */
const NOTICEABLE_MS = 5000;
/** At most `limit` points in any `span` milliseconds. */
class Allowance {
    limit;
    span;
    /** When each of the last `limit` points was spent, oldest first. */
    spent = [];
    constructor(limit, span) {
        this.limit = limit;
        this.span = span;
    }
    readyAt(points) {
        return (this.spent[this.spent.length + points - this.limit - 1] ?? -Infinity) + this.span;
    }
    spend(points, now) {
        this.spent = [...this.spent, ...Array(points).fill(now)].slice(-this.limit);
    }
}
/** Runs at most `free` tasks at a time, in order of arrival. */
class Lane {
    free;
    waiting = [];
    constructor(free) {
        this.free = free;
    }
    async run(task) {
        if (this.free > 0)
            this.free--;
        else
            await new Promise((resolve) => this.waiting.push(resolve));
        try {
            return await task();
        }
        finally {
            const next = this.waiting.shift();
            if (next)
                next();
            else
                this.free++;
        }
    }
}
/** Holds requests back, only when sending them would pass one of GitHub's documented limits. */
class Pacer {
    options;
    // GitHub grants GraphQL 60 s of server time a minute, which is one query at a time, and asks for serial writes.
    lanes = { reads: new Lane(10), queries: new Lane(1), writes: new Lane(1) };
    points = { rest: new Allowance(900, MINUTE), graphql: new Allowance(2000, MINUTE) };
    searches = new Allowance(30, MINUTE);
    creations = [new Allowance(80, MINUTE), new Allowance(500, 60 * MINUTE)];
    pausedUntil = { all: 0, core: 0, search: 0, graphql: 0 };
    announcedUntil = 0;
    constructor(options) {
        this.options = options;
    }
    pause(scope, milliseconds) {
        this.pausedUntil[scope] = Math.max(this.pausedUntil[scope], this.options.clock.now() + milliseconds);
    }
    run(call, send) {
        const lane = call.writes ? 'writes' : call.resource === 'graphql' ? 'queries' : 'reads';
        return this.lanes[lane].run(async () => {
            await this.admit(call);
            return send();
        });
    }
    async admit(call) {
        const { clock, maxWaitMs } = this.options;
        const charges = this.chargesOf(call);
        const start = clock.now();
        for (let now = start;; now = clock.now()) {
            const pauses = [this.pausedUntil.all, this.pausedUntil[call.resource]];
            const readyAt = Math.max(...pauses, ...charges.map(([allowance, points]) => allowance.readyAt(points)));
            if (readyAt <= now)
                break;
            if (readyAt - start > maxWaitMs)
                throw new errors/* BudgetExhaustedError */.X0(new Date(readyAt));
            this.announce(now, readyAt);
            await clock.sleep(readyAt - now);
        }
        for (const [allowance, points] of charges)
            allowance.spend(points, clock.now());
    }
    chargesOf({ resource, writes, createsContent }) {
        if (!this.options.pacing)
            return [];
        const counted = [...(resource === 'search' ? [this.searches] : []), ...(createsContent ? this.creations : [])];
        return [
            [this.points[resource === 'graphql' ? 'graphql' : 'rest'], writes ? WRITE_POINTS : 1],
            ...counted.map((allowance) => [allowance, 1]),
        ];
    }
    announce(now, until) {
        if (until - Math.max(now, this.announcedUntil) < NOTICEABLE_MS)
            return;
        this.announcedUntil = until;
        this.options.progress(`Waiting ${Math.ceil((until - now) / 1000)} s for GitHub's rate limit.`);
    }
}

;// CONCATENATED MODULE: ./src/github/http/sender.ts



const MOST_RETRIES = 5;
/** Without headers to go by, GitHub asks for a minute: sixty default retry delays. */
const UNGUIDED_DELAYS = 60;
/** Sees a call through pacing, rate limits and retries. */
class Sender {
    transport;
    options;
    counters = { rest: 0, graphql: 0, notModified: 0, retries: 0, rateLimited: 0 };
    pacer;
    constructor(transport, options) {
        this.transport = transport;
        this.options = options;
        this.pacer = new Pacer(options);
    }
    async send(call) {
        const { clock, retryDelayMs } = this.options;
        let failures = 0;
        let refusals = 0;
        for (;;) {
            const outcome = await this.pacer.run(call, () => this.attempt(call, refusals));
            if ('reply' in outcome)
                return outcome.reply;
            if ('limited' in outcome) {
                // A refused request was not carried out, so even a create may go again. The pacer does the waiting.
                if (refusals++ === MOST_RETRIES) {
                    throw new errors/* BudgetExhaustedError */.X0(new Date(clock.now() + this.waitAfter(outcome.limited.headers, refusals)));
                }
            }
            else {
                if (failures === MOST_RETRIES || !mayRetry(call, outcome.error))
                    throw outcome.error;
                // The jitter keeps parallel jobs from coming back together.
                await clock.sleep(retryDelayMs * 2 ** failures++ * (1 - Math.random() / 4));
            }
            this.counters.retries++;
        }
    }
    /** Pauses are set before the lane is released, so that the next request already obeys them. */
    async attempt(call, refusals) {
        this.counters[call.resource === 'graphql' ? 'graphql' : 'rest']++;
        const outcome = await this.transport.attempt(call);
        if ('limited' in outcome) {
            const { headers } = outcome.limited;
            this.counters.rateLimited++;
            this.pacer.pause(isSpent(headers) ? call.resource : 'all', this.waitAfter(headers, refusals));
        }
        else if ('reply' in outcome) {
            const { status, headers } = outcome.reply;
            if (status === 304)
                this.counters.notModified++;
            this.pacer.pause(call.resource, this.untilReset(headers) ?? 0);
        }
        return outcome;
    }
    waitAfter(headers, refusals) {
        const seconds = Number.parseFloat(headers['retry-after'] ?? '');
        if (seconds >= 0)
            return seconds * 1000;
        return this.untilReset(headers) ?? this.options.retryDelayMs * UNGUIDED_DELAYS * 2 ** refusals;
    }
    /** Measured on the server's clock, because ours may be wrong. */
    untilReset(headers) {
        const reset = Number(headers['x-ratelimit-reset']) * 1000;
        if (!isSpent(headers) || Number.isNaN(reset))
            return undefined;
        const now = Date.parse(headers.date ?? '') || this.options.clock.now();
        return Math.max(reset - now, 0) + this.options.retryDelayMs;
    }
}
const isSpent = (headers) => headers['x-ratelimit-remaining'] === '0';
function mayRetry({ writes, idempotent = false, retryTimeouts = true }, { kind }) {
    return (0,failures/* isTransient */.dg)(kind) && (!writes || idempotent) && (kind !== 'timeout' || retryTimeouts);
}

// EXTERNAL MODULE: ./src/github/settings.ts
var github_settings = __webpack_require__(29518);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 21 modules
var utils = __webpack_require__(61845);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/github/http/transport.ts




const API_VERSION = '2022-11-28';
const MOST_REDIRECTS = 3;
/** Makes single attempts. Nothing else holds the token, and Octokit's own errors never leave it. */
class Transport {
    settings;
    #octokit;
    #token;
    constructor(settings, token) {
        this.settings = settings;
        if (token && !/^[!-~]+$/.test(token)) {
            throw new base_errors/* GovernanceError */.bX('The GitHub token holds a space, a line break or another character that no token has.', {
                hint: 'Copy it again, with nothing around it.',
            });
        }
        const options = { baseUrl: settings.apiUrl, userAgent: 'governance' };
        this.#octokit = new utils/* GitHub */.gq(token ? (0,utils/* getOctokitOptions */.EG)(token, options) : options);
        this.#token = token;
    }
    /** Spreads `parameters` over the route's path, query and body. */
    expand(route, parameters) {
        return this.#octokit.request.endpoint(route, { ...parameters });
    }
    async attempt(call, redirects = 0) {
        const url = new URL(call.url);
        const home = new URL(call.resource === 'graphql' ? this.settings.graphqlUrl : this.settings.apiUrl);
        if (url.origin !== home.origin) {
            return { error: (0,failures/* failure */.V2)(call, 'invalid', `${home.origin} pointed to ${url.origin}, which gets no token`) };
        }
        const signal = AbortSignal.timeout(this.settings.timeoutMs);
        let reply;
        try {
            reply = await this.#exchange(call, url, signal);
        }
        catch (error) {
            if (signal.aborted)
                return { error: (0,failures/* failure */.V2)(call, 'timeout', `no answer in ${this.settings.timeoutMs / 1000} s`) };
            return { error: (0,failures/* failure */.V2)(call, 'unavailable', this.#redact(`${home.host}: ${(0,base_errors/* messageOf */.bD)(error)}`)) };
        }
        const next = redirects < MOST_REDIRECTS ? redirectOf(call, reply) : undefined;
        return next ? this.attempt({ ...call, url: next }, redirects + 1) : (0,failures/* judge */.S4)(call, this.#redactErrors(reply));
    }
    async #exchange({ method, headers, body }, url, signal) {
        // Octokit would read `:name` as a placeholder.
        const target = url.origin + (url.pathname + url.search).replaceAll(':', '%3A');
        const reply = await this.#octokit
            .request(`${method} ${target}`, {
            headers: { ...headers, 'x-github-api-version': API_VERSION },
            ...(body === undefined ? {} : { data: body }),
            request: { redirect: 'manual', signal },
        })
            .catch((error) => {
            if ((0,collections/* isRecord */.u4)(error) && error.response)
                return error.response;
            throw error;
        });
        const { status, headers: received, data } = reply;
        if (status < 300 && isUnparsed(received, data))
            throw new Error('the answer was cut short or is not JSON');
        return { status, headers: received, data };
    }
    /** A proxy's error page may echo the request. */
    #redactErrors(reply) {
        const { status, data } = reply;
        if (!(0,collections/* isRecord */.u4)(data))
            return reply;
        const clean = (value) => JSON.parse(this.#redact(JSON.stringify(value)));
        if (status >= 300)
            return { ...reply, data: clean(data) };
        return data.errors ? { ...reply, data: { ...data, errors: clean(data.errors) } } : reply;
    }
    #redact(text) {
        return this.#token ? text.replaceAll(this.#token, '***') : text;
    }
}
/** Octokit hands back the text of a body that it could not read or parse. */
function isUnparsed(headers, data) {
    return typeof data === 'string' && /^(application\/json|text\/html)/.test(headers['content-type'] ?? '');
}
function redirectOf({ url, writes }, { status, headers: { location } }) {
    const follows = status === 307 || status === 308 || (!writes && (status === 301 || status === 302));
    return follows && location && URL.canParse(location, url) ? new URL(location, url).href : undefined;
}

;// CONCATENATED MODULE: ./src/github/client.ts








/** Make one per token and share it: it is what keeps count of the limits. Load this module with `import()`. */
function createGitHubClient(options) {
    const { env, token, cache, clock = github_clock/* systemClock */.m, progress = () => undefined } = options;
    const settings = (0,github_settings/* readSettings */.s)(env);
    const transport = new Transport(settings, token);
    const sender = new Sender(transport, { ...settings, clock, progress });
    const sendPlainly = (call) => sender.send(call);
    const send = (call) => cache && call.method === 'GET' ? sendConditionally(call, cache, sendPlainly) : sendPlainly(call);
    return {
        authenticated: Boolean(token),
        counters: sender.counters,
        async request(route, parameters, callOptions) {
            return await send({ ...restCall(transport, route, parameters), ...callOptions });
        },
        async paginate(route, parameters) {
            const call = restCall(transport, route, { per_page: PAGE_SIZE, ...parameters });
            return (await readAllPages(call, send));
        },
        async graphql(document, variables = {}, callOptions) {
            const call = { ...graphqlCall(settings.graphqlUrl, document, variables), ...callOptions };
            if (!token)
                throw (0,failures/* failure */.V2)(call, 'unauthorized', "GitHub's GraphQL API needs a token");
            const { data, errors = [] } = (await send(call)).data;
            return new GraphQLResult(data, errors);
        },
    };
}
function restCall(transport, route, parameters) {
    const request = transport.expand(route, parameters);
    return {
        ...request,
        resource: route.startsWith('GET /search/') ? 'search' : 'core',
        writes: request.method !== 'GET' && request.method !== 'HEAD',
        createsContent: request.method === 'POST' && !route.includes('/git/'),
    };
}
function graphqlCall(url, query, variables) {
    const writes = isMutation(query);
    return { resource: 'graphql', writes, createsContent: writes, method: 'POST', url, body: { query, variables } };
}


/***/ }),

/***/ 60093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ systemClock)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const systemClock = { now: () => Date.now(), sleep: (milliseconds) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(milliseconds) };


/***/ }),

/***/ 70098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V2: () => (/* binding */ failure),
  dg: () => (/* binding */ isTransient),
  S4: () => (/* binding */ judge),
  rb: () => (/* binding */ kindOfProblem)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
;// CONCATENATED MODULE: ./src/github/http/call.ts
function describeCall({ resource, writes, method, url }) {
    if (resource === 'graphql')
        return writes ? 'A GraphQL mutation' : 'A GraphQL query';
    return `${method} ${new URL(url).pathname}`;
}

// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(73116);
;// CONCATENATED MODULE: ./src/github/http/failures.ts




const HINTS = {
    unauthorized: 'Set GITHUB_TOKEN to a valid token, or run `gh auth login`.',
    forbidden: 'Use a token that has access, and check that it is authorized for the organization.',
    'not-found': 'Check the name, and that the token can see it: GitHub answers the same for what is private.',
    plan: "The owner's GitHub plan does not include this feature.",
    archived: 'Unarchive the repository, or leave it out.',
    unavailable: 'Check the network, GITHUB_API_URL and https://www.githubstatus.com, then run again.',
    timeout: 'Run again; on a slow connection, raise GOVERNANCE_API_TIMEOUT (seconds).',
};
const KIND_OF_STATUS = {
    401: 'unauthorized',
    403: 'forbidden',
    404: 'not-found',
    408: 'timeout',
    409: 'conflict',
    410: 'not-found',
    451: 'blocked',
    504: 'timeout',
};
const KIND_OF_TYPE = {
    FORBIDDEN: 'forbidden',
    INSUFFICIENT_SCOPES: 'forbidden',
    NOT_FOUND: 'not-found',
    RESOURCE_LIMITS_EXCEEDED: 'timeout',
    INTERNAL: 'unavailable',
    SERVICE_UNAVAILABLE: 'unavailable',
};
const isTransient = (kind) => kind === 'unavailable' || kind === 'timeout';
function failure(call, kind, cause, reply) {
    const permissions = reply && (kind === 'forbidden' || kind === 'not-found') ? permissionsOf(reply) : undefined;
    const outcomeUnknown = call.writes && isTransient(kind);
    const sentences = [
        `${describeCall(call)} failed: ${(0,words/* truncate */.xv)(cause, 500).replace(/\.$/, '')}.`,
        permissions && `The token needs ${permissions}.`,
        outcomeUnknown && 'GitHub may have carried it out.',
    ];
    const details = { hint: HINTS[kind], reason: (0,errors/* reasonOf */.A3)(cause), status: reply?.status, permissions, outcomeUnknown };
    return new errors/* GitHubError */.y_(kind, sentences.filter(Boolean).join(' '), details);
}
/** Sorts an answer into success, rate limit and failure. */
function judge(call, reply) {
    if (reply.status < 300 || reply.status === 304) {
        return call.resource === 'graphql' ? judgeGraphQL(call, reply) : { reply };
    }
    const message = messageIn(reply.data);
    if (isRateLimit(reply, message))
        return { limited: reply };
    const cause = message ? `${message} (HTTP ${reply.status})` : `HTTP ${reply.status}`;
    return { error: failure(call, kindOf(call, reply.status, message), cause, reply) };
}
function judgeGraphQL(call, reply) {
    const { data, errors = [] } = ((0,collections/* isRecord */.u4)(reply.data) ? reply.data : {});
    // One of several mutations may have run, and must not run again.
    const wrote = call.writes && Object.values(data ?? {}).some((value) => value !== null);
    if (!wrote && errors.some(isGraphQLRateLimit))
        return { limited: reply };
    const fatal = errors.find((problem) => !data || call.writes || !problem.path);
    if (fatal)
        return { error: failure(call, kindOfProblem(fatal), fatal.message, reply) };
    return data ? { reply } : { error: failure(call, 'unavailable', 'the answer holds no data', reply) };
}
function isRateLimit({ status, headers }, message) {
    if (status !== 403)
        return status === 429;
    return 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit|abuse/i.test(message);
}
const isGraphQLRateLimit = ({ type, message }) => type === 'RATE_LIMITED' || type === 'RATE_LIMIT' || /secondary rate limit/i.test(message);
function kindOf(call, status, message) {
    if (status === 403 && /upgrade to github/i.test(message))
        return 'plan';
    if (status === 403 && /archived/i.test(message))
        return 'archived';
    if (status === 403 && /access blocked/i.test(message))
        return 'blocked';
    if (status === 502 && call.resource === 'graphql')
        return 'timeout';
    return KIND_OF_STATUS[status] ?? (status >= 500 ? 'unavailable' : 'invalid');
}
function kindOfProblem({ type = '', message }) {
    return /something went wrong while executing/i.test(message) ? 'timeout' : (KIND_OF_TYPE[type] ?? 'invalid');
}
function messageIn(data) {
    if (!(0,collections/* isRecord */.u4)(data))
        return '';
    const details = Array.isArray(data.errors) ? data.errors.map(detailOf) : [];
    return [data.message, ...details].filter((part) => typeof part === 'string').join(': ');
}
function detailOf(detail) {
    return (0,collections/* isRecord */.u4)(detail)
        ? (detail.message ?? [detail.field, detail.code].filter(collections/* isDefined */.O9).map(String).join(' '))
        : detail;
}
/** In the header, a comma joins permissions that are all needed and a semicolon separates alternatives. */
function permissionsOf({ headers }) {
    const accepted = headers['x-accepted-github-permissions'];
    if (accepted)
        return accepted.replace(/,\s*/g, ' and ').replace(/;\s*/g, ', or ').replaceAll('=', ': ');
    const scopes = headers['x-accepted-oauth-scopes']?.split(/,\s*/).filter(Boolean) ?? [];
    const held = headers['x-oauth-scopes']?.split(/,\s*/) ?? [];
    return scopes.length === 0 || scopes.some((scope) => held.includes(scope))
        ? undefined
        : `the scope ${scopes.join(' or ')}`;
}


/***/ })

};
;