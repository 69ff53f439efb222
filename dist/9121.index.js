"use strict";
exports.id = 9121;
exports.ids = [9121];
exports.modules = {

/***/ 2684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yf: () => (/* binding */ DIMENSIONS),
/* harmony export */   ZN: () => (/* binding */ BANDS),
/* harmony export */   j: () => (/* binding */ DIMENSION_TITLES)
/* harmony export */ });
const DIMENSIONS = ['community', 'ci', 'security', 'agents'];
const DIMENSION_TITLES = {
    community: 'Community',
    ci: 'CI',
    security: 'Security',
    agents: 'Agent guidance',
};
/** Best first. */
const BANDS = ['compliant', 'partial', 'non-compliant'];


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

/***/ 97113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ scoreSettings)
/* harmony export */ });
/* unused harmony export SCORE_SCHEMA */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _findings_score_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2684);
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16861);



const DEFAULTS = {
    weights: { community: 25, ci: 30, security: 25, agents: 20 },
    compliant: 90,
    partial: 70,
};
const threshold = (band) => ({
    ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .shape */ .c.integer(`The lowest score that is ${band}.`),
    maximum: 100,
    default: DEFAULTS[band],
});
const weight = (name) => [
    name,
    { type: 'number', minimum: 0, default: DEFAULTS.weights[name], description: `${_findings_score_js__WEBPACK_IMPORTED_MODULE_1__/* .DIMENSION_TITLES */ .j[name]}.` },
];
const SCORE_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .shape */ .c.object({
    weights: _formats_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .shape */ .c.object(Object.fromEntries(_findings_score_js__WEBPACK_IMPORTED_MODULE_1__/* .DIMENSIONS */ .Yf.map(weight)), {
        description: 'Only their ratios matter. 0 leaves a dimension out.',
    }),
    compliant: threshold('compliant'),
    partial: threshold('partial'),
}, { description: 'How the score is weighted and banded. An audit reads this only from the repository that runs it.' });
/** `section` is `policy.merged('score')`. */
function scoreSettings(section = {}) {
    const settings = { ...DEFAULTS, ...section, weights: { ...DEFAULTS.weights, ...section.weights } };
    if (settings.partial <= settings.compliant)
        return settings;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The policy's "score.partial" (${settings.partial}) is above "score.compliant" (${settings.compliant}).`, { hint: 'Set both, with "partial" the lower.' });
}


/***/ }),

/***/ 60070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   c: () => (/* binding */ tableOf)
/* harmony export */ });
/** A table of `name: version`, where a version may also be a table that has a `version`. */
function tableOf(table, group) {
    return (table?.entries ?? []).map(({ name, key, value }) => {
        const version = value.text ?? value.get('version')?.text ?? '';
        const local = /^(workspace|file|link|portal):|^\.{1,2}\//.test(version) ||
            (value.get('path') ?? value.get('workspace')) !== undefined;
        return { name, version, group: value.get('optional')?.scalar === true ? 'optional' : group, local, at: key.at };
    });
}
const placeOf = (source, match) => {
    const text = match[0].trimStart();
    return { ...source.positionAt(match.index + match[0].length - text.length), length: text.trimEnd().length };
};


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

/***/ 31849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yS: () => (/* binding */ dependencySetsOf),
  F1: () => (/* binding */ isScaffold)
});

// UNUSED EXPORTS: dependenciesOf

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var project_detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/project/dependencies/dependency.ts
var dependency = __webpack_require__(60070);
;// CONCATENATED MODULE: ./src/project/dependencies/data-readers.ts


