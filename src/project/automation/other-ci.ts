import { resolveInside } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import type { Sources } from '../../stacks/sources.js';
import { type CiJob, emptyRun } from './ci-job.js';

// Of other CI systems only the commands are read, job by job.

interface ScriptedJob {
  id: string;
  scripts: { text: string; folder?: string }[];
}

const linesOf = (...nodes: (DataNode | undefined)[]): ScriptedJob['scripts'] =>
  nodes.flatMap((node) =>
    node?.kind === 'list' ? linesOf(...node.items) : (node?.texts.map((text) => ({ text })) ?? []),
  );

/** One shell runs them all, so a `cd` or an `export` reaches the lines after it. */
const inOneShell = (...nodes: (DataNode | undefined)[]): ScriptedJob['scripts'] => [
  {
    text: linesOf(...nodes)
      .map(({ text }) => text)
      .join('\n'),
  },
];

/** The maps, at any depth, that have one of the keys. */
function mapsWith(node: DataNode | undefined, keys: readonly string[], depth = 0): DataNode[] {
  if (!node || depth > 12) return [];
  if (keys.some((key) => node.entry(key))) return [node];
  return [...node.items, ...node.entries.map(({ value }) => value)].flatMap((child) =>
    mapsWith(child, keys, depth + 1),
  );
}

function gitlab(root: DataNode): ScriptedJob[] {
  const inherited = (job: DataNode | undefined, key: string, depth = 0): DataNode | undefined =>
    job?.get(key) ??
    (depth < 5
      ? job
          ?.get('extends')
          ?.texts.map((name) => inherited(root.get(name), key, depth + 1))
          .find(Boolean)
      : undefined);
  return root.entries.flatMap(({ name: id, value }) => {
    const get = (key: string): DataNode | undefined => inherited(value, key);
    const isRestricted = get('only')?.texts.some((ref) => /^(merge_requests|branches)$/.test(ref)) === false;
    const isOptional = get('when')?.text === 'manual' || get('allow_failure')?.scalar === true;
    if (id.startsWith('.') || !get('script') || get('environment') || isRestricted || isOptional) return [];
    return {
      id,
      scripts: inOneShell(
        get('before_script') ?? root.get('default', 'before_script') ?? root.get('before_script'),
        get('script'),
      ),
    };
  });
}

function circle(root: DataNode): ScriptedJob[] {
  const scriptsOf = (steps: DataNode | undefined, depth: number): ScriptedJob['scripts'] =>
    (steps?.items ?? []).flatMap((step) => {
      const run = step.get('run');
      const text = (run?.get('command') ?? run)?.text;
      const isOnFailure = run?.get('when')?.text === 'on_fail';
      if (text !== undefined) return isOnFailure ? [] : { text, folder: run?.get('working_directory')?.text };
      return depth < 4
        ? scriptsOf(root.get('commands', step.text ?? step.entries[0]?.name ?? '', 'steps'), depth + 1)
        : [];
    });
  const listed = (root.get('workflows')?.entries ?? []).flatMap(({ value }) =>
    value.get('triggers') ? [] : (value.get('jobs')?.items ?? []),
  );
  const used = listed.flatMap(
    (job) =>
      job.text ?? job.entries.flatMap(({ name, value }) => (value.get('filters', 'branches', 'only') ? [] : name)),
  );
  return (root.get('jobs')?.entries ?? [])
    .filter(({ name }) => listed.length === 0 || used.includes(name))
    .map(({ name: id, value }) => ({ id, scripts: scriptsOf(value.get('steps'), 0) }));
}

const travis = (root: DataNode): ScriptedJob[] => [
  {
    id: 'script',
    scripts: inOneShell(...['before_install', 'install', 'before_script', 'script'].map((key) => root.get(key))),
  },
];

const azure = (root: DataNode): ScriptedJob[] =>
  mapsWith(root, ['steps', 'deployment']).flatMap((job, index) => ({
    id: job.get('job')?.text ?? `job ${index + 1}`,
    scripts: (job.get('steps')?.items ?? []).flatMap((step) =>
      linesOf(step.get('script') ?? step.get('bash')).map(({ text }) => ({
        text,
        folder: step.get('workingDirectory')?.text,
      })),
    ),
  }));

/** Bitbucket Pipelines, Buildkite, Drone and Woodpecker: steps with a list of commands each. */
const stepLists = (root: DataNode): ScriptedJob[] =>
  mapsWith(root.get('pipelines', 'pull-requests') ?? root.get('pipelines', 'default') ?? root.get('steps'), [
    'script',
    'commands',
    'command',
  ])
    .filter((step) => !step.get('deployment') && !step.get('branches') && !step.get('when', 'branch'))
    .map((step, index) => ({
      id: (step.get('name') ?? step.get('label'))?.text ?? `step ${index + 1}`,
      scripts: inOneShell(step.get('script'), step.get('commands'), step.get('command')),
    }));

const READERS: Record<string, (root: DataNode) => ScriptedJob[]> = {
  '.gitlab-ci.yml': gitlab,
  '.circleci/config.yml': circle,
  '.travis.yml': travis,
  'azure-pipelines.yml': azure,
  'bitbucket-pipelines.yml': stepLists,
  '.buildkite/pipeline.yml': stepLists,
  '.drone.yml': stepLists,
  '.woodpecker.yml': stepLists,
};

function jenkins(text: string): ScriptedJob[] {
  const calls = text.replace(/^[ \t]*\/\/.*/gm, '').matchAll(/\bsh[ (]+(?:script: ?)?('''|"""|'|")([^]{1,5000}?)\1/g);
  return [{ id: 'pipeline', scripts: [...calls].map(([, , script = '']) => ({ text: script })) }];
}

/** These systems keep secrets and their own facts in variables, so one that the script does not set is not known. */
function foreignValue(script: string): string | undefined {
  const names = [...script.matchAll(/\$[{(]?([A-Z][\w.]*)/g)].map(([, name = '']) => name);
  const unset = names.find((name) => !/^(HOME|PWD|PATH|CI)$/.test(name) && !script.includes(`${name}=`));
  return unset ?? /<<.{1,80}>>|\$\{\{.{1,80}\}\}|\b(circleci|buildkite-agent|travis_\w+) /.exec(script)?.[0].trim();
}

export async function otherJobsOf(sources: Sources): Promise<CiJob[]> {
  const files = Object.entries(READERS).map(async ([path, read]) => {
    const root = await sources.data(path);
    return { path, jobs: root ? read(root) : [] };
  });
  const jenkinsfile = await sources.snapshot.text('Jenkinsfile');
  const all = [...(await Promise.all(files)), { path: 'Jenkinsfile', jobs: jenkinsfile ? jenkins(jenkinsfile) : [] }];
  return all.flatMap(({ path, jobs }) =>
    jobs.map(({ id, scripts }): CiJob => {
      const steps = scripts.map(({ text, folder = '.' }) => {
        const foreign = foreignValue(text);
        return {
          label: text.trim().split('\n')[0] ?? '',
          // Their jobs run in containers, as root.
          script: text.replace(/(?<!sudo )\bapt(-get)? /g, 'sudo $&'),
          folder: resolveInside('', folder.replace(/^~\/[^/]+/, '.')) ?? '',
          env: {},
          obstacle:
            foreign === undefined ? undefined : { reason: `needs \`${foreign}\`, which only that system knows` },
        };
      });
      return { path, id, trigger: 'other-ci', needs: [], neededBy: [], runs: [{ ...emptyRun(), steps }] };
    }),
  );
}
