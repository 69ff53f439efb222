"use strict";
exports.id = 9794;
exports.ids = [9794];
exports.modules = {

/***/ 89794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ conventions_check_action)
});

// EXTERNAL MODULE: ./src/actions/action.ts
var action = __webpack_require__(5841);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(36982);
;// CONCATENATED MODULE: ./src/actions/conventions/apply-inputs.ts

// Apart from apply-step.ts, which a check does not load.
const APPLY_INPUTS = {
    config: inputs/* input */.h.text(),
    'commits-file': inputs/* input */.h.text(),
    timeout: inputs/* input */.h.number(undefined, { minimum: 1 }),
    'verify-idempotent': inputs/* input */.h.flag(false),
};
const APPLY_OUTPUTS = { 'commits-file': '' };

// EXTERNAL MODULE: ./src/actions/check-step.ts
var check_step = __webpack_require__(19806);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(44879);
;// CONCATENATED MODULE: ./src/actions/conventions/edit-inputs.ts


/** The modes that do what the `conventions` command of that name does. */
const EDIT_MODES = ['learn', 'brief', 'record', 'new'];
const EDIT_INPUTS = {
    level: inputs/* input */.h.choice(finding/* SEVERITIES */.oC, 'warning'),
    'brief-file': inputs/* input */.h.text('AGENTS.md'),
    rule: inputs/* input */.h.text(),
    'pull-request': inputs/* input */.h.number(undefined, { minimum: 1 }),
    note: inputs/* input */.h.text(),
    convention: inputs/* input */.h.text(),
};

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/policy/pull-request.ts
var pull_request = __webpack_require__(90355);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/style.ts
var style = __webpack_require__(61791);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/actions/pull-request-step.ts
var pull_request_step = __webpack_require__(56211);
// EXTERNAL MODULE: ./src/actions/workspace.ts
var workspace = __webpack_require__(44554);
;// CONCATENATED MODULE: ./src/actions/conventions/fix-step.ts








const FIX_INPUTS = {
    only: inputs/* input */.h.list(),
    'update-pins': inputs/* input */.h.choice(rule/* UPDATES */.p, undefined),
    'open-pr': inputs/* input */.h.flag(true),
    'dry-run': inputs/* input */.h.flag(false),
    ...pull_request_step/* PULL_REQUEST_INPUTS */.Km,
};
const FIX_OUTPUTS = { changed: false, ...pull_request_step/* PULL_REQUEST_OUTPUTS */.H3 };
/** GitHub shows ten errors of a step; the rest are for the delivery's. */
const MOST_ANNOTATED = 5;
async function runFixStep({ inputs, host, log, }) {
    const [{ runFix }, { fixSummary, fixText }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(6588), __webpack_require__.e(2403)]).then(__webpack_require__.bind(__webpack_require__, 43283)),
        Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(8560)]).then(__webpack_require__.bind(__webpack_require__, 48560)),
    ]);
    const { checkout } = await (0,workspace/* openWorkspace */.O)(inputs.path, host);
    const run = await runFix(checkout, host, {
        only: inputs.only,
        update: inputs['update-pins'],
        dryRun: inputs['dry-run'],
        pullRequest: inputs['open-pr'] ? (0,pull_request/* pullRequestOptionsFrom */.by)(inputs) : undefined,
        token: inputs.token,
        sourceToken: inputs['source-token'] ?? inputs.token,
    });
    const { plan, delivery, exitCode } = run;
    log(fixText(run, style/* PLAIN */.tZ));
    return {
        exitCode,
        summary: markdown/* blocks */.Bv('## Repairs', fixSummary(run)),
        annotations: [
            ...(delivery ? (0,pull_request_step/* deliveryAnnotations */.nz)(delivery) : []),
            ...plan.failed.slice(0, MOST_ANNOTATED).map(({ reason }) => ({ level: 'error', message: reason })),
        ],
        outputs: {
            result: exitCode === errors/* EXIT */.dc.passed ? 'passed' : 'failed',
            changed: plan.changes.length > 0,
            ...(delivery && (0,pull_request_step/* deliveryOutputs */.ZQ)(delivery)),
        },
    };
}

