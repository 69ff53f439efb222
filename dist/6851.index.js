"use strict";
exports.id = 6851;
exports.ids = [6851];
exports.modules = {

/***/ 71193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ planTextEdit),
/* harmony export */   Ni: () => (/* binding */ planWrite),
/* harmony export */   Vr: () => (/* binding */ combineChanges),
/* harmony export */   Vz: () => (/* binding */ changeBetween),
/* harmony export */   W_: () => (/* binding */ stateAfter),
/* harmony export */   Xk: () => (/* binding */ planMove),
/* harmony export */   un: () => (/* binding */ readState),
/* harmony export */   xO: () => (/* binding */ planDelete)
/* harmony export */ });
/* unused harmony exports isSameState, invertChanges */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


const stateAfter = (change) => (change.op === 'write' ? change : undefined);
const isSameState = (a, b) => a && b ? a.kind === b.kind && a.bytes.equals(b.bytes) : a === b;
/** What turns `before` into `after`: one change, or none if they are the same. */
function changeBetween(path, before, after) {
    if (isSameState(before, after))
        return [];
    if (after)
        return [{ op: 'write', path, bytes: after.bytes, kind: after.kind, before }];
    return before ? [{ op: 'delete', path, before }] : [];
}
/** The entry at `path` itself: a symlink is not followed. */
async function readState(snapshot, path) {
    const file = snapshot.file(path);
    if (!file)
        return undefined;
    if (file.kind === 'submodule') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a submodule, not a file.`, { hint: 'Leave this path out.' });
    }
    return { kind: file.kind, bytes: await snapshot.content(file) };
}
/** No change if the file is already so. Without `kind`, an executable stays executable. */
async function planWrite(snapshot, path, content, kind) {
    const before = await readState(snapshot, path);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    return changeBetween(path, before, { bytes, kind: kind ?? (before?.kind === 'executable' ? 'executable' : 'file') });
}
/** Keeps the file's encoding and line ends. `edit` gets empty text for a file that does not exist. */
async function planTextEdit(snapshot, path, edit) {
    const before = await readState(snapshot, path);
    if (before?.kind === 'symlink') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a link, and is not edited.`, { hint: 'Replace it with a file of its own.' });
    }
    return planWrite(snapshot, path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(before?.bytes ?? Buffer.alloc(0), edit, path));
}
async function planDelete(snapshot, path) {
    return changeBetween(path, await readState(snapshot, path), undefined);
}
/** Moves a file to a free path, with new `content` if given. */
async function planMove(snapshot, from, to, content) {
    const before = await readState(snapshot, from);
    if (!before || snapshot.has(to)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${from} cannot move to ${to}: ${before ? 'that exists' : 'it does not exist'}.`, {
            hint: 'Plan the move again from the current files.',
        });
    }
    return [
        { op: 'delete', path: from, before },
        { op: 'write', path: to, kind: before.kind, bytes: content ?? before.bytes, before: undefined, renamedFrom: from },
    ];
}
/** The changes that undo `changes`. */
const invertChanges = (changes) => changes.flatMap((change) => changeBetween(change.path, stateAfter(change), change.before));
/** The net effect of changes that were planned one after another, and may name a path more than once. */
function combineChanges(changes) {
    const net = new Map();
    for (const change of changes)
        net.set(change.path, { first: net.get(change.path)?.first ?? change, last: change });
    return [...net].flatMap(([path, { first, last }]) => {
        const renamedFrom = first.op === 'write' ? first.renamedFrom : undefined;
        return changeBetween(path, first.before, stateAfter(last)).map((change) => renamedFrom === undefined ? change : { ...change, renamedFrom });
    });
}


/***/ }),

/***/ 17240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ commentFor)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

/** What opens and closes a comment, and the extensions and file names that use it. */
const SYNTAXES = [
    [
        '#',
        '',
        `.yml .yaml .toml .py .pyi .sh .bash .zsh .ps1 .psm1 .rb .pl .r .mk .cmake .tf .hcl .nix .ini .cfg .properties .cff
     .graphql .bzl .ex .exs .gitignore .gitattributes .dockerignore .editorconfig .npmrc .npmignore .prettierignore
     .coveragerc .flake8 .bandit .shellcheckrc makefile justfile dockerfile containerfile codeowners gemfile`,
    ],
    [
        '//',
        '',
        `.js .mjs .cjs .jsx .ts .mts .cts .tsx .jsonc .json5 .go .rs .java .kt .kts .gradle .scala .swift .cs .fs .c .h .cc
     .cpp .hpp .dart .proto .scss .less .groovy jenkinsfile`,
    ],
    ['<!--', '-->', '.md .markdown .html .xml .svg .vue .csproj .props .targets'],
    ['/*', '*/', '.css'],
    ['--', '', '.sql .lua .hs'],
    ['@REM', '', '.bat .cmd'],
];
const BY_FILE = new Map(SYNTAXES.flatMap(([open, close, files]) => files.split(/\s+/).map((file) => [file, { open, close }])));
const JSON_WITH_COMMENTS = /(^|\/)(\.vscode\/[^/]+|[tj]sconfig[^/]*|devcontainer)\.json$/;
/** `text` as a one-line comment in the file at `path`; undefined if its format has none, or is not known. */
function commentFor(path, text) {
    const key = JSON_WITH_COMMENTS.test(path) ? '.jsonc' : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).toLowerCase();
    const syntax = BY_FILE.get(key);
    return syntax && `${syntax.open} ${text} ${syntax.close}`.trimEnd();
}


/***/ }),

/***/ 97197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KS: () => (/* binding */ mergeRegions),
/* harmony export */   XP: () => (/* binding */ readRegion),
/* harmony export */   iK: () => (/* binding */ writeRegion),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17240);


// Texts here have `\n` line ends.
const MARKER = /^\s*(?:@?(?:rem|REM)\s|[^\w\s"`]{1,5})\s*#?(end)?region\s+Template(?::(.*)|\s*[^\w\s]*\s*)$/;
/** A comment's end, and the dashes that pad a name. */
const NOT_OF_THE_NAME = new Set(' \t-=*/>#%})');
/** Throws, with the line, if the markers do not pair up. */
function findRegions(lines, path) {
    const regions = [];
    let open;
    const fail = (index, message) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(message, {
            place: { path, line: index + 1 },
            hint: 'Give each "#region Template: NAME" its own name and one "#endregion Template: NAME". No file was changed.',
        });
    };
    for (const [index, line] of lines.entries()) {
        const marker = line.includes('Template') ? MARKER.exec(line) : null;
        if (!marker)
            continue;
        if (marker[1]) {
            const { name, start } = open ?? fail(index, 'This marker ends a region, but none is open.');
            regions.push({ name, start, end: index, body: lines.slice(start + 1, index) });
            open = undefined;
        }
        else if (marker[2] !== undefined) {
            const name = regionName(marker[2]);
            if (open)
                fail(open.start, `The region "${open.name}" is not closed before the next, on line ${index + 1}.`);
            if (regions.some((region) => region.name === name))
                fail(index, `The region "${name}" appears twice.`);
            open = { name, start: index };
        }
    }
    if (open)
        fail(open.start, `The region "${open.name}" is never closed.`);
    return regions;
}
function regionName(written) {
    let end = written.length;
    while (NOT_OF_THE_NAME.has(written.charAt(end - 1)))
        end--;
    const isBracketed = written.charAt(end) === ')' && written.includes('(');
    return written
        .slice(0, isBracketed ? end + 1 : end)
        .trim()
        .replace(/\s+/g, ' ');
}
/** The body of the region `name`, or undefined if `text` has none. */
function readRegion(text, path, name) {
    return findRegions(text.split('\n'), path)
        .find((region) => region.name === name)
        ?.body.join('\n');
}
/** `text` with `body` as the region `name`, which is added at the end if it is new. */
function writeRegion(text, path, name, body) {
    const marker = (word) => (0,_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .commentFor */ .D)(path, `#${word} Template: ${name}`) ?? `# #${word} Template: ${name}`;
    return mergeRegions(text, [marker('region'), body.replace(/\n$/, ''), marker('endregion'), ''].join('\n'), path);
}
/** `local` with the body of each of the template's regions. New regions are added; all other lines stay. */
function mergeRegions(local, template, path) {
    const offered = template.split('\n');
    const regions = findRegions(offered, `${path} (in the template)`);
    let lines = local.split('\n');
    for (const region of regions) {
        const present = findRegions(lines, path);
        const own = present.find(({ name }) => name === region.name);
        if (own) {
            lines = [...lines.slice(0, own.start + 1), ...region.body, ...lines.slice(own.end)];
            continue;
        }
        const block = offered.slice(region.start, region.end + 1);
        const spot = spotFor(region, { lines: offered, regions }, { lines, regions: present });
        lines = spot ? insert(lines, spot, block) : append(lines, block);
    }
    return lines.join('\n');
}
/** Beside the nearest line or region of the template that the local file has too, so that JSON or YAML stays whole. */
function spotFor(region, template, local) {
    const [above, below] = [neighbours(region, template, -1), neighbours(region, template, 1)];
    const candidates = [...above.slice(0, 1), ...below.slice(0, 1), ...above.slice(1), ...below.slice(1)];
    for (const { index, step, gap } of candidates) {
        const found = counterpart(index, template, local);
        if (found !== undefined)
            return { index: step < 0 ? found + 1 : found, step, gap };
    }
    // Where later lines win, as in .gitattributes, a template puts its defaults first and a note for ours after them.
    const leads = above.length === 0 && below.some(({ index }) => !regionAt(template.regions, index));
    return leads ? { index: local.lines[0]?.startsWith('#!') ? 1 : 0, step: 1, gap: 1 } : undefined;
}
/** The lines with content on one side of a region, nearest first. Another region counts as its nearer marker. */
function neighbours({ start, end }, { lines, regions }, step) {
    const first = step < 0 ? start - 1 : end + 1;
    const gap = lines[first]?.trim() === '' ? 1 : 0;
    const spots = [];
    for (let index = first; index >= 0 && index < lines.length; index += step) {
        if (lines[index]?.trim() !== '')
            spots.push({ index, step, gap });
        const other = regionAt(regions, index);
        if (other)
            index = step < 0 ? other.start : other.end;
    }
    return spots;
}
const regionAt = (regions, index) => regions.find(({ start, end }) => start <= index && index <= end);
function counterpart(index, template, local) {
    const region = regionAt(template.regions, index);
    if (region)
        return local.regions.find(({ name }) => name === region.name)?.[index === region.end ? 'end' : 'start'];
    const same = local.lines.flatMap((line, at) => line === template.lines[index] && !regionAt(local.regions, at) ? at : []);
    return same.length === 1 ? same[0] : undefined;
}
function insert(lines, { index, step, gap }, block) {
    const blank = gap > 0 ? [''] : [];
    return [...lines.slice(0, index), ...(step < 0 ? [...blank, ...block] : [...block, ...blank]), ...lines.slice(index)];
}
function append(lines, block) {
    const kept = lines.at(-1) === '' ? lines.slice(0, -1) : lines;
    return [...kept, ...(kept.at(-1) ? [''] : []), ...block, ''];
}


