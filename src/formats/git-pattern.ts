import type { Matcher } from '../base/glob.js';
import { globExpression, MAX_GLOB_LENGTH } from '../base/glob-pattern.js';
import { baseName } from '../base/paths.js';

/**
 * A pattern as .gitignore, .gitattributes and CODEOWNERS share them: without a slash it is a name in any folder, and
 * braces are text. One that is too long matches nothing, as git too skips overlong lines of attributes.
 */
export function gitPatternMatcher(pattern: string, { below = false } = {}): Matcher {
  const matches = anchoredMatcher(pattern.replace(/^\//, ''), below);
  return pattern.includes('/') ? matches : (path) => matches(baseName(path));
}

function anchoredMatcher(glob: string, below: boolean): Matcher {
  if (glob === '' || glob.length > MAX_GLOB_LENGTH || glob.includes('//')) return () => false;
  if (!/[*?[\\]/.test(glob)) return (path) => path === glob || (below && path.startsWith(`${glob}/`));
  // Most lines of a long file are ruled out by their plain parts, and so are never compiled.
  const [start = '', ...parts] = glob.replace(/[[\\].*/s, '').split(/\/?\*+\/?|\?/);
  const end = below ? '' : (glob.split(/[*?\]\\/]/).at(-1) ?? '');
  let expression: RegExp | undefined;
  return (path) =>
    path.startsWith(start) &&
    path.endsWith(end) &&
    parts.every((part) => path.includes(part)) &&
    (expression ??= globExpression([/(^|\/)\*{2,}$/.test(glob) ? `${glob}/*` : glob], { below })).test(path);
}
