import { getOrCreate, memoize } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import type { FileStatus } from '../../findings/report.js';
import type { Project } from '../../project/project.js';
import { FileIndex } from '../../snapshot/file-index.js';
import { COMMUNITY_KINDS, type CommunityKey, issueChooserConfig } from './kinds.js';
import { templateProblems } from './template-problems.js';

const statuses = memoize<Project, Map<CommunityKey, Promise<FileStatus>>>(() => new Map());

const indexOfDefaults = memoize(
  (paths: readonly string[]) => new FileIndex(paths.map((path) => ({ path, kind: 'file', tracked: true }))),
);

/** Where GitHub would find a community file: in the repository, or among its owner's defaults. */
export function locateCommunityFile(project: Project, key: CommunityKey): Promise<FileStatus> {
  return getOrCreate(statuses(project), key, async (): Promise<FileStatus> => {
    const local = await localFiles(project, key);
    const inherited = mayInherit(project, key) ? inheritedStatus(project, key) : undefined;
    const [path] = local;
    if (path === undefined) return inherited ?? { status: 'missing' };
    const isOverruled =
      key === 'issueTemplates' && inherited?.status === 'inherited' && !(await hasValidTemplate(project, local));
    return isOverruled ? inherited : { status: 'present', path };
  });
}

/** The repository's own file of this kind, with its text. */
export async function readLocal(
  project: Project,
  key: CommunityKey,
): Promise<{ path: string; text: string } | undefined> {
  const { status, path } = await locateCommunityFile(project, key);
  if (status !== 'present' || path === undefined) return undefined;
  const [file, text] = await Promise.all([project.snapshot.resolve(path), project.snapshot.text(path)]);
  return file && text !== undefined ? { path: file.path, text } : undefined;
}

/** All of the repository's own files of these kinds, with their text. */
export async function readAllLocal(
  project: Project,
  keys: readonly CommunityKey[],
): Promise<{ path: string; text: string }[]> {
  const { snapshot } = project;
  const chooser = keys.includes('issueTemplates') ? issueChooserConfig(snapshot) : undefined;
  const paths = [
    ...keys.flatMap((key) => COMMUNITY_KINDS[key].find(snapshot)),
    ...(chooser === undefined ? [] : [chooser]),
  ];
  const files = paths.map(async (path) => {
    const [file, text] = await Promise.all([snapshot.resolve(path), snapshot.text(path)]);
    return file && text !== undefined ? [[file.path, { path: file.path, text }] as const] : [];
  });
  return [...new Map((await Promise.all(files)).flat()).values()];
}

export function mayInherit({ snapshot }: Project, key: CommunityKey): boolean {
  return COMMUNITY_KINDS[key].inheritable && !(key === 'issueTemplates' && issueChooserConfig(snapshot) !== undefined);
}

export async function communityFileStatuses(project: Project): Promise<Record<string, FileStatus>> {
  const keys = Object.keys(COMMUNITY_KINDS) as CommunityKey[];
  const entries = keys.map(async (key): Promise<[string, FileStatus]> => [
    key,
    (await locateCommunityFile(project, key).catch(ignoreUnknown)) ?? { status: 'unknown' },
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Without links that lead nowhere. */
export async function localFiles({ snapshot }: Project, key: CommunityKey): Promise<string[]> {
  const candidates = COMMUNITY_KINDS[key].find(snapshot);
  const targets = await Promise.all(candidates.map((path) => snapshot.resolve(path)));
  return candidates.filter((_, index) => targets[index]);
}

export function inheritedStatus({ facts: { ownerDefaults } }: Project, key: CommunityKey): FileStatus | undefined {
  if (!ownerDefaults) return undefined;
  if (!ownerDefaults.known) return { status: 'unknown' };
  const [path] = COMMUNITY_KINDS[key].find(indexOfDefaults(ownerDefaults.value));
  return path === undefined ? undefined : { status: 'inherited', path };
}

async function hasValidTemplate({ snapshot }: Project, paths: string[]): Promise<boolean> {
  const problems = await Promise.all(
    paths.map(async (path) => templateProblems(path, (await snapshot.text(path)) ?? '', 'issue')),
  );
  return problems.some((found) => found.length === 0);
}
