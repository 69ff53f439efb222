"use strict";
exports.id = 5066;
exports.ids = [5066];
exports.modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   bX: () => (/* binding */ GovernanceError),
/* harmony export */   c7: () => (/* binding */ systemCodeOf),
/* harmony export */   dE: () => (/* binding */ formatPlace),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   gg: () => (/* binding */ toGovernanceError)
/* harmony export */ });
/* harmony import */ var _fact_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41495);

/** The Contract's exit codes. */
const EXIT = { passed: 0, failed: 1, couldNotRun: 2 };
/** A failure that the user can act on. It is printed without a stack trace and exits 2 unless told otherwise. */
class GovernanceError extends Error {
    hint;
    place;
    exitCode;
    constructor(message, { hint, place, exitCode = EXIT.couldNotRun, cause } = {}) {
        super(message, { cause });
        this.hint = hint;
        this.place = place;
        this.exitCode = exitCode;
    }
}
function formatPlace({ path, line, column }) {
    if (line === undefined)
        return path;
    return column === undefined ? `${path}:${line}` : `${path}:${line}:${column}`;
}
function messageOf(error) {
    return hasProperty(error, 'message') ? String(error.message) : String(error);
}
/** The `code` of a Node system error, such as `ENOENT`. */
function systemCodeOf(error) {
    return hasProperty(error, 'code') && typeof error.code === 'string' ? error.code : undefined;
}
/** Any thrown value as something to show. What we did not expect is a bug, and says so. */
function toGovernanceError(error) {
    if (error instanceof GovernanceError)
        return error;
    if (error instanceof _fact_js__WEBPACK_IMPORTED_MODULE_0__/* .UnknownFact */ .vo) {
        return new GovernanceError(`${error.message}.`, { hint: 'Make that readable here, and run again.', cause: error });
    }
    const hint = hasProperty(error, 'syscall')
        ? 'Check the path, its permissions and the free disk space.'
        : 'This is a bug. Run again with --debug (in Actions: with debug logging) and report the stack trace.';
    return new GovernanceError(messageOf(error), { hint, cause: error });
}
/** One line for the cause, with its place when it has one. */
function describeError({ place, message }) {
    return place ? `${formatPlace(place)}: ${message}` : message;
}
function hasProperty(value, key) {
    return typeof value === 'object' && value !== null && key in value;
}


/***/ }),

