"use strict";
exports.id = 2737;
exports.ids = [2737];
exports.modules = {

/***/ 28755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ DiskCache)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const DIGEST_BYTES = 32;
const DAY_MS = 86_400_000;
const UNUSED_DAYS = 30;
const digestOf = (key, value) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(key).update(value).digest();
/** Bytes by key, in a folder. Nothing here throws: an entry that is damaged, half written or unreadable is a miss. */
class DiskCache {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    get(key) {
        const path = this.#pathOf(key);
        const stored = quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
        const value = stored?.subarray(DIGEST_BYTES);
        if (!value || !stored?.subarray(0, DIGEST_BYTES).equals(digestOf(key, value)))
            return undefined;
        quietly(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.utimesSync)(path, new Date(), new Date());
        });
        return value;
    }
    /** Whether it was stored. */
    set(key, value) {
        const path = this.#pathOf(key);
        const stored = quietly(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true, mode: 0o700 });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, Buffer.concat([digestOf(key, value), value]), { mode: 0o600 });
            return true;
        });
        return stored ?? false;
    }
    delete(key) {
        quietly(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(this.#pathOf(key), { force: true });
        });
    }
    /** Drops what has not been used for a month. It looks once a day at most. */
    prune() {
        const now = Date.now();
        if (now - Number(this.get('pruned') ?? 0) < DAY_MS)
            return;
        for (const group of quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(this.folder)) ?? []) {
            for (const name of quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, group))) ?? []) {
                const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, group, name);
                quietly(() => {
                    if (/^[\da-f]{62}$/.test(name) && now - (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).mtimeMs > UNUSED_DAYS * DAY_MS)
                        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path);
                });
            }
        }
        this.set('pruned', Buffer.from(String(now)));
    }
    #pathOf(key) {
        const name = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(key).digest('hex');
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, name.slice(0, 2), name.slice(2));
    }
}
function quietly(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 63911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ auditorPolicy),
/* harmony export */   q: () => (/* binding */ auditHealth)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26876);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15058);
/* harmony import */ var _health_audit_audit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69916);
/* harmony import */ var _policy_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41561);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58164);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83478);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99171);









/** An audit over the API, by the rules that judge a checkout. */
async function auditHealth({ token, repair, ...request }, host) {
    const client = (0,_github_client_js__WEBPACK_IMPORTED_MODULE_3__/* .createGitHubClient */ .L)({ env: host.env, token: (0,_health_audit_audit_js__WEBPACK_IMPORTED_MODULE_4__/* .requireToken */ .Fw)(token), progress: host.progress });
    const whole = {
        ...request,
        client,
        withSources: _conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .withSources */ .Z6,
        rulesFor: (policy, project) => (0,_catalog_js__WEBPACK_IMPORTED_MODULE_8__/* .rulesFor */ .N)(_catalog_js__WEBPACK_IMPORTED_MODULE_8__/* .AREAS */ .x, policy, project),
    };
    return repair ? (await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(6876), __webpack_require__.e(5858), __webpack_require__.e(9113)]).then(__webpack_require__.bind(__webpack_require__, 72663))).remediate(whole, repair, host) : (0,_health_audit_audit_js__WEBPACK_IMPORTED_MODULE_4__/* .audit */ .sb)(whole, host);
}
/** The policy of the repository that runs an audit: the suite's, then that of the checkout at `directory`, if any. */
async function auditorPolicy(directory, host, sourceToken) {
    // A folder that is no repository and has no policy may be as large as a home folder.
    const hasPolicy = _policy_document_js__WEBPACK_IMPORTED_MODULE_5__/* .POLICY_PATHS */ .or.some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path)));
    const checkout = hasPolicy || (await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_7__/* .findWorkTree */ .vE)(directory, host.env)) ? await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_7__/* .openCheckout */ .Hj)(directory, host.env) : undefined;
    return new _policy_load_js__WEBPACK_IMPORTED_MODULE_6__/* .PolicyLoader */ .e4(host, sourceToken).load(checkout?.snapshot);
}


/***/ }),

/***/ 57463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ repairRequestOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38724);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83372);




/** What flags or inputs ask to be repaired; undefined in any mode but `remediate`. */
function repairRequestOf(mode, { apply, only, diffs = false }) {
    if (mode === 'remediate')
        return { apply, diffs, only: only.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_3__/* .parseList */ .E).map(toKind) };
    if (!apply && only.length === 0)
        return undefined;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('Only the remediate mode repairs anything.', {
        hint: 'Add `--mode remediate`; in a workflow, `mode: remediate`.',
    });
}
function toKind(text) {
    const kind = _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_2__/* .REPAIR_KINDS */ ._u.find((each) => each === text);
    if (!kind)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${text}" is not a kind of repair.`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(text, _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_2__/* .REPAIR_KINDS */ ._u) });
    return kind;
}


/***/ }),

/***/ 47177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ BatchSize)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73116);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70098);


/** This many failures in a row, each of a single item, are an outage and not bad luck. */
const OUTAGE = 3;
/** How much one kind of query asks for. It halves when GitHub gives up, and grows back while GitHub keeps up. */
class BatchSize {
    most;
    #size;
    #successes = 0;
    #patience = 2;
    #justGrew = false;
    #failures = 0;
    constructor(most) {
        this.most = most;
        this.#size = most;
    }
    get current() {
        return this.#size;
    }
    /** Asks for up to `wanted` items, and for fewer until GitHub answers. Throws what even one item fails with. */
    async query(wanted, send) {
        for (;;) {
            const size = Math.min(wanted, this.#size);
            try {
                const result = await send(size, { retryTimeouts: size === 1 });
                if (size === 1 || !result.errors.some((problem) => (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .isTransient */ .dg)((0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfProblem */ .rb)(problem)))) {
                    this.#succeeded();
                    return { size, result };
                }
            }
            catch (error) {
                if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error) || !(0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .isTransient */ .dg)(error.kind))
                    throw error;
                if (size === 1)
                    throw ++this.#failures >= OUTAGE ? new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .OutageError */ .AP(error) : error;
            }
            this.#shrink(size);
        }
    }
    /** Sees every item through `query`. An item that cannot be read goes to `fail`, and the rest go on. */
    async each(items, handlers) {
        for (let start = 0; start < items.length;) {
            let batch = [];
            try {
                const { result } = await this.query(items.length - start, (size, options) => {
                    batch = items.slice(start, start + size);
                    return handlers.send(batch, options);
                });
                await handlers.receive(batch, result);
            }
            catch (error) {
                if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .endsRun */ .sl)(error))
                    throw error;
                for (const item of batch)
                    handlers.fail(item, error);
            }
            start += batch.length;
        }
    }
    #succeeded() {
        this.#failures = 0;
        if (this.#justGrew)
            this.#patience = 2;
        this.#justGrew = ++this.#successes >= this.#patience && this.#size < this.most;
        if (!this.#justGrew)
            return;
        this.#size = Math.min(this.most, this.#size * 2);
        this.#successes = 0;
    }
    // A timeout costs ten seconds and penalty points, so a size that failed again is tried ever more rarely.
    #shrink(failed) {
        if (this.#justGrew)
            this.#patience *= 2;
        this.#size = Math.ceil(failed / 2);
        this.#successes = 0;
        this.#justGrew = false;
    }
}


/***/ }),

/***/ 52492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ ownersOf),
/* harmony export */   x: () => (/* binding */ listRepositories)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _base_shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2617);
/* harmony import */ var _batch_size_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47177);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73116);
/* harmony import */ var _repositories_query_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85362);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47429);








const FIELDS = `nameWithOwner visibility isInOrganization isArchived isFork isEmpty isDisabled viewerPermission
  repositoryTopics(first: 20) { nodes { topic { name } } }`;
const OWNER_QUERY = `query OwnerRepositories($login: String!, $size: Int!, $after: String) {
  repositoryOwner(login: $login) {
    repositories(first: $size, after: $after, ownerAffiliations: [OWNER], orderBy: {field: CREATED_AT, direction: ASC}) {
      pageInfo { hasNextPage endCursor }
      nodes { ${FIELDS} }
    }
  }
}`;
/**
 * Lists and selects, at one request for 100 repositories. A bad token or an owner that does not exist throws;
 * whatever else cannot be listed is in `notRead`.
 */
