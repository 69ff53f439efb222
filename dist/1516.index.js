"use strict";
exports.id = 1516;
exports.ids = [1516,4110];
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

/***/ 99005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ho: () => (/* binding */ baseFor)
/* harmony export */ });
/* unused harmony exports baseOfEvent, fetchBase */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _git_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64110);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23644);



/** The commit that an action's `base` input stands for: `none`, `auto` or a ref. */
async function baseFor({ checkout: { git }, event }, { base, token }, env) {
    if (base === 'none')
        return undefined;
    // A plain folder has no base; passing the ref on gets the user the reason.
    if (!git)
        return base === 'auto' ? (event.pull_request?.base.sha ?? event.merge_group?.base_sha) : base;
    const ref = base === 'auto' ? await baseOfEvent(git, event) : base;
    return ref === undefined ? undefined : fetchBase(git, ref, { env, token });
}
/** The commit that the event's change is proposed against; undefined unless it is a pull request or merge group. */
async function baseOfEvent(git, event) {
    if (event.merge_group)
        return event.merge_group.base_sha;
    if (!event.pull_request)
        return undefined;
    // The payload's base can be older than the one that GitHub merged with. A shallow commit still names its parents.
    const commit = await git.optionalText(['cat-file', 'commit', 'HEAD']);
    const [base, head] = [...(commit?.split('\n\n', 1)[0] ?? '').matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
    return head === event.pull_request.head.sha ? base : event.pull_request.base.sha;
}
/** The commit that `ref` names, fetched if the checkout lacks it, as the default shallow one does. */
async function fetchBase(git, ref, { env, token }) {
    const present = await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(git, ref);
    if (present !== undefined)
        return present;
    const isShallow = (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-recurse-submodules',
        ...(isShallow ? ['--depth=1'] : []),
        '--end-of-options',
        'origin',
        ref.replace(/^origin\//, ''),
    ];
    const { code, stderr } = await git.attempt(args, { env: (0,_git_credentials_js__WEBPACK_IMPORTED_MODULE_1__.gitCredentials)(env, token) });
    const fetched = code === 0 ? await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(git, 'FETCH_HEAD') : undefined;
    if (fetched !== undefined)
        return fetched;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Could not fetch the base ${ref}: ${stderr.trim()}`, {
        hint: 'Give the job `contents: read`, or check out with `fetch-depth: 0`. `base: none` judges the whole tree instead.',
    });
}


/***/ }),

/***/ 62535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

function readEvent(env) {
    return env.GITHUB_EVENT_PATH ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(env.GITHUB_EVENT_PATH, 'utf8')) : {};
}


/***/ }),

/***/ 1516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   action: () => (/* binding */ action)
/* harmony export */ });
/* harmony import */ var _check_hygiene_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2563);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _hygiene_hygiene_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57312);
/* harmony import */ var _hygiene_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50509);
/* harmony import */ var _report_annotations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(856);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61791);
/* harmony import */ var _action_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5841);
/* harmony import */ var _change_base_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99005);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36982);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44554);










const RESULT_OF_EXIT_CODE = ['passed', 'failed', 'error'];
const INPUTS = {
    path: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.text('.'),
    only: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.list(),
    skip: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.list(),
    'external-links': _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.flag(false),
    'fail-on': _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.choice(_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .FAIL_ON */ .d$, 'error'),
    base: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.text('auto'),
    token: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.text(),
    'source-token': _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.text(),
};
const action = (0,_action_js__WEBPACK_IMPORTED_MODULE_9__/* .defineAction */ .Q)({
    inputs: INPUTS,
    outputs: { result: 'error', errors: '', warnings: '' },
    async run({ inputs, host, log }) {
        const workspace = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_8__/* .openWorkspace */ .O)(inputs.path, host);
        const report = await (0,_check_hygiene_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runHygiene */ .X)(workspace.checkout, host, {
            only: inputs.only,
            skip: inputs.skip,
            failOn: inputs['fail-on'],
            externalLinks: inputs['external-links'],
            base: await (0,_change_base_js__WEBPACK_IMPORTED_MODULE_6__/* .baseFor */ .Ho)(workspace, inputs, host.env),
            sourceToken: inputs['source-token'] ?? inputs.token,
        });
        log((0,_hygiene_report_js__WEBPACK_IMPORTED_MODULE_3__/* .hygieneText */ .v)(report, _report_style_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ));
        const unrun = report.checks
            .filter(({ status }) => status === 'error')
            .map(({ name, reason = '' }) => ({
            level: 'error',
            title: `${name} could not run`,
            message: reason,
        }));
        const exitCode = (0,_hygiene_hygiene_js__WEBPACK_IMPORTED_MODULE_2__/* .exitCodeOfHygiene */ .a)(report);
        const { error, warning } = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)(report.findings);
        return {
            exitCode,
            summary: (0,_hygiene_report_js__WEBPACK_IMPORTED_MODULE_3__/* .hygieneSummary */ .c)(report),
            annotations: [...unrun, ...(0,_report_annotations_js__WEBPACK_IMPORTED_MODULE_4__/* .annotationsOf */ .I)(report.findings).annotations],
            outputs: { result: RESULT_OF_EXIT_CODE[exitCode], errors: error, warnings: warning },
        };
    },
});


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

/***/ 44554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ openWorkspace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64565);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83478);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62535);






/** The checkout at `path`, with what the event tells of it. */
async function openWorkspace(path, { cwd, env }) {
    const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .openCheckout */ .Hj)((0,_base_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .existingFolder */ .C)(cwd, path), env);
    const running = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRepositoryName */ .$J)(env.GITHUB_REPOSITORY ?? '');
    const { name } = checkout.facts;
    const isOwn = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(checkout.root) === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(cwd) ||
        (name && running && (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(name).toLowerCase() === (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(running).toLowerCase()) === true;
    if (!isOwn)
        return { checkout, event: {}, isOwn };
    const event = (0,_event_js__WEBPACK_IMPORTED_MODULE_4__/* .readEvent */ .j)(env);
    const { pull_request: pullRequest, repository } = event;
    const facts = {
        ...checkout.facts,
        name: running ?? name,
        defaultBranch: repository?.default_branch ? (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .known */ .eO)(repository.default_branch) : checkout.facts.defaultBranch,
        pullRequest: pullRequest && {
            branch: pullRequest.head.ref,
            title: pullRequest.title,
            body: pullRequest.body ?? '',
            author: pullRequest.user?.login,
        },
    };
    return { checkout: { ...checkout, facts }, event, isOwn };
}


/***/ }),

/***/ 64565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ existingFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



/** The absolute path of a folder that the user named. */
function existingFolder(cwd, directory) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, directory);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (stats?.isDirectory())
        return path;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${directory} ${stats ? 'is not a folder' : 'does not exist'}.`, {
        hint: "Name the repository's folder, or leave it out for the current one.",
    });
}


/***/ }),

