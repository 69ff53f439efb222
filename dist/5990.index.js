"use strict";
exports.id = 5990;
exports.ids = [5990];
exports.modules = {

/***/ 36739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ parseCodeowners),
/* harmony export */   K2: () => (/* binding */ ownersOf),
/* harmony export */   zE: () => (/* binding */ MAX_CODEOWNERS_BYTES)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _git_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80775);


/** GitHub ignores a larger file. */
const MAX_CODEOWNERS_BYTES = 3 * 1024 * 1024;
const OWNER = /^(@[a-z\d][\w-]*(\/[\w.-]+)?|[^@\s,]+@[a-z\d-]+(\.[a-z\d-]+)+)$/i;
/** What .gitignore allows and CODEOWNERS does not. */
const PATTERN_FAULTS = [
    [
        /^!/,
        'GitHub does not support negation with `!`',
        'To clear ownership, put the pattern on a later line with no owner.',
    ],
    [/^\\#/, 'GitHub does not support escaping `#`', 'Match the name with `?` or `*`.'],
    [
        /(?<!\\)[[\]]/,
        'GitHub supports neither `[ ]` ranges nor sections',
        'Write one line for each name, or use `?` or `*`.',
    ],
    [/^@[\w-]+(\/[\w-]+)?$/, 'The line has an owner but no pattern', 'Start the line with a pattern, such as `*`.'],
    [/\*{3}/, 'A pattern cannot have three stars in a row', 'Use `*` or `**`.'],
];
function parseCodeowners(text) {
    const parsed = { rules: [], errors: [] };
    text.split('\n').forEach((content, index) => {
        const words = [...content.matchAll(/(?:\\.|\S)+/g)].map(({ 0: word, index: offset }) => ({
            word,
            line: index + 1,
            column: offset + 1,
            length: word.length,
        }));
        const comment = words.findIndex(({ word }) => word.startsWith('#'));
        const [first, ...owners] = comment < 0 ? words : words.slice(0, comment);
        if (!first)
            return;
        const { word: pattern, ...at } = first;
        // `@types/node @acme/web` names a real folder.
        const [, message, fix] = PATTERN_FAULTS.find(([fault]) => fault.test(pattern) && !(pattern.startsWith('@') && owners.length > 0)) ?? [];
        const badOwner = owners.find(({ word }) => !OWNER.test(word));
        if (message !== undefined && fix !== undefined)
            parsed.errors.push({ ...at, message, fix });
        else if (badOwner) {
            const { word, ...where } = badOwner;
            parsed.errors.push({
                ...where,
                message: `\`${word}\` is not an owner`,
                fix: 'Write @user, @org/team or an email address, separated by spaces. Escape a space in the pattern as `\\ `.',
            });
        }
        else
            parsed.rules.push({
                line: at.line,
                column: at.column,
                pattern,
                owners: owners.map(({ word }) => word),
                ...compile(pattern),
            });
    });
    return parsed;
}
/** The last matching line decides. */
const ownersOf = ({ rules }, path) => rules.findLast(({ matches }) => matches(path))?.owners ?? [];
function compile(pattern) {
    const body = pattern.replace(/^\/|\/$/g, '');
    if (body === '')
        return { matches: () => false, folder: '' };
    const isAnchored = pattern.startsWith('/') || body.includes('/');
    const glob = isAnchored ? body : `**/${body}`;
    const literalPart = glob.replace(/[*?\\].*/s, '');
    return {
        // `docs/*` stops at the files of `docs`, unlike in .gitignore; `docs/` needs something below it.
        matches: (0,_git_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .gitPatternMatcher */ .h)(pattern.endsWith('/') ? `/${glob}/*` : `/${glob}`, { below: !pattern.endsWith('/*') }),
        folder: literalPart === glob ? glob : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(literalPart),
    };
}


/***/ }),

/***/ 30185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ frontMatterOf)
/* harmony export */ });
/** The YAML between a Markdown file's opening `---` lines. It keeps the first of them, so that line numbers stay true. */
function frontMatterOf(markdown) {
    const opening = /^\s*---[ \t]*(?=\n)/.exec(markdown);
    const end = opening ? markdown.indexOf('\n---', opening[0].length) : -1;
    return end < 0 ? undefined : markdown.slice(0, end + 1);
}


/***/ }),

/***/ 72965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: () => (/* binding */ agentInventory),
/* harmony export */   XT: () => (/* binding */ chatModes),
/* harmony export */   Xx: () => (/* binding */ copilotAgents),
/* harmony export */   g6: () => (/* binding */ instructionFiles),
/* harmony export */   pS: () => (/* binding */ claudeAgents)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _community_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51559);


const below = (files, folder, name) => files
    .filesBelow(folder)
    .map(({ path }) => path)
    .filter((path) => name.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
const MARKDOWN = /^(?!readme\.md$).+\.md$/i;
const instructionFiles = (files) => [
    ...(0,_community_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .filesNamed */ .hK)(files, [''], /^((agents|claude|gemini)\.md|\.(cursor|windsurf|cline)rules)$/i),
    ...(0,_community_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .filesNamed */ .hK)(files, ['.github'], /^copilot-instructions\.md$/i),
    ...below(files, '.github/instructions', /\.instructions\.md$/i),
    ...(0,_community_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .filesNamed */ .hK)(files, ['.claude'], /^claude\.md$/i),
    ...['.claude/rules', '.cursor/rules', '.windsurf/rules', '.clinerules'].flatMap((folder) => below(files, folder, /\.mdc?$/i)),
];
/** Markdown in a subfolder is often reference material, and counts only if its name says that it is an agent. */
const copilotAgents = (files) => [
    ...(0,_community_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .filesNamed */ .hK)(files, ['.github/agents'], MARKDOWN),
    ...files.foldersIn('.github/agents').flatMap((folder) => below(files, folder, /\.agent\.md$/i)),
];
const chatModes = (files) => below(files, '.github/chatmodes', /\.chatmode\.md$/i);
const claudeAgents = (files) => below(files, '.claude/agents', MARKDOWN);
function agentInventory(files) {
    const paths = {
        instructions: instructionFiles(files),
        agent: [...copilotAgents(files), ...claudeAgents(files)],
        'chat-mode': chatModes(files),
    };
    return Object.entries(paths).flatMap(([kind, found]) => found.map((path) => ({ kind, path })));
}


/***/ }),

