"use strict";
exports.id = 7598;
exports.ids = [7598,4110];
exports.modules = {

/***/ 5841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ defineAction)
/* harmony export */ });
function defineAction(action) {
    return action;
}


/***/ }),

/***/ 99005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ho: () => (/* binding */ baseFor)
/* harmony export */ });
/* unused harmony exports baseOfEvent, fetchBase */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _git_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64110);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23644);



/** The commit that an action's `base` input stands for: `none`, `auto` or a ref. */
async function baseFor({ checkout: { git }, event }, { base, token }, env) {
    if (base === 'none')
        return undefined;
    // A plain folder has no base; passing the ref on gets the user the reason.
    if (!git)
        return base === 'auto' ? (event.pull_request?.base.sha ?? event.merge_group?.base_sha) : base;
    const ref = base === 'auto' ? await baseOfEvent(git, event) : base;
    return ref === undefined ? undefined : fetchBase(git, ref, { env, token });
}
/** The commit that the event's change is proposed against; undefined unless it is a pull request or merge group. */
async function baseOfEvent(git, event) {
    if (event.merge_group)
        return event.merge_group.base_sha;
    if (!event.pull_request)
        return undefined;
    // The payload's base can be older than the one that GitHub merged with. A shallow commit still names its parents.
    const commit = await git.optionalText(['cat-file', 'commit', 'HEAD']);
    const [base, head] = [...(commit?.split('\n\n', 1)[0] ?? '').matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
    return head === event.pull_request.head.sha ? base : event.pull_request.base.sha;
}
/** The commit that `ref` names, fetched if the checkout lacks it, as the default shallow one does. */
async function fetchBase(git, ref, { env, token }) {
    const present = await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(git, ref);
    if (present !== undefined)
        return present;
    const isShallow = (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-recurse-submodules',
        ...(isShallow ? ['--depth=1'] : []),
        '--end-of-options',
        'origin',
        ref.replace(/^origin\//, ''),
    ];
    const { code, stderr } = await git.attempt(args, { env: (0,_git_credentials_js__WEBPACK_IMPORTED_MODULE_1__.gitCredentials)(env, token) });
    const fetched = code === 0 ? await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(git, 'FETCH_HEAD') : undefined;
    if (fetched !== undefined)
        return fetched;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`Could not fetch the base ${ref}: ${stderr.trim()}`, {
        hint: 'Give the job `contents: read`, or check out with `fetch-depth: 0`. `base: none` judges the whole tree instead.',
    });
}


/***/ }),

/***/ 62535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

function readEvent(env) {
    return env.GITHUB_EVENT_PATH ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(env.GITHUB_EVENT_PATH, 'utf8')) : {};
}


/***/ }),

/***/ 36982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ input)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38724);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



