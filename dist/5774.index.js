"use strict";
exports.id = 5774;
exports.ids = [5774,5425];
exports.modules = {

/***/ 97606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   Hj: () => (/* binding */ filesInScope),
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   Wg: () => (/* binding */ fixedFolderOf)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _project_roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60180);


const asList = (value) => Array.isArray(value) ? value : value === undefined ? [] : [value];
/** The folder that a glob starts in: `src` for `src/**` and for `src/a*.ts`. */
const fixedFolderOf = (glob) => /^(?:\.?\/)?((?:[^/*?[{]+\/)*)/.exec(glob)?.[1]?.slice(0, -1) ?? '';
function filesMatching({ snapshot }, globs, exclude = []) {
    const [matches, isExcluded] = [(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs), (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(exclude)];
    const [only, second] = globs;
    const candidates = only !== undefined && second === undefined ? snapshot.filesBelow(fixedFolderOf(only)) : snapshot.files;
    return candidates.filter(({ path }) => matches(path) && !isExcluded(path));
}
/** Test data, examples, vendored and generated files are in scope only where a glob spells out that it means them. */
function filesInScope(project, { files, exclude }) {
    const { roles } = project;
    const globs = asList(files);
    const meant = globs
        .filter((glob) => !glob.startsWith('!'))
        .map((glob) => {
        const sample = glob
            .replace(/^\.?\/|\/$/g, '')
            .replace(/\{([^,}]*)[^}]*\}/g, '$1')
            .replace(/[*?]+/g, 'x');
        return { matches: (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([glob]), roles: [roles.ofFile(sample), roles.ofFolder(sample)] };
    });
    return filesMatching(project, globs, asList(exclude)).filter(({ path, kind }) => {
        const role = roles.ofFile(path);
        const isMeant = () => meant.some((glob) => glob.roles.includes(role) && glob.matches(path));
        return kind !== 'submodule' && ((0,_project_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwn */ .N)(role) || (role !== 'ignored' && isMeant()));
    });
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


/***/ }),

/***/ 71097:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAdr: () => (/* reexport */ checkAdr),
  checkBlocks: () => (/* reexport */ checkBlocks),
  checkConflicts: () => (/* reexport */ checkConflicts),
  checkDependencies: () => (/* reexport */ checkDependencies),
  checkEnforcement: () => (/* reexport */ checkEnforcement),
  checkExamples: () => (/* reexport */ checkExamples),
  checkFileNames: () => (/* reexport */ checkFileNames),
  checkFrontMatter: () => (/* reexport */ checkFrontMatter),
  checkOverrides: () => (/* reexport */ checkOverrides),
  checkReferences: () => (/* reexport */ checkReferences),
  checkRegistry: () => (/* reexport */ checkRegistry),
  checkReviewed: () => (/* reexport */ checkReviewed),
  checkSections: () => (/* reexport */ checkSections),
  checkTools: () => (/* reexport */ checkTools),
  checkUnregistered: () => (/* reexport */ checkUnregistered),
  checkWording: () => (/* reexport */ checkWording),
  judgingLibraryOf: () => (/* reexport */ documented_library/* judgingLibraryOf */.t),
  libraryOf: () => (/* reexport */ documented_library/* libraryOf */.v)
});

// EXTERNAL MODULE: ./src/conventions/documented/library.ts
var documented_library = __webpack_require__(13302);
// EXTERNAL MODULE: ./src/conventions/documented/convention.ts
var documented_convention = __webpack_require__(34114);
// EXTERNAL MODULE: ./src/conventions/documented/markdown.ts
var markdown = __webpack_require__(57684);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/adr.ts



