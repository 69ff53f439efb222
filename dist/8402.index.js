"use strict";
exports.id = 8402;
exports.ids = [8402,2403];
exports.modules = {

/***/ 38507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runLayoutStep: () => (/* binding */ runLayoutStep)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_result_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95315);
/* harmony import */ var _check_layout_survey_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69967);
/* harmony import */ var _layout_apply_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76092);
/* harmony import */ var _layout_apply_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24670);
/* harmony import */ var _layout_review_review_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72969);
/* harmony import */ var _layout_review_summary_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34179);
/* harmony import */ var _layout_review_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1460);
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90355);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(61791);
/* harmony import */ var _pull_request_step_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(56211);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(44554);















/** Reviews, unless changes are approved. */
async function runLayoutStep({ inputs, host, log }) {
    const { checkout } = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_13__/* .openWorkspace */ .O)(inputs.path, host);
    const survey = await (0,_check_layout_survey_js__WEBPACK_IMPORTED_MODULE_4__/* .surveyLayout */ .Z)(checkout, host, inputs['source-token'] ?? inputs.token);
    const limits = { scope: inputs.scope, maxChanges: inputs['max-changes'], maxFiles: inputs['max-files'] };
    const { approve, permanent, token } = inputs;
    if (approve.length + permanent.length > 0) {
        const pullRequest = inputs['open-pr'] ? (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_10__/* .pullRequestOptionsFrom */ .by)(inputs) : undefined;
        const options = { approve, permanent, token, pullRequest, dryRun: inputs['dry-run'] };
        const run = await (0,_layout_apply_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runApproved */ .L)(survey, await (0,_layout_review_review_js__WEBPACK_IMPORTED_MODULE_7__/* .changesOnOffer */ .L)(survey, limits), host, options);
        log((0,_layout_apply_text_js__WEBPACK_IMPORTED_MODULE_6__/* .runText */ .l)(run, _report_style_js__WEBPACK_IMPORTED_MODULE_11__/* .PLAIN */ .tZ));
        return resultOf(run);
    }
    const review = await (0,_layout_review_review_js__WEBPACK_IMPORTED_MODULE_7__/* .reviewLayout */ .D)(survey, limits);
    log((0,_layout_review_text_js__WEBPACK_IMPORTED_MODULE_9__/* .reviewText */ .a)(review, _report_style_js__WEBPACK_IMPORTED_MODULE_11__/* .PLAIN */ .tZ));
    const path = inputs['report-file'] ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), 'governance-layout.json');
    return {
        exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed,
        summary: (0,_layout_review_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .reviewSummary */ .l)(review),
        outputs: {
            result: 'passed',
            'report-file': (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeResultFile */ .t)(path, (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_14__/* .jsonText */ .s$)(review), host),
            planned: review.changes.length,
        },
    };
}
function resultOf(run) {
    const { outcomes, delivery } = run;
    const exitCode = (0,_layout_apply_run_js__WEBPACK_IMPORTED_MODULE_5__/* .exitCodeOf */ .F)(run);
    const planned = outcomes.filter(({ status }) => status === 'applied' || status === 'planned').length;
    const errors = outcomes.flatMap(({ error }) => (error ? [{ level: 'error', message: error }] : []));
    return {
        exitCode,
        summary: (0,_layout_apply_text_js__WEBPACK_IMPORTED_MODULE_6__/* .runSummary */ .K)(run),
        annotations: [...errors, ...(delivery ? (0,_pull_request_step_js__WEBPACK_IMPORTED_MODULE_12__/* .deliveryAnnotations */ .nz)(delivery) : [])],
        outputs: {
            result: exitCode === _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed ? 'passed' : 'failed',
            planned,
            changed: planned > 0,
            ...(delivery && (0,_pull_request_step_js__WEBPACK_IMPORTED_MODULE_12__/* .deliveryOutputs */ .ZQ)(delivery)),
        },
    };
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

/***/ 69967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ surveyLayout)
/* harmony export */ });
/* harmony import */ var _conventions_layout_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90503);
/* harmony import */ var _conventions_naming_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13133);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58164);
/* harmony import */ var _rules_authority_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19894);
/* harmony import */ var _rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20436);
/* harmony import */ var _rules_judge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(616);







