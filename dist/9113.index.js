"use strict";
exports.id = 9113;
exports.ids = [9113,4110];
exports.modules = {

/***/ 98502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ lfsContentId)
/* harmony export */ });
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize /;
const LARGEST_POINTER_BYTES = 1024;
/** For a Git LFS pointer, the SHA-256 of the content that it stands for. That content lives in one repository only. */
const lfsContentId = (bytes) => bytes.length < LARGEST_POINTER_BYTES ? POINTER.exec(bytes.toString('latin1'))?.[1] : undefined;


/***/ }),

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

/***/ 93289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ withPlainLineEnds),
/* harmony export */   CS: () => (/* binding */ withLineEndsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   sx: () => (/* binding */ encodeLike),
/* harmony export */   yn: () => (/* binding */ hasMixedLineEnds)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

/** The form in which versions of a file are compared: text has `\n` line ends, and a binary file is as it is. */
function withPlainLineEnds(bytes) {
    if (!bytes.includes('\r') || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text: text.replaceAll('\r\n', '\n'), encoding });
}
/** `bytes`, which have plain line ends, with those of the file that they replace, so that a CRLF checkout stays one. */
function withLineEndsOf(replaced, bytes) {
    if (!replaced?.includes('\r') || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(replaced) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes);
    const model = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(replaced).text, encoding });
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .editText */ .i1)(model, () => text);
}
/** Where a template mixes them, as in a PDF or a patch, a carriage return is content and must arrive. */
function hasMixedLineEnds(bytes) {
    const text = bytes.includes('\r') ? textOf(bytes) : '';
    return text.includes('\r\n') && /(?<!\r)\n/.test(text);
}
/** `text` in the encoding of `model`, or in UTF-8 if that cannot hold it. */
function encodeLike(model, text) {
    const { encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(model);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)({ text, encoding: encoding === 'latin1' && /[\u0100-\uffff]/.test(text) ? 'utf-8' : encoding });
}
const textOf = (bytes) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes).text;


/***/ }),

/***/ 23537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ fillVariables),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   nU: () => (/* binding */ DEFAULT_BRANCH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93289);


/** The variable behind `$default-branch`, which a repository can also set in `vars`. */
const DEFAULT_BRANCH = 'default-branch';
// An Actions expression is matched first, so that nothing inside it is taken for a variable.
const PLACEHOLDER = /\$\{\{(?:'[^'\n]*'|[^']){0,2000}?\}\}|\{\{([A-Za-z_][\w-]*)\}\}|\$default-branch(?![\w-])/g;
// Elsewhere, as in an organization's workflow-templates/, the placeholder is meant to stay.
const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
/** The file for `dest`, with each placeholder that `valueOf` knows filled in. */
function fillVariables(bytes, dest, valueOf) {
    if (!(bytes.includes('{') || bytes.includes('$')) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const text = (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(bytes);
    const filled = text.replace(PLACEHOLDER, (written, name) => {
        if (written === '$default-branch')
            return (WORKFLOW.test(dest) ? valueOf(DEFAULT_BRANCH) : undefined) ?? written;
        return (name === undefined || name === DEFAULT_BRANCH ? undefined : valueOf(name)) ?? written;
    });
    return filled === text ? bytes : (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeLike */ .sx)(bytes, filled);
}
const lookUp = (vars) => (name) => Object.hasOwn(vars, name) ? vars[name] : undefined;


/***/ }),

/***/ 72663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  remediate: () => (/* binding */ remediate)
});

// EXTERNAL MODULE: ./src/base/host.ts
var base_host = __webpack_require__(10731);
// EXTERNAL MODULE: ./src/findings/repair-report.ts
var repair_report = __webpack_require__(83372);
// EXTERNAL MODULE: ./src/health/audit/audit.ts + 14 modules
var audit = __webpack_require__(69916);
// EXTERNAL MODULE: ./src/health/audit/standards.ts
var standards = __webpack_require__(21352);
// EXTERNAL MODULE: ./src/health/community/starter-files.ts
var starter_files = __webpack_require__(72609);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/health/audit/tiers.ts
var tiers = __webpack_require__(76023);
// EXTERNAL MODULE: ./src/health/community/gap.ts
var community_gap = __webpack_require__(54316);
// EXTERNAL MODULE: ./src/health/community/kinds.ts
var kinds = __webpack_require__(51559);
// EXTERNAL MODULE: ./src/health/community/locate.ts
var locate = __webpack_require__(45572);
// EXTERNAL MODULE: ./src/health/rules.ts + 6 modules
var rules = __webpack_require__(35990);
// EXTERNAL MODULE: ./src/health/settings/rules.ts + 5 modules
var settings_rules = __webpack_require__(65311);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/health/settings/labels.ts
var settings_labels = __webpack_require__(39395);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/health/repair/journal.ts



/** After this many refusals in a row the token plainly lacks a permission, and more tries only spend its budget. */
const MOST_REFUSALS = 5;
/** What a run did, step by step. */
class Journal {
    steps = [];
    notes = new Set();
    #refusals = new Map();
    /** Does one kind of repair in one place. Its failure is a step; only what ends the whole run is thrown. True if it ran to its end. */
    async attempt(place, work) {
        const note = (entry) => void this.steps.push({ ...place, ...entry });
        const summary = SUMMARIES[place.kind];
        const key = [place.target.split('/')[0], place.visibility, place.kind].join();
        const refusals = this.#refusals.get(key) ?? 0;
        if (refusals >= MOST_REFUSALS) {
            note({ status: 'failed', summary, reason: `Not tried, as the token was refused ${refusals} times in a row.` });
            return false;
        }
        try {
            await work(note);
            this.#refusals.delete(key);
            return true;
        }
        catch (error) {
            if (!(error instanceof errors/* GovernanceError */.bX || error instanceof fact/* UnknownFact */.vo))
                throw error;
            const cause = error.cause ?? error;
            if ((0,github_errors/* isGitHubError */.e0)(cause) && (0,github_errors/* endsRun */.sl)(cause))
                throw cause;
            if ((0,github_errors/* isGitHubError */.e0)(cause, 'forbidden'))
                this.#refusals.set(key, refusals + 1);
            const hint = error instanceof errors/* GovernanceError */.bX && !(0,github_errors/* isGitHubError */.e0)(cause, 'forbidden') ? error.hint : undefined;
            const reason = [error.message, hint].filter(Boolean).join(' ');
            note({ status: (0,github_errors/* isGitHubError */.e0)(cause, 'plan') ? 'left' : 'failed', summary, reason });
            return false;
        }
    }
}
const SUMMARIES = {
    files: 'Add the missing files',
    labels: 'Reconcile the labels',
    rulesets: 'Reconcile the ruleset',
};
const NOT_READ_BACK = 'GitHub took the write, but does not show it.';

;// CONCATENATED MODULE: ./src/health/repair/labels.ts





