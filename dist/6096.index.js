"use strict";
exports.id = 6096;
exports.ids = [6096];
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

/***/ 80118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ runningJob),
/* harmony export */   J: () => (/* binding */ currentState)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Undefined outside GitHub Actions. */
function runningJob(env, checkRunId) {
    return env.GITHUB_RUN_ID ? { runId: Number(env.GITHUB_RUN_ID), job: env.GITHUB_JOB ?? '', checkRunId } : undefined;
}
const newest = (items) => items.reduce((best, item) => (item.id > best.id ? item : best));
/** Drops what a later run or attempt has replaced, and the gate itself. */
function currentState(state, self) {
    const runs = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(state.runs, (run) => `${run.workflowId} ${run.event}`).values()].map(newest);
    const runOfSuite = new Map(state.runs.map((run) => [run.suiteId, run]));
    const all = state.checks.map((check) => ({
        ...check,
        run: check.suiteId === undefined ? undefined : runOfSuite.get(check.suiteId),
    }));
    const ownWorkflow = state.runs.find(({ id }) => id === self?.runId)?.workflowId;
    const ownCheck = self && findSelf(all, self);
    // The same job in another run of its workflow would wait for this one.
    const isGate = ({ id, name, run }) => id === ownCheck?.id || (name === ownCheck?.name && run !== undefined && run.workflowId === ownWorkflow);
    const candidates = all.filter((check) => !isGate(check) && (!check.run || runs.includes(check.run)));
    const sameCheck = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(candidates, ({ run, source, name }) => `${run ? `run ${run.id}` : source}\n${name}`);
    return {
        checks: [...sameCheck.values()].flatMap((checks) => latestAttempt(checks, ownWorkflow)),
        runs: runs.filter(({ workflowId }) => workflowId !== ownWorkflow),
    };
}
function findSelf(checks, { runId, job, checkRunId }) {
    if (checkRunId !== undefined)
        return checks.find(({ id, source }) => id === checkRunId && source !== 'status');
    const running = checks.filter(({ run, result }) => run?.id === runId && result === 'in_progress');
    const named = running.find(({ name }) => name === job || name.endsWith(` / ${job}`));
    return named ?? (running.length === 1 ? running[0] : undefined);
}
/** Checks of one name are attempts at one job, or, within one attempt, different jobs that share the name. */
function latestAttempt(checks, ownWorkflow) {
    const latest = newest(checks);
    const { run } = latest;
    if (!run)
        return [latest];
    const current = checks.filter(({ finished, startedAt = '' }) => run.attempt === 1 || !finished || startedAt >= run.startedAt);
    if (current.length > 0)
        return current;
    // An old failure may yet be run again, unless it is the gate that keeps the run open.
    const awaitsRerun = !run.finished && run.workflowId !== ownWorkflow && latest.result !== 'success' && latest.result !== 'skipped';
    return [awaitsRerun ? { ...latest, finished: false, result: 'queued' } : latest];
}


/***/ }),

/***/ 94581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/gate/verdict.ts
var gate_verdict = __webpack_require__(15950);
;// CONCATENATED MODULE: ./src/gate/needs.ts




const HINT = 'Pass `jobs: ${{ toJSON(needs) }}`, from a job that lists the others under `needs`.';
/** Judges the text of `toJSON(needs)`. Job outputs are never read or shown. */
function judgeNeeds(json, { allowedFailures, allowedSkips }) {
    const mayFail = (0,glob/* nameMatcher */.MH)(allowedFailures);
    const maySkip = (0,glob/* nameMatcher */.MH)(allowedSkips);
    const rows = Object.entries(parseNeeds(json)).map(([name, job]) => {
        const result = (0,collections/* isRecord */.u4)(job) && typeof job.result === 'string' ? job.result : '';
        return { name, result, ...ruleOn(result, { mayFail: mayFail(name), maySkip: maySkip(name) }) };
    });
    const lists = { 'allowed-failures': allowedFailures, 'allowed-skips': allowedSkips };
    const names = rows.map(({ name }) => name);
    const verdict = (0,gate_verdict/* conclude */.Ep)('needs', rows, (0,gate_verdict/* unmatchedWarnings */.lR)('needs', lists, names));
    if (rows.length > 0)
        return verdict;
    return { ...verdict, passed: false, message: 'There are no jobs to judge. List them under `needs`.' };
}
function ruleOn(result, { mayFail, maySkip }) {
    if (result === 'success')
        return (0,gate_verdict/* pass */.IX)('Succeeded');
    if (!['failure', 'cancelled', 'skipped'].includes(result))
        return (0,gate_verdict/* fail */.fJ)('An unknown result never passes');
    if (result === 'skipped' && maySkip)
        return (0,gate_verdict/* pass */.IX)('Listed in `allowed-skips`');
    if (mayFail)
        return (0,gate_verdict/* pass */.IX)('Listed in `allowed-failures`');
    if (result === 'skipped')
        return (0,gate_verdict/* fail */.fJ)('Skipped, and not in `allowed-skips`');
    return (0,gate_verdict/* fail */.fJ)(`${result === 'failure' ? 'Failed' : 'Cancelled or timed out'}, and not in \`allowed-failures\``);
}
function parseNeeds(json) {
    if (json.trim() === '')
        throw new errors/* GovernanceError */.bX('No jobs were given.', { hint: HINT });
    let needs;
    try {
        needs = JSON.parse(json.trim());
    }
    catch {
        // The parser's message quotes the text, which may hold a job's outputs.
        throw new errors/* GovernanceError */.bX('The jobs are not valid JSON.', { hint: HINT });
    }
    if ((0,collections/* isRecord */.u4)(needs))
        return needs;
    throw new errors/* GovernanceError */.bX('The jobs are not a JSON object of job ids and results.', { hint: HINT });
}

