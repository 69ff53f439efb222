"use strict";
exports.id = 7015;
exports.ids = [7015,5532];
exports.modules = {

/***/ 36214:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
// https://mathiasbynens.be/notes/javascript-encoding
// https://github.com/bestiejs/punycode.js - punycode.ucs2.decode
function ucs2length(str) {
    const len = str.length;
    let length = 0;
    let pos = 0;
    let value;
    while (pos < len) {
        length++;
        value = str.charCodeAt(pos++);
        if (value >= 0xd800 && value <= 0xdbff && pos < len) {
            // high surrogate, and there is a next character
            value = str.charCodeAt(pos);
            if ((value & 0xfc00) === 0xdc00)
                pos++; // low surrogate
        }
    }
    return length;
}
exports["default"] = ucs2length;
ucs2length.code = 'require("ajv/dist/runtime/ucs2length").default';
//# sourceMappingURL=ucs2length.js.map

/***/ }),

/***/ 53705:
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

/***/ 34645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewChanges: () => (/* binding */ previewChanges),
/* harmony export */   summarizeChanges: () => (/* binding */ summarizeChanges)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85725);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40766);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23644);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61791);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71193);







/** Past this many edits, finding the shortest diff takes seconds; the file is shown as replaced whole. */
const MOST_EDITS = 2000;
/** One entry per file, sorted and without content, for lists and JSON. */
const summarizeChanges = (changes) => pairUp(changes).map(({ path, status, from }) => (from === undefined ? { path, status } : { path, status, from }));
/** A git-style unified diff that is safe to print. Empty when there are no changes. */
function previewChanges(changes, style = _report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN */ .tZ) {
    const colours = { '+': style.green, '-': style.red, '@': style.cyan };
    const lines = pairUp(changes).flatMap((pair) => {
        const { header, hunks } = diffOf(pair);
        return [
            ...header.map((line) => style.bold((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(line))),
            ...hunks.map((line) => (colours[line.charAt(0)] ?? String)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(line.replace(/\r$/, '')))),
        ];
    });
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutRunnerCommands */ .hj)(lines.map((line) => `${line}\n`).join(''));
}
function pairUp(changes) {
    const deleted = new Map(changes.filter(({ op }) => op === 'delete').map(({ path, before }) => [path, before]));
    const pairs = [];
    for (const change of changes.filter((each) => each.op === 'write')) {
        const { path, before, renamedFrom: from = '' } = change;
        const moved = before ? undefined : deleted.get(from);
        const after = (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .stateAfter */ .W_)(change);
        if (moved)
            deleted.delete(from);
        pairs.push(moved
            ? { path, status: 'renamed', from, before: moved, after }
            : { path, status: before ? 'modified' : 'added', before, after });
    }
    for (const [path, before] of deleted)
        pairs.push({ path, status: 'deleted', before, after: undefined });
    return pairs.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.path, b.path));
}
function diffOf({ path, from = path, before, after }) {
    const header = [`diff --git a/${from} b/${path}`, ...modeLines(before, after)];
    if (from !== path)
        header.push(`rename from ${from}`, `rename to ${path}`);
    const [old, next] = [before?.bytes ?? Buffer.alloc(0), after?.bytes ?? Buffer.alloc(0)];
    if (old.equals(next))
        return { header, hunks: [] };
    const [oldName, newName] = [before ? `a/${from}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isBinary */ .Go)(old) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isBinary */ .Go)(next))
        return { header, hunks: [`Binary files ${oldName} and ${newName} differ`] };
    const [oldText, newText] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(old).text, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(next).text];
    if (oldText.replaceAll('\r\n', '\n') === newText.replaceAll('\r\n', '\n')) {
        return { header, hunks: ['Only the line ends or the encoding differ'] };
    }
    return { header: [...header, `--- ${oldName}`, `+++ ${newName}`], hunks: hunksOf(oldText, newText) };
}
function modeLines(before, after) {
    if (!before)
        return after ? [`new file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .MODES */ .FN[after.kind]}`] : [];
    if (!after)
        return [`deleted file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .MODES */ .FN[before.kind]}`];
    return before.kind === after.kind ? [] : [`old mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .MODES */ .FN[before.kind]}`, `new mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .MODES */ .FN[after.kind]}`];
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

/***/ 80761:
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

/***/ 33495:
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
// EXTERNAL MODULE: ./src/changes/disk-check.ts
var disk_check = __webpack_require__(53705);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
;// CONCATENATED MODULE: ./src/changes/git-index.ts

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

// EXTERNAL MODULE: ./src/changes/transaction.ts
var changes_transaction = __webpack_require__(80761);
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
            transaction = new changes_transaction/* Transaction */.Z(root, disk.symlinks);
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

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 7239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ languageOf)
/* harmony export */ });
/* unused harmony export LANGUAGES */
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const line = (open) => ({ kind: 'comment', open, close: '\n', raw: true });
const block = (open, close) => ({
    kind: 'comment',
    open,
    close,
    raw: true,
    multiline: true,
});
const quote = (open, close, traits = {}) => ({
    kind: 'string',
    open,
    close,
    ...traits,
});
const LONG = { multiline: true };
const VERBATIM = { multiline: true, raw: true };
const SLASHES = [line(/\/\//), block(/\/\*/, '*/')];
const QUOTES = [quote(/"/, '"'), quote(/'/, "'")];
const TRIPLE_QUOTES = [quote(/"""/, '"""', LONG), quote(/'''/, "'''", LONG)];
const CHARACTER = quote(/'(?=\\|[^'\n]')/, "'");
const HASH = line(/#/);
const HASH_AFTER_SPACE = line(/(?<!\S)#/);
const MARKUP_COMMENT = block(/<!--/, '-->');
// A slash divides after a value, and starts a pattern where a value is due.
const PATTERN = {
    kind: 'regex',
    open: /\/(?<=(?:[(,=:[!&|?;~]|=>|\breturn|\n)[ \t]{0,40}\/)(?![>=\s])/,
    close: '/',
};
const HEREDOC = quote(/<<[~<-]["']?[A-Z][A-Z_]{1,40}\b["']?/, (opened) => opened.replace(/[^A-Z_]/g, ''), VERBATIM);
const JAVASCRIPT = [...SLASHES, ...QUOTES, quote(/`/, '`', { ...LONG, interpolates: true }), PATTERN];
const C_LIKE = [...SLASHES, quote(/"""/, '"""', VERBATIM), quote(/"/, '"'), CHARACTER];
const PYTHON = [
    HASH,
    // Docstrings.
    block(/"""(?<=(?:^|[^(,=[\\\s]\s{0,200}\n|^\s{1,200})[ \t]{0,80}[rR]?""")/, '"""'),
    ...TRIPLE_QUOTES,
    ...QUOTES,
];
const RUST = [
    ...SLASHES,
    quote(/\bb?r#{0,16}"/, (opened) => `"${opened.replace(/[^#]/g, '')}`, VERBATIM),
    quote(/"/, '"', LONG),
    CHARACTER,
];
const language = (name, purpose, extensions, delimiters) => ({
    name,
    purpose,
    extensions: extensions.split(' '),
    delimiters,
});
const LANGUAGES = [
    language('javascript', 'program', '.js .jsx .mjs .cjs', JAVASCRIPT),
    language('typescript', 'program', '.ts .tsx .mts .cts', JAVASCRIPT),
    language('component', 'program', '.vue .svelte .astro', [MARKUP_COMMENT, ...JAVASCRIPT]),
    language('python', 'program', '.py .pyi', PYTHON),
    language('go', 'program', '.go', [...SLASHES, ...QUOTES, quote(/`/, '`', VERBATIM)]),
    language('rust', 'program', '.rs', RUST),
    language('csharp', 'program', '.cs', [quote(/@\$?"/, '"', VERBATIM), ...C_LIKE]),
    language('java', 'program', '.java', C_LIKE),
    language('kotlin', 'program', '.kt .kts', C_LIKE),
    language('scala', 'program', '.scala', C_LIKE),
    language('swift', 'program', '.swift', C_LIKE),
    language('c', 'program', '.c .h .cc .cpp .cxx .hpp', C_LIKE),
    language('groovy', 'program', '.groovy .gradle', [...SLASHES, ...TRIPLE_QUOTES, ...QUOTES]),
    language('ruby', 'program', '.rb .rake .gemspec', [
        HASH,
        block(/(?<![^\n])=begin/, '\n=end'),
        HEREDOC,
        ...QUOTES,
        PATTERN,
    ]),
    language('php', 'program', '.php', [...SLASHES, line(/#(?!\[)/), HEREDOC, ...QUOTES]),
    language('shell', 'script', '.sh .bash .zsh', [HASH_AFTER_SPACE, quote(/"/, '"'), quote(/'/, "'", { raw: true })]),
    language('powershell', 'script', '.ps1 .psm1', [
        block(/<#/, '#>'),
        HASH_AFTER_SPACE,
        ...QUOTES.map((delimiter) => ({ ...delimiter, raw: true })),
    ]),
    language('json', 'data', '.json .jsonc .json5', [...SLASHES, ...QUOTES]),
    language('yaml', 'data', '.yml .yaml', [HASH_AFTER_SPACE, quote(/"/, '"'), quote(/(?<!\w)'/, "'", { raw: true })]),
    language('toml', 'data', '.toml', [HASH, ...TRIPLE_QUOTES, quote(/"/, '"'), quote(/'/, "'", { raw: true })]),
    language('ini', 'data', '.ini .cfg .properties', [line(/(?<!\S)[#;]/)]),
    language('xml', 'data', '.xml .csproj .fsproj .vbproj .props .targets', [MARKUP_COMMENT]),
];
const BY_EXTENSION = new Map(LANGUAGES.flatMap((entry) => entry.extensions.map((extension) => [extension, entry])));
const languageOf = (path) => BY_EXTENSION.get((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path));


/***/ }),

/***/ 1633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ blankComments),
/* harmony export */   Gz: () => (/* binding */ blankCommentsAndStrings),
/* harmony export */   Ly: () => (/* binding */ spansOf),
/* harmony export */   i6: () => (/* binding */ spanAt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7239);


const openersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(({ delimiters }) => {
    const any = delimiters.map(({ open }) => `(${open.source})`).join('|');
    return { plain: new RegExp(any, 'g'), withBraces: new RegExp(`${any}|[{}]`, 'g') };
});
/** The comments and literals of `text`, in order, found in one pass. It knows no shell heredocs and no JSX text. */
function spansOf(text, language) {
    const { plain, withBraces } = openersOf(language);
    const spans = [];
    // For each open brace inside `${ }`, the literal that its closing brace resumes, if any.
    const braces = [];
    for (let at = 0;;) {
        const openers = braces.length > 0 ? withBraces : plain;
        openers.lastIndex = at;
        const match = openers.exec(text);
        if (!match)
            return spans;
        at = openers.lastIndex;
        if (match[0] === '{')
            braces.push(undefined);
        const delimiter = match[0] === '}' ? braces.pop() : language.delimiters.find((_, index) => match[index + 1]);
        if (!delimiter)
            continue;
        const close = typeof delimiter.close === 'string' ? delimiter.close : delimiter.close(match[0]);
        const [end, closedBy] = findEnd(text, at, delimiter, close);
        const outerEnd = end + closedBy.length;
        spans.push({
            kind: delimiter.kind,
            raw: delimiter.raw ?? false,
            outerStart: match.index,
            start: at,
            end,
            outerEnd,
        });
        if (closedBy === '${')
            braces.push(delimiter);
        at = outerEnd;
    }
}
function findEnd(text, from, delimiter, close) {
    let inClass = false;
    for (let at = from; at < text.length; at++) {
        const character = text[at];
        if (character === '\n' && !delimiter.multiline)
            return [at, ''];
        if (character === close[0] && !inClass && text.startsWith(close, at))
            return [at, close];
        if (character === '\\' && !delimiter.raw)
            at++;
        else if (character === '$' && delimiter.interpolates && text[at + 1] === '{')
            return [at, '${'];
        else if (delimiter.kind === 'regex' && (character === '[' || character === ']'))
            inClass = character === '[';
    }
    return [text.length, ''];
}
/** The span that holds `offset`. */
function spanAt(spans, offset) {
    let [low, high] = [0, spans.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((spans[middle]?.outerEnd ?? 0) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    const span = spans[low];
    return span && span.outerStart <= offset ? span : undefined;
}
/** `text` with spaces for its comments, so that offsets and lines stay. The language is told from `path`. */
const blankComments = (text, path) => blank(text, path, ['comment']);
/** As `blankComments`, and with nothing but spaces between quotes. */
const blankCommentsAndStrings = (text, path) => blank(text, path, ['comment', 'string', 'regex']);
function blank(text, path, kinds) {
    const language = (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path);
    let result = '';
    for (const span of language ? spansOf(text, language) : []) {
        if (!kinds.includes(span.kind))
            continue;
        const [start, end] = span.kind === 'comment' ? [span.outerStart, span.outerEnd] : [span.start, span.end];
        result +=
            text.slice(result.length, start) + text.slice(start, end).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
    }
    return result + text.slice(result.length);
}


/***/ }),

/***/ 93098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ parseData)
/* harmony export */ });
/* unused harmony export dataFormatOf */
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77133);



/** By extension. YAML is the fallback, as it also reads the JSON of extensionless `rc` files. */
function dataFormatOf(path) {
    const extension = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    if (extension === '.toml')
        return 'toml';
    return extension === '.json' || extension === '.jsonc' ? 'json' : 'yaml';
}
/** Throws `DataSyntaxError`. */
async function parseData(text, path, format = dataFormatOf(path)) {
    if (format === 'toml')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(5950)]).then(__webpack_require__.bind(__webpack_require__, 75950))).parseToml(text, path);
    return format === 'json' ? (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(text, path) : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(text, path);
}


/***/ }),

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58134);
/* harmony import */ var _data_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34847);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);




/** Accepts comments and trailing commas, as most tools' JSON settings do. Throws `DataSyntaxError`. */
function parseJson(text, path) {
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D(text);
    const errors = [];
    try {
        const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { allowTrailingComma: true });
        if (tree && errors.length === 0)
            return convert(tree, source);
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        throw new _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DataSyntaxError */ .A('JSON', 'it is nested too deeply', { path, line: 1 });
    }
    const [problem] = errors;
    const reason = problem && text.trim() !== '' ? (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(problem.error).replace(/\B[A-Z]/g, ' $&') : 'the file is empty';
    throw new _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DataSyntaxError */ .A('JSON', reason.toLowerCase(), { path, ...source.positionAt(problem?.offset ?? 0) });
}
function convert({ type, offset, length, value, children = [] }, source) {
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_3__/* .DataNode */ .d(type === 'object' ? 'map' : type === 'array' ? 'list' : 'scalar', source);
    node.start = node.end = offset;
    if (type === 'array')
        for (const child of children)
            node.items.push(convert(child, source));
    else if (type === 'object') {
        for (const { children: [key, member] = [] } of children) {
            if (key && member)
                node.set({ name: String(key.value), key: convert(key, source), value: convert(member, source) });
        }
    }
    else {
        const quote = type === 'string' ? 1 : 0;
        node.start = offset + quote;
        node.end = offset + length - quote;
        node.scalar = value;
        if (type !== 'null')
            node.text = type === 'string' ? String(value) : source.text.slice(node.start, node.end);
    }
    return node;
}


/***/ }),

/***/ 95532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   InvalidDataError: () => (/* binding */ InvalidDataError),
/* harmony export */   requireKnownVersion: () => (/* binding */ requireKnownVersion),
/* harmony export */   stepsOf: () => (/* binding */ stepsOf),
/* harmony export */   validateData: () => (/* binding */ validateData)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



const MAX_SHOWN_PROBLEMS = 10;
const MAX_LISTED_CHOICES = 20;
const TYPE_NAMES = {
    string: 'text',
    array: 'a list',
    object: 'a map of keys',
    boolean: 'true or false',
    integer: 'a whole number',
    number: 'a number',
};
/** A file of ours that parses but says something that we cannot use. */
class InvalidDataError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
}
/**
 * The document as plain data, or an `InvalidDataError` with file, line, key and a suggestion.
 * An unquoted `1.10` counts as the text that was written, and a key without a value as absent.
 */
