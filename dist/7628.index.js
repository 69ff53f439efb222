"use strict";
exports.id = 7628;
exports.ids = [7628,131];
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

/***/ 2563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ runHygiene)
/* harmony export */ });
/* harmony import */ var _hygiene_hygiene_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57312);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58164);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84768);
/* harmony import */ var _rules_authority_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19894);
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30131);





/** Lints a checkout under the policy that may judge it. */
async function runHygiene(checkout, host, run) {
    const { snapshot, facts, root } = checkout;
    const loader = new _policy_load_js__WEBPACK_IMPORTED_MODULE_1__/* .PolicyLoader */ .e4(host, run.sourceToken);
    const base = run.base === undefined ? undefined : await (0,_base_js__WEBPACK_IMPORTED_MODULE_4__.openBase)(checkout, run.base);
    const head = await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_3__/* .readAuthority */ .AS)(snapshot, loader);
    const trust = base && (await (await Promise.all(/* import() */[__webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(1213)]).then(__webpack_require__.bind(__webpack_require__, 26394))).trustBase(head, base, loader, facts));
    const { policy, marks } = trust?.authority ?? head;
    const settings = { ignore: policy.all('ignore').map(({ value }) => value), marks };
    const report = await (0,_hygiene_hygiene_js__WEBPACK_IMPORTED_MODULE_0__/* .checkHygiene */ .Q)({ project: new _project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(snapshot, facts, settings), root, env: host.env, externalLinks: run.externalLinks }, { ...run, base: base && new _project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(base.start, facts, settings) });
    return { ...report, notes: [...loader.notes, ...(trust?.notes ?? []), ...report.notes] };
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

/***/ 38563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ pairUp)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Pairs today's items with earlier ones, each at most once, trying the strictest round first. */
function pairUp(current, earlier, rounds) {
    const pairs = new Map();
    for (const [currentKey, earlierKey] of rounds) {
        const taken = new Set(pairs.values());
        const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(earlier.filter((item) => !taken.has(item)).reverse(), earlierKey);
        for (const item of current) {
            const key = pairs.has(item) ? undefined : currentKey(item);
            const partner = key === undefined ? undefined : free.get(key)?.pop();
            if (partner !== undefined)
                pairs.set(item, partner);
        }
    }
    return pairs;
}


/***/ }),

/***/ 61148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ inheritedFromBase)
/* harmony export */ });
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38563);

const identityKey = ({ rule, identity }) => `${rule}\0${identity}`;
const placeKey = (finding) => `${identityKey(finding)}\0${finding.path ?? ''}`;
const exactKey = (finding) => `${placeKey(finding)}\0${finding.surroundings ?? ''}`;
/** The head's findings that the base already had, even if their lines moved or their files were renamed. */
function inheritedFromBase(head, base) {
    const ifAbsentFrom = (other, key) => (finding) => other.exists(finding.path ?? '') ? undefined : key(finding);
    // A finding about a file as a whole is known by the file's name; under a new name, its content tells.
    const contentKey = (files) => (finding) => {
        const oid = finding.line === undefined ? files.file(finding.path ?? '')?.oid : undefined;
        return oid && `${finding.rule}\0${oid}`;
    };
    const pairs = (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .pairUp */ .O)(head.findings, base.findings, [
        [exactKey, exactKey],
        [placeKey, placeKey],
        [ifAbsentFrom(base.files, identityKey), ifAbsentFrom(head.files, identityKey)],
        [ifAbsentFrom(base.files, contentKey(head.files)), ifAbsentFrom(head.files, contentKey(base.files))],
    ]);
    return new Set(pairs.keys());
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

/***/ 57312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ checkHygiene),
/* harmony export */   a: () => (/* binding */ exitCodeOfHygiene)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);
/* harmony import */ var _findings_since_base_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61148);





