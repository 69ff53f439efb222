"use strict";
exports.id = 6933;
exports.ids = [6933,9855];
exports.modules = {

/***/ 97606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   Hj: () => (/* binding */ filesInScope),
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   Wg: () => (/* binding */ fixedFolderOf)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _project_roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60180);


const asList = (value) => Array.isArray(value) ? value : value === undefined ? [] : [value];
/** The folder that a glob starts in: `src` for `src/**` and for `src/a*.ts`. */
const fixedFolderOf = (glob) => /^(?:\.?\/)?((?:[^/*?[{]+\/)*)/.exec(glob)?.[1]?.slice(0, -1) ?? '';
function filesMatching({ snapshot }, globs, exclude = []) {
    const [matches, isExcluded] = [(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs), (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(exclude)];
    const [only, second] = globs;
    const candidates = only !== undefined && second === undefined ? snapshot.filesBelow(fixedFolderOf(only)) : snapshot.files;
    return candidates.filter(({ path }) => matches(path) && !isExcluded(path));
}
/** Test data, examples, vendored and generated files are in scope only where a glob spells out that it means them. */
function filesInScope(project, { files, exclude }) {
    const { roles } = project;
    const globs = asList(files);
    const meant = globs
        .filter((glob) => !glob.startsWith('!'))
        .map((glob) => {
        const sample = glob
            .replace(/^\.?\/|\/$/g, '')
            .replace(/\{([^,}]*)[^}]*\}/g, '$1')
            .replace(/[*?]+/g, 'x');
        return { matches: (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([glob]), roles: [roles.ofFile(sample), roles.ofFolder(sample)] };
    });
    return filesMatching(project, globs, asList(exclude)).filter(({ path, kind }) => {
        const role = roles.ofFile(path);
        const isMeant = () => meant.some((glob) => glob.roles.includes(role) && glob.matches(path));
        return kind !== 'submodule' && ((0,_project_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwn */ .N)(role) || (role !== 'ignored' && isMeant()));
    });
}


/***/ }),

/***/ 10480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ learnedLanguageOf),
/* harmony export */   v: () => (/* binding */ declarationsFor)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _custom_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97606);
/* harmony import */ var _languages_profiles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43228);





const prefixOf = ({ language, detector }) => `learned-${language.id}-${detector.id}`;
const isAbout = ({ id }, topic) => id.replace(/-\d+$/, '') === prefixOf(topic);
/** The language that a rule was learned from, or undefined if someone wrote it. */
const learnedLanguageOf = (declaration) => _languages_profiles_js__WEBPACK_IMPORTED_MODULE_3__/* .PROFILES */ .j.find((language) => language.detectors.some((detector) => isAbout(declaration, { language, detector })));
/**
 * One custom rule for each convention, over all the packages that follow it. A package that an earlier run's rule
 * covers gets no second one, whatever that rule now says: people may have edited it.
 */
function declarationsFor(signals, existing, level) {
    const taken = new Set(existing.map(({ id }) => id));
    const fresh = signals.filter((signal) => !existing.some((declaration) => covers(declaration, signal)));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(fresh, ({ style }) => style)].map(([style, group]) => {
        const [first] = group;
        let id = prefixOf(first);
        for (let number = 2; taken.has(id); number++)
            id = `${prefixOf(first)}-${number}`;
        taken.add(id);
        const exclude = [...(first.detector.exclude ?? []), ...group.flatMap(({ exempt }) => exempt.map(literal))];
        const files = group.flatMap(globsOf);
        return { id, level, message: style.instruction, files, ...(exclude.length > 0 && { exclude }), ...style.check };
    });
}
function covers(declaration, signal) {
    if (!isAbout(declaration, signal))
        return false;
    const globs = (0,_custom_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(declaration.files);
    const matches = (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs);
    // Its tests may all lack the suffix that the rule goes by.
    return ownGlobsOf(signal).some((glob) => globs.includes(glob)) || signal.files.some(({ path }) => matches(path));
}
/** Signals are sorted by folder, so a nested package's globs come after the `!` of the one around it, and win. */
const globsOf = (signal) => [
    ...ownGlobsOf(signal),
    ...signal.foreign.map((other) => `!${literal(other)}`),
];
const ownGlobsOf = ({ folder, detector: { names, judgesUnmarked, unmarked } }) => [...names, ...(judgesUnmarked && unmarked ? unmarked.names : [])].map((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(literal(folder), `**/${name}`));
const literal = (folder) => folder.replace(/[*?[\]{}]/g, '\\$&').replace(/^!/, './!');


/***/ }),

/***/ 35090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gt: () => (/* binding */ IMPORT_WORDS),
/* harmony export */   Gv: () => (/* binding */ byImportStyle),
/* harmony export */   K4: () => (/* binding */ byFramework),
/* harmony export */   f2: () => (/* binding */ byPath),
/* harmony export */   fM: () => (/* binding */ byTestPlace),
/* harmony export */   pF: () => (/* binding */ byNameCase),
/* harmony export */   wI: () => (/* binding */ byPattern)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49282);


