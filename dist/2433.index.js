"use strict";
exports.id = 2433;
exports.ids = [2433,8826];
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


/***/ }),

/***/ 72433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compileUserSchema: () => (/* binding */ compileUserSchema)
/* harmony export */ });
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42463);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(ajv__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60878);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52210);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82815);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ajv_formats__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18826);








// Compiles a JSON Schema that a user wrote. Ajv is slow to load: use `import()`.
const onRe2 = (source) => {
    // In a schema, `^` and `$` are the ends of the value.
    const pattern = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__.compilePattern)(`(?-m)${source}`);
    return { test: (text) => pattern.test(text), toString: () => source };
};
const OPTIONS = {
    allErrors: true,
    strict: false,
    // A misspelt keyword would otherwise let everything pass.
    strictSchema: true,
    logger: false,
    code: { regExp: Object.assign(onRe2, { code: 'onRe2' }) },
};
const validators = new Map();
/** Draft 7, unless `$schema` names 2019-09 or 2020-12. Nothing is fetched. Throws a `GovernanceError` at `place`. */
function compileUserSchema(schema, place) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(validators, JSON.stringify(schema), () => {
        const { $schema: draft = '', ...body } = schema;
        const ajv = new (/2020-12/.test(draft) ? ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5__.Ajv2020 : /2019-09/.test(draft) ? ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6__.Ajv2019 : ajv__WEBPACK_IMPORTED_MODULE_7__.Ajv)(OPTIONS);
        ajv_formats__WEBPACK_IMPORTED_MODULE_0___default()(ajv);
        ajv.removeKeyword('$async');
        try {
            return ajv.compile(body);
        }
        catch (error) {
            const reason = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).replace(/^(strict mode|schema is invalid): |\(\?-m\)|\.$/g, '');
            const keyword = /^unknown keyword: "(.*)"/.exec(reason)?.[1];
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`The schema is not valid: ${reason}.`, {
                place,
                hint: (keyword === undefined ? undefined : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(keyword, Object.keys(ajv.RULES.keywords))) ??
                    'Write a JSON Schema whose `$ref`s stay within it and whose patterns are RE2.',
            });
        }
    });
}


/***/ })

};
;