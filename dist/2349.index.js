"use strict";
exports.id = 2349;
exports.ids = [2349];
exports.modules = {

/***/ 57584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ globExpression),
/* harmony export */   v: () => (/* binding */ MAX_GLOB_LENGTH)
/* harmony export */ });
// Glob libraries give regular expressions that retry every split between stars, in exponential time. Here each star
// but the last keeps the first place where the text after it fits, which loses no match.
const MAX_GLOB_LENGTH = 1024;
const TOKEN = /\*+|\[[!^]?(?:\]|(?!\]))(?:\[:[a-z]+:\]|\\.|(?!\[:[a-z]+:\])[^\]\\])*\]|\\?./gsu;
const CLASS_MEMBER = /\[:([a-z]+):\]|\\?(.)(?:-\\?(.))?/gsu;
const NAMED_CLASSES = new Map([
    ['alnum', 'a-zA-Z0-9'],
    ['alpha', 'a-zA-Z'],
    ['blank', ' \\t'],
    ['cntrl', '\\0-\\x1f\\x7f'],
    ['digit', '0-9'],
    ['graph', '!-~'],
    ['lower', 'a-z'],
    ['print', ' -~'],
    ['punct', '!-/:-@\\[-`{-~'],
    ['space', ' \\t-\\r'],
    ['upper', 'A-Z'],
    ['xdigit', '0-9a-fA-F'],
]);
/** Matches what any of `globs` does. They know `*`, `**`, `?`, `[a-z]` and `\`; `a/**` matches `a` too. */
function globExpression(globs, { below, literalBrackets } = {}) {
    let groups = 0;
    /** `parts` with a `gap` between each two. A lookahead is never re-entered, so what it captured is final. */
    const joined = (parts, gap) => parts.reduce((source, part, index) => index === parts.length - 1
        ? `${source}${gap}${part}`
        : `${source}(?=(?<g${++groups}>${gap}?${part}))\\k<g${groups}>`);
    const segmentSource = (segment) => {
        const parts = splitAt(segment.match(TOKEN) ?? [], (token) => token.startsWith('*'));
        const pieces = parts.map((tokens) => tokens.map((token) => tokenSource(token, literalBrackets)).join(''));
        return `(?=[^/])${joined(pieces, '[^/]*')}(?:/|$)`;
    };
    const sources = globs.map((glob) => {
        const segments = glob.split('/').filter((segment) => segment !== '');
        const runs = splitAt(segments, (segment) => /^\*{2,}$/.test(segment)).map((run) => run.map(segmentSource).join(''));
        const isOpen = below === true || runs.at(-1) === '';
        const source = joined(runs.filter((run, index) => index === 0 || run !== ''), '(?:[^/]*/)*');
        return isOpen ? source : `${source}$`;
    });
    return new RegExp(`^(?:${sources.join('|')})`, 'u');
}
function splitAt(items, isSeparator) {
    const groups = [[]];
    for (const item of items) {
        if (isSeparator(item))
            groups.push([]);
        else
            groups.at(-1)?.push(item);
    }
    return groups;
}
function tokenSource(token, literalBrackets = false) {
    if (token === '?')
        return '[^/]';
    if (token.length === 1 || !token.startsWith('['))
        return escaped(token.replace(/^\\(?=.)/su, ''));
    const isNegated = /^\[[!^]/.test(token);
    const members = [...token.slice(isNegated ? 2 : 1, -1).matchAll(CLASS_MEMBER)].map(([, name, from = '', to]) => {
        if (name !== undefined)
            return NAMED_CLASSES.get(name) ?? '';
        const isRange = to !== undefined && (from.codePointAt(0) ?? 0) < (to.codePointAt(0) ?? 0);
        return isRange ? `${escaped(from)}-${escaped(to)}` : escaped(from);
    });
    const set = `[${isNegated ? '^' : ''}${members.join('')}]`;
    // The two choices start differently, so that only one is ever tried.
    return literalBrackets ? `(?:${escaped(token)}|(?!${escaped(token)}|/)${set})` : `(?!/)${set}`;
}
const escaped = (text) => text.replace(/\W/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16) ?? ''}}`);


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

/***/ 33662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _git_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80775);



/** The .gitignore files of a tree, each applying below its own folder as in git. */
class IgnoreRules {
    #byFolder = new Map();
    #ignoredFolders = new Map();
    add(folder, text) {
        this.#byFolder.set(folder, text.split('\n').flatMap(parseLine));
        this.#ignoredFolders.clear();
        return this;
    }
    /** End a folder's path with `/`. */
    ignores(path) {
        return path.endsWith('/') ? this.#ignoresFolder(path.slice(0, -1)) : this.#decide(path, false);
    }
    #ignoresFolder(folder) {
        return folder !== '' && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#ignoredFolders, folder, () => this.#decide(folder, true));
    }
    #decide(path, isFolder) {
        // Git never looks inside an ignored folder, so nothing there can be taken back.
        if (this.#ignoresFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)))
            return true;
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))) {
            const relative = folder === '' ? path : path.slice(folder.length + 1);
            const line = this.#byFolder
                .get(folder)
                ?.findLast(({ foldersOnly, matches }) => (isFolder || !foldersOnly) && matches(relative));
            if (line)
                return !line.negated;
        }
        return false;
    }
}
function parseLine(content) {
    let end = content.length - (content.endsWith('\r') ? 1 : 0);
    while (content[end - 1] === ' ' && content[end - 2] !== '\\')
        end--;
    if (end === 0 || content.startsWith('#'))
        return [];
    const [negated, foldersOnly] = [content.startsWith('!'), content[end - 1] === '/'];
    const pattern = content.slice(negated ? 1 : 0, foldersOnly ? end - 1 : end);
    return [{ negated, foldersOnly, matches: (0,_git_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .gitPatternMatcher */ .h)(pattern) }];
}


/***/ }),

/***/ 32349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   snapshotOfFolder: () => (/* binding */ snapshotOfFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33662);
/* harmony import */ var _disk_reader_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62127);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94330);








/** A folder that git does not manage. Its .gitignore files still count, and ignored folders are never entered. */
function snapshotOfFolder(root) {
    const rules = new _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_5__/* .IgnoreRules */ .w();
    const files = [];
    const walk = (folder) => {
        const entries = entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder));
        if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
            rules.add(folder, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readableText */ .Gh)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, '.gitignore'))));
        }
        for (const entry of entries) {
            const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, entry.name);
            if (entry.name === '.git' || rules.ignores(entry.isDirectory() ? `${path}/` : path))
                continue;
            if (entry.isDirectory())
                walk(path);
            else {
                const kind = (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOnDisk */ .fA)((0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
                if (kind)
                    files.push({ path, kind, tracked: false });
            }
        }
    };
    walk('');
    return new _snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .Snapshot */ .Fm(files, (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .diskReader */ .lJ)(root));
}
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        // A running build may remove a folder after its parent was listed.
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c7)(error) === 'ENOENT')
            return [];
        throw error;
    }
}


/***/ })

};
;