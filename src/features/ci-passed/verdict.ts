import { EXIT, type ExitCode } from '../../base/errors.js';
import { nameMatcher } from '../../base/glob.js';
import { count, didYouMean, listOf } from '../../base/words.js';

export const GATE_MODES = ['needs', 'checks'] as const;
export type GateMode = (typeof GATE_MODES)[number];

export const NOUNS: Record<GateMode, string> = { needs: 'job', checks: 'check' };

export interface CheckRuling {
  verdict: 'pass' | 'fail' | 'wait';
  reason: string;
}

/** The ruling on one job or check. */
export interface CheckRow extends CheckRuling {
  name: string;
  /** In GitHub's own word. */
  result: string;
  url?: string | undefined;
}

export interface GateVerdict {
  mode: GateMode;
  passed: boolean;
  /** One sentence that says why. */
  message: string;
  rows: CheckRow[];
  warnings: string[];
}

/** Names or patterns. */
export interface Allowances {
  allowedFailures: readonly string[];
  allowedSkips: readonly string[];
}

export const pass = (reason: string): CheckRuling => ({ verdict: 'pass', reason });
export const fail = (reason: string): CheckRuling => ({ verdict: 'fail', reason });
export const wait = (reason: string): CheckRuling => ({ verdict: 'wait', reason });

export const gateExitCode = ({ passed }: GateVerdict): ExitCode => (passed ? EXIT.passed : EXIT.failed);

export function namesWith(verdict: CheckRuling['verdict'], rows: readonly CheckRow[]): string[] {
  return rows.filter((row) => row.verdict === verdict).map((row) => row.name);
}

export type CheckStanding = CheckRuling['verdict'] | 'skip';

/** A skipped job may let the gate pass, but does not count as passed. */
export const standingOf = ({ verdict, result }: CheckRow): CheckStanding =>
  verdict === 'pass' && result === 'skipped' ? 'skip' : verdict;

export const skippedIn = (rows: readonly CheckRow[]): string[] =>
  rows.filter(({ result }) => result === 'skipped').map(({ name }) => name);

/** `2 jobs passed and 1 was skipped`, for rows that let the gate pass. */
export function tallyText(mode: GateMode, rows: readonly CheckRow[]): string {
  const passed = rows.filter(({ result }) => result === 'success' || result === 'neutral').length;
  const skipped = skippedIn(rows).length;
  const were = (amount: number, what: string): string[] =>
    amount === 0 ? [] : [`${count(amount, 'was', 'were')} ${what}`];
  return listOf([
    `${count(passed, NOUNS[mode])} passed`,
    ...were(skipped, 'skipped'),
    ...were(rows.length - passed - skipped, 'allowed to fail'),
  ]);
}

/** Passes only when no row fails or waits. */
export function conclude(mode: GateMode, rows: CheckRow[], warnings: string[]): GateVerdict {
  const total = count(rows.length, NOUNS[mode]);
  const [failed, unfinished] = [namesWith('fail', rows), namesWith('wait', rows)];
  const [names, what] = failed.length > 0 ? [failed, 'did not pass'] : [unfinished, 'did not finish in time'];
  const passed = names.length === 0;
  const message = passed
    ? `${tallyText(mode, rows)}.`
    : `${names.length} of ${total} ${what}: ${listOf(names, { limit: 5 })}.`;
  return { mode, passed, message, rows, warnings };
}

/** A warning for each listed pattern that matches none of `names`: it is a typo, or left from a renamed job. */
export function unmatchedWarnings(mode: GateMode, lists: Record<string, readonly string[]>, names: string[]): string[] {
  return Object.entries(lists).flatMap(([list, patterns]) =>
    patterns
      .filter((pattern) => !names.some(nameMatcher([pattern])))
      .map((pattern) =>
        `"${pattern}" in ${list} matches no ${NOUNS[mode]}. ${didYouMean(pattern, names) ?? ''}`.trimEnd(),
      ),
  );
}
