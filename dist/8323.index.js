"use strict";
exports.id = 8323;
exports.ids = [8323,6258,2142,8998];
exports.modules = {

/***/ 36258:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditCsv: () => (/* binding */ auditCsv)
/* harmony export */ });
/* harmony import */ var _report_csv_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5526);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49529);


const HEADER = ['repository', 'visibility', 'type', 'name', 'role', 'via', 'detail', 'as_of'];
/** One row for each holder of access. What could not be read has a row too, so that silence is never taken for none. */
function auditCsv(report) {
    const asOf = report.generatedAt;
    const unknown = (name, visibility, reason) => [name, visibility, 'unknown', '', '', '', reason, asOf];
    return (0,_report_csv_js__WEBPACK_IMPORTED_MODULE_1__/* .renderCsv */ .P)(HEADER, [
        ...report.repos.flatMap((repo) => [
            ...(0,_holders_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .p)(repo, report).map(({ type, name, role, via, detail }) => {
                return [repo.name, repo.visibility, type, name, role, via.join(' '), detail, asOf];
            }),
            ...Object.entries(repo.gaps).map(([part, reason]) => unknown(repo.name, repo.visibility, `${part}: ${reason}`)),
        ]),
        ...report.notRead.map(({ name, visibility, reason }) => unknown(name, visibility, reason)),
    ]);
}


/***/ }),

/***/ 32142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditHtml: () => (/* binding */ auditHtml)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _report_dashboard_html_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69659);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84159);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31203);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49529);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70406);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7766);









const STATES = [
    { label: 'admin', symbol: 'A', tone: 'bad' },
    { label: 'maintain', symbol: 'M', tone: 'warn' },
    { label: 'write', symbol: 'W', tone: 'notice' },
    { label: 'triage', symbol: 'T', tone: 'good' },
    { label: 'read', symbol: 'R', tone: 'muted' },
    { label: 'invited', symbol: 'i', tone: 'muted' },
    { label: 'unknown', symbol: '?', tone: 'unknown' },
    { label: 'no access', symbol: '', tone: 'none' },
];
const TONE = { error: 'bad', warning: 'warn', info: 'notice' };
const MOST_LISTED = 100;
const stateNamed = (name) => STATES.findIndex(({ label }) => label === name);
const stateOf = (holder) => stateNamed(holder.type === 'invitation' ? 'invited' : _roles_js__WEBPACK_IMPORTED_MODULE_3__/* .ROLES */ .gg.findLast((role) => (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .reaches */ .O6)(holder, role)));
/** People × repositories. */
const auditHtml = (report) => (0,_report_dashboard_html_js__WEBPACK_IMPORTED_MODULE_2__/* .renderDashboard */ .p)(dashboardOf(report));
function dashboardOf(report) {
    const grid = gridOf(report);
    const bars = STATES.slice(0, _roles_js__WEBPACK_IMPORTED_MODULE_3__/* .ROLES */ .gg.length).map(({ label, tone }, state) => {
        const value = grid.rows.reduce((sum, { cells }) => sum + cells.filter((cell) => cell.state === state).length, 0);
        return { label, tone, value };
    });
    return {
        title: `Access audit: ${report.user ?? report.owners.map(({ login }) => login).join(', ')}`,
        subtitle: `${report.generatedAt.slice(0, 10)} · ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .totalsText */ .zF)(report)}`,
        notes: [
            ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .membershipLines */ .O0)(report),
            ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownLines */ .cn)(report),
            ...report.notRead.slice(0, MOST_LISTED).map(({ name, reason }) => `\`${name}\` was not read: ${reason}`),
            ...report.notes,
        ],
        tiles: tilesOf(report),
        charts: [{ title: 'Access by role', bars }],
        lists: [findingList(report), ...(report.changes ? [changeList(report)] : [])],
        grid,
    };
}
function tilesOf(report) {
    const { repositories, people, outsideCollaborators, invitations, deployKeys } = (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .countsOfAudit */ .lV)(report);
    return [
        { label: 'Repositories', value: String(repositories) },
        { label: 'People', value: String(people), detail: `${outsideCollaborators} outside` },
        { label: 'Invitations', value: String(invitations) },
        { label: 'Deploy keys', value: String(deployKeys) },
    ];
}
function findingList(report) {
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)((0,_report_js__WEBPACK_IMPORTED_MODULE_5__/* .findingsOf */ .WX)(report).filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS).sort(_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .compareFindings */ .Eg), ({ rule }) => rule);
    const items = [...groups.values()].map((group) => {
        const [{ severity, rule, fix }] = group;
        const cases = group
            .slice(0, MOST_LISTED)
            .map(({ repository = 'Organization', message }) => [repository, message]);
        return {
            badge: severity,
            tone: TONE[severity],
            title: rule,
            aside: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(group.length, 'finding'),
            facts: [['Fix', fix], ...cases],
        };
    });
    return { title: 'Findings', empty: 'No findings.', items };
}
function changeList({ changes = [], since = '' }) {
    const items = changes.slice(0, MOST_LISTED).map((each) => ({
        badge: each.change,
        tone: each.change === 'gained' || each.change === 'raised' ? 'warn' : 'muted',
        title: (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .changeText */ .k0)(each),
        facts: [['Repositories', each.repositories.join(', ')]],
    }));
    const part = changes.length > MOST_LISTED ? ` (${MOST_LISTED} of ${changes.length})` : '';
    return { title: `Since ${since.slice(0, 10)}${part}`, empty: 'Nobody gained or lost access.', items };
}
function gridOf(report) {
    const rows = new Map();
    report.repos.forEach((repo, column) => {
        for (const holder of (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holdersOf */ .p)(repo, report)) {
            const { type, name, role, detail } = holder;
            if (type === 'deploy key' || (type === 'team' && !report.folded))
                continue;
            const label = type === 'team' ? `team ${name}` : name;
            const row = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(rows, (0,_model_js__WEBPACK_IMPORTED_MODULE_8__/* .keyOf */ .TN)(label), () => ({ label, values: [], facets: [type], cells: [] }));
            if (type !== 'invitation')
                row.facets = [type];
            if (row.cells.at(-1)?.column !== column)
                row.cells.push({ column, state: stateOf(holder), detail: [role, detail].filter(Boolean).join(': ') });
        }
    });
    const blind = report.repos.flatMap(({ gaps }, column) => gaps.people ? { column, state: stateNamed('unknown') } : []);
    for (const row of rows.values()) {
        row.values = [row.cells.length, row.cells.filter(({ state }) => state === stateNamed('admin')).length];
        const filled = new Set(row.cells.map(({ column }) => column));
        row.cells.push(...blind.filter(({ column }) => !filled.has(column)));
    }
    return {
        rowNoun: { one: 'person', many: 'people' },
        columnNoun: { one: 'repository', many: 'repositories' },
        fields: [
            { label: 'Reach', kind: 'plain' },
            { label: 'Admin', kind: 'plain' },
        ],
        facets: ['Type'],
        columns: report.repos.map(({ name, visibility }) => ({
            label: name,
            group: name.split('/')[0],
            description: visibility,
        })),
        states: STATES,
        rows: [...rows].sort(([a], [b]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a, b)).map(([, row]) => row),
    };
}


