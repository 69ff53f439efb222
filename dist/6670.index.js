"use strict";
exports.id = 6670;
exports.ids = [6670];
exports.modules = {

/***/ 46964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40451);





/** `given` is absolute. */
async function readConfig({ root, snapshot }, given) {
    const file = given === undefined ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, _document_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_PATH */ .tF) : withRealFolder(given);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(root), file).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    const isInside = !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveInside */ .LI)('', path) !== undefined;
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${path || file} is a folder.`, { hint: `Name a file, such as ${_document_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_PATH */ .tF}.` });
    }
    if (!snapshot.has(path))
        return { path, isInside, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file) : undefined };
    const bytes = await snapshot.bytes(path);
    if (bytes)
        return { path, isInside, bytes };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${path} is a link that leads to no file in the repository.`, {
        hint: 'Replace it with a file.',
    });
}
function withRealFolder(path) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) : withRealFolder(folder), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}


/***/ }),

/***/ 40451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tp: () => (/* binding */ parseDocument),
/* harmony export */   os: () => (/* binding */ commitMessageOf),
/* harmony export */   tF: () => (/* binding */ CONFIG_PATH)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _formats_validate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95532);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77133);
/* harmony import */ var _conventions_file_generated_cjs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65873);
/* harmony import */ var _conventions_file_generated_cjs__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(_conventions_file_generated_cjs__WEBPACK_IMPORTED_MODULE_4__);





const CONFIG_PATH = '.github/conventions.yml';
function parseDocument(bytes, origin) {
    // Settings end up in files, so a guess at the code page would be committed.
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes).encoding === 'latin1') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The file is not valid UTF-8.', { place: { path: origin }, hint: 'Save it as UTF-8.' });
    }
    const root = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readableText */ .Gh)(bytes), origin);
    for (const reference of root.get('conventions')?.items ?? [])
        keepDigits(reference.get('settings'));
    const placeOf = (...keys) => {
        const { line, column } = (root.get(...keys) ?? root).at;
        return { path: origin, line, column };
    };
    return { ...(0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_2__.validateData)(root, origin, (_conventions_file_generated_cjs__WEBPACK_IMPORTED_MODULE_4___default())), placeOf };
}
/** A setting such as `20.10` or an all-digit commit id becomes text, since as a number it would be another value. */
function keepDigits(node) {
    if (!node)
        return;
    const { scalar, text = '' } = node;
    if (typeof scalar === 'number' && /^[\d.]+$/.test(text) && String(scalar) !== text)
        node.scalar = text;
    for (const child of [...node.items, ...node.entries.map(({ value }) => value)])
        keepDigits(child);
}
const commitMessageOf = (wishes) => wishes.commit?.message?.trim() || undefined;


/***/ }),

/***/ 19355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ lineage),
  y: () => (/* binding */ resolvePlan)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/conventions/applied/plan/document.ts
var plan_document = __webpack_require__(40451);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
;// CONCATENATED MODULE: ./src/conventions/applied/plan/expressions.ts



