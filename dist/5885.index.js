"use strict";
exports.id = 5885;
exports.ids = [5885];
exports.modules = {

/***/ 5885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runEditStep: () => (/* binding */ runEditStep)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/changes/delivery-report.ts
var delivery_report = __webpack_require__(90968);
// EXTERNAL MODULE: ./src/changes/preview.ts
var preview = __webpack_require__(34645);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/conventions/brief/write.ts
var write = __webpack_require__(65228);
// EXTERNAL MODULE: ./src/conventions/documented/plan-new.ts + 2 modules
var plan_new = __webpack_require__(85179);
// EXTERNAL MODULE: ./src/conventions/documented/sources.ts
var sources = __webpack_require__(26876);
// EXTERNAL MODULE: ./src/conventions/learn/report.ts + 1 modules
var report = __webpack_require__(99223);
// EXTERNAL MODULE: ./src/conventions/learn/signals.ts + 1 modules
var signals = __webpack_require__(54253);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/report/markdown.ts
var report_markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/check/promote/record.ts
var record = __webpack_require__(35362);
// EXTERNAL MODULE: ./src/check/conventions/brief.ts
var brief = __webpack_require__(387);
// EXTERNAL MODULE: ./src/check/conventions/learn.ts
var learn = __webpack_require__(21733);
;// CONCATENATED MODULE: ./src/check/conventions/edits.ts












const learning = (level) => ({
    purpose: 'learn',
    async plan(tree, loader) {
        const { adoption, ...learned } = await (0,learn/* learnTree */.B_)(tree, loader, { ...signals/* DEFAULT_THRESHOLDS */.JJ, level });
        const evidence = (0,report/* learnedMarkdown */.B)([{ name: (0,checkout/* nameOfCheckout */.p$)(tree), ...learned }], signals/* DEFAULT_THRESHOLDS */.JJ);
        return {
            title: 'chore: make rules of the conventions that the code follows',
            body: report_markdown/* blocks */.Bv(adoption && (0,learn/* describeAdoption */.W2)(adoption, 'This changes'), evidence),
            changes: adoption?.changes ?? [],
        };
    },
});
const briefing = (file) => ({
    purpose: 'brief',
    async plan(tree, loader) {
        const { markdown } = await (0,brief/* briefFor */.c)(tree, loader);
        return {
            title: 'docs: update the brief of the conventions',
            body: report_markdown/* blocks */.Bv(`This is the brief for ${report_markdown/* code */.aY(file)}.`, markdown),
            changes: await (0,write/* planBrief */.qT)(tree.snapshot, file, markdown),
        };
    },
});
/** Each note has its own branch, so that the next does not replace one that is still open. */
const recording = (breach) => ({
    purpose: `record-${breach.pullRequest}-${breach.rule.replace(/\W+/g, '-')}`,
    async plan(tree, loader) {
        const { count, threshold, changes } = await (0,record/* planRecord */.x)(tree, loader, breach);
        return {
            title: `chore: record that pull request ${breach.pullRequest} broke ${breach.rule}`,
            body: report_markdown/* blocks */.Bv(`With #${breach.pullRequest}, ${report_markdown/* code */.aY(breach.rule)} stands at ${count} of ${threshold}.`, report_markdown/* prose */.CS(breach.note ?? '')),
            changes,
        };
    },
});
/** `name` is `TYPE` or `TYPE/QUALIFIER`. */
const drafting = (name) => ({
    purpose: `new-${name.replace(/\W+/g, '-')}`,
    async plan({ snapshot, facts, root, now }, loader) {
        const [type = '', qualifier] = name.split(/\/(.*)/s);
        const project = new project_project/* Project */.M(snapshot, await (0,sources/* withSources */.Z6)(facts, [snapshot], loader, { hubsOnly: true }));
        const request = { type, qualifier, scope: [], repository: facts.name?.repo ?? (0,external_node_path_.basename)(root), today: now };
        const { id, path, changes } = await (0,plan_new/* planConvention */.z)(project, request);
        return {
            title: `docs: start the convention ${id}`,
            body: `Write its rules in ${report_markdown/* code */.aY(path)}, then set \`status: active\` there and in the registry.`,
            changes,
        };
    },
});

// EXTERNAL MODULE: ./src/check/conventions/run-edit.ts
var run_edit = __webpack_require__(77340);
// EXTERNAL MODULE: ./src/actions/conventions/proposing.ts
var proposing = __webpack_require__(45637);
// EXTERNAL MODULE: ./src/actions/pull-request-step.ts
var pull_request_step = __webpack_require__(56211);
// EXTERNAL MODULE: ./src/actions/workspace.ts
var workspace = __webpack_require__(44554);
;// CONCATENATED MODULE: ./src/actions/conventions/edit-step.ts









function editOf(mode, inputs) {
    const missing = (name, hint) => {
        throw new errors/* GovernanceError */.bX(`Mode ${mode} needs the input "${name}".`, { hint });
    };
    if (mode === 'learn')
        return learning(inputs.level);
    if (mode === 'brief')
        return briefing(inputs['brief-file']);
    if (mode === 'new')
        return drafting(inputs.convention ?? missing('convention', 'Name a type, such as naming.'));
    const { rule = missing('rule', 'Name the advisory rule that was broken.'), 'pull-request': number = NaN, note, } = inputs;
    const pullRequest = Number.isInteger(number) ? number : missing('pull-request', 'Give its number.');
    return recording({ rule, pullRequest, note });
}
async function runEditStep(mode, { inputs, host, log }) {
    const edit = editOf(mode, inputs);
    const { checkout, event } = await (0,workspace/* openWorkspace */.O)(inputs.path, host);
    const options = (0,proposing/* proposingOptions */.g)(inputs, event);
    const { planned: { changes = [], body = '' } = {}, delivery } = await (0,run_edit/* runEdit */.i)(checkout, host, edit, options);
    const exitCode = delivery ? (0,delivery_report/* exitCodeOfDelivery */.jb)(delivery) : errors/* EXIT */.dc.passed;
    log((0,preview.previewChanges)(changes));
    if (delivery)
        log((0,delivery_report/* deliveryText */._P)(delivery));
    const lines = body.split('\n');
    const summaryOf = (shown) => report_markdown/* blocks */.Bv(`## Conventions: ${mode}`, options.dryRun && 'This is a dry run: nothing was written.', delivery && (0,delivery_report/* deliveryMarkdown */.Qh)(delivery), lines.slice(0, shown).join('\n'), shown < lines.length && 'The rest does not fit in a summary.');
    return {
        exitCode,
        summary: report_markdown/* fitWithin */.Hi(report_markdown/* SUMMARY_LIMIT_BYTES */.Jz, lines.length, summaryOf),
        annotations: delivery && (0,pull_request_step/* deliveryAnnotations */.nz)(delivery),
        outputs: {
            result: exitCode === errors/* EXIT */.dc.passed ? 'passed' : 'failed',
            changed: changes.length > 0,
            ...(delivery && (0,pull_request_step/* deliveryOutputs */.ZQ)(delivery)),
        },
    };
}


/***/ }),

