"use strict";
exports.id = 1373;
exports.ids = [1373];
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

/***/ 30113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ snapshotAfter)
/* harmony export */ });
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19987);
/* harmony import */ var _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94330);


/** `snapshot` as it would be after `changes`, for planning one step on top of another. */
function snapshotAfter(snapshot, changes) {
    if (changes.length === 0)
        return snapshot;
    const changed = new Map(changes.map((change) => [change.path, change]));
    const writes = [...changed.values()].filter((change) => change.op === 'write');
    const written = new Map(writes.map(({ path, bytes }) => [path, bytes]));
    const entries = [
        ...snapshot.files.filter(({ path }) => !changed.has(path)),
        ...writes.map(({ path, kind, bytes }) => ({ path, kind, tracked: true, oid: (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__/* .blobId */ .z)(bytes) })),
    ];
    return new _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .Fm(entries, {
        unreadableReason: snapshot.reader.unreadableReason,
        async read(files, maxBytes, visit) {
            const untouched = files.filter(({ path }) => !written.has(path));
            for (const file of files) {
                const bytes = written.get(file.path);
                if (bytes)
                    visit(file, bytes.length > maxBytes ? undefined : bytes);
            }
            await snapshot.reader.read(untouched, maxBytes, visit);
        },
        async sizes(files) {
            const sizes = await snapshot.sizes(files.filter(({ path }) => !written.has(path)));
            for (const { path } of files) {
                const bytes = written.get(path);
                if (bytes)
                    sizes.set(path, bytes.length);
            }
            return sizes;
        },
    });
}


/***/ }),

/***/ 71846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ importsIn),
/* harmony export */   V: () => (/* binding */ hasImportSyntax)
/* harmony export */ });
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7239);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1633);


const SCRIPT_IMPORT = /(?<![.\w$])(?:(?:import|export)\b[\w$\s{},*]{0,4000}?\bfrom\s*|import\s*|(?:import|require)\s*\(\s*)(["'`])( +)\1/dg;
const GO_DECLARATION = /^[ \t]*import\b(?:\s*\([^)]*\)|.*)/gm;
const GO_PATH = /(["`])( +)\1/dg;
const PYTHON_STATEMENT = /(?:^|[;:])[ \t]*(?:from\b[ \t]*([\w.]+)[ \t]*)?\bimport\b[ \t]*(\([^)]*\)|(?:\\\n|[^\n;])*)/dgm;
const READERS = {
    javascript: scriptImports,
    typescript: scriptImports,
    component: scriptImports,
    python: pythonImports,
    go: goImports,
};
const hasImportSyntax = (path) => READERS[(0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path)?.name ?? ''] !== undefined;
/**
 * What a TypeScript, JavaScript, Python or Go file imports by a literal name. Comments and strings are not code.
 * `code` is the text with those blanked, for a caller that has it already.
 */
function importsIn(text, path, code) {
    return READERS[(0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path)?.name ?? '']?.(code ?? (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .blankCommentsAndStrings */ .Gz)(text, path), text) ?? [];
}
/** The string in group 2, which is blank in the code and so is read from the text. */
function literal(match, text, offset = 0) {
    const [start, end] = match.indices?.[2] ?? [0, 0];
    return { specifier: text.slice(offset + start, offset + end), start: offset + start };
}
function scriptImports(code, text) {
    return [...code.matchAll(SCRIPT_IMPORT)].map((match) => ({ syntax: 'javascript', ...literal(match, text) }));
}
function goImports(code, text) {
    return [...code.matchAll(GO_DECLARATION)].flatMap(({ 0: declaration, index }) => [...declaration.matchAll(GO_PATH)].map((match) => ({ syntax: 'go', ...literal(match, text, index) })));
}
function pythonImports(code) {
    return [...code.matchAll(PYTHON_STATEMENT)].flatMap(({ 1: module, 2: list = '', indices }) => [...list.matchAll(/([\w.*]+)(?:\s+as\s+\w+)?/g)].map(({ 1: name = '', index }) => module === undefined
        ? { syntax: 'python', specifier: name, start: (indices?.[2]?.[0] ?? 0) + index }
        : { syntax: 'python', specifier: module, start: indices?.[1]?.[0] ?? 0, member: name }));
}


/***/ }),

/***/ 19987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ blobId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The id that GitHub, whose repositories use SHA-1, gives to these bytes. */
const blobId = (bytes) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');


/***/ }),

/***/ 31534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ planningAfter),
  B: () => (/* binding */ planningFor)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/overlay.ts
var overlay = __webpack_require__(30113);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/layout/references/file-kinds.ts
var file_kinds = __webpack_require__(23525);
// EXTERNAL MODULE: ./src/layout/references/patterns.ts
var references_patterns = __webpack_require__(22946);
;// CONCATENATED MODULE: ./src/layout/references/search.ts




const WORD = /[\w-]+/g;
/** The first word of the name: as written, as in a URL, and as Sass names a partial. */
function keysOf(path) {
    const name = (0,paths/* baseName */.Fl)(path).toLowerCase();
    const spellings = [
        name,
        encodeURI(Buffer.from(name).toString()).toLowerCase(),
        name.replace(/^_(?=.*\.s[ac]ss$)/, ''),
    ];
    return (0,collections/* unique */.Am)(spellings.map((spelling) => spelling.match(WORD)?.[0] ?? ''));
}
/** What one pass over the repository's text found out about some paths. */
class Search {
    keys;
    byFile;
    patterns;
    constructor(keys, byFile) {
        this.keys = keys;
        this.byFile = byFile;
        this.patterns = [...byFile.keys()].sort().flatMap((path) => byFile.get(path)?.patterns ?? []);
    }
    static async for(project, paths) {
        const keys = new Set(paths.flatMap(keysOf));
        return new Search(keys, await scan(project, project.snapshot.files, keys));
    }
    /** The same search in a later tree, of which only the `changed` files are read again. */
    async after(project, changed) {
        const stale = new Set(changed);
        const files = [...stale].flatMap((path) => project.snapshot.file(path) ?? []);
        const kept = [...this.byFile].filter(([path]) => !stale.has(path));
        return new Search(this.keys, new Map([...kept, ...(await scan(project, files, this.keys))]));
    }
    /** The files that may name `path`: all that do, and some that do not. */
    filesNaming(path) {
        const wanted = keysOf(path);
        return [...this.byFile].flatMap(([file, { keys }]) => (wanted.some((key) => keys.has(key)) ? file : []));
    }
}
async function scan(project, files, wanted) {
    const byFile = new Map();
    await project.snapshot.scan(wanted.size > 0 ? files : [], (path, text) => {
        // A name with no ASCII word in it could be anywhere.
        const keys = new Set(['', ...(text.toLowerCase().match(WORD) ?? [])].filter((word) => wanted.has(word)));
        const patterns = (0,file_kinds/* isLive */.DG)(project, path) ? (0,references_patterns/* patternsIn */.f)(path, text) : [];
        if (keys.size + patterns.length > 0)
            byFile.set(path, { keys, patterns });
    });
    return byFile;
}

;// CONCATENATED MODULE: ./src/layout/planning.ts



/** Reads the tree once, for all of `changes`. */
async function planningFor({ projectOf, now }, snapshot, changes) {
    const project = projectOf(snapshot);
    const paths = changes.flatMap(({ from }) => from ?? []);
    return { projectOf, now, project, search: await Search.for(project, paths) };
}
/** The tree as `made` leaves it: in memory, unless its `snapshot` is given. */
async function planningAfter(planning, made, snapshot = (0,overlay/* snapshotAfter */.f)(planning.project.snapshot, (0,change/* combineChanges */.Vr)(made))) {
    const project = planning.projectOf(snapshot);
    const changed = made.map(({ path }) => path);
    return { ...planning, project, search: await planning.search.after(project, changed) };
}


/***/ }),

/***/ 99484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isOnSite),
/* harmony export */   t: () => (/* binding */ whyPublished)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _project_detection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22385);
/* harmony import */ var _project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32592);
/* harmony import */ var _references_file_kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23525);





