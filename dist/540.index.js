"use strict";
exports.id = 540;
exports.ids = [540,9521,5532];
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

/***/ 98502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ lfsContentId)
/* harmony export */ });
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize /;
const LARGEST_POINTER_BYTES = 1024;
/** For a Git LFS pointer, the SHA-256 of the content that it stands for. That content lives in one repository only. */
const lfsContentId = (bytes) => bytes.length < LARGEST_POINTER_BYTES ? POINTER.exec(bytes.toString('latin1'))?.[1] : undefined;


/***/ }),

/***/ 17240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ commentFor)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

/** What opens and closes a comment, and the extensions and file names that use it. */
const SYNTAXES = [
    [
        '#',
        '',
        `.yml .yaml .toml .py .pyi .sh .bash .zsh .ps1 .psm1 .rb .pl .r .mk .cmake .tf .hcl .nix .ini .cfg .properties .cff
     .graphql .bzl .ex .exs .gitignore .gitattributes .dockerignore .editorconfig .npmrc .npmignore .prettierignore
     .coveragerc .flake8 .bandit .shellcheckrc makefile justfile dockerfile containerfile codeowners gemfile`,
    ],
    [
        '//',
        '',
        `.js .mjs .cjs .jsx .ts .mts .cts .tsx .jsonc .json5 .go .rs .java .kt .kts .gradle .scala .swift .cs .fs .c .h .cc
     .cpp .hpp .dart .proto .scss .less .groovy jenkinsfile`,
    ],
    ['<!--', '-->', '.md .markdown .html .xml .svg .vue .csproj .props .targets'],
    ['/*', '*/', '.css'],
    ['--', '', '.sql .lua .hs'],
    ['@REM', '', '.bat .cmd'],
];
const BY_FILE = new Map(SYNTAXES.flatMap(([open, close, files]) => files.split(/\s+/).map((file) => [file, { open, close }])));
const JSON_WITH_COMMENTS = /(^|\/)(\.vscode\/[^/]+|[tj]sconfig[^/]*|devcontainer)\.json$/;
/** `text` as a one-line comment in the file at `path`; undefined if its format has none, or is not known. */
function commentFor(path, text) {
    const key = JSON_WITH_COMMENTS.test(path) ? '.jsonc' : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).toLowerCase();
    const syntax = BY_FILE.get(key);
    return syntax && `${syntax.open} ${text} ${syntax.close}`.trimEnd();
}


/***/ }),

/***/ 93289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ withPlainLineEnds),
/* harmony export */   CS: () => (/* binding */ withLineEndsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   sx: () => (/* binding */ encodeLike),
/* harmony export */   yn: () => (/* binding */ hasMixedLineEnds)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

/** The form in which versions of a file are compared: text has `\n` line ends, and a binary file is as it is. */
function withPlainLineEnds(bytes) {
    if (!bytes.includes('\r') || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text: text.replaceAll('\r\n', '\n'), encoding });
}
/** `bytes`, which have plain line ends, with those of the file that they replace, so that a CRLF checkout stays one. */
function withLineEndsOf(replaced, bytes) {
    if (!replaced?.includes('\r') || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(replaced) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes);
    const model = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(replaced).text, encoding });
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .editText */ .i1)(model, () => text);
}
/** Where a template mixes them, as in a PDF or a patch, a carriage return is content and must arrive. */
function hasMixedLineEnds(bytes) {
    const text = bytes.includes('\r') ? textOf(bytes) : '';
    return text.includes('\r\n') && /(?<!\r)\n/.test(text);
}
/** `text` in the encoding of `model`, or in UTF-8 if that cannot hold it. */
function encodeLike(model, text) {
    const { encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(model);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text, encoding: encoding === 'latin1' && /[\u0100-\uffff]/.test(text) ? 'utf-8' : encoding });
}
const textOf = (bytes) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes).text;


/***/ }),

/***/ 41879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mn: () => (/* binding */ checkedEntry),
  I7: () => (/* binding */ expandRules),
  rr: () => (/* binding */ longRule)
});

// UNUSED EXPORTS: FILE_MODES, fileRulesSchema

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/formats/schema.ts
var schema = __webpack_require__(16861);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/changes/template/source-tree.ts


