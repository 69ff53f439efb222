"use strict";
exports.id = 2568;
exports.ids = [2568,6635];
exports.modules = {

/***/ 30113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ snapshotAfter)
/* harmony export */ });
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19987);
/* harmony import */ var _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94330);


/** `snapshot` as it would be after `changes`, for planning one step on top of another. */
function snapshotAfter(snapshot, changes) {
    if (changes.length === 0)
        return snapshot;
    const changed = new Map(changes.map((change) => [change.path, change]));
    const writes = [...changed.values()].filter((change) => change.op === 'write');
    const written = new Map(writes.map(({ path, bytes }) => [path, bytes]));
    const entries = [
        ...snapshot.files.filter(({ path }) => !changed.has(path)),
        ...writes.map(({ path, kind, bytes }) => ({ path, kind, tracked: true, oid: (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__/* .blobId */ .z)(bytes) })),
    ];
    return new _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .Fm(entries, {
        unreadableReason: snapshot.reader.unreadableReason,
        async read(files, maxBytes, visit) {
            const untouched = files.filter(({ path }) => !written.has(path));
            for (const file of files) {
                const bytes = written.get(file.path);
                if (bytes)
                    visit(file, bytes.length > maxBytes ? undefined : bytes);
            }
            await snapshot.reader.read(untouched, maxBytes, visit);
        },
        async sizes(files) {
            const sizes = await snapshot.sizes(files.filter(({ path }) => !written.has(path)));
            for (const { path } of files) {
                const bytes = written.get(path);
                if (bytes)
                    sizes.set(path, bytes.length);
            }
            return sizes;
        },
    });
}


/***/ }),

/***/ 99171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ rulesFor),
/* harmony export */   x: () => (/* binding */ AREAS)
/* harmony export */ });
/* harmony import */ var _conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62573);
/* harmony import */ var _health_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35990);


const AREAS = ['health', 'conventions'];
/** The rules that judge a repository. `trusted` is the tree whose word counts: the base, if there is one. */
async function rulesFor(areas, policy, trusted) {
    return [
        ...(areas.includes('health') ? _health_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .HEALTH_RULES */ .r : []),
        ...(areas.includes('conventions') ? [..._conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .CONVENTION_RULES */ .Q, ...(await (0,_conventions_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredRules */ .u)(policy, trusted))] : []),
    ];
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

/***/ 72298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planTightening: () => (/* binding */ planTightening)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/overlay.ts
var overlay = __webpack_require__(30113);
// EXTERNAL MODULE: ./src/conventions/brief/stale.ts
var stale = __webpack_require__(8174);
// EXTERNAL MODULE: ./src/conventions/rules.ts + 37 modules
var conventions_rules = __webpack_require__(62573);
// EXTERNAL MODULE: ./src/findings/baseline.ts
var baseline = __webpack_require__(76635);
// EXTERNAL MODULE: ./src/findings/finding.ts
var findings_finding = __webpack_require__(44879);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/formats/yaml-edit.ts




const LAYOUT = { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false };
/**
 * `text`, which has `\n` line ends, with `value` at `keys`. In block style no other line changes; a flow collection
 * is laid out afresh, with its comments. Throws if the edit would change anything else, as through an anchor.
 */
function setInYaml(text, keys, value, path) {
    const whole = text === '' || text.endsWith('\n') ? text : `${text}\n`;
    const expected = withValue(dataOf(whole), keys, value);
    for (const edit of [splice, rewrite]) {
        const edited = edit(whole, keys, value);
        if (edited !== undefined && (0,external_node_util_.isDeepStrictEqual)(dataOf(edited), expected))
            return edited;
    }
    throw new errors/* GovernanceError */.bX(`\`${keys.join('.')}\` cannot be set without changing something else.`, {
        place: { path },
        hint: 'Write that part of the file without anchors and aliases, or make the change by hand.',
    });
}
function dataOf(text) {
    const document = (0,dist/* parseDocument */.Tp)(text, { merge: true });
    return document.errors.length > 0 ? undefined : document.toJS();
}
function withValue(data, [key, ...rest], value) {
    if (key === undefined)
        return value;
    if (typeof key === 'string') {
        const map = (0,collections/* isRecord */.u4)(data) ? data : {};
        return { ...map, [key]: withValue(map[key], rest, value) };
    }
    const list = Array.isArray(data) ? data : [];
    return list.toSpliced(key, 1, withValue(list[key], rest, value));
}
function splice(text, keys, value) {
    const document = (0,dist/* parseDocument */.Tp)(text);
    let depth = keys.length;
    while (depth > 0 && !document.hasIn(keys.slice(0, depth)))
        depth--;
    const node = document.getIn(keys.slice(0, depth), true);
    const addition = (0,dist/* stringify */.As)(withValue(undefined, keys.slice(depth), value), LAYOUT);
    if (depth === 0 && !(0,dist/* isMap */.jh)(node))
        return text + addition;
    if (!(0,dist/* isNode */.Ll)(node) || !node.range)
        return undefined;
    const [start, end] = node.range;
    if ((0,dist/* isScalar */.jn)(node) && depth === keys.length)
        return text.slice(0, start) + addition.trimEnd() + text.slice(end);
    if (!(0,dist/* isCollection */.P3)(node) || node.flow)
        return undefined;
    const indent = ' '.repeat(start - text.lastIndexOf('\n', start - 1) - 1);
    const at = depth === 0 ? text.length : text.indexOf('\n', text.slice(0, end).trimEnd().length) + 1;
    return text.slice(0, at) + addition.replace(/^(?=.)/gm, indent) + text.slice(at);
}
function rewrite(text, keys, value) {
    const document = (0,dist/* parseDocument */.Tp)(text);
    let depth = keys.length - 1;
    while (depth > 0 && !(0,dist/* isCollection */.P3)(document.getIn(keys.slice(0, depth))))
        depth--;
    const [parent, place] = [document.getIn(keys.slice(0, depth)), keys.slice(0, depth + 1)];
    if ((0,dist/* isCollection */.P3)(parent) && parent.items.length === 0)
        parent.flow = false;
    const replaced = document.getIn(place, true);
    if ((0,dist/* isNode */.Ll)(replaced) && (!(0,dist/* isScalar */.jn)(replaced) || replaced.anchor))
        return undefined;
    const node = document.createNode(withValue(undefined, keys.slice(depth + 1), value), LAYOUT);
    if ((0,dist/* isScalar */.jn)(replaced))
        node.commentBefore = [replaced.commentBefore, replaced.comment].filter(Boolean).join('\n');
    document.setIn(place, node);
    return document.toString({ ...LAYOUT, singleQuote: null });
}

// EXTERNAL MODULE: ./src/policy/document.ts
var policy_document = __webpack_require__(41561);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/judge.ts
var judge = __webpack_require__(616);
// EXTERNAL MODULE: ./src/check/catalog.ts
var catalog = __webpack_require__(99171);
// EXTERNAL MODULE: ./src/check/conventions/subject.ts
var conventions_subject = __webpack_require__(84095);
;// CONCATENATED MODULE: ./src/check/conventions/tighten.ts














/**
 * Edits the repository's own policy so that `check` passes as before: it baselines what the edited rules find today,
 * and nothing else, and refreshes the brief.
 */
async function planTightening(tree, edits, { loader, dropObserved = false }) {
    if (edits.length === 0)
        return { changes: [], baselined: 0, locked: 0 };
    const { snapshot } = tree;
    const path = (0,load/* policyPathIn */.nK)(snapshot) ?? policy_document/* POLICY_PATH */.l$;
    const changes = await (0,change/* planTextEdit */.$t)(snapshot, path, (text) => edits.reduce((sofar, { keys, value }) => setInYaml(sofar, keys, value, path), text || `version: ${policy_document/* POLICY_VERSION */.Ky}\n`));
    const edited = await (0,conventions_subject/* subjectOf */.e)({ ...tree, snapshot: (0,overlay/* snapshotAfter */.f)(snapshot, changes) }, loader);
    changes.push(...(await (0,stale.planBriefs)((0,evaluate/* projectOf */.v8)(edited), edited.policy, conventions_rules/* CONVENTION_RULES */.Q, { dropObserved })));
    const subject = { ...edited, snapshot: (0,overlay/* snapshotAfter */.f)(snapshot, changes) };
    const isEdited = (id) => edits.some(({ rule }) => rule === id);
    const rules = (await (0,catalog/* rulesFor */.N)(catalog/* AREAS */.x, subject.policy, (0,evaluate/* projectOf */.v8)(subject))).filter(({ id }) => isEdited(id));
    const { findings } = await (0,judge/* judge */.S)(rules, subject);
    await (0,authority/* applyBaseline */.Qp)(findings, subject, subject.snapshot);
    const open = findings.filter((finding) => (0,findings_finding/* isNew */.BS)(finding) && isEdited(finding.rule));
    const accepted = open.filter(({ rule }) => !subject.policy.lockOf(rule));
    if (accepted.length > 0) {
        const entries = [...subject.baseline, ...accepted.map(baseline.entryOf)];
        changes.push(...(await (0,change/* planTextEdit */.$t)(snapshot, policy_document/* BASELINE_PATH */.CM, () => (0,baseline.formatBaseline)(entries))));
    }
    return { changes, baselined: accepted.length, locked: open.length - accepted.length };
}


/***/ }),

