"use strict";
exports.id = 9061;
exports.ids = [9061];
exports.modules = {

/***/ 5841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ defineAction)
/* harmony export */ });
function defineAction(action) {
    return action;
}


/***/ }),

/***/ 36982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ input)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38724);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



function invalid(name, text, hint) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The input "${name}" cannot be "${text}".`, { hint });
}
/** Wraps `parse` so that empty text gives `fallback`. */
function withFallback(fallback, parse) {
    return (text, name) => (text === '' ? fallback : parse(text, name));
}
const input = {
    text: (fallback) => withFallback(fallback, (text) => text),
    list: () => _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E,
    flag: (fallback) => withFallback(fallback, (text, name) => {
        if (!/^(true|false)$/i.test(text))
            throw invalid(name, text, 'Use true or false.');
        return text.toLowerCase() === 'true';
    }),
    number: (fallback, { minimum = 0 } = {}) => withFallback(fallback, (text, name) => {
        const value = Number(text);
        if (!Number.isFinite(value) || value < minimum)
            throw invalid(name, text, `Use a number, ${minimum} or more.`);
        return value;
    }),
    choice: (choices, fallback) => withFallback(fallback, (text, name) => {
        const choice = choices.find((candidate) => candidate === text);
        if (choice === undefined)
            throw invalid(name, text, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(text, choices));
        return choice;
    }),
};


/***/ }),

/***/ 3210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ smoke_report_action)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/github/client.ts + 6 modules
var client = __webpack_require__(15058);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
;// CONCATENATED MODULE: ./src/smoke/probes.ts

const ACTIONS_APP_ID = 15368;
const PATHS_QUERY = `query ($owner: String!, $repo: String!, $root: String!, $absent: String!) {
  repository(owner: $owner, name: $repo) {
    root: object(expression: $root) { oid }
    absent: object(expression: $absent) { oid }
  }
}`;
const verdict = (holds, detail) => ({ status: holds ? 'holds' : 'broken', detail });
const notTested = (detail) => ({ status: 'not-tested', detail });
function jobResult(result, expected) {
    if (result === undefined || result === 'skipped')
        return notTested('Start the workflow with `failures` on.');
    return verdict(expected.includes(result), `Its result was \`${result}\`.`);
}
/** What the suite relies on and GitHub does not document. Every probe only reads. */
const PROBES = {
    "Another repository's workflow reaches the suite's actions": ({ repository: { owner, repo }, actionRepository }) => actionRepository && actionRepository.toLowerCase() !== `${owner}/${repo}`.toLowerCase()
        ? verdict(true, `This action came from ${actionRepository}.`)
        : notTested('Run the `smoke` starter in another repository, of the visibility that most of yours have.'),
    'A matrix fails when one of its jobs does': ({ results }) => jobResult(results['failing-matrix'], ['failure']),
    'A job that runs out of time does not pass': ({ results }) => jobResult(results.timeout, ['cancelled', 'failure']),
    "A matrix job's check name ends in its values": async ({ client, repository, runId }) => {
        const jobs = await client.paginate('GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs', {
            ...repository,
            run_id: runId,
        });
        const names = jobs.map(({ name }) => name).filter((name) => /(^|\/ )names\b/.test(name));
        return verdict(names.some((name) => name.endsWith('names (one, 1)')), `The job is named \`${names.join('`, `')}\`.`);
    },
    [`Checks come from the app ${ACTIONS_APP_ID}, which the ruleset template requires`]: async (observed) => {
        const { client, repository, sha } = observed;
        const { data } = await client.request('GET /repos/{owner}/{repo}/commits/{ref}/check-runs', {
            ...repository,
            ref: sha,
            per_page: 100,
        });
        const id = data.check_runs.find(({ app }) => app?.slug === 'github-actions')?.app?.id;
        if (id === undefined)
            return notTested('The commit has no check of GitHub Actions.');
        const advice = id === ACTIONS_APP_ID ? '' : ' Make that the `integration_id` in action-templates/ruleset.json.';
        return verdict(id === ACTIONS_APP_ID, `They come from the app ${id}.${advice}`);
    },
    'GraphQL answers a missing path with null, and no error': async ({ client, repository, sha }) => {
        const { data, errors } = await client.graphql(PATHS_QUERY, { ...repository, root: `${sha}:`, absent: `${sha}:no-such-file-${sha}` });
        if (!data.repository?.root)
            return notTested('The token cannot read the commit.');
        return verdict(data.repository.absent === null && errors.length === 0, `The answer had ${errors.length} errors.`);
    },
    'Which settings GITHUB_TOKEN is shown; audits call the others unknown': async ({ client, repository }) => {
        const { data } = await client.request('GET /repos/{owner}/{repo}', { ...repository });
        const shown = (value) => (value === undefined || value === null ? 'hidden' : 'shown');
        const detail = `Security settings are ${shown(data.security_and_analysis)}; merge settings are ${shown(data.allow_squash_merge)}.`;
        return { status: 'seen', detail };
    },
};
async function probePlatform(observed) {
    const probed = Object.entries(PROBES).map(async ([fact, probe]) => {
        try {
            return { fact, ...(await probe(observed)) };
        }
        catch (error) {
            if ((0,github_errors/* isGitHubError */.e0)(error))
                return { fact, ...notTested(error.message) };
            throw error;
        }
    });
    return Promise.all(probed);
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
;// CONCATENATED MODULE: ./src/smoke/steps.ts


/** The entries of `toJSON(steps)` or `toJSON(needs)`. */
function parseContext(text, name) {
    let value;
    try {
        value = JSON.parse(text ?? '');
    }
    catch {
        value = undefined;
    }
    if ((0,collections/* isRecord */.u4)(value) && Object.keys(value).length > 0)
        return Object.entries(value).map(([id, entry]) => [id, (0,collections/* isRecord */.u4)(entry) ? entry : {}]);
    throw new errors/* GovernanceError */.bX(`The input "${name}" holds no ${name}.`, { hint: `Pass \`toJSON(${name})\`.` });
}
/** An action that finds fault with the repository has worked. One that could not do its job has not. */
function judgeSteps(steps) {
    const started = steps.filter(([, { outcome }]) => outcome !== 'skipped');
    return started.map(([step, { outcome, outputs }]) => {
        const result = (0,collections/* isRecord */.u4)(outputs) && typeof outputs.result === 'string' ? outputs.result : undefined;
        const works = result !== 'error' && (outcome === 'success' || (outcome === 'failure' && result === 'failed'));
        return { step, works, detail: works ? (result ?? 'ran') : `${String(outcome)}: see the step's log` };
    });
}

// EXTERNAL MODULE: ./src/actions/action.ts
var action = __webpack_require__(5841);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(36982);
;// CONCATENATED MODULE: ./src/actions/smoke-report.ts








const STATUS = { holds: '✅ holds', broken: '❌ does not hold', seen: 'ℹ️ seen', 'not-tested': '➖ not tested' };
const INPUTS = { steps: inputs/* input */.h.text(), needs: inputs/* input */.h.text(), token: inputs/* input */.h.text() };
const smoke_report_action = (0,action/* defineAction */.Q)({
    inputs: INPUTS,
    outputs: { result: 'error' },
    async run({ inputs, host: { env, progress } }) {
        const exercises = judgeSteps(parseContext(inputs.steps, 'steps'));
        const facts = await probePlatform({
            repository: (0,repository_name/* parseRepositoryName */.$M)(env.GITHUB_REPOSITORY ?? ''),
            sha: env.GITHUB_SHA ?? '',
            runId: Number(env.GITHUB_RUN_ID),
            actionRepository: env.GITHUB_ACTION_REPOSITORY,
            results: Object.fromEntries(parseContext(inputs.needs, 'needs').map(([id, { result }]) => [id, String(result)])),
            client: (0,client/* createGitHubClient */.L)({ env, token: inputs.token, progress }),
        });
        const faults = [
            ...exercises.filter(({ works }) => !works).map(({ step, detail }) => ({ title: step, message: detail })),
            ...facts
                .filter(({ status }) => status === 'broken')
                .map(({ fact, detail }) => ({ title: fact, message: detail })),
        ];
        const passed = faults.length === 0;
        return {
            exitCode: passed ? errors/* EXIT */.dc.passed : errors/* EXIT */.dc.failed,
            summary: markdown/* blocks */.Bv(passed ? '## ✅ The smoke test passed' : '## ❌ The smoke test failed', markdown/* table */.tp(['Step', 'Works', 'Result'], exercises.map(({ step, works, detail }) => [markdown/* code */.aY(step), works ? '✅' : '❌', markdown/* text */.Qq(detail)])), markdown/* table */.tp(['Fact', 'Status', 'Detail'], facts.map(({ fact, status, detail }) => [markdown/* prose */.CS(fact), STATUS[status], markdown/* prose */.CS(detail)]))),
            annotations: faults.map((fault) => ({ level: 'error', ...fault })),
            outputs: { result: passed ? 'passed' : 'failed' },
        };
    },
});


/***/ }),

