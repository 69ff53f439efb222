"use strict";
exports.id = 7563;
exports.ids = [7563,5532];
exports.modules = {

/***/ 57563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ compileDeclaration)
});

// EXTERNAL MODULE: ./src/policy/sections/custom.ts
var custom = __webpack_require__(31520);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/formats/data.ts
var data = __webpack_require__(93098);
// EXTERNAL MODULE: ./src/formats/validate.ts
var formats_validate = __webpack_require__(95532);
// EXTERNAL MODULE: ./src/formats/syntax-error.ts
var syntax_error = __webpack_require__(46526);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(77133);
;// CONCATENATED MODULE: ./src/conventions/custom/data-checks.ts






/** A file that does not parse fails the rule: otherwise a syntax error would be a way round it. */
async function eachDocument({ project, files, report }, visit) {
    await Promise.all(files.map(async ({ path }) => {
        const root = await project.data(path);
        const documents = root && documentsOf(path, root);
        if (!documents)
            report({ path, message: 'It cannot be read as JSON, YAML or TOML' });
        for (const document of documents ?? [])
            visit(path, document);
    }));
}
function documentsOf(path, first) {
    const { text } = first.source;
    if ((0,data/* dataFormatOf */.H)(path) !== 'yaml' || !/^(---|\.\.\.)/m.test(text))
        return [first];
    try {
        const all = (0,yaml/* parseYamlDocuments */.v)(text, path);
        return all.length > 0 ? all : [first];
    }
    catch (error) {
        if (error instanceof syntax_error/* DataSyntaxError */.AR)
            return undefined;
        throw error;
    }
}
function lookUp(node, [step, ...rest], found) {
    if (step === undefined)
        return [{ ...found, node }];
    const all = () => [
        ...(node?.entries.map(({ name }) => name) ?? []),
        ...(node?.items.map((_, index) => String(index)) ?? []),
    ];
    return (step === '*' ? all() : [step]).flatMap((key) => lookUp(node?.get(key), rest, {
        keys: [...found.keys, key],
        nearest: node?.entry(key)?.key ?? node?.get(key) ?? found.nearest,
    }));
}
async function checkValue(scope) {
    const { value: check } = scope.declaration;
    if (!check)
        return;
    const steps = Array.isArray(check.path) ? check.path : check.path.split('.');
    const pattern = check.matches === undefined ? undefined : (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8826)]).then(__webpack_require__.bind(__webpack_require__, 18826))).compilePattern(check.matches);
    await eachDocument(scope, (path, root) => {
        for (const { keys, node, nearest } of lookUp(root, steps, {
            keys: [],
            nearest: root.at.line > 1 ? root : undefined,
        })) {
            const fault = faultOf(node, check, pattern, scope.declaration.sensitive);
            const name = keys.join('.');
            if (fault)
                scope.report({ path, ...nearest?.at, subject: name, message: `\`${name}\` ${fault}` });
        }
    });
}
const shown = (value) => `\`${(0,words/* truncate */.xv)(JSON.stringify(value), 60)}\``;
function faultOf(node, check, pattern, sensitive = false) {
    if (check.present === false)
        return node && 'must not be set';
    if (!node)
        return check.optional ? undefined : `is not set${'equals' in check ? `; it should be ${shown(check.equals)}` : ''}`;
    const { equals, oneOf, matches = '', minimum, maximum } = check;
    // An unquoted 3.10 is the text "3.10" to whoever wrote it.
    const is = (wanted) => (0,external_node_util_.isDeepStrictEqual)(node.toJSON(), wanted) || (typeof node.scalar === 'number' && node.text === wanted);
    const amount = typeof node.scalar === 'number' ? node.scalar : Number(node.text || NaN);
    const expected = [
        'equals' in check && !is(equals) && `be ${shown(equals)}`,
        oneOf && !oneOf.some(is) && `be ${(0,words/* listOf */.c3)(oneOf.map(shown), { conjunction: 'or' })}`,
        pattern && (node.text === undefined || !pattern.test(node.text)) && `match \`${matches}\``,
        minimum !== undefined && !(amount >= minimum) && `be at least ${minimum}`,
        maximum !== undefined && !(amount <= maximum) && `be at most ${maximum}`,
    ].find((phrase) => typeof phrase === 'string');
    return expected && (sensitive ? `should ${expected}` : `is ${shown(node)}; it should ${expected}`);
}
async function checkSchema(scope) {
    const validate = (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2745), __webpack_require__.e(2433)]).then(__webpack_require__.bind(__webpack_require__, 72433))).compileUserSchema(scope.declaration.schema ?? {});
    await eachDocument(scope, (path, root) => {
        if (validate(root.toJSON()))
            return;
        // The branches of a choice are told by the choice's own error.
        const errors = (validate.errors ?? []).filter(({ keyword, schemaPath }) => keyword !== 'if' && !/\/(any|one)Of\/\d+\//.test(schemaPath));
        for (const { instancePath, params, message = 'is not valid' } of errors) {
            const { additionalProperty: extra, allowedValues } = params;
            const keys = [...(0,formats_validate.stepsOf)({ instancePath }), ...(extra === undefined ? [] : [extra])];
            const at = root.get(...keys.slice(0, -1))?.entry(keys.at(-1) ?? '')?.key ?? root.get(...keys) ?? root;
            const fault = extra === undefined
                ? message + (allowedValues ? `: ${(0,words/* listOf */.c3)(allowedValues.map(shown), { limit: 8 })}` : '')
                : 'is not allowed';
            const text = `${keys.length > 0 ? `\`${keys.join('.')}\`` : 'The file'} ${fault}`;
            scope.report({ path, ...at.at, subject: text, message: text });
        }
    });
}

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/name-cases.ts
var name_cases = __webpack_require__(49282);
// EXTERNAL MODULE: ./src/conventions/custom/scope.ts
var custom_scope = __webpack_require__(97606);
;// CONCATENATED MODULE: ./src/conventions/custom/path-checks.ts





const anyOf = (names) => (0,words/* listOf */.c3)(names.map((name) => `\`${name}\``), { conjunction: 'or' });
function checkExists({ declaration, project, report }) {
    const globs = (0,custom_scope/* asList */.DD)(declaration.exists);
    if ((0,custom_scope/* filesMatching */.NP)(project, globs, (0,custom_scope/* asList */.DD)(declaration.exclude)).length === 0)
        report({ subject: 'exists', message: `${anyOf(globs)} is missing` });
}
function checkAbsent({ declaration: { absent, exclude }, project, report }) {
    for (const { path } of (0,custom_scope/* filesMatching */.NP)(project, (0,custom_scope/* asList */.DD)(absent), (0,custom_scope/* asList */.DD)(exclude)))
        report({ path, message: `\`${path}\` must not exist` });
}
function checkCase({ declaration, files, report }) {
    const cases = (0,custom_scope/* asList */.DD)(declaration.case);
    for (const { path } of files) {
        const [stem, [preferred]] = [(0,name_cases/* stemOf */.Vc)(path), cases];
        if (stem === undefined || !preferred || cases.some((nameCase) => (0,name_cases/* fitsCase */.Jm)(stem, nameCase)))
            continue;
        report({
            path,
            message: `\`${(0,paths/* baseName */.Fl)(path)}\` is not ${(0,words/* listOf */.c3)(cases, { conjunction: 'or' })}`,
            fix: `Rename it to \`${(0,paths/* baseName */.Fl)(path).replace(stem, (0,name_cases/* toCase */.IX)(stem, preferred))}\`.`,
        });
    }
}
function checkPath({ declaration, files, report }) {
    const globs = (0,custom_scope/* asList */.DD)(declaration.path);
    const fits = (0,glob/* pathMatcher */.kZ)(globs);
    const { message = `Its path does not match ${anyOf(globs)}` } = declaration;
    for (const { path } of files)
        if (!fits(path))
            report({ path, message });
}
async function checkBytes({ declaration: { maxBytes = Infinity }, project, files, report, }) {
    for (const [path, size] of await project.snapshot.sizes(files)) {
        if (size > maxBytes)
            report({ path, message: `It has ${(0,words/* count */.U9)(size, 'byte')}, over the limit of ${maxBytes}` });
    }
}
function checkCompanions({ declaration, project, files, report }) {
    const templates = (0,custom_scope/* asList */.DD)(declaration.companion);
    const bases = (0,custom_scope/* asList */.DD)(declaration.files).map((glob) => project.snapshot.hasFolder(glob) ? glob : (0,custom_scope/* fixedFolderOf */.Wg)(glob));
    const shapes = templates.map((template) => (0,glob/* pathMatcher */.kZ)([(0,paths/* baseName */.Fl)(template).replace(/\{\w+\}/g, '*')]));
    const told = new Set();
    for (const { path } of files) {
        const base = bases.find((folder) => (0,paths/* isInside */.FK)(path, folder)) ?? '';
        const wanted = templates.map((template) => fillIn(template, path, base));
        // `a.test.ts` is a companion, and needs no `a.test.test.ts`.
        const isCompanion = wanted.some((each, index) => (0,paths/* baseName */.Fl)(each) !== (0,paths/* baseName */.Fl)(path) && shapes[index]?.((0,paths/* baseName */.Fl)(path)));
        const names = anyOf(wanted);
        if (isCompanion || told.has(names) || wanted.some((each) => isPresent(each, project.snapshot)))
            continue;
        told.add(names);
        report({ path, message: `It has no companion ${names}`, fix: `Add ${names}.` });
    }
}
function fillIn(template, path, base) {
    const [dir, file] = [(0,paths/* folderOf */.yS)(path), (0,paths/* baseName */.Fl)(path)];
    const name = file.slice(0, file.length - (0,paths/* extensionOf */.je)(path).length);
    const values = {
        dir,
        subdir: dir.slice(base.length),
        name,
        ext: file.slice(name.length + 1),
    };
    const filled = template.replace(/\{(\w+)\}/g, (_, key) => values[key] ?? '');
    return (0,paths/* resolveInside */.LI)('', `./${filled}`) ?? filled;
}
function isPresent(companion, snapshot) {
    const [above = '', rest] = companion.split('**/');
    if (rest === undefined)
        return snapshot.exists(companion);
    return snapshot.named((0,paths/* baseName */.Fl)(rest)).some(({ path }) => path.startsWith(above) && `/${path}`.endsWith(`/${rest}`));
}

// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/formats/code/imports.ts
var code_imports = __webpack_require__(71846);
// EXTERNAL MODULE: ./src/formats/code/spans.ts
var spans = __webpack_require__(1633);
// EXTERNAL MODULE: ./src/project/import-targets.ts
var import_targets = __webpack_require__(30075);
;// CONCATENATED MODULE: ./src/conventions/custom/text-checks.ts








const VIEWS = { text: (text) => text, code: spans/* blankCommentsAndStrings */.Gz, 'code-and-strings': spans/* blankComments */.$E };
async function checkForbidden({ declaration, project, files, report }) {
    const { forbid = '', in: view = 'text', message = `It matches \`${forbid}\`` } = declaration;
    const pattern = (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8826)]).then(__webpack_require__.bind(__webpack_require__, 18826))).compilePattern(forbid);
    await project.snapshot.scan(files, (path, text) => {
        const source = new source_text/* SourceText */.D(text);
        for (const { start, end } of pattern.matchesIn(VIEWS[view](text, path))) {
            // `^\s*x` takes in the blank lines above, but is about the line of `x`.
            const from = start + Math.max(0, text.slice(start, end).search(/\S/));
            if (end > start)
                report({ path, ...source.positionAt(from), length: end - from, message });
        }
    });
}
async function checkRequired({ declaration, project, files, report }) {
    const { require = '', in: view = 'text', message = `Nothing in it matches \`${require}\`` } = declaration;
    const pattern = (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8826)]).then(__webpack_require__.bind(__webpack_require__, 18826))).compilePattern(require);
    await project.snapshot.scan(files, (path, text) => {
        if (!pattern.test(VIEWS[view](text, path)))
            report({ path, message });
    });
}
async function checkLines({ declaration: { maxLines = Infinity }, project, files, report, }) {
    await project.snapshot.scan(files, (path, text) => {
        const { line } = new source_text/* SourceText */.D(text).positionAt(text.length - 1);
        if (line > maxLines)
            report({ path, message: `It has ${(0,words/* count */.U9)(line, 'line')}, over the limit of ${maxLines}` });
    });
}
async function checkImports({ declaration: { imports = {} }, project, files, report }) {
    if (imports.deny === undefined && imports.allow === undefined)
        return;
    const resolve = await (0,import_targets/* importResolverOf */.j)(project);
    const isDenied = (0,glob/* pathMatcher */.kZ)((0,custom_scope/* asList */.DD)(imports.deny));
    const isAllowed = imports.allow === undefined ? () => true : (0,glob/* pathMatcher */.kZ)((0,custom_scope/* asList */.DD)(imports.allow));
    await project.snapshot.scan(files.filter(({ path }) => (0,code_imports/* hasImportSyntax */.V)(path)), (path, text) => {
        const source = new source_text/* SourceText */.D(text);
        const told = new Set();
        for (const imported of (0,code_imports/* importsIn */.K)(text, path)) {
            const { specifier, start } = imported;
            const target = resolve(path, imported);
            const crosses = target !== undefined && (isDenied(target) || !isAllowed(target));
            if (told.has(start) || !(crosses || namesOf(imported).some(isDenied)))
                continue;
            told.add(start);
            const message = `\`${specifier}\` may not be imported here`;
            report({ path, ...source.positionAt(start), length: specifier.length, subject: specifier, message });
        }
    });
}
async function checkImportStyle({ declaration, project, files, report }) {
    const wanted = declaration.imports?.style;
    if (wanted === undefined)
        return;
    const { breaksStyle, importStylesOf } = await __webpack_require__.e(/* import() */ 9855).then(__webpack_require__.bind(__webpack_require__, 59855));
    const stylesIn = await importStylesOf(project);
    await project.snapshot.scan(files, (path, text) => {
        const source = new source_text/* SourceText */.D(text);
        for (const use of stylesIn(path, text, (0,code_imports/* importsIn */.K)(text, path)).filter((each) => breaksStyle(each, wanted))) {
            const { specifier, start, style } = use;
            const message = `The import of \`${specifier}\` has the style ${style}, not ${wanted}`;
            report({ path, ...source.positionAt(start), length: specifier.length, subject: specifier, message });
        }
    });
}
/** What a package can be denied by: `django` and `django.db` both cover `django.db.models`, and `fs` covers `node:fs`. */
function namesOf({ syntax, specifier, member }) {
    if (specifier.startsWith('.'))
        return [];
    if (syntax !== 'python')
        return [specifier, specifier.replace(/^node:/, '')];
    const path = [specifier, ...(0,custom_scope/* asList */.DD)(member)].join('.').replaceAll('.', '/');
    return (0,paths/* foldersUpFrom */.tD)(path)
        .slice(0, -1)
        .map((prefix) => prefix.replaceAll('/', '.'));
}