/***/ 8174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkBriefs: () => (/* binding */ checkBriefs),
/* harmony export */   planBriefs: () => (/* binding */ planBriefs),
/* harmony export */   refreshBriefs: () => (/* binding */ refreshBriefs)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71193);
/* harmony import */ var _changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97197);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _brief_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21741);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28614);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35535);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65228);









/** The brief is of the tree's own policy, so that one pull request can change both. */
async function checkBriefs(paths, rules, context) {
    const { snapshot, own, report } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    for (const path of paths) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        const problem = region && problemOf(region, markdown, path);
        if (problem)
            report({ ...problem, path });
    }
}
function regionIn(text, path) {
    try {
        return (0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(text.split('\n'), path).find(({ name }) => name === _region_js__WEBPACK_IMPORTED_MODULE_6__/* .BRIEF_REGION */ .CW);
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return error;
        throw error;
    }
}
function problemOf(region, markdown, path) {
    if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX) {
        const fix = 'Restore the marker, then run `governance conventions brief --write`.';
        return { line: region.place?.line, message: `The brief's markers do not pair up. ${region.message}`, fix };
    }
    if ((0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .saysTheSame */ .Yq)((0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .partsOf */ .CI)(region.body.join('\n')).ruled, markdown))
        return undefined;
    const file = path === _region_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_BRIEF_FILE */ .aS ? '' : ` --file ${path}`;
    return {
        line: region.start + 1,
        message: 'The brief is stale: it differs from what the policy and the conventions say now',
        fix: `Run \`governance conventions brief --write${file}\`.`,
    };
}
async function refreshBriefs(rules, context) {
    const { findings, snapshot, own, skip } = context;
    const { project, policy } = own();
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    const edits = [];
    for (const path of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(findings.map((finding) => finding.path).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isDefined */ .O9))) {
        const region = regionIn((await snapshot.text(path)) ?? '', path);
        if (region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            skip(`${path}: ${region.message}`);
        else
            edits.push({ path, summary: 'Refresh the brief', apply: (text) => refreshed(text, path, markdown) });
    }
    return edits;
}
/** What was observed stays, as reading all the code again may take many requests. */
function refreshed(text, path, markdown) {
    const { observed } = (0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .partsOf */ .CI)((0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .readRegion */ .XP)(text, path, _region_js__WEBPACK_IMPORTED_MODULE_6__/* .BRIEF_REGION */ .CW) ?? '');
    return (0,_write_js__WEBPACK_IMPORTED_MODULE_7__/* .withBrief */ .Z1)(text, path, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(markdown, observed));
}
/** Brings each sound region up to an edited policy. `dropObserved` is for when what was observed has become rules. */
async function planBriefs(project, policy, rules, { dropObserved }) {
    const { snapshot } = project;
    const paths = await (0,_region_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsWithBrief */ .Ji)(project);
    if (paths.length === 0)
        return [];
    const markdown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .briefAsMarkdown */ .c)(await (0,_brief_js__WEBPACK_IMPORTED_MODULE_4__/* .briefOf */ .G)(project, policy, rules));
    const edits = paths.map((path) => (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_1__/* .planTextEdit */ .$t)(snapshot, path, (text) => {
        const region = regionIn(text, path);
        if (!region || region instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX)
            return text;
        return (dropObserved ? _write_js__WEBPACK_IMPORTED_MODULE_7__/* .withBrief */ .Z1 : refreshed)(text, path, markdown);
    }));
    return (await Promise.all(edits)).flat();
}


