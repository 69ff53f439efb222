exports.id = 8061;
exports.ids = [8061];
exports.modules = {

/***/ 33662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _git_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80775);



/** The .gitignore files of a tree, each applying below its own folder as in git. */
class IgnoreRules {
    #byFolder = new Map();
    #ignoredFolders = new Map();
    add(folder, text) {
        this.#byFolder.set(folder, text.split('\n').flatMap(parseLine));
        this.#ignoredFolders.clear();
        return this;
    }
    /** End a folder's path with `/`. */
    ignores(path) {
        return path.endsWith('/') ? this.#ignoresFolder(path.slice(0, -1)) : this.#decide(path, false);
    }
    #ignoresFolder(folder) {
        return folder !== '' && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#ignoredFolders, folder, () => this.#decide(folder, true));
    }
    #decide(path, isFolder) {
        // Git never looks inside an ignored folder, so nothing there can be taken back.
        if (this.#ignoresFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)))
            return true;
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))) {
            const relative = folder === '' ? path : path.slice(folder.length + 1);
            const line = this.#byFolder
                .get(folder)
                ?.findLast(({ foldersOnly, matches }) => (isFolder || !foldersOnly) && matches(relative));
            if (line)
                return !line.negated;
        }
        return false;
    }
}
function parseLine(content) {
    let end = content.length - (content.endsWith('\r') ? 1 : 0);
    while (content[end - 1] === ' ' && content[end - 2] !== '\\')
        end--;
    if (end === 0 || content.startsWith('#'))
        return [];
    const [negated, foldersOnly] = [content.startsWith('!'), content[end - 1] === '/'];
    const pattern = content.slice(negated ? 1 : 0, foldersOnly ? end - 1 : end);
    return [{ negated, foldersOnly, matches: (0,_git_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .gitPatternMatcher */ .h)(pattern) }];
}


/***/ }),

/***/ 35629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ markdownFilesOf)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

/** The repository's own Markdown files, with their text. */
async function markdownFilesOf({ ownFiles, snapshot }) {
    const files = ownFiles.filter(({ path, kind }) => kind !== 'symlink' && /^\.(md|markdown)$/i.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)));
    const texts = new Map();
    await snapshot.scan(files, (path, text) => texts.set(path, text));
    return texts;
}


/***/ }),

/***/ 26082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lintMarkdown: () => (/* binding */ lintMarkdown)
/* harmony export */ });
/* harmony import */ var markdownlint_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46475);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67987);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93098);
/* harmony import */ var _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33662);
/* harmony import */ var _linter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35629);








/** Without a configuration, only what renders wrongly: reversed and empty links, and table cells that are lost. */
const UNCONFIGURED = { default: false, MD011: true, MD042: true, MD056: true };
const CONFIG_NAMES = ['.markdownlint', '.markdownlint-cli2'].flatMap((stem) => ['jsonc', 'json', 'yaml', 'yml', 'cjs', 'mjs'].map((extension) => `${stem}.${extension}`));
const lintMarkdown = async ({ project }) => {
    const { snapshot } = project;
    const ignored = new _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_5__/* .IgnoreRules */ .w().add('', (await snapshot.text('.markdownlintignore')) ?? '');
    const files = [...(await (0,_linter_js__WEBPACK_IMPORTED_MODULE_6__/* .markdownFilesOf */ .W)(project))].filter(([path]) => !ignored.ignores(path));
    const nearest = new Map();
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(files, ([path]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(nearest, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path), () => configAbove(snapshot, path)));
    const linted = { files: 0, problems: [], notes: [] };
    for (const [file, group] of groups) {
        const settings = file === undefined ? undefined : await readSettings(snapshot, file);
        if (settings && !settings.config)
            linted.notes.push(`${file ?? ''} is code, or extends a package, so only the default rules ran for its files.`);
        const isIgnored = (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .pathMatcher */ .kZ)(settings?.ignores ?? []);
        for (const [path, text] of group.filter(([candidate]) => !isIgnored(candidate))) {
            linted.files++;
            linted.problems.push(...problemsIn(path, text, settings?.config));
        }
    }
    return linted;
};
function configAbove(snapshot, path) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path))
        .flatMap((folder) => CONFIG_NAMES.map((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, name)))
        .find((candidate) => snapshot.has(candidate));
}
async function readSettings(snapshot, path) {
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path);
    const cli2 = CONFIG_NAMES.map((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, name)).find((candidate) => /-cli2\.(jsonc?|ya?ml)$/.test(candidate) && snapshot.has(candidate));
    const options = cli2 === undefined ? {} : await readMap(snapshot, cli2);
    const globs = Array.isArray(options.ignores) ? options.ignores.map(String) : [];
    const ignores = globs.map((glob) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, glob.replace(/^\.\//, '')));
    if (/\.[cm]js$/.test(path))
        return { config: undefined, ignores };
    const written = path === cli2 ? options.config : await readMap(snapshot, path);
    return { config: await withExtended(snapshot, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(written) ? written : {}, [path]), ignores };
}
async function withExtended(snapshot, { extends: parent, ...own }, chain) {
    if (typeof parent !== 'string')
        return own;
    const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(chain[0]), parent);
    if (path === undefined || !snapshot.has(path) || /\.[cm]?js$/.test(path))
        return undefined;
    if (chain.includes(path))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX('It extends itself.', { place: { path }, hint: 'Remove one `extends`.' });
    const inherited = await withExtended(snapshot, await readMap(snapshot, path), [path, ...chain]);
    return inherited && { ...inherited, ...own };
}
async function readMap(snapshot, path) {
    const value = (await (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_4__/* .parseData */ ._)((await snapshot.text(path)) ?? '', path)).toJSON();
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(value) ? value : {};
}
function problemsIn(path, text, config) {
    const { text: results = [] } = (0,markdownlint_sync__WEBPACK_IMPORTED_MODULE_0__/* .lint */ .u)({ strings: { text }, config: config ?? UNCONFIGURED, handleRuleFailures: true });
    return results.map(({ ruleNames, ruleDescription, ruleInformation, errorDetail, lineNumber, errorRange, severity }) => ({
        rule: `markdown/${ruleNames[0] ?? ''}`,
        severity: config ? severity : 'warning',
        path,
        line: lineNumber,
        column: errorRange?.[0],
        message: errorDetail ? `${ruleDescription}: ${errorDetail}` : ruleDescription,
        fix: `See ${ruleInformation}`,
    }));
}


/***/ }),

/***/ 1484:
/***/ ((module) => {

function webpackEmptyContext(req) {
	var e = new Error("Cannot find module '" + req + "'");
	e.code = 'MODULE_NOT_FOUND';
	throw e;
}
webpackEmptyContext.keys = () => ([]);
webpackEmptyContext.resolve = webpackEmptyContext;
webpackEmptyContext.id = 1484;
module.exports = webpackEmptyContext;

/***/ })

};
;