import { isDefined, memoize, unique } from '../base/collections.js';
import { type RepositoryName, tryRepositoryName } from '../base/repository-name.js';
import type { DataNode } from '../formats/data-node.js';
import type { Project } from './project.js';
import { actionManifestsOf, stepsOf, toWorkflow, workflowsOf } from './workflows.js';

/** What a `uses:` names outside the repository. `target` is the reference without its version. */
export type ActionReference = { target: string; pinned: boolean } & (
  | { kind: 'image' }
  | {
      kind: 'repository';
      name: RepositoryName;
      /** Inside that repository; empty for its root. */ file: string;
      ref: string;
    }
);

export interface ActionUse {
  path: string;
  node: DataNode;
  reference: ActionReference;
}

/** Undefined for `./a`, `$/a` and anything that GitHub would refuse. */
export function parseActionReference(uses: string): ActionReference | undefined {
  if (uses.startsWith('docker://')) {
    const target = uses.replace(/@.*$/, '').replace(/:[^:/]*$/, '');
    return { kind: 'image', target, pinned: /@sha(256:[\da-f]{64}|512:[\da-f]{128})$/i.test(uses) };
  }
  const [, target = '', repository = '', file = '', ref = ''] =
    /^(([^/@]+\/[^/@]+)(?:\/([^@]*))?)@(\S+)$/.exec(uses) ?? [];
  const name = tryRepositoryName(repository);
  return name && { kind: 'repository', target, name, file, ref, pinned: /^([\da-f]{40}|[\da-f]{64})$/i.test(ref) };
}

/** Each `uses:` of the workflows and the repository's own actions. One behind an anchor counts once. */
export const actionUsesOf = memoize(async (project: Project): Promise<ActionUse[]> => {
  const [workflows, manifests] = await Promise.all([workflowsOf(project), actionManifestsOf(project)]);
  return [...workflows, ...manifests].flatMap(({ path, root }) => actionUsesIn(path, root));
});

/** Of one workflow or action.yml. */
export function actionUsesIn(path: string, root: DataNode): ActionUse[] {
  const inJobs = toWorkflow(path, root).jobs.flatMap(({ node, steps }) => [node, ...steps]);
  const holders = [...inJobs, ...stepsOf(root.get('runs', 'steps'))];
  return unique(holders.map((holder) => holder.get('uses')).filter(isDefined)).flatMap((node) => {
    const reference = parseActionReference(node.text?.trim() ?? '');
    return reference ? { path, node, reference } : [];
  });
}
