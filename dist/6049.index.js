"use strict";
exports.id = 6049;
exports.ids = [6049];
exports.modules = {

/***/ 66049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadSources: () => (/* binding */ loadSources),
/* harmony export */   requireDefaults: () => (/* binding */ requireDefaults)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41495);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2126);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45722);





const PARALLEL_FETCHES = 4;
async function foreignEntries(snapshot, facts) {
    const entries = (await (0,_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .registryOf */ .Fv)(snapshot).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoreUnknown */ .H8))?.entries ?? [];
    const found = entries.map(async (entry) => {
        const source = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .foreignSourceOf */ .h9)(entry, snapshot, facts).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoreUnknown */ .H8);
        return source && [entry, source];
    });
    return (await Promise.all(found)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9);
}
/** Fetches the other repositories that the trees' registries name. One that cannot be read becomes unknown. */
async function loadSources(snapshots, facts, loader, hubsOnly) {
    const named = (await Promise.all(snapshots.map((snapshot) => foreignEntries(snapshot, facts)))).flat();
    const wanted = named.filter(([{ isSystem }]) => isSystem || !hubsOnly);
    const queue = new Map(wanted.map(([, source]) => [source.key, source])).values();
    const sources = new Map();
    const work = async () => {
        for (const source of queue)
            sources.set(source.key, await fetchSource(source, loader));
    };
    await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
    return sources;
}
async function fetchSource({ name, host, ref }, loader) {
    // The same owner and name on our own server may belong to someone else.
    if (host !== undefined && !['github.com', loader.serverHost].includes(host.toLowerCase()))
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5)(`${host} is not the GitHub server in use; only its repositories are read`);
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .known */ .eO)(await loader.snapshotOf(name, ref));
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5)(`${error.message} ${error.hint ?? ''}`.trim());
        throw error;
    }
}
/** A hub's defaults are policy: without them a check would pass what it should not. */
async function requireDefaults(snapshot, facts) {
    for (const [{ node, isSystem }, { key }] of await foreignEntries(snapshot, facts)) {
        const source = facts.sources?.get(key);
        if (!isSystem || source?.known !== false)
            continue;
        const { line, column } = (node.get('repo') ?? node).at;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The hub ${key} could not be read.`, {
            place: { path: _format_js__WEBPACK_IMPORTED_MODULE_1__/* .REGISTRY_PATH */ .aA, line, column },
            hint: source.reason,
        });
    }
}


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


/***/ })

};
;