"use strict";
exports.id = 2421;
exports.ids = [2421,2403];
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

/***/ 35362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ planRecord),
/* harmony export */   y: () => (/* binding */ currentChange)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _conventions_promote_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98287);
/* harmony import */ var _conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95006);
/* harmony import */ var _conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58958);
/* harmony import */ var _rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20436);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99171);
/* harmony import */ var _conventions_subject_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84095);








/** Plans a note in the ledger that a pull request broke a rule. It never changes the policy. */
async function planRecord(tree, loader, { rule, note, ...change }) {
    const subject = await (0,_conventions_subject_js__WEBPACK_IMPORTED_MODULE_7__/* .subjectOf */ .e)(tree, loader);
    const { snapshot, policy } = subject;
    const rules = await (0,_catalog_js__WEBPACK_IMPORTED_MODULE_6__/* .rulesFor */ .N)(_catalog_js__WEBPACK_IMPORTED_MODULE_6__/* .AREAS */ .x, policy, (0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .projectOf */ .v8)(subject));
    requirePromotable(rule, rules, policy);
    const entry = { rule, ...change, source: 'review', note: note?.trim() || undefined };
    const breaches = (0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .distinct */ .dM)([...(await (0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .readLedger */ .SC)(snapshot)), entry]);
    const { threshold = _conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_PROMOTION */ .cD.threshold } = policy.merged('promotion');
    const standing = (0,_conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .standingsOf */ .F3)(breaches, rules, policy, threshold).find((each) => each.rule === rule);
    const changes = await (0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .planLedger */ .X8)(snapshot, breaches);
    return { entry, added: breaches.includes(entry), count: standing?.breaches.length ?? 0, threshold, changes };
}
function requirePromotable(id, rules, policy) {
    const rule = rules.find((each) => each.id === id);
    if (!rule) {
        const hint = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(id, rules.map((each) => each.id)) ?? '`governance explain` lists the rules.';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Unknown rule "${id}".`, { hint });
    }
    const { level } = policy.settingFor(rule);
    if (!(0,_conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .isAdvisory */ .kW)(level)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${id} is ${level === 'off' ? 'off' : 'an error already'}, so it cannot be promoted.`, {
            hint: 'Only a rule at info or warning is counted. Set its level under `rules:` in the policy.',
        });
    }
    if ((0,_conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .isExcluded */ .RF)(id, policy))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The policy keeps ${id} advisory.`, {
            hint: 'Take it out of `promotion.exclude` first.',
        });
}
/** The pull request of the workflow run; else the topic branch; else what was last merged. */
async function currentChange({ git, facts }, { env }) {
    const running = /^refs\/pull\/(\d+)\//.exec(env.GITHUB_REF ?? '')?.[1];
    if (running !== undefined)
        return { pullRequest: Number(running) };
    const branch = await git?.optionalText(['symbolic-ref', '--quiet', '--short', 'HEAD']);
    if (branch !== undefined &&
        ![facts.defaultBranch.known && facts.defaultBranch.value, 'main', 'master'].includes(branch))
        return { ref: branch };
    const [commit, subject = ''] = (await git?.optionalText(['log', '-1', '--no-show-signature', '--format=%H%n%s']))?.split('\n') ?? [];
    if (commit === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('There is no commit to tell the pull request by.', {
            hint: 'Give its number with --pr.',
        });
    const pullRequest = (0,_conventions_promote_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pullRequestIn */ .Ud)(subject);
    return pullRequest === undefined ? { ref: commit.slice(0, 12) } : { pullRequest };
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

/***/ 21403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _changes_work_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54784);
/* harmony import */ var _check_promote_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35362);
/* harmony import */ var _conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95006);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58164);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39577);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83478);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3567);








const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .defineCommand */ .N)({
    description: `Adds an entry to ${_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .LEDGER_PATH */ .Kd}, for you to commit. A pull request counts once for each rule.`,
    operands: ['RULE'],
    options: {
        pr: {
            type: 'integer',
            value: 'NUMBER',
            minimum: 1,
            description: 'The pull request (default: that of the current branch)',
        },
        note: { type: 'text', value: 'TEXT', description: 'What the review saw, shown as evidence' },
        'dry-run': { type: 'flag', description: 'Say what would be recorded, and write nothing' },
    },
    formats: ['text', 'json'],
    examples: ['governance conventions record naming/source-files --pr 212 --note "Asked for a rename"'],
    async run({ operands: [rule = ''], options: { pr, note, 'dry-run': dryRun }, format, directory, host, terminal }) {
        const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .openCheckout */ .Hj)(directory, host.env);
        const breach = { rule, note, ...(pr === undefined ? await (0,_check_promote_record_js__WEBPACK_IMPORTED_MODULE_2__/* .currentChange */ .y)(checkout, host) : { pullRequest: pr }) };
        const { changes, ...recorded } = await (0,_check_promote_record_js__WEBPACK_IMPORTED_MODULE_2__/* .planRecord */ .x)({ ...checkout, now: host.now }, new _policy_load_js__WEBPACK_IMPORTED_MODULE_4__/* .PolicyLoader */ .e4(host), breach);
        if (!dryRun)
            await (0,_changes_work_tree_js__WEBPACK_IMPORTED_MODULE_1__.writeChanges)(checkout, changes);
        const { entry, added, count, threshold } = recorded;
        const verb = added ? (dryRun ? 'Would record' : 'Recorded') : 'Already recorded';
        const next = count >= threshold ? ' `governance conventions promote` will raise it to error.' : '';
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, ...recorded, dryRun });
        else
            terminal.print((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .visible */ .RK)(`${verb} ${rule} for ${(0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .changeOf */ .C2)(entry)}: ${count} of ${threshold} in ${_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .LEDGER_PATH */ .Kd}.${next}`));
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
    },
});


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

/***/ 30477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ saysItIsGenerated)
/* harmony export */ });
const NOTICE = /@generated|do not edit|auto-?generated|webpackBootstrap/i;
/** The file starts with a notice that a tool wrote it. */
const saysItIsGenerated = (text) => NOTICE.test(text.slice(0, 500));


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

/***/ 31441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VD: () => (/* binding */ attributeMatcher),
/* harmony export */   VW: () => (/* binding */ parseGitAttributes),
/* harmony export */   oD: () => (/* binding */ decidesLineEndings)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _git_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80775);


function parseGitAttributes(text) {
    return text.split('\n').flatMap((content, index) => {
        const [, quoted, bare, rest = ''] = /^\s*(?:"([^"]*)"|([^\s#]\S*))(.*)$/.exec(content) ?? [];
        const pattern = quoted ?? bare;
        if (pattern === undefined || pattern.startsWith('[attr]'))
            return [];
        const attributes = [...rest.matchAll(/([-!]?)([^\s=]+)(?:=(\S*))?/g)].map(([, sign, name = '', value]) => [
            name,
            sign === '!' ? undefined : (value ?? sign !== '-'),
        ]);
        return [{ line: index + 1, pattern, attributes: new Map(attributes) }];
    });
}
/** Matches the paths that a pattern in `folder`'s .gitattributes applies to. */
function attributeMatcher(folder, pattern) {
    // Unlike in .gitignore, a pattern that names a folder says nothing of the files in it, and git skips a negated one.
    if (pattern.endsWith('/') || pattern.startsWith('!'))
        return () => false;
    const matches = (0,_git_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .gitPatternMatcher */ .h)(pattern);
    return folder === '' ? matches : (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, folder) && matches(path.slice(folder.length + 1));
}
/** `* -text` decides too: it turns conversion off for everyone. */
const decidesLineEndings = (gitattributes) => parseGitAttributes(gitattributes).some(({ pattern, attributes }) => /^(\*|\/?\*\*(\/\*)?|\*\.\*)$/.test(pattern) &&
    ['text', 'eol', 'crlf', 'binary'].some((name) => attributes.has(name)));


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

/***/ 60070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   c: () => (/* binding */ tableOf)
/* harmony export */ });
/** A table of `name: version`, where a version may also be a table that has a `version`. */
function tableOf(table, group) {
    return (table?.entries ?? []).map(({ name, key, value }) => {
        const version = value.text ?? value.get('version')?.text ?? '';
        const local = /^(workspace|file|link|portal):|^\.{1,2}\//.test(version) ||
            (value.get('path') ?? value.get('workspace')) !== undefined;
        return { name, version, group: value.get('optional')?.scalar === true ? 'optional' : group, local, at: key.at };
    });
}
const placeOf = (source, match) => {
    const text = match[0].trimStart();
    return { ...source.positionAt(match.index + match[0].length - text.length), length: text.trimEnd().length };
};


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

/***/ 31849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yS: () => (/* binding */ dependencySetsOf),
  F1: () => (/* binding */ isScaffold)
});

// UNUSED EXPORTS: dependenciesOf

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var project_detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/project/dependencies/dependency.ts
var dependency = __webpack_require__(60070);
;// CONCATENATED MODULE: ./src/project/dependencies/data-readers.ts


const readPackageJson = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('dependencies'), 'runtime'),
    ...(0,dependency/* tableOf */.c)(root.get('devDependencies'), 'dev'),
    ...(0,dependency/* tableOf */.c)(root.get('peerDependencies'), 'peer'),
    ...(0,dependency/* tableOf */.c)(root.get('optionalDependencies'), 'optional'),
];
/** Names without a vendor, such as `php` and `ext-json`, describe the platform. */
const readComposerJson = (root) => [...(0,dependency/* tableOf */.c)(root.get('require'), 'runtime'), ...(0,dependency/* tableOf */.c)(root.get('require-dev'), 'dev')].filter(({ name }) => name.includes('/'));
function readCargoToml(root) {
    const sections = [root, ...(root.get('target')?.entries.map(({ value }) => value) ?? [])];
    return [
        ...sections.flatMap((section) => [
            ...(0,dependency/* tableOf */.c)(section.get('dependencies'), 'runtime'),
            ...(0,dependency/* tableOf */.c)(section.get('dev-dependencies'), 'dev'),
            ...(0,dependency/* tableOf */.c)(section.get('build-dependencies'), 'dev'),
        ]),
        ...(0,dependency/* tableOf */.c)(root.get('workspace', 'dependencies'), 'indirect'),
    ];
}
const readPipfile = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('packages'), 'runtime'),
    ...(0,dependency/* tableOf */.c)(root.get('dev-packages'), 'dev'),
];
function readPyproject(root) {
    const listed = (list, group) => (list?.items ?? []).flatMap((item) => requirement(item.text ?? '', group, item.at));
    const valuesOf = (table) => table?.entries.map(({ value }) => value) ?? [];
    const poetry = root.get('tool', 'poetry');
    return [
        ...listed(root.get('project', 'dependencies'), 'runtime'),
        ...valuesOf(root.get('project', 'optional-dependencies')).flatMap((list) => listed(list, 'optional')),
        ...valuesOf(root.get('dependency-groups')).flatMap((list) => listed(list, 'dev')),
        ...listed(root.get('tool', 'uv', 'dev-dependencies'), 'dev'),
        ...(0,dependency/* tableOf */.c)(poetry?.get('dependencies'), 'runtime').filter(({ name }) => name !== 'python'),
        ...(0,dependency/* tableOf */.c)(poetry?.get('dev-dependencies'), 'dev'),
        ...valuesOf(poetry?.get('group')).flatMap((group) => (0,dependency/* tableOf */.c)(group.get('dependencies'), 'dev')),
    ];
}
function readRequirements(text, path) {
    const source = new source_text/* SourceText */.D(text);
    const group = /(dev|test|doc|lint|ci)s?[^/]*\.txt$/.test(path.slice(-40).replace('requirements', ''))
        ? 'dev'
        : 'runtime';
    return [...text.matchAll(/^\w[^\n#\\]*/gm)].flatMap((match) => requirement(match[0], group, (0,dependency/* placeOf */.$)(source, match)));
}
/** One PEP 508 line, such as `name[extra]>=1.0; marker`. */
function requirement(text, group, at) {
    const [, name, version = ''] = /^(\w[\w.-]*)\s*(?:\[[^\]]*\])?([^;]*)/.exec(text) ?? [];
    if (name === undefined || /^[+:/]/.test(version))
        return [];
    return [{ name, version: (version.split(' --')[0] ?? '').replace(/[\s()]/g, ''), group, at }];
}
const readVersionCatalog = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('versions'), 'indirect'),
    ...(root.get('libraries')?.entries ?? []).map(({ name, key, value }) => {
        const [owner, artifact, version] = (value.text ?? value.get('module')?.text ?? '').split(':');
        return {
            name: artifact ? `${owner ?? ''}:${artifact}` : name,
            version: version ?? value.get('version')?.text ?? '',
            group: 'runtime',
            at: key.at,
        };
    }),
];

// EXTERNAL MODULE: ./src/formats/code/spans.ts
var spans = __webpack_require__(1633);
;// CONCATENATED MODULE: ./src/project/dependencies/text-readers.ts



function readMatches(text, pattern, read) {
    const source = new source_text/* SourceText */.D(text);
    return [...text.matchAll(pattern)].flatMap((match) => {
        const declared = read(match);
        return declared ? { ...declared, at: (0,dependency/* placeOf */.$)(source, match) } : [];
    });
}
function readGoMod(text) {
    const replaced = new Set([...text.matchAll(/^(?:replace|\t)\s?(\S+)(?: v\S+)? => \.{1,2}(?:\/|$)/gm)].map((match) => match[1]));
    let block = '';
    return readMatches(text, /^(\w+) ?\(|^(require |[ \t]+)([\w.~/-]+) (v\S+)(.*)/gm, (match) => {
        const [, opened, lead, name = '', version = '', rest = ''] = match;
        block = opened ?? block;
        if (opened || (lead !== 'require ' && block !== 'require'))
            return undefined;
        return { name, version, group: rest.includes('// indirect') ? 'indirect' : 'runtime', local: replaced.has(name) };
    });
}
/** A project file, or the Directory.Packages.props that holds the versions for all of them. */
function readMsbuild(text) {
    const element = /<Package(?:Reference|Version)\s([^<>]*)>(?:\s*<Version>([^<]*))?/g;
    return readMatches((0,spans/* blankComments */.$E)(text, 'project.xml'), element, ([, attributes = '', nested]) => {
        const name = /\b(?:Include|Update)="([^"]*)"/.exec(attributes)?.[1];
        const version = /\bVersion(?:Override)?="([^"]*)"/.exec(attributes)?.[1] ?? nested ?? '';
        return name ? { name, version, group: /PrivateAssets="all"/i.test(attributes) ? 'dev' : 'runtime' } : undefined;
    });
}
/** A Gemfile or a gemspec. */
function readGems(text) {
    let inDevelopmentGroup = false;
    const statement = /^(group\b.*|end\b)|^[ \t]*(gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["'](.*)/gm;
    return readMatches((0,spans/* blankComments */.$E)(text, 'gems.rb'), statement, ([, block, call = '', name = '', rest = '']) => {
        if (block) {
            inDevelopmentGroup = /development|test/.test(block) && !block.includes('production');
            return undefined;
        }
        const constraints = /^(?:, ?\[?["'][^"']*["']\]?){0,4}/.exec(rest)?.[0] ?? '';
        const isDev = inDevelopmentGroup || /development|:test\b/.test(call + rest);
        const version = constraints
            .slice(1)
            .replace(/["'[\]]/g, '')
            .trim();
        return { name, version, group: isDev ? 'dev' : 'runtime', local: /\bpath\b/.test(rest) };
    });
}
function readPom(text) {
    const xml = (0,spans/* blankComments */.$E)(text, 'pom.xml');
    const properties = new Map([...xml.matchAll(/<([\w.-]+)>([^<]*)<\//g)].map(([, name, value]) => [name, value]));
    const element = /<(?:dependency|plugin|parent)>(?:\s*<\w+>[^<]*<\/\w+>){1,8}/g;
    return readMatches(xml, element, ([body]) => {
        const fields = new Map([...body.matchAll(/<(\w+)>([^<]*)<\//g)].map(([, name, value]) => [name, value?.trim()]));
        const written = fields.get('version') ?? '';
        return {
            name: [fields.get('groupId'), fields.get('artifactId')].filter(Boolean).join(':'),
            version: properties.get(/^\$\{(.*)\}$/.exec(written)?.[1]) ?? written,
            group: body.startsWith('<dependency') && fields.get('scope') !== 'test' ? 'runtime' : 'dev',
        };
    });
}
const GRADLE_DEPENDENCY = /\b(\w{1,60})[ (]{1,3}(?:["']([\w.-]+:[\w.-]+)(?::([^"':@\n]{1,80}))?[^"'\n]{0,40}["']|group ?[:=] ?["']([\w.-]+)["'], ?name ?[:=] ?["']([\w.-]+)["'], ?version ?[:=] ?["']([^"'\n]{1,80})["'])/g;
const GRADLE_CONFIGURATION = /(implementation|api|compile|runtime|only|classpath|processor|kapt|ksp|platform)$/i;
const readGradle = (text, path) => readMatches((0,spans/* blankComments */.$E)(text, path), GRADLE_DEPENDENCY, (match) => {
    const [, configuration = '', coordinates, version, owner = '', artifact = '', named] = match;
    if (!GRADLE_CONFIGURATION.test(configuration))
        return undefined;
    const group = /test|classpath/i.test(configuration) ? 'dev' : 'runtime';
    return { name: coordinates ?? `${owner}:${artifact}`, version: version ?? named ?? '', group };
});

;// CONCATENATED MODULE: ./src/project/dependencies/manifests.ts






const fromData = (read, format) => async (project, path) => {
    const root = await project.data(path, format);
    return root ? read(root) : [];
};
const fromText = (read) => async ({ snapshot }, path) => read((await snapshot.text(path)) ?? '', path);
/** Within an ecosystem, the earliest file that a folder has is its main manifest. */
const MANIFESTS = [
    [/^package\.json$/, 'npm', fromData(readPackageJson)],
    [/^pyproject\.toml$/, 'pip', fromData(readPyproject)],
    [/^Pipfile$/, 'pip', fromData(readPipfile, 'toml')],
    [/^requirements\.txt$/, 'pip', fromText(readRequirements)],
    [/^(requirements[\w.-]+|\w+[-_]requirements)\.txt$/, 'pip', fromText(readRequirements)],
    [/^go\.mod$/, 'gomod', fromText(readGoMod)],
    [/^Cargo\.toml$/, 'cargo', fromData(readCargoToml)],
    [/\.(cs|fs|vb)proj$|^Directory\.(Packages|Build)\.props$/, 'nuget', fromText(readMsbuild)],
    [/^Gemfile$|\.gemspec$/, 'bundler', fromText(readGems)],
    [/^composer\.json$/, 'composer', fromData(readComposerJson)],
    [/^pom\.xml$/, 'maven', fromText(readPom)],
    [/^build\.gradle(\.kts)?$/, 'gradle', fromText(readGradle)],
    [/^libs\.versions\.toml$/, 'gradle', fromData(readVersionCatalog)],
];
const ANY_MANIFEST = new RegExp(MANIFESTS.map(([name]) => name.source).join('|'));
const STACK_OF = {
    npm: 'node',
    pip: 'python',
    gomod: 'go',
    cargo: 'rust',
    nuget: 'dotnet',
};
/** The files that make a folder the root of a build of several modules. */
const BUILD_ROOTS = {
    maven: /^pom\.xml$/,
    gradle: /^(settings|build)\.gradle(\.kts)?$/,
    nuget: /\.slnx?$|^Directory\.Packages\.props$/,
};
/** Every declared dependency outside test data, examples and vendored code. */
const dependencySetsOf = (0,collections/* memoize */.Bj)(async (project) => {
    const candidates = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && ANY_MANIFEST.test((0,paths/* baseName */.Fl)(path)));
    const reads = MANIFESTS.flatMap(([name, ecosystem, read]) => candidates
        .filter(({ path }) => name.test((0,paths/* baseName */.Fl)(path)))
        .map(async ({ path }) => {
        const dependencies = (await read(project, path)).map((declared) => ({ ...declared, path }));
        return { ecosystem, path, folder: (0,paths/* folderOf */.yS)(path), dependencies };
    }));
    const [detection, files] = await Promise.all([(0,project_detection/* detectionOf */.P)(project), Promise.all(reads)]);
    const sets = [...(0,collections/* groupBy */.$z)(files, ({ ecosystem, folder }) => `${ecosystem} ${folder}`).values()].map((group) => classify({ ...group[0], dependencies: group.flatMap(({ dependencies }) => dependencies) }, project, detection));
    return (await Promise.all(sets)).filter(collections/* isDefined */.O9);
});
/** A project that a generator copies, and that is never installed where it lies. */
const isScaffold = ({ folder }) => /(^|\/)(templates|template[-_][^/]+|template|scaffolds?|boilerplates?|skeletons?)(\/|$)/i.test(folder) &&
    !/(^|\/)(packages|crates|libs)\/template[^/]*$/.test(folder);
/** What one detected package declares. */
async function dependenciesOf(project, found) {
    return (await dependencySetsOf(project)).find((set) => set.package === found)?.dependencies ?? [];
}
async function classify(set, project, detection) {
    const { ecosystem, folder } = set;
    const stack = STACK_OF[ecosystem];
    if (stack && project.overrides.stacks?.includes(stack) === false)
        return undefined;
    const nearest = stack && detection.packageOf(folder, stack);
    const found = nearest?.folder === folder ? nearest : undefined;
    const marker = BUILD_ROOTS[ecosystem];
    const buildRoot = marker &&
        (0,paths/* foldersUpFrom */.tD)(folder).findLast((above) => project.snapshot.filesIn(above).some(({ path }) => marker.test((0,paths/* baseName */.Fl)(path))));
    return {
        ...set,
        path: found && project.snapshot.has(found.manifest) ? found.manifest : set.path,
        package: found,
        kind: detection.kind === 'template' || isScaffold(set) || (await isSkeleton(project))
            ? 'template'
            : (found?.kind ?? (await kindWithoutStack(set, project))),
        root: buildRoot ?? found?.workspaceRoot ?? folder,
    };
}
/** The source of a `composer create-project`. Its copies keep the description, but are not the repository it names. */
async function isSkeleton(project) {
    const { name } = project.facts;
    const manifest = await project.data('composer.json');
    if (!name || manifest?.get('name')?.text !== (0,repository_name/* fullName */.fq)(name).toLowerCase())
        return false;
    return /skeleton|starter|boilerplate/i.test(manifest.get('description')?.text ?? '');
}
async function kindWithoutStack({ ecosystem, folder, path }, project) {
    const { snapshot } = project;
    if (ecosystem === 'bundler') {
        if (snapshot.filesIn(folder).some((file) => file.path.endsWith('.gemspec')))
            return 'library';
        return snapshot.has((0,paths/* joinPath */.uJ)(folder, 'config.ru')) || !snapshot.has((0,paths/* joinPath */.uJ)(folder, '_config.yml'))
            ? 'app'
            : 'docs-only';
    }
    if (ecosystem !== 'composer')
        return undefined;
    const manifest = await project.data(path);
    return manifest?.get('type')?.text === 'project' || !manifest?.get('name') ? 'app' : 'library';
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

/***/ 49282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ NAME_CASES),
/* harmony export */   DS: () => (/* binding */ casesOf),
/* harmony export */   IX: () => (/* binding */ toCase),
/* harmony export */   Jm: () => (/* binding */ fitsCase),
/* harmony export */   PP: () => (/* binding */ NAMING_NORMS),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   gp: () => (/* binding */ DOC_NORM)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const NAME_CASES = ['kebab-case', 'snake_case', 'camelCase', 'PascalCase', 'UPPER_CASE'];
const PATTERNS = {
    'kebab-case': /^[a-z\d]+(-[a-z\d]+)*$/,
    snake_case: /^[a-z\d]+(_[a-z\d]+)*$/,
    camelCase: /^[a-z\d][a-zA-Z\d]*$/,
    PascalCase: /^[A-Z][a-zA-Z\d]*$/,
    UPPER_CASE: /^[A-Z\d]+([-_][A-Z\d]+)*$/,
};
/** What each language's style guide, or failing that its ecosystem, expects. The first is the one to suggest. */
const NAMING_NORMS = {
    node: { files: ['kebab-case', 'camelCase', 'PascalCase'], folders: ['kebab-case'] },
    python: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    go: { files: ['snake_case'], folders: ['kebab-case', 'snake_case'] },
    rust: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    dotnet: { files: ['PascalCase'], folders: ['PascalCase', 'kebab-case'] },
    bazel: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
};
const DOC_NORM = ['kebab-case', 'UPPER_CASE'];
/**
 * The part of a file's or folder's name that its author was free to case: `button` of `_button.spec.ts`.
 * Undefined where a tool or a script dictates the name: `.github`, `[slug]`, `+page.ts`, `__init__.py`, `META-INF`,
 * `0001_initial.py`, or one with no letter case.
 */
function stemOf(path) {
    const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path);
    if (/^[.+@$~\d-]|^__|[[\](){}$%`]|[^\x20-\x7e]|^(META|WEB|OSGI)-INF$/.test(name))
        return undefined;
    return name.replace(/\..*/, '').replace(/^_|_$/g, '') || undefined;
}
const fitsCase = (stem, nameCase) => PATTERNS[nameCase].test(stem);
/** `index` fits several cases, and so is evidence for none. */
const casesOf = (stem) => NAME_CASES.filter((nameCase) => fitsCase(stem, nameCase));
function toCase(stem, nameCase) {
    const words = (stem.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());
    if (nameCase === 'kebab-case')
        return words.join('-');
    if (nameCase === 'snake_case')
        return words.join('_');
    if (nameCase === 'UPPER_CASE')
        return words.join('_').toUpperCase();
    const capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1);
    return words.map((word, index) => (index === 0 && nameCase === 'camelCase' ? word : capitalized(word))).join('');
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

