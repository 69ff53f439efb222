"use strict";
exports.id = 8977;
exports.ids = [8977,2794];
exports.modules = {

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 31501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _check_check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24728);
/* harmony import */ var _report_audit_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27991);
/* harmony import */ var _report_score_page_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41450);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83478);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3567);







const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .defineCommand */ .N)({
    description: 'Scores the checkout as `check` does, or takes a repository from a report of `governance health`.',
    options: {
        report: { type: 'text', value: 'FILE', description: 'A JSON report, in place of the checkout' },
        repo: { type: 'text', value: 'OWNER/REPO', description: "Which of the report's repositories, if it has several" },
    },
    formats: ['text', 'json'],
    examples: ['governance explain score', 'governance explain score --report report.json --repo acme/api'],
    async run({ options: { report, repo }, format, directory, host, terminal }) {
        if (report === undefined && repo !== undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('--repo needs --report.', {
                hint: `Write one with \`governance health --repo ${repo} --json report.json\`.`,
            });
        }
        const scored = report === undefined
            ? (await (0,_check_check_js__WEBPACK_IMPORTED_MODULE_2__.check)(await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .openCheckout */ .Hj)(directory, host.env), host)).report
            : storedRepo(report, repo, host);
        const explanation = (0,_report_score_page_js__WEBPACK_IMPORTED_MODULE_4__/* .explainScore */ .cq)(scored);
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, ...explanation });
        else
            terminal.print((0,_report_score_page_js__WEBPACK_IMPORTED_MODULE_4__/* .scoreAsText */ .AS)(explanation, terminal.style));
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
    },
});
function storedRepo(path, wanted, { cwd }) {
    const { repos } = (0,_report_audit_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .readAudit */ .y4)(path, cwd);
    const [found, second] = repos.filter(({ name }) => wanted === undefined || name.toLowerCase() === wanted.toLowerCase());
    if (found && !second)
        return found;
    if (second)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} has several repositories.`, { hint: 'Name one with --repo.' });
    const names = repos.map(({ name }) => name);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} has no score for ${wanted ?? 'any repository'}.`, {
        hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(wanted ?? '', names) ?? 'It may have been skipped, withheld or not read.',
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

/***/ 97858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ identityHash),
/* harmony export */   t: () => (/* binding */ fingerprintsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const digest = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
/** What a baseline stores: the same in every file, and revealing nothing of the line. */
const identityHash = ({ rule, identity }) => digest(rule, identity);
/** A unique id for each finding, in order, that survives line shifts. */
function fingerprintsOf(findings) {
    const seen = new Map();
    return findings.map(({ rule, path = '', identity }) => {
        const key = [rule, path, identity].join('\0');
        const occurrence = seen.get(key) ?? 0;
        seen.set(key, occurrence + 1);
        return digest(key, occurrence);
    });
}


/***/ }),

/***/ 66226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ exitCodeOf),
/* harmony export */   d: () => (/* binding */ verdictsByArea)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);



/** Red for a new error; yellow for a new warning, or something that could not be checked. */
function verdictsByArea(rules, findings, unknown) {
    const verdicts = new Map((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rules.map(_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap))
        .sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)
        .map((area) => [area, 'green']));
    const open = findings.filter(_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS);
    for (const { rule } of [...unknown, ...open.filter(({ severity }) => severity === 'warning')])
        verdicts.set((0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule), 'yellow');
    for (const { rule } of open.filter(({ severity }) => severity === 'error'))
        verdicts.set((0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule), 'red');
    return Object.fromEntries(verdicts);
}
function exitCodeOf(repos, failOn) {
    return repos.some(({ findings }) => findings.some((finding) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(finding, failOn))) ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
}


/***/ }),

/***/ 32794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPORT_SCHEMA_VERSION: () => (/* binding */ REPORT_SCHEMA_VERSION),
/* harmony export */   jsonRepo: () => (/* binding */ jsonRepo),
/* harmony export */   jsonReport: () => (/* binding */ jsonReport)
/* harmony export */ });
/* harmony import */ var _findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97858);

const REPORT_SCHEMA_VERSION = 1;
/** The Contract's JSON report. Fields may be added to it, and never changed or removed. */
function jsonReport(repos) {
    return { schemaVersion: REPORT_SCHEMA_VERSION, repos: repos.map(jsonRepo) };
}
function jsonRepo(report) {
    const fingerprints = (0,_findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintsOf */ .t)(report.findings);
    const findings = report.findings.map(({ rule, severity, status, path, line, column, login, message, fix, reason }, index) => {
        const fingerprint = fingerprints[index] ?? '';
        return { rule, severity, status, path, line, column, login, message, fix, reason, fingerprint };
    });
    return { ...report, findings };
}


/***/ })

};
;