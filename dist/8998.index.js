"use strict";
exports.id = 8998;
exports.ids = [8998];
exports.modules = {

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