import { getOrCreate, groupBy } from '../../../base/collections.js';
import { count, listOf, truncate, joinPresent } from '../../../base/words.js';
import type { Annotation } from '../../../report/annotations.js';
import * as md from '../../../report/markdown.js';
import type { Coverage } from '../coverage/measure.js';
import type { Matrix } from '../matrix.js';
import type { Release } from '../release/release.js';
import { releaseLines } from '../release/report.js';
import { outcomesOf, type QaResult, type Status, type StepResult } from '../result.js';
import {
  conclusionOf,
  coverageText,
  firstLineOf,
  firstOf,
  placeOf,
  problemText,
  rangesText,
  remarkOf,
  shareText,
} from './wording.js';

const ICONS: Record<Status, string> = { failed: '❌', warned: '⚠️', passed: '✅', planned: '📋', skipped: '⏭️' };
const FIXED_JOBS = ['policy', 'plan', 'ci-passed'];
const SHOWN_FILES = 50;
const SHOWN_FAILURES = 30;
/** GitHub shows no more of one level for a step. */
const ANNOTATIONS_PER_LEVEL = 10;

export function renderSummary(result: QaResult, matrix?: Matrix): string {
  const outcomes = outcomesOf(result);
  const rows = outcomes.map((outcome) => [
    `${ICONS[outcome.status]} ${outcome.status}`,
    outcome.gate,
    md.text(placeOf(outcome)),
    outcome.command ? md.code(firstLineOf(outcome.command)) : '',
    md.prose(remarkOf(outcome).split('\n', 1).join()),
  ]);
  const notes = [...result.notes, ...(matrix?.notes ?? [])];
  return md.blocks(
    `## ${ICONS[result.status]} QA`,
    conclusionOf(result),
    result.loosened.length > 0 && `### This change asks less of itself\n\n${md.bullets(result.loosened.map(md.prose))}`,
    rows.length > 0 && md.table(['Result', 'Gate', 'Project', 'Command', 'Remark'], rows),
    matrix && jobsTable(matrix),
    ...outcomes.map(stepSection),
    result.coverage && coverageSection(result.coverage),
    result.release && releaseSection(result.release),
    notes.length > 0 && md.bullets(notes.map(md.prose)),
  );
}

/** What does not fit in a step's row. */
function stepSection(step: StepResult): string {
  const { gate, command = '', reason = '', output, failedTests = [], problems = [] } = step;
  const moreReason = reason.split('\n').slice(1).join('\n');
  const list = (title: string, lines: string[]): string | false =>
    lines.length > 0 && `${title}\n\n${md.codeBlock(firstOf(lines, SHOWN_FAILURES).join('\n'))}`;
  const parts = [
    moreReason && md.codeBlock(moreReason),
    list(`${count(failedTests.length, 'test')} failed:`, failedTests),
    list('Reported:', problems.map(problemText)),
  ].filter(Boolean);
  return md
    .blocks(
      parts.length > 0 && `### ${md.text(joinPresent(': ', [gate, placeOf(step)]))}`,
      ...parts,
      output && md.details(`The last lines of ${firstLineOf(command) || gate}`, md.codeBlock(output)),
    )
    .trim();
}

const releaseSection = (release: Release): string =>
  md.blocks(
    '### Release',
    md.bullets(releaseLines(release).map(md.text)),
    md.details('Notes', md.codeBlock(release.notes)),
  );

function jobsTable({ jobs }: Matrix): string {
  const legs = Object.entries(jobs).flatMap(([job, own]) => own.map((leg) => ({ ...leg, job })));
  const rows = legs.map(({ job, name, reason }) => [md.text(`${job} (${name})`), md.prose(reason)]);
  const optional = legs.filter(({ advisory }) => advisory).length;
  return md.blocks(
    `### ${count(FIXED_JOBS.length + legs.length, 'job')}`,
    `${listOf(FIXED_JOBS.map(md.code))}, and ${legs.length} for the gates${optional > 0 ? `, of which ${optional} may fail` : ''}.`,
    rows.length > 0 && md.table(['Job', 'Why'], rows),
  );
}

function coverageSection(coverage: Coverage): string {
  const { files, changed } = coverage;
  const rows = files
    .slice(0, SHOWN_FILES)
    .map((file) => [
      md.code(file.path),
      shareText(file.lines),
      ...(file.changed ? [shareText(file.changed), truncate(rangesText(file.missed ?? []), 200)] : []),
    ]);
  return md.blocks(
    '### Coverage',
    coverageText(coverage),
    md.table(['File', 'Lines', ...(changed ? ['Changed lines', 'Changed and not covered'] : [])], rows),
    files.length > SHOWN_FILES && `The report file also has the other ${count(files.length - SHOWN_FILES, 'file')}.`,
  );
}

export function annotationsOf(result: QaResult): Annotation[] {
  const having = (wanted: Status, level: Annotation['level']): Annotation[] =>
    outcomesOf(result)
      .filter(({ status }) => status === wanted)
      .map((outcome) => ({
        level,
        title: joinPresent(': ', [outcome.gate, placeOf(outcome)]),
        message: joinPresent('\n', [
          firstLineOf(outcome.command ?? ''),
          outcome.reason,
          outcome.failedTests && `Failed: ${listOf(outcome.failedTests, { limit: 10 })}`,
        ]),
      }));
  const loosened = result.loosened.map((message): Annotation => ({
    level: 'warning',
    title: 'QA asks for less',
    message,
  }));
  // Two gates that share a command have the same problems.
  const problems = new Map<string, Annotation>();
  for (const { gate, status, problems: own = [] } of outcomesOf(result)) {
    for (const problem of own) {
      const level = status === 'failed' ? problem.level : 'warning';
      getOrCreate(problems, `${level} ${problemText(problem)}`, () => ({
        ...problem,
        level,
        title: problem.title ?? gate,
      }));
    }
  }
  const all = [...having('failed', 'error'), ...loosened, ...having('warned', 'warning'), ...problems.values()];
  return [...groupBy(all, ({ level }) => level).values()].flatMap((same) => same.slice(0, ANNOTATIONS_PER_LEVEL));
}
