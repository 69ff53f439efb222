"use strict";
exports.id = 6834;
exports.ids = [6834];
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
    [/(^|\/)(public|static|wwwroot|pages|routes|_posts)\//, 'may be served at an address made from its path'],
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
    if (!(0,_references_file_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isDocument */ .wz)(path) && !(0,_references_file_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isPicture */ .D1)(path) && !/\.html?$/.test(path))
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
    const stringsOf = (node) => [...JSON.stringify(node?.toJSON() ?? '').matchAll(/"([^"]+)"(?!:)/g)].map(([, text = '']) => text);
    const exported = stringsOf(data?.get('exports'));
    const isSealed = exported.length > 0 && !exported.some((entry) => entry.includes('*'));
    // Without a closed list of exports, users can import any module that is shipped.
    if (!isSealed && !data?.get('files') && isSource && /\.[cm]?[jt]sx?$/.test(path))
        return true;
    const fields = ENTRY_FIELDS.filter((field) => field !== 'files' || !isSealed || !(0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(path));
    return (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(fields.flatMap((field) => stringsOf(data?.get(field))))(own);
}


/***/ }),

/***/ 23525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D1: () => (/* binding */ isPicture),
/* harmony export */   EX: () => (/* binding */ isMadeElsewhere),
/* harmony export */   H1: () => (/* binding */ isPatternList),
/* harmony export */   JV: () => (/* binding */ isHistory),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   em: () => (/* binding */ isLockfile),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   wz: () => (/* binding */ isDocument)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61569);
/* harmony import */ var _project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32592);



const LOCKFILES = new Set(Object.values(_project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKAGE_MANAGERS */ .Ab).flatMap((managers) => Object.values(managers).flat().map(_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)));
const isLockfile = (path) => LOCKFILES.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)) || /[.-]lock(\.(json|ya?ml|hcl))?$/.test(path);
const isMadeElsewhere = ({ roles }, path) => ['generated', 'vendored'].includes(roles.ofFile(path)) || /(^|\/)dist\//.test(path);
const isMarkdown = (path) => /\.(md|mdx|markdown)$/i.test(path);
const isDocument = (path) => isMarkdown(path) || /\.(rst|adoc)$/i.test(path);
const isPicture = (path) => /\.(png|jpe?g|gif|svg|webp|mp4|drawio|pdf)$/i.test(path);
const isScript = (path, text = '') => /\.(sh|bash|zsh|fish|bats|ps1|bat|cmd)$/i.test(path) || /^#!.*sh\b/.test(text);
const isProgram = (path) => !isScript(path) && ((0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(path) || path.endsWith('.ipynb'));
/** Lists of patterns in which a leading `/` is the root, and a pattern without one matches at any depth. */
const isPatternList = (path) => /^(\.\w*ignore|\.gitattributes|\.editorconfig|CODEOWNERS)$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
/** Its prose tells of the past, when the old path was right. */
const isHistory = (path) => /^(change|history|news|releases|archive_index)/i.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));


/***/ }),

/***/ 74509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ searchFor),
/* harmony export */   m: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _formats_code_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1633);
/* harmony import */ var _project_roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60180);
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23525);





