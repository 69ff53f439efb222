"use strict";
exports.id = 3318;
exports.ids = [3318];
exports.modules = {

/***/ 67987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   ff: () => (/* binding */ repositoryMatcher),
/* harmony export */   kZ: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98016);
/* harmony import */ var picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _repository_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13585);


const GLOB_SYNTAX = /[*?[\]{}]/;
/**
 * Matches repository paths. Globs start at the root, see dot files, and cover everything below a folder that they
 * match unless `below` is false. A later `!glob` takes matches back. An empty list matches nothing.
 */
function pathMatcher(globs, { below = true } = {}) {
    const tests = globs.map((glob) => {
        const negated = glob.startsWith('!');
        return { negated, matches: onePathMatcher(glob.slice(negated ? 1 : 0).replace(/^\.?\/|\/$/g, ''), below) };
    });
    return (path) => tests.findLast(({ matches }) => matches(path))?.negated === false;
}
function onePathMatcher(glob, below) {
    const literally = (path) => path === glob || (below && path.startsWith(`${glob}/`));
    if (glob === '')
        return () => false;
    if (!GLOB_SYNTAX.test(glob))
        return literally;
    // Parentheses are part of many folder names and never a group here.
    const escaped = glob.replace(/(?<!\\)[()]/g, '\\$&');
    const expressions = (below ? [escaped, `${escaped}/**/*`] : [escaped]).map((form) => picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1___default().makeRe(form, { dot: true, noextglob: true, nonegate: true, posix: true, flags: 's' }));
    return (path) => literally(path) || expressions.some((expression) => expression.test(path));
}
/** Matches names that are not paths, such as jobs, rules and repositories: `*` is any text and `?` one character. */
function nameMatcher(patterns, { ignoreCase = false } = {}) {
    const fold = (text) => (ignoreCase ? text.toLowerCase() : text);
    const folded = patterns.map(fold);
    return (name) => folded.some((pattern) => matchesWildcards(pattern, fold(name)));
}
/** A glob with a slash is held against `OWNER/REPO`, any other against `REPO`. Case is ignored, as GitHub does. */
function repositoryMatcher(globs) {
    const matches = nameMatcher(globs.map((glob) => (glob.includes('/') ? glob : `*/${glob}`)), { ignoreCase: true });
    return (name) => matches((0,_repository_name_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(name));
}
// Keeps one point to go back to, where a regular expression could take exponential time.
function matchesWildcards(pattern, name) {
    let inPattern = 0;
    let inName = 0;
    let star;
    while (inName < name.length) {
        const wanted = pattern[inPattern];
        if (wanted === '*')
            star = { inPattern: ++inPattern, inName };
        else if (wanted === '?' || wanted === name[inName])
            [inPattern, inName] = [inPattern + 1, inName + 1];
        else if (star)
            [inPattern, inName] = [star.inPattern, ++star.inName];
        else
            return false;
    }
    return /^\**$/.test(pattern.slice(inPattern));
}


/***/ }),

/***/ 58134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ SourceText)
/* harmony export */ });
/** Text that can turn offsets into lines. The line table is built on first use. */
class SourceText {
    text;
    #lineStarts;
    constructor(text) {
        this.text = text;
    }
    positionAt(offset) {
        const starts = this.#starts();
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The line without its ending; empty past the end of the text. */
    line(number) {
        const starts = this.#starts();
        const start = starts[number - 1];
        const next = starts[number];
        return start === undefined ? '' : this.text.slice(start, next === undefined ? undefined : next - 1);
    }
    #starts() {
        if (!this.#lineStarts) {
            this.#lineStarts = [0];
            for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
                this.#lineStarts.push(at + 1);
            }
        }
        return this.#lineStarts;
    }
}


/***/ }),

