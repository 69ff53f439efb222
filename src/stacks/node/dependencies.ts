import { foldersUpFrom, joinPath } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import { type Declared, tableOf, usualConstraintOf } from '../dependency.js';
import { type Ecosystem, fromData } from '../ecosystem.js';

const readPackageJson = (root: DataNode): Declared[] => [
  ...tableOf(root.get('dependencies'), 'runtime'),
  ...tableOf(root.get('devDependencies'), 'dev'),
  ...tableOf(root.get('peerDependencies'), 'peer'),
  ...tableOf(root.get('optionalDependencies'), 'optional'),
];

export const npm: Ecosystem = {
  id: 'npm',
  manifests: [[/^package\.json$/, fromData(readPackageJson)]],
  managers: {
    npm: ['package-lock.json', 'npm-shrinkwrap.json'],
    pnpm: ['pnpm-lock.yaml'],
    yarn: ['yarn.lock'],
    bun: ['bun.lock', 'bun.lockb'],
    deno: ['deno.lock'],
    rush: ['common/config/rush/pnpm-lock.yaml', 'common/config/rush/npm-shrinkwrap.json'],
  },
  /** From the `packageManager` or `devEngines` of the nearest package.json that has one. */
  async declaredManager(project, set) {
    const folders = foldersUpFrom(set.folder).filter((folder) => folder.length >= set.root.length);
    const manifests = await Promise.all(folders.map((folder) => project.data(joinPath(folder, 'package.json'))));
    return manifests
      .map(
        (manifest) => (manifest?.get('packageManager') ?? manifest?.get('devEngines', 'packageManager', 'name'))?.text,
      )
      .map((text) => text?.split('@')[0])
      .find((name) => name !== undefined && Object.hasOwn(npm.managers, name));
  },
  configuredManager({ snapshot }, { root }) {
    const has = (name: string): boolean => snapshot.has(joinPath(root, name));
    return Promise.resolve(has('pnpm-workspace.yaml') ? 'pnpm' : has('.yarnrc.yml') ? 'yarn' : undefined);
  },
  async optsOutOfLock({ snapshot }, { folder }) {
    const paths = foldersUpFrom(folder).flatMap((above) =>
      ['.npmrc', '.yarnrc', 'pnpm-workspace.yaml'].map((name) => joinPath(above, name)),
    );
    const settings = await Promise.all(paths.map((path) => snapshot.text(path)));
    return settings.some((text) =>
      /^(package-lock|lockfile) ?[=:] ?false|^(--install\.)?no-(package-lock|lockfile)/m.test(text ?? ''),
    );
  },
  constraintOf(written) {
    const version = written.trim().replace(/^npm:@?[^@]+@/, '');
    // npm reads nothing as `*`, and `1.2` as `1.2.x`.
    return version === '' ? 'unbounded' : /^v?\d+(\.\d+)?$/.test(version) ? 'range' : usualConstraintOf(version);
  },
  appVersions: 'exact',
  outputs: [['node_modules/', 'installed packages', 'a/index.js']],
  unlisted: {
    lists: /(^|\/)(package\.json|deno\.jsonc?)$/,
    usualList: 'package.json',
    entry: /^(\w+\/)?(app|index|main|server)\.[cm]?[jt]s$/,
    framework: /(?:\brequire\(|\bfrom )["'](express|fastify|koa|@hapi\/hapi|@nestjs\/core)["']/,
    install: /\bnpm (i|install) (-\S+ )*[a-z@]/,
  },
  neededIn(lockfile) {
    if (lockfile.includes('yarn lockfile v1') || lockfile.includes('"lockfileVersion": 1,')) return undefined;
    const peers = lockfile.matchAll(/"peerDependencies": \{([^}]*)|^( +)peerDependencies:((?:\n\2 .*)+)/gm);
    return [...peers].flatMap(([, json, , yaml]) => (json ?? yaml ?? '').match(/[@\w./-]+(?=["']?:)/g) ?? []);
  },
  spellingsOf: (name) => [name, name.replace(/^(@[^/]+\/)?([a-z]+-)?(plugin|preset|config)-/, '')],
};
