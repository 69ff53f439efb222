"use strict";
exports.id = 4356;
exports.ids = [4356,131];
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

/***/ 30131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openBase: () => (/* binding */ openBase)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23644);
/* harmony import */ var _snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23651);



async function openBase({ git, root }, ref) {
    if (!git)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`A base needs a git repository, and ${root} is a plain folder.`, {
            hint: 'Run without --base. In a workflow, install git before actions/checkout, or set `base: none`.',
        });
    const tipCommit = await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(git, ref);
    if (tipCommit === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The base "${ref}" is not a commit in this clone.`, {
            hint: 'Check its spelling, or fetch it first: `git fetch origin BRANCH`, then name origin/BRANCH.',
        });
    }
    // A shallow clone may not reach the common ancestor; a pull request's merge commit holds the tip anyway.
    const [tip, startCommit = tipCommit] = await Promise.all([
        (0,_snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotOfCommit */ .H)(git, tipCommit),
        git.optionalText(['merge-base', tipCommit, 'HEAD']),
    ]);
    return { tip, start: startCommit === tipCommit ? tip : await (0,_snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotOfCommit */ .H)(git, startCommit), startCommit };
}


/***/ }),

/***/ 15980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ openProject),
  x: () => (/* binding */ openQa)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/host.ts
var base_host = __webpack_require__(10731);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/policy/document.ts
var policy_document = __webpack_require__(41561);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/project/dependencies/manifests.ts + 2 modules
var manifests = __webpack_require__(31849);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks = __webpack_require__(32592);
// EXTERNAL MODULE: ./src/qa/step.ts
var qa_step = __webpack_require__(4198);
;// CONCATENATED MODULE: ./src/qa/loosening.ts


const PYTHON_FLOOR = /\b(fail[_-]under)["']?\s*[=\s]\s*["']?(\d+(?:\.\d+)?)/g;
const NODE_FLOOR = /\b(lines|statements|branches|functions)["']?\s*[:=\s]\s*(\d+(?:\.\d+)?)\b/g;
/** The files in which test tools keep a coverage floor, and a pattern for its name and value. */
const FLOORS = [
    [/^(pyproject\.toml|\.coveragerc|setup\.cfg|tox\.ini|pytest\.ini)$/, PYTHON_FLOOR],
    [/^(package\.json|(jest|vite|vitest|nyc)\.config\.\w+|\.(nyc|c8)rc(\.\w+)?)$/, NODE_FLOOR],
];
/** Each floor by its file and name; the lowest, where a file has several of a name. */
async function floorsOf({ ownFiles, snapshot, }) {
    const reads = FLOORS.flatMap(([file, floor]) => ownFiles
        .filter(({ path }) => file.test((0,paths/* baseName */.Fl)(path)))
        .map(async ({ path }) => {
        const text = ((await snapshot.text(path)) ?? '').replace(/^\s*(#|\/\/).*/gm, '');
        return [...text.matchAll(floor)].map(([, name = '', value]) => ({ path, name, value: Number(value) }));
    }));
    const floors = (await Promise.all(reads)).flat().sort((a, b) => b.value - a.value);
    return new Map(floors.map((floor) => [`${floor.path} ${floor.name}`, floor]));
}
async function loweredFloors(base, head) {
    const [before, after] = await Promise.all([floorsOf(base), floorsOf(head)]);
    const added = [...after].filter(([key]) => !before.has(key)).map(([, floor]) => floor);
    return [...before].flatMap(([key, { path, name, value }]) => {
        // A floor that moved to another file is still the same floor.
        const now = after.get(key) ?? added.find((floor) => floor.name === name);
        return describeLowering(`\`${name}\` in ${path}`, value, now?.value);
    });
}
function describeLowering(floor, before, after) {
    if (before === undefined || (after ?? 0) >= before)
        return [];
    return [
        `The coverage floor ${floor} ${after === undefined ? `was ${before}% and is removed` : `goes from ${before}% to ${after}%`}.`,
    ];
}
/** Gates are inferred from files, so a change can end one by deleting a script or a tool's settings. */
function droppedGates(base, head) {
    const peers = ({ steps }, { gate, stack, folder }) => steps.filter((step) => step.required && step.gate === gate && step.stack === stack && step.folder === folder);
    const remains = ({ folder }) => head.members.some(({ unit }) => [unit, ...unit.packages].some((each) => each.folder === folder)) ||
        folder === head.scope;
    return base.steps
        .filter((step) => step.required && remains(step) && peers(head, step).length < peers(base, step).length)
        .filter((step) => !peers(head, step).some(({ run }) => (0,qa_step/* commandText */.j)(run) === (0,qa_step/* commandText */.j)(step.run)))
        .map(({ gate, run, folder }) => `The ${gate} gate no longer enforces \`${(0,qa_step/* commandText */.j)(run)}\`${folder && ` in ${folder}`}.`);
}

// EXTERNAL MODULE: ./src/qa/plan.ts
var qa_plan = __webpack_require__(10891);
// EXTERNAL MODULE: ./src/policy/policy.ts
var policy_policy = __webpack_require__(26658);
// EXTERNAL MODULE: ./src/policy/sections/qa.ts
var qa = __webpack_require__(9353);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/qa/settings.ts
var qa_settings = __webpack_require__(90249);
;// CONCATENATED MODULE: ./src/qa/locks.ts



/** Without a level, a gate enforces what the repository has configured. */
const LEVELS = ['off', 'warning', undefined, 'error'];
const higher = (a, b) => (LEVELS.indexOf(a) >= LEVELS.indexOf(b) ? a : b);
/** `wanted`, with one gate as it was at its lock. Later layers can raise its level and, for `tests`, the floors. */
function withLock(wanted, gate, locked) {
    const entriesFor = (stack) => {
        const level = higher(levelOf(locked, gate, stack), levelOf(wanted, gate, stack));
        const setting = { ...(0,qa_settings/* gateSetting */.se)(locked, gate, stack), level };
        return { ...(stack ? wanted.stacks?.[stack] : wanted.gates), [gate]: setting };
    };
    const stacks = (0,collections/* unique */.Am)([locked, wanted].flatMap(({ stacks = {} }) => Object.keys(stacks)));
    return {
        ...wanted,
        gates: entriesFor(),
        stacks: Object.fromEntries(stacks.map((stack) => [stack, entriesFor(stack)])),
        coverage: gate === 'tests' ? withHigherFloors(wanted.coverage, locked.coverage) : wanted.coverage,
    };
}
/** Whether a lock has set aside anything that `wanted` asked of the gate. */
function overrules(settled, gate, wanted) {
    const stacks = [undefined, ...Object.keys(settled.stacks ?? {})];
    const effectOf = (settings) => [
        stacks.map((stack) => [levelOf(settings, gate, stack), (0,qa_settings/* gateSetting */.se)(settings, gate, stack).run]),
        gate === 'tests' && [settings.coverage?.floor, settings.coverage?.changed],
    ];
    return !(0,external_node_util_.isDeepStrictEqual)(effectOf(settled), effectOf(wanted));
}
function levelOf(settings, gate, stack) {
    const level = (0,qa_settings/* gateSetting */.se)(settings, gate, stack).level ?? (0,qa_settings/* gateSetting */.se)(settings, gate).level;
    return level ?? (settings.strict ? 'error' : undefined);
}
function withHigherFloors(wanted, locked) {
    const highest = (key) => {
        const least = locked?.[key];
        return least === undefined ? wanted?.[key] : Math.max(least, wanted?.[key] ?? 0);
    };
    return { ...wanted, floor: highest('floor'), changed: highest('changed') };
}

;// CONCATENATED MODULE: ./src/qa/policy-settings.ts




/** What the layers say of the gates, and a note for each lock that overrules a later layer. */
function settingsOf({ policy, marks }) {
    const wanted = withoutLocks(policy.layers, marks);
    let settings = wanted;
    const notes = [];
    for (const gate of qa/* GATES */.JH) {
        const lock = policy.lockOf((0,qa/* lockIdOf */.mx)(gate));
        if (!lock)
            continue;
        const locked = withoutLocks(policy.layers.slice(0, policy.layers.indexOf(lock) + 1), []);
        settings = {
            ...withLock(settings, gate, locked),
            lockedProjects: { ...settings.lockedProjects, [gate]: locked.project },
        };
        if (overrules(settings, gate, wanted))
            notes.push(`${lock.origin} locks \`${(0,qa/* lockIdOf */.mx)(gate)}\`, so later layers cannot lower or replace that gate.`);
    }
    return { settings, notes };
}
function withoutLocks(layers, marks) {
    // In the long form, a later layer's `tests: warning` keeps an earlier layer's command.
    const policy = new policy_policy/* Policy */.P(layers.map((layer) => ({ ...layer, data: { ...layer.data, qa: inLongForm(layer.data.qa ?? {}) } })));
    return {
        ...policy.merged('qa'),
        setup: layers.flatMap(({ data }) => data.qa?.setup ?? []),
        strict: policy.profile === 'strict',
        project: { ignore: policy.all('ignore').map(({ value }) => value), overrides: policy.merged('detect'), marks },
    };
}
function inLongForm({ gates = {}, stacks = {}, ...rest }) {
    const expand = (entries) => Object.fromEntries(Object.entries(entries).map(([gate, entry]) => [gate, (0,qa_settings/* longForm */.JW)(entry)]));
    const byStack = Object.entries(stacks).map(([stack, entries]) => [stack, expand(entries)]);
    return { ...rest, gates: expand(gates), stacks: Object.fromEntries(byStack) };
}

// EXTERNAL MODULE: ./src/qa/units.ts
var units = __webpack_require__(99421);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/check/base.ts
var check_base = __webpack_require__(30131);
;// CONCATENATED MODULE: ./src/check/qa-session.ts

















