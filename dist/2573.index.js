"use strict";
exports.id = 2573;
exports.ids = [2573];
exports.modules = {

/***/ 19326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ ENV_SETTINGS),
  N: () => (/* binding */ artifactsOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
// EXTERNAL MODULE: ./src/project/roles.ts
var project_roles = __webpack_require__(60180);
// EXTERNAL MODULE: ./src/project/workflows.ts
var workflows = __webpack_require__(58623);
;// CONCATENATED MODULE: ./src/conventions/artifacts/env-files.ts

const ENV_FILE = /^\.env(\.(local|dev(elopment)?|prod(uction)?|stag(e|ing))){0,2}$/;
/** Symfony keeps defaults in `.env`, and in a project template it is the form to fill in. */
const KEEPS_DEFAULTS = ['symfony.lock', 'copier.yml', 'copier.yaml', 'cookiecutter.json'];
const SECRET_NAME = /SECRET|PASSW|TOKEN|PRIVATE|CREDENTIAL|_KEY$/i;
const PUBLIC_NAME = /^(VITE|REACT_APP|VUE_APP)_|PUBLIC|PUBLISHABLE/;
const NO_SECRET = /^(|\d{1,6}|true|false|change.{0,12}|your.*|x+|[<$].*|encrypted:.*|op:\/\/.*)$/i;
function holdsSecret(text) {
    return [...text.matchAll(/^(?:export )?(\w+) ?= ?["']?([^\s"']*)/gm)].some(([, name = '', value = '']) => SECRET_NAME.test(name) && !PUBLIC_NAME.test(name) && !NO_SECRET.test(value));
}
/** Its secrets are all placeholders, and the documentation tells people to edit it. */
async function isFormToFillIn(text, snapshot) {
    if (holdsSecret(text) || !/=["']?change/i.test(text) || snapshot.has('.env.example'))
        return false;
    const guides = snapshot.filesIn('').filter(({ path }) => path.endsWith('.md'));
    return (await Promise.all(guides.map(({ path }) => snapshot.text(path)))).some((guide) => guide?.includes('`.env`'));
}
/** How serious it is that this env file is in the repository; undefined where that is the custom. */
async function weighEnvFile(path, snapshot) {
    const [folder, name] = [(0,paths/* folderOf */.yS)(path), (0,paths/* baseName */.Fl)(path)];
    const [text = '', ignores = ''] = await Promise.all([
        snapshot.text(path),
        snapshot.text((0,paths/* joinPath */.uJ)(folder, '.gitignore')),
    ]);
    const isPersonal = name.endsWith('.local');
    const keepsDefaults = !isPersonal && KEEPS_DEFAULTS.some((sign) => snapshot.has((0,paths/* joinPath */.uJ)(folder, sign)));
    if (keepsDefaults || text.includes('DOTENV_PUBLIC_KEY'))
        return undefined;
    const isTakenBack = ignores.split('\n').some((line) => [`!${name}`, `!/${name}`].includes(line.trim()));
    if (isTakenBack)
        return holdsSecret(text) ? 'warning' : undefined;
    if (name === '.env' && (await isFormToFillIn(text, snapshot)))
        return 'info';
    if (folder === '' && (name === '.env' || isPersonal))
        return 'error';
    if (isPersonal || holdsSecret(text))
        return 'warning';
    return name === '.env' ? 'info' : undefined;
}

;// CONCATENATED MODULE: ./src/conventions/artifacts/kinds.ts

const holds = (content) => (folder, files) => files.filesBelow(folder).some(({ path }) => content.test(path.slice(folder.length + 1)));
const beside = (folder, files, sibling) => files.filesIn((0,paths/* folderOf */.yS)(folder)).some(({ path }) => sibling.test((0,paths/* baseName */.Fl)(path)));
const anchored = (folder) => `/${folder.replace(/[[\]*?\\]/g, '\\$&')}/`;
const COMPILED = /\.(o|obj|class|pyc|whl|tsbuildinfo|(js|css)\.map|min\.js|bundle\.js)$|[.-][\da-f]{8,20}\.(js|css)$|^(CMakeCache\.txt|bundle\.js)$/;
const HANDWRITTEN = /(?<!\.d)\.(ts|tsx|go|rs|sh|ps1|cs|scss)$/;
function isBuildOutput(folder, files) {
    if (holds(HANDWRITTEN)(folder, files))
        return false;
    if (holds(COMPILED)(folder, files))
        return true;
    if ((0,paths/* baseName */.Fl)(folder) === 'dist') {
        return (beside(folder, files, /^(package\.json|pyproject\.toml|setup\.py)$/) &&
            holds(/\.([cm]?js|tar\.gz)$/)(folder, files));
    }
    const sources = (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(folder), 'src');
    return files
        .filesBelow(folder)
        .some(({ path }) => path.endsWith('.js') && files.has(`${sources}${path.slice(folder.length, -3)}.ts`));
}
const BUILD_OUTPUT = {
    what: 'build output',
    name: /^(dist|build|out|_build|cmake-build-\w+)$/,
    // Deeper down, these are the copied files of some library.
    confirm: (folder, files) => (!folder.includes('/') ||
        beside(folder, files, /^(package\.json|pyproject\.toml|build\.gradle.*|CMakeLists\.txt)$/)) &&
        isBuildOutput(folder, files),
    atMost: 'warning',
    pattern: anchored,
};
const INSTALLED_PACKAGES = {
    what: 'installed packages',
    name: /^node_modules$/,
    // Under `src/`, it is an old way to give a project's own modules short names.
    confirm: (folder) => (0,paths/* baseName */.Fl)((0,paths/* folderOf */.yS)(folder)) !== 'src',
};
const FOLDER_KINDS = [
    INSTALLED_PACKAGES,
    BUILD_OUTPUT,
    { what: 'installed packages', name: /^(bower_components|jspm_packages)$/, atMost: 'warning' },
    {
        what: 'a virtual environment',
        name: /^\.?v?env[\w.-]*$/,
        confirm: holds(/^pyvenv\.cfg$|^[Ll]ib\/.*site-packages\//),
    },
    {
        what: "a tool's cache",
        name: /^(__pycache__|\.(pytest|mypy|ruff)_cache|\.[tn]ox|\.(parcel|sass)-cache|\.nyc_output|\.ipynb_checkpoints|\.terraform)$/,
    },
    { what: "a tool's cache", name: /^\.(gradle|turbo|vs)$/, confirm: holds(/\.(lock|bin|log|suo|zst|vsidx)$/) },
    { what: 'build output', name: /^\.(next|nuxt|svelte-kit|docusaurus)$/ },
    { what: 'build output', name: /\.egg-info$/, atMost: 'warning', pattern: () => '*.egg-info/' },
    {
        what: 'build output',
        name: /^target$/,
        confirm: (folder, files) => beside(folder, files, /^(Cargo\.toml|pom\.xml|build\.sbt)$/) &&
            holds(/^(debug|release|(test-)?classes|maven-\w+)\/|^CACHEDIR\.TAG$|^[^/]+\.[jw]ar$/)(folder, files),
        pattern: anchored,
    },
    {
        what: 'build output',
        name: /^(bin|obj)$/,
        confirm: holds(/^(Debug|Release)\/|^project\.assets\.json$/),
        pattern: anchored,
    },
    {
        what: 'a coverage report',
        name: /^(coverage|htmlcov)$/,
        confirm: holds(/^(lcov\.info|lcov-report\/|coverage-final\.json|clover\.xml|status\.json|\.resultset\.json)/),
        atMost: 'warning',
        pattern: anchored,
    },
];
const byExtension = (path) => `*${(0,paths/* extensionOf */.je)(path)}`;
const FILE_KINDS = [
    { what: "a file manager's own file", name: /^(\.DS_Store|Thumbs\.db|[Dd]esktop\.ini)$/, atMost: 'warning' },
    { what: "an editor's swap file", name: /^\..+\.sw[op]$/, atMost: 'warning', pattern: byExtension },
    { what: 'compiled code', name: /\.(py[co]|class|o)$/, atMost: 'warning', pattern: byExtension },
    { what: "a tool's cache", name: /\.tsbuildinfo$/, atMost: 'warning', pattern: byExtension },
    { what: "a tool's cache", name: /^\.(eslintcache|coverage|phpunit\.result\.cache)$/, atMost: 'warning' },
    { what: 'a crash log', name: /^(npm-debug|yarn-error|pnpm-debug)\.log$/, atMost: 'warning' },
];

;// CONCATENATED MODULE: ./src/conventions/artifacts/find.ts







const ENV_SETTINGS = 'a file for local settings and secrets';
const artifactsOf = (0,collections/* memoize */.Bj)(async (project) => {
    const found = [];
    const walk = (folder) => {
        for (const file of project.snapshot.filesIn(folder)) {
            const name = (0,paths/* baseName */.Fl)(file.path);
            const kind = FILE_KINDS.find((candidate) => candidate.name.test(name));
            if ((kind || ENV_FILE.test(name)) && file.kind !== 'symlink')
                found.push(fileArtifact(project, file, kind));
        }
        for (const child of project.snapshot.foldersIn(folder)) {
            const name = (0,paths/* baseName */.Fl)(child);
            const kind = FOLDER_KINDS.find((it) => it.name.test(name) && (it.confirm?.(child, project.snapshot) ?? true));
            if (kind)
                found.push(folderArtifact(project, child, kind));
            else if ((0,project_roles/* isOwn */.N)(project.roles.ofFolder(child)))
                walk(child);
        }
    };
    walk('');
    return (await Promise.all(found)).filter(collections/* isDefined */.O9);
});
const isInTests = (project, path) => project.roles.ofFolder((0,paths/* folderOf */.yS)(path)) === 'test';
async function fileArtifact(project, file, kind) {
    const { path } = file;
    const artifact = { path, isFolder: false, files: [file], pattern: kind?.pattern?.(path) ?? (0,paths/* baseName */.Fl)(path) };
    if (!(0,project_roles/* isOwn */.N)(project.roles.ofFile(path)))
        return undefined;
    // Tests keep env files and compiled code as their input.
    if (isInTests(project, path) && (!kind || kind.what === 'compiled code'))
        return undefined;
    if (kind)
        return { ...artifact, what: kind.what, atMost: kind.atMost };
    const atMost = await weighEnvFile(path, project.snapshot);
    return atMost && { ...artifact, what: ENV_SETTINGS, atMost };
}
async function folderArtifact(project, path, kind) {
    const files = project.snapshot.filesBelow(path).filter((file) => !project.roles.isIgnored(file.path));
    if (files.every((file) => /\/\.(gitkeep|keep|gitignore)$/.test(file.path)))
        return undefined;
    const mayBeMeant = kind === BUILD_OUTPUT || kind === INSTALLED_PACKAGES;
    if (mayBeMeant && (isInTests(project, path) || (await isRunByAction(project, path, kind))))
        return undefined;
    const atMost = mayBeMeant && (await (kind === BUILD_OUTPUT ? isShipped : isReadByJekyll)(project, path)) ? 'info' : kind.atMost;
    return {
        path,
        what: kind.what,
        isFolder: true,
        files,
        atMost,
        pattern: kind.pattern?.(path) ?? `${(0,paths/* baseName */.Fl)(path)}/`,
    };
}
/** GitHub runs an action as it is committed, so its bundle has to be there or, if it has none, its packages. */
async function isRunByAction(project, folder, kind) {
    const entries = (await (0,workflows/* actionManifestsOf */.Sf)(project)).flatMap(({ path, root, steps }) => {
        const scripts = ['main', 'pre', 'post'].flatMap((key) => root.get('runs', key)?.text ?? []);
        const commands = steps.flatMap((step) => step.get('run')?.text ?? []);
        return { scripts: scripts.flatMap((script) => (0,paths/* resolveInside */.LI)((0,paths/* folderOf */.yS)(path), script) ?? []), commands };
    });
    const scripts = entries.flatMap((entry) => entry.scripts);
    if (kind === INSTALLED_PACKAGES) {
        return scripts.some((script) => (0,paths/* isInside */.FK)(script, (0,paths/* folderOf */.yS)(folder)) && !/(^|\/)dist\//.test(script));
    }
    if (scripts.some((script) => (0,paths/* isInside */.FK)(script, folder)))
        return true;
    // An entry may be a stub that loads the bundle.
    const stubs = await Promise.all(scripts.map((script) => project.snapshot.text(script)));
    const loaders = [
        ...stubs.filter((text) => (text?.length ?? 0) < 2000),
        ...entries.flatMap((entry) => entry.commands),
    ];
    return loaders.some((text) => text?.includes(`/${(0,paths/* baseName */.Fl)(folder)}/`));
}
/** GitHub Pages runs no npm, so a site that takes its styles from a package has to commit it. */
async function isReadByJekyll({ snapshot }, folder) {
    const settings = await snapshot.text((0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(folder), '_config.yml'));
    return /(load_paths|sass_dir):[^:]{0,200}node_modules/.test(settings ?? '');
}
/** Some packages are installed straight from git, or served from it, and commit their build on purpose. */
async function isShipped(project, folder) {
    const { snapshot, roles } = project;
    // Minified files and maps count as generated by their names, so only the others show a linguist attribute.
    const plain = snapshot.filesBelow(folder).filter(({ path }) => !/\.(map|min\.\w+)$/.test(path));
    const isMarked = plain.length > 0 && plain.every(({ path }) => !(0,project_roles/* isOwn */.N)(roles.ofFile(path)));
    const isTakenBack = /^!\/?(dist|build|out)\b/m.test((await snapshot.text('.gitignore')) ?? '');
    const isForBrowsers = snapshot.has((0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(folder), 'bower.json')) ||
        (snapshot.filesIn(folder).some(({ path }) => /\.min\.(js|css)$/.test(path)) &&
            (await (0,detection/* detectionOf */.P)(project)).packageOf((0,paths/* folderOf */.yS)(folder), 'node')?.published === true);
    return isMarked || isTakenBack || isForBrowsers;
}


/***/ }),

/***/ 35535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ BRIEF_REGION),
/* harmony export */   Ji: () => (/* binding */ pathsWithBrief),
/* harmony export */   aS: () => (/* binding */ DEFAULT_BRIEF_FILE),
/* harmony export */   sn: () => (/* binding */ canHoldBrief)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const BRIEF_REGION = 'governance brief';
const DEFAULT_BRIEF_FILE = 'AGENTS.md';
/** The kinds of file that hold instructions, and so are searched for the region. */
const canHoldBrief = (path) => ['.md', '.mdc', '.markdown', '.txt'].includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)) || /^\.\w+rules$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
/** The files that may hold the region. */
async function pathsWithBrief({ ownFiles, snapshot }) {
    const paths = [];
    await snapshot.scan(ownFiles.filter(({ path }) => canHoldBrief(path)), (path, text) => {
        if (text.includes(`Template: ${BRIEF_REGION}`))
            paths.push(path);
    });
    return paths.sort();
}


/***/ }),

/***/ 45533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ow: () => (/* binding */ renovateOf),
/* harmony export */   Tw: () => (/* binding */ updateTargetsOf),
/* harmony export */   tq: () => (/* binding */ dependabotPathOf),
/* harmony export */   wC: () => (/* binding */ nameOfTarget),
/* harmony export */   zk: () => (/* binding */ dependabotCovers)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _formats_code_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1633);
/* harmony import */ var _project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61569);
/* harmony import */ var _project_dependencies_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31849);
/* harmony import */ var _project_workflows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58623);






const nameOfTarget = ({ ecosystem, directory }) => `${ecosystem} ${directory}`;
const dependabotPathOf = ({ snapshot }) => snapshot.has('.github/dependabot.yaml') && !snapshot.has('.github/dependabot.yml')
    ? '.github/dependabot.yaml'
    : '.github/dependabot.yml';
async function updateTargetsOf(project) {
    const [sets, workflows] = await Promise.all([(0,_project_dependencies_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .dependencySetsOf */ .yS)(project), (0,_project_workflows_js__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .IN)(project)]);
    const targets = sets
        .filter((set) => !(0,_project_dependencies_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .isScaffold */ .F1)(set) && set.dependencies.some(({ local }) => !local))
        .map((set) => {
        const manager = (0,_project_dependencies_lockfiles_js__WEBPACK_IMPORTED_MODULE_2__/* .lockfilesOf */ .O4)(project.snapshot, set)[0]?.manager;
        const folder = set.ecosystem === 'gomod' ? set.folder : set.root;
        return { ecosystem: manager === 'uv' || manager === 'bun' ? manager : set.ecosystem, directory: `/${folder}` };
    });
    const usesActions = workflows.some(({ jobs }) => jobs.some(({ node, steps }) => [node, ...steps].some((each) => /^\w[^:]*@/.test(each.get('uses')?.text ?? ''))));
    if (usesActions)
        targets.push({ ecosystem: 'github-actions', directory: '/' });
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(targets, nameOfTarget).values()].map(([first]) => first);
}
/** An entry for the older ecosystem still updates the manifest. */
const FALLBACKS = { uv: 'pip', bun: 'npm' };
function dependabotCovers(config, { ecosystem, directory }) {
    const folder = directory.slice(1);
    return (config?.get('updates')?.items ?? []).some((entry) => {
        const named = entry.get('package-ecosystem')?.text;
        if (named === undefined || (named !== ecosystem && named !== FALLBACKS[ecosystem]))
            return false;
        const globs = [...(entry.get('directory')?.texts ?? []), ...(entry.get('directories')?.texts ?? [])];
        if (ecosystem === 'github-actions')
            return true;
        if (folder === '')
            return globs.some((glob) => /^\.?\/?(\*\*(\/\*)?)?$/.test(glob));
        // For NuGet, Dependabot searches below the folder that it is given.
        return ((ecosystem === 'nuget' && globs.includes('/')) || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs, { below: ecosystem === 'nuget' })(folder));
    });
}
const RENOVATE_FILES = [
    ...['', '.github/', '.gitlab/'].flatMap((folder) => ['json', 'jsonc', 'json5'].map((type) => `${folder}renovate.${type}`)),
    ...['', '.json', '.jsonc', '.json5'].map((suffix) => `.renovaterc${suffix}`),
];
const PYTHON_MANAGERS = /pip|poetry|pep621|setup-cfg/;
const RENOVATE_MANAGERS = {
    pip: PYTHON_MANAGERS,
    uv: PYTHON_MANAGERS,
    bun: /bun|npm/,
};
/** Renovate finds every ecosystem by itself, unless `enabledManagers` lists some. */
async function renovateOf(project) {
    const file = RENOVATE_FILES.find((path) => project.snapshot.has(path));
    const embedded = file ? undefined : (await project.data('package.json'))?.get('renovate');
    if (!file && !embedded)
        return undefined;
    // Read as text, because it may be JSON5.
    const text = file
        ? (0,_formats_code_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .blankComments */ .$E)((await project.snapshot.text(file)) ?? '', 'renovate.json5')
        : JSON.stringify(embedded);
    const enabled = /enabledManagers["']?\s?:\s{0,20}\[([^\]]{1,2000})\]/.exec(text)?.[1]?.trim();
    return {
        path: file ?? 'package.json',
        covers: ({ ecosystem }) => !enabled || (RENOVATE_MANAGERS[ecosystem]?.test(enabled) ?? enabled.includes(ecosystem)),
    };
}


/***/ }),

