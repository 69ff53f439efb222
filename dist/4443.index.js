"use strict";
exports.id = 4443;
exports.ids = [4443];
exports.modules = {

/***/ 93289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ withPlainLineEnds),
/* harmony export */   CS: () => (/* binding */ withLineEndsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   sx: () => (/* binding */ encodeLike),
/* harmony export */   yn: () => (/* binding */ hasMixedLineEnds)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

/** The form in which versions of a file are compared: text has `\n` line ends, and a binary file is as it is. */
function withPlainLineEnds(bytes) {
    if (!bytes.includes('\r') || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text: text.replaceAll('\r\n', '\n'), encoding });
}
/** `bytes`, which have plain line ends, with those of the file that they replace, so that a CRLF checkout stays one. */
function withLineEndsOf(replaced, bytes) {
    if (!replaced?.includes('\r') || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(replaced) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes);
    const model = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(replaced).text, encoding });
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .editText */ .i1)(model, () => text);
}
/** Where a template mixes them, as in a PDF or a patch, a carriage return is content and must arrive. */
function hasMixedLineEnds(bytes) {
    const text = bytes.includes('\r') ? textOf(bytes) : '';
    return text.includes('\r\n') && /(?<!\r)\n/.test(text);
}
/** `text` in the encoding of `model`, or in UTF-8 if that cannot hold it. */
function encodeLike(model, text) {
    const { encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(model);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text, encoding: encoding === 'latin1' && /[\u0100-\uffff]/.test(text) ? 'utf-8' : encoding });
}
const textOf = (bytes) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes).text;


/***/ }),

/***/ 23537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ fillVariables),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   nU: () => (/* binding */ DEFAULT_BRANCH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93289);


/** The variable behind `$default-branch`, which a repository can also set in `vars`. */
const DEFAULT_BRANCH = 'default-branch';
// An Actions expression is matched first, so that nothing inside it is taken for a variable.
const PLACEHOLDER = /\$\{\{(?:'[^'\n]*'|[^']){0,2000}?\}\}|\{\{([A-Za-z_][\w-]*)\}\}|\$default-branch(?![\w-])/g;
// Elsewhere, as in an organization's workflow-templates/, the placeholder is meant to stay.
const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
/** The file for `dest`, with each placeholder that `valueOf` knows filled in. */
function fillVariables(bytes, dest, valueOf) {
    if (!(bytes.includes('{') || bytes.includes('$')) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const text = (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(bytes);
    const filled = text.replace(PLACEHOLDER, (written, name) => {
        if (written === '$default-branch')
            return (WORKFLOW.test(dest) ? valueOf(DEFAULT_BRANCH) : undefined) ?? written;
        return (name === undefined || name === DEFAULT_BRANCH ? undefined : valueOf(name)) ?? written;
    });
    return filled === text ? bytes : (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeLike */ .sx)(bytes, filled);
}
const lookUp = (vars) => (name) => Object.hasOwn(vars, name) ? vars[name] : undefined;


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

/***/ 21352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pz: () => (/* binding */ repairPolicyFor),
/* harmony export */   l$: () => (/* binding */ policyWith),
/* harmony export */   nr: () => (/* binding */ Standards)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _policy_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72745);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26658);