/***/ 51559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XS: () => (/* binding */ issueChooserConfig),
/* harmony export */   hK: () => (/* binding */ filesNamed),
/* harmony export */   kN: () => (/* binding */ STARTER_RULES),
/* harmony export */   ki: () => (/* binding */ COMMUNITY_KINDS)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

/** GitHub looks in these, in this order. */
const THREE_PLACES = ['.github', '', 'docs'];
const DOCUMENT = String.raw `(\.(md|markdown|mdown|mkdn?|mdx|txt|rst|adoc|asciidoc|org|rdoc|pod|textile|creole|(media)?wiki))?`;
const NOT_A_LICENCE = /\.([cm]?[jt]sx?|py|go|rs|cs|rb|java|php|c|h|cpp|sh|ps1|json|ya?ml|toml|xml|ini|cfg|tm?pl|svg|png|spdx|header)$/i;
const filesNamed = (files, folders, name) => folders
    .flatMap((folder) => files.filesIn(folder).filter(({ path }) => name.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))))
    .map(({ path }) => path);
const subfolders = (files, folders, name) => folders.flatMap((folder) => files.foldersIn(folder).filter((path) => name.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))));
function document(name, inheritable = true) {
    const pattern = new RegExp(`^${name.replaceAll('_', '[-_]')}${DOCUMENT}$`, 'i');
    return {
        title: `${name} file`,
        usualPath: `${name}.md`,
        inheritable,
        find: (files) => filesNamed(files, THREE_PLACES, pattern),
    };
}
const inIssueFolder = (files, name) => filesNamed(files, subfolders(files, ['.github'], /^issue_template$/i), name);
/** The chooser's settings. Having them locally turns off every inherited issue template. */
const issueChooserConfig = (files) => inIssueFolder(files, /^config\.ya?ml$/i)[0];
const readme = document('README', false);
const COMMUNITY_KINDS = {
    readme: {
        ...readme,
        find: (files) => [
            ...readme.find(files),
            ...filesNamed(files, THREE_PLACES, /^readme\.[a-z]{2}([-_]\w+)?\.(md|rst)$/i),
        ],
    },
    license: {
        title: 'licence',
        usualPath: 'LICENSE',
        inheritable: false,
        find: (files) => [
            ...filesNamed(files, [''], /^([a-z\d.]+[-_])?((un)?licen[sc]e|copying)([-_.].*)?$|^ofl\.(md|txt)$/i),
            ...filesNamed(files, subfolders(files, [''], /^licen[sc]es$/i), /^[^.]/),
        ].filter((path) => !NOT_A_LICENCE.test(path)),
    },
    contributing: document('CONTRIBUTING'),
    codeOfConduct: document('CODE_OF_CONDUCT'),
    security: document('SECURITY'),
    support: document('SUPPORT'),
    codeowners: {
        title: 'CODEOWNERS file',
        usualPath: '.github/CODEOWNERS',
        inheritable: false,
        find: (files) => filesNamed(files, THREE_PLACES, /^codeowners$/i),
    },
    issueTemplates: {
        title: 'issue template',
        usualPath: '.github/ISSUE_TEMPLATE',
        inheritable: true,
        find: (files) => inIssueFolder(files, /^(?!config\.ya?ml$|readme\.md$).+\.(md|ya?ml)$/i),
    },
    prTemplate: {
        title: 'pull request template',
        usualPath: '.github/pull_request_template.md',
        inheritable: true,
        find: (files) => [
            ...filesNamed(files, THREE_PLACES, /^pull_request_template(\.(md|txt))?$/i),
            ...filesNamed(files, subfolders(files, THREE_PLACES, /^pull_request_template$/i), /\.(md|txt)$/i),
        ],
    },
    discussionTemplates: {
        title: 'discussion form',
        usualPath: '.github/DISCUSSION_TEMPLATE',
        inheritable: true,
        find: (files) => filesNamed(files, subfolders(files, ['.github'], /^discussion_template$/i), /\.ya?ml$/i),
    },
    funding: {
        title: 'FUNDING.yml',
        usualPath: '.github/FUNDING.yml',
        inheritable: true,
        find: (files) => filesNamed(files, ['.github'], /^funding\.ya?ml$/i),
    },
    changelog: {
        title: 'changelog',
        usualPath: 'CHANGELOG.md',
        inheritable: false,
        find: (files) => filesNamed(files, ['', 'docs', '.github'], new RegExp(`^(change[-_]?log|changes|history|news|release[-_]?notes)${DOCUMENT}$`, 'i')),
    },
};
/** The rules whose file action-templates/ can supply. A README or a licence is never ours to write. */
const STARTER_RULES = new Map([
    ['community/security', 'security'],
    ['community/contributing', 'contributing'],
    ['community/code-of-conduct', 'codeOfConduct'],
    ['community/support', 'support'],
    ['community/issue-templates', 'issueTemplates'],
    ['community/pr-template', 'prTemplate'],
    ['ownership/codeowners', 'codeowners'],
]);


/***/ }),

/***/ 45572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ inheritedStatus),
/* harmony export */   Bk: () => (/* binding */ mayInherit),
/* harmony export */   Ei: () => (/* binding */ communityFileStatuses),
/* harmony export */   Jd: () => (/* binding */ localFiles),
/* harmony export */   iG: () => (/* binding */ readLocal),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41495);
/* harmony import */ var _snapshot_file_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29965);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51559);
/* harmony import */ var _template_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21201);