/***/ 60180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ isOwn),
/* harmony export */   Y: () => (/* binding */ Roles)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


/** Source, tests and docs follow the repository's conventions; the other roles have their own reasons not to. */
const isOwn = (role) => role === 'source' || role === 'test' || role === 'docs';
/** A name, the role that it gives, and the parent folders below which it does so if not all. */
const FOLDER_ROLES = [
    [/^(node_modules|bower_components|\.yarn|_?vendor(ed)?|(third|3rd)[-_]?party|site-packages|\.?venv)$/i, 'vendored'],
    [/^(Pods|Carthage)$/, 'vendored', /^$|(^|\/)(ios|macos)$/i],
    [/^(vendors|extern)$/i, 'vendored', /^$|(^|\/)(assets|static|public|js|s?css)$/],
    [/^lib$/, 'vendored', /(^|\/)wwwroot$/],
    [/^(.*[-_.])?(fixtures?|test[-_]?(data|assets|files|cases))(__)?$|^__\w*snapshots__$/i, 'test-data'],
    [/^(corpus|corpora|seeds)$/, 'test-data', /(^|\/)fuzz\w*(\/|$)/],
    [/\{\{.*\}\}/, 'example'],
    [/^(sandbox(es)?|sample)$/i, 'example', /^$/],
    // Below `src/main/java/` and its kin, the word is part of a package name.
    [
        /^(_?examples?|samples|demos?|playgrounds?)([-_].*)?$|^sample[-_](app|project)|(?<!shared)[-_](examples?|samples|demos?)$/i,
        'example',
        /^(?!.*(^|\/)(src\/\w+\/(java|kotlin|scala|groovy)(\/|$)|(com|org|net|io)$))/,
    ],
    [/^(_{0,2}generated_{0,2}|__pycache__)$/i, 'generated'],
    [/^(tests?|specs?|e2e|cypress|__tests?(_\w+)?__|__mocks__|benches|benchmarks?)$|[-_.]tests?$/i, 'test'],
    [/\.\w*Tests$/, 'test'],
    [/^[a-z]\w*Test$|^testFixtures$/, 'test', /(^|\/)src$/],
    [/^(t|testing|bench)$/, 'test', /^$/],
    [/^(docs?|documentation)$/i, 'docs'],
    [/[-_]docs$/, 'docs', /^$/],
];
/** Ordinary words, which mean test data only below a test folder. */
const TEST_INPUT = /^(data|resources|assets|cases|projects|inputs?|expected|baselines|(.*[-_.])?(snapshots|goldens?|cassettes|corpus)|fixtures?[-_].*|test[-_]apps)$/i;
const MANIFESTS = ['package.json', 'pyproject.toml', 'setup.py', 'go.mod', 'Cargo.toml'];
const FILE_ROLES = [
    [/\.(snap|golden)$|\.(approved|verified)\.\w+$/, 'test-data'],
    [
        /\.min\.(js|css)$|\.(js|css)\.map$|\.pb(\.gw)?\.(go|h|cc|swift)$|_pb\.(js|d\.ts)$|\.(g|freezed)\.dart$|_pb2(_grpc)?\.pyi?$|[._](generated|gen)\.\w+$|\.(g|[Dd]esigner)\.cs$|^zz_generated/,
        'generated',
    ],
    [/\.(md|mdx|markdown|rst|adoc)$/i, 'docs'],
    [
        /^[^.].*(?<=[._-])(test|spec)(-d)?\.(?!json|ya?ml|toml|env)\w+$|^test_.*\.py$|^conftest\.py$|[a-z]Tests?\.(cs|fs|java|kt)$|^tests?\.\w+$/,
        'test',
    ],
];
class Roles {
    files;
    sources;
    #folders = new Map([['', 'source']]);
    constructor(files, sources) {
        this.files = files;
        this.sources = sources;
    }
    isIgnored(path) {
        return this.sources.ignored(path);
    }
    ofFile(path) {
        if (this.sources.ignored(path))
            return 'ignored';
        const inherited = this.ofFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path));
        const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path);
        const guessed = isOwn(inherited)
            ? (FILE_ROLES.find(([pattern]) => pattern.test(name))?.[1] ?? inherited)
            : inherited;
        return this.sources.declared(path, guessed);
    }
    /** By its name and those above it. Attributes apply to files, so they play no part here. */
    ofFolder(folder) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#folders, folder, () => {
            const inherited = this.ofFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(folder));
            if (!isOwn(inherited))
                return inherited;
            if (this.sources.ignored(folder))
                return 'ignored';
            const [name, parent] = [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(folder), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(folder)];
            const named = FOLDER_ROLES.find(([pattern, , below]) => pattern.test(name) && (below?.test(parent) ?? true));
            if (named)
                return named[1];
            if (inherited === 'test' && (TEST_INPUT.test(name) || this.#hasManifest(folder)))
                return 'test-data';
            return this.#isStarter(folder) ? 'example' : inherited;
        });
    }
    /** A project that a generator copies: `templates/react/`, or `template-react/` inside the generator's package. */
    #isStarter(folder) {
        const parent = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(folder);
        if (/^(templates|starters|boilerplates)$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(parent)))
            return this.#hasManifest(folder);
        return /^templates?([-_]|$)/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(folder)) && this.#hasManifest(folder) && this.#hasManifest(parent);
    }
    #hasManifest(folder) {
        return MANIFESTS.some((name) => this.files.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)));
    }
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


/***/ })

};
;