/***/ 2126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ CONVENTIONS_FOLDER),
/* harmony export */   IJ: () => (/* binding */ SYSTEM),
/* harmony export */   O6: () => (/* binding */ DEFAULTS_FOLDER),
/* harmony export */   QE: () => (/* binding */ TYPES),
/* harmony export */   aA: () => (/* binding */ REGISTRY_PATH),
/* harmony export */   aS: () => (/* binding */ SECTIONS_BY_TYPE),
/* harmony export */   bP: () => (/* binding */ SECTIONS),
/* harmony export */   d6: () => (/* binding */ KEYWORDS),
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   oM: () => (/* binding */ usualSpellingOf),
/* harmony export */   u5: () => (/* binding */ isSlug),
/* harmony export */   wo: () => (/* binding */ typeNamed)
/* harmony export */ });
// The vocabulary of the AI-Friendly Programming Standard (AFPS) 0.1.
const REGISTRY_PATH = 'docs/conventions.yaml';
const CONVENTIONS_FOLDER = 'docs/conventions';
const DEFAULTS_FOLDER = `${CONVENTIONS_FOLDER}/defaults`;
/** The `component_id` of a convention for every repository. */
const SYSTEM = 'system';
const TYPES = [
    'naming',
    'structure',
    'pattern',
    'testing',
    'dependency',
    'style',
    'review',
    'ai-coding',
];
const STATUSES = ['active', 'draft', 'deprecated'];
/** The strongest first. */
const KEYWORDS = ['MUST', 'SHOULD', 'MAY'];
const SECTIONS = ['Purpose', 'Rules', 'Examples', 'Exceptions', 'Enforcement', 'AI Guidance'];
const SECTIONS_BY_TYPE = {
    naming: [],
    structure: ['Directory Tree', 'File Placement Rules', 'Import Path Conventions', 'Module Boundaries'],
    pattern: ['Problem', 'Context', 'Solution', 'Implementation', 'Trade-offs', 'Related Patterns'],
    testing: [
        'Test Types',
        'Coverage Requirements',
        'Test File Layout',
        'Test Naming',
        'Fixture and Mock Conventions',
        'CI Integration',
    ],
    dependency: ['Approved Dependencies', 'Addition Process', 'Update Strategy', 'Security Auditing', 'License Policy'],
    style: [],
    review: ['Review Requirements', 'Review Checklist', 'Merge Strategy', 'AI-Generated Code Review'],
    'ai-coding': [],
};
const isSlug = (text) => /^[a-z\d]+(-[a-z\d]+)*$/.test(text);
const usualSpellingOf = (type) => type === 'pattern' ? 'patterns' : type === 'dependency' ? 'dependencies' : type;
/** The type that a word names, in either spelling. */
const typeNamed = (word) => TYPES.find((type) => word === type || word === usualSpellingOf(type));


/***/ }),

/***/ 62573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ CONVENTION_RULES),
  u: () => (/* binding */ declaredRules)
});

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/policy/rule-options.ts
var rule_options = __webpack_require__(31729);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/conventions/artifacts/find.ts + 2 modules
var find = __webpack_require__(19326);
;// CONCATENATED MODULE: ./src/conventions/artifacts/committed.ts





function problemOf({ path, what, isFolder, files, atMost, pattern }) {
    const name = isFolder ? `\`${path}/\` (${(0,words/* count */.U9)(files.length, 'file')})` : `\`${path}\``;
    const verb = isFolder && what === 'installed packages' ? 'holds' : 'is';
    if (!files.some(({ tracked }) => tracked)) {
        return {
            path,
            message: `${name} ${verb} ${what}; it is not committed, but nothing ignores it`,
            fix: `Add \`${pattern}\` to .gitignore.`,
            atMost: atMost === 'info' ? 'info' : 'warning',
        };
    }
    const rotate = what === find/* ENV_SETTINGS */.s ? ' Replace any secret in it, as the history keeps it.' : '';
    return {
        path,
        message: `${name} ${verb} ${what}, and is committed`,
        fix: `Remove it from git with \`git rm ${isFolder ? '-r ' : ''}--cached\`, and ignore \`${pattern}\`.${rotate}`,
        atMost,
    };
}
const committed = (0,rule/* defineRule */.Km)({
    id: 'artifacts/committed',
    summary: 'Build output, caches and env files are not committed',
    explanation: 'What a tool makes goes stale, fills diffs and stays in the history, and an env file tends to gain secrets. Installed packages, caches and a root `.env` are errors; what some projects commit on purpose, such as `dist/`, and what is only unignored so far, is at most a warning. The bundle of an action, a `build/` that holds source, test data and examples are left alone.',
    fix: 'Remove it from git with `git rm -r --cached`, and add it to .gitignore.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    needs: 'tree',
    options: { allow: rule_options/* option */.u.texts('Files and folders that are committed on purpose; `*` is any text.') },
    async check({ project, options, report }) {
        const allowed = (0,glob/* nameMatcher */.MH)(options.allow.map((path) => path.replace(/^\/|\/\**$/g, '')));
        for (const artifact of await (0,find/* artifactsOf */.N)(project))
            if (!allowed(artifact.path))
                report(problemOf(artifact));
    },
    repair: async (context) => (await __webpack_require__.e(/* import() */ 5738).then(__webpack_require__.bind(__webpack_require__, 65738))).ignoreArtifacts(context),
});

// EXTERNAL MODULE: ./src/base/source-text.ts
var source_text = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/formats/code/languages.ts
var languages = __webpack_require__(7239);
// EXTERNAL MODULE: ./src/formats/code/spans.ts
var code_spans = __webpack_require__(1633);
;// CONCATENATED MODULE: ./src/conventions/artifacts/conflict-markers.ts




const LANDMARKS = /^(?:<{7} |={7}$|>{7} |`{3,}|~{3,}|-{4}$)/gm;
const ABOUT_CONFLICTS = /\.(patch|diff|rej)$/;
/** Where each full set of three markers starts, and whether that is inside a code block of a document. */
function conflictsIn(text) {
    const conflicts = [];
    let fence;
    let open;
    for (const { 0: mark, index } of text.matchAll(LANDMARKS)) {
        if (mark.startsWith('<'))
            open = { offset: index, fenced: fence !== undefined };
        else if (mark.startsWith('='))
            open &&= { ...open, divided: true };
        else if (mark.startsWith('>')) {
            if (open?.divided)
                conflicts.push(open);
            open = undefined;
        }
        else if (fence === undefined)
            fence = mark;
        else if (mark.startsWith(fence))
            fence = undefined;
    }
    return conflicts;
}
const conflictMarkers = (0,rule/* defineRule */.Km)({
    id: 'artifacts/conflict-markers',
    summary: 'No file has merge-conflict markers',
    explanation: 'A file with `<<<<<<<`, `=======` and `>>>>>>>` lines still holds both sides of a merge. Markers that are shown on purpose, in a code block of a document, a string, a comment, a patch or test data, are left alone.',
    fix: 'Keep the lines that belong, and delete the three marker lines.',
    levels: (0,rule/* levels */.yr)('error', 'error', 'error'),
    needs: 'tree',
    async check({ project, snapshot, report }) {
        await snapshot.scan(project.ownFiles, (path, text) => {
            if (!text.includes('<<<<<<< ') || ABOUT_CONFLICTS.test(path))
                return;
            const language = (0,languages/* languageOf */.e)(path);
            const role = project.roles.ofFile(path);
            const spans = language ? (0,code_spans/* spansOf */.Ly)(text, language) : [];
            const source = new source_text/* SourceText */.D(text);
            for (const { offset, fenced } of conflictsIn(text)) {
                if ((fenced && role === 'docs') || (0,code_spans/* spanAt */.i6)(spans, offset))
                    continue;
                report({
                    path,
                    ...source.positionAt(offset),
                    length: 7,
                    message: 'A merge conflict was left unresolved here',
                    // A test may hold one in a heredoc or a text file.
                    atMost: role === 'test' && language?.purpose !== 'program' ? 'info' : undefined,
                });
            }
        });
    },
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/dependencies/manifests.ts + 2 modules
var manifests = __webpack_require__(31849);
// EXTERNAL MODULE: ./src/formats/gitignore.ts
var gitignore = __webpack_require__(33662);
;// CONCATENATED MODULE: ./src/project/ignore-rules.ts



/** The .gitignore files that bear on the direct contents of `folders`. */
async function ignoreRulesFor(snapshot, folders) {
    const rules = new gitignore/* IgnoreRules */.w();
    const reads = (0,collections/* unique */.Am)(folders.flatMap(base_paths/* foldersUpFrom */.tD)).map(async (folder) => {
        const text = await snapshot.text((0,base_paths/* joinPath */.uJ)(folder, '.gitignore'));
        if (text !== undefined)
            rules.add(folder, text);
    });
    await Promise.all(reads);
    return rules;
}

;// CONCATENATED MODULE: ./src/conventions/artifacts/gitignore.ts





/** Pattern, description, and a file inside. */
const OUTPUTS = {
    npm: [['node_modules/', 'installed packages', 'a/index.js']],
    pip: [['__pycache__/', "Python's bytecode", 'a.cpython-313.pyc']],
    cargo: [['target/', "Cargo's output", 'debug/a']],
    nuget: [
        ['bin/', "the compiler's output", 'Debug/a.dll'],
        ['obj/', "the compiler's output", 'project.assets.json'],
    ],
    composer: [['vendor/', 'installed packages', 'autoload.php']],
    maven: [['target/', "Maven's output", 'classes/a.properties']],
    gradle: [['.gradle/', "Gradle's cache", 'a.lock']],
};
/** Bytecode appears beside the code, .NET builds beside each project, and other tools at the workspace's root. */
function placeOfOutput({ snapshot }, { ecosystem, folder, root }) {
    if (ecosystem !== 'pip')
        return ecosystem === 'nuget' ? folder : root;
    const modules = snapshot.filesBelow(folder).filter(({ path }) => path.endsWith('.py'));
    const imported = modules.find(({ path }) => (0,base_paths/* baseName */.Fl)(path) === '__init__.py') ?? modules[0];
    return imported ? (0,base_paths/* folderOf */.yS)(imported.path) : folder;
}
function outputsOf(project, set) {
    const { snapshot } = project;
    const { ecosystem, dependencies, package: found } = set;
    const isBuilt = ecosystem === 'pip' || ecosystem === 'nuget' ? found !== undefined : true;
    const installsNothing = (ecosystem === 'npm' || ecosystem === 'composer') && dependencies.length === 0;
    if (!isBuilt || installsNothing || (0,manifests/* isScaffold */.F1)(set))
        return [];
    const folder = placeOfOutput(project, set);
    const needs = (OUTPUTS[ecosystem] ?? []).map(([pattern, what, inside]) => ({
        pattern,
        what,
        folder,
        samples: [pattern, pattern + inside],
        certain: set.root === '' || ecosystem === 'nuget',
    }));
    if (buildsIntoDist(found)) {
        needs.push({
            pattern: 'dist/',
            what: 'build output',
            folder: set.folder,
            samples: ['dist/', 'dist/index.js'],
            certain: false,
        });
    }
    // Such a folder that is there is either meant to be, or a finding of artifacts/committed.
    const isKept = (need) => /^(dist|vendor|node_modules)\/$/.test(need.pattern) &&
        snapshot.hasFolder((0,base_paths/* joinPath */.uJ)(need.folder, need.pattern.slice(0, -1)));
    return needs.filter((need) => !isKept(need));
}
function buildsIntoDist(found) {
    const build = found?.data?.get('scripts', 'build');
    if (!build || found?.layout === 'github-action')
        return false;
    return /\bdist\b/.test(JSON.stringify([build, found?.data?.get('main'), found?.data?.get('exports')]));
}
function localFilesOf({ snapshot, ownFiles }, sets) {
    const need = (name, what, folder = '', certain = false) => ({
        pattern: name,
        what,
        folder,
        samples: [name],
        certain,
    });
    const templates = ownFiles.filter(({ path, role }) => role === 'source' && /^\.env\.(example|sample|template|dist)$/.test((0,base_paths/* baseName */.Fl)(path)));
    const envFiles = [
        ...templates.map(({ path }) => need('.env', 'local settings and secrets', (0,base_paths/* folderOf */.yS)(path), true)),
        ...(sets.length > 0 ? [need('.env', 'local settings and secrets')] : []),
    ];
    return [
        // Next.js and Vite projects copy the example to `.env.local`, and Symfony's commit `.env`.
        ...envFiles.map((file) => file.certain || snapshot.has('.env') ? { ...file, samples: ['.env', '.env.local'] } : file),
        need('.DS_Store', 'the files that macOS leaves in folders'),
    ];
}
/** The first place for each pattern that is needed and matched by nothing. */
async function unmetIgnoreNeeds(project) {
    const sets = await (0,manifests/* dependencySetsOf */.yS)(project);
    const needs = [...sets.flatMap((set) => outputsOf(project, set)), ...localFilesOf(project, sets)];
    const rules = await ignoreRulesFor(project.snapshot, needs.map(({ folder }) => folder));
    const unmet = needs.filter(({ folder, samples }) => !samples.some((sample) => rules.ignores((0,base_paths/* joinPath */.uJ)(folder, sample))));
    return [...(0,collections/* groupBy */.$z)(unmet, ({ pattern }) => pattern).values()].map((group) => group.find(({ certain }) => certain) ?? group[0]);
}
const gitignore_gitignore = (0,rule/* defineRule */.Km)({
    id: 'artifacts/gitignore',
    summary: ".gitignore covers the stack's outputs, env files and OS files",
    explanation: 'What is not ignored gets committed sooner or later. Sample paths are matched against the .gitignore files as git would, so any spelling passes, and so does a file that ignores everything and lists exceptions. `.DS_Store`, and `.env` where there is no `.env.example`, are `info`.',
    fix: 'Add the pattern to .gitignore, or run `governance fix`.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    async check({ project, snapshot, report, notApplicable }) {
        if (snapshot.files.length === 0) {
            notApplicable();
            return;
        }
        for (const { pattern, what, folder, certain } of await unmetIgnoreNeeds(project)) {
            report({
                path: snapshot.has('.gitignore') ? '.gitignore' : undefined,
                subject: pattern,
                message: `Nothing ignores \`${(0,base_paths/* joinPath */.uJ)(folder, pattern)}\`, ${what}`,
                fix: `Add \`${pattern}\` to .gitignore, or run \`governance fix\`.`,
                atMost: certain ? undefined : 'info',
            });
        }
    },
    repair: async (context) => (await __webpack_require__.e(/* import() */ 5738).then(__webpack_require__.bind(__webpack_require__, 65738))).ignoreOutputs(context),
});

// EXTERNAL MODULE: ./src/formats/gitattributes.ts
var gitattributes = __webpack_require__(31441);
;// CONCATENATED MODULE: ./src/conventions/artifacts/large-files.ts





