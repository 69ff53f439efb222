"use strict";
exports.id = 7233;
exports.ids = [7233];
exports.modules = {

/***/ 7233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lintShell: () => (/* binding */ lintShell)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);




const SHEBANG = /^#!.*[/ ](ba|da|k)?sh\b/;
/** Keeps the command line within what Windows allows. */
const FILES_AT_ONCE = 100;
/** A file that is only sourced has no shebang, which ShellCheck calls an error. */
const NO_SHEBANG = 2148;
const lintShell = async (context) => {
    const { project } = context;
    const scripts = await scriptsOf(project);
    const problems = [];
    for (let start = 0; start < scripts.length; start += FILES_AT_ONCE) {
        const comments = await shellcheck(scripts.slice(start, start + FILES_AT_ONCE), context, scripts.length);
        problems.push(...comments.flatMap((comment) => problemOf(comment, project) ?? []));
    }
    return { files: scripts.length, problems };
};
async function scriptsOf({ ownFiles, snapshot }) {
    const isNamedScript = (path) => /^\.(sh|bash|ksh)$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(path));
    const candidates = ownFiles.filter(({ path, kind }) => kind !== 'symlink' && (isNamedScript(path) || !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path).includes('.')));
    const scripts = [];
    await snapshot.scan(candidates, (path, text) => {
        if (text.startsWith('#!') ? SHEBANG.test(text) : isNamedScript(path))
            scripts.push(path);
    });
    return scripts.sort();
}
function shellcheck(paths, { root, env }, total) {
    const args = ['--format=json1', ...paths.map((path) => `./${path}`)];
    return new Promise((resolve, reject) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('shellcheck', args, { cwd: root, env, maxBuffer: 256 * 1024 * 1024 }, (error, stdout, stderr) => {
            if (!error || error.code === 1)
                resolve(JSON.parse(stdout).comments);
            else if (error.code !== 'ENOENT')
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`ShellCheck failed: ${stderr || error.message}`));
            else {
                const hint = 'Install it (`apt install shellcheck`, `brew install shellcheck`), or skip the check `shell`.';
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`ShellCheck is needed for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(total, 'script')}, and was not found.`, { hint }));
            }
        });
    });
}
/** A repository with a .shellcheckrc has chosen its rules, so all of them count. */
function problemOf({ file, line, column, level, code, message }, { snapshot }) {
    const path = file.replace(/^\.\//, '');
    const isConfigured = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)).some((folder) => snapshot.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, '.shellcheckrc')));
    if (!isConfigured && (level === 'info' || level === 'style' || code === NO_SHEBANG))
        return undefined;
    const severity = isConfigured || level === 'error' ? 'error' : 'warning';
    const fix = `See https://www.shellcheck.net/wiki/SC${code}`;
    return { rule: `shell/SC${code}`, severity, path, line, column, message, fix };
}


/***/ })

};
;