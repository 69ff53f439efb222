import { joinPath } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Sources } from '../sources.js';
import type { Manifest, Stack } from '../stack.js';
import { npm } from './dependencies.js';
import { runtime } from './runtime.js';

const SITE_GENERATORS = ['astro', 'gatsby', '@11ty/eleventy', '@docusaurus/core', 'vitepress', 'vuepress', 'hexo'];
const WEB_FRAMEWORKS = ['next', 'nuxt', '@sveltejs/kit', '@angular/core', 'react-scripts', '@remix-run/react'];
const SERVERS = ['express', 'fastify', 'koa', '@hapi/hapi', 'restify', '@nestjs/core', 'hono', 'sails'];
const BUNDLERS = ['vite', 'parcel', 'webpack', '@vue/cli-service', '@rsbuild/core'];
const EXTENSION_FIELDS = ['main', 'browser', 'contributes', 'extensionPack'];
const LIBRARY_FIELDS = ['exports', 'types', 'typings', 'module', 'files', 'peerDependencies', 'publishConfig'];

function describe(manifest: Manifest): Description | undefined {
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
  const library = { name, kind: 'library', layout: 'node-package' } as const;
  const app = { name, kind: 'app', layout: appLayout(manifest), published: false } as const;
  const mayBePublished = isPublic;
  const isServer = SERVERS.some((server) => data?.get('dependencies', server));
  if (isPublic && data?.get('bin')) return { ...library, published: true };
  if (!isPublic && manifest.folder === '' && !data?.get('peerDependencies')) return app;
  if (LIBRARY_FIELDS.some((field) => data?.get(field)))
    return isServer && data?.get('scripts', 'start') ? { ...app, mayBePublished } : { ...library, published: isPublic };
  // `npm init` writes `main` and leaves out `private`, so those two show nothing.
  const main = data?.get('main')?.text;
  if (!data || ((main === undefined || main === 'index.js') && !has('index.js'))) return app;
  const isRun =
    isServer ||
    app.layout !== undefined ||
    has('Dockerfile') ||
    (data.get('scripts', 'start') ?? data.get('devDependencies', 'electron')) !== undefined;
  return { ...(isRun ? app : library), published: false, mayBePublished };
}

function appLayout({ data, has }: Manifest): Description['layout'] {
  const uses = (names: string[]): boolean =>
    names.some((name) => data?.get('dependencies', name) ?? data?.get('devDependencies', name));
  const isBundled = uses(BUNDLERS) || has('vite.config.ts', 'vite.config.mts', 'vite.config.js');
  if (uses(WEB_FRAMEWORKS) || (isBundled && has('index.html', 'public/index.html', 'src/index.html'))) return 'web-app';
  return uses(SITE_GENERATORS) && !has('docs/.vitepress', 'docs/.vuepress') ? 'static-site' : undefined;
}

async function membersAt(project: Sources, folder: string): Promise<string[] | undefined> {
  const [manifest, pnpm, lerna, rush] = await Promise.all(
    ['package.json', 'pnpm-workspace.yaml', 'lerna.json', 'rush.json']
      .map((name) => joinPath(folder, name))
      .map(async (path) => (project.snapshot.has(path) ? project.data(path) : undefined)),
  );
  const workspaces = manifest?.get('workspaces');
  return (
    (pnpm?.get('packages') ?? workspaces?.get('packages') ?? workspaces ?? lerna?.get('packages'))?.texts ??
    rush?.get('projects')?.items.flatMap((item) => item.get('projectFolder')?.texts ?? [])
  );
}

export const node: Stack = {
  id: 'node',
  title: 'TypeScript/JavaScript',
  aliases: ['typescript', 'javascript', 'nodejs'],
  languages: ['javascript', 'typescript', 'component'],
  testFiles: /([._-](test|spec)|(^|\/)__tests__\/.*|(^|\/)test\/[^/]+|(^|\/)test)\.[cm]?[jt]sx?$/,
  manifests: [/^package\.json$/],
  describe,
  membersAt,
  versionIn: ({ data }) => data?.get('version')?.text,
  publishing: {
    registry: 'npm',
    command:
      /\b(npm|pnpm|yarn|lerna|changeset) publish|npm-publish|semantic-release\/npm|"(prepublishOnly|prepack|publishConfig)"(?!: ?"pinst)/,
    install:
      /(?:\b(?:npm (?:i|install)|(?:yarn|pnpm|bun) add|npx) |npmjs\.(?:com|org)\/package\/|\/npm\/v\/)(.{1,200})/g,
    layout: 'node-package',
  },
  runtime,
  naming: {
    files: ['kebab-case', 'camelCase', 'PascalCase'],
    folders: ['kebab-case'],
    exception: (path) => (/(^|\/)(pages|routes|app\/api)\/|\.d\.ts$/.test(path) ? [] : undefined),
  },
  codeql: { language: 'javascript-typescript' },
  ecosystems: [npm],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: { npm: 'Install Node.js with npm: https://nodejs.org/en/download' },
    versions: { oldest: '16', usual: '24', prerelease: (line) => `${Number(line) + 1}-nightly` },
    cacheVariables: ['npm_config_cache', 'PNPM_HOME', 'YARN_GLOBAL_FOLDER', 'BUN_INSTALL_CACHE_DIR'],
  },
};
