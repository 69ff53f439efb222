import { positive } from './diagnostics.js';

export interface Frame {
  path: string;
  line?: number;
}

interface Form {
  /** Its group `name` is the test. */
  pattern: RegExp;
  /** It counts only under such a heading, as the same form lists other things elsewhere. */
  under?: RegExp;
  /** A stack trace follows it. */
  isTraced?: true;
}

const HEADING =
  /^(There (was|were) \d+ .*:|✖ failing tests:|\d+ failing|(\d+\) )?(Failure|Error|Skipped):|\[ERROR\] (Failures|Errors):)$/;

const FORMS: Record<string, Form> = {
  jest: { pattern: /^ {2}● (?!Console$|Test suite failed to run$)(?<name>.+)/, isTraced: true },
  vitest: { pattern: /^ FAIL {2}(?<name>.+ > .+)/, isTraced: true },
  tap: { pattern: /^\s*not ok \d+ - (?!.* # (TODO|SKIP))(?<name>.+)/, isTraced: true },
  node: { pattern: /^✖ (?<name>.+) \([\d.]+ms\)$/, under: /^✖/, isTraced: true },
  pytest: { pattern: /^(FAILED|ERROR) (?<name>\S+\.py(::.+?)?)( - .*)?$/ },
  unittest: { pattern: /^(FAIL|ERROR): (?<name>\w+ \([\w.]+\))/, isTraced: true },
  go: { pattern: /^\s*--- FAIL: (?<name>\S+)/ },
  cargo: { pattern: /^(test |---- )(?<name>\S.*?)( \.\.\. FAILED| stdout ----)$/ },
  surefire: {
    pattern: /^(\[ERROR\] )?(?!\[|Tests run:)(?<name>\S.*?)( --| ) Time elapsed: .*<<< (FAILURE|ERROR)!$/,
    isTraced: true,
  },
  gradle: { pattern: /^(?<name>[^\s>].* > .+) FAILED$/, isTraced: true },
  rspec: { pattern: /^rspec '?(?<path>[^\s:[]+)(:(?<line>\d+)|\[.*?\]'?) # (?<name>.+)/ },
  minitest: {
    pattern: /^(?<name>[A-Z].*?#test_.+?)( \[(?<path>.+):(?<line>\d+)\])?:$/,
    under: /(Failure|Error):$/,
    isTraced: true,
  },
  phpunit: { pattern: /^\d+\) (?<name>[\w\\]+::\w+.*)/, under: /^There .* (failure|error)s?:/, isTraced: true },
  dotnet: { pattern: /^ {2}Failed (?<name>.+) \[[<\d][^[]*\]$/, isTraced: true },
};

/** Maven's closing list, which is all there is of a failure with a reporter other than Surefire's own. */
const MAVEN_SUMMARY = /^\[ERROR\] {3}(?<name>(?<type>[A-Z]\w*)[\w$>]*\.(?<method>\w+))(?::(?<line>\d+))?(?:\s|->|$)/;

const FRAMES = [
  // Java, whose package is the file's folder
  /^at (?:[\w.@-]*\/+)?(?<package>(?:\w+\.)*)[\w$]+\.[^.(]+\((?<path>\w+\.(?:java|kt)):(?<line>\d+)\)/,
  // Python
  /^File "(?<path>[^"]+)", line (?<line>\d+)/,
  // .NET
  /^at .* in (?<path>.+):line (?<line>\d+)$/,
  // JavaScript, Gradle, Ruby and PHP
  /(?:^|[\s('])(?:file:\/\/)?(?<path>(?:[A-Za-z]:)?[^\s:()']+):(?<line>\d+)(?::\d+\)?'?$|$|:in )/,
];

/** Reads the names of failing tests, line by line, each with its place if the runner tells one. */
export class TestReader {
  readonly tests = new Map<string, Frame | undefined>();
  #heading = '';
  /** The test whose stack trace is being read. */
  #traced: string | undefined;
  /** Mocha gives each part of a name a line. */
  #parts: string[] | undefined;

  /** `find` gives the repository's path for one that the runner wrote. */
  constructor(readonly find: (path: string) => string | undefined) {}

  read(text: string): void {
    const line = text.trim();
    if (HEADING.test(line)) [this.#heading, this.#traced] = [line, undefined];
    if (this.#readMocha(text) || this.#readMavenSummary(text)) return;
    for (const { pattern, under, isTraced } of Object.values(FORMS)) {
      const groups = under?.test(this.#heading) === false ? undefined : pattern.exec(text)?.groups;
      if (groups?.name === undefined) continue;
      this.#add(groups.name, this.#frameOf(groups), isTraced);
      return;
    }
    if (this.#traced === undefined) return;
    // TAP also lists the suite around a failing test.
    if (line === "failureType: 'subtestsFailed'") {
      this.tests.delete(this.#traced);
      this.#traced = undefined;
      return;
    }
    if (this.tests.get(this.#traced)) return;
    const groups = FRAMES.map((pattern) => pattern.exec(line)?.groups).find(Boolean);
    if (groups) this.tests.set(this.#traced, this.#frameOf(groups));
  }

  #readMavenSummary(text: string): boolean {
    const { name, type = '', method = '', line } = MAVEN_SUMMARY.exec(text)?.groups ?? {};
    if (name === undefined || !this.#heading.startsWith('[ERROR]')) return false;
    const isKnown = [...this.tests.keys()].some(
      (each) => each.includes(type) && new RegExp(`\\b${method}\\b`).test(each),
    );
    // After `>`, the line is one of a parent class.
    if (!isKnown) this.#add(name, name.includes('>') ? undefined : this.#frameOf({ path: `${type}.java`, line }));
    return true;
  }

  #readMocha(text: string): boolean {
    const start = this.#heading.endsWith(' failing') ? /^ {2}\d+\) (.+)/.exec(text)?.[1] : undefined;
    if (start !== undefined) this.#parts = [start];
    else if (this.#parts && text.startsWith('    ')) this.#parts.push(text.trim());
    else this.#parts = undefined;
    if (!this.#parts) return false;
    if (text.endsWith(':')) {
      this.#add(this.#parts.join(' ').slice(0, -1), undefined, true);
      this.#parts = undefined;
    }
    return true;
  }

  #add(name: string, frame: Frame | undefined, isTraced?: true): void {
    this.tests.set(name, this.tests.get(name) ?? frame);
    this.#traced = isTraced && name;
  }

  #frameOf({ package: folder = '', path, line }: Partial<Record<string, string>>): Frame | undefined {
    const found = path === undefined ? undefined : this.find(folder.replaceAll('.', '/') + path);
    return found === undefined ? undefined : { path: found, line: positive(line) };
  }
}
