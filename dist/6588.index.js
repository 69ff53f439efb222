"use strict";
exports.id = 6588;
exports.ids = [6588,9521];
exports.modules = {

/***/ 71193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ planTextEdit),
/* harmony export */   Ni: () => (/* binding */ planWrite),
/* harmony export */   Vr: () => (/* binding */ combineChanges),
/* harmony export */   Vz: () => (/* binding */ changeBetween),
/* harmony export */   W_: () => (/* binding */ stateAfter),
/* harmony export */   Xk: () => (/* binding */ planMove),
/* harmony export */   un: () => (/* binding */ readState),
/* harmony export */   xO: () => (/* binding */ planDelete)
/* harmony export */ });
/* unused harmony exports isSameState, invertChanges */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


const stateAfter = (change) => (change.op === 'write' ? change : undefined);
const isSameState = (a, b) => a && b ? a.kind === b.kind && a.bytes.equals(b.bytes) : a === b;
/** What turns `before` into `after`: one change, or none if they are the same. */
function changeBetween(path, before, after) {
    if (isSameState(before, after))
        return [];
    if (after)
        return [{ op: 'write', path, bytes: after.bytes, kind: after.kind, before }];
    return before ? [{ op: 'delete', path, before }] : [];
}
/** The entry at `path` itself: a symlink is not followed. */
async function readState(snapshot, path) {
    const file = snapshot.file(path);
    if (!file)
        return undefined;
    if (file.kind === 'submodule') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a submodule, not a file.`, { hint: 'Leave this path out.' });
    }
    return { kind: file.kind, bytes: await snapshot.content(file) };
}
/** No change if the file is already so. Without `kind`, an executable stays executable. */
async function planWrite(snapshot, path, content, kind) {
    const before = await readState(snapshot, path);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    return changeBetween(path, before, { bytes, kind: kind ?? (before?.kind === 'executable' ? 'executable' : 'file') });
}
/** Keeps the file's encoding and line ends. `edit` gets empty text for a file that does not exist. */
async function planTextEdit(snapshot, path, edit) {
    const before = await readState(snapshot, path);
    if (before?.kind === 'symlink') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a link, and is not edited.`, { hint: 'Replace it with a file of its own.' });
    }
    return planWrite(snapshot, path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(before?.bytes ?? Buffer.alloc(0), edit, path));
}
async function planDelete(snapshot, path) {
    return changeBetween(path, await readState(snapshot, path), undefined);
}
/** Moves a file to a free path, with new `content` if given. */
async function planMove(snapshot, from, to, content) {
    const before = await readState(snapshot, from);
    if (!before || snapshot.has(to)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${from} cannot move to ${to}: ${before ? 'that exists' : 'it does not exist'}.`, {
            hint: 'Plan the move again from the current files.',
        });
    }
    return [
        { op: 'delete', path: from, before },
        { op: 'write', path: to, kind: before.kind, bytes: content ?? before.bytes, before: undefined, renamedFrom: from },
    ];
}
/** The changes that undo `changes`. */
const invertChanges = (changes) => changes.flatMap((change) => changeBetween(change.path, stateAfter(change), change.before));
/** The net effect of changes that were planned one after another, and may name a path more than once. */
function combineChanges(changes) {
    const net = new Map();
    for (const change of changes)
        net.set(change.path, { first: net.get(change.path)?.first ?? change, last: change });
    return [...net].flatMap(([path, { first, last }]) => {
        const renamedFrom = first.op === 'write' ? first.renamedFrom : undefined;
        return changeBetween(path, first.before, stateAfter(last)).map((change) => renamedFrom === undefined ? change : { ...change, renamedFrom });
    });
}


/***/ }),

/***/ 37808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WT: () => (/* binding */ checkDestinations),
/* harmony export */   b7: () => (/* binding */ notAFolder),
/* harmony export */   t2: () => (/* binding */ sameFileAs),
/* harmony export */   wI: () => (/* binding */ destinationProblem),
/* harmony export */   wf: () => (/* binding */ otherSpellings),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);



/** Code points that HFS+ leaves out when it compares names. */
const IGNORED_ON_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** NTFS drops trailing dots and spaces, reads `:` as a stream, and knows `.git` as `git~1` too. */
const GIT_FOLDER = /^(\.git|git~\d+)[. ]*(:.*)?$/i;
/** Why nothing may be written at `path` in any repository, or undefined if the spelling is safe. */
function destinationProblem(path) {
    if (/^([/\\]|[A-Za-z]:)/.test(path))
        return 'it is an absolute path';
    // eslint-disable-next-line no-control-regex -- these are the characters to refuse
    if (/[\u0000-\u001f\u007f]/.test(path))
        return 'it holds a control character';
    const names = path.split(/[/\\]/);
    if (names.some((name) => /^\.\.[. ]*$/.test(name)))
        return 'it leads out of its folder with ".."';
    if (names.some((name) => GIT_FOLDER.test(name.replace(IGNORED_ON_MACOS, ''))))
        return "it is in git's own folder";
    if (path.includes('\\'))
        return 'it holds a backslash, which Windows reads as a separator';
    return names.some((name) => name === '' || name === '.') ? 'it has an empty or "." part' : undefined;
}
const refusal = (path, problem) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Refusing to change "${path}": ${problem}.`, {
    hint: 'Nothing was written. Correct the destination, or leave the file out.',
    exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed,
});
/** Throws unless each change is safe by itself and beside the others, and, given the `existing` files, among those. */
function checkDestinations(changes, existing) {
    const byPath = new Map();
    for (const change of changes) {
        const problem = byPath.has(change.path) ? 'two changes name it' : ownProblem(change);
        if (problem)
            throw refusal(change.path, problem);
        byPath.set(change.path, change);
    }
    const writes = changes.filter((change) => change.op === 'write');
    const folded = new Map(writes.map((write) => [fold(write.path), write]));
    const stays = (path) => byPath.get(path)?.op !== 'delete';
    for (const { path, before } of writes) {
        const twin = folded.get(fold(path));
        if (twin && twin.path !== path && !(before && twin.before))
            throw refusal(path, sameFileAs(twin.path));
        const present = existing && !before ? otherSpellings(existing, path).find(stays) : undefined;
        if (present !== undefined)
            throw refusal(path, sameFileAs(present));
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path))) {
            const blocker = folded.get(fold(folder)) ?? (stays(folder) ? existing?.file(folder) : undefined);
            if (blocker)
                throw refusal(path, notAFolder(blocker.path, blocker.kind));
        }
        if (existing?.file(path)?.kind === 'submodule')
            throw refusal(path, 'it is a submodule');
        if (existing?.filesBelow(path).some((file) => stays(file.path)))
            throw refusal(path, 'it is a folder');
    }
}
const notAFolder = (path, kind) => `${path} is a ${kind === 'executable' ? 'file' : kind}, not a folder of this repository`;
const sameFileAs = (twin) => `it is the same file as ${twin} on macOS and Windows`;
const spellings = new WeakMap();
/** The files whose paths differ from `path` only in case or in Unicode form. */
function otherSpellings(existing, path) {
    const byFolded = spellings.get(existing) ?? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(existing.files, (file) => fold(file.path));
    spellings.set(existing, byFolded);
    return (byFolded.get(fold(path)) ?? []).flatMap((file) => (file.path === path ? [] : file.path));
}
const fold = (path) => path.normalize().toLowerCase();
function ownProblem(change) {
    const problem = destinationProblem(change.path);
    if (problem || change.op === 'delete' || change.kind !== 'symlink')
        return problem;
    const target = change.bytes.toString();
    // After a name, which may be another link, there is no telling where ".." leads.
    const climbsLate = target
        .replace(/^(\.\.?(\/+|$))*/, '')
        .split('/')
        .includes('..');
    const resolved = target === '' || climbsLate ? undefined : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(change.path), target);
    const isSafe = resolved === '' || (resolved !== undefined && !destinationProblem(resolved));
    return isSafe ? undefined : `it would link to "${target}", outside the repository's files`;
}


