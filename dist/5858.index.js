"use strict";
exports.id = 5858;
exports.ids = [5858,4645];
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

/***/ 34645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewChanges: () => (/* binding */ previewChanges),
/* harmony export */   summarizeChanges: () => (/* binding */ summarizeChanges)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85725);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23644);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61791);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71193);







/** Past this many edits, finding the shortest diff takes seconds; the file is shown as replaced whole. */
const MOST_EDITS = 2000;
/** One entry per file, sorted and without content, for lists and JSON. */
const summarizeChanges = (changes) => pairUp(changes).map(({ path, status, from }) => (from === undefined ? { path, status } : { path, status, from }));
/** A git-style unified diff that is safe to print. Empty when there are no changes. */
function previewChanges(changes, style = _report_style_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN */ .tZ) {
    const colours = { '+': style.green, '-': style.red, '@': style.cyan };
    const lines = pairUp(changes).flatMap((pair) => {
        const { header, hunks } = diffOf(pair);
        return [
            ...header.map((line) => style.bold((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line))),
            ...hunks.map((line) => (colours[line.charAt(0)] ?? String)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line.replace(/\r$/, '')))),
        ];
    });
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRunnerCommands */ .hj)(lines.map((line) => `${line}\n`).join(''));
}
function pairUp(changes) {
    const deleted = new Map(changes.filter(({ op }) => op === 'delete').map(({ path, before }) => [path, before]));
    const pairs = [];
    for (const change of changes.filter((each) => each.op === 'write')) {
        const { path, before, renamedFrom: from = '' } = change;
        const moved = before ? undefined : deleted.get(from);
        const after = (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .stateAfter */ .W_)(change);
        if (moved)
            deleted.delete(from);
        pairs.push(moved
            ? { path, status: 'renamed', from, before: moved, after }
            : { path, status: before ? 'modified' : 'added', before, after });
    }
    for (const [path, before] of deleted)
        pairs.push({ path, status: 'deleted', before, after: undefined });
    return pairs.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.path, b.path));
}
function diffOf({ path, from = path, before, after }) {
    const header = [`diff --git a/${from} b/${path}`, ...modeLines(before, after)];
    if (from !== path)
        header.push(`rename from ${from}`, `rename to ${path}`);
    const [old, next] = [before?.bytes ?? Buffer.alloc(0), after?.bytes ?? Buffer.alloc(0)];
    if (old.equals(next))
        return { header, hunks: [] };
    const [oldName, newName] = [before ? `a/${from}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(old) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(next))
        return { header, hunks: [`Binary files ${oldName} and ${newName} differ`] };
    const [oldText, newText] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(old).text, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(next).text];
    if (oldText.replaceAll('\r\n', '\n') === newText.replaceAll('\r\n', '\n')) {
        return { header, hunks: ['Only the line ends or the encoding differ'] };
    }
    return { header: [...header, `--- ${oldName}`, `+++ ${newName}`], hunks: hunksOf(oldText, newText) };
}
function modeLines(before, after) {
    if (!before)
        return after ? [`new file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`] : [];
    if (!after)
        return [`deleted file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`];
    return before.kind === after.kind ? [] : [`old mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`, `new mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`];
}
function hunksOf(before, after) {
    const options = { context: 3, maxEditLength: MOST_EDITS };
    const patch = before && after ? (0,diff__WEBPACK_IMPORTED_MODULE_6__/* .structuredPatch */ .YB)('', '', before, after, '', '', options) : undefined;
    if (patch) {
        return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
            `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
            ...lines,
        ]);
    }
    const [old, next] = [wholeSide('-', before), wholeSide('+', after)];
    return [`@@ -${range(1, old.length)} +${range(1, next.length)} @@`, ...old.lines, ...next.lines];
}
function wholeSide(sign, text) {
    if (text === '')
        return { length: 0, lines: [] };
    const lines = text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => sign + line);
    return { length: lines.length, lines: text.endsWith('\n') ? lines : [...lines, '\\ No newline at end of file'] };
}
const range = (start, length) => length === 1 ? String(start) : `${length === 0 ? start - 1 : start},${length}`;


/***/ }),