/***/ 41495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ ignoreUnknown),
/* harmony export */   L5: () => (/* binding */ unknown),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   eO: () => (/* binding */ known),
/* harmony export */   vo: () => (/* binding */ UnknownFact)
/* harmony export */ });
const known = (value) => ({ known: true, value });
const unknown = (reason) => ({ known: false, reason });
/** Thrown by a read that has no answer. The rule that asked is reported as unknown; the others still run. */
class UnknownFact extends Error {
}
function valueOf(fact) {
    if (!fact.known)
        throw new UnknownFact(fact.reason);
    return fact.value;
}
/** For `.catch`, where a read only adds detail and its absence needs no report. */
function ignoreUnknown(error) {
    if (error instanceof UnknownFact)
        return undefined;
    throw error;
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

/***/ 97184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   f2: () => (/* binding */ choiceHint),
/* harmony export */   xv: () => (/* binding */ truncate),
/* harmony export */   zb: () => (/* binding */ closestTo)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** `1 file`, `2 files`, `1,200 files`. */
function count(amount, singular, plural = `${singular}s`) {
    // toLocaleString would load ICU data, which costs more than a small check.
    return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`;
}
/** `a, b and c`. Past `limit` items it ends in `and 4 more`. */
function listOf(items, { conjunction = 'and', limit = Infinity } = {}) {
    const shown = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}
function truncate(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
/** The candidate that `word` is most likely a slip for. */
function closestTo(word, candidates) {
    const typed = word.toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
    for (const candidate of candidates) {
        const wanted = candidate.toLowerCase();
        const isPart = typed.length >= 3 && wanted.includes(typed);
        const edits = Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, wanted), isPart ? 2 : Infinity);
        if (edits < bestDistance && edits < wanted.length)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** `Did you mean "x"?`, or undefined when nothing is close. */
function didYouMean(word, candidates) {
    const closest = closestTo(word, candidates);
    return closest === undefined ? undefined : `Did you mean "${closest}"?`;
}
/** The hint for a word that is not among a few choices. */
function choiceHint(word, choices) {
    return didYouMean(word, choices) ?? `Use ${listOf(choices, { conjunction: 'or' })}.`;
}


/***/ }),

/***/ 11506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AM: () => (/* binding */ allOptions),
/* harmony export */   We: () => (/* binding */ parseArguments),
/* harmony export */   lS: () => (/* binding */ takesAnyPaths)
/* harmony export */ });
/* unused harmony export readArguments */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64565);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);





/** A command's own options, then those that every command takes. */
function allOptions(command) {
    return {
        ...command.options,
        format: { type: 'choice', choices: command.formats, description: `Output format (default: ${command.formats[0]})` },
        debug: { type: 'flag', description: 'Show stack traces' },
        help: { type: 'flag', description: 'Show this help' },
    };
}
function parseArguments(name, command, args, cwd) {
    const parsed = readArguments(name, command, args);
    return { ...parsed, directory: (0,_base_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .existingFolder */ .C)(cwd, parsed.directory) };
}
/** Looks at no file: the directory is as it was written. */
function readArguments(name, command, args) {
    const helpHint = `See \`governance ${name} --help\`.`;
    const { values, positionals } = readOptions(allOptions(command), args, helpHint);
    const wanted = command.operands ?? [];
    const operands = positionals.slice(0, operandCount(command, positionals));
    const missing = wanted.filter((operand) => !operand.startsWith('['))[operands.length];
    if (missing !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${missing.replace('...', '')} is missing.`, { hint: helpHint });
    const [directory = '.', extra] = positionals.slice(operands.length);
    if (extra !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`Unexpected argument "${extra}".`, { hint: helpHint });
    return {
        options: values,
        format: typeof values.format === 'string' ? values.format : command.formats[0],
        operands,
        directory,
    };
}
/** Such a command tells its directory from its other arguments itself. */
const takesAnyPaths = ({ operands = [] }) => operands.some((operand) => /(PATH|DIR)\.\.\./.test(operand));
function operandCount(command, positionals) {
    if (takesAnyPaths(command))
        return positionals.length;
    const { operands = [] } = command;
    if (!operands.some((operand) => /^\[|\.\.\./.test(operand)))
        return operands.length;
    // No rule or login is written as a path, so a last argument that is one is the directory.
    const last = positionals.at(-1) ?? '';
    const names = positionals.length - ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(last) || /^\.\.?([\\/]|$)/.test(last) ? 1 : 0);
    return operands.some((operand) => operand.includes('...')) ? names : Math.min(names, operands.length);
}
function readOptions(specs, args, helpHint) {
    const entries = Object.entries(specs);
    const options = Object.fromEntries(entries.map(([name, { type }]) => [name, { type: type === 'flag' ? 'boolean' : 'string' }]));
    // Not strict: the checks below give better messages than the built-in ones.
    const { tokens, positionals } = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.parseArgs)({ args, options, strict: false, tokens: true });
    const values = Object.fromEntries(entries.map(([name, spec]) => [name, absentValue(spec)]));
    const negations = new Map(entries.flatMap(([name, spec]) => ('negatable' in spec ? [[`no-${name}`, name]] : [])));
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        const name = negations.get(token.name) ?? token.name;
        const spec = Object.hasOwn(specs, name) ? specs[name] : undefined;
        if (!spec) {
            const flags = [...Object.keys(specs), ...negations.keys()].map((known) => `--${known}`);
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`Unknown option ${token.rawName}.`, {
                hint: counterpartOf(token.name, specs) ?? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(token.rawName, flags) ?? helpHint,
            });
        }
        if (spec.type === 'flag') {
            if (token.value !== undefined)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${token.rawName} takes no value.`, { hint: helpHint });
            values[name] = name === token.name;
        }
        else if (token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${token.rawName} needs a value.`, { hint: helpHint });
        }
        else {
            values[name] =
                spec.type === 'list' ? [...values[name], token.value] : convert(token.rawName, token.value, spec);
        }
    }
    return { values, positionals };
}
/** For an option that another command has, and this one spells differently. */
function counterpartOf(option, specs) {
    if (option === 'json')
        return 'Use --format json.';
    return option === 'dry-run' && 'yes' in specs
        ? 'Leave it out: without --yes, the changes are only shown.'
        : undefined;
}
function absentValue(spec) {
    if (spec.type === 'list')
        return [];
    return spec.type === 'flag' && !spec.negatable ? false : undefined;
}
function convert(flag, value, spec) {
    if (spec.type === 'choice' && !spec.choices.includes(value)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${flag} cannot be "${value}".`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .choiceHint */ .f2)(value, spec.choices) });
    }
    if (spec.type !== 'integer')
        return value;
    const minimum = spec.minimum ?? 0;
    if (/^\d+$/.test(value) && Number(value) >= minimum)
        return Number(value);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`${flag} cannot be "${value}".`, { hint: `Use a whole number, ${minimum} or more.` });
}