const tier = (pullRequests, issues, suggestClosing) => ({
    stale: { pullRequests, issues, discussions: issues },
    suggestClosing,
});
const TIER_DEFAULTS = { 1: tier(7, 14, 30), 2: tier(14, 21, 60), 3: tier(21, 30, false), 4: tier(30, 30, false) };
const layerOf = (origin, data) => ({
    origin,
    local: false,
    data,
    placeOf: () => ({ path: origin }),
});
/** The `health` sections of the auditor's policy, over the shipped labels and ruleset. */
class Standards {
    sections;
    /** Whether a repository is the one that holds the suite. */
    isSuite;
    constructor(sections) {
        this.sections = sections;
        this.isSuite = (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([sections.findLast(({ suite }) => suite)?.suite ?? '*/governance']);
    }
    static async of(auditor, suiteRoot) {
        const shipped = [await readShipped('labels', suiteRoot), await readShipped('ruleset', suiteRoot)];
        return new Standards([
            { tiers: TIER_DEFAULTS },
            ...shipped,
            ...auditor.layers.flatMap(({ data }) => data.health ?? []),
        ]);
    }
    for(name, detected) {
        return settingsFor([{ tier: detected }, ...this.sections], name);
    }
    toJSON() {
        return this.sections;
    }
}
function settingsFor(sections, name) {
    const settings = sections.flatMap(({ repositories = [], ...common }) => [
        common,
        ...repositories.filter(({ match }) => (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([match].flat())(name)),
    ]);
    return new _policy_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .Policy */ .P(settings.map((health) => layerOf('', { health }))).merged('health');
}
/** `policy` is that of the repository that runs the job. */
const repairPolicyFor = ({ layers }, name) => settingsFor(layers.flatMap(({ data }) => data.health ?? []), name).repair ?? {};
/** An organization may edit these files in its copy, so they are held to the policy's schema. */
async function readShipped(key, suiteRoot) {
    const path = `action-templates/${key}.json`;
    let text;
    try {
        text = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(suiteRoot, path), 'utf8');
        JSON.parse(text);
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GovernanceError */ .bX(`The suite's ${path} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, {
            hint: 'Restore it from git.',
        });
    }
    return (await (0,_policy_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseLayer */ .R)(`{"health": {"${key}": ${text.trim()}}}`, `governance:${path}`, false)).data.health ?? {};
}
/**
 * The policy that judges one repository: the suite's, then its tier's levels, then its own.
 * The standard comes first, where no lock can hide it, and replaces every other `health` section.
 */
function policyWith(standard, suite, own) {
    const layers = own.layers.map((layer) => ({ ...layer, data: { ...layer.data, health: undefined } }));
    const ofTier = layerOf(`tier ${standard.tier}`, { rules: standard.tiers[standard.tier].rules });
    return new _policy_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .Policy */ .P([layerOf('health', { health: standard }), ...layers.toSpliced(suite.layers.length, 0, ofTier)]);
}


/***/ }),

/***/ 54316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ isGap)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51559);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45572);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43633);
/* harmony import */ var _starter_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72609);




/** Whether a starter file is due: `true`, `false`, or why a person has to look. */
async function isGap(project, key) {
    const { snapshot, facts } = project;
    const { status } = await (0,_locate_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(project, key);
    if (status === 'unknown') {
        const reason = facts.ownerDefaults?.known === false ? ` (${facts.ownerDefaults.reason})` : '';
        return `It may be inherited, and the owner's \`.github\` repository could not be read${reason}.`;
    }
    if (status !== 'missing')
        return false;
    const nearMiss = (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMissOf */ .m)(snapshot, key);
    if (nearMiss !== undefined)
        return `Move \`${nearMiss}\` to \`${_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMUNITY_KINDS */ .ki[key].usualPath}\`.`;
    const taken = (0,_starter_files_js__WEBPACK_IMPORTED_MODULE_3__/* .starterPaths */ .mE)(key).find((path) => snapshot.exists(path));
    return taken === undefined ? true : `Something that GitHub cannot use is at \`${taken}\`.`;
}


/***/ }),

/***/ 84443:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addStarterFile: () => (/* binding */ addStarterFile)
/* harmony export */ });
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84768);
/* harmony import */ var _audit_standards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21352);
/* harmony import */ var _gap_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54316);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51559);
/* harmony import */ var _starter_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72609);





/** What `governance fix` does about a missing community file. It asks GitHub first what is inherited. */
async function addStarterFile(key, context) {
    const { project, snapshot, findings, policy, skip } = context;
    const { name } = project.facts;
    if (!findings.some(({ identity }) => identity === 'missing'))
        return [];
    if (!name) {
        skip('No community file was added: no remote names the owner. Add one with `git remote add origin URL`.');
        return [];
    }
    const settings = (0,_audit_standards_js__WEBPACK_IMPORTED_MODULE_1__/* .repairPolicyFor */ .Pz)(policy, name);
    if (settings.files === false)
        return [];
    const { title } = _kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMUNITY_KINDS */ .ki[key];
    const facts = await context.onlineFacts();
    const gap = await (0,_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .isGap */ .N)(new _project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .Project */ .M(snapshot, facts), key);
    if (gap === false)
        return [];
    const branch = facts.defaultBranch.known ? facts.defaultBranch.value : undefined;
    const { files, lacking } = new _starter_files_js__WEBPACK_IMPORTED_MODULE_4__/* .StarterFiles */ .vE(context).render(key, { name, branch, policy: settings });
    const obstacle = gap === true ? lacking : gap;
    if (obstacle === undefined)
        return files.map(({ path, text }) => ({ path, summary: `Add the ${title}`, apply: () => text }));
    skip(`No ${title} was added. ${obstacle}`);
    return [];
}


/***/ }),

/***/ 72609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hh: () => (/* binding */ isDefaultsRepository),
/* harmony export */   mE: () => (/* binding */ starterPaths),
/* harmony export */   vE: () => (/* binding */ StarterFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13585);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97184);
/* harmony import */ var _changes_template_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23537);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51559);









