"use strict";
exports.id = 8283;
exports.ids = [8283];
exports.modules = {

/***/ 28283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sarifOf: () => (/* binding */ sarifOf)
});

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/findings/finding.ts
var findings_finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/findings/fingerprint.ts
var fingerprint = __webpack_require__(97858);
;// CONCATENATED MODULE: ./src/report/sarif.ts



// Code scanning's limits.
const MAX_RESULTS = 25_000;
const MAX_DESCRIPTION_LENGTH = 1024;
const LEVELS = { error: 'error', warning: 'warning', info: 'note' };
/**
 * SARIF 2.1.0 as code scanning wants it. That service shows every result whatever its `suppressions` say,
 * so waived findings are left out. Baselined ones stay, or each pull request would seem to fix them.
 */
function sarifReport(report, { rules, files }) {
    const open = report.findings.filter(({ status }) => status !== 'waived');
    const fingerprints = (0,fingerprint/* fingerprintsOf */.t)(open);
    const indexOfRule = new Map(rules.map(({ id }, index) => [id, index]));
    const results = open.slice(0, MAX_RESULTS).map((finding, index) => ({
        ruleId: finding.rule,
        ruleIndex: indexOfRule.get(finding.rule),
        level: LEVELS[finding.severity],
        message: { text: plainMessage(`${finding.message}. ${finding.fix}`) },
        locations: [{ physicalLocation: locationOf(finding, files) }],
        partialFingerprints: { primaryLocationLineHash: `${fingerprints[index] ?? ''}:1` },
        ...((0,findings_finding/* isNew */.BS)(finding) ? {} : { baselineState: 'unchanged' }),
    }));
    const notices = report.unknown.map(({ rule, reason }) => `${rule} was not checked: ${reason}`);
    if (open.length > MAX_RESULTS)
        notices.push(`${(0,words/* count */.U9)(open.length - MAX_RESULTS, 'finding')}, the least severe, did not fit in code scanning's limit.`);
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'governance', rules: rules.map(describeRule) } },
                invocations: [
                    {
                        executionSuccessful: true,
                        toolExecutionNotifications: notices.map((text) => ({
                            level: 'warning',
                            message: { text: plainMessage(text) },
                        })),
                    },
                ],
                results,
            },
        ],
    };
}
// In a SARIF message, brackets make a link and braces a placeholder.
const plainMessage = (text) => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
function describeRule({ id, summary, explanation, fix, levels }) {
    return {
        id,
        shortDescription: { text: (0,words/* truncate */.xv)(summary, MAX_DESCRIPTION_LENGTH) },
        fullDescription: { text: (0,words/* truncate */.xv)(explanation, MAX_DESCRIPTION_LENGTH) },
        help: { text: `${explanation}\n\nFix: ${fix}`, markdown: `${explanation}\n\n**Fix:** ${fix}` },
        defaultConfiguration: { level: levels.standard === 'off' ? 'note' : LEVELS[levels.standard] },
    };
}
/** Every result needs a file and a region, so one about a folder or the repository goes on the nearest file. */
function locationOf({ path = '', line = 1, column = 1, length = 1 }, files) {
    const readme = files.filesIn('').find((file) => /^readme/i.test(file.path));
    const anchor = files.hasFolder(path) ? ((path === '' ? readme : undefined) ?? files.filesBelow(path)[0])?.path : path;
    return {
        artifactLocation: { uri: (anchor ?? '.').split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
        region: { startLine: line, startColumn: column, endLine: line, endColumn: column + Math.max(1, length) },
    };
}

// EXTERNAL MODULE: ./src/rules/policy-rules.ts
var policy_rules = __webpack_require__(33991);
;// CONCATENATED MODULE: ./src/check/sarif.ts


function sarifOf({ report, judgement, subject }) {
    return sarifReport(report, {
        rules: [...judgement.outcomes.map(({ rule }) => rule), ...policy_rules/* POLICY_RULES */.b2],
        files: subject.snapshot,
    });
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

/***/ 25831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Yw: () => (/* binding */ isBelow),
/* harmony export */   jI: () => (/* binding */ PROFILES)
/* harmony export */ });
/** Least demanding first. */
const LEVELS = ['off', 'info', 'warning', 'error'];
/** Least demanding first. */
const PROFILES = ['light', 'standard', 'strict'];
const isBelow = (level, other) => LEVELS.indexOf(level) < LEVELS.indexOf(other);


