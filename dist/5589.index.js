"use strict";
exports.id = 5589;
exports.ids = [5589];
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

/***/ 66567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ applyPlan),
  e: () => (/* binding */ deliverCommitsFile)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/changes/connect.ts
var connect = __webpack_require__(86879);
// EXTERNAL MODULE: ./src/conventions/applied/deliver/commits-file.ts
var commits_file = __webpack_require__(90669);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/changes/deliver.ts + 14 modules
var deliver = __webpack_require__(56876);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/conventions/applied/markdown.ts
var applied_markdown = __webpack_require__(23397);
// EXTERNAL MODULE: ./src/conventions/applied/run/checkpoint.ts
var checkpoint = __webpack_require__(86156);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/overlay.ts
var overlay = __webpack_require__(30113);
// EXTERNAL MODULE: ./src/changes/branch/steps.ts
var steps = __webpack_require__(34029);
;// CONCATENATED MODULE: ./src/conventions/applied/deliver/fit.ts




/** Fits commits that were made on the base to our branch. A file that a person changed there is theirs. */
async function fitToBranch(commits, context) {
    const { snapshot, base, baseBranch } = context;
    const net = (0,changes_change/* combineChanges */.Vr)(commits.flatMap(({ changes }) => changes));
    const lacks = (tree, change) => !(0,steps/* holds */.v9)(tree, change.path, (0,changes_change/* stateAfter */.W_)(change));
    const moved = net.find((change) => lacks(base, change) && !(0,steps/* holds */.v9)(base, change.path, change.before));
    if (moved) {
        throw new errors/* GovernanceError */.bX(`${moved.path} on ${baseBranch} is not the file that the conventions ran on.`, {
            hint: `Nothing was pushed. Run again from the newest commit of ${baseBranch}.`,
            exitCode: errors/* EXIT */.dc.failed,
        });
    }
    if (snapshot === base)
        return { commits, leftAlone: [] };
    const { ours, theirs } = await context.authorship();
    const pending = new Set(net.filter((change) => lacks(snapshot, change)).map(({ path }) => path));
    const wanted = new Set(net.map(({ path }) => path));
    const withdrawn = [...ours].filter((path) => !wanted.has(path) && !theirs.has(path));
    const undoing = withdrawn.map(async (path) => (0,changes_change/* changeBetween */.Vz)(path, await (0,changes_change/* readState */.un)(snapshot, path), await (0,changes_change/* readState */.un)(base, path)));
    const undo = {
        message: 'Take back what the conventions no longer change',
        changes: (await Promise.all(undoing)).flat(),
    };
    const fitted = [undo];
    let tree = (0,overlay/* snapshotAfter */.f)(snapshot, undo.changes);
    for (const { message, changes: made } of commits) {
        const free = made.filter(({ path }) => pending.has(path) && !theirs.has(path));
        const moving = free.map(async (change) => (0,changes_change/* changeBetween */.Vz)(change.path, await (0,changes_change/* readState */.un)(tree, change.path), (0,changes_change/* stateAfter */.W_)(change)));
        const changes = (await Promise.all(moving)).flat();
        fitted.push({ message, changes });
        tree = (0,overlay/* snapshotAfter */.f)(tree, changes);
    }
    return { commits: fitted, leftAlone: [...pending].filter((path) => theirs.has(path)) };
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/policy/pull-request.ts
var pull_request = __webpack_require__(90355);
// EXTERNAL MODULE: ./src/conventions/applied/plan/plan.ts + 3 modules
var plan_plan = __webpack_require__(19355);
;// CONCATENATED MODULE: ./src/conventions/applied/deliver/options.ts



/** RepoConventions puts it on every request, so searches and automation may rely on it. */
const LABEL = 'repo-conventions';
/** Flags win, then the top-level file, then the conventions that committed and those above them, then the policy. */
function pullRequestOptions(plan, changed, flags) {
    const involved = new Set(changed.flatMap(plan_plan/* lineage */.O));
    const contributors = plan.conventions.filter((convention) => involved.has(convention));
    const said = (key) => (0,collections/* unique */.Am)(contributors.flatMap(({ pullRequest }) => pullRequest
        .map((wishes) => wishes[key])
        .filter(collections/* isDefined */.O9)
        .slice(-1)));
    const [drafts, autoMerges, methods] = [said('draft'), said('auto-merge'), said('merge-method')];
    const top = plan.pullRequest;
    const options = (0,pull_request/* mergePullRequestOptions */.P$)(plan.policy.merged('pullRequest'), {
        draft: drafts.length > 1 ? true : drafts[0],
        autoMerge: autoMerges.length > 1 ? false : autoMerges[0],
        mergeMethod: methods.length > 1 ? 'squash' : methods[0],
    }, { draft: top.draft, autoMerge: top['auto-merge'], mergeMethod: top['merge-method'] }, flags);
    const layers = [options, top, ...contributors.flatMap(({ pullRequest }) => pullRequest)];
    const all = (key) => layers.flatMap((layer) => layer[key] ?? []);
    return {
        ...options,
        labels: uniqueIgnoringCase([LABEL, ...all('labels')]),
        reviewers: options.autoMerge ? [] : uniqueIgnoringCase(all('reviewers')),
        assignees: options.autoMerge ? [] : uniqueIgnoringCase(all('assignees')),
    };
}
const uniqueIgnoringCase = (names) => names.filter((name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === index);

;// CONCATENATED MODULE: ./src/conventions/applied/deliver/pull-request.ts








const TITLE = 'chore: apply repository conventions';
class NothingKnown extends Error {
}
/** The branch that a pull request goes into. Throws unless what is checked out is on GitHub. */
async function findBase(git, { policy }, flags) {
    const base = flags.base ?? policy.merged('pullRequest').base ?? (await (0,checkpoint/* positionOf */.df)(git)).branch;
    if (base === undefined) {
        throw new errors/* GovernanceError */.bX('HEAD is detached, so the pull request has no base.', {
            hint: 'Switch to the branch that it should go into, or name that with --pr-base.',
        });
    }
    const pushed = await git.text(['for-each-ref', '--format=%(refname)', '--contains=HEAD', `refs/remotes/*/${base}`]);
    const hasRemote = (await git.text(['remote'])) !== '';
    if (pushed !== '' || !hasRemote)
        return base;
    throw new errors/* GovernanceError */.bX(`The checkout has commits that are not pushed to ${base}.`, {
        hint: `Push them, or switch to ${base} as GitHub has it. The conventions must run on the pull request's base.`,
        exitCode: errors/* EXIT */.dc.failed,
    });
}
/** Undefined if nothing changed and the base has moved on since, which says nothing about an open request. */
async function deliverConventions(plan, made, destination, host) {
    const { connection, base, purpose, flags, dryRun } = destination;
    const notes = new Set();
    const planner = async (context) => {
        if (made.contents.length === 0 && context.baseCommit !== made.start)
            throw new NothingKnown();
        const { commits, leftAlone } = await fitToBranch(made.contents, context);
        const note = leftAlone.length > 0 &&
            `Not updated, because someone changed them on this branch: ${(0,words/* listOf */.c3)(leftAlone.map((path) => `\`${path}\``), { limit: 20 })}.`;
        if (note)
            notes.add(note);
        const body = markdown/* blocks */.Bv(`This applies ${markdown/* code */.aY(plan.config.path)}.`, (0,applied_markdown/* conventionsTable */.r)(made.changed, host.env), note && markdown/* prose */.CS(note), markdown/* bullets */.e5(plan.warnings.map(markdown/* prose */.CS)));
        return { title: TITLE, body, commits };
    };
    try {
        const options = { ...pullRequestOptions(plan, made.changed, flags), base };
        const delivery = await (0,deliver.deliver)({ ...connection, purpose, plan: planner, options, dryRun });
        const refusal = {
            message: 'Auto-merge was asked for, but could not be enabled.',
            hint: "Allow it in the repository's settings and require a check, or leave --auto-merge out.",
        };
        const problems = flags.autoMerge && delivery.autoMerge === 'refused' ? [refusal] : [];
        return { ...delivery, problems: [...delivery.problems, ...problems], notes: [...delivery.notes, ...notes] };
    }
    catch (error) {
        if (!(error instanceof NothingKnown))
            throw error;
        host.progress(`${base} has moved since the conventions ran, so an open pull request is left as it is.`);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/conventions/applied/run/execute.ts + 6 modules
var execute = __webpack_require__(90270);
;// CONCATENATED MODULE: ./src/conventions/applied/apply.ts






async function applyPlan(checkout, plan, host, options) {
    const { dryRun, pullRequest } = options;
    const git = gitOf(checkout);
    const isPreview = dryRun && !pullRequest;
    if (!isPreview)
        await (0,checkpoint/* requireCleanTree */.Zg)(git);
    const destination = pullRequest && (await findDestination(checkout, plan, host, { ...options, pullRequest }));
    const keep = !dryRun && !pullRequest;
    const execution = await (0,execute/* execute */.g)(git, plan.conventions, host, { ...options, keep, withUncommitted: isPreview });
    const isSound = !execution.failure && !execution.second?.changed.length;
    const delivery = destination && isSound ? await deliverConventions(plan, execution, destination, host) : undefined;
    const exitCode = isSound && !delivery?.problems.length ? errors/* EXIT */.dc.passed : errors/* EXIT */.dc.failed;
    return { ...execution, plan, dryRun, isKept: keep, delivery, exitCode };
}
/** Delivers what another job made. No script runs. */
async function deliverCommitsFile(checkout, plan, host, options) {
    const made = (0,commits_file/* readCommitsFile */.Z)(options.file, plan, (await (0,checkpoint/* positionOf */.df)(gitOf(checkout))).commit);
    return deliverConventions(plan, made, await findDestination(checkout, plan, host, options), host);
}
async function findDestination(checkout, plan, host, { pullRequest: flags, dryRun, token, purpose = 'conventions' }) {
    const connection = await (0,connect.connectCheckout)(checkout, host, token);
    return { connection, base: await findBase(gitOf(checkout), plan, flags), purpose, flags, dryRun };
}
function gitOf({ git, root }) {
    if (git)
        return git;
    throw new errors/* GovernanceError */.bX(`${root} is not a git repository.`, {
        hint: 'Conventions are applied as commits. Run `git init` and commit, or name the repository with --repo.',
    });
}


/***/ }),

/***/ 90669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ readCommitsFile),
/* harmony export */   s: () => (/* binding */ commitsFileText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71193);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _formats_validate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95532);
/* harmony import */ var _plan_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58483);
/* harmony import */ var _convention_commits_generated_cjs__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32722);
/* harmony import */ var _convention_commits_generated_cjs__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(_convention_commits_generated_cjs__WEBPACK_IMPORTED_MODULE_6__);







const store = (state) => state && { kind: state.kind, base64: state.bytes.toString('base64') };
const load = (state) => state && { kind: state.kind, bytes: Buffer.from(state.base64, 'base64') };
const outline = ({ conventions }) => conventions.map(({ source, folder }) => (0,_plan_source_js__WEBPACK_IMPORTED_MODULE_5__/* .nameIn */ .ZC)(source, folder) + (source.kind === 'remote' ? ` ${source.commit}` : ''));
function commitsFileText(plan, { start, changed, contents }) {
    const stored = {
        version: 1,
        start,
        plan: outline(plan),
        changed: changed.map((convention) => plan.conventions.indexOf(convention)),
        commits: contents.map(({ message, changes }) => ({
            message,
            changes: changes.map((change) => ({
                path: change.path,
                before: store(change.before),
                after: store((0,_changes_change_js__WEBPACK_IMPORTED_MODULE_2__/* .stateAfter */ .W_)(change)),
            })),
        })),
    };
    return JSON.stringify(stored);
}
/** Throws unless the file was made from this very plan and commit. */
function readCommitsFile(file, plan, start) {
    const stored = parse(file);
    if (stored.start !== start || JSON.stringify(stored.plan) !== JSON.stringify(outline(plan))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX('The commits were made from another commit, or from other conventions, than this job sees.', {
            hint: 'Nothing was pushed. Check out the same commit in both jobs. If a source moved between them, run both again.',
            exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.failed,
        });
    }
    return {
        start,
        changed: plan.conventions.filter((_, index) => stored.changed.includes(index)),
        contents: stored.commits.map(({ message, changes }) => ({
            message,
            changes: changes.flatMap(({ path, before, after }) => (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_2__/* .changeBetween */ .Vz)(path, load(before), load(after))),
        })),
    };
}
function parse(file) {
    const unreadable = (cause) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`The commits in ${file} cannot be read: ${cause}.`, {
        hint: 'Pass the file that `mode: apply` wrote, unchanged.',
    });
    let text;
    try {
        text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8');
        const data = JSON.parse(text);
        if (_convention_commits_generated_cjs__WEBPACK_IMPORTED_MODULE_6___default()(data))
            return data;
    }
    catch (error) {
        throw unreadable((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
    (0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_4__.requireKnownVersion)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)(text, file), file, 1);
    throw unreadable(`${(_convention_commits_generated_cjs__WEBPACK_IMPORTED_MODULE_6___default().errors)?.[0]?.instancePath || 'it'} ${(_convention_commits_generated_cjs__WEBPACK_IMPORTED_MODULE_6___default().errors)?.[0]?.message ?? 'is not valid'}`);
}


/***/ }),

/***/ 23397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ conventionsTable)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _plan_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58483);



/** For a pull request and a job summary. A remote convention is linked at the commit that ran. */
function conventionsTable(conventions, env) {
    const rows = conventions.map(({ name, source, folder, parent }) => {
        const path = folder.split('/').map(encodeURIComponent).join('/');
        const commit = source.kind === 'remote'
            ? _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf(_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(source.commit), `${(0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env)}/${source.repository}/tree/${source.commit}/${path}`)
            : '';
        return [_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq(parent ? `${name}, for ${parent.name}` : name), _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY((0,_plan_source_js__WEBPACK_IMPORTED_MODULE_2__/* .nameIn */ .ZC)(source, folder)), commit];
    });
    return rows.length > 0 ? _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(['Convention', 'From', 'Commit'], rows) : '';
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


/***/ }),

/***/ 32722:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance convention commits","type":"object","properties":{"version":{"enum":[1]},"start":{"type":"string","minLength":1},"plan":{"type":"array","items":{"type":"string","minLength":1}},"changed":{"type":"array","items":{"type":"integer","minimum":0}},"commits":{"type":"array","items":{"type":"object","properties":{"message":{"type":"string"},"changes":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","minLength":1},"before":{"type":"object","properties":{"kind":{"enum":["file","executable","symlink"]},"base64":{"type":"string"}},"additionalProperties":false,"required":["kind","base64"]},"after":{"type":"object","properties":{"kind":{"enum":["file","executable","symlink"]},"base64":{"type":"string"}},"additionalProperties":false,"required":["kind","base64"]}},"additionalProperties":false,"required":["path"]}}},"required":["message","changes"]}}},"required":["version","start","plan","changed","commits"]};const func2 = (__webpack_require__(36214)["default"]);function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},message:"must have required property '"+"version"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.start === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "start"},message:"must have required property '"+"start"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.plan === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "plan"},message:"must have required property '"+"plan"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.changed === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "changed"},message:"must have required property '"+"changed"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.commits === undefined){const err4 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "commits"},message:"must have required property '"+"commits"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if(data.version !== undefined){let data0 = data.version;if(!(data0 === 1)){const err5 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data0};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.start !== undefined){let data1 = data.start;if(typeof data1 === "string"){if(func2(data1) < 1){const err6 = {instancePath:instancePath+"/start",schemaPath:"#/properties/start/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.start,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}else {const err7 = {instancePath:instancePath+"/start",schemaPath:"#/properties/start/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.start.type,parentSchema:schema6.properties.start,data:data1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.plan !== undefined){let data2 = data.plan;if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(typeof data3 === "string"){if(func2(data3) < 1){const err8 = {instancePath:instancePath+"/plan/" + i0,schemaPath:"#/properties/plan/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.plan.items,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}else {const err9 = {instancePath:instancePath+"/plan/" + i0,schemaPath:"#/properties/plan/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.plan.items.type,parentSchema:schema6.properties.plan.items,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}}else {const err10 = {instancePath:instancePath+"/plan",schemaPath:"#/properties/plan/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.plan.type,parentSchema:schema6.properties.plan,data:data2};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.changed !== undefined){let data4 = data.changed;if(Array.isArray(data4)){const len1 = data4.length;for(let i1=0; i1<len1; i1++){let data5 = data4[i1];if(!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5)))){const err11 = {instancePath:instancePath+"/changed/" + i1,schemaPath:"#/properties/changed/items/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.changed.items.type,parentSchema:schema6.properties.changed.items,data:data5};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}if((typeof data5 == "number") && (isFinite(data5))){if(data5 < 0 || isNaN(data5)){const err12 = {instancePath:instancePath+"/changed/" + i1,schemaPath:"#/properties/changed/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.changed.items,data:data5};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}}}else {const err13 = {instancePath:instancePath+"/changed",schemaPath:"#/properties/changed/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.changed.type,parentSchema:schema6.properties.changed,data:data4};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.commits !== undefined){let data6 = data.commits;if(Array.isArray(data6)){const len2 = data6.length;for(let i2=0; i2<len2; i2++){let data7 = data6[i2];if(data7 && typeof data7 == "object" && !Array.isArray(data7)){if(data7.message === undefined){const err14 = {instancePath:instancePath+"/commits/" + i2,schemaPath:"#/properties/commits/items/required",keyword:"required",params:{missingProperty: "message"},message:"must have required property '"+"message"+"'",schema:schema6.properties.commits.items.required,parentSchema:schema6.properties.commits.items,data:data7};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(data7.changes === undefined){const err15 = {instancePath:instancePath+"/commits/" + i2,schemaPath:"#/properties/commits/items/required",keyword:"required",params:{missingProperty: "changes"},message:"must have required property '"+"changes"+"'",schema:schema6.properties.commits.items.required,parentSchema:schema6.properties.commits.items,data:data7};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(data7.message !== undefined){let data8 = data7.message;if(typeof data8 !== "string"){const err16 = {instancePath:instancePath+"/commits/" + i2+"/message",schemaPath:"#/properties/commits/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.commits.items.properties.message.type,parentSchema:schema6.properties.commits.items.properties.message,data:data8};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data7.changes !== undefined){let data9 = data7.changes;if(Array.isArray(data9)){const len3 = data9.length;for(let i3=0; i3<len3; i3++){let data10 = data9[i3];if(data10 && typeof data10 == "object" && !Array.isArray(data10)){if(data10.path === undefined){const err17 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3,schemaPath:"#/properties/commits/items/properties/changes/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.commits.items.properties.changes.items.required,parentSchema:schema6.properties.commits.items.properties.changes.items,data:data10};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}for(const key0 in data10){if(!(((key0 === "path") || (key0 === "before")) || (key0 === "after"))){const err18 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3,schemaPath:"#/properties/commits/items/properties/changes/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.commits.items.properties.changes.items,data:data10};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data10.path !== undefined){let data11 = data10.path;if(typeof data11 === "string"){if(func2(data11) < 1){const err19 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/path",schemaPath:"#/properties/commits/items/properties/changes/items/properties/path/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.path,data:data11};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}else {const err20 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/path",schemaPath:"#/properties/commits/items/properties/changes/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.commits.items.properties.changes.items.properties.path.type,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.path,data:data11};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data10.before !== undefined){let data12 = data10.before;if(data12 && typeof data12 == "object" && !Array.isArray(data12)){if(data12.kind === undefined){const err21 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/before",schemaPath:"#/properties/commits/items/properties/changes/items/properties/before/required",keyword:"required",params:{missingProperty: "kind"},message:"must have required property '"+"kind"+"'",schema:schema6.properties.commits.items.properties.changes.items.properties.before.required,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.before,data:data12};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if(data12.base64 === undefined){const err22 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/before",schemaPath:"#/properties/commits/items/properties/changes/items/properties/before/required",keyword:"required",params:{missingProperty: "base64"},message:"must have required property '"+"base64"+"'",schema:schema6.properties.commits.items.properties.changes.items.properties.before.required,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.before,data:data12};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}for(const key1 in data12){if(!((key1 === "kind") || (key1 === "base64"))){const err23 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/before",schemaPath:"#/properties/commits/items/properties/changes/items/properties/before/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.before,data:data12};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data12.kind !== undefined){let data13 = data12.kind;if(!(((data13 === "file") || (data13 === "executable")) || (data13 === "symlink"))){const err24 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/before/kind",schemaPath:"#/properties/commits/items/properties/changes/items/properties/before/properties/kind/enum",keyword:"enum",params:{allowedValues: schema6.properties.commits.items.properties.changes.items.properties.before.properties.kind.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.commits.items.properties.changes.items.properties.before.properties.kind.enum,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.before.properties.kind,data:data13};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data12.base64 !== undefined){let data14 = data12.base64;if(typeof data14 !== "string"){const err25 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/before/base64",schemaPath:"#/properties/commits/items/properties/changes/items/properties/before/properties/base64/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.commits.items.properties.changes.items.properties.before.properties.base64.type,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.before.properties.base64,data:data14};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}}else {const err26 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/before",schemaPath:"#/properties/commits/items/properties/changes/items/properties/before/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.commits.items.properties.changes.items.properties.before.type,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.before,data:data12};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data10.after !== undefined){let data15 = data10.after;if(data15 && typeof data15 == "object" && !Array.isArray(data15)){if(data15.kind === undefined){const err27 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/after",schemaPath:"#/properties/commits/items/properties/changes/items/properties/after/required",keyword:"required",params:{missingProperty: "kind"},message:"must have required property '"+"kind"+"'",schema:schema6.properties.commits.items.properties.changes.items.properties.after.required,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.after,data:data15};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if(data15.base64 === undefined){const err28 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/after",schemaPath:"#/properties/commits/items/properties/changes/items/properties/after/required",keyword:"required",params:{missingProperty: "base64"},message:"must have required property '"+"base64"+"'",schema:schema6.properties.commits.items.properties.changes.items.properties.after.required,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.after,data:data15};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}for(const key2 in data15){if(!((key2 === "kind") || (key2 === "base64"))){const err29 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/after",schemaPath:"#/properties/commits/items/properties/changes/items/properties/after/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.after,data:data15};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data15.kind !== undefined){let data16 = data15.kind;if(!(((data16 === "file") || (data16 === "executable")) || (data16 === "symlink"))){const err30 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/after/kind",schemaPath:"#/properties/commits/items/properties/changes/items/properties/after/properties/kind/enum",keyword:"enum",params:{allowedValues: schema6.properties.commits.items.properties.changes.items.properties.after.properties.kind.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.commits.items.properties.changes.items.properties.after.properties.kind.enum,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.after.properties.kind,data:data16};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data15.base64 !== undefined){let data17 = data15.base64;if(typeof data17 !== "string"){const err31 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/after/base64",schemaPath:"#/properties/commits/items/properties/changes/items/properties/after/properties/base64/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.commits.items.properties.changes.items.properties.after.properties.base64.type,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.after.properties.base64,data:data17};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3+"/after",schemaPath:"#/properties/commits/items/properties/changes/items/properties/after/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.commits.items.properties.changes.items.properties.after.type,parentSchema:schema6.properties.commits.items.properties.changes.items.properties.after,data:data15};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}}else {const err33 = {instancePath:instancePath+"/commits/" + i2+"/changes/" + i3,schemaPath:"#/properties/commits/items/properties/changes/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.commits.items.properties.changes.items.type,parentSchema:schema6.properties.commits.items.properties.changes.items,data:data10};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}else {const err34 = {instancePath:instancePath+"/commits/" + i2+"/changes",schemaPath:"#/properties/commits/items/properties/changes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.commits.items.properties.changes.type,parentSchema:schema6.properties.commits.items.properties.changes,data:data9};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}}else {const err35 = {instancePath:instancePath+"/commits/" + i2,schemaPath:"#/properties/commits/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.commits.items.type,parentSchema:schema6.properties.commits.items,data:data7};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}}else {const err36 = {instancePath:instancePath+"/commits",schemaPath:"#/properties/commits/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.commits.type,parentSchema:schema6.properties.commits,data:data6};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}}else {const err37 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;