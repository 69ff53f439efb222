"use strict";
exports.id = 7548;
exports.ids = [7548,2403];
exports.modules = {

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
    const meta = parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .AR ? undefined : parsed;
    const nodes = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .parseMarkdown */ .Dd)(text);
    const sections = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionsOf */ .Ks)(nodes);
    const rules = (0,_written_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .writtenRulesOf */ .Gv)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionTitled */ .cs)(sections, 'Rules'));
    const placed = new Set(rules.flatMap(({ blocks }) => blocks));
    return {
        ...{ snapshot, path, origin, meta, sections, rules },
        isLocal: origin === path,
        isDefault: origin !== path || path.startsWith(`${_format_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULTS_FOLDER */ .O6}/`),
        syntaxError: parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .AR ? parsed : undefined,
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

/***/ 85179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ planConvention)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/conventions/documented/format.ts
var format = __webpack_require__(2126);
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
    return `${key}: ${(0,dist/* stringify */.As)(value, options).trimEnd()}`;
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
        ...format/* SECTIONS_BY_TYPE */.aS[identity.type].map((title) => [title, PROMPTS[title] ?? '']),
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
    (0,yaml/* parseYaml */.h)(registry, format/* REGISTRY_PATH */.aA);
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
            place: { path: format/* REGISTRY_PATH */.aA },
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
    const type = (0,format/* typeNamed */.wo)(request.type);
    if (!type)
        throw new errors/* GovernanceError */.bX(`Unknown type "${request.type}".`, { hint: (0,words/* choiceHint */.f2)(request.type, format/* TYPES */.QE) });
    requireValid(request);
    const qualifier = request.qualifier ?? (type === 'pattern' ? 'general' : undefined);
    const identity = await identityOf(project, { ...request, type, qualifier });
    const { convention_id: id, component_id: component } = identity;
    const folder = component === format/* SYSTEM */.IJ ? format/* DEFAULTS_FOLDER */.O6 : format/* CONVENTIONS_FOLDER */.Cw;
    const path = `${folder}/${(0,format/* usualSpellingOf */.oM)(type)}${qualifier === undefined ? '' : `/${qualifier}`}.md`;
    const library = await (0,documented_library/* libraryOf */.v)(snapshot, facts);
    requireFree({ id, path }, project, library);
    const overrides = component !== format/* SYSTEM */.IJ && type !== 'pattern' && library && (0,precedence/* defaultsOf */.Gf)(library).some((each) => each.type === type);
    const text = skeletonOf(identity, {
        owner: request.owner ?? facts.name?.owner ?? 'maintainers',
        last_reviewed: request.today.toISOString().slice(0, 10),
        ...(overrides && { overrides_system: true }),
    });
    const registry = await snapshot.resolve(format/* REGISTRY_PATH */.aA);
    const before = registry ? await snapshot.content(registry) : Buffer.alloc(0);
    const after = (0,base_text/* editText */.i1)(before, (current) => withEntry(current, { ...identity, path }), format/* REGISTRY_PATH */.aA);
    const writes = [(0,change/* planWrite */.Ni)(snapshot, path, text), (0,change/* planWrite */.Ni)(snapshot, registry?.path ?? format/* REGISTRY_PATH */.aA, after)];
    return { id, path, changes: (await Promise.all(writes)).flat() };
}
const slugOf = (text) => text
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-') ?? 'app';
function requireValid(request) {
    for (const flag of ['id', 'qualifier', 'component']) {
        const value = request[flag];
        if (value !== undefined && !(0,format/* isSlug */.u5)(value))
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
    if (snapshot.exists(format/* REGISTRY_PATH */.aA) && !library) {
        throw new errors/* GovernanceError */.bX(`${format/* REGISTRY_PATH */.aA} exists, but is not a registry of conventions in the AFPS format.`, {
            hint: 'Give that file another name first.',
        });
    }
    if ([...(library?.registry.entries ?? []), ...(library?.hubEntries ?? [])].some((entry) => entry.id === id))
        throw new errors/* GovernanceError */.bX(`The id "${id}" is registered already.`, { hint: 'Choose another with --id.' });
}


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
        if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR)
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
    return { root, entries: root instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR ? [] : (root.get('conventions')?.items.map(entryOf) ?? []) };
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
    const isHere = id !== undefined && !(meta instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR) && meta.get('convention_id')?.text === id;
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


/***/ })

};
;