const WORD = /[\w-]+/g;
const GLOB = /(?<![^\s"'`=[,(])[\w./{},-]*\*[\w./{},*-]*/g;
const COMPUTED_IMPORT = /\b(?:import|require)\s*\(\s*(?:`(\.\.?\/[^`$]*)\$\{|["'](\.\.?\/[^"']*)["']\s*\+)|\brequire\.context\(\s*["']([^"']+)|\breaddir(?:Sync)?\(\s*__dirname\s*[,)]|\biter_modules\(/g;
/** The first word of the name, as written and as in a URL. */
function keysOf(path) {
    const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).toLowerCase();
    const spellings = [name, encodeURI(Buffer.from(name).toString()).toLowerCase()];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(spellings.map((spelling) => spelling.match(WORD)?.[0] ?? ''));
}
async function searchFor({ snapshot, roles }, paths) {
    const found = new Map();
    const patterns = [];
    const keys = new Set(paths.flatMap(keysOf));
    await snapshot.scan(paths.length > 0 ? snapshot.files : [], (path, text) => {
        const words = text.toLowerCase().match(WORD) ?? [];
        // A name with no ASCII word in it could be anywhere.
        for (const word of ['', ...words])
            if (keys.has(word))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(found, word, () => new Set()).add(path);
        if ((0,_project_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwn */ .N)(roles.ofFile(path)) && !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isDocument */ .wz)(path) && !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isPicture */ .D1)(path) && !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isLockfile */ .em)(path))
            for (const pattern of patternsIn(path, text))
                patterns.push(pattern);
    });
    return { patterns, filesNaming: (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(keysOf(path).flatMap((key) => [...(found.get(key) ?? [])])) };
}
const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;
function patternsIn(path, text) {
    if (!/\*[./]|\/\*|\w\*|\$\{|require|readdir|iter_modules|import\(/.test(text))
        return [];
    const code = (0,_formats_code_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .blankComments */ .$E)(text, path);
    const folder = path.startsWith('.github/') ? '' : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path);
    const pattern = ({ 0: written, index }, glob, computed) => glob === undefined ? [] : [{ path, line: lineAt(text, index), written, glob, computed }];
    const isSpecific = (glob) => /[a-z]/i.test(glob) && /[./]/.test(glob) && (glob.includes('/') || !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isPatternList */ .H1)(path));
    return [
        ...[...code.matchAll(GLOB)]
            .filter(([glob]) => isSpecific(glob))
            .flatMap((match) => pattern(match, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(folder, match[0].replace(/^\/|,$/g, '')), false)),
        ...[...code.matchAll(COMPUTED_IMPORT)].flatMap((match) => {
            const start = match[1] ?? match[2] ?? `${match[3] ?? '.'}/`;
            return pattern(match, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), `${start}*`), true);
        }),
    ];
}


/***/ }),

/***/ 96834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ filesTouched),
  e: () => (/* binding */ planStep)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/overlay.ts
