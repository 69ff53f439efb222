import { join, resolve } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { writeResultFile } from '../../base/result-file.js';
import { deliveryMarkdown, deliveryText, exitCodeOfDelivery } from '../../changes/delivery-report.js';
import { applyPlan, deliverCommitsFile } from '../../features/applied/apply.js';
import { commitsFileText } from '../../features/applied/deliver/commits-file.js';
import { conventionsTable } from '../../features/applied/markdown.js';
import { readConfig } from '../../features/applied/plan/config.js';
import { type ConventionPlan, resolvePlan } from '../../features/applied/plan/plan.js';
import { conventionRunText, conventionsHeadline, problemOf } from '../../features/applied/report.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { Annotation } from '../../report/annotation.js';
import * as md from '../../report/markdown.js';
import { PLAIN } from '../../report/style.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { tempPath } from '../action.js';
import { withDelivery } from '../pull-request-step.js';
import { openWorkspace } from '../workspace.js';
import type { ConventionsContext, ConventionsResult } from './inputs.js';

/** GitHub shows ten warnings of a step. */
const MOST_ANNOTATED = 10;

async function openPlan({ inputs, host }: ConventionsContext): Promise<{ checkout: Checkout; plan: ConventionPlan }> {
  const { checkout } = await openWorkspace(inputs.path, host);
  const config = await readConfig(checkout, inputs.config && resolve(checkout.root, inputs.config));
  return { checkout, plan: await resolvePlan(checkout, config, host, inputs['source-token'] ?? inputs.token) };
}

/** Runs the scripts and writes their commits to a file. It never opens a pull request, so it needs no write token. */
export async function runApplyStep(context: ConventionsContext): Promise<ConventionsResult> {
  const { inputs, host, log, group } = context;
  const { checkout, plan } = await openPlan(context);
  const temp = tempPath(host);
  const run = await applyPlan(checkout, plan, host, {
    dryRun: inputs['dry-run'],
    verifyIdempotent: inputs['verify-idempotent'],
    timeoutSeconds: inputs.timeout,
    noVerify: false,
    wantsContents: true,
    temp,
    log: { line: log, group },
  });
  log(conventionRunText(run, PLAIN));
  const problem = problemOf(run);
  const file = inputs['commits-file'] ?? join(temp, 'convention-commits.json');
  return {
    exitCode: run.exitCode,
    summary: md.blocks(
      '## Applied conventions',
      problem && `❌ ${md.prose(problem)}`,
      conventionsHeadline(run),
      conventionsTable(run.changed, host.env),
      md.bullets(plan.warnings.map(md.prose)),
    ),
    annotations: [
      ...(problem ? [{ level: 'error', message: problem } as const] : []),
      ...plan.warnings.slice(0, MOST_ANNOTATED).map((message): Annotation => ({ level: 'warning', message })),
    ],
    outputs: {
      result: problem ? 'failed' : 'passed',
      changed: run.commits.length > 0,
      ...(!problem && !run.dryRun && { 'commits-file': writeResultFile(file, commitsFileText(plan, run), host) }),
    },
  };
}

/** Opens the pull request for the commits of `mode: apply`, and runs no script. */
export async function runDeliverStep(context: ConventionsContext): Promise<ConventionsResult> {
  const { inputs, host, log } = context;
  if (inputs['commits-file'] === undefined) {
    throw new GovernanceError('Mode "deliver" needs the input "commits-file".', {
      hint: 'Pass the file that `mode: apply` wrote in an earlier job.',
    });
  }
  const { checkout, plan } = await openPlan(context);
  const delivery = await deliverCommitsFile(checkout, plan, host, {
    file: resolve(host.cwd, inputs['commits-file']),
    pullRequest: pullRequestOptionsFrom(inputs),
    dryRun: inputs['dry-run'],
    token: inputs.token,
  });
  if (!delivery) {
    const summary = md.blocks('## Applied conventions', 'Nothing changed, and the base has moved since.');
    return { exitCode: EXIT.passed, summary, outputs: { result: 'passed', 'pr-outcome': 'skipped' } };
  }
  log(deliveryText(delivery));
  const exitCode = exitCodeOfDelivery(delivery);
  const summary = md.blocks('## Applied conventions', deliveryMarkdown(delivery));
  return withDelivery({ exitCode, summary, outputs: { changed: delivery.files.length > 0 } }, delivery);
}