/***/ }),

/***/ 15066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(11506);
;// CONCATENATED MODULE: ./src/cli/commands.ts
/** Every command, in the order that `--help` lists them. A name has one or two words. */
const COMMANDS = new Map(Object.entries({
    check: { summary: 'Check the health and conventions of a checkout', load: () => Promise.all(/* import() */[__webpack_require__.e(3478), __webpack_require__.e(2345)]).then(__webpack_require__.bind(__webpack_require__, 92345)) },
    explain: { summary: 'Describe a rule, or list the rules', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(2613), __webpack_require__.e(6656)]).then(__webpack_require__.bind(__webpack_require__, 21043)) },
    'explain score': {
        summary: 'Show the arithmetic behind a score',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(9121), __webpack_require__.e(4728), __webpack_require__.e(772), __webpack_require__.e(8977)]).then(__webpack_require__.bind(__webpack_require__, 31501)),
    },
    init: { summary: 'Write a policy and the caller workflows', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(5858), __webpack_require__.e(4145)]).then(__webpack_require__.bind(__webpack_require__, 27092)) },
    fix: { summary: 'Make the mechanical repairs', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(9121), __webpack_require__.e(4647), __webpack_require__.e(4728), __webpack_require__.e(6588), __webpack_require__.e(690)]).then(__webpack_require__.bind(__webpack_require__, 62914)) },
    baseline: {
        summary: "Accept today's findings, so that only new ones fail",
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(9121), __webpack_require__.e(4728), __webpack_require__.e(3068)]).then(__webpack_require__.bind(__webpack_require__, 67935)),
    },
    standards: {
        summary: 'Print the engineering checklist, with what is met and a path to the rest',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3166), __webpack_require__.e(2208)]).then(__webpack_require__.bind(__webpack_require__, 2034)),
    },
    health: { summary: 'Audit repositories over the API', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(5058), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(4794), __webpack_require__.e(9121), __webpack_require__.e(9659), __webpack_require__.e(772), __webpack_require__.e(2613), __webpack_require__.e(3306), __webpack_require__.e(2737), __webpack_require__.e(9314)]).then(__webpack_require__.bind(__webpack_require__, 54959)) },
    sync: {
        summary: 'Pull template changes into the work tree or a pull request',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(496), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(540), __webpack_require__.e(4647), __webpack_require__.e(8240), __webpack_require__.e(2641), __webpack_require__.e(8770)]).then(__webpack_require__.bind(__webpack_require__, 88770)),
    },
    'sync validate': {
        summary: "Check sync settings, or a template's manifest",
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(496), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(540), __webpack_require__.e(8240), __webpack_require__.e(2105)]).then(__webpack_require__.bind(__webpack_require__, 11038)),
    },
    'conventions check': { summary: 'Check conventions alone', load: () => Promise.all(/* import() */[__webpack_require__.e(3478), __webpack_require__.e(7868)]).then(__webpack_require__.bind(__webpack_require__, 67868)) },
    'conventions new': {
        summary: 'Start a documented convention, and register it',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(8815), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(6534), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(7548), __webpack_require__.e(7859)]).then(__webpack_require__.bind(__webpack_require__, 49050)),
    },
    'conventions brief': {
        summary: 'Brief people and coding agents on the rules in force',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(6933), __webpack_require__.e(6851), __webpack_require__.e(1063)]).then(__webpack_require__.bind(__webpack_require__, 77196)),
    },
    'conventions add': {
        summary: 'Add conventions to .github/conventions.yml',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(5725), __webpack_require__.e(4119), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(6876), __webpack_require__.e(540), __webpack_require__.e(4647), __webpack_require__.e(6670), __webpack_require__.e(5589), __webpack_require__.e(2226)]).then(__webpack_require__.bind(__webpack_require__, 32086)),
    },
    'conventions validate': {
        summary: 'Resolve the conventions to apply, and run none',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(540), __webpack_require__.e(4647), __webpack_require__.e(6670), __webpack_require__.e(712)]).then(__webpack_require__.bind(__webpack_require__, 87972)),
    },
    'conventions apply': {
        summary: 'Apply the conventions, with a commit for each',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(5725), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(6876), __webpack_require__.e(540), __webpack_require__.e(4647), __webpack_require__.e(6670), __webpack_require__.e(5589), __webpack_require__.e(3072)]).then(__webpack_require__.bind(__webpack_require__, 81932)),
    },
    'conventions learn': {
        summary: 'Infer the conventions that the code follows',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(6933), __webpack_require__.e(5993)]).then(__webpack_require__.bind(__webpack_require__, 95862)),
    },
    'conventions record': {
        summary: 'Note from review that a pull request broke a rule',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(7510), __webpack_require__.e(2421)]).then(__webpack_require__.bind(__webpack_require__, 21403)),
    },
    'conventions promote': {
        summary: 'Raise to error the advisory rules that keep being broken',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(4647), __webpack_require__.e(6933), __webpack_require__.e(6851), __webpack_require__.e(7510), __webpack_require__.e(4643), __webpack_require__.e(5006)]).then(__webpack_require__.bind(__webpack_require__, 39400)),
    },
    hygiene: {
        summary: 'Lint Markdown, links, shell scripts and workflows',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7628), __webpack_require__.e(2658)]).then(__webpack_require__.bind(__webpack_require__, 79622)),
    },
    'layout review': {
        summary: 'Describe the layout, and plan a better one',
        load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(1373), __webpack_require__.e(7696), __webpack_require__.e(7884)]).then(__webpack_require__.bind(__webpack_require__, 46180)),
    },
    'layout apply': { summary: 'Make the moves that you approve', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(4647), __webpack_require__.e(1373), __webpack_require__.e(1378), __webpack_require__.e(7696), __webpack_require__.e(2700)]).then(__webpack_require__.bind(__webpack_require__, 12700)) },
    'layout rollback': { summary: 'Undo the last `layout apply`', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(3478), __webpack_require__.e(2385), __webpack_require__.e(1373), __webpack_require__.e(1378), __webpack_require__.e(5709)]).then(__webpack_require__.bind(__webpack_require__, 23432)) },
    'layout scaffold': { summary: 'Create the files of a layout', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3831)]).then(__webpack_require__.bind(__webpack_require__, 63831)) },
    'report merge': {
        summary: 'Join the reports of a sharded audit',
        load: () => Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(2385), __webpack_require__.e(5058), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(4794), __webpack_require__.e(9121), __webpack_require__.e(9659), __webpack_require__.e(772), __webpack_require__.e(2613), __webpack_require__.e(3306), __webpack_require__.e(3209)]).then(__webpack_require__.bind(__webpack_require__, 38494)),
    },
    'access audit': { summary: 'Show who can reach what, and why', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(1634), __webpack_require__.e(829)]).then(__webpack_require__.bind(__webpack_require__, 34721)) },
    'access grant': { summary: 'Give people a role on a repository', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(7004)]).then(__webpack_require__.bind(__webpack_require__, 20732)) },
    'access revoke': { summary: "Take people's access away", load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(3806)]).then(__webpack_require__.bind(__webpack_require__, 82626)) },
    'access apply': { summary: 'Make access match the policy', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(9766)]).then(__webpack_require__.bind(__webpack_require__, 55146)) },
    'access export': { summary: "Print today's access as policy", load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(9214)]).then(__webpack_require__.bind(__webpack_require__, 15394)) },
    'access undo': { summary: 'Reverse an access run from its log', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(602)]).then(__webpack_require__.bind(__webpack_require__, 97534)) },
    qa: { summary: 'Run the language gates that CI runs', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(546), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(4356), __webpack_require__.e(4879)]).then(__webpack_require__.bind(__webpack_require__, 93359)) },
    'qa setup': { summary: 'Install what the gates need', load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(546), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(4356), __webpack_require__.e(8507)]).then(__webpack_require__.bind(__webpack_require__, 42715)) },
    'ci-passed': {
        summary: "Judge a workflow's jobs, or wait for a commit's checks",
        load: () => Promise.all(/* import() */[__webpack_require__.e(6096), __webpack_require__.e(5598)]).then(__webpack_require__.bind(__webpack_require__, 78946)),
    },
}));
/** The command that `words` begin with, and the words after its name. */
function findCommand(words) {
    for (const length of [2, 1]) {
        const name = words.slice(0, length).join(' ');
        const entry = COMMANDS.get(name);
        if (entry)
            return { name, entry, args: words.slice(length) };
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./src/report/style.ts
var style = __webpack_require__(61791);
;// CONCATENATED MODULE: ./src/cli/terminal.ts





function createTerminal(env) {
    // The CLI also runs in `run:` steps, where the runner reads its output for commands.
    const inert = env.GITHUB_ACTIONS ? safe_text/* withoutRunnerCommands */.hj : (text) => text;
    return {
        style: (0,style/* createStyle */._r)((0,external_node_tty_.isatty)(1) && !env.NO_COLOR && env.TERM !== 'dumb'),
        get interactive() {
            return (0,external_node_tty_.isatty)(0) && (0,external_node_tty_.isatty)(2);
        },
        print: (text) => {
            write(1, inert(asLines(text)));
        },
        printJson: (value) => {
            write(1, (0,safe_text/* jsonText */.s$)(value));
        },
        printError: (text) => {
            write(2, inert(asLines(text)));
        },
        ask,
    };
}
const asLines = (text) => (text.endsWith('\n') ? text : `${text}\n`);
// Direct writes skip setting up a stream, and are done before the process can exit.
function write(descriptor, text) {
    if (process.platform === 'win32' && (0,external_node_tty_.isatty)(descriptor)) {
        (descriptor === 1 ? process.stdout : process.stderr).write(text);
        return;
    }
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length;) {
        try {
            written += (0,external_node_fs_.writeSync)(descriptor, bytes, written);
        }
        catch (error) {
            const code = (0,errors/* systemCodeOf */.c7)(error);
            if (code === 'EPIPE' || code === 'EOF')
                return;
            if (code !== 'EAGAIN')
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        }
    }
}
/** Answers that arrived together with an earlier one, as when several are pasted. */
const typedAhead = [];
async function ask(question) {
    if (typedAhead.length > 0) {
        write(2, `${question}\n`);
        return typedAhead.shift();
    }
    const { createInterface } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 80481, 23));
    const prompt = createInterface({ input: process.stdin, output: process.stderr });
    return new Promise((resolve) => {
        let given;
        prompt.once('close', () => {
            resolve(given);
        });
        prompt.question(`${question} `, (answer) => {
            prompt.on('line', (line) => typedAhead.push(line.trim()));
            // The rest of what was read is split into lines before this runs.
            queueMicrotask(() => {
                prompt.close();
            });
            given = answer.trim();
        });
    });
}

