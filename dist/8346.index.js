"use strict";
exports.id = 8346;
exports.ids = [8346];
exports.modules = {

/***/ 65949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ installedProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/**
 * What to start for a program on PATH, such that a file of that name in the working folder, which the repository
 * controls, is never taken for it. Windows looks there first, and so does a relative entry of PATH anywhere.
 */
function installedProgram(name, env) {
    const isWindows = process.platform === 'win32';
    const folders = (env.PATH ?? env.Path)?.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter) ?? [];
    if (!isWindows && folders.every((folder) => folder.startsWith('/')))
        return name;
    return folders
        .map((folder) => folder.replaceAll('"', ''))
        .filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(folder))
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, isWindows ? `${name}.exe` : name))
        .find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}


/***/ }),

/***/ 17069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  awaitChecks: () => (/* binding */ awaitChecks)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
// EXTERNAL MODULE: ./src/github/client.ts + 6 modules
var github_client = __webpack_require__(15058);
// EXTERNAL MODULE: ./src/github/clock.ts
var github_clock = __webpack_require__(60093);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/gate/verdict.ts
var verdict = __webpack_require__(15950);
;// CONCATENATED MODULE: ./src/gate/checks.ts



const PASSING = ['success', 'neutral', 'skipped'];
const FAILING = ['failure', 'error', 'cancelled', 'timed_out', 'action_required', 'startup_failure', 'stale'];
const hasFailed = ({ finished, result }) => finished && !PASSING.includes(result);
const fullNameOf = ({ name, run }) => (run ? `${run.name} / ${name}` : name);
const namesOf = (check) => [check.name, fullNameOf(check), ...(check.run ? [check.run.name] : [])];
/** Judges a commit's checks as they stand now. Rows that say `wait` may yet change. */
function judgeChecks(state, selection) {
    const tests = testsFor(selection);
    const counted = state.checks.filter((check) => tests.isIncluded(check) && !tests.isIgnored(check));
    const checkRows = counted.map((check) => ({
        name: fullNameOf(check),
        result: check.result,
        url: check.url,
        ...ruleOnCheck(check, state, tests),
    }));
    const runRows = state.runs
        .filter((run) => mayHoldIncluded(run, state, selection.include))
        .flatMap((run) => rowForRun(run, state, tests) ?? []);
    const rows = [...checkRows, ...runRows].sort((a, b) => (0,collections/* compareText */.n6)(a.name, b.name));
    // The other lists may well name checks that path filters left out.
    const warnings = (0,verdict/* unmatchedWarnings */.lR)('checks', { include: selection.include }, state.checks.flatMap(namesOf));
    return (0,verdict/* conclude */.Ep)('checks', rows, warnings);
}
function testsFor({ include, ignore, allowedFailures, allowedSkips }) {
    const listedIn = (patterns) => {
        const matches = (0,glob/* nameMatcher */.MH)(patterns);
        return (check) => namesOf(check).some(matches);
    };
    return {
        isIncluded: listedIn(include.length > 0 ? include : ['*']),
        isIgnored: listedIn(ignore),
        mayFail: listedIn(allowedFailures),
        maySkip: listedIn(allowedSkips),
    };
}
function ruleOnCheck(check, { checks }, tests) {
    if (!check.finished)
        return (0,verdict/* wait */.uk)('Not finished');
    if (check.result === 'success')
        return (0,verdict/* pass */.IX)('Succeeded');
    if (check.result === 'neutral')
        return (0,verdict/* pass */.IX)('Neutral');
    if (check.result !== 'skipped' && !FAILING.includes(check.result))
        return (0,verdict/* fail */.fJ)('An unknown result never passes');
    if (tests.mayFail(check))
        return (0,verdict/* pass */.IX)('Listed in `allowed-failures`');
    if (check.result !== 'skipped')
        return (0,verdict/* fail */.fJ)('Did not succeed, and not in `allowed-failures`');
    if (tests.maySkip(check))
        return (0,verdict/* pass */.IX)('Listed in `allowed-skips`');
    // A job is also skipped when one that it needs fails, and `include` may leave that one out.
    const isUnseen = (other) => !tests.isIncluded(other) && !tests.isIgnored(other) && !tests.mayFail(other);
    const cause = check.run && checks.find((other) => other.run === check.run && hasFailed(other) && isUnseen(other));
    return cause ? (0,verdict/* fail */.fJ)(`Skipped in a run where "${cause.name}" did not succeed`) : (0,verdict/* pass */.IX)('Skipped');
}
/** False only when every pattern is seen to name another workflow. */
function mayHoldIncluded(run, { checks }, include) {
    const names = (pattern, workflow) => `${pattern} / `.startsWith(`${workflow} / `);
    const namesAnother = (pattern) => !names(pattern, run.name) &&
        checks.some((check) => check.run && names(pattern, check.run.name) && namesOf(check).some((0,glob/* nameMatcher */.MH)([pattern])));
    return include.length === 0 || !include.every(namesAnother);
}
/** A job has no check until those that it needs are done, and an invalid workflow has none at all. */
function rowForRun(run, { checks }, tests) {
    const anyJob = { name: '', run };
    if (tests.isIgnored(anyJob))
        return undefined;
    const row = { name: run.name, result: run.result, url: run.url };
    const jobs = checks.filter((check) => check.run === run);
    if (run.finished) {
        const unexplained = hasFailed(run) && !jobs.some(hasFailed) && !tests.mayFail(anyJob);
        const matters = tests.isIncluded(anyJob) || jobs.length === 0 || jobs.some(tests.isIncluded);
        return unexplained && matters ? { ...row, ...(0,verdict/* fail */.fJ)('The workflow ended without running all its jobs') } : undefined;
    }
    const running = jobs.filter((job) => !job.finished);
    const awaited = running.filter((job) => !tests.isIgnored(job));
    const onlyIgnoredLeft = running.length > 0 && awaited.length === 0;
    if (onlyIgnoredLeft || awaited.some(tests.isIncluded))
        return undefined;
    return { ...row, ...(0,verdict/* wait */.uk)('The workflow may still start jobs') };
}