/** Paths that something outside the repository's text depends on. Each reason completes "PATH …". */
const FIXED = [
    [/^\.github\/|(^|\/)action\.ya?ml$/, 'is where GitHub, or a workflow of another repository, looks for it'],
    [
        /^(readme|licen[cs]e|copying|contributing|code_of_conduct|security|support|codeowners)(\.(md|rst|txt))?$/i,
        'is where GitHub looks for it',
    ],
    [/^(install|uninstall|bootstrap)\.(sh|ps1)$/, 'is an installer, which people fetch by its address'],
    [
        /(^|\/)(public|static|wwwroot|pages|routes(?!\/.*\.py$)|_posts)\//,
        'may be served at an address made from its path',
    ],
    [/(^|\/)(\w*migrations?|migrate)\//i, 'is a migration, which databases record by name'],
    [/(^|\/)(page|layout|route|\+\w+)\.([jt]sx?|svelte)$/, 'is found by a router through its path'],
];
const SITE_FILES = /^(mkdocs\.ya?ml|conf\.py|_config\.yml|book\.toml|hugo\.(toml|yaml)|docusaurus\.config\.\w+|docfx\.json|antora\.yml|docs\.json|mint\.json|CNAME|\.nojekyll|\.vitepress|\.vuepress)$/;
const ENTRY_FIELDS = ['main', 'module', 'browser', 'types', 'typings', 'bin', 'man', 'exports', 'files'];
/** Why a file cannot leave its path without breaking something that no edit here can mend. */
async function whyPublished(project, path) {
    const detection = await (0,_project_detection_js__WEBPACK_IMPORTED_MODULE_2__/* .detectionOf */ .P)(project);
    if ((0,_references_file_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isLockfile */ .em)(path))
        return 'is a lockfile';
    if (detection.packages.some(({ manifest }) => manifest === path))
        return 'defines a package';
    const fixed = FIXED.find(([pattern]) => pattern.test(path))?.[1];
    if (fixed !== undefined)
        return fixed;
    if (isOnSite(project, detection, path))
        return 'is part of a site, so its address would change';
    const owner = detection.packageOf((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), path.endsWith('.py') ? 'python' : 'node');
    return owner?.published && isOffered(project, owner, path)
        ? `is part of the published package ${owner.name ?? owner.manifest}`
        : undefined;
}
/** Whether a site generator would turn the file into a page or an asset. */
function isOnSite({ snapshot }, { placements }, path) {
    if (!(0,_references_file_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isInert */ .ND)(path) && !/\.html?$/.test(path))
        return false;
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path)).some((folder) => {
        const names = [...snapshot.filesIn(folder).map((file) => file.path), ...snapshot.foldersIn(folder)].map(_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl);
        const marks = names.filter((name) => SITE_FILES.test(name));
        const isSite = placements.some((each) => each.folder === folder && each.layout === 'static-site');
        // At the root of anything but a site, a generator takes one folder.
        if (folder === '' && !isSite)
            return marks.length > 0 && /^(docs?|content)\//.test(path);
        return isSite || marks.length > 0;
    });
}
function isOffered({ roles, snapshot }, { folder, data, stack }, path) {
    const own = path.slice((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, '').length);
    const isSource = roles.ofFile(path) === 'source' && (0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(path) && !/^(scripts?|tools?)\//.test(own);
    if (stack === 'python') {
        const isImportable = snapshot.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), '__init__.py')) || /^(src\/)?[^/]+$/.test(own);
        return isSource && isImportable && !/(^|\/)_(?!_)/.test(own);
    }
    const exported = stringsIn(data?.get('exports')?.toJSON());
    const isSealed = exported.length > 0 && !exported.some((entry) => entry.includes('*'));
    // Without a closed list of exports, users can import any module, as it is or as it was compiled.
    if (!isSealed && isSource && /\.[cm]?[jt]sx?$/.test(path))
        return true;
    const fields = ENTRY_FIELDS.filter((field) => field !== 'files' || !isSealed || !(0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(path));
    return (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(fields.flatMap((field) => stringsIn(data?.get(field)?.toJSON())))(own);
}
function stringsIn(value) {
    if (typeof value === 'string')
        return [value];
    return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}


/***/ }),

/***/ 23525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D1: () => (/* binding */ isPicture),
/* harmony export */   DG: () => (/* binding */ isLive),
/* harmony export */   EX: () => (/* binding */ isMadeElsewhere),
/* harmony export */   H1: () => (/* binding */ isPatternList),
/* harmony export */   JV: () => (/* binding */ isHistory),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   ND: () => (/* binding */ isInert),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   em: () => (/* binding */ isLockfile),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   wz: () => (/* binding */ isDocument)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61569);
/* harmony import */ var _project_roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60180);
/* harmony import */ var _project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32592);




const LOCKFILES = new Set(Object.values(_project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKAGE_MANAGERS */ .Ab).flatMap((managers) => Object.values(managers).flat().map(_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)));
const isLockfile = (path) => LOCKFILES.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)) || /[.-]lock(\.(json|ya?ml|hcl))?$/.test(path);
const isMadeElsewhere = ({ roles }, path) => ['generated', 'vendored'].includes(roles.ofFile(path)) || /(^|\/)dist\//.test(path);
/** Code that the policy ignores still runs, so its paths count as much as any. */
const isLive = ({ roles }, path) => (0,_project_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwn */ .N)(roles.ofFile(path)) || roles.ofFile(path) === 'ignored';
const isMarkdown = (path) => /\.(md|mdx|markdown)$/i.test(path);
const isDocument = (path) => isMarkdown(path) || /\.(rst|adoc)$/i.test(path);
const isPicture = (path) => /\.(png|jpe?g|gif|svg|webp|mp4|drawio|pdf)$/i.test(path);
/** Nothing runs it. */
const isInert = (path) => isDocument(path) || isPicture(path);
const isScript = (path, text = '') => /\.(sh|bash|zsh|fish|bats|ps1|bat|cmd)$/i.test(path) || /^#!.*sh\b/.test(text);
const isProgram = (path) => !isScript(path) && ((0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(path) || path.endsWith('.ipynb'));
/** Lists of patterns in which a leading `/` is the root, and a pattern without one matches at any depth. */
const isPatternList = (path) => /^(\.\w*ignore|\.gitattributes|\.editorconfig|CODEOWNERS)$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
/** Its prose tells of the past, when the old path was right. */
const isHistory = (path) => /(^|\/)\.?(change-?(log|set)?s?|history|news|release(s|.notes)|archive_index)([-_./]|$)/i.test(path) &&
    (isDocument(path) || /(^|\/)[^.]+(\.txt)?$/.test(path));


/***/ }),

/***/ 22946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ lostPatterns),
/* harmony export */   f: () => (/* binding */ patternsIn)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67987);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58134);
/* harmony import */ var _formats_code_spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1633);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81760);
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23525);







