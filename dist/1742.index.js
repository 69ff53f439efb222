"use strict";
exports.id = 1742;
exports.ids = [1742,4110,2794,7496];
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

/***/ 19806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ CHECK_INPUTS),
/* harmony export */   Gb: () => (/* binding */ CHECK_OUTPUTS),
/* harmony export */   Ge: () => (/* binding */ runCheckStep)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10731);
/* harmony import */ var _base_result_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95315);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97184);
/* harmony import */ var _check_check_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24728);
/* harmony import */ var _check_sarif_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28283);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44879);
/* harmony import */ var _findings_report_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66226);
/* harmony import */ var _report_annotations_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(856);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32794);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61791);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(57994);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(87496);
/* harmony import */ var _change_base_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(99005);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(36982);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(44554);



















// What health-audit and conventions-check share: checking a checkout.
const CHECK_INPUTS = {
    path: _inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .input */ .h.text('.'),
    'fail-on': _inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .input */ .h.choice(_findings_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .FAIL_ON */ .d$, 'error'),
    base: _inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .input */ .h.text('auto'),
    token: _inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .input */ .h.text(),
    'source-token': _inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .input */ .h.text(),
    'report-file': _inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .input */ .h.text(),
    'sarif-file': _inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .input */ .h.text(),
};
const CHECK_OUTPUTS = { result: 'error', errors: '', warnings: '', score: '', 'report-file': '' };
async function runCheckStep(area, title, context) {
    const { inputs, host, log } = context;
    const failOn = inputs['fail-on'];
    const workspace = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_17__/* .openWorkspace */ .O)(inputs.path, host);
    const result = await (0,_check_check_js__WEBPACK_IMPORTED_MODULE_6__.check)(workspace.checkout, host, {
        areas: [area],
        base: await (0,_change_base_js__WEBPACK_IMPORTED_MODULE_15__/* .baseFor */ .Ho)(workspace, inputs, host.env),
        online: area === 'health' && inputs.token !== undefined,
        token: inputs.token,
        sourceToken: inputs['source-token'] ?? inputs.token,
    });
    const { report } = result;
    const { annotations, omitted } = (0,_report_annotations_js__WEBPACK_IMPORTED_MODULE_10__/* .annotationsOf */ .I)(report.findings);
    const notes = omitted > 0
        ? [
            `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(omitted, 'finding')} got no annotation, as GitHub shows only a few of each severity. The log and the summary list them.`,
        ]
        : [];
    log((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_14__.renderTerminal)({ ...report, notes: [...report.notes, ...notes] }, { style: _report_style_js__WEBPACK_IMPORTED_MODULE_12__/* .PLAIN */ .tZ, failOn, allRepeats: true }));
    const reportPath = inputs['report-file'] ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), `governance-${area}.json`);
    const reportFile = (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_4__/* .writeResultFile */ .t)(reportPath, (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_18__/* .jsonText */ .s$)((0,_report_json_js__WEBPACK_IMPORTED_MODULE_11__.jsonReport)([report])), host);
    if (inputs['sarif-file'] !== undefined)
        (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_4__/* .writeResultFile */ .t)(inputs['sarif-file'], (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_18__/* .jsonText */ .s$)((0,_check_sarif_js__WEBPACK_IMPORTED_MODULE_7__.sarifOf)(result)), host);
    const exitCode = (0,_findings_report_js__WEBPACK_IMPORTED_MODULE_9__/* .exitCodeOf */ .F)([report], failOn);
    const { error, warning } = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .tally */ .N4)(report.findings);
    return {
        exitCode,
        annotations,
        summary: (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_13__.renderSummary)(report, {
            title,
            failOn,
            notes,
            urlOf: workspace.isOwn ? linker(workspace.checkout.snapshot, host.env) : undefined,
        }),
        outputs: {
            result: exitCode === _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed ? 'passed' : 'failed',
            errors: error,
            warnings: warning,
            score: report.score ?? '',
            'report-file': reportFile,
        },
    };
}
function linker(snapshot, env) {
    return ({ path, line }) => {
        if (!path || !snapshot.exists(path) || !env.GITHUB_REPOSITORY || !env.GITHUB_SHA)
            return undefined;
        const file = path.split('/').map(encodeURIComponent).join('/');
        return `${(0,_base_host_js__WEBPACK_IMPORTED_MODULE_3__/* .serverUrl */ .V)(env)}/${env.GITHUB_REPOSITORY}/blob/${env.GITHUB_SHA}/${file}${line === undefined ? '' : `#L${line}`}`;
    };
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

/***/ 28283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sarifOf: () => (/* binding */ sarifOf)
});

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/findings/finding.ts
var findings_finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/findings/fingerprint.ts
var fingerprint = __webpack_require__(97858);
;// CONCATENATED MODULE: ./src/report/sarif.ts



