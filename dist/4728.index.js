"use strict";
exports.id = 4728;
exports.ids = [4728];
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

/***/ 24728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/conventions/documented/sources.ts
var sources = __webpack_require__(26876);
// EXTERNAL MODULE: ./src/findings/report.ts
var findings_report = __webpack_require__(66226);
// EXTERNAL MODULE: ./src/health/agents/inventory.ts
var inventory = __webpack_require__(72965);
// EXTERNAL MODULE: ./src/health/community/locate.ts
var locate = __webpack_require__(45572);
// EXTERNAL MODULE: ./src/health/community/presence.ts
var presence = __webpack_require__(20411);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/rules/authority.ts
var rules_authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/judge.ts
var judge = __webpack_require__(616);
// EXTERNAL MODULE: ./src/rules/score.ts
var score = __webpack_require__(24493);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/check/catalog.ts
var catalog = __webpack_require__(99171);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/check/detected.ts

async function detectedIn(project) {
    const { stacks, kind, layouts, packages } = await (0,detection/* detectionOf */.P)(project);
    return {
        stacks,
        kind,
        layouts,
        packages: packages.map(({ folder, stack, manifest, name, kind, layout, published, workspaceRoot }) => ({
            folder: folder || '.',
            stack,
            manifest,
            name,
            kind,
            layout,
            published,
            workspaceRoot: workspaceRoot === '' ? '.' : workspaceRoot,
        })),
    };
}

;// CONCATENATED MODULE: ./src/check/check.ts














/** The health and conventions of a checkout. */
async function check(checkout, host, request = {}) {
    const { snapshot } = checkout;
    const isEmpty = snapshot.files.length === 0;
    if (isEmpty && !checkout.git) {
        throw new errors/* GovernanceError */.bX(`${checkout.root} has no files to check.`, {
            hint: 'Name a repository. In a workflow, run actions/checkout first.',
        });
    }
    const loader = new load/* PolicyLoader */.e4(host, request.sourceToken);
    const [head, known, comparison] = await Promise.all([
        (0,rules_authority/* readAuthority */.AS)(snapshot, loader),
        request.online
            ? (await Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(607)]).then(__webpack_require__.bind(__webpack_require__, 40607))).withOnlineFacts(checkout.facts, host, request.token)
            : checkout.facts,
        request.base === undefined ? undefined : openComparison(checkout, request.base),
    ]);
    const areas = request.areas ?? catalog/* AREAS */.x;
    const change = comparison && { base: comparison.base.tip, start: comparison.base.start, head: snapshot };
    const readsHubs = areas.includes('conventions') && (change !== undefined || (0,sources/* heedsDocuments */.CB)(head.policy));
    const facts = readsHubs ? await (0,sources/* withSources */.Z6)(known, change ? Object.values(change) : [snapshot], loader) : known;
    const trust = await comparison?.trustBase(head, comparison.base, loader, facts);
    const authority = trust?.authority ?? head;
    if ((0,sources/* heedsDocuments */.CB)(authority.policy))
        await (0,sources/* requireDefaults */.S9)(snapshot, facts);
    const subject = {
        snapshot,
        facts: { ...facts, change },
        policy: authority.policy,
        marks: authority.marks,
        own: trust && { policy: head.policy, marks: head.marks },
        now: host.now,
    };
    const trusted = (0,evaluate/* projectOf */.v8)(trust ? { ...subject, snapshot: authority.snapshot } : subject);
    const rules = await (0,catalog/* rulesFor */.N)(areas, authority.policy, trusted);
    const judgement = await (0,judge/* judge */.S)(isEmpty ? [] : rules.filter(({ needs }) => needs !== 'settings'), subject);
    const { outcomes, findings, unknown } = judgement;
    await comparison?.baselineInherited(judgement, subject, comparison.base);
    await (0,rules_authority/* applyBaseline */.Qp)(findings, authority, snapshot);
    const ignores = await comparison?.addedIgnores(findings, { before: comparison.base.start, after: snapshot });
    const report = {
        name: (0,snapshot_checkout/* nameOfCheckout */.p$)(checkout),
        ...(0,score/* scoreOf */.uw)(outcomes, authority.policy),
        files: await (0,locate/* communityFileStatuses */.Ei)((0,evaluate/* projectOf */.v8)(subject)),
        agents: (0,inventory/* agentInventory */.Mq)(snapshot),
        findings,
        unknown,
        areas: (0,findings_report/* verdictsByArea */.d)(outcomes.map(({ rule }) => rule.id), findings, unknown),
        profile: authority.policy.profile,
        detected: areas.includes('conventions') && !isEmpty ? await detectedIn((0,evaluate/* projectOf */.v8)(subject)) : undefined,
        base: comparison?.base.startCommit,
        policyChanges: trust && [...(ignores ?? []), ...trust.changes],
        notes: [
            ...(isEmpty ? ['The repository has no files yet, so no rule applies.'] : []),
            ...loader.notes,
            ...(trust?.notes ?? []),
            ...judgement.notes,
            ...(0,presence/* inheritanceNotes */.We)(findings),
        ],
    };
    return { report, subject, judgement };
}
async function openComparison(checkout, ref) {
    const [{ openBase }, trust] = await Promise.all([__webpack_require__.e(/* import() */ 131).then(__webpack_require__.bind(__webpack_require__, 30131)), __webpack_require__.e(/* import() */ 6394).then(__webpack_require__.bind(__webpack_require__, 26394))]);
    return {
        base: await openBase(checkout, ref),
        trustBase: trust.trustBase,
        baselineInherited: trust.baselineInherited,
        addedIgnores: trust.addedIgnores,
    };
}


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