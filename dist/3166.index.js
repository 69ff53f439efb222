exports.id = 3166;
exports.ids = [3166];
exports.modules = {

/***/ 7723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZK: () => (/* binding */ scopesOf),
/* harmony export */   jO: () => (/* binding */ stacksToAssess),
/* harmony export */   no: () => (/* binding */ assess)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _project_detection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22385);
/* harmony import */ var _project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32592);
/* harmony import */ var _automation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54854);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3884);






const MIN_SHARE_OF_CODE = 0.2;
/**
 * The stacks that the checklist is held against: not one that is there for a few scripts, or for its tools alone.
 * Undefined if the repository has no code to hold it against.
 */
const stacksToAssess = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(async (project) => {
    const { stacks, kind } = await (0,_project_detection_js__WEBPACK_IMPORTED_MODULE_1__/* .detectionOf */ .P)(project);
    const code = project.ownFiles.filter(({ path, role }) => role === 'source' && (0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(path));
    if (kind === 'docs-only' || code.length === 0)
        return undefined;
    const languages = code.map(({ path }) => (0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_2__/* .stackOfFile */ .sV)(path));
    const isMajor = (stack) => stack === 'bazel' || languages.filter((each) => each === stack).length >= code.length * MIN_SHARE_OF_CODE;
    return project.overrides.stacks ?? stacks.filter(isMajor);
});
/** The stacks for which an item is judged; one `undefined` for an item about the whole repository. */
const scopesOf = (item, stacks) => item.stacks ? stacks.filter((stack) => item.stacks?.[stack]) : [undefined];
async function assess(project, item, { stack, minimum }) {
    const candidates = [...((stack && item.stacks?.[stack]?.evidence) ?? []), ...(item.evidence ?? [])];
    if (item.judge === 'threshold') {
        const all = await Promise.all(candidates.map((evidence) => (0,_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .findEvidence */ .H)(project, evidence, stack)));
        const [first, ...others] = all.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isDefined */ .O9);
        return first ? judgeThreshold(first, others, minimum) : { status: 'missing' };
    }
    // In turn, as the first is usually a file name, which saves reading every script.
    for (const evidence of candidates) {
        const found = await (0,_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .findEvidence */ .H)(project, evidence, stack);
        if (!found)
            continue;
        if (item.judge === 'same-in-ci')
            return judgeHooks(project, found);
        return { status: 'met', evidence: found.description, path: found.path };
    }
    return { status: 'missing' };
}
function judgeThreshold(first, others, minimum) {
    const { captured = '', path, description, } = others.reduce((highest, each) => (Number(each.captured) > Number(highest.captured) ? each : highest), first);
    return Number(captured) >= minimum
        ? { status: 'met', path, evidence: `${captured}% in ${description}` }
        : { status: 'partial', path, evidence: `The coverage threshold is ${captured}%, below ${minimum}%` };
}
const CHECKERS = /\b(eslint|prettier|biome|oxlint|oxfmt|tsc|ruff|black|flake8|mypy|pyright|golangci-lint|clippy|shellcheck|gitleaks)\b/g;
const RUNS_THE_HOOKS = /pre-commit(\/action| run|-ci)|\bprek\b|lefthook run|lint-staged|\/workflows\/qa\.yml@/;
async function judgeHooks(project, { path, description }) {
    const scripts = await (0,_automation_js__WEBPACK_IMPORTED_MODULE_3__/* .automationOf */ .D)(project);
    const textOf = (...parts) => scripts.flatMap(({ part, text }) => (parts.includes(part) ? text : [])).join('\n');
    const hooks = textOf('hook');
    // A top-level `ci:` key configures the pre-commit.ci service.
    if (/^ci:/m.test(hooks))
        return { status: 'met', path, evidence: description };
    if (textOf('ci') === '')
        return { status: 'partial', path, evidence: 'There are git hooks, but no CI to repeat them' };
    const inCi = textOf('ci', 'task');
    const onlyInHooks = RUNS_THE_HOOKS.test(inCi)
        ? []
        : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(hooks.match(CHECKERS) ?? []).filter((tool) => !inCi.includes(tool));
    if (onlyInHooks.length === 0)
        return { status: 'met', path, evidence: description };
    const tools = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(onlyInHooks.map((tool) => `\`${tool}\``));
    return { status: 'partial', path, evidence: `The git hooks run ${tools}, and CI does not` };
}


/***/ }),

/***/ 54854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ automationOf),
/* harmony export */   f: () => (/* binding */ withoutComments)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _project_detection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22385);