const ADR_PATH = /(^|\/)(adrs?|decisions|decision-records)\/.*\.(md|rst|adoc)$/i;
const ADR_MENTION = /\bADR[\s#_-]?\d+|\b(adrs?|decisions|decision-records)\/[\w-]/i;
async function checkAdr({ library, project, snapshot, report, notApplicable }) {
    const { facts } = project;
    const { change, pullRequest } = facts;
    if (!change || !pullRequest) {
        notApplicable();
        return;
    }
    const earlier = (await (0,documented_library/* libraryOf */.v)(change.start, facts))?.own ?? [];
    const changed = library.own.filter((now) => {
        const before = earlier.find(({ id }) => id === now.id) ?? earlier.find(({ path }) => path === now.path);
        return before?.status === 'active' && rulesOf(before) !== rulesOf(now) && !linksNewAdr(before, now);
    });
    const description = `${pullRequest.title ?? ''} ${pullRequest.body ?? ''}`.replace(/<!--[\s\S]*?(-->|$)/g, '');
    if (changed.length === 0 || ADR_MENTION.test(description) || (await touchesAdr(change.start, snapshot)))
        return;
    for (const convention of changed) {
        const message = `The rules of \`${(0,documented_convention/* nameOf */.Vb)(convention)}\` change, and no ADR is linked`;
        report({ path: convention.path, line: (0,markdown/* sectionTitled */.cs)(convention.sections, 'Rules')?.line, message });
    }
}
/** Rewrapping a line changes nothing. */
const rulesOf = ({ rules }) => JSON.stringify(rules.map(({ text, blocks }) => [text, blocks.map(({ value }) => value)]));
function linksNewAdr(before, now) {
    const link = now.meta?.get('adr_link')?.text;
    return link !== undefined && link !== before.meta?.get('adr_link')?.text;
}
async function touchesAdr(start, head) {
    const records = head.files.filter(({ path }) => ADR_PATH.test(path));
    const differences = records.map(async ({ path }) => (await start.text(path)) !== (await head.text(path)));
    return (await Promise.all(differences)).includes(true);
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/conventions/documented/blocks.ts
var blocks = __webpack_require__(32867);
// EXTERNAL MODULE: ./src/conventions/documented/format.ts
var format = __webpack_require__(2126);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/context.ts
/** Reports what `judge` finds in each of the repository's own conventions. */
function eachOwn({ library, report }, judge) {
    for (const convention of library.own)
        for (const fault of judge(convention))
            report({ ...fault, path: convention.path });
}
/** Where a key is written, or else where its map starts. */
const placeOfKey = (map, key) => ({
    line: (map?.entry(key)?.key ?? map)?.at.line ?? 1,
});

;// CONCATENATED MODULE: ./src/conventions/documented/checks/body.ts






function checkSections(context) {
    eachOwn(context, (convention) => [...missingSections(convention), ...misplacedSections(convention)]);
}
function missingSections({ sections, type }) {
    return [...format/* SECTIONS */.bP, ...(type ? format/* SECTIONS_BY_TYPE */.aS[type] : [])].flatMap((title) => {
        const section = (0,markdown/* sectionTitled */.cs)(sections, title);
        if (!section)
            return [{ subject: title, message: `The section \`## ${title}\` is missing` }];
        return (0,markdown/* hasContent */.ov)(section.nodes) ? [] : [{ line: section.line, message: `The section \`## ${title}\` is empty` }];
    });
}
/** Only the first, since one section out of place puts others out of order too. */
function misplacedSections({ sections }) {
    const present = format/* SECTIONS */.bP.flatMap((title) => (0,markdown/* sectionTitled */.cs)(sections, title) ?? []);
    const index = present.findIndex(({ line }, at) => line < (present[at - 1]?.line ?? 0));
    const [before, early] = [present[index - 1], present[index]];
    if (!before || !early)
        return [];
    const message = `\`## ${early.title}\` is out of order: it belongs after \`## ${before.title}\``;
    return [{ line: early.line, message, fix: `Keep the order ${(0,words/* listOf */.c3)(format/* SECTIONS */.bP)}.` }];
}
function checkWording(context) {
    eachOwn(context, ({ sections, rules }) => {
        const section = (0,markdown/* sectionTitled */.cs)(sections, 'Rules');
        if (section && (0,markdown/* hasContent */.ov)(section.nodes) && rules.length === 0)
            return [{ line: section.line, message: 'The rules are not a numbered list' }];
        return rules
            .filter(({ keyword }) => !keyword)
            .map(({ line, number }) => ({ line, message: `Rule ${number} has no MUST, SHOULD or MAY` }));
    });
}
async function checkBlocks({ library, report, unknown }) {
    for (const convention of library.own) {
        const { path, strayBlocks } = convention;
        const { checks, faults } = await (0,blocks/* checksOf */.t)(convention);
        for (const { rule, error } of faults) {
            const message = `The \`governance\` block of ${(0,documented_convention/* citationOf */.Rw)(convention, rule)} cannot run. ${error.message}`;
            report({ path, line: error.place?.line, message, fix: error.hint?.split('\n')[0] });
        }
        for (const { rule, declaration, line } of checks) {
            if ((declaration.level ?? (0,blocks/* levelOf */.I)(rule)) === (0,blocks/* levelOf */.I)(rule))
                continue;
            const message = `\`level\` has no effect: the wording of rule ${rule.number} makes it ${(0,blocks/* levelOf */.I)(rule)}`;
            report({ path, line, message, fix: 'Remove `level`, or set it in the policy.', atMost: 'warning' });
        }
        for (const block of strayBlocks) {
            const message = 'This `governance` block is under no rule, so it is not enforced';
            const fix = 'Move it under an item of the numbered list in `## Rules`.';
            report({ path, line: (0,markdown/* lineOf */.cA)(block), message, fix, atMost: 'warning' });
        }
    }
    // The hub's own check has the details, which may be private.
    for (const convention of library.inherited) {
        for (const { rule } of (await (0,blocks/* checksOf */.t)(convention)).faults)
            unknown(`the \`governance\` block of ${(0,documented_convention/* citationOf */.Rw)(convention, rule)} in ${convention.origin} is not valid`);
    }
}

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/project/dependencies/manifests.ts + 2 modules
var manifests = __webpack_require__(31849);
// EXTERNAL MODULE: ./src/conventions/documented/approved-list.ts
var approved_list = __webpack_require__(92479);
// EXTERNAL MODULE: ./src/conventions/documented/precedence.ts
var precedence = __webpack_require__(15961);
// EXTERNAL MODULE: ./src/conventions/documented/scope.ts
var documented_scope = __webpack_require__(36769);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/dependencies.ts







const spelled = (name, ecosystem) => ecosystem === 'pip' || ecosystem === 'cargo' ? name.replace(/[-_.]+/g, '-') : name.replace(/\/v\d+$/, '');
async function checkDependencies(context) {
    const { library, project, options, report, unknown, notApplicable } = context;
    const conventions = (0,precedence/* conventionsInForce */.NB)(library).filter(({ type }) => type === 'dependency');
    const all = await Promise.all(conventions.map(async (each) => ({ ...each, ...(await (0,approved_list/* approvedListOf */.J)(each)) })));
    for (const gap of library.gaps)
        unknown(gap);
    for (const { origin, elsewhere } of all)
        if (elsewhere !== undefined)
            unknown(`${origin} keeps its approved list at ${elsewhere}, which was not read`);
    const lists = all.filter(({ names }) => names.length > 0);
    if (lists.length === 0) {
        notApplicable();
        return;
    }
    const sets = (await (0,manifests/* dependencySetsOf */.yS)(project)).filter((set) => !(0,manifests/* isScaffold */.F1)(set));
    for (const { ecosystem, dependencies } of sets) {
        const applying = lists.filter(({ scope }) => (0,documented_scope/* coversEcosystem */.BZ)(scope, ecosystem));
        if (applying.length === 0)
            continue;
        const ownPackages = sets.flatMap((set) => (set.ecosystem === ecosystem ? (set.package?.name ?? []) : []));
        const approved = [...applying.flatMap(({ names }) => names), ...ownPackages];
        const isApproved = (0,glob/* nameMatcher */.MH)(approved.map((name) => spelled(name, ecosystem)), { ignoreCase: true });
        for (const { name, group, local, path, at } of dependencies) {
            if (local || group === 'indirect' || (group === 'dev' && !options.dev))
                continue;
            if (isApproved(spelled(name, ecosystem)))
                continue;
            const message = `\`${name}\` is not an approved dependency of ${(0,words/* listOf */.c3)(applying.map(documented_convention/* nameOf */.Vb))}`;
            const fix = `Remove it, or have it approved first in ${applying[0]?.origin ?? ''}.`;
            report({ path, ...at, subject: name, message, fix });
        }
    }
}

// EXTERNAL MODULE: ./src/conventions/documented/written-rules.ts
var written_rules = __webpack_require__(61204);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/enforcement.ts



const NO_METHOD = /^\W*(rules?[\d\s,–-]+\W*)?(tbd|todo|none|n\/a)?\W*$/i;
const THE_REST = /\b(all|other|remaining|every|each) (\w+ )?rules?\b|\bthe rest\b|\b(everything else|all others)\b|^all\b/i;
function checkEnforcement(context) {
    eachOwn(context, (convention) => unenforcedRules(convention).map(({ number, line }) => ({
        line,
        message: `Rule ${number} has no enforcement method, and is not marked \`manual\``,
    })));
}
/** A section that numbers no rule speaks for all: which words mean which rule is for a person to judge. */
function unenforcedRules({ sections, rules, status }) {
    const section = (0,markdown/* sectionTitled */.cs)(sections, 'Enforcement');
    if (!section || status === 'deprecated')
        return [];
    const all = section.nodes.flatMap((node) => statementsOf(node, rules));
    const methods = all.filter(({ text }) => !NO_METHOD.test(text));
    const isNumbered = all.some(({ numbers }) => numbers);
    if (methods.some(({ numbers, text }) => !isNumbered || (!numbers && THE_REST.test(text))))
        return [];
    const covered = new Set(methods.flatMap(({ numbers = [] }) => numbers));
    return rules.filter(({ number, blocks, text }) => !covered.has(number) && blocks.length === 0 && !/enforcement: `?\w/i.test(text));
}
function statementsOf(node, rules) {
    const inProse = (text) => text.split(/(?<=[.;]) /).map((part) => ({ numbers: (0,written_rules/* rulesNamedIn */.kq)(part, rules), text: part }));
    switch (node.type) {
        case 'table':
            return node.children.slice(1).map((row) => {
                const [first = '', ...rest] = row.children.map(markdown/* textOf */.b6);
                const numbers = (0,written_rules/* rulesNamedIn */.kq)(first, rules, { bare: true });
                return { numbers, text: numbers ? rest.join(' ') : (0,markdown/* textOf */.b6)(row) };
            });
        case 'list':
            return node.children.map((item, index) => {
                const text = (0,markdown/* textOf */.b6)(item);
                const byPosition = node.ordered ? [(node.start ?? 1) + index] : undefined;
                return { numbers: (0,written_rules/* rulesNamedIn */.kq)(text, rules, { bare: true }) ?? byPosition, text };
            });
        case 'heading':
            return [{ numbers: (0,written_rules/* rulesNamedIn */.kq)((0,markdown/* textOf */.b6)(node), rules), text: 'below' }].filter(({ numbers }) => numbers);
        case 'code':
            return node.value.split('\n').flatMap(inProse);
        default:
            return inProse((0,markdown/* textOf */.b6)(node));
    }
}

;// CONCATENATED MODULE: ./src/conventions/documented/checks/examples.ts




const KINDS = ['compliant', 'non-compliant'];
const LABEL_DEPTH = 7;
function checkExamples(context) {
    eachOwn(context, (convention) => {
        if (convention.status === 'deprecated')
            return [];
        const shown = examplesOf(convention);
        return convention.rules.flatMap(({ number, line }) => {
            const missing = KINDS.filter((kind) => !shown.has(`${number} ${kind}`));
            if (missing.length === 0)
                return [];
            return { line, message: `Rule ${number} has ${(0,words/* listOf */.c3)(missing.map((kind) => `no ${kind}`))} example` };
        });
    });
}
/** A paragraph that starts in bold serves as the lowest heading. */
function depthOf(node) {
    if (node.type === 'heading')
        return node.depth;
    const isLabel = node.type === 'paragraph' && node.children[0]?.type === 'strong' && /compliant/i.test((0,markdown/* textOf */.b6)(node));
    return isLabel ? LABEL_DEPTH : undefined;
}
/** Each as `NUMBER KIND`. An example under no rule's number stands for all rules. */
function examplesOf({ sections, rules }) {
    const shown = new Set();
    let trail = [];
    for (const node of (0,markdown/* sectionTitled */.cs)(sections, 'Examples')?.nodes ?? []) {
        const depth = depthOf(node);
        if (depth !== undefined)
            trail = [...trail.filter((above) => above.depth < depth), { depth, title: (0,markdown/* textOf */.b6)(node) }];
        if (!(0,markdown/* hasContent */.ov)([node]) || (depth !== undefined && !/: \S/.test((0,markdown/* textOf */.b6)(node))))
            continue;
        const titles = trail.map(({ title }) => title).join(' / ');
        const kind = [...titles.matchAll(/(non[\s\p{Pd}]?)?compliant/giu)].at(-1);
        if (!kind)
            continue;
        const numbers = (0,written_rules/* rulesNamedIn */.kq)(titles, rules) ?? rules.map(({ number }) => number);
        for (const number of numbers)
            shown.add(`${number} ${KINDS[kind[1] ? 1 : 0]}`);
    }
    return shown;
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/conventions/documented/registry.ts
var registry = __webpack_require__(45722);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/fields.ts




const fields_text = ['text', (node) => !!node.text?.trim()];
const slug = ['kebab-case', (node) => (0,format/* isSlug */.u5)(node.text ?? '')];
const list = [
    'a list of words',
    ({ kind, items }) => kind === 'list' && items.every(fields_text[1]),
];
const choice = (choices) => [
    (0,words/* listOf */.c3)(choices, { conjunction: 'or' }),
    (node) => choices.includes(node.text ?? ''),
];
/** Undefined unless it is a day of the calendar, written as YYYY-MM-DD. */
function dateOf(node) {
    const date = new Date(node?.text ?? '');
    return !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === node?.text ? date : undefined;
}
/** The fields that an entry repeats from the front matter. */
const SHARED_FIELDS = {
    convention_id: slug,
    name: fields_text,
    type: choice(format/* TYPES */.QE),
    component_id: ['a kebab-case name or `system`', slug[1]],
    scope: ['a list of at least one word', (node) => list[1](node) && node.items.length > 0],
    status: choice(format/* STATUSES */.f),
};
const FRONT_MATTER_FIELDS = {
    required: {
        ...SHARED_FIELDS,
        owner: fields_text,
        last_reviewed: ['a date written as YYYY-MM-DD', (node) => !!dateOf(node)],
    },
    optional: {
        overrides_system: ['true or false', ({ scalar }) => typeof scalar === 'boolean'],
        supersedes: ["a convention's id", slug[1]],
        enforced_by: list,
        tags: list,
        related_patterns: list,
        adr_link: fields_text,
    },
};
const ENTRY_FIELDS = {
    required: { ...SHARED_FIELDS, path: fields_text },
    optional: {
        repo: ['OWNER/REPO or its address', (node) => !!(0,registry/* sourceNamed */.Lt)(node.text ?? '')],
        ref: fields_text,
    },
};
/** Keys of the author's own are let through. `owner` is what holds the keys, as the start of a sentence. */
function fieldFaults(map, { required, optional }, owner) {
    const fields = { ...required, ...optional };
    const strangers = map.entries.map(({ name }) => name).filter((name) => !Object.hasOwn(fields, name));
    return Object.entries(fields).flatMap(([key, [expected, fits]]) => {
        const node = map.get(key);
        const subject = `${owner} ${key}`;
        if (node && (node.kind !== 'scalar' || node.scalar !== null)) {
            const seen = (0,words/* truncate */.xv)(node.text ?? JSON.stringify(node), 60);
            const message = `\`${key}\` must be ${expected}, not \`${seen}\``;
            return fits(node) ? [] : [{ ...placeOfKey(map, key), subject, message }];
        }
        const slip = key.length > 6 && !node && strangers.find((name) => name.length > 6 && (0,words/* closestTo */.zb)(name, [key]));
        if (slip)
            return [{ ...placeOfKey(map, slip), subject, message: `${owner} has \`${slip}\` in place of \`${key}\`` }];
        const fix = `Add \`${key}\`, which is ${expected}.`;
        return key in required ? [{ ...placeOfKey(map, key), subject, message: `${owner} has no \`${key}\``, fix }] : [];
    });
}