const FOLDER = 'action-templates/community';
const FROM_POLICY = ['contact', 'conductContact', 'codeowners'];
/** These name a repository, so an owner's defaults take those in `owner/`. */
const HAS_OWNER_FORM = ['security', 'contributing', 'support'];
const ISSUE_FORMS = ['bug.yml', 'feature.yml'];
const isDefaultsRepository = ({ repo }) => repo.toLowerCase() === '.github';
function starterPaths(key) {
    const { usualPath } = _kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .COMMUNITY_KINDS */ .ki[key];
    return key === 'issueTemplates' ? ISSUE_FORMS.map((form) => `${usualPath}/${form}`) : [usualPath];
}
/** The community files of the suite's action-templates/, filled in for one repository at a time. */
class StarterFiles {
    suite;
    #templates = new Map();
    constructor(suite) {
        this.suite = suite;
    }
    /** With a placeholder that has no value there are no files, and `lacking` says what to do. */
    render(key, target) {
        const valueOf = (0,_changes_template_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .lookUp */ .TE)(this.#variables(target));
        const unfilled = [];
        const isOwners = isDefaultsRepository(target.name) && HAS_OWNER_FORM.includes(key);
        const files = starterPaths(key).map((path) => {
            const template = this.#template(`${FOLDER}/${isOwners ? 'owner/' : ''}${path.replace(/^\.github\//, '')}`);
            const filled = (0,_changes_template_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .fillVariables */ .$v)(template, path, (name) => {
                if (valueOf(name) === undefined)
                    unfilled.push(name);
                return valueOf(name);
            });
            return { path, text: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readableText */ .Gh)(filled) };
        });
        if (unfilled.length === 0)
            return { files };
        return { files: [], lacking: `It needs ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(unfilled).map(sourceOf))}.` };
    }
    #variables({ name, branch, policy }) {
        const { contact, conductContact = contact, codeowners } = policy;
        const repository = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq)(name);
        const values = {
            ...{ repository, owner: name.owner, branch, url: `${this.suite.serverUrl}/${repository}` },
            ...{ contact, conductContact, codeowners: codeowners?.join(' ') },
        };
        return Object.fromEntries(Object.entries(values).flatMap(([key, value]) => (value ? [[key, value]] : [])));
    }
    #template(path) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(this.#templates, path, () => {
            try {
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.suite.suiteRoot, path));
            }
            catch (error) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`The suite's ${path} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, {
                    hint: 'Restore it from git.',
                });
            }
        });
    }
}
function sourceOf(variable) {
    if (FROM_POLICY.includes(variable))
        return `\`health.repair.${variable}\` in the policy`;
    if (variable === 'branch')
        return 'the default branch, which `git remote set-head origin --auto` records';
    return `a value for \`{{${variable}}}\`, which is no variable of ${FOLDER}/`;
}


/***/ }),

/***/ 41561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ BASELINE_PATH),
/* harmony export */   Ky: () => (/* binding */ POLICY_VERSION),
/* harmony export */   l$: () => (/* binding */ POLICY_PATH),
/* harmony export */   or: () => (/* binding */ POLICY_PATHS)
/* harmony export */ });
const POLICY_VERSION = 1;
const POLICY_PATH = '.github/governance.yml';
const POLICY_PATHS = [POLICY_PATH, '.github/governance.yaml'];
const BASELINE_PATH = '.github/governance-baseline.jsonl';


/***/ }),

/***/ 72745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseLayer)
/* harmony export */ });
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46526);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77133);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41561);



/** Throws `DataSyntaxError` or `InvalidDataError`. */
async function parseLayer(text, origin, local) {
    const [root, second] = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlDocuments */ .v)(text, origin);
    if (second) {
        throw new _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .AR('A second YAML document starts here, and a policy is one.', { path: origin, ...second.at }, 'Remove the `---` above it.');
    }
    let data = {};
    if (root) {
        const [{ requireKnownVersion, validateData }, { default: validate }] = await Promise.all([
            __webpack_require__.e(/* import() */ 5532).then(__webpack_require__.bind(__webpack_require__, 95532)),
            __webpack_require__.e(/* import() */ 6150).then(__webpack_require__.t.bind(__webpack_require__, 56150, 23)),
        ]);
        requireKnownVersion(root, origin, _document_js__WEBPACK_IMPORTED_MODULE_2__/* .POLICY_VERSION */ .Ky);
        data = validateData(root, origin, validate);
    }
    return {
        origin,
        local,
        data,
        placeOf: (...keys) => {
            const parent = root?.get(...keys.slice(0, -1));
            const at = (parent?.entry(String(keys.at(-1)))?.key ?? root?.get(...keys) ?? root)?.at;
            return { path: origin, line: at?.line ?? 1, column: at?.column ?? 1 };
        },
    };
}


/***/ }),

/***/ 87116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _G: () => (/* binding */ declaredRoles),
/* harmony export */   _l: () => (/* binding */ readLinguistMarks)
/* harmony export */ });
/* unused harmony export NOTHING_DECLARED */
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41495);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31441);