function planLabels(policy, labels, doomed = []) {
    const drifts = (0,settings_labels/* labelDrift */._)(policy, labels);
    const writes = drifts.flatMap(({ wanted, actual, differs }) => {
        if (!actual)
            return [{ summary: `Create the label \`${wanted.name}\``, wanted }];
        if (differs.length === 0)
            return [];
        const summary = differs.includes('name')
            ? `Rename the label \`${actual.name}\` to \`${wanted.name}\``
            : `Set the ${(0,words/* listOf */.c3)(differs)} of the label \`${actual.name}\``;
        return [{ summary, current: actual.name, wanted }];
    });
    const isDoomed = (0,glob/* nameMatcher */.MH)(doomed, { ignoreCase: true });
    const deletions = labels.filter((label) => isDoomed(label.name) && !drifts.some(({ actual }) => actual === label));
    return [...writes, ...deletions.map(({ name }) => ({ summary: `Delete the label \`${name}\``, current: name }))];
}
/** The labels as read back decide what was done, as a write whose answer was lost may well have happened. */
async function writeLabels(client, { owner, repo }, writes, note) {
    const errors = new Map();
    for (const write of writes) {
        try {
            await send(client, { owner, repo }, write);
        }
        catch (error) {
            if (!(0,github_errors/* isGitHubError */.e0)(error) || (0,github_errors/* endsRun */.sl)(error) || error.kind === 'forbidden')
                throw error;
            errors.set(write, error);
        }
    }
    const listed = await client.paginate('GET /repos/{owner}/{repo}/labels', { owner, repo });
    const labels = listed.map(({ name, color, description }) => ({ name, color, description: description ?? '' }));
    for (const write of writes) {
        const { summary, current, wanted } = write;
        const holds = wanted ? planLabels([wanted], labels).length === 0 : !labels.some(({ name }) => name === current);
        note(holds
            ? { status: 'done', summary }
            : { status: 'failed', summary, reason: errors.get(write)?.message ?? NOT_READ_BACK });
    }
}
function send(client, repository, { current, wanted }) {
    const name = current ?? wanted?.name ?? '';
    const repeatable = { idempotent: true };
    if (!wanted)
        return client.request('DELETE /repos/{owner}/{repo}/labels/{name}', { ...repository, name }, repeatable);
    const fields = { ...repository, name, color: wanted.color?.replace('#', ''), description: wanted.description };
    return current === undefined
        ? client.request('POST /repos/{owner}/{repo}/labels', fields, repeatable)
        : client.request('PATCH /repos/{owner}/{repo}/labels/{name}', { ...fields, new_name: wanted.name }, repeatable);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/project/workflows.ts
var project_workflows = __webpack_require__(58623);
// EXTERNAL MODULE: ./src/health/settings/produced-checks.ts
var produced_checks = __webpack_require__(31364);
// EXTERNAL MODULE: ./src/health/settings/tools.ts
var tools = __webpack_require__(36173);
;// CONCATENATED MODULE: ./src/health/repair/rulesets/strength.ts

/** The parameters that list things to wait for, each with the key that names an item. */
const NAMED_BY = { required_status_checks: 'context', code_scanning_tools: 'tool' };
/** From the value that asks least to the one that asks most. */
const SCALES = {
    alerts_threshold: ['none', 'errors', 'errors_and_warnings', 'all'],
    security_alerts_threshold: ['none', 'critical', 'high_or_higher', 'medium_or_higher', 'all'],
    do_not_enforce_on_create: [true, false],
    update_allows_fetch_and_merge: [true, false],
};
const itemsOf = (list) => (Array.isArray(list) ? list.filter(collections/* isRecord */.u4) : []);
/** The value of a parameter that asks for all that both do. Where that cannot be told, it is the present one. */
function stronger(key, now, declared) {
    const scale = SCALES[key] ?? (/^(require|dismiss|strict)/.test(key) ? [false, true] : []);
    if (now === undefined || now === null)
        return declared === true && scale[0] === true ? now : declared;
    if (scale.includes(now) && scale.includes(declared))
        return scale.indexOf(declared) > scale.indexOf(now) ? declared : now;
    if (key === 'required_approving_review_count')
        return Math.max(Number(now), Number(declared));
    if (key === 'allowed_merge_methods' && Array.isArray(now) && Array.isArray(declared)) {
        const common = now.filter((method) => declared.includes(method));
        return common.length > 0 ? common : now;
    }
    const name = NAMED_BY[key];
    return name === undefined ? now : joinItems(itemsOf(now), itemsOf(declared), name);
}
function joinItems(now, declared, name) {
    const raised = now.map((item) => {
        const twin = Object.entries(declared.find((other) => other[name] === item[name]) ?? {});
        return { ...item, ...Object.fromEntries(twin.map(([key, value]) => [key, stronger(key, item[key], value)])) };
    });
    return [...raised, ...declared.filter((item) => !now.some((other) => other[name] === item[name]))];
}

;// CONCATENATED MODULE: ./src/health/repair/rulesets/demands.ts






/** The checks that were seen, and that the next pull request can be expected to get. */
async function producedChecks(project, settings) {
    const [onBranch = [], onRequest = []] = [settings.checks, settings.pullRequestChecks].map((checks) => checks.known ? checks.value.names : []);
    const workflows = await (0,project_workflows/* workflowsOf */.IN)(project);
    return (0,collections/* unique */.Am)([...onRequest, ...onBranch]).filter((name) => {
        const producers = workflows.filter(({ jobs }) => jobs.some((job) => (0,produced_checks/* mayReport */.At)(job, name)));
        if (producers.length > 0)
            return producers.some(runsOnEveryRequest);
        // Either an App reports it, or it is a called workflow's or a gate's, and that workflow is gone.
        return onRequest.includes(name) && !/ \/ |^ci-passed$/.test(name);
    });
}
const runsOnEveryRequest = ({ triggers }) => ['pull_request', 'pull_request_target'].some((event) => {
    const trigger = triggers.get(event);
    return trigger !== undefined && !trigger.get('paths') && !trigger.get('paths-ignore');
});
function demandsOfRule(rule) {
    if (rule.type === 'required_linear_history') {
        const unmet = 'The repository allows neither squash nor rebase merges, so this would block every merge.';
        return [{ name: 'linear history', rule, isMetBy: ({ mergesLinearly }) => mergesLinearly, unmet }];
    }
    return Object.entries(NAMED_BY).flatMap(([list, key]) => itemsOf(rule.parameters?.[list]).map((item) => {
        const name = String(item[key]);
        const isIt = (check) => check === name || (key === 'tool' && name === 'CodeQL' && tools/* CODEQL */.PR.check.test(check));
        return {
            name,
            rule: { type: rule.type, parameters: { ...rule.parameters, [list]: [item] } },
            isMetBy: ({ checks }) => checks.some(isIt),
            unmet: 'It is not yet seen to run on every pull request, so requiring it could block every merge.',
        };
    }));
}
const demandsOf = (rules) => rules.flatMap(demandsOfRule);
/** The rules that any repository can live with. */
const plainRules = (rules) => rules.filter((rule) => demandsOfRule(rule).length === 0);
/** A ruleset takes each type of rule once. */
function rulesOf(demands) {
    return [...(0,collections/* groupBy */.$z)(demands, ({ rule }) => rule.type).values()].map((same) => {
        const [{ rule }] = same;
        const list = Object.keys(NAMED_BY).find((key) => rule.parameters?.[key] !== undefined);
        if (list === undefined)
            return rule;
        const items = same.flatMap((demand) => itemsOf(demand.rule.parameters?.[list]));
        return { type: rule.type, parameters: { ...rule.parameters, [list]: items } };
    });
}
/** What `after` enforces where `before` did not. */
function newlyDemanded(before, after) {
    if (after.enforcement !== 'active')
        return [];
    const wasEnforced = before.enforcement === 'active' && (0,external_node_util_.isDeepStrictEqual)(before.conditions.ref_name, after.conditions.ref_name);
    const enforced = wasEnforced ? demandsOf(before.rules).map(({ name }) => name) : [];
    return demandsOf(after.rules).filter(({ name }) => !enforced.includes(name));
}

;// CONCATENATED MODULE: ./src/health/repair/needs.ts










/** A repository's own policy can waive a file, and can never ask for a write. */
async function needsOf(judged, planning) {
    const { remote, standard, subject } = judged;
    const { listed, defaultBranch, facts } = remote;
    const { labels, protection } = facts.settings;
    const { repair: policy = {}, tier } = standard;
    const isOn = rulesOn((0,standards/* policyWith */.l$)(standard, planning.suite, planning.suite), tier);
    const needs = { listed, defaultBranch, policy, unknown: {}, labels: [] };
    const asks = (kind, rule) => planning.kinds.includes(kind) && (policy[kind] ?? isOn(rule)) !== false;
    if (planning.kinds.includes('files')) {
        // With less known than last time, an update would take files out of the open pull request.
        const doubt = facts.ownerDefaults?.known === false ? facts.ownerDefaults.reason : doubtAboutFiles(judged);
        if (doubt === undefined)
            needs.files = await fileNeeds(judged, isOn, planning.planCallers);
        else
            needs.unknown.files = doubt;
    }
    if (asks('labels', 'labels/missing')) {
        if (labels.known)
            needs.labels = planLabels(standard.labels, labels.value, policy.deleteLabels);
        else
            needs.unknown.labels = labels.reason;
    }
    if (asks('rulesets', 'protection/default-branch')) {
        const checks = await producedChecks((0,evaluate/* projectOf */.v8)(subject), facts.settings);
        needs.ruleset = { declared: standard.ruleset, checks, rulesInForce: protection.rules };
    }
    return needs;
}
function doubtAboutFiles({ report, subject }) {
    if (subject.facts.policyError)
        return 'its own policy, which may waive some, is not valid';
    return report.unknown.find(({ rule }) => kinds/* STARTER_RULES */.kN.has(rule))?.reason;
}
function rulesOn(policy, tier) {
    const isOn = (rule) => policy.settingFor((0,tiers/* forTier */.A)(rule, tier)).level !== 'off';
    return (id) => [...rules/* HEALTH_RULES */.r, ...settings_rules/* SETTINGS_RULES */._].some((rule) => rule.id === id && isOn(rule));
}
async function fileNeeds({ report, remote, subject, standard }, isOn, planCallers) {
    const { repair: policy = {}, tier } = standard;
    const { listed: name, defaultBranch } = remote;
    const { protection, isPublic } = remote.facts.settings;
    const project = (0,evaluate/* projectOf */.v8)(subject);
    const { changes, left } = await planCallers(project, { name, defaultBranch, isPublic, policy });
    const gaps = new Map();
    for (const [id, key] of policy.files === false ? [] : kinds/* STARTER_RULES */.kN) {
        if (!isOn(id) || !report.findings.some(({ rule, status }) => rule === id && status !== 'waived'))
            continue;
        const gap = await (0,community_gap/* isGap */.N)(project, key);
        if (gap === true)
            gaps.set(key, (0,locate/* mayInherit */.Bk)(project, key));
        else if (gap)
            left.push(fileLeft(key, gap));
    }
    // A token that may bypass the branch's rules must not do so, also where it cannot see them.
    const takesPushes = protection.incomplete === undefined &&
        !protection.rules.some((type) => ['pull_request', 'required_status_checks', 'update', 'merge_queue'].includes(type));
    const direct = takesPushes && tier !== 4 && (policy.direct ?? []).includes(tier);
    return { gaps, callers: changes.map(({ path }) => path), left, direct };
}
const fileLeft = (key, reason) => ({
    status: 'left',
    summary: `Add the ${kinds/* COMMUNITY_KINDS */.ki[key].title}`,
    reason,
});

// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/deliver.ts + 14 modules
var deliver = __webpack_require__(56876);
// EXTERNAL MODULE: ./src/changes/preview.ts
var preview = __webpack_require__(34645);
// EXTERNAL MODULE: ./src/git/blob-id.ts
var blob_id = __webpack_require__(19987);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/snapshot/facts.ts
var facts = __webpack_require__(1459);
// EXTERNAL MODULE: ./src/snapshot/memory.ts
var memory = __webpack_require__(3069);
// EXTERNAL MODULE: ./src/github/content/commit-snapshot.ts
var commit_snapshot = __webpack_require__(61449);
// EXTERNAL MODULE: ./src/health/review/across.ts
var across = __webpack_require__(81422);
// EXTERNAL MODULE: ./src/github/repositories-query.ts
var repositories_query = __webpack_require__(85362);
;// CONCATENATED MODULE: ./src/health/repair/survey.ts


const PURPOSE = 'maintenance';
const BRANCH = `governance/${PURPOSE}`;
const BATCH = 50;
const QUERY = {
    operation: 'RepairSurvey',
    parts: {
        methods: 'squashMergeAllowed rebaseMergeAllowed',
        ours: `ref(qualifiedName: "refs/heads/${BRANCH}") { name }
      pullRequests(headRefName: "${BRANCH}", states: [OPEN, CLOSED], first: 1) { nodes { number } }`,
    },
};
const NOT_SURVEYED = { mayHaveProposal: true, mergesLinearly: false };
/** One entry for each name. It spares most repositories the several requests that a delivery starts with. */
async function survey(client, names) {
    const results = [];
    for (let start = 0; start < names.length; start += BATCH)
        results.push(...(await surveyBatch(client, names.slice(start, start + BATCH))));
    return results;
}
async function surveyBatch(client, names) {
    try {
        const { data, errors } = await client.graphql(...(0,repositories_query/* repositoriesQuery */.p)(QUERY, names));
        return names.map((_, at) => {
            const [methods, ours] = [data[`methods${at}`], data[`ours${at}`]];
            const isUnknown = !ours || errors.some(({ path }) => path?.[0] === `ours${at}`);
            return {
                mayHaveProposal: isUnknown || Boolean(ours.ref) || (0,repositories_query/* nodesOf */.N)(ours.pullRequests).length > 0,
                mergesLinearly: methods?.squashMergeAllowed === true || methods?.rebaseMergeAllowed === true,
            };
        });
    }
    catch (error) {
        if (!(0,github_errors/* isGitHubError */.e0)(error) || (0,github_errors/* endsRun */.sl)(error))
            throw error;
        return names.map(() => NOT_SURVEYED);
    }
}

;// CONCATENATED MODULE: ./src/health/repair/sharing.ts






const INHERITABLE = [...kinds/* STARTER_RULES */.kN.values()].filter((key) => kinds/* COMMUNITY_KINDS */.ki[key].inheritable);
/** The needs of one owner's repositories, with each file that many lack moved to its `.github` repository. */
async function shareFiles(owned, sharing) {
    const { client, starters, home, policy, notes } = sharing;
    const audited = owned.find(({ listed }) => (0,starter_files/* isDefaultsRepository */.hh)(listed));
    // A file there is a default for every repository, so what it lacks by itself is no reason to add one.
    const others = owned.filter((needs) => needs !== audited);
    const withOwn = audited ? [without(INHERITABLE, audited), ...others] : others;
    const lacking = (key) => owned.filter(({ files }) => files?.gaps.get(key)).length;
    if (policy.shared === false || policy.files === false || (!audited && !INHERITABLE.some(lacking)))
        return withOwn;
    const common = INHERITABLE.filter((key) => lacking(key) >= across/* MIN_SHARING */.cN);
    const found = await readHome(client, home);
    if (!found) {
        if (common.length > 0)
            notes.add(`With a public ${home.owner}/.github repository that has a commit, the files that many lack would be proposed once, there.`);
        return withOwn;
    }
    // What is proposed there stays so, though this run may see too few of the repositories that lack it.
    const { base, proposed, defaultBranch } = found;
    const has = (files, key) => files !== undefined && kinds/* COMMUNITY_KINDS */.ki[key].find(files).length > 0;
    const shared = INHERITABLE.filter((key) => (common.includes(key) || has(proposed, key)) &&
        !has(base, key) &&
        starters.render(key, { name: home, branch: defaultBranch, policy }).lacking === undefined);
    if (shared.length === 0)
        return withOwn;
    const own = audited ? without(INHERITABLE, audited) : unaudited(found, policy);
    const gaps = new Map([...(own.files?.gaps ?? []), ...shared.map((key) => [key, false])]);
    const files = own.files && { ...own.files, gaps, direct: false };
    return [
        { ...own, files },
        ...others.map((needs) => without(shared.filter((key) => needs.files?.gaps.get(key)), needs)),
    ];
}
function without(keys, needs) {
    const { files } = needs;
    return {
        ...needs,
        files: files && { ...files, gaps: new Map([...files.gaps].filter(([key]) => !keys.includes(key))) },
    };
}
/** The run did not select it, so it gets nothing for itself, and keeps what was proposed before. */
function unaudited({ listed, defaultBranch, base, proposed }, policy) {
    const added = (proposed?.files ?? []).map(({ path }) => path).filter((path) => !base.has(path));
    const gaps = new Map(added.includes(kinds/* COMMUNITY_KINDS */.ki.codeowners.usualPath) ? [['codeowners', false]] : []);
    const files = {
        gaps,
        callers: added.filter((path) => path.includes('/workflows/')),
        left: [],
        direct: false,
    };
    return { listed, defaultBranch, policy, files, unknown: {}, labels: [] };
}
/** Undefined unless it can be written to and inherited from. */
async function readHome(client, repository) {
    const info = (await (0,github_errors/* ifFound */.MW)(client.request('GET /repos/{owner}/{repo}', { ...repository })))?.data;
    const visibility = info?.visibility === 'internal' ? 'internal' : info?.private === false && 'public';
    if (!info || !visibility || info.archived || info.name.toLowerCase() !== repository.repo)
        return undefined;
    const base = await readBranch(client, repository, info.default_branch);
    const flags = {
        inOrganization: info.owner.type === 'Organization',
        archived: false,
        fork: info.fork,
        empty: false,
        disabled: false,
    };
    const listed = { ...repository, ...flags, visibility, topics: [] };
    return (base && { listed, defaultBranch: info.default_branch, base, proposed: await readBranch(client, repository, BRANCH) });
}
/** The files at a branch's tip, unless there is no such branch. */
async function readBranch(client, { owner, repo }, branch) {
    try {
        const { data } = await client.request('GET /repos/{owner}/{repo}/git/ref/{ref}', {
            owner,
            repo,
            ref: `heads/${branch}`,
        });
        return await (0,commit_snapshot/* snapshotOfRemoteTree */.O)({ client, repository: { owner, repo } }, data.object.sha);
    }
    catch (error) {
        if ((0,github_errors/* isGitHubError */.e0)(error, 'not-found', 'conflict'))
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/health/repair/files.ts
















const TITLE = 'chore: add the files that the policy asks for';
/** Opens, updates or closes the repository's one maintenance pull request. */
async function repairFiles(run, target, note) {
    const { client, apply } = run;
    const { listed, files, mayHaveProposal } = target;
    const expected = await planFiles(run, target, (0,memory/* snapshotOfFiles */.J)([]));
    [...files.left, ...expected.left].forEach(note);
    let { changes } = expected;
    const diff = () => (run.diffs && changes.length > 0 ? (0,preview.previewChanges)(changes) : undefined);
    if (!mayHaveProposal && changes.length === 0)
        return;
    if (!mayHaveProposal && !apply) {
        note({ status: 'planned', summary: summaryOf(files.direct ? 'committed' : 'created', changes), diff: diff() });
        return;
    }
    const plan = async ({ snapshot, base, heldBack }) => {
        changes = (await planFiles(run, target, base)).changes.filter(({ path }) => !heldBack.has(path));
        // Once people commit to the branch it is theirs: a file that they removed must not come back.
        const commits = snapshot === base ? [{ message: TITLE, changes }] : [];
        return { title: TITLE, body: bodyOf(changes, target), commits };
    };
    const labels = (0,collections/* unique */.Am)([PURPOSE, ...(run.pullRequest.labels ?? [])]);
    const options = { ...run.pullRequest, base: undefined, branch: undefined, labels };
    const repository = { owner: listed.owner, repo: listed.repo };
    const delivery = await (0,deliver.deliver)({
        client,
        repository,
        purpose: PURPOSE,
        plan,
        options,
        direct: files.direct,
        dryRun: !apply,
    });
    const { outcome, problems, notes, pullRequest } = delivery;
    const entry = { summary: summaryOf(outcome, changes), url: pullRequest?.url };
    for (const { message, hint } of problems)
        note({ status: 'failed', summary: 'Deliver every file', reason: `${message} ${hint}` });
    if (outcome === 'unchanged')
        note({ ...entry, status: 'open' });
    else if (outcome === 'declined')
        note({ ...entry, status: 'left', reason: 'Someone closed the pull request that had them.' });
    else if (['created', 'updated', 'committed', 'closed'].includes(outcome)) {
        const status = !apply ? 'planned' : (await readsBack(client, target, delivery, changes)) ? 'done' : 'failed';
        note({
            ...entry,
            status,
            reason: status === 'failed' ? NOT_READ_BACK : notes.join(' ') || undefined,
            diff: diff(),
        });
    }
}
/** The tree is looked at again, as it may have changed since the audit. */
async function planFiles({ starters, planCallers }, { listed: name, defaultBranch, policy, files }, snapshot) {
    const project = new project_project/* Project */.M(snapshot, facts/* OFFLINE_FACTS */.K);
    const changes = [];
    const left = [];
    for (const key of files.gaps.keys()) {
        if ((await (0,community_gap/* isGap */.N)(project, key)) !== true)
            continue;
        const rendered = starters.render(key, { name, branch: defaultBranch, policy });
        if (rendered.lacking !== undefined)
            left.push(fileLeft(key, rendered.lacking));
        for (const { path, text } of rendered.files)
            changes.push(...(await (0,change/* planWrite */.Ni)(snapshot, path, text)));
    }
    if (files.callers.length === 0)
        return { changes, left };
    const callers = await planCallers(project, { name, defaultBranch, isPublic: name.visibility === 'public', policy });
    return { changes: [...changes, ...callers.changes.filter(({ path }) => files.callers.includes(path))], left };
}
function summaryOf(outcome, changes) {
    const paths = (0,words/* listOf */.c3)(changes.map(({ path }) => `\`${path.replace(/^\.github\//, '')}\``));
    if (outcome === 'closed')
        return 'Close the maintenance pull request, which is no longer needed';
    if (outcome === 'updated')
        return `Update the pull request to add ${paths}`;
    return `${outcome === 'committed' ? 'Commit' : 'Propose'} ${paths}`;
}
/** It names no other repository, as this one may be public. */
function bodyOf(changes, { listed }) {
    return markdown/* blocks */.Bv('The health audit found these files missing. Read them before you merge, as they speak for you.', markdown/* bullets */.e5(changes.map(({ path }) => markdown/* code */.aY(path))), (0,starter_files/* isDefaultsRepository */.hh)(listed) &&
        `A community file here is the default for every repository of ${markdown/* code */.aY(listed.owner)} that has none of its own.`, 'You can edit them on this branch, which is then left to you. If you close this request, the same files are not proposed again. To do without a community file for good, waive its rule in `.github/governance.yml`.');
}
async function readsBack(client, { listed: { owner, repo } }, { outcome, branch, commit, pullRequest }, changes) {
    if (commit) {
        const tip = await readBranch(client, { owner, repo }, branch);
        if (!changes.every((change) => change.op === 'write' && tip?.file(change.path)?.oid === (0,blob_id/* blobId */.z)(change.bytes)))
            return false;
    }
    if (!pullRequest)
        return true;
    const open = await client.paginate('GET /repos/{owner}/{repo}/pulls', {
        owner,
        repo,
        state: 'open',
        head: `${owner}:${branch}`,
    });
    return open.some(({ number }) => number === pullRequest.number) === (outcome !== 'closed');
}

;// CONCATENATED MODULE: ./src/health/repair/rulesets/merge.ts



const ENFORCEMENTS = ['disabled', 'evaluate', 'active'];
const patternsOf = ({ conditions }, key) => (0,collections/* isRecord */.u4)(conditions[key]) ? conditions[key] : undefined;
/** Whether `actual` has all that is declared. GitHub adds keys of its own, and may reorder lists. */
function holds(declared, actual) {
    if (Array.isArray(declared)) {
        return (Array.isArray(actual) &&
            actual.length === declared.length &&
            declared.every((item) => actual.some((other) => holds(item, other))));
    }
    if (!(0,collections/* isRecord */.u4)(declared))
        return declared === actual;
    return (0,collections/* isRecord */.u4)(actual) && Object.entries(declared).every(([key, value]) => holds(value, actual[key]));
}
/** `existing` with what `wanted` declares. Unless `weaken` is set, it asks for no less than it did. */
function mergeRuleset(existing, wanted, weaken) {
    const changed = [];
    const kept = [];
    const settle = (key, now, declared, strongest) => {
        if (holds(declared, now))
            return now;
        const next = weaken ? declared : strongest;
        if (!holds(declared, next))
            kept.push(key);
        if (!(0,external_node_util_.isDeepStrictEqual)(next, now))
            changed.push(key);
        return next;
    };
    const rank = ({ enforcement }) => ENFORCEMENTS.indexOf(enforcement);
    const strictest = rank(wanted) > rank(existing) ? wanted : existing;
    const enforcement = settle('enforcement', existing.enforcement, wanted.enforcement, strictest.enforcement);
    const [refs = {}, declaredRefs = {}] = [existing, wanted].map((each) => patternsOf(each, 'ref_name'));
    const { include = [], exclude = [] } = refs;
    const ref_name = settle('ref_name', refs, declaredRefs, {
        include: (0,collections/* unique */.Am)([...include, ...(declaredRefs.include ?? [])]),
        exclude: exclude.filter((pattern) => declaredRefs.exclude?.includes(pattern) ?? true),
    });
    const { bypass_actors: actors = [] } = existing;
    const declaredActors = wanted.bypass_actors?.map(comparableActor);
    const stays = (actor) => declaredActors?.some((each) => holds(each, actor)) ?? true;
    const bypass_actors = declaredActors
        ? settle('bypass_actors', actors, declaredActors, actors.filter(stays))
        : existing.bypass_actors;
    const rules = existing.rules.flatMap((rule) => {
        const declared = wanted.rules.find(({ type }) => type === rule.type);
        if (!declared && weaken)
            changed.push(`no ${rule.type}`);
        if (!declared?.parameters)
            return declared || !weaken ? [rule] : [];
        const settled = Object.entries(declared.parameters).map(([key, value]) => {
            const now = rule.parameters?.[key];
            return [key, settle(key, now, value, stronger(key, now, value))];
        });
        return [{ type: rule.type, parameters: { ...rule.parameters, ...Object.fromEntries(settled) } }];
    });
    const added = wanted.rules.filter(({ type }) => !existing.rules.some((rule) => rule.type === type));
    const conditions = { ...existing.conditions, ref_name };
    return {
        ruleset: { ...existing, enforcement, conditions, bypass_actors, rules: [...rules, ...added] },
        changed: [...changed, ...added.map(({ type }) => type)],
        kept,
    };
}
/** GitHub ignores the id of this one kind of actor, and answers with any. */
function comparableActor(actor) {
    const isIgnored = (key) => key === 'actor_id' && actor.actor_type === 'OrganizationAdmin';
    return Object.fromEntries(Object.entries(actor).filter(([key]) => !isIgnored(key)));
}

;// CONCATENATED MODULE: ./src/health/repair/rulesets/store.ts




const REPEATABLE = { idempotent: true };
function repositoryRulesets(client, { owner, repo }) {
    const at = { owner, repo };
    return {
        level: 'Repository',
        list: () => client.paginate('GET /repos/{owner}/{repo}/rulesets', at),
        get: (id) => client.request('GET /repos/{owner}/{repo}/rulesets/{ruleset_id}', { ...at, ruleset_id: id }),
        create: (body) => client.request('POST /repos/{owner}/{repo}/rulesets', { ...body, ...at }),
        update: (id, body) => client.request('PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}', { ...body, ...at, ruleset_id: id }, REPEATABLE),
        delete: (id) => client.request('DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}', { ...at, ruleset_id: id }, REPEATABLE),
    };
}
function organizationRulesets(client, org) {
    return {
        level: 'Organization',
        list: () => client.paginate('GET /orgs/{org}/rulesets', { org }),
        get: (id) => client.request('GET /orgs/{org}/rulesets/{ruleset_id}', { org, ruleset_id: id }),
        create: (body) => client.request('POST /orgs/{org}/rulesets', { ...body, org }),
        update: (id, body) => client.request('PUT /orgs/{org}/rulesets/{ruleset_id}', { ...body, org, ruleset_id: id }, REPEATABLE),
        delete: (id) => client.request('DELETE /orgs/{org}/rulesets/{ruleset_id}', { org, ruleset_id: id }, REPEATABLE),
    };
}
/** A list also has the rulesets of the levels above. */
const ownAmong = ({ level }, listed) => listed.filter((each) => (each.source_type ?? level) === level);
const findOwn = (store, listed, name) => ownAmong(store, listed).find((each) => each.name === name);
/** Only the keys that a write takes. */
async function readRuleset(store, id) {
    const { name = '', target = 'branch', enforcement = '', conditions, bypass_actors, rules, } = (await store.get(id)).data;
    return { name, target, enforcement, conditions: conditions ?? {}, bypass_actors, rules: rules ?? [] };
}
/** Creates the ruleset, or replaces the one with this `id`, and throws unless it reads back as written. */
async function saveRuleset(store, id, ruleset) {
    if (id !== undefined)
        await store.update(id, ruleset);
    const saved = await readRuleset(store, id ?? (await create(store, ruleset)));
    const isSame = mergeRuleset(saved, ruleset, true).changed.length === 0;
    if (!isSame || !holds(ruleset.conditions.repository_name, saved.conditions.repository_name))
        throw new errors/* GovernanceError */.bX(NOT_READ_BACK, { exitCode: errors/* EXIT */.dc.failed });
}
async function create(store, ruleset) {
    try {
        return (await store.create(ruleset)).data.id;
    }
    catch (error) {
        if (!(0,github_errors/* isGitHubError */.e0)(error) || (0,github_errors/* endsRun */.sl)(error) || !error.outcomeUnknown)
            throw error;
        const made = findOwn(store, await store.list(), ruleset.name);
        if (!made)
            throw error;
        return made.id;
    }
}

;// CONCATENATED MODULE: ./src/health/repair/rulesets/deletion.ts




async function deleteRulesets(store, { globs, spared, apply, obstacle }, note) {
    if (globs.length === 0)
        return;
    const isDoomed = (0,glob/* nameMatcher */.MH)(globs);
    const doomed = ownAmong(store, await store.list()).filter(({ name }) => isDoomed(name) && !spared.includes(name));
    for (const { id, name } of doomed) {
        const summary = `Delete the ruleset \`${name}\``;
        if (obstacle !== undefined)
            note({ status: 'left', summary, reason: obstacle });
        else if (!apply)
            note({ status: 'planned', summary });
        else {
            await (0,github_errors/* ifFound */.MW)(store.delete(id));
            const remains = (await store.list()).some((each) => each.id === id);
            note(remains ? { status: 'failed', summary, reason: NOT_READ_BACK } : { status: 'done', summary });
        }
    }
}

;// CONCATENATED MODULE: ./src/health/repair/rulesets/wording.ts


const named = (keys) => (0,words/* listOf */.c3)(keys.map((key) => `\`${key}\``));
const creation = ({ name, rules }) => `Create the ruleset \`${name}\` with ${named([...plainRules(rules).map(({ type }) => type), ...demandsOf(rules).map((demand) => demand.name)])}`;
const update = (name, changed) => `Update the ruleset \`${name}\`${changed.length > 0 ? ` to ${named(changed)} as declared` : ''}`;
const putOff = ({ name, unmet }) => ({
    status: 'left',
    summary: `Require \`${name}\``,
    reason: unmet,
});
const notWeakened = (name, kept) => ({
    status: 'left',
    summary: update(name, kept),
    reason: 'That may ask for less than it does now. `health.repair.weakenRulesets` allows it.',
});
const wouldBlock = (name, changed, demands) => ({
    status: 'left',
    summary: update(name, changed),
    reason: `That would enforce ${named(demands.map((demand) => demand.name))} where it is not seen to be met.`,
});
const notForBranches = (name) => ({
    status: 'left',
    summary: update(name, []),
    reason: 'The ruleset of that name is not for branches. Rename it, or set `health.ruleset.name`.',
});

;// CONCATENATED MODULE: ./src/health/repair/rulesets/organization.ts










const repositories = (amount) => (0,words/* count */.U9)(amount, 'repository', 'repositories');
const meetsAll = (demands) => (target) => demands.every((demand) => demand.isMetBy(target.evidence));
const nameOf = ({ needs }) => needs.listed.repo;
/** Says why not, if the plan or the token has no organization rulesets. */
async function reconcileOrganization({ client, apply }, organization, note) {
    const { login, declared } = organization;
    const store = organizationRulesets(client, login);
    const parts = [
        { ...declared, rules: plainRules(declared.rules) },
        ...demandsOf(declared.rules).map(({ name, rule }) => ({
            ...declared,
            name: `${declared.name}: ${name}`,
            rules: [rule],
        })),
    ];
    try {
        const all = await store.list();
        for (const part of parts.filter(({ rules }) => rules.length > 0))
            await reconcilePart({ store, all, apply }, { ...organization, declared: part }, note);
        await deleteRulesets(store, { ...organization.deletion, spared: parts.map(({ name }) => name), apply }, note);
        return undefined;
    }
    catch (error) {
        if ((0,github_errors/* isGitHubError */.e0)(error, 'plan'))
            return 'its plan has no organization rulesets';
        if ((0,github_errors/* isGitHubError */.e0)(error, 'forbidden', 'not-found'))
            return 'the token lacks `organization administration: write`';
        if (!(0,github_errors/* isGitHubError */.e0)(error) || (0,github_errors/* endsRun */.sl)(error))
            throw error;
        const names = organization.targets.filter(({ needs }) => needs.listed.visibility !== 'public').map(nameOf);
        const quotesOne = error.message.split(/[^\w.-]+|\.(?!\w)/).some((word) => names.includes(word));
        throw quotesOne
            ? new errors/* GovernanceError */.bX('GitHub refused the ruleset, in words that name a private repository.')
            : error;
    }
}
async function reconcilePart({ store, all, apply }, part, note) {
    const own = findOwn(store, all, part.declared.name);
    const write = own ? planUpdate(await readRuleset(store, own.id), part, note) : planCreation(part, note);
    if (!write)
        return;
    if (apply)
        await saveRuleset(store, own?.id, write.ruleset);
    note({ status: apply ? 'done' : 'planned', summary: write.summary });
}
/** The names of the targets that can live with these rules. The others are counted. */
function admit(targets, { rules }, note) {
    const demands = demandsOf(rules);
    for (const demand of demands) {
        const waiting = targets.filter((target) => !meetsAll([demand])(target)).length;
        if (waiting > 0)
            note({ ...putOff(demand), summary: `Require \`${demand.name}\` in ${repositories(waiting)}` });
    }
    return targets.filter(meetsAll(demands)).map(nameOf).sort(collections/* compareText */.n6);
}
function planCreation({ declared, targets }, note) {
    const include = admit(targets, declared, note);
    if (include.length === 0)
        return undefined;
    const ruleset = { ...declared, conditions: { ...declared.conditions, repository_name: { include, exclude: [] } } };
    return { ruleset, summary: `${creation(declared)}, for ${repositories(include.length)}` };
}
function planUpdate(existing, { declared, targets, weaken }, note) {
    const { name } = declared;
    if (existing.target !== 'branch') {
        note(notForBranches(name));
        return undefined;
    }
    const { ruleset, changed, kept } = mergeRuleset(existing, declared, weaken);
    if (kept.length > 0)
        note(notWeakened(name, kept));
    // One that picks repositories by id or by property goes on doing so.
    const names = patternsOf(existing, 'repository_name');
    const { include = [], exclude = [] } = names ?? { include: ['~ALL'] };
    const fresh = newlyDemanded(existing, ruleset);
    const able = new Set(targets.filter(meetsAll(fresh)).map(nameOf));
    if (fresh.length > 0 && !include.every((each) => able.has(each))) {
        note(wouldBlock(name, changed, fresh));
        return undefined;
    }
    const isDecided = listing([...include, ...exclude]);
    const added = admit(targets.filter((target) => !isDecided(nameOf(target))), ruleset, note);
    if (added.length === 0)
        return changed.length > 0 ? { ruleset, summary: update(name, changed) } : undefined;
    const conditions = { ...ruleset.conditions, repository_name: { ...names, include: [...include, ...added] } };
    return {
        ruleset: { ...ruleset, conditions },
        summary: `${update(name, changed)}, adding ${repositories(added.length)}`,
    };
}
/** Nearly all patterns are plain names, and there may be thousands. */
function listing(patterns) {
    const plain = new Set(patterns.map((pattern) => pattern.toLowerCase()));
    const matches = (0,glob/* nameMatcher */.MH)(patterns.filter((pattern) => /[*?]/.test(pattern)), { ignoreCase: true });
    return (name) => plain.has('~all') || plain.has(name.toLowerCase()) || matches(name);
}

;// CONCATENATED MODULE: ./src/health/repair/rulesets/repository.ts




async function reconcileRuleset({ client, apply }, { needs: { listed, policy }, declared, evidence, isException }, note) {
    const { name } = declared;
    const store = repositoryRulesets(client, listed);
    const all = await store.list();
    const own = findOwn(store, all, name);
    if (!own && !isException && policy.rulesets !== 'repository' && all.some((each) => each.name === name)) {
        const reason = "It is the organization's, and changing that needs `organization administration: write`.";
        note({ status: 'left', summary: `Compare the ruleset \`${name}\``, reason });
        return;
    }
    const existing = own && (await readRuleset(store, own.id));
    if (existing && existing.target !== 'branch') {
        note(notForBranches(name));
        return;
    }
    // What is required already stays so, though no recent commit shows it.
    const present = demandsOf(existing?.rules ?? []).map((demand) => demand.name);
    const isDue = (demand) => demand.isMetBy(evidence) || present.includes(demand.name);
    const demands = demandsOf(declared.rules);
    for (const demand of demands.filter((each) => !isDue(each)))
        note(putOff(demand));
    const wanted = { ...declared, rules: [...plainRules(declared.rules), ...rulesOf(demands.filter(isDue))] };
    const write = existing
        ? repository_planUpdate(existing, wanted, { evidence, weaken: policy.weakenRulesets ?? false }, note)
        : wanted.rules.length > 0 && { ruleset: wanted, summary: creation(wanted) };
    if (!write)
        return;
    if (apply)
        await saveRuleset(store, own?.id, write.ruleset);
    note({ status: apply ? 'done' : 'planned', summary: write.summary });
}
function repository_planUpdate(existing, wanted, { evidence, weaken }, note) {
    const { ruleset, changed, kept } = mergeRuleset(existing, wanted, weaken);
    if (kept.length > 0)
        note(notWeakened(wanted.name, kept));
    if (changed.length === 0)
        return undefined;
    const unmet = newlyDemanded(existing, ruleset).filter((demand) => !demand.isMetBy(evidence));
    if (unmet.length === 0)
        return { ruleset, summary: update(wanted.name, changed) };
    note(wouldBlock(wanted.name, changed, unmet));
    return undefined;
}

;// CONCATENATED MODULE: ./src/health/repair/repair.ts














const PROGRESS_EVERY = 50;
const NOT_WHOLE = 'It may protect repositories that this run left out. Run it for the whole owner.';
/**
 * Makes or previews the repairs. It keeps no state: each run compares GitHub with the policy, and takes first the
 * repositories that are sure to need a write, so that a run cut short is resumed by the next.
 */
async function repairAll(needs, run) {
    const journal = new Journal();
    const sorted = needs.toSorted((a, b) => (0,collections/* compareText */.n6)((0,repository_name/* fullName */.fq)(a.listed), (0,repository_name/* fullName */.fq)(b.listed)));
    const jobs = [];
    let done = 0;
    let unfinished = 0;
    try {
        for (const [owner, owned] of (0,collections/* groupBy */.$z)(sorted, ({ listed }) => listed.owner))
            jobs.push(...(await prepareOwner(owner, owned, run, journal)));
        for (const job of jobs.toSorted((a, b) => Number(isSureToWrite(b, run)) - Number(isSureToWrite(a, run)))) {
            await repairOne(job, run, journal);
            if (++done % PROGRESS_EVERY === 0)
                run.progress(`Went through ${done} of ${jobs.length} repositories.`);
        }
    }
    catch (error) {
        if (!(0,github_errors/* isGitHubError */.e0)(error) || !(0,github_errors/* endsRun */.sl)(error))
            throw error;
        unfinished = Math.max(jobs.length, needs.length) - done;
        // Any other message may quote the path of a private repository.
        const cause = error.kind === 'unauthorized' ? 'The token is no longer valid.' : 'GitHub keeps failing.';
        journal.notes.add(error.kind === 'budget-exhausted' ? `${error.message} ${error.hint ?? ''}` : cause);
    }
    const steps = journal.steps.toSorted((a, b) => (0,collections/* compareText */.n6)(a.target, b.target));
    return { applied: run.apply, steps, withheld: {}, unfinished, notes: [...journal.notes] };
}
/** Does what is done once for an owner, and says what is left for each repository. */
async function prepareOwner(owner, owned, run, journal) {
    const home = { owner, repo: '.github' };
    const { repair: policy = {} } = run.standards.for(home, 3);
    // If what is shared cannot be told, no pull request is touched.
    let planned = owned.map((needs) => ({ ...needs, files: undefined }));
    if (owned.some(({ files }) => files)) {
        await journal.attempt({ target: owner, kind: 'files' }, async () => {
            planned = await shareFiles(owned, { ...run, home, policy, notes: journal.notes });
        });
    }
    const surveyed = await survey(run.client, planned.map(({ listed }) => listed));
    const common = run.standards.for({ owner, repo: '' }, 3);
    const jobs = planned.map((needs, at) => jobOf({ ...needs, ...(surveyed[at] ?? NOT_SURVEYED) }, common.ruleset));
    const targets = jobs.flatMap(({ rulesetTarget: target, listed, policy: own }) => target && !target.isException && listed.inOrganization && own.rulesets !== 'repository' ? target : []);
    if (targets.length === 0)
        return jobs;
    const organization = {
        login: owner,
        declared: forBranches(common.ruleset),
        weaken: common.repair?.weakenRulesets ?? false,
        deletion: { globs: common.repair?.deleteRulesets ?? [], obstacle: run.coversAllOf(owner) ? undefined : NOT_WHOLE },
        targets,
    };
    const covered = new Set(targets);
    const isCovered = await journal.attempt({ target: owner, kind: 'rulesets' }, async (note) => {
        const obstacle = await reconcileOrganization(run, organization, note);
        if (obstacle === undefined)
            return;
        covered.clear();
        journal.notes.add(`Each repository of ${owner} has a ruleset of its own, as ${obstacle}.`);
    });
    return jobs.map((job) => (covered.has(job.rulesetTarget) ? { ...job, rulesetTarget: undefined, isCovered } : job));
}
/** Which repositories a ruleset is for is decided by the run, never by its `conditions`. */
const forBranches = (ruleset) => ({
    ...ruleset,
    conditions: { ref_name: { include: [], exclude: [], ...ruleset.conditions.ref_name } },
});
function jobOf(needs, common) {
    const { ruleset, mergesLinearly } = needs;
    if (!ruleset)
        return needs;
    const { declared, checks } = ruleset;
    const isException = !(0,external_node_util_.isDeepStrictEqual)(declared, common);
    return {
        ...needs,
        rulesetTarget: { needs, declared: forBranches(declared), evidence: { checks, mergesLinearly }, isException },
    };
}
function isSureToWrite({ labels, files, mayHaveProposal, rulesetTarget: target, ruleset, ...rest }, { starters }) {
    const where = { name: rest.listed, branch: rest.defaultBranch, policy: rest.policy };
    const hasFiles = files &&
        (files.callers.length > 0 || [...files.gaps.keys()].some((key) => starters.render(key, where).files.length > 0));
    const { rules = [] } = target?.declared ?? {};
    const met = demandsOf(rules).flatMap((demand) => (target && demand.isMetBy(target.evidence) ? demand.rule : []));
    const lacksRule = [...plainRules(rules), ...met].some(({ type }) => !ruleset?.rulesInForce.includes(type));
    return labels.length > 0 || lacksRule || (hasFiles === true && !mayHaveProposal);
}
/** Labels come first, so that the pull request gets the policy's `maintenance` label and not a grey one. */
async function repairOne(job, run, journal) {
    const { listed, labels, files, rulesetTarget, unknown, ruleset, policy } = job;
    const attempt = (kind, work) => journal.attempt({ target: (0,repository_name/* fullName */.fq)(listed), visibility: listed.visibility, kind }, work);
    for (const [kind, reason] of Object.entries(unknown)) {
        const entry = { status: 'left', summary: `Compare the ${kind}`, reason: `Not known: ${reason}` };
        journal.steps.push({ target: (0,repository_name/* fullName */.fq)(listed), visibility: listed.visibility, kind, ...entry });
    }
    if (labels.length > 0) {
        await attempt('labels', async (note) => {
            if (run.apply)
                await writeLabels(run.client, listed, labels, note);
            else
                for (const { summary } of labels)
                    note({ status: 'planned', summary });
        });
    }
    if (files)
        await attempt('files', (note) => repairFiles(run, { ...job, files }, note));
    const { deleteRulesets: globs = [] } = policy;
    if (!ruleset || !(rulesetTarget ?? (job.isCovered && globs.length > 0)))
        return;
    await attempt('rulesets', async (note) => {
        if ((listed.viewerPermission ?? 'ADMIN') !== 'ADMIN') {
            note({ status: 'left', summary: 'Reconcile the ruleset', reason: "The token's user is not an admin there." });
            return;
        }
        if (rulesetTarget)
            await reconcileRuleset(run, rulesetTarget, note);
        // Last, so that a failure leaves the branch with its old protection.
        const deletion = { globs, spared: [ruleset.declared.name], apply: run.apply };
        await deleteRulesets(repositoryRulesets(run.client, listed), deletion, note);
    });
}

// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/check/init/repository.ts + 1 modules
var repository = __webpack_require__(21941);
// EXTERNAL MODULE: ./src/check/init/starters.ts
var starters = __webpack_require__(30635);
;// CONCATENATED MODULE: ./src/check/onboard.ts





/** Throws for a starter that does not exist, before any budget is spent. */
function checkStarters({ layers }, suiteRoot) {
    const settings = layers.flatMap(({ data: { health } }) => [health, ...(health?.repositories ?? [])]);
    for (const name of (0,collections/* unique */.Am)(settings.flatMap((each) => each?.repair?.onboard ?? [])))
        (0,starters/* renderStarter */.qg)(suiteRoot, name, { suite: starters/* PLACEHOLDER_SUITE */.jx, defaultBranch: 'main' });
}
/** Plans the callers that `governance init` would write, but none that could only fail. */
function callerPlanner(client, suiteRoot) {
    const privacy = new Map();
    const isPrivate = (repository) => (0,collections/* getOrCreate */.Ic)(privacy, repository, async () => {
        const name = (0,repository_name/* parseRepositoryName */.$M)(repository);
        return (await (0,github_errors/* ifFound */.MW)(client.request('GET /repos/{owner}/{repo}', { ...name })))?.data.private;
    });
    return async (project, { name, defaultBranch, isPublic, policy }) => {
        const suite = (0,repository/* suiteOf */.Ee)(policy.suite ?? `${name.owner}/governance`) ?? starters/* PLACEHOLDER_SUITE */.jx;
        const { changes, kept } = await (0,repository/* planCallers */.UM)(project, (0,collections/* unique */.Am)(policy.onboard ?? []), {
            suiteRoot,
            suite,
            defaultBranch,
        });
        const leave = (path, reason) => ({ status: 'left', summary: `Add \`${path}\``, reason });
        const left = kept.flatMap(({ path, reason, isInTheWay }) => (isInTheWay ? leave(path, `Kept: ${reason}.`) : []));
        if (changes.length === 0)
            return { changes, left };
        const hidden = await isPrivate(suite.repository);
        if (hidden === false || (hidden && !isPublic))
            return { changes, left };
        const reason = hidden
            ? 'A public repository cannot call the workflows of a suite that is not public.'
            : 'The suite does not exist, or the token cannot see it. Name it in `health.repair.suite`.';
        return { changes: [], left: [...left, ...changes.map(({ path }) => leave(path, reason))] };
    };
}

;// CONCATENATED MODULE: ./src/check/remediate.ts









/** An audit, and then its repairs. Nothing is written until every repository has been read. */
async function remediate(request, repair, host) {
    const { client, auditor } = request;
    const { suiteRoot } = host;
    const { apply, diffs, only } = repair;
    checkStarters(auditor, suiteRoot);
    const planCallers = callerPlanner(client, suiteRoot);
    const suite = await new load/* PolicyLoader */.e4(host, request.sourceToken).load();
    const planning = { suite, planCallers, kinds: only.length > 0 ? only : repair_report/* REPAIR_KINDS */._u };
    const needs = [];
    const report = await (0,audit/* audit */.sb)({ ...request, onJudged: async (judged) => void needs.push(await needsOf(judged, planning)) }, host);
    host.progress(apply ? 'Making the repairs.' : 'Planning the repairs.');
    const repaired = await repairAll(needs, {
        ...{ client, apply, diffs, planCallers, progress: host.progress },
        coversAllOf: (owner) => !report.shard &&
            report.skipped.filtered + report.notRead.length === 0 &&
            report.owners.some((each) => each.toLowerCase() === owner.toLowerCase()),
        standards: await standards/* Standards */.nr.of(auditor, suiteRoot),
        starters: new starter_files/* StarterFiles */.vE({ suiteRoot, serverUrl: (0,base_host/* serverUrl */.V)(host.env) }),
        pullRequest: auditor.merged('pullRequest'),
    });
    return { ...report, repair: repaired };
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


/***/ }),

/***/ 64110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   credentialsForRedirect: () => (/* binding */ credentialsForRedirect),
/* harmony export */   gitCredentials: () => (/* binding */ gitCredentials)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);

const USER = 'x-access-token';
/**
 * Environment that lets git use `token` with the GitHub server and no other host.
 * It keeps the token out of argv, URLs and .git/config.
 */
function gitCredentials(env, token) {
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    if (!token || !/^https?:/.test(server))
        return {};
    const header = `Authorization: Basic ${Buffer.from(`${USER}:${token}`).toString('base64')}`;
    return {
        GOVERNANCE_GIT_TOKEN: token,
        ...withSettings(env, [
            // The empty value drops a header that actions/checkout left behind; GitHub refuses two.
            [`http.${server}/.extraheader`, ''],
            [`http.${server}/.extraheader`, header],
            // Git would go on sending the header to wherever it was redirected.
            [`http.${server}/.followRedirects`, 'false'],
        ]),
    };
}
/**
 * For a second try at a repository that has moved, if `env` holds `gitCredentials`.
 * In place of the header, a helper gives the token when the GitHub server itself asks for it.
 */
function credentialsForRedirect(env) {
    if (env.GOVERNANCE_GIT_TOKEN === undefined)
        return undefined;
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    return withSettings(env, [
        [`http.${server}/.extraheader`, ''],
        [`http.${server}/.followRedirects`, 'initial'],
        // Other helpers would store the token.
        ['credential.helper', ''],
        [`credential.${server}.helper`, `!printf 'username=${USER}\\npassword=%s\\n' "$GOVERNANCE_GIT_TOKEN"; :`],
    ]);
}
function withSettings(env, settings) {
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}


/***/ }),

