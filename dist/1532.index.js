"use strict";
exports.id = 1532;
exports.ids = [1532];
exports.modules = {

/***/ 91685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ isSameEntry),
/* harmony export */   j: () => (/* binding */ diffTrees)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const isSameEntry = (a, b) => a?.oid === b?.oid && a?.kind === b?.kind;
/** The paths at which two trees differ, sorted. No content is read. */
function diffTrees(from, to) {
    const added = to.files.filter(({ path }) => !from.has(path));
    return [
        ...from.files.map((before) => ({ path: before.path, before, after: to.file(before.path) })),
        ...added.map((after) => ({ path: after.path, before: undefined, after })),
    ]
        .filter(({ before, after }) => !isSameEntry(before, after))
        .sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.path, b.path));
}


/***/ }),

/***/ 22758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ openTarget),
/* harmony export */   OL: () => (/* binding */ PATH_FLAGS),
/* harmony export */   V1: () => (/* binding */ applyOptions),
/* harmony export */   jo: () => (/* binding */ APPLY_FLAGS),
/* harmony export */   vd: () => (/* binding */ printRun),
/* harmony export */   xR: () => (/* binding */ planAndWarn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64565);
/* harmony import */ var _conventions_applied_plan_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46964);
/* harmony import */ var _conventions_applied_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19355);
/* harmony import */ var _conventions_applied_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95674);
/* harmony import */ var _conventions_applied_run_execute_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90270);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83478);
/* harmony import */ var _pull_request_flags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81077);









// What `conventions add`, `validate` and `apply` share.
const PATH_FLAGS = {
    repo: { type: 'text', value: 'DIR', description: 'Another way to give the directory' },
    config: { type: 'text', value: 'FILE', description: 'The list of conventions (default: .github/conventions.yml)' },
    temp: { type: 'text', value: 'DIR', description: "Folder for temporary files (default: the system's)" },
};
const APPLY_FLAGS = {
    ...PATH_FLAGS,
    'dry-run': { type: 'flag', description: 'Run in a scratch clone, and show the diff' },
    'verify-idempotent': { type: 'flag', description: 'Run twice, and fail if the second run changes anything' },
    timeout: {
        type: 'integer',
        value: 'SECONDS',
        minimum: 1,
        description: `Limit for each script (default: ${_conventions_applied_run_execute_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_TIMEOUT_SECONDS */ .K})`,
    },
    'git-no-verify': { type: 'flag', description: "Skip git's commit hooks" },
    ..._pull_request_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .PULL_REQUEST_FLAGS */ .y,
    'pr-base': { ..._pull_request_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .PULL_REQUEST_FLAGS */ .y['pr-base'], description: 'Branch to merge into (default: the current branch)' },
};
async function openTarget({ options: { repo, config }, directory, host, }) {
    const folder = repo === undefined ? directory : (0,_base_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .existingFolder */ .C)(host.cwd, repo);
    if (folder !== directory && directory !== (0,_base_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .existingFolder */ .C)(host.cwd, '.')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX('The directory was given twice.', { hint: 'Use either --repo or the argument.' });
    }
    const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_7__/* .openCheckout */ .Hj)(folder, host.env);
    return { checkout, config: await (0,_conventions_applied_plan_config_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfig */ .X)(checkout, config === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(host.cwd, config)) };
}
async function planAndWarn(checkout, config, host) {
    const plan = await (0,_conventions_applied_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .resolvePlan */ .y)(checkout, config, host);
    for (const warning of plan.warnings)
        host.progress(`warning: ${warning}`);
    return plan;
}
function applyOptions({ options, host }) {
    const pullRequest = (0,_pull_request_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .wantedPullRequest */ .S)(options);
    return {
        dryRun: options['dry-run'],
        verifyIdempotent: options['verify-idempotent'],
        noVerify: options['git-no-verify'],
        timeoutSeconds: options.timeout ?? _conventions_applied_run_execute_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_TIMEOUT_SECONDS */ .K,
        temp: options.temp === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(host.cwd, options.temp),
        pullRequest,
        log: {
            line: (text) => {
                host.progress(`  ${text}`);
            },
            group: (title, work) => {
                host.progress(title);
                return work();
            },
        },
    };
}
function printRun(run, { format, terminal }, extra = {}) {
    if (format === 'json')
        terminal.printJson({ ...extra, ...(0,_conventions_applied_report_js__WEBPACK_IMPORTED_MODULE_5__/* .runJson */ .MP)(run) });
    else
        terminal.print((0,_conventions_applied_report_js__WEBPACK_IMPORTED_MODULE_5__/* .runText */ .le)(run, terminal.style));
    const problem = (0,_conventions_applied_report_js__WEBPACK_IMPORTED_MODULE_5__/* .problemText */ .fI)(run);
    if (problem)
        terminal.printError(`error: ${problem}`);
    return run.exitCode;
}


