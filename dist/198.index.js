"use strict";
exports.id = 198;
exports.ids = [198];
exports.modules = {

/***/ 5841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ defineAction)
/* harmony export */ });
function defineAction(action) {
    return action;
}


/***/ }),

/***/ 84073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   action: () => (/* binding */ action)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15058);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73116);
/* harmony import */ var _github_list_repositories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52492);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54285);
/* harmony import */ var _action_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5841);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36982);









const MOST_JOBS = 256;
const INPUTS = {
    owner: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.list(),
    shards: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.number(1, { minimum: 1 }),
    artifact: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.text(),
    token: _inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .input */ .h.text(),
};
const action = (0,_action_js__WEBPACK_IMPORTED_MODULE_8__/* .defineAction */ .Q)({
    inputs: INPUTS,
    outputs: { matrix: '', 'previous-run': '' },
    async run({ inputs: { owner, shards, artifact, token }, host }) {
        const include = jobsOf((0,_github_list_repositories_js__WEBPACK_IMPORTED_MODULE_5__/* .ownersOf */ .K)({ owners: owner }), shards);
        const previous = artifact === undefined ? undefined : await (0,_github_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asFact */ .FH)(previousRun(artifact, token, host));
        const run = previous?.known ? previous.value : undefined;
        const failure = previous?.known === false ? `The previous report could not be looked up. ${previous.reason}` : undefined;
        const comparison = failure ?? (run === undefined ? 'There is no previous report.' : `The previous report is that of run ${run}.`);
        return {
            exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed,
            summary: _report_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .blocks */ .Bv(_report_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .prose */ .CS(`The audit takes ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(include.length, 'job')}. ${comparison}`)),
            annotations: failure === undefined ? [] : [{ level: 'warning', message: failure }],
            outputs: { matrix: JSON.stringify({ include }), 'previous-run': run ?? '' },
        };
    },
});
function jobsOf(owners, shards) {
    if (owners.length === 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('No owner was named.', { hint: 'Set `owner` to a user or an organization.' });
    if (!Number.isInteger(shards) || owners.length * shards > MOST_JOBS) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(owners.length, 'owner')} cannot be split into ${shards} shards each.`, {
            hint: `Use a whole number that makes at most ${MOST_JOBS} jobs in all, which is GitHub's limit.`,
        });
    }
    const indexes = Array.from({ length: shards }, (_, offset) => offset + 1);
    return owners.flatMap((owner) => indexes.map((index) => ({ owner, shard: `${index}/${shards}`, key: `${owner}-${index}` })));
}
async function previousRun(name, token, { env, progress }) {
    const client = (0,_github_client_js__WEBPACK_IMPORTED_MODULE_3__/* .createGitHubClient */ .L)({ env, token, progress });
    const parameters = { ...(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(env.GITHUB_REPOSITORY ?? ''), name, per_page: 100 };
    const { data } = await client.request('GET /repos/{owner}/{repo}/actions/artifacts', parameters);
    // A pull request from a fork can upload an artifact of any name, from a branch of any name.
    const runs = data.artifacts.flatMap(({ expired, workflow_run: run }) => {
        const isOwn = run?.head_repository_id === run?.repository_id && run?.head_branch === env.GITHUB_REF_NAME;
        return isOwn && !expired && run?.id !== undefined && String(run.id) !== env.GITHUB_RUN_ID ? run.id : [];
    });
    return runs.length > 0 ? Math.max(...runs) : undefined;
}


/***/ }),

/***/ 36982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ input)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38724);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



