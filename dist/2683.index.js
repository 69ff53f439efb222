"use strict";
exports.id = 2683;
exports.ids = [2683,4110,9187];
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