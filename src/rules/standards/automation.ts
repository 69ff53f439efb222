import { memoize } from '../../base/collections.js';
import type { DataNode } from '../../formats/data-node.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';

export interface Script {
  path: string;
  /** Without comment lines. */
  text: string;
  /** `ci` is a pipeline, `task` something that a pipeline or a person may call, and `hook` runs on a commit. */
  part: 'ci' | 'task' | 'hook';
}

const FOLDERS = ['', '.github/workflows', '.circleci', '.buildkite', '.bazelci', '.husky', '.githooks'];
const TREES = ['.github/actions', '.azure-pipelines', '.azuredevops', '.pipelines', 'ci'];
const SCRIPT_FOLDERS = ['scripts', 'script', 'hack'];
const PYTHON_RUNNERS = ['tox', 'hatch', 'poe', 'pdm', 'taskipy'];

const PARTS: [RegExp, Script['part']][] = [
  [/^(\.husky|\.githooks)\/|(^|\/)(\.pre-commit-config|\.?lefthook)\.ya?ml$|(^|\/)\.?lint-?staged/, 'hook'],
  [
    /^\.[\w-]+\/.*\.ya?ml$|^\.?(azure-pipelines.*|gitlab-ci|travis|appveyor|bitbucket-pipelines)\.ya?ml$|^Jenkinsfile$/,
    'ci',
  ],
  [
    /(^|\/)((GNU)?[Mm]akefile|\.?[Jj]ustfile|Taskfile\.ya?ml|tox\.ini|noxfile\.py|\.?mise\.toml|[^/]+\.(sh|ps1|cake))$|^ci\/.*\.ya?ml$/,
    'task',
  ],
];

export const withoutComments = (text: string): string => text.replace(/^[ \t]*(#(?![[!])|\/\/).*/gm, '');

/** Everything that runs commands for the repository. */
export const automationOf = memoize(async (project: Project): Promise<Script[]> => {
  const { snapshot } = project;
  const { packages } = await detectionOf(project);
  const folders = new Set([...FOLDERS, ...SCRIPT_FOLDERS, ...packages.map(({ folder }) => folder)]);
  const files = [
    ...[...folders].flatMap((folder) => snapshot.filesIn(folder)),
    ...TREES.flatMap((folder) => snapshot.filesBelow(folder)),
  ];
  const read = files.flatMap(({ path }) => {
    const part = PARTS.find(([pattern]) => pattern.test(path))?.[1];
    return part ? snapshot.text(path).then((text = ''): Script => ({ path, part, text: withoutComments(text) })) : [];
  });
  const declared = packages.flatMap(({ manifest: path, data }): Script[] => {
    const textOf = (...nodes: (DataNode | undefined)[]): string =>
      nodes.flatMap((node) => (node ? JSON.stringify(node, undefined, 1) : [])).join('\n');
    const tasks = [data?.get('scripts'), ...PYTHON_RUNNERS.map((tool) => data?.get('tool', tool))];
    return [
      { path, part: 'task', text: textOf(...tasks) },
      { path, part: 'hook', text: textOf(data?.get('lint-staged'), data?.get('simple-git-hooks')) },
    ];
  });
  return [...(await Promise.all(read)), ...declared].filter(({ text }) => text !== '');
});