/** What the layout and naming rules find under the repository's policy, so that a plan never argues with `check`. */
async function surveyLayout(checkout, host, sourceToken) {
    const { snapshot, facts } = checkout;
    const { policy, marks } = await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_4__/* .readAuthority */ .AS)(snapshot, new _policy_load_js__WEBPACK_IMPORTED_MODULE_3__/* .PolicyLoader */ .e4(host, sourceToken));
    const subject = { snapshot, facts, policy, marks, now: host.now };
    const { outcomes } = await (0,_rules_judge_js__WEBPACK_IMPORTED_MODULE_6__/* .judge */ .S)([..._conventions_layout_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .LAYOUT_RULES */ .t, ..._conventions_naming_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMING_RULES */ .V], subject);
    return {
        checkout,
        now: host.now,
        findings: outcomes.flatMap(({ findings }) => findings).filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .isNew */ .BS),
        pullRequest: policy.merged('pullRequest'),
        projectOf: (files) => (0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .projectOf */ .v8)(files === snapshot ? subject : { ...subject, snapshot: files }),
    };
}


/***/ }),

/***/ 88256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ rehearse)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71193);
/* harmony import */ var _planning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31534);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38748);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13717);




/** Makes the changes in memory. */
async function rehearse(lens, snapshot, changes) {
    const start = await (0,_planning_js__WEBPACK_IMPORTED_MODULE_1__/* .planningFor */ .B)(lens, snapshot, changes);
    const made = [];
    const outcomes = await (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .inTurn */ .lo)(changes, async (change) => {
        const step = await (0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .planStep */ .ek)(made.length > 0 ? await (0,_planning_js__WEBPACK_IMPORTED_MODULE_1__/* .planningAfter */ .A)(start, made) : start, change);
        if (step.obstacles.length > 0)
            return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .refused */ .J5)(change, step.obstacles);
        made.push(...(0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .fs)(step));
        return { status: 'planned', updates: (0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .updatesOf */ .E$)(change, step), cautions: step.cautions };
    });
    return { outcomes, files: (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .combineChanges */ .Vr)(made) };
}


/***/ }),

/***/ 76092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ exitCodeOf),
/* harmony export */   L: () => (/* binding */ runApproved)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90355);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1378);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13717);
/* harmony import */ var _rehearse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88256);





