"use strict";
exports.id = 6368;
exports.ids = [6368,2917];
exports.modules = {

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 66368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ conventions_learn_command)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/folder.ts
var base_folder = __webpack_require__(64565);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/conventions/custom/scope.ts
var scope = __webpack_require__(97606);
;// CONCATENATED MODULE: ./src/conventions/learn/declarations.ts




const prefixOf = ({ language, detector }) => `learned-${language.id}-${detector.id}`;
/**
 * One custom rule for each convention, over all the packages that follow it. A package that an earlier run's rule
 * covers gets no second one, whatever that rule now says: people may have edited it.
 */
function declarationsFor(signals, existing, level) {
    const taken = new Set(existing.map(({ id }) => id));
    const fresh = signals.filter((signal) => !existing.some((declaration) => covers(declaration, signal)));
    return [...(0,collections/* groupBy */.$z)(fresh, ({ style }) => style)].map(([style, group]) => {
        const [first] = group;
        let id = prefixOf(first);
        for (let number = 2; taken.has(id); number++)
            id = `${prefixOf(first)}-${number}`;
        taken.add(id);
        const { exclude } = first.detector;
        const files = group.flatMap(globsOf);
        return { id, level, message: style.instruction, files, ...(exclude && { exclude: [...exclude] }), ...style.check };
    });
}
function covers({ id, files }, signal) {
    if (id.replace(/-\d+$/, '') !== prefixOf(signal))
        return false;
    const matches = (0,glob/* pathMatcher */.kZ)((0,scope/* asList */.DD)(files));
    return signal.files.some(({ path }) => matches(path));
}
/** Signals are sorted by folder, so a nested package's globs come after the `!` of the one around it, and win. */
const globsOf = ({ folder, foreign, detector }) => [
    ...detector.names.map((name) => (0,paths/* joinPath */.uJ)(literal(folder), `**/${name}`)),
    ...foreign.map((other) => `!${literal(other)}`),
];
const literal = (folder) => folder.replace(/[*?[\]{}]/g, '\\$&').replace(/^!/, './!');

// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/formats/code/imports.ts
var code_imports = __webpack_require__(71846);
// EXTERNAL MODULE: ./src/formats/code/spans.ts
var spans = __webpack_require__(1633);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var project_detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/project/import-styles.ts + 1 modules
var import_styles = __webpack_require__(22917);
// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks = __webpack_require__(32592);
// EXTERNAL MODULE: ./src/project/name-cases.ts
var name_cases = __webpack_require__(49282);
;// CONCATENATED MODULE: ./src/conventions/learn/detectors.ts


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
        styles: name_cases/* NAME_CASES */.Ah.map((value) => ({
            value,
            claim: `are ${value}`,
            instruction: `Name ${noun} in ${value}`,
            check: { case: value },
        })),
        observe({ path }) {
            const stem = (0,name_cases/* stemOf */.Vc)(path);
            if (stem === undefined)
                return [];
            const cases = (0,name_cases/* casesOf */.DS)(stem);
            return [cases.length > 1 ? { alsoFits: cases } : { value: cases[0] ?? 'other' }];
        },
    };
}
/** `path` is a list of globs; no file may match those of two styles. */
function byPath(id, population, styles) {
    const matchers = styles.map(({ value, path }) => ({ value, matches: (0,glob/* pathMatcher */.kZ)(path) }));
    return {
        id,
        ...population,
        styles: stylesOf(styles, ({ path }) => ({ path })),
        observe: ({ path }) => [{ value: matchers.find(({ matches }) => matches(path))?.value ?? 'other' }],
    };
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
        instruction: `Write tests with ${framework.value}`,
        matches: (0,glob/* pathMatcher */.kZ)(framework.modules),
    }));
    const implied = ({ dependencies }) => {
        const [only, second] = frameworks.filter(({ builtIn, dependency = '' }) => builtIn ?? dependencies.has(dependency));
        return only && !second ? [{ value: only.value }] : [];
    };
    return {
        id: 'test-framework',
        ...population,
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

;// CONCATENATED MODULE: ./src/conventions/learn/languages/go.ts

const source = { names: ['*.go'], exclude: ['**/*_test.go'] };
const tests = { names: ['*_test.go'] };
// The toolchain fixes the suffix and the folder of a test, and leaves the choice of its package.
const go = {
    id: 'go',
    title: 'Go',
    stack: 'go',
    detectors: [
        byNameCase('file-naming', source),
        byImportStyle('grouping', { names: ['*.go'] }, ['grouped']),
        byPattern('test-place', tests, [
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
        byFramework(tests, [
            { value: 'testing', modules: [], builtIn: true },
            { value: 'testify', modules: ['github.com/stretchr/testify'] },
            { value: 'ginkgo', modules: ['github.com/onsi/ginkgo', 'github.com/onsi/gomega'] },
            { value: 'gotest.tools', modules: ['gotest.tools'] },
        ]),
        byPattern('error-wrapping', { ...source, seesStrings: true }, [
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
        byPattern('error-handling', source, [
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
const TEST_FOLDERS = '**/{test,tests,spec,specs}/**';
/** Browser tests have a runner, a place and a suffix of their own. */
const END_TO_END = '**/{e2e,cypress,playwright}/**';
const TESTS = [TEST_FOLDERS, END_TO_END, '**/__{tests,mocks}__/**', '**/*{.,-,_}{test,spec}.*'];
/** A tool, a router or a language tag chooses these names. */
const DICTATED = [
    '**/{.*,dist,pages,routes,migrations,locales,i18n}/**',
    '**/{index,main,page,layout,route}.*',
    '**/*.{d,config}.*',
];
const javascript_source = { names: [`*.{${SCRIPTS},vue,svelte}`], exclude: [...TESTS, '**/dist/**'] };
const suffixed = { names: [`*{.,-,_}{test,spec}.{${SCRIPTS}}`], exclude: [END_TO_END] };
const javascript_tests = {
    ...suffixed,
    unmarked: { names: [`{test,tests,spec,specs,__tests__}/**/*.{${SCRIPTS}}`], holding: /^(describe|it|test)\(/m },
};
const named = (extensions) => ({ names: [`*.{${extensions}}`], exclude: [...TESTS, ...DICTATED] });
const javascript = {
    id: 'javascript',
    title: 'TypeScript and JavaScript',
    stack: 'node',
    detectors: [
        byNameCase('file-naming', named(MODULES)),
        byNameCase('component-naming', named('tsx,jsx,vue,svelte'), 'component files'),
        byImportStyle('path', javascript_source, ['alias', 'relative']),
        byImportStyle('barrel', javascript_source, ['barrel', 'direct']),
        byImportStyle('extension', javascript_source, ['with-extension', 'without-extension']),
        byPath('test-place', javascript_tests, [
            {
                value: 'colocated',
                path: ['**', `!${TEST_FOLDERS}`, '!**/__tests__/**'],
                claim: 'lie beside the code',
                instruction: 'Put a test beside the code that it tests',
            },
            {
                value: '__tests__',
                path: ['**/__tests__/**'],
                claim: 'are in `__tests__`',
                instruction: 'Put tests in a `__tests__` folder',
            },
            {
                value: 'test-folder',
                path: [TEST_FOLDERS, '!**/__tests__/**'],
                claim: 'are in a test folder',
                instruction: 'Put tests in the test folder, apart from the code',
            },
        ]),
        byPath('test-suffix', suffixed, ['.test', '.spec', '-test', '-spec', '_test', '_spec'].map((value) => ({
            value,
            path: [`**/*${value}.{${SCRIPTS}}`],
            claim: `end in \`${value}\``,
            instruction: `End the name of a test file in \`${value}\``,
        }))),
        byFramework(javascript_tests, [
            { value: 'jest', modules: ['@jest/globals'], dependency: 'jest' },
            { value: 'vitest', modules: ['vitest'], dependency: 'vitest' },
            { value: 'mocha', modules: ['mocha'], dependency: 'mocha' },
            { value: 'jasmine', modules: ['jasmine'], dependency: 'jasmine' },
            ...['node:test', 'bun:test', 'ava', 'tap', 'tape', 'uvu'].map((value) => ({ value, modules: [value] })),
            { value: 'playwright', modules: ['@playwright/test'] },
        ]),
        byPattern('error-throwing', javascript_source, [
            {
                value: 'error-objects',
                pattern: /\bthrow\s+new\s/,
                claim: 'throw error objects',
                instruction: 'Throw error objects, not strings or plain objects',
            },
            { value: 'literals', pattern: /\bthrow\s*["'`{]/ },
        ]),
        byPattern('error-types', javascript_source, [
            {
                value: 'custom-errors',
                pattern: /\bthrow\s+new\s+(?!(?:Type|Range|Syntax|Reference)?Error\b)[\w.]+/,
                claim: 'throw error classes of their own',
                instruction: 'Throw a specific error class, not a plain `Error`',
            },
            { value: 'plain-error', pattern: /\bthrow\s+(?:new\s+)?Error\(/ },
        ]),
        byPattern('error-catching', javascript_source, [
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

const python_TEST_FOLDERS = '**/{test,tests,testing}/**';
const python_TESTS = [python_TEST_FOLDERS, '**/{test_*,*_test,tests,conftest}.py'];
const python_source = { names: ['*.py'], exclude: [...python_TESTS, '**/{migrations,alembic}/**'] };
const python_tests = { names: ['{test_*,*_test}.py'] };
const python = {
    id: 'python',
    title: 'Python',
    stack: 'python',
    detectors: [
        byNameCase('file-naming', python_source),
        byImportStyle('path', python_source, ['absolute', 'relative']),
        byPath('test-place', python_tests, [
            {
                value: 'colocated',
                path: ['**', `!${python_TEST_FOLDERS}`],
                claim: 'lie beside the code',
                instruction: 'Put a test beside the code that it tests',
            },
            {
                value: 'test-folder',
                path: [python_TEST_FOLDERS],
                claim: 'are in a test folder',
                instruction: 'Put tests in the test folder, apart from the code',
            },
        ]),
        byPath('test-suffix', python_tests, [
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
        byPattern('test-framework', python_tests, [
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
        byPattern('error-catching', python_source, [
            {
                value: 'named-exceptions',
                pattern: /\bexcept\*?[ (]+\w|\bexcept \($/,
                claim: 'name the exceptions that they catch',
                instruction: 'Name the exception in each `except`',
            },
            { value: 'bare-except', pattern: /\bexcept *:/ },
        ]),
        byPattern('error-types', python_source, [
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

;// CONCATENATED MODULE: ./src/conventions/learn/survey.ts












const PROFILES = [javascript, python, go];
/** Reads each of the repository's own files once, for all detectors. */
async function survey(project) {
    const [detection, stylesIn] = await Promise.all([(0,project_detection/* detectionOf */.P)(project), (0,import_styles.importStylesOf)(project)]);
    const evidence = [];
    const scans = PROFILES.flatMap((language) => {
        const own = project.ownFiles.filter(({ path }) => (0,stacks/* stackOfFile */.sV)(path) === language.stack);
        const byPackage = (0,collections/* groupBy */.$z)(own, ({ path }) => detection.packageOf((0,paths/* folderOf */.yS)(path), language.stack)?.folder ?? '');
        const detectors = language.detectors.map((detector) => ({ detector, counts: populationOf(detector) }));
        return [...byPackage].map(([folder, files]) => {
            const unit = { language, folder, foreign: foreignFolders(folder, files, [...byPackage.keys()]) };
            const dependencies = dependenciesAt(detection, folder);
            const seen = detectors.map((each) => ({ ...each, files: [] }));
            evidence.push(...seen.map(({ detector, files }) => ({ ...unit, detector, files })));
            return project.snapshot.scan(files, (path, text) => {
                const code = (0,spans/* blankCommentsAndStrings */.Gz)(text, path);
                const interested = seen.filter(({ counts }) => counts(path, code));
                const imports = (0,code_imports/* importsIn */.K)(text, path, code);
                const file = { path, text, code, imports, importStyles: stylesIn(path, text, imports), dependencies };
                const source = new source_text/* SourceText */.D(text);
                for (const { detector, files } of interested)
                    files.push(...observe(detector, file, source));
            });
        });
    });
    await Promise.all(scans);
    for (const { files } of evidence)
        files.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    return evidence.filter(({ files }) => files.length > 0).sort((a, b) => (0,collections/* compareText */.n6)(a.folder, b.folder));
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
/** Names `packages` once, in place of each package in it. */
function foreignFolders(folder, files, packages) {
    const occupied = new Set(files.flatMap(({ path }) => (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(path))));
    const nested = packages.filter((other) => other !== folder && (0,paths/* foldersUpFrom */.tD)(other).includes(folder));
    return (0,collections/* unique */.Am)(nested.map((other) => (0,paths/* foldersUpFrom */.tD)(other).findLast((above) => !occupied.has(above)) ?? other));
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
function signalIn(evidence, { minFiles, minShare }) {
    const { files, detector } = evidence;
    const prevails = ({ matched, total }) => matched * 100 >= minShare * total;
    // Many `./x` imports must not drown out the few files that had a real choice to make.
    const firm = files.filter(({ observations }) => observations.some(({ alsoFits }) => !alsoFits));
    for (const style of detector.styles) {
        const all = tally(files, style.value);
        if (all.matched >= minFiles && prevails(all) && (firm.length < minFiles || prevails(tally(firm, style.value))))
            return { ...evidence, style, ...all };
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

// EXTERNAL MODULE: ./src/policy/load.ts
var load = __webpack_require__(58164);
// EXTERNAL MODULE: ./src/policy/sections/custom.ts
var custom = __webpack_require__(31520);
// EXTERNAL MODULE: ./src/rules/authority.ts
var authority = __webpack_require__(19894);
// EXTERNAL MODULE: ./src/rules/evaluate.ts
var evaluate = __webpack_require__(20436);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
;// CONCATENATED MODULE: ./src/check/learn.ts








/** Reads one repository at a time, so that a long list takes little memory. Writes nothing. */
async function learnFrom(folders, host, request) {
    const loader = new load/* PolicyLoader */.e4(host);
    const results = [];
    for (const folder of folders) {
        const checkout = await (0,snapshot_checkout/* openCheckout */.Hj)(folder, host.env);
        const { root, git, snapshot, facts } = checkout;
        if (results.some(({ tree }) => tree.root === root))
            continue;
        const subject = { ...(await (0,authority/* readAuthority */.AS)(snapshot, loader)), facts, now: host.now };
        const learned = await learn((0,evaluate/* projectOf */.v8)(subject), request);
        const adoption = request.level && (await planAdoption(subject, learned, request.level, loader));
        results.push({ name: (0,snapshot_checkout/* nameOfCheckout */.p$)(checkout), tree: { root, git }, ...learned, adoption });
    }
    const namesakes = (0,collections/* groupBy */.$z)(results, ({ name }) => name);
    return results.map((each) => (namesakes.get(each.name)?.[1] ? { ...each, name: each.tree.root } : each));
}
async function planAdoption(subject, { signals }, level, loader) {
    const existing = subject.policy.all('custom');
    const own = existing.filter(({ layer }) => layer.local && layer.origin === (0,load/* policyPathIn */.nK)(subject.snapshot)).length;
    const edits = declarationsFor(signals, existing.map(({ value }) => value), level).map((value, index) => ({
        rule: (0,custom/* customRuleId */.vh)(value),
        keys: ['custom', own + index],
        value,
    }));
    const { planTightening } = await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(8815), __webpack_require__.e(3803), __webpack_require__.e(3166), __webpack_require__.e(2573), __webpack_require__.e(5990), __webpack_require__.e(9459)]).then(__webpack_require__.bind(__webpack_require__, 36675));
    return { ...(await planTightening(subject, edits, loader)), rules: edits.map(({ rule }) => rule) };
}

// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
;// CONCATENATED MODULE: ./src/conventions/learn/compare.ts


/** One entry for each detector on which at least two repositories have enough evidence, and one a convention. */
function compare(repositories) {
    const stands = repositories.flatMap(({ name, signals, mixed }) => [
        ...signals.map(({ detector, style }) => ({ name, detector, value: style.value })),
        ...mixed.map(({ detector }) => ({ name, detector, value: 'mixed' })),
    ]);
    const byDetector = (0,collections/* groupBy */.$z)(stands, ({ detector }) => detector);
    const namesIn = (some) => (0,collections/* unique */.Am)(some.map(({ name }) => name));
    return PROFILES.flatMap((language) => language.detectors.flatMap((detector) => {
        const taken = byDetector.get(detector) ?? [];
        if (namesIn(taken).length < 2 || taken.every(({ value }) => value === 'mixed'))
            return [];
        const values = [...(0,collections/* groupBy */.$z)(taken, ({ value }) => value)]
            .map(([value, alike]) => ({ value, repositories: namesIn(alike) }))
            .sort((a, b) => b.repositories.length - a.repositories.length);
        return { language: language.id, detector: detector.id, agree: values.length === 1, values };
    }));
}

;// CONCATENATED MODULE: ./src/conventions/learn/report.ts





const MOST_OUTLIERS_SHOWN = 10;
function learnedJson(repositories) {
    const whereOf = (repository, { detector, language, folder }) => ({
        detector: detector.id,
        repository,
        package: folder || '.',
        language: language.id,
    });
    return {
        schemaVersion: 1,
        signals: repositories.flatMap(({ name, signals }) => signals.map((signal) => ({
            ...whereOf(name, signal),
            value: signal.style.value,
            matched: signal.matched,
            total: signal.total,
            summary: describeSignal(signal),
            outliers: signal.outliers.map(({ path }) => path),
            places: signal.outliers.flatMap(({ path, observations }) => observations.map(({ line, value }) => ({ path, line, found: value }))),
        }))),
        mixed: repositories.flatMap(({ name, mixed }) => mixed.map((each) => ({ ...whereOf(name, each), counts: Object.fromEntries(each.counts) }))),
        comparison: repositories.length > 1 ? compare(repositories) : undefined,
    };
}
const learnedMarkdown = (repositories, thresholds) => markdown/* blocks */.Bv(repositories.length > 1 && comparisonMarkdown(repositories), ...repositories.map((repository) => repositoryMarkdown(repository, thresholds)));
function repositoryMarkdown({ name, signals, mixed }, { minFiles, minShare }) {
    const titleOf = ({ folder, language }) => folder === '' ? language.title : `${language.title} in ${markdown/* code */.aY(folder)}`;
    return markdown/* blocks */.Bv(`# Conventions of ${markdown/* text */.Qq(name)}`, signals.length === 0 &&
        `No convention has enough evidence. One takes ${(0,words/* count */.U9)(minFiles, 'file')} of TypeScript, JavaScript, Python or Go in a package, and ${minShare}% of those that made a choice.`, ...[...(0,collections/* groupBy */.$z)([...signals, ...mixed], titleOf)].map(([title, group]) => markdown/* blocks */.Bv(`## ${title}`, markdown/* bullets */.e5(group.map((each) => ('style' in each ? signalLine(each) : mixedLine(each)))))));
}
function signalLine(signal) {
    const placeOf = ({ path, observations: [first] }) => markdown/* code */.aY(first?.line === undefined ? path : `${path}:${first.line}`);
    const outliers = (0,words/* listOf */.c3)(signal.outliers.map(placeOf), { limit: MOST_OUTLIERS_SHOWN });
    return `**${signal.detector.id}**: ${describeSignal(signal)}.${outliers && ` Outliers: ${outliers}.`}`;
}
const mixedLine = ({ detector, counts }) => `${detector.id}: no convention (${counts.map(([value, files]) => `${markdown/* code */.aY(value)} in ${(0,words/* count */.U9)(files, 'file')}`).join(', ')}).`;
function comparisonMarkdown(repositories) {
    const all = compare(repositories);
    const rowsOf = ({ language, detector, values }) => values.map(({ value, repositories: names }) => [language, detector, markdown/* code */.aY(value), names.map(markdown/* text */.Qq).join(', ')]);
    const section = (title, some) => markdown/* blocks */.Bv(`## ${title}`, some.length > 0
        ? markdown/* table */.tp(['Language', 'Detector', 'Convention', 'Repositories'], some.flatMap(rowsOf))
        : 'Nowhere, by the evidence.');
    return markdown/* blocks */.Bv(`# Across ${repositories.length} repositories`, section('Where they agree', all.filter(({ agree }) => agree)), section('Where they differ', all.filter(({ agree }) => !agree)));
}

// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/conventions-learn.ts









const conventions_learn_command = (0,command/* defineCommand */.N)({
    description: 'Counts how each package names files, imports, tests and handles errors. With several repositories, shows where they agree and differ.',
    operands: ['[DIR...]'],
    options: {
        write: { type: 'flag', description: "Add the conventions to the policy, and today's outliers to the baseline" },
        'dry-run': { type: 'flag', description: 'Show what --write would change, and write nothing' },
        level: {
            type: 'choice',
            choices: finding/* SEVERITIES */.oC,
            description: 'Level of the rules that --write adds (default: warning)',
        },
        'min-files': {
            type: 'integer',
            value: 'N',
            minimum: 1,
            description: `Files that must follow a style (default: ${DEFAULT_THRESHOLDS.minFiles})`,
        },
        'min-share': {
            type: 'integer',
            value: 'PERCENT',
            minimum: 51,
            description: `Their least share (default: ${DEFAULT_THRESHOLDS.minShare})`,
        },
    },
    formats: ['markdown', 'json'],
    examples: [
        'governance conventions learn',
        'governance conventions learn api web',
        'governance conventions learn --write',
    ],
    async run({ operands, options, format, host, terminal }) {
        const { 'min-files': minFiles = DEFAULT_THRESHOLDS.minFiles, 'min-share': minShare = DEFAULT_THRESHOLDS.minShare } = options;
        const dryRun = options['dry-run'];
        const adopts = options.write || dryRun;
        if (minShare > 100)
            throw new errors/* GovernanceError */.bX(`--min-share cannot be "${minShare}".`, { hint: 'Use 51 to 100.' });
        if (options.level && !adopts)
            throw new errors/* GovernanceError */.bX('--level was given without --write.', { hint: 'Add --write, or leave it out.' });
        const folders = (operands.length > 0 ? operands : ['.']).map((folder) => (0,base_folder/* existingFolder */.C)(host.cwd, folder));
        const level = adopts ? (options.level ?? 'warning') : undefined;
        const repositories = await learnFrom(folders, host, { minFiles, minShare, level });
        if (adopts && !dryRun) {
            const { writeChanges } = await __webpack_require__.e(/* import() */ 3495).then(__webpack_require__.bind(__webpack_require__, 33495));
            for (const { tree, adoption } of repositories)
                await writeChanges(tree, adoption?.changes ?? []);
        }
        if (format === 'json') {
            terminal.printJson({
                ...learnedJson(repositories),
                ...(adopts && { dryRun, written: repositories.map(adoptionJson) }),
            });
        }
        else {
            const adoptions = await Promise.all(repositories.map((each) => adoptionMarkdown(each, dryRun)));
            terminal.print(markdown/* blocks */.Bv(learnedMarkdown(repositories, { minFiles, minShare }), ...adoptions));
        }
        return errors/* EXIT */.dc.passed;
    },
});
const adoptionJson = ({ name, adoption }) => ({
    repository: name,
    rules: adoption?.rules,
    baselined: adoption?.baselined,
    locked: adoption?.locked,
    files: adoption?.changes.map(({ path }) => path),
});
async function adoptionMarkdown({ name, adoption }, dryRun) {
    if (!adoption)
        return undefined;
    const { rules, baselined, locked, changes } = adoption;
    const files = (0,words/* listOf */.c3)(changes.map(({ path }) => markdown/* code */.aY(path)));
    return markdown/* blocks */.Bv(`# Policy of ${markdown/* text */.Qq(name)}`, rules.length === 0
        ? 'There is no new rule to add.'
        : `${dryRun ? 'Would write' : 'Wrote'} ${files}: ${(0,words/* count */.U9)(rules.length, 'new rule')}, with ${(0,words/* count */.U9)(baselined, 'finding')} baselined.`, locked > 0 && `The policy locks these rules, so ${(0,words/* count */.U9)(locked, 'finding')} cannot be baselined.`, dryRun &&
        rules.length > 0 &&
        markdown/* codeBlock */.DV((await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(4645)]).then(__webpack_require__.bind(__webpack_require__, 34645))).previewChanges(changes), 'diff'));
}


/***/ }),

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

/***/ 44879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   BS: () => (/* binding */ isNew),
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Most severe first. */
const SEVERITIES = ['error', 'warning', 'info'];
const FAIL_ON = [...SEVERITIES, 'never'];
const familyOf = (rule) => rule.split('/', 1)[0] ?? rule;
const isAtLeast = (severity, floor) => SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);
const isNew = ({ status }) => status === 'new';
const fails = (finding, failOn) => failOn !== 'never' && isNew(finding) && isAtLeast(finding.severity, failOn);
function compareFindings(a, b) {
    return (SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.message, b.message));
}
/** Only new findings count under their severity. */
function tally(findings) {
    const counts = { error: 0, warning: 0, info: 0, baselined: 0, waived: 0 };
    for (const { status, severity } of findings)
        counts[status === 'new' ? severity : status]++;
    return counts;
}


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

/***/ 7239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ languageOf)
/* harmony export */ });
/* unused harmony export LANGUAGES */
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const line = (open) => ({ kind: 'comment', open, close: '\n', raw: true });
const block = (open, close) => ({
    kind: 'comment',
    open,
    close,
    raw: true,
    multiline: true,
});
const quote = (open, close, traits = {}) => ({
    kind: 'string',
    open,
    close,
    ...traits,
});
const LONG = { multiline: true };
const VERBATIM = { multiline: true, raw: true };
const SLASHES = [line(/\/\//), block(/\/\*/, '*/')];
const QUOTES = [quote(/"/, '"'), quote(/'/, "'")];
const TRIPLE_QUOTES = [quote(/"""/, '"""', LONG), quote(/'''/, "'''", LONG)];
const CHARACTER = quote(/'(?=\\|[^'\n]')/, "'");
const HASH = line(/#/);
const HASH_AFTER_SPACE = line(/(?<!\S)#/);
const MARKUP_COMMENT = block(/<!--/, '-->');
// A slash divides after a value, and starts a pattern where a value is due.
const PATTERN = {
    kind: 'regex',
    open: /\/(?<=(?:[(,=:[!&|?;~]|=>|\breturn|\n)[ \t]{0,40}\/)(?![>=\s])/,
    close: '/',
};
const HEREDOC = quote(/<<[~<-]["']?[A-Z][A-Z_]{1,40}\b["']?/, (opened) => opened.replace(/[^A-Z_]/g, ''), VERBATIM);
const JAVASCRIPT = [...SLASHES, ...QUOTES, quote(/`/, '`', { ...LONG, interpolates: true }), PATTERN];
const C_LIKE = [...SLASHES, quote(/"""/, '"""', VERBATIM), quote(/"/, '"'), CHARACTER];
const PYTHON = [
    HASH,
    // Docstrings.
    block(/"""(?<=(?:^|[^(,=[\\\s]\s{0,200}\n|^\s{1,200})[ \t]{0,80}[rR]?""")/, '"""'),
    ...TRIPLE_QUOTES,
    ...QUOTES,
];
const RUST = [
    ...SLASHES,
    quote(/\bb?r#{0,16}"/, (opened) => `"${opened.replace(/[^#]/g, '')}`, VERBATIM),
    quote(/"/, '"', LONG),
    CHARACTER,
];
const language = (name, purpose, extensions, delimiters) => ({
    name,
    purpose,
    extensions: extensions.split(' '),
    delimiters,
});
const LANGUAGES = [
    language('javascript', 'program', '.js .jsx .mjs .cjs', JAVASCRIPT),
    language('typescript', 'program', '.ts .tsx .mts .cts', JAVASCRIPT),
    language('component', 'program', '.vue .svelte .astro', [MARKUP_COMMENT, ...JAVASCRIPT]),
    language('python', 'program', '.py .pyi', PYTHON),
    language('go', 'program', '.go', [...SLASHES, ...QUOTES, quote(/`/, '`', VERBATIM)]),
    language('rust', 'program', '.rs', RUST),
    language('csharp', 'program', '.cs', [quote(/@\$?"/, '"', VERBATIM), ...C_LIKE]),
    language('java', 'program', '.java', C_LIKE),
    language('kotlin', 'program', '.kt .kts', C_LIKE),
    language('scala', 'program', '.scala', C_LIKE),
    language('swift', 'program', '.swift', C_LIKE),
    language('c', 'program', '.c .h .cc .cpp .cxx .hpp', C_LIKE),
    language('groovy', 'program', '.groovy .gradle', [...SLASHES, ...TRIPLE_QUOTES, ...QUOTES]),
    language('ruby', 'program', '.rb .rake .gemspec', [
        HASH,
        block(/(?<![^\n])=begin/, '\n=end'),
        HEREDOC,
        ...QUOTES,
        PATTERN,
    ]),
    language('php', 'program', '.php', [...SLASHES, line(/#(?!\[)/), HEREDOC, ...QUOTES]),
    language('shell', 'script', '.sh .bash .zsh', [HASH_AFTER_SPACE, quote(/"/, '"'), quote(/'/, "'", { raw: true })]),
    language('powershell', 'script', '.ps1 .psm1', [
        block(/<#/, '#>'),
        HASH_AFTER_SPACE,
        ...QUOTES.map((delimiter) => ({ ...delimiter, raw: true })),
    ]),
    language('json', 'data', '.json .jsonc .json5', [...SLASHES, ...QUOTES]),
    language('yaml', 'data', '.yml .yaml', [HASH_AFTER_SPACE, quote(/"/, '"'), quote(/(?<!\w)'/, "'", { raw: true })]),
    language('toml', 'data', '.toml', [HASH, ...TRIPLE_QUOTES, quote(/"/, '"'), quote(/'/, "'", { raw: true })]),
    language('ini', 'data', '.ini .cfg .properties', [line(/(?<!\S)[#;]/)]),
    language('xml', 'data', '.xml .csproj .fsproj .vbproj .props .targets', [MARKUP_COMMENT]),
];
const BY_EXTENSION = new Map(LANGUAGES.flatMap((entry) => entry.extensions.map((extension) => [extension, entry])));
const languageOf = (path) => BY_EXTENSION.get((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path));


/***/ }),

/***/ 1633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ blankComments),
/* harmony export */   Gz: () => (/* binding */ blankCommentsAndStrings),
/* harmony export */   Ly: () => (/* binding */ spansOf),
/* harmony export */   i6: () => (/* binding */ spanAt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7239);


const openersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(({ delimiters }) => {
    const any = delimiters.map(({ open }) => `(${open.source})`).join('|');
    return { plain: new RegExp(any, 'g'), withBraces: new RegExp(`${any}|[{}]`, 'g') };
});
/** The comments and literals of `text`, in order, found in one pass. It knows no shell heredocs and no JSX text. */
function spansOf(text, language) {
    const { plain, withBraces } = openersOf(language);
    const spans = [];
    // For each open brace inside `${ }`, the literal that its closing brace resumes, if any.
    const braces = [];
    for (let at = 0;;) {
        const openers = braces.length > 0 ? withBraces : plain;
        openers.lastIndex = at;
        const match = openers.exec(text);
        if (!match)
            return spans;
        at = openers.lastIndex;
        if (match[0] === '{')
            braces.push(undefined);
        const delimiter = match[0] === '}' ? braces.pop() : language.delimiters.find((_, index) => match[index + 1]);
        if (!delimiter)
            continue;
        const close = typeof delimiter.close === 'string' ? delimiter.close : delimiter.close(match[0]);
        const [end, closedBy] = findEnd(text, at, delimiter, close);
        const outerEnd = end + closedBy.length;
        spans.push({
            kind: delimiter.kind,
            raw: delimiter.raw ?? false,
            outerStart: match.index,
            start: at,
            end,
            outerEnd,
        });
        if (closedBy === '${')
            braces.push(delimiter);
        at = outerEnd;
    }
}
function findEnd(text, from, delimiter, close) {
    let inClass = false;
    for (let at = from; at < text.length; at++) {
        const character = text[at];
        if (character === '\n' && !delimiter.multiline)
            return [at, ''];
        if (character === close[0] && !inClass && text.startsWith(close, at))
            return [at, close];
        if (character === '\\' && !delimiter.raw)
            at++;
        else if (character === '$' && delimiter.interpolates && text[at + 1] === '{')
            return [at, '${'];
        else if (delimiter.kind === 'regex' && (character === '[' || character === ']'))
            inClass = character === '[';
    }
    return [text.length, ''];
}
/** The span that holds `offset`. */
function spanAt(spans, offset) {
    let [low, high] = [0, spans.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((spans[middle]?.outerEnd ?? 0) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    const span = spans[low];
    return span && span.outerStart <= offset ? span : undefined;
}
/** `text` with spaces for its comments, so that offsets and lines stay. The language is told from `path`. */
const blankComments = (text, path) => blank(text, path, ['comment']);
/** As `blankComments`, and with nothing but spaces between quotes. */
const blankCommentsAndStrings = (text, path) => blank(text, path, ['comment', 'string', 'regex']);
function blank(text, path, kinds) {
    const language = (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(path);
    let result = '';
    for (const span of language ? spansOf(text, language) : []) {
        if (!kinds.includes(span.kind))
            continue;
        const [start, end] = span.kind === 'comment' ? [span.outerStart, span.outerEnd] : [span.start, span.end];
        result +=
            text.slice(result.length, start) + text.slice(start, end).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
    }
    return result + text.slice(result.length);
}


/***/ }),

/***/ 93098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ parseData)
/* harmony export */ });
/* unused harmony export dataFormatOf */
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77133);



/** By extension. YAML is the fallback, as it also reads the JSON of extensionless `rc` files. */
function dataFormatOf(path) {
    const extension = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    if (extension === '.toml')
        return 'toml';
    return extension === '.json' || extension === '.jsonc' ? 'json' : 'yaml';
}
/** Throws `DataSyntaxError`. */
async function parseData(text, path, format = dataFormatOf(path)) {
    if (format === 'toml')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(5950)]).then(__webpack_require__.bind(__webpack_require__, 75950))).parseToml(text, path);
    return format === 'json' ? (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(text, path) : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(text, path);
}


/***/ }),

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58134);
/* harmony import */ var _data_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34847);
/* harmony import */ var _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46526);




/** Accepts comments and trailing commas, as most tools' JSON settings do. Throws `DataSyntaxError`. */
function parseJson(text, path) {
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D(text);
    const errors = [];
    try {
        const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { allowTrailingComma: true });
        if (tree && errors.length === 0)
            return convert(tree, source);
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        throw new _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DataSyntaxError */ .A('JSON', 'it is nested too deeply', { path, line: 1 });
    }
    const [problem] = errors;
    const reason = problem && text.trim() !== '' ? (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(problem.error).replace(/\B[A-Z]/g, ' $&') : 'the file is empty';
    throw new _syntax_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DataSyntaxError */ .A('JSON', reason.toLowerCase(), { path, ...source.positionAt(problem?.offset ?? 0) });
}
function convert({ type, offset, length, value, children = [] }, source) {
    const node = new _data_node_js__WEBPACK_IMPORTED_MODULE_3__/* .DataNode */ .d(type === 'object' ? 'map' : type === 'array' ? 'list' : 'scalar', source);
    node.start = node.end = offset;
    if (type === 'array')
        for (const child of children)
            node.items.push(convert(child, source));
    else if (type === 'object') {
        for (const { children: [key, member] = [] } of children) {
            if (key && member)
                node.set({ name: String(key.value), key: convert(key, source), value: convert(member, source) });
        }
    }
    else {
        const quote = type === 'string' ? 1 : 0;
        node.start = offset + quote;
        node.end = offset + length - quote;
        node.scalar = value;
        if (type !== 'null')
            node.text = type === 'string' ? String(value) : source.text.slice(node.start, node.end);
    }
    return node;
}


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
const CUSTOM_SCHEMA = _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.list(DECLARATION_SCHEMA, 'Rules of your own.');


/***/ }),

/***/ 22917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  breaksStyle: () => (/* binding */ breaksStyle),
  importStylesOf: () => (/* binding */ importStylesOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/project/import-aliases.ts


const CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];
/** By `paths` and `baseUrl` of the nearest tsconfig.json or jsconfig.json that has either. */
const aliasExpanderOf = (0,collections/* memoize */.Bj)(async (project) => {
    const configs = project.ownFiles.filter(({ path }) => CONFIGS.includes((0,base_paths/* baseName */.Fl)(path)));
    const read = await Promise.all(configs.map(async ({ path }) => [(0,base_paths/* folderOf */.yS)(path), await readAliases(project, [path])]));
    const byFolder = new Map(read.filter(([, { baseUrl, paths }]) => baseUrl !== undefined || paths));
    return (from, specifier) => {
        const nearest = (0,base_paths/* foldersUpFrom */.tD)((0,base_paths/* folderOf */.yS)(from)).find((folder) => byFolder.has(folder));
        return nearest === undefined ? [] : expand(byFolder.get(nearest) ?? {}, specifier);
    };
});
/** `chain` is the file to read, then those that extend it. */
async function readAliases(project, chain) {
    const [root, folder] = [await project.data(chain[0]), (0,base_paths/* folderOf */.yS)(chain[0])];
    const parents = (root?.get('extends')?.texts ?? [])
        .filter((name) => name.startsWith('.'))
        .flatMap((name) => (0,base_paths/* resolveInside */.LI)(folder, name.endsWith('.json') ? name : `${name}.json`) ?? [])
        .filter((path) => !chain.includes(path));
    const inherited = await Promise.all(parents.map((path) => readAliases(project, [path, ...chain])));
    const baseUrl = root?.get('compilerOptions', 'baseUrl')?.text;
    const entries = root
        ?.get('compilerOptions', 'paths')
        ?.entries.map(({ name, value }) => ({ pattern: name, targets: value.texts }));
    return {
        ...inherited.reduce((merged, each) => ({ ...merged, ...each }), {}),
        ...(baseUrl !== undefined && { baseUrl: (0,base_paths/* resolveInside */.LI)(folder, baseUrl) }),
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
        ...mapped.flatMap((target) => (0,base_paths/* resolveInside */.LI)(baseUrl ?? paths?.folder ?? '', target) ?? []),
        ...(baseUrl === undefined ? [] : [(0,base_paths/* joinPath */.uJ)(baseUrl, specifier)]),
    ];
}

// EXTERNAL MODULE: ./src/project/import-targets.ts
var import_targets = __webpack_require__(30075);
;// CONCATENATED MODULE: ./src/project/import-styles.ts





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
const importStylesOf = (0,collections/* memoize */.Bj)(async (project) => {
    const { snapshot } = project;
    const [resolve, aliasTarget] = await Promise.all([(0,import_targets/* importResolverOf */.j)(project), aliasResolver(project)]);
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
    const [expand, { packages, packageOf }] = await Promise.all([aliasExpanderOf(project), (0,detection/* detectionOf */.P)(project)]);
    const names = new Set(packages.map(({ name }) => name));
    const homeOf = (path) => packageOf((0,base_paths/* folderOf */.yS)(path), 'node');
    return (from, specifier) => {
        if ((0,base_paths/* foldersUpFrom */.tD)(specifier).some((name) => names.has(name)))
            return undefined;
        return expand(from, specifier)
            .map((path) => (0,import_targets/* scriptAt */.V)(project.snapshot, path))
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
    const folder = (0,base_paths/* folderOf */.yS)(target);
    if (!(0,base_paths/* isInside */.FK)(from, folder) && files.filesIn(folder).some(({ path }) => INDEX.test((0,base_paths/* baseName */.Fl)(path))))
        choices.push({ aspect: 'barrel', style: INDEX.test((0,base_paths/* baseName */.Fl)(target)) ? 'barrel' : 'direct' });
    return choices;
}
/** Only within one top-level package can an import be either. */
function pythonChoices(files, from, imported, resolve) {
    if (imported.specifier.startsWith('.'))
        return [{ aspect: 'path', style: 'relative' }];
    const top = (0,base_paths/* foldersUpFrom */.tD)((0,base_paths/* folderOf */.yS)(from)).findLast((folder) => files.has((0,base_paths/* joinPath */.uJ)(folder, '__init__.py')));
    const target = top === undefined ? undefined : resolve(from, imported);
    return target !== undefined && (0,base_paths/* isInside */.FK)(target, top ?? '') ? [{ aspect: 'path', style: 'absolute' }] : [];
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


/***/ }),

/***/ 87116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _G: () => (/* binding */ declaredRoles),
/* harmony export */   _l: () => (/* binding */ readLinguistMarks)
/* harmony export */ });
/* unused harmony export NOTHING_DECLARED */
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41495);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31441);



const ROLE_OF_ATTRIBUTE = [
    ['linguist-vendored', 'vendored'],
    ['linguist-generated', 'generated'],
    ['linguist-documentation', 'docs'],
];
const NOTHING_DECLARED = (_path, guessed) => guessed;
/** In git's order of precedence: the last mark that matches wins. */
async function readLinguistMarks(snapshot) {
    const paths = snapshot.files
        .filter(({ path }) => path.endsWith('.gitattributes') && /(^|\/)\.gitattributes$/.test(path))
        .map(({ path }) => path);
    const perFile = paths
        .sort((a, b) => a.length - b.length)
        .map(async (path) => {
        const text = await snapshot.text(path).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoreUnknown */ .H8);
        return (0,_formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGitAttributes */ .VW)(text?.includes('linguist-') ? text : '').flatMap(({ pattern, attributes }) => ROLE_OF_ATTRIBUTE.filter(([name]) => attributes.has(name)).map(([name, role]) => {
            const value = attributes.get(name);
            return { path, pattern, role, set: value === true || value === 'true' };
        }));
    });
    return (await Promise.all(perFile)).flat();
}
function declaredRoles(marks) {
    if (marks.length === 0)
        return NOTHING_DECLARED;
    const compiled = marks.map((mark) => ({ ...mark, matches: (0,_formats_gitattributes_js__WEBPACK_IMPORTED_MODULE_1__/* .attributeMatcher */ .VD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(mark.path), mark.pattern) }));
    return (path, guessed) => {
        const matching = compiled.filter(({ matches }) => matches(path));
        if (matching.length === 0)
            return guessed;
        const stateOf = (role) => matching.findLast((mark) => mark.role === role)?.set;
        const declared = ROLE_OF_ATTRIBUTE.find(([, role]) => stateOf(role))?.[1];
        if (declared && (declared !== 'docs' || guessed === 'source'))
            return declared;
        return stateOf(guessed) === false ? 'source' : guessed;
    };
}


/***/ }),

/***/ 49282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ NAME_CASES),
/* harmony export */   DS: () => (/* binding */ casesOf),
/* harmony export */   IX: () => (/* binding */ toCase),
/* harmony export */   Jm: () => (/* binding */ fitsCase),
/* harmony export */   PP: () => (/* binding */ NAMING_NORMS),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   gp: () => (/* binding */ DOC_NORM)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const NAME_CASES = ['kebab-case', 'snake_case', 'camelCase', 'PascalCase', 'UPPER_CASE'];
const PATTERNS = {
    'kebab-case': /^[a-z\d]+(-[a-z\d]+)*$/,
    snake_case: /^[a-z\d]+(_[a-z\d]+)*$/,
    camelCase: /^[a-z\d][a-zA-Z\d]*$/,
    PascalCase: /^[A-Z][a-zA-Z\d]*$/,
    UPPER_CASE: /^[A-Z\d]+([-_][A-Z\d]+)*$/,
};
/** What each language's style guide, or failing that its ecosystem, expects. The first is the one to suggest. */
const NAMING_NORMS = {
    node: { files: ['kebab-case', 'camelCase', 'PascalCase'], folders: ['kebab-case'] },
    python: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    go: { files: ['snake_case'], folders: ['kebab-case', 'snake_case'] },
    rust: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
    dotnet: { files: ['PascalCase'], folders: ['PascalCase', 'kebab-case'] },
    bazel: { files: ['snake_case'], folders: ['snake_case', 'kebab-case'] },
};
const DOC_NORM = ['kebab-case', 'UPPER_CASE'];
/**
 * The part of a file's or folder's name that its author was free to case: `button` of `_button.spec.ts`.
 * Undefined where a tool or a script dictates the name: `.github`, `[slug]`, `+page.ts`, `__init__.py`, `META-INF`,
 * `0001_initial.py`, or one with no letter case.
 */
function stemOf(path) {
    const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path);
    if (/^[.+@$~\d-]|^__|[[\](){}$%`]|[^\x20-\x7e]|^(META|WEB|OSGI)-INF$/.test(name))
        return undefined;
    return name.replace(/\..*/, '').replace(/^_|_$/g, '') || undefined;
}
const fitsCase = (stem, nameCase) => PATTERNS[nameCase].test(stem);
/** `index` fits several cases, and so is evidence for none. */
const casesOf = (stem) => NAME_CASES.filter((nameCase) => fitsCase(stem, nameCase));
function toCase(stem, nameCase) {
    const words = (stem.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());
    if (nameCase === 'kebab-case')
        return words.join('-');
    if (nameCase === 'snake_case')
        return words.join('_');
    if (nameCase === 'UPPER_CASE')
        return words.join('_').toUpperCase();
    const capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1);
    return words.map((word, index) => (index === 0 && nameCase === 'camelCase' ? word : capitalized(word))).join('');
}


/***/ }),

/***/ 84768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Project)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93098);
/* harmony import */ var _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46526);
/* harmony import */ var _linguist_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87116);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60180);






const parsedFiles = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(() => new Map());
/**
 * A snapshot as rules see it: with each file's role and parsed data.
 * Derive what several rules share with `memoize((project: Project) => …)`, so that it is computed once.
 */
class Project {
    snapshot;
    facts;
    roles;
    overrides;
    constructor(snapshot, facts, { ignore = [], marks = [], overrides = {} } = {}) {
        this.snapshot = snapshot;
        this.facts = facts;
        const ignored = ignore.length > 0 ? (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(ignore) : () => false;
        this.roles = new _roles_js__WEBPACK_IMPORTED_MODULE_4__/* .Roles */ .Y(snapshot, { ignored, declared: (0,_linguist_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredRoles */ ._G)(marks) });
        this.overrides = overrides;
        this.#reclaims = marks.some(({ set }) => !set);
    }
    /** An attribute such as `-linguist-vendored` can make a file in a foreign folder the repository's own. */
    #reclaims;
    /** Source, tests and docs, sorted: no test data, examples, vendored, generated or ignored files. */
    get ownFiles() {
        return this.#own().files;
    }
    /** The folders above own files, sorted, without the root. */
    get ownFolders() {
        return this.#own().folders;
    }
    /** A YAML, JSON or TOML file. Undefined if it is absent, or does not parse, which `syntaxErrors` then lists. */
    async data(path, format) {
        const parsed = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(parsedFiles(this.snapshot), path, async () => {
            const text = await this.snapshot.text(path);
            return text === undefined ? undefined : (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .parseData */ ._)(text, path, format).catch(keepSyntaxError);
        });
        return parsed instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A ? undefined : parsed;
    }
    /** Of the files that were asked for so far. */
    async syntaxErrors() {
        const results = await Promise.allSettled(parsedFiles(this.snapshot).values());
        return results.flatMap((result) => result.status === 'fulfilled' && result.value instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A ? result.value : []);
    }
    // Walks folders and not the file list, so that a tree of fixtures costs one look.
    #own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const files = [];
        const folders = [];
        const walk = (folder) => {
            const before = files.length;
            for (const file of this.snapshot.filesIn(folder)) {
                const role = this.roles.ofFile(file.path);
                if ((0,_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwn */ .N)(role))
                    files.push({ ...file, role });
            }
            for (const child of this.snapshot.foldersIn(folder)) {
                if (this.#reclaims || (0,_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwn */ .N)(this.roles.ofFolder(child)))
                    walk(child);
            }
            if (folder !== '' && files.length > before)
                folders.push(folder);
        };
        walk('');
        return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), folders: folders.sort() };
    });
}
function keepSyntaxError(error) {
    if (error instanceof _formats_syntax_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DataSyntaxError */ .A)
        return error;
    throw error;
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
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(value.replace(/\r?\n/g, ' '))
        .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b')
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
    return `${fence}${language}\n${value.replace(/\n$/, '')}\n${fence}`;
}
/** Only http and https addresses become links. */
function link(markdown, url) {
    if (!/^https?:\/\//.test(url))
        return markdown;
    const escaped = url.replace(/[\s<>()|\\]/g, (mark) => `%${Buffer.from(mark).toString('hex').toUpperCase()}`);
    return `[${markdown}](${escaped})`;
}
function table(header, cells) {
    // A table is split on pipes before code spans are read.
    const row = (values) => `| ${values.map((value) => value.replaceAll('|', '\\|')).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...cells.map(row)].join('\n');
}
const bullets = (markdown) => markdown.map((item) => `- ${item}`).join('\n');
function details(title, markdown) {
    const summary = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);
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
function longestBacktickRun(value) {
    return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 19894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ readAuthority),
/* harmony export */   Qp: () => (/* binding */ applyBaseline),
/* harmony export */   mF: () => (/* binding */ readBaseline)
/* harmony export */ });
/* harmony import */ var _policy_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41561);
/* harmony import */ var _project_linguist_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87116);


async function readAuthority(snapshot, loader) {
    const [policy, marks, baseline] = await Promise.all([
        loader.load(snapshot),
        (0,_project_linguist_js__WEBPACK_IMPORTED_MODULE_1__/* .readLinguistMarks */ ._l)(snapshot),
        readBaseline(snapshot),
    ]);
    return { snapshot, policy, marks, baseline };
}
async function readBaseline(snapshot) {
    const text = await snapshot.text(_policy_document_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .CM);
    return text === undefined ? [] : (await __webpack_require__.e(/* import() */ 6635).then(__webpack_require__.bind(__webpack_require__, 76635))).parseBaseline(text, _policy_document_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .CM);
}
/** Marks the findings that the baseline file holds. It has no say over locked rules. */
async function applyBaseline(findings, { baseline, policy }, files) {
    if (baseline.length === 0)
        return;
    const { matchBaseline } = await __webpack_require__.e(/* import() */ 6635).then(__webpack_require__.bind(__webpack_require__, 76635));
    const open = findings.filter(({ status, rule }) => status === 'new' && !policy.lockOf(rule));
    for (const finding of matchBaseline(open, baseline, files).keys())
        finding.status = 'baselined';
}


/***/ }),

/***/ 20436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _3: () => (/* binding */ evaluate),
/* harmony export */   j8: () => (/* binding */ ownViewOf),
/* harmony export */   v8: () => (/* binding */ projectOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41495);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58134);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84768);






const projects = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(() => new Map());
/** The project as unlocked rules see it or, given the scope of a lock, without what later layers and attributes hide. */
function projectOf(subject, lockedScope) {
    const policy = lockedScope ?? subject.policy;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(projects(subject), lockedScope, () => {
        return new _project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(subject.snapshot, subject.facts, {
            ignore: policy.all('ignore').map(({ value }) => value),
            overrides: policy.merged('detect'),
            marks: lockedScope ? [] : subject.marks,
        });
    });
}
function ownViewOf(subject) {
    const own = subject.own ? { ...subject, ...subject.own } : subject;
    return { project: projectOf(own), policy: own.policy };
}
/** Runs the rules that the policy leaves on. */
async function evaluate(rules, subject) {
    const sourceOf = sourceReader(subject.snapshot);
    const runAll = (batch) => Promise.all(batch.flatMap((rule) => {
        const setting = subject.policy.settingFor(rule);
        return setting.level === 'off' ? [] : run({ rule, setting, severity: setting.level }, subject, sourceOf);
    }));
    const first = await runAll(rules.filter(({ last }) => !last));
    return [...first, ...(await runAll(rules.filter(({ last }) => last)))];
}
function sourceReader(snapshot) {
    const sources = new Map();
    return (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(sources, path, async () => {
        const text = await snapshot.text(path).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoreUnknown */ .H8);
        return text === undefined ? undefined : new _base_source_text_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D(text);
    });
}
async function run(enabled, subject, sourceOf) {
    const { rule, setting } = enabled;
    const project = projectOf(subject, setting.lockedBy && setting.scope);
    const outcome = { ...enabled, findings: [], unknown: [], applicable: true };
    const problems = [];
    try {
        await rule.check({
            project,
            snapshot: subject.snapshot,
            options: setting.options,
            policy: setting.scope,
            own: () => ownViewOf(subject),
            now: subject.now,
            report: (problem) => problems.push(problem),
            unknown: (reason) => outcome.unknown.push(reason),
            notApplicable: () => (outcome.applicable = false),
        });
    }
    catch (error) {
        if (!(error instanceof _base_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .UnknownFact */ .vo))
            throw error;
        outcome.unknown.push(error.message);
    }
    const kept = problems.filter(({ path }) => path === undefined || !project.roles.isIgnored(path));
    outcome.findings = await Promise.all(kept.map(async (problem) => {
        const source = problem.path === undefined || problem.line === undefined ? undefined : await sourceOf(problem.path);
        return toFinding(problem, outcome, source);
    }));
    return outcome;
}
function toFinding(problem, { rule, severity }, text) {
    const { message, fix = rule.fix, path, line, column, length, subject, atMost = severity, sensitive } = problem;
    const lineAt = (offset) => (line === undefined ? undefined : text?.line(line + offset));
    const squeezed = (offset) => lineAt(offset)?.trim().replace(/\s+/g, ' ');
    return {
        rule: rule.id,
        severity: (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(severity, atMost) ? atMost : severity,
        status: 'new',
        path,
        line,
        column,
        length,
        message,
        fix,
        moveTo: problem.moveTo,
        source: sensitive ? undefined : lineAt(0),
        identity: subject ?? squeezed(0) ?? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path ?? ''),
        surroundings: text && [-3, -2, -1, 1].map(squeezed).join('\n'),
    };
}


/***/ })

};
;