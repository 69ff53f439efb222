import { groupBy, memoize } from '../../base/collections.js';
import { baseName, folderOf, foldersUpFrom, joinPath } from '../../base/paths.js';
import { fullName } from '../../base/repository-name.js';
import type { Ecosystem } from '../../stacks/ecosystem.js';
import type { DependencySet } from '../../stacks/package.js';
import { STACKS } from '../../stacks/stacks.js';
import { type Detection, detectionOf } from '../detection.js';
import type { Project } from '../project.js';

const MANIFESTS = Object.values(STACKS).flatMap(({ id: stack, ecosystems = [] }) =>
  ecosystems.flatMap((ecosystem) => ecosystem.manifests.map(([name, read]) => ({ stack, ecosystem, name, read }))),
);
const ANY_MANIFEST = new RegExp(MANIFESTS.map(({ name }) => name.source).join('|'));

const isInListFolder = (path: string, { listFolder }: Ecosystem): boolean =>
  listFolder !== undefined && path.endsWith('.txt') && baseName(folderOf(path)) === listFolder;

/** Every declared dependency outside test data, examples and vendored code. */
export const dependencySetsOf = memoize(async (project: Project): Promise<DependencySet[]> => {
  const candidates = project.ownSetup.filter(
    ({ path, kind }) => kind !== 'symlink' && (ANY_MANIFEST.test(baseName(path)) || path.endsWith('.txt')),
  );
  const detecting = detectionOf(project);
  const reads = MANIFESTS.filter(({ stack }) => project.overrides.stacks?.includes(stack) ?? true).flatMap(
    ({ stack, ecosystem, name, read }) =>
      candidates
        .filter(({ path }) =>
          isInListFolder(path, ecosystem) ? name === ecosystem.manifests.at(-1)?.[0] : name.test(baseName(path)),
        )
        .map(async ({ path }) => {
          if (STACKS[stack].supports && !(await detecting).judges(stack)) return [];
          const dependencies = (await read(project, path)).map((declared) => ({ ...declared, path }));
          const folder = folderOf(isInListFolder(path, ecosystem) ? folderOf(path) : path);
          return { stack, ecosystem, path, folder, dependencies };
        }),
  );
  const [detection, files] = await Promise.all([detecting, Promise.all(reads)]);
  return Promise.all(
    [...groupBy(files.flat(), ({ ecosystem, folder }) => `${ecosystem.id} ${folder}`).values()].map((group) =>
      classify({ ...group[0], dependencies: group.flatMap(({ dependencies }) => dependencies) }, project, detection),
    ),
  );
});

/** A project that a generator copies, and that is never installed where it lies. */
export const isScaffold = ({ folder }: { folder: string }): boolean =>
  /(^|\/)(templates|template[-_][^/]+|template|scaffolds?|boilerplates?|skeletons?|default[-_]?files)(\/|$)/i.test(
    folder,
  ) && !/(^|\/)(packages|crates|libs)\/template[^/]*$/.test(folder);

/** Under a lock, only one that the base has too. */
export const isKnownScaffold = ({ precedent }: Project, set: { folder: string }): boolean =>
  isScaffold(set) && precedent.snapshot.hasFolder(set.folder);

async function classify(
  set: Omit<DependencySet, 'root'>,
  project: Project,
  detection: Detection,
): Promise<DependencySet> {
  const { stack, ecosystem, folder } = set;
  const nearest = detection.packageOf(folder, stack);
  const found = nearest?.folder === folder ? nearest : undefined;
  const startsAnApp =
    isInListFolder(set.path, ecosystem) &&
    project.snapshot.filesIn(folder).some(({ path }) => ecosystem.unlisted?.entry.test(path));
  const fillsAnImage =
    ecosystem.id === 'pip' &&
    project.snapshot.has(joinPath(folder, 'Dockerfile')) &&
    set.dependencies.some(({ group }) => group === 'runtime');
  const marker = ecosystem.buildRoot;
  const buildRoot = marker && foldersUpFrom(folder).findLast((above) => project.snapshot.holds(above, marker));
  return {
    ...set,
    path: found && project.snapshot.has(found.manifest) ? found.manifest : set.path,
    package: found,
    kind:
      detection.kind === 'template' || isKnownScaffold(project, set) || (await isSkeleton(project.precedent))
        ? 'template'
        : (found?.kind ?? (startsAnApp || fillsAnImage ? 'app' : undefined)),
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
