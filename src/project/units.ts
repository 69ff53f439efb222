import { groupBy, memoize } from '../base/collections.js';
import { folderOf, foldersUpFrom, isInside } from '../base/paths.js';
import type { Package } from '../stacks/package.js';
import { STACKS } from '../stacks/stacks.js';
import { Unit } from '../stacks/unit.js';
import type { StackId } from '../stacks/vocabulary.js';
import { runsOutsideCi } from './automation/files.js';
import { dependencySetsOf, isScaffold } from './dependencies/manifests.js';
import { detectionOf } from './detection.js';
import type { Project } from './project.js';
import { supportingFilesOf } from './root-traits.js';

export const unitsOf = memoize(async (project: Project): Promise<readonly Unit[]> => {
  const [{ packages, stacks }, sets] = await Promise.all([detectionOf(project), dependencySetsOf(project)]);
  const rootOf = ({ stack, folder, workspaceRoot }: Package): string =>
    STACKS[stack].ecosystems?.[0]?.locks === 'each-package' ? folder : (workspaceRoot ?? folder);
  const unitWith = (parts: Pick<Unit, 'stack' | 'folder' | 'packages' | 'sets'>): Unit =>
    new Unit(project, { ...parts, automates: (command) => runsOutsideCi(project, parts.folder, command) });
  const groups = groupBy(
    packages.filter((each) => !isScaffold(each)),
    (each) => `${each.stack} ${rootOf(each)}`,
  );
  // A .NET test project is the only place where its tests can run; elsewhere such a package is a fixture or a site.
  const isChecked = ({ role, stack }: Package): boolean => role === 'source' || (role === 'test' && stack === 'dotnet');
  const found = [...groups.values()]
    .filter((members) => members.some(isChecked))
    .map((members) => {
      const own = sets.filter((set) => set.package && members.includes(set.package));
      return unitWith({ stack: members[0].stack, folder: rootOf(members[0]), packages: members, sets: own });
    });
  const bare = stacks.filter((stack) => !packages.some((each) => each.stack === stack));
  const unitOf = (stack: StackId): Unit => {
    const folder = commonFolderOf(supportingFilesOf(project, STACKS[stack]));
    return unitWith({ stack, folder, packages: [], sets: [] });
  };
  return [...found, ...bare.map(unitOf)];
});

const commonFolderOf = (paths: readonly string[]): string =>
  foldersUpFrom(folderOf(paths[0] ?? '')).find((folder) => paths.every((path) => isInside(path, folder))) ?? '';

export const isWithin = ({ folder }: { folder: string }, scope: string): boolean =>
  folder === scope || isInside(folder, scope);

/** The root of the project that `folder` is part of or, outside any, the nearest folder that holds some. */
export function scopeOf(units: readonly Unit[], folder: string): string {
  const candidates = foldersUpFrom(folder);
  return (
    candidates.find((above) => units.some((unit) => unit.folder === above && !STACKS[unit.stack].supports)) ??
    candidates.find((above) => units.some((unit) => isWithin(unit, above))) ??
    ''
  );
}