/***/ }),

/***/ 18998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditSummary: () => (/* binding */ auditSummary),
/* harmony export */   summaryHead: () => (/* binding */ summaryHead)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54285);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57994);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49529);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70406);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7766);








const ICON = { passed: '✅', incomplete: '❔', failed: '❌' };
/** For each rule and each table, so that no one of them can fill the summary. */
const MOST_ROWS = 200;
/** It names nobody, so a public run may show it. */
function summaryHead(report, failOn) {
    const result = (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .resultOf */ .Bg)(report, failOn);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(`## ${ICON[result]} Access audit ${result}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .totalsText */ .zF)(report)}`, (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .countsText */ .WN)(report));
}
function auditSummary(report, failOn) {
    const findings = (0,_report_js__WEBPACK_IMPORTED_MODULE_5__/* .findingsOf */ .WX)(report).sort(_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .compareFindings */ .Eg);
    const waived = findings.filter((finding) => !(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS)(finding));
    const options = { title: '', failOn };
    const section = (title, lines) => lines.length > 0 && `### ${title}\n\n${(0,_report_summary_js__WEBPACK_IMPORTED_MODULE_3__.limitedList)(lines.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS))}`;
    const placed = (finding) => ({ ...finding, repository: finding.repository ?? 'organization' });
    const groups = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS).map(placed), ({ rule }) => rule).values()];
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(summaryHead(report, failOn), _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .bullets */ .e5([...(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .membershipLines */ .O0)(report), ...report.notes].map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)), section('Not read', report.notRead.map(({ name, reason }) => `\`${name}\`: ${reason}`)), section('Not checked', (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownLines */ .cn)(report)), report.changes &&
        (section(`Since ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq(report.since?.slice(0, 10) ?? '')}`, report.changes.map(_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .changeText */ .k0)) ||
            'Nobody gained or lost access since the previous report.'), ...groups.flatMap(([first, ...rest]) => [
        (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_3__.renderGroup)([first, ...rest.slice(0, MOST_ROWS - 1)], options),
        cutNotice(rest.length + 1),
    ]), waived.length > 0 &&
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(waived.length, 'waived finding'), (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_3__.acceptedTable)(waived.slice(0, MOST_ROWS).map(placed), options)), ...((0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .isListed */ .yy)(report) ? holderTables(report) : []));
}
const cutNotice = (rows) => rows > MOST_ROWS && `And ${rows - MOST_ROWS} more, which the report files list.`;
function holderTables(report) {
    const table = (rows, ...lead) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp([...lead, 'Who', 'Type', 'Role', 'Why'], rows.slice(0, MOST_ROWS)), cutNotice(rows.length));
    const tables = report.repos.map((repo) => ({
        name: repo.name,
        rows: (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holdersOf */ .p)(repo, report).map(({ name, type, role, detail }) => [
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(name),
            type,
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq(role),
            _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq(detail),
        ]),
    }));
    if (report.user === undefined)
        return tables.map(({ name, rows }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH(name, table(rows)));
    return [
        table(tables.flatMap(({ name, rows }) => rows.map((row) => [_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(name), ...row])), 'Repository'),
    ];
}


