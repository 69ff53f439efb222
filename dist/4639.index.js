"use strict";
exports.id = 4639;
exports.ids = [4639];
exports.modules = {

/***/ 54639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   documentedGroups: () => (/* binding */ documentedGroups)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41495);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10281);
/* harmony import */ var _documented_approved_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92479);
/* harmony import */ var _documented_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32867);
/* harmony import */ var _documented_convention_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34114);
/* harmony import */ var _documented_declared_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22163);
/* harmony import */ var _documented_library_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13302);
/* harmony import */ var _documented_markdown_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(57684);
/* harmony import */ var _documented_precedence_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15961);
/* harmony import */ var _documented_scope_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36769);











const MAX_APPROVED_SHOWN = 40;
async function documentedGroups({ snapshot, facts }, policy) {
    const library = await (0,_documented_library_js__WEBPACK_IMPORTED_MODULE_5__/* .libraryOf */ .v)(snapshot, facts);
    if (library?.gaps[0] !== undefined)
        throw new _base_fact_js__WEBPACK_IMPORTED_MODULE_8__/* .UnknownFact */ .vo(library.gaps[0]);
    const conventions = library ? (0,_documented_precedence_js__WEBPACK_IMPORTED_MODULE_6__/* .conventionsInForce */ .NB)(library) : [];
    return Promise.all(conventions.map(async (convention) => ({
        source: 'documented',
        title: convention.meta?.get('name')?.text ?? (0,_documented_convention_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(convention),
        note: noteOf(convention, conventions),
        instructions: [
            ...convention.rules.map((rule) => instructionOf(convention, rule, policy)),
            ...(await approvedLine(convention)),
            ...linesOf(convention, 'Exceptions')
                .filter((text) => !/^(no exceptions|none)\b/i.test(text))
                .map((text) => ({ text: `Exception: ${text}` })),
            ...linesOf(convention, 'AI Guidance').map((text) => ({ text })),
        ],
    })));
}
function noteOf(convention, all) {
    const { type, scope, origin } = convention;
    const winners = all
        .filter((other) => other.type === type && (0,_documented_precedence_js__WEBPACK_IMPORTED_MODULE_6__/* .outranks */ .w0)(other, convention) && (0,_documented_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .overlap */ .EF)(other.scope, scope))
        .map((other) => `\`${(0,_documented_convention_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(other)}\``);
    const precedence = type !== 'pattern' && winners.length > 0 ? ` It gives way to ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(winners)}.` : '';
    return `\`${(0,_documented_convention_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(convention)}\`, for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(scope) || 'all code'}; examples are in \`${origin}\`.${precedence}`;
}
function instructionOf(convention, rule, policy) {
    const text = `Rule ${rule.number}: ${rule.statement}`;
    const [id, byWording] = [(0,_documented_declared_js__WEBPACK_IMPORTED_MODULE_4__.ruleIdOf)(convention, rule), (0,_documented_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .levelOf */ .I)(rule)];
    const { level } = policy.settingFor({ id, levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .levels */ .yr)(byWording, byWording, byWording) });
    return rule.blocks.length > 0 && level !== 'off' ? { text, rule: id, level } : { text };
}
async function approvedLine(convention) {
    const names = convention.type === 'dependency' ? (await (0,_documented_approved_list_js__WEBPACK_IMPORTED_MODULE_1__/* .approvedListOf */ .J)(convention)).names : [];
    const listed = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(names.map((name) => `\`${name}\``), { limit: MAX_APPROVED_SHOWN });
    return names.length === 0 ? [] : [{ text: `Depend only on what is approved: ${listed}.` }];
}
/** A line for each paragraph and item. A list stays on the line of the words that introduce it. */
function linesOf({ sections }, title) {
    const lines = [];
    for (const node of (0,_documented_markdown_js__WEBPACK_IMPORTED_MODULE_10__/* .sectionTitled */ .cs)(sections, title)?.nodes ?? []) {
        const paragraphs = (0,_documented_markdown_js__WEBPACK_IMPORTED_MODULE_10__/* .descendants */ .DG)([node])
            .filter(({ type }) => type === 'paragraph')
            .map(_documented_markdown_js__WEBPACK_IMPORTED_MODULE_10__/* .textOf */ .b6);
        const lead = node.type === 'list' && lines.at(-1)?.endsWith(':') ? lines.pop() : undefined;
        lines.push(...(lead ? [`${lead} ${paragraphs.map((text) => text.replace(/(?<![.!?:;])$/, '.')).join(' ')}`] : paragraphs));
    }
    return lines;
}


