import { count, countRepositories, joinPresent } from '../../../base/words.js';
import * as md from '../../../report/markdown.js';
import { visible } from '../../../report/safe-text.js';
import { columns, type Style } from '../../../report/style.js';
import { describeStanding } from '../../../rules/access/model/standing.js';
import {
  type AccessPlan,
  type AccessStep,
  type ChangeResult,
  countsOf,
  exitCodeOfChange,
  isPlanned,
  needsAttention,
} from './step.js';

/** Past this many, the steps that say only "nothing here" are counted and not listed. */
const MOST_IDLE_STEPS = 20;

const PEOPLE_HEADER = ['Input', 'Type', 'Login', 'Status'];
const STEP_HEADER = ['Where', 'Who', 'Change', 'Result', 'Note'];

const peopleRows = ({ people }: AccessPlan): string[][] =>
  people.map(({ input, type, login, status }) => [input, type, login ?? '-', status]);

function stepRows({ steps }: AccessPlan): string[][] {
  const isIdle = (step: AccessStep): boolean => step.endsAccess === true && !step.before && !needsAttention(step);
  const shown = steps.filter(isIdle).length > MOST_IDLE_STEPS ? steps.filter((step) => !isIdle(step)) : steps;
  return shown.map(({ place, kind, name, before, after, outcome, note, remains, link }) => [
    place === '*' ? '-' : place,
    kind === 'team' ? `team ${name}` : name,
    ['unchanged', 'skipped'].includes(outcome) || before === after
      ? '-'
      : `${describeStanding(before)} → ${describeStanding(after)}`,
    outcome,
    joinPresent(' ', [note, remains && `Access remains through ${remains.replace(/\.$/, '')}.`, link]),
  ]);
}

/** It names nobody, so a public run may show it. */
export function totalsOfChange(plan: AccessPlan): string {
  const { planned, ...done } = countsOf(plan);
  const remaining = plan.steps.filter(({ remains }) => remains !== undefined).length;
  return joinPresent('; ', [
    [...(planned > 0 ? [['planned', planned] as const] : []), ...Object.entries(done)]
      .map(([outcome, total]) => `${total} ${outcome}`)
      .join(', '),
    remaining > 0 && `access remains in ${count(remaining, 'case')}`,
    plan.notRead.length > 0 && `${countRepositories(plan.notRead.length)} not read`,
    plan.stopped !== undefined && 'stopped before any write',
  ]);
}

export const isPreview = ({ steps, stopped }: AccessPlan): boolean => stopped === undefined && steps.some(isPlanned);

export function accessPlanText(plan: AccessPlan, style: Style): string {
  const table = (header: string[], rows: string[][]): string =>
    rows.length === 0 ? '' : columns([header, ...rows]).replace(/^.*/, style.bold);
  return joinPresent('\n\n', [
    table(PEOPLE_HEADER, peopleRows(plan)),
    table(STEP_HEADER, stepRows(plan)),
    plan.notRead.map(({ name, reason }) => `${style.red('not read:')} ${visible(`${name}: ${reason}`)}`).join('\n'),
    plan.stopped && `${style.red('stopped:')} ${visible(plan.stopped)}`,
    totalsOfChange(plan),
  ]);
}

export function changeSummary(result: ChangeResult, { countsOnly }: { countsOnly: boolean }): string {
  const table = (header: string[], rows: string[][]): string | false =>
    rows.length > 0 &&
    md.table(
      header,
      rows.map((row) => row.map(md.prose)),
    );
  const links = new Set(result.steps.flatMap(({ link }) => link ?? []));
  const details = [
    result.stopped && `> [!CAUTION]\n> ${md.prose(result.stopped)}`,
    table(PEOPLE_HEADER, peopleRows(result)),
    table(STEP_HEADER, stepRows({ ...result, steps: result.steps.map((step) => ({ ...step, link: undefined })) })),
    links.size > 0 &&
      `Invitations are accepted at:\n\n${md.bullets([...links].map((link) => md.link(md.code(link), link)))}`,
    md.bullets(result.notRead.map(({ name, reason }) => `Not read: ${md.code(name)}: ${md.prose(reason)}`)),
  ];
  return md.blocks(
    `## ${exitCodeOfChange(result) === 0 ? '✅' : '❌'} Access ${result.operation}: ${totalsOfChange(result)}`,
    isPreview(result) && 'This is a preview, and nothing was written. Run it again with `apply: true`.',
    ...(countsOnly ? [] : details),
  );
}

export function changeJson(result: ChangeResult, { countsOnly }: { countsOnly: boolean }): object {
  const head = { schemaVersion: 1, operation: result.operation, applied: result.applied, counts: countsOf(result) };
  return countsOnly ? head : { ...head, ...result };
}
