"use strict";
exports.id = 5993;
exports.ids = [5993];
exports.modules = {

/***/ 21733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ learnTree),
/* harmony export */   Pz: () => (/* binding */ learnFrom),
/* harmony export */   W2: () => (/* binding */ describeAdoption)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _conventions_learn_declarations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10480);
/* harmony import */ var _conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54253);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58164);
/* harmony import */ var _policy_sections_custom_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31520);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54285);
/* harmony import */ var _rules_authority_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(19894);
/* harmony import */ var _rules_evaluate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20436);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83478);












/**
 * Reads one repository at a time, so that a long list takes little memory. A folder below a repository's root stands
 * for the packages that have code in it. Writes nothing.
 */
async function learnFrom(folders, host, request) {
    const loader = new _policy_load_js__WEBPACK_IMPORTED_MODULE_5__/* .PolicyLoader */ .e4(host);
    const places = folders.map(async (folder) => {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
        const root = (await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__/* .findWorkTree */ .vE)(real, host.env))?.folder ?? real;
        return { root, inside: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, real).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') };
    });
    const results = [];
    for (const [root, asked] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(await Promise.all(places), (place) => place.root)) {
        const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__/* .openCheckout */ .Hj)(root, host.env);
        const within = asked.map(({ inside }) => inside);
        const learned = await learnTree({ ...checkout, now: host.now }, loader, request, within);
        results.push({ name: (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__/* .nameOfCheckout */ .p$)(checkout), tree: { root, git: checkout.git }, ...learned });
    }
    const namesakes = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(results, ({ name }) => name);
    return results.map((each) => (namesakes.get(each.name)?.[1] ? { ...each, name: each.tree.root } : each));
}
async function learnTree({ snapshot, facts, now }, loader, request, within = ['']) {
    const subject = { ...(await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_8__/* .readAuthority */ .AS)(snapshot, loader)), facts, now };
    const learned = (0,_conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .learnedWithin */ .HW)(await (0,_conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .learn */ .nB)((0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_9__/* .projectOf */ .v8)(subject), request), within);
    return { ...learned, adoption: request.level && (await planAdoption(subject, learned, request.level, loader)) };
}
async function planAdoption(subject, { signals }, level, loader) {
    const existing = subject.policy.all('custom');
    const own = existing.filter(({ layer }) => layer.local && layer.origin === (0,_policy_load_js__WEBPACK_IMPORTED_MODULE_5__/* .policyPathIn */ .nK)(subject.snapshot)).length;
    const edits = (0,_conventions_learn_declarations_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationsFor */ .v)(signals, existing.map(({ value }) => value), level).map((value, index) => ({
        rule: (0,_policy_sections_custom_js__WEBPACK_IMPORTED_MODULE_6__/* .customRuleId */ .vh)(value),
        keys: ['custom', own + index],
        value,
    }));
    const { planTightening } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(6851), __webpack_require__.e(2568)]).then(__webpack_require__.bind(__webpack_require__, 72298));
    const tightening = await planTightening(subject, edits, { loader, dropObserved: true });
    return { ...tightening, rules: edits.map(({ rule }) => rule) };
}
/** What an adoption does, as Markdown. `verb` starts the sentence. */
function describeAdoption({ rules, baselined, locked, changes }, verb) {
    if (rules.length === 0)
        return 'There is no new rule to add.';
    const files = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(changes.map(({ path }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY(path)));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .blocks */ .Bv(`${verb} ${files}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(rules.length, 'new rule')}, with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(baselined, 'finding')} baselined.`, locked > 0 && `The policy locks these rules, so ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(locked, 'finding')} cannot be baselined.`);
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

/***/ 95862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64565);
/* harmony import */ var _check_conventions_learn_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21733);
/* harmony import */ var _conventions_learn_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99223);
/* harmony import */ var _conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54253);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44879);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54285);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3567);