function invalid(name, text, hint) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The input "${name}" cannot be "${text}".`, { hint });
}
/** Wraps `parse` so that empty text gives `fallback`. */
function withFallback(fallback, parse) {
    return (text, name) => (text === '' ? fallback : parse(text, name));
}
const input = {
    text: (fallback) => withFallback(fallback, (text) => text),
    list: () => _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E,
    flag: (fallback) => withFallback(fallback, (text, name) => {
        if (!/^(true|false)$/i.test(text))
            throw invalid(name, text, 'Use true or false.');
        return text.toLowerCase() === 'true';
    }),
    number: (fallback, { minimum = 0 } = {}) => withFallback(fallback, (text, name) => {
        const value = Number(text);
        if (!Number.isFinite(value) || value < minimum)
            throw invalid(name, text, `Use a number, ${minimum} or more.`);
        return value;
    }),
    choice: (choices, fallback) => withFallback(fallback, (text, name) => {
        const choice = choices.find((candidate) => candidate === text);
        if (choice === undefined)
            throw invalid(name, text, (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(text, choices));
        return choice;
    }),
};


/***/ }),

/***/ 17598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ qa_action)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/folder.ts
var folder = __webpack_require__(64565);
// EXTERNAL MODULE: ./src/base/result-file.ts
var result_file = __webpack_require__(95315);
// EXTERNAL MODULE: ./src/check/qa-session.ts + 3 modules
var qa_session = __webpack_require__(15980);
// EXTERNAL MODULE: ./src/policy/sections/qa.ts
var qa = __webpack_require__(9353);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/list-input.ts
var list_input = __webpack_require__(38724);
// EXTERNAL MODULE: ./src/project/runtimes/end-of-life.ts
var end_of_life = __webpack_require__(76469);
// EXTERNAL MODULE: ./src/qa/stacks/stacks.ts + 8 modules
var stacks = __webpack_require__(43838);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/runtimes/declarations.ts
var declarations = __webpack_require__(61074);
// EXTERNAL MODULE: ./src/project/runtimes/in-ci.ts
var in_ci = __webpack_require__(85417);
// EXTERNAL MODULE: ./src/project/runtimes/versions.ts
var runtimes_versions = __webpack_require__(66358);
;// CONCATENATED MODULE: ./src/qa/versions.ts







/** The versions of a runtime on which all of a stack's projects say that they work. */
async function versionsOf(stack, units, bounds) {
    const { runtime, versions } = stack;
    const declared = (await (0,declarations/* runtimeDeclarationsOf */.J)(units[0].project)).filter((each) => each.runtime === runtime);
    const folders = units.flatMap(({ folder }) => (0,paths/* foldersUpFrom */.tD)(folder));
    const own = declared.filter(({ folder }) => folders.includes(folder));
    const pin = written(own, 'pin').find((version) => /^(v?\d|lts\/|stable$|beta|nightly)/.test(version));
    // Odd releases of Node.js are never supported for long.
    const lines = end_of_life/* RUNTIMES */.aC[runtime].ends
        .map(([line]) => line)
        .filter((line) => runtime !== 'node' || Number(line) % 2 === 0);
    const newest = versions.newest ?? lines.at(-1) ?? '';
    if (versions.sideBySide) {
        const all = (0,collections/* unique */.Am)([...versions.sideBySide(written(declared, 'target')), pin ?? `${newest}.0`]).join('\n');
        return { main: all, supported: [all], notes: [] };
    }
    const ranges = written(own, 'range');
    const isAllowed = (line) => ranges.every((range) => (0,runtimes_versions/* allows */.NB)(range, line));
    const { lowest, notes } = lowestFor(stack, ranges);
    const tested = (await (0,in_ci/* ciRuntimesOf */.V)(units[0].project))
        .flatMap((each) => (each.runtime === runtime && each.version ? ((0,end_of_life/* releaseLineOf */.Js)(runtime, each.version) ?? []) : []))
        .filter((line) => isAllowed(line) && !isOlder(line, versions.oldest) && !isOlder(lines.at(-1) ?? '', line));
    const usual = pin ?? written(own, 'target')[0] ?? (versions.newest ? undefined : tested.sort(runtimes_versions/* compareVersions */.Zy).at(-1));
    const top = versions.newest ?? lines.findLast((line) => isAllowed(line) && !isOlder(line, lowest)) ?? lowest ?? newest;
    const max = bounds.max ?? (lowest === undefined && !bounds.min ? (usual ?? top) : top);
    const min = bounds.min ?? (lowest === undefined || isOlder(max, lowest) ? max : lowest);
    if (isOlder(max, min))
        throw new errors/* GovernanceError */.bX(`The lowest ${end_of_life/* RUNTIMES */.aC[runtime].title} version, ${min}, is above the highest, ${max}.`, {
            hint: 'Correct `min-version` or `max-version`.',
        });
    const between = lines.filter((line) => isAllowed(line) && isOlder(min, line) && (max === versions.newest || isOlder(line, max)));
    return {
        main: bounds.max ?? usual ?? max,
        supported: (0,collections/* unique */.Am)([min, ...between, max]),
        prerelease: versions.prerelease?.(newest),
        notes: bounds.min ? [] : notes,
    };
}
const written = (declarations, wanted) => declarations.filter(({ kind }) => kind === wanted).map(({ version }) => version);
const isOlder = (version, other = '') => (0,runtimes_versions/* compareVersions */.Zy)(version, other) < 0;
function lowestFor({ runtime, versions: { oldest } }, ranges) {
    const named = ranges
        .flatMap((range) => (0,runtimes_versions/* lowestOf */.iR)(range) ?? [])
        .sort(runtimes_versions/* compareVersions */.Zy)
        .at(-1);
    if (named === undefined)
        return { notes: [] };
    // Go and Cargo refuse a toolchain that is a patch too old, and a runner may have one at hand.
    const lowest = runtime === 'go' || runtime === 'rust' ? (0,runtimes_versions/* numbersOf */.cZ)(named).join('.') : (0,end_of_life/* releaseLineOf */.Js)(runtime, named);
    if (lowest !== undefined && !isOlder(lowest, oldest))
        return { lowest, notes: [] };
    const note = `${end_of_life/* RUNTIMES */.aC[runtime].title} ${named} is declared, but the matrix starts at ${oldest ?? ''}, as runners may lack older ones. \`min-version\` overrides this.`;
    return { lowest: oldest, notes: [note] };
}

;// CONCATENATED MODULE: ./src/qa/matrix.ts