/***/ }),

/***/ 87972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _conventions_applied_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95674);
/* harmony import */ var _applied_conventions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22758);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3567);




const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .defineCommand */ .N)({
    description: 'Fetches every convention, fills in its settings and lists them in order. No script runs.',
    options: _applied_conventions_js__WEBPACK_IMPORTED_MODULE_2__/* .PATH_FLAGS */ .OL,
    formats: ['text', 'json'],
    examples: ['governance conventions validate', 'governance conventions validate --format json'],
    async run(invocation) {
        const { format, host, terminal } = invocation;
        const { checkout, config } = await (0,_applied_conventions_js__WEBPACK_IMPORTED_MODULE_2__/* .openTarget */ .Ap)(invocation);
        const plan = await (0,_applied_conventions_js__WEBPACK_IMPORTED_MODULE_2__/* .planAndWarn */ .xR)(checkout, config, host);
        if (format === 'json')
            terminal.printJson((0,_conventions_applied_report_js__WEBPACK_IMPORTED_MODULE_1__/* .planJson */ .iY)(plan));
        else
            terminal.print((0,_conventions_applied_report_js__WEBPACK_IMPORTED_MODULE_1__/* .planText */ .Pt)(plan, terminal.style));
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
    },
});


/***/ }),

/***/ 33662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);


/** The .gitignore files of a tree, each applying below its own folder as in git. */
class IgnoreRules {
    #byFolder = new Map();
    add(folder, text) {
        this.#byFolder.set(folder, ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false, allowRelativePaths: true }).add(text));
        return this;
    }
    /** End a folder's path with `/`. */
    ignores(path) {
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path.replace(/\/$/, '')))) {
            const verdict = this.#byFolder.get(folder)?.test(folder === '' ? path : path.slice(folder.length + 1));
            if (verdict?.ignored || verdict?.unignored)
                return verdict.ignored;
        }
        return false;
    }
}


/***/ }),

/***/ 16861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ shape)
/* harmony export */ });
/** Shorthand for the JSON Schemas of the files that we define. */
const shape = {
    text: (description) => ({ type: 'string', minLength: 1, description }),
    flag: (description) => ({ type: 'boolean', description }),
    integer: (description, minimum = 0) => ({ type: 'integer', minimum, description }),
    choice: (choices, description) => ({ enum: choices, description }),
    list: (items, description) => ({ type: 'array', items, description }),
    texts: (description) => shape.list(shape.text(), description),
    textOrTexts: (description) => ({
        ...shape.texts(description),
        type: ['string', 'array'],
        minLength: 1,
    }),
    /** `expected` completes "must be …" in the error message. */
    matching: (pattern, expected, description) => ({
        type: 'string',
        pattern,
        title: expected,
        description,
    }),
    date: (description) => shape.matching('^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', 'a date written as YYYY-MM-DD', description),
    /** Any keys, all with values of one shape. */
    record: (values, description) => ({
        type: 'object',
        additionalProperties: values,
        description,
    }),
    /** These keys and no others. */
    object: (properties, extra = {}) => ({
        type: 'object',
        properties,
        additionalProperties: false,
        ...extra,
    }),
    /** For what we read back: later releases may add keys, so others are let through. */
    having: (required, optional = {}) => ({
        type: 'object',
        properties: { ...required, ...optional },
        required: Object.keys(required),
    }),
    /** A short form for scalars and a long one for maps, with clearer errors than `oneOf` gives. */
    shortOrLong: (short, long, description) => ({
        if: { type: 'object' },
        then: long,
        else: short,
        description,
    }),
};


/***/ }),

/***/ 64110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ gitCredentials)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);

/**
 * Environment that lets git use `token` with the GitHub server and no other host.
 * It keeps the token out of argv, URLs and .git/config.
 */
function gitCredentials(env, token) {
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    if (!token || !/^https?:/.test(server))
        return {};
    const key = `http.${server}/.extraheader`;
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    return {
        GIT_CONFIG_COUNT: String(first + 2),
        // The empty value drops a header that actions/checkout left behind; GitHub refuses two.
        [`GIT_CONFIG_KEY_${first}`]: key,
        [`GIT_CONFIG_VALUE_${first}`]: '',
        [`GIT_CONFIG_KEY_${first + 1}`]: key,
        [`GIT_CONFIG_VALUE_${first + 1}`]: `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    };
}


/***/ })

};
;