;// CONCATENATED MODULE: ./src/gate/commit-state.ts
async function readCommitState(client, name, sha) {
    // Runs come first: one that is seen finished then has all its jobs in the list that follows.
    const runs = await readRuns(client, name, sha);
    const checks = await Promise.all([readCheckRuns(client, name, sha), readStatuses(client, name, sha)]);
    return { runs, checks: checks.flat() };
}
function progressOf(status, conclusion) {
    const finished = status === 'completed';
    return { finished, result: (finished ? conclusion : status) ?? '' };
}
async function readRuns(client, name, sha) {
    const runs = await client.paginate('GET /repos/{owner}/{repo}/actions/runs', { ...name, head_sha: sha });
    return runs.map((run) => ({
        id: Number(run.id),
        workflowId: run.workflow_id,
        name: run.name ?? run.path,
        event: run.event,
        suiteId: Number(run.check_suite_id),
        attempt: run.run_attempt ?? 1,
        startedAt: run.run_started_at ?? run.created_at,
        url: run.html_url,
        ...progressOf(run.status, run.conclusion),
    }));
}
async function readCheckRuns(client, name, ref) {
    const route = 'GET /repos/{owner}/{repo}/commits/{ref}/check-runs';
    return (await client.paginate(route, { ...name, ref, filter: 'all' })).map((check) => ({
        id: Number(check.id),
        name: check.name,
        source: String(check.app?.id),
        suiteId: check.check_suite?.id,
        startedAt: check.started_at ?? undefined,
        url: check.html_url ?? undefined,
        ...progressOf(check.status, check.conclusion),
    }));
}
async function readStatuses(client, name, ref) {
    const statuses = await client.paginate('GET /repos/{owner}/{repo}/commits/{ref}/status', { ...name, ref });
    return statuses.map(({ id, context, state, target_url }) => ({
        id,
        name: context,
        source: 'status',
        finished: state !== 'pending',
        result: state,
        url: target_url ?? undefined,
    }));
}

// EXTERNAL MODULE: ./src/gate/current-checks.ts
var current_checks = __webpack_require__(80118);
// EXTERNAL MODULE: ./src/gate/wait.ts
var wait = __webpack_require__(84146);
;// CONCATENATED MODULE: ./src/gate/await-checks.ts










async function awaitChecks(target, { selection, patience, clock = github_clock/* systemClock */.m }, host) {
    const progress = host.progress.bind(host);
    // With a cache, a look that finds nothing new costs no quota.
    const client = (0,github_client/* createGitHubClient */.L)({ env: host.env, token: target.token, cache: new Map(), clock, progress });
    try {
        const sha = await commitOf(client, target);
        const look = async () => judgeChecks((0,current_checks/* currentState */.J)(await readCommitState(client, target.repository, sha), target.self), selection);
        return await (0,wait/* waitForVerdict */.m)(look, patience, { clock, progress });
    }
    catch (error) {
        throw withNextStep(error, target);
    }
}
/** Resolved once, so that a push during the wait does not change the subject. */
async function commitOf(client, { repository, ref }) {
    if ((0,objects/* isObjectId */.TS)(ref))
        return ref;
    return (await client.request('GET /repos/{owner}/{repo}/commits/{ref}/status', { ...repository, ref })).data.sha;
}
function withNextStep(error, { repository, ref }) {
    if (!(0,github_errors/* isGitHubError */.e0)(error, 'forbidden', 'not-found', 'invalid'))
        return error;
    const permissions = 'Give the token `actions: read`, `checks: read` and `statuses: read`.';
    return new errors/* GovernanceError */.bX(`Could not read the checks of ${(0,repository_name/* fullName */.fq)(repository)} at ${ref}. ${error.message}`, {
        hint: error.kind === 'forbidden' ? permissions : `Make sure that the commit is pushed. ${permissions}`,
        cause: error,
    });
}


