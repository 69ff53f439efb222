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





/** The parser gives no positions, so each key and value is searched for below its table. Throws `DataSyntaxError`. */
function parseToml(text, path) {
    try {
        const document = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { maxDepth: _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .l, integersAsBigInt: 'asNeeded' });
        const searchable = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
        return convert(document, 0, { source: new _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D(text), searchable });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '') ?? '';
        throw new _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DataSyntaxError */ .A('TOML', reason, { path, line: error.line, column: error.column });
    }
}
function convert(value, from, document) {
    if (value instanceof Date)
        return convert(value.toISOString(), from, document);
    if (!Array.isArray(value) && !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value)) {
        const scalar = typeof value === 'bigint' ? Number(value) : value;
        const found = document.searchable.indexOf(String(value), from);
        return scalarNode(scalar, found < 0 ? from : found, document);
    }
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_4__/* .DataNode */ .d(Array.isArray(value) ? 'list' : 'map', document.source);
    node.start = node.end = from;
    if (Array.isArray(value)) {
        for (const item of value) {
            const previous = node.items.at(-1);
            const after = previous?.entries.at(-1)?.value.end ?? previous?.end ?? from;
            node.items.push(convert(item, after, document));
        }
        return node;
    }
    for (const [name, member] of Object.entries(value)) {
        const key = scalarNode(name, findKey(name, from, document.searchable), document);
        node.set({ name, key, value: convert(member, key.end, document) });
    }
    return node;
}
function scalarNode(scalar, start, { source }) {
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_4__/* .DataNode */ .d('scalar', source);
    node.scalar = scalar;
    node.text = String(scalar);
    node.start = start;
    node.end = start + (source.text.startsWith(node.text, start) ? node.text.length : 0);
    return node;
}
function findKey(name, from, text) {
    for (let at = text.indexOf(name, from); at >= 0 && name !== ''; at = text.indexOf(name, at + 1)) {
        const before = text.slice(text.lastIndexOf('\n', at) + 1, at).slice(-80);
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