const ROLE_OF_ATTRIBUTE = [
    ['linguist-vendored', 'vendored'],
    ['linguist-generated', 'generated'],
    ['linguist-documentation', 'docs'],
];
const NOTHING_DECLARED = (_path, guessed) => guessed;
/** In git's order of precedence: the last mark that matches wins. */
async function readLinguistMarks(snapshot) {
    const paths = snapshot.files
        .filter(({ path }) => path.endsWith('.gitattributes') && /(^|\/)\.gitattributes$/.test(path))
        .map(({ path }) => path);
    const perFile = paths
        .sort((a, b) => a.length - b.length)
        .map(async (path) => {
        const text = await snapshot.text(path).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoreUnknown */ .H8);
        return (0,_formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGitAttributes */ .VW)(text?.includes('linguist-') ? text : '').flatMap(({ pattern, attributes }) => ROLE_OF_ATTRIBUTE.filter(([name]) => attributes.has(name)).map(([name, role]) => {
            const value = attributes.get(name);
            return { path, pattern, role, set: value === true || value === 'true' };
        }));
    });
    return (await Promise.all(perFile)).flat();
}
function declaredRoles(marks) {
    if (marks.length === 0)
        return NOTHING_DECLARED;
    const compiled = marks.map((mark) => ({ ...mark, matches: (0,_formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__/* .attributeMatcher */ .VD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(mark.path), mark.pattern) }));
    return (path, guessed) => {
        const matching = compiled.filter(({ matches }) => matches(path));
        if (matching.length === 0)
            return guessed;
        const stateOf = (role) => matching.findLast((mark) => mark.role === role)?.set;
        const declared = ROLE_OF_ATTRIBUTE.find(([, role]) => stateOf(role))?.[1];
        if (declared && (declared !== 'docs' || guessed === 'source'))
            return declared;
        return stateOf(guessed) === false ? 'source' : guessed;
    };
}


/***/ }),

/***/ 84768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Project)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93098);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _linguist_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87116);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60180);






const parsedFiles = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(() => new Map());
/**
 * A snapshot as rules see it: with each file's role and parsed data.
 * Derive what several rules share with `memoize((project: Project) => …)`, so that it is computed once.
 */
class Project {
    snapshot;
    facts;
    roles;
    overrides;
    constructor(snapshot, facts, { ignore = [], marks = [], overrides = {} } = {}) {
        this.snapshot = snapshot;
        this.facts = facts;
        const ignored = ignore.length > 0 ? (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(ignore) : () => false;
        this.roles = new _roles_js__WEBPACK_IMPORTED_MODULE_4__/* .Roles */ .Y(snapshot, { ignored, declared: (0,_linguist_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredRoles */ ._G)(marks) });
        this.overrides = overrides;
        this.#reclaims = marks.some(({ set }) => !set);
    }
    /** An attribute such as `-linguist-vendored` can make a file in a foreign folder the repository's own. */
    #reclaims;
    /** Source, tests and docs, sorted: no test data, examples, vendored, generated or ignored files. */
    get ownFiles() {
        return this.#own().files;
    }
    /** The folders above own files, sorted, without the root. */
    get ownFolders() {
        return this.#own().folders;
    }
    /** A YAML, JSON or TOML file. Undefined if it is absent, or does not parse, which `syntaxErrors` then lists. */
    async data(path, format) {
        const parsed = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(parsedFiles(this.snapshot), path, async () => {
            // A stray NUL makes a file look binary. It must fail to parse, and not pass as absent.
            const text = (await this.snapshot.text(path)) ?? (await this.snapshot.bytes(path))?.toString();
            return text === undefined ? undefined : (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .parseData */ ._)(text, path, format).catch(keepSyntaxError);
        });
        return parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR ? undefined : parsed;
    }
    /** Of the files that were asked for so far. */
    async syntaxErrors() {
        const results = await Promise.allSettled(parsedFiles(this.snapshot).values());
        return results.flatMap((result) => result.status === 'fulfilled' && result.value instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR ? result.value : []);
    }
    // Walks folders and not the file list, so that a tree of fixtures costs one look.
    #own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const files = [];
        const folders = [];
        const walk = (folder) => {
            const before = files.length;
            for (const file of this.snapshot.filesIn(folder)) {
                const role = this.roles.ofFile(file.path);
                if ((0,_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwn */ .N)(role))
                    files.push({ ...file, role });
            }
            for (const child of this.snapshot.foldersIn(folder)) {
                if (this.#reclaims || (0,_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwn */ .N)(this.roles.ofFolder(child)))
                    walk(child);
            }
            if (folder !== '' && files.length > before)
                folders.push(folder);
        };
        walk('');
        return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), folders: folders.sort() };
    });
}
function keepSyntaxError(error) {
    if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR)
        return error;
    throw error;
}


/***/ })

};
;