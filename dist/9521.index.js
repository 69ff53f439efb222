"use strict";
exports.id = 9521;
exports.ids = [9521];
exports.modules = {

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

/***/ 39521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sourceAccess: () => (/* binding */ sourceAccess)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);
/* harmony import */ var _token_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50942);


/** How to read policies, templates and other sources: with their own token if there is one, else the usual one. */
async function sourceAccess(env, sourceToken) {
    if (!/^https?:/.test((0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env)))
        return { env };
    return { env, token: sourceToken ?? (env.GOVERNANCE_SOURCE_TOKEN || (await (0,_token_js__WEBPACK_IMPORTED_MODULE_1__/* .findToken */ .f)(env))) };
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