const TIERS = ['minimal', 'standard', 'full'];
const MINIMAL_GATES = ['lint', 'types', 'tests'];
const MATRIX_GATES = ['types', 'tests'];
const OTHER_SYSTEMS = ['windows', 'macos'];
const gatesOfTier = (tier) => tier === 'minimal' ? MINIMAL_GATES : qa/* GATES */.JH;
async function planMatrix(session, request) {
    const toolchains = await toolchainsOf(session, request);
    const runners = await runnersOf(session, request);
    const home = { runner: request.runsOn, advisory: false };
    const legsOf = (gate) => groupsOf(gate, session, toolchains).flatMap((group) => {
        if (!MATRIX_GATES.includes(gate) || request.tier === 'minimal')
            return leg(group, home);
        const all = group[0]?.supported ?? [undefined];
        const versions = request.tier === 'full' ? all : (0,collections/* unique */.Am)([all[0], all.at(-1)]);
        return runners.flatMap((runner) => versions.map((version) => leg(group, runner, version)));
    });
    const prerelease = (request.prerelease ? groupsOf('tests', session, toolchains) : []).flatMap((group) => group[0]?.prerelease ? leg(group, { ...home, advisory: true }, group[0].prerelease) : []);
    const lacking = request.prerelease ? toolchains.filter((each) => !each.prerelease) : [];
    return {
        jobs: { ...Object.fromEntries(qa/* GATES */.JH.map((gate) => [gate, legsOf(gate)])), prerelease },
        notes: [
            ...toolchains.flatMap(({ notes }) => notes),
            ...lacking.map(({ title }) => `${title} has no prerelease job, as its installer has no name for the next release.`),
        ],
    };
}
/** Each stack gets its own machines, unless one command covers the whole repository and may need any of them. */
function groupsOf(gate, { plan }, toolchains) {
    const stacks = plan.steps.filter((step) => step.gate === gate).map(({ stack }) => stack);
    if (stacks.some((stack) => !toolchains.some((each) => each.stack === stack)))
        return [toolchains];
    return toolchains.filter(({ stack }) => stacks.includes(stack)).map((each) => [each]);
}
function leg(group, runner, version) {
    const chosen = group.map((each, index) => ({ ...each, version: (index === 0 ? version : undefined) ?? each.main }));
    const names = chosen.map((each) => `${each.title} ${each.version.replaceAll('\n', '+')}`);
    return {
        name: [...names, runner.runner, ...(runner.advisory ? ['optional'] : [])].join(', '),
        ...runner,
        stacks: group.map(({ stack }) => stack),
        install: {
            ...Object.fromEntries(chosen.map((each) => [each.stack, each.version])),
            uv: chosen.find(({ usesUv }) => usesUv)?.version.replace(/-dev$/, ''),
        },
    };
}
async function toolchainsOf({ plan }, { minVersion, maxVersion }) {
    const byStack = [
        ...(0,collections/* groupBy */.$z)(plan.members.map(({ unit }) => unit), ({ stack }) => stack),
    ];
    const known = byStack.flatMap(([id, units]) => (stacks/* QA_STACKS */.H[id] ? { id, units, stack: stacks/* QA_STACKS */.H[id] } : []));
    const [min, max] = [minVersion, maxVersion].map((text) => boundsByStack(text, known[0]?.id));
    return Promise.all(known.map(async ({ id, units, stack }) => ({
        stack: id,
        title: end_of_life/* RUNTIMES */.aC[stack.runtime].title,
        usesUv: id === 'python' && units.some((unit) => unit.has('uv.lock')),
        ...(await versionsOf(stack, units, { min: min?.get(id), max: max?.get(id) })),
    })));
}
/** `22` is for the main stack; `node=22, python=3.12` names each. */
function boundsByStack(text, main) {
    return new Map((0,list_input/* parseList */.E)(text ?? '').map((item) => {
        const [, stack, version] = /^(?:(\w+)\s*=\s*)?([\w./*-]+)$/.exec(item) ?? [];
        if (version !== undefined && (stack === undefined || Object.hasOwn(stacks/* QA_STACKS */.H, stack)))
            return [stack ?? main, version];
        throw new errors/* GovernanceError */.bX(`"${item}" is not a runtime version.`, {
            hint: 'Write `min-version` and `max-version` as `22`, or for several stacks as `node=22, python=3.12`.',
        });
    }));
}
/** A system that the repository has never been tested on only warns, so that adopting the workflow breaks nothing. */
async function runnersOf({ settings, plan }, { runsOn, isSelfHosted, fullOsMatrix, tier }) {
    const home = { runner: runsOn, advisory: false };
    if (!fullOsMatrix)
        return [home];
    if (settings.runners)
        return (0,collections/* unique */.Am)(settings.runners).map((runner) => ({ runner, advisory: false }));
    // Who names a runner of their own may have no hosted ones, and a job for those would wait for a day.
    if (isSelfHosted || !/^ubuntu-(latest|\d\d\.\d\d)$/.test(runsOn))
        return [home];
    const others = OTHER_SYSTEMS.map(async (system) => {
        const isTested = await plan.members[0]?.unit.automates(new RegExp(`\\b${system}-(latest|\\d)`, 'i'));
        return { runner: `${system}-latest`, advisory: !(tier === 'full' || settings.strict || isTested) };
    });
    return [home, ...(await Promise.all(others))];
}

// EXTERNAL MODULE: ./src/qa/plan.ts
var plan = __webpack_require__(10891);
// EXTERNAL MODULE: ./src/qa/report/summary.ts
var summary = __webpack_require__(78533);
// EXTERNAL MODULE: ./src/qa/report/text.ts
var report_text = __webpack_require__(50226);
// EXTERNAL MODULE: ./src/qa/result.ts
var qa_result = __webpack_require__(41781);
// EXTERNAL MODULE: ./src/qa/run.ts + 7 modules
var run = __webpack_require__(10777);
// EXTERNAL MODULE: ./src/qa/settings.ts
var settings = __webpack_require__(90249);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/report/style.ts
var style = __webpack_require__(61791);
// EXTERNAL MODULE: ./src/actions/action.ts
var action = __webpack_require__(5841);
// EXTERNAL MODULE: ./src/actions/change-base.ts
var change_base = __webpack_require__(99005);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(36982);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/host.ts
var base_host = __webpack_require__(10731);
// EXTERNAL MODULE: ./src/project/dependencies/lockfiles.ts
var lockfiles = __webpack_require__(61569);
// EXTERNAL MODULE: ./src/qa/setup.ts
var setup = __webpack_require__(19423);
// EXTERNAL MODULE: ./src/actions/run-cache.ts
var run_cache = __webpack_require__(9305);
;// CONCATENATED MODULE: ./src/actions/qa-cache.ts








