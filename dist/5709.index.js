"use strict";
exports.id = 5709;
exports.ids = [5709,2403];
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

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 23432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34645);
/* harmony import */ var _layout_apply_apply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1378);
/* harmony import */ var _layout_apply_rollback_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17509);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39577);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83478);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3567);







const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_5__/* .defineCommand */ .N)({
    description: 'Also undoes a run that was cut short. It changes nothing if one of the files was edited since. Run it again to undo the run before.',
    options: { 'dry-run': { type: 'flag', description: 'Show the diff, and write nothing' } },
    formats: ['text', 'json'],
    async run({ options: { 'dry-run': dryRun }, format, directory, host, terminal }) {
        const { undone, changes } = await (0,_layout_apply_rollback_js__WEBPACK_IMPORTED_MODULE_3__/* .rollBack */ .F)((0,_layout_apply_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .gitOf */ .O)(await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .openCheckout */ .Hj)(directory, host.env)), { dryRun });
        const lines = undone.map(({ id, summary }) => (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .visible */ .RK)(`${dryRun ? 'would undo' : 'undone'} ${id}  ${summary}`));
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, dryRun, undone, files: (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_1__.summarizeChanges)(changes) });
        else if (lines.length === 0)
            terminal.print('There is no layout run to roll back.');
        else
            terminal.print((dryRun ? (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_1__.previewChanges)(changes, terminal.style) : '') + lines.join('\n'));
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
    },
});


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

/***/ 93098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ dataFormatOf),
/* harmony export */   _: () => (/* binding */ parseData)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77133);




/** By extension. YAML is the fallback, as it also reads the JSON of extensionless `rc` files. */
function dataFormatOf(path) {
    const extension = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    if (extension === '.toml')
        return 'toml';
    return extension === '.json' || extension === '.jsonc' ? 'json' : 'yaml';
}
/** Throws `DataSyntaxError`. */
async function parseData(text, path, format = dataFormatOf(path)) {
    (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .requireParsableSize */ .hC)(text, path);
    if (format === 'toml')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(5950)]).then(__webpack_require__.bind(__webpack_require__, 75950))).parseToml(text, path);
    return format === 'json' ? (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(text, path) : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(text, path);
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

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58134);
/* harmony import */ var _data_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34847);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);




/** Accepts comments and trailing commas, as most tools' JSON settings do. Throws `DataSyntaxError`. */
function parseJson(text, path) {
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D(text);
    const errors = [];
    try {
        const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { allowTrailingComma: true });
        if (tree && errors.length === 0)
            return convert(tree, source, 0);
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        throw (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxError */ .Ip)('JSON', `it is nested more than ${_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr} levels deep`, { path, line: 1 }, text);
    }
    const [problem] = errors;
    const reason = problem && text.trim() !== '' ? (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(problem.error).replace(/\B[A-Z]/g, ' $&') : 'the file is empty';
    throw (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxError */ .Ip)('JSON', reason.toLowerCase(), { path, ...source.positionAt(problem?.offset ?? 0) }, text);
}
function convert({ type, offset, length, value, children = [] }, source, depth) {
    // The parser throws the same when it runs out of stack.
    if (depth > _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
        throw new RangeError('Nested too deeply');
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_3__/* .DataNode */ .d(type === 'object' ? 'map' : type === 'array' ? 'list' : 'scalar', source);
    node.start = node.end = offset;
    if (type === 'array')
        for (const child of children)
            node.items.push(convert(child, source, depth + 1));
    else if (type === 'object') {
        for (const { children: [key, member] = [] } of children) {
            if (key && member)
                node.set({
                    name: String(key.value),
                    key: convert(key, source, depth),
                    value: convert(member, source, depth + 1),
                });
        }
    }
    else {
        const quote = type === 'string' ? 1 : 0;
        node.start = offset + quote;
        node.end = offset + length - quote;
        node.scalar = value;
        if (type !== 'null')
            node.text = type === 'string' ? String(value) : source.text.slice(node.start, node.end);
    }
    return node;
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

/***/ 81760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ OPS),
/* harmony export */   _C: () => (/* binding */ BACKUP_FOLDER),
/* harmony export */   a5: () => (/* binding */ isAtOrBelow),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   iW: () => (/* binding */ SCOPES),
/* harmony export */   m0: () => (/* binding */ pathAfter),
/* harmony export */   oP: () => (/* binding */ withId),
/* harmony export */   qx: () => (/* binding */ ARCHIVE_FOLDER),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);


const OPS = ['create', 'move', 'rename', 'archive', 'delete'];
const SCOPES = ['full', 'top-level'];
const ARCHIVE_FOLDER = 'archive';
const BACKUP_FOLDER = '.github/governance-backup';
/** The id comes from what the change does, so an approval never lands on another change when the tree has moved on. */
function withId(proposal) {
    const { op, from, to } = proposal;
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify([from, to]));
    return { id: `${op}-${digest.digest('hex').slice(0, 6)}`, ...proposal };
}
const describeChange = ({ op, from, to }) => `${op} ${[from, to].filter((path) => path !== null).join(' → ')}`;
const subjectOf = (proposal) => (proposal.op === 'create' ? proposal.to : proposal.from);
const isAtOrBelow = (path, top) => path === top || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, top);
const pathAfter = ({ from, to }, path) => isAtOrBelow(path, from) ? to + path.slice(from.length) : path;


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


/***/ })

};
;