const statuses = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(() => new Map());
const indexOfDefaults = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((paths) => new _snapshot_file_index_js__WEBPACK_IMPORTED_MODULE_0__/* .FileIndex */ .r(paths.map((path) => ({ path, kind: 'file', tracked: true }))));
/** Where GitHub would find a community file: in the repository, or among its owner's defaults. */
function locate(project, key) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(statuses(project), key, async () => {
        const local = await localFiles(project, key);
        const inherited = mayInherit(project, key) ? inheritedStatus(project, key) : undefined;
        const [path] = local;
        if (path === undefined)
            return inherited ?? { status: 'missing' };
        const isOverruled = key === 'issueTemplates' && inherited?.status === 'inherited' && !(await hasValidTemplate(project, local));
        return isOverruled ? inherited : { status: 'present', path };
    });
}
/** The repository's own file of this kind, with its text. */
async function readLocal(project, key) {
    const { status, path } = await locate(project, key);
    if (status !== 'present' || path === undefined)
        return undefined;
    const [file, text] = await Promise.all([project.snapshot.resolve(path), project.snapshot.text(path)]);
    return file && text !== undefined ? { path: file.path, text } : undefined;
}
function mayInherit({ snapshot }, key) {
    return _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMUNITY_KINDS */ .ki[key].inheritable && !(key === 'issueTemplates' && (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .issueChooserConfig */ .XS)(snapshot) !== undefined);
}
async function communityFileStatuses(project) {
    const keys = Object.keys(_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMUNITY_KINDS */ .ki);
    const entries = keys.map(async (key) => [
        key,
        (await locate(project, key).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoreUnknown */ .H8)) ?? { status: 'unknown' },
    ]);
    return Object.fromEntries(await Promise.all(entries));
}
/** Without links that lead nowhere. */
async function localFiles({ snapshot }, key) {
    const candidates = _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMUNITY_KINDS */ .ki[key].find(snapshot);
    const targets = await Promise.all(candidates.map((path) => snapshot.resolve(path)));
    return candidates.filter((_, index) => targets[index]);
}
function inheritedStatus({ facts: { ownerDefaults } }, key) {
    if (!ownerDefaults)
        return undefined;
    if (!ownerDefaults.known)
        return { status: 'unknown' };
    const [path] = _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMUNITY_KINDS */ .ki[key].find(indexOfDefaults(ownerDefaults.value));
    return path === undefined ? undefined : { status: 'inherited', path };
}
async function hasValidTemplate({ snapshot }, paths) {
    const problems = await Promise.all(paths.map(async (path) => (0,_template_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .templateProblems */ .b)(path, (await snapshot.text(path)) ?? '', 'issue')));
    return problems.some((found) => found.length === 0);
}


/***/ }),

/***/ 43633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ nearMissOf)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51559);

const NEAR_MISSES = {
    license: /^licen[sc]e(\.(md|txt))?$/i,
    codeOfConduct: /^conduct\.(md|rst|txt)$/i,
    codeowners: /^codeowners\.(md|txt)$/i,
    issueTemplates: /^issue_template(\.(md|txt))?$/i,
    funding: /^funding\.ya?ml$/i,
};
/** A file that looks the part in a place or under a name where GitHub does not read it. */
const nearMissOf = (files, key) => NEAR_MISSES[key] && (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .filesNamed */ .hK)(files, ['', '.github', 'docs'], NEAR_MISSES[key])[0];


/***/ }),

/***/ 20411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IR: () => (/* binding */ PRESENCE_RULES),
/* harmony export */   We: () => (/* binding */ inheritanceNotes),
/* harmony export */   u$: () => (/* binding */ presenceRule)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10281);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51559);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45572);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43633);






const MAY_BE_INHERITED = 'an owner default may cover it';
const THREE_PLACES = 'It may be in the root, `.github/` or `docs/`, in any letter case and markup.';
const INHERITED = "A default in the owner's public `.github` repository counts. Offline, where that cannot be seen, an error becomes a warning, and a warning becomes `info`.";
function presenceRule(key, info) {
    const { inheritable } = _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMUNITY_KINDS */ .ki[key];
    return (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .defineRule */ .Km)({
        ...info,
        explanation: inheritable ? `${info.explanation} ${INHERITED}` : info.explanation,
        needs: 'top-level',
        ...(_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .STARTER_RULES */ .kN.has(info.id) && {
            repair: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(4443)]).then(__webpack_require__.bind(__webpack_require__, 84443))).addStarterFile(key, context),
        }),
        async check({ project, snapshot, policy, report }) {
            const { status, path = '' } = await (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(project, key);
            if (status === 'unknown' && project.facts.ownerDefaults)
                (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .valueOf */ .RP)(project.facts.ownerDefaults);
            if (status === 'missing')
                report(missing(project, key, policy.settingFor(info).level));
            const file = status === 'present' ? snapshot.file(path) : undefined;
            if (file && (await snapshot.sizes([file])).get(path) === 0 && key !== 'prTemplate') {
                report({
                    path,
                    message: `\`${path}\` is empty`,
                    fix: 'Write its content.',
                    atMost: 'warning',
                    subject: 'empty',
                });
            }
        },
    });
}
function missing(project, key, level) {
    const { snapshot, facts } = project;
    const { title, usualPath } = _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMUNITY_KINDS */ .ki[key];
    const mayBeInherited = !facts.ownerDefaults && (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .mayInherit */ .Bk)(project, key);
    const nearMiss = (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_3__/* .nearMissOf */ .m)(snapshot, key);
    const chooser = key === 'issueTemplates' ? (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .issueChooserConfig */ .XS)(snapshot) : undefined;
    const remarks = [
        nearMiss !== undefined && `GitHub does not read \`${nearMiss}\``,
        chooser !== undefined && `\`${chooser}\` turns off any that the owner provides`,
        mayBeInherited && MAY_BE_INHERITED,
    ];
    return {
        path: usualPath,
        subject: 'missing',
        message: [`No ${title} was found`, ...remarks.filter(Boolean)].join('; '),
        fix: nearMiss === undefined ? undefined : `Move \`${nearMiss}\` to \`${usualPath}\`.`,
        atMost: mayBeInherited ? (level === 'error' ? 'warning' : 'info') : undefined,
    };
}
/** Said once for the whole report, and not in each finding. */
const inheritanceNotes = (findings) => findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(finding) && finding.message.endsWith(MAY_BE_INHERITED))
    ? ["Owner defaults are the files of the owner's `.github` repository; `check --online` counts them."]
    : [];