const MAX_LINK_HOPS = 8;
/** Links to folders can multiply a small tree without end. */
const MAX_LINKED_FOLDERS = 1000;
const OUTSIDE = Symbol('outside');
/** The file at `path`, or the files below it, with links followed. Submodules, loops and dead links give nothing. */
function listSources(source, path) {
    let folders = 0;
    const visit = async (shown, start, entered) => {
        const real = await locate(source, start);
        if (real === OUTSIDE)
            return [{ path: shown, entry: undefined }];
        if (real === undefined)
            return [];
        const entry = source.file(real);
        if (entry)
            return [{ path: shown, entry }];
        if (entered.length > 0 && ((0,paths/* isInside */.FK)(start, real) || entered.includes(real)))
            return [];
        if (++folders > MAX_LINKED_FOLDERS) {
            throw new errors/* GovernanceError */.bX(`"${path}" holds more than ${MAX_LINKED_FOLDERS} links to folders.`, {
                hint: 'Name the real folders in the manifest.',
            });
        }
        const shownAs = (file) => (0,paths/* joinPath */.uJ)(shown, file.path.slice(real === '' ? 0 : real.length + 1));
        const below = source.filesBelow(real);
        const links = below.filter(({ kind }) => kind === 'symlink');
        const linked = await Promise.all(links.map((link) => visit(shownAs(link), link.path, [...entered, real])));
        return below
            .filter(({ kind }) => kind === 'file' || kind === 'executable')
            .map((file) => ({ path: shownAs(file), entry: file }))
            .concat(linked.flat());
    };
    return visit(path, path, []);
}
async function locate(source, path) {
    let current = path;
    for (let hops = 0; hops <= MAX_LINK_HOPS; hops++) {
        const entry = (0,paths/* foldersUpFrom */.tD)(current)
            .map((part) => source.file(part))
            .find(Boolean);
        if (entry?.kind !== 'symlink')
            return entry?.kind !== 'submodule' && source.exists(current) ? current : undefined;
        const target = (await source.content(entry)).toString();
        const next = (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(entry.path), target + current.slice(entry.path.length));
        if (next === undefined)
            return OUTSIDE;
        current = next;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/changes/template/file-rules.ts






const FILE_MODES = (/* unused pure expression or super */ null && (['overwrite', 'merge', 'marker-preserve', 'seed']));
/** The schema of a `files` list. `extra` adds keys that only one kind of manifest has. */
const fileRulesSchema = (modes, extra = {}) => shape.list(shape.shortOrLong(shape.text(), shape.object({
    src: shape.text('A file, a folder or a glob.'),
    dest: shape.text('Where it goes: a folder if `src` is a folder or a glob. The same path if left out.'),
    mode: shape.choice(modes, 'Who owns the file. `overwrite` if left out.'),
    ...extra,
}, { required: ['src'] })), 'The files to deliver. Of two items with one destination, the later wins, but marker regions add up.');
/** A bare path is short for `{src: path}`. */
const longRule = (rule) => typeof rule === 'string' ? { src: rule } : rule;
/** Every file that `rules` name in `source`, one per destination, and the rules that name nothing. */
async function expandRules(source, rules) {
    const expanded = await Promise.all(rules.map((rule) => expandRule(source, rule)));
    return {
        placements: [...(0,collections/* groupBy */.$z)(expanded.flat(), ({ dest }) => dest).values()].flatMap(winnerOf),
        unmatched: rules.filter((_, index) => expanded[index]?.length === 0),
    };
}
function winnerOf(rivals) {
    const marked = rivals.slice(rivals.findLastIndex(({ mode }) => mode !== 'marker-preserve') + 1, -1);
    return rivals.slice(-1).map((last) => ({ ...last, layers: marked }));
}
/** The file to copy. Throws if it lies outside the source, or its destination is one that nothing may write. */
function checkedEntry({ src, dest, entry }) {
    const problem = (0,destinations/* destinationProblem */.wI)(dest);
    if (problem)
        throw (0,destinations/* refusal */.x5)(dest, problem);
    if (!entry)
        throw (0,destinations/* refusal */.x5)(dest, `its source, ${src}, is a link that leaves the template`);
    return entry;
}
async function expandRule(source, rule) {
    const src = (0,paths/* resolveInside */.LI)('', rule.src);
    if (src === undefined)
        throw (0,destinations/* refusal */.x5)(rule.dest ?? rule.src, `its source, ${rule.src}, is outside the template`);
    const globStart = source.exists(src) ? -1 : src.search(/[*?[{]/);
    const start = globStart < 0 ? src : (0,paths/* folderOf */.yS)(src.slice(0, globStart));
    const matches = globStart < 0 ? () => true : (0,glob/* pathMatcher */.kZ)([src]);
    const files = (await listSources(source, start)).filter(({ path }) => matches(path));
    return files.map(({ path, entry }) => ({
        src: path,
        dest: rule.dest === undefined ? path : destinationOf(path, start, rule.dest),
        mode: rule.mode ?? 'overwrite',
        entry,
        rule,
        layers: [],
    }));
}
function destinationOf(path, start, written) {
    // Only harmless spellings are tidied, so that `/x` and `../x` reach the check as they were written.
    const dest = written.replace(/^(\.\/)+|^\.$/, '');
    const isFolder = dest === '' || dest.endsWith('/');
    if (path === start && !isFolder)
        return dest;
    const rest = path === start ? (0,paths/* baseName */.Fl)(path) : path.slice(start === '' ? 0 : start.length + 1);
    return isFolder ? dest + rest : (0,paths/* joinPath */.uJ)(dest, rest);
}


/***/ }),

/***/ 76191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c1: () => (/* binding */ readPlacement),
/* harmony export */   jP: () => (/* binding */ planFiles),
/* harmony export */   n0: () => (/* binding */ withRegionsOf)
/* harmony export */ });
/* unused harmony export MODES_WITHOUT_HISTORY */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71193);
/* harmony import */ var _destinations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37808);
/* harmony import */ var _lfs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(98502);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93289);
/* harmony import */ var _file_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41879);
/* harmony import */ var _regions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97197);