const MIB = 1024 * 1024;
/** GitHub warns of a larger file, and refuses one of twice the size. */
const GITHUB_WARNS_MIB = 50;
async function isInLfs(path, snapshot) {
    for (const folder of (0,base_paths/* foldersUpFrom */.tD)((0,base_paths/* folderOf */.yS)(path))) {
        const lines = (0,gitattributes/* parseGitAttributes */.VW)((await snapshot.text((0,base_paths/* joinPath */.uJ)(folder, '.gitattributes'))) ?? '');
        const last = lines.findLast((line) => line.attributes.has('filter') && (0,gitattributes/* attributeMatcher */.VD)(folder, line.pattern)(path));
        if (last)
            return last.attributes.get('filter') === 'lfs';
    }
    return false;
}
const largeFiles = (0,rule/* defineRule */.Km)({
    id: 'artifacts/large-file',
    summary: 'No file is oversized',
    explanation: `Every clone carries each version of a large file for good. Files in Git LFS are left alone. Test data, examples, vendored and generated files count only if they are not code and are over ${GITHUB_WARNS_MIB} MiB, where GitHub itself warns.`,
    fix: 'Keep it in Git LFS or a release, or make it smaller.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    options: { maxMib: rule_options/* option */.u.integer('The largest size of a file, in MiB.', 5) },
    async check({ project, snapshot, options, report }) {
        const own = new Set(project.ownFiles.map(({ path }) => path));
        // Asking for a size is a system call, and most of a large tree is small code in fixtures.
        const sizes = await snapshot.sizes(snapshot.files.filter(({ path }) => own.has(path) || !(0,languages/* languageOf */.e)(path)));
        for (const [path, size] of sizes) {
            const limit = own.has(path) ? options.maxMib : Math.max(options.maxMib, GITHUB_WARNS_MIB);
            if (size <= limit * MIB || (await isInLfs(path, snapshot)))
                continue;
            const state = snapshot.file(path)?.tracked ? '' : '; it is not committed, but nothing ignores it';
            report({
                path,
                message: `\`${path}\` is ${(size / MIB).toFixed(1)} MiB, over the limit of ${limit} MiB${state}`,
                atMost: state ? 'warning' : undefined,
            });
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/artifacts/line-endings.ts


const lineEndings = (0,rule/* defineRule */.Km)({
    id: 'artifacts/line-endings',
    summary: '.gitattributes decides line endings',
    explanation: "Without a rule for `*`, each contributor's `core.autocrlf` decides what is committed, and whole files show up as changed.",
    fix: 'Put `* text=auto` at the top of .gitattributes, then run `git add --renormalize .`.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'top-level',
    async check({ snapshot, report, notApplicable }) {
        const text = await snapshot.text('.gitattributes');
        if (snapshot.files.length === 0)
            notApplicable();
        else if (!(0,gitattributes/* decidesLineEndings */.oD)(text ?? '')) {
            const path = text === undefined ? undefined : '.gitattributes';
            report({ path, subject: 'text', message: "Line endings are left to each contributor's git settings" });
        }
    },
    repair: async (context) => (await __webpack_require__.e(/* import() */ 5738).then(__webpack_require__.bind(__webpack_require__, 65738))).normalizeLineEndings(context),
});

// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/conventions/artifacts/unparsable.ts


function unreadableForm(bytes) {
    if (bytes.includes(0))
        return 'text in UTF-16';
    return bytes.includes('\r') && !bytes.includes('\n') ? 'lines that end in CR alone' : undefined;
}
const unparsable = (0,rule/* defineRule */.Km)({
    id: 'artifacts/unparsable',
    summary: 'The files that the rules read can be parsed',
    explanation: 'A workflow, manifest or settings file with a syntax error fails for its own tool too, and the other rules have to pass over it. Git cannot read a .gitignore or .gitattributes in UTF-16, as Windows PowerShell writes them; those at the root are checked for it.',
    fix: 'Correct the syntax at that line.',
    levels: (0,rule/* levels */.yr)('warning', 'warning', 'error'),
    needs: 'top-level',
    last: true,
    async check({ project, snapshot, report }) {
        for (const path of ['.gitignore', '.gitattributes']) {
            const bytes = await snapshot.bytes(path).catch(fact/* ignoreUnknown */.H8);
            const form = bytes && unreadableForm(bytes);
            if (form)
                report({
                    path,
                    message: `\`${path}\` has ${form}, which git cannot read`,
                    fix: 'Save it as UTF-8, with LF line ends.',
                });
        }
        for (const { place, message } of await project.syntaxErrors()) {
            report({ ...place, subject: 'syntax', message: `${message} The rules that read this file passed over it` });
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/artifacts/rules.ts






const ARTIFACTS_RULES = [
    committed,
    conflictMarkers,
    largeFiles,
    gitignore_gitignore,
    lineEndings,
    unparsable,
];

// EXTERNAL MODULE: ./src/snapshot/facts.ts
var snapshot_facts = __webpack_require__(1459);
;// CONCATENATED MODULE: ./src/conventions/branches/exempt.ts
/** Branches that a bot or GitHub itself names. */
const MACHINE_BRANCH = /^(dependabot|renovate|governance|gh-readonly-queue|changeset-release|copilot|all-contributors)\/|^(release-please--|pre-commit-ci-|revert-\d+-|l10n_|snyk-)/;
const isNamedByMachine = ({ branch, author }) => MACHINE_BRANCH.test(branch) || (author?.endsWith('[bot]') ?? false);

;// CONCATENATED MODULE: ./src/conventions/branches/name.ts






const ID = 'branches/name';
const PREFIXES = 'feat feature fix bugfix hotfix release chore docs refactor perf test build ci style revert'.split(' ');
const branchName = (0,rule/* defineRule */.Km)({
    id: ID,
    summary: "A pull request's branch is named by the convention",
    explanation: 'Off until the policy turns it on. It judges the head branch of a pull request or, on the command line, the branch given by `--branch` or checked out under `--base`. Long-lived branches, and those that bots and GitHub name, are left alone.',
    fix: 'Rename the branch with `git branch -m`, push it, and open the pull request from the new name.',
    levels: (0,rule/* levels */.yr)('off', 'off', 'off'),
    needs: 'top-level',
    options: {
        allow: rule_options/* option */.u.texts('Globs of the names that are allowed; `*` crosses slashes.', PREFIXES.map((prefix) => `${prefix}/?*`)),
        pattern: rule_options/* option */.u.text('An RE2 pattern that names must match, in place of `allow`.', ''),
    },
    async check({ project: { facts }, options: { allow, pattern }, policy, report, notApplicable }) {
        const isAllowed = pattern === '' ? (0,glob/* nameMatcher */.MH)(allow) : await patternTest(pattern, policy);
        const { pullRequest, defaultBranch } = facts;
        const longLived = [
            '',
            'main',
            'master',
            ...snapshot_facts/* DEVELOPMENT_BRANCHES */.b,
            ...(defaultBranch.known ? [defaultBranch.value] : []),
        ];
        if (!pullRequest || isNamedByMachine(pullRequest) || longLived.includes(pullRequest.branch))
            notApplicable();
        else if (!isAllowed(pullRequest.branch)) {
            const forms = (pattern === '' ? allow.map((glob) => glob.replace('?*', '*')) : [pattern]).map((form) => `\`${form}\``);
            report({
                subject: pullRequest.branch,
                message: `The branch \`${pullRequest.branch}\` does not match ${(0,words/* listOf */.c3)(forms, { conjunction: 'or' })}`,
            });
        }
    },
});
async function patternTest(source, policy) {
    const { compilePattern } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8826)]).then(__webpack_require__.bind(__webpack_require__, 18826));
    const layer = policy.layers.findLast(({ data }) => typeof data.rules?.[ID] === 'object' && data.rules[ID].pattern);
    const pattern = compilePattern(source, layer?.placeOf('rules', ID, 'pattern'));
    return (name) => pattern.test(name);
}

;// CONCATENATED MODULE: ./src/conventions/branches/title.ts




const TYPES = ['feat', 'fix', 'docs', 'style', 'refactor', 'perf', 'test', 'build', 'ci', 'chore', 'revert'];
const HEADER = /^([\w-]+)(?:\(([^()]+)\))?!?: +\S/;
const conventionalTitle = (0,rule/* defineRule */.Km)({
    id: 'branches/title',
    summary: "A pull request's title is a Conventional Commit",
    explanation: 'Off until the policy turns it on. A squash merge makes the title the commit subject, which release tools read as `type(scope)!: description`. Titles that bots and the Revert button write are left alone. Add `edited` to the `types` of the `pull_request` trigger, so that a corrected title is judged again. On the command line, pass `--title`.',
    fix: 'Edit the title to read like `fix(parser): accept empty files`.',
    levels: (0,rule/* levels */.yr)('off', 'off', 'off'),
    needs: 'top-level',
    options: {
        types: rule_options/* option */.u.texts('The allowed types.', TYPES),
        scopes: rule_options/* option */.u.texts('The allowed scopes; any, if empty.'),
        requireScope: rule_options/* option */.u.flag('Whether a title needs a scope.', false),
    },
    check({ project: { facts }, options, report, notApplicable }) {
        const title = facts.pullRequest?.title;
        if (title === undefined ||
            /^Revert ".*"$/.test(title) ||
            (facts.pullRequest && isNamedByMachine(facts.pullRequest))) {
            notApplicable();
            return;
        }
        const fault = faultOf(title.trim(), options);
        if (fault)
            report({ subject: title, message: `The title \`${(0,words/* truncate */.xv)(title, 80)}\` ${fault.what}`, fix: fault.fix });
    },
});
function faultOf(title, { types, scopes, requireScope }) {
    const [, type, scope] = HEADER.exec(title) ?? [];
    if (type === undefined)
        return { what: 'is not of the form `type(scope): description`' };
    if (!types.some((known) => known.toLowerCase() === type.toLowerCase()))
        return { what: `has the unknown type \`${type}\``, fix: (0,words/* choiceHint */.f2)(type, types) };
    if (scope === undefined)
        return requireScope ? { what: 'has no scope' } : undefined;
    const stray = scope.split(/, ?/).find((each) => scopes.length > 0 && !scopes.includes(each));
    return stray === undefined
        ? undefined
        : { what: `has the unknown scope \`${stray}\``, fix: (0,words/* choiceHint */.f2)(stray, scopes) };
}

;// CONCATENATED MODULE: ./src/conventions/branches/undocumented-dev.ts



const GUIDE = /(^|\/)(readme|contribut|develop|releas|branch|hacking|workflow|pull_request_template)[^/]*$/i;
const undocumentedDev = (0,rule/* defineRule */.Km)({
    id: 'branches/undocumented-dev',
    summary: 'A long-lived development branch is documented',
    explanation: 'With a `dev` or `develop` branch beside the default one, contributors cannot tell where to send a change. The README, the contributing guide, the pull request template or a page on development or releases should name it. Only the branches that the checkout knows are seen, which in a shallow clone is one.',
    fix: 'Say in CONTRIBUTING.md which branch takes pull requests, or delete the branch.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'top-level',
    async check({ project: { facts }, snapshot, report, notApplicable }) {
        const present = facts.branches.length > 1 ? facts.branches.filter((name) => snapshot_facts/* DEVELOPMENT_BRANCHES */.b.includes(name)) : [];
        const branches = present.filter((name) => name !== (0,fact/* valueOf */.RP)(facts.defaultBranch));
        if (branches.length === 0) {
            notApplicable();
            return;
        }
        const files = [...snapshot.filesIn(''), ...snapshot.filesIn('.github'), ...snapshot.filesIn('docs')];
        const texts = await Promise.all(files.filter(({ path }) => GUIDE.test(path)).map(({ path }) => snapshot.text(path)));
        for (const name of branches) {
            // As a branch: `npm run dev` and "how to develop" do not count.
            const mention = new RegExp(`[\`'"*]${name}[\`'"*]|\\b${name}\\]?(\\([^)]*\\))? branch|\\b(branch|checkout|switch|against|into) ${name}\\b|(origin|upstream|tree)/${name}\\b`, 'i');
            if (!texts.some((text) => mention.test(text ?? '')))
                report({ subject: name, message: `No guide says what the \`${name}\` branch is for` });
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/branches/rules.ts



const BRANCHES_RULES = [branchName, conventionalTitle, undocumentedDev];

// EXTERNAL MODULE: ./src/conventions/brief/region.ts
var region = __webpack_require__(35535);
;// CONCATENATED MODULE: ./src/conventions/brief/rules.ts


/** `briefed` are the built-in rules that a brief speaks of. */
function staleBriefRule(briefed) {
    return (0,rule/* defineRule */.Km)({
        id: 'documented/stale-brief',
        summary: 'The brief in AGENTS.md is current',
        explanation: 'A region that `governance conventions brief --write` keeps, in AGENTS.md or another Markdown or text file, says what the policy, the checklist and the conventions say today. Layout does not count, so a formatter may rewrap it, and neither does what it calls usual in the code. It needs no registry.',
        fix: 'Run `governance conventions brief --write`, or `governance fix`.',
        levels: (0,rule/* levels */.yr)('warning', 'warning', 'error'),
        needs: 'tree',
        async check(context) {
            const paths = await (0,region/* pathsWithBrief */.Ji)(context.project);
            if (paths.length === 0)
                context.notApplicable();
            else
                await (await Promise.all(/* import() */[__webpack_require__.e(6933), __webpack_require__.e(6851), __webpack_require__.e(8174)]).then(__webpack_require__.bind(__webpack_require__, 8174))).checkBriefs(paths, briefed, context);
        },
        async repair(context) {
            return (await Promise.all(/* import() */[__webpack_require__.e(6933), __webpack_require__.e(6851), __webpack_require__.e(8174)]).then(__webpack_require__.bind(__webpack_require__, 8174))).refreshBriefs(briefed, context);
        },
    });
}

// EXTERNAL MODULE: ./src/project/runtimes/declarations.ts
var runtimes_declarations = __webpack_require__(61074);
// EXTERNAL MODULE: ./src/project/runtimes/end-of-life.ts
var end_of_life = __webpack_require__(76469);
// EXTERNAL MODULE: ./src/project/runtimes/in-ci.ts
var in_ci = __webpack_require__(85417);
// EXTERNAL MODULE: ./src/project/runtimes/versions.ts
var runtimes_versions = __webpack_require__(66358);
;// CONCATENATED MODULE: ./src/conventions/deps/runtime.ts









/** Each ecosystem's runtime, and where its version goes. */
const RUNTIME_OF = {
    npm: ['node', '`engines.node` or .nvmrc'],
    pip: ['python', '`requires-python` or .python-version'],
    gomod: ['go', 'the `go` line of go.mod'],
    cargo: ['rust', '`rust-version` or rust-toolchain.toml'],
    nuget: ['dotnet', '`TargetFramework` or global.json'],
    bundler: ['ruby', '.ruby-version or `required_ruby_version`'],
    composer: ['php', '`require.php`'],
};
const runtimeDeclared = (0,rule/* defineRule */.Km)({
    id: 'deps/runtime-declared',
    summary: 'The runtime version is declared',
    explanation: "A manifest or version file tells people and tools which Node.js, Python, Go, Rust, .NET, Ruby or PHP to install. One declaration for each runtime is enough, and a runtime that only serves the repository's tools needs none.",
    fix: 'Declare the version in the manifest or a version file.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'tree',
    async check({ project, report, notApplicable }) {
        const [sets, declarations] = await Promise.all([(0,manifests/* dependencySetsOf */.yS)(project), (0,runtimes_declarations/* runtimeDeclarationsOf */.J)(project)]);
        const products = sets
            .filter((set) => (set.package?.role ?? 'source') === 'source')
            .filter(({ kind, dependencies }) => kind === 'library' || (kind === 'app' && dependencies.some(({ group }) => group === 'runtime')));
        if (products.length === 0)
            notApplicable();
        for (const [ecosystem, group] of (0,collections/* groupBy */.$z)(products, (set) => set.ecosystem)) {
            const [runtime, where = ''] = RUNTIME_OF[ecosystem] ?? [];
            // An editor or a runner brings its own Node.js.
            const isHosted = group.every((set) => /^(vscode-extension|github-action)$/.test(set.package?.layout ?? ''));
            if (!runtime || isHosted || declarations.some((declared) => declared.runtime === runtime))
                continue;
            const { path } = group.find(({ folder }) => folder === '') ?? group[0];
            report({
                path,
                subject: runtime,
                message: `No ${end_of_life/* RUNTIMES */.aC[runtime].title} version is declared`,
                fix: `Set it in ${where}.`,
            });
        }
    },
});
const isNumericPin = ({ kind, version }) => kind === 'pin' && (0,runtimes_versions/* numbersOf */.cZ)(version).length > 0;
const lineOf = ({ runtime, version }) => (0,end_of_life/* releaseLineOf */.Js)(runtime, version) ?? version;
function disagreementsInFiles(declarations) {
    // Go's toolchain line is a minimum too, and gives way to a newer Go.
    const pins = (0,collections/* groupBy */.$z)(declarations.filter((each) => isNumericPin(each) && (0,base_paths/* baseName */.Fl)(each.path) !== 'go.mod'), ({ folder }) => folder);
    return declarations.flatMap((declared) => {
        const { runtime, kind, version, folder, path, at } = declared;
        const [pin] = (0,base_paths/* foldersUpFrom */.tD)(folder).flatMap((above) => pins.get(above) ?? []);
        if (!pin || kind === 'target')
            return [];
        const agrees = kind === 'range'
            ? (0,runtimes_versions/* allows */.NB)(version, pin.version)
            : !pins.get(folder)?.includes(declared) || (0,runtimes_versions/* compareVersions */.Zy)(lineOf(declared), lineOf(pin)) === 0;
        const message = `This asks for ${end_of_life/* RUNTIMES */.aC[runtime].title} \`${version}\`, but \`${pin.path}\` has \`${pin.version}\``;
        return agrees ? [] : { path, ...at, subject: runtime, message, atMost: pin.folder === folder ? undefined : 'info' };
    });
}
/** Jobs may use any version for their tools, or to test older ones; it is wrong only if none uses the declared one. */
function disagreementWithCi(declarations, inCi) {
    const atRoot = declarations.filter(({ folder }) => folder === '');
    const pin = atRoot.find((each) => isNumericPin(each) && each.path !== 'go.mod');
    const declared = pin ?? atRoot.find(({ kind }) => kind === 'range');
    const versions = (0,collections/* unique */.Am)(inCi.map(({ version }) => version));
    const [first] = inCi;
    if (!declared || !first)
        return [];
    if (versions.some((version) => version === undefined || (0,runtimes_versions/* allows */.NB)(pin ? lineOf(pin) : declared.version, version)))
        return [];
    const used = (0,words/* listOf */.c3)(versions.map((version) => `\`${version ?? ''}\``), { limit: 4 });
    const message = `CI sets up ${end_of_life/* RUNTIMES */.aC[declared.runtime].title} ${used}, but \`${declared.path}\` asks for \`${declared.version}\``;
    // Go and .NET fetch or roll forward to the declared version.
    const atMost = declared.runtime === 'go' || declared.runtime === 'dotnet' ? 'info' : undefined;
    return [{ path: first.path, ...first.at, subject: declared.runtime, message, atMost }];
}
const runtimeMismatch = (0,rule/* defineRule */.Km)({
    id: 'deps/runtime-mismatch',
    summary: 'Manifest, version file and CI agree on the runtime',
    explanation: "Otherwise developers run one version and CI tests another. A version file must lie in the manifest's range, two version files must name the same release line, and some CI job must use the declared version. Other jobs and matrix entries are free.",
    fix: 'Keep the version in one file, and point CI at it with an input such as `node-version-file`.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    async check({ project, report, notApplicable }) {
        const [declarations, inCi] = await Promise.all([(0,runtimes_declarations/* runtimeDeclarationsOf */.J)(project), (0,in_ci/* ciRuntimesOf */.V)(project)]);
        if (declarations.length === 0)
            notApplicable();
        for (const [runtime, group] of (0,collections/* groupBy */.$z)(declarations, (declared) => declared.runtime)) {
            const jobs = inCi.filter((each) => each.runtime === runtime);
            [...disagreementsInFiles(group), ...disagreementWithCi(group, jobs)].forEach(report);
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/deps/end-of-life.ts









const newestOf = (versions) => versions.sort(runtimes_versions/* compareVersions */.Zy).at(-1);
/** A workspace's package that has nothing but tools does not run in production. */
const isDeployable = ({ kind, ecosystem, package: found, dependencies }) => kind === 'app' &&
    found?.role !== 'test' &&
    (ecosystem !== 'npm' || found?.workspaceRoot === undefined || dependencies.some(({ group }) => group === 'runtime'));
function usesOf(declarations, inCi, sets) {
    const apps = new Set(sets.filter(isDeployable).map(({ folder }) => folder));
    const libraries = sets.filter(({ kind }) => kind === 'library');
    const isLibrary = libraries.some(({ folder }) => apps.size === 0 || folder === '');
    const hasPin = declarations.some(({ kind }) => kind === 'pin');
    const targeted = new Set(declarations.filter(({ kind }) => kind === 'target').map(({ folder }) => folder));
    const uses = declarations.flatMap((declared) => {
        const { kind, version, folder, runtime } = declared;
        if (isNumericPin(declared))
            return [{ ...declared, deployed: !isLibrary && runtime !== 'dotnet' && !declared.path.endsWith('go.mod') }];
        if (kind === 'pin' || !apps.has(folder) || (kind === 'range' && (hasPin || targeted.has(folder))))
            return [];
        const targets = [...version.matchAll(/\bnet(?:coreapp)?(\d+\.\d+)/g)].map(([, number = '']) => number);
        const used = runtime === 'dotnet' ? newestOf(targets) : (0,runtimes_versions/* lowestOf */.iR)(version);
        const isOnlyChoice = kind === 'target' || (!version.includes('|') && !/^[>^]/.test(version) && !(0,runtimes_versions/* allows */.NB)(version, '999'));
        return used === undefined ? [] : [{ ...declared, version: used, deployed: isOnlyChoice && !isLibrary }];
    });
    if (uses.length > 0 || hasPin || inCi.some(({ version }) => version === undefined))
        return uses;
    const version = newestOf(inCi.flatMap((each) => each.version ?? []));
    const newest = inCi.find((each) => each.version === version);
    return newest && version ? [{ ...newest, version, deployed: false }] : [];
}
const runtimeEndOfLife = (0,rule/* defineRule */.Km)({
    id: 'deps/runtime-eol',
    summary: 'The runtime is not near its end of life',
    explanation: "After its end of life a runtime gets no security fixes. The version that an app is pinned to or built for has the rule's level once it has ended. One that ends soon, an app's minimum, a library's version file and the newest version in CI are `info`. A library may support old versions as long as it likes. Go announces no dates, so its versions count only once they have ended.",
    fix: 'Move to a supported release.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    options: { months: rule_options/* option */.u.integer('How long before the end of life to report it.', 12) },
    async check({ project, options, now, report, notApplicable }) {
        const [declarations, inCi, sets] = await Promise.all([
            (0,runtimes_declarations/* runtimeDeclarationsOf */.J)(project),
            (0,in_ci/* ciRuntimesOf */.V)(project),
            (0,manifests/* dependencySetsOf */.yS)(project),
        ]);
        const uses = [...(0,collections/* groupBy */.$z)([...declarations, ...inCi], ({ runtime }) => runtime).keys()].flatMap((id) => usesOf(declarations.filter(({ runtime }) => runtime === id), inCi.filter(({ runtime }) => runtime === id), sets.filter(({ ecosystem }) => RUNTIME_OF[ecosystem]?.[0] === id)));
        if (uses.length === 0)
            notApplicable();
        const horizon = new Date(now);
        horizon.setUTCMonth(horizon.getUTCMonth() + options.months);
        for (const { runtime, version, path, at, deployed } of uses) {
            const line = (0,end_of_life/* releaseLineOf */.Js)(runtime, version);
            const end = line === undefined ? undefined : (0,end_of_life/* endOfLife */.PB)(runtime, line);
            if (line === undefined || !end || new Date(end.date) > horizon)
                continue;
            const hasEnded = end.date < now.toISOString().slice(0, 10);
            const name = `${end_of_life/* RUNTIMES */.aC[runtime].title} ${line}`;
            report({
                path,
                ...at,
                subject: name,
                message: `${name} ${hasEnded ? 'reached' : 'reaches'} its end of life ${end.exact ? 'on' : 'before'} ${end.date}`,
                atMost: hasEnded && deployed ? undefined : 'info',
            });
        }
    },
});

;// CONCATENATED MODULE: ./src/project/dependencies/constraints.ts
function constraintOf(written, ecosystem) {
    const version = written.trim().replace(/^npm:@?[^@]+@/, '');
    if (version === '')
        return ecosystem === 'npm' ? 'unbounded' : 'unstated';
    if (/^(\*(-\*|@\w+)?|x|latest(\.\w+)?|release)$/i.test(version))
        return 'unbounded';
    if (ecosystem === 'gradle' && version.endsWith('+'))
        return 'unbounded';
    if (/[:/$@#]/.test(version) || !/\d/.test(version))
        return 'other';
    if (/^\[[^,]+\]$/.test(version))
        return 'exact';
    if (/[\^~<>|*,!]|\.x\b| - /.test(version))
        return 'range';
    // Cargo reads a bare version as `^`, and npm reads `1.2` as `1.2.x`.
    if (ecosystem === 'cargo')
        return version.startsWith('=') ? 'exact' : 'range';
    return ecosystem === 'npm' && /^v?\d+(\.\d+)?$/.test(version) ? 'range' : 'exact';
}

// EXTERNAL MODULE: ./src/project/dependencies/lockfiles.ts
var lockfiles = __webpack_require__(61569);
// EXTERNAL MODULE: ./src/project/detection.ts + 2 modules
var detection = __webpack_require__(22385);
;// CONCATENATED MODULE: ./src/conventions/deps/lockfile.ts








/** These resolve fixed versions from the manifest, and lockfiles are rare. */
const NEEDS_NONE = new Set(['maven', 'gradle', 'nuget']);
/** By a lockfile or, in Python, by a requirements file that pins every version. */
function isLocked({ snapshot }, set) {
    if ((0,lockfiles/* lockfilesOf */.O4)(snapshot, set).length > 0)
        return true;
    if (set.ecosystem !== 'pip')
        return false;
    const listed = set.dependencies.filter(({ path, group }) => path.endsWith('.txt') && group === 'runtime');
    const isPinned = ({ version }) => /^(exact|other)$/.test(constraintOf(version, 'pip'));
    const compiled = snapshot.filesIn((0,base_paths/* joinPath */.uJ)(set.folder, 'requirements')).some(({ path }) => path.endsWith('.in'));
    return compiled || [...(0,collections/* groupBy */.$z)(listed, ({ path }) => path).values()].some((file) => file.every(isPinned));
}
async function optsOut({ snapshot }, { ecosystem, folder }) {
    if (ecosystem === 'composer')
        return /"lock": ?false/.test((await snapshot.text((0,base_paths/* joinPath */.uJ)(folder, 'composer.json'))) ?? '');
    if (ecosystem !== 'npm')
        return false;
    const paths = (0,base_paths/* foldersUpFrom */.tD)(folder).flatMap((above) => ['.npmrc', '.yarnrc', 'pnpm-workspace.yaml'].map((name) => (0,base_paths/* joinPath */.uJ)(above, name)));
    const settings = await Promise.all(paths.map((path) => snapshot.text(path)));
    return settings.some((text) => /^(package-lock|lockfile) ?[=:] ?false|^(--install\.)?no-(package-lock|lockfile)/m.test(text ?? ''));
}
const PYTHON_ENTRY = /\/(Dockerfile[^/]*|Procfile|(app|main|__main__|manage|server|[aw]sgi|\w*handler|lambda_function)\.py)$/;
/** It is what the repository ships, and not a helper. Any folder of scripts may have a requirements.txt. */
function isShipped({ snapshot, roles }, { folder, path }) {
    if (!(0,detection/* isProduct */.g)({ folder, role: roles.ofFolder(folder) }))
        return false;
    return (folder === '' || !path.endsWith('.txt') || snapshot.filesBelow(folder).some((file) => PYTHON_ENTRY.test(file.path)));
}
function weigh(project, set) {
    const { snapshot } = project;
    const { ecosystem, folder, kind, dependencies } = set;
    // Go refuses to build without go.sum, whatever the module is for.
    if (ecosystem === 'gomod')
        return set.root === folder && !snapshot.has('go.work') ? 'error' : 'info';
    if (kind !== 'app' || !isShipped(project, set))
        return 'info';
    // Its packages may be installed from above, by a tool whose workspace settings we do not know.
    if ((0,base_paths/* foldersUpFrom */.tD)(set.root).some((above) => (0,lockfiles/* lockfilesIn */.QO)(snapshot, above, ecosystem).length > 0))
        return 'info';
    const shipsThem = dependencies.some(({ group, local }) => group === 'runtime' && !local);
    return shipsThem && ecosystem !== 'pip' ? 'error' : 'warning';
}
async function missingLockfile(project, sets) {
    const worst = (severity) => sets.find((each) => weigh(project, each) === severity);
    const set = worst('error') ?? worst('warning') ?? sets[0];
    if (await optsOut(project, set))
        return undefined;
    const folder = set.ecosystem === 'gomod' ? set.folder : set.root;
    const manager = await (0,lockfiles/* packageManagerOf */.n_)(project, set);
    const [name = ''] = lockfiles/* PACKAGE_MANAGERS */.Ab[set.ecosystem][manager] ?? [];
    const isIgnored = (await ignoreRulesFor(project.snapshot, [folder])).ignores((0,base_paths/* joinPath */.uJ)(folder, name));
    const severity = weigh(project, set);
    if (isIgnored && severity === 'info')
        return undefined;
    // For tools, and so mostly below the root, a lockfile is ignored on purpose.
    const isChoice = isIgnored && (folder !== '' || set.dependencies.every(({ group }) => group === 'dev'));
    const atRoot = (0,base_paths/* joinPath */.uJ)(folder, (0,base_paths/* baseName */.Fl)(set.path));
    const create = manager === 'pip'
        ? 'Pin every version in requirements.txt, or commit the lockfile of uv, Poetry or pip-tools.'
        : `Let ${manager} write \`${name}\`, and commit it.`;
    return {
        path: project.snapshot.has(atRoot) ? atRoot : set.path,
        subject: set.ecosystem,
        message: `${isIgnored ? `\`${name}\` is ignored` : 'There is no lockfile'}, so two installs can get different versions`,
        fix: isIgnored ? `Take \`${name}\` out of .gitignore, and commit it.` : create,
        atMost: isChoice ? 'info' : isIgnored ? 'warning' : severity,
    };
}
const lockfile = (0,rule/* defineRule */.Km)({
    id: 'deps/lockfile',
    summary: 'Dependencies are locked',
    explanation: "Without a lockfile, what is tested is not what is deployed. It is an error for an app and for a Go module, a warning for a Python app or one that only has development tools, and `info` for a library and for helper scripts. A workspace's lockfile covers its members, and a fully pinned requirements.txt counts. Maven, Gradle, NuGet, templates and a project that sets `package-lock=false` need none.",
    fix: 'Install once, and commit the lockfile.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    needs: 'tree',
    async check({ project, report, notApplicable }) {
        const sets = (await (0,manifests/* dependencySetsOf */.yS)(project)).filter(({ ecosystem, kind, dependencies }) => !NEEDS_NONE.has(ecosystem) &&
            kind !== undefined &&
            kind !== 'template' &&
            dependencies.some(({ local }) => !local));
        if (sets.length === 0)
            notApplicable();
        const unlocked = (0,collections/* groupBy */.$z)(sets.filter((set) => !isLocked(project, set)), ({ ecosystem, root, folder }) => `${ecosystem} ${ecosystem === 'gomod' ? folder : root}`);
        for (const problem of await Promise.all([...unlocked.values()].map((group) => missingLockfile(project, group)))) {
            if (problem)
                report(problem);
        }
    },
});
/** These lock something else as well, or for another runtime, and stand beside the main lockfile on purpose. */
const COMPANIONS = new Set(['deno', 'pip', 'pixi', 'conda']);
const competingLockfiles = (0,rule/* defineRule */.Km)({
    id: 'deps/competing-lockfiles',
    summary: 'A package has one package manager',
    explanation: 'Two lockfiles drift apart, and each developer gets the versions of whichever tool they run. The one to keep is that of `packageManager`, where it is set.',
    fix: 'Delete the lockfile of the tool that the project does not use.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    async check({ project, snapshot, report, notApplicable }) {
        const sets = await (0,manifests/* dependencySetsOf */.yS)(project);
        if (sets.length === 0)
            notApplicable();
        for (const set of sets) {
            const found = (0,lockfiles/* lockfilesIn */.QO)(snapshot, set.folder, set.ecosystem).filter(({ manager }) => !COMPANIONS.has(manager));
            if (found.length < 2)
                continue;
            const declared = await (0,lockfiles/* declaredManagerOf */.jq)(project, set);
            const kept = found.find(({ manager }) => manager === declared) ??
                found.findLast(({ path }) => snapshot.file(path)?.tracked) ??
                found[0];
            for (const { path, manager } of found) {
                if (!kept || manager === kept.manager)
                    continue;
                report({
                    path,
                    message: `\`${(0,base_paths/* baseName */.Fl)(path)}\` of ${manager} competes with \`${(0,base_paths/* baseName */.Fl)(kept.path)}\` of ${kept.manager}`,
                    fix: kept.manager === declared ? `Delete it: package.json names ${declared}.` : undefined,
                });
            }
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/deps/versions.ts







const allowOption = rule_options/* option */.u.texts('Dependencies to leave alone; `*` is any text.');
const pointAt = ({ path, at, name, version }) => ({
    path,
    ...at,
    subject: name,
    // A URL may hold a token, and a minified manifest has all of them on one line.
    sensitive: version.includes('://') || at.column > 200,
});
/** Each set with only what comes from a registry and is not allowed. */
async function externalDependencies(project, allow) {
    const sets = await (0,manifests/* dependencySetsOf */.yS)(project);
    const siblings = new Set(sets.flatMap((set) => set.package?.name ?? []));
    const allowed = (0,glob/* nameMatcher */.MH)(allow);
    const isExternal = ({ name, local }) => !local && !siblings.has(name) && !allowed(name);
    return sets
        .map((set) => ({ ...set, dependencies: set.dependencies.filter(isExternal) }))
        .filter(({ dependencies }) => dependencies.length > 0);
}
/** A peer and a type package follow the user's version, and a Composer `-implementation` is not a package. */
const followsItsUser = ({ name, group }, { kind }) => group === 'peer' ||
    (name.startsWith('@types/') && kind === 'library') ||
    /-implementation$|^roave\/security/.test(name);
const unbounded = (0,rule/* defineRule */.Km)({
    id: 'deps/unbounded',
    summary: 'No dependency is `latest`, `*` or `+`',
    explanation: "Such a version takes the next breaking release unasked. Manifests of npm, Python, Cargo, NuGet, Bundler, Composer, Maven and Gradle are read. Peer dependencies, a workspace's own packages and templates are left alone. A locked development tool, and a locked Python dependency, are `info`.",
    fix: 'Name a version, or a range with an upper bound.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    options: { allow: allowOption },
    async check({ project, options, report, notApplicable }) {
        const sets = (await externalDependencies(project, options.allow)).filter(({ kind }) => kind !== 'template');
        if (sets.length === 0)
            notApplicable();
        for (const set of sets) {
            for (const dependency of set.dependencies) {
                const { name, version, group } = dependency;
                if (constraintOf(version, set.ecosystem) !== 'unbounded' || followsItsUser(dependency, set))
                    continue;
                const isContained = (group === 'dev' || set.ecosystem === 'pip') && isLocked(project, set);
                report({
                    ...pointAt(dependency),
                    message: `\`${name}\` is \`${version || '""'}\`, which takes whatever is newest`,
                    atMost: isContained ? 'info' : undefined,
                });
            }
        }
    },
});
const runtimeDependencies = ({ dependencies, ecosystem }, ...wanted) => dependencies.filter(({ version, group }) => group === 'runtime' && wanted.includes(constraintOf(version, ecosystem)));
function looseInApp(project, set, listLocked) {
    // Where the manifest alone fixes versions, none given means that a parent or a platform gives it.
    const inherits = /^(maven|gradle|nuget|cargo)$/.test(set.ecosystem);
    const loose = inherits ? runtimeDependencies(set, 'range') : runtimeDependencies(set, 'range', 'unstated');
    if (loose.length === 0 || set.ecosystem === 'cargo')
        return [];
    if (listLocked || !isLocked(project, set)) {
        return loose.map((dependency) => ({
            ...pointAt(dependency),
            message: `\`${dependency.name}\` ${dependency.version ? `is the range \`${dependency.version}\`` : 'has no version'}; an app should pin it`,
            fix: 'Write the exact version that is installed today.',
        }));
    }
    const message = `This app gives a range for ${(0,words/* count */.U9)(loose.length, 'dependency', 'dependencies')}, so only its lockfile says what runs`;
    // In Bundler and Composer, ranges with a lockfile are the documented way.
    return /^(npm|pip)$/.test(set.ecosystem)
        ? [{ path: set.path, subject: 'ranges', message, fix: 'Write exact versions, and let an update bot raise them.' }]
        : [];
}
function pinnedInLibrary(set) {
    const isTool = set.package?.data?.get('bin') !== undefined;
    if (isTool || set.package?.published === false || !/^(npm|pip|cargo|bundler|composer)$/.test(set.ecosystem))
        return [];
    return runtimeDependencies(set, 'exact')
        .filter(({ path, version }) => !/(\.txt|Gemfile|Pipfile)$/.test(path) && !/\d-[a-z\d]/i.test(version))
        .map((dependency) => ({
        ...pointAt(dependency),
        message: `\`${dependency.name}\` is pinned to \`${dependency.version}\`, which keeps the library's users from its fixes`,
        fix: 'Allow the compatible range.',
    }));
}
const pinning = (0,rule/* defineRule */.Km)({
    id: 'deps/pinning',
    summary: 'Apps pin exact versions, and libraries allow ranges',
    explanation: "An app's manifest should say what runs, while a library that pins forces its version on every user. Only runtime dependencies count. An app that has a lockfile gets one finding per manifest, and none in Cargo, Bundler or Composer. Prereleases and command-line tools may be pinned.",
    fix: 'Pin in an app; give a range in a library.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    needs: 'tree',
    options: { allow: allowOption, listLocked: rule_options/* option */.u.flag('Report each range of an app that has a lockfile.', false) },
    async check({ project, options, report, notApplicable }) {
        const sets = (await externalDependencies(project, options.allow)).filter((set) => set.package?.role !== 'test');
        if (sets.length === 0)
            notApplicable();
        for (const set of sets) {
            const isApp = set.kind === 'app' || set.ecosystem === 'maven' || set.ecosystem === 'gradle';
            if (isApp)
                looseInApp(project, set, options.listLocked).forEach(report);
            else if (set.kind === 'library')
                pinnedInLibrary(set).forEach(report);
        }
    },
});

;// CONCATENATED MODULE: ./src/conventions/deps/unused.ts







/** Python distributions whose module has another name. */
const MODULE_NAMES = new Map(Object.entries({
    pillow: 'PIL',
    beautifulsoup4: 'bs4',
    'scikit-learn': 'sklearn',
    'scikit-image': 'skimage',
    'opencv-python': 'cv2',
    djangorestframework: 'rest_framework',
    attrs: 'attr',
    grpcio: 'grpc',
    pycryptodome: 'Crypto',
    pymupdf: 'fitz',
    dnspython: 'dns',
    gitpython: 'git',
}));
/** Loaded by a framework, a compiler or a connection string, and so never named in code. */
const IMPLICIT = /^(@types\/|types-|@emotion\/|@angular\/|@popperjs\/)|^(tslib|core-js|@babel\/runtime.*|@swc\/helpers|react-dom|reflect-metadata|rxjs|zone\.js|sharp|typescript|postcss|pg|mysql2|sqlite3|psycopg.*|asyncpg|mysqlclient|gunicorn|uvicorn|python-multipart|email-validator|tzdata|setuptools|wheel|pip|lxml|openpyxl)$/;
/** Any one of these in a file counts as a reference. Loose on purpose: a miss costs less than a false alarm. */
function spellingsOf(name, ecosystem) {
    if (ecosystem === 'cargo')
        return [name.replaceAll('-', '_'), name.replaceAll('-', ''), name.replace(/^rust-|-rs$/, '')];
    if (ecosystem === 'npm')
        return [name, name.replace(/^(@[^/]+\/)?([a-z]+-)?(plugin|preset|config)-/, '')];
    if (ecosystem !== 'pip')
        return [name];
    const lower = name.toLowerCase();
    const core = lower.replace(/^(python|django|flask)[-_]|^py|[-_](python|binary|headless)\b/g, '');
    return [name, lower.replaceAll('-', '_'), MODULE_NAMES.get(lower) ?? core.split(/[-_]/)[0] ?? core];
}
function candidatesOf(set, texts) {
    const { ecosystem, folder, package: found } = set;
    if (!found || ecosystem === 'nuget' || set.kind === 'template')
        return [];
    const peers = new Set(set.dependencies.filter(({ group }) => group === 'peer').map(({ name }) => name));
    const settings = ecosystem === 'npm'
        ? JSON.stringify(found.data?.entries.filter(({ name }) => !/dependencies$/i.test(name)).map(({ value }) => value) ?? '')
        : '';
    return set.dependencies
        .filter(({ name, group, local }) => group === 'runtime' && !local && !IMPLICIT.test(name) && !peers.has(name))
        .filter(({ name, path }) => {
        const text = texts.get(path) ?? '';
        // A frozen or compiled requirements file lists the dependencies' own dependencies too.
        if (path.endsWith('.txt'))
            return path === set.path && !/# via|^(certifi|idna|six|MarkupSafe|asgiref)==/im.test(text);
        return ecosystem === 'npm' ? !settings.includes(name) : text.indexOf(name) === text.lastIndexOf(name);
    })
        .map((dependency) => ({ folder, dependency, spellings: spellingsOf(dependency.name, ecosystem) }));
}
const LOCKFILES = new Set(Object.values(lockfiles/* PACKAGE_MANAGERS */.Ab).flatMap((managers) => Object.values(managers).flat()));
const DECLARES = /^(package\.json|Cargo\.toml|go\.mod|pyproject\.toml|Pipfile|.*requirements.*\.(txt|in))$|\.(md|rst|png|jpg|gif)$/;
/** Crosses off the candidates that `files` mention, and returns the rest. */
async function unreferenced(project, candidates, files) {
    const open = new Map([...(0,collections/* groupBy */.$z)(candidates, ({ folder }) => folder)].map(([folder, list]) => [folder, new Set(list)]));
    const openAbove = (path) => (0,base_paths/* foldersUpFrom */.tD)((0,base_paths/* folderOf */.yS)(path)).flatMap((folder) => open.get(folder) ?? []);
    const searched = files.filter(({ path }) => !LOCKFILES.has((0,base_paths/* baseName */.Fl)(path)) && !DECLARES.test((0,base_paths/* baseName */.Fl)(path)) && openAbove(path).length > 0);
    await project.snapshot.scan(searched, (path, text) => {
        for (const remaining of openAbove(path)) {
            for (const candidate of remaining)
                if (candidate.spellings.some((spelling) => text.includes(spelling)))
                    remaining.delete(candidate);
        }
    });
    return [...open.values()].flatMap((remaining) => [...remaining]);
}
/** Generated, vendored and example code uses dependencies too, as does code that the policy ignores. */
function otherCodeBelow(project, folder) {
    const { snapshot, roles } = project;
    if (roles.ofFolder(folder) === 'test-data' || (0,base_paths/* baseName */.Fl)(folder) === 'node_modules')
        return [];
    const here = snapshot.filesIn(folder).filter(({ path }) => !/^(source|test|docs)$/.test(roles.ofFile(path)));
    return [...here, ...snapshot.foldersIn(folder).flatMap((child) => otherCodeBelow(project, child))];
}
const unused = (0,rule/* defineRule */.Km)({
    id: 'deps/unused',
    summary: 'Every runtime dependency is referenced',
    explanation: 'A dependency that nothing uses still has to be installed, audited and updated. One counts as used if its name appears in any code or settings file of its package, in npm, Python, Cargo or Go. A plug-in that is found by convention can be reported wrongly; list it under `allow`.',
    fix: 'Remove it, or list it under `allow` if something loads it by convention.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'info'),
    needs: 'tree',
    options: { allow: allowOption },
    async check({ project, snapshot, options, report, notApplicable }) {
        const sets = await (0,manifests/* dependencySetsOf */.yS)(project);
        const paths = new Set(sets.flatMap(({ dependencies }) => dependencies.map(({ path }) => path)));
        const texts = new Map(await Promise.all([...paths].map(async (path) => [path, (await snapshot.text(path)) ?? ''])));
        const allowed = (0,glob/* nameMatcher */.MH)(options.allow);
        const candidates = sets
            .flatMap((set) => candidatesOf(set, texts))
            .filter(({ dependency }) => !allowed(dependency.name));
        if (candidates.length === 0)
            notApplicable();
        const doubtful = await unreferenced(project, candidates, project.ownFiles);
        const others = new Set([...new Set(doubtful.map(({ folder }) => folder))].flatMap((folder) => otherCodeBelow(project, folder)));
        for (const { dependency } of await unreferenced(project, doubtful, [...others])) {
            report({ ...pointAt(dependency), message: `Nothing in this package mentions \`${dependency.name}\`` });
        }
    },
});

// EXTERNAL MODULE: ./src/conventions/deps/update-coverage.ts
var update_coverage = __webpack_require__(45533);
;// CONCATENATED MODULE: ./src/conventions/deps/update-bot.ts


const updateBot = (0,rule/* defineRule */.Km)({
    id: 'deps/update-bot',
    summary: 'An update bot covers each ecosystem, Actions included',
    explanation: "Dependencies that nobody updates fall behind until a security fix needs a migration. Dependabot needs an entry for each ecosystem and folder, where a workspace's root covers its members. Renovate covers them all, unless `enabledManagers` says otherwise.",
    fix: 'Add an entry to .github/dependabot.yml, or run `governance fix`.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'error'),
    needs: 'tree',
    async check({ project, snapshot, report, unknown, notApplicable }) {
        const path = (0,update_coverage/* dependabotPathOf */.tq)(project);
        const [targets, dependabot, renovate] = await Promise.all([
            (0,update_coverage/* updateTargetsOf */.Tw)(project),
            project.data(path),
            (0,update_coverage/* renovateOf */.Ow)(project),
        ]);
        if (targets.length === 0)
            notApplicable();
        else if (snapshot.has(path) && !dependabot) {
            unknown(`${path} does not parse`);
            return;
        }
        for (const target of targets) {
            if ((0,update_coverage/* dependabotCovers */.zk)(dependabot, target) || renovate?.covers(target))
                continue;
            const what = target.ecosystem === 'github-actions'
                ? 'the actions that the workflows use'
                : `the ${target.ecosystem} dependencies in \`${target.directory}\``;
            report({
                path: dependabot ? path : renovate?.path,
                subject: (0,update_coverage/* nameOfTarget */.wC)(target),
                message: `No update bot is set up for ${what}`,
                fix: renovate && !dependabot ? "Add its manager to Renovate's `enabledManagers`." : undefined,
            });
        }
    },
    repair: async (context) => (await __webpack_require__.e(/* import() */ 7839).then(__webpack_require__.bind(__webpack_require__, 37839))).addDependabotEntries(context),
});

;// CONCATENATED MODULE: ./src/conventions/deps/rules.ts






const DEPS_RULES = [
    lockfile,
    competingLockfiles,
    unbounded,
    pinning,
    unused,
    updateBot,
    runtimeDeclared,
    runtimeMismatch,
    runtimeEndOfLife,
];

// EXTERNAL MODULE: ./src/conventions/documented/format.ts
var format = __webpack_require__(2126);
;// CONCATENATED MODULE: ./src/conventions/documented/define.ts


/** A rule whose code, with the Markdown parser, loads only where there is a registry. */
function documentedRule(definition) {
    const { pick, judgesCode, ...info } = definition;
    return (0,rule/* defineRule */.Km)({
        levels: (0,rule/* levels */.yr)('warning', 'warning', 'error'),
        needs: 'top-level',
        ...info,
        async check(context) {
            const { project, snapshot, notApplicable } = context;
            const trees = [snapshot, judgesCode && project.facts.change?.base];
            const checks = trees.some((tree) => tree?.has(format/* REGISTRY_PATH */.aA)) ? await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(6534), __webpack_require__.e(7563), __webpack_require__.e(2163), __webpack_require__.e(5774)]).then(__webpack_require__.bind(__webpack_require__, 71097)) : undefined;
            const library = await (judgesCode
                ? checks?.judgingLibraryOf(project)
                : checks?.libraryOf(snapshot, project.facts));
            if (checks && library)
                await pick(checks)({ ...context, library });
            else
                notApplicable();
        },
    });
}

;// CONCATENATED MODULE: ./src/conventions/documented/rules.ts



const ADVISORY = (0,rule/* levels */.yr)('off', 'info', 'info');
/** For a fault that leaves a convention unenforced. */
const DISABLING = (0,rule/* levels */.yr)('warning', 'error', 'error');
const DOCUMENTED_RULES = [
    documentedRule({
        id: 'documented/registry',
        summary: 'Each entry of docs/conventions.yaml is complete, and agrees with its file',
        explanation: 'An entry has `convention_id`, `name`, `type`, `component_id`, `scope`, `status` and `path`, and for another repository `repo` and `ref`. Its id is unique, and its file exists and says the same. The `documented/` rules apply only where this registry exists.',
        fix: 'Correct the entry in docs/conventions.yaml.',
        levels: DISABLING,
        pick: (checks) => checks.checkRegistry,
    }),
    documentedRule({
        id: 'documented/unregistered',
        summary: 'Every convention file is in the registry',
        explanation: 'Tools and coding agents find conventions through the registry alone. A README, an index and a file whose name starts with `_` are left alone.',
        fix: 'Add an entry for it to docs/conventions.yaml, or move it out of docs/conventions/.',
        needs: 'tree',
        pick: (checks) => checks.checkUnregistered,
    }),
    documentedRule({
        id: 'documented/file-name',
        summary: 'A convention file is named after its type',
        explanation: 'It is `docs/conventions/TYPE.md` or `docs/conventions/TYPE/QUALIFIER.md`, in a hub also below `defaults/`. `patterns` and `dependencies` are the usual spellings of those two types.',
        fix: 'Move it with `git mv`, and change its `path` in the registry.',
        pick: (checks) => checks.checkFileNames,
    }),
    documentedRule({
        id: 'documented/front-matter',
        summary: "A convention's front matter is complete and valid",
        explanation: 'It needs `convention_id`, `name`, `type`, `component_id`, `scope`, `status`, `owner` and `last_reviewed`. Keys of your own are allowed.',
        fix: 'Correct the YAML between the `---` lines at the top; `governance conventions new TYPE --dry-run` shows a valid one.',
        pick: (checks) => checks.checkFrontMatter,
    }),
    documentedRule({
        id: 'documented/last-reviewed',
        summary: 'Each convention was reviewed in the last 180 days',
        explanation: 'A convention that nobody rereads drifts from the code. Deprecated ones need no review.',
        fix: "Have its owner review it, then set `last_reviewed` to that day's date.",
        options: { days: rule_options/* option */.u.integer('The most days since `last_reviewed`.', 180) },
        pick: (checks) => checks.checkReviewed,
    }),
    documentedRule({
        id: 'documented/references',
        summary: "A convention's references resolve, and a deprecated one names its replacement",
        explanation: "`supersedes` and `related_patterns` name ids in the registry or the hub's, and `adr_link` a file or an address. A deprecated convention has `supersedes`, or its replacement has.",
        fix: 'Correct the reference, or remove it.',
        pick: (checks) => checks.checkReferences,
    }),
    documentedRule({
        id: 'documented/sections',
        summary: 'A convention has the sections of its type, in order',
        explanation: 'Purpose, Rules, Examples, Exceptions, Enforcement and AI Guidance are `##` headings in this order, with others allowed between. Five types need more, in any order. A heading in a code block or a quotation is not one.',
        fix: 'Write the section; `governance conventions new TYPE --dry-run` shows all that a type needs.',
        pick: (checks) => checks.checkSections,
    }),
    documentedRule({
        id: 'documented/rule-wording',
        summary: 'Rules are a numbered list, each with MUST, SHOULD or MAY',
        explanation: 'A review cites a rule by its number, and the keyword, in capitals, tells whether it blocks.',
        fix: 'Write each rule as an item such as "1. File names MUST be kebab-case."',
        pick: (checks) => checks.checkWording,
    }),
    documentedRule({
        id: 'documented/examples',
        summary: 'Each rule has a compliant and a non-compliant example',
        explanation: 'They are in Examples, under headings such as `Rule 1 — Compliant` and `Rules 4–5 — Non-compliant`. A heading that names no rule stands for all.',
        fix: 'Add it to Examples, under a heading such as `### Rule 1 — Compliant`.',
        levels: ADVISORY,
        pick: (checks) => checks.checkExamples,
    }),
    documentedRule({
        id: 'documented/enforcement',
        summary: 'Each rule says how it is enforced, or is marked manual',
        explanation: 'A rule has a `governance` block, says `enforcement: manual`, or is named with a method in Enforcement. A section that numbers no rule speaks for all.',
        fix: 'Name the rule in Enforcement with its tool or `manual`, or give it a `governance` block.',
        pick: (checks) => checks.checkEnforcement,
    }),
    documentedRule({
        id: 'documented/enforced-by',
        summary: 'Each tool in `enforced_by` is configured',
        explanation: "It has a settings file or a section in a manifest, or CI, a hook or a script runs it. Being a dependency is not enough. Drafts and a hub's defaults are not judged.",
        fix: 'Configure the tool, or take it out of `enforced_by`.',
        needs: 'tree',
        pick: (checks) => checks.checkTools,
    }),
    documentedRule({
        id: 'documented/blocks',
        summary: 'Every `governance` block can be enforced',
        explanation: 'A fenced `governance` block under a numbered rule holds a custom rule, which runs as `documented/CONVENTION/NUMBER`. One that is not valid checks nothing.',
        fix: 'Write the block as a custom rule of the policy is written.',
        levels: DISABLING,
        pick: (checks) => checks.checkBlocks,
    }),
    documentedRule({
        id: 'documented/overrides',
        summary: "A convention that replaces a hub's default says so",
        explanation: "A repository's active convention replaces the hub's defaults of the same type, whole. `overrides_system: true` shows that this is meant.",
        fix: 'Add `overrides_system: true` to the front matter, or remove the convention to follow the default.',
        pick: (checks) => checks.checkOverrides,
    }),
    documentedRule({
        id: 'documented/conflict',
        summary: 'No two rules in force contradict each other',
        explanation: "The repository's own convention wins over a default, and then the more specific scope. Reported are the contradictions that this leaves: blocks that ask opposite things of one file, and sentences that differ only in a NOT or in the case that they ask for.",
        fix: 'Change one of the rules, or narrow the `scope` of the one that should win.',
        needs: 'tree',
        pick: (checks) => checks.checkConflicts,
    }),
    documentedRule({
        id: 'documented/approved-dependencies',
        summary: 'Every direct dependency is on the approved list',
        explanation: "The Approved Dependencies of each active dependency convention are held against the manifests of the languages in its `scope`. The repository's own packages need no approval. With a base, the base's list decides.",
        fix: 'Remove the dependency, or have it approved first.',
        needs: 'tree',
        judgesCode: true,
        options: { dev: rule_options/* option */.u.flag('Development dependencies need approval too.', true) },
        pick: (checks) => checks.checkDependencies,
    }),
    documentedRule({
        id: 'documented/adr',
        summary: "A pull request that changes a convention's rules links an ADR",
        explanation: 'It sets a new `adr_link`, adds or edits a record in a folder such as `docs/adrs/`, or names one in its title or description. Drafts and new conventions need none.',
        fix: 'Record the decision, and name it in `adr_link` or in the description.',
        levels: ADVISORY,
        needs: 'tree',
        pick: (checks) => checks.checkAdr,
    }),
];

// EXTERNAL MODULE: ./src/conventions/layout/rules.ts + 8 modules
var rules = __webpack_require__(90503);
// EXTERNAL MODULE: ./src/conventions/naming/rules.ts + 4 modules
var naming_rules = __webpack_require__(13133);
// EXTERNAL MODULE: ./src/formats/code/generated.ts
var generated = __webpack_require__(30477);
;// CONCATENATED MODULE: ./src/conventions/portability/search.ts





/** Whether a backslash in its string stands for itself. */
const isRaw = ({ literal, language, before }) => literal?.raw === true || (language.name === 'python' && /\b[rR][fF]?["']$/.test(before));
/** Code that knows which system it is on. */
const FOR_WINDOWS = /(?<![a-z])win(dows|32|64)|(is|on|for)win(dows|32)/i;
const CONTEXT = 120;
const NEARBY = [-4, -3, -2, -1, 0, 1, 2];
/** A longer line was written by a tool. */
const MAX_LINE = 1000;
const RUST_TESTS = /^#\[cfg\((?:all\()?test\b.*\n(?:#.*\n){0,3}(?:pub )?mod \w+ \{/m;
const EXAMPLE = /\b(e\.?g|i\.?e)\.|example|placeholder|\bsuch as\b|\busage\b/i;
const SECRET = /passw|pwd|secret|token|credential|key|auth|:[^\s/:@]{1,200}@/i;
const sourceFilesOf = (0,collections/* memoize */.Bj)((project) => project.ownFiles.flatMap((file) => {
    const language = file.role === 'source' ? (0,languages/* languageOf */.e)(file.path) : undefined;
    return language ? { ...file, language } : [];
}));
/** Reports the matches outside comments, tests and documentation that `judge` objects to. */
async function searchSource(context, search) {
    const files = sourceFilesOf(context.project).filter(({ language }) => search.purposes.includes(language.purpose));
    if (files.length === 0)
        context.notApplicable();
    await context.snapshot.scan(files, (path, text) => {
        if (text.search(search.pattern) < 0 || (0,generated/* saysItIsGenerated */.V)(text))
            return;
        for (const problem of problemsOf(path, text, search))
            context.report(problem);
    });
}
function* problemsOf(path, text, search) {
    const language = (0,languages/* languageOf */.e)(path);
    if (!language)
        return;
    const testsStart = language.name === 'rust' ? text.search(RUST_TESTS) : -1;
    const source = new source_text/* SourceText */.D(testsStart < 0 ? text : text.slice(0, testsStart));
    const spans = (0,code_spans/* spansOf */.Ly)(source.text, language);
    for (const match of source.text.matchAll(search.pattern)) {
        const literal = (0,code_spans/* spanAt */.i6)(spans, match.index);
        if (literal ? literal.kind !== 'string' : language.purpose === 'program')
            continue;
        const { line, column } = source.positionAt(match.index);
        const content = source.line(line);
        if (content.length > MAX_LINE)
            continue;
        const { length } = match[0];
        const before = content.slice(0, column - 1).slice(-CONTEXT);
        const after = content.slice(column - 1 + length).slice(0, CONTEXT);
        const nearby = () => NEARBY.map((distance) => source.line(line + distance)).join('\n');
        const hit = { path, language, match, literal, before, after, nearby };
        const verdict = EXAMPLE.test(before) ? undefined : search.judge(hit);
        if (verdict)
            yield { ...verdict, path, line, column, length, subject: match[0], sensitive: SECRET.test(content) };
    }
}

;// CONCATENATED MODULE: ./src/conventions/portability/absolute-path.ts




const PATHS = /(?:\/(?:home|Users|tmp|var\/tmp)\/|\b[A-Za-z]:(?:\\{1,2}|\/))[\w.][\w.\-/\\@+]{0,200}/g;
/** A path starts a word. Elsewhere it is the tail of a URL, of a longer path or of a sum of strings. */
const STARTS_A_PATH = /(^|[\s"'`=(,;>]|file:\/{0,2}|sqlite:\/\/\/|\s-[A-Z])$/;
const APPENDED = /[+.]\s{0,3}["'`]$|[\w)}]["']$/;
const STRING_PREFIX = /\b[rbfuLR]{1,2}["']$/;
/** The fixed accounts of CI runners, container images and cloud machines. */
const SERVICE_ACCOUNTS = /^(runner(admin)?|circleci|travis|jenkins|vsts|gitpod|codespace|vscode|node|app(user)?|nonroot|docker|vagrant|ubuntu|ec2-user|linuxbrew|jovyan|git|deploy|build(er)?|www(-data)?|web_user|site|pi|shared|public|default|container\w+)$/i;
const PLACEHOLDER = /^(user(_?name)?|name|you|your\w*|me|my\w+|foo|bar|example|some\w*|path|x+|\..*)$/i;
const ROUTE = /(href|to|action|url|uri|route|link|endpoint|redirect\w*|navigate\w*|fetch|mapping|\.(get|post|put|patch|delete|push|handle\w*))\W{1,6}$|\bpath:\s?["'`]$/i;
const SYSTEM_FOLDER = /^(windows|winnt|program|progra|programdata|recycle[rd]|msys\d*|cygwin\d*|mingw\d*|fakepath)$/i;
const HAS_FALLBACK = /mktemp|mkstemp|mkdtemp|XXX|TMPDIR/;
const UNIX_COUNTERPART = /["'`]\/(etc|usr|opt|var)\//;
const IN_CONTAINER = /docker|container|entrypoint/i;
function judgePath(hit) {
    const { match, before } = hit;
    if (!STARTS_A_PATH.test(before) || (APPENDED.test(before) && !STRING_PREFIX.test(before)))
        return undefined;
    const segments = match[0].split(/[\\/]+/).filter(Boolean);
    if (!match[0].startsWith('/'))
        return judgeDrive(hit, segments.slice(1));
    return /^(home|Users)$/.test(segments[0] ?? '') ? judgeHome(hit, segments) : judgeTemporary(hit);
}
function judgeHome({ match, language, before, path }, [root, account = '', ...rest]) {
    if (SERVICE_ACCOUNTS.test(account) || PLACEHOLDER.test(account))
        return undefined;
    // In settings and image builds, /home is that of a container or a server.
    if (root === 'home' && (language.purpose === 'data' || IN_CONTAINER.test(path)))
        return undefined;
    const isUrlPath = match[0].startsWith('/') && ((rest.length === 0 && !match[0].endsWith('/')) || ROUTE.test(before));
    if (isUrlPath && language.purpose !== 'script')
        return undefined;
    return {
        message: `\`${match[0]}\` is in one person's home folder`,
        fix: 'Use a path relative to the project, or read it from a setting.',
    };
}
function judgeDrive(hit, segments) {
    const { match, language, literal, after } = hit;
    const [top = ''] = segments;
    if (/^users$/i.test(top))
        return segments.length > 1 ? judgeHome(hit, segments) : undefined;
    if (language.purpose === 'data' || SYSTEM_FOLDER.test(top) || PLACEHOLDER.test(top))
        return undefined;
    // "a:\n" ends in an escape, and "s:/x/y/" is not a path either.
    if (top.length < 2 || (/^.:\\[nrt]/.test(match[0]) && !isRaw(hit)) || after.startsWith(':'))
        return undefined;
    const startsLiteral = literal === undefined || literal.start === match.index;
    if (!startsLiteral && /^[a-z]/.test(match[0]))
        return undefined;
    const surroundings = `${hit.path}\n${hit.nearby()}`;
    if (FOR_WINDOWS.test(surroundings) || UNIX_COUNTERPART.test(surroundings))
        return undefined;
    return {
        message: `\`${match[0]}\` needs a drive and folder that other machines may not have`,
        atMost: language.purpose === 'script' ? 'info' : undefined,
    };
}
function judgeTemporary({ match, language, before, after, path }) {
    if (language.purpose === 'data' || IN_CONTAINER.test(path) || match[0].includes('/.X11'))
        return undefined;
    if (HAS_FALLBACK.test(before + match[0] + after) || after.startsWith('$$'))
        return undefined;
    return {
        message: `\`${match[0]}\` is a fixed temporary path, which runs and users share and Windows lacks`,
        fix: "Ask the system for one, as `mktemp`, `os.tmpdir()` and Python's `tempfile` do.",
        atMost: 'info',
    };
}
const absolutePath = (0,rule/* defineRule */.Km)({
    id: 'portability/absolute-path',
    summary: 'Source has no paths that exist on one machine only',
    explanation: "A path into someone's home folder or onto a Windows drive fails everywhere else. A fixed name under `/tmp` is `info`. Comments, tests, documentation, URLs, system folders and the accounts of runners and containers, such as `/home/runner`, are left alone, as is a drive in code that is for Windows or has a Unix path beside it. Settings files are searched for `/Users/NAME` and `C:\\Users\\NAME` only.",
    fix: 'Use a relative path, or read the path from a setting.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'tree',
    options: { allow: rule_options/* option */.u.texts('Paths that are meant to be absolute; `*` is any text.') },
    check(context) {
        // A service is commonly installed under an account of its own name.
        const service = context.project.facts.name?.repo.toLowerCase();
        const allowed = (0,glob/* nameMatcher */.MH)([
            ...context.options.allow,
            ...(service ? [`/home/${service}`, `/home/${service}/*`] : []),
        ]);
        return searchSource(context, {
            pattern: PATHS,
            purposes: ['program', 'script', 'data'],
            judge: (hit) => (allowed(hit.match[0]) ? undefined : judgePath(hit)),
        });
    },
});

;// CONCATENATED MODULE: ./src/conventions/portability/literal-address.ts




const OCTET = String.raw `(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const ADDRESSES = new RegExp(String.raw `(?<![\w.-])${OCTET}(?:\.${OCTET}){3}(?![\w-]|\.\w|/\d{1,2}\b)`, 'g');
/** Addresses that mean the same on every network. */
const UNIVERSAL = [
    /^(0|127|169\.254|22[4-9]|2[3-5]\d)\./, // unspecified, loopback, link-local, multicast, masks
    /^(192\.0\.2|198\.51\.100|203\.0\.113|1\.2\.3)\./, // documentation
    /^(8\.8\.8\.8|8\.8\.4\.4|1\.1\.1\.1|1\.0\.0\.1|9\.9\.9\.9)$/, // public resolvers
    /^(10\.0\.2\.2|172\.17\.0\.1|168\.63\.129\.16|100\.100\.100\.200)$/, // the host, seen from a virtual machine
    /\.(0|255)$/, // networks
];
const PRIVATE = /^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\./;
/** A router's factory address, which people also type where any address will do. */
const STOCK = /^(10\.0\.0|192\.168\.[01])\.1$/;
/** Settings written as code, one file for each environment, are where an address belongs. */
const ENVIRONMENT_FILE = /(^|\/)(config|settings|environments)\/(.*[/.])?(dev(elopment)?|prod(uction)?|stag(e|ing)|local)\.\w+$/;
const NETWORK_WORD = /^(host(name)?s?|ips?|ipv4|addr(ess)?(es)?|servers?|endpoint|gateway|proxy|broker|connect\w*|dial|bind|ping|ssh|curl)$/;
/** Four numbers can be a version too, so something beside them has to say that they are an address. */
function isUsedAsAddress({ before, after }) {
    if (/:\/\/$/.test(before) || /^:\d{2,5}\b/.test(after))
        return true;
    const words = before
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .split(/[^a-z4]+/);
    if (words.some((word) => /^(ver|versions?|oid|agent)$/.test(word)) || /(\/|[~^]>? ?|[<>]= ?)$/.test(before))
        return false;
    return words.some((word) => NETWORK_WORD.test(word)) || /^["'], ?\d{2,5}\)/.test(after);
}
const literalAddress = (0,rule/* defineRule */.Km)({
    id: 'portability/literal-address',
    summary: 'Source has no fixed IP addresses',
    explanation: 'A private IPv4 address in code ties it to one network; a public one, which works from anywhere, is `info`. Four numbers count as an address only in a URL, before a port or beside a word such as `host`. Loopback, link-local and documentation addresses, ranges, public resolvers, settings files, comments and tests are left alone.',
    fix: 'Use a host name, or read the address from a setting.',
    levels: (0,rule/* levels */.yr)('off', 'warning', 'error'),
    needs: 'tree',
    options: { allow: rule_options/* option */.u.texts('Addresses that are meant to be fixed; `*` is any text.') },
    check(context) {
        const allowed = (0,glob/* nameMatcher */.MH)(context.options.allow);
        return searchSource(context, {
            pattern: ADDRESSES,
            purposes: ['program', 'script'],
            judge(hit) {
                const [address] = hit.match;
                if (allowed(address) || UNIVERSAL.some((kind) => kind.test(address)) || !isUsedAsAddress(hit))
                    return undefined;
                if (ENVIRONMENT_FILE.test(hit.path))
                    return undefined;
                const isOfOneNetwork = PRIVATE.test(address) && !STOCK.test(address);
                return { message: `\`${address}\` is a fixed address`, atMost: isOfOneNetwork ? undefined : 'info' };
            },
        });
    },
});

;// CONCATENATED MODULE: ./src/conventions/portability/path-separator.ts


/** A whole string such as `data\\input.csv` or `..\\config`. */
const RELATIVE_PATHS = /(?<=["'`])(?:\.{1,2}(?:\\{1,2}(?:\.\.|[\w-]{2,80})){1,20}(?:\.\w{1,8})?|\w[\w-]{1,80}(?:\\{1,2}[\w-]{2,80}){1,20}\.[a-z]\w{0,7})(?=["'`])/g;
const WINDOWS_FILE = /\.(exe|dll|bat|cmd|ps1)\b/i;
const PATTERN_USE = /regex|\bre\.\w|pattern|replace|split|(starts|ends)_?with|has(prefix|suffix)/i;
function isWindowsPath(hit) {
    const { match, literal, before, after, path, nearby } = hit;
    if (literal?.start !== match.index || WINDOWS_FILE.test(before + match[0] + after))
        return false;
    if (PATTERN_USE.test(before) || FOR_WINDOWS.test(`${path}\n${nearby()}`))
        return false;
    // Where a backslash escapes, only a doubled one separates. Where it does not, `\d` and its like are a pattern's.
    return isRaw(hit) ? !/\\\\|\\[dws][_\d.]/.test(match[0]) : !match[0].replaceAll('\\\\', '').includes('\\');
}
const pathSeparator = (0,rule/* defineRule */.Km)({
    id: 'portability/path-separator',
    summary: 'Paths in source work on every system',
    explanation: 'A relative path written with backslashes is one odd file name on Linux and macOS, while Windows accepts `/` too. Code that says it is for Windows, comments and tests are left alone.',
    fix: "Write `/`, or join the parts with the language's path function.",
    levels: (0,rule/* levels */.yr)('off', 'warning', 'error'),
    needs: 'tree',
    check: (context) => searchSource(context, {
        pattern: RELATIVE_PATHS,
        purposes: ['program'],
        judge: (hit) => (isWindowsPath(hit) ? { message: `\`${hit.match[0]}\` is a path on Windows only` } : undefined),
    }),
});

;// CONCATENATED MODULE: ./src/conventions/portability/rules.ts



const PORTABILITY_RULES = [absolutePath, literalAddress, pathSeparator];

// EXTERNAL MODULE: ./src/conventions/standards/rules.ts
var standards_rules = __webpack_require__(63166);
// EXTERNAL MODULE: ./src/project/workflows.ts
var project_workflows = __webpack_require__(58623);
// EXTERNAL MODULE: ./src/conventions/workflows/gates.ts
var gates = __webpack_require__(66085);
;// CONCATENATED MODULE: ./src/conventions/workflows/check-names.ts


/** The jobs whose status is there to be required. */
const gateJobsOf = (workflow) => [
    ...(0,gates/* gatesOf */.og)(workflow).map(({ job }) => job),
    ...workflow.jobs.filter(gates/* callsQa */.KK),
];
/** The name of a job's check, if the file alone tells it. */
function checkNameOf(job) {
    const name = job.node.get('name')?.text ?? job.id;
    if (name.includes('${{') || job.node.get('strategy', 'matrix'))
        return undefined;
    if ((0,gates/* callsQa */.KK)(job))
        return `${name} / ci-passed`;
    return job.node.get('uses') ? undefined : name;
}
const jobsByCheckName = (0,collections/* memoize */.Bj)(({ jobs }) => new Map(jobs.map((job) => [checkNameOf(job), job])));
/** The other workflows that report a check under this job's name, for the same commits. */
function namesakesOf(job, home, workflows) {
    const name = checkNameOf(job);
    if (name === undefined || !(0,gates/* runsOnChanges */.DY)(home))
        return [];
    return workflows.flatMap((workflow) => {
        const other = workflow === home ? undefined : jobsByCheckName(workflow).get(name);
        return other && (0,gates/* runsOnChanges */.DY)(workflow) && !haveSeparateBranches(home, workflow)
            ? { workflow, job: other, name }
            : [];
    });
}
const filterOf = ({ triggers }, key) => triggers.get('pull_request')?.get(key)?.texts;
/** One starts for exactly the changes that the other ignores: a known way to always report a required check. */
function areTwins(a, b) {
    const mirrors = (one, other) => !!filterOf(one, 'paths') && !!filterOf(other, 'paths-ignore');
    return mirrors(a, b) || mirrors(b, a);
}
function haveSeparateBranches(a, b) {
    const [ours, theirs] = [filterOf(a, 'branches'), filterOf(b, 'branches')];
    return !!ours && !!theirs && !ours.some((branch) => theirs.includes(branch)) && ![...ours, ...theirs].includes('**');
}

// EXTERNAL MODULE: ./src/conventions/workflows/gate-faults.ts
var gate_faults = __webpack_require__(30754);
;// CONCATENATED MODULE: ./src/conventions/workflows/gate.ts






const gate = (0,rule/* defineRule */.Km)({
    id: 'workflows/gate',
    summary: 'A gate job fails whenever a job of its workflow does',
    explanation: 'A gate is the one job that branch protection requires: the ci-passed action, re-actors/alls-green, or a hand-written job that only sums up others. It lies when a job is missing from its `needs`, directly and through other jobs; when it lacks `if: always()`, as GitHub counts a skipped job as passed; when it never reads a result, or its step has `continue-on-error`; and when another workflow reports a check of the same name, which is `info` for jobs that are not gates. Jobs that run after the gate, that have `continue-on-error`, or that are only for other events or refs need not be listed. Hand-written gates are recognised by their shape, so their findings are warnings at most. A job that is missing from such a gate, or from alls-green, is `info` unless its name says that it tests, lints or builds.',
    fix: 'Run `governance fix`, which completes `needs` and adds `if: always()`.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const workflows = await (0,project_workflows/* workflowsOf */.IN)(project);
        if (workflows.every((workflow) => gateJobsOf(workflow).length === 0))
            notApplicable();
        for (const workflow of workflows) {
            const problems = (0,gate_faults/* needsGatesOf */.H0)(workflow).flatMap((one) => [
                ...conditionProblems(one),
                ...toleranceProblems(one),
                ...needsProblems(one, workflow),
            ]);
            for (const problem of [...problems, ...collisions(workflow, workflows)])
                report({ path: workflow.path, ...problem });
        }
    },
    repair: async (context) => (await __webpack_require__.e(/* import() */ 23).then(__webpack_require__.bind(__webpack_require__, 70023))).repairGates(context),
});
function conditionProblems(one) {
    const { id, key, node } = one.job;
    const outcome = (0,gate_faults/* skippedOn */.aj)(one);
    const place = { ...(node.entry('if')?.key ?? key).at, subject: (0,gate_faults/* conditionSubject */.Io)(one) };
    if (one.kind === 'empty') {
        const fault = outcome
            ? 'is skipped when a job that it needs fails, which counts as passed'
            : 'reads no result, so it always passes';
        return [{ ...place, atMost: 'warning', message: `The gate \`${id}\` ${fault}`, fix: gates/* USE_THE_ACTION */.Jl }];
    }
    if (!outcome)
        return [];
    const [certain, lessCertain] = outcome === 'failure' ? ['error', 'warning'] : ['warning', 'info'];
    const when = outcome === 'failure' ? 'a job that it needs fails' : 'the run is cancelled';
    return [
        {
            ...place,
            atMost: (0,gates/* isHandWritten */.Dy)(one) ? lessCertain : certain,
            message: `The gate \`${id}\` lacks \`if: always()\`: when ${when} it is skipped, which counts as passed`,
        },
    ];
}
function toleranceProblems({ job, step }) {
    const tolerance = step?.entry('continue-on-error');
    // A later step may act on its outputs.
    if (tolerance?.value.scalar !== true || step !== job.steps.at(-1))
        return [];
    return [
        {
            ...tolerance.key.at,
            subject: `${job.id} continue-on-error`,
            message: `The gate \`${job.id}\` has \`continue-on-error\`, so it always passes`,
            fix: 'Remove it, and list the jobs that may fail under `allowed-failures`.',
        },
    ];
}
function needsProblems(one, workflow) {
    const { id, key, node } = one.job;
    const { at } = node.entry('needs')?.key ?? key;
    return [
        ...(0,gate_faults/* jobsMissingFrom */.Bv)(one, workflow).map((job) => ({
            ...at,
            subject: (0,gate_faults/* needSubject */.dJ)(one, job),
            atMost: one.kind === 'ci-passed' ? 'error' : (0,gate_faults/* belongsIn */.GM)(one, job) ? 'warning' : 'info',
            message: `The gate \`${id}\` does not need \`${job.id}\`, and so passes when that job fails`,
            fix: `Add \`${job.id}\` to \`needs\`${one.step ? ', and to `allowed-failures` if it may fail' : ''}.`,
        })),
        ...((0,gate_faults/* skippedOn */.aj)(one) === 'failure' ? [] : (0,gate_faults/* jobsUnreadBy */.xd)(one, workflow)).map((job) => ({
            ...at,
            subject: `${id} reads ${job.id}`,
            atMost: 'warning',
            message: `The gate \`${id}\` needs \`${job.id}\` but never reads its result`,
            fix: gates/* USE_THE_ACTION */.Jl,
        })),
    ];
}
function collisions(workflow, workflows) {
    return workflow.jobs.flatMap((job) => {
        const others = namesakesOf(job, workflow, workflows).filter((other) => !areTwins(workflow, other.workflow));
        const isGate = gateJobsOf(workflow).includes(job);
        // An ordinary name is told once: at its gate if it has one, or else in the first workflow.
        const isToldElsewhere = others.some((other) => other.workflow.path < workflow.path || gateJobsOf(other.workflow).includes(other.job));
        if (!others[0] || (!isGate && isToldElsewhere))
            return [];
        const paths = (0,words/* listOf */.c3)(others.map((other) => other.workflow.path), { limit: 3 });
        return {
            ...(job.node.get('name') ?? job.key).at,
            subject: `${job.id} name`,
            atMost: isGate ? 'warning' : 'info',
            message: `The check \`${others[0].name}\` is also reported by ${paths}, and branch protection cannot tell them apart`,
            fix: 'Give each job a name of its own, and require each name.',
        };
    });
}

;// CONCATENATED MODULE: ./src/conventions/workflows/path-filters.ts







const requiredPathFilter = (0,rule/* defineRule */.Km)({
    id: 'workflows/required-path-filter',
    summary: 'A required workflow starts for every pull request',
    explanation: 'A workflow that `paths` or `paths-ignore` keeps from starting reports nothing, so its required check stays pending and the pull request cannot merge. A checkout does not tell which checks are required: a workflow counts when it has a gate, calls qa.yml, or is listed in `required`. Filters are fine where another workflow waits for all checks with `mode: checks`, or a twin with the opposite filter reports the same name.',
    fix: 'Drop the filter and skip jobs with `if:`, or require a ci-passed job in `mode: checks` instead.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'top-level',
    options: { required: rule_options/* option */.u.texts('File names or globs of further workflows whose checks are required.') },
    async check({ project, options, report, notApplicable }) {
        const workflows = await (0,project_workflows/* workflowsOf */.IN)(project);
        const matches = (0,glob/* nameMatcher */.MH)(options.required.map(base_paths/* baseName */.Fl));
        const isListed = ({ path }) => matches((0,base_paths/* baseName */.Fl)(path));
        const isAwaited = workflows.some((workflow) => (0,gates/* gatesOf */.og)(workflow).some(({ kind }) => kind === 'checks') && pathFiltersOf(workflow).length === 0);
        const required = workflows.filter((one) => isListed(one) || (!isAwaited && gateJobsOf(one).length > 0));
        if (required.length === 0)
            notApplicable();
        for (const workflow of required) {
            const namesakes = workflow.jobs.flatMap((job) => namesakesOf(job, workflow, workflows));
            if (namesakes.some((other) => areTwins(workflow, other.workflow)))
                continue;
            const isGuess = !isListed(workflow) && !workflow.jobs.some(gates/* callsQa */.KK) && (0,gates/* gatesOf */.og)(workflow).every(gates/* isHandWritten */.Dy);
            for (const { name, key } of pathFiltersOf(workflow)) {
                report({
                    path: workflow.path,
                    ...key.at,
                    atMost: isGuess ? 'info' : undefined,
                    message: `\`${name}\` keeps this workflow from starting for some pull requests, which leaves its required check pending`,
                });
            }
        }
    },
});
function pathFiltersOf({ triggers }) {
    const events = gates/* CHANGE_EVENTS */.zq.filter((event) => triggers.has(event));
    return (events.length > 0 ? events : ['push']).flatMap((event) => ['paths', 'paths-ignore'].flatMap((key) => triggers.get(event)?.entry(key) ?? []));
}

;// CONCATENATED MODULE: ./src/conventions/workflows/permissions.ts




const permissions = (0,rule/* defineRule */.Km)({
    id: 'workflows/permissions',
    summary: 'Every job says what its token may do',
    explanation: "Without `permissions`, a job's token gets the repository's default, which in older repositories and organizations is write access to everything. The key may stand on the workflow or on each job; `write-all` does not count. A workflow that can only be called gets its caller's permissions, and is left alone, as is a job that only calls a workflow of this repository that sets its own.",
    fix: 'Add `permissions: { contents: read }` at the top, and give each job that needs more its own `permissions`.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const workflows = await (0,project_workflows/* workflowsOf */.IN)(project);
        if (workflows.length === 0)
            notApplicable();
        const explicit = workflows
            .filter(({ root, jobs }) => root.get('permissions') ?? jobs.every(({ node }) => node.get('permissions')))
            .map(({ path }) => path);
        for (const { path, root, triggers, jobs } of workflows) {
            const grants = (0,collections/* unique */.Am)([root, ...jobs.map(({ node }) => node)].map((holder) => holder.get('permissions')));
            for (const grant of grants.filter(collections/* isDefined */.O9).filter(({ text }) => text === 'write-all')) {
                report({
                    path,
                    ...grant.at,
                    message: '`write-all` gives the token every permission',
                    fix: 'List the permissions that the job needs.',
                });
            }
            if (explicit.includes(path) || [...triggers.keys()].every((event) => event === 'workflow_call'))
                continue;
            const open = jobs.filter(({ node }) => !node.get('permissions') && !explicit.includes(node.get('uses')?.text?.slice('./'.length) ?? ''));
            if (!open[0])
                continue;
            const names = (0,words/* listOf */.c3)(open.map(({ id }) => `\`${id}\``), { limit: 3 });
            report({
                path,
                ...open[0].key.at,
                subject: 'default permissions',
                message: `${names} ${open.length === 1 ? 'sets' : 'set'} no \`permissions\`, so the token gets the repository's default`,
            });
        }
    },
});

// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/project/action-references.ts
var action_references = __webpack_require__(96670);
;// CONCATENATED MODULE: ./src/conventions/workflows/pinned-actions.ts





/** Its verifier reads the tag from the call, so a commit id breaks it. */
const NEEDS_A_TAG = 'slsa-framework/slsa-github-generator';
const SUITE_WORKFLOW = /^\.github\/workflows\/(qa|health-audit|conventions-(check|fix)|template-sync|access-audit)\.yml$/;
const pinnedActions = (0,rule/* defineRule */.Km)({
    id: 'workflows/pinned-actions',
    summary: "Other owners' actions and workflows are pinned to a commit",
    explanation: "Whoever controls a tag or branch can change the code that runs with your token and secrets. This rule reads each `uses:` in workflows and composite actions, GitHub's own `actions/*` included, and wants a full commit id, or a digest for `docker://`. It leaves alone `./` and `$/` paths, the repository owner's own actions and workflows, `trustedOwners`, and the SLSA generator, which only works at a tag. In a clone without a remote, a governance suite counts as the owner's.",
    fix: 'Run `governance fix`, which writes the commit id with the version in a comment.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    needs: 'top-level',
    updates: true,
    options: {
        trustedOwners: rule_options/* option */.u.texts('Owners, or `owner/repo` globs, whose tags are trusted.'),
    },
    async check({ project, options, report, notApplicable }) {
        const uses = await (0,action_references/* actionUsesOf */.ut)(project);
        if (uses.length === 0)
            notApplicable();
        const isTrusted = trustOf(project.facts, options.trustedOwners);
        for (const { path, node, reference } of uses) {
            if (reference.pinned || isTrusted(reference))
                continue;
            const isImage = reference.kind === 'image';
            report({
                path,
                ...node.at,
                subject: reference.target.toLowerCase(),
                message: `\`${node.text?.trim() ?? ''}\` is not pinned to ${isImage ? 'a digest' : 'a full commit id'}`,
                fix: isImage
                    ? 'Add the digest that `docker buildx imagetools inspect` prints: `IMAGE:TAG@sha256:…`.'
                    : undefined,
            });
        }
    },
    repair: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(2088), __webpack_require__.e(4642)]).then(__webpack_require__.bind(__webpack_require__, 74642))).repairPins(context),
});
function trustOf({ name, remotes }, trusted) {
    const owners = [...(name ? [name] : []), ...remotes].map(({ owner }) => owner);
    const patterns = [...owners, ...trusted, NEEDS_A_TAG].map((entry) => (entry.includes('/') ? entry : `${entry}/*`));
    const matches = (0,glob/* nameMatcher */.MH)(patterns, { ignoreCase: true });
    return (use) => {
        if (use.kind === 'image')
            return false;
        const isSuite = /governance/i.test(use.name.repo) ? use.file !== '' : SUITE_WORKFLOW.test(use.file);
        return matches((0,repository_name/* fullName */.fq)(use.name)) || (owners.length === 0 && isSuite);
    };
}

;// CONCATENATED MODULE: ./src/conventions/workflows/untrusted-text.ts
const PROSE = [
    /(issue|pull_request|discussion)\.(title|body)/,
    /(comment|review|review_comment|answer)\.body/,
    /changes\.(title|body)\.from/,
    /workflow_run\.display_title/,
    /pages\.[^.]+\.(page_name|title)/,
    /(head\.repo|head_repository|forkee)\.(description|homepage)/,
    /(issue|pull_request|discussion|comment|review)/,
];
const FROM_GIT = [
    /pull_request\.head\.(ref|label|repo\.default_branch)/,
    /(workflow_run|check_suite)\.(head_branch|pull_requests\.[^.]+\.head\.ref)/,
    /((workflow_run|check_suite|merge_group)\.)?(head_commit|commits\.[^.]+)(\.(message|(author|committer)\.(name|email)))?/,
];
const anyOf = (patterns) => patterns.map(({ source }) => source).join('|');
const IS_PROSE = new RegExp(`^github\\.event\\.(pull_request\\.)?(${anyOf(PROSE)})$`);
const IS_FROM_GIT = new RegExp(`^github\\.(head_ref|event\\.(${anyOf(FROM_GIT)}))$`);
function taintOf(context) {
    if (IS_PROSE.test(context))
        return 'prose';
    return IS_FROM_GIT.test(context) || context === 'github' || context === 'github.event' ? 'git' : undefined;
}
/** The contexts, in lower case, whose text can end up in an expression's value. Those that are only tested cannot. */
function contextsYieldedBy(expression) {
    let rest = expression
        .toLowerCase()
        .replace(/\[\s*'?([\w*-]+)'?\s*\]/g, '.$1')
        .replace(/'[^']*'/g, '0');
    // Innermost brackets first; each becomes one word, with `~` between the contexts that it yields.
    for (let before = ''; before !== rest;) {
        before = rest;
        rest = rest.replace(/(?<![\w-])(\w*)\(([^()]*)\)(\.[\w.*-]+)?/g, (_, name, inside, property) => /^(contains|startswith|endswith|hashfiles)$/.test(name) || property ? '0' : yielded(inside).join('~') || '0');
    }
    return yielded(rest);
}
const yielded = (flat) => flat
    .split(/,|\|\|/)
    .map((alternative) => alternative.split('&&').at(-1)?.trim() ?? '')
    .filter((operand) => !/[!=<>]/.test(operand))
    .flatMap((operand) => operand.split('~'));

;// CONCATENATED MODULE: ./src/conventions/workflows/script-injection.ts




/** Strangers can cause these, and their runs hold secrets and a token that may write. */
const PRIVILEGED_EVENT = /^(pull_request_target|workflow_run|issues|issue_comment|discussion(_comment)?)$/;
const EXPRESSION = /\$\{\{((?:(?!\$\{\{)[^])*?)\}\}/g;
const scriptInjection = (0,rule/* defineRule */.Km)({
    id: 'workflows/script-injection',
    summary: 'No script has event text pasted into it',
    explanation: 'GitHub replaces `${{ … }}` before the shell reads a script, so a title, comment, commit message or branch name becomes code. This rule reads `run:` and the `script` of actions/github-script, and follows `${{ env.NAME }}` to where it was set. Numbers, commit ids, logins and text that is only compared are safe. Branch names and commit text are warnings at most, unless the workflow runs with secrets for strangers. Deeper workflow security is the job of [zizmor](https://docs.zizmor.sh).',
    fix: 'Put the expression under `env:`, and read the variable: `"$TITLE"` in a shell, `process.env.TITLE` in github-script.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    needs: 'top-level',
    async check({ project, report, notApplicable }) {
        const [workflows, manifests] = await Promise.all([(0,project_workflows/* workflowsOf */.IN)(project), (0,project_workflows/* actionManifestsOf */.Sf)(project)]);
        if (workflows.length + manifests.length === 0)
            notApplicable();
        const seen = new Set();
        const inspect = (path, scopes, privileged) => {
            const script = scriptOf(scopes[0]);
            if (!script || seen.has(script))
                return;
            seen.add(script);
            for (const problem of injectionsIn(script, scopes, privileged))
                report({ path, ...problem });
        };
        for (const { path, root, triggers, jobs } of workflows) {
            const privileged = [...triggers.keys()].some((event) => PRIVILEGED_EVENT.test(event));
            for (const { node, steps } of jobs)
                for (const step of steps)
                    inspect(path, [step, node, root], privileged);
        }
        for (const { path, steps } of manifests)
            for (const step of steps)
                inspect(path, [step], false);
    },
});
const scriptOf = (step) => /^actions\/github-script@/i.test(step.get('uses')?.text ?? '') ? step.get('with', 'script') : step.get('run');
/** `scopes` are the holders of `env`, nearest first. */
function injectionsIn(script, scopes, privileged) {
    const isJavaScript = scopes[0]?.get('run') !== script;
    const { source, start, end } = script;
    const isSingleQuoted = source.text[start - 1] === "'";
    return [...source.text.slice(start, end).matchAll(EXPRESSION)].flatMap(({ 0: whole, 1: written = '', index }) => {
        const expression = (isSingleQuoted ? written.replaceAll("''", "'") : written).trim().replace(/\s+/g, ' ');
        // JSON is a JavaScript literal, whatever it holds.
        if (isJavaScript && /^tojson\([^()]*\)$/i.test(expression))
            return [];
        const taints = taintsOf(expression, scopes);
        if (taints.length === 0)
            return [];
        return {
            ...source.positionAt(start + index),
            length: whole.length,
            subject: expression,
            atMost: privileged || taints.includes('prose') ? undefined : 'warning',
            message: `\`${(0,words/* truncate */.xv)(expression, 80)}\` pastes text that others write into a script, where it can run as code`,
        };
    });
}
function taintsOf(expression, scopes) {
    return contextsYieldedBy(expression).flatMap((context) => {
        if (!context.startsWith('env.'))
            return taintOf(context) ?? [];
        for (const [depth, scope] of scopes.entries()) {
            const variable = scope.get('env')?.entries.find(({ name }) => `env.${name.toLowerCase()}` === context);
            if (!variable)
                continue;
            const expressions = [...(variable.value.text ?? '').matchAll(EXPRESSION)];
            return expressions.flatMap(([, inner = '']) => taintsOf(inner, scopes.slice(depth + 1)));
        }
        return [];
    });
}

;// CONCATENATED MODULE: ./src/conventions/workflows/rules.ts





const WORKFLOWS_RULES = [pinnedActions, gate, permissions, scriptInjection, requiredPathFilter];

;// CONCATENATED MODULE: ./src/conventions/rules.ts











const BRIEFED_RULES = [
    ...rules/* LAYOUT_RULES */.t,
    ...naming_rules/* NAMING_RULES */.V,
    ...ARTIFACTS_RULES,
    ...DEPS_RULES,
    ...PORTABILITY_RULES,
    ...WORKFLOWS_RULES,
    ...BRANCHES_RULES,
    ...standards_rules/* STANDARDS_RULES */.NW,
    ...DOCUMENTED_RULES,
];
const CONVENTION_RULES = [...BRIEFED_RULES, staleBriefRule(BRIEFED_RULES)];
/** The rules that the policy or the repository's documents declare. */
async function declaredRules(policy, trusted) {
    const hasRegistry = [trusted.snapshot, trusted.facts.change?.head].some((tree) => tree?.has(format/* REGISTRY_PATH */.aA));
    return [
        ...(policy.last('custom') ? (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(7563), __webpack_require__.e(3041)]).then(__webpack_require__.bind(__webpack_require__, 66509))).customRules(policy) : []),
        ...(hasRegistry ? await (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(2054), __webpack_require__.e(577), __webpack_require__.e(6534), __webpack_require__.e(7563), __webpack_require__.e(2163), __webpack_require__.e(5425)]).then(__webpack_require__.bind(__webpack_require__, 22163))).documentedRules(trusted) : []),
    ];
}


/***/ }),

/***/ 30754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ jobsMissingFrom),
/* harmony export */   GM: () => (/* binding */ belongsIn),
/* harmony export */   H0: () => (/* binding */ needsGatesOf),
/* harmony export */   Io: () => (/* binding */ conditionSubject),
/* harmony export */   aj: () => (/* binding */ skippedOn),
/* harmony export */   dJ: () => (/* binding */ needSubject),
/* harmony export */   xd: () => (/* binding */ jobsUnreadBy)
/* harmony export */ });
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66085);

/** The gates that go by `needs`. */
const needsGatesOf = (workflow) => (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .gatesOf */ .og)(workflow).filter(({ kind }) => kind !== 'checks');
// What findings are known by, in baselines and in repairs.
const conditionSubject = ({ job }) => `${job.id} if`;
const needSubject = ({ job }, missing) => `${job.id} needs ${missing.id}`;
/** The outcome of the jobs before it with which the gate is skipped, and so counts as passed. */
function skippedOn({ job }) {
    const condition = (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(job.node).replace(/\s/g, '').toLowerCase();
    if (/always\(\)|!success\(\)|(?<!!)cancelled\(\)/.test(condition))
        return undefined;
    return /!cancelled\(\)|(?<!!)failure\(\)/.test(condition) ? 'cancellation' : 'failure';
}
/** The jobs that can fail while every gate of the workflow passes. They are laid to its widest gate. */
function jobsMissingFrom(gate, workflow) {
    const gates = needsGatesOf(workflow);
    const reach = ({ job }) => (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .jobsBefore */ .yF)(job, workflow).length;
    const widest = gates.reduce((best, other) => (reach(other) > reach(best) ? other : best));
    if (gate !== widest || onlyNamesOneMatrix(gate, workflow))
        return [];
    const covered = new Set(gates.flatMap(({ job }) => (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .jobsBefore */ .yF)(job, workflow)));
    return workflow.jobs.filter((job) => {
        const chain = [job, ...(0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .jobsBefore */ .yF)(job, workflow)];
        const isGateOrAfter = (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .gatesOf */ .og)(workflow).some((other) => chain.includes(other.job));
        return !covered.has(job) && !isGateOrAfter && !isAdvisory(job) && !chain.some(isForOtherOccasions);
    });
}
/** The jobs in `needs` whose result a script passes over, and that no job that it does read waits for. */
function jobsUnreadBy({ job, reads }, workflow) {
    if (!reads)
        return [];
    const read = workflow.jobs.filter(({ id }) => reads.includes(id));
    const covered = new Set(read.flatMap((other) => [other, ...(0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .jobsBefore */ .yF)(other, workflow)]));
    return workflow.jobs.filter((other) => job.needs.includes(other.id) && !covered.has(other) && !isAdvisory(other));
}
/** Such a job gives one matrix a stable name, and does not claim to speak for the workflow. */
function onlyNamesOneMatrix(gate, workflow) {
    const isGeneral = /^(ci|all)([-_]|$)|^(required|gate|conclusion)/i.test(gate.job.id);
    const awaited = (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .jobsBefore */ .yF)(gate.job, workflow);
    const isLast = (job) => (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .jobsBefore */ .yF)(job, workflow).length === awaited.length - 1;
    return (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .isHandWritten */ .Dy)(gate) && !isGeneral && awaited.some((job) => job.node.get('strategy', 'matrix') && isLast(job));
}
const NOT_A_CHECK = /(^|[-_])(bench\w*|coverage|codecov|comment|report|notify|upload|publish|release|deploy|preview|sdist|wheels?)([-_]|$)/i;
const A_CHECK = /test|lint|check|build|compile|format|fmt|clippy|types|e2e|unit|integration|verify|validate|security|audit|docs/i;
/** Behind other gates than ours, people leave out on purpose what measures, reports, ships or only prepares. */
const belongsIn = ({ kind }, { id }) => kind === 'ci-passed' || (A_CHECK.test(id) && !NOT_A_CHECK.test(id));
/** It may fail, or it reports on other jobs however they ended. */
function isAdvisory({ node, needs }) {
    const condition = (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(node);
    const isReport = /(always|failure|cancelled)\(\)/.test(condition) && !/!\s*failure\(\)|'success'/.test(condition);
    return node.get('continue-on-error')?.scalar === true || (needs.length > 0 && isReport);
}
/** Releases, deployments and nightly work, which have no say in a pull request. */
function isForOtherOccasions({ node }) {
    const condition = (0,_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(node);
    if (/event_name\s*==\s*'(pull_request|merge_group)/.test(condition))
        return false;
    return /^(\$\{\{\s*)?false\b|github\.ref(_name|_type)?\b|event_name\s*(==|!=\s*'pull_request)|\.labels\b|\.merged\b/.test(condition);
}


/***/ }),

/***/ 66085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ runsOnChanges),
/* harmony export */   Dy: () => (/* binding */ isHandWritten),
/* harmony export */   Jl: () => (/* binding */ USE_THE_ACTION),
/* harmony export */   KK: () => (/* binding */ callsQa),
/* harmony export */   og: () => (/* binding */ gatesOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   yF: () => (/* binding */ jobsBefore),
/* harmony export */   zq: () => (/* binding */ CHANGE_EVENTS)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const CHANGE_EVENTS = ['pull_request', 'pull_request_target', 'merge_group'];
const USE_THE_ACTION = 'Give the job `if: always()` and the ci-passed action with `jobs: ${{ toJSON(needs) }}`.';
const GATE_NAME = /\b(all|pass(ed)?|success(ful)?|succeeded|green|required|gate(keeper)?|conclusion|results?|status|complete(d)?|done|ok|final(ly)?)\b/i;
const ALL_RESULTS = /needs\.\*\.result|tojson\(\s*needs\s*\)/i;
const FAILS = /\bexit\s+[1-9$]|^\s*(false|test|\[\[?)(\s|$)|--exit-status|\bjq\b.*\s-e\b|setFailed|exit\(\s*[^0\s)]/m;
const NOTIFIES = /\b(curl|wget|gh|git|slack|webhook)\b|github\.rest\./i;
const DOES_NOTHING = /^(true|:|exit 0)$/;
const ONLY_PRINTS = /^(echo|printf)\b[^|>;&]*$/;
const isHandWritten = ({ kind }) => kind === 'script' || kind === 'empty';
const conditionOf = (holder) => holder.get('if')?.text ?? '';
/** Whether it runs for the commits of a pull request, which a push of tags or to named branches does not. */
function runsOnChanges({ triggers }) {
    const push = triggers.get('push');
    return CHANGE_EVENTS.some((event) => triggers.has(event)) || (!!push && !push.get('branches') && !push.get('tags'));
}
const gatesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((workflow) => {
    const canBeRequired = runsOnChanges(workflow) || workflow.triggers.has('workflow_call');
    return workflow.jobs.flatMap((job) => actionGate(job) ?? (canBeRequired ? handWrittenGate(job, workflow) : undefined) ?? []);
});
/** The call of a suite's qa.yml, which ends in a gate of its own. */
const callsQa = ({ node }) => /governance[^/]*\/\.github\/workflows\/qa\.yml@/i.test(node.get('uses')?.text ?? '');
function actionGate(job) {
    for (const step of job.steps) {
        const uses = step.get('uses')?.text ?? '';
        if (/^re-actors\/alls-green@/i.test(uses))
            return { job, step, kind: 'alls-green' };
        if (/\/actions\/ci-passed\/?(@|$)/.test(uses))
            return { job, step, kind: step.get('with', 'mode')?.text === 'checks' ? 'checks' : 'ci-passed' };
    }
    return undefined;
}
function handWrittenGate(job, { jobs }) {
    const scripts = job.steps.flatMap((step) => (step.get('run') ?? step.get('with', 'script'))?.text ?? []);
    const isScriptOnly = job.steps.every((step) => step.get('run') ?? /^actions\/github-script@|harden-runner@/.test(step.get('uses')?.text ?? ''));
    const script = scripts.join('\n');
    if (job.needs.length === 0 || scripts.length === 0 || !isScriptOnly || NOTIFIES.test(script))
        return undefined;
    const hasGateName = GATE_NAME.test(`${job.id} ${job.node.get('name')?.text ?? ''}`.replaceAll('_', ' '));
    const whole = JSON.stringify(job.node);
    if (FAILS.test(script)) {
        if (ALL_RESULTS.test(whole))
            return { job, kind: 'script' };
        if (!hasGateName)
            return undefined;
        if (/\b(failure|success)\(\)/.test(conditionOf(job.node)))
            return { job, kind: 'script' };
        const mentioned = [...whole.matchAll(/needs(?:\.|\[')([\w-]+)/g)].map(([, id = '']) => id);
        return /needs[.[][\w'\]-]+\.result/.test(whole) ? { job, kind: 'script', reads: mentioned } : undefined;
    }
    const lines = script
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
    const isEmpty = lines.every((line) => DOES_NOTHING.test(line) || (hasGateName && ONLY_PRINTS.test(line)));
    // With a condition on results, it is one half of a pair or a report, and its author knows of skipping.
    const isDeliberate = /\b(failure|success|cancelled)\(\)|needs[.[]/.test(whole);
    // One that other jobs wait for divides the workflow into stages.
    const isStage = !hasGateName && jobs.some(({ needs }) => needs.includes(job.id));
    return isEmpty && !isDeliberate && !isStage && !job.node.get('outputs') && !job.node.get('environment')
        ? { job, kind: 'empty' }
        : undefined;
}
const ancestries = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(() => new Map());
/** The jobs that `job` waits for, directly or through others. */
function jobsBefore(job, workflow) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(ancestries(workflow), job, () => {
        const found = new Set([job]);
        for (const { needs } of found) {
            const ids = needs.map((id) => id.toLowerCase());
            for (const other of workflow.jobs)
                if (ids.includes(other.id.toLowerCase()))
                    found.add(other);
        }
        return [...found].slice(1);
    });
}


/***/ }),

/***/ 33662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _git_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80775);



/** The .gitignore files of a tree, each applying below its own folder as in git. */
class IgnoreRules {
    #byFolder = new Map();
    #ignoredFolders = new Map();
    add(folder, text) {
        this.#byFolder.set(folder, text.split('\n').flatMap(parseLine));
        this.#ignoredFolders.clear();
        return this;
    }
    /** End a folder's path with `/`. */
    ignores(path) {
        return path.endsWith('/') ? this.#ignoresFolder(path.slice(0, -1)) : this.#decide(path, false);
    }
    #ignoresFolder(folder) {
        return folder !== '' && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#ignoredFolders, folder, () => this.#decide(folder, true));
    }
    #decide(path, isFolder) {
        // Git never looks inside an ignored folder, so nothing there can be taken back.
        if (this.#ignoresFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)))
            return true;
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersUpFrom */ .tD)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))) {
            const relative = folder === '' ? path : path.slice(folder.length + 1);
            const line = this.#byFolder
                .get(folder)
                ?.findLast(({ foldersOnly, matches }) => (isFolder || !foldersOnly) && matches(relative));
            if (line)
                return !line.negated;
        }
        return false;
    }
}
function parseLine(content) {
    let end = content.length - (content.endsWith('\r') ? 1 : 0);
    while (content[end - 1] === ' ' && content[end - 2] !== '\\')
        end--;
    if (end === 0 || content.startsWith('#'))
        return [];
    const [negated, foldersOnly] = [content.startsWith('!'), content[end - 1] === '/'];
    const pattern = content.slice(negated ? 1 : 0, foldersOnly ? end - 1 : end);
    return [{ negated, foldersOnly, matches: (0,_git_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .gitPatternMatcher */ .h)(pattern) }];
}


/***/ }),

/***/ 96670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ke: () => (/* binding */ actionUsesIn),
/* harmony export */   ut: () => (/* binding */ actionUsesOf)
/* harmony export */ });
/* unused harmony export parseActionReference */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13585);
/* harmony import */ var _workflows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58623);



/** Undefined for `./a`, `$/a` and anything that GitHub would refuse. */
function parseActionReference(uses) {
    if (uses.startsWith('docker://')) {
        const target = uses.replace(/@.*$/, '').replace(/:[^:/]*$/, '');
        return { kind: 'image', target, pinned: /@sha(256:[\da-f]{64}|512:[\da-f]{128})$/i.test(uses) };
    }
    const [, target = '', repository = '', file = '', ref = ''] = /^(([^/@]+\/[^/@]+)(?:\/([^@]*))?)@(\S+)$/.exec(uses) ?? [];
    const name = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_0__/* .tryRepositoryName */ .$J)(repository);
    return name && { kind: 'repository', target, name, file, ref, pinned: /^([\da-f]{40}|[\da-f]{64})$/i.test(ref) };
}
/** Each `uses:` of the workflows and the repository's own actions. One behind an anchor counts once. */
const actionUsesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(async (project) => {
    const [workflows, manifests] = await Promise.all([(0,_workflows_js__WEBPACK_IMPORTED_MODULE_1__/* .workflowsOf */ .IN)(project), (0,_workflows_js__WEBPACK_IMPORTED_MODULE_1__/* .actionManifestsOf */ .Sf)(project)]);
    return [...workflows, ...manifests].flatMap(({ path, root }) => actionUsesIn(path, root));
});
/** Of one workflow or action.yml. */
function actionUsesIn(path, root) {
    const inJobs = (0,_workflows_js__WEBPACK_IMPORTED_MODULE_1__/* .toWorkflow */ .nj)(path, root).jobs.flatMap(({ node, steps }) => [node, ...steps]);
    const holders = [...inJobs, ...(0,_workflows_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)(root.get('runs', 'steps'))];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(holders.map((holder) => holder.get('uses')).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefined */ .O9)).flatMap((node) => {
        const reference = parseActionReference(node.text?.trim() ?? '');
        return reference ? { path, node, reference } : [];
    });
}


/***/ }),

