"use strict";
exports.id = 1378;
exports.ids = [1378,5532];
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
/** Finding a suggestion is slow, and a file of the wrong kind can have a problem on every line. */
const MAX_EXPLAINED_PROBLEMS = 200;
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
    const errors = worthShowing(validate.errors ?? []);
    const problems = errors
        .slice(0, MAX_EXPLAINED_PROBLEMS)
        .map((error) => explain(error, root, path))
        .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
    const [first = { place: { path }, message: 'The file is not valid.', hint: undefined }, ...rest] = problems;
    const others = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rest.map(({ place, message, hint }) => `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(place)}: ${message} ${hint ?? ''}`.trimEnd()));
    const hidden = others.splice(MAX_SHOWN_PROBLEMS).length + errors.length - problems.length;
    const lines = [first.hint, ...others, hidden > 0 && `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(hidden, 'more problem')}.`].filter(Boolean);
    throw new InvalidDataError(first.message, { place: first.place, hint: lines.join('\n') || undefined });
}
/** Refuses a stored file that a later release wrote, before its unknown keys can confuse the message. */
function requireKnownVersion(root, path, newestKnown, key = 'version') {
    const version = root.get(key);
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
/** Without those that only sum up others, and those about what a key holds when the key itself is wrong. */
function worthShowing(errors) {
    const wrongKeys = new Set(errors
        .filter(({ keyword }) => keyword === 'propertyNames')
        .map((error) => [...stepsOf(error), String(error.params.propertyName)].join('\0')));
    const isBelowWrongKey = (error) => stepsOf(error).some((_, index, steps) => wrongKeys.has(steps.slice(0, index + 1).join('\0')));
    return errors.filter((error) => error.keyword !== 'if' && error.keyword !== 'propertyNames' && !isBelowWrongKey(error));
}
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
  Y: () => (/* binding */ applyChanges),
  O: () => (/* binding */ gitOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/snapshot/disk-reader.ts
var disk_reader = __webpack_require__(62127);
// EXTERNAL MODULE: ./src/snapshot/work-tree.ts
var work_tree = __webpack_require__(98872);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
// EXTERNAL MODULE: ./src/layout/planning.ts + 1 modules
var layout_planning = __webpack_require__(31534);
// EXTERNAL MODULE: ./src/layout/step.ts + 10 modules
var layout_step = __webpack_require__(38748);
// EXTERNAL MODULE: ./src/layout/apply/journal.ts
var apply_journal = __webpack_require__(98270);
// EXTERNAL MODULE: ./src/layout/apply/outcome.ts
var outcome = __webpack_require__(13717);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/changes/disk/disk-check.ts
var disk_check = __webpack_require__(59120);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var changes_work_tree = __webpack_require__(54784);
// EXTERNAL MODULE: ./src/layout/apply/disk.ts
var disk = __webpack_require__(55252);
// EXTERNAL MODULE: ./src/layout/apply/rollback.ts
var rollback = __webpack_require__(17509);
;// CONCATENATED MODULE: ./src/layout/apply/perform.ts














/** Keeps a command within what Windows allows. */
const MOST_PER_COMMAND = 100;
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
    const all = (0,layout_step/* changesOf */.fs)({ moves, edits });
    (0,destinations/* checkDestinations */.WT)((0,changes_change/* combineChanges */.Vr)(all));
    (0,disk_check/* checkDisk */.O)(git.folder, moves);
    (0,disk_check/* checkDisk */.O)(git.folder, (0,changes_change/* combineChanges */.Vr)(all));
    const index = await (0,disk/* readIndex */.vY)(git);
    const first = journal.entries.steps.length;
    journal.begin({ id: change.id, summary: (0,layout_change/* describeChange */.uQ)(change) }, all, index.staged);
    try {
        await moveFiles(git, moves.filter((each) => each.op === 'write'), index.staged);
        await (0,changes_work_tree.writeChanges)({ root: git.folder }, edits);
        for (const folder of (0,disk/* foldersAbove */.Zv)(all.map(({ path }) => path)))
            (0,disk/* removeIfEmpty */.V3)(git.folder, folder);
        await stageEdits(git, { moves, edits }, index);
    }
    catch (error) {
        throw await undoAfter(error, journal, first);
    }
    journal.mark({ writing: false });
}
const isBackup = (path) => (0,paths/* isInside */.FK)(path, layout_change/* BACKUP_FOLDER */._C);
/** Files that keep their names go to a folder together, since each `git mv` writes the whole index. */
async function moveFiles(git, arrivals, staged) {
    const gitMove = (...paths) => git.text(['--literal-pathspecs', 'mv', '--', ...paths]);
    for (const [folder, files] of (0,collections/* groupBy */.$z)(arrivals, ({ path }) => (0,paths/* folderOf */.yS)(path))) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(git.folder, folder), { recursive: true });
        const together = [];
        for (const { path, renamedFrom = '' } of files) {
            if (!staged.has(renamedFrom) || isBackup(path))
                (0,external_node_fs_.renameSync)((0,external_node_path_.join)(git.folder, renamedFrom), (0,external_node_path_.join)(git.folder, path));
            else if ((0,paths/* baseName */.Fl)(renamedFrom) === (0,paths/* baseName */.Fl)(path))
                together.push(renamedFrom);
            else
                await gitMove(renamedFrom, path);
        }
        while (together.length > 0)
            await gitMove(...together.splice(0, MOST_PER_COMMAND), folder || '.');
    }
}
/** Stages what `git mv` has not. The user's own unstaged work stays unstaged. */
async function stageEdits(git, { moves, edits }, { staged, unstaged }) {
    const origins = originsOf(moves);
    const isOnlyOurs = ({ op, path, before }) => {
        const origin = origins.get(path) ?? path;
        if (op === 'delete')
            return staged.has(path);
        return before ? staged.has(origin) && !unstaged.has(origin) : !isBackup(path);
    };
    const backedUp = [...origins].flatMap(([path, origin]) => (isBackup(path) && staged.has(origin) ? origin : []));
    const input = [...backedUp, ...edits.filter(isOnlyOurs).map(({ path }) => path)].map((path) => `${path}\0`).join('');
    if (input !== '')
        await git.text(['update-index', '--add', '--remove', '-z', '--stdin'], { input });
}
const originsOf = (moves) => new Map(moves.flatMap((each) => (each.op === 'write' ? [[each.path, each.renamedFrom ?? each.path]] : [])));
/** A snapshot has git's idea of what is executable, and the disk may have a newer one. */
function withKindsOnDisk(root, { moves, edits }) {
    const origins = originsOf(moves);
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
/** Works each change out afresh, since the one before may have moved what refers to it. */
async function applyChanges(request) {
    const { git, now, changes, isAsking } = request;
    const [journal] = await Promise.all([apply_journal/* Journal */.C.start(git, now), requireMerged(git)]);
    let last;
    return (0,outcome/* inTurn */.lo)(changes, async (change) => {
        const snapshot = await (0,work_tree/* snapshotOfWorkTree */.p)(git);
        const planning = last && !isAsking
            ? await (0,layout_planning/* planningAfter */.A)(last.planning, (0,layout_step/* changesOf */.fs)(last.step), snapshot)
            : await (0,layout_planning/* planningFor */.B)(request, snapshot, changes);
        const step = await (0,layout_step/* planStep */.ek)(planning, change);
        last = { planning, step };
        const obstacles = [...step.obstacles, ...(await obstaclesOnDisk(git, snapshot, change))];
        if (obstacles.length > 0)
            return { ...(0,outcome/* refused */.J5)(change, obstacles), ...(isAsking && { status: 'skipped' }) };
        const decision = await request.decide(change, step);
        if (decision === 'skip' || decision === 'quit')
            return { status: decision === 'skip' ? 'skipped' : 'not-reached' };
        const isBackedUp = change.op === 'delete' && decision !== 'permanent';
        await perform(journal, change, isBackedUp ? withBackup(step, journal) : step);
        const backup = isBackedUp ? `${layout_change/* BACKUP_FOLDER */._C}/${journal.name}/${change.from}` : undefined;
        return { status: 'applied', updates: (0,layout_step/* updatesOf */.E$)(change, step), cautions: step.cautions, backup };
    });
}
/** What only the disk can tell about a folder that is to move. */
async function obstaclesOnDisk(git, snapshot, change) {
    const folder = (0,layout_change/* subjectOf */.et)(change);
    if (change.op === 'create' || !snapshot.hasFolder(folder))
        return [];
    if (change.to?.toLowerCase() === folder.toLowerCase() && (0,disk_reader/* statEntry */.lS)((0,external_node_path_.join)(git.folder, change.to)))
        return [`this disk takes ${change.to} for ${folder}, so rename it in two steps, by way of another name`];
    const list = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory', '--', folder];
    const paths = await git.records(['--literal-pathspecs', ...list]);
    return paths
        .filter((path) => !CACHES.test(path))
        .map((path) => `${path} is ignored by git, and would be left behind`);
}
async function requireMerged(git) {
    if ((await git.text(['ls-files', '--unmerged'])) === '')
        return;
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
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   pB: () => (/* binding */ stateId),
/* harmony export */   vY: () => (/* binding */ readIndex)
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
async function readIndex(git) {
    const state = { staged: new Map(), unstaged: new Set() };
    // A record is `TAG MODE OID STAGE\tPATH`. A file that differs has a second one, tagged C.
    for (const record of await git.records(['ls-files', '-z', '-t', '--stage', '--modified'])) {
        const tab = record.indexOf('\t');
        if (record.startsWith('C'))
            state.unstaged.add(record.slice(tab + 1));
        else
            state.staged.set(record.slice(tab + 1), record.slice(2, tab - 2));
    }
    return state;
}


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
/* harmony import */ var _changes_disk_transaction_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99627);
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
        const latest = Journal.#read(git, home, runs);
        if (latest?.entries.writing) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX('An earlier layout run was cut short, or is still going.', {
                hint: `Once it has ended, run \`governance layout rollback\`. To keep the files as they are instead, delete ${latest.folder}.`,
                exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed,
            });
        }
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, String((runs.at(-1) ?? 0) + 1));
        const foreign = (0,_changes_disk_transaction_js__WEBPACK_IMPORTED_MODULE_4__/* .holdingFolders */ .v)(git.folder);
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
        return Journal.#read(git, home, runs);
    }
    static #read(git, home, runs) {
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
    const usual = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(git.folder, '.git');
    const gitFolder = (0,_snapshot_disk_reader_js__WEBPACK_IMPORTED_MODULE_8__/* .statEntry */ .lS)(usual)?.isDirectory() ? usual : await git.text(['rev-parse', '--absolute-git-dir']);
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, 'governance-layout');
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