/***/ }),

/***/ 26876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ heedsDocuments),
/* harmony export */   S9: () => (/* binding */ requireDefaults),
/* harmony export */   Z6: () => (/* binding */ withSources)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2126);

// The doors to hubs.ts, which loads only where there is a registry.
/** The facts, with the other repositories that the trees' registries name. Rules are pure, so this comes first. */
async function withSources(facts, snapshots, loader, { hubsOnly = false } = {}) {
    if (!snapshots.some((snapshot) => snapshot.has(_format_js__WEBPACK_IMPORTED_MODULE_0__/* .REGISTRY_PATH */ .aA)))
        return facts;
    return { ...facts, sources: await (await __webpack_require__.e(/* import() */ 6049).then(__webpack_require__.bind(__webpack_require__, 66049))).loadSources(snapshots, facts, loader, hubsOnly) };
}
/** Throws if the tree takes defaults from a hub that could not be read. */
async function requireDefaults(snapshot, facts) {
    if (facts.sources)
        await (await __webpack_require__.e(/* import() */ 6049).then(__webpack_require__.bind(__webpack_require__, 66049))).requireDefaults(snapshot, facts);
}
/** False if the policy turns the whole family off. */
function heedsDocuments(policy) {
    const named = policy.layers.flatMap(({ data }) => Object.keys(data.rules ?? {}));
    return ['documented/*', ...named.filter((id) => id.startsWith('documented/'))].some((id) => policy.settingFor({ id, levels: { light: 'error', standard: 'error', strict: 'error' } }).level !== 'off');
}


/***/ }),

/***/ 76635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   formatBaseline: () => (/* binding */ formatBaseline),
/* harmony export */   matchBaseline: () => (/* binding */ matchBaseline),
/* harmony export */   parseBaseline: () => (/* binding */ parseBaseline)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97858);
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38563);




const VERSION = 1;
const entryOf = (finding) => ({
    path: finding.path ?? '',
    rule: finding.rule,
    id: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J)(finding),
});
const entryKey = ({ path, rule, id }) => JSON.stringify({ path, rule, id });
/** One sorted line per finding, without line numbers or totals, so that branches rarely touch the same line. */
function formatBaseline(entries) {
    return `${[JSON.stringify({ version: VERSION }), ...entries.map(entryKey).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)].join('\n')}\n`;
}
function parseBaseline(text, path) {
    return text.split('\n').flatMap((content, index) => {
        if (content.trim() === '')
            return [];
        const place = { path, line: index + 1 };
        const value = parseLine(content);
        if (typeof value?.version === 'number') {
            if (value.version <= VERSION)
                return [];
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`This baseline has format version ${value.version}; this release reads up to ${VERSION}.`, {
                place,
                hint: 'Update governance to a release that knows this version.',
            });
        }
        if (typeof value?.path === 'string' && typeof value.rule === 'string' && typeof value.id === 'string') {
            return [{ path: value.path, rule: value.rule, id: value.id }];
        }
        throw /^(<{7}|={7}|>{7})/.test(content)
            ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The baseline has a merge conflict.', {
                place,
                hint: 'Keep the lines of both sides, then run `governance baseline`.',
            })
            : new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('This line is not a baseline entry.', {
                place,
                hint: 'Restore the line from git, or delete it.',
            });
    });
}
function parseLine(content) {
    try {
        const value = JSON.parse(content);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** The entry that covers each finding. An entry whose file is gone follows the finding to its new path. */
function matchBaseline(findings, entries, files) {
    return (0,_matching_js__WEBPACK_IMPORTED_MODULE_3__/* .pairUp */ .O)(findings, entries, [
        [(finding) => entryKey(entryOf(finding)), entryKey],
        [_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .identityHash */ .J, ({ path, id }) => (files.exists(path) ? undefined : id)],
    ]);
}


/***/ }),

/***/ 97858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ identityHash),
/* harmony export */   t: () => (/* binding */ fingerprintsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const digest = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
/** What a baseline stores: the same in every file, and revealing nothing of the line. */
const identityHash = ({ rule, identity }) => digest(rule, identity);
/** A unique id for each finding, in order, that survives line shifts. */
function fingerprintsOf(findings) {
    const seen = new Map();
    return findings.map(({ rule, path = '', identity }) => {
        const key = [rule, path, identity].join('\0');
        const occurrence = seen.get(key) ?? 0;
        seen.set(key, occurrence + 1);
        return digest(key, occurrence);
    });
}


/***/ }),

