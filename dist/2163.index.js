"use strict";
exports.id = 2163;
exports.ids = [2163];
exports.modules = {

/***/ 36214:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
// https://mathiasbynens.be/notes/javascript-encoding
// https://github.com/bestiejs/punycode.js - punycode.ucs2.decode
function ucs2length(str) {
    const len = str.length;
    let length = 0;
    let pos = 0;
    let value;
    while (pos < len) {
        length++;
        value = str.charCodeAt(pos++);
        if (value >= 0xd800 && value <= 0xdbff && pos < len) {
            // high surrogate, and there is a next character
            value = str.charCodeAt(pos);
            if ((value & 0xfc00) === 0xdc00)
                pos++; // low surrogate
        }
    }
    return length;
}
exports["default"] = ucs2length;
ucs2length.code = 'require("ajv/dist/runtime/ucs2length").default';
//# sourceMappingURL=ucs2length.js.map

/***/ }),

/***/ 32867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ levelOf),
/* harmony export */   t: () => (/* binding */ checksOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _formats_validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95532);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77133);
/* harmony import */ var _policy_declarations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77501);
/* harmony import */ var _convention_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34114);
/* harmony import */ var _governance_block_generated_cjs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59127);
/* harmony import */ var _governance_block_generated_cjs__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(_governance_block_generated_cjs__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57684);








const LEVELS = { MUST: 'error', SHOULD: 'warning', MAY: 'info' };
const levelOf = ({ keyword = 'SHOULD' }) => LEVELS[keyword];
/** The blocks that can be run, and what is wrong with the others. */
const checksOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)(async (convention) => {
    const checks = [];
    const faults = [];
    for (const rule of convention.rules) {
        for (const block of rule.blocks) {
            try {
                checks.push(...(await readBlock(block, convention, rule)));
            }
            catch (error) {
                if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX))
                    throw error;
                faults.push({ rule, error });
            }
        }
    }
    return { checks, faults };
});
function readBlock(block, convention, rule) {
    const { origin: path } = convention;
    const line = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .lineOf */ .cA)(block);
    // The padding makes its line numbers those of the file.
    const root = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)('\n'.repeat(line) + block.value, path);
    const read = async (node) => {
        const written = (0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_1__.validateData)(node, path, (_governance_block_generated_cjs__WEBPACK_IMPORTED_MODULE_5___default()));
        const declaration = { ...written, id: (0,_convention_js__WEBPACK_IMPORTED_MODULE_4__/* .citationOf */ .Rw)(convention, rule) };
        await (0,_policy_declarations_js__WEBPACK_IMPORTED_MODULE_3__.validateDeclaration)(declaration, (...keys) => ({ path, line: node.get(...keys)?.at.line ?? line }));
        return { convention, rule, declaration, line };
    };
    return Promise.all((root.items.length > 0 ? root.items : [root]).map(read));
}


/***/ }),

/***/ 30227:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ disagreeOnPaths),
/* harmony export */   XE: () => (/* binding */ disagreeInWords),
/* harmony export */   nI: () => (/* binding */ disagreeOnFiles)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _custom_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97606);