async function listRepositories(client, selection) {
    const found = new Map();
    const notRead = [];
    const add = (named) => (node) => {
        found.set(node.nameWithOwner.toLowerCase(), { repository: toListed(node), named });
    };
    for (const owner of ownersOf(selection)) {
        await listOwner(client, owner, add(false)).catch((error) => {
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitHubError */ .e0)(error) || error.kind === 'unauthorized')
                throw error;
            notRead.push({ name: `${owner}/*`, reason: error.message });
        });
    }
    const missed = await listNamed(client, selection.repos, add(true));
    notRead.push(...missed.filter(({ name }) => (0,_base_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O)(name, selection.shard)));
    const entries = [...found.values()].sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(a.repository), (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(b.repository)));
    const skipped = { fork: 0, archived: 0, empty: 0, disabled: 0, filtered: 0 };
    const selected = [];
    for (const { repository, named } of entries) {
        if (!(0,_base_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O)((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(repository), selection.shard))
            continue;
        const reason = (0,_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .skipReasonOf */ .PY)(repository, selection, named);
        if (reason)
            skipped[reason]++;
        else
            selected.push(repository);
    }
    const whole = selection.owners.map((owner) => owner.toLowerCase());
    return { selected, whole, all: entries.map(({ repository }) => repository), skipped, notRead };
}
/** Sorted, and each once. */
function ownersOf({ owners }) {
    const invalid = owners.find((owner) => !/^\w[\w.-]*$/.test(owner));
    if (invalid !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${invalid}" is not the name of a user or organization.`, {
            hint: 'Give the login alone, such as acme. A single repository goes in `repo`.',
        });
    }
    return [...new Map(owners.map((owner) => [owner.toLowerCase(), owner])).values()].sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
}
async function listOwner(client, login, add) {
    const pageSize = new _batch_size_js__WEBPACK_IMPORTED_MODULE_3__/* .BatchSize */ .c(100);
    let gap;
    let after = null;
    while (after !== undefined) {
        const { result } = await pageSize.query(Infinity, (size, options) => client.graphql(OWNER_QUERY, { login, size, after }, options));
        const page = result.data.repositoryOwner?.repositories;
        gap ??= result.errors.find(({ type, path }) => page ? path?.at(-1) !== 'viewerPermission' : type !== 'NOT_FOUND')?.message;
        if (!page && gap === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`GitHub has no user or organization named "${login}".`, {
                hint: 'Check the spelling, and GITHUB_API_URL.',
            });
        }
        (0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .nodesOf */ .N)(page).forEach(add);
        after = page?.pageInfo?.hasNextPage ? (page.pageInfo.endCursor ?? undefined) : undefined;
    }
    if (gap !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GitHubError */ .y_('forbidden', `Not every repository could be listed: ${gap}`);
}
async function listNamed(client, names, add) {
    const missed = new Map(names.map((name) => [(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), '']));
    try {
        await new _batch_size_js__WEBPACK_IMPORTED_MODULE_3__/* .BatchSize */ .c(100).each(names, {
            send: (batch, options) => client.graphql(...(0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .repositoriesQuery */ .p)({ operation: 'NamedRepositories', parts: { listed: FIELDS } }, batch), options),
            receive(batch, result) {
                batch.forEach((name, at) => {
                    const node = result.data[`listed${at}`];
                    const problem = result.errorAt(`listed${at}`);
                    const isAbsent = !problem || problem.type === 'NOT_FOUND';
                    missed.set((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), isAbsent ? 'It does not exist, or the token cannot see it.' : problem.message);
                    if (!node)
                        return;
                    add(node);
                    missed.delete((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name));
                });
            },
            fail: (name, { message }) => missed.set((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), message),
        });
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitHubError */ .e0)(error) || error.kind === 'unauthorized')
            throw error;
        for (const [name, reason] of missed)
            missed.set(name, reason || error.message);
    }
    return [...missed].map(([name, reason]) => ({ name, reason }));
}
function toListed(node) {
    return {
        ...(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(node.nameWithOwner),
        visibility: node.visibility.toLowerCase(),
        inOrganization: node.isInOrganization,
        archived: node.isArchived,
        fork: node.isFork,
        empty: node.isEmpty,
        disabled: node.isDisabled,
        topics: (0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .nodesOf */ .N)(node.repositoryTopics).map(({ topic }) => topic.name),
        viewerPermission: node.viewerPermission ?? undefined,
    };
}


/***/ }),

/***/ 93347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ readOwnerDefaults),
/* harmony export */   uZ: () => (/* binding */ listOwnerDefaults),
/* harmony export */   yt: () => (/* binding */ readDefaultBranch)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73116);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70098);




const DEFAULTS_REPOSITORY = '.github';
const INHERITED_FOLDER = /^(?:\.github|docs)?$|^(?:\.github\/|docs\/)?(?:issue|pull_request|discussion)_template$/i;
// Paths in `expression` are case-sensitive, so the folders are found by listing three levels.
const QUERY = `query OwnerDefaults($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) {
    name
    visibility
    object(expression: "HEAD:") { ... on Tree { entries { name type
      object { ... on Tree { entries { name type
        object { ... on Tree { entries { name type } } }
      } } }
    } } }
  }
}`;
/** The files of the owner's `.github` repository, in the folders from which its other repositories inherit. */
async function listOwnerDefaults(client, owner) {
    const list = client.authenticated ? listByGraphQL : listByRest;
    const paths = await list(client, { owner, repo: DEFAULTS_REPOSITORY });
    return paths.filter((path) => INHERITED_FOLDER.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
}
const readOwnerDefaults = (client, owner) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asFact */ .FH)(listOwnerDefaults(client, owner));
function readDefaultBranch(client, { owner, repo }) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asFact */ .FH)(client.request('GET /repos/{owner}/{repo}', { owner, repo }).then(({ data }) => data.default_branch));
}
async function listByGraphQL(client, { owner, repo }) {
    const { data, errors } = await client.graphql(QUERY, { owner, name: repo });
    if (data.repository?.visibility === 'PRIVATE')
        return [];
    const problem = errors.find(({ type, path }) => type !== 'NOT_FOUND' || path?.length !== 1);
    if (problem)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_((0,_http_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfProblem */ .rb)(problem), `Could not read ${owner}/${repo}: ${problem.message}`);
    // A repository that was renamed still answers to its old name, but is no longer inherited from.
    if (data.repository?.name.toLowerCase() !== repo)
        return [];
    return filesOf(data.repository.object, '');
}
function filesOf(tree, folder) {
    return (tree?.entries ?? []).flatMap(({ name, type, object }) => type === 'blob' ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)] : filesOf(object, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)));
}
async function listByRest(client, name) {
    const repository = (await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ifFound */ .MW)(client.request('GET /repos/{owner}/{repo}', name)))?.data;
    if (repository?.name.toLowerCase() !== name.repo)
        return [];
    try {
        const parameters = { ...name, tree_sha: repository.default_branch, recursive: '1' };
        const { data } = await client.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', parameters);
        if (data.truncated)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_('invalid', `${repository.full_name} is too large to list without a token.`);
        return data.tree.filter(({ type }) => type === 'blob').map(({ path }) => path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isGitHubError */ .e0)(error, 'conflict'))
            return [];
        throw error;
    }
}


/***/ }),

/***/ 85362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ nodesOf),
/* harmony export */   p: () => (/* binding */ repositoriesQuery)
/* harmony export */ });
/**
 * One query about many repositories. An error in a field that cannot be null takes the whole `repository` with it,
 * so such a field belongs in a part of its own.
 */
function repositoriesQuery({ operation, parts, fragments = '' }, names) {
    const parameters = names.map((_, at) => `$o${at}: String!, $n${at}: String!`);
    const fields = names.flatMap((_, at) => Object.keys(parts).map((part) => `${part}${at}: repository(owner: $o${at}, name: $n${at}) { ...${part} }`));
    const definitions = Object.entries(parts).map(([part, body]) => `fragment ${part} on Repository { ${body} }`);
    const variables = names.flatMap(({ owner, repo }, at) => [
        [`o${at}`, owner],
        [`n${at}`, repo],
    ]);
    return [
        [`query ${operation}(${parameters.join(', ')}) {`, ...fields, '}', ...definitions, fragments].join('\n'),
        Object.fromEntries(variables),
    ];
}
const nodesOf = (connection) => (connection?.nodes ?? []).filter((node) => node !== null);


/***/ }),

/***/ 69916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sb: () => (/* binding */ audit),
  U: () => (/* binding */ auditCacheFolder),
  Fw: () => (/* binding */ requireToken)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/disk-cache.ts
var disk_cache = __webpack_require__(28755);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/host.ts
var base_host = __webpack_require__(10731);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/github/list-repositories.ts
var list_repositories = __webpack_require__(52492);
// EXTERNAL MODULE: ./src/github/settings.ts
var github_settings = __webpack_require__(29518);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/policy/sections/score.ts
var score = __webpack_require__(97113);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/health/audit/answer.ts

/** What a token can be blind to, with the permission that shows it. */
const SIGHTS = {
    contents: { what: 'files', needs: 'Contents: read' },
    classic: { what: 'classic branch protection', needs: 'Administration: read' },
    alertSetting: { what: 'whether Dependabot alerts are on', needs: 'Administration: read' },
    alerts: { what: 'Dependabot alerts', needs: 'Dependabot alerts: read' },
    secretScanning: { what: 'secret scanning settings', needs: 'Administration: read' },
    checks: { what: 'checks', needs: 'Checks: read and Commit statuses: read' },
    pulls: { what: 'pull requests', needs: 'Pull requests: read' },
    issues: { what: 'issues', needs: 'Issues: read' },
    labels: { what: 'labels', needs: 'Issues: read' },
    discussions: { what: 'discussions', needs: 'Discussions: read' },
    metadata: { what: 'metadata', needs: 'Metadata: read' },
};
const cannotSee = (sight) => `the token cannot see ${SIGHTS[sight].what}; it needs ${SIGHTS[sight].needs}`;
/** One repository's share of a query's result. */
class Answer {
    result;
    index;
    constructor(result, index) {
        this.result = result;
        this.index = index;
    }
    part(name) {
        return (this.result.data[`${name}${this.index}`] ?? undefined);
    }
    /** Why what is at `path` cannot be relied on. */
    problem(sight, name, ...path) {
        const alias = `${name}${this.index}`;
        const isThere = this.part(name) !== undefined;
        const error = this.result.errorAt(alias, ...(isThere ? path : []));
        if (!error)
            return isThere ? undefined : `GitHub gave no answer about ${SIGHTS[sight].what}`;
        const isRefusal = /^(FORBIDDEN|INSUFFICIENT_SCOPES)$/.test(error.type ?? '') && !/SAML|IP allow/i.test(error.message);
        return isRefusal ? cannotSee(sight) : `GitHub could not tell ${SIGHTS[sight].what}: ${error.message}`;
    }
    fact(sight, [name, ...path], read) {
        const problem = this.problem(sight, name, ...path);
        const part = this.part(name);
        return problem === undefined && part ? (0,fact/* known */.eO)(read(part)) : (0,fact/* unknown */.L5)(problem ?? '');
    }
}

