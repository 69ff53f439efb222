import type { ToolMessage } from '../result.js';

const PATH = String.raw`(?:file://)?(?<path>(?:[A-Za-z]:)?[^\s:][^:]*?)`;
const form = (pattern: string): RegExp => new RegExp(pattern.replace('PATH', PATH));

const ONE_LINE_FORMS = [
  // Maven
  form(String.raw`^PATH:\[(?<line>\d+)(?:,(?<column>\d+))?\] (?<message>.+)`),
  // tsc, dotnet
  form(String.raw`^PATH\((?<line>\d+),(?<column>\d+)\): (?<message>.+)`),
  // go, javac, Kotlin, mypy, pytest, RuboCop, and the short forms of ESLint, PHPStan, ruff and tsc
  form(String.raw`^PATH:(?<line>\d+)(?::(?<column>\d+))?(?::(?!\d+(?::|$)) ?| - | )(?<message>\S.*)`),
];
/** Maven's and Kotlin's level. */
const LEVEL_PREFIX = /^(?:\[(?:ERROR|WARN|WARNING)\]|[ew]:) /;
/** cargo and ruff, under the message. */
const ARROW = form(String.raw`^--> PATH:(?<line>\d+):(?<column>\d+)$`);
/** Rust, above the message. */
const PANIC = form(String.raw`^thread .* panicked at PATH:(?<line>\d+):(?<column>\d+):$`);
const ESLINT_ROW = /^(?<line>\d+):(?<column>\d+) +(?<message>(?:error|warning) .+)/;
const PHPSTAN_HEADING = /^Line +(\S+\.php)\b/;
const PHPSTAN_ROW = /^:?(?<line>\d+) {2,}(?<message>\S.*)/;
/** A remark on another problem, or a frame of a stack trace. */
const ASIDE = /^(note:|help:|in )/;

type Groups = Partial<Record<string, string>>;

/** Reads what compilers and linters say of a place, line by line. Paths are as the tool wrote them. */
export class DiagnosticReader {
  #previous = '';
  /** The file of the rows that follow. */
  #table: { path: string; row: RegExp } | undefined;

  read(text: string): ToolMessage | undefined {
    const [line, previous] = [text.trim(), this.#previous];
    this.#previous = line;
    const annotation = /^::(error|warning)(?: (.*?))?::(.*)$/.exec(line);
    if (annotation) return fromAnnotation(annotation);

    const phpFile = PHPSTAN_HEADING.exec(line)?.[1];
    if (phpFile !== undefined) this.#table = { path: phpFile, row: PHPSTAN_ROW };
    else if (line === '') this.#table = undefined;
    else if (!this.#table && ESLINT_ROW.test(line)) this.#table = { path: previous, row: ESLINT_ROW };
    const row = this.#table?.row.exec(line)?.groups;
    if (row) return diagnosticOf({ ...row, path: this.#table?.path });

    const arrow = ARROW.exec(line)?.groups;
    if (arrow) return diagnosticOf({ ...arrow, message: previous });
    const panic = PANIC.exec(previous)?.groups;
    if (panic) return diagnosticOf({ ...panic, message: line });
    const bare = line.replace(LEVEL_PREFIX, '');
    const groups = ONE_LINE_FORMS.map((pattern) => pattern.exec(bare)?.groups).find(Boolean);
    return groups && diagnosticOf(groups, /^(\[WARN|w: )/.test(line));
  }
}

function diagnosticOf({ path, line, column, message = '' }: Groups, isWarning = false): ToolMessage | undefined {
  if (message === '' || ASIDE.test(message)) return undefined;
  return {
    level: isWarning || /^(warning\b|\w+Warning: )/.test(message) ? 'warning' : 'error',
    ...{ path, line: positive(line), column: positive(column) },
    message: message.replace(/^(error|warning):? +/, '').replace(/ {2,}/g, ' '),
  };
}

/** Only its text and place are taken. The line itself never reaches the runner as a command. */
function fromAnnotation([, level, properties = '', message = '']: RegExpExecArray): ToolMessage {
  const unescape = (text: string): string => text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  const property = (name: string): string | undefined => {
    const value = new RegExp(`(?:^|,) *${name}=([^,]+)`).exec(properties)?.[1];
    return value && unescape(value);
  };
  return {
    level: level === 'error' ? 'error' : 'warning',
    ...{ path: property('file'), line: positive(property('line')), column: positive(property('col')) },
    title: property('title'),
    message: unescape(message),
  };
}

export const positive = (digits: string | undefined): number | undefined =>
  /^[1-9]\d{0,8}$/.test(digits ?? '') ? Number(digits) : undefined;