// EXTERNAL MODULE: ./src/layout/change.ts
var change = __webpack_require__(81760);
;// CONCATENATED MODULE: ./src/actions/conventions/layout-inputs.ts


const LAYOUT_INPUTS = {
    approve: inputs/* input */.h.list(),
    permanent: inputs/* input */.h.list(),
    scope: inputs/* input */.h.choice(change/* SCOPES */.iW, 'full'),
    'max-changes': inputs/* input */.h.number(undefined),
    'max-files': inputs/* input */.h.number(undefined),
};
const LAYOUT_OUTPUTS = { planned: '' };

;// CONCATENATED MODULE: ./src/actions/conventions/conventions-check.ts







const INPUTS = {
    mode: inputs/* input */.h.choice(['check', 'fix', 'apply', 'deliver', 'promote', 'layout', ...EDIT_MODES], 'check'),
    ...check_step/* CHECK_INPUTS */.$d,
    ...FIX_INPUTS,
    ...APPLY_INPUTS,
    ...LAYOUT_INPUTS,
    ...EDIT_INPUTS,
};
const conventions_check_action = (0,action/* defineAction */.Q)({
    inputs: INPUTS,
    outputs: { ...check_step/* CHECK_OUTPUTS */.Gb, ...FIX_OUTPUTS, ...APPLY_OUTPUTS, ...LAYOUT_OUTPUTS, promoted: '[]' },
    async run(context) {
        const { mode } = context.inputs;
        if (mode === 'check')
            return (0,check_step/* runCheckStep */.Ge)('conventions', 'Conventions', context);
        if (mode === 'fix')
            return runFixStep(context);
        if (mode === 'promote')
            return (await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(8815), __webpack_require__.e(6933), __webpack_require__.e(6851), __webpack_require__.e(7510), __webpack_require__.e(4643), __webpack_require__.e(2069)]).then(__webpack_require__.bind(__webpack_require__, 19667))).runPromoteStep(context);
        if (mode === 'layout')
            return (await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(1373), __webpack_require__.e(1378), __webpack_require__.e(8402)]).then(__webpack_require__.bind(__webpack_require__, 38507))).runLayoutStep(context);
        if (mode !== 'apply' && mode !== 'deliver')
            return (await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(8815), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(6534), __webpack_require__.e(6933), __webpack_require__.e(6851), __webpack_require__.e(7510), __webpack_require__.e(7548), __webpack_require__.e(5885)]).then(__webpack_require__.bind(__webpack_require__, 5885))).runEditStep(mode, context);
        const { runApplyStep, runDeliverStep } = await Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(5725), __webpack_require__.e(5058), __webpack_require__.e(6876), __webpack_require__.e(540), __webpack_require__.e(6670), __webpack_require__.e(5589), __webpack_require__.e(3578)]).then(__webpack_require__.bind(__webpack_require__, 36567));
        return mode === 'apply' ? runApplyStep(context) : runDeliverStep(context);
    },
});


/***/ }),

/***/ 56211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ PULL_REQUEST_OUTPUTS),
/* harmony export */   Km: () => (/* binding */ PULL_REQUEST_INPUTS),
/* harmony export */   ZQ: () => (/* binding */ deliveryOutputs),
/* harmony export */   nz: () => (/* binding */ deliveryAnnotations)
/* harmony export */ });
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90355);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36982);


