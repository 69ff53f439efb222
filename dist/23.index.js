"use strict";
exports.id = 23;
exports.ids = [23];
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

/***/ 70023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  repairGates: () => (/* binding */ repairGates)
});

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/list-input.ts
var list_input = __webpack_require__(38724);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/project/workflows.ts
var workflows = __webpack_require__(58623);
// EXTERNAL MODULE: ./src/conventions/workflows/gate-faults.ts
var gate_faults = __webpack_require__(30754);
// EXTERNAL MODULE: ./src/conventions/workflows/gates.ts
var gates = __webpack_require__(66085);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/formats/syntax-error.ts
var syntax_error = __webpack_require__(46526);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(77133);
;// CONCATENATED MODULE: ./src/conventions/workflows/repairs/job-edits.ts



function addNeeds(text, place, ids) {
    const root = (0,yaml/* parseYaml */.h)(text, place.path);
    const needs = root.get('jobs', place.id, 'needs');
    const all = [...(needs?.texts ?? []), ...ids];
    const edited = needs ? appended(needs, ids) : withKey(root, place.id, `needs: [${ids.join(', ')}]`);
    return ifOnlyChange(root, edited, { ...place, key: 'needs', value: all });
}
function setCondition(text, place, condition) {
    const root = (0,yaml/* parseYaml */.h)(text, place.path);
    const old = root.get('jobs', place.id, 'if');
    const edited = old ? replaced(old, condition) : withKey(root, place.id, `if: ${condition}`);
    return ifOnlyChange(root, edited, { ...place, key: 'if', value: condition });
}
const splice = ({ source: { text } }, start, end, insert) => text.slice(0, start) + insert + text.slice(end);
const quoteOf = ({ source, start }) => /["']/.exec(source.text.charAt(start - 1))?.[0] ?? '';
const beforeOnLine = (node) => node.source.line(node.at.line).slice(0, node.at.column - 1);
function endOfLine({ source: { text }, end }) {
    const next = text.indexOf('\n', end);
    return next < 0 ? text.length : next;
}
function replaced(node, value) {
    const written = node.source.text.slice(node.start, node.end);
    // A block scalar's range takes in its indentation and last line end.
    if (/^\s/.test(written)) {
        const [indent] = /^\s*/.exec(written) ?? [''];
        return splice(node, node.start, node.start + written.trimEnd().length, indent + value.trim().replaceAll('\n', `\n${indent}`));
    }
    return splice(node, node.start, node.end, quoteOf(node) === "'" ? value.replaceAll("'", "''") : value);
}
function appended(needs, ids) {
    const last = needs.oneOrMany.at(-1);
    if (!last)
        return needs.kind === 'list' ? splice(needs, needs.start + 1, needs.start + 1, ids.join(', ')) : '';
    const quote = quoteOf(last);
    const [start, end] = [last.start - quote.length, last.end + quote.length];
    const items = ids.map((id) => quote + id + quote);
    if (last === needs)
        return splice(last, start, end, `[${[last.source.text.slice(start, end), ...items].join(', ')}]`);
    const prefix = beforeOnLine(last).replace(/["']$/, '');
    const lineEnd = endOfLine(last);
    const comma = /^\s+$/.test(prefix) && /^,\s*(#.*)?$/.test(last.source.text.slice(end, lineEnd)) ? ',' : '';
    return comma || /^\s*-\s+$/.test(prefix)
        ? splice(last, lineEnd, lineEnd, items.map((item) => `\n${prefix}${item}${comma}`).join(''))
        : splice(last, end, end, items.map((item) => `, ${item}`).join(''));
}
function withKey(root, id, line) {
    const job = root.get('jobs')?.entry(id);
    const [first] = job?.value.entries ?? [];
    if (!job || !first)
        return '';
    const prefix = beforeOnLine(first.key).replace(/["']$/, '');
    const start = first.key.start - quoteOf(first.key).length;
    if (root.source.text[job.value.start] === '{')
        return splice(root, start, start, `${line}, `);
    const isOneLineName = first.name === 'name' && first.value.at.line === first.key.at.line;
    const at = endOfLine(isOneLineName ? first.value : job.key);
    return splice(root, at, at, `\n${prefix}${line}`);
}
/** An anchor, for one, would carry the edit to other jobs. */
function ifOnlyChange(root, edited, { path, id, key, value }) {
    const expected = root.toJSON();
    expected.jobs[id] = { ...expected.jobs[id], [key]: value };
    try {
        return (0,external_node_util_.isDeepStrictEqual)((0,yaml/* parseYaml */.h)(edited, path).toJSON(), expected) ? edited : undefined;
    }
    catch (error) {
        if (error instanceof syntax_error/* DataSyntaxError */.AR)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/conventions/workflows/repairs/gates.ts







async function repairGates({ project, findings, skip }) {
    return (await (0,workflows/* workflowsOf */.IN)(project)).flatMap((workflow) => (0,gate_faults/* needsGatesOf */.H0)(workflow).flatMap((gate) => {
        const site = {
            gate,
            workflow,
            isFound: (subject) => findings.some(({ path, identity }) => path === workflow.path && identity === subject),
            leave(why) {
                skip(`The gate \`${gate.job.id}\` in ${workflow.path} ${why}`);
                return [];
            },
        };
        return [...needsEdit(site), ...conditionEdit(site)];
    }));
}
function needsEdit(site) {
    const { gate, workflow, isFound, leave } = site;
    const missing = (0,gate_faults/* jobsMissingFrom */.Bv)(gate, workflow).filter((job) => isFound((0,gate_faults/* needSubject */.dJ)(gate, job)) && (0,gate_faults/* belongsIn */.GM)(gate, job));
    const names = (jobs) => (0,words/* listOf */.c3)(jobs.map(({ id }) => `\`${id}\``));
    if (missing.length === 0)
        return [];
    if (gate.reads)
        return leave(`reads results one by one; add ${names(missing)} to its \`needs\` and its script.`);
    const allowed = ['allowed-skips', 'allowed-failures'].map((key) => gate.step?.get('with', key)?.text ?? '');
    const maySkip = (0,glob/* nameMatcher */.MH)(allowed.flatMap(list_input/* parseList */.E));
    // A skipped job fails the gate, so adding one blindly could block every pull request.
    const conditional = missing.filter((job) => !maySkip(job.id) && [job, ...(0,gates/* jobsBefore */.yF)(job, workflow)].some(({ node }) => node.get('if')));
    if (conditional.length > 0)
        leave(`lacks ${names(conditional)}, which can be skipped; add to \`needs\`, and allow the skip if it is meant.`);
    const plain = missing.filter((job) => !conditional.includes(job));
    const ids = plain.map(({ id }) => id);
    const place = { path: workflow.path, id: gate.job.id };
    return ids.length === 0
        ? []
        : edit(site, `Add ${names(plain)} to the \`needs\` of \`${place.id}\``, (text) => addNeeds(text, place, ids));
}
function conditionEdit(site) {
    const { gate, workflow, isFound, leave } = site;
    if (!isFound((0,gate_faults/* conditionSubject */.Io)(gate)))
        return [];
    if (gate.kind === 'empty')
        return leave(`reads no result, so \`always()\` alone would make it always pass. ${gates/* USE_THE_ACTION */.Jl}`);
    const condition = withAlways((0,gates/* conditionOf */.rI)(gate.job.node));
    if (condition === undefined)
        return leave('has a condition on results that needs rewriting by hand.');
    const place = { path: workflow.path, id: gate.job.id };
    return edit(site, `Run \`${place.id}\` with \`if: always()\``, (text) => setCondition(text, place, condition));
}
function withAlways(condition) {
    const [, open = '', expression = '', close = ''] = /^(\s*(?:\$\{\{\s*)?)(.*?)((?:\s*\}\})?\s*)$/s.exec(condition) ?? [];
    const replaced = expression.replace(/!\s*cancelled\(\)|success\(\)\s*\|\|\s*failure\(\)/, 'always()');
    if (/(success|failure|cancelled)\(\)|\$\{\{/i.test(replaced))
        return undefined;
    if (expression === '')
        return 'always()';
    if (replaced !== expression)
        return open + replaced + close;
    return `${open}always() && ${expression.includes('||') ? `(${expression})` : expression}${close}`;
}
function edit({ workflow, leave }, summary, change) {
    if (change(workflow.root.source.text) === undefined)
        return leave('is written in a way, such as with a shared anchor, that needs editing by hand.');
    return [{ path: workflow.path, summary, apply: (text) => change(text) ?? text }];
}


/***/ })

};
;