;// CONCATENATED MODULE: ./src/conventions/custom/compile.ts






const CHECKS = {
    exists: checkExists,
    absent: checkAbsent,
    forbid: checkForbidden,
    require: checkRequired,
    value: checkValue,
    schema: checkSchema,
    case: checkCase,
    path: checkPath,
    companion: checkCompanions,
    maxLines: checkLines,
    maxBytes: checkBytes,
    imports: (scope) => Promise.all([checkImports(scope), checkImportStyle(scope)]),
};
/** The rule that a declaration describes, once `validateDeclaration` has passed it. `origin` is the file that holds it. */
function compileDeclaration(declaration, { id, origin }) {
    const { level = 'error', message, fix, when, sensitive } = declaration;
    const keys = custom/* CHECK_KEYS */.KO.filter((key) => declaration[key] !== undefined);
    const terms = ['when', 'files', 'exclude', ...keys, 'in'].flatMap((key) => key in declaration ? `${key} \`${JSON.stringify(declaration[key])}\`` : []);
    const worded = (problem) => ({
        ...problem,
        message: problem.message === message ? message : withMessage(message, problem.message),
        fix: fix ?? problem.fix,
        sensitive,
    });
    return {
        id,
        summary: message?.replace(/\.$/, '') ?? `Declared in ${origin}`,
        explanation: `${origin} declares this rule: ${terms.join(', ')}.`,
        fix: fix ?? `Follow the rule in ${origin}; \`governance explain ${id}\` shows it.`,
        levels: (0,rule/* levels */.yr)(level, level, level),
        needs: 'tree',
        async check({ project, report, notApplicable }) {
            const applies = when === undefined || (0,custom_scope/* filesMatching */.NP)(project, (0,custom_scope/* asList */.DD)(when)).length > 0;
            const files = applies && declaration.files !== undefined ? (0,custom_scope/* filesInScope */.Hj)(project, declaration) : [];
            if (!applies || (files.length === 0 && !keys.includes('exists') && !keys.includes('absent'))) {
                notApplicable();
                return;
            }
            const scope = {
                declaration,
                project,
                files,
                report(problem) {
                    report(worded(problem));
                },
            };
            await Promise.all(keys.map((key) => CHECKS[key](scope)));
        },
    };
}
/** The author's words, then what was seen. */
function withMessage(message, seen) {
    if (message === undefined)
        return seen;
    return `${message.replace(/\.$/, '')}: ${seen.charAt(0).toLowerCase()}${seen.slice(1)}`;
}