function invalid(name, text, hint) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The input "${name}" cannot be "${text}".`, { hint });
}
/** Wraps `parse` so that empty text gives `fallback`. */
function withFallback(fallback, parse) {
    return (text, name) => (text === '' ? fallback : parse(text, name));
}
const input = {
    text: (fallback) => withFallback(fallback, (text) => text),
    list: () => _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E,
    flag: (fallback) => withFallback(fallback, (text, name) => {
        if (!/^(true|false)$/i.test(text))
            throw invalid(name, text, 'Use true or false.');
        return text.toLowerCase() === 'true';
    }),
    number: (fallback, { minimum = 0 } = {}) => withFallback(fallback, (text, name) => {
        const value = Number(text);
        if (!Number.isFinite(value) || value < minimum)
            throw invalid(name, text, `Use a number, ${minimum} or more.`);
        return value;
    }),
    choice: (choices, fallback) => withFallback(fallback, (text, name) => {
        const choice = choices.find((candidate) => candidate === text);
        if (choice === undefined)
            throw invalid(name, text, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(text, choices));
        return choice;
    }),
};


/***/ }),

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

/***/ 2617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isInShard),
/* harmony export */   u: () => (/* binding */ parseShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


function parseShard(text) {
    const [, index = 0, total = 0] = (/^(\d+)\/(\d+)$/.exec(text.trim()) ?? []).map(Number);
    if (index >= 1 && index <= total)
        return { index, total };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`"${text}" is not a shard.`, { hint: 'Write it as I/N, with I from 1 to N, such as 2/4.' });
}
/** Depends on the name alone, so that a new repository moves no other to another shard. */
function isInShard(name, shard) {
    if (!shard)
        return true;
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % shard.total === shard.index - 1;
}


/***/ }),

/***/ 47177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ BatchSize)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73116);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70098);


/** This many failures in a row, each of a single item, are an outage and not bad luck. */
const OUTAGE = 3;
/** How much one kind of query asks for. It halves when GitHub gives up, and grows back while GitHub keeps up. */
class BatchSize {
    most;
    #size;
    #successes = 0;
    #patience = 2;
    #justGrew = false;
    #failures = 0;
    constructor(most) {
        this.most = most;
        this.#size = most;
    }
    get current() {
        return this.#size;
    }
    /** Asks for up to `wanted` items, and for fewer until GitHub answers. Throws what even one item fails with. */
    async query(wanted, send) {
        for (;;) {
            const size = Math.min(wanted, this.#size);
            try {
                const result = await send(size, { retryTimeouts: size === 1 });
                if (size === 1 || !result.errors.some((problem) => (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .isTransient */ .dg)((0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfProblem */ .rb)(problem)))) {
                    this.#succeeded();
                    return { size, result };
                }
            }
            catch (error) {
                if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error) || !(0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .isTransient */ .dg)(error.kind))
                    throw error;
                if (size === 1)
                    throw ++this.#failures >= OUTAGE ? new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .OutageError */ .AP(error) : error;
            }
            this.#shrink(size);
        }
    }
    /** Sees every item through `query`. An item that cannot be read goes to `fail`, and the rest go on. */
    async each(items, handlers) {
        for (let start = 0; start < items.length;) {
            let batch = [];
            try {
                const { result } = await this.query(items.length - start, (size, options) => {
                    batch = items.slice(start, start + size);
                    return handlers.send(batch, options);
                });
                await handlers.receive(batch, result);
            }
            catch (error) {
                if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .endsRun */ .sl)(error))
                    throw error;
                for (const item of batch)
                    handlers.fail(item, error);
            }
            start += batch.length;
        }
    }
    #succeeded() {
        this.#failures = 0;
        if (this.#justGrew)
            this.#patience = 2;
        this.#justGrew = ++this.#successes >= this.#patience && this.#size < this.most;
        if (!this.#justGrew)
            return;
        this.#size = Math.min(this.most, this.#size * 2);
        this.#successes = 0;
    }
    // A timeout costs ten seconds and penalty points, so a size that failed again is tried ever more rarely.
    #shrink(failed) {
        if (this.#justGrew)
            this.#patience *= 2;
        this.#size = Math.ceil(failed / 2);
        this.#successes = 0;
        this.#justGrew = false;
    }
}


/***/ }),

/***/ 73116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   AP: () => (/* binding */ OutageError),
/* harmony export */   FH: () => (/* binding */ asFact),
/* harmony export */   MW: () => (/* binding */ ifFound),
/* harmony export */   X0: () => (/* binding */ BudgetExhaustedError),
/* harmony export */   e0: () => (/* binding */ isGitHubError),
/* harmony export */   eL: () => (/* binding */ asFactOrStop),
/* harmony export */   sl: () => (/* binding */ endsRun),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41495);


/** Refusals that GitHub tells apart by wording alone. This is the only place that knows the words. */
const REASONS = {
    'pull-request-exists': /a pull request already exists/i,
    'actions-may-not-open': /not permitted to create or approve pull requests/i,
    'workflow-permission': /to create or update workflow/i,
    'no-commits': /no commits between/i,
    'drafts-unsupported': /draft pull requests are not supported/i,
    'reviewer-is-author': /review cannot be requested from pull request author/i,
    'cannot-reopen': /force-pushed or recreated/i,
    'auto-merge-disabled': /auto merge is not allowed/i,
    'already-mergeable': /is in (clean|unstable) status/i,
    'no-branch-rules': /protected branch rules not configured/i,
    'branch-not-protected': /branch not protected/i,
    'alerts-disabled': /alerts are disabled/i,
    'code-scanning-off': /(code|advanced) security must be enabled|code scanning is not enabled/i,
    'below-base-role': /cannot assign/i,
    'empty-repository': /repository is empty/i,
    'not-for-apps': /not accessible by integration/i,
    'already-exists': /already[_ ]exists/i,
};
const reasonOf = (message) => Object.keys(REASONS).find((reason) => REASONS[reason].test(message));
/** Every failed API call. Branch on `kind` and `reason`, never on the message. */
class GitHubError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
    kind;
    reason;
    status;
    /** What the token needs, when GitHub says so: `contents: read and pull_requests: write`. */
    permissions;
    /** A write that may have been carried out. Read the state again before repeating it. */
    outcomeUnknown;
    constructor(kind, message, { hint, reason, status, permissions, outcomeUnknown = false } = {}) {
        super(message, { hint });
        this.kind = kind;
        this.reason = reason;
        this.status = status;
        this.permissions = permissions;
        this.outcomeUnknown = outcomeUnknown;
    }
}
class BudgetExhaustedError extends GitHubError {
    resumeAt;
    constructor(resumeAt) {
        super('budget-exhausted', `GitHub's rate limit allows no more requests until ${resumeAt.toISOString()}.`, {
            hint: 'Run again then, use a token with a larger budget, or raise GOVERNANCE_API_MAX_WAIT (seconds) to wait.',
        });
        this.resumeAt = resumeAt;
    }
}
/** Several requests in a row failed through all their retries. */
class OutageError extends GitHubError {
    constructor({ message, hint }) {
        super('unavailable', `GitHub keeps failing. ${message}`, { hint });
    }
}
function isGitHubError(error, ...kinds) {
    return error instanceof GitHubError && (kinds.length === 0 || kinds.includes(error.kind));
}
/** A read whose failure makes a fact unknown instead of ending the run. */
async function asFact(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** No later request can succeed either: the budget is spent, or the token has expired. */
const endsRun = (error) => error.kind === 'budget-exhausted' || error.kind === 'unauthorized' || error instanceof OutageError;
/** As `asFact`, for a long run that should stop, and not report everything that is left as unknown. */
async function asFactOrStop(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error) && !endsRun(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** A read for which "not found" is an answer. */
async function ifFound(read) {
    try {
        return await read;
    }
    catch (error) {
        if (isGitHubError(error, 'not-found'))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 52492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ ownersOf),
/* harmony export */   x: () => (/* binding */ listRepositories)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _base_shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2617);
/* harmony import */ var _batch_size_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47177);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73116);
/* harmony import */ var _repositories_query_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85362);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47429);








