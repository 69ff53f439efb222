"use strict";
exports.id = 2385;
exports.ids = [2385];
exports.modules = {

/***/ 22385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ detectionOf),
  g: () => (/* binding */ isProduct)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/project/packages.ts




async function findPackages(project, stacks) {
    const anyManifest = new RegExp(stacks.flatMap(({ manifests }) => manifests.map(({ source }) => source)).join('|'));
    const candidates = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && anyManifest.test((0,base_paths/* baseName */.Fl)(path)));
    const perStack = stacks.map((stack) => {
        const manifests = new Map();
        for (const pattern of stack.manifests) {
            for (const { path } of candidates)
                if (pattern.test((0,base_paths/* baseName */.Fl)(path)))
                    (0,collections/* getOrCreate */.Ic)(manifests, (0,base_paths/* folderOf */.yS)(path), () => path);
        }
        const workspaceOf = workspaceFinder(project, stack);
        return [...manifests.values()].map(async (path) => {
            const [found, workspaceRoot] = await Promise.all([
                readPackage(project, stack, path),
                workspaceOf((0,base_paths/* folderOf */.yS)(path)),
            ]);
            return found && { ...found, workspaceRoot };
        });
    });
    return (await Promise.all(perStack.flat())).filter(collections/* isDefined */.O9);
}
async function readPackage(project, stack, path) {
    const folder = (0,base_paths/* folderOf */.yS)(path);
    const format = (0,base_paths/* baseName */.Fl)(path) === 'Pipfile' ? 'toml' : undefined;
    const [text = '', data] = await Promise.all([
        project.snapshot.text(path).catch(fact/* ignoreUnknown */.H8),
        format || /\.(json|toml)$/.test(path) ? project.data(path, format).catch(fact/* ignoreUnknown */.H8) : undefined,
    ]);
    const has = (...paths) => paths.some((name) => project.snapshot.exists((0,base_paths/* joinPath */.uJ)(folder, name)));
    const described = await stack.describe?.({ project, folder, path, data, text, has });
    if (!described)
        return undefined;
    const role = project.roles.ofFolder(folder);
    const place = { folder, stack: stack.id, manifest: path, data, role };
    const kind = role === 'docs' && !described.published ? 'docs-only' : described.kind;
    if (role === 'test')
        return { name: described.name, kind: 'app', published: false, ...place };
    return { ...described, kind, ...place };
}
function workspaceFinder(project, stack) {
    const matchers = new Map();
    const membersOf = (root) => (0,collections/* getOrCreate */.Ic)(matchers, root, async () => {
        const globs = await stack.membersAt?.(project, root).catch(fact/* ignoreUnknown */.H8);
        return globs && (0,base_glob/* pathMatcher */.kZ)(globs, { below: false });
    });
    return async (folder) => {
        const roots = (0,base_paths/* foldersUpFrom */.tD)(folder);
        const members = await Promise.all(roots.map(membersOf));
        return roots.find((root, index) => {
            const matches = members[index];
            return matches && (root === folder || matches(root === '' ? folder : folder.slice(root.length + 1)));
        });
    };
}

// EXTERNAL MODULE: ./src/project/stacks/stacks.ts + 5 modules
var stacks = __webpack_require__(32592);
;// CONCATENATED MODULE: ./src/project/root-traits.ts



