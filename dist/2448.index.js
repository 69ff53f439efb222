"use strict";
exports.id = 2448;
exports.ids = [2448];
exports.modules = {

/***/ 38489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ sealed),
/* harmony export */   YH: () => (/* binding */ digestOfChange),
/* harmony export */   gC: () => (/* binding */ changeSealedIn),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

// Names and logins cannot tell our commits from a person's: one token may make both, and an amended commit keeps its
// author. So each of ours ends in a trailer that only fits its own tree and message.
const TRAILER = /^([^]*)\n\nGovernance-Change: (\w+)-(\w+)\s*$/;
const digestOf = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);
/** The same for the same change, whichever base commit it sits on. */
const digestOfChange = (differences) => digestOf(differences.map(({ path, before, after }) => [path, before?.oid, before?.kind, after?.oid, after?.kind]));
const sealOf = (message, tree, change) => digestOf(message.replace(/\s+/g, ''), tree, change);
const sealed = (message, tree, change) => `${message.trim()}\n\nGovernance-Change: ${change}-${sealOf(message, tree, change)}`;
/** The digest of the change that an untouched commit of ours carries; undefined for anybody else's commit. */
function changeSealedIn(commit) {
    const [, message = '', change = '', seal] = TRAILER.exec(commit.message) ?? [];
    return seal === sealOf(message, commit.tree.sha, change) ? change : undefined;
}


/***/ }),

/***/ 86879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectCheckout: () => (/* binding */ connectCheckout)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15058);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50942);




/** The client, repository and clone for delivering to where a checkout came from. `token` is an action's input. */
async function connectCheckout({ facts, git }, { env, progress }, token) {
    // A clone goes by the name of its `upstream`, which may be the template that it was made from. Nothing is pushed there.
    const origin = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryNameOfUrl */ .OC)((await git?.optionalText(['config', 'remote.origin.url'])) ?? '');
    const repository = origin ?? facts.name ?? (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRepositoryName */ .$J)(env.GITHUB_REPOSITORY ?? '');
    if (!repository) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('A pull request needs a GitHub repository, and no remote of this folder names one.', {
            hint: 'Add it with `git remote add origin URL`, or set GITHUB_REPOSITORY to OWNER/REPO.',
        });
    }
    const secret = token ?? (await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_3__/* .findToken */ .f)(env));
    if (!secret) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('A pull request needs a token.', { hint: 'Set GITHUB_TOKEN, or run `gh auth login`.' });
    }
    return {
        client: (0,_github_client_js__WEBPACK_IMPORTED_MODULE_2__/* .createGitHubClient */ .L)({ env, token: secret, progress }),
        repository,
        git,
        access: { env, token: secret },
    };
}


/***/ }),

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

/***/ 34645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewChanges: () => (/* binding */ previewChanges),
/* harmony export */   summarizeChanges: () => (/* binding */ summarizeChanges)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85725);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23644);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61791);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71193);







