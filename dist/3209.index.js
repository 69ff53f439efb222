"use strict";
exports.id = 3209;
exports.ids = [3209,2794];
exports.modules = {

/***/ 43156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Ic: () => (/* binding */ getOrCreate),
/* harmony export */   O9: () => (/* binding */ isDefined),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
const unique = (items) => [...new Set(items)];
const isDefined = (item) => item !== undefined;
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** Orders by code unit, so that results are the same in every locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
function getOrCreate(store, key, create) {
    if (!store.has(key))
        store.set(key, create());
    return store.get(key);
}
/** Computes once per object, for facts that several rules derive from one snapshot or project. */
function memoize(compute) {
    const values = new WeakMap();
    return (key) => getOrCreate(values, key, () => compute(key));
}
/** Computes on first use. */
function lazy(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}


/***/ }),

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

/***/ 67987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   ff: () => (/* binding */ repositoryMatcher),
/* harmony export */   kZ: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _glob_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57584);
/* harmony import */ var _repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);




const GLOB_SYNTAX = /[*?[\]{}]/;
const MAX_ALTERNATIVES = 256;
const MAX_EXPANDED_LENGTH = 16_384;
const MAX_QUOTED = 60;
/**
 * Matches repository paths. Globs start at the root, see dot files, and cover everything below a folder that they
 * match unless `below` is false. A later `!glob` takes matches back. An empty list matches nothing.
 * Throws a `GovernanceError` for a glob that is too large.
 */
function pathMatcher(globs, { below = true } = {}) {
    const tests = globs.map((glob) => {
        const negated = glob.startsWith('!');
        return { negated, matches: onePathMatcher(glob.slice(negated ? 1 : 0).replace(/^\.?\/|\/$/g, ''), below) };
    });
    return (path) => tests.findLast(({ matches }) => matches(path))?.negated === false;
}
function onePathMatcher(glob, below) {
    const literally = (path) => path === glob || (below && path.startsWith(`${glob}/`));
    if (glob === '')
        return () => false;
    if (!GLOB_SYNTAX.test(glob))
        return literally;
    if (glob.length > _glob_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_GLOB_LENGTH */ .v)
        refuse(glob, `is longer than ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(_glob_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_GLOB_LENGTH */ .v, 'character')}`);
    // `**.js` is how GitHub's own filters say "in any folder".
    const forms = expandBraces(glob).map((form) => form.replace(/^\*\*(?=\.)/, '**/*'));
    if (forms.join('').length > MAX_EXPANDED_LENGTH) {
        refuse(glob, `expands to more than ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(MAX_EXPANDED_LENGTH, 'character')}`);
    }
    const expression = (0,_glob_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .globExpression */ .L)(forms, { below, literalBrackets: true });
    return (path) => expression.test(path) || literally(path);
}
function refuse(glob, fault) {
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The glob "${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .truncate */ .xv)(glob, MAX_QUOTED)}" ${fault}.`, {
        hint: 'Use `*` for the part that varies, or write several shorter globs.',
    });
}
function expandBraces(glob) {
    const expanded = [];
    const waiting = [glob];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
        const forms = expandOnce(next);
        if (forms)
            waiting.push(...forms);
        else
            expanded.push(next);
        if (expanded.length + waiting.length > MAX_ALTERNATIVES) {
            refuse(glob, `has more than ${MAX_ALTERNATIVES} alternatives`);
        }
    }
    return expanded;
}
/** One form for each choice of an outermost `{a,b}` or `{1..3}`. Any other brace is text. */
function expandOnce(glob) {
    const open = [];
    let outermost;
    for (const { 0: mark, index } of glob.matchAll(/\\.|[{},]/gs)) {
        if (mark === '{')
            open.push([index]);
        else if (mark === ',')
            open.at(-1)?.push(index);
        else if (mark === '}') {
            const cuts = open.pop() ?? [];
            const parts = cuts.map((cut, at) => glob.slice(cut + 1, cuts[at + 1] ?? index));
            const choices = parts.length > 1 ? parts : rangeOf(parts[0] ?? '');
            if (choices)
                outermost = { start: cuts[0] ?? 0, end: index + 1, choices };
        }
    }
    if (!outermost)
        return undefined;
    const { start, end, choices } = outermost;
    return choices.map((choice) => glob.slice(0, start) + choice + glob.slice(end));
}
function rangeOf(text) {
    if (/^[a-z]\.\.[a-z]$/i.test(text))
        return [`[${text.replace('..', '-')}]`];
    const [, from, to] = /^(\d+)\.\.(\d+)$/.exec(text) ?? [];
    if (from === undefined || Number(to) < Number(from))
        return undefined;
    const length = Math.min(Number(to) - Number(from), MAX_ALTERNATIVES) + 1;
    return Array.from({ length }, (_, step) => String(Number(from) + step).padStart(from.length, '0'));
}
/** Matches names that are not paths, such as jobs, rules and repositories: `*` is any text and `?` one character. */
function nameMatcher(patterns, { ignoreCase = false } = {}) {
    const fold = (text) => (ignoreCase ? text.toLowerCase() : text);
    const folded = patterns.map(fold);
    return (name) => folded.some((pattern) => matchesWildcards(pattern, fold(name)));
}
/** A glob with a slash is held against `OWNER/REPO`, any other against `REPO`. Case is ignored, as GitHub does. */
function repositoryMatcher(globs) {
    const matches = nameMatcher(globs.map((glob) => (glob.includes('/') ? glob : `*/${glob}`)), { ignoreCase: true });
    return (name) => matches((0,_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(name));
}
// Keeps one point to go back to, where a regular expression could take exponential time.
function matchesWildcards(pattern, name) {
    let inPattern = 0;
    let inName = 0;
    let star;
    while (inName < name.length) {
        const wanted = pattern[inPattern];
        if (wanted === '*')
            star = { inPattern: ++inPattern, inName };
        else if (wanted === '?' || wanted === name[inName])
            [inPattern, inName] = [inPattern + 1, inName + 1];
        else if (star)
            [inPattern, inName] = [star.inPattern, ++star.inName];
        else
            return false;
    }
    return /^\**$/.test(pattern.slice(inPattern));
}


/***/ }),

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

/***/ 75997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   LI: () => (/* binding */ resolveInside),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   tD: () => (/* binding */ foldersUpFrom),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

// Repository paths are relative and use `/` on every platform. The root folder is ''.
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path) => path.slice(0, Math.max(path.lastIndexOf('/'), 0));
const joinPath = (folder, name) => (folder === '' ? name : `${folder}/${name}`);
const isInside = (path, folder) => folder === '' || path.startsWith(`${folder}/`);
/** With its dot, in lower case; empty for `Makefile` and `.env`. */
function extensionOf(path) {
    const dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}
/** `folder`, then each folder above it, ending with the root. */
function foldersUpFrom(folder) {
    return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];
}
/** Where `target` leads from `folder`, or undefined if it is absolute or leaves the repository. */
function resolveInside(folder, target) {
    if (/^([/\\]|[A-Za-z]:)/.test(target))
        return undefined;
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, target).replace(/\/$/, '');
    if (path === '..' || path.startsWith('../'))
        return undefined;
    return path === '.' ? '' : path;
}


/***/ }),

/***/ 65949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ installedProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/**
 * What to start for a program on PATH, such that a file of that name in the working folder, which the repository
 * controls, is never taken for it. Windows looks there first, and so does a relative entry of PATH anywhere.
 */
function installedProgram(name, env) {
    const isWindows = process.platform === 'win32';
    const folders = (env.PATH ?? env.Path)?.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter) ?? [];
    if (!isWindows && folders.every((folder) => folder.startsWith('/')))
        return name;
    return folders
        .map((folder) => folder.replaceAll('"', ''))
        .filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(folder))
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, isWindows ? `${name}.exe` : name))
        .find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}


/***/ }),

/***/ 13585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ tryRepositoryName),
/* harmony export */   $M: () => (/* binding */ parseRepositoryName),
/* harmony export */   OC: () => (/* binding */ repositoryNameOfUrl),
/* harmony export */   fq: () => (/* binding */ fullName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const FULL_NAME = /^(\w[\w.-]*)\/(?!\.\.?$)([\w.-]+)$/;
const fullName = ({ owner, repo }) => `${owner}/${repo}`;
function tryRepositoryName(text) {
    const [, owner, repo] = FULL_NAME.exec(text) ?? [];
    return owner === undefined || repo === undefined ? undefined : { owner, repo };
}
function parseRepositoryName(text) {
    const name = tryRepositoryName(text);
    if (!name)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${text}" is not a repository name.`, { hint: 'Write it as OWNER/REPO.' });
    return name;
}
/** The last two parts of a clone URL. A bare local path names no repository. */
function repositoryNameOfUrl(url) {
    if (!/^([a-z+]+:\/\/|[^/]{2,}:)/.test(url))
        return undefined;
    const parts = url.replace(/(\.git)?\/*$/, '').split(/[/:]/);
    return tryRepositoryName(parts.slice(-2).join('/'));
}


/***/ }),

