"use strict";
exports.id = 7565;
exports.ids = [7565];
exports.modules = {

/***/ 68511:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const major = (a, loose) => new SemVer(a, loose).major
module.exports = major


/***/ }),

/***/ 15714:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const parse = __webpack_require__(16353)
const prerelease = (version, options) => {
  const parsed = parse(version, options)
  return (parsed && parsed.prerelease.length) ? parsed.prerelease : null
}
module.exports = prerelease


/***/ }),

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

/***/ 20647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syncPullRequest: () => (/* binding */ syncPullRequest)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/changes/request/body.ts
var body = __webpack_require__(74823);
// EXTERNAL MODULE: ./src/changes/connect.ts
var connect = __webpack_require__(86879);
// EXTERNAL MODULE: ./src/changes/deliver.ts + 14 modules
var deliver = __webpack_require__(56876);
// EXTERNAL MODULE: ./src/git/remote-source.ts
var remote_source = __webpack_require__(18548);
// EXTERNAL MODULE: ./src/github/client.ts + 6 modules
var client = __webpack_require__(15058);
// EXTERNAL MODULE: ./src/policy/pull-request.ts
var pull_request = __webpack_require__(90355);
// EXTERNAL MODULE: ./src/sync/local-files.ts
var local_files = __webpack_require__(59666);
// EXTERNAL MODULE: ./src/sync/plan.ts + 11 modules
var sync_plan = __webpack_require__(35236);
// EXTERNAL MODULE: ./src/sync/report/markdown.ts
var markdown = __webpack_require__(1837);
// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(78469);
var compare_default = /*#__PURE__*/__webpack_require__.n(compare);
// EXTERNAL MODULE: ./node_modules/semver/functions/major.js
var major = __webpack_require__(68511);
var major_default = /*#__PURE__*/__webpack_require__.n(major);
// EXTERNAL MODULE: ./node_modules/semver/functions/prerelease.js
var prerelease = __webpack_require__(15714);
var prerelease_default = /*#__PURE__*/__webpack_require__.n(prerelease);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/sync/template/versions.ts
var versions = __webpack_require__(56361);
;// CONCATENATED MODULE: ./src/sync/report/release-notes.ts







