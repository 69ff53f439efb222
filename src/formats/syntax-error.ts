import { GovernanceError, type Place } from '../base/errors.js';

/** Deeper nesting than any real file has; it would exhaust the stack. */
export const MAX_DEPTH = 100;
const MAX_DATA_MIB = 4;

type Format = 'YAML' | 'JSON' | 'TOML';

/** Mistakes that a parser reports as something else, and that are hard to see in an editor. */
const SLIPS: [sign: RegExp, cause: string][] = [
  [/\0/, 'it has NUL bytes, as when UTF-16 text is appended to a UTF-8 file'],
  [/^\s*```/, 'it has the ``` lines of a Markdown code block'],
  [/^<{7} /m, 'it has the markers of a merge conflict'],
];

export class DataSyntaxError extends GovernanceError {
  declare readonly place: Place;

  constructor(message: string, place: Place, hint: string) {
    super(message, { place, hint });
  }
}

/** The error for a parser's complaint about `text`, naming the likely mistake behind it where there is one. */
export function syntaxError(format: Format, reason: string, place: Place, text: string): DataSyntaxError {
  const line = place.line ?? 1;
  const nearby = text.split('\n', line).slice(-2).join('\n');
  const cause =
    SLIPS.find(([sign]) => sign.test(text))?.[1] ??
    (nearby.includes('\u00a0') ? `${reason}; a no-break space there may be the cause` : reason);
  return new DataSyntaxError(`Not valid ${format}: ${cause}.`, place, `Correct the ${format} at that line.`);
}

/** Parsed, a file takes up to a few hundred times its size in memory. */
export function requireParsableSize(text: string, path: string): void {
  if (text.length <= MAX_DATA_MIB * 1024 * 1024) return;
  throw new DataSyntaxError(
    `Too large to parse: it is over ${MAX_DATA_MIB} MiB.`,
    { path, line: 1 },
    'Split the file, or leave it out of the rule that reads it.',
  );
}
