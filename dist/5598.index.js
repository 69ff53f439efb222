"use strict";
exports.id = 5598;
exports.ids = [5598];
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

/***/ 40766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ readableText),
/* harmony export */   Go: () => (/* binding */ isBinary),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   i1: () => (/* binding */ editText),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const BINARY_PROBE_BYTES = 8000;
/** Git's own test, except that UTF-16 with a byte-order mark is text. */
function isBinary(bytes) {
    return utf16Of(bytes) === undefined && bytes.subarray(0, BINARY_PROBE_BYTES).includes(0);
}
/** Bytes that are not valid UTF-8 are read as Latin-1, which `encodeText` gives back unchanged. */
function decodeText(bytes) {
    const utf16 = utf16Of(bytes);
    if (utf16) {
        const body = bytes.subarray(2);
        return { text: (utf16 === 'utf-16be' ? Buffer.from(body).swap16() : body).toString('utf16le'), encoding: utf16 };
    }
    const text = bytes.toString('utf8');
    if (text.includes('\uFFFD') && !Buffer.from(text).equals(bytes)) {
        return { text: bytes.toString('latin1'), encoding: 'latin1' };
    }
    return text.startsWith('\uFEFF') ? { text: text.slice(1), encoding: 'utf-8-bom' } : { text, encoding: 'utf-8' };
}
function encodeText({ text, encoding }) {
    if (encoding === 'utf-8')
        return Buffer.from(text);
    if (encoding === 'latin1')
        return Buffer.from(text, 'latin1');
    if (encoding === 'utf-8-bom')
        return Buffer.from(`\uFEFF${text}`);
    const littleEndian = Buffer.from(`\uFEFF${text}`, 'utf16le');
    return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** Text for judging: decoded, with every line ending in `\n`. */
function readableText(bytes) {
    const { text } = decodeText(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
/**
 * Applies `edit` to the text with `\n` line ends, then restores the file's encoding and each line's own ending.
 * Throws a `GovernanceError` about `path` if the file is in a code page and the edit adds what that may not hold.
 */
function editText(bytes, edit, path = 'A file to edit') {
    const { text, encoding } = decodeText(bytes);
    const endsInCr = text.includes('\r') && !text.includes('\n');
    const edited = edit(text.replaceAll(endsInCr ? '\r' : '\r\n', '\n'));
    const unfit = encoding === 'latin1' ? /[^\0-\xff]/u.exec(edited)?.[0] : undefined;
    if (unfit !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is not UTF-8, so "${unfit}" cannot be written to it.`, {
            hint: 'Save the file as UTF-8, and run again.',
        });
    }
    return encodeText({ text: endsInCr ? edited.replaceAll('\n', '\r') : restoreLineEnds(edited, text), encoding });
}
function restoreLineEnds(edited, original) {
    if (!original.includes('\r\n'))
        return edited;
    const endings = new Map();
    let crlfLead = 0;
    for (const line of original.split('\n').slice(0, -1).reverse()) {
        const crlf = line.endsWith('\r');
        const content = crlf ? line.slice(0, -1) : line;
        const list = endings.get(content) ?? [];
        list.push(crlf ? '\r\n' : '\n');
        endings.set(content, list);
        crlfLead += crlf ? 1 : -1;
    }
    const usual = crlfLead >= 0 ? '\r\n' : '\n';
    const lines = edited.split('\n');
    const last = lines.pop() ?? '';
    return lines.map((line) => line + (endings.get(line)?.pop() ?? usual)).join('') + last;
}
function utf16Of(bytes) {
    if (bytes.length % 2 !== 0)
        return undefined;
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf-16le';
    return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}


/***/ }),

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 78946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(38724);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13585);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40766);
/* harmony import */ var _gate_current_checks_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(80118);
/* harmony import */ var _gate_gate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94581);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26229);
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15950);
/* harmony import */ var _gate_wait_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84146);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10308);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(23644);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(50942);
/* harmony import */ var _snapshot_clone_facts_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(15399);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(3567);

















const { timeoutSeconds, startTimeoutSeconds, intervalSeconds } = _gate_wait_js__WEBPACK_IMPORTED_MODULE_9__/* .DEFAULT_PATIENCE */ .Q;
const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_14__/* .defineCommand */ .N)({
    description: "With --jobs, judges the results of a workflow's jobs. Otherwise waits for a commit's checks and statuses on GitHub.",
    options: {
        mode: { type: 'choice', choices: _gate_verdict_js__WEBPACK_IMPORTED_MODULE_8__/* .MODES */ .FN, description: 'What to judge (default: needs with --jobs, else checks)' },
        jobs: { type: 'text', value: 'JSON|FILE|-', description: 'The value of toJSON(needs)' },
        'allowed-failures': { type: 'list', value: 'NAMES', description: 'What may fail, be cancelled or be skipped' },
        'allowed-skips': { type: 'list', value: 'NAMES', description: 'What may be skipped' },
        repo: { type: 'text', value: 'OWNER/REPO', description: "The repository (default: the checkout's)" },
        ref: { type: 'text', value: 'REF', description: 'A commit, branch or tag on GitHub (default: HEAD)' },
        include: { type: 'list', value: 'NAMES', description: 'Count only these checks or workflows' },
        ignore: { type: 'list', value: 'NAMES', description: 'Leave these checks or workflows out' },
        'timeout-seconds': {
            type: 'integer',
            value: 'N',
            description: `How long to wait; 0 looks once (default: ${timeoutSeconds})`,
        },
        'start-timeout-seconds': {
            type: 'integer',
            value: 'N',
            description: `How long to wait for a first check (default: ${startTimeoutSeconds})`,
        },
        'interval-seconds': {
            type: 'integer',
            value: 'N',
            minimum: 1,
            description: `Time between looks (default: ${intervalSeconds})`,
        },
        'allow-no-checks': { type: 'flag', description: 'Pass when no check appears' },
    },
    formats: ['text', 'json', 'markdown'],
    examples: [
        'git push && governance ci-passed',
        'governance ci-passed --repo acme/api --ref main --ignore "codecov/*" --timeout-seconds 0',
        'governance ci-passed --jobs needs.json --allowed-skips docs',
    ],
    async run({ options, format, directory, host, terminal }) {
        const jobs = options.jobs === undefined ? undefined : await readJobs(options.jobs, host.cwd);
        const mode = options.mode ?? (jobs === undefined ? 'checks' : 'needs');
        const selection = {
            include: options.include.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_15__/* .parseList */ .E),
            ignore: options.ignore.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_15__/* .parseList */ .E),
            allowedFailures: options['allowed-failures'].flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_15__/* .parseList */ .E),
            allowedSkips: options['allowed-skips'].flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_15__/* .parseList */ .E),
        };
        const patience = {
            timeoutSeconds: options['timeout-seconds'] ?? timeoutSeconds,
            startTimeoutSeconds: options['start-timeout-seconds'] ?? startTimeoutSeconds,
            intervalSeconds: options['interval-seconds'] ?? intervalSeconds,
            allowNoChecks: options['allow-no-checks'],
        };
        const findTarget = () => targetOf(options, directory, host.env);
        const verdict = await (0,_gate_gate_js__WEBPACK_IMPORTED_MODULE_6__/* .runGate */ .R)({ mode, jobs, selection, patience, findTarget }, host);
        if (format === 'json')
            terminal.printJson((0,_gate_report_js__WEBPACK_IMPORTED_MODULE_7__/* .gateJson */ .wT)(verdict));
        else
            terminal.print(format === 'markdown' ? (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_7__/* .gateSummary */ .sK)(verdict) : (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_7__/* .gateText */ .bp)(verdict, terminal.style));
        return (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_8__/* .exitCodeOf */ .FO)(verdict);
    },
});
async function readJobs(value, cwd) {
    if (/^\s*([{[]|$)/.test(value))
        return value;
    try {
        return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readableText */ .Gh)(value === '-' ? await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.buffer)(process.stdin) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, value)));
    }
    catch (error) {
        const isAbsent = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .systemCodeOf */ .c7)(error) === 'ENOENT';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GovernanceError */ .bX(isAbsent ? `${value} does not exist.` : `Could not read the jobs: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, {
            hint: 'Give --jobs a JSON object, a file that holds one, or - for standard input.',
        });
    }
}
async function targetOf(options, directory, env) {
    const git = new _git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .Git */ .TU(directory, env);
    const repository = options.repo === undefined ? (await (0,_snapshot_clone_facts_js__WEBPACK_IMPORTED_MODULE_13__/* .factsOfClone */ .I)(git)).name : (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRepositoryName */ .$M)(options.repo);
    if (!repository) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GovernanceError */ .bX(`${directory} is not a clone of a GitHub repository.`, {
            hint: 'Pass --repo OWNER/REPO.',
        });
    }
    // The local HEAD says nothing about a repository that was named.
    const ref = options.ref ?? (options.repo === undefined ? await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_11__/* .resolveCommit */ .WL)(git, 'HEAD') : 'HEAD');
    if (ref === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GovernanceError */ .bX(`${directory} has no commit.`, { hint: 'Pass --ref.' });
    return { repository, ref, token: await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_12__/* .findToken */ .f)(env), self: (0,_gate_current_checks_js__WEBPACK_IMPORTED_MODULE_16__/* .runningJob */ .H)(env) };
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


/***/ }),

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Hi: () => (/* binding */ fitWithin),
/* harmony export */   Jz: () => (/* binding */ SUMMARY_LIMIT_BYTES),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

