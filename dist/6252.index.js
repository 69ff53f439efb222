"use strict";
exports.id = 6252;
exports.ids = [6252,2403];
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

/***/ 56211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ PULL_REQUEST_OUTPUTS),
/* harmony export */   Km: () => (/* binding */ PULL_REQUEST_INPUTS),
/* harmony export */   ZQ: () => (/* binding */ deliveryOutputs),
/* harmony export */   nz: () => (/* binding */ deliveryAnnotations)
/* harmony export */ });
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90355);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36982);


/** Spread into the inputs of an action that delivers, and read with `pullRequestOptionsFrom`. */
const PULL_REQUEST_INPUTS = {
    'pr-base': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.text(),
    'pr-branch': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.text(),
    labels: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.list(),
    reviewers: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.list(),
    assignees: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.list(),
    draft: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.flag(undefined),
    'auto-merge': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.flag(undefined),
    'merge-method': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.choice(_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__/* .MERGE_METHODS */ .Y0, undefined),
};
const PULL_REQUEST_OUTPUTS = {
    'pr-outcome': '',
    'pr-number': '',
    'pr-url': '',
    'pr-branch': '',
    'held-back': '[]',
};
const deliveryOutputs = (delivery) => ({
    'pr-outcome': delivery.outcome,
    'pr-number': delivery.pullRequest?.number ?? '',
    'pr-url': delivery.pullRequest?.url ?? '',
    'pr-branch': delivery.branch,
    'held-back': JSON.stringify(delivery.heldBack),
});
const deliveryAnnotations = ({ problems, notes }) => [
    ...problems.map(({ message, hint }) => ({ level: 'error', message: `${message} ${hint}` })),
    ...notes.map((message) => ({ level: 'warning', message })),
];


/***/ }),

/***/ 87341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   action: () => (/* binding */ action)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90968);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34645);
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90355);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54285);
/* harmony import */ var _sync_report_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1837);
/* harmony import */ var _sync_report_result_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77717);
/* harmony import */ var _sync_report_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28311);
/* harmony import */ var _sync_run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47655);
/* harmony import */ var _action_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5841);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36982);
/* harmony import */ var _pull_request_step_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(56211);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(44554);













const LISTED_CONFLICTS = 8;
const INPUTS = {
    path: _inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .input */ .h.text('.'),
    mode: _inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .input */ .h.choice(_sync_run_js__WEBPACK_IMPORTED_MODULE_8__/* .DESTINATIONS */ .q, 'pull-request'),
    bump: _inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .input */ .h.flag(false),
    'dry-run': _inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .input */ .h.flag(false),
    token: _inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .input */ .h.text(),
    'source-token': _inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .input */ .h.text(),
    ..._pull_request_step_js__WEBPACK_IMPORTED_MODULE_10__/* .PULL_REQUEST_INPUTS */ .Km,
};
const action = (0,_action_js__WEBPACK_IMPORTED_MODULE_12__/* .defineAction */ .Q)({
    inputs: INPUTS,
    outputs: { result: 'error', changed: false, conflicts: '[]', ..._pull_request_step_js__WEBPACK_IMPORTED_MODULE_10__/* .PULL_REQUEST_OUTPUTS */ .H3 },
    async run({ inputs, host, log }) {
        const { mode, bump, token, 'dry-run': dryRun } = inputs;
        const { checkout } = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_11__/* .openWorkspace */ .O)(inputs.path, host);
        const { plan, delivery, exitCode } = await (0,_sync_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runSync */ .H)(checkout, host, {
            destination: mode,
            dryRun,
            bump,
            pullRequest: (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_3__/* .pullRequestOptionsFrom */ .by)(inputs),
            token,
            sourceToken: inputs['source-token'] ?? token,
        });
        const result = (0,_sync_report_result_js__WEBPACK_IMPORTED_MODULE_6__/* .resultOf */ .Bg)(plan);
        const delivered = dryRun ? undefined : delivery;
        if (dryRun)
            log((0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.previewChanges)(plan.changes));
        log((0,_sync_report_text_js__WEBPACK_IMPORTED_MODULE_7__/* .syncText */ .n)(result, { destination: mode, dryRun }));
        if (delivered)
            log((0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryText */ ._P)(delivered));
        const passed = exitCode === _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
        return {
            exitCode,
            summary: _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv(`## ${passed ? '✅' : '❌'} Template sync${dryRun ? ' (dry run: nothing was written)' : ''}`, delivered && (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryMarkdown */ .Qh)(delivered), (0,_sync_report_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .syncMarkdown */ .l)(result, { limitBytes: _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .SUMMARY_LIMIT_BYTES */ .Jz / 2, branch: delivery?.branch })),
            outputs: {
                result: passed ? 'passed' : 'failed',
                changed: result.changes.length > 0,
                conflicts: JSON.stringify(result.conflicts),
                ...(delivered && (0,_pull_request_step_js__WEBPACK_IMPORTED_MODULE_10__/* .deliveryOutputs */ .ZQ)(delivered)),
            },
            annotations: [...(delivery ? (0,_pull_request_step_js__WEBPACK_IMPORTED_MODULE_10__/* .deliveryAnnotations */ .nz)(delivery) : []), ...annotationsOf(result, mode === 'check')],
        };
    },
});
function annotationsOf({ files, drift }, isCheck) {
    const conflicts = files.filter(({ fate }) => fate === 'conflict').slice(0, LISTED_CONFLICTS);
    const behind = 'The repository differs from its templates. Run `governance sync` and commit the result.';
    return [
        ...(isCheck && drift ? [{ level: 'error', title: 'Template drift', message: behind }] : []),
        ...conflicts.map(({ path, detail = '' }) => ({
            level: 'error',
            title: 'Template conflict',
            path,
            message: `${path}: ${detail}. The job summary says how to settle it.`,
        })),
    ];
}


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