/***/ 45637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ proposingOptions)
/* harmony export */ });
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90355);

/** What is not merged yet is no evidence, so the run of a pull request writes nothing. */
function proposingOptions(inputs, event) {
    const isUnmerged = event.pull_request !== undefined || event.merge_group !== undefined;
    return {
        dryRun: inputs['dry-run'] || isUnmerged,
        pullRequest: inputs['open-pr'] && !isUnmerged ? (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_0__/* .pullRequestOptionsFrom */ .by)(inputs) : undefined,
        token: inputs.token,
        sourceToken: inputs['source-token'] ?? inputs.token,
    };
}


/***/ }),

/***/ 90968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qh: () => (/* binding */ deliveryMarkdown),
/* harmony export */   _P: () => (/* binding */ deliveryText),
/* harmony export */   jb: () => (/* binding */ exitCodeOfDelivery)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39577);



const exitCodeOfDelivery = ({ problems }) => problems.length > 0 ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
function headline({ outcome, pullRequest, base, repository }) {
    const request = `${pullRequest?.draft ? 'draft ' : ''}pull request${pullRequest ? ` ${pullRequest.number}` : ''}`;
    const sentences = {
        created: `Opened ${request}`,
        updated: `Updated ${request}`,
        unchanged: `Nothing new for ${request}`,
        closed: `Closed ${request}, as ${base} no longer needs it`,
        declined: `Not proposed again, as ${request} had the same content and was closed`,
        'nothing-to-do': `Nothing to change on ${base}`,
        committed: `Committed to ${base}`,
        skipped: `Skipped ${repository}`,
        blocked: 'Nothing could be proposed',
    };
    return sentences[outcome];
}
const remarks = ({ problems, notes }) => [
    ...problems.map(({ message, hint }) => `${message} ${hint}`),
    ...notes,
];
/** For a terminal or a job log. */
function deliveryText(delivery) {
    const first = `${headline(delivery)}${delivery.pullRequest ? `: ${delivery.pullRequest.url}` : '.'}`;
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutRunnerCommands */ .hj)([first, ...remarks(delivery)].map((line) => `${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(line)}\n`).join(''));
}
/** For a job summary. The compare link at the end of a hint stays a link. */
function deliveryMarkdown(delivery) {
    const items = remarks(delivery).map((remark) => {
        const [, words = remark, url] = /^(.*: )(https?:\S+\?expand=1)$/s.exec(remark) ?? [];
        return (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(words) + (url ? (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)('compare the branches', url) : '');
    });
    return (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(`${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(headline(delivery)), delivery.pullRequest?.url ?? '')}.`, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(items));
}


/***/ }),

