"use strict";
exports.id = 7859;
exports.ids = [7859];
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

/***/ 71193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ planTextEdit),
/* harmony export */   Ni: () => (/* binding */ planWrite),
/* harmony export */   Vr: () => (/* binding */ combineChanges),
/* harmony export */   Vz: () => (/* binding */ changeBetween),
/* harmony export */   W_: () => (/* binding */ stateAfter),
/* harmony export */   Xk: () => (/* binding */ planMove),
/* harmony export */   un: () => (/* binding */ readState),
/* harmony export */   xO: () => (/* binding */ planDelete)
/* harmony export */ });
/* unused harmony exports isSameState, invertChanges */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


const stateAfter = (change) => (change.op === 'write' ? change : undefined);
const isSameState = (a, b) => a && b ? a.kind === b.kind && a.bytes.equals(b.bytes) : a === b;
/** What turns `before` into `after`: one change, or none if they are the same. */
function changeBetween(path, before, after) {
    if (isSameState(before, after))
        return [];
    if (after)
        return [{ op: 'write', path, bytes: after.bytes, kind: after.kind, before }];
    return before ? [{ op: 'delete', path, before }] : [];
}
/** The entry at `path` itself: a symlink is not followed. */
async function readState(snapshot, path) {
    const file = snapshot.file(path);
    if (!file)
        return undefined;
    if (file.kind === 'submodule') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a submodule, not a file.`, { hint: 'Leave this path out.' });
    }
    return { kind: file.kind, bytes: await snapshot.content(file) };
}
/** No change if the file is already so. Without `kind`, an executable stays executable. */
async function planWrite(snapshot, path, content, kind) {
    const before = await readState(snapshot, path);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    return changeBetween(path, before, { bytes, kind: kind ?? (before?.kind === 'executable' ? 'executable' : 'file') });
}
/** Keeps the file's encoding and line ends. `edit` gets empty text for a file that does not exist. */
async function planTextEdit(snapshot, path, edit) {
    const before = await readState(snapshot, path);
    if (before?.kind === 'symlink') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a link, and is not edited.`, { hint: 'Replace it with a file of its own.' });
    }
    return planWrite(snapshot, path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(before?.bytes ?? Buffer.alloc(0), edit, path));
}
async function planDelete(snapshot, path) {
    return changeBetween(path, await readState(snapshot, path), undefined);
}
/** Moves a file to a free path, with new `content` if given. */
async function planMove(snapshot, from, to, content) {
    const before = await readState(snapshot, from);
    if (!before || snapshot.has(to)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${from} cannot move to ${to}: ${before ? 'that exists' : 'it does not exist'}.`, {
            hint: 'Plan the move again from the current files.',
        });
    }
    return [
        { op: 'delete', path: from, before },
        { op: 'write', path: to, kind: before.kind, bytes: content ?? before.bytes, before: undefined, renamedFrom: from },
    ];
}
/** The changes that undo `changes`. */
const invertChanges = (changes) => changes.flatMap((change) => changeBetween(change.path, stateAfter(change), change.before));
/** The net effect of changes that were planned one after another, and may name a path more than once. */
function combineChanges(changes) {
    const net = new Map();
    for (const change of changes)
        net.set(change.path, { first: net.get(change.path)?.first ?? change, last: change });
    return [...net].flatMap(([path, { first, last }]) => {
        const renamedFrom = first.op === 'write' ? first.renamedFrom : undefined;
        return changeBetween(path, first.before, stateAfter(last)).map((change) => renamedFrom === undefined ? change : { ...change, renamedFrom });
    });
}


/***/ }),

/***/ 37808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WT: () => (/* binding */ checkDestinations),
/* harmony export */   b7: () => (/* binding */ notAFolder),
/* harmony export */   t2: () => (/* binding */ sameFileAs),
/* harmony export */   wI: () => (/* binding */ destinationProblem),
/* harmony export */   wf: () => (/* binding */ otherSpellings),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);



/** Code points that HFS+ leaves out when it compares names. */
const IGNORED_ON_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** NTFS drops trailing dots and spaces, reads `:` as a stream, and knows `.git` as `git~1` too. */
const GIT_FOLDER = /^(\.git|git~\d+)[. ]*(:.*)?$/i;
/** Why nothing may be written at `path` in any repository, or undefined if the spelling is safe. */
function destinationProblem(path) {
    if (/^([/\\]|[A-Za-z]:)/.test(path))
        return 'it is an absolute path';
    // eslint-disable-next-line no-control-regex -- these are the characters to refuse
    if (/[\u0000-\u001f\u007f]/.test(path))
        return 'it holds a control character';
    const names = path.split(/[/\\]/);
    if (names.some((name) => /^\.\.[. ]*$/.test(name)))
        return 'it leads out of its folder with ".."';
    if (names.some((name) => GIT_FOLDER.test(name.replace(IGNORED_ON_MACOS, ''))))
        return "it is in git's own folder";
    if (path.includes('\\'))
        return 'it holds a backslash, which Windows reads as a separator';
    return names.some((name) => name === '' || name === '.') ? 'it has an empty or "." part' : undefined;
}
const refusal = (path, problem) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Refusing to change "${path}": ${problem}.`, {
    hint: 'Nothing was written. Correct the destination, or leave the file out.',
    exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed,
});
/** Throws unless each change is safe by itself and beside the others, and, given the `existing` files, among those. */
function checkDestinations(changes, existing) {
    const byPath = new Map();
    for (const change of changes) {
        const problem = byPath.has(change.path) ? 'two changes name it' : ownProblem(change);
        if (problem)
            throw refusal(change.path, problem);
        byPath.set(change.path, change);
    }
    const writes = changes.filter((change) => change.op === 'write');
    const folded = new Map(writes.map((write) => [fold(write.path), write]));
    const stays = (path) => byPath.get(path)?.op !== 'delete';
    for (const { path, before } of writes) {
        const twin = folded.get(fold(path));
        if (twin && twin.path !== path && !(before && twin.before))
            throw refusal(path, sameFileAs(twin.path));
        const present = existing && !before ? otherSpellings(existing, path).find(stays) : undefined;
        if (present !== undefined)
            throw refusal(path, sameFileAs(present));
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path))) {
            const blocker = folded.get(fold(folder)) ?? (stays(folder) ? existing?.file(folder) : undefined);
            if (blocker)
                throw refusal(path, notAFolder(blocker.path, blocker.kind));
        }
        if (existing?.file(path)?.kind === 'submodule')
            throw refusal(path, 'it is a submodule');
        if (existing?.filesBelow(path).some((file) => stays(file.path)))
            throw refusal(path, 'it is a folder');
    }
}
const notAFolder = (path, kind) => `${path} is a ${kind === 'executable' ? 'file' : kind}, not a folder of this repository`;
const sameFileAs = (twin) => `it is the same file as ${twin} on macOS and Windows`;
const spellings = new WeakMap();
/** The files whose paths differ from `path` only in case or in Unicode form. */
function otherSpellings(existing, path) {
    const byFolded = spellings.get(existing) ?? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(existing.files, (file) => fold(file.path));
    spellings.set(existing, byFolded);
    return (byFolded.get(fold(path)) ?? []).flatMap((file) => (file.path === path ? [] : file.path));
}
const fold = (path) => path.normalize().toLowerCase();
function ownProblem(change) {
    const problem = destinationProblem(change.path);
    if (problem || change.op === 'delete' || change.kind !== 'symlink')
        return problem;
    const target = change.bytes.toString();
    // After a name, which may be another link, there is no telling where ".." leads.
    const climbsLate = target
        .replace(/^(\.\.?(\/+|$))*/, '')
        .split('/')
        .includes('..');
    const resolved = target === '' || climbsLate ? undefined : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(change.path), target);
    const isSafe = resolved === '' || (resolved !== undefined && !destinationProblem(resolved));
    return isSafe ? undefined : `it would link to "${target}", outside the repository's files`;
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