/***/ }),

/***/ 21741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ briefOf)
});

// EXTERNAL MODULE: ./src/conventions/documented/format.ts
var format = __webpack_require__(2126);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks = __webpack_require__(32592);
// EXTERNAL MODULE: ./src/conventions/standards/review.ts
var review = __webpack_require__(41061);
// EXTERNAL MODULE: ./src/conventions/standards/rules.ts
var rules = __webpack_require__(63166);
;// CONCATENATED MODULE: ./src/conventions/brief/checklist.ts





/** What is in place, and what the policy asks for that is not. */
async function checklistGroups(project, policy) {
    const judged = (await (0,review/* reviewStandards */.F)(project, policy)).items.filter(({ status }) => status !== undefined);
    const isAskedFor = (item) => rules/* STANDARDS_RULES */.NW.some((rule) => rule.id === item.rule && policy.settingFor(rule).level !== 'off');
    return [...(0,collections/* groupBy */.$z)(judged, ({ stack }) => stack)].map(([stack, items]) => {
        const met = items.filter(({ status }) => status !== 'missing').map(({ title }) => title.toLowerCase());
        return {
            source: 'checklist',
            title: stack ? `Checklist for ${stacks/* STACKS */.Ix[stack].title}` : 'Checklist for the repository',
            instructions: [
                ...(met.length > 0 ? [{ text: `In place, so keep it passing: ${(0,words/* listOf */.c3)(met)}.` }] : []),
                ...items.filter((item) => item.status === 'missing' && isAskedFor(item)).map(stillToDo),
            ],
        };
    });
}
function stillToDo({ title, tools, run }) {
    const command = run === undefined ? '' : `, as in \`${run}\``;
    return { text: `${title}: not set up yet. Use ${(0,words/* listOf */.c3)(tools, { conjunction: 'or' })}${command}.` };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/policy/declarations.ts
var declarations = __webpack_require__(77501);
// EXTERNAL MODULE: ./src/policy/sections/custom.ts
var custom = __webpack_require__(31520);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var project_detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/conventions/brief/declarations.ts
var brief_declarations = __webpack_require__(74690);
// EXTERNAL MODULE: ./src/conventions/brief/learned.ts
var learned = __webpack_require__(48228);
;// CONCATENATED MODULE: ./src/conventions/brief/policy.ts








/** The families that have groups of their own. */
const TOLD_ELSEWHERE = ['standards', 'documented'];
/** The rules that cannot apply to every repository. */
const RELEVANCE = [
    [/^layout\/vsix-/, ({ layouts }) => layouts.includes('vscode-extension')],
    [/^layout\/node-/, ({ stacks }) => stacks.includes('node')],
    [/^layout\/py/, ({ stacks }) => stacks.includes('python')],
    [/^workflows\//, (_, { snapshot }) => snapshot.hasFolder('.github/workflows')],
];
async function policyGroups(project, policy, builtIn) {
    const detection = await (0,project_detection/* detectionOf */.P)(project);
    const relevant = builtIn.filter(({ id }) => !TOLD_ELSEWHERE.includes((0,finding/* familyOf */.Ap)(id)) &&
        RELEVANCE.every(([rules, applies]) => !rules.test(id) || applies(detection, project)));
    const custom = customRulesOf(policy);
    const written = custom
        .filter(({ declaration }) => !(0,learned/* isLearned */.Wg)(declaration))
        .map(({ declaration, ...checkedBy }) => ({ text: (0,brief_declarations/* describeDeclaration */._)(declaration), ...checkedBy }));
    return [
        { source: 'custom', title: 'House rules', instructions: written },
        ...(0,learned/* learnedGroups */.em)(custom.filter(({ declaration }) => (0,learned/* isLearned */.Wg)(declaration))),
        { source: 'policy', title: 'Keep these true', instructions: relevant.flatMap((rule) => builtInOf(rule, policy)) },
    ];
}
function customRulesOf(policy) {
    return (0,declarations.declarationsOf)(policy).flatMap(({ declaration }) => {
        const [id, declared = 'error'] = [(0,custom/* customRuleId */.vh)(declaration), declaration.level];
        const { level } = policy.settingFor({ id, levels: (0,rule/* levels */.yr)(declared, declared, declared) });
        return level === 'off' ? [] : { declaration, rule: id, level };
    });
}
/** Advice that nobody chose, at `info` with its default options, is left out to keep the brief short. */
function builtInOf(rule, policy) {
    const { level, options } = policy.settingFor(rule);
    const chosen = Object.entries(options)
        .filter(([name, value]) => !(0,external_node_util_.isDeepStrictEqual)(value, rule.options?.[name]?.default))
        .map(([name, value]) => `\`${name}: ${JSON.stringify(value)}\``);
    if (level === 'off' || (level === 'info' && chosen.length === 0))
        return [];
    return [{ text: `${rule.summary}${chosen.length > 0 ? `, with ${chosen.join(', ')}` : ''}.`, rule: rule.id, level }];
}

;// CONCATENATED MODULE: ./src/conventions/brief/brief.ts



/**
 * What someone needs to know before changing the repository. It holds no count, date or file list,
 * so that it goes stale only when the rules change. Throws `UnknownFact` if a hub could not be read.
 */
async function briefOf(project, policy, builtIn) {
    const groups = await Promise.all([
        project.snapshot.has(format/* REGISTRY_PATH */.aA) ? (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(6534), __webpack_require__.e(7563), __webpack_require__.e(2163), __webpack_require__.e(4639)]).then(__webpack_require__.bind(__webpack_require__, 54639))).documentedGroups(project, policy) : [],
        policyGroups(project, policy, builtIn),
        checklistGroups(project, policy),
    ]);
    return groups.flat().filter(({ instructions }) => instructions.length > 0);
}


