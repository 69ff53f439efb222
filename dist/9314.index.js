"use strict";
exports.id = 9314;
exports.ids = [9314,2794];
exports.modules = {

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

/***/ 95315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ piecesOf),
/* harmony export */   t: () => (/* binding */ writeResultFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const piecesOf = (content) => typeof content === 'string' ? [content] : content;
/** Writes a file that the user asked for, and gives its absolute path. */
function writeResultFile(path, content, { cwd }) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), { recursive: true });
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(absolute, 'w');
    try {
        for (const piece of piecesOf(content))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, piece);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
    return absolute;
}


/***/ }),

/***/ 99171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ rulesFor),
/* harmony export */   x: () => (/* binding */ AREAS)
/* harmony export */ });
/* harmony import */ var _conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62573);
/* harmony import */ var _health_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35990);


const AREAS = ['health', 'conventions'];
/** The rules that judge a repository. `trusted` is the tree whose word counts: the base, if there is one. */
async function rulesFor(areas, policy, trusted) {
    return [
        ...(areas.includes('health') ? _health_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .HEALTH_RULES */ .r : []),
        ...(areas.includes('conventions') ? [..._conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .CONVENTION_RULES */ .Q, ...(await (0,_conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredRules */ .u)(policy, trusted))] : []),
    ];
}


/***/ }),

/***/ 27703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ printAudit),
/* harmony export */   EL: () => (/* binding */ REPORT_FORMATS),
/* harmony export */   WU: () => (/* binding */ openReporter),
/* harmony export */   uJ: () => (/* binding */ REPORT_OPTIONS)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_result_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95315);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62151);
/* harmony import */ var _findings_audit_review_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99214);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44879);
/* harmony import */ var _report_audit_summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79722);
/* harmony import */ var _report_audit_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55144);








// What `health` and `report merge` share: everything after the reading.
const REPORT_OPTIONS = {
    mode: {
        type: 'choice',
        choices: _findings_audit_review_js__WEBPACK_IMPORTED_MODULE_7__/* .MODES */ .FN,
        description: 'weekly shows only what regressed or recovered; remediate adds the repairs (default: audit)',
    },
    previous: { type: 'text', value: 'FILE', description: 'An earlier JSON report to compare with' },
    json: { type: 'text', value: 'FILE', description: 'Also write the JSON report' },
    csv: { type: 'text', value: 'FILE', description: 'Also write the findings as CSV' },
    html: { type: 'text', value: 'FILE', description: 'Also write the dashboard' },
    issue: { type: 'text', value: 'OWNER/REPO', description: 'Keep the report in a tracking issue there' },
    'show-private': { type: 'flag', description: 'Show private repositories in a public run or issue too' },
    'fail-on': { type: 'choice', choices: _findings_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .FAIL_ON */ .d$, description: 'The least severity that fails (default: error)' },
    verbose: { type: 'flag', description: 'List every row of every table' },
};
const REPORT_FORMATS = ['text', 'json', 'markdown', 'csv', 'html'];
function openReporter(options, token, host) {
    const { mode = 'audit', previous, issue, 'show-private': showPrivate, 'fail-on': failOn = 'error' } = options;
    return _check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__/* .Reporter */ .a.open({ mode, previous, issue, showPrivate, failOn, token }, host);
}
async function printAudit(audit, reporter, { options, format, host, terminal }) {
    const report = reporter.review(audit);
    if (format === 'text')
        terminal.print((0,_report_audit_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .auditAsText */ .L)(report, terminal.style, options));
    else if (format === 'markdown')
        terminal.print((0,_report_audit_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .auditAsMarkdown */ .H)(report));
    else
        for (const piece of (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_1__/* .piecesOf */ .X)(_check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_FILES */ .J[format](report)))
            terminal.print(piece);
    for (const kind of ['json', 'csv', 'html']) {
        const path = options[kind];
        if (path !== undefined)
            (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_1__/* .writeResultFile */ .t)(path, _check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_FILES */ .J[kind](report), host);
    }
    const unread = report.notRead.length + (report.withheld?.notRead ?? 0);
    if (unread > 0)
        host.progress(`error: The report is partial: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(unread, 'repository or owner was', 'repositories or owners were')} not read.`);
    const issue = await reporter.track(report);
    if (issue)
        host.progress(issue.message);
    return reporter.exitCodeOf(report) || (issue?.failed ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed);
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

/***/ 54959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _check_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63911);
/* harmony import */ var _check_repair_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57463);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50942);
/* harmony import */ var _report_audit_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27991);
/* harmony import */ var _audit_output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27703);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3567);
/* harmony import */ var _progress_bar_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25019);
/* harmony import */ var _selection_options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45395);








