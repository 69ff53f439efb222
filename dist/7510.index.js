"use strict";
exports.id = 7510;
exports.ids = [7510,5532];
exports.modules = {

/***/ 36214:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
// https://mathiasbynens.be/notes/javascript-encoding
// https://github.com/bestiejs/punycode.js - punycode.ucs2.decode
function ucs2length(str) {
    const len = str.length;
    let length = 0;
    let pos = 0;
    let value;
    while (pos < len) {
        length++;
        value = str.charCodeAt(pos++);
        if (value >= 0xd800 && value <= 0xdbff && pos < len) {
            // high surrogate, and there is a next character
            value = str.charCodeAt(pos);
            if ((value & 0xfc00) === 0xdc00)
                pos++; // low surrogate
        }
    }
    return length;
}
exports["default"] = ucs2length;
ucs2length.code = 'require("ajv/dist/runtime/ucs2length").default';
//# sourceMappingURL=ucs2length.js.map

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

/***/ 84095:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ subjectOf)
/* harmony export */ });
/* harmony import */ var _conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26876);
/* harmony import */ var _rules_authority_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19894);


/** The tree as its own policy sees it, with the hubs whose rules it follows. */
async function subjectOf({ snapshot, facts, now }, loader) {
    const authority = await (0,_rules_authority_js__WEBPACK_IMPORTED_MODULE_1__/* .readAuthority */ .AS)(snapshot, loader);
    if (!(0,_conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .heedsDocuments */ .CB)(authority.policy))
        return { ...authority, facts, now };
    const withHubs = await (0,_conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .withSources */ .Z6)(facts, [snapshot], loader, { hubsOnly: true });
    await (0,_conventions_documented_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .requireDefaults */ .S9)(snapshot, withHubs);
    return { ...authority, facts: withHubs, now };
}


/***/ }),

/***/ 98287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ud: () => (/* binding */ pullRequestIn),
/* harmony export */   be: () => (/* binding */ mergesIn),
/* harmony export */   uA: () => (/* binding */ latestCommits)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

/** The number in the subject that GitHub gives a merge commit or a squashed one. */
function pullRequestIn(subject) {
    const [, merged, squashed] = /^Merge pull request #(\d{1,9})\b|\(#(\d{1,9})\)$/.exec(subject) ?? [];
    return Number(merged ?? squashed) || undefined;
}
/** The latest commits of the branch itself, newest first, without the first commit of all. */
async function latestCommits(git, tip, limit) {
    const format = '--format=%H%x09%P%x09%cI%x09%s';
    const records = await git.records([
        'log',
        '-z',
        '--first-parent',
        '--no-show-signature',
        `--max-count=${limit}`,
        format,
        tip,
        '--',
    ]);
    const commits = records.flatMap((record) => {
        const [id = '', parents = '', date = '', ...subject] = record.split('\t');
        const [parent] = parents.split(' ');
        return parent ? { id, parent, date: new Date(date), pullRequest: pullRequestIn(subject.join(' ')) } : [];
    });
    if (commits.length < limit && (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`This clone is shallow, and the latest ${limit} commits are needed to count pull requests.`, {
            hint: 'Run `git fetch --unshallow`. In a workflow, check out with `fetch-depth: 0`.',
        });
    }
    return commits;
}
/** A rebased pull request is several commits in a row, and is judged as a whole. */
function mergesIn(commits) {
    const merges = [];
    for (const { pullRequest, ...commit } of commits) {
        const later = merges.at(-1);
        if (pullRequest === undefined)
            continue;
        if (later?.pullRequest === pullRequest && later.parent === commit.id)
            later.parent = commit.parent;
        else
            merges.push({ ...commit, pullRequest });
    }
    return merges;
}


/***/ }),