;// CONCATENATED MODULE: ./src/health/audit/blind-spots.ts


const SENTENCES = new Map(Object.keys(SIGHTS).map((sight) => [
    cannotSee(sight),
    `The token cannot see ${SIGHTS[sight].what} everywhere; it needs ${SIGHTS[sight].needs}.`,
]));
const sentencesFor = (reasons) => [...SENTENCES].flatMap(([reason, sentence]) => (reasons.has(reason) ? sentence : []));
/** What the token could not see of one repository, known before any rule has run. */
function blindSpotsIn(settings) {
    const reasons = Object.values(settings).map((value) => (0,collections/* isRecord */.u4)(value) && value.reason);
    return sentencesFor(new Set([...reasons, settings.protection.incomplete]));
}
/** What it could not see and a rule needed. */
function blindSpotsOf(repos) {
    return sentencesFor(new Set(repos.flatMap(({ unknown }) => unknown.map(({ reason }) => reason))));
}
/** GitHub leaves out of a listing what the token may not see, and does not say so. */
function unlistedIn({ all, whole }) {
    return [...(0,collections/* groupBy */.$z)(all, ({ owner }) => owner)].flatMap(([owner, repositories]) => {
        if (!whole.includes(owner.toLowerCase()))
            return [];
        if (repositories.every(({ visibility }) => visibility === 'public'))
            return `The token sees no private repository of ${owner}. If there are some, they are not in this audit.`;
        return repositories.every(({ viewerPermission }) => viewerPermission === undefined)
            ? `The token is an App's or a workflow's, and sees only those private repositories of ${owner} that it was given.`
            : [];
    });
}

// EXTERNAL MODULE: ./src/findings/report.ts
var findings_report = __webpack_require__(66226);
// EXTERNAL MODULE: ./src/policy/document.ts
var policy_document = __webpack_require__(41561);
// EXTERNAL MODULE: ./src/project/linguist.ts
var linguist = __webpack_require__(87116);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/judge.ts
var judge = __webpack_require__(616);
// EXTERNAL MODULE: ./src/rules/score.ts
var rules_score = __webpack_require__(24493);
// EXTERNAL MODULE: ./src/health/agents/inventory.ts
var inventory = __webpack_require__(72965);
// EXTERNAL MODULE: ./src/health/community/locate.ts
var locate = __webpack_require__(45572);
// EXTERNAL MODULE: ./src/health/settings/rules.ts + 5 modules
var settings_rules = __webpack_require__(65311);
// EXTERNAL MODULE: ./src/project/action-references.ts
var action_references = __webpack_require__(96670);
// EXTERNAL MODULE: ./src/project/workflows.ts
var workflows = __webpack_require__(58623);
// EXTERNAL MODULE: ./src/health/community/kinds.ts
var kinds = __webpack_require__(51559);
// EXTERNAL MODULE: ./src/health/ownership/codeowners.ts
var codeowners = __webpack_require__(75915);
;// CONCATENATED MODULE: ./src/health/audit/describe.ts







// What an audit tells of a repository besides its findings.
async function ownersOfAll(project) {
    const file = await (0,codeowners/* codeownersOf */.t)(project).catch(fact/* ignoreUnknown */.H8);
    return file?.rules.findLast(({ pattern }) => /^\/?\*\*(\/\*)?$|^\*$/.test(pattern))?.owners ?? [];
}
function waiversOf(uses) {
    return uses
        .filter(({ layer, matches }) => layer.local || matches > 0)
        .map(({ waiver, expired, matches, layer }) => ({ ...waiver, expired, matches, origin: layer.origin }));
}
/** `layers` are the repository's own. */
function tunedBy(layers) {
    const entries = layers.flatMap(({ data }) => Object.entries(data.rules ?? {}));
    return Object.fromEntries(entries.map(([rule, entry]) => [rule, (0,collections/* isRecord */.u4)(entry) ? (entry.level ?? 'options') : entry]));
}
function overridesOf(project, files) {
    if (project.facts.name?.repo.toLowerCase() === '.github')
        return [];
    return Object.keys(kinds/* COMMUNITY_KINDS */.ki).flatMap((file) => {
        const { status, path } = files[file] ?? {};
        const inheritedPath = kinds/* COMMUNITY_KINDS */.ki[file].inheritable ? (0,locate/* inheritedStatus */.B1)(project, file)?.path : undefined;
        return status === 'present' && path !== undefined && inheritedPath !== undefined
            ? { file, path, inheritedPath }
            : [];
    });
}
async function suiteCallsOf(project, { isSuite }) {
    const uses = (await (0,action_references/* actionUsesOf */.ut)(project).catch(fact/* ignoreUnknown */.H8)) ?? [];
    const calls = uses.flatMap(({ path, reference }) => path.startsWith(`${workflows/* WORKFLOW_FOLDER */.xi}/`) && reference.kind === 'repository' && isSuite(reference.name)
        ? { uses: reference.file, ref: reference.ref, path }
        : []);
    return [...new Map(calls.map((call) => [JSON.stringify(call), call]))]
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))
        .map(([, call]) => call);
}

// EXTERNAL MODULE: ./src/health/audit/standards.ts
var audit_standards = __webpack_require__(21352);
// EXTERNAL MODULE: ./src/health/audit/tiers.ts
var tiers = __webpack_require__(76023);
;// CONCATENATED MODULE: ./src/health/audit/judge-repository.ts

