function stylesOf(all, checkOf) {
    return all.flatMap((style) => {
        const { value, claim, instruction } = style;
        const rivals = all.filter((other) => other !== style);
        return claim && instruction ? { value, claim, instruction, check: checkOf(style, rivals) } : [];
    });
}
function byNameCase(id, population, noun = 'source files') {
    return {
        id,
        ...population,
        styles: _project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .NAME_CASES */ .Ah.map((value) => ({
            value,
            claim: `are ${value}`,
            instruction: `Name ${noun} in ${value}`,
            check: { case: value },
        })),
        observe({ path }) {
            const stem = (0,_project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(path);
            if (stem === undefined)
                return [];
            const cases = (0,_project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .casesOf */ .DS)(stem);
            return [cases.length > 1 ? { alsoFits: cases } : { value: cases[0] ?? 'other' }];
        },
    };
}
function byPath(id, population, styles) {
    const matchers = styles.map((style) => ({ ...style, matches: (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(style.path) }));
    return {
        id,
        ...population,
        styles: stylesOf(styles, ({ path }) => ({ path })),
        observe(file) {
            const { value = 'other', shownBy } = matchers.find(({ matches }) => matches(file.path)) ?? {};
            return [shownBy?.(file) === false ? { alsoFits: [value] } : { value }];
        },
    };
}
/** Tests lie beside the code, in a test folder, or in the folder `inner` that a runner gives a meaning to. */
function byTestPlace(population, testFolders, inner) {
    const own = (inner === undefined ? [] : [inner]).map((value) => ({
        value,
        path: [`**/${value}/**`],
        claim: `are in \`${value}\``,
        instruction: `Put tests in a \`${value}\` folder`,
    }));
    const notInner = own.flatMap(({ path }) => path.map((glob) => `!${glob}`));
    return byPath('test-place', population, [
        {
            value: 'colocated',
            path: ['**', `!${testFolders}`, ...notInner],
            // A test folder may have any name.
            shownBy: ({ isBesideSource }) => isBesideSource,
            claim: 'lie beside the code',
            instruction: 'Put a test beside the code that it tests',
        },
        ...own,
        {
            value: 'test-folder',
            path: [testFolders, ...notInner],
            claim: 'are in a test folder',
            instruction: 'Put tests in the test folder, apart from the code',
        },
    ]);
}
const IMPORT_WORDS = {
    relative: ['import their own package by relative paths', "Import the package's own modules by relative paths"],
    alias: ['import other folders by alias', 'Import from other folders by alias, not with `../`'],
    absolute: ['import their own package by its name', "Import the package's own modules by their absolute names"],
    barrel: ['import a folder through its index file', 'Import a folder through its index file'],
    direct: ['import modules directly, not through an index file', 'Import modules directly, not through an index file'],
    'with-extension': ['write the extension in imports', 'Write the file extension in imports of own modules'],
    'without-extension': ['leave the extension out of imports', 'Leave the file extension out of imports'],
    grouped: ['set standard imports apart', 'Part standard imports from others with a blank line'],
};
function byImportStyle(aspect, population, values) {
    return {
        id: `import-${aspect}`,
        ...population,
        styles: values.map((value) => {
            const [claim, instruction] = IMPORT_WORDS[value];
            return { value, claim, instruction, check: { imports: { style: value } } };
        }),
        observe: ({ importStyles }) => importStyles
            .filter((use) => use.aspect === aspect)
            .map(({ style, alsoFits, start }) => ({ value: style, alsoFits, offset: start })),
    };
}
/** Each `pattern` starts at a word of code, and must mean the same in RE2. */
function byPattern(id, { seesStrings, ...population }, styles) {
    const searches = styles.map(({ value, pattern }) => ({ value, search: new RegExp(pattern, 'gm') }));
    return {
        id,
        ...population,
        styles: stylesOf(styles, (_, rivals) => ({
            forbid: rivals.map(({ pattern }) => pattern.source).join('|'),
            in: seesStrings ? 'code-and-strings' : 'code',
        })),
        observe: ({ text, code }) => searches.flatMap(({ value, search }) => [...(seesStrings ? text : code).matchAll(search)]
            .filter(({ index }) => code[index] === text[index])
            .map(({ index }) => ({ value, offset: index }))),
    };
}
function byFramework(population, frameworks) {
    const styles = frameworks.map((framework) => ({
        ...framework,
        claim: `use ${framework.value}`,
        instruction: `Write tests with \`${framework.value}\``,
        matches: (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(framework.modules),
    }));
    const implied = ({ dependencies }) => {
        const [only, second] = frameworks.filter(({ builtIn, dependency = '' }) => builtIn ?? dependencies.has(dependency));
        return only && !second ? [{ value: only.value }] : [];
    };
    return {
        id: 'test-framework',
        ...population,
        judgesUnmarked: true,
        styles: stylesOf(styles, ({ modules }, rivals) => ({
            imports: { deny: rivals.flatMap((rival) => rival.modules) },
            // A test that falls back on the built-in framework has no import to deny.
            ...(rivals.some(({ builtIn }) => builtIn) && {
                require: modules.map((name) => `"${name.replaceAll('.', '\\.')}`).join('|'),
                in: 'code-and-strings',
            }),
        })),
        observe(file) {
            const imported = file.imports.flatMap(({ specifier, start }) => styles.filter(({ matches }) => matches(specifier)).map(({ value }) => ({ value, offset: start })));
            return imported.length > 0 ? imported : implied(file);
        },
    };
}


/***/ }),

/***/ 43228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ PROFILES)
});

// EXTERNAL MODULE: ./src/conventions/learn/detectors.ts
var detectors = __webpack_require__(35090);
;// CONCATENATED MODULE: ./src/conventions/learn/languages/go.ts