;// CONCATENATED MODULE: ./src/conventions/documented/checks/front-matter.ts





const DAY_MS = 24 * 60 * 60 * 1000;
function checkFrontMatter(context) {
    eachOwn(context, ({ meta, syntaxError }) => {
        if (syntaxError)
            return [{ line: syntaxError.place.line, message: syntaxError.message, fix: syntaxError.hint }];
        if (meta?.kind !== 'map')
            return [{ line: 1, subject: 'front matter', message: 'The file has no front matter' }];
        return fieldFaults(meta, FRONT_MATTER_FIELDS, 'The front matter');
    });
}
function checkReviewed(context) {
    const { now, options } = context;
    eachOwn(context, ({ meta, status }) => {
        const date = dateOf(meta?.get('last_reviewed'));
        if (!date || status === 'deprecated')
            return [];
        const age = Math.floor((now.getTime() - date.getTime()) / DAY_MS);
        const place = placeOfKey(meta, 'last_reviewed');
        // East of UTC it may be tomorrow already.
        if (age < -1)
            return [{ ...place, message: '`last_reviewed` is in the future' }];
        const message = `\`last_reviewed\` is ${(0,words/* count */.U9)(age, 'day')} old; at most ${options.days} are allowed`;
        return age > options.days ? [{ ...place, message }] : [];
    });
}
async function checkReferences(context) {
    const { library, report, unknown } = context;
    const types = typesById(library);
    for (const gap of library.gaps)
        unknown(gap);
    eachOwn(context, (convention) => [
        ...(library.gaps.length === 0 ? idFaults(convention, types) : []),
        ...replacementFaults(convention, library),
    ]);
    const dead = await Promise.all(library.own.map(deadAdrLink));
    for (const problem of dead.filter(collections/* isDefined */.O9))
        report(problem);
}
function typesById({ listings, hubEntries, own, inherited }) {
    const entries = [...hubEntries, ...listings.map(({ entry }) => entry)];
    const all = [...entries.map(({ id, node }) => ({ id, type: node.get('type')?.text })), ...inherited, ...own];
    return new Map(all.flatMap(({ id, type }) => (id === undefined ? [] : [[id, type]])));
}
function idFaults({ meta, id: ownId }, types) {
    const others = [...types.keys()].filter((id) => id !== ownId);
    return ['supersedes', 'related_patterns'].flatMap((key) => (meta?.get(key)?.oneOrMany ?? []).flatMap(({ text: id, at }) => {
        if (id === undefined)
            return [];
        const fault = (which, fix) => [
            { ...at, subject: `${key} ${id}`, message: `\`${key}\` names \`${id}\`, which is ${which}`, fix },
        ];
        if (id === ownId)
            return fault('this convention itself');
        if (!types.has(id))
            return fault('not a registered convention', (0,words/* didYouMean */.au)(id, others));
        return key === 'related_patterns' && (types.get(id) ?? 'pattern') !== 'pattern' ? fault('not a pattern') : [];
    }));
}
/** AFPS uses `supersedes` both ways: in a deprecated convention it names the replacement. */
function replacementFaults({ id, meta, status }, { own, inherited }) {
    if (status !== 'deprecated' || meta?.get('supersedes')?.text)
        return [];
    if ([...own, ...inherited].some((other) => id && other.meta?.get('supersedes')?.text === id))
        return [];
    const fix = "Add `supersedes` with the replacement's id.";
    return [{ ...placeOfKey(meta, 'status'), message: 'The convention is deprecated, but names no replacement', fix }];
}
async function deadAdrLink({ meta, path, snapshot }) {
    const link = meta?.get('adr_link')?.text;
    if (!link || /^https?:\/\//.test(link))
        return undefined;
    const targets = ['', (0,paths/* folderOf */.yS)(path)].map((folder) => (0,paths/* resolveInside */.LI)(folder, link.replace(/^\/|#.*/g, '')));
    const files = await Promise.all(targets.filter(collections/* isDefined */.O9).map((target) => snapshot.resolve(target)));
    const message = `\`adr_link\` names \`${link}\`, which is not a file of this repository`;
    return files.some(collections/* isDefined */.O9) ? undefined : { path, ...placeOfKey(meta, 'adr_link'), message };
}

// EXTERNAL MODULE: ./src/conventions/custom/scope.ts
var scope = __webpack_require__(97606);
// EXTERNAL MODULE: ./src/conventions/documented/contradictions.ts
var contradictions = __webpack_require__(30227);
// EXTERNAL MODULE: ./src/conventions/documented/declared.ts
var declared = __webpack_require__(22163);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/hub.ts









function checkOverrides(context) {
    const { library, unknown } = context;
    for (const gap of library.gaps)
        unknown(gap);
    eachOwn(context, (convention) => {
        const replaced = (0,precedence/* defaultsReplacedBy */.eF)(convention, library).map((each) => `\`${(0,documented_convention/* nameOf */.Vb)(each)}\``);
        if (!(0,precedence/* isActive */.$m)(convention) || (0,precedence/* saysOverrides */.aV)(convention) || replaced.length === 0)
            return [];
        const { meta } = convention;
        const place = placeOfKey(meta, meta?.entry('overrides_system') ? 'overrides_system' : 'type');
        return [{ ...place, message: `It replaces the hub's ${(0,words/* listOf */.c3)(replaced)} without \`overrides_system: true\`` }];
    });
}
async function checkConflicts({ library, project, report, unknown }) {
    for (const gap of library.gaps)
        unknown(gap);
    const checks = await (0,declared.checksInForce)(library);
    const cited = (0,precedence/* conventionsInForce */.NB)(library).flatMap((convention) => convention.rules.map((rule) => ({ convention, rule, checks: checks.filter((check) => check.rule === rule) })));
    for (const [index, first] of cited.entries()) {
        for (const second of cited.slice(index + 1)) {
            const [a, b] = [first.convention, second.convention];
            if ((0,precedence/* outranks */.w0)(a, b) || (0,precedence/* outranks */.w0)(b, a))
                continue;
            const isConflict = first.checks.length > 0 && second.checks.length > 0
                ? first.checks.some((one) => second.checks.some((other) => cannotBothPass(one, other, project)))
                : a.type !== 'pattern' && (0,documented_scope/* overlap */.EF)(a.scope, b.scope) && (0,contradictions/* disagreeInWords */.XE)(first.rule, second.rule);
            if (isConflict)
                report(conflictOf(first, second));
        }
    }
}
function cannotBothPass({ declaration: a }, { declaration: b }, project) {
    if ((0,contradictions/* disagreeOnPaths */.EB)(a, b))
        return true;
    if (!(0,contradictions/* disagreeOnFiles */.nI)(a, b))
        return false;
    const judged = new Set((0,scope/* filesInScope */.Hj)(project, a));
    return (0,scope/* filesInScope */.Hj)(project, b).some((file) => judged.has(file));
}
function conflictOf(first, second) {
    const subject = [first, second].map(({ convention, rule }) => (0,documented_convention/* citationOf */.Rw)(convention, rule)).join(' conflicts with ');
    const local = [second, first].find(({ convention }) => convention.isLocal);
    return {
        path: local?.convention.path ?? format/* REGISTRY_PATH */.aA,
        line: local?.rule.line,
        subject,
        message: `${subject}, and neither has the more specific scope`,
    };
}

// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/formats/front-matter.ts
var front_matter = __webpack_require__(30185);
// EXTERNAL MODULE: ./src/formats/syntax-error.ts
var syntax_error = __webpack_require__(46526);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/registry.ts








function checkRegistry({ library: { registry, listings }, report, unknown }) {
    const faults = [...shapeFaults(registry.root), ...listings.flatMap(entryFaults), ...repeatedIds(listings)];
    for (const fault of faults)
        report({ ...fault, path: format/* REGISTRY_PATH */.aA });
    for (const { unreadable } of listings)
        if (unreadable !== undefined)
            unknown(unreadable);
}
function shapeFaults(root) {
    if (root instanceof syntax_error/* DataSyntaxError */.AR)
        return [{ line: root.place.line, message: `${root.message} No convention is enforced`, fix: root.hint }];
    const list = root.get('conventions');
    if (list?.kind === 'list' || (list?.kind === 'scalar' && list.scalar === null))
        return [];
    const fix = 'List each convention under `conventions:`; `governance conventions new TYPE` adds one.';
    return [{ ...placeOfKey(root, 'conventions'), message: 'The registry has no `conventions` list', fix }];
}
function entryFaults(listing) {
    const { node, id } = listing.entry;
    const owner = id === undefined ? 'An entry' : `The entry \`${id}\``;
    const faults = [...fieldFaults(node, ENTRY_FIELDS, owner), ...fileFaults(listing, owner)];
    if (!node.get('repo')?.text || node.get('ref')?.text)
        return faults;
    return [...faults, { ...placeOfKey(node, 'repo'), message: `${owner} has \`repo\` but no \`ref\`` }];
}
function fileFaults({ entry: { node }, source, convention, unreadable }, owner) {
    const path = node.get('path')?.text;
    if (!path || unreadable !== undefined)
        return [];
    if (!convention) {
        const home = source ? `${(0,repository_name/* fullName */.fq)(source.name)} at ${source.ref}` : 'this repository';
        return [
            { ...placeOfKey(node, 'path'), message: `${owner} names \`${path}\`, which is not a text file of ${home}` },
        ];
    }
    const { meta, origin, isLocal } = convention;
    // `documented/front-matter` has this repository's files.
    if (!isLocal && convention.id === undefined)
        return [{ ...placeOfKey(node, 'path'), message: `${owner} names ${origin}, which has no \`convention_id\`` }];
    return Object.keys(SHARED_FIELDS).flatMap((key) => {
        const [listed, actual] = [node, meta].map((map) => map?.get(key)?.texts.toSorted().join(', '));
        if (!listed || !actual || listed === actual)
            return [];
        // The standard's own registry gives only part of a scope.
        if (key === 'scope' && node.get(key)?.texts.every((word) => convention.scope.includes(word)))
            return [];
        // Another repository's words may be private.
        const theirs = isLocal ? `\`${actual}\`` : 'not';
        const message = `\`${key}\` is \`${listed}\` in the registry, but ${theirs} in ${origin}`;
        const atMost = key === 'convention_id' ? undefined : 'warning';
        return { ...placeOfKey(node, key), subject: `${owner} ${key}`, message, fix: 'Make the two agree.', atMost };
    });
}
function repeatedIds(listings) {
    const entries = listings.map(({ entry }) => entry).filter(({ id }) => id !== undefined);
    return [...(0,collections/* groupBy */.$z)(entries, ({ id }) => id).values()].flatMap(([first, ...repeats]) => repeats.map(({ node, id = '' }) => ({
        ...placeOfKey(node, 'convention_id'),
        message: `The id \`${id}\` is already used on line ${first.node.get('convention_id')?.at.line ?? 1}`,
        fix: 'Give each convention its own id.',
    })));
}
async function checkUnregistered({ library, snapshot, report }) {
    if (library.registry.root instanceof syntax_error/* DataSyntaxError */.AR)
        return;
    const registered = new Set(library.own.map(({ path }) => path));
    const others = snapshot
        .filesBelow(format/* CONVENTIONS_FOLDER */.Cw)
        .filter(({ path }) => (0,paths/* extensionOf */.je)(path) === '.md' && !registered.has(path) && !(0,paths/* baseName */.Fl)(path).startsWith('_'));
    const texts = await Promise.all(others.map(({ path }) => snapshot.text(path)));
    for (const [index, { path }] of others.entries()) {
        const hasId = (0,front_matter/* frontMatterOf */.E)(texts[index] ?? '')?.includes('convention_id') ?? false;
        if (hasId || !/^(readme|index)\.md$/i.test((0,paths/* baseName */.Fl)(path)))
            report({ path, message: `\`${path}\` is not in ${format/* REGISTRY_PATH */.aA}, so nothing reads or enforces it` });
    }
}
const FILE_NAME = /^docs\/conventions\/(?:defaults\/)?([^/]+?)(?:\/[^/]+)?\.md$/;
function checkFileNames(context) {
    eachOwn(context, ({ path, type, isDefault }) => {
        if (!type || (0,format/* typeNamed */.wo)(FILE_NAME.exec(path)?.[1]) === type)
            return [];
        const stem = `${format/* CONVENTIONS_FOLDER */.Cw}/${isDefault ? 'defaults/' : ''}${(0,format/* usualSpellingOf */.oM)(type)}`;
        const single = type === 'pattern' ? '' : `\`${stem}.md\` or `;
        return [{ message: `A convention of type ${type} belongs in ${single}\`${stem}/QUALIFIER.md\`` }];
    });
}

// EXTERNAL MODULE: ./src/conventions/standards/evidence.ts
var standards_evidence = __webpack_require__(3884);
;// CONCATENATED MODULE: ./src/conventions/documented/checks/tools.ts


const PEOPLE = /^(manual.*|(code|peer|human|pr)?-?reviews?|reviewers?|none)$/;
const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'tox.ini'];
const files = (...file) => [{ file }];
const PIPELINES = files('workflows/*.y*ml', '.gitlab-ci.yml', 'azure-pipelines.yml', 'Jenkinsfile', '.circleci/*.yml');
/** Tools whose settings are not named after them. */
const OTHER_SETTINGS = new Map([
    ['typescript', files('tsconfig*.json')],
    ['tsc', files('tsconfig*.json')],
    ['golangci-lint', files('.golangci.*')],
    ['husky', files('.husky/*')],
    ['codeowners', files('CODEOWNERS', 'docs/CODEOWNERS')],
    ['vitest', [{ file: ['vite.config.*'], contains: '\\btest:' }]],
    ['rustfmt', [{ runs: 'cargo fmt' }]],
    ['gofmt', [{ runs: 'go fmt|gofumpt|goimports' }, { file: ['.golangci.*'], contains: 'gofu?mp?t' }]],
    ['cargo-deny', files('deny.toml')],
    ['import-linter', [{ file: ['.importlinter'] }, { file: PYTHON_SETTINGS, contains: 'importlinter' }]],
    ['github-actions', files('workflows/*.y*ml')],
    ['ci', PIPELINES],
]);
/** Without settings these do nothing, so a command that runs them is not enough. */
const NEED_SETTINGS = ['eslint', 'stylelint', 'commitlint', 'pre-commit', 'dependabot', 'editorconfig', 'ls-lint'];
async function checkTools({ library, project, report }) {
    // A hub's defaults name the tools of the repositories that follow them.
    const conventions = library.own.filter((convention) => (0,precedence/* isActive */.$m)(convention) && !convention.isDefault);
    for (const convention of conventions) {
        for (const { text: tool, at } of convention.meta?.get('enforced_by')?.oneOrMany ?? []) {
            if (!tool || (await isConfigured(tool.toLowerCase().replace(/\s+/g, '-'), convention, project)))
                continue;
            const message = `\`enforced_by\` names \`${tool}\`, which is not configured in this repository`;
            report({ path: convention.path, ...at, subject: tool, message });
        }
    }
}
async function isConfigured(tool, { rules, type }, project) {
    if (PEOPLE.test(tool))
        return true;
    // Settings on GitHub are for the `protection/` rules to judge.
    if (/^(github|(github-)?(branch-protection|rulesets?))$/.test(tool))
        return true;
    if (tool === 'governance')
        return type === 'dependency' || rules.some(({ blocks }) => blocks.length > 0);
    for (const evidence of evidenceFor(tool))
        if (await (0,standards_evidence/* findEvidence */.H)(project, evidence))
            return true;
    return false;
}
function evidenceFor(tool) {
    const name = tool.replace(/[^\w@/-]/g, '\\$&');
    const plugin = /^@?[\w-]*eslint/.test(tool) && tool !== 'eslint';
    if (plugin) {
        const short = name.replace(/^@|^eslint-plugin-|\/.*/g, '');
        return [{ file: ['eslint.config.*', '.eslintrc*'], contains: short }];
    }
    const stems = [tool, tool.replaceAll('-', '')];
    return [
        ...(OTHER_SETTINGS.get(tool) ?? []),
        { file: stems.flatMap((stem) => [`.${stem}`, `.${stem}.*`, `.${stem}rc*`, `.${stem}-c*`, `${stem}rc`]) },
        { file: ['json*', 'toml', 'y*ml', 'ini', 'conf*', 'xml', 'neon*'].map((ending) => `${tool}.${ending}`) },
        { file: PYTHON_SETTINGS, contains: `^\\[(tool[.:])?${name}[\\].:]` },
        { file: ['package.json'], contains: `"${name}(Config)?":\\s*(\\{|"[@.])` },
        ...(NEED_SETTINGS.includes(tool) ? [] : [{ runs: `(?<!\\w)${name.replaceAll('-', '[- ]')}(?!\\w)` }]),
    ];
}

;// CONCATENATED MODULE: ./src/conventions/documented/checks/index.ts












/***/ }),

/***/ 71846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ importsIn),
/* harmony export */   V: () => (/* binding */ hasImportSyntax)
/* harmony export */ });
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7239);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1633);