/***/ 34847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ DataNode)
/* harmony export */ });
/** A value of a YAML, JSON or TOML file that knows where it was written. An alias is the very node of its anchor. */
class DataNode {
    kind;
    source;
    /** Offsets into the text. A quoted scalar's range leaves out its quotes; a collection's is empty. */
    start = 0;
    end = 0;
    scalar = null;
    /** A scalar as it was written, so that `1.10` stays `1.10`. Undefined for null and for collections. */
    text;
    /** Empty unless this is a list. */
    items = [];
    #entries;
    constructor(kind, source) {
        this.kind = kind;
        this.source = source;
    }
    /** Empty unless this is a map. */
    get entries() {
        return this.#entries ? [...this.#entries.values()] : [];
    }
    entry(name) {
        return this.#entries?.get(name);
    }
    set(entry) {
        (this.#entries ??= new Map()).set(entry.name, entry);
    }
    get(...path) {
        return path.reduce((node, step) => (node?.kind === 'list' ? node.items[Number(step)] : node?.entry(String(step))?.value), this);
    }
    /** For keys that take one value or a list of them. */
    get oneOrMany() {
        if (this.kind === 'list')
            return this.items;
        return this.kind === 'scalar' && this.scalar === null ? [] : [this];
    }
    /** The scalars of `oneOrMany`, as written. */
    get texts() {
        return this.oneOrMany.flatMap((node) => node.text ?? []);
    }
    /** Spread this into a finding to point at the value. */
    get at() {
        return { ...this.source.positionAt(this.start), length: this.end - this.start };
    }
    toJSON() {
        if (this.kind === 'list')
            return this.items.map((item) => item.toJSON());
        if (this.kind === 'scalar')
            return this.scalar;
        return Object.fromEntries(this.entries.map(({ name, value }) => [name, value.toJSON()]));
    }
}


/***/ }),

/***/ 46526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ DataSyntaxError),
/* harmony export */   l: () => (/* binding */ MAX_DEPTH)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

/** Deeper nesting than any real file has; it would exhaust the stack. */
const MAX_DEPTH = 100;
class DataSyntaxError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
    constructor(format, reason, place) {
        super(`Not valid ${format}: ${reason}.`, { place, hint: `Correct the ${format} at that line.` });
    }
}


/***/ }),

/***/ 77133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58134);
/* harmony import */ var _data_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34847);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);