const source = { names: ['*.go'], exclude: ['**/*_test.go'] };
const tests = { names: ['*_test.go'] };
// The toolchain fixes the suffix and the folder of a test, and leaves the choice of its package.
const go = {
    id: 'go',
    title: 'Go',
    stack: 'go',
    detectors: [
        (0,detectors/* byNameCase */.pF)('file-naming', source),
        (0,detectors/* byImportStyle */.Gv)('grouping', { names: ['*.go'] }, ['grouped']),
        (0,detectors/* byPattern */.wI)('test-place', tests, [
            {
                value: 'external-package',
                pattern: /^package \w+_test\b/,
                claim: 'are in a `_test` package',
                instruction: 'Put tests in the external `_test` package',
            },
            {
                value: 'same-package',
                // Any name that does not end in `_test`, said without a lookbehind.
                pattern: /^package (?:\w{1,4}|\w*(?:[^_\W]\w{4}|_[^t\W]\w{3}|_t[^e\W]\w\w|_te[^s\W]\w|_tes[^t\W]))\b/,
                claim: 'share the package of the code',
                instruction: 'Put tests in the package that they test',
            },
        ]),
        (0,detectors/* byFramework */.K4)(tests, [
            { value: 'testing', modules: [], builtIn: true },
            { value: 'testify', modules: ['github.com/stretchr/testify'] },
            { value: 'ginkgo', modules: ['github.com/onsi/ginkgo', 'github.com/onsi/gomega'] },
            { value: 'gotest.tools', modules: ['gotest.tools'] },
        ]),
        (0,detectors/* byPattern */.wI)('error-wrapping', { ...source, seesStrings: true }, [
            {
                value: '%w',
                pattern: /\bfmt\.Errorf\(\s*"(?:[^"\\\n]|\\.)*%w/,
                claim: 'wrap errors with `%w`',
                instruction: 'Wrap errors with `fmt.Errorf` and `%w`',
            },
            {
                value: 'errors.Wrap',
                pattern: /\berrors\.Wrapf?\(/,
                claim: 'wrap errors with `errors.Wrap`',
                instruction: 'Wrap errors with `errors.Wrap`',
            },
            { value: '%v', pattern: /\bfmt\.Errorf\(\s*"(?:[^"%\\\n]|\\.|%[^w"\n])*",.{0,200}\berr\b/ },
        ]),
        (0,detectors/* byPattern */.wI)('error-handling', source, [
            {
                value: 'return',
                pattern: /\berr != nil \{\s*return\b/,
                claim: 'return errors and do not panic',
                instruction: 'Return an error; do not panic on it',
            },
            { value: 'panic', pattern: /\berr != nil \{\s*panic\(/ },
        ]),
    ],
};

;// CONCATENATED MODULE: ./src/conventions/learn/languages/javascript.ts

const MODULES = 'ts,js,mts,cts,mjs,cjs';
const SCRIPTS = `${MODULES},tsx,jsx`;
const TEST_FOLDERS = '**/{test,tests,spec,specs,__test__,__specs__,*-tests}/**';
/** Browser tests have a runner, a place and a suffix of their own. */
const END_TO_END = '**/{e2e,cypress,playwright}/**';
const TESTS = [TEST_FOLDERS, END_TO_END, '**/__{test*,mocks}__/**', '**/*{.,-,_}{test,spec}.*'];
/** A tool, a router or a language tag chooses these names. */
const DICTATED = [
    '**/{.*,dist,pages,routes,migrations,locales,i18n}/**',
    '**/{index,main,page,layout,route}.*',
    '**/*.{d,config}.*',
    '**/{Gruntfile,Gulpfile,Jakefile,Makefile}.*',
];
const javascript_source = { names: [`*.{${SCRIPTS},vue,svelte}`], exclude: [...TESTS, '**/dist/**'] };
const suffixed = { names: [`*{.,-,_}{test,spec}.{${SCRIPTS}}`], exclude: [END_TO_END] };
const javascript_tests = {
    ...suffixed,
    unmarked: {
        names: [`{test,tests,spec,specs,__test__,__tests__}/**/*.{${SCRIPTS}}`],
        holding: /^(describe|it|test)\(/m,
    },
};
const named = (extensions) => ({ names: [`*.{${extensions}}`], exclude: [...TESTS, ...DICTATED] });
const javascript = {
    id: 'javascript',
    title: 'TypeScript and JavaScript',
    stack: 'node',
    detectors: [
        (0,detectors/* byNameCase */.pF)('file-naming', named(MODULES)),
        (0,detectors/* byNameCase */.pF)('component-naming', named('tsx,jsx,vue,svelte'), 'component files'),
        (0,detectors/* byImportStyle */.Gv)('path', javascript_source, ['alias', 'relative']),
        (0,detectors/* byImportStyle */.Gv)('barrel', javascript_source, ['barrel', 'direct']),
        (0,detectors/* byImportStyle */.Gv)('extension', javascript_source, ['with-extension', 'without-extension']),
        (0,detectors/* byTestPlace */.fM)(javascript_tests, TEST_FOLDERS, '__tests__'),
        (0,detectors/* byPath */.f2)('test-suffix', suffixed, ['.test', '.spec', '-test', '-spec', '_test', '_spec'].map((value) => ({
            value,
            path: [`**/*${value}.{${SCRIPTS}}`],
            claim: `end in \`${value}\``,
            instruction: `End the name of a test file in \`${value}\``,
        }))),
        (0,detectors/* byFramework */.K4)(javascript_tests, [
            { value: 'jest', modules: ['@jest/globals'], dependency: 'jest' },
            { value: 'vitest', modules: ['vitest'], dependency: 'vitest' },
            { value: 'mocha', modules: ['mocha'], dependency: 'mocha' },
            { value: 'jasmine', modules: ['jasmine'], dependency: 'jasmine' },
            ...['node:test', 'bun:test', 'ava', 'tap', 'tape', 'uvu'].map((value) => ({ value, modules: [value] })),
            { value: 'playwright', modules: ['@playwright/test'] },
        ]),
        (0,detectors/* byPattern */.wI)('error-throwing', javascript_source, [
            {
                value: 'error-objects',
                pattern: /\bthrow\s+new\s/,
                claim: 'throw error objects',
                instruction: 'Throw error objects, not strings or plain objects',
            },
            { value: 'literals', pattern: /\bthrow\s*["'`{]/ },
        ]),
        (0,detectors/* byPattern */.wI)('error-types', javascript_source, [
            {
                value: 'custom-errors',
                pattern: /\bthrow\s+new\s+(?!(?:Type|Range|Syntax|Reference)?Error\b)[\w.]+/,
                claim: 'throw error classes of their own',
                instruction: 'Throw a specific error class, not a plain `Error`',
            },
            { value: 'plain-error', pattern: /\bthrow\s+(?:new\s+)?Error\(/ },
        ]),
        (0,detectors/* byPattern */.wI)('error-catching', javascript_source, [
            {
                value: 'try-catch',
                pattern: /\}\s*catch\b/,
                claim: 'catch with `try`',
                instruction: 'Catch errors with `try` and `await`, not `.catch()`',
            },
            { value: 'promise-catch', pattern: /\.catch\(/ },
        ]),
    ],
};

;// CONCATENATED MODULE: ./src/conventions/learn/languages/python.ts

const python_TEST_FOLDERS = '**/{test,tests,testing,unittests,*_tests}/**';
const python_TESTS = [python_TEST_FOLDERS, '**/{test_*,*_test,tests,conftest}.py'];
const python_source = { names: ['*.py'], exclude: [...python_TESTS, '**/{migrations,alembic}/**'] };
const python_tests = { names: ['{test_*,*_test}.py'] };
const python = {
    id: 'python',
    title: 'Python',
    stack: 'python',
    detectors: [
        (0,detectors/* byNameCase */.pF)('file-naming', python_source),
        (0,detectors/* byImportStyle */.Gv)('path', python_source, ['absolute', 'relative']),
        (0,detectors/* byTestPlace */.fM)(python_tests, python_TEST_FOLDERS),
        (0,detectors/* byPath */.f2)('test-suffix', python_tests, [
            {
                value: 'test_*.py',
                path: ['**/test_*.py'],
                claim: 'start with `test_`',
                instruction: 'Start the name of a test file with `test_`',
            },
            {
                value: '*_test.py',
                path: ['**/*_test.py', '!**/test_*.py'],
                claim: 'end in `_test`',
                instruction: 'End the name of a test file in `_test`',
            },
        ]),
        // Importing `unittest` tells nothing: pytest suites use its mocks.
        (0,detectors/* byPattern */.wI)('test-framework', python_tests, [
            {
                value: 'pytest',
                pattern: /^(?:import|from) pytest\b|^(?:async )?def test_/,
                claim: 'use pytest',
                instruction: 'Write tests for pytest, without `TestCase` classes',
            },
            {
                value: 'unittest',
                pattern: /^class \w+\([\w., ]*TestCase\b/,
                claim: 'use unittest',
                instruction: 'Write tests as `TestCase` classes',
            },
        ]),
        (0,detectors/* byPattern */.wI)('error-catching', python_source, [
            {
                value: 'named-exceptions',
                pattern: /\bexcept\*?[ (]+\w|\bexcept \($/,
                claim: 'name the exceptions that they catch',
                instruction: 'Name the exception in each `except`',
            },
            { value: 'bare-except', pattern: /\bexcept *:/ },
        ]),
        (0,detectors/* byPattern */.wI)('error-types', python_source, [
            {
                value: 'specific-exceptions',
                pattern: /\braise +(?!(?:Base)?Exception\b)(?:\w+\.)*[A-Z]/,
                claim: 'raise specific exceptions',
                instruction: 'Raise a specific exception, not `Exception`',
            },
            { value: 'plain-exception', pattern: /\braise +(?:Base)?Exception\b/ },
        ]),
    ],
};

;// CONCATENATED MODULE: ./src/conventions/learn/languages/profiles.ts



const PROFILES = [javascript, python, go];


/***/ }),

/***/ 54253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JJ: () => (/* binding */ DEFAULT_THRESHOLDS),
  e4: () => (/* binding */ describeSignal),
  nB: () => (/* binding */ learn),
  HW: () => (/* binding */ learnedWithin)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/formats/code/generated.ts
var code_generated = __webpack_require__(30477);
// EXTERNAL MODULE: ./src/formats/code/imports.ts
var code_imports = __webpack_require__(71846);
// EXTERNAL MODULE: ./src/formats/code/spans.ts
var spans = __webpack_require__(1633);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var project_detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/project/import-styles.ts
var import_styles = __webpack_require__(59855);
// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks = __webpack_require__(32592);
// EXTERNAL MODULE: ./src/conventions/learn/languages/profiles.ts + 3 modules
var profiles = __webpack_require__(43228);
;// CONCATENATED MODULE: ./src/conventions/learn/survey.ts











const TEST_FOLDER = /(^|\/)_*(tests?|specs?)_*$/;
/** Reads each of the repository's own files once, for all detectors. */
async function survey(project) {
    const [detection, stylesIn] = await Promise.all([(0,project_detection/* detectionOf */.P)(project), (0,import_styles.importStylesOf)(project)]);
    const dependencies = new Map();
    const units = profiles/* PROFILES */.j.flatMap((language) => {
        const own = project.ownFiles.filter(({ path }) => (0,stacks/* stackOfFile */.sV)(path) === language.stack);
        const sourceFolders = new Set(own.filter(({ role }) => role !== 'test').map(({ path }) => (0,paths/* folderOf */.yS)(path)));
        const byPackage = (0,collections/* groupBy */.$z)(own, ({ path }) => homeOf((0,paths/* folderOf */.yS)(path), detection, language));
        const detectors = language.detectors.map((detector) => ({ detector, counts: populationOf(detector) }));
        const read = (path, text) => {
            const [folder, code] = [(0,paths/* folderOf */.yS)(path), (0,spans/* blankCommentsAndStrings */.Gz)(text, path)];
            const imports = (0,code_imports/* importsIn */.K)(text, path, code);
            return {
                ...{ path, text, code, imports },
                importStyles: stylesIn(path, text, imports),
                isBesideSource: sourceFolders.has(folder),
                dependencies: (0,collections/* getOrCreate */.Ic)(dependencies, folder, () => dependenciesAt(detection, folder)),
            };
        };
        return [...byPackage].map(async ([folder, files]) => {
            const seen = detectors.map((each) => ({ ...each, observed: [] }));
            const generated = new Set();
            await project.snapshot.scan(files, (path, text) => {
                const [file, source] = [read(path, text), new source_text/* SourceText */.D(text)];
                // A generator holds the notice too, but after some code.
                if ((0,code_generated/* saysItIsGenerated */.V)(text.slice(0, file.code.search(/\w|$/))))
                    generated.add(path);
                for (const { detector, counts, observed } of seen)
                    if (counts(path, file.code))
                        observed.push(...observe(detector, file, source));
            });
            const nested = [...byPackage.keys()].filter((other) => other !== folder && (0,paths/* isInside */.FK)(other, folder));
            const foreign = (0,collections/* unique */.Am)(nested.map(widestWithout(files)));
            const coverOf = widestWithout(files.filter(({ path }) => !generated.has(path)));
            return seen.map(({ detector, observed }) => {
                observed.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
                return {
                    ...{ language, folder, foreign, detector },
                    files: observed.filter(({ path }) => !generated.has(path)),
                    generated: observed.flatMap((file) => generated.has(file.path) ? { ...file, path: coverOf(file.path) } : []),
                };
            });
        });
    });
    const evidence = (await Promise.all(units)).flat();
    return evidence.filter(({ files }) => files.length > 0).sort((a, b) => (0,collections/* compareText */.n6)(a.folder, b.folder));
}
/** A manifest in a test folder only serves the tests, which belong to the package around them. */
function homeOf(folder, detection, language) {
    const home = detection.packageOf(folder, language.stack)?.folder ?? '';
    return TEST_FOLDER.test(home) ? homeOf((0,paths/* folderOf */.yS)(home), detection, language) : home;
}
function populationOf({ names, exclude = [], unmarked }) {
    const anywhere = (globs) => (0,glob/* pathMatcher */.kZ)(globs.map((glob) => `**/${glob}`), { below: false });
    const [isNamed, isCandidate, isExcluded] = [anywhere(names), anywhere(unmarked?.names ?? []), (0,glob/* pathMatcher */.kZ)(exclude)];
    return (path, code) => (isNamed(path) || (isCandidate(path) && unmarked?.holding.test(code) === true)) && !isExcluded(path);
}
function observe(detector, file, source) {
    const observations = detector
        .observe(file)
        .map((each) => (each.offset === undefined ? each : { ...each, line: source.positionAt(each.offset).line }));
    return observations.length > 0 ? [{ path: file.path, observations }] : [];
}
/** Widens a path to the highest folder that holds none of `files`, to name `packages` once for all that is in it. */
function widestWithout(files) {
    const occupied = new Set(files.flatMap(({ path }) => (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(path))));
    return (path) => (0,paths/* foldersUpFrom */.tD)(path).findLast((above) => !occupied.has(above)) ?? path;
}
function dependenciesAt({ packageOf }, folder) {
    const manifests = (0,paths/* foldersUpFrom */.tD)(folder).map((above) => packageOf(above, 'node')?.data);
    const lists = manifests.flatMap((data) => [data?.get('dependencies'), data?.get('devDependencies')]);
    return new Set(lists.flatMap((list) => list?.entries.map(({ name }) => name) ?? []));
}

;// CONCATENATED MODULE: ./src/conventions/learn/signals.ts



const DEFAULT_THRESHOLDS = { minFiles: 5, minShare: 80 };
/** The conventions that the repository's own code follows. */
async function learn(project, thresholds = DEFAULT_THRESHOLDS) {
    const learned = { signals: [], mixed: [] };
    for (const evidence of await survey(project)) {
        const signal = signalIn(evidence, thresholds);
        const counts = countsOf(evidence.files);
        const decided = evidence.files.filter(({ observations }) => observations.some(({ value }) => value !== undefined));
        if (signal)
            learned.signals.push(signal);
        else if (decided.length >= thresholds.minFiles && counts.length > 1)
            learned.mixed.push({ ...evidence, counts });
    }
    return learned;
}
/** What was learned of the packages that have code in any of `folders`. */
function learnedWithin({ signals, mixed }, folders) {
    const isAsked = ({ files }) => files.some(({ path }) => folders.some((folder) => (0,paths/* isInside */.FK)(path, folder)));
    return { signals: signals.filter(isAsked), mixed: mixed.filter(isAsked) };
}
function signalIn(evidence, { minFiles, minShare }) {
    const { files, generated, detector } = evidence;
    const prevails = ({ matched, total }) => matched * 100 >= minShare * total;
    // Many `./x` imports must not drown out the few files that had a real choice to make.
    const firm = files.filter(({ observations }) => observations.some(({ alsoFits }) => !alsoFits));
    for (const style of detector.styles) {
        const all = tally(files, style.value);
        if (all.matched < minFiles || !prevails(all))
            continue;
        if (firm.length >= minFiles && !prevails(tally(firm, style.value)))
            continue;
        return {
            ...evidence,
            style,
            ...all,
            exempt: (0,collections/* unique */.Am)(tally(generated, style.value).outliers.map(({ path }) => path)),
        };
    }
    return undefined;
}
function tally(files, wanted) {
    const breaks = ({ value, alsoFits }) => value !== wanted && !alsoFits?.includes(wanted);
    const outliers = [];
    let matched = 0;
    for (const { path, observations } of files) {
        if (observations.some(breaks))
            outliers.push({ path, observations: observations.filter(breaks) });
        else if (observations.some(({ value }) => value === wanted))
            matched++;
    }
    return { matched, total: matched + outliers.length, outliers };
}
function countsOf(files) {
    const values = files.flatMap(({ observations }) => (0,collections/* unique */.Am)(observations.flatMap(({ value }) => value ?? [])));
    return [...(0,collections/* groupBy */.$z)(values, (value) => value)]
        .map(([value, uses]) => [value, uses.length])
        .sort(([, a], [, b]) => b - a);
}
/** `87 of 92 files are kebab-case`. */
const describeSignal = ({ matched, total, style, detector }) => `${matched} of ${total} ${detector.id.startsWith('test-') ? 'test files' : 'files'} ${style.claim}`;


/***/ }),

/***/ 71846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ importsIn),
/* harmony export */   V: () => (/* binding */ hasImportSyntax)
/* harmony export */ });
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7239);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1633);


const SCRIPT_IMPORT = /(?<![.\w$])(?:(?:import|export)\b[\w$\s{},*]{0,4000}?\bfrom\s*|import\s*|(?:import|require)\s*\(\s*)(["'`])( +)\1/dg;
const GO_DECLARATION = /^[ \t]*import\b(?:\s*\([^)]*\)|.*)/gm;
const GO_PATH = /(["`])( +)\1/dg;
const PYTHON_STATEMENT = /(?:^|[;:])[ \t]*(?:from\b[ \t]*([\w.]+)[ \t]*)?\bimport\b[ \t]*(\([^)]*\)|(?:\\\n|[^\n;])*)/dgm;
const READERS = {
    javascript: scriptImports,
    typescript: scriptImports,
    component: scriptImports,
    python: pythonImports,
    go: goImports,
};
const hasImportSyntax = (path) => READERS[(0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path)?.name ?? ''] !== undefined;
/**
 * What a TypeScript, JavaScript, Python or Go file imports by a literal name. Comments and strings are not code.
 * `code` is the text with those blanked, for a caller that has it already.
 */
function importsIn(text, path, code) {
    return READERS[(0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path)?.name ?? '']?.(code ?? (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .blankCommentsAndStrings */ .Gz)(text, path), text) ?? [];
}
/** The string in group 2, which is blank in the code and so is read from the text. */
function literal(match, text, offset = 0) {
    const [start, end] = match.indices?.[2] ?? [0, 0];
    return { specifier: text.slice(offset + start, offset + end), start: offset + start };
}
function scriptImports(code, text) {
    return [...code.matchAll(SCRIPT_IMPORT)].map((match) => ({ syntax: 'javascript', ...literal(match, text) }));
}
function goImports(code, text) {
    return [...code.matchAll(GO_DECLARATION)].flatMap(({ 0: declaration, index }) => [...declaration.matchAll(GO_PATH)].map((match) => ({ syntax: 'go', ...literal(match, text, index) })));
}
function pythonImports(code) {
    return [...code.matchAll(PYTHON_STATEMENT)].flatMap(({ 1: module, 2: list = '', indices }) => [...list.matchAll(/([\w.*]+)(?:\s+as\s+\w+)?/g)].map(({ 1: name = '', index }) => module === undefined
        ? { syntax: 'python', specifier: name, start: (indices?.[2]?.[0] ?? 0) + index }
        : { syntax: 'python', specifier: module, start: indices?.[1]?.[0] ?? 0, member: name }));
}


/***/ }),

/***/ 31520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bi: () => (/* binding */ FILE_CHECK_KEYS),
/* harmony export */   KO: () => (/* binding */ CHECK_KEYS),
/* harmony export */   vh: () => (/* binding */ customRuleId)
/* harmony export */ });
/* unused harmony exports DECLARATION_SCHEMA, CUSTOM_SCHEMA */
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);
/* harmony import */ var _project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49282);
/* harmony import */ var _project_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88681);
/* harmony import */ var _levels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25831);




