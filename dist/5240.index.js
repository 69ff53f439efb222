"use strict";
exports.id = 5240;
exports.ids = [5240];
exports.modules = {

/***/ 95240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runLayoutStep: () => (/* binding */ runLayoutStep)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_result_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95315);
/* harmony import */ var _check_layout_survey_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69967);
/* harmony import */ var _layout_review_review_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27929);
/* harmony import */ var _layout_review_summary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34179);
/* harmony import */ var _layout_review_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1460);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61791);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(44554);











async function runLayoutStep({ inputs, host, log, }) {
    const { checkout } = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .openWorkspace */ .O)(inputs.path, host);
    const survey = await (0,_check_layout_survey_js__WEBPACK_IMPORTED_MODULE_4__/* .surveyLayout */ .Z)(checkout, host, inputs['source-token'] ?? inputs.token);
    const limits = { scope: inputs.scope, maxChanges: inputs['max-changes'], maxFiles: inputs['max-files'] };
    const { review } = await (0,_layout_review_review_js__WEBPACK_IMPORTED_MODULE_5__/* .reviewLayout */ .D)(survey, limits);
    log((0,_layout_review_text_js__WEBPACK_IMPORTED_MODULE_7__/* .reviewText */ .a)(review, _report_style_js__WEBPACK_IMPORTED_MODULE_8__/* .PLAIN */ .tZ));
    const path = inputs['report-file'] ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), 'governance-layout.json');
    return {
        exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed,
        summary: (0,_layout_review_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .reviewSummary */ .l)(review),
        outputs: {
            result: 'passed',
            'report-file': (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeResultFile */ .t)(path, (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_10__/* .jsonText */ .s$)(review), host),
            planned: review.changes.length,
        },
    };
}


/***/ }),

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

/***/ 34179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ reviewSummary)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54285);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81760);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61615);



function reviewSummary(review) {
    const { anatomy, candidates, changes, refused } = review;
    const longest = Math.max(...[anatomy.tree, anatomy.smells, candidates, changes, refused].map(({ length }) => length));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fitWithin */ .Hi(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .SUMMARY_LIMIT_BYTES */ .Jz, longest, (shown) => {
        const section = (title, header, rows) => rows.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv(`### ${title}`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp(header, rows.slice(0, shown)));
        return _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv('## Layout review', _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .factsOf */ .xS)(anatomy).map(([name, value]) => `${name}: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq(value)}`)), changes.length === 0 && 'The plan is empty.', section('Plan', ['Id', 'Change', 'Reason', 'Effects'], changes.map((each) => [
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(each.id),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY((0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChange */ .uQ)(each)),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(each.reason),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .effectsOf */ .w7)(each).join(' ')),
        ])), changes.length > 0 && 'Nothing was changed. In a clone, run `governance layout apply --approve ID,…`.', section('Candidates', ['Id', 'Path', 'Kind', 'Confidence', 'Risk', 'Evidence'], candidates.map((each) => [
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(each.id),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(each.path),
            each.kind,
            each.confidence,
            each.risk,
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .evidenceOf */ .X1)(each)),
        ])), section('Left out, as they would break something', ['Change', 'Why'], refused.map((each) => [_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY((0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChange */ .uQ)(each)), _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .obstaclesText */ .sm)(each.obstacles))])), section('Smells', ['Path', 'Smell'], anatomy.smells.map(({ path, message }) => [_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(path ?? '.'), _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(message)])), section('Tree', ['Folder', 'Files'], anatomy.tree.map(({ path, files }) => [_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(path), String(files)])), ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .notesOf */ .h$)(review).map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), shown < longest && `Each table shows its first ${shown} rows. The plan file has all.`);
    });
}


/***/ }),

/***/ 1460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ reviewText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61791);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81760);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61615);





