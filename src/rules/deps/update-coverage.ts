import { compareText, groupBy } from '../../base/collections.js';
import { baseName, folderOf } from '../../base/paths.js';
import { blankComments } from '../../formats/code/spans.js';
import type { DataNode } from '../../formats/data-node.js';
import { dependencySetsOf, isKnownScaffold } from '../../project/dependencies/manifests.js';
import type { Project } from '../../project/project.js';
import { actionManifestsOf, WORKFLOW_FOLDER, workflowsOf } from '../../project/workflows.js';
import { writtenGlobs } from '../../project/written-globs.js';
import { lockfilesOf, lockFolderOf } from '../../stacks/lockfiles.js';
import { type DependencySet, isProduct } from '../../stacks/package.js';

/** An entry that dependabot.yml needs. */
export interface UpdateTarget {
  ecosystem: string;
  /** As Dependabot writes it: `/` or `/web`. */
  directory: string;
  /** It holds only tests, docs or tools, or names no version that a bot could raise. */
  isAside?: boolean;
  /** The folder below it that holds its lists, such as `requirements`. An entry for that will do. */
  lists?: string;
  /** The folders of the projects of a solution or a Java build, which may be listed one by one. */
  projects?: string[];
  /** Only workflows need it, so an entry for their own folder will do. */
  isOfWorkflows?: boolean;
}

export const nameOfTarget = ({ ecosystem, directory }: UpdateTarget): string => `${ecosystem} ${directory}`;

export const dependabotPathOf = ({ snapshot }: Project): string =>
  snapshot.has('.github/dependabot.yaml') && !snapshot.has('.github/dependabot.yml')
    ? '.github/dependabot.yaml'
    : '.github/dependabot.yml';

export async function updateTargetsOf(project: Project): Promise<UpdateTarget[]> {
  const [sets, ofActions] = await Promise.all([dependencySetsOf(project), actionTargetsOf(project)]);
  const buildOf = (set: DependencySet): string => `${set.ecosystem.id} ${lockFolderOf(set)}`;
  const builds = groupBy(
    sets.filter((set) => /^(nuget|gradle|maven)$/.test(set.ecosystem.id) && set.dependencies.length > 0),
    buildOf,
  );
  const targets: UpdateTarget[] = sets
    .filter((set) => !isKnownScaffold(project, set) && set.dependencies.some(({ local }) => !local))
    .map((set) => {
      const manager = lockfilesOf(project.snapshot, set)[0]?.manager;
      const folder = lockFolderOf(set);
      const { listFolder } = set.ecosystem;
      return {
        ecosystem: manager === 'uv' || manager === 'bun' ? manager : set.ecosystem.id,
        directory: `/${folder}`,
        lists: set.dependencies.map(({ path }) => folderOf(path)).find((each) => baseName(each) === listFolder),
        projects: builds.get(buildOf(set))?.map((each) => each.folder),
        isAside:
          !isProduct({ folder, role: project.roles.ofFolder(folder) }) ||
          (/^(python|terraform)$/.test(set.stack) &&
            !manager &&
            set.dependencies.every(({ version }) => version === '')),
      };
    });
  return [...groupBy([...targets, ...ofActions], nameOfTarget).values()].map(([first]) => first);
}

/** A branch has no newer version to move to. */
const usesRelease = (node: DataNode): boolean => /^\w[^:]*@(?!(main|master)$)/.test(node.get('uses')?.text ?? '');

/** Dependabot's `/` reaches the workflows and an action.yml at the root. Any other action needs its own folder listed. */
async function actionTargetsOf(project: Project): Promise<UpdateTarget[]> {
  const [workflows, actions] = await Promise.all([workflowsOf(project), actionManifestsOf(project)]);
  const ecosystem = 'github-actions';
  const inWorkflows = workflows.some(({ jobs }) => jobs.some(({ node, steps }) => [node, ...steps].some(usesRelease)));
  return [
    ...actions
      .filter(({ steps }) => steps.some(usesRelease))
      .map(({ path }) => ({ ecosystem, directory: `/${folderOf(path)}` })),
    ...(inWorkflows ? [{ ecosystem, directory: '/', isOfWorkflows: true }] : []),
  ].sort((a, b) => compareText(a.directory, b.directory));
}

/** An entry for the older ecosystem still updates the manifest. */
const FALLBACKS: Record<string, string | undefined> = { uv: 'pip', bun: 'npm' };

export function dependabotCovers(
  project: Project,
  config: DataNode | undefined,
  { ecosystem, directory, lists, isOfWorkflows, projects }: UpdateTarget,
): boolean {
  const folder = directory.slice(1);
  return (config?.get('updates')?.items ?? []).some((entry) => {
    const named = entry.get('package-ecosystem')?.text;
    if (named === undefined || (named !== ecosystem && named !== FALLBACKS[ecosystem])) return false;
    const globs = [...(entry.get('directory')?.texts ?? []), ...(entry.get('directories')?.texts ?? [])];
    const reaches = writtenGlobs(project.snapshot, dependabotPathOf(project), globs, { below: ecosystem === 'nuget' });
    if ((isOfWorkflows && reaches(WORKFLOW_FOLDER)) || (lists !== undefined && reaches(lists))) return true;
    if (projects?.every((each) => each !== '' && reaches(each))) return true;
    if (folder === '') return globs.some((glob) => /^\.?\/?(\*\*(\/\*)?)?$/.test(glob));
    // For NuGet, Dependabot searches below the folder that it is given.
    return (ecosystem === 'nuget' && globs.includes('/')) || reaches(folder);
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

/** The settings of other bots, by the ecosystems that each one updates. */
const OTHER_BOTS: [file: RegExp, ecosystems: RegExp][] = [
  [/^\.pyup\.yml$/, /pip|uv/],
  [/^\.depfu\.yml$/, /bundler|npm|composer/],
  [/^\.azuredevops\/dependabot\.ya?ml$|^\.github\/workflows\/.*(renovate|depfu)/, /./],
];

export const otherBotCovers = ({ ownSetup }: Project, { ecosystem }: UpdateTarget): boolean =>
  OTHER_BOTS.some(([file, ecosystems]) => ecosystems.test(ecosystem) && ownSetup.some(({ path }) => file.test(path)));

/** These bots can be set up on their own sites, and then only their branches show. */
export const hasBranchOfBot = ({ facts }: Project): boolean =>
  facts.branches.some((name) => /^(depfu\/|snyk-upgrade-|pyup-|renovate\/(?!configure))/.test(name));
