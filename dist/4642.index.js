"use strict";
exports.id = 4642;
exports.ids = [4642];
exports.modules = {

/***/ 74642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  repairPins: () => (/* binding */ repairPins)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(77133);
// EXTERNAL MODULE: ./src/project/action-references.ts
var action_references = __webpack_require__(96670);
// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(62088);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
;// CONCATENATED MODULE: ./src/conventions/workflows/repairs/versions.ts



const TAGS = 'refs/tags/';
/** The tags like `v1.2.3`, newest first, without prereleases. */
const releasesIn = (refs) => [...refs]
    .filter(([name]) => /^refs\/tags\/v?\d+\.\d+\.\d+$/.test(name) && (0,semver.valid)(name.slice(TAGS.length)))
    .map(([name, commit]) => ({ version: name.slice(TAGS.length), commit }))
    .sort((a, b) => (0,semver.compare)(b.version, a.version));
const commitOf = (refs, ref) => refs.get(TAGS + ref) ?? refs.get(`refs/heads/${ref}`);
/** The commit that `ref` names now, under the most exact version that it has. */
function pinOf(refs, ref) {
    const isShortId = /^[\da-f]{7,}$/i.test(ref);
    const abbreviated = [...new Set(refs.values())].filter((commit) => isShortId && commit.startsWith(ref.toLowerCase()));
    const commit = commitOf(refs, ref) ?? (abbreviated.length === 1 ? abbreviated[0] : undefined);
    if (commit === undefined || !(0,objects/* isObjectId */.TS)(commit))
        throw new errors/* GovernanceError */.bX(`it has no tag or branch "${ref}"`);
    const line = `${ref.replace(/^(releases?\/)?v?/, '')}.`;
    const release = releasesIn(refs).find((each) => each.commit === commit && (isShortId || each.version.replace(/^v/, '').startsWith(line)));
    return release ?? { commit, version: ref };
}
/** The newest release that `update` allows, or the tip of the branch that the pin follows. Never an older one. */
function newerPin(refs, current, update) {
    const { commit, version: noted = '' } = current;
    const releases = releasesIn(refs);
    const version = releases.find((each) => each.commit === commit)?.version ?? noted;
    const [, first, second, third] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+)(?:-[\w.]+)?)?$/.exec(version) ?? [];
    const followed = refs.get(`refs/heads/${noted}`);
    if (first === undefined || (followed !== undefined && !/^v?\d/.test(noted))) {
        if (followed === undefined)
            return undefined;
        return { commit: followed, version: noted };
    }
    // Below 1.0, each minor version may break.
    const isCompatible = (release) => (0,semver.major)(release.version) === Number(first) &&
        (first !== '0' || second === undefined || (0,semver.minor)(release.version) === Number(second));
    const newest = releases.find((release) => update === 'major' || isCompatible(release));
    const floor = third === undefined ? `${first}.${second ?? 0}.0` : version;
    const lead = newest && (0,semver.valid)(floor) ? (0,semver.compare)(newest.version, floor) : -1;
    // A release that now names another commit was moved, which is what a pin guards against.
    return lead > 0 || (lead === 0 && third === undefined) ? newest : { commit, version };
}

;// CONCATENATED MODULE: ./src/conventions/workflows/repairs/pins.ts