/***/ 95315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ piecesOf),
/* harmony export */   t: () => (/* binding */ writeResultFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const piecesOf = (content) => typeof content === 'string' ? [content] : content;
/** Writes a file that the user asked for, and gives its absolute path. */
function writeResultFile(path, content, { cwd }) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), { recursive: true });
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(absolute, 'w');
    try {
        for (const piece of piecesOf(content))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, piece);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
    return absolute;
}


/***/ }),

/***/ 58134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ SourceText)
/* harmony export */ });
/** Text that can turn offsets into lines. The line table is built on first use. */
class SourceText {
    text;
    #lineStarts;
    constructor(text) {
        this.text = text;
    }
    positionAt(offset) {
        const starts = this.#starts();
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The line without its ending; empty past the end of the text. */
    line(number) {
        const starts = this.#starts();
        const start = starts[number - 1];
        const next = starts[number];
        return start === undefined ? '' : this.text.slice(start, next === undefined ? undefined : next - 1);
    }
    #starts() {
        if (!this.#lineStarts) {
            this.#lineStarts = [0];
            for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
                this.#lineStarts.push(at + 1);
            }
        }
        return this.#lineStarts;
    }
}


/***/ }),

/***/ 40766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ readableText),
/* harmony export */   Go: () => (/* binding */ isBinary),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   i1: () => (/* binding */ editText),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const BINARY_PROBE_BYTES = 8000;
/** Git's own test, except that UTF-16 with a byte-order mark is text. */
function isBinary(bytes) {
    return utf16Of(bytes) === undefined && bytes.subarray(0, BINARY_PROBE_BYTES).includes(0);
}
/** Bytes that are not valid UTF-8 are read as Latin-1, which `encodeText` gives back unchanged. */
function decodeText(bytes) {
    const utf16 = utf16Of(bytes);
    if (utf16) {
        const body = bytes.subarray(2);
        return { text: (utf16 === 'utf-16be' ? Buffer.from(body).swap16() : body).toString('utf16le'), encoding: utf16 };
    }
    const text = bytes.toString('utf8');
    if (text.includes('\uFFFD') && !Buffer.from(text).equals(bytes)) {
        return { text: bytes.toString('latin1'), encoding: 'latin1' };
    }
    return text.startsWith('\uFEFF') ? { text: text.slice(1), encoding: 'utf-8-bom' } : { text, encoding: 'utf-8' };
}
function encodeText({ text, encoding }) {
    if (encoding === 'utf-8')
        return Buffer.from(text);
    if (encoding === 'latin1')
        return Buffer.from(text, 'latin1');
    if (encoding === 'utf-8-bom')
        return Buffer.from(`\uFEFF${text}`);
    const littleEndian = Buffer.from(`\uFEFF${text}`, 'utf16le');
    return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** Text for judging: decoded, with every line ending in `\n`. */
function readableText(bytes) {
    const { text } = decodeText(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
/**
 * Applies `edit` to the text with `\n` line ends, then restores the file's encoding and each line's own ending.
 * Throws a `GovernanceError` about `path` if the file is in a code page and the edit adds what that may not hold.
 */
function editText(bytes, edit, path = 'A file to edit') {
    const { text, encoding } = decodeText(bytes);
    const endsInCr = text.includes('\r') && !text.includes('\n');
    const edited = edit(text.replaceAll(endsInCr ? '\r' : '\r\n', '\n'));
    const unfit = encoding === 'latin1' ? /[^\0-\xff]/u.exec(edited)?.[0] : undefined;
    if (unfit !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is not UTF-8, so "${unfit}" cannot be written to it.`, {
            hint: 'Save the file as UTF-8, and run again.',
        });
    }
    return encodeText({ text: endsInCr ? edited.replaceAll('\n', '\r') : restoreLineEnds(edited, text), encoding });
}
function restoreLineEnds(edited, original) {
    if (!original.includes('\r\n'))
        return edited;
    const endings = new Map();
    let crlfLead = 0;
    for (const line of original.split('\n').slice(0, -1).reverse()) {
        const crlf = line.endsWith('\r');
        const content = crlf ? line.slice(0, -1) : line;
        const list = endings.get(content) ?? [];
        list.push(crlf ? '\r\n' : '\n');
        endings.set(content, list);
        crlfLead += crlf ? 1 : -1;
    }
    const usual = crlfLead >= 0 ? '\r\n' : '\n';
    const lines = edited.split('\n');
    const last = lines.pop() ?? '';
    return lines.map((line) => line + (endings.get(line)?.pop() ?? usual)).join('') + last;
}
function utf16Of(bytes) {
    if (bytes.length % 2 !== 0)
        return undefined;
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf-16le';
    return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}


/***/ }),

/***/ 27703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ printAudit),
/* harmony export */   EL: () => (/* binding */ REPORT_FORMATS),
/* harmony export */   WU: () => (/* binding */ openReporter),
/* harmony export */   uJ: () => (/* binding */ REPORT_OPTIONS)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_result_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95315);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62151);
/* harmony import */ var _findings_audit_review_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99214);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44879);
/* harmony import */ var _report_audit_summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79722);
/* harmony import */ var _report_audit_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55144);








// What `health` and `report merge` share: everything after the reading.
const REPORT_OPTIONS = {
    mode: {
        type: 'choice',
        choices: _findings_audit_review_js__WEBPACK_IMPORTED_MODULE_7__/* .MODES */ .FN,
        description: 'weekly shows only what regressed or recovered; remediate adds the repairs (default: audit)',
    },
    previous: { type: 'text', value: 'FILE', description: 'An earlier JSON report to compare with' },
    json: { type: 'text', value: 'FILE', description: 'Also write the JSON report' },
    csv: { type: 'text', value: 'FILE', description: 'Also write the findings as CSV' },
    html: { type: 'text', value: 'FILE', description: 'Also write the dashboard' },
    issue: { type: 'text', value: 'OWNER/REPO', description: 'Keep the report in a tracking issue there' },
    'show-private': { type: 'flag', description: 'Show private repositories in a public run or issue too' },
    'fail-on': { type: 'choice', choices: _findings_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .FAIL_ON */ .d$, description: 'The least severity that fails (default: error)' },
    verbose: { type: 'flag', description: 'List every row of every table' },
};
const REPORT_FORMATS = ['text', 'json', 'markdown', 'csv', 'html'];
function openReporter(options, token, host) {
    const { mode = 'audit', previous, issue, 'show-private': showPrivate, 'fail-on': failOn = 'error' } = options;
    return _check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__/* .Reporter */ .a.open({ mode, previous, issue, showPrivate, failOn, token }, host);
}
async function printAudit(audit, reporter, { options, format, host, terminal }) {
    const report = reporter.review(audit);
    if (format === 'text')
        terminal.print((0,_report_audit_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .auditAsText */ .L)(report, terminal.style, options));
    else if (format === 'markdown')
        terminal.print((0,_report_audit_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .auditAsMarkdown */ .H)(report));
    else
        for (const piece of (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_1__/* .piecesOf */ .X)(_check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_FILES */ .J[format](report)))
            terminal.print(piece);
    for (const kind of ['json', 'csv', 'html']) {
        const path = options[kind];
        if (path !== undefined)
            (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_1__/* .writeResultFile */ .t)(path, _check_audit_results_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_FILES */ .J[kind](report), host);
    }
    const unread = report.notRead.length + (report.withheld?.notRead ?? 0);
    if (unread > 0)
        host.progress(`error: The report is partial: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(unread, 'repository or owner was', 'repositories or owners were')} not read.`);
    const issue = await reporter.track(report);
    if (issue)
        host.progress(issue.message);
    return reporter.exitCodeOf(report) || (issue?.failed ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed);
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

/***/ 38494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38724);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50942);
/* harmony import */ var _health_review_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(635);
/* harmony import */ var _report_audit_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27991);
/* harmony import */ var _audit_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27703);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);






const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .defineCommand */ .N)({
    description: 'Each PATH is a JSON report of `governance health`, or a folder of them. Given one report, it renders that again.',
    operands: ['PATH...'],
    options: {
        owner: { type: 'list', value: 'OWNER', description: 'An owner whose reports must be among them' },
        ..._audit_output_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_OPTIONS */ .uJ,
    },
    formats: _audit_output_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_FORMATS */ .EL,
    examples: [
        'governance report merge shards/ --json report.json --html report.html',
        'governance report merge report.json --previous last-week.json --mode weekly',
    ],
    async run(invocation) {
        const { operands, options, host } = invocation;
        const audit = (0,_health_review_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeAudits */ .R)((0,_report_audit_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .readAudits */ .d)(operands, host.cwd), options.owner.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E));
        const needsToken = options.issue !== undefined || host.env.GITHUB_ACTIONS;
        const reporter = await (0,_audit_output_js__WEBPACK_IMPORTED_MODULE_3__/* .openReporter */ .WU)(options, needsToken ? await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_0__/* .findToken */ .f)(host.env) : undefined, host);
        return (0,_audit_output_js__WEBPACK_IMPORTED_MODULE_3__/* .printAudit */ .B3)(audit, reporter, invocation);
    },
});


/***/ }),

/***/ 99214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Fk: () => (/* binding */ weeklyTrend),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   mt: () => (/* binding */ isPartial)
/* harmony export */ });
/* unused harmony export PRIORITIES */
const MODES = ['audit', 'weekly', 'remediate'];
/** P1 is security or blocks contributors, P2 collaboration and discovery, P3 polish. */
const PRIORITIES = (/* unused pure expression or super */ null && (['P1', 'P2', 'P3']));
const isPartial = ({ notRead, withheld }) => notRead.length + (withheld?.notRead ?? 0) > 0;
/** The trend, when it is all that the review shows. */
const weeklyTrend = ({ mode, trend }) => mode === 'weekly' ? trend : undefined;
/** Lowest score first; those without one last. */
const worstFirst = (repos) => repos.toSorted((a, b) => (a.score ?? 101) - (b.score ?? 101));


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


/***/ }),

/***/ 34847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ DataNode)
/* harmony export */ });
/** A value of a YAML, JSON or TOML file that knows where it was written. An alias is the very node of its anchor. */
class DataNode {
    kind;
    source;
    /** Offsets into the text. A quoted scalar's range leaves out its quotes; a collection's is empty. */
    start = 0;
    end = 0;
    scalar = null;
    /** A scalar as it was written, so that `1.10` stays `1.10`. Undefined for null and for collections. */
    text;
    /** Empty unless this is a list. */
    items = [];
    #entries;
    constructor(kind, source) {
        this.kind = kind;
        this.source = source;
    }
    /** Empty unless this is a map. */
    get entries() {
        return this.#entries ? [...this.#entries.values()] : [];
    }
    entry(name) {
        return this.#entries?.get(name);
    }
    set(entry) {
        (this.#entries ??= new Map()).set(entry.name, entry);
    }
    get(...path) {
        return path.reduce((node, step) => (node?.kind === 'list' ? node.items[Number(step)] : node?.entry(String(step))?.value), this);
    }
    /** For keys that take one value or a list of them. */
    get oneOrMany() {
        if (this.kind === 'list')
            return this.items;
        return this.kind === 'scalar' && this.scalar === null ? [] : [this];
    }
    /** The scalars of `oneOrMany`, as written. */
    get texts() {
        return this.oneOrMany.flatMap((node) => node.text ?? []);
    }
    /** Spread this into a finding to point at the value. */
    get at() {
        return { ...this.source.positionAt(this.start), length: this.end - this.start };
    }
    toJSON() {
        if (this.kind === 'list')
            return this.items.map((item) => item.toJSON());
        if (this.kind === 'scalar')
            return this.scalar;
        return Object.fromEntries(this.entries.map(({ name, value }) => [name, value.toJSON()]));
    }
}


/***/ }),

/***/ 46526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ DataSyntaxError),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   hC: () => (/* binding */ requireParsableSize),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

/** Deeper nesting than any real file has; it would exhaust the stack. */
const MAX_DEPTH = 100;
const MAX_DATA_MIB = 4;
/** Slips that a parser reports as something else, and that are hard to see in an editor. */
const SLIPS = [
    [/\0/, 'it has NUL bytes, as when UTF-16 text is appended to a UTF-8 file'],
    [/^\s*```/, 'it has the ``` lines of a Markdown code block'],
    [/^<{7} /m, 'it has the markers of a merge conflict'],
];
class DataSyntaxError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
    constructor(message, place, hint) {
        super(message, { place, hint });
    }
}
/** The error for a parser's complaint about `text`, naming the likely slip behind it where there is one. */
function syntaxError(format, reason, place, text) {
    const line = place.line ?? 1;
    const nearby = text.split('\n', line).slice(-2).join('\n');
    const cause = SLIPS.find(([sign]) => sign.test(text))?.[1] ??
        (nearby.includes('\u00a0') ? `${reason}; a no-break space there may be the cause` : reason);
    return new DataSyntaxError(`Not valid ${format}: ${cause}.`, place, `Correct the ${format} at that line.`);
}
/** Parsed, a file takes up to a few hundred times its size in memory. */
function requireParsableSize(text, path) {
    if (text.length <= MAX_DATA_MIB * 1024 * 1024)
        return;
    throw new DataSyntaxError(`Too large to parse: it is over ${MAX_DATA_MIB} MiB.`, { path, line: 1 }, 'Split the file, or leave it out of the rule that reads it.');
}


/***/ }),