const AUDITOR_SECTIONS = ['health', 'score'];
async function judgeRepository(remote, bench) {
    const { listed, snapshot } = remote;
    const { host, suite, standards } = bench;
    const standard = standards.for(listed, (0,tiers/* detectTier */.g)(remote));
    const { policyError, ...own } = await readOwnAuthority(snapshot, bench);
    const policy = (0,audit_standards/* policyWith */.l$)(standard, suite, own.policy);
    const subject = {
        snapshot,
        facts: await bench.withSources({ ...remote.facts, policyError }, [snapshot], bench.loader),
        policy,
        marks: own.marks,
        own: { policy: own.policy, marks: own.marks },
        now: host.now,
    };
    const project = (0,evaluate/* projectOf */.v8)(subject);
    const rules = [...(await bench.rulesFor(policy, project)), ...settings_rules/* SETTINGS_RULES */._].flatMap((rule) => runnable((0,tiers/* forTier */.A)(rule, standard.tier), remote));
    const { outcomes, findings, unknown, waivers, notes } = await (0,judge/* judge */.S)(rules, subject);
    await (0,authority/* applyBaseline */.Qp)(findings, { ...own, policy }, snapshot);
    const files = await (0,locate/* communityFileStatuses */.Ei)(project);
    const ownLayers = own.policy.layers.slice(suite.layers.length);
    const report = {
        name: (0,repository_name/* fullName */.fq)(listed),
        url: `${(0,base_host/* serverUrl */.V)(host.env)}/${(0,repository_name/* fullName */.fq)(listed)}`,
        visibility: listed.visibility,
        tier: standard.tier,
        owners: await ownersOfAll(project),
        defaultBranch: remote.defaultBranch,
        commit: remote.commit,
        ...(0,rules_score/* scoreOf */.uw)(outcomes, bench.auditor),
        files,
        agents: (0,inventory/* agentInventory */.Mq)(snapshot),
        findings,
        unknown,
        areas: (0,findings_report/* verdictsByArea */.d)(outcomes.map(({ rule }) => rule.id), findings, unknown),
        profile: policy.profile,
        waivers: waiversOf(waivers),
        tuned: tunedBy(ownLayers),
        overrides: overridesOf(project, files),
        suite: await suiteCallsOf(project, standards),
        notes: [
            ...notes,
            ...AUDITOR_SECTIONS.filter((section) => ownLayers.some(({ local, data }) => local && data[section])).map((section) => `Its \`${section}\` section counts only for the audits that it runs itself.`),
        ],
    };
    return { report, remote, subject, standard };
}
function runnable(rule, { wholeTree }) {
    if (rule.needs !== 'tree' || wholeTree === true)
        return [rule];
    if (wholeTree === false)
        return [];
    const check = ({ unknown }) => {
        unknown(wholeTree);
    };
    return [{ ...rule, check }];
}
/** A broken policy or baseline is set aside, and becomes a finding. */
async function readOwnAuthority(snapshot, { loader, suite }) {
    const [policy, marks, baseline] = await Promise.all([
        loader.load(snapshot).catch(keepOwnFault),
        (0,linguist/* readLinguistMarks */._l)(snapshot),
        (0,authority/* readBaseline */.mF)(snapshot).catch(keepOwnFault),
    ]);
    const error = [policy, baseline].find((result) => result instanceof errors/* GovernanceError */.bX);
    return {
        snapshot,
        marks,
        policy: policy instanceof errors/* GovernanceError */.bX ? suite : policy,
        baseline: baseline instanceof errors/* GovernanceError */.bX ? [] : baseline,
        policyError: error && (await withoutForeignText(error, snapshot)),
    };
}
function keepOwnFault(error) {
    if (error instanceof errors/* GovernanceError */.bX && !(0,github_errors/* isGitHubError */.e0)(error))
        return error;
    throw error;
}
// An error quotes its file, and `extends` can name any file that the auditor's token can read.
async function withoutForeignText(error, snapshot) {
    if (!error.place || (await snapshot.resolve(error.place.path)))
        return error;
    return new errors/* GovernanceError */.bX('A policy that this one extends is not valid.', {
        place: { path: policy_document/* POLICY_PATH */.l$ },
        hint: 'Run `governance check` in a clone to see why.',
    });
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
// EXTERNAL MODULE: ./src/snapshot/snapshot.ts
var snapshot = __webpack_require__(94330);
;// CONCATENATED MODULE: ./src/github/content/api-snapshot.ts






const FOLDER_MODE = 0o040000;
/** What a rule that needs `top-level` sees besides the root. */
const TOP_LEVEL = /^(\.github(\/.*)?|docs|licen[sc]es|(docs\/)?pull_request_template|actions(\/[^/]+)?)$/i;
const AGENT_FOLDERS = /^\.((claude|cursor|windsurf)(\/(agents|rules)(\/.*)?)?|clinerules(\/.*)?)$/;
const MOST_DEPTH = 6;
/** About fifty queries. Past that, a clone is the better way. */
const MOST_SCANNED = { files: 20_000, bytes: 100 * 1024 * 1024 };
const SCANNED_AT_ONCE = 400;
const BINARY = /\.(png|jpe?g|gif|webp|avif|ico|pdf|zip|gz|tgz|jar|woff2?|[ot]tf|eot|mp[34]|mov|wasm|dll|exe|so)$/i;
const entryOf = (path, { mode, oid, size }) => ({
    path,
    kind: (0,objects/* kindOfMode */.z1)(mode.toString(8)),
    tracked: true,
    oid,
    size,
});
/**
 * The top level, from the trees that a query brought along; the few other folders that belong to it are fetched.
 * `onFile` hears of each file at once, so that its content can travel with those folders.
 */
async function listTopLevel(root, source, onFile) {
    const listing = { files: [], unlisted: new Map() };
    async function add(node, folder) {
        const path = (0,paths/* joinPath */.uJ)(folder, node.name);
        if (node.mode !== FOLDER_MODE) {
            const file = entryOf(path, node);
            listing.files.push(file);
            onFile(file);
        }
        else if ((TOP_LEVEL.test(path) || AGENT_FOLDERS.test(path)) && path.split('/').length <= MOST_DEPTH) {
            const children = node.object?.entries ?? (await entriesOf(path, node.oid, source));
            await Promise.all(children.map((child) => add(child, path)));
        }
        else
            listing.unlisted.set(path, node.oid);
    }
    await Promise.all(root.map((node) => add(node, '')));
    return listing;
}
/** Every path, in one request, or none if the cache has this tree. */
async function listWholeTree(client, { owner, repo, cache }, tree) {
    const key = `whole tree ${tree}`;
    const cached = cache?.get(key);
    if (cached)
        return { files: JSON.parse(cached.toString()), unlisted: new Map() };
    const parameters = { owner, repo, tree_sha: tree, recursive: '1' };
    const { data } = await client.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', parameters);
    if (data.truncated)
        throw new github_errors/* GitHubError */.y_('invalid', 'the tree is too large for GitHub to list; run `governance check` in a clone');
    const files = data.tree
        .filter(({ type }) => type !== 'tree')
        .map(({ path, mode, sha, size = 0 }) => ({ path, kind: (0,objects/* kindOfMode */.z1)(mode), tracked: true, oid: sha, size }));
    cache?.set(key, Buffer.from(JSON.stringify(files)));
    return { files, unlisted: new Map() };
}
/** A commit on GitHub, listed whole or in part. A file in a folder that was not listed can still be read by its path. */
class ApiSnapshot extends snapshot/* Snapshot */.Fm {
    #unlistedFolders;
    constructor({ files, unlisted }, source) {
        super(files, readerOf(unlisted, source));
        this.#unlistedFolders = new Set([...unlisted.keys()].flatMap(paths/* foldersUpFrom */.tD));
    }
    hasFolder(folder) {
        return this.#unlistedFolders.has(folder) || super.hasFolder(folder);
    }
    async scan(files, visit) {
        const texts = files.filter((file) => !BINARY.test(file.path) && this.#sizeOf(file) <= snapshot/* MAX_SCAN_BYTES */.rK);
        const bytes = texts.reduce((sum, file) => sum + this.#sizeOf(file), 0);
        if (texts.length > MOST_SCANNED.files || bytes > MOST_SCANNED.bytes) {
            throw new fact/* UnknownFact */.vo(`searching ${(0,words/* count */.U9)(texts.length, 'file')} over the API would cost too much; run \`governance check\` in a clone`);
        }
        await super.scan(texts, visit);
    }
    #sizeOf({ path }) {
        return this.file(path)?.size ?? 0;
    }
}
function readerOf(unlisted, source) {
    const { fetcher, home } = source;
    return {
        unreadableReason: 'GitHub did not serve its content',
        async read(files, maxBytes, visit) {
            const isSearch = maxBytes === snapshot/* MAX_SCAN_BYTES */.rK;
            const readOne = async (file) => {
                const { oid, size } = file;
                if (file.kind === 'submodule')
                    return;
                // A search passes over binary files, so theirs need not be downloaded.
                const isSkipped = size > maxBytes || (isSearch && (await fetcher.isBinary(home, oid, size)));
                const bytes = isSkipped ? undefined : await fetcher.blob(home, oid, size);
                if (isSkipped || bytes)
                    visit(file, bytes);
                if (isSearch && files.length > SCANNED_AT_ONCE)
                    fetcher.forget(oid);
            };
            // A large search is read in parts and not kept, as a whole batch of repositories may be searched at once.
            const part = isSearch ? SCANNED_AT_ONCE : files.length;
            for (let start = 0; start < files.length; start += part)
                await Promise.all(files.slice(start, start + part).map(readOne));
        },
        sizes: (files) => Promise.resolve(new Map(files.map(({ path, size }) => [path, size]))),
        async find(path) {
            let folder = (0,paths/* foldersUpFrom */.tD)(path)
                .slice(1)
                .find((above) => unlisted.has(above)) ?? '';
            let oid = unlisted.get(folder);
            for (const name of path.slice(folder.length + 1).split('/')) {
                if (oid === undefined)
                    return undefined;
                const node = (await entriesOf(folder, oid, source)).find((entry) => entry.name === name);
                folder = (0,paths/* joinPath */.uJ)(folder, name);
                if (node && node.mode !== FOLDER_MODE)
                    return entryOf(folder, node);
                oid = node?.oid;
            }
            return undefined;
        },
    };
}
async function entriesOf(folder, oid, { fetcher, home }) {
    const entries = await fetcher.tree(home, oid);
    if (!entries)
        throw new fact/* UnknownFact */.vo(`${folder}/ could not be read: GitHub did not list it`);
    return entries;
}

// EXTERNAL MODULE: ./src/github/batch-size.ts
var batch_size = __webpack_require__(47177);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/github/content/object-fetcher.ts





/** GraphQL cuts a longer text. */
const MOST_TEXT_BYTES = 512_000;
const MOST_QUERY_BYTES = 2_000_000;
const MOST_QUERY_OBJECTS = 400;
const ENTRY_FIELDS = 'name mode oid size';
/**
 * Reads blobs and trees by id. What is asked for at about the same time, of any repositories, goes in one query.
 * It keeps all that it read, so use one for each batch of repositories. Undefined means "could not be read".
 */
class ObjectFetcher {
    client;
    batchSize;
    #nodes = new Map();
    #stored = new Map();
    #queue = [];
    #draining = false;
    constructor(client, batchSize) {
        this.client = client;
        this.batchSize = batchSize;
    }
    blob(home, oid, size) {
        return this.#remember(home, `blob ${oid}`, async () => {
            if (size === 0)
                return Buffer.alloc(0);
            const node = size > MOST_TEXT_BYTES ? {} : await this.#node(home, oid, size);
            if (!node)
                return undefined;
            // GraphQL recodes what is not UTF-8, and has no text for a binary file.
            const bytes = Buffer.from(node.text ?? '');
            return idOfBlob(bytes, oid) === oid ? bytes : this.#download(home, oid);
        });
    }
    /** Tells without the request of its own that a binary file's content takes. */
    async isBinary(home, oid, size) {
        if (size === 0 || size > MOST_TEXT_BYTES || this.#stored.has(`blob ${oid}`))
            return false;
        if (home.cache?.get(`binary ${oid}`))
            return true;
        if (home.cache?.get(`blob ${oid}`) || !(await this.#node(home, oid, size))?.isBinary)
            return false;
        home.cache?.set(`binary ${oid}`, Buffer.alloc(0));
        return true;
    }
    /** Frees a blob's memory. Reading it again takes the cache, or another query. */
    forget(oid) {
        this.#nodes.delete(oid);
        this.#stored.delete(`blob ${oid}`);
    }
    async tree(home, oid) {
        const json = await this.#remember(home, `tree ${oid}`, async () => {
            const entries = (await this.#node(home, oid, 0))?.entries;
            return entries ? Buffer.from(JSON.stringify(entries)) : undefined;
        });
        return json && JSON.parse(json.toString());
    }
    #remember({ cache }, key, read) {
        return (0,collections/* getOrCreate */.Ic)(this.#stored, key, async () => {
            const cached = cache?.get(key);
            const value = cached ?? (await read());
            if (value && !cached)
                cache?.set(key, value);
            return value;
        });
    }
    async #download({ owner, repo }, oid) {
        const reply = await (0,github_errors/* asFactOrStop */.eL)(this.client.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { owner, repo, file_sha: oid }));
        const bytes = reply.known ? Buffer.from(reply.value.data.content, 'base64') : undefined;
        return bytes && idOfBlob(bytes, oid) === oid ? bytes : undefined;
    }
    #node(home, oid, size) {
        const ask = (resolve, reject) => {
            this.#queue.push({ home, oid, size, resolve, reject });
            if (!this.#draining)
                void this.#drain();
        };
        return (0,collections/* getOrCreate */.Ic)(this.#nodes, oid, () => new Promise(ask));
    }
    async #drain() {
        this.#draining = true;
        while (this.#queue.length > 0) {
            await this.#untilQuiet();
            let bytes = 0;
            const end = this.#queue.findIndex(({ size }) => (bytes += size) > MOST_QUERY_BYTES);
            const taken = this.#queue.splice(0, end < 0 ? this.#queue.length : end);
            await this.#fetch(taken).catch((error) => {
                for (const wanted of [...taken, ...this.#queue.splice(0)])
                    wanted.reject(error);
            });
        }
        this.#draining = false;
    }
    // A snapshot gathers reads for a turn of the event loop, and one read often leads to the next.
    async #untilQuiet() {
        for (let quiet = 0; quiet < 8;) {
            const { length } = this.#queue;
            await (0,promises_.setImmediate)();
            quiet = this.#queue.length === length ? quiet + 1 : 0;
        }
    }
    #fetch(all) {
        const byHome = (batch) => [
            ...(0,collections/* groupBy */.$z)(batch, ({ home }) => (0,repository_name/* fullName */.fq)(home)).values(),
        ];
        return this.batchSize.each(all, {
            send: (batch, options) => this.client.graphql(documentFor(byHome(batch)), {}, options),
            receive(batch, result) {
                byHome(batch).forEach((group, at) => {
                    group.forEach((wanted, index) => {
                        const node = result.errorAt(`r${at}`, `o${index}`) ? undefined : result.data[`r${at}`]?.[`o${index}`];
                        wanted.resolve(node ?? undefined);
                    });
                });
            },
            fail(wanted) {
                wanted.resolve(undefined);
            },
        });
    }
}
function documentFor(groups) {
    const fields = groups.map((group, at) => {
        const { owner, repo } = group[0].home;
        const objects = group.map(({ oid }, index) => `o${index}: object(oid: ${JSON.stringify(oid)}) { ...Content }`);
        return `r${at}: repository(owner: ${JSON.stringify(owner)}, name: ${JSON.stringify(repo)}) { ${objects.join(' ')} }`;
    });
    return `query Objects { ${fields.join('\n')} }
    fragment Content on GitObject { ... on Blob { text isBinary } ... on Tree { entries { ${ENTRY_FIELDS} } } }`;
}
const idOfBlob = (bytes, like) => (0,external_node_crypto_.createHash)(like.length === 64 ? 'sha256' : 'sha1')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex');