/***/ 49050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(38724);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34645);
/* harmony import */ var _changes_work_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54784);
/* harmony import */ var _conventions_documented_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2126);
/* harmony import */ var _conventions_documented_plan_new_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85179);
/* harmony import */ var _conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26876);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58164);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84768);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83478);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3567);












const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_10__/* .defineCommand */ .N)({
    description: `TYPE is one of ${_conventions_documented_format_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPES */ .QE.join(', ')}. It writes a draft in docs/conventions/, adds it to ${_conventions_documented_format_js__WEBPACK_IMPORTED_MODULE_4__/* .REGISTRY_PATH */ .aA}, and overwrites nothing.`,
    operands: ['TYPE'],
    options: {
        qualifier: { type: 'text', value: 'NAME', description: 'Write TYPE/NAME.md, for one of several of a type' },
        id: { type: 'text', value: 'ID', description: 'Its convention_id (default: the type and the component)' },
        name: { type: 'text', value: 'TEXT', description: 'Its title' },
        component: { type: 'text', value: 'ID', description: "`system` for a hub's default (default: the repository)" },
        scope: { type: 'list', value: 'WORD', description: 'Languages, frameworks or domains (default: those detected)' },
        owner: { type: 'text', value: 'TEAM', description: "Who maintains it (default: the repository's owner)" },
        'dry-run': { type: 'flag', description: 'Show the files, and write nothing' },
    },
    formats: ['text', 'json'],
    examples: ['governance conventions new naming', 'governance conventions new pattern --qualifier error-handling'],
    async run({ operands: [type = ''], options, format, directory, host, terminal }) {
        const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_9__/* .openCheckout */ .Hj)(directory, host.env);
        const { snapshot, root } = checkout;
        const facts = await (0,_conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_6__/* .withSources */ .Z6)(checkout.facts, [snapshot], new _policy_load_js__WEBPACK_IMPORTED_MODULE_7__/* .PolicyLoader */ .e4(host), { hubsOnly: true });
        const { id, path, changes } = await (0,_conventions_documented_plan_new_js__WEBPACK_IMPORTED_MODULE_5__/* .planConvention */ .z)(new _project_project_js__WEBPACK_IMPORTED_MODULE_8__/* .Project */ .M(snapshot, facts), {
            ...options,
            type,
            scope: options.scope.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_11__/* .parseList */ .E),
            repository: facts.name?.repo ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(root),
            today: host.now,
        });
        const dryRun = options['dry-run'];
        if (!dryRun)
            await (0,_changes_work_tree_js__WEBPACK_IMPORTED_MODULE_3__.writeChanges)(checkout, changes);
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, dryRun, id, path, files: (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.summarizeChanges)(changes) });
        else if (dryRun)
            terminal.print((0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.previewChanges)(changes, terminal.style));
        else {
            terminal.print(`Wrote ${path}, and registered it as ${id}.`);
            terminal.print(`Write its rules, then set \`status: active\` there and in ${_conventions_documented_format_js__WEBPACK_IMPORTED_MODULE_4__/* .REGISTRY_PATH */ .aA}.`);
        }
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.passed;
    },
});