/***/ }),

/***/ 43283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFix: () => (/* binding */ runFix)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var work_tree = __webpack_require__(54784);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/base/host.ts
var base_host = __webpack_require__(10731);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/git/remote-source.ts
var remote_source = __webpack_require__(18548);
// EXTERNAL MODULE: ./src/github/source-access.ts
var source_access = __webpack_require__(39521);
// EXTERNAL MODULE: ./src/policy/policy.ts
var policy_policy = __webpack_require__(26658);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/conventions/rules.ts + 37 modules
var rules = __webpack_require__(62573);
// EXTERNAL MODULE: ./src/health/rules.ts + 6 modules
var health_rules = __webpack_require__(35990);
// EXTERNAL MODULE: ./src/check/check.ts + 1 modules
var check = __webpack_require__(24728);
;// CONCATENATED MODULE: ./src/check/fix/plan.ts
















const PINS_RULE = 'workflows/pinned-actions';
/** Plans the repairs of any number of trees, asking each other repository for its refs once. It writes nothing. */
function fixPlanner(host, { only = [], update, sourceToken, token } = {}) {
    const selectors = only.map(toSelector);
    const refsOf = refsReader(host, sourceToken);
    return async (checkout) => {
        const { subject, judgement } = await (0,check.check)(checkout, host, { sourceToken });
        const plan = { changes: [], repairs: [], skipped: [], failed: [] };
        const edits = [];
        const outside = {
            onlineFacts: (0,collections/* lazy */.RZ)(() => askGitHub(checkout, host, token)),
            own: () => (0,evaluate/* ownViewOf */.j8)(subject),
            refsOf,
            suiteRoot: host.suiteRoot,
            serverUrl: (0,base_host/* serverUrl */.V)(host.env),
        };
        for (const { rule, setting, findings: all, unknown } of judgement.outcomes) {
            if (!rule.repair || (selectors.length > 0 && !selectors.some((selector) => (0,policy_policy/* selects */.k)(selector, rule.id))))
                continue;
            const skip = (reason) => void plan.skipped.push({ rule: rule.id, reason });
            const fail = (reason) => {
                if (!plan.failed.some((told) => told.reason === reason))
                    plan.failed.push({ rule: rule.id, reason });
            };
            for (const reason of (0,collections/* unique */.Am)(unknown))
                skip(`Not checked: ${reason}`);
            const findings = all.filter(({ status }) => status !== 'waived');
            if (findings.length === 0 && !(update && rule.updates))
                continue;
            const { options, scope: policy, lockedBy } = setting;
            const project = (0,evaluate/* projectOf */.v8)(subject, lockedBy && policy);
            try {
                const context = { project, snapshot: subject.snapshot, options, policy, now: host.now };
                const planned = await rule.repair({ ...context, ...outside, findings, skip, fail, update });
                edits.push(...planned.map((edit) => ({ ...edit, rule: rule.id })));
            }
            catch (error) {
                if (!(error instanceof fact/* UnknownFact */.vo))
                    throw error;
                fail(error.message);
            }
        }
        if (update && !judgement.outcomes.some(({ rule }) => rule.updates))
            plan.skipped.push({ rule: PINS_RULE, reason: `No pin was updated, as the policy turns \`${PINS_RULE}\` off.` });
        await addChanges(plan, edits, checkout.snapshot);
        return plan;
    };
}
/** `fix` also runs where there is no network, so it does not wait long between tries. */
async function askGitHub({ facts }, host, token) {
    const env = { GOVERNANCE_API_RETRY_DELAY: '0.02', ...host.env };
    return (await Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(2988)]).then(__webpack_require__.bind(__webpack_require__, 40607))).withOnlineFacts(facts, { ...host, env }, token);
}
function toSelector(given) {
    const ids = [...health_rules/* HEALTH_RULES */.r, ...rules/* CONVENTION_RULES */.Q].filter((rule) => 'repair' in rule).map(({ id }) => id);
    const selector = given.includes('/') ? given : `${given}/*`;
    if (ids.some((id) => (0,policy_policy/* selects */.k)(selector, id)))
        return selector;
    throw new errors/* GovernanceError */.bX(`"${given}" is not a rule or family that has a repair.`, {
        hint: (0,words/* choiceHint */.f2)(given, given.includes('/') ? ids : (0,collections/* unique */.Am)(ids.map(finding/* familyOf */.Ap))),
    });
}
function refsReader(host, token) {
    const access = (0,collections/* lazy */.RZ)(() => (0,source_access.sourceAccess)(host.env, token));
    const known = new Map();
    return (name) => (0,collections/* getOrCreate */.Ic)(known, (0,repository_name/* fullName */.fq)(name).toLowerCase(), async () => remote_source/* RemoteSource */.aJ.onServer(name, await access()).refs());
}
/** A file that is a link is repaired where the link leads. */
async function addChanges(plan, edits, snapshot) {
    const located = await Promise.all(edits.map(async (edit) => ({
        ...edit,
        target: snapshot.exists(edit.path) ? (await snapshot.resolve(edit.path))?.path : edit.path,
    })));
    for (const [path, own] of (0,collections/* groupBy */.$z)(located, ({ target }) => target)) {
        const before = (path === undefined ? undefined : await snapshot.bytes(path)) ?? Buffer.alloc(0);
        if (path === undefined || (before.includes('\r') && !before.includes('\n'))) {
            const why = path === undefined ? 'is not a file of this repository' : 'ends its lines with CR alone; convert them to LF';
            plan.skipped.push(...own.map((edit) => ({ rule: edit.rule, reason: `${edit.path} ${why}.` })));
            continue;
        }
        const bytes = (0,base_text/* editText */.i1)(before, (original) => own.reduce((text, edit) => {
            const edited = edit.apply(text);
            const isListed = plan.repairs.some((done) => done.path === path && done.summary === edit.summary);
            if (edited !== text && !isListed)
                plan.repairs.push({ rule: edit.rule, path, summary: edit.summary });
            return edited;
        }, original), path);
        if (plan.repairs.some((done) => done.path === path))
            plan.changes.push(...(await (0,change/* planWrite */.Ni)(snapshot, path, bytes)));
    }
}

