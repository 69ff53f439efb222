"use strict";
exports.id = 6258;
exports.ids = [6258];
exports.modules = {

/***/ 36258:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditCsv: () => (/* binding */ auditCsv)
/* harmony export */ });
/* harmony import */ var _report_csv_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5526);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49529);


const HEADER = ['repository', 'visibility', 'type', 'name', 'role', 'via', 'detail', 'as_of'];
/** One row for each holder of access. What could not be read has a row too, so that silence is never taken for none. */
function auditCsv(report) {
    const asOf = report.generatedAt;
    const unknown = (name, visibility, reason) => [name, visibility, 'unknown', '', '', '', reason, asOf];
    return (0,_report_csv_js__WEBPACK_IMPORTED_MODULE_1__/* .renderCsv */ .P)(HEADER, [
        ...report.repos.flatMap((repo) => [
            ...(0,_holders_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .p)(repo, report).map(({ type, name, role, via, detail }) => {
                return [repo.name, repo.visibility, type, name, role, via.join(' '), detail, asOf];
            }),
            ...Object.entries(repo.gaps).map(([part, reason]) => unknown(repo.name, repo.visibility, `${part}: ${reason}`)),
        ]),
        ...report.notRead.map(({ name, visibility, reason }) => unknown(name, visibility, reason)),
    ]);
}


/***/ }),

/***/ 5526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ renderCsv),
/* harmony export */   z: () => (/* binding */ csvLine)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

/** Where a spreadsheet would start a formula: at the start of a cell, or of what some locales take for the next one. */
const FORMULA_START = /(^|[;\t\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
/** RFC 4180 text in which no cell is a formula: an apostrophe goes before text that would be one. */
function renderCsv(header, rows) {
    return [header, ...rows].map(csvLine).join('');
}
const csvLine = (row) => `${row.map(cell).join(',')}\r\n`;
function cell(value) {
    if (typeof value !== 'string')
        return String(value ?? '');
    const text = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value).replace(FORMULA_START, "$1'");
    return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}


/***/ })

};
;