var overlay = __webpack_require__(30113);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/layout/change.ts
var change = __webpack_require__(81760);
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
    if ((0,change/* isAtOrBelow */.a5)(move.to, move.from))
        return [`${move.from} cannot move into itself`];
    const found = await linksInto(snapshot, move);
    for (const { from, to } of files) {
        const kind = snapshot.file(from)?.kind;
        const published = await (0,layout_published/* whyPublished */.t)(project, from);
        const taken = destinationObstacle(snapshot, to, from);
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
async function useObstacles(project, files) {
    const detection = await (0,project_detection/* detectionOf */.P)(project);
    return files.flatMap(({ from, to }) => {
        if ((0,file_kinds/* isProgram */.Vd)(from) && !IMPORTS_UNDERSTOOD.test(from))
            return `${from} is code, and references between ${(0,paths/* extensionOf */.je)(from)} files cannot be rewritten`;
        if ((0,layout_published/* isOnSite */.p)(project, detection, to))
            return `${to} would be published as part of a site`;
        const isSetting = /^\.|\.config\.\w+$|^([jt]sconfig.*\.json|conftest\.py|Makefile|Dockerfile)$/.test((0,paths/* baseName */.Fl)(from));
        return isSetting && files.length === 1 ? `${from} is found by a tool through its name and place` : [];
    });
}
async function linksInto(snapshot, move) {
    const links = snapshot.files.filter(({ kind }) => kind === 'symlink');
    const found = links.map(async (link) => {
        const target = (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(link.path), (await snapshot.content(link)).toString());
        return target !== undefined && (0,change/* pathAfter */.m0)(move, target) !== target ? [`${link.path} is a symlink to it`] : [];
    });
    return (await Promise.all(found)).flat();
}

// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/formats/code/imports.ts
var imports = __webpack_require__(71846);
// EXTERNAL MODULE: ./src/project/import-targets.ts
var import_targets = __webpack_require__(30075);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./node_modules/mdast-util-from-markdown/lib/index.js + 4 modules
var lib = __webpack_require__(40577);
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

;// CONCATENATED MODULE: ./src/layout/references/links.ts






const DESTINATION = String.raw `\s*(?:<([^>\n]*)>|((?:\\.|\([^\s()]*\)|[^\s()\\])+))`;
const INLINE = new RegExp(String.raw `\]\(${DESTINATION}`, 'dg');
const DEFINITION = new RegExp(String.raw `\]:${DESTINATION}`, 'dg');
const ATTRIBUTE = /\b(?:href|src|srcset|poster)\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)')/dg;
const OTHER_SYNTAXES = [
    [/\.(html?|svg)$/i, ATTRIBUTE],
    [/\.(s?css|less)$/i, /(?:\burl\(\s*["']?|@(?:import|use)\s+["'])([^"'()\s]+)/dg],
    [/\.rst$/i, /\.\. (?:\|.*\| )?(?:image|figure|include|literalinclude):: *(\S+)|<([^<>\s]+)>`_/dg],
    [/\.adoc$/i, /\b(?:image|include|link|xref)::?([^\s[]+)\[/dg],
];
/** The links of a document, a page or a style sheet: those to what moves, and all of a file that moves itself. */
function links(reading) {
    const { path, text } = reading;
    const syntax = OTHER_SYNTAXES.find(([file]) => file.test(path))?.[1];
    const found = (0,file_kinds/* isMarkdown */.sl)(path) ? markdownLinks((0,lib/* fromMarkdown */.Y)(text), text) : syntax ? linksIn(text, syntax, 0) : [];
    return found.flatMap((link) => follow(link, reading) ?? []);
}
function linksIn(text, syntax, offset) {
    return [...text.matchAll(syntax)].map(({ 1: first, 2: second, indices }) => ({
        written: first ?? second ?? '',
        start: offset + ((indices?.[1] ?? indices?.[2])?.[0] ?? 0),
    }));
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
        return [...own(ATTRIBUTE), ...own(INLINE)];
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
    const moved = (0,change/* pathAfter */.m0)(move, target + (ending ?? ''));
    const wanted = ending ? moved.replace(/\.md$/, '') : moved;
    if (wanted === (isRooted ? target : (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(newPath), plain)))
        return place;
    const next = styledLike(address, isRooted ? `/${wanted}` : relativePath((0,paths/* folderOf */.yS)(newPath), wanted));
    return { ...place, rewritten: next.replace(/[ %()<>"'#?]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`) };
}

// EXTERNAL MODULE: ./src/formats/code/languages.ts
var languages = __webpack_require__(7239);
// EXTERNAL MODULE: ./src/formats/code/spans.ts
var code_spans = __webpack_require__(1633);
// EXTERNAL MODULE: ./src/project/roles.ts
var roles = __webpack_require__(60180);
;// CONCATENATED MODULE: ./src/layout/references/mentions.ts