;// CONCATENATED MODULE: ./src/check/fix/run.ts



/** Makes the mechanical repairs, in the work tree or as a pull request. */
async function runFix(checkout, host, options) {
    const { dryRun, pullRequest } = options;
    const planner = fixPlanner(host, options);
    const { plan, delivery } = pullRequest
        ? await (await Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(5725), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(6876), __webpack_require__.e(2448)]).then(__webpack_require__.bind(__webpack_require__, 53822))).deliverFix(checkout, host, { ...options, planner, options: pullRequest })
        : { plan: await planner(checkout), delivery: undefined };
    if (!pullRequest && !dryRun)
        await (0,work_tree.writeChanges)(checkout, plan.changes);
    const hasFailed = plan.failed.length > 0 || (delivery?.problems.length ?? 0) > 0;
    return { plan, dryRun, delivery, exitCode: hasFailed ? errors/* EXIT */.dc.failed : errors/* EXIT */.dc.passed };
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

/***/ 29518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings),
/* harmony export */   y: () => (/* binding */ apiUrl)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

function readSettings(env) {
    const api = apiUrl(env);
    return {
        apiUrl: api,
        graphqlUrl: readUrl(env, 'GITHUB_GRAPHQL_URL', `${api.replace(/\/api\/v3$/, '/api')}/graphql`),
        timeoutMs: readSeconds(env, 'GOVERNANCE_API_TIMEOUT', 30, 0.001),
        retryDelayMs: readSeconds(env, 'GOVERNANCE_API_RETRY_DELAY', 1),
        maxWaitMs: readSeconds(env, 'GOVERNANCE_API_MAX_WAIT', 900),
        pacing: readSwitch(env, 'GOVERNANCE_API_PACING'),
    };
}
const apiUrl = (env) => readUrl(env, 'GITHUB_API_URL', 'https://api.github.com');
function readUrl(env, name, fallback) {
    const text = env[name]?.trim() || fallback;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password)
        return url.href.replace(/\/+$/, '');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is not an http(s) URL without credentials.`, {
        hint: 'Unset it for github.com. GitHub Enterprise Server has https://HOST/api/v3 and https://HOST/api/graphql.',
    });
}
/** Node's timers fire at once when given more than about 24 days. */
const MOST_SECONDS = 86_400;
function readSeconds(env, name, fallback, least = 0) {
    const text = env[name]?.trim();
    const seconds = text ? Number(text) : fallback;
    if (seconds >= least && seconds <= MOST_SECONDS)
        return Math.ceil(seconds * 1000);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text ?? ''}", not a number of seconds from ${least} to ${MOST_SECONDS}.`, {
        hint: `Unset it to use ${fallback}.`,
    });
}
function readSwitch(env, name) {
    const text = env[name]?.trim() || 'on';
    if (text === 'on' || text === 'off')
        return text === 'on';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text}".`, { hint: 'Set it to on or off.' });
}


