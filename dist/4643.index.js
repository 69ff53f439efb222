"use strict";
exports.id = 4643;
exports.ids = [4643,6394];
exports.modules = {

/***/ 30113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ snapshotAfter)
/* harmony export */ });
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19987);
/* harmony import */ var _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94330);


/** `snapshot` as it would be after `changes`, for planning one step on top of another. */
function snapshotAfter(snapshot, changes) {
    if (changes.length === 0)
        return snapshot;
    const changed = new Map(changes.map((change) => [change.path, change]));
    const writes = [...changed.values()].filter((change) => change.op === 'write');
    const written = new Map(writes.map(({ path, bytes }) => [path, bytes]));
    const entries = [
        ...snapshot.files.filter(({ path }) => !changed.has(path)),
        ...writes.map(({ path, kind, bytes }) => ({ path, kind, tracked: true, oid: (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__/* .blobId */ .z)(bytes) })),
    ];
    return new _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .Fm(entries, {
        unreadableReason: snapshot.reader.unreadableReason,
        async read(files, maxBytes, visit) {
            const untouched = files.filter(({ path }) => !written.has(path));
            for (const file of files) {
                const bytes = written.get(file.path);
                if (bytes)
                    visit(file, bytes.length > maxBytes ? undefined : bytes);
            }
            await snapshot.reader.read(untouched, maxBytes, visit);
        },
        async sizes(files) {
            const sizes = await snapshot.sizes(files.filter(({ path }) => !written.has(path)));
            for (const { path } of files) {
                const bytes = written.get(path);
                if (bytes)
                    sizes.set(path, bytes.length);
            }
            return sizes;
        },
    });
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

/***/ 72298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planTightening: () => (/* binding */ planTightening)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/overlay.ts
var overlay = __webpack_require__(30113);
// EXTERNAL MODULE: ./src/conventions/brief/stale.ts
var stale = __webpack_require__(8174);
// EXTERNAL MODULE: ./src/conventions/rules.ts + 37 modules
var conventions_rules = __webpack_require__(62573);
// EXTERNAL MODULE: ./src/findings/baseline.ts
var baseline = __webpack_require__(76635);
// EXTERNAL MODULE: ./src/findings/finding.ts
var findings_finding = __webpack_require__(44879);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/formats/yaml-edit.ts




const LAYOUT = { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false };
/**
 * `text`, which has `\n` line ends, with `value` at `keys`. In block style no other line changes; a flow collection
 * is laid out afresh, with its comments. Throws if the edit would change anything else, as through an anchor.
 */
function setInYaml(text, keys, value, path) {
    const whole = text === '' || text.endsWith('\n') ? text : `${text}\n`;
    const expected = withValue(dataOf(whole), keys, value);
    for (const edit of [splice, rewrite]) {
        const edited = edit(whole, keys, value);
        if (edited !== undefined && (0,external_node_util_.isDeepStrictEqual)(dataOf(edited), expected))
            return edited;
    }
    throw new errors/* GovernanceError */.bX(`\`${keys.join('.')}\` cannot be set without changing something else.`, {
        place: { path },
        hint: 'Write that part of the file without anchors and aliases, or make the change by hand.',
    });
}
function dataOf(text) {
    const document = (0,dist/* parseDocument */.Tp)(text, { merge: true });
    return document.errors.length > 0 ? undefined : document.toJS();
}
function withValue(data, [key, ...rest], value) {
    if (key === undefined)
        return value;
    if (typeof key === 'string') {
        const map = (0,collections/* isRecord */.u4)(data) ? data : {};
        return { ...map, [key]: withValue(map[key], rest, value) };
    }
    const list = Array.isArray(data) ? data : [];
    return list.toSpliced(key, 1, withValue(list[key], rest, value));
}
function splice(text, keys, value) {
    const document = (0,dist/* parseDocument */.Tp)(text);
    let depth = keys.length;
    while (depth > 0 && !document.hasIn(keys.slice(0, depth)))
        depth--;
    const node = document.getIn(keys.slice(0, depth), true);
    const addition = (0,dist/* stringify */.As)(withValue(undefined, keys.slice(depth), value), LAYOUT);
    if (depth === 0 && !(0,dist/* isMap */.jh)(node))
        return text + addition;
    if (!(0,dist/* isNode */.Ll)(node) || !node.range)
        return undefined;
    const [start, end] = node.range;
    if ((0,dist/* isScalar */.jn)(node) && depth === keys.length)
        return text.slice(0, start) + addition.trimEnd() + text.slice(end);
    if (!(0,dist/* isCollection */.P3)(node) || node.flow)
        return undefined;
    const indent = ' '.repeat(start - text.lastIndexOf('\n', start - 1) - 1);
    const at = depth === 0 ? text.length : text.indexOf('\n', text.slice(0, end).trimEnd().length) + 1;
    return text.slice(0, at) + addition.replace(/^(?=.)/gm, indent) + text.slice(at);
}
function rewrite(text, keys, value) {
    const document = (0,dist/* parseDocument */.Tp)(text);
    let depth = keys.length - 1;
    while (depth > 0 && !(0,dist/* isCollection */.P3)(document.getIn(keys.slice(0, depth))))
        depth--;
    const [parent, place] = [document.getIn(keys.slice(0, depth)), keys.slice(0, depth + 1)];
    if ((0,dist/* isCollection */.P3)(parent) && parent.items.length === 0)
        parent.flow = false;
    const replaced = document.getIn(place, true);
    if ((0,dist/* isNode */.Ll)(replaced) && (!(0,dist/* isScalar */.jn)(replaced) || replaced.anchor))
        return undefined;
    const node = document.createNode(withValue(undefined, keys.slice(depth + 1), value), LAYOUT);
    if ((0,dist/* isScalar */.jn)(replaced))
        node.commentBefore = [replaced.commentBefore, replaced.comment].filter(Boolean).join('\n');
    document.setIn(place, node);
    return document.toString({ ...LAYOUT, singleQuote: null });
}

// EXTERNAL MODULE: ./src/policy/document.ts
var policy_document = __webpack_require__(41561);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/judge.ts
var judge = __webpack_require__(616);
// EXTERNAL MODULE: ./src/check/catalog.ts
var catalog = __webpack_require__(99171);
// EXTERNAL MODULE: ./src/check/conventions/subject.ts
var conventions_subject = __webpack_require__(84095);
;// CONCATENATED MODULE: ./src/check/conventions/tighten.ts














/**
 * Edits the repository's own policy so that `check` passes as before: it baselines what the edited rules find today,
 * and nothing else, and refreshes the brief.
 */
async function planTightening(tree, edits, { loader, dropObserved = false }) {
    if (edits.length === 0)
        return { changes: [], baselined: 0, locked: 0 };
    const { snapshot } = tree;
    const path = (0,load/* policyPathIn */.nK)(snapshot) ?? policy_document/* POLICY_PATH */.l$;
    const changes = await (0,change/* planTextEdit */.$t)(snapshot, path, (text) => edits.reduce((sofar, { keys, value }) => setInYaml(sofar, keys, value, path), text || `version: ${policy_document/* POLICY_VERSION */.Ky}\n`));
    const edited = await (0,conventions_subject/* subjectOf */.e)({ ...tree, snapshot: (0,overlay/* snapshotAfter */.f)(snapshot, changes) }, loader);
    changes.push(...(await (0,stale.planBriefs)((0,evaluate/* projectOf */.v8)(edited), edited.policy, conventions_rules/* CONVENTION_RULES */.Q, { dropObserved })));
    const subject = { ...edited, snapshot: (0,overlay/* snapshotAfter */.f)(snapshot, changes) };
    const isEdited = (id) => edits.some(({ rule }) => rule === id);
    const rules = (await (0,catalog/* rulesFor */.N)(catalog/* AREAS */.x, subject.policy, (0,evaluate/* projectOf */.v8)(subject))).filter(({ id }) => isEdited(id));
    const { findings } = await (0,judge/* judge */.S)(rules, subject);
    await (0,authority/* applyBaseline */.Qp)(findings, subject, subject.snapshot);
    const open = findings.filter((finding) => (0,findings_finding/* isNew */.BS)(finding) && isEdited(finding.rule));
    const accepted = open.filter(({ rule }) => !subject.policy.lockOf(rule));
    if (accepted.length > 0) {
        const entries = [...subject.baseline, ...accepted.map(baseline.entryOf)];
        changes.push(...(await (0,change/* planTextEdit */.$t)(snapshot, policy_document/* BASELINE_PATH */.CM, () => (0,baseline.formatBaseline)(entries))));
    }
    return { changes, baselined: accepted.length, locked: open.length - accepted.length };
}


/***/ }),