/** Points the package managers at a folder that is kept between runs, until the dependencies change. */
async function withDependencyCache({ plan, project: { snapshot }, settings }, host, work) {
    const units = plan.members.map(({ unit }) => unit);
    const variables = (0,collections/* unique */.Am)(units.flatMap(({ stack }) => stacks/* QA_STACKS */.H[stack]?.cacheVariables ?? []));
    if (variables.length === 0)
        return work(host.env);
    const folder = (0,base_host/* cacheFolder */.n)(host.env, 'downloads');
    const files = units
        .flatMap(({ sets }) => sets)
        .flatMap((set) => [set, ...set.dependencies, ...(0,lockfiles/* lockfilesOf */.O4)(snapshot, set)].map(({ path }) => path));
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const bytes of await Promise.all((0,collections/* unique */.Am)(files).map((path) => snapshot.bytes(path))))
        hash.update(bytes ?? '');
    // Jobs that install the same things share an entry.
    const scope = [
        'qa',
        process.platform,
        process.arch,
        (0,setup/* planSetup */.d)(plan, settings).map(({ folder, run }) => [folder, run]),
    ];
    const env = { ...Object.fromEntries(variables.map((name) => [name, (0,external_node_path_.join)(folder, name)])), ...host.env };
    return (0,run_cache/* withRunCache */.E)({ folder, scope, version: hash.digest('hex') }, host, () => work(env));
}

// EXTERNAL MODULE: ./src/actions/workspace.ts
var actions_workspace = __webpack_require__(44554);
;// CONCATENATED MODULE: ./src/actions/qa.ts





















const INPUTS = {
    mode: inputs/* input */.h.choice(['run', 'setup', 'plan'], 'run'),
    path: inputs/* input */.h.text('.'),
    only: inputs/* input */.h.list(),
    skip: inputs/* input */.h.list(),
    stack: inputs/* input */.h.list(),
    setup: inputs/* input */.h.flag(true),
    cache: inputs/* input */.h.flag(true),
    advisory: inputs/* input */.h.flag(false),
    base: inputs/* input */.h.text('auto'),
    token: inputs/* input */.h.text(),
    'source-token': inputs/* input */.h.text(),
    settings: inputs/* input */.h.text(),
    'report-file': inputs/* input */.h.text(),
    tier: inputs/* input */.h.choice(TIERS, 'standard'),
    'runs-on': inputs/* input */.h.text('ubuntu-latest'),
    'full-os-matrix': inputs/* input */.h.flag(true),
    'min-version': inputs/* input */.h.text(),
    'max-version': inputs/* input */.h.text(),
    prerelease: inputs/* input */.h.flag(false),
};
const OUTPUTS = {
    result: 'error',
    coverage: '',
    'changed-coverage': '',
    'report-file': '',
    jobs: '{}',
    legs: '{}',
    skipped: '',
    settings: '',
};
const qa_action = (0,action/* defineAction */.Q)({
    inputs: INPUTS,
    outputs: OUTPUTS,
    async run(context) {
        const session = await qa_open(context);
        return context.inputs.mode === 'plan' ? qa_plan(session, context) : qa_run(session, context);
    },
});
async function qa_open({ inputs, host }) {
    const gates = (0,plan/* selectGates */.nE)(inputs.only.length > 0 ? inputs.only : gatesOfTier(inputs.tier), inputs.skip);
    const workspace = await (0,actions_workspace/* openWorkspace */.O)(inputs.path, host);
    const { checkout } = workspace;
    if (!checkout.git && checkout.snapshot.files.length === 0)
        throw new errors/* GovernanceError */.bX(`${checkout.root} has no files to check.`, { hint: 'Run actions/checkout first.' });
    return (0,qa_session/* openQa */.x)(checkout, host, {
        gates,
        stacks: (0,plan/* selectStacks */.wf)(inputs.stack),
        directory: (0,folder/* existingFolder */.C)(host.cwd, inputs.path),
        base: await (0,change_base/* baseFor */.Ho)(workspace, inputs, host.env),
        sourceToken: inputs['source-token'] ?? inputs.token,
        settings: inputs.settings === undefined ? undefined : (0,settings/* parseSettings */.P$)(inputs.settings),
    });
}
async function qa_plan(session, { inputs, host, log, group }) {
    const result = await (0,run/* runQa */.k)(session, { env: host.env, log, group, setup: false, gates: true, dryRun: true });
    const matrix = await planMatrix(session, {
        tier: inputs.tier,
        runsOn: inputs['runs-on'],
        isSelfHosted: host.env.RUNNER_ENVIRONMENT === 'self-hosted',
        fullOsMatrix: inputs['full-os-matrix'],
        minVersion: inputs['min-version'],
        maxVersion: inputs['max-version'],
        prerelease: inputs.prerelease,
    });
    log((0,report_text/* renderText */.S)({ ...result, notes: [...result.notes, ...matrix.notes] }, style/* PLAIN */.tZ));
    const jobs = Object.entries(matrix.jobs).filter(([, legs]) => legs.length > 0);
    return {
        exitCode: errors/* EXIT */.dc.passed,
        summary: (0,summary/* renderSummary */.B)(result, matrix),
        annotations: (0,summary/* annotationsOf */.I)(result),
        outputs: {
            result: result.status,
            jobs: JSON.stringify(Object.fromEntries(jobs.map(([job, legs]) => [job, legs.map(({ name }) => name)]))),
            legs: JSON.stringify(Object.fromEntries(jobs.flatMap(([, legs]) => legs.map((leg) => [leg.name, leg])))),
            skipped: qa/* GATES */.JH.filter((gate) => matrix.jobs[gate].length === 0).join(', '),
            settings: JSON.stringify(session.settings),
        },
    };
}
async function qa_run(session, { inputs, host, log, group }) {
    const setup = inputs.setup || inputs.mode === 'setup';
    const work = (env) => (0,run/* runQa */.k)(session, { env, log, group, setup, gates: inputs.mode === 'run', advisory: inputs.advisory });
    // Later steps would not know where the cache had put the packages.
    const isCached = setup && inputs.cache && inputs.mode === 'run';
    const result = await (isCached ? withDependencyCache(session, host, work) : work(host.env));
    log((0,report_text/* renderText */.S)(result, style/* PLAIN */.tZ));
    const reportPath = inputs['report-file'] ?? (0,external_node_path_.join)(host.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'governance-qa.json');
    return {
        exitCode: (0,qa_result/* exitCodeOf */.FO)(result),
        summary: (0,summary/* renderSummary */.B)(result),
        annotations: (0,summary/* annotationsOf */.I)(result),
        outputs: {
            result: result.status,
            coverage: result.coverage?.lines.percent ?? '',
            'changed-coverage': result.coverage?.changed?.percent ?? '',
            'report-file': (0,result_file/* writeResultFile */.t)(reportPath, (0,safe_text/* jsonText */.s$)(result), host),
        },
    };
}