const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_7__/* .defineCommand */ .N)({
    description: 'Counts how each package names files, imports, tests and handles errors. With several repositories, shows where they agree and differ.',
    operands: ['[DIR...]'],
    options: {
        write: { type: 'flag', description: "Add the conventions to the policy, and today's outliers to the baseline" },
        'dry-run': { type: 'flag', description: 'Show what --write would change, and write nothing' },
        level: {
            type: 'choice',
            choices: _findings_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .SEVERITIES */ .oC,
            description: 'Level of the rules that --write adds (default: warning)',
        },
        'min-files': {
            type: 'integer',
            value: 'N',
            minimum: 1,
            description: `Files that must follow a style (default: ${_conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_THRESHOLDS */ .JJ.minFiles})`,
        },
        'min-share': {
            type: 'integer',
            value: 'PERCENT',
            minimum: 51,
            description: `Their least share (default: ${_conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_THRESHOLDS */ .JJ.minShare})`,
        },
    },
    formats: ['markdown', 'json'],
    examples: [
        'governance conventions learn',
        'governance conventions learn api web',
        'governance conventions learn --write',
    ],
    async run({ operands, options, format, host, terminal }) {
        const { 'min-files': minFiles = _conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_THRESHOLDS */ .JJ.minFiles, 'min-share': minShare = _conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_THRESHOLDS */ .JJ.minShare } = options;
        const dryRun = options['dry-run'];
        const adopts = options.write || dryRun;
        if (minShare > 100)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`--min-share cannot be "${minShare}".`, { hint: 'Use 51 to 100.' });
        if (options.level && !adopts)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('--level was given without --write.', { hint: 'Add --write, or leave it out.' });
        const folders = (operands.length > 0 ? operands : ['.']).map((folder) => (0,_base_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .existingFolder */ .C)(host.cwd, folder));
        const level = adopts ? (options.level ?? 'warning') : undefined;
        const repositories = await (0,_check_conventions_learn_js__WEBPACK_IMPORTED_MODULE_2__/* .learnFrom */ .Pz)(folders, host, { minFiles, minShare, level });
        if (adopts && !dryRun) {
            const { writeChanges } = await __webpack_require__.e(/* import() */ 4784).then(__webpack_require__.bind(__webpack_require__, 54784));
            for (const { tree, adoption } of repositories)
                await writeChanges(tree, adoption?.changes ?? []);
        }
        if (format === 'json') {
            terminal.printJson({
                ...(0,_conventions_learn_report_js__WEBPACK_IMPORTED_MODULE_3__/* .learnedJson */ ._)(repositories),
                ...(adopts && { dryRun, written: repositories.map(adoptionJson) }),
            });
        }
        else {
            const adoptions = await Promise.all(repositories.map((each) => adoptionMarkdown(each, dryRun)));
            terminal.print(_report_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .blocks */ .Bv((0,_conventions_learn_report_js__WEBPACK_IMPORTED_MODULE_3__/* .learnedMarkdown */ .B)(repositories, { minFiles, minShare }), ...adoptions));
        }
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
    },
});
const adoptionJson = ({ name, adoption }) => ({
    repository: name,
    rules: adoption?.rules,
    baselined: adoption?.baselined,
    locked: adoption?.locked,
    files: adoption?.changes.map(({ path }) => path),
});
async function adoptionMarkdown({ name, adoption }, dryRun) {
    if (!adoption)
        return undefined;
    const { changes } = adoption;
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .blocks */ .Bv(`# Policy of ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq(name)}`, (0,_check_conventions_learn_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAdoption */ .W2)(adoption, dryRun ? 'Would write' : 'Wrote'), dryRun &&
        changes.length > 0 &&
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .codeBlock */ .DV((await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(4645)]).then(__webpack_require__.bind(__webpack_require__, 34645))).previewChanges(changes), 'diff'));
}


/***/ }),

/***/ 99223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ learnedJson),
  B: () => (/* binding */ learnedMarkdown)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/conventions/learn/languages/profiles.ts + 3 modules
var profiles = __webpack_require__(43228);
;// CONCATENATED MODULE: ./src/conventions/learn/compare.ts


/** One entry for each detector on which at least two repositories have enough evidence, and one a convention. */
function compare(repositories) {
    const stands = repositories.flatMap(({ name, signals, mixed }) => [
        ...signals.map(({ detector, style }) => ({ name, detector, value: style.value })),
        ...mixed.map(({ detector }) => ({ name, detector, value: 'mixed' })),
    ]);
    const byDetector = (0,collections/* groupBy */.$z)(stands, ({ detector }) => detector);
    const namesIn = (some) => (0,collections/* unique */.Am)(some.map(({ name }) => name));
    return profiles/* PROFILES */.j.flatMap((language) => language.detectors.flatMap((detector) => {
        const taken = byDetector.get(detector) ?? [];
        if (namesIn(taken).length < 2 || taken.every(({ value }) => value === 'mixed'))
            return [];
        const values = [...(0,collections/* groupBy */.$z)(taken, ({ value }) => value)]
            .map(([value, alike]) => ({ value, repositories: namesIn(alike) }))
            .sort((a, b) => b.repositories.length - a.repositories.length);
        return { language: language.id, detector: detector.id, agree: values.length === 1, values };
    }));
}