function validateData(root, path, validate) {
    const data = root.toJSON() ?? {};
    if (validate(data))
        return data;
    for (const error of validate.errors ?? [])
        forgive(error, root, data);
    if (validate(data))
        return data;
    const problems = (validate.errors ?? [])
        .filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames')
        .map((error) => explain(error, root, path))
        .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
    const [first = { place: { path }, message: 'The file is not valid.', hint: undefined }, ...rest] = problems;
    const others = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rest.map(({ place, message, hint }) => `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(place)}: ${message} ${hint ?? ''}`.trimEnd()));
    const hidden = others.splice(MAX_SHOWN_PROBLEMS).length;
    const lines = [first.hint, ...others, hidden > 0 && `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(hidden, 'more problem')}.`].filter(Boolean);
    throw new InvalidDataError(first.message, { place: first.place, hint: lines.join('\n') || undefined });
}
/** Refuses a stored file that a later release wrote, before its unknown keys can confuse the message. */
function requireKnownVersion(root, path, newestKnown) {
    const version = root.get('version');
    if (typeof version?.scalar !== 'number' || version.scalar <= newestKnown)
        return;
    throw new InvalidDataError(`This file has format version ${version.scalar}; this release reads up to ${newestKnown}.`, {
        place: { path, ...version.at },
        hint: 'Update governance to a release that knows this version.',
    });
}
const stepsOf = ({ instancePath }) => instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
function forgive(error, root, data) {
    const steps = stepsOf(error);
    const node = root.get(...steps);
    const last = steps.pop();
    const parent = steps.reduce((value, step) => value?.[step], data);
    if (error.keyword !== 'type' || node?.kind !== 'scalar' || last === undefined || !parent)
        return;
    if (node.scalar === null && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(parent))
        Reflect.deleteProperty(parent, last);
    else if (node.text !== undefined && String(error.params.type).includes('string'))
        Reflect.set(parent, last, node.text);
}
function explain(error, root, path) {
    const steps = stepsOf(error);
    const node = root.get(...steps) ?? root;
    const key = steps
        .map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`))
        .join('')
        .slice(1);
    const subject = key === '' ? 'The file' : `"${key}"`;
    const within = key === '' ? '' : ` in "${key}"`;
    const schema = error.parentSchema ?? {};
    const title = typeof schema.title === 'string' ? schema.title : undefined;
    const problem = (at, message, hint) => {
        const { line, column } = at.at;
        return { place: { path, line, column }, message, hint };
    };
    // For a key that is checked through a `$ref`, ajv leaves `propertyName` out and gives the key as the data.
    const badKey = typeof error.data === 'string' && node.entry(error.data) ? error.data : undefined;
    const extraKey = error.propertyName ?? badKey ?? error.params.additionalProperty;
    const at = extraKey === undefined ? node : (node.entry(extraKey)?.key ?? node);
    const written = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(extraKey ?? node.text ?? JSON.stringify(node), 80);
    switch (error.keyword) {
        case 'additionalProperties':
            return problem(at, `Unknown key "${written}"${within}.`, hintFor(written, Object.keys(schema.properties ?? {})));
        case 'enum': {
            const choices = error.params.allowedValues.map(String);
            const message = title ? `Unknown ${title} "${written}"${within}.` : `${subject} cannot be "${written}".`;
            return problem(at, message, hintFor(written, choices) ?? schema.$comment);
        }
        case 'required':
            return problem(at, `${subject} needs the key "${String(error.params.missingProperty)}".`);
        case 'type': {
            const types = String(error.params.type)
                .split(',')
                .map((type) => TYPE_NAMES[type] ?? type);
            const hint = error.params.type === 'array' && node.text !== undefined ? `Write it as ["${written}"].` : undefined;
            return problem(at, `${subject} must be ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(types, { conjunction: 'or' })}.`, hint);
        }
        case 'minLength':
            return problem(at, `${subject} must not be empty.`);
        default:
            return problem(at, title ? `${subject} must be ${title}, not "${written}".` : `${subject} ${error.message ?? 'is not valid'}.`);
    }
}
function hintFor(word, choices) {
    return choices.length > 0 && choices.length <= MAX_LISTED_CHOICES
        ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(word, choices)
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(word, choices);
}


/***/ }),

/***/ 1378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YF: () => (/* binding */ applyChanges),
  CJ: () => (/* binding */ approved),
  Od: () => (/* binding */ gitOf)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/snapshot/work-tree.ts
var work_tree = __webpack_require__(98872);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
// EXTERNAL MODULE: ./src/layout/references/search.ts
var references_search = __webpack_require__(74509);
// EXTERNAL MODULE: ./src/layout/step.ts + 8 modules
var layout_step = __webpack_require__(96834);
// EXTERNAL MODULE: ./src/layout/apply/journal.ts
var apply_journal = __webpack_require__(98270);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/changes/disk-check.ts
var disk_check = __webpack_require__(53705);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var changes_work_tree = __webpack_require__(33495);
// EXTERNAL MODULE: ./src/snapshot/disk-reader.ts
var disk_reader = __webpack_require__(62127);
// EXTERNAL MODULE: ./src/layout/apply/disk.ts
var disk = __webpack_require__(55252);
// EXTERNAL MODULE: ./src/layout/apply/rollback.ts
var rollback = __webpack_require__(17509);
;// CONCATENATED MODULE: ./src/layout/apply/perform.ts













/** A deletion as a move into this run's backup folder, which git ignores. */
function withBackup({ edits }, journal) {
    const folder = `${layout_change/* BACKUP_FOLDER */._C}/${journal.name}`;
    const moves = edits.flatMap((change) => {
        if (change.op !== 'delete')
            return [];
        const copy = { ...change.before, path: `${folder}/${change.path}`, renamedFrom: change.path };
        return [change, { op: 'write', ...copy, before: undefined }];
    });
    const path = `${layout_change/* BACKUP_FOLDER */._C}/.gitignore`;
    const ignore = { op: 'write', path, bytes: Buffer.from('*\n'), kind: 'file', before: undefined };
    return { moves, edits: (0,disk_reader/* statEntry */.lS)((0,external_node_path_.join)(journal.git.folder, path)) ? [] : [ignore] };
}
/** Makes one change and stages it. If that fails, this change alone is undone. */
async function perform(journal, change, writes) {
    const { git } = journal;
    const { moves, edits } = withKindsOnDisk(git.folder, writes);
    const all = [...moves, ...edits];
    (0,destinations/* checkDestinations */.WT)((0,changes_change/* combineChanges */.Vr)(all));
    (0,disk_check/* checkDisk */.O)(git.folder, moves);
    (0,disk_check/* checkDisk */.O)(git.folder, (0,changes_change/* combineChanges */.Vr)(all));
    const [staged, unstaged] = await Promise.all([(0,disk/* stagedEntries */.Vc)(git), (0,disk/* unstagedPaths */.qg)(git)]);
    const first = journal.entries.steps.length;
    journal.begin({ id: change.id, summary: (0,layout_change/* describeChange */.uQ)(change) }, all, staged);
    try {
        const arrivals = moves.filter((each) => each.op === 'write');
        for (const arrival of arrivals)
            await moveFile(git, arrival, staged);
        await (0,changes_work_tree.writeChanges)({ root: git.folder }, edits);
        for (const folder of (0,disk/* foldersAbove */.Zv)(all.map(({ path }) => path)))
            (0,disk/* removeIfEmpty */.V3)(git.folder, folder);
        // The user's own unstaged work stays unstaged.
        const origins = new Map(arrivals.map(({ path, renamedFrom }) => [path, renamedFrom]));
        const isOnlyOurs = ({ op, path, before }) => {
            const origin = origins.get(path) ?? path;
            if (op === 'delete')
                return staged.has(path);
            return origin === path && !before ? true : staged.has(origin) && !unstaged.has(origin);
        };
        const paths = (0,collections/* unique */.Am)(all.filter(isOnlyOurs).map(({ path }) => path)).filter((path) => !isBackup(path));
        const input = paths.map((path) => `${path}\0`).join('');
        await git.text(['update-index', '--add', '--remove', '-z', '--stdin'], { input });
    }
    catch (error) {
        throw await undoAfter(error, journal, first);
    }
    journal.mark({ writing: false });
}
const isBackup = (path) => (0,paths/* isInside */.FK)(path, layout_change/* BACKUP_FOLDER */._C);
async function moveFile(git, { path, renamedFrom = '' }, staged) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(git.folder, (0,paths/* folderOf */.yS)(path)), { recursive: true });
    if (staged.has(renamedFrom) && !isBackup(path))
        await git.text(['--literal-pathspecs', 'mv', '--', renamedFrom, path]);
    else
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(git.folder, renamedFrom), (0,external_node_path_.join)(git.folder, path));
}
/** A snapshot has git's idea of what is executable, and the disk may have a newer one. */
function withKindsOnDisk(root, { moves, edits }) {
    const origins = new Map(moves.flatMap((each) => (each.op === 'write' ? [[each.path, each.renamedFrom]] : [])));
    const corrected = (change) => {
        const kind = (0,disk_reader/* kindOnDisk */.fA)((0,disk_reader/* statEntry */.lS)((0,external_node_path_.join)(root, origins.get(change.path) ?? change.path)));
        return change.op === 'write' && (kind === 'file' || kind === 'executable') ? { ...change, kind } : change;
    };
    return { moves: moves.map(corrected), edits: edits.map(corrected) };
}
async function undoAfter(cause, journal, first) {
    const hint = await (0,rollback/* undoSteps */.q)(journal, first).then(() => 'This change was undone. Remove the cause, then run the command again.', (error) => `Undoing it failed too (${(0,errors/* messageOf */.bD)(error)}). Remove the cause, then run \`governance layout rollback\`.`);
    return new errors/* GovernanceError */.bX((0,errors/* messageOf */.bD)(cause), { hint, cause, exitCode: errors/* EXIT */.dc.failed });
}