/** The modes that need no record of an earlier delivery. */
const MODES_WITHOUT_HISTORY = (/* unused pure expression or super */ null && (['overwrite', 'marker-preserve', 'seed']));
/** The changes that bring the files of `rules` from `source` into `target`, in `MODES_WITHOUT_HISTORY`. */
async function planFiles(source, rules, target) {
    const { placements, unmatched } = await (0,_file_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .expandRules */ .I7)(source, rules);
    if (unmatched[0]) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${unmatched[0].src}" matches no file.`, { hint: 'Correct this `src`, or remove it.' });
    }
    const changes = (await Promise.all(placements.map((placement) => planFile(source, placement, target)))).flat();
    (0,_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .checkDestinations */ .WT)(changes, target);
    return changes;
}
async function planFile(source, placement, target) {
    const { dest, mode } = placement;
    if (mode === 'merge') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${dest} cannot be merged here: only sync records the version to merge against.`, {
            hint: 'Use overwrite, marker-preserve or seed.',
        });
    }
    const entry = (0,_file_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedEntry */ .mn)(placement);
    const [offered, before] = await Promise.all([readPlacement(source, placement), (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .readState */ .un)(target, dest)]);
    if ((0,_lfs_js__WEBPACK_IMPORTED_MODULE_7__/* .lfsContentId */ .y)(offered))
        throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)(dest, `its source, ${placement.src}, is in Git LFS`);
    const kind = entry.kind === 'executable' ? 'executable' : 'file';
    if (mode === 'seed' && (before ?? (0,_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .otherSpellings */ .wf)(target, dest).length > 0))
        return [];
    if (!before)
        return (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .changeBetween */ .Vz)(dest, before, { bytes: offered, kind });
    if (before.kind === 'symlink')
        throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)(dest, 'it is a symlink');
    const local = (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainLineEnds */ .BF)(before.bytes);
    const wanted = mode === 'overwrite' ? (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainLineEnds */ .BF)(offered) : withRegionsOf(offered, local, dest);
    const isExact = mode === 'overwrite' && (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .hasMixedLineEnds */ .yn)(offered);
    const bytes = wanted.equals(local) ? before.bytes : isExact ? offered : (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .withLineEndsOf */ .CS)(before.bytes, wanted);
    return (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .changeBetween */ .Vz)(dest, before, { bytes, kind: mode === 'overwrite' ? kind : before.kind });
}
/** What a placement delivers: its source, or the first of its layers with the regions of all. */
async function readPlacement(source, placement) {
    const versions = await Promise.all([...placement.layers, placement].map((each) => source.content((0,_file_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedEntry */ .mn)(each))));
    return versions.reduce((below, next) => withRegionsOf(next, (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainLineEnds */ .BF)(below), placement.dest));
}
/** `local`, which has `\n` line ends, with the regions of `offered`. */
function withRegionsOf(offered, local, path) {
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isBinary */ .Go)(offered) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isBinary */ .Go)(local))
        throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)(path, 'it is binary, so it cannot hold marker regions');
    return (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeLike */ .sx)(local, (0,_regions_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeRegions */ .KS)((0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(local), (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)((0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainLineEnds */ .BF)(offered)), path));
}


/***/ }),

/***/ 97197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KS: () => (/* binding */ mergeRegions),
/* harmony export */   XP: () => (/* binding */ readRegion),
/* harmony export */   iK: () => (/* binding */ writeRegion),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17240);


// Texts here have `\n` line ends.
const MARKER = /^\s*(?:@?(?:rem|REM)\s|[^\w\s"`]{1,5})\s*#?(end)?region\s+Template(?::(.*)|\s*[^\w\s]*\s*)$/;
/** A comment's end, and the dashes that pad a name. */
const NOT_OF_THE_NAME = new Set(' \t-=*/>#%})');
/** Throws, with the line, if the markers do not pair up. */
function findRegions(lines, path) {
    const regions = [];
    let open;
    const fail = (index, message) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(message, {
            place: { path, line: index + 1 },
            hint: 'Give each "#region Template: NAME" its own name and one "#endregion Template: NAME". No file was changed.',
        });
    };
    for (const [index, line] of lines.entries()) {
        const marker = line.includes('Template') ? MARKER.exec(line) : null;
        if (!marker)
            continue;
        if (marker[1]) {
            const { name, start } = open ?? fail(index, 'This marker ends a region, but none is open.');
            regions.push({ name, start, end: index, body: lines.slice(start + 1, index) });
            open = undefined;
        }
        else if (marker[2] !== undefined) {
            const name = regionName(marker[2]);
            if (open)
                fail(open.start, `The region "${open.name}" is not closed before the next, on line ${index + 1}.`);
            if (regions.some((region) => region.name === name))
                fail(index, `The region "${name}" appears twice.`);
            open = { name, start: index };
        }
    }
    if (open)
        fail(open.start, `The region "${open.name}" is never closed.`);
    return regions;
}
function regionName(written) {
    let end = written.length;
    while (NOT_OF_THE_NAME.has(written.charAt(end - 1)))
        end--;
    const isBracketed = written.charAt(end) === ')' && written.includes('(');
    return written
        .slice(0, isBracketed ? end + 1 : end)
        .trim()
        .replace(/\s+/g, ' ');
}
/** The body of the region `name`, or undefined if `text` has none. */
function readRegion(text, path, name) {
    return findRegions(text.split('\n'), path)
        .find((region) => region.name === name)
        ?.body.join('\n');
}
/** `text` with `body` as the region `name`, which is added at the end if it is new. */
function writeRegion(text, path, name, body) {
    const marker = (word) => (0,_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .commentFor */ .D)(path, `#${word} Template: ${name}`) ?? `# #${word} Template: ${name}`;
    return mergeRegions(text, [marker('region'), body.replace(/\n$/, ''), marker('endregion'), ''].join('\n'), path);
}
/** `local` with the body of each of the template's regions. New regions are added; all other lines stay. */
function mergeRegions(local, template, path) {
    const offered = template.split('\n');
    const regions = findRegions(offered, `${path} (in the template)`);
    let lines = local.split('\n');
    for (const region of regions) {
        const present = findRegions(lines, path);
        const own = present.find(({ name }) => name === region.name);
        if (own) {
            lines = [...lines.slice(0, own.start + 1), ...region.body, ...lines.slice(own.end)];
            continue;
        }
        const block = offered.slice(region.start, region.end + 1);
        const spot = spotFor(region, { lines: offered, regions }, { lines, regions: present });
        lines = spot ? insert(lines, spot, block) : append(lines, block);
    }
    return lines.join('\n');
}
/** Beside the nearest line or region of the template that the local file has too, so that JSON or YAML stays whole. */
function spotFor(region, template, local) {
    const [above, below] = [neighbours(region, template, -1), neighbours(region, template, 1)];
    const candidates = [...above.slice(0, 1), ...below.slice(0, 1), ...above.slice(1), ...below.slice(1)];
    for (const { index, step, gap } of candidates) {
        const found = counterpart(index, template, local);
        if (found !== undefined)
            return { index: step < 0 ? found + 1 : found, step, gap };
    }
    // Where later lines win, as in .gitattributes, a template puts its defaults first and a note for ours after them.
    const leads = above.length === 0 && below.some(({ index }) => !regionAt(template.regions, index));
    return leads ? { index: local.lines[0]?.startsWith('#!') ? 1 : 0, step: 1, gap: 1 } : undefined;
}
/** The lines with content on one side of a region, nearest first. Another region counts as its nearer marker. */
function neighbours({ start, end }, { lines, regions }, step) {
    const first = step < 0 ? start - 1 : end + 1;
    const gap = lines[first]?.trim() === '' ? 1 : 0;
    const spots = [];
    for (let index = first; index >= 0 && index < lines.length; index += step) {
        if (lines[index]?.trim() !== '')
            spots.push({ index, step, gap });
        const other = regionAt(regions, index);
        if (other)
            index = step < 0 ? other.start : other.end;
    }
    return spots;
}
const regionAt = (regions, index) => regions.find(({ start, end }) => start <= index && index <= end);
function counterpart(index, template, local) {
    const region = regionAt(template.regions, index);
    if (region)
        return local.regions.find(({ name }) => name === region.name)?.[index === region.end ? 'end' : 'start'];
    const same = local.lines.flatMap((line, at) => line === template.lines[index] && !regionAt(local.regions, at) ? at : []);
    return same.length === 1 ? same[0] : undefined;
}
function insert(lines, { index, step, gap }, block) {
    const blank = gap > 0 ? [''] : [];
    return [...lines.slice(0, index), ...(step < 0 ? [...blank, ...block] : [...block, ...blank]), ...lines.slice(index)];
}
function append(lines, block) {
    const kept = lines.at(-1) === '' ? lines.slice(0, -1) : lines;
    return [...kept, ...(kept.at(-1) ? [''] : []), ...block, ''];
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

/***/ 18548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aJ: () => (/* binding */ RemoteSource),
/* harmony export */   eg: () => (/* binding */ SourceUnreachableError),
/* harmony export */   vY: () => (/* binding */ cloneUrl)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10731);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13585);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97184);
/* harmony import */ var _credentials_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64110);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10308);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23644);












