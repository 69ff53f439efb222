import { foldersUpFrom, joinPath } from '../base/paths.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { Ecosystem } from './dependency.js';
import type { DependencySet } from './package.js';
import type { Sources } from './sources.js';

export interface Lockfile {
  path: string;
  manager: string;
}

/** Each ecosystem's package managers, the default first, with the lockfiles that they write. */
export const PACKAGE_MANAGERS: Record<Ecosystem, Record<string, readonly string[]>> = {
  npm: {
    npm: ['package-lock.json', 'npm-shrinkwrap.json'],
    pnpm: ['pnpm-lock.yaml'],
    yarn: ['yarn.lock'],
    bun: ['bun.lock', 'bun.lockb'],
    deno: ['deno.lock'],
    rush: ['common/config/rush/pnpm-lock.yaml', 'common/config/rush/npm-shrinkwrap.json'],
  },
  pip: {
    pip: ['pylock.toml', 'requirements.lock'],
    uv: ['uv.lock'],
    poetry: ['poetry.lock'],
    pdm: ['pdm.lock'],
    pipenv: ['Pipfile.lock'],
    pixi: ['pixi.lock'],
    conda: ['conda-lock.yml'],
  },
  gomod: { go: ['go.sum'] },
  cargo: { cargo: ['Cargo.lock'] },
  nuget: { dotnet: ['packages.lock.json'] },
  bundler: { bundler: ['Gemfile.lock'] },
  composer: { composer: ['composer.lock'] },
  maven: { maven: [] },
  gradle: { gradle: ['gradle.lockfile'] },
};

export function lockfilesIn(files: FileIndex, folder: string, ecosystem: Ecosystem): Lockfile[] {
  return Object.entries(PACKAGE_MANAGERS[ecosystem])
    .flatMap(([manager, names]) => names.map((name) => ({ manager, path: joinPath(folder, name) })))
    .filter(({ path }) => files.has(path));
}

/** The lockfiles beside it or else, for a member of a workspace, at the workspace's root. */
export function lockfilesOf(files: FileIndex, { folder, root, ecosystem }: DependencySet): Lockfile[] {
  const own = lockfilesIn(files, folder, ecosystem);
  return own.length > 0 || ecosystem === 'gomod' ? own : lockfilesIn(files, root, ecosystem);
}

/** The tool that installs it, such as `pnpm` or `uv`: by what is declared, then by the lockfile, then the default. */
export async function packageManagerOf(project: Sources, set: DependencySet): Promise<string> {
  const declared = await declaredManagerOf(project, set);
  const [fallback = set.ecosystem] = Object.keys(PACKAGE_MANAGERS[set.ecosystem]);
  return (
    declared ?? lockfilesOf(project.snapshot, set)[0]?.manager ?? (await configuredManagerOf(project, set)) ?? fallback
  );
}

/** From the `packageManager` or `devEngines` of the nearest package.json that has one. */
export async function declaredManagerOf(project: Sources, set: DependencySet): Promise<string | undefined> {
  if (set.ecosystem !== 'npm') return undefined;
  const folders = foldersUpFrom(set.folder).filter((folder) => folder.length >= set.root.length);
  const manifests = await Promise.all(folders.map((folder) => project.data(joinPath(folder, 'package.json'))));
  return manifests
    .map((manifest) => (manifest?.get('packageManager') ?? manifest?.get('devEngines', 'packageManager', 'name'))?.text)
    .map((text) => text?.split('@')[0])
    .find((name) => name !== undefined && Object.hasOwn(PACKAGE_MANAGERS.npm, name));
}

async function configuredManagerOf(project: Sources, { ecosystem, root }: DependencySet): Promise<string | undefined> {
  const has = (name: string): boolean => project.snapshot.has(joinPath(root, name));
  if (ecosystem === 'npm') return has('pnpm-workspace.yaml') ? 'pnpm' : has('.yarnrc.yml') ? 'yarn' : undefined;
  if (ecosystem !== 'pip') return undefined;
  const tools = (await project.data(joinPath(root, 'pyproject.toml')))?.get('tool');
  return has('Pipfile') ? 'pipenv' : ['poetry', 'uv', 'pdm'].find((tool) => tools?.get(tool));
}
