"use strict";
exports.id = 3068;
exports.ids = [3068,6635,2403,4784];
exports.modules = {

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
    return planWrite(snapshot, path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(before?.bytes ?? Buffer.alloc(0), edit, path));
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
/* harmony export */   t2: () => (/* binding */ sameFileAs),
/* harmony export */   wI: () => (/* binding */ destinationProblem),
/* harmony export */   wf: () => (/* binding */ otherSpellings),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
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
        if (twin && twin.path !== path && !(before && twin.before))
            throw refusal(path, sameFileAs(twin.path));
        const present = existing && !before ? otherSpellings(existing, path).find(stays) : undefined;
        if (present !== undefined)
            throw refusal(path, sameFileAs(present));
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
const sameFileAs = (twin) => `it is the same file as ${twin} on macOS and Windows`;
const spellings = new WeakMap();
/** The files whose paths differ from `path` only in case or in Unicode form. */
function otherSpellings(existing, path) {
    const byFolded = spellings.get(existing) ?? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(existing.files, (file) => fold(file.path));
    spellings.set(existing, byFolded);
    return (byFolded.get(fold(path)) ?? []).flatMap((file) => (file.path === path ? [] : file.path));
}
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

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 67935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ baseline_command)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var work_tree = __webpack_require__(54784);
// EXTERNAL MODULE: ./src/findings/baseline.ts
var baseline = __webpack_require__(76635);
// EXTERNAL MODULE: ./src/policy/document.ts
var policy_document = __webpack_require__(41561);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/check/check.ts + 1 modules
var check = __webpack_require__(24728);
;// CONCATENATED MODULE: ./src/check/baseline.ts







async function updateBaseline(checkout, host, { grow, dryRun }) {
    const { snapshot } = checkout;
    const { report, subject } = await (0,check.check)(checkout, host);
    const [before, recorded] = await Promise.all([snapshot.bytes(policy_document/* BASELINE_PATH */.CM), (0,authority/* readBaseline */.mF)(snapshot)]);
    const open = report.findings.filter(({ status }) => status !== 'waived');
    const acceptable = open.filter(({ rule }) => !subject.policy.lockOf(rule));
    const pairs = (0,baseline.matchBaseline)(acceptable, recorded, snapshot);
    const accepted = acceptable.filter((finding) => grow || !before || pairs.has(finding));
    // A rule that could not finish has not shown that its findings are fixed.
    const matched = new Set(pairs.values());
    const unjudged = recorded.filter((entry) => !matched.has(entry) && report.unknown.some(({ rule }) => rule === entry.rule));
    const entries = [...accepted.map(baseline.entryOf), ...unjudged];
    const after = (0,base_text/* editText */.i1)(before ?? Buffer.alloc(0), () => (0,baseline.formatBaseline)(entries));
    const changed = !before?.equals(after);
    if (changed && !dryRun) {
        const path = (await snapshot.resolve(policy_document/* BASELINE_PATH */.CM))?.path ?? policy_document/* BASELINE_PATH */.CM;
        await (0,work_tree.writeChanges)(checkout, await (0,change/* planWrite */.Ni)(snapshot, path, after, 'file'));
    }
    return {
        path: policy_document/* BASELINE_PATH */.CM,
        changed,
        total: entries.length,
        added: accepted.length - pairs.size,
        removed: recorded.length - pairs.size - unjudged.length,
        notAdded: acceptable.length - accepted.length,
        locked: open.length - acceptable.length,
    };
}

// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/baseline.ts