const cloneUrl = (env, name) => `${(0,_base_host_js__WEBPACK_IMPORTED_MODULE_5__/* .serverUrl */ .V)(env)}/${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_6__/* .fullName */ .fq)(name)}`;
class SourceUnreachableError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GovernanceError */ .bX {
    constructor(label, stderr) {
        const cause = stderr
            .trim()
            .split('\n')[0]
            ?.replace(/^(fatal|error): /, '') ?? '';
        super(`Could not read ${label}: ${cause}`, {
            hint: 'Check the name and the network. A private source needs a token that can read it: the source-token input in Actions, GOVERNANCE_SOURCE_TOKEN or GITHUB_TOKEN elsewhere.',
        });
    }
}
/** Another repository that we read from, such as a shared policy or a template. Commits are cached by id. */
class RemoteSource {
    url;
    label;
    /** Runs in the cache: a bare repository holding every commit that was fetched. */
    git;
    #credentials;
    constructor(url, label, { env, token }) {
        this.url = url;
        this.label = label;
        this.git = new _git_js__WEBPACK_IMPORTED_MODULE_9__/* .Git */ .TU(cacheFor(url, env), env);
        this.#credentials = (0,_credentials_js__WEBPACK_IMPORTED_MODULE_8__.gitCredentials)(env, token);
    }
    static onServer(name, access) {
        return new RemoteSource(cloneUrl(access.env, name), (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_6__/* .fullName */ .fq)(name), access);
    }
    /** Full ref names, and `HEAD`, with their commits. Costs one `ls-remote` however often it is asked. */
    refs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .lazy */ .RZ)(async () => {
        const args = ['ls-remote', '--end-of-options', this.url, 'HEAD', 'refs/heads/*', 'refs/tags/*'];
        const { code, stdout, stderr } = await this.git
            .in((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.git.folder))
            .attempt(args, { env: this.#credentials });
        if (code !== 0)
            throw new SourceUnreachableError(this.label, stderr);
        // An annotated tag's commit follows it as `name^{}`, and so replaces it.
        const lines = stdout.toString().matchAll(/^(\w+)\t(\S+?)(?:\^\{\})?$/gm);
        return new Map([...lines].map(([, commit = '', name = '']) => [name, commit]));
    });
    /** The commit that a tag, branch, `HEAD` or full commit id names. */
    async resolve(ref) {
        if ((0,_objects_js__WEBPACK_IMPORTED_MODULE_10__/* .isObjectId */ .TS)(ref))
            return ref.toLowerCase();
        const refs = await this.refs();
        const commit = refs.get(`refs/tags/${ref}`) ?? refs.get(`refs/heads/${ref}`) ?? refs.get(ref);
        if (commit !== undefined)
            return commit;
        const names = [...refs.keys()].map((name) => name.replace(/^refs\/\w+\//, ''));
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GovernanceError */ .bX(`${this.label} has no tag or branch "${ref}".`, {
            hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .didYouMean */ .au)(ref, names) ?? 'Name a tag, a branch or a full commit id.',
        });
    }
    /** Brings the commits that the cache lacks, without their history. */
    async fetch(commits) {
        await this.#create();
        const cached = await Promise.all(commits.map((commit) => (0,_objects_js__WEBPACK_IMPORTED_MODULE_10__/* .resolveCommit */ .WL)(this.git, keptRef(commit))));
        const refspecs = commits.filter((_, index) => !cached[index]).map((commit) => `+${commit}:${keptRef(commit)}`);
        if (refspecs.length === 0)
            return;
        const args = [
            'fetch',
            '--quiet',
            '--depth=1',
            '--no-tags',
            '--no-auto-gc',
            '--end-of-options',
            this.url,
            ...refspecs,
        ];
        for (let attempt = 1;; attempt++) {
            const { code, stderr } = await this.git.attempt(args, { env: this.#credentials });
            if (code === 0)
                return;
            // Another run may be filling the same cache.
            if (attempt === 5 || !/\.lock|shallow file has changed/.test(stderr))
                throw new SourceUnreachableError(this.label, stderr);
            await new Promise((resume) => setTimeout(resume, 300 * attempt));
        }
    }
    /** Resolves and fetches `ref`. While the source is unreachable, the commit that it last named is used, as `stale`. */
    async fetchRef(ref) {
        await this.#create();
        const lastSeen = `refs/seen/${digest(ref)}`;
        try {
            const commit = await this.resolve(ref);
            await this.fetch([commit]);
            await this.git.attempt(['update-ref', lastSeen, commit]);
            return { commit, stale: false };
        }
        catch (error) {
            const commit = error instanceof SourceUnreachableError ? await (0,_objects_js__WEBPACK_IMPORTED_MODULE_10__/* .resolveCommit */ .WL)(this.git, lastSeen) : undefined;
            if (commit === undefined)
                throw error;
            return { commit, stale: true };
        }
    }
    #create = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .lazy */ .RZ)(async () => {
        const { folder } = this.git;
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'HEAD')))
            return;
        const fresh = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)(`${folder}-`);
        await this.git.in(fresh).text(['init', '--quiet', '--bare', '--template=']);
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(fresh, folder);
        }
        catch (error) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(fresh, { recursive: true });
            if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'HEAD')))
                throw error;
        }
    });
}
const keptRef = (commit) => `refs/kept/${commit}`;
const digest = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 24);
/** A cache that cannot be written only costs time: a temporary folder stands in. */
function cacheFor(url, env) {
    const folder = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_5__/* .cacheFolder */ .n)(env, 'sources', digest(url));
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(folder), { recursive: true, mode: 0o700 });
        return folder;
    }
    catch {
        const temporary = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'governance-source-'));
        process.once('exit', () => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(temporary, { recursive: true, force: true });
        });
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(temporary, 'source');
    }
}