;// CONCATENATED MODULE: ./src/gate/gate.ts


async function runGate(request, host) {
    const { mode, jobs, selection, patience } = request;
    // Passing over either of these would let the gate pass without judging what the user asked it to.
    if (mode === 'checks' && jobs !== undefined) {
        throw new errors/* GovernanceError */.bX('`jobs` has no effect in mode `checks`.', { hint: 'Leave one of the two out.' });
    }
    if (mode === 'needs' && selection.include.length + selection.ignore.length > 0) {
        throw new errors/* GovernanceError */.bX('`include` and `ignore` have no effect in mode `needs`.', {
            hint: 'Set the mode to `checks`, or use `allowed-failures`.',
        });
    }
    if (mode === 'needs')
        return judgeNeeds(jobs ?? '', selection);
    const { awaitChecks } = await Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(8346)]).then(__webpack_require__.bind(__webpack_require__, 17069));
    return awaitChecks(await request.findTarget(), { selection, patience }, host);
}


/***/ }),

/***/ 26229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QP: () => (/* binding */ gateOutputs),
/* harmony export */   bp: () => (/* binding */ gateText),
/* harmony export */   kv: () => (/* binding */ gateAnnotations),
/* harmony export */   sK: () => (/* binding */ gateSummary),
/* harmony export */   wT: () => (/* binding */ gateJson)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61791);



const MOST_ANNOTATIONS_PER_LEVEL = 10;
const MARKS = { fail: '❌', wait: '⏳', pass: '✅' };
const worstFirst = (rows) => Object.keys(MARKS).flatMap((verdict) => rows.filter((row) => row.verdict === verdict));
/** The outputs of re-actors/alls-green. */
function gateOutputs(passed) {
    return { result: passed ? 'success' : 'failure', success: passed, failure: !passed };
}
function gateJson({ mode, passed, message, rows, warnings }) {
    return { schemaVersion: 1, mode, ...gateOutputs(passed), message, jobs: rows, warnings };
}
function gateText({ passed, message, rows, warnings }, style) {
    const table = (0,_report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)(worstFirst(rows).map(({ verdict, name, result, reason }) => [verdict, name, result, reason]));
    const notes = warnings.map((warning) => `${style.yellow('warning')}: ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(warning)}`).join('\n');
    return [table, notes, style[passed ? 'green' : 'red']((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(message))].filter(Boolean).join('\n\n');
}
function gateSummary({ mode, passed, message, rows, warnings }) {
    const cells = worstFirst(rows).map(({ name, url, result, verdict, reason }) => [
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq(name), url ?? ''),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq(result),
        `${MARKS[verdict]} ${verdict}`,
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(reason),
    ]);
    const header = [mode === 'needs' ? 'Job' : 'Check', 'Result', 'Verdict', 'Reason'];
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fitWithin */ .Hi(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .SUMMARY_LIMIT_BYTES */ .Jz, cells.length, (shown) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv(passed ? `## ${MARKS.pass} CI passed` : `## ${MARKS.fail} CI did not pass`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(message), shown > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp(header, cells.slice(0, shown)), shown < cells.length && `_${cells.length - shown} more are left out to fit GitHub's limit._`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5(warnings.map((warning) => `⚠️ ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq(warning)}`))));
}
/** One error, since each failed job already has its own. */
function gateAnnotations({ passed, message, warnings }) {
    const own = warnings.slice(0, MOST_ANNOTATIONS_PER_LEVEL - 1);
    const shared = warnings.slice(own.length).join('\n');
    const notes = [...own, shared].filter(Boolean).map((text) => ({ level: 'warning', message: text }));
    return passed ? notes : [{ level: 'error', title: 'CI did not pass', message }, ...notes];
}


