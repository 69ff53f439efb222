import { isRecord } from '../../../base/collections.js';
import { fullName } from '../../../base/repository-name.js';
import type { DataNode } from '../../../formats/data-node.js';
import { runtimeOfImage } from '../../../stacks/images.js';
import type { Project } from '../../project.js';
import { type Job, type Workflow, workflowsOf } from '../../workflows.js';
import { type CiJob, type CiRun, emptyRun, NEEDS_ITS_SYSTEM, type Obstacle, ON_OTHER_EVENTS } from '../ci-job.js';
import { checkOfJob, checkPatternOf, partPatternOf } from '../reported-check.js';
import { readAction } from './actions.js';
import { expandMatrix, MOST_COMBINATIONS } from './matrix.js';
import {
  firstUnresolved,
  FOR_REPORTS,
  mayHold,
  recordOf,
  type Scope,
  secretsAmong,
  textOf,
  Unresolved,
  valueOf,
  variablesIn,
} from './scope.js';
import { asRoot, hostsStep, serviceOf } from './services.js';
import { defaultInputs, noteJobToken, readSteps } from './steps.js';

interface Reading extends Pick<CiJob, 'runs' | 'obstacle'> {
  /** The job of a local workflow that was called. */
  called?: { job: Job; workflow: Workflow };
}

const DEEPEST_CALL = 4;
/** This suite's own workflows and actions. What they run is the result of this reading, and no evidence for it. */
const OWN_SUITE =
  /^[^.$][^@]*\/\.github\/workflows\/qa\.yml@|governance[^/]*\/(actions|\.github\/workflows)\/|\/actions\/qa(@|$)/i;

/** The jobs that an ordinary change starts, before its merge or after it. */
export async function githubJobsOf(project: Project): Promise<CiJob[]> {
  const workflows = await workflowsOf(project);
  const jobs: CiJob[] = [];
  const repository = project.facts.name && fullName(project.facts.name);
  for (const workflow of workflows) {
    const start = startOf(workflow);
    if (!start) continue;
    const scope: Scope = { ...start, repository, matrix: {}, inputs: {}, env: {} };
    const running = runningJobs(workflow, scope);
    for (const job of workflow.jobs.filter((each) => running.includes(each) || testsOutsiders(each))) {
      const readings: Reading[] = running.includes(job)
        ? await readJob(job, workflow, scope, { project, workflows, depth: 0 })
        : [{ runs: [], obstacle: { reason: 'runs only for forks or bots' } }];
      const neededBy = [
        ...workflow.jobs.filter(({ needs }) => needs.includes(job.id)).map(({ id }) => id),
        ...usersOf(workflow, workflows),
      ];
      const check = { ...checkOfJob(job, workflow), isForForks: !running.includes(job) };
      jobs.push(
        ...readings.map(({ called, ...each }) => ({
          path: workflow.path,
          id: job.id,
          names: namesOf(called?.job ?? job),
          needs: job.needs,
          neededBy,
          trigger: start.trigger,
          check:
            start.trigger === 'pull-request'
              ? { ...check, part: called && partPatternOf(called.job, called.workflow, checkPatternOf(job, workflow)) }
              : undefined,
          ...each,
          ...(isKeptFromForks(job, workflow) && each.runs.some(isOnOwnRunner) && { obstacle: OWN_RUNNER }),
        })),
      );
    }
  }
  return jobs;
}

const namesOf = ({ id, node }: Job): string[] => [id, node.get('name')?.text ?? id];

const OWN_RUNNER: Obstacle = { reason: "keeps forks off the organization's own runner, and qa.yml would not" };

const isOnOwnRunner = ({ runner = 'ubuntu-' }: CiRun): boolean =>
  !/^(ubuntu|windows|macos)-[^,]*$/.test(String(runner));

/** Only `pull_request` runs a fork's code, and then only if no job's condition may keep it out. */
const isKeptFromForks = (job: Job, { triggers, jobs }: Workflow): boolean =>
  !triggers.has('pull_request') ||
  jobs.some(
    ({ id, node }) =>
      (id === job.id || job.needs.includes(id)) &&
      /head\.repo|author_association|label/.test(node.get('if')?.text ?? ''),
  );

/** It stands in for a job that is skipped where there are no secrets. */
const testsOutsiders = ({ id, node }: Job): boolean =>
  /test/i.test(id) && /\.fork\b|dependabot/.test(node.get('if')?.text ?? '');