// Every function takes untrusted text unless its parameter is named `markdown` or `cells`.
/** GitHub drops a larger job summary whole. */
const SUMMARY_LIMIT_BYTES = 1024 * 1024;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };
/** Shown as written: no formatting, HTML, link, mention or issue reference. */
function text(value) {
    return withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value.replace(/\r?\n/g, ' ')))
        .replace(/[\\`*_[\]~$]|^\s*[#+=-]/g, (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`)
        .replace(/[&<>|]/g, (mark) => ENTITIES[mark] ?? mark);
}
function code(value) {
    const content = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value);
    const fence = '`'.repeat(longestBacktickRun(content) + 1);
    const padding = /^`|`$|^$/.test(content) ? ' ' : '';
    return `${fence}${padding}${content}${padding}${fence}`;
}
/** A sentence whose `backticked` parts are code and whose rest is plain text. */
function prose(value) {
    return value
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? code(part) : text(part)))
        .join('');
}
function codeBlock(value, language = '') {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(value) + 1));
    return `${fence}${language}\n${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value.replace(/\r?\n$/, ''))}\n${fence}`;
}
/** Only http and https addresses become links. */
function link(markdown, url) {
    if (!/^https?:\/\//.test(url))
        return markdown;
    const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
    return `[${markdown}](${escaped})`;
}
function table(header, cells) {
    // A table is split on pipes before code spans are read, and a backslash of the text must not undo the escape.
    const escaped = (value) => value.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
    const row = (values) => `| ${values.map(escaped).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}
const bullets = (markdown) => markdown.map((item) => `- ${item}`).join('\n');
function details(title, markdown) {
    const summary = withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title)).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
    return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`;
}
/** Joins the blocks that are present into a document. */
function blocks(...markdown) {
    return `${markdown.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`;
}
/** The fullest rendering within `limitBytes`. `render` shows the first `shown` of `total` items and says what it cut. */
function fitWithin(limitBytes, total, render) {
    const fits = (markdown) => Buffer.byteLength(markdown) <= limitBytes;
    const whole = render(total);
    if (fits(whole))
        return whole;
    let low = 0;
    let high = total - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (fits(render(middle)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(low);
}
const withoutAutolinks = (value) => value.replace(/@(?=\w)|(#|\bGH-)(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b');
function longestBacktickRun(value) {
    return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 15399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ factsOfClone)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41495);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13585);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1459);




/** What a clone records about its repository; no network is used. */
async function factsOfClone(git) {
    const [config = '', refs = ''] = await Promise.all([
        git.optionalText(['config', '--get-regexp', '^remote\\..*\\.url$']),
        git.optionalText(['for-each-ref', '--format=%(refname) %(symref)', 'refs/heads', 'refs/remotes/origin']),
    ]);
    const urls = new Map([...config.matchAll(/^remote\.(.+?)\.url (.*)$/gm)].map(([, remote, url = '']) => [remote, url]));
    const branchesUnder = (prefix) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(refs
        .split('\n')
        .flatMap((line) => (line.startsWith(prefix) && line.endsWith(' ') ? line.slice(prefix.length, -1) : [])));
    const branches = branchesUnder(urls.size > 0 ? 'refs/remotes/origin/' : 'refs/heads/');
    const onlyBranch = urls.size === 0 && branches.length === 1 ? branches[0] : undefined;
    const defaultBranch = /^refs\/remotes\/origin\/HEAD refs\/remotes\/origin\/(.+)$/m.exec(refs)?.[1] ?? onlyBranch;
    return {
        ..._facts_js__WEBPACK_IMPORTED_MODULE_1__/* .OFFLINE_FACTS */ .K,
        name: (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryNameOfUrl */ .OC)(urls.get('upstream') ?? urls.get('origin') ?? ''),
        remotes: [...urls.values()].flatMap((url) => (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryNameOfUrl */ .OC)(url) ?? []),
        branches,
        ...(defaultBranch === undefined ? {} : { defaultBranch: (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .known */ .eO)(defaultBranch) }),
    };
}


/***/ }),

/***/ 1459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ OFFLINE_FACTS),
/* harmony export */   b: () => (/* binding */ DEVELOPMENT_BRANCHES)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41495);

/** The branches that rules ask about, and so the ones that an audit looks for. */
const DEVELOPMENT_BRANCHES = ['dev', 'devel', 'develop', 'development'];
const OFFLINE_FACTS = {
    remotes: [],
    defaultBranch: (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)('this checkout does not record the default branch; run `git remote set-head origin --auto`'),
    branches: [],
};


/***/ })

};
;