/***/ }),

/***/ 93098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ dataFormatOf),
/* harmony export */   _: () => (/* binding */ parseData)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77133);




/** By extension. YAML is the fallback, as it also reads the JSON of extensionless `rc` files. */
function dataFormatOf(path) {
    const extension = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    if (extension === '.toml')
        return 'toml';
    return extension === '.json' || extension === '.jsonc' ? 'json' : 'yaml';
}
/** Throws `DataSyntaxError`. */
async function parseData(text, path, format = dataFormatOf(path)) {
    (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .requireParsableSize */ .hC)(text, path);
    if (format === 'toml')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(5950)]).then(__webpack_require__.bind(__webpack_require__, 75950))).parseToml(text, path);
    return format === 'json' ? (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(text, path) : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(text, path);
}


/***/ }),

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58134);
/* harmony import */ var _data_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34847);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);




/** Accepts comments and trailing commas, as most tools' JSON settings do. Throws `DataSyntaxError`. */
function parseJson(text, path) {
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D(text);
    const errors = [];
    try {
        const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { allowTrailingComma: true });
        if (tree && errors.length === 0)
            return convert(tree, source, 0);
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        throw (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxError */ .Ip)('JSON', `it is nested more than ${_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr} levels deep`, { path, line: 1 }, text);
    }
    const [problem] = errors;
    const reason = problem && text.trim() !== '' ? (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(problem.error).replace(/\B[A-Z]/g, ' $&') : 'the file is empty';
    throw (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxError */ .Ip)('JSON', reason.toLowerCase(), { path, ...source.positionAt(problem?.offset ?? 0) }, text);
}
function convert({ type, offset, length, value, children = [] }, source, depth) {
    // The parser throws the same when it runs out of stack.
    if (depth > _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
        throw new RangeError('Nested too deeply');
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_3__/* .DataNode */ .d(type === 'object' ? 'map' : type === 'array' ? 'list' : 'scalar', source);
    node.start = node.end = offset;
    if (type === 'array')
        for (const child of children)
            node.items.push(convert(child, source, depth + 1));
    else if (type === 'object') {
        for (const { children: [key, member] = [] } of children) {
            if (key && member)
                node.set({
                    name: String(key.value),
                    key: convert(key, source, depth),
                    value: convert(member, source, depth + 1),
                });
        }
    }
    else {
        const quote = type === 'string' ? 1 : 0;
        node.start = offset + quote;
        node.end = offset + length - quote;
        node.scalar = value;
        if (type !== 'null')
            node.text = type === 'string' ? String(value) : source.text.slice(node.start, node.end);
    }
    return node;
}


/***/ }),

