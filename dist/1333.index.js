"use strict";
exports.id = 1333;
exports.ids = [1333,3495,4645];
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

/***/ 71193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ planTextEdit),
/* harmony export */   Ni: () => (/* binding */ planWrite),
/* harmony export */   Vr: () => (/* binding */ combineChanges),
/* harmony export */   Vz: () => (/* binding */ changeBetween),
/* harmony export */   W_: () => (/* binding */ stateAfter),
/* harmony export */   Xk: () => (/* binding */ planMove),
/* harmony export */   un: () => (/* binding */ readState),
/* harmony export */   xO: () => (/* binding */ planDelete)
/* harmony export */ });
/* unused harmony exports isSameState, invertChanges */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


const stateAfter = (change) => (change.op === 'write' ? change : undefined);
const isSameState = (a, b) => a && b ? a.kind === b.kind && a.bytes.equals(b.bytes) : a === b;
/** What turns `before` into `after`: one change, or none if they are the same. */
function changeBetween(path, before, after) {
    if (isSameState(before, after))
        return [];
    if (after)
        return [{ op: 'write', path, bytes: after.bytes, kind: after.kind, before }];
    return before ? [{ op: 'delete', path, before }] : [];
}
/** The entry at `path` itself: a symlink is not followed. */
async function readState(snapshot, path) {
    const file = snapshot.file(path);
    if (!file)
        return undefined;
    if (file.kind === 'submodule') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a submodule, not a file.`, { hint: 'Leave this path out.' });
    }
    return { kind: file.kind, bytes: await snapshot.content(file) };
}
/** No change if the file is already so. Without `kind`, an executable stays executable. */
async function planWrite(snapshot, path, content, kind) {
    const before = await readState(snapshot, path);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    return changeBetween(path, before, { bytes, kind: kind ?? (before?.kind === 'executable' ? 'executable' : 'file') });
}
/** Keeps the file's encoding and line ends. `edit` gets empty text for a file that does not exist. */
async function planTextEdit(snapshot, path, edit) {
    const before = await readState(snapshot, path);
    if (before?.kind === 'symlink') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a link, and is not edited.`, { hint: 'Replace it with a file of its own.' });
    }
    return planWrite(snapshot, path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(before?.bytes ?? Buffer.alloc(0), edit));
}
async function planDelete(snapshot, path) {
    return changeBetween(path, await readState(snapshot, path), undefined);
}
/** Moves a file to a free path, with new `content` if given. */
async function planMove(snapshot, from, to, content) {
    const before = await readState(snapshot, from);
    if (!before || snapshot.has(to)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${from} cannot move to ${to}: ${before ? 'that exists' : 'it does not exist'}.`, {
            hint: 'Plan the move again from the current files.',
        });
    }
    return [
        { op: 'delete', path: from, before },
        { op: 'write', path: to, kind: before.kind, bytes: content ?? before.bytes, before: undefined, renamedFrom: from },
    ];
}
/** The changes that undo `changes`. */
const invertChanges = (changes) => changes.flatMap((change) => changeBetween(change.path, stateAfter(change), change.before));
/** The net effect of changes that were planned one after another, and may name a path more than once. */
function combineChanges(changes) {
    const net = new Map();
    for (const change of changes)
        net.set(change.path, { first: net.get(change.path)?.first ?? change, last: change });
    return [...net].flatMap(([path, { first, last }]) => {
        const renamedFrom = first.op === 'write' ? first.renamedFrom : undefined;
        return changeBetween(path, first.before, stateAfter(last)).map((change) => renamedFrom === undefined ? change : { ...change, renamedFrom });
    });
}


/***/ }),

/***/ 37808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WT: () => (/* binding */ checkDestinations),
/* harmony export */   b7: () => (/* binding */ notAFolder),
/* harmony export */   wI: () => (/* binding */ destinationProblem),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);


/** Code points that HFS+ leaves out when it compares names. */
const IGNORED_ON_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** NTFS drops trailing dots and spaces, reads `:` as a stream, and knows `.git` as `git~1` too. */
const GIT_FOLDER = /^(\.git|git~\d+)[. ]*(:.*)?$/i;
/** Why nothing may be written at `path` in any repository, or undefined if the spelling is safe. */
function destinationProblem(path) {
    if (/^([/\\]|[A-Za-z]:)/.test(path))
        return 'it is an absolute path';
    // eslint-disable-next-line no-control-regex -- these are the characters to refuse
    if (/[\u0000-\u001f\u007f]/.test(path))
        return 'it holds a control character';
    const names = path.split(/[/\\]/);
    if (names.some((name) => /^\.\.[. ]*$/.test(name)))
        return 'it leads out of its folder with ".."';
    if (names.some((name) => GIT_FOLDER.test(name.replace(IGNORED_ON_MACOS, ''))))
        return "it is in git's own folder";
    if (path.includes('\\'))
        return 'it holds a backslash, which Windows reads as a separator';
    return names.some((name) => name === '' || name === '.') ? 'it has an empty or "." part' : undefined;
}
const refusal = (path, problem) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Refusing to change "${path}": ${problem}.`, {
    hint: 'Nothing was written. Correct the destination, or leave the file out.',
    exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed,
});
/** Throws unless each change is safe by itself and beside the others, and, given the `existing` files, among those. */
function checkDestinations(changes, existing) {
    const byPath = new Map();
    for (const change of changes) {
        const problem = byPath.has(change.path) ? 'two changes name it' : ownProblem(change);
        if (problem)
            throw refusal(change.path, problem);
        byPath.set(change.path, change);
    }
    const writes = changes.filter((change) => change.op === 'write');
    const folded = new Map(writes.map((write) => [fold(write.path), write]));
    const stays = (path) => byPath.get(path)?.op !== 'delete';
    for (const { path, before } of writes) {
        const twin = folded.get(fold(path));
        if (twin && twin.path !== path && !(before && twin.before)) {
            throw refusal(path, `it is the same file as ${twin.path} on macOS and Windows`);
        }
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path))) {
            const blocker = folded.get(fold(folder)) ?? (stays(folder) ? existing?.file(folder) : undefined);
            if (blocker)
                throw refusal(path, notAFolder(blocker.path, blocker.kind));
        }
        if (existing?.file(path)?.kind === 'submodule')
            throw refusal(path, 'it is a submodule');
        if (existing?.filesBelow(path).some((file) => stays(file.path)))
            throw refusal(path, 'it is a folder');
    }
}
const notAFolder = (path, kind) => `${path} is a ${kind === 'executable' ? 'file' : kind}, not a folder of this repository`;
const fold = (path) => path.normalize().toLowerCase();
function ownProblem(change) {
    const problem = destinationProblem(change.path);
    if (problem || change.op === 'delete' || change.kind !== 'symlink')
        return problem;
    const target = change.bytes.toString();
    // After a name, which may be another link, there is no telling where ".." leads.
    const climbsLate = target
        .replace(/^(\.\.?(\/+|$))*/, '')
        .split('/')
        .includes('..');
    const resolved = target === '' || climbsLate ? undefined : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(change.path), target);
    const isSafe = resolved === '' || (resolved !== undefined && !destinationProblem(resolved));
    return isSafe ? undefined : `it would link to "${target}", outside the repository's files`;
}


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