/***/ }),

/***/ 10308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   bH: () => (/* binding */ GitMissingError)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65949);



class GitError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX {
    stderr;
    constructor(args, stderr) {
        super(`git ${commandOf(args)} failed: ${stderr.trim().replace(/^(fatal|error): /, '')}`);
        this.stderr = stderr;
    }
}
// A repository's config must not make us run its programs, and nobody is there to answer a prompt.
const SAFE_ARGUMENTS = ['-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false'];
const SAFE_ENV = { GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' };
const NO_HOOKS = ['-c', 'core.hooksPath=/dev/null'];
// In a partial clone these would fetch what is absent, with whatever program the clone's config names for that.
const LOCAL_READS = new Set(['cat-file', 'for-each-ref', 'ls-files', 'ls-tree', 'merge-base', 'rev-parse']);
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
// Hooks set these for their own repository; they would redirect a command that is meant for another.
const REPOSITORY_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR', 'GIT_OBJECT_DIRECTORY'];
/** Runs git in one folder. Put `--end-of-options` or `--` before any ref or path that a user supplied. */
class Git {
    folder;
    #env;
    constructor(folder, env) {
        this.folder = folder;
        const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.includes(name));
        this.#env = { ...Object.fromEntries(inherited), ...SAFE_ENV };
    }
    /** The same environment in another folder. */
    in(folder) {
        return new Git(folder, this.#env);
    }
    /** Standard output, or a `GitError` if the command fails. */
    async bytes(args, options) {
        const { code, stdout, stderr } = await this.attempt(args, options);
        if (code !== 0)
            throw new GitError(args, stderr);
        return stdout;
    }
    /** Standard output without its last newline, or a `GitError` if the command fails. */
    async text(args, options) {
        return withoutLastNewline(await this.bytes(args, options));
    }
    /** For questions that git answers with its exit code: undefined if the command fails. */
    async optionalText(args, options) {
        const { code, stdout } = await this.attempt(args, options);
        return code === 0 ? withoutLastNewline(stdout) : undefined;
    }
    /** The records of a command that was given `-z`. */
    async records(args, options) {
        return (await this.bytes(args, options)).toString().split('\0').slice(0, -1);
    }
    async attempt(args, options) {
        const result = await this.#collect(args, options);
        if (result.code === 0 || !/returned error: 30\d/.test(result.stderr))
            return result;
        const env = (await __webpack_require__.e(/* import() */ 4110).then(__webpack_require__.bind(__webpack_require__, 64110))).credentialsForRedirect({ ...this.#env, ...options?.env });
        return env ? this.#collect(args, { ...options, env: { ...options?.env, ...env } }) : result;
    }
    async #collect(args, options) {
        const chunks = [];
        const ending = await this.stream(args, (chunk) => chunks.push(chunk), options);
        return { ...ending, stdout: Buffer.concat(chunks) };
    }
    /** Hands over standard output as it arrives, for output too large to hold. */
    stream(args, onOutput, { input, env } = {}) {
        return new Promise((resolve, reject) => {
            const [program, command] = [(0,_base_program_js__WEBPACK_IMPORTED_MODULE_2__/* .installedProgram */ .z)('git', this.#env), commandOf(args)];
            if (program === undefined)
                throw new GitMissingError();
            const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, [...SAFE_ARGUMENTS, ...(command === 'fetch' ? NO_HOOKS : []), ...args], {
                cwd: this.folder,
                env: { ...this.#env, ...env, ...(LOCAL_READS.has(command) && OFFLINE) },
            });
            let stderr = '';
            child.stdout.on('data', onOutput);
            child.stderr.on('data', (chunk) => (stderr += chunk.toString()));
            child.on('error', (error) => {
                reject((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCodeOf */ .c7)(error) === 'ENOENT' ? new GitMissingError() : error);
            });
            child.on('close', (code) => {
                resolve({ code: code ?? 1, stderr });
            });
            // A git that exits early closes the pipe; its exit code tells the story.
            child.stdin.on('error', () => undefined).end(input);
        });
    }
}
class GitMissingError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX {
    constructor() {
        super('git was not found.', { hint: 'Install git 2.31 or later and put it on PATH.' });
    }
}
const commandOf = (args) => args.find((arg) => !arg.startsWith('-') && !arg.includes('=')) ?? '';
const withoutLastNewline = (output) => output.toString().replace(/\r?\n$/, '');


/***/ }),

/***/ 23644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Iv: () => (/* binding */ blobSizes),
/* harmony export */   TS: () => (/* binding */ isObjectId),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   nT: () => (/* binding */ listTree),
/* harmony export */   nw: () => (/* binding */ streamBlobs),
/* harmony export */   z1: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10308);



const MODES = { file: '100644', executable: '100755', symlink: '120000', submodule: '160000' };
function kindOfMode(mode) {
    if (mode === MODES.executable)
        return 'executable';
    if (mode === MODES.symlink)
        return 'symlink';
    return mode === MODES.submodule ? 'submodule' : 'file';
}
/** A whole SHA-1 or SHA-256 object id. */
const isObjectId = (text) => /^([0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);
/** The commit that `ref` names, if this clone has it. */
function resolveCommit(git, ref) {
    return git.optionalText(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
async function listTree(git, commit) {
    const records = await git
        .records(['ls-tree', '-r', '-z', '--full-tree', '--end-of-options', commit])
        .catch(async (error) => {
        if (!(await isPartialClone(git)))
            throw error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`This partial clone does not hold the file list of ${commit}.`, {
            hint: `Fetch it with \`git ls-tree -r ${commit}\`, or clone without \`--filter=tree:0\`.`,
            cause: error,
        });
    });
    return records.map((record) => {
        const tab = record.indexOf('\t');
        const oid = record.slice(record.lastIndexOf(' ', tab) + 1, tab);
        return { path: record.slice(tab + 1), kind: kindOfMode(record.slice(0, 6)), oid };
    });
}
/** Streams blobs through one process. Those that this clone lacks are not visited; those over `maxBytes` are not held. */
async function streamBlobs(git, oids, visit, maxBytes = Infinity) {
    let header = '';
    // Each blob is followed by a newline, which `remaining` counts.
    let blob;
    await catFile(git, '--batch', oids, (chunk) => {
        for (let at = 0; at < chunk.length;) {
            if (blob) {
                const part = chunk.subarray(at, at + blob.remaining);
                at += part.length;
                blob.remaining -= part.length;
                blob.parts?.push(part);
                if (blob.remaining > 0)
                    return;
                const { oid, parts } = blob;
                blob = undefined;
                visit(oid, parts && (parts.length === 1 ? part : Buffer.concat(parts)).subarray(0, -1));
            }
            else {
                const end = chunk.indexOf('\n', at);
                header += chunk.toString('latin1', at, end < 0 ? undefined : end);
                if (end < 0)
                    return;
                const [oid = '', , size] = header.split(' ');
                if (size !== undefined)
                    blob = { oid, remaining: Number(size) + 1, parts: Number(size) > maxBytes ? undefined : [] };
                [header, at] = ['', end + 1];
            }
        }
    });
}
async function readBlobs(git, oids) {
    const blobs = new Map();
    await streamBlobs(git, oids, (oid, bytes) => bytes && blobs.set(oid, bytes));
    return blobs;
}
/** Sizes in bytes, for the blobs that this clone has. */
async function blobSizes(git, oids) {
    let output = '';
    await catFile(git, '--batch-check', oids, (chunk) => (output += chunk.toString('latin1')));
    return new Map([...output.matchAll(/^(\w+) blob (\d+)$/gm)].map(([, oid = '', size]) => [oid, Number(size)]));
}
async function catFile(git, mode, oids, consume) {
    if (oids.length === 0)
        return;
    const args = ['cat-file', mode, '--buffer'];
    const wanted = await presentObjects(git, [...new Set(oids)]);
    const { code, stderr } = await git.stream(args, consume, {
        input: wanted.map((oid) => `${oid}\n`).join(''),
    });
    if (code !== 0)
        throw new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .GitError */ .XS(args, stderr);
}
const isPartialClone = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(async (git) => (await git.optionalText(['config', '--get-regexp', '^remote\\..*\\.promisor$'])) !== undefined);
// Some versions of cat-file die on an object that a partial clone lacks, in place of saying "missing".
async function presentObjects(git, oids) {
    if (!(await isPartialClone(git)))
        return oids;
    const listing = await git.text(['cat-file', '--batch-check=%(objectname)', '--batch-all-objects', '--unordered']);
    const present = new Set(listing.split('\n'));
    return oids.filter((oid) => present.has(oid));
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


/***/ })

};
;