/** Values in a document once its aliases are expanded. */
const MAX_EXPANDED_VALUES = 1_000_000;
const MAX_REPAIRS = 200;
const REPAIR_INDENT = ' '.repeat(64);
/** The first document of `text`; a file with none gives a null scalar. Throws `DataSyntaxError`. */
function parseYaml(text, path) {
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D(text);
    const fail = (reason, offset) => {
        throw new _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DataSyntaxError */ .A('YAML', reason, { path, ...source.positionAt(offset) });
    };
    return new TreeBuilder(source, scan(text, fail), fail).build();
}
// GitHub accepts a `]` or the rest of a quoted string without the indentation that the specification asks for.
// Leading space means nothing there, so such a line is indented and the text scanned again.
function scan(original, fail) {
    const insertions = [];
    let text = original;
    let first;
    const originalOffset = (offset) => offset - REPAIR_INDENT.length * insertions.filter((at) => at < offset).length;
    for (;;) {
        try {
            return { events: (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .l }), text, originalOffset };
        }
        catch (error) {
            if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
                throw error;
            first ??= error;
            const lineStart = text.lastIndexOf('\n', (error.mark?.position ?? 0) - 1) + 1;
            const repairable = error.reason === 'deficient indentation' && lineStart > (insertions.at(-1) ?? 0);
            if (!repairable || insertions.length === MAX_REPAIRS) {
                const reason = first.reason.replace('deficient indentation', 'a bracket or quote above is not closed');
                return fail(reason, first.mark?.position ?? 0);
            }
            insertions.push(lineStart);
            text = text.slice(0, lineStart) + REPAIR_INDENT + text.slice(lineStart);
        }
    }
}
class TreeBuilder {
    source;
    scanned;
    fail;
    #anchors = new Map();
    #next = 1;
    #size = 0;
    #lastOffset = 0;
    constructor(source, scanned, fail) {
        this.source = source;
        this.scanned = scanned;
        this.fail = fail;
    }
    build() {
        return this.#read() ?? new _data_node_js__WEBPACK_IMPORTED_MODULE_3__/* .DataNode */ .d('scalar', this.source);
    }
    /** The next value, or undefined at the end of the enclosing collection. */
    #read() {
        const event = this.scanned.events[this.#next++];
        if (!event || event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP || event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
            return undefined;
        const anchor = event.anchorStart < 0 ? undefined : this.scanned.text.slice(event.anchorStart, event.anchorEnd);
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS)
            return this.#alias(anchor ?? '', event.anchorStart);
        const sizeBefore = this.#size++;
        let node;
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
            node = this.#scalar(event);
        else
            node = event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING ? this.#map(event.start) : this.#list(event.start);
        if (anchor !== undefined)
            this.#anchors.set(anchor, { node, size: this.#size - sizeBefore });
        return node;
    }
    #alias(name, at) {
        const offset = this.scanned.originalOffset(at - 1);
        const target = this.#anchors.get(name);
        if (!target)
            return this.fail(`"*${name}" is read as an alias, but no such anchor is above; quote it if it is text`, offset);
        this.#size += target.size;
        if (this.#size > MAX_EXPANDED_VALUES)
            this.fail('its aliases expand to over a million values', offset);
        return target.node;
    }
    #create(kind, start, end = start) {
        const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_3__/* .DataNode */ .d(kind, this.source);
        // An empty value has no range, and so stands where its key ended.
        node.start = start < 0 ? this.#lastOffset : this.scanned.originalOffset(start);
        node.end = this.#lastOffset = start < 0 ? node.start : this.scanned.originalOffset(end);
        return node;
    }
    #scalar(event) {
        const node = this.#create('scalar', event.valueStart, event.valueEnd);
        const text = event.valueStart < 0 ? '' : (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(this.scanned.text, event);
        node.scalar = event.style === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .SCALAR_STYLE */ .jK.PLAIN && event.tagStart < 0 ? plainValue(text) : text;
        node.text = node.scalar === null ? undefined : text;
        return node;
    }
    #list(start) {
        const list = this.#create('list', start);
        for (let item = this.#read(); item; item = this.#read())
            list.items.push(item);
        return list;
    }
    #map(start) {
        const map = this.#create('map', start);
        const merged = [];
        for (let key = this.#read(); key; key = this.#read()) {
            const value = this.#read() ?? key;
            const name = key.text ?? JSON.stringify(key);
            if (name === '<<')
                merged.push(...value.oneOrMany);
            else if (map.entry(name))
                this.fail(`the key "${name}" appears twice`, key.start);
            else
                map.set({ name, key, value });
        }
        for (const entry of merged.flatMap((node) => node.entries))
            if (!map.entry(entry.name))
                map.set(entry);
        return map;
    }
}
/** YAML 1.2's core schema, in which `on`, `off` and dates are text. */
function plainValue(text) {
    if (/^(~|null|Null|NULL|)$/.test(text))
        return null;
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.length === 4;
    return /^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text) ? Number(text) : text;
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

/***/ 25831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Yw: () => (/* binding */ isBelow),
/* harmony export */   jI: () => (/* binding */ PROFILES)
/* harmony export */ });
/** Least demanding first. */
const LEVELS = ['off', 'info', 'warning', 'error'];
/** Least demanding first. */
const PROFILES = ['light', 'standard', 'strict'];
const isBelow = (level, other) => LEVELS.indexOf(level) < LEVELS.indexOf(other);


/***/ }),

/***/ 58164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e4: () => (/* binding */ PolicyLoader),
/* harmony export */   nK: () => (/* binding */ policyPathIn),
/* harmony export */   yc: () => (/* binding */ PolicySourceError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10731);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75997);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13585);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97184);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41561);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72745);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(26658);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67732);












