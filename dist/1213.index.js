"use strict";
exports.id = 1213;
exports.ids = [1213];
exports.modules = {

/***/ 99171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ rulesFor),
/* harmony export */   x: () => (/* binding */ AREAS)
/* harmony export */ });
/* harmony import */ var _conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62573);
/* harmony import */ var _health_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35990);


const AREAS = ['health', 'conventions'];
/** The rules that judge a repository. `trusted` is the tree whose word counts: the base, if there is one. */
async function rulesFor(areas, policy, trusted) {
    return [
        ...(areas.includes('health') ? _health_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .HEALTH_RULES */ .r : []),
        ...(areas.includes('conventions') ? [..._conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .CONVENTION_RULES */ .Q, ...(await (0,_conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredRules */ .u)(policy, trusted))] : []),
    ];
}


/***/ }),

/***/ 26394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addedIgnores: () => (/* binding */ addedIgnores),
  baselineInherited: () => (/* binding */ baselineInherited),
  trustBase: () => (/* binding */ trustBase)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/findings/matching.ts
var matching = __webpack_require__(38563);
// EXTERNAL MODULE: ./src/findings/since-base.ts
var since_base = __webpack_require__(61148);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/policy/policy.ts
var policy = __webpack_require__(26658);
// EXTERNAL MODULE: ./src/project/linguist.ts
var linguist = __webpack_require__(87116);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/inline-ignores.ts
var inline_ignores = __webpack_require__(66604);
// EXTERNAL MODULE: ./src/check/catalog.ts
var catalog = __webpack_require__(99171);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/policy/levels.ts
var levels = __webpack_require__(25831);
;// CONCATENATED MODULE: ./src/check/policy-changes.ts






const COMPARED_IN_DETAIL = ['$schema', 'version', 'profile', 'extends', 'rules', 'locked', 'ignore', 'waivers'];
const loosening = (description) => ({ loosens: true, description });
const editing = (description) => ({ loosens: false, description });
/** What a change does to the way that the repository is judged, loosening first. */
function policyChanges(before, after) {
    return [
        ...profileChanges(before.policy, after.policy),
        ...ruleChanges(before, after),
        ...listChanges(before.policy, after.policy),
        ...sectionChanges(before.policy, after.policy),
        ...baselineChanges(before, after),
        ...added(before.marks, after.marks)
            .filter(({ set, role }) => set && role !== 'docs')
            .map(({ pattern, role, path }) => loosening(`\`${pattern}\` is marked as ${role} in ${path}, so most rules will pass over it.`)),
    ].sort((a, b) => Number(b.loosens) - Number(a.loosens));
}
function added(before, after) {
    const had = new Set(before.map((item) => JSON.stringify(item)));
    return after.filter((item) => !had.has(JSON.stringify(item)));
}
function profileChanges({ profile: from }, { profile: to }) {
    return from === to
        ? []
        : [
            {
                loosens: levels/* PROFILES */.jI.indexOf(to) < levels/* PROFILES */.jI.indexOf(from),
                description: `The profile goes from ${from} to ${to}.`,
            },
        ];
}
function ruleChanges(before, after) {
    // Under one profile, so that a new profile is told once and not for each rule.
    const comparable = new policy/* Policy */.P(before.policy.layers.map((layer) => ({ ...layer, data: { ...layer.data, profile: after.policy.profile } })));
    const remaining = new Map(after.rules.map((rule) => [rule.id, rule]));
    return before.rules.flatMap((rule) => {
        const successor = remaining.get(rule.id);
        if (!successor)
            return [loosening(`\`${rule.id}\` is removed.`)];
        const [from, to] = [comparable.settingFor(rule), after.policy.settingFor(successor)];
        const options = Object.keys(to.options).filter((name) => !(0,external_node_util_.isDeepStrictEqual)(from.options[name], to.options[name]));
        return [
            ...(from.level === to.level
                ? []
                : [
                    {
                        loosens: (0,levels/* isBelow */.Yw)(to.level, from.level),
                        description: `\`${rule.id}\` goes from ${from.level} to ${to.level}.`,
                    },
                ]),
            // Whether another value asks for less depends on the option, so a reviewer is asked to look.
            ...options.map((name) => loosening(`\`${rule.id}\`: \`${name}\` goes from \`${JSON.stringify(from.options[name])}\` to \`${JSON.stringify(to.options[name])}\`, which may let more pass.`)),
        ];
    });
}
function listChanges(before, after) {
    const values = (policy, key) => policy.all(key).map(({ value }) => value);
    const compare = (from, to, change) => [
        ...added(from, to).map((item) => change(item, true)),
        ...added(to, from).map((item) => change(item, false)),
    ];
    const waiverText = ({ rule, path = [], repository = [], login = [], expires }) => `\`${rule}\` for ${(0,words/* listOf */.c3)([path, repository, login].flat()) || 'every path'}${expires ? ` until ${expires}` : ''}`;
    return [
        ...compare(values(before, 'ignore'), values(after, 'ignore'), (glob, isAdded) => ({
            loosens: isAdded !== glob.startsWith('!'),
            description: `\`${glob}\` is ${isAdded ? 'added to' : 'taken out of'} \`ignore\`.`,
        })),
        ...compare(values(before, 'locked'), values(after, 'locked'), (rule, isAdded) => isAdded ? editing(`\`${rule}\` is locked.`) : loosening(`\`${rule}\` is no longer locked.`)),
        ...compare(values(before, 'waivers').map(waiverText), values(after, 'waivers').map(waiverText), (text, isAdded) => isAdded ? loosening(`A waiver is added: ${text}.`) : editing(`A waiver is removed: ${text}.`)),
    ];
}
/** Sections that decide what rules find; a change to one may hide something. */
const JUDGING_SECTIONS = ['detect', 'custom', 'qa'];
function sectionChanges(before, after) {
    const contentOf = (policy, key) => policy.layers.flatMap(({ data }) => data[key] ?? []);
    const keys = (0,collections/* unique */.Am)([before, after].flatMap(({ layers }) => layers.flatMap(({ data }) => Object.keys(data))));
    return keys
        .filter((key) => !COMPARED_IN_DETAIL.includes(key) && !(0,external_node_util_.isDeepStrictEqual)(contentOf(before, key), contentOf(after, key)))
        .map((key) => {
        const onlyAddsRules = key === 'custom' && added(contentOf(after, key), contentOf(before, key)).length === 0;
        return JUDGING_SECTIONS.includes(key) && !onlyAddsRules
            ? loosening(`\`${key}\` changes, which may let more pass.`)
            : editing(`\`${key}\` changes.`);
    });
}
function baselineChanges(before, after) {
    const kept = (0,matching/* pairUp */.O)(after.baseline, before.baseline, [
        [({ id, path }) => `${id} ${path}`, ({ id, path }) => `${id} ${path}`],
        [({ id }) => id, ({ id, path }) => (after.snapshot.exists(path) ? undefined : id)],
    ]);
    const grown = after.baseline.filter((entry) => !kept.has(entry));
    const rules = (0,words/* listOf */.c3)((0,collections/* unique */.Am)(grown.map(({ rule }) => `\`${rule}\``)), { limit: 5 });
    return grown.length === 0 ? [] : [loosening(`The baseline grows by ${(0,words/* count */.U9)(grown.length, 'finding')} of ${rules}.`)];
}

