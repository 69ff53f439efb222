"use strict";
exports.id = 3478;
exports.ids = [3478];
exports.modules = {

/***/ 61625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ batched),
/* harmony export */   t: () => (/* binding */ nextTurn)
/* harmony export */ });
const nextTurn = () => new Promise((resume) => setImmediate(resume));
/** Gathers the requests made until `wait` ends, by default this turn of the event loop, and handles them together. */
function batched(handle, wait = nextTurn) {
    let open;
    return (request) => {
        if (!open) {
            const requests = [];
            const result = wait().then(() => {
                open = undefined;
                return handle(requests);
            });
            open = { requests, result };
        }
        open.requests.push(request);
        return open.result;
    };
}


/***/ }),

/***/ 43156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Ic: () => (/* binding */ getOrCreate),
/* harmony export */   O9: () => (/* binding */ isDefined),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
const unique = (items) => [...new Set(items)];
const isDefined = (item) => item !== undefined;
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** Orders by code unit, so that results are the same in every locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
function getOrCreate(store, key, create) {
    if (!store.has(key))
        store.set(key, create());
    return store.get(key);
}
/** Computes once per object, for facts that several rules derive from one snapshot or project. */
function memoize(compute) {
    const values = new WeakMap();
    return (key) => getOrCreate(values, key, () => compute(key));
}
/** Computes on first use. */
function lazy(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}


/***/ }),

/***/ 75997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   LI: () => (/* binding */ resolveInside),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   tD: () => (/* binding */ foldersUpFrom),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

// Repository paths are relative and use `/` on every platform. The root folder is ''.
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path) => path.slice(0, Math.max(path.lastIndexOf('/'), 0));
const joinPath = (folder, name) => (folder === '' ? name : `${folder}/${name}`);
const isInside = (path, folder) => folder === '' || path.startsWith(`${folder}/`);
/** With its dot, in lower case; empty for `Makefile` and `.env`. */
function extensionOf(path) {
    const dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}
/** `folder`, then each folder above it, ending with the root. */
function foldersUpFrom(folder) {
    return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];
}
/** Where `target` leads from `folder`, or undefined if it is absolute or leaves the repository. */
function resolveInside(folder, target) {
    if (/^([/\\]|[A-Za-z]:)/.test(target))
        return undefined;
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, target).replace(/\/$/, '');
    if (path === '..' || path.startsWith('../'))
        return undefined;
    return path === '.' ? '' : path;
}


/***/ }),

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

/***/ 13585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ tryRepositoryName),
/* harmony export */   $M: () => (/* binding */ parseRepositoryName),
/* harmony export */   OC: () => (/* binding */ repositoryNameOfUrl),
/* harmony export */   fq: () => (/* binding */ fullName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const FULL_NAME = /^(\w[\w.-]*)\/(?!\.\.?$)([\w.-]+)$/;
const fullName = ({ owner, repo }) => `${owner}/${repo}`;
function tryRepositoryName(text) {
    const [, owner, repo] = FULL_NAME.exec(text) ?? [];
    return owner === undefined || repo === undefined ? undefined : { owner, repo };
}
function parseRepositoryName(text) {
    const name = tryRepositoryName(text);
    if (!name)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${text}" is not a repository name.`, { hint: 'Write it as OWNER/REPO.' });
    return name;
}
/** The last two parts of a clone URL. A bare local path names no repository. */
function repositoryNameOfUrl(url) {
    if (!/^([a-z+]+:\/\/|[^/]{2,}:)/.test(url))
        return undefined;
    const parts = url.replace(/(\.git)?\/*$/, '').split(/[/:]/);
    return tryRepositoryName(parts.slice(-2).join('/'));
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

/***/ 83478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hj: () => (/* binding */ openCheckout),
/* harmony export */   p$: () => (/* binding */ nameOfCheckout),
/* harmony export */   vE: () => (/* binding */ findWorkTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10308);
/* harmony import */ var _clone_facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15399);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1459);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98872);







