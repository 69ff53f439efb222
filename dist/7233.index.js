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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97184);







const SHEBANG = /^#!.*[/ ](ba|da|k)?sh\b/;
/** Keeps the command line within what Windows allows. */
const FILES_AT_ONCE = 100;
/** A file that is only sourced has no shebang, which ShellCheck calls an error. */
const NO_SHEBANG = 2148;
const CONFIG_NAMES = ['.shellcheckrc', 'shellcheckrc'];
const lintShell = async ({ project, root, env }) => {
    const scripts = await scriptsOf(project);
    const paths = [...scripts.keys()].sort();
    const folder = root ?? (await copyToDisk(project.snapshot, paths));
    try {
        const problems = [];
        for (let start = 0; start < paths.length; start += FILES_AT_ONCE) {
            const comments = await shellcheck(paths.slice(start, start + FILES_AT_ONCE), { root: folder, env }, paths.length);
            problems.push(...comments.flatMap((comment) => problemOf(comment, scripts, project) ?? []));
        }
        return { files: paths.length, problems };
    }
    finally {
        if (root === undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(folder, { recursive: true, force: true });
    }
};
async function scriptsOf({ ownFiles, snapshot }) {
    const isNamedScript = (path) => /^\.(sh|bash|ksh)$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .extensionOf */ .je)(path));
    const candidates = ownFiles.filter(({ path, kind }) => kind !== 'symlink' && (isNamedScript(path) || !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(path).includes('.')));
    const scripts = new Map();
    await snapshot.scan(candidates, (path, text) => {
        if (text.startsWith('#!') ? SHEBANG.test(text) : isNamedScript(path))
            scripts.set(path, text.startsWith('#!'));
    });
    return scripts;
}
/** A temporary folder with the scripts and their settings, as ShellCheck reads only files. */
async function copyToDisk(snapshot, scripts) {
    const configs = snapshot.files.map(({ path }) => path).filter((path) => CONFIG_NAMES.includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(path)));
    const paths = [...scripts, ...configs].filter((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveInside */ .LI)('', path) === path && !path.includes('\\'));
    const contents = await Promise.all(paths.map((path) => snapshot.bytes(path)));
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'governance-shell-'));
    for (const [index, path] of paths.entries()) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(path)), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, path), contents[index] ?? '');
    }
    return folder;
}
function shellcheck(paths, { root, env }, total) {
    const args = ['--format=json1', ...paths.map((path) => `./${path}`)];
    return new Promise((resolve, reject) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('shellcheck', args, { cwd: root, env, maxBuffer: 256 * 1024 * 1024 }, (error, stdout, stderr) => {
            if (!error || error.code === 1)
                resolve(JSON.parse(stdout).comments);
            else if (error.code !== 'ENOENT')
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GovernanceError */ .bX(`ShellCheck failed: ${stderr || error.message}`));
            else {
                const hint = 'Install it (`apt install shellcheck`, `brew install shellcheck`), or skip the check `shell`.';
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GovernanceError */ .bX(`ShellCheck is needed for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(total, 'script')}, and was not found.`, { hint }));
            }
        });
    });
}
/** A repository with a .shellcheckrc has chosen its rules, so all of them count. */
function problemOf({ file, line, column, level, code, message }, scripts, { snapshot }) {
    const path = file.replace(/^\.\//, '');
    const isConfigured = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(path)).some((folder) => CONFIG_NAMES.some((name) => snapshot.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, name))));
    if (!isConfigured && (level === 'info' || level === 'style' || code === NO_SHEBANG))
        return undefined;
    // Without a shebang it may be a fragment, or for another shell.
    const severity = isConfigured || (level === 'error' && scripts.get(path)) ? 'error' : 'warning';
    const fix = `See https://www.shellcheck.net/wiki/SC${code}`;
    return { rule: `shell/SC${code}`, severity, path, line, column, message, fix };
}


/***/ })

};
;