;// CONCATENATED MODULE: ./src/check/trust.ts














/** A change does not judge itself: the base's policy, baseline and attributes decide, and the head's are shown. */
async function trustBase(head, base, loader, facts) {
    const tip = await readIfValid(base.tip, loader);
    if (tip instanceof errors/* GovernanceError */.bX) {
        // Otherwise no change could ever repair it.
        const authority = { ...head, marks: await (0,linguist/* readLinguistMarks */._l)(base.tip), baseline: [] };
        const description = `The base's settings cannot be read, so this change's own policy applies. ${(0,errors/* describeError */.Uc)(tip)}`;
        return { authority, changes: [{ loosens: true, description }], notes: [] };
    }
    const start = base.start === base.tip ? tip : await readIfValid(base.start, loader);
    const changes = policyChanges(await withRules(start instanceof errors/* GovernanceError */.bX ? tip : start, facts), await withRules(head, facts));
    if ((0,load/* policyPathIn */.nK)(base.tip) !== undefined || (0,load/* policyPathIn */.nK)(head.snapshot) === undefined)
        return { authority: tip, changes, notes: [] };
    return {
        authority: { ...tip, policy: head.policy },
        changes,
        notes: ["The base has no policy yet, so this change's own applies."],
    };
}
async function readIfValid(snapshot, loader) {
    try {
        return await (0,authority/* readAuthority */.AS)(snapshot, loader);
    }
    catch (error) {
        if (error instanceof errors/* GovernanceError */.bX && !(error instanceof load/* PolicySourceError */.yc))
            return error;
        throw error;
    }
}
async function withRules(authority, facts) {
    return {
        ...authority,
        rules: await (0,catalog/* rulesFor */.N)(catalog/* AREAS */.x, authority.policy, new project/* Project */.M(authority.snapshot, facts)),
    };
}
/** Marks the findings that the base already had. Only the rules that found something run again. */
async function baselineInherited({ outcomes, findings }, head, base) {
    const isOpen = ({ status }) => status === 'new';
    const suspects = outcomes.filter((outcome) => outcome.findings.some(isOpen)).map(({ rule }) => rule);
    // A rule that runs last speaks of what the others read, so they must all run.
    const rules = suspects.some(({ last }) => last) ? outcomes.map(({ rule }) => rule) : suspects;
    const earlier = await (0,evaluate/* evaluate */._3)(rules, {
        ...head,
        snapshot: base.start,
        own: undefined,
        facts: { ...head.facts, pullRequest: undefined },
    });
    const inherited = (0,since_base/* inheritedFromBase */.c)({ findings, files: head.snapshot }, { findings: earlier.flatMap((outcome) => outcome.findings), files: base.start });
    for (const finding of inherited)
        if (isOpen(finding))
            finding.status = 'baselined';
}
/** An inline comment works at once, even in the change that adds it, so reviewers are told of each new one. */
async function addedIgnores(findings, trees) {
    const waived = findings.filter(({ status }) => status === 'waived');
    const perFile = (0,collections/* unique */.Am)(waived.flatMap(({ path }) => path ?? [])).map(async (path) => {
        const [before = [], after = []] = await Promise.all([trees.before, trees.after].map(async (tree) => {
            const text = tree.has(path) ? await tree.text(path).catch(fact/* ignoreUnknown */.H8) : undefined;
            return (0,inline_ignores/* parseInlineIgnores */.s)(text ?? '').flatMap(({ rules }) => rules.map((rule) => ({ rule })));
        }));
        const kept = (0,matching/* pairUp */.O)(after, before, [[({ rule }) => rule, ({ rule }) => rule]]);
        const hides = (rule) => waived.some((each) => each.path === path && (0,policy/* selects */.k)(rule, each.rule));
        return (0,collections/* unique */.Am)(after.filter((ignore) => !kept.has(ignore)).map(({ rule }) => rule))
            .filter(hides)
            .map((rule) => ({ loosens: true, description: `A comment that ignores \`${rule}\` is added to ${path}.` }));
    });
    return (await Promise.all(perFile)).flat();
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


/***/ })

};
;