const PRESENCE_RULES = [
    presenceRule('readme', {
        id: 'community/readme',
        summary: 'There is a README',
        explanation: `It is the first page that anyone sees. ${THREE_PLACES}`,
        fix: 'Add a README.md that says what this is and how to use it.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('warning', 'error', 'error'),
    }),
    presenceRule('license', {
        id: 'community/license',
        summary: 'There is a licence',
        explanation: 'Without one, nobody else may use the code. `LICENSE`, `LICENCE`, `UNLICENSE`, `COPYING` and forms such as `LICENSE-MIT` count in the root, as does a `LICENSES/` folder. A licence is never inherited.',
        fix: 'Add a LICENSE file to the root. For private code, a one-line copyright notice will do.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('info', 'warning', 'error'),
    }),
    presenceRule('security', {
        id: 'community/security',
        summary: 'There is a security policy',
        explanation: `Without one, vulnerabilities are reported in public issues. ${THREE_PLACES}`,
        fix: 'Add a SECURITY.md that says how to report a vulnerability in private.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('info', 'warning', 'error'),
    }),
    presenceRule('contributing', {
        id: 'community/contributing',
        summary: 'There is a contributing guide',
        explanation: `GitHub links to it from every new issue and pull request. ${THREE_PLACES}`,
        fix: 'Add a CONTRIBUTING.md that says how to set up, test and propose a change.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'info', 'error'),
    }),
    presenceRule('codeOfConduct', {
        id: 'community/code-of-conduct',
        summary: 'There is a code of conduct',
        explanation: `It says what behaviour is expected and whom to tell when it is not met. ${THREE_PLACES}`,
        fix: 'Add a CODE_OF_CONDUCT.md.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'info', 'warning'),
    }),
    presenceRule('support', {
        id: 'community/support',
        summary: 'There is a support page',
        explanation: `It keeps questions out of the bug tracker. ${THREE_PLACES}`,
        fix: 'Add a SUPPORT.md that says where to ask questions.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'info', 'warning'),
    }),
    presenceRule('issueTemplates', {
        id: 'community/issue-templates',
        summary: 'There are issue templates or forms',
        explanation: 'They belong in `.github/ISSUE_TEMPLATE/`; GitHub no longer reads a single `ISSUE_TEMPLATE.md`. A local `config.yml` or valid template turns off all inherited ones.',
        fix: 'Add a form such as .github/ISSUE_TEMPLATE/bug.yml.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'info', 'warning'),
    }),
    presenceRule('prTemplate', {
        id: 'community/pr-template',
        summary: 'There is a pull request template',
        explanation: 'A `pull_request_template.md`, or a `PULL_REQUEST_TEMPLATE/` folder, counts in the root, `.github/` or `docs/`.',
        fix: 'Add .github/pull_request_template.md.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'info', 'warning'),
    }),
    presenceRule('changelog', {
        id: 'community/changelog',
        summary: 'There is a changelog',
        explanation: '`CHANGELOG`, `CHANGES`, `HISTORY`, `NEWS` and `RELEASE_NOTES` all count. Turn this off if release notes live on GitHub alone.',
        fix: 'Add a CHANGELOG.md.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'info', 'info'),
    }),
    presenceRule('discussionTemplates', {
        id: 'community/discussion-templates',
        summary: 'There are discussion forms',
        explanation: 'For repositories that use Discussions. Each form is `.github/DISCUSSION_TEMPLATE/<category>.yml`.',
        fix: 'Add a form named after a discussion category to .github/DISCUSSION_TEMPLATE/.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'off', 'off'),
    }),
    presenceRule('funding', {
        id: 'community/funding',
        summary: 'There is a sponsor button',
        explanation: 'For projects that take sponsorship. GitHub reads only `.github/FUNDING.yml`.',
        fix: 'Add .github/FUNDING.yml.',
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .levels */ .yr)('off', 'off', 'off'),
    }),
];


/***/ }),

/***/ 21201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ templateProblems)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _formats_front_matter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30185);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77133);




/** Types that are not listed are let through, as GitHub adds new ones. */
const REQUIRED_ATTRIBUTES = new Map([
    ['markdown', ['value']],
    ['input', ['label']],
    ['textarea', ['label']],
    ['dropdown', ['label', 'options']],
    ['checkboxes', ['options']],
]);
/** What would make GitHub leave an issue template, issue form or discussion form out of its chooser. */
function templateProblems(path, text, kind) {
    const isMarkdown = /\.md$/i.test(path);
    let problems;
    try {
        problems = isMarkdown ? markdownProblems(path, text) : formProblems((0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(text, path), kind);
    }
    catch (error) {
        if (!(error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DataSyntaxError */ .AR))
            throw error;
        problems = [{ ...error.place, message: error.message.replace(/\.$/, ''), fix: error.hint }];
    }
    // A Markdown template that the chooser skips still opens through a `?template=` link.
    return problems.map((problem) => ({ ...problem, path, atMost: isMarkdown ? 'warning' : undefined }));
}
function markdownProblems(path, text) {
    const frontMatter = (0,_formats_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .frontMatterOf */ .E)(text);
    return lacking(frontMatter === undefined ? undefined : (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(frontMatter, path), ['name', 'about'], "The template's front matter");
}
function formProblems(form, kind) {
    const problems = lacking(form, kind === 'issue' ? ['name', 'description', 'body'] : ['body'], 'The form');
    const body = form.entry('body');
    if (!body || isBlank(body.value))
        return problems;
    const fields = body.value.items;
    if (fields.every((field) => field.get('type')?.text === 'markdown')) {
        problems.push({
            ...body.key.at,
            message: '`body` has no field to fill in',
            fix: 'Make `body` a list with at least one element that is not `markdown`.',
        });
    }
    const ids = new Set();
    for (const field of fields) {
        const type = field.get('type');
        if (type?.text === undefined)
            problems.push(...lacking(field, ['type'], 'An element of `body`'));
        else
            problems.push(...lacking(field.get('attributes'), REQUIRED_ATTRIBUTES.get(type.text) ?? [], `\`attributes\` of this ${type.text}`, type));
        const id = field.get('id');
        if (id?.text === undefined)
            continue;
        if (ids.has(id.text))
            problems.push({ ...id.at, message: `The id \`${id.text}\` is used twice`, fix: 'Give each element its own id.' });
        ids.add(id.text);
    }
    return problems;
}
const isBlank = (node) => !node || (node.kind === 'scalar' ? !node.text?.trim() : node.items.length + node.entries.length === 0);
function lacking(node, keys, owner, at = node) {
    const absent = keys.filter((key) => isBlank(node?.get(key))).map((key) => `\`${key}\``);
    if (absent.length === 0)
        return [];
    const message = `${owner} has no ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(absent, { conjunction: 'or' })}`;
    return [
        {
            line: 1,
            ...at?.at,
            message,
            subject: message,
            fix: `Add ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(absent)}; GitHub does not offer the template without.`,
        },
    ];
}


/***/ }),

