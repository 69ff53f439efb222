"use strict";
exports.id = 7288;
exports.ids = [7288];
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

/***/ 62535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

function readEvent(env) {
    return env.GITHUB_EVENT_PATH ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(env.GITHUB_EVENT_PATH, 'utf8')) : {};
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

/***/ 69631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ security_plan_action)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/github/client.ts + 6 modules
var client = __webpack_require__(15058);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/project/workflows.ts
var workflows = __webpack_require__(58623);
;// CONCATENATED MODULE: ./src/security/languages.ts





/** CodeQL's languages. Go, Kotlin and Swift cannot be analyzed without a build. */
const LANGUAGES = {
    actions: {},
    'c-cpp': { files: /^\.(c|cc|cpp|cxx)$/ },
    csharp: { files: /^\.cs$/ },
    go: { files: /^\.go$/, built: /./ },
    'java-kotlin': { files: /^\.(java|kt)$/, built: /^\.kt$/ },
    'javascript-typescript': { files: /^\.([cm]?[jt]s|[jt]sx|vue)$/ },
    python: { files: /^\.py$/ },
    ruby: { files: /^\.rb$/ },
    rust: { files: /^\.rs$/ },
    swift: { files: /^\.swift$/, built: /./ },
};
/** One analysis for each language in `named`, or else for each that the repository's own files are written in. */
function analysesOf(project, named) {
    const extensions = (0,collections/* unique */.Am)(project.ownFiles.map(({ path }) => (0,paths/* extensionOf */.je)(path)));
    const has = (pattern) => extensions.some((extension) => pattern?.test(extension));
    const hasWorkflows = project.snapshot.filesIn(workflows/* WORKFLOW_FOLDER */.xi).some(({ path }) => /\.ya?ml$/.test(path));
    const known = Object.keys(LANGUAGES);
    const detected = known.filter((name) => (name === 'actions' ? hasWorkflows : has(LANGUAGES[name]?.files)));
    return (named.length > 0 ? (0,collections/* unique */.Am)(named) : detected).map((language) => {
        if (!known.includes(language))
            throw new errors/* GovernanceError */.bX(`CodeQL has no language "${language}".`, { hint: (0,words/* choiceHint */.f2)(language, known) });
        return { language, 'build-mode': has(LANGUAGES[language]?.built) ? 'autobuild' : 'none' };
    });
}

// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
;// CONCATENATED MODULE: ./src/security/plan.ts


