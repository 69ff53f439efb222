"use strict";
exports.id = 7696;
exports.ids = [7696];
exports.modules = {

/***/ 69967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ surveyLayout)
/* harmony export */ });
/* harmony import */ var _conventions_layout_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90503);
/* harmony import */ var _conventions_naming_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13133);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58164);
/* harmony import */ var _rules_authority_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19894);
/* harmony import */ var _rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20436);
/* harmony import */ var _rules_judge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(616);







/** What the layout and naming rules find under the repository's policy, so that a plan never argues with `check`. */
async function surveyLayout(checkout, host, sourceToken) {
    const { snapshot, facts } = checkout;
    const { policy, marks } = await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_4__/* .readAuthority */ .AS)(snapshot, new _policy_load_js__WEBPACK_IMPORTED_MODULE_3__/* .PolicyLoader */ .e4(host, sourceToken));
    const subject = { snapshot, facts, policy, marks, now: host.now };
    const { outcomes } = await (0,_rules_judge_js__WEBPACK_IMPORTED_MODULE_6__/* .judge */ .S)([..._conventions_layout_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .LAYOUT_RULES */ .t, ..._conventions_naming_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMING_RULES */ .V], subject);
    return {
        checkout,
        now: host.now,
        findings: outcomes.flatMap(({ findings }) => findings).filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .isNew */ .BS),
        pullRequest: policy.merged('pullRequest'),
        projectOf: (files) => (0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .projectOf */ .v8)(files === snapshot ? subject : { ...subject, snapshot: files }),
    };
}


/***/ }),

/***/ 75429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ limitsFrom),
/* harmony export */   x: () => (/* binding */ LIMIT_OPTIONS)
/* harmony export */ });
/* harmony import */ var _layout_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81760);

