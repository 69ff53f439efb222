"use strict";
exports.id = 7496;
exports.ids = [7496];
exports.modules = {

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderGroup: () => (/* binding */ renderGroup),
/* harmony export */   renderTerminal: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39577);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);




const MAX_REPEATS = 5;
const SOURCE_WIDTH = 120;
const SEVERITY_COLOR = { error: 'red', warning: 'yellow', info: 'cyan' };
const VERDICT_MARK = { green: '✓', yellow: '!', red: '✗' };
function renderTerminal(report, options) {
    const { style, accepted } = options;
    const shown = accepted ? report.findings : report.findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS);
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(shown, ({ rule, severity, status }) => `${status} ${severity} ${rule}`);
    const changes = (report.policyChanges ?? []).map(({ loosens, description }) => loosens
        ? `${style.yellow('loosens the policy:')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(description)}`
        : `changes the policy: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(description)}`);
    const unknown = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(report.unknown, ({ reason }) => reason)].map(([reason, results]) => `${style.yellow('unknown')}[${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(results.map(({ rule }) => rule).join(', '))}]: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(reason)}`);
    return [
        changes.join('\n'),
        ...[...groups.values()].map((group) => renderGroup(group, options)),
        unknown.join('\n'),
        report.notes.map((note) => `${style.dim('note:')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(note)}`).join('\n'),
        renderClosing(report, options),
    ]
        .filter(Boolean)
        .join('\n\n');
}
/** The first finding in full, and each repeat on one line. */
function renderGroup([first, ...repeats], { style, allRepeats }) {
    const paint = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(first) ? style[SEVERITY_COLOR[first.severity]] : style.dim;
    const label = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(first) ? first.severity : `${first.status} ${first.severity}`;
    const gutter = ' '.repeat(String(first.line ?? 0).length);
    const remark = (title, text) => `${gutter} ${style.dim('=')} ${style.bold(title)} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(text)}`.trimEnd();
    const lines = [`${paint(style.bold(`${label}[${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(first.rule)}]`))}: ${style.bold((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(first.message))}`];
    if ((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(first) !== '')
        lines.push(`${gutter}${style.dim('-->')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(first))}`);
    if (first.source?.trim()) {
        const { text, underline } = excerpt(first.source, first);
        lines.push(`${style.dim(`${first.line ?? ''} |`)} ${text}`);
        if (underline)
            lines.push(`${gutter} ${style.dim('|')} ${paint(underline)}`);
    }
    lines.push(first.reason === undefined ? remark('fix:', first.fix) : remark('reason:', first.reason));
    if (repeats.length === 0)
        return lines.join('\n');
    lines.push(remark(`${repeats.length} more:`, ''));
    const listed = allRepeats || repeats.length === MAX_REPEATS + 1 ? repeats : repeats.slice(0, MAX_REPEATS);
    let lastFix = first.fix;
    for (const repeat of listed) {
        lines.push(`${gutter}   ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)([(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(repeat), repeat.message].filter(Boolean).join(': '))}`);
        if (repeat.fix !== lastFix)
            lines.push(`${gutter}     ${style.dim(`fix: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)((lastFix = repeat.fix))}`)}`);
    }
    if (listed.length < repeats.length)
        lines.push(`${gutter}   ${style.dim(`and ${repeats.length - listed.length} others; --verbose lists them`)}`);
    return lines.join('\n');
}
/** The part of a line around the finding, and the marks to put below it. */
function excerpt(source, { column, length = 1 }) {
    const start = (column ?? 1) - 1;
    const from = source.length > SOURCE_WIDTH ? Math.max(0, start - SOURCE_WIDTH / 4) : 0;
    const to = from + SOURCE_WIDTH;
    const show = (part) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(part).replaceAll('\t', '    ');
    const lead = from > 0 ? '…' : '';
    const marked = show(source.slice(start, Math.min(start + length, to))).length;
    return {
        text: `${lead}${show(source.slice(from, to))}${to < source.length ? '…' : ''}`,
        underline: column === undefined
            ? ''
            : ' '.repeat(lead.length + show(source.slice(from, start)).length) + '^'.repeat(Math.max(1, marked)),
    };
}
function renderClosing(report, { style, failOn }) {
    const failed = report.findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(finding, failOn));
    const areas = Object.entries(report.areas).map(([area, verdict]) => style[verdict](`${VERDICT_MARK[verdict]} ${area}`));
    const facts = [
        report.score !== null && `score ${report.score}`,
        report.profile && `${report.profile} profile`,
        report.base && `compared with ${report.base.slice(0, 12)}`,
    ].filter(Boolean);
    const outcome = failed ? style.red(style.bold('failed')) : style.green(style.bold('passed'));
    return [
        report.detected && style.dim(`detected: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .detectedOf */ .Yy)(report.detected)}`),
        areas.join('  '),
        `${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(report.name)} ${outcome}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .totalsOf */ .vA)(report.findings, report.unknown.length)} (${facts.join(', ')})`,
        report.findings.some(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS) && style.dim('`governance explain RULE` tells more about a rule.'),
    ]
        .filter(Boolean)
        .join('\n');
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Yy: () => (/* binding */ detectedOf),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);



function placeOf(finding) {
    const { path, line, column, repository = '' } = finding;
    return path === undefined || path === '' ? repository : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)({ path, line, column });
}
/** `2 errors, 1 warning; 40 baselined`. */
function totalsOf(findings, unknownCount) {
    const { error, warning, info, baselined, waived } = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(findings);
    const open = [
        error > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(error, 'error'),
        warning > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warning, 'warning'),
        info > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(info, 'info', 'info'),
    ];
    const rest = [
        baselined > 0 && `${baselined} baselined`,
        waived > 0 && `${waived} waived`,
        unknownCount > 0 && `${unknownCount} not checked`,
    ];
    const none = baselined + waived > 0 ? 'no new findings' : 'no findings';
    return [open.filter(Boolean).join(', ') || none, rest.filter(Boolean).join(', ')].filter(Boolean).join('; ');
}
/** `monorepo with 12 packages; stacks node, go; layout monorepo`, in the words that the policy's `detect:` takes. */
function detectedOf({ kind, stacks, layouts, packages }) {
    const named = (noun, values) => values.length === 0 ? `no known ${noun}` : `${noun}${values.length > 1 ? 's' : ''} ${values.join(', ')}`;
    const size = packages.length > 1 ? ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(packages.length, 'package')}` : '';
    return [`${kind}${size}`, named('stack', stacks), named('layout', layouts)].join('; ');
}


/***/ })

};
;