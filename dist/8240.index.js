"use strict";
exports.id = 8240;
exports.ids = [8240,4110];
exports.modules = {

/***/ 23537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ fillVariables),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   nU: () => (/* binding */ DEFAULT_BRANCH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93289);


/** The variable behind `$default-branch`, which a repository can also set in `vars`. */
const DEFAULT_BRANCH = 'default-branch';
// An Actions expression is matched first, so that nothing inside it is taken for a variable.
const PLACEHOLDER = /\$\{\{(?:'[^'\n]*'|[^']){0,2000}?\}\}|\{\{([A-Za-z_][\w-]*)\}\}|\$default-branch(?![\w-])/g;
// Elsewhere, as in an organization's workflow-templates/, the placeholder is meant to stay.
const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
/** The file for `dest`, with each placeholder that `valueOf` knows filled in. */
function fillVariables(bytes, dest, valueOf) {
    if (!(bytes.includes('{') || bytes.includes('$')) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(bytes))
        return bytes;
    const text = (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(bytes);
    const filled = text.replace(PLACEHOLDER, (written, name) => {
        if (written === '$default-branch')
            return (WORKFLOW.test(dest) ? valueOf(DEFAULT_BRANCH) : undefined) ?? written;
        return (name === undefined || name === DEFAULT_BRANCH ? undefined : valueOf(name)) ?? written;
    });
    return filled === text ? bytes : (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeLike */ .sx)(bytes, filled);
}
const lookUp = (vars) => (name) => Object.hasOwn(vars, name) ? vars[name] : undefined;


/***/ }),

/***/ 16861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ shape)
/* harmony export */ });
/** Shorthand for the JSON Schemas of the files that we define. */
const shape = {
    text: (description) => ({ type: 'string', minLength: 1, description }),
    flag: (description) => ({ type: 'boolean', description }),
    integer: (description, minimum = 0) => ({ type: 'integer', minimum, description }),
    choice: (choices, description) => ({ enum: choices, description }),
    list: (items, description) => ({ type: 'array', items, description }),
    texts: (description) => shape.list(shape.text(), description),
    textOrTexts: (description) => ({
        ...shape.texts(description),
        type: ['string', 'array'],
        minLength: 1,
    }),
    /** `expected` completes "must be …" in the error message. */
    matching: (pattern, expected, description) => ({
        type: 'string',
        pattern,
        title: expected,
        description,
    }),
    date: (description) => shape.matching('^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', 'a date written as YYYY-MM-DD', description),
    /** Any keys, all with values of one shape. */
    record: (values, description) => ({
        type: 'object',
        additionalProperties: values,
        description,
    }),
    /** These keys and no others. */
    object: (properties, extra = {}) => ({
        type: 'object',
        properties,
        additionalProperties: false,
        ...extra,
    }),
    /** For what we read back: later releases may add keys, so others are let through. */
    having: (required, optional = {}) => ({
        type: 'object',
        properties: { ...required, ...optional },
        required: Object.keys(required),
    }),
    /** A short form for scalars and a long one for maps, with clearer errors than `oneOf` gives. */
    shortOrLong: (short, long, description) => ({
        if: { type: 'object' },
        then: long,
        else: short,
        description,
    }),
};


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

/***/ 39389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xj: () => (/* binding */ noTemplates),
/* harmony export */   z2: () => (/* binding */ OWN_FILES),
/* harmony export */   zD: () => (/* binding */ findTemplates)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _policy_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41561);
/* harmony import */ var _lock_lock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70776);
/* harmony import */ var _rhiza_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85320);




/** The repository's own settings and state. A template that ships one of these is not heard. */
const OWN_FILES = new Set([
    ..._policy_document_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATHS */ .or,
    _policy_document_js__WEBPACK_IMPORTED_MODULE_1__/* .BASELINE_PATH */ .CM,
    _lock_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCK_PATH */ .O0,
    ..._rhiza_config_js__WEBPACK_IMPORTED_MODULE_3__/* .RHIZA_CONFIG_PATHS */ .Xp,
    ..._rhiza_config_js__WEBPACK_IMPORTED_MODULE_3__/* .RHIZA_HISTORY_PATHS */ .jm,
    _rhiza_config_js__WEBPACK_IMPORTED_MODULE_3__/* .RHIZA_LOCK_PATH */ .xp,
]);
/** The repository's own `sync:`, else its Rhiza config, else the `sync:` that it inherits. Undefined with none. */
async function findTemplates(snapshot, policies) {
    const section = (await policies.load(snapshot)).last('sync');
    const rhiza = section?.layer.local ? undefined : await (0,_rhiza_config_js__WEBPACK_IMPORTED_MODULE_3__/* .readRhizaConfig */ .NA)(snapshot);
    if (rhiza)
        return [rhiza];
    if (!section)
        return undefined;
    const { value, layer } = section;
    return value.map((entry, index) => ({
        ref: 'HEAD',
        bundles: [],
        include: [],
        exclude: [],
        vars: {},
        ...entry,
        placeOf: (key) => layer.placeOf('sync', index, ...(key in entry ? [key] : ['repository'])),
        refAt: layer.local ? { path: layer.origin, keys: ['sync', index, 'ref'] } : undefined,
    }));
}
const noTemplates = () => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('This repository names no template.', {
    hint: `Add one to ${_policy_document_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$}, such as \`sync: [{repository: acme/template, ref: latest}]\`.`,
});


/***/ }),

/***/ 11015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FT: () => (/* binding */ parseMarkers),
/* harmony export */   Ul: () => (/* binding */ conflictHunks),
/* harmony export */   Xh: () => (/* binding */ findMarkers),
/* harmony export */   ew: () => (/* binding */ withMarkers)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _three_way_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52872);


const GIT_MARKER_SIZE = 7;
const OUR_MARKER = /^(?:(<{7,}) local|(>{7,}) template)$/;
/** The lines of a merge, with git-style markers around each conflict. */
function withMarkers(chunks) {
    const size = markerSize(chunks);
    return chunks.flatMap((chunk) => ((0,_three_way_js__WEBPACK_IMPORTED_MODULE_1__/* .isConflict */ .dh)(chunk) ? markedConflict(chunk, size) : chunk));
}
/** Only the conflicts, each under the line that it starts on in the local file. */
function conflictHunks(chunks) {
    const size = markerSize(chunks);
    let line = 1;
    return chunks
        .flatMap((chunk) => {
        const start = line;
        line += ((0,_three_way_js__WEBPACK_IMPORTED_MODULE_1__/* .isConflict */ .dh)(chunk) ? chunk.local : chunk).length;
        return (0,_three_way_js__WEBPACK_IMPORTED_MODULE_1__/* .isConflict */ .dh)(chunk) ? [`@@ line ${start} @@`, ...markedConflict(chunk, size)] : [];
    })
        .join('\n');
}
const markedConflict = ({ local, template }, size) => [
    `${'<'.repeat(size)} local`,
    ...local,
    '='.repeat(size),
    ...template,
    `${'>'.repeat(size)} template`,
];
/** Longer than any line that could be taken for a marker, such as a heading's underline or a guide's example. */
function markerSize(chunks) {
    const taken = new Set();
    for (const chunk of chunks) {
        const lines = (0,_three_way_js__WEBPACK_IMPORTED_MODULE_1__/* .isConflict */ .dh)(chunk) ? [...chunk.local, ...chunk.template] : chunk;
        for (const line of lines)
            taken.add((0,_three_way_js__WEBPACK_IMPORTED_MODULE_1__/* .isConflict */ .dh)(chunk) && /^=+$/.test(line) ? line.length : sizeOf(line));
    }
    let size = GIT_MARKER_SIZE;
    while (taken.has(size))
        size++;
    return size;
}
function sizeOf(line) {
    const [, opening, closing] = OUR_MARKER.exec(line) ?? [];
    return (opening ?? closing)?.length ?? 0;
}
/** The size and first line of markers that sync left in `lines`. Those that the template itself holds are content. */
function findMarkers(lines, template = []) {
    const innocent = new Set([0, ...template.map(sizeOf)]);
    const index = lines.findIndex((line) => !innocent.has(sizeOf(line)));
    return index < 0 ? undefined : { size: sizeOf(lines[index] ?? ''), line: index + 1 };
}
/** Reads back what `withMarkers` wrote. Throws if someone has removed only some markers of a conflict. */
function parseMarkers(lines, size, path) {
    const markers = markedConflict({ local: [], template: [] }, size);
    const chunks = [];
    let open;
    const fail = (line) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('This conflict has lost one of its markers.', {
            place: { path, line },
            hint: 'Finish it by hand: keep the lines that you want, and remove the other markers.',
        });
    };
    for (const [index, line] of lines.entries()) {
        if (line === markers[0]) {
            open = open ? fail(open.line) : { conflict: { local: [], template: [] }, side: 'local', line: index + 1 };
        }
        else if (line === markers[2]) {
            chunks.push(open?.side === 'template' ? open.conflict : fail(index + 1));
            open = undefined;
        }
        else if (!open)
            chunks.push([line]);
        else if (line === markers[1] && open.side === 'local')
            open.side = 'template';
        else
            open.conflict[open.side].push(line);
    }
    return open ? fail(open.line) : chunks;
}


