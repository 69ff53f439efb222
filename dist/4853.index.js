"use strict";
exports.id = 4853;
exports.ids = [4853];
exports.modules = {

/***/ 84853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lintWorkflows: () => (/* binding */ lintWorkflows)
/* harmony export */ });
/* harmony import */ var _actions_workflow_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36223);
/* harmony import */ var _actions_workflow_parser_actions_action_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65277);
/* harmony import */ var _project_workflows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58623);



/** With GitHub's own parser, which, unlike actionlint, knows `$/`. */
const lintWorkflows = async ({ project }) => {
    const { snapshot } = project;
    const workflows = snapshot.filesIn(_project_workflows_js__WEBPACK_IMPORTED_MODULE_2__/* .WORKFLOW_FOLDER */ .xi).filter(({ path }) => /\.ya?ml$/.test(path));
    const paths = [...workflows, ...(await (0,_project_workflows_js__WEBPACK_IMPORTED_MODULE_2__/* .actionManifestsOf */ .Sf)(project))].map(({ path }) => path);
    const problems = paths.map(async (path, index) => problemsIn(path, (await snapshot.text(path)) ?? '', index < workflows.length));
    return { files: paths.length, problems: (await Promise.all(problems)).flat() };
};
async function problemsIn(path, content, isWorkflow) {
    const { context, value } = (isWorkflow ? _actions_workflow_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseWorkflow */ .hM : _actions_workflow_parser_actions_action_parser__WEBPACK_IMPORTED_MODULE_1__/* .parseAction */ .w)({ name: path, content }, new _actions_workflow_parser__WEBPACK_IMPORTED_MODULE_0__/* .NoOperationTraceWriter */ .P0());
    if (isWorkflow && value)
        await (0,_actions_workflow_parser__WEBPACK_IMPORTED_MODULE_0__/* .convertWorkflowTemplate */ .DE)(context, value);
    return context.errors.getErrors().map(({ rawMessage, range }) => ({
        rule: 'workflows/syntax',
        // The runner lets unknown keys of an action pass.
        severity: isWorkflow ? 'error' : 'warning',
        path,
        line: range?.start.line,
        column: range?.start.column,
        message: rawMessage,
        fix: isWorkflow ? 'Correct it: GitHub does not start an invalid workflow.' : 'Correct it, or remove the key.',
    }));
}


/***/ }),

/***/ 58623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   IN: () => (/* binding */ workflowsOf),
/* harmony export */   Sf: () => (/* binding */ actionManifestsOf),
/* harmony export */   nj: () => (/* binding */ toWorkflow),
/* harmony export */   xi: () => (/* binding */ WORKFLOW_FOLDER)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const WORKFLOW_FOLDER = '.github/workflows';
/** The workflows that GitHub would load. One that does not parse is left out, and is a finding of its own. */
const workflowsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.snapshot.filesIn(WORKFLOW_FOLDER).filter(({ path }) => /\.ya?ml$/.test(path));
    const workflows = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root && toWorkflow(path, root);
    });
    return (await Promise.all(workflows)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
const toWorkflow = (path, root) => ({
    path,
    root,
    triggers: triggersOf(root.get('on')),
    jobs: jobsOf(root),
});
const actionManifestsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.ownFiles.filter(({ path }) => /(^|\/)action\.ya?ml$/.test(path) && !path.startsWith(`${WORKFLOW_FOLDER}/action.`));
    const manifests = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root?.get('runs') && { path, root, steps: stepsOf(root.get('runs', 'steps')) };
    });
    return (await Promise.all(manifests)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
function triggersOf(on) {
    if (on?.kind === 'map')
        return new Map(on.entries.map(({ name, value }) => [name, value]));
    return new Map(on?.oneOrMany.map((event) => [event.text ?? '', event]));
}
function jobsOf(root) {
    return (root.get('jobs')?.entries ?? []).map(({ name, key, value }) => ({
        id: name,
        key,
        node: value,
        needs: value.get('needs')?.texts ?? [],
        steps: stepsOf(value.get('steps')),
    }));
}
function stepsOf(list) {
    return (list?.items ?? []).flatMap((step) => {
        const parallel = step.get('parallel');
        return parallel ? stepsOf(parallel.get('steps') ?? parallel) : [step];
    });
}


/***/ })

};
;