/***/ }),

/***/ 46942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ exportAccess),
/* harmony export */   w: () => (/* binding */ exportYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _declared_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13182);
/* harmony import */ var _drift_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27953);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84159);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31203);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82256);







/** Today's grants and live invitations as an `access:` section. It keeps the dates that the policy gives them. */
function exportAccess({ targets, notRead }, policy, now) {
    const declarationOf = (0,_declared_js__WEBPACK_IMPORTED_MODULE_1__/* .declarationsOf */ .RK)(policy, now);
    const repositories = {};
    const result = { policy: { access: { repositories } }, notRead: [...notRead], warnings: [] };
    for (const target of targets) {
        const { name } = target.repo;
        const reason = (0,_drift_js__WEBPACK_IMPORTED_MODULE_2__/* .driftGap */ ._o)(target, { teams: [], collaborators: [] });
        if (reason)
            result.notRead.push({ name, reason });
        else
            repositories[name] = listsOf(target, declarationOf(name), result.warnings);
    }
    return result;
}
function listsOf(target, declaration, warnings) {
    const entries = (kind) => (0,_drift_js__WEBPACK_IMPORTED_MODULE_2__/* .managedNames */ .az)(target, kind)
        .sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)((0,_model_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .TN)(a), (0,_model_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .TN)(b)))
        .map((name) => {
        const [{ role, atMost } = { role: 'read' }] = (0,_standing_js__WEBPACK_IMPORTED_MODULE_4__/* .standingsOf */ .F)(target, kind, name);
        if (atMost)
            warnings.push(`${name} has ${role} on ${target.repo.name}, but the direct grant may be lower.`);
        const declared = declaration[kind === 'team' ? 'teams' : 'collaborators']?.find((grant) => (0,_model_js__WEBPACK_IMPORTED_MODULE_6__/* .sameName */ .q)(grant.name, name));
        if (declared?.expired)
            warnings.push(`The grant of ${name} on ${target.repo.name} has expired.`);
        const expires = declared?.expired ? undefined : declared?.expires;
        return { name, role: (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .isCustom */ .Kj)(role) ? _declared_js__WEBPACK_IMPORTED_MODULE_1__/* .CUSTOM_PREFIX */ .D8 + role : role, expires };
    });
    const teams = entries('team').map(({ name, ...terms }) => ({ team: name, ...terms }));
    return {
        teams: target.owner.type === 'organization' ? teams : undefined,
        collaborators: entries('user').map(({ name, ...terms }) => ({ login: name, ...terms })),
    };
}
/** One line for each grant. */
function exportYaml({ policy }) {
    const document = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Document */ .yo(policy);
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Map(key, node) {
            if (typeof key === 'number')
                node.flow = true;
        },
    });
    return document.toString({ lineWidth: 0 });
}


/***/ }),

/***/ 28323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ access_audit_action)
});

// EXTERNAL MODULE: ./src/access/session.ts
var access_session = __webpack_require__(60506);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/access/roles.ts
var roles = __webpack_require__(31203);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/github/selection.ts
var selection = __webpack_require__(47429);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(36982);
// EXTERNAL MODULE: ./src/actions/selection-inputs.ts
var selection_inputs = __webpack_require__(1079);
;// CONCATENATED MODULE: ./src/actions/access/access-inputs.ts