const LIMIT_OPTIONS = {
    scope: { type: 'choice', choices: _layout_change_js__WEBPACK_IMPORTED_MODULE_0__/* .SCOPES */ .iW, description: 'Everything (default), or only what lies at the root' },
    'max-changes': { type: 'integer', value: 'N', description: 'The most changes in the plan' },
    'max-files': { type: 'integer', value: 'N', description: 'The most files that the plan may move or edit' },
};
const limitsFrom = (options) => ({
    scope: options.scope,
    maxChanges: options['max-changes'],
    maxFiles: options['max-files'],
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

/***/ 72969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ changesOnOffer),
  D: () => (/* binding */ reviewLayout)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
// EXTERNAL MODULE: ./src/layout/planning.ts + 1 modules
var layout_planning = __webpack_require__(31534);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/formats/code/languages.ts
var code_languages = __webpack_require__(7239);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/layout/review/anatomy.ts




const BUILD_SYSTEMS = {
    npm: /^(package-lock|npm-shrinkwrap)\.json$/,
    pnpm: /^pnpm-(lock|workspace)\.yaml$/,
    Yarn: /^yarn\.lock$/,
    Bun: /^bun\.lockb?$/,
    'package.json scripts': /^package\.json$/,
    'pyproject.toml': /^pyproject\.toml$/,
    uv: /^uv\.lock$/,
    Poetry: /^poetry\.lock$/,
    setuptools: /^setup\.(py|cfg)$/,
    pip: /^requirements\.txt$/,
    'Go modules': /^go\.mod$/,
    Cargo: /^Cargo\.toml$/,
    MSBuild: /\.(slnx?|[cf]sproj)$/,
    Bazel: /^(MODULE\.bazel|WORKSPACE)$/,
    Maven: /^pom\.xml$/,
    Gradle: /^build\.gradle(\.kts)?$/,
    Bundler: /^Gemfile$/,
    Composer: /^composer\.json$/,
    Rake: /^Rakefile$/,
    sbt: /^build\.sbt$/,
    Mix: /^mix\.exs$/,
    SwiftPM: /^Package\.swift$/,
    Autotools: /^configure\.ac$/,
    Nix: /^(flake|default)\.nix$/,
    just: /^[Jj]ustfile$/,
    CMake: /^CMakeLists\.txt$/,
    Meson: /^meson\.build$/,
    Make: /^(GNU)?[Mm]akefile$/,
    Docker: /^Dockerfile/,
};
async function anatomyOf(project, findings) {
    const { snapshot, roles, ownFiles } = project;
    const { kind, layouts } = await (0,detection/* detectionOf */.P)(project);
    const names = [...new Set(ownFiles.map(({ path }) => (0,base_paths/* baseName */.Fl)(path)))];
    const languages = ownFiles.flatMap(({ path }) => (0,code_languages/* languageOf */.e)(path) ?? []).filter(({ purpose }) => purpose !== 'data');
    const folders = snapshot
        .foldersIn('')
        .map((path) => ({ path: `${path}/`, files: snapshot.filesBelow(path).length, role: roles.ofFolder(path) }))
        .sort((a, b) => b.files - a.files || (0,collections/* compareText */.n6)(a.path, b.path));
    return {
        kind,
        layouts,
        files: snapshot.files.length,
        tree: [{ path: '.', files: snapshot.filesIn('').length, role: 'source' }, ...folders],
        languages: [...(0,collections/* groupBy */.$z)(languages, ({ name }) => name)]
            .map(([name, files]) => ({ name, files: files.length }))
            .sort((a, b) => b.files - a.files),
        buildSystems: Object.entries(BUILD_SYSTEMS).flatMap(([system, sign]) => names.some((name) => sign.test(name)) ? system : []),
        smells: findings.map(({ rule, path, message }) => ({ rule, path, message })),
    };
}

// EXTERNAL MODULE: ./src/layout/published.ts
var published = __webpack_require__(99484);
// EXTERNAL MODULE: ./src/layout/references/file-kinds.ts
var file_kinds = __webpack_require__(23525);
// EXTERNAL MODULE: ./src/layout/step.ts + 10 modules
var layout_step = __webpack_require__(38748);
;// CONCATENATED MODULE: ./src/layout/review/candidates.ts





const DAY = 86_400_000;
const SETTLED_DAYS = 180;
const STALE_DAYS = 730;
/** Age counts up to the newest commit: in a dormant repository, nothing is staler than the rest. */
function isOldEnough({ path, kind }, history) {
    if (kind !== 'stale')
        return true;
    const last = history.known ? history.value.lastCommits.get(path) : undefined;
    return history.known && last !== undefined && history.value.latest.getTime() - last.date.getTime() > STALE_DAYS * DAY;
}
function retirementOf({ path, kind, naming }) {
    const reason = `A candidate: ${naming ?? 'unchanged for over two years'}, and no reference to it was found`;
    return kind === 'delete'
        ? { op: 'delete', from: path, to: null, reason }
        : { op: 'archive', from: path, to: `${layout_change/* ARCHIVE_FOLDER */.qx}/${path}`, reason };
}
/** Undefined if it seems to be in use. */
async function candidateOf(planning, suspect, history) {
    const { project, now } = planning;
    const { path, kind, naming, isCertain } = suspect;
    const referencedFrom = await idleReferences(planning, suspect);
    if (!referencedFrom)
        return undefined;
    const files = project.snapshot.files.filter((file) => (0,layout_change/* isAtOrBelow */.a5)(file.path, path));
    const last = history.known ? history.value.lastCommits.get(path) : undefined;
    const ageDays = last ? Math.max(0, Math.floor((now.getTime() - last.date.getTime()) / DAY)) : 0;
    const signs = [naming !== null, isCertain, naming !== null && ageDays > SETTLED_DAYS].filter(Boolean).length;
    const bytes = [...(await project.snapshot.sizes(files)).values()].reduce((sum, size) => sum + size, 0);
    const lastCommit = last ? { commit: last.commit, date: last.date.toISOString().slice(0, 10), ageDays } : null;
    return {
        id: (0,layout_change/* withId */.oP)(retirementOf(suspect)).id,
        path,
        kind,
        confidence: referencedFrom.length > 0 || signs < 2 ? 'low' : signs > 2 ? 'high' : 'medium',
        risk: files.some((file) => (0,file_kinds/* isProgram */.Vd)(file.path))
            ? 'high'
            : files.some((file) => (0,file_kinds/* isScript */.Kh)(file.path))
                ? 'medium'
                : 'low',
        evidence: { lastCommit, references: referencedFrom.length, referencedFrom, bytes, naming },
    };
}
/** The references to a path that seems unused. A leftover or a copy may still be named in documents; anything else by nothing. */
async function idleReferences(planning, suspect) {
    const { project, search } = planning;
    const { path, kind, isCertain } = suspect;
    const others = search.filesNaming(path).filter((other) => !(0,layout_change/* isAtOrBelow */.a5)(other, path));
    if (kind === 'stale')
        return (await (0,published/* whyPublished */.t)(project, path)) !== undefined || (await isNamedIn(project, others, path))
            ? undefined
            : [];
    // Most languages reach a module by a bare word, which no search for paths would find.
    const holdsCode = [path, ...project.snapshot.filesBelow(path).map((file) => file.path)].some(file_kinds/* isProgram */.Vd);
    if (!isCertain && holdsCode && others.some((other) => (0,file_kinds/* isProgram */.Vd)(other) && !/\.([cm]?[jt]sx?|py)$/.test(other)))
        return undefined;
    const { obstacles, incoming } = await (0,layout_step/* planStep */.ek)(planning, retirementOf(suspect));
    const isOnlyNamed = kind === 'delete' && incoming.length > 0 && incoming.every((place) => (0,file_kinds/* isDocument */.wz)(place.replace(/:\d+$/, '')));
    return obstacles.length === 0 || isOnlyNamed ? incoming : undefined;
}
/** With only age against a file, even a mention of its stem keeps it off the list. */
async function isNamedIn({ snapshot }, others, path) {
    const stem = (0,base_paths/* baseName */.Fl)(path).replace(/\.\w+$/, '');
    const texts = await Promise.all(others.map((other) => snapshot.text(other)));
    return texts.some((text) => text?.includes(stem) || text?.includes(encodeURI(stem)));
}

// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/layout/review/history.ts


async function readHistory(git, paths) {
    const latest = await git?.optionalText(['log', '-1', '--no-show-signature', '--format=%ct']);
    if (!git || !latest)
        return (0,fact/* unknown */.L5)(git ? 'there is no commit yet' : 'this is not a git repository');
    if ((await git.text(['rev-parse', '--is-shallow-repository'])) === 'true')
        return (0,fact/* unknown */.L5)('this is a shallow clone; `git fetch --unshallow` would show it');
    const history = { latest: new Date(Number(latest) * 1000), lastCommits: new Map() };
    const wanted = paths.filter((path) => !path.includes('\n'));
    if (wanted.length === 0)
        return (0,fact/* known */.eO)(history);
    const log = ['log', '-z', '--no-show-signature', '--no-renames', '--name-only', '--format=/%h %ct', '--stdin'];
    const records = await git.records(['--literal-pathspecs', '-c', 'log.follow=false', ...log], {
        input: `HEAD\n--\n${wanted.join('\n')}\n`,
    });
    let current = { commit: '', date: history.latest };
    for (const record of records) {
        const [, commit, seconds] = /^\/(\w+) (\d+)$/.exec(record) ?? [];
        if (commit !== undefined)
            current = { commit, date: new Date(Number(seconds) * 1000) };
        else
            for (const path of (0,base_paths/* foldersUpFrom */.tD)(record.replace(/^\n/, '')))
                if (!history.lastCommits.has(path))
                    history.lastCommits.set(path, current);
    }
    return (0,fact/* known */.eO)(history);
}

;// CONCATENATED MODULE: ./src/layout/review/plan.ts



/** A change enters the plan if it works both alone and after those before it. */
async function planWithin(planning, proposed, { maxChanges = Infinity, maxFiles = Infinity }) {
    const plan = { changes: [], refused: [], omitted: 0 };
    const made = [];
    let touched = new Set();
    for (const change of proposed) {
        const alone = await (0,layout_step/* planStep */.ek)(planning, change);
        // Only changes that meet in a file need to be tried together.
        const own = new Set((0,layout_step/* changesOf */.fs)(alone).map(({ path }) => path.toLowerCase()));
        const meets = alone.obstacles.length === 0 && made.some(({ path }) => own.has(path.toLowerCase()));
        const step = meets ? await (0,layout_step/* planStep */.ek)(await (0,layout_planning/* planningAfter */.A)(planning, made), change) : alone;
        const obstacles = step.obstacles.map((each) => (meets ? `after the changes before it, ${each}` : each));
        const total = new Set([...touched, ...(0,layout_step/* filesTouched */.qJ)(alone)]);
        if (obstacles.length > 0)
            plan.refused.push({ ...change, obstacles });
        else if (plan.changes.length >= maxChanges || total.size > maxFiles)
            plan.omitted++;
        else {
            touched = total;
            made.push(...(0,layout_step/* changesOf */.fs)(step));
            plan.changes.push({
                ...change,
                reversible: true,
                reversal: change.op === 'delete' ? `by rollback, or from ${layout_change/* BACKUP_FOLDER */._C}/` : 'by rollback',
                files: (0,layout_step/* filesTouched */.qJ)(alone).length,
                updates: (0,layout_step/* updatesOf */.E$)(change, alone),
                cautions: alone.cautions,
            });
        }
    }
    return plan;
}

;// CONCATENATED MODULE: ./src/layout/review/proposals.ts




/** The moves and creations that would settle findings. */
async function proposalsFor(project, findings) {
    const { packageOf } = await (0,detection/* detectionOf */.P)(project);
    return findings.flatMap(({ rule, path, moveTo, identity, message: reason }) => {
        if (path !== undefined && moveTo !== undefined)
            return [{ op: (0,base_paths/* folderOf */.yS)(path) === (0,base_paths/* folderOf */.yS)(moveTo) ? 'rename' : 'move', from: path, to: moveTo, reason }];
        const folder = (0,base_paths/* folderOf */.yS)(path ?? '');
        const title = packageOf(folder)?.name ?? (0,base_paths/* baseName */.Fl)(folder);
        const about = packageOf(folder)?.data?.get('description')?.text;
        const content = {
            'README.md': `# ${title}\n${about ? `\n${about}\n` : ''}`,
            'CHANGELOG.md': '# Changelog\n\n## Unreleased\n',
        }[identity];
        if (rule !== 'layout/required' || typeof content !== 'string')
            return [];
        return [{ op: 'create', from: null, to: (0,base_paths/* joinPath */.uJ)(folder, identity), content, reason }];
    });
}
/** Files go before folders, and inner folders before outer ones, so that no change takes away a later one's path. */
function inOrder({ snapshot }, changes) {
    const rank = (change) => {
        const path = (0,layout_change/* subjectOf */.et)(change);
        return snapshot.hasFolder(path) ? 1000 - path.split('/').length : layout_change/* OPS */.Do.indexOf(change.op);
    };
    return changes.toSorted((a, b) => rank(a) - rank(b) || (0,collections/* compareText */.n6)((0,layout_change/* subjectOf */.et)(a), (0,layout_change/* subjectOf */.et)(b)));
}

// EXTERNAL MODULE: ./src/project/root-files.ts
var root_files = __webpack_require__(37467);
;// CONCATENATED MODULE: ./src/layout/review/suspects.ts




const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|nohup\.out|(npm-debug|yarn-error)\.log|#.+#)$|\.(rej|swp|swo)$/i;
const BACKUP_MARK = /(\.(bak|backup|orig|old|tmp)([-_.]?\d[\d_T-]*)?|~)$/i;
const COPY_MARK = /([-_ .]+(old|bak|backup|copy( ?\d+)?)| \(\d+\))(?=\.\w+$|$)/i;
const RETIRED_FOLDER = /^_?(old|legacy|deprecated|obsolete|unused|attic)$|^(old|obsolete|unused)[-_]/i;
const RETIRED_FILE = /^(old|obsolete|unused)[-_]|[-_.](old|obsolete|unused|deprecated)\.\w+$|^untitled\d*\.ipynb$/i;
/** Read by browsing, by a tool or by custom, so that nothing needs to link to them. */
const FOUND_UNLINKED = /(^|\/)(\.|(readme|index|licen[cs]e|copying|notice|change|history|news|contribut|security|code.of.conduct|authors|agents|claude)[^/]*$|(adrs?|decisions|rfcs?|proposals|releases?|release.notes|changelogs?|blog|i18n|locales?|translations)\/)/i;
async function suspectsIn(project) {
    const strays = new Set((await (0,root_files/* strayRootFiles */.J)(project)).map(({ path }) => path));
    const { snapshot, roles } = project;
    const suspects = [];
    const isOpen = (path) => !(0,base_paths/* isInside */.FK)(path, layout_change/* ARCHIVE_FOLDER */.qx) && !suspects.some((each) => (0,base_paths/* isInside */.FK)(path, each.path));
    for (const path of project.ownFolders) {
        const naming = roles.ofFolder(path) === 'test' || path.startsWith('.') ? undefined : retiredFolder(project, path);
        const isTracked = () => snapshot.filesBelow(path).every(({ tracked }) => tracked);
        if (naming !== undefined && isOpen(path) && isTracked())
            suspects.push({ path, kind: 'archive', naming });
    }
    const files = project.ownFiles.filter(({ path, tracked }) => tracked && roles.ofFolder((0,base_paths/* folderOf */.yS)(path)) !== 'test');
    return [
        ...suspects,
        ...files.flatMap(({ path }) => (isOpen(path) ? (suspectFile(project, path, strays) ?? []) : [])),
    ];
}
function originalOf({ snapshot }, path) {
    const original = (0,base_paths/* joinPath */.uJ)((0,base_paths/* folderOf */.yS)(path), (0,base_paths/* baseName */.Fl)(path).replace(COPY_MARK, ''));
    return original !== path && snapshot.exists(original) ? original : undefined;
}
function retiredFolder(project, path) {
    const original = originalOf(project, path);
    if (original !== undefined)
        return `named like a copy of ${original}/`;
    return RETIRED_FOLDER.test((0,base_paths/* baseName */.Fl)(path)) ? 'named as no longer in use' : undefined;
}
function suspectFile(project, path, strays) {
    const name = (0,base_paths/* baseName */.Fl)(path);
    // `ChangeLog.old` and `CHANGELOG-old.md` are records.
    if ((0,file_kinds/* isHistory */.JV)(path.replace(/\.old$/, '')))
        return undefined;
    const isBackup = BACKUP_MARK.test(name);
    if (LITTER.test(name) || (isBackup && project.snapshot.has(path.replace(BACKUP_MARK, ''))))
        return { path, kind: 'delete', naming: 'named like what an editor, a merge or a system leaves', isCertain: true };
    if (isBackup)
        return { path, kind: 'archive', naming: 'named like a backup, of a file that is gone' };
    const original = originalOf(project, path);
    // `db-backup.sh` beside `db.sh` makes backups.
    if (original !== undefined && !/[-_](backup|copy)\.\w+$/i.test(name))
        return { path, kind: 'delete', naming: `named like a copy of ${original}` };
    if (RETIRED_FILE.test(name))
        return { path, kind: 'archive', naming: 'named as no longer in use' };
    const isLoose = (0,file_kinds/* isInert */.ND)(path) || (0,file_kinds/* isScript */.Kh)(path);
    // A deeper folder is a collection with a purpose of its own.
    const isSupport = strays.has(path) || /^(docs?|images?|img|media|screenshots|notes|scripts?)\/[^/]+$/.test(path);
    return isLoose && isSupport && !FOUND_UNLINKED.test(path) ? { path, kind: 'stale', naming: null } : undefined;
}

;// CONCATENATED MODULE: ./src/layout/review/review.ts









/** Reads only. */
async function reviewLayout(survey, limits) {
    const { planning, findings, proposed, ageUnknown, candidates } = await assess(survey, limits);
    return {
        schemaVersion: 1,
        anatomy: await anatomyOf(planning.project, findings),
        ageUnknown,
        candidates,
        ...(await planWithin(planning, proposed, limits)),
    };
}
/** All that can be approved by its id: also a stale candidate, and a change that the review leaves out. */
const changesOnOffer = async (survey, limits) => (await assess(survey, limits)).offered;
async function assess(survey, { scope }) {
    const { git, snapshot } = survey.checkout;
    const project = survey.projectOf(snapshot);
    const inScope = ({ path = '' }) => scope !== 'top-level' || !path.includes('/');
    const findings = survey.findings.filter(inScope);
    const all = (await suspectsIn(project)).filter(inScope);
    const history = await readHistory(git, all.map(({ path }) => path));
    const suspects = all.filter((suspect) => isOldEnough(suspect, history));
    const wanted = await proposalsFor(project, findings);
    const planning = await (0,layout_planning/* planningFor */.B)(survey, snapshot, [...suspects.map(retirementOf), ...wanted]);
    const judged = await Promise.all(suspects.map((suspect) => candidateOf(planning, suspect, history)));
    const retiring = suspects.filter((_, index) => judged[index]);
    // Age alone is too little to put a file in the plan, and a reference must go before the file can.
    const named = suspects.filter(({ kind }, index) => kind !== 'stale' && judged[index]?.evidence.references === 0);
    const kept = wanted.filter((proposal) => !named.some(({ path }) => (0,layout_change/* isAtOrBelow */.a5)((0,layout_change/* subjectOf */.et)(proposal), path)));
    return {
        planning,
        findings,
        ageUnknown: history.known ? null : history.reason,
        candidates: judged.filter(collections/* isDefined */.O9),
        proposed: inOrder(project, [...kept, ...named.map(retirementOf)].map(layout_change/* withId */.oP)),
        offered: inOrder(project, [...kept, ...retiring.map(retirementOf)].map(layout_change/* withId */.oP)),
    };
}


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


/***/ }),

