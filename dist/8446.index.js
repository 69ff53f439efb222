"use strict";
exports.id = 8446;
exports.ids = [8446,4110];
exports.modules = {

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

/***/ 88446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openRemoteSource: () => (/* binding */ openRemoteSource)
/* harmony export */ });
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13585);
/* harmony import */ var _git_remote_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18548);
/* harmony import */ var _snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23651);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67732);




async function openRemoteSource(name, ref, access) {
    const remote = _git_remote_source_js__WEBPACK_IMPORTED_MODULE_1__/* .RemoteSource */ .aJ.onServer(name, access);
    const { commit, stale } = await remote.fetchRef(ref);
    const snapshot = await (0,_snapshot_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotOfCommit */ .H)(remote.git, commit);
    return {
        snapshot,
        source: (0,_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotSource */ .S)(snapshot, (path) => `${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(name)}/${path}@${ref}`),
        note: stale
            ? `${remote.label} could not be reached, so its policy comes from the cached commit ${commit.slice(0, 12)}.`
            : undefined,
    };
}


/***/ })

};
;