/***/ 86171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ conventions_new_command)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/list-input.ts
var list_input = __webpack_require__(38724);
// EXTERNAL MODULE: ./src/changes/preview.ts
var preview = __webpack_require__(34645);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var work_tree = __webpack_require__(33495);
// EXTERNAL MODULE: ./src/conventions/documented/format.ts
var documented_format = __webpack_require__(2126);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/conventions/documented/library.ts
var documented_library = __webpack_require__(13302);
// EXTERNAL MODULE: ./src/conventions/documented/precedence.ts
var precedence = __webpack_require__(15961);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(77133);
;// CONCATENATED MODULE: ./src/conventions/documented/skeleton.ts


/** One `key: value` line for each field. */
const fieldLines = (fields) => Object.entries(fields).map(([key, value]) => {
    const options = { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0, blockQuote: false };
    return `${key}: ${(0,dist.stringify)(value, options).trimEnd()}`;
});
const PROMPTS = {
    Problem: 'State the problem that the pattern solves.',
    Context: 'Say when to use it, and when not to.',
    Solution: 'Describe the approach in words.',
    Implementation: 'Give complete code that can be copied.',
    'Trade-offs': 'Say what it gains and what it costs.',
    'Related Patterns': 'None yet.',
    'Directory Tree': 'Show the folders, each with its purpose.',
    'File Placement Rules': 'Say where each kind of new file goes.',
    'Import Path Conventions': 'Say when imports are relative, use an alias or go through an index.',
    'Module Boundaries': 'Say which folders may import which.',
    'Test Types': 'List each kind of test, with its tool and when it runs.',
    'Coverage Requirements': 'Give the thresholds.',
    'Test File Layout': 'Say where a test goes, relative to its source.',
    'Test Naming': 'Say how files and cases are named.',
    'Fixture and Mock Conventions': 'Say where fixtures are kept, and when a mock is allowed.',
    'CI Integration': 'Say which tests block a merge.',
    'Approved Dependencies': 'List each package here as a bullet. Once there is one, the manifests may name no others.',
    'Addition Process': 'Give the steps that get a new dependency approved.',
    'Update Strategy': 'Say how, and how often, versions move.',
    'Security Auditing': 'Say how vulnerabilities are found and fixed.',
    'License Policy': 'Name the licences that are accepted.',
    'Review Requirements': 'Say how many approvals a change needs, and whose.',
    'Review Checklist': 'List what a reviewer verifies.',
    'Merge Strategy': 'Say how a change is merged.',
    'AI-Generated Code Review': 'Say what else to verify in generated code.',
};
/** A draft that passes every rule as it is. */
function skeletonOf(identity, more) {
    const sections = [
        ['Purpose', 'Say in up to three sentences what this convention governs, and why.'],
        ...documented_format/* SECTIONS_BY_TYPE */.aS[identity.type].map((title) => [title, PROMPTS[title] ?? '']),
        [
            'Rules',
            '1. The author MUST replace this with a rule that a reviewer can test.',
            '<!-- To have a rule checked, put a fenced block with the language "governance" under it, holding a custom rule. -->',
        ],
        [
            'Examples',
            '### Rule 1 — Compliant',
            '```text\nCode that follows the rule\n```',
            '### Rule 1 — Non-compliant',
            '```text\nCode that breaks it\n```',
        ],
        ['Exceptions', 'No exceptions.'],
        ['Enforcement', '- Rule 1: manual'],
        ['AI Guidance', 'Tell a coding agent what to do when it writes code that falls under this convention.'],
    ];
    const frontMatter = ['---', ...fieldLines({ ...identity, ...more }), '---'].join('\n');
    const body = sections.flatMap(([title = '', ...blocks]) => [`## ${title}`, ...blocks]);
    return `${[frontMatter, `# ${identity.name}`, ...body].join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./src/conventions/documented/register.ts





/** The registry with one more entry. Every line that it had stays as it was, unless its list is written in brackets. */
function withEntry(registry, entry) {
    (0,yaml/* parseYaml */.h)(registry, documented_format/* REGISTRY_PATH */.aA);
    const text = registry === '' || registry.endsWith('\n') ? registry : `${registry}\n`;
    const document = (0,dist/* parseDocument */.Tp)(text);
    const list = document.get('conventions', true);
    const item = (indent) => `${indent}- ${fieldLines(entry).join(`\n${indent}  `)}\n`;
    const afterLineOf = (offset) => text.indexOf('\n', offset - 1) + 1;
    if (document.contents === null)
        return `${text}conventions:\n${item('  ')}`;
    if ((0,dist/* isSeq */.oP)(list) && list.range && !list.flow) {
        const [start, end] = list.range;
        const indent = text.slice(text.lastIndexOf('\n', start) + 1, start);
        return text.slice(0, afterLineOf(end)) + item(indent) + text.slice(afterLineOf(end));
    }
    const isEmpty = ((0,dist/* isSeq */.oP)(list) && list.items.length === 0) || ((0,dist/* isScalar */.jn)(list) && list.value === null);
    if (isEmpty && list.range && (0,dist/* isMap */.jh)(document.contents) && !document.contents.flow) {
        const [start, end] = list.range;
        const restOfLine = text.slice(end, afterLineOf(end + 1)).replace(/^#/, ' #');
        return text.slice(0, start).trimEnd() + restOfLine + item('  ') + text.slice(afterLineOf(end + 1));
    }
    if (!(0,dist/* isSeq */.oP)(list) || document.errors.length > 0) {
        throw new errors/* GovernanceError */.bX('The registry has no `conventions` list to add to.', {
            place: { path: documented_format/* REGISTRY_PATH */.aA },
            hint: 'Add the line `conventions: []`, and run the command again.',
        });
    }
    list.add(entry);
    return document.toString();
}

;// CONCATENATED MODULE: ./src/conventions/documented/plan-new.ts










/** A skeleton and its entry. It overwrites nothing. */
async function planConvention(project, request) {
    const { snapshot, facts } = project;
    const type = (0,documented_format/* typeNamed */.wo)(request.type);
    if (!type)
        throw new errors/* GovernanceError */.bX(`Unknown type "${request.type}".`, { hint: (0,words/* choiceHint */.f2)(request.type, documented_format/* TYPES */.QE) });
    requireValid(request);
    const qualifier = request.qualifier ?? (type === 'pattern' ? 'general' : undefined);
    const identity = await identityOf(project, { ...request, type, qualifier });
    const { convention_id: id, component_id: component } = identity;
    const folder = component === documented_format/* SYSTEM */.IJ ? documented_format/* DEFAULTS_FOLDER */.O6 : documented_format/* CONVENTIONS_FOLDER */.Cw;
    const path = `${folder}/${(0,documented_format/* usualSpellingOf */.oM)(type)}${qualifier === undefined ? '' : `/${qualifier}`}.md`;
    const library = await (0,documented_library/* libraryOf */.v)(snapshot, facts);
    requireFree({ id, path }, project, library);
    const overrides = component !== documented_format/* SYSTEM */.IJ && type !== 'pattern' && library && (0,precedence/* defaultsOf */.Gf)(library).some((each) => each.type === type);
    const text = skeletonOf(identity, {
        owner: request.owner ?? facts.name?.owner ?? 'maintainers',
        last_reviewed: request.today.toISOString().slice(0, 10),
        ...(overrides && { overrides_system: true }),
    });
    const registry = await snapshot.resolve(documented_format/* REGISTRY_PATH */.aA);
    const before = registry ? await snapshot.content(registry) : Buffer.alloc(0);
    const after = (0,base_text/* editText */.i1)(before, (current) => withEntry(current, { ...identity, path }));
    const writes = [(0,change/* planWrite */.Ni)(snapshot, path, text), (0,change/* planWrite */.Ni)(snapshot, registry?.path ?? documented_format/* REGISTRY_PATH */.aA, after)];
    return { id, path, changes: (await Promise.all(writes)).flat() };
}
const slugOf = (text) => text
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-') ?? 'app';
function requireValid(request) {
    for (const flag of ['id', 'qualifier', 'component']) {
        const value = request[flag];
        if (value !== undefined && !(0,documented_format/* isSlug */.u5)(value))
            throw new errors/* GovernanceError */.bX(`--${flag} must be kebab-case, not "${value}".`, { hint: `Try "${slugOf(value)}".` });
    }
    for (const flag of ['name', 'owner']) {
        if (!/^.*\S.*$/.test(request[flag] ?? flag))
            throw new errors/* GovernanceError */.bX(`--${flag} must be one line of text.`, { hint: 'Give it a value, or leave it out.' });
    }
}
async function identityOf(project, request) {
    const { type, qualifier, component = slugOf(request.repository) } = request;
    const { stacks } = await (0,detection/* detectionOf */.P)(project);
    const node = project.snapshot.named('tsconfig.json').length > 0 ? 'typescript' : 'javascript';
    const languages = stacks.flatMap((stack) => (stack === 'bazel' ? [] : stack === 'node' ? node : stack));
    const topic = type === 'ai-coding' ? 'AI coding' : type.charAt(0).toUpperCase() + type.slice(1);
    return {
        convention_id: request.id ?? `${type}-${qualifier ?? component}`,
        name: request.name ?? (qualifier ? `${topic}: ${qualifier.replaceAll('-', ' ')}` : `${topic} conventions`),
        type,
        component_id: component,
        scope: [request.scope, languages].find(({ length }) => length > 0) ?? ['all'],
        status: 'draft',
    };
}
function requireFree({ id, path }, { snapshot }, library) {
    if (snapshot.exists(path))
        throw new errors/* GovernanceError */.bX(`${path} exists already.`, { hint: 'Edit it, or add another with --qualifier NAME.' });
    if (snapshot.exists(documented_format/* REGISTRY_PATH */.aA) && !library) {
        throw new errors/* GovernanceError */.bX(`${documented_format/* REGISTRY_PATH */.aA} exists, but is not a registry of conventions in the AFPS format.`, {
            hint: 'Give that file another name first.',
        });
    }
    if ([...(library?.registry.entries ?? []), ...(library?.hubEntries ?? [])].some((entry) => entry.id === id))
        throw new errors/* GovernanceError */.bX(`The id "${id}" is registered already.`, { hint: 'Choose another with --id.' });
}

// EXTERNAL MODULE: ./src/conventions/documented/sources.ts
var sources = __webpack_require__(26876);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/conventions-new.ts












const conventions_new_command = (0,command/* defineCommand */.N)({
    description: `TYPE is one of ${documented_format/* TYPES */.QE.join(', ')}. It writes a draft in docs/conventions/, adds it to ${documented_format/* REGISTRY_PATH */.aA}, and overwrites nothing.`,
    operands: ['TYPE'],
    options: {
        qualifier: { type: 'text', value: 'NAME', description: 'Write TYPE/NAME.md, for one of several of a type' },
        id: { type: 'text', value: 'ID', description: 'Its convention_id (default: the type and the component)' },
        name: { type: 'text', value: 'TEXT', description: 'Its title' },
        component: { type: 'text', value: 'ID', description: "`system` for a hub's default (default: the repository)" },
        scope: { type: 'list', value: 'WORD', description: 'Languages, frameworks or domains (default: those detected)' },
        owner: { type: 'text', value: 'TEAM', description: "Who maintains it (default: the repository's owner)" },
        'dry-run': { type: 'flag', description: 'Show the files, and write nothing' },
    },
    formats: ['text', 'json'],
    examples: ['governance conventions new naming', 'governance conventions new pattern --qualifier error-handling'],
    async run({ operands: [type = ''], options, format, directory, host, terminal }) {
        const checkout = await (0,snapshot_checkout/* openCheckout */.Hj)(directory, host.env);
        const { snapshot, root } = checkout;
        const facts = await (0,sources/* withSources */.Z6)(checkout.facts, [snapshot], new load/* PolicyLoader */.e4(host), { hubsOnly: true });
        const { id, path, changes } = await planConvention(new project/* Project */.M(snapshot, facts), {
            ...options,
            type,
            scope: options.scope.flatMap(list_input/* parseList */.E),
            repository: facts.name?.repo ?? (0,external_node_path_.basename)(root),
            today: host.now,
        });
        const dryRun = options['dry-run'];
        if (!dryRun)
            await (0,work_tree.writeChanges)(checkout, changes);
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, dryRun, id, path, files: (0,preview.summarizeChanges)(changes) });
        else if (dryRun)
            terminal.print((0,preview.previewChanges)(changes, terminal.style));
        else {
            terminal.print(`Wrote ${path}, and registered it as ${id}.`);
            terminal.print(`Write its rules, then set \`status: active\` there and in ${documented_format/* REGISTRY_PATH */.aA}.`);
        }
        return errors/* EXIT */.dc.passed;
    },
});


