"use strict";
exports.id = 4145;
exports.ids = [4145,2403];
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

/***/ 27092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ init_command)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/list-input.ts
var list_input = __webpack_require__(38724);
// EXTERNAL MODULE: ./src/changes/preview.ts
var preview = __webpack_require__(34645);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var work_tree = __webpack_require__(54784);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/formats/data.ts
var data = __webpack_require__(93098);
// EXTERNAL MODULE: ./src/project/workflows.ts
var workflows = __webpack_require__(58623);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/check/init/anchors.ts

/** Spells out each YAML alias and drops each anchor. It edits the text, so that comments and formatting survive. */
function withoutAnchors(yaml) {
    const document = (0,dist/* parseDocument */.Tp)(yaml);
    const anchors = new Set();
    const aliases = [];
    (0,dist/* visit */.YR)(document, {
        Value(_, { anchor }) {
            anchors.add(anchor);
        },
        Alias(_, node) {
            aliases.push(node);
        },
    });
    const [alias] = aliases;
    const target = alias?.resolve(document);
    if (!alias?.range || !target?.range)
        return yaml.replace(/(?<=^[ -]*(?:[\w-]+:)?) &([\w-]+)/gm, (text, name) => (anchors.has(name) ? '' : text));
    const [start, end] = alias.range;
    const lineBefore = (offset) => yaml.slice(yaml.lastIndexOf('\n', offset - 1) + 1, offset);
    const isBlock = !(0,dist/* isScalar */.jn)(target) && !target.flow;
    const needsOwnLine = isBlock && /: *$/.test(lineBefore(start));
    const indent = ' '.repeat((/^[ -]*/.exec(lineBefore(start))?.[0].length ?? 0) + (needsOwnLine ? 2 : 0));
    const written = yaml.slice(target.range[0], target.range[1]).trimEnd();
    const text = isBlock
        ? written.replaceAll(`\n${' '.repeat(lineBefore(target.range[0]).length)}`, `\n${indent}`)
        : written;
    const lineEnd = yaml.includes('\r\n') ? '\r\n' : '\n';
    const head = needsOwnLine ? yaml.slice(0, start).trimEnd() + lineEnd + indent : yaml.slice(0, start);
    return withoutAnchors(head + text + yaml.slice(end));
}

// EXTERNAL MODULE: ./src/check/init/starters.ts
var starters = __webpack_require__(30635);
;// CONCATENATED MODULE: ./src/check/init/suite-references.ts
// Text edits, so that comments and formatting survive. Each gives the same text when it is applied twice.
const SUITE_NAME = 'governance';
/** The newest releases that GitHub Enterprise Server can run, and the inputs that they lack. */
const GHES_ARTIFACT_ACTIONS = {
    'actions/upload-artifact': {
        sha: 'c24449f33cd45d4826c6702db7e49f7cdb9b551d',
        version: 'v3.2.1-node20',
        lacks: ['overwrite', 'archive', 'compression-level'],
    },
    'actions/download-artifact': {
        sha: 'ad191675b41f6a5b46da9a048cb6893812da158b',
        version: 'v3.1.0-node20',
        lacks: ['pattern', 'merge-multiple', 'github-token', 'run-id', 'repository'],
    },
};
const OWN_ACTION = new RegExp(String.raw `^([ -]*uses: )(?:\$/(\S+)|[\w-]+/${SUITE_NAME}/(actions/[^\s@]+)@(\S+))`, 'gm');
/** Rewrites `from/governance` wherever it names the suite: in `uses:`, addresses and the maintainers' team. */
function withOwner(text, from, to) {
    const reference = new RegExp(String.raw `(?<![\w.-])${from}/${SUITE_NAME}(?=-maintainers\b|(?![\w-]))`, 'g');
    return text.replace(reference, `${to}/${SUITE_NAME}`);
}
/** Rewrites `$/path`, and moves references that were rewritten for an earlier version. */
function withAbsoluteRefs(workflow, owner, tag) {
    return workflow.replace(OWN_ACTION, (_, key, own, absolute) => `${key}${owner}/${SUITE_NAME}/${own ?? absolute ?? ''}@${tag}`);
}
/** The tags at which a workflow of the suite names the suite's actions. */
const absoluteRefsIn = (workflow) => [...workflow.matchAll(OWN_ACTION)].flatMap(([, , , , ref]) => ref ?? []);
function withGhesArtifacts(workflow) {
    let step;
    return workflow.replace(/^.*\r?\n?/gm, (line) => {
        const [written, key = '', name = ''] = /^([ -]*)uses: ([\w/-]+)@.*/.exec(line) ?? [];
        const action = GHES_ARTIFACT_ACTIONS[name];
        if (written !== undefined && action) {
            step = { indent: key.length, lacks: action.lacks };
            return line.replace(written, `${key}uses: ${name}@${action.sha} # ${action.version}`);
        }
        const [, indent = '', input = ''] = /^( *)([\w-]*)/.exec(line) ?? [];
        if (step && line.trim() !== '' && indent.length < step.indent)
            step = undefined;
        return step?.lacks.includes(input) ? '' : line;
    });
}
/** Whether `withGhesArtifacts` has been at work. */
const hasGhesArtifacts = (workflow) => Object.values(GHES_ARTIFACT_ACTIONS).some(({ sha }) => workflow.includes(`@${sha}`));

