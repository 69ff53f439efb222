"use strict";
exports.id = 9052;
exports.ids = [9052];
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
async function surveyLayout({ snapshot, facts, git }, host, sourceToken) {
    const { policy, marks } = await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_4__/* .readAuthority */ .AS)(snapshot, new _policy_load_js__WEBPACK_IMPORTED_MODULE_3__/* .PolicyLoader */ .e4(host, sourceToken));
    const subject = { snapshot, facts, policy, marks, now: host.now };
    const { outcomes } = await (0,_rules_judge_js__WEBPACK_IMPORTED_MODULE_6__/* .judge */ .S)([..._conventions_layout_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .LAYOUT_RULES */ .t, ..._conventions_naming_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMING_RULES */ .V], subject);
    return {
        git,
        now: host.now,
        project: (0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .projectOf */ .v8)(subject),
        findings: outcomes.flatMap(({ findings }) => findings).filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .isNew */ .BS),
        projectOf: (files) => (0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .projectOf */ .v8)({ ...subject, snapshot: files }),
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

/***/ 27929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ reviewLayout)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
// EXTERNAL MODULE: ./src/layout/references/search.ts
var references_search = __webpack_require__(74509);
// EXTERNAL MODULE: ./src/layout/step.ts + 8 modules
var layout_step = __webpack_require__(96834);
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
/** Undefined unless everything that can be seen speaks for retiring it. */
async function candidateOf(planning, suspect, history) {
    const { project, now } = planning;
    const { path, kind, naming, isCertain } = suspect;
    if (await seemsInUse(planning, suspect))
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
        confidence: signs > 2 ? 'high' : signs > 1 ? 'medium' : 'low',
        risk: files.some((file) => (0,file_kinds/* isProgram */.Vd)(file.path))
            ? 'high'
            : files.some((file) => (0,file_kinds/* isScript */.Kh)(file.path))
                ? 'medium'
                : 'low',
        evidence: { lastCommit, references: 0, bytes, naming },
    };
}
async function seemsInUse(planning, suspect) {
    const { project, search } = planning;
    const { path, kind, isCertain } = suspect;
    const others = search.filesNaming(path).filter((other) => !(0,layout_change/* isAtOrBelow */.a5)(other, path));
    if (kind === 'stale')
        return (await (0,published/* whyPublished */.t)(project, path)) !== undefined || isNamedIn(project, others, path);
    // Most languages reach a module by a bare word, which no search for paths would find.
    const holdsCode = [path, ...project.snapshot.filesBelow(path).map((file) => file.path)].some(file_kinds/* isProgram */.Vd);
    if (!isCertain && holdsCode && others.some((other) => (0,file_kinds/* isProgram */.Vd)(other) && !/\.([cm]?[jt]sx?|py)$/.test(other)))
        return true;
    return (await (0,layout_step/* planStep */.e)(planning, retirementOf(suspect))).obstacles.length > 0;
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

;// CONCATENATED MODULE: ./src/layout/review/proposals.ts




/** The moves and creations that would settle findings. */
async function proposalsFor(project, findings) {
    const { packageOf } = await (0,detection/* detectionOf */.P)(project);
    return findings.flatMap(({ rule, path, moveTo, identity, message: reason }) => {
        if (path !== undefined && moveTo !== undefined)
            return [{ op: (0,base_paths/* folderOf */.yS)(path) === (0,base_paths/* folderOf */.yS)(moveTo) ? 'rename' : 'move', from: path, to: moveTo, reason }];
        const folder = (0,base_paths/* folderOf */.yS)(path ?? '');
        const title = packageOf(folder)?.name ?? (0,base_paths/* baseName */.Fl)(folder);
        const content = { 'README.md': `# ${title}\n`, 'CHANGELOG.md': '# Changelog\n\n## Unreleased\n' }[identity];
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




const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$|(\.(bak|orig|rej|swp|swo|old)|~)$/i;
const COPY_MARK = /([-_ .]+(old|bak|backup|copy( ?\d+)?)| \(\d+\))(?=\.\w+$|$)/i;
const RETIRED_FOLDER = /^_?(old|legacy|deprecated|obsolete|unused|attic)$|^(old|obsolete|unused)[-_]/i;
const RETIRED_FILE = /^(old|obsolete|unused)[-_]|[-_.](old|obsolete|unused|deprecated)\.\w+$/i;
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
    if (LITTER.test(name))
        return { path, kind: 'delete', naming: 'named like what an editor, a merge or a system leaves', isCertain: true };
    const original = originalOf(project, path);
    // `db-backup.sh` beside `db.sh` makes backups.
    if (original !== undefined && !/[-_](backup|copy)\.\w+$/i.test(name))
        return { path, kind: 'delete', naming: `named like a copy of ${original}` };
    if (RETIRED_FILE.test(name))
        return { path, kind: 'archive', naming: 'named as no longer in use' };
    const isLoose = (0,file_kinds/* isDocument */.wz)(path) || (0,file_kinds/* isPicture */.D1)(path) || (0,file_kinds/* isScript */.Kh)(path);
    // A deeper folder is a collection with a purpose of its own.
    const isSupport = strays.has(path) || /^(docs?|images?|img|media|screenshots|notes|scripts?)\/[^/]+$/.test(path);
    return isLoose && isSupport && !FOUND_UNLINKED.test(path) ? { path, kind: 'stale', naming: null } : undefined;
}

;// CONCATENATED MODULE: ./src/layout/review/review.ts









/** Reads only. `offered` is all that can be approved by its id, whatever the limits. */
async function reviewLayout(survey, limits) {
    const { project, git, now } = survey;
    const inScope = (path = '') => limits.scope !== 'top-level' || !path.includes('/');
    const findings = survey.findings.filter(({ path }) => inScope(path));
    const all = (await suspectsIn(project)).filter(({ path }) => inScope(path));
    const history = await readHistory(git, all.map(({ path }) => path));
    const suspects = all.filter((suspect) => isOldEnough(suspect, history));
    const wanted = await proposalsFor(project, findings);
    const search = await (0,references_search/* searchFor */.G)(project, [...suspects.map(({ path }) => path), ...wanted.map(layout_change/* subjectOf */.et)]);
    const planning = { project, search, now };
    const judged = await Promise.all(suspects.map((suspect) => candidateOf(planning, suspect, history)));
    const retiring = suspects.filter((_, index) => judged[index]);
    // Age alone is too little to put a file in the plan.
    const named = retiring.filter(({ kind }) => kind !== 'stale');
    const kept = wanted.filter((proposal) => !named.some(({ path }) => (0,layout_change/* isAtOrBelow */.a5)((0,layout_change/* subjectOf */.et)(proposal), path)));
    const proposed = inOrder(project, [...kept, ...named.map(retirementOf)].map(layout_change/* withId */.oP));
    const review = {
        version: 1,
        anatomy: await anatomyOf(project, findings),
        ageUnknown: history.known ? null : history.reason,
        candidates: judged.filter(collections/* isDefined */.O9),
        ...(await planWithin(planning, proposed, limits)),
    };
    return { review, offered: inOrder(project, [...kept, ...retiring.map(retirementOf)].map(layout_change/* withId */.oP)) };
}
async function planWithin(planning, proposed, { maxChanges = Infinity, maxFiles = Infinity }) {
    const plan = { changes: [], refused: [], omitted: 0 };
    let touched = new Set();
    for (const change of proposed) {
        const step = await (0,layout_step/* planStep */.e)(planning, change);
        const rival = plan.changes.find(({ to }) => to !== null && to === change.to);
        const obstacles = rival ? [`${rival.id} takes the same path`] : step.obstacles;
        const files = (0,layout_step/* filesTouched */.q)(step);
        const total = new Set([...touched, ...files]);
        if (obstacles.length > 0)
            plan.refused.push({ ...change, obstacles });
        else if (plan.changes.length >= maxChanges || total.size > maxFiles)
            plan.omitted++;
        else {
            touched = total;
            plan.changes.push({
                ...change,
                reversible: true,
                reversal: change.op === 'delete' ? `by rollback, or from ${layout_change/* BACKUP_FOLDER */._C}/` : 'by rollback',
                files: files.length,
                updates: change.op === 'create' ? [] : step.edits.filter(({ op }) => op === 'write').map(({ path }) => path),
                cautions: step.cautions,
            });
        }
    }
    return plan;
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
    const open = findings.filter(({ status, rule }) => status === 'new' && !policy.lockOf(rule));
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
/* harmony import */ var _waivers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70008);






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

/***/ 70008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xm: () => (/* binding */ applyInlineIgnores),
  Kw: () => (/* binding */ applyWaivers),
  _d: () => (/* binding */ isExpired)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/policy/policy.ts
var policy_policy = __webpack_require__(26658);
// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
;// CONCATENATED MODULE: ./src/rules/inline-ignores.ts

const MARKER = 'governance-ignore:';
/** A finding about a whole file is covered by a comment this near its top. */
const HEADER_LINES = 10;
const COMMENT = /(#|\/\/|\/\*|<!--|--|;|\*|')\s*governance-ignore:[ \t]*([^\s,]+(?:, ?[\w-]+\/[^\s,]+)*)(.*)/g;
/** The `governance-ignore: RULE[,RULE] reason` comments of a file, in any language's comment syntax. */
function parseInlineIgnores(text) {
    if (!text.includes(MARKER))
        return [];
    const source = new source_text/* SourceText */.D(text);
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

;// CONCATENATED MODULE: ./src/rules/waivers.ts






const isExpired = ({ expires }, now) => expires !== undefined && expires < now.toISOString().slice(0, 10);
/** Marks the findings that the policy waives, and tells how each waiver fared. */
function applyWaivers(findings, policy, now) {
    return policy.all('waivers').map(({ value: waiver, layer, index }) => {
        const covers = scopeOf(waiver);
        const expired = isExpired(waiver, now);
        const matching = findings.filter((finding) => (0,policy_policy/* selects */.k)(waiver.rule, finding.rule) && policy.reaches(layer, finding.rule) && covers(finding));
        for (const finding of expired ? [] : matching)
            waive(finding, waiver.reason);
        return { waiver, layer, index, expired, matches: matching.length };
    });
}
function scopeOf({ path, repository, login }) {
    const paths = path === undefined ? undefined : (0,glob/* pathMatcher */.kZ)([path].flat());
    const repositories = repository === undefined ? undefined : (0,glob/* repositoryMatcher */.ff)([repository].flat());
    const logins = login === undefined ? undefined : [login].flat().map((name) => name.replace(/^@/, '').toLowerCase());
    return (finding) => (!paths || paths(finding.path ?? '')) &&
        (!repositories || (finding.repository !== undefined && repositories((0,repository_name/* parseRepositoryName */.$M)(finding.repository)))) &&
        (!logins || logins.includes(finding.login?.toLowerCase() ?? ''));
}
/** Marks the findings that a comment waives. A comment that cannot work says why in the finding's fix. */
async function applyInlineIgnores(findings, policy, snapshot) {
    const byPath = new Map();
    const ignoresIn = (path) => (0,collections/* getOrCreate */.Ic)(byPath, path, async () => {
        let ignores = [];
        const file = snapshot.file(path);
        await snapshot.scan(file ? [file] : [], (_, text) => (ignores = parseInlineIgnores(text))).catch(fact/* ignoreUnknown */.H8);
        return ignores;
    });
    await Promise.all(findings.map(async (finding) => {
        if (finding.path === undefined || finding.status !== 'new')
            return;
        const comment = ignoresFor(await ignoresIn(finding.path), finding.line).find(({ rules }) => rules.some((rule) => (0,policy_policy/* selects */.k)(rule, finding.rule)));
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