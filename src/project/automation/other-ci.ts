import { baseName, resolveInside } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import { runtimeOfImage } from '../../stacks/images.js';
import type { Sources } from '../../stacks/sources.js';
import { type CiJob, type CiRun, type CiStep, emptyRun, firstLineOf, type Variables } from './ci-job.js';
import { asRoot, healthOptionsOf, hostsStep, serviceOf } from './github/services.js';

// Of other CI systems the commands are read, job by job, with the containers and variables that they cannot do without.

interface ScriptedJob {
  id: string;
  scripts: { text: string; folder?: string; env?: Variables; isUnread?: true }[];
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

function circle(root: DataNode): ScriptedJob[] {
  const scriptsOf = (steps: DataNode | undefined, depth: number): ScriptedJob['scripts'] =>
    (steps?.items ?? []).flatMap((step) => {
      const run = step.get('run');
      const text = (run?.get('command') ?? run)?.text;
      const isOnFailure = run?.get('when')?.text === 'on_fail';
      if (text !== undefined)
        return isOnFailure
          ? []
          : { text, folder: run?.get('working_directory')?.text, env: variablesIn(run?.get('environment')) };
      const name = step.text ?? step.entries[0]?.name ?? '';
      // An orb's command.
      if (name.includes('/')) return { text: name, isUnread: true };
      return depth < 4 ? scriptsOf(root.get('commands', name, 'steps'), depth + 1) : [];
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
    .map(({ name: id, value }) => {
      const executor = root.get('executors', (value.get('executor', 'name') ?? value.get('executor'))?.text ?? '');
      const [own, ...others] = (value.get('docker') ?? executor?.get('docker'))?.items ?? [];
      return {
        id,
        scripts: scriptsOf(value.get('steps'), 0),
        env: variablesIn(executor?.get('environment'), own?.get('environment'), value.get('environment')),
        image: own?.get('image')?.text,
        services: others.map((each) => ({
          image: each.get('image')?.text ?? '',
          env: variablesIn(each.get('environment')),
          host: each.get('name')?.text,
        })),
      };
    });
}

const travis = (root: DataNode): ScriptedJob[] => [
  {
    id: 'script',
    env: variablesIn(root.get('env', 'global')),
    hasOtherServices: (root.get('services') ?? root.get('addons', 'postgresql')) !== undefined,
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
      hasOtherServices: (step.get('services') ?? root.get('services')) !== undefined,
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
function foreignValue(script: string, known: Variables): string | undefined {
  const names = [...script.matchAll(/\$(?:\(([A-Z][\w.]*)\)|\{?([A-Z]\w*))/g)].map(
    ([, macro, name]) => macro ?? name ?? '',
  );
  const unset = names.find(
    (name) => !/^(HOME|PWD|PATH|CI)$/.test(name) && !script.includes(`${name}=`) && !Object.hasOwn(known, name),
  );
  return unset ?? /<<.{1,80}>>|\$\{\{.{1,80}\}\}|\b(circleci|buildkite-agent|travis_\w+) /.exec(script)?.[0].trim();
}

export async function otherJobsOf(sources: Sources): Promise<CiJob[]> {
  const files = Object.entries(READERS).map(async ([path, read]) => {
    const root = await sources.data(path);
    return { path, jobs: root ? read(root) : [] };
  });
  const jenkinsfile = await sources.snapshot.text('Jenkinsfile');
  const all = [...(await Promise.all(files)), { path: 'Jenkinsfile', jobs: jenkinsfile ? jenkins(jenkinsfile) : [] }];
  return all.flatMap(({ path, jobs }) => jobs.map((job) => toCiJob(path, job)));
}

function toCiJob(
  path: string,
  { id, scripts, env = {}, image = '', services = [], hasOtherServices }: ScriptedJob,
): CiJob {
  const run: CiRun = { ...emptyRun(), env };
  const found = runtimeOfImage(image);
  if (found?.version) run.versions[found.runtime] = found.version;
  for (const { image: name, env: own, host = baseName(name).replace(/[:@].*/, '') } of services.filter(
    (each) => !each.image.includes('dind'),
  )) {
    const service = serviceOf({
      image: name,
      ...(Object.keys(own).length > 0 && { env: own }),
      options: healthOptionsOf(name),
    });
    if (service) run.services[host] = service;
  }
  run.steps = [
    ...hostsStep(services.flatMap(({ host }) => host ?? [])),
    ...scripts.map(({ text, folder = '.', env: own = {}, isUnread }): CiStep => {
      const foreign = foreignValue(text, { ...env, ...own });
      const reason = isUnread
        ? 'is an orb, whose steps cannot be read'
        : foreign && `needs \`${foreign}\`, which only that system knows`;
      return {
        label: firstLineOf(text),
        script: isUnread ? '' : asRoot(text),
        folder: resolveInside('', folder.replace(/^~\/[^/]+/, '.')) ?? '',
        env: own,
        hasPipefail: /circleci|gitlab/.test(path),
        obstacle: reason ? { reason, isUnread } : undefined,
      };
    }),
  ];
  const isUnreadable = hasOtherServices === true || services.some((service) => /[$<]/.test(service.image));
  const obstacle = isUnreadable
    ? { reason: 'has services that cannot be read: name them under `qa.services`' }
    : undefined;
  return { path, id, trigger: 'other-ci', needs: [], neededBy: [], runs: [run], obstacle };
}