/***/ 77133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml),
/* harmony export */   v: () => (/* binding */ parseYamlDocuments)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58134);
/* harmony import */ var _data_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34847);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);




/** Values in a document once its aliases are expanded. */
const MAX_EXPANDED_VALUES = 1_000_000;
const MAX_EXPANDED_MIB = 64;
/** Each repair scans the text again, so a long file gets fewer. */
const MAX_REPAIRS = 200;
const MAX_RESCANNED = 32 * 1024 * 1024;
const REPAIR_INDENT = ' '.repeat(64);
/** The first document of `text`; a file with none gives a null scalar. Throws `DataSyntaxError`. */
function parseYaml(text, path) {
    return builderFor(text, path).nextDocument() ?? new _data_node_js__WEBPACK_IMPORTED_MODULE_2__/* .DataNode */ .d('scalar', new _base_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(text));
}
/** Every document of `text` that is not empty. Throws `DataSyntaxError`. */
function parseYamlDocuments(text, path) {
    const builder = builderFor(text, path);
    const documents = [];
    for (let next = builder.nextDocument(); next; next = builder.nextDocument()) {
        if (next.kind !== 'scalar' || next.scalar !== null)
            documents.push(next);
    }
    return documents;
}
function builderFor(text, path) {
    (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .requireParsableSize */ .hC)(text, path);
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(text);
    const fail = (reason, offset) => {
        throw (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxError */ .Ip)('YAML', reason, { path, ...source.positionAt(offset) }, text);
    };
    return new TreeBuilder(source, scan(text, fail), fail);
}
// GitHub accepts a `]` or the rest of a quoted string without the indentation that the specification asks for.
// Leading space means nothing there, so such a line is indented and the text scanned again.
function scan(original, fail) {
    const insertions = [];
    let text = original;
    let first;
    const originalOffset = (offset) => offset - REPAIR_INDENT.length * insertions.filter((at) => at < offset).length;
    for (;;) {
        try {
            return { events: (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr }), text, originalOffset };
        }
        catch (error) {
            if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
                throw error;
            first ??= error;
            const lineStart = text.lastIndexOf('\n', (error.mark?.position ?? 0) - 1) + 1;
            const repairable = error.reason === 'deficient indentation' && lineStart > (insertions.at(-1) ?? 0);
            if (!repairable || insertions.length >= Math.min(MAX_REPAIRS, MAX_RESCANNED / original.length)) {
                const reason = first.reason.replace('deficient indentation', 'a bracket or quote above is not closed');
                return fail(reason, first.mark?.position ?? 0);
            }
            insertions.push(lineStart);
            text = text.slice(0, lineStart) + REPAIR_INDENT + text.slice(lineStart);
        }
    }
}
class TreeBuilder {
    source;
    scanned;
    fail;
    #anchors = new Map();
    #next = 0;
    #values = 0;
    #characters = 0;
    #depth = 0;
    /** The greatest depth so far within the value that is being read. */
    #deepest = 0;
    #lastOffset = 0;
    constructor(source, scanned, fail) {
        this.source = source;
        this.scanned = scanned;
        this.fail = fail;
    }
    nextDocument() {
        const { events } = this.scanned;
        while (this.#next < events.length)
            if (events[this.#next++]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
                return this.#read();
        return undefined;
    }
    /** The next value, or undefined at the end of the enclosing collection. */
    #read() {
        const event = this.scanned.events[this.#next++];
        if (!event || event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP || event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
            return undefined;
        const anchor = event.anchorStart < 0 ? undefined : this.scanned.text.slice(event.anchorStart, event.anchorEnd);
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS)
            return this.#alias(anchor ?? '', event.anchorStart);
        const [values, characters, deepest] = [this.#values++, this.#characters, this.#deepest];
        this.#deepest = this.#depth++;
        let node;
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
            node = this.#scalar(event);
        else
            node = event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING ? this.#map(event.start) : this.#list(event.start);
        this.#depth--;
        if (anchor !== undefined) {
            this.#anchors.set(anchor, {
                node,
                values: this.#values - values,
                characters: this.#characters - characters,
                depth: this.#deepest - this.#depth,
            });
        }
        this.#deepest = Math.max(this.#deepest, deepest);
        return node;
    }
    #alias(name, at) {
        const offset = this.scanned.originalOffset(at - 1);
        const target = this.#anchors.get(name);
        if (!target)
            return this.fail(`"*${name}" is read as an alias, but no such anchor is above; quote it if it is text`, offset);
        this.#values += target.values;
        this.#characters += target.characters;
        this.#deepest = Math.max(this.#deepest, this.#depth + target.depth);
        if (this.#values > MAX_EXPANDED_VALUES)
            this.fail('its aliases expand to over a million values', offset);
        if (this.#characters > MAX_EXPANDED_MIB * 1024 * 1024)
            this.fail(`its aliases expand to over ${MAX_EXPANDED_MIB} MiB of text`, offset);
        if (this.#deepest > _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
            this.fail(`its aliases nest more than ${_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr} levels deep`, offset);
        return target.node;
    }
    #create(kind, start, end = start) {
        const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_2__/* .DataNode */ .d(kind, this.source);
        // An empty value has no range, and so stands where its key ended.
        node.start = start < 0 ? this.#lastOffset : this.scanned.originalOffset(start);
        node.end = this.#lastOffset = start < 0 ? node.start : this.scanned.originalOffset(end);
        return node;
    }
    #scalar(event) {
        const node = this.#create('scalar', event.valueStart, event.valueEnd);
        const text = event.valueStart < 0 ? '' : (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(this.scanned.text, event);
        node.scalar = event.style === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .SCALAR_STYLE */ .jK.PLAIN && event.tagStart < 0 ? plainValue(text) : text;
        this.#characters += text.length;
        node.text = node.scalar === null ? undefined : text;
        return node;
    }
    #list(start) {
        const list = this.#create('list', start);
        for (let item = this.#read(); item; item = this.#read())
            list.items.push(item);
        return list;
    }
    #map(start) {
        const map = this.#create('map', start);
        const merged = [];
        for (let key = this.#read(); key; key = this.#read()) {
            const value = this.#read() ?? key;
            // A collection as a key, such as a template's `{{ name }}`, is named by its place: its text can grow without bound.
            const name = key.text ?? (key.kind === 'scalar' ? 'null' : `{${key.start}}`);
            if (name === '<<')
                merged.push(value);
            else if (map.entry(name))
                this.fail(`the key "${name}" appears twice`, key.start);
            else
                map.set({ name, key, value });
        }
        for (const entry of merged.flatMap((node) => node.oneOrMany).flatMap((node) => node.entries))
            if (!map.entry(entry.name))
                map.set(entry);
        return map;
    }
}
/** YAML 1.2's core schema, in which `on`, `off` and dates are text. */
function plainValue(text) {
    if (/^(~|null|Null|NULL|)$/.test(text))
        return null;
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.length === 4;
    return /^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text) ? Number(text) : text;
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


/***/ }),

