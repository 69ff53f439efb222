import { sourceFileOf } from './error-source.js';
import { UnknownFact } from './fact.js';

/** The exit codes of every command and action. */
export const EXIT = { passed: 0, failed: 1, couldNotRun: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Place {
  path: string;
  line?: number;
  column?: number;
}

export interface ErrorDetails {
  /** What the user should do next. */
  hint?: string;
  place?: Place;
  exitCode?: ExitCode;
  cause?: unknown;
}

/** A failure that the user can act on. It is printed without a stack trace and exits 2 unless told otherwise. */
export class GovernanceError extends Error {
  readonly hint: string | undefined;
  readonly place: Place | undefined;
  readonly exitCode: ExitCode;

  constructor(message: string, { hint, place, exitCode = EXIT.couldNotRun, cause }: ErrorDetails = {}) {
    super(message, { cause });
    this.hint = hint;
    this.place = place;
    this.exitCode = exitCode;
  }
}

export function formatPlace({ path, line, column }: Place): string {
  if (line === undefined) return path;
  return column === undefined ? `${path}:${line}` : `${path}:${line}:${column}`;
}

/** The message of a failure that may be a library's. One that only a bug causes, such as a `TypeError`, says where. */
export function messageOf(error: unknown): string {
  const isBug = hasProperty(error, 'name') && /^(Type|Range|Reference|URI)Error$/.test(String(error.name));
  return isBug ? reasonOf(error) : ownMessageOf(error);
}

/** For a `catch` around our own code: anything but our errors and the system's is a bug, and names its source file. */
export function reasonOf(error: unknown): string {
  const isExpected = error instanceof GovernanceError || error instanceof UnknownFact || hasProperty(error, 'syscall');
  if (isExpected) return ownMessageOf(error);
  const file = sourceFileOf(error);
  return `Internal error${file === undefined ? '' : ` in ${file}`}: ${ownMessageOf(error)}`;
}

const ownMessageOf = (error: unknown): string => String(hasProperty(error, 'message') ? error.message : error);

/** The `code` of a Node system error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return hasProperty(error, 'code') && typeof error.code === 'string' ? error.code : undefined;
}

/** Any thrown value as something to show. What we did not expect is a bug, and says so. */
export function toGovernanceError(error: unknown): GovernanceError {
  if (error instanceof GovernanceError) return error;
  if (error instanceof UnknownFact) {
    return new GovernanceError(`${error.message}.`, { hint: 'Make that readable here, and run again.', cause: error });
  }
  const hint = hasProperty(error, 'syscall')
    ? 'Check the path, its permissions and the free disk space.'
    : 'This is a bug. Run again with --debug (in Actions: with debug logging) and report the stack trace.';
  return new GovernanceError(reasonOf(error), { hint, cause: error });
}

/** One line for the cause, with its place when it has one. */
export function describeError({ place, message }: GovernanceError): string {
  return place ? `${formatPlace(place)}: ${message}` : message;
}

function hasProperty<Key extends string>(value: unknown, key: Key): value is Record<Key, unknown> {
  return typeof value === 'object' && value !== null && key in value;
}
