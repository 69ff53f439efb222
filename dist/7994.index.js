"use strict";
exports.id = 7994;
exports.ids = [7994];
exports.modules = {

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Hi: () => (/* binding */ fitWithin),
/* harmony export */   Jz: () => (/* binding */ SUMMARY_LIMIT_BYTES),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

// Every function takes untrusted text unless its parameter is named `markdown` or `cells`.
/** GitHub drops a larger job summary whole. */
const SUMMARY_LIMIT_BYTES = 1024 * 1024;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };
/** Shown as written: no formatting, HTML, link, mention or issue reference. */
function text(value) {
    return withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value.replace(/\r?\n/g, ' ')))
        .replace(/[\\`*_[\]~$]|^\s*[#+=-]/g, (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`)
        .replace(/[&<>|]/g, (mark) => ENTITIES[mark] ?? mark);
}
function code(value) {
    const content = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value);
    const fence = '`'.repeat(longestBacktickRun(content) + 1);
    const padding = /^`|`$|^$/.test(content) ? ' ' : '';
    return `${fence}${padding}${content}${padding}${fence}`;
}
/** A sentence whose `backticked` parts are code and whose rest is plain text. */
function prose(value) {
    return value
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? code(part) : text(part)))
        .join('');
}
function codeBlock(value, language = '') {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(value) + 1));
    return `${fence}${language}\n${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value.replace(/\r?\n$/, ''))}\n${fence}`;
}
/** Only http and https addresses become links. */
function link(markdown, url) {
    if (!/^https?:\/\//.test(url))
        return markdown;
    const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
    return `[${markdown}](${escaped})`;
}
function table(header, cells) {
    // A table is split on pipes before code spans are read, and a backslash of the text must not undo the escape.
    const escaped = (value) => value.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
    const row = (values) => `| ${values.map(escaped).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}
const bullets = (markdown) => markdown.map((item) => `- ${item}`).join('\n');
function details(title, markdown) {
    const summary = withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title)).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
    return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`;
}
/** Joins the blocks that are present into a document. */
function blocks(...markdown) {
    return `${markdown.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`;
}
/** The fullest rendering within `limitBytes`. `render` shows the first `shown` of `total` items and says what it cut. */
function fitWithin(limitBytes, total, render) {
    const fits = (markdown) => Buffer.byteLength(markdown) <= limitBytes;
    const whole = render(total);
    if (fits(whole))
        return whole;
    let low = 0;
    let high = total - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (fits(render(middle)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(low);
}
const withoutAutolinks = (value) => value.replace(/@(?=\w)|(#|\bGH-)(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b');
function longestBacktickRun(value) {
    return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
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