;// CONCATENATED MODULE: ./src/layout/apply/apply.ts








const CACHES = /(^|\/)(__pycache__|\.DS_Store|\.\w+_cache)(\/|$)/;
function gitOf({ git, root }) {
    if (git)
        return git;
    throw new errors/* GovernanceError */.bX(`${root} is not a git repository.`, { hint: 'Run `git init` and commit the files first.' });
}
/** The changes with these ids, in the order of the plan. */
function approved(offered, ids, permanent) {
    for (const id of [...ids, ...permanent]) {
        const change = offered.find((each) => each.id === id);
        if (!change) {
            const again = 'It may be applied already. `governance layout review` lists the ids.';
            throw new errors/* GovernanceError */.bX(`The plan has no change "${id}".`, {
                hint: `Nothing was changed. ${(0,words/* didYouMean */.au)(id, offered.map((each) => each.id)) ?? again}`,
            });
        }
        if (permanent.includes(id) && change.op !== 'delete')
            throw new errors/* GovernanceError */.bX(`${id} deletes nothing, so it cannot be permanent.`, { hint: 'Give it to --approve.' });
    }
    return offered.filter(({ id }) => ids.includes(id) || permanent.includes(id));
}
/** Works each change out afresh, since the one before may have moved what refers to it. Stops at the first error. */
async function applyChanges(request) {
    await requireSettled(request.git);
    const journal = await apply_journal/* Journal */.C.start(request.git, request.now);
    const outcomes = [];
    let isStopped = false;
    for (const change of request.changes) {
        const { id, op, from, to } = change;
        const result = isStopped
            ? { status: 'not-reached' }
            : await applyOne(change, journal, request).catch(failure);
        isStopped = result.status === 'failed' || result.status === 'not-reached';
        outcomes.push({ id, op, from, to, ...result });
    }
    return outcomes;
}
function failure(thrown) {
    const { message, hint } = (0,errors/* toGovernanceError */.gg)(thrown);
    return { status: 'failed', error: message, hint };
}
async function applyOne(change, journal, request) {
    const { git, now } = request;
    const project = request.projectOf(await (0,work_tree/* snapshotOfWorkTree */.p)(git));
    const search = await (0,references_search/* searchFor */.G)(project, change.from === null ? [] : [change.from]);
    const step = await (0,layout_step/* planStep */.e)({ project, search, now }, change);
    const obstacles = [...step.obstacles, ...(await ignoredIn(git, project.snapshot, (0,layout_change/* subjectOf */.et)(change)))];
    if (obstacles.length > 0) {
        const error = `Refusing to ${(0,layout_change/* describeChange */.uQ)(change)}: ${(0,words/* listOf */.c3)(obstacles, { limit: 5 })}.`;
        return {
            status: request.skipRefused ? 'skipped' : 'failed',
            error,
            hint: 'Settle that first, or make this change by hand.',
        };
    }
    const decision = await request.decide(change, step);
    if (decision === 'skip' || decision === 'quit')
        return { status: decision === 'skip' ? 'skipped' : 'not-reached' };
    const isBackedUp = change.op === 'delete' && decision !== 'permanent';
    await perform(journal, change, isBackedUp ? withBackup(step, journal) : step);
    const updates = step.edits.filter(({ op, path }) => op === 'write' && (change.op !== 'create' || path !== change.to));
    const backup = isBackedUp ? `${layout_change/* BACKUP_FOLDER */._C}/${journal.name}/${change.from}` : undefined;
    return { status: 'applied', updates: updates.map(({ path }) => path), backup };
}
async function ignoredIn(git, snapshot, folder) {
    if (!snapshot.hasFolder(folder))
        return [];
    const list = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory', '--', folder];
    const paths = await git.records(['--literal-pathspecs', ...list]);
    return paths
        .filter((path) => !CACHES.test(path))
        .map((path) => `${path} is ignored by git, and would be left behind`);
}
async function requireSettled(git) {
    const [latest, unmerged] = await Promise.all([apply_journal/* Journal */.C.latest(git), git.text(['ls-files', '--unmerged'])]);
    if (latest?.entries.writing) {
        throw new errors/* GovernanceError */.bX('An earlier layout run was cut short, or is still going.', {
            hint: 'Once it has ended, run `governance layout rollback`, then apply again.',
            exitCode: errors/* EXIT */.dc.failed,
        });
    }
    if (unmerged !== '')
        throw new errors/* GovernanceError */.bX('The work tree has unresolved conflicts.', {
            hint: 'Finish or abort the merge first.',
            exitCode: errors/* EXIT */.dc.failed,
        });
}


