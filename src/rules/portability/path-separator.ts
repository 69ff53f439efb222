import { defineRule, levels } from '../../engine/rule.js';
import { FOR_WINDOWS, type SourceMatch, isRaw, searchSource } from './search.js';

/** A whole string such as `data\\input.csv` or `..\\config`. */
const RELATIVE_PATHS =
  /(?<=["'`])(?:\.{1,2}(?:\\{1,2}(?:\.\.|[\w-]{2,80})){1,20}(?:\.\w{1,8})?|\w[\w-]{1,80}(?:\\{1,2}[\w-]{2,80}){1,20}\.[a-z]\w{0,7})(?=["'`])/g;
const WINDOWS_FILE = /\.(exe|dll|bat|cmd|ps1)\b/i;
const PATTERN_USE = /regex|\bre\.\w|pattern|replace|split|(starts|ends)_?with|has(prefix|suffix)/i;

function isWindowsPath(hit: SourceMatch): boolean {
  const { match, literal, before, after, path, nearby } = hit;
  if (literal?.start !== match.index || WINDOWS_FILE.test(before + match[0] + after)) return false;
  if (PATTERN_USE.test(before) || FOR_WINDOWS.test(`${path}\n${nearby()}`)) return false;
  // Where a backslash escapes, only a doubled one separates. Where it does not, `\d` and its like are a pattern's.
  return isRaw(hit) ? !/\\\\|\\[dws][_\d.]/.test(match[0]) : !match[0].replaceAll('\\\\', '').includes('\\');
}

export const pathSeparator = defineRule({
  id: 'portability/path-separator',
  summary: 'Paths in source work on every system',
  explanation:
    'A relative path written with backslashes is one odd file name on Linux and macOS, while Windows accepts `/` too. Code that says it is for Windows, projects for .NET Framework, comments and tests are left alone. Findings are `info` unless the policy is `strict` or names the rule.',
  fix: "Write `/`, or join the parts with the language's path function.",
  levels: levels('off', 'warning', 'error'),
  needs: 'tree',
  check: (context) =>
    searchSource(context, {
      pattern: RELATIVE_PATHS,
      trace: /\\[\w.-]{2,90}["'`]/,
      purposes: ['program'],
      judge: (hit) =>
        isWindowsPath(hit)
          ? {
              message: `\`${hit.match[0]}\` is a path on Windows only`,
              cause: 'backslashes',
              mayBeMeant: true,
              worksOnWindows: true,
            }
          : undefined,
    }),
});
