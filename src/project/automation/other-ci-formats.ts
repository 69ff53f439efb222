import type { DataNode } from '../../formats/data-node.js';
import type { Variables } from './ci-job.js';

// Of other CI systems the commands are read, job by job, with the containers and variables that they cannot do without.

export interface ScriptedJob {
  id: string;
  /** The part of its check's name that the file decides, if that is not the id. */
  reportsAs?: string[];
  scripts: { text: string; name?: string; folder?: string; env?: Variables; unread?: string }[];
  env?: Variables;
  /** That of the job itself. */
  image?: string;
  services?: { image: string; env: Variables; host?: string }[];
  /** It has services in a form that is not read. */
  hasOtherServices?: boolean;
}

/** A map, or a list of maps or of `NAME=value`. */
function variablesIn(...nodes: (DataNode | undefined)[]): Variables {
  const pairs = nodes
    .flatMap((node) => node?.oneOrMany ?? [])
    .flatMap((node) =>
      node.text === undefined
        ? node.entries.map(({ name, value }) => [name, (value.get('value') ?? value).text ?? ''])
        : [node.text.split(/=(.*)/s, 2)],
    );
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined && !value.includes('$'))) as Variables;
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
    const shared = (key: string): DataNode | undefined => get(key) ?? root.get('default', key) ?? root.get(key);
    const env = variablesIn(root.get('variables'), get('variables'));
    const services = (shared('services')?.items ?? []).map((service) => {
      const image = (service.get('name') ?? service).text ?? '';
      return { image, env, host: service.get('alias')?.text ?? image.replace(/[:@].*/, '').replaceAll('/', '-') };
    });
    const image = (shared('image')?.get('name') ?? shared('image'))?.text;
    return { id, env, image, services, scripts: inOneShell(shared('before_script'), get('script')) };
  });
}

