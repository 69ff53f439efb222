import { count, listOf, joinPresent } from '../../base/words.js';
import { combineChanges, type FileChange } from '../../changes/change.js';
import { deliveryText } from '../../changes/delivery-report.js';
import { previewChanges } from '../../changes/preview.js';
import { visible, visibleLines } from '../../report/safe-text.js';
import type { Style } from '../../report/style.js';
import type { Addition } from './add.js';
import type { ApplyRun } from './apply.js';
import type { PlannedConvention, ConventionPlan } from './plan/plan.js';
import { nameIn } from './plan/source.js';

function conventionJson({ name, source, folder, script, files, settings, message, parent }: PlannedConvention): object {
  return {
    name,
    path: nameIn(source, folder),
    ...(source.kind === 'remote' && { repository: source.repository, commit: source.commit }),
    parent: parent?.name ?? null,
    script: script ?? null,
    files: files?.rules ?? [],
    settings,
    message: message ?? `Apply convention ${name}`,
  };
}

export const planJson = ({ conventions, warnings }: ConventionPlan): object => ({
  schemaVersion: 1,
  conventions: conventions.map(conventionJson),
  warnings,
});

export function conventionPlanText({ conventions }: ConventionPlan, style: Style): string {
  const lines = conventions.map(({ source, folder, script, files }) => {
    const parts = [files && 'files', script, source.kind === 'remote' && source.commit.slice(0, 12)].filter(Boolean);
    return `  ${visible(nameIn(source, folder))}  ${style.dim(parts.join(', '))}`.trimEnd();
  });
  const scripts = conventions.filter(({ script }) => script).length;
  return [
    ...lines,
    `Validated ${count(conventions.length, 'convention')}, ${scripts} with ${scripts === 1 ? 'a script' : 'scripts'}.`,
  ].join('\n');
}

const netChanges = ({ contents }: ApplyRun): FileChange[] => combineChanges(contents.flatMap(({ changes }) => changes));

/** Why the run failed, or undefined. */
export function problemOf({ failure, second }: ApplyRun): string | undefined {
  if (failure) {
    const { convention, reason, hint, kept } = failure;
    const advice = joinPresent(' ', [hint ?? 'Its output is in the log.', kept]);
    return `The convention ${convention.name} failed${second ? ' on its second run' : ''} and was undone: ${reason}. ${advice}`;
  }
  if (!second?.changed.length) return undefined;
  return `Not idempotent: ${listOf(second.changed.map(({ name }) => name))} changed files on a second run, which was undone.`;
}

export function conventionsHeadline({ plan, commits, isKept, dryRun, failure, second }: ApplyRun): string {
  const verb = isKept ? 'made' : dryRun ? 'would make' : 'prepared';
  if (plan.conventions.length === 0) return `Ran no convention, and ${verb} ${count(commits.length, 'commit')}.`;
  if (failure && !second) return `The conventions before the failure ${verb} ${count(commits.length, 'commit')}.`;
  const outcome = commits.length === 0 ? 'changed nothing' : `${verb} ${count(commits.length, 'commit')}`;
  const isVerified = second?.changed.length === 0 && !failure;
  return `${count(plan.conventions.length, 'convention')} ${outcome}.${isVerified ? ' A second run changed nothing.' : ''}`;
}

export function conventionRunText(run: ApplyRun, style: Style): string {
  const { dryRun, commits, isKept, second, delivery } = run;
  const subjects = commits.map(
    ({ sha, message }) =>
      `  ${isKept ? `${style.dim(sha.slice(0, 7))} ` : ''}${visible(message.split('\n')[0] ?? '')}\n`,
  );
  return [
    dryRun ? previewChanges(netChanges(run), style) : '',
    `${conventionsHeadline(run)}\n`,
    ...subjects,
    second?.changes.length ? `A second run changed this:\n${previewChanges(second.changes, style)}` : '',
    delivery ? `${dryRun ? 'Dry run: ' : ''}${deliveryText(delivery)}` : '',
  ].join('');
}

export const problemText = (run: ApplyRun): string => visibleLines(problemOf(run) ?? '');

export function runJson(run: ApplyRun): object {
  const { plan, changed, failure, second, commits, isKept, dryRun, delivery } = run;
  const stoppedAt = failure && !second ? plan.conventions.indexOf(failure.convention) : Infinity;
  const statusOf = (convention: PlannedConvention, index: number): string => {
    if (convention === failure?.convention) return 'failed';
    if (index > stoppedAt) return 'not-run';
    return changed.includes(convention) ? 'changed' : 'unchanged';
  };
  return {
    schemaVersion: 1,
    dryRun,
    conventions: plan.conventions.map((convention, index) => ({
      ...conventionJson(convention),
      status: statusOf(convention, index),
    })),
    commits: commits.map(({ sha, message }) => (isKept ? { sha, message } : { message })),
    ...(dryRun && { diff: previewChanges(netChanges(run)) }),
    ...(second && { notIdempotent: second.changed.map(({ name }) => name) }),
    warnings: plan.warnings,
    problem: problemOf(run),
    delivery,
  };
}

export const additionText = ({ added, present, config }: Addition, dryRun: boolean): string =>
  [
    ...added.map((path) => `${dryRun ? 'Would add' : 'Added'} ${path} to ${config.path}.`),
    ...present.map((path) => `${path} is already in ${config.path}.`),
  ]
    .map(visible)
    .join('\n');