/***/ 13717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J5: () => (/* binding */ refused),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   lo: () => (/* binding */ inTurn),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81760);



const outcomeOf = ({ id, op, from, to }, result) => ({
    id,
    op,
    from,
    to,
    ...result,
});
const hasFailed = (outcomes) => outcomes.some(({ status }) => status === 'failed');
const refused = (change, obstacles) => ({
    status: 'failed',
    error: `Refusing to ${(0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChange */ .uQ)(change)}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(obstacles, { limit: 5 })}.`,
    hint: 'Settle that first, or make this change by hand.',
});
/** Takes one change after another, and stops at the first error. */
async function inTurn(changes, attempt) {
    const outcomes = [];
    let isStopped = false;
    for (const change of changes) {
        const result = isStopped ? { status: 'not-reached' } : await attempt(change).catch(failure);
        isStopped = result.status === 'failed' || result.status === 'not-reached';
        outcomes.push(outcomeOf(change, result));
    }
    return outcomes;
}
function failure(thrown) {
    const { message, hint } = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .toGovernanceError */ .gg)(thrown);
    return { status: 'failed', error: message, hint };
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
/* harmony import */ var _changes_disk_transaction_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99627);
/* harmony import */ var _changes_work_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54784);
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
    const index = await (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .readIndex */ .vY)(git);
    const { staged } = index;
    const changes = planRestore(journal, histories, index);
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
    for (const name of (0,_changes_disk_transaction_js__WEBPACK_IMPORTED_MODULE_5__/* .holdingFolders */ .v)(root))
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
function planRestore(journal, histories, { staged, unstaged }) {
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
        hint: `Nothing was rolled back. Set those edits aside, so that the files are as apply left them, and run rollback again. To keep it all, delete ${journal.folder}.`,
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

/***/ 81899:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance layout journal","type":"object","properties":{"version":{"enum":[1]},"startedAt":{"type":"string","minLength":1},"writing":{"type":"boolean"},"foreign":{"type":"array","items":{"type":"string","minLength":1}},"steps":{"type":"array","items":{"type":"object","properties":{"id":{"type":"string","minLength":1},"summary":{"type":"string","minLength":1},"files":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","pattern":"^(?!/)(?!(.*/)?\\.\\.(/|$)).","title":"a path inside the repository"},"before":{"type":"object","properties":{"blob":{"type":"string","pattern":"^[0-9a-f]{40}$","title":"a content id"},"mode":{"type":"integer","minimum":0}},"additionalProperties":false,"required":["blob","mode"]},"staged":{"type":"string","pattern":"^\\d{6} [0-9a-f]+$","title":"a mode and an object id"},"later":{"type":"array","items":{"type":"string","minLength":1}}},"additionalProperties":false,"required":["path","later"]}},"folders":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","pattern":"^(?!/)(?!(.*/)?\\.\\.(/|$)).","title":"a path inside the repository"},"mode":{"type":"integer","minimum":0}},"additionalProperties":false,"required":["path"]}}},"additionalProperties":false,"required":["id","summary","files","folders"]}}},"additionalProperties":false,"required":["version","startedAt","writing","foreign","steps"]};const func2 = (__webpack_require__(36214)["default"]);const pattern0 = new RegExp("^(?!/)(?!(.*/)?\\.\\.(/|$)).", "u");const pattern1 = new RegExp("^[0-9a-f]{40}$", "u");const pattern2 = new RegExp("^\\d{6} [0-9a-f]+$", "u");function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},message:"must have required property '"+"version"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.startedAt === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "startedAt"},message:"must have required property '"+"startedAt"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.writing === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "writing"},message:"must have required property '"+"writing"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.foreign === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "foreign"},message:"must have required property '"+"foreign"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.steps === undefined){const err4 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "steps"},message:"must have required property '"+"steps"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}for(const key0 in data){if(!(((((key0 === "version") || (key0 === "startedAt")) || (key0 === "writing")) || (key0 === "foreign")) || (key0 === "steps"))){const err5 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.version !== undefined){let data0 = data.version;if(!(data0 === 1)){const err6 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.startedAt !== undefined){let data1 = data.startedAt;if(typeof data1 === "string"){if(func2(data1) < 1){const err7 = {instancePath:instancePath+"/startedAt",schemaPath:"#/properties/startedAt/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.startedAt,data:data1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}else {const err8 = {instancePath:instancePath+"/startedAt",schemaPath:"#/properties/startedAt/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.startedAt.type,parentSchema:schema6.properties.startedAt,data:data1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.writing !== undefined){let data2 = data.writing;if(typeof data2 !== "boolean"){const err9 = {instancePath:instancePath+"/writing",schemaPath:"#/properties/writing/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.writing.type,parentSchema:schema6.properties.writing,data:data2};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.foreign !== undefined){let data3 = data.foreign;if(Array.isArray(data3)){const len0 = data3.length;for(let i0=0; i0<len0; i0++){let data4 = data3[i0];if(typeof data4 === "string"){if(func2(data4) < 1){const err10 = {instancePath:instancePath+"/foreign/" + i0,schemaPath:"#/properties/foreign/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.foreign.items,data:data4};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}else {const err11 = {instancePath:instancePath+"/foreign/" + i0,schemaPath:"#/properties/foreign/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.foreign.items.type,parentSchema:schema6.properties.foreign.items,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/foreign",schemaPath:"#/properties/foreign/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.foreign.type,parentSchema:schema6.properties.foreign,data:data3};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.steps !== undefined){let data5 = data.steps;if(Array.isArray(data5)){const len1 = data5.length;for(let i1=0; i1<len1; i1++){let data6 = data5[i1];if(data6 && typeof data6 == "object" && !Array.isArray(data6)){if(data6.id === undefined){const err13 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "id"},message:"must have required property '"+"id"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}if(data6.summary === undefined){const err14 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "summary"},message:"must have required property '"+"summary"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(data6.files === undefined){const err15 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(data6.folders === undefined){const err16 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "folders"},message:"must have required property '"+"folders"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}for(const key1 in data6){if(!((((key1 === "id") || (key1 === "summary")) || (key1 === "files")) || (key1 === "folders"))){const err17 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data6.id !== undefined){let data7 = data6.id;if(typeof data7 === "string"){if(func2(data7) < 1){const err18 = {instancePath:instancePath+"/steps/" + i1+"/id",schemaPath:"#/properties/steps/items/properties/id/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.id,data:data7};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}else {const err19 = {instancePath:instancePath+"/steps/" + i1+"/id",schemaPath:"#/properties/steps/items/properties/id/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.id.type,parentSchema:schema6.properties.steps.items.properties.id,data:data7};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data6.summary !== undefined){let data8 = data6.summary;if(typeof data8 === "string"){if(func2(data8) < 1){const err20 = {instancePath:instancePath+"/steps/" + i1+"/summary",schemaPath:"#/properties/steps/items/properties/summary/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.summary,data:data8};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}else {const err21 = {instancePath:instancePath+"/steps/" + i1+"/summary",schemaPath:"#/properties/steps/items/properties/summary/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.summary.type,parentSchema:schema6.properties.steps.items.properties.summary,data:data8};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data6.files !== undefined){let data9 = data6.files;if(Array.isArray(data9)){const len2 = data9.length;for(let i2=0; i2<len2; i2++){let data10 = data9[i2];if(data10 && typeof data10 == "object" && !Array.isArray(data10)){if(data10.path === undefined){const err22 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.steps.items.properties.files.items.required,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}if(data10.later === undefined){const err23 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/required",keyword:"required",params:{missingProperty: "later"},message:"must have required property '"+"later"+"'",schema:schema6.properties.steps.items.properties.files.items.required,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}for(const key2 in data10){if(!((((key2 === "path") || (key2 === "before")) || (key2 === "staged")) || (key2 === "later"))){const err24 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data10.path !== undefined){let data11 = data10.path;if(typeof data11 === "string"){if(!pattern0.test(data11)){const err25 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/path",schemaPath:"#/properties/steps/items/properties/files/items/properties/path/pattern",keyword:"pattern",params:{pattern: "^(?!/)(?!(.*/)?\\.\\.(/|$))."},message:"must match pattern \""+"^(?!/)(?!(.*/)?\\.\\.(/|$))."+"\"",schema:"^(?!/)(?!(.*/)?\\.\\.(/|$)).",parentSchema:schema6.properties.steps.items.properties.files.items.properties.path,data:data11};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}else {const err26 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/path",schemaPath:"#/properties/steps/items/properties/files/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.path.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.path,data:data11};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data10.before !== undefined){let data12 = data10.before;if(data12 && typeof data12 == "object" && !Array.isArray(data12)){if(data12.blob === undefined){const err27 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/required",keyword:"required",params:{missingProperty: "blob"},message:"must have required property '"+"blob"+"'",schema:schema6.properties.steps.items.properties.files.items.properties.before.required,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if(data12.mode === undefined){const err28 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/required",keyword:"required",params:{missingProperty: "mode"},message:"must have required property '"+"mode"+"'",schema:schema6.properties.steps.items.properties.files.items.properties.before.required,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}for(const key3 in data12){if(!((key3 === "blob") || (key3 === "mode"))){const err29 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data12.blob !== undefined){let data13 = data12.blob;if(typeof data13 === "string"){if(!pattern1.test(data13)){const err30 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/blob",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/blob/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},message:"must match pattern \""+"^[0-9a-f]{40}$"+"\"",schema:"^[0-9a-f]{40}$",parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.blob,data:data13};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}else {const err31 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/blob",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/blob/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.before.properties.blob.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.blob,data:data13};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data12.mode !== undefined){let data14 = data12.mode;if(!(((typeof data14 == "number") && (!(data14 % 1) && !isNaN(data14))) && (isFinite(data14)))){const err32 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/mode",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/mode/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.steps.items.properties.files.items.properties.before.properties.mode.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.mode,data:data14};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}if((typeof data14 == "number") && (isFinite(data14))){if(data14 < 0 || isNaN(data14)){const err33 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before/mode",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/properties/mode/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before.properties.mode,data:data14};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}}else {const err34 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/before",schemaPath:"#/properties/steps/items/properties/files/items/properties/before/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.files.items.properties.before.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.before,data:data12};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data10.staged !== undefined){let data15 = data10.staged;if(typeof data15 === "string"){if(!pattern2.test(data15)){const err35 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/staged",schemaPath:"#/properties/steps/items/properties/files/items/properties/staged/pattern",keyword:"pattern",params:{pattern: "^\\d{6} [0-9a-f]+$"},message:"must match pattern \""+"^\\d{6} [0-9a-f]+$"+"\"",schema:"^\\d{6} [0-9a-f]+$",parentSchema:schema6.properties.steps.items.properties.files.items.properties.staged,data:data15};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}else {const err36 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/staged",schemaPath:"#/properties/steps/items/properties/files/items/properties/staged/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.staged.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.staged,data:data15};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}if(data10.later !== undefined){let data16 = data10.later;if(Array.isArray(data16)){const len3 = data16.length;for(let i3=0; i3<len3; i3++){let data17 = data16[i3];if(typeof data17 === "string"){if(func2(data17) < 1){const err37 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/later/" + i3,schemaPath:"#/properties/steps/items/properties/files/items/properties/later/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.files.items.properties.later.items,data:data17};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}else {const err38 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/later/" + i3,schemaPath:"#/properties/steps/items/properties/files/items/properties/later/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.files.items.properties.later.items.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.later.items,data:data17};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}}else {const err39 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2+"/later",schemaPath:"#/properties/steps/items/properties/files/items/properties/later/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.files.items.properties.later.type,parentSchema:schema6.properties.steps.items.properties.files.items.properties.later,data:data16};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}}else {const err40 = {instancePath:instancePath+"/steps/" + i1+"/files/" + i2,schemaPath:"#/properties/steps/items/properties/files/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.files.items.type,parentSchema:schema6.properties.steps.items.properties.files.items,data:data10};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}}else {const err41 = {instancePath:instancePath+"/steps/" + i1+"/files",schemaPath:"#/properties/steps/items/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.files.type,parentSchema:schema6.properties.steps.items.properties.files,data:data9};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}if(data6.folders !== undefined){let data18 = data6.folders;if(Array.isArray(data18)){const len4 = data18.length;for(let i4=0; i4<len4; i4++){let data19 = data18[i4];if(data19 && typeof data19 == "object" && !Array.isArray(data19)){if(data19.path === undefined){const err42 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4,schemaPath:"#/properties/steps/items/properties/folders/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.steps.items.properties.folders.items.required,parentSchema:schema6.properties.steps.items.properties.folders.items,data:data19};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}for(const key4 in data19){if(!((key4 === "path") || (key4 === "mode"))){const err43 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4,schemaPath:"#/properties/steps/items/properties/folders/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.folders.items,data:data19};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}if(data19.path !== undefined){let data20 = data19.path;if(typeof data20 === "string"){if(!pattern0.test(data20)){const err44 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/path",schemaPath:"#/properties/steps/items/properties/folders/items/properties/path/pattern",keyword:"pattern",params:{pattern: "^(?!/)(?!(.*/)?\\.\\.(/|$))."},message:"must match pattern \""+"^(?!/)(?!(.*/)?\\.\\.(/|$))."+"\"",schema:"^(?!/)(?!(.*/)?\\.\\.(/|$)).",parentSchema:schema6.properties.steps.items.properties.folders.items.properties.path,data:data20};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}else {const err45 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/path",schemaPath:"#/properties/steps/items/properties/folders/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.folders.items.properties.path.type,parentSchema:schema6.properties.steps.items.properties.folders.items.properties.path,data:data20};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}if(data19.mode !== undefined){let data21 = data19.mode;if(!(((typeof data21 == "number") && (!(data21 % 1) && !isNaN(data21))) && (isFinite(data21)))){const err46 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/mode",schemaPath:"#/properties/steps/items/properties/folders/items/properties/mode/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.steps.items.properties.folders.items.properties.mode.type,parentSchema:schema6.properties.steps.items.properties.folders.items.properties.mode,data:data21};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}if((typeof data21 == "number") && (isFinite(data21))){if(data21 < 0 || isNaN(data21)){const err47 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4+"/mode",schemaPath:"#/properties/steps/items/properties/folders/items/properties/mode/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.steps.items.properties.folders.items.properties.mode,data:data21};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}}else {const err48 = {instancePath:instancePath+"/steps/" + i1+"/folders/" + i4,schemaPath:"#/properties/steps/items/properties/folders/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.folders.items.type,parentSchema:schema6.properties.steps.items.properties.folders.items,data:data19};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}}else {const err49 = {instancePath:instancePath+"/steps/" + i1+"/folders",schemaPath:"#/properties/steps/items/properties/folders/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.folders.type,parentSchema:schema6.properties.steps.items.properties.folders,data:data18};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}}else {const err50 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.type,parentSchema:schema6.properties.steps.items,data:data6};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}}else {const err51 = {instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.type,parentSchema:schema6.properties.steps,data:data5};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}}else {const err52 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;