const SCRIPT_IMPORT = /(?<![.\w$])(?:(?:import|export)\b[\w$\s{},*]{0,4000}?\bfrom\s*|import\s*|(?:import|require)\s*\(\s*)(["'`])( +)\1/dg;
const GO_DECLARATION = /^[ \t]*import\b(?:\s*\([^)]*\)|.*)/gm;
const GO_PATH = /(["`])( +)\1/dg;
const PYTHON_STATEMENT = /(?:^|[;:])[ \t]*(?:from\b[ \t]*([\w.]+)[ \t]*)?\bimport\b[ \t]*(\([^)]*\)|(?:\\\n|[^\n;])*)/dgm;
const READERS = {
    javascript: scriptImports,
    typescript: scriptImports,
    component: scriptImports,
    python: pythonImports,
    go: goImports,
};
const hasImportSyntax = (path) => READERS[(0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path)?.name ?? ''] !== undefined;
/**
 * What a TypeScript, JavaScript, Python or Go file imports by a literal name. Comments and strings are not code.
 * `code` is the text with those blanked, for a caller that has it already.
 */
function importsIn(text, path, code) {
    return READERS[(0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path)?.name ?? '']?.(code ?? (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .blankCommentsAndStrings */ .Gz)(text, path), text) ?? [];
}
/** The string in group 2, which is blank in the code and so is read from the text. */
function literal(match, text, offset = 0) {
    const [start, end] = match.indices?.[2] ?? [0, 0];
    return { specifier: text.slice(offset + start, offset + end), start: offset + start };
}
function scriptImports(code, text) {
    return [...code.matchAll(SCRIPT_IMPORT)].map((match) => ({ syntax: 'javascript', ...literal(match, text) }));
}
function goImports(code, text) {
    return [...code.matchAll(GO_DECLARATION)].flatMap(({ 0: declaration, index }) => [...declaration.matchAll(GO_PATH)].map((match) => ({ syntax: 'go', ...literal(match, text, index) })));
}
function pythonImports(code) {
    return [...code.matchAll(PYTHON_STATEMENT)].flatMap(({ 1: module, 2: list = '', indices }) => [...list.matchAll(/([\w.*]+)(?:\s+as\s+\w+)?/g)].map(({ 1: name = '', index }) => module === undefined
        ? { syntax: 'python', specifier: name, start: (indices?.[2]?.[0] ?? 0) + index }
        : { syntax: 'python', specifier: module, start: indices?.[1]?.[0] ?? 0, member: name }));
}


/***/ }),

/***/ 77501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   declarationsOf: () => (/* binding */ declarationsOf),
/* harmony export */   validateCustomRules: () => (/* binding */ validateCustomRules),
/* harmony export */   validateDeclaration: () => (/* binding */ validateDeclaration)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _sections_custom_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31520);