/** The checks that go through `files`. */
const FILE_CHECK_KEYS = [
    'forbid',
    'require',
    'value',
    'schema',
    'case',
    'path',
    'companion',
    'maxLines',
    'maxBytes',
    'imports',
];
const CHECK_KEYS = ['exists', 'absent', ...FILE_CHECK_KEYS];
const customRuleId = ({ id }) => `custom/${id}`;
const globs = (description) => ({ ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.textOrTexts(description), minItems: 1 });
const nameCase = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(_project_name_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .NAME_CASES */ .Ah);
const DECLARATION_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
    id: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.matching('^[A-Za-z0-9][\\w.-]*$', 'a name of letters, digits and dashes', 'The rule is custom/ID.'),
    level: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(_levels_js__WEBPACK_IMPORTED_MODULE_3__/* .LEVELS */ .A_, 'error, if left out.'),
    message: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('What a finding says first.'),
    fix: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('What to do about a finding.'),
    sensitive: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Keep the lines that it finds out of every report.'),
    when: globs('The rule applies only if one of these paths exists.'),
    files: globs('Globs of the files to judge.'),
    exclude: globs('Globs of files to leave out.'),
    exists: globs('A path or glob that must exist; of a list, any one.'),
    absent: globs('Paths or globs that must not exist.'),
    forbid: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('An RE2 pattern that no file may hold.'),
    require: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('An RE2 pattern that each file must hold.'),
    in: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(['text', 'code', 'code-and-strings'], 'What patterns see. code leaves out comments and strings.'),
    value: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
        path: globs('Keys joined by dots, or a list of keys; * is every key or item.'),
        present: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('false forbids the key.'),
        optional: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag('Judge the value only where it is set.'),
        equals: { description: 'The one allowed value.' },
        oneOf: { ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.list({ type: ['string', 'number', 'boolean', 'null'] }, 'The allowed values.'), minItems: 1 },
        matches: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text('An RE2 pattern.'),
        minimum: { type: 'number' },
        maximum: { type: 'number' },
    }, { required: ['path'], description: 'A value in each JSON, YAML or TOML file.' }),
    schema: { type: 'object', description: 'A JSON Schema for each JSON, YAML or TOML file.' },
    case: {
        if: { type: 'array' },
        then: { ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.list(nameCase), minItems: 1 },
        else: nameCase,
        description: 'How file names are cased.',
    },
    path: globs('Globs of where the files belong and what they are called.'),
    companion: globs('A path that each file needs, from {dir}, {subdir}, {name} and {ext}; of a list, any one.'),
    maxLines: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.integer('The most lines in a file.', 1),
    maxBytes: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.integer('The largest size of a file.'),
    imports: {
        ..._formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.object({
            deny: globs('Packages and repository paths that may not be imported.'),
            allow: globs('The only repository paths that may be imported.'),
            style: _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(_project_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .IMPORT_STYLES */ .fE, 'How imports are written.'),
        }),
        minProperties: 1,
        description: 'An import boundary, for TypeScript, JavaScript, Python and Go.',
    },
}, { required: ['id'] });
const CUSTOM_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.list({
    ...DECLARATION_SCHEMA,
    properties: {
        ...DECLARATION_SCHEMA.properties,
        // The loader replaces a path with the schema in that file.
        schema: {
            type: ['object', 'string'],
            description: 'A JSON Schema for each JSON, YAML or TOML file, or its file, named as in `extends`.',
        },
    },
}, 'Rules of your own.');