const MANIFESTS = Object.values(stacks/* STACKS */.Ix).flatMap(({ manifests }) => manifests);
const isManifest = (name) => MANIFESTS.some((pattern) => pattern.test(name));
/** The repository around `directory` or, without git, the nearest folder that has a manifest or a policy. */
async function openProject(directory, { env }) {
    const checkout = await (0,snapshot_checkout/* openCheckout */.Hj)(directory, env);
    const hasPolicy = (folder) => policy_document/* POLICY_PATHS */.or.some((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, path)));
    if (checkout.git || hasPolicy(directory) || checkout.snapshot.files.some(({ path }) => isManifest((0,paths/* baseName */.Fl)(path))))
        return checkout;
    for (let folder = (0,external_node_path_.dirname)(directory); folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder)) {
        if (hasPolicy(folder) || (0,external_node_fs_.readdirSync)(folder).some((name) => name === '.git' || isManifest(name)))
            return (0,snapshot_checkout/* openCheckout */.Hj)(folder, env);
    }
    return checkout;
}
/** Plans a checkout's gates under the policy that may judge it. */
async function openQa(checkout, host, request) {
    const { git, snapshot, facts } = checkout;
    const root = (0,external_node_fs_.realpathSync)(checkout.root);
    const base = request.base === undefined ? undefined : await (0,check_base.openBase)(checkout, request.base);
    const { settings, loosened, notes } = request.settings
        ? { settings: request.settings, loosened: [], notes: [] }
        : await readSettings(checkout, base, new load/* PolicyLoader */.e4(host, request.sourceToken));
    const planning = {
        ...request,
        settings,
        folder: (0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(request.directory)).replaceAll('\\', '/'),
        machine: { root, tools: (0,base_host/* cacheFolder */.n)(host.env, 'tools'), windows: process.platform === 'win32' },
    };
    const project = new project_project/* Project */.M(snapshot, facts, settings.project);
    const plan = await (0,qa_plan/* planGates */.yz)(project, planning);
    await refuseBrokenManifest(project, plan.scope);
    if (base && !request.settings) {
        const before = new project_project/* Project */.M(base.start, facts, settings.project);
        loosened.push(...(await loweredFloors(before, project)), ...droppedGates(await (0,qa_plan/* planGates */.yz)(before, planning), plan));
    }
    return { root, project, settings, plan, loosened, notes, base: base && git && { git, commit: base.startCommit } };
}
async function readSettings({ snapshot, facts }, base, loader) {
    const head = await (0,authority/* readAuthority */.AS)(snapshot, loader);
    const { settings: proposed, notes: overruled } = settingsOf(head);
    if (!base)
        return { settings: proposed, loosened: [], notes: [...loader.notes, ...overruled] };
    const trust = await (await Promise.all(/* import() */[__webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(3053)]).then(__webpack_require__.bind(__webpack_require__, 26394))).trustBase(head, base, loader, facts);
    const { settings } = settingsOf(trust.authority);
    // Where the base has moved on, a difference from it need not be this change's doing.
    const isEdited = trust.changes.some(({ loosens }) => loosens);
    const loosened = (isEdited ? ['floor', 'changed'] : []).flatMap((key) => describeLowering(`\`qa.coverage.${key}\``, settings.coverage?.[key], proposed.coverage?.[key]));
    const waits = isEdited && JSON.stringify(settings) !== JSON.stringify(proposed);
    const notes = waits ? ["The base's policy decides. This change's own applies once it is merged."] : [];
    return { settings, loosened, notes: [...loader.notes, ...trust.notes, ...overruled, ...notes] };
}
/** It would have no scripts and no settings, and so would skip its gates. */
async function refuseBrokenManifest(project, scope) {
    const broken = (await project.syntaxErrors()).find(({ place }) => isManifest((0,paths/* baseName */.Fl)(place.path)) &&
        (0,units/* isWithin */.UO)({ folder: place.path }, scope) &&
        !(0,manifests/* isScaffold */.F1)({ folder: place.path }));
    if (broken)
        throw new errors/* GovernanceError */.bX((0,errors/* describeError */.Uc)(broken), {
            hint: "The gates are read from this file. Correct it, or list it under the policy's `ignore`.",
        });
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

/***/ 9353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JH: () => (/* binding */ GATES),
/* harmony export */   mx: () => (/* binding */ lockIdOf)
/* harmony export */ });
/* unused harmony exports QA_SCHEMA, orGateLock */
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);
/* harmony import */ var _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88681);


const GATES = ['lint', 'types', 'tests', 'security', 'spelling', 'package'];
const GATE_LEVELS = ['off', 'warning', 'error'];
const level = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(GATE_LEVELS, '`error` enforces the gate, `warning` only reports, and `off` skips it.');
const gate = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.shortOrLong(level, _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
    level,
    run: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text("A shell command that replaces the gate's own."),
    fix: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('A shell command that `--fix` runs before `run`.'),
}));
const gates = (description) => _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object(Object.fromEntries(GATES.map((name) => [name, gate])), { description });
const percent = (description) => ({ type: 'number', minimum: 0, maximum: 100, description });
const QA_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
    gates: gates("For the whole repository. A command runs once, at the project's root."),
    stacks: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object(Object.fromEntries(_project_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .STACK_IDS */ .k2.map((id) => [id, gates('A command runs in each project of this stack.')])), { description: 'For one stack, in place of `gates`.' }),
    setup: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Shell commands that `qa setup` runs after its own, such as a build that the tests need.'),
    coverage: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
        floor: percent('The least share of lines that the tests must cover.'),
        changed: percent("The least share of a change's lines that the tests must cover."),
        files: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Globs of coverage reports that are not in a usual place.'),
    }),
    runners: { ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('The runner labels on which `types` and `tests` must pass.'), minItems: 1 },
}, { description: 'The gates of `governance qa` and qa.yml.' });
/** How `locked:` names a gate. */
const lockIdOf = (gate) => `qa/${gate}`;
/** An entry of `locked:` is a gate or, failing that, what `rule` allows. */
const orGateLock = (rule) => ({
    if: { type: 'string', pattern: '^qa/' },
    then: { title: 'gate', enum: [...GATES.map(lockIdOf), 'qa/*'] },
    else: rule,
});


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

/***/ 10891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nE: () => (/* binding */ selectGates),
/* harmony export */   wf: () => (/* binding */ selectStacks),
/* harmony export */   yz: () => (/* binding */ planGates)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9353);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84768);
/* harmony import */ var _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88681);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90249);
/* harmony import */ var _stacks_spelling_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83682);
/* harmony import */ var _stacks_stacks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43838);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99421);









function selectGates(only, skip) {
    const unknown = [...only, ...skip].find((name) => !_policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_2__/* .GATES */ .JH.some((gate) => gate === name));
    if (unknown !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Unknown gate "${unknown}".`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(unknown, _policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_2__/* .GATES */ .JH) });
    const gates = _policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_2__/* .GATES */ .JH.filter((gate) => (only.length === 0 || only.includes(gate)) && !skip.includes(gate));
    if (gates.length > 0)
        return gates;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('Every gate is left out.', { hint: 'Leave at least one gate that is not skipped.' });
}
function selectStacks(names) {
    return names.map((name) => {
        const stack = _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .STACK_IDS */ .k2.find((id) => id === name);
        if (!stack)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Unknown stack "${name}".`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(name, _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .STACK_IDS */ .k2) });
        return stack;
    });
}
async function planGates(project, request) {
    const { gates, settings } = request;
    const scope = (0,_units_js__WEBPACK_IMPORTED_MODULE_8__/* .scopeOf */ .Od)(await (0,_units_js__WEBPACK_IMPORTED_MODULE_8__/* .unitsOf */ .$J)(project), request.folder);
    const byView = new Map([[JSON.stringify(settings.project), await membersOf(project, scope, request)]]);
    const entries = [];
    for (const gate of gates) {
        const view = settings.lockedProjects?.[gate] ?? settings.project;
        const members = byView.get(JSON.stringify(view)) ??
            (await membersOf(new _project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .Project */ .M(project.snapshot, project.facts, view), scope, request));
        byView.set(JSON.stringify(view), members);
        entries.push(...(await planGate(gate, { scope, members }, project, request)));
    }
    // Where a locked gate sees more of a project, setup has to serve that.
    const members = new Map([...byView.values()].flat().map((each) => [`${each.unit.stack} ${each.unit.folder}`, each]));
    return {
        scope,
        members: [...members.values()],
        steps: entries.filter((entry) => 'run' in entry),
        skips: entries.filter((entry) => 'reason' in entry),
    };
}
async function membersOf(project, scope, { stacks = [], machine }) {
    const units = await (0,_units_js__WEBPACK_IMPORTED_MODULE_8__/* .unitsOf */ .$J)(project);
    const chosen = units.filter((unit) => (0,_units_js__WEBPACK_IMPORTED_MODULE_8__/* .isWithin */ .UO)(unit, scope) && (stacks.length === 0 || stacks.includes(unit.stack)));
    return Promise.all(chosen.map(async (unit) => ({
        unit,
        gates: {},
        setup: [],
        ...(await _stacks_stacks_js__WEBPACK_IMPORTED_MODULE_7__/* .QA_STACKS */ .H[unit.stack]?.recipe(unit, machine)),
    })));
}
async function planGate(gate, { scope, members }, project, { settings, machine, stacks = [] }) {
    const overall = (0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .gateSetting */ .se)(settings, gate);
    const whole = { gate, folder: scope, path: members.flatMap(({ path = [] }) => path) };
    const hasOwnCommand = (stack) => (0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .gateSetting */ .se)(settings, gate, stack).run !== undefined;
    const entries = members
        .filter(({ unit }) => overall.run === undefined || hasOwnCommand(unit.stack))
        .flatMap(({ unit: { stack, folder, isAuxiliary }, gates, path = [] }) => {
        const setting = { level: overall.level, ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .gateSetting */ .se)(settings, gate, stack) };
        const found = gates[gate] ?? [];
        // Unless it is what the user pointed at.
        const isAside = isAuxiliary && folder !== scope && typeof found !== 'string';
        const tasks = isAside ? found.map((task) => ({ ...task, configured: false })) : found;
        return resolve(tasks, { gate, stack, folder, path }, setting, settings);
    });
    if (overall.run !== undefined) {
        const isReplaced = members.length > 0 && members.every(({ unit }) => hasOwnCommand(unit.stack));
        return isReplaced ? entries : [...entries, ...resolve([], whole, overall, settings)];
    }
    if (entries.length > 0)
        return entries;
    if (gate === 'spelling' && members.length > 0 && (await (0,_stacks_spelling_js__WEBPACK_IMPORTED_MODULE_6__/* .configuresCodespell */ .X7)(project, scope))) {
        const { task, path } = (0,_stacks_spelling_js__WEBPACK_IMPORTED_MODULE_6__/* .standaloneCodespell */ .dJ)(machine);
        return resolve([task], { ...whole, path }, overall, settings);
    }
    return resolve(whyNothing(gate, members, stacks), whole, overall, settings);
}
function whyNothing(gate, members, stacks) {
    if (members.length === 0 && stacks.length > 0)
        return `No ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(stacks, { conjunction: 'or' })} project was found.`;
    if (members.length === 0)
        return 'No Node.js, Python, Go, Rust or .NET project was found.';
    if (gate === 'spelling')
        return 'No spelling checker has settings here.';
    return `No command is known. Name one as \`qa.gates.${gate}.run\` in the policy.`;
}
function resolve(inferred, place, { level, run, fix }, { strict }) {
    const { gate, stack, folder } = place;
    if (level === 'off')
        return [{ gate, stack, folder, reason: 'The policy turns it off.' }];
    const tasks = run === undefined ? inferred : [{ run, fix, configured: true }];
    if (typeof tasks === 'string')
        return [{ gate, stack, folder, reason: tasks }];
    return tasks.map(({ configured, ...task }, index) => ({
        ...place,
        ...task,
        fix: fix === undefined ? task.fix : index === 0 ? fix : undefined,
        required: level === undefined ? configured || strict : level === 'error',
    }));
}


/***/ }),

/***/ 78533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ renderSummary),
/* harmony export */   I: () => (/* binding */ annotationsOf)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41781);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8165);




const ICONS = { failed: '❌', warned: '⚠️', passed: '✅', planned: '📋', skipped: '⏭️' };
const SHOWN_FILES = 50;
/** GitHub shows no more of one level for a step. */
const ANNOTATIONS_PER_LEVEL = 10;
function renderSummary(result, matrix) {
    const outcomes = (0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .outcomesOf */ .RK)(result);
    const rows = outcomes.map((outcome) => [
        `${ICONS[outcome.status]} ${outcome.status}`,
        outcome.gate,
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(outcome)),
        outcome.command ? _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(outcome.command) : '',
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .remarkOf */ .M5)(outcome)),
    ]);
    const notes = [...result.notes, ...(matrix?.notes ?? [])];
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`## ${ICONS[result.status]} QA`, (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .conclusionOf */ .vu)(result), result.loosened.length > 0 && `### This change asks less of itself\n\n${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5(result.loosened.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS))}`, rows.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(['Result', 'Gate', 'Project', 'Command', 'Remark'], rows), matrix && jobsTable(matrix), ...outcomes.map(({ command = '', output }) => output && _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH(`The last lines of ${command}`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV(output))), result.coverage && coverageSection(result.coverage), notes.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5(notes.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)));
}
function jobsTable({ jobs }) {
    const rows = Object.entries(jobs).flatMap(([job, legs]) => legs.map(({ name }) => [job, _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq(name)]));
    return rows.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rows.length, 'job'), _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(['Job', 'Runs on'], rows));
}
function coverageSection(coverage) {
    const { files, changed } = coverage;
    const rows = files
        .slice(0, SHOWN_FILES)
        .map((file) => [
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(file.path),
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .shareText */ .Lu)(file.lines),
        ...(file.changed ? [(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .shareText */ .Lu)(file.changed), (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .rangesText */ .OM)(file.missed ?? []), 200)] : []),
    ]);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv('### Coverage', (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .coverageText */ ._)(coverage), _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(['File', 'Lines', ...(changed ? ['Changed lines', 'Changed and not covered'] : [])], rows), files.length > SHOWN_FILES && `The report file also has the other ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files.length - SHOWN_FILES, 'file')}.`);
}
function annotationsOf(result) {
    const having = (wanted, level) => (0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .outcomesOf */ .RK)(result)
        .filter(({ status }) => status === wanted)
        .map((outcome) => ({
        level,
        title: [outcome.gate, (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(outcome)].filter(Boolean).join(': '),
        message: [outcome.command, outcome.reason].filter(Boolean).join('\n'),
    }));
    const loosened = result.loosened.map((message) => ({
        level: 'warning',
        title: 'QA asks for less',
        message,
    }));
    return [having('failed', 'error'), [...loosened, ...having('warned', 'warning')]].flatMap((all) => all.slice(0, ANNOTATIONS_PER_LEVEL));
}


/***/ }),