/** Past this many edits, finding the shortest diff takes seconds; the file is shown as replaced whole. */
const MOST_EDITS = 2000;
/** One entry per file, sorted and without content, for lists and JSON. */
const summarizeChanges = (changes) => pairUp(changes).map(({ path, status, from }) => (from === undefined ? { path, status } : { path, status, from }));
/** A git-style unified diff that is safe to print. Empty when there are no changes. */
function previewChanges(changes, style = _report_style_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN */ .tZ) {
    const colours = { '+': style.green, '-': style.red, '@': style.cyan };
    const lines = pairUp(changes).flatMap((pair) => {
        const { header, hunks } = diffOf(pair);
        return [
            ...header.map((line) => style.bold((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line))),
            ...hunks.map((line) => (colours[line.charAt(0)] ?? String)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line.replace(/\r$/, '')))),
        ];
    });
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRunnerCommands */ .hj)(lines.map((line) => `${line}\n`).join(''));
}
function pairUp(changes) {
    const deleted = new Map(changes.filter(({ op }) => op === 'delete').map(({ path, before }) => [path, before]));
    const pairs = [];
    for (const change of changes.filter((each) => each.op === 'write')) {
        const { path, before, renamedFrom: from = '' } = change;
        const moved = before ? undefined : deleted.get(from);
        const after = (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .stateAfter */ .W_)(change);
        if (moved)
            deleted.delete(from);
        pairs.push(moved
            ? { path, status: 'renamed', from, before: moved, after }
            : { path, status: before ? 'modified' : 'added', before, after });
    }
    for (const [path, before] of deleted)
        pairs.push({ path, status: 'deleted', before, after: undefined });
    return pairs.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.path, b.path));
}
function diffOf({ path, from = path, before, after }) {
    const header = [`diff --git a/${from} b/${path}`, ...modeLines(before, after)];
    if (from !== path)
        header.push(`rename from ${from}`, `rename to ${path}`);
    const [old, next] = [before?.bytes ?? Buffer.alloc(0), after?.bytes ?? Buffer.alloc(0)];
    if (old.equals(next))
        return { header, hunks: [] };
    const [oldName, newName] = [before ? `a/${from}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(old) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(next))
        return { header, hunks: [`Binary files ${oldName} and ${newName} differ`] };
    const [oldText, newText] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(old).text, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(next).text];
    if (oldText.replaceAll('\r\n', '\n') === newText.replaceAll('\r\n', '\n')) {
        return { header, hunks: ['Only the line ends or the encoding differ'] };
    }
    return { header: [...header, `--- ${oldName}`, `+++ ${newName}`], hunks: hunksOf(oldText, newText) };
}
function modeLines(before, after) {
    if (!before)
        return after ? [`new file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`] : [];
    if (!after)
        return [`deleted file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`];
    return before.kind === after.kind ? [] : [`old mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`, `new mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`];
}
function hunksOf(before, after) {
    const options = { context: 3, maxEditLength: MOST_EDITS };
    const patch = before && after ? (0,diff__WEBPACK_IMPORTED_MODULE_6__/* .structuredPatch */ .YB)('', '', before, after, '', '', options) : undefined;
    if (patch) {
        return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
            `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
            ...lines,
        ]);
    }
    const [old, next] = [wholeSide('-', before), wholeSide('+', after)];
    return [`@@ -${range(1, old.length)} +${range(1, next.length)} @@`, ...old.lines, ...next.lines];
}
function wholeSide(sign, text) {
    if (text === '')
        return { length: 0, lines: [] };
    const lines = text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => sign + line);
    return { length: lines.length, lines: text.endsWith('\n') ? lines : [...lines, '\\ No newline at end of file'] };
}
const range = (start, length) => length === 1 ? String(start) : `${length === 0 ? start - 1 : start},${length}`;


/***/ }),

/***/ 70523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ triage),
/* harmony export */   O: () => (/* binding */ refusalOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73116);
/* harmony import */ var _branch_seal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38489);



const LABEL_COLOUR = 'ededed';
const REPEATABLE = { idempotent: true };
/** GitHub's answer if it refused for good. A failure that may pass is thrown, so that the next run tries again. */
async function refusalOf(write) {
    try {
        await write;
        return undefined;
    }
    catch (error) {
        if ((0,_github_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error, 'invalid', 'forbidden', 'not-found', 'plan'))
            return error;
        throw error;
    }
}
/** Adds labels, reviewers and assignees once each: what a person then removes stays removed. What is refused is tried again. */
async function triage(remote, number, options, doneBefore) {
    const done = [];
    const notes = [];
    const kinds = { labels: addLabels, reviewers: askReviewers, assignees: assign };
    for (const kind of ['labels', 'reviewers', 'assignees']) {
        const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)((options[kind] ?? []).map((name) => (kind === 'labels' ? name : name.replace(/^@/, ''))));
        const pending = names.filter((name) => !doneBefore.includes((0,_branch_seal_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(kind, name)));
        const refused = pending.length > 0 ? await kinds[kind](remote, number, pending) : [];
        notes.push(...refused.map(({ note }) => note));
        const applied = names.filter((name) => !refused.some((each) => each.names.includes(name)));
        done.push(...applied.map((name) => (0,_branch_seal_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(kind, name)));
    }
    return { done, notes };
}
const addLabels = async ({ client, repository }, number, labels) => {
    const add = async () => {
        const existing = await client.paginate('GET /repos/{owner}/{repo}/labels', repository);
        const known = new Set(existing.map(({ name }) => name.toLowerCase()));
        for (const name of labels.filter((label) => !known.has(label.toLowerCase()))) {
            // If this is refused, adding the label says whether that matters.
            const parameters = { ...repository, name, color: LABEL_COLOUR };
            await refusalOf(client.request('POST /repos/{owner}/{repo}/labels', parameters, REPEATABLE));
        }
        const parameters = { ...repository, issue_number: number, labels };
        await client.request('POST /repos/{owner}/{repo}/issues/{issue_number}/labels', parameters, REPEATABLE);
    };
    const refusal = await refusalOf(add());
    return refusal ? [{ names: labels, note: `The labels were not added. ${refusal.message}` }] : [];
};
const askReviewers = async (remote, number, names) => {
    const parameters = {
        ...remote.repository,
        pull_number: number,
        reviewers: names.filter((name) => !name.includes('/')),
        team_reviewers: names.flatMap((name) => name.split('/').slice(1)),
    };
    const route = 'POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers';
    const refusal = await refusalOf(remote.client.request(route, parameters, REPEATABLE));
    if (!refusal)
        return [];
    if (names.length === 1)
        return [{ names, note: `${names.join()} was not asked to review. ${refusal.message}` }];
    // One unfit name fails the whole call.
    const refused = [];
    for (const name of names)
        refused.push(...(await askReviewers(remote, number, [name])));
    return refused;
};
const assign = async ({ client, repository }, number, assignees) => {
    const parameters = { ...repository, issue_number: number, assignees };
    const sent = client.request('POST /repos/{owner}/{repo}/issues/{issue_number}/assignees', parameters, REPEATABLE);
    const refusal = await refusalOf(sent);
    if (refusal)
        return [{ names: assignees, note: `Nobody was assigned. ${refusal.message}` }];
    const assigned = new Set((await sent).data.assignees?.map(({ login }) => login.toLowerCase()));
    const dropped = assignees.filter((login) => !assigned.has(login.toLowerCase()));
    return dropped.map((login) => ({
        names: [login],
        note: `${login} was not assigned: GitHub only assigns people with access to the repository.`,
    }));
};


/***/ }),