const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .defineCommand */ .N)({
    description: "Reads over the API, without cloning. The `health` section of DIR's policy sets tiers, labels and the ruleset.",
    options: {
        ..._selection_options_js__WEBPACK_IMPORTED_MODULE_5__/* .SELECTION_OPTIONS */ .O,
        deep: { type: 'flag', description: 'List every path, and run the rules that need that' },
        cache: {
            type: 'flag',
            negatable: true,
            description: 'Keep file content, and resume an unfinished run (default: on)',
        },
        ..._audit_output_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_OPTIONS */ .uJ,
        yes: { type: 'flag', description: 'Make the repairs of --mode remediate, which otherwise only shows them' },
        only: { type: 'list', value: 'KIND', description: 'Repair only files, labels or rulesets' },
    },
    formats: _audit_output_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_FORMATS */ .EL,
    examples: [
        'governance health --repo acme/api',
        'governance health --owner acme --topic service --html report.html',
        'governance health --owner acme --mode weekly --previous last-week.json',
        'governance health --owner acme --mode remediate --only labels --yes',
        'governance health --owner acme --shard 2/4 --format json',
    ],
    async run(invocation) {
        const { options, directory, host } = invocation;
        const selection = (0,_selection_options_js__WEBPACK_IMPORTED_MODULE_5__/* .selectionOf */ .W)(options);
        const repair = (0,_check_repair_request_js__WEBPACK_IMPORTED_MODULE_1__/* .repairRequestOf */ .S)(options.mode, { apply: options.yes, only: options.only, diffs: options.verbose });
        const token = await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_2__/* .findToken */ .f)(host.env);
        const auditor = await (0,_check_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .auditorPolicy */ .P)(directory, host);
        const reporter = await (0,_audit_output_js__WEBPACK_IMPORTED_MODULE_4__/* .openReporter */ .WU)(options, token, host);
        const bar = (0,_progress_bar_js__WEBPACK_IMPORTED_MODULE_7__/* .createProgressBar */ .r)();
        const progress = (message) => {
            bar.clear();
            host.progress(message);
        };
        const report = await (0,_check_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .auditHealth */ .q)({
            selection,
            token,
            auditor,
            repair,
            deep: options.deep,
            cache: options.cache === false ? 'none' : reporter.withholds ? 'public' : 'all',
            onProgress: bar.update,
        }, { ...host, progress }).finally(bar.clear);
        return (0,_audit_output_js__WEBPACK_IMPORTED_MODULE_4__/* .printAudit */ .B3)((0,_report_audit_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .storedAudit */ .hg)(report, auditor), reporter, invocation);
    },
});


/***/ }),

/***/ 25019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ createProgressBar)
/* harmony export */ });
const WIDTH = 24;
const ERASE_LINE = '\r\u001b[2K';
/** A bar with the time left, on one line of standard error. Without a terminal it draws nothing. */
function createProgressBar(stream = process.stderr, now = Date.now) {
    let start;
    const draw = (text) => {
        if (stream.isTTY)
            stream.write(`${ERASE_LINE}${text}`);
    };
    return {
        update(done, total) {
            start ??= { time: now(), done };
            const filled = total === 0 ? WIDTH : Math.floor((WIDTH * done) / total);
            const secondsLeft = (((now() - start.time) / (done - start.done)) * (total - done)) / 1000;
            const eta = done > start.done && done < total ? `, ETA ${duration(secondsLeft)}` : '';
            draw(`${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total} repositories${eta}`);
        },
        clear() {
            if (start)
                draw('');
        },
    };
}
const duration = (seconds) => seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;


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