/***/ 43156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Ic: () => (/* binding */ getOrCreate),
/* harmony export */   O9: () => (/* binding */ isDefined),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
const unique = (items) => [...new Set(items)];
const isDefined = (item) => item !== undefined;
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** Orders by code unit, so that results are the same in every locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
function getOrCreate(store, key, create) {
    if (!store.has(key))
        store.set(key, create());
    return store.get(key);
}
/** Computes once per object, for facts that several rules derive from one snapshot or project. */
function memoize(compute) {
    const values = new WeakMap();
    return (key) => getOrCreate(values, key, () => compute(key));
}
/** Computes on first use. */
function lazy(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}


/***/ }),

/***/ 38724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseList)
/* harmony export */ });
/**
 * A list as people write it in an input or flag: a JSON array, or items split by commas or newlines.
 * Commas inside brackets, as in `test (linux, 20)` or `*.{js,ts}`, belong to the item.
 */
function parseList(text) {
    const items = jsonItems(text) ?? text.split(/\r?\n/).flatMap(splitOnCommas);
    return items.map((item) => item.trim()).filter((item) => item !== '');
}
function jsonItems(text) {
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        return undefined;
    }
    if (value === null)
        return [];
    if (typeof value === 'string')
        return [value];
    if (!Array.isArray(value))
        return undefined;
    return value.filter((item) => item !== null).map((item) => (typeof item === 'string' ? item : JSON.stringify(item)));
}
function splitOnCommas(line) {
    const items = [];
    let depth = 0;
    let start = 0;
    for (const { 0: mark, index } of line.matchAll(/[(){},]/g)) {
        if (mark === '(' || mark === '{')
            depth++;
        else if (mark !== ',')
            depth = Math.max(0, depth - 1);
        else if (depth === 0) {
            items.push(line.slice(start, index));
            start = index + 1;
        }
    }
    return depth === 0 ? [...items, line.slice(start)] : line.split(',');
}


