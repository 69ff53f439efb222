"use strict";
exports.id = 9538;
exports.ids = [9538];
exports.modules = {

/***/ 86879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectCheckout: () => (/* binding */ connectCheckout)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15058);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50942);




/** The client, repository and clone for delivering to where a checkout came from. `token` is an action's input. */
async function connectCheckout({ facts, git }, { env, progress }, token) {
    // A clone goes by the name of its `upstream`, which may be the template that it was made from. Nothing is pushed there.
    const origin = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryNameOfUrl */ .OC)((await git?.optionalText(['config', 'remote.origin.url'])) ?? '');
    const repository = origin ?? facts.name ?? (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRepositoryName */ .$J)(env.GITHUB_REPOSITORY ?? '');
    if (!repository) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('A pull request needs a GitHub repository, and no remote of this folder names one.', {
            hint: 'Add it with `git remote add origin URL`, or set GITHUB_REPOSITORY to OWNER/REPO.',
        });
    }
    const secret = token ?? (await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_3__/* .findToken */ .f)(env));
    if (!secret) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('A pull request needs a token.', { hint: 'Set GITHUB_TOKEN, or run `gh auth login`.' });
    }
    return {
        client: (0,_github_client_js__WEBPACK_IMPORTED_MODULE_2__/* .createGitHubClient */ .L)({ env, token: secret, progress }),
        repository,
        git,
        access: { env, token: secret },
    };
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


/***/ }),

/***/ 50942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findToken)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65949);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29518);



const GH_TIMEOUT_MS = 10_000;
/** GITHUB_TOKEN, else GH_TOKEN, else the GitHub CLI's login for the host of the API. */
async function findToken(env) {
    return env.GITHUB_TOKEN?.trim() || env.GH_TOKEN?.trim() || (await askGitHubCli(env));
}
function askGitHubCli(env) {
    const gh = (0,_base_program_js__WEBPACK_IMPORTED_MODULE_1__/* .installedProgram */ .z)('gh', env);
    if (gh === undefined)
        return Promise.resolve(undefined);
    // Naming the host keeps a github.com login from being sent to another server.
    const host = new URL((0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .apiUrl */ .y)(env)).host.replace(/^api\.(github\.com|.+\.ghe\.com)$/, '$1');
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(gh, ['auth', 'token', '--hostname', host], { env, timeout: GH_TIMEOUT_MS }, (error, stdout) => {
            resolve(error ? undefined : stdout.trim() || undefined);
        });
    });
}


/***/ })

};
;