/***/ 18429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ proposalText),
/* harmony export */   GU: () => (/* binding */ promoteText),
/* harmony export */   h0: () => (/* binding */ promoteSummary),
/* harmony export */   wV: () => (/* binding */ dueRules),
/* harmony export */   xo: () => (/* binding */ promoteJson)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90968);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34645);
/* harmony import */ var _conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95006);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61791);







const MOST_BREACHES_SHOWN = 20;
const dueRules = ({ standings }) => standings.filter(({ due }) => due).map(({ rule }) => rule);
/** The title and the body of the pull request. */
function proposalText(plan) {
    const [first, ...others] = dueRules(plan);
    if (first === undefined) {
        return {
            title: 'chore: record the pull requests that broke advisory rules',
            body: _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv(`No rule is raised. This saves counts in ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY(_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .LEDGER_PATH */ .Kd)} before they pass out of the history that is read.`, evidenceMarkdown(plan)),
        };
    }
    return {
        title: `chore: raise ${others.length > 0 ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length + 1, 'rule') : first} to error`,
        body: _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv(`An advisory rule that is broken in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(plan.threshold, 'pull request')} is proposed as an error. Once this is merged, a new finding fails the check.`, 'To keep a rule advisory, list it under `promotion.exclude` in the policy. Closing this request declines it until there is new evidence.', ...debtOf(plan), evidenceMarkdown(plan)),
    };
}
const debtOf = ({ baselined, locked }) => [
    ...(baselined > 0 ? [`The baseline takes in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(baselined, 'finding')} of today.`] : []),
    ...(locked > 0 ? [`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(locked, 'finding')} of locked rules cannot be baselined, and must be fixed.`] : []),
];
function evidenceMarkdown({ standings, threshold }) {
    const row = (breach) => [
        breach.pullRequest === undefined ? _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY((0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .changeOf */ .C2)(breach)) : (0,_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .changeOf */ .C2)(breach),
        breach.source,
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .prose */ .CS(breach.note ?? ''),
    ];
    const section = ({ rule, level, breaches }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv(`### ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY(rule)}: ${level} → error`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .table */ .tp(['Pull request', 'Seen in', 'Evidence'], breaches.slice(-MOST_BREACHES_SHOWN).map(row)), breaches.length > MOST_BREACHES_SHOWN && `The ledger has all ${breaches.length}.`);
    const waiting = standings
        .filter(({ due }) => !due)
        .map(({ rule, breaches }) => `${_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY(rule)}: ${breaches.length} of ${threshold}`);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv(...standings.filter(({ due }) => due).map(section), waiting.length > 0 && '### Below the threshold', _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .bullets */ .e5(waiting));
}
const headline = ({ gathered, plan }) => `Judged ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(gathered.judged, 'merged pull request')}. ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(dueRules(plan).length, 'rule')} reached the threshold of ${plan.threshold}.`;
const promoteSummary = (run) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv(headline(run), run.dryRun && 'This is a dry run: nothing was written.', run.delivery && (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryMarkdown */ .Qh)(run.delivery), evidenceMarkdown(run.plan), _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .bullets */ .e5(run.gathered.notes.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .prose */ .CS)));
function promoteText(run, style) {
    const { plan, gathered, delivery, dryRun } = run;
    const rows = plan.standings.map(({ rule, level, breaches, due }) => [
        rule,
        due ? `${level} → error` : level,
        `${breaches.length} of ${plan.threshold}`,
        (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(breaches.map(_conventions_promote_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .changeOf */ .C2), { limit: MOST_BREACHES_SHOWN }),
    ].map(_report_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .visible */ .RK));
    const written = plan.changes.length > 0
        ? `Wrote ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(plan.changes.map(({ path }) => path))}, uncommitted.`
        : 'Nothing to change.';
    return [
        headline(run),
        (0,_report_style_js__WEBPACK_IMPORTED_MODULE_5__/* .columns */ .YB)(rows),
        [...debtOf(plan), ...gathered.notes].map(_report_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .visible */ .RK).join('\n'),
        dryRun && (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.previewChanges)(plan.changes, style),
        delivery && (0,_changes_delivery_report_js__WEBPACK_IMPORTED_MODULE_1__/* .deliveryText */ ._P)(delivery),
        dryRun ? 'This is a dry run: nothing was written.' : !delivery && written,
    ]
        .flatMap((block) => (block ? block.trimEnd() : []))
        .join('\n\n');
}
const promoteJson = ({ plan, gathered, dryRun, delivery }) => ({
    schemaVersion: 1,
    dryRun,
    threshold: plan.threshold,
    judged: gathered.judged,
    promoted: dueRules(plan),
    rules: plan.standings,
    baselined: plan.baselined,
    files: delivery?.files ?? (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_2__.summarizeChanges)(plan.changes),
    notes: gathered.notes,
    delivery,
});


/***/ }),

