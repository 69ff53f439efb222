"use strict";
exports.id = 7884;
exports.ids = [7884];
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

/***/ 46180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _check_layout_survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69967);
/* harmony import */ var _layout_review_review_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72969);
/* harmony import */ var _layout_review_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34179);
/* harmony import */ var _layout_review_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1460);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83478);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3567);
/* harmony import */ var _layout_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75429);








const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_7__/* .defineCommand */ .N)({
    description: 'Changes nothing, and exits 0 whatever it finds. `governance layout apply` takes the ids that it prints.',
    options: _layout_options_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMIT_OPTIONS */ .x,
    formats: ['text', 'json', 'markdown'],
    examples: ['governance layout review', 'governance layout review --scope top-level --max-changes 5 --format json'],
    async run({ options, format, directory, host, terminal }) {
        const survey = await (0,_check_layout_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .surveyLayout */ .Z)(await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .openCheckout */ .Hj)(directory, host.env), host);
        const review = await (0,_layout_review_review_js__WEBPACK_IMPORTED_MODULE_2__/* .reviewLayout */ .D)(survey, (0,_layout_options_js__WEBPACK_IMPORTED_MODULE_6__/* .limitsFrom */ .D)(options));
        if (format === 'json')
            terminal.printJson(review);
        else
            terminal.print(format === 'markdown' ? (0,_layout_review_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .reviewSummary */ .l)(review) : (0,_layout_review_text_js__WEBPACK_IMPORTED_MODULE_4__/* .reviewText */ .a)(review, terminal.style));
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
    },
});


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
        ])), changes.length > 0 &&
            'Nothing was changed. Run again with the ids as `approve`, or in a clone run `governance layout apply`.', section('Candidates', ['Id', 'Path', 'Kind', 'Confidence', 'Risk', 'Evidence'], candidates.map((each) => [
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
function evidenceOf({ evidence: { lastCommit, references, referencedFrom, bytes, naming } }) {
    const age = lastCommit ? `last commit ${lastCommit.date} (${lastCommit.commit})` : 'age unknown';
    const size = bytes < 1024 ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bytes, 'byte') : `${Math.round(bytes / 1024)} KiB`;
    const places = references > 0 ? `, in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(referencedFrom, { limit: 3 })}` : '';
    return [naming ?? 'ordinary name', age, `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(references, 'reference')} found${places}`, size].join('; ');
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


/***/ }),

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


/***/ })

};
;