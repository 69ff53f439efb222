"use strict";
exports.id = 131;
exports.ids = [131];
exports.modules = {

/***/ 30131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openBase: () => (/* binding */ openBase)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23644);
/* harmony import */ var _snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23651);



async function openBase({ git, root }, ref) {
    if (!git)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`A base needs a git repository, and ${root} is a plain folder.`, {
            hint: 'Run without --base. In a workflow, install git before actions/checkout, or set `base: none`.',
        });
    const tipCommit = await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(git, ref);
    if (tipCommit === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The base "${ref}" is not a commit in this clone.`, {
            hint: 'Check its spelling, or fetch it first: `git fetch origin BRANCH`, then name origin/BRANCH.',
        });
    }
    // A shallow clone may not reach the common ancestor; a pull request's merge commit holds the tip anyway.
    const [tip, startCommit = tipCommit] = await Promise.all([
        (0,_snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotOfCommit */ .H)(git, tipCommit),
        git.optionalText(['merge-base', tipCommit, 'HEAD']),
    ]);
    return { tip, start: startCommit === tipCommit ? tip : await (0,_snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotOfCommit */ .H)(git, startCommit), startCommit };
}


/***/ })

};
;