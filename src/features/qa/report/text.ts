import { truncate } from '../../../base/words.js';
import { visible } from '../../../report/safe-text.js';
import type { Style } from '../../../report/style.js';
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
} from './wording.js';

const COLORS: Record<Status, keyof Style> = {
  failed: 'red',
  warned: 'yellow',
  passed: 'green',
  planned: 'cyan',
  skipped: 'dim',
};
const SHOWN_FILES = 10;
const SHOWN_FAILURES = 10;

export function renderText(result: QaResult, style: Style): string {
  const { coverage, release, loosened, notes } = result;
  const missed = (coverage?.files ?? []).filter((file) => file.missed?.length).slice(0, SHOWN_FILES);
  const remarks = [
    ...(coverage ? [coverageText(coverage)] : []),
    ...missed.map(({ path, missed = [] }) => `  not covered: ${path}: ${truncate(rangesText(missed), 80)}`),
    ...(release ? releaseLines(release) : []),
    ...loosened.map((text) => `warning: ${text}`),
    ...notes.map((text) => `note: ${text}`),
  ];
  const rows = outcomesOf(result).map((outcome) => row(outcome, style));
  return [rows.join('\n'), remarks.map(visible).join('\n'), style.bold(conclusionOf(result))]
    .filter(Boolean)
    .join('\n\n');
}

function row(outcome: StepResult, style: Style): string {
  const { status, gate, command = '', failedTests = [], problems = [] } = outcome;
  // A script is shown whole where the reader is to decide whether it should run.
  const shown = status === 'planned' || status === 'skipped' ? command.trim() : firstLineOf(command);
  const [first = '', ...rest] = [
    ...[shown, remarkOf(outcome)].filter(Boolean).flatMap((text) => text.split(/\r?\n/)),
    ...firstOf(
      failedTests.map((name) => `failed: ${name}`),
      SHOWN_FAILURES,
    ),
    ...firstOf(
      problems.map((problem) => truncate(problemText(problem), 200)),
      SHOWN_FAILURES,
    ),
  ];
  const place = placeOf(outcome);
  const head = `${style[COLORS[status]](status.padEnd(8))} ${gate.padEnd(9)} ${visible(first)}`;
  return [`${head}${place && style.dim(`  (${visible(place)})`)}`, ...rest.map(visible)].join(`\n${' '.repeat(19)}`);
}
