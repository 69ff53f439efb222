import { unique } from '../base/collections.js';
import { baseName, extensionOf, folderOf, foldersUpFrom, joinPath, resolveInside } from '../base/paths.js';
import { languageOfAnyFile } from '../formats/code/languages.js';
import type { Role } from '../stacks/sources.js';
import type { Project } from './project.js';
import { isOwn } from './roles.js';
import { actionManifestsOf, placesInCheckout, workflowsOf } from './workflows.js';

// Which exemptions hold for a locked rule.

const DEFAULT_FOLDER = ['defaults', 'run', 'working-directory'];
/** Of those that one script enters, as each is tried with each of its words. */
const MAX_FOLDERS = 20;

/** Whether the base grants the role that a name suggests: it had the path so, or this is new data for its tests. */
export function isExemptIn({ snapshot, roles }: Project, path: string, role: Role): boolean {
  if (snapshot.has(path)) return !isOwn(roles.ofFile(path));
  if (snapshot.hasFolder(path)) return !isOwn(roles.ofFolder(path));
  const home = foldersUpFrom(folderOf(path)).find((folder) => snapshot.hasFolder(folder)) ?? '';
  return role === 'test-data' && roles.ofFolder(home) === 'test';
}

/** The folders of the local actions that workflows use, and the code that their scripts name. */
export async function pathsUsedByWorkflows(project: Project): Promise<Set<string>> {
  const [workflows, manifests] = await Promise.all([workflowsOf(project), actionManifestsOf(project)]);
  const actions = manifests.filter(({ isUsed }) => isUsed);
  const holders = [
    ...workflows.flatMap(({ root, jobs }) =>
      jobs.map(({ node, steps }) => ({ steps, usual: node.get(...DEFAULT_FOLDER) ?? root.get(...DEFAULT_FOLDER) })),
    ),
    ...actions.map(({ steps }) => ({ steps, usual: undefined })),
  ];
  const steps = holders.flatMap(({ steps, usual }) =>
    steps.map((step) => ({
      script: step.get('run')?.text ?? '',
      start: (step.get('working-directory') ?? usual)?.text,
    })),
  );
  const scripts = steps.flatMap(({ script, start = '.' }) => {
    const entered = [...script.matchAll(/\b(?:cd|pushd) +["']?([\w./@-]+)/g)].map(([, folder]) => `${start}/${folder}`);
    const folders = [start, ...unique(entered).slice(0, MAX_FOLDERS)];
    return unique(script.match(/[\w./@-]+/g) ?? [])
      .filter((word) => languageOfAnyFile(word)?.purpose !== 'data')
      .flatMap((word) => [word, ...folders.map((folder) => joinPath(resolveInside('', folder) ?? '', word))])
      .flatMap(placesInCheckout)
      .filter((path) => project.snapshot.has(path));
  });
  return new Set([...actions.map(({ path }) => folderOf(path)), ...scripts]);
}

/** The files that a change adds where rules do not look, or renames so that fewer of them apply. */
export function newlyOutOfSight({ snapshot, roles }: Project, before: Project): string[] {
  const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\..*/, '');
  const gone = before.ownFiles.filter(({ path, role }) => role === 'source' && !snapshot.has(path));
  const byName = new Map(gone.map(({ path }) => [stemOf(path), path]));
  const byContent = new Map(gone.map(({ path, oid }) => [oid ?? '', path]));
  return snapshot.files.flatMap(({ path, oid }) => {
    if (before.snapshot.has(path)) return [];
    const role = roles.ofFile(path);
    if (!isOwn(role)) return role === 'ignored' ? [] : path;
    const former = (oid && byContent.get(oid)) ?? byName.get(stemOf(path));
    return former && (role !== 'source' || extensionOf(former) !== extensionOf(path)) ? path : [];
  });
}