/***/ 899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ fixMarkdown),
/* harmony export */   T: () => (/* binding */ leftovers)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54285);


const MOST_LISTED = 200;
/** What a plan leaves undone, under the titles that every report uses. */
const leftovers = ({ skipped, failed }) => [
    ['Left for you', (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(skipped.map(({ reason }) => reason)).sort()],
    ['Could not be repaired', failed.map(({ reason }) => reason).sort()],
];
/** For a pull request or a job summary. */
function fixMarkdown(plan) {
    const files = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(plan.repairs, ({ path }) => path)].map(([path, own]) => `${_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY(path)}: ${own.map(({ summary }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS(summary)).join('; ')}`);
    const sections = leftovers(plan).map(([title, reasons]) => reasons.length > 0 && _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv(`### ${title}`, shortList(reasons.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS))));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv(shortList(files), ...sections);
}
const shortList = (items) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5(items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED), `and ${items.length - MOST_LISTED} more`] : items);


/***/ }),

/***/ 53822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   deliverFix: () => (/* binding */ deliverFix)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41495);
/* harmony import */ var _changes_connect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86879);
/* harmony import */ var _changes_deliver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56876);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58164);
/* harmony import */ var _policy_pull_request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90355);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(899);








const TITLE = 'chore: make the mechanical repairs that the policy asks for';
/** Repairs the base branch as GitHub has it, in one pull request. The work tree is left alone. */
async function deliverFix(checkout, host, { planner, options, dryRun, token, sourceToken }) {
    const connection = await (0,_changes_connect_js__WEBPACK_IMPORTED_MODULE_1__.connectCheckout)(checkout, host, token);
    const policy = await new _policy_load_js__WEBPACK_IMPORTED_MODULE_4__/* .PolicyLoader */ .e4(host, sourceToken).load(checkout.snapshot);
    let whole = { changes: [], repairs: [], skipped: [], failed: [] };
    const plan = async ({ snapshot, base, defaultBranch, heldBack }) => {
        const facts = { ...checkout.facts, name: connection.repository, defaultBranch: (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_7__/* .known */ .eO)(defaultBranch) };
        const pending = await planner({ ...checkout, facts, snapshot });
        whole = snapshot === base ? pending : await planner({ ...checkout, facts, snapshot: base });
        // An empty plan would close the open request, as though the base had been repaired.
        if (whole.changes.length === 0 && whole.failed.length > 0) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('No repair could be made, so the pull request is left as it is.', {
                hint: whole.failed.map(({ reason }) => reason).join('\n'),
                exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed,
            });
        }
        const repairs = whole.repairs.filter(({ path }) => !heldBack.has(path));
        return {
            title: TITLE,
            body: _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv('`governance fix` made these repairs.', (0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .fixMarkdown */ .F)({ ...whole, repairs })),
            commits: [{ message: TITLE, changes: pending.changes }],
        };
    };
    const delivery = await (0,_changes_deliver_js__WEBPACK_IMPORTED_MODULE_2__.deliver)({
        ...connection,
        purpose: 'fix',
        plan,
        options: (0,_policy_pull_request_js__WEBPACK_IMPORTED_MODULE_5__/* .mergePullRequestOptions */ .P$)(policy.merged('pullRequest'), options),
        dryRun,
    });
    return { plan: whole, delivery };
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