/***/ }),

/***/ 39181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ aliasExpanderOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


const CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];
/** By `paths` and `baseUrl` of the nearest tsconfig.json or jsconfig.json that has either. */
const aliasExpanderOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const configs = project.ownFiles.filter(({ path }) => CONFIGS.includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
    const read = await Promise.all(configs.map(async ({ path }) => [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), await readAliases(project, [path])]));
    const byFolder = new Map(read.filter(([, { baseUrl, paths }]) => baseUrl !== undefined || paths));
    return (from, specifier) => {
        const nearest = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from)).find((folder) => byFolder.has(folder));
        return nearest === undefined ? [] : expand(byFolder.get(nearest) ?? {}, specifier);
    };
});
/** `chain` is the file to read, then those that extend it. */
async function readAliases(project, chain) {
    const [root, folder] = [await project.data(chain[0]), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(chain[0])];
    const parents = (root?.get('extends')?.texts ?? [])
        .filter((name) => name.startsWith('.'))
        .flatMap((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(folder, name.endsWith('.json') ? name : `${name}.json`) ?? [])
        .filter((path) => !chain.includes(path));
    const inherited = await Promise.all(parents.map((path) => readAliases(project, [path, ...chain])));
    const baseUrl = root?.get('compilerOptions', 'baseUrl')?.text;
    const entries = root
        ?.get('compilerOptions', 'paths')
        ?.entries.map(({ name, value }) => ({ pattern: name, targets: value.texts }));
    return {
        ...inherited.reduce((merged, each) => ({ ...merged, ...each }), {}),
        ...(baseUrl !== undefined && { baseUrl: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(folder, baseUrl) }),
        ...(entries && { paths: { folder, entries } }),
    };
}
function expand({ baseUrl, paths }, specifier) {
    const mapped = (paths?.entries ?? []).flatMap(({ pattern, targets }) => {
        if (pattern === specifier)
            return targets;
        const [before = '', after] = pattern.split('*');
        if (after === undefined || !specifier.startsWith(before) || !specifier.endsWith(after))
            return [];
        const rest = specifier.slice(before.length, specifier.length - after.length);
        return targets.map((target) => target.replace('*', () => rest));
    });
    return [
        ...mapped.flatMap((target) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(baseUrl ?? paths?.folder ?? '', target) ?? []),
        ...(baseUrl === undefined ? [] : [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(baseUrl, specifier)]),
    ];
}


/***/ }),

