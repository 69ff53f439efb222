import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setSecret } from '@actions/core';
import { EXIT, GovernanceError } from '../base/errors.js';
import { existingFolder } from '../base/folder.js';
import type { Env } from '../base/host.js';
import { option } from '../base/options.js';
import { writeResultFile } from '../base/result-file.js';
import { decidingJob, writtenOsMatrix } from '../features/qa/caller.js';
import { coverageBadge } from '../features/qa/coverage/badge.js';
import { legOf, legsByName } from '../features/qa/leg.js';
import { gatesOfTier, parseRunner, planMatrix, TIERS } from '../features/qa/matrix.js';
import { parseAssignment } from '../features/qa/narrow.js';
import { openQa } from '../features/qa/open.js';
import { QA_OPTIONS, QA_PRODUCT_OPTIONS } from '../features/qa/options.js';
import { selectGates, selectRelease, selectStacks } from '../features/qa/plan.js';
import { releaseOutputs } from '../features/qa/release/report.js';
import { annotationsOf, renderSummary } from '../features/qa/report/summary.js';
import { renderText } from '../features/qa/report/text.js';
import { exitCodeOf, outcomesOf, type QaResult } from '../features/qa/result.js';
import { runQa } from '../features/qa/run.js';
import { parseSecrets, secretLines } from '../features/qa/secrets.js';
import type { QaSession } from '../features/qa/session.js';
import { parseSettings } from '../features/qa/settings.js';
import { jsonText } from '../report/safe-text.js';
import { PLAIN } from '../report/style.js';
import { GATES } from '../stacks/vocabulary.js';
import { type ActionContext, type ActionResult, defineAction, output } from './action.js';
import { baseFor } from './change-base.js';
import { readEvent } from './event.js';
import { applying, BASE_INPUT, PATH_INPUT, REPORT_FILE_INPUT, SOURCE_TOKEN_INPUT, tokenInput } from './inputs.js';
import { withDependencyCache } from './qa-cache.js';
import { unpackInstallers } from './qa-installers.js';
import { openWorkspace } from './workspace.js';

const INPUTS = {
  mode: option.choice(
    ['run', 'setup', 'plan', 'installers'],
    '`run` runs the gates, `setup` only installs what they need, `plan` lays out jobs and runs nothing, and `installers` unpacks the local actions with which qa.yml installs some runtimes',
    'run',
  ),
  path: { ...PATH_INPUT, description: 'A folder of the project to check' },
  ...QA_OPTIONS,
  setup: option.toggle('Install dependencies and tools before the gates run', true),
  cache: option.toggle('In mode `run`, keep downloaded packages and installed tools in the Actions cache', true),
  advisory: option.flag('Report every failure as a warning'),
  base: BASE_INPUT,
  token: tokenInput('Fetches the base. The gates are not given it'),
  'source-token': SOURCE_TOKEN_INPUT,
  settings: option.text('JSON', 'The `settings` output of a plan, in place of reading the policy'),
  env: option.text('LINES', 'A secret of `NAME=value` lines for setup and the gates. Each value is masked'),
  leg: option.text(
    'JSON',
    'One entry of the `legs` output of a plan, to run only the part of the plan that is meant for this machine',
  ),
  'report-file': REPORT_FILE_INPUT,
  ...QA_PRODUCT_OPTIONS,
  tier: option.choice(TIERS, 'Which gates run unless `only` is given, and on how many machines', 'standard'),
  ...applying('In mode `plan`', {
    'runs-on': option.text('LABEL', "The usual runner's label, or a JSON list of labels", 'ubuntu-latest'),
    'full-os-matrix': option.toggle(
      '`true` also tries `types` and `tests` on Windows and macOS, and `false` keeps to `runs-on`. By default, the systems that the repository tests',
    ),
    'min-version': option.text('VERSION', 'The lowest runtime version, as `22` or `node=22, python=3.12`'),
    'max-version': option.text('VERSION', 'The highest runtime version'),
    prerelease: option.flag("Add a job for the runtime's next release"),
    needs: option.text(
      'JSON',
      "The caller's `toJSON(needs)`, which must hold the job that the policy names as `decidedBy`",
    ),
  }),
};