/***/ }),

/***/ 55252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nx: () => (/* binding */ fileOnDisk),
/* harmony export */   V3: () => (/* binding */ removeIfEmpty),
/* harmony export */   Vc: () => (/* binding */ stagedEntries),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   pB: () => (/* binding */ stateId),
/* harmony export */   qg: () => (/* binding */ unstagedPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19987);
/* harmony import */ var _snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62127);






/** The file under exactly this spelling. A link or a device is `other`; a folder is no file. */
function fileOnDisk(root, path) {
    const stats = (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    if (!stats || stats.isDirectory() || isOtherSpelling(root, path))
        return undefined;
    const kind = (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOnDisk */ .fA)(stats);
    if (kind !== 'file' && kind !== 'executable')
        return 'other';
    return { kind, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)), mode: stats.mode & 0o7777 };
}
function isOtherSpelling(root, path) {
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)));
    return !names.some((name) => name.normalize() === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path).normalize());
}
const stateId = ({ kind, bytes }) => `${kind} ${(0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_3__/* .blobId */ .z)(bytes)}`;
/** Inner folders first, without the root. */
const foldersAbove = (paths) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(paths.flatMap((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)).slice(0, -1))).sort((a, b) => b.length - a.length);
function removeIfEmpty(root, folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder);
    if ((0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .statEntry */ .lS)(path)?.isDirectory() && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).length === 0)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(path);
}
/** `MODE OID` by path. */
async function stagedEntries(git) {
    const records = await git.records(['ls-files', '-z', '--stage']);
    return new Map(records.map((record) => {
        const tab = record.indexOf('\t');
        return [record.slice(tab + 1), record.slice(0, tab - 2)];
    }));
}
/** The tracked files that differ from git's index. */
const unstagedPaths = async (git) => new Set(await git.records(['ls-files', '-z', '--modified']));