const EXPRESSION = /(\$\{\{.*?\}\})/s;
const SETTING = /^settings((?:\.[^.\s[\]'"]+)+)$/;
const READ_TEXT = /^readText\s*\(\s*(".*")\s*\)$/s;
/** `value` with its expressions filled in; undefined if it is one expression, for a setting that is missing. */
async function resolveSettings(value, scope) {
    if (typeof value === 'string')
        return resolveText(value, scope);
    if (Array.isArray(value)) {
        const items = value.map(async (item) => {
            const resolved = await resolveSettings(item, scope);
            if (resolved === undefined)
                return [];
            return typeof item === 'string' && Array.isArray(resolved) ? resolved : [resolved];
        });
        return (await Promise.all(items)).flat();
    }
    if (!(0,collections/* isRecord */.u4)(value))
        return value;
    const entries = Object.entries(value).map(async ([key, item]) => [key, await resolveSettings(item, scope)]);
    return Object.fromEntries((await Promise.all(entries)).filter(([, item]) => item !== undefined));
}
async function resolveText(text, scope) {
    const parts = text.split(EXPRESSION).filter((part) => part !== '');
    const values = await Promise.all(parts.map(async (part) => (part.includes('${{') ? evaluate(part, scope) : part)));
    if (values.length === 1)
        return values[0];
    return values
        .map((value) => (typeof value === 'string' || value === undefined ? value : JSON.stringify(value)))
        .join('');
}
async function evaluate(expression, { parent, readText }) {
    if (!EXPRESSION.test(expression))
        throw invalid(expression.slice(expression.indexOf('${{')), 'is never closed');
    const body = expression.slice('${{'.length, -'}}'.length).trim();
    const names = SETTING.exec(body)?.[1]?.split('.').slice(1);
    if (names)
        return parent ? lookUp(parent.settings, names, expression) : expression;
    const path = jsonString(READ_TEXT.exec(body)?.[1] ?? '');
    if (path === undefined)
        throw invalid(expression, 'is not supported');
    return readText(path);
}
function lookUp(settings, names, expression) {
    let value = settings ?? {};
    for (const [depth, name] of names.entries()) {
        if (!(0,collections/* isRecord */.u4)(value)) {
            const reached = ['settings', ...names.slice(0, depth)].join('.');
            throw new errors/* GovernanceError */.bX(`${expression} cannot be read, because ${reached} is not a map of keys.`, {
                hint: 'Correct the settings that this convention is given.',
            });
        }
        if (!Object.hasOwn(value, name))
            return undefined;
        value = value[name];
    }
    return value;
}
function jsonString(literal) {
    try {
        return JSON.parse(literal);
    }
    catch {
        return undefined;
    }
}
const invalid = (expression, fault) => new errors/* GovernanceError */.bX(`The expression ${(0,words/* truncate */.xv)(expression, 80)} ${fault}.`, {
    hint: 'Use ${{ settings.NAME }} or ${{ readText("FILE") }}. Text with other expressions can go in a file for readText.',
});

// EXTERNAL MODULE: ./src/changes/template/file-rules.ts + 1 modules
var file_rules = __webpack_require__(41879);
// EXTERNAL MODULE: ./src/changes/template/plan-files.ts
var plan_files = __webpack_require__(76191);
// EXTERNAL MODULE: ./src/snapshot/snapshot.ts
var snapshot_snapshot = __webpack_require__(94330);
// EXTERNAL MODULE: ./src/conventions/applied/plan/source.ts
var plan_source = __webpack_require__(58483);
;// CONCATENATED MODULE: ./src/conventions/applied/plan/folder.ts









const DEFINITION = 'convention.yml';
/** Of several, the first is run: RepoConventions would run the .ps1, which may call the others. */
const SCRIPTS = ['convention.ps1', 'convention.mjs', 'convention.sh'];
async function readFolder(location) {
    const { source, folder } = location;
    const path = (0,paths/* joinPath */.uJ)(folder, DEFINITION);
    const bytes = await source.snapshot.bytes(path);
    const present = SCRIPTS.map(async (name) => (await source.snapshot.resolve((0,paths/* joinPath */.uJ)(folder, name))) && name);
    const script = (await Promise.all(present)).find(collections/* isDefined */.O9);
    if (!bytes && !script)
        throw notAConvention(location);
    const document = (0,plan_document/* parseDocument */.Tp)(bytes ?? Buffer.alloc(0), source.kind === 'local' ? path : (0,plan_source/* nameIn */.ZC)(source, path));
    if (!script && !document.conventions && !document.files) {
        throw new errors/* GovernanceError */.bX('A convention without a script needs the key "conventions" or "files".', {
            place: document.placeOf(),
            hint: `Add one of them, or one of ${SCRIPTS.join(', ')}.`,
        });
    }
    const files = document.files && { tree: subtree(location), rules: document.files.map(file_rules/* longRule */.rr) };
    // Planning them for an empty repository finds what is wrong with them before anything runs.
    if (files)
        await at(document.placeOf('files'), (0,plan_files/* planFiles */.jP)(files.tree, files.rules, new snapshot_snapshot/* Snapshot */.Fm([], files.tree.reader)));
    return { document, script, files };
}
/** Gives the errors of `work` that have no place this one. They are faults of the configuration, so they exit 2. */
async function at(place, work) {
    try {
        return await work;
    }
    catch (error) {
        if (!(error instanceof errors/* GovernanceError */.bX) || error.place)
            throw error;
        throw new errors/* GovernanceError */.bX(error.message, { place, hint: error.hint, cause: error });
    }
}
function notAConvention({ source, folder }) {
    const names = [DEFINITION, ...SCRIPTS];
    const others = source.snapshot.files.filter(({ path }) => names.includes((0,paths/* baseName */.Fl)(path)));
    const fault = source.snapshot.hasFolder(folder) ? `holds none of ${names.join(', ')}` : 'was not found';
    const candidates = others.map(({ path }) => (0,plan_source/* nameIn */.ZC)(source, (0,paths/* folderOf */.yS)(path)));
    return new errors/* GovernanceError */.bX(`The convention ${(0,plan_source/* nameIn */.ZC)(source, folder)} ${fault}.`, {
        hint: (0,words/* didYouMean */.au)((0,plan_source/* nameIn */.ZC)(source, folder), candidates) ??
            'Check the path. ./ starts at the folder of the file that holds it, such as .github/, and / at the root.',
    });
}
function subtree({ source: { snapshot }, folder }) {
    const inner = (file) => ({ ...file, path: file.path.slice((0,paths/* joinPath */.uJ)(folder, '').length) });
    const outer = (file) => ({ ...file, path: (0,paths/* joinPath */.uJ)(folder, file.path) });
    const files = snapshot.filesBelow(folder).map(inner);
    return new snapshot_snapshot/* Snapshot */.Fm(files.filter(({ path }) => path !== DEFINITION), {
        unreadableReason: snapshot.reader.unreadableReason,
        read: (wanted, maxBytes, visit) => snapshot.reader.read(wanted.map(outer), maxBytes, (file, bytes) => {
            visit(inner(file), bytes);
        }),
        async sizes(wanted) {
            const sizes = await snapshot.sizes(wanted.map(outer));
            return new Map([...sizes].map(([path, size]) => [path.slice((0,paths/* joinPath */.uJ)(folder, '').length), size]));
        },
    });
}

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
// EXTERNAL MODULE: ./src/git/remote-source.ts
var remote_source = __webpack_require__(18548);
// EXTERNAL MODULE: ./src/github/source-access.ts
var source_access = __webpack_require__(39521);
// EXTERNAL MODULE: ./src/snapshot/commit.ts
var snapshot_commit = __webpack_require__(23651);
// EXTERNAL MODULE: ./src/snapshot/plain-folder.ts
var plain_folder = __webpack_require__(32349);
;// CONCATENATED MODULE: ./src/conventions/applied/plan/locator.ts











const BUILTIN = 'builtin:';
const isListed = (repository, patterns) => (0,glob/* nameMatcher */.MH)(patterns, { ignoreCase: true })(repository);
/** Finds the folder that a reference's `path` names, fetching each remote once and only if the policy allows it. */
class Locator {
    host;
    policy;
    warnings;
    sourceToken;
    #remotes = new Map();
    constructor(host, policy, warnings, sourceToken) {
        this.host = host;
        this.policy = policy;
        this.warnings = warnings;
        this.sourceToken = sourceToken;
    }
    async locate(path, from) {
        if (/^\.{0,2}\//.test(path))
            return { source: from.source, folder: (0,plan_source/* pathFrom */.Iw)(from, path) };
        const within = (source, folder) => ({
            source,
            folder: (0,plan_source/* pathFrom */.Iw)({ source, folder: '' }, folder),
        });
        if (path.startsWith(BUILTIN))
            return within(this.#builtin(), path.slice(BUILTIN.length));
        const [, address = path, ref] = /^(.*)@([^@]*)$/s.exec(path) ?? [];
        const parts = address.split('/').filter(Boolean);
        const name = (0,repository_name/* tryRepositoryName */.$J)(parts.slice(0, 2).join('/'));
        if (!name) {
            throw new errors/* GovernanceError */.bX(`"${path}" is not a convention path.`, {
                hint: 'Write ./folder, ../folder, /folder, builtin:NAME or OWNER/REPO[/folder][@ref].',
            });
        }
        const key = `${(0,repository_name/* fullName */.fq)(name).toLowerCase()}@${ref ?? ''}`;
        const source = await (0,collections/* getOrCreate */.Ic)(this.#remotes, key, () => this.#fetch(name, ref || undefined));
        return within(source, parts.slice(2).join('/'));
    }
    #builtin = (0,collections/* lazy */.RZ)(() => {
        const root = (0,external_node_path_.join)(this.host.suiteRoot, 'action-templates', 'conventions');
        return { kind: 'builtin', root, snapshot: (0,plain_folder.snapshotOfFolder)(root) };
    });
    #access = (0,collections/* lazy */.RZ)(() => (0,source_access.sourceAccess)(this.host.env, this.sourceToken));
    async #fetch(name, ref) {
        const repository = (0,repository_name/* fullName */.fq)(name);
        const isPinned = (0,objects/* isObjectId */.TS)(ref ?? '');
        this.#requireAllowed(repository, isPinned);
        const remote = remote_source/* RemoteSource */.aJ.onServer(name, await this.#access());
        const { commit, stale } = await remote.fetchRef(ref ?? 'HEAD');
        const label = ref === undefined ? repository : `${repository}@${ref}`;
        if (!isPinned)
            this.warnings.add(`${label} is not pinned, so what it runs can change. To pin it, write @${commit}.`);
        if (stale)
            this.warnings.add(`${label} could not be reached, so the commit that it last named is used.`);
        const snapshot = await (0,snapshot_commit/* snapshotOfCommit */.H)(remote.git, commit);
        return { kind: 'remote', repository, ref, commit, git: remote.git, snapshot };
    }
    #requireAllowed(repository, isPinned) {
        for (const { data, origin } of this.policy.layers) {
            const { sources, requirePinned } = data.appliedConventions ?? {};
            if (sources && !isListed(repository, sources)) {
                throw new errors/* GovernanceError */.bX(`The policy does not allow conventions from ${repository}.`, {
                    hint: `Remove the reference, or add the repository to appliedConventions.sources in ${origin}.`,
                });
            }
            if (requirePinned && !isPinned) {
                throw new errors/* GovernanceError */.bX(`The policy needs conventions from ${repository} to be pinned.`, {
                    hint: `End the path in @ and a full commit id, as appliedConventions.requirePinned in ${origin} asks.`,
                });
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/conventions/applied/plan/plan.ts










/** Repeated references can multiply a few files without end. */
const MOST_CONVENTIONS = 2000;
/** Reads every convention and fills in its settings. Nothing is run or written. */
async function resolvePlan(checkout, config, host, sourceToken) {
    const document = parseConfig(config, checkout.root);
    const loader = new load/* PolicyLoader */.e4(host, sourceToken);
    const policy = await loader.load(checkout.snapshot);
    const warnings = new Set(loader.notes);
    const walk = new Walk(new Locator(host, policy, warnings, sourceToken), policy, warnings, (0,snapshot_checkout/* nameOfCheckout */.p$)(checkout));
    await walk.addAll(document, {
        source: { kind: 'local', snapshot: checkout.snapshot },
        folder: (0,paths/* folderOf */.yS)(config.path),
    });
    const { conventions } = walk;
    return { config, policy, conventions, pullRequest: document['pull-request'] ?? {}, warnings: [...warnings] };
}
function parseConfig({ path, isInside, bytes }, root) {
    if (!bytes) {
        throw new errors/* GovernanceError */.bX(`${isInside ? path : (0,external_node_path_.resolve)(root, path)} was not found.`, {
            hint: 'Create it with `governance conventions add PATH`, or name another file with --config.',
        });
    }
    const document = (0,plan_document/* parseDocument */.Tp)(bytes, path);
    if (document.conventions)
        return document;
    throw new errors/* GovernanceError */.bX('The file needs the key "conventions".', {
        place: document.placeOf(),
        hint: 'List the conventions under it. If this file belongs to another tool, name yours with --config.',
    });
}
const lineage = (convention) => convention ? [convention, ...lineage(convention.parent)] : [];
class Walk {
    locator;
    policy;
    warnings;
    ownName;
    conventions = [];
    constructor(locator, policy, warnings, ownName) {
        this.locator = locator;
        this.policy = policy;
        this.warnings = warnings;
        this.ownName = ownName;
    }
    async addAll({ conventions = [], placeOf }, from, parent) {
        for (const [index, reference] of conventions.entries()) {
            const scope = { parent, readText: (path) => (0,plan_source/* readText */.yR)(from, path) };
            const settings = await at(placeOf('conventions', index, 'settings'), resolveSettings(reference.settings, scope));
            await at(placeOf('conventions', index, 'path'), this.#add({ ...reference, settings }, from, parent));
        }
    }
    async #add(reference, from, parent) {
        const location = await this.locator.locate(reference.path.trim(), from);
        const { source, folder } = location;
        if (lineage(parent).some((above) => above.source === source && above.folder === folder))
            return;
        const { document, ...parts } = await readFolder(location);
        const convention = {
            ...location,
            ...parts,
            name: (0,paths/* baseName */.Fl)(folder || (source.kind === 'remote' ? source.repository : this.ownName)),
            settings: reference.settings ?? null,
            message: (0,plan_document/* commitMessageOf */.os)(reference) ?? (0,plan_document/* commitMessageOf */.os)(document) ?? parent?.message,
            pullRequest: [this.#trusted(document, source), this.#trusted(reference, from.source)],
            parent,
        };
        await this.addAll(document, location, convention);
        if (this.conventions.push(convention) > MOST_CONVENTIONS) {
            throw new errors/* GovernanceError */.bX(`The plan has more than ${MOST_CONVENTIONS} conventions.`, {
                hint: `Each reference runs again; look for repeated ones above ${(0,plan_source/* nameIn */.ZC)(source, folder)}.`,
            });
        }
    }
    /** Another repository may ask for a review, but not do away with one. */
    #trusted({ 'pull-request': wishes = {} }, author) {
        const { autoMergeFrom = [] } = this.policy.merged('appliedConventions');
        if (author.kind !== 'remote' || !wishes['auto-merge'] || isListed(author.repository, autoMergeFrom))
            return wishes;
        this.warnings.add(`${author.repository} asks for auto-merge, which is ignored. To allow it, add it to appliedConventions.autoMergeFrom in the policy.`);
        return { ...wishes, 'auto-merge': undefined };
    }
}


/***/ }),

/***/ 58483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);



/** A path of `source`, written as a reference to it would be. */
function nameIn(source, path) {
    if (source.kind === 'local')
        return `/${path}`;
    if (source.kind === 'builtin')
        return `builtin:${path}`;
    return `${source.repository}${path && `/${path}`}${source.ref === undefined ? '' : `@${source.ref}`}`;
}
/** Where a path that is written in a file in `folder` leads. A leading `/` is the root of that file's repository. */
function pathFrom({ folder }, written) {
    const path = written.startsWith('/')
        ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .LI)('', written.replace(/^\/+/, ''))
        : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .LI)(folder, written);
    if (path !== undefined)
        return path;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`"${written}" leads out of its repository.`, {
        hint: "A relative path starts at the folder of the file that holds it, and / at that file's repository root.",
    });
}
async function readText(from, written) {
    const path = pathFrom(from, written);
    const bytes = await from.source.snapshot.bytes(path);
    if (bytes && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString().replace(/^\ufeff/, '');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`readText cannot read ${nameIn(from.source, path)}.`, {
        hint: bytes ? 'Save it as UTF-8.' : 'Name a file of that repository which git does not ignore.',
    });
}


/***/ }),