;// CONCATENATED MODULE: ./src/cli/main.ts








async function runCli(args, suiteRoot) {
    const terminal = createTerminal(process.env);
    const report = (thrown) => {
        const error = (0,errors/* toGovernanceError */.gg)(thrown);
        terminal.printError(`error: ${(0,safe_text/* visibleLines */.gB)((0,errors/* describeError */.Uc)(error))}`);
        if (error.hint)
            terminal.printError(`  ${(0,safe_text/* visibleLines */.gB)(error.hint)}`);
        if (args.includes('--debug') && thrown instanceof Error)
            terminal.printError((0,safe_text/* visibleLines */.gB)(thrown.stack ?? ''));
        return error.exitCode;
    };
    // Node would print a stack trace and exit 1, which scripts take for findings.
    process.once('uncaughtException', (thrown) => process.exit(report(thrown)));
    try {
        const progress = (message) => {
            terminal.printError((0,safe_text/* visible */.RK)(message));
        };
        const host = { cwd: process.cwd(), env: process.env, suiteRoot, now: new Date(), progress };
        return await dispatch(args, host, terminal);
    }
    catch (thrown) {
        return report(thrown);
    }
}
async function dispatch(args, host, terminal) {
    if (args[0] === '--version') {
        const manifest = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(host.suiteRoot, 'package.json'), 'utf8'));
        terminal.print(manifest.version);
        return errors/* EXIT */.dc.passed;
    }
    const words = args[0] === 'help' ? args.slice(1) : args;
    const wantsHelp = words !== args || args.includes('--help') || args.includes('-h');
    const found = findCommand(words);
    if (!found)
        return listCommands(words, wantsHelp, terminal);
    const { name, entry } = found;
    refuseMistypedSubcommand(name, found.args[0], host.cwd);
    const { command } = await entry.load();
    if (wantsHelp) {
        terminal.print((await __webpack_require__.e(/* import() */ 7911).then(__webpack_require__.bind(__webpack_require__, 87911))).commandHelp(name, entry, command));
        return errors/* EXIT */.dc.passed;
    }
    const parsed = (0,cli_arguments/* parseArguments */.We)(name, command, found.args, host.cwd);
    return command.run({ ...parsed, host, terminal });
}
const subcommandsOf = (group) => [...COMMANDS.keys()].filter((name) => name.startsWith(`${group} `)).map((name) => name.slice(group.length + 1));
/** Otherwise `qa setpu` would be `qa` in a folder that does not exist. */
function refuseMistypedSubcommand(name, word, cwd) {
    if (word === undefined || !/^\w+$/.test(word))
        return;
    const meant = (0,words/* closestTo */.zb)(word, subcommandsOf(name));
    if (meant === undefined || (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, word)))
        return;
    throw new errors/* GovernanceError */.bX(`Unknown command "${name} ${word}".`, { hint: `Did you mean "${name} ${meant}"?` });
}
/** For no command, a group such as `access` on its own, or a slip. */
async function listCommands(args, wantsHelp, terminal) {
    const firstOption = args.findIndex((arg) => arg.startsWith('-'));
    const [first, second] = firstOption < 0 ? args : args.slice(0, firstOption);
    const listed = [...COMMANDS].filter(([name]) => first === undefined || name.startsWith(`${first} `));
    if (first !== undefined && (listed.length === 0 || second !== undefined)) {
        const typed = listed.length === 0 ? first : `${first} ${second ?? ''}`;
        throw new errors/* GovernanceError */.bX(`Unknown command "${typed}".`, {
            hint: (0,words/* didYouMean */.au)(typed, COMMANDS.keys()) ?? 'See `governance --help`.',
        });
    }
    if (firstOption >= 0 && !wantsHelp) {
        throw new errors/* GovernanceError */.bX(`A command must come before ${args[firstOption] ?? ''}.`, {
            hint: `See \`governance ${first === undefined ? '' : `${first} `}--help\`.`,
        });
    }
    const help = (await __webpack_require__.e(/* import() */ 7911).then(__webpack_require__.bind(__webpack_require__, 87911))).commandListHelp(listed);
    if (wantsHelp)
        terminal.print(help);
    else
        terminal.printError(help);
    return wantsHelp ? errors/* EXIT */.dc.passed : errors/* EXIT */.dc.couldNotRun;
}


