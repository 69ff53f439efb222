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
/* harmony export */   A: () => (/* binding */ allOptions),
/* harmony export */   W: () => (/* binding */ parseArguments)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64565);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);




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
    const helpHint = `See \`governance ${name} --help\`.`;
    const { values, positionals } = readOptions(allOptions(command), args, helpHint);
    const wanted = command.operands ?? [];
    const missing = wanted.filter((operand) => !operand.startsWith('['))[positionals.length];
    if (missing !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${missing.replace('...', '')} is missing.`, { hint: helpHint });
    const operandCount = wanted.some((operand) => operand.includes('...')) ? positionals.length : wanted.length;
    const [directory = '.', extra] = positionals.slice(operandCount);
    if (extra !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`Unexpected argument "${extra}".`, { hint: helpHint });
    return {
        options: values,
        format: typeof values.format === 'string' ? values.format : command.formats[0],
        operands: positionals.slice(0, operandCount),
        directory: (0,_base_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .existingFolder */ .C)(cwd, directory),
    };
}
function readOptions(specs, args, helpHint) {
    const entries = Object.entries(specs);
    const options = Object.fromEntries(entries.map(([name, { type }]) => [name, { type: type === 'flag' ? 'boolean' : 'string' }]));
    // Not strict: the checks below give better messages than the built-in ones.
    const { tokens, positionals } = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args, options, strict: false, tokens: true });
    const values = Object.fromEntries(entries.map(([name, spec]) => [name, absentValue(spec)]));
    const negations = new Map(entries.flatMap(([name, spec]) => ('negatable' in spec ? [[`no-${name}`, name]] : [])));
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        const name = negations.get(token.name) ?? token.name;
        const spec = Object.hasOwn(specs, name) ? specs[name] : undefined;
        if (!spec) {
            const flags = [...Object.keys(specs), ...negations.keys()].map((known) => `--${known}`);
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`Unknown option ${token.rawName}.`, {
                hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(token.rawName, flags) ?? helpHint,
            });
        }
        if (spec.type === 'flag') {
            if (token.value !== undefined)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${token.rawName} takes no value.`, { hint: helpHint });
            values[name] = name === token.name;
        }
        else if (token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${token.rawName} needs a value.`, { hint: helpHint });
        }
        else {
            values[name] =
                spec.type === 'list' ? [...values[name], token.value] : convert(token.rawName, token.value, spec);
        }
    }
    return { values, positionals };
}
function absentValue(spec) {
    if (spec.type === 'list')
        return [];
    return spec.type === 'flag' && !spec.negatable ? false : undefined;
}
function convert(flag, value, spec) {
    if (spec.type === 'choice' && !spec.choices.includes(value)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${flag} cannot be "${value}".`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .choiceHint */ .f2)(value, spec.choices) });
    }
    if (spec.type !== 'integer')
        return value;
    const minimum = spec.minimum ?? 0;
    if (/^\d+$/.test(value) && Number(value) >= minimum)
        return Number(value);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${flag} cannot be "${value}".`, { hint: `Use a whole number, ${minimum} or more.` });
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
    explain: { summary: 'Describe a rule, or list the rules', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(2613), __webpack_require__.e(7444)]).then(__webpack_require__.bind(__webpack_require__, 21043)) },
    'explain score': {
        summary: 'Show the arithmetic behind a score',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(8202), __webpack_require__.e(4728), __webpack_require__.e(772), __webpack_require__.e(8977)]).then(__webpack_require__.bind(__webpack_require__, 31501)),
    },
    init: { summary: 'Write a policy and the caller workflows', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(5858), __webpack_require__.e(5866)]).then(__webpack_require__.bind(__webpack_require__, 51121)) },
    fix: { summary: 'Make the mechanical repairs', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(8202), __webpack_require__.e(4084), __webpack_require__.e(4728), __webpack_require__.e(4750)]).then(__webpack_require__.bind(__webpack_require__, 62914)) },
    baseline: {
        summary: "Accept today's findings, so that only new ones fail",
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(8202), __webpack_require__.e(4728), __webpack_require__.e(3068)]).then(__webpack_require__.bind(__webpack_require__, 67935)),
    },
    standards: {
        summary: 'Print the engineering checklist, with what is met and a path to the rest',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3166), __webpack_require__.e(2208)]).then(__webpack_require__.bind(__webpack_require__, 2034)),
    },
    health: { summary: 'Audit repositories over the API', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(1845), __webpack_require__.e(298), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(8522), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(4794), __webpack_require__.e(8202), __webpack_require__.e(9659), __webpack_require__.e(772), __webpack_require__.e(2613), __webpack_require__.e(3429), __webpack_require__.e(2737), __webpack_require__.e(2735)]).then(__webpack_require__.bind(__webpack_require__, 54959)) },
    sync: {
        summary: 'Pull template changes into the work tree or a pull request',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(5725), __webpack_require__.e(496), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8090), __webpack_require__.e(4084), __webpack_require__.e(8240), __webpack_require__.e(2641), __webpack_require__.e(8770)]).then(__webpack_require__.bind(__webpack_require__, 88770)),
    },
    'sync validate': {
        summary: "Check sync settings, or a template's manifest",
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(496), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8090), __webpack_require__.e(8240), __webpack_require__.e(2105)]).then(__webpack_require__.bind(__webpack_require__, 11038)),
    },
    'conventions check': { summary: 'Check conventions alone', load: () => Promise.all(/* import() */[__webpack_require__.e(3478), __webpack_require__.e(7868)]).then(__webpack_require__.bind(__webpack_require__, 67868)) },
    'conventions new': {
        summary: 'Start a documented convention, and register it',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(5725), __webpack_require__.e(2054), __webpack_require__.e(8815), __webpack_require__.e(577), __webpack_require__.e(6534), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(1333)]).then(__webpack_require__.bind(__webpack_require__, 86171)),
    },
    'conventions brief': {
        summary: 'Brief people and coding agents on the rules in force',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(8958), __webpack_require__.e(6449)]).then(__webpack_require__.bind(__webpack_require__, 77196)),
    },
    'conventions add': {
        summary: 'Add conventions to .github/conventions.yml',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(298), __webpack_require__.e(5725), __webpack_require__.e(4119), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(8199), __webpack_require__.e(8090), __webpack_require__.e(4084), __webpack_require__.e(6670), __webpack_require__.e(5823), __webpack_require__.e(2226)]).then(__webpack_require__.bind(__webpack_require__, 32086)),
    },
    'conventions validate': {
        summary: 'Resolve the conventions to apply, and run none',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(298), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8090), __webpack_require__.e(4084), __webpack_require__.e(6670), __webpack_require__.e(1532)]).then(__webpack_require__.bind(__webpack_require__, 87972)),
    },
    'conventions apply': {
        summary: 'Apply the conventions, with a commit for each',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(298), __webpack_require__.e(5725), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(8199), __webpack_require__.e(8090), __webpack_require__.e(4084), __webpack_require__.e(6670), __webpack_require__.e(5823), __webpack_require__.e(3072)]).then(__webpack_require__.bind(__webpack_require__, 81932)),
    },
    'conventions learn': {
        summary: 'Infer the conventions that the code follows',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(6368)]).then(__webpack_require__.bind(__webpack_require__, 66368)),
    },
    'conventions record': {
        summary: 'Note from review that a pull request broke a rule',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(4616), __webpack_require__.e(2968)]).then(__webpack_require__.bind(__webpack_require__, 42389)),
    },
    'conventions promote': {
        summary: 'Raise to error the advisory rules that keep being broken',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(5725), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(4084), __webpack_require__.e(4616), __webpack_require__.e(4643), __webpack_require__.e(630)]).then(__webpack_require__.bind(__webpack_require__, 39400)),
    },
    hygiene: {
        summary: 'Lint Markdown, links, shell scripts and workflows',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8510), __webpack_require__.e(2658)]).then(__webpack_require__.bind(__webpack_require__, 79622)),
    },
    'layout review': {
        summary: 'Describe the layout, and plan a better one',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(6834), __webpack_require__.e(9052), __webpack_require__.e(1597)]).then(__webpack_require__.bind(__webpack_require__, 46180)),
    },
    'layout apply': { summary: 'Make the moves that you approve', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(5725), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(3803), __webpack_require__.e(6834), __webpack_require__.e(7015), __webpack_require__.e(9052), __webpack_require__.e(4502)]).then(__webpack_require__.bind(__webpack_require__, 4502)) },
    'layout rollback': { summary: 'Undo the last `layout apply`', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(5725), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(3478), __webpack_require__.e(7524), __webpack_require__.e(6834), __webpack_require__.e(7015), __webpack_require__.e(7776)]).then(__webpack_require__.bind(__webpack_require__, 23432)) },
    'layout scaffold': { summary: 'Create the files of a layout', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(5725), __webpack_require__.e(3478), __webpack_require__.e(3831)]).then(__webpack_require__.bind(__webpack_require__, 63831)) },
    'report merge': {
        summary: 'Join the reports of a sharded audit',
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(298), __webpack_require__.e(4119), __webpack_require__.e(7524), __webpack_require__.e(8522), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(4794), __webpack_require__.e(8202), __webpack_require__.e(9659), __webpack_require__.e(772), __webpack_require__.e(2613), __webpack_require__.e(3429), __webpack_require__.e(3209)]).then(__webpack_require__.bind(__webpack_require__, 38494)),
    },
    'access audit': { summary: 'Show who can reach what, and why', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(1634), __webpack_require__.e(829)]).then(__webpack_require__.bind(__webpack_require__, 34721)) },
    'access grant': { summary: 'Give people a role on a repository', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(7004)]).then(__webpack_require__.bind(__webpack_require__, 20732)) },
    'access revoke': { summary: "Take people's access away", load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(3806)]).then(__webpack_require__.bind(__webpack_require__, 82626)) },
    'access apply': { summary: 'Make access match the policy', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(9766)]).then(__webpack_require__.bind(__webpack_require__, 55146)) },
    'access export': { summary: "Print today's access as policy", load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(9214)]).then(__webpack_require__.bind(__webpack_require__, 15394)) },
    'access undo': { summary: 'Reverse an access run from its log', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(8522), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(602)]).then(__webpack_require__.bind(__webpack_require__, 97534)) },
    qa: { summary: 'Run the language gates that CI runs', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(546), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(1760), __webpack_require__.e(4879)]).then(__webpack_require__.bind(__webpack_require__, 93359)) },
    'qa setup': { summary: 'Install what the gates need', load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(3243), __webpack_require__.e(9547), __webpack_require__.e(546), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7524), __webpack_require__.e(1760), __webpack_require__.e(8507)]).then(__webpack_require__.bind(__webpack_require__, 42715)) },
    'ci-passed': {
        summary: "Judge a workflow's jobs, or wait for a commit's checks",
        load: () => Promise.all(/* import() */[__webpack_require__.e(8016), __webpack_require__.e(6096), __webpack_require__.e(5598)]).then(__webpack_require__.bind(__webpack_require__, 78946)),
    },
}));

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
    const host = {
        cwd: process.cwd(),
        env: process.env,
        suiteRoot,
        now: new Date(),
        progress: (message) => {
            terminal.printError((0,safe_text/* visible */.RK)(message));
        },
    };
    try {
        return await dispatch(args, host, terminal);
    }
    catch (thrown) {
        const error = (0,errors/* toGovernanceError */.gg)(thrown);
        terminal.printError(`error: ${(0,safe_text/* visibleLines */.gB)((0,errors/* describeError */.Uc)(error))}`);
        if (error.hint)
            terminal.printError(`  ${(0,safe_text/* visibleLines */.gB)(error.hint)}`);
        if (args.includes('--debug') && thrown instanceof Error)
            terminal.printError((0,safe_text/* visibleLines */.gB)(thrown.stack ?? ''));
        return error.exitCode;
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
    const name = [words.slice(0, 2).join(' '), words[0] ?? ''].find((candidate) => COMMANDS.has(candidate));
    const entry = COMMANDS.get(name ?? '');
    if (name === undefined || !entry)
        return listCommands(words, wantsHelp, terminal);
    const { command } = await entry.load();
    if (wantsHelp) {
        terminal.print((await __webpack_require__.e(/* import() */ 7911).then(__webpack_require__.bind(__webpack_require__, 87911))).commandHelp(name, entry, command));
        return errors/* EXIT */.dc.passed;
    }
    const parsed = (0,cli_arguments/* parseArguments */.W)(name, command, words.slice(name.split(' ').length), host.cwd);
    return command.run({ ...parsed, host, terminal });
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
    return text.replace(/^([\s\u0085]*):(?=:)/gm, '$1:\u200b').replaceAll('##[', '##\u200b[');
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