/***/ 61074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ runtimeDeclarationsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58134);
/* harmony import */ var _dependencies_dependency_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60070);




const TOOL_NAMES = {
    node: 'node(?:js)?',
    python: 'python',
    go: 'go(?:lang)?',
    rust: 'rust',
    dotnet: 'dotnet(?:-core)?',
    ruby: 'ruby',
    php: 'php',
};
const FIRST_LINE = /^(?:ruby-|python-?)?([\w][^\s#]*)/m;
const SOURCES = [
    [/^package\.json$/, 'node', 'range', ['engines', 'node']],
    [/^package\.json$/, 'node', 'range', ['devEngines', 'runtime', 'version']],
    [/^package\.json$/, 'node', 'pin', ['volta', 'node']],
    [/^\.(nvmrc|node-version)$/, 'node', 'pin', FIRST_LINE],
    [/^pyproject\.toml$/, 'python', 'range', ['project', 'requires-python']],
    [/^pyproject\.toml$/, 'python', 'range', ['tool', 'poetry', 'dependencies', 'python']],
    [/^setup\.(py|cfg)$/, 'python', 'range', /\bpython_requires ?= ?["']?([<>=~!][^"'\n]*)/],
    [/^Pipfile$/, 'python', 'pin', /^python_(?:full_)?version ?= ?["']([^"'\n]+)/m],
    [/^\.python-version$/, 'python', 'pin', FIRST_LINE],
    [/^runtime\.txt$/, 'python', 'pin', /^python-(\S+)/],
    [/^go\.mod$/, 'go', 'range', /^go (\S+)/m, '>='],
    [/^go\.mod$/, 'go', 'pin', /^toolchain go(\S+)/m],
    [/^\.go-version$/, 'go', 'pin', FIRST_LINE],
    [/^Cargo\.toml$/, 'rust', 'range', ['package', 'rust-version'], '>='],
    [/^Cargo\.toml$/, 'rust', 'range', ['workspace', 'package', 'rust-version'], '>='],
    [/^rust-toolchain(\.toml)?$/, 'rust', 'pin', /^(?:channel ?= ?["']|(?=[\w.-]+$))([\w.-]+)/m],
    [/^global\.json$/, 'dotnet', 'pin', ['sdk', 'version']],
    [/\.(cs|fs|vb)proj$|^Directory\.Build\.props$/, 'dotnet', 'target', /<TargetFramework(?:s|Version)?\b[^<>]*>([^<]+)/],
    [/^\.ruby-version$/, 'ruby', 'pin', FIRST_LINE],
    [/^Gemfile$/, 'ruby', 'range', /^ruby[ (]["']([^"'\n]+)/m],
    [/\.gemspec$/, 'ruby', 'range', /\brequired_ruby_version[^"'\n]{1,40}["']([^"'\n]+)/],
    [/^composer\.json$/, 'php', 'range', ['require', 'php']],
    [/^\.php-version$/, 'php', 'pin', FIRST_LINE],
    ...['node', 'python', 'ruby', 'php'].map((id) => [
        /^Dockerfile$/,
        id,
        'target',
        new RegExp(`^FROM (?:--\\S+ )?${id}:(\\d[\\d.]*)`, 'm'),
    ]),
    ...Object.entries(TOOL_NAMES).map(([id, tool]) => [
        /^(\.tool-versions|\.?mise\.toml)$/,
        id,
        'pin',
        new RegExp(`^${tool}(?: *= *["']|[ \\t]+)(\\w[^\\s"']*)`, 'm'),
    ]),
];
const ANY_SOURCE = new RegExp([...new Set(SOURCES.map(([name]) => name.source))].join('|'));
/** The runtime versions that manifests and version files declare. */
const runtimeDeclarationsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const files = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && ANY_SOURCE.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
    const reads = files.flatMap(({ path }) => SOURCES.filter(([name]) => name.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))).map(async ([, runtime, kind, where, prefix = '']) => {
        const found = await read(project, path, where);
        return found
            ? { runtime, kind, path, folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), at: found.at, version: prefix + found.text.trim() }
            : [];
    }));
    return (await Promise.all(reads)).flat();
});
async function read(project, path, where) {
    if (Array.isArray(where)) {
        const node = (await project.data(path))?.get(...where);
        return node?.text === undefined ? undefined : { text: node.text, at: node.at };
    }
    const text = (await project.snapshot.text(path)) ?? '';
    const match = where.exec(text);
    return match ? { text: match[1] ?? '', at: (0,_dependencies_dependency_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$)(new _base_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(text), match) } : undefined;
}


/***/ }),

/***/ 76469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ releaseLineOf),
/* harmony export */   PB: () => (/* binding */ endOfLife),
/* harmony export */   aC: () => (/* binding */ RUNTIMES)
/* harmony export */ });
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66358);