const GLOB = /(?<![^\s"'`=[,(])[\w./{},-]{0,120}\*[\w./{},*-]{0,120}/g;
const TEMPLATE_IMPORT = /\b(?:import|require)\s*\(\s*`(\.\.?\/[^`$]*)\$\{(?:[^`\n]*\}([\w./-]*)`)?/g;
const JOINED_IMPORT = /\b(?:import|require)\s*\(\s*["'](\.\.?\/[^"']*)["']\s*\+(?:[^()\n]*\+\s*["']([\w./-]*)["']\s*\))?/g;
const FOLDER_LOADER = /\brequire\.context\(\s*["']([^"']+)|\breaddir(?:Sync)?\(\s*__dirname\s*[,)]|\biter_modules\(/g;
const PYTHON_LOADER = /\b(?:import_module|__import__)\(\s*f?["'](\w[\w.]*)\.(?:\{|%s|["']\s*\+)/g;
function patternsIn(path, text) {
    if ((0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isInert */ .ND)(path) || (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isLockfile */ .em)(path))
        return [];
    if (!/\*[./]|\/\*|\w\*|\$\{|require|readdir|iter_modules|import[_(]/.test(text))
        return [];
    const code = (0,_formats_code_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .blankComments */ .$E)(text, path);
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_6__/* .SourceText */ .D(text);
    const pattern = ({ 0: written, index }, glob, computed) => {
        if (glob === undefined)
            return [];
        let matcher;
        const matches = (file) => (matcher ??= matcherOf(glob, computed))(file);
        return [{ path, line: source.positionAt(index).line, written, glob, computed, matches }];
    };
    const isSpecific = (glob) => /[a-z]/i.test(glob) && /[./]/.test(glob) && (glob.includes('/') || !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isPatternList */ .H1)(path));
    // In `"@/*": ["src/*"]`, the star takes folders too, and the imports themselves are followed.
    const isAliasTarget = (index) => /[jt]sconfig[^/]*$/.test(path) && /\*"\s*:\s*\[[^\]]*$/.test(code.slice(Math.max(0, index - 200), index));
    const [own, globBase] = [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path), path.startsWith('.github/') ? '' : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)];
    return [
        ...[...code.matchAll(GLOB)]
            .filter(({ 0: glob, index }) => isSpecific(glob) && !isAliasTarget(index))
            .flatMap((match) => pattern(match, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .LI)(globBase, match[0].replace(/^\/|,$/g, '')), false)),
        ...[...code.matchAll(TEMPLATE_IMPORT), ...code.matchAll(JOINED_IMPORT)].flatMap((match) => pattern(match, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .LI)(own, computedGlob(match[1] ?? '', match[2] ?? '')), true)),
        ...[...code.matchAll(PYTHON_LOADER)].flatMap((match) => pattern(match, `**/${match[1]?.replaceAll('.', '/') ?? ''}/*`, true)),
        ...[...code.matchAll(FOLDER_LOADER)].flatMap((match) => pattern(match, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .LI)(own, `${match[1] ?? '.'}/*`), true)),
    ];
}
/** Text that only looks like a glob may be past the limits for one, which is no reason to stop. */
function matcherOf(glob, below) {
    try {
        return (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .pathMatcher */ .kZ)([glob], { below });
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return () => false;
        throw error;
    }
}
/** The computed part may hold folders, and the ending may be left out or be that of the compiled file. */
function computedGlob(start, end) {
    const name = /\/([^/]+)$/.exec(end)?.[1];
    return name === undefined ? `${start}*` : `${start}*/**/${name.replace(/\.[cm]?js$/, '')}{,.*}`;
}
/** The patterns that find a file today and would not afterwards. Those that spell out what moves are rewritten instead. */
function lostPatterns(patterns, move, files) {
    return patterns.filter(({ path, glob, computed, matches }) => {
        if ((0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(glob, move.from) && !computed)
            return false;
        // A loader that moves together with what it loads still finds it.
        if (computed && (0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, move.from) && (0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(glob, move.from))
            return false;
        return files.some(({ from, to }) => matches(from) && (computed ? !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isInert */ .ND)(from) : !matches(to)));
    });
}


/***/ }),

/***/ 38748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fs: () => (/* binding */ changesOf),
  qJ: () => (/* binding */ filesTouched),
  ek: () => (/* binding */ planStep),
  E$: () => (/* binding */ updatesOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/overlay.ts
var overlay = __webpack_require__(30113);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var project_detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/layout/published.ts
var layout_published = __webpack_require__(99484);
// EXTERNAL MODULE: ./src/layout/references/file-kinds.ts
var file_kinds = __webpack_require__(23525);
;// CONCATENATED MODULE: ./src/layout/obstacles.ts






const IMPORTS_UNDERSTOOD = /\.([cm]?[jt]sx?|vue|svelte|astro|py|ipynb)$/;
const GO_CONSTRAINT = /(_(aix|android|darwin|dragonfly|freebsd|illumos|ios|js|linux|netbsd|openbsd|plan9|solaris|wasip1|windows|zos))?(_(386|amd64|arm(64)?|loong64|mips(64)?(le)?|ppc64(le)?|riscv64|s390x|wasm))?(_test)?\.go$/;
const PAIRED_ENDINGS = [
    [/\.[cm]?jsx?$/, ['.d.ts', '.d.mts', '.d.cts']],
    [/\.d\.[cm]?ts$/, ['.js', '.jsx', '.mjs', '.cjs']],
    [/\.[jt]sx?$/, ['.ios.js', '.android.js', '.ios.tsx', '.android.tsx', '.native.tsx', '.web.tsx']],
    [/\.pyi?$/, ['.py', '.pyi']],
    [/\.cs$/, ['', '.cs', '.Designer.cs', '.resx', '.cs.meta']],
];
/** Why `to` cannot be written, whatever is to go there. `leaving` makes room. */
function destinationObstacle(snapshot, to, leaving) {
    const problem = (0,destinations/* destinationProblem */.wI)(to);
    if (problem)
        return `${to} is no place for a file: ${problem}`;
    if (snapshot.exists(to))
        return `${to} already exists`;
    for (const path of (0,paths/* foldersUpFrom */.tD)(to).slice(0, -1)) {
        if (snapshot.has(path))
            return `${path} is not a folder`;
        const beside = [
            ...snapshot.filesIn((0,paths/* folderOf */.yS)(path)).map((file) => file.path),
            ...snapshot.foldersIn((0,paths/* folderOf */.yS)(path)),
        ];
        const twin = beside.find((other) => other !== path && other.toLowerCase() === path.toLowerCase());
        if (twin !== undefined && twin !== leaving)
            return `${path} and ${twin} are one name on macOS and Windows`;
    }
    return undefined;
}
/** What stops files from leaving their place, before any text is read. `files` has each one's own move. */
async function pathObstacles(project, move, files) {
    const { snapshot } = project;
    if (files.length === 0)
        return [`${move.from} does not exist, or git ignores it`];
    if ((0,layout_change/* isAtOrBelow */.a5)(move.to, move.from))
        return [`${move.from} cannot move into itself`];
    const found = await linksInto(snapshot, move);
    for (const { from, to } of files) {
        const kind = snapshot.file(from)?.kind;
        const published = await (0,layout_published/* whyPublished */.t)(project, from);
        const taken = destinationObstacle(snapshot, to, move.from);
        if (kind === 'symlink' || kind === 'submodule')
            found.push(`${from} is a ${kind}`);
        else if (published !== undefined)
            found.push(`${from} ${published}`);
        else if (taken !== undefined)
            found.push(taken);
    }
    return found;
}
/** What stops files that are still in use from working at their new place. */
async function useObstacles(project, move, files) {
    const detection = await (0,project_detection/* detectionOf */.P)(project);
    return files.flatMap(({ from, to }) => {
        if ((0,file_kinds/* isProgram */.Vd)(from) && !IMPORTS_UNDERSTOOD.test(from) && !isNamelessRename({ from, to }))
            return `${from} is code, and references between ${(0,paths/* extensionOf */.je)(from)} files cannot be rewritten`;
        const companion = files.length === 1 ? companionOf(project.snapshot, from) : undefined;
        if (companion !== undefined && (0,layout_change/* pathAfter */.m0)(move, companion) === companion)
            return `${companion} belongs with ${from}, by its name and place`;
        if ((0,layout_published/* isOnSite */.p)(project, detection, to))
            return `${to} would be published as part of a site`;
        const isSetting = /^\.|\.config\.\w+$|^([jt]sconfig.*\.json|conftest\.py|Makefile|Dockerfile)$/.test((0,paths/* baseName */.Fl)(from));
        return isSetting && files.length === 1 ? `${from} is found by a tool through its name and place` : [];
    });
}
/** Go and C# reach code by package and type. A file's name matters only for the tests or platform that Go reads from it. */
function isNamelessRename({ from, to }) {
    const constraint = (path) => GO_CONSTRAINT.exec((0,paths/* baseName */.Fl)(path))?.[0];
    const isHidden = [from, to].some((path) => /^[._]/.test((0,paths/* baseName */.Fl)(path)));
    if ((0,paths/* folderOf */.yS)(from) !== (0,paths/* folderOf */.yS)(to) || (0,paths/* extensionOf */.je)(from) !== (0,paths/* extensionOf */.je)(to) || isHidden)
        return false;
    return from.endsWith('.cs') || (from.endsWith('.go') && constraint(from) === constraint(to));
}
/** A file that a tool pairs with `path` without any text saying so: its types, snapshots, mock or designer half. */
function companionOf(snapshot, path) {
    const [folder, name] = [(0,paths/* folderOf */.yS)(path), (0,paths/* baseName */.Fl)(path)];
    const stem = name.replace(/(\.d|\.Designer)?\.\w+$/, '');
    const endings = PAIRED_ENDINGS.flatMap(([own, others]) => (own.test(name) ? others : []));
    return [...endings.map((ending) => stem + ending), `__snapshots__/${name}.snap`, `${name}.snap`, `__mocks__/${name}`]
        .map((each) => (0,paths/* joinPath */.uJ)(folder, each))
        .find((each) => each !== path && snapshot.has(each));
}
async function linksInto(snapshot, move) {
    const links = snapshot.files.filter(({ kind }) => kind === 'symlink');
    const found = links.map(async (link) => {
        const target = (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(link.path), (await snapshot.content(link)).toString());
        return target !== undefined && (0,layout_change/* pathAfter */.m0)(move, target) !== target ? [`${link.path} is a symlink to it`] : [];
    });
    return (await Promise.all(found)).flat();
}

// EXTERNAL MODULE: ./src/layout/references/patterns.ts
var references_patterns = __webpack_require__(22946);
// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/formats/code/imports.ts
var imports = __webpack_require__(71846);
// EXTERNAL MODULE: ./src/project/import-aliases.ts
var import_aliases = __webpack_require__(39181);
// EXTERNAL MODULE: ./src/project/import-targets.ts
var import_targets = __webpack_require__(30075);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/formats/code/spans.ts
var code_spans = __webpack_require__(1633);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/layout/references/reference.ts

const relativePath = (folder, target) => external_node_path_.posix.relative(`/${folder}`, `/${target}`) || '.';
const withDot = (path) => (/^\.\.?(\/|$)/.test(path) ? path : `./${path}`);
/** `path`, with the leading `./` and the trailing `/` that `written` has. */
function styledLike(written, path) {
    return (written.startsWith('./') ? withDot(path) : path) + (written.endsWith('/') ? '/' : '');
}
const escapeRegExp = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

;// CONCATENATED MODULE: ./src/layout/references/script-imports.ts




/** Calls that resolve their argument as an import does. */
const LIKE_IMPORT = /\b(?:(?:jest|vi)\.(?:mock|doMock|unmock|requireActual|importActual)|require\.resolve|import\.meta\.resolve)\(\s*["']([^"'\n]+)["']/dg;
/** Comments that the compiler reads. */
const IN_COMMENT = /(?:[{<|]\s*(?:typeof )?import\(|@import .*? from |<reference path=)["'](\.[^"'\n]*)["']/dg;
const MDX_IMPORT = /^(?:import|export) (?:[^"'\n]* from )?["']([^"'\n]+)["']/dgm;
const importOf = ({ 1: specifier = '', indices }) => ({
    syntax: 'javascript',
    specifier,
    start: indices?.[1]?.[0] ?? 0,
});
const importLikeCalls = ({ text, path }) => [...(0,code_spans/* blankComments */.$E)(text, path).matchAll(LIKE_IMPORT), ...text.matchAll(IN_COMMENT)].map(importOf);
/** Those in code blocks are examples. */
const importsOfMdx = (text) => [...text.replace(/^```[^]*?^```/gm, (block) => ' '.repeat(block.length)).matchAll(MDX_IMPORT)].map(importOf);
/** Undefined unless the import is relative. */
function scriptImport(reading, imported) {
    const { move, path, newPath, resolveBefore, resolveAfter } = reading;
    const target = resolveBefore(path, imported);
    if (target === undefined)
        return undefined;
    const wanted = (0,layout_change/* pathAfter */.m0)(move, target);
    const [bare = '', query = ''] = imported.specifier.split(/(?=\?)/);
    const place = { start: imported.start, end: imported.start + imported.specifier.length };
    const leadsThere = (specifier) => resolveAfter(newPath, { ...imported, specifier }) === wanted;
    if (leadsThere(bare))
        return place;
    const specifier = spellingsOf(wanted, target, (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(path), bare) ?? target)
        .map((spelling) => withDot(relativePath((0,paths/* folderOf */.yS)(newPath), spelling)))
        .find(leadsThere);
    return specifier === undefined || /["'`]/.test(specifier)
        ? { ...place, obstacle: `imports "${bare}", which would lead to another file` }
        : { ...place, rewritten: specifier + query };
}
/** In the style in which the old target was `written`: by its folder, with no ending, or as `.js` for `.ts`. */
function spellingsOf(wanted, target, written) {
    const withoutEnding = (path) => path.replace(/(\.d)?\.\w+$/, '');
    const stem = withoutEnding(wanted);
    if (written === target)
        return [wanted];
    if (written === (0,paths/* folderOf */.yS)(target))
        return (0,paths/* baseName */.Fl)(stem) === 'index' ? [(0,paths/* folderOf */.yS)(wanted), stem] : [stem];
    return [stem + written.slice(withoutEnding(target).length), wanted];
}

;// CONCATENATED MODULE: ./src/layout/references/aliases.ts




/** An import through `paths` or `baseUrl` of tsconfig.json. It keeps its alias, so the file must stay within that. */
function aliasedImport(reading, { specifier, start }) {
    const { project, after, move, path, newPath, expandAlias } = reading;
    if (specifier.startsWith('.'))
        return undefined;
    const written = expandAlias(path, specifier).find((each) => (0,import_targets/* scriptAt */.V)(project.snapshot, each) !== undefined);
    const target = written === undefined ? undefined : (0,import_targets/* scriptAt */.V)(project.snapshot, written);
    const place = { start, end: start + specifier.length };
    // No file imports itself, so `redis` in redis.js is a package.
    if (written === undefined || target === undefined)
        return path === move.from ? place : undefined;
    const wanted = (0,layout_change/* pathAfter */.m0)(move, target);
    const leadsThere = (each) => expandAlias(newPath, each)
        .map((expanded) => (0,import_targets/* scriptAt */.V)(after, expanded))
        .find((file) => file !== undefined) === wanted;
    const { alias, folder } = splitAlias(specifier, written);
    // Where the alias itself names what moves, the settings are what needs the edit.
    if (leadsThere(specifier) || (0,layout_change/* isAtOrBelow */.a5)(folder, move.from))
        return place;
    const rewritten = spellingsOf(wanted, target, written)
        .filter((spelling) => (0,paths/* isInside */.FK)(spelling, folder))
        .map((spelling) => [...alias, spelling.slice(folder === '' ? 0 : folder.length + 1)].join('/'))
        .find(leadsThere);
    return rewritten === undefined || /["'`]/.test(rewritten)
        ? { ...place, obstacle: `imports "${specifier}", and its alias would no longer reach the file` }
        : { ...place, rewritten };
}
/** What is left of each once the end that they share is taken off: `@` and `src`, of `@/db` and `src/db`. */
function splitAlias(specifier, path) {
    const [alias, folder] = [specifier.split('/'), path.split('/')];
    while (alias.length > 0 && alias.at(-1) === folder.at(-1)) {
        alias.pop();
        folder.pop();
    }
    return { alias, folder: folder.join('/') };
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./node_modules/mdast-util-from-markdown/lib/index.js + 4 modules
var lib = __webpack_require__(40577);
;// CONCATENATED MODULE: ./src/layout/references/links.ts






const DESTINATION = String.raw `\s*(?:<([^>\n]*)>|((?:\\.|\([^\s()]*\)|[^\s()\\])+))`;
const INLINE = new RegExp(String.raw `\]\(${DESTINATION}`, 'dg');
const DEFINITION = new RegExp(String.raw `\]:${DESTINATION}`, 'dg');
const ATTRIBUTE = /\b(?:href|src|poster)\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)')/dg;
const SOURCE_SET = /\bsrcset\s*=\s*["']([^"']*)/dg;
const STYLE_IMPORT = /@(?:import|use|forward)\s+(?:\(\w+\)\s*)?["']([^"'\n]+)/dg;
const OTHER_SYNTAXES = [
    [/\.(html?|svg)$/i, ATTRIBUTE],
    [/\.(html?|svg)$/i, SOURCE_SET],
    [/\.(css|s[ac]ss|less)$/i, /\burl\(\s*["']?([^"'()\s]+)/dg],
    [/\.rst$/i, /\.\. (?:\|.*\| )?(?:image|figure|include|literalinclude):: *(\S+)|<([^<>\s]+)>`_/dg],
    [/\.adoc$/i, /\b(?:image|include|link|xref)::?([^\s[]+)\[/dg],
];
/** The links of a document, a page or a style sheet: those to what moves, and all of a file that moves itself. */
function links(reading) {
    const { path, text } = reading;
    const found = (0,file_kinds/* isMarkdown */.sl)(path)
        ? markdownLinks((0,lib/* fromMarkdown */.Y)(text), text)
        : OTHER_SYNTAXES.flatMap(([file, syntax]) => (file.test(path) ? linksIn(text, syntax, 0) : []));
    const imported = /\.(css|s[ac]ss|less)$/i.test(path) ? linksIn(text, STYLE_IMPORT, 0) : [];
    return [
        ...found.flatMap((link) => follow(link, reading) ?? []),
        ...imported.flatMap((link) => followStyleImport(link, reading) ?? []),
    ];
}
function linksIn(text, syntax, offset) {
    return [...text.matchAll(syntax)].flatMap(({ 1: first, 2: second, indices }) => {
        const link = { written: first ?? second ?? '', start: offset + ((indices?.[1] ?? indices?.[2])?.[0] ?? 0) };
        return syntax === SOURCE_SET ? linksIn(link.written, /(?:^|,\s)\s*(\S*[^\s,])/dg, link.start) : link;
    });
}
function markdownLinks(node, text) {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    const own = (syntax) => linksIn(text.slice(start, end), syntax, start);
    const inner = 'children' in node ? node.children.flatMap((child) => markdownLinks(child, text)) : [];
    if (node.type === 'link' || node.type === 'image')
        return [...inner, ...own(INLINE).slice(-1)];
    if (node.type === 'definition')
        return own(DEFINITION).slice(0, 1);
    if (node.type === 'html')
        return [...own(ATTRIBUTE), ...own(SOURCE_SET), ...own(INLINE)];
    const isCode = node.type === 'code' || node.type === 'inlineCode';
    return isCode ? own(INLINE).map((link) => ({ ...link, isExample: true })) : inner;
}
function follow({ start, written, isExample }, { project, move, path, newPath }) {
    const address = written.replace(/[?#].*/s, '');
    const place = { start, end: start + address.length };
    if (isExample)
        return place;
    if (address === '' || /^([a-z][\w+.-]*:|\/\/)|[{}$]/i.test(address))
        return undefined;
    const isRooted = address.startsWith('/');
    const plain = (0,external_node_querystring_.unescape)(address).replace(/\\(?=\W)/g, '');
    const target = (0,paths/* resolveInside */.LI)(isRooted ? '' : (0,paths/* folderOf */.yS)(path), isRooted ? plain.slice(1) : plain);
    if (target === undefined) {
        // `../../issues` leads to a page of the repository on GitHub.
        if (isRooted || newPath === path)
            return place;
        return { ...place, rewritten: `${relativePath((0,paths/* folderOf */.yS)(newPath), (0,paths/* folderOf */.yS)(path))}/${address}` };
    }
    const ending = ['', '.md'].find((each) => project.snapshot.exists(target + each));
    if (ending === undefined && newPath === path)
        return undefined;
    const moved = (0,layout_change/* pathAfter */.m0)(move, target + (ending ?? ''));
    const wanted = ending ? moved.replace(/\.md$/, '') : moved;
    if (wanted === (isRooted ? target : (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(newPath), plain)))
        return place;
    const next = styledLike(address, isRooted ? `/${wanted}` : relativePath((0,paths/* folderOf */.yS)(newPath), wanted));
    return { ...place, rewritten: next.replace(/[ %()<>"'#?]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`) };
}
/** Sass and Less leave out the ending and a partial's underscore. A name that leads to no file is a package's. */
function followStyleImport({ start, written }, { project, move, path, newPath }) {
    const spelled = (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(path), written);
    if (spelled === undefined)
        return undefined;
    const target = [
        spelled,
        (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(spelled), `_${(0,paths/* baseName */.Fl)(spelled)}`),
        `${spelled}/_index`,
        `${spelled}/index`,
    ]
        .flatMap((stem) => ['', '.scss', '.sass', '.less', '.css'].map((ending) => stem + ending))
        .find((each) => project.snapshot.has(each));
    if (target === undefined)
        return undefined;
    const moved = (0,layout_change/* pathAfter */.m0)(move, target);
    const short = moved
        .replace(/\.\w+$/, '')
        .replace(/\/_?index$/, '')
        .replace(/(?<=^|\/)_(?=[^/]*$)/, '');
    const wanted = target === spelled ? moved : moved === target ? spelled : short;
    const place = { start, end: start + written.length };
    if ((0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(newPath), written) === wanted)
        return place;
    return { ...place, rewritten: styledLike(written, relativePath((0,paths/* folderOf */.yS)(newPath), wanted)) };
}

;// CONCATENATED MODULE: ./src/layout/references/own-place.ts





const SELF_LOCATION = /\b(?:dirname|realpath|readlink)\b.{0,80}\$\{?0|\$\{0[%:]|BASH_SOURCE|%~dp0|\$PSScriptRoot|\$MyInvocation|\b__(?:dirname|filename|file__)\b|import\.meta\.(?:url|dirname|filename)/gi;
const RELATIVE_PATH = /(?<![\w./$})-])\.\.?\/[\w./@*-]*/g;
/** What a file that changes folder assumes about where it is. */
function ownPlace(reading) {
    const { move, path, newPath, text } = reading;
    if ((0,paths/* folderOf */.yS)(path) === (0,paths/* folderOf */.yS)(newPath) || (0,file_kinds/* isInert */.ND)(path))
        return [];
    // Everything around it is as before when its whole folder is only renamed.
    if (path !== move.from && (0,paths/* folderOf */.yS)(move.from) === (0,paths/* folderOf */.yS)(move.to))
        return [];
    if (path.endsWith('.ipynb'))
        return neighboursOfNotebook(reading);
    const code = (0,code_spans/* blankComments */.$E)(text, path);
    const located = [...code.matchAll(SELF_LOCATION)].map(({ 0: written, index }) => ({
        start: index,
        end: index + written.length,
        obstacle: 'finds other files from its own place',
    }));
    // A script's relative paths start where it is called from, which does not change.
    return (0,file_kinds/* isScript */.Kh)(path, text) ? located : [...located, ...relativePaths(code, reading)];
}
function relativePaths(code, { project, move, path, newPath }) {
    return [...code.matchAll(RELATIVE_PATH)].flatMap(({ 0: written, index }) => {
        const target = (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(path), written);
        if (target === undefined || !(written.startsWith('..') || project.snapshot.exists(target)))
            return [];
        const wanted = (0,layout_change/* pathAfter */.m0)(move, target);
        if ((0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(newPath), written) === wanted)
            return [];
        const place = { start: index, end: index + written.length };
        return (0,file_kinds/* isProgram */.Vd)(path)
            ? [{ ...place, obstacle: `names "${written}", which may start at its own folder` }]
            : [{ ...place, rewritten: styledLike(written, relativePath((0,paths/* folderOf */.yS)(newPath), wanted)) }];
    });
}
/** A notebook runs in its own folder, so it opens and imports what lies beside it. */
function neighboursOfNotebook({ project: { snapshot }, move, path, text }) {
    const beside = [...snapshot.filesIn((0,paths/* folderOf */.yS)(path)).map((file) => file.path), ...snapshot.foldersIn((0,paths/* folderOf */.yS)(path))];
    const names = new Set(beside.filter((each) => !(0,layout_change/* isAtOrBelow */.a5)(each, move.from)).map(paths/* baseName */.Fl));
    return [...text.matchAll(/(?<=(import |from )|['"/ ])[\w-]+(?:\.\w+)?/g)].flatMap(({ 0: name, 1: isImport, index }) => {
        const isUsed = isImport
            ? [`${name}.py`, name.replace(/\..*/, '')].some((each) => names.has(each))
            : names.has(name) && (name.includes('.') || text.charAt(index + name.length) === '/');
        return isUsed ? { start: index, end: index + name.length, obstacle: `uses "${name}" from its own folder` } : [];
    });
}

// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/formats/code/languages.ts
var languages = __webpack_require__(7239);
;// CONCATENATED MODULE: ./src/layout/references/mentions.ts





const PATH_BEFORE = /(?:[a-z]+:\/\/)?[\p{L}\w./\\@~$%{}*-]*$/u;
/** On the line of a bare word, or at the end of the line before, these suggest that it names a file. */
const PATH_HINT = /(join|resolve|require|import|load|render|include|extends|template|view|fork|spawn|worker|glob|open|path|dir|folder|module|entry|\b(cd|node|python3?|\w+corn|COPY|CMD)\b)[^\n]*(\n\s*["']?)?$|["']?\s[+/]\s*["']$/i;
const LOOK_BACK = 300;
/** Modules, style sheets and templates, which are often named without their ending. */
const OPTIONAL_ENDING = /(\.d)?\.([cm]?[jt]sx?|vue|py|rst|s[ac]ss|less|styl|pug|ejs|hbs|handlebars|njk|liquid|html?)$/;
const COMPILED_ENDINGS = [
    [/\.([cm]?ts|[jt]sx)$/, /^\.([cm]?js|d\.[cm]?ts)(?![\w-])/],
    [/\.(s[ac]ss|less|styl)$/, /^\.css(?![\w-])/],
];
function mentionsIn({ project, move, path, text }) {
    const name = (0,paths/* baseName */.Fl)(move.from);
    const isFolder = !project.snapshot.has(move.from);
    const stem = isFolder ? name : name.replace(OPTIONAL_ENDING, '') || name;
    const names = new RegExp(`(?<![\\w-])(?:${escapeRegExp(name)}|${escapeRegExp(stem)})(?![\\w-])`, 'g');
    const language = (0,languages/* languageOf */.e)(path);
    const spans = language ? (0,code_spans/* spansOf */.Ly)(text, language) : [];
    const isPython = project.snapshot.has(`${move.from}/__init__.py`) || name.endsWith('.py');
    const compiledEnding = COMPILED_ENDINGS.find(([source]) => source.test(name))?.[1];
    return [...text.matchAll(names)].flatMap(({ 0: found, index }) => {
        const end = index + found.length;
        const before = PATH_BEFORE.exec(text.slice(Math.max(0, index - LOOK_BACK), index))?.[0] ?? '';
        const after = text.slice(end, end + 8);
        const span = (0,code_spans/* spanAt */.i6)(spans, index);
        const isProse = (0,file_kinds/* isDocument */.wz)(path) || span?.kind === 'comment';
        const ending = name.slice(found.length);
        const compiled = ending ? compiledEnding?.exec(after)?.[0] : undefined;
        const isDotted = /\w\.$/.test(before) || (/^\.\w/.test(after) && compiled === undefined);
        const isParent = /^[/\\]/.test(after) && (isFolder || after.startsWith('/'));
        if ((isDotted && !(isPython && (ending || isFolder))) || (ending && isParent))
            return [];
        const start = index - before.length;
        if (before === '/' && text.charAt(start - 1) === '<')
            return [];
        const hasEnding = (!ending && name.includes('.')) || compiled !== undefined;
        // By itself, `/users` is more often a route than a path.
        const isPath = hasEnding || isParent || (/[/\\]$/.test(before) && (before !== '/' || !(0,file_kinds/* isProgram */.Vd)(path)));
        const isHinted = isDotted || PATH_HINT.test(text.slice(Math.max(0, start - LOOK_BACK), start));
        if (!isPath && !mayBeName({ path, text, isProse, isDotted }, [start, end], span))
            return [];
        return { start, end, written: before + found, isProse, isPath, isHinted, ending, compiled };
    });
}
/** A bare word counts as a whole string in a program, as a value in settings, and as an entry of a Sphinx table of contents. */
function mayBeName({ path, text, isProse, isDotted }, [start, end], span) {
    if (path.endsWith('.rst'))
        return /( {2}|[`<])$/.test(text.slice(0, start).slice(-2)) && /^[\r\n`>]?$/.test(text.charAt(end));
    if (isProse)
        return false;
    if ((0,file_kinds/* isProgram */.Vd)(path))
        return span !== undefined && span.start === start && (span.end === end || isDotted);
    const isQuoted = /^["']{2}$/.test(text.charAt(start - 1) + text.charAt(end));
    const isSetting = (0,languages/* languageOf */.e)(path) !== undefined || /^(\.(cfg|ini|conf|in|mk|pug))?$/.test((0,paths/* extensionOf */.je)(path));
    // Other JSON holds sentences, not commands.
    if (path.endsWith('.json') && (0,paths/* baseName */.Fl)(path) !== 'package.json' && !isQuoted)
        return false;
    const isKey = /^["']?:\s/.test(text.slice(end, end + 3));
    return (isQuoted || isSetting) && !isKey;
}

;// CONCATENATED MODULE: ./src/layout/references/plain-paths.ts





const CHANGES_FOLDER = /\b(cd|pushd|(set|push)-location|working[-_]directory|workdir|cwd|rootDir|baseUrl|docs_dir)\b/i;
const BUILD_OUTPUT = /(^|\/)(?:dist|build|out|lib)\/(?:(?:esm|cjs|types|src)\/)?/;
/** Paths in settings, scripts, strings and prose: rewritten where it is certain what they start from, else refused. */
function plainPaths(reading) {
    const { path, text } = reading;
    if ((0,file_kinds/* isPicture */.D1)(path) || (0,file_kinds/* isHistory */.JV)(path))
        return [];
    const changesFolder = CHANGES_FOLDER.test(text.replace(/\bCI\/CD\b/g, ''));
    return mentionsIn(reading).flatMap((mention) => {
        const verdict = judge(mention, reading, changesFolder);
        return verdict ? { start: mention.start, end: mention.end, ...verdict } : [];
    });
}
function judge(mention, reading, changesFolder) {
    const { project, move, path, text } = reading;
    const { written, isProse, isPath, isHinted, ending, compiled } = mention;
    if (isProse && (0,file_kinds/* isMadeElsewhere */.EX)(project, path))
        return undefined;
    if (written.includes('://'))
        return isOwnAddress(written, reading) ? { obstacle: `gives out its address, ${written}` } : undefined;
    if (matchesAtAnyDepth(mention, reading))
        return undefined;
    const bare = written.replace(/\\+/g, '/').slice(written.startsWith('/') && (0,file_kinds/* isPatternList */.H1)(path) ? 1 : 0);
    const isOurs = (0,file_kinds/* isLive */.DG)(project, path);
    const bases = isOurs ? (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(path)) : [(0,paths/* folderOf */.yS)(path)];
    const targetOf = (spelled) => bases.map((folder) => (0,paths/* resolveInside */.LI)(folder, spelled)).find((each) => each && project.snapshot.exists(each));
    const spelled = bare + ending;
    const other = compiled === undefined ? undefined : targetOf(bare + compiled);
    if (other !== undefined && !(0,file_kinds/* isMadeElsewhere */.EX)(project, other))
        return undefined;
    const cannot = { obstacle: `names "${written}${compiled ?? ''}" in a way that cannot be rewritten safely` };
    const target = targetOf(spelled);
    if (!isPath && !isHinted && !isProse && !isEnoughByItself(target, reading))
        return undefined;
    if (target !== move.from) {
        if (!isOurs || (0,file_kinds/* isLockfile */.em)(path) || (isProse && (isPath || (0,file_kinds/* isMarkdown */.sl)(path))))
            return undefined;
        if (target !== undefined && !(0,file_kinds/* isMadeElsewhere */.EX)(project, target))
            return undefined;
        const sources = BUILD_OUTPUT.test(spelled) ? ['$1src/', '$1'].map((to) => spelled.replace(BUILD_OUTPUT, to)) : [];
        const isBuiltFromIt = sources.some((source) => targetOf(source) === move.from);
        return isBuiltFromIt || (target === undefined && mayMean(spelled, move.from)) ? cannot : undefined;
    }
    const base = bases.find((folder) => (0,paths/* resolveInside */.LI)(folder, spelled) === target) ?? '';
    const rewritten = respell(mention, reading, base);
    if (rewritten === written)
        return undefined;
    if (isProse)
        return isPath || (0,file_kinds/* isMarkdown */.sl)(path) ? { rewritten } : cannot;
    // A script that names a path from the root, and never changes folder, is run from the root.
    const isAnchored = base === (0,paths/* folderOf */.yS)(path) || (base === '' && (path.startsWith('.') || (0,file_kinds/* isScript */.Kh)(path, text)));
    const isCertain = isPath && isAnchored && !changesFolder && /^[\w./\\@-]+$/.test(rewritten);
    // A program opens paths from wherever it runs, and an image has a tree of its own.
    return isCertain && !(0,file_kinds/* isProgram */.Vd)(path) && !/(docker|container)file/i.test((0,paths/* baseName */.Fl)(path)) ? { rewritten } : cannot;
}
/** A bare word with nothing to suggest a path counts only where it leads to what moves, and never as a script's import. */
function isEnoughByItself(target, { move, path }) {
    return target === move.from && path !== move.from && !((0,file_kinds/* isProgram */.Vd)(path) && /\.([cm]?[jt]sx?|vue)$/.test(move.from));
}
/** A line of .gitignore or CODEOWNERS without a slash goes on matching a file that keeps its name. */
function matchesAtAnyDepth({ written }, { move, path }) {
    const keepsName = written === (0,paths/* baseName */.Fl)(move.from) && written === (0,paths/* baseName */.Fl)(move.to);
    return keepsName && (0,file_kinds/* isPatternList */.H1)(path) && !/\.(docker|vscode)ignore$/.test(path) && (0,paths/* folderOf */.yS)(path) === '';
}
/** The new path from `base`, in the style of the old one. */
function respell({ written, isProse, ending }, { move, path, newPath, text }, base) {
    const movesAlong = base === (0,paths/* folderOf */.yS)(path) && !isProse && !(base === '' && (0,file_kinds/* isScript */.Kh)(path, text));
    const whole = relativePath(movesAlong ? (0,paths/* folderOf */.yS)(newPath) : base, move.to);
    const next = ending ? whole.replace(/(\.d)?\.\w+$/, '') : whole;
    if (written.startsWith('/'))
        return `/${next}`;
    const separator = /[\\]+|\//.exec(written)?.[0] ?? (/\.(bat|cmd|sln)$/i.test(path) ? '\\' : '/');
    return styledLike(written.replace(/\\+/g, '/'), next).replaceAll('/', separator);
}
/** Whether a path that starts at a variable, an alias or an unknown folder could end at `target`. */
function mayMean(written, target) {
    const parts = written.split(/\/+/);
    const literal = parts.slice(parts.findLastIndex((part) => /^\.*$|[@~$%{}*]/.test(part)) + 1).join('/');
    const isDotted = parts.length === 1 && literal !== (0,paths/* baseName */.Fl)(target);
    const tail = isDotted ? literal.replace(/\.(?!py$)/g, '/') : literal;
    // A space in a folder's name cuts the written path short.
    return (`/${target}`.replaceAll(' ', '/').endsWith(`/${tail.replaceAll(' ', '/')}`) ||
        (written.startsWith('/') && written.endsWith(`/${target}`)));
}
function isOwnAddress(url, { project: { facts }, move }) {
    // An address at a commit or a release stays valid.
    if (!url.endsWith(`/${move.from}`) || /\/([\da-f]{40}|v\d+\.\d+\.\d+)\//.test(url))
        return false;
    const names = [facts.name, ...facts.remotes].flatMap((name) => name ?? []);
    if (names.length === 0)
        return /\/(blob|raw|tree)\/|\/\/raw\./.test(url);
    const homes = names.flatMap((name) => [(0,repository_name/* fullName */.fq)(name), `${name.owner}.github.io/${name.repo}`]);
    return homes.some((home) => url.toLowerCase().includes(`/${home.toLowerCase()}/`));
}

;// CONCATENATED MODULE: ./src/layout/references/python-imports.ts



/** Only the `X` of `from X import y` is rewritten: any other edit changes a name that the code goes on to use. */
function pythonImport(reading, imported) {
    const { move, path, newPath, resolveBefore, resolveAfter } = reading;
    const target = resolveBefore(path, imported);
    if (target === undefined)
        return undefined;
    const wanted = (0,layout_change/* pathAfter */.m0)(move, target);
    const place = { start: imported.start, end: imported.start + imported.specifier.length };
    const leadsThere = (specifier) => resolveAfter(newPath, { ...imported, specifier }) === wanted;
    if (leavesItsNeighbour(reading, imported, target))
        return { ...place, obstacle: `may be run as a script, which finds "${imported.specifier}" only in its own folder` };
    if (leadsThere(imported.specifier))
        return place;
    const module = resolveBefore(path, { ...imported, member: undefined });
    const rewritten = imported.member === undefined || module === undefined
        ? undefined
        : namesOf((0,layout_change/* pathAfter */.m0)(move, module), reading, imported).find((name) => /^\.*([a-z_]\w*(\.[a-z_]\w*)*)?$/i.test(name) && leadsThere(name));
    return rewritten === undefined
        ? { ...place, obstacle: `imports "${imported.specifier}" in a way that binds the module's name or place` }
        : { ...place, rewritten };
}
/** Python looks for a script's imports in the script's own folder, not in the one that it is run from. */
function leavesItsNeighbour({ project, move, path, newPath }, { specifier }, target) {
    const isInPackage = project.snapshot.has((0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(path), '__init__.py'));
    const top = (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(path), specifier.replace(/\..*/, ''));
    if (isInPackage || specifier.startsWith('.') || !(target === `${top}.py` || (0,paths/* isInside */.FK)(target, top)))
        return false;
    return !(0,paths/* isInside */.FK)((0,layout_change/* pathAfter */.m0)(move, target), (0,paths/* folderOf */.yS)(newPath));
}
function namesOf(file, { project, move, newPath }, { specifier }) {
    const module = file.replace(/(\/__init__)?\.py$/, '');
    const dotted = (root) => relativePath(root, module).replace(/^\.$/, '').replaceAll('/', '.');
    if (!specifier.startsWith('.'))
        return (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(module)).map(dotted);
    const above = (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(newPath));
    const depth = above.findIndex((folder) => module === folder || (0,paths/* isInside */.FK)(module, folder));
    const shared = above[depth] ?? '';
    // A relative import cannot climb out of the package.
    const marker = (0,layout_change/* pathAfter */.m0)({ from: move.to, to: move.from }, (0,paths/* joinPath */.uJ)(shared, '__init__.py'));
    return project.snapshot.has(marker) ? ['.'.repeat(depth + 1) + dotted(shared)] : [];
}

;// CONCATENATED MODULE: ./src/layout/references/rewrite.ts
















/** What it takes to keep every reference working. `after` is the tree with the files moved and none edited. */
async function rewriteReferences(project, search, move, after) {
    const { snapshot } = project;
    const [resolveBefore, resolveAfter, expandAlias] = await Promise.all([
        (0,import_targets/* importResolverOf */.j)(project),
        (0,import_targets/* importResolverOf */.j)(new project_project/* Project */.M(after, project.facts)),
        (0,import_aliases/* aliasExpanderOf */.X)(project),
    ]);
    const result = { edits: [], obstacles: [], incoming: [] };
    for (const path of filesToRead(snapshot, search, move.from)) {
        const bytes = await snapshot.bytes(path);
        if (!bytes || (0,base_text/* isBinary */.Go)(bytes))
            continue;
        const { text, encoding } = (0,base_text/* decodeText */.g7)(bytes);
        const newPath = (0,layout_change/* pathAfter */.m0)(move, path);
        const reading = { project, move, after, path, newPath, text, resolveBefore, resolveAfter, expandAlias };
        const references = referencesIn(reading);
        if (references.length === 0)
            continue;
        const wanted = edited(text, references);
        const content = (0,base_text/* encodeText */.wx)({ text: wanted, encoding });
        const isSpelled = encoding !== 'latin1' || content.toString('latin1') === wanted;
        const fixed = isSpelled ? whyNotEdited(project, path) : 'refers to it, and its encoding cannot hold the new path';
        const source = new source_text/* SourceText */.D(text);
        for (const { start, obstacle = fixed } of references) {
            const place = `${path}:${source.positionAt(start).line}`;
            if (obstacle !== undefined)
                result.obstacles.push(`${place} ${obstacle}`);
            if (newPath === path && !(0,file_kinds/* isPatternList */.H1)(path))
                result.incoming.push(place);
        }
        if (fixed === undefined)
            result.edits.push(...(await (0,changes_change/* planWrite */.Ni)(after, newPath, content)));
    }
    return { ...result, obstacles: (0,collections/* unique */.Am)(result.obstacles), incoming: (0,collections/* unique */.Am)(result.incoming) };
}
function filesToRead(snapshot, search, from) {
    // `./` and `..` reach an index file without naming it.
    const isIndex = /(^|\/)(index\.[cm]?[jt]sx?|__init__\.py)$/.test(from);
    const importers = isIndex ? snapshot.files.filter(({ path }) => (0,imports/* hasImportSyntax */.V)(path)) : [];
    const moving = snapshot.has(from) ? [from] : snapshot.filesBelow(from).map(({ path }) => path);
    return (0,collections/* unique */.Am)([...search.filesNaming(from), ...moving, ...importers.map(({ path }) => path)]).sort();
}
function whyNotEdited(project, path) {
    if ((0,file_kinds/* isLockfile */.em)(path))
        return 'refers to it, and a lockfile is never edited';
    return (0,file_kinds/* isMadeElsewhere */.EX)(project, path) ? 'refers to it, and is generated or vendored' : undefined;
}
/** Those that need an edit or stand in the way. Where two readers see the same text, the more exact one decides. */
function referencesIn(reading) {
    const kept = [];
    for (const reference of [...rewrite_imports(reading), ...links(reading), ...ownPlace(reading), ...plainPaths(reading)]) {
        const rival = kept.find(({ start, end }) => start < reference.end && reference.start < end);
        if (!rival)
            kept.push(reference);
        // Each name of `from a import b, c` has its own idea of what `a` should become.
        else if (reference.shared && (reference.obstacle ?? rival.rewritten !== reference.rewritten))
            rival.obstacle = 'imports modules that would no longer be side by side';
    }
    return kept.filter(({ rewritten, obstacle }) => (rewritten ?? obstacle) !== undefined);
}
function rewrite_imports(reading) {
    const { path, text } = reading;
    if (!(0,imports/* hasImportSyntax */.V)(path) && !path.endsWith('.mdx'))
        return [];
    const plain = path.endsWith('.mdx') ? importsOfMdx(text) : (0,imports/* importsIn */.K)(text, path);
    return [...plain, ...importLikeCalls(reading)].flatMap((imported) => {
        if (imported.syntax === 'go')
            return [];
        if (imported.syntax === 'javascript')
            return scriptImport(reading, imported) ?? aliasedImport(reading, imported) ?? [];
        const reference = pythonImport(reading, imported);
        return reference ? { ...reference, shared: true } : [];
    });
}
function edited(text, references) {
    return references
        .toSorted((a, b) => b.start - a.start)
        .reduce((current, { start, end, rewritten }) => rewritten === undefined ? current : current.slice(0, start) + rewritten + current.slice(end), text);
}

;// CONCATENATED MODULE: ./src/layout/step.ts










const NOTHING = { moves: [], edits: [], obstacles: [], cautions: [], incoming: [] };
const INDEX = 'ARCHIVE_INDEX.md';
const INDEX_HEAD = `# Archive\n\nFiles that are kept for reference and no longer maintained.\n\n${markdown/* table */.tp(['Date', 'From', 'To', 'Reason'], [])}\n`;
async function planStep(planning, change) {
    const { snapshot } = planning.project;
    if (change.op === 'create') {
        const obstacle = destinationObstacle(snapshot, change.to);
        if (obstacle !== undefined)
            return { ...NOTHING, obstacles: [obstacle] };
        return { ...NOTHING, edits: await (0,changes_change/* planWrite */.Ni)(snapshot, change.to, change.content) };
    }
    // What refers to a file is what a move would have to rewrite, so a deletion is tried as a move.
    const move = { from: change.from, to: change.to ?? `.deleted/${change.from}.deleted` };
    const isKept = change.op === 'move' || change.op === 'rename';
    const step = await planMoves(planning, move, isKept);
    if (isKept || step.moves.length === 0)
        return step;
    const obstacles = step.incoming.map((place) => `${place} still refers to it`);
    if (change.op === 'delete') {
        const deletions = filesOf(snapshot, move).map(({ from }) => (0,changes_change/* planDelete */.xO)(snapshot, from));
        return { ...NOTHING, incoming: step.incoming, obstacles, edits: (await Promise.all(deletions)).flat() };
    }
    const edits = [
        ...step.edits.filter(({ path }) => (0,layout_change/* isAtOrBelow */.a5)(path, move.to)),
        ...(await indexEntry(planning, move, change.reason)),
    ];
    return { ...step, obstacles, cautions: [], edits };
}
const filesOf = (snapshot, move) => (snapshot.has(move.from) ? [{ path: move.from }] : snapshot.filesBelow(move.from)).map(({ path }) => ({
    from: path,
    to: (0,layout_change/* pathAfter */.m0)(move, path),
}));
async function planMoves({ project, search }, move, isKept) {
    const { snapshot } = project;
    const files = filesOf(snapshot, move);
    const early = [
        ...(await pathObstacles(project, move, files)),
        ...(isKept ? await useObstacles(project, move, files) : []),
    ];
    if (early.length > 0)
        return { ...NOTHING, obstacles: (0,collections/* unique */.Am)(early) };
    const moves = (await Promise.all(files.map(({ from, to }) => (0,changes_change/* planMove */.Xk)(snapshot, from, to)))).flat();
    const rewrite = await rewriteReferences(project, search, move, (0,overlay/* snapshotAfter */.f)(snapshot, moves));
    const patterns = (0,references_patterns/* lostPatterns */.G)(search.patterns, move, files);
    const lost = patterns.map(({ path, line, written, computed }) => computed
        ? `${path}:${line} picks modules from its folder while it runs`
        : `${path}:${line} has "${written}", which would no longer match`);
    const loaders = patterns.filter(({ computed }) => computed).map(({ path, line }) => `${path}:${line}`);
    // Nothing runs a document, so a pattern that loses one is at worst a linter's.
    const isHarmless = files.every(({ from }) => (0,file_kinds/* isInert */.ND)(from));
    return {
        moves,
        edits: rewrite.edits,
        incoming: [...rewrite.incoming, ...loaders],
        obstacles: (0,collections/* unique */.Am)([...rewrite.obstacles, ...(isHarmless ? [] : lost)]),
        cautions: isHarmless ? (0,collections/* unique */.Am)(lost) : [],
    };
}
async function indexEntry({ project: { snapshot }, now }, move, reason) {
    const path = [`${layout_change/* ARCHIVE_FOLDER */.qx}/${INDEX}`].find((each) => snapshot.has(each)) ?? INDEX;
    const cells = [now.toISOString().slice(0, 10), markdown/* code */.aY(move.from), markdown/* code */.aY(move.to), markdown/* prose */.CS(reason)];
    const row = markdown/* table */.tp(cells, []).split('\n')[0] ?? '';
    const before = (await snapshot.bytes(path)) ?? Buffer.from(INDEX_HEAD);
    return (0,changes_change/* planWrite */.Ni)(snapshot, path, (0,base_text/* editText */.i1)(before, (text) => `${text.trimEnd()}\n${row}\n`));
}
const changesOf = ({ moves, edits }) => [...moves, ...edits];
/** The files whose text the change edits. */
const updatesOf = (change, { edits }) => change.op === 'create' ? [] : edits.filter(({ op }) => op === 'write').map(({ path }) => path);
/** The files that a step moves or edits, each counted once. */
function filesTouched({ moves, edits }) {
    return (0,collections/* unique */.Am)([...moves.filter(({ op }) => op === 'write'), ...edits].map(({ path }) => path));
}


/***/ }),

/***/ 39181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ aliasExpanderOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


const CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];
/** By `paths` and `baseUrl` of the nearest tsconfig.json or jsconfig.json that has either. */
const aliasExpanderOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const configs = project.ownFiles.filter(({ path }) => CONFIGS.includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
    const read = await Promise.all(configs.map(async ({ path }) => [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), await readAliases(project, [path])]));
    const byFolder = new Map(read.filter(([, { baseUrl, paths }]) => baseUrl !== undefined || paths));
    return (from, specifier) => {
        const nearest = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from)).find((folder) => byFolder.has(folder));
        return nearest === undefined ? [] : expand(byFolder.get(nearest) ?? {}, specifier);
    };
});
/** `chain` is the file to read, then those that extend it. */
async function readAliases(project, chain) {
    const [root, folder] = [await project.data(chain[0]), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(chain[0])];
    const parents = (root?.get('extends')?.texts ?? [])
        .filter((name) => name.startsWith('.'))
        .flatMap((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(folder, name.endsWith('.json') ? name : `${name}.json`) ?? [])
        .filter((path) => !chain.includes(path));
    const inherited = await Promise.all(parents.map((path) => readAliases(project, [path, ...chain])));
    const baseUrl = root?.get('compilerOptions', 'baseUrl')?.text;
    const entries = root
        ?.get('compilerOptions', 'paths')
        ?.entries.map(({ name, value }) => ({ pattern: name, targets: value.texts }));
    return {
        ...inherited.reduce((merged, each) => ({ ...merged, ...each }), {}),
        ...(baseUrl !== undefined && { baseUrl: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(folder, baseUrl) }),
        ...(entries && { paths: { folder, entries } }),
    };
}
function expand({ baseUrl, paths }, specifier) {
    const mapped = (paths?.entries ?? []).flatMap(({ pattern, targets }) => {
        if (pattern === specifier)
            return targets;
        const [before = '', after] = pattern.split('*');
        if (after === undefined || !specifier.startsWith(before) || !specifier.endsWith(after))
            return [];
        const rest = specifier.slice(before.length, specifier.length - after.length);
        return targets.map((target) => target.replace('*', () => rest));
    });
    return [
        ...mapped.flatMap((target) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(baseUrl ?? paths?.folder ?? '', target) ?? []),
        ...(baseUrl === undefined ? [] : [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(baseUrl, specifier)]),
    ];
}


/***/ }),

/***/ 30075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ scriptAt),
/* harmony export */   j: () => (/* binding */ importResolverOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts', '.json', '.vue'];
/** Packages, and aliases such as those of tsconfig.json, lead to no file. */
const importResolverOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async ({ snapshot }) => {
    const modules = await Promise.all(snapshot.named('go.mod').map(async ({ path }) => {
        const name = /^\s*module\s+"?([^\s"]+)/m.exec((await snapshot.text(path)) ?? '')?.[1];
        return name === undefined ? undefined : { name, folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) };
    }));
    const longestFirst = modules.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefined */ .O9).sort((a, b) => b.name.length - a.name.length);
    return (from, imported) => {
        if (imported.syntax === 'javascript')
            return scriptTarget(snapshot, from, imported.specifier);
        if (imported.syntax === 'python')
            return pythonTarget(snapshot, from, imported);
        const home = longestFirst.find(({ name }) => `${imported.specifier}/`.startsWith(`${name}/`));
        const folder = home && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(home.folder, `.${imported.specifier.slice(home.name.length)}`);
        return folder === undefined
            ? undefined
            : (snapshot.filesIn(folder).find(({ path }) => path.endsWith('.go'))?.path ?? folder);
    };
});
function scriptTarget(files, from, specifier) {
    const path = /^\.\.?(\/|$)/.test(specifier)
        ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from), specifier.replace(/\?.*/, ''))
        : undefined;
    return path === undefined ? undefined : (scriptAt(files, path) ?? path);
}
/** The file that a script means by `path`, which may lack its ending or name a folder. */
function scriptAt(files, path) {
    const stems = [path.replace(/\.[cm]?jsx?$/, ''), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path, 'index')];
    const candidates = [path, ...stems.flatMap((stem) => SCRIPT_ENDINGS.map((ending) => stem + ending))];
    return candidates.find((candidate) => files.has(candidate));
}
function pythonTarget(files, from, { specifier, member }) {
    const name = specifier.replace(/^\.+/, '');
    const dots = specifier.length - name.length;
    const above = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from));
    // An absolute import starts outside every package.
    const roots = dots > 0
        ? above.slice(dots - 1, dots)
        : [...above.filter((folder) => !files.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, '__init__.py'))), 'src'];
    const modules = [member === undefined ? undefined : `${name}.${member}`, name].filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefined */ .O9);
    const stems = roots.flatMap((root) => modules.map((module) => [root, ...module.split('.')].filter(Boolean).join('/')));
    const found = stems.flatMap((stem) => [`${stem}.py`, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(stem, '__init__.py')]).find((path) => files.has(path));
    return found ?? (dots > 0 ? stems.at(-1) : undefined);
}


/***/ })

};
;