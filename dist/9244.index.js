"use strict";
exports.id = 9244;
exports.ids = [9244];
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

/***/ 39244:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runNamedAction: () => (/* binding */ runNamedAction)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/report/markdown.ts
var report_markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
;// CONCATENATED MODULE: ./src/actions/actions.ts
/** One row for each folder in actions/. */
const ACTIONS = {
    'health-audit': () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(9121), __webpack_require__.e(4728), __webpack_require__.e(1742), __webpack_require__.e(4446)]).then(__webpack_require__.bind(__webpack_require__, 54446)),
    'conventions-check': () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(9121), __webpack_require__.e(4728), __webpack_require__.e(1742), __webpack_require__.e(9794)]).then(__webpack_require__.bind(__webpack_require__, 89794)),
    'access-audit': () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(8815), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(5058), __webpack_require__.e(4794), __webpack_require__.e(5621), __webpack_require__.e(9659), __webpack_require__.e(1634), __webpack_require__.e(8323)]).then(__webpack_require__.bind(__webpack_require__, 28323)),
    'template-sync': () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(5725), __webpack_require__.e(496), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(540), __webpack_require__.e(8240), __webpack_require__.e(2641), __webpack_require__.e(6252)]).then(__webpack_require__.bind(__webpack_require__, 87341)),
    qa: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(546), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(2385), __webpack_require__.e(4356), __webpack_require__.e(7598)]).then(__webpack_require__.bind(__webpack_require__, 17598)),
    'ci-passed': () => Promise.all(/* import() */[__webpack_require__.e(6096), __webpack_require__.e(228)]).then(__webpack_require__.bind(__webpack_require__, 228)),
    hygiene: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(3478), __webpack_require__.e(3318), __webpack_require__.e(7628), __webpack_require__.e(1516)]).then(__webpack_require__.bind(__webpack_require__, 1516)),
    'security-plan': () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(1845), __webpack_require__.e(3478), __webpack_require__.e(5058), __webpack_require__.e(7288)]).then(__webpack_require__.bind(__webpack_require__, 69631)),
    'smoke-report': () => Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(5058), __webpack_require__.e(9061)]).then(__webpack_require__.bind(__webpack_require__, 3210)),
    'audit-plan': () => Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(5058), __webpack_require__.e(198)]).then(__webpack_require__.bind(__webpack_require__, 84073)),
};

;// CONCATENATED MODULE: ./src/actions/main.ts