;// CONCATENATED MODULE: ./src/check/init/organization.ts









const OWNER = /^[a-z\d][\w-]{0,38}$/i;
/** Not the code, whose bundle would go stale, nor the tests. */
const NAMES_THE_OWNER = ['workflows', 'action-templates', 'docs', '.github', '*.md', '*.yml', '.pre-commit-*.yaml'];
/** Plans the edits that make a copy of the suite an organization's own. */
async function planOrganization(snapshot, request) {
    const current = await currentOwner(snapshot);
    const owner = chooseOwner(request.org, current);
    const tag = `v${await versionOf(snapshot)}`;
    const isCovered = (0,glob/* pathMatcher */.kZ)(NAMES_THE_OWNER);
    const files = snapshot.files.filter(({ path, kind }) => kind === 'file' && isCovered(path) && !/\.png$/.test(path));
    // An upgrade brings new lines, which get what the old ones got.
    const wasAbsolute = absoluteRefsIn((await snapshot.text(`${workflows/* WORKFLOW_FOLDER */.xi}/qa.yml`)) ?? '').length > 0;
    const ghes = request.ghes === true || hasGhesArtifacts((await snapshot.text(`${workflows/* WORKFLOW_FOLDER */.xi}/release.yml`)) ?? '');
    const absolute = request.absoluteRefs === true || ghes || wasAbsolute;
    const rewrite = (path, text) => {
        const isWorkflow = /\.ya?ml$/.test(path);
        const owned = withOwner(withOwner(text, current, owner), PLACEHOLDER_OWNER, owner);
        const isOwnWorkflow = isWorkflow && path.startsWith(`${workflows/* WORKFLOW_FOLDER */.xi}/`);
        const resolved = absolute && isOwnWorkflow ? withAbsoluteRefs(owned, owner, tag) : owned;
        if (!ghes || !isWorkflow)
            return resolved;
        // The server's workflow parser may be older than YAML anchors.
        return withGhesArtifacts(isOwnWorkflow && /[:-] \*\w/.test(resolved) ? withoutAnchors(resolved) : resolved);
    };
    const changes = [];
    for (const file of files) {
        const bytes = (0,base_text/* editText */.i1)(await snapshot.content(file), (text) => rewrite(file.path, text));
        changes.push(...(await (0,change/* planWrite */.Ni)(snapshot, file.path, bytes)));
    }
    return { changes, kept: [], nextSteps: remainingSettings({ owner, tag, absolute, ghes }) };
}
const ownerOf = (repository) => repository.slice(0, repository.indexOf('/'));
const PLACEHOLDER_OWNER = ownerOf(starters/* PLACEHOLDER_SUITE */.jx.repository);
async function currentOwner(snapshot) {
    const suite = (0,starters/* suiteCalledBy */.N1)((await snapshot.text('workflows/qa.yml')) ?? '');
    if (suite && snapshot.has('actions/ci-passed/action.yml'))
        return ownerOf(suite.repository);
    throw new errors/* GovernanceError */.bX('This is not a copy of the suite, which --org, --absolute-refs and --ghes set up.', {
        hint: 'Run them in your copy. To adopt the suite here, run `governance init --suite OWNER/governance`.',
    });
}
function chooseOwner(given, current) {
    if (given === undefined && current === PLACEHOLDER_OWNER)
        throw new errors/* GovernanceError */.bX('This copy has no owner yet.', { hint: 'Add --org with the name of your organization.' });
    if (given === undefined || OWNER.test(given))
        return given ?? current;
    throw new errors/* GovernanceError */.bX(`"${given}" is not the name of an organization or user.`, {
        hint: 'Give the name alone, as in `--org acme`.',
    });
}
async function versionOf(snapshot) {
    const path = 'package.json';
    const version = (await (0,data/* parseData */._)((await snapshot.text(path)) ?? '{}', path)).get('version')?.text;
    if (version !== undefined && /^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(version))
        return version;
    throw new errors/* GovernanceError */.bX('It names no version.', { place: { path }, hint: 'Set `version`, as in `1.0.0`.' });
}
function remainingSettings(copy) {
    const { owner, tag, absolute, ghes } = copy;
    return [
        `Commit, and push to ${owner}/${SUITE_NAME}. Your rules go in policy.yml.`,
        'Unless the copy is public, open it to your repositories: Settings > Actions > General > Access.',
        `Create the team @${owner}/${SUITE_NAME}-maintainers with write access, or name others in .github/CODEOWNERS.`,
        'Turn on private vulnerability reporting, or name your own contact in SECURITY.md.',
        'For audits and pull requests, install a GitHub App (docs/tokens.md). Set the variable GOVERNANCE_APP_CLIENT_ID and the secret GOVERNANCE_APP_PRIVATE_KEY.',
        'Without an App, allow GitHub Actions to create pull requests: Settings > Actions > General.',
        ghes && 'Make the actions that the workflows use available on your server, and give `runs-on` your runner label.',
        `Run the Release workflow, which tags ${tag} and ${tag.replace(/\..*/, '')}. Then run the Smoke test workflow.`,
        absolute &&
            `The workflows run the actions of ${tag}, and fail until it exists. After each change of version, run \`governance init --absolute-refs\` again.`,
        `Copy workflows/ to workflow-templates/ in ${owner}/.github, and run \`governance init\` in each repository.`,
    ].filter((step) => typeof step === 'string');
}