/***/ 635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ mergeAudits)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _findings_audit_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79000);
/* harmony import */ var _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83372);
/* harmony import */ var _withhold_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59774);







const NAMED = 'the named repositories';
const HINT = 'Merge the reports of one run, each once.';
const byName = (a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.name, b.name);
/** Joins the reports of one run. A missing shard or owner is named in `notRead`; a doubled one is an error. */
function mergeAudits(files, expectedOwners = []) {
    const ordered = files.toSorted(({ audit: a }, { audit: b }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.owners.join(), b.owners.join()) || (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
    const missing = missingParts(ordered, expectedOwners);
    refuseDoubledRepos(ordered);
    const audits = ordered.map(({ audit }) => audit);
    const skipped = _findings_audit_report_js__WEBPACK_IMPORTED_MODULE_3__/* .SKIP_REASONS */ .eI.map((reason) => [reason, audits.reduce((sum, each) => sum + each.skipped[reason], 0)]);
    const notRead = new Map(audits.flatMap((audit) => audit.notRead).map((repo) => [JSON.stringify(repo), repo]));
    return {
        schemaVersion: 1,
        generatedAt: audits.map(({ generatedAt }) => generatedAt).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)[0] ?? '',
        owners: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(audits.flatMap(({ owners }) => owners)).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6),
        scoring: sharedScoring(ordered),
        repos: audits.flatMap(({ repos }) => repos).sort(byName),
        skipped: Object.fromEntries(skipped),
        notRead: [...notRead.values(), ...missing].sort(byName),
        notes: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(audits.flatMap(({ notes }) => notes)).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6),
        repair: (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_4__/* .joinRepairs */ .X3)(audits.flatMap(({ repair }) => repair ?? [])),
        withheld: (0,_withhold_js__WEBPACK_IMPORTED_MODULE_5__/* .addWithheld */ .R)(audits.map(({ withheld }) => withheld)),
    };
}
function sharedScoring([first, ...rest]) {
    if (!first)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX('There is no report to merge.', { hint: 'Check that the audits wrote theirs.' });
    const other = rest.find(({ audit }) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(audit.scoring, first.audit.scoring));
    if (!other)
        return first.audit.scoring;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${first.path} and ${other.path} were scored by different policies.`, { hint: HINT });
}
function missingParts(files, expectedOwners) {
    const parts = files.flatMap(({ path, audit: { owners, shard } }) => (owners.length === 0 && shard ? [NAMED] : owners).map((owner) => ({ path, owner, index: 1, total: 1, ...shard })));
    const byOwner = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(parts, ({ owner }) => owner.toLowerCase());
    const absentOwners = expectedOwners
        .filter((owner) => !byOwner.has(owner.toLowerCase()))
        .map((owner) => ({ name: `${owner}/*`, reason: 'no report of this owner was given' }));
    const absentShards = [...byOwner.values()].flatMap((shards) => {
        const [{ owner, total, path }] = shards;
        const other = shards.find((shard) => shard.total !== total);
        if (other) {
            const message = `The reports split ${owner} in different ways: ${path} in ${total}, and ${other.path} in ${other.total}.`;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(message, { hint: HINT });
        }
        const byIndex = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(shards, ({ index }) => index);
        for (const [index, same] of byIndex) {
            if (same.length === 1)
                continue;
            const paths = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(same.map((shard) => shard.path));
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`Shard ${index}/${total} of ${owner} is doubled: ${paths}.`, { hint: HINT });
        }
        return Array.from({ length: total }, (_, offset) => offset + 1)
            .filter((index) => !byIndex.has(index))
            .map((index) => ({ name: `${owner === NAMED ? '*' : owner}/*`, reason: `shard ${index}/${total} is missing` }));
    });
    return [...absentOwners, ...absentShards];
}
function refuseDoubledRepos(files) {
    const seen = new Map();
    for (const { path, audit } of files) {
        for (const { name, visibility } of audit.repos) {
            const first = seen.get(name.toLowerCase());
            const shown = visibility === 'public' ? name : 'A private repository';
            if (first !== undefined)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${shown} is in both ${first} and ${path}.`, { hint: HINT });
            seen.set(name.toLowerCase(), path);
        }
    }
}


/***/ }),