const { repo, owner, include, exclude, topic, visibility } = selection_inputs/* SELECTION_INPUTS */.f;
const ACCESS_INPUTS = {
    command: inputs/* input */.h.choice(['audit', 'grant', 'revoke', 'apply', 'undo', 'export'], 'audit'),
    ...{ repo, owner, include, exclude, topic, visibility },
    user: inputs/* input */.h.text(),
    previous: inputs/* input */.h.text(),
    'fail-on': inputs/* input */.h.choice(finding/* FAIL_ON */.d$, 'error'),
    cache: inputs/* input */.h.flag(true),
    who: inputs/* input */.h.text(''),
    permission: inputs/* input */.h.choice(roles/* ROLE_CHOICES */.QC, 'pull'),
    apply: inputs/* input */.h.flag(false),
    'allow-admin': inputs/* input */.h.flag(false),
    'allow-downgrade': inputs/* input */.h.flag(false),
    'allow-owners-only': inputs/* input */.h.flag(false),
    'invite-to-org': inputs/* input */.h.flag(false),
    'remove-from-org': inputs/* input */.h.flag(false),
    prune: inputs/* input */.h.flag(false),
    'only-expired': inputs/* input */.h.flag(false),
    log: inputs/* input */.h.text(),
    'show-private': inputs/* input */.h.flag(false),
    'report-folder': inputs/* input */.h.text(),
    token: inputs/* input */.h.text(),
    'source-token': inputs/* input */.h.text(),
};
const ACCESS_OUTPUTS = {
    result: 'error',
    ...{ errors: '', warnings: '', changes: '', 'not-read': '' },
    ...{ planned: '', granted: '', invited: '', revoked: '', unchanged: '', skipped: '', failed: '' },
    ...{ 'report-folder': '', 'report-file': '', 'log-file': '' },
};
/** Only a read falls back to the running repository: an empty field must never decide where a write goes. */
function selectionIn({ inputs, host }) {
    const isRead = inputs.command === 'audit' || inputs.command === 'export';
    const fallback = isRead && inputs.owner.length === 0 ? [host.env.GITHUB_REPOSITORY ?? []].flat() : [];
    return (0,selection/* parseSelection */.gO)({
        ...inputs,
        repo: inputs.repo.length > 0 ? inputs.repo : fallback,
        forks: true,
        shard: undefined,
    });
}
const reportFolderIn = ({ inputs, host }) => (0,external_node_path_.resolve)(host.cwd, inputs['report-folder'] ?? (0,external_node_path_.join)(host.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'governance-access'));
/** The policy of the repository that runs the job. A checkout of any other has no say. */
async function runningPolicy({ inputs, host }) {
    const { snapshot, facts } = await (0,checkout/* openCheckout */.Hj)(host.cwd, host.env);
    const running = host.env.GITHUB_REPOSITORY;
    if (facts.name && running && (0,repository_name/* fullName */.fq)(facts.name).toLowerCase() !== running.toLowerCase()) {
        throw new base_errors/* GovernanceError */.bX(`The workspace holds another repository than ${running}, whose policy alone decides.`, {
            hint: 'Check out this repository at the root of the workspace, and any other under a `path`.',
        });
    }
    const loader = new load/* PolicyLoader */.e4(host, inputs['source-token'] ?? inputs.token);
    const policy = await loader.load(snapshot);
    loader.notes.forEach(host.progress);
    return policy;
}

// EXTERNAL MODULE: ./src/access/audit/audit.ts + 3 modules
var audit_audit = __webpack_require__(34871);
// EXTERNAL MODULE: ./src/access/audit/csv.ts
var csv = __webpack_require__(36258);
// EXTERNAL MODULE: ./src/access/audit/dashboard.ts
var dashboard = __webpack_require__(32142);
// EXTERNAL MODULE: ./src/access/audit/json.ts
var json = __webpack_require__(23222);
// EXTERNAL MODULE: ./src/access/audit/report.ts
var audit_report = __webpack_require__(70406);
// EXTERNAL MODULE: ./src/access/audit/summary.ts
var summary = __webpack_require__(18998);
// EXTERNAL MODULE: ./src/access/audit/text.ts
var audit_text = __webpack_require__(34987);
// EXTERNAL MODULE: ./src/access/audit/wording.ts
var wording = __webpack_require__(7766);
// EXTERNAL MODULE: ./src/access/export.ts
var access_export = __webpack_require__(46942);
// EXTERNAL MODULE: ./src/access/read/access.ts + 4 modules
var access = __webpack_require__(16884);
// EXTERNAL MODULE: ./src/base/result-file.ts
var result_file = __webpack_require__(95315);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/report/style.ts
var style = __webpack_require__(61791);
// EXTERNAL MODULE: ./src/actions/run-cache.ts
var run_cache = __webpack_require__(9305);
;// CONCATENATED MODULE: ./src/actions/access/access-read-step.ts




