// EXTERNAL MODULE: ./src/check/init/repository.ts + 1 modules
var repository = __webpack_require__(21941);
// EXTERNAL MODULE: ./src/policy/levels.ts
var levels = __webpack_require__(25831);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/init.ts










const init_command = (0,command/* defineCommand */.N)({
    description: 'Writes .github/governance.yml and callers of qa.yml and health-audit.yml. It overwrites nothing. With --org, in a copy of the suite, it makes that copy your own instead.',
    options: {
        suite: {
            type: 'text',
            value: 'OWNER/REPO[@REF]',
            description: "The suite to call (default: the owner's governance@v1)",
        },
        'default-branch': { type: 'text', value: 'NAME', description: 'The default branch, if the clone does not tell it' },
        profile: { type: 'choice', choices: levels/* PROFILES */.jI, description: "The profile (default: the organization's)" },
        with: { type: 'list', value: 'STARTER', description: 'Further workflows to add, such as conventions-fix' },
        org: { type: 'text', value: 'ORG', description: 'In a copy of the suite: name this owner in starters and docs' },
        'absolute-refs': { type: 'flag', description: 'In a copy: rewrite `$/` references to the owner and exact tag' },
        ghes: { type: 'flag', description: 'In a copy: as --absolute-refs, with the artifact actions that GHES runs' },
        'dry-run': { type: 'flag', description: 'Show the files, and write nothing' },
    },
    formats: ['text', 'json'],
    examples: [
        'governance init',
        'governance init --suite acme/governance@v1 --with conventions-fix',
        'governance init --org acme',
    ],
    async run({ options, format, directory, host, terminal }) {
        const { suite, profile, 'default-branch': defaultBranch, 'dry-run': dryRun } = options;
        const checkout = await (0,snapshot_checkout/* openCheckout */.Hj)(directory, host.env);
        const starters = options.with.flatMap(list_input/* parseList */.E);
        const { org, ghes, 'absolute-refs': absoluteRefs } = options;
        const isCopy = org !== undefined || ghes || absoluteRefs;
        if (isCopy && (suite ?? profile ?? defaultBranch ?? starters[0]) !== undefined) {
            throw new errors/* GovernanceError */.bX('--suite, --profile, --default-branch and --with do not apply to a copy of the suite.', {
                hint: 'Use them without --org, --absolute-refs and --ghes, in a repository that is to call the suite.',
            });
        }
        const { changes, kept, nextSteps } = isCopy
            ? await planOrganization(checkout.snapshot, { org, absoluteRefs, ghes })
            : await (0,repository/* planInit */.oV)(checkout, host, { suite, profile, defaultBranch, starters });
        if (!dryRun)
            await (0,work_tree.writeChanges)(checkout, changes);
        const files = (0,preview.summarizeChanges)(changes);
        const lines = [
            ...files.map(({ path }) => `${dryRun ? 'Would write' : 'Wrote'} ${path}`),
            ...(isCopy && files.length === 0 ? ['Nothing needs to change.'] : []),
            ...kept.map(({ path, reason }) => `Kept ${path}: ${reason}.`),
            '',
            'Next:',
            ...nextSteps.map((step, index) => `  ${index + 1}. ${step}`),
        ];
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, dryRun, files, kept, nextSteps });
        else
            terminal.print((dryRun ? `${(0,preview.previewChanges)(changes, terminal.style)}\n` : '') + lines.map(safe_text/* visible */.RK).join('\n'));
        return errors/* EXIT */.dc.passed;
    },
});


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