/***/ }),

/***/ 74690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ quoted),
/* harmony export */   _: () => (/* binding */ describeDeclaration)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _custom_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97606);
/* harmony import */ var _learn_detectors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35090);



const quoted = (values, conjunction = 'and') => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)((0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(values).map((value) => `\`${value}\``), { conjunction });
/** A backtick would end the code span, and a line break the item. Their escapes match the same. */
const pattern = (source) => quoted(source.replace(/\\?`/g, '\\x60').replaceAll('\n', '\\n'));
/** A custom rule as an instruction: the author's message, then where it applies and what it checks. */
function describeDeclaration(declaration) {
    const { message, when, files, exclude, exists, absent } = declaration;
    const except = exclude ? ` except ${quoted(exclude)}` : '';
    const parts = [
        message,
        when && `Applies where there is ${quoted(when, 'or')}`,
        exists && `Keep ${quoted(exists, 'or')}`,
        absent && `Do not add ${quoted(absent, 'or')}`,
        files && `In ${quoted(files)}${except}: ${demandsOf(declaration).join('; ')}`,
    ];
    return parts.flatMap((part) => (part ? part.replace(/\.?$/, '.') : [])).join(' ');
}
/** The type asks for the words of each new kind of check. */
function demandsOf(declaration) {
    const { forbid, require, value, schema, path, companion, maxLines, maxBytes, imports, sensitive } = declaration;
    const demands = {
        // The pattern of a sensitive rule may be the very thing that must not be written down.
        forbid: forbid && (sensitive ? 'write nothing that this rule forbids' : `write nothing that matches ${pattern(forbid)}`),
        require: require && `include a match of ${pattern(require)}`,
        value: value && demandOf(value),
        schema: schema && "follow the rule's schema",
        case: declaration.case && `name files in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)((0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(declaration.case), { conjunction: 'or' })}`,
        path: path && `keep files at ${quoted(path, 'or')}`,
        companion: companion && `give each file ${quoted(companion, 'or')}`,
        maxLines: maxLines !== undefined && `keep files to ${maxLines} lines`,
        maxBytes: maxBytes !== undefined && `keep files to ${maxBytes} bytes`,
        imports: imports && importDemandsOf(imports),
    };
    return Object.values(demands).flatMap((demand) => demand || []);
}
const importDemandsOf = ({ deny, allow, style }) => [
    deny && `do not import ${quoted(deny, 'or')}`,
    allow && `of this repository, import only ${quoted(allow)}`,
    style && _learn_detectors_js__WEBPACK_IMPORTED_MODULE_2__/* .IMPORT_WORDS */ .Gt[style][1].replace(/^./, (first) => first.toLowerCase()),
]
    .filter(Boolean)
    .join('; ');
function demandOf({ path, present, optional, equals, oneOf, matches, minimum, maximum }) {
    const key = quoted((0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(path).join('.'));
    if (present === false)
        return `do not set ${key}`;
    const allowed = (equals === undefined ? oneOf : [equals])?.map((each) => JSON.stringify(each));
    const limits = [
        allowed && quoted(allowed, 'or'),
        matches && `a match of ${pattern(matches)}`,
        minimum !== undefined && `at least ${minimum}`,
        maximum !== undefined && `at most ${maximum}`,
    ].flatMap((limit) => limit || []);
    return `set ${key}${optional ? ', if at all,' : ''}${limits.length > 0 ? ` to ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(limits)}` : ''}`;
}


/***/ }),

/***/ 59588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ OBSERVED_TITLE)
/* harmony export */ });
/** How the titles of the last groups start, which follow the code and not the rules. */
const OBSERVED_TITLE = 'Also usual in';


/***/ }),

/***/ 48228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wg: () => (/* binding */ isLearned),
/* harmony export */   em: () => (/* binding */ learnedGroups),
/* harmony export */   hY: () => (/* binding */ observedGroups)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _custom_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97606);
/* harmony import */ var _learn_declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10480);
/* harmony import */ var _learn_signals_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54253);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74690);
/* harmony import */ var _group_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59588);







/** One without a message has lost its words, and is told as any other custom rule. */
const isLearned = (declaration) => declaration.message !== undefined && (0,_learn_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .learnedLanguageOf */ .T)(declaration) !== undefined;
const learnedGroups = (rules) => byLanguage(rules, 'learned', (language) => `Learned from the ${language} code`);
/** What the code does today, where no rule speaks of it. */
async function observedGroups(project, policy) {
    const existing = policy.all('custom').map(({ value }) => value);
    const declarations = (0,_learn_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationsFor */ .v)((await (0,_learn_signals_js__WEBPACK_IMPORTED_MODULE_3__/* .learn */ .nB)(project)).signals, existing, 'info');
    return byLanguage(declarations.map((declaration) => ({ declaration })), 'observed', (language) => `${_group_js__WEBPACK_IMPORTED_MODULE_5__/* .OBSERVED_TITLE */ .o} the ${language} code, and not checked`);
}
function byLanguage(rules, source, titleOf) {
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(rules, ({ declaration }) => (0,_learn_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .learnedLanguageOf */ .T)(declaration)?.title ?? '');
    return [...groups].map(([language, some]) => ({
        source,
        title: titleOf(language),
        instructions: some.map(({ declaration, ...checkedBy }) => ({ text: describeLearned(declaration), ...checkedBy })),
    }));
}
/** The instruction and its packages. The globs and patterns are for `check` to read. */
function describeLearned({ message = '', files }) {
    const nestedByFolder = new Map();
    let nested = [];
    for (const glob of (0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(files)) {
        const folder = glob.replace(/^!|^\.\/|(^|\/)\*\*\/.*/g, '').replace(/\\(.)/g, '$1');
        if (glob.startsWith('!'))
            nested.push(folder);
        else
            nested = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(nestedByFolder, folder, () => []);
    }
    const packages = [...nestedByFolder].flatMap(([folder, others]) => {
        if (folder === '')
            return others.length > 0 || nestedByFolder.size > 1 ? 'the root package' : [];
        const apart = others.filter((other) => !nestedByFolder.has(other));
        return (0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .T)(folder) + (apart.length > 0 ? ` (but not ${(0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .T)(apart, 'or')})` : '');
    });
    return `${message.replace(/\.$/, '')}${packages.length > 0 ? `, in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(packages)}` : ''}.`;
}


/***/ }),

/***/ 28614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ briefAsMarkdown)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54285);

const INTRODUCTION = 'Run `governance check` before you finish: an error fails it, and `governance explain RULE` tells why. `governance conventions brief` writes this section, so change the policy or the conventions and not the text.';
function briefAsMarkdown(groups) {
    const sections = groups.flatMap(({ title, note, instructions }) => [
        `### ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(title)}`,
        note && (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(note),
        (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(instructions.map(lineOf)),
    ]);
    return (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv)('## Conventions of this repository', INTRODUCTION, ...sections);
}
/** Agents read the source, and an underscore inside a word is never markup. */
const readable = (text) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(text).replace(/((`+).*?\2)|(?<=[a-z\d])\\_(?=[a-z\d])/gi, (_, span) => span ?? '_');
function lineOf({ text, rule, level }) {
    return rule && level ? `${readable(text)} (${level}, ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(rule)})` : readable(text);
}


/***/ }),

/***/ 65228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   Yq: () => (/* binding */ saysTheSame),
/* harmony export */   Z1: () => (/* binding */ withBrief),
/* harmony export */   qT: () => (/* binding */ planBrief)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71193);
/* harmony import */ var _changes_template_regions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97197);
/* harmony import */ var _group_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59588);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35535);







/** A formatter may rewrap lines, and change bullets and escapes. */
const essence = (markdown) => markdown.replace(/^\s*[*+] /gm, '- ').replace(/[\s\\]+/g, '');
const saysTheSame = (a, b) => essence(a) === essence(b);
/** What the rules decide, and what was observed in the code when the brief was written. */
function partsOf(markdown) {
    const at = markdown.indexOf(`### ${_group_js__WEBPACK_IMPORTED_MODULE_6__/* .OBSERVED_TITLE */ .o} `);
    return at < 0 ? { ruled: markdown, observed: '' } : { ruled: markdown.slice(0, at), observed: markdown.slice(at) };
}
function withBrief(text, path, markdown) {
    const current = (0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_4__/* .readRegion */ .XP)(text, path, _region_js__WEBPACK_IMPORTED_MODULE_5__/* .BRIEF_REGION */ .CW);
    if (current !== undefined && saysTheSame(current, markdown))
        return text;
    return (0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_4__/* .writeRegion */ .iK)(text, path, _region_js__WEBPACK_IMPORTED_MODULE_5__/* .BRIEF_REGION */ .CW, `\n${markdown}\n`);
}
/** `file` is relative to the root. A link, such as CLAUDE.md to AGENTS.md, is written where it leads. */
async function planBrief(snapshot, file, markdown) {
    const refuse = (fault) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${file} ${fault}.`, {
            hint: "Name a Markdown or text file by its path from the repository's root.",
        });
    };
    const named = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveInside */ .LI)('', file.replaceAll('\\', '/')) ?? refuse('is outside the repository');
    if (!(0,_region_js__WEBPACK_IMPORTED_MODULE_5__/* .canHoldBrief */ .sn)(named))
        refuse('is not a file for instructions');
    const existing = await snapshot.resolve(named);
    if (!existing && snapshot.exists(named))
        refuse('is not a file of this repository');
    const before = existing ? await snapshot.content(existing) : Buffer.alloc(0);
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isBinary */ .Go)(before))
        refuse('is binary');
    const path = existing?.path ?? named;
    return (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_3__/* .planWrite */ .Ni)(snapshot, path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .editText */ .i1)(before, (text) => withBrief(text, path, markdown), path));
}


/***/ }),

/***/ 41061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ reviewStandards)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _project_detection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22385);
/* harmony import */ var _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88681);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7723);
/* harmony import */ var _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93967);
/* harmony import */ var _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(_checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63166);






async function reviewStandards(project, policy, wanted = {}) {
    const [detection, assessed] = await Promise.all([(0,_project_detection_js__WEBPACK_IMPORTED_MODULE_0__/* .detectionOf */ .P)(project), (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .stacksToAssess */ .jO)(project)]);
    const stacks = wanted.stacks ?? assessed ?? _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .STACK_IDS */ .k2.filter((stack) => stack !== 'bazel');
    const ci = wanted.ci ?? ciOf(project);
    const usesBazel = [...stacks, ...detection.stacks].includes('bazel');
    const review = async (item, stack) => {
        const { id, title, level, stage, why } = item;
        const rule = _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .STANDARDS_RULES */ .NW.find((each) => each.id === (0,_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .ruleIdOf */ .Hk)(item));
        const minimum = (0,_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .minimumOf */ .o)(rule ? policy.settingFor(rule).options : {});
        const { tools = [], run } = (stack && item.stacks?.[stack]) ?? item;
        const isJudged = assessed && (stack === undefined || assessed.includes(stack));
        return {
            ...{ id, rule: (0,_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .ruleIdOf */ .Hk)(item), title, level, stage, stack, why, tools },
            run: run?.replace('{minimum}', String(minimum)),
            ciHint: item.ci?.[ci],
            bazelHint: usesBazel ? item.bazel : undefined,
            ...(isJudged && (await (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .assess */ .no)(project, item, { stack, minimum }))),
        };
    };
    const items = await Promise.all(_checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default().items.flatMap((item) => (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .scopesOf */ .ZK)(item, stacks).map((stack) => review(item, stack))));
    const stages = _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default().stages.map((stage, index) => {
        const open = items.filter((item) => item.stage === index + 1 && item.status !== 'met');
        return { ...stage, items: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(open.map(({ id }) => id)) };
    });
    return { stacks, ci, items, stages };
}
function ciOf({ snapshot }) {
    const hasPipelines = ['azure-pipelines.yml', '.azure-pipelines', '.azuredevops'].some((path) => snapshot.exists(path));
    return hasPipelines && !snapshot.hasFolder('.github/workflows') ? 'azure-devops' : 'github-actions';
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


/***/ })

};
;