async function runAuditStep(context, { client, countsOnly, cached }) {
    const { inputs, host, log } = context;
    const failOn = inputs['fail-on'];
    const selection = selectionIn(context);
    const previous = inputs.previous === undefined ? undefined : (0,json/* readPrevious */.ox)(inputs.previous, host.cwd);
    const request = { selection, previous, policy: await runningPolicy(context), user: inputs.user, now: host.now };
    const audit = () => (0,audit_audit/* auditAccess */.o)(client, request);
    const store = { folder: (0,access_session/* accessCacheFolder */.Nh)(host), scope: ['access', selection] };
    const report = await (cached ? (0,run_cache/* withRunCache */.E)(store, host, audit) : audit());
    const closing = (0,audit_text/* closingText */.s)(report, { style: style/* PLAIN */.tZ, failOn });
    log(countsOnly ? `${closing}\n${access_session/* COUNTS_ONLY */.iO}` : (0,audit_text/* auditText */.$)(report, { style: style/* PLAIN */.tZ, failOn }));
    const exitCode = (0,audit_report/* exitCodeOfAudit */.YX)(report, failOn);
    const result = (0,wording/* resultOf */.Bg)(report, failOn);
    const { error: errors, warning: warnings } = (0,finding/* tally */.N4)((0,audit_report/* findingsOf */.WX)(report));
    const level = exitCode === base_errors/* EXIT */.dc.passed ? 'warning' : 'error';
    return {
        exitCode,
        summary: countsOnly ? markdown/* blocks */.Bv((0,summary.summaryHead)(report, failOn), markdown/* prose */.CS(access_session/* COUNTS_ONLY */.iO)) : (0,summary.auditSummary)(report, failOn),
        annotations: result === 'passed' ? [] : [{ level, title: 'Access audit', message: closing }],
        outputs: {
            result,
            errors,
            warnings,
            'not-read': report.notRead.length,
            changes: report.changes?.length ?? '',
            ...(!countsOnly && writeReports(report, context)),
        },
    };
}
function writeReports(report, context) {
    const folder = reportFolderIn(context);
    const write = (name, content) => (0,result_file/* writeResultFile */.t)((0,external_node_path_.join)(folder, name), content, context.host);
    write('access.csv', (0,csv.auditCsv)(report));
    write('access.html', (0,dashboard.auditHtml)(report));
    return { 'report-folder': folder, 'report-file': write('access.json', (0,safe_text/* jsonText */.s$)((0,json/* auditJson */.gC)(report))) };
}
async function runExportStep(context, { client, countsOnly }) {
    const { host } = context;
    if (countsOnly)
        throw new base_errors/* GovernanceError */.bX('This run is public, and an export names people.', { hint: 'Set `show-private: true`.' });
    const policy = await runningPolicy(context);
    const reading = await (0,access/* readAccess */.z)(client, selectionIn(context), { now: host.now, exactTeams: () => true });
    const exported = (0,access_export/* exportAccess */.V)(reading, policy, host.now);
    const folder = reportFolderIn(context);
    const file = (0,result_file/* writeResultFile */.t)((0,external_node_path_.join)(folder, 'access.yml'), (0,access_export/* exportYaml */.w)(exported), host);
    const omissions = exported.notRead.map(({ name, reason }) => `${name} is left out. ${reason}`);
    const isWhole = omissions.length === 0;
    const total = (0,wording/* repositories */.bN)(Object.keys(exported.policy.access.repositories ?? {}).length);
    return {
        exitCode: isWhole ? base_errors/* EXIT */.dc.passed : base_errors/* EXIT */.dc.couldNotRun,
        summary: markdown/* blocks */.Bv(`## ${isWhole ? '✅' : '❌'} Access export: ${total}`, markdown/* bullets */.e5([...omissions, ...exported.warnings].map(markdown/* prose */.CS)), markdown/* codeBlock */.DV((0,access_export/* exportYaml */.w)(exported), 'yaml')),
        annotations: isWhole ? [] : [{ level: 'error', title: 'Access export', message: omissions.join('\n') }],
        outputs: {
            result: isWhole ? 'passed' : 'incomplete',
            'report-folder': folder,
            'report-file': file,
            'not-read': omissions.length,
        },
    };
}

// EXTERNAL MODULE: ./src/access/change/output.ts
var output = __webpack_require__(38242);
// EXTERNAL MODULE: ./src/access/change/run.ts + 10 modules
var run = __webpack_require__(65867);
// EXTERNAL MODULE: ./src/access/change/step.ts
var step = __webpack_require__(89289);
;// CONCATENATED MODULE: ./src/actions/access/access-write-step.ts