/** Opens the repository that `directory` is part of, or `directory` itself as a plain folder. */
async function openCheckout(directory, env) {
    const git = await findWorkTree(directory, env);
    if (!git) {
        const { snapshotOfFolder } = await __webpack_require__.e(/* import() */ 2349).then(__webpack_require__.bind(__webpack_require__, 32349));
        return { root: directory, git, snapshot: snapshotOfFolder(directory), facts: _facts_js__WEBPACK_IMPORTED_MODULE_5__/* .OFFLINE_FACTS */ .K };
    }
    const [snapshot, facts] = await Promise.all([(0,_work_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .snapshotOfWorkTree */ .p)(git), (0,_clone_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsOfClone */ .I)(git)]);
    return { root: git.folder, git, snapshot, facts };
}
/** Git at the root of the work tree around `directory`. A folder of which it tracks nothing is not part of it. */
async function findWorkTree(directory, env) {
    const start = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory);
    let root = start;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'))) {
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root) === root)
            return undefined;
        root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root);
    }
    const git = new _git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .TU(root, env);
    if (root === start)
        return git;
    // Asked from the root: inside, tracked files that look like a bare repository would give git its config.
    const tracked = await git.optionalText(['--literal-pathspecs', 'ls-files', '-z', '--', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, start)]);
    return tracked ? git : undefined;
}
/** `owner/repo` where a remote tells it, else the folder's name. */
const nameOfCheckout = ({ facts, root }) => facts.name ? (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(facts.name) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(root);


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

/***/ 23651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ snapshotOfCommit),
/* harmony export */   V: () => (/* binding */ objectReader)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23644);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94330);



async function snapshotOfCommit(git, commit) {
    const entries = await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .listTree */ .nT)(git, commit);
    return new _snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .Fm(entries.map((entry) => ({ ...entry, tracked: true })), objectReader(git));
}
/** Reads from git's object store, and never from the network. */
function objectReader(git) {
    return {
        unreadableReason: 'this partial clone does not hold its content',
        async read(files, maxBytes, visit) {
            const byOid = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(files, ({ oid }) => oid ?? '');
            const visitAll = (oid, bytes) => {
                for (const file of byOid.get(oid) ?? [])
                    visit(file, bytes);
            };
            await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .streamBlobs */ .nw)(git, [...byOid.keys()], visitAll, maxBytes);
        },
        async sizes(files) {
            const sizes = await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSizes */ .Iv)(git, files.flatMap(({ oid }) => oid ?? []));
            return new Map(files.flatMap(({ path, oid = '' }) => (sizes.has(oid) ? [[path, sizes.get(oid) ?? 0]] : [])));
        },
    };
}


/***/ }),

/***/ 62127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fA: () => (/* binding */ kindOnDisk),
/* harmony export */   lJ: () => (/* binding */ diskReader),
/* harmony export */   lS: () => (/* binding */ statEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


// A link must not lead us out of the repository, nor a pipe make us wait.
const OPEN_FLAGS = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK;
/** Synchronous inside: for thousands of small files that is several times faster than the thread pool. */
function diskReader(root) {
    return {
        unreadableReason: 'it is not a readable file here',
        read(files, maxBytes, visit) {
            for (const file of files) {
                const content = readEntry(`${root}/${file.path}`, maxBytes);
                if (content)
                    visit(file, content.bytes);
            }
            return Promise.resolve();
        },
        sizes(files) {
            const sizes = new Map();
            for (const { path } of files) {
                const stats = statEntry(`${root}/${path}`);
                if (stats)
                    sizes.set(path, stats.size);
            }
            return Promise.resolve(sizes);
        },
    };
}
function statEntry(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch {
        return undefined;
    }
}
/** Undefined for a folder, socket or device. */
function kindOnDisk(stats) {
    if (stats?.isSymbolicLink())
        return 'symlink';
    if (!stats?.isFile())
        return undefined;
    return stats.mode & node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.S_IXUSR ? 'executable' : 'file';
}
function readEntry(path, maxBytes) {
    let descriptor;
    try {
        // Windows has no O_NOFOLLOW.
        if (process.platform === 'win32' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink())
            return linkTarget(path);
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, OPEN_FLAGS);
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor);
        if (size > maxBytes)
            return { bytes: undefined };
        const bytes = Buffer.allocUnsafe(size);
        return { bytes: bytes.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes, 0, size, 0)) };
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCodeOf */ .c7)(error) === 'ELOOP' ? linkTarget(path) : undefined;
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
function linkTarget(path) {
    try {
        const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path);
        return { bytes: Buffer.from(process.platform === 'win32' ? target.replaceAll('\\', '/') : target) };
    }
    catch {
        return undefined;
    }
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