/***/ 38563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ pairUp)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Pairs today's items with earlier ones, each at most once, trying the strictest round first. */
function pairUp(current, earlier, rounds) {
    const pairs = new Map();
    for (const [currentKey, earlierKey] of rounds) {
        const taken = new Set(pairs.values());
        const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(earlier.filter((item) => !taken.has(item)).reverse(), earlierKey);
        for (const item of current) {
            const key = pairs.has(item) ? undefined : currentKey(item);
            const partner = key === undefined ? undefined : free.get(key)?.pop();
            if (partner !== undefined)
                pairs.set(item, partner);
        }
    }
    return pairs;
}


/***/ }),

/***/ 19987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ blobId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The id that GitHub, whose repositories use SHA-1, gives to these bytes. */
const blobId = (bytes) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');


/***/ }),

/***/ 60070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   c: () => (/* binding */ tableOf)
/* harmony export */ });
/** A table of `name: version`, where a version may also be a table that has a `version`. */
function tableOf(table, group) {
    return (table?.entries ?? []).map(({ name, key, value }) => {
        const version = value.text ?? value.get('version')?.text ?? '';
        const local = /^(workspace|file|link|portal):|^\.{1,2}\//.test(version) ||
            (value.get('path') ?? value.get('workspace')) !== undefined;
        return { name, version, group: value.get('optional')?.scalar === true ? 'optional' : group, local, at: key.at };
    });
}
const placeOf = (source, match) => {
    const text = match[0].trimStart();
    return { ...source.positionAt(match.index + match[0].length - text.length), length: text.trimEnd().length };
};


/***/ }),

/***/ 61569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ PACKAGE_MANAGERS),
/* harmony export */   O4: () => (/* binding */ lockfilesOf),
/* harmony export */   QO: () => (/* binding */ lockfilesIn),
/* harmony export */   jq: () => (/* binding */ declaredManagerOf),
/* harmony export */   n_: () => (/* binding */ packageManagerOf)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

/** Each ecosystem's package managers, the default first, with the lockfiles that they write. */
const PACKAGE_MANAGERS = {
    npm: {
        npm: ['package-lock.json', 'npm-shrinkwrap.json'],
        pnpm: ['pnpm-lock.yaml'],
        yarn: ['yarn.lock'],
        bun: ['bun.lock', 'bun.lockb'],
        deno: ['deno.lock'],
        rush: ['common/config/rush/pnpm-lock.yaml', 'common/config/rush/npm-shrinkwrap.json'],
    },
    pip: {
        pip: ['pylock.toml', 'requirements.lock'],
        uv: ['uv.lock'],
        poetry: ['poetry.lock'],
        pdm: ['pdm.lock'],
        pipenv: ['Pipfile.lock'],
        pixi: ['pixi.lock'],
        conda: ['conda-lock.yml'],
    },
    gomod: { go: ['go.sum'] },
    cargo: { cargo: ['Cargo.lock'] },
    nuget: { dotnet: ['packages.lock.json'] },
    bundler: { bundler: ['Gemfile.lock'] },
    composer: { composer: ['composer.lock'] },
    maven: { maven: [] },
    gradle: { gradle: ['gradle.lockfile'] },
};
function lockfilesIn(files, folder, ecosystem) {
    return Object.entries(PACKAGE_MANAGERS[ecosystem])
        .flatMap(([manager, names]) => names.map((name) => ({ manager, path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name) })))
        .filter(({ path }) => files.has(path));
}
/** The lockfiles beside it or else, for a member of a workspace, at the workspace's root. */
function lockfilesOf(files, { folder, root, ecosystem }) {
    const own = lockfilesIn(files, folder, ecosystem);
    return own.length > 0 || ecosystem === 'gomod' ? own : lockfilesIn(files, root, ecosystem);
}
/** The tool that installs it, such as `pnpm` or `uv`: by what is declared, then by the lockfile, then the default. */
async function packageManagerOf(project, set) {
    const declared = await declaredManagerOf(project, set);
    const [fallback = set.ecosystem] = Object.keys(PACKAGE_MANAGERS[set.ecosystem]);
    return (declared ?? lockfilesOf(project.snapshot, set)[0]?.manager ?? (await configuredManagerOf(project, set)) ?? fallback);
}
/** From the `packageManager` or `devEngines` of the nearest package.json that has one. */
async function declaredManagerOf(project, set) {
    if (set.ecosystem !== 'npm')
        return undefined;
    const folders = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)(set.folder).filter((folder) => folder.length >= set.root.length);
    const manifests = await Promise.all(folders.map((folder) => project.data((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, 'package.json'))));
    return manifests
        .map((manifest) => (manifest?.get('packageManager') ?? manifest?.get('devEngines', 'packageManager', 'name'))?.text)
        .map((text) => text?.split('@')[0])
        .find((name) => name !== undefined && Object.hasOwn(PACKAGE_MANAGERS.npm, name));
}
async function configuredManagerOf(project, { ecosystem, root }) {
    const has = (name) => project.snapshot.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, name));
    if (ecosystem === 'npm')
        return has('pnpm-workspace.yaml') ? 'pnpm' : has('.yarnrc.yml') ? 'yarn' : undefined;
    if (ecosystem !== 'pip')
        return undefined;
    const tools = (await project.data((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, 'pyproject.toml')))?.get('tool');
    return has('Pipfile') ? 'pipenv' : ['poetry', 'uv', 'pdm'].find((tool) => tools?.get(tool));
}


/***/ }),

/***/ 31849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yS: () => (/* binding */ dependencySetsOf),
  F1: () => (/* binding */ isScaffold)
});

// UNUSED EXPORTS: dependenciesOf

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var project_detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/project/dependencies/dependency.ts
var dependency = __webpack_require__(60070);
;// CONCATENATED MODULE: ./src/project/dependencies/data-readers.ts