/***/ 95006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ changeOf),
/* harmony export */   Kd: () => (/* binding */ LEDGER_PATH),
/* harmony export */   SC: () => (/* binding */ readLedger),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   X8: () => (/* binding */ planLedger),
/* harmony export */   dM: () => (/* binding */ distinct)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71193);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46526);
/* harmony import */ var _formats_validate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95532);
/* harmony import */ var _promotion_ledger_generated_cjs__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9242);
/* harmony import */ var _promotion_ledger_generated_cjs__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(_promotion_ledger_generated_cjs__WEBPACK_IMPORTED_MODULE_6__);








const LEDGER_PATH = '.github/governance-ledger.json';
const LEDGER_VERSION = 1;
const changeOf = ({ pullRequest, ref = '' }) => pullRequest === undefined ? ref : `#${pullRequest}`;
const keyOf = (breach) => `${breach.rule} ${changeOf(breach)}`;
/** Each rule and pull request once, in order. Of two entries, the first stays. */
const distinct = (breaches) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(breaches, keyOf).values()]
    .map(([first]) => first)
    .sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a.rule, b.rule) || (a.pullRequest ?? 0) - (b.pullRequest ?? 0) || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(keyOf(a), keyOf(b)));
async function readLedger(snapshot) {
    if (!snapshot.has(LEDGER_PATH))
        return [];
    try {
        const root = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)((await snapshot.text(LEDGER_PATH)) ?? '', LEDGER_PATH);
        (0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_5__.requireKnownVersion)(root, LEDGER_PATH, LEDGER_VERSION);
        return distinct((0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_5__.validateData)(root, LEDGER_PATH, (_promotion_ledger_generated_cjs__WEBPACK_IMPORTED_MODULE_6___default())).entries);
    }
    catch (error) {
        if (!(error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_4__/* .DataSyntaxError */ .AR))
            throw error;
        const hint = `After a merge conflict, keep the entries of both sides. Otherwise restore it: \`git checkout -- ${LEDGER_PATH}\`.`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(error.message, { place: error.place, hint, cause: error });
    }
}
/** No change if the ledger already says this, however a formatter has laid it out. */
async function planLedger(snapshot, breaches) {
    const linesOf = (all) => distinct(all).map(({ rule, pullRequest, ref, source, note, spent }) => `\n    ${JSON.stringify({ rule, pullRequest, ref, source, note, spent })}`);
    const lines = linesOf(breaches);
    if ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(lines, linesOf(await readLedger(snapshot))))
        return [];
    return (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_2__/* .planTextEdit */ .$t)(snapshot, LEDGER_PATH, () => `{\n  "version": ${LEDGER_VERSION},\n  "entries": [${lines.join(',')}\n  ]\n}\n`);
}


/***/ }),

/***/ 58958:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ standingsOf),
/* harmony export */   RF: () => (/* binding */ isExcluded),
/* harmony export */   cD: () => (/* binding */ DEFAULT_PROMOTION),
/* harmony export */   kW: () => (/* binding */ isAdvisory)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26658);


const DEFAULT_PROMOTION = { threshold: 3, commits: 100 };
/** It reports, and fails nothing. */
const isAdvisory = (level) => level === 'info' || level === 'warning';
const isExcluded = (rule, policy) => policy.merged('promotion').exclude?.some((selector) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .selects */ .k)(selector, rule)) ?? false;
/** The most broken first. A rule that is gone, off, excluded or already an error has no standing. */
function standingsOf(breaches, rules, policy, threshold) {
    const byRule = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(breaches.filter(({ spent }) => !spent), ({ rule }) => rule);
    return [...byRule]
        .flatMap(([id, own]) => {
        const rule = rules.find((each) => each.id === id);
        const level = rule ? policy.settingFor(rule).level : 'off';
        return isAdvisory(level) && !isExcluded(id, policy)
            ? { rule: id, level, breaches: own, due: own.length >= threshold }
            : [];
    })
        .sort((a, b) => b.breaches.length - a.breaches.length);
}


/***/ }),