const MOST_SHOWN = 15;
function reviewText(review, style) {
    const { anatomy, candidates, changes, refused } = review;
    const section = (title, items, limit = MOST_SHOWN) => {
        const more = items.length > limit ? [style.dim(`  and ${items.length - limit} more; --format json lists all`)] : [];
        return items.length === 0 ? [] : [[style.bold(title), ...items.slice(0, limit), ...more].join('\n')];
    };
    const item = (id, head, details) => [`  ${style.cyan(id)}  ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(head)}`, ...details.map((line) => `      ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line)}`)].join('\n');
    const candidatesOf = (isArchive) => candidates
        .filter(({ kind }) => (kind === 'archive') === isArchive)
        .map((each) => item(each.id, `${each.path} (${each.kind} candidate; confidence ${each.confidence}, risk ${each.risk})`, [
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .evidenceOf */ .X1)(each),
    ]));
    const tree = anatomy.tree.map(({ path, files, role }) => [path, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file'), role === 'source' ? '' : role]);
    const plan = changes.map((change) => item(change.id, (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChange */ .uQ)(change), [`${change.reason}.`, ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .effectsOf */ .w7)(change)]));
    const next = 'Nothing was changed. Run `governance layout apply` to choose, or pass it --approve ID,…';
    return [
        ...section('Anatomy', [(0,_report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .factsOf */ .xS)(anatomy), '  ')]),
        ...section('Tree', (0,_report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)(tree, '  ').split('\n')),
        ...section('Smells', anatomy.smells.map(({ rule, path, message }) => `  ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(`${path ?? '.'}: ${message}`)} ${style.dim(rule)}`)),
        ...section('Archive candidates', candidatesOf(true)),
        ...section('Stale or delete candidates', candidatesOf(false)),
        ...section('Plan', plan, Infinity),
        ...section('Left out, as they would break something', refused.map((each) => item(each.id, (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChange */ .uQ)(each), [(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .obstaclesText */ .sm)(each.obstacles)]))),
        [...(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .notesOf */ .h$)(review), changes.length > 0 ? next : 'The plan is empty.'].join('\n'),
    ].join('\n\n');
}


/***/ }),

/***/ 61615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X1: () => (/* binding */ evidenceOf),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   sm: () => (/* binding */ obstaclesText),
/* harmony export */   w7: () => (/* binding */ effectsOf),
/* harmony export */   xS: () => (/* binding */ factsOf)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

function factsOf({ kind, layouts, files, languages, buildSystems }) {
    const shares = languages.map(({ name, files: total }) => `${name} (${total})`);
    return [
        ['Repository', [kind, ...layouts.filter((layout) => layout !== kind), (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file')].join(', ')],
        ['Languages', (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(shares, { limit: 6 }) || 'none found'],
        ['Build systems', (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(buildSystems) || 'none found'],
    ];
}
function evidenceOf({ evidence: { lastCommit, references, bytes, naming } }) {
    const age = lastCommit ? `last commit ${lastCommit.date} (${lastCommit.commit})` : 'age unknown';
    const size = bytes < 1024 ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bytes, 'byte') : `${Math.round(bytes / 1024)} KiB`;
    return [naming ?? 'ordinary name', age, `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(references, 'reference')} found`, size].join('; ');
}
function effectsOf({ updates, cautions, reversal }) {
    const edits = updates.length > 0 ? `Updates ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(updates, { limit: 4 })}. ` : '';
    return [`${edits}Reversible ${reversal}.`, ...cautions.slice(0, 3).map((caution) => `Check: ${caution}.`)];
}
const obstaclesText = ([first, ...more]) => `${first ?? ''}${more.length > 0 ? ` (and ${more.length} more)` : ''}`;
const notesOf = ({ ageUnknown, omitted }) => [
    ...(ageUnknown === null ? [] : [`The age of files is unknown, so none is called stale: ${ageUnknown}.`]),
    ...(omitted > 0 ? [`The limits left out ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(omitted, 'change')}.`] : []),
];


/***/ })

};
;