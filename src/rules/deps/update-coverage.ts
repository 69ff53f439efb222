import { groupBy } from '../../base/collections.js';
import { blankComments } from '../../formats/code/spans.js';
import type { DataNode } from '../../formats/data-node.js';
import { dependencySetsOf, isKnownScaffold } from '../../project/dependencies/manifests.js';
import type { Project } from '../../project/project.js';
import { workflowsOf } from '../../project/workflows.js';
import { writtenGlobs } from '../../project/written-globs.js';
import { lockfilesOf, lockFolderOf } from '../../stacks/lockfiles.js';

/** An entry that dependabot.yml needs. */
export interface UpdateTarget {
  ecosystem: string;
  /** As Dependabot writes it: `/` or `/web`. */
  directory: string;
}

export const nameOfTarget = ({ ecosystem, directory }: UpdateTarget): string => `${ecosystem} ${directory}`;

export const dependabotPathOf = ({ snapshot }: Project): string =>
  snapshot.has('.github/dependabot.yaml') && !snapshot.has('.github/dependabot.yml')
    ? '.github/dependabot.yaml'
    : '.github/dependabot.yml';

export async function updateTargetsOf(project: Project): Promise<UpdateTarget[]> {
  const [sets, workflows] = await Promise.all([dependencySetsOf(project), workflowsOf(project)]);
  const targets: UpdateTarget[] = sets
    .filter((set) => !isKnownScaffold(project, set) && set.dependencies.some(({ local }) => !local))
    .map((set) => {
      const manager = lockfilesOf(project.snapshot, set)[0]?.manager;
      const folder = lockFolderOf(set);
      return { ecosystem: manager === 'uv' || manager === 'bun' ? manager : set.ecosystem.id, directory: `/${folder}` };
    });
  const usesActions = workflows.some(({ jobs }) =>
    jobs.some(({ node, steps }) => [node, ...steps].some((each) => /^\w[^:]*@/.test(each.get('uses')?.text ?? ''))),
  );
  if (usesActions) targets.push({ ecosystem: 'github-actions', directory: '/' });
  return [...groupBy(targets, nameOfTarget).values()].map(([first]) => first);
}

/** An entry for the older ecosystem still updates the manifest. */
const FALLBACKS: Record<string, string | undefined> = { uv: 'pip', bun: 'npm' };

export function dependabotCovers(
  project: Project,
  config: DataNode | undefined,
  { ecosystem, directory }: UpdateTarget,
): boolean {
  const folder = directory.slice(1);
  return (config?.get('updates')?.items ?? []).some((entry) => {
    const named = entry.get('package-ecosystem')?.text;
    if (named === undefined || (named !== ecosystem && named !== FALLBACKS[ecosystem])) return false;
    const globs = [...(entry.get('directory')?.texts ?? []), ...(entry.get('directories')?.texts ?? [])];
    if (ecosystem === 'github-actions') return true;
    if (folder === '') return globs.some((glob) => /^\.?\/?(\*\*(\/\*)?)?$/.test(glob));
    // For NuGet, Dependabot searches below the folder that it is given.
    return (
      (ecosystem === 'nuget' && globs.includes('/')) ||
      writtenGlobs(project.snapshot, dependabotPathOf(project), globs, { below: ecosystem === 'nuget' })(folder)
    );
  });
}

const RENOVATE_FILES = [
  ...['', '.github/', '.gitlab/'].flatMap((folder) =>
    ['json', 'jsonc', 'json5'].map((type) => `${folder}renovate.${type}`),
  ),
  ...['', '.json', '.jsonc', '.json5'].map((suffix) => `.renovaterc${suffix}`),
];
const PYTHON_MANAGERS = /pip|poetry|pep621|setup-cfg/;
const RENOVATE_MANAGERS: Record<string, RegExp | undefined> = {
  pip: PYTHON_MANAGERS,
  uv: PYTHON_MANAGERS,
  bun: /bun|npm/,
  docker: /dockerfile/,
};

/** Renovate finds every ecosystem by itself, unless `enabledManagers` lists some. */
export async function renovateOf(
  project: Project,
): Promise<{ path: string; covers(target: UpdateTarget): boolean } | undefined> {
  const file = RENOVATE_FILES.find((path) => project.snapshot.has(path));
  const embedded = file ? undefined : (await project.data('package.json'))?.get('renovate');
  if (!file && !embedded) return undefined;
  // Read as text, because it may be JSON5.
  const text = file
    ? blankComments((await project.snapshot.text(file)) ?? '', 'renovate.json5')
    : JSON.stringify(embedded);
  const enabled = /enabledManagers["']?\s?:\s{0,20}\[([^\]]{1,2000})\]/.exec(text)?.[1]?.trim();
  return {
    path: file ?? 'package.json',
    covers: ({ ecosystem }) => !enabled || (RENOVATE_MANAGERS[ecosystem]?.test(enabled) ?? enabled.includes(ecosystem)),
  };
}