const LINTERS = {
    markdown: async () => (await Promise.all(/* import() */[__webpack_require__.e(2054), __webpack_require__.e(6475), __webpack_require__.e(8061)]).then(__webpack_require__.bind(__webpack_require__, 26082))).lintMarkdown,
    links: async () => (await Promise.all(/* import() */[__webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(4198)]).then(__webpack_require__.bind(__webpack_require__, 24198))).lintLinks,
    shell: async () => (await __webpack_require__.e(/* import() */ 7233).then(__webpack_require__.bind(__webpack_require__, 7233))).lintShell,
    workflows: async () => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9427), __webpack_require__.e(4853)]).then(__webpack_require__.bind(__webpack_require__, 84853))).lintWorkflows,
};
/** A check that cannot run does not keep the others from reporting. */
async function checkHygiene(context, request) {
    const chosen = chosenChecks(request);
    const report = { schemaVersion: 1, checks: [], findings: [], notes: [] };
    for (const [name, load] of Object.entries(LINTERS)) {
        const outcome = chosen.includes(name)
            ? await runLinter(await load(), context, report, request)
            : { status: 'skipped', files: 0, reason: 'It was left out.' };
        report.checks.push({ name, ...outcome });
    }
    report.findings.sort(_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .compareFindings */ .Eg);
    const { baselined } = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(report.findings);
    if (baselined > 0)
        report.notes.push(`The base already had ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(baselined, 'finding')}, not counted here.`);
    return report;
}
function exitCodeOfHygiene({ checks }) {
    if (checks.some(({ status }) => status === 'error'))
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.couldNotRun;
    return checks.some(({ status }) => status === 'failed') ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
}
function chosenChecks({ only, skip }) {
    const names = Object.keys(LINTERS);
    const stranger = [...only, ...skip].find((name) => !names.includes(name));
    if (stranger !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Unknown check "${stranger}".`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(stranger, names) });
    const chosen = (only.length > 0 ? only : names).filter((name) => !skip.includes(name));
    if (chosen.length === 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('Every check is left out.', { hint: 'Skip fewer of them.' });
    return chosen;
}
async function runLinter(lint, context, report, { failOn, base }) {
    try {
        const { files, problems, notes = [] } = await lint(context);
        const findings = await findingsOf(problems, context.project);
        if (base && findings.length > 0)
            await markInherited(findings, lint, context, base);
        report.findings = report.findings.concat(findings);
        report.notes.push(...notes);
        if (files === 0)
            return { status: 'skipped', files, reason: 'There is no such file.' };
        return { status: findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .fails */ .c6)(finding, failOn)) ? 'failed' : 'passed', files };
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX))
            throw error;
        return { status: 'error', files: 0, reason: `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error)} ${error.hint ?? ''}`.trimEnd() };
    }
}
async function findingsOf(problems, { snapshot }) {
    const findings = [];
    for (const [path, group] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(problems, (problem) => problem.path ?? '')) {
        const lines = ((await snapshot.text(path)) ?? '').split(/\r?\n/);
        for (const problem of group) {
            const surroundings = lines[(problem.line ?? 0) - 1];
            findings.push({ ...problem, status: 'new', identity: problem.message, surroundings });
        }
    }
    return findings;
}
async function markInherited(findings, lint, head, base) {
    const { problems } = await lint({ project: base, env: head.env, externalLinks: false }).catch((error) => {
        // The change may be the one that repairs the base's settings.
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return { problems: [] };
        throw error;
    });
    const inherited = (0,_findings_since_base_js__WEBPACK_IMPORTED_MODULE_4__/* .inheritedFromBase */ .c)({ findings, files: head.project.snapshot }, { findings: await findingsOf(problems, base), files: base.snapshot });
    for (const finding of inherited)
        finding.status = 'baselined';
}


/***/ }),

/***/ 50509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ hygieneSummary),
/* harmony export */   v: () => (/* binding */ hygieneText)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61791);






const SUMMARY_ROWS = 200;
const placeOf = ({ path = '.', line, column }) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)({ path, line, column });
const detailOf = ({ reason, files }) => reason ?? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(files, 'file');
function hygieneText({ checks, findings, notes }, style) {
    const entries = findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .isNew */ .BS).map((finding) => {
        const { severity, rule, message, fix } = finding;
        const label = (severity === 'error' ? style.red : style.yellow)(`${severity}[${rule}]`);
        return `${label}: ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(message)}\n --> ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(placeOf(finding))}\n  = fix: ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(fix)}\n`;
    });
    const table = (0,_report_style_js__WEBPACK_IMPORTED_MODULE_4__/* .columns */ .YB)(checks.map((check) => [check.name, check.status, detailOf(check)]));
    return [...entries, ...notes.map((note) => `note: ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(note)}`), table].join('\n');
}
function hygieneSummary({ checks, findings, notes }) {
    const open = findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .isNew */ .BS);
    const rows = open
        .slice(0, SUMMARY_ROWS)
        .map((each) => [
        each.severity,
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY(each.rule),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY(placeOf(each)),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS(each.message),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS(each.fix),
    ]);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv('## Hygiene', _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp(['Check', 'Result', 'Detail'], checks.map((check) => [check.name, check.status, _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS(detailOf(check))])), rows.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp(['Severity', 'Rule', 'Where', 'Finding', 'Fix'], rows), open.length > rows.length && `The log has ${open.length - rows.length} more.`, notes.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5(notes.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)));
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