"use strict";
exports.id = 6635;
exports.ids = [6635];
exports.modules = {

/***/ 76635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   formatBaseline: () => (/* binding */ formatBaseline),
/* harmony export */   matchBaseline: () => (/* binding */ matchBaseline),
/* harmony export */   parseBaseline: () => (/* binding */ parseBaseline)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97858);
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38563);




const VERSION = 1;
const entryOf = (finding) => ({
    path: finding.path ?? '',
    rule: finding.rule,
    id: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J)(finding),
});
const entryKey = ({ path, rule, id }) => JSON.stringify({ path, rule, id });
/** One sorted line per finding, without line numbers or totals, so that branches rarely touch the same line. */
function formatBaseline(entries) {
    return `${[JSON.stringify({ version: VERSION }), ...entries.map(entryKey).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)].join('\n')}\n`;
}
function parseBaseline(text, path) {
    return text.split('\n').flatMap((content, index) => {
        if (content.trim() === '')
            return [];
        const place = { path, line: index + 1 };
        const value = parseLine(content);
        if (typeof value?.version === 'number') {
            if (value.version <= VERSION)
                return [];
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`This baseline has format version ${value.version}; this release reads up to ${VERSION}.`, {
                place,
                hint: 'Update governance to a release that knows this version.',
            });
        }
        if (typeof value?.path === 'string' && typeof value.rule === 'string' && typeof value.id === 'string') {
            return [{ path: value.path, rule: value.rule, id: value.id }];
        }
        throw /^(<{7}|={7}|>{7})/.test(content)
            ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The baseline has a merge conflict.', {
                place,
                hint: 'Keep the lines of both sides, then run `governance baseline`.',
            })
            : new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('This line is not a baseline entry.', {
                place,
                hint: 'Restore the line from git, or delete it.',
            });
    });
}
function parseLine(content) {
    try {
        const value = JSON.parse(content);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** The entry that covers each finding. An entry whose file is gone follows the finding to its new path. */
function matchBaseline(findings, entries, files) {
    return (0,_matching_js__WEBPACK_IMPORTED_MODULE_3__/* .pairUp */ .O)(findings, entries, [
        [(finding) => entryKey(entryOf(finding)), entryKey],
        [_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J, ({ path, id }) => (files.exists(path) ? undefined : id)],
    ]);
}


/***/ }),

/***/ 97858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ identityHash),
/* harmony export */   t: () => (/* binding */ fingerprintsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const digest = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
/** What a baseline stores: the same in every file, and revealing nothing of the line. */
const identityHash = ({ rule, identity }) => digest(rule, identity);
/** A unique id for each finding, in order, that survives line shifts. */
function fingerprintsOf(findings) {
    const seen = new Map();
    return findings.map(({ rule, path = '', identity }) => {
        const key = [rule, path, identity].join('\0');
        const occurrence = seen.get(key) ?? 0;
        seen.set(key, occurrence + 1);
        return digest(key, occurrence);
    });
}


/***/ }),

/***/ 38563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ pairUp)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Pairs today's items with earlier ones, each at most once, trying the strictest round first. */
function pairUp(current, earlier, rounds) {
    const pairs = new Map();
    for (const [currentKey, earlierKey] of rounds) {
        const taken = new Set(pairs.values());
        const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(earlier.filter((item) => !taken.has(item)).reverse(), earlierKey);
        for (const item of current) {
            const key = pairs.has(item) ? undefined : currentKey(item);
            const partner = key === undefined ? undefined : free.get(key)?.pop();
            if (partner !== undefined)
                pairs.set(item, partner);
        }
    }
    return pairs;
}


/***/ })

};
;