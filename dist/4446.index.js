"use strict";
exports.id = 4446;
exports.ids = [4446];
exports.modules = {

/***/ 54446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ health_audit_action)
});

// EXTERNAL MODULE: ./src/actions/action.ts
var action = __webpack_require__(5841);
// EXTERNAL MODULE: ./src/findings/audit-review.ts
var audit_review = __webpack_require__(99214);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(36982);
// EXTERNAL MODULE: ./src/actions/selection-inputs.ts
var selection_inputs = __webpack_require__(1079);
;// CONCATENATED MODULE: ./src/actions/health/audit-inputs.ts



// What health-audit takes and gives besides, when it reads over the API or merges reports.
const AUDIT_INPUTS = {
    ...selection_inputs/* SELECTION_INPUTS */.f,
    deep: inputs/* input */.h.flag(false),
    cache: inputs/* input */.h.flag(true),
    merge: inputs/* input */.h.list(),
    mode: inputs/* input */.h.choice(audit_review/* MODES */.FN, 'audit'),
    apply: inputs/* input */.h.flag(false),
    only: inputs/* input */.h.list(),
    previous: inputs/* input */.h.text(),
    'csv-file': inputs/* input */.h.text(),
    'html-file': inputs/* input */.h.text(),
    issue: inputs/* input */.h.text(),
    'show-private': inputs/* input */.h.flag(false),
};
const AUDIT_OUTPUTS = { repositories: '', 'not-read': '', 'issue-url': '', repairs: '', 'failed-repairs': '' };

// EXTERNAL MODULE: ./src/actions/check-step.ts
var check_step = __webpack_require__(19806);
;// CONCATENATED MODULE: ./src/actions/health/health-audit.ts



const health_audit_action = (0,action/* defineAction */.Q)({
    inputs: { ...check_step/* CHECK_INPUTS */.$d, ...AUDIT_INPUTS },
    outputs: { ...check_step/* CHECK_OUTPUTS */.Gb, ...AUDIT_OUTPUTS },
    async run(context) {
        const { repo, owner, merge, mode, apply } = context.inputs;
        const usesApi = repo.length + owner.length + merge.length > 0 || mode === 'remediate' || apply;
        if (!usesApi)
            return (0,check_step/* runCheckStep */.Ge)('health', 'Health audit', context);
        return (await Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(9659), __webpack_require__.e(772), __webpack_require__.e(2613), __webpack_require__.e(3306), __webpack_require__.e(2737), __webpack_require__.e(4196)]).then(__webpack_require__.bind(__webpack_require__, 54196))).runAuditStep(context);
    },
});


/***/ }),

/***/ 1079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ SELECTION_INPUTS)
/* harmony export */ });
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36982);

/** The inputs of an action that works on many repositories. Hand their values to `parseSelection`. */
const SELECTION_INPUTS = {
    repo: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    owner: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    include: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    exclude: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    topic: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    visibility: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.list(),
    forks: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.flag(false),
    shard: _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .input */ .h.text(),
};


/***/ }),

/***/ 99214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Fk: () => (/* binding */ weeklyTrend),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   mt: () => (/* binding */ isPartial)
/* harmony export */ });
/* unused harmony export PRIORITIES */
const MODES = ['audit', 'weekly', 'remediate'];
/** P1 is security or blocks contributors, P2 collaboration and discovery, P3 polish. */
const PRIORITIES = (/* unused pure expression or super */ null && (['P1', 'P2', 'P3']));
const isPartial = ({ notRead, withheld }) => notRead.length + (withheld?.notRead ?? 0) > 0;
/** The trend, when it is all that the review shows. */
const weeklyTrend = ({ mode, trend }) => mode === 'weekly' ? trend : undefined;
/** Lowest score first; those without one last. */
const worstFirst = (repos) => repos.toSorted((a, b) => (a.score ?? 101) - (b.score ?? 101));


/***/ })

};
;