// Code scanning's limits.
const MAX_RESULTS = 25_000;
const MAX_DESCRIPTION_LENGTH = 1024;
const LEVELS = { error: 'error', warning: 'warning', info: 'note' };
/**
 * SARIF 2.1.0 as code scanning wants it. That service shows every result whatever its `suppressions` say,
 * so waived findings are left out. Baselined ones stay, or each pull request would seem to fix them.
 */
function sarifReport(report, { rules, files }) {
    const open = report.findings.filter(({ status }) => status !== 'waived');
    const fingerprints = (0,fingerprint/* fingerprintsOf */.t)(open);
    const indexOfRule = new Map(rules.map(({ id }, index) => [id, index]));
    const results = open.slice(0, MAX_RESULTS).map((finding, index) => ({
        ruleId: finding.rule,
        ruleIndex: indexOfRule.get(finding.rule),
        level: LEVELS[finding.severity],
        message: { text: plainMessage(`${finding.message}. ${finding.fix}`) },
        locations: [{ physicalLocation: locationOf(finding, files) }],
        partialFingerprints: { primaryLocationLineHash: `${fingerprints[index] ?? ''}:1` },
        ...((0,findings_finding/* isNew */.BS)(finding) ? {} : { baselineState: 'unchanged' }),
    }));
    const notices = report.unknown.map(({ rule, reason }) => `${rule} was not checked: ${reason}`);
    if (open.length > MAX_RESULTS)
        notices.push(`${(0,words/* count */.U9)(open.length - MAX_RESULTS, 'finding')}, the least severe, did not fit in code scanning's limit.`);
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'governance', rules: rules.map(describeRule) } },
                invocations: [
                    {
                        executionSuccessful: true,
                        toolExecutionNotifications: notices.map((text) => ({
                            level: 'warning',
                            message: { text: plainMessage(text) },
                        })),
                    },
                ],
                results,
            },
        ],
    };
}
// In a SARIF message, brackets make a link and braces a placeholder.
const plainMessage = (text) => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
function describeRule({ id, summary, explanation, fix, levels }) {
    return {
        id,
        shortDescription: { text: (0,words/* truncate */.xv)(summary, MAX_DESCRIPTION_LENGTH) },
        fullDescription: { text: (0,words/* truncate */.xv)(explanation, MAX_DESCRIPTION_LENGTH) },
        help: { text: `${explanation}\n\nFix: ${fix}`, markdown: `${explanation}\n\n**Fix:** ${fix}` },
        defaultConfiguration: { level: levels.standard === 'off' ? 'note' : LEVELS[levels.standard] },
    };
}
/** Every result needs a file and a region, so one about a folder or the repository goes on the nearest file. */
function locationOf({ path = '', line = 1, column = 1, length = 1 }, files) {
    const readme = files.filesIn('').find((file) => /^readme/i.test(file.path));
    const anchor = files.hasFolder(path) ? ((path === '' ? readme : undefined) ?? files.filesBelow(path)[0])?.path : path;
    return {
        artifactLocation: { uri: (anchor ?? '.').split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
        region: { startLine: line, startColumn: column, endLine: line, endColumn: column + Math.max(1, length) },
    };
}

// EXTERNAL MODULE: ./src/rules/policy-rules.ts
var policy_rules = __webpack_require__(33991);
;// CONCATENATED MODULE: ./src/check/sarif.ts


function sarifOf({ report, judgement, subject }) {
    return sarifReport(report, {
        rules: [...judgement.outcomes.map(({ rule }) => rule), ...policy_rules/* POLICY_RULES */.b2],
        files: subject.snapshot,
    });
}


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


/***/ }),

/***/ 57994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   acceptedTable: () => (/* binding */ acceptedTable),
/* harmony export */   limitedList: () => (/* binding */ limitedList),
/* harmony export */   renderGroup: () => (/* binding */ renderGroup),
/* harmony export */   renderSummary: () => (/* binding */ renderSummary)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54285);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25594);