/***/ 75915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ CODEOWNERS_RULES),
/* harmony export */   t: () => (/* binding */ codeownersOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _formats_codeowners_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36739);
/* harmony import */ var _project_workflows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58623);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10281);
/* harmony import */ var _community_locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45572);
/* harmony import */ var _community_presence_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20411);







const codeownersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(async (project) => {
    const file = await (0,_community_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .readLocal */ .iG)(project, 'codeowners');
    return file && { ...(0,_formats_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCodeowners */ .BW)(file.text), path: file.path, bytes: Buffer.byteLength(file.text) };
});
const codeowners = (0,_community_presence_js__WEBPACK_IMPORTED_MODULE_4__/* .presenceRule */ .u$)('codeowners', {
    id: 'ownership/codeowners',
    summary: 'There is a CODEOWNERS file',
    explanation: 'It asks the right people for review, and tells everyone else whom to ask. GitHub reads it from `.github/`, the root or `docs/`, and never inherits it.',
    fix: 'Add .github/CODEOWNERS with a line such as `* @org/team`.',
    levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .levels */ .yr)('off', 'info', 'error'),
});
const syntax = (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .defineRule */ .Km)({
    id: 'ownership/codeowners-syntax',
    summary: 'GitHub can read every line of CODEOWNERS',
    explanation: 'GitHub skips an invalid line, so its files lose their required review. Unlike .gitignore, the format has no `!`, `[ ]` or `\\#`. A file over 3 MB is ignored whole, and so is a second CODEOWNERS file.',
    fix: 'Correct the line.',
    levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .levels */ .yr)('warning', 'error', 'error'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const file = await codeownersOf(project);
        if (!file) {
            notApplicable();
            return;
        }
        const { path } = file;
        if (file.bytes > _formats_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_CODEOWNERS_BYTES */ .zE)
            report({
                path,
                message: 'GitHub ignores a CODEOWNERS file of over 3 MB',
                fix: 'Replace lines with wildcard patterns.',
            });
        for (const error of file.errors)
            report({ path, ...error });
        const [first, ...shadowed] = await (0,_community_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .localFiles */ .Jd)(project, 'codeowners');
        for (const other of shadowed.filter((candidate) => candidate !== path && project.snapshot.file(candidate)?.kind !== 'symlink')) {
            report({
                path: other,
                message: `GitHub ignores this file, because \`${first ?? path}\` comes first`,
                fix: 'Merge the two files into one.',
                atMost: 'warning',
            });
        }
    },
});
const deadPatterns = (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .defineRule */ .Km)({
    id: 'ownership/dead-patterns',
    summary: 'Every CODEOWNERS pattern matches a file',
    explanation: 'A pattern that matches nothing is usually left from a rename, and the files that it meant now go to someone else. Patterns are case-sensitive.',
    fix: 'Correct the pattern, or delete the line.',
    levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .levels */ .yr)('info', 'warning', 'warning'),
    needs: 'tree',
    async check({ project, snapshot, report, notApplicable }) {
        const file = await codeownersOf(project);
        if (!file)
            notApplicable();
        for (const { line, column, pattern } of file?.rules.filter((rule) => !matchesAnything(rule, snapshot)) ?? []) {
            const wanted = pattern.replace(/^\.?\/|\/\**$/g, '');
            const respelled = snapshot.files
                .find(({ path }) => `${path}/`.toLowerCase().startsWith(`${wanted.toLowerCase()}/`))
                ?.path.slice(0, wanted.length);
            const fix = respelled === undefined || respelled === wanted
                ? undefined
                : `Patterns are case-sensitive: write \`${respelled}\`.`;
            report({
                path: file?.path,
                line,
                column,
                length: pattern.length,
                subject: pattern,
                message: `\`${pattern}\` matches no file`,
                fix,
            });
        }
    },
});
function matchesAnything({ folder, matches }, snapshot) {
    if (snapshot.file(folder)?.kind === 'submodule')
        return true;
    return (snapshot.has(folder) && matches(folder)) || snapshot.filesBelow(folder).some(({ path }) => matches(path));
}
const workflowOwners = (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .defineRule */ .Km)({
    id: 'ownership/workflows',
    summary: 'CODEOWNERS covers the workflows',
    explanation: "Whoever can change a workflow can use the repository's secrets and weaken its checks, so such changes should need an owner's review. It applies where there is a CODEOWNERS file.",
    fix: 'Add a line such as `/.github/ @org/team` at the end of CODEOWNERS.',
    levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .levels */ .yr)('off', 'warning', 'error'),
    needs: 'top-level',
    async check({ project, snapshot, report, notApplicable }) {
        const file = await codeownersOf(project);
        const workflows = snapshot.filesIn(_project_workflows_js__WEBPACK_IMPORTED_MODULE_2__/* .WORKFLOW_FOLDER */ .xi).filter(({ path }) => /\.ya?ml$/.test(path));
        if (!file || workflows.length === 0) {
            notApplicable();
            return;
        }
        const unowned = workflows.filter(({ path }) => (0,_formats_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .ownersOf */ .K2)(file, path).length === 0).map(({ path }) => `\`${path}\``);
        const what = unowned.length === workflows.length ? `\`${_project_workflows_js__WEBPACK_IMPORTED_MODULE_2__/* .WORKFLOW_FOLDER */ .xi}/\`` : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(unowned, { limit: 3 });
        if (unowned.length > 0)
            report({ path: file.path, message: `Nobody owns ${what}` });
    },
});
const CODEOWNERS_RULES = [codeowners, syntax, deadPatterns, workflowOwners];