/***/ 95532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   InvalidDataError: () => (/* binding */ InvalidDataError),
/* harmony export */   requireKnownVersion: () => (/* binding */ requireKnownVersion),
/* harmony export */   stepsOf: () => (/* binding */ stepsOf),
/* harmony export */   validateData: () => (/* binding */ validateData)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



const MAX_SHOWN_PROBLEMS = 10;
/** Finding a suggestion is slow, and a file of the wrong kind can have a problem on every line. */
const MAX_EXPLAINED_PROBLEMS = 200;
const MAX_LISTED_CHOICES = 20;
const TYPE_NAMES = {
    string: 'text',
    array: 'a list',
    object: 'a map of keys',
    boolean: 'true or false',
    integer: 'a whole number',
    number: 'a number',
};
/** A file of ours that parses but says something that we cannot use. */
class InvalidDataError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
}
/**
 * The document as plain data, or an `InvalidDataError` with file, line, key and a suggestion.
 * An unquoted `1.10` counts as the text that was written, and a key without a value as absent.
 */
function validateData(root, path, validate) {
    const data = root.toJSON() ?? {};
    if (validate(data))
        return data;
    for (const error of validate.errors ?? [])
        forgive(error, root, data);
    if (validate(data))
        return data;
    const errors = worthShowing(validate.errors ?? []);
    const problems = errors
        .slice(0, MAX_EXPLAINED_PROBLEMS)
        .map((error) => explain(error, root, path))
        .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
    const [first = { place: { path }, message: 'The file is not valid.', hint: undefined }, ...rest] = problems;
    const others = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rest.map(({ place, message, hint }) => `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(place)}: ${message} ${hint ?? ''}`.trimEnd()));
    const hidden = others.splice(MAX_SHOWN_PROBLEMS).length + errors.length - problems.length;
    const lines = [first.hint, ...others, hidden > 0 && `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(hidden, 'more problem')}.`].filter(Boolean);
    throw new InvalidDataError(first.message, { place: first.place, hint: lines.join('\n') || undefined });
}
/** Refuses a stored file that a later release wrote, before its unknown keys can confuse the message. */
function requireKnownVersion(root, path, newestKnown, key = 'version') {
    const version = root.get(key);
    if (typeof version?.scalar !== 'number' || version.scalar <= newestKnown)
        return;
    throw new InvalidDataError(`This file has format version ${version.scalar}; this release reads up to ${newestKnown}.`, {
        place: { path, ...version.at },
        hint: 'Update governance to a release that knows this version.',
    });
}
const stepsOf = ({ instancePath }) => instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
/** Without those that only sum up others, and those about what a key holds when the key itself is wrong. */
function worthShowing(errors) {
    const wrongKeys = new Set(errors
        .filter(({ keyword }) => keyword === 'propertyNames')
        .map((error) => [...stepsOf(error), String(error.params.propertyName)].join('\0')));
    const isBelowWrongKey = (error) => stepsOf(error).some((_, index, steps) => wrongKeys.has(steps.slice(0, index + 1).join('\0')));
    return errors.filter((error) => error.keyword !== 'if' && error.keyword !== 'propertyNames' && !isBelowWrongKey(error));
}
function forgive(error, root, data) {
    const steps = stepsOf(error);
    const node = root.get(...steps);
    const last = steps.pop();
    const parent = steps.reduce((value, step) => value?.[step], data);
    if (error.keyword !== 'type' || node?.kind !== 'scalar' || last === undefined || !parent)
        return;
    if (node.scalar === null && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(parent))
        Reflect.deleteProperty(parent, last);
    else if (node.text !== undefined && String(error.params.type).includes('string'))
        Reflect.set(parent, last, node.text);
}
function explain(error, root, path) {
    const steps = stepsOf(error);
    const node = root.get(...steps) ?? root;
    const key = steps
        .map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`))
        .join('')
        .slice(1);
    const subject = key === '' ? 'The file' : `"${key}"`;
    const within = key === '' ? '' : ` in "${key}"`;
    const schema = error.parentSchema ?? {};
    const title = typeof schema.title === 'string' ? schema.title : undefined;
    const problem = (at, message, hint) => {
        const { line, column } = at.at;
        return { place: { path, line, column }, message, hint };
    };
    // For a key that is checked through a `$ref`, ajv leaves `propertyName` out and gives the key as the data.
    const badKey = typeof error.data === 'string' && node.entry(error.data) ? error.data : undefined;
    const extraKey = error.propertyName ?? badKey ?? error.params.additionalProperty;
    const at = extraKey === undefined ? node : (node.entry(extraKey)?.key ?? node);
    const written = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(extraKey ?? node.text ?? JSON.stringify(node), 80);
    switch (error.keyword) {
        case 'additionalProperties':
            return problem(at, `Unknown key "${written}"${within}.`, hintFor(written, Object.keys(schema.properties ?? {})));
        case 'enum': {
            const choices = error.params.allowedValues.map(String);
            const message = title ? `Unknown ${title} "${written}"${within}.` : `${subject} cannot be "${written}".`;
            return problem(at, message, hintFor(written, choices) ?? schema.$comment);
        }
        case 'required':
            return problem(at, `${subject} needs the key "${String(error.params.missingProperty)}".`);
        case 'type': {
            const types = String(error.params.type)
                .split(',')
                .map((type) => TYPE_NAMES[type] ?? type);
            const hint = error.params.type === 'array' && node.text !== undefined ? `Write it as ["${written}"].` : undefined;
            return problem(at, `${subject} must be ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(types, { conjunction: 'or' })}.`, hint);
        }
        case 'minLength':
            return problem(at, `${subject} must not be empty.`);
        default:
            return problem(at, title ? `${subject} must be ${title}, not "${written}".` : `${subject} ${error.message ?? 'is not valid'}.`);
    }
}
function hintFor(word, choices) {
    return choices.length > 0 && choices.length <= MAX_LISTED_CHOICES
        ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(word, choices)
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(word, choices);
}


/***/ })

};
;