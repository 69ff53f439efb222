import { groupBy, memoize, unique } from '../../base/collections.js';
import { nameMatcher, pathMatcher } from '../../base/glob.js';
import { baseName, folderOf, foldersUpFrom, joinPath } from '../../base/paths.js';
import { automationOf, withoutComments } from '../../project/automation/files.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { isProduct } from '../../stacks/package.js';
import { isCode, stackOfFile } from '../../stacks/stacks.js';
import type { StackId } from '../../stacks/vocabulary.js';
import type { ChecklistEvidence } from './checklist.js';

export interface FoundEvidence {
  /** In a few words, with the path in backticks. */
  description: string;
  path?: string;
  /** The pattern's first group. */
  captured?: string;
}

/** Where configuration is kept: the folders of the packages, those above them, and the root's two for tools. */
const configurationOf = memoize(async (project: Project) => {
  const { packages } = await detectionOf(project);
  const folders = unique(['', '.github', '.config', ...packages.flatMap(({ folder }) => foldersUpFrom(folder))]);
  const paths = folders.flatMap((folder) => project.snapshot.filesIn(folder).map(({ path }) => path));
  return { folders, byName: groupBy(paths, baseName) };
});

const foundAt = (path: string | undefined): FoundEvidence | undefined =>
  path === undefined ? undefined : { path, description: `\`${path}\`` };

export async function findEvidence(
  project: Project,
  evidence: ChecklistEvidence,
  stack?: StackId,
): Promise<FoundEvidence | undefined> {
  const { builtin, tests, published, folder, path: globs, runs, file = [], contains, unless } = evidence;
  if (unless && (await findEvidence(project, unless))) return undefined;
  if (builtin !== undefined) return { description: builtin };
  if (tests) return findTest(project, stack);
  if (published) {
    const { packages } = await detectionOf(project);
    const library = packages.find(
      (each) => each.stack === stack && each.kind === 'library' && each.published && isProduct(each),
    );
    return foundAt(library?.manifest);
  }
  if (globs) {
    const matches = pathMatcher(globs);
    return foundAt(project.ownFiles.find(({ path }) => matches(path))?.path);
  }
  if (folder) {
    const path = project.snapshot.foldersIn('').find(nameMatcher(folder, { ignoreCase: true }));
    return path === undefined ? undefined : { path, description: `\`${path}/\`` };
  }
  if (runs !== undefined) return firstMatch(await automationOf(project), runs);
  const paths = await filesNamed(project, file);
  if (contains === undefined) return foundAt(paths[0]);
  // The root usually settles it, and saves a read in every package.
  const [atRoot, below] = [paths.filter((path) => !path.includes('/')), paths.filter((path) => path.includes('/'))];
  return firstMatch(await read(project, atRoot), contains) ?? firstMatch(await read(project, below), contains);
}

async function filesNamed(project: Project, names: readonly string[]): Promise<string[]> {
  const { folders, byName } = await configurationOf(project);
  return names.flatMap((name) => {
    if (!/[*/]/.test(name)) return byName.get(name) ?? [];
    const matches = nameMatcher([baseName(name)]);
    if (!name.includes('/')) return [...byName].flatMap(([each, paths]) => (matches(each) ? paths : []));
    const inside = folders.flatMap((folder) => project.snapshot.filesIn(joinPath(folder, folderOf(name))));
    return inside.map(({ path }) => path).filter((path) => matches(baseName(path)));
  });
}

const read = ({ snapshot }: Project, paths: readonly string[]): Promise<{ path: string; text: string }[]> =>
  Promise.all(paths.map(async (path) => ({ path, text: withoutComments((await snapshot.text(path)) ?? '') })));

function firstMatch(files: readonly { path: string; text: string }[], pattern: string): FoundEvidence | undefined {
  const expression = new RegExp(pattern, 'm');
  for (const { path, text } of files) {
    const match = expression.exec(text);
    if (match) return { path, description: `\`${path}\``, captured: match[1] };
  }
  return undefined;
}

const SUPPORT = /(^|\/)(bench(es|marks?)\/|__mocks__\/|__init__\.py$|conftest\.py$)/;

/** Elsewhere, folders of these names hold test data. */
const AMONG_CASES = /^test[-_]?cases\/[^/]+\.(test|spec)\.[cm]?[jt]sx?$/;
const AMONG_RESOURCES = /(^|\/)src\/test\/resources\/.*\.feature$/;
const END_TO_END = /(^|[/._-])(e2e|playwright|cypress|acceptance)[/._-]/i;

/** A test in another language counts, since a tool is often tested from outside; that of another stack only if it drives the whole app. */
function findTest({ ownCodeAndData, snapshot, lock }: Project, stack: StackId | undefined): FoundEvidence | undefined {
  const first = (fits: (path: string) => boolean): string | undefined =>
    ownCodeAndData.find(({ path, role }) => {
      const isTest = /\.(bats|feature)$/.test(path) || (role === 'test' && isCode(path) && !SUPPORT.test(path));
      return isTest && fits(path);
    })?.path;
  const path =
    first((test) => stackOfFile(test) === stack) ??
    first((test) => !stackOfFile(test) || END_TO_END.test(test)) ??
    (lock
      ? undefined
      : snapshot.files.find(({ path }) => (stack === 'node' ? AMONG_CASES : AMONG_RESOURCES).test(path))?.path);
  return foundAt(path);
}
