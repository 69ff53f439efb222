"use strict";
exports.id = 5532;
exports.ids = [5532];
exports.modules = {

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


/***/ })

};
;