const runtime = (title, precision, ends) => ({
    title,
    precision,
    ends: [...ends.matchAll(/(\S+)=(\S+)/g)].map(([, line = '', date = '']) => [line, date]),
});
/** As endoflife.date listed them on 2026-08-22. */
const RUNTIMES = {
    node: runtime('Node.js', 1, `12=2022-04-30 13=2020-06-01 14=2023-04-30 15=2021-06-01 16=2023-09-11 17=2022-06-01 18=2025-04-30 19=2023-06-01
     20=2026-04-30 21=2024-06-01 22=2027-04-30 23=2025-06-01 24=2028-04-30 25=2026-06-01 26=2029-04-30`),
    python: runtime('Python', 2, `3.6=2021-12-23 3.7=2023-06-27 3.8=2024-10-07 3.9=2025-10-31 3.10=2026-10-31 3.11=2027-10-31 3.12=2028-10-31
     3.13=2029-10-31 3.14=2030-10-31`),
    go: runtime('Go', 2, '1.20=2024-02-06 1.21=2024-08-13 1.22=2025-02-11 1.23=2025-08-12 1.24=2026-02-10 1.25=2026-08-19'),
    rust: runtime('Rust', 2, ''),
    dotnet: runtime('.NET', 1, '3=2022-12-13 5=2022-05-10 6=2024-11-12 7=2024-05-14 8=2026-11-10 9=2026-11-10 10=2028-11-14'),
    ruby: runtime('Ruby', 2, '2.7=2023-03-31 3.0=2024-04-23 3.1=2025-03-26 3.2=2026-03-31 3.3=2027-03-31 3.4=2028-03-31 4.0=2029-03-31'),
    php: runtime('PHP', 2, '7.4=2022-11-28 8.0=2023-11-26 8.1=2025-12-31 8.2=2026-12-31 8.3=2027-12-31 8.4=2028-12-31 8.5=2029-12-31'),
};
/** `22` for Node.js `v22.11.0`. Undefined if the version does not name one line, as Python `3` does not. */
function releaseLineOf(id, version) {
    const numbers = (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersOf */ .cZ)(version);
    const { precision } = RUNTIMES[id];
    return numbers.length < precision ? undefined : numbers.slice(0, precision).join('.');
}
/** `exact` is false for a line older than the table, which ended some time before `date`. */
function endOfLife(id, line) {
    const { ends } = RUNTIMES[id];
    const listed = ends.find(([candidate]) => candidate === line);
    if (listed)
        return { date: listed[1], exact: true };
    return ends[0] && (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(line, ends[0][0]) < 0 ? { date: ends[0][1], exact: false } : undefined;
}


/***/ }),