const MAX_LISTED = 50;
const MAX_CELL_LENGTH = 600;
const SEVERITY_ICON = { error: '❌', warning: '⚠️', info: 'ℹ️' };
const VERDICT_ICON = { green: '🟢', yellow: '🟡', red: '🔴' };
/** One repository's job summary. Past GitHub's size limit the least severe findings are cut, and it says so. */
function renderSummary(report, options) {
    const failed = report.findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(finding, options.failOn));
    const ordered = [...report.findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS), ...report.findings.filter((finding) => !(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS)(finding))];
    const facts = [
        report.score !== null && `score **${report.score}**`,
        report.profile && `${report.profile} profile`,
        report.base && `compared with ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(report.base.slice(0, 12))}`,
    ];
    const head = _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(`## ${failed ? '❌' : '✅'} ${options.title}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .totalsOf */ .vA)(report.findings, report.unknown.length)}`, renderPolicyChanges(report.policyChanges ?? []), [_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(report.name), ...facts].filter(Boolean).join(' · '), report.detected && `Detected: ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .detectedOf */ .Yy)(report.detected))}`, Object.entries(report.areas)
        .map(([area, verdict]) => `${VERDICT_ICON[verdict]}&nbsp;${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq(area)}`)
        .join(' &nbsp; '), limitedList([...report.notes, ...(options.notes ?? [])].map(_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)));
    const unknown = limitedList(report.unknown.map(({ rule, reason }) => `${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(rule)}: ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS(reason)}`));
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fitWithin */ .Hi(_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .SUMMARY_LIMIT_BYTES */ .Jz, ordered.length, (shown) => {
        const byStatus = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(ordered.slice(0, shown), ({ status }) => status);
        const folded = ['waived', 'baselined'].map((status) => {
            const findings = byStatus.get(status);
            return findings && _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(findings.length, `${status} finding`), acceptedTable(findings, options));
        });
        const cut = ordered.length - shown;
        return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(head, cut > 0 &&
            `> [!NOTE]\n> ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(cut, 'finding')}, the least severe, did not fit in GitHub's 1 MiB. The JSON report has them all.`, [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(byStatus.get('new') ?? [], ({ severity, rule }) => `${severity} ${rule}`).values()]
            .map((group) => renderGroup(group, options))
            .join('\n\n'), unknown && `### Not checked\n\n${unknown}`, ...folded);
    });
}
function renderPolicyChanges(changes) {
    const alert = (kind, intro, listed) => listed.length > 0 &&
        `[!${kind}]\n${intro}\n${limitedList(listed.map(({ description }) => _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS(description)))}`.replace(/^/gm, '> ');
    const alerts = [
        alert('WARNING', "**This change loosens the policy.** It is judged by its base's policy until it is merged.", changes.filter(({ loosens }) => loosens)),
        alert('NOTE', 'This change edits the policy.', changes.filter(({ loosens }) => !loosens)),
    ];
    return alerts.filter(Boolean).join('\n\n');
}
function renderGroup(group, options) {
    const [{ rule, severity, fix }] = group;
    const sharesFix = group.every((finding) => finding.fix === fix);
    const rows = group.map((finding) => [
        placeCell(finding, options),
        cell(finding.message),
        ...(sharesFix ? [] : [cell(finding.fix)]),
    ]);
    const table = _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp(['Where', 'Finding', ...(sharesFix ? [] : ['Fix'])], rows);
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(`### ${SEVERITY_ICON[severity]} ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(rule)}`, severity !== 'error' && group.length > 10 ? _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(group.length, 'finding'), table) : table, sharesFix && `**Fix:** ${cell(fix)}`)
        .trimEnd();
}
function acceptedTable(findings, options) {
    const hasReasons = findings.some(({ reason }) => reason !== undefined);
    const rows = findings.map((finding) => [
        _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(finding.rule),
        placeCell(finding, options),
        cell(finding.message),
        ...(hasReasons ? [cell(finding.reason ?? '')] : []),
    ]);
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp(['Rule', 'Where', 'Finding', ...(hasReasons ? ['Reason'] : [])], rows);
}
function placeCell(finding, { urlOf }) {
    const place = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)({ ...finding, column: undefined });
    return place === '' ? 'repository' : _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf(_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(place), urlOf?.(finding) ?? '');
}
const cell = (text) => _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(text, MAX_CELL_LENGTH));
function limitedList(markdown) {
    const hidden = markdown.length - MAX_LISTED;
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .bullets */ .e5(hidden > 0 ? [...markdown.slice(0, MAX_LISTED), `and ${hidden} more, which the JSON report lists`] : markdown);
}


/***/ }),

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderGroup: () => (/* binding */ renderGroup),
/* harmony export */   renderTerminal: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39577);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);