// EXTERNAL MODULE: ./src/github/owner-defaults.ts
var owner_defaults = __webpack_require__(93347);
// EXTERNAL MODULE: ./src/github/repositories-query.ts
var repositories_query = __webpack_require__(85362);
// EXTERNAL MODULE: ./src/snapshot/facts.ts
var snapshot_facts = __webpack_require__(1459);
;// CONCATENATED MODULE: ./src/health/audit/query.ts


const oldest = (filter, fields = '') => `(first: 50, ${filter}, orderBy: {field: UPDATED_AT, direction: ASC}) { pageInfo { hasNextPage } nodes { number updatedAt ${fields} } }`;
const LABEL_PAGE = 'pageInfo { hasNextPage endCursor } nodes { name color description }';
/** Everything that an audit reads of a repository but file content. It costs about a tenth of a point. */
const AUDIT_QUERY = {
    operation: 'Audit',
    parts: {
        core: `description homepageUrl usesCustomOpenGraphImage primaryLanguage { name } latestRelease { tagName }
      codeowners { errors { path line column kind suggestion } }
      labels(first: 100) { ${LABEL_PAGE} }
      github: object(expression: "HEAD:.github") { oid ... on Tree { entries { ${ENTRY_FIELDS}
        object { ... on Tree { entries { ${ENTRY_FIELDS} object { ...Folder } } } } } } }
      docs: object(expression: "HEAD:docs") { oid ...Folder }
      ${snapshot_facts/* DEVELOPMENT_BRANCHES */.b.map((name) => `${name}: ref(qualifiedName: "refs/heads/${name}") { name }`).join(' ')}
      defaultBranchRef {
        name
        target { oid ... on Commit { tree { oid ...Folder } ...Checks } }
        rules(first: 100) { pageInfo { hasNextPage } nodes { type parameters {
          ... on PullRequestParameters { requiredApprovingReviewCount requireCodeOwnerReview }
          ... on RequiredStatusChecksParameters { requiredStatusChecks { context integrationId } }
        } } }
        branchProtectionRule { allowsDeletions allowsForcePushes requiresLinearHistory requiresCommitSignatures
          requiresApprovingReviews requiredApprovingReviewCount requiresCodeOwnerReviews
          requiresStatusChecks requiredStatusChecks { context app { databaseId } } }
        refUpdateRule { allowsDeletions allowsForcePushes requiresLinearHistory requiresSignatures
          requiredApprovingReviewCount requiresCodeOwnerReviews requiredStatusCheckContexts }
      }`,
        alerts: `hasVulnerabilityAlertsEnabled
      vulnerabilityAlerts(first: 100, states: OPEN) { totalCount nodes { securityVulnerability { severity } } }`,
        pulls: `pullRequests${oldest('states: OPEN')}
      merged: pullRequests(first: 1, states: MERGED, orderBy: {field: UPDATED_AT, direction: DESC}) {
        nodes { commits(last: 1) { nodes { commit { ...Checks } } } }
      }`,
        issues: `hasIssuesEnabled issues${oldest('states: OPEN')}`,
        discussions: `discussions${oldest('states: OPEN', 'isAnswered category { isAnswerable }')}`,
        features: 'hasDiscussionsEnabled',
    },
    fragments: `fragment Folder on Tree { entries { ${ENTRY_FIELDS} } }
    fragment Checks on Commit { statusCheckRollup { contexts(first: 100) { pageInfo { hasNextPage } nodes {
      ... on CheckRun { name conclusion startedAt }
      ... on StatusContext { context state }
    } } } }`,
};

;// CONCATENATED MODULE: ./src/health/audit/labels.ts




const MORE_LABELS = `query MoreLabels($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) { labels(first: 100, after: $after) { ${LABEL_PAGE} } }
}`;
/** The first hundred came with the answer; few repositories have more. */
async function readLabels(client, name, answer) {
    const first = answer.fact('labels', ['core', 'labels'], ({ labels }) => labels);
    if (!first.known)
        return first;
    return first.value ? (0,github_errors/* asFactOrStop */.eL)(readFrom(first.value, client, name)) : (0,fact/* known */.eO)([]);
}
async function readFrom(page, client, { owner, repo }) {
    const labels = (0,repositories_query/* nodesOf */.N)(page).map(({ name, color, description }) => ({ name, color, description: description ?? '' }));
    if (!page.pageInfo?.hasNextPage)
        return labels;
    const variables = { owner, repo, after: page.pageInfo.endCursor };
    const { data, errors } = await client.graphql(MORE_LABELS, variables);
    const next = data.repository?.labels;
    if (!next || errors[0])
        throw new github_errors/* GitHubError */.y_('invalid', `GitHub did not list every label. ${errors[0]?.message ?? ''}`.trim());
    return [...labels, ...(await readFrom(next, client, { owner, repo }))];
}

;// CONCATENATED MODULE: ./src/health/audit/reach.ts


/** What decides how much a token sees of a repository. An App's token has no role. */
const kindOf = ({ owner, visibility, viewerPermission }) => `${owner} ${visibility === 'public'} ${viewerPermission}`;
/** One of each kind first, so that the first answer shows all that the token cannot see. */
function samplesFirst(repositories) {
    return (0,collections/* unique */.Am)([...[...(0,collections/* groupBy */.$z)(repositories, kindOf).values()].map(([first]) => first), ...repositories]);
}
/** REST refuses openly, so two requests about one repository tell. A role does not: a token may have less than its user. */
async function probeReach(client, { owner, repo, viewerPermission: role = 'ADMIN' }, branch) {
    const [administration, alerts] = await Promise.all([
        role === 'ADMIN' &&
            isAllowed(client.request('GET /repos/{owner}/{repo}/branches/{branch}/protection', { owner, repo, branch }), ({ kind, reason }) => kind === 'plan' || reason === 'branch-not-protected'),
        ['ADMIN', 'MAINTAIN', 'WRITE'].includes(role) &&
            isAllowed(client.request('GET /repos/{owner}/{repo}/dependabot/alerts', { owner, repo, per_page: 1 }), ({ reason }) => reason === 'alerts-disabled'),
    ]);
    return { administration, alerts };
}
async function isAllowed(request, isAnAnswer) {
    try {
        await request;
        return true;
    }
    catch (error) {
        if (!(0,github_errors/* isGitHubError */.e0)(error) || (0,github_errors/* endsRun */.sl)(error))
            throw error;
        return isAnAnswer(error);
    }
}

