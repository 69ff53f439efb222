"use strict";
exports.id = 3318;
exports.ids = [3318];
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

/***/ 41561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ BASELINE_PATH),
/* harmony export */   Ky: () => (/* binding */ POLICY_VERSION),
/* harmony export */   l$: () => (/* binding */ POLICY_PATH),
/* harmony export */   or: () => (/* binding */ POLICY_PATHS)
/* harmony export */ });
const POLICY_VERSION = 1;
const POLICY_PATH = '.github/governance.yml';
const POLICY_PATHS = [POLICY_PATH, '.github/governance.yaml'];
const BASELINE_PATH = '.github/governance-baseline.jsonl';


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

/***/ 58164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e4: () => (/* binding */ PolicyLoader),
/* harmony export */   nK: () => (/* binding */ policyPathIn),
/* harmony export */   yc: () => (/* binding */ PolicySourceError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10731);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75997);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13585);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97184);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93098);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41561);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72745);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(26658);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67732);













const MAX_EXTENDS_DEPTH = 10;
const PACKS = 'action-templates/packs';
/** The repository's own policy file, if it has one. */
function policyPathIn(snapshot) {
    const [path, second] = _document_js__WEBPACK_IMPORTED_MODULE_8__/* .POLICY_PATHS */ .or.filter((candidate) => snapshot.has(candidate));
    if (second === undefined)
        return path;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`Both ${_document_js__WEBPACK_IMPORTED_MODULE_8__/* .POLICY_PATH */ .l$} and ${second} exist.`, {
        place: { path: second },
        hint: `Keep ${_document_js__WEBPACK_IMPORTED_MODULE_8__/* .POLICY_PATH */ .l$} only.`,
    });
}
/** Reads policies for any number of repositories, fetching the suite's and each remote one once. */
class PolicyLoader {
    host;
    sourceToken;
    /** About sources that had to come from the cache. */
    notes = [];
    #suite;
    #remotes = new Map();
    /** `sourceToken` reads private sources; without it, the usual token is looked up when one is needed. */
    constructor(host, sourceToken) {
        this.host = host;
        this.sourceToken = sourceToken;
        this.#suite = (0,_sources_js__WEBPACK_IMPORTED_MODULE_11__/* .suiteSource */ .i)(host.suiteRoot);
    }
    /** The suite's policy.yml, then the repository's own file, each after the files that it extends. */
    async load(snapshot) {
        const layers = [...(await this.#suiteLayers())];
        const path = snapshot && policyPathIn(snapshot);
        if (path !== undefined && snapshot) {
            const file = await open((0,_sources_js__WEBPACK_IMPORTED_MODULE_11__/* .snapshotSource */ .S)(snapshot), path);
            if (!file)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${path} is a link that leads to no file in the repository.`, {
                    hint: 'Replace it with a file that uses `extends:`.',
                });
            await this.#addLayers(file, layers, []);
        }
        const policy = new _policy_js__WEBPACK_IMPORTED_MODULE_10__/* .Policy */ .P(layers);
        if (layers.some(mentionsCustomRules))
            await (await __webpack_require__.e(/* import() */ 7501).then(__webpack_require__.bind(__webpack_require__, 77501))).validateCustomRules(policy);
        return policy;
    }
    /** Another repository at a ref, fetched and cached as a remote policy is. Rejects with a `GovernanceError`. */
    async snapshotOf(name, ref) {
        return (await this.#open(name, ref)).snapshot;
    }
    /** Where other repositories are fetched from. */
    get serverHost() {
        return new URL((0,_base_host_js__WEBPACK_IMPORTED_MODULE_3__/* .serverUrl */ .V)(this.host.env)).host;
    }
    #suiteLayers = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .lazy */ .RZ)(async () => {
        const layers = [];
        const file = await open(this.#suite, 'policy.yml');
        if (file)
            await this.#addLayers(file, layers, []);
        return layers;
    });
    async #addLayers(file, layers, chain) {
        const origin = file.source.originOf(file.path);
        const layer = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_9__/* .parseLayer */ .R)(file.text, origin, file.source.local);
        const references = layer.data.extends ?? [];
        for (const [index, reference] of [references].flat().entries()) {
            const place = Array.isArray(references) ? layer.placeOf('extends', index) : layer.placeOf('extends');
            const target = await this.#resolve('extends', reference, file, place);
            const targetOrigin = target.source.originOf(target.path);
            const route = [...chain, origin];
            if (route.includes(targetOrigin) || route.length > MAX_EXTENDS_DEPTH) {
                const fault = route.includes(targetOrigin)
                    ? 'goes in a circle'
                    : `is more than ${MAX_EXTENDS_DEPTH} files deep`;
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`"extends" ${fault}: ${[...route, targetOrigin].join(' → ')}.`, {
                    place,
                    hint: 'Remove one of these references.',
                });
            }
            // A file that two others extend applies once, before the first of them.
            if (!layers.some((earlier) => earlier.origin === targetOrigin))
                await this.#addLayers(target, layers, route);
        }
        await this.#readSchemas(layer, file);
        layers.push(layer);
    }
    /** Puts each custom rule's schema in place of its path. It comes from the layer's own source, so locks and bases hold. */
    async #readSchemas(layer, from) {
        for (const [index, declaration] of layer.data.custom?.entries() ?? []) {
            const reference = declaration.schema;
            if (typeof reference !== 'string')
                continue;
            const place = layer.placeOf('custom', index, 'schema');
            const { source, path, text } = await this.#resolve('schema', reference, from, place);
            const root = await (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_7__/* .parseData */ ._)(text, source.originOf(path));
            if (root.kind !== 'map') {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`"schema" names "${reference}", which is not a map of keys.`, {
                    place,
                    hint: 'Name a JSON or YAML file that holds a JSON Schema.',
                });
            }
            declaration.schema = root.toJSON();
        }
    }
    async #resolve(key, reference, from, place) {
        const notFound = (hint) => {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`"${key}" names "${reference}", which was not found.`, { place, hint });
        };
        const pack = /^pack:([\w-]+)$/.exec(reference)?.[1];
        if (pack !== undefined) {
            const packs = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.host.suiteRoot, PACKS)).map((name) => `pack:${name.replace('.yml', '')}`);
            return (await open(this.#suite, `${PACKS}/${pack}.yml`)) ?? notFound((0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .choiceHint */ .f2)(reference, packs()));
        }
        const [, repository = '', path = '', ref = ''] = /^([^/]+\/[^/]+)\/(.+)@([^@]+)$/.exec(reference) ?? [];
        const name = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_5__/* .tryRepositoryName */ .$J)(repository);
        if (name) {
            const source = await this.#remote(name, ref, place);
            return (await open(source, path)) ?? notFound(`${repository} has no file ${path} at ${ref}.`);
        }
        const folders = reference.startsWith('/')
            ? ['']
            : /^\.\.?\//.test(reference)
                ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(from.path), '']
                : ['', (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(from.path)];
        for (const candidate of folders
            .map((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveInside */ .LI)(folder, reference.replace(/^\//, '')))
            .filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isDefined */ .O9)) {
            const file = await open(from.source, candidate);
            if (file)
                return file;
        }
        return notFound('Name a file in this repository, owner/repo/path@ref for one in another, or pack:NAME.');
    }
    #open(name, ref) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .getOrCreate */ .Ic)(this.#remotes, `${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_5__/* .fullName */ .fq)(name)}@${ref}`, async () => {
            const [{ openRemoteSource }, { sourceAccess }] = await Promise.all([
                __webpack_require__.e(/* import() */ 8446).then(__webpack_require__.bind(__webpack_require__, 88446)),
                __webpack_require__.e(/* import() */ 9521).then(__webpack_require__.bind(__webpack_require__, 39521)),
            ]);
            const opened = await openRemoteSource(name, ref, await sourceAccess(this.host.env, this.sourceToken));
            if (opened.note)
                this.notes.push(opened.note);
            return opened;
        });
    }
    async #remote(name, ref, place) {
        try {
            return (await this.#open(name, ref)).source;
        }
        catch (error) {
            throw error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX
                ? new PolicySourceError(error.message, { place, hint: error.hint, cause: error })
                : error;
        }
    }
}
/** A remote policy could be neither fetched nor found in the cache. The file that names it may be sound. */
class PolicySourceError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX {
}
const mentionsCustomRules = ({ data: { custom, rules, locked, waivers } }) => custom !== undefined || JSON.stringify([rules, locked, waivers]).includes('"custom/');
async function open(source, path) {
    const text = await source.read(path);
    return text === undefined ? undefined : { source, path, text };
}


/***/ }),

/***/ 72745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseLayer)
/* harmony export */ });
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46526);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77133);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41561);



/** Throws `DataSyntaxError` or `InvalidDataError`. */
async function parseLayer(text, origin, local) {
    const [root, second] = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlDocuments */ .v)(text, origin);
    if (second) {
        throw new _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .AR('A second YAML document starts here, and a policy is one.', { path: origin, ...second.at }, 'Remove the `---` above it.');
    }
    let data = {};
    if (root) {
        const [{ requireKnownVersion, validateData }, { default: validate }] = await Promise.all([
            __webpack_require__.e(/* import() */ 5532).then(__webpack_require__.bind(__webpack_require__, 95532)),
            __webpack_require__.e(/* import() */ 6150).then(__webpack_require__.t.bind(__webpack_require__, 56150, 23)),
        ]);
        requireKnownVersion(root, origin, _document_js__WEBPACK_IMPORTED_MODULE_2__/* .POLICY_VERSION */ .Ky);
        data = validateData(root, origin, validate);
    }
    return {
        origin,
        local,
        data,
        placeOf: (...keys) => {
            const parent = root?.get(...keys.slice(0, -1));
            const at = (parent?.entry(String(keys.at(-1)))?.key ?? root?.get(...keys) ?? root)?.at;
            return { path: origin, line: at?.line ?? 1, column: at?.column ?? 1 };
        },
    };
}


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

/***/ 67732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ snapshotSource),
/* harmony export */   i: () => (/* binding */ suiteSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);




function suiteSource(suiteRoot) {
    return {
        local: false,
        originOf: (path) => `governance:${path}`,
        read(path) {
            try {
                return Promise.resolve((0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readableText */ .Gh)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(suiteRoot, path))));
            }
            catch (error) {
                if (!['ENOENT', 'EISDIR', 'ENOTDIR'].includes((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c7)(error) ?? ''))
                    throw error;
                return Promise.resolve(undefined);
            }
        },
    };
}
function snapshotSource(snapshot, originOf) {
    return {
        local: !originOf,
        originOf: originOf ?? ((path) => path),
        async read(path) {
            const bytes = await snapshot.bytes(path);
            return bytes && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readableText */ .Gh)(bytes);
        },
    };
}


/***/ })

};
;