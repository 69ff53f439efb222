"use strict";
exports.id = 4502;
exports.ids = [4502];
exports.modules = {

/***/ 38724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseList)
/* harmony export */ });
/**
 * A list as people write it in an input or flag: a JSON array, or items split by commas or newlines.
 * Commas inside brackets, as in `test (linux, 20)` or `*.{js,ts}`, belong to the item.
 */
function parseList(text) {
    const items = jsonItems(text) ?? text.split(/\r?\n/).flatMap(splitOnCommas);
    return items.map((item) => item.trim()).filter((item) => item !== '');
}
function jsonItems(text) {
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        return undefined;
    }
    if (value === null)
        return [];
    if (typeof value === 'string')
        return [value];
    if (!Array.isArray(value))
        return undefined;
    return value.filter((item) => item !== null).map((item) => (typeof item === 'string' ? item : JSON.stringify(item)));
}
function splitOnCommas(line) {
    const items = [];
    let depth = 0;
    let start = 0;
    for (const { 0: mark, index } of line.matchAll(/[(){},]/g)) {
        if (mark === '(' || mark === '{')
            depth++;
        else if (mark !== ',')
            depth = Math.max(0, depth - 1);
        else if (depth === 0) {
            items.push(line.slice(start, index));
            start = index + 1;
        }
    }
    return depth === 0 ? [...items, line.slice(start)] : line.split(',');
}


/***/ }),

/***/ 4502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ layout_apply_command)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/list-input.ts
var list_input = __webpack_require__(38724);
// EXTERNAL MODULE: ./src/check/layout-survey.ts
var layout_survey = __webpack_require__(69967);
// EXTERNAL MODULE: ./src/layout/apply/apply.ts + 1 modules
var apply = __webpack_require__(1378);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/layout/change.ts
var layout_change = __webpack_require__(81760);
;// CONCATENATED MODULE: ./src/layout/apply/text.ts



function outcomesText(outcomes, style) {
    const colours = { applied: style.green, failed: style.red, skipped: style.dim, 'not-reached': style.dim };
    const lines = outcomes.flatMap((outcome) => {
        const { id, status, updates = [], backup, error, hint } = outcome;
        const details = [
            updates.length > 0 && `Updated ${(0,words/* listOf */.c3)(updates, { limit: 6 })}.`,
            backup && `Kept as ${backup}.`,
            error,
            status === 'failed' && hint,
        ];
        return [
            `${colours[status](status.replace('-', ' '))} ${id}  ${(0,safe_text/* visible */.RK)((0,layout_change/* describeChange */.uQ)(outcome))}`,
            ...details.flatMap((line) => (line ? `    ${(0,safe_text/* visible */.RK)(line)}` : [])),
        ];
    });
    const ending = outcomes.some(({ status }) => status === 'applied')
        ? 'Nothing is committed. Run your tests; `governance layout rollback` undoes this run.'
        : 'No change was applied.';
    return [...lines, ending].join('\n');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/formats/validate.ts
var validate = __webpack_require__(95532);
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
        throw new errors/* GovernanceError */.bX(`The plan could not be read: ${(0,errors/* messageOf */.bD)(error)}`, {
            hint: 'Give a file like the output of `governance layout review --format json`.',
        });
    }
    const root = (0,json/* parseJson */.q)(text, path);
    (0,validate.requireKnownVersion)(root, path, 1);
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
    return { op, from, to: pathOf('to', op === 'archive' ? `${layout_change/* ARCHIVE_FOLDER */.qx}/${from}` : undefined), reason };
}

// EXTERNAL MODULE: ./src/layout/review/review.ts + 5 modules
var review_review = __webpack_require__(27929);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/layout-options.ts
var layout_options = __webpack_require__(75429);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/preview.ts
var preview = __webpack_require__(34645);
;// CONCATENATED MODULE: ./src/cli/layout-prompt.ts





/** Enter alone means no, and the end of input means quit. */
async function askAbout(terminal, change, step) {
    const isDeletion = change.op === 'delete';
    const updates = isDeletion || change.op === 'create' ? [] : step.edits.map(({ path }) => path);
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
            terminal.printError((0,preview.previewChanges)((0,changes_change/* combineChanges */.Vr)([...step.moves, ...step.edits]), terminal.style));
    }
}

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
        ...layout_options/* LIMIT_OPTIONS */.x,
    },
    formats: ['text', 'json'],
    examples: [
        'governance layout apply',
        'governance layout apply --approve move-3fa2c1',
        'governance layout apply --plan moves.json',
    ],
    async run({ options, format, directory, host, terminal }) {
        const [ids, permanent] = [options.approve.flatMap(list_input/* parseList */.E), options.permanent.flatMap(list_input/* parseList */.E)];
        // An empty --approve, as from an unset variable, approves nothing and asks nothing.
        const isApproved = options.approve.length + options.permanent.length > 0;
        const checkout = await (0,snapshot_checkout/* openCheckout */.Hj)(directory, host.env);
        const git = (0,apply/* gitOf */.Od)(checkout);
        const survey = await (0,layout_survey/* surveyLayout */.Z)(checkout, host);
        const offered = options.plan === undefined
            ? await onOffer(survey, (0,layout_options/* limitsFrom */.D)(options), isApproved)
            : readPlan(options.plan, host.cwd);
        let outcomes = offered.map(({ id, op, from, to }) => ({ id, op, from, to, status: 'skipped' }));
        if (isApproved) {
            const decide = ({ id }) => Promise.resolve(permanent.includes(id) ? 'permanent' : 'apply');
            outcomes = await (0,apply/* applyChanges */.YF)({ ...survey, git, changes: (0,apply/* approved */.CJ)(offered, ids, permanent), decide });
        }
        else if (terminal.interactive) {
            const decide = askAbout.bind(undefined, terminal);
            outcomes = await (0,apply/* applyChanges */.YF)({ ...survey, git, changes: offered, decide, skipRefused: true });
        }
        else if (offered.length > 0)
            host.progress('There is no terminal to ask on. Name the changes with --approve ID,…');
        if (format === 'json')
            terminal.printJson({ changes: outcomes });
        else
            terminal.print(outcomesText(outcomes, terminal.style));
        return outcomes.some(({ status }) => status === 'failed') ? errors/* EXIT */.dc.failed : errors/* EXIT */.dc.passed;
    },
});
/** An id can also name a stale candidate, or a change that the review left out. */
async function onOffer(survey, limits, byId) {
    const { review, offered } = await (0,review_review/* reviewLayout */.D)(survey, limits);
    return byId ? offered : review.changes;
}