// EXTERNAL MODULE: ./src/conventions/learn/signals.ts + 1 modules
var learn_signals = __webpack_require__(54253);
;// CONCATENATED MODULE: ./src/conventions/learn/report.ts





const MOST_OUTLIERS_SHOWN = 10;
function learnedJson(repositories) {
    const whereOf = (repository, { detector, language, folder }) => ({
        detector: detector.id,
        repository,
        package: folder || '.',
        language: language.id,
    });
    return {
        schemaVersion: 1,
        signals: repositories.flatMap(({ name, signals }) => signals.map((signal) => ({
            ...whereOf(name, signal),
            value: signal.style.value,
            matched: signal.matched,
            total: signal.total,
            summary: (0,learn_signals/* describeSignal */.e4)(signal),
            outliers: signal.outliers.map(({ path }) => path),
            places: signal.outliers.flatMap(({ path, observations }) => observations.map(({ line, value }) => ({ path, line, found: value }))),
        }))),
        mixed: repositories.flatMap(({ name, mixed }) => mixed.map((each) => ({ ...whereOf(name, each), counts: Object.fromEntries(each.counts) }))),
        comparison: repositories.length > 1 ? compare(repositories) : undefined,
    };
}
const learnedMarkdown = (repositories, thresholds) => markdown/* blocks */.Bv(repositories.length > 1 && comparisonMarkdown(repositories), ...repositories.map((repository) => repositoryMarkdown(repository, thresholds)));
function repositoryMarkdown({ name, signals, mixed }, { minFiles, minShare }) {
    const titleOf = ({ folder, language }) => folder === '' ? language.title : `${language.title} in ${markdown/* code */.aY(folder)}`;
    return markdown/* blocks */.Bv(`# Conventions of ${markdown/* text */.Qq(name)}`, signals.length === 0 &&
        `No convention has enough evidence. One takes ${(0,words/* count */.U9)(minFiles, 'file')} of TypeScript, JavaScript, Python or Go in a package, and ${minShare}% of those that made a choice.`, ...[...(0,collections/* groupBy */.$z)([...signals, ...mixed], titleOf)].map(([title, group]) => markdown/* blocks */.Bv(`## ${title}`, markdown/* bullets */.e5(group.map((each) => ('style' in each ? signalLine(each) : mixedLine(each)))))));
}
function signalLine(signal) {
    const placeOf = ({ path, observations: [first] }) => markdown/* code */.aY(first?.line === undefined ? path : `${path}:${first.line}`);
    const outliers = (0,words/* listOf */.c3)(signal.outliers.map(placeOf), { limit: MOST_OUTLIERS_SHOWN });
    return `**${signal.detector.id}**: ${(0,learn_signals/* describeSignal */.e4)(signal)}.${outliers && ` Outliers: ${outliers}.`}`;
}
const mixedLine = ({ detector, counts }) => `${detector.id}: no convention (${counts.map(([value, files]) => `${markdown/* code */.aY(value)} in ${(0,words/* count */.U9)(files, 'file')}`).join(', ')}).`;
function comparisonMarkdown(repositories) {
    const all = compare(repositories);
    const rowsOf = ({ language, detector, values }) => values.map(({ value, repositories: names }) => [language, detector, markdown/* code */.aY(value), names.map(markdown/* text */.Qq).join(', ')]);
    const section = (title, some) => markdown/* blocks */.Bv(`## ${title}`, some.length > 0
        ? markdown/* table */.tp(['Language', 'Detector', 'Convention', 'Repositories'], some.flatMap(rowsOf))
        : 'Nowhere, by the evidence.');
    return markdown/* blocks */.Bv(`# Across ${repositories.length} repositories`, section('Where they agree', all.filter(({ agree }) => agree)), section('Where they differ', all.filter(({ agree }) => !agree)));
}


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

/***/ 30477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ saysItIsGenerated)
/* harmony export */ });
const NOTICE = /@generated|do not edit|auto-?generated|webpackBootstrap/i;
/** The file starts with a notice that a tool wrote it. */
const saysItIsGenerated = (text) => NOTICE.test(text.slice(0, 500));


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