/***/ 50226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39577);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41781);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8165);




const COLORS = {
    failed: 'red',
    warned: 'yellow',
    passed: 'green',
    planned: 'cyan',
    skipped: 'dim',
};
const SHOWN_FILES = 10;
function renderText(result, style) {
    const { coverage, loosened, notes } = result;
    const missed = (coverage?.files ?? []).filter((file) => file.missed?.length).slice(0, SHOWN_FILES);
    const remarks = [
        ...(coverage ? [(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .coverageText */ ._)(coverage)] : []),
        ...missed.map(({ path, missed = [] }) => `  not covered: ${path}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .rangesText */ .OM)(missed), 80)}`),
        ...loosened.map((text) => `warning: ${text}`),
        ...notes.map((text) => `note: ${text}`),
    ];
    const rows = (0,_result_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomesOf */ .RK)(result).map((outcome) => row(outcome, style));
    return [rows.join('\n'), remarks.map(_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK).join('\n'), style.bold((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .conclusionOf */ .vu)(result))]
        .filter(Boolean)
        .join('\n\n');
}
function row(outcome, style) {
    const { status, gate, command } = outcome;
    const [first = '', second] = [command, (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .remarkOf */ .M5)(outcome)].filter(Boolean);
    const place = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(outcome);
    const head = `${style[COLORS[status]](status.padEnd(8))} ${gate.padEnd(9)} ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(first)}`;
    return `${head}${place && style.dim(`  (${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(place)})`)}${second ? `\n${' '.repeat(19)}${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(second)}` : ''}`;
}


/***/ }),

/***/ 8165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Lu: () => (/* binding */ shareText),
/* harmony export */   M5: () => (/* binding */ remarkOf),
/* harmony export */   OM: () => (/* binding */ rangesText),
/* harmony export */   _: () => (/* binding */ coverageText),
/* harmony export */   vu: () => (/* binding */ conclusionOf)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

