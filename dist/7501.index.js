"use strict";
exports.id = 7501;
exports.ids = [7501];
exports.modules = {

/***/ 16861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ shape)
/* harmony export */ });
/** Shorthand for the JSON Schemas of the files that we define. */
const shape = {
    text: (description) => ({ type: 'string', minLength: 1, description }),
    flag: (description) => ({ type: 'boolean', description }),
    integer: (description, minimum = 0) => ({ type: 'integer', minimum, description }),
    choice: (choices, description) => ({ enum: choices, description }),
    list: (items, description) => ({ type: 'array', items, description }),
    texts: (description) => shape.list(shape.text(), description),
    textOrTexts: (description) => ({
        ...shape.texts(description),
        type: ['string', 'array'],
        minLength: 1,
    }),
    /** `expected` completes "must be …" in the error message. */
    matching: (pattern, expected, description) => ({
        type: 'string',
        pattern,
        title: expected,
        description,
    }),
    date: (description) => shape.matching('^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', 'a date written as YYYY-MM-DD', description),
    /** Any keys, all with values of one shape. */
    record: (values, description) => ({
        type: 'object',
        additionalProperties: values,
        description,
    }),
    /** These keys and no others. */
    object: (properties, extra = {}) => ({
        type: 'object',
        properties,
        additionalProperties: false,
        ...extra,
    }),
    /** For what we read back: later releases may add keys, so others are let through. */
    having: (required, optional = {}) => ({
        type: 'object',
        properties: { ...required, ...optional },
        required: Object.keys(required),
    }),
    /** A short form for scalars and a long one for maps, with clearer errors than `oneOf` gives. */
    shortOrLong: (short, long, description) => ({
        if: { type: 'object' },
        then: long,
        else: short,
        description,
    }),
};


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

/***/ 49282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ NAME_CASES),
/* harmony export */   DS: () => (/* binding */ casesOf),
/* harmony export */   IX: () => (/* binding */ toCase),
/* harmony export */   Jm: () => (/* binding */ fitsCase),
/* harmony export */   PP: () => (/* binding */ NAMING_NORMS),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   gp: () => (/* binding */ DOC_NORM)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const NAME_CASES = ['kebab-case', 'snake_case', 'camelCase', 'PascalCase', 'UPPER_CASE'];
const PATTERNS = {
    'kebab-case': /^[a-z\d]+(-[a-z\d]+)*$/,
    snake_case: /^[a-z\d]+(_[a-z\d]+)*$/,
    camelCase: /^[a-z\d][a-zA-Z\d]*$/,
    PascalCase: /^[A-Z][a-zA-Z\d]*$/,
    UPPER_CASE: /^[A-Z\d]+([-_][A-Z\d]+)*$/,
};
/** What each language's style guide, or failing that its ecosystem, expects. The first is the one to suggest. */
const NAMING_NORMS = {
    node: { files: ['kebab-case', 'camelCase', 'PascalCase'], folders: ['kebab-case'] },
    python: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    go: { files: ['snake_case'], folders: ['kebab-case', 'snake_case'] },
    rust: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    dotnet: { files: ['PascalCase'], folders: ['PascalCase', 'kebab-case'] },
    bazel: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
};
const DOC_NORM = ['kebab-case', 'UPPER_CASE'];
/**
 * The part of a file's or folder's name that its author was free to case: `button` of `_button.spec.ts`.
 * Undefined where a tool or a script dictates the name: `.github`, `[slug]`, `+page.ts`, `__init__.py`, `META-INF`,
 * `0001_initial.py`, or one with no letter case.
 */
function stemOf(path) {
    const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path);
    if (/^[.+@$~\d-]|^__|[[\](){}$%`]|[^\x20-\x7e]|^(META|WEB|OSGI)-INF$/.test(name))
        return undefined;
    return name.replace(/\..*/, '').replace(/^_|_$/g, '') || undefined;
}
const fitsCase = (stem, nameCase) => PATTERNS[nameCase].test(stem);
/** `index` fits several cases, and so is evidence for none. */
const casesOf = (stem) => NAME_CASES.filter((nameCase) => fitsCase(stem, nameCase));
function toCase(stem, nameCase) {
    const words = (stem.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());
    if (nameCase === 'kebab-case')
        return words.join('-');
    if (nameCase === 'snake_case')
        return words.join('_');
    if (nameCase === 'UPPER_CASE')
        return words.join('_').toUpperCase();
    const capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1);
    return words.map((word, index) => (index === 0 && nameCase === 'camelCase' ? word : capitalized(word))).join('');
}


/***/ }),

/***/ 88681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cs: () => (/* binding */ LAYOUT_IDS),
/* harmony export */   fE: () => (/* binding */ IMPORT_STYLES),
/* harmony export */   k2: () => (/* binding */ STACK_IDS)
/* harmony export */ });
/* unused harmony exports PACKAGE_KINDS, KINDS */
const STACK_IDS = ['node', 'python', 'go', 'rust', 'dotnet', 'bazel'];
const PACKAGE_KINDS = ['app', 'library', 'template', 'docs-only'];
const KINDS = [...PACKAGE_KINDS, 'monorepo'];
const LAYOUT_IDS = [
    'vscode-extension',
    'node-package',
    'shell-tool',
    'static-site',
    'web-app',
    'python-project',
    'monorepo',
    'github-action',
];
const IMPORT_STYLES = [
    'relative',
    'alias',
    'absolute',
    'barrel',
    'direct',
    'with-extension',
    'without-extension',
    'grouped',
];


/***/ })

};
;