import { join, resolve } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { writeResultFile } from '../../base/result-file.js';
import { deliveryMarkdown, deliveryText, exitCodeOfDelivery } from '../../changes/delivery-report.js';
import { previewChanges } from '../../changes/preview.js';
import type { EditOptions, EditRun } from '../../changes/write-or-propose.js';
import { applyPlan, deliverCommitsFile } from '../../features/applied/apply.js';
import { commitsFileText } from '../../features/applied/deliver/commits-file.js';
import { conventionsTable } from '../../features/applied/markdown.js';
import { readConfig } from '../../features/applied/plan/document.js';
import { type ConventionPlan, resolvePlan } from '../../features/applied/plan/plan.js';
import { conventionRunText, conventionsHeadline, problemOf } from '../../features/applied/report.js';
import { runBrief } from '../../features/brief/brief.js';
import { runNew } from '../../features/brief/new.js';
import { fixSummary, fixText } from '../../features/fix/report.js';
import { runFix } from '../../features/fix/run.js';
import { runLearn } from '../../features/learn/learn.js';
import { DEFAULT_THRESHOLDS } from '../../features/learn/signals.js';
import { runRecord } from '../../features/promote/record.js';
import { dueRules, promoteSummary, promoteText } from '../../features/promote/report.js';
import { runPromotion } from '../../features/promote/run.js';
import { layoutExitCode, type LayoutRun, runApproved } from '../../features/restructure/apply/run.js';
import { layoutRunText, runSummary } from '../../features/restructure/apply/text.js';
import { limitsFrom } from '../../features/restructure/options.js';
import { reviewSummary, reviewText } from '../../features/restructure/review/report.js';
import { changesOnOffer, reviewLayout } from '../../features/restructure/review/review.js';
import { scaffoldRepository } from '../../features/restructure/scaffold.js';
import { surveyLayout } from '../../features/restructure/survey.js';
import { pullRequestOptionsFrom } from '../../policy/pull-request.js';
import type { Annotation } from '../../report/annotations.js';
import * as md from '../../report/markdown.js';
import { jsonText } from '../../report/safe-text.js';
import { PLAIN } from '../../report/style.js';
import { tempPath } from '../action.js';
import { withDelivery } from '../pull-request-step.js';
import { openWorkspace, type Workspace } from '../workspace.js';
import type { ConventionsContext, ConventionsResult } from './inputs.js';

type Context = ConventionsContext & Workspace & { sourceToken: string | undefined };

/** GitHub shows ten errors and ten warnings of a step. Some errors are left free for those of the pull request. */
const MOST_ERRORS = 5;
const MOST_WARNINGS = 10;

/** Every mode but `check`. */
export async function runWriteMode(given: ConventionsContext): Promise<ConventionsResult> {
  const { inputs, host } = given;
  const context = {
    ...given,
    ...(await openWorkspace(inputs.path, host)),
    sourceToken: inputs['source-token'] ?? inputs.token,
  };
  if (inputs.mode === 'fix') return runFixStep(context);
  if (inputs.mode === 'promote') return runPromoteStep(context);
  if (inputs.mode === 'layout' && inputs.scaffold === undefined) return runLayoutStep(context);
  if (inputs.mode === 'apply') return runApplyStep(context);
  return inputs.mode === 'deliver' ? runDeliverStep(context) : runEditStep(context);
}

async function runFixStep({ inputs, host, log, checkout, sourceToken }: Context): Promise<ConventionsResult> {
  const run = await runFix(checkout, host, {
    only: inputs.only,
    update: inputs['update-pins'],
    dryRun: inputs['dry-run'],
    pullRequest: inputs['open-pr'] ? pullRequestOptionsFrom(inputs) : undefined,
    token: inputs.token,
    sourceToken,
  });
  const { plan, delivery, exitCode } = run;
  log(fixText(run, PLAIN));
  const summary = md.blocks('## Repairs', fixSummary(run));
  const annotations = plan.failed
    .slice(0, MOST_ERRORS)
    .map(({ reason }): Annotation => ({ level: 'error', message: reason }));
  return withDelivery({ exitCode, summary, annotations, outputs: { changed: plan.changes.length > 0 } }, delivery);
}

async function runPromoteStep(context: Context): Promise<ConventionsResult> {
  const { host, log, checkout } = context;
  const run = await runPromotion(checkout, host, proposingOptions(context));
  const { plan, delivery, exitCode } = run;
  log(promoteText(run, PLAIN));
  const outputs = { changed: (delivery?.files ?? plan.changes).length > 0, promoted: JSON.stringify(dueRules(plan)) };
  return withDelivery({ exitCode, summary: md.blocks('## Promotion', promoteSummary(run)), outputs }, delivery);
}

/** Reviews, unless changes are approved. */
async function runLayoutStep({ inputs, host, log, checkout, sourceToken }: Context): Promise<ConventionsResult> {
  const survey = await surveyLayout(checkout, host, sourceToken);
  const limits = limitsFrom(inputs);
  const { approve, permanent, token } = inputs;
  if (approve.length + permanent.length > 0) {
    const pullRequest = inputs['open-pr'] ? pullRequestOptionsFrom(inputs) : undefined;
    const options = { approve, permanent, token, pullRequest, dryRun: inputs['dry-run'] };
    const run = await runApproved(survey, await changesOnOffer(survey, limits), host, options);
    log(layoutRunText(run, PLAIN));
    return layoutResultOf(run);
  }
  const review = await reviewLayout(survey, limits);
  log(reviewText(review, PLAIN));
  const path = inputs['report-file'] ?? tempPath(host, 'governance-layout.json');
  const outputs = { 'report-file': writeResultFile(path, jsonText(review), host), planned: review.changes.length };
  return { exitCode: EXIT.passed, summary: reviewSummary(review), outputs };
}