const exitCodeOf = ({ outcomes, delivery }) => (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFailed */ .WN)(outcomes) || delivery?.problems.length ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
/** Makes the approved ones of the `offered` changes: in the work tree, as a pull request, or in a dry run nowhere. */
async function runApproved(survey, offered, host, options) {
    const { dryRun, permanent, pullRequest, token } = options;
    const changes = approved(offered, options);
    if (pullRequest) {
        requireDeliverable(changes, permanent);
        const [{ connectCheckout }, { deliverLayout }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(9538)]).then(__webpack_require__.bind(__webpack_require__, 86879)),
            Promise.all(/* import() */[__webpack_require__.e(6876), __webpack_require__.e(2376)]).then(__webpack_require__.bind(__webpack_require__, 57314)),
        ]);
        const { outcomes, files, delivery } = await deliverLayout(survey, changes, {
            ...(await connectCheckout(survey.checkout, host, token)),
            options: (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .mergePullRequestOptions */ .P$)(survey.pullRequest, pullRequest),
            dryRun,
        });
        return { outcomes, delivery, preview: dryRun ? files : undefined };
    }
    if (dryRun) {
        const { outcomes, files } = await (0,_rehearse_js__WEBPACK_IMPORTED_MODULE_4__/* .rehearse */ .K)(survey, survey.checkout.snapshot, changes);
        return { outcomes, preview: files };
    }
    const decide = ({ id }) => Promise.resolve(permanent.includes(id) ? 'permanent' : 'apply');
    return { outcomes: await (0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .applyChanges */ .Y)({ ...survey, git: (0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .gitOf */ .O)(survey.checkout), changes, decide }) };
}
/** In the order of the plan. */
function approved(offered, { approve, permanent }) {
    for (const id of [...approve, ...permanent]) {
        const change = offered.find((each) => each.id === id);
        if (!change) {
            // No guess at what was meant: an id that looks alike belongs to an unrelated change.
            const hint = 'Nothing was changed. It may be applied already. `governance layout review` lists the ids.';
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The plan has no change "${id}".`, { hint });
        }
        if (permanent.includes(id) && change.op !== 'delete')
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${id} deletes nothing, so it cannot be permanent.`, { hint: 'Give it to `approve`.' });
    }
    return offered.filter(({ id }) => approve.includes(id) || permanent.includes(id));
}
function requireDeliverable(changes, permanent) {
    // An empty proposal would close the open request.
    if (changes.length === 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('No change is approved for the pull request.', { hint: 'Give their ids to `approve`.' });
    const backedUp = changes.find(({ id, op }) => op === 'delete' && !permanent.includes(id));
    if (backedUp) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${backedUp.id} deletes, and a pull request has no backup folder.`, {
            hint: "Give its id to `permanent`. The files stay in git's history.",
        });
    }
}


/***/ }),

/***/ 24670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ runSummary),
/* harmony export */   l: () => (/* binding */ runText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90968);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34645);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39577);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81760);






const MOST_ROWS = 500;
function runText(run, style) {
    const { green, red, dim } = style;
    const colours = { applied: green, planned: green, failed: red, skipped: dim, 'not-reached': dim };
    const lines = run.outcomes.flatMap((outcome) => [
        `${colours[outcome.status](statusOf(outcome))} ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(`${outcome.id}  ${(0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .describeChange */ .uQ)(outcome)}`)}`,
        ...detailsOf(outcome).map((line) => `    ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(line)}`),
    ]);
    const ending = run.delivery && !run.preview ? (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryText */ ._P)(run.delivery).trimEnd() : endingOf(run);
    return (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.previewChanges)(run.preview ?? [], style) + (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutRunnerCommands */ .hj)([...lines, ending].join('\n'));
}
function runSummary(run) {
    const rows = run.outcomes
        .slice(0, MOST_ROWS)
        .map((each) => [
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY(each.id),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY((0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .describeChange */ .uQ)(each)),
        statusOf(each),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq(detailsOf(each).join(' ')),
    ]);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv('## Layout changes', run.delivery && !run.preview ? (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryMarkdown */ .Qh)(run.delivery) : _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS(endingOf(run)), rows.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp(['Id', 'Change', 'Status', 'Details'], rows), run.outcomes.length > MOST_ROWS && `These are the first ${MOST_ROWS}. The log has all.`);
}
const statusOf = ({ status }) => status.replace('-', ' ');
function detailsOf({ status, updates = [], cautions = [], backup, error, hint }) {
    return [
        updates.length > 0 && `${status === 'applied' ? 'Updated' : 'Updates'} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(updates, { limit: 6 })}.`,
        ...cautions.slice(0, 3).map((caution) => `Check: ${caution}.`),
        backup && `Kept as ${backup}.`,
        error,
        status === 'failed' && hint,
    ].filter((line) => typeof line === 'string');
}
function endingOf({ outcomes, preview }) {
    if (preview)
        return 'This was a dry run. Nothing was changed.';
    return outcomes.some(({ status }) => status === 'applied')
        ? 'Nothing is committed. Run your tests; `governance layout rollback` undoes this run.'
        : 'No change was applied.';
}


/***/ }),

/***/ 72969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ changesOnOffer),
  D: () => (/* binding */ reviewLayout)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
// EXTERNAL MODULE: ./src/layout/planning.ts + 1 modules
var layout_planning = __webpack_require__(31534);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/formats/code/languages.ts
var code_languages = __webpack_require__(7239);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/layout/review/anatomy.ts




const BUILD_SYSTEMS = {
    npm: /^(package-lock|npm-shrinkwrap)\.json$/,
    pnpm: /^pnpm-(lock|workspace)\.yaml$/,
    Yarn: /^yarn\.lock$/,
    Bun: /^bun\.lockb?$/,
    'package.json scripts': /^package\.json$/,
    'pyproject.toml': /^pyproject\.toml$/,
    uv: /^uv\.lock$/,
    Poetry: /^poetry\.lock$/,
    setuptools: /^setup\.(py|cfg)$/,
    pip: /^requirements\.txt$/,
    'Go modules': /^go\.mod$/,
    Cargo: /^Cargo\.toml$/,
    MSBuild: /\.(slnx?|[cf]sproj)$/,
    Bazel: /^(MODULE\.bazel|WORKSPACE)$/,
    Maven: /^pom\.xml$/,
    Gradle: /^build\.gradle(\.kts)?$/,
    Bundler: /^Gemfile$/,
    Composer: /^composer\.json$/,
    Rake: /^Rakefile$/,
    sbt: /^build\.sbt$/,
    Mix: /^mix\.exs$/,
    SwiftPM: /^Package\.swift$/,
    Autotools: /^configure\.ac$/,
    Nix: /^(flake|default)\.nix$/,
    just: /^[Jj]ustfile$/,
    CMake: /^CMakeLists\.txt$/,
    Meson: /^meson\.build$/,
    Make: /^(GNU)?[Mm]akefile$/,
    Docker: /^Dockerfile/,
};
async function anatomyOf(project, findings) {
    const { snapshot, roles, ownFiles } = project;
    const { kind, layouts } = await (0,detection/* detectionOf */.P)(project);
    const names = [...new Set(ownFiles.map(({ path }) => (0,base_paths/* baseName */.Fl)(path)))];
    const languages = ownFiles.flatMap(({ path }) => (0,code_languages/* languageOf */.e)(path) ?? []).filter(({ purpose }) => purpose !== 'data');
    const folders = snapshot
        .foldersIn('')
        .map((path) => ({ path: `${path}/`, files: snapshot.filesBelow(path).length, role: roles.ofFolder(path) }))
        .sort((a, b) => b.files - a.files || (0,collections/* compareText */.n6)(a.path, b.path));
    return {
        kind,
        layouts,
        files: snapshot.files.length,
        tree: [{ path: '.', files: snapshot.filesIn('').length, role: 'source' }, ...folders],
        languages: [...(0,collections/* groupBy */.$z)(languages, ({ name }) => name)]
            .map(([name, files]) => ({ name, files: files.length }))
            .sort((a, b) => b.files - a.files),
        buildSystems: Object.entries(BUILD_SYSTEMS).flatMap(([system, sign]) => names.some((name) => sign.test(name)) ? system : []),
        smells: findings.map(({ rule, path, message }) => ({ rule, path, message })),
    };
}

// EXTERNAL MODULE: ./src/layout/published.ts
var published = __webpack_require__(99484);
// EXTERNAL MODULE: ./src/layout/references/file-kinds.ts
var file_kinds = __webpack_require__(23525);
// EXTERNAL MODULE: ./src/layout/step.ts + 10 modules
var layout_step = __webpack_require__(38748);
;// CONCATENATED MODULE: ./src/layout/review/candidates.ts





const DAY = 86_400_000;
const SETTLED_DAYS = 180;
const STALE_DAYS = 730;
/** Age counts up to the newest commit: in a dormant repository, nothing is staler than the rest. */
function isOldEnough({ path, kind }, history) {
    if (kind !== 'stale')
        return true;
    const last = history.known ? history.value.lastCommits.get(path) : undefined;
    return history.known && last !== undefined && history.value.latest.getTime() - last.date.getTime() > STALE_DAYS * DAY;
}
function retirementOf({ path, kind, naming }) {
    const reason = `A candidate: ${naming ?? 'unchanged for over two years'}, and no reference to it was found`;
    return kind === 'delete'
        ? { op: 'delete', from: path, to: null, reason }
        : { op: 'archive', from: path, to: `${layout_change/* ARCHIVE_FOLDER */.qx}/${path}`, reason };
}
/** Undefined if it seems to be in use. */
async function candidateOf(planning, suspect, history) {
    const { project, now } = planning;
    const { path, kind, naming, isCertain } = suspect;
    const referencedFrom = await idleReferences(planning, suspect);
    if (!referencedFrom)
        return undefined;
    const files = project.snapshot.files.filter((file) => (0,layout_change/* isAtOrBelow */.a5)(file.path, path));
    const last = history.known ? history.value.lastCommits.get(path) : undefined;
    const ageDays = last ? Math.max(0, Math.floor((now.getTime() - last.date.getTime()) / DAY)) : 0;
    const signs = [naming !== null, isCertain, naming !== null && ageDays > SETTLED_DAYS].filter(Boolean).length;
    const bytes = [...(await project.snapshot.sizes(files)).values()].reduce((sum, size) => sum + size, 0);
    const lastCommit = last ? { commit: last.commit, date: last.date.toISOString().slice(0, 10), ageDays } : null;
    return {
        id: (0,layout_change/* withId */.oP)(retirementOf(suspect)).id,
        path,
        kind,
        confidence: referencedFrom.length > 0 || signs < 2 ? 'low' : signs > 2 ? 'high' : 'medium',
        risk: files.some((file) => (0,file_kinds/* isProgram */.Vd)(file.path))
            ? 'high'
            : files.some((file) => (0,file_kinds/* isScript */.Kh)(file.path))
                ? 'medium'
                : 'low',
        evidence: { lastCommit, references: referencedFrom.length, referencedFrom, bytes, naming },
    };
}
/** The references to a path that seems unused. A leftover or a copy may still be named in documents; anything else by nothing. */
async function idleReferences(planning, suspect) {
    const { project, search } = planning;
    const { path, kind, isCertain } = suspect;
    const others = search.filesNaming(path).filter((other) => !(0,layout_change/* isAtOrBelow */.a5)(other, path));
    if (kind === 'stale')
        return (await (0,published/* whyPublished */.t)(project, path)) !== undefined || (await isNamedIn(project, others, path))
            ? undefined
            : [];
    // Most languages reach a module by a bare word, which no search for paths would find.
    const holdsCode = [path, ...project.snapshot.filesBelow(path).map((file) => file.path)].some(file_kinds/* isProgram */.Vd);
    if (!isCertain && holdsCode && others.some((other) => (0,file_kinds/* isProgram */.Vd)(other) && !/\.([cm]?[jt]sx?|py)$/.test(other)))
        return undefined;
    const { obstacles, incoming } = await (0,layout_step/* planStep */.ek)(planning, retirementOf(suspect));
    const isOnlyNamed = kind === 'delete' && incoming.length > 0 && incoming.every((place) => (0,file_kinds/* isDocument */.wz)(place.replace(/:\d+$/, '')));
    return obstacles.length === 0 || isOnlyNamed ? incoming : undefined;
}
/** With only age against a file, even a mention of its stem keeps it off the list. */
async function isNamedIn({ snapshot }, others, path) {
    const stem = (0,base_paths/* baseName */.Fl)(path).replace(/\.\w+$/, '');
    const texts = await Promise.all(others.map((other) => snapshot.text(other)));
    return texts.some((text) => text?.includes(stem) || text?.includes(encodeURI(stem)));
}

// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/layout/review/history.ts


async function readHistory(git, paths) {
    const latest = await git?.optionalText(['log', '-1', '--no-show-signature', '--format=%ct']);
    if (!git || !latest)
        return (0,fact/* unknown */.L5)(git ? 'there is no commit yet' : 'this is not a git repository');
    if ((await git.text(['rev-parse', '--is-shallow-repository'])) === 'true')
        return (0,fact/* unknown */.L5)('this is a shallow clone; `git fetch --unshallow` would show it');
    const history = { latest: new Date(Number(latest) * 1000), lastCommits: new Map() };
    const wanted = paths.filter((path) => !path.includes('\n'));
    if (wanted.length === 0)
        return (0,fact/* known */.eO)(history);
    const log = ['log', '-z', '--no-show-signature', '--no-renames', '--name-only', '--format=/%h %ct', '--stdin'];
    const records = await git.records(['--literal-pathspecs', '-c', 'log.follow=false', ...log], {
        input: `HEAD\n--\n${wanted.join('\n')}\n`,
    });
    let current = { commit: '', date: history.latest };
    for (const record of records) {
        const [, commit, seconds] = /^\/(\w+) (\d+)$/.exec(record) ?? [];
        if (commit !== undefined)
            current = { commit, date: new Date(Number(seconds) * 1000) };
        else
            for (const path of (0,base_paths/* foldersUpFrom */.tD)(record.replace(/^\n/, '')))
                if (!history.lastCommits.has(path))
                    history.lastCommits.set(path, current);
    }
    return (0,fact/* known */.eO)(history);
}

;// CONCATENATED MODULE: ./src/layout/review/plan.ts



/** A change enters the plan if it works both alone and after those before it. */
async function planWithin(planning, proposed, { maxChanges = Infinity, maxFiles = Infinity }) {
    const plan = { changes: [], refused: [], omitted: 0 };
    const made = [];
    let touched = new Set();
    for (const change of proposed) {
        const alone = await (0,layout_step/* planStep */.ek)(planning, change);
        // Only changes that meet in a file need to be tried together.
        const own = new Set((0,layout_step/* changesOf */.fs)(alone).map(({ path }) => path.toLowerCase()));
        const meets = alone.obstacles.length === 0 && made.some(({ path }) => own.has(path.toLowerCase()));
        const step = meets ? await (0,layout_step/* planStep */.ek)(await (0,layout_planning/* planningAfter */.A)(planning, made), change) : alone;
        const obstacles = step.obstacles.map((each) => (meets ? `after the changes before it, ${each}` : each));
        const total = new Set([...touched, ...(0,layout_step/* filesTouched */.qJ)(alone)]);
        if (obstacles.length > 0)
            plan.refused.push({ ...change, obstacles });
        else if (plan.changes.length >= maxChanges || total.size > maxFiles)
            plan.omitted++;
        else {
            touched = total;
            made.push(...(0,layout_step/* changesOf */.fs)(step));
            plan.changes.push({
                ...change,
                reversible: true,
                reversal: change.op === 'delete' ? `by rollback, or from ${layout_change/* BACKUP_FOLDER */._C}/` : 'by rollback',
                files: (0,layout_step/* filesTouched */.qJ)(alone).length,
                updates: (0,layout_step/* updatesOf */.E$)(change, alone),
                cautions: alone.cautions,
            });
        }
    }
    return plan;
}

;// CONCATENATED MODULE: ./src/layout/review/proposals.ts




/** The moves and creations that would settle findings. */
async function proposalsFor(project, findings) {
    const { packageOf } = await (0,detection/* detectionOf */.P)(project);
    return findings.flatMap(({ rule, path, moveTo, identity, message: reason }) => {
        if (path !== undefined && moveTo !== undefined)
            return [{ op: (0,base_paths/* folderOf */.yS)(path) === (0,base_paths/* folderOf */.yS)(moveTo) ? 'rename' : 'move', from: path, to: moveTo, reason }];
        const folder = (0,base_paths/* folderOf */.yS)(path ?? '');
        const title = packageOf(folder)?.name ?? (0,base_paths/* baseName */.Fl)(folder);
        const about = packageOf(folder)?.data?.get('description')?.text;
        const content = {
            'README.md': `# ${title}\n${about ? `\n${about}\n` : ''}`,
            'CHANGELOG.md': '# Changelog\n\n## Unreleased\n',
        }[identity];
        if (rule !== 'layout/required' || typeof content !== 'string')
            return [];
        return [{ op: 'create', from: null, to: (0,base_paths/* joinPath */.uJ)(folder, identity), content, reason }];
    });
}
/** Files go before folders, and inner folders before outer ones, so that no change takes away a later one's path. */
function inOrder({ snapshot }, changes) {
    const rank = (change) => {
        const path = (0,layout_change/* subjectOf */.et)(change);
        return snapshot.hasFolder(path) ? 1000 - path.split('/').length : layout_change/* OPS */.Do.indexOf(change.op);
    };
    return changes.toSorted((a, b) => rank(a) - rank(b) || (0,collections/* compareText */.n6)((0,layout_change/* subjectOf */.et)(a), (0,layout_change/* subjectOf */.et)(b)));
}