/***/ }),

/***/ 68598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Nu: () => (/* binding */ regionHashes),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   qQ: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _changes_template_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93289);
/* harmony import */ var _changes_template_regions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97197);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47846);





/** What counts when versions of a file are compared: neither its line ends nor our header. */
const comparable = (bytes, path) => (0,_header_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutHeader */ .i)((0,_changes_template_content_js__WEBPACK_IMPORTED_MODULE_2__/* .withPlainLineEnds */ .BF)(bytes), path);
const hashOf = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex').slice(0, 20);
const linesOf = (content) => (0,_changes_template_content_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(content).split('\n');
/** Each marker region's name, with the hash of its body. */
function regionHashes(content, path) {
    const regions = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isBinary */ .Go)(content) ? [] : (0,_changes_template_regions_js__WEBPACK_IMPORTED_MODULE_3__/* .findRegions */ .zo)(linesOf(content), path);
    return new Map(regions.map(({ name, body }) => [name, hashOf(body.map((line) => `${line}\n`).join(''))]));
}


/***/ }),

/***/ 47846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ withoutHeader),
/* harmony export */   w: () => (/* binding */ withHeader)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _changes_template_comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17240);



const OPENING = 'Managed by governance. Source:';
const HEADER = /^\S+ Managed by governance\. Source: \S+ Version: \S+(?: -->| \*\/)?$/;
/** A header is still found when someone has put a few lines above it. */
const SEARCHED_LINES = 10;
/** Lines that work only at the very top: a shebang, an XML or HTML declaration, Python's encoding. */
const MUST_LEAD = /^(#!(?!\[)|<\?xml|<!doctype|@charset|#.*coding[:=])/i;
const DOCKER_DIRECTIVE = /^#\s*(syntax|escape|check)\s*=/i;
/** `bytes` with a comment that names their source, if the format has comments. */
function withHeader(bytes, path, { repository, version }) {
    // A tag's name must not be able to end the comment.
    const word = (text) => text.replace(/[^\w.+/:@-]/g, '_').replace(/-{2,}/g, '-');
    const header = (0,_changes_template_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .commentFor */ .D)(path, `${OPENING} ${word(repository)} Version: ${word(version)}`);
    if (header === undefined || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isBinary */ .Go)(bytes))
        return bytes;
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(withoutHeader(bytes, path), (text) => {
        const lines = text.split('\n');
        const start = preambleLength(lines, path);
        const isOneLineDocument = start > 0 && start === lines.length;
        return isOneLineDocument ? text : lines.toSpliced(start, 0, header).join('\n');
    });
}
function withoutHeader(bytes, path) {
    const isUtf16 = bytes[0] === 0xff || bytes[0] === 0xfe;
    if (!(isUtf16 || bytes.includes(OPENING)) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isBinary */ .Go)(bytes) || (0,_changes_template_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .commentFor */ .D)(path, '') === undefined)
        return bytes;
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(bytes, (text) => {
        const lines = text.split('\n');
        const index = lines.slice(0, preambleLength(lines, path) + SEARCHED_LINES).findIndex((line) => HEADER.test(line));
        return index < 0 ? text : lines.toSpliced(index, 1).join('\n');
    });
}
function preambleLength(lines, path) {
    if (['.md', '.markdown', '.html'].includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)) && (lines[0] === '---' || lines[0] === '+++')) {
        return lines.indexOf(lines[0], 1) + 1;
    }
    const leads = /^(docker|container)file$/i.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)) ? DOCKER_DIRECTIVE : MUST_LEAD;
    const first = lines.findIndex((line) => !leads.test(line));
    return first < 0 ? lines.length : first;
}


/***/ }),

/***/ 53187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ postponed),
/* harmony export */   EI: () => (/* binding */ reportOf),
/* harmony export */   QH: () => (/* binding */ FATES)
/* harmony export */ });
/** What can become of a file, those that most need a reader first. */
const FATES = [
    'conflict',
    'held-back',
    'replaced',
    'kept',
    'restored',
    'resolved',
    'merged',
    'renamed',
    'deleted',
    'added',
    'updated',
    'released',
    'unchanged',
];
/** Leaves the file as it is. The lock keeps its old base, so that the next sync comes back to it. */
function postponed(outcome, report) {
    const { path, from, previous, locked } = outcome;
    const entry = previous ?? { path, mode: locked?.mode ?? 'merge' };
    return { path, from, ...report, changes: [], previous, locked: { ...entry, pending: true } };
}
const reportOf = ({ path, fate, from, detail, hunks }) => ({
    path,
    fate,
    from,
    detail,
    hunks,
});


/***/ }),

/***/ 52872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lZ: () => (/* binding */ compareLines),
  dh: () => (/* binding */ isConflict),
  Ac: () => (/* binding */ mergeLines),
  pO: () => (/* binding */ takeSide)
});

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends base/* default */.A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/sync/files/three-way.ts

/** Past this many edits, the shortest diff takes seconds to find; the part that differs counts as one edit. */
const MOST_EDITS = 4000;
const isConflict = (chunk) => !Array.isArray(chunk);
/** As git merges, except that neighbouring lines, each changed in place by one side, do not conflict. */
function mergeLines(base, local, template) {
    const edits = [...editsOf('local', base, local), ...editsOf('template', base, template)];
    const chunks = [];
    let done = 0;
    for (const { start, end, members } of touchingGroups(edits)) {
        const sideOf = (side) => applyEdits(base, { start, end }, members.filter((edit) => edit.side === side));
        const inPlace = members.every((edit) => edit.lines.length === edit.end - edit.start);
        const sides = { local: sideOf('local'), template: sideOf('template') };
        chunks.push(base.slice(done, start), ...settle(base.slice(start, end), sides, inPlace));
        done = end;
    }
    return [...chunks, base.slice(done)];
}
/** Without a common version nobody can tell who changed what, so each difference is a conflict. */
function compareLines(local, template) {
    let done = 0;
    const chunks = editsOf('template', local, template).flatMap(({ start, end, lines }) => {
        const before = local.slice(done, start);
        done = end;
        return [before, { local: local.slice(start, end), template: lines }];
    });
    return [...chunks, local.slice(done)];
}
const takeSide = (chunks, side) => chunks.flatMap((chunk) => (isConflict(chunk) ? chunk[side] : chunk));
function settle(base, { local, template }, inPlace) {
    if (isSame(base, local) || isSame(local, template))
        return [template];
    if (isSame(base, template))
        return [local];
    if (inPlace && base.every((line, at) => local[at] === line || template[at] === line || local[at] === template[at])) {
        return [local.map((line, at) => (line === base[at] ? (template[at] ?? line) : line))];
    }
    const { head, tail } = commonEnds(local, template);
    const middle = (lines) => lines.slice(head, lines.length - tail);
    return [local.slice(0, head), { local: middle(local), template: middle(template) }, local.slice(local.length - tail)];
}
const isSame = (a, b) => a.length === b.length && a.every((line, at) => line === b[at]);
function commonEnds(a, b) {
    const shorter = Math.min(a.length, b.length);
    let [head, tail] = [0, 0];
    while (head < shorter && a[head] === b[head])
        head++;
    while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail])
        tail++;
    return { head, tail };
}
function editsOf(side, base, changed) {
    const { head, tail } = commonEnds(base, changed);
    const [from, to] = [base.slice(head, base.length - tail), changed.slice(head, changed.length - tail)];
    const parts = diffArrays(from, to, { maxEditLength: MOST_EDITS });
    if (!parts)
        return [{ side, start: head, end: head + from.length, lines: to }];
    const edits = [];
    let at = head;
    for (const { added, removed, value } of parts) {
        const end = added ? at : at + value.length;
        if (added || removed) {
            const { start, lines } = (edits.at(-1)?.end === at ? edits.pop() : undefined) ?? { start: at, lines: [] };
            edits.push({ side, start, end, lines: added ? [...lines, ...value] : lines });
        }
        at = end;
    }
    return edits;
}
function touchingGroups(edits) {
    const groups = [];
    for (const edit of edits.sort((a, b) => a.start - b.start)) {
        const open = groups.at(-1);
        if (open && edit.start <= open.end) {
            open.end = Math.max(open.end, edit.end);
            open.members.push(edit);
        }
        else
            groups.push({ start: edit.start, end: edit.end, members: [edit] });
    }
    return groups;
}
function applyEdits(base, range, edits) {
    let done = range.start;
    const lines = edits.flatMap(({ start, end, lines: replacement }) => {
        const before = base.slice(done, start);
        done = end;
        return [...before, ...replacement];
    });
    return [...lines, ...base.slice(done, range.end)];
}