/***/ }),

/***/ 9305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withRunCache)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



/**
 * Keeps `folder` between workflow runs with @actions/cache. `scope` tells apart the jobs that each need their own.
 * With a `version`, such as the hash of a lockfile, it is saved once for each version and not on every run.
 * It is saved even when `work` fails, and a cache service that fails only costs time.
 */
async function withRunCache({ folder, scope, version }, { env, now, progress }, work) {
    const shrug = (error) => {
        progress(`Going on without the Actions cache: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    };
    const cache = env.ACTIONS_RUNTIME_TOKEN ? await Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(4427), __webpack_require__.e(2088), __webpack_require__.e(9312)]).then(__webpack_require__.bind(__webpack_require__, 79312)).catch(shrug) : undefined;
    if (!cache?.isFeatureAvailable())
        return work();
    const prefix = `governance-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(scope)).digest('hex').slice(0, 16)}-`;
    // An entry cannot be replaced, so each run adds one and the next restores the newest.
    const key = prefix + (version ?? `${env.GITHUB_RUN_ID ?? ''}-${now.getTime()}`);
    const restored = await cache.restoreCache([folder], key, [prefix]).catch(shrug);
    try {
        return await work();
    }
    finally {
        if (restored !== key && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder))
            await cache.saveCache([folder], key).catch(shrug);
    }
}


/***/ }),

/***/ 44554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ openWorkspace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64565);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83478);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62535);






/** The checkout at `path`, with what the event tells of it. */
async function openWorkspace(path, { cwd, env }) {
    const checkout = await (0,_snapshot_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .openCheckout */ .Hj)((0,_base_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .existingFolder */ .C)(cwd, path), env);
    const running = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRepositoryName */ .$J)(env.GITHUB_REPOSITORY ?? '');
    const { name } = checkout.facts;
    const isOwn = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(checkout.root) === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(cwd) ||
        (name && running && (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(name).toLowerCase() === (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(running).toLowerCase()) === true;
    if (!isOwn)
        return { checkout, event: {}, isOwn };
    const event = (0,_event_js__WEBPACK_IMPORTED_MODULE_4__/* .readEvent */ .j)(env);
    const { pull_request: pullRequest, repository } = event;
    const facts = {
        ...checkout.facts,
        name: running ?? name,
        defaultBranch: repository?.default_branch ? (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .known */ .eO)(repository.default_branch) : checkout.facts.defaultBranch,
        pullRequest: pullRequest && {
            branch: pullRequest.head.ref,
            title: pullRequest.title,
            body: pullRequest.body ?? '',
            author: pullRequest.user?.login,
        },
    };
    return { checkout: { ...checkout, facts }, event, isOwn };
}


/***/ }),

/***/ 64565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ existingFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



/** The absolute path of a folder that the user named. */
function existingFolder(cwd, directory) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, directory);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (stats?.isDirectory())
        return path;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${directory} ${stats ? 'is not a folder' : 'does not exist'}.`, {
        hint: "Name the repository's folder, or leave it out for the current one.",
    });
}


/***/ }),