/***/ }),

/***/ 98270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Journal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _changes_destinations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37808);
/* harmony import */ var _changes_transaction_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80761);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58992);
/* harmony import */ var _formats_validate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95532);
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19987);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(39577);
/* harmony import */ var _snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62127);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(55252);
/* harmony import */ var _layout_journal_generated_cjs__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81899);
/* harmony import */ var _layout_journal_generated_cjs__WEBPACK_IMPORTED_MODULE_10___default = /*#__PURE__*/__webpack_require__.n(_layout_journal_generated_cjs__WEBPACK_IMPORTED_MODULE_10__);













const VERSION = 1;
const FILE = 'journal.json';
/** One run of `apply`, with a copy of each file as it was. It lives in git's folder, out of every commit's way. */
class Journal {
    git;
    folder;
    entries;
    constructor(git, folder, entries) {
        this.git = git;
        this.folder = folder;
        this.entries = entries;
    }
    /** Writes nothing until the first step. */
    static async start(git, now) {
        const { home, runs } = await runsOf(git);
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, String((runs.at(-1) ?? 0) + 1));
        const foreign = (0,_changes_transaction_js__WEBPACK_IMPORTED_MODULE_4__/* .holdingFolders */ .v)(git.folder);
        return new Journal(git, folder, {
            version: VERSION,
            startedAt: now.toISOString(),
            writing: false,
            foreign,
            steps: [],
        });
    }
    static async latest(git) {
        const { home, runs } = await runsOf(git);
        const folder = runs.map((run) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, String(run))).findLast((each) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(each, FILE)));
        if (folder === undefined)
            return undefined;
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, FILE);
        const root = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .q)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'), path);
        (0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_6__.requireKnownVersion)(root, path, VERSION);
        return new Journal(git, folder, (0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_6__.validateData)(root, path, (_layout_journal_generated_cjs__WEBPACK_IMPORTED_MODULE_10___default())));
    }
    /** Tells this run's backups from those of the others. */
    get name() {
        return `${this.entries.startedAt.replace(/[:-]|\.\d+/g, '')}-${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.folder)}`;
    }
    /** Puts on the disk all that it takes to undo `changes`, before any of them is made. */
    begin(title, changes, staged) {
        const root = this.git.folder;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(this.folder, { recursive: true, mode: 0o700 });
        const files = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(changes, ({ path }) => path)].map(([path, own]) => {
            const found = (0,_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .fileOnDisk */ .Nx)(root, path);
            if (found === 'other')
                throw (0,_changes_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)(path, 'it is not a regular file');
            const later = own.filter((change) => change.op === 'write').map(_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .stateId */ .pB);
            const before = found && { blob: this.#keep(found.bytes), mode: found.mode };
            return { path, before, staged: staged.get(path), later };
        });
        const folders = (0,_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .foldersAbove */ .Zv)(files.map(({ path }) => path)).map((path) => {
            const stats = (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_8__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
            return { path, mode: stats?.isDirectory() ? stats.mode & 0o7777 : undefined };
        });
        this.entries.steps.push({ ...title, files, folders });
        this.mark({ writing: true });
    }
    mark({ writing }) {
        this.entries.writing = writing;
        this.#write(FILE, (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_12__/* .jsonText */ .s$)(this.entries));
    }
    /** Drops the steps from `first` on, which have been undone, and the journal with its last step. */
    forget(first) {
        this.entries.steps.length = first;
        if (first > 0) {
            this.mark({ writing: false });
            return;
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, FILE), { force: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.folder, { recursive: true, force: true });
    }
    content(blob) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, blob);
        const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : undefined;
        if (bytes && (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_7__/* .blobId */ .z)(bytes) === blob)
            return bytes;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`The journal's copy ${path} is missing or damaged.`, {
            hint: `Nothing was changed. Restore the files with git, then delete ${this.folder}.`,
            exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed,
        });
    }
    #keep(bytes) {
        const blob = (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_7__/* .blobId */ .z)(bytes);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, blob)))
            this.#write(blob, bytes);
        return blob;
    }
    #write(name, content) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, name);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(`${path}.part`, content, { mode: 0o600, flush: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(`${path}.part`, path);
    }
}
async function runsOf(git) {
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await git.text(['rev-parse', '--absolute-git-dir']), 'governance-layout');
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(home) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(home) : [];
    return {
        home,
        runs: names
            .filter((name) => /^\d+$/.test(name))
            .map(Number)
            .sort((a, b) => a - b),
    };
}


/***/ }),

/***/ 17509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ rollBack),
/* harmony export */   q: () => (/* binding */ undoSteps)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71193);
/* harmony import */ var _changes_transaction_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80761);
/* harmony import */ var _changes_work_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33495);
/* harmony import */ var _snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62127);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(55252);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98270);











