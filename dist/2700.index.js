"use strict";
exports.id = 2700;
exports.ids = [2700];
exports.modules = {

/***/ 12700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ layout_apply_command)
});

// EXTERNAL MODULE: ./src/base/list-input.ts
var list_input = __webpack_require__(38724);
// EXTERNAL MODULE: ./src/changes/preview.ts
var changes_preview = __webpack_require__(34645);
// EXTERNAL MODULE: ./src/check/layout-survey.ts
var layout_survey = __webpack_require__(69967);
// EXTERNAL MODULE: ./src/layout/apply/apply.ts + 1 modules
var apply = __webpack_require__(1378);
// EXTERNAL MODULE: ./src/layout/apply/outcome.ts
var outcome = __webpack_require__(13717);
// EXTERNAL MODULE: ./src/layout/apply/run.ts
var apply_run = __webpack_require__(76092);
// EXTERNAL MODULE: ./src/layout/apply/text.ts
var apply_text = __webpack_require__(24670);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/formats/validate.ts
var validate = __webpack_require__(95532);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
// EXTERNAL MODULE: ./src/layout/layout-plan.generated.cjs
var layout_plan_generated = __webpack_require__(64944);
var layout_plan_generated_default = /*#__PURE__*/__webpack_require__.n(layout_plan_generated);
;// CONCATENATED MODULE: ./src/layout/plan-file.ts










/** The changes of a plan that `review` printed or a person wrote. Only what to do is taken from it, never how. */
function readPlan(path, cwd) {
    let text;
    try {
        text = (0,base_text/* readableText */.Gh)((0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(cwd, path)));
    }
    catch (error) {
        const problem = { ENOENT: 'does not exist', EISDIR: 'is a folder' }[(0,errors/* systemCodeOf */.c7)(error) ?? ''];
        throw new errors/* GovernanceError */.bX(`The plan ${path} ${problem ?? `could not be read (${(0,errors/* messageOf */.bD)(error)})`}.`, {
            hint: 'Give a file like the output of `governance layout review --format json`.',
        });
    }
    const root = (0,json/* parseJson */.q)(text, path);
    (0,validate.requireKnownVersion)(root, path, 1, 'schemaVersion');
    const ids = new Set();
    return (0,validate.validateData)(root, path, (layout_plan_generated_default())).changes.map((written, index) => {
        const fault = (message) => new errors/* GovernanceError */.bX(message, {
            place: { path, line: root.get('changes', String(index))?.at.line },
            hint: 'Give each change its own id, and paths from the root of the repository.',
        });
        const change = (0,layout_change/* withId */.oP)(proposalOf(written, fault));
        const id = written.id ?? change.id;
        if (ids.has(id))
            throw fault(`Two changes have the id "${id}".`);
        ids.add(id);
        return { ...change, id };
    });
}
function proposalOf(written, fault) {
    const { op, reason = 'Asked for in a plan file', content = '' } = written;
    const pathOf = (key, fallback) => {
        const path = written[key]?.replace(/^\.\/|\/$/g, '') ?? fallback;
        if (path === undefined)
            throw fault(`To ${op}, a change needs "${key}".`);
        const problem = (0,destinations/* destinationProblem */.wI)(path);
        if (problem)
            throw fault(`"${key}" cannot be "${path}": ${problem}.`);
        return path;
    };
    if (op === 'create')
        return { op, from: null, to: pathOf('to'), content, reason };
    const from = pathOf('from');
    if (op === 'delete')
        return { op, from, to: null, reason };
    const to = pathOf('to', op === 'archive' ? `${layout_change/* ARCHIVE_FOLDER */.qx}/${from}` : undefined);
    const isInto = written.to?.endsWith('/') && !written.from?.endsWith('/');
    return { op, from, to: isInto ? `${to}/${(0,paths/* baseName */.Fl)(from)}` : to, reason };
}

// EXTERNAL MODULE: ./src/layout/review/review.ts + 6 modules
var review = __webpack_require__(72969);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/layout-options.ts
var layout_options = __webpack_require__(75429);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/layout/step.ts + 10 modules
var layout_step = __webpack_require__(38748);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
;// CONCATENATED MODULE: ./src/cli/layout-prompt.ts