const MAX_EXTENDS_DEPTH = 10;
const PACKS = 'action-templates/packs';
/** The repository's own policy file, if it has one. */
function policyPathIn(snapshot) {
    const [path, second] = _document_js__WEBPACK_IMPORTED_MODULE_7__/* .POLICY_PATHS */ .or.filter((candidate) => snapshot.has(candidate));
    if (second === undefined)
        return path;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`Both ${_document_js__WEBPACK_IMPORTED_MODULE_7__/* .POLICY_PATH */ .l$} and ${second} exist.`, {
        place: { path: second },
        hint: `Keep ${_document_js__WEBPACK_IMPORTED_MODULE_7__/* .POLICY_PATH */ .l$} only.`,
    });
}
/** Reads policies for any number of repositories, fetching the suite's and each remote one once. */
class PolicyLoader {
    host;
    sourceToken;
    /** About sources that had to come from the cache. */
    notes = [];
    #suite;
    #remotes = new Map();
    /** `sourceToken` reads private sources; without it, the usual token is looked up when one is needed. */
    constructor(host, sourceToken) {
        this.host = host;
        this.sourceToken = sourceToken;
        this.#suite = (0,_sources_js__WEBPACK_IMPORTED_MODULE_10__/* .suiteSource */ .i)(host.suiteRoot);
    }
    /** The suite's policy.yml, then the repository's own file, each after the files that it extends. */
    async load(snapshot) {
        const layers = [...(await this.#suiteLayers())];
        const path = snapshot && policyPathIn(snapshot);
        if (path !== undefined && snapshot) {
            const file = await open((0,_sources_js__WEBPACK_IMPORTED_MODULE_10__/* .snapshotSource */ .S)(snapshot), path);
            if (!file)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${path} is a link that leads to no file in the repository.`, {
                    hint: 'Replace it with a file that uses `extends:`.',
                });
            await this.#addLayers(file, layers, []);
        }
        const policy = new _policy_js__WEBPACK_IMPORTED_MODULE_9__/* .Policy */ .P(layers);
        if (layers.some(mentionsCustomRules))
            await (await __webpack_require__.e(/* import() */ 7501).then(__webpack_require__.bind(__webpack_require__, 77501))).validateCustomRules(policy);
        return policy;
    }
    /** Another repository at a ref, fetched and cached as a remote policy is. Rejects with a `GovernanceError`. */
    async snapshotOf(name, ref) {
        return (await this.#open(name, ref)).snapshot;
    }
    /** Where other repositories are fetched from. */
    get serverHost() {
        return new URL((0,_base_host_js__WEBPACK_IMPORTED_MODULE_3__/* .serverUrl */ .V)(this.host.env)).host;
    }
    #suiteLayers = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .lazy */ .RZ)(async () => {
        const layers = [];
        const file = await open(this.#suite, 'policy.yml');
        if (file)
            await this.#addLayers(file, layers, []);
        return layers;
    });
    async #addLayers(file, layers, chain) {
        const origin = file.source.originOf(file.path);
        const layer = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .parseLayer */ .R)(file.text, origin, file.source.local);
        const references = layer.data.extends ?? [];
        for (const [index, reference] of [references].flat().entries()) {
            const place = Array.isArray(references) ? layer.placeOf('extends', index) : layer.placeOf('extends');
            const target = await this.#resolve(reference, file, place);
            const targetOrigin = target.source.originOf(target.path);
            const route = [...chain, origin];
            if (route.includes(targetOrigin) || route.length > MAX_EXTENDS_DEPTH) {
                const fault = route.includes(targetOrigin)
                    ? 'goes in a circle'
                    : `is more than ${MAX_EXTENDS_DEPTH} files deep`;
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`"extends" ${fault}: ${[...route, targetOrigin].join(' → ')}.`, {
                    place,
                    hint: 'Remove one of these references.',
                });
            }
            // A file that two others extend applies once, before the first of them.
            if (!layers.some((earlier) => earlier.origin === targetOrigin))
                await this.#addLayers(target, layers, route);
        }
        layers.push(layer);
    }
    async #resolve(reference, from, place) {
        const notFound = (hint) => {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`"extends" names "${reference}", which was not found.`, { place, hint });
        };
        const pack = /^pack:([\w-]+)$/.exec(reference)?.[1];
        if (pack !== undefined) {
            const packs = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.host.suiteRoot, PACKS)).map((name) => `pack:${name.replace('.yml', '')}`);
            return (await open(this.#suite, `${PACKS}/${pack}.yml`)) ?? notFound((0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .choiceHint */ .f2)(reference, packs()));
        }
        const [, repository = '', path = '', ref = ''] = /^([^/]+\/[^/]+)\/(.+)@([^@]+)$/.exec(reference) ?? [];
        const name = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_5__/* .tryRepositoryName */ .$J)(repository);
        if (name) {
            const source = await this.#remote(name, ref, place);
            return (await open(source, path)) ?? notFound(`${repository} has no file ${path} at ${ref}.`);
        }
        const folders = reference.startsWith('/')
            ? ['']
            : /^\.\.?\//.test(reference)
                ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(from.path), '']
                : ['', (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(from.path)];
        for (const candidate of folders
            .map((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveInside */ .LI)(folder, reference.replace(/^\//, '')))
            .filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .isDefined */ .O9)) {
            const file = await open(from.source, candidate);
            if (file)
                return file;
        }
        return notFound('Name a file in this repository, owner/repo/path@ref for one in another, or pack:NAME.');
    }
    #open(name, ref) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .getOrCreate */ .Ic)(this.#remotes, `${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_5__/* .fullName */ .fq)(name)}@${ref}`, async () => {
            const [{ openRemoteSource }, { sourceAccess }] = await Promise.all([
                __webpack_require__.e(/* import() */ 8446).then(__webpack_require__.bind(__webpack_require__, 88446)),
                __webpack_require__.e(/* import() */ 9521).then(__webpack_require__.bind(__webpack_require__, 39521)),
            ]);
            const opened = await openRemoteSource(name, ref, await sourceAccess(this.host.env, this.sourceToken));
            if (opened.note)
                this.notes.push(opened.note);
            return opened;
        });
    }
    async #remote(name, ref, place) {
        try {
            return (await this.#open(name, ref)).source;
        }
        catch (error) {
            throw error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX
                ? new PolicySourceError(error.message, { place, hint: error.hint, cause: error })
                : error;
        }
    }
}
/** A remote policy could be neither fetched nor found in the cache. The file that names it may be sound. */
class PolicySourceError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX {
}
const mentionsCustomRules = ({ data: { custom, rules, locked, waivers } }) => custom !== undefined || JSON.stringify([rules, locked, waivers]).includes('"custom/');
async function open(source, path) {
    const text = await source.read(path);
    return text === undefined ? undefined : { source, path, text };
}


/***/ }),

/***/ 72745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseLayer)
/* harmony export */ });
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77133);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41561);


/** Throws `DataSyntaxError` or `InvalidDataError`. */
async function parseLayer(text, origin, local) {
    const root = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .h)(text, origin);
    let data = {};
    if (root.toJSON() !== null) {
        const [{ requireKnownVersion, validateData }, { default: validate }] = await Promise.all([
            __webpack_require__.e(/* import() */ 5532).then(__webpack_require__.bind(__webpack_require__, 95532)),
            __webpack_require__.e(/* import() */ 6150).then(__webpack_require__.t.bind(__webpack_require__, 56150, 23)),
        ]);
        requireKnownVersion(root, origin, _document_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_VERSION */ .Ky);
        data = validateData(root, origin, validate);
    }
    return {
        origin,
        local,
        data,
        placeOf: (...keys) => {
            const parent = root.get(...keys.slice(0, -1));
            const { line, column } = (parent?.entry(String(keys.at(-1)))?.key ?? root.get(...keys) ?? root).at;
            return { path: origin, line, column };
        },
    };
}


/***/ }),

/***/ 26658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Policy),
/* harmony export */   k: () => (/* binding */ selects)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _levels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25831);
var _a;



/** Whether `selector`, a rule id or `family/*`, names `rule`. */
const selects = (selector, rule) => selector === rule || selector === `${(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(rule)}/*`;
/** The layers of a policy, earliest first, and what they amount to. */
class Policy {
    layers;
    #prefixes = new Map();
    constructor(layers) {
        this.layers = layers;
    }
    get profile() {
        return this.last('profile')?.value ?? 'standard';
    }
    /** For a key that a later layer replaces. */
    last(key) {
        const layer = this.layers.findLast(({ data }) => data[key] !== undefined);
        const value = layer?.data[key];
        return layer && value !== undefined ? { value, layer } : undefined;
    }
    /** For a list that each layer adds to. `index` is the item's place in its own layer. */
    all(key) {
        return this.layers.flatMap((layer) => (layer.data[key] ?? []).map((value, index) => ({ value, layer, index })));
    }
    /** For a map that later layers override key by key, at any depth. Lists are replaced. */
    merged(key) {
        return this.layers.reduce((merged, { data }) => merge(merged, data[key]), {});
    }
    /** A later layer can raise a locked rule's level, and can do nothing else to it. */
    settingFor(rule) {
        const wanted = this.requestedFor(rule);
        const lockedBy = this.lockOf(rule.id);
        if (!lockedBy)
            return { ...wanted, scope: this };
        const scope = this.#upTo(lockedBy);
        const { level, options } = scope.requestedFor(rule);
        return { level: (0,_levels_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(wanted.level, level) ? level : wanted.level, options, lockedBy, scope };
    }
    /** The first layer that locks the rule. */
    lockOf(rule) {
        return this.layers.find(({ data }) => data.locked?.some((selector) => selects(selector, rule)));
    }
    /** Whether what `layer` says can lower or hide the rule. */
    reaches(layer, rule) {
        const lock = this.lockOf(rule);
        return !lock || this.layers.indexOf(layer) <= this.layers.indexOf(lock);
    }
    /** What the layers ask for, if there were no locks. */
    requestedFor({ id, levels, options = {} }) {
        const entries = this.layers.flatMap(({ data }) => [data.rules?.[`${(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(id)}/*`], data.rules?.[id]]);
        const defaults = Object.fromEntries(Object.entries(options).map(([name, option]) => [name, option.default]));
        const { level, ...chosen } = entries.reduce((setting, entry) => ({ ...setting, ...(typeof entry === 'string' ? { level: entry } : entry) }), defaults);
        // Giving options to a rule that the profile leaves off is asking for it.
        const isConfigured = entries.some((entry) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(entry));
        const byProfile = levels[this.profile];
        return { level: level ?? (byProfile === 'off' && isConfigured ? 'warning' : byProfile), options: chosen };
    }
    #upTo(layer) {
        const length = this.layers.indexOf(layer) + 1;
        return length === this.layers.length
            ? this
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#prefixes, length, () => new _a(this.layers.slice(0, length)));
    }
}
_a = Policy;
function merge(earlier, later) {
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(earlier) || !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(later))
        return later ?? earlier;
    const overridden = Object.entries(later).map(([key, value]) => [
        key,
        merge(Object.hasOwn(earlier, key) ? earlier[key] : undefined, value),
    ]);
    return { ...earlier, ...Object.fromEntries(overridden) };
}


/***/ }),

/***/ 67732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ snapshotSource),
/* harmony export */   i: () => (/* binding */ suiteSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);




function suiteSource(suiteRoot) {
    return {
        local: false,
        originOf: (path) => `governance:${path}`,
        read(path) {
            try {
                return Promise.resolve((0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readableText */ .Gh)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(suiteRoot, path))));
            }
            catch (error) {
                if (!['ENOENT', 'EISDIR', 'ENOTDIR'].includes((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c7)(error) ?? ''))
                    throw error;
                return Promise.resolve(undefined);
            }
        },
    };
}
function snapshotSource(snapshot, originOf) {
    return {
        local: !originOf,
        originOf: originOf ?? ((path) => path),
        async read(path) {
            const bytes = await snapshot.bytes(path);
            return bytes && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readableText */ .Gh)(bytes);
        },
    };
}


/***/ })

};
;