/***/ 66604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ ignoresFor),
/* harmony export */   s: () => (/* binding */ parseInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58134);

const MARKER = 'governance-ignore:';
/** A finding about a whole file is covered by a comment this near its top. */
const HEADER_LINES = 10;
const COMMENT = /(#|\/\/|\/\*|<!--|--|;|\*|')\s*governance-ignore:[ \t]*([^\s,]+(?:, ?[\w-]+\/[^\s,]+)*)(.*)/g;
/** The `governance-ignore: RULE[,RULE] reason` comments of a file, in any language's comment syntax. */
function parseInlineIgnores(text) {
    if (!text.includes(MARKER))
        return [];
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__/* .SourceText */ .D(text);
    return [...text.matchAll(COMMENT)].map(({ 2: rules = '', 3: rest = '', index }) => {
        const { line, column } = source.positionAt(index);
        return {
            rules: rules.split(/, ?/),
            reason: rest
                .replace(/(\*\/\}?|-->)\s*$/, '')
                .replace(/^[\s:–—-]+/, '')
                .trim(),
            line,
            standsAlone: !/\w/.test(source.line(line).slice(0, column - 1)),
        };
    });
}
/** The comments that speak of `line`, or of the whole file if there is no line. */
function ignoresFor(ignores, line) {
    if (line === undefined)
        return ignores.filter((ignore) => ignore.line <= HEADER_LINES);
    let top = line;
    while (ignores.some((ignore) => ignore.standsAlone && ignore.line === top - 1))
        top--;
    return ignores.filter((ignore) => ignore.line >= top && ignore.line <= line);
}