const PATH_BEFORE = /(?:[a-z]+:\/\/)?[\p{L}\w./\\@~$%{}*-]*$/u;
const LOOK_BACK = 300;
const CHANGES_FOLDER = /\b(cd|pushd|working[-_]directory|workdir|cwd|rootDir|baseUrl|docs_dir)\b/i;
function mentions(reading) {
    return mentionsIn(reading).flatMap((mention) => {
        const verdict = judge(mention, reading);
        return verdict ? { start: mention.start, end: mention.end, ...verdict } : [];
    });
}
function mentionsIn({ project, move, path, text }) {
    const name = (0,paths/* baseName */.Fl)(move.from);
    const isFolder = !project.snapshot.has(move.from);
    const stem = !isFolder && /\.([cm]?[jt]sx?|vue|py|rst)$/.test(name) ? name.replace(/(\.d)?\.\w+$/, '') : name;
    const names = new RegExp(`(?<![\\w-])(?:${escapeRegExp(name)}|${escapeRegExp(stem)})(?![\\w-])`, 'g');
    const language = (0,languages/* languageOf */.e)(path);
    const spans = language ? (0,code_spans/* spansOf */.Ly)(text, language) : [];
    const isPython = project.snapshot.has(`${move.from}/__init__.py`) || name.endsWith('.py');
    return [...text.matchAll(names)].flatMap(({ 0: found, index }) => {
        const end = index + found.length;
        const before = PATH_BEFORE.exec(text.slice(Math.max(0, index - LOOK_BACK), index))?.[0] ?? '';
        const after = text.slice(end, end + 2);
        const span = (0,code_spans/* spanAt */.i6)(spans, index);
        const isProse = (0,file_kinds/* isDocument */.wz)(path) || span?.kind === 'comment';
        const isStem = found !== name;
        const isDotted = /\w\.$/.test(before) || /^\.\w/.test(after);
        if ((isDotted && !(isPython && (isStem || isFolder))) || (isStem && after.startsWith('/')))
            return [];
        const isPath = (!isStem && name.includes('.')) || /[/\\]$/.test(before) || after.startsWith('/');
        const start = index - before.length;
        if (!isPath && !mayBeName({ path, text, isProse, isDotted }, [start, end], span))
            return [];
        return { start, end, written: before + found, isProse, isPath, isStem };
    });
}
/** A bare word counts as a whole string in a program, as a value in settings, and as an entry of a Sphinx table of contents. */
function mayBeName({ path, text, isProse, isDotted }, [start, end], span) {
    if (path.endsWith('.rst'))
        return /( {2}|[`<])$/.test(text.slice(0, start).slice(-2)) && /[\n`>]/.test(text.charAt(end));
    if (isProse)
        return false;
    if ((0,file_kinds/* isProgram */.Vd)(path))
        return span !== undefined && span.start === start && (span.end === end || isDotted);
    const isQuoted = /^["']{2}$/.test(text.charAt(start - 1) + text.charAt(end));
    const isSetting = (0,languages/* languageOf */.e)(path) !== undefined || /^(\.(cfg|ini|conf|in|mk))?$/.test((0,paths/* extensionOf */.je)(path));
    const isKey = /^["']?:\s/.test(text.slice(end, end + 3));
    return (isQuoted || isSetting) && !isKey;
}
function judge(mention, reading) {
    const { project, move, path, newPath, text } = reading;
    const { written, isProse, isPath, isStem } = mention;
    if ((0,file_kinds/* isPicture */.D1)(path) || ((0,file_kinds/* isHistory */.JV)(path) && !(0,file_kinds/* isProgram */.Vd)(path)))
        return undefined;
    if (isProse && (0,file_kinds/* isMadeElsewhere */.EX)(project, path))
        return undefined;
    if (written.includes('://'))
        return isOwnAddress(written, reading) ? { obstacle: `gives out its address, ${written}` } : undefined;
    const ending = isStem ? (0,paths/* baseName */.Fl)(move.from).slice((0,paths/* baseName */.Fl)(move.from).search(/(\.d)?\.\w+$/)) : '';
    const isRooted = written.startsWith('/') && (0,file_kinds/* isPatternList */.H1)(path);
    const spelled = (isRooted ? written.slice(1) : written) + ending;
    const isOurs = (0,roles/* isOwn */.N)(project.roles.ofFile(path));
    const bases = isOurs ? (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(path)) : [(0,paths/* folderOf */.yS)(path)];
    const base = bases.find((folder) => project.snapshot.exists((0,paths/* resolveInside */.LI)(folder, spelled) ?? '..'));
    const cannot = { obstacle: `names "${written}" in a way that cannot be rewritten safely` };
    if (base === undefined) {
        const matters = !isProse || (!isPath && !(0,file_kinds/* isMarkdown */.sl)(path));
        return isOurs && matters && mayMean(spelled, move.from) ? cannot : undefined;
    }
    if ((0,paths/* resolveInside */.LI)(base, spelled) !== move.from)
        return undefined;
    const next = relativePath(base === (0,paths/* folderOf */.yS)(path) && !isProse ? (0,paths/* folderOf */.yS)(newPath) : base, move.to);
    const rewritten = isRooted ? `/${next}` : styledLike(written, next.slice(0, next.length - ending.length));
    if (rewritten === written)
        return undefined;
    if (isProse)
        return isPath || (0,file_kinds/* isMarkdown */.sl)(path) ? { rewritten } : cannot;
    const isAnchored = base === (0,paths/* folderOf */.yS)(path) || (base === '' && path.startsWith('.'));
    const isCertain = isPath && isAnchored && !CHANGES_FOLDER.test(text) && /^[\w./@-]+$/.test(rewritten);
    // A program opens paths from wherever it runs, and an image has a tree of its own.
    return isCertain && !(0,file_kinds/* isProgram */.Vd)(path) && !/(docker|container)file/i.test((0,paths/* baseName */.Fl)(path)) ? { rewritten } : cannot;
}
/** Whether a path that starts at a variable, an alias or an unknown folder could end at `target`. */
function mayMean(written, target) {
    const parts = written.split(/[/\\]+/);
    const literal = parts.slice(parts.findLastIndex((part) => /^\.*$|[@~$%{}*]/.test(part)) + 1).join('/');
    const isDotted = parts.length === 1 && literal !== (0,paths/* baseName */.Fl)(target);
    const tail = isDotted ? literal.replace(/\.(?!py$)/g, '/') : literal;
    // A space in a folder's name cuts the written path short.
    return (`/${target}`.replaceAll(' ', '/').endsWith(`/${tail.replaceAll(' ', '/')}`) ||
        (written.startsWith('/') && written.endsWith(`/${target}`)));
}
function isOwnAddress(url, { project: { facts }, move }) {
    if (!url.endsWith(`/${move.from}`))
        return false;
    const names = [facts.name, ...facts.remotes].flatMap((name) => (name ? (0,paths/* joinPath */.uJ)(name.owner, name.repo) : []));
    if (names.length === 0)
        return /\/(blob|raw|tree)\/|\/\/raw\./.test(url);
    return names.some((name) => url.toLowerCase().includes(`/${name.toLowerCase()}/`));
}

;// CONCATENATED MODULE: ./src/layout/references/own-place.ts





const SELF_LOCATION = /\b(?:dirname|realpath|readlink)\b.*\$\{?0|\$\{0[%:]|BASH_SOURCE|%~dp0|\$PSScriptRoot|\$MyInvocation|\b__(?:dirname|filename|file__)\b|import\.meta\.(?:url|dirname|filename)/gi;
const RELATIVE_PATH = /(?<![\w./$})-])\.\.?\/[\w./@*-]*/g;
/** What a file that changes folder assumes about where it is. */
function ownPlace(reading) {
    const { move, path, newPath, text } = reading;
    if ((0,paths/* folderOf */.yS)(path) === (0,paths/* folderOf */.yS)(newPath) || (0,file_kinds/* isDocument */.wz)(path) || (0,file_kinds/* isPicture */.D1)(path))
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
        const wanted = (0,change/* pathAfter */.m0)(move, target);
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
    const names = new Set(beside.filter((each) => !(0,change/* isAtOrBelow */.a5)(each, move.from)).map(paths/* baseName */.Fl));
    return [...text.matchAll(/(?<=(import |from )|['"/ ])[\w-]+(?:\.\w+)?/g)].flatMap(({ 0: name, 1: isImport, index }) => {
        const isUsed = isImport
            ? [`${name}.py`, name.replace(/\..*/, '')].some((each) => names.has(each))
            : names.has(name) && (name.includes('.') || text.charAt(index + name.length) === '/');
        return isUsed ? { start: index, end: index + name.length, obstacle: `uses "${name}" from its own folder` } : [];
    });
}

;// CONCATENATED MODULE: ./src/layout/references/python-imports.ts



/** Only the `X` of `from X import y` is rewritten: any other edit changes a name that the code goes on to use. */
function pythonImport(reading, imported) {
    const { move, path, newPath, resolveBefore, resolveAfter } = reading;
    const target = resolveBefore(path, imported);
    if (target === undefined)
        return undefined;
    const wanted = (0,change/* pathAfter */.m0)(move, target);
    const place = { start: imported.start, end: imported.start + imported.specifier.length };
    const leadsThere = (specifier) => resolveAfter(newPath, { ...imported, specifier }) === wanted;
    if (leadsThere(imported.specifier))
        return place;
    const module = resolveBefore(path, { ...imported, member: undefined });
    const rewritten = imported.member === undefined || module === undefined
        ? undefined
        : namesOf((0,change/* pathAfter */.m0)(move, module), reading, imported).find((name) => /^\.*([a-z_]\w*(\.[a-z_]\w*)*)?$/i.test(name) && leadsThere(name));
    return rewritten === undefined
        ? { ...place, obstacle: `imports "${imported.specifier}" in a way that binds the module's name or place` }
        : { ...place, rewritten };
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
    const marker = (0,change/* pathAfter */.m0)({ from: move.to, to: move.from }, (0,paths/* joinPath */.uJ)(shared, '__init__.py'));
    return project.snapshot.has(marker) ? ['.'.repeat(depth + 1) + dotted(shared)] : [];
}

;// CONCATENATED MODULE: ./src/layout/references/script-imports.ts




/** Calls that resolve their argument as an import does. */
const LIKE_IMPORT = /\b(?:(?:jest|vi)\.(?:mock|doMock|unmock|requireActual|importActual)|require\.resolve|import\.meta\.resolve)\(\s*["'](\.[^"'\n]*)["']/dg;
/** Comments that the compiler reads. */
const IN_COMMENT = /(?:[{<|]\s*(?:typeof )?import\(|@import .*? from |<reference path=)["'](\.[^"'\n]*)["']/dg;
function importLikeCalls({ text, path }) {
    return [...(0,code_spans/* blankComments */.$E)(text, path).matchAll(LIKE_IMPORT), ...text.matchAll(IN_COMMENT)].map(({ 1: specifier = '', indices }) => ({
        syntax: 'javascript',
        specifier,
        start: indices?.[1]?.[0] ?? 0,
    }));
}
/** Undefined for a package or an alias, which leads to no file that we can tell. */
function scriptImport(reading, imported) {
    const { move, path, newPath, resolveBefore, resolveAfter } = reading;
    const target = resolveBefore(path, imported);
    if (target === undefined)
        return undefined;
    const wanted = (0,change/* pathAfter */.m0)(move, target);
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

// EXTERNAL MODULE: ./src/layout/references/search.ts
var references_search = __webpack_require__(74509);
;// CONCATENATED MODULE: ./src/layout/references/rewrite.ts















/** What it takes to keep every reference working. `after` is the tree with the files moved and none edited. */
async function rewriteReferences(project, search, move, after) {
    const { snapshot } = project;
    const [resolveBefore, resolveAfter] = await Promise.all([
        (0,import_targets/* importResolverOf */.j)(project),
        (0,import_targets/* importResolverOf */.j)(new project_project/* Project */.M(after, project.facts)),
    ]);
    const result = { edits: [], obstacles: [], incoming: [] };
    for (const path of filesToRead(snapshot, search, move.from)) {
        const bytes = await snapshot.bytes(path);
        if (!bytes || (0,base_text/* isBinary */.Go)(bytes))
            continue;
        const { text, encoding } = (0,base_text/* decodeText */.g7)(bytes);
        const newPath = (0,change/* pathAfter */.m0)(move, path);
        const references = referencesIn({ project, move, path, newPath, text, resolveBefore, resolveAfter });
        const fixed = whyNotEdited(project, path);
        for (const { start, obstacle = fixed } of references) {
            const place = `${path}:${(0,references_search/* lineAt */.m)(text, start)}`;
            if (obstacle !== undefined)
                result.obstacles.push(`${place} ${obstacle}`);
            if (newPath === path)
                result.incoming.push(place);
        }
        if (references.length > 0)
            result.edits.push(...(await (0,changes_change/* planWrite */.Ni)(after, newPath, (0,base_text/* encodeText */.wx)({ text: edited(text, references), encoding }))));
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
    for (const reference of [...rewrite_imports(reading), ...links(reading), ...ownPlace(reading), ...mentions(reading)]) {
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
    if (!(0,imports/* hasImportSyntax */.V)(path))
        return [];
    return [...(0,imports/* importsIn */.K)(text, path), ...importLikeCalls(reading)].flatMap((imported) => {
        if (imported.syntax === 'go')
            return [];
        if (imported.syntax === 'javascript')
            return scriptImport(reading, imported) ?? [];
        const reference = pythonImport(reading, imported);
        return reference ? { ...reference, shared: true } : [];
    });
}
function edited(text, references) {
    return references
        .toSorted((a, b) => b.start - a.start)
        .reduce((current, { start, end, rewritten }) => rewritten === undefined ? current : current.slice(0, start) + rewritten + current.slice(end), text);
}
/** The patterns that find a file today and would not afterwards. Those that spell out what moves are rewritten instead. */
function lostPatterns({ patterns }, move, files) {
    return patterns.filter(({ path, glob, computed }) => {
        if ((0,change/* isAtOrBelow */.a5)(glob, move.from) || ((0,change/* isAtOrBelow */.a5)(path, move.from) && computed))
            return false;
        const matches = (0,base_glob/* pathMatcher */.kZ)([glob], { below: computed });
        return files.some(({ from, to }) => computed ? matches(from) && !(0,file_kinds/* isDocument */.wz)(from) && !(0,file_kinds/* isPicture */.D1)(from) : matches(from) && !matches(to));
    });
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
        ...step.edits.filter(({ path }) => (0,file_kinds/* isDocument */.wz)(path)),
        ...(await indexEntry(planning, move, change.reason)),
    ];
    return { ...step, obstacles, cautions: [], edits };
}
const filesOf = (snapshot, move) => (snapshot.has(move.from) ? [{ path: move.from }] : snapshot.filesBelow(move.from)).map(({ path }) => ({
    from: path,
    to: (0,change/* pathAfter */.m0)(move, path),
}));
async function planMoves({ project, search }, move, isKept) {
    const { snapshot } = project;
    const files = filesOf(snapshot, move);
    const early = [...(await pathObstacles(project, move, files)), ...(isKept ? await useObstacles(project, files) : [])];
    if (early.length > 0)
        return { ...NOTHING, obstacles: (0,collections/* unique */.Am)(early) };
    const moves = (await Promise.all(files.map(({ from, to }) => (0,changes_change/* planMove */.Xk)(snapshot, from, to)))).flat();
    const rewrite = await rewriteReferences(project, search, move, (0,overlay/* snapshotAfter */.f)(snapshot, moves));
    const patterns = lostPatterns(search, move, files);
    const lost = patterns.map(({ path, line, written, computed }) => computed
        ? `${path}:${line} picks modules from its folder while it runs`
        : `${path}:${line} has "${written}", which would no longer match`);
    const loaders = patterns.filter(({ computed }) => computed).map(({ path, line }) => `${path}:${line}`);
    // Nothing runs a document, so a pattern that loses one is at worst a linter's.
    const isInert = files.every(({ from }) => (0,file_kinds/* isDocument */.wz)(from) || (0,file_kinds/* isPicture */.D1)(from));
    return {
        moves,
        edits: rewrite.edits,
        incoming: [...rewrite.incoming, ...loaders],
        obstacles: (0,collections/* unique */.Am)([...rewrite.obstacles, ...(isInert ? [] : lost)]),
        cautions: isInert ? (0,collections/* unique */.Am)(lost) : [],
    };
}
async function indexEntry({ project: { snapshot }, now }, move, reason) {
    const path = [`${change/* ARCHIVE_FOLDER */.qx}/${INDEX}`].find((each) => snapshot.has(each)) ?? INDEX;
    const cells = [now.toISOString().slice(0, 10), markdown/* code */.aY(move.from), markdown/* code */.aY(move.to), markdown/* prose */.CS(reason)];
    const row = markdown/* table */.tp(cells, []).split('\n')[0] ?? '';
    const before = (await snapshot.bytes(path)) ?? Buffer.from(INDEX_HEAD);
    return (0,changes_change/* planWrite */.Ni)(snapshot, path, (0,base_text/* editText */.i1)(before, (text) => `${text.trimEnd()}\n${row}\n`));
}
/** The files that a step moves or edits, each counted once. */
function filesTouched({ moves, edits }) {
    return (0,collections/* unique */.Am)([...moves.filter(({ op }) => op === 'write'), ...edits].map(({ path }) => path));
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