"use strict";
exports.id = 5425;
exports.ids = [5425];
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