const readPackageJson = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('dependencies'), 'runtime'),
    ...(0,dependency/* tableOf */.c)(root.get('devDependencies'), 'dev'),
    ...(0,dependency/* tableOf */.c)(root.get('peerDependencies'), 'peer'),
    ...(0,dependency/* tableOf */.c)(root.get('optionalDependencies'), 'optional'),
];
/** Names without a vendor, such as `php` and `ext-json`, describe the platform. */
const readComposerJson = (root) => [...(0,dependency/* tableOf */.c)(root.get('require'), 'runtime'), ...(0,dependency/* tableOf */.c)(root.get('require-dev'), 'dev')].filter(({ name }) => name.includes('/'));
function readCargoToml(root) {
    const sections = [root, ...(root.get('target')?.entries.map(({ value }) => value) ?? [])];
    return [
        ...sections.flatMap((section) => [
            ...(0,dependency/* tableOf */.c)(section.get('dependencies'), 'runtime'),
            ...(0,dependency/* tableOf */.c)(section.get('dev-dependencies'), 'dev'),
            ...(0,dependency/* tableOf */.c)(section.get('build-dependencies'), 'dev'),
        ]),
        ...(0,dependency/* tableOf */.c)(root.get('workspace', 'dependencies'), 'indirect'),
    ];
}
const readPipfile = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('packages'), 'runtime'),
    ...(0,dependency/* tableOf */.c)(root.get('dev-packages'), 'dev'),
];
function readPyproject(root) {
    const listed = (list, group) => (list?.items ?? []).flatMap((item) => requirement(item.text ?? '', group, item.at));
    const valuesOf = (table) => table?.entries.map(({ value }) => value) ?? [];
    const poetry = root.get('tool', 'poetry');
    return [
        ...listed(root.get('project', 'dependencies'), 'runtime'),
        ...valuesOf(root.get('project', 'optional-dependencies')).flatMap((list) => listed(list, 'optional')),
        ...valuesOf(root.get('dependency-groups')).flatMap((list) => listed(list, 'dev')),
        ...listed(root.get('tool', 'uv', 'dev-dependencies'), 'dev'),
        ...(0,dependency/* tableOf */.c)(poetry?.get('dependencies'), 'runtime').filter(({ name }) => name !== 'python'),
        ...(0,dependency/* tableOf */.c)(poetry?.get('dev-dependencies'), 'dev'),
        ...valuesOf(poetry?.get('group')).flatMap((group) => (0,dependency/* tableOf */.c)(group.get('dependencies'), 'dev')),
    ];
}
function readRequirements(text, path) {
    const source = new source_text/* SourceText */.D(text);
    const group = /(dev|test|doc|lint|ci)s?[^/]*\.txt$/.test(path.slice(-40).replace('requirements', ''))
        ? 'dev'
        : 'runtime';
    return [...text.matchAll(/^\w[^\n#\\]*/gm)].flatMap((match) => requirement(match[0], group, (0,dependency/* placeOf */.$)(source, match)));
}
/** One PEP 508 line, such as `name[extra]>=1.0; marker`. */
function requirement(text, group, at) {
    const [, name, version = ''] = /^(\w[\w.-]*)\s*(?:\[[^\]]*\])?([^;]*)/.exec(text) ?? [];
    if (name === undefined || /^[+:/]/.test(version))
        return [];
    return [{ name, version: (version.split(' --')[0] ?? '').replace(/[\s()]/g, ''), group, at }];
}
const readVersionCatalog = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('versions'), 'indirect'),
    ...(root.get('libraries')?.entries ?? []).map(({ name, key, value }) => {
        const [owner, artifact, version] = (value.text ?? value.get('module')?.text ?? '').split(':');
        return {
            name: artifact ? `${owner ?? ''}:${artifact}` : name,
            version: version ?? value.get('version')?.text ?? '',
            group: 'runtime',
            at: key.at,
        };
    }),
];

// EXTERNAL MODULE: ./src/formats/code/spans.ts
var spans = __webpack_require__(1633);
;// CONCATENATED MODULE: ./src/project/dependencies/text-readers.ts