const FOLDERS = ['', '.github/workflows', '.circleci', '.buildkite', '.bazelci', '.husky', '.githooks'];
const TREES = ['.github/actions', '.azure-pipelines', '.azuredevops', '.pipelines', 'ci'];
const SCRIPT_FOLDERS = ['scripts', 'script', 'hack'];
const PYTHON_RUNNERS = ['tox', 'hatch', 'poe', 'pdm', 'taskipy'];
const PARTS = [
    [/^(\.husky|\.githooks)\/|(^|\/)(\.pre-commit-config|\.?lefthook)\.ya?ml$|(^|\/)\.?lint-?staged/, 'hook'],
    [
        /^\.[\w-]+\/.*\.ya?ml$|^\.?(azure-pipelines.*|gitlab-ci|travis|appveyor|bitbucket-pipelines)\.ya?ml$|^Jenkinsfile$/,
        'ci',
    ],
    [
        /(^|\/)((GNU)?[Mm]akefile|\.?[Jj]ustfile|Taskfile\.ya?ml|tox\.ini|noxfile\.py|\.?mise\.toml|[^/]+\.(sh|ps1|cake))$|^ci\/.*\.ya?ml$/,
        'task',
    ],
];
const withoutComments = (text) => text.replace(/^[ \t]*(#(?![[!])|\/\/).*/gm, '');
/** Everything that runs commands for the repository. */
const automationOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const { snapshot } = project;
    const { packages } = await (0,_project_detection_js__WEBPACK_IMPORTED_MODULE_0__/* .detectionOf */ .P)(project);
    const folders = new Set([...FOLDERS, ...SCRIPT_FOLDERS, ...packages.map(({ folder }) => folder)]);
    const files = [
        ...[...folders].flatMap((folder) => snapshot.filesIn(folder)),
        ...TREES.flatMap((folder) => snapshot.filesBelow(folder)),
    ];
    const read = files.flatMap(({ path }) => {
        const part = PARTS.find(([pattern]) => pattern.test(path))?.[1];
        return part ? snapshot.text(path).then((text = '') => ({ path, part, text: withoutComments(text) })) : [];
    });
    const declared = packages.flatMap(({ manifest: path, data }) => {
        const textOf = (...nodes) => nodes.flatMap((node) => (node ? JSON.stringify(node, undefined, 1) : [])).join('\n');
        const tasks = [data?.get('scripts'), ...PYTHON_RUNNERS.map((tool) => data?.get('tool', tool))];
        return [
            { path, part: 'task', text: textOf(...tasks) },
            { path, part: 'hook', text: textOf(data?.get('lint-staged'), data?.get('simple-git-hooks')) },
        ];
    });
    return [...(await Promise.all(read)), ...declared].filter(({ text }) => text !== '');
});


/***/ }),

/***/ 42065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kE: () => (/* binding */ STANDARD_LEVELS),
/* harmony export */   mU: () => (/* binding */ CI_SYSTEMS),
/* harmony export */   z5: () => (/* binding */ DEFAULT_COVERAGE)
/* harmony export */ });
// The shape of checklist.yml, whose head explains the fields.
const STANDARD_LEVELS = ['core', 'recommended', 'optional'];
const CI_SYSTEMS = ['github-actions', 'azure-devops'];
const DEFAULT_COVERAGE = 80;


/***/ }),

/***/ 3884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ findEvidence)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _project_detection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22385);
/* harmony import */ var _project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32592);
/* harmony import */ var _automation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54854);






