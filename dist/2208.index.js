"use strict";
exports.id = 2208;
exports.ids = [2208];
exports.modules = {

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

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 2034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ standards_command)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/list-input.ts
var list_input = __webpack_require__(38724);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/conventions/standards/checklist.ts
var checklist = __webpack_require__(42065);
// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks_stacks = __webpack_require__(32592);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
;// CONCATENATED MODULE: ./src/conventions/standards/markdown.ts





const STATUS = { met: '✅ met', partial: '⚠️ partial', missing: '❌ missing' };
const STEP = {
    'github-actions': (name, command) => `- name: ${name}\n  run: ${command}`,
    'azure-devops': (name, command) => `- script: ${command}\n  displayName: ${name}`,
};
/** The checklist's own words are Markdown already; what comes from the repository is escaped. */
function standardsAsMarkdown(review) {
    const { stacks, items } = review;
    const judged = items.filter(({ status }) => status !== undefined);
    const nameOf = ({ title, stack }) => stack && stacks.length > 1 ? `${title} (${stacks_stacks/* STACKS */.Ix[stack].title})` : title;
    const tables = checklist/* STANDARD_LEVELS */.kE.map((level) => {
        const rows = items
            .filter((item) => item.level === level)
            .map((item) => [
            nameOf(item),
            ...(judged.length > 0
                ? [item.status ? STATUS[item.status] : 'not judged', markdown/* prose */.CS(item.evidence ?? '')]
                : [item.why]),
            item.tools.join(', '),
        ]);
        const header = ['Item', ...(judged.length > 0 ? ['Status', 'Evidence'] : ['Why']), 'Tools'];
        return (rows.length > 0 &&
            markdown/* blocks */.Bv(`## ${level.charAt(0).toUpperCase()}${level.slice(1)}`, markdown/* table */.tp(header, rows)).trimEnd());
    });
    const hints = (0,collections/* unique */.Am)(items.flatMap(({ title, bazelHint }) => (bazelHint ? `**${title}.** ${bazelHint}` : [])));
    return markdown/* blocks */.Bv(`# Engineering standards for ${(0,words/* listOf */.c3)(stacks.map((stack) => stacks_stacks/* STACKS */.Ix[stack].title)) || 'any stack'}`, judged.length > 0 && `${judged.filter(({ status }) => status === 'met').length} of ${judged.length} are met.`, ...tables, '## Adoption path', ...adoptionPath(review, nameOf), hints.length > 0 && `## With Bazel\n\n${markdown/* bullets */.e5(hints)}`);
}
function adoptionPath({ stages, items, ci }, nameOf) {
    return stages.flatMap(({ title, advice }, index) => {
        const heading = `### ${index + 1}. ${title}`;
        const open = items.filter(({ stage, status }) => stage === index + 1 && status !== 'met');
        if (open.length === 0)
            return [heading, 'Nothing is left to do.'];
        const tasks = open.map((item) => [`[ ] **${item.title}.** ${item.why}`, item.ciHint].filter(collections/* isDefined */.O9).join(' '));
        const steps = open.flatMap((item) => (item.run === undefined ? [] : STEP[ci](nameOf(item), item.run)));
        return [
            heading,
            advice,
            markdown/* bullets */.e5((0,collections/* unique */.Am)(tasks)),
            ...(steps.length > 0 ? [markdown/* codeBlock */.DV(steps.join('\n'), 'yaml')] : []),
        ];
    });
}

// EXTERNAL MODULE: ./src/conventions/standards/review.ts
var standards_review = __webpack_require__(41061);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/project/vocabulary.ts
var vocabulary = __webpack_require__(88681);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/standards.ts













