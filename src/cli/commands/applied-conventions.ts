import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { EXIT, type ExitCode, GovernanceError } from '../../base/errors.js';
import { existingFolder } from '../../base/folder.js';
import type { Host } from '../../base/host.js';
import { option } from '../../base/options.js';
import { previewChanges } from '../../changes/preview.js';
import { carryOutAdd, planAdd } from '../../features/applied/add.js';
import { type ApplyOptions, applyPlan, type ApplyRun } from '../../features/applied/apply.js';
import { CONFIG_OPTION, SCRIPT_OPTIONS } from '../../features/applied/options.js';
import { type ConventionsConfig, readConfig } from '../../features/applied/plan/document.js';
import { type ConventionPlan, resolvePlan } from '../../features/applied/plan/plan.js';
import {
  additionText,
  conventionPlanText,
  conventionRunText,
  planJson,
  problemText,
  runJson,
} from '../../features/applied/report.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import { type Checkout, openCheckout } from '../../snapshot/checkout.js';
import { defineCommand, type Invocation } from '../command.js';

const PATH_FLAGS = {
  repo: option.text('DIR', 'Another way to give the directory'),
  config: CONFIG_OPTION,
  temp: option.text('DIR', "Folder for temporary files (default: the system's)"),
};

const APPLY_FLAGS = {
  ...PATH_FLAGS,
  'dry-run': option.flag('Run in a scratch clone, and show the diff'),
  ...SCRIPT_OPTIONS,
  'git-no-verify': option.flag("Skip git's commit hooks"),
  ...PROPOSAL_OPTIONS,
  'pr-base': { ...PROPOSAL_OPTIONS['pr-base'], description: 'The branch to merge into (default: the current branch)' },
};

async function openTarget({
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

function warnOf(plan: ConventionPlan, host: Host): ConventionPlan {
  for (const warning of plan.warnings) host.progress(`warning: ${warning}`);
  return plan;
}

function applyOptions({ options, host }: Invocation<typeof APPLY_FLAGS, string>): ApplyOptions {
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

function printRun(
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

export const conventionsAdd = defineCommand({
  description:
    'Each PATH is written as in the file: ./folder (from .github/), /folder, builtin:NAME or OWNER/REPO/folder@ref, where the folder and the ref may be left out. It is resolved before the file changes, and comments are kept.',
  operands: ['PATH...'],
  options: {
    commit: option.flag('Commit the file'),
    apply: option.flag('Commit the file, then apply every convention'),
    ...APPLY_FLAGS,
  },
  examples: [
    'governance conventions add builtin:line-endings --apply',
    'governance conventions add acme/rules/licence@v1 --open-pr',
  ],
  async run(invocation) {
    const { options: flags, operands, format, host, terminal } = invocation;
    const options = applyOptions(invocation);
    const last = resolve(host.cwd, operands.at(-1) ?? '');
    const endsInDirectory = operands.length > 1 && isDirectory(operands.at(-1) ?? '', last);
    const { checkout, config } = await openTarget(endsInDirectory ? { ...invocation, directory: last } : invocation);
    const planned = await planAdd(checkout, config, endsInDirectory ? operands.slice(0, -1) : operands, host);
    const { addition, plan, changes } = planned;
    warnOf(plan, host);
    const applies = flags.apply || flags['open-pr'] || options.verifyIdempotent;
    const next = applies ? 'apply' : flags.commit ? 'commit' : undefined;
    const run = await carryOutAdd(checkout, planned, host, { ...options, next });
    const result = { schemaVersion: 1, config: config.path, added: addition.added, present: addition.present };
    if (format === 'text' && !run && options.dryRun) terminal.print(previewChanges(changes, terminal.style));
    if (format === 'text') terminal.print(additionText(addition, options.dryRun));
    if (run) return printRun(run, invocation, result);
    if (format === 'json') terminal.printJson({ ...result, dryRun: options.dryRun, warnings: plan.warnings });
    return EXIT.passed;
  },
});

/** An argument is the directory if it is a local repository, or a path that exists and is not written like a convention. */
const isDirectory = (operand: string, path: string): boolean =>
  existsSync(resolve(path, '.git')) || (/^([^/:]+\/?|\/[^/]+\/.+)$/.test(operand) && existsSync(path));

export const conventionsValidate = defineCommand({
  description: 'Fetches every convention, fills in its settings and lists them in order. No script runs.',
  options: PATH_FLAGS,
  examples: ['governance conventions validate', 'governance conventions validate --format json'],
  async run(invocation) {
    const { format, host, terminal } = invocation;
    const { checkout, config } = await openTarget(invocation);
    const plan = warnOf(await resolvePlan(checkout, config, host), host);
    if (format === 'json') terminal.printJson(planJson(plan));
    else terminal.print(conventionPlanText(plan, terminal.style));
    return EXIT.passed;
  },
});

export const conventionsApply = defineCommand({
  description:
    "Needs a clean work tree. A convention that fails is undone, and the run stops. Scripts run with your user's rights, in a dry run too, so apply only conventions that you trust.",
  options: APPLY_FLAGS,
  examples: [
    'governance conventions apply --dry-run',
    'governance conventions apply',
    'governance conventions apply --open-pr --auto-merge',
  ],
  async run(invocation) {
    const { host } = invocation;
    const options = applyOptions(invocation);
    const { checkout, config } = await openTarget(invocation);
    return printRun(
      await applyPlan(checkout, warnOf(await resolvePlan(checkout, config, host), host), host, options),
      invocation,
    );
  },
});