const FIELDS = `nameWithOwner visibility isInOrganization isArchived isFork isEmpty isDisabled viewerPermission
  repositoryTopics(first: 20) { nodes { topic { name } } }`;
const OWNER_QUERY = `query OwnerRepositories($login: String!, $size: Int!, $after: String) {
  repositoryOwner(login: $login) {
    repositories(first: $size, after: $after, ownerAffiliations: [OWNER], orderBy: {field: CREATED_AT, direction: ASC}) {
      pageInfo { hasNextPage endCursor }
      nodes { ${FIELDS} }
    }
  }
}`;
/**
 * Lists and selects, at one request for 100 repositories. A bad token or an owner that does not exist throws;
 * whatever else cannot be listed is in `notRead`.
 */
async function listRepositories(client, selection) {
    const found = new Map();
    const notRead = [];
    const add = (named) => (node) => {
        found.set(node.nameWithOwner.toLowerCase(), { repository: toListed(node), named });
    };
    for (const owner of ownersOf(selection)) {
        await listOwner(client, owner, add(false)).catch((error) => {
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitHubError */ .e0)(error) || error.kind === 'unauthorized')
                throw error;
            notRead.push({ name: `${owner}/*`, reason: error.message });
        });
    }
    const missed = await listNamed(client, selection.repos, add(true));
    notRead.push(...missed.filter(({ name }) => (0,_base_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O)(name, selection.shard)));
    const entries = [...found.values()].sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(a.repository), (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(b.repository)));
    const skipped = { fork: 0, archived: 0, empty: 0, disabled: 0, filtered: 0 };
    const selected = [];
    for (const { repository, named } of entries) {
        if (!(0,_base_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O)((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(repository), selection.shard))
            continue;
        const reason = (0,_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .skipReasonOf */ .PY)(repository, selection, named);
        if (reason)
            skipped[reason]++;
        else
            selected.push(repository);
    }
    const whole = selection.owners.map((owner) => owner.toLowerCase());
    return { selected, whole, all: entries.map(({ repository }) => repository), skipped, notRead };
}
/** Sorted, and each once. */
function ownersOf({ owners }) {
    const invalid = owners.find((owner) => !/^\w[\w.-]*$/.test(owner));
    if (invalid !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${invalid}" is not the name of a user or organization.`, {
            hint: 'Give the login alone, such as acme. A single repository goes in `repo`.',
        });
    }
    return [...new Map(owners.map((owner) => [owner.toLowerCase(), owner])).values()].sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
}
async function listOwner(client, login, add) {
    const pageSize = new _batch_size_js__WEBPACK_IMPORTED_MODULE_3__/* .BatchSize */ .c(100);
    let gap;
    let after = null;
    while (after !== undefined) {
        const { result } = await pageSize.query(Infinity, (size, options) => client.graphql(OWNER_QUERY, { login, size, after }, options));
        const page = result.data.repositoryOwner?.repositories;
        gap ??= result.errors.find(({ type, path }) => page ? path?.at(-1) !== 'viewerPermission' : type !== 'NOT_FOUND')?.message;
        if (!page && gap === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`GitHub has no user or organization named "${login}".`, {
                hint: 'Check the spelling, and GITHUB_API_URL.',
            });
        }
        (0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .nodesOf */ .N)(page).forEach(add);
        after = page?.pageInfo?.hasNextPage ? (page.pageInfo.endCursor ?? undefined) : undefined;
    }
    if (gap !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GitHubError */ .y_('forbidden', `Not every repository could be listed: ${gap}`);
}
async function listNamed(client, names, add) {
    const missed = new Map(names.map((name) => [(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), '']));
    try {
        await new _batch_size_js__WEBPACK_IMPORTED_MODULE_3__/* .BatchSize */ .c(100).each(names, {
            send: (batch, options) => client.graphql(...(0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .repositoriesQuery */ .p)({ operation: 'NamedRepositories', parts: { listed: FIELDS } }, batch), options),
            receive(batch, result) {
                batch.forEach((name, at) => {
                    const node = result.data[`listed${at}`];
                    const problem = result.errorAt(`listed${at}`);
                    const isAbsent = !problem || problem.type === 'NOT_FOUND';
                    missed.set((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), isAbsent ? 'It does not exist, or the token cannot see it.' : problem.message);
                    if (!node)
                        return;
                    add(node);
                    missed.delete((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name));
                });
            },
            fail: (name, { message }) => missed.set((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), message),
        });
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitHubError */ .e0)(error) || error.kind === 'unauthorized')
            throw error;
        for (const [name, reason] of missed)
            missed.set(name, reason || error.message);
    }
    return [...missed].map(([name, reason]) => ({ name, reason }));
}
function toListed(node) {
    return {
        ...(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(node.nameWithOwner),
        visibility: node.visibility.toLowerCase(),
        inOrganization: node.isInOrganization,
        archived: node.isArchived,
        fork: node.isFork,
        empty: node.isEmpty,
        disabled: node.isDisabled,
        topics: (0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .nodesOf */ .N)(node.repositoryTopics).map(({ topic }) => topic.name),
        viewerPermission: node.viewerPermission ?? undefined,
    };
}


/***/ }),