/***/ }),

/***/ 13585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ tryRepositoryName),
/* harmony export */   $M: () => (/* binding */ parseRepositoryName),
/* harmony export */   OC: () => (/* binding */ repositoryNameOfUrl),
/* harmony export */   fq: () => (/* binding */ fullName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const FULL_NAME = /^(\w[\w.-]*)\/(?!\.\.?$)([\w.-]+)$/;
const fullName = ({ owner, repo }) => `${owner}/${repo}`;
function tryRepositoryName(text) {
    const [, owner, repo] = FULL_NAME.exec(text) ?? [];
    return owner === undefined || repo === undefined ? undefined : { owner, repo };
}
function parseRepositoryName(text) {
    const name = tryRepositoryName(text);
    if (!name)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${text}" is not a repository name.`, { hint: 'Write it as OWNER/REPO.' });
    return name;
}
/** The last two parts of a clone URL. A bare local path names no repository. */
function repositoryNameOfUrl(url) {
    if (!/^([a-z+]+:\/\/|[^/]{2,}:)/.test(url))
        return undefined;
    const parts = url.replace(/(\.git)?\/*$/, '').split(/[/:]/);
    return tryRepositoryName(parts.slice(-2).join('/'));
}


/***/ }),

/***/ 73116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   AP: () => (/* binding */ OutageError),
/* harmony export */   FH: () => (/* binding */ asFact),
/* harmony export */   MW: () => (/* binding */ ifFound),
/* harmony export */   X0: () => (/* binding */ BudgetExhaustedError),
/* harmony export */   e0: () => (/* binding */ isGitHubError),
/* harmony export */   eL: () => (/* binding */ asFactOrStop),
/* harmony export */   sl: () => (/* binding */ endsRun),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41495);