/***/ 95532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   InvalidDataError: () => (/* binding */ InvalidDataError),
/* harmony export */   requireKnownVersion: () => (/* binding */ requireKnownVersion),
/* harmony export */   stepsOf: () => (/* binding */ stepsOf),
/* harmony export */   validateData: () => (/* binding */ validateData)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



const MAX_SHOWN_PROBLEMS = 10;
/** Finding a suggestion is slow, and a file of the wrong kind can have a problem on every line. */
const MAX_EXPLAINED_PROBLEMS = 200;
const MAX_LISTED_CHOICES = 20;
const TYPE_NAMES = {
    string: 'text',
    array: 'a list',
    object: 'a map of keys',
    boolean: 'true or false',
    integer: 'a whole number',
    number: 'a number',
};
/** A file of ours that parses but says something that we cannot use. */
class InvalidDataError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
}
/**
 * The document as plain data, or an `InvalidDataError` with file, line, key and a suggestion.
 * An unquoted `1.10` counts as the text that was written, and a key without a value as absent.
 */
function validateData(root, path, validate) {
    const data = root.toJSON() ?? {};
    if (validate(data))
        return data;
    for (const error of validate.errors ?? [])
        forgive(error, root, data);
    if (validate(data))
        return data;
    const errors = worthShowing(validate.errors ?? []);
    const problems = errors
        .slice(0, MAX_EXPLAINED_PROBLEMS)
        .map((error) => explain(error, root, path))
        .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
    const [first = { place: { path }, message: 'The file is not valid.', hint: undefined }, ...rest] = problems;
    const others = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rest.map(({ place, message, hint }) => `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(place)}: ${message} ${hint ?? ''}`.trimEnd()));
    const hidden = others.splice(MAX_SHOWN_PROBLEMS).length + errors.length - problems.length;
    const lines = [first.hint, ...others, hidden > 0 && `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(hidden, 'more problem')}.`].filter(Boolean);
    throw new InvalidDataError(first.message, { place: first.place, hint: lines.join('\n') || undefined });
}
/** Refuses a stored file that a later release wrote, before its unknown keys can confuse the message. */
function requireKnownVersion(root, path, newestKnown, key = 'version') {
    const version = root.get(key);
    if (typeof version?.scalar !== 'number' || version.scalar <= newestKnown)
        return;
    throw new InvalidDataError(`This file has format version ${version.scalar}; this release reads up to ${newestKnown}.`, {
        place: { path, ...version.at },
        hint: 'Update governance to a release that knows this version.',
    });
}
const stepsOf = ({ instancePath }) => instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
/** Without those that only sum up others, and those about what a key holds when the key itself is wrong. */
function worthShowing(errors) {
    const wrongKeys = new Set(errors
        .filter(({ keyword }) => keyword === 'propertyNames')
        .map((error) => [...stepsOf(error), String(error.params.propertyName)].join('\0')));
    const isBelowWrongKey = (error) => stepsOf(error).some((_, index, steps) => wrongKeys.has(steps.slice(0, index + 1).join('\0')));
    return errors.filter((error) => error.keyword !== 'if' && error.keyword !== 'propertyNames' && !isBelowWrongKey(error));
}
function forgive(error, root, data) {
    const steps = stepsOf(error);
    const node = root.get(...steps);
    const last = steps.pop();
    const parent = steps.reduce((value, step) => value?.[step], data);
    if (error.keyword !== 'type' || node?.kind !== 'scalar' || last === undefined || !parent)
        return;
    if (node.scalar === null && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(parent))
        Reflect.deleteProperty(parent, last);
    else if (node.text !== undefined && String(error.params.type).includes('string'))
        Reflect.set(parent, last, node.text);
}
function explain(error, root, path) {
    const steps = stepsOf(error);
    const node = root.get(...steps) ?? root;
    const key = steps
        .map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`))
        .join('')
        .slice(1);
    const subject = key === '' ? 'The file' : `"${key}"`;
    const within = key === '' ? '' : ` in "${key}"`;
    const schema = error.parentSchema ?? {};
    const title = typeof schema.title === 'string' ? schema.title : undefined;
    const problem = (at, message, hint) => {
        const { line, column } = at.at;
        return { place: { path, line, column }, message, hint };
    };
    // For a key that is checked through a `$ref`, ajv leaves `propertyName` out and gives the key as the data.
    const badKey = typeof error.data === 'string' && node.entry(error.data) ? error.data : undefined;
    const extraKey = error.propertyName ?? badKey ?? error.params.additionalProperty;
    const at = extraKey === undefined ? node : (node.entry(extraKey)?.key ?? node);
    const written = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(extraKey ?? node.text ?? JSON.stringify(node), 80);
    switch (error.keyword) {
        case 'additionalProperties':
            return problem(at, `Unknown key "${written}"${within}.`, hintFor(written, Object.keys(schema.properties ?? {})));
        case 'enum': {
            const choices = error.params.allowedValues.map(String);
            const message = title ? `Unknown ${title} "${written}"${within}.` : `${subject} cannot be "${written}".`;
            return problem(at, message, hintFor(written, choices) ?? schema.$comment);
        }
        case 'required':
            return problem(at, `${subject} needs the key "${String(error.params.missingProperty)}".`);
        case 'type': {
            const types = String(error.params.type)
                .split(',')
                .map((type) => TYPE_NAMES[type] ?? type);
            const hint = error.params.type === 'array' && node.text !== undefined ? `Write it as ["${written}"].` : undefined;
            return problem(at, `${subject} must be ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(types, { conjunction: 'or' })}.`, hint);
        }
        case 'minLength':
            return problem(at, `${subject} must not be empty.`);
        default:
            return problem(at, title ? `${subject} must be ${title}, not "${written}".` : `${subject} ${error.message ?? 'is not valid'}.`);
    }
}
function hintFor(word, choices) {
    return choices.length > 0 && choices.length <= MAX_LISTED_CHOICES
        ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(word, choices)
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(word, choices);
}


/***/ }),

/***/ 9242:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance promotion ledger","type":"object","properties":{"version":{"enum":[1]},"entries":{"type":"array","items":{"type":"object","properties":{"rule":{"type":"string","minLength":1},"pullRequest":{"type":"integer","minimum":1},"ref":{"type":"string","minLength":1},"source":{"enum":["history","review"]},"note":{"type":"string","minLength":1},"spent":{"type":"boolean"}},"additionalProperties":false,"required":["rule","source"]}}},"additionalProperties":false,"required":["version","entries"]};const func2 = (__webpack_require__(36214)["default"]);function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},message:"must have required property '"+"version"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.entries === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "entries"},message:"must have required property '"+"entries"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}for(const key0 in data){if(!((key0 === "version") || (key0 === "entries"))){const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.version !== undefined){let data0 = data.version;if(!(data0 === 1)){const err3 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.entries !== undefined){let data1 = data.entries;if(Array.isArray(data1)){const len0 = data1.length;for(let i0=0; i0<len0; i0++){let data2 = data1[i0];if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.rule === undefined){const err4 = {instancePath:instancePath+"/entries/" + i0,schemaPath:"#/properties/entries/items/required",keyword:"required",params:{missingProperty: "rule"},message:"must have required property '"+"rule"+"'",schema:schema6.properties.entries.items.required,parentSchema:schema6.properties.entries.items,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if(data2.source === undefined){const err5 = {instancePath:instancePath+"/entries/" + i0,schemaPath:"#/properties/entries/items/required",keyword:"required",params:{missingProperty: "source"},message:"must have required property '"+"source"+"'",schema:schema6.properties.entries.items.required,parentSchema:schema6.properties.entries.items,data:data2};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}for(const key1 in data2){if(!((((((key1 === "rule") || (key1 === "pullRequest")) || (key1 === "ref")) || (key1 === "source")) || (key1 === "note")) || (key1 === "spent"))){const err6 = {instancePath:instancePath+"/entries/" + i0,schemaPath:"#/properties/entries/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.entries.items,data:data2};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data2.rule !== undefined){let data3 = data2.rule;if(typeof data3 === "string"){if(func2(data3) < 1){const err7 = {instancePath:instancePath+"/entries/" + i0+"/rule",schemaPath:"#/properties/entries/items/properties/rule/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.entries.items.properties.rule,data:data3};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}else {const err8 = {instancePath:instancePath+"/entries/" + i0+"/rule",schemaPath:"#/properties/entries/items/properties/rule/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.entries.items.properties.rule.type,parentSchema:schema6.properties.entries.items.properties.rule,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data2.pullRequest !== undefined){let data4 = data2.pullRequest;if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){const err9 = {instancePath:instancePath+"/entries/" + i0+"/pullRequest",schemaPath:"#/properties/entries/items/properties/pullRequest/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.entries.items.properties.pullRequest.type,parentSchema:schema6.properties.entries.items.properties.pullRequest,data:data4};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if((typeof data4 == "number") && (isFinite(data4))){if(data4 < 1 || isNaN(data4)){const err10 = {instancePath:instancePath+"/entries/" + i0+"/pullRequest",schemaPath:"#/properties/entries/items/properties/pullRequest/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1",schema:1,parentSchema:schema6.properties.entries.items.properties.pullRequest,data:data4};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}}if(data2.ref !== undefined){let data5 = data2.ref;if(typeof data5 === "string"){if(func2(data5) < 1){const err11 = {instancePath:instancePath+"/entries/" + i0+"/ref",schemaPath:"#/properties/entries/items/properties/ref/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.entries.items.properties.ref,data:data5};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}else {const err12 = {instancePath:instancePath+"/entries/" + i0+"/ref",schemaPath:"#/properties/entries/items/properties/ref/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.entries.items.properties.ref.type,parentSchema:schema6.properties.entries.items.properties.ref,data:data5};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data2.source !== undefined){let data6 = data2.source;if(!((data6 === "history") || (data6 === "review"))){const err13 = {instancePath:instancePath+"/entries/" + i0+"/source",schemaPath:"#/properties/entries/items/properties/source/enum",keyword:"enum",params:{allowedValues: schema6.properties.entries.items.properties.source.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.entries.items.properties.source.enum,parentSchema:schema6.properties.entries.items.properties.source,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data2.note !== undefined){let data7 = data2.note;if(typeof data7 === "string"){if(func2(data7) < 1){const err14 = {instancePath:instancePath+"/entries/" + i0+"/note",schemaPath:"#/properties/entries/items/properties/note/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.entries.items.properties.note,data:data7};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}else {const err15 = {instancePath:instancePath+"/entries/" + i0+"/note",schemaPath:"#/properties/entries/items/properties/note/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.entries.items.properties.note.type,parentSchema:schema6.properties.entries.items.properties.note,data:data7};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data2.spent !== undefined){let data8 = data2.spent;if(typeof data8 !== "boolean"){const err16 = {instancePath:instancePath+"/entries/" + i0+"/spent",schemaPath:"#/properties/entries/items/properties/spent/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.entries.items.properties.spent.type,parentSchema:schema6.properties.entries.items.properties.spent,data:data8};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}else {const err17 = {instancePath:instancePath+"/entries/" + i0,schemaPath:"#/properties/entries/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.entries.items.type,parentSchema:schema6.properties.entries.items,data:data2};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}}else {const err18 = {instancePath:instancePath+"/entries",schemaPath:"#/properties/entries/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.entries.type,parentSchema:schema6.properties.entries,data:data1};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}}else {const err19 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;