const baseline_command = (0,command/* defineCommand */.N)({
    description: 'The first run records every finding. Later runs only drop the fixed ones and follow renames, unless --grow is given.',
    options: {
        grow: { type: 'flag', description: 'Also accept the findings that are new since the last run' },
        'dry-run': { type: 'flag', description: 'Say what would change, and write nothing' },
    },
    formats: ['text', 'json'],
    async run({ options, format, directory, host, terminal }) {
        const dryRun = options['dry-run'];
        const update = await updateBaseline(await (0,checkout/* openCheckout */.Hj)(directory, host.env), host, { grow: options.grow, dryRun });
        const { path, total, added, removed, notAdded, locked, changed } = update;
        const lines = [
            changed
                ? `${dryRun ? 'Would write' : 'Wrote'} ${path}: ${(0,words/* count */.U9)(total, 'finding')} (${added} added, ${removed} removed).`
                : `Nothing to change: the baseline holds ${(0,words/* count */.U9)(total, 'finding')}.`,
            notAdded > 0 && `Left out ${(0,words/* count */.U9)(notAdded, 'new finding')}. Fix them, or accept them with --grow.`,
            locked > 0 && `Left out ${(0,words/* count */.U9)(locked, 'finding')} of locked rules, which a baseline cannot hide.`,
        ];
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, dryRun, ...update });
        else
            terminal.print(lines.filter(Boolean).join('\n'));
        return errors/* EXIT */.dc.passed;
    },
});


/***/ }),

/***/ 76635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   formatBaseline: () => (/* binding */ formatBaseline),
/* harmony export */   matchBaseline: () => (/* binding */ matchBaseline),
/* harmony export */   parseBaseline: () => (/* binding */ parseBaseline)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97858);
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38563);




const VERSION = 1;
const entryOf = (finding) => ({
    path: finding.path ?? '',
    rule: finding.rule,
    id: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J)(finding),
});
const entryKey = ({ path, rule, id }) => JSON.stringify({ path, rule, id });
/** One sorted line per finding, without line numbers or totals, so that branches rarely touch the same line. */
function formatBaseline(entries) {
    return `${[JSON.stringify({ version: VERSION }), ...entries.map(entryKey).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)].join('\n')}\n`;
}
function parseBaseline(text, path) {
    return text.split('\n').flatMap((content, index) => {
        if (content.trim() === '')
            return [];
        const place = { path, line: index + 1 };
        const value = parseLine(content);
        if (typeof value?.version === 'number') {
            if (value.version <= VERSION)
                return [];
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`This baseline has format version ${value.version}; this release reads up to ${VERSION}.`, {
                place,
                hint: 'Update governance to a release that knows this version.',
            });
        }
        if (typeof value?.path === 'string' && typeof value.rule === 'string' && typeof value.id === 'string') {
            return [{ path: value.path, rule: value.rule, id: value.id }];
        }
        throw /^(<{7}|={7}|>{7})/.test(content)
            ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The baseline has a merge conflict.', {
                place,
                hint: 'Keep the lines of both sides, then run `governance baseline`.',
            })
            : new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('This line is not a baseline entry.', {
                place,
                hint: 'Restore the line from git, or delete it.',
            });
    });
}
function parseLine(content) {
    try {
        const value = JSON.parse(content);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** The entry that covers each finding. An entry whose file is gone follows the finding to its new path. */
function matchBaseline(findings, entries, files) {
    return (0,_matching_js__WEBPACK_IMPORTED_MODULE_3__/* .pairUp */ .O)(findings, entries, [
        [(finding) => entryKey(entryOf(finding)), entryKey],
        [_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J, ({ path, id }) => (files.exists(path) ? undefined : id)],
    ]);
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

/***/ 38563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ pairUp)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Pairs today's items with earlier ones, each at most once, trying the strictest round first. */
function pairUp(current, earlier, rounds) {
    const pairs = new Map();
    for (const [currentKey, earlierKey] of rounds) {
        const taken = new Set(pairs.values());
        const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(earlier.filter((item) => !taken.has(item)).reverse(), earlierKey);
        for (const item of current) {
            const key = pairs.has(item) ? undefined : currentKey(item);
            const partner = key === undefined ? undefined : free.get(key)?.pop();
            if (partner !== undefined)
                pairs.set(item, partner);
        }
    }
    return pairs;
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


/***/ })

};
;