"use strict";
exports.id = 4879;
exports.ids = [4879];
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

/***/ 93359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3567);
/* harmony import */ var _qa_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34986);


const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .N)({
    description: "Runs the repository's own scripts and tools, so use it only on code that you trust. What the repository has configured is enforced; the rest only warns, unless the profile is strict.",
    options: {
        ..._qa_command_js__WEBPACK_IMPORTED_MODULE_0__/* .QA_OPTIONS */ .Ug,
        fix: { type: 'flag', description: 'Let formatters and linters repair what they can, then check' },
        base: { type: 'text', value: 'REF', description: "Use REF's policy, and tell the coverage of lines changed since" },
    },
    formats: _qa_command_js__WEBPACK_IMPORTED_MODULE_0__/* .QA_FORMATS */ .Ep,
    examples: ['governance qa', 'governance qa --only lint --fix', 'governance qa --only tests --base origin/main'],
    run: (invocation) => (0,_qa_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runQaCommand */ .vj)(invocation, { setup: false, gates: true, fix: invocation.options.fix, base: invocation.options.base }),
});


/***/ }),

/***/ 34986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ QA_FORMATS),
/* harmony export */   Ug: () => (/* binding */ QA_OPTIONS),
/* harmony export */   vj: () => (/* binding */ runQaCommand)
/* harmony export */ });
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38724);
/* harmony import */ var _check_qa_session_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15980);
/* harmony import */ var _policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9353);
/* harmony import */ var _qa_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10891);
/* harmony import */ var _qa_report_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78533);
/* harmony import */ var _qa_report_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50226);
/* harmony import */ var _qa_result_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41781);
/* harmony import */ var _qa_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10777);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39577);









// What `qa` and `qa setup` share.
const QA_OPTIONS = {
    only: { type: 'list', value: 'GATE', description: `Only these gates: ${_policy_sections_qa_js__WEBPACK_IMPORTED_MODULE_1__/* .GATES */ .JH.join(', ')}` },
    skip: { type: 'list', value: 'GATE', description: 'Leave these gates out' },
    stack: { type: 'list', value: 'STACK', description: 'Only the projects of these stacks' },
    'dry-run': { type: 'flag', description: 'Print the commands and run none' },
};
const QA_FORMATS = ['text', 'json', 'markdown'];
async function runQaCommand({ options, format, directory, host, terminal }, { base, ...request }) {
    const gates = (0,_qa_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .selectGates */ .nE)(options.only.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_7__/* .parseList */ .E), options.skip.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_7__/* .parseList */ .E));
    const stacks = (0,_qa_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .selectStacks */ .wf)(options.stack.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_7__/* .parseList */ .E));
    const session = await (0,_check_qa_session_js__WEBPACK_IMPORTED_MODULE_0__/* .openQa */ .x)(await (0,_check_qa_session_js__WEBPACK_IMPORTED_MODULE_0__/* .openProject */ .U)(directory, host), host, { directory, gates, stacks, base });
    const result = await (0,_qa_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runQa */ .k)(session, {
        ...request,
        env: host.env,
        dryRun: options['dry-run'],
        log: host.progress,
        group: (title, work) => {
            terminal.printError(`\n== ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .visible */ .RK)(title)}`);
            return work();
        },
    });
    if (format === 'json')
        terminal.printJson(result);
    else
        terminal.print(format === 'markdown' ? (0,_qa_report_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .renderSummary */ .B)(result) : (0,_qa_report_text_js__WEBPACK_IMPORTED_MODULE_4__/* .renderText */ .S)(result, terminal.style));
    return (0,_qa_result_js__WEBPACK_IMPORTED_MODULE_5__/* .exitCodeOf */ .FO)(result);
}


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