/***/ 85417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ ciRuntimesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _workflows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58623);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66358);



const SETUP_ACTIONS = {
    'actions/setup-node': ['node', 'node-version'],
    'actions/setup-python': ['python', 'python-version'],
    'astral-sh/setup-uv': ['python', 'python-version'],
    'actions/setup-go': ['go', 'go-version'],
    'actions/setup-dotnet': ['dotnet', 'dotnet-version'],
    'ruby/setup-ruby': ['ruby', 'ruby-version'],
    'shivammathur/setup-php': ['php', 'php-version'],
};
/** The versions that workflows and composite actions set up, with matrices and `env` values filled in. */
const ciRuntimesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(async (project) => {
    const [workflows, actions] = await Promise.all([(0,_workflows_js__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .IN)(project), (0,_workflows_js__WEBPACK_IMPORTED_MODULE_0__/* .actionManifestsOf */ .Sf)(project)]);
    return [
        ...workflows.flatMap(({ path, root, jobs }) => jobs.flatMap((job) => job.steps.flatMap((step) => setUpBy(step, path, [job.node, root])))),
        ...actions.flatMap(({ path, steps }) => steps.flatMap((step) => setUpBy(step, path, []))),
    ];
});
function setUpBy(step, path, scopes) {
    const uses = step.get('uses');
    const action = uses?.text?.split('@')[0] ?? '';
    const setup = action.includes('/') ? SETUP_ACTIONS[action] : undefined;
    if (!uses || !setup)
        return [];
    const [runtime, input] = setup;
    const written = step.get('with', input);
    if (!written)
        return [{ runtime, version: undefined, path, at: uses.at }];
    return valuesOf(written, scopes).flatMap(({ text = '', at }) => text
        .trim()
        .split('\n')
        .map((version) => ({ runtime, version: (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .numbersOf */ .cZ)(version).length > 0 ? version : undefined, path, at })));
}
function valuesOf(written, scopes) {
    const [, context, name = ''] = /^\$\{\{ ?(matrix|env)\.([\w-]+) ?\}\}$/.exec(written.text ?? '') ?? [];
    if (context === 'env')
        return [scopes.map((scope) => scope.get('env', name)).find(Boolean) ?? written];
    const matrix = context === 'matrix' ? scopes[0]?.get('strategy', 'matrix') : undefined;
    const included = matrix?.get('include')?.items.flatMap((item) => item.get(name) ?? []) ?? [];
    const values = [...(matrix?.get(name)?.oneOrMany ?? []), ...included];
    return values.length > 0 ? values : [written];
}