/***/ 90968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qh: () => (/* binding */ deliveryMarkdown),
/* harmony export */   _P: () => (/* binding */ deliveryText),
/* harmony export */   jb: () => (/* binding */ exitCodeOfDelivery)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39577);



const exitCodeOfDelivery = ({ problems }) => problems.length > 0 ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
function headline({ outcome, pullRequest, base, repository }) {
    const request = `${pullRequest?.draft ? 'draft ' : ''}pull request${pullRequest ? ` ${pullRequest.number}` : ''}`;
    const sentences = {
        created: `Opened ${request}`,
        updated: `Updated ${request}`,
        unchanged: `Nothing new for ${request}`,
        closed: `Closed ${request}, as ${base} no longer needs it`,
        declined: `Not proposed again, as ${request} had the same content and was closed`,
        'nothing-to-do': `Nothing to change on ${base}`,
        committed: `Committed to ${base}`,
        skipped: `Skipped ${repository}`,
        blocked: 'Nothing could be proposed',
    };
    return sentences[outcome];
}
const remarks = ({ problems, notes }) => [
    ...problems.map(({ message, hint }) => `${message} ${hint}`),
    ...notes,
];
/** For a terminal or a job log. */
function deliveryText(delivery) {
    const first = `${headline(delivery)}${delivery.pullRequest ? `: ${delivery.pullRequest.url}` : '.'}`;
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutRunnerCommands */ .hj)([first, ...remarks(delivery)].map((line) => `${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(line)}\n`).join(''));
}
/** For a job summary. The compare link at the end of a hint stays a link. */
function deliveryMarkdown(delivery) {
    const items = remarks(delivery).map((remark) => {
        const [, words = remark, url] = /^(.*: )(https?:\S+\?expand=1)$/s.exec(remark) ?? [];
        return (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(words) + (url ? (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)('compare the branches', url) : '');
    });
    return (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(`${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(headline(delivery)), delivery.pullRequest?.url ?? '')}.`, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(items));
}


/***/ }),

/***/ 59120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ checkDisk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62127);
/* harmony import */ var _destinations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37808);