/***/ }),

/***/ 70776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ LOCK_PATH),
/* harmony export */   Sc: () => (/* binding */ settingsHash),
/* harmony export */   W: () => (/* binding */ lockedFileOf)
/* harmony export */ });
/* harmony import */ var _files_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68598);

// sync-lock.schema.ts says what each field means.
const LOCK_PATH = '.github/governance-lock.json';
/** A seed has only its name recorded, so that its later versions do not touch the lock. */
function lockedFileOf({ path, mode, src, hash, executable, content }, origin) {
    if (mode === 'seed')
        return { path, mode };
    const regions = mode === 'marker-preserve' ? (0,_files_content_js__WEBPACK_IMPORTED_MODULE_0__/* .regionHashes */ .Nu)(content, `${origin.repository}/${src}`) : undefined;
    return {
        path,
        mode,
        src: src === path ? undefined : src,
        hash,
        executable: executable || undefined,
        regions: regions && Object.fromEntries(regions),
        origin,
    };
}
function settingsHash({ bundles, include, exclude, vars, manifest, rhiza }) {
    return (0,_files_content_js__WEBPACK_IMPORTED_MODULE_0__/* .hashOf */ .qQ)(JSON.stringify([bundles, include, exclude, vars, manifest, rhiza?.profiles]));
}


/***/ }),

/***/ 43889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YW: () => (/* binding */ unlessObstructed),
/* harmony export */   d5: () => (/* binding */ holdBack),
/* harmony export */   yT: () => (/* binding */ claimedPaths)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _changes_destinations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37808);
/* harmony import */ var _files_outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53187);





/** Every path that the templates deliver. Throws if two of them claim one. */
function claimedPaths(targets) {
    const owners = new Map();
    for (const target of targets) {
        const paths = (target.offer ?? target.synced)?.files.map(({ path }) => path) ?? [];
        const shared = paths.filter((path) => owners.has(path));
        const rival = shared[0] === undefined ? undefined : owners.get(shared[0]);
        if (rival) {
            const contested = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(shared.filter((path) => owners.get(path) === rival), { limit: 10 });
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${rival.config.repository} and ${target.config.repository} both claim ${contested}.`, {
                place: target.config.placeOf('repository'),
                hint: 'Exclude each such path from one of them.',
            });
        }
        for (const path of paths)
            owners.set(path, target);
    }
    return new Set(owners.keys());
}
function holdBack(outcome, heldBack) {
    if (!outcome.changes.some(({ path }) => heldBack.has(path)))
        return outcome;
    return (0,_files_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .postponed */ .$f)(outcome, { fate: 'held-back', detail: 'the token lacks the `workflows` permission' });
}
/** A new file whose place is taken by a folder or by another spelling of it, or whose folder's place by a file, is a conflict. */
function unlessObstructed(outcome, snapshot, deleted) {
    const { path, changes } = outcome;
    if (!changes.some((change) => change.op === 'write' && !change.before))
        return outcome;
    const twin = (0,_changes_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .otherSpellings */ .wf)(snapshot, path).find((other) => !deleted.has(other));
    if (twin !== undefined) {
        if (outcome.locked?.mode === 'seed')
            return { ...outcome, fate: 'unchanged', changes: [] };
        return (0,_files_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .postponed */ .$f)(outcome, { fate: 'conflict', detail: `${(0,_changes_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .sameFileAs */ .t2)(`\`${twin}\``)}; rename that first` });
    }
    const above = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path)).flatMap((folder) => snapshot.file(folder) ?? []);
    // A link or a submodule on the way is left for the destination check to refuse.
    const files = above.filter(({ kind }) => kind === 'file' || kind === 'executable');
    const obstacle = [...files, ...snapshot.filesBelow(path)].find((file) => !deleted.has(file.path));
    if (!obstacle)
        return outcome;
    return (0,_files_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .postponed */ .$f)(outcome, { fate: 'conflict', detail: `\`${obstacle.path}\` is in its way; move that first` });
}


/***/ }),

/***/ 85320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   NA: () => (/* binding */ readRhizaConfig),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Xp: () => (/* binding */ RHIZA_CONFIG_PATHS),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   he: () => (/* binding */ readSelection),
/* harmony export */   jm: () => (/* binding */ RHIZA_HISTORY_PATHS),
/* harmony export */   xp: () => (/* binding */ RHIZA_LOCK_PATH)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77133);


/** Newest layout first. */
const RHIZA_CONFIG_PATHS = ['.rhiza/template.yml', '.github/rhiza/template.yml', '.github/template.yml'];
const RHIZA_HISTORY_PATHS = ['.rhiza/history', '.rhiza.history'];
const RHIZA_LOCK_PATH = '.rhiza/template.lock';
const GITLAB = 'https://gitlab.com/';
/** The keys of a Rhiza config for each of our settings. One that is empty falls through to the next. */
const KEYS = {
    repository: ['repository', 'template-repository'],
    ref: ['ref', 'template-branch'],
    bundles: ['templates', 'profiles'],
};
async function readRhizaConfig(snapshot) {
    const path = RHIZA_CONFIG_PATHS.find((candidate) => snapshot.has(candidate));
    if (path === undefined)
        return undefined;
    const root = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)((await snapshot.text(path)) ?? '', path);
    const keyOf = (setting) => KEYS[setting]?.find((key) => textAt(root, key));
    const placeOf = (setting) => {
        const { line, column } = (root.entry(keyOf(setting) ?? setting)?.key ?? root).at;
        return { path, line, column };
    };
    const fail = (setting, message, hint) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(message, { place: placeOf(setting), hint });
    };
    const name = textAt(root, keyOf('repository')) ??
        fail('repository', 'The file names no template.', 'Add `repository: OWNER/REPO`.');
    const host = textAt(root, 'template-host') ?? 'github';
    if (host !== 'github' && host !== 'gitlab')
        fail('template-host', `Unknown host "${host}".`, 'Use github or gitlab.');
    const { profiles, ...selection } = readSelection(root, path);
    if (profiles.length + selection.bundles.length + selection.include.length === 0) {
        fail('bundles', 'The file chooses no files.', 'List something under `profiles`, `templates` or `include`.');
    }
    const refKey = keyOf('ref');
    const isOnGitLab = host === 'gitlab' && /^\w[\w.-]*(\/[\w.-]+)+$/.test(name);
    return {
        repository: isOnGitLab ? GITLAB + name : name,
        ref: textAt(root, refKey) ?? 'main',
        ...selection,
        vars: {},
        manifest: textAt(root, 'template-bundles-path'),
        rhiza: { profiles, host },
        placeOf,
        refAt: refKey === undefined ? undefined : { path, keys: [refKey] },
    };
}
/** The template's name as Rhiza writes it. */
const nameOf = ({ repository }) => repository.replace(GITLAB, '');
const textAt = (node, key) => (key === undefined ? undefined : node.get(key)?.text?.trim()) || undefined;
/** The four lists that a config and a lock both have. */
function readSelection(root, path) {
    const list = (key) => listAt(root, key, path);
    const exclude = list('exclude').map((item) => item.replaceAll('\\', '/'));
    return { profiles: list('profiles'), bundles: list('templates'), include: list('include'), exclude };
}
/** A sequence, nothing, or a string with an item on each line, where `#` starts a comment. */
function listAt(parent, key, path) {
    const node = parent.get(key);
    const odd = node?.oneOrMany.find(({ kind }) => kind !== 'scalar');
    if (odd) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${key}" must be a list of names or paths.`, {
            place: { path, line: odd.at.line },
            hint: 'Write one on each line, after "- ".',
        });
    }
    const text = node?.text;
    const lines = text?.split(text.includes('\n') ? '\n' : '\\n').map((line) => line.replace(/(^|\s)#.*/, ''));
    return (lines ?? node?.texts ?? []).map((item) => item.trim()).filter((item) => item !== '');
}


/***/ }),

