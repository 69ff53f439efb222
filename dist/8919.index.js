"use strict";
exports.id = 8919;
exports.ids = [8919];
exports.modules = {

/***/ 8919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planRhizaLock: () => (/* binding */ planRhizaLock)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77133);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85320);





/** A change of nothing but the time is not written. */
async function planRhizaLock(local, config, { commit, ref, files }, time) {
    const { include, exclude, bundles, rhiza } = config;
    const pending = files.filter((file) => file.pending);
    const lock = {
        sha: commit,
        repo: (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(config),
        host: rhiza?.host,
        ref,
        include,
        exclude,
        templates: bundles,
        ...(rhiza?.profiles.length ? { profiles: rhiza.profiles } : {}),
        // Rhiza deletes what is listed here once it is dropped, so a file that was never delivered is left out.
        files: files.filter((file) => !file.pending || file.origin).map(({ path }) => path),
        synced_at: '',
        strategy: 'merge',
        ...(pending.length > 0 && {
            pending: Object.fromEntries(pending.map(({ path, origin }) => [path, origin?.commit ?? null])),
        }),
    };
    const before = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)((await local.text(_config_js__WEBPACK_IMPORTED_MODULE_3__/* .RHIZA_LOCK_PATH */ .xp)) ?? '', _config_js__WEBPACK_IMPORTED_MODULE_3__/* .RHIZA_LOCK_PATH */ .xp).toJSON();
    const sameFacts = (old) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)({ profiles: [], ...old, synced_at: '', strategy: '' }, { profiles: [], ...lock, synced_at: '', strategy: '' });
    if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(before) && sameFacts(before))
        return [];
    lock.synced_at = (await time()).toISOString().replace(/\.\d+Z$/, 'Z');
    // Rhiza reads YAML 1.1, in which an unquoted time or `on` is not text.
    const text = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)(lock, { version: '1.1', indentSeq: false, singleQuote: true, lineWidth: 0 });
    return local.planText(_config_js__WEBPACK_IMPORTED_MODULE_3__/* .RHIZA_LOCK_PATH */ .xp, text);
}


/***/ })

};
;