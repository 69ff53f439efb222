"use strict";
exports.id = 8826;
exports.ids = [8826];
exports.modules = {

/***/ 18826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compilePattern: () => (/* binding */ compilePattern)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2856);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);



const compiled = new Map();
/** `^` and `$` match at each line. Throws a `GovernanceError` at `place`. */
function compilePattern(source, place) {
    const expression = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(compiled, source, () => compile(source, place));
    return {
        test: (text) => expression.test(text),
        matchesIn(text) {
            if (!expression.test(text))
                return [];
            const matcher = expression.matcher(text);
            const matches = [];
            while (matcher.find())
                matches.push({ start: matcher.start(), end: matcher.end() });
            return matches;
        },
    };
}
function compile(source, place) {
    try {
        return re2js__WEBPACK_IMPORTED_MODULE_2__/* .RE2JS */ .L3.compile(source, re2js__WEBPACK_IMPORTED_MODULE_2__/* .RE2JS */ .L3.MULTILINE);
    }
    catch (error) {
        if (!(error instanceof re2js__WEBPACK_IMPORTED_MODULE_2__/* .RE2JSException */ .o_))
            throw error;
        const reason = error.message.replace('error parsing regexp: ', '');
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${source}" is not a valid pattern: ${reason}.`, {
            place,
            hint: /\(\?<?[=!]|\\[1-9]/.test(source)
                ? 'Patterns are RE2, which has no lookahead, lookbehind or backreference.'
                : 'Patterns are RE2. Put a backslash before a literal ( [ { . * + or ?, and the pattern in single quotes.',
        });
    }
}


/***/ })

};
;