/***/ }),

/***/ 34114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rw: () => (/* binding */ citationOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Wb: () => (/* binding */ readConvention)
/* harmony export */ });
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30185);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46526);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2126);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57684);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45722);
/* harmony import */ var _written_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61204);






/** `origin` is given for a file of another repository. */
async function readConvention(snapshot, path, origin = path) {
    const text = await snapshot.text(path);
    if (text === undefined)
        return undefined;
    const frontMatter = (0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(text);
    const parsed = frontMatter === undefined ? undefined : (0,_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .tryYaml */ .bb)(frontMatter, path);
    const meta = parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .A ? undefined : parsed;
    const nodes = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .parseMarkdown */ .Dd)(text);
    const sections = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionsOf */ .Ks)(nodes);
    const rules = (0,_written_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .writtenRulesOf */ .Gv)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionTitled */ .cs)(sections, 'Rules'));
    const placed = new Set(rules.flatMap(({ blocks }) => blocks));
    return {
        ...{ snapshot, path, origin, meta, sections, rules },
        isLocal: origin === path,
        isDefault: origin !== path || path.startsWith(`${_format_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULTS_FOLDER */ .O6}/`),
        syntaxError: parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .A ? parsed : undefined,
        id: meta?.get('convention_id')?.text,
        type: _format_js__WEBPACK_IMPORTED_MODULE_1__/* .TYPES */ .QE.find((type) => type === meta?.get('type')?.text),
        status: meta?.get('status')?.text,
        scope: meta?.get('scope')?.texts ?? [],
        strayBlocks: (0,_written_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .governanceBlocksIn */ .sZ)(nodes).filter((block) => !placed.has(block)),
    };
}
const nameOf = ({ id, origin }) => id ?? origin;
const citationOf = (convention, { number }) => `${nameOf(convention)} rule ${number}`;


