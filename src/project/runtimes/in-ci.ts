import { memoize } from '../../base/collections.js';
import type { DataNode } from '../../formats/data-node.js';
import type { TextRange } from '../../stacks/dependency.js';
import { RUNTIME_IDS, type RuntimeId, RUNTIMES } from '../../stacks/end-of-life.js';
import { numbersOf } from '../../stacks/versions.js';
import type { Project } from '../project.js';
import { actionManifestsOf, workflowsOf } from '../workflows.js';

export interface CiRuntime {
  runtime: RuntimeId;
  /** Undefined where the run decides: `lts/*`, a version file, an expression. */
  version: string | undefined;
  path: string;
  at: TextRange;
}

const SETUP_ACTIONS = new Map(
  RUNTIME_IDS.flatMap((runtime) =>
    Object.entries(RUNTIMES[runtime].setupActions).map(([name, action]) => [name, { ...action, runtime }] as const),
  ),
);

/** The versions that workflows and composite actions set up, with matrices and `env` values filled in. */
export const ciRuntimesOf = memoize(async (project: Project): Promise<CiRuntime[]> => {
  const [workflows, actions] = await Promise.all([workflowsOf(project), actionManifestsOf(project)]);
  const steps = [
    ...workflows.flatMap(({ path, root, jobs }) =>
      jobs.flatMap((job) => job.steps.map((step) => setUpBy(step, path, [job.node, root]))),
    ),
    ...actions.flatMap(({ path, steps }) => steps.map((step) => setUpBy(step, path, []))),
  ];
  return (await Promise.all(steps)).flat();
});

async function setUpBy(step: DataNode, path: string, scopes: DataNode[]): Promise<CiRuntime[]> {
  const uses = step.get('uses');
  const action = uses?.text?.split('@')[0] ?? '';
  const setup = SETUP_ACTIONS.get(action.toLowerCase());
  if (!uses || !setup) return [];
  const { runtime, version: input } = setup;
  const written = step.get('with', input);
  if (!written) return [{ runtime, version: undefined, path, at: uses.at }];
  return (await valuesOf(written, scopes)).flatMap(({ text = '', at }) =>
    text
      .trim()
      .split('\n')
      .map((version) => RUNTIMES[runtime].plainVersion?.(version) ?? version)
      .map((version) => ({ runtime, version: numbersOf(version).length > 0 ? version : undefined, path, at })),
  );
}

async function valuesOf(written: DataNode, scopes: DataNode[]): Promise<DataNode[]> {
  if (!written.text?.includes('${{')) return [written];
  const [context, name, deeper] = (await import('../../formats/expressions.js')).contextKeysOf(written.text);
  const valueIn = (map?: DataNode): DataNode | undefined =>
    map?.entries.find((entry) => entry.name.toLowerCase() === name)?.value;
  if (deeper !== undefined) return [written];
  if (context === 'env') return [scopes.map((scope) => valueIn(scope.get('env'))).find(Boolean) ?? written];
  const matrix = context === 'matrix' ? scopes[0]?.get('strategy', 'matrix') : undefined;
  const included = matrix?.get('include')?.items.flatMap((item) => valueIn(item) ?? []) ?? [];
  const values = [...(valueIn(matrix)?.oneOrMany ?? []), ...included];
  return values.length > 0 ? values : [written];
}