/** These take the toolchain or tool from the ref, and their commits outside releases do not last. */
const REF_IS_A_SETTING = /^(dtolnay\/rust-toolchain@(?!master$|v1$)|taiki-e\/install-action@(?!v\d))/i;
/** What follows the value on its line, up to a comment. */
const LINE_END = /^(["']?[^#"'\n]*?)([ \t]*)(#.*)?$/;
const VERSION = /^(v\d+|\d+\.\d+)(\.\d+)*(-[\w.]+)?$/;
const NOTED_VERSION = /^(#\s*(?:(?:tag|pin)\s*[=@]\s*|ratchet:\S+@)?)(\S+)/;
async function repairPins(context) {
    const { project, findings, update } = context;
    const isWanted = ({ path, node, reference }) => reference.pinned
        ? update !== undefined && reference.kind === 'repository' && !project.roles.isIgnored(path)
        : findings.some((found) => found.path === path && found.line === node.at.line && found.column === node.at.column);
    const byFile = (0,collections/* groupBy */.$z)(await (0,action_references/* actionUsesOf */.ut)(project), ({ path }) => path);
    const edits = [...byFile.values()].flatMap((uses) => uses.map(async (use, index) => (isWanted(use) ? editFor(use, index, context) : [])));
    return (await Promise.all(edits)).flat();
}
/** `index` finds the `uses:` again once earlier repairs have moved it. */
async function editFor(use, index, context) {
    const { path, node, reference } = use;
    const label = `\`${node.text?.trim() ?? ''}\` in ${path}:${node.at.line}`;
    let pin;
    try {
        pin = await choosePin(use, context);
    }
    catch (error) {
        if (!(error instanceof errors/* GovernanceError */.bX))
            throw error;
        context.fail(`\`${node.text?.trim() ?? ''}\` could not be resolved: ${error.message.replace(/\.?$/, '.')}`);
        return [];
    }
    if (typeof pin === 'string')
        context.skip(`${label} ${pin}.`);
    if (typeof pin === 'string' || node.text?.toLowerCase().endsWith(`@${pin.commit}`))
        return [];
    const wanted = { ...pin, target: reference.target };
    const apply = (text) => {
        const moved = (0,action_references/* actionUsesIn */.Ke)(path, (0,yaml/* parseYaml */.h)(text, path))[index]?.node;
        return moved && moved.text === node.text ? withPin(moved, wanted) : text;
    };
    return [{ path, summary: `${reference.pinned ? 'Update' : 'Pin'} \`${reference.target}\` to ${pin.version}`, apply }];
}
async function choosePin({ node, reference }, { refsOf, update }) {
    const written = node.text?.trim() ?? '';
    if (reference.kind === 'image')
        return 'needs a digest from its registry';
    if (!reference.pinned && REF_IS_A_SETTING.test(written))
        return 'reads a setting from its ref; move that under `with:` and name a release';
    if (node.source.text.slice(node.start, node.end) !== written)
        return 'is not written as one plain value';
    const refs = await refsOf(reference.name);
    if (!reference.pinned) {
        const pin = pinOf(refs, reference.ref);
        return (update && newerPin(refs, pin, update)) ?? pin;
    }
    const current = {
        commit: reference.ref.toLowerCase(),
        version: NOTED_VERSION.exec(lineEndOf(node)?.comment ?? '')?.[2],
    };
    return (update && newerPin(refs, current, update)) ?? 'is at no release, and no comment names its version';
}
/** Undefined where a comment cannot safely go, as on a line that holds further quoted text or another `uses`. */
function lineEndOf({ source, end, at }) {
    const rest = source.line(at.line).slice(source.positionAt(end).column - 1);
    const [, code, gap = '', comment = ''] = LINE_END.exec(rest) ?? [];
    return code === undefined || code.includes('uses') || (comment && !gap) ? undefined : { code, gap, comment };
}
function withPin(node, pin) {
    const { text } = node.source;
    const head = `${text.slice(0, node.start)}${pin.target}@${pin.commit}`;
    const ending = lineEndOf(node);
    if (!ending)
        return head + text.slice(node.end);
    const { code, gap, comment } = ending;
    const [noted = '', lead = '', word = ''] = NOTED_VERSION.exec(comment) ?? [];
    const isVersion = VERSION.test(word) || word === pin.version || node.text?.endsWith(`@${word}`);
    const updated = isVersion
        ? lead + pin.version + comment.slice(noted.length)
        : `# ${pin.version} ${comment}`.trimEnd();
    return head + code + (comment ? gap : ' ') + updated + text.slice(node.end + (code + gap + comment).length);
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


/***/ })

};
;