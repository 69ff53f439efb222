"use strict";
exports.id = 8770;
exports.ids = [8770];
exports.modules = {

/***/ 88770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64565);
/* harmony import */ var _changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90968);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34645);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83478);
/* harmony import */ var _sync_report_result_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77717);
/* harmony import */ var _sync_report_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28311);
/* harmony import */ var _sync_run_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47655);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3567);
/* harmony import */ var _pull_request_flags_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81077);












const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_11__/* .defineCommand */ .N)({
    description: 'Changes are left uncommitted, and local edits are kept. A conflict exits 1. PATH limits --take to some files.',
    operands: ['[PATH...]'],
    options: {
        'dry-run': { type: 'flag', description: 'Print the diff, and write nothing' },
        check: { type: 'flag', description: 'Exit 1 if a sync would change anything, and write nothing' },
        take: { type: 'choice', choices: ['template', 'local'], description: 'Decide conflicts for this side' },
        bump: { type: 'flag', description: 'Move a pinned ref to the newest release' },
        ..._pull_request_flags_js__WEBPACK_IMPORTED_MODULE_10__/* .PULL_REQUEST_FLAGS */ .y,
    },
    formats: ['text', 'json'],
    examples: ['governance sync --dry-run', 'governance sync --take local Makefile', 'governance sync --bump --open-pr'],
    async run({ options, format, operands, host, terminal }) {
        const { check, bump, take, 'dry-run': dryRun, 'open-pr': openPr } = options;
        const pullRequest = (0,_pull_request_flags_js__WEBPACK_IMPORTED_MODULE_10__/* .wantedPullRequest */ .S)(options) ?? {};
        if (openPr && (check || take)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`--open-pr cannot be used with ${check ? '--check' : '--take'}.`, {
                hint: 'That option is for a work tree: check the branch out and run it there.',
            });
        }
        const { directory, paths } = splitOperands(operands, take !== undefined, host.cwd);
        const destination = openPr ? 'pull-request' : check ? 'check' : 'work-tree';
        const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .openCheckout */ .Hj)(directory, host.env);
        const { plan, delivery, exitCode } = await (0,_sync_run_js__WEBPACK_IMPORTED_MODULE_9__/* .runSync */ .H)(checkout, host, {
            destination,
            dryRun,
            bump,
            take: take && { side: take, paths: paths.map((path) => inRepository(path, host.cwd, checkout.root)) },
            pullRequest,
        });
        const result = (0,_sync_report_result_js__WEBPACK_IMPORTED_MODULE_7__/* .resultOf */ .Bg)(plan);
        const diff = dryRun ? (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_5__.previewChanges)(plan.changes, format === 'json' ? undefined : terminal.style) : undefined;
        if (format === 'json')
            terminal.printJson({ ...result, diff, delivery });
        else {
            const text = (0,_sync_report_text_js__WEBPACK_IMPORTED_MODULE_8__/* .syncText */ .n)(result, { destination, dryRun }, terminal.style);
            terminal.print([diff, text, delivery && !dryRun && (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_4__/* .deliveryText */ ._P)(delivery)].filter(Boolean).join('\n'));
        }
        return exitCode;
    },
});
/** After `--take`, the last operand is the directory only if it is the root of a repository. */
function splitOperands(operands, takesPaths, cwd) {
    const last = operands.at(-1);
    const isDirectory = last !== undefined && (!takesPaths || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, last), '.git')));
    const paths = isDirectory ? operands.slice(0, -1) : operands;
    if (!takesPaths && paths.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`Unexpected argument "${last ?? ''}".`, { hint: 'Paths go with --take.' });
    }
    return { directory: (0,_base_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .existingFolder */ .C)(cwd, isDirectory ? last : '.'), paths };
}
/** A path starts at the current folder if that is in the repository, and else at the repository's root. */
function inRepository(path, cwd, root) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path)).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    return inside === '..' || inside.startsWith('../') ? path : inside || '**';
}


/***/ })

};
;