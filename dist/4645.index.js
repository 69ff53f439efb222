"use strict";
exports.id = 4645;
exports.ids = [4645];
exports.modules = {

/***/ 71193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ planTextEdit),
/* harmony export */   Ni: () => (/* binding */ planWrite),
/* harmony export */   Vr: () => (/* binding */ combineChanges),
/* harmony export */   Vz: () => (/* binding */ changeBetween),
/* harmony export */   W_: () => (/* binding */ stateAfter),
/* harmony export */   Xk: () => (/* binding */ planMove),
/* harmony export */   un: () => (/* binding */ readState),
/* harmony export */   xO: () => (/* binding */ planDelete)
/* harmony export */ });
/* unused harmony exports isSameState, invertChanges */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


const stateAfter = (change) => (change.op === 'write' ? change : undefined);
const isSameState = (a, b) => a && b ? a.kind === b.kind && a.bytes.equals(b.bytes) : a === b;
/** What turns `before` into `after`: one change, or none if they are the same. */
function changeBetween(path, before, after) {
    if (isSameState(before, after))
        return [];
    if (after)
        return [{ op: 'write', path, bytes: after.bytes, kind: after.kind, before }];
    return before ? [{ op: 'delete', path, before }] : [];
}
/** The entry at `path` itself: a symlink is not followed. */
async function readState(snapshot, path) {
    const file = snapshot.file(path);
    if (!file)
        return undefined;
    if (file.kind === 'submodule') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a submodule, not a file.`, { hint: 'Leave this path out.' });
    }
    return { kind: file.kind, bytes: await snapshot.content(file) };
}
/** No change if the file is already so. Without `kind`, an executable stays executable. */
async function planWrite(snapshot, path, content, kind) {
    const before = await readState(snapshot, path);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    return changeBetween(path, before, { bytes, kind: kind ?? (before?.kind === 'executable' ? 'executable' : 'file') });
}
/** Keeps the file's encoding and line ends. `edit` gets empty text for a file that does not exist. */
async function planTextEdit(snapshot, path, edit) {
    const before = await readState(snapshot, path);
    if (before?.kind === 'symlink') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${path} is a link, and is not edited.`, { hint: 'Replace it with a file of its own.' });
    }
    return planWrite(snapshot, path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editText */ .i1)(before?.bytes ?? Buffer.alloc(0), edit, path));
}
async function planDelete(snapshot, path) {
    return changeBetween(path, await readState(snapshot, path), undefined);
}
/** Moves a file to a free path, with new `content` if given. */
async function planMove(snapshot, from, to, content) {
    const before = await readState(snapshot, from);
    if (!before || snapshot.has(to)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${from} cannot move to ${to}: ${before ? 'that exists' : 'it does not exist'}.`, {
            hint: 'Plan the move again from the current files.',
        });
    }
    return [
        { op: 'delete', path: from, before },
        { op: 'write', path: to, kind: before.kind, bytes: content ?? before.bytes, before: undefined, renamedFrom: from },
    ];
}
/** The changes that undo `changes`. */
const invertChanges = (changes) => changes.flatMap((change) => changeBetween(change.path, stateAfter(change), change.before));
/** The net effect of changes that were planned one after another, and may name a path more than once. */
function combineChanges(changes) {
    const net = new Map();
    for (const change of changes)
        net.set(change.path, { first: net.get(change.path)?.first ?? change, last: change });
    return [...net].flatMap(([path, { first, last }]) => {
        const renamedFrom = first.op === 'write' ? first.renamedFrom : undefined;
        return changeBetween(path, first.before, stateAfter(last)).map((change) => renamedFrom === undefined ? change : { ...change, renamedFrom });
    });
}


/***/ }),

/***/ 34645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewChanges: () => (/* binding */ previewChanges),
/* harmony export */   summarizeChanges: () => (/* binding */ summarizeChanges)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85725);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23644);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61791);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71193);







/** Past this many edits, finding the shortest diff takes seconds; the file is shown as replaced whole. */
const MOST_EDITS = 2000;
/** One entry per file, sorted and without content, for lists and JSON. */
const summarizeChanges = (changes) => pairUp(changes).map(({ path, status, from }) => (from === undefined ? { path, status } : { path, status, from }));
/** A git-style unified diff that is safe to print. Empty when there are no changes. */
function previewChanges(changes, style = _report_style_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN */ .tZ) {
    const colours = { '+': style.green, '-': style.red, '@': style.cyan };
    const lines = pairUp(changes).flatMap((pair) => {
        const { header, hunks } = diffOf(pair);
        return [
            ...header.map((line) => style.bold((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line))),
            ...hunks.map((line) => (colours[line.charAt(0)] ?? String)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line.replace(/\r$/, '')))),
        ];
    });
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRunnerCommands */ .hj)(lines.map((line) => `${line}\n`).join(''));
}
function pairUp(changes) {
    const deleted = new Map(changes.filter(({ op }) => op === 'delete').map(({ path, before }) => [path, before]));
    const pairs = [];
    for (const change of changes.filter((each) => each.op === 'write')) {
        const { path, before, renamedFrom: from = '' } = change;
        const moved = before ? undefined : deleted.get(from);
        const after = (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .stateAfter */ .W_)(change);
        if (moved)
            deleted.delete(from);
        pairs.push(moved
            ? { path, status: 'renamed', from, before: moved, after }
            : { path, status: before ? 'modified' : 'added', before, after });
    }
    for (const [path, before] of deleted)
        pairs.push({ path, status: 'deleted', before, after: undefined });
    return pairs.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.path, b.path));
}
function diffOf({ path, from = path, before, after }) {
    const header = [`diff --git a/${from} b/${path}`, ...modeLines(before, after)];
    if (from !== path)
        header.push(`rename from ${from}`, `rename to ${path}`);
    const [old, next] = [before?.bytes ?? Buffer.alloc(0), after?.bytes ?? Buffer.alloc(0)];
    if (old.equals(next))
        return { header, hunks: [] };
    const [oldName, newName] = [before ? `a/${from}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
    if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(old) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isBinary */ .Go)(next))
        return { header, hunks: [`Binary files ${oldName} and ${newName} differ`] };
    const [oldText, newText] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(old).text, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(next).text];
    if (oldText.replaceAll('\r\n', '\n') === newText.replaceAll('\r\n', '\n')) {
        return { header, hunks: ['Only the line ends or the encoding differ'] };
    }
    return { header: [...header, `--- ${oldName}`, `+++ ${newName}`], hunks: hunksOf(oldText, newText) };
}
function modeLines(before, after) {
    if (!before)
        return after ? [`new file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`] : [];
    if (!after)
        return [`deleted file mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`];
    return before.kind === after.kind ? [] : [`old mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[before.kind]}`, `new mode ${_git_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN[after.kind]}`];
}
function hunksOf(before, after) {
    const options = { context: 3, maxEditLength: MOST_EDITS };
    const patch = before && after ? (0,diff__WEBPACK_IMPORTED_MODULE_6__/* .structuredPatch */ .YB)('', '', before, after, '', '', options) : undefined;
    if (patch) {
        return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
            `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
            ...lines,
        ]);
    }
    const [old, next] = [wholeSide('-', before), wholeSide('+', after)];
    return [`@@ -${range(1, old.length)} +${range(1, next.length)} @@`, ...old.lines, ...next.lines];
}
function wholeSide(sign, text) {
    if (text === '')
        return { length: 0, lines: [] };
    const lines = text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => sign + line);
    return { length: lines.length, lines: text.endsWith('\n') ? lines : [...lines, '\\ No newline at end of file'] };
}
const range = (start, length) => length === 1 ? String(start) : `${length === 0 ? start - 1 : start},${length}`;


/***/ })

};
;