/***/ 84643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runPromotion)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/changes/delivery-report.ts
var delivery_report = __webpack_require__(90968);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var work_tree = __webpack_require__(54784);
// EXTERNAL MODULE: ./src/conventions/promote/history.ts
var promote_history = __webpack_require__(98287);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
;// CONCATENATED MODULE: ./src/conventions/promote/rebased.ts


const BATCH = 50;
/** Asks GitHub for the pull request of each commit whose subject names none, as after a rebase merge. */
async function withPullRequests(commits, { client, repository }) {
    const open = commits.filter(({ pullRequest }) => pullRequest === undefined);
    const numbers = new Map();
    for (let start = 0; start < open.length; start += BATCH) {
        const batch = open.slice(start, start + BATCH);
        const fields = batch.map(({ id }) => `c${id}: object(oid: "${id}") { ... on Commit { associatedPullRequests(first: 5) { nodes { number merged } } } }`);
        const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(' ')} } }`;
        const { data, errors } = await client.graphql(query, repository);
        if (errors[0]) {
            throw new base_errors/* GovernanceError */.bX(`The pull requests of ${(0,repository_name/* fullName */.fq)(repository)} could not be read: ${errors[0].message}`, {
                hint: 'Give the token `contents: read` and `pull-requests: read`, and run again.',
            });
        }
        for (const { id } of batch)
            numbers.set(id, data.repository?.[`c${id}`]?.associatedPullRequests?.nodes.find(({ merged }) => merged)?.number);
    }
    return commits.map((commit) => ({ ...commit, pullRequest: commit.pullRequest ?? numbers.get(commit.id) }));
}

// EXTERNAL MODULE: ./src/conventions/promote/standings.ts
var promote_standings = __webpack_require__(58958);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/check/conventions/run-edit.ts
var run_edit = __webpack_require__(77340);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/conventions/promote/ledger.ts
var promote_ledger = __webpack_require__(95006);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/rules/authority.ts
var rules_authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/judge.ts
var judge = __webpack_require__(616);
// EXTERNAL MODULE: ./src/snapshot/commit.ts
var commit = __webpack_require__(23651);
// EXTERNAL MODULE: ./src/check/catalog.ts
var catalog = __webpack_require__(99171);
// EXTERNAL MODULE: ./src/check/conventions/subject.ts
var conventions_subject = __webpack_require__(84095);
// EXTERNAL MODULE: ./src/check/trust.ts + 1 modules
var trust = __webpack_require__(26394);
;// CONCATENATED MODULE: ./src/check/promote/gather.ts















const nothingGathered = (...notes) => ({
    judged: 0,
    breaches: [],
    carriers: new Map(),
    fading: new Set(),
    notes,
});
/** Judges each merged pull request as its own run did: by the policy, waivers and baseline of its base. */
async function gather(commits, limit, reader) {
    const gathered = nothingGathered();
    const unread = new Set();
    let earlier;
    for (const merge of (0,promote_history/* mergesIn */.be)(commits)) {
        reader.progress(`Judging pull request ${merge.pullRequest}`);
        const head = earlier?.id === merge.id ? earlier.snapshot : await (0,commit/* snapshotOfCommit */.H)(reader.git, merge.id);
        earlier = { id: merge.parent, snapshot: await (0,commit/* snapshotOfCommit */.H)(reader.git, merge.parent) };
        for (const key of await recordedBy(head, earlier.snapshot))
            gathered.carriers.set(key, merge.pullRequest);
        try {
            const { findings, unknown } = await judgeMerge(merge, head, earlier.snapshot, reader);
            gathered.breaches.push(...breachesOf(merge, findings));
            for (const rule of unknown)
                unread.add(rule);
            gathered.judged++;
        }
        catch (error) {
            // An outage must not pass for a clean history, which would close the open proposal.
            if (!(error instanceof base_errors/* GovernanceError */.bX) || error instanceof load/* PolicySourceError */.yc)
                throw error;
            gathered.notes.push(`Pull request ${merge.pullRequest} was not judged: ${(0,base_errors/* describeError */.Uc)(error)}`);
        }
    }
    const unnumbered = commits.filter(({ pullRequest }) => pullRequest === undefined).length;
    if (unnumbered > 0)
        gathered.notes.push(`Left out ${(0,words/* count */.U9)(unnumbered, 'commit')} of no known pull request.`);
    if (unread.size > 0)
        gathered.notes.push(`History did not hold all that ${(0,words/* listOf */.c3)([...unread], { limit: 5 })} had to read.`);
    if (commits.length === limit)
        gathered.fading = new Set(commits.slice(limit >> 1).flatMap(({ pullRequest }) => pullRequest ?? []));
    return gathered;
}
async function judgeMerge(merge, head, base, { facts, loader, counts }) {
    const tree = { snapshot: base, facts: { ...facts, pullRequest: undefined }, now: merge.date };
    const authority = await (0,conventions_subject/* subjectOf */.e)(tree, loader);
    const { policy } = authority;
    const subject = { ...authority, snapshot: head };
    const all = await (0,catalog/* rulesFor */.N)(catalog/* AREAS */.x, policy, (0,evaluate/* projectOf */.v8)(authority));
    const advisory = all.filter((rule) => rule.needs !== 'settings' && (0,promote_standings/* isAdvisory */.kW)(policy.settingFor(rule).level) && counts(rule.id));
    const judgement = await (0,judge/* judge */.S)(advisory, subject);
    await (0,trust.baselineInherited)(judgement, subject, { tip: base, start: base, startCommit: merge.parent });
    await (0,rules_authority/* applyBaseline */.Qp)(judgement.findings, authority, head);
    return {
        // A finding that its rule holds below its own level would not become an error either.
        findings: judgement.outcomes.flatMap(({ findings, severity }) => findings.filter((each) => (0,finding/* isNew */.BS)(each) && each.severity === severity)),
        unknown: judgement.unknown.map(({ rule }) => rule),
    };
}
function breachesOf({ pullRequest }, findings) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ rule }) => rule)].map(([rule, [{ path, line, message }, ...others]]) => {
        const first = (0,words/* truncate */.xv)(path === undefined ? message : `\`${(0,base_errors/* formatPlace */.dE)({ path, line })}\`: ${message}`, 200);
        return {
            rule,
            pullRequest,
            source: 'history',
            note: others.length > 0 ? `${first} (and ${others.length} more)` : first,
        };
    });
}
/** The keys of the entries without a number that a change added to the ledger. */
async function recordedBy(head, base) {
    const keysIn = async (snapshot) => {
        const entries = await (0,promote_ledger/* readLedger */.SC)(snapshot).catch((error) => {
            if (error instanceof base_errors/* GovernanceError */.bX)
                return [];
            throw error;
        });
        return entries.filter(({ pullRequest }) => pullRequest === undefined).map(promote_ledger/* keyOf */.TN);
    };
    const before = await keysIn(base);
    return (await keysIn(head)).filter((key) => !before.includes(key));
}