const RESULTS = { [base_errors/* EXIT */.dc.passed]: 'passed', [base_errors/* EXIT */.dc.failed]: 'failed', [base_errors/* EXIT */.dc.couldNotRun]: 'incomplete' };
async function runChangeStep(operation, context, session) {
    const { inputs, host, log } = context;
    const { client, countsOnly } = session;
    const result = await (0,run/* changeAccess */.B)(client, await requestOf(operation, context), {
        host,
        confirm: () => inputs.apply,
        allowOwnersOnly: inputs['allow-owners-only'],
        logFile: (0,external_node_path_.join)(reportFolderIn(context), `${operation}-${host.now.getTime()}.json`),
    });
    const totals = (0,output/* totalsOfChange */.R7)(result);
    log(countsOnly ? `${totals}\n${access_session/* COUNTS_ONLY */.iO}` : (0,output/* planText */.Pt)(result, style/* PLAIN */.tZ));
    const exitCode = (0,step/* exitCodeOfChange */.RY)(result);
    return {
        exitCode,
        summary: markdown/* blocks */.Bv((0,output/* changeSummary */.lb)(result, { countsOnly }), countsOnly && markdown/* prose */.CS(access_session/* COUNTS_ONLY */.iO)),
        annotations: exitCode === base_errors/* EXIT */.dc.passed ? [] : [{ level: 'error', title: `Access ${operation}`, message: totals }],
        // Without the path, a public run does not upload the log.
        outputs: {
            result: RESULTS[exitCode],
            ...(0,step/* countsOf */.mQ)(result),
            'not-read': result.notRead.length,
            'log-file': countsOnly ? '' : (result.logFile ?? ''),
        },
    };
}
async function requestOf(operation, context) {
    const { inputs, host } = context;
    if (operation === 'undo') {
        if (inputs.log !== undefined)
            return { operation, file: inputs.log };
        throw new base_errors/* GovernanceError */.bX('There is nothing to undo.', { hint: 'Set `log` to the log file of the run.' });
    }
    const selection = selectionIn(context);
    const who = [inputs.who];
    if (operation === 'revoke')
        return { operation, selection, who, removeFromOrg: inputs['remove-from-org'] };
    if (operation === 'grant') {
        const allowed = { allowAdmin: inputs['allow-admin'], allowDowngrade: inputs['allow-downgrade'] };
        return {
            operation,
            selection,
            who,
            role: (0,roles/* normalRole */.qH)(inputs.permission),
            inviteToOrg: inputs['invite-to-org'],
            ...allowed,
        };
    }
    if (inputs.apply && /^(pull_request|merge_group)/.test(host.env.GITHUB_EVENT_NAME ?? '')) {
        throw new base_errors/* GovernanceError */.bX('A pull request cannot apply access: it could declare its own.', {
            hint: 'Preview here with `apply: false`, and apply once it is merged.',
        });
    }
    return {
        operation,
        selection,
        policy: await runningPolicy(context),
        prune: inputs.prune,
        onlyExpired: inputs['only-expired'],
    };
}

// EXTERNAL MODULE: ./src/actions/action.ts
var action = __webpack_require__(5841);
;// CONCATENATED MODULE: ./src/actions/access/access-audit.ts





const access_audit_action = (0,action/* defineAction */.Q)({
    inputs: ACCESS_INPUTS,
    outputs: ACCESS_OUTPUTS,
    async run(context) {
        const { command, token, cache, 'show-private': showPrivate } = context.inputs;
        const session = await (0,access_session/* openSession */.fA)({ token, showPrivate, cache: cache && command === 'audit' }, context.host);
        if (command === 'audit')
            return runAuditStep(context, session);
        return command === 'export' ? runExportStep(context, session) : runChangeStep(command, context, session);
    },
});


/***/ }),

/***/ 5841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ defineAction)
/* harmony export */ });
function defineAction(action) {
    return action;
}


/***/ }),

/***/ 36982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ input)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38724);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