/***/ 18548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aJ: () => (/* binding */ RemoteSource),
/* harmony export */   eg: () => (/* binding */ SourceUnreachableError),
/* harmony export */   vY: () => (/* binding */ cloneUrl)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10731);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13585);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97184);
/* harmony import */ var _credentials_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64110);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10308);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23644);












const cloneUrl = (env, name) => `${(0,_base_host_js__WEBPACK_IMPORTED_MODULE_5__/* .serverUrl */ .V)(env)}/${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_6__/* .fullName */ .fq)(name)}`;
class SourceUnreachableError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GovernanceError */ .bX {
    constructor(label, stderr) {
        const cause = stderr
            .trim()
            .split('\n')[0]
            ?.replace(/^(fatal|error): /, '') ?? '';
        super(`Could not read ${label}: ${cause}`, {
            hint: 'Check the name and the network. A private source needs a token that can read it: the source-token input in Actions, GOVERNANCE_SOURCE_TOKEN or GITHUB_TOKEN elsewhere.',
        });
    }
}
/** Another repository that we read from, such as a shared policy or a template. Commits are cached by id. */
class RemoteSource {
    url;
    label;
    /** Runs in the cache: a bare repository holding every commit that was fetched. */
    git;
    #credentials;
    constructor(url, label, { env, token }) {
        this.url = url;
        this.label = label;
        this.git = new _git_js__WEBPACK_IMPORTED_MODULE_9__/* .Git */ .TU(cacheFor(url, env), env);
        this.#credentials = (0,_credentials_js__WEBPACK_IMPORTED_MODULE_8__.gitCredentials)(env, token);
    }
    static onServer(name, access) {
        return new RemoteSource(cloneUrl(access.env, name), (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_6__/* .fullName */ .fq)(name), access);
    }
    /** Full ref names, and `HEAD`, with their commits. Costs one `ls-remote` however often it is asked. */
    refs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .lazy */ .RZ)(async () => {
        const args = ['ls-remote', '--end-of-options', this.url, 'HEAD', 'refs/heads/*', 'refs/tags/*'];
        const { code, stdout, stderr } = await this.git
            .in((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.git.folder))
            .attempt(args, { env: this.#credentials });
        if (code !== 0)
            throw new SourceUnreachableError(this.label, stderr);
        // An annotated tag's commit follows it as `name^{}`, and so replaces it.
        const lines = stdout.toString().matchAll(/^(\w+)\t(\S+?)(?:\^\{\})?$/gm);
        return new Map([...lines].map(([, commit = '', name = '']) => [name, commit]));
    });
    /** The commit that a tag, branch, `HEAD` or full commit id names. */
    async resolve(ref) {
        if ((0,_objects_js__WEBPACK_IMPORTED_MODULE_10__/* .isObjectId */ .TS)(ref))
            return ref.toLowerCase();
        const refs = await this.refs();
        const commit = refs.get(`refs/tags/${ref}`) ?? refs.get(`refs/heads/${ref}`) ?? refs.get(ref);
        if (commit !== undefined)
            return commit;
        const names = [...refs.keys()].map((name) => name.replace(/^refs\/\w+\//, ''));
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GovernanceError */ .bX(`${this.label} has no tag or branch "${ref}".`, {
            hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .didYouMean */ .au)(ref, names) ?? 'Name a tag, a branch or a full commit id.',
        });
    }
    /** Brings the commits that the cache lacks, without their history. */
    async fetch(commits) {
        await this.#create();
        const cached = await Promise.all(commits.map((commit) => (0,_objects_js__WEBPACK_IMPORTED_MODULE_10__/* .resolveCommit */ .WL)(this.git, keptRef(commit))));
        const refspecs = commits.filter((_, index) => !cached[index]).map((commit) => `+${commit}:${keptRef(commit)}`);
        if (refspecs.length === 0)
            return;
        const args = [
            'fetch',
            '--quiet',
            '--depth=1',
            '--no-tags',
            '--no-auto-gc',
            '--end-of-options',
            this.url,
            ...refspecs,
        ];
        for (let attempt = 1;; attempt++) {
            const { code, stderr } = await this.git.attempt(args, { env: this.#credentials });
            if (code === 0)
                return;
            // Another run may be filling the same cache.
            if (attempt === 5 || !/\.lock|shallow file has changed/.test(stderr))
                throw new SourceUnreachableError(this.label, stderr);
            await new Promise((resume) => setTimeout(resume, 300 * attempt));
        }
    }
    /** Resolves and fetches `ref`. While the source is unreachable, the commit that it last named is used, as `stale`. */
    async fetchRef(ref) {
        await this.#create();
        const lastSeen = `refs/seen/${digest(ref)}`;
        try {
            const commit = await this.resolve(ref);
            await this.fetch([commit]);
            await this.git.attempt(['update-ref', lastSeen, commit]);
            return { commit, stale: false };
        }
        catch (error) {
            const commit = error instanceof SourceUnreachableError ? await (0,_objects_js__WEBPACK_IMPORTED_MODULE_10__/* .resolveCommit */ .WL)(this.git, lastSeen) : undefined;
            if (commit === undefined)
                throw error;
            return { commit, stale: true };
        }
    }
    #create = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .lazy */ .RZ)(async () => {
        const { folder } = this.git;
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'HEAD')))
            return;
        const fresh = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)(`${folder}-`);
        await this.git.in(fresh).text(['init', '--quiet', '--bare', '--template=']);
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(fresh, folder);
        }
        catch (error) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(fresh, { recursive: true });
            if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'HEAD')))
                throw error;
        }
    });
}
const keptRef = (commit) => `refs/kept/${commit}`;
const digest = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 24);
/** A cache that cannot be written only costs time: a temporary folder stands in. */
function cacheFor(url, env) {
    const folder = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_5__/* .cacheFolder */ .n)(env, 'sources', digest(url));
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(folder), { recursive: true, mode: 0o700 });
        return folder;
    }
    catch {
        const temporary = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'governance-source-'));
        process.once('exit', () => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(temporary, { recursive: true, force: true });
        });
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(temporary, 'source');
    }
}


