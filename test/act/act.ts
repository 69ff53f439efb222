// Where act 0.2.89 differs from GitHub, and so what a run here cannot show:
// - It has one token for a whole run, and ignores `permissions`, `environment`, `concurrency`, a job's
//   `continue-on-error` and, on the host, its `services`.
// - It cannot read `$/`, and looks for a called workflow's own `./.github/workflows/…` in the caller's repository.
// - Once a job of a called workflow has failed, it starts no later job of the caller, even with `if: always()`.
// - It lacks `strategy.job-index`, `job.check_run_id` and `job.workflow_*`. We supply GITHUB_TRIGGERING_ACTOR.
// - It may lose the last lines that a failing step prints. Assert on that step's summary and outputs, which are files.
import { networkInterfaces } from 'node:os';
import { delimiter } from 'node:path';
import { run } from '../support/process.js';
import { TestFolder } from '../support/repository.js';
import { githubContext } from '../support/workflow/contexts.js';
import type { WorkflowEvent } from '../support/workflow/events.js';
import { mapValues } from '../support/workflow/expressions.js';
import { legSuffix } from '../support/workflow/matrix.js';
import type { Permissions } from '../support/workflow/permissions.js';
import type { RunState, Texts, WorkflowOptions } from '../support/workflow/types.js';
import { serveStandIns } from './stand-ins.js';

if (!process.env.ACT_TOOLS) throw new Error('Run these tests with `bash .ci/act`, which installs act.');
export const tools = new TestFolder(process.env.ACT_TOOLS);

/** act runs a `node24` action with the first Node on the path. */
export const RUNNER_PATH = [
  tools.path(`node_modules/node-${process.platform}-${process.arch}/bin`),
  tools.path('python/bin'),
  process.env.PATH,
].join(delimiter);

export interface ActOptions extends WorkflowOptions {
  event: WorkflowEvent;
  token: (permissions: Permissions) => string;
  /** What the one token of the run may do. */
  permissions: Permissions;
  /** The folder of each `OWNER/REPO@REF` that is not a stand-in. */
  repositories: Record<string, TestFolder>;
}

/** A line of act's JSON log. */
interface Entry {
  msg: string;
  job?: string;
  jobID?: string;
  matrix?: Texts;
  jobResult?: string;
  command?: string;
  name?: string;
  arg?: string;
  content?: string;
}

/** The only place that starts act. With a home of its own, it finds no .actrc and nothing that another run cached. */
export function act(args: string[], home = new TestFolder()) {
  if (Object.values(networkInterfaces()).some((addresses) => addresses?.some(({ internal }) => !internal))) {
    throw new Error('act opens a socket to a public address. Run `bash .ci/act`, which leaves it only loopback.');
  }
  const offline = ['--no-cache-server', '--action-offline-mode', '--container-daemon-socket', '-'];
  return run(tools.path('python/bin/act'), [...args, ...offline, '--platform', 'ubuntu-latest=-self-hosted'], {
    cwd: home.root,
    env: {
      ACT_DISABLE_VERSION_CHECK: '1',
      PATH: RUNNER_PATH,
      // Unlike GitHub's runner, act gives each step a terminal.
      GIT_PAGER: 'cat',
      HOME: home.root,
      XDG_CONFIG_HOME: home.path('config'),
      XDG_CACHE_HOME: home.path('cache'),
    },
  });
}

const flags = (flag: string, values: Texts = {}) =>
  Object.entries(values).flatMap(([name, value]) => [flag, `${name}=${value}`]);

/** act writes `[CALLER/]WORKFLOW/JOB[-NUMBER]` where GitHub has `[CALLER / ]JOB[ (LEG)]`. */
function checkNameOf({ job = '', jobID, matrix }: Entry) {
  const [, caller, written = ''] = /^(?:([^/]+)\/)?[^/]+\/(.+)$/.exec(job.trim()) ?? [];
  const isLeg = Object.keys(matrix ?? {}).length > 0;
  const name = isLeg ? written.replace(/-\d+$/, '') : written;
  return `${caller ? `${caller} / ` : ''}${name}${isLeg && name === jobID ? legSuffix(matrix!) : ''}`;
}

function publishedIn(entries: Entry[]) {
  const commands = (name: string) => entries.filter(({ command }) => command === name);
  return {
    outputs: Object.fromEntries(commands('set-output').map(({ name, arg }) => [name, arg])),
    summary: commands('summary')
      .map(({ content }) => content)
      .join(''),
    log: entries.map(({ msg }) => `${msg.trimEnd()}\n`).join(''),
  };
}

/** As the harness's `runWorkflow`, but without annotations or skipped jobs. A job's `outputs` are its steps'. */
export async function runOnAct(caller: string, options: ActOptions) {
  const { event, permissions, inputs = {} } = options;
  const github = githubContext('', event, options);
  const state: RunState = { options, event, github, cancelled: false, artifacts: {}, jobs: [] };
  const standIns = await serveStandIns({ run: state, permissions });
  const folders = Object.entries({ ...standIns.folders, ...options.repositories });
  const payload = { ...github.event, inputs: mapValues(inputs, String) };
  const env = {
    ...options.env,
    GITHUB_REPOSITORY: github.repository,
    GITHUB_REF: event.ref,
    SHA_REF: event.sha,
    GITHUB_TRIGGERING_ACTOR: github.triggering_actor,
  };
  const { code, stdout, stderr } = await act(
    [
      ...[event.name, '--workflows', 'caller.yml', '--eventpath', 'event.json', '--actor', github.actor, '--json'],
      // Otherwise act copies a folder in place of each checkout, whatever its inputs.
      '--no-skip-checkout',
      ...folders.flatMap(([name, { root }]) => ['--local-repository', `${github.server_url}/${name}=${root}`]),
      ...flags('--env', env),
      ...flags('--secret', { ...options.secrets, GITHUB_TOKEN: options.token(permissions) }),
      ...flags('--var', options.vars),
    ],
    new TestFolder().write({ 'caller.yml': caller, 'event.json': JSON.stringify(payload) }),
  ).finally(standIns.close);

  const lines = (stdout + stderr).split('\n').filter((line) => line !== '' && !line.includes('"LocalRepositoryCache '));
  const entries = lines.map((line): Entry => (line.startsWith('{') ? JSON.parse(line) : { msg: line }));
  const jobs = entries
    .filter(({ jobResult }) => jobResult)
    .map((last) => ({
      name: checkNameOf(last),
      result: last.jobResult,
      ...publishedIn(entries.filter(({ job }) => job === last.job)),
    }));
  return {
    result: code === 0 ? 'success' : 'failure',
    jobs,
    artifacts: state.artifacts,
    log: publishedIn(entries).log,
  };
}