/***/ 387:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ briefFor)
/* harmony export */ });
/* harmony import */ var _conventions_brief_brief_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21741);
/* harmony import */ var _conventions_brief_learned_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48228);
/* harmony import */ var _conventions_brief_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28614);
/* harmony import */ var _conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26876);
/* harmony import */ var _conventions_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62573);
/* harmony import */ var _rules_authority_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19894);
/* harmony import */ var _rules_evaluate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20436);







/** The whole brief of a tree. It tells a hub's conventions even where the policy checks none of them. */
async function briefFor(tree, loader) {
    const { snapshot, now } = tree;
    const { policy, marks } = await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_5__/* .readAuthority */ .AS)(snapshot, loader);
    const facts = await (0,_conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .withSources */ .Z6)(tree.facts, [snapshot], loader, { hubsOnly: true });
    await (0,_conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .requireDefaults */ .S9)(snapshot, facts);
    const project = (0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .projectOf */ .v8)({ snapshot, facts, policy, marks, now });
    const groups = (await Promise.all([(0,_conventions_brief_brief_js__WEBPACK_IMPORTED_MODULE_0__/* .briefOf */ .G)(project, policy, _conventions_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .CONVENTION_RULES */ .Q), (0,_conventions_brief_learned_js__WEBPACK_IMPORTED_MODULE_1__/* .observedGroups */ .hY)(project, policy)])).flat();
    return { groups, markdown: (0,_conventions_brief_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .briefAsMarkdown */ .c)(groups) };
}


/***/ }),

/***/ 21733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ learnTree),
/* harmony export */   Pz: () => (/* binding */ learnFrom),
/* harmony export */   W2: () => (/* binding */ describeAdoption)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _conventions_learn_declarations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10480);
/* harmony import */ var _conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54253);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58164);
/* harmony import */ var _policy_sections_custom_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31520);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54285);
/* harmony import */ var _rules_authority_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(19894);
/* harmony import */ var _rules_evaluate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20436);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83478);












/**
 * Reads one repository at a time, so that a long list takes little memory. A folder below a repository's root stands
 * for the packages that have code in it. Writes nothing.
 */