/***/ }),

/***/ 64944:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance layout plan","type":"object","properties":{"changes":{"type":"array","items":{"type":"object","properties":{"op":{"enum":["create","move","rename","archive","delete"]},"id":{"type":"string","minLength":1},"from":{"type":["string","null"],"minLength":1},"to":{"type":["string","null"],"minLength":1},"reason":{"type":"string","minLength":1},"content":{"type":"string"}},"required":["op"]}},"version":{"enum":[1]}},"required":["changes"]};const func2 = (__webpack_require__(36214)["default"]);function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.changes === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "changes"},message:"must have required property '"+"changes"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.changes !== undefined){let data0 = data.changes;if(Array.isArray(data0)){const len0 = data0.length;for(let i0=0; i0<len0; i0++){let data1 = data0[i0];if(data1 && typeof data1 == "object" && !Array.isArray(data1)){if(data1.op === undefined){const err1 = {instancePath:instancePath+"/changes/" + i0,schemaPath:"#/properties/changes/items/required",keyword:"required",params:{missingProperty: "op"},message:"must have required property '"+"op"+"'",schema:schema6.properties.changes.items.required,parentSchema:schema6.properties.changes.items,data:data1};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data1.op !== undefined){let data2 = data1.op;if(!(((((data2 === "create") || (data2 === "move")) || (data2 === "rename")) || (data2 === "archive")) || (data2 === "delete"))){const err2 = {instancePath:instancePath+"/changes/" + i0+"/op",schemaPath:"#/properties/changes/items/properties/op/enum",keyword:"enum",params:{allowedValues: schema6.properties.changes.items.properties.op.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.changes.items.properties.op.enum,parentSchema:schema6.properties.changes.items.properties.op,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data1.id !== undefined){let data3 = data1.id;if(typeof data3 === "string"){if(func2(data3) < 1){const err3 = {instancePath:instancePath+"/changes/" + i0+"/id",schemaPath:"#/properties/changes/items/properties/id/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.id,data:data3};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}else {const err4 = {instancePath:instancePath+"/changes/" + i0+"/id",schemaPath:"#/properties/changes/items/properties/id/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.changes.items.properties.id.type,parentSchema:schema6.properties.changes.items.properties.id,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data1.from !== undefined){let data4 = data1.from;if((typeof data4 !== "string") && (data4 !== null)){const err5 = {instancePath:instancePath+"/changes/" + i0+"/from",schemaPath:"#/properties/changes/items/properties/from/type",keyword:"type",params:{type: schema6.properties.changes.items.properties.from.type},message:"must be string,null",schema:schema6.properties.changes.items.properties.from.type,parentSchema:schema6.properties.changes.items.properties.from,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(typeof data4 === "string"){if(func2(data4) < 1){const err6 = {instancePath:instancePath+"/changes/" + i0+"/from",schemaPath:"#/properties/changes/items/properties/from/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.from,data:data4};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}if(data1.to !== undefined){let data5 = data1.to;if((typeof data5 !== "string") && (data5 !== null)){const err7 = {instancePath:instancePath+"/changes/" + i0+"/to",schemaPath:"#/properties/changes/items/properties/to/type",keyword:"type",params:{type: schema6.properties.changes.items.properties.to.type},message:"must be string,null",schema:schema6.properties.changes.items.properties.to.type,parentSchema:schema6.properties.changes.items.properties.to,data:data5};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(typeof data5 === "string"){if(func2(data5) < 1){const err8 = {instancePath:instancePath+"/changes/" + i0+"/to",schemaPath:"#/properties/changes/items/properties/to/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.to,data:data5};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data1.reason !== undefined){let data6 = data1.reason;if(typeof data6 === "string"){if(func2(data6) < 1){const err9 = {instancePath:instancePath+"/changes/" + i0+"/reason",schemaPath:"#/properties/changes/items/properties/reason/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.changes.items.properties.reason,data:data6};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}else {const err10 = {instancePath:instancePath+"/changes/" + i0+"/reason",schemaPath:"#/properties/changes/items/properties/reason/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.changes.items.properties.reason.type,parentSchema:schema6.properties.changes.items.properties.reason,data:data6};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data1.content !== undefined){let data7 = data1.content;if(typeof data7 !== "string"){const err11 = {instancePath:instancePath+"/changes/" + i0+"/content",schemaPath:"#/properties/changes/items/properties/content/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.changes.items.properties.content.type,parentSchema:schema6.properties.changes.items.properties.content,data:data7};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/changes/" + i0,schemaPath:"#/properties/changes/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.changes.items.type,parentSchema:schema6.properties.changes.items,data:data1};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}}else {const err13 = {instancePath:instancePath+"/changes",schemaPath:"#/properties/changes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.changes.type,parentSchema:schema6.properties.changes,data:data0};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.version !== undefined){let data8 = data.version;if(!(data8 === 1)){const err14 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data8};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;