// EXTERNAL MODULE: ./src/check/conventions/tighten.ts + 1 modules
var tighten = __webpack_require__(72298);
;// CONCATENATED MODULE: ./src/check/promote/plan.ts








/** Adds what history shows to the ledger, and raises each rule that is due. */
async function planPromotion(tree, gathered, { loader, threshold: chosen }) {
    const subject = await (0,conventions_subject/* subjectOf */.e)(tree, loader);
    const { policy, snapshot } = subject;
    const threshold = chosen ?? policy.merged('promotion').threshold ?? promote_standings/* DEFAULT_PROMOTION */.cD.threshold;
    const recorded = (await (0,promote_ledger/* readLedger */.SC)(snapshot)).map((breach) => numbered(breach, gathered));
    const breaches = (0,promote_ledger/* distinct */.dM)([...recorded, ...gathered.breaches.filter(({ rule }) => !(0,promote_standings/* isExcluded */.RF)(rule, policy))]);
    const standings = (0,promote_standings/* standingsOf */.F3)(breaches, await (0,catalog/* rulesFor */.N)(catalog/* AREAS */.x, policy, (0,evaluate/* projectOf */.v8)(subject)), policy, threshold);
    const due = standings.filter((standing) => standing.due).map(({ rule }) => rule);
    const tightening = await (0,tighten.planTightening)(tree, due.map((rule) => raising(rule, subject)), { loader });
    const ledger = await (0,promote_ledger/* planLedger */.X8)(snapshot, breaches.map((breach) => (due.includes(breach.rule) ? { ...breach, spent: true } : breach)));
    const isFading = standings.some((standing) => standing.breaches.some((breach) => !recorded.includes(breach) && gathered.fading.has(breach.pullRequest ?? 0)));
    return { ...tightening, changes: [...tightening.changes, ...ledger], threshold, standings, isFading };
}
function numbered(breach, { carriers }) {
    const pullRequest = carriers.get((0,promote_ledger/* keyOf */.TN)(breach));
    return pullRequest === undefined ? breach : { ...breach, pullRequest, ref: undefined };
}
/** Changes the level where the repository's own policy states it, and otherwise adds it under `rules`. */
function raising(rule, { policy, snapshot }) {
    const own = policy.layers.find(({ local, origin }) => local && origin === (0,load/* policyPathIn */.nK)(snapshot))?.data;
    const edit = (...keys) => ({ rule, keys, value: 'error' });
    if ((0,collections/* isRecord */.u4)(own?.rules?.[rule]))
        return edit('rules', rule, 'level');
    const index = own?.custom?.findIndex(({ id }) => `custom/${id}` === rule) ?? -1;
    const isOverridden = policy.layers.some(({ data }) => data.rules?.[rule] ?? data.rules?.['custom/*']);
    return index < 0 || isOverridden || policy.lockOf(rule) ? edit('rules', rule) : edit('custom', index, 'level');
}

