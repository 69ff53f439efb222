import type { Matcher } from '../base/glob.js';
import { globMatcher, MAX_GLOB_LENGTH } from '../base/glob-pattern.js';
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
  return globMatcher(/(^|\/)\*{2,}$/.test(glob) ? `${glob}/*` : glob, { below });
}
