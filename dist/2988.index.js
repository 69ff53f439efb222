"use strict";
exports.id = 2988;
exports.ids = [2988];
exports.modules = {

/***/ 40607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withOnlineFacts: () => (/* binding */ withOnlineFacts)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41495);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15058);
/* harmony import */ var _github_owner_defaults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93347);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50942);




/** Adds what only GitHub knows. What it will not tell becomes unknown, and the check goes on. */
async function withOnlineFacts(facts, host, token) {
    const { name } = facts;
    if (!name)
        return {
            ...facts,
            ownerDefaults: (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5)('this checkout has no remote that names its owner; add one with `git remote add origin URL`'),
        };
    const client = (0,_github_client_js__WEBPACK_IMPORTED_MODULE_0__/* .createGitHubClient */ .L)({
        env: host.env,
        token: token ?? (await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_2__/* .findToken */ .f)(host.env)),
        progress: host.progress,
    });
    const [ownerDefaults, defaultBranch] = await Promise.all([
        (0,_github_owner_defaults_js__WEBPACK_IMPORTED_MODULE_1__/* .readOwnerDefaults */ .Kb)(client, name.owner),
        facts.defaultBranch.known ? facts.defaultBranch : (0,_github_owner_defaults_js__WEBPACK_IMPORTED_MODULE_1__/* .readDefaultBranch */ .yt)(client, name),
    ]);
    return { ...facts, ownerDefaults, defaultBranch };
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

/***/ 93347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ readOwnerDefaults),
/* harmony export */   uZ: () => (/* binding */ listOwnerDefaults),
/* harmony export */   yt: () => (/* binding */ readDefaultBranch)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73116);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70098);




const DEFAULTS_REPOSITORY = '.github';
const INHERITED_FOLDER = /^(?:\.github|docs)?$|^(?:\.github\/|docs\/)?(?:issue|pull_request|discussion)_template$/i;
// Paths in `expression` are case-sensitive, so the folders are found by listing three levels.
const QUERY = `query OwnerDefaults($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) {
    name
    visibility
    object(expression: "HEAD:") { ... on Tree { entries { name type
      object { ... on Tree { entries { name type
        object { ... on Tree { entries { name type } } }
      } } }
    } } }
  }
}`;
/** The files of the owner's `.github` repository, in the folders from which its other repositories inherit. */
async function listOwnerDefaults(client, owner) {
    const list = client.authenticated ? listByGraphQL : listByRest;
    const paths = await list(client, { owner, repo: DEFAULTS_REPOSITORY });
    return paths.filter((path) => INHERITED_FOLDER.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
}
const readOwnerDefaults = (client, owner) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asFact */ .FH)(listOwnerDefaults(client, owner));
function readDefaultBranch(client, { owner, repo }) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asFact */ .FH)(client.request('GET /repos/{owner}/{repo}', { owner, repo }).then(({ data }) => data.default_branch));
}
async function listByGraphQL(client, { owner, repo }) {
    const { data, errors } = await client.graphql(QUERY, { owner, name: repo });
    if (data.repository?.visibility === 'PRIVATE')
        return [];
    const problem = errors.find(({ type, path }) => type !== 'NOT_FOUND' || path?.length !== 1);
    if (problem)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_((0,_http_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfProblem */ .rb)(problem), `Could not read ${owner}/${repo}: ${problem.message}`);
    // A repository that was renamed still answers to its old name, but is no longer inherited from.
    if (data.repository?.name.toLowerCase() !== repo)
        return [];
    return filesOf(data.repository.object, '');
}
function filesOf(tree, folder) {
    return (tree?.entries ?? []).flatMap(({ name, type, object }) => type === 'blob' ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)] : filesOf(object, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)));
}
async function listByRest(client, name) {
    const repository = (await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ifFound */ .MW)(client.request('GET /repos/{owner}/{repo}', name)))?.data;
    if (repository?.name.toLowerCase() !== name.repo)
        return [];
    try {
        const parameters = { ...name, tree_sha: repository.default_branch, recursive: '1' };
        const { data } = await client.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', parameters);
        if (data.truncated)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_('invalid', `${repository.full_name} is too large to list without a token.`);
        return data.tree.filter(({ type }) => type === 'blob').map(({ path }) => path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isGitHubError */ .e0)(error, 'conflict'))
            return [];
        throw error;
    }
}


/***/ })

};
;