/***/ }),

/***/ 29965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ FileIndex)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


/** A repository's paths, with look-ups that do not walk the whole list. */
class FileIndex {
    /** Sorted by path. Folders have no entry. */
    files;
    #children = new Map();
    constructor(files) {
        this.files = files.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.path, b.path));
    }
    file(path) {
        const found = this.files[this.#firstFrom(path)];
        return found?.path === path ? found : undefined;
    }
    has(path) {
        return this.file(path) !== undefined;
    }
    hasFolder(folder) {
        return folder === '' || (this.files[this.#firstFrom(`${folder}/`)]?.path.startsWith(`${folder}/`) ?? false);
    }
    /** As a file or as a folder. */
    exists(path) {
        return this.has(path) || this.hasFolder(path);
    }
    /** The files directly in `folder`. */
    filesIn(folder) {
        return this.#childrenOf(folder).files;
    }
    /** The paths of the folders directly in `folder`. */
    foldersIn(folder) {
        return this.#childrenOf(folder).folders;
    }
    /** The files in `folder` at any depth. */
    filesBelow(folder) {
        return folder === '' ? this.files : this.files.slice(this.#firstFrom(`${folder}/`), this.#endOf(folder));
    }
    /** The files with exactly this name, in any folder. */
    named(name) {
        return this.#byName().get(name) ?? [];
    }
    #byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.files, ({ path }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
    #childrenOf(folder) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#children, folder, () => {
            const children = { files: [], folders: [] };
            const prefix = folder === '' ? '' : `${folder}/`;
            let index = this.#firstFrom(prefix);
            for (let file = this.files[index]; file?.path.startsWith(prefix); file = this.files[index]) {
                if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file.path) === folder) {
                    children.files.push(file);
                    index++;
                }
                else {
                    const child = file.path.slice(0, file.path.indexOf('/', prefix.length));
                    children.folders.push(child);
                    index = this.#endOf(child);
                }
            }
            return children;
        });
    }
    // `0` is the character after `/`.
    #endOf(folder) {
        return this.#firstFrom(`${folder}0`);
    }
    #firstFrom(path) {
        let low = 0;
        let high = this.files.length;
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((this.files[middle]?.path ?? '') < path)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}


/***/ }),

/***/ 94330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fm: () => (/* binding */ Snapshot),
/* harmony export */   qT: () => (/* binding */ MAX_READ_BYTES),
/* harmony export */   rK: () => (/* binding */ MAX_SCAN_BYTES)
/* harmony export */ });
/* harmony import */ var _base_batch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61625);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _file_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29965);







const MIB = 1024 * 1024;
const MAX_READ_BYTES = 64 * MIB;
/** Larger files are data, not something that a person wrote. */
const MAX_SCAN_BYTES = 4 * MIB;
const MAX_LINK_HOPS = 8;
/**
 * One repository's files, read-only, whether they come from a work tree, a commit or the API.
 * Reads that start together, from any number of rules, reach the source as one batch: prefer `Promise.all` to a loop.
 * A file that exists but cannot be read throws `UnknownFact`.
 */