/** Where configuration is kept: the folders of the packages, those above them, and the root's two for tools. */
const configurationOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(async (project) => {
    const { packages } = await (0,_project_detection_js__WEBPACK_IMPORTED_MODULE_2__/* .detectionOf */ .P)(project);
    const folders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(['', '.github', '.config', ...packages.flatMap(({ folder }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersUpFrom */ .tD)(folder))]);
    const paths = folders.flatMap((folder) => project.snapshot.filesIn(folder).map(({ path }) => path));
    return { folders, byName: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(paths, _base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl) };
});
async function findEvidence(project, evidence, stack) {
    const { builtin, tests, folder, runs, file = [], contains, unless } = evidence;
    if (unless && (await findEvidence(project, unless)))
        return undefined;
    if (builtin !== undefined)
        return { description: builtin };
    if (tests)
        return findTest(project, stack);
    if (folder) {
        const path = project.snapshot.foldersIn('').find((0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(folder, { ignoreCase: true }));
        return path === undefined ? undefined : { path, description: `\`${path}/\`` };
    }
    if (runs !== undefined)
        return firstMatch(await (0,_automation_js__WEBPACK_IMPORTED_MODULE_4__/* .automationOf */ .D)(project), runs);
    const paths = await filesNamed(project, file);
    if (contains === undefined)
        return paths[0] === undefined ? undefined : { path: paths[0], description: `\`${paths[0]}\`` };
    // The root usually settles it, and saves a read in every package.
    const [atRoot, below] = [paths.filter((path) => !path.includes('/')), paths.filter((path) => path.includes('/'))];
    return firstMatch(await read(project, atRoot), contains) ?? firstMatch(await read(project, below), contains);
}
async function filesNamed(project, names) {
    const { folders, byName } = await configurationOf(project);
    return names.flatMap((name) => {
        if (!/[*/]/.test(name))
            return byName.get(name) ?? [];
        const matches = (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)([(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(name)]);
        if (!name.includes('/'))
            return [...byName].flatMap(([each, paths]) => (matches(each) ? paths : []));
        const inside = folders.flatMap((folder) => project.snapshot.filesIn((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(name))));
        return inside.map(({ path }) => path).filter((path) => matches((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path)));
    });
}
const read = ({ snapshot }, paths) => Promise.all(paths.map(async (path) => ({ path, text: (0,_automation_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutComments */ .f)((await snapshot.text(path)) ?? '') })));
function firstMatch(files, pattern) {
    const expression = new RegExp(pattern, 'm');
    for (const { path, text } of files) {
        const match = expression.exec(text);
        if (match)
            return { path, description: `\`${path}\``, captured: match[1] };
    }
    return undefined;
}
const SUPPORT = /(^|\/)(bench(es|marks?)\/|__mocks__\/|__init__\.py$|conftest\.py$)/;
/** A test in another language counts, since a tool is often tested from outside; that of another stack does not. */
function findTest({ ownFiles }, stack) {
    const tests = ownFiles.flatMap(({ path, role }) => {
        const isTest = role === 'test' && ((0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(path) || /\.(bats|feature)$/.test(path)) && !SUPPORT.test(path);
        return isTest ? path : [];
    });
    const path = tests.find((test) => (0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .stackOfFile */ .sV)(test) === stack) ?? tests.find((test) => !(0,_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .stackOfFile */ .sV)(test));
    return path === undefined ? undefined : { path, description: `\`${path}\`` };
}


/***/ }),

/***/ 63166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hk: () => (/* binding */ ruleIdOf),
/* harmony export */   NW: () => (/* binding */ STANDARDS_RULES),
/* harmony export */   o: () => (/* binding */ minimumOf)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16861);
/* harmony import */ var _policy_rule_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31729);
/* harmony import */ var _project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32592);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10281);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7723);
/* harmony import */ var _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93967);
/* harmony import */ var _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(_checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _checklist_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42065);