/** The workflows that call this one, or start when it ends. */
function usersOf({ path, root }: Workflow, all: readonly Workflow[]): string[] {
  const follows = ({ triggers }: Workflow): boolean =>
    triggers
      .get('workflow_run')
      ?.get('workflows')
      ?.texts.includes(root.get('name')?.text ?? path) ?? false;
  const calls = ({ jobs }: Workflow): boolean => jobs.some(({ node }) => node.get('uses')?.text?.endsWith(`/${path}`));
  return all.filter((other) => follows(other) || calls(other)).map((other) => other.path);
}

function startOf({ triggers, root }: Workflow): (Pick<Scope, 'event' | 'ref'> & Pick<CiJob, 'trigger'>) | undefined {
  // Otherwise that event checks out the base, and serves for chores.
  const target = triggers.has('pull_request_target') && /head[._](sha|ref)|\/merge\b/.test(JSON.stringify(root));
  const request = triggers.get('pull_request') ?? triggers.get(target ? 'pull_request_target' : 'merge_group');
  if (
    request &&
    (request.get('types')?.texts.some((type) => /^(opened|synchronize|checks_requested)$/.test(type)) ?? true)
  )
    return { trigger: 'pull-request', event: 'pull_request', ref: 'refs/pull/1/merge' };
  const push = triggers.get('push');
  const branches = push?.get('branches')?.texts;
  if (!push || (!branches && push.get('tags') && !push.get('branches-ignore'))) return undefined;
  if (branches?.some((glob) => /^\*|^feat/.test(glob)) ?? true)
    return { trigger: 'pull-request', event: 'push', ref: 'refs/heads/topic' };
  const main = branches?.find((name) => /^(main|master|trunk|develop|dev)$/.test(name));
  return main === undefined ? undefined : { trigger: 'default-branch', event: 'push', ref: `refs/heads/${main}` };
}