/***/ 16861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ shape)
/* harmony export */ });
/** Shorthand for the JSON Schemas of the files that we define. */
const shape = {
    text: (description) => ({ type: 'string', minLength: 1, description }),
    flag: (description) => ({ type: 'boolean', description }),
    integer: (description, minimum = 0) => ({ type: 'integer', minimum, description }),
    choice: (choices, description) => ({ enum: choices, description }),
    list: (items, description) => ({ type: 'array', items, description }),
    texts: (description) => shape.list(shape.text(), description),
    textOrTexts: (description) => ({
        ...shape.texts(description),
        type: ['string', 'array'],
        minLength: 1,
    }),
    /** `expected` completes "must be …" in the error message. */
    matching: (pattern, expected, description) => ({
        type: 'string',
        pattern,
        title: expected,
        description,
    }),
    date: (description) => shape.matching('^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', 'a date written as YYYY-MM-DD', description),
    /** Any keys, all with values of one shape. */
    record: (values, description) => ({
        type: 'object',
        additionalProperties: values,
        description,
    }),
    /** These keys and no others. */
    object: (properties, extra = {}) => ({
        type: 'object',
        properties,
        additionalProperties: false,
        ...extra,
    }),
    /** For what we read back: later releases may add keys, so others are let through. */
    having: (required, optional = {}) => ({
        type: 'object',
        properties: { ...required, ...optional },
        required: Object.keys(required),
    }),
    /** A short form for scalars and a long one for maps, with clearer errors than `oneOf` gives. */
    shortOrLong: (short, long, description) => ({
        if: { type: 'object' },
        then: long,
        else: short,
        description,
    }),
};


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

/***/ 49282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ NAME_CASES),
/* harmony export */   DS: () => (/* binding */ casesOf),
/* harmony export */   IX: () => (/* binding */ toCase),
/* harmony export */   Jm: () => (/* binding */ fitsCase),
/* harmony export */   PP: () => (/* binding */ NAMING_NORMS),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   gp: () => (/* binding */ DOC_NORM)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const NAME_CASES = ['kebab-case', 'snake_case', 'camelCase', 'PascalCase', 'UPPER_CASE'];
const PATTERNS = {
    'kebab-case': /^[a-z\d]+(-[a-z\d]+)*$/,
    snake_case: /^[a-z\d]+(_[a-z\d]+)*$/,
    camelCase: /^[a-z\d][a-zA-Z\d]*$/,
    PascalCase: /^[A-Z][a-zA-Z\d]*$/,
    UPPER_CASE: /^[A-Z\d]+([-_][A-Z\d]+)*$/,
};
/** What each language's style guide, or failing that its ecosystem, expects. The first is the one to suggest. */
const NAMING_NORMS = {
    node: { files: ['kebab-case', 'camelCase', 'PascalCase'], folders: ['kebab-case'] },
    python: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    go: { files: ['snake_case'], folders: ['kebab-case', 'snake_case'] },
    rust: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    dotnet: { files: ['PascalCase'], folders: ['PascalCase', 'kebab-case'] },
    bazel: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
};
const DOC_NORM = ['kebab-case', 'UPPER_CASE'];
/**
 * The part of a file's or folder's name that its author was free to case: `button` of `_button.spec.ts`.
 * Undefined where a tool or a script dictates the name: `.github`, `[slug]`, `+page.ts`, `__init__.py`, `META-INF`,
 * `0001_initial.py`, or one with no letter case.
 */