// EXTERNAL MODULE: ./src/check/promote/report.ts
var report = __webpack_require__(18429);
;// CONCATENATED MODULE: ./src/check/promote/run.ts












/** Counts the pull requests that broke advisory rules, and raises those that are due: in the work tree, or by proposal. */
async function runPromotion(checkout, host, options) {
    const { threshold, dryRun } = options;
    const loader = new load/* PolicyLoader */.e4(host, options.sourceToken);
    const session = { checkout, host, loader };
    if (options.pullRequest)
        return propose(session, options);
    const gathered = await gatherFrom(session, 'HEAD');
    const plan = await planPromotion({ ...checkout, now: host.now }, gathered, { loader, threshold });
    if (!dryRun)
        await (0,work_tree.writeChanges)(checkout, plan.changes);
    return { plan, gathered, dryRun, exitCode: base_errors/* EXIT */.dc.passed };
}
async function gatherFrom({ checkout: { git, facts, snapshot }, host, loader }, ref, complete = (commits) => Promise.resolve(commits)) {
    const tip = git && ((await (0,objects/* resolveCommit */.WL)(git, ref)) ?? (await (0,objects/* resolveCommit */.WL)(git, 'HEAD')));
    if (!git || tip === undefined)
        return nothingGathered('There is no git history, so only the ledger counts.');
    const policy = await loader.load(snapshot);
    const { commits: limit = promote_standings/* DEFAULT_PROMOTION */.cD.commits } = policy.merged('promotion');
    const commits = await complete(await (0,promote_history/* latestCommits */.uA)(git, tip, limit));
    const counts = (rule) => !(0,promote_standings/* isExcluded */.RF)(rule, policy);
    return gather(commits, limit, { git, facts, loader, counts, progress: host.progress });
}
async function propose(session, { threshold, dryRun, token, pullRequest }) {
    const { checkout, host, loader } = session;
    const [{ connectCheckout }, { deliver }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(9538)]).then(__webpack_require__.bind(__webpack_require__, 86879)),
        Promise.all(/* import() */[__webpack_require__.e(6876), __webpack_require__.e(9187)]).then(__webpack_require__.bind(__webpack_require__, 56876)),
    ]);
    const connection = await connectCheckout(checkout, host, token);
    // An archived or empty repository is never planned.
    let gathered;
    let plan = {
        changes: [],
        baselined: 0,
        locked: 0,
        standings: [],
        isFading: false,
        threshold: threshold ?? promote_standings/* DEFAULT_PROMOTION */.cD.threshold,
    };
    const delivery = await deliver({
        ...connection,
        purpose: 'promote',
        dryRun,
        options: await (0,run_edit/* proposalOptions */.T)(checkout, loader, pullRequest),
        async plan({ snapshot, base, baseBranch }) {
            const evidence = (gathered ??= await gatherFrom(session, `refs/remotes/origin/${baseBranch}`, (commits) => withPullRequests(commits, connection)));
            const planOn = (tree) => planPromotion({ snapshot: tree, facts: checkout.facts, now: host.now }, evidence, { loader, threshold });
            plan = await planOn(base);
            const { title, body } = (0,report/* proposalText */.E$)(plan);
            if (!plan.isFading && !plan.standings.some(({ due }) => due))
                return { title, body, commits: [] };
            const { changes } = snapshot === base ? plan : await planOn(snapshot);
            return { title, body, commits: [{ message: title, changes }] };
        },
    });
    return { plan, gathered: gathered ?? nothingGathered(), dryRun, delivery, exitCode: (0,delivery_report/* exitCodeOfDelivery */.jb)(delivery) };
}


/***/ }),

/***/ 26394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addedIgnores: () => (/* binding */ addedIgnores),
  baselineInherited: () => (/* binding */ baselineInherited),
  trustBase: () => (/* binding */ trustBase)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/findings/matching.ts
var matching = __webpack_require__(38563);
// EXTERNAL MODULE: ./src/findings/since-base.ts
var since_base = __webpack_require__(61148);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/policy/policy.ts
var policy = __webpack_require__(26658);
// EXTERNAL MODULE: ./src/project/linguist.ts
var linguist = __webpack_require__(87116);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/inline-ignores.ts
var inline_ignores = __webpack_require__(66604);
// EXTERNAL MODULE: ./src/check/catalog.ts
var catalog = __webpack_require__(99171);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/policy/levels.ts
var levels = __webpack_require__(25831);
;// CONCATENATED MODULE: ./src/check/policy-changes.ts