/***/ 26876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ heedsDocuments),
/* harmony export */   S9: () => (/* binding */ requireDefaults),
/* harmony export */   Z6: () => (/* binding */ withSources)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2126);

// The doors to hubs.ts, which loads only where there is a registry.
/** The facts, with the other repositories that the trees' registries name. Rules are pure, so this comes first. */
async function withSources(facts, snapshots, loader, { hubsOnly = false } = {}) {
    if (!snapshots.some((snapshot) => snapshot.has(_format_js__WEBPACK_IMPORTED_MODULE_0__/* .REGISTRY_PATH */ .aA)))
        return facts;
    return { ...facts, sources: await (await __webpack_require__.e(/* import() */ 6049).then(__webpack_require__.bind(__webpack_require__, 66049))).loadSources(snapshots, facts, loader, hubsOnly) };
}
/** Throws if the tree takes defaults from a hub that could not be read. */
async function requireDefaults(snapshot, facts) {
    if (facts.sources)
        await (await __webpack_require__.e(/* import() */ 6049).then(__webpack_require__.bind(__webpack_require__, 66049))).requireDefaults(snapshot, facts);
}
/** False if the policy turns the whole family off. */
function heedsDocuments(policy) {
    const named = policy.layers.flatMap(({ data }) => Object.keys(data.rules ?? {}));
    return ['documented/*', ...named.filter((id) => id.startsWith('documented/'))].some((id) => policy.settingFor({ id, levels: { light: 'error', standard: 'error', strict: 'error' } }).level !== 'off');
}


/***/ }),

/***/ 99214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Fk: () => (/* binding */ weeklyTrend),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   mt: () => (/* binding */ isPartial)
/* harmony export */ });
/* unused harmony export PRIORITIES */
const MODES = ['audit', 'weekly', 'remediate'];
/** P1 is security or blocks contributors, P2 collaboration and discovery, P3 polish. */
const PRIORITIES = (/* unused pure expression or super */ null && (['P1', 'P2', 'P3']));
const isPartial = ({ notRead, withheld }) => notRead.length + (withheld?.notRead ?? 0) > 0;
/** The trend, when it is all that the review shows. */
const weeklyTrend = ({ mode, trend }) => mode === 'weekly' ? trend : undefined;
/** Lowest score first; those without one last. */
const worstFirst = (repos) => repos.toSorted((a, b) => (a.score ?? 101) - (b.score ?? 101));


/***/ }),

/***/ 44879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   BS: () => (/* binding */ isNew),
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Most severe first. */
const SEVERITIES = ['error', 'warning', 'info'];
const FAIL_ON = [...SEVERITIES, 'never'];
const familyOf = (rule) => rule.split('/', 1)[0] ?? rule;
const isAtLeast = (severity, floor) => SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);
const isNew = ({ status }) => status === 'new';
const fails = (finding, failOn) => failOn !== 'never' && isNew(finding) && isAtLeast(finding.severity, failOn);
function compareFindings(a, b) {
    return (SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.message, b.message));
}
/** Only new findings count under their severity. */
function tally(findings) {
    const counts = { error: 0, warning: 0, info: 0, baselined: 0, waived: 0 };
    for (const { status, severity } of findings)
        counts[status === 'new' ? severity : status]++;
    return counts;
}


/***/ }),

/***/ 97858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ identityHash),
/* harmony export */   t: () => (/* binding */ fingerprintsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const digest = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
/** What a baseline stores: the same in every file, and revealing nothing of the line. */
const identityHash = ({ rule, identity }) => digest(rule, identity);
/** A unique id for each finding, in order, that survives line shifts. */
function fingerprintsOf(findings) {
    const seen = new Map();
    return findings.map(({ rule, path = '', identity }) => {
        const key = [rule, path, identity].join('\0');
        const occurrence = seen.get(key) ?? 0;
        seen.set(key, occurrence + 1);
        return digest(key, occurrence);
    });
}


/***/ }),