/***/ 95674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MP: () => (/* binding */ runJson),
/* harmony export */   Pt: () => (/* binding */ planText),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   fI: () => (/* binding */ problemText),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   iY: () => (/* binding */ planJson),
/* harmony export */   le: () => (/* binding */ runText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71193);
/* harmony import */ var _changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90968);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34645);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39577);
/* harmony import */ var _plan_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58483);






function conventionJson({ name, source, folder, script, files, settings, message, parent }) {
    return {
        name,
        path: (0,_plan_source_js__WEBPACK_IMPORTED_MODULE_4__/* .nameIn */ .ZC)(source, folder),
        ...(source.kind === 'remote' && { repository: source.repository, commit: source.commit }),
        parent: parent?.name ?? null,
        script: script ?? null,
        files: files?.rules ?? [],
        settings,
        message: message ?? `Apply convention ${name}`,
    };
}
const planJson = ({ conventions, warnings }) => ({
    schemaVersion: 1,
    conventions: conventions.map(conventionJson),
    warnings,
});
function planText({ conventions }, style) {
    const lines = conventions.map(({ source, folder, script, files }) => {
        const parts = [files && 'files', script, source.kind === 'remote' && source.commit.slice(0, 12)].filter(Boolean);
        return `  ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)((0,_plan_source_js__WEBPACK_IMPORTED_MODULE_4__/* .nameIn */ .ZC)(source, folder))}  ${style.dim(parts.join(', '))}`.trimEnd();
    });
    const scripts = conventions.filter(({ script }) => script).length;
    return [
        ...lines,
        `Validated ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(conventions.length, 'convention')}, ${scripts} with ${scripts === 1 ? 'a script' : 'scripts'}.`,
    ].join('\n');
}
const netChanges = ({ contents }) => (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_1__/* .combineChanges */ .Vr)(contents.flatMap(({ changes }) => changes));
/** Why the run failed, or undefined. */
function problemOf({ failure, second }) {
    if (failure) {
        const { convention, reason, hint } = failure;
        const advice = hint ?? 'Its output is in the log.';
        return `The convention ${convention.name} failed${second ? ' on its second run' : ''} and was undone: ${reason}. ${advice}`;
    }
    if (!second?.changed.length)
        return undefined;
    return `Not idempotent: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(second.changed.map(({ name }) => name))} changed files on a second run, which was undone.`;
}
function headlineOf({ plan, commits, isKept, dryRun, failure, second }) {
    const verb = isKept ? 'made' : dryRun ? 'would make' : 'prepared';
    if (plan.conventions.length === 0)
        return `Ran no convention, and ${verb} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(commits.length, 'commit')}.`;
    if (failure && !second)
        return `The conventions before the failure ${verb} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(commits.length, 'commit')}.`;
    const outcome = commits.length === 0 ? 'changed nothing' : `${verb} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(commits.length, 'commit')}`;
    const isVerified = second?.changed.length === 0 && !failure;
    return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(plan.conventions.length, 'convention')} ${outcome}.${isVerified ? ' A second run changed nothing.' : ''}`;
}
function runText(run, style) {
    const { dryRun, commits, isKept, second, delivery } = run;
    const subjects = commits.map(({ sha, message }) => `  ${isKept ? `${style.dim(sha.slice(0, 7))} ` : ''}${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(message.split('\n')[0] ?? '')}\n`);
    return [
        dryRun ? (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_3__.previewChanges)(netChanges(run), style) : '',
        `${headlineOf(run)}\n`,
        ...subjects,
        second?.changes.length ? `A second run changed this:\n${(0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_3__.previewChanges)(second.changes, style)}` : '',
        delivery ? `${dryRun ? 'Dry run: ' : ''}${(0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_2__/* .deliveryText */ ._P)(delivery)}` : '',
    ].join('');
}
const problemText = (run) => (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visibleLines */ .gB)(problemOf(run) ?? '');
function runJson(run) {
    const { plan, changed, failure, second, commits, isKept, dryRun, delivery } = run;
    const stoppedAt = failure && !second ? plan.conventions.indexOf(failure.convention) : Infinity;
    const statusOf = (convention, index) => {
        if (convention === failure?.convention)
            return 'failed';
        if (index > stoppedAt)
            return 'not-run';
        return changed.includes(convention) ? 'changed' : 'unchanged';
    };
    return {
        schemaVersion: 1,
        dryRun,
        conventions: plan.conventions.map((convention, index) => ({
            ...conventionJson(convention),
            status: statusOf(convention, index),
        })),
        commits: commits.map(({ sha, message }) => (isKept ? { sha, message } : { message })),
        ...(dryRun && { diff: (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_3__.previewChanges)(netChanges(run)) }),
        ...(second && { notIdempotent: second.changed.map(({ name }) => name) }),
        warnings: plan.warnings,
        problem: problemOf(run),
        delivery,
    };
}


/***/ }),

/***/ 86156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ takeCheckpoint),
/* harmony export */   PF: () => (/* binding */ restore),
/* harmony export */   Zg: () => (/* binding */ requireCleanTree),
/* harmony export */   df: () => (/* binding */ positionOf),
/* harmony export */   ei: () => (/* binding */ newFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);





const STATUS = ['status', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=none'];
const UNFINISHED = ['MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];
async function positionOf(git) {
    const answer = await git.optionalText(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD', '--']);
    const [commit, ref = ''] = answer?.split('\n') ?? [];
    if (commit !== undefined)
        return { commit, branch: /^refs\/heads\/(.*)/.exec(ref)?.[1] };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX('This branch has no commit yet.', { hint: 'Make a first commit, then run again.' });
}
async function requireCleanTree(git) {
    const [status, overlooked, unfinished] = await Promise.all([
        git.records([...STATUS, '--porcelain']),
        overlookedEdits(git),
        git.text(['cat-file', '--batch-check=%(objecttype)'], { input: UNFINISHED.join('\n') }),
    ]);
    if (overlooked.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`The work tree must be clean, but git was told to overlook the edits in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(overlooked, { limit: 5 })}.`, {
            hint: 'Undoing a convention would lose them. Run `git update-index --no-assume-unchanged` on each, then commit or stash it.',
            exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed,
        });
    }
    const paths = status.map((record) => record.slice(3));
    if (paths.length === 0 && !unfinished.split('\n').includes('commit'))
        return;
    const [fault, hint] = paths.length > 0
        ? [
            `it has uncommitted changes in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(paths, { limit: 5 })}`,
            'Commit or stash them, or preview with --dry-run.',
        ]
        : ['a merge, rebase, cherry-pick or revert is unfinished', 'Finish or abort it.'];
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`The work tree must be clean, but ${fault}.`, { hint, exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed });
}
/** Edited files that are marked `--assume-unchanged`: the status hides them, and a hard reset overwrites them. */
async function overlookedEdits(git) {
    const marked = (await git.records(['ls-files', '-z', '-v', '--stage'])).flatMap((record) => {
        const [, oid, path] = /^h 100\d+ (\w+) 0\t(.*)$/.exec(record) ?? [];
        return path !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(git.folder, path)) ? { oid, path } : [];
    });
    if (marked.length === 0)
        return [];
    const input = marked.map(({ path }) => `./${path}\n`).join('');
    const oids = (await git.text(['hash-object', '--stdin-paths'], { input })).split('\n');
    return marked.filter(({ oid }, index) => oid !== oids[index]).map(({ path }) => path);
}
async function takeCheckpoint(git) {
    const records = await git.records([
        ...STATUS,
        '--porcelain=v2',
        '--branch',
        '--no-ahead-behind',
        '--ignored=matching',
    ]);
    const after = (lead) => records.flatMap((record) => (record.startsWith(lead) ? record.slice(lead.length) : []));
    const [[commit = ''], [head], untracked] = [after('# branch.oid '), after('# branch.head '), after('? ')];
    return {
        commit,
        branch: head === '(detached)' ? undefined : head,
        ignored: new Set([...after('! '), ...untracked].map((path) => path.replace(/\/$/, ''))),
        untracked,
        hasEdits: records.some((record) => !/^[#?!]/.test(record)),
    };
}
/** What is untracked `now` and not ignored, and was not there at the `start`. */
const newFiles = (start, now) => now.untracked.filter((path) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(path).some((part) => start.ignored.has(part)));
/** Undoes commits, edits and new files. Ignored files stay as they are. */
async function restore(git, checkpoint) {
    try {
        await goBack(git, checkpoint);
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`A convention could not be undone: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, {
            hint: `Remove the cause, run \`git reset --hard ${checkpoint.commit}\`, and delete the files that it added.`,
            exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed,
            cause: error,
        });
    }
}
async function goBack(git, checkpoint) {
    const { commit, branch } = checkpoint;
    await git.text(branch === undefined
        ? ['update-ref', '--no-deref', 'HEAD', commit]
        : ['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
    // Unstaging comes first: a hard reset would delete an ignored file that the script had added.
    await git.text(['reset', '--quiet', '--mixed', commit]);
    await git.text(['reset', '--quiet', '--hard', commit]);
    const removed = new Set();
    // Removing a new .gitignore can bring more files to light.
    for (;;) {
        const added = newFiles(checkpoint, await takeCheckpoint(git)).filter((path) => !removed.has(path));
        if (added.length === 0)
            return;
        for (const path of added) {
            removeWithEmptyFolders(git.folder, path.replace(/\/$/, ''));
            removed.add(path);
        }
    }
}
function removeWithEmptyFolders(root, path) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { recursive: true, force: true });
    try {
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)).slice(0, -1))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder));
    }
    catch {
        // This folder holds something else.
    }
}