const CHANGELOGS = ['CHANGELOG.md', 'CHANGES.md', 'changelog.md'];
const LONGEST_LINE = 600;
const HEADING = /^(#{1,6}) +(.*)$/;
const BREAKING_HEADING = /(?<!non-|no )breaking/i;
const BREAKING_LINE = /(?<!NON-)BREAKING|^[\s*+-]*(\w+(\([^)]*\))?!:|[*_[]*breaking( changes?)?[*_\]]*[:\]])/;
/** The notes of the releases that `move` passes, newest first: GitHub's, else the changelog's. */
async function releaseNotes(move, client, sources) {
    const { repository, to } = move;
    const [from, upTo] = [move.from, to].map((version) => (0,versions/* versionOfTag */.mx)(version?.tag ?? ''));
    if (upTo === undefined || move.from?.commit === to.commit)
        return [];
    const passed = (releases) => releases
        .flatMap((release) => {
        const version = (0,versions/* versionOfTag */.mx)(release.tag);
        const isPassed = version && from && !prerelease_default()(version) && compare_default()(from, version) < 0 && compare_default()(version, upTo) < 0;
        return version && (version === upTo || isPassed) ? { ...release, version } : [];
    })
        .filter(({ body }) => body.trim() !== '')
        .sort((a, b) => compare_default()(b.version, a.version));
    let releases = passed(await publishedReleases(repository, client));
    if (releases.length === 0)
        releases = passed(await changelogReleases(move, sources));
    const notes = releases.map(({ tag, url, body }) => ({ title: `${repository} ${tag}`, url, ...splitBreaking(body) }));
    if (from === undefined || major_default()(upTo) <= major_default()(from) || notes.some(({ breaking }) => breaking.length > 0))
        return notes;
    const warning = 'A new major version, though no release note says what breaks.';
    const [first = { title: `${repository} ${to.tag ?? ''}`, lines: [] }, ...rest] = notes;
    return [{ ...first, breaking: [warning] }, ...rest];
}
/** Notes are a courtesy: a template that is not on this server, or a token that cannot see it, gives none. */
async function publishedReleases(repository, client) {
    const name = (0,repository_name/* tryRepositoryName */.$J)(repository);
    try {
        const releases = name ? await client.paginate('GET /repos/{owner}/{repo}/releases', { ...name }) : [];
        return releases
            .filter(({ draft }) => !draft)
            .map((release) => ({ tag: release.tag_name, url: release.html_url, body: release.body ?? '' }));
    }
    catch (error) {
        if ((0,github_errors/* isGitHubError */.e0)(error))
            return [];
        throw error;
    }
}
async function changelogReleases({ repository, to }, sources) {
    const tree = await sources.tree(repository, to.commit);
    const path = CHANGELOGS.find((candidate) => tree.has(candidate));
    const text = (path && (await tree.text(path))) ?? '';
    const headings = [...text.matchAll(/^#{1,3} +\[?(v?\d+\.\d+(?:\.\d+)?(?:-[\w.]+)?).*$/gm)];
    return headings.map(({ 0: heading, 1: tag = '', index }, at) => ({
        tag,
        body: text.slice(index + heading.length, headings[at + 1]?.index),
    }));
}
/** Breaking changes are those under a heading that says so, or marked as in Conventional Commits. */
function splitBreaking(body) {
    const breaking = [];
    const lines = [];
    let breakingDepth = 0;
    for (const written of body.trim().split(/\r?\n/)) {
        const line = (0,words/* truncate */.xv)(written, LONGEST_LINE);
        const [, marks = '', title = ''] = HEADING.exec(line) ?? [];
        if (marks !== '' && (breakingDepth === 0 || marks.length <= breakingDepth)) {
            breakingDepth = BREAKING_HEADING.test(title) ? marks.length : 0;
            if (breakingDepth === 0)
                lines.push(line);
        }
        else if (breakingDepth === 0 && !BREAKING_LINE.test(line))
            lines.push(line);
        else if (/^\s+[^\s*+-]/.test(line) && breaking.length > 0)
            breaking.push(`${breaking.pop() ?? ''} ${line.trim()}`);
        else if (line.trim() !== '')
            breaking.push(line.replace(/^\s*([*+-]|#+) +/, '').replaceAll('**', ''));
    }
    return { breaking, lines };
}

// EXTERNAL MODULE: ./src/sync/report/result.ts
var report_result = __webpack_require__(77717);
;// CONCATENATED MODULE: ./src/sync/pull-request.ts














/** Plans against the base branch on GitHub, whatever the work tree holds. With no plan, the repository was skipped. */
async function syncPullRequest(checkout, session, host, { bump, dryRun, options: given, token }) {
    const connection = await (0,connect.connectCheckout)(checkout, host, token);
    const policy = await session.policies.load(checkout.snapshot);
    const options = (0,pull_request/* mergePullRequestOptions */.P$)(policy.merged('pullRequest'), given);
    const sourceToken = session.sources.access.token;
    const reader = sourceToken ? (0,client/* createGitHubClient */.L)({ env: host.env, token: sourceToken }) : connection.client;
    const notes = new Map();
    const notesOf = (move) => (0,collections/* getOrCreate */.Ic)(notes, JSON.stringify(move), () => releaseNotes(move, reader, session.sources));
    const compareUrl = (move) => {
        const name = (0,report_result/* hasMoved */.Q2)(move) ? (0,repository_name/* tryRepositoryName */.$J)(move.repository) : undefined;
        return name && move.from && `${(0,remote_source/* cloneUrl */.vY)(host.env, name)}/compare/${move.from.commit}...${move.to.commit}`;
    };
    let plan;
    const propose = async (context) => {
        const planFor = (snapshot) => (0,sync_plan/* planSync */.R)({
            ...session,
            local: new local_files/* LocalFiles */.h(snapshot),
            defaultBranch: () => Promise.resolve(context.defaultBranch),
            handling: { markers: false, take: () => undefined, keepsEdits: snapshot !== context.base },
            now: undefined,
            heldBack: context.heldBack,
            bump,
        });
        plan = await planFor(context.snapshot);
        const step = (0,report_result/* resultOf */.Bg)(plan);
        const whole = context.snapshot === context.base ? step : await wholeRequest(step, planFor(context.base));
        const releases = whole.drift ? (await Promise.all(whole.templates.map(notesOf))).flat() : [];
        const { branch } = context;
        return {
            title: (0,markdown/* syncTitle */.O)(whole),
            body: (0,markdown/* syncMarkdown */.l)(whole, { limitBytes: body/* BODY_LIMIT_BYTES */.TF, branch, releases, compareUrl }),
            commits: isAllHeldBack(plan) ? [] : [{ message: commitMessage(step), changes: plan.changes }],
            draft: step.conflicts.length > 0,
        };
    };
    const delivery = await (0,deliver.deliver)({ ...connection, purpose: 'sync', plan: propose, options, dryRun });
    return { plan, delivery };
}
/** A request that would only record that nothing was delivered is not worth anyone's review. */
function isAllHeldBack({ files }) {
    const touched = files.filter(({ fate }) => fate !== 'unchanged');
    return touched.length > 0 && touched.every(({ fate }) => fate === 'held-back');
}
function commitMessage(result) {
    const versions = result.templates.map((move) => `${move.repository}: ${(0,report_result/* versionsOf */.x4)(move)}`);
    const files = result.files.length > 0 ? [`Files: ${(0,report_result/* tally */.N4)(result.files)}`] : [];
    return [(0,markdown/* syncTitle */.O)(result), '', ...versions, ...files].join('\n');
}
/** Once people have committed to our branch, `step` is only what is left to do; the body describes it all. */
async function wholeRequest(step, planning) {
    let whole;
    try {
        whole = (0,report_result/* resultOf */.Bg)(await planning);
    }
    catch (error) {
        // The branch may hold the very fix that the base lacks.
        if (error instanceof errors/* GovernanceError */.bX)
            return step;
        throw error;
    }
    const needsPerson = ({ fate }) => fate === 'conflict' || fate === 'held-back';
    const files = new Map(whole.files.map((file) => [
        file.path,
        needsPerson(file)
            ? { path: file.path, from: file.from, fate: 'resolved', detail: 'settled on this branch' }
            : file,
    ]));
    for (const file of step.files) {
        if (needsPerson(file) || file.fate === 'kept' || !files.has(file.path))
            files.set(file.path, file);
    }
    const templates = step.templates.map((move) => ({
        ...move,
        from: (whole.templates.find(({ repository }) => repository === move.repository) ?? move).from,
    }));
    return { ...step, drift: step.drift || whole.drift, templates, files: [...files.values()] };
}


/***/ }),

/***/ 1837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ syncTitle),
/* harmony export */   l: () => (/* binding */ syncMarkdown)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _template_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56361);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77717);