/***/ }),

/***/ 2126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ CONVENTIONS_FOLDER),
/* harmony export */   IJ: () => (/* binding */ SYSTEM),
/* harmony export */   O6: () => (/* binding */ DEFAULTS_FOLDER),
/* harmony export */   QE: () => (/* binding */ TYPES),
/* harmony export */   aA: () => (/* binding */ REGISTRY_PATH),
/* harmony export */   aS: () => (/* binding */ SECTIONS_BY_TYPE),
/* harmony export */   bP: () => (/* binding */ SECTIONS),
/* harmony export */   d6: () => (/* binding */ KEYWORDS),
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   oM: () => (/* binding */ usualSpellingOf),
/* harmony export */   u5: () => (/* binding */ isSlug),
/* harmony export */   wo: () => (/* binding */ typeNamed)
/* harmony export */ });
// The vocabulary of the AI-Friendly Programming Standard (AFPS) 0.1.
const REGISTRY_PATH = 'docs/conventions.yaml';
const CONVENTIONS_FOLDER = 'docs/conventions';
const DEFAULTS_FOLDER = `${CONVENTIONS_FOLDER}/defaults`;
/** The `component_id` of a convention for every repository. */
const SYSTEM = 'system';
const TYPES = [
    'naming',
    'structure',
    'pattern',
    'testing',
    'dependency',
    'style',
    'review',
    'ai-coding',
];
const STATUSES = ['active', 'draft', 'deprecated'];
/** The strongest first. */
const KEYWORDS = ['MUST', 'SHOULD', 'MAY'];
const SECTIONS = ['Purpose', 'Rules', 'Examples', 'Exceptions', 'Enforcement', 'AI Guidance'];
const SECTIONS_BY_TYPE = {
    naming: [],
    structure: ['Directory Tree', 'File Placement Rules', 'Import Path Conventions', 'Module Boundaries'],
    pattern: ['Problem', 'Context', 'Solution', 'Implementation', 'Trade-offs', 'Related Patterns'],
    testing: [
        'Test Types',
        'Coverage Requirements',
        'Test File Layout',
        'Test Naming',
        'Fixture and Mock Conventions',
        'CI Integration',
    ],
    dependency: ['Approved Dependencies', 'Addition Process', 'Update Strategy', 'Security Auditing', 'License Policy'],
    style: [],
    review: ['Review Requirements', 'Review Checklist', 'Merge Strategy', 'AI-Generated Code Review'],
    'ai-coding': [],
};
const isSlug = (text) => /^[a-z\d]+(-[a-z\d]+)*$/.test(text);
const usualSpellingOf = (type) => type === 'pattern' ? 'patterns' : type === 'dependency' ? 'dependencies' : type;
/** The type that a word names, in either spelling. */
const typeNamed = (word) => TYPES.find((type) => word === type || word === usualSpellingOf(type));