// EXTERNAL MODULE: ./src/project/root-files.ts
var root_files = __webpack_require__(37467);
;// CONCATENATED MODULE: ./src/layout/review/suspects.ts




const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|nohup\.out|(npm-debug|yarn-error)\.log|#.+#)$|\.(rej|swp|swo)$/i;
const BACKUP_MARK = /(\.(bak|backup|orig|old|tmp)([-_.]?\d[\d_T-]*)?|~)$/i;
const COPY_MARK = /([-_ .]+(old|bak|backup|copy( ?\d+)?)| \(\d+\))(?=\.\w+$|$)/i;
const RETIRED_FOLDER = /^_?(old|legacy|deprecated|obsolete|unused|attic)$|^(old|obsolete|unused)[-_]/i;
const RETIRED_FILE = /^(old|obsolete|unused)[-_]|[-_.](old|obsolete|unused|deprecated)\.\w+$|^untitled\d*\.ipynb$/i;
/** Read by browsing, by a tool or by custom, so that nothing needs to link to them. */
const FOUND_UNLINKED = /(^|\/)(\.|(readme|index|licen[cs]e|copying|notice|change|history|news|contribut|security|code.of.conduct|authors|agents|claude)[^/]*$|(adrs?|decisions|rfcs?|proposals|releases?|release.notes|changelogs?|blog|i18n|locales?|translations)\/)/i;
async function suspectsIn(project) {
    const strays = new Set((await (0,root_files/* strayRootFiles */.J)(project)).map(({ path }) => path));
    const { snapshot, roles } = project;
    const suspects = [];
    const isOpen = (path) => !(0,base_paths/* isInside */.FK)(path, layout_change/* ARCHIVE_FOLDER */.qx) && !suspects.some((each) => (0,base_paths/* isInside */.FK)(path, each.path));
    for (const path of project.ownFolders) {
        const naming = roles.ofFolder(path) === 'test' || path.startsWith('.') ? undefined : retiredFolder(project, path);
        const isTracked = () => snapshot.filesBelow(path).every(({ tracked }) => tracked);
        if (naming !== undefined && isOpen(path) && isTracked())
            suspects.push({ path, kind: 'archive', naming });
    }
    const files = project.ownFiles.filter(({ path, tracked }) => tracked && roles.ofFolder((0,base_paths/* folderOf */.yS)(path)) !== 'test');
    return [
        ...suspects,
        ...files.flatMap(({ path }) => (isOpen(path) ? (suspectFile(project, path, strays) ?? []) : [])),
    ];
}
function originalOf({ snapshot }, path) {
    const original = (0,base_paths/* joinPath */.uJ)((0,base_paths/* folderOf */.yS)(path), (0,base_paths/* baseName */.Fl)(path).replace(COPY_MARK, ''));
    return original !== path && snapshot.exists(original) ? original : undefined;
}
function retiredFolder(project, path) {
    const original = originalOf(project, path);
    if (original !== undefined)
        return `named like a copy of ${original}/`;
    return RETIRED_FOLDER.test((0,base_paths/* baseName */.Fl)(path)) ? 'named as no longer in use' : undefined;
}
function suspectFile(project, path, strays) {
    const name = (0,base_paths/* baseName */.Fl)(path);
    // `ChangeLog.old` and `CHANGELOG-old.md` are records.
    if ((0,file_kinds/* isHistory */.JV)(path.replace(/\.old$/, '')))
        return undefined;
    const isBackup = BACKUP_MARK.test(name);
    if (LITTER.test(name) || (isBackup && project.snapshot.has(path.replace(BACKUP_MARK, ''))))
        return { path, kind: 'delete', naming: 'named like what an editor, a merge or a system leaves', isCertain: true };
    if (isBackup)
        return { path, kind: 'archive', naming: 'named like a backup, of a file that is gone' };
    const original = originalOf(project, path);
    // `db-backup.sh` beside `db.sh` makes backups.
    if (original !== undefined && !/[-_](backup|copy)\.\w+$/i.test(name))
        return { path, kind: 'delete', naming: `named like a copy of ${original}` };
    if (RETIRED_FILE.test(name))
        return { path, kind: 'archive', naming: 'named as no longer in use' };
    const isLoose = (0,file_kinds/* isInert */.ND)(path) || (0,file_kinds/* isScript */.Kh)(path);
    // A deeper folder is a collection with a purpose of its own.
    const isSupport = strays.has(path) || /^(docs?|images?|img|media|screenshots|notes|scripts?)\/[^/]+$/.test(path);
    return isLoose && isSupport && !FOUND_UNLINKED.test(path) ? { path, kind: 'stale', naming: null } : undefined;
}