async function learnFrom(folders, host, request) {
    const loader = new _policy_load_js__WEBPACK_IMPORTED_MODULE_5__/* .PolicyLoader */ .e4(host);
    const places = folders.map(async (folder) => {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
        const root = (await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__/* .findWorkTree */ .vE)(real, host.env))?.folder ?? real;
        return { root, inside: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, real).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') };
    });
    const results = [];
    for (const [root, asked] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(await Promise.all(places), (place) => place.root)) {
        const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__/* .openCheckout */ .Hj)(root, host.env);
        const within = asked.map(({ inside }) => inside);
        const learned = await learnTree({ ...checkout, now: host.now }, loader, request, within);
        results.push({ name: (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_10__/* .nameOfCheckout */ .p$)(checkout), tree: { root, git: checkout.git }, ...learned });
    }
    const namesakes = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(results, ({ name }) => name);
    return results.map((each) => (namesakes.get(each.name)?.[1] ? { ...each, name: each.tree.root } : each));
}
async function learnTree({ snapshot, facts, now }, loader, request, within = ['']) {
    const subject = { ...(await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_8__/* .readAuthority */ .AS)(snapshot, loader)), facts, now };
    const learned = (0,_conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .learnedWithin */ .HW)(await (0,_conventions_learn_signals_js__WEBPACK_IMPORTED_MODULE_4__/* .learn */ .nB)((0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_9__/* .projectOf */ .v8)(subject), request), within);
    return { ...learned, adoption: request.level && (await planAdoption(subject, learned, request.level, loader)) };
}
async function planAdoption(subject, { signals }, level, loader) {
    const existing = subject.policy.all('custom');
    const own = existing.filter(({ layer }) => layer.local && layer.origin === (0,_policy_load_js__WEBPACK_IMPORTED_MODULE_5__/* .policyPathIn */ .nK)(subject.snapshot)).length;
    const edits = (0,_conventions_learn_declarations_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationsFor */ .v)(signals, existing.map(({ value }) => value), level).map((value, index) => ({
        rule: (0,_policy_sections_custom_js__WEBPACK_IMPORTED_MODULE_6__/* .customRuleId */ .vh)(value),
        keys: ['custom', own + index],
        value,
    }));
    const { planTightening } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(6851), __webpack_require__.e(2568)]).then(__webpack_require__.bind(__webpack_require__, 72298));
    const tightening = await planTightening(subject, edits, { loader, dropObserved: true });
    return { ...tightening, rules: edits.map(({ rule }) => rule) };
}
/** What an adoption does, as Markdown. `verb` starts the sentence. */
function describeAdoption({ rules, baselined, locked, changes }, verb) {
    if (rules.length === 0)
        return 'There is no new rule to add.';
    const files = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(changes.map(({ path }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY(path)));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .blocks */ .Bv(`${verb} ${files}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(rules.length, 'new rule')}, with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(baselined, 'finding')} baselined.`, locked > 0 && `The policy locks these rules, so ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(locked, 'finding')} cannot be baselined.`);
}


/***/ }),

/***/ 77340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ proposalOptions),
/* harmony export */   i: () => (/* binding */ runEdit)
/* harmony export */ });
/* harmony import */ var _changes_work_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54784);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58164);
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90355);



async function runEdit(checkout, host, { purpose, plan }, { dryRun, pullRequest, token, sourceToken }) {
    const loader = new _policy_load_js__WEBPACK_IMPORTED_MODULE_1__/* .PolicyLoader */ .e4(host, sourceToken);
    const planOn = (snapshot) => plan({ ...checkout, snapshot, now: host.now }, loader);
    if (!pullRequest) {
        const planned = await planOn(checkout.snapshot);
        if (!dryRun)
            await (0,_changes_work_tree_js__WEBPACK_IMPORTED_MODULE_0__.writeChanges)(checkout, planned.changes);
        return { planned };
    }
    const [{ connectCheckout }, { deliver }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(9538)]).then(__webpack_require__.bind(__webpack_require__, 86879)),
        Promise.all(/* import() */[__webpack_require__.e(6876), __webpack_require__.e(2683)]).then(__webpack_require__.bind(__webpack_require__, 56876)),
    ]);
    let planned;
    const delivery = await deliver({
        ...(await connectCheckout(checkout, host, token)),
        purpose,
        dryRun,
        options: await proposalOptions(checkout, loader, pullRequest),
        async plan({ snapshot, base }) {
            const { title, body, changes } = (planned = await planOn(base));
            // People who have committed to the branch have the edit already, and may have changed it.
            return { title, body, commits: snapshot === base ? [{ message: title, changes }] : [] };
        },
    });
    return { planned, delivery };
}
/** Conventions are for people to decide, so only the run's own options can ask for auto-merge. */
const proposalOptions = async ({ snapshot }, loader, own) => (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_2__/* .mergePullRequestOptions */ .P$)((await loader.load(snapshot)).merged('pullRequest'), { autoMerge: false }, own);


/***/ }),

/***/ 35362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ planRecord),
/* harmony export */   y: () => (/* binding */ currentChange)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _conventions_promote_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98287);
/* harmony import */ var _conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95006);
/* harmony import */ var _conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58958);
/* harmony import */ var _rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20436);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99171);
/* harmony import */ var _conventions_subject_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84095);