const TEMPLATE_FILES = ['cookiecutter.json', 'copier.yml', 'copier.yaml', '.template.config', 'cargo-generate.toml'];
const SITE_FILES = ['index.html', '_config.yml', 'hugo.toml', 'hugo.yaml', 'config/_default', 'archetypes'];
function isTemplate({ snapshot, facts }, packages) {
    if (TEMPLATE_FILES.some((name) => snapshot.exists(name)))
        return true;
    // A library for templating may have such a name too.
    const isNamedSo = /(^|[-_.])(template|starter|boilerplate)$|^template[-_]/i.test(facts.name?.repo ?? '');
    return isNamedSo && !packages.some(({ published }) => published);
}
/** The repository's code, without the scripts and configuration that any repository may have. */
const productCode = (0,collections/* memoize */.Bj)(({ ownFiles }) => {
    const isSupport = /(^|\/)\.|^(scripts?|tools?|ci)\/|\.config\.\w+$/;
    return ownFiles.flatMap(({ path, role, kind }) => {
        const isProgram = (0,stacks/* isCode */._m)(path) || (kind === 'executable' && !(0,base_paths/* baseName */.Fl)(path).includes('.'));
        return role === 'source' && isProgram && !isSupport.test(path) ? path : [];
    });
});
function isEvidentWithoutPackage(project, { id, markers = [], runsBare }) {
    if (markers.some((name) => project.snapshot.has(name)))
        return true;
    const code = runsBare ? productCode(project) : [];
    return code.filter((path) => (0,stacks/* stackOfFile */.sV)(path) === id).length > code.length / 2;
}
function kindWithoutPackage(project) {
    if (project.snapshot.filesIn('').some(({ path }) => /\.(gem|pod)spec$/.test(path)))
        return 'library';
    const docs = project.ownFiles.filter(({ role }) => role === 'docs').length;
    const runs = ['action.yml', 'action.yaml', 'Dockerfile'].some((name) => project.snapshot.has(name));
    return !runs && docs > 0 && productCode(project).length * 20 < docs ? 'docs-only' : 'app';
}
/** The layouts that need no manifest. */
function layoutOfRoot(project) {
    const { snapshot } = project;
    if (snapshot.has('action.yml') || snapshot.has('action.yaml'))
        return 'github-action';
    const code = productCode(project);
    const shell = code.filter((path) => /\.(sh|bash|zsh)$|(^|\/)[^./]+$/.test(path));
    if (shell.length > code.length / 2 && kindWithoutPackage(project) === 'app')
        return 'shell-tool';
    const isSite = SITE_FILES.some((name) => snapshot.exists(name));
    return isSite && code.every((path) => /\.(m?js|sh|rb)$/.test(path)) ? 'static-site' : undefined;
}

// EXTERNAL MODULE: ./src/project/vocabulary.ts
var vocabulary = __webpack_require__(88681);
;// CONCATENATED MODULE: ./src/project/detection.ts