;// CONCATENATED MODULE: ./src/health/audit/secret-scanning.ts



/** Only REST has these settings: for one repository at a time, or for a hundred of an owner's. */
function secretScanningOfEach(client) {
    return async ({ owner, repo }) => {
        const reply = await (0,github_errors/* asFactOrStop */.eL)(client.request('GET /repos/{owner}/{repo}', { owner, repo }));
        return reply.known ? settingOf(reply.value.data) : reply;
    };
}
async function secretScanningOfOwner(client, { owner, inOrganization }) {
    const settings = await (0,github_errors/* asFactOrStop */.eL)(readPages(client, owner, inOrganization));
    return ({ repo }) => Promise.resolve(settings.known ? (settings.value.get(repo) ?? settingOf(undefined)) : settings);
}
// Page by page, as ten thousand whole descriptions would fill the memory.
async function readPages(client, owner, inOrganization) {
    const settings = new Map();
    for (let page = 1;; page++) {
        const query = { page, per_page: 100, sort: 'created', direction: 'asc' };
        const { data, headers } = await (inOrganization
            ? client.request('GET /orgs/{org}/repos', { org: owner, ...query })
            : client.request('GET /users/{username}/repos', { username: owner, ...query }));
        for (const described of data)
            settings.set(described.name, settingOf(described));
        if (!headers.link?.includes('rel="next"'))
            return settings;
    }
}
function settingOf(described) {
    const { secret_scanning: scanning, secret_scanning_push_protection: push } = described?.security_and_analysis ?? {};
    if (!scanning)
        return (0,fact/* unknown */.L5)(cannotSee('secretScanning'));
    return (0,fact/* known */.eO)({ enabled: scanning.status === 'enabled', pushProtection: push?.status === 'enabled' });
}

;// CONCATENATED MODULE: ./src/health/audit/protection.ts



/** `seesClassic` says that a missing classic rule is absent, and not just hidden. */
function protectionOf(branch, answer, seesClassic) {
    const sources = [...fromRulesets(branch), ...fromClassic(branch)];
    const checks = new Map(sources.flatMap(({ requiredChecks }) => requiredChecks).map((check) => [check.context, check]));
    return {
        rules: (0,collections/* unique */.Am)(sources.flatMap(({ rules }) => rules)).sort(collections/* compareText */.n6),
        approvals: Math.max(0, ...sources.map(({ approvals }) => approvals)),
        codeOwnerReview: sources.some(({ codeOwnerReview }) => codeOwnerReview),
        requiredChecks: [...checks.values()].sort((a, b) => (0,collections/* compareText */.n6)(a.context, b.context)),
        incomplete: answer.problem('metadata', 'core', 'defaultBranchRef', 'rules') ??
            (branch.rules?.pageInfo?.hasNextPage ? 'the default branch has more than 100 rules' : undefined) ??
            answer.problem('classic', 'core', 'defaultBranchRef', 'branchProtectionRule') ??
            (seesClassic || branch.branchProtectionRule ? undefined : cannotSee('classic')),
    };
}
function fromRulesets({ rules }) {
    return (0,repositories_query/* nodesOf */.N)(rules).map(({ type, parameters }) => ({
        rules: [type.toLowerCase()],
        approvals: parameters?.requiredApprovingReviewCount ?? 0,
        codeOwnerReview: parameters?.requireCodeOwnerReview ?? false,
        requiredChecks: (parameters?.requiredStatusChecks ?? []).map(({ context, integrationId }) => ({
            context,
            appId: integrationId ?? undefined,
        })),
    }));
}
function fromClassic({ branchProtectionRule: full, refUpdateRule: shown }) {
    const classic = full ?? shown;
    if (!classic)
        return [];
    const requiresReviews = full ? full.requiresApprovingReviews : (classic.requiredApprovingReviewCount ?? 0) > 0;
    const requiredChecks = full
        ? ((full.requiresStatusChecks && full.requiredStatusChecks) || []).map(({ context, app }) => ({
            context,
            appId: app?.databaseId ?? undefined,
        }))
        : (shown?.requiredStatusCheckContexts ?? []).flatMap((context) => (context === null ? [] : { context }));
    const rules = Object.entries({
        deletion: !classic.allowsDeletions,
        non_fast_forward: !classic.allowsForcePushes,
        required_linear_history: classic.requiresLinearHistory,
        required_signatures: full?.requiresCommitSignatures ?? shown?.requiresSignatures,
        pull_request: requiresReviews,
        required_status_checks: requiredChecks.length > 0,
    }).flatMap(([type, holds]) => (holds ? type : []));
    const approvals = requiresReviews ? (classic.requiredApprovingReviewCount ?? 0) : 0;
    return [{ rules, approvals, codeOwnerReview: classic.requiresCodeOwnerReviews, requiredChecks }];
}

;// CONCATENATED MODULE: ./src/health/audit/settings.ts





const FAILED = new Set(['FAILURE', 'ERROR', 'TIMED_OUT', 'STARTUP_FAILURE']);
const NOTHING_OPEN = (0,fact/* known */.eO)({ oldest: [] });
function settingsOf(repository, { answer, branch, reach, labels, secretScanning }) {
    return {
        labels,
        secretScanning: reach.administration && !secretScanning.known && secretScanning.reason === cannotSee('secretScanning')
            ? (0,fact/* unknown */.L5)("GitHub tells nothing of secret scanning here; the owner's plan may not include it")
            : secretScanning,
        isPublic: repository.visibility === 'public',
        inOrganization: repository.inOrganization,
        topics: repository.topics,
        description: answer.fact('metadata', ['core', 'description'], ({ description }) => description?.trim() ?? ''),
        homepage: answer.fact('metadata', ['core', 'homepageUrl'], ({ homepageUrl }) => homepageUrl?.trim() ?? ''),
        hasSocialPreview: answer.fact('metadata', ['core', 'usesCustomOpenGraphImage'], (core) => core.usesCustomOpenGraphImage),
        language: answer.fact('metadata', ['core', 'primaryLanguage'], ({ primaryLanguage }) => primaryLanguage?.name),
        latestRelease: answer.fact('contents', ['core', 'latestRelease'], ({ latestRelease }) => latestRelease ? { tag: latestRelease.tagName } : undefined),
        codeownersErrors: answer.fact('contents', ['core', 'codeowners'], ({ codeowners }) => (codeowners?.errors ?? []).map((error) => ({ ...error, suggestion: error.suggestion ?? undefined }))),
        protection: protectionOf(branch, answer, reach.administration),
        checks: answer.fact('checks', ['core', 'defaultBranchRef', 'target', 'statusCheckRollup'], () => checksOf(branch.target)),
        pullRequestChecks: answer.fact(answer.part('pulls') ? 'checks' : 'pulls', ['pulls', 'merged'], ({ merged }) => checksOf((0,repositories_query/* nodesOf */.N)((0,repositories_query/* nodesOf */.N)(merged)[0]?.commits)[0]?.commit)),
        ...alertsOf(answer, reach),
        pullRequests: answer.fact('pulls', ['pulls', 'pullRequests'], ({ pullRequests }) => itemsOf(pullRequests)),
        issues: answer.fact('issues', ['issues'], ({ hasIssuesEnabled, issues }) => itemsOf(hasIssuesEnabled ? issues : {})),
        discussions: answer.part('features')?.hasDiscussionsEnabled === false
            ? NOTHING_OPEN
            : answer.fact('discussions', ['discussions'], ({ discussions }) => itemsOf(discussions)),
    };
}
// A token without the right may get `false` and an empty list, with no error.
function alertsOf(answer, reach) {
    const enabled = answer.fact('alertSetting', ['alerts', 'hasVulnerabilityAlertsEnabled'], (part) => part.hasVulnerabilityAlertsEnabled);
    const open = answer.fact('alerts', ['alerts', 'vulnerabilityAlerts'], ({ vulnerabilityAlerts }) => ({
        total: vulnerabilityAlerts?.totalCount ?? 0,
        severities: (0,repositories_query/* nodesOf */.N)(vulnerabilityAlerts).flatMap((alert) => alert.securityVulnerability?.severity.toLowerCase() ?? []),
    }));
    const isDoubtful = (fact, isEmpty) => fact.known && isEmpty(fact.value);
    return {
        alertsEnabled: !reach.administration && isDoubtful(enabled, (on) => !on) ? (0,fact/* unknown */.L5)(cannotSee('alertSetting')) : enabled,
        openAlerts: !reach.alerts && isDoubtful(open, ({ total }) => total === 0) ? (0,fact/* unknown */.L5)(cannotSee('alerts')) : open,
    };
}
function checksOf(commit) {
    const contexts = commit?.statusCheckRollup?.contexts;
    // A run that has not started is the newest of its name.
    const runs = (0,repositories_query/* nodesOf */.N)(contexts).sort((a, b) => (0,collections/* compareText */.n6)(a.startedAt ?? '~', b.startedAt ?? '~'));
    const latest = new Map(runs.map((run) => [run.name ?? run.context ?? '', run.conclusion ?? run.state ?? '']));
    const names = [...latest.keys()].sort(collections/* compareText */.n6);
    return {
        names,
        failing: names.filter((name) => FAILED.has(latest.get(name) ?? '')),
        complete: !contexts?.pageInfo?.hasNextPage,
    };
}
function itemsOf(connection) {
    const items = (0,repositories_query/* nodesOf */.N)(connection);
    return {
        oldest: items
            .filter(({ isAnswered, category }) => !isAnswered && category?.isAnswerable !== false)
            .map(({ number, updatedAt }) => ({ number, updatedAt })),
        othersSince: connection.pageInfo?.hasNextPage ? items.at(-1)?.updatedAt : undefined,
    };
}