/** Refusals that GitHub tells apart by wording alone. This is the only place that knows the words. */
const REASONS = {
    'pull-request-exists': /a pull request already exists/i,
    'actions-may-not-open': /not permitted to create or approve pull requests/i,
    'workflow-permission': /to create or update workflow/i,
    'no-commits': /no commits between/i,
    'drafts-unsupported': /draft pull requests are not supported/i,
    'reviewer-is-author': /review cannot be requested from pull request author/i,
    'cannot-reopen': /force-pushed or recreated/i,
    'auto-merge-disabled': /auto merge is not allowed/i,
    'already-mergeable': /is in (clean|unstable) status/i,
    'no-branch-rules': /protected branch rules not configured/i,
    'branch-not-protected': /branch not protected/i,
    'alerts-disabled': /alerts are disabled/i,
    'code-scanning-off': /(code|advanced) security must be enabled|code scanning is not enabled/i,
    'below-base-role': /cannot assign/i,
    'empty-repository': /repository is empty/i,
    'not-for-apps': /not accessible by integration/i,
    'already-exists': /already[_ ]exists/i,
};
const reasonOf = (message) => Object.keys(REASONS).find((reason) => REASONS[reason].test(message));
/** Every failed API call. Branch on `kind` and `reason`, never on the message. */
class GitHubError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
    kind;
    reason;
    status;
    /** What the token needs, when GitHub says so: `contents: read and pull_requests: write`. */
    permissions;
    /** A write that may have been carried out. Read the state again before repeating it. */
    outcomeUnknown;
    constructor(kind, message, { hint, reason, status, permissions, outcomeUnknown = false } = {}) {
        super(message, { hint });
        this.kind = kind;
        this.reason = reason;
        this.status = status;
        this.permissions = permissions;
        this.outcomeUnknown = outcomeUnknown;
    }
}
class BudgetExhaustedError extends GitHubError {
    resumeAt;
    constructor(resumeAt) {
        super('budget-exhausted', `GitHub's rate limit allows no more requests until ${resumeAt.toISOString()}.`, {
            hint: 'Run again then, use a token with a larger budget, or raise GOVERNANCE_API_MAX_WAIT (seconds) to wait.',
        });
        this.resumeAt = resumeAt;
    }
}
/** Several requests in a row failed through all their retries. */
class OutageError extends GitHubError {
    constructor({ message, hint }) {
        super('unavailable', `GitHub keeps failing. ${message}`, { hint });
    }
}
function isGitHubError(error, ...kinds) {
    return error instanceof GitHubError && (kinds.length === 0 || kinds.includes(error.kind));
}
/** A read whose failure makes a fact unknown instead of ending the run. */
async function asFact(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** No later request can succeed either: the budget is spent, or the token has expired. */
const endsRun = (error) => error.kind === 'budget-exhausted' || error.kind === 'unauthorized' || error instanceof OutageError;
/** As `asFact`, for a long run that should stop, and not report everything that is left as unknown. */
async function asFactOrStop(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error) && !endsRun(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** A read for which "not found" is an answer. */
async function ifFound(read) {
    try {
        return await read;
    }
    catch (error) {
        if (isGitHubError(error, 'not-found'))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 29518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings),
/* harmony export */   y: () => (/* binding */ apiUrl)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

function readSettings(env) {
    const api = apiUrl(env);
    return {
        apiUrl: api,
        graphqlUrl: readUrl(env, 'GITHUB_GRAPHQL_URL', `${api.replace(/\/api\/v3$/, '/api')}/graphql`),
        timeoutMs: readSeconds(env, 'GOVERNANCE_API_TIMEOUT', 30, 0.001),
        retryDelayMs: readSeconds(env, 'GOVERNANCE_API_RETRY_DELAY', 1),
        maxWaitMs: readSeconds(env, 'GOVERNANCE_API_MAX_WAIT', 900),
        pacing: readSwitch(env, 'GOVERNANCE_API_PACING'),
    };
}
const apiUrl = (env) => readUrl(env, 'GITHUB_API_URL', 'https://api.github.com');
function readUrl(env, name, fallback) {
    const text = env[name]?.trim() || fallback;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password)
        return url.href.replace(/\/+$/, '');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is not an http(s) URL without credentials.`, {
        hint: 'Unset it for github.com. GitHub Enterprise Server has https://HOST/api/v3 and https://HOST/api/graphql.',
    });
}
/** Node's timers fire at once when given more than about 24 days. */
const MOST_SECONDS = 86_400;
function readSeconds(env, name, fallback, least = 0) {
    const text = env[name]?.trim();
    const seconds = text ? Number(text) : fallback;
    if (seconds >= least && seconds <= MOST_SECONDS)
        return Math.ceil(seconds * 1000);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text ?? ''}", not a number of seconds from ${least} to ${MOST_SECONDS}.`, {
        hint: `Unset it to use ${fallback}.`,
    });
}
function readSwitch(env, name) {
    const text = env[name]?.trim() || 'on';
    if (text === 'on' || text === 'off')
        return text === 'on';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text}".`, { hint: 'Set it to on or off.' });
}


/***/ })

};
;