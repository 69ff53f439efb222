import { RE2JS, RE2JSException } from 're2js';
import { getOrCreate } from '../base/collections.js';
import { GovernanceError, type Place } from '../base/errors.js';

// Users' regular expressions run on RE2, in linear time. Load this module with `import()`.

export interface Pattern {
  test(text: string): boolean;
  matchesIn(text: string): { start: number; end: number }[];
}

const compiled = new Map<string, RE2JS>();

/** `^` and `$` match at each line. Throws a `GovernanceError` at `place`. */
export function compilePattern(source: string, place?: Place): Pattern {
  const expression = getOrCreate(compiled, source, () => compile(source, place));
  return {
    test: (text) => expression.test(text),
    matchesIn(text) {
      if (!expression.test(text)) return [];
      const matcher = expression.matcher(text);
      const matches = [];
      while (matcher.find()) matches.push({ start: matcher.start(), end: matcher.end() });
      return matches;
    },
  };
}

function compile(source: string, place: Place | undefined): RE2JS {
  try {
    return RE2JS.compile(source, RE2JS.MULTILINE);
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const reason = error.message.replace('error parsing regexp: ', '');
    throw new GovernanceError(`"${source}" is not a valid pattern: ${reason}.`, {
      place,
      hint: /\(\?<?[=!]|\\[1-9]/.test(source)
        ? 'Patterns are RE2, which has no lookahead, lookbehind or backreference.'
        : 'Patterns are RE2. Put a backslash before a literal ( [ { . * + or ?, and the pattern in single quotes.',
    });
  }
}