const COMPARED_IN_DETAIL = ['$schema', 'version', 'profile', 'extends', 'rules', 'locked', 'ignore', 'waivers'];
const loosening = (description) => ({ loosens: true, description });
const editing = (description) => ({ loosens: false, description });
/** What a change does to the way that the repository is judged, loosening first. */
function policyChanges(before, after) {
    return [
        ...profileChanges(before.policy, after.policy),
        ...ruleChanges(before, after),
        ...listChanges(before.policy, after.policy),
        ...sectionChanges(before.policy, after.policy),
        ...baselineChanges(before, after),
        ...added(before.marks, after.marks)
            .filter(({ set, role }) => set && role !== 'docs')
            .map(({ pattern, role, path }) => loosening(`\`${pattern}\` is marked as ${role} in ${path}, so most rules will pass over it.`)),
    ].sort((a, b) => Number(b.loosens) - Number(a.loosens));
}
function added(before, after) {
    const had = new Set(before.map((item) => JSON.stringify(item)));
    return after.filter((item) => !had.has(JSON.stringify(item)));
}
function profileChanges({ profile: from }, { profile: to }) {
    return from === to
        ? []
        : [
            {
                loosens: levels/* PROFILES */.jI.indexOf(to) < levels/* PROFILES */.jI.indexOf(from),
                description: `The profile goes from ${from} to ${to}.`,
            },
        ];
}
function ruleChanges(before, after) {
    // Under one profile, so that a new profile is told once and not for each rule.
    const comparable = new policy/* Policy */.P(before.policy.layers.map((layer) => ({ ...layer, data: { ...layer.data, profile: after.policy.profile } })));
    const remaining = new Map(after.rules.map((rule) => [rule.id, rule]));
    return before.rules.flatMap((rule) => {
        const successor = remaining.get(rule.id);
        if (!successor)
            return [loosening(`\`${rule.id}\` is removed.`)];
        const [from, to] = [comparable.settingFor(rule), after.policy.settingFor(successor)];
        const options = Object.keys(to.options).filter((name) => !(0,external_node_util_.isDeepStrictEqual)(from.options[name], to.options[name]));
        return [
            ...(from.level === to.level
                ? []
                : [
                    {
                        loosens: (0,levels/* isBelow */.Yw)(to.level, from.level),
                        description: `\`${rule.id}\` goes from ${from.level} to ${to.level}.`,
                    },
                ]),
            // Whether another value asks for less depends on the option, so a reviewer is asked to look.
            ...options.map((name) => loosening(`\`${rule.id}\`: \`${name}\` goes from \`${JSON.stringify(from.options[name])}\` to \`${JSON.stringify(to.options[name])}\`, which may let more pass.`)),
        ];
    });
}
function listChanges(before, after) {
    const values = (policy, key) => policy.all(key).map(({ value }) => value);
    const compare = (from, to, change) => [
        ...added(from, to).map((item) => change(item, true)),
        ...added(to, from).map((item) => change(item, false)),
    ];
    const waiverText = ({ rule, path = [], repository = [], login = [], expires }) => `\`${rule}\` for ${(0,words/* listOf */.c3)([path, repository, login].flat()) || 'every path'}${expires ? ` until ${expires}` : ''}`;
    return [
        ...compare(values(before, 'ignore'), values(after, 'ignore'), (glob, isAdded) => ({
            loosens: isAdded !== glob.startsWith('!'),
            description: `\`${glob}\` is ${isAdded ? 'added to' : 'taken out of'} \`ignore\`.`,
        })),
        ...compare(values(before, 'locked'), values(after, 'locked'), (rule, isAdded) => isAdded ? editing(`\`${rule}\` is locked.`) : loosening(`\`${rule}\` is no longer locked.`)),
        ...compare(values(before, 'waivers').map(waiverText), values(after, 'waivers').map(waiverText), (text, isAdded) => isAdded ? loosening(`A waiver is added: ${text}.`) : editing(`A waiver is removed: ${text}.`)),
    ];
}
/** Sections that decide what rules find; a change to one may hide something. */
const JUDGING_SECTIONS = ['detect', 'custom', 'qa'];
function sectionChanges(before, after) {
    const contentOf = (policy, key) => policy.layers.flatMap(({ data }) => data[key] ?? []);
    const keys = (0,collections/* unique */.Am)([before, after].flatMap(({ layers }) => layers.flatMap(({ data }) => Object.keys(data))));
    return keys
        .filter((key) => !COMPARED_IN_DETAIL.includes(key) && !(0,external_node_util_.isDeepStrictEqual)(contentOf(before, key), contentOf(after, key)))
        .map((key) => {
        const onlyAddsRules = key === 'custom' && added(contentOf(after, key), contentOf(before, key)).length === 0;
        return JUDGING_SECTIONS.includes(key) && !onlyAddsRules
            ? loosening(`\`${key}\` changes, which may let more pass.`)
            : editing(`\`${key}\` changes.`);
    });
}
function baselineChanges(before, after) {
    const kept = (0,matching/* pairUp */.O)(after.baseline, before.baseline, [
        [({ id, path }) => `${id} ${path}`, ({ id, path }) => `${id} ${path}`],
        [({ id }) => id, ({ id, path }) => (after.snapshot.exists(path) ? undefined : id)],
    ]);
    const grown = after.baseline.filter((entry) => !kept.has(entry));
    const rules = (0,words/* listOf */.c3)((0,collections/* unique */.Am)(grown.map(({ rule }) => `\`${rule}\``)), { limit: 5 });
    return grown.length === 0 ? [] : [loosening(`The baseline grows by ${(0,words/* count */.U9)(grown.length, 'finding')} of ${rules}.`)];
}

;// CONCATENATED MODULE: ./src/check/trust.ts