/** `node`, `go in tools/lint`, or nothing for the whole repository. */
const placeOf = ({ stack, folder }) => [stack, folder === '.' ? undefined : folder].filter(Boolean).join(' in ');
const shareText = ({ percent, covered, total }) => total === 0 ? 'none' : `${percent}% (${covered} of ${total})`;
const coverageText = ({ lines, changed }) => `Lines covered: ${shareText(lines)}.${changed?.total ? ` Changed lines covered: ${shareText(changed)}.` : ''}`;
/** `3-5, 9` from sorted lines. */
function rangesText(lines) {
    const starts = lines.filter((line, index) => lines[index - 1] !== line - 1);
    const ends = lines.filter((line, index) => lines[index + 1] !== line + 1);
    return starts.map((start, index) => (ends[index] === start ? start : `${start}-${ends[index] ?? ''}`)).join(', ');
}
function remarkOf({ status, required, reason }) {
    return [reason, status === 'planned' && !required ? 'Only warns.' : undefined].filter(Boolean).join(' ');
}
function conclusionOf({ status, gates }) {
    const named = (wanted) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(gates.filter((each) => each.status === wanted).map(({ gate }) => gate));
    switch (status) {
        case 'failed':
            return `Failed: ${named('failed')}.`;
        case 'warned':
            return `Passed, with warnings from ${named('warned')}. Only what the repository has configured is enforced.`;
        case 'passed':
            return `Passed: ${named('passed')}.`;
        case 'planned':
            return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(gates.flatMap(({ steps }) => steps).filter((step) => step.status === 'planned').length, 'command')} would run.`;
        case 'skipped':
            return 'Nothing ran, for the reasons given.';
    }
}


/***/ }),

/***/ 41781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   RK: () => (/* binding */ outcomesOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9353);


/** Worst first. */
const STATUSES = ['failed', 'warned', 'passed', 'planned', 'skipped'];
const worstOf = (parts) => STATUSES.find((status) => parts.some((part) => part.status === status)) ?? 'skipped';
function resultOf(outcomes, rest) {
    const gates = ['setup', ..._policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_1__/* .GATES */ .JH].flatMap((gate) => {
        const steps = outcomes.filter((outcome) => outcome.gate === gate);
        return steps.length > 0 ? { gate, status: worstOf(steps), steps } : [];
    });
    return { schemaVersion: 1, status: worstOf(gates), gates, ...rest };
}
const outcomesOf = ({ gates }) => gates.flatMap(({ steps }) => steps);
const exitCodeOf = ({ status }) => (status === 'failed' ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed);


/***/ }),

/***/ 10777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ runQa)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(80546);
var cross_spawn_default = /*#__PURE__*/__webpack_require__.n(cross_spawn);
;// CONCATENATED MODULE: ./src/qa/process.ts





/** The action's inputs, the runner's service tokens and files, and our own token are not for a project's scripts. */
const WITHHELD = /^(INPUT_|ACTIONS_(RUNTIME|ID_TOKEN|RESULTS|CACHE)_|GITHUB_(OUTPUT|STATE)$|GOVERNANCE_SOURCE_TOKEN$)/i;
/** How long to wait for output from a process that the command left behind. */
const DRAIN_MS = 1000;
/** `CI` keeps test runners out of watch mode. */
function childEnvironment(env, path, extra = {}) {
    // Windows spells it `Path`.
    const inherited = Object.entries(env).filter(([name]) => !WITHHELD.test(name) && name.toUpperCase() !== 'PATH');
    const PATH = [...path, env.PATH ?? env.Path ?? ''].join(external_node_path_.delimiter);
    return { CI: 'true', ...Object.fromEntries(inherited), ...extra, PATH };
}
function isInstalled(program, { cwd, env }) {
    const folders = /[\\/]/.test(program) ? [cwd] : (env.PATH ?? '').split(external_node_path_.delimiter).filter(Boolean);
    const extensions = process.platform === 'win32' ? (env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';') : [''];
    return folders.some((folder) => extensions.some((extension) => isFile((0,external_node_path_.resolve)(cwd, folder, program + extension))));
}
function isFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        // PATH may hold files, and folders that we may not enter.
        return false;
    }
}
function launch(command, { cwd, env, onLine, timeoutSeconds }) {
    const shell = typeof command === 'string';
    const [program = '', ...args] = shell ? [command] : command;
    const timeout = timeoutSeconds && timeoutSeconds * 1000;
    const child = cross_spawn_default()(program, args, {
        cwd,
        env,
        shell,
        timeout,
        killSignal: 'SIGKILL',
        stdio: ['ignore', 'pipe', 'pipe'],
    });
    const streams = [child.stdout, child.stderr].filter((stream) => stream !== null);
    for (const input of streams) {
        (0,external_node_readline_.createInterface)({ input, crlfDelay: Infinity }).on('line', (line) => {
            onLine((0,external_node_util_.stripVTControlCharacters)(line));
        });
    }
    return new Promise((done) => {
        child.on('error', ({ message }) => {
            done({ fault: `It could not start: ${message}.` });
        });
        child.on('exit', () => {
            setTimeout(() => {
                for (const stream of streams)
                    stream.destroy();
            }, DRAIN_MS).unref();
        });
        child.on('close', (code, signal) => {
            if (code !== null)
                done({ code });
            else
                done({
                    fault: child.killed
                        ? `It did not end within ${timeoutSeconds ?? 0} s.`
                        : `It was ended by ${signal ?? 'a signal'}.`,
                });
        });
    });
}

// EXTERNAL MODULE: ./src/qa/stacks/stacks.ts + 8 modules
var stacks = __webpack_require__(43838);
// EXTERNAL MODULE: ./src/qa/step.ts
var qa_step = __webpack_require__(4198);
;// CONCATENATED MODULE: ./src/qa/execute.ts






const KEPT_LINES = 30;
const KEPT_LINE_LENGTH = 300;
/** What sh and cmd.exe say of a program that is not there, and pytest without pytest-cov. */
const NOT_FOUND = /: (command )?not found$|is not recognized as an internal or external command|unrecognized arguments: --cov/;
const scratchOf = (scratch, { stack, folder }) => (0,external_node_path_.join)(scratch, `${stack ?? 'all'}-${folder.replace(/\W/g, (mark) => `_${mark.charCodeAt(0)}`)}`);
const outcomeOf = ({ gate, stack, folder, run, required }, verdict) => ({
    ...{ gate, stack, folder: folder || '.', command: (0,qa_step/* commandText */.j)(run), required },
    ...verdict,
});
/** Runs every step, whatever became of the others, so that one run tells of all faults. */
async function execute(steps, execution) {
    const outcomes = [];
    let isBlocked = false;
    for (const step of steps) {
        isBlocked &&= step.follows === true;
        if (isBlocked) {
            outcomes.push(outcomeOf(step, { status: 'skipped', reason: 'A command before it did not pass.' }));
            continue;
        }
        const started = performance.now();
        const verdict = await executeStep(step, execution);
        isBlocked = verdict.status === 'failed' || verdict.status === 'warned';
        outcomes.push({ ...outcomeOf(step, verdict), seconds: Math.round((performance.now() - started) / 100) / 10 });
    }
    return outcomes;
}
async function executeStep(step, { root, env, scratch, fix, log, group }) {
    const where = { cwd: (0,external_node_path_.join)(root, step.folder), env: childEnvironment(env, step.path, step.env) };
    if (step.unlessFound && isInstalled(step.unlessFound, where))
        return { status: 'skipped', reason: `${step.unlessFound} is already installed.` };
    if (step.unlessExists && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(where.cwd, step.unlessExists)))
        return { status: 'skipped', reason: `${step.unlessExists} already exists.` };
    const temp = scratchOf(scratch, step);
    (0,external_node_fs_.mkdirSync)(temp, { recursive: true });
    const command = inTemp(step.run, temp);
    const status = step.required ? 'failed' : 'warned';
    const programs = [typeof command === 'string' ? undefined : command[0], step.tool];
    const missing = programs.find((program) => program !== undefined && !isInstalled(program, where));
    if (missing !== undefined)
        return { status, reason: `${missing} is not installed. ${(0,stacks/* howToInstall */.v)(missing)}` };
    const title = (shown) => `${step.gate}${step.folder && ` in ${step.folder}`}: ${(0,qa_step/* commandText */.j)(shown)}`;
    const repair = fix ? step.fix : undefined;
    // A fixer fails for what it cannot fix, which the check below tells again.
    if (repair)
        await group(title(repair), () => launch(repair, { ...where, onLine: log }));
    const seen = { output: [], fault: false };
    const onLine = (line) => {
        log(line);
        seen.fault ||= step.failsOn?.test(line) ?? false;
        if (seen.output.push((0,words/* truncate */.xv)(line, KEPT_LINE_LENGTH)) > KEPT_LINES)
            seen.output.shift();
    };
    const ending = await group(title(step.run), () => launch(command, { ...where, onLine, timeoutSeconds: step.timeoutSeconds }));
    const reason = faultOf(ending, step, seen.output) ?? (seen.fault ? 'Its output names faults.' : undefined);
    return reason === undefined ? { status: 'passed' } : { status, reason, output: seen.output.join('\n').trim() };
}
function faultOf(ending, { ignoredCodes = [], gate }, output) {
    if ('fault' in ending)
        return ending.fault;
    if (ending.code === 0 || ignoredCodes.includes(ending.code))
        return undefined;
    const lacksProgram = gate !== 'setup' && output.some((line) => NOT_FOUND.test(line));
    return `It exited with ${ending.code}.${lacksProgram ? ' A tool that it uses is missing: run `governance qa setup`.' : ''}`;
}
/** Fills in the temporary folder, and a leading `*` in the name of a file there, as no shell is there to do it. */
function inTemp(command, temp) {
    if (typeof command === 'string')
        return command;
    return command.flatMap((word) => {
        const path = word.replace(qa_step/* TEMP */.F, () => temp);
        const name = (0,external_node_path_.basename)(path);
        if (path === word || !name.startsWith('*') || !(0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(path)))
            return path;
        const matches = (0,external_node_fs_.readdirSync)((0,external_node_path_.dirname)(path)).filter((each) => each.endsWith(name.slice(1)) && !each.startsWith('.'));
        return matches.map((each) => (0,external_node_path_.join)((0,external_node_path_.dirname)(path), each));
    });
}

;// CONCATENATED MODULE: ./src/qa/coverage/changed-lines.ts

const DIFF = [
    'diff',
    '--unified=0',
    '--inter-hunk-context=0',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--find-renames',
];
/** The lines that the work tree adds or rewrites since `commit`, those of untracked files included. */
async function changedLines(git, commit, snapshot) {
    // With another mark for added lines, no content can pass for a header.
    const diff = await git.text([...DIFF, '--no-prefix', '--output-indicator-new=>', '--end-of-options', commit, '--']);
    const ranges = new Map();
    let path = '';
    for (const row of diff.split('\n')) {
        const hunk = /^@@ -\S+ \+(\d+)(?:,(\d+))?/.exec(row);
        if (row.startsWith('+++ '))
            path = row
                .slice('+++ '.length)
                .replace(/\t$/, '')
                .replace(/^"(.*)"$/, '$1')
                .replace(/\\(["\\])/g, '$1');
        else if (hunk)
            (0,collections/* getOrCreate */.Ic)(ranges, path, () => []).push([Number(hunk[1]), Number(hunk[2] ?? 1)]);
    }
    return (file, line) => snapshot.file(file)?.tracked === false ||
        (ranges.get(file) ?? []).some(([first, count]) => line >= first && line < first + count);
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
;// CONCATENATED MODULE: ./src/qa/coverage/find.ts



const NAMES = ['lcov.info', '*.lcov', 'coverage.xml', '*cobertura*.xml', 'coverage.json', 'cover*.out', 'coverage.txt'];
const PLACES = ['.', 'coverage/**', 'reports/**', 'TestResults/**'];
/** File systems round the times that they keep. */
const CLOCK_SLACK_MS = 20;
async function findReports({ folders, globs, since }) {
    const usual = folders.flatMap((folder) => PLACES.flatMap((place) => NAMES.map((name) => [folder, `${place}/${name}`])));
    const literal = (folder) => folder.replace(/[[*?]/g, '[$&]');
    const patterns = [...usual, ...globs].map(([folder, glob]) => (0,external_node_path_.join)(literal(folder), glob));
    const { create } = await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(4427), __webpack_require__.e(3838)]).then(__webpack_require__.bind(__webpack_require__, 54427));
    const options = { followSymbolicLinks: false, implicitDescendants: false, matchDirectories: false };
    const found = await withoutDebugLines(async () => (await create(patterns.join('\n'), options)).glob());
    return found.filter((path) => ((0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= since - CLOCK_SLACK_MS);
}
/** @actions/glob writes `::debug::` lines to standard output, which is where the CLI's results go. */
async function withoutDebugLines(work) {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (chunk) => String(chunk).startsWith('::debug::') || write(chunk);
    try {
        return await work();
    }
    finally {
        process.stdout.write = write;
    }
}
/** The repository's path for a file that a report names; undefined for one that is no part of it. */
function locate(written, { root, snapshot, bases, modules }) {
    const path = written.replaceAll('\\', '/');
    const inModules = modules.flatMap(([name, folder]) => path.startsWith(`${name}/`) ? (0,paths/* joinPath */.uJ)(folder, path.slice(name.length + 1)) : []);
    const onDisk = ((0,external_node_path_.isAbsolute)(path) ? [path] : bases.map((base) => (0,external_node_path_.resolve)(base, path))).map((each) => (0,external_node_path_.relative)(root, each).replaceAll('\\', '/'));
    return [...inModules, ...onDisk].find((candidate) => snapshot.has(candidate));
}

;// CONCATENATED MODULE: ./src/qa/coverage/formats.ts

/** Reads lcov, Cobertura, coverage.py's JSON or a Go profile, told apart by content. Undefined for anything else. */
function parseCoverage(text) {
    const files = new Map();
    const mark = (path, line, covered) => {
        if (!Number.isInteger(line) || line < 1)
            return;
        const lines = (0,collections/* getOrCreate */.Ic)(files, path, () => new Map());
        lines.set(line, covered || lines.get(line) === true);
    };
    const start = text.trimStart();
    if (start.startsWith('mode:'))
        readGoProfile(text, mark);
    else if (start.startsWith('<'))
        readCobertura(text, mark);
    else if (start.startsWith('{'))
        readCoveragePy(text, mark);
    else
        readLcov(text, mark);
    const sources = [...text.matchAll(/<source>([^<]*)<\/source>/g)].map(([, path = '']) => unescapeXml(path.trim()));
    return files.size > 0 ? { files, sources } : undefined;
}
function readLcov(text, mark) {
    let path;
    for (const [, file, line, hits] of text.matchAll(/^(?:SF:(.+)|DA:(\d+),([^,\r\n]+))/gm)) {
        path = file ?? path;
        if (path !== undefined && line !== undefined)
            mark(path, Number(line), Number(hits) > 0);
    }
}
/** No block of source is this long; a damaged profile must not cost minutes. */
const LONGEST_BLOCK = 10_000;
function readGoProfile(text, mark) {
    for (const [, path = '', from, to, statements, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)) {
        const last = statements === '0' ? 0 : Math.min(Number(to), Number(from) + LONGEST_BLOCK);
        for (let line = Number(from); line <= last; line++)
            mark(path, line, hits !== '0');
    }
}
function readCobertura(text, mark) {
    let path;
    for (const [, tag, attributes = ''] of text.matchAll(/<(class|line)(\s(?:[^<>"']|"[^"]*"|'[^']*')*)>/g)) {
        const value = (name) => new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(attributes)?.[2];
        if (tag === 'class')
            path = value('filename');
        else if (path !== undefined)
            mark(unescapeXml(path), Number(value('number')), Number(value('hits')) > 0);
    }
}
const XML_ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescapeXml = (text) => text.replace(/&(amp|lt|gt|quot|apos);/g, (entity, name) => XML_ENTITIES[name] ?? entity);
function readCoveragePy(text, mark) {
    let report;
    try {
        report = JSON.parse(text);
    }
    catch {
        return;
    }
    const numbers = (list) => (Array.isArray(list) ? list.map(Number) : []);
    for (const [path, file] of Object.entries((0,collections/* isRecord */.u4)(report) && (0,collections/* isRecord */.u4)(report.files) ? report.files : {})) {
        if (!(0,collections/* isRecord */.u4)(file))
            continue;
        for (const line of numbers(file.executed_lines))
            mark(path, line, true);
        for (const line of numbers(file.missing_lines))
            mark(path, line, false);
    }
}

;// CONCATENATED MODULE: ./src/qa/coverage/measure.ts

const share = (covered, total) => ({
    covered,
    total,
    percent: total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10,
});
const shareOf = (lines) => share(lines.filter(([, ran]) => ran).length, lines.length);
const sum = (shares) => shares.reduce((all, each) => share(all.covered + each.covered, all.total + each.total), share(0, 0));
function measure(byFile, isChanged) {
    const files = [...byFile].map(([path, lines]) => {
        const all = [...lines].sort(([a], [b]) => a - b);
        const changed = isChanged && all.filter(([line]) => isChanged(path, line));
        const missed = changed?.flatMap(([line, ran]) => (ran ? [] : line));
        return { path, lines: shareOf(all), changed: changed && shareOf(changed), missed };
    });
    files.sort((a, b) => (b.missed?.length ?? 0) - (a.missed?.length ?? 0) ||
        a.lines.percent - b.lines.percent ||
        (0,collections/* compareText */.n6)(a.path, b.path));
    return {
        lines: sum(files.map(({ lines }) => lines)),
        changed: isChanged && sum(files.flatMap(({ changed }) => changed ?? [])),
        files,
    };
}

;// CONCATENATED MODULE: ./src/qa/coverage/review.ts









/** Measures what the `tests` steps covered, and holds it to the policy's floors. */
async function reviewCoverage(session, steps, run) {
    if (steps.length === 0)
        return { outcomes: [] };
    const { base, project, settings, plan } = session;
    const files = await readReports(session, steps, run);
    const coverage = files.size === 0
        ? undefined
        : measure(files, base && (await changedLines(base.git, base.commit, project.snapshot)));
    const required = steps.some((step) => step.required);
    const verdict = (passed, reason) => [
        {
            gate: 'tests',
            folder: plan.scope || '.',
            required,
            status: passed ? 'passed' : required ? 'failed' : 'warned',
            reason,
        },
    ];
    const { floor, changed } = settings.coverage ?? {};
    if (!coverage) {
        const reason = 'The policy sets a coverage floor, and the tests wrote no coverage report. Have them write lcov or Cobertura, and name it in `qa.coverage.files` if it is not in `coverage/`.';
        return { outcomes: floor || changed ? verdict(false, reason) : [] };
    }
    const hold = (name, share, least) => share && least !== undefined
        ? verdict(share.covered * 100 >= least * share.total, `The tests cover ${share.percent}% of ${name}; the floor is ${least}%.`)
        : [];
    return {
        coverage,
        outcomes: [...hold('lines', coverage.lines, floor), ...hold('changed lines', coverage.changed, changed)],
    };
}
async function readReports(session, steps, { scratch, since }) {
    const { root, plan, project, settings } = session;
    const packages = plan.members.flatMap(({ unit }) => unit.packages);
    const scope = (0,external_node_path_.join)(root, plan.scope);
    const folders = (0,collections/* unique */.Am)([...packages, ...steps].map(({ folder }) => (0,external_node_path_.join)(root, folder)));
    const temps = steps.map((step) => ({ temp: scratchOf(scratch, step), folder: (0,external_node_path_.join)(root, step.folder) }));
    const globs = [
        ...temps.map(({ temp }) => [temp, '**/coverage*.*']),
        ...(settings.coverage?.files ?? []).map((glob) => [scope, glob]),
    ];
    const modules = packages
        .flatMap(({ stack, name, folder }) => (stack === 'go' && name ? [[name, folder]] : []))
        .sort(([a], [b]) => b.length - a.length);
    const files = new Map();
    for (const path of await findReports({ folders, globs, since })) {
        const report = parseCoverage((0,base_text/* readableText */.Gh)((0,external_node_fs_.readFileSync)(path)));
        if (!report)
            continue;
        const owners = [
            ...temps.filter(({ temp }) => isBelow(path, temp)).map(({ folder }) => folder),
            ...folders.filter((folder) => isBelow(path, folder)).sort((a, b) => b.length - a.length),
        ];
        const bases = [
            ...report.sources.map((source) => (0,external_node_path_.resolve)(owners[0] ?? scope, source)),
            ...owners,
            (0,external_node_path_.dirname)(path),
            root,
        ];
        for (const [written, lines] of report.files) {
            const file = locate(written, { root, snapshot: project.snapshot, bases, modules });
            if (file === undefined)
                continue;
            const merged = (0,collections/* getOrCreate */.Ic)(files, file, () => new Map());
            for (const [line, ran] of lines)
                merged.set(line, ran || merged.get(line) === true);
        }
    }
    return files;
}
const isBelow = (path, folder) => path.startsWith((0,external_node_path_.join)(folder, '/'));

// EXTERNAL MODULE: ./src/qa/result.ts
var result = __webpack_require__(41781);
// EXTERNAL MODULE: ./src/qa/setup.ts
var qa_setup = __webpack_require__(19423);
;// CONCATENATED MODULE: ./src/qa/run.ts







async function runQa(session, request) {
    const { plan, settings, loosened, notes } = session;
    const weigh = (step) => ({ ...step, required: step.required && !request.advisory });
    const setup = request.setup ? (0,qa_setup/* planSetup */.d)(plan, settings).map(weigh) : [];
    const steps = request.gates ? plan.steps.map(weigh) : [];
    const skipped = (request.gates || plan.steps.length === 0 ? plan.skips : []).map((skip) => ({
        ...skip,
        folder: skip.folder || '.',
        status: 'skipped',
    }));
    if (request.dryRun)
        return (0,result/* resultOf */.Bg)([...[...setup, ...steps].flatMap((step) => preview(step, request)), ...skipped], {
            loosened,
            notes,
        });
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(request.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'governance-qa-'));
    try {
        const execution = { ...request, root: session.root, scratch };
        const installed = await execute(setup, execution);
        if (installed.some(({ status }) => status === 'failed')) {
            const unrun = steps.map((step) => outcomeOf(step, { status: 'skipped', reason: 'Setup failed.' }));
            return (0,result/* resultOf */.Bg)([...installed, ...unrun, ...skipped], { loosened, notes });
        }
        const since = Date.now();
        const ran = await execute(steps, execution);
        const review = await reviewCoverage(session, steps.filter(({ gate }) => gate === 'tests'), { scratch, since });
        return (0,result/* resultOf */.Bg)([...installed, ...ran, ...review.outcomes, ...skipped], {
            coverage: review.coverage,
            loosened,
            notes,
        });
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
}
function preview(step, { fix }) {
    const condition = step.unlessFound
        ? `${step.unlessFound} is installed`
        : step.unlessExists && `${step.unlessExists} exists`;
    const commands = fix && step.fix ? [step.fix, step.run] : [step.run];
    return commands.map((run) => outcomeOf({ ...step, run }, { status: 'planned', reason: condition && `Unless ${condition}.` }));
}


/***/ }),

/***/ 90249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ longForm),
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   se: () => (/* binding */ gateSetting)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);


function parseSettings(json) {
    try {
        const settings = JSON.parse(json);
        if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(settings) && typeof settings.strict === 'boolean' && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(settings.project))
            return settings;
    }
    catch {
        // Reported below, like any other value that no plan wrote.
    }
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The input "settings" is not what a plan wrote.', {
        hint: 'Pass the `settings` output of the qa action in mode `plan`, or leave it out to read the policy.',
    });
}
/** What the policy says of a gate, for one stack or for the whole repository. */
function gateSetting(settings, gate, stack) {
    return longForm((stack ? settings.stacks?.[stack] : settings.gates)?.[gate]);
}
const longForm = (entry = {}) => typeof entry === 'string' ? { level: entry } : entry;


/***/ }),

/***/ 19423:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ planSetup)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Installs what the planned steps need and no more. An install is required only if a required step needs it. */
function planSetup({ members, steps, scope }, settings) {
    if (steps.length === 0)
        return [];
    const isRequired = (users) => users.some(({ required }) => required);
    const ofMembers = members.flatMap((member) => {
        const users = steps.filter((step) => uses(step, member));
        if (users.length === 0)
            return [];
        const { stack, folder } = member.unit;
        const place = { gate: 'setup', stack, folder, path: member.path ?? [] };
        return [
            ...member.setup.map((install, index) => ({
                ...place,
                ...install,
                required: isRequired(users),
                follows: index > 0 || undefined,
            })),
            ...toolsFor(users.filter((step) => step.stack)).map((tool) => ({ ...place, ...tool })),
        ];
    });
    const whole = steps.filter((step) => !step.stack);
    const place = {
        gate: 'setup',
        folder: scope,
        path: [...members, ...whole].flatMap(({ path = [] }) => path),
    };
    return [
        ...ofMembers,
        ...toolsFor(whole).map((tool) => ({ ...place, ...tool })),
        ...(settings.setup ?? []).map((run) => ({ ...place, run, required: isRequired(steps) })),
    ];
}
/** A policy's command for the whole repository may use any project. */
function uses({ stack, folder, run }, { unit }) {
    if (stack === undefined)
        return typeof run === 'string';
    return stack === unit.stack && [unit, ...unit.packages].some((each) => each.folder === folder);
}
function toolsFor(steps) {
    const wanted = steps.flatMap(({ installs = [], required }) => installs.map((install) => ({ ...install, required })));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(wanted, ({ run, folder }) => JSON.stringify([run, folder])).values()].map((same) => ({
        ...same[0],
        required: same.some(({ required }) => required),
    }));
}


/***/ }),

/***/ 10806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vg: () => (/* binding */ pythonEnvironmentOf),
/* harmony export */   cu: () => (/* binding */ systemPython),
/* harmony export */   uW: () => (/* binding */ programsFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61569);



/** The extras, groups and requirements files that hold what the gates use. */
const FOR_CHECKS = /^(dev|develop|development|tests?|testing|lint|linting|typing|types|mypy|qa)$/;
const REQUIREMENTS = /^(requirements([-_.](dev|tests?|lint))?|(dev|tests?)[-_]requirements)\.txt$|^requirements\/(dev|tests?)\.txt$/;
/** These install into the environment that VIRTUAL_ENV names. */
const OWN_INSTALLERS = {
    poetry: 'poetry install',
    pdm: 'pdm install',
    pipenv: 'pipenv install --dev',
};
const systemPython = ({ windows }) => (windows ? 'python' : 'python3');
const programsFolder = ({ windows }) => (windows ? 'Scripts' : 'bin');
async function pythonEnvironmentOf(unit, machine) {
    const usesUv = unit.has('uv.lock');
    const venv = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(machine.root, unit.folder, '.venv');
    const pip = usesUv
        ? ['uv', 'pip', 'install']
        : [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)('.venv', programsFolder(machine), 'python'), '-m', 'pip', 'install'];
    const manifest = await unit.data('pyproject.toml');
    const prefix = usesUv ? ['uv', 'run', '--no-sync'] : [];
    const create = { run: [systemPython(machine), '-m', 'venv', '.venv'], unlessExists: '.venv' };
    return {
        usesUv,
        setup: usesUv ? [uvSync(manifest)] : [create, ...(await pipInstalls(unit, pip, venv))],
        path: [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(venv, programsFolder(machine))],
        task: (run, packages, { fix, ...rest }) => ({
            ...rest,
            run: [...prefix, ...run],
            fix: fix && [...prefix, ...fix],
            tool: run[0],
            // Both installers leave a version that the project chose as it is.
            installs: packages.length > 0 ? [{ run: [...pip, ...packages] }] : [],
        }),
    };
}
const namesForChecks = (table) => (table?.entries ?? []).map(({ name }) => name).filter((name) => FOR_CHECKS.test(name));
function uvSync(manifest) {
    const extras = namesForChecks(manifest?.get('project', 'optional-dependencies')).map((name) => `--extra=${name}`);
    const groups = namesForChecks(manifest?.get('dependency-groups')).map((name) => `--group=${name}`);
    const members = manifest?.get('tool', 'uv', 'workspace') ? ['--all-packages'] : [];
    return { run: ['uv', 'sync', '--locked', ...members, ...extras, ...groups] };
}
async function pipInstalls(unit, pip, venv) {
    const own = unit.sets[0] && OWN_INSTALLERS[await (0,_project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_1__/* .packageManagerOf */ .n_)(unit.project, unit.sets[0])];
    if (own)
        return [{ run: ['pipx', 'run', ...own.split(' ')], env: { VIRTUAL_ENV: venv } }];
    const manifest = await unit.data('pyproject.toml');
    const optional = manifest?.get('project', 'optional-dependencies');
    const isBuilt = manifest?.get('build-system') !== undefined || unit.has('setup.py');
    // Only running setup.py tells its extras; pip passes over one that does not exist.
    const extras = optional || !unit.has('setup.py') ? namesForChecks(optional) : ['dev', 'test'];
    const project = isBuilt
        ? ['--editable', extras.length > 0 ? `.[${extras.join(',')}]` : '.']
        : [manifest?.get('project', 'dependencies'), ...extras.map((name) => optional?.get(name))].flatMap((list) => list?.texts ?? []);
    const files = unit.files.filter((path) => REQUIREMENTS.test(path)).flatMap((path) => ['-r', path]);
    const wanted = [...project, ...files, ...groupRequirements(manifest?.get('dependency-groups'))];
    return wanted.length > 0 ? [{ run: [...pip, ...wanted] }] : [];
}
/** Spelled out, because pip reads dependency groups only from 25.1. */
function groupRequirements(groups) {
    const names = new Set(namesForChecks(groups));
    const requirements = [];
    for (const name of names) {
        for (const item of groups?.get(name)?.items ?? []) {
            const included = item.get('include-group')?.text;
            if (included !== undefined)
                names.add(included);
            else
                requirements.push(...item.texts);
        }
    }
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(requirements);
}


/***/ }),

/***/ 83682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qy: () => (/* binding */ CODESPELL),
/* harmony export */   X7: () => (/* binding */ configuresCodespell),
/* harmony export */   dJ: () => (/* binding */ standaloneCodespell)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _python_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10806);



/** codespell does not read .gitignore. It adds these to the repository's own `skip`. */
const CODESPELL = [
    'codespell',
    '--skip=.git,.venv,.*_cache,node_modules,vendor,target,htmlcov,*.lock,*-lock.*,go.sum,*.min.js,*.svg',
];
async function configuresCodespell({ snapshot }, folder) {
    const names = ['.codespellrc', 'setup.cfg', 'pyproject.toml'];
    const texts = await Promise.all(names.map((name) => snapshot.text((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name))));
    return texts.some((text = '') => /^\[(tool\.)?codespell\]/m.test(text));
}
/** For a repository that has settings for codespell and no Python project to hold it. */
function standaloneCodespell(machine) {
    const venv = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(machine.tools, 'codespell');
    const programs = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(venv, (0,_python_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .programsFolder */ .uW)(machine));
    const installs = [
        [(0,_python_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPython */ .cu)(machine), '-m', 'venv', venv],
        [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(programs, 'python'), '-m', 'pip', 'install', 'codespell[toml]'],
    ].map((run) => ({ run, unlessFound: 'codespell' }));
    return { task: { run: CODESPELL, configured: true, installs }, path: [programs] };
}


/***/ }),

/***/ 43838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ QA_STACKS),
  v: () => (/* binding */ howToInstall)
});

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/qa/step.ts
var step = __webpack_require__(4198);
;// CONCATENATED MODULE: ./src/qa/stacks/dotnet.ts


const TEST_FRAMEWORK = /^(microsoft\.net\.test\.sdk|xunit|nunit|mstest|tunit)\b/i;
async function recipe(unit) {
    // dotnet refuses to choose between two solutions, or a solution and a project.
    const [target = (0,paths/* baseName */.Fl)(unit.packages[0]?.manifest ?? '.')] = unit
        .named(/\.slnx?$/)
        .sort((a, b) => a.length - b.length);
    const task = (name, ...rest) => ({
        run: ['dotnet', name, target, ...rest],
        configured: true,
    });
    const hasTests = unit.packages.some(({ role }) => role === 'test') ||
        unit.sets.some(({ dependencies }) => dependencies.some(({ name }) => TEST_FRAMEWORK.test(name)));
    const coverage = unit.dependsOn('coverlet.collector')
        ? ['--collect', 'XPlat Code Coverage', '--results-directory', step/* TEMP */.F]
        : [];
    return {
        setup: [task('restore')],
        gates: {
            lint: [
                {
                    ...task('format', '--verify-no-changes'),
                    fix: task('format').run,
                    configured: await unit.automates(/\bdotnet[ -]format\b/),
                },
            ],
            types: [task('build')],
            tests: hasTests ? [task('test', ...coverage)] : 'It has no test project.',
            security: [
                {
                    ...task('list', 'package', '--vulnerable', '--include-transitive'),
                    env: { DOTNET_CLI_UI_LANGUAGE: 'en' },
                    failsOn: /has the following vulnerable packages/,
                    configured: false,
                },
            ],
            package: unit.packages.some(({ published }) => published)
                ? [task('pack', '--configuration', 'Release', '--output', step/* TEMP */.F)]
                : [task('build', '--configuration', 'Release')],
        },
    };
}
const dotnet = {
    runtime: 'dotnet',
    recipe,
    prerequisites: { dotnet: 'Install the .NET SDK: https://dotnet.microsoft.com/download' },
    versions: {
        sideBySide: (targets) => targets.flatMap((text) => [...text.matchAll(/\bnet(?:coreapp)?(\d+\.\d)\b/g)].map(([, line = '']) => line)),
    },
    cacheVariables: ['NUGET_PACKAGES'],
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/qa/stacks/go.ts


/** gofmt names each file that it would change or cannot parse, and also enters folders that Go leaves alone. */
const OWN_GO_FILE = /^(?!(.*[\\/])?(vendor|testdata|node_modules)[\\/]).*\.go(:|$)/;
async function go_recipe(unit, { tools, windows }) {
    const programs = (0,external_node_path_.join)(tools, 'go');
    const build = (...flags) => [
        'go',
        'build',
        ...flags,
        '-o',
        windows ? 'NUL' : '/dev/null',
        './...',
    ];
    const govulncheck = {
        run: ['go', 'install', 'golang.org/x/vuln/cmd/govulncheck@latest'],
        env: { GOBIN: programs, GOTOOLCHAIN: 'auto' },
        unlessFound: 'govulncheck',
    };
    const golangci = await unit.text(...unit.named(/^\.golangci\./));
    return {
        setup: unit.has('vendor') ? [] : [{ run: ['go', 'mod', 'download'] }],
        path: [programs],
        gates: {
            lint: [
                {
                    run: ['gofmt', '-l', '.'],
                    fix: ['go', 'fmt', './...'],
                    failsOn: OWN_GO_FILE,
                    ignoredCodes: [2],
                    configured: /^\s*- go(fmt|fumpt|imports)\b/m.test(golangci) || (await unit.automates(/\bgo[ -]?(fmt|fumpt|imports)\b/)),
                },
                {
                    run: ['go', 'vet', './...'],
                    configured: /^\s*- govet\b/m.test(golangci) || (await unit.automates(/\bgo[ -]vet\b/)),
                },
            ],
            types: [{ run: build(), configured: true }],
            tests: unit.files.some((path) => path.endsWith('_test.go'))
                ? [{ run: ['go', 'test', `-coverprofile=${step/* TEMP */.F}/coverage.out`, './...'], configured: true }]
                : 'It has no `_test.go` files.',
            security: [{ run: ['govulncheck', './...'], configured: false, installs: [govulncheck] }],
            package: [
                { run: ['go', 'mod', 'verify'], configured: true },
                { run: build('-trimpath'), configured: true },
            ],
        },
    };
}
const INSTALL_GO = 'Install Go: https://go.dev/doc/install';
const go = {
    runtime: 'go',
    recipe: go_recipe,
    prerequisites: { go: INSTALL_GO, gofmt: INSTALL_GO },
    versions: { oldest: '1.17', newest: 'stable' },
};

// EXTERNAL MODULE: ./src/policy/sections/qa.ts
var qa = __webpack_require__(9353);
// EXTERNAL MODULE: ./src/project/dependencies/lockfiles.ts
var lockfiles = __webpack_require__(61569);
;// CONCATENATED MODULE: ./src/qa/stacks/node-managers.ts



const MANAGERS = {
    npm: {
        locked: 'npm ci --no-audit --no-fund',
        unlocked: 'npm install --no-audit --no-fund --no-package-lock',
        audit: 'npm audit --audit-level=high',
        pack: 'npm pack --dry-run',
    },
    pnpm: {
        source: 'pnpm',
        locked: 'pnpm install --frozen-lockfile',
        unlocked: 'pnpm install --no-lockfile',
        audit: 'pnpm audit --audit-level=high',
        pack: `pnpm pack --pack-destination ${step/* TEMP */.F}`,
    },
    yarn: {
        source: 'yarn',
        locked: 'yarn install --frozen-lockfile',
        unlocked: 'yarn install --no-lockfile',
        audit: 'yarn audit --level high',
        pack: 'npm pack --dry-run',
    },
    berry: {
        source: '@yarnpkg/cli-dist',
        locked: 'yarn install --immutable',
        unlocked: 'yarn install --no-immutable',
        audit: 'yarn npm audit --all --recursive --severity high',
        pack: 'yarn pack --dry-run',
    },
    bun: {
        source: 'bun',
        locked: 'bun install --frozen-lockfile',
        unlocked: 'bun install --no-save',
        audit: 'bun audit --audit-level=high',
        pack: 'bun pm pack --dry-run',
    },
};
/** The newest pnpm that reads each version of its lockfile. */
const PNPM_BY_LOCKFILE = { 5: '7', 6: '8', 9: '10' };
/** A name alone for a manager whose commands we do not know, such as Rush. */
async function nodeManagerOf(unit, { tools }) {
    const program = unit.sets[0] ? await (0,lockfiles/* packageManagerOf */.n_)(unit.project, unit.sets[0]) : 'npm';
    if (!Object.hasOwn(MANAGERS, program))
        return program;
    const declared = /@(\d[\w.-]*)/.exec((await unit.data('package.json'))?.get('packageManager')?.text ?? '')?.[1];
    const isBerry = program === 'yarn' && (declared ? !declared.startsWith('1.') : unit.has('.yarnrc.yml'));
    const id = isBerry ? 'berry' : program;
    const commands = MANAGERS[id];
    const isLocked = (0,lockfiles/* lockfilesIn */.QO)(unit.project.snapshot, unit.folder, 'npm').some(({ manager }) => manager === program);
    const install = { run: (isLocked ? commands.locked : commands.unlocked).split(' ') };
    const manager = { ...commands, id, program, isLocked };
    if (!commands.source)
        return { ...manager, setup: [install], path: [] };
    const lockfile = program === 'pnpm' ? /^lockfileVersion: '?(\d+)/m.exec(await unit.text('pnpm-lock.yaml')) : null;
    const version = declared ?? PNPM_BY_LOCKFILE[lockfile?.[1] ?? ''] ?? 'latest';
    const prefix = (0,external_node_path_.join)(tools, `${id}-${version}`);
    const bootstrap = {
        run: ['npm', 'install', '--no-audit', '--no-fund', '--prefix', prefix, `${commands.source}@${version}`],
        unlessFound: declared ? undefined : program,
    };
    return { ...manager, setup: [bootstrap, install], path: [(0,external_node_path_.join)(prefix, 'node_modules', '.bin')] };
}

;// CONCATENATED MODULE: ./src/qa/stacks/stack.ts
/** `tasks`, unless there are none. */
const orSkip = (tasks, reason) => (tasks.length > 0 ? tasks : reason);

;// CONCATENATED MODULE: ./src/qa/stacks/node.ts





/** The names that scripts go by, the preferred one first. */
const SCRIPTS = {
    lint: ['lint:ci', 'lint:check', 'lint'],
    lintFix: ['lint:fix', 'lint-fix', 'fix:lint', 'fix'],
    format: ['format:check', 'format-check', 'check:format', 'check-format', 'fmt:check', 'prettier:check'],
    formatFix: ['format:fix', 'format:write', 'prettier:fix', 'format', 'fmt'],
    types: ['typecheck', 'type-check', 'check-types', 'check:types', 'types:check', 'test:types', 'tsc'],
    tests: ['test:ci', 'test'],
    spelling: ['spellcheck', 'spell', 'spelling', 'lint:spelling', 'cspell'],
    build: ['build'],
};
class NodeProject {
    unit;
    manager;
    #root;
    constructor(unit, manager) {
        this.unit = unit;
        this.manager = manager;
        this.#root = unit.packages.find(({ folder }) => folder === unit.folder);
    }
    /** The root's script speaks for a whole workspace. Without one, each member's own runs. */
    scripts(names, fixes = []) {
        const taskOf = (owner) => {
            const run = this.#script(owner, names);
            return run ? [{ run, fix: this.#script(owner, fixes), folder: owner.folder, configured: true }] : [];
        };
        const own = this.#root ? taskOf(this.#root) : [];
        return own.length > 0 ? own : dependenciesFirst(this.unit).flatMap(taskOf);
    }
    /** Whether a script that the lint gate runs already calls `program`. */
    lintsWith(program) {
        const scripts = this.#root?.data?.get('scripts')?.entries ?? [];
        return scripts.some(({ name, value }) => SCRIPTS.lint.includes(name) && value.text?.includes(program));
    }
    /** A tool that the repository depends on and has a file for, but no script. */
    tool(dependency, config, { run, fix }) {
        if (!this.unit.dependsOn(dependency) || this.unit.named(config).length === 0)
            return [];
        // At the root of a workspace, the settings may be only a base for those of its members.
        const configured = this.unit.packages.length === 1;
        return [{ run: this.binary(run), fix: fix === undefined ? fix : this.binary(fix), configured }];
    }
    /** Plug'n'Play leaves no node_modules/.bin. */
    binary(command) {
        return [...(this.manager.id === 'berry' ? ['yarn', 'run'] : []), ...command.split(' ')];
    }
    #script({ data }, names) {
        // `npm init` writes a test script that only fails.
        const name = names.find((each) => !/no test specified|^\s*$/.test(data?.get('scripts', each)?.text ?? ''));
        return name === undefined ? undefined : [this.manager.program, 'run', name];
    }
}
function dependenciesFirst({ packages, sets }) {
    const seen = new Set();
    const byName = new Map(packages.map((each) => [each.name, each]));
    const visit = (member) => {
        if (!member || seen.has(member))
            return [];
        seen.add(member);
        const needs = sets.find((set) => set.package === member)?.dependencies ?? [];
        return [...needs.flatMap(({ name }) => visit(byName.get(name))), member];
    };
    return packages.flatMap(visit);
}
/** Whether a member of a workspace imports another one, whose entry points only a build makes. */
function needsBuild({ packages, sets, project }) {
    const imported = new Set(sets.flatMap(({ dependencies }) => dependencies.map(({ name }) => name)));
    return (packages.length > 1 &&
        packages.some(({ name = '', folder, data }) => {
            const entries = ['exports', 'main']
                .flatMap((key) => leavesOf(data?.get(key)))
                .filter((path) => /\.[cm]?js$/.test(path));
            const isThere = (path) => project.snapshot.exists((0,paths/* resolveInside */.LI)(folder, path.replace(/[^/]*\*.*/, '')) ?? '');
            return imported.has(name) && entries.length > 0 && !entries.some(isThere);
        }));
}
const leavesOf = (node) => node ? [...node.texts, ...node.entries.flatMap(({ value }) => leavesOf(value))] : [];
const firstOf = (...choices) => choices.find((tasks) => tasks.length > 0) ?? [];
function lint(project) {
    const linter = firstOf(project.scripts(SCRIPTS.lint, SCRIPTS.lintFix), project.tool('eslint', /^(eslint\.config\.|\.eslintrc)/, { run: 'eslint .', fix: 'eslint --fix .' }), project.tool('@biomejs/biome', /^biome\.jsonc?$/, { run: 'biome check .', fix: 'biome check --write .' }));
    const prettier = project.tool('prettier', /^(\.prettierrc|prettier\.config\.)/, {
        run: 'prettier --check .',
        fix: 'prettier --write .',
    });
    // Settings without a script often serve only editors, and were never applied to the whole tree.
    const unasked = project.lintsWith('prettier') ? [] : prettier.map((task) => ({ ...task, configured: false }));
    return [...linter, ...firstOf(project.scripts(SCRIPTS.format, SCRIPTS.formatFix), unasked)];
}
async function compiler(project) {
    const { unit } = project;
    if (!unit.has('tsconfig.json') || !unit.dependsOn('typescript'))
        return [];
    const hasReferences = (await unit.data('tsconfig.json'))?.get('references') !== undefined;
    const run = project.binary(hasReferences ? 'tsc --build --noEmit' : 'tsc --noEmit');
    // A workspace's tsconfig.json may be only a base for others, and components need their framework's checker.
    const isWhole = !hasReferences && unit.packages.length === 1 && !unit.files.some((path) => /\.(vue|svelte|astro)$/.test(path));
    return [{ run, configured: isWhole }];
}
function audit({ unit, manager }) {
    if (unit.sets.every(({ dependencies }) => dependencies.length === 0))
        return 'It has no dependencies to audit.';
    if (!manager.isLocked)
        return 'An audit needs a lockfile, and there is none.';
    // Yarn 1 exits with a bit for each severity that it found, whatever `--level` says. 1 is also any error.
    return [
        { run: manager.audit.split(' '), configured: false, ignoredCodes: manager.id === 'yarn' ? [2, 3, 4, 5, 6, 7] : [] },
    ];
}
function pack(project) {
    const packs = project.unit.packages
        .filter(({ published, data }) => published && data?.get('version'))
        .map(({ folder }) => ({ run: project.manager.pack.split(' '), folder, configured: true }));
    return [...project.scripts(SCRIPTS.build), ...packs];
}
async function node_recipe(unit, machine) {
    const manager = await nodeManagerOf(unit, machine);
    if (typeof manager === 'string') {
        const reason = `The commands of ${manager} are not known. Name them under \`qa\` in the policy.`;
        return { setup: [], gates: Object.fromEntries(qa/* GATES */.JH.map((gate) => [gate, reason])) };
    }
    const project = new NodeProject(unit, manager);
    const cspell = project.tool('cspell', /^\.?cspell\b/, { run: 'cspell --no-progress --gitignore .' });
    const spelling = firstOf(project.scripts(SCRIPTS.spelling), cspell);
    const installs = needsBuild(unit) ? project.scripts(SCRIPTS.build).map(({ run, folder }) => ({ run, folder })) : [];
    const afterBuild = (tasks) => tasks.map((task) => ({ ...task, installs }));
    return {
        setup: manager.setup,
        path: [(0,external_node_path_.join)(machine.root, unit.folder, 'node_modules', '.bin'), ...manager.path],
        gates: {
            lint: orSkip(afterBuild(lint(project)), 'It has no `lint` script, and no ESLint, Biome or Prettier with settings.'),
            types: orSkip(afterBuild(firstOf(project.scripts(SCRIPTS.types), await compiler(project))), 'It has no `typecheck` script, and no TypeScript with a tsconfig.json.'),
            tests: orSkip(afterBuild(project.scripts(SCRIPTS.tests)), 'It has no `test` script.'),
            security: audit(project),
            spelling: spelling.length > 0 ? spelling : undefined,
            package: orSkip(pack(project), 'It has no `build` script and publishes nothing.'),
        },
    };
}
const node = {
    runtime: 'node',
    recipe: node_recipe,
    prerequisites: { npm: 'Install Node.js with npm: https://nodejs.org/en/download' },
    versions: { oldest: '16', prerelease: (line) => `${Number(line) + 1}-nightly` },
    cacheVariables: ['npm_config_cache', 'PNPM_HOME', 'YARN_GLOBAL_FOLDER', 'BUN_INSTALL_CACHE_DIR'],
};

