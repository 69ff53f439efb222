import { GovernanceError } from '../base/errors.js';
import type { Env } from '../base/host.js';
import { option, type OptionValues, withDefault } from '../base/options.js';
import { parseRepositoryName } from '../base/repository-name.js';
import type { AwaitedCommit } from '../features/ci-passed/await-checks.js';
import { runningJob } from '../features/ci-passed/current-checks.js';
import { runGate } from '../features/ci-passed/gate.js';
import { GATE_OPTIONS, gateTermsOf, WAIT_OPTIONS } from '../features/ci-passed/options.js';
import { gateAnnotations, gateOutputs, gateSummary, gateText } from '../features/ci-passed/report.js';
import { gateExitCode, skippedIn } from '../features/ci-passed/verdict.js';
import { PLAIN } from '../report/style.js';
import { defineAction, output } from './action.js';
import { readEvent } from './event.js';
import { applying, tokenInput } from './inputs.js';

const INPUTS = {
  ...GATE_OPTIONS,
  mode: withDefault(GATE_OPTIONS.mode, 'needs'),
  ...applying('In mode `checks`', {
    ...WAIT_OPTIONS,
    ref: option.text('REF', "The commit, branch or tag (default: the pull request's head, else the event's commit)"),
    token: tokenInput('A token with `actions: read`, `checks: read` and `statuses: read`'),
    'check-run-id': {
      ...option.integer('ID', 'The check run of this job, which is never waited for'),
      expression: 'job.check_run_id',
    },
  }),
};

export const action = defineAction({
  description:
    'One status to require, which passes only when the jobs that it needs, or all checks of the commit, have passed.',
  inputs: INPUTS,
  outputs: {
    result: output('`success` or `failure`', 'failure'),
    success: output('`true` when the gate passed, else `false`', false),
    failure: output('`true` when the gate did not pass, else `false`', true),
    skipped: output('A JSON list of the jobs or checks that were skipped. They never count as passed', '[]'),
  },
  async run({ inputs, host, log }) {
    const { mode, jobs } = inputs;
    const findTarget = (): AwaitedCommit => targetOf(inputs, host.env);
    const verdict = await runGate({ mode, jobs, ...gateTermsOf(inputs), findTarget }, host);
    log(gateText(verdict, PLAIN));
    return {
      exitCode: gateExitCode(verdict),
      summary: gateSummary(verdict),
      outputs: { ...gateOutputs(verdict.passed), skipped: JSON.stringify(skippedIn(verdict.rows)) },
      annotations: gateAnnotations(verdict),
    };
  },
});

function targetOf(inputs: OptionValues<typeof INPUTS>, env: Env): AwaitedCommit {
  // Checks are reported on a pull request's head, not on the merge commit that GITHUB_SHA names.
  const head = inputs.ref === undefined ? readEvent(env).pull_request?.head : undefined;
  const ref = inputs.ref ?? head?.sha ?? env.GITHUB_SHA;
  if (!ref) throw new GovernanceError('The event names no commit.', { hint: 'Set the input `ref`.' });
  return {
    repository: parseRepositoryName(env.GITHUB_REPOSITORY ?? ''),
    ref,
    branch: head?.repo?.full_name === env.GITHUB_REPOSITORY ? head?.ref : undefined,
    token: inputs.token,
    self: runningJob(env, inputs['check-run-id']),
  };
}