/** Throws unless the disk, ignored files included, is as the planner saw it and every destination is a plain path. */
function checkDisk(root, changes) {
    const deleted = new Set(changes.filter(({ op }) => op === 'delete').map(({ path }) => path));
    for (const change of changes) {
        const { path } = change;
        const stats = isReachable(root, change, deleted) ? (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) : undefined;
        if (stats?.isDirectory()) {
            if (change.before || !isEmptiedBy(root, path, deleted))
                throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(path, 'it is a folder');
        }
        else if (stats && !(0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOnDisk */ .fA)(stats))
            throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(path, 'it is not a regular file');
        else if (!stats)
            checkUnchanged(change, undefined);
        else if (change.before || !isOtherSpelling(root, path, deleted)) {
            const read = stats.isSymbolicLink() ? linkTarget : node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync;
            checkUnchanged(change, read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
        }
    }
}
const linkTarget = (path) => Buffer.from((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path).replaceAll('\\', '/'));
/** False if a folder above the path does not exist yet. */
function isReachable(root, { op, path }, deleted) {
    for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)).reverse().slice(1)) {
        const stats = (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder));
        if (!stats || (op === 'write' && deleted.has(folder)))
            return false;
        if (!stats.isDirectory())
            throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(path, (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .notAFolder */ .b7)(folder, (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOnDisk */ .fA)(stats) ?? 'device'));
        if ((0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, '.git')))
            throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(path, (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .notAFolder */ .b7)(folder, 'submodule'));
    }
    return true;
}
function isEmptiedBy(root, folder, deleted) {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true });
    return (entries.length > 0 &&
        entries.every((entry) => {
            const path = `${folder}/${entry.name}`;
            return entry.isDirectory() ? isEmptiedBy(root, path, deleted) : deleted.has(path);
        }));
}
/** Where case is ignored, the new name of a file that only changes case seems to be taken. */
function isOtherSpelling(root, path, deleted) {
    const old = [...deleted].find((other) => other.toLowerCase() === path.toLowerCase());
    if (old === undefined)
        return false;
    const isListed = (part) => part === '' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(part))).includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(part));
    return !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(path).every(isListed);
}
// Bytes only: not every file system keeps the executable bit or symlinks.
function checkUnchanged(change, found) {
    const { path, before } = change;
    if (before ? found?.equals(before.bytes) : !found || (change.op === 'write' && found.equals(change.bytes)))
        return;
    const cause = before ? 'changed after this change was planned' : 'is in the way: git ignores it, or it is new';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${path} ${cause}.`, {
        hint: `Nothing was written. ${before ? 'Run' : 'Move it away or add it to git, then run'} the command again.`,
        exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed,
    });
}


/***/ }),

/***/ 99627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Transaction),
/* harmony export */   v: () => (/* binding */ holdingFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62127);




const HOLDING_PREFIX = '.governance-';
/** The holding folders in `root`: those of running transactions, and those that a killed one left. */
function holdingFolders(root) {
    const isHeld = (name) => /^(\d+|\.gitignore)$/.test(name);
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(root, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && entry.name.slice(0, -6) === HOLDING_PREFIX)
        .map(({ name }) => name)
        .filter((name) => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)).every(isHeld));
}
/** Edits of a folder that can be undone: old files are set aside, not destroyed, until `finish`. */
class Transaction {
    root;
    hasSymlinks;
    /** Inside the root, because a rename cannot cross file systems. */
    holding;
    #undo = [];
    #held = 0;
    constructor(root, hasSymlinks) {
        this.root = root;
        this.hasSymlinks = hasSymlinks;
        this.holding = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, HOLDING_PREFIX));
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.holding, '.gitignore'), '*\n');
    }
    delete(path) {
        this.#move((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path), this.#spareName());
    }
    /** Removes the folders above `path` that are now empty. */
    prune(path) {
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)).slice(0, -1)) {
            const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, folder);
            if (!(0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .statEntry */ .lS)(target))
                continue;
            if (node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(target).length > 0)
                return;
            this.#move(target, this.#spareName());
        }
    }
    write({ path, bytes, kind }) {
        const [target, fresh] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path), this.#spareName()];
        const old = (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .statEntry */ .lS)(target);
        if (kind === 'symlink' && this.hasSymlinks)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync(bytes, fresh);
        else {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(fresh, bytes, { mode: kind === 'executable' ? 0o777 : 0o666 });
            if (old?.isFile())
                node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync(fresh, permissionsFor(old.mode, kind === 'executable'));
        }
        if (old)
            this.delete(path);
        else
            this.#makeFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
        this.#move(fresh, target);
    }
    /** If this throws, the holding folder stays, with the files that could not be put back. */
    rollBack() {
        for (const step of this.#undo.toReversed())
            step();
        this.finish();
    }
    finish() {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(this.holding, { recursive: true, force: true });
    }
    #makeFolder(folder) {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, folder);
        if ((0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .statEntry */ .lS)(target))
            return;
        this.#makeFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(folder));
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(target);
        this.#undo.push(() => {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync(target);
        });
    }
    #move(from, to) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(from, to);
        this.#undo.push(() => {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(to, from);
        });
    }
    #spareName() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.holding, String(this.#held++));
    }
}
/** A private file stays private; whoever may read an executable may run it. */
function permissionsFor(old, isExecutable) {
    return (old & 0o666) | (isExecutable ? (old & 0o444) >> 2 : 0);
}


/***/ }),

/***/ 34645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewChanges: () => (/* binding */ previewChanges),
/* harmony export */   summarizeChanges: () => (/* binding */ summarizeChanges)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85725);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23644);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61791);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71193);







/** Past this many edits, finding the shortest diff takes seconds; the file is shown as replaced whole. */
const MOST_EDITS = 2000;
/** One entry per file, sorted and without content, for lists and JSON. */
const summarizeChanges = (changes) => pairUp(changes).map(({ path, status, from }) => (from === undefined ? { path, status } : { path, status, from }));
/** A git-style unified diff that is safe to print. Empty when there are no changes. */
function previewChanges(changes, style = _report_style_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN */ .tZ) {
    const colours = { '+': style.green, '-': style.red, '@': style.cyan };
    const lines = pairUp(changes).flatMap((pair) => {
        const { header, hunks } = diffOf(pair);
        return [
            ...header.map((line) => style.bold((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line))),
            ...hunks.map((line) => (colours[line.charAt(0)] ?? String)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line.replace(/\r$/, '')))),
        ];
    });
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRunnerCommands */ .hj)(lines.map((line) => `${line}\n`).join(''));
}
function pairUp(changes) {
    const deleted = new Map(changes.filter(({ op }) => op === 'delete').map(({ path, before }) => [path, before]));
    const pairs = [];
    for (const change of changes.filter((each) => each.op === 'write')) {
        const { path, before, renamedFrom: from = '' } = change;
        const moved = before ? undefined : deleted.get(from);
        const after = (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .stateAfter */ .W_)(change);
        if (moved)
            deleted.delete(from);
        pairs.push(moved
            ? { path, status: 'renamed', from, before: moved, after }
            : { path, status: before ? 'modified' : 'added', before, after });
    }
    for (const [path, before] of deleted)
        pairs.push({ path, status: 'deleted', before, after: undefined });
    return pairs.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.path, b.path));
}
function diffOf({ path, from = path, before, after }) {
    const header = [`diff --git a/${from} b/${path}`, ...modeLines(before, after)];
    if (from !== path)
        header.push(`rename from ${from}`, `rename to ${path}`);
    const [old, next] = [before?.bytes ?? Buffer.alloc(0), after?.bytes ?? Buffer.alloc(0)];
    if (old.equals(next))
        return { header, hunks: [] };
    const [oldName, newName] = [before ? `a/${from}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(old) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(next))
        return { header, hunks: [`Binary files ${oldName} and ${newName} differ`] };
    const [oldText, newText] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(old).text, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(next).text];
    if (oldText.replaceAll('\r\n', '\n') === newText.replaceAll('\r\n', '\n')) {
        return { header, hunks: ['Only the line ends or the encoding differ'] };
    }
    return { header: [...header, `--- ${oldName}`, `+++ ${newName}`], hunks: hunksOf(oldText, newText) };
}
function modeLines(before, after) {
    if (!before)
        return after ? [`new file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`] : [];
    if (!after)
        return [`deleted file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`];
    return before.kind === after.kind ? [] : [`old mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`, `new mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`];
}
function hunksOf(before, after) {
    const options = { context: 3, maxEditLength: MOST_EDITS };
    const patch = before && after ? (0,diff__WEBPACK_IMPORTED_MODULE_6__/* .structuredPatch */ .YB)('', '', before, after, '', '', options) : undefined;
    if (patch) {
        return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
            `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
            ...lines,
        ]);
    }
    const [old, next] = [wholeSide('-', before), wholeSide('+', after)];
    return [`@@ -${range(1, old.length)} +${range(1, next.length)} @@`, ...old.lines, ...next.lines];
}
function wholeSide(sign, text) {
    if (text === '')
        return { length: 0, lines: [] };
    const lines = text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => sign + line);
    return { length: lines.length, lines: text.endsWith('\n') ? lines : [...lines, '\\ No newline at end of file'] };
}
const range = (start, length) => length === 1 ? String(start) : `${length === 0 ? start - 1 : start},${length}`;


/***/ }),

/***/ 54784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeChanges: () => (/* binding */ writeChanges)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/changes/disk/disk-check.ts
var disk_check = __webpack_require__(59120);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
;// CONCATENATED MODULE: ./src/changes/disk/git-index.ts

async function diskAbilities(git) {
    const settings = await git?.optionalText(['config', '--type=bool', '--get-regexp', '^core\\.(filemode|symlinks)$']);
    const values = new Map((settings ?? '').split('\n').map((line) => line.split(' ')));
    return { modes: values.get('core.filemode') !== 'false', symlinks: values.get('core.symlinks') !== 'false' };
}
/**
 * Tells git what `git add --all` would miss: new files that it ignores, and modes that this disk cannot show.
 * No content is staged.
 */
async function recordInIndex(git, writes, disk) {
    const unseen = writes.filter(({ kind, before }) => kind !== (before?.kind ?? 'file') && !([kind, before?.kind].includes('symlink') ? disk.symlinks : disk.modes));
    const added = writes.filter(({ before }) => !before).map(({ path }) => `./${path}`);
    const ignored = added.length > 0 && (await git.optionalText(['check-ignore', '-z', '--stdin'], records(added)));
    const intended = [...(ignored || '').split('\0').filter(Boolean), ...unseen.map(({ path }) => path)];
    if (intended.length === 0)
        return;
    const add = ['add', '--intent-to-add', '--force', '--pathspec-from-file=-', '--pathspec-file-nul'];
    await git.text(['--literal-pathspecs', ...add], records(intended));
    if (unseen.length === 0)
        return;
    const staged = await git.records(['ls-files', '-z', '--stage']);
    const oids = new Map(staged.map((entry) => [entry.slice(entry.indexOf('\t') + 1), entry.split(' ')[1] ?? '']));
    const entries = unseen.map(({ path, kind }) => `${objects/* MODES */.FN[kind]} ${oids.get(path) ?? ''}\t${path}`);
    await git.text(['update-index', '-z', '--index-info'], records(entries));
}
const records = (items) => ({ input: items.map((item) => `${item}\0`).join('') });

// EXTERNAL MODULE: ./src/changes/disk/transaction.ts
var disk_transaction = __webpack_require__(99627);
;// CONCATENATED MODULE: ./src/changes/work-tree.ts







const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Writes all of `changes`, uncommitted, or none: a refusal, a failure or Ctrl-C leaves the tree as it was. */
async function writeChanges({ root, git }, changes) {
    if (changes.length === 0)
        return;
    (0,destinations/* checkDestinations */.WT)(changes);
    const disk = await diskAbilities(git);
    (0,disk_check/* checkDisk */.O)(root, changes);
    const deletions = changes.filter((change) => change.op === 'delete');
    const writes = changes.filter((change) => change.op === 'write');
    await deferringSignals(async (stopIfInterrupted) => {
        let transaction;
        try {
            transaction = new disk_transaction/* Transaction */.Z(root, disk.symlinks);
            for (const { path } of deletions)
                transaction.delete(path);
            // Only a folder that makes way for a file goes early: a shell may be standing in one that is filled again.
            const written = new Set(writes.map(({ path }) => path));
            for (const { path } of deletions)
                if (isBelowAny(path, written))
                    transaction.prune(path);
            for (const write of writes)
                transaction.write(write);
            for (const { path } of deletions)
                if (!isBelowAny(path, written))
                    transaction.prune(path);
            await stopIfInterrupted();
            if (git)
                await recordInIndex(git, writes, disk);
        }
        catch (error) {
            throw undo(transaction, error);
        }
        transaction.finish();
    });
}
const isBelowAny = (path, folders) => (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(path)).some((folder) => folders.has(folder));
function undo(transaction, cause) {
    let hint = 'Every file is as it was. Remove the cause, then run the command again.';
    try {
        transaction?.rollBack();
    }
    catch (error) {
        hint = `Undoing failed too (${(0,errors/* messageOf */.bD)(error)}). The earlier files are kept in ${transaction?.holding ?? ''}.`;
    }
    const message = `The changes were not written: ${(0,errors/* messageOf */.bD)(cause)}`;
    return new errors/* GovernanceError */.bX(message, { hint, cause, exitCode: errors/* EXIT */.dc.failed });
}
async function deferringSignals(work) {
    let received;
    const note = (signal) => {
        received = signal;
    };
    for (const signal of SIGNALS)
        process.on(signal, note);
    try {
        await work(async () => {
            // Signals are read while the loop polls, which two turns are sure to include.
            await (0,promises_.setImmediate)();
            await (0,promises_.setImmediate)();
            if (received)
                throw new Error(`interrupted by ${received}.`);
        });
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, note);
    }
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

/***/ 90355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P$: () => (/* binding */ mergePullRequestOptions),
/* harmony export */   Y0: () => (/* binding */ MERGE_METHODS),
/* harmony export */   by: () => (/* binding */ pullRequestOptionsFrom)
/* harmony export */ });
/* unused harmony export PULL_REQUEST_SCHEMA */
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38724);
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);


const MERGE_METHODS = ['squash', 'merge', 'rebase'];
const PULL_REQUEST_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
    base: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('The branch to merge into; the default branch if left out.'),
    branch: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('The branch that the request comes from.'),
    labels: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Labels to add. Missing ones are created.'),
    reviewers: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Logins, and teams as org/team.'),
    assignees: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Logins.'),
    draft: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Open the request as a draft.'),
    autoMerge: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Merge once the required checks and reviews pass.'),
    mergeMethod: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(MERGE_METHODS, 'The method that auto-merge tries first.'),
}, { description: 'How pull requests are opened.' });
/** Later layers win key by key, such as a feature's defaults, the policy, then flags. Undefined means "not said". */
function mergePullRequestOptions(...layers) {
    const entries = layers.flatMap((layer) => Object.entries({ ...layer }));
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
/** What the flags or inputs say, as a layer for `mergePullRequestOptions`. */
function pullRequestOptionsFrom(given) {
    const list = (items) => (items.length > 0 ? items.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_1__/* .parseList */ .E) : undefined);
    return mergePullRequestOptions({
        base: given['pr-base'],
        branch: given['pr-branch'],
        labels: list(given.labels),
        reviewers: list(given.reviewers),
        assignees: list(given.assignees),
        draft: given.draft,
        autoMerge: given['auto-merge'],
        mergeMethod: given['merge-method'],
    });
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

/***/ 1837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ syncTitle),
/* harmony export */   l: () => (/* binding */ syncMarkdown)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _template_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56361);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77717);





// With these shares no section can crowd out another within a pull request's limit.
const HUNKS_BYTES = 12_000;
const ONE_FILE_CHARACTERS = 3000;
const BREAKING_BYTES = 6000;
const RELEASE_BYTES = 10_000;
const REMARKS_BYTES = 3000;
function syncTitle({ templates }) {
    const moved = templates.filter(_result_js__WEBPACK_IMPORTED_MODULE_3__/* .hasMoved */ .Q2);
    const names = moved.map(({ repository, to }) => `${repository} ${(0,_template_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(to)}`);
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(moved.length === 0 ? 'Sync template files' : `Sync with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(names, { limit: 2 })}`, 200);
}
/** A pull request's body or a job's summary: versions, what breaks, what needs a person, then each file's fate. */
function syncMarkdown(result, options) {
    const { limitBytes, branch, releases = [], compareUrl } = options;
    const files = (0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .byUrgency */ .td)(result.files);
    const versions = result.templates.map((move) => {
        const url = compareUrl?.(move);
        return `${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(move.repository)}: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq((0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsOf */ .x4)(move))}${url ? ` (${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf('compare', url)})` : ''}`;
    });
    const breaking = releases.flatMap(({ title, breaking: items }) => items.map((item) => `- **${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq(title)}**: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(item)}`));
    const remarks = [...result.notes, ...(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .excludedNotes */ .Qx)(result.templates)].map((remark) => `- ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(remark)}`);
    const opening = [
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5(versions),
        section('Breaking changes', within(BREAKING_BYTES, breaking, '\n')),
        section('Conflicts', conflictsOf(files, branch)),
        section('Local edits that are replaced', hunksOf(files.filter(({ fate }) => fate === 'replaced'))),
        section('Release notes', within(RELEASE_BYTES, releases.flatMap(releaseLines), '\n')),
    ];
    const closing = section('Notes', within(REMARKS_BYTES, remarks, '\n'));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fitWithin */ .Hi(limitBytes, files.length, (shown) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(...opening, section('Files', fileTable(result, files, shown)), closing));
}
const section = (title, markdown) => markdown !== '' && `### ${title}\n\n${markdown}`;
function within(limitBytes, items, separator) {
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fitWithin */ .Hi(limitBytes, items.length, (shown) => [items.slice(0, shown).join(separator), shown < items.length ? '_The rest does not fit here._' : '']
        .filter(Boolean)
        .join('\n\n'));
}
function conflictsOf(files, branch) {
    const conflicts = files.filter(({ fate }) => fate === 'conflict');
    if (conflicts.length === 0)
        return '';
    const commands = [
        ...(branch === undefined ? [] : [`git fetch origin && git switch ${branch}`]),
        'governance sync                    # writes conflict markers for you to edit',
        'governance sync --take template    # or decide: template or local, for all files or for a PATH',
    ];
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(branch === undefined
        ? 'To settle them in a checkout:'
        : 'These files stay as they are, and come up again until they are settled. Do it on this branch, then commit and push:', _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV(commands.join('\n'), 'sh'), 'To keep a file for good, add it to `exclude` instead.', hunksOf(conflicts));
}
function hunksOf(files) {
    const shown = files.map(({ path, detail = '', hunks }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(path)}: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(detail)}.`, hunks && _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visibleLines */ .gB)(hunks), ONE_FILE_CHARACTERS), 'diff')));
    return within(HUNKS_BYTES, shown, '\n');
}
/** Notes are other people's Markdown: they keep their lists and code spans, and cannot mention, link or hide anything. */
function releaseLines({ title, url = '', lines }) {
    const shown = lines.map((line) => {
        const [, indent = '', mark, rest = ''] = /^(\s*)(#+ |[-*+] )?(.*)$/s.exec(line) ?? [];
        if (mark?.startsWith('#'))
            return `\n**${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(rest.trim())}**\n`;
        return `${mark ? `${indent === '' ? '' : '  '}- ` : ''}${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(rest)}`;
    });
    return [`\n#### ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf(_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq(title), url)}\n`, ...shown];
}
function fileTable({ managed }, files, shown) {
    if (files.length === 0)
        return `None of the ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(managed, 'managed file')} changes.`;
    const rows = files
        .slice(0, shown)
        .map(({ path, from, fate, detail = '' }) => [
        from === undefined ? _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(path) : `${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(from)} → ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(path)}`,
        fate,
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(detail),
    ]);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(managed, 'file')} managed: ${(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)(files)}.`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(['File', 'Fate', 'Note'], rows), shown < files.length && `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files.length - shown, 'more file')}: ${(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)(files.slice(shown))}.`);
}


/***/ })

};
;