/** Spread into the inputs of an action that delivers, and read with `pullRequestOptionsFrom`. */
const PULL_REQUEST_INPUTS = {
    'pr-base': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.text(),
    'pr-branch': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.text(),
    labels: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.list(),
    reviewers: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.list(),
    assignees: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.list(),
    draft: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.flag(undefined),
    'auto-merge': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.flag(undefined),
    'merge-method': _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .input */ .h.choice(_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__/* .MERGE_METHODS */ .Y0, undefined),
};
const PULL_REQUEST_OUTPUTS = {
    'pr-outcome': '',
    'pr-number': '',
    'pr-url': '',
    'pr-branch': '',
    'held-back': '[]',
};
const deliveryOutputs = (delivery) => ({
    'pr-outcome': delivery.outcome,
    'pr-number': delivery.pullRequest?.number ?? '',
    'pr-url': delivery.pullRequest?.url ?? '',
    'pr-branch': delivery.branch,
    'held-back': JSON.stringify(delivery.heldBack),
});
const deliveryAnnotations = ({ problems, notes }) => [
    ...problems.map(({ message, hint }) => ({ level: 'error', message: `${message} ${hint}` })),
    ...notes.map((message) => ({ level: 'warning', message })),
];


/***/ }),

/***/ 81760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ OPS),
/* harmony export */   _C: () => (/* binding */ BACKUP_FOLDER),
/* harmony export */   a5: () => (/* binding */ isAtOrBelow),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   iW: () => (/* binding */ SCOPES),
/* harmony export */   m0: () => (/* binding */ pathAfter),
/* harmony export */   oP: () => (/* binding */ withId),
/* harmony export */   qx: () => (/* binding */ ARCHIVE_FOLDER),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);


const OPS = ['create', 'move', 'rename', 'archive', 'delete'];
const SCOPES = ['full', 'top-level'];
const ARCHIVE_FOLDER = 'archive';
const BACKUP_FOLDER = '.github/governance-backup';
/** The id comes from what the change does, so an approval never lands on another change when the tree has moved on. */
function withId(proposal) {
    const { op, from, to } = proposal;
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify([from, to]));
    return { id: `${op}-${digest.digest('hex').slice(0, 6)}`, ...proposal };
}
const describeChange = ({ op, from, to }) => `${op} ${[from, to].filter((path) => path !== null).join(' → ')}`;
const subjectOf = (proposal) => (proposal.op === 'create' ? proposal.to : proposal.from);
const isAtOrBelow = (path, top) => path === top || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, top);
const pathAfter = ({ from, to }, path) => isAtOrBelow(path, from) ? to + path.slice(from.length) : path;


/***/ }),

/***/ 90355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P$: () => (/* binding */ mergePullRequestOptions),
/* harmony export */   Y0: () => (/* binding */ MERGE_METHODS),
/* harmony export */   by: () => (/* binding */ pullRequestOptionsFrom)
/* harmony export */ });
/* unused harmony export PULL_REQUEST_SCHEMA */
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38724);
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);


const MERGE_METHODS = ['squash', 'merge', 'rebase'];
const PULL_REQUEST_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
    base: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('The branch to merge into; the default branch if left out.'),
    branch: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('The branch that the request comes from.'),
    labels: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Labels to add. Missing ones are created.'),
    reviewers: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Logins, and teams as org/team.'),
    assignees: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts('Logins.'),
    draft: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Open the request as a draft.'),
    autoMerge: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Merge once the required checks and reviews pass.'),
    mergeMethod: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(MERGE_METHODS, 'The method that auto-merge tries first.'),
}, { description: 'How pull requests are opened.' });
/** Later layers win key by key, such as a feature's defaults, the policy, then flags. Undefined means "not said". */
function mergePullRequestOptions(...layers) {
    const entries = layers.flatMap((layer) => Object.entries({ ...layer }));
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
/** What the flags or inputs say, as a layer for `mergePullRequestOptions`. */
function pullRequestOptionsFrom(given) {
    const list = (items) => (items.length > 0 ? items.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_1__/* .parseList */ .E) : undefined);
    return mergePullRequestOptions({
        base: given['pr-base'],
        branch: given['pr-branch'],
        labels: list(given.labels),
        reviewers: list(given.reviewers),
        assignees: list(given.assignees),
        draft: given.draft,
        autoMerge: given['auto-merge'],
        mergeMethod: given['merge-method'],
    });
}


/***/ })

};
;