// With these shares no section can crowd out another within a pull request's limit.
const HUNKS_BYTES = 12_000;
const ONE_FILE_CHARACTERS = 3000;
const BREAKING_BYTES = 6000;
const RELEASE_BYTES = 10_000;
const REMARKS_BYTES = 3000;
function syncTitle({ templates }) {
    const moved = templates.filter(_result_js__WEBPACK_IMPORTED_MODULE_3__/* .hasMoved */ .Q2);
    const names = moved.map(({ repository, to }) => `${repository} ${(0,_template_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(to)}`);
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(moved.length === 0 ? 'Sync template files' : `Sync with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(names, { limit: 2 })}`, 200);
}
/** A pull request's body or a job's summary: versions, what breaks, what needs a person, then each file's fate. */
function syncMarkdown(result, options) {
    const { limitBytes, branch, releases = [], compareUrl } = options;
    const files = (0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .byUrgency */ .td)(result.files);
    const versions = result.templates.map((move) => {
        const url = compareUrl?.(move);
        return `${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(move.repository)}: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq((0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsOf */ .x4)(move))}${url ? ` (${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf('compare', url)})` : ''}`;
    });
    const breaking = releases.flatMap(({ title, breaking: items }) => items.map((item) => `- **${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq(title)}**: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(item)}`));
    const remarks = [...result.notes, ...(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .excludedNotes */ .Qx)(result.templates)].map((remark) => `- ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(remark)}`);
    const opening = [
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5(versions),
        section('Breaking changes', within(BREAKING_BYTES, breaking, '\n')),
        section('Conflicts', conflictsOf(files, branch)),
        section('Local edits that are replaced', hunksOf(files.filter(({ fate }) => fate === 'replaced'))),
        section('Release notes', within(RELEASE_BYTES, releases.flatMap(releaseLines), '\n')),
    ];
    const closing = section('Notes', within(REMARKS_BYTES, remarks, '\n'));
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fitWithin */ .Hi(limitBytes, files.length, (shown) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(...opening, section('Files', fileTable(result, files, shown)), closing));
}
const section = (title, markdown) => markdown !== '' && `### ${title}\n\n${markdown}`;
function within(limitBytes, items, separator) {
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fitWithin */ .Hi(limitBytes, items.length, (shown) => [items.slice(0, shown).join(separator), shown < items.length ? '_The rest does not fit here._' : '']
        .filter(Boolean)
        .join('\n\n'));
}
function conflictsOf(files, branch) {
    const conflicts = files.filter(({ fate }) => fate === 'conflict');
    if (conflicts.length === 0)
        return '';
    const commands = [
        ...(branch === undefined ? [] : [`git fetch origin && git switch ${branch}`]),
        'governance sync                    # writes conflict markers for you to edit',
        'governance sync --take template    # or decide: template or local, for all files or for a PATH',
    ];
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(branch === undefined
        ? 'To settle them in a checkout:'
        : 'These files stay as they are, and come up again until they are settled. Do it on this branch, then commit and push:', _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV(commands.join('\n'), 'sh'), 'To keep a file for good, add it to `exclude` instead.', hunksOf(conflicts));
}
function hunksOf(files) {
    const shown = files.map(({ path, detail = '', hunks }) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(path)}: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(detail)}.`, hunks && _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visibleLines */ .gB)(hunks), ONE_FILE_CHARACTERS), 'diff')));
    return within(HUNKS_BYTES, shown, '\n');
}
/** Notes are other people's Markdown: they keep their lists and code spans, and cannot mention, link or hide anything. */
function releaseLines({ title, url = '', lines }) {
    const shown = lines.map((line) => {
        const [, indent = '', mark, rest = ''] = /^(\s*)(#+ |[-*+] )?(.*)$/s.exec(line) ?? [];
        if (mark?.startsWith('#'))
            return `\n**${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(rest.trim())}**\n`;
        return `${mark ? `${indent === '' ? '' : '  '}- ` : ''}${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(rest)}`;
    });
    return [`\n#### ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf(_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq(title), url)}\n`, ...shown];
}
function fileTable({ managed }, files, shown) {
    if (files.length === 0)
        return `None of the ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(managed, 'managed file')} changes.`;
    const rows = files
        .slice(0, shown)
        .map(({ path, from, fate, detail = '' }) => [
        from === undefined ? _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(path) : `${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(from)} → ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(path)}`,
        fate,
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(detail),
    ]);
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(managed, 'file')} managed: ${(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)(files)}.`, _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(['File', 'Fate', 'Note'], rows), shown < files.length && `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files.length - shown, 'more file')}: ${(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)(files.slice(shown))}.`);
}


/***/ })

};
;