;// CONCATENATED MODULE: ./src/layout/review/review.ts









/** Reads only. */
async function reviewLayout(survey, limits) {
    const { planning, findings, proposed, ageUnknown, candidates } = await assess(survey, limits);
    return {
        schemaVersion: 1,
        anatomy: await anatomyOf(planning.project, findings),
        ageUnknown,
        candidates,
        ...(await planWithin(planning, proposed, limits)),
    };
}
/** All that can be approved by its id: also a stale candidate, and a change that the review leaves out. */
const changesOnOffer = async (survey, limits) => (await assess(survey, limits)).offered;
async function assess(survey, { scope }) {
    const { git, snapshot } = survey.checkout;
    const project = survey.projectOf(snapshot);
    const inScope = ({ path = '' }) => scope !== 'top-level' || !path.includes('/');
    const findings = survey.findings.filter(inScope);
    const all = (await suspectsIn(project)).filter(inScope);
    const history = await readHistory(git, all.map(({ path }) => path));
    const suspects = all.filter((suspect) => isOldEnough(suspect, history));
    const wanted = await proposalsFor(project, findings);
    const planning = await (0,layout_planning/* planningFor */.B)(survey, snapshot, [...suspects.map(retirementOf), ...wanted]);
    const judged = await Promise.all(suspects.map((suspect) => candidateOf(planning, suspect, history)));
    const retiring = suspects.filter((_, index) => judged[index]);
    // Age alone is too little to put a file in the plan, and a reference must go before the file can.
    const named = suspects.filter(({ kind }, index) => kind !== 'stale' && judged[index]?.evidence.references === 0);
    const kept = wanted.filter((proposal) => !named.some(({ path }) => (0,layout_change/* isAtOrBelow */.a5)((0,layout_change/* subjectOf */.et)(proposal), path)));
    return {
        planning,
        findings,
        ageUnknown: history.known ? null : history.reason,
        candidates: judged.filter(collections/* isDefined */.O9),
        proposed: inOrder(project, [...kept, ...named.map(retirementOf)].map(layout_change/* withId */.oP)),
        offered: inOrder(project, [...kept, ...retiring.map(retirementOf)].map(layout_change/* withId */.oP)),
    };
}


