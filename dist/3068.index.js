"use strict";
exports.id = 3068;
exports.ids = [3068,6635];
exports.modules = {

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 67935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ baseline_command)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/findings/baseline.ts
var baseline = __webpack_require__(76635);
// EXTERNAL MODULE: ./src/policy/document.ts
var policy_document = __webpack_require__(41561);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/check/check.ts + 1 modules
var check = __webpack_require__(24728);
;// CONCATENATED MODULE: ./src/check/baseline.ts







async function updateBaseline(checkout, host, { grow, dryRun }) {
    const { snapshot } = checkout;
    const { report, subject } = await (0,check.check)(checkout, host);
    const [before, recorded] = await Promise.all([snapshot.bytes(policy_document/* BASELINE_PATH */.CM), (0,authority/* readBaseline */.mF)(snapshot)]);
    const open = report.findings.filter(({ status }) => status !== 'waived');
    const acceptable = open.filter(({ rule }) => !subject.policy.lockOf(rule));
    const pairs = (0,baseline.matchBaseline)(acceptable, recorded, snapshot);
    const accepted = acceptable.filter((finding) => grow || !before || pairs.has(finding));
    // A rule that could not finish has not shown that its findings are fixed.
    const matched = new Set(pairs.values());
    const unjudged = recorded.filter((entry) => !matched.has(entry) && report.unknown.some(({ rule }) => rule === entry.rule));
    const entries = [...accepted.map(baseline.entryOf), ...unjudged];
    const after = (0,base_text/* editText */.i1)(before ?? Buffer.alloc(0), () => (0,baseline.formatBaseline)(entries));
    const changed = !before?.equals(after);
    if (changed && !dryRun) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(checkout.root, policy_document/* BASELINE_PATH */.CM)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(checkout.root, policy_document/* BASELINE_PATH */.CM), after);
    }
    return {
        path: policy_document/* BASELINE_PATH */.CM,
        changed,
        total: entries.length,
        added: accepted.length - pairs.size,
        removed: recorded.length - pairs.size - unjudged.length,
        notAdded: acceptable.length - accepted.length,
        locked: open.length - acceptable.length,
    };
}

// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/baseline.ts





const baseline_command = (0,command/* defineCommand */.N)({
    description: 'The first run records every finding. Later runs only drop the fixed ones and follow renames, unless --grow is given.',
    options: {
        grow: { type: 'flag', description: 'Also accept the findings that are new since the last run' },
        'dry-run': { type: 'flag', description: 'Say what would change, and write nothing' },
    },
    formats: ['text', 'json'],
    async run({ options, format, directory, host, terminal }) {
        const dryRun = options['dry-run'];
        const update = await updateBaseline(await (0,checkout/* openCheckout */.Hj)(directory, host.env), host, { grow: options.grow, dryRun });
        const { path, total, added, removed, notAdded, locked, changed } = update;
        const lines = [
            changed
                ? `${dryRun ? 'Would write' : 'Wrote'} ${path}: ${(0,words/* count */.U9)(total, 'finding')} (${added} added, ${removed} removed).`
                : `Nothing to change: the baseline holds ${(0,words/* count */.U9)(total, 'finding')}.`,
            notAdded > 0 && `Left out ${(0,words/* count */.U9)(notAdded, 'new finding')}. Fix them, or accept them with --grow.`,
            locked > 0 && `Left out ${(0,words/* count */.U9)(locked, 'finding')} of locked rules, which a baseline cannot hide.`,
        ];
        if (format === 'json')
            terminal.printJson(update);
        else
            terminal.print(lines.filter(Boolean).join('\n'));
        return errors/* EXIT */.dc.passed;
    },
});


/***/ }),

/***/ 76635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryKey: () => (/* binding */ entryKey),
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

/***/ 44879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   BS: () => (/* binding */ isNew),
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Most severe first. */
const SEVERITIES = ['error', 'warning', 'info'];
const FAIL_ON = [...SEVERITIES, 'never'];
const familyOf = (rule) => rule.split('/', 1)[0] ?? rule;
const isAtLeast = (severity, floor) => SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);
const isNew = ({ status }) => status === 'new';
const fails = (finding, failOn) => failOn !== 'never' && isNew(finding) && isAtLeast(finding.severity, failOn);
function compareFindings(a, b) {
    return (SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.message, b.message));
}
/** Only new findings count under their severity. */
function tally(findings) {
    const counts = { error: 0, warning: 0, info: 0, baselined: 0, waived: 0 };
    for (const { status, severity } of findings)
        counts[status === 'new' ? severity : status]++;
    return counts;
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

/***/ 66226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ exitCodeOf),
/* harmony export */   d: () => (/* binding */ verdictsByArea)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);



/** Red for a new error; yellow for a new warning, or something that could not be checked. */
function verdictsByArea(rules, findings, unknown) {
    const verdicts = new Map((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rules.map(_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap))
        .sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)
        .map((area) => [area, 'green']));
    const open = findings.filter(_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isNew */ .BS);
    for (const { rule } of [...unknown, ...open.filter(({ severity }) => severity === 'warning')])
        verdicts.set((0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule), 'yellow');
    for (const { rule } of open.filter(({ severity }) => severity === 'error'))
        verdicts.set((0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule), 'red');
    return Object.fromEntries(verdicts);
}
function exitCodeOf(repos, failOn) {
    return repos.some(({ findings }) => findings.some((finding) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(finding, failOn))) ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
}


/***/ })

};
;