"use strict";
exports.id = 8174;
exports.ids = [8174];
exports.modules = {

/***/ 8174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkBriefs: () => (/* binding */ checkBriefs),
/* harmony export */   planBriefs: () => (/* binding */ planBriefs),
/* harmony export */   refreshBriefs: () => (/* binding */ refreshBriefs)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71193);
/* harmony import */ var _changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97197);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _brief_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21741);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28614);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35535);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65228);









/** The brief is of the tree's own policy, so that one pull request can change both. */
async function checkBriefs(paths, rules, context) {
    const { snapshot, own, report } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    for (const path of paths) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        const problem = region && problemOf(region, markdown, path);
        if (problem)
            report({ ...problem, path });
    }
}
function regionIn(text, path) {
    try {
        return (0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(text.split('\n'), path).find(({ name }) => name === _region_js__WEBPACK_IMPORTED_MODULE_6__/* .BRIEF_REGION */ .CW);
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return error;
        throw error;
    }
}
function problemOf(region, markdown, path) {
    if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX) {
        const fix = 'Restore the marker, then run `governance conventions brief --write`.';
        return { line: region.place?.line, message: `The brief's markers do not pair up. ${region.message}`, fix };
    }
    if ((0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .saysTheSame */ .Yq)((0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .partsOf */ .CI)(region.body.join('\n')).ruled, markdown))
        return undefined;
    const file = path === _region_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_BRIEF_FILE */ .aS ? '' : ` --file ${path}`;
    return {
        line: region.start + 1,
        message: 'The brief is stale: it differs from what the policy and the conventions say now',
        fix: `Run \`governance conventions brief --write${file}\`.`,
    };
}
async function refreshBriefs(rules, context) {
    const { findings, snapshot, own, skip } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    const edits = [];
    for (const path of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(findings.map((finding) => finding.path).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isDefined */ .O9))) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            skip(`${path}: ${region.message}`);
        else
            edits.push({ path, summary: 'Refresh the brief', apply: (text) => refreshed(text, path, markdown) });
    }
    return edits;
}
/** What was observed stays, as reading all the code again may take many requests. */
function refreshed(text, path, markdown) {
    const { observed } = (0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .partsOf */ .CI)((0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .readRegion */ .XP)(text, path, _region_js__WEBPACK_IMPORTED_MODULE_6__/* .BRIEF_REGION */ .CW) ?? '');
    return (0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .withBrief */ .Z1)(text, path, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(markdown, observed));
}
/** Brings each sound region up to an edited policy. `dropObserved` is for when what was observed has become rules. */
async function planBriefs(project, policy, rules, { dropObserved }) {
    const { snapshot } = project;
    const paths = await (0,_region_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsWithBrief */ .Ji)(project);
    if (paths.length === 0)
        return [];
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    const edits = paths.map((path) => (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_1__/* .planTextEdit */ .$t)(snapshot, path, (text) => {
        const region = regionIn(text, path);
        if (!region || region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return text;
        return (dropObserved ? _write_js__WEBPACK_IMPORTED_MODULE_7__/* .withBrief */ .Z1 : refreshed)(text, path, markdown);
    }));
    return (await Promise.all(edits)).flat();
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