const readPackageJson = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('dependencies'), 'runtime'),
    ...(0,dependency/* tableOf */.c)(root.get('devDependencies'), 'dev'),
    ...(0,dependency/* tableOf */.c)(root.get('peerDependencies'), 'peer'),
    ...(0,dependency/* tableOf */.c)(root.get('optionalDependencies'), 'optional'),
];
/** Names without a vendor, such as `php` and `ext-json`, describe the platform. */
const readComposerJson = (root) => [...(0,dependency/* tableOf */.c)(root.get('require'), 'runtime'), ...(0,dependency/* tableOf */.c)(root.get('require-dev'), 'dev')].filter(({ name }) => name.includes('/'));
function readCargoToml(root) {
    const sections = [root, ...(root.get('target')?.entries.map(({ value }) => value) ?? [])];
    return [
        ...sections.flatMap((section) => [
            ...(0,dependency/* tableOf */.c)(section.get('dependencies'), 'runtime'),
            ...(0,dependency/* tableOf */.c)(section.get('dev-dependencies'), 'dev'),
            ...(0,dependency/* tableOf */.c)(section.get('build-dependencies'), 'dev'),
        ]),
        ...(0,dependency/* tableOf */.c)(root.get('workspace', 'dependencies'), 'indirect'),
    ];
}
const readPipfile = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('packages'), 'runtime'),
    ...(0,dependency/* tableOf */.c)(root.get('dev-packages'), 'dev'),
];
function readPyproject(root) {
    const listed = (list, group) => (list?.items ?? []).flatMap((item) => requirement(item.text ?? '', group, item.at));
    const valuesOf = (table) => table?.entries.map(({ value }) => value) ?? [];
    const poetry = root.get('tool', 'poetry');
    return [
        ...listed(root.get('project', 'dependencies'), 'runtime'),
        ...valuesOf(root.get('project', 'optional-dependencies')).flatMap((list) => listed(list, 'optional')),
        ...valuesOf(root.get('dependency-groups')).flatMap((list) => listed(list, 'dev')),
        ...listed(root.get('tool', 'uv', 'dev-dependencies'), 'dev'),
        ...(0,dependency/* tableOf */.c)(poetry?.get('dependencies'), 'runtime').filter(({ name }) => name !== 'python'),
        ...(0,dependency/* tableOf */.c)(poetry?.get('dev-dependencies'), 'dev'),
        ...valuesOf(poetry?.get('group')).flatMap((group) => (0,dependency/* tableOf */.c)(group.get('dependencies'), 'dev')),
    ];
}
function readRequirements(text, path) {
    const source = new source_text/* SourceText */.D(text);
    const group = /(dev|test|doc|lint|ci)s?[^/]*\.txt$/.test(path.slice(-40).replace('requirements', ''))
        ? 'dev'
        : 'runtime';
    return [...text.matchAll(/^\w[^\n#\\]*/gm)].flatMap((match) => requirement(match[0], group, (0,dependency/* placeOf */.$)(source, match)));
}
/** One PEP 508 line, such as `name[extra]>=1.0; marker`. */
function requirement(text, group, at) {
    const [, name, version = ''] = /^(\w[\w.-]*)\s*(?:\[[^\]]*\])?([^;]*)/.exec(text) ?? [];
    if (name === undefined || /^[+:/]/.test(version))
        return [];
    return [{ name, version: (version.split(' --')[0] ?? '').replace(/[\s()]/g, ''), group, at }];
}
const readVersionCatalog = (root) => [
    ...(0,dependency/* tableOf */.c)(root.get('versions'), 'indirect'),
    ...(root.get('libraries')?.entries ?? []).map(({ name, key, value }) => {
        const [owner, artifact, version] = (value.text ?? value.get('module')?.text ?? '').split(':');
        return {
            name: artifact ? `${owner ?? ''}:${artifact}` : name,
            version: version ?? value.get('version')?.text ?? '',
            group: 'runtime',
            at: key.at,
        };
    }),
];

// EXTERNAL MODULE: ./src/formats/code/spans.ts
var spans = __webpack_require__(1633);
;// CONCATENATED MODULE: ./src/project/dependencies/text-readers.ts



function readMatches(text, pattern, read) {
    const source = new source_text/* SourceText */.D(text);
    return [...text.matchAll(pattern)].flatMap((match) => {
        const declared = read(match);
        return declared ? { ...declared, at: (0,dependency/* placeOf */.$)(source, match) } : [];
    });
}
function readGoMod(text) {
    const replaced = new Set([...text.matchAll(/^(?:replace|\t)\s?(\S+)(?: v\S+)? => \.{1,2}(?:\/|$)/gm)].map((match) => match[1]));
    let block = '';
    return readMatches(text, /^(\w+) ?\(|^(require |[ \t]+)([\w.~/-]+) (v\S+)(.*)/gm, (match) => {
        const [, opened, lead, name = '', version = '', rest = ''] = match;
        block = opened ?? block;
        if (opened || (lead !== 'require ' && block !== 'require'))
            return undefined;
        return { name, version, group: rest.includes('// indirect') ? 'indirect' : 'runtime', local: replaced.has(name) };
    });
}
/** A project file, or the Directory.Packages.props that holds the versions for all of them. */
function readMsbuild(text) {
    const element = /<Package(?:Reference|Version)\s([^<>]*)>(?:\s*<Version>([^<]*))?/g;
    return readMatches((0,spans/* blankComments */.$E)(text, 'project.xml'), element, ([, attributes = '', nested]) => {
        const name = /\b(?:Include|Update)="([^"]*)"/.exec(attributes)?.[1];
        const version = /\bVersion(?:Override)?="([^"]*)"/.exec(attributes)?.[1] ?? nested ?? '';
        return name ? { name, version, group: /PrivateAssets="all"/i.test(attributes) ? 'dev' : 'runtime' } : undefined;
    });
}
/** A Gemfile or a gemspec. */
function readGems(text) {
    let inDevelopmentGroup = false;
    const statement = /^(group\b.*|end\b)|^[ \t]*(gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["'](.*)/gm;
    return readMatches((0,spans/* blankComments */.$E)(text, 'gems.rb'), statement, ([, block, call = '', name = '', rest = '']) => {
        if (block) {
            inDevelopmentGroup = /development|test/.test(block) && !block.includes('production');
            return undefined;
        }
        const constraints = /^(?:, ?\[?["'][^"']*["']\]?){0,4}/.exec(rest)?.[0] ?? '';
        const isDev = inDevelopmentGroup || /development|:test\b/.test(call + rest);
        const version = constraints
            .slice(1)
            .replace(/["'[\]]/g, '')
            .trim();
        return { name, version, group: isDev ? 'dev' : 'runtime', local: /\bpath\b/.test(rest) };
    });
}
function readPom(text) {
    const xml = (0,spans/* blankComments */.$E)(text, 'pom.xml');
    const properties = new Map([...xml.matchAll(/<([\w.-]+)>([^<]*)<\//g)].map(([, name, value]) => [name, value]));
    const element = /<(?:dependency|plugin|parent)>(?:\s*<\w+>[^<]*<\/\w+>){1,8}/g;
    return readMatches(xml, element, ([body]) => {
        const fields = new Map([...body.matchAll(/<(\w+)>([^<]*)<\//g)].map(([, name, value]) => [name, value?.trim()]));
        const written = fields.get('version') ?? '';
        return {
            name: [fields.get('groupId'), fields.get('artifactId')].filter(Boolean).join(':'),
            version: properties.get(/^\$\{(.*)\}$/.exec(written)?.[1]) ?? written,
            group: body.startsWith('<dependency') && fields.get('scope') !== 'test' ? 'runtime' : 'dev',
        };
    });
}
const GRADLE_DEPENDENCY = /\b(\w{1,60})[ (]{1,3}(?:["']([\w.-]+:[\w.-]+)(?::([^"':@\n]{1,80}))?[^"'\n]{0,40}["']|group ?[:=] ?["']([\w.-]+)["'], ?name ?[:=] ?["']([\w.-]+)["'], ?version ?[:=] ?["']([^"'\n]{1,80})["'])/g;
const GRADLE_CONFIGURATION = /(implementation|api|compile|runtime|only|classpath|processor|kapt|ksp|platform)$/i;
const readGradle = (text, path) => readMatches((0,spans/* blankComments */.$E)(text, path), GRADLE_DEPENDENCY, (match) => {
    const [, configuration = '', coordinates, version, owner = '', artifact = '', named] = match;
    if (!GRADLE_CONFIGURATION.test(configuration))
        return undefined;
    const group = /test|classpath/i.test(configuration) ? 'dev' : 'runtime';
    return { name: coordinates ?? `${owner}:${artifact}`, version: version ?? named ?? '', group };
});

;// CONCATENATED MODULE: ./src/project/dependencies/manifests.ts






const fromData = (read, format) => async (project, path) => {
    const root = await project.data(path, format);
    return root ? read(root) : [];
};
const fromText = (read) => async ({ snapshot }, path) => read((await snapshot.text(path)) ?? '', path);
/** Within an ecosystem, the earliest file that a folder has is its main manifest. */
const MANIFESTS = [
    [/^package\.json$/, 'npm', fromData(readPackageJson)],
    [/^pyproject\.toml$/, 'pip', fromData(readPyproject)],
    [/^Pipfile$/, 'pip', fromData(readPipfile, 'toml')],
    [/^requirements\.txt$/, 'pip', fromText(readRequirements)],
    [/^(requirements[\w.-]+|\w+[-_]requirements)\.txt$/, 'pip', fromText(readRequirements)],
    [/^go\.mod$/, 'gomod', fromText(readGoMod)],
    [/^Cargo\.toml$/, 'cargo', fromData(readCargoToml)],
    [/\.(cs|fs|vb)proj$|^Directory\.(Packages|Build)\.props$/, 'nuget', fromText(readMsbuild)],
    [/^Gemfile$|\.gemspec$/, 'bundler', fromText(readGems)],
    [/^composer\.json$/, 'composer', fromData(readComposerJson)],
    [/^pom\.xml$/, 'maven', fromText(readPom)],
    [/^build\.gradle(\.kts)?$/, 'gradle', fromText(readGradle)],
    [/^libs\.versions\.toml$/, 'gradle', fromData(readVersionCatalog)],
];
const ANY_MANIFEST = new RegExp(MANIFESTS.map(([name]) => name.source).join('|'));
const STACK_OF = {
    npm: 'node',
    pip: 'python',
    gomod: 'go',
    cargo: 'rust',
    nuget: 'dotnet',
};
/** The files that make a folder the root of a build of several modules. */
const BUILD_ROOTS = {
    maven: /^pom\.xml$/,
    gradle: /^(settings|build)\.gradle(\.kts)?$/,
    nuget: /\.slnx?$|^Directory\.Packages\.props$/,
};
/** Every declared dependency outside test data, examples and vendored code. */
const dependencySetsOf = (0,collections/* memoize */.Bj)(async (project) => {
    const candidates = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && ANY_MANIFEST.test((0,paths/* baseName */.Fl)(path)));
    const reads = MANIFESTS.flatMap(([name, ecosystem, read]) => candidates
        .filter(({ path }) => name.test((0,paths/* baseName */.Fl)(path)))
        .map(async ({ path }) => {
        const dependencies = (await read(project, path)).map((declared) => ({ ...declared, path }));
        return { ecosystem, path, folder: (0,paths/* folderOf */.yS)(path), dependencies };
    }));
    const [detection, files] = await Promise.all([(0,project_detection/* detectionOf */.P)(project), Promise.all(reads)]);
    const sets = [...(0,collections/* groupBy */.$z)(files, ({ ecosystem, folder }) => `${ecosystem} ${folder}`).values()].map((group) => classify({ ...group[0], dependencies: group.flatMap(({ dependencies }) => dependencies) }, project, detection));
    return (await Promise.all(sets)).filter(collections/* isDefined */.O9);
});
/** A project that a generator copies, and that is never installed where it lies. */
const isScaffold = ({ folder }) => /(^|\/)(templates|template[-_][^/]+|template|scaffolds?|boilerplates?|skeletons?)(\/|$)/i.test(folder) &&
    !/(^|\/)(packages|crates|libs)\/template[^/]*$/.test(folder);
/** What one detected package declares. */
async function dependenciesOf(project, found) {
    return (await dependencySetsOf(project)).find((set) => set.package === found)?.dependencies ?? [];
}
async function classify(set, project, detection) {
    const { ecosystem, folder } = set;
    const stack = STACK_OF[ecosystem];
    if (stack && project.overrides.stacks?.includes(stack) === false)
        return undefined;
    const nearest = stack && detection.packageOf(folder, stack);
    const found = nearest?.folder === folder ? nearest : undefined;
    const marker = BUILD_ROOTS[ecosystem];
    const buildRoot = marker &&
        (0,paths/* foldersUpFrom */.tD)(folder).findLast((above) => project.snapshot.filesIn(above).some(({ path }) => marker.test((0,paths/* baseName */.Fl)(path))));
    return {
        ...set,
        path: found && project.snapshot.has(found.manifest) ? found.manifest : set.path,
        package: found,
        kind: detection.kind === 'template' || isScaffold(set) || (await isSkeleton(project))
            ? 'template'
            : (found?.kind ?? (await kindWithoutStack(set, project))),
        root: buildRoot ?? found?.workspaceRoot ?? folder,
    };
}
/** The source of a `composer create-project`. Its copies keep the description, but are not the repository it names. */
async function isSkeleton(project) {
    const { name } = project.facts;
    const manifest = await project.data('composer.json');
    if (!name || manifest?.get('name')?.text !== (0,repository_name/* fullName */.fq)(name).toLowerCase())
        return false;
    return /skeleton|starter|boilerplate/i.test(manifest.get('description')?.text ?? '');
}
async function kindWithoutStack({ ecosystem, folder, path }, project) {
    const { snapshot } = project;
    if (ecosystem === 'bundler') {
        if (snapshot.filesIn(folder).some((file) => file.path.endsWith('.gemspec')))
            return 'library';
        return snapshot.has((0,paths/* joinPath */.uJ)(folder, 'config.ru')) || !snapshot.has((0,paths/* joinPath */.uJ)(folder, '_config.yml'))
            ? 'app'
            : 'docs-only';
    }
    if (ecosystem !== 'composer')
        return undefined;
    const manifest = await project.data(path);
    return manifest?.get('type')?.text === 'project' || !manifest?.get('name') ? 'app' : 'library';
}


/***/ }),

/***/ 66604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ ignoresFor),
/* harmony export */   s: () => (/* binding */ parseInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58134);

const MARKER = 'governance-ignore:';
/** A finding about a whole file is covered by a comment this near its top. */
const HEADER_LINES = 10;
const COMMENT = /(#|\/\/|\/\*|<!--|--|;|\*|')\s*governance-ignore:[ \t]*([^\s,]+(?:, ?[\w-]+\/[^\s,]+)*)(.*)/g;
/** The `governance-ignore: RULE[,RULE] reason` comments of a file, in any language's comment syntax. */
function parseInlineIgnores(text) {
    if (!text.includes(MARKER))
        return [];
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__/* .SourceText */ .D(text);
    return [...text.matchAll(COMMENT)].map(({ 2: rules = '', 3: rest = '', index }) => {
        const { line, column } = source.positionAt(index);
        return {
            rules: rules.split(/, ?/),
            reason: rest
                .replace(/(\*\/\}?|-->)\s*$/, '')
                .replace(/^[\s:–—-]+/, '')
                .trim(),
            line,
            standsAlone: !/\w/.test(source.line(line).slice(0, column - 1)),
        };
    });
}
/** The comments that speak of `line`, or of the whole file if there is no line. */
function ignoresFor(ignores, line) {
    if (line === undefined)
        return ignores.filter((ignore) => ignore.line <= HEADER_LINES);
    let top = line;
    while (ignores.some((ignore) => ignore.standsAlone && ignore.line === top - 1))
        top--;
    return ignores.filter((ignore) => ignore.line >= top && ignore.line <= line);
}


/***/ }),

/***/ 616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _policy_levels_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25831);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20436);
/* harmony import */ var _policy_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33991);
/* harmony import */ var _waivers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66954);






/** Runs the rules and applies the policy's waivers and the repository's inline comments. */
async function judge(rules, subject) {
    const { policy, snapshot, now } = subject;
    const outcomes = await (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._3)(rules, subject);
    const findings = outcomes.flatMap((outcome) => outcome.findings);
    const waivers = (0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .applyWaivers */ .Kw)(findings, policy, now);
    await (0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .applyInlineIgnores */ .xm)(findings, policy, snapshot);
    const completed = outcomes.filter(({ unknown }) => unknown.length === 0).map(({ rule }) => rule.id);
    return {
        outcomes,
        findings: findings.concat((0,_policy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeWaivers */ .he)(waivers, policy, completed)).sort(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .compareFindings */ .Eg),
        unknown: outcomes.flatMap(({ rule, unknown }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(unknown).map((reason) => ({ rule: rule.id, reason }))),
        waivers,
        notes: outcomes.flatMap((outcome) => overruledSetting(outcome, subject) ?? []),
    };
}
function overruledSetting({ rule, setting }, { policy }) {
    if (!setting.lockedBy)
        return undefined;
    const requested = policy.requestedFor(rule);
    const lock = `${setting.lockedBy.origin} locks \`${rule.id}\``;
    const declarations = policy.all('custom').filter(({ value }) => `custom/${value.id}` === rule.id);
    if (declarations.slice(1).some(({ layer }) => !policy.reaches(layer, rule.id)))
        return `${lock}, so its later declaration has no effect.`;
    if ((0,_policy_levels_js__WEBPACK_IMPORTED_MODULE_5__/* .isBelow */ .Yw)(requested.level, setting.level))
        return `${lock}, so it stays at ${setting.level} and is not ${requested.level}.`;
    return JSON.stringify(requested.options) === JSON.stringify(setting.options)
        ? undefined
        : `${lock}, so later options have no effect.`;
}


/***/ }),

/***/ 33991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b2: () => (/* binding */ POLICY_RULES),
/* harmony export */   he: () => (/* binding */ judgeWaivers)
/* harmony export */ });
/* unused harmony exports expiredWaiver, unusedWaiver */
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26658);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10281);