/***/ 1709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ openSession)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/git/credentials.ts
var credentials = __webpack_require__(64110);
// EXTERNAL MODULE: ./src/github/source-access.ts
var source_access = __webpack_require__(39521);
// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/git/remote-source.ts
var remote_source = __webpack_require__(18548);
// EXTERNAL MODULE: ./src/snapshot/commit.ts
var snapshot_commit = __webpack_require__(23651);
;// CONCATENATED MODULE: ./src/sync/template/sources.ts






const COMMIT_IS_GONE = /not our ref|unadvertised object|find remote ref|no such remote ref|bad object/i;
/** The template repositories of one run. Each is listed once, and each commit fetched once, when it is first needed. */
class TemplateSources {
    access;
    root;
    #remotes = new Map();
    #trees = new Map();
    #lastFetch = Promise.resolve();
    /** A relative path starts at `root`. */
    constructor(access, root) {
        this.access = access;
        this.root = root;
    }
    remote(repository) {
        return (0,collections/* getOrCreate */.Ic)(this.#remotes, repository, () => {
            return new remote_source/* RemoteSource */.aJ(this.#urlOf(repository), repository, this.access);
        });
    }
    tree(repository, commit) {
        return (0,collections/* getOrCreate */.Ic)(this.#trees, `${repository}@${commit}`, async () => {
            const remote = this.remote(repository);
            // Two shallow fetches into one cache would fight over its lock.
            const fetching = this.#lastFetch.then(() => remote.fetch([commit]));
            this.#lastFetch = fetching.catch(() => undefined);
            await fetching;
            return (0,snapshot_commit/* snapshotOfCommit */.H)(remote.git, commit);
        });
    }
    /** Undefined once the template's history has been rewritten. A network failure still throws. */
    async earlierTree(repository, commit) {
        try {
            return await this.tree(repository, commit);
        }
        catch (error) {
            if (error instanceof remote_source/* SourceUnreachableError */.eg && COMMIT_IS_GONE.test(error.message))
                return undefined;
            throw error;
        }
    }
    async timeOf(repository, commit) {
        await this.tree(repository, commit);
        const args = ['log', '-1', '--no-show-signature', '--format=%cI', '--end-of-options', commit];
        return new Date(await this.remote(repository).git.text(args));
    }
    #urlOf(repository) {
        const name = (0,repository_name/* tryRepositoryName */.$J)(repository);
        if (name)
            return (0,remote_source/* cloneUrl */.vY)(this.access.env, name);
        if (/^(\.\.?($|[/\\])|\/|[A-Za-z]:[/\\])/.test(repository))
            return (0,external_node_path_.resolve)(this.root, repository);
        if (/^https?:\/\/[^/]*@/.test(repository)) {
            throw new errors/* GovernanceError */.bX("A template's URL holds credentials.", {
                hint: 'Remove them, and pass a token as source-token or GOVERNANCE_SOURCE_TOKEN.',
            });
        }
        if (/^((https?|ssh|file):\/\/|\w[\w.-]*@\w[\w.-]*:)/.test(repository))
            return repository;
        throw new errors/* GovernanceError */.bX(`"${repository}" does not name a repository.`, {
            hint: 'Write OWNER/REPO, a clone URL, or a path that starts with "." or "/".',
        });
    }
}

;// CONCATENATED MODULE: ./src/sync/session.ts





async function openSession(checkout, host, sourceToken) {
    const access = await (0,source_access.sourceAccess)(host.env, sourceToken);
    const { facts, git, root } = checkout;
    const defaultBranch = (0,collections/* lazy */.RZ)(async () => {
        if (facts.defaultBranch.known)
            return facts.defaultBranch.value;
        const env = (0,credentials.gitCredentials)(host.env, access.token);
        const listing = await git?.optionalText(['ls-remote', '--symref', 'origin', 'HEAD'], { env });
        return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing ?? '')?.[1];
    });
    const policies = new load/* PolicyLoader */.e4(host, sourceToken);
    return { policies, sources: new TemplateSources(access, root), defaultBranch, now: host.now };
}


/***/ }),

/***/ 78488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fq: () => (/* binding */ fetchOffer),
  Oz: () => (/* binding */ isCurrent),
  As: () => (/* binding */ mayHoldMarkers),
  GX: () => (/* binding */ versionFor)
});

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/changes/template/variables.ts
var variables = __webpack_require__(23537);
// EXTERNAL MODULE: ./src/sync/files/conflict-markers.ts
var conflict_markers = __webpack_require__(11015);
// EXTERNAL MODULE: ./src/sync/files/content.ts
var files_content = __webpack_require__(68598);
// EXTERNAL MODULE: ./src/sync/lock/lock.ts
var lock = __webpack_require__(70776);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/sync/template-config.ts

/** For `.catch`: points an error that has no place at the setting that led to it. */
const blame = (config, key) => (error) => {
    if (!(error instanceof errors/* GovernanceError */.bX) || error.place)
        throw error;
    const { message, hint, exitCode } = error;
    throw new errors/* GovernanceError */.bX(message, { hint, exitCode, place: config.placeOf(key), cause: error });
};

// EXTERNAL MODULE: ./src/sync/template/offer.ts + 2 modules
var offer = __webpack_require__(4776);
// EXTERNAL MODULE: ./src/sync/template/versions.ts
var versions = __webpack_require__(56361);
;// CONCATENATED MODULE: ./src/sync/target.ts








async function versionFor(config, { sources }, bump) {
    const remote = sources.remote(config.repository);
    const version = await (0,versions/* resolveVersion */.x)(remote, config.ref).catch(blame(config, 'ref'));
    return (bump && config.refAt && (await (0,versions/* newerRelease */.tL)(remote, version))) || version;
}
async function fetchOffer(config, version, access) {
    const tree = await access.sources.tree(config.repository, version.commit).catch(blame(config, 'ref'));
    return (0,offer/* offerOf */.y)(tree, config, access.defaultBranch).catch(blame(config, 'bundles'));
}
/** Whether the lock alone shows that a sync would change nothing. */
async function isCurrent({ config, version, synced }, local, access) {
    if (synced?.commit !== version.commit || synced.settings !== (0,lock/* settingsHash */.Sc)(config))
        return false;
    const branch = synced.vars?.[variables/* DEFAULT_BRANCH */.nU];
    if (branch !== undefined && branch !== (config.vars[variables/* DEFAULT_BRANCH */.nU] ?? (await access.defaultBranch())))
        return false;
    return (await Promise.all(synced.files.map((file) => isIntact(file, local)))).every(Boolean);
}
async function isIntact(file, local) {
    const { path, mode, regions = {} } = file;
    if (file.pending)
        return false;
    if (mode === 'seed')
        return true;
    const state = await local.read(path);
    if (!state || state.kind === 'symlink' || hasMarkers(state.bytes, path))
        return false;
    if (mode === 'merge' || file.tolerated)
        return true;
    const content = (0,files_content/* comparable */.Zm)(state.bytes, path);
    if (mode === 'overwrite')
        return (0,files_content/* hashOf */.qQ)(content) === file.hash && (state.kind === 'executable') === !!file.executable;
    const present = (0,files_content/* regionHashes */.Nu)(content, path);
    return Object.entries(regions).every(([name, hash]) => present.get(name) === hash);
}
const hasMarkers = (bytes, path) => mayHoldMarkers(bytes) && (0,conflict_markers/* findMarkers */.Xh)((0,files_content/* linesOf */.Dx)((0,files_content/* comparable */.Zm)(bytes, path))) !== undefined;
const MARKER_ENDS = ['<<< local', '>>> template'].flatMap((text) => [Buffer.from(text), Buffer.from(text, 'utf16le')]);
/** A quick test that spares decoding every file. */
const mayHoldMarkers = (bytes) => MARKER_ENDS.some((marker) => bytes.includes(marker)) && !(0,base_text/* isBinary */.Go)(bytes);