/***/ }),

/***/ 54316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ isGap)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51559);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45572);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43633);
/* harmony import */ var _starter_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72609);




/** Whether a starter file is due: `true`, `false`, or why a person has to look. */
async function isGap(project, key) {
    const { snapshot, facts } = project;
    const { status } = await (0,_locate_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(project, key);
    if (status === 'unknown') {
        const reason = facts.ownerDefaults?.known === false ? ` (${facts.ownerDefaults.reason})` : '';
        return `It may be inherited, and the owner's \`.github\` repository could not be read${reason}.`;
    }
    if (status !== 'missing')
        return false;
    const nearMiss = (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMissOf */ .m)(snapshot, key);
    if (nearMiss !== undefined)
        return `Move \`${nearMiss}\` to \`${_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMUNITY_KINDS */ .ki[key].usualPath}\`.`;
    const taken = (0,_starter_files_js__WEBPACK_IMPORTED_MODULE_3__/* .starterPaths */ .mE)(key).find((path) => snapshot.exists(path));
    return taken === undefined ? true : `Something that GitHub cannot use is at \`${taken}\`.`;
}


/***/ }),

/***/ 72609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hh: () => (/* binding */ isDefaultsRepository),
/* harmony export */   mE: () => (/* binding */ starterPaths),
/* harmony export */   vE: () => (/* binding */ StarterFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13585);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97184);
/* harmony import */ var _changes_template_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23537);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51559);