/***/ 64110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   credentialsForRedirect: () => (/* binding */ credentialsForRedirect),
/* harmony export */   gitCredentials: () => (/* binding */ gitCredentials)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);

const USER = 'x-access-token';
/**
 * Environment that lets git use `token` with the GitHub server and no other host.
 * It keeps the token out of argv, URLs and .git/config.
 */
function gitCredentials(env, token) {
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    if (!token || !/^https?:/.test(server))
        return {};
    const header = `Authorization: Basic ${Buffer.from(`${USER}:${token}`).toString('base64')}`;
    return {
        GOVERNANCE_GIT_TOKEN: token,
        ...withSettings(env, [
            // The empty value drops a header that actions/checkout left behind; GitHub refuses two.
            [`http.${server}/.extraheader`, ''],
            [`http.${server}/.extraheader`, header],
            // Git would go on sending the header to wherever it was redirected.
            [`http.${server}/.followRedirects`, 'false'],
        ]),
    };
}
/**
 * For a second try at a repository that has moved, if `env` holds `gitCredentials`.
 * In place of the header, a helper gives the token when the GitHub server itself asks for it.
 */
function credentialsForRedirect(env) {
    if (env.GOVERNANCE_GIT_TOKEN === undefined)
        return undefined;
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    return withSettings(env, [
        [`http.${server}/.extraheader`, ''],
        [`http.${server}/.followRedirects`, 'initial'],
        // Other helpers would store the token.
        ['credential.helper', ''],
        [`credential.${server}.helper`, `!printf 'username=${USER}\\npassword=%s\\n' "$GOVERNANCE_GIT_TOKEN"; :`],
    ]);
}
function withSettings(env, settings) {
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}


/***/ }),

/***/ 856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ annotationsOf)
/* harmony export */ });
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);

// GitHub keeps 10 of each level per step and 50 per job. Five notices leave room for a job with two such steps.
const LIMITS = { error: 10, warning: 10, info: 5 };
const LEVELS = { error: 'error', warning: 'warning', info: 'notice' };
/** Annotations for new findings, and how many got none. Every rule gets one before any rule gets a second. */
function annotationsOf(findings) {
    const open = findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS);
    const chosen = _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.flatMap((severity) => {
        const seen = new Map();
        const ranked = open
            .filter((finding) => finding.severity === severity)
            .map((finding) => {
            const turn = seen.get(finding.rule) ?? 0;
            seen.set(finding.rule, turn + 1);
            return { finding, turn };
        });
        return ranked.sort((a, b) => a.turn - b.turn).slice(0, LIMITS[severity]);
    });
    const annotations = chosen.map(({ finding: { severity, rule, message, fix, path, line, column } }) => {
        return { level: LEVELS[severity], title: rule, message: `${message}\nFix: ${fix}`, path, line, column };
    });
    return { annotations, omitted: open.length - annotations.length };
}


/***/ }),

/***/ 61791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YB: () => (/* binding */ columns),
/* harmony export */   _r: () => (/* binding */ createStyle),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

const CODES = {
    bold: [1, 22],
    dim: [2, 22],
    red: [31, 39],
    green: [32, 39],
    yellow: [33, 39],
    cyan: [36, 39],
};
function createStyle(color) {
    const entries = Object.entries(CODES).map(([name, [on, off]]) => [
        name,
        (text) => (color ? `\u001b[${on}m${text}\u001b[${off}m` : text),
    ]);
    return Object.fromEntries(entries);
}
const PLAIN = createStyle(false);
/** Untrusted cells in aligned columns. */
function columns(rows, indent = '') {
    const cells = rows.map((row) => row.map(_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK));
    const widths = [];
    for (const row of cells)
        row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
    const line = (row) => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ');
    return cells.map((row) => `${indent}${line(row)}`.trimEnd()).join('\n');
}


/***/ })

};
;