const OUTPUTS = {
  result: output(
    '`passed`, `warned`, `failed`, `skipped` when no gate applies, `planned`, or `error` when it could not do its job',
    'error',
  ),
  coverage: output('The percentage of lines covered, if the tests wrote a report'),
  'changed-coverage': output('The same for the lines changed since the base'),
  'coverage-badge': output('The text of an SVG badge with the coverage'),
  'report-file': output('The path of the JSON result'),
  ...applying('For a built `release`', {
    release: output('JSON with its `tag` and `version`, and whether it is a `prerelease` and the `latest`'),
    'release-folder': output('The folder that holds `notes.md` and `assets/`'),
    npm: output('A line for each tarball to publish: its file, `name@version`, dist-tag and, if named, registry'),
    pypi: output('A line for each file to publish'),
  }),
  ...applying('In mode `plan`', {
    jobs: output('JSON with the names of the legs of each job that is to run', '{}'),
    legs: output(
      'JSON with each leg by its name: its `runner`, whether it is `advisory`, the versions to `install`, and its `reason`',
      '{}',
    ),
    skipped: output('The gates that have no job of their own'),
    settings: output('What the policy says of the gates, for the jobs that run them'),
  }),
};

type Context = ActionContext<typeof INPUTS>;
type Result = ActionResult<keyof typeof OUTPUTS>;

export const action = defineAction({
  description:
    'Lints, type-checks, tests, audits, spell-checks and builds a repository, as its own CI and manifests say.',
  inputs: INPUTS,
  outputs: OUTPUTS,
  async run(context) {
    if (context.inputs.mode === 'installers') {
      unpackInstallers(context.host);
      return { exitCode: EXIT.passed, summary: '', outputs: {} };
    }
    const session = await open(context);
    if (context.inputs.mode !== 'plan') return run(session, context);
    return session.release ? planRelease(session, context) : plan(session, context);
  },
});

async function open({ inputs, host }: Context): Promise<QaSession> {
  const settings = inputs.settings === undefined ? undefined : parseSettings(inputs.settings);
  // A workflow that predates the input `leg` gives each job its id and its stacks, and has no other job for these gates.
  const isCombinedJob = inputs.leg === undefined && inputs.stack.length > 0 && inputs.only.join() === 'tests';
  const only = (isCombinedJob ? settings?.combined : undefined) ?? inputs.only;
  const gates = selectGates(only.length > 0 ? only : gatesOfTier(inputs.tier), inputs.skip);
  const release = selectRelease(inputs);
  const workspace = await openWorkspace(inputs.path, host);
  const { checkout } = workspace;
  if (!checkout.git && checkout.snapshot.files.length === 0)
    throw new GovernanceError(`${checkout.root} has no files to check.`, { hint: 'Run actions/checkout first.' });
  return openQa(checkout, host, {
    gates,
    stacks: selectStacks(inputs.stack),
    directory: existingFolder(host.cwd, inputs.path),
    base: await baseFor(workspace, inputs, host),
    sourceToken: inputs['source-token'] ?? inputs.token,
    settings,
    leg: inputs.mode === 'plan' ? 'all' : inputs.leg === undefined ? undefined : parseAssignment(inputs.leg),
    // A release is built once, and so on one machine.
    ...(release && { ...release, leg: undefined }),
  });
}

async function plan(session: QaSession, { inputs, host, log, group }: Context): Promise<Result> {
  const { decides, notes } = await decidingJob(session, inputs.needs);
  const result = await runQa(session, { env: host.env, log, group, setup: false, gates: true, dryRun: true });
  result.notes.unshift(...notes);
  const matrix = await planMatrix(session, {
    tier: inputs.tier,
    runsOn: parseRunner(inputs['runs-on']),
    isSelfHosted: host.env.RUNNER_ENVIRONMENT === 'self-hosted',
    fullOsMatrix: inputs['full-os-matrix'] ?? (await writtenOsMatrix(session.project, host.env)),
    minVersion: inputs['min-version'],
    maxVersion: inputs['max-version'],
    prerelease: inputs.prerelease,
    isDecidedElsewhere: decides,
  });
  log(renderText({ ...result, notes: [...result.notes, ...matrix.notes] }, PLAIN));
  const jobs = Object.entries(matrix.jobs).filter(([, legs]) => legs.length > 0);
  return {
    exitCode: EXIT.passed,
    summary: renderSummary(result, matrix),
    annotations: annotationsOf(result),
    outputs: {
      result: result.status,
      jobs: JSON.stringify(Object.fromEntries(jobs.map(([job, legs]) => [job, legs.map(({ name }) => name)]))),
      legs: JSON.stringify(legsByName(jobs.flatMap(([, legs]) => legs))),
      skipped: GATES.filter((gate) => matrix.jobs[gate].length === 0).join(', '),
      settings: JSON.stringify({ ...session.settings, combined: matrix.combined }),
    },
  };
}