/***/ 66226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ exitCodeOf),
/* harmony export */   d: () => (/* binding */ verdictsByArea)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);



/** Red for a new error; yellow for a new warning, or something that could not be checked. */
function verdictsByArea(rules, findings, unknown) {
    const verdicts = new Map((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rules.map(_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap))
        .sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)
        .map((area) => [area, 'green']));
    const open = findings.filter(_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS);
    for (const { rule } of [...unknown, ...open.filter(({ severity }) => severity === 'warning')])
        verdicts.set((0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule), 'yellow');
    for (const { rule } of open.filter(({ severity }) => severity === 'error'))
        verdicts.set((0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule), 'red');
    return Object.fromEntries(verdicts);
}
function exitCodeOf(repos, failOn) {
    return repos.some(({ findings }) => findings.some((finding) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(finding, failOn))) ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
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

/***/ 87116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _G: () => (/* binding */ declaredRoles),
/* harmony export */   _l: () => (/* binding */ readLinguistMarks)
/* harmony export */ });
/* unused harmony export NOTHING_DECLARED */
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41495);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31441);



const ROLE_OF_ATTRIBUTE = [
    ['linguist-vendored', 'vendored'],
    ['linguist-generated', 'generated'],
    ['linguist-documentation', 'docs'],
];
const NOTHING_DECLARED = (_path, guessed) => guessed;
/** In git's order of precedence: the last mark that matches wins. */
async function readLinguistMarks(snapshot) {
    const paths = snapshot.files
        .filter(({ path }) => path.endsWith('.gitattributes') && /(^|\/)\.gitattributes$/.test(path))
        .map(({ path }) => path);
    const perFile = paths
        .sort((a, b) => a.length - b.length)
        .map(async (path) => {
        const text = await snapshot.text(path).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoreUnknown */ .H8);
        return (0,_formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGitAttributes */ .VW)(text?.includes('linguist-') ? text : '').flatMap(({ pattern, attributes }) => ROLE_OF_ATTRIBUTE.filter(([name]) => attributes.has(name)).map(([name, role]) => {
            const value = attributes.get(name);
            return { path, pattern, role, set: value === true || value === 'true' };
        }));
    });
    return (await Promise.all(perFile)).flat();
}
function declaredRoles(marks) {
    if (marks.length === 0)
        return NOTHING_DECLARED;
    const compiled = marks.map((mark) => ({ ...mark, matches: (0,_formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__/* .attributeMatcher */ .VD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(mark.path), mark.pattern) }));
    return (path, guessed) => {
        const matching = compiled.filter(({ matches }) => matches(path));
        if (matching.length === 0)
            return guessed;
        const stateOf = (role) => matching.findLast((mark) => mark.role === role)?.set;
        const declared = ROLE_OF_ATTRIBUTE.find(([, role]) => stateOf(role))?.[1];
        if (declared && (declared !== 'docs' || guessed === 'source'))
            return declared;
        return stateOf(guessed) === false ? 'source' : guessed;
    };
}


/***/ }),

/***/ 84768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Project)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93098);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _linguist_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87116);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60180);






const parsedFiles = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(() => new Map());
/**
 * A snapshot as rules see it: with each file's role and parsed data.
 * Derive what several rules share with `memoize((project: Project) => …)`, so that it is computed once.
 */