const LEVELS = {
    core: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .levels */ .yr)('off', 'info', 'error'),
    recommended: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .levels */ .yr)('off', 'off', 'warning'),
    optional: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .levels */ .yr)('off', 'off', 'info'),
};
const THRESHOLD_OPTIONS = {
    minimum: _policy_rule_options_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .u.of({ ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .shape */ .c.integer('The lowest threshold that passes, in percent.'), maximum: 100 }, _checklist_js__WEBPACK_IMPORTED_MODULE_7__/* .DEFAULT_COVERAGE */ .z5),
};
const ruleIdOf = (item) => `standards/${item.id}`;
const minimumOf = ({ minimum }) => typeof minimum === 'number' ? minimum : _checklist_js__WEBPACK_IMPORTED_MODULE_7__/* .DEFAULT_COVERAGE */ .z5;
function ruleOf(item) {
    return (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .defineRule */ .Km)({
        id: ruleIdOf(item),
        summary: item.summary,
        explanation: `${item.why} Its level in the checklist is ${item.level}. \`governance standards\` shows the evidence that was found, and the tools for each stack.`,
        fix: 'Set up one of the tools that `governance standards` suggests.',
        levels: LEVELS[item.level],
        needs: 'tree',
        options: item.judge === 'threshold' ? THRESHOLD_OPTIONS : undefined,
        async check({ project, options, report, notApplicable }) {
            const stacks = await (0,_assess_js__WEBPACK_IMPORTED_MODULE_4__/* .stacksToAssess */ .jO)(project);
            const scopes = stacks ? (0,_assess_js__WEBPACK_IMPORTED_MODULE_4__/* .scopesOf */ .ZK)(item, stacks) : [];
            if (scopes.length === 0)
                notApplicable();
            const minimum = minimumOf(options);
            const results = await Promise.all(scopes.map((stack) => (0,_assess_js__WEBPACK_IMPORTED_MODULE_4__/* .assess */ .no)(project, item, { stack, minimum })));
            for (const [index, { status, evidence, path }] of results.entries()) {
                const stack = scopes[index];
                if (status === 'met')
                    continue;
                if (status === 'partial') {
                    const fix = item.judge === 'threshold' ? 'Add tests, and raise it.' : 'Run the same checks in CI.';
                    report({ path, subject: stack ?? item.id, message: evidence ?? item.summary, fix });
                    continue;
                }
                const { tools = [], run } = (stack && item.stacks?.[stack]) ?? item;
                const command = run === undefined ? '' : `, and run \`${run.replace('{minimum}', String(minimum))}\` in CI`;
                report({
                    subject: stack ?? item.id,
                    message: `${item.title}: nothing was found${stack ? ` for ${_project_stacks_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .STACKS */ .Ix[stack].title}` : ''}`,
                    fix: `Use ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(tools, { conjunction: 'or' })}${command}.`,
                });
            }
        },
    });
}
const STANDARDS_RULES = _checklist_generated_cjs__WEBPACK_IMPORTED_MODULE_5___default().items.map(ruleOf);


/***/ }),