/***/ 59855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   breaksStyle: () => (/* binding */ breaksStyle),
/* harmony export */   importStylesOf: () => (/* binding */ importStylesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _detection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22385);
/* harmony import */ var _import_aliases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39181);
/* harmony import */ var _import_targets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30075);





const ASPECTS = {
    relative: 'path',
    alias: 'path',
    absolute: 'path',
    barrel: 'barrel',
    direct: 'barrel',
    'with-extension': 'extension',
    'without-extension': 'extension',
    grouped: 'grouping',
};
const SCRIPT = /\.[cm]?[jt]sx?$/;
const INDEX = /^index\.[cm]?[jt]sx?$/;
/** No package can have such a name, so it is an alias even where only a bundler's settings say so. */
const EVIDENT_ALIAS = /^([@~]\/|#|\$lib(\/|$))/;
const breaksStyle = ({ aspect, style, alsoFits }, wanted) => aspect === ASPECTS[wanted] && style !== wanted && !alsoFits?.includes(wanted);
/** Tells how a file's imports are written. Those that left their author no choice have no style. */
const importStylesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(async (project) => {
    const { snapshot } = project;
    const [resolve, aliasTarget] = await Promise.all([(0,_import_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .importResolverOf */ .j)(project), aliasResolver(project)]);
    return (path, text, imports) => imports.flatMap((imported, index) => {
        const { syntax, specifier, start } = imported;
        const previous = imports[index - 1];
        const choicesIn = {
            javascript: () => scriptChoices(snapshot, path, specifier, resolve(path, imported) ?? aliasTarget(path, specifier)),
            python: () => (previous?.start === start ? [] : pythonChoices(snapshot, path, imported, resolve)),
            go: () => (previous ? goChoices(text, [previous, imported], (each) => resolve(path, each)) : []),
        };
        return choicesIn[syntax]().map((choice) => ({ ...choice, specifier, start }));
    });
});
/** A workspace's packages are often listed under `paths` too, but are imported by name and not by choice. */
async function aliasResolver(project) {
    const [expand, { packages, packageOf }] = await Promise.all([(0,_import_aliases_js__WEBPACK_IMPORTED_MODULE_2__/* .aliasExpanderOf */ .X)(project), (0,_detection_js__WEBPACK_IMPORTED_MODULE_1__/* .detectionOf */ .P)(project)]);
    const names = new Set(packages.map(({ name }) => name));
    const homeOf = (path) => packageOf((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), 'node');
    return (from, specifier) => {
        if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)(specifier).some((name) => names.has(name)))
            return undefined;
        return expand(from, specifier)
            .map((path) => (0,_import_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .scriptAt */ .V)(project.snapshot, path))
            .find((target) => target !== undefined && homeOf(target) === homeOf(from));
    };
}
function scriptChoices(files, from, specifier, target) {
    if (target === undefined)
        return EVIDENT_ALIAS.test(specifier) ? [{ aspect: 'path', style: 'alias' }] : [];
    const choices = [
        specifier.startsWith('.')
            ? // Code that uses aliases still imports its neighbours as `./x`.
                { aspect: 'path', style: 'relative', alsoFits: specifier.startsWith('..') ? undefined : ['alias'] }
            : { aspect: 'path', style: 'alias' },
    ];
    if (!SCRIPT.test(target) || !files.has(target) || specifier.includes('?'))
        return choices;
    choices.push({ aspect: 'extension', style: SCRIPT.test(specifier) ? 'with-extension' : 'without-extension' });
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(target);
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(from, folder) && files.filesIn(folder).some(({ path }) => INDEX.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))))
        choices.push({ aspect: 'barrel', style: INDEX.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(target)) ? 'barrel' : 'direct' });
    return choices;
}
/** Only within one top-level package can an import be either. */
function pythonChoices(files, from, imported, resolve) {
    if (imported.specifier.startsWith('.'))
        return [{ aspect: 'path', style: 'relative' }];
    const top = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from)).findLast((folder) => files.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, '__init__.py')));
    const target = top === undefined ? undefined : resolve(from, imported);
    return target !== undefined && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(target, top ?? '') ? [{ aspect: 'path', style: 'absolute' }] : [];
}
/** Where standard packages meet others, a blank line parts them or does not. */
function goChoices(text, pair, resolve) {
    const [first, second] = pair.map((each) => !/^[^/]*\./.test(each.specifier) && resolve(each) === undefined);
    if (first === second)
        return [];
    const isParted = /\n[ \t]*\n/.test(text.slice(pair[0].start, pair[1].start));
    return [{ aspect: 'grouping', style: isParted ? 'grouped' : 'ungrouped' }];
}


