import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXIT, GovernanceError } from '../base/errors.js';
import { existingFolder } from '../base/folder.js';
import type { Env } from '../base/host.js';
import { writeResultFile } from '../base/result-file.js';
import { gatesOfTier, planMatrix, TIERS } from '../features/qa/matrix.js';
import { openQa } from '../features/qa/open.js';
import { selectGates, selectStacks } from '../features/qa/plan.js';
import { annotationsOf, renderSummary } from '../features/qa/report/summary.js';
import { renderText } from '../features/qa/report/text.js';
import { exitCodeOf, type QaResult } from '../features/qa/result.js';
import { runQa } from '../features/qa/run.js';
import type { QaSession } from '../features/qa/session.js';
import { parseSettings } from '../features/qa/settings.js';
import { jsonText } from '../report/safe-text.js';
import { PLAIN } from '../report/style.js';
import { GATES } from '../stacks/vocabulary.js';
import { type ActionContext, type ActionResult, defineAction } from './action.js';
import { baseFor } from './change-base.js';
import { input } from './inputs.js';
import { withDependencyCache } from './qa-cache.js';
import { openWorkspace } from './workspace.js';

const INPUTS = {
  mode: input.choice(['run', 'setup', 'plan'], 'run'),
  path: input.text('.'),
  only: input.list(),
  skip: input.list(),
  stack: input.list(),
  setup: input.flag(true),
  cache: input.flag(true),
  advisory: input.flag(false),
  base: input.text('auto'),
  token: input.text(),
  'source-token': input.text(),
  settings: input.text(),
  'report-file': input.text(),
  tier: input.choice(TIERS, 'standard'),
  'runs-on': input.text('ubuntu-latest'),
  'full-os-matrix': input.flag(true),
  'min-version': input.text(),
  'max-version': input.text(),
  prerelease: input.flag(false),
};

const OUTPUTS = {
  result: 'error',
  coverage: '',
  'changed-coverage': '',
  'report-file': '',
  jobs: '{}',
  legs: '{}',
  skipped: '',
  settings: '',
};

type Context = ActionContext<typeof INPUTS>;
type Result = ActionResult<keyof typeof OUTPUTS>;

export const action = defineAction({
  inputs: INPUTS,
  outputs: OUTPUTS,
  async run(context) {
    const session = await open(context);
    return context.inputs.mode === 'plan' ? plan(session, context) : run(session, context);
  },
});

async function open({ inputs, host }: Context): Promise<QaSession> {
  const gates = selectGates(inputs.only.length > 0 ? inputs.only : gatesOfTier(inputs.tier), inputs.skip);
  const workspace = await openWorkspace(inputs.path, host);
  const { checkout } = workspace;
  if (!checkout.git && checkout.snapshot.files.length === 0)
    throw new GovernanceError(`${checkout.root} has no files to check.`, { hint: 'Run actions/checkout first.' });
  return openQa(checkout, host, {
    gates,
    stacks: selectStacks(inputs.stack),
    directory: existingFolder(host.cwd, inputs.path),
    base: await baseFor(workspace, inputs, host.env),
    sourceToken: inputs['source-token'] ?? inputs.token,
    settings: inputs.settings === undefined ? undefined : parseSettings(inputs.settings),
  });
}

async function plan(session: QaSession, { inputs, host, log, group }: Context): Promise<Result> {
  const result = await runQa(session, { env: host.env, log, group, setup: false, gates: true, dryRun: true });
  const matrix = await planMatrix(session, {
    tier: inputs.tier,
    runsOn: inputs['runs-on'],
    isSelfHosted: host.env.RUNNER_ENVIRONMENT === 'self-hosted',
    fullOsMatrix: inputs['full-os-matrix'],
    minVersion: inputs['min-version'],
    maxVersion: inputs['max-version'],
    prerelease: inputs.prerelease,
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
      legs: JSON.stringify(Object.fromEntries(jobs.flatMap(([, legs]) => legs.map((leg) => [leg.name, leg])))),
      skipped: GATES.filter((gate) => matrix.jobs[gate].length === 0).join(', '),
      settings: JSON.stringify(session.settings),
    },
  };
}

async function run(session: QaSession, { inputs, host, log, group }: Context): Promise<Result> {
  const setup = inputs.setup || inputs.mode === 'setup';
  const work = (env: Env): Promise<QaResult> =>
    runQa(session, { env, log, group, setup, gates: inputs.mode === 'run', advisory: inputs.advisory });
  // Later steps would not know where the cache had put the packages.
  const isCached = setup && inputs.cache && inputs.mode === 'run';
  const result = await (isCached ? withDependencyCache(session, host, work) : work(host.env));
  log(renderText(result, PLAIN));
  const reportPath = inputs['report-file'] ?? join(host.env.RUNNER_TEMP ?? tmpdir(), 'governance-qa.json');
  return {
    exitCode: exitCodeOf(result),
    summary: renderSummary(result),
    annotations: annotationsOf(result),
    outputs: {
      result: result.status,
      coverage: result.coverage?.lines.percent ?? '',
      'changed-coverage': result.coverage?.changed?.percent ?? '',
      'report-file': writeResultFile(reportPath, jsonText(result), host),
    },
  };
}
