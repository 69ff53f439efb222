import { groupBy, isDefined, memoize } from '../../base/collections.js';
import { baseName, folderOf, foldersUpFrom, joinPath } from '../../base/paths.js';
import { fullName } from '../../base/repository-name.js';
import type { DataFormat } from '../../formats/data.js';
import type { DataNode } from '../../formats/data-node.js';
import type { Declared, Ecosystem } from '../../stacks/dependency.js';
import type { DependencySet } from '../../stacks/package.js';
import type { PackageKind, StackId } from '../../stacks/vocabulary.js';
import { type Detection, detectionOf } from '../detection.js';
import type { Project } from '../project.js';
import * as data from './data-readers.js';
import * as text from './text-readers.js';

type Reader = (project: Project, path: string) => Promise<Declared[]>;

const fromData =
  (read: (root: DataNode) => Declared[], format?: DataFormat): Reader =>
  async (project, path) => {
    const root = await project.data(path, format);
    return root ? read(root) : [];
  };

const fromText =
  (read: (content: string, path: string) => Declared[]): Reader =>
  async ({ snapshot }, path) =>
    read((await snapshot.text(path)) ?? '', path);

/** Within an ecosystem, the earliest file that a folder has is its main manifest. */
const MANIFESTS: [name: RegExp, Ecosystem, Reader][] = [
  [/^package\.json$/, 'npm', fromData(data.readPackageJson)],
  [/^pyproject\.toml$/, 'pip', fromData(data.readPyproject)],
  [/^Pipfile$/, 'pip', fromData(data.readPipfile, 'toml')],
  [/^requirements\.txt$/, 'pip', fromText(data.readRequirements)],
  [/^(requirements[\w.-]+|\w+[-_]requirements)\.txt$/, 'pip', fromText(data.readRequirements)],
  [/^go\.mod$/, 'gomod', fromText(text.readGoMod)],
  [/^Cargo\.toml$/, 'cargo', fromData(data.readCargoToml)],
  [/\.(cs|fs|vb)proj$|^Directory\.(Packages|Build)\.props$/, 'nuget', fromText(text.readMsbuild)],
  [/^Gemfile$|\.gemspec$/, 'bundler', fromText(text.readGems)],
  [/^composer\.json$/, 'composer', fromData(data.readComposerJson)],
  [/^pom\.xml$/, 'maven', fromText(text.readPom)],
  [/^build\.gradle(\.kts)?$/, 'gradle', fromText(text.readGradle)],
  [/^libs\.versions\.toml$/, 'gradle', fromData(data.readVersionCatalog)],
];
const ANY_MANIFEST = new RegExp(MANIFESTS.map(([name]) => name.source).join('|'));

const STACK_OF: Partial<Record<Ecosystem, StackId>> = {
  npm: 'node',
  pip: 'python',
  gomod: 'go',
  cargo: 'rust',
  nuget: 'dotnet',
  bundler: 'ruby',
  composer: 'php',
  maven: 'java',
  gradle: 'java',
};

/** The files that make a folder the root of a build of several modules. */
const BUILD_ROOTS: Partial<Record<Ecosystem, RegExp>> = {
  maven: /^pom\.xml$/,
  gradle: /^(settings|build)\.gradle(\.kts)?$/,
  nuget: /\.slnx?$|^Directory\.Packages\.props$/,
};

/** Every declared dependency outside test data, examples and vendored code. */
export const dependencySetsOf = memoize(async (project: Project): Promise<DependencySet[]> => {
  const candidates = project.ownFiles.filter(
    ({ path, kind }) => kind !== 'symlink' && ANY_MANIFEST.test(baseName(path)),
  );
  const reads = MANIFESTS.flatMap(([name, ecosystem, read]) =>
    candidates
      .filter(({ path }) => name.test(baseName(path)))
      .map(async ({ path }) => {
        const dependencies = (await read(project, path)).map((declared) => ({ ...declared, path }));
        return { ecosystem, path, folder: folderOf(path), dependencies };
      }),
  );
  const [detection, files] = await Promise.all([detectionOf(project), Promise.all(reads)]);
  const sets = [...groupBy(files, ({ ecosystem, folder }) => `${ecosystem} ${folder}`).values()].map((group) =>
    classify({ ...group[0], dependencies: group.flatMap(({ dependencies }) => dependencies) }, project, detection),
  );
  return (await Promise.all(sets)).filter(isDefined);
});

/** A project that a generator copies, and that is never installed where it lies. */
export const isScaffold = ({ folder }: { folder: string }): boolean =>
  /(^|\/)(templates|template[-_][^/]+|template|scaffolds?|boilerplates?|skeletons?)(\/|$)/i.test(folder) &&
  !/(^|\/)(packages|crates|libs)\/template[^/]*$/.test(folder);

async function classify(
  set: Omit<DependencySet, 'root'>,
  project: Project,
  detection: Detection,
): Promise<DependencySet | undefined> {
  const { ecosystem, folder } = set;
  const stack = STACK_OF[ecosystem];
  if (stack && project.overrides.stacks?.includes(stack) === false) return undefined;
  const nearest = stack && detection.packageOf(folder, stack);
  const found = nearest?.folder === folder ? nearest : undefined;
  const marker = BUILD_ROOTS[ecosystem];
  const buildRoot =
    marker &&
    foldersUpFrom(folder).findLast((above) =>
      project.snapshot.filesIn(above).some(({ path }) => marker.test(baseName(path))),
    );
  return {
    ...set,
    path: found && project.snapshot.has(found.manifest) ? found.manifest : set.path,
    package: found,
    kind:
      detection.kind === 'template' || isScaffold(set) || (await isSkeleton(project))
        ? 'template'
        : (found?.kind ?? (await kindWithoutStack(set, project))),
    root: buildRoot ?? found?.workspaceRoot ?? folder,
  };
}

/** The source of a `composer create-project`. Its copies keep the description, but are not the repository it names. */
async function isSkeleton(project: Project): Promise<boolean> {
  const { name } = project.facts;
  const manifest = await project.data('composer.json');
  if (!name || manifest?.get('name')?.text !== fullName(name).toLowerCase()) return false;
  return /skeleton|starter|boilerplate/i.test(manifest.get('description')?.text ?? '');
}

async function kindWithoutStack(
  { ecosystem, folder, path }: Omit<DependencySet, 'root'>,
  project: Project,
): Promise<PackageKind | undefined> {
  const { snapshot } = project;
  if (ecosystem === 'bundler') {
    if (snapshot.filesIn(folder).some((file) => file.path.endsWith('.gemspec'))) return 'library';
    return snapshot.has(joinPath(folder, 'config.ru')) || !snapshot.has(joinPath(folder, '_config.yml'))
      ? 'app'
      : 'docs-only';
  }
  if (ecosystem !== 'composer') return undefined;
  const manifest = await project.data(path);
  return manifest?.get('type')?.text === 'project' || !manifest?.get('name') ? 'app' : 'library';
}