class Project {
    snapshot;
    facts;
    roles;
    overrides;
    constructor(snapshot, facts, { ignore = [], marks = [], overrides = {} } = {}) {
        this.snapshot = snapshot;
        this.facts = facts;
        const ignored = ignore.length > 0 ? (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(ignore) : () => false;
        this.roles = new _roles_js__WEBPACK_IMPORTED_MODULE_4__/* .Roles */ .Y(snapshot, { ignored, declared: (0,_linguist_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredRoles */ ._G)(marks) });
        this.overrides = overrides;
        this.#reclaims = marks.some(({ set }) => !set);
    }
    /** An attribute such as `-linguist-vendored` can make a file in a foreign folder the repository's own. */
    #reclaims;
    /** Source, tests and docs, sorted: no test data, examples, vendored, generated or ignored files. */
    get ownFiles() {
        return this.#own().files;
    }
    /** The folders above own files, sorted, without the root. */
    get ownFolders() {
        return this.#own().folders;
    }
    /** A YAML, JSON or TOML file. Undefined if it is absent, or does not parse, which `syntaxErrors` then lists. */
    async data(path, format) {
        const parsed = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(parsedFiles(this.snapshot), path, async () => {
            // A stray NUL makes a file look binary. It must fail to parse, and not pass as absent.
            const text = (await this.snapshot.text(path)) ?? (await this.snapshot.bytes(path))?.toString();
            return text === undefined ? undefined : (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .parseData */ ._)(text, path, format).catch(keepSyntaxError);
        });
        return parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR ? undefined : parsed;
    }
    /** Of the files that were asked for so far. */
    async syntaxErrors() {
        const results = await Promise.allSettled(parsedFiles(this.snapshot).values());
        return results.flatMap((result) => result.status === 'fulfilled' && result.value instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR ? result.value : []);
    }
    // Walks folders and not the file list, so that a tree of fixtures costs one look.
    #own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const files = [];
        const folders = [];
        const walk = (folder) => {
            const before = files.length;
            for (const file of this.snapshot.filesIn(folder)) {
                const role = this.roles.ofFile(file.path);
                if ((0,_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwn */ .N)(role))
                    files.push({ ...file, role });
            }
            for (const child of this.snapshot.foldersIn(folder)) {
                if (this.#reclaims || (0,_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwn */ .N)(this.roles.ofFolder(child)))
                    walk(child);
            }
            if (folder !== '' && files.length > before)
                folders.push(folder);
        };
        walk('');
        return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), folders: folders.sort() };
    });
}
function keepSyntaxError(error) {
    if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR)
        return error;
    throw error;
}


/***/ }),

/***/ 32794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPORT_SCHEMA_VERSION: () => (/* binding */ REPORT_SCHEMA_VERSION),
/* harmony export */   jsonRepo: () => (/* binding */ jsonRepo),
/* harmony export */   jsonReport: () => (/* binding */ jsonReport)
/* harmony export */ });
/* harmony import */ var _findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97858);

const REPORT_SCHEMA_VERSION = 1;
/** The Contract's JSON report. Fields may be added to it, and never changed or removed. */
function jsonReport(repos) {
    return { schemaVersion: REPORT_SCHEMA_VERSION, repos: repos.map(jsonRepo) };
}
function jsonRepo(report) {
    const fingerprints = (0,_findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintsOf */ .t)(report.findings);
    const findings = report.findings.map(({ rule, severity, status, path, line, column, login, message, fix, reason }, index) => {
        const fingerprint = fingerprints[index] ?? '';
        return { rule, severity, status, path, line, column, login, message, fix, reason, fingerprint };
    });
    return { ...report, findings };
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


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Yy: () => (/* binding */ detectedOf),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);