// EXTERNAL MODULE: ./src/qa/stacks/python-environment.ts
var python_environment = __webpack_require__(10806);
;// CONCATENATED MODULE: ./src/qa/stacks/python-package.ts



const SMOKE_SECONDS = 60;
const LOAD_ENTRY_POINTS = 'import pkgutil, sys; [pkgutil.resolve_name(name) for name in sys.argv[1:]]';
/** Validates, builds and inspects each distribution, then tries its commands from a clean install. */
function pythonPackageTasks(unit, environment, machine) {
    const tasks = unit.packages
        .filter(({ data }) => data?.get('build-system'))
        .flatMap((each, index) => {
        const output = `${step/* TEMP */.F}/dist-${index}`;
        const place = { folder: each.folder, configured: true };
        const build = environment.usesUv
            ? { ...place, run: ['uv', 'build', '--out-dir', output] }
            : environment.task(['pyproject-build', '--outdir', output], ['build'], place);
        return [
            environment.task(['validate-pyproject', 'pyproject.toml'], ['validate-pyproject'], place),
            build,
            environment.task(['twine', 'check', `${output}/*`], ['twine'], { ...place, follows: true }),
            ...smokeTasks(each, output, { usesUv: environment.usesUv, machine }),
        ];
    });
    return orSkip(tasks, 'Its pyproject.toml has no `[build-system]`.');
}
function smokeTasks({ data, folder }, output, on) {
    const scripts = data?.get('project', 'scripts')?.entries ?? [];
    if (scripts.length === 0)
        return [];
    const venv = `${output}-smoke`;
    const programs = `${venv}/${(0,python_environment/* programsFolder */.uW)(on.machine)}`;
    const [python, wheel] = [`${programs}/python`, `${output}/*.whl`];
    const install = on.usesUv
        ? [
            ['uv', 'venv', venv],
            ['uv', 'pip', 'install', '--python', python, wheel],
        ]
        : [
            [(0,python_environment/* systemPython */.cu)(on.machine), '-m', 'venv', venv],
            [python, '-m', 'pip', 'install', wheel],
        ];
    // -I keeps the source folder off the import path, so that a module left out of the wheel is missed.
    const load = [
        python,
        '-I',
        '-c',
        LOAD_ENTRY_POINTS,
        ...scripts.map(({ value }) => (value.text ?? '').replace(/\s|\[.*/g, '')),
    ];
    const task = (run) => ({ run, folder, configured: true, follows: true });
    return [
        ...install.map(task),
        { ...task(load), timeoutSeconds: SMOKE_SECONDS },
        // A command need not know `--help`.
        ...scripts.map(({ name }) => ({
            ...task([`${programs}/${name}`, '--help']),
            configured: false,
            timeoutSeconds: SMOKE_SECONDS,
        })),
    ];
}

// EXTERNAL MODULE: ./src/qa/stacks/spelling.ts
var spelling = __webpack_require__(83682);
;// CONCATENATED MODULE: ./src/qa/stacks/python.ts




const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test|tests)\.py$/;
/** Whether pyproject.toml has `[tool.NAME]`, or an INI file has a section of that tool. */
async function configures(unit, tool) {
    const [manifest, shared] = await Promise.all([unit.data('pyproject.toml'), unit.text('setup.cfg', 'tox.ini')]);
    return (manifest?.get('tool', tool) !== undefined ||
        new RegExp(`^\\[(tool:)?${tool}[\\]:]`, 'm').test(shared) ||
        unit.named(new RegExp(`^\\.?${tool}(\\.toml|\\.ini|rc)$|^\\.${tool}$`)).length > 0);
}
async function python_lint(unit, { task }) {
    const ruff = (await unit.data('.ruff.toml')) ??
        (await unit.data('ruff.toml')) ??
        (await unit.data('pyproject.toml'))?.get('tool', 'ruff');
    const sources = ruff
        ?.get('src')
        ?.texts.filter((folder) => folder === '.' || unit.has(folder.replace(/^\.\/|\/$/g, '')));
    const targets = sources?.length ? sources : ['.'];
    const linter = !ruff && (await configures(unit, 'flake8'))
        ? task(['flake8', '--extend-exclude=.venv'], ['flake8'], { configured: true })
        : task(['ruff', 'check', ...targets], ['ruff'], {
            fix: ['ruff', 'check', '--fix', ...targets],
            configured: ruff !== undefined,
        });
    const formatsWithRuff = ruff?.get('format') !== undefined || (await unit.automates(/\bruff[ -]format\b/));
    const formatter = !formatsWithRuff && (await configures(unit, 'black'))
        ? task(['black', '--check', '.'], ['black'], { fix: ['black', '.'], configured: true })
        : task(['ruff', 'format', '--check', ...targets], ['ruff'], {
            fix: ['ruff', 'format', ...targets],
            configured: formatsWithRuff,
        });
    return [linter, formatter];
}
async function types(unit, { task }) {
    const configured = await configures(unit, 'mypy');
    const table = (await unit.data('pyproject.toml'))?.get('tool', 'mypy');
    const section = /^\[mypy\][^]*?(?=^\[|(?![^]))/m.exec(await unit.text('mypy.ini', '.mypy.ini', 'setup.cfg'))?.[0] ?? '';
    const namesTargets = ['files', 'packages', 'modules'].some((key) => table?.get(key) ?? new RegExp(`^${key}\\s*=`, 'm').test(section));
    const targets = namesTargets ? [] : [sourceFolderOf(unit)];
    return [task(['mypy', ...(configured ? [] : ['--ignore-missing-imports']), ...targets], ['mypy'], { configured })];
}
function sourceFolderOf(unit) {
    const module = unit.packages[0]?.name?.toLowerCase().replaceAll('-', '_');
    if (unit.files.some((path) => /^src\/.*\.py$/.test(path)))
        return 'src';
    return module && unit.has(`${module}/__init__.py`) ? module : '.';
}
async function tests(unit, { task }) {
    const hasSettings = await configures(unit, 'pytest');
    const namesTests = /^\s*(python_files|testpaths)\s*=/m.test(await unit.text('pyproject.toml', 'pytest.ini', 'setup.cfg', 'tox.ini'));
    if (!namesTests && !unit.files.some((path) => TEST_FILE.test(path)))
        return 'It has no test files.';
    if (unit.has('manage.py') && !hasSettings && !unit.dependsOn('pytest-django'))
        return [task(['python', 'manage.py', 'test'], [], { configured: await unit.automates(/manage\.py test/) })];
    const configured = hasSettings || unit.dependsOn('pytest') || (unit.packages.length > 0 && unit.has('tests', 'test'));
    const measures = unit.dependsOn('pytest-cov') || (await configures(unit, 'coverage'));
    // pytest reads `testpaths`, and pytest-cov `fail_under`, by themselves.
    const coverage = measures ? ['--cov', '--cov-report=term', `--cov-report=xml:${step/* TEMP */.F}/coverage.xml`] : [];
    const isInstalled = unit.has('setup.py') || (await unit.data('pyproject.toml'))?.get('build-system') !== undefined;
    const env = isInstalled ? undefined : { PYTHONPATH: sourceFolderOf(unit) === 'src' ? 'src' : '.' };
    return [task(['pytest', ...coverage], measures ? ['pytest', 'pytest-cov'] : ['pytest'], { configured, env })];
}
async function python_audit(unit, { task, usesUv }) {
    const pipAudit = (...args) => task(['pip-audit', ...args], ['pip-audit'], { configured: false });
    if (usesUv) {
        const file = `${step/* TEMP */.F}/requirements.txt`;
        const run = ['uv', 'export', '--quiet', '--frozen', '--no-emit-workspace', '--output-file', file];
        return [
            { run, configured: false },
            { ...pipAudit('--disable-pip', '-r', file), follows: true },
        ];
    }
    if (unit.has('requirements.txt'))
        return [pipAudit('-r', 'requirements.txt')];
    if ((await unit.data('pyproject.toml'))?.get('project', 'dependencies'))
        return [pipAudit('.')];
    return unit.packages.length > 0 ? [pipAudit('--skip-editable')] : 'It declares no dependencies to audit.';
}
/** mypy and pytest read the settings of the folder that they start in, so a workspace's members may each need a run. */
async function wherever(unit, tool, tasksOf) {
    const { members } = unit;
    if (members.length === 0 || (await configures(unit, tool)))
        return tasksOf(unit);
    const perMember = members.map(async (member) => {
        const tasks = await tasksOf(member);
        return typeof tasks === 'string' ? [] : tasks.map((task) => ({ ...task, folder: member.folder }));
    });
    const tasks = (await Promise.all(perMember)).flat();
    return tasks.length > 0 && !unit.has('src', 'tests') ? tasks : tasksOf(unit);
}
async function python_recipe(unit, machine) {
    const environment = await (0,python_environment/* pythonEnvironmentOf */.Vg)(unit, machine);
    return {
        setup: environment.setup,
        path: environment.path,
        gates: {
            lint: await python_lint(unit, environment),
            types: await wherever(unit, 'mypy', (each) => types(each, environment)),
            tests: await wherever(unit, 'pytest', (each) => tests(each, environment)),
            security: await python_audit(unit, environment),
            spelling: [
                environment.task(spelling/* CODESPELL */.Qy, ['codespell[toml]'], {
                    configured: await (0,spelling/* configuresCodespell */.X7)(unit.project, unit.folder),
                }),
            ],
            package: pythonPackageTasks(unit, environment, machine),
        },
    };
}
const INSTALL_PYTHON = 'Install Python (https://www.python.org/downloads/), then run `governance qa setup`.';
const python = {
    runtime: 'python',
    recipe: python_recipe,
    prerequisites: {
        python: INSTALL_PYTHON,
        python3: INSTALL_PYTHON,
        uv: 'Install uv: https://docs.astral.sh/uv/getting-started/installation/',
        pipx: 'Install pipx: https://pipx.pypa.io/stable/installation/',
    },
    versions: { oldest: '3.10', prerelease: (line) => `3.${Number(line.split('.')[1]) + 1}-dev` },
    cacheVariables: ['PIP_CACHE_DIR', 'POETRY_CACHE_DIR'],
};

;// CONCATENATED MODULE: ./src/qa/stacks/rust.ts

const component = (name, program) => [
    { run: ['rustup', 'component', 'add', name], unlessFound: program },
];
async function rust_recipe(unit, { tools }) {
    const locked = unit.has('Cargo.lock') ? ['--locked'] : [];
    const cargo = (name, ...rest) => ['cargo', name, '--workspace', ...locked, ...rest];
    const home = (0,external_node_path_.join)(tools, 'cargo');
    const manifest = await unit.data('Cargo.toml');
    const clippyLevels = manifest?.get('lints', 'clippy') ?? manifest?.get('workspace', 'lints', 'clippy');
    // A repository that sets each lint's level has said which ones fail.
    const denial = clippyLevels ? [] : ['--', '-D', 'warnings'];
    const cargoAudit = {
        run: ['cargo', 'install', '--locked', '--root', home, 'cargo-audit'],
        unlessFound: 'cargo-audit',
    };
    return {
        setup: [{ run: ['cargo', 'fetch', ...locked] }],
        path: [(0,external_node_path_.join)(home, 'bin')],
        gates: {
            lint: [
                {
                    run: ['cargo', 'fmt', '--all', '--check'],
                    fix: ['cargo', 'fmt', '--all'],
                    tool: 'rustfmt',
                    installs: component('rustfmt', 'rustfmt'),
                    configured: unit.has('rustfmt.toml', '.rustfmt.toml') || (await unit.automates(/\bcargo (\+\S+ )?fmt\b/)),
                },
                {
                    run: cargo('clippy', '--all-targets', ...denial),
                    fix: cargo('clippy', '--all-targets', '--fix', '--allow-dirty', '--allow-staged', '--allow-no-vcs'),
                    tool: 'cargo-clippy',
                    installs: component('clippy', 'cargo-clippy'),
                    configured: clippyLevels !== undefined ||
                        unit.has('clippy.toml', '.clippy.toml') ||
                        (await unit.automates(/\bclippy\b.*(-D ?|--deny[ =])warnings/)),
                },
            ],
            types: [{ run: cargo('check'), configured: true }],
            tests: [{ run: cargo('test'), configured: true }],
            security: [{ run: ['cargo', 'audit'], tool: 'cargo-audit', configured: false, installs: [cargoAudit] }],
            package: [{ run: cargo('build', '--release'), configured: true }],
        },
    };
}
const INSTALL_RUST = 'Install Rust: https://rustup.rs';
const rust = {
    runtime: 'rust',
    recipe: rust_recipe,
    prerequisites: { cargo: INSTALL_RUST, rustup: INSTALL_RUST },
    versions: { newest: 'stable', prerelease: () => 'beta' },
};

;// CONCATENATED MODULE: ./src/qa/stacks/stacks.ts





const QA_STACKS = { node: node, python: python, go: go, rust: rust, dotnet: dotnet };
function howToInstall(program) {
    const hints = Object.values(QA_STACKS).flatMap(({ prerequisites }) => Object.entries(prerequisites));
    return hints.find(([name]) => name === program)?.[1] ?? 'Run `governance qa setup`.';
}


/***/ }),