/***/ }),

/***/ 35990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ HEALTH_RULES)
});

// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/health/agents/inventory.ts
var inventory = __webpack_require__(72965);
;// CONCATENATED MODULE: ./src/health/agents/rules.ts


const instructions = (0,rule/* defineRule */.Km)({
    id: 'agents/instructions',
    summary: 'Coding agents have an instructions file',
    explanation: 'An agent that is not told how to build and test a repository guesses. Any one of these will do, if it is not empty: `AGENTS.md`, `CLAUDE.md` or `GEMINI.md` at the root, `.github/copilot-instructions.md`, `.github/instructions/*.instructions.md`, or the rules of Claude Code, Cursor, Windsurf or Cline.',
    fix: 'Add an `AGENTS.md` that says how to build, test and lint the repository.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'top-level',
    async check({ snapshot, report }) {
        const paths = (0,inventory/* instructionFiles */.g6)(snapshot);
        const sizes = await snapshot.sizes(paths.flatMap((path) => snapshot.file(path) ?? []));
        const [path] = paths;
        if (path === undefined)
            report({ path: 'AGENTS.md', message: 'There are no instructions for coding agents' });
        else if (paths.every((each) => sizes.get(each) === 0))
            report({ path, message: `\`${path}\` is empty`, fix: 'Say in it how to build, test and lint the repository.' });
    },
});
const definitions = (0,rule/* defineRule */.Km)({
    id: 'agents/definitions',
    summary: 'Custom agents and chat modes are valid',
    explanation: 'A definition in `.github/agents/` or `.github/chatmodes/` needs front matter that parses, with values of the right kind. Copilot on GitHub also needs a `description` and a prompt of at most 30,000 characters; VS Code does not, so those two are info unless `target` is `github-copilot`. Unknown keys and tool names are left alone.',
    fix: 'Correct the front matter.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'top-level',
    check(context) {
        const modes = (0,inventory/* chatModes */.XT)(context.snapshot);
        return judgeEach([...(0,inventory/* copilotAgents */.Xx)(context.snapshot), ...modes], context, (path, text, { copilotProblems }) => copilotProblems(path, text, modes.includes(path) ? 'chat-mode' : 'agent'));
    },
});
const subagents = (0,rule/* defineRule */.Km)({
    id: 'agents/subagents',
    summary: 'Claude Code subagents have a name and a description',
    explanation: 'A subagent in `.claude/agents/` needs `name` and `description` in its front matter. A file with neither may be notes, and is info at most.',
    fix: 'Add `name` and `description` to the front matter.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'top-level',
    check: (context) => judgeEach((0,inventory/* claudeAgents */.pS)(context.snapshot), context, (path, text, { claudeProblems }) => claudeProblems(path, text)),
});
async function judgeEach(paths, { snapshot, report, notApplicable }, problemsOf) {
    if (paths.length === 0) {
        notApplicable();
        return;
    }
    const [formats, texts] = await Promise.all([
        __webpack_require__.e(/* import() */ 9585).then(__webpack_require__.bind(__webpack_require__, 69585)),
        Promise.all(paths.map((path) => snapshot.text(path))),
    ]);
    for (const [index, path] of paths.entries()) {
        const text = texts[index];
        if (text !== undefined)
            problemsOf(path, text, formats).forEach(report);
    }
}
const AGENT_RULES = [instructions, definitions, subagents];

// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/health/community/locate.ts
var locate = __webpack_require__(45572);
;// CONCATENATED MODULE: ./src/health/community/prose.ts
const blank = (text) => text.replace(/[^\n]/g, ' ');
/** The text with its HTML comments blanked, so that offsets stay true. */
const withoutComments = (text) => text.replace(/<!--[\s\S]*?(-->|$)/g, blank);
/** The text with its fenced code blanked, so that offsets stay true. */
function withoutCodeBlocks(text) {
    let fence;
    const lines = text.split('\n').map((line) => {
        const marker = /^\s*(`{3,}(?!.*`)|~{3,}(?=\s*\w))/.exec(line)?.[1];
        if (fence === undefined)
            fence = marker;
        else if (line.trim().startsWith(fence)) {
            fence = undefined;
            return blank(line);
        }
        return fence === undefined ? line : blank(line);
    });
    return lines.join('\n');
}

;// CONCATENATED MODULE: ./src/health/community/contributing.ts