/***/ }),

/***/ 66358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NB: () => (/* binding */ allows),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   iR: () => (/* binding */ lowestOf)
/* harmony export */ });
/** The leading numbers of `v22.11.0`, `3.12-dev` or `20.x`; none for `lts/*`. */
const numbersOf = (version) => /^v?(\d+(?:\.\d+){0,3})/.exec(version)?.[1]?.split('.').map(Number) ?? [];
/** Over the numbers that both give, so that `22` equals `22.11.0`. */
function compareVersions(a, b) {
    const others = numbersOf(b);
    return (numbersOf(a)
        .map((number, index) => number - (others[index] ?? number))
        .find(Boolean) ?? 0);
}
const COMPARATOR = /(~>|~=|[<>!=]=?=?|[\^~])? ?(v?\d[\w.*-]*)/g;
/**
 * Whether some release that `version` stands for is within a range of npm, Python, RubyGems or Composer.
 * These differ little for a runtime's version, and the semver package knows only npm's and is slow to load.
 */
function allows(range, version) {
    return range
        .split(/\|\|?/)
        .some((alternative) => [...alternative.replace(/^ ?(\S+) - /, '>=$1 <=').matchAll(COMPARATOR)].every(([, operator = '=', bound = '']) => satisfies(version, operator, bound)));
}
function satisfies(version, operator, bound) {
    const order = compareVersions(version, bound);
    const [given, limit] = [numbersOf(version), numbersOf(bound)];
    const sharesFirst = (count) => compareVersions(version, limit.slice(0, count).join('.')) === 0;
    switch (operator) {
        case '>=':
        case '>':
            return order >= 0;
        case '<=':
            return order <= 0;
        case '<':
            return order < 0 || (order === 0 && limit.slice(given.length).some(Boolean));
        case '!=':
            return order !== 0 || limit.length > given.length;
        case '^':
            return order >= 0 && sharesFirst(1);
        case '~':
        case '~>':
        case '~=':
            return order >= 0 && sharesFirst(Math.max(1, limit.length - 1));
        default:
            return order === 0;
    }
}
/** The oldest version that a range names, unless it has no lower bound. */
function lowestOf(range) {
    return [...range.matchAll(COMPARATOR)]
        .flatMap(([, operator = '', bound = '']) => (/^[<!]/.test(operator) ? [] : bound))
        .sort(compareVersions)[0];
}