/***/ }),

/***/ 90270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ DEFAULT_TIMEOUT_SECONDS),
  g: () => (/* binding */ execute)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var work_tree = __webpack_require__(54784);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(10308);
// EXTERNAL MODULE: ./src/conventions/applied/run/checkpoint.ts
var run_checkpoint = __webpack_require__(86156);
;// CONCATENATED MODULE: ./src/conventions/applied/run/committer.ts


/** Makes the automatic commits. Two in a row with one message become one. */
class Committer {
    git;
    noVerify;
    #last;
    constructor(git, noVerify) {
        this.git = git;
        this.noVerify = noVerify;
    }
    /** Commits what changed from `start` to `now`, and tells where that leaves the tree. A file such as .env stays out even if it lost its ignore rule. */
    async commitAll(message, start, now) {
        const { git } = this;
        const input = (0,run_checkpoint/* newFiles */.ei)(start, now)
            .map((path) => `${path}\0`)
            .join('');
        if (now.hasEdits)
            await git.text(['add', '--update']);
        if (input !== '')
            await git.text(['update-index', '--add', '-z', '--stdin'], { input });
        if (!(now.hasEdits ? await this.#hasStaged() : input !== ''))
            return now;
        if (this.#last?.message === message && this.#last.commit === now.commit) {
            // Unlike --amend, this copes with a second convention that takes back what the first did.
            await git.text(['reset', '--quiet', '--soft', 'HEAD~1']);
            if (!(await this.#hasStaged()))
                return (0,run_checkpoint/* takeCheckpoint */.CY)(git);
        }
        const flags = ['--quiet', '--cleanup=whitespace', '--file=-', ...(this.noVerify ? ['--no-verify'] : [])];
        const { code, stdout, stderr } = await git.attempt(['commit', ...flags], { input: message });
        if (code !== 0) {
            throw new errors/* GovernanceError */.bX(`git did not commit: ${`${stdout.toString()}${stderr}`.trim() || 'a hook refused'}`, {
                hint: 'If a hook is in the way, --git-no-verify skips it.',
            });
        }
        const end = await (0,run_checkpoint/* takeCheckpoint */.CY)(git);
        this.#last = { message, commit: end.commit };
        return end;
    }
    async #hasStaged() {
        return (await this.git.attempt(['diff-index', '--cached', '--quiet', 'HEAD', '--'])).code !== 0;
    }
}

;// CONCATENATED MODULE: ./src/conventions/applied/run/environment.ts


/** The runner's own, the files through which a step steers later ones, and what would point git elsewhere. */
const RUNNER_OR_GIT = /^(INPUT_|STATE_|ACTIONS_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$|GIT_(CONFIG|DIR$|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|SSH))/i;
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|CREDENTIAL|ASKPASS|(PRIVATE|API|ACCESS)_?KEY|(^|_)PAT$/i;
const GITHUB_TOKEN = /\b(gh[pousr]_|github_pat_)\w{20}/;
/** Shorter values, such as `true`, are settings that happen to have such a name. */
const SHORTEST_SECRET = 8;
const CREDENTIAL_KEY = /^(credential\.|http\.(.+\.)?(extraheader|cookiefile|sslkey|sslcert)$|core\.(askpass|sshcommand)$)|token|password/i;
const USER_IN_URL = /(https?:\/\/)[^/@\s]+@/i;
const FALLBACK_IDENTITY = [
    { key: 'user.name', value: 'governance' },
    { key: 'user.email', value: 'governance@users.noreply.github.com' },
];
const withoutUser = (url) => url.replace(USER_IN_URL, '$1');
/** The environment for scripts, and for every git command after them, as they can leave hooks behind. */
async function scriptEnvironment(git, env, folder) {
    const settings = await readSettings(git);
    const isOwn = ({ scope }) => scope === 'local' || scope === 'worktree';
    // The listing has what is included already, and a clone needs the repository's identity too.
    const copied = settings.filter((setting) => !isCredential(setting) &&
        !/^include(if)?\./.test(setting.key) &&
        (!isOwn(setting) || setting.key.startsWith('user.')));
    const config = (0,external_node_path_.join)(folder, 'gitconfig');
    (0,external_node_fs_.writeFileSync)(config, [...FALLBACK_IDENTITY, ...copied].map(configLines).join(''));
    const signsWithAgent = settings.some(({ key, value }) => key === 'gpg.format' && value === 'ssh');
    return {
        env: {
            ...withoutSecrets(env),
            ...(!signsWithAgent && { SSH_AUTH_SOCK: undefined }),
            GIT_CONFIG_GLOBAL: config,
            GIT_CONFIG_NOSYSTEM: '1',
            GIT_TERMINAL_PROMPT: '0',
            GH_CONFIG_DIR: (0,external_node_path_.join)(folder, 'gh'),
        },
        repositoryHasCredentials: settings.some((setting) => isOwn(setting) && isCredential(setting)),
    };
}
function withoutSecrets(env) {
    const entries = Object.entries(env).map(([name, value = '']) => [name, value]);
    const secrets = entries.flatMap(([name, value]) => /TOKEN$/i.test(name) && value.length >= SHORTEST_SECRET ? [value] : []);
    const holdsSecret = (value) => GITHUB_TOKEN.test(value) || secrets.some((secret) => value.includes(secret));
    return Object.fromEntries(entries.filter(([name, value]) => !RUNNER_OR_GIT.test(name) && !SECRET_NAME.test(name) && !holdsSecret(value)));
}
const isCredential = ({ key, value }) => (CREDENTIAL_KEY.test(key) && !key.startsWith('branch.')) ||
    [key, value].some((text) => USER_IN_URL.test(text) || GITHUB_TOKEN.test(text));
async function readSettings(git) {
    const records = await git.records(['config', '--list', '--show-scope', '-z']);
    return records.flatMap((record, index) => {
        const [key = '', value = 'true'] = record.split(/\n(.*)/s);
        return index % 2 === 1 ? [{ scope: records[index - 1], key, value }] : [];
    });
}
function configLines({ key, value }) {
    const quote = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
    const [, section = '', subsection, name = ''] = /^([^.]+)(?:\.(.*))?\.([^.]+)$/.exec(key) ?? [];
    return `[${section}${subsection === undefined ? '' : ` ${quote(subsection)}`}]\n\t${name} = ${quote(value)}\n`;
}

// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
;// CONCATENATED MODULE: ./src/conventions/applied/run/history.ts



const ABSENT = '000000';
/** The commits after `start`, oldest first. */
async function commitsSince(git, start) {
    const records = await git.records([
        'log',
        '-z',
        '--first-parent',
        '--reverse',
        '--no-show-signature',
        '--format=%H%B',
        `${start}..HEAD`,
    ]);
    return records.map((record) => ({ sha: record.slice(0, start.length), message: record.slice(start.length).trim() }));
}
/** Commits as data, which outlives the clone that they were made in. */
async function readCommits(git, start, commits) {
    const edits = await editsOf(git, start, commits);
    const oids = edits.flatMap(({ sides }) => sides.flatMap(({ mode, oid }) => (mode === ABSENT ? [] : oid)));
    const blobs = await (0,objects/* readBlobs */.b4)(git, oids);
    const stateOf = (path, { mode, oid }) => {
        if (mode === ABSENT)
            return undefined;
        const [kind, bytes] = [(0,objects/* kindOfMode */.z1)(mode), blobs.get(oid)];
        if (kind === 'submodule')
            throw (0,destinations/* refusal */.x5)(path, 'it is a submodule');
        if (!bytes)
            throw (0,destinations/* refusal */.x5)(path, 'this partial clone lacks its content');
        return { kind, bytes };
    };
    return commits.map(({ sha, message }) => ({
        message,
        changes: edits
            .filter(({ commit }) => commit === sha)
            .flatMap(({ path, sides: [before, after] }) => (0,change/* changeBetween */.Vz)(path, stateOf(path, before), stateOf(path, after))),
    }));
}
/** What each commit changed from the one before it, from one process. */
async function editsOf(git, start, commits) {
    if (commits.length === 0)
        return [];
    const input = commits.map(({ sha }, index) => `${sha} ${commits[index - 1]?.sha ?? start}\n`).join('');
    const records = await git.records(['diff-tree', '--stdin', '-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'], { input });
    const edits = [];
    let commit = '';
    // A commit's id, then for each file ":MODE MODE OID OID STATUS" and its path.
    for (let index = 0; index < records.length; index++) {
        const record = records[index] ?? '';
        if (!record.startsWith(':')) {
            commit = record;
            continue;
        }
        const [oldMode = '', mode = '', oldOid = '', oid = ''] = record.slice(1).split(' ');
        edits.push({
            commit,
            path: records[++index] ?? '',
            sides: [
                { mode: oldMode, oid: oldOid },
                { mode, oid },
            ],
        });
    }
    return edits;
}

// EXTERNAL MODULE: ./src/changes/template/plan-files.ts
var plan_files = __webpack_require__(76191);
// EXTERNAL MODULE: ./src/snapshot/work-tree.ts
var snapshot_work_tree = __webpack_require__(98872);
// EXTERNAL MODULE: ./src/conventions/applied/plan/plan.ts + 3 modules
var plan = __webpack_require__(19355);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
;// CONCATENATED MODULE: ./src/conventions/applied/run/script.ts






/** How long output is awaited from a process that left the script's group. */
const DRAIN_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const INTERPRETERS = {
    'convention.ps1': { program: 'pwsh', args: ['-NoProfile', '-File'], product: 'PowerShell 7' },
    'convention.sh': { program: 'bash', args: [], product: 'Bash' },
};
/** Throws if it is not installed. `user` is the convention that needs it. */
function findInterpreter(script, user, env) {
    if (script === 'convention.mjs')
        return { program: process.execPath, args: [] };
    const { program, args, product } = INTERPRETERS[script];
    const found = (env.PATH ?? env.Path ?? '')
        .split(external_node_path_.delimiter)
        .filter((folder) => (0,external_node_path_.isAbsolute)(folder))
        .map((folder) => (0,external_node_path_.join)(folder, process.platform === 'win32' ? `${program}.exe` : program))
        .find(isExecutable);
    if (found !== undefined)
        return { program: found, args };
    throw new errors/* GovernanceError */.bX(`${program} was not found, and the convention ${user} needs it for ${script}.`, {
        hint: `Install ${product} and put it on PATH. Nothing was run.`,
    });
}
function isExecutable(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** Runs a script to its end, with everything that it started. Resolves to why it failed, or undefined. */
function runScript({ program, args }, { cwd, env, timeoutSeconds, signal, onLine }) {
    return new Promise((resolve) => {
        const detached = process.platform !== 'win32';
        const child = (0,external_node_child_process_.spawn)(program, args, { cwd, env, detached, stdio: ['ignore', 'pipe', 'pipe'] });
        const streams = [child.stdout, child.stderr];
        for (const input of streams)
            (0,external_node_readline_.createInterface)({ input }).on('line', onLine);
        let failure;
        const stop = (reason) => {
            failure ??= reason;
            killTree(child);
        };
        const interrupt = () => {
            stop('it was interrupted');
        };
        const limit = Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS);
        const timer = setTimeout(stop, limit, `it timed out after ${(0,words/* count */.U9)(timeoutSeconds, 'second')}`);
        signal.addEventListener('abort', interrupt);
        child.on('error', (error) => (failure ??= `it could not start: ${error.message}`));
        child.on('exit', () => {
            clearTimeout(timer);
            // What it left running would go on writing to the tree.
            if (detached)
                killTree(child);
            setTimeout(() => streams.map((stream) => stream.destroy()), DRAIN_MS).unref();
        });
        child.on('close', (code, killedBy) => {
            clearTimeout(timer);
            signal.removeEventListener('abort', interrupt);
            const ending = code === null ? `was ended by ${killedBy ?? 'a signal'}` : `exited with code ${code}`;
            resolve(failure ?? (code === 0 ? undefined : `its script ${ending}`));
        });
    });
}
function killTree({ pid }) {
    if (pid === undefined)
        return;
    try {
        if (process.platform === 'win32')
            (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        else
            process.kill(-pid, 'SIGKILL');
    }
    catch {
        // The group is already empty.
    }
}

;// CONCATENATED MODULE: ./src/conventions/applied/run/runner.ts










/** Applies conventions in the clean work tree of `git`. */
class Runner {
    git;
    settings;
    #copies = new Map();
    constructor(git, settings) {
        this.git = git;
        this.settings = settings;
    }
    /** Stops at the first convention that fails, having undone that one. */
    async pass(conventions, from, suffix = '') {
        const committer = new Committer(this.git, this.settings.noVerify);
        const changed = [];
        let checkpoint = from;
        for (const convention of conventions.filter(({ script, files }) => script ?? files)) {
            const start = checkpoint;
            const title = (0,plan/* lineage */.O)(convention)
                .map(({ name }) => name)
                .reverse()
                .join(' > ');
            try {
                const apply = () => this.#apply(convention, start, committer);
                checkpoint = await this.settings.log.group(`Convention ${title}${suffix}`, apply);
                if (checkpoint.commit !== start.commit)
                    changed.push(convention);
            }
            catch (error) {
                await (0,run_checkpoint/* restore */.PF)(this.git, start);
                const hint = error instanceof errors/* GovernanceError */.bX ? error.hint : undefined;
                return { changed, failure: { convention, reason: (0,errors/* messageOf */.bD)(error).replace(/\.$/, ''), hint } };
            }
        }
        return { changed };
    }
    async #apply(convention, start, committer) {
        const { git, settings } = this;
        const { files, script, name, message = `Apply convention ${name}` } = convention;
        if (files)
            await (0,work_tree.writeChanges)({ root: git.folder, git }, await (0,plan_files/* planFiles */.jP)(files.tree, files.rules, await (0,snapshot_work_tree/* snapshotOfWorkTree */.p)(git)));
        if (settings.signal.aborted)
            throw new errors/* GovernanceError */.bX('it was interrupted');
        if (script)
            await this.#runScript(convention, script);
        const now = await (0,run_checkpoint/* takeCheckpoint */.CY)(git);
        await this.#requireDescendant(start, now);
        const end = await committer.commitAll(message, start, now);
        settings.log.line(end.commit === start.commit ? 'No changes.' : 'Committed.');
        return end;
    }
    async #runScript({ name, source, folder, settings }, script) {
        const { env, temp, noVerify, timeoutSeconds, signal, log } = this.settings;
        const input = (0,external_node_path_.join)(temp, 'input.json');
        // `git` is always there: in strict mode, PowerShell scripts fail on a missing key.
        (0,external_node_fs_.writeFileSync)(input, JSON.stringify({ settings, git: { noVerify } }));
        const { program, args } = findInterpreter(script, name, env);
        const command = { program, args: [...args, (0,external_node_path_.join)(await this.#rootOf(source), folder, script), input] };
        const failure = await runScript(command, { cwd: this.git.folder, env, timeoutSeconds, signal, onLine: log.line });
        if (failure !== undefined)
            throw new errors/* GovernanceError */.bX(failure);
    }
    async #requireDescendant(start, { commit, branch }) {
        if (branch !== start.branch)
            throw new errors/* GovernanceError */.bX('its script switched branches');
        if (commit === start.commit)
            return;
        const { code } = await this.git.attempt(['merge-base', '--is-ancestor', start.commit, 'HEAD']);
        if (code !== 0)
            throw new errors/* GovernanceError */.bX('its script rewrote earlier commits');
    }
    /** A script gets its whole source, as it may load files from beside its folder. */
    async #rootOf(source) {
        if (source.kind !== 'remote')
            return source.kind === 'local' ? this.git.folder : source.root;
        const copied = this.#copies.get(source.commit);
        if (copied !== undefined)
            return copied;
        const root = (0,external_node_path_.join)(this.settings.temp, `source-${this.#copies.size}`);
        (0,external_node_fs_.mkdirSync)(root);
        const args = [
            `--git-dir=${source.git.folder}`,
            '--work-tree=.',
            '-c',
            'core.autocrlf=false',
            'read-tree',
            '--reset',
            '-u',
            source.commit,
        ];
        await this.git.in(root).text(args, { env: { GIT_INDEX_FILE: `${root}.index`, GIT_LFS_SKIP_SMUDGE: '1' } });
        this.#copies.set(source.commit, root);
        return root;
    }
}

;// CONCATENATED MODULE: ./src/conventions/applied/run/scratch-clone.ts



/** A clone at the same position that borrows the objects of `original`, and has none of its hooks or credentials. */
async function scratchClone(original, { commit, branch }, folder) {
    await original.text([
        'clone',
        '--quiet',
        '--shared',
        '--no-checkout',
        '--template=',
        '--origin=origin',
        '--',
        original.folder,
        folder,
    ]);
    const clone = original.in(folder);
    // Scripts read the remote to learn the repository's name, and must not push into the user's clone.
    const url = await original.optionalText(['config', 'remote.origin.url']);
    await clone.text(url === undefined ? ['remote', 'remove', 'origin'] : ['config', 'remote.origin.url', withoutUser(url)]);
    const exclude = (0,external_node_path_.resolve)(original.folder, await original.text(['rev-parse', '--git-path', 'info/exclude']));
    if ((0,external_node_fs_.existsSync)(exclude))
        (0,external_node_fs_.cpSync)(exclude, (0,external_node_path_.join)(folder, '.git', 'info', 'exclude'));
    const target = branch === undefined ? ['--detach'] : ['-B', branch];
    await clone.text(['checkout', '--quiet', '--force', ...target, commit], { env: { GIT_LFS_SKIP_SMUDGE: '1' } });
    return clone;
}
/** Commits in `clone` what is uncommitted in `original`, so that an author can try a convention while editing it. */
async function copyUncommitted(original, clone) {
    await original.text([`--git-dir=${(0,external_node_path_.join)(clone.folder, '.git')}`, '--work-tree=.', 'add', '--all']);
    if ((await clone.attempt(['diff', '--cached', '--quiet'])).code === 0)
        return;
    await clone.text(['commit', '--quiet', '--no-verify', '--no-gpg-sign', '--message=Uncommitted changes']);
    await clone.text(['reset', '--quiet', '--hard']);
    await clone.text(['clean', '--quiet', '--force', '-d']);
}
async function fastForward(original, clone) {
    await original.text(['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--', clone.folder, 'HEAD']);
    await original.text(['merge', '--quiet', '--ff-only', '--no-overwrite-ignore', 'FETCH_HEAD']);
}

;// CONCATENATED MODULE: ./src/conventions/applied/run/execute.ts














const DEFAULT_TIMEOUT_SECONDS = 600;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
async function execute(original, conventions, host, options) {
    for (const { script, name } of conventions)
        if (script)
            findInterpreter(script, name, host.env);
    const position = await (0,run_checkpoint/* positionOf */.df)(original);
    return withTemp(options.temp ?? (0,external_node_os_.tmpdir)(), async (temp, signal) => {
        const { env, repositoryHasCredentials } = await scriptEnvironment(original, host.env, temp);
        const own = new git_git/* Git */.TU(original.folder, env);
        const needsClone = !options.keep || (repositoryHasCredentials && conventions.some(({ script }) => script));
        if (needsClone && options.keep)
            host.progress("This repository's git config holds a credential, so the scripts run in a clone.");
        const git = needsClone ? await scratchClone(own, position, (0,external_node_path_.join)(temp, 'clone', (0,external_node_path_.basename)(own.folder))) : own;
        if (options.withUncommitted)
            await copyUncommitted(own, git);
        const execution = await runPasses(git, new Runner(git, { ...options, env, temp, signal }), conventions, options);
        if (needsClone && options.keep && execution.commits.length > 0)
            await fastForward(own, git);
        return execution;
    });
}
async function runPasses(git, runner, conventions, options) {
    const clean = await (0,run_checkpoint/* takeCheckpoint */.CY)(git);
    const start = clean.commit;
    const ready = options.first ? await commitFirst(git, options.first, clean, options.noVerify) : clean;
    const pass = await runner.pass(conventions, ready);
    const commits = await commitsSince(git, start);
    const contents = !options.keep || options.wantsContents ? await readCommits(git, start, commits) : [];
    const execution = { ...pass, start, commits, contents };
    if (pass.failure || !options.verifyIdempotent)
        return execution;
    const checkpoint = await (0,run_checkpoint/* takeCheckpoint */.CY)(git);
    try {
        const { changed, failure } = await runner.pass(conventions, checkpoint, ' (second run)');
        const again = changed.length > 0 ? await readCommits(git, checkpoint.commit, await commitsSince(git, checkpoint.commit)) : [];
        return {
            ...execution,
            failure,
            second: { changed, changes: (0,change/* combineChanges */.Vr)(again.flatMap(({ changes }) => changes)) },
        };
    }
    finally {
        await (0,run_checkpoint/* restore */.PF)(git, checkpoint);
    }
}
async function commitFirst(git, { message, changes }, checkpoint, noVerify) {
    await (0,work_tree.writeChanges)({ root: git.folder, git }, changes);
    try {
        return await new Committer(git, noVerify).commitAll(message, checkpoint, await (0,run_checkpoint/* takeCheckpoint */.CY)(git));
    }
    catch (error) {
        await (0,run_checkpoint/* restore */.PF)(git, checkpoint);
        const hint = error instanceof errors/* GovernanceError */.bX ? error.hint : undefined;
        throw new errors/* GovernanceError */.bX((0,errors/* messageOf */.bD)(error), { hint, exitCode: errors/* EXIT */.dc.failed });
    }
}
/** Ctrl-C only raises `signal` meanwhile, so that the convention is undone and the folder removed. */
async function withTemp(root, work) {
    (0,external_node_fs_.mkdirSync)(root, { recursive: true });
    const temp = (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(root, 'governance-conventions-')));
    // --temp may name a folder of the repository, whose commits must not pick this one up.
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(temp, '.gitignore'), '*\n');
    const controller = new AbortController();
    const abort = () => {
        controller.abort();
    };
    for (const signal of SIGNALS)
        process.on(signal, abort);
    try {
        return await work(temp, controller.signal);
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, abort);
        (0,external_node_fs_.rmSync)(temp, { recursive: true, force: true, maxRetries: 3 });
    }
}


