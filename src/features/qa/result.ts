import { EXIT, type ExitCode } from '../../base/errors.js';
import { type Gate, GATES } from '../../stacks/vocabulary.js';
import type { StackId } from '../../stacks/vocabulary.js';
import type { Coverage } from './coverage/measure.js';
import type { Release } from './release/release.js';

/** Worst first. */
const STATUSES = ['failed', 'warned', 'passed', 'planned', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];

/** Something that a tool said, and where. */
export interface ToolMessage {
  level: 'error' | 'warning';
  /** From the repository's root. Absent for an annotation that names no file of the repository. */
  path?: string;
  line?: number;
  column?: number;
  title?: string;
  message: string;
}

export interface StepResult {
  gate: Gate | 'setup';
  stack?: StackId;
  folder: string;
  /** Absent for a gate that does not apply or has no command, a service, and a verdict on coverage. */
  command?: string;
  required?: boolean;
  status: Status;
  reason?: string;
  /** The last lines of a command that did not pass. */
  output?: string;
  /** What that command's output said, errors first. */
  problems?: ToolMessage[];
  failedTests?: string[];
  seconds?: number;
}

export interface QaResult {
  schemaVersion: 1;
  status: Status;
  gates: { gate: Gate | 'setup'; status: Status; steps: StepResult[] }[];
  coverage?: Coverage;
  /** Absent when a step of the release failed. */
  release?: Release;
  /** How the change asks less of itself than its base did. */
  loosened: string[];
  notes: string[];
}

const worstOf = (parts: readonly { status: Status }[]): Status =>
  STATUSES.find((status) => parts.some((part) => part.status === status)) ?? 'skipped';

export function resultOf(
  outcomes: readonly StepResult[],
  rest: Pick<QaResult, 'coverage' | 'release' | 'loosened' | 'notes'>,
): QaResult {
  const gates = ['setup' as const, ...GATES].flatMap((gate) => {
    const steps = outcomes.filter((outcome) => outcome.gate === gate);
    return steps.length > 0 ? { gate, status: worstOf(steps), steps } : [];
  });
  return { schemaVersion: 1, status: worstOf(gates), gates, ...rest };
}

export const outcomesOf = ({ gates }: QaResult): StepResult[] => gates.flatMap(({ steps }) => steps);

export const exitCodeOf = ({ status }: QaResult): ExitCode => (status === 'failed' ? EXIT.failed : EXIT.passed);