/***/ 95315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ piecesOf),
/* harmony export */   t: () => (/* binding */ writeResultFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const piecesOf = (content) => typeof content === 'string' ? [content] : content;
/** Writes a file that the user asked for, and gives its absolute path. */
function writeResultFile(path, content, { cwd }) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), { recursive: true });
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(absolute, 'w');
    try {
        for (const piece of piecesOf(content))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, piece);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
    return absolute;
}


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

/***/ 61074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ runtimeDeclarationsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58134);
/* harmony import */ var _dependencies_dependency_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60070);




const TOOL_NAMES = {
    node: 'node(?:js)?',
    python: 'python',
    go: 'go(?:lang)?',
    rust: 'rust',
    dotnet: 'dotnet(?:-core)?',
    ruby: 'ruby',
    php: 'php',
};
const FIRST_LINE = /^(?:ruby-|python-?)?([\w][^\s#]*)/m;
const SOURCES = [
    [/^package\.json$/, 'node', 'range', ['engines', 'node']],
    [/^package\.json$/, 'node', 'range', ['devEngines', 'runtime', 'version']],
    [/^package\.json$/, 'node', 'pin', ['volta', 'node']],
    [/^\.(nvmrc|node-version)$/, 'node', 'pin', FIRST_LINE],
    [/^pyproject\.toml$/, 'python', 'range', ['project', 'requires-python']],
    [/^pyproject\.toml$/, 'python', 'range', ['tool', 'poetry', 'dependencies', 'python']],
    [/^setup\.(py|cfg)$/, 'python', 'range', /\bpython_requires ?= ?["']?([<>=~!][^"'\n]*)/],
    [/^Pipfile$/, 'python', 'pin', /^python_(?:full_)?version ?= ?["']([^"'\n]+)/m],
    [/^\.python-version$/, 'python', 'pin', FIRST_LINE],
    [/^runtime\.txt$/, 'python', 'pin', /^python-(\S+)/],
    [/^go\.mod$/, 'go', 'range', /^go (\S+)/m, '>='],
    [/^go\.mod$/, 'go', 'pin', /^toolchain go(\S+)/m],
    [/^\.go-version$/, 'go', 'pin', FIRST_LINE],
    [/^Cargo\.toml$/, 'rust', 'range', ['package', 'rust-version'], '>='],
    [/^Cargo\.toml$/, 'rust', 'range', ['workspace', 'package', 'rust-version'], '>='],
    [/^rust-toolchain(\.toml)?$/, 'rust', 'pin', /^(?:channel ?= ?["']|(?=[\w.-]+$))([\w.-]+)/m],
    [/^global\.json$/, 'dotnet', 'pin', ['sdk', 'version']],
    [/\.(cs|fs|vb)proj$|^Directory\.Build\.props$/, 'dotnet', 'target', /<TargetFramework(?:s|Version)?\b[^<>]*>([^<]+)/],
    [/^\.ruby-version$/, 'ruby', 'pin', FIRST_LINE],
    [/^Gemfile$/, 'ruby', 'range', /^ruby[ (]["']([^"'\n]+)/m],
    [/\.gemspec$/, 'ruby', 'range', /\brequired_ruby_version[^"'\n]{1,40}["']([^"'\n]+)/],
    [/^composer\.json$/, 'php', 'range', ['require', 'php']],
    [/^\.php-version$/, 'php', 'pin', FIRST_LINE],
    ...['node', 'python', 'ruby', 'php'].map((id) => [
        /^Dockerfile$/,
        id,
        'target',
        new RegExp(`^FROM (?:--\\S+ )?${id}:(\\d[\\d.]*)`, 'm'),
    ]),
    ...Object.entries(TOOL_NAMES).map(([id, tool]) => [
        /^(\.tool-versions|\.?mise\.toml)$/,
        id,
        'pin',
        new RegExp(`^${tool}(?: *= *["']|[ \\t]+)(\\w[^\\s"']*)`, 'm'),
    ]),
];
const ANY_SOURCE = new RegExp([...new Set(SOURCES.map(([name]) => name.source))].join('|'));
/** The runtime versions that manifests and version files declare. */
const runtimeDeclarationsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const files = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && ANY_SOURCE.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
    const reads = files.flatMap(({ path }) => SOURCES.filter(([name]) => name.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))).map(async ([, runtime, kind, where, prefix = '']) => {
        const found = await read(project, path, where);
        return found
            ? { runtime, kind, path, folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), at: found.at, version: prefix + found.text.trim() }
            : [];
    }));
    return (await Promise.all(reads)).flat();
});
async function read(project, path, where) {
    if (Array.isArray(where)) {
        const node = (await project.data(path))?.get(...where);
        return node?.text === undefined ? undefined : { text: node.text, at: node.at };
    }
    const text = (await project.snapshot.text(path)) ?? '';
    const match = where.exec(text);
    return match ? { text: match[1] ?? '', at: (0,_dependencies_dependency_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$)(new _base_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(text), match) } : undefined;
}


/***/ }),

/***/ 76469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ releaseLineOf),
/* harmony export */   PB: () => (/* binding */ endOfLife),
/* harmony export */   aC: () => (/* binding */ RUNTIMES)
/* harmony export */ });
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66358);