/** A change does not judge itself: the base's policy, baseline and attributes decide, and the head's are shown. */
async function trustBase(head, base, loader, facts) {
    const tip = await readIfValid(base.tip, loader);
    if (tip instanceof errors/* GovernanceError */.bX) {
        // Otherwise no change could ever repair it.
        const authority = { ...head, marks: await (0,linguist/* readLinguistMarks */._l)(base.tip), baseline: [] };
        const description = `The base's settings cannot be read, so this change's own policy applies. ${(0,errors/* describeError */.Uc)(tip)}`;
        return { authority, changes: [{ loosens: true, description }], notes: [] };
    }
    const start = base.start === base.tip ? tip : await readIfValid(base.start, loader);
    const changes = policyChanges(await withRules(start instanceof errors/* GovernanceError */.bX ? tip : start, facts), await withRules(head, facts));
    if ((0,load/* policyPathIn */.nK)(base.tip) !== undefined || (0,load/* policyPathIn */.nK)(head.snapshot) === undefined)
        return { authority: tip, changes, notes: [] };
    return {
        authority: { ...tip, policy: head.policy },
        changes,
        notes: ["The base has no policy yet, so this change's own applies."],
    };
}
async function readIfValid(snapshot, loader) {
    try {
        return await (0,authority/* readAuthority */.AS)(snapshot, loader);
    }
    catch (error) {
        if (error instanceof errors/* GovernanceError */.bX && !(error instanceof load/* PolicySourceError */.yc))
            return error;
        throw error;
    }
}
async function withRules(authority, facts) {
    return {
        ...authority,
        rules: await (0,catalog/* rulesFor */.N)(catalog/* AREAS */.x, authority.policy, new project/* Project */.M(authority.snapshot, facts)),
    };
}
/** Marks the findings that the base already had. Only the rules that found something run again. */
async function baselineInherited({ outcomes, findings }, head, base) {
    const isOpen = ({ status }) => status === 'new';
    const suspects = outcomes.filter((outcome) => outcome.findings.some(isOpen)).map(({ rule }) => rule);
    // A rule that runs last speaks of what the others read, so they must all run.
    const rules = suspects.some(({ last }) => last) ? outcomes.map(({ rule }) => rule) : suspects;
    const earlier = await (0,evaluate/* evaluate */._3)(rules, {
        ...head,
        snapshot: base.start,
        own: undefined,
        facts: { ...head.facts, pullRequest: undefined },
    });
    const inherited = (0,since_base/* inheritedFromBase */.c)({ findings, files: head.snapshot }, { findings: earlier.flatMap((outcome) => outcome.findings), files: base.start });
    for (const finding of inherited)
        if (isOpen(finding))
            finding.status = 'baselined';
}
/** An inline comment works at once, even in the change that adds it, so reviewers are told of each new one. */
async function addedIgnores(findings, trees) {
    const waived = findings.filter(({ status }) => status === 'waived');
    const perFile = (0,collections/* unique */.Am)(waived.flatMap(({ path }) => path ?? [])).map(async (path) => {
        const [before = [], after = []] = await Promise.all([trees.before, trees.after].map(async (tree) => {
            const text = tree.has(path) ? await tree.text(path).catch(fact/* ignoreUnknown */.H8) : undefined;
            return (0,inline_ignores/* parseInlineIgnores */.s)(text ?? '').flatMap(({ rules }) => rules.map((rule) => ({ rule })));
        }));
        const kept = (0,matching/* pairUp */.O)(after, before, [[({ rule }) => rule, ({ rule }) => rule]]);
        const hides = (rule) => waived.some((each) => each.path === path && (0,policy/* selects */.k)(rule, each.rule));
        return (0,collections/* unique */.Am)(after.filter((ignore) => !kept.has(ignore)).map(({ rule }) => rule))
            .filter(hides)
            .map((rule) => ({ loosens: true, description: `A comment that ignores \`${rule}\` is added to ${path}.` }));
    });
    return (await Promise.all(perFile)).flat();
}


/***/ }),

/***/ 8174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkBriefs: () => (/* binding */ checkBriefs),
/* harmony export */   planBriefs: () => (/* binding */ planBriefs),
/* harmony export */   refreshBriefs: () => (/* binding */ refreshBriefs)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71193);
/* harmony import */ var _changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97197);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _brief_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21741);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28614);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35535);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65228);









/** The brief is of the tree's own policy, so that one pull request can change both. */
async function checkBriefs(paths, rules, context) {
    const { snapshot, own, report } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    for (const path of paths) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        const problem = region && problemOf(region, markdown, path);
        if (problem)
            report({ ...problem, path });
    }
}
function regionIn(text, path) {
    try {
        return (0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(text.split('\n'), path).find(({ name }) => name === _region_js__WEBPACK_IMPORTED_MODULE_6__/* .BRIEF_REGION */ .CW);
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return error;
        throw error;
    }
}
function problemOf(region, markdown, path) {
    if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX) {
        const fix = 'Restore the marker, then run `governance conventions brief --write`.';
        return { line: region.place?.line, message: `The brief's markers do not pair up. ${region.message}`, fix };
    }
    if ((0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .saysTheSame */ .Yq)((0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .partsOf */ .CI)(region.body.join('\n')).ruled, markdown))
        return undefined;
    const file = path === _region_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_BRIEF_FILE */ .aS ? '' : ` --file ${path}`;
    return {
        line: region.start + 1,
        message: 'The brief is stale: it differs from what the policy and the conventions say now',
        fix: `Run \`governance conventions brief --write${file}\`.`,
    };
}
async function refreshBriefs(rules, context) {
    const { findings, snapshot, own, skip } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    const edits = [];
    for (const path of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(findings.map((finding) => finding.path).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isDefined */ .O9))) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            skip(`${path}: ${region.message}`);
        else
            edits.push({ path, summary: 'Refresh the brief', apply: (text) => refreshed(text, path, markdown) });
    }
    return edits;
}
/** What was observed stays, as reading all the code again may take many requests. */
function refreshed(text, path, markdown) {
    const { observed } = (0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .partsOf */ .CI)((0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .readRegion */ .XP)(text, path, _region_js__WEBPACK_IMPORTED_MODULE_6__/* .BRIEF_REGION */ .CW) ?? '');
    return (0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .withBrief */ .Z1)(text, path, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(markdown, observed));
}
/** Brings each sound region up to an edited policy. `dropObserved` is for when what was observed has become rules. */
async function planBriefs(project, policy, rules, { dropObserved }) {
    const { snapshot } = project;
    const paths = await (0,_region_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsWithBrief */ .Ji)(project);
    if (paths.length === 0)
        return [];
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    const edits = paths.map((path) => (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_1__/* .planTextEdit */ .$t)(snapshot, path, (text) => {
        const region = regionIn(text, path);
        if (!region || region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return text;
        return (dropObserved ? _write_js__WEBPACK_IMPORTED_MODULE_7__/* .withBrief */ .Z1 : refreshed)(text, path, markdown);
    }));
    return (await Promise.all(edits)).flat();
}


/***/ }),