/** A regular expression for all branches, or for all but some. */
const ORDINARY_BRANCHES = /^\/\^?(\.[*+]\$?\/$|(\((\?:)?)?\(\?!)/;

function circle(root: DataNode): ScriptedJob[] {
  const scriptsOf = (steps: DataNode | undefined, depth: number): ScriptedJob['scripts'] =>
    (steps?.items ?? []).flatMap((step) => {
      const run = step.get('run');
      const text = (run?.get('command') ?? run)?.text;
      const isOnFailure = run?.get('when')?.text === 'on_fail';
      if (text !== undefined)
        return isOnFailure
          ? []
          : {
              text,
              name: run?.get('name')?.text,
              folder: run?.get('working_directory')?.text,
              env: variablesIn(run?.get('environment')),
            };
      const name = step.text ?? step.entries[0]?.name ?? '';
      // An orb's command.
      if (name.includes('/')) return { text: name, unread: 'an orb' };
      return depth < 4 ? scriptsOf(root.get('commands', name, 'steps'), depth + 1) : [];
    });
  const listed = (root.get('workflows')?.entries ?? []).flatMap(({ value }) =>
    value.get('triggers') ? [] : (value.get('jobs')?.items ?? []),
  );
  // A workflow may run a job under another name.
  const used = listed.flatMap((job) => {
    const { name = job.text ?? '', value } = job.entries[0] ?? {};
    const only = value?.get('filters', 'branches', 'only')?.texts;
    const isOnSomeBranches = only?.every((branch) => !ORDINARY_BRANCHES.test(branch)) ?? false;
    return isOnSomeBranches ? [] : { name, id: value?.get('name')?.text?.replace(/<<.*/, '').trim() || name };
  });
  const ofOrbs = used
    .filter(({ name }) => name.includes('/'))
    .map(({ name, id }) => ({ id, scripts: [{ text: name, unread: 'an orb' }] }));
  const own = (root.get('jobs')?.entries ?? [])
    .filter(({ name }) => listed.length === 0 || used.some((each) => each.name === name))
    .map(({ name, value }): ScriptedJob => {
      const id = used.find((each) => each.name === name)?.id ?? name;
      const executor = root.get('executors', (value.get('executor', 'name') ?? value.get('executor'))?.text ?? '');
      const [first, ...others] = (value.get('docker') ?? executor?.get('docker'))?.items ?? [];
      return {
        id,
        scripts: scriptsOf(value.get('steps'), 0),
        env: variablesIn(executor?.get('environment'), first?.get('environment'), value.get('environment')),
        image: first?.get('image')?.text,
        services: others.map((each) => ({
          image: each.get('image')?.text ?? '',
          env: variablesIn(each.get('environment')),
          host: each.get('name')?.text,
        })),
      };
    });
  return [...own, ...ofOrbs];
}

const travis = (root: DataNode): ScriptedJob[] => [
  {
    id: 'script',
    env: variablesIn(root.get('env', 'global')),
    hasOtherServices: (root.get('services') ?? root.get('addons', 'postgresql')) !== undefined,
    scripts: inOneShell(...['before_install', 'install', 'before_script', 'script'].map((key) => root.get(key))),
  },
];

/** Its templates and tasks are not read, and may be where the tests run. */
function azure(root: DataNode): ScriptedJob[] {
  const jobs = mapsWith(root, ['steps', 'deployment']).map((job, index) => ({
    id: job.get('job')?.text ?? `job ${index + 1}`,
    scripts: (job.get('steps')?.items ?? []).flatMap((step) =>
      linesOf(step.get('script') ?? step.get('bash')).map(({ text }) => ({
        text,
        folder: step.get('workingDirectory')?.text,
      })),
    ),
  }));
  const [hidden] = mapsWith(root, ['template', 'task']).flatMap((step) => {
    const task = step.get('task')?.text ?? '';
    const mayTest = /^(Maven|Gradle|VSTest)/i.test(task) || /test/i.test(step.get('inputs', 'command')?.text ?? '');
    return step.get('template')?.text ?? (mayTest ? task : []);
  });
  const unread =
    hidden === undefined ? [] : [{ id: 'tests', scripts: [{ text: hidden, unread: 'a template or a task' }] }];
  const reportsAs = checkingStages(root.get('stages')?.items ?? []);
  return [...jobs, ...unread].map((job) => ({ ...job, reportsAs }));
}

const DEPLOYS = /deploy|release|(?<![a-z])(cd|dev|uat|stag(e|ing)|(pre)?prod(uction)?|live)(?![a-z])/i;

/** The names of the stages that wait for no deployment, which may need an approval. None if that is all of them. */
function checkingStages(stages: readonly DataNode[]): string[] {
  const nameOf = (stage: DataNode): string | undefined => (stage.get('displayName') ?? stage.get('stage'))?.text;
  const deploys = (stage: DataNode): boolean => {
    const name = nameOf(stage) ?? stage.get('template')?.text ?? '';
    const hasDeployment = /"(deployment|environment(Name)?)":|"template":"[^"]*deploy/i.test(JSON.stringify(stage));
    return !/build/i.test(name) && (hasDeployment || DEPLOYS.test(name));
  };
  const first = stages.findIndex((stage, index) => index > 0 && deploys(stage));
  const checking = stages.filter(
    (stage, index) => index < first || (!deploys(stage) && stage.get('dependsOn')?.texts.length === 0),
  );
  const names = checking.flatMap((stage) => nameOf(stage) ?? []);
  return first < 0 || names.length < checking.length ? [] : names;
}

/** With the event `pull_request`, a branch is the one that the request is for. */
function isForPullRequests(when: DataNode | undefined): boolean {
  const events = (when?.get('event', 'include') ?? when?.get('event'))?.texts ?? [];
  return events.includes('pull_request') || (!when?.get('branch') && (events.length === 0 || events.includes('push')));
}

/** Bitbucket Pipelines, Buildkite, Drone and Woodpecker: steps with a list of commands each. */
const stepLists = (root: DataNode): ScriptedJob[] =>
  mapsWith(root.get('pipelines', 'pull-requests') ?? root.get('pipelines', 'default') ?? root.get('steps'), [
    'script',
    'commands',
    'command',
  ])
    .filter((step) => !step.get('deployment') && !step.get('branches') && isForPullRequests(step.get('when')))
    .map((step, index) => ({
      id: (step.get('name') ?? step.get('label'))?.text ?? `step ${index + 1}`,
      hasOtherServices: (step.get('services') ?? root.get('services')) !== undefined,
      scripts: inOneShell(step.get('script'), step.get('commands'), step.get('command')),
    }));

export const READERS: Record<string, (root: DataNode) => ScriptedJob[]> = {
  '.gitlab-ci.yml': gitlab,
  '.circleci/config.yml': circle,
  '.travis.yml': travis,
  'azure-pipelines.yml': azure,
  'bitbucket-pipelines.yml': stepLists,
  '.buildkite/pipeline.yml': stepLists,
  '.drone.yml': stepLists,
  '.woodpecker.yml': stepLists,
};

export function jenkins(text: string): ScriptedJob[] {
  const calls = text.replace(/^[ \t]*\/\/.*/gm, '').matchAll(/\bsh[ (]+(?:script: ?)?('''|"""|'|")([^]{1,5000}?)\1/g);
  return [{ id: 'pipeline', scripts: [...calls].map(([, , script = '']) => ({ text: script })) }];
}
