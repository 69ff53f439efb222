"use strict";
exports.id = 7911;
exports.ids = [7911];
exports.modules = {

/***/ 87911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commandHelp: () => (/* binding */ commandHelp),
/* harmony export */   commandListHelp: () => (/* binding */ commandListHelp),
/* harmony export */   flagOf: () => (/* binding */ flagOf),
/* harmony export */   meaningOf: () => (/* binding */ meaningOf),
/* harmony export */   usageOf: () => (/* binding */ usageOf)
/* harmony export */ });
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61791);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11506);


function commandListHelp(commands) {
    return [
        'Usage: governance COMMAND [DIR] [OPTIONS]',
        `Commands:\n${(0,_report_style_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .YB)(commands.map(([name, { summary }]) => [name, summary]), '  ')}`,
        'Every command takes --help and --format json. `governance --version` prints the version.\nExit codes: 0 passed, 1 findings or a failed step, 2 could not do the job.',
    ].join('\n\n');
}
function usageOf(name, command) {
    const directory = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .takesAnyPaths */ .lS)(command) ? [] : ['[DIR]'];
    return ['governance', name, ...(command.operands ?? []), ...directory, '[OPTIONS]'].join(' ');
}
function commandHelp(name, { summary }, command) {
    const options = Object.entries((0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .allOptions */ .AM)(command)).map(([option, spec]) => [flagOf(option, spec), meaningOf(spec)]);
    return [
        `Usage: ${usageOf(name, command)}`,
        `${summary}.`,
        command.description,
        `Options:\n${(0,_report_style_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .YB)(options, '  ')}`,
        command.examples && `Examples:\n${command.examples.map((example) => `  ${example}`).join('\n')}`,
    ]
        .filter(Boolean)
        .join('\n\n');
}
const meaningOf = ({ type, description }) => type === 'list' ? `${description} (repeatable)` : description;
function flagOf(name, spec) {
    if (spec.type === 'flag')
        return spec.negatable ? `--[no-]${name}` : `--${name}`;
    return `--${name} ${spec.type === 'choice' ? spec.choices.join('|') : spec.value}`;
}


/***/ })

};
;