"use strict";
exports.id = 7839;
exports.ids = [7839];
exports.modules = {

/***/ 37839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addDependabotEntries: () => (/* binding */ addDependabotEntries)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77133);
/* harmony import */ var _update_coverage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45533);






async function addDependabotEntries({ project, snapshot, findings, skip, }) {
    const reported = new Set(findings.map(({ identity }) => identity));
    const targets = (await (0,_update_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .updateTargetsOf */ .Tw)(project)).filter((target) => reported.has((0,_update_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOfTarget */ .wC)(target)));
    const path = (0,_update_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .dependabotPathOf */ .tq)(project);
    const [renovate, current] = await Promise.all([(0,_update_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .renovateOf */ .Ow)(project), snapshot.text(path)]);
    if (targets.length === 0)
        return [];
    if (renovate && current === undefined) {
        skip(`${renovate.path} sets up Renovate; add the managers to its \`enabledManagers\``);
        return [];
    }
    if (withEntries(current ?? '', targets) === undefined) {
        skip(`\`updates\` in ${path} is not a plain list that can be added to; add the entries by hand`);
        return [];
    }
    const summary = `Update ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(targets.map(({ ecosystem }) => ecosystem)))} with Dependabot`;
    return [{ path, summary, apply: (text) => withEntries(text, targets) ?? text }];
}
function parsed(text) {
    try {
        return (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(text, 'dependabot.yml');
    }
    catch (error) {
        if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .AR)
            return undefined;
        throw error;
    }
}
const entriesOf = (config) => config?.get('updates')?.items.map((item) => item.toJSON()) ?? [];
/** Inserts lines and touches no others. Undefined unless the result parses to the old entries and then the new. */
function withEntries(text, targets) {
    const config = parsed(text);
    const missing = targets.filter((target) => !(0,_update_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .dependabotCovers */ .zk)(config, target));
    if (!config || missing.length === 0)
        return config && text;
    const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
    if (!config.entry('version'))
        lines.splice(config.kind === 'map' ? config.at.line - 1 : lines.length, 0, 'version: 2');
    if (!config.entry('updates'))
        lines.push('updates:');
    const start = lines.findIndex((line) => /^["']?updates["']?:/.test(line));
    if (start < 0)
        return undefined;
    lines[start] = lines[start]?.replace(/: ?\[ ?\]/, ':') ?? '';
    const next = lines.findIndex((line, index) => index > start && /^[\w"']/.test(line));
    const block = lines.slice(start, next < 0 ? undefined : next);
    const end = start + block.findLastIndex((line) => /^\s*[^\s#]/.test(line)) + 1;
    lines.splice(end, 0, ...missing.flatMap((target) => entryLines(target, lines.slice(start, end).join('\n'))));
    const result = `${lines.join('\n')}\n`;
    const added = missing.map(({ ecosystem, directory }) => ({
        'package-ecosystem': ecosystem,
        directory,
        schedule: { interval: 'weekly' },
    }));
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(entriesOf(parsed(result)), [...entriesOf(config), ...added]) ? result : undefined;
}
/** In the indentation, quotes and spacing of the entries in `block`. */
function entryLines({ ecosystem, directory }, block) {
    const dash = /^ *- +/m.exec(block)?.[0] ?? '  - ';
    const indent = ' '.repeat(dash.length);
    const mark = /package-ecosystem: (["'])/.exec(block)?.[1] ?? '';
    const quoted = (value) => /^[\w/.-]+$/.test(value) ? `${mark}${value}${mark}` : JSON.stringify(value);
    return [
        ...(/\n\n *[-#]/.test(block) ? [''] : []),
        `${dash}package-ecosystem: ${quoted(ecosystem)}`,
        `${indent}directory: ${quoted(directory)}`,
        `${indent}schedule:`,
        `${indent}  interval: ${quoted('weekly')}`,
    ];
}


/***/ })

};
;