/***/ }),

/***/ 2126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ CONVENTIONS_FOLDER),
/* harmony export */   IJ: () => (/* binding */ SYSTEM),
/* harmony export */   O6: () => (/* binding */ DEFAULTS_FOLDER),
/* harmony export */   QE: () => (/* binding */ TYPES),
/* harmony export */   aA: () => (/* binding */ REGISTRY_PATH),
/* harmony export */   aS: () => (/* binding */ SECTIONS_BY_TYPE),
/* harmony export */   bP: () => (/* binding */ SECTIONS),
/* harmony export */   d6: () => (/* binding */ KEYWORDS),
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   oM: () => (/* binding */ usualSpellingOf),
/* harmony export */   u5: () => (/* binding */ isSlug),
/* harmony export */   wo: () => (/* binding */ typeNamed)
/* harmony export */ });
// The vocabulary of the AI-Friendly Programming Standard (AFPS) 0.1.
const REGISTRY_PATH = 'docs/conventions.yaml';
const CONVENTIONS_FOLDER = 'docs/conventions';
const DEFAULTS_FOLDER = `${CONVENTIONS_FOLDER}/defaults`;
/** The `component_id` of a convention for every repository. */
const SYSTEM = 'system';
const TYPES = [
    'naming',
    'structure',
    'pattern',
    'testing',
    'dependency',
    'style',
    'review',
    'ai-coding',
];
const STATUSES = ['active', 'draft', 'deprecated'];
/** The strongest first. */
const KEYWORDS = ['MUST', 'SHOULD', 'MAY'];
const SECTIONS = ['Purpose', 'Rules', 'Examples', 'Exceptions', 'Enforcement', 'AI Guidance'];
const SECTIONS_BY_TYPE = {
    naming: [],
    structure: ['Directory Tree', 'File Placement Rules', 'Import Path Conventions', 'Module Boundaries'],
    pattern: ['Problem', 'Context', 'Solution', 'Implementation', 'Trade-offs', 'Related Patterns'],
    testing: [
        'Test Types',
        'Coverage Requirements',
        'Test File Layout',
        'Test Naming',
        'Fixture and Mock Conventions',
        'CI Integration',
    ],
    dependency: ['Approved Dependencies', 'Addition Process', 'Update Strategy', 'Security Auditing', 'License Policy'],
    style: [],
    review: ['Review Requirements', 'Review Checklist', 'Merge Strategy', 'AI-Generated Code Review'],
    'ai-coding': [],
};
const isSlug = (text) => /^[a-z\d]+(-[a-z\d]+)*$/.test(text);
const usualSpellingOf = (type) => type === 'pattern' ? 'patterns' : type === 'dependency' ? 'dependencies' : type;
/** The type that a word names, in either spelling. */
const typeNamed = (word) => TYPES.find((type) => word === type || word === usualSpellingOf(type));


