"use strict";
exports.id = 3803;
exports.ids = [3803];
exports.modules = {

/***/ 90503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ LAYOUT_RULES)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/policy/rule-options.ts
var rule_options = __webpack_require__(31729);
// EXTERNAL MODULE: ./src/project/name-cases.ts
var name_cases = __webpack_require__(49282);
// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks = __webpack_require__(32592);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/conventions/layout/folders.ts







const sourcesByFolder = (0,collections/* memoize */.Bj)((project) => (0,collections/* groupBy */.$z)(project.ownFiles.flatMap(({ path, role }) => (role === 'source' && (0,stacks/* isCode */._m)(path) ? path : [])), base_paths/* folderOf */.yS));
const testFolders = (0,rule/* defineRule */.Km)({
    id: 'layout/test-folders',
    summary: 'Tests are in `test/` or in `tests/`, not in both',
    explanation: 'With two folders, a runner that is set up for one skips the other, and nobody knows where a new test goes. A folder that holds only test data does not count, and two that hold different languages are only `info`.',
    fix: 'Move the tests into one of them.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'warning'),
    needs: 'tree',
    check({ project, snapshot, report }) {
        const languagesIn = (folder) => snapshot
            .filesBelow(folder)
            .filter(({ path }) => (0,stacks/* isCode */._m)(path) && project.roles.ofFile(path) === 'test')
            .map(({ path }) => (0,stacks/* stackOfFile */.sV)(path) ?? (0,base_paths/* extensionOf */.je)(path));
        for (const folder of project.ownFolders.filter((path) => (0,base_paths/* baseName */.Fl)(path) === 'test')) {
            const plural = new Set(languagesIn(`${folder}s`));
            const singular = plural.size === 0 ? [] : languagesIn(folder);
            if (singular.length === 0)
                continue;
            report({
                path: folder,
                message: `Both \`${folder}/\` and \`${folder}s/\` hold tests`,
                moveTo: singular.some((language) => plural.has(language)) ? `${folder}s` : undefined,
                atMost: singular.some((language) => plural.has(language)) ? undefined : 'info',
            });
        }
    },
});
/** Folders that are lists by nature, and that their tools want flat. */
const FLAT = /(^|\/)(\.[^/]*|\w*migrat\w+|initializers|versions|locales?|i18n|lang(uages)?|translations|icons|rules|scripts?|bin|libexec)(\/|$)/i;
const largeFolders = (0,rule/* defineRule */.Km)({
    id: 'layout/large-folders',
    summary: 'A source folder holds at most 15 files',
    explanation: 'A long list of files hides which of them belong together. Tests beside the source are not counted. Go is left alone, since a folder is a package there, and so are folders that are lists by nature, such as migrations and locales.',
    fix: 'Group the files into subfolders by feature.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'info'),
    needs: 'tree',
    options: { max: rule_options/* option */.u.integer('The most source files directly in one folder.', 15) },
    check({ project, options: { max }, report }) {
        for (const [folder, paths] of sourcesByFolder(project)) {
            if (paths.length <= max || FLAT.test(folder))
                continue;
            const size = paths.filter((path) => !/\.go$|\.config\.\w+$|\.d\.ts$|\.h(pp)?$|(^|\/)\./.test(path)).length;
            const where = folder === '' ? 'The root' : `\`${folder}/\``;
            if (size > max)
                report({ path: folder || undefined, message: `${where} holds ${(0,words/* count */.U9)(size, 'source file')}, over ${max}` });
        }
    },
});
const TYPE_FOLDER = /^(controller|service|model|route|handler|repositorie|reducer|action|validator|schema|dto|view)s$/i;
const TYPE_WORD = /-(controller|service|model|router?|handler|repository|reducer|action|validator|schema|dto|view)s?$/;
/** Rails, Laravel and ASP.NET MVC find their classes by these folders. */
const FRAMEWORK_BOUND = /\.(rb|php|cshtml)$|Controller\.cs$/;
const MIN_SPREAD = 3;
const groupedByType = (0,rule/* defineRule */.Km)({
    id: 'layout/grouped-by-type',
    summary: 'Source is grouped by feature, not by type',
    explanation: 'With `controllers/`, `services/` and `models/` side by side, a change to one feature touches every folder. It is reported when at least three features are spread over three such folders, unless the framework dictates them, as Rails, Laravel and ASP.NET MVC do.',
    fix: 'Give each feature one folder that holds all of its parts.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'info'),
    needs: 'tree',
    check({ project, report }) {
        const typed = [...sourcesByFolder(project)].filter(([folder]) => TYPE_FOLDER.test((0,base_paths/* baseName */.Fl)(folder)));
        for (const [parent, folders] of (0,collections/* groupBy */.$z)(typed, ([folder]) => (0,base_paths/* folderOf */.yS)(folder))) {
            const paths = folders.flatMap(([, files]) => files);
            if (folders.length < MIN_SPREAD || paths.some((path) => FRAMEWORK_BOUND.test(path)))
                continue;
            const features = spreadFeatures(paths).map((feature) => `\`${feature}\``);
            if (features.length < MIN_SPREAD)
                continue;
            const names = folders.map(([folder]) => `\`${(0,base_paths/* baseName */.Fl)(folder)}/\``);
            report({
                path: parent || undefined,
                message: `${(0,words/* listOf */.c3)(features, { limit: 3 })} are each spread over ${(0,words/* listOf */.c3)(names, { limit: 4 })}`,
            });
        }
    },
});
function spreadFeatures(paths) {
    const folders = new Map();
    for (const path of paths) {
        const feature = (0,name_cases/* toCase */.IX)((0,base_paths/* baseName */.Fl)(path).replace(/\..*/, ''), 'kebab-case').replace(TYPE_WORD, '').replace(/s$/, '');
        if (!/^(index|init|mod|base|)$/.test(feature))
            (0,collections/* getOrCreate */.Ic)(folders, feature, () => new Set()).add((0,base_paths/* folderOf */.yS)(path));
    }
    return [...folders].filter(([, homes]) => homes.size > 1).map(([feature]) => feature);
}

// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/conventions/layout/packages.ts


/** The packages of a layout that a rule is about. With none, the rule does not apply. */
async function packagesToJudge({ project, notApplicable }, layout, isWanted = () => true) {
    const { packages } = await (0,detection/* detectionOf */.P)(project);
    const isProduct = ({ role, folder }) => role === 'source' && !folder.startsWith('.');
    const wanted = packages.filter((each) => each.layout === layout && isProduct(each) && isWanted(each));
    if (wanted.length === 0)
        notApplicable();
    return wanted;
}
/** A package's tests, as paths from its folder. */
function testsOf({ snapshot, roles }, { folder }) {
    const prefix = (0,base_paths/* joinPath */.uJ)(folder, '').length;
    return snapshot.filesBelow(folder).flatMap(({ path }) => (roles.ofFile(path) === 'test' ? path.slice(prefix) : []));
}

;// CONCATENATED MODULE: ./src/conventions/layout/node-package.ts



const isPublished = ({ published, data }) => published && data !== undefined;
const nodeFiles = (0,rule/* defineRule */.Km)({
    id: 'layout/node-files',
    summary: 'A published Node package declares `files`',
    explanation: 'Without `files`, npm publishes whatever lies in the folder and is not ignored: tests, notes and local settings. An .npmignore, or publishing from a build folder, serves the same end and passes. A package with no tests to leak is only `info`.',
    fix: 'List what users need in package.json, such as `"files": ["dist"]`, and check it with `npm pack --dry-run`.',
    levels: (0,rule/* levels */.yr)('off', 'warning', 'error'),
    needs: 'tree',
    async check(context) {
        const { project, snapshot, report } = context;
        for (const each of await packagesToJudge(context, 'node-package', isPublished)) {
            const isBuiltElsewhere = each.data?.get('publishConfig', 'directory') !== undefined;
            const hasFile = ['.npmignore', 'ng-package.json'].some((name) => snapshot.has((0,base_paths/* joinPath */.uJ)(each.folder, name)));
            if (each.data?.get('files') || isBuiltElsewhere || hasFile)
                continue;
            const [test] = testsOf(project, each);
            report({
                path: each.manifest,
                message: `There is no \`files\` list, so the whole folder is published${test ? `, \`${test}\` included` : ''}`,
                atMost: test ? undefined : 'info',
            });
        }
    },
});
const nodeEngines = (0,rule/* defineRule */.Km)({
    id: 'layout/node-engines',
    summary: 'A published Node package declares `engines`',
    explanation: 'It tells users, and their package manager, which versions of Node the package works on. A package for browsers, which shows in a `browser` or `browserslist` field or in a UI framework as a peer, is left alone.',
    fix: 'Add `"engines": {"node": ">=VERSION"}` to package.json, with the oldest version that CI tests.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'tree',
    async check(context) {
        for (const { data, manifest } of await packagesToJudge(context, 'node-package', isPublished)) {
            const hasUiPeer = ['react', 'vue', 'svelte', '@angular/core'].some((name) => data?.get('peerDependencies', name));
            if (hasUiPeer || ['engines', 'browser', 'browserslist'].some((field) => data?.get(field)))
                continue;
            context.report({ path: manifest, message: 'There is no `engines` field to say which Node it needs' });
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/layout/python-project.ts



const pythonSrc = (0,rule/* defineRule */.Km)({
    id: 'layout/python-src',
    summary: 'A Python library keeps its code in `src/`',
    explanation: 'With the import package beside the manifest, tests import the working copy and not what gets installed, so a module that the wheel leaves out goes unnoticed. Applications are left alone.',
    fix: 'Move the import package into `src/`.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'tree',
    async check(context) {
        const { project, snapshot, report } = context;
        for (const { folder } of await packagesToJudge(context, 'python-project', ({ kind }) => kind === 'library')) {
            if (snapshot.hasFolder((0,base_paths/* joinPath */.uJ)(folder, 'src')))
                continue;
            const path = snapshot
                .foldersIn(folder)
                .find((child) => snapshot.has(`${child}/__init__.py`) && project.roles.ofFolder(child) === 'source');
            if (path === undefined)
                continue;
            const fix = `Move it to \`${(0,base_paths/* joinPath */.uJ)(folder, 'src')}/${(0,base_paths/* baseName */.Fl)(path)}/\`.`;
            report({ path, message: `The import package \`${(0,base_paths/* baseName */.Fl)(path)}\` is not below \`src/\``, fix });
        }
    },
});
const pyproject = (0,rule/* defineRule */.Km)({
    id: 'layout/pyproject',
    summary: 'A Python project has a pyproject.toml',
    explanation: 'It is the standard place for the build backend, the dependencies and the settings of every tool. setup.py and requirements.txt can stay beside it.',
    fix: 'Add a pyproject.toml with a `[project]` table.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'tree',
    async check(context) {
        for (const { manifest } of await packagesToJudge(context, 'python-project')) {
            if ((0,base_paths/* baseName */.Fl)(manifest) !== 'pyproject.toml')
                context.report({ path: manifest, message: `There is a \`${(0,base_paths/* baseName */.Fl)(manifest)}\` but no \`pyproject.toml\`` });
        }
    },
});

// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/formats/schema.ts
var schema = __webpack_require__(16861);
;// CONCATENATED MODULE: ./src/project/layouts.ts
const README = ['README.md', '{README,readme,Readme}{,.*}'];
const manifest = (...anyOf) => ({ anyOf, purpose: 'defines it', essential: true });
/** What each layout has. A scaffold that creates the first of every part passes `layout/required`. */
const LAYOUTS = {
    'vscode-extension': {
        title: 'VS Code extension',
        parts: [
            manifest('package.json'),
            { anyOf: README, purpose: 'is the Marketplace page', essential: true },
            { anyOf: ['CHANGELOG.md', '{changelog,Changelog}.md'], purpose: "fills the Marketplace's Changelog tab" },
            { anyOf: ['src/', '*/src/', 'lib/'], purpose: 'keeps the source apart from what is packaged', when: 'code' },
        ],
    },
    'node-package': {
        title: 'Node package',
        parts: [manifest('package.json'), { anyOf: README, purpose: 'is the page on the registry', when: 'published' }],
    },
    'shell-tool': {
        title: 'shell tool',
        parts: [{ anyOf: ['bin/', 'libexec/', 'src/', '*.{sh,bash,zsh}', '{name}'], purpose: 'holds the commands' }],
    },
    'static-site': {
        title: 'static site',
        parts: [
            {
                anyOf: ['index.html', 'index.*', '{src,content,docs,pages,public,site,_posts,source}/', 'README.md'],
                purpose: 'is the home page',
            },
        ],
    },
    'web-app': {
        title: 'web app',
        parts: [
            manifest('package.json'),
            {
                anyOf: ['src/', '{app,apps,pages,projects,client,components}/', 'app.vue'],
                purpose: 'keeps the source apart from the configuration',
            },
        ],
    },
    'python-project': {
        title: 'Python project',
        parts: [
            manifest('pyproject.toml', 'setup.py', 'Pipfile', 'requirements.txt'),
            { anyOf: README, purpose: 'is the page on the package index', when: 'published' },
        ],
    },
    monorepo: {
        title: 'monorepo',
        parts: [{ anyOf: README, purpose: 'says which package is where' }],
    },
    'github-action': {
        title: 'GitHub action',
        parts: [manifest('action.yml', 'action.yaml'), { anyOf: README, purpose: 'documents the inputs and outputs' }],
    },
};

// EXTERNAL MODULE: ./src/project/vocabulary.ts
var vocabulary = __webpack_require__(88681);
;// CONCATENATED MODULE: ./src/conventions/layout/required.ts








const required = (0,rule/* defineRule */.Km)({
    id: 'layout/required',
    summary: 'Each package has the files and folders of its layout',
    explanation: 'docs/detection.md lists what each layout has. A part without which the package does not work is reported at the level of the rule, and the others as `info`. In a monorepo each package is held to its own layout.',
    fix: 'Add it, or correct the layout under `detect:` in the policy.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    options: {
        paths: rule_options/* option */.u.of(schema/* shape */.c.object(Object.fromEntries(vocabulary/* LAYOUT_IDS */.cs.map((id) => [id, schema/* shape */.c.texts()])), {
            description: 'More files and folders that a layout must have, as globs from the folder of the package.',
        }), {}),
    },
    async check({ project, options, report, notApplicable }) {
        const { placements } = await (0,detection/* detectionOf */.P)(project);
        if (placements.length === 0)
            notApplicable();
        for (const placement of placements) {
            const { title, parts } = LAYOUTS[placement.layout];
            const added = (options.paths[placement.layout] ?? []).map((glob) => ({
                anyOf: [glob],
                purpose: 'is required by the policy',
                essential: true,
            }));
            for (const { anyOf, purpose, essential } of [...parts.filter((part) => applies(part, placement)), ...added]) {
                if (anyOf.some((glob) => exists(project, placement.folder, glob)))
                    continue;
                const wanted = (0,base_paths/* joinPath */.uJ)(placement.folder, anyOf[0]);
                report({
                    path: placement.package?.manifest,
                    subject: anyOf[0],
                    message: `The ${title} has no \`${wanted}\`, which ${purpose}`,
                    atMost: essential ? undefined : 'info',
                });
            }
        }
    },
});
function applies({ when, anyOf }, { folder, package: own }) {
    // The root's README is the business of community/readme.
    if (folder === '' && anyOf[0] === 'README.md')
        return false;
    if (when === 'published')
        return own?.published ?? false;
    return when !== 'code' || (own?.data?.get('main') ?? own?.data?.get('browser')) !== undefined;
}
function exists({ snapshot, facts }, folder, glob) {
    const wanted = glob.replace('{name}', facts.name?.repo ?? '{name}').replace(/\/$/, '');
    if (snapshot.exists((0,base_paths/* joinPath */.uJ)(folder, wanted)))
        return true;
    if (!/[*?[{]/.test(wanted))
        return false;
    const matches = (0,base_glob/* pathMatcher */.kZ)([wanted]);
    if (wanted.includes('/'))
        return snapshot.filesBelow(folder).some(({ path }) => matches(path.slice((0,base_paths/* joinPath */.uJ)(folder, '').length)));
    return [...snapshot.filesIn(folder).map(({ path }) => path), ...snapshot.foldersIn(folder)]
        .map(base_paths/* baseName */.Fl)
        .some(matches);
}

// EXTERNAL MODULE: ./src/project/root-files.ts
var root_files = __webpack_require__(37467);
;// CONCATENATED MODULE: ./src/conventions/layout/root-files.ts




const rootFiles = (0,rule/* defineRule */.Km)({
    id: 'layout/root-files',
    summary: 'The root holds only what a tool or a platform needs there',
    explanation: 'The root is the first thing that a visitor reads. This looks for guides, pictures, scripts, data and notebooks. It leaves alone community files, configuration, entry scripts such as `install.sh`, files that a manifest or a Makefile names, and sites and documentation repositories.',
    fix: 'Move it into a folder.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'info'),
    needs: 'tree',
    options: { allow: rule_options/* option */.u.texts('Names that may stay at the root; `*` is any text.') },
    async check({ project, options, report }) {
        const isAllowed = (0,base_glob/* nameMatcher */.MH)(options.allow);
        for (const { path, destination } of await (0,root_files/* strayRootFiles */.J)(project)) {
            if (!isAllowed(path))
                report({
                    path,
                    message: `No tool needs \`${path}\` at the root`,
                    fix: `Move it to \`${destination}/\`.`,
                    moveTo: `${destination}/${path}`,
                });
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/layout/vsix.ts






const vsixContents = (0,rule/* defineRule */.Km)({
    id: 'layout/vsix-contents',
    summary: 'A VS Code extension keeps `.env` and its tests out of the .vsix',
    explanation: "`vsce package` takes everything on the disk that .vscodeignore or `files` in package.json lets through. It does not read .gitignore, so a developer's own `.env` is among it. Where nothing suggests that the project uses a `.env`, that finding is `info`.",
    fix: 'Add it to .vscodeignore.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    async check(context) {
        const { project, snapshot, report } = context;
        const judge = async (extension) => {
            const ignoreFile = (0,base_paths/* joinPath */.uJ)(extension.folder, '.vscodeignore');
            const ignoreText = await snapshot.text(ignoreFile);
            const files = ignoreText === undefined ? extension.data?.get('files')?.texts : undefined;
            const ships = files ? (0,base_glob/* pathMatcher */.kZ)(files) : notIgnoredBy(ignoreText ?? '');
            const path = ignoreText === undefined ? extension.manifest : ignoreFile;
            const fixFor = (pattern) => files ? `Narrow \`files\` so that it leaves out \`${pattern}\`.` : `Add \`${pattern}\` to ${ignoreFile}.`;
            if (ships('.env')) {
                const atMost = usesEnv(project, extension) ? undefined : 'info';
                report({
                    path,
                    subject: '.env',
                    message: 'A `.env` would be packed into the .vsix',
                    fix: fixFor('.env*'),
                    atMost,
                });
            }
            const [first, ...more] = testsOf(project, extension).filter((test) => (0,stacks/* isCode */._m)(test) && ships(test));
            if (first === undefined)
                return;
            const others = more.length > 0 ? ` and ${(0,words/* count */.U9)(more.length, 'other test')}` : '';
            const folder = /^(.*\/)?(tests?|__tests__|spec|e2e)\//.exec(first)?.[0];
            const fix = fixFor(folder === undefined ? first : `${folder}**`);
            report({ path, subject: 'tests', message: `\`${first}\`${others} would be packed into the .vsix`, fix });
        };
        await Promise.all((await packagesToJudge(context, 'vscode-extension', ({ data }) => !!data)).map(judge));
    },
});
/** Unlike in .gitignore, patterns start at the root, and a `!` line wins wherever it stands. */
function notIgnoredBy(text) {
    const lines = text.split('\n').map((line) => line.trim());
    const ignored = (0,base_glob/* pathMatcher */.kZ)(['.github', '.vscode-test', ...lines.filter((line) => /^[^#!]/.test(line))]);
    const kept = (0,base_glob/* pathMatcher */.kZ)(lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1)));
    return (path) => !ignored(path) || kept(path);
}
function usesEnv({ snapshot }, { folder, data }) {
    const hasFile = snapshot.filesIn(folder).some(({ path }) => /(^|\/)\.env(\.|$)/.test(path));
    return hasFile || (data?.get('dependencies', 'dotenv') ?? data?.get('devDependencies', 'dotenv')) !== undefined;
}

;// CONCATENATED MODULE: ./src/conventions/layout/rules.ts






const LAYOUT_RULES = [
    required,
    rootFiles,
    testFolders,
    largeFolders,
    groupedByType,
    vsixContents,
    nodeFiles,
    nodeEngines,
    pythonSrc,
    pyproject,
];


/***/ }),

/***/ 13133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ NAMING_RULES)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/name-cases.ts
var name_cases = __webpack_require__(49282);
// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks_stacks = __webpack_require__(32592);
// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/formats/schema.ts
var schema = __webpack_require__(16861);
// EXTERNAL MODULE: ./src/policy/rule-options.ts
var rule_options = __webpack_require__(31729);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/conventions/naming/case-rule.ts








const CHOICE = schema/* shape */.c.choice([...name_cases/* NAME_CASES */.Ah, 'any']);
const CASES_SCHEMA = schema/* shape */.c.record({ if: { type: 'array' }, then: { ...schema/* shape */.c.list(CHOICE), minItems: 1 }, else: CHOICE }, 'The case or cases to require, by a glob of paths; the last that matches wins. It replaces the norm and the house style.');
const HOUSE_STYLE = 'A case that the repository itself uses widely, or that most names in a folder share, passes too. So do names that a tool dictates, such as `[slug]` and `+page.ts`. Only the part before the first dot counts.';
function caseRule(info, namesIn) {
    return (0,rule/* defineRule */.Km)({
        ...info,
        explanation: `${info.explanation} ${HOUSE_STYLE}`,
        fix: 'Rename it with `git mv`, or set `cases` for its path in the policy.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
        needs: 'tree',
        options: { cases: rule_options/* option */.u.of(CASES_SCHEMA, {}) },
        check({ project, options, report, notApplicable }) {
            const names = namesIn(project).flatMap((named) => {
                const stem = (0,name_cases/* stemOf */.Vc)(named.path);
                // naming/spaces has those.
                return stem === undefined || stem.includes(' ') ? [] : { ...named, stem };
            });
            if (names.length === 0)
                notApplicable();
            const configured = configuredCases(options.cases);
            const houseStyles = (0,collections/* lazy */.RZ)(() => houseStylesOf(names));
            for (const name of names) {
                const chosen = configured(name.path);
                const wanted = chosen ?? name.norm;
                if (wanted.length === 0 || wanted.some((nameCase) => (0,name_cases/* fitsCase */.Jm)(name.stem, nameCase)))
                    continue;
                if (chosen || !houseStyles()(name))
                    report(problemOf(name, wanted));
            }
        },
    });
}
function configuredCases(cases) {
    const entries = Object.entries(cases).map(([glob, choice]) => {
        const choices = [choice].flat();
        return { matches: (0,base_glob/* pathMatcher */.kZ)([glob]), wanted: choices.includes('any') ? [] : choices };
    });
    return (path) => entries.findLast(({ matches }) => matches(path))?.wanted;
}
const MIN_HOUSE_NAMES = 3;
const MIN_SHARE = { repository: 0.25, folder: 0.5 };
/** Whether a name is cased like many others of its group, in the whole repository or among its siblings. */
function houseStylesOf(names) {
    const tallies = new Map();
    const scopesOf = ({ group, path }) => [
        [group, MIN_SHARE.repository],
        [`${group}:${(0,base_paths/* folderOf */.yS)(path)}`, MIN_SHARE.folder],
    ];
    for (const name of names) {
        const style = styleOf(name.stem);
        if (style === undefined)
            continue;
        for (const [scope] of scopesOf(name)) {
            const tally = (0,collections/* getOrCreate */.Ic)(tallies, scope, () => ({ total: 0, styles: new Map() }));
            tally.total++;
            tally.styles.set(style, (tally.styles.get(style) ?? 0) + 1);
        }
    }
    return (name) => scopesOf(name).some(([scope, share]) => {
        const tally = tallies.get(scope);
        const alike = tally?.styles.get(styleOf(name.stem) ?? '') ?? 0;
        return alike >= MIN_HOUSE_NAMES && alike >= share * (tally?.total ?? 0);
    });
}
/** A house style need not be a named case: `Getting-Started` is one too. A single lower-case word shows none. */
function styleOf(stem) {
    if (/^[a-z\d]+$/.test(stem))
        return undefined;
    return (0,name_cases/* casesOf */.DS)(stem)[0] ?? [/^[A-Z]/, /.[A-Z]/, /-/, /_/].map((trait) => Number(trait.test(stem))).join('');
}
function problemOf({ path, stem }, wanted) {
    const name = (0,base_paths/* baseName */.Fl)(path);
    const renamed = name.replace(stem, (0,name_cases/* toCase */.IX)(stem, wanted[0] ?? 'kebab-case'));
    return {
        path,
        message: `\`${name}\` is not ${(0,words/* listOf */.c3)(wanted, { conjunction: 'or' })}`,
        // Where an acronym runs into a word, only a person can tell where it ends.
        ...(!/^[A-Z]{3,}[a-z]+$/.test(stem) && {
            fix: `Rename it to \`${renamed}\`.`,
            moveTo: (0,base_paths/* joinPath */.uJ)((0,base_paths/* folderOf */.yS)(path), renamed),
        }),
    };
}

;// CONCATENATED MODULE: ./src/conventions/naming/cases.ts





/** Names in these folders are a tool's choice, a URL, a language tag or a build's output. */
const DICTATED = /(^|\/)(\.[^/]+|dist|\w*migrations?|locales?|i18n|l10n|translations|@?types|typings|results|reports)\//i;
/** A resolver or a router looks for these names, whatever case the policy asks for. */
const ENTRY_FILE = /(^|\/)_?(index|main|mod|page|layout|route)\.[^/]+$/;
const ROUTES = /(^|\/)(pages|routes|app\/api)\//;
function codeFiles(project, wanted) {
    return project.ownFiles.flatMap(({ path, role }) => {
        if (role !== wanted || !(0,stacks_stacks/* isCode */._m)(path) || ENTRY_FILE.test(path))
            return [];
        const stack = (0,stacks_stacks/* stackOfFile */.sV)(path);
        return { path, group: stack ?? '', norm: stack && !DICTATED.test(path) ? fileNorm(project, path, stack) : [] };
    });
}
function fileNorm({ snapshot }, path, stack) {
    const norm = name_cases/* NAMING_NORMS */.PP[stack].files;
    if (stack === 'node' && (ROUTES.test(path) || path.endsWith('.d.ts')))
        return [];
    // A program, as against a module that is imported, is named like a command.
    const isProgram = stack === 'python'
        ? !snapshot.has(`${(0,base_paths/* folderOf */.yS)(path)}/__init__.py`)
        : stack === 'rust' && /(^|\/)(bin\/[^/]+$|tests\/|benches\/)/.test(path);
    return isProgram ? [...norm, 'kebab-case'] : norm;
}
/** Each folder takes the norms of the languages below it. One without code has none. */
function folders(project) {
    const stacks = new Map();
    for (const { path, role } of project.ownFiles) {
        const stack = role === 'docs' || DICTATED.test(path) ? undefined : (0,stacks_stacks/* stackOfFile */.sV)(path);
        for (let folder = (0,base_paths/* folderOf */.yS)(path); stack && folder !== ''; folder = (0,base_paths/* folderOf */.yS)(folder)) {
            const known = (0,collections/* getOrCreate */.Ic)(stacks, folder, () => new Set());
            if (known.has(stack))
                break;
            known.add(stack);
        }
    }
    return project.ownFolders.map((path) => {
        const below = [...(stacks.get(path) ?? [])];
        const isFree = ROUTES.test(path) || isNamedAfterContent(project, path) || isInDotnetProject(project, path);
        const norm = isFree ? [] : (0,collections/* unique */.Am)(below.flatMap((stack) => name_cases/* NAMING_NORMS */.PP[stack].folders));
        return { path, group: below[0] ?? '', norm };
    });
}
/** `Button/` is as right as the `Button.tsx` in it, or as the component that its `index.tsx` holds. */
function isNamedAfterContent({ snapshot }, folder) {
    const name = (0,base_paths/* baseName */.Fl)(folder);
    if (!/^[a-zA-Z\d]*[A-Z][a-zA-Z\d]*$/.test(name))
        return false;
    return snapshot
        .filesIn(folder)
        .some(({ path }) => path.startsWith(`${folder}/${name}.`) || /\.([jt]sx|vue|svelte)$/.test(path));
}
/** Such as the `ClientApp/` of a web project. */
const isInDotnetProject = ({ snapshot }, folder) => /^[A-Z][a-zA-Z\d]*$/.test((0,base_paths/* baseName */.Fl)(folder)) &&
    snapshot.filesIn((0,base_paths/* folderOf */.yS)(folder)).some(({ path }) => path.endsWith('proj'));
const directories = caseRule({
    id: 'naming/directories',
    summary: "Folder names follow their language's norm",
    explanation: 'A folder is judged by the code below it: kebab-case for TypeScript and JavaScript, snake_case or kebab-case for Python, Go and Rust, and PascalCase too for .NET and for a component. A folder without code is judged only if `cases` covers it.',
}, folders);
const sourceFiles = caseRule({
    id: 'naming/source-files',
    summary: "Source file names follow their language's norm",
    explanation: 'That is snake_case for Python, Go and Rust, PascalCase for .NET, and kebab-case, camelCase or PascalCase for TypeScript and JavaScript. A script or a binary may be kebab-case.',
}, (project) => codeFiles(project, 'source'));
const testFiles = caseRule({
    id: 'naming/test-files',
    summary: "Test file names follow their language's norm",
    explanation: 'The norms are those of `naming/source-files`, so `button.spec.js` is kebab-case.',
}, (project) => codeFiles(project, 'test'));
const docs = caseRule({
    id: 'naming/docs',
    summary: 'Document names are kebab-case',
    explanation: "A document's name ends up in links. UPPER_CASE, as in `CONTRIBUTING.md`, passes, and the root is left alone.",
}, ({ ownFiles }) => ownFiles.flatMap(({ path, role }) => {
    if (role !== 'docs' || !/\.(md|mdx|markdown|rst|adoc)$/i.test(path))
        return [];
    const isCustomary = !path.includes('/') || /\/(readme|changelog|licen[cs]e|history)[^/]*$/i.test(path);
    return { path, group: 'docs', norm: isCustomary || DICTATED.test(path) ? [] : name_cases/* DOC_NORM */.gp };
}));

// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/conventions/naming/portable.ts






/** Each name once: a folder is not reported again for the files in it. */
const ownPaths = (0,collections/* memoize */.Bj)((project) => [...project.ownFolders, ...project.ownFiles.map(({ path }) => path)]);
const caseCollisions = (0,rule/* defineRule */.Km)({
    id: 'naming/case-collisions',
    summary: 'No two paths differ only in case',
    explanation: 'macOS and Windows keep only one of two such files, so every clone there starts with a change that cannot be undone. macOS does the same with two Unicode spellings of an accent. Two such folders are merged and nothing is lost, which is at most a warning.',
    fix: 'Rename or remove one of them with `git mv` or `git rm --cached`.',
    levels: (0,rule/* levels */.yr)('error', 'error', 'error'),
    needs: 'tree',
    check({ project, snapshot, report }) {
        const seen = new Map();
        for (const path of ownPaths(project)) {
            const folded = path.normalize().toLowerCase();
            const other = seen.get(folded);
            if (other === undefined)
                seen.set(folded, path);
            else if (snapshot.has(path))
                report({ path, message: `\`${path}\` and \`${other}\` are one path on macOS and Windows` });
            else if ((0,base_paths/* folderOf */.yS)(path) === (0,base_paths/* folderOf */.yS)(other))
                report({
                    path,
                    message: `\`${path}/\` and \`${other}/\` are one folder on macOS and Windows`,
                    atMost: 'warning',
                });
        }
    },
});
const WINDOWS_FAULTS = [
    [/[<>:"|?*\\]/, (found) => `it contains \`${found}\``],
    [/[^\x20-\uffff]/, () => 'it contains a control character'],
    [/[. ]$/, (found) => `it ends in a ${found === '.' ? 'dot' : 'space'}`],
    [/^(con|prn|aux|nul|com[1-9]|lpt[1-9]|conin\$|conout\$)(?= *(\.|$))/i, (found) => `\`${found}\` is a device`],
];
function windowsFault(name) {
    for (const [pattern, describe] of WINDOWS_FAULTS) {
        const found = pattern.exec(name)?.[0];
        if (found !== undefined)
            return describe(found);
    }
    return undefined;
}
const windowsNames = (0,rule/* defineRule */.Km)({
    id: 'naming/windows',
    summary: 'Every name is legal on Windows',
    explanation: 'Git cannot check out a repository on Windows if one name has any of `< > : " | ? * \\`, ends in a dot or a space, or is a device such as `aux.js` or `nul`. A shell tool does not run there anyway, and gets one `info` for all such names.',
    fix: 'Rename it with `git mv`.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    needs: 'tree',
    async check({ project, report }) {
        const problems = ownPaths(project).flatMap((path) => {
            const fault = windowsFault((0,base_paths/* baseName */.Fl)(path));
            return fault === undefined ? [] : { path, message: `Windows cannot create \`${(0,base_paths/* baseName */.Fl)(path)}\`: ${fault}` };
        });
        const [first, ...others] = problems;
        if (!first)
            return;
        if ((await (0,detection/* detectionOf */.P)(project)).layouts.includes('shell-tool')) {
            const more = others.length > 0 ? `; nor ${(0,words/* count */.U9)(others.length, 'other name')}` : '';
            report({ path: first.path, message: first.message + more, atMost: 'info' });
        }
        else
            problems.forEach(report);
    },
});
/** Xcode and Visual Studio choose these names. */
const IDE_NAMES = /\.(xc\w+|lproj|imageset|app)(\/|$)|(^|\/)(My Project|(Preview|Supporting) \w+|(Connected|Service|Web) (Services|References))(\/|$)/;
const IMPORTED_BY_PATH = new Set(['node', 'python', 'go', 'rust']);
const portable_MIN_HOUSE_NAMES = 5;
const spaces = (0,rule/* defineRule */.Km)({
    id: 'naming/spaces',
    summary: 'Names have no spaces',
    explanation: 'A space breaks unquoted scripts, Makefiles and Markdown links. It is reported at the level of the rule for source code that is imported by its path, and as `info` for scripts, tests, documents and assets, unless the repository names five or more of that role so: then it is the house style. Names that an IDE chooses pass.',
    fix: 'Replace the spaces with `-` or `_`.',
    levels: (0,rule/* levels */.yr)('off', 'warning', 'warning'),
    needs: 'tree',
    check({ project, snapshot, report }) {
        const { roles } = project;
        const spaced = ownPaths(project).filter((path) => /\s/.test((0,base_paths/* baseName */.Fl)(path)) && !IDE_NAMES.test(path));
        const isSource = (path) => IMPORTED_BY_PATH.has((0,stacks_stacks/* stackOfFile */.sV)(path)) && roles.ofFile(path) === 'source';
        const roleOf = (path) => (snapshot.has(path) ? roles.ofFile(path) : roles.ofFolder(path));
        for (const paths of (0,collections/* groupBy */.$z)(spaced, roleOf).values()) {
            for (const path of paths) {
                const holdsSource = isSource(path) || snapshot.filesBelow(path).some((file) => isSource(file.path));
                const isHouseStyle = paths.length >= portable_MIN_HOUSE_NAMES;
                if (isHouseStyle && !holdsSource)
                    continue;
                report({
                    path,
                    message: `\`${(0,base_paths/* baseName */.Fl)(path)}\` has a space in its name`,
                    atMost: holdsSource && !isHouseStyle ? undefined : 'info',
                });
            }
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/naming/vague-folders.ts



const MEANINGLESS = /^(misc(ellaneous)?|stuff|things|junk|old|temp|tmp|bak|untitled( folder)?|new folder)$/i;
const LEFTOVER = /[-_ .](old|bak|copy|final)( ?\d+)?$| \(\d+\)$/i;
const GENERIC = /^(folder|dir|new|old|temp|tmp|misc|stuff|src|lib|code|files?|utils?|helpers?|tests?|project|app|module)$/i;
/** The digit is part of the name of a protocol, a format or a runtime. */
const VERSIONED = /^(https?|oauth|sqlite|python|py|es|utf|sha|md|ipv?|tls|ssl|win|x|v|vue|net|java|arm|gl|html|css|base)$/i;
/** Their folders take the names and versions of other products. */
const NAMED_AFTER_OTHERS = /(^|\/)(plugins|adapters|drivers|providers|integrations|contrib)$/;
const vagueFolders = (0,rule/* defineRule */.Km)({
    id: 'naming/vague-folders',
    summary: 'Folder names say what is in them',
    explanation: 'A name such as `misc`, `old`, `api-copy` or `utils2` tells a reader nothing, and such a folder collects whatever has no other place. Versions (`v2`, `oauth2`), years and ordering prefixes (`01-intro`) pass, and so does anything in tests.',
    fix: 'Name it after what it holds, or delete it; git keeps the history.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'info'),
    needs: 'tree',
    options: { allow: rule_options/* option */.u.texts('Folder names that are fine here.') },
    check({ project, options, report }) {
        for (const path of project.ownFolders) {
            const name = (0,base_paths/* baseName */.Fl)(path);
            const fault = faultOf(project, path);
            if (fault === undefined || options.allow.includes(name) || project.roles.ofFolder(path) === 'test')
                continue;
            report({ path, message: `\`${name}/\` ${fault}` });
        }
    },
});
function faultOf({ snapshot }, folder) {
    const name = (0,base_paths/* baseName */.Fl)(folder);
    const hasSibling = (other) => snapshot.hasFolder((0,base_paths/* joinPath */.uJ)((0,base_paths/* folderOf */.yS)(folder), other));
    if (MEANINGLESS.test(name)) {
        const isPlaceholder = snapshot.filesBelow(folder).every(({ path }) => (0,base_paths/* baseName */.Fl)(path).startsWith('.'));
        return isPlaceholder ? undefined : 'does not say what it holds';
    }
    if (LEFTOVER.test(name) && hasSibling(name.replace(LEFTOVER, '')))
        return 'looks like a leftover copy';
    const word = /^([a-z]+)[-_ ]?\d$/i.exec(name)?.[1];
    const isNumbered = word !== undefined &&
        (GENERIC.test(word) || (hasSibling(word) && !VERSIONED.test(word) && !NAMED_AFTER_OTHERS.test((0,base_paths/* folderOf */.yS)(folder))));
    return isNumbered ? 'is told from others only by a number' : undefined;
}

;// CONCATENATED MODULE: ./src/conventions/naming/rules.ts



const NAMING_RULES = [
    directories,
    sourceFiles,
    testFiles,
    docs,
    spaces,
    caseCollisions,
    windowsNames,
    vagueFolders,
];


/***/ }),

/***/ 31729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ option)
/* harmony export */ });
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);

/** The options that a rule accepts in the policy. Their schema, types and documentation all come from here. */
const option = {
    of: (schema, fallback) => ({ schema, default: fallback }),
    flag: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag(description), fallback),
    integer: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.integer(description), fallback),
    text: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text(description), fallback),
    texts: (description, fallback = []) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts(description), fallback),
    choice: (description, choices, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(choices, description), fallback),
};