/** One leg, named `release`. */
async function planRelease(session: QaSession, { inputs, host, log, group }: Context): Promise<Result> {
  const result = await runQa(session, { env: host.env, log, group, setup: false, gates: true, dryRun: true });
  const { placement, steps } = session.plan;
  const load = { runner: parseRunner(inputs['runs-on']), install: placement?.install ?? {}, reasons: [], steps };
  log(renderText(result, PLAIN));
  return {
    exitCode: exitCodeOf(result),
    summary: renderSummary(result),
    annotations: annotationsOf(result),
    outputs: {
      result: result.status,
      legs: JSON.stringify({ release: legOf(load, session, { advisory: false, isCombined: true }) }),
      settings: JSON.stringify(session.settings),
    },
  };
}

async function run(session: QaSession, { inputs, host, log, group }: Context): Promise<Result> {
  const setup = inputs.setup || inputs.mode === 'setup';
  const secrets = parseSecrets(inputs.env ?? '');
  secretLines(secrets).forEach((value) => {
    setSecret(value);
  });
  const work = (env: Env): Promise<QaResult> =>
    runQa(session, {
      env,
      secrets,
      onMask: setSecret,
      log,
      group,
      setup,
      gates: inputs.mode === 'run',
      advisory: inputs.advisory,
      // publish.yml has no places for services.
      services: session.release !== undefined,
      products: { host, badge: inputs.badge, releaseFolder: inputs['release-folder'] },
    });
  // Later steps would not know where the cache had put the packages.
  const isCached = setup && inputs.cache && inputs.mode === 'run';
  const result = await (isCached ? withDependencyCache(session, host, work) : work(host.env));
  const hasFailedCommand = outcomesOf(result).some(({ status, command }) => status === 'failed' && command);
  const withheld = hasFailedCommand && secretLines(secrets).length === 0 ? whyNoSecrets(host.env) : undefined;
  if (withheld) result.notes.push(withheld);
  log(renderText(result, PLAIN));
  const reportPath = inputs['report-file'] ?? join(host.env.RUNNER_TEMP ?? tmpdir(), 'governance-qa.json');
  return {
    exitCode: exitCodeOf(result),
    summary: renderSummary(result),
    annotations: [...annotationsOf(result), ...(withheld ? [{ level: 'notice' as const, message: withheld }] : [])],
    outputs: {
      result: result.status,
      coverage: result.coverage?.lines.percent ?? '',
      'changed-coverage': result.coverage?.changed?.percent ?? '',
      'coverage-badge': coverageBadge(result.coverage, session.settings.coverage?.floor),
      'report-file': writeResultFile(reportPath, jsonText(result), host),
      ...(result.release && releaseOutputs(result.release)),
    },
  };
}

function whyNoSecrets(env: Env): string | undefined {
  const { pull_request: pullRequest } = readEvent(env);
  if (!pullRequest) return undefined;
  const ifNeeded = 'so the secret `env` is empty here. If the command that failed needs it,';
  if ((env.GITHUB_ACTOR ?? pullRequest.user?.login) === 'dependabot[bot]')
    return `Runs for Dependabot get no Actions secrets, ${ifNeeded} add it as a Dependabot secret too.`;
  const { base, head } = pullRequest;
  const isFork = head.repo !== undefined && head.repo?.full_name !== (base.repo?.full_name ?? env.GITHUB_REPOSITORY);
  return isFork && env.GITHUB_EVENT_NAME !== 'pull_request_target'
    ? `Runs for a pull request from a fork get no secrets, ${ifNeeded} a maintainer can push the reviewed commits to a branch of this repository.`
    : undefined;
}
