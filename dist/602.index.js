"use strict";
exports.id = 602;
exports.ids = [602];
exports.modules = {

/***/ 42678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FG: () => (/* binding */ TARGET_OPTIONS),
/* harmony export */   JI: () => (/* binding */ OWNERS_ONLY_OPTIONS),
/* harmony export */   QR: () => (/* binding */ targetsOf),
/* harmony export */   Ye: () => (/* binding */ runChange),
/* harmony export */   gY: () => (/* binding */ PRIVACY_OPTIONS),
/* harmony export */   iE: () => (/* binding */ policyIn),
/* harmony export */   nX: () => (/* binding */ WRITE_OPTIONS),
/* harmony export */   w: () => (/* binding */ sessionFor)
/* harmony export */ });
/* harmony import */ var _access_change_output_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38242);
/* harmony import */ var _access_change_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65867);
/* harmony import */ var _access_change_step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89289);
/* harmony import */ var _access_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60506);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50942);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58164);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61791);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83478);
/* harmony import */ var _selection_options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45395);










// What the access commands share.
const { repo, owner, include, exclude, topic, visibility } = _selection_options_js__WEBPACK_IMPORTED_MODULE_8__/* .SELECTION_OPTIONS */ .O;
/** Forks are always taken, and a shard would hide what is true of the whole. */
const TARGET_OPTIONS = { repo, owner, include, exclude, topic, visibility };
const PRIVACY_OPTIONS = {
    'show-private': { type: 'flag', description: "Show names even in a public repository's workflow" },
};
const WRITE_OPTIONS = {
    yes: { type: 'flag', description: 'Write, without asking' },
    log: { type: 'text', value: 'FILE', description: 'Where to keep the log (default: under XDG_STATE_HOME)' },
    ...PRIVACY_OPTIONS,
};
const OWNERS_ONLY_OPTIONS = {
    'allow-owners-only': { type: 'flag', description: "Allow leaving no admin but the organization's owners" },
};
const targetsOf = (options) => (0,_selection_options_js__WEBPACK_IMPORTED_MODULE_8__/* .selectionOf */ .W)({ ...options, forks: true, shard: undefined });
const sessionFor = async (options, host, cache = false) => (0,_access_session_js__WEBPACK_IMPORTED_MODULE_3__/* .openSession */ .fA)({ token: await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_4__/* .findToken */ .f)(host.env), showPrivate: options['show-private'], cache }, host);
async function policyIn(directory, host) {
    const loader = new _policy_load_js__WEBPACK_IMPORTED_MODULE_5__/* .PolicyLoader */ .e4(host);
    const policy = await loader.load((await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_7__/* .openCheckout */ .Hj)(directory, host.env)).snapshot);
    loader.notes.forEach(host.progress);
    return policy;
}
/** Previews, or writes after `--yes` or a confirmation on a terminal. */
async function runChange(request, invocation) {
    const { options, format, host, terminal } = invocation;
    const { client, countsOnly } = await sessionFor(options, host);
    const confirm = async (plan) => {
        if (options.yes || !terminal.interactive)
            return options.yes;
        terminal.printError((0,_access_change_output_js__WEBPACK_IMPORTED_MODULE_0__/* .planText */ .Pt)(plan, _report_style_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAIN */ .tZ));
        return /^y(es)?$/i.test((await terminal.ask('Write the planned changes? [y/N]')) ?? '');
    };
    const allowOwnersOnly = options['allow-owners-only'] ?? false;
    const result = await (0,_access_change_run_js__WEBPACK_IMPORTED_MODULE_1__/* .changeAccess */ .B)(client, request, { host, confirm, allowOwnersOnly, logFile: options.log });
    if (format === 'json')
        terminal.printJson((0,_access_change_output_js__WEBPACK_IMPORTED_MODULE_0__/* .changeJson */ .RH)(result, { countsOnly }));
    else
        terminal.print(countsOnly ? (0,_access_change_output_js__WEBPACK_IMPORTED_MODULE_0__/* .totalsOfChange */ .R7)(result) : (0,_access_change_output_js__WEBPACK_IMPORTED_MODULE_0__/* .planText */ .Pt)(result, terminal.style));
    if (countsOnly)
        terminal.printError(_access_session_js__WEBPACK_IMPORTED_MODULE_3__/* .COUNTS_ONLY */ .iO);
    if ((0,_access_change_output_js__WEBPACK_IMPORTED_MODULE_0__/* .isPreview */ .bU)(result))
        terminal.printError('Nothing was written. --yes carries out what is planned.');
    if (result.logFile)
        terminal.printError(`To reverse this: governance access undo ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_9__/* .visible */ .RK)(result.logFile)}`);
    return (0,_access_change_step_js__WEBPACK_IMPORTED_MODULE_2__/* .exitCodeOfChange */ .RY)(result);
}