/***/ }),

/***/ 15950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ conclude),
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   IX: () => (/* binding */ pass),
/* harmony export */   Z7: () => (/* binding */ namesWith),
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   lR: () => (/* binding */ unmatchedWarnings),
/* harmony export */   uk: () => (/* binding */ wait)
/* harmony export */ });
/* unused harmony export NOUNS */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67987);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);



const MODES = ['needs', 'checks'];
const NOUNS = { needs: 'job', checks: 'check' };
const pass = (reason) => ({ verdict: 'pass', reason });
const fail = (reason) => ({ verdict: 'fail', reason });
const wait = (reason) => ({ verdict: 'wait', reason });
const exitCodeOf = ({ passed }) => (passed ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed);
function namesWith(verdict, rows) {
    return rows.filter((row) => row.verdict === verdict).map((row) => row.name);
}
/** Passes only when every row does. */
function conclude(mode, rows, warnings) {
    const total = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(rows.length, NOUNS[mode]);
    const [failed, unfinished] = [namesWith('fail', rows), namesWith('wait', rows)];
    const [names, what] = failed.length > 0 ? [failed, 'did not pass'] : [unfinished, 'did not finish in time'];
    const passed = names.length === 0;
    const message = passed ? `${total} passed.` : `${names.length} of ${total} ${what}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(names, { limit: 5 })}.`;
    return { mode, passed, message, rows, warnings };
}
/** A warning for each listed pattern that matches none of `names`: it is a slip, or left from a renamed job. */
function unmatchedWarnings(mode, lists, names) {
    return Object.entries(lists).flatMap(([list, patterns]) => patterns
        .filter((pattern) => !names.some((0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)([pattern])))
        .map((pattern) => `"${pattern}" in ${list} matches no ${NOUNS[mode]}. ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(pattern, names) ?? ''}`.trimEnd()));
}


/***/ }),

/***/ 84146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ DEFAULT_PATIENCE),
/* harmony export */   m: () => (/* binding */ waitForVerdict)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73116);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15950);



const DEFAULT_PATIENCE = {
    timeoutSeconds: 1800,
    startTimeoutSeconds: 120,
    intervalSeconds: 15,
    allowNoChecks: false,
};
/** Looks until a check fails, time is up, or the same checks have passed twice in a row: others may be about to start. */
async function waitForVerdict(look, patience, { clock, progress }) {
    const start = clock.now();
    const elapsed = () => (clock.now() - start) / 1000;
    let previous;
    for (;;) {
        const verdict = await look().catch((error) => {
            if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isGitHubError */ .e0)(error, 'unavailable', 'timeout') || elapsed() >= patience.timeoutSeconds)
                throw error;
            progress(`${error.message} Trying again.`);
            return undefined;
        });
        const isEmpty = verdict?.rows.length === 0;
        const left = Math.min(patience.timeoutSeconds, isEmpty ? patience.startTimeoutSeconds : Infinity) - elapsed();
        if (verdict) {
            if (isEmpty && left <= 0)
                return withoutChecks(verdict, patience);
            if (left <= 0 || isFinal(verdict, previous))
                return verdict;
            if (!previous || statusLine(previous) !== statusLine(verdict))
                progress(statusLine(verdict));
        }
        previous = verdict;
        await clock.sleep(Math.max(0, Math.min(patience.intervalSeconds, left)) * 1000);
    }
}
function isFinal({ rows, passed }, previous) {
    if ((0,_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .namesWith */ .Z7)('fail', rows).length > 0)
        return true;
    return passed && rows.length > 0 && JSON.stringify(rows) === JSON.stringify(previous?.rows);
}
function statusLine({ rows, passed }) {
    if (rows.length === 0)
        return 'Waiting for a first check.';
    if (passed)
        return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rows.length, 'check')} passed; looking once more for late ones.`;
    return `Waiting for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)((0,_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .namesWith */ .Z7)('wait', rows), { limit: 5 })}.`;
}
function withoutChecks(verdict, { allowNoChecks }) {
    const message = allowNoChecks
        ? 'No check appeared, which `allow-no-checks` permits.'
        : 'No check appeared. Look at `include` and `ignore`, or set `allow-no-checks` if path filters can skip them all.';
    return { ...verdict, passed: allowNoChecks, message };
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


/***/ })

};
;