/***/ }),

/***/ 39521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sourceAccess: () => (/* binding */ sourceAccess)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);
/* harmony import */ var _token_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50942);


/** How to read policies, templates and other sources: with their own token if there is one, else the usual one. */
async function sourceAccess(env, sourceToken) {
    if (!/^https?:/.test((0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env)))
        return { env };
    return { env, token: sourceToken ?? (env.GOVERNANCE_SOURCE_TOKEN || (await (0,_token_js__WEBPACK_IMPORTED_MODULE_1__/* .findToken */ .f)(env))) };
}


/***/ }),

/***/ 50942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findToken)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65949);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29518);



const GH_TIMEOUT_MS = 10_000;
/** GITHUB_TOKEN, else GH_TOKEN, else the GitHub CLI's login for the host of the API. */
async function findToken(env) {
    return env.GITHUB_TOKEN?.trim() || env.GH_TOKEN?.trim() || (await askGitHubCli(env));
}
function askGitHubCli(env) {
    const gh = (0,_base_program_js__WEBPACK_IMPORTED_MODULE_1__/* .installedProgram */ .z)('gh', env);
    if (gh === undefined)
        return Promise.resolve(undefined);
    // Naming the host keeps a github.com login from being sent to another server.
    const host = new URL((0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .apiUrl */ .y)(env)).host.replace(/^api\.(github\.com|.+\.ghe\.com)$/, '$1');
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(gh, ['auth', 'token', '--hostname', host], { env, timeout: GH_TIMEOUT_MS }, (error, stdout) => {
            resolve(error ? undefined : stdout.trim() || undefined);
        });
    });
}


/***/ })

};
;