const SCANS = {
    codeql: 'CodeQL',
    gitleaks: 'Gitleaks',
    trufflehog: 'TruffleHog',
    'dependency-review': 'Dependency review',
    sarif: 'Policy findings in code scanning',
};
const GITLEAKS_EVENTS = ['push', 'pull_request', 'schedule', 'workflow_dispatch'];
const ruledOut = (reason) => ({ status: 'ruled-out', reason });
const notApplicable = (reason) => ({ status: 'not-applicable', reason });
/** Which scans run, and why the others do not. Only a clear refusal rules one out: in doubt it runs, and may fail. */
async function planScans(wanted, situation, client) {
    const upload = (0,collections/* lazy */.RZ)(() => uploadObstacle(situation, client));
    const obstacles = {
        codeql: () => (situation.analyses.length > 0 ? upload() : notApplicable('No file is in a language of CodeQL.')),
        gitleaks: () => gitleaksObstacle(situation),
        trufflehog: () => undefined,
        'dependency-review': () => reviewObstacle(situation, client),
        sarif: upload,
    };
    const decide = async (scan) => wanted[scan]
        ? { scan, ...((await obstacles[scan]()) ?? { status: 'runs', reason: '' }) }
        : { scan, status: 'off', reason: `The input \`${scan}\` is false.` };
    return Promise.all(Object.keys(SCANS).map(decide));
}
async function uploadObstacle({ repository, event, outsider }, client) {
    // Code scanning takes the results of a `pull_request` run even from a read-only token.
    if (outsider && event !== 'pull_request')
        return ruledOut(`The token of ${outsider} cannot upload results.`);
    const refusal = await refusalOf(client.request('GET /repos/{owner}/{repo}/code-scanning/analyses', { ...repository, per_page: 1 }));
    if (refusal?.reason === 'code-scanning-off' || refusal?.kind === 'plan')
        return ruledOut('Code scanning is off. A repository that is not public needs GitHub Code Security for it.');
    return outsider && refusal?.kind === 'forbidden'
        ? ruledOut(`The token of ${outsider} cannot use code scanning here.`)
        : undefined;
}
function gitleaksObstacle({ event, isPersonal, hasGitleaksLicense, outsider }) {
    if (!GITLEAKS_EVENTS.includes(event))
        return notApplicable(`Its action does not run on \`${event}\`.`);
    if (isPersonal || hasGitleaksLicense)
        return undefined;
    return ruledOut(outsider
        ? `An organization needs a licence key, and a run of ${outsider} is not given the secret.`
        : 'An organization needs a licence key. Pass one as the secret `gitleaks-license`, or set `gitleaks: false`.');
}
async function reviewObstacle({ repository, range }, client) {
    if (!range)
        return notApplicable('It compares a pull request or merge group with its base.');
    const basehead = `${range.base}...${range.head}`;
    const refusal = await refusalOf(client.request('GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}', { ...repository, basehead }));
    return (0,github_errors/* isGitHubError */.e0)(refusal, 'forbidden', 'plan')
        ? ruledOut('It needs the dependency graph and, in a repository that is not public, GitHub Code Security.')
        : undefined;
}
async function refusalOf(request) {
    try {
        await request;
        return undefined;
    }
    catch (error) {
        if ((0,github_errors/* isGitHubError */.e0)(error))
            return error;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/actions/action.ts
var action = __webpack_require__(5841);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(36982);
// EXTERNAL MODULE: ./src/actions/workspace.ts
var workspace = __webpack_require__(44554);
;// CONCATENATED MODULE: ./src/actions/security-plan.ts










const STATUS = { runs: 'runs', off: 'switched off', 'not-applicable': 'does not apply', 'ruled-out': '⚠️ cannot run' };
const INPUTS = {
    codeql: inputs/* input */.h.flag(true),
    gitleaks: inputs/* input */.h.flag(true),
    trufflehog: inputs/* input */.h.flag(true),
    'dependency-review': inputs/* input */.h.flag(true),
    sarif: inputs/* input */.h.flag(true),
    languages: inputs/* input */.h.list(),
    'has-gitleaks-license': inputs/* input */.h.flag(false),
    token: inputs/* input */.h.text(),
};
const security_plan_action = (0,action/* defineAction */.Q)({
    inputs: INPUTS,
    outputs: { scans: '[]', matrix: '' },
    async run({ inputs, host }) {
        const { env, progress } = host;
        const { checkout, event } = await (0,workspace/* openWorkspace */.O)('.', host);
        // Without the policy's `ignore`: a pull request must not take its own files out of the scan.
        const analyses = analysesOf(new project/* Project */.M(checkout.snapshot, checkout.facts), inputs.languages);
        const situation = { ...situationOf(event, env), analyses, hasGitleaksLicense: inputs['has-gitleaks-license'] };
        const decisions = await planScans(inputs, situation, (0,client/* createGitHubClient */.L)({ env, token: inputs.token, progress }));
        const withStatus = (wanted) => decisions.filter(({ status }) => status === wanted);
        const languages = analyses.map(({ language }) => language).join(', ');
        const rows = decisions.map(({ scan, status, reason }) => [
            SCANS[scan],
            STATUS[status],
            markdown/* prose */.CS(reason || (scan === 'codeql' ? languages : '')),
        ]);
        return {
            exitCode: errors/* EXIT */.dc.passed,
            summary: markdown/* blocks */.Bv('## Security scans', markdown/* table */.tp(['Scan', 'Status', 'Detail'], rows)),
            annotations: withStatus('ruled-out').map(({ scan, reason }) => ({
                level: 'notice',
                title: `${SCANS[scan]} did not run`,
                message: reason,
            })),
            outputs: {
                scans: JSON.stringify(withStatus('runs').map(({ scan }) => scan)),
                matrix: JSON.stringify({ include: analyses }),
            },
        };
    },
});
function situationOf(payload, env) {
    const { pull_request: pull, merge_group: group, repository } = payload;
    const isFork = pull !== undefined && pull.head.repo?.full_name !== env.GITHUB_REPOSITORY;
    return {
        repository: (0,repository_name/* parseRepositoryName */.$M)(env.GITHUB_REPOSITORY ?? ''),
        event: env.GITHUB_EVENT_NAME ?? '',
        range: pull
            ? { base: pull.base.sha, head: pull.head.sha }
            : group && { base: group.base_sha, head: group.head_sha },
        outsider: isFork ? 'a fork' : env.GITHUB_ACTOR === 'dependabot[bot]' ? 'Dependabot' : undefined,
        isPersonal: repository?.owner?.type === 'User',
    };
}


/***/ }),