/** Enter alone means no, and the end of input means quit. */
async function askAbout(terminal, change, step) {
    const isDeletion = change.op === 'delete';
    const updates = (0,layout_step/* updatesOf */.E$)(change, step);
    const details = [
        `${change.reason}.`,
        ...(updates.length > 0 ? [`Updates ${(0,words/* listOf */.c3)(updates, { limit: 6 })}.`] : []),
        ...step.cautions.map((caution) => `Check: ${caution}.`),
    ];
    terminal.printError(['', (0,safe_text/* visible */.RK)(`${change.id}  ${(0,layout_change/* describeChange */.uQ)(change)}`), ...details.map((line) => `    ${(0,safe_text/* visible */.RK)(line)}`)].join('\n'));
    const choices = isDeletion ? '[y]es with a backup, [p]ermanently, [N]o' : '[y]es, [N]o';
    for (;;) {
        const answer = (await terminal.ask(`Apply it? ${choices}, [d]iff, [q]uit:`))?.toLowerCase() ?? 'q';
        if (/^y(es)?$/.test(answer))
            return 'apply';
        if (/^(no?)?$/.test(answer))
            return 'skip';
        if (/^q(uit)?$/.test(answer))
            return 'quit';
        if (isDeletion && /^p(ermanent(ly)?)?$/.test(answer))
            return 'permanent';
        if (/^d(iff)?$/.test(answer))
            terminal.printError((0,changes_preview.previewChanges)((0,changes_change/* combineChanges */.Vr)((0,layout_step/* changesOf */.fs)(step)), terminal.style));
    }
}

// EXTERNAL MODULE: ./src/cli/pull-request-flags.ts
var pull_request_flags = __webpack_require__(81077);
;// CONCATENATED MODULE: ./src/cli/commands/layout-apply.ts














const layout_apply_command = (0,command/* defineCommand */.N)({
    description: 'Asks about each change on a terminal. With no terminal and no --approve, it changes nothing. The result is staged, not committed.',
    options: {
        approve: { type: 'list', value: 'ID,…', description: 'Make these changes without asking' },
        permanent: {
            type: 'list',
            value: 'ID,…',
            description: 'Approve these deletions with no copy in the backup folder',
        },
        plan: { type: 'text', value: 'FILE', description: 'Take the changes from this JSON file, not from a new review' },
        'dry-run': {
            type: 'flag',
            description: 'Show the diff of the approved changes, or of the whole plan, and write nothing',
        },
        ...layout_options/* LIMIT_OPTIONS */.x,
        ...pull_request_flags/* PULL_REQUEST_FLAGS */.y,
    },
    formats: ['text', 'json'],
    examples: [
        'governance layout apply',
        'governance layout apply --approve move-3fa2c1',
        'governance layout apply --plan moves.json --dry-run',
    ],
    async run({ options, format, directory, host, terminal }) {
        const [approve, permanent] = [options.approve.flatMap(list_input/* parseList */.E), options.permanent.flatMap(list_input/* parseList */.E)];
        const [dryRun, pullRequest, limits] = [options['dry-run'], (0,pull_request_flags/* wantedPullRequest */.S)(options), (0,layout_options/* limitsFrom */.D)(options)];
        // An empty --approve, as from an unset variable, approves nothing and asks nothing.
        const isApproved = options.approve.length + options.permanent.length > 0 || pullRequest !== undefined;
        const written = options.plan === undefined ? undefined : readPlan(options.plan, host.cwd);
        const checkout = await (0,snapshot_checkout/* openCheckout */.Hj)(directory, host.env);
        const git = (0,apply/* gitOf */.O)(checkout);
        const survey = await (0,layout_survey/* surveyLayout */.Z)(checkout, host);
        const changes = written ?? (isApproved ? await (0,review/* changesOnOffer */.L)(survey, limits) : (await (0,review/* reviewLayout */.D)(survey, limits)).changes);
        let run = { outcomes: changes.map((change) => (0,outcome/* outcomeOf */.sG)(change, { status: 'skipped' })) };
        if (isApproved || dryRun) {
            const ids = isApproved ? approve : changes.map(({ id }) => id);
            run = await (0,apply_run/* runApproved */.L)(survey, changes, host, { approve: ids, permanent, dryRun, pullRequest });
        }
        else if (terminal.interactive) {
            const decide = askAbout.bind(undefined, terminal);
            run = { outcomes: await (0,apply/* applyChanges */.Y)({ ...survey, git, changes, decide, isAsking: true }) };
        }
        else if (changes.length > 0)
            host.progress('There is no terminal to ask on. Name the changes with --approve ID,…');
        const { outcomes, preview, delivery } = run;
        const files = preview && (0,changes_preview.summarizeChanges)(preview);
        if (format === 'json')
            terminal.printJson({ schemaVersion: 1, dryRun, changes: outcomes, files, delivery });
        else
            terminal.print((0,apply_text/* runText */.l)(run, terminal.style));
        return (0,apply_run/* exitCodeOf */.F)(run);
    },
});