/***/ 73116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   AP: () => (/* binding */ OutageError),
/* harmony export */   FH: () => (/* binding */ asFact),
/* harmony export */   MW: () => (/* binding */ ifFound),
/* harmony export */   X0: () => (/* binding */ BudgetExhaustedError),
/* harmony export */   e0: () => (/* binding */ isGitHubError),
/* harmony export */   eL: () => (/* binding */ asFactOrStop),
/* harmony export */   sl: () => (/* binding */ endsRun),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41495);


/** Refusals that GitHub tells apart by wording alone. This is the only place that knows the words. */
const REASONS = {
    'pull-request-exists': /a pull request already exists/i,
    'actions-may-not-open': /not permitted to create or approve pull requests/i,
    'workflow-permission': /to create or update workflow/i,
    'no-commits': /no commits between/i,
    'drafts-unsupported': /draft pull requests are not supported/i,
    'reviewer-is-author': /review cannot be requested from pull request author/i,
    'cannot-reopen': /force-pushed or recreated/i,
    'auto-merge-disabled': /auto merge is not allowed/i,
    'already-mergeable': /is in (clean|unstable) status/i,
    'no-branch-rules': /protected branch rules not configured/i,
    'branch-not-protected': /branch not protected/i,
    'alerts-disabled': /alerts are disabled/i,
    'code-scanning-off': /(code|advanced) security must be enabled|code scanning is not enabled/i,
    'below-base-role': /cannot assign/i,
    'empty-repository': /repository is empty/i,
    'not-for-apps': /not accessible by integration/i,
    'already-exists': /already[_ ]exists/i,
};
const reasonOf = (message) => Object.keys(REASONS).find((reason) => REASONS[reason].test(message));
/** Every failed API call. Branch on `kind` and `reason`, never on the message. */
class GitHubError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
    kind;
    reason;
    status;
    /** What the token needs, when GitHub says so: `contents: read and pull_requests: write`. */
    permissions;
    /** A write that may have been carried out. Read the state again before repeating it. */
    outcomeUnknown;
    constructor(kind, message, { hint, reason, status, permissions, outcomeUnknown = false } = {}) {
        super(message, { hint });
        this.kind = kind;
        this.reason = reason;
        this.status = status;
        this.permissions = permissions;
        this.outcomeUnknown = outcomeUnknown;
    }
}
class BudgetExhaustedError extends GitHubError {
    resumeAt;
    constructor(resumeAt) {
        super('budget-exhausted', `GitHub's rate limit allows no more requests until ${resumeAt.toISOString()}.`, {
            hint: 'Run again then, use a token with a larger budget, or raise GOVERNANCE_API_MAX_WAIT (seconds) to wait.',
        });
        this.resumeAt = resumeAt;
    }
}
/** Several requests in a row failed through all their retries. */
class OutageError extends GitHubError {
    constructor({ message, hint }) {
        super('unavailable', `GitHub keeps failing. ${message}`, { hint });
    }
}
function isGitHubError(error, ...kinds) {
    return error instanceof GitHubError && (kinds.length === 0 || kinds.includes(error.kind));
}
/** A read whose failure makes a fact unknown instead of ending the run. */
async function asFact(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** No later request can succeed either: the budget is spent, or the token has expired. */
const endsRun = (error) => error.kind === 'budget-exhausted' || error.kind === 'unauthorized' || error instanceof OutageError;
/** As `asFact`, for a long run that should stop, and not report everything that is left as unknown. */
async function asFactOrStop(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error) && !endsRun(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** A read for which "not found" is an answer. */
async function ifFound(read) {
    try {
        return await read;
    }
    catch (error) {
        if (isGitHubError(error, 'not-found'))
            return undefined;
        throw error;
    }
}


/***/ })

};
;