/***/ 76635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   formatBaseline: () => (/* binding */ formatBaseline),
/* harmony export */   matchBaseline: () => (/* binding */ matchBaseline),
/* harmony export */   parseBaseline: () => (/* binding */ parseBaseline)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97858);
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38563);




const VERSION = 1;
const entryOf = (finding) => ({
    path: finding.path ?? '',
    rule: finding.rule,
    id: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J)(finding),
});
const entryKey = ({ path, rule, id }) => JSON.stringify({ path, rule, id });
/** One sorted line per finding, without line numbers or totals, so that branches rarely touch the same line. */
function formatBaseline(entries) {
    return `${[JSON.stringify({ version: VERSION }), ...entries.map(entryKey).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)].join('\n')}\n`;
}
function parseBaseline(text, path) {
    return text.split('\n').flatMap((content, index) => {
        if (content.trim() === '')
            return [];
        const place = { path, line: index + 1 };
        const value = parseLine(content);
        if (typeof value?.version === 'number') {
            if (value.version <= VERSION)
                return [];
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`This baseline has format version ${value.version}; this release reads up to ${VERSION}.`, {
                place,
                hint: 'Update governance to a release that knows this version.',
            });
        }
        if (typeof value?.path === 'string' && typeof value.rule === 'string' && typeof value.id === 'string') {
            return [{ path: value.path, rule: value.rule, id: value.id }];
        }
        throw /^(<{7}|={7}|>{7})/.test(content)
            ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The baseline has a merge conflict.', {
                place,
                hint: 'Keep the lines of both sides, then run `governance baseline`.',
            })
            : new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('This line is not a baseline entry.', {
                place,
                hint: 'Restore the line from git, or delete it.',
            });
    });
}
function parseLine(content) {
    try {
        const value = JSON.parse(content);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** The entry that covers each finding. An entry whose file is gone follows the finding to its new path. */
function matchBaseline(findings, entries, files) {
    return (0,_matching_js__WEBPACK_IMPORTED_MODULE_3__/* .pairUp */ .O)(findings, entries, [
        [(finding) => entryKey(entryOf(finding)), entryKey],
        [_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J, ({ path, id }) => (files.exists(path) ? undefined : id)],
    ]);
}


/***/ }),

/***/ 38563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ pairUp)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Pairs today's items with earlier ones, each at most once, trying the strictest round first. */
function pairUp(current, earlier, rounds) {
    const pairs = new Map();
    for (const [currentKey, earlierKey] of rounds) {
        const taken = new Set(pairs.values());
        const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(earlier.filter((item) => !taken.has(item)).reverse(), earlierKey);
        for (const item of current) {
            const key = pairs.has(item) ? undefined : currentKey(item);
            const partner = key === undefined ? undefined : free.get(key)?.pop();
            if (partner !== undefined)
                pairs.set(item, partner);
        }
    }
    return pairs;
}


/***/ }),

/***/ 61148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ inheritedFromBase)
/* harmony export */ });
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38563);

const identityKey = ({ rule, identity }) => `${rule}\0${identity}`;
const placeKey = (finding) => `${identityKey(finding)}\0${finding.path ?? ''}`;
const exactKey = (finding) => `${placeKey(finding)}\0${finding.surroundings ?? ''}`;
/** The head's findings that the base already had, even if their lines moved or their files were renamed. */
function inheritedFromBase(head, base) {
    const ifAbsentFrom = (other, key) => (finding) => other.exists(finding.path ?? '') ? undefined : key(finding);
    // A finding about a file as a whole is known by the file's name; under a new name, its content tells.
    const contentKey = (files) => (finding) => {
        const oid = finding.line === undefined ? files.file(finding.path ?? '')?.oid : undefined;
        return oid && `${finding.rule}\0${oid}`;
    };
    const pairs = (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .pairUp */ .O)(head.findings, base.findings, [
        [exactKey, exactKey],
        [placeKey, placeKey],
        [ifAbsentFrom(base.files, identityKey), ifAbsentFrom(head.files, identityKey)],
        [ifAbsentFrom(base.files, contentKey(head.files)), ifAbsentFrom(head.files, contentKey(base.files))],
    ]);
    return new Set(pairs.keys());
}


/***/ }),

/***/ 19987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ blobId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The id that GitHub, whose repositories use SHA-1, gives to these bytes. */
const blobId = (bytes) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');


/***/ })

};
;