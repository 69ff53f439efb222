import { memoize, unique } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { folderOf, foldersUpFrom, resolveInside } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import { detectionOf } from '../detection.js';
import type { Project } from '../project.js';

// The text of all that runs commands. It is enough to tell whether a tool is used at all, and costs `check` no parsing.

export interface AutomationFile {
  path: string;
  /** Without comment lines. */
  text: string;
  /** `ci` is a pipeline, a `task` file is a task runner's, a `script` is anything else to call, and a `hook` runs on a commit. */
  part: 'ci' | 'task' | 'script' | 'hook';
}

const FOLDERS = ['', '.github/workflows', '.circleci', '.buildkite', '.bazelci', '.husky', '.githooks'];
const TREES = ['.github/actions', '.azure-pipelines', '.azuredevops', '.pipelines', 'ci'];
const SCRIPT_FOLDERS = ['scripts', 'script', 'hack'];
const PYTHON_RUNNERS = ['tox', 'hatch', 'poe', 'pdm', 'taskipy'];

const SCRIPT_PATH = /(?<![\w./-])[\w.-]{1,80}(?:\/[\w.-]{1,80}){0,6}\/[\w-]{1,80}(?:\.(?:ba)?sh)?(?![\w./-])/g;
const DEEPEST_CALL = 3;

const PARTS: [RegExp, AutomationFile['part']][] = [
  [/^(\.husky|\.githooks)\/|(^|\/)(\.pre-commit-config|\.?lefthook)\.ya?ml$|(^|\/)\.?lint-?staged/, 'hook'],
  [
    /^\.[\w-]+\/.*\.ya?ml$|^\.?(azure-pipelines.*|gitlab-ci|travis|appveyor|bitbucket-pipelines)\.ya?ml$|^Jenkinsfile$/,
    'ci',
  ],
  [/(^|\/)((GNU)?[Mm]akefile|\.?[Jj]ustfile|Taskfile\.ya?ml|tox\.ini|noxfile\.py)$/, 'task'],
  [/(^|\/)(\.?mise\.toml|[^/]+\.(sh|ps1|cake))$|^ci\/.*\.ya?ml$/, 'script'],
];

export const withoutComments = (text: string): string => text.replace(/^[ \t]*(#(?![[!])|\/\/).*/gm, '');

/** Everything that runs commands for the repository. */
export const automationOf = memoize(async (project: Project): Promise<AutomationFile[]> => {
  const { snapshot } = project;
  const { packages } = await detectionOf(project);
  const folders = new Set([...FOLDERS, ...SCRIPT_FOLDERS, ...packages.map(({ folder }) => folder)]);
  const files = [
    ...[...folders].flatMap((folder) => snapshot.filesIn(folder)),
    ...TREES.flatMap((folder) => snapshot.filesBelow(folder)),
  ];
  const read = files.flatMap(({ path }) => {
    const part = PARTS.find(([pattern]) => pattern.test(path))?.[1];
    return part
      ? snapshot.text(path).then((text = ''): AutomationFile => ({ path, part, text: withoutComments(text) }))
      : [];
  });
  const declared = packages.flatMap(({ manifest: path, data }): AutomationFile[] => {
    const textOf = (...nodes: (DataNode | undefined)[]): string =>
      nodes.flatMap((node) => (node ? JSON.stringify(node, undefined, 1) : [])).join('\n');
    const tasks = [data?.get('scripts'), ...PYTHON_RUNNERS.map((tool) => data?.get('tool', tool))];
    return [
      { path, part: 'script', text: textOf(...tasks) },
      { path, part: 'hook', text: textOf(data?.get('lint-staged'), data?.get('simple-git-hooks')) },
    ];
  });
  const found = [...(await Promise.all(read)), ...declared].filter(({ text }) => text !== '');
  const seen = new Set(found.map(({ path }) => path));
  for (let callers = found, depth = 0; callers.length > 0 && depth < DEEPEST_CALL; depth++) {
    callers = await scriptsCalledBy(callers, project, seen);
    found.push(...callers);
  }
  return found;
});

/** Shell scripts that are known only by being named, such as `scripts/check`, which has no extension. */
async function scriptsCalledBy(
  callers: readonly AutomationFile[],
  { snapshot }: Project,
  seen: Set<string>,
): Promise<AutomationFile[]> {
  const named = callers.flatMap(({ path, text }) =>
    unique(text.match(SCRIPT_PATH) ?? []).flatMap((word) =>
      ['', folderOf(path)].flatMap((folder) => resolveInside(folder, word) ?? []),
    ),
  );
  const paths = unique(named).filter((path) => !seen.has(path) && snapshot.has(path) && !/(gradle|mvn)w$/.test(path));
  const scripts = paths.map(async (path): Promise<AutomationFile[]> => {
    seen.add(path);
    const text = (await snapshot.text(path).catch(ignoreUnknown)) ?? '';
    return /\.(ba)?sh$/.test(path) || /^#!.*sh\b/.test(text)
      ? [{ path, part: 'script', text: withoutComments(text) }]
      : [];
  });
  return (await Promise.all(scripts)).flat();
}

/** Whether a hook, or a task runner at or above a folder, runs a command. */
export async function runsOutsideCi(project: Project, folder: string, command: RegExp): Promise<boolean> {
  const above = foldersUpFrom(folder);
  return (await automationOf(project)).some(
    ({ part, path, text }) =>
      (part === 'hook' || part === 'task') &&
      above.includes(folderOf(path)) &&
      command.test(text.replace(/\s#.*/g, '')),
  );
}