/***/ 93967:
/***/ ((module) => {

module.exports = {"stages":[{"title":"Catch mistakes before review","advice":"Format everything in one commit of its own. Start the linter with the rules that pass today."},{"title":"Hold the line","advice":"Set each threshold to today's value, so that nothing gets worse, and raise it as the code improves."},{"title":"Ship with confidence","advice":"Move releasing from a laptop to CI, one step at a time."},{"title":"Scale to more people","advice":"Add these when reviews keep making the same remark."}],"items":[{"id":"linter","title":"Linter","level":"core","stage":1,"summary":"A linter is set up","why":"It finds in seconds the slips that reviewers would otherwise have to look for.","bazel":"Run linters as aspects with rules_lint, so that only changed targets are linted.","evidence":[{"runs":"super-linter|megalinter|trunk-io/"}],"stacks":{"node":{"tools":["ESLint","Biome","oxlint"],"run":"npx eslint .","evidence":[{"file":["eslint.config.*",".eslintrc*","biome.json*",".oxlintrc*","oxlint.config.*"]},{"file":["package.json"],"contains":"\"(eslintConfig|xo|standard|ts-standard|gts|oxlint)\""},{"runs":"\\b(eslint|oxlint|biome|(next|ng|deno|vp) lint)\\b"}]},"python":{"tools":["Ruff","Pylint"],"run":"ruff check .","evidence":[{"file":["ruff.toml",".ruff.toml",".flake8",".pylintrc","pylintrc"]},{"file":["pyproject.toml","setup.cfg","tox.ini"],"contains":"^\\[(tool\\.)?(ruff|pylint|flake8)"},{"runs":"\\b(ruff|flake8|pylint)\\b"}]},"go":{"tools":["golangci-lint","Staticcheck"],"run":"golangci-lint run","evidence":[{"file":[".golangci.*","staticcheck.conf"]},{"runs":"golangci|staticcheck|\\brevive\\b|(\\bgo|GO\\)) vet\\b"}]},"rust":{"tools":["Clippy"],"run":"cargo clippy --all-targets -- -D warnings","evidence":[{"file":["clippy.toml",".clippy.toml"]},{"file":["Cargo.toml"],"contains":"lints\\.clippy"},{"runs":"clippy"}]},"dotnet":{"tools":[".NET analyzers","StyleCop.Analyzers"],"run":"dotnet build -warnaserror","evidence":[{"file":[".globalconfig","*.ruleset","stylecop.json"]},{"file":["*proj","*.props"],"contains":"<Analysis(Level|Mode)|Analyzers?[\"><]|EnforceCodeStyleInBuild|<TreatWarningsAsErrors>[Tt]rue"},{"file":[".editorconfig"],"contains":"dotnet_(analyzer_)?diagnostic"},{"runs":"-warnaserror"}]},"bazel":{"tools":["Buildifier"],"run":"buildifier -mode=check -lint=warn -r .","evidence":[{"file":[".buildifier.json"]},{"runs":"buildifier"}]}}},{"id":"formatter","title":"Formatter","level":"core","stage":1,"summary":"A formatter is set up","why":"Layout stops being a subject of review, and diffs show only what changed.","bazel":"rules_lint's `format_multirun` formats every language with one `bazel run`.","evidence":[{"file":["dprint.json*",".dprint.json*","treefmt.toml"]}],"stacks":{"node":{"tools":["Prettier","Biome"],"run":"npx prettier --check .","evidence":[{"file":[".prettierrc*","prettier.config.*","biome.json*",".oxfmtrc*"]},{"file":["package.json"],"contains":"\"(prettier|oxfmt|xo|standard|neostandard|gts|@stylistic/[\\w-]+)\""},{"runs":"\\b(prettier|oxfmt|(deno|vp) fmt)\\b"}]},"python":{"tools":["Ruff","Black"],"run":"ruff format --check .","evidence":[{"file":[".style.yapf"]},{"file":["pyproject.toml","ruff.toml",".ruff.toml"],"contains":"^\\[(tool\\.(black|yapf|ruff\\.format)|format)\\]"},{"runs":"ruff[ -]format|\\b(black|yapf|autopep8)\\b"}]},"go":{"tools":["gofmt","gofumpt"],"run":"test -z \"$(gofmt -l .)\"","evidence":[{"builtin":"gofmt comes with Go and has no settings"}]},"rust":{"tools":["rustfmt"],"run":"cargo fmt --all --check","evidence":[{"file":["rustfmt.toml",".rustfmt.toml"]},{"runs":"rustfmt|cargo (\\S+ )?fmt"}]},"dotnet":{"tools":["dotnet format","CSharpier"],"run":"dotnet format --verify-no-changes","evidence":[{"file":[".csharpierrc*"]},{"file":[".editorconfig"],"contains":"^(csharp|dotnet|fsharp)_"},{"runs":"dotnet[ -]format|csharpier|fantomas"}]}}},{"id":"tests","title":"Tests","level":"core","stage":1,"summary":"There are automated tests","why":"Without them, nobody can change the code, or update a dependency, and know that it still works.","bazel":"`bazel test //...` reruns only the tests that a change can affect.","stacks":{"node":{"tools":["Vitest","Jest","node:test"],"run":"npm test","evidence":[{"tests":true}]},"python":{"tools":["pytest"],"run":"pytest","evidence":[{"tests":true},{"runs":"\\b(pytest|unittest|doctest)\\b"}]},"go":{"tools":["go test"],"run":"go test -race ./...","evidence":[{"tests":true}]},"rust":{"tools":["cargo test","cargo-nextest"],"run":"cargo test --workspace","evidence":[{"tests":true},{"runs":"cargo (\\S+ )?(test|nextest)|\\}\\} test\\b"},{"file":["src/lib.rs","src/main.rs"],"contains":"cfg\\(test\\)"}]},"dotnet":{"tools":["xUnit","NUnit","MSTest"],"run":"dotnet test","evidence":[{"tests":true}]}}},{"id":"strict-types","title":"Strict types","level":"recommended","stage":2,"summary":"Types are checked strictly","why":"A lenient checker passes over the missing values and untyped code where most type errors are.","stacks":{"node":{"tools":["TypeScript with `strict`"],"run":"npx tsc --noEmit","evidence":[{"file":["tsconfig*.json","jsconfig.json"],"contains":"\"strict(NullChecks)?\"\\s*:\\s*true|\"extends\".*(@tsconfig/|@vue/tsconfig|@sindresorhus/|strict)"},{"file":["package.json"],"contains":"\"typescript\":\\s*\"[~^]?[6-9]\\.","unless":{"file":["tsconfig*.json"],"contains":"\"strict\"\\s*:\\s*false"}},{"file":[".flowconfig"]}]},"python":{"tools":["mypy with `strict`","Pyright"],"run":"mypy --strict .","evidence":[{"file":["pyproject.toml","setup.cfg","mypy.ini",".mypy.ini","pyrightconfig.json"],"contains":"^[ \\t]*(strict|disallow_untyped_defs)\\s*=\\s*[Tt]rue|typeCheckingMode\\W+strict"},{"runs":"mypy.*--strict"}]},"go":{"tools":["the compiler"],"evidence":[{"builtin":"the compiler checks types"}]},"rust":{"tools":["the compiler"],"evidence":[{"builtin":"the compiler checks types"}]},"dotnet":{"tools":["nullable reference types"],"evidence":[{"file":["*proj","*.props"],"contains":"<Nullable>\\s*[Ee]nable"},{"file":["*.fsproj"]}]}}},{"id":"coverage","title":"Coverage threshold","level":"recommended","stage":2,"summary":"Test coverage has a threshold","why":"A number that is only reported drifts down. One that fails the build does not.","judge":"threshold","bazel":"`bazel coverage --combined_report=lcov //...` writes one report for all languages.","evidence":[{"file":["codecov.y*ml",".codecov.y*ml"],"contains":"target:\\s*[\"']?(\\d+(?:\\.\\d+)?)"},{"runs":"(?:fail[-_]under(?:[-_]lines)?|(?:min(?:imum)?[-_]coverage|coverage[-_]threshold))[=:\\s]+[\"']?(\\d+(?:\\.\\d+)?)"}],"stacks":{"node":{"tools":["Vitest's `coverage.thresholds`","Jest's `coverageThreshold`","c8"],"run":"npx c8 --check-coverage --lines {minimum} npm test","evidence":[{"file":["jest.config.*","vitest.config.*","vite.config.*","package.json"],"contains":"(?:coverageThreshold|thresholds|\"nyc\"|\"c8\")[\"']?\\s*:\\s*\\{[^]{0,400}?(?:lines|statements)[\"']?\\s*:\\s*(\\d+(?:\\.\\d+)?)"},{"file":[".nycrc*",".c8rc*"],"contains":"(?:lines|statements)\"?\\s*:\\s*(\\d+(?:\\.\\d+)?)"},{"runs":"(?:--lines|--test-coverage-lines)[= ](\\d+(?:\\.\\d+)?)"},{"runs":"\\bc8\\b.* --(100)\\b"}]},"python":{"tools":["coverage.py's `fail_under`"],"run":"pytest --cov --cov-fail-under={minimum}","evidence":[{"file":["pyproject.toml","setup.cfg","tox.ini","pytest.ini",".coveragerc"],"contains":"fail[-_]under[=\\s]+(\\d+(?:\\.\\d+)?)"}]},"go":{"tools":["go-test-coverage"],"run":"go test -coverprofile=cover.out ./... && go-test-coverage --profile=cover.out --threshold-total={minimum}","evidence":[{"file":[".testcoverage.y*ml"],"contains":"total:\\s*(\\d+)"},{"runs":"threshold-total[=:\\s]+(\\d+)"}]},"rust":{"tools":["cargo-llvm-cov","Tarpaulin"],"run":"cargo llvm-cov --fail-under-lines {minimum}","evidence":[{"file":["tarpaulin.toml",".tarpaulin.toml"],"contains":"fail-under\\s*=\\s*(\\d+)"}]},"dotnet":{"tools":["Coverlet"],"run":"dotnet test -p:CollectCoverage=true -p:Threshold={minimum}","evidence":[{"file":["*proj","*.props"],"contains":"<Threshold>(\\d+)"},{"runs":"p:Threshold=(\\d+)"}]}}},{"id":"dependency-audit","title":"Dependency audit","level":"recommended","stage":2,"summary":"Dependencies are checked for known vulnerabilities","why":"A dependency that was safe when it was added can have an advisory today.","evidence":[{"runs":"osv-scanner|\\b(trivy|grype|snyk)\\b|dependency-review-action|AdvancedSecurity-Dependency|/workflows/qa\\.yml@"}],"stacks":{"node":{"tools":["npm audit","OSV-Scanner"],"run":"npm audit --audit-level=high","evidence":[{"runs":"\\b(npm|pnpm|yarn|bun) audit|audit-ci"}]},"python":{"tools":["pip-audit","OSV-Scanner"],"run":"pip-audit","evidence":[{"runs":"pip[-_]audit|uv audit|safety (check|scan)"}]},"go":{"tools":["govulncheck"],"run":"govulncheck ./...","evidence":[{"runs":"govulncheck"}]},"rust":{"tools":["cargo-audit","cargo-deny"],"run":"cargo audit","evidence":[{"file":["deny.toml"]},{"runs":"cargo[ -](audit|deny)|audit-check"}]},"dotnet":{"tools":["NuGet audit"],"run":"dotnet restore -warnaserror:NU1903,NU1904","evidence":[{"file":["*proj","*.props"],"contains":"<NuGetAudit(Mode|Level|>true)"},{"runs":"--vulnerable|NU190[1-4]"}]}}},{"id":"secret-scanning","title":"Secret scanning","level":"recommended","stage":2,"summary":"Commits are scanned for secrets","why":"A pushed secret has to be replaced, even if the next commit removes it. GitHub's own scanning is a setting, which files do not show.","tools":["Gitleaks","TruffleHog"],"run":"gitleaks git --redact","ci":{"github-actions":"Turn on push protection in the repository's settings too.","azure-devops":"GitHub Advanced Security for Azure DevOps can block such a push."},"evidence":[{"file":[".gitleaks*","gitleaks.toml",".secrets.baseline",".secretlintrc*","secret_scanning.yml",".gitguardian.y*ml"]},{"runs":"gitleaks|trufflehog|detect-secrets|ggshield|secretlint|/workflows/security\\.yml@"}]},{"id":"release-automation","title":"Versioning and release automation","level":"recommended","stage":3,"summary":"Versions and releases are made by automation","why":"A release that depends on one person's laptop is late, and differs from the last one.","tools":["release-please","semantic-release"],"bazel":"Stamp the version with `--workspace_status_command`, and only in release builds, to keep the cache.","ci":{"github-actions":"Publish from a workflow that a tag starts, with trusted publishing in place of a stored token.","azure-devops":"Publish from a stage that a tag starts, behind an environment's approval."},"evidence":[{"file":["release-please-config.json",".releaserc*","release.config.*",".release-it*",".goreleaser.y*ml"]},{"file":["release-plz.toml","dist-workspace.toml","GitVersion.yml"]},{"folder":[".changeset"]},{"file":[".github/workflows/*release*",".github/workflows/*publish*",".github/workflows/*deploy*"]},{"runs":"release-please|semantic-release|goreleaser|gh-release|gh release create|pypi-publish|nuget push|docker/build-push-action"}]},{"id":"reproducible-builds","title":"Reproducible builds","level":"recommended","stage":3,"summary":"CI builds from locked versions","why":"The same commit should give the same result next year, and on another machine.","bazel":"Use hermetic toolchains, so that nothing comes from the machine.","evidence":[{"file":["flake.lock"]},{"runs":"/workflows/qa\\.yml@"}],"stacks":{"node":{"tools":["npm ci","pnpm","Yarn"],"run":"npm ci","evidence":[{"runs":"\\b(npm|bun) (ci|clean-install)\\b|--frozen-lockfile|--immutable"},{"file":["pnpm-lock.yaml",".yarnrc.yml"]}]},"python":{"tools":["uv","pip-tools"],"run":"uv sync --locked","evidence":[{"runs":"\\buv .*--(locked|frozen)|UV_(LOCKED|FROZEN)|--require-hashes|pipenv (sync|install --deploy)"},{"file":["poetry.lock"]}]},"go":{"tools":["Go modules"],"run":"go build -trimpath ./...","evidence":[{"builtin":"go.mod fixes every version, and go.sum its content"}]},"rust":{"tools":["Cargo.lock with `--locked`"],"run":"cargo build --locked","evidence":[{"file":["Cargo.lock"]}]},"dotnet":{"tools":["packages.lock.json"],"run":"dotnet restore --locked-mode","evidence":[{"file":["packages.lock.json"]},{"file":["*proj","*.props"],"contains":"ContinuousIntegrationBuild|ReproducibleBuilds"},{"runs":"ContinuousIntegrationBuild"}]},"bazel":{"tools":["Bazelisk with .bazelversion"],"run":"bazel build --lockfile_mode=error //...","evidence":[{"file":[".bazelversion","MODULE.bazel.lock"]}]}}},{"id":"docs","title":"Documentation","level":"recommended","stage":3,"summary":"There is documentation beyond the README","why":"How the code is built up, and why, is otherwise known only to those who wrote it.","tools":["a docs/ folder","MkDocs","VitePress","DocFX"],"evidence":[{"folder":["docs","doc","documentation","website","site","man","*-docs"]},{"file":["ARCHITECTURE.md","DESIGN.md","GUIDE.md","mkdocs.y*ml","typedoc.json","docfx.json","book.toml",".readthedocs.y*ml"]}]},{"id":"complexity","title":"Complexity limit","level":"optional","stage":4,"summary":"Functions have a complexity limit","why":"A function with many branches is hard to test, and gains one more with every fix.","evidence":[{"file":["sonar-project.properties",".codeclimate.yml"]}],"stacks":{"node":{"tools":["ESLint's `complexity`"],"evidence":[{"file":["eslint.config.*",".eslintrc*","biome.json*",".oxlintrc*"],"contains":"omplexity[\"']?\\s*:\\s*[^{\\s]|sonarjs"}]},"python":{"tools":["Ruff's C901"],"run":"ruff check --select C901 .","evidence":[{"file":["pyproject.toml","*ruff.toml","setup.cfg",".flake8","tox.ini"],"contains":"max[-_]complexity|\"C901?\""},{"runs":"\\b(xenon|radon)\\b|--select C90"}]},"go":{"tools":["gocyclo","gocognit"],"run":"gocyclo -over 15 .","evidence":[{"file":[".golangci.*"],"contains":"gocyclo|gocognit|cyclop"},{"runs":"gocyclo|gocognit"}]},"rust":{"tools":["Clippy's `cognitive_complexity`"],"evidence":[{"file":["Cargo.toml","*clippy.toml"],"contains":"cognitive[-_]complexity"}]},"dotnet":{"tools":["the CA1502 analyzer"],"evidence":[{"file":[".editorconfig",".globalconfig","*.props","CodeMetricsConfig.txt"],"contains":"CA1502|SonarAnalyzer"}]}}},{"id":"hooks","title":"Git hooks","level":"optional","stage":4,"summary":"Git hooks run checks that CI runs too","why":"A hook gives the answer before the push. It can be skipped, so what only a hook checks is not checked.","judge":"same-in-ci","tools":["pre-commit","Lefthook","Husky"],"evidence":[{"file":[".pre-commit-config.y*ml","*lefthook.y*ml",".husky/pre-*",".githooks/pre-*"]},{"file":["package.json"],"contains":"\"(simple-git-hooks|husky|gitHooks)\"\\s*:\\s*\\{"}]},{"id":"commit-lint","title":"Commit lint","level":"optional","stage":4,"summary":"Commit messages or pull request titles are checked","why":"Release tools work out the next version and the notes from them.","tools":["commitlint","Commitizen"],"run":"npx commitlint --last","evidence":[{"file":["*commitlint*",".gitlint",".cz.*","committed.toml","cog.toml","semantic.yml"]},{"runs":"commitlint|semantic-pull-request|conventional-(pre-commit|commit)|commitizen|gitlint|verify-?[cC]ommit"}]},{"id":"provenance","title":"Provenance","level":"optional","stage":3,"summary":"Releases carry provenance","why":"Users can verify that what they install was built from this source, by this pipeline.","tools":["actions/attest-build-provenance","cosign","trusted publishing"],"ci":{"github-actions":"The releasing job needs `id-token: write` and `attestations: write`.","azure-devops":"Sign the artifacts with cosign and a key in Key Vault."},"evidence":[{"runs":"actions/attest|slsa-framework/|--provenance|NPM_CONFIG_PROVENANCE|\\bcosign\\b|pypi-publish"},{"file":["package.json",".npmrc"],"contains":"provenance\"?\\s*[:=]\\s*true"}]},{"id":"import-boundaries","title":"Import boundaries","level":"optional","stage":4,"summary":"A tool enforces which parts may import which","why":"Layers that exist only in a diagram wear away one import at a time.","bazel":"Make `visibility` private by default, and open each target only to those that need it.","evidence":[{"file":["governance.yml"],"contains":"\\bimports:"}],"stacks":{"node":{"tools":["dependency-cruiser","eslint-plugin-boundaries"],"run":"npx depcruise src","evidence":[{"file":[".dependency-cruiser.*"]},{"file":["eslint.config.*",".eslintrc*"],"contains":"no-restricted-(paths|imports)|boundaries"}]},"python":{"tools":["Import Linter","Tach"],"run":"lint-imports","evidence":[{"file":[".importlinter","tach.toml"]},{"file":["pyproject.toml","setup.cfg"],"contains":"importlinter|banned-api"}]},"go":{"tools":["internal/ packages","depguard"],"evidence":[{"folder":["internal"]},{"file":[".golangci.*"],"contains":"depguard"}]},"rust":{"tools":["crates and module visibility"],"evidence":[{"builtin":"modules are private unless they say otherwise"}]},"dotnet":{"tools":["ArchUnitNET","NetArchTest"],"evidence":[{"file":["*proj","*.props"],"contains":"ArchUnit|NetArchTest|NsDepCop"}]},"bazel":{"tools":["visibility"],"evidence":[{"builtin":"targets are private unless they say otherwise"}]}}}]};


/***/ })

};
;