/***/ }),

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 97534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _access_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42678);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3567);


const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .N)({
    description: 'Puts back what a run changed, except where someone has changed it since. Without --yes it shows what it would do, and asks if it can.',
    operands: ['LOG'],
    options: _access_command_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE_OPTIONS */ .nX,
    formats: ['text', 'json'],
    examples: ['governance access undo access-log.json --yes'],
    run: (invocation) => (0,_access_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runChange */ .Ye)({ operation: 'undo', file: invocation.operands[0] ?? '' }, invocation),
});


/***/ }),

/***/ 45395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ SELECTION_OPTIONS),
/* harmony export */   W: () => (/* binding */ selectionOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38724);
/* harmony import */ var _github_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47429);



/** The options of a command that works on many repositories. */
const SELECTION_OPTIONS = {
    repo: { type: 'list', value: 'OWNER/REPO', description: 'A repository' },
    owner: { type: 'list', value: 'OWNER', description: "All of a user's or an organization's repositories" },
    include: { type: 'list', value: 'GLOB', description: "Only an owner's repositories with such a name" },
    exclude: { type: 'list', value: 'GLOB', description: "Not an owner's repositories with such a name" },
    topic: { type: 'list', value: 'TOPIC', description: "Only an owner's repositories with one of these topics" },
    visibility: { type: 'list', value: _github_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .VISIBILITIES */ .jZ.join('|'), description: 'Only repositories of this visibility' },
    forks: { type: 'flag', description: "Take an owner's forks too" },
    shard: { type: 'text', value: 'I/N', description: 'Only the Ith of N stable shares' },
};
const FILTERS = ['repo', 'owner', 'include', 'exclude', 'topic', 'visibility'];
function selectionOf(options) {
    // An unset shell variable must not widen the selection to every repository.
    const empty = FILTERS.find((filter) => options[filter].some((value) => (0,_base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E)(value).length === 0));
    if (empty)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`--${empty} is empty.`, { hint: 'Give it a value, or leave it out.' });
    const [include, exclude] = [options.include.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E), options.exclude.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E)];
    return (0,_github_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSelection */ .gO)({ ...options, include, exclude });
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


/***/ }),

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Hi: () => (/* binding */ fitWithin),
/* harmony export */   Jz: () => (/* binding */ SUMMARY_LIMIT_BYTES),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

// Every function takes untrusted text unless its parameter is named `markdown` or `cells`.
/** GitHub drops a larger job summary whole. */
const SUMMARY_LIMIT_BYTES = 1024 * 1024;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };
/** Shown as written: no formatting, HTML, link, mention or issue reference. */
function text(value) {
    return withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value.replace(/\r?\n/g, ' ')))
        .replace(/[\\`*_[\]~$]|^\s*[#+=-]/g, (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`)
        .replace(/[&<>|]/g, (mark) => ENTITIES[mark] ?? mark);
}
function code(value) {
    const content = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value);
    const fence = '`'.repeat(longestBacktickRun(content) + 1);
    const padding = /^`|`$|^$/.test(content) ? ' ' : '';
    return `${fence}${padding}${content}${padding}${fence}`;
}
/** A sentence whose `backticked` parts are code and whose rest is plain text. */
function prose(value) {
    return value
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? code(part) : text(part)))
        .join('');
}
function codeBlock(value, language = '') {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(value) + 1));
    return `${fence}${language}\n${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value.replace(/\r?\n$/, ''))}\n${fence}`;
}
/** Only http and https addresses become links. */
function link(markdown, url) {
    if (!/^https?:\/\//.test(url))
        return markdown;
    const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
    return `[${markdown}](${escaped})`;
}
function table(header, cells) {
    // A table is split on pipes before code spans are read, and a backslash of the text must not undo the escape.
    const escaped = (value) => value.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
    const row = (values) => `| ${values.map(escaped).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}
const bullets = (markdown) => markdown.map((item) => `- ${item}`).join('\n');
function details(title, markdown) {
    const summary = withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title)).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
    return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`;
}
/** Joins the blocks that are present into a document. */
function blocks(...markdown) {
    return `${markdown.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`;
}
/** The fullest rendering within `limitBytes`. `render` shows the first `shown` of `total` items and says what it cut. */
function fitWithin(limitBytes, total, render) {
    const fits = (markdown) => Buffer.byteLength(markdown) <= limitBytes;
    const whole = render(total);
    if (fits(whole))
        return whole;
    let low = 0;
    let high = total - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (fits(render(middle)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(low);
}
const withoutAutolinks = (value) => value.replace(/@(?=\w)|(#|\bGH-)(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b');
function longestBacktickRun(value) {
    return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ })

};
;