;// CONCATENATED MODULE: ./src/health/audit/reader.ts















const BATCH = 25;
const MOST_PREFETCHED_BYTES = 200_000;
/** What the rules read of nearly every repository. Fetching it ahead saves a query for each step of their reading. */
const USUALLY_READ = /^(\.github\/|docs\/)?(readme|contributing|security|codeowners)(\.(md|rst|txt))?$|^\.github\/((workflows|\w+_template)\/[^/]+|[^/]+\.(ya?ml|jsonl))$|^(\.github\/actions\/.*\/)?action\.ya?ml$|^(\.git(attributes|ignore)|changelog\.md|agents\.md)$/i;
/** Reads repositories a batch at a time, and keeps none once its batch has been visited. */
class AuditReader {
    client;
    listing;
    options;
    #repositories = new batch_size/* BatchSize */.c(BATCH);
    #objects = new batch_size/* BatchSize */.c(MOST_QUERY_OBJECTS);
    #owners = new Map();
    #probes = new Map();
    constructor(client, listing, options) {
        this.client = client;
        this.listing = listing;
        this.options = options;
    }
    /** Throws when the run cannot go on, once the visits under way have ended. */
    async each(repositories, visit) {
        const failed = [];
        try {
            await this.#repositories.each(samplesFirst(repositories), {
                send: (batch, options) => this.client.graphql(...(0,repositories_query/* repositoriesQuery */.p)(AUDIT_QUERY, batch), options),
                receive: async (batch, result) => {
                    const fetcher = new ObjectFetcher(this.client, this.#objects);
                    const visits = batch.map((listed, at) => visit(listed, () => this.#open(listed, new Answer(result, at), fetcher)));
                    await Promise.allSettled(visits);
                    await Promise.all(visits);
                },
                fail: (listed, error) => failed.push(visit(listed, () => Promise.reject(error))),
            });
        }
        finally {
            await Promise.all(failed);
        }
    }
    async #open(listed, answer, fetcher) {
        const { owner, repo } = listed;
        const core = answer.part('core');
        const branch = core?.defaultBranchRef;
        const tree = branch?.target?.tree;
        const problem = answer.problem('contents', 'core', 'defaultBranchRef', 'target', 'tree');
        if (!core || !branch?.target || !tree?.entries || problem !== undefined) {
            const cause = problem ?? answer.problem('contents', 'core', 'defaultBranchRef');
            throw new fact/* UnknownFact */.vo(cause ?? 'its default branch does not exist, or the token lacks Contents: read');
        }
        const ownerFacts = await this.#ownerFacts(listed);
        const source = { fetcher, home: { owner, repo, cache: this.options.cacheFor(listed) } };
        const [files, labels, secretScanning] = await Promise.all([
            this.#snapshot(source, tree.oid, withFolders(tree.entries, core, answer)),
            readLabels(this.client, listed, answer),
            ownerFacts.secretScanning(listed),
        ]);
        // An App is also shown public repositories that it is not installed in, where this setting is hidden from it.
        const kind = `${kindOf(listed)} ${secretScanning.known}`;
        const reach = await (0,collections/* getOrCreate */.Ic)(this.#probes, kind, () => probeReach(this.client, listed, branch.name));
        const facts = {
            name: { owner, repo },
            remotes: [{ owner, repo }],
            defaultBranch: (0,fact/* known */.eO)(branch.name),
            branches: (0,collections/* unique */.Am)([
                branch.name,
                ...snapshot_facts/* DEVELOPMENT_BRANCHES */.b.filter((name) => core[name]),
            ]),
            ownerDefaults: ownerFacts.defaults,
            settings: settingsOf(listed, { answer, branch, reach, labels, secretScanning }),
        };
        return { listed, commit: branch.target.oid, defaultBranch: branch.name, facts, ...files };
    }
    async #snapshot(source, tree, root) {
        const whole = this.options.deep ? await (0,github_errors/* asFactOrStop */.eL)(listWholeTree(this.client, source.home, tree)) : undefined;
        const prefetch = ({ path, kind, oid, size }) => {
            // A failure here shows again when a rule reads the file.
            if (kind !== 'submodule' && size <= MOST_PREFETCHED_BYTES && USUALLY_READ.test(path))
                source.fetcher.blob(source.home, oid, size).catch(() => undefined);
        };
        if (whole?.known)
            whole.value.files.forEach(prefetch);
        const listing = whole?.known ? whole.value : await listTopLevel(root, source, prefetch);
        return { snapshot: new ApiSnapshot(listing, source), wholeTree: whole ? whole.known || whole.reason : false };
    }
    #ownerFacts(listed) {
        const { client, listing } = this;
        return (0,collections/* getOrCreate */.Ic)(this.#owners, listed.owner, async () => {
            const countIn = (all) => (0,collections/* groupBy */.$z)(all, ({ owner }) => owner).get(listed.owner)?.length ?? 0;
            const isBulkCheaper = listing.whole.includes(listed.owner.toLowerCase()) && countIn(listing.selected) > countIn(listing.all) / 100;
            return {
                defaults: await (0,github_errors/* asFactOrStop */.eL)((0,owner_defaults/* listOwnerDefaults */.uZ)(client, listed.owner)),
                secretScanning: isBulkCheaper ? await secretScanningOfOwner(client, listed) : secretScanningOfEach(client),
            };
        });
    }
}
/** The root's entries, with `.github` and `docs` filled in where the query got them whole and of the same commit. */
function withFolders(root, core, answer) {
    const folders = ['github', 'docs'].flatMap((field) => (answer.problem('contents', 'core', field) === undefined && core[field]) || []);
    return root.map((node) => ({ ...node, object: folders.find(({ oid }) => oid === node.oid) }));
}

// EXTERNAL MODULE: ./src/report/audit/shared-text.ts
var shared_text = __webpack_require__(81869);
;// CONCATENATED MODULE: ./src/health/audit/results.ts