/***/ 85362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ nodesOf),
/* harmony export */   p: () => (/* binding */ repositoriesQuery)
/* harmony export */ });
/**
 * One query about many repositories. An error in a field that cannot be null takes the whole `repository` with it,
 * so such a field belongs in a part of its own.
 */
function repositoriesQuery({ operation, parts, fragments = '' }, names) {
    const parameters = names.map((_, at) => `$o${at}: String!, $n${at}: String!`);
    const fields = names.flatMap((_, at) => Object.keys(parts).map((part) => `${part}${at}: repository(owner: $o${at}, name: $n${at}) { ...${part} }`));
    const definitions = Object.entries(parts).map(([part, body]) => `fragment ${part} on Repository { ${body} }`);
    const variables = names.flatMap(({ owner, repo }, at) => [
        [`o${at}`, owner],
        [`n${at}`, repo],
    ]);
    return [
        [`query ${operation}(${parameters.join(', ')}) {`, ...fields, '}', ...definitions, fragments].join('\n'),
        Object.fromEntries(variables),
    ];
}
const nodesOf = (connection) => (connection?.nodes ?? []).filter((node) => node !== null);


/***/ }),

/***/ 47429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: () => (/* binding */ skipReasonOf),
/* harmony export */   eI: () => (/* binding */ SKIP_REASONS),
/* harmony export */   gO: () => (/* binding */ parseSelection),
/* harmony export */   jZ: () => (/* binding */ VISIBILITIES)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67987);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38724);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _base_shard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2617);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);






