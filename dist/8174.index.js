"use strict";
exports.id = 8174;
exports.ids = [8174];
exports.modules = {

/***/ 8174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkBriefs: () => (/* binding */ checkBriefs),
/* harmony export */   refreshBriefs: () => (/* binding */ refreshBriefs)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _changes_template_regions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97197);
/* harmony import */ var _brief_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67862);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28614);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35535);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65228);







/** The brief is of the tree's own policy, so that one pull request can change both. */
async function checkBriefs(paths, rules, context) {
    const { snapshot, own, report } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_2__/* .briefOf */ .G)(project, policy, rules));
    for (const path of paths) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        const problem = region && problemOf(region, markdown, path);
        if (problem)
            report({ ...problem, path });
    }
}
function regionIn(text, path) {
    try {
        return (0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_1__/* .findRegions */ .zo)(text.split('\n'), path).find(({ name }) => name === _region_js__WEBPACK_IMPORTED_MODULE_4__/* .BRIEF_REGION */ .CW);
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return error;
        throw error;
    }
}
function problemOf(region, markdown, path) {
    if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX) {
        const fix = 'Restore the marker, then run `governance conventions brief --write`.';
        return { line: region.place?.line, message: `The brief's markers do not pair up. ${region.message}`, fix };
    }
    if ((0,_write_js__WEBPACK_IMPORTED_MODULE_5__/* .saysTheSame */ .Yq)(region.body.join('\n'), markdown))
        return undefined;
    const file = path === _region_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_BRIEF_FILE */ .aS ? '' : ` --file ${path}`;
    return {
        line: region.start + 1,
        message: 'The brief is stale: it differs from what the policy and the conventions say now',
        fix: `Run \`governance conventions brief --write${file}\`.`,
    };
}
async function refreshBriefs(rules, context) {
    const { findings, snapshot, own, skip } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_2__/* .briefOf */ .G)(project, policy, rules));
    const edits = [];
    for (const path of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(findings.map((finding) => finding.path).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isDefined */ .O9))) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            skip(`${path}: ${region.message}`);
        else
            edits.push({ path, summary: 'Refresh the brief', apply: (text) => (0,_write_js__WEBPACK_IMPORTED_MODULE_5__/* .withBrief */ .Z1)(text, path, markdown) });
    }
    return edits;
}


/***/ })

};
;