// These judge how the other rules' findings were waived, so the engine applies them after the rest.
const expiredWaiver = {
    id: 'policy/expired-waiver',
    summary: 'No waiver is past its expiry date',
    explanation: 'A waiver works through the day in its `expires`, in UTC. After that its findings count again, and this rule tells why they came back.',
    fix: 'Fix the findings and delete the waiver, or give it a later date.',
    levels: (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .levels */ .yr)('info', 'warning', 'warning'),
};
const unusedWaiver = {
    id: 'policy/unused-waiver',
    summary: 'Every waiver covers a finding',
    explanation: "A waiver that covers nothing would hide the next real finding. Only the repository's own waivers are judged, and only when their rule ran to the end.",
    fix: 'Delete the waiver.',
    levels: (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .levels */ .yr)('info', 'info', 'warning'),
};
const POLICY_RULES = [expiredWaiver, unusedWaiver];
/** `completed` are the ids of the rules that ran with nothing unknown. */
function judgeWaivers(uses, policy, completed) {
    return uses.flatMap(({ waiver, layer, index, expired, matches }) => {
        const ran = completed.some((rule) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .selects */ .k)(waiver.rule, rule));
        if (matches > 0 ? !expired : !(ran && layer.local))
            return [];
        const rule = expired ? expiredWaiver : unusedWaiver;
        const { level } = policy.settingFor(rule);
        if (level === 'off')
            return [];
        const lock = policy.reaches(layer, waiver.rule) ? undefined : policy.lockOf(waiver.rule);
        const subject = `The waiver of \`${waiver.rule}\`${layer.local ? '' : ` in ${layer.origin}`}`;
        const uselessness = lock ? `has no effect: ${lock.origin} locks the rule` : 'covers no finding';
        return {
            rule: rule.id,
            severity: level,
            status: 'new',
            ...(layer.local && layer.placeOf('waivers', index)),
            message: expired
                ? `${subject} expired on ${waiver.expires ?? ''} and no longer covers ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(matches, 'finding')}`
                : `${subject} ${uselessness}`,
            fix: rule.fix,
            identity: JSON.stringify([waiver.rule, waiver.path, ...[waiver.repository, waiver.login].filter(Boolean)]),
        };
    });
}