const BRANCH = '(main|master|trunk)';
/** The usual names of a default branch, where the text around them shows that a branch is meant. */
const BRANCH_MENTION = new RegExp([
    String.raw `(?:\b(?:origin|upstream)[/ ]|\bgit (?:checkout|switch|rebase|merge)(?: -i)? |\bbranch [\x60*"']+)${BRANCH}(?![\w/-])`,
    String.raw `\b(?:against|into|onto|from|off(?: of)?|to|on|target(?:ing|s)?) (?:the )?[\x60*"']+${BRANCH}[\x60*"'](?! (?:function|package|module|field|entry|file|thread|process))`,
    String.raw `\b(?:against|onto|off of) ${BRANCH}(?=[.,;]|\s*$)`,
    String.raw `[\x60*"']${BRANCH}[\x60*"']+ branch`,
    String.raw `\b(master|trunk) branch|\b(?:against|into|onto|from|off|to) (main) branch`,
].join('|'), 'gm');
const REPOSITORY_LINK = /github\.com[/:]([\w.-]+)\/([\w.-]*\w)((?:\/[\w-]+)*)/g;
const CONTRIBUTION_PAGE = /^\/(issues(\/new(\/choose)?)?|pulls|fork|compare)$/;
const PLACEHOLDER_NAME = /^(your|my)[-_]|^(user(name)?|owner|org|repo(sitory)?|project)([-_]?name)?$/i;
const contributingTargets = (0,rule/* defineRule */.Km)({
    id: 'community/contributing-targets',
    summary: 'The contributing guide names the right branch and repository',
    explanation: 'Guides outlive branch renames and get copied between repositories. This reports one that sends people to `main`, `master` or `trunk` and never names the real default branch, and one that has them clone or file issues in another repository and never links to this one.',
    fix: 'Name the branch and repository that contributions should go to.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const guide = await (0,locate/* readLocal */.iG)(project, 'contributing');
        const { facts } = project;
        // The guide of an owner's `.github` repository speaks for other repositories.
        if (!guide || facts.name?.repo === '.github') {
            notApplicable();
            return;
        }
        const source = new source_text/* SourceText */.D(withoutComments(guide.text));
        const reportHere = (problem) => {
            report({ ...problem, path: guide.path });
        };
        if (facts.name)
            wrongRepositories(source, facts.name, facts.remotes).forEach(reportHere);
        wrongBranches(source, facts).forEach(reportHere);
    },
});
function wrongBranches(source, facts) {
    const mentions = [...source.text.matchAll(BRANCH_MENTION)].map((match) => {
        const branch = match.slice(1).find(Boolean) ?? '';
        return { branch, offset: match.index + match[0].lastIndexOf(branch) };
    });
    if (mentions.length === 0)
        return [];
    const actual = (0,fact/* valueOf */.RP)(facts.defaultBranch);
    const isUsual = new RegExp(`^${BRANCH}$`).test(actual);
    if (isUsual
        ? mentions.some(({ branch }) => branch === actual)
        : source.text.split(/[^\w./-]|\.(?!\w)|origin\/|upstream\//).includes(actual))
        return [];
    return mentions.map(({ branch, offset }) => ({
        ...source.positionAt(offset),
        length: branch.length,
        message: `The guide names the branch \`${branch}\`, but the default branch is \`${actual}\``,
        fix: `Write \`${actual}\`.`,
    }));
}
function wrongRepositories(source, name, remotes) {
    // Owners differ for forks and after a transfer, so only the repository's own name is compared.
    const ownNames = [name, ...remotes].map(({ repo }) => repo.toLowerCase());
    const links = [...source.text.matchAll(REPOSITORY_LINK)].map(({ 0: text, 1: owner = '', 2: repo = '', 3: page = '', index }) => {
        return { text, owner, repo: repo.replace(/\.git$/, ''), page, position: source.positionAt(index) };
    });
    if (links.some(({ repo }) => ownNames.includes(repo.toLowerCase())))
        return [];
    const words = new Set(source.text.toLowerCase().split(/[^\w.-]|\.(?!\w)/));
    const namesItself = ownNames.some((own) => words.has(own));
    return links
        .filter(({ repo, page, position }) => {
        const isClone = /\bgit (clone|remote add)\b/.test(source.line(position.line));
        return !PLACEHOLDER_NAME.test(repo) && !namesItself && (isClone || CONTRIBUTION_PAGE.test(page));
    })
        .map(({ text, owner, repo, position }) => ({
        ...position,
        length: text.length,
        message: `The guide sends contributors to \`${owner}/${repo}\`, but this is \`${(0,repository_name/* fullName */.fq)(name)}\``,
        fix: `Link to \`${(0,repository_name/* fullName */.fq)(name)}\`.`,
    }));
}

// EXTERNAL MODULE: ./src/health/community/presence.ts
var presence = __webpack_require__(20411);
;// CONCATENATED MODULE: ./src/health/community/readme.ts



const MIN_WORDS = 3;
const PLACEHOLDER = /^\W*(todo|tbd|wip|coming soon|work in progress|lorem ipsum|(project )?description( goes)? here|add (a|your) description)\b/i;
const NOT_PROSE = /^\s*(\.\. |:\w[\w-]*:|\[[^\]]+\]:|\||image::)/;
const USAGE_HEADING = /^\s*(#+|=+|<h\d[^>]*>|\*\*)?[^\w\n]{0,8}(\w+ ){0,3}?(usage|use|using|install(ation|ing)?|get(ting)? started|quick ?start|examples?|set ?up|run(ning)?|how to|build(ing)?|develop(ment|ing)|reference|commands|documentation|docs|tutorial|guide)\b.{0,50}$/im;
const CODE = /^\s*(```|~~~)|^\n( {4}|\t)\S|<pre\b|^\.\. (code|literalinclude)|::\n\n\s+\S|^\[source|`[\w./-]+ [^`\n]+`/m;
const DOCS_LINK = /(\[|<a\b[^>]{0,200}>)[^\]\n]{0,80}(doc(s|umentation)|guide|manual|get(ting)? started|learn more|tutorial)|https?:\/\/\S{0,120}(\bdocs?\b|readthedocs|\/wiki)/i;
const readmePurpose = (0,rule/* defineRule */.Km)({
    id: 'community/readme-purpose',
    summary: 'The README says what the project is for',
    explanation: 'A title, badges and code alone do not tell a visitor whether they are in the right place. Any sentence in any language counts, unless it is a placeholder such as "TODO".',
    fix: 'Below the title, say in a sentence what this is and who it is for.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'warning'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const readme = await (0,locate/* readLocal */.iG)(project, 'readme');
        if (!readme?.text)
            notApplicable();
        else if (!withoutCodeBlocks(withoutComments(readme.text)).split('\n').some(statesSomething)) {
            report({ path: readme.path, message: 'The README does not say what the project is for' });
        }
    },
});
const readmeUsage = (0,rule/* defineRule */.Km)({
    id: 'community/readme-usage',
    summary: 'The README shows how to use the project',
    explanation: 'A command or code sample counts, as does a section such as Usage, Install or Getting started, or a link to the documentation.',
    fix: 'Add the shortest example that gets a new user running, or link to one.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const readme = await (0,locate/* readLocal */.iG)(project, 'readme');
        if (!readme?.text)
            notApplicable();
        else if (!showsUsage(withoutComments(readme.text)))
            report({ path: readme.path, message: 'The README has no example, usage section or link to documentation' });
    },
});
function statesSomething(line) {
    if (NOT_PROSE.test(line))
        return false;
    // A title counts only for what follows the name, as in "# tool: finds slow queries".
    const content = /^\s*(#+|=+) /.test(line) ? (/(?::| [-–—|]) (.*)/.exec(line)?.[1] ?? '') : line;
    const prose = content
        .slice(0, 2000)
        .replace(/!\[[^\]]*\](\([^)]*\)|\[[^\]]*\])?|\]\([^)]*\)|<[^>]*>|https?:\/\/\S+|[\w-]+="[^"]*"/g, ' ')
        .trim();
    // Chinese, Japanese and Thai put no spaces between words.
    const words = prose.match(/[\u0e00-\u0e7f\u3040-\u9fff]{2}|[\w\u00c0-\u1fff\uac00-\ud7af]+/g) ?? [];
    return words.length >= MIN_WORDS && !PLACEHOLDER.test(prose);
}
function showsUsage(text) {
    if (CODE.test(text) || DOCS_LINK.test(text))
        return true;
    const headings = text.match(/^\s{0,3}(#+ |=+ |<h\d|\*\*).*|^.+(?=\n[=~^-]{3,}$)/gm) ?? [];
    return headings.some((heading) => USAGE_HEADING.test(heading));
}

;// CONCATENATED MODULE: ./src/health/community/security-contact.ts




const SAMPLE_DOMAIN = String.raw `(?:example\.(?:com|org|net)|(?:your|my)[-_]?(?:domain|company|org\w*|project|site)\.\w+|domain\.(?:com|tld))\b`;
const security_contact_PLACEHOLDER = new RegExp([
    String.raw `[\w.+-]{1,64}@${SAMPLE_DOMAIN}`,
    String.raw `https?://(?:\w+\.)?${SAMPLE_DOMAIN}\S*`,
    String.raw `\b(?:your|insert)[-_.]?(?:e-?mail|name|address)@[\w.-]+`,
    String.raw `[[<] ?(?:insert|your|add|enter)[ _-][^\]>\n]{0,40}(?:e-?mail|contact|address)[^\]>\n]{0,30}[\]>](?![([])`,
    String.raw `[[<](?:security[ _-])?(?:e-?mail|contact)(?:[ _-]\w+)?[\]>](?![([:])`,
    String.raw `\{\{[^}\n]{1,60}\}\}`,
    'Use this section to tell people how to report',
].join('|'), 'gi');
const UNFINISHED = /\b(TODO|TBD|FIXME)\b/;
/** Plainly a way to report in private. */
const DIRECT_CONTACT = /\w@[\w-]+\.\w|\w ?[[({]at[\])}] ?\w|\w at \w+ dot \w|security\/advisories|private(ly)? (vulnerability )?report|security (tab|advisor)|["“*`]report a vulnerability|hackerone|bugcrowd|tidelift|huntr/i;
/** A link, a person, a channel or a phone number; it may or may not be the place to report. */
const POSSIBLE_CONTACT = /https?:\/\/\S|\]\((?!#)|(^|\s)@\w|[ `]#[a-z][\w-]+|\+\d[\d ()-]{7}/im;
const securityContact = (0,rule/* defineRule */.Km)({
    id: 'community/security-contact',
    summary: 'The security policy has a real contact',
    explanation: "A policy copied from a template often keeps `security@example.com` or `[INSERT EMAIL]`, and reports then reach nobody. An address, a link, a person or GitHub's private reporting counts as a contact.",
    fix: "Name an address that someone reads, or link to the repository's private vulnerability reporting.",
    levels: (0,rule/* levels */.yr)('warning', 'warning', 'error'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const policy = await (0,locate/* readLocal */.iG)(project, 'security');
        if (!policy?.text) {
            notApplicable();
            return;
        }
        const { path } = policy;
        const text = withoutComments(policy.text);
        const rest = text.replace(security_contact_PLACEHOLDER, ' ');
        if (DIRECT_CONTACT.test(rest))
            return;
        const [found] = withoutCodeBlocks(text).matchAll(security_contact_PLACEHOLDER);
        const hasPossibleContact = POSSIBLE_CONTACT.test(rest);
        const placeholder = found ?? (hasPossibleContact ? undefined : UNFINISHED.exec(text));
        if (placeholder) {
            const at = new source_text/* SourceText */.D(text).positionAt(placeholder.index);
            report({
                path,
                ...at,
                length: placeholder[0].length,
                message: `The security contact is a placeholder: \`${placeholder[0]}\``,
            });
        }
        else if (!hasPossibleContact)
            report({ path, message: 'The security policy names no contact: no address, link or private reporting' });
    },
});

// EXTERNAL MODULE: ./src/health/community/template-problems.ts
var template_problems = __webpack_require__(21201);
;// CONCATENATED MODULE: ./src/health/community/templates.ts



const validTemplates = (0,rule/* defineRule */.Km)({
    id: 'community/valid-templates',
    summary: 'Issue and discussion templates have the keys that GitHub requires',
    explanation: 'GitHub silently leaves a broken template out of its chooser. An issue form needs `name`, `description` and a `body` with a field to fill in; each element needs its `type`, its required attributes and a unique `id`. A Markdown template needs `name` and `about` in its front matter, and is a warning at most, since a link can still open it.',
    fix: 'Add the missing keys.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    needs: 'top-level',
    async check({ project, snapshot, report, notApplicable }) {
        const [issues, discussions] = await Promise.all([
            (0,locate/* localFiles */.Jd)(project, 'issueTemplates'),
            (0,locate/* localFiles */.Jd)(project, 'discussionTemplates'),
        ]);
        if (issues.length + discussions.length === 0)
            notApplicable();
        await Promise.all([...issues, ...discussions].map(async (path) => {
            (0,template_problems/* templateProblems */.b)(path, (await snapshot.text(path)) ?? '', issues.includes(path) ? 'issue' : 'discussion').forEach(report);
        }));
    },
});

// EXTERNAL MODULE: ./src/health/ownership/codeowners.ts
var codeowners = __webpack_require__(75915);
;// CONCATENATED MODULE: ./src/health/rules.ts







const HEALTH_RULES = [
    ...presence/* PRESENCE_RULES */.IR,
    readmePurpose,
    readmeUsage,
    securityContact,
    contributingTargets,
    validTemplates,
    ...AGENT_RULES,
    ...codeowners/* CODEOWNERS_RULES */.Y,
];


/***/ })

};
;