const FOLDER = 'action-templates/community';
const FROM_POLICY = ['contact', 'conductContact', 'codeowners'];
/** These name a repository, so an owner's defaults take those in `owner/`. */
const HAS_OWNER_FORM = ['security', 'contributing', 'support'];
const ISSUE_FORMS = ['bug.yml', 'feature.yml'];
const isDefaultsRepository = ({ repo }) => repo.toLowerCase() === '.github';
function starterPaths(key) {
    const { usualPath } = _kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .COMMUNITY_KINDS */ .ki[key];
    return key === 'issueTemplates' ? ISSUE_FORMS.map((form) => `${usualPath}/${form}`) : [usualPath];
}
/** The community files of the suite's action-templates/, filled in for one repository at a time. */
class StarterFiles {
    suite;
    #templates = new Map();
    constructor(suite) {
        this.suite = suite;
    }
    /** With a placeholder that has no value there are no files, and `lacking` says what to do. */
    render(key, target) {
        const valueOf = (0,_changes_template_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .lookUp */ .TE)(this.#variables(target));
        const unfilled = [];
        const isOwners = isDefaultsRepository(target.name) && HAS_OWNER_FORM.includes(key);
        const files = starterPaths(key).map((path) => {
            const template = this.#template(`${FOLDER}/${isOwners ? 'owner/' : ''}${path.replace(/^\.github\//, '')}`);
            const filled = (0,_changes_template_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .fillVariables */ .$v)(template, path, (name) => {
                if (valueOf(name) === undefined)
                    unfilled.push(name);
                return valueOf(name);
            });
            return { path, text: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readableText */ .Gh)(filled) };
        });
        if (unfilled.length === 0)
            return { files };
        return { files: [], lacking: `It needs ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(unfilled).map(sourceOf))}.` };
    }
    #variables({ name, branch, policy }) {
        const { contact, conductContact = contact, codeowners } = policy;
        const repository = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq)(name);
        const values = {
            ...{ repository, owner: name.owner, branch, url: `${this.suite.serverUrl}/${repository}` },
            ...{ contact, conductContact, codeowners: codeowners?.join(' ') },
        };
        return Object.fromEntries(Object.entries(values).flatMap(([key, value]) => (value ? [[key, value]] : [])));
    }
    #template(path) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(this.#templates, path, () => {
            try {
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.suite.suiteRoot, path));
            }
            catch (error) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`The suite's ${path} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, {
                    hint: 'Restore it from git.',
                });
            }
        });
    }
}
function sourceOf(variable) {
    if (FROM_POLICY.includes(variable))
        return `\`health.repair.${variable}\` in the policy`;
    if (variable === 'branch')
        return 'the default branch, which `git remote set-head origin --auto` records';
    return `a value for \`{{${variable}}}\`, which is no variable of ${FOLDER}/`;
}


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


/***/ }),

/***/ 3069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ snapshotOfFiles)
/* harmony export */ });
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94330);

/** A snapshot of files that exist only in memory, such as a planned result. */
function snapshotOfFiles(contents) {
    const entries = new Map([...contents].map((entry) => [entry.path, entry]));
    return new _snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .Snapshot */ .Fm([...entries.values()].map(({ path, kind }) => ({ path, kind, tracked: true })), {
        unreadableReason: 'it is not held in memory',
        read(files, maxBytes, visit) {
            for (const file of files) {
                const bytes = entries.get(file.path)?.bytes;
                if (bytes)
                    visit(file, bytes.length > maxBytes ? undefined : bytes);
            }
            return Promise.resolve();
        },
        sizes: (files) => Promise.resolve(new Map(files.map(({ path }) => [path, entries.get(path)?.bytes.length ?? 0]))),
    });
}


/***/ })

};
;