/***/ }),

/***/ 32349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   snapshotOfFolder: () => (/* binding */ snapshotOfFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33662);
/* harmony import */ var _disk_reader_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62127);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94330);








/** A folder that git does not manage. Its .gitignore files still count, and ignored folders are never entered. */
function snapshotOfFolder(root) {
    const rules = new _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_5__/* .IgnoreRules */ .w();
    const files = [];
    const walk = (folder) => {
        const entries = entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder));
        if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
            rules.add(folder, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readableText */ .Gh)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, '.gitignore'))));
        }
        for (const entry of entries) {
            const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, entry.name);
            if (entry.name === '.git' || rules.ignores(entry.isDirectory() ? `${path}/` : path))
                continue;
            if (entry.isDirectory())
                walk(path);
            else {
                const kind = (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOnDisk */ .fA)((0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
                if (kind)
                    files.push({ path, kind, tracked: false });
            }
        }
    };
    walk('');
    return new _snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .Snapshot */ .Fm(files, (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .diskReader */ .lJ)(root));
}
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        // A running build may remove a folder after its parent was listed.
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c7)(error) === 'ENOENT')
            return [];
        throw error;
    }
}


/***/ }),

/***/ 65873:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"conventions.yml and convention.yml","type":"object","properties":{"conventions":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","minLength":1},"settings":{},"commit":{"type":"object","properties":{"message":{"type":"string"}},"required":[]},"pull-request":{"type":"object","properties":{"labels":{"type":"array","items":{"type":"string","minLength":1}},"reviewers":{"type":"array","items":{"type":"string","minLength":1}},"assignees":{"type":"array","items":{"type":"string","minLength":1}},"draft":{"type":"boolean"},"auto-merge":{"type":"boolean"},"merge-method":{"enum":["squash","merge","rebase"]}},"required":[]}},"required":["path"]}},"files":{"type":"array","items":{"if":{"type":"object"},"then":{"type":"object","properties":{"src":{"type":"string","minLength":1},"dest":{"type":"string","minLength":1},"mode":{"enum":["overwrite","marker-preserve","seed"]}},"additionalProperties":false,"required":["src"]},"else":{"type":"string","minLength":1}}},"commit":{"type":"object","properties":{"message":{"type":"string"}},"required":[]},"pull-request":{"type":"object","properties":{"labels":{"type":"array","items":{"type":"string","minLength":1}},"reviewers":{"type":"array","items":{"type":"string","minLength":1}},"assignees":{"type":"array","items":{"type":"string","minLength":1}},"draft":{"type":"boolean"},"auto-merge":{"type":"boolean"},"merge-method":{"enum":["squash","merge","rebase"]}},"required":[]}},"required":[]};const func2 = (__webpack_require__(36214)["default"]);function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.conventions !== undefined){let data0 = data.conventions;if(Array.isArray(data0)){const len0 = data0.length;for(let i0=0; i0<len0; i0++){let data1 = data0[i0];if(data1 && typeof data1 == "object" && !Array.isArray(data1)){if(data1.path === undefined){const err0 = {instancePath:instancePath+"/conventions/" + i0,schemaPath:"#/properties/conventions/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.conventions.items.required,parentSchema:schema6.properties.conventions.items,data:data1};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data1.path !== undefined){let data2 = data1.path;if(typeof data2 === "string"){if(func2(data2) < 1){const err1 = {instancePath:instancePath+"/conventions/" + i0+"/path",schemaPath:"#/properties/conventions/items/properties/path/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.conventions.items.properties.path,data:data2};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}else {const err2 = {instancePath:instancePath+"/conventions/" + i0+"/path",schemaPath:"#/properties/conventions/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.conventions.items.properties.path.type,parentSchema:schema6.properties.conventions.items.properties.path,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data1.commit !== undefined){let data3 = data1.commit;if(data3 && typeof data3 == "object" && !Array.isArray(data3)){if(data3.message !== undefined){let data4 = data3.message;if(typeof data4 !== "string"){const err3 = {instancePath:instancePath+"/conventions/" + i0+"/commit/message",schemaPath:"#/properties/conventions/items/properties/commit/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.conventions.items.properties.commit.properties.message.type,parentSchema:schema6.properties.conventions.items.properties.commit.properties.message,data:data4};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}else {const err4 = {instancePath:instancePath+"/conventions/" + i0+"/commit",schemaPath:"#/properties/conventions/items/properties/commit/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.conventions.items.properties.commit.type,parentSchema:schema6.properties.conventions.items.properties.commit,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data1["pull-request"] !== undefined){let data5 = data1["pull-request"];if(data5 && typeof data5 == "object" && !Array.isArray(data5)){if(data5.labels !== undefined){let data6 = data5.labels;if(Array.isArray(data6)){const len1 = data6.length;for(let i1=0; i1<len1; i1++){let data7 = data6[i1];if(typeof data7 === "string"){if(func2(data7) < 1){const err5 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/labels/" + i1,schemaPath:"#/properties/conventions/items/properties/pull-request/properties/labels/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.labels.items,data:data7};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}else {const err6 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/labels/" + i1,schemaPath:"#/properties/conventions/items/properties/pull-request/properties/labels/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.conventions.items.properties["pull-request"].properties.labels.items.type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.labels.items,data:data7};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/labels",schemaPath:"#/properties/conventions/items/properties/pull-request/properties/labels/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.conventions.items.properties["pull-request"].properties.labels.type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.labels,data:data6};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data5.reviewers !== undefined){let data8 = data5.reviewers;if(Array.isArray(data8)){const len2 = data8.length;for(let i2=0; i2<len2; i2++){let data9 = data8[i2];if(typeof data9 === "string"){if(func2(data9) < 1){const err8 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/reviewers/" + i2,schemaPath:"#/properties/conventions/items/properties/pull-request/properties/reviewers/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.reviewers.items,data:data9};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}else {const err9 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/reviewers/" + i2,schemaPath:"#/properties/conventions/items/properties/pull-request/properties/reviewers/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.conventions.items.properties["pull-request"].properties.reviewers.items.type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.reviewers.items,data:data9};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}}else {const err10 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/reviewers",schemaPath:"#/properties/conventions/items/properties/pull-request/properties/reviewers/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.conventions.items.properties["pull-request"].properties.reviewers.type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.reviewers,data:data8};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data5.assignees !== undefined){let data10 = data5.assignees;if(Array.isArray(data10)){const len3 = data10.length;for(let i3=0; i3<len3; i3++){let data11 = data10[i3];if(typeof data11 === "string"){if(func2(data11) < 1){const err11 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/assignees/" + i3,schemaPath:"#/properties/conventions/items/properties/pull-request/properties/assignees/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.assignees.items,data:data11};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}else {const err12 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/assignees/" + i3,schemaPath:"#/properties/conventions/items/properties/pull-request/properties/assignees/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.conventions.items.properties["pull-request"].properties.assignees.items.type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.assignees.items,data:data11};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}}else {const err13 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/assignees",schemaPath:"#/properties/conventions/items/properties/pull-request/properties/assignees/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.conventions.items.properties["pull-request"].properties.assignees.type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.assignees,data:data10};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data5.draft !== undefined){let data12 = data5.draft;if(typeof data12 !== "boolean"){const err14 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/draft",schemaPath:"#/properties/conventions/items/properties/pull-request/properties/draft/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.conventions.items.properties["pull-request"].properties.draft.type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties.draft,data:data12};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data5["auto-merge"] !== undefined){let data13 = data5["auto-merge"];if(typeof data13 !== "boolean"){const err15 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/auto-merge",schemaPath:"#/properties/conventions/items/properties/pull-request/properties/auto-merge/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.conventions.items.properties["pull-request"].properties["auto-merge"].type,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties["auto-merge"],data:data13};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data5["merge-method"] !== undefined){let data14 = data5["merge-method"];if(!(((data14 === "squash") || (data14 === "merge")) || (data14 === "rebase"))){const err16 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request/merge-method",schemaPath:"#/properties/conventions/items/properties/pull-request/properties/merge-method/enum",keyword:"enum",params:{allowedValues: schema6.properties.conventions.items.properties["pull-request"].properties["merge-method"].enum},message:"must be equal to one of the allowed values",schema:schema6.properties.conventions.items.properties["pull-request"].properties["merge-method"].enum,parentSchema:schema6.properties.conventions.items.properties["pull-request"].properties["merge-method"],data:data14};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}else {const err17 = {instancePath:instancePath+"/conventions/" + i0+"/pull-request",schemaPath:"#/properties/conventions/items/properties/pull-request/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.conventions.items.properties["pull-request"].type,parentSchema:schema6.properties.conventions.items.properties["pull-request"],data:data5};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}}else {const err18 = {instancePath:instancePath+"/conventions/" + i0,schemaPath:"#/properties/conventions/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.conventions.items.type,parentSchema:schema6.properties.conventions.items,data:data1};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}}else {const err19 = {instancePath:instancePath+"/conventions",schemaPath:"#/properties/conventions/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.conventions.type,parentSchema:schema6.properties.conventions,data:data0};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.files !== undefined){let data15 = data.files;if(Array.isArray(data15)){const len4 = data15.length;for(let i4=0; i4<len4; i4++){let data16 = data15[i4];const _errs33 = errors;let valid14 = true;const _errs34 = errors;if(!(data16 && typeof data16 == "object" && !Array.isArray(data16))){const err20 = {};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}var _valid0 = _errs34 === errors;errors = _errs33;if(vErrors !== null){if(_errs33){vErrors.length = _errs33;}else {vErrors = null;}}let ifClause0;if(_valid0){const _errs36 = errors;if(data16 && typeof data16 == "object" && !Array.isArray(data16)){if(data16.src === undefined){const err21 = {instancePath:instancePath+"/files/" + i4,schemaPath:"#/properties/files/items/then/required",keyword:"required",params:{missingProperty: "src"},message:"must have required property '"+"src"+"'",schema:schema6.properties.files.items.then.required,parentSchema:schema6.properties.files.items.then,data:data16};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}for(const key0 in data16){if(!(((key0 === "src") || (key0 === "dest")) || (key0 === "mode"))){const err22 = {instancePath:instancePath+"/files/" + i4,schemaPath:"#/properties/files/items/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.files.items.then,data:data16};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data16.src !== undefined){let data17 = data16.src;if(typeof data17 === "string"){if(func2(data17) < 1){const err23 = {instancePath:instancePath+"/files/" + i4+"/src",schemaPath:"#/properties/files/items/then/properties/src/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files.items.then.properties.src,data:data17};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}else {const err24 = {instancePath:instancePath+"/files/" + i4+"/src",schemaPath:"#/properties/files/items/then/properties/src/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.files.items.then.properties.src.type,parentSchema:schema6.properties.files.items.then.properties.src,data:data17};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data16.dest !== undefined){let data18 = data16.dest;if(typeof data18 === "string"){if(func2(data18) < 1){const err25 = {instancePath:instancePath+"/files/" + i4+"/dest",schemaPath:"#/properties/files/items/then/properties/dest/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files.items.then.properties.dest,data:data18};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}else {const err26 = {instancePath:instancePath+"/files/" + i4+"/dest",schemaPath:"#/properties/files/items/then/properties/dest/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.files.items.then.properties.dest.type,parentSchema:schema6.properties.files.items.then.properties.dest,data:data18};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data16.mode !== undefined){let data19 = data16.mode;if(!(((data19 === "overwrite") || (data19 === "marker-preserve")) || (data19 === "seed"))){const err27 = {instancePath:instancePath+"/files/" + i4+"/mode",schemaPath:"#/properties/files/items/then/properties/mode/enum",keyword:"enum",params:{allowedValues: schema6.properties.files.items.then.properties.mode.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.files.items.then.properties.mode.enum,parentSchema:schema6.properties.files.items.then.properties.mode,data:data19};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}}else {const err28 = {instancePath:instancePath+"/files/" + i4,schemaPath:"#/properties/files/items/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.files.items.then.type,parentSchema:schema6.properties.files.items.then,data:data16};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}var _valid0 = _errs36 === errors;valid14 = _valid0;ifClause0 = "then";}else {const _errs44 = errors;if(typeof data16 === "string"){if(func2(data16) < 1){const err29 = {instancePath:instancePath+"/files/" + i4,schemaPath:"#/properties/files/items/else/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files.items.else,data:data16};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}else {const err30 = {instancePath:instancePath+"/files/" + i4,schemaPath:"#/properties/files/items/else/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.files.items.else.type,parentSchema:schema6.properties.files.items.else,data:data16};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}var _valid0 = _errs44 === errors;valid14 = _valid0;ifClause0 = "else";}if(!valid14){const err31 = {instancePath:instancePath+"/files/" + i4,schemaPath:"#/properties/files/items/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema6.properties.files.items.if,parentSchema:schema6.properties.files.items,data:data16};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath:instancePath+"/files",schemaPath:"#/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.files.type,parentSchema:schema6.properties.files,data:data15};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data.commit !== undefined){let data20 = data.commit;if(data20 && typeof data20 == "object" && !Array.isArray(data20)){if(data20.message !== undefined){let data21 = data20.message;if(typeof data21 !== "string"){const err33 = {instancePath:instancePath+"/commit/message",schemaPath:"#/properties/commit/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.commit.properties.message.type,parentSchema:schema6.properties.commit.properties.message,data:data21};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}else {const err34 = {instancePath:instancePath+"/commit",schemaPath:"#/properties/commit/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.commit.type,parentSchema:schema6.properties.commit,data:data20};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data["pull-request"] !== undefined){let data22 = data["pull-request"];if(data22 && typeof data22 == "object" && !Array.isArray(data22)){if(data22.labels !== undefined){let data23 = data22.labels;if(Array.isArray(data23)){const len5 = data23.length;for(let i5=0; i5<len5; i5++){let data24 = data23[i5];if(typeof data24 === "string"){if(func2(data24) < 1){const err35 = {instancePath:instancePath+"/pull-request/labels/" + i5,schemaPath:"#/properties/pull-request/properties/labels/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties["pull-request"].properties.labels.items,data:data24};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}else {const err36 = {instancePath:instancePath+"/pull-request/labels/" + i5,schemaPath:"#/properties/pull-request/properties/labels/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties["pull-request"].properties.labels.items.type,parentSchema:schema6.properties["pull-request"].properties.labels.items,data:data24};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}}else {const err37 = {instancePath:instancePath+"/pull-request/labels",schemaPath:"#/properties/pull-request/properties/labels/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties["pull-request"].properties.labels.type,parentSchema:schema6.properties["pull-request"].properties.labels,data:data23};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}if(data22.reviewers !== undefined){let data25 = data22.reviewers;if(Array.isArray(data25)){const len6 = data25.length;for(let i6=0; i6<len6; i6++){let data26 = data25[i6];if(typeof data26 === "string"){if(func2(data26) < 1){const err38 = {instancePath:instancePath+"/pull-request/reviewers/" + i6,schemaPath:"#/properties/pull-request/properties/reviewers/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties["pull-request"].properties.reviewers.items,data:data26};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}else {const err39 = {instancePath:instancePath+"/pull-request/reviewers/" + i6,schemaPath:"#/properties/pull-request/properties/reviewers/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties["pull-request"].properties.reviewers.items.type,parentSchema:schema6.properties["pull-request"].properties.reviewers.items,data:data26};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}}else {const err40 = {instancePath:instancePath+"/pull-request/reviewers",schemaPath:"#/properties/pull-request/properties/reviewers/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties["pull-request"].properties.reviewers.type,parentSchema:schema6.properties["pull-request"].properties.reviewers,data:data25};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data22.assignees !== undefined){let data27 = data22.assignees;if(Array.isArray(data27)){const len7 = data27.length;for(let i7=0; i7<len7; i7++){let data28 = data27[i7];if(typeof data28 === "string"){if(func2(data28) < 1){const err41 = {instancePath:instancePath+"/pull-request/assignees/" + i7,schemaPath:"#/properties/pull-request/properties/assignees/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties["pull-request"].properties.assignees.items,data:data28};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}else {const err42 = {instancePath:instancePath+"/pull-request/assignees/" + i7,schemaPath:"#/properties/pull-request/properties/assignees/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties["pull-request"].properties.assignees.items.type,parentSchema:schema6.properties["pull-request"].properties.assignees.items,data:data28};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}}else {const err43 = {instancePath:instancePath+"/pull-request/assignees",schemaPath:"#/properties/pull-request/properties/assignees/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties["pull-request"].properties.assignees.type,parentSchema:schema6.properties["pull-request"].properties.assignees,data:data27};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}if(data22.draft !== undefined){let data29 = data22.draft;if(typeof data29 !== "boolean"){const err44 = {instancePath:instancePath+"/pull-request/draft",schemaPath:"#/properties/pull-request/properties/draft/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties["pull-request"].properties.draft.type,parentSchema:schema6.properties["pull-request"].properties.draft,data:data29};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}if(data22["auto-merge"] !== undefined){let data30 = data22["auto-merge"];if(typeof data30 !== "boolean"){const err45 = {instancePath:instancePath+"/pull-request/auto-merge",schemaPath:"#/properties/pull-request/properties/auto-merge/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties["pull-request"].properties["auto-merge"].type,parentSchema:schema6.properties["pull-request"].properties["auto-merge"],data:data30};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}if(data22["merge-method"] !== undefined){let data31 = data22["merge-method"];if(!(((data31 === "squash") || (data31 === "merge")) || (data31 === "rebase"))){const err46 = {instancePath:instancePath+"/pull-request/merge-method",schemaPath:"#/properties/pull-request/properties/merge-method/enum",keyword:"enum",params:{allowedValues: schema6.properties["pull-request"].properties["merge-method"].enum},message:"must be equal to one of the allowed values",schema:schema6.properties["pull-request"].properties["merge-method"].enum,parentSchema:schema6.properties["pull-request"].properties["merge-method"],data:data31};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}}else {const err47 = {instancePath:instancePath+"/pull-request",schemaPath:"#/properties/pull-request/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties["pull-request"].type,parentSchema:schema6.properties["pull-request"],data:data22};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}else {const err48 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;