/***/ }),

/***/ 616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _policy_levels_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25831);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20436);
/* harmony import */ var _policy_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33991);
/* harmony import */ var _waivers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66954);






/** Runs the rules and applies the policy's waivers and the repository's inline comments. */
async function judge(rules, subject) {
    const { policy, snapshot, now } = subject;
    const outcomes = await (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._3)(rules, subject);
    const findings = outcomes.flatMap((outcome) => outcome.findings);
    const waivers = (0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .applyWaivers */ .Kw)(findings, policy, now);
    await (0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .applyInlineIgnores */ .xm)(findings, policy, snapshot);
    const completed = outcomes.filter(({ unknown }) => unknown.length === 0).map(({ rule }) => rule.id);
    return {
        outcomes,
        findings: findings.concat((0,_policy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeWaivers */ .he)(waivers, policy, completed)).sort(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .compareFindings */ .Eg),
        unknown: outcomes.flatMap(({ rule, unknown }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(unknown).map((reason) => ({ rule: rule.id, reason }))),
        waivers,
        notes: outcomes.flatMap((outcome) => overruledSetting(outcome, subject) ?? []),
    };
}
function overruledSetting({ rule, setting }, { policy }) {
    if (!setting.lockedBy)
        return undefined;
    const requested = policy.requestedFor(rule);
    const lock = `${setting.lockedBy.origin} locks \`${rule.id}\``;
    const declarations = policy.all('custom').filter(({ value }) => `custom/${value.id}` === rule.id);
    if (declarations.slice(1).some(({ layer }) => !policy.reaches(layer, rule.id)))
        return `${lock}, so its later declaration has no effect.`;
    if ((0,_policy_levels_js__WEBPACK_IMPORTED_MODULE_5__/* .isBelow */ .Yw)(requested.level, setting.level))
        return `${lock}, so it stays at ${setting.level} and is not ${requested.level}.`;
    return JSON.stringify(requested.options) === JSON.stringify(setting.options)
        ? undefined
        : `${lock}, so later options have no effect.`;
}


/***/ }),