/***/ }),

/***/ 92479:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ approvedListOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57684);



const REFUSED = /\b(not (approved|allowed)|unapproved|banned|forbidden|prohibited|rejected|disallowed)\b/i;
const NAME_COLUMN = /^(package|dependency|library|module|crate|name)/i;
const NAME = /^@?[\w*][\w*./:-]*/;
const ONLY_A_NAME = /^\S+( ?[:(–—]| - | [v\d^~<>=]|$)/;
/** From the lists, tables and code blocks of Approved Dependencies, and from the lists that it links to. */
async function approvedListOf({ sections, snapshot, path }) {
    const nodes = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionTitled */ .cs)(sections, 'Approved Dependencies')?.nodes ?? [];
    const links = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .descendants */ .DG)(nodes).flatMap((node) => (node.type === 'link' ? node : []));
    const lists = links.filter((link) => /approved|allow|\blist\b/i.test(`${link.url} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(link)}`));
    const linked = lists.map(async ({ url }) => {
        const target = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(url.startsWith('/') ? '' : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), url.replace(/^\/|#.*/g, ''));
        const text = target && !url.includes(':') ? await snapshot.text(target) : undefined;
        if (!target || text === undefined)
            return [];
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(target) === '.md' ? namesIn((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMarkdown */ .Dd)(text)) : namesInLines(text);
    });
    const names = [...namesIn(nodes), ...(await Promise.all(linked)).flat()];
    return { names, elsewhere: names.length === 0 ? links[0]?.url : undefined };
}
function namesIn(nodes) {
    let isRefused = false;
    let isIntroducedAsRefused = false;
    return nodes.flatMap((node) => {
        if (node.type === 'heading')
            isRefused = REFUSED.test((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(node));
        const isSkipped = isRefused || isIntroducedAsRefused;
        isIntroducedAsRefused = node.type === 'paragraph' && introducesRefused((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(node));
        if (isSkipped)
            return [];
        if (node.type === 'table')
            return namesInTable(node);
        if (node.type === 'code')
            return node.lang === 'governance' ? [] : namesInLines(node.value);
        const paragraphs = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .descendants */ .DG)([node]).filter(({ type }) => type === 'paragraph');
        // In running text, only a series such as "Runtime: `a`, `b`" is a list.
        const listed = node.type === 'list' ? paragraphs : paragraphs.filter((each) => /(^|: )`/.test((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(each)));
        return listed.flatMap(namesInItem);
    });
}
/** "Banned:", but not "Anything else is forbidden:". */
const introducesRefused = (text) => REFUSED.test(text) && !/\b(else|other|only)\b/i.test(text);
function namesInTable({ children: [header, ...rows] }) {
    const column = Math.max(0, header?.children.findIndex((cell) => NAME_COLUMN.test((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(cell))) ?? 0);
    return rows.flatMap(({ children: cells }) => {
        const isRefused = cells.some((cell) => REFUSED.exec((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(cell))?.index === 0);
        return cells[column] && !isRefused ? namesInItem(cells[column]) : [];
    });
}
/** The names that an item leads with; one in its remark, as in "`a`, in place of `b`", is not approved. */
function namesInItem(node) {
    const text = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(node);
    const [, label = '', series = ''] = /^(?:([^`]*): )?(`[^`]+`(?:(?:[ ,/]|and|or|\([^()]*\))+`[^`]+`)*)/.exec(text) ?? [];
    if (REFUSED.test(label))
        return [];
    const written = series
        ? [...series.replace(/ \([^()]*\)/g, '').matchAll(/`([^`]+)`/g)].map(([, name = '']) => name)
        : text.split(', ').filter((part, index, parts) => ONLY_A_NAME.test(part) && !parts[index - 1]?.includes(' '));
    return written.map(withoutVersion).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefined */ .O9);
}
const namesInLines = (text) => text.split('\n').flatMap((line) => withoutVersion(line.replace(/^[\s"'-]+/, '')) ?? []);
const withoutVersion = (text) => NAME.exec(text)?.[0].replace(/(:\d.*|[.:])$/, '');


/***/ })

};
;