/** A week and a day, so that a weekly run can finish what the last one began. */
const RESUMABLE_MS = 8 * 86_400_000;
/** The results of a run, held in little memory, and on disk when the run is cut short. */
class Results {
    cache;
    key;
    byName = new Map();
    /** What an unfinished run stored, of which this run may not have listed all. */
    #earlier = [];
    #parse = (0,shared_text/* sharingParser */.C)();
    /** `key` stands for all that the results depend on, apart from the repositories. */
    constructor(cache, key) {
        this.cache = cache;
        this.key = key;
    }
    /** Keeps a copy: a finding's text is a slice that would keep its whole file alive, and most of it repeats. */
    add(report) {
        const findings = report.findings.map((finding) => ({ ...finding, source: undefined, surroundings: undefined }));
        this.#addJson(JSON.stringify({ ...report, findings }));
    }
    /** Takes over what an unfinished run found of these repositories, and says when the oldest of it was read. */
    resume(names, now) {
        const state = this.cache?.get(`unfinished ${this.key}`);
        if (!state)
            return undefined;
        const { since, stoppedAt, done } = JSON.parse(state.toString());
        if (now.getTime() - stoppedAt > RESUMABLE_MS)
            return undefined;
        this.#earlier = done;
        const finished = new Set(done);
        for (const name of names.filter((each) => finished.has(each))) {
            const json = this.cache?.get(`result ${this.key} ${name}`);
            if (json)
                this.#addJson(json.toString());
        }
        return this.byName.size > 0 ? new Date(since) : undefined;
    }
    /** Stores the results that `mayKeep` allows, and says how many the next run will find. */
    suspend(since, now, mayKeep) {
        const done = [...this.byName.values()]
            .filter((report) => mayKeep(report) && this.cache?.set(`result ${this.key} ${report.name}`, Buffer.from(JSON.stringify(report))))
            .map(({ name }) => name);
        const state = JSON.stringify({
            since: since.getTime(),
            stoppedAt: now.getTime(),
            done: (0,collections/* unique */.Am)([...this.#earlier, ...done]),
        });
        return this.cache?.set(`unfinished ${this.key}`, Buffer.from(state)) ? done.length : 0;
    }
    finish() {
        if (!this.cache?.get(`unfinished ${this.key}`))
            return;
        this.cache.delete(`unfinished ${this.key}`);
        for (const name of this.byName.keys())
            this.cache.delete(`result ${this.key} ${name}`);
    }
    #addJson(json) {
        const report = this.#parse(json);
        this.byName.set(report.name, report);
    }
}

;// CONCATENATED MODULE: ./src/health/audit/audit.ts


















const auditCacheFolder = ({ env }) => (0,base_host/* cacheFolder */.n)(env, 'audit-1');
/** Reads and judges repositories over the API. What cannot be read is named in the report, and does not throw. */
async function audit(request, host) {
    const { client, selection, auditor, rulesFor, withSources, cache: kept = 'all' } = request;
    const loader = new load/* PolicyLoader */.e4(host, request.sourceToken);
    // A mistake here would otherwise be found once for each repository.
    (0,score/* scoreSettings */.o)(request.auditor.merged('score'));
    const standards = await audit_standards/* Standards */.nr.of(auditor, host.suiteRoot);
    const bench = { host, loader, suite: await loader.load(), standards, auditor, rulesFor, withSources };
    const listing = await (0,list_repositories/* listRepositories */.x)(client, selection);
    // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
    if (listing.selected.length > 1000)
        (0,external_node_v8_.setFlagsFromString)('--heap-growing-percent=25');
    const unlisted = unlistedIn(listing);
    for (const sentence of unlisted)
        host.progress(sentence);
    const cache = kept === 'none' ? undefined : new disk_cache/* DiskCache */.E(auditCacheFolder(host));
    const mayKeep = ({ visibility }) => kept === 'all' || visibility === 'public';
    const results = new Results(request.onJudged ? undefined : cache, resumeKey(request, bench));
    const since = results.resume(listing.selected.filter(mayKeep).map(repository_name/* fullName */.fq), host.now);
    const resumed = results.byName.size;
    const reader = new AuditReader(client, listing, {
        deep: request.deep ?? false,
        cacheFor: (each) => (mayKeep(each) ? cache : undefined),
    });
    const { failures, stop } = await judgeAll({ reader, listing, results }, request, bench);
    const saved = stop ? results.suspend(since ?? host.now, host.now, mayKeep) : 0;
    if (!stop && !listing.notRead.some(({ name }) => name.endsWith('/*')))
        results.finish();
    cache?.prune();
    const repos = [...results.byName.values()].sort((a, b) => (0,collections/* compareText */.n6)(a.name, b.name));
    const unread = listing.selected
        .filter((each) => !results.byName.has((0,repository_name/* fullName */.fq)(each)))
        .map((each) => ({
        name: (0,repository_name/* fullName */.fq)(each),
        visibility: each.visibility,
        reason: failures.get((0,repository_name/* fullName */.fq)(each)) ?? stop?.message ?? '',
    }));
    const notes = [
        ...unlisted,
        ...blindSpotsOf(repos),
        !request.deep && 'The rules that need the whole tree did not run; --deep runs them.',
        loader.notes.length > 0 && 'A remote policy could not be fetched, so its cached copy applied.',
        since && `${(0,words/* count */.U9)(resumed, 'result')} came from the unfinished run of ${since.toISOString()}.`,
        stop && `The run stopped early. ${stop.hint ?? ''}`.trim(),
        saved > 0 && 'The next run with the same settings and cache goes on from here.',
    ];
    return {
        schemaVersion: 1,
        generatedAt: host.now.toISOString(),
        owners: (0,list_repositories/* ownersOf */.K)(selection),
        shard: selection.shard,
        repos,
        skipped: listing.skipped,
        notRead: [...listing.notRead, ...unread].sort((a, b) => (0,collections/* compareText */.n6)(a.name, b.name)),
        notes: notes.filter((note) => typeof note === 'string'),
    };
}
async function judgeAll({ reader, listing, results }, { onProgress, onJudged }, bench) {
    const failures = new Map();
    const said = new Set();
    const tick = () => onProgress?.(results.byName.size + failures.size, listing.selected.length);
    tick();
    try {
        const pending = listing.selected.filter((each) => !results.byName.has((0,repository_name/* fullName */.fq)(each)));
        await reader.each(pending, async (listed, open) => {
            try {
                const remote = await open();
                for (const sentence of blindSpotsIn(remote.facts.settings).filter((each) => !said.has(each))) {
                    said.add(sentence);
                    bench.host.progress(sentence);
                }
                const judged = await judgeRepository(remote, bench);
                await onJudged?.(judged);
                results.add(judged.report);
            }
            catch (error) {
                if ((0,github_errors/* isGitHubError */.e0)(error) && (0,github_errors/* endsRun */.sl)(error))
                    throw error;
                // Whatever one repository holds, it must not cost the report on all the others.
                failures.set((0,repository_name/* fullName */.fq)(listed), (0,errors/* messageOf */.bD)(error));
            }
            tick();
        });
        return { failures };
    }
    catch (error) {
        if ((0,github_errors/* isGitHubError */.e0)(error))
            return { failures, stop: error };
        throw error;
    }
}
function resumeKey({ selection, deep = false }, { host, suite, standards, auditor }) {
    const settings = [
        (0,github_settings/* apiUrl */.y)(host.env),
        selection,
        deep,
        standards,
        auditor.merged('score'),
        suite.layers.map(({ data }) => data),
    ];
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(settings)).digest('hex');
}
function requireToken(token) {
    if (token)
        return token;
    throw new errors/* GovernanceError */.bX("An audit needs a token, as GitHub's GraphQL API takes no anonymous requests.", {
        hint: 'Set GITHUB_TOKEN, or run `gh auth login`. `governance check` judges a clone without one.',
    });
}


/***/ }),

/***/ 21352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pz: () => (/* binding */ repairPolicyFor),
/* harmony export */   l$: () => (/* binding */ policyWith),
/* harmony export */   nr: () => (/* binding */ Standards)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _policy_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72745);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26658);






const tier = (pullRequests, issues, suggestClosing) => ({
    stale: { pullRequests, issues, discussions: issues },
    suggestClosing,
});
const TIER_DEFAULTS = { 1: tier(7, 14, 30), 2: tier(14, 21, 60), 3: tier(21, 30, false), 4: tier(30, 30, false) };
const layerOf = (origin, data) => ({
    origin,
    local: false,
    data,
    placeOf: () => ({ path: origin }),
});
/** The `health` sections of the auditor's policy, over the shipped labels and ruleset. */
class Standards {
    sections;
    /** Whether a repository is the one that holds the suite. */
    isSuite;
    constructor(sections) {
        this.sections = sections;
        this.isSuite = (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([sections.findLast(({ suite }) => suite)?.suite ?? '*/governance']);
    }
    static async of(auditor, suiteRoot) {
        const shipped = [await readShipped('labels', suiteRoot), await readShipped('ruleset', suiteRoot)];
        return new Standards([
            { tiers: TIER_DEFAULTS },
            ...shipped,
            ...auditor.layers.flatMap(({ data }) => data.health ?? []),
        ]);
    }
    for(name, detected) {
        return settingsFor([{ tier: detected }, ...this.sections], name);
    }
    toJSON() {
        return this.sections;
    }
}
function settingsFor(sections, name) {
    const settings = sections.flatMap(({ repositories = [], ...common }) => [
        common,
        ...repositories.filter(({ match }) => (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([match].flat())(name)),
    ]);
    return new _policy_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .Policy */ .P(settings.map((health) => layerOf('', { health }))).merged('health');
}
/** `policy` is that of the repository that runs the job. */
const repairPolicyFor = ({ layers }, name) => settingsFor(layers.flatMap(({ data }) => data.health ?? []), name).repair ?? {};
/** An organization may edit these files in its copy, so they are held to the policy's schema. */
async function readShipped(key, suiteRoot) {
    const path = `action-templates/${key}.json`;
    let text;
    try {
        text = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(suiteRoot, path), 'utf8');
        JSON.parse(text);
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GovernanceError */ .bX(`The suite's ${path} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, {
            hint: 'Restore it from git.',
        });
    }
    return (await (0,_policy_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseLayer */ .R)(`{"health": {"${key}": ${text.trim()}}}`, `governance:${path}`, false)).data.health ?? {};
}
/**
 * The policy that judges one repository: the suite's, then its tier's levels, then its own.
 * The standard comes first, where no lock can hide it, and replaces every other `health` section.
 */
function policyWith(standard, suite, own) {
    const layers = own.layers.map((layer) => ({ ...layer, data: { ...layer.data, health: undefined } }));
    const ofTier = layerOf(`tier ${standard.tier}`, { rules: standard.tiers[standard.tier].rules });
    return new _policy_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .Policy */ .P([layerOf('health', { health: standard }), ...layers.toSpliced(suite.layers.length, 0, ofTier)]);
}


/***/ }),

/***/ 76023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ forTier),
/* harmony export */   g: () => (/* binding */ detectTier)
/* harmony export */ });
/* harmony import */ var _policy_levels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25831);
/* harmony import */ var _project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32592);


const PROSE = new Set([
    'AsciiDoc',
    'CSS',
    'HTML',
    'Markdown',
    'MDX',
    'reStructuredText',
    'Roff',
    'SCSS',
    'TeX',
    'Text',
]);
/** In doubt it takes the higher tier, which asks for more. */
function detectTier({ facts: { settings }, snapshot }) {
    const { isPublic, latestRelease, language } = settings;
    if (isPublic)
        return latestRelease.known && !latestRelease.value ? 3 : 4;
    const isProse = language.known && (language.value === undefined || PROSE.has(language.value));
    const builds = /^(Dockerfile|action\.ya?ml|package\.json|pyproject\.toml|go\.mod|Cargo\.toml|pom\.xml)$/;
    const hasCode = snapshot.hasFolder('src') || snapshot.filesIn('').some(({ path }) => (0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_0__/* .isCode */ ._m)(path) || builds.test(path));
    return isProse && !hasCode ? 1 : 2;
}
/** The rule with its levels lowered to what the tier asks at most. A level that a policy sets still wins. */
function forTier(rule, tier) {
    const ceiling = rule.tiers?.[tier - 1];
    if (ceiling === undefined)
        return rule;
    const capped = (level) => ((0,_policy_levels_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(ceiling, level) ? ceiling : level);
    const { light, standard, strict } = rule.levels;
    return {
        ...rule,
        levels: { light: capped(light), standard: capped(standard), strict: ceiling === 'off' ? 'off' : strict },
    };
}


/***/ })

};
;