/***/ }),

/***/ 37467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ strayRootFiles)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41495);
/* harmony import */ var _detection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22385);


/** Names that a platform, a tool or long custom looks for at the root. */
const EXPECTED = [
    /^\./,
    /^(readme|licen[cs]e|unlicense|copying|copyright|notice|patents|third[-_]?party|authors|contributors|maintainers|owners|credits|thanks|citation|acknowledg)/i,
    /^(change|history|news|releas|migrat|contributing|(code[-_]of[-_])?conduct|security|support|governance|funding|backers|sponsors|adopters|privacy|terms|faq|install\.(md|txt|rst)|upgrad|roadmap|version|cla\.|dco)/i,
    /^(agents|claude|gemini|skill|llms|issue_template|pull_request_template|summary|(archive_)?index|404)\b|[-_.](licen[cs]e|notices?|policy|charter)\./i,
    /^(install|uninstall|setup|bootstrap|build|configure|autogen|make|run|start|(docker-)?entrypoint)\b/i,
    /^(favicon|apple-touch-icon|icon|logo)/i,
];
/** What is known to belong elsewhere. A file of any other sort may well be some tool's configuration. */
const DESTINATIONS = [
    [/\.(md|markdown|rst|adoc|pdf|docx?|pptx?)$/i, ['docs', 'doc', 'documentation']],
    [/\.(png|jpe?g|gif|svg|webp|mp4|drawio)$/i, ['assets', 'images', 'media', 'docs/images']],
    [/\.(sh|bash|ps1|bat|cmd)$/i, ['scripts', 'script', 'hack', 'tools']],
    [/\.(csv|tsv|xlsx?|sql)$/i, ['data']],
    [/\.ipynb$/i, ['notebooks']],
];
/** Files whose mention of a name means that a tool expects it where it is. */
const TOOL_FILES = /^(package\.json|pyproject\.toml|setup\.(py|cfg)|Cargo\.toml|MANIFEST\.in|action\.ya?ml|(GNU)?[Mm]akefile|Dockerfile.*|Procfile|.*\.(props|gemspec|nuspec)|\.goreleaser\.ya?ml|(BUILD|MODULE)(\.bazel)?)$/;
/** The root files that nothing needs there. */
async function strayRootFiles(project) {
    const { snapshot } = project;
    const { kind, placements } = await (0,_detection_js__WEBPACK_IMPORTED_MODULE_0__/* .detectionOf */ .P)(project);
    const layouts = placements.filter(({ folder }) => folder === '').map(({ layout }) => layout);
    if (kind === 'docs-only' || layouts.includes('static-site'))
        return [];
    const atRoot = snapshot.filesIn('').filter(({ kind }) => kind !== 'symlink');
    const strays = atRoot.flatMap(({ path }) => {
        const folders = DESTINATIONS.find(([pattern]) => pattern.test(path))?.[1];
        const destination = folders?.find((folder) => snapshot.hasFolder(folder)) ?? folders?.[0];
        const isProduct = layouts.includes('shell-tool') && folders?.[0] === 'scripts';
        const isExpected = isProduct || /^(gradlew|mvnw)\./.test(path) || EXPECTED.some((pattern) => pattern.test(path));
        return destination === undefined || isExpected ? [] : { path, destination };
    });
    if (strays.length === 0)
        return [];
    const tools = await Promise.all(atRoot.filter(({ path }) => TOOL_FILES.test(path)).map(({ path }) => snapshot.text(path).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreUnknown */ .H8)));
    return strays.filter(({ path }) => !tools.some((text) => text?.includes(path)));
}


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ defineRule),
/* harmony export */   p: () => (/* binding */ UPDATES),
/* harmony export */   yr: () => (/* binding */ levels)
/* harmony export */ });
const UPDATES = ['minor', 'major'];
function defineRule(rule) {
    return rule;
}
const levels = (light, standard, strict) => ({
    light,
    standard,
    strict,
});


/***/ })

};
;