/***/ 21941:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UM: () => (/* binding */ planCallers),
  oV: () => (/* binding */ planInit),
  Ee: () => (/* binding */ suiteOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/host.ts
var base_host = __webpack_require__(10731);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/policy/document.ts
var policy_document = __webpack_require__(41561);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/project/workflows.ts
var workflows = __webpack_require__(58623);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/check/init/policy-text.ts

/** A first `.github/governance.yml`. It says little, so that the organization's policy stays in charge. */
async function policyText(project, { profile, schemaUrl, trustedSuite }) {
    const { stacks, kind } = await (0,detection/* detectionOf */.P)(project);
    const isTypeScript = stacks.includes('node') && project.ownFiles.some(({ path }) => /(^|\/)tsconfig\.json$/.test(path));
    const packs = [isTypeScript && 'pack:typescript', stacks.includes('go') && 'pack:go'].filter(Boolean);
    const blocks = [
        [
            schemaUrl && `# yaml-language-server: $schema=${schemaUrl}`,
            "# This repository's policy, on top of the organization's. `governance explain` lists the rules.",
            'version: 1',
            profile && `profile: ${profile}`,
            packs.length > 0 && `extends: [${packs.join(', ')}]`,
        ],
        [
            '# What was detected. Uncomment to correct it.',
            '# detect:',
            `#   stacks: [${stacks.join(', ')}]`,
            `#   kind: ${kind}`,
        ],
        trustedSuite === undefined
            ? ['# rules:', '#   branches/title: error']
            : ['rules:', `  workflows/pinned-actions: { trustedOwners: [${trustedSuite}] }`],
        [
            '# waivers:',
            '#   - { rule: workflows/pinned-actions, path: .github/workflows/fuzz.yml, reason: Upstream has no tags }',
        ],
    ];
    return `${blocks.map((lines) => lines.filter(Boolean).join('\n')).join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/check/init/starters.ts
var init_starters = __webpack_require__(30635);
;// CONCATENATED MODULE: ./src/check/init/repository.ts











const DEFAULT_STARTERS = ['qa', 'health-audit'];
/** Plans the files that adopt the suite in one repository. No file that exists is touched. */
async function planInit(checkout, host, request = {}) {
    const { snapshot, facts } = checkout;
    const project = new project_project/* Project */.M(snapshot, facts);
    const suite = suiteOf(request.suite ?? (facts.name ? `${facts.name.owner}/governance` : (0,init_starters/* installedSuite */.L6)(host.suiteRoot)));
    const knownBranch = request.defaultBranch ?? (facts.defaultBranch.known ? facts.defaultBranch.value : undefined);
    const defaultBranch = knownBranch ?? (await guessDefaultBranch(checkout));
    const starters = (0,collections/* unique */.Am)([...DEFAULT_STARTERS, ...(request.starters ?? [])]);
    const { changes, kept } = await planCallers(project, starters, { suiteRoot: host.suiteRoot, suite, defaultBranch });
    const wroteCallers = changes.length > 0;
    const isOwn = suite?.repository.split('/')[0]?.toLowerCase() === facts.name?.owner.toLowerCase();
    const trustedSuite = isOwn ? undefined : suite?.repository;
    const policyPath = (0,load/* policyPathIn */.nK)(snapshot);
    if (policyPath === undefined) {
        const schemaUrl = suite && `${(0,base_host/* serverUrl */.V)(host.env)}/${suite.repository}/raw/${suite.ref}/schema/policy.schema.json`;
        const text = await policyText(project, { profile: request.profile, schemaUrl, trustedSuite });
        changes.push(...(await (0,change/* planWrite */.Ni)(snapshot, policy_document/* POLICY_PATH */.l$, text)));
    }
    else
        kept.push({ path: policyPath, reason: 'it exists' });
    const doubts = [
        !suite &&
            `No remote names an owner: in the workflows, replace \`${init_starters/* PLACEHOLDER_SUITE */.jx.repository}\` with your copy of the suite.`,
        knownBranch === undefined &&
            `The workflows take \`${defaultBranch}\` for the default branch; correct them if it is not.`,
        policyPath &&
            trustedSuite &&
            `Add \`${trustedSuite}\` to \`trustedOwners\` of \`workflows/pinned-actions\` in ${policyPath}.`,
    ];
    const nextSteps = [
        ...(wroteCallers ? doubts.filter((doubt) => typeof doubt === 'string') : []),
        'Run `governance check` to see where the repository stands, and `governance fix` for the mechanical repairs.',
        'Run `governance baseline` to accept the rest. A pull request fails only for what it adds either way.',
        `Commit the files, then require the check \`qa / ci-passed\` on \`${defaultBranch}\`.`,
    ];
    return { changes, kept, nextSteps };
}
/** Plans the caller workflow of each starter that no workflow calls yet. */
async function planCallers(project, starters, { suiteRoot, suite, defaultBranch }) {
    const { snapshot } = project;
    const changes = [];
    const kept = [];
    for (const name of starters) {
        const text = (0,init_starters/* renderStarter */.qg)(suiteRoot, name, { suite: suite ?? init_starters/* PLACEHOLDER_SUITE */.jx, defaultBranch });
        const path = `${workflows/* WORKFLOW_FOLDER */.xi}/${name}.yml`;
        const caller = await callerOf(project, name, suite);
        const call = /uses: \S+\/workflows\/\S+/.exec(text)?.[0] ?? '';
        if (caller !== undefined)
            kept.push({ path: caller, reason: `it already calls ${name}.yml` });
        else if (snapshot.exists(path))
            kept.push({ path, reason: `it exists; to adopt the suite, give it a job with \`${call}\``, isInTheWay: true });
        else
            changes.push(...(await (0,change/* planWrite */.Ni)(snapshot, path, text)));
    }
    return { changes, kept };
}
function suiteOf(text) {
    if (text === undefined)
        return undefined;
    const [, repository = '', ref = init_starters/* PLACEHOLDER_SUITE */.jx.ref] = /^([^@]*)(?:@(.*))?$/s.exec(text) ?? [];
    (0,repository_name/* parseRepositoryName */.$M)(repository);
    if (!/^\w[\w./-]*$/.test(ref))
        throw new errors/* GovernanceError */.bX(`"${ref}" is not a tag or branch.`, { hint: 'Write the suite as OWNER/REPO@v1.' });
    return { repository, ref };
}
async function guessDefaultBranch({ facts: { branches }, git }) {
    const usual = ['main', 'master', 'trunk'].find((name) => branches.includes(name));
    return usual ?? (await git?.optionalText(['symbolic-ref', '--quiet', '--short', 'HEAD'])) ?? 'main';
}
/** The workflow that calls the suite's `name`.yml, whatever its own name. */
async function callerOf(project, name, suite) {
    const isCall = (uses = '') => {
        const [repository = '', rest] = uses.toLowerCase().split(`/${workflows/* WORKFLOW_FOLDER */.xi}/${name}.yml@`);
        return rest !== undefined && (repository.includes('governance') || repository === suite?.repository.toLowerCase());
    };
    return (await (0,workflows/* workflowsOf */.IN)(project)).find(({ jobs }) => jobs.some(({ node }) => isCall(node.get('uses')?.text)))?.path;
}