/** Undoes the latest run of `apply`, whether or not it came to its end. */
async function rollBack(git, { dryRun = false } = {}) {
    const journal = await _journal_js__WEBPACK_IMPORTED_MODULE_9__/* .Journal */ .C.latest(git);
    if (!journal)
        return { undone: [], changes: [] };
    const undone = journal.entries.steps.map(({ id, summary }) => ({ id, summary })).reverse();
    return { undone, changes: await undoSteps(journal, 0, dryRun) };
}
/** Undoes the steps from `first` on, all together or not at all. It can be cut short and run again. */
async function undoSteps(journal, first, dryRun = false) {
    const { git, entries } = journal;
    const root = git.folder;
    const steps = entries.steps.slice(first);
    const histories = [
        ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(steps.flatMap(({ files }) => files), ({ path }) => path).values(),
    ];
    const originals = histories.map(([original]) => original);
    const staged = await (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .stagedEntries */ .Vc)(git);
    const changes = await planRestore(journal, histories, staged);
    if (dryRun)
        return changes;
    journal.mark({ writing: true });
    const folders = [
        ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(steps.flatMap((step) => step.folders), ({ path }) => path).values(),
    ]
        .map(([original]) => original)
        .sort((a, b) => b.path.length - a.path.length);
    for (const { path, mode } of folders)
        if (mode === undefined)
            (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .removeIfEmpty */ .V3)(root, path);
    await (0,_changes_work_tree_js__WEBPACK_IMPORTED_MODULE_6__.writeChanges)({ root }, changes);
    for (const { path, before } of originals)
        if (before)
            setMode((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), before.mode);
    for (const { path, mode } of folders) {
        if (mode === undefined || originals.some((file) => file.path === path && file.before))
            continue;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { recursive: true });
        setMode((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), mode);
    }
    for (const name of (0,_changes_transaction_js__WEBPACK_IMPORTED_MODULE_5__/* .holdingFolders */ .v)(root))
        if (!entries.foreign.includes(name))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name), { recursive: true });
    await restoreIndex(git, originals.filter(({ path, staged: entry }) => staged.get(path) !== entry), staged);
    journal.forget(first);
    return changes;
}
function setMode(path, mode) {
    if ((((0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_7__/* .statEntry */ .lS)(path)?.mode ?? 0) & 0o7777) !== mode)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(path, mode);
}
async function planRestore(journal, histories, staged) {
    const unstaged = await (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .unstagedPaths */ .qg)(journal.git);
    const ours = new Set(histories
        .flat()
        .flatMap((file) => [file.staged ?? '', ...file.later])
        .map((state) => state.split(' ')[1]));
    const edited = [];
    const changes = histories.flatMap((history) => {
        const [{ path, before }] = history;
        const original = before && {
            bytes: journal.content(before.blob),
            kind: before.mode & 0o100 ? 'executable' : 'file',
        };
        const found = (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .fileOnDisk */ .Nx)(journal.git.folder, path);
        const known = [original && (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .stateId */ .pB)(original), ...history.flatMap(({ later }) => later)];
        // A file is briefly absent while it is replaced.
        const mayBeAbsent = !original || journal.entries.writing || history.at(-1)?.later.length === 0;
        const isOnlyStaged = unstaged.has(path) && !ours.has(staged.get(path)?.split(' ')[1]);
        if (found !== 'other' && !isOnlyStaged && (found ? known.includes((0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .stateId */ .pB)(found)) : mayBeAbsent))
            return (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_4__/* .changeBetween */ .Vz)(path, found, original);
        edited.push(path);
        return [];
    });
    if (edited.length === 0)
        return changes;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(edited, { limit: 10 })} changed after the layout was applied.`, {
        hint: 'Nothing was rolled back. Set those edits aside, so that the files are as apply left them, and run rollback again.',
        exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed,
    });
}
async function restoreIndex(git, files, staged) {
    if (files.length === 0)
        return;
    // Mode 0 removes an entry. Removals go first, since a file may take the place of a folder.
    const lines = files.map(({ path, staged: entry }) => `${entry ?? `0 ${staged.get(path)?.split(' ')[1] ?? ''}`}\t${path}\0`);
    await git.text(['update-index', '-z', '--index-info'], { input: lines.sort().join('') });
    await git.attempt(['update-index', '-q', '--refresh']);
}


/***/ }),

/***/ 81760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ OPS),
/* harmony export */   _C: () => (/* binding */ BACKUP_FOLDER),
/* harmony export */   a5: () => (/* binding */ isAtOrBelow),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   iW: () => (/* binding */ SCOPES),
/* harmony export */   m0: () => (/* binding */ pathAfter),
/* harmony export */   oP: () => (/* binding */ withId),
/* harmony export */   qx: () => (/* binding */ ARCHIVE_FOLDER),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);


const OPS = ['create', 'move', 'rename', 'archive', 'delete'];
const SCOPES = ['full', 'top-level'];
const ARCHIVE_FOLDER = 'archive';
const BACKUP_FOLDER = '.github/governance-backup';
/** The id comes from what the change does, so an approval never lands on another change when the tree has moved on. */
function withId(proposal) {
    const { op, from, to } = proposal;
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify([from, to]));
    return { id: `${op}-${digest.digest('hex').slice(0, 6)}`, ...proposal };
}
const describeChange = ({ op, from, to }) => `${op} ${[from, to].filter((path) => path !== null).join(' → ')}`;
const subjectOf = (proposal) => (proposal.op === 'create' ? proposal.to : proposal.from);
const isAtOrBelow = (path, top) => path === top || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, top);
const pathAfter = ({ from, to }, path) => isAtOrBelow(path, from) ? to + path.slice(from.length) : path;


/***/ }),

/***/ 61569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ PACKAGE_MANAGERS),
/* harmony export */   O4: () => (/* binding */ lockfilesOf),
/* harmony export */   QO: () => (/* binding */ lockfilesIn),
/* harmony export */   jq: () => (/* binding */ declaredManagerOf),
/* harmony export */   n_: () => (/* binding */ packageManagerOf)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

/** Each ecosystem's package managers, the default first, with the lockfiles that they write. */
const PACKAGE_MANAGERS = {
    npm: {
        npm: ['package-lock.json', 'npm-shrinkwrap.json'],
        pnpm: ['pnpm-lock.yaml'],
        yarn: ['yarn.lock'],
        bun: ['bun.lock', 'bun.lockb'],
        deno: ['deno.lock'],
        rush: ['common/config/rush/pnpm-lock.yaml', 'common/config/rush/npm-shrinkwrap.json'],
    },
    pip: {
        pip: ['pylock.toml', 'requirements.lock'],
        uv: ['uv.lock'],
        poetry: ['poetry.lock'],
        pdm: ['pdm.lock'],
        pipenv: ['Pipfile.lock'],
        pixi: ['pixi.lock'],
        conda: ['conda-lock.yml'],
    },
    gomod: { go: ['go.sum'] },
    cargo: { cargo: ['Cargo.lock'] },
    nuget: { dotnet: ['packages.lock.json'] },
    bundler: { bundler: ['Gemfile.lock'] },
    composer: { composer: ['composer.lock'] },
    maven: { maven: [] },
    gradle: { gradle: ['gradle.lockfile'] },
};
function lockfilesIn(files, folder, ecosystem) {
    return Object.entries(PACKAGE_MANAGERS[ecosystem])
        .flatMap(([manager, names]) => names.map((name) => ({ manager, path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name) })))
        .filter(({ path }) => files.has(path));
}
/** The lockfiles beside it or else, for a member of a workspace, at the workspace's root. */
function lockfilesOf(files, { folder, root, ecosystem }) {
    const own = lockfilesIn(files, folder, ecosystem);
    return own.length > 0 || ecosystem === 'gomod' ? own : lockfilesIn(files, root, ecosystem);
}
/** The tool that installs it, such as `pnpm` or `uv`: by what is declared, then by the lockfile, then the default. */
async function packageManagerOf(project, set) {
    const declared = await declaredManagerOf(project, set);
    const [fallback = set.ecosystem] = Object.keys(PACKAGE_MANAGERS[set.ecosystem]);
    return (declared ?? lockfilesOf(project.snapshot, set)[0]?.manager ?? (await configuredManagerOf(project, set)) ?? fallback);
}
/** From the `packageManager` or `devEngines` of the nearest package.json that has one. */
async function declaredManagerOf(project, set) {
    if (set.ecosystem !== 'npm')
        return undefined;
    const folders = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)(set.folder).filter((folder) => folder.length >= set.root.length);
    const manifests = await Promise.all(folders.map((folder) => project.data((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, 'package.json'))));
    return manifests
        .map((manifest) => (manifest?.get('packageManager') ?? manifest?.get('devEngines', 'packageManager', 'name'))?.text)
        .map((text) => text?.split('@')[0])
        .find((name) => name !== undefined && Object.hasOwn(PACKAGE_MANAGERS.npm, name));
}
async function configuredManagerOf(project, { ecosystem, root }) {
    const has = (name) => project.snapshot.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, name));
    if (ecosystem === 'npm')
        return has('pnpm-workspace.yaml') ? 'pnpm' : has('.yarnrc.yml') ? 'yarn' : undefined;
    if (ecosystem !== 'pip')
        return undefined;
    const tools = (await project.data((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, 'pyproject.toml')))?.get('tool');
    return has('Pipfile') ? 'pipenv' : ['poetry', 'uv', 'pdm'].find((tool) => tools?.get(tool));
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
            const text = await this.snapshot.text(path);
            return text === undefined ? undefined : (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .parseData */ ._)(text, path, format).catch(keepSyntaxError);
        });
        return parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A ? undefined : parsed;
    }
    /** Of the files that were asked for so far. */
    async syntaxErrors() {
        const results = await Promise.allSettled(parsedFiles(this.snapshot).values());
        return results.flatMap((result) => result.status === 'fulfilled' && result.value instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A ? result.value : []);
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
    if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A)
        return error;
    throw error;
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
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value.replace(/\r?\n/g, ' '))
        .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b')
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
    return `${fence}${language}\n${value.replace(/\n$/, '')}\n${fence}`;
}
/** Only http and https addresses become links. */
function link(markdown, url) {
    if (!/^https?:\/\//.test(url))
        return markdown;
    const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
    return `[${markdown}](${escaped})`;
}
function table(header, cells) {
    // A table is split on pipes before code spans are read.
    const row = (values) => `| ${values.map((value) => value.replaceAll('|', '\\|')).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}
