"use strict";
exports.id = 712;
exports.ids = [712,4110];
exports.modules = {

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

/***/ 80775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ gitPatternMatcher)
/* harmony export */ });
/* harmony import */ var _base_glob_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57584);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);


/**
 * A pattern as .gitignore, .gitattributes and CODEOWNERS share them: without a slash it is a name in any folder, and
 * braces are text. One that is too long matches nothing, as git too skips overlong lines of attributes.
 */
function gitPatternMatcher(pattern, { below = false } = {}) {
    const matches = anchoredMatcher(pattern.replace(/^\//, ''), below);
    return pattern.includes('/') ? matches : (path) => matches((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path));
}
function anchoredMatcher(glob, below) {
    if (glob === '' || glob.length > _base_glob_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_GLOB_LENGTH */ .v || glob.includes('//'))
        return () => false;
    if (!/[*?[\\]/.test(glob))
        return (path) => path === glob || (below && path.startsWith(`${glob}/`));
    // Most lines of a long file are ruled out by their plain parts, and so are never compiled.
    const [start = '', ...parts] = glob.replace(/[[\\].*/s, '').split(/\/?\*+\/?|\?/);
    const end = below ? '' : (glob.split(/[*?\]\\/]/).at(-1) ?? '');
    let expression;
    return (path) => path.startsWith(start) &&
        path.endsWith(end) &&
        parts.every((part) => path.includes(part)) &&
        (expression ??= (0,_base_glob_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .globExpression */ .L)([/(^|\/)\*{2,}$/.test(glob) ? `${glob}/*` : glob], { below })).test(path);
}


/***/ }),

/***/ 33662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _git_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80775);



/** The .gitignore files of a tree, each applying below its own folder as in git. */
class IgnoreRules {
    #byFolder = new Map();
    #ignoredFolders = new Map();
    add(folder, text) {
        this.#byFolder.set(folder, text.split('\n').flatMap(parseLine));
        this.#ignoredFolders.clear();
        return this;
    }
    /** End a folder's path with `/`. */
    ignores(path) {
        return path.endsWith('/') ? this.#ignoresFolder(path.slice(0, -1)) : this.#decide(path, false);
    }
    #ignoresFolder(folder) {
        return folder !== '' && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#ignoredFolders, folder, () => this.#decide(folder, true));
    }
    #decide(path, isFolder) {
        // Git never looks inside an ignored folder, so nothing there can be taken back.
        if (this.#ignoresFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)))
            return true;
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))) {
            const relative = folder === '' ? path : path.slice(folder.length + 1);
            const line = this.#byFolder
                .get(folder)
                ?.findLast(({ foldersOnly, matches }) => (isFolder || !foldersOnly) && matches(relative));
            if (line)
                return !line.negated;
        }
        return false;
    }
}
function parseLine(content) {
    let end = content.length - (content.endsWith('\r') ? 1 : 0);
    while (content[end - 1] === ' ' && content[end - 2] !== '\\')
        end--;
    if (end === 0 || content.startsWith('#'))
        return [];
    const [negated, foldersOnly] = [content.startsWith('!'), content[end - 1] === '/'];
    const pattern = content.slice(negated ? 1 : 0, foldersOnly ? end - 1 : end);
    return [{ negated, foldersOnly, matches: (0,_git_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .gitPatternMatcher */ .h)(pattern) }];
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


/***/ })

};
;