/***/ }),

/***/ 29518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings),
/* harmony export */   y: () => (/* binding */ apiUrl)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

function readSettings(env) {
    const api = apiUrl(env);
    return {
        apiUrl: api,
        graphqlUrl: readUrl(env, 'GITHUB_GRAPHQL_URL', `${api.replace(/\/api\/v3$/, '/api')}/graphql`),
        timeoutMs: readSeconds(env, 'GOVERNANCE_API_TIMEOUT', 30, 0.001),
        retryDelayMs: readSeconds(env, 'GOVERNANCE_API_RETRY_DELAY', 1),
        maxWaitMs: readSeconds(env, 'GOVERNANCE_API_MAX_WAIT', 900),
        pacing: readSwitch(env, 'GOVERNANCE_API_PACING'),
    };
}
const apiUrl = (env) => readUrl(env, 'GITHUB_API_URL', 'https://api.github.com');
function readUrl(env, name, fallback) {
    const text = env[name]?.trim() || fallback;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password)
        return url.href.replace(/\/+$/, '');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is not an http(s) URL without credentials.`, {
        hint: 'Unset it for github.com. GitHub Enterprise Server has https://HOST/api/v3 and https://HOST/api/graphql.',
    });
}
/** Node's timers fire at once when given more than about 24 days. */
const MOST_SECONDS = 86_400;
function readSeconds(env, name, fallback, least = 0) {
    const text = env[name]?.trim();
    const seconds = text ? Number(text) : fallback;
    if (seconds >= least && seconds <= MOST_SECONDS)
        return Math.ceil(seconds * 1000);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text ?? ''}", not a number of seconds from ${least} to ${MOST_SECONDS}.`, {
        hint: `Unset it to use ${fallback}.`,
    });
}
function readSwitch(env, name) {
    const text = env[name]?.trim() || 'on';
    if (text === 'on' || text === 'off')
        return text === 'on';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text}".`, { hint: 'Set it to on or off.' });
}


