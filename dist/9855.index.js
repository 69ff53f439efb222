"use strict";
exports.id = 9855;
exports.ids = [9855];
exports.modules = {

/***/ 39181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ aliasExpanderOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


const CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];
/** By `paths` and `baseUrl` of the nearest tsconfig.json or jsconfig.json that has either. */
const aliasExpanderOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const configs = project.ownFiles.filter(({ path }) => CONFIGS.includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
    const read = await Promise.all(configs.map(async ({ path }) => [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), await readAliases(project, [path])]));
    const byFolder = new Map(read.filter(([, { baseUrl, paths }]) => baseUrl !== undefined || paths));
    return (from, specifier) => {
        const nearest = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from)).find((folder) => byFolder.has(folder));
        return nearest === undefined ? [] : expand(byFolder.get(nearest) ?? {}, specifier);
    };
});
/** `chain` is the file to read, then those that extend it. */
async function readAliases(project, chain) {
    const [root, folder] = [await project.data(chain[0]), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(chain[0])];
    const parents = (root?.get('extends')?.texts ?? [])
        .filter((name) => name.startsWith('.'))
        .flatMap((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(folder, name.endsWith('.json') ? name : `${name}.json`) ?? [])
        .filter((path) => !chain.includes(path));
    const inherited = await Promise.all(parents.map((path) => readAliases(project, [path, ...chain])));
    const baseUrl = root?.get('compilerOptions', 'baseUrl')?.text;
    const entries = root
        ?.get('compilerOptions', 'paths')
        ?.entries.map(({ name, value }) => ({ pattern: name, targets: value.texts }));
    return {
        ...inherited.reduce((merged, each) => ({ ...merged, ...each }), {}),
        ...(baseUrl !== undefined && { baseUrl: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(folder, baseUrl) }),
        ...(entries && { paths: { folder, entries } }),
    };
}
function expand({ baseUrl, paths }, specifier) {
    const mapped = (paths?.entries ?? []).flatMap(({ pattern, targets }) => {
        if (pattern === specifier)
            return targets;
        const [before = '', after] = pattern.split('*');
        if (after === undefined || !specifier.startsWith(before) || !specifier.endsWith(after))
            return [];
        const rest = specifier.slice(before.length, specifier.length - after.length);
        return targets.map((target) => target.replace('*', () => rest));
    });
    return [
        ...mapped.flatMap((target) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(baseUrl ?? paths?.folder ?? '', target) ?? []),
        ...(baseUrl === undefined ? [] : [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(baseUrl, specifier)]),
    ];
}


/***/ }),

/***/ 59855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   breaksStyle: () => (/* binding */ breaksStyle),
/* harmony export */   importStylesOf: () => (/* binding */ importStylesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _detection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22385);
/* harmony import */ var _import_aliases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39181);
/* harmony import */ var _import_targets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30075);





const ASPECTS = {
    relative: 'path',
    alias: 'path',
    absolute: 'path',
    barrel: 'barrel',
    direct: 'barrel',
    'with-extension': 'extension',
    'without-extension': 'extension',
    grouped: 'grouping',
};
const SCRIPT = /\.[cm]?[jt]sx?$/;
const INDEX = /^index\.[cm]?[jt]sx?$/;
/** No package can have such a name, so it is an alias even where only a bundler's settings say so. */
const EVIDENT_ALIAS = /^([@~]\/|#|\$lib(\/|$))/;
const breaksStyle = ({ aspect, style, alsoFits }, wanted) => aspect === ASPECTS[wanted] && style !== wanted && !alsoFits?.includes(wanted);
/** Tells how a file's imports are written. Those that left their author no choice have no style. */
const importStylesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(async (project) => {
    const { snapshot } = project;
    const [resolve, aliasTarget] = await Promise.all([(0,_import_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .importResolverOf */ .j)(project), aliasResolver(project)]);
    return (path, text, imports) => imports.flatMap((imported, index) => {
        const { syntax, specifier, start } = imported;
        const previous = imports[index - 1];
        const choicesIn = {
            javascript: () => scriptChoices(snapshot, path, specifier, resolve(path, imported) ?? aliasTarget(path, specifier)),
            python: () => (previous?.start === start ? [] : pythonChoices(snapshot, path, imported, resolve)),
            go: () => (previous ? goChoices(text, [previous, imported], (each) => resolve(path, each)) : []),
        };
        return choicesIn[syntax]().map((choice) => ({ ...choice, specifier, start }));
    });
});
/** A workspace's packages are often listed under `paths` too, but are imported by name and not by choice. */
async function aliasResolver(project) {
    const [expand, { packages, packageOf }] = await Promise.all([(0,_import_aliases_js__WEBPACK_IMPORTED_MODULE_2__/* .aliasExpanderOf */ .X)(project), (0,_detection_js__WEBPACK_IMPORTED_MODULE_1__/* .detectionOf */ .P)(project)]);
    const names = new Set(packages.map(({ name }) => name));
    const homeOf = (path) => packageOf((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), 'node');
    return (from, specifier) => {
        if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)(specifier).some((name) => names.has(name)))
            return undefined;
        return expand(from, specifier)
            .map((path) => (0,_import_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .scriptAt */ .V)(project.snapshot, path))
            .find((target) => target !== undefined && homeOf(target) === homeOf(from));
    };
}
function scriptChoices(files, from, specifier, target) {
    if (target === undefined)
        return EVIDENT_ALIAS.test(specifier) ? [{ aspect: 'path', style: 'alias' }] : [];
    const choices = [
        specifier.startsWith('.')
            ? // Code that uses aliases still imports its neighbours as `./x`.
                { aspect: 'path', style: 'relative', alsoFits: specifier.startsWith('..') ? undefined : ['alias'] }
            : { aspect: 'path', style: 'alias' },
    ];
    if (!SCRIPT.test(target) || !files.has(target) || specifier.includes('?'))
        return choices;
    choices.push({ aspect: 'extension', style: SCRIPT.test(specifier) ? 'with-extension' : 'without-extension' });
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(target);
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(from, folder) && files.filesIn(folder).some(({ path }) => INDEX.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))))
        choices.push({ aspect: 'barrel', style: INDEX.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(target)) ? 'barrel' : 'direct' });
    return choices;
}
/** Only within one top-level package can an import be either. */
function pythonChoices(files, from, imported, resolve) {
    if (imported.specifier.startsWith('.'))
        return [{ aspect: 'path', style: 'relative' }];
    const top = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from)).findLast((folder) => files.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, '__init__.py')));
    const target = top === undefined ? undefined : resolve(from, imported);
    return target !== undefined && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(target, top ?? '') ? [{ aspect: 'path', style: 'absolute' }] : [];
}
/** Where standard packages meet others, a blank line parts them or does not. */
function goChoices(text, pair, resolve) {
    const [first, second] = pair.map((each) => !/^[^/]*\./.test(each.specifier) && resolve(each) === undefined);
    if (first === second)
        return [];
    const isParted = /\n[ \t]*\n/.test(text.slice(pair[0].start, pair[1].start));
    return [{ aspect: 'grouping', style: isParted ? 'grouped' : 'ungrouped' }];
}


/***/ })

};
;