class Snapshot extends _file_index_js__WEBPACK_IMPORTED_MODULE_3__/* .FileIndex */ .r {
    /** For building another snapshot on this one. Rules read through the methods below. */
    reader;
    #contents = new Map();
    #texts = new Map();
    #latestRead;
    constructor(files, reader) {
        super(files);
        this.reader = reader;
    }
    /** Decoded, with `\n` line ends. Undefined for an absent or binary file. Symlinks are followed inside the repository. */
    text(path) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(this.#texts, path, async () => {
            const bytes = await this.bytes(path);
            return bytes && !(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isBinary */ .Go)(bytes) ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readableText */ .Gh)(bytes) : undefined;
        });
    }
    async bytes(path) {
        const file = await this.resolve(path);
        return file && this.content(file);
    }
    /** The regular file that `path` leads to; undefined if it is absent, a folder, a loop or outside the repository. */
    async resolve(path) {
        let current = path;
        for (let hops = 0; current !== undefined && hops <= MAX_LINK_HOPS; hops++) {
            const link = this.file(current) ?? this.#entryAbove(current) ?? (await this.reader.find?.(current));
            if (!link || link.kind === 'submodule')
                return undefined;
            if (link.kind !== 'symlink')
                return link.path === current ? link : undefined;
            const target = (await this.content(link)).toString();
            current = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(link.path), target + current.slice(link.path.length));
        }
        return undefined;
    }
    /** The entry's own bytes; for a symlink, its target. */
    content(file) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(this.#contents, file.path, async () => {
            const batch = await (this.#latestRead = this.#read(file));
            const bytes = batch.get(file.path);
            if (bytes)
                return bytes;
            const reason = batch.has(file.path) ? `it is over ${MAX_READ_BYTES / MIB} MiB` : this.reader.unreadableReason;
            throw new _base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .UnknownFact */ .vo(`${file.path} could not be read: ${reason}`);
        });
    }
    /**
     * Visits each text file once without keeping it, so that searching a large tree takes little memory.
     * Binary files, links and files over `MAX_SCAN_BYTES` are passed over.
     */
    async scan(files, visit) {
        const scan = { files: files.filter(({ kind }) => kind === 'file' || kind === 'executable'), visit };
        if (scan.files.length === 0)
            return;
        const unread = await this.#scan(scan);
        if (scan.failure)
            throw scan.failure.error;
        const missed = scan.files.filter(({ path }) => unread.has(path));
        if (missed[0]) {
            const others = missed.length > 1 ? ` and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(missed.length - 1, 'other file')}` : '';
            throw new _base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .UnknownFact */ .vo(`${missed[0].path}${others} could not be read: ${this.reader.unreadableReason}`);
        }
    }
    /** Sizes in bytes, for the files whose size can be told. */
    sizes(files) {
        return this.reader.sizes(files.filter(({ kind }) => kind !== 'submodule'));
    }
    #entryAbove(path) {
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))
            .map((folder) => this.file(folder))
            .find(Boolean);
    }
    #read = (0,_base_batch_js__WEBPACK_IMPORTED_MODULE_6__/* .batched */ .Q)(async (files) => {
        const batch = new Map();
        await this.reader.read(files, MAX_READ_BYTES, ({ path }, bytes) => batch.set(path, bytes));
        return batch;
    });
    /** Resolves to the paths that were not read. */
    #scan = (0,_base_batch_js__WEBPACK_IMPORTED_MODULE_6__/* .batched */ .Q)(async (scans) => {
        const waiting = new Map();
        for (const scan of scans) {
            for (const file of scan.files)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(waiting, file.path, () => ({ file, scans: [] })).scans.push(scan);
        }
        const files = [...waiting.values()].map(({ file }) => file);
        await this.reader.read(files, MAX_SCAN_BYTES, ({ path }, bytes) => {
            const interested = waiting.get(path)?.scans ?? [];
            waiting.delete(path);
            if (!bytes || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isBinary */ .Go)(bytes))
                return;
            const text = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readableText */ .Gh)(bytes);
            for (const scan of interested) {
                try {
                    scan.visit(path, text);
                }
                catch (error) {
                    scan.failure ??= { error };
                }
            }
        });
        return waiting;
    }, () => this.#readsEnded());
    /** Rules read a few files to learn what to scan. Waiting for them all lets every scan share one pass. */
    async #readsEnded() {
        let awaited;
        do {
            awaited = this.#latestRead;
            await Promise.allSettled([awaited]);
            await (0,_base_batch_js__WEBPACK_IMPORTED_MODULE_6__/* .nextTurn */ .t)();
        } while (awaited !== this.#latestRead);
    }
}