/***/ 33991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b2: () => (/* binding */ POLICY_RULES),
/* harmony export */   he: () => (/* binding */ judgeWaivers)
/* harmony export */ });
/* unused harmony exports expiredWaiver, unusedWaiver */
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26658);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10281);



// These judge how the other rules' findings were waived, so the engine applies them after the rest.
const expiredWaiver = {
    id: 'policy/expired-waiver',
    summary: 'No waiver is past its expiry date',
    explanation: 'A waiver works through the day in its `expires`, in UTC. After that its findings count again, and this rule tells why they came back.',
    fix: 'Fix the findings and delete the waiver, or give it a later date.',
    levels: (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .levels */ .yr)('info', 'warning', 'warning'),
};
const unusedWaiver = {
    id: 'policy/unused-waiver',
    summary: 'Every waiver covers a finding',
    explanation: "A waiver that covers nothing would hide the next real finding. Only the repository's own waivers are judged, and only when their rule ran to the end.",
    fix: 'Delete the waiver.',
    levels: (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .levels */ .yr)('info', 'info', 'warning'),
};
const POLICY_RULES = [expiredWaiver, unusedWaiver];
/** `completed` are the ids of the rules that ran with nothing unknown. */
function judgeWaivers(uses, policy, completed) {
    return uses.flatMap(({ waiver, layer, index, expired, matches }) => {
        const ran = completed.some((rule) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .selects */ .k)(waiver.rule, rule));
        if (matches > 0 ? !expired : !(ran && layer.local))
            return [];
        const rule = expired ? expiredWaiver : unusedWaiver;
        const { level } = policy.settingFor(rule);
        if (level === 'off')
            return [];
        const lock = policy.reaches(layer, waiver.rule) ? undefined : policy.lockOf(waiver.rule);
        const subject = `The waiver of \`${waiver.rule}\`${layer.local ? '' : ` in ${layer.origin}`}`;
        const uselessness = lock ? `has no effect: ${lock.origin} locks the rule` : 'covers no finding';
        return {
            rule: rule.id,
            severity: level,
            status: 'new',
            ...(layer.local && layer.placeOf('waivers', index)),
            message: expired
                ? `${subject} expired on ${waiver.expires ?? ''} and no longer covers ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(matches, 'finding')}`
                : `${subject} ${uselessness}`,
            fix: rule.fix,
            identity: JSON.stringify([waiver.rule, waiver.path, ...[waiver.repository, waiver.login].filter(Boolean)]),
        };
    });
}