/***/ }),

/***/ 77737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W3: () => (/* binding */ rulesOfBundles),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   w3: () => (/* binding */ manifestPathIn)
/* harmony export */ });
/* unused harmony export MANIFEST_PATHS */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _changes_template_file_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41879);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93098);
/* harmony import */ var _formats_validate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95532);
/* harmony import */ var _sync_manifest_generated_cjs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85571);
/* harmony import */ var _sync_manifest_generated_cjs__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(_sync_manifest_generated_cjs__WEBPACK_IMPORTED_MODULE_5__);






const MANIFEST_PATHS = ['sync-manifest.json', 'sync-manifest.yml', 'sync-manifest.yaml'];
function manifestPathIn(tree, label) {
    const [path, second] = MANIFEST_PATHS.filter((candidate) => tree.has(candidate));
    if (second === undefined)
        return path;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${label} has both ${path ?? ''} and ${second}.`, { hint: 'Keep one of them.' });
}
/** `origin` is the file as messages name it. */
async function readManifest(tree, path, origin) {
    const text = await tree.text(path);
    if (text === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${origin} is not a text file of the template.`, { hint: 'Correct `manifest`.' });
    }
    const root = await (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_3__/* .parseData */ ._)(text, origin, path.endsWith('.json') ? 'json' : 'yaml');
    (0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_4__.requireKnownVersion)(root, origin, 1);
    const { header = false, files = [], bundles = {} } = (0,_formats_validate_js__WEBPACK_IMPORTED_MODULE_4__.validateData)(root, origin, (_sync_manifest_generated_cjs__WEBPACK_IMPORTED_MODULE_5___default()));
    // Taken at its word, a manifest that was emptied by accident would delete every synced file everywhere.
    if (!root.get('files') && !root.get('bundles')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('The manifest has neither "files" nor "bundles".', {
            place: { path: origin },
            hint: 'List what the template offers. To withdraw every file, write `files: []`.',
        });
    }
    return {
        header,
        vars: new Map(root.get('vars')?.entries.map(({ name, value }) => [name, value.get('default')?.text])),
        files: files.map(_changes_template_file_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .longRule */ .rr),
        bundles: new Map(Object.entries(bundles).map(([name, { requires = [], required = false, files: own = [] }]) => [
            name,
            { requires, required, files: own.map(_changes_template_file_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .longRule */ .rr) },
        ])),
    };
}
/** The rules of the named bundles, each after those that it requires. */
function rulesOfBundles(bundles, names, label) {
    const ordered = new Set();
    const visit = (name, route) => {
        const bundle = bundles.get(name);
        if (!bundle) {
            const neededBy = route.length > 0 ? `, which "${route.at(-1) ?? ''}" requires` : '';
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${label} has no bundle "${name}"${neededBy}.`, {
                hint: bundles.size > 0 ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(name, [...bundles.keys()]) : 'It defines none: choose files with `include`.',
            });
        }
        if (route.includes(name)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The bundles of ${label} require each other: ${[...route, name].join(' → ')}.`, {
                hint: 'Remove one of these `requires` in the template.',
            });
        }
        if (ordered.has(bundle))
            return;
        for (const required of bundle.requires)
            visit(required, [...route, name]);
        ordered.add(bundle);
    };
    for (const name of names)
        visit(name, []);
    return [...ordered].flatMap(({ files }) => files);
}


/***/ }),

/***/ 4776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ offerOf),
  P: () => (/* binding */ withheldBy)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/changes/lfs.ts
var lfs = __webpack_require__(98502);
// EXTERNAL MODULE: ./src/changes/template/file-rules.ts + 1 modules
var file_rules = __webpack_require__(41879);
// EXTERNAL MODULE: ./src/changes/template/plan-files.ts
var plan_files = __webpack_require__(76191);
// EXTERNAL MODULE: ./src/changes/template/variables.ts
var variables = __webpack_require__(23537);
// EXTERNAL MODULE: ./src/sync/config.ts
var config = __webpack_require__(39389);
// EXTERNAL MODULE: ./src/sync/files/content.ts
var files_content = __webpack_require__(68598);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(77133);
// EXTERNAL MODULE: ./src/sync/template/manifest.ts
var template_manifest = __webpack_require__(77737);
// EXTERNAL MODULE: ./src/sync/rhiza/config.ts
var rhiza_config = __webpack_require__(85320);
;// CONCATENATED MODULE: ./src/sync/rhiza/bundles.ts





const RHIZA_BUNDLES_PATH = '.rhiza/template-bundles.yml';
/** Profiles' bundles, then named bundles, then included paths, all in `merge` mode. */
async function rhizaRules(tree, config) {
    const { rhiza, bundles, include } = config;
    const bundled = bundles.length > 0 || rhiza?.profiles.length ? await bundledRules(tree, config) : [];
    const included = rhiza ? include.map((src) => ({ src })) : [];
    return [...bundled, ...included].map((rule) => ({ ...rule, mode: 'merge' }));
}
async function bundledRules(tree, config) {
    const { repository, rhiza, manifest: path = RHIZA_BUNDLES_PATH } = config;
    const text = await tree.text(path);
    if (text === undefined) {
        throw new errors/* GovernanceError */.bX(`${repository} has no ${path} at ${config.ref}, so it has no bundles or profiles.`, {
            hint: 'Choose paths with `include`, or move to a later `ref`.',
        });
    }
    const origin = `${repository}/${path}`;
    const root = (0,yaml/* parseYaml */.h)(text, origin);
    const bundles = new Map(root.get('bundles')?.entries.map(({ name, value }) => [name, bundleOf(name, value, origin)]));
    const profiles = new Map(root.get('profiles')?.entries.map(({ name, value }) => [name, (0,rhiza_config/* listAt */.gT)(value, 'bundles', origin)]));
    const ofProfiles = (rhiza?.profiles ?? []).flatMap((name) => {
        const members = profiles.get(name);
        if (members)
            return members;
        throw new errors/* GovernanceError */.bX(`${repository} has no profile "${name}".`, {
            hint: profiles.size > 0 ? (0,words/* choiceHint */.f2)(name, [...profiles.keys()]) : 'It defines none: use `templates`.',
        });
    });
    // The policy has no key for profiles, so there `bundles` names them too.
    const named = config.bundles.flatMap((name) => (rhiza || bundles.has(name) ? name : (profiles.get(name) ?? name)));
    return (0,template_manifest/* rulesOfBundles */.W3)(bundles, [...ofProfiles, ...named], repository);
}
function bundleOf(name, node, origin) {
    const files = (node.get('files')?.oneOrMany ?? []).flatMap((item) => {
        if (item.kind === 'scalar')
            return (item.text?.split('\n') ?? []).flatMap((line) => ruleOf(line.trim()));
        const src = (0,rhiza_config/* textAt */.$6)(item, 'source');
        if (src !== undefined)
            return [{ src, dest: (0,rhiza_config/* textAt */.$6)(item, 'dest') }];
        throw new errors/* GovernanceError */.bX(`A file of the bundle "${name}" has no \`source\`.`, {
            place: { path: origin, line: item.at.line },
            hint: 'Write a path, or `{source: PATH, dest: PATH}`.',
        });
    });
    return {
        requires: [...(0,rhiza_config/* listAt */.gT)(node, 'requires', origin), ...(0,rhiza_config/* listAt */.gT)(node, 'depends-on', origin)],
        required: false,
        files: files.length > 0 ? files : [{ src: `bundles/${name}`, dest: '.' }],
    };
}
const ruleOf = (src) => (src === '' ? [] : [{ src }]);

;// CONCATENATED MODULE: ./src/sync/template/selection.ts