/***/ }),

/***/ 58623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   IN: () => (/* binding */ workflowsOf),
/* harmony export */   Sf: () => (/* binding */ actionManifestsOf),
/* harmony export */   nj: () => (/* binding */ toWorkflow),
/* harmony export */   xi: () => (/* binding */ WORKFLOW_FOLDER)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const WORKFLOW_FOLDER = '.github/workflows';
/** The workflows that GitHub would load. One that does not parse is left out, and is a finding of its own. */
const workflowsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.snapshot.filesIn(WORKFLOW_FOLDER).filter(({ path }) => /\.ya?ml$/.test(path));
    const workflows = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root && toWorkflow(path, root);
    });
    return (await Promise.all(workflows)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
const toWorkflow = (path, root) => ({
    path,
    root,
    triggers: triggersOf(root.get('on')),
    jobs: jobsOf(root),
});
const actionManifestsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(async (project) => {
    const files = project.ownFiles.filter(({ path }) => /(^|\/)action\.ya?ml$/.test(path) && !path.startsWith(`${WORKFLOW_FOLDER}/action.`));
    const manifests = files.map(async ({ path }) => {
        const root = await project.data(path);
        return root?.get('runs') && { path, root, steps: stepsOf(root.get('runs', 'steps')) };
    });
    return (await Promise.all(manifests)).filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isDefined */ .O9);
});
function triggersOf(on) {
    if (on?.kind === 'map')
        return new Map(on.entries.map(({ name, value }) => [name, value]));
    return new Map(on?.oneOrMany.map((event) => [event.text ?? '', event]));
}
function jobsOf(root) {
    return (root.get('jobs')?.entries ?? []).map(({ name, key, value }) => ({
        id: name,
        key,
        node: value,
        needs: value.get('needs')?.texts ?? [],
        steps: stepsOf(value.get('steps')),
    }));
}
function stepsOf(list) {
    return (list?.items ?? []).flatMap((step) => {
        const parallel = step.get('parallel');
        return parallel ? stepsOf(parallel.get('steps') ?? parallel) : [step];
    });
}


/***/ })

};
;