/***/ }),

/***/ 98872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ snapshotOfWorkTree)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23644);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23651);
/* harmony import */ var _disk_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62127);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94330);





const TRACKED = ['--stage', '--deleted'];
const OTHERS = ['--others', '--exclude-standard'];
const LARGE_INDEX_BYTES = 200_000;
/** What `git add --all` would commit: tracked files that still exist, and untracked ones that are not ignored. */
async function snapshotOfWorkTree(git) {
    const list = async (...kinds) => parseListing(await git.records(['ls-files', '-z', '-t', ...kinds]));
    // Each listing makes a system call per file or folder. Only in a large tree does that repay a second process.
    const isLarge = ((0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .statEntry */ .lS)(`${git.folder}/.git/index`)?.size ?? Infinity) > LARGE_INDEX_BYTES;
    const [index, { others } = index] = await Promise.all(isLarge ? [list(...TRACKED), list(...OTHERS)] : [list(...TRACKED, ...OTHERS)]);
    const { tracked, sparse } = index;
    const untracked = others.flatMap((path) => {
        const kind = (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOnDisk */ .fA)((0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .statEntry */ .lS)(`${git.folder}/${path}`));
        return kind ? [{ path, kind, tracked: false }] : [];
    });
    const reader = sparse.size > 0 ? sparseReader(git, sparse) : (0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .diskReader */ .lJ)(git.folder);
    return new _snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .Fm(withoutLinkedFolders(tracked, untracked).concat(untracked), reader);
}
/** A record is `? PATH` or `TAG MODE OID STAGE\tPATH`. A path repeats for each side of a conflict, and when it is deleted. */
function parseListing(records) {
    const others = [];
    const tracked = [];
    const sparse = new Set();
    const deleted = new Set();
    for (const record of records) {
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        if (record[0] === '?')
            others.push(record.slice(2));
        else if (record[0] === 'R')
            deleted.add(path);
        else if (tracked.at(-1)?.path !== path) {
            tracked.push({ path, kind: (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfMode */ .z1)(record.slice(2, 8)), tracked: true, oid: record.slice(9, tab - 2) });
            if (record[0] === 'S')
                sparse.add(path);
        }
    }
    return { tracked: deleted.size > 0 ? tracked.filter(({ path }) => !deleted.has(path)) : tracked, sparse, others };
}
/** A tracked folder that was replaced by a link is gone, whatever the link leads to. */
function withoutLinkedFolders(tracked, untracked) {
    const links = new Set(untracked.filter(({ kind }) => kind === 'symlink').map(({ path }) => path));
    if (links.size === 0)
        return tracked;
    return tracked.filter(({ path }) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)).some((folder) => links.has(folder)));
}
/** A sparse checkout leaves files off the disk; their content comes from the index. */
function sparseReader(git, sparse) {
    const [disk, objects] = [(0,_disk_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .diskReader */ .lJ)(git.folder), (0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .objectReader */ .V)(git)];
    const split = (files) => [
        files.filter(({ path }) => !sparse.has(path)),
        files.filter(({ path }) => sparse.has(path)),
    ];
    return {
        unreadableReason: 'this sparse checkout does not hold its content',
        async read(files, maxBytes, visit) {
            const [present, absent] = split(files);
            await Promise.all([disk.read(present, maxBytes, visit), objects.read(absent, maxBytes, visit)]);
        },
        async sizes(files) {
            const [present, absent] = split(files);
            return new Map([...(await disk.sizes(present)), ...(await objects.sizes(absent))]);
        },
    };
}


/***/ })

};
;