/** The file rules that `config` picks from the template, before `include` and `exclude`. */
async function selectRules(tree, config) {
    const { repository, bundles } = config;
    const bare = { header: false, vars: new Map(), fromManifest: false };
    if (config.rhiza)
        return { ...bare, rules: await rhizaRules(tree, config) };
    const path = config.manifest ?? (0,template_manifest/* manifestPathIn */.w3)(tree, repository);
    if (path === undefined && bundles.length > 0 && tree.has(RHIZA_BUNDLES_PATH)) {
        return { ...bare, rules: await rhizaRules(tree, config) };
    }
    if (path === undefined) {
        return { ...bare, rules: [...(0,template_manifest/* rulesOfBundles */.W3)(new Map(), bundles, repository), { src: '.', mode: 'merge' }] };
    }
    const manifest = await (0,template_manifest/* readManifest */.WI)(tree, path, `${repository}/${path}`);
    const required = [...manifest.bundles].flatMap(([name, bundle]) => (bundle.required ? name : []));
    const rules = [...manifest.files, ...(0,template_manifest/* rulesOfBundles */.W3)(manifest.bundles, [...required, ...bundles], repository)];
    if (rules.length === 0 && bundles.length === 0 && manifest.bundles.size > 0) {
        throw new errors/* GovernanceError */.bX(`${repository} offers only bundles, and none is chosen.`, {
            hint: `List some of ${(0,words/* listOf */.c3)([...manifest.bundles.keys()])} under \`bundles\`.`,
        });
    }
    return { rules, header: manifest.header, vars: manifest.vars, fromManifest: true };
}

;// CONCATENATED MODULE: ./src/sync/template/offer.ts











/** Whether the repository has taken `path` for itself, by `exclude`, by `include`, or because it is its own config. */
function withheldBy({ include, exclude, rhiza }) {
    const [isIncluded, isExcluded] = [(0,base_glob/* pathMatcher */.kZ)(include), (0,base_glob/* pathMatcher */.kZ)(exclude)];
    return (path) => config/* OWN_FILES */.z2.has(path) || isExcluded(path) || (!rhiza && include.length > 0 && !isIncluded(path));
}
async function offerOf(tree, config, defaultBranch) {
    const selection = await selectRules(tree, config);
    const { placements, unmatched } = await (0,file_rules/* expandRules */.I7)(tree, selection.rules);
    placements.sort((a, b) => (0,collections/* compareText */.n6)(a.dest, b.dest));
    const [isWithheld, isExcluded] = [withheldBy(config), (0,base_glob/* pathMatcher */.kZ)(config.exclude)];
    const read = async (placement) => ({
        ...placement,
        source: await (0,plan_files/* readPlacement */.c1)(tree, placement),
    });
    const isSound = ({ entry, dest }) => entry !== undefined && !(0,destinations/* destinationProblem */.wI)(dest);
    const [taken, excluded] = await Promise.all([
        Promise.all(placements.filter(({ dest }) => !isWithheld(dest)).map(read)),
        Promise.all(placements.filter((each) => isExcluded(each.dest) && isSound(each)).map(read)),
    ]);
    const wanted = taken.filter(({ source }) => !(0,lfs/* lfsContentId */.y)(source));
    const inLfs = taken.filter(({ source }) => (0,lfs/* lfsContentId */.y)(source)).map(({ dest }) => dest);
    const values = new Map([...selection.vars, ...Object.entries(config.vars)]);
    if (!values.has(variables/* DEFAULT_BRANCH */.nU) && wanted.some(({ source }) => source.includes('$default-branch'))) {
        values.set(variables/* DEFAULT_BRANCH */.nU, await defaultBranch());
    }
    const vars = {};
    const use = (name, dest) => {
        const value = values.get(name);
        if (value === undefined && values.has(name))
            throw missingVariable(name, dest, config);
        if (value !== undefined)
            vars[name] = value;
        return value;
    };
    const render = ({ src, dest: path, mode, entry, rule, source }, valueOf) => {
        const bytes = rule.substitute === false ? source : (0,variables/* fillVariables */.$v)(source, path, (name) => valueOf(name, path));
        const content = (0,files_content/* comparable */.Zm)(bytes, path);
        const header = mode !== 'seed' && rule.header !== false && (config.header ?? rule.header ?? selection.header);
        return { path, src, mode, executable: entry?.kind === 'executable', header, bytes, content, hash: (0,files_content/* hashOf */.qQ)(content) };
    };
    return {
        files: wanted.map((file) => render(file, use)),
        excluded: excluded.map((file) => render(file, (name) => values.get(name))),
        inLfs,
        vars,
        notes: [
            ...notesOn(config, placements, selection.fromManifest ? unmatched : []),
            ...inLfs.map((path) => `\`${path}\` is not synced, because ${config.repository} keeps it in Git LFS.`),
        ],
    };
}
function notesOn(config, placements, unmatched) {
    const { repository, include, rhiza } = config;
    const idle = (rhiza ? [] : include).filter((glob) => {
        const matches = (0,base_glob/* pathMatcher */.kZ)([glob]);
        return !glob.startsWith('!') && !placements.some(({ dest }) => matches(dest));
    });
    return [
        ...unmatched.map(({ src }) => `The manifest of ${repository} lists \`${src}\`, which matches no file.`),
        ...idle.map((glob) => `\`include\` has \`${glob}\`, which matches none of the files chosen from ${repository}.`),
    ];
}
function missingVariable(name, dest, config) {
    const place = config.placeOf('vars');
    return name === variables/* DEFAULT_BRANCH */.nU
        ? new errors/* GovernanceError */.bX(`${dest} uses $default-branch, and this checkout does not record the default branch.`, {
            place,
            hint: `Run \`git remote set-head origin --auto\`, or set \`vars: {${variables/* DEFAULT_BRANCH */.nU}: NAME}\`.`,
        })
        : new errors/* GovernanceError */.bX(`${dest} needs the variable ${name}, which has no value.`, {
            place,
            hint: `Set it with \`vars: {${name}: VALUE}\`, or exclude the file.`,
        });
}


/***/ }),

/***/ 56361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   mx: () => (/* binding */ versionOfTag),
/* harmony export */   tL: () => (/* binding */ newerRelease),
/* harmony export */   x: () => (/* binding */ resolveVersion)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23644);






const TAGS = 'refs/tags/';
const labelOf = ({ tag, commit }) => tag ?? commit.slice(0, 12);
/** `v2` and `2.1` count as `2.0.0` and `2.1.0`. Undefined for a tag that is not a version. */
function versionOfTag(tag) {
    const [, major, minor = '0'] = /^v?(\d+)(?:\.(\d+))?$/.exec(tag) ?? [];
    return semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(major === undefined ? tag : `${major}.${minor}.0`) ?? undefined;
}
async function resolveVersion(remote, ref) {
    if ((0,_git_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .isObjectId */ .TS)(ref))
        return { ref, commit: ref.toLowerCase() };
    const refs = await remote.refs();
    const releases = releasesIn(refs);
    const isNamed = refs.has(TAGS + ref) || refs.has(`refs/heads/${ref}`);
    const isRange = ref === 'latest' || (!isNamed && /[\^~<>=*x|]|^v?\d{1,4}(\.\d+)?$/.test(ref) && semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3___default()(ref));
    if (isRange) {
        const release = releases.find(({ version }) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default()(version, ref === 'latest' ? '*' : ref));
        if (release)
            return { ref, commit: release.commit, tag: release.tag };
        if (!isNamed) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GovernanceError */ .bX(`${remote.label} has no release that matches "${ref}".`, {
                hint: releases[0] ? `Its newest is ${releases[0].tag}.` : 'Tag one as vX.Y.Z, or follow a branch.',
            });
        }
    }
    const commit = await remote.resolve(ref);
    if (!refs.has(TAGS + ref))
        return { ref, commit };
    // A moving tag such as `v2` goes by the name of the release that it points at.
    const exact = semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(ref) ? undefined : releases.find((release) => release.commit === commit);
    return { ref, commit, tag: exact?.tag ?? ref };
}
/** The newest release, in the form of the pin, if `pinned` is an older release by tag or by commit id. */
async function newerRelease(remote, pinned) {
    const releases = releasesIn(await remote.refs());
    const byCommit = (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .isObjectId */ .TS)(pinned.ref);
    const current = releases.find(({ tag, commit }) => (byCommit ? commit === pinned.commit : tag === pinned.ref));
    const newest = releases.find(({ version }) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default()(version, '*'));
    if (!current || !newest || newest.commit === pinned.commit)
        return undefined;
    if (semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(newest.version, current.version) <= 0)
        return undefined;
    const { tag, commit } = newest;
    if (byCommit)
        return { ref: commit, commit, tag };
    const alike = releases.find((other) => other.commit === commit && partsOf(other.tag) === partsOf(current.tag));
    return { ref: alike?.tag ?? tag, commit, tag };
}
const partsOf = (tag) => Math.min(tag.split('.').length, 3);
/** Newest first; of two names for one version, the fuller. */
function releasesIn(refs) {
    return [...refs]
        .flatMap(([name, commit]) => {
        const tag = name.slice(TAGS.length);
        const version = name.startsWith(TAGS) ? versionOfTag(tag) : undefined;
        return version === undefined ? [] : { tag, commit, version };
    })
        .sort((a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(b.version, a.version) || b.tag.length - a.tag.length);
}


/***/ }),