/***/ }),

/***/ 39521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sourceAccess: () => (/* binding */ sourceAccess)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);
/* harmony import */ var _token_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50942);


/** How to read policies, templates and other sources: with their own token if there is one, else the usual one. */
async function sourceAccess(env, sourceToken) {
    if (!/^https?:/.test((0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env)))
        return { env };
    return { env, token: sourceToken ?? (env.GOVERNANCE_SOURCE_TOKEN || (await (0,_token_js__WEBPACK_IMPORTED_MODULE_1__/* .findToken */ .f)(env))) };
}


/***/ }),

/***/ 50942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findToken)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65949);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29518);



const GH_TIMEOUT_MS = 10_000;
/** GITHUB_TOKEN, else GH_TOKEN, else the GitHub CLI's login for the host of the API. */
async function findToken(env) {
    return env.GITHUB_TOKEN?.trim() || env.GH_TOKEN?.trim() || (await askGitHubCli(env));
}
function askGitHubCli(env) {
    const gh = (0,_base_program_js__WEBPACK_IMPORTED_MODULE_1__/* .installedProgram */ .z)('gh', env);
    if (gh === undefined)
        return Promise.resolve(undefined);
    // Naming the host keeps a github.com login from being sent to another server.
    const host = new URL((0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .apiUrl */ .y)(env)).host.replace(/^api\.(github\.com|.+\.ghe\.com)$/, '$1');
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(gh, ['auth', 'token', '--hostname', host], { env, timeout: GH_TIMEOUT_MS }, (error, stdout) => {
            resolve(error ? undefined : stdout.trim() || undefined);
        });
    });
}


/***/ })

};
;