/***/ }),

/***/ 39577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   gB: () => (/* binding */ visibleLines),
/* harmony export */   hj: () => (/* binding */ withoutRunnerCommands),
/* harmony export */   s$: () => (/* binding */ jsonText)
/* harmony export */ });
// eslint-disable-next-line no-control-regex -- these are the characters to make visible
const CONTROL = /[\u0000-\u0008\u000a-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** One line in which newlines, escape codes and direction overrides are shown, not obeyed. */
function visible(text) {
    return text.replace(CONTROL, (character) => {
        if (character === '\n')
            return '\\n';
        return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
}
/** Text in which the Actions runner finds no command: it obeys `::name::` at a line's start and `##[name]` anywhere. */
function withoutRunnerCommands(text) {
    return text.replace(/^((?:[^\S\n\r\u2028\u2029]|\u0085)*):(?=:)/gm, '$1:\u200b').replaceAll('##[', '##\u200b[');
}
/** Several untrusted lines, such as a diff or a tool's output, made safe for a terminal. */
const visibleLines = (text) => text.split(/\r?\n/).map(visible).join('\n');
/** JSON that is safe in a log and still parses to the same value. */
function jsonText(value, indent = 2) {
    return `${JSON.stringify(value, undefined, indent)}\n`.replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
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