/***/ }),

/***/ 13302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ judgingLibraryOf),
/* harmony export */   v: () => (/* binding */ libraryOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13585);
/* harmony import */ var _convention_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34114);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2126);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45722);






const NO_SOURCES = {};
const conventionsIn = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(() => new Map());
const librariesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(() => new Map());
function libraryOf(snapshot, facts) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(librariesOf(snapshot), facts.sources ?? NO_SOURCES, () => readLibrary(snapshot, facts));
}
/** The documents that judge a project: the base's, or a change's own where the base has none yet. */
function judgingLibraryOf({ snapshot, facts }) {
    const { base = snapshot, head = snapshot } = facts.change ?? {};
    return libraryOf(base.has(_format_js__WEBPACK_IMPORTED_MODULE_2__/* .REGISTRY_PATH */ .aA) ? base : head, facts);
}
async function readLibrary(snapshot, facts) {
    const registry = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .registryOf */ .Fv)(snapshot);
    if (!registry)
        return undefined;
    const listings = await Promise.all(registry.entries.map((entry) => listingOf(entry, snapshot, facts)));
    const taken = listings.filter(({ source, entry }) => source && entry.isSystem);
    const hubs = await Promise.all(taken.map(({ source }) => readHub(source, facts)));
    const conventionsOf = (from) => from.map(({ convention }) => convention).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9);
    return {
        registry,
        listings,
        own: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(conventionsOf(listings.filter(({ source }) => !source))),
        inherited: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...conventionsOf(taken), ...hubs.flatMap(({ defaults }) => defaults)]),
        hubEntries: hubs.flatMap(({ entries }) => entries),
        gaps: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(taken.map(({ unreadable }) => unreadable).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9)),
    };
}
async function listingOf(entry, snapshot, facts) {
    const source = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .foreignSourceOf */ .h9)(entry, snapshot, facts);
    if (!source)
        return { entry, convention: await conventionAt(snapshot, entry) };
    const tree = facts.sources?.get(source.key) ?? (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .unknown */ .L5)('it was not fetched');
    if (!tree.known)
        return { entry, source, unreadable: `${source.key} could not be read: ${tree.reason}` };
    return { entry, source, convention: await conventionAt(tree.value, entry, source) };
}
async function readHub(hub, facts) {
    const tree = hub && facts.sources?.get(hub.key);
    if (!hub || !tree?.known)
        return { entries: [], defaults: [] };
    const entries = (await (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .hubRegistryOf */ .ce)(tree.value))?.entries ?? [];
    const reads = entries
        .filter(({ isSystem, source }) => isSystem && (!source || (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRepository */ .ve)(source.name, hub.name)))
        .map((entry) => conventionAt(tree.value, entry, hub));
    return { entries, defaults: (await Promise.all(reads)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9) };
}
async function conventionAt(snapshot, { path }, source) {
    if (path === undefined)
        return undefined;
    const origin = source ? `${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(source.name)}/${path}@${source.ref}` : path;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(conventionsIn(snapshot), origin, () => (0,_convention_js__WEBPACK_IMPORTED_MODULE_1__/* .readConvention */ .Wb)(snapshot, path, origin));
}


