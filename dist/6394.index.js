"use strict";
exports.id = 6394;
exports.ids = [6394];
exports.modules = {

/***/ 26394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addedIgnores: () => (/* binding */ addedIgnores),
  baselineInherited: () => (/* binding */ baselineInherited),
  trustBase: () => (/* binding */ trustBase)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/findings/matching.ts
var matching = __webpack_require__(38563);
// EXTERNAL MODULE: ./src/findings/since-base.ts
var since_base = __webpack_require__(61148);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/policy/policy.ts
var policy = __webpack_require__(26658);
// EXTERNAL MODULE: ./src/project/linguist.ts
var linguist = __webpack_require__(87116);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/rules/inline-ignores.ts
var inline_ignores = __webpack_require__(66604);
// EXTERNAL MODULE: ./src/check/catalog.ts
var catalog = __webpack_require__(99171);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/policy/levels.ts
var levels = __webpack_require__(25831);
;// CONCATENATED MODULE: ./src/check/policy-changes.ts






const COMPARED_IN_DETAIL = ['$schema', 'version', 'profile', 'extends', 'rules', 'locked', 'ignore', 'waivers'];
const loosening = (description) => ({ loosens: true, description });
const editing = (description) => ({ loosens: false, description });
/** What a change does to the way that the repository is judged, loosening first. */
function policyChanges(before, after) {
    return [
        ...profileChanges(before.policy, after.policy),
        ...ruleChanges(before, after),
        ...listChanges(before.policy, after.policy),
        ...sectionChanges(before.policy, after.policy),
        ...baselineChanges(before, after),
        ...added(before.marks, after.marks)
            .filter(({ set, role }) => set && role !== 'docs')
            .map(({ pattern, role, path }) => loosening(`\`${pattern}\` is marked as ${role} in ${path}, so most rules will pass over it.`)),
    ].sort((a, b) => Number(b.loosens) - Number(a.loosens));
}
function added(before, after) {
    const had = new Set(before.map((item) => JSON.stringify(item)));
    return after.filter((item) => !had.has(JSON.stringify(item)));
}
function profileChanges({ profile: from }, { profile: to }) {
    return from === to
        ? []
        : [
            {
                loosens: levels/* PROFILES */.jI.indexOf(to) < levels/* PROFILES */.jI.indexOf(from),
                description: `The profile goes from ${from} to ${to}.`,
            },
        ];
}
function ruleChanges(before, after) {
    // Under one profile, so that a new profile is told once and not for each rule.
    const comparable = new policy/* Policy */.P(before.policy.layers.map((layer) => ({ ...layer, data: { ...layer.data, profile: after.policy.profile } })));
    const remaining = new Map(after.rules.map((rule) => [rule.id, rule]));
    return before.rules.flatMap((rule) => {
        const successor = remaining.get(rule.id);
        if (!successor)
            return [loosening(`\`${rule.id}\` is removed.`)];
        const [from, to] = [comparable.settingFor(rule), after.policy.settingFor(successor)];
        const options = Object.keys(to.options).filter((name) => !(0,external_node_util_.isDeepStrictEqual)(from.options[name], to.options[name]));
        return [
            ...(from.level === to.level
                ? []
                : [
                    {
                        loosens: (0,levels/* isBelow */.Yw)(to.level, from.level),
                        description: `\`${rule.id}\` goes from ${from.level} to ${to.level}.`,
                    },
                ]),
            // Whether another value asks for less depends on the option, so a reviewer is asked to look.
            ...options.map((name) => loosening(`\`${rule.id}\`: \`${name}\` goes from \`${JSON.stringify(from.options[name])}\` to \`${JSON.stringify(to.options[name])}\`, which may let more pass.`)),
        ];
    });
}
function listChanges(before, after) {
    const values = (policy, key) => policy.all(key).map(({ value }) => value);
    const compare = (from, to, change) => [
        ...added(from, to).map((item) => change(item, true)),
        ...added(to, from).map((item) => change(item, false)),
    ];
    const waiverText = ({ rule, path = [], repository = [], login = [], expires }) => `\`${rule}\` for ${(0,words/* listOf */.c3)([path, repository, login].flat()) || 'every path'}${expires ? ` until ${expires}` : ''}`;
    return [
        ...compare(values(before, 'ignore'), values(after, 'ignore'), (glob, isAdded) => ({
            loosens: isAdded !== glob.startsWith('!'),
            description: `\`${glob}\` is ${isAdded ? 'added to' : 'taken out of'} \`ignore\`.`,
        })),
        ...compare(values(before, 'locked'), values(after, 'locked'), (rule, isAdded) => isAdded ? editing(`\`${rule}\` is locked.`) : loosening(`\`${rule}\` is no longer locked.`)),
        ...compare(values(before, 'waivers').map(waiverText), values(after, 'waivers').map(waiverText), (text, isAdded) => isAdded ? loosening(`A waiver is added: ${text}.`) : editing(`A waiver is removed: ${text}.`)),
    ];
}
/** Sections that decide what rules find; a change to one may hide something. */
const JUDGING_SECTIONS = ['detect', 'custom', 'qa'];
function sectionChanges(before, after) {
    const contentOf = (policy, key) => policy.layers.flatMap(({ data }) => data[key] ?? []);
    const keys = (0,collections/* unique */.Am)([before, after].flatMap(({ layers }) => layers.flatMap(({ data }) => Object.keys(data))));
    return keys
        .filter((key) => !COMPARED_IN_DETAIL.includes(key) && !(0,external_node_util_.isDeepStrictEqual)(contentOf(before, key), contentOf(after, key)))
        .map((key) => {
        const onlyAddsRules = key === 'custom' && added(contentOf(after, key), contentOf(before, key)).length === 0;
        return JUDGING_SECTIONS.includes(key) && !onlyAddsRules
            ? loosening(`\`${key}\` changes, which may let more pass.`)
            : editing(`\`${key}\` changes.`);
    });
}
function baselineChanges(before, after) {
    const kept = (0,matching/* pairUp */.O)(after.baseline, before.baseline, [
        [({ id, path }) => `${id} ${path}`, ({ id, path }) => `${id} ${path}`],
        [({ id }) => id, ({ id, path }) => (after.snapshot.exists(path) ? undefined : id)],
    ]);
    const grown = after.baseline.filter((entry) => !kept.has(entry));
    const rules = (0,words/* listOf */.c3)((0,collections/* unique */.Am)(grown.map(({ rule }) => `\`${rule}\``)), { limit: 5 });
    return grown.length === 0 ? [] : [loosening(`The baseline grows by ${(0,words/* count */.U9)(grown.length, 'finding')} of ${rules}.`)];
}

;// CONCATENATED MODULE: ./src/check/trust.ts














/** A change does not judge itself: the base's policy, baseline and attributes decide, and the head's are shown. */
async function trustBase(head, base, loader, facts) {
    const tip = await readIfValid(base.tip, loader);
    if (tip instanceof errors/* GovernanceError */.bX) {
        // Otherwise no change could ever repair it.
        const authority = { ...head, marks: await (0,linguist/* readLinguistMarks */._l)(base.tip), baseline: [] };
        const description = `The base's settings cannot be read, so this change's own policy applies. ${(0,errors/* describeError */.Uc)(tip)}`;
        return { authority, changes: [{ loosens: true, description }], notes: [] };
    }
    const start = base.start === base.tip ? tip : await readIfValid(base.start, loader);
    const changes = policyChanges(await withRules(start instanceof errors/* GovernanceError */.bX ? tip : start, facts), await withRules(head, facts));
    if ((0,load/* policyPathIn */.nK)(base.tip) !== undefined || (0,load/* policyPathIn */.nK)(head.snapshot) === undefined)
        return { authority: tip, changes, notes: [] };
    return {
        authority: { ...tip, policy: head.policy },
        changes,
        notes: ["The base has no policy yet, so this change's own applies."],
    };
}
async function readIfValid(snapshot, loader) {
    try {
        return await (0,authority/* readAuthority */.AS)(snapshot, loader);
    }
    catch (error) {
        if (error instanceof errors/* GovernanceError */.bX && !(error instanceof load/* PolicySourceError */.yc))
            return error;
        throw error;
    }
}
async function withRules(authority, facts) {
    return {
        ...authority,
        rules: await (0,catalog/* rulesFor */.N)(catalog/* AREAS */.x, authority.policy, new project/* Project */.M(authority.snapshot, facts)),
    };
}
/** Marks the findings that the base already had. Only the rules that found something run again. */
async function baselineInherited({ outcomes, findings }, head, base) {
    const isOpen = ({ status }) => status === 'new';
    const suspects = outcomes.filter((outcome) => outcome.findings.some(isOpen)).map(({ rule }) => rule);
    // A rule that runs last speaks of what the others read, so they must all run.
    const rules = suspects.some(({ last }) => last) ? outcomes.map(({ rule }) => rule) : suspects;
    const earlier = await (0,evaluate/* evaluate */._3)(rules, {
        ...head,
        snapshot: base.start,
        own: undefined,
        facts: { ...head.facts, pullRequest: undefined },
    });
    const inherited = (0,since_base/* inheritedFromBase */.c)({ findings, files: head.snapshot }, { findings: earlier.flatMap((outcome) => outcome.findings), files: base.start });
    for (const finding of inherited)
        if (isOpen(finding))
            finding.status = 'baselined';
}
/** An inline comment works at once, even in the change that adds it, so reviewers are told of each new one. */
async function addedIgnores(findings, trees) {
    const waived = findings.filter(({ status }) => status === 'waived');
    const perFile = (0,collections/* unique */.Am)(waived.flatMap(({ path }) => path ?? [])).map(async (path) => {
        const [before = [], after = []] = await Promise.all([trees.before, trees.after].map(async (tree) => {
            const text = tree.has(path) ? await tree.text(path).catch(fact/* ignoreUnknown */.H8) : undefined;
            return (0,inline_ignores/* parseInlineIgnores */.s)(text ?? '').flatMap(({ rules }) => rules.map((rule) => ({ rule })));
        }));
        const kept = (0,matching/* pairUp */.O)(after, before, [[({ rule }) => rule, ({ rule }) => rule]]);
        const hides = (rule) => waived.some((each) => each.path === path && (0,policy/* selects */.k)(rule, each.rule));
        return (0,collections/* unique */.Am)(after.filter((ignore) => !kept.has(ignore)).map(({ rule }) => rule))
            .filter(hides)
            .map((rule) => ({ loosens: true, description: `A comment that ignores \`${rule}\` is added to ${path}.` }));
    });
    return (await Promise.all(perFile)).flat();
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

/***/ 61148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ inheritedFromBase)
/* harmony export */ });
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38563);

const identityKey = ({ rule, identity }) => `${rule}\0${identity}`;
const placeKey = (finding) => `${identityKey(finding)}\0${finding.path ?? ''}`;
const exactKey = (finding) => `${placeKey(finding)}\0${finding.surroundings ?? ''}`;
/** The head's findings that the base already had, even if their lines moved or their files were renamed. */
function inheritedFromBase(head, base) {
    const ifAbsentFrom = (other, key) => (finding) => other.exists(finding.path ?? '') ? undefined : key(finding);
    // A finding about a file as a whole is known by the file's name; under a new name, its content tells.
    const contentKey = (files) => (finding) => {
        const oid = finding.line === undefined ? files.file(finding.path ?? '')?.oid : undefined;
        return oid && `${finding.rule}\0${oid}`;
    };
    const pairs = (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .pairUp */ .O)(head.findings, base.findings, [
        [exactKey, exactKey],
        [placeKey, placeKey],
        [ifAbsentFrom(base.files, identityKey), ifAbsentFrom(head.files, identityKey)],
        [ifAbsentFrom(base.files, contentKey(head.files)), ifAbsentFrom(head.files, contentKey(base.files))],
    ]);
    return new Set(pairs.keys());
}


/***/ })

};
;