function placeOf(finding) {
    const { path, line, column, repository = '' } = finding;
    return path === undefined || path === '' ? repository : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)({ path, line, column });
}
/** `2 errors, 1 warning; 40 baselined`. */
function totalsOf(findings, unknownCount) {
    const { error, warning, info, baselined, waived } = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(findings);
    const open = [
        error > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(error, 'error'),
        warning > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warning, 'warning'),
        info > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(info, 'info', 'info'),
    ];
    const rest = [
        baselined > 0 && `${baselined} baselined`,
        waived > 0 && `${waived} waived`,
        unknownCount > 0 && `${unknownCount} not checked`,
    ];
    const none = baselined + waived > 0 ? 'no new findings' : 'no findings';
    return [open.filter(Boolean).join(', ') || none, rest.filter(Boolean).join(', ')].filter(Boolean).join('; ');
}
/** `monorepo with 12 packages; stacks node, go; layout monorepo`, in the words that the policy's `detect:` takes. */
function detectedOf({ kind, stacks, layouts, packages }) {
    const named = (noun, values) => values.length === 0 ? `no known ${noun}` : `${noun}${values.length > 1 ? 's' : ''} ${values.join(', ')}`;
    const size = packages.length > 1 ? ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(packages.length, 'package')}` : '';
    return [`${kind}${size}`, named('stack', stacks), named('layout', layouts)].join('; ');
}


/***/ }),

/***/ 19894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ readAuthority),
/* harmony export */   Qp: () => (/* binding */ applyBaseline),
/* harmony export */   mF: () => (/* binding */ readBaseline)
/* harmony export */ });
/* harmony import */ var _policy_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41561);
/* harmony import */ var _project_linguist_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87116);


async function readAuthority(snapshot, loader) {
    const [policy, marks, baseline] = await Promise.all([
        loader.load(snapshot),
        (0,_project_linguist_js__WEBPACK_IMPORTED_MODULE_1__/* .readLinguistMarks */ ._l)(snapshot),
        readBaseline(snapshot),
    ]);
    return { snapshot, policy, marks, baseline };
}
async function readBaseline(snapshot) {
    const text = await snapshot.text(_policy_document_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .CM);
    return text === undefined ? [] : (await __webpack_require__.e(/* import() */ 6635).then(__webpack_require__.bind(__webpack_require__, 76635))).parseBaseline(text, _policy_document_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .CM);
}
/** Marks the findings that the baseline file holds. It has no say over locked rules. */
async function applyBaseline(findings, { baseline, policy }, files) {
    if (baseline.length === 0)
        return;
    const { matchBaseline } = await __webpack_require__.e(/* import() */ 6635).then(__webpack_require__.bind(__webpack_require__, 76635));
    // What the base had takes its entries first. Otherwise an entry could cover a new copy, and the base the old one.
    const open = ['baselined', 'new'].flatMap((wanted) => findings.filter(({ status, rule }) => status === wanted && !policy.lockOf(rule)));
    for (const finding of matchBaseline(open, baseline, files).keys())
        finding.status = 'baselined';
}


/***/ }),

/***/ 20436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _3: () => (/* binding */ evaluate),
/* harmony export */   j8: () => (/* binding */ ownViewOf),
/* harmony export */   v8: () => (/* binding */ projectOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41495);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58134);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84768);






const projects = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(() => new Map());
/** The project as unlocked rules see it or, given the scope of a lock, without what later layers and attributes hide. */
function projectOf(subject, lockedScope) {
    const policy = lockedScope ?? subject.policy;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(projects(subject), lockedScope, () => {
        return new _project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(subject.snapshot, subject.facts, {
            ignore: policy.all('ignore').map(({ value }) => value),
            overrides: policy.merged('detect'),
            marks: lockedScope ? [] : subject.marks,
        });
    });
}
function ownViewOf(subject) {
    const own = subject.own ? { ...subject, ...subject.own } : subject;
    return { project: projectOf(own), policy: own.policy };
}
/** Runs the rules that the policy leaves on. */
async function evaluate(rules, subject) {
    const sourceOf = sourceReader(subject.snapshot);
    const runAll = (batch) => Promise.all(batch.flatMap((rule) => {
        const setting = subject.policy.settingFor(rule);
        return setting.level === 'off' ? [] : run({ rule, setting, severity: setting.level }, subject, sourceOf);
    }));
    const first = await runAll(rules.filter(({ last }) => !last));
    return [...first, ...(await runAll(rules.filter(({ last }) => last)))];
}
function sourceReader(snapshot) {
    const sources = new Map();
    return (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(sources, path, async () => {
        const text = await snapshot.text(path).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoreUnknown */ .H8);
        return text === undefined ? undefined : new _base_source_text_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D(text);
    });
}
async function run(enabled, subject, sourceOf) {
    const { rule, setting } = enabled;
    const project = projectOf(subject, setting.lockedBy && setting.scope);
    const outcome = { ...enabled, findings: [], unknown: [], applicable: true };
    const problems = [];
    try {
        await rule.check({
            project,
            snapshot: subject.snapshot,
            options: setting.options,
            policy: setting.scope,
            own: () => ownViewOf(subject),
            now: subject.now,
            report: (problem) => problems.push(problem),
            unknown: (reason) => outcome.unknown.push(reason),
            notApplicable: () => (outcome.applicable = false),
        });
    }
    catch (error) {
        if (!(error instanceof _base_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .UnknownFact */ .vo))
            throw error;
        outcome.unknown.push(error.message);
    }
    const kept = problems.filter(({ path }) => path === undefined || !project.roles.isIgnored(path));
    outcome.findings = await Promise.all(kept.map(async (problem) => {
        const source = problem.path === undefined || problem.line === undefined ? undefined : await sourceOf(problem.path);
        return toFinding(problem, outcome, source);
    }));
    return outcome;
}
function toFinding(problem, { rule, severity }, text) {
    const { message, fix = rule.fix, path, line, column, length, subject, atMost = severity, sensitive } = problem;
    const lineAt = (offset) => (line === undefined ? undefined : text?.line(line + offset));
    const squeezed = (offset) => lineAt(offset)?.trim().replace(/\s+/g, ' ');
    return {
        rule: rule.id,
        severity: (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(severity, atMost) ? atMost : severity,
        status: 'new',
        path,
        line,
        column,
        length,
        message,
        fix,
        moveTo: problem.moveTo,
        source: sensitive ? undefined : lineAt(0),
        identity: subject ?? squeezed(0) ?? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path ?? ''),
        surroundings: text && [-3, -2, -1, 1].map(squeezed).join('\n'),
    };
}


/***/ }),

/***/ 66604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ ignoresFor),
/* harmony export */   s: () => (/* binding */ parseInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58134);

const MARKER = 'governance-ignore:';
/** A finding about a whole file is covered by a comment this near its top. */
const HEADER_LINES = 10;
const COMMENT = /(#|\/\/|\/\*|<!--|--|;|\*|')\s*governance-ignore:[ \t]*([^\s,]+(?:, ?[\w-]+\/[^\s,]+)*)(.*)/g;
/** The `governance-ignore: RULE[,RULE] reason` comments of a file, in any language's comment syntax. */
function parseInlineIgnores(text) {
    if (!text.includes(MARKER))
        return [];
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__/* .SourceText */ .D(text);
    return [...text.matchAll(COMMENT)].map(({ 2: rules = '', 3: rest = '', index }) => {
        const { line, column } = source.positionAt(index);
        return {
            rules: rules.split(/, ?/),
            reason: rest
                .replace(/(\*\/\}?|-->)\s*$/, '')
                .replace(/^[\s:–—-]+/, '')
                .trim(),
            line,
            standsAlone: !/\w/.test(source.line(line).slice(0, column - 1)),
        };
    });
}
/** The comments that speak of `line`, or of the whole file if there is no line. */
function ignoresFor(ignores, line) {
    if (line === undefined)
        return ignores.filter((ignore) => ignore.line <= HEADER_LINES);
    let top = line;
    while (ignores.some((ignore) => ignore.standsAlone && ignore.line === top - 1))
        top--;
    return ignores.filter((ignore) => ignore.line >= top && ignore.line <= line);
}


/***/ }),

/***/ 616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _policy_levels_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25831);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20436);
/* harmony import */ var _policy_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33991);
/* harmony import */ var _waivers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66954);






/** Runs the rules and applies the policy's waivers and the repository's inline comments. */
async function judge(rules, subject) {
    const { policy, snapshot, now } = subject;
    const outcomes = await (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._3)(rules, subject);
    const findings = outcomes.flatMap((outcome) => outcome.findings);
    const waivers = (0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .applyWaivers */ .Kw)(findings, policy, now);
    await (0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .applyInlineIgnores */ .xm)(findings, policy, snapshot);
    const completed = outcomes.filter(({ unknown }) => unknown.length === 0).map(({ rule }) => rule.id);
    return {
        outcomes,
        findings: findings.concat((0,_policy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeWaivers */ .he)(waivers, policy, completed)).sort(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .compareFindings */ .Eg),
        unknown: outcomes.flatMap(({ rule, unknown }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(unknown).map((reason) => ({ rule: rule.id, reason }))),
        waivers,
        notes: outcomes.flatMap((outcome) => overruledSetting(outcome, subject) ?? []),
    };
}
function overruledSetting({ rule, setting }, { policy }) {
    if (!setting.lockedBy)
        return undefined;
    const requested = policy.requestedFor(rule);
    const lock = `${setting.lockedBy.origin} locks \`${rule.id}\``;
    const declarations = policy.all('custom').filter(({ value }) => `custom/${value.id}` === rule.id);
    if (declarations.slice(1).some(({ layer }) => !policy.reaches(layer, rule.id)))
        return `${lock}, so its later declaration has no effect.`;
    if ((0,_policy_levels_js__WEBPACK_IMPORTED_MODULE_5__/* .isBelow */ .Yw)(requested.level, setting.level))
        return `${lock}, so it stays at ${setting.level} and is not ${requested.level}.`;
    return JSON.stringify(requested.options) === JSON.stringify(setting.options)
        ? undefined
        : `${lock}, so later options have no effect.`;
}