/***/ }),

/***/ 34179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ reviewSummary)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54285);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81760);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61615);



function reviewSummary(review) {
    const { anatomy, candidates, changes, refused } = review;
    const longest = Math.max(...[anatomy.tree, anatomy.smells, candidates, changes, refused].map(({ length }) => length));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fitWithin */ .Hi(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .SUMMARY_LIMIT_BYTES */ .Jz, longest, (shown) => {
        const section = (title, header, rows) => rows.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv(`### ${title}`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp(header, rows.slice(0, shown)));
        return _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv('## Layout review', _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .factsOf */ .xS)(anatomy).map(([name, value]) => `${name}: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq(value)}`)), changes.length === 0 && 'The plan is empty.', section('Plan', ['Id', 'Change', 'Reason', 'Effects'], changes.map((each) => [
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(each.id),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY((0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChange */ .uQ)(each)),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(each.reason),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .effectsOf */ .w7)(each).join(' ')),
        ])), changes.length > 0 &&
            'Nothing was changed. Run again with the ids as `approve`, or in a clone run `governance layout apply`.', section('Candidates', ['Id', 'Path', 'Kind', 'Confidence', 'Risk', 'Evidence'], candidates.map((each) => [
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(each.id),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(each.path),
            each.kind,
            each.confidence,
            each.risk,
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .evidenceOf */ .X1)(each)),
        ])), section('Left out, as they would break something', ['Change', 'Why'], refused.map((each) => [_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY((0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChange */ .uQ)(each)), _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .obstaclesText */ .sm)(each.obstacles))])), section('Smells', ['Path', 'Smell'], anatomy.smells.map(({ path, message }) => [_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(path ?? '.'), _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(message)])), section('Tree', ['Folder', 'Files'], anatomy.tree.map(({ path, files }) => [_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(path), String(files)])), ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .notesOf */ .h$)(review).map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), shown < longest && `Each table shows its first ${shown} rows. The plan file has all.`);
    });
}


