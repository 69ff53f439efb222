"use strict";
exports.id = 5738;
exports.ids = [5738];
exports.modules = {

/***/ 65738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ignoreArtifacts: () => (/* binding */ ignoreArtifacts),
/* harmony export */   ignoreOutputs: () => (/* binding */ ignoreOutputs),
/* harmony export */   normalizeLineEndings: () => (/* binding */ normalizeLineEndings)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31441);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19326);





function appendToGitignore(patterns) {
    if (patterns.length === 0)
        return [];
    const apply = (text) => {
        const present = new Set(text.split('\n').map((line) => line.trim()));
        // A line that takes the pattern back is somebody's decision.
        const lines = patterns.filter((pattern) => !present.has(pattern) && !present.has(`!${pattern}`));
        if (lines.length === 0)
            return text;
        return `${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${lines.join('\n')}\n`;
    };
    return [{ path: '.gitignore', summary: `Ignore ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(patterns, { limit: 4 })}`, apply }];
}
async function ignoreOutputs({ project, findings, skip }) {
    const artifacts = await (0,_find_js__WEBPACK_IMPORTED_MODULE_3__/* .artifactsOf */ .N)(project);
    // `bin/` and `target/` are names of source folders too.
    const isSafe = (pattern) => {
        const hidden = project.ownFolders.find((folder) => `${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(folder)}/` === pattern && !artifacts.some(({ path }) => path === folder));
        if (hidden)
            skip(`\`${pattern}\` would also hide new files in \`${hidden}/\`; ignore the output by its full path`);
        return !hidden;
    };
    return appendToGitignore(findings.map(({ identity }) => identity).filter(isSafe));
}
/** Ignoring does not untrack, and that step is left to a person: a pull would delete the files for everyone else. */
async function ignoreArtifacts({ project, findings, skip }) {
    const reported = new Set(findings.filter(({ severity }) => severity !== 'info').map(({ path }) => path));
    const artifacts = (await (0,_find_js__WEBPACK_IMPORTED_MODULE_3__/* .artifactsOf */ .N)(project)).filter(({ path }) => reported.has(path));
    for (const { path, files } of artifacts) {
        if (files.some(({ tracked }) => tracked))
            skip(`\`${path}\` stays in git until you remove it with \`git rm -r --cached\``);
    }
    return appendToGitignore((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(artifacts.map(({ pattern }) => pattern)).filter((pattern) => !/[\r\n]/.test(pattern)));
}
/** The line goes first, because later lines override it and those for single types must keep winning. */
function normalizeLineEndings({ findings }) {
    const apply = (text) => ((0,_formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_2__/* .decidesLineEndings */ .oD)(text) ? text : `* text=auto\n${text}`);
    return findings.length === 0 ? [] : [{ path: '.gitattributes', summary: 'Normalize line endings', apply }];
}


/***/ })

};
;