"use strict";
exports.id = 2345;
exports.ids = [2345];
exports.modules = {

/***/ 92122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ checkCommand)
/* harmony export */ });
/* harmony import */ var _base_batch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61625);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _findings_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66226);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83478);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3567);





/** `check` and `conventions check` differ only in the rules that they run. */
function checkCommand(name, areas) {
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .defineCommand */ .N)({
        description: 'Needs no token and no network, unless the policy names a remote source or --online is given.',
        options: {
            base: {
                type: 'text',
                value: 'REF',
                description: "Fail only for findings that REF did not have, judged by REF's policy",
            },
            'fail-on': { type: 'choice', choices: _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .FAIL_ON */ .d$, description: 'The least severity that fails (default: error)' },
            branch: { type: 'text', value: 'NAME', description: "Judge NAME as the pull request's branch" },
            title: { type: 'text', value: 'TEXT', description: "Judge TEXT as the pull request's title" },
            online: { type: 'flag', description: "Ask GitHub for the defaults in the owner's .github repository" },
            verbose: { type: 'flag', description: 'List every repeat, and baselined and waived findings' },
        },
        formats: ['text', 'json', 'markdown', 'sarif'],
        examples: [
            `governance ${name}`,
            `governance ${name} --base origin/main`,
            `governance ${name} ../api --format json`,
        ],
        async run({ options, format, directory, host, terminal }) {
            const failOn = options['fail-on'] ?? 'error';
            // The rules load once git has started to list the files, so that both happen at once.
            const loading = (0,_base_batch_js__WEBPACK_IMPORTED_MODULE_4__/* .nextTurn */ .t)().then(() => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(9121), __webpack_require__.e(4728)]).then(__webpack_require__.bind(__webpack_require__, 24728)));
            const [checkout, { check }] = await Promise.all([(0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .openCheckout */ .Hj)(directory, host.env), loading]);
            if ((options.base ?? options.branch ?? options.title) !== undefined) {
                const branch = options.branch ?? (await checkout.git?.optionalText(['symbolic-ref', '--quiet', '--short', 'HEAD']));
                checkout.facts = { ...checkout.facts, pullRequest: { branch: branch ?? '', title: options.title } };
            }
            const result = await check(checkout, host, { areas, base: options.base, online: options.online });
            const { report } = result;
            switch (format) {
                case 'json':
                    terminal.printJson((await __webpack_require__.e(/* import() */ 2794).then(__webpack_require__.bind(__webpack_require__, 32794))).jsonReport([report]));
                    break;
                case 'sarif':
                    terminal.printJson((await __webpack_require__.e(/* import() */ 8283).then(__webpack_require__.bind(__webpack_require__, 28283))).sarifOf(result));
                    break;
                case 'markdown':
                    terminal.print((await __webpack_require__.e(/* import() */ 7994).then(__webpack_require__.bind(__webpack_require__, 57994))).renderSummary(report, { title: 'Governance', failOn }));
                    break;
                case 'text':
                    terminal.print((await __webpack_require__.e(/* import() */ 7496).then(__webpack_require__.bind(__webpack_require__, 87496))).renderTerminal(report, {
                        style: terminal.style,
                        failOn,
                        allRepeats: options.verbose,
                        accepted: options.verbose,
                    }));
            }
            return (0,_findings_report_js__WEBPACK_IMPORTED_MODULE_1__/* .exitCodeOf */ .F)([report], failOn);
        },
    });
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

/***/ 92345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _check_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92122);

const command = (0,_check_command_js__WEBPACK_IMPORTED_MODULE_0__/* .checkCommand */ .e)('check', ['health', 'conventions']);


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


/***/ })

};
;