/***/ 85571:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance sync manifest","type":"object","properties":{"$schema":{"type":"string","minLength":1},"version":{"enum":[1]},"description":{"type":"string","minLength":1},"header":{"type":"boolean"},"vars":{"type":"object","additionalProperties":{"type":"object","properties":{"description":{"type":"string","minLength":1},"default":{"type":"string"}},"additionalProperties":false},"propertyNames":{"type":"string","pattern":"^[A-Za-z_][\\w-]*$","title":"a name of letters, digits, \"_\" and \"-\""}},"files":{"type":"array","items":{"if":{"type":"object"},"then":{"type":"object","properties":{"src":{"type":"string","minLength":1},"dest":{"type":"string","minLength":1},"mode":{"enum":["overwrite","merge","marker-preserve","seed"]},"header":{"type":"boolean"},"substitute":{"type":"boolean"}},"additionalProperties":false,"required":["src"]},"else":{"type":"string","minLength":1}}},"bundles":{"type":"object","additionalProperties":{"type":"object","properties":{"description":{"type":"string","minLength":1},"requires":{"type":"array","items":{"type":"string","minLength":1}},"required":{"type":"boolean"},"files":{"type":"array","items":{"if":{"type":"object"},"then":{"type":"object","properties":{"src":{"type":"string","minLength":1},"dest":{"type":"string","minLength":1},"mode":{"enum":["overwrite","merge","marker-preserve","seed"]},"header":{"type":"boolean"},"substitute":{"type":"boolean"}},"additionalProperties":false,"required":["src"]},"else":{"type":"string","minLength":1}}}},"additionalProperties":false}},"downstream_repos":{}},"additionalProperties":false};const func2 = (__webpack_require__(36214)["default"]);const pattern0 = new RegExp("^[A-Za-z_][\\w-]*$", "u");function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!((((((((key0 === "$schema") || (key0 === "version")) || (key0 === "description")) || (key0 === "header")) || (key0 === "vars")) || (key0 === "files")) || (key0 === "bundles")) || (key0 === "downstream_repos"))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(typeof data0 === "string"){if(func2(data0) < 1){const err1 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.$schema,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}else {const err2 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.$schema.type,parentSchema:schema6.properties.$schema,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.version !== undefined){let data1 = data.version;if(!(data1 === 1)){const err3 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.description !== undefined){let data2 = data.description;if(typeof data2 === "string"){if(func2(data2) < 1){const err4 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.description,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}else {const err5 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.description.type,parentSchema:schema6.properties.description,data:data2};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.header !== undefined){let data3 = data.header;if(typeof data3 !== "boolean"){const err6 = {instancePath:instancePath+"/header",schemaPath:"#/properties/header/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.header.type,parentSchema:schema6.properties.header,data:data3};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.vars !== undefined){let data4 = data.vars;if(data4 && typeof data4 == "object" && !Array.isArray(data4)){for(const key1 in data4){const _errs11 = errors;if(typeof key1 === "string"){if(!pattern0.test(key1)){const err7 = {instancePath:instancePath+"/vars",schemaPath:"#/properties/vars/propertyNames/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z_][\\w-]*$"},message:"must match pattern \""+"^[A-Za-z_][\\w-]*$"+"\"",schema:"^[A-Za-z_][\\w-]*$",parentSchema:schema6.properties.vars.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}else {const err8 = {instancePath:instancePath+"/vars",schemaPath:"#/properties/vars/propertyNames/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.vars.propertyNames.type,parentSchema:schema6.properties.vars.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}var valid1 = _errs11 === errors;if(!valid1){const err9 = {instancePath:instancePath+"/vars",schemaPath:"#/properties/vars/propertyNames",keyword:"propertyNames",params:{propertyName: key1},message:"property name must be valid",schema:schema6.properties.vars.propertyNames,parentSchema:schema6.properties.vars,data:data4};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}for(const key2 in data4){let data5 = data4[key2];if(data5 && typeof data5 == "object" && !Array.isArray(data5)){for(const key3 in data5){if(!((key3 === "description") || (key3 === "default"))){const err10 = {instancePath:instancePath+"/vars/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/vars/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.vars.additionalProperties,data:data5};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data5.description !== undefined){let data6 = data5.description;if(typeof data6 === "string"){if(func2(data6) < 1){const err11 = {instancePath:instancePath+"/vars/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/vars/additionalProperties/properties/description/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.vars.additionalProperties.properties.description,data:data6};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}else {const err12 = {instancePath:instancePath+"/vars/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/vars/additionalProperties/properties/description/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.vars.additionalProperties.properties.description.type,parentSchema:schema6.properties.vars.additionalProperties.properties.description,data:data6};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data5.default !== undefined){let data7 = data5.default;if(typeof data7 !== "string"){const err13 = {instancePath:instancePath+"/vars/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/default",schemaPath:"#/properties/vars/additionalProperties/properties/default/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.vars.additionalProperties.properties.default.type,parentSchema:schema6.properties.vars.additionalProperties.properties.default,data:data7};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}else {const err14 = {instancePath:instancePath+"/vars/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/vars/additionalProperties/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.vars.additionalProperties.type,parentSchema:schema6.properties.vars.additionalProperties,data:data5};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath:instancePath+"/vars",schemaPath:"#/properties/vars/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.vars.type,parentSchema:schema6.properties.vars,data:data4};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.files !== undefined){let data8 = data.files;if(Array.isArray(data8)){const len0 = data8.length;for(let i0=0; i0<len0; i0++){let data9 = data8[i0];const _errs24 = errors;let valid6 = true;const _errs25 = errors;if(!(data9 && typeof data9 == "object" && !Array.isArray(data9))){const err16 = {};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}var _valid0 = _errs25 === errors;errors = _errs24;if(vErrors !== null){if(_errs24){vErrors.length = _errs24;}else {vErrors = null;}}let ifClause0;if(_valid0){const _errs27 = errors;if(data9 && typeof data9 == "object" && !Array.isArray(data9)){if(data9.src === undefined){const err17 = {instancePath:instancePath+"/files/" + i0,schemaPath:"#/properties/files/items/then/required",keyword:"required",params:{missingProperty: "src"},message:"must have required property '"+"src"+"'",schema:schema6.properties.files.items.then.required,parentSchema:schema6.properties.files.items.then,data:data9};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}for(const key4 in data9){if(!(((((key4 === "src") || (key4 === "dest")) || (key4 === "mode")) || (key4 === "header")) || (key4 === "substitute"))){const err18 = {instancePath:instancePath+"/files/" + i0,schemaPath:"#/properties/files/items/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.files.items.then,data:data9};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data9.src !== undefined){let data10 = data9.src;if(typeof data10 === "string"){if(func2(data10) < 1){const err19 = {instancePath:instancePath+"/files/" + i0+"/src",schemaPath:"#/properties/files/items/then/properties/src/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files.items.then.properties.src,data:data10};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}else {const err20 = {instancePath:instancePath+"/files/" + i0+"/src",schemaPath:"#/properties/files/items/then/properties/src/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.files.items.then.properties.src.type,parentSchema:schema6.properties.files.items.then.properties.src,data:data10};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data9.dest !== undefined){let data11 = data9.dest;if(typeof data11 === "string"){if(func2(data11) < 1){const err21 = {instancePath:instancePath+"/files/" + i0+"/dest",schemaPath:"#/properties/files/items/then/properties/dest/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files.items.then.properties.dest,data:data11};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}else {const err22 = {instancePath:instancePath+"/files/" + i0+"/dest",schemaPath:"#/properties/files/items/then/properties/dest/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.files.items.then.properties.dest.type,parentSchema:schema6.properties.files.items.then.properties.dest,data:data11};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data9.mode !== undefined){let data12 = data9.mode;if(!((((data12 === "overwrite") || (data12 === "merge")) || (data12 === "marker-preserve")) || (data12 === "seed"))){const err23 = {instancePath:instancePath+"/files/" + i0+"/mode",schemaPath:"#/properties/files/items/then/properties/mode/enum",keyword:"enum",params:{allowedValues: schema6.properties.files.items.then.properties.mode.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.files.items.then.properties.mode.enum,parentSchema:schema6.properties.files.items.then.properties.mode,data:data12};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data9.header !== undefined){let data13 = data9.header;if(typeof data13 !== "boolean"){const err24 = {instancePath:instancePath+"/files/" + i0+"/header",schemaPath:"#/properties/files/items/then/properties/header/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.files.items.then.properties.header.type,parentSchema:schema6.properties.files.items.then.properties.header,data:data13};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data9.substitute !== undefined){let data14 = data9.substitute;if(typeof data14 !== "boolean"){const err25 = {instancePath:instancePath+"/files/" + i0+"/substitute",schemaPath:"#/properties/files/items/then/properties/substitute/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.files.items.then.properties.substitute.type,parentSchema:schema6.properties.files.items.then.properties.substitute,data:data14};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}}else {const err26 = {instancePath:instancePath+"/files/" + i0,schemaPath:"#/properties/files/items/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.files.items.then.type,parentSchema:schema6.properties.files.items.then,data:data9};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}var _valid0 = _errs27 === errors;valid6 = _valid0;ifClause0 = "then";}else {const _errs39 = errors;if(typeof data9 === "string"){if(func2(data9) < 1){const err27 = {instancePath:instancePath+"/files/" + i0,schemaPath:"#/properties/files/items/else/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.files.items.else,data:data9};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}else {const err28 = {instancePath:instancePath+"/files/" + i0,schemaPath:"#/properties/files/items/else/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.files.items.else.type,parentSchema:schema6.properties.files.items.else,data:data9};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}var _valid0 = _errs39 === errors;valid6 = _valid0;ifClause0 = "else";}if(!valid6){const err29 = {instancePath:instancePath+"/files/" + i0,schemaPath:"#/properties/files/items/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema6.properties.files.items.if,parentSchema:schema6.properties.files.items,data:data9};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}}else {const err30 = {instancePath:instancePath+"/files",schemaPath:"#/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.files.type,parentSchema:schema6.properties.files,data:data8};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.bundles !== undefined){let data15 = data.bundles;if(data15 && typeof data15 == "object" && !Array.isArray(data15)){for(const key5 in data15){let data16 = data15[key5];if(data16 && typeof data16 == "object" && !Array.isArray(data16)){for(const key6 in data16){if(!((((key6 === "description") || (key6 === "requires")) || (key6 === "required")) || (key6 === "files"))){const err31 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/bundles/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.bundles.additionalProperties,data:data16};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data16.description !== undefined){let data17 = data16.description;if(typeof data17 === "string"){if(func2(data17) < 1){const err32 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/bundles/additionalProperties/properties/description/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.bundles.additionalProperties.properties.description,data:data17};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}else {const err33 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/bundles/additionalProperties/properties/description/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.bundles.additionalProperties.properties.description.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.description,data:data17};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data16.requires !== undefined){let data18 = data16.requires;if(Array.isArray(data18)){const len1 = data18.length;for(let i1=0; i1<len1; i1++){let data19 = data18[i1];if(typeof data19 === "string"){if(func2(data19) < 1){const err34 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/requires/" + i1,schemaPath:"#/properties/bundles/additionalProperties/properties/requires/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.bundles.additionalProperties.properties.requires.items,data:data19};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}else {const err35 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/requires/" + i1,schemaPath:"#/properties/bundles/additionalProperties/properties/requires/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.bundles.additionalProperties.properties.requires.items.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.requires.items,data:data19};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}}else {const err36 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/requires",schemaPath:"#/properties/bundles/additionalProperties/properties/requires/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.bundles.additionalProperties.properties.requires.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.requires,data:data18};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}if(data16.required !== undefined){let data20 = data16.required;if(typeof data20 !== "boolean"){const err37 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/required",schemaPath:"#/properties/bundles/additionalProperties/properties/required/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.bundles.additionalProperties.properties.required.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.required,data:data20};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}if(data16.files !== undefined){let data21 = data16.files;if(Array.isArray(data21)){const len2 = data21.length;for(let i2=0; i2<len2; i2++){let data22 = data21[i2];const _errs58 = errors;let valid14 = true;const _errs59 = errors;if(!(data22 && typeof data22 == "object" && !Array.isArray(data22))){const err38 = {};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}var _valid1 = _errs59 === errors;errors = _errs58;if(vErrors !== null){if(_errs58){vErrors.length = _errs58;}else {vErrors = null;}}let ifClause1;if(_valid1){const _errs61 = errors;if(data22 && typeof data22 == "object" && !Array.isArray(data22)){if(data22.src === undefined){const err39 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2,schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/required",keyword:"required",params:{missingProperty: "src"},message:"must have required property '"+"src"+"'",schema:schema6.properties.bundles.additionalProperties.properties.files.items.then.required,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then,data:data22};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}for(const key7 in data22){if(!(((((key7 === "src") || (key7 === "dest")) || (key7 === "mode")) || (key7 === "header")) || (key7 === "substitute"))){const err40 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2,schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then,data:data22};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data22.src !== undefined){let data23 = data22.src;if(typeof data23 === "string"){if(func2(data23) < 1){const err41 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2+"/src",schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/properties/src/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.src,data:data23};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}else {const err42 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2+"/src",schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/properties/src/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.src.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.src,data:data23};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}if(data22.dest !== undefined){let data24 = data22.dest;if(typeof data24 === "string"){if(func2(data24) < 1){const err43 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2+"/dest",schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/properties/dest/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.dest,data:data24};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}else {const err44 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2+"/dest",schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/properties/dest/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.dest.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.dest,data:data24};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}if(data22.mode !== undefined){let data25 = data22.mode;if(!((((data25 === "overwrite") || (data25 === "merge")) || (data25 === "marker-preserve")) || (data25 === "seed"))){const err45 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2+"/mode",schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/properties/mode/enum",keyword:"enum",params:{allowedValues: schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.mode.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.mode.enum,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.mode,data:data25};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}if(data22.header !== undefined){let data26 = data22.header;if(typeof data26 !== "boolean"){const err46 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2+"/header",schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/properties/header/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.header.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.header,data:data26};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data22.substitute !== undefined){let data27 = data22.substitute;if(typeof data27 !== "boolean"){const err47 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2+"/substitute",schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/properties/substitute/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.substitute.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then.properties.substitute,data:data27};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}else {const err48 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2,schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.bundles.additionalProperties.properties.files.items.then.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.then,data:data22};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}var _valid1 = _errs61 === errors;valid14 = _valid1;ifClause1 = "then";}else {const _errs73 = errors;if(typeof data22 === "string"){if(func2(data22) < 1){const err49 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2,schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/else/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.else,data:data22};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}else {const err50 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2,schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/else/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.bundles.additionalProperties.properties.files.items.else.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items.else,data:data22};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}var _valid1 = _errs73 === errors;valid14 = _valid1;ifClause1 = "else";}if(!valid14){const err51 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + i2,schemaPath:"#/properties/bundles/additionalProperties/properties/files/items/if",keyword:"if",params:{failingKeyword: ifClause1},message:"must match \""+ifClause1+"\" schema",schema:schema6.properties.bundles.additionalProperties.properties.files.items.if,parentSchema:schema6.properties.bundles.additionalProperties.properties.files.items,data:data22};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}}else {const err52 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1")+"/files",schemaPath:"#/properties/bundles/additionalProperties/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.bundles.additionalProperties.properties.files.type,parentSchema:schema6.properties.bundles.additionalProperties.properties.files,data:data21};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}}else {const err53 = {instancePath:instancePath+"/bundles/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/bundles/additionalProperties/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.bundles.additionalProperties.type,parentSchema:schema6.properties.bundles.additionalProperties,data:data16};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}}else {const err54 = {instancePath:instancePath+"/bundles",schemaPath:"#/properties/bundles/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.bundles.type,parentSchema:schema6.properties.bundles,data:data15};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}}else {const err55 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;