const runtime = (title, precision, ends) => ({
    title,
    precision,
    ends: [...ends.matchAll(/(\S+)=(\S+)/g)].map(([, line = '', date = '']) => [line, date]),
});
/** As endoflife.date listed them on 2026-08-22. */
const RUNTIMES = {
    node: runtime('Node.js', 1, `12=2022-04-30 13=2020-06-01 14=2023-04-30 15=2021-06-01 16=2023-09-11 17=2022-06-01 18=2025-04-30 19=2023-06-01
     20=2026-04-30 21=2024-06-01 22=2027-04-30 23=2025-06-01 24=2028-04-30 25=2026-06-01 26=2029-04-30`),
    python: runtime('Python', 2, `3.6=2021-12-23 3.7=2023-06-27 3.8=2024-10-07 3.9=2025-10-31 3.10=2026-10-31 3.11=2027-10-31 3.12=2028-10-31
     3.13=2029-10-31 3.14=2030-10-31`),
    go: runtime('Go', 2, '1.20=2024-02-06 1.21=2024-08-13 1.22=2025-02-11 1.23=2025-08-12 1.24=2026-02-10 1.25=2026-08-19'),
    rust: runtime('Rust', 2, ''),
    dotnet: runtime('.NET', 1, '3=2022-12-13 5=2022-05-10 6=2024-11-12 7=2024-05-14 8=2026-11-10 9=2026-11-10 10=2028-11-14'),
    ruby: runtime('Ruby', 2, '2.7=2023-03-31 3.0=2024-04-23 3.1=2025-03-26 3.2=2026-03-31 3.3=2027-03-31 3.4=2028-03-31 4.0=2029-03-31'),
    php: runtime('PHP', 2, '7.4=2022-11-28 8.0=2023-11-26 8.1=2025-12-31 8.2=2026-12-31 8.3=2027-12-31 8.4=2028-12-31 8.5=2029-12-31'),
};
/** `22` for Node.js `v22.11.0`. Undefined if the version does not name one line, as Python `3` does not. */
function releaseLineOf(id, version) {
    const numbers = (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersOf */ .cZ)(version);
    const { precision } = RUNTIMES[id];
    return numbers.length < precision ? undefined : numbers.slice(0, precision).join('.');
}
/** `exact` is false for a line older than the table, which ended some time before `date`. */
function endOfLife(id, line) {
    const { ends } = RUNTIMES[id];
    const listed = ends.find(([candidate]) => candidate === line);
    if (listed)
        return { date: listed[1], exact: true };
    return ends[0] && (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(line, ends[0][0]) < 0 ? { date: ends[0][1], exact: false } : undefined;
}


/***/ }),

/***/ 85417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ ciRuntimesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _workflows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58623);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66358);



const SETUP_ACTIONS = {
    'actions/setup-node': ['node', 'node-version'],
    'actions/setup-python': ['python', 'python-version'],
    'astral-sh/setup-uv': ['python', 'python-version'],
    'actions/setup-go': ['go', 'go-version'],
    'actions/setup-dotnet': ['dotnet', 'dotnet-version'],
    'ruby/setup-ruby': ['ruby', 'ruby-version'],
    'shivammathur/setup-php': ['php', 'php-version'],
};
/** The versions that workflows and composite actions set up, with matrices and `env` values filled in. */
const ciRuntimesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const [workflows, actions] = await Promise.all([(0,_workflows_js__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .IN)(project), (0,_workflows_js__WEBPACK_IMPORTED_MODULE_0__/* .actionManifestsOf */ .Sf)(project)]);
    return [
        ...workflows.flatMap(({ path, root, jobs }) => jobs.flatMap((job) => job.steps.flatMap((step) => setUpBy(step, path, [job.node, root])))),
        ...actions.flatMap(({ path, steps }) => steps.flatMap((step) => setUpBy(step, path, []))),
    ];
});
function setUpBy(step, path, scopes) {
    const uses = step.get('uses');
    const action = uses?.text?.split('@')[0] ?? '';
    const setup = action.includes('/') ? SETUP_ACTIONS[action] : undefined;
    if (!uses || !setup)
        return [];
    const [runtime, input] = setup;
    const written = step.get('with', input);
    if (!written)
        return [{ runtime, version: undefined, path, at: uses.at }];
    return valuesOf(written, scopes).flatMap(({ text = '', at }) => text
        .trim()
        .split('\n')
        .map((version) => ({ runtime, version: (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .numbersOf */ .cZ)(version).length > 0 ? version : undefined, path, at })));
}
function valuesOf(written, scopes) {
    const [, context, name = ''] = /^\$\{\{ ?(matrix|env)\.([\w-]+) ?\}\}$/.exec(written.text ?? '') ?? [];
    if (context === 'env')
        return [scopes.map((scope) => scope.get('env', name)).find(Boolean) ?? written];
    const matrix = context === 'matrix' ? scopes[0]?.get('strategy', 'matrix') : undefined;
    const included = matrix?.get('include')?.items.flatMap((item) => item.get(name) ?? []) ?? [];
    const values = [...(matrix?.get(name)?.oneOrMany ?? []), ...included];
    return values.length > 0 ? values : [written];
}


/***/ }),