/** A job that needs a skipped one is skipped too, unless its condition says otherwise. */
function runningJobs({ jobs }: Workflow, scope: Scope): Job[] {
  const skipped = new Set(jobs.filter(({ node }) => !mayHold(node.get('if'), scope)).map(({ id }) => id));
  for (const id of skipped)
    for (const job of jobs)
      if (job.needs.includes(id) && !/always\(|cancelled\(/.test(job.node.get('if')?.text ?? '')) skipped.add(job.id);
  const isOurs = ({ node, steps }: Job): boolean =>
    [node, ...steps].some((each) => OWN_SUITE.test(each.get('uses')?.text ?? ''));
  return jobs.filter((job) => !skipped.has(job.id) && !isOurs(job));
}

interface Context {
  project: Project;
  workflows: Workflow[];
  depth: number;
}

/** One reading for a job with steps, and one for each job of a local workflow that it calls. */
async function readJob(job: Job, workflow: Workflow, outer: Scope, context: Context): Promise<Reading[]> {
  const matrix = valueOf(job.node.get('strategy', 'matrix'), outer);
  const unresolved = firstUnresolved(matrix);
  if (unresolved) return [{ runs: [], obstacle: { reason: unresolved.reason } }];
  const combinations = isRecord(matrix) ? expandMatrix(matrix).slice(0, MOST_COMBINATIONS) : [{}];
  const uses = job.node.get('uses')?.text;
  const callee = context.workflows.find(({ path }) => uses === `./${path}` || uses === `$/${path}`);
  const readings = new Map<string, Reading>();
  const add = (key: string, { runs, obstacle, called }: Reading): void => {
    const earlier = readings.get(key);
    readings.set(key, { runs: [...(earlier?.runs ?? []), ...runs], obstacle: earlier?.obstacle ?? obstacle, called });
  };
  for (const combination of combinations) {
    const scope = { ...outer, matrix: combination };
    const given = recordOf(job.node.get('with'), scope);
    if (callee && context.depth < DEEPEST_CALL) {
      const inputs = { ...defaultInputs(callee.triggers.get('workflow_call')?.get('inputs'), scope), ...given };
      const inner = { ...outer, matrix: {}, inputs };
      const called = runningJobs(callee, inner);
      if (called.length < callee.jobs.length)
        add('', { runs: [], obstacle: { reason: `calls a job that ${ON_OTHER_EVENTS}` } });
      for (const each of called) {
        const results = await readJob(each, callee, inner, { ...context, depth: context.depth + 1 });
        results.forEach((reading, part) => {
          add(`${each.id} ${part}`, { ...reading, called: { job: each, workflow: callee } });
        });
      }
    } else if (uses !== undefined) {
      const run = emptyRun();
      run.steps = (await readAction(uses, given, { run, sources: context.project })).map((step) => ({
        ...step,
        env: {},
      }));
      add('', { runs: [run] });
    } else add('', await readRun(job, workflow.root, scope, context.project));
  }
  return [...readings.values()];
}

async function readRun({ node, steps }: Job, root: DataNode, outer: Scope, sources: Project): Promise<Reading> {
  const shared = recordOf(root.get('env'), outer);
  const container = valueOf(node.get('container', 'image') ?? node.get('container'), { ...outer, env: shared });
  const env = {
    ...shared,
    ...recordOf(node.get('container', 'env'), outer),
    ...recordOf(node.get('env'), { ...outer, env: shared }),
  };
  const runner = runnerOf(valueOf(node.get('runs-on'), outer));
  const labels = [runner ?? []].flat().join(' ');
  const scope = {
    ...outer,
    env,
    servers: new Map<string, string>(),
    os: /windows/i.test(labels) ? 'Windows' : /macos/i.test(labels) ? 'macOS' : 'Linux',
  };
  const services = recordOf(node.get('services'), scope);
  const run: CiRun = { ...emptyRun(), runner };
  for (const written of [root.get('env'), node.get('container', 'env'), node.get('env')]) {
    const own = { ...outer, env: shared };
    const inherited = Object.entries(run.env).filter(([name]) => !written?.entry(name));
    run.env = { ...Object.fromEntries(inherited), ...variablesIn(written, own) };
  }
  run.isAdvisory = valueOf(node.get('continue-on-error'), scope) === true;
  for (const [name, written] of Object.entries(services)) {
    const service = serviceOf(written, { isReachedByName: Boolean(container) });
    if (service) run.services[name] = service;
  }
  noteJobToken(env, run);
  for (const [name, value] of Object.entries(env))
    if (value instanceof Unresolved && !value.isJobToken && !Object.hasOwn(run.env, name))
      run.steps.push({
        label: `the variable ${name}`,
        script: '',
        folder: '',
        env: {},
        obstacle: {
          reason: value.reason,
          ...(FOR_REPORTS.test(name) || value.isIncidental
            ? { isMinor: true }
            : { secrets: secretsAmong({ [name]: value }) }),
        },
      });
  const setting = (key: string): DataNode | undefined =>
    node.get('defaults', 'run', key) ?? root.get('defaults', 'run', key);
  const defaults = { folder: setting('working-directory'), shell: setting('shell') };
  await readSteps(steps, { sources, run, scope, defaults, outer: { env: {} }, depth: 0 });

  // Only a private image needs its credentials, and an organization often signs in just for the rate limit.
  const lacking = firstUnresolved(
    Object.values(services).map((each) => (isRecord(each) ? [each.image, each.env, each.options] : each)),
  );
  const obstacles: (Obstacle | undefined)[] = [
    node.get('environment') && { reason: 'runs in a deployment environment' },
    lacking && { reason: `has a service that ${lacking.reason}` },
    container ? leaveContainer(container, run) : undefined,
  ];
  return { runs: [run], obstacle: obstacles.find(Boolean) };
}

function runnerOf(value: unknown): CiRun['runner'] {
  if (firstUnresolved(value)) return undefined;
  const written = isRecord(value) ? value.labels : value;
  const labels = [written ?? []]
    .flat()
    .map((label) => textOf(label).replace(/^(ubuntu|windows|macos)-/i, (start) => start.toLowerCase()));
  return labels.length > 1 ? labels : labels[0];
}

/** A runtime's own image is the same as that runtime on the runner. Any other holds what cannot be known. */
function leaveContainer(image: unknown, run: CiRun): Obstacle | undefined {
  const found = typeof image === 'string' ? runtimeOfImage(image) : undefined;
  const needsItsSystem = run.steps.some(({ script }) => NEEDS_ITS_SYSTEM.test(script));
  if (!found || needsItsSystem)
    return { reason: `runs in the container ${typeof image === 'string' ? image : 'of an expression'}` };
  run.versions[found.runtime] ??= found.version ?? null;
  run.doubt ??= 'runs in a container, and qa on the runner';
  for (const step of run.steps) step.script = asRoot(step.script);
  run.steps.unshift(...hostsStep(Object.keys(run.services)));
  return undefined;
}