/***/ 25831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Yw: () => (/* binding */ isBelow),
/* harmony export */   jI: () => (/* binding */ PROFILES)
/* harmony export */ });
/** Least demanding first. */
const LEVELS = ['off', 'info', 'warning', 'error'];
/** Least demanding first. */
const PROFILES = ['light', 'standard', 'strict'];
const isBelow = (level, other) => LEVELS.indexOf(level) < LEVELS.indexOf(other);


/***/ }),

/***/ 26658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Policy),
/* harmony export */   k: () => (/* binding */ selects)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _levels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25831);
var _a;



/** Whether `selector`, a rule id or `family/*`, names `rule`. */
const selects = (selector, rule) => selector === rule || selector === `${(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(rule)}/*`;
/** The layers of a policy, earliest first, and what they amount to. */
class Policy {
    layers;
    #prefixes = new Map();
    constructor(layers) {
        this.layers = layers;
    }
    get profile() {
        return this.last('profile')?.value ?? 'standard';
    }
    /** For a key that a later layer replaces. */
    last(key) {
        const layer = this.layers.findLast(({ data }) => data[key] !== undefined);
        const value = layer?.data[key];
        return layer && value !== undefined ? { value, layer } : undefined;
    }
    /** For a list that each layer adds to. `index` is the item's place in its own layer. */
    all(key) {
        return this.layers.flatMap((layer) => (layer.data[key] ?? []).map((value, index) => ({ value, layer, index })));
    }
    /** For a map that later layers override key by key, at any depth. Lists are replaced. */
    merged(key) {
        return this.layers.reduce((merged, { data }) => merge(merged, data[key]), {});
    }
    /** A later layer can raise a locked rule's level, and can do nothing else to it. */
    settingFor(rule) {
        const wanted = this.requestedFor(rule);
        const lockedBy = this.lockOf(rule.id);
        if (!lockedBy)
            return { ...wanted, scope: this };
        const scope = this.#upTo(lockedBy);
        const { level, options } = scope.requestedFor(rule);
        return { level: (0,_levels_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(wanted.level, level) ? level : wanted.level, options, lockedBy, scope };
    }
    /** The first layer that locks the rule. */
    lockOf(rule) {
        return this.layers.find(({ data }) => data.locked?.some((selector) => selects(selector, rule)));
    }
    /** Whether what `layer` says can lower or hide the rule. */
    reaches(layer, rule) {
        const lock = this.lockOf(rule);
        return !lock || this.layers.indexOf(layer) <= this.layers.indexOf(lock);
    }
    /** What the layers ask for, if there were no locks. */
    requestedFor({ id, levels, options = {} }) {
        const entries = this.layers.flatMap(({ data }) => [data.rules?.[`${(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(id)}/*`], data.rules?.[id]]);
        const defaults = Object.fromEntries(Object.entries(options).map(([name, option]) => [name, option.default]));
        const { level, ...chosen } = entries.reduce((setting, entry) => ({ ...setting, ...(typeof entry === 'string' ? { level: entry } : entry) }), defaults);
        // Giving options to a rule that the profile leaves off is asking for it.
        const isConfigured = entries.some((entry) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(entry));
        const byProfile = levels[this.profile];
        return { level: level ?? (byProfile === 'off' && isConfigured ? 'warning' : byProfile), options: chosen };
    }
    #upTo(layer) {
        const length = this.layers.indexOf(layer) + 1;
        return length === this.layers.length
            ? this
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#prefixes, length, () => new _a(this.layers.slice(0, length)));
    }
}
_a = Policy;
function merge(earlier, later) {
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(earlier) || !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(later))
        return later ?? earlier;
    const overridden = Object.entries(later).map(([key, value]) => [
        key,
        merge(Object.hasOwn(earlier, key) ? earlier[key] : undefined, value),
    ]);
    return { ...earlier, ...Object.fromEntries(overridden) };
}


