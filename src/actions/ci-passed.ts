import { GovernanceError } from '../base/errors.js';
import type { Env } from '../base/host.js';
import { parseRepositoryName } from '../base/repository-name.js';
import type { Target } from '../features/ci-passed/await-checks.js';
import { runningJob } from '../features/ci-passed/current-checks.js';
import { runGate } from '../features/ci-passed/gate.js';
import { gateAnnotations, gateOutputs, gateSummary, gateText } from '../features/ci-passed/report.js';
import { exitCodeOf, MODES } from '../features/ci-passed/verdict.js';
import { DEFAULT_PATIENCE } from '../features/ci-passed/wait.js';
import { PLAIN } from '../report/style.js';
import { defineAction, type InputValues } from './action.js';
import { readEvent } from './event.js';
import { input } from './inputs.js';

const INPUTS = {
  mode: input.choice(MODES, 'needs'),
  jobs: input.text(),
  'allowed-failures': input.list(),
  'allowed-skips': input.list(),
  include: input.list(),
  ignore: input.list(),
  'timeout-seconds': input.number(DEFAULT_PATIENCE.timeoutSeconds),
  'start-timeout-seconds': input.number(DEFAULT_PATIENCE.startTimeoutSeconds),
  'interval-seconds': input.number(DEFAULT_PATIENCE.intervalSeconds, { minimum: 1 }),
  'allow-no-checks': input.flag(DEFAULT_PATIENCE.allowNoChecks),
  ref: input.text(),
  token: input.text(),
  'check-run-id': input.number(undefined),
};

export const action = defineAction({
  inputs: INPUTS,
  outputs: gateOutputs(false),
  async run({ inputs, host, log }) {
    const { mode, jobs, include, ignore } = inputs;
    const selection = {
      include,
      ignore,
      allowedFailures: inputs['allowed-failures'],
      allowedSkips: inputs['allowed-skips'],
    };
    const patience = {
      timeoutSeconds: inputs['timeout-seconds'],
      startTimeoutSeconds: inputs['start-timeout-seconds'],
      intervalSeconds: inputs['interval-seconds'],
      allowNoChecks: inputs['allow-no-checks'],
    };
    const findTarget = (): Target => targetOf(inputs, host.env);
    const verdict = await runGate({ mode, jobs, selection, patience, findTarget }, host);
    log(gateText(verdict, PLAIN));
    return {
      exitCode: exitCodeOf(verdict),
      summary: gateSummary(verdict),
      outputs: gateOutputs(verdict.passed),
      annotations: gateAnnotations(verdict),
    };
  },
});

function targetOf(inputs: InputValues<typeof INPUTS>, env: Env): Target {
  // Checks are reported on a pull request's head, not on the merge commit that GITHUB_SHA names.
  const ref = inputs.ref ?? readEvent(env).pull_request?.head.sha ?? env.GITHUB_SHA;
  if (!ref) throw new GovernanceError('The event names no commit.', { hint: 'Set the input `ref`.' });
  return {
    repository: parseRepositoryName(env.GITHUB_REPOSITORY ?? ''),
    ref,
    token: inputs.token,
    self: runningJob(env, inputs['check-run-id']),
  };
}
