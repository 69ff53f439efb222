import { compareText, getOrCreate, groupBy, isDefined, memoize, unique } from '../base/collections.js';
import { folderOf, foldersUpFrom, joinPath, resolveInside } from '../base/paths.js';
import type { DataNode } from '../formats/data-node.js';
import { FileIndex } from '../snapshot/file-index.js';
import type { FileEntry } from '../snapshot/file-reader.js';
import type { Project } from './project.js';

export interface Job {
  id: string;
  key: DataNode;
  node: DataNode;
  needs: string[];
  /** With the steps inside `parallel:` blocks. */
  steps: DataNode[];
}

export interface Workflow {
  path: string;
  root: DataNode;
  /** Each event with its settings; those of `on: push` and `on: [push]` are the name's own node. */
  triggers: Map<string, DataNode>;
  jobs: Job[];
}

/** An `action.yml` of the repository's own. */
export interface ActionManifest {
  path: string;
  root: DataNode;
  /** Of a composite action. */
  steps: DataNode[];
  /** A workflow runs it, by itself or through another action. */
  isUsed: boolean;
}

export const WORKFLOW_FOLDER = '.github/workflows';

export const workflowFilesIn = (files: FileIndex): FileEntry[] =>
  files.filesIn(WORKFLOW_FOLDER).filter(({ path }) => /\.ya?ml$/.test(path));

/** The workflows that GitHub would load. One that does not parse is left out, and is a finding of its own. */
export const workflowsOf = memoize(async (project: Project): Promise<Workflow[]> => {
  const files = workflowFilesIn(project.snapshot);
  const workflows = files.map(async ({ path }) => {
    const root = await project.data(path);
    return root && toWorkflow(path, root);
  });
  return (await Promise.all(workflows)).filter(isDefined);
});

export const toWorkflow = (path: string, root: DataNode): Workflow => ({
  path,
  root,
  triggers: triggersOf(root.get('on')),
  jobs: jobsOf(root),
});

const MANIFEST = /(^|\/)action\.ya?ml$/;

/** The repository's own actions, and those that its workflows use, whatever their folder is called. */
export const actionManifestsOf = memoize(async (project: Project): Promise<ActionManifest[]> => {
  const found = new Map<string, Promise<ActionManifest | undefined>>();
  const read = (path: string, isUsed: boolean): Promise<ActionManifest | undefined> =>
    getOrCreate(found, path, async () => {
      const root = await project.data(path);
      if (isUsed && project.lock && root && !root.get('runs')) project.passOver([{ path, cause: 'it has no `runs`' }]);
      return root?.get('runs') && { path, root, steps: stepsOf(root.get('runs', 'steps')), isUsed };
    });
  let steps = (await workflowsOf(project)).flatMap(({ jobs }) => jobs.flatMap((job) => job.steps));
  while (steps.length > 0) {
    const folders = unique(steps.flatMap((step) => localFoldersOf(project, step.get('uses')?.text?.trim() ?? '')));
    const paths = (await Promise.all(folders.map((folder) => manifestsIn(project, folder)))).flat();
    const used = await Promise.all(paths.filter((path) => !found.has(path)).map((path) => read(path, true)));
    steps = used.flatMap((manifest) => manifest?.steps ?? []);
  }
  const own = project.ownSetup.filter(
    ({ path }) => MANIFEST.test(path) && !path.startsWith(`${WORKFLOW_FOLDER}/action.`),
  );
  const manifests = await Promise.all([...found.values(), ...own.map(({ path }) => read(path, false))]);
  return unique(manifests.filter(isDefined)).sort((a, b) => compareText(a.path, b.path));
});

/** What a path in a job's workspace may be in the repository, which may be checked out a few folders down. */
export const placesInCheckout = (path: string): string[] =>
  [0, 1, 2, 3].flatMap((depth) => resolveInside('', path.split('/').slice(depth).join('/')) || []);

function localFoldersOf({ snapshot }: Project, uses: string): string[] {
  if (!/^[.$][/\\]/.test(uses)) return [];
  const path = uses.slice(2).replaceAll('\\', '/');
  const holdsAction = (folder: string): boolean => actionsByFolder(snapshot).has(folder.toLowerCase());
  const plain = [resolveInside('', `./${path}`)].filter(isDefined);
  return plain.some(holdsAction) ? plain : [...plain, ...placesInCheckout(path).filter(holdsAction)];
}

async function manifestsIn(project: Project, folder: string): Promise<string[]> {
  const { snapshot } = project;
  for (const path of ['action.yml', 'action.yaml'].map((name) => joinPath(folder, name))) {
    const file = await snapshot.resolve(path);
    if (file) return [file.path];
  }
  const submodule = foldersUpFrom(folder).find((above) => snapshot.file(above)?.kind === 'submodule');
  if (submodule !== undefined && project.lock)
    project.passOver([{ path: submodule, cause: 'it is a submodule, and a workflow uses an action in it' }]);
  // Windows and macOS runners find it in any letter case.
  return (
    actionsByFolder(snapshot)
      .get(folder.toLowerCase())
      ?.map(({ path }) => path) ?? []
  );
}

const actionsByFolder = memoize(({ files }: Project['snapshot']) =>
  groupBy(
    files.filter(({ path }) => MANIFEST.test(path.toLowerCase())),
    ({ path }) => folderOf(path).toLowerCase(),
  ),
);

function triggersOf(on: DataNode | undefined): Map<string, DataNode> {
  if (on?.kind === 'map') return new Map(on.entries.map(({ name, value }) => [name, value]));
  return new Map(on?.oneOrMany.map((event) => [event.text ?? '', event]));
}

function jobsOf(root: DataNode): Job[] {
  return (root.get('jobs')?.entries ?? []).map(({ name, key, value }) => ({
    id: name,
    key,
    node: value,
    needs: value.get('needs')?.texts ?? [],
    steps: stepsOf(value.get('steps')),
  }));
}

export function stepsOf(list: DataNode | undefined): DataNode[] {
  return (list?.items ?? []).flatMap((step) => {
    const parallel = step.get('parallel');
    return parallel ? stepsOf(parallel.get('steps') ?? parallel) : [step];
  });
}