/***/ }),

/***/ 32794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPORT_SCHEMA_VERSION: () => (/* binding */ REPORT_SCHEMA_VERSION),
/* harmony export */   jsonRepo: () => (/* binding */ jsonRepo),
/* harmony export */   jsonReport: () => (/* binding */ jsonReport)
/* harmony export */ });
/* harmony import */ var _findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97858);

const REPORT_SCHEMA_VERSION = 1;
/** The Contract's JSON report. Fields may be added to it, and never changed or removed. */
function jsonReport(repos) {
    return { schemaVersion: REPORT_SCHEMA_VERSION, repos: repos.map(jsonRepo) };
}
function jsonRepo(report) {
    const fingerprints = (0,_findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintsOf */ .t)(report.findings);
    const findings = report.findings.map(({ rule, severity, status, path, line, column, login, message, fix, reason }, index) => {
        const fingerprint = fingerprints[index] ?? '';
        return { rule, severity, status, path, line, column, login, message, fix, reason, fingerprint };
    });
    return { ...report, findings };
}


/***/ }),

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Hi: () => (/* binding */ fitWithin),
/* harmony export */   Jz: () => (/* binding */ SUMMARY_LIMIT_BYTES),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

// Every function takes untrusted text unless its parameter is named `markdown` or `cells`.
/** GitHub drops a larger job summary whole. */
const SUMMARY_LIMIT_BYTES = 1024 * 1024;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };
/** Shown as written: no formatting, HTML, link, mention or issue reference. */
function text(value) {
    return withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value.replace(/\r?\n/g, ' ')))
        .replace(/[\\`*_[\]~$]|^\s*[#+=-]/g, (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`)
        .replace(/[&<>|]/g, (mark) => ENTITIES[mark] ?? mark);
}
function code(value) {
    const content = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value);
    const fence = '`'.repeat(longestBacktickRun(content) + 1);
    const padding = /^`|`$|^$/.test(content) ? ' ' : '';
    return `${fence}${padding}${content}${padding}${fence}`;
}
/** A sentence whose `backticked` parts are code and whose rest is plain text. */
function prose(value) {
    return value
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? code(part) : text(part)))
        .join('');
}
function codeBlock(value, language = '') {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(value) + 1));
    return `${fence}${language}\n${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value.replace(/\r?\n$/, ''))}\n${fence}`;
}
/** Only http and https addresses become links. */
function link(markdown, url) {
    if (!/^https?:\/\//.test(url))
        return markdown;
    const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
    return `[${markdown}](${escaped})`;
}
function table(header, cells) {
    // A table is split on pipes before code spans are read, and a backslash of the text must not undo the escape.
    const escaped = (value) => value.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
    const row = (values) => `| ${values.map(escaped).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}
const bullets = (markdown) => markdown.map((item) => `- ${item}`).join('\n');
function details(title, markdown) {
    const summary = withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title)).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
    return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`;
}
/** Joins the blocks that are present into a document. */
function blocks(...markdown) {
    return `${markdown.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`;
}
/** The fullest rendering within `limitBytes`. `render` shows the first `shown` of `total` items and says what it cut. */
function fitWithin(limitBytes, total, render) {
    const fits = (markdown) => Buffer.byteLength(markdown) <= limitBytes;
    const whole = render(total);
    if (fits(whole))
        return whole;
    let low = 0;
    let high = total - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (fits(render(middle)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(low);
}
const withoutAutolinks = (value) => value.replace(/@(?=\w)|(#|\bGH-)(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b');
function longestBacktickRun(value) {
    return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Yy: () => (/* binding */ detectedOf),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);



function placeOf(finding) {
    const { path, line, column, repository = '' } = finding;
    return path === undefined || path === '' ? repository : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)({ path, line, column });
}
/** `2 errors, 1 warning; 40 baselined`. */
function totalsOf(findings, unknownCount) {
    const { error, warning, info, baselined, waived } = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(findings);
    const open = [
        error > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(error, 'error'),
        warning > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warning, 'warning'),
        info > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(info, 'info', 'info'),
    ];
    const rest = [
        baselined > 0 && `${baselined} baselined`,
        waived > 0 && `${waived} waived`,
        unknownCount > 0 && `${unknownCount} not checked`,
    ];
    const none = baselined + waived > 0 ? 'no new findings' : 'no findings';
    return [open.filter(Boolean).join(', ') || none, rest.filter(Boolean).join(', ')].filter(Boolean).join('; ');
}
/** `monorepo with 12 packages; stacks node, go; layout monorepo`, in the words that the policy's `detect:` takes. */
function detectedOf({ kind, stacks, layouts, packages }) {
    const named = (noun, values) => values.length === 0 ? `no known ${noun}` : `${noun}${values.length > 1 ? 's' : ''} ${values.join(', ')}`;
    const size = packages.length > 1 ? ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(packages.length, 'package')}` : '';
    return [`${kind}${size}`, named('stack', stacks), named('layout', layouts)].join('; ');
}


/***/ }),

/***/ 1459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ OFFLINE_FACTS),
/* harmony export */   b: () => (/* binding */ DEVELOPMENT_BRANCHES)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41495);

/** The branches that rules ask about, and so the ones that an audit looks for. */
const DEVELOPMENT_BRANCHES = ['dev', 'devel', 'develop', 'development'];
const OFFLINE_FACTS = {
    remotes: [],
    defaultBranch: (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)('this checkout does not record the default branch; run `git remote set-head origin --auto`'),
    branches: [],
};


/***/ }),

/***/ 29965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ FileIndex)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


/** A repository's paths, with look-ups that do not walk the whole list. */
class FileIndex {
    /** Sorted by path. Folders have no entry. */
    files;
    #children = new Map();
    constructor(files) {
        this.files = files.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.path, b.path));
    }
    file(path) {
        const found = this.files[this.#firstFrom(path)];
        return found?.path === path ? found : undefined;
    }
    has(path) {
        return this.file(path) !== undefined;
    }
    hasFolder(folder) {
        return folder === '' || (this.files[this.#firstFrom(`${folder}/`)]?.path.startsWith(`${folder}/`) ?? false);
    }
    /** As a file or as a folder. */
    exists(path) {
        return this.has(path) || this.hasFolder(path);
    }
    /** The files directly in `folder`. */
    filesIn(folder) {
        return this.#childrenOf(folder).files;
    }
    /** The paths of the folders directly in `folder`. */
    foldersIn(folder) {
        return this.#childrenOf(folder).folders;
    }
    /** The files in `folder` at any depth. */
    filesBelow(folder) {
        return folder === '' ? this.files : this.files.slice(this.#firstFrom(`${folder}/`), this.#endOf(folder));
    }
    /** The files with exactly this name, in any folder. */
    named(name) {
        return this.#byName().get(name) ?? [];
    }
    #byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.files, ({ path }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
    #childrenOf(folder) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#children, folder, () => {
            const children = { files: [], folders: [] };
            const prefix = folder === '' ? '' : `${folder}/`;
            let index = this.#firstFrom(prefix);
            for (let file = this.files[index]; file?.path.startsWith(prefix); file = this.files[index]) {
                if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file.path) === folder) {
                    children.files.push(file);
                    index++;
                }
                else {
                    const child = file.path.slice(0, file.path.indexOf('/', prefix.length));
                    children.folders.push(child);
                    index = this.#endOf(child);
                }
            }
            return children;
        });
    }
    // `0` is the character after `/`.
    #endOf(folder) {
        return this.#firstFrom(`${folder}0`);
    }
    #firstFrom(path) {
        let low = 0;
        let high = this.files.length;
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((this.files[middle]?.path ?? '') < path)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}


/***/ })

};
;