/***/ }),

/***/ 66954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kw: () => (/* binding */ applyWaivers),
/* harmony export */   _d: () => (/* binding */ isExpired),
/* harmony export */   xm: () => (/* binding */ applyInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26658);
/* harmony import */ var _inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66604);






const isExpired = ({ expires }, now) => expires !== undefined && expires < now.toISOString().slice(0, 10);
/** Marks the findings that the policy waives, and tells how each waiver fared. */
function applyWaivers(findings, policy, now) {
    return policy.all('waivers').map(({ value: waiver, layer, index }) => {
        const covers = scopeOf(waiver);
        const expired = isExpired(waiver, now);
        const matching = findings.filter((finding) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(waiver.rule, finding.rule) && policy.reaches(layer, finding.rule) && covers(finding));
        for (const finding of expired ? [] : matching)
            waive(finding, waiver.reason);
        return { waiver, layer, index, expired, matches: matching.length };
    });
}
function scopeOf({ path, repository, login }) {
    const paths = path === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([path].flat());
    const repositories = repository === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([repository].flat());
    const logins = login === undefined ? undefined : [login].flat().map((name) => name.replace(/^@/, '').toLowerCase());
    return (finding) => (!paths || paths(finding.path ?? '')) &&
        (!repositories || (finding.repository !== undefined && repositories((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(finding.repository)))) &&
        (!logins || logins.includes(finding.login?.toLowerCase() ?? ''));
}
/** Marks the findings that a comment waives. A comment that cannot work says why in the finding's fix. */
async function applyInlineIgnores(findings, policy, snapshot) {
    const byPath = new Map();
    const ignoresIn = (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(byPath, path, async () => {
        let ignores = [];
        const file = snapshot.file(path);
        await snapshot.scan(file ? [file] : [], (_, text) => (ignores = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .parseInlineIgnores */ .s)(text))).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoreUnknown */ .H8);
        return ignores;
    });
    await Promise.all(findings.map(async (finding) => {
        if (finding.path === undefined || finding.status !== 'new')
            return;
        const comment = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoresFor */ .p)(await ignoresIn(finding.path), finding.line).find(({ rules }) => rules.some((rule) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(rule, finding.rule)));
        if (!comment)
            return;
        const lock = policy.lockOf(finding.rule);
        if (lock)
            finding.fix += ` The governance-ignore comment has no effect: ${lock.origin} locks this rule.`;
        else if (comment.reason === '')
            finding.fix += ' The governance-ignore comment needs a reason after the rule.';
        else
            waive(finding, comment.reason);
    }));
}
function waive(finding, reason) {
    finding.status = 'waived';
    finding.reason = reason;
}


/***/ })

};
;