const MAX_REPEATS = 5;
const SOURCE_WIDTH = 120;
const SEVERITY_COLOR = { error: 'red', warning: 'yellow', info: 'cyan' };
const VERDICT_MARK = { green: '✓', yellow: '!', red: '✗' };
function renderTerminal(report, options) {
    const { style, accepted } = options;
    const shown = accepted ? report.findings : report.findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS);
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(shown, ({ rule, severity, status }) => `${status} ${severity} ${rule}`);
    const changes = (report.policyChanges ?? []).map(({ loosens, description }) => loosens
        ? `${style.yellow('loosens the policy:')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(description)}`
        : `changes the policy: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(description)}`);
    const unknown = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(report.unknown, ({ reason }) => reason)].map(([reason, results]) => `${style.yellow('unknown')}[${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(results.map(({ rule }) => rule).join(', '))}]: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(reason)}`);
    return [
        changes.join('\n'),
        ...[...groups.values()].map((group) => renderGroup(group, options)),
        unknown.join('\n'),
        report.notes.map((note) => `${style.dim('note:')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(note)}`).join('\n'),
        renderClosing(report, options),
    ]
        .filter(Boolean)
        .join('\n\n');
}
/** The first finding in full, and each repeat on one line. */
function renderGroup([first, ...repeats], { style, allRepeats }) {
    const paint = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(first) ? style[SEVERITY_COLOR[first.severity]] : style.dim;
    const label = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(first) ? first.severity : `${first.status} ${first.severity}`;
    const gutter = ' '.repeat(String(first.line ?? 0).length);
    const remark = (title, text) => `${gutter} ${style.dim('=')} ${style.bold(title)} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(text)}`.trimEnd();
    const lines = [`${paint(style.bold(`${label}[${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(first.rule)}]`))}: ${style.bold((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(first.message))}`];
    if ((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(first) !== '')
        lines.push(`${gutter}${style.dim('-->')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(first))}`);
    if (first.source?.trim()) {
        const { text, underline } = excerpt(first.source, first);
        lines.push(`${style.dim(`${first.line ?? ''} |`)} ${text}`);
        if (underline)
            lines.push(`${gutter} ${style.dim('|')} ${paint(underline)}`);
    }
    lines.push(first.reason === undefined ? remark('fix:', first.fix) : remark('reason:', first.reason));
    if (repeats.length === 0)
        return lines.join('\n');
    lines.push(remark(`${repeats.length} more:`, ''));
    const listed = allRepeats || repeats.length === MAX_REPEATS + 1 ? repeats : repeats.slice(0, MAX_REPEATS);
    let lastFix = first.fix;
    for (const repeat of listed) {
        lines.push(`${gutter}   ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)([(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(repeat), repeat.message].filter(Boolean).join(': '))}`);
        if (repeat.fix !== lastFix)
            lines.push(`${gutter}     ${style.dim(`fix: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)((lastFix = repeat.fix))}`)}`);
    }
    if (listed.length < repeats.length)
        lines.push(`${gutter}   ${style.dim(`and ${repeats.length - listed.length} others; --verbose lists them`)}`);
    return lines.join('\n');
}
/** The part of a line around the finding, and the marks to put below it. */
function excerpt(source, { column, length = 1 }) {
    const start = (column ?? 1) - 1;
    const from = source.length > SOURCE_WIDTH ? Math.max(0, start - SOURCE_WIDTH / 4) : 0;
    const to = from + SOURCE_WIDTH;
    const show = (part) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(part).replaceAll('\t', '    ');
    const lead = from > 0 ? '…' : '';
    const marked = show(source.slice(start, Math.min(start + length, to))).length;
    return {
        text: `${lead}${show(source.slice(from, to))}${to < source.length ? '…' : ''}`,
        underline: column === undefined
            ? ''
            : ' '.repeat(lead.length + show(source.slice(from, start)).length) + '^'.repeat(Math.max(1, marked)),
    };
}
function renderClosing(report, { style, failOn }) {
    const failed = report.findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(finding, failOn));
    const areas = Object.entries(report.areas).map(([area, verdict]) => style[verdict](`${VERDICT_MARK[verdict]} ${area}`));
    const facts = [
        report.score !== null && `score ${report.score}`,
        report.profile && `${report.profile} profile`,
        report.base && `compared with ${report.base.slice(0, 12)}`,
    ].filter(Boolean);
    const outcome = failed ? style.red(style.bold('failed')) : style.green(style.bold('passed'));
    return [
        report.detected && style.dim(`detected: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .detectedOf */ .Yy)(report.detected)}`),
        areas.join('  '),
        `${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(report.name)} ${outcome}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .totalsOf */ .vA)(report.findings, report.unknown.length)} (${facts.join(', ')})`,
        report.findings.some(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS) && style.dim('`governance explain RULE` tells more about a rule.'),
    ]
        .filter(Boolean)
        .join('\n');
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


/***/ })

};
;