/***/ }),

/***/ 1460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ reviewText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61791);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81760);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61615);





const MOST_SHOWN = 15;
function reviewText(review, style) {
    const { anatomy, candidates, changes, refused } = review;
    const section = (title, items, limit = MOST_SHOWN) => {
        const more = items.length > limit ? [style.dim(`  and ${items.length - limit} more; --format json lists all`)] : [];
        return items.length === 0 ? [] : [[style.bold(title), ...items.slice(0, limit), ...more].join('\n')];
    };
    const item = (id, head, details) => [`  ${style.cyan(id)}  ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(head)}`, ...details.map((line) => `      ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line)}`)].join('\n');
    const candidatesOf = (isArchive) => candidates
        .filter(({ kind }) => (kind === 'archive') === isArchive)
        .map((each) => item(each.id, `${each.path} (${each.kind} candidate; confidence ${each.confidence}, risk ${each.risk})`, [
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .evidenceOf */ .X1)(each),
    ]));
    const tree = anatomy.tree.map(({ path, files, role }) => [path, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file'), role === 'source' ? '' : role]);
    const plan = changes.map((change) => item(change.id, (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChange */ .uQ)(change), [`${change.reason}.`, ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .effectsOf */ .w7)(change)]));
    const next = 'Nothing was changed. Run `governance layout apply` to choose, or pass it --approve ID,…';
    return [
        ...section('Anatomy', [(0,_report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .factsOf */ .xS)(anatomy), '  ')]),
        ...section('Tree', (0,_report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)(tree, '  ').split('\n')),
        ...section('Smells', anatomy.smells.map(({ rule, path, message }) => `  ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(`${path ?? '.'}: ${message}`)} ${style.dim(rule)}`)),
        ...section('Archive candidates', candidatesOf(true)),
        ...section('Stale or delete candidates', candidatesOf(false)),
        ...section('Plan', plan, Infinity),
        ...section('Left out, as they would break something', refused.map((each) => item(each.id, (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChange */ .uQ)(each), [(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .obstaclesText */ .sm)(each.obstacles)]))),
        [...(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .notesOf */ .h$)(review), changes.length > 0 ? next : 'The plan is empty.'].join('\n'),
    ].join('\n\n');
}