/***/ 44554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ openWorkspace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64565);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83478);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62535);






/** The checkout at `path`, with what the event tells of it. */
async function openWorkspace(path, { cwd, env }) {
    const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .openCheckout */ .Hj)((0,_base_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .existingFolder */ .C)(cwd, path), env);
    const running = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRepositoryName */ .$J)(env.GITHUB_REPOSITORY ?? '');
    const { name } = checkout.facts;
    const isOwn = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(checkout.root) === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(cwd) ||
        (name && running && (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(name).toLowerCase() === (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(running).toLowerCase()) === true;
    if (!isOwn)
        return { checkout, event: {}, isOwn };
    const event = (0,_event_js__WEBPACK_IMPORTED_MODULE_4__/* .readEvent */ .j)(env);
    const { pull_request: pullRequest, repository } = event;
    const facts = {
        ...checkout.facts,
        name: running ?? name,
        defaultBranch: repository?.default_branch ? (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .known */ .eO)(repository.default_branch) : checkout.facts.defaultBranch,
        pullRequest: pullRequest && {
            branch: pullRequest.head.ref,
            title: pullRequest.title,
            body: pullRequest.body ?? '',
            author: pullRequest.user?.login,
        },
    };
    return { checkout: { ...checkout, facts }, event, isOwn };
}


/***/ }),

/***/ 64565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ existingFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



/** The absolute path of a folder that the user named. */
function existingFolder(cwd, directory) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, directory);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (stats?.isDirectory())
        return path;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${directory} ${stats ? 'is not a folder' : 'does not exist'}.`, {
        hint: "Name the repository's folder, or leave it out for the current one.",
    });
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

/***/ 58623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   IN: () => (/* binding */ workflowsOf),
/* harmony export */   Sf: () => (/* binding */ actionManifestsOf),
/* harmony export */   nj: () => (/* binding */ toWorkflow),
/* harmony export */   xi: () => (/* binding */ WORKFLOW_FOLDER)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const WORKFLOW_FOLDER = '.github/workflows';
/** The workflows that GitHub would load. One that does not parse is left out, and is a finding of its own. */
const workflowsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.snapshot.filesIn(WORKFLOW_FOLDER).filter(({ path }) => /\.ya?ml$/.test(path));
    const workflows = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root && toWorkflow(path, root);
    });
    return (await Promise.all(workflows)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
const toWorkflow = (path, root) => ({
    path,
    root,
    triggers: triggersOf(root.get('on')),
    jobs: jobsOf(root),
});
const actionManifestsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.ownFiles.filter(({ path }) => /(^|\/)action\.ya?ml$/.test(path) && !path.startsWith(`${WORKFLOW_FOLDER}/action.`));
    const manifests = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root?.get('runs') && { path, root, steps: stepsOf(root.get('runs', 'steps')) };
    });
    return (await Promise.all(manifests)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
function triggersOf(on) {
    if (on?.kind === 'map')
        return new Map(on.entries.map(({ name, value }) => [name, value]));
    return new Map(on?.oneOrMany.map((event) => [event.text ?? '', event]));
}
function jobsOf(root) {
    return (root.get('jobs')?.entries ?? []).map(({ name, key, value }) => ({
        id: name,
        key,
        node: value,
        needs: value.get('needs')?.texts ?? [],
        steps: stepsOf(value.get('steps')),
    }));
}
function stepsOf(list) {
    return (list?.items ?? []).flatMap((step) => {
        const parallel = step.get('parallel');
        return parallel ? stepsOf(parallel.get('steps') ?? parallel) : [step];
    });
}


/***/ })

};
;