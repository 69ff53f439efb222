"use strict";
exports.id = 2349;
exports.ids = [2349];
exports.modules = {

/***/ 33662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);


/** The .gitignore files of a tree, each applying below its own folder as in git. */
class IgnoreRules {
    #byFolder = new Map();
    add(folder, text) {
        this.#byFolder.set(folder, ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false, allowRelativePaths: true }).add(text));
        return this;
    }
    /** End a folder's path with `/`. */
    ignores(path) {
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path.replace(/\/$/, '')))) {
            const verdict = this.#byFolder.get(folder)?.test(folder === '' ? path : path.slice(folder.length + 1));
            if (verdict?.ignored || verdict?.unignored)
                return verdict.ignored;
        }
        return false;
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
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40766);
/* harmony import */ var _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33662);
/* harmony import */ var _disk_reader_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62127);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94330);







/** A folder that git does not manage. Its .gitignore files still count, and ignored folders are never entered. */
function snapshotOfFolder(root) {
    const rules = new _formats_gitignore_js__WEBPACK_IMPORTED_MODULE_3__/* .IgnoreRules */ .w();
    const files = [];
    const walk = (folder) => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true });
        if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
            rules.add(folder, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readableText */ .Gh)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, '.gitignore'))));
        }
        for (const entry of entries) {
            const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, entry.name);
            if (entry.name === '.git' || rules.ignores(entry.isDirectory() ? `${path}/` : path))
                continue;
            if (entry.isDirectory())
                walk(path);
            else {
                const kind = (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOnDisk */ .fA)((0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
                if (kind)
                    files.push({ path, kind, tracked: false });
            }
        }
    };
    walk('');
    return new _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .Fm(files, (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .diskReader */ .lJ)(root));
}


/***/ })

};
;