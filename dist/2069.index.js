"use strict";
exports.id = 2069;
exports.ids = [2069,2403];
exports.modules = {

/***/ 19667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPromoteStep: () => (/* binding */ runPromoteStep)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _check_promote_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18429);
/* harmony import */ var _check_promote_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84643);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61791);
/* harmony import */ var _proposing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45637);
/* harmony import */ var _pull_request_step_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56211);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44554);








async function runPromoteStep({ inputs, host, log, }) {
    const { checkout, event } = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .openWorkspace */ .O)(inputs.path, host);
    const run = await (0,_check_promote_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runPromotion */ .d)(checkout, host, (0,_proposing_js__WEBPACK_IMPORTED_MODULE_5__/* .proposingOptions */ .g)(inputs, event));
    const { plan, delivery, exitCode } = run;
    log((0,_check_promote_report_js__WEBPACK_IMPORTED_MODULE_1__/* .promoteText */ .GU)(run, _report_style_js__WEBPACK_IMPORTED_MODULE_4__/* .PLAIN */ .tZ));
    return {
        exitCode,
        summary: _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv('## Promotion', (0,_check_promote_report_js__WEBPACK_IMPORTED_MODULE_1__/* .promoteSummary */ .h0)(run)),
        annotations: delivery && (0,_pull_request_step_js__WEBPACK_IMPORTED_MODULE_6__/* .deliveryAnnotations */ .nz)(delivery),
        outputs: {
            result: exitCode === _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed ? 'passed' : 'failed',
            changed: (delivery?.files ?? plan.changes).length > 0,
            promoted: JSON.stringify((0,_check_promote_report_js__WEBPACK_IMPORTED_MODULE_1__/* .dueRules */ .wV)(plan)),
            ...(delivery && (0,_pull_request_step_js__WEBPACK_IMPORTED_MODULE_6__/* .deliveryOutputs */ .ZQ)(delivery)),
        },
    };
}


/***/ }),

/***/ 45637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ proposingOptions)
/* harmony export */ });
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90355);

/** What is not merged yet is no evidence, so the run of a pull request writes nothing. */
function proposingOptions(inputs, event) {
    const isUnmerged = event.pull_request !== undefined || event.merge_group !== undefined;
    return {
        dryRun: inputs['dry-run'] || isUnmerged,
        pullRequest: inputs['open-pr'] && !isUnmerged ? (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__/* .pullRequestOptionsFrom */ .by)(inputs) : undefined,
        token: inputs.token,
        sourceToken: inputs['source-token'] ?? inputs.token,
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


/***/ })

};
;