function layoutResultOf(run: LayoutRun): ConventionsResult {
  const { outcomes, delivery } = run;
  const exitCode = layoutExitCode(run);
  const planned = outcomes.filter(({ status }) => status === 'applied' || status === 'planned').length;
  const errors = outcomes.flatMap(({ error }): Annotation[] => (error ? [{ level: 'error', message: error }] : []));
  const outputs = { planned, changed: planned > 0 };
  return withDelivery({ exitCode, summary: runSummary(run), annotations: errors, outputs }, delivery);
}

function runEdit({ inputs, host, checkout }: Context, options: EditOptions): Promise<EditRun> {
  const { mode } = inputs;
  const missing = (name: string, hint: string): never => {
    throw new GovernanceError(`Mode ${mode} needs the input "${name}".`, { hint });
  };
  if (mode === 'layout' && inputs.scaffold !== undefined) {
    if (inputs.approve.length + inputs.permanent.length === 0)
      return scaffoldRepository(checkout, host, inputs.scaffold, options);
    throw new GovernanceError('"scaffold" does not go with "approve" or "permanent".', {
      hint: 'Give each its own run.',
    });
  }
  if (mode === 'learn') return runLearn(checkout, host, { ...DEFAULT_THRESHOLDS, level: inputs.level, ...options });
  if (mode === 'brief') return runBrief(checkout, host, { file: inputs['brief-file'], ...options });
  if (mode === 'new') {
    const [type = '', qualifier] = (inputs.convention ?? missing('convention', 'Name a type, such as naming.')).split(
      /\/(.*)/s,
    );
    return runNew(checkout, host, { type, qualifier, scope: [] }, options);
  }
  const rule = inputs.rule ?? missing('rule', 'Name the advisory rule that was broken.');
  const pullRequest = Number.isInteger(inputs['pull-request'])
    ? inputs['pull-request']
    : missing('pull-request', 'Give its number.');
  const { note, pattern, files } = inputs;
  return runRecord(checkout, host, { rule, pullRequest, note, pattern, files }, options);
}

async function runEditStep(context: Context): Promise<ConventionsResult> {
  const { inputs, log } = context;
  const options = proposingOptions(context);
  const { changes, body, delivery } = await runEdit(context, options);
  const exitCode = delivery ? exitCodeOfDelivery(delivery) : EXIT.passed;
  log(previewChanges(changes));
  if (delivery) log(deliveryText(delivery));
  const lines = body.split('\n');
  const summaryOf = (shown: number): string =>
    md.blocks(
      `## Conventions: ${inputs.mode}`,
      options.dryRun && 'This is a dry run: nothing was written.',
      delivery && deliveryMarkdown(delivery),
      lines.slice(0, shown).join('\n'),
      shown < lines.length && 'The rest does not fit in a summary.',
    );
  const summary = md.fitWithin(md.SUMMARY_LIMIT_BYTES, lines.length, summaryOf);
  return withDelivery({ exitCode, summary, outputs: { changed: changes.length > 0 } }, delivery);
}

async function planOf({ inputs, host, checkout, sourceToken }: Context): Promise<ConventionPlan> {
  const config = await readConfig(checkout, inputs.config && resolve(checkout.root, inputs.config));
  return resolvePlan(checkout, config, host, sourceToken);
}

/** Runs the scripts and writes their commits to a file. It never opens a pull request, so it needs no write token. */
async function runApplyStep(context: Context): Promise<ConventionsResult> {
  const { inputs, host, log, group, checkout } = context;
  const plan = await planOf(context);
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
      ...plan.warnings.slice(0, MOST_WARNINGS).map((message): Annotation => ({ level: 'warning', message })),
    ],
    outputs: {
      result: problem ? 'failed' : 'passed',
      changed: run.commits.length > 0,
      ...(!problem && !run.dryRun && { 'commits-file': writeResultFile(file, commitsFileText(plan, run), host) }),
    },
  };
}

/** Opens the pull request for the commits of `mode: apply`, and runs no script. */
async function runDeliverStep(context: Context): Promise<ConventionsResult> {
  const { inputs, host, log, checkout } = context;
  if (inputs['commits-file'] === undefined) {
    throw new GovernanceError('Mode "deliver" needs the input "commits-file".', {
      hint: 'Pass the file that `mode: apply` wrote in an earlier job.',
    });
  }
  const plan = await planOf(context);
  const delivery = await deliverCommitsFile(checkout, plan, host, {
    file: resolve(host.cwd, inputs['commits-file']),
    pullRequest: pullRequestOptionsFrom(inputs),
    dryRun: inputs['dry-run'],
    token: inputs.token,
  });
  if (!delivery) {
    const summary = md.blocks('## Applied conventions', 'Nothing changed, and the base has moved since.');
    return { exitCode: EXIT.passed, summary, outputs: { 'pr-outcome': 'skipped' } };
  }
  log(deliveryText(delivery));
  const exitCode = exitCodeOfDelivery(delivery);
  const summary = md.blocks('## Applied conventions', deliveryMarkdown(delivery));
  return withDelivery({ exitCode, summary, outputs: { changed: delivery.files.length > 0 } }, delivery);
}

/** A run for a pull request only previews: its changes are not merged, and may never be. */
function proposingOptions({ inputs, event, sourceToken }: Context): EditOptions {
  const isUnmerged = event.pull_request !== undefined || event.merge_group !== undefined;
  return {
    dryRun: inputs['dry-run'] || isUnmerged,
    pullRequest: inputs['open-pr'] && !isUnmerged ? pullRequestOptionsFrom(inputs) : undefined,
    token: inputs.token,
    sourceToken,
  };
}