const PLACEHOLDERS = ['{dir}', '{subdir}', '{name}', '{ext}'];
/** The `custom:` rules in force: for each id, the last declaration that no lock keeps out. */
function declarationsOf(policy) {
    const inForce = new Map();
    for (const { value: declaration, layer } of policy.all('custom')) {
        const id = (0,_sections_custom_js__WEBPACK_IMPORTED_MODULE_2__/* .customRuleId */ .vh)(declaration);
        if (!inForce.has(id) || policy.reaches(layer, id))
            inForce.set(id, { declaration, layer });
    }
    return [...inForce.values()];
}
/** Throws for what the schema cannot tell: a faulty declaration, a repeated id, or a `custom/` id that nothing declares. */
async function validateCustomRules(policy) {
    const declared = policy.all('custom');
    for (const { value, layer, index } of declared) {
        const first = layer.data.custom?.findIndex(({ id }) => id === value.id) ?? index;
        if (first !== index) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The id "${value.id}" is already used on line ${layer.placeOf('custom', first, 'id').line ?? 1}.`, {
                place: layer.placeOf('custom', index, 'id'),
                hint: 'Give each rule of a file its own id.',
            });
        }
        await validateDeclaration(value, (...keys) => layer.placeOf('custom', index, ...keys));
    }
    const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(declared.map(({ value }) => (0,_sections_custom_js__WEBPACK_IMPORTED_MODULE_2__/* .customRuleId */ .vh)(value)));
    for (const layer of policy.layers) {
        const stray = referencesIn(layer).find(({ id }) => id.startsWith('custom/') && id !== 'custom/*' && !ids.includes(id));
        if (!stray)
            continue;
        // Without the family, which every candidate shares.
        const short = (id) => id.slice('custom/'.length);
        const guess = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(short(stray.id), ids.map(short))?.replace('"', '"custom/');
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Unknown rule "${stray.id}": no layer of the policy declares it.`, {
            place: layer.placeOf(...stray.keys),
            hint: guess ?? 'Declare it under `custom:`, or remove it here.',
        });
    }
}
function referencesIn({ data }) {
    return [
        ...Object.keys(data.rules ?? {}).map((id) => ({ id, keys: ['rules', id] })),
        ...(data.locked ?? []).map((id, index) => ({ id, keys: ['locked', index] })),
        ...(data.waivers ?? []).map(({ rule }, index) => ({ id: rule, keys: ['waivers', index, 'rule'] })),
    ];
}
/** Throws unless a declaration that fits `DECLARATION_SCHEMA` can also be run. */
async function validateDeclaration(declaration, placeOf) {
    validateKeys(declaration, placeOf);
    const { forbid, require, value, schema } = declaration;
    const patterns = [
        [forbid, placeOf('forbid')],
        [require, placeOf('require')],
        [value?.matches, placeOf('value', 'matches')],
    ];
    for (const [source, place] of patterns) {
        if (source !== undefined)
            (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8826)]).then(__webpack_require__.bind(__webpack_require__, 18826))).compilePattern(source, place);
    }
    if (schema)
        (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2745), __webpack_require__.e(2433)]).then(__webpack_require__.bind(__webpack_require__, 72433))).compileUserSchema(schema, placeOf('schema'));
}
function validateKeys(declaration, placeOf) {
    const has = (key) => declaration[key] !== undefined;
    const refuse = (key, fault, hint) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The rule "${declaration.id}" ${fault}.`, { place: placeOf(key), hint });
    };
    const perFile = _sections_custom_js__WEBPACK_IMPORTED_MODULE_2__/* .FILE_CHECK_KEYS */ .Bi.find(has);
    if (!_sections_custom_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECK_KEYS */ .KO.some(has))
        refuse('id', 'checks nothing', `Give it ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_sections_custom_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECK_KEYS */ .KO, { conjunction: 'or' })}.`);
    if (perFile && !has('files'))
        refuse(perFile, `has "${perFile}" but no "files"`, 'Name the files, as in files: "src/**/*.ts".');
    if (!perFile && has('files'))
        refuse('files', 'has "files" but no check of them', '"exists" and "absent" take their own paths.');
    if (has('in') && !has('forbid') && !has('require'))
        refuse('in', 'has "in" but no pattern', 'Add "forbid" or "require".');
    const placeholders = [declaration.companion ?? []].flat().flatMap((template) => template.match(/\{[^{}]*\}/g) ?? []);
    const stray = placeholders.find((placeholder) => !PLACEHOLDERS.includes(placeholder));
    if (stray !== undefined)
        refuse('companion', `has the unknown placeholder ${stray}`, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(stray, PLACEHOLDERS));
}


/***/ }),

/***/ 31520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bi: () => (/* binding */ FILE_CHECK_KEYS),
/* harmony export */   KO: () => (/* binding */ CHECK_KEYS),
/* harmony export */   vh: () => (/* binding */ customRuleId)
/* harmony export */ });
/* unused harmony exports DECLARATION_SCHEMA, CUSTOM_SCHEMA */
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);
/* harmony import */ var _project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49282);
/* harmony import */ var _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88681);
/* harmony import */ var _levels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25831);




/** The checks that go through `files`. */
const FILE_CHECK_KEYS = [
    'forbid',
    'require',
    'value',
    'schema',
    'case',
    'path',
    'companion',
    'maxLines',
    'maxBytes',
    'imports',
];
const CHECK_KEYS = ['exists', 'absent', ...FILE_CHECK_KEYS];
const customRuleId = ({ id }) => `custom/${id}`;
const globs = (description) => ({ ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.textOrTexts(description), minItems: 1 });
const nameCase = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(_project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .NAME_CASES */ .Ah);
const DECLARATION_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
    id: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.matching('^[A-Za-z0-9][\\w.-]*$', 'a name of letters, digits and dashes', 'The rule is custom/ID.'),
    level: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(_levels_js__WEBPACK_IMPORTED_MODULE_3__/* .LEVELS */ .A_, 'error, if left out.'),
    message: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('What a finding says first.'),
    fix: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('What to do about a finding.'),
    sensitive: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Keep the lines that it finds out of every report.'),
    when: globs('The rule applies only if one of these paths exists.'),
    files: globs('Globs of the files to judge.'),
    exclude: globs('Globs of files to leave out.'),
    exists: globs('A path or glob that must exist; of a list, any one.'),
    absent: globs('Paths or globs that must not exist.'),
    forbid: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('An RE2 pattern that no file may hold.'),
    require: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('An RE2 pattern that each file must hold.'),
    in: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(['text', 'code', 'code-and-strings'], 'What patterns see. code leaves out comments and strings.'),
    value: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
        path: globs('Keys joined by dots, or a list of keys; * is every key or item.'),
        present: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('false forbids the key.'),
        optional: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Judge the value only where it is set.'),
        equals: { description: 'The one allowed value.' },
        oneOf: { ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.list({ type: ['string', 'number', 'boolean', 'null'] }, 'The allowed values.'), minItems: 1 },
        matches: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('An RE2 pattern.'),
        minimum: { type: 'number' },
        maximum: { type: 'number' },
    }, { required: ['path'], description: 'A value in each JSON, YAML or TOML file.' }),
    schema: { type: 'object', description: 'A JSON Schema for each JSON, YAML or TOML file.' },
    case: {
        if: { type: 'array' },
        then: { ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.list(nameCase), minItems: 1 },
        else: nameCase,
        description: 'How file names are cased.',
    },
    path: globs('Globs of where the files belong and what they are called.'),
    companion: globs('A path that each file needs, from {dir}, {subdir}, {name} and {ext}; of a list, any one.'),
    maxLines: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.integer('The most lines in a file.', 1),
    maxBytes: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.integer('The largest size of a file.'),
    imports: {
        ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
            deny: globs('Packages and repository paths that may not be imported.'),
            allow: globs('The only repository paths that may be imported.'),
            style: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(_project_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .IMPORT_STYLES */ .fE, 'How imports are written.'),
        }),
        minProperties: 1,
        description: 'An import boundary, for TypeScript, JavaScript, Python and Go.',
    },
}, { required: ['id'] });
const CUSTOM_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.list({
    ...DECLARATION_SCHEMA,
    properties: {
        ...DECLARATION_SCHEMA.properties,
        // The loader replaces a path with the schema in that file.
        schema: {
            type: ['object', 'string'],
            description: 'A JSON Schema for each JSON, YAML or TOML file, or its file, named as in `extends`.',
        },
    },
}, 'Rules of your own.');


/***/ }),

/***/ 30075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ scriptAt),
/* harmony export */   j: () => (/* binding */ importResolverOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts', '.json', '.vue'];
/** Packages, and aliases such as those of tsconfig.json, lead to no file. */
const importResolverOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async ({ snapshot }) => {
    const modules = await Promise.all(snapshot.named('go.mod').map(async ({ path }) => {
        const name = /^\s*module\s+"?([^\s"]+)/m.exec((await snapshot.text(path)) ?? '')?.[1];
        return name === undefined ? undefined : { name, folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) };
    }));
    const longestFirst = modules.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefined */ .O9).sort((a, b) => b.name.length - a.name.length);
    return (from, imported) => {
        if (imported.syntax === 'javascript')
            return scriptTarget(snapshot, from, imported.specifier);
        if (imported.syntax === 'python')
            return pythonTarget(snapshot, from, imported);
        const home = longestFirst.find(({ name }) => `${imported.specifier}/`.startsWith(`${name}/`));
        const folder = home && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(home.folder, `.${imported.specifier.slice(home.name.length)}`);
        return folder === undefined
            ? undefined
            : (snapshot.filesIn(folder).find(({ path }) => path.endsWith('.go'))?.path ?? folder);
    };
});
function scriptTarget(files, from, specifier) {
    const path = /^\.\.?(\/|$)/.test(specifier)
        ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from), specifier.replace(/\?.*/, ''))
        : undefined;
    return path === undefined ? undefined : (scriptAt(files, path) ?? path);
}
/** The file that a script means by `path`, which may lack its ending or name a folder. */
function scriptAt(files, path) {
    const stems = [path.replace(/\.[cm]?jsx?$/, ''), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path, 'index')];
    const candidates = [path, ...stems.flatMap((stem) => SCRIPT_ENDINGS.map((ending) => stem + ending))];
    return candidates.find((candidate) => files.has(candidate));
}
function pythonTarget(files, from, { specifier, member }) {
    const name = specifier.replace(/^\.+/, '');
    const dots = specifier.length - name.length;
    const above = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from));
    // An absolute import starts outside every package.
    const roots = dots > 0
        ? above.slice(dots - 1, dots)
        : [...above.filter((folder) => !files.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, '__init__.py'))), 'src'];
    const modules = [member === undefined ? undefined : `${name}.${member}`, name].filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefined */ .O9);
    const stems = roots.flatMap((root) => modules.map((module) => [root, ...module.split('.')].filter(Boolean).join('/')));
    const found = stems.flatMap((stem) => [`${stem}.py`, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(stem, '__init__.py')]).find((path) => files.has(path));
    return found ?? (dots > 0 ? stems.at(-1) : undefined);
}


/***/ })

};
;