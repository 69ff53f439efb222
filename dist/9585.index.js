"use strict";
exports.id = 9585;
exports.ids = [9585];
exports.modules = {

/***/ 69585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   claudeProblems: () => (/* binding */ claudeProblems),
/* harmony export */   copilotProblems: () => (/* binding */ copilotProblems)
/* harmony export */ });
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30185);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46526);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77133);



const MAX_CLOUD_PROMPT = 30_000;
const isText = ({ kind }) => kind === 'scalar';
const TEXT = ['text', isText];
const TEXTS = ['text or a list of texts', ({ oneOrMany }) => oneOrMany.every(isText)];
const FLAG = ['`true` or `false`', ({ scalar }) => typeof scalar === 'boolean'];
/** Keys that are not listed are let through, as the tools add new ones and ignore each other's. */
const EXPECTED = new Map([
    ['name', TEXT],
    ['description', TEXT],
    ['tools', TEXTS],
    ['model', TEXTS],
    ['target', ['`vscode` or `github-copilot`', ({ text }) => text === 'vscode' || text === 'github-copilot']],
    ['user-invocable', FLAG],
    ['disable-model-invocation', FLAG],
    ['handoffs', ['a list', ({ kind }) => kind === 'list']],
]);
/** What is wrong with a Copilot custom agent, or with a chat mode, which only VS Code reads. */
function copilotProblems(path, text, kind) {
    const yaml = (0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_2__/* .frontMatterOf */ .E)(text);
    if (yaml === undefined && /^---[ \t]*\n[\w-]+:/.test(text))
        return [{ path, line: 1, message: 'The front matter is never closed', fix: 'End it with a line of `---`.' }];
    let header;
    try {
        header = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)(yaml ?? '', path);
    }
    catch (error) {
        if (!(error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DataSyntaxError */ .AR))
            throw error;
        return [{ ...error.place, path, message: error.message.replace(/\.$/, ''), fix: error.hint }];
    }
    const target = kind === 'chat-mode' ? 'vscode' : header.get('target')?.text;
    // Without a target it still works in VS Code, where every key is optional.
    const atMost = target === 'github-copilot' ? undefined : 'info';
    const forCloud = target === 'vscode' ? [] : cloudProblems(header, text.length - (yaml?.length ?? 0));
    return [...wrongValues(header), ...forCloud.map((problem) => ({ ...problem, atMost }))].map((problem) => ({
        ...problem,
        path,
    }));
}
function wrongValues(header) {
    return header.entries.flatMap(({ name, key, value }) => {
        const [wording, holds] = EXPECTED.get(name) ?? [];
        const isEmpty = value.kind === 'scalar' && value.scalar === null;
        return !holds || isEmpty || holds(value) ? [] : { ...key.at, message: `\`${name}\` must be ${wording ?? ''}` };
    });
}
function cloudProblems(header, promptLength) {
    const problems = [];
    const description = header.get('description');
    if (!description || (isText(description) && !description.text?.trim())) {
        problems.push({
            subject: 'description',
            message: 'The agent has no `description`, which Copilot on GitHub requires',
            fix: 'Add a `description` to its front matter.',
        });
    }
    if (promptLength > MAX_CLOUD_PROMPT) {
        problems.push({
            subject: 'length',
            message: 'The prompt is longer than the 30,000 characters that Copilot on GitHub accepts',
            fix: 'Shorten it, or set `target: vscode`.',
        });
    }
    return problems;
}
/** Working subagents often have front matter that is not strict YAML, so only their keys are looked for. */
function claudeProblems(path, text) {
    const yaml = (0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_2__/* .frontMatterOf */ .E)(text) ?? '';
    const missing = ['name', 'description'].filter((key) => !new RegExp(String.raw `^["']?${key}["']?[ \t]*:([ \t]*\n[ \t]+|[ \t]*)(?!""|'')\S`, 'm').test(yaml));
    // A file with neither may be notes that the agents refer to.
    const atMost = missing.length === 2 ? 'info' : undefined;
    const keys = missing.map((key) => `\`${key}\``).join(' and ');
    return keys === '' ? [] : [{ path, atMost, message: `The subagent's front matter lacks ${keys}` }];
}


/***/ })

};
;