/** Plans a note in the ledger that a pull request broke a rule. It never changes the policy. */
async function planRecord(tree, loader, { rule, note, ...change }) {
    const subject = await (0,_conventions_subject_js__WEBPACK_IMPORTED_MODULE_7__/* .subjectOf */ .e)(tree, loader);
    const { snapshot, policy } = subject;
    const rules = await (0,_catalog_js__WEBPACK_IMPORTED_MODULE_6__/* .rulesFor */ .N)(_catalog_js__WEBPACK_IMPORTED_MODULE_6__/* .AREAS */ .x, policy, (0,_rules_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .projectOf */ .v8)(subject));
    requirePromotable(rule, rules, policy);
    const entry = { rule, ...change, source: 'review', note: note?.trim() || undefined };
    const breaches = (0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .distinct */ .dM)([...(await (0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .readLedger */ .SC)(snapshot)), entry]);
    const { threshold = _conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_PROMOTION */ .cD.threshold } = policy.merged('promotion');
    const standing = (0,_conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .standingsOf */ .F3)(breaches, rules, policy, threshold).find((each) => each.rule === rule);
    const changes = await (0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .planLedger */ .X8)(snapshot, breaches);
    return { entry, added: breaches.includes(entry), count: standing?.breaches.length ?? 0, threshold, changes };
}
function requirePromotable(id, rules, policy) {
    const rule = rules.find((each) => each.id === id);
    if (!rule) {
        const hint = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(id, rules.map((each) => each.id)) ?? '`governance explain` lists the rules.';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Unknown rule "${id}".`, { hint });
    }
    const { level } = policy.settingFor(rule);
    if (!(0,_conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .isAdvisory */ .kW)(level)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${id} is ${level === 'off' ? 'off' : 'an error already'}, so it cannot be promoted.`, {
            hint: 'Only a rule at info or warning is counted. Set its level under `rules:` in the policy.',
        });
    }
    if ((0,_conventions_promote_standings_js__WEBPACK_IMPORTED_MODULE_4__/* .isExcluded */ .RF)(id, policy))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The policy keeps ${id} advisory.`, {
            hint: 'Take it out of `promotion.exclude` first.',
        });
}
/** The pull request of the workflow run; else the topic branch; else what was last merged. */
async function currentChange({ git, facts }, { env }) {
    const running = /^refs\/pull\/(\d+)\//.exec(env.GITHUB_REF ?? '')?.[1];
    if (running !== undefined)
        return { pullRequest: Number(running) };
    const branch = await git?.optionalText(['symbolic-ref', '--quiet', '--short', 'HEAD']);
    if (branch !== undefined &&
        ![facts.defaultBranch.known && facts.defaultBranch.value, 'main', 'master'].includes(branch))
        return { ref: branch };
    const [commit, subject = ''] = (await git?.optionalText(['log', '-1', '--no-show-signature', '--format=%H%n%s']))?.split('\n') ?? [];
    if (commit === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('There is no commit to tell the pull request by.', {
            hint: 'Give its number with --pr.',
        });
    const pullRequest = (0,_conventions_promote_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pullRequestIn */ .Ud)(subject);
    return pullRequest === undefined ? { ref: commit.slice(0, 12) } : { pullRequest };
}


/***/ }),

/***/ 99223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ learnedJson),
  B: () => (/* binding */ learnedMarkdown)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/conventions/learn/languages/profiles.ts + 3 modules
var profiles = __webpack_require__(43228);
;// CONCATENATED MODULE: ./src/conventions/learn/compare.ts


/** One entry for each detector on which at least two repositories have enough evidence, and one a convention. */
function compare(repositories) {
    const stands = repositories.flatMap(({ name, signals, mixed }) => [
        ...signals.map(({ detector, style }) => ({ name, detector, value: style.value })),
        ...mixed.map(({ detector }) => ({ name, detector, value: 'mixed' })),
    ]);
    const byDetector = (0,collections/* groupBy */.$z)(stands, ({ detector }) => detector);
    const namesIn = (some) => (0,collections/* unique */.Am)(some.map(({ name }) => name));
    return profiles/* PROFILES */.j.flatMap((language) => language.detectors.flatMap((detector) => {
        const taken = byDetector.get(detector) ?? [];
        if (namesIn(taken).length < 2 || taken.every(({ value }) => value === 'mixed'))
            return [];
        const values = [...(0,collections/* groupBy */.$z)(taken, ({ value }) => value)]
            .map(([value, alike]) => ({ value, repositories: namesIn(alike) }))
            .sort((a, b) => b.repositories.length - a.repositories.length);
        return { language: language.id, detector: detector.id, agree: values.length === 1, values };
    }));
}

// EXTERNAL MODULE: ./src/conventions/learn/signals.ts + 1 modules
var learn_signals = __webpack_require__(54253);
;// CONCATENATED MODULE: ./src/conventions/learn/report.ts





const MOST_OUTLIERS_SHOWN = 10;
function learnedJson(repositories) {
    const whereOf = (repository, { detector, language, folder }) => ({
        detector: detector.id,
        repository,
        package: folder || '.',
        language: language.id,
    });
    return {
        schemaVersion: 1,
        signals: repositories.flatMap(({ name, signals }) => signals.map((signal) => ({
            ...whereOf(name, signal),
            value: signal.style.value,
            matched: signal.matched,
            total: signal.total,
            summary: (0,learn_signals/* describeSignal */.e4)(signal),
            outliers: signal.outliers.map(({ path }) => path),
            places: signal.outliers.flatMap(({ path, observations }) => observations.map(({ line, value }) => ({ path, line, found: value }))),
        }))),
        mixed: repositories.flatMap(({ name, mixed }) => mixed.map((each) => ({ ...whereOf(name, each), counts: Object.fromEntries(each.counts) }))),
        comparison: repositories.length > 1 ? compare(repositories) : undefined,
    };
}
const learnedMarkdown = (repositories, thresholds) => markdown/* blocks */.Bv(repositories.length > 1 && comparisonMarkdown(repositories), ...repositories.map((repository) => repositoryMarkdown(repository, thresholds)));
function repositoryMarkdown({ name, signals, mixed }, { minFiles, minShare }) {
    const titleOf = ({ folder, language }) => folder === '' ? language.title : `${language.title} in ${markdown/* code */.aY(folder)}`;
    return markdown/* blocks */.Bv(`# Conventions of ${markdown/* text */.Qq(name)}`, signals.length === 0 &&
        `No convention has enough evidence. One takes ${(0,words/* count */.U9)(minFiles, 'file')} of TypeScript, JavaScript, Python or Go in a package, and ${minShare}% of those that made a choice.`, ...[...(0,collections/* groupBy */.$z)([...signals, ...mixed], titleOf)].map(([title, group]) => markdown/* blocks */.Bv(`## ${title}`, markdown/* bullets */.e5(group.map((each) => ('style' in each ? signalLine(each) : mixedLine(each)))))));
}
function signalLine(signal) {
    const placeOf = ({ path, observations: [first] }) => markdown/* code */.aY(first?.line === undefined ? path : `${path}:${first.line}`);
    const outliers = (0,words/* listOf */.c3)(signal.outliers.map(placeOf), { limit: MOST_OUTLIERS_SHOWN });
    return `**${signal.detector.id}**: ${(0,learn_signals/* describeSignal */.e4)(signal)}.${outliers && ` Outliers: ${outliers}.`}`;
}
const mixedLine = ({ detector, counts }) => `${detector.id}: no convention (${counts.map(([value, files]) => `${markdown/* code */.aY(value)} in ${(0,words/* count */.U9)(files, 'file')}`).join(', ')}).`;
function comparisonMarkdown(repositories) {
    const all = compare(repositories);
    const rowsOf = ({ language, detector, values }) => values.map(({ value, repositories: names }) => [language, detector, markdown/* code */.aY(value), names.map(markdown/* text */.Qq).join(', ')]);
    const section = (title, some) => markdown/* blocks */.Bv(`## ${title}`, some.length > 0
        ? markdown/* table */.tp(['Language', 'Detector', 'Convention', 'Repositories'], some.flatMap(rowsOf))
        : 'Nowhere, by the evidence.');
    return markdown/* blocks */.Bv(`# Across ${repositories.length} repositories`, section('Where they agree', all.filter(({ agree }) => agree)), section('Where they differ', all.filter(({ agree }) => !agree)));
}


/***/ })

};
;