/***/ }),

/***/ 26658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Policy),
/* harmony export */   k: () => (/* binding */ selects)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _levels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25831);
var _a;



/** Whether `selector`, a rule id or `family/*`, names `rule`. */
const selects = (selector, rule) => selector === rule || selector === `${(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(rule)}/*`;
/** The layers of a policy, earliest first, and what they amount to. */
class Policy {
    layers;
    #prefixes = new Map();
    constructor(layers) {
        this.layers = layers;
    }
    get profile() {
        return this.last('profile')?.value ?? 'standard';
    }
    /** For a key that a later layer replaces. */
    last(key) {
        const layer = this.layers.findLast(({ data }) => data[key] !== undefined);
        const value = layer?.data[key];
        return layer && value !== undefined ? { value, layer } : undefined;
    }
    /** For a list that each layer adds to. `index` is the item's place in its own layer. */
    all(key) {
        return this.layers.flatMap((layer) => (layer.data[key] ?? []).map((value, index) => ({ value, layer, index })));
    }
    /** For a map that later layers override key by key, at any depth. Lists are replaced. */
    merged(key) {
        return this.layers.reduce((merged, { data }) => merge(merged, data[key]), {});
    }
    /** A later layer can raise a locked rule's level, and can do nothing else to it. */
    settingFor(rule) {
        const wanted = this.requestedFor(rule);
        const lockedBy = this.lockOf(rule.id);
        if (!lockedBy)
            return { ...wanted, scope: this };
        const scope = this.#upTo(lockedBy);
        const { level, options } = scope.requestedFor(rule);
        return { level: (0,_levels_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(wanted.level, level) ? level : wanted.level, options, lockedBy, scope };
    }
    /** The first layer that locks the rule. */
    lockOf(rule) {
        return this.layers.find(({ data }) => data.locked?.some((selector) => selects(selector, rule)));
    }
    /** Whether what `layer` says can lower or hide the rule. */
    reaches(layer, rule) {
        const lock = this.lockOf(rule);
        return !lock || this.layers.indexOf(layer) <= this.layers.indexOf(lock);
    }
    /** What the layers ask for, if there were no locks. */
    requestedFor({ id, levels, options = {} }) {
        const entries = this.layers.flatMap(({ data }) => [data.rules?.[`${(0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(id)}/*`], data.rules?.[id]]);
        const defaults = Object.fromEntries(Object.entries(options).map(([name, option]) => [name, option.default]));
        const { level, ...chosen } = entries.reduce((setting, entry) => ({ ...setting, ...(typeof entry === 'string' ? { level: entry } : entry) }), defaults);
        // Giving options to a rule that the profile leaves off is asking for it.
        const isConfigured = entries.some((entry) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(entry));
        const byProfile = levels[this.profile];
        return { level: level ?? (byProfile === 'off' && isConfigured ? 'warning' : byProfile), options: chosen };
    }
    #upTo(layer) {
        const length = this.layers.indexOf(layer) + 1;
        return length === this.layers.length
            ? this
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#prefixes, length, () => new _a(this.layers.slice(0, length)));
    }
}
_a = Policy;
function merge(earlier, later) {
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(earlier) || !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(later))
        return later ?? earlier;
    const overridden = Object.entries(later).map(([key, value]) => [
        key,
        merge(Object.hasOwn(earlier, key) ? earlier[key] : undefined, value),
    ]);
    return { ...earlier, ...Object.fromEntries(overridden) };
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

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ defineRule),
/* harmony export */   p: () => (/* binding */ UPDATES),
/* harmony export */   yr: () => (/* binding */ levels)
/* harmony export */ });
const UPDATES = ['minor', 'major'];
function defineRule(rule) {
    return rule;
}
const levels = (light, standard, strict) => ({
    light,
    standard,
    strict,
});


/***/ })

};
;