const bullets = (markdown) => markdown.map((item) => `- ${item}`).join('\n');
function details(title, markdown) {
    const summary = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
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
function longestBacktickRun(value) {
    return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 81899:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance layout journal","type":"object","properties":{"version":{"enum":[1]},"startedAt":{"type":"string","minLength":1},"writing":{"type":"boolean"},"foreign":{"type":"array","items":{"type":"string","minLength":1}},"steps":{"type":"array","items":{"type":"object","properties":{"id":{"type":"string","minLength":1},"summary":{"type":"string","minLength":1},"files":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","pattern":"^(?!/)(?!(.*/)?\\.\\.(/|$)).","title":"a path inside the repository"},"before":{"type":"object","properties":{"blob":{"type":"string","pattern":"^[0-9a-f]{40}$","title":"a content id"},"mode":{"type":"integer","minimum":0}},"additionalProperties":false,"required":["blob","mode"]},"staged":{"type":"string","pattern":"^\\d{6} [0-9a-f]+$","title":"a mode and an object id"},"later":{"type":"array","items":{"type":"string","minLength":1}}},"additionalProperties":false,"required":["path","later"]}},"folders":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","pattern":"^(?!/)(?!(.*/)?\\.\\.(/|$)).","title":"a path inside the repository"},"mode":{"type":"integer","minimum":0}},"additionalProperties":false,"required":["path"]}}},"additionalProperties":false,"required":["id","summary","files","folders"]}}},"additionalProperties":false,"required":["version","startedAt","writing","foreign","steps"]};const func2 = (__webpack_require__(36214)["default"]);const pattern0 = new RegExp("^(?!/)(?!(.*/)?\\.\\.(/|$)).", "u");const pattern1 = new RegExp("^[0-9a-f]{40}$", "u");const pattern2 = new RegExp("^\\d{6} [0-9a-f]+$", "u");function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},message:"must have required property '"+"version"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.startedAt === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "startedAt"},message:"must have required property '"+"startedAt"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.writing === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "writing"},message:"must have required property '"+"writing"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.foreign === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "foreign"},message:"must have required property '"+"foreign"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.steps === undefined){const err4 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "steps"},message:"must have required property '"+"steps"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}for(const key0 in data){if(!(((((key0 === "version") || (key0 === "startedAt")) || (key0 === "writing")) || (key0 === "foreign")) || (key0 === "steps"))){const err5 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.version !== undefined){let data0 = data.version;if(!(data0 === 1)){const err6 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.startedAt !== undefined){let data1 = data.startedAt;if(typeof data1 === "string"){if(func2(data1) < 1){const err7 = {instancePath:instancePath+"/startedAt",schemaPath:"#/properties/startedAt/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.startedAt,data:data1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}else {const err8 = {instancePath:instancePath+"/startedAt",schemaPath:"#/properties/startedAt/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.startedAt.type,parentSchema:schema6.properties.startedAt,data:data1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.writing !== undefined){let data2 = data.writing;if(typeof data2 !== "boolean"){const err9 = {instancePath:instancePath+"/writing",schemaPath:"#/properties/writing/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.writing.type,parentSchema:schema6.properties.writing,data:data2};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.foreign !== undefined){let data3 = data.foreign;if(Array.isArray(data3)){const len0 = data3.length;for(let i0=0; i0<len0; i0++){let data4 = data3[i0];if(typeof data4 === "string"){if(func2(data4) < 1){const err10 = {instancePath:instancePath+"/foreign/" + i0,schemaPath:"#/properties/foreign/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.foreign.items,data:data4};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}else {const err11 = {instancePath:instancePath+"/foreign/" + i0,schemaPath:"#/properties/foreign/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.foreign.items.type,parentSchema:schema6.properties.foreign.items,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/foreign",schemaPath:"#/properties/foreign/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.foreign.type,parentSchema:schema6.properties.foreign,data:data3};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.steps !== undefined){let data5 = data.steps;if(Array.isArray(data5)){const len1 = data5.length;for(let i1=0; i1<len1; i1++){let data6 = data5[i1];if(data6 && typeof data6 == "object" && !Array.isArray(data6)){if(data6.id === undefined){const err13 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "id"},message:"must have required property '"+"id"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}if(data6.summary === undefined){const err14 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "summary"},message:"must have required property '"+"summary"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(data6.files === undefined){const err15 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(data6.folders === undefined){const err16 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "folders"},message:"must have required property '"+"folders"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}for(const key1 in data6){if(!((((key1 === "id") || (key1 === "summary")) || (key1 === "files")) || (key1 === "folders"))){const err17 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data6.id !== undefined){let data7 = data6.id;if(typeof data7 === "string"){if(func2(data7) < 1){const err18 = {instancePath:instancePath+"/steps/" + i1+"/id",schemaPath:"#/properties/steps/items/properties/id/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.id,data:data7};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}else {const err19 = {instancePath:instancePath+"/steps/" + i1+"/id",schemaPath:"#/properties/steps/items/properties/id/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.id.type,parentSchema:schema6.properties.steps.items.properties.id,data:data7};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data6.summary !== undefined){let data8 = data6.summary;if(typeof data8 === "string"){if(func2(data8) < 1){const err20 = {instancePath:instancePath+"/steps/" + i1+"/summary",schemaPath:"#/properties/steps/items/properties/summary/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.summary,data:data8};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}else {const err21 = {instancePath:instancePath+"/steps/" + i1+"/summary",schemaPath:"#/properties/steps/items/properties/summary/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.summary.type,parentSchema:schema6.properties.steps.items.properties.summary,data:data8};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data6.files !== undefined){let data9 = data6.files;if(Array.isArray(data9)){const len2 = data9.length;for(let i2=0; i2<len2; i2++){let data10 = data9[i2];if(data10 && typeof data10 == "object" && !Array.isArray(data10)){if(data10.path === undefined){const err22 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.steps.items.properties.files.items.required,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}if(data10.later === undefined){const err23 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/required",keyword:"required",params:{missingProperty: "later"},message:"must have required property '"+"later"+"'",schema:schema6.properties.steps.items.properties.files.items.required,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}for(const key2 in data10){if(!((((key2 === "path") || (key2 === "before")) || (key2 === "staged")) || (key2 === "later"))){const err24 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data10.path !== undefined){let data11 = data10.path;if(typeof data11 === "string"){if(!pattern0.test(data11)){const err25 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/path",schemaPath:"#/properties/steps/items/properties/files/items/properties/path/pattern",keyword:"pattern",params:{pattern: "^(?!/)(?!(.*/)?\\.\\.(/|$))."},message:"must match pattern \""+"^(?!/)(?!(.*/)?\\.\\.(/|$))."+"\"",schema:"^(?!/)(?!(.*/)?\\.\\.(/|$)).",parentSchema:schema6.properties.steps.items.properties.files.items.properties.path,data:data11};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}else {const err26 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/path",schemaPath:"#/properties/steps/items/properties/files/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.path.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.path,data:data11};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data10.before !== undefined){let data12 = data10.before;if(data12 && typeof data12 == "object" && !Array.isArray(data12)){if(data12.blob === undefined){const err27 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/required",keyword:"required",params:{missingProperty: "blob"},message:"must have required property '"+"blob"+"'",schema:schema6.properties.steps.items.properties.files.items.properties.before.required,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if(data12.mode === undefined){const err28 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/required",keyword:"required",params:{missingProperty: "mode"},message:"must have required property '"+"mode"+"'",schema:schema6.properties.steps.items.properties.files.items.properties.before.required,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}for(const key3 in data12){if(!((key3 === "blob") || (key3 === "mode"))){const err29 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data12.blob !== undefined){let data13 = data12.blob;if(typeof data13 === "string"){if(!pattern1.test(data13)){const err30 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/blob",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/blob/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},message:"must match pattern \""+"^[0-9a-f]{40}$"+"\"",schema:"^[0-9a-f]{40}$",parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.blob,data:data13};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}else {const err31 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/blob",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/blob/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.before.properties.blob.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.blob,data:data13};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data12.mode !== undefined){let data14 = data12.mode;if(!(((typeof data14 == "number") && (!(data14 % 1) && !isNaN(data14))) && (isFinite(data14)))){const err32 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/mode",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/mode/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.steps.items.properties.files.items.properties.before.properties.mode.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.mode,data:data14};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}if((typeof data14 == "number") && (isFinite(data14))){if(data14 < 0 || isNaN(data14)){const err33 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/mode",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/mode/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.mode,data:data14};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}}else {const err34 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.files.items.properties.before.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data10.staged !== undefined){let data15 = data10.staged;if(typeof data15 === "string"){if(!pattern2.test(data15)){const err35 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/staged",schemaPath:"#/properties/steps/items/properties/files/items/properties/staged/pattern",keyword:"pattern",params:{pattern: "^\\d{6} [0-9a-f]+$"},message:"must match pattern \""+"^\\d{6} [0-9a-f]+$"+"\"",schema:"^\\d{6} [0-9a-f]+$",parentSchema:schema6.properties.steps.items.properties.files.items.properties.staged,data:data15};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}else {const err36 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/staged",schemaPath:"#/properties/steps/items/properties/files/items/properties/staged/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.staged.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.staged,data:data15};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}if(data10.later !== undefined){let data16 = data10.later;if(Array.isArray(data16)){const len3 = data16.length;for(let i3=0; i3<len3; i3++){let data17 = data16[i3];if(typeof data17 === "string"){if(func2(data17) < 1){const err37 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/later/" + i3,schemaPath:"#/properties/steps/items/properties/files/items/properties/later/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.files.items.properties.later.items,data:data17};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}else {const err38 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/later/" + i3,schemaPath:"#/properties/steps/items/properties/files/items/properties/later/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.later.items.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.later.items,data:data17};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}}else {const err39 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/later",schemaPath:"#/properties/steps/items/properties/files/items/properties/later/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.files.items.properties.later.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.later,data:data16};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}}else {const err40 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.files.items.type,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}}else {const err41 = {instancePath:instancePath+"/steps/" + i1+"/files",schemaPath:"#/properties/steps/items/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.files.type,parentSchema:schema6.properties.steps.items.properties.files,data:data9};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}if(data6.folders !== undefined){let data18 = data6.folders;if(Array.isArray(data18)){const len4 = data18.length;for(let i4=0; i4<len4; i4++){let data19 = data18[i4];if(data19 && typeof data19 == "object" && !Array.isArray(data19)){if(data19.path === undefined){const err42 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4,schemaPath:"#/properties/steps/items/properties/folders/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.steps.items.properties.folders.items.required,parentSchema:schema6.properties.steps.items.properties.folders.items,data:data19};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}for(const key4 in data19){if(!((key4 === "path") || (key4 === "mode"))){const err43 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4,schemaPath:"#/properties/steps/items/properties/folders/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.folders.items,data:data19};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}if(data19.path !== undefined){let data20 = data19.path;if(typeof data20 === "string"){if(!pattern0.test(data20)){const err44 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/path",schemaPath:"#/properties/steps/items/properties/folders/items/properties/path/pattern",keyword:"pattern",params:{pattern: "^(?!/)(?!(.*/)?\\.\\.(/|$))."},message:"must match pattern \""+"^(?!/)(?!(.*/)?\\.\\.(/|$))."+"\"",schema:"^(?!/)(?!(.*/)?\\.\\.(/|$)).",parentSchema:schema6.properties.steps.items.properties.folders.items.properties.path,data:data20};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}else {const err45 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/path",schemaPath:"#/properties/steps/items/properties/folders/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.folders.items.properties.path.type,parentSchema:schema6.properties.steps.items.properties.folders.items.properties.path,data:data20};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}if(data19.mode !== undefined){let data21 = data19.mode;if(!(((typeof data21 == "number") && (!(data21 % 1) && !isNaN(data21))) && (isFinite(data21)))){const err46 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/mode",schemaPath:"#/properties/steps/items/properties/folders/items/properties/mode/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.steps.items.properties.folders.items.properties.mode.type,parentSchema:schema6.properties.steps.items.properties.folders.items.properties.mode,data:data21};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}if((typeof data21 == "number") && (isFinite(data21))){if(data21 < 0 || isNaN(data21)){const err47 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/mode",schemaPath:"#/properties/steps/items/properties/folders/items/properties/mode/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.steps.items.properties.folders.items.properties.mode,data:data21};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}}else {const err48 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4,schemaPath:"#/properties/steps/items/properties/folders/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.folders.items.type,parentSchema:schema6.properties.steps.items.properties.folders.items,data:data19};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}}else {const err49 = {instancePath:instancePath+"/steps/" + i1+"/folders",schemaPath:"#/properties/steps/items/properties/folders/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.folders.type,parentSchema:schema6.properties.steps.items.properties.folders,data:data18};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}}else {const err50 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.type,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}}else {const err51 = {instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.type,parentSchema:schema6.properties.steps,data:data5};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}}else {const err52 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;