/***/ }),

/***/ 26876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ heedsDocuments),
/* harmony export */   S9: () => (/* binding */ requireDefaults),
/* harmony export */   Z6: () => (/* binding */ withSources)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2126);

// The doors to hubs.ts, which loads only where there is a registry.
/** The facts, with the other repositories that the trees' registries name. Rules are pure, so this comes first. */
async function withSources(facts, snapshots, loader, { hubsOnly = false } = {}) {
    if (!snapshots.some((snapshot) => snapshot.has(_format_js__WEBPACK_IMPORTED_MODULE_0__/* .REGISTRY_PATH */ .aA)))
        return facts;
    return { ...facts, sources: await (await __webpack_require__.e(/* import() */ 6049).then(__webpack_require__.bind(__webpack_require__, 66049))).loadSources(snapshots, facts, loader, hubsOnly) };
}
/** Throws if the tree takes defaults from a hub that could not be read. */
async function requireDefaults(snapshot, facts) {
    if (facts.sources)
        await (await __webpack_require__.e(/* import() */ 6049).then(__webpack_require__.bind(__webpack_require__, 66049))).requireDefaults(snapshot, facts);
}
/** False if the policy turns the whole family off. */
function heedsDocuments(policy) {
    const named = policy.layers.flatMap(({ data }) => Object.keys(data.rules ?? {}));
    return ['documented/*', ...named.filter((id) => id.startsWith('documented/'))].some((id) => policy.settingFor({ id, levels: { light: 'error', standard: 'error', strict: 'error' } }).level !== 'off');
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

/***/ 30185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ frontMatterOf)
/* harmony export */ });
/** The YAML between a Markdown file's opening `---` lines. It keeps the first of them, so that line numbers stay true. */
function frontMatterOf(markdown) {
    const opening = /^\s*---[ \t]*(?=\n)/.exec(markdown);
    const end = opening ? markdown.indexOf('\n---', opening[0].length) : -1;
    return end < 0 ? undefined : markdown.slice(0, end + 1);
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


/***/ })

};
;