/***/ 58623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   IN: () => (/* binding */ workflowsOf),
/* harmony export */   Sf: () => (/* binding */ actionManifestsOf),
/* harmony export */   nj: () => (/* binding */ toWorkflow),
/* harmony export */   xi: () => (/* binding */ WORKFLOW_FOLDER)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const WORKFLOW_FOLDER = '.github/workflows';
/** The workflows that GitHub would load. One that does not parse is left out, and is a finding of its own. */
const workflowsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.snapshot.filesIn(WORKFLOW_FOLDER).filter(({ path }) => /\.ya?ml$/.test(path));
    const workflows = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root && toWorkflow(path, root);
    });
    return (await Promise.all(workflows)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
const toWorkflow = (path, root) => ({
    path,
    root,
    triggers: triggersOf(root.get('on')),
    jobs: jobsOf(root),
});
const actionManifestsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.ownFiles.filter(({ path }) => /(^|\/)action\.ya?ml$/.test(path) && !path.startsWith(`${WORKFLOW_FOLDER}/action.`));
    const manifests = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root?.get('runs') && { path, root, steps: stepsOf(root.get('runs', 'steps')) };
    });
    return (await Promise.all(manifests)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
function triggersOf(on) {
    if (on?.kind === 'map')
        return new Map(on.entries.map(({ name, value }) => [name, value]));
    return new Map(on?.oneOrMany.map((event) => [event.text ?? '', event]));
}
function jobsOf(root) {
    return (root.get('jobs')?.entries ?? []).map(({ name, key, value }) => ({
        id: name,
        key,
        node: value,
        needs: value.get('needs')?.texts ?? [],
        steps: stepsOf(value.get('steps')),
    }));
}
function stepsOf(list) {
    return (list?.items ?? []).flatMap((step) => {
        const parallel = step.get('parallel');
        return parallel ? stepsOf(parallel.get('steps') ?? parallel) : [step];
    });
}


/***/ })

};
;