function invalid(name, text, hint) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The input "${name}" cannot be "${text}".`, { hint });
}
/** Wraps `parse` so that empty text gives `fallback`. */
function withFallback(fallback, parse) {
    return (text, name) => (text === '' ? fallback : parse(text, name));
}
const input = {
    text: (fallback) => withFallback(fallback, (text) => text),
    list: () => _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E,
    flag: (fallback) => withFallback(fallback, (text, name) => {
        if (!/^(true|false)$/i.test(text))
            throw invalid(name, text, 'Use true or false.');
        return text.toLowerCase() === 'true';
    }),
    number: (fallback, { minimum = 0 } = {}) => withFallback(fallback, (text, name) => {
        const value = Number(text);
        if (!Number.isFinite(value) || value < minimum)
            throw invalid(name, text, `Use a number, ${minimum} or more.`);
        return value;
    }),
    choice: (choices, fallback) => withFallback(fallback, (text, name) => {
        const choice = choices.find((candidate) => candidate === text);
        if (choice === undefined)
            throw invalid(name, text, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(text, choices));
        return choice;
    }),
};


/***/ }),

/***/ 9305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withRunCache)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



/**
 * Keeps `folder` between workflow runs with @actions/cache. `scope` tells apart the jobs that each need their own.
 * With a `version`, such as the hash of a lockfile, it is saved once for each version and not on every run.
 * It is saved even when `work` fails, and a cache service that fails only costs time.
 */
async function withRunCache({ folder, scope, version }, { env, now, progress }, work) {
    const shrug = (error) => {
        progress(`Going on without the Actions cache: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    };
    const cache = env.ACTIONS_RUNTIME_TOKEN ? await Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(4427), __webpack_require__.e(2088), __webpack_require__.e(9312)]).then(__webpack_require__.bind(__webpack_require__, 79312)).catch(shrug) : undefined;
    if (!cache?.isFeatureAvailable())
        return work();
    const prefix = `governance-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(scope)).digest('hex').slice(0, 16)}-`;
    // An entry cannot be replaced, so each run adds one and the next restores the newest.
    const key = prefix + (version ?? `${env.GITHUB_RUN_ID ?? ''}-${now.getTime()}`);
    const restored = await cache.restoreCache([folder], key, [prefix]).catch(shrug);
    try {
        return await work();
    }
    finally {
        if (restored !== key && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder))
            await cache.saveCache([folder], key).catch(shrug);
    }
}


/***/ }),

/***/ 1079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ SELECTION_INPUTS)
/* harmony export */ });
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36982);

/** The inputs of an action that works on many repositories. Hand their values to `parseSelection`. */
const SELECTION_INPUTS = {
    repo: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    owner: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    include: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    exclude: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    topic: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    visibility: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    forks: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.flag(false),
    shard: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.text(),
};


/***/ }),

/***/ 95315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ piecesOf),
/* harmony export */   t: () => (/* binding */ writeResultFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const piecesOf = (content) => typeof content === 'string' ? [content] : content;
/** Writes a file that the user asked for, and gives its absolute path. */
function writeResultFile(path, content, { cwd }) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), { recursive: true });
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(absolute, 'w');
    try {
        for (const piece of piecesOf(content))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, piece);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
    return absolute;
}


/***/ }),

/***/ 5526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ renderCsv),
/* harmony export */   z: () => (/* binding */ csvLine)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

/** Where a spreadsheet would start a formula: at the start of a cell, or of what some locales take for the next one. */
const FORMULA_START = /(^|[;\t\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
/** RFC 4180 text in which no cell is a formula: an apostrophe goes before text that would be one. */
function renderCsv(header, rows) {
    return [header, ...rows].map(csvLine).join('');
}
const csvLine = (row) => `${row.map(cell).join(',')}\r\n`;
function cell(value) {
    if (typeof value !== 'string')
        return String(value ?? '');
    const text = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value).replace(FORMULA_START, "$1'");
    return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}


/***/ }),

/***/ 61791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YB: () => (/* binding */ columns),
/* harmony export */   _r: () => (/* binding */ createStyle),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

const CODES = {
    bold: [1, 22],
    dim: [2, 22],
    red: [31, 39],
    green: [32, 39],
    yellow: [33, 39],
    cyan: [36, 39],
};
function createStyle(color) {
    const entries = Object.entries(CODES).map(([name, [on, off]]) => [
        name,
        (text) => (color ? `\u001b[${on}m${text}\u001b[${off}m` : text),
    ]);
    return Object.fromEntries(entries);
}
const PLAIN = createStyle(false);
/** Untrusted cells in aligned columns. */
function columns(rows, indent = '') {
    const cells = rows.map((row) => row.map(_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK));
    const widths = [];
    for (const row of cells)
        row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
    const line = (row) => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ');
    return cells.map((row) => `${indent}${line(row)}`.trimEnd()).join('\n');
}


/***/ }),

/***/ 57994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   acceptedTable: () => (/* binding */ acceptedTable),
/* harmony export */   limitedList: () => (/* binding */ limitedList),
/* harmony export */   renderGroup: () => (/* binding */ renderGroup),
/* harmony export */   renderSummary: () => (/* binding */ renderSummary)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54285);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25594);