/***/ }),

/***/ 57684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   Dd: () => (/* binding */ parseMarkdown),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   MK: () => (/* binding */ withoutCode),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   cs: () => (/* binding */ sectionTitled),
/* harmony export */   ov: () => (/* binding */ hasContent)
/* harmony export */ });
/* harmony import */ var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40577);
/* harmony import */ var mdast_util_gfm_table__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31118);
/* harmony import */ var micromark_extension_gfm_table__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57749);
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);




/** The blocks of a Markdown file. Its front matter is blanked, so that line numbers stay true. */
function parseMarkdown(text) {
    const frontMatter = (0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_0__/* .frontMatterOf */ .E)(text);
    const body = frontMatter === undefined ? text : frontMatter.replace(/.+/g, '') + text.slice(frontMatter.length + 3);
    return (0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fromMarkdown */ .Y)(body, { extensions: [(0,micromark_extension_gfm_table__WEBPACK_IMPORTED_MODULE_2__/* .gfmTable */ .x)()], mdastExtensions: [(0,mdast_util_gfm_table__WEBPACK_IMPORTED_MODULE_3__/* .gfmTableFromMarkdown */ .c)()] }).children;
}
function sectionsOf(nodes) {
    const sections = [];
    let open;
    for (const node of nodes) {
        if (node.type !== 'heading' || node.depth > 2)
            open?.nodes.push(node);
        else if (node.depth === 1)
            open = undefined;
        else
            sections.push((open = { title: textOf(node), line: lineOf(node), nodes: [] }));
    }
    return sections;
}
const comparable = (title) => title.toLowerCase().replace(/[^a-z]/g, '');
/** Case, numbering and punctuation do not matter. */
const sectionTitled = (sections, title) => sections.find((section) => comparable(section.title) === comparable(title));
const lineOf = (node) => node.position?.start.line ?? 1;
/** The nodes and all within them, in reading order. */
function descendants(nodes) {
    const found = [];
    const pending = nodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
        found.push(node);
        if ('children' in node)
            for (const child of node.children.toReversed())
                pending.push(child);
    }
    return found;
}
/** The words of a node on one line, with inline code in backticks. Code blocks and HTML are left out. */
function textOf(root) {
    const parts = descendants([root]).map((node) => {
        if (node.type === 'text')
            return node.value;
        if (node.type === 'inlineCode')
            return `\`${node.value}\``;
        return ['paragraph', 'tableCell', 'heading', 'break'].includes(node.type) ? ' ' : '';
    });
    return parts.join('').replace(/\s+/g, ' ').trim();
}
const withoutCode = (text) => text.replace(/`[^`]*`/g, '');
/** It has words or code, and not only headings and comments. */
const hasContent = (nodes) => nodes.some((node) => node.type !== 'heading' && !(node.type === 'html' && node.value.startsWith('<!--')));


/***/ }),

/***/ 15961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   Gf: () => (/* binding */ defaultsOf),
/* harmony export */   NB: () => (/* binding */ conventionsInForce),
/* harmony export */   aV: () => (/* binding */ saysOverrides),
/* harmony export */   eF: () => (/* binding */ defaultsReplacedBy),
/* harmony export */   w0: () => (/* binding */ outranks)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _convention_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34114);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36769);




const isActive = ({ status }) => status === 'active';
const saysOverrides = ({ meta }) => meta?.get('overrides_system')?.scalar === true;
const defaultsOf = ({ own, inherited }) => [...own, ...inherited].filter((convention) => convention.isDefault && isActive(convention));
/** Patterns solve different problems, so unless it says otherwise, one replaces only the pattern of its own name. */
function defaultsReplacedBy(convention, library) {
    const { type, path, isDefault } = convention;
    if (isDefault || !type)
        return [];
    const sameType = defaultsOf(library).filter((each) => each.type === type);
    if (type !== 'pattern')
        return sameType;
    const namesakes = sameType.filter((each) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(each.path) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
    return namesakes.length === 0 && saysOverrides(convention) ? sameType : namesakes;
}
/** The active conventions, less the defaults that the repository replaces. Of two with one id, the first counts. */
function conventionsInForce(library) {
    const active = [...library.own, ...library.inherited].filter(isActive);
    const replaced = new Set(active.flatMap((convention) => defaultsReplacedBy(convention, library)));
    const kept = active.filter((convention) => !replaced.has(convention));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(kept, _convention_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb).values()].map(([first]) => first);
}
/** Where the two disagree: a repository's own before a default, then the more specific scope. */
const outranks = (a, b) => a.isDefault === b.isDefault ? (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .isMoreSpecific */ .qm)(a.scope, b.scope) : b.isDefault;


/***/ }),

/***/ 45722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   Lt: () => (/* binding */ sourceNamed),
/* harmony export */   bb: () => (/* binding */ tryYaml),
/* harmony export */   ce: () => (/* binding */ hubRegistryOf),
/* harmony export */   h9: () => (/* binding */ foreignSourceOf),
/* harmony export */   ve: () => (/* binding */ isSameRepository)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30185);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77133);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2126);







function tryYaml(text, path) {
    try {
        return (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(text, path);
    }
    catch (error) {
        if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A)
            return error;
        throw error;
    }
}
/** Undefined if there is none, or if the file of that name is in some other format. */
const registryOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((snapshot) => readRegistry(snapshot, _format_js__WEBPACK_IMPORTED_MODULE_4__/* .REGISTRY_PATH */ .aA));
/** A hub may keep its registry beside its defaults. */
const hubRegistryOf = async (hub) => (await readRegistry(hub, `${_format_js__WEBPACK_IMPORTED_MODULE_4__/* .CONVENTIONS_FOLDER */ .Cw}/conventions.yaml`)) ?? registryOf(hub);
async function readRegistry(snapshot, path) {
    const text = snapshot.has(path) ? await snapshot.text(path) : undefined;
    if (text === undefined)
        return undefined;
    const isAfps = snapshot.hasFolder(_format_js__WEBPACK_IMPORTED_MODULE_4__/* .CONVENTIONS_FOLDER */ .Cw) ||
        /convention_id|docs\/conventions\/|^conventions:\s*(\[\s*\]\s*)?(?![\s\S])/m.test(text) ||
        text.trim() === '';
    if (!isAfps)
        return undefined;
    const root = tryYaml(text, path);
    return { root, entries: root instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A ? [] : (root.get('conventions')?.items.map(entryOf) ?? []) };
}
function entryOf(node) {
    const written = node.get('path')?.text;
    const path = written ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)('', written) : undefined;
    return {
        node,
        id: node.get('convention_id')?.text,
        path,
        source: sourceNamed(node.get('repo')?.text ?? '', node.get('ref')?.text),
        isSystem: node.get('component_id')?.text === _format_js__WEBPACK_IMPORTED_MODULE_4__/* .SYSTEM */ .IJ || (path?.startsWith(`${_format_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULTS_FOLDER */ .O6}/`) ?? false),
    };
}
/** `owner/repo`, `host/owner/repo` or a URL. */
function sourceNamed(repo, ref = 'HEAD') {
    const [, host, rest = ''] = /^(?:https?:\/\/)?(?:([^/]+)\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(repo) ?? [];
    const name = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRepositoryName */ .$J)(rest);
    return name && { name, host, ref, key: `${repo}@${ref}` };
}
const isSameRepository = (a, b) => (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(a).toLowerCase() === (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(b).toLowerCase();
/**
 * Where the entry's file is, if not here. A hub's entries name the hub too, and a fork or a checkout without a remote
 * cannot tell that by name, so a file here with the entry's id settles it as well.
 */
async function foreignSourceOf({ id, path, source }, snapshot, { name, remotes }) {
    if (!source || (name ? [name] : remotes).some((own) => isSameRepository(own, source.name)))
        return undefined;
    const text = path === undefined ? undefined : await snapshot.text(path);
    const meta = tryYaml((0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_6__/* .frontMatterOf */ .E)(text ?? '') ?? '', path ?? '');
    const isHere = id !== undefined && !(meta instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A) && meta.get('convention_id')?.text === id;
    return isHere ? undefined : source;
}


/***/ }),

/***/ 36769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ coversEcosystem),
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   qm: () => (/* binding */ isMoreSpecific)
/* harmony export */ });
/* unused harmony export isWithin */
const LANGUAGES = {
    npm: ['typescript', 'javascript', 'node', 'nodejs'],
    pip: ['python'],
    gomod: ['go', 'golang'],
    cargo: ['rust'],
    nuget: ['csharp', 'c#', 'fsharp', 'dotnet', '.net'],
    bundler: ['ruby'],
    composer: ['php'],
    maven: ['java', 'kotlin', 'scala'],
    gradle: ['java', 'kotlin', 'scala'],
};
const ALL_LANGUAGES = new Set([...Object.values(LANGUAGES).flat(), 'c', 'c++', 'cpp', 'swift', 'shell', 'sql']);
const EVERYTHING = ['all', 'any', 'general', '*'];
/** Each language widens a scope, and none means all. Each framework or domain narrows it. */
function partsOf(scope) {
    const words = scope.map((word) => word.toLowerCase()).filter((word) => !EVERYTHING.includes(word));
    return {
        languages: words.filter((word) => ALL_LANGUAGES.has(word)),
        qualifiers: words.filter((word) => !ALL_LANGUAGES.has(word)),
    };
}
/** All that `inner` applies to, `outer` applies to as well. */
function isWithin(inner, outer) {
    const [a, b] = [partsOf(inner), partsOf(outer)];
    // `[react]` needs no `typescript` beside it to be narrower than `[typescript]`.
    const languagesFit = a.languages.length === 0 ? a.qualifiers.length > 0 : a.languages.every((word) => b.languages.includes(word));
    return (b.languages.length === 0 || languagesFit) && b.qualifiers.every((word) => a.qualifiers.includes(word));
}
const isMoreSpecific = (a, b) => isWithin(a, b) && !isWithin(b, a);
/** They are sure to apply to some of the same code. */
function overlap(first, second) {
    const [a, b] = [partsOf(first), partsOf(second)];
    const meet = (x, y) => x.length === 0 || y.length === 0 || x.some((word) => y.includes(word));
    return meet(a.languages, b.languages) && meet(a.qualifiers, b.qualifiers);
}
function coversEcosystem(scope, ecosystem) {
    const { languages } = partsOf(scope);
    return languages.length === 0 || languages.some((word) => LANGUAGES[ecosystem].includes(word));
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

/***/ 61204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ writtenRulesOf),
/* harmony export */   kq: () => (/* binding */ rulesNamedIn),
/* harmony export */   sZ: () => (/* binding */ governanceBlocksIn)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2126);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57684);


const governanceBlocksIn = (nodes) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .descendants */ .DG)(nodes).filter((node) => node.type === 'code' && node.lang === 'governance');
/** A block that is not indented ends the list in Markdown, but still belongs to the rule above it. */
function writtenRulesOf(section) {
    const rules = [];
    for (const node of section?.nodes ?? []) {
        if (node.type !== 'list' || !node.ordered) {
            rules.at(-1)?.blocks.push(...governanceBlocksIn([node]));
            continue;
        }
        const first = Math.max(node.start ?? 1, (rules.at(-1)?.number ?? -1) + 1);
        rules.push(...node.children.map((item, index) => ruleOf(item, first + index)));
    }
    return rules;
}
function ruleOf(item, number) {
    const text = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item);
    const lead = item.children[0] ? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item.children[0]) : '';
    const keyword = keywordOf(lead);
    return {
        number,
        line: (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(item),
        statement: keyword ? lead : text,
        text,
        keyword: keyword ?? keywordOf(text),
        blocks: governanceBlocksIn([item]),
    };
}
const keywordOf = (text) => _format_js__WEBPACK_IMPORTED_MODULE_0__/* .KEYWORDS */ .d6.find((keyword) => new RegExp(`\\b${keyword}\\b`).test((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCode */ .MK)(text)));
const NUMBERS = String.raw `#?\d+(?:\s?(?:[-–—,&]|, and|and|to|through)\s?#?\d+)*`;
const NAMED = new RegExp(String.raw `\brules? (${NUMBERS})`, 'gi');
const LEADING = new RegExp(String.raw `^(${NUMBERS})(?!\w)`, 'g');
/** Which of `rules` a text names, as in `Rule 1` and `Rules 2, 4–6`. In a table's cell, the numbers may stand alone. */
function rulesNamedIn(text, rules, { bare = false } = {}) {
    const lists = [...text.matchAll(NAMED), ...(bare ? text.matchAll(LEADING) : [])].map(([, list = '']) => list);
    if (lists.length === 0)
        return undefined;
    const ranges = [...lists.join(',').matchAll(/(\d+)(?:\s?(?:[-–—]|to|through)\s?#?(\d+))?/g)];
    return rules
        .map(({ number }) => number)
        .filter((number) => ranges.some(([, from, to = from]) => Number(from) <= number && number <= Number(to)));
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

/***/ 30185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ frontMatterOf)
/* harmony export */ });
/** The YAML between a Markdown file's opening `---` lines. It keeps the first of them, so that line numbers stay true. */
function frontMatterOf(markdown) {
    const match = /^(\s*---[ \t]*\n[\s\S]*?)^---/m.exec(markdown);
    return match?.index === 0 ? match[1] : undefined;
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


/***/ })

};
;