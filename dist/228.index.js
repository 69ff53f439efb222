"use strict";
exports.id = 228;
exports.ids = [228];
exports.modules = {

/***/ 5841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ defineAction)
/* harmony export */ });
function defineAction(action) {
    return action;
}


/***/ }),

/***/ 228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   action: () => (/* binding */ action)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _gate_current_checks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(80118);
/* harmony import */ var _gate_gate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94581);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26229);
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15950);
/* harmony import */ var _gate_wait_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84146);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61791);
/* harmony import */ var _action_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5841);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62535);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36982);











const INPUTS = {
    mode: _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.choice(_gate_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .MODES */ .FN, 'needs'),
    jobs: _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.text(),
    'allowed-failures': _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.list(),
    'allowed-skips': _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.list(),
    include: _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.list(),
    ignore: _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.list(),
    'timeout-seconds': _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.number(_gate_wait_js__WEBPACK_IMPORTED_MODULE_5__/* .DEFAULT_PATIENCE */ .Q.timeoutSeconds),
    'start-timeout-seconds': _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.number(_gate_wait_js__WEBPACK_IMPORTED_MODULE_5__/* .DEFAULT_PATIENCE */ .Q.startTimeoutSeconds),
    'interval-seconds': _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.number(_gate_wait_js__WEBPACK_IMPORTED_MODULE_5__/* .DEFAULT_PATIENCE */ .Q.intervalSeconds, { minimum: 1 }),
    'allow-no-checks': _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.flag(_gate_wait_js__WEBPACK_IMPORTED_MODULE_5__/* .DEFAULT_PATIENCE */ .Q.allowNoChecks),
    ref: _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.text(),
    token: _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.text(),
    'check-run-id': _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .input */ .h.number(undefined),
};
const action = (0,_action_js__WEBPACK_IMPORTED_MODULE_9__/* .defineAction */ .Q)({
    inputs: INPUTS,
    outputs: (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_3__/* .gateOutputs */ .QP)(false),
    async run({ inputs, host, log }) {
        const { mode, jobs, include, ignore } = inputs;
        const selection = {
            include,
            ignore,
            allowedFailures: inputs['allowed-failures'],
            allowedSkips: inputs['allowed-skips'],
        };
        const patience = {
            timeoutSeconds: inputs['timeout-seconds'],
            startTimeoutSeconds: inputs['start-timeout-seconds'],
            intervalSeconds: inputs['interval-seconds'],
            allowNoChecks: inputs['allow-no-checks'],
        };
        const findTarget = () => targetOf(inputs, host.env);
        const verdict = await (0,_gate_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .runGate */ .R)({ mode, jobs, selection, patience, findTarget }, host);
        log((0,_gate_report_js__WEBPACK_IMPORTED_MODULE_3__/* .gateText */ .bp)(verdict, _report_style_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAIN */ .tZ));
        return {
            exitCode: (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .exitCodeOf */ .FO)(verdict),
            summary: (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_3__/* .gateSummary */ .sK)(verdict),
            outputs: (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_3__/* .gateOutputs */ .QP)(verdict.passed),
            annotations: (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_3__/* .gateAnnotations */ .kv)(verdict),
        };
    },
});
function targetOf(inputs, env) {
    // Checks are reported on a pull request's head, not on the merge commit that GITHUB_SHA names.
    const ref = inputs.ref ?? (0,_event_js__WEBPACK_IMPORTED_MODULE_7__/* .readEvent */ .j)(env).pull_request?.head.sha ?? env.GITHUB_SHA;
    if (!ref)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The event names no commit.', { hint: 'Set the input `ref`.' });
    return {
        repository: (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(env.GITHUB_REPOSITORY ?? ''),
        ref,
        token: inputs.token,
        self: (0,_gate_current_checks_js__WEBPACK_IMPORTED_MODULE_10__/* .runningJob */ .H)(env, inputs['check-run-id']),
    };
}


/***/ }),

/***/ 62535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

function readEvent(env) {
    return env.GITHUB_EVENT_PATH ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(env.GITHUB_EVENT_PATH, 'utf8')) : {};
}


/***/ }),

/***/ 36982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ input)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38724);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



function invalid(name, text, hint) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The input "${name}" cannot be "${text}".`, { hint });
}
/** Wraps `parse` so that empty text gives `fallback`. */
function withFallback(fallback, parse) {
    return (text, name) => (text === '' ? fallback : parse(text, name));
}
const input = {
    text: (fallback) => withFallback(fallback, (text) => text),
    list: () => _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E,
    flag: (fallback) => withFallback(fallback, (text, name) => {
        if (!/^(true|false)$/i.test(text))
            throw invalid(name, text, 'Use true or false.');
        return text.toLowerCase() === 'true';
    }),
    number: (fallback, { minimum = 0 } = {}) => withFallback(fallback, (text, name) => {
        const value = Number(text);
        if (!Number.isFinite(value) || value < minimum)
            throw invalid(name, text, `Use a number, ${minimum} or more.`);
        return value;
    }),
    choice: (choices, fallback) => withFallback(fallback, (text, name) => {
        const choice = choices.find((candidate) => candidate === text);
        if (choice === undefined)
            throw invalid(name, text, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(text, choices));
        return choice;
    }),
};


/***/ }),

/***/ 61791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YB: () => (/* binding */ columns),
/* harmony export */   _r: () => (/* binding */ createStyle),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

const CODES = {
    bold: [1, 22],
    dim: [2, 22],
    red: [31, 39],
    green: [32, 39],
    yellow: [33, 39],
    cyan: [36, 39],
};
function createStyle(color) {
    const entries = Object.entries(CODES).map(([name, [on, off]]) => [
        name,
        (text) => (color ? `\u001b[${on}m${text}\u001b[${off}m` : text),
    ]);
    return Object.fromEntries(entries);
}
const PLAIN = createStyle(false);
/** Untrusted cells in aligned columns. */
function columns(rows, indent = '') {
    const cells = rows.map((row) => row.map(_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK));
    const widths = [];
    for (const row of cells)
        row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
    const line = (row) => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ');
    return cells.map((row) => `${indent}${line(row)}`.trimEnd()).join('\n');
}


/***/ })

};
;