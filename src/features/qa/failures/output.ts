import { getOrCreate, groupBy } from '../../../base/collections.js';
import { truncate } from '../../../base/words.js';
import { locate, type Origin } from '../locate.js';
import type { ToolMessage, StepResult } from '../result.js';
import { DiagnosticReader } from './diagnostics.js';
import { TestReader } from './tests.js';

const KEPT_LINES = 30;
const KEPT_LENGTH = 300;
const KEPT_PROBLEMS = 200;
const KEPT_AT_ONE_PLACE = 3;
const MESSAGE_LENGTH = 1000;
/** A longer line is data, and is read only as an annotation. */
const LONGEST_LINE = 2000;
/** What pnpm and Turborepo put before each line of a package's script. */
const TASK_PREFIX = /^(?:(?:packages|apps|libs|services)\/\S+ |@?[\w/-]+:)[a-z][\w:-]*:(?: |$)/;
/** `go test -v` names the test whose log follows, and later says how it ended. */
const GO_TEST = /^\s*(?:=== (?:RUN|CONT|NAME) +(?<current>\S*)|--- (?:PASS|SKIP): (?<unharmed>\S+) |(?:PASS|FAIL)$)/;

/** Gathers, from a command's output, what a reader needs if it fails. */
export class OutputReader {
  readonly #lastLines: string[] = [];
  readonly #problems = new Map<string, ToolMessage>();
  /** One pair for each stream, whose lines interleave. */
  readonly #readers = new Map<string, { diagnostics: DiagnosticReader; tests: TestReader }>();
  readonly #paths = new Map<string, string | undefined>();
  #goTest: string | undefined;
  /** The problems that each Go test logged, which are none if it passes. */
  readonly #logged = new Map<string, string[]>();

  constructor(
    readonly origin: Origin,
    readonly mask: (text: string) => string,
  ) {}

  read(text: string, stream = 'stdout'): void {
    if (this.#lastLines.push(this.#shown(text, KEPT_LENGTH)) > KEPT_LINES) this.#lastLines.shift();
    const line = text.replace(TASK_PREFIX, '');
    const isAnnotation = /^\s*::/.test(line);
    if (line.length > LONGEST_LINE && !isAnnotation) return;
    const { diagnostics, tests } = getOrCreate(this.#readers, stream, () => ({
      diagnostics: new DiagnosticReader(),
      tests: new TestReader((path) => this.#find(path)),
    }));
    if (!isAnnotation) tests.read(line);
    this.#followGoTest(line);
    const problem = diagnostics.read(line);
    const path = problem?.path === undefined ? undefined : this.#find(problem.path);
    if (problem && path !== undefined) this.#add({ ...problem, path });
    else if (problem && isAnnotation)
      this.#add({ level: problem.level, title: problem.title, message: problem.message });
  }

  findings(): Pick<StepResult, 'output' | 'problems' | 'failedTests'> {
    const tests = [...this.#readers.values()].flatMap((readers) => [...readers.tests.tests]);
    const isMarked = new Set([...this.#problems.values()].map(({ path, line }) => `${path ?? ''}:${line ?? ''}`));
    for (const [name, frame] of tests)
      if (frame && !isMarked.has(`${frame.path}:${frame.line ?? ''}`))
        this.#add({ level: 'error', ...frame, message: `${name} failed.` });
    // A table of cases fails at one place many times, which would crowd out the other places.
    const places = groupBy([...this.#problems.values()], ({ path, line, column }) =>
      line === undefined ? Symbol() : JSON.stringify([path, line, column]),
    );
    const all = [...places.values()].flatMap((same) => same.slice(0, KEPT_AT_ONE_PLACE));
    const problems = ['error', 'warning'].flatMap((wanted) => all.filter(({ level }) => level === wanted));
    return {
      output: this.#lastLines.join('\n').trim(),
      problems: problems.length > 0 ? problems.slice(0, KEPT_PROBLEMS) : undefined,
      failedTests: tests.length > 0 ? tests.map(([name]) => this.#shown(name, KEPT_LENGTH)) : undefined,
    };
  }

  #followGoTest(line: string): void {
    const groups = GO_TEST.exec(line)?.groups;
    if (!groups) return;
    const { current, unharmed = '' } = groups;
    this.#goTest = current;
    for (const key of this.#logged.get(unharmed) ?? []) this.#problems.delete(key);
    // Another package may have a test of the same name.
    this.#logged.delete(unharmed);
    if (line.startsWith('=== RUN') && current) this.#logged.set(current, []);
  }

  #add(problem: ToolMessage): void {
    // Warnings leave room for the errors that may follow.
    if (this.#problems.size >= KEPT_PROBLEMS * (problem.level === 'error' ? 2 : 1)) return;
    const message = this.#shown(problem.message, MESSAGE_LENGTH);
    const title = problem.title && this.#shown(problem.title, KEPT_LENGTH);
    const key = JSON.stringify([problem.path, problem.line, message]);
    if (!this.#problems.has(key)) this.#logged.get(this.#goTest ?? '')?.push(key);
    this.#problems.set(key, { ...problem, title, message });
  }

  #find(written: string): string | undefined {
    return getOrCreate(this.#paths, written, () => {
      const files = locate(written, this.origin);
      return files.length === 1 ? files[0] : undefined;
    });
  }

  /** Masked first, as a value that is cut short is no longer found. */
  #shown(text: string, length: number): string {
    return truncate(this.mask(text), length);
  }
}