/***/ }),

/***/ 30075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ scriptAt),
/* harmony export */   j: () => (/* binding */ importResolverOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts', '.json', '.vue'];
/** Packages, and aliases such as those of tsconfig.json, lead to no file. */
const importResolverOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async ({ snapshot }) => {
    const modules = await Promise.all(snapshot.named('go.mod').map(async ({ path }) => {
        const name = /^\s*module\s+"?([^\s"]+)/m.exec((await snapshot.text(path)) ?? '')?.[1];
        return name === undefined ? undefined : { name, folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) };
    }));
    const longestFirst = modules.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefined */ .O9).sort((a, b) => b.name.length - a.name.length);
    return (from, imported) => {
        if (imported.syntax === 'javascript')
            return scriptTarget(snapshot, from, imported.specifier);
        if (imported.syntax === 'python')
            return pythonTarget(snapshot, from, imported);
        const home = longestFirst.find(({ name }) => `${imported.specifier}/`.startsWith(`${name}/`));
        const folder = home && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(home.folder, `.${imported.specifier.slice(home.name.length)}`);
        return folder === undefined
            ? undefined
            : (snapshot.filesIn(folder).find(({ path }) => path.endsWith('.go'))?.path ?? folder);
    };
});
function scriptTarget(files, from, specifier) {
    const path = /^\.\.?(\/|$)/.test(specifier)
        ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from), specifier.replace(/\?.*/, ''))
        : undefined;
    return path === undefined ? undefined : (scriptAt(files, path) ?? path);
}
/** The file that a script means by `path`, which may lack its ending or name a folder. */
function scriptAt(files, path) {
    const stems = [path.replace(/\.[cm]?jsx?$/, ''), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path, 'index')];
    const candidates = [path, ...stems.flatMap((stem) => SCRIPT_ENDINGS.map((ending) => stem + ending))];
    return candidates.find((candidate) => files.has(candidate));
}
function pythonTarget(files, from, { specifier, member }) {
    const name = specifier.replace(/^\.+/, '');
    const dots = specifier.length - name.length;
    const above = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from));
    // An absolute import starts outside every package.
    const roots = dots > 0
        ? above.slice(dots - 1, dots)
        : [...above.filter((folder) => !files.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, '__init__.py'))), 'src'];
    const modules = [member === undefined ? undefined : `${name}.${member}`, name].filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isDefined */ .O9);
    const stems = roots.flatMap((root) => modules.map((module) => [root, ...module.split('.')].filter(Boolean).join('/')));
    const found = stems.flatMap((stem) => [`${stem}.py`, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(stem, '__init__.py')]).find((path) => files.has(path));
    return found ?? (dots > 0 ? stems.at(-1) : undefined);
}


/***/ })

};
;