/***/ }),

/***/ 61615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X1: () => (/* binding */ evidenceOf),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   sm: () => (/* binding */ obstaclesText),
/* harmony export */   w7: () => (/* binding */ effectsOf),
/* harmony export */   xS: () => (/* binding */ factsOf)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

function factsOf({ kind, layouts, files, languages, buildSystems }) {
    const shares = languages.map(({ name, files: total }) => `${name} (${total})`);
    return [
        ['Repository', [kind, ...layouts.filter((layout) => layout !== kind), (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file')].join(', ')],
        ['Languages', (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(shares, { limit: 6 }) || 'none found'],
        ['Build systems', (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(buildSystems) || 'none found'],
    ];
}
function evidenceOf({ evidence: { lastCommit, references, referencedFrom, bytes, naming } }) {
    const age = lastCommit ? `last commit ${lastCommit.date} (${lastCommit.commit})` : 'age unknown';
    const size = bytes < 1024 ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bytes, 'byte') : `${Math.round(bytes / 1024)} KiB`;
    const places = references > 0 ? `, in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(referencedFrom, { limit: 3 })}` : '';
    return [naming ?? 'ordinary name', age, `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(references, 'reference')} found${places}`, size].join('; ');
}
function effectsOf({ updates, cautions, reversal }) {
    const edits = updates.length > 0 ? `Updates ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(updates, { limit: 4 })}. ` : '';
    return [`${edits}Reversible ${reversal}.`, ...cautions.slice(0, 3).map((caution) => `Check: ${caution}.`)];
}
const obstaclesText = ([first, ...more]) => `${first ?? ''}${more.length > 0 ? ` (and ${more.length} more)` : ''}`;
const notesOf = ({ ageUnknown, omitted }) => [
    ...(ageUnknown === null ? [] : [`The age of files is unknown, so none is called stale: ${ageUnknown}.`]),
    ...(omitted > 0 ? [`The limits left out ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(omitted, 'change')}.`] : []),
];


/***/ })

};
;