const ANNOTATION_LENGTH = 4096;
/** Runs an action and publishes its summary and outputs, whether or not it could do its job. */
async function runNamedAction(name, suiteRoot) {
    const load = ACTIONS[name];
    if (!load)
        throw new Error(`There is no action named ${name}.`);
    const { action } = await load();
    process.once('uncaughtException', (error) => process.exit(publish(action, failure(name, error))));
    return publish(action, await execute(action, suiteRoot).catch((error) => failure(name, error)));
}
function publish(action, result) {
    result.annotations?.forEach(annotate);
    for (const [output, value] of Object.entries({ ...action.outputs, ...result.outputs }))
        core.setOutput(output, value);
    writeSummary(process.env, result.summary);
    return result.exitCode;
}
async function execute(action, suiteRoot) {
    const inputs = Object.entries(action.inputs).map(([name, read]) => {
        const text = core.getInput(name);
        if (text !== '' && /(^|-)token$/.test(name))
            core.setSecret(text);
        return [name, read(text, name)];
    });
    const { env } = process;
    return action.run({
        inputs: Object.fromEntries(inputs),
        host: { cwd: env.GITHUB_WORKSPACE || process.cwd(), env, suiteRoot, now: new Date(), progress: log },
        log,
        group: (title, work) => core.group((0,safe_text/* withoutRunnerCommands */.hj)((0,safe_text/* visible */.RK)(title)), work),
    });
}
function log(text) {
    core.info((0,safe_text/* withoutRunnerCommands */.hj)((0,safe_text/* visibleLines */.gB)(text.trimEnd())));
}
function failure(name, thrown) {
    const error = (0,errors/* toGovernanceError */.gg)(thrown);
    if (core.isDebug() && thrown instanceof Error)
        log(thrown.stack ?? '');
    const cause = (0,words/* truncate */.xv)((0,errors/* describeError */.Uc)(error), ANNOTATION_LENGTH);
    return {
        exitCode: error.exitCode,
        summary: report_markdown/* blocks */.Bv(`## ❌ ${name} could not finish`, report_markdown/* prose */.CS(cause), error.hint && report_markdown/* prose */.CS(error.hint)),
        outputs: {},
        annotations: [{ level: 'error', title: name, message: [cause, error.hint].join('\n').trim(), ...error.place }],
    };
}
function annotate({ level, message, title, path, line, column }) {
    core[level]((0,words/* truncate */.xv)((0,safe_text/* withoutRunnerCommands */.hj)((0,safe_text/* visibleLines */.gB)(message)), ANNOTATION_LENGTH), {
        title: title && (0,safe_text/* withoutRunnerCommands */.hj)((0,safe_text/* visible */.RK)(title)),
        file: path && (0,safe_text/* withoutRunnerCommands */.hj)((0,safe_text/* visible */.RK)(path)),
        startLine: line,
        startColumn: column,
    });
}
function writeSummary(env, markdown) {
    if (!env.GITHUB_STEP_SUMMARY)
        return;
    const lines = markdown.split('\n');
    const notice = "\n\n_Cut here to fit GitHub's limit of 1 MiB._\n";
    const render = (shown) => lines.slice(0, shown).join('\n') + (shown < lines.length ? notice : '');
    (0,external_node_fs_.appendFileSync)(env.GITHUB_STEP_SUMMARY, report_markdown/* fitWithin */.Hi(report_markdown/* SUMMARY_LIMIT_BYTES */.Jz, lines.length, render));
}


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

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Hi: () => (/* binding */ fitWithin),
/* harmony export */   Jz: () => (/* binding */ SUMMARY_LIMIT_BYTES),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

// Every function takes untrusted text unless its parameter is named `markdown` or `cells`.
/** GitHub drops a larger job summary whole. */
const SUMMARY_LIMIT_BYTES = 1024 * 1024;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };
/** Shown as written: no formatting, HTML, link, mention or issue reference. */
function text(value) {
    return withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value.replace(/\r?\n/g, ' ')))
        .replace(/[\\`*_[\]~$]|^\s*[#+=-]/g, (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`)
        .replace(/[&<>|]/g, (mark) => ENTITIES[mark] ?? mark);
}
function code(value) {
    const content = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value);
    const fence = '`'.repeat(longestBacktickRun(content) + 1);
    const padding = /^`|`$|^$/.test(content) ? ' ' : '';
    return `${fence}${padding}${content}${padding}${fence}`;
}
/** A sentence whose `backticked` parts are code and whose rest is plain text. */
function prose(value) {
    return value
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? code(part) : text(part)))
        .join('');
}
function codeBlock(value, language = '') {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(value) + 1));
    return `${fence}${language}\n${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value.replace(/\r?\n$/, ''))}\n${fence}`;
}
/** Only http and https addresses become links. */
function link(markdown, url) {
    if (!/^https?:\/\//.test(url))
        return markdown;
    const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
    return `[${markdown}](${escaped})`;
}
function table(header, cells) {
    // A table is split on pipes before code spans are read, and a backslash of the text must not undo the escape.
    const escaped = (value) => value.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
    const row = (values) => `| ${values.map(escaped).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}
const bullets = (markdown) => markdown.map((item) => `- ${item}`).join('\n');
function details(title, markdown) {
    const summary = withoutAutolinks((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title)).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
    return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`;
}
/** Joins the blocks that are present into a document. */
function blocks(...markdown) {
    return `${markdown.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`;
}
/** The fullest rendering within `limitBytes`. `render` shows the first `shown` of `total` items and says what it cut. */
function fitWithin(limitBytes, total, render) {
    const fits = (markdown) => Buffer.byteLength(markdown) <= limitBytes;
    const whole = render(total);
    if (fits(whole))
        return whole;
    let low = 0;
    let high = total - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (fits(render(middle)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(low);
}
const withoutAutolinks = (value) => value.replace(/@(?=\w)|(#|\bGH-)(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b');
function longestBacktickRun(value) {
    return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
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


/***/ })

};
;