function stemOf(path) {
    const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path);
    if (/^[.+@$~\d-]|^__|[[\](){}$%`]|[^\x20-\x7e]|^(META|WEB|OSGI)-INF$/.test(name))
        return undefined;
    return name.replace(/\..*/, '').replace(/^_|_$/g, '') || undefined;
}
const fitsCase = (stem, nameCase) => PATTERNS[nameCase].test(stem);
/** `index` fits several cases, and so is evidence for none. */
const casesOf = (stem) => NAME_CASES.filter((nameCase) => fitsCase(stem, nameCase));
function toCase(stem, nameCase) {
    const words = (stem.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());
    if (nameCase === 'kebab-case')
        return words.join('-');
    if (nameCase === 'snake_case')
        return words.join('_');
    if (nameCase === 'UPPER_CASE')
        return words.join('_').toUpperCase();
    const capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1);
    return words.map((word, index) => (index === 0 && nameCase === 'camelCase' ? word : capitalized(word))).join('');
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


/***/ }),

/***/ 19894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ readAuthority),
/* harmony export */   Qp: () => (/* binding */ applyBaseline),
/* harmony export */   mF: () => (/* binding */ readBaseline)
/* harmony export */ });
/* harmony import */ var _policy_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41561);
/* harmony import */ var _project_linguist_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87116);


async function readAuthority(snapshot, loader) {
    const [policy, marks, baseline] = await Promise.all([
        loader.load(snapshot),
        (0,_project_linguist_js__WEBPACK_IMPORTED_MODULE_1__/* .readLinguistMarks */ ._l)(snapshot),
        readBaseline(snapshot),
    ]);
    return { snapshot, policy, marks, baseline };
}
async function readBaseline(snapshot) {
    const text = await snapshot.text(_policy_document_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .CM);
    return text === undefined ? [] : (await __webpack_require__.e(/* import() */ 6635).then(__webpack_require__.bind(__webpack_require__, 76635))).parseBaseline(text, _policy_document_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .CM);
}
/** Marks the findings that the baseline file holds. It has no say over locked rules. */
async function applyBaseline(findings, { baseline, policy }, files) {
    if (baseline.length === 0)
        return;
    const { matchBaseline } = await __webpack_require__.e(/* import() */ 6635).then(__webpack_require__.bind(__webpack_require__, 76635));
    // What the base had takes its entries first. Otherwise an entry could cover a new copy, and the base the old one.
    const open = ['baselined', 'new'].flatMap((wanted) => findings.filter(({ status, rule }) => status === wanted && !policy.lockOf(rule)));
    for (const finding of matchBaseline(open, baseline, files).keys())
        finding.status = 'baselined';
}


/***/ }),

/***/ 20436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _3: () => (/* binding */ evaluate),
/* harmony export */   j8: () => (/* binding */ ownViewOf),
/* harmony export */   v8: () => (/* binding */ projectOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41495);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58134);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84768);






const projects = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(() => new Map());
/** The project as unlocked rules see it or, given the scope of a lock, without what later layers and attributes hide. */
function projectOf(subject, lockedScope) {
    const policy = lockedScope ?? subject.policy;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(projects(subject), lockedScope, () => {
        return new _project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(subject.snapshot, subject.facts, {
            ignore: policy.all('ignore').map(({ value }) => value),
            overrides: policy.merged('detect'),
            marks: lockedScope ? [] : subject.marks,
        });
    });
}
function ownViewOf(subject) {
    const own = subject.own ? { ...subject, ...subject.own } : subject;
    return { project: projectOf(own), policy: own.policy };
}
/** Runs the rules that the policy leaves on. */
async function evaluate(rules, subject) {
    const sourceOf = sourceReader(subject.snapshot);
    const runAll = (batch) => Promise.all(batch.flatMap((rule) => {
        const setting = subject.policy.settingFor(rule);
        return setting.level === 'off' ? [] : run({ rule, setting, severity: setting.level }, subject, sourceOf);
    }));
    const first = await runAll(rules.filter(({ last }) => !last));
    return [...first, ...(await runAll(rules.filter(({ last }) => last)))];
}
function sourceReader(snapshot) {
    const sources = new Map();
    return (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(sources, path, async () => {
        const text = await snapshot.text(path).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoreUnknown */ .H8);
        return text === undefined ? undefined : new _base_source_text_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D(text);
    });
}
async function run(enabled, subject, sourceOf) {
    const { rule, setting } = enabled;
    const project = projectOf(subject, setting.lockedBy && setting.scope);
    const outcome = { ...enabled, findings: [], unknown: [], applicable: true };
    const problems = [];
    try {
        await rule.check({
            project,
            snapshot: subject.snapshot,
            options: setting.options,
            policy: setting.scope,
            own: () => ownViewOf(subject),
            now: subject.now,
            report: (problem) => problems.push(problem),
            unknown: (reason) => outcome.unknown.push(reason),
            notApplicable: () => (outcome.applicable = false),
        });
    }
    catch (error) {
        if (!(error instanceof _base_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .UnknownFact */ .vo))
            throw error;
        outcome.unknown.push(error.message);
    }
    const kept = problems.filter(({ path }) => path === undefined || !project.roles.isIgnored(path));
    outcome.findings = await Promise.all(kept.map(async (problem) => {
        const source = problem.path === undefined || problem.line === undefined ? undefined : await sourceOf(problem.path);
        return toFinding(problem, outcome, source);
    }));
    return outcome;
}
function toFinding(problem, { rule, severity }, text) {
    const { message, fix = rule.fix, path, line, column, length, subject, atMost = severity, sensitive } = problem;
    const lineAt = (offset) => (line === undefined ? undefined : text?.line(line + offset));
    const squeezed = (offset) => lineAt(offset)?.trim().replace(/\s+/g, ' ');
    return {
        rule: rule.id,
        severity: (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(severity, atMost) ? atMost : severity,
        status: 'new',
        path,
        line,
        column,
        length,
        message,
        fix,
        moveTo: problem.moveTo,
        source: sensitive ? undefined : lineAt(0),
        identity: subject ?? squeezed(0) ?? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path ?? ''),
        surroundings: text && [-3, -2, -1, 1].map(squeezed).join('\n'),
    };
}


/***/ })

};
;