const OTHER_NAMES = new Map([
    ['typescript', 'node'],
    ['javascript', 'node'],
    ['golang', 'go'],
    ['.net', 'dotnet'],
    ['csharp', 'dotnet'],
]);
const standards_command = (0,command/* defineCommand */.N)({
    description: 'For the stacks that the repository uses, each item comes with its status and the evidence. It always exits 0; the `standards/` rules of `check` are what can fail.',
    options: {
        stack: { type: 'list', value: 'STACK', description: `${vocabulary/* STACK_IDS */.k2.join(', ')}; by default those detected` },
        ci: {
            type: 'choice',
            choices: checklist/* CI_SYSTEMS */.mU,
            description: 'The system to write steps for; by default the one in use',
        },
    },
    formats: ['markdown', 'json'],
    examples: ['governance standards', 'governance standards --stack python --ci azure-devops'],
    async run({ options, format, directory, host, terminal }) {
        const stacks = options.stack.length > 0 ? (0,collections/* unique */.Am)(options.stack.flatMap(list_input/* parseList */.E).map(stackNamed)) : undefined;
        const { snapshot, facts } = await (0,checkout/* openCheckout */.Hj)(directory, host.env);
        const { policy, marks } = await (0,authority/* readAuthority */.AS)(snapshot, new load/* PolicyLoader */.e4(host));
        const project = (0,evaluate/* projectOf */.v8)({ snapshot, facts, policy, marks, now: host.now });
        const review = await (0,standards_review/* reviewStandards */.F)(project, policy, { stacks, ci: options.ci });
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, ...review });
        else
            terminal.print(standardsAsMarkdown(review).trimEnd());
        return errors/* EXIT */.dc.passed;
    },
});
function stackNamed(name) {
    const lower = name.toLowerCase();
    const stack = vocabulary/* STACK_IDS */.k2.find((id) => id === lower) ?? OTHER_NAMES.get(lower);
    if (!stack)
        throw new errors/* GovernanceError */.bX(`Unknown stack "${name}".`, { hint: (0,words/* choiceHint */.f2)(name, vocabulary/* STACK_IDS */.k2) });
    return stack;
}


/***/ }),

/***/ 41061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ reviewStandards)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _project_detection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22385);
/* harmony import */ var _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88681);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7723);
/* harmony import */ var _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93967);
/* harmony import */ var _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(_checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63166);






async function reviewStandards(project, policy, wanted = {}) {
    const [detection, assessed] = await Promise.all([(0,_project_detection_js__WEBPACK_IMPORTED_MODULE_0__/* .detectionOf */ .P)(project), (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .stacksToAssess */ .jO)(project)]);
    const stacks = wanted.stacks ?? assessed ?? _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .STACK_IDS */ .k2.filter((stack) => stack !== 'bazel');
    const ci = wanted.ci ?? ciOf(project);
    const usesBazel = [...stacks, ...detection.stacks].includes('bazel');
    const review = async (item, stack) => {
        const { id, title, level, stage, why } = item;
        const rule = _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .STANDARDS_RULES */ .NW.find((each) => each.id === (0,_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .ruleIdOf */ .Hk)(item));
        const minimum = (0,_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .minimumOf */ .o)(rule ? policy.settingFor(rule).options : {});
        const { tools = [], run } = (stack && item.stacks?.[stack]) ?? item;
        const isJudged = assessed && (stack === undefined || assessed.includes(stack));
        return {
            ...{ id, rule: (0,_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .ruleIdOf */ .Hk)(item), title, level, stage, stack, why, tools },
            run: run?.replace('{minimum}', String(minimum)),
            ciHint: item.ci?.[ci],
            bazelHint: usesBazel ? item.bazel : undefined,
            ...(isJudged && (await (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .assess */ .no)(project, item, { stack, minimum }))),
        };
    };
    const items = await Promise.all(_checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default().items.flatMap((item) => (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .scopesOf */ .ZK)(item, stacks).map((stack) => review(item, stack))));
    const stages = _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default().stages.map((stage, index) => {
        const open = items.filter((item) => item.stage === index + 1 && item.status !== 'met');
        return { ...stage, items: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(open.map(({ id }) => id)) };
    });
    return { stacks, ci, items, stages };
}
function ciOf({ snapshot }) {
    const hasPipelines = ['azure-pipelines.yml', '.azure-pipelines', '.azuredevops'].some((path) => snapshot.exists(path));
    return hasPipelines && !snapshot.hasFolder('.github/workflows') ? 'azure-devops' : 'github-actions';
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

/***/ 31729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ option)
/* harmony export */ });
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);

/** The options that a rule accepts in the policy. Their schema, types and documentation all come from here. */
const option = {
    of: (schema, fallback) => ({ schema, default: fallback }),
    flag: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag(description), fallback),
    integer: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.integer(description), fallback),
    text: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text(description), fallback),
    texts: (description, fallback = []) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts(description), fallback),
    choice: (description, choices, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(choices, description), fallback),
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


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ defineRule),
/* harmony export */   p: () => (/* binding */ UPDATES),
/* harmony export */   yr: () => (/* binding */ levels)
/* harmony export */ });
const UPDATES = ['minor', 'major'];
function defineRule(rule) {
    return rule;
}
const levels = (light, standard, strict) => ({
    light,
    standard,
    strict,
});


/***/ })

};
;