function readMatches(text, pattern, read) {
    const source = new source_text/* SourceText */.D(text);
    return [...text.matchAll(pattern)].flatMap((match) => {
        const declared = read(match);
        return declared ? { ...declared, at: (0,dependency/* placeOf */.$)(source, match) } : [];
    });
}
function readGoMod(text) {
    const replaced = new Set([...text.matchAll(/^(?:replace|\t)\s?(\S+)(?: v\S+)? => \.{1,2}(?:\/|$)/gm)].map((match) => match[1]));
    let block = '';
    return readMatches(text, /^(\w+) ?\(|^(require |[ \t]+)([\w.~/-]+) (v\S+)(.*)/gm, (match) => {
        const [, opened, lead, name = '', version = '', rest = ''] = match;
        block = opened ?? block;
        if (opened || (lead !== 'require ' && block !== 'require'))
            return undefined;
        return { name, version, group: rest.includes('// indirect') ? 'indirect' : 'runtime', local: replaced.has(name) };
    });
}
/** A project file, or the Directory.Packages.props that holds the versions for all of them. */
function readMsbuild(text) {
    const element = /<Package(?:Reference|Version)\s([^<>]*)>(?:\s*<Version>([^<]*))?/g;
    return readMatches((0,spans/* blankComments */.$E)(text, 'project.xml'), element, ([, attributes = '', nested]) => {
        const name = /\b(?:Include|Update)="([^"]*)"/.exec(attributes)?.[1];
        const version = /\bVersion(?:Override)?="([^"]*)"/.exec(attributes)?.[1] ?? nested ?? '';
        return name ? { name, version, group: /PrivateAssets="all"/i.test(attributes) ? 'dev' : 'runtime' } : undefined;
    });
}
/** A Gemfile or a gemspec. */
function readGems(text) {
    let inDevelopmentGroup = false;
    const statement = /^(group\b.*|end\b)|^[ \t]*(gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["'](.*)/gm;
    return readMatches((0,spans/* blankComments */.$E)(text, 'gems.rb'), statement, ([, block, call = '', name = '', rest = '']) => {
        if (block) {
            inDevelopmentGroup = /development|test/.test(block) && !block.includes('production');
            return undefined;
        }
        const constraints = /^(?:, ?\[?["'][^"']*["']\]?){0,4}/.exec(rest)?.[0] ?? '';
        const isDev = inDevelopmentGroup || /development|:test\b/.test(call + rest);
        const version = constraints
            .slice(1)
            .replace(/["'[\]]/g, '')
            .trim();
        return { name, version, group: isDev ? 'dev' : 'runtime', local: /\bpath\b/.test(rest) };
    });
}
function readPom(text) {
    const xml = (0,spans/* blankComments */.$E)(text, 'pom.xml');
    const properties = new Map([...xml.matchAll(/<([\w.-]+)>([^<]*)<\//g)].map(([, name, value]) => [name, value]));
    const element = /<(?:dependency|plugin|parent)>(?:\s*<\w+>[^<]*<\/\w+>){1,8}/g;
    return readMatches(xml, element, ([body]) => {
        const fields = new Map([...body.matchAll(/<(\w+)>([^<]*)<\//g)].map(([, name, value]) => [name, value?.trim()]));
        const written = fields.get('version') ?? '';
        return {
            name: [fields.get('groupId'), fields.get('artifactId')].filter(Boolean).join(':'),
            version: properties.get(/^\$\{(.*)\}$/.exec(written)?.[1]) ?? written,
            group: body.startsWith('<dependency') && fields.get('scope') !== 'test' ? 'runtime' : 'dev',
        };
    });
}
const GRADLE_DEPENDENCY = /\b(\w{1,60})[ (]{1,3}(?:["']([\w.-]+:[\w.-]+)(?::([^"':@\n]{1,80}))?[^"'\n]{0,40}["']|group ?[:=] ?["']([\w.-]+)["'], ?name ?[:=] ?["']([\w.-]+)["'], ?version ?[:=] ?["']([^"'\n]{1,80})["'])/g;
const GRADLE_CONFIGURATION = /(implementation|api|compile|runtime|only|classpath|processor|kapt|ksp|platform)$/i;
const readGradle = (text, path) => readMatches((0,spans/* blankComments */.$E)(text, path), GRADLE_DEPENDENCY, (match) => {
    const [, configuration = '', coordinates, version, owner = '', artifact = '', named] = match;
    if (!GRADLE_CONFIGURATION.test(configuration))
        return undefined;
    const group = /test|classpath/i.test(configuration) ? 'dev' : 'runtime';
    return { name: coordinates ?? `${owner}:${artifact}`, version: version ?? named ?? '', group };
});

;// CONCATENATED MODULE: ./src/project/dependencies/manifests.ts






const fromData = (read, format) => async (project, path) => {
    const root = await project.data(path, format);
    return root ? read(root) : [];
};
const fromText = (read) => async ({ snapshot }, path) => read((await snapshot.text(path)) ?? '', path);
/** Within an ecosystem, the earliest file that a folder has is its main manifest. */
const MANIFESTS = [
    [/^package\.json$/, 'npm', fromData(readPackageJson)],
    [/^pyproject\.toml$/, 'pip', fromData(readPyproject)],
    [/^Pipfile$/, 'pip', fromData(readPipfile, 'toml')],
    [/^requirements\.txt$/, 'pip', fromText(readRequirements)],
    [/^(requirements[\w.-]+|\w+[-_]requirements)\.txt$/, 'pip', fromText(readRequirements)],
    [/^go\.mod$/, 'gomod', fromText(readGoMod)],
    [/^Cargo\.toml$/, 'cargo', fromData(readCargoToml)],
    [/\.(cs|fs|vb)proj$|^Directory\.(Packages|Build)\.props$/, 'nuget', fromText(readMsbuild)],
    [/^Gemfile$|\.gemspec$/, 'bundler', fromText(readGems)],
    [/^composer\.json$/, 'composer', fromData(readComposerJson)],
    [/^pom\.xml$/, 'maven', fromText(readPom)],
    [/^build\.gradle(\.kts)?$/, 'gradle', fromText(readGradle)],
    [/^libs\.versions\.toml$/, 'gradle', fromData(readVersionCatalog)],
];
const ANY_MANIFEST = new RegExp(MANIFESTS.map(([name]) => name.source).join('|'));
const STACK_OF = {
    npm: 'node',
    pip: 'python',
    gomod: 'go',
    cargo: 'rust',
    nuget: 'dotnet',
};
/** The files that make a folder the root of a build of several modules. */
const BUILD_ROOTS = {
    maven: /^pom\.xml$/,
    gradle: /^(settings|build)\.gradle(\.kts)?$/,
    nuget: /\.slnx?$|^Directory\.Packages\.props$/,
};
/** Every declared dependency outside test data, examples and vendored code. */
const dependencySetsOf = (0,collections/* memoize */.Bj)(async (project) => {
    const candidates = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && ANY_MANIFEST.test((0,paths/* baseName */.Fl)(path)));
    const reads = MANIFESTS.flatMap(([name, ecosystem, read]) => candidates
        .filter(({ path }) => name.test((0,paths/* baseName */.Fl)(path)))
        .map(async ({ path }) => {
        const dependencies = (await read(project, path)).map((declared) => ({ ...declared, path }));
        return { ecosystem, path, folder: (0,paths/* folderOf */.yS)(path), dependencies };
    }));
    const [detection, files] = await Promise.all([(0,project_detection/* detectionOf */.P)(project), Promise.all(reads)]);
    const sets = [...(0,collections/* groupBy */.$z)(files, ({ ecosystem, folder }) => `${ecosystem} ${folder}`).values()].map((group) => classify({ ...group[0], dependencies: group.flatMap(({ dependencies }) => dependencies) }, project, detection));
    return (await Promise.all(sets)).filter(collections/* isDefined */.O9);
});
/** A project that a generator copies, and that is never installed where it lies. */
const isScaffold = ({ folder }) => /(^|\/)(templates|template[-_][^/]+|template|scaffolds?|boilerplates?|skeletons?)(\/|$)/i.test(folder) &&
    !/(^|\/)(packages|crates|libs)\/template[^/]*$/.test(folder);
/** What one detected package declares. */
async function dependenciesOf(project, found) {
    return (await dependencySetsOf(project)).find((set) => set.package === found)?.dependencies ?? [];
}
async function classify(set, project, detection) {
    const { ecosystem, folder } = set;
    const stack = STACK_OF[ecosystem];
    if (stack && project.overrides.stacks?.includes(stack) === false)
        return undefined;
    const nearest = stack && detection.packageOf(folder, stack);
    const found = nearest?.folder === folder ? nearest : undefined;
    const marker = BUILD_ROOTS[ecosystem];
    const buildRoot = marker &&
        (0,paths/* foldersUpFrom */.tD)(folder).findLast((above) => project.snapshot.filesIn(above).some(({ path }) => marker.test((0,paths/* baseName */.Fl)(path))));
    return {
        ...set,
        path: found && project.snapshot.has(found.manifest) ? found.manifest : set.path,
        package: found,
        kind: detection.kind === 'template' || isScaffold(set) || (await isSkeleton(project))
            ? 'template'
            : (found?.kind ?? (await kindWithoutStack(set, project))),
        root: buildRoot ?? found?.workspaceRoot ?? folder,
    };
}
/** The source of a `composer create-project`. Its copies keep the description, but are not the repository it names. */
async function isSkeleton(project) {
    const { name } = project.facts;
    const manifest = await project.data('composer.json');
    if (!name || manifest?.get('name')?.text !== (0,repository_name/* fullName */.fq)(name).toLowerCase())
        return false;
    return /skeleton|starter|boilerplate/i.test(manifest.get('description')?.text ?? '');
}
async function kindWithoutStack({ ecosystem, folder, path }, project) {
    const { snapshot } = project;
    if (ecosystem === 'bundler') {
        if (snapshot.filesIn(folder).some((file) => file.path.endsWith('.gemspec')))
            return 'library';
        return snapshot.has((0,paths/* joinPath */.uJ)(folder, 'config.ru')) || !snapshot.has((0,paths/* joinPath */.uJ)(folder, '_config.yml'))
            ? 'app'
            : 'docs-only';
    }
    if (ecosystem !== 'composer')
        return undefined;
    const manifest = await project.data(path);
    return manifest?.get('type')?.text === 'project' || !manifest?.get('name') ? 'app' : 'library';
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

/***/ 24493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jy: () => (/* binding */ pointsByRule),
/* harmony export */   Rg: () => (/* binding */ scoreFrom),
/* harmony export */   Y1: () => (/* binding */ weighted),
/* harmony export */   eT: () => (/* binding */ dimensionOf),
/* harmony export */   uw: () => (/* binding */ scoreOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _findings_score_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2684);
/* harmony import */ var _policy_sections_score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97113);




/** Rule ids and families; a rule's own entry wins over its family's. Rules that are not here are not scored. */
const SCORED = {
    community: ['community', 'profile', 'ownership', 'labels', 'activity'],
    ci: ['workflows', 'protection', 'activity/failing-ci', 'standards/linter', 'standards/formatter', 'standards/tests'],
    security: [
        'security',
        'deps',
        'community/security',
        'community/security-contact',
        'artifacts/committed',
        'protection/code-scanning',
        'protection/dependency-review',
    ],
    agents: ['agents'],
};
const POINTS = { error: 4, warning: 2, info: 1 };
const DIMENSION_OF = new Map(_findings_score_js__WEBPACK_IMPORTED_MODULE_1__/* .DIMENSIONS */ .Yf.flatMap((name) => SCORED[name].map((rules) => [rules, name])));
const dimensionOf = (rule) => DIMENSION_OF.get(rule) ?? DIMENSION_OF.get((0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(rule));
/** A rule loses points once, for its worst finding. Baselined findings count; waived ones do not. */
function pointsByRule(checked, findings) {
    const lost = new Map();
    for (const { rule, severity } of findings.filter(counts))
        lost.set(rule, Math.max(lost.get(rule) ?? 0, POINTS[severity]));
    return Object.entries(checked).flatMap(([rule, level]) => {
        const dimension = dimensionOf(rule);
        if (!dimension || level === 'none')
            return [];
        const possible = Math.max(POINTS[level], lost.get(rule) ?? 0);
        return { rule, dimension, earned: possible - (lost.get(rule) ?? 0), possible };
    });
}
/** `auditor` is the policy of the repository that runs the job, never that of an audited one. */
function scoreOf(outcomes, auditor) {
    const findings = outcomes.flatMap((outcome) => outcome.findings);
    return scoreFrom(checkedRules(outcomes), findings, (0,_policy_sections_score_js__WEBPACK_IMPORTED_MODULE_2__/* .scoreSettings */ .o)(auditor.merged('score')));
}
function scoreFrom(checked, findings, settings) {
    const dimensions = Object.fromEntries(_findings_score_js__WEBPACK_IMPORTED_MODULE_1__/* .DIMENSIONS */ .Yf.map((name) => [name, { weight: settings.weights[name], earned: 0, possible: 0 }]));
    for (const { dimension, earned, possible } of pointsByRule(checked, findings)) {
        dimensions[dimension].earned += earned;
        dimensions[dimension].possible += possible;
    }
    const { kept, weight } = weighted(dimensions);
    const score = weight === 0 ? null : Math.round((100 * kept) / weight);
    return { score, band: score === null ? null : bandOf(score, settings), dimensions, checked };
}
/** The weight of the dimensions that could be judged, and how much of it they kept. */
function weighted(dimensions) {
    const judged = Object.values(dimensions).filter(({ possible }) => possible > 0);
    return {
        kept: judged.reduce((sum, { weight, earned, possible }) => sum + (weight * earned) / possible, 0),
        weight: judged.reduce((sum, { weight }) => sum + weight, 0),
    };
}
function bandOf(score, { compliant, partial }) {
    return score >= compliant ? 'compliant' : score >= partial ? 'partial' : 'non-compliant';
}
const counts = ({ status }) => status !== 'waived';
/** A rule that could not see everything has a verdict only if what it did see is wrong. */
function checkedRules(outcomes) {
    const entries = outcomes
        .filter(({ unknown, findings }) => unknown.length === 0 || findings.some(counts))
        .map(({ rule, severity, applicable, findings }) => {
        return [rule.id, applicable || findings.length > 0 ? severity : 'none'];
    });
    return Object.fromEntries(entries.sort(([a], [b]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b)));
}


/***/ })

};
;