const VISIBILITIES = ['public', 'internal', 'private'];
const SKIP_REASONS = ['fork', 'archived', 'empty', 'disabled', 'filtered'];
function parseSelection({ repo, owner, include, exclude, topic, visibility, forks, shard, }) {
    if (repo.length + owner.length === 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('No repository was named.', { hint: 'Give --repo OWNER/REPO or --owner OWNER.' });
    }
    return {
        owners: owner.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E),
        repos: repo.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E).map(_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRepositoryName */ .$M),
        include,
        exclude,
        topics: topic.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E),
        visibility: visibility.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E).map(parseVisibility),
        forks,
        shard: shard === undefined ? undefined : (0,_base_shard_js__WEBPACK_IMPORTED_MODULE_3__/* .parseShard */ .u)(shard),
    };
}
function parseVisibility(text) {
    const visibility = VISIBILITIES.find((candidate) => candidate === text.toLowerCase());
    if (!visibility)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${text}" is not a visibility.`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .choiceHint */ .f2)(text, VISIBILITIES) });
    return visibility;
}
function skipReasonOf(repository, selection, named) {
    if (!named && !passesFilters(repository, selection))
        return 'filtered';
    if (!named && repository.fork && !selection.forks)
        return 'fork';
    return ['archived', 'disabled', 'empty'].find((reason) => repository[reason]);
}
function passesFilters(repository, selection) {
    const { include = [], exclude = [], topics = [], visibility = [] } = selection;
    return ((include.length === 0 || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryMatcher */ .ff)(include)(repository)) &&
        !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryMatcher */ .ff)(exclude)(repository) &&
        (topics.length === 0 || topics.some((topic) => repository.topics.includes(topic.toLowerCase()))) &&
        (visibility.length === 0 || visibility.includes(repository.visibility)));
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


/***/ })

};
;