import { isDefined, memoize } from '../base/collections.js';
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

export const actionManifestsOf = memoize(async (project: Project): Promise<ActionManifest[]> => {
  const files = project.ownFiles.filter(
    ({ path }) => /(^|\/)action\.ya?ml$/.test(path) && !path.startsWith(`${WORKFLOW_FOLDER}/action.`),
  );
  const manifests = files.map(async ({ path }) => {
    const root = await project.data(path);
    return root?.get('runs') && { path, root, steps: stepsOf(root.get('runs', 'steps')) };
  });
  return (await Promise.all(manifests)).filter(isDefined);
});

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