/** What the repository is, with the policy's `detect:` corrections applied. Needs the whole tree. */
const detectionOf = (0,collections/* memoize */.Bj)(async (project) => {
    const { overrides } = project;
    const candidates = (overrides.stacks ?? vocabulary/* STACK_IDS */.k2).map((id) => stacks/* STACKS */.Ix[id]);
    const found = (await findPackages(project, candidates)).sort((a, b) => (0,collections/* compareText */.n6)(a.folder, b.folder));
    const template = isTemplate(project, found);
    const packages = found
        .map((each) => (template && each.folder === '' ? { ...each, kind: 'template' } : each))
        .map(corrector(overrides))
        .filter(collections/* isDefined */.O9);
    const marked = candidates.filter((stack) => isEvidentWithoutPackage(project, stack));
    const kind = overrides.kind ?? (template ? 'template' : kindOf(project, packages));
    const placements = placementsOf(project, packages, kind);
    const byFolder = (0,collections/* groupBy */.$z)(packages, ({ folder }) => folder);
    return {
        stacks: overrides.stacks ?? (0,collections/* unique */.Am)([...packages.map(({ stack }) => stack), ...marked.map(({ id }) => id)]),
        kind,
        layouts: (0,collections/* unique */.Am)(placements.map(({ layout }) => layout)),
        placements,
        packages,
        packageOf: (folder, stack) => (0,base_paths/* foldersUpFrom */.tD)(folder)
            .flatMap((above) => byFolder.get(above) ?? [])
            .find((each) => stack === undefined || each.stack === stack),
    };
});
function corrector({ kind, layout, published, packages = {} }) {
    const atRoot = { kind: kind === 'monorepo' ? undefined : kind, layout, published };
    const entries = Object.entries(packages).map(([glob, override]) => ({
        override,
        matches: /^\.\/?$/.test(glob) ? (folder) => folder === '' : (0,base_glob/* pathMatcher */.kZ)([glob], { below: false }),
    }));
    return (found) => {
        const matching = entries.filter(({ matches }) => matches(found.folder)).map(({ override }) => override);
        if (matching.at(-1) === false)
            return undefined;
        const corrections = [found.folder === '' && atRoot, ...matching].filter((override) => override !== false);
        return corrections.reduce((current, correction) => ({
            ...current,
            kind: correction.kind ?? current.kind,
            layout: correction.layout === 'none' ? undefined : (correction.layout ?? current.layout),
            published: correction.published ?? (current.published && (correction.kind ?? 'library') === 'library'),
        }), found);
    };
}
/** Packages for tests, docs, tools and fuzzing do not make a monorepo. */
const isProduct = ({ role, folder }) => role === 'source' && !/(^|\/)(\.|(tools?|scripts?|hack|build|fuzz|xtask|ci|website|www)(\/|$))/.test(folder);
function kindOf(project, packages) {
    const products = packages.filter(isProduct);
    const nested = products.filter(({ folder }) => folder !== '');
    // An application at the root, with helper packages that no workspace ties to it, is still one product.
    const whole = products.find(({ folder, layout, workspaceRoot }) => folder === '' && layout && workspaceRoot !== '');
    if (nested.length > 1 && whole?.kind !== 'app')
        return 'monorepo';
    const main = whole ?? products.find(({ kind }) => kind === 'library') ?? products[0];
    const bare = kindWithoutPackage(project);
    return main && (main.published || bare !== 'docs-only') ? main.kind : bare;
}
function placementsOf(project, packages, kind) {
    const placed = packages.flatMap((each) => each.layout ? [{ folder: each.folder, layout: each.layout, package: each }] : []);
    const { layout: chosen } = project.overrides;
    if (chosen === 'none')
        return placed;
    const isRootPlaced = placed.some(({ folder }) => folder === '');
    const own = isRootPlaced ? undefined : (chosen ?? layoutOfRoot(project));
    const atRoot = (0,collections/* unique */.Am)([kind === 'monorepo' && chosen === undefined ? 'monorepo' : undefined, own]);
    return [...atRoot.filter(collections/* isDefined */.O9).map((layout) => ({ folder: '', layout })), ...placed];
}


/***/ }),

/***/ 32592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ix: () => (/* binding */ STACKS),
  _m: () => (/* binding */ isCode),
  sV: () => (/* binding */ stackOfFile)
});

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
;// CONCATENATED MODULE: ./src/project/stacks/dotnet.ts

function describe({ text, path, project, folder }) {
    const xml = text.replace(/<!--[^]*?(-->|$)/g, '');
    const isTest = /Microsoft\.NET\.Test\.Sdk|MSTest\.Sdk/.test(xml) || project.roles.ofFolder(folder) === 'test';
    const isApp = isTest || /<OutputType>\s*(Win)?Exe|Sdk="Microsoft\.NET\.Sdk\.(Web|Worker|Blazor)/i.test(xml);
    const isPacked = /<(PackageId|PackageTags|PackAsTool|Description|GeneratePackageOnBuild)>|<IsPackable>true/i.test(xml);
    return {
        name: (0,paths/* baseName */.Fl)(path).replace(/\.\w+$/, ''),
        kind: isApp ? 'app' : 'library',
        published: isPacked && !isTest && !/<IsPackable>\s*false/i.test(xml),
    };
}
const dotnet = {
    id: 'dotnet',
    title: '.NET',
    extensions: ['.cs', '.fs', '.vb', '.razor', '.cshtml'],
    manifests: [/\.(cs|fs|vb)proj$/],
    describe,
    membersAt: (project, folder) => Promise.resolve(project.snapshot.filesIn(folder).some(({ path }) => /\.slnx?$/.test(path)) ? ['**'] : undefined),
};

// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/project/stacks/go.ts


async function go_describe({ text, has, project: { snapshot }, folder }) {
    const name = /^module\s+"?([^\s"]+)/m.exec(text)?.[1];
    // The files of one folder share their package, but for generators that a build tag keeps apart.
    const code = snapshot.filesIn(folder).find(({ path }) => /(?<!_test|\btools|\bdoc)\.go$/.test(path));
    const source = (code && (await snapshot.text(code.path).catch(fact/* ignoreUnknown */.H8))) ?? '';
    const hasRootCode = code !== undefined && !/^\/\/go:build/m.test(source);
    const isApp = has('main.go') || (hasRootCode ? /^package main\b/m.test(source) : has('cmd'));
    // Only a module whose path starts with a host can be fetched.
    return { name, kind: isApp ? 'app' : 'library', published: !isApp && /^[^/]+\.[^/]+\//.test(name ?? '') };
}
const go = {
    id: 'go',
    title: 'Go',
    extensions: ['.go'],
    manifests: [/^go\.mod$/],
    describe: go_describe,
    async membersAt(project, folder) {
        const work = await project.snapshot.text((0,paths/* joinPath */.uJ)(folder, 'go.work'));
        if (work === undefined)
            return undefined;
        const uses = [...work.replace(/\/\/.*/g, '').matchAll(/^use\s*(?:\(([^)]*)\)|(\S+))/gm)];
        return uses.flatMap(([, block, single]) => (block ?? single ?? '').match(/[^\s"]+/g) ?? []);
    },
};

;// CONCATENATED MODULE: ./src/project/stacks/node.ts

const SITE_GENERATORS = ['astro', 'gatsby', '@11ty/eleventy', '@docusaurus/core', 'vitepress', 'vuepress', 'hexo'];
const WEB_FRAMEWORKS = ['next', 'nuxt', '@sveltejs/kit', '@angular/core', 'react-scripts', '@remix-run/react'];
const BUNDLERS = ['vite', 'parcel', 'webpack', '@vue/cli-service', '@rsbuild/core'];
const EXTENSION_FIELDS = ['main', 'browser', 'contributes', 'extensionPack'];
const LIBRARY_FIELDS = ['exports', 'types', 'typings', 'module', 'files', 'peerDependencies', 'publishConfig'];
function node_describe(manifest) {
    const { data, has } = manifest;
    // A file that only sets `type` or `sideEffects` configures a folder of some other package.
    if (data && !['name', 'scripts', 'dependencies', 'devDependencies', 'workspaces'].some((key) => data.get(key)))
        return manifest.folder === '' ? { kind: 'app', published: false } : undefined;
    const name = data?.get('name')?.text;
    const isPublic = name !== undefined && data?.get('private')?.text !== 'true';
    if (data?.get('engines', 'vscode')) {
        // The client half of a language server names the engine too, and is not what gets packaged.
        const isPackaged = manifest.folder === '' || EXTENSION_FIELDS.some((field) => data.get(field));
        return { name, kind: 'app', layout: isPackaged ? 'vscode-extension' : undefined, published: false };
    }
    if (has('action.yml', 'action.yaml') && !data?.get('bin') && !data?.get('exports'))
        return { name, kind: 'app', layout: 'github-action', published: false };
    if (offersCode(manifest, isPublic))
        return { name, kind: 'library', layout: 'node-package', published: isPublic };
    if (data?.get('bin') && isPublic)
        return { name, kind: 'library', layout: 'node-package', published: true };
    return { name, kind: 'app', layout: appLayout(manifest), published: false };
}
/** `npm init` writes `main` and leaves out `private`, so those two alone do not make a library. */
function offersCode({ data, has, folder }, isPublic) {
    if (!data || (!isPublic && folder === '' && !data.get('peerDependencies')))
        return false;
    if (LIBRARY_FIELDS.some((field) => data.get(field)))
        return true;
    if (data.get('scripts', 'start') || has('Dockerfile', 'Procfile') || data.get('devDependencies', 'electron'))
        return false;
    const main = data.get('main')?.text;
    return main === undefined || main === 'index.js' ? has('index.js') : true;
}
function appLayout({ data, has }) {
    const uses = (names) => names.some((name) => data?.get('dependencies', name) ?? data?.get('devDependencies', name));
    const isBundled = uses(BUNDLERS) || has('vite.config.ts', 'vite.config.mts', 'vite.config.js');
    if (uses(WEB_FRAMEWORKS) || (isBundled && has('index.html', 'public/index.html', 'src/index.html')))
        return 'web-app';
    return uses(SITE_GENERATORS) && !has('docs/.vitepress', 'docs/.vuepress') ? 'static-site' : undefined;
}
async function membersAt(project, folder) {
    const [manifest, pnpm, lerna, rush] = await Promise.all(['package.json', 'pnpm-workspace.yaml', 'lerna.json', 'rush.json']
        .map((name) => (0,paths/* joinPath */.uJ)(folder, name))
        .map(async (path) => (project.snapshot.has(path) ? project.data(path) : undefined)));
    const workspaces = manifest?.get('workspaces');
    return ((pnpm?.get('packages') ?? workspaces?.get('packages') ?? workspaces ?? lerna?.get('packages'))?.texts ??
        rush?.get('projects')?.items.flatMap((item) => item.get('projectFolder')?.texts ?? []));
}
const node = {
    id: 'node',
    title: 'TypeScript/JavaScript',
    extensions: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.vue', '.svelte', '.astro'],
    manifests: [/^package\.json$/],
    describe: node_describe,
    membersAt,
};

;// CONCATENATED MODULE: ./src/project/stacks/python.ts

function python_describe(manifest) {
    const { data, text, has, project, folder } = manifest;
    const name = (data?.get('project', 'name') ?? data?.get('tool', 'poetry', 'name'))?.text;
    const isDeclared = name !== undefined || has('setup.py');
    if (!isDeclared) {
        // Requirements for the docs or the tests, or a pyproject.toml that only configures a linter.
        const isCode = (path) => path.endsWith('.py') && project.roles.ofFile(path) === 'source';
        if (!project.snapshot.filesBelow(folder).some(({ path }) => isCode(path)))
            return undefined;
        if (data && !data.get('build-system') && !has('requirements.txt', 'Pipfile', 'setup.cfg'))
            return undefined;
    }
    const isLibrary = isBuilt(manifest) && !has('manage.py') && (/classifiers/.test(text) || !has('Dockerfile', 'Procfile'));
    return {
        name,
        kind: isLibrary ? 'library' : 'app',
        layout: 'python-project',
        published: isLibrary && !text.includes('Private ::'),
    };
}
function isBuilt({ data, path, has }) {
    const optOut = data?.get('tool', 'poetry', 'package-mode') ?? data?.get('tool', 'uv', 'package');
    if (optOut?.scalar === false)
        return false;
    if ((0,paths/* baseName */.Fl)(path) === 'setup.py' || has('setup.py'))
        return true;
    return (data?.get('build-system') ?? data?.get('project', 'classifiers')) !== undefined;
}
const python = {
    id: 'python',
    title: 'Python',
    extensions: ['.py', '.pyi'],
    manifests: [/^pyproject\.toml$/, /^setup\.py$/, /^Pipfile$/, /^requirements\.txt$/],
    runsBare: true,
    describe: (manifest) => (isSetupModule(manifest) ? undefined : python_describe(manifest)),
    async membersAt(project, folder) {
        const workspace = (await project.data((0,paths/* joinPath */.uJ)(folder, 'pyproject.toml')))?.get('tool', 'uv', 'workspace');
        const excluded = workspace?.get('exclude')?.texts.map((glob) => `!${glob}`) ?? [];
        return workspace && [...(workspace.get('members')?.texts ?? []), ...excluded];
    },
};
/** An ordinary module that happens to be called setup.py. */
const isSetupModule = ({ path, text }) => (0,paths/* baseName */.Fl)(path) === 'setup.py' && !/setuptools|distutils|skbuild/.test(text);

;// CONCATENATED MODULE: ./src/project/stacks/rust.ts

function rust_describe({ data, has }) {
    const crate = data?.get('package');
    const publish = crate?.get('publish');
    const isLibrary = crate !== undefined && !has('src/main.rs') && (has('src/lib.rs') || data?.get('lib') !== undefined);
    const isWithheld = publish?.scalar === false || (publish?.kind === 'list' && publish.items.length === 0);
    return {
        name: crate?.get('name')?.text,
        kind: isLibrary ? 'library' : 'app',
        // crates.io refuses a crate without a description.
        published: !isWithheld && crate?.get('description') !== undefined,
    };
}
const rust = {
    id: 'rust',
    title: 'Rust',
    extensions: ['.rs'],
    manifests: [/^Cargo\.toml$/],
    describe: rust_describe,
    async membersAt(project, folder) {
        const workspace = (await project.data((0,paths/* joinPath */.uJ)(folder, 'Cargo.toml')))?.get('workspace');
        // Cargo adds path dependencies by itself, and refuses a crate below that is neither a member nor excluded.
        const excluded = workspace?.get('exclude')?.texts.flatMap((path) => [`!${path}`, `!${path}/**`]) ?? [];
        return workspace && ['**', ...excluded, ...(workspace.get('members')?.texts ?? [])];
    },
};

;// CONCATENATED MODULE: ./src/project/stacks/stacks.ts






// A BUILD file alone is no evidence: other tools use that name.
const bazel = {
    id: 'bazel',
    title: 'Bazel',
    extensions: ['.bzl'],
    manifests: [],
    markers: ['MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel'],
};
const STACKS = { node: node, python: python, go: go, rust: rust, dotnet: dotnet, bazel };
const BY_EXTENSION = new Map(Object.values(STACKS).flatMap((stack) => stack.extensions.map((extension) => [extension, stack.id])));
const OTHER_CODE = /^\.(sh|bash|zsh|ps1|psm1|c|cc|cpp|h|hpp|java|kt|scala|rb|php|swift|m|dart|exs?|erl|hs|lua|pl|r|jl|zig|clj|tf|sql)$/;
/** The stack whose language a file is written in. */
const stackOfFile = (path) => BY_EXTENSION.get((0,paths/* extensionOf */.je)(path));
/** In any programming language, with a stack or without. */
function isCode(path) {
    const extension = (0,paths/* extensionOf */.je)(path);
    return BY_EXTENSION.has(extension) || OTHER_CODE.test(extension);
}


/***/ }),

/***/ 88681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cs: () => (/* binding */ LAYOUT_IDS),
/* harmony export */   fE: () => (/* binding */ IMPORT_STYLES),
/* harmony export */   k2: () => (/* binding */ STACK_IDS)
/* harmony export */ });
/* unused harmony exports PACKAGE_KINDS, KINDS */
const STACK_IDS = ['node', 'python', 'go', 'rust', 'dotnet', 'bazel'];
const PACKAGE_KINDS = ['app', 'library', 'template', 'docs-only'];
const KINDS = [...PACKAGE_KINDS, 'monorepo'];
const LAYOUT_IDS = [
    'vscode-extension',
    'node-package',
    'shell-tool',
    'static-site',
    'web-app',
    'python-project',
    'monorepo',
    'github-action',
];
const IMPORT_STYLES = [
    'relative',
    'alias',
    'absolute',
    'barrel',
    'direct',
    'with-extension',
    'without-extension',
    'grouped',
];


/***/ })

};
;