/***/ }),

/***/ 66954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kw: () => (/* binding */ applyWaivers),
/* harmony export */   _d: () => (/* binding */ isExpired),
/* harmony export */   xm: () => (/* binding */ applyInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26658);
/* harmony import */ var _inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66604);






const isExpired = ({ expires }, now) => expires !== undefined && expires < now.toISOString().slice(0, 10);
/** Marks the findings that the policy waives, and tells how each waiver fared. */
function applyWaivers(findings, policy, now) {
    return policy.all('waivers').map(({ value: waiver, layer, index }) => {
        const covers = scopeOf(waiver);
        const expired = isExpired(waiver, now);
        const matching = findings.filter((finding) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(waiver.rule, finding.rule) && policy.reaches(layer, finding.rule) && covers(finding));
        for (const finding of expired ? [] : matching)
            waive(finding, waiver.reason);
        return { waiver, layer, index, expired, matches: matching.length };
    });
}
function scopeOf({ path, repository, login }) {
    const paths = path === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([path].flat());
    const repositories = repository === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([repository].flat());
    const logins = login === undefined ? undefined : [login].flat().map((name) => name.replace(/^@/, '').toLowerCase());
    return (finding) => (!paths || paths(finding.path ?? '')) &&
        (!repositories || (finding.repository !== undefined && repositories((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(finding.repository)))) &&
        (!logins || logins.includes(finding.login?.toLowerCase() ?? ''));
}
/** Marks the findings that a comment waives. A comment that cannot work says why in the finding's fix. */
async function applyInlineIgnores(findings, policy, snapshot) {
    const byPath = new Map();
    const ignoresIn = (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(byPath, path, async () => {
        let ignores = [];
        const file = snapshot.file(path);
        await snapshot.scan(file ? [file] : [], (_, text) => (ignores = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .parseInlineIgnores */ .s)(text))).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoreUnknown */ .H8);
        return ignores;
    });
    await Promise.all(findings.map(async (finding) => {
        if (finding.path === undefined || finding.status !== 'new')
            return;
        const comment = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoresFor */ .p)(await ignoresIn(finding.path), finding.line).find(({ rules }) => rules.some((rule) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(rule, finding.rule)));
        if (!comment)
            return;
        const lock = policy.lockOf(finding.rule);
        if (lock)
            finding.fix += ` The governance-ignore comment has no effect: ${lock.origin} locks this rule.`;
        else if (comment.reason === '')
            finding.fix += ' The governance-ignore comment needs a reason after the rule.';
        else
            waive(finding, comment.reason);
    }));
}
function waive(finding, reason) {
    finding.status = 'waived';
    finding.reason = reason;
}


/***/ })

};
;