/***/ 4198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ TEMP),
/* harmony export */   j: () => (/* binding */ commandText)
/* harmony export */ });
/** In an argument, a folder that the steps of one project share and that is removed after the run. */
const TEMP = '<temp>';
/** As a person would type it. */
function commandText(command) {
    if (typeof command === 'string')
        return command;
    return command
        .map((word) => (/^[\w@%+=:,./\\*-]+$/.test(word.replace(TEMP, 't')) ? word : JSON.stringify(word)))
        .join(' ');
}


/***/ }),

/***/ 99421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ unitsOf),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   UO: () => (/* binding */ isWithin)
/* harmony export */ });
/* unused harmony export Unit */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _project_dependencies_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31849);
/* harmony import */ var _project_detection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22385);




const AUTOMATION = /^(GNUmakefile|[Mm]akefile|[Jj]ustfile|Taskfile\.ya?ml|tox\.ini|noxfile\.py|\.pre-commit-config\.yaml|\.gitlab-ci\.yml)$/;
/** What is installed and checked as one: a workspace, or a package that is in none. */
class Unit {
    project;
    stack;
    folder;
    packages;
    sets;
    constructor(project, parts) {
        this.project = project;
        ({ stack: this.stack, folder: this.folder, packages: this.packages, sets: this.sets } = parts);
    }
    /** The paths of its own files, from its folder. */
    get files() {
        const start = this.folder === '' ? 0 : this.folder.length + 1;
        return this.project.ownFiles.flatMap(({ path }) => ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, this.folder) ? path.slice(start) : []));
    }
    /** A fuzzer, a website or a folder of tools, which CI may never have built. */
    get isAuxiliary() {
        return this.packages.length > 0 && this.packages.every((each) => each.role === 'source' && !(0,_project_detection_js__WEBPACK_IMPORTED_MODULE_2__/* .isProduct */ .g)(each));
    }
    /** Each package of a workspace but its root, on its own. */
    get members() {
        return this.packages
            .filter(({ folder }) => folder !== this.folder)
            .map((each) => {
            const sets = this.sets.filter((set) => set.package === each || set.folder === this.folder);
            return new Unit(this.project, { stack: this.stack, folder: each.folder, packages: [each], sets });
        });
    }
    has(...names) {
        return names.some((name) => this.project.snapshot.exists((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.folder, name)));
    }
    /** The names of the files directly in its folder that match. */
    named(pattern) {
        const names = this.project.snapshot.filesIn(this.folder).map(({ path }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
        return names.filter((name) => pattern.test(name));
    }
    /** The text of those of the files that exist, joined. */
    async text(...names) {
        const texts = await Promise.all(names.map((name) => this.project.snapshot.text((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.folder, name))));
        return texts.join('\n');
    }
    data(name) {
        return this.project.data((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.folder, name));
    }
    dependsOn(wanted) {
        return this.sets.some(({ dependencies }) => dependencies.some(({ name }) => name.toLowerCase() === wanted));
    }
    /** Whether a Makefile, hook or workflow of the repository already runs a tool. */
    async automates(command) {
        const { snapshot } = this.project;
        const files = [
            ...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)(this.folder).flatMap((folder) => snapshot.filesIn(folder).filter(({ path }) => AUTOMATION.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)))),
            ...snapshot.filesIn('.github/workflows'),
        ];
        const texts = await Promise.all(files.map(({ path }) => snapshot.text(path)));
        return texts.some((text = '') => command.test(text.replace(/(^|\s)#.*/g, '')));
    }
}
async function unitsOf(project) {
    const [{ packages, stacks }, sets] = await Promise.all([(0,_project_detection_js__WEBPACK_IMPORTED_MODULE_2__/* .detectionOf */ .P)(project), (0,_project_dependencies_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .dependencySetsOf */ .yS)(project)]);
    // Go's `./...` stops at a module's edge, even in a workspace.
    const rootOf = ({ stack, folder, workspaceRoot }) => stack === 'go' ? folder : (workspaceRoot ?? folder);
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(packages.filter((each) => !(0,_project_dependencies_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .isScaffold */ .F1)(each)), (each) => `${each.stack} ${rootOf(each)}`);
    // A .NET test project is the only place where its tests can run; elsewhere such a package is a fixture or a site.
    const isChecked = ({ role, stack }) => role === 'source' || (role === 'test' && stack === 'dotnet');
    const found = [...groups.values()]
        .filter((members) => members.some(isChecked))
        .map((members) => {
        const own = sets.filter((set) => set.package && members.includes(set.package));
        return new Unit(project, { stack: members[0].stack, folder: rootOf(members[0]), packages: members, sets: own });
    });
    const bare = stacks.filter((stack) => !packages.some((each) => each.stack === stack));
    return [...found, ...bare.map((stack) => new Unit(project, { stack, folder: '', packages: [], sets: [] }))];
}
const isWithin = ({ folder }, scope) => folder === scope || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(folder, scope);
/** The root of the project that `folder` is part of or, outside any, the nearest folder that holds some. */
function scopeOf(units, folder) {
    const candidates = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)(folder);
    return (candidates.find((above) => units.some((unit) => unit.folder === above)) ??
        candidates.find((above) => units.some((unit) => isWithin(unit, above))) ??
        '');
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


/***/ })

};
;