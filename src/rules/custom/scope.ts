import { pathMatcher } from '../../base/glob.js';
import { isInside } from '../../base/paths.js';
import type { Problem } from '../../engine/rule.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import type { Project } from '../../project/project.js';
import { isOwn } from '../../project/roles.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import type { UnreadFile } from '../../snapshot/unread.js';

/** What each kind of check is given. A problem's `message` says only what was seen. */
export interface CustomCheckContext {
  declaration: CustomRuleDeclaration;
  project: Project;
  files: readonly FileEntry[];
  report: (problem: Problem) => void;
}

export const asList = <Item>(value: Item | Item[] | undefined): Item[] =>
  Array.isArray(value) ? value : value === undefined ? [] : [value];

/** The folder that a glob starts in: `src` for `src/**` and for `src/a*.ts`. */
export const fixedFolderOf = (glob: string): string =>
  /^(?:\.?\/)?((?:[^/*?[{]+\/)*)/.exec(glob)?.[1]?.slice(0, -1) ?? '';

export function filesMatching(
  { snapshot, lock }: Project,
  globs: readonly string[],
  exclude: readonly string[] = [],
): FileEntry[] {
  const [matches, isExcluded] = [pathMatcher(globs), pathMatcher(exclude)];
  const [only, second] = globs;
  const candidates =
    only !== undefined && second === undefined ? snapshot.filesBelow(fixedFolderOf(only)) : snapshot.files;
  // Most tools take `a.JS` for `a.js`.
  const isRespelled = (path: string): boolean => matches(path.replace(/\.\w+$/, (ending) => ending.toLowerCase()));
  return candidates.filter(({ path }) => (matches(path) || (lock && isRespelled(path))) && !isExcluded(path));
}

/** Test data, examples, vendored and generated files are in scope only where a glob spells out that it means them. */
export function filesInScope(project: Project, { files, exclude }: CustomRuleDeclaration): FileEntry[] {
  const { roles } = project;
  const globs = asList(files);
  project.passOver(newSubmodulesIn(project, globs, asList(exclude)));
  const meant = globs
    .filter((glob) => !glob.startsWith('!'))
    .map((glob) => {
      const sample = glob
        .replace(/^\.?\/|\/$/g, '')
        .replace(/\{([^,}]*)[^}]*\}/g, '$1')
        .replace(/[*?]+/g, 'x');
      return { matches: pathMatcher([glob]), roles: [roles.ofFile(sample), roles.ofFolder(sample)] };
    });
  return filesMatching(project, globs, asList(exclude)).filter(({ path, kind }) => {
    const role = roles.ofFile(path);
    const isMeant = (): boolean => meant.some((glob) => glob.roles.includes(role) && glob.matches(path));
    return kind !== 'submodule' && (isOwn(role) || (role !== 'ignored' && isMeant()));
  });
}

/** Under a lock, those that a change puts into a glob's own folder, or in the place of files that it matched. */
function newSubmodulesIn({ snapshot, precedent }: Project, globs: string[], exclude: string[]): UnreadFile[] {
  if (precedent.snapshot === snapshot) return [];
  const folders = globs.map(fixedFolderOf).filter((folder) => folder !== '');
  const [matches, isExcluded] = [pathMatcher(globs), pathMatcher(exclude)];
  const isInScope = (path: string): boolean =>
    folders.some((folder) => isInside(path, folder)) ||
    precedent.snapshot.filesBelow(path).some((file) => matches(file.path));
  return snapshot.files
    .filter(({ path, kind }) => kind === 'submodule' && precedent.snapshot.file(path)?.kind !== 'submodule')
    .filter(({ path }) => isInScope(path) && !isExcluded(path))
    .map(({ path }) => ({ path, cause: 'it is a submodule' }));
}
