"use strict";
exports.id = 690;
exports.ids = [690,4110];
exports.modules = {

/***/ 899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ fixMarkdown),
/* harmony export */   T: () => (/* binding */ leftovers)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54285);


const MOST_LISTED = 200;
/** What a plan leaves undone, under the titles that every report uses. */
const leftovers = ({ skipped, failed }) => [
    ['Left for you', (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(skipped.map(({ reason }) => reason)).sort()],
    ['Could not be repaired', failed.map(({ reason }) => reason).sort()],
];
/** For a pull request or a job summary. */
function fixMarkdown(plan) {
    const files = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(plan.repairs, ({ path }) => path)].map(([path, own]) => `${_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(path)}: ${own.map(({ summary }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(summary)).join('; ')}`);
    const sections = leftovers(plan).map(([title, reasons]) => reasons.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv(`### ${title}`, shortList(reasons.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS))));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv(shortList(files), ...sections);
}
const shortList = (items) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5(items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED), `and ${items.length - MOST_LISTED} more`] : items);


/***/ }),

/***/ 48560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fixJson: () => (/* binding */ fixJson),
/* harmony export */   fixSummary: () => (/* binding */ fixSummary),
/* harmony export */   fixText: () => (/* binding */ fixText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90968);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34645);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39577);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(899);






const DRY_RUN = 'A dry run, which wrote nothing. A real one would say:';
function headline({ plan: { repairs, changes, skipped, failed }, dryRun }) {
    if (changes.length === 0)
        return skipped.length + failed.length === 0 ? 'Nothing to repair.' : 'Nothing was repaired.';
    return `${dryRun ? 'Would make' : 'Made'} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(repairs.length, 'repair')} in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(changes.length, 'file')}.`;
}
const fixJson = ({ plan: { changes, ...rest }, dryRun, delivery }) => ({
    schemaVersion: 1,
    dryRun,
    files: (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.summarizeChanges)(changes),
    ...rest,
    diff: (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.previewChanges)(changes),
    delivery,
});
/** The diff, then what it does, what it leaves, and where it went. */
function fixText(run, style) {
    const { plan, delivery, dryRun } = run;
    const sections = [
        ['Repairs', plan.repairs.map(({ path, summary }) => `${path}: ${summary}`)],
        ...(0,_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .leftovers */ .T)(plan),
    ];
    return [
        (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.previewChanges)(plan.changes, style).replace(/\n$/, ''),
        ...sections.map(([title, lines]) => lines.length > 0 && [style.bold(title), ...lines.map(_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)].join('\n  ')),
        delivery && dryRun && DRY_RUN,
        delivery ? (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryText */ ._P)(delivery) : headline(run),
    ]
        .filter(Boolean)
        .join('\n\n');
}
const fixSummary = (run) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv(run.delivery && run.dryRun && DRY_RUN, run.delivery ? (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryMarkdown */ .Qh)(run.delivery) : headline(run), (0,_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .fixMarkdown */ .F)(run.plan));


/***/ }),

/***/ 62914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38724);
/* harmony import */ var _check_fix_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48560);
/* harmony import */ var _check_fix_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43283);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10281);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83478);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);
/* harmony import */ var _pull_request_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81077);







const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .defineCommand */ .N)({
    description: "Shows the diff and leaves it uncommitted. It asks each action's repository for its tags, and GitHub for the community files that are inherited.",
    options: {
        'dry-run': { type: 'flag', description: 'Show the diff, and write nothing' },
        only: { type: 'list', value: 'RULE', description: 'Repair only these rules or families' },
        'update-pins': {
            type: 'choice',
            choices: _rules_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .UPDATES */ .p,
            description: 'Also move pinned actions to the newest release of their major version, or of any',
        },
        ..._pull_request_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .PULL_REQUEST_FLAGS */ .y,
    },
    formats: ['text', 'json'],
    examples: [
        'governance fix --dry-run',
        'governance fix --only workflows --update-pins minor',
        'governance fix --open-pr',
    ],
    async run({ options, format, directory, host, terminal }) {
        const pullRequest = (0,_pull_request_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .wantedPullRequest */ .S)(options);
        const run = await (0,_check_fix_run_js__WEBPACK_IMPORTED_MODULE_1__.runFix)(await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .openCheckout */ .Hj)(directory, host.env), host, {
            only: options.only.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_6__/* .parseList */ .E),
            update: options['update-pins'],
            dryRun: options['dry-run'],
            pullRequest,
        });
        if (format === 'json')
            terminal.printJson((0,_check_fix_report_js__WEBPACK_IMPORTED_MODULE_0__.fixJson)(run));
        else
            terminal.print((0,_check_fix_report_js__WEBPACK_IMPORTED_MODULE_0__.fixText)(run, terminal.style));
        return run.exitCode;
    },
});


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

/***/ 64110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   credentialsForRedirect: () => (/* binding */ credentialsForRedirect),
/* harmony export */   gitCredentials: () => (/* binding */ gitCredentials)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);

const USER = 'x-access-token';
/**
 * Environment that lets git use `token` with the GitHub server and no other host.
 * It keeps the token out of argv, URLs and .git/config.
 */
function gitCredentials(env, token) {
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    if (!token || !/^https?:/.test(server))
        return {};
    const header = `Authorization: Basic ${Buffer.from(`${USER}:${token}`).toString('base64')}`;
    return {
        GOVERNANCE_GIT_TOKEN: token,
        ...withSettings(env, [
            // The empty value drops a header that actions/checkout left behind; GitHub refuses two.
            [`http.${server}/.extraheader`, ''],
            [`http.${server}/.extraheader`, header],
            // Git would go on sending the header to wherever it was redirected.
            [`http.${server}/.followRedirects`, 'false'],
        ]),
    };
}
/**
 * For a second try at a repository that has moved, if `env` holds `gitCredentials`.
 * In place of the header, a helper gives the token when the GitHub server itself asks for it.
 */
function credentialsForRedirect(env) {
    if (env.GOVERNANCE_GIT_TOKEN === undefined)
        return undefined;
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    return withSettings(env, [
        [`http.${server}/.extraheader`, ''],
        [`http.${server}/.followRedirects`, 'initial'],
        // Other helpers would store the token.
        ['credential.helper', ''],
        [`credential.${server}.helper`, `!printf 'username=${USER}\\npassword=%s\\n' "$GOVERNANCE_GIT_TOKEN"; :`],
    ]);
}
function withSettings(env, settings) {
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}


/***/ })

};
;