/***/ }),

/***/ 66954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kw: () => (/* binding */ applyWaivers),
/* harmony export */   _d: () => (/* binding */ isExpired),
/* harmony export */   xm: () => (/* binding */ applyInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26658);
/* harmony import */ var _inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66604);






const isExpired = ({ expires }, now) => expires !== undefined && expires < now.toISOString().slice(0, 10);
/** Marks the findings that the policy waives, and tells how each waiver fared. */
function applyWaivers(findings, policy, now) {
    return policy.all('waivers').map(({ value: waiver, layer, index }) => {
        const covers = scopeOf(waiver);
        const expired = isExpired(waiver, now);
        const matching = findings.filter((finding) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(waiver.rule, finding.rule) && policy.reaches(layer, finding.rule) && covers(finding));
        for (const finding of expired ? [] : matching)
            waive(finding, waiver.reason);
        return { waiver, layer, index, expired, matches: matching.length };
    });
}
function scopeOf({ path, repository, login }) {
    const paths = path === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([path].flat());
    const repositories = repository === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([repository].flat());
    const logins = login === undefined ? undefined : [login].flat().map((name) => name.replace(/^@/, '').toLowerCase());
    return (finding) => (!paths || paths(finding.path ?? '')) &&
        (!repositories || (finding.repository !== undefined && repositories((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(finding.repository)))) &&
        (!logins || logins.includes(finding.login?.toLowerCase() ?? ''));
}
/** Marks the findings that a comment waives. A comment that cannot work says why in the finding's fix. */
async function applyInlineIgnores(findings, policy, snapshot) {
    const byPath = new Map();
    const ignoresIn = (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(byPath, path, async () => {
        let ignores = [];
        const file = snapshot.file(path);
        await snapshot.scan(file ? [file] : [], (_, text) => (ignores = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .parseInlineIgnores */ .s)(text))).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoreUnknown */ .H8);
        return ignores;
    });
    await Promise.all(findings.map(async (finding) => {
        if (finding.path === undefined || finding.status !== 'new')
            return;
        const comment = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoresFor */ .p)(await ignoresIn(finding.path), finding.line).find(({ rules }) => rules.some((rule) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(rule, finding.rule)));
        if (!comment)
            return;
        const lock = policy.lockOf(finding.rule);
        if (lock)
            finding.fix += ` The governance-ignore comment has no effect: ${lock.origin} locks this rule.`;
        else if (comment.reason === '')
            finding.fix += ' The governance-ignore comment needs a reason after the rule.';
        else
            waive(finding, comment.reason);
    }));
}
function waive(finding, reason) {
    finding.status = 'waived';
    finding.reason = reason;
}


/***/ })

};
;