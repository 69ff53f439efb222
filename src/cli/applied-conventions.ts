import { resolve } from 'node:path';
import { type ExitCode, GovernanceError } from '../base/errors.js';
import { existingFolder } from '../base/folder.js';
import type { Host } from '../base/host.js';
import { option } from '../base/options.js';
import type { ApplyOptions, ApplyRun } from '../features/applied/apply.js';
import { CONFIG_OPTION, SCRIPT_OPTIONS } from '../features/applied/options.js';
import { type ConventionsConfig, readConfig } from '../features/applied/plan/document.js';
import type { ConventionPlan } from '../features/applied/plan/plan.js';
import { conventionRunText, problemText, runJson } from '../features/applied/report.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../policy/pull-request.js';
import { type Checkout, openCheckout } from '../snapshot/checkout.js';
import type { Invocation } from './command.js';

// What `conventions add`, `validate` and `apply` share.

export const PATH_FLAGS = {
  repo: option.text('DIR', 'Another way to give the directory'),
  config: CONFIG_OPTION,
  temp: option.text('DIR', "Folder for temporary files (default: the system's)"),
};

export const APPLY_FLAGS = {
  ...PATH_FLAGS,
  'dry-run': option.flag('Run in a scratch clone, and show the diff'),
  ...SCRIPT_OPTIONS,
  'git-no-verify': option.flag("Skip git's commit hooks"),
  ...PROPOSAL_OPTIONS,
  'pr-base': { ...PROPOSAL_OPTIONS['pr-base'], description: 'The branch to merge into (default: the current branch)' },
};

export async function openTarget({
  options: { repo, config },
  directory,
  host,
}: Invocation<typeof PATH_FLAGS, string>): Promise<{ checkout: Checkout; config: ConventionsConfig }> {
  const folder = repo === undefined ? directory : existingFolder(host.cwd, repo);
  if (folder !== directory && directory !== existingFolder(host.cwd, '.')) {
    throw new GovernanceError('The directory was given twice.', { hint: 'Use either --repo or the argument.' });
  }
  const checkout = await openCheckout(folder, host.env);
  return { checkout, config: await readConfig(checkout, config === undefined ? undefined : resolve(host.cwd, config)) };
}

export function warnOf(plan: ConventionPlan, host: Host): ConventionPlan {
  for (const warning of plan.warnings) host.progress(`warning: ${warning}`);
  return plan;
}

export function applyOptions({ options, host }: Invocation<typeof APPLY_FLAGS, string>): ApplyOptions {
  const pullRequest = wantedPullRequest(options);
  return {
    dryRun: options['dry-run'],
    verifyIdempotent: options['verify-idempotent'],
    noVerify: options['git-no-verify'],
    timeoutSeconds: options.timeout,
    temp: options.temp === undefined ? undefined : resolve(host.cwd, options.temp),
    pullRequest,
    log: {
      line: (text) => {
        host.progress(`  ${text}`);
      },
      group: (title, work) => {
        host.progress(title);
        return work();
      },
    },
  };
}

export function printRun(
  run: ApplyRun,
  { format, terminal }: Invocation<typeof APPLY_FLAGS, string>,
  extra: object = {},
): ExitCode {
  if (format === 'json') terminal.printJson({ ...extra, ...runJson(run) });
  else terminal.print(conventionRunText(run, terminal.style));
  const problem = problemText(run);
  if (problem) terminal.printError(`error: ${problem}`);
  return run.exitCode;
}
