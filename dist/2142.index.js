"use strict";
exports.id = 2142;
exports.ids = [2142];
exports.modules = {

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


/***/ })

};
;