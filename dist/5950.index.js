"use strict";
exports.id = 5950;
exports.ids = [5950];
exports.modules = {

/***/ 75950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseToml: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58134);
/* harmony import */ var _data_node_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34847);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);





/** Searching can take quadratic time. Past this many characters, what is left stands where its table does. */
const MAX_SEARCHED = 200_000_000;
/** What looking closely at one match costs, in characters searched. */
const MATCH_COST = 400;
const FLOAT = /["']?\s*=\s*([-+]?\d[\d_]*\.\d+)(?![\w.])/y;
/** The parser gives no positions, so each key and value is searched for below its table. Throws `DataSyntaxError`. */
function parseToml(text, path) {
    try {
        const document = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { maxDepth: _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr, integersAsBigInt: 'asNeeded' });
        const searchable = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
        return convert(document, 0, { source: new _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D(text), searchable, allowance: MAX_SEARCHED }, 0);
    }
    catch (error) {
        if (error instanceof RangeError)
            throw (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxError */ .Ip)('TOML', `it is nested more than ${_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr} levels deep`, { path, line: 1 }, text);
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '') ?? '';
        throw (0,_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxError */ .Ip)('TOML', reason, { path, line: error.line, column: error.column }, text);
    }
}
function convert(value, from, document, depth) {
    // The parser's own limit leaves out dotted keys.
    if (depth > _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
        throw new RangeError('Nested too deeply');
    if (value instanceof Date)
        return convert(value.toISOString(), from, document, depth);
    if (!Array.isArray(value) && !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value)) {
        const scalar = typeof value === 'bigint' ? Number(value) : value;
        // An unquoted `3.10` is a version more often than a number.
        FLOAT.lastIndex = from;
        const text = (typeof value === 'number' ? FLOAT.exec(document.searchable)?.[1] : undefined) ?? String(value);
        const found = search(text, from, document);
        return scalarNode(scalar, text, found < 0 ? from : found, document);
    }
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_4__/* .DataNode */ .d(Array.isArray(value) ? 'list' : 'map', document.source);
    node.start = node.end = from;
    if (Array.isArray(value)) {
        for (const item of value) {
            const previous = node.items.at(-1);
            const after = previous?.entries.at(-1)?.value.end ?? previous?.end ?? from;
            node.items.push(convert(item, after, document, depth + 1));
        }
        return node;
    }
    for (const [name, member] of Object.entries(value)) {
        const key = scalarNode(name, name, findKey(name, from, document), document);
        node.set({ name, key, value: convert(member, key.end, document, depth + 1) });
    }
    return node;
}
function scalarNode(scalar, text, start, { source }) {
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_4__/* .DataNode */ .d('scalar', source);
    node.scalar = scalar;
    node.text = text;
    node.start = start;
    node.end = start + (source.text.startsWith(node.text, start) ? node.text.length : 0);
    return node;
}
function search(wanted, from, document) {
    if (document.allowance < 0)
        return -1;
    const at = document.searchable.indexOf(wanted, from);
    document.allowance -= (at < 0 ? document.searchable.length : at) - from + MATCH_COST;
    return at;
}
function findKey(name, from, document) {
    const text = document.searchable;
    for (let at = search(name, from, document); at >= 0 && name !== ''; at = search(name, at + 1, document)) {
        const before = text
            .slice(Math.max(0, at - 80), at)
            .split('\n')
            .at(-1) ?? '';
        const after = text.slice(at + name.length, at + name.length + 80);
        if (/^["']?\s*[=.]/.test(after) && /(^|[[.{,])\s*["']?$/.test(before))
            return at;
        if (/^["']?\s*\]/.test(after) && /^\s*\[(.*\.|\[)?\s*["']?$/.test(before))
            return at;
    }
    return from;
}


/***/ })

};
;