/***/ }),

/***/ 30635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L6: () => (/* binding */ installedSuite),
/* harmony export */   N1: () => (/* binding */ suiteCalledBy),
/* harmony export */   jx: () => (/* binding */ PLACEHOLDER_SUITE),
/* harmony export */   qg: () => (/* binding */ renderStarter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);





const PLACEHOLDER_SUITE = { repository: 'org/governance', ref: 'v1' };
const SUITE_CALL = /(uses: )([\w-]+\/governance)(\/\S+)@(v\d+)\b/g;
/** The copy that a starter calls: the placeholder, until `init --org` has run. */
function suiteCalledBy(starter) {
    const [[, , repository, , ref] = []] = starter.matchAll(SUITE_CALL);
    return repository === undefined || ref === undefined ? undefined : { repository, ref };
}
/** The running copy, if `init --org` has given it an owner. */
function installedSuite(suiteRoot) {
    const suite = suiteCalledBy((0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readableText */ .Gh)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(suiteRoot, 'workflows/qa.yml'))));
    return suite && suite.repository !== PLACEHOLDER_SUITE.repository ? `${suite.repository}@${suite.ref}` : undefined;
}
/** A starter workflow of the suite, with its placeholders filled in. */
function renderStarter(suiteRoot, name, { suite, defaultBranch }) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(suiteRoot, 'workflows');
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).flatMap((file) => (file.endsWith('.yml') ? file.slice(0, -'.yml'.length) : []));
    if (!names.includes(name))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`There is no starter workflow "${name}".`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .choiceHint */ .f2)(name, names) });
    const isPlainYaml = /^[a-z][\w./-]*$/i.test(defaultBranch) && !/^(true|false|null)$/i.test(defaultBranch);
    // In a branch filter, these characters are pattern syntax.
    const branch = isPlainYaml ? defaultBranch : JSON.stringify(defaultBranch.replace(/[+!]/g, '\\$&'));
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readableText */ .Gh)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.yml`)))
        .replace(SUITE_CALL, (_, key, _repository, path) => `${key}${suite.repository}${path}@${suite.ref}`)
        .replaceAll('$default-branch', () => branch);
}


/***/ })

};
;