const MAX_LISTED = 50;
const MAX_CELL_LENGTH = 600;
const SEVERITY_ICON = { error: '❌', warning: '⚠️', info: 'ℹ️' };
const VERDICT_ICON = { green: '🟢', yellow: '🟡', red: '🔴' };
/** One repository's job summary. Past GitHub's size limit the least severe findings are cut, and it says so. */
function renderSummary(report, options) {
    const failed = report.findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(finding, options.failOn));
    const ordered = [...report.findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS), ...report.findings.filter((finding) => !(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS)(finding))];
    const facts = [
        report.score !== null && `score **${report.score}**`,
        report.profile && `${report.profile} profile`,
        report.base && `compared with ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(report.base.slice(0, 12))}`,
    ];
    const head = _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(`## ${failed ? '❌' : '✅'} ${options.title}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .totalsOf */ .vA)(report.findings, report.unknown.length)}`, renderPolicyChanges(report.policyChanges ?? []), [_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(report.name), ...facts].filter(Boolean).join(' · '), report.detected && `Detected: ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .detectedOf */ .Yy)(report.detected))}`, Object.entries(report.areas)
        .map(([area, verdict]) => `${VERDICT_ICON[verdict]}&nbsp;${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq(area)}`)
        .join(' &nbsp; '), limitedList([...report.notes, ...(options.notes ?? [])].map(_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)));
    const unknown = limitedList(report.unknown.map(({ rule, reason }) => `${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(rule)}: ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS(reason)}`));
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fitWithin */ .Hi(_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .SUMMARY_LIMIT_BYTES */ .Jz, ordered.length, (shown) => {
        const byStatus = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(ordered.slice(0, shown), ({ status }) => status);
        const folded = ['waived', 'baselined'].map((status) => {
            const findings = byStatus.get(status);
            return findings && _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(findings.length, `${status} finding`), acceptedTable(findings, options));
        });
        const cut = ordered.length - shown;
        return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(head, cut > 0 &&
            `> [!NOTE]\n> ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(cut, 'finding')}, the least severe, did not fit in GitHub's 1 MiB. The JSON report has them all.`, [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(byStatus.get('new') ?? [], ({ severity, rule }) => `${severity} ${rule}`).values()]
            .map((group) => renderGroup(group, options))
            .join('\n\n'), unknown && `### Not checked\n\n${unknown}`, ...folded);
    });
}
function renderPolicyChanges(changes) {
    const alert = (kind, intro, listed) => listed.length > 0 &&
        `[!${kind}]\n${intro}\n${limitedList(listed.map(({ description }) => _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS(description)))}`.replace(/^/gm, '> ');
    const alerts = [
        alert('WARNING', "**This change loosens the policy.** It is judged by its base's policy until it is merged.", changes.filter(({ loosens }) => loosens)),
        alert('NOTE', 'This change edits the policy.', changes.filter(({ loosens }) => !loosens)),
    ];
    return alerts.filter(Boolean).join('\n\n');
}
function renderGroup(group, options) {
    const [{ rule, severity, fix }] = group;
    const sharesFix = group.every((finding) => finding.fix === fix);
    const rows = group.map((finding) => [
        placeCell(finding, options),
        cell(finding.message),
        ...(sharesFix ? [] : [cell(finding.fix)]),
    ]);
    const table = _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp(['Where', 'Finding', ...(sharesFix ? [] : ['Fix'])], rows);
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv(`### ${SEVERITY_ICON[severity]} ${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(rule)}`, severity !== 'error' && group.length > 10 ? _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(group.length, 'finding'), table) : table, sharesFix && `**Fix:** ${cell(fix)}`)
        .trimEnd();
}
function acceptedTable(findings, options) {
    const hasReasons = findings.some(({ reason }) => reason !== undefined);
    const rows = findings.map((finding) => [
        _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(finding.rule),
        placeCell(finding, options),
        cell(finding.message),
        ...(hasReasons ? [cell(finding.reason ?? '')] : []),
    ]);
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp(['Rule', 'Where', 'Finding', ...(hasReasons ? ['Reason'] : [])], rows);
}
function placeCell(finding, { urlOf }) {
    const place = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)({ ...finding, column: undefined });
    return place === '' ? 'repository' : _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf(_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY(place), urlOf?.(finding) ?? '');
}
const cell = (text) => _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(text, MAX_CELL_LENGTH));
function limitedList(markdown) {
    const hidden = markdown.length - MAX_LISTED;
    return _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .bullets */ .e5(hidden > 0 ? [...markdown.slice(0, MAX_LISTED), `and ${hidden} more, which the JSON report lists`] : markdown);
}


/***/ })

};
;