/***/ }),

/***/ 88256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ rehearse)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71193);
/* harmony import */ var _planning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31534);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38748);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13717);




/** Makes the changes in memory. */
async function rehearse(lens, snapshot, changes) {
    const start = await (0,_planning_js__WEBPACK_IMPORTED_MODULE_1__/* .planningFor */ .B)(lens, snapshot, changes);
    const made = [];
    const outcomes = await (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .inTurn */ .lo)(changes, async (change) => {
        const step = await (0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .planStep */ .ek)(made.length > 0 ? await (0,_planning_js__WEBPACK_IMPORTED_MODULE_1__/* .planningAfter */ .A)(start, made) : start, change);
        if (step.obstacles.length > 0)
            return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .refused */ .J5)(change, step.obstacles);
        made.push(...(0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .fs)(step));
        return { status: 'planned', updates: (0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .updatesOf */ .E$)(change, step), cautions: step.cautions };
    });
    return { outcomes, files: (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .combineChanges */ .Vr)(made) };
}


/***/ }),

/***/ 76092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ exitCodeOf),
/* harmony export */   L: () => (/* binding */ runApproved)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90355);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1378);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13717);
/* harmony import */ var _rehearse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88256);





const exitCodeOf = ({ outcomes, delivery }) => (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFailed */ .WN)(outcomes) || delivery?.problems.length ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
/** Makes the approved ones of the `offered` changes: in the work tree, as a pull request, or in a dry run nowhere. */
async function runApproved(survey, offered, host, options) {
    const { dryRun, permanent, pullRequest, token } = options;
    const changes = approved(offered, options);
    if (pullRequest) {
        requireDeliverable(changes, permanent);
        const [{ connectCheckout }, { deliverLayout }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(9538)]).then(__webpack_require__.bind(__webpack_require__, 86879)),
            Promise.all(/* import() */[__webpack_require__.e(6876), __webpack_require__.e(2376)]).then(__webpack_require__.bind(__webpack_require__, 57314)),
        ]);
        const { outcomes, files, delivery } = await deliverLayout(survey, changes, {
            ...(await connectCheckout(survey.checkout, host, token)),
            options: (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .mergePullRequestOptions */ .P$)(survey.pullRequest, pullRequest),
            dryRun,
        });
        return { outcomes, delivery, preview: dryRun ? files : undefined };
    }
    if (dryRun) {
        const { outcomes, files } = await (0,_rehearse_js__WEBPACK_IMPORTED_MODULE_4__/* .rehearse */ .K)(survey, survey.checkout.snapshot, changes);
        return { outcomes, preview: files };
    }
    const decide = ({ id }) => Promise.resolve(permanent.includes(id) ? 'permanent' : 'apply');
    return { outcomes: await (0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .applyChanges */ .Y)({ ...survey, git: (0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .gitOf */ .O)(survey.checkout), changes, decide }) };
}
/** In the order of the plan. */
function approved(offered, { approve, permanent }) {
    for (const id of [...approve, ...permanent]) {
        const change = offered.find((each) => each.id === id);
        if (!change) {
            // No guess at what was meant: an id that looks alike belongs to an unrelated change.
            const hint = 'Nothing was changed. It may be applied already. `governance layout review` lists the ids.';
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The plan has no change "${id}".`, { hint });
        }
        if (permanent.includes(id) && change.op !== 'delete')
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${id} deletes nothing, so it cannot be permanent.`, { hint: 'Give it to `approve`.' });
    }
    return offered.filter(({ id }) => approve.includes(id) || permanent.includes(id));
}
function requireDeliverable(changes, permanent) {
    // An empty proposal would close the open request.
    if (changes.length === 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('No change is approved for the pull request.', { hint: 'Give their ids to `approve`.' });
    const backedUp = changes.find(({ id, op }) => op === 'delete' && !permanent.includes(id));
    if (backedUp) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${backedUp.id} deletes, and a pull request has no backup folder.`, {
            hint: "Give its id to `permanent`. The files stay in git's history.",
        });
    }
}


/***/ }),

/***/ 24670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ runSummary),
/* harmony export */   l: () => (/* binding */ runText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90968);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34645);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39577);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81760);






const MOST_ROWS = 500;
function runText(run, style) {
    const { green, red, dim } = style;
    const colours = { applied: green, planned: green, failed: red, skipped: dim, 'not-reached': dim };
    const lines = run.outcomes.flatMap((outcome) => [
        `${colours[outcome.status](statusOf(outcome))} ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(`${outcome.id}  ${(0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .describeChange */ .uQ)(outcome)}`)}`,
        ...detailsOf(outcome).map((line) => `    ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(line)}`),
    ]);
    const ending = run.delivery && !run.preview ? (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryText */ ._P)(run.delivery).trimEnd() : endingOf(run);
    return (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.previewChanges)(run.preview ?? [], style) + (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutRunnerCommands */ .hj)([...lines, ending].join('\n'));
}
function runSummary(run) {
    const rows = run.outcomes
        .slice(0, MOST_ROWS)
        .map((each) => [
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY(each.id),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY((0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .describeChange */ .uQ)(each)),
        statusOf(each),
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq(detailsOf(each).join(' ')),
    ]);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv('## Layout changes', run.delivery && !run.preview ? (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryMarkdown */ .Qh)(run.delivery) : _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS(endingOf(run)), rows.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp(['Id', 'Change', 'Status', 'Details'], rows), run.outcomes.length > MOST_ROWS && `These are the first ${MOST_ROWS}. The log has all.`);
}
const statusOf = ({ status }) => status.replace('-', ' ');
function detailsOf({ status, updates = [], cautions = [], backup, error, hint }) {
    return [
        updates.length > 0 && `${status === 'applied' ? 'Updated' : 'Updates'} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(updates, { limit: 6 })}.`,
        ...cautions.slice(0, 3).map((caution) => `Check: ${caution}.`),
        backup && `Kept as ${backup}.`,
        error,
        status === 'failed' && hint,
    ].filter((line) => typeof line === 'string');
}
function endingOf({ outcomes, preview }) {
    if (preview)
        return 'This was a dry run. Nothing was changed.';
    return outcomes.some(({ status }) => status === 'applied')
        ? 'Nothing is committed. Run your tests; `governance layout rollback` undoes this run.'
        : 'No change was applied.';
}


/***/ }),

/***/ 64944:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance layout plan","type":"object","properties":{"changes":{"type":"array","items":{"type":"object","properties":{"op":{"enum":["create","move","rename","archive","delete"]},"id":{"type":"string","minLength":1},"from":{"type":["string","null"],"minLength":1},"to":{"type":["string","null"],"minLength":1},"reason":{"type":"string","minLength":1},"content":{"type":"string"}},"required":["op"]}},"schemaVersion":{"enum":[1]}},"required":["changes"]};const func2 = (__webpack_require__(36214)["default"]);function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.changes === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "changes"},message:"must have required property '"+"changes"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.changes !== undefined){let data0 = data.changes;if(Array.isArray(data0)){const len0 = data0.length;for(let i0=0; i0<len0; i0++){let data1 = data0[i0];if(data1 && typeof data1 == "object" && !Array.isArray(data1)){if(data1.op === undefined){const err1 = {instancePath:instancePath+"/changes/" + i0,schemaPath:"#/properties/changes/items/required",keyword:"required",params:{missingProperty: "op"},message:"must have required property '"+"op"+"'",schema:schema6.properties.changes.items.required,parentSchema:schema6.properties.changes.items,data:data1};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data1.op !== undefined){let data2 = data1.op;if(!(((((data2 === "create") || (data2 === "move")) || (data2 === "rename")) || (data2 === "archive")) || (data2 === "delete"))){const err2 = {instancePath:instancePath+"/changes/" + i0+"/op",schemaPath:"#/properties/changes/items/properties/op/enum",keyword:"enum",params:{allowedValues: schema6.properties.changes.items.properties.op.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.changes.items.properties.op.enum,parentSchema:schema6.properties.changes.items.properties.op,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data1.id !== undefined){let data3 = data1.id;if(typeof data3 === "string"){if(func2(data3) < 1){const err3 = {instancePath:instancePath+"/changes/" + i0+"/id",schemaPath:"#/properties/changes/items/properties/id/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.id,data:data3};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}else {const err4 = {instancePath:instancePath+"/changes/" + i0+"/id",schemaPath:"#/properties/changes/items/properties/id/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.changes.items.properties.id.type,parentSchema:schema6.properties.changes.items.properties.id,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data1.from !== undefined){let data4 = data1.from;if((typeof data4 !== "string") && (data4 !== null)){const err5 = {instancePath:instancePath+"/changes/" + i0+"/from",schemaPath:"#/properties/changes/items/properties/from/type",keyword:"type",params:{type: schema6.properties.changes.items.properties.from.type},message:"must be string,null",schema:schema6.properties.changes.items.properties.from.type,parentSchema:schema6.properties.changes.items.properties.from,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(typeof data4 === "string"){if(func2(data4) < 1){const err6 = {instancePath:instancePath+"/changes/" + i0+"/from",schemaPath:"#/properties/changes/items/properties/from/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.from,data:data4};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}if(data1.to !== undefined){let data5 = data1.to;if((typeof data5 !== "string") && (data5 !== null)){const err7 = {instancePath:instancePath+"/changes/" + i0+"/to",schemaPath:"#/properties/changes/items/properties/to/type",keyword:"type",params:{type: schema6.properties.changes.items.properties.to.type},message:"must be string,null",schema:schema6.properties.changes.items.properties.to.type,parentSchema:schema6.properties.changes.items.properties.to,data:data5};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(typeof data5 === "string"){if(func2(data5) < 1){const err8 = {instancePath:instancePath+"/changes/" + i0+"/to",schemaPath:"#/properties/changes/items/properties/to/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.to,data:data5};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data1.reason !== undefined){let data6 = data1.reason;if(typeof data6 === "string"){if(func2(data6) < 1){const err9 = {instancePath:instancePath+"/changes/" + i0+"/reason",schemaPath:"#/properties/changes/items/properties/reason/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.reason,data:data6};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}else {const err10 = {instancePath:instancePath+"/changes/" + i0+"/reason",schemaPath:"#/properties/changes/items/properties/reason/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.changes.items.properties.reason.type,parentSchema:schema6.properties.changes.items.properties.reason,data:data6};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data1.content !== undefined){let data7 = data1.content;if(typeof data7 !== "string"){const err11 = {instancePath:instancePath+"/changes/" + i0+"/content",schemaPath:"#/properties/changes/items/properties/content/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.changes.items.properties.content.type,parentSchema:schema6.properties.changes.items.properties.content,data:data7};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/changes/" + i0,schemaPath:"#/properties/changes/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.changes.items.type,parentSchema:schema6.properties.changes.items,data:data1};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}}else {const err13 = {instancePath:instancePath+"/changes",schemaPath:"#/properties/changes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.changes.type,parentSchema:schema6.properties.changes,data:data0};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.schemaVersion !== undefined){let data8 = data.schemaVersion;if(!(data8 === 1)){const err14 = {instancePath:instancePath+"/schemaVersion",schemaPath:"#/properties/schemaVersion/enum",keyword:"enum",params:{allowedValues: schema6.properties.schemaVersion.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.schemaVersion.enum,parentSchema:schema6.properties.schemaVersion,data:data8};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;