// Only what can be shown to contradict: two rules that merely differ can both be followed.
const eitherWay = (a, b, test) => test(a, b) || test(b, a);
/** One asks for a path that the other forbids. */
const disagreeOnPaths = (first, second) => eitherWay(first, second, ({ exists }, { absent }) => {
    return exists !== undefined && (0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(exists).every((path) => (0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(absent).includes(path));
});
/** They ask opposite things of any file that both judge. */
const disagreeOnFiles = (first, second) => eitherWay(first, second, (a, b) => {
    const cases = a.case && b.case && !(0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(a.case).some((each) => (0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(b.case).includes(each));
    return (cases ?? false) || (a.forbid !== undefined && a.forbid === b.require) || disagreeOnValue(a, b);
});
function disagreeOnValue({ value: a }, { value: b }) {
    if (!a || !b || (0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(a.path).join('.') !== (0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(b.path).join('.'))
        return false;
    if (a.present === false)
        return b.present !== false && !b.optional;
    if (a.minimum !== undefined && b.maximum !== undefined && a.minimum > b.maximum)
        return true;
    const [ours, theirs] = [a, b].map(({ equals, oneOf }) => (equals === undefined ? oneOf : [equals]));
    return !!ours && !!theirs && !ours.some((value) => theirs.some((other) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(value, other)));
}
const CASE_NAMES = /\b(kebab|(?:(?:upper|screaming)[ _-])?snake|camel|pascal)[ _-]?case\b/g;
/** The same sentence, but for a `NOT` or for the case that it asks for. */
function disagreeInWords(first, second) {
    const [a, b] = [claimOf(first), claimOf(second)];
    if (!a || a.subject !== b?.subject)
        return false;
    return a.cases === b.cases ? a.forbids !== b.forbids : !a.forbids && !b.forbids;
}
function claimOf({ statement, keyword }) {
    if (keyword !== 'MUST' && keyword !== 'SHOULD')
        return undefined;
    const words = statement.replace(/\b(MUST|SHOULD)( NOT)?\b/g, '').toLowerCase();
    return {
        forbids: /\b(MUST|SHOULD) NOT\b/.test(statement),
        cases: [...words.matchAll(CASE_NAMES)].map(([, name]) => name).join(),
        subject: words
            .replace(CASE_NAMES, 'CASE')
            .replace(/[\s.:,`]+/g, ' ')
            .trim(),
    };
}


/***/ }),

/***/ 34114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rw: () => (/* binding */ citationOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Wb: () => (/* binding */ readConvention)
/* harmony export */ });
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30185);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46526);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2126);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57684);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45722);
/* harmony import */ var _written_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61204);






/** `origin` is given for a file of another repository. */
async function readConvention(snapshot, path, origin = path) {
    const text = await snapshot.text(path);
    if (text === undefined)
        return undefined;
    const frontMatter = (0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(text);
    const parsed = frontMatter === undefined ? undefined : (0,_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .tryYaml */ .bb)(frontMatter, path);
    const meta = parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .AR ? undefined : parsed;
    const nodes = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .parseMarkdown */ .Dd)(text);
    const sections = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionsOf */ .Ks)(nodes);
    const rules = (0,_written_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .writtenRulesOf */ .Gv)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionTitled */ .cs)(sections, 'Rules'));
    const placed = new Set(rules.flatMap(({ blocks }) => blocks));
    return {
        ...{ snapshot, path, origin, meta, sections, rules },
        isLocal: origin === path,
        isDefault: origin !== path || path.startsWith(`${_format_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULTS_FOLDER */ .O6}/`),
        syntaxError: parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .AR ? parsed : undefined,
        id: meta?.get('convention_id')?.text,
        type: _format_js__WEBPACK_IMPORTED_MODULE_1__/* .TYPES */ .QE.find((type) => type === meta?.get('type')?.text),
        status: meta?.get('status')?.text,
        scope: meta?.get('scope')?.texts ?? [],
        strayBlocks: (0,_written_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .governanceBlocksIn */ .sZ)(nodes).filter((block) => !placed.has(block)),
    };
}
const nameOf = ({ id, origin }) => id ?? origin;
const citationOf = (convention, { number }) => `${nameOf(convention)} rule ${number}`;


/***/ }),

/***/ 22163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checksInForce: () => (/* binding */ checksInForce),
/* harmony export */   documentedRules: () => (/* binding */ documentedRules),
/* harmony export */   ruleIdOf: () => (/* binding */ ruleIdOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41495);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _custom_compile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57563);
/* harmony import */ var _custom_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97606);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32867);
/* harmony import */ var _contradictions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30227);
/* harmony import */ var _convention_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34114);
/* harmony import */ var _library_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13302);
/* harmony import */ var _precedence_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15961);










const MAX_STATEMENT = 160;
const ruleIdOf = (convention, { number }) => `documented/${(0,_convention_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(convention)}/${number}`;
async function checksInForce(library) {
    return (await Promise.all((0,_precedence_js__WEBPACK_IMPORTED_MODULE_7__/* .conventionsInForce */ .NB)(library).map(_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .checksOf */ .t))).flatMap(({ checks }) => checks);
}
/** One rule for each written rule that has a `governance` block. */
async function documentedRules(trusted) {
    // The other `documented/` rules report what could not be read.
    const library = await (0,_library_js__WEBPACK_IMPORTED_MODULE_6__/* .judgingLibraryOf */ .t)(trusted).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_8__/* .ignoreUnknown */ .H8);
    const checks = library ? await checksInForce(library) : [];
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(checks, ({ rule }) => rule).values()].map((blocks) => {
        const compile = (check) => compileCheck(check, yielding(check, checks));
        const parts = blocks.map(compile);
        return {
            ...compile(blocks[0]),
            explanation: parts.map(({ explanation }) => explanation).join(' '),
            async check(context) {
                let idle = 0;
                await Promise.all(parts.map(async (part) => part.check({ ...context, notApplicable: () => idle++ })));
                if (idle === parts.length)
                    context.notApplicable();
            },
        };
    });
}
function compileCheck({ convention, rule }, declaration) {
    const message = `${(0,_convention_js__WEBPACK_IMPORTED_MODULE_5__/* .citationOf */ .Rw)(convention, rule)}: ${declaration.message ?? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(rule.statement, MAX_STATEMENT)}`;
    return (0,_custom_compile_js__WEBPACK_IMPORTED_MODULE_1__/* .compileDeclaration */ .o)({ ...declaration, message, level: (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .levelOf */ .I)(rule) }, { id: ruleIdOf(convention, rule), origin: convention.origin });
}
/** The declaration, less what a convention that outranks it decides otherwise. */
function yielding({ convention, declaration }, all) {
    const winners = all.filter((other) => (0,_precedence_js__WEBPACK_IMPORTED_MODULE_7__/* .outranks */ .w0)(other.convention, convention)).map((other) => other.declaration);
    const ceded = winners
        .filter((winner) => (0,_contradictions_js__WEBPACK_IMPORTED_MODULE_4__/* .disagreeOnFiles */ .nI)(winner, declaration))
        .flatMap(({ files, exclude }) => [...(0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(files), ...(0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(exclude).map((glob) => `!${glob}`)]);
    return {
        ...declaration,
        ...(ceded.length > 0 && { exclude: [...ceded, ...(0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(declaration.exclude)] }),
        ...(winners.some((winner) => (0,_contradictions_js__WEBPACK_IMPORTED_MODULE_4__/* .disagreeOnPaths */ .EB)(winner, declaration)) && { exists: undefined, absent: undefined }),
    };
}


/***/ }),

/***/ 13302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ judgingLibraryOf),
/* harmony export */   v: () => (/* binding */ libraryOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13585);
/* harmony import */ var _convention_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34114);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2126);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45722);






const NO_SOURCES = {};
const conventionsIn = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(() => new Map());
const librariesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(() => new Map());
function libraryOf(snapshot, facts) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(librariesOf(snapshot), facts.sources ?? NO_SOURCES, () => readLibrary(snapshot, facts));
}
/** The documents that judge a project: the base's, or a change's own where the base has none yet. */
function judgingLibraryOf({ snapshot, facts }) {
    const { base = snapshot, head = snapshot } = facts.change ?? {};
    return libraryOf(base.has(_format_js__WEBPACK_IMPORTED_MODULE_2__/* .REGISTRY_PATH */ .aA) ? base : head, facts);
}
async function readLibrary(snapshot, facts) {
    const registry = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .registryOf */ .Fv)(snapshot);
    if (!registry)
        return undefined;
    const listings = await Promise.all(registry.entries.map((entry) => listingOf(entry, snapshot, facts)));
    const taken = listings.filter(({ source, entry }) => source && entry.isSystem);
    const hubs = await Promise.all(taken.map(({ source }) => readHub(source, facts)));
    const conventionsOf = (from) => from.map(({ convention }) => convention).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9);
    return {
        registry,
        listings,
        own: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(conventionsOf(listings.filter(({ source }) => !source))),
        inherited: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...conventionsOf(taken), ...hubs.flatMap(({ defaults }) => defaults)]),
        hubEntries: hubs.flatMap(({ entries }) => entries),
        gaps: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(taken.map(({ unreadable }) => unreadable).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9)),
    };
}
async function listingOf(entry, snapshot, facts) {
    const source = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .foreignSourceOf */ .h9)(entry, snapshot, facts);
    if (!source)
        return { entry, convention: await conventionAt(snapshot, entry) };
    const tree = facts.sources?.get(source.key) ?? (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .unknown */ .L5)('it was not fetched');
    if (!tree.known)
        return { entry, source, unreadable: `${source.key} could not be read: ${tree.reason}` };
    return { entry, source, convention: await conventionAt(tree.value, entry, source) };
}
async function readHub(hub, facts) {
    const tree = hub && facts.sources?.get(hub.key);
    if (!hub || !tree?.known)
        return { entries: [], defaults: [] };
    const entries = (await (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .hubRegistryOf */ .ce)(tree.value))?.entries ?? [];
    const reads = entries
        .filter(({ isSystem, source }) => isSystem && (!source || (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRepository */ .ve)(source.name, hub.name)))
        .map((entry) => conventionAt(tree.value, entry, hub));
    return { entries, defaults: (await Promise.all(reads)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9) };
}
async function conventionAt(snapshot, { path }, source) {
    if (path === undefined)
        return undefined;
    const origin = source ? `${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(source.name)}/${path}@${source.ref}` : path;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(conventionsIn(snapshot), origin, () => (0,_convention_js__WEBPACK_IMPORTED_MODULE_1__/* .readConvention */ .Wb)(snapshot, path, origin));
}


/***/ }),

/***/ 57684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   Dd: () => (/* binding */ parseMarkdown),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   MK: () => (/* binding */ withoutCode),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   cs: () => (/* binding */ sectionTitled),
/* harmony export */   ov: () => (/* binding */ hasContent)
/* harmony export */ });
/* harmony import */ var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40577);
/* harmony import */ var mdast_util_gfm_table__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31118);
/* harmony import */ var micromark_extension_gfm_table__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57749);
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);




/** The blocks of a Markdown file. Its front matter is blanked, so that line numbers stay true. */
function parseMarkdown(text) {
    const frontMatter = (0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_0__/* .frontMatterOf */ .E)(text);
    const body = frontMatter === undefined ? text : frontMatter.replace(/.+/g, '') + text.slice(frontMatter.length + 3);
    return (0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fromMarkdown */ .Y)(body, { extensions: [(0,micromark_extension_gfm_table__WEBPACK_IMPORTED_MODULE_2__/* .gfmTable */ .x)()], mdastExtensions: [(0,mdast_util_gfm_table__WEBPACK_IMPORTED_MODULE_3__/* .gfmTableFromMarkdown */ .c)()] }).children;
}
function sectionsOf(nodes) {
    const sections = [];
    let open;
    for (const node of nodes) {
        if (node.type !== 'heading' || node.depth > 2)
            open?.nodes.push(node);
        else if (node.depth === 1)
            open = undefined;
        else
            sections.push((open = { title: textOf(node), line: lineOf(node), nodes: [] }));
    }
    return sections;
}
const comparable = (title) => title.toLowerCase().replace(/[^a-z]/g, '');
/** Case, numbering and punctuation do not matter. */
const sectionTitled = (sections, title) => sections.find((section) => comparable(section.title) === comparable(title));
const lineOf = (node) => node.position?.start.line ?? 1;
/** The nodes and all within them, in reading order. */
function descendants(nodes) {
    const found = [];
    const pending = nodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
        found.push(node);
        if ('children' in node)
            for (const child of node.children.toReversed())
                pending.push(child);
    }
    return found;
}
/** The words of a node on one line, with inline code in backticks. Code blocks and HTML are left out. */
function textOf(root) {
    const parts = descendants([root]).map((node) => {
        if (node.type === 'text')
            return node.value;
        if (node.type === 'inlineCode')
            return `\`${node.value}\``;
        return ['paragraph', 'tableCell', 'heading', 'break'].includes(node.type) ? ' ' : '';
    });
    return parts.join('').replace(/\s+/g, ' ').trim();
}
const withoutCode = (text) => text.replace(/`[^`]*`/g, '');
/** It has words or code, and not only headings and comments. */
const hasContent = (nodes) => nodes.some((node) => node.type !== 'heading' && !(node.type === 'html' && node.value.startsWith('<!--')));


/***/ }),

/***/ 15961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   Gf: () => (/* binding */ defaultsOf),
/* harmony export */   NB: () => (/* binding */ conventionsInForce),
/* harmony export */   aV: () => (/* binding */ saysOverrides),
/* harmony export */   eF: () => (/* binding */ defaultsReplacedBy),
/* harmony export */   w0: () => (/* binding */ outranks)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _convention_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34114);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36769);




const isActive = ({ status }) => status === 'active';
const saysOverrides = ({ meta }) => meta?.get('overrides_system')?.scalar === true;
const defaultsOf = ({ own, inherited }) => [...own, ...inherited].filter((convention) => convention.isDefault && isActive(convention));
/** Patterns solve different problems, so unless it says otherwise, one replaces only the pattern of its own name. */
function defaultsReplacedBy(convention, library) {
    const { type, path, isDefault } = convention;
    if (isDefault || !type)
        return [];
    const sameType = defaultsOf(library).filter((each) => each.type === type);
    if (type !== 'pattern')
        return sameType;
    const namesakes = sameType.filter((each) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(each.path) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
    return namesakes.length === 0 && saysOverrides(convention) ? sameType : namesakes;
}
/** The active conventions, less the defaults that the repository replaces. Of two with one id, the first counts. */
function conventionsInForce(library) {
    const active = [...library.own, ...library.inherited].filter(isActive);
    const replaced = new Set(active.flatMap((convention) => defaultsReplacedBy(convention, library)));
    const kept = active.filter((convention) => !replaced.has(convention));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(kept, _convention_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb).values()].map(([first]) => first);
}
/** Where the two disagree: a repository's own before a default, then the more specific scope. */
const outranks = (a, b) => a.isDefault === b.isDefault ? (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .isMoreSpecific */ .qm)(a.scope, b.scope) : b.isDefault;


/***/ }),

/***/ 45722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   Lt: () => (/* binding */ sourceNamed),
/* harmony export */   bb: () => (/* binding */ tryYaml),
/* harmony export */   ce: () => (/* binding */ hubRegistryOf),
/* harmony export */   h9: () => (/* binding */ foreignSourceOf),
/* harmony export */   ve: () => (/* binding */ isSameRepository)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30185);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77133);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2126);







function tryYaml(text, path) {
    try {
        return (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(text, path);
    }
    catch (error) {
        if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR)
            return error;
        throw error;
    }
}
/** Undefined if there is none, or if the file of that name is in some other format. */
const registryOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((snapshot) => readRegistry(snapshot, _format_js__WEBPACK_IMPORTED_MODULE_4__/* .REGISTRY_PATH */ .aA));
/** A hub may keep its registry beside its defaults. */
const hubRegistryOf = async (hub) => (await readRegistry(hub, `${_format_js__WEBPACK_IMPORTED_MODULE_4__/* .CONVENTIONS_FOLDER */ .Cw}/conventions.yaml`)) ?? registryOf(hub);
async function readRegistry(snapshot, path) {
    const text = snapshot.has(path) ? await snapshot.text(path) : undefined;
    if (text === undefined)
        return undefined;
    const isAfps = snapshot.hasFolder(_format_js__WEBPACK_IMPORTED_MODULE_4__/* .CONVENTIONS_FOLDER */ .Cw) ||
        /convention_id|docs\/conventions\/|^conventions:\s*(\[\s*\]\s*)?(?![\s\S])/m.test(text) ||
        text.trim() === '';
    if (!isAfps)
        return undefined;
    const root = tryYaml(text, path);
    return { root, entries: root instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR ? [] : (root.get('conventions')?.items.map(entryOf) ?? []) };
}
function entryOf(node) {
    const written = node.get('path')?.text;
    const path = written ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)('', written) : undefined;
    return {
        node,
        id: node.get('convention_id')?.text,
        path,
        source: sourceNamed(node.get('repo')?.text ?? '', node.get('ref')?.text),
        isSystem: node.get('component_id')?.text === _format_js__WEBPACK_IMPORTED_MODULE_4__/* .SYSTEM */ .IJ || (path?.startsWith(`${_format_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULTS_FOLDER */ .O6}/`) ?? false),
    };
}
/** `owner/repo`, `host/owner/repo` or a URL. */
function sourceNamed(repo, ref = 'HEAD') {
    const [, host, rest = ''] = /^(?:https?:\/\/)?(?:([^/]+)\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(repo) ?? [];
    const name = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRepositoryName */ .$J)(rest);
    return name && { name, host, ref, key: `${repo}@${ref}` };
}
const isSameRepository = (a, b) => (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(a).toLowerCase() === (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(b).toLowerCase();
/**
 * Where the entry's file is, if not here. A hub's entries name the hub too, and a fork or a checkout without a remote
 * cannot tell that by name, so a file here with the entry's id settles it as well.
 */
async function foreignSourceOf({ id, path, source }, snapshot, { name, remotes }) {
    if (!source || (name ? [name] : remotes).some((own) => isSameRepository(own, source.name)))
        return undefined;
    const text = path === undefined ? undefined : await snapshot.text(path);
    const meta = tryYaml((0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_6__/* .frontMatterOf */ .E)(text ?? '') ?? '', path ?? '');
    const isHere = id !== undefined && !(meta instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR) && meta.get('convention_id')?.text === id;
    return isHere ? undefined : source;
}


/***/ }),

/***/ 36769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ coversEcosystem),
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   qm: () => (/* binding */ isMoreSpecific)
/* harmony export */ });
/* unused harmony export isWithin */
const LANGUAGES = {
    npm: ['typescript', 'javascript', 'node', 'nodejs'],
    pip: ['python'],
    gomod: ['go', 'golang'],
    cargo: ['rust'],
    nuget: ['csharp', 'c#', 'fsharp', 'dotnet', '.net'],
    bundler: ['ruby'],
    composer: ['php'],
    maven: ['java', 'kotlin', 'scala'],
    gradle: ['java', 'kotlin', 'scala'],
};
const ALL_LANGUAGES = new Set([...Object.values(LANGUAGES).flat(), 'c', 'c++', 'cpp', 'swift', 'shell', 'sql']);
const EVERYTHING = ['all', 'any', 'general', '*'];
/** Each language widens a scope, and none means all. Each framework or domain narrows it. */
function partsOf(scope) {
    const words = scope.map((word) => word.toLowerCase()).filter((word) => !EVERYTHING.includes(word));
    return {
        languages: words.filter((word) => ALL_LANGUAGES.has(word)),
        qualifiers: words.filter((word) => !ALL_LANGUAGES.has(word)),
    };
}
/** All that `inner` applies to, `outer` applies to as well. */
function isWithin(inner, outer) {
    const [a, b] = [partsOf(inner), partsOf(outer)];
    // `[react]` needs no `typescript` beside it to be narrower than `[typescript]`.
    const languagesFit = a.languages.length === 0 ? a.qualifiers.length > 0 : a.languages.every((word) => b.languages.includes(word));
    return (b.languages.length === 0 || languagesFit) && b.qualifiers.every((word) => a.qualifiers.includes(word));
}
const isMoreSpecific = (a, b) => isWithin(a, b) && !isWithin(b, a);
/** They are sure to apply to some of the same code. */
function overlap(first, second) {
    const [a, b] = [partsOf(first), partsOf(second)];
    const meet = (x, y) => x.length === 0 || y.length === 0 || x.some((word) => y.includes(word));
    return meet(a.languages, b.languages) && meet(a.qualifiers, b.qualifiers);
}
function coversEcosystem(scope, ecosystem) {
    const { languages } = partsOf(scope);
    return languages.length === 0 || languages.some((word) => LANGUAGES[ecosystem].includes(word));
}


/***/ }),

/***/ 61204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ writtenRulesOf),
/* harmony export */   kq: () => (/* binding */ rulesNamedIn),
/* harmony export */   sZ: () => (/* binding */ governanceBlocksIn)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2126);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57684);


const governanceBlocksIn = (nodes) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .descendants */ .DG)(nodes).filter((node) => node.type === 'code' && node.lang === 'governance');
/** A block that is not indented ends the list in Markdown, but still belongs to the rule above it. */
function writtenRulesOf(section) {
    const rules = [];
    for (const node of section?.nodes ?? []) {
        if (node.type !== 'list' || !node.ordered) {
            rules.at(-1)?.blocks.push(...governanceBlocksIn([node]));
            continue;
        }
        const first = Math.max(node.start ?? 1, (rules.at(-1)?.number ?? -1) + 1);
        rules.push(...node.children.map((item, index) => ruleOf(item, first + index)));
    }
    return rules;
}
function ruleOf(item, number) {
    const text = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item);
    const lead = item.children[0] ? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item.children[0]) : '';
    const keyword = keywordOf(lead);
    return {
        number,
        line: (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(item),
        statement: keyword ? lead : text,
        text,
        keyword: keyword ?? keywordOf(text),
        blocks: governanceBlocksIn([item]),
    };
}
const keywordOf = (text) => _format_js__WEBPACK_IMPORTED_MODULE_0__/* .KEYWORDS */ .d6.find((keyword) => new RegExp(`\\b${keyword}\\b`).test((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCode */ .MK)(text)));
const NUMBERS = String.raw `#?\d+(?:\s?(?:[-–—,&]|, and|and|to|through)\s?#?\d+)*`;
const NAMED = new RegExp(String.raw `\brules? (${NUMBERS})`, 'gi');
const LEADING = new RegExp(String.raw `^(${NUMBERS})(?!\w)`, 'g');
/** Which of `rules` a text names, as in `Rule 1` and `Rules 2, 4–6`. In a table's cell, the numbers may stand alone. */
function rulesNamedIn(text, rules, { bare = false } = {}) {
    const lists = [...text.matchAll(NAMED), ...(bare ? text.matchAll(LEADING) : [])].map(([, list = '']) => list);
    if (lists.length === 0)
        return undefined;
    const ranges = [...lists.join(',').matchAll(/(\d+)(?:\s?(?:[-–—]|to|through)\s?#?(\d+))?/g)];
    return rules
        .map(({ number }) => number)
        .filter((number) => ranges.some(([, from, to = from]) => Number(from) <= number && number <= Number(to)));
}


/***/ }),

/***/ 30185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ frontMatterOf)
/* harmony export */ });
/** The YAML between a Markdown file's opening `---` lines. It keeps the first of them, so that line numbers stay true. */
function frontMatterOf(markdown) {
    const opening = /^\s*---[ \t]*(?=\n)/.exec(markdown);
    const end = opening ? markdown.indexOf('\n---', opening[0].length) : -1;
    return end < 0 ? undefined : markdown.slice(0, end + 1);
}


/***/ }),

/***/ 59127:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance block","type":"object","properties":{"id":{"type":"string","pattern":"^[A-Za-z0-9][\\w.-]*$","title":"a name of letters, digits and dashes"},"level":{"enum":["off","info","warning","error"]},"message":{"type":"string","minLength":1},"fix":{"type":"string","minLength":1},"sensitive":{"type":"boolean"},"when":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"files":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"exclude":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"exists":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"absent":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"forbid":{"type":"string","minLength":1},"require":{"type":"string","minLength":1},"in":{"enum":["text","code","code-and-strings"]},"value":{"type":"object","properties":{"path":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"present":{"type":"boolean"},"optional":{"type":"boolean"},"equals":{},"oneOf":{"type":"array","items":{"type":["string","number","boolean","null"]},"minItems":1},"matches":{"type":"string","minLength":1},"minimum":{"type":"number"},"maximum":{"type":"number"}},"additionalProperties":false,"required":["path"]},"schema":{"type":"object"},"case":{"if":{"type":"array"},"then":{"type":"array","items":{"enum":["kebab-case","snake_case","camelCase","PascalCase","UPPER_CASE"]},"minItems":1},"else":{"enum":["kebab-case","snake_case","camelCase","PascalCase","UPPER_CASE"]}},"path":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"companion":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"maxLines":{"type":"integer","minimum":1},"maxBytes":{"type":"integer","minimum":0},"imports":{"type":"object","properties":{"deny":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"allow":{"type":["string","array"],"items":{"type":"string","minLength":1},"minLength":1,"minItems":1},"style":{"enum":["relative","alias","absolute","barrel","direct","with-extension","without-extension","grouped"]}},"additionalProperties":false,"minProperties":1}},"additionalProperties":false,"required":[]};const func2 = Object.prototype.hasOwnProperty;const func3 = (__webpack_require__(36214)["default"]);const pattern0 = new RegExp("^[A-Za-z0-9][\\w.-]*$", "u");function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema6.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.id !== undefined){let data0 = data.id;if(typeof data0 === "string"){if(!pattern0.test(data0)){const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][\\w.-]*$"},message:"must match pattern \""+"^[A-Za-z0-9][\\w.-]*$"+"\"",schema:"^[A-Za-z0-9][\\w.-]*$",parentSchema:schema6.properties.id,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}else {const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.id.type,parentSchema:schema6.properties.id,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.level !== undefined){let data1 = data.level;if(!((((data1 === "off") || (data1 === "info")) || (data1 === "warning")) || (data1 === "error"))){const err3 = {instancePath:instancePath+"/level",schemaPath:"#/properties/level/enum",keyword:"enum",params:{allowedValues: schema6.properties.level.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.level.enum,parentSchema:schema6.properties.level,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.message !== undefined){let data2 = data.message;if(typeof data2 === "string"){if(func3(data2) < 1){const err4 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.message,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}else {const err5 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.message.type,parentSchema:schema6.properties.message,data:data2};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.fix !== undefined){let data3 = data.fix;if(typeof data3 === "string"){if(func3(data3) < 1){const err6 = {instancePath:instancePath+"/fix",schemaPath:"#/properties/fix/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.fix,data:data3};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}else {const err7 = {instancePath:instancePath+"/fix",schemaPath:"#/properties/fix/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.fix.type,parentSchema:schema6.properties.fix,data:data3};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.sensitive !== undefined){let data4 = data.sensitive;if(typeof data4 !== "boolean"){const err8 = {instancePath:instancePath+"/sensitive",schemaPath:"#/properties/sensitive/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.sensitive.type,parentSchema:schema6.properties.sensitive,data:data4};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.when !== undefined){let data5 = data.when;if((typeof data5 !== "string") && (!(Array.isArray(data5)))){const err9 = {instancePath:instancePath+"/when",schemaPath:"#/properties/when/type",keyword:"type",params:{type: schema6.properties.when.type},message:"must be string,array",schema:schema6.properties.when.type,parentSchema:schema6.properties.when,data:data5};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(typeof data5 === "string"){if(func3(data5) < 1){const err10 = {instancePath:instancePath+"/when",schemaPath:"#/properties/when/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.when,data:data5};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(Array.isArray(data5)){if(data5.length < 1){const err11 = {instancePath:instancePath+"/when",schemaPath:"#/properties/when/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.when,data:data5};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}const len0 = data5.length;for(let i0=0; i0<len0; i0++){let data6 = data5[i0];if(typeof data6 === "string"){if(func3(data6) < 1){const err12 = {instancePath:instancePath+"/when/" + i0,schemaPath:"#/properties/when/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.when.items,data:data6};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}else {const err13 = {instancePath:instancePath+"/when/" + i0,schemaPath:"#/properties/when/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.when.items.type,parentSchema:schema6.properties.when.items,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}}if(data.files !== undefined){let data7 = data.files;if((typeof data7 !== "string") && (!(Array.isArray(data7)))){const err14 = {instancePath:instancePath+"/files",schemaPath:"#/properties/files/type",keyword:"type",params:{type: schema6.properties.files.type},message:"must be string,array",schema:schema6.properties.files.type,parentSchema:schema6.properties.files,data:data7};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(typeof data7 === "string"){if(func3(data7) < 1){const err15 = {instancePath:instancePath+"/files",schemaPath:"#/properties/files/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files,data:data7};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(Array.isArray(data7)){if(data7.length < 1){const err16 = {instancePath:instancePath+"/files",schemaPath:"#/properties/files/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.files,data:data7};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}const len1 = data7.length;for(let i1=0; i1<len1; i1++){let data8 = data7[i1];if(typeof data8 === "string"){if(func3(data8) < 1){const err17 = {instancePath:instancePath+"/files/" + i1,schemaPath:"#/properties/files/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files.items,data:data8};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}else {const err18 = {instancePath:instancePath+"/files/" + i1,schemaPath:"#/properties/files/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.files.items.type,parentSchema:schema6.properties.files.items,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}}}if(data.exclude !== undefined){let data9 = data.exclude;if((typeof data9 !== "string") && (!(Array.isArray(data9)))){const err19 = {instancePath:instancePath+"/exclude",schemaPath:"#/properties/exclude/type",keyword:"type",params:{type: schema6.properties.exclude.type},message:"must be string,array",schema:schema6.properties.exclude.type,parentSchema:schema6.properties.exclude,data:data9};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}if(typeof data9 === "string"){if(func3(data9) < 1){const err20 = {instancePath:instancePath+"/exclude",schemaPath:"#/properties/exclude/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.exclude,data:data9};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(Array.isArray(data9)){if(data9.length < 1){const err21 = {instancePath:instancePath+"/exclude",schemaPath:"#/properties/exclude/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.exclude,data:data9};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}const len2 = data9.length;for(let i2=0; i2<len2; i2++){let data10 = data9[i2];if(typeof data10 === "string"){if(func3(data10) < 1){const err22 = {instancePath:instancePath+"/exclude/" + i2,schemaPath:"#/properties/exclude/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.exclude.items,data:data10};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}else {const err23 = {instancePath:instancePath+"/exclude/" + i2,schemaPath:"#/properties/exclude/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.exclude.items.type,parentSchema:schema6.properties.exclude.items,data:data10};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}}}if(data.exists !== undefined){let data11 = data.exists;if((typeof data11 !== "string") && (!(Array.isArray(data11)))){const err24 = {instancePath:instancePath+"/exists",schemaPath:"#/properties/exists/type",keyword:"type",params:{type: schema6.properties.exists.type},message:"must be string,array",schema:schema6.properties.exists.type,parentSchema:schema6.properties.exists,data:data11};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}if(typeof data11 === "string"){if(func3(data11) < 1){const err25 = {instancePath:instancePath+"/exists",schemaPath:"#/properties/exists/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.exists,data:data11};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(Array.isArray(data11)){if(data11.length < 1){const err26 = {instancePath:instancePath+"/exists",schemaPath:"#/properties/exists/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.exists,data:data11};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}const len3 = data11.length;for(let i3=0; i3<len3; i3++){let data12 = data11[i3];if(typeof data12 === "string"){if(func3(data12) < 1){const err27 = {instancePath:instancePath+"/exists/" + i3,schemaPath:"#/properties/exists/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.exists.items,data:data12};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}else {const err28 = {instancePath:instancePath+"/exists/" + i3,schemaPath:"#/properties/exists/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.exists.items.type,parentSchema:schema6.properties.exists.items,data:data12};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}}}if(data.absent !== undefined){let data13 = data.absent;if((typeof data13 !== "string") && (!(Array.isArray(data13)))){const err29 = {instancePath:instancePath+"/absent",schemaPath:"#/properties/absent/type",keyword:"type",params:{type: schema6.properties.absent.type},message:"must be string,array",schema:schema6.properties.absent.type,parentSchema:schema6.properties.absent,data:data13};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}if(typeof data13 === "string"){if(func3(data13) < 1){const err30 = {instancePath:instancePath+"/absent",schemaPath:"#/properties/absent/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.absent,data:data13};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(Array.isArray(data13)){if(data13.length < 1){const err31 = {instancePath:instancePath+"/absent",schemaPath:"#/properties/absent/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.absent,data:data13};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}const len4 = data13.length;for(let i4=0; i4<len4; i4++){let data14 = data13[i4];if(typeof data14 === "string"){if(func3(data14) < 1){const err32 = {instancePath:instancePath+"/absent/" + i4,schemaPath:"#/properties/absent/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.absent.items,data:data14};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}else {const err33 = {instancePath:instancePath+"/absent/" + i4,schemaPath:"#/properties/absent/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.absent.items.type,parentSchema:schema6.properties.absent.items,data:data14};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}}if(data.forbid !== undefined){let data15 = data.forbid;if(typeof data15 === "string"){if(func3(data15) < 1){const err34 = {instancePath:instancePath+"/forbid",schemaPath:"#/properties/forbid/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.forbid,data:data15};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}else {const err35 = {instancePath:instancePath+"/forbid",schemaPath:"#/properties/forbid/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.forbid.type,parentSchema:schema6.properties.forbid,data:data15};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data.require !== undefined){let data16 = data.require;if(typeof data16 === "string"){if(func3(data16) < 1){const err36 = {instancePath:instancePath+"/require",schemaPath:"#/properties/require/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.require,data:data16};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}else {const err37 = {instancePath:instancePath+"/require",schemaPath:"#/properties/require/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.require.type,parentSchema:schema6.properties.require,data:data16};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}if(data.in !== undefined){let data17 = data.in;if(!(((data17 === "text") || (data17 === "code")) || (data17 === "code-and-strings"))){const err38 = {instancePath:instancePath+"/in",schemaPath:"#/properties/in/enum",keyword:"enum",params:{allowedValues: schema6.properties.in.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.in.enum,parentSchema:schema6.properties.in,data:data17};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}if(data.value !== undefined){let data18 = data.value;if(data18 && typeof data18 == "object" && !Array.isArray(data18)){if(data18.path === undefined){const err39 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.value.required,parentSchema:schema6.properties.value,data:data18};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}for(const key1 in data18){if(!((((((((key1 === "path") || (key1 === "present")) || (key1 === "optional")) || (key1 === "equals")) || (key1 === "oneOf")) || (key1 === "matches")) || (key1 === "minimum")) || (key1 === "maximum"))){const err40 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.value,data:data18};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data18.path !== undefined){let data19 = data18.path;if((typeof data19 !== "string") && (!(Array.isArray(data19)))){const err41 = {instancePath:instancePath+"/value/path",schemaPath:"#/properties/value/properties/path/type",keyword:"type",params:{type: schema6.properties.value.properties.path.type},message:"must be string,array",schema:schema6.properties.value.properties.path.type,parentSchema:schema6.properties.value.properties.path,data:data19};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}if(typeof data19 === "string"){if(func3(data19) < 1){const err42 = {instancePath:instancePath+"/value/path",schemaPath:"#/properties/value/properties/path/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.value.properties.path,data:data19};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}if(Array.isArray(data19)){if(data19.length < 1){const err43 = {instancePath:instancePath+"/value/path",schemaPath:"#/properties/value/properties/path/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.value.properties.path,data:data19};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}const len5 = data19.length;for(let i5=0; i5<len5; i5++){let data20 = data19[i5];if(typeof data20 === "string"){if(func3(data20) < 1){const err44 = {instancePath:instancePath+"/value/path/" + i5,schemaPath:"#/properties/value/properties/path/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.value.properties.path.items,data:data20};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}else {const err45 = {instancePath:instancePath+"/value/path/" + i5,schemaPath:"#/properties/value/properties/path/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.value.properties.path.items.type,parentSchema:schema6.properties.value.properties.path.items,data:data20};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}}}if(data18.present !== undefined){let data21 = data18.present;if(typeof data21 !== "boolean"){const err46 = {instancePath:instancePath+"/value/present",schemaPath:"#/properties/value/properties/present/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.value.properties.present.type,parentSchema:schema6.properties.value.properties.present,data:data21};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data18.optional !== undefined){let data22 = data18.optional;if(typeof data22 !== "boolean"){const err47 = {instancePath:instancePath+"/value/optional",schemaPath:"#/properties/value/properties/optional/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.value.properties.optional.type,parentSchema:schema6.properties.value.properties.optional,data:data22};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}if(data18.oneOf !== undefined){let data23 = data18.oneOf;if(Array.isArray(data23)){if(data23.length < 1){const err48 = {instancePath:instancePath+"/value/oneOf",schemaPath:"#/properties/value/properties/oneOf/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.value.properties.oneOf,data:data23};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}const len6 = data23.length;for(let i6=0; i6<len6; i6++){let data24 = data23[i6];if((((typeof data24 !== "string") && (!((typeof data24 == "number") && (isFinite(data24))))) && (typeof data24 !== "boolean")) && (data24 !== null)){const err49 = {instancePath:instancePath+"/value/oneOf/" + i6,schemaPath:"#/properties/value/properties/oneOf/items/type",keyword:"type",params:{type: schema6.properties.value.properties.oneOf.items.type},message:"must be string,number,boolean,null",schema:schema6.properties.value.properties.oneOf.items.type,parentSchema:schema6.properties.value.properties.oneOf.items,data:data24};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}}else {const err50 = {instancePath:instancePath+"/value/oneOf",schemaPath:"#/properties/value/properties/oneOf/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.value.properties.oneOf.type,parentSchema:schema6.properties.value.properties.oneOf,data:data23};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}if(data18.matches !== undefined){let data25 = data18.matches;if(typeof data25 === "string"){if(func3(data25) < 1){const err51 = {instancePath:instancePath+"/value/matches",schemaPath:"#/properties/value/properties/matches/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.value.properties.matches,data:data25};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}else {const err52 = {instancePath:instancePath+"/value/matches",schemaPath:"#/properties/value/properties/matches/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.value.properties.matches.type,parentSchema:schema6.properties.value.properties.matches,data:data25};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}if(data18.minimum !== undefined){let data26 = data18.minimum;if(!((typeof data26 == "number") && (isFinite(data26)))){const err53 = {instancePath:instancePath+"/value/minimum",schemaPath:"#/properties/value/properties/minimum/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema6.properties.value.properties.minimum.type,parentSchema:schema6.properties.value.properties.minimum,data:data26};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data18.maximum !== undefined){let data27 = data18.maximum;if(!((typeof data27 == "number") && (isFinite(data27)))){const err54 = {instancePath:instancePath+"/value/maximum",schemaPath:"#/properties/value/properties/maximum/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema6.properties.value.properties.maximum.type,parentSchema:schema6.properties.value.properties.maximum,data:data27};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}}else {const err55 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.value.type,parentSchema:schema6.properties.value,data:data18};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}if(data.schema !== undefined){let data28 = data.schema;if(!(data28 && typeof data28 == "object" && !Array.isArray(data28))){const err56 = {instancePath:instancePath+"/schema",schemaPath:"#/properties/schema/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.schema.type,parentSchema:schema6.properties.schema,data:data28};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}if(data.case !== undefined){let data29 = data.case;const _errs60 = errors;let valid16 = true;const _errs61 = errors;if(!(Array.isArray(data29))){const err57 = {};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}var _valid0 = _errs61 === errors;errors = _errs60;if(vErrors !== null){if(_errs60){vErrors.length = _errs60;}else {vErrors = null;}}let ifClause0;if(_valid0){const _errs63 = errors;if(Array.isArray(data29)){if(data29.length < 1){const err58 = {instancePath:instancePath+"/case",schemaPath:"#/properties/case/then/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.case.then,data:data29};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}const len7 = data29.length;for(let i7=0; i7<len7; i7++){let data30 = data29[i7];if(!(((((data30 === "kebab-case") || (data30 === "snake_case")) || (data30 === "camelCase")) || (data30 === "PascalCase")) || (data30 === "UPPER_CASE"))){const err59 = {instancePath:instancePath+"/case/" + i7,schemaPath:"#/properties/case/then/items/enum",keyword:"enum",params:{allowedValues: schema6.properties.case.then.items.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.case.then.items.enum,parentSchema:schema6.properties.case.then.items,data:data30};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}}else {const err60 = {instancePath:instancePath+"/case",schemaPath:"#/properties/case/then/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.case.then.type,parentSchema:schema6.properties.case.then,data:data29};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}var _valid0 = _errs63 === errors;valid16 = _valid0;ifClause0 = "then";}else {const _errs66 = errors;if(!(((((data29 === "kebab-case") || (data29 === "snake_case")) || (data29 === "camelCase")) || (data29 === "PascalCase")) || (data29 === "UPPER_CASE"))){const err61 = {instancePath:instancePath+"/case",schemaPath:"#/properties/case/else/enum",keyword:"enum",params:{allowedValues: schema6.properties.case.else.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.case.else.enum,parentSchema:schema6.properties.case.else,data:data29};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}var _valid0 = _errs66 === errors;valid16 = _valid0;ifClause0 = "else";}if(!valid16){const err62 = {instancePath:instancePath+"/case",schemaPath:"#/properties/case/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema6.properties.case.if,parentSchema:schema6.properties.case,data:data29};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}if(data.path !== undefined){let data31 = data.path;if((typeof data31 !== "string") && (!(Array.isArray(data31)))){const err63 = {instancePath:instancePath+"/path",schemaPath:"#/properties/path/type",keyword:"type",params:{type: schema6.properties.path.type},message:"must be string,array",schema:schema6.properties.path.type,parentSchema:schema6.properties.path,data:data31};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}if(typeof data31 === "string"){if(func3(data31) < 1){const err64 = {instancePath:instancePath+"/path",schemaPath:"#/properties/path/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.path,data:data31};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}if(Array.isArray(data31)){if(data31.length < 1){const err65 = {instancePath:instancePath+"/path",schemaPath:"#/properties/path/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.path,data:data31};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}const len8 = data31.length;for(let i8=0; i8<len8; i8++){let data32 = data31[i8];if(typeof data32 === "string"){if(func3(data32) < 1){const err66 = {instancePath:instancePath+"/path/" + i8,schemaPath:"#/properties/path/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.path.items,data:data32};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}}else {const err67 = {instancePath:instancePath+"/path/" + i8,schemaPath:"#/properties/path/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.path.items.type,parentSchema:schema6.properties.path.items,data:data32};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}}}if(data.companion !== undefined){let data33 = data.companion;if((typeof data33 !== "string") && (!(Array.isArray(data33)))){const err68 = {instancePath:instancePath+"/companion",schemaPath:"#/properties/companion/type",keyword:"type",params:{type: schema6.properties.companion.type},message:"must be string,array",schema:schema6.properties.companion.type,parentSchema:schema6.properties.companion,data:data33};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}if(typeof data33 === "string"){if(func3(data33) < 1){const err69 = {instancePath:instancePath+"/companion",schemaPath:"#/properties/companion/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.companion,data:data33};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}if(Array.isArray(data33)){if(data33.length < 1){const err70 = {instancePath:instancePath+"/companion",schemaPath:"#/properties/companion/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.companion,data:data33};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}const len9 = data33.length;for(let i9=0; i9<len9; i9++){let data34 = data33[i9];if(typeof data34 === "string"){if(func3(data34) < 1){const err71 = {instancePath:instancePath+"/companion/" + i9,schemaPath:"#/properties/companion/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.companion.items,data:data34};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}else {const err72 = {instancePath:instancePath+"/companion/" + i9,schemaPath:"#/properties/companion/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.companion.items.type,parentSchema:schema6.properties.companion.items,data:data34};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}}}}if(data.maxLines !== undefined){let data35 = data.maxLines;if(!(((typeof data35 == "number") && (!(data35 % 1) && !isNaN(data35))) && (isFinite(data35)))){const err73 = {instancePath:instancePath+"/maxLines",schemaPath:"#/properties/maxLines/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.maxLines.type,parentSchema:schema6.properties.maxLines,data:data35};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}if((typeof data35 == "number") && (isFinite(data35))){if(data35 < 1 || isNaN(data35)){const err74 = {instancePath:instancePath+"/maxLines",schemaPath:"#/properties/maxLines/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1",schema:1,parentSchema:schema6.properties.maxLines,data:data35};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}}}if(data.maxBytes !== undefined){let data36 = data.maxBytes;if(!(((typeof data36 == "number") && (!(data36 % 1) && !isNaN(data36))) && (isFinite(data36)))){const err75 = {instancePath:instancePath+"/maxBytes",schemaPath:"#/properties/maxBytes/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.maxBytes.type,parentSchema:schema6.properties.maxBytes,data:data36};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}if((typeof data36 == "number") && (isFinite(data36))){if(data36 < 0 || isNaN(data36)){const err76 = {instancePath:instancePath+"/maxBytes",schemaPath:"#/properties/maxBytes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.maxBytes,data:data36};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}}}if(data.imports !== undefined){let data37 = data.imports;if(data37 && typeof data37 == "object" && !Array.isArray(data37)){if(Object.keys(data37).length < 1){const err77 = {instancePath:instancePath+"/imports",schemaPath:"#/properties/imports/minProperties",keyword:"minProperties",params:{limit: 1},message:"must NOT have fewer than 1 properties",schema:1,parentSchema:schema6.properties.imports,data:data37};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}for(const key2 in data37){if(!(((key2 === "deny") || (key2 === "allow")) || (key2 === "style"))){const err78 = {instancePath:instancePath+"/imports",schemaPath:"#/properties/imports/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.imports,data:data37};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}}if(data37.deny !== undefined){let data38 = data37.deny;if((typeof data38 !== "string") && (!(Array.isArray(data38)))){const err79 = {instancePath:instancePath+"/imports/deny",schemaPath:"#/properties/imports/properties/deny/type",keyword:"type",params:{type: schema6.properties.imports.properties.deny.type},message:"must be string,array",schema:schema6.properties.imports.properties.deny.type,parentSchema:schema6.properties.imports.properties.deny,data:data38};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}if(typeof data38 === "string"){if(func3(data38) < 1){const err80 = {instancePath:instancePath+"/imports/deny",schemaPath:"#/properties/imports/properties/deny/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.imports.properties.deny,data:data38};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}}if(Array.isArray(data38)){if(data38.length < 1){const err81 = {instancePath:instancePath+"/imports/deny",schemaPath:"#/properties/imports/properties/deny/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.imports.properties.deny,data:data38};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}const len10 = data38.length;for(let i10=0; i10<len10; i10++){let data39 = data38[i10];if(typeof data39 === "string"){if(func3(data39) < 1){const err82 = {instancePath:instancePath+"/imports/deny/" + i10,schemaPath:"#/properties/imports/properties/deny/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.imports.properties.deny.items,data:data39};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}}else {const err83 = {instancePath:instancePath+"/imports/deny/" + i10,schemaPath:"#/properties/imports/properties/deny/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.imports.properties.deny.items.type,parentSchema:schema6.properties.imports.properties.deny.items,data:data39};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}}}}if(data37.allow !== undefined){let data40 = data37.allow;if((typeof data40 !== "string") && (!(Array.isArray(data40)))){const err84 = {instancePath:instancePath+"/imports/allow",schemaPath:"#/properties/imports/properties/allow/type",keyword:"type",params:{type: schema6.properties.imports.properties.allow.type},message:"must be string,array",schema:schema6.properties.imports.properties.allow.type,parentSchema:schema6.properties.imports.properties.allow,data:data40};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}if(typeof data40 === "string"){if(func3(data40) < 1){const err85 = {instancePath:instancePath+"/imports/allow",schemaPath:"#/properties/imports/properties/allow/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.imports.properties.allow,data:data40};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}}if(Array.isArray(data40)){if(data40.length < 1){const err86 = {instancePath:instancePath+"/imports/allow",schemaPath:"#/properties/imports/properties/allow/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema6.properties.imports.properties.allow,data:data40};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}const len11 = data40.length;for(let i11=0; i11<len11; i11++){let data41 = data40[i11];if(typeof data41 === "string"){if(func3(data41) < 1){const err87 = {instancePath:instancePath+"/imports/allow/" + i11,schemaPath:"#/properties/imports/properties/allow/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.imports.properties.allow.items,data:data41};if(vErrors === null){vErrors = [err87];}else {vErrors.push(err87);}errors++;}}else {const err88 = {instancePath:instancePath+"/imports/allow/" + i11,schemaPath:"#/properties/imports/properties/allow/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.imports.properties.allow.items.type,parentSchema:schema6.properties.imports.properties.allow.items,data:data41};if(vErrors === null){vErrors = [err88];}else {vErrors.push(err88);}errors++;}}}}if(data37.style !== undefined){let data42 = data37.style;if(!((((((((data42 === "relative") || (data42 === "alias")) || (data42 === "absolute")) || (data42 === "barrel")) || (data42 === "direct")) || (data42 === "with-extension")) || (data42 === "without-extension")) || (data42 === "grouped"))){const err89 = {instancePath:instancePath+"/imports/style",schemaPath:"#/properties/imports/properties/style/enum",keyword:"enum",params:{allowedValues: schema6.properties.imports.properties.style.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.imports.properties.style.enum,parentSchema:schema6.properties.imports.properties.style,data:data42};if(vErrors === null){vErrors = [err89];}else {vErrors.push(err89);}errors++;}}}else {const err90 = {instancePath:instancePath+"/imports",schemaPath:"#/properties/imports/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.imports.type,parentSchema:schema6.properties.imports,data:data37};if(vErrors === null){vErrors = [err90];}else {vErrors.push(err90);}errors++;}}}else {const err91 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err91];}else {vErrors.push(err91);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;