/***/ 66358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NB: () => (/* binding */ allows),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   iR: () => (/* binding */ lowestOf)
/* harmony export */ });
/** The leading numbers of `v22.11.0`, `3.12-dev` or `20.x`; none for `lts/*`. */
const numbersOf = (version) => /^v?(\d+(?:\.\d+){0,3})/.exec(version)?.[1]?.split('.').map(Number) ?? [];
/** Over the numbers that both give, so that `22` equals `22.11.0`. */
function compareVersions(a, b) {
    const others = numbersOf(b);
    return (numbersOf(a)
        .map((number, index) => number - (others[index] ?? number))
        .find(Boolean) ?? 0);
}
const COMPARATOR = /(~>|~=|[<>!=]=?=?|[\^~])? ?(v?\d[\w.*-]*)/g;
/**
 * Whether some release that `version` stands for is within a range of npm, Python, RubyGems or Composer.
 * These differ little for a runtime's version, and the semver package knows only npm's and is slow to load.
 */
function allows(range, version) {
    return range
        .split(/\|\|?/)
        .some((alternative) => [...alternative.replace(/^ ?(\S+) - /, '>=$1 <=').matchAll(COMPARATOR)].every(([, operator = '=', bound = '']) => satisfies(version, operator, bound)));
}
function satisfies(version, operator, bound) {
    const order = compareVersions(version, bound);
    const [given, limit] = [numbersOf(version), numbersOf(bound)];
    const sharesFirst = (count) => compareVersions(version, limit.slice(0, count).join('.')) === 0;
    switch (operator) {
        case '>=':
        case '>':
            return order >= 0;
        case '<=':
            return order <= 0;
        case '<':
            return order < 0 || (order === 0 && limit.slice(given.length).some(Boolean));
        case '!=':
            return order !== 0 || limit.length > given.length;
        case '^':
            return order >= 0 && sharesFirst(1);
        case '~':
        case '~>':
        case '~=':
            return order >= 0 && sharesFirst(Math.max(1, limit.length - 1));
        default:
            return order === 0;
    }
}
/** The oldest version that a range names, unless it has no lower bound. */
function lowestOf(range) {
    return [...range.matchAll(COMPARATOR)]
        .flatMap(([, operator = '', bound = '']) => (/^[<!]/.test(operator) ? [] : bound))
        .sort(compareVersions)[0];
}


/***/ }),

/***/ 58623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   IN: () => (/* binding */ workflowsOf),
/* harmony export */   Sf: () => (/* binding */ actionManifestsOf),
/* harmony export */   nj: () => (/* binding */ toWorkflow),
/* harmony export */   xi: () => (/* binding */ WORKFLOW_FOLDER)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const WORKFLOW_FOLDER = '.github/workflows';
/** The workflows that GitHub would load. One that does not parse is left out, and is a finding of its own. */
const workflowsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.snapshot.filesIn(WORKFLOW_FOLDER).filter(({ path }) => /\.ya?ml$/.test(path));
    const workflows = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root && toWorkflow(path, root);
    });
    return (await Promise.all(workflows)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
const toWorkflow = (path, root) => ({
    path,
    root,
    triggers: triggersOf(root.get('on')),
    jobs: jobsOf(root),
});
const actionManifestsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.ownFiles.filter(({ path }) => /(^|\/)action\.ya?ml$/.test(path) && !path.startsWith(`${WORKFLOW_FOLDER}/action.`));
    const manifests = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root?.get('runs') && { path, root, steps: stepsOf(root.get('runs', 'steps')) };
    });
    return (await Promise.all(manifests)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
function triggersOf(on) {
    if (on?.kind === 'map')
        return new Map(on.entries.map(({ name, value }) => [name, value]));
    return new Map(on?.oneOrMany.map((event) => [event.text ?? '', event]));
}
function jobsOf(root) {
    return (root.get('jobs')?.entries ?? []).map(({ name, key, value }) => ({
        id: name,
        key,
        node: value,
        needs: value.get('needs')?.texts ?? [],
        steps: stepsOf(value.get('steps')),
    }));
}
function stepsOf(list) {
    return (list?.items ?? []).flatMap((step) => {
        const parallel = step.get('parallel');
        return parallel ? stepsOf(parallel.get('steps') ?? parallel) : [step];
    });
}


/***/ }),

/***/ 61791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YB: () => (/* binding */ columns),
/* harmony export */   _r: () => (/* binding */ createStyle),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

const CODES = {
    bold: [1, 22],
    dim: [2, 22],
    red: [31, 39],
    green: [32, 39],
    yellow: [33, 39],
    cyan: [36, 39],
};
function createStyle(color) {
    const entries = Object.entries(CODES).map(([name, [on, off]]) => [
        name,
        (text) => (color ? `\u001b[${on}m${text}\u001b[${off}m` : text),
    ]);
    return Object.fromEntries(entries);
}
const PLAIN = createStyle(false);
/** Untrusted cells in aligned columns. */
function columns(rows, indent = '') {
    const cells = rows.map((row) => row.map(_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK));
    const widths = [];
    for (const row of cells)
        row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
    const line = (row) => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ');
    return cells.map((row) => `${indent}${line(row)}`.trimEnd()).join('\n');
}


/***/ })

};
;