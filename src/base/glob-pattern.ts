import { Minimatch } from 'minimatch';

export const MAX_GLOB_LENGTH = 1024;

const OPTIONS = { dot: true, nobrace: true, nocomment: true, nonegate: true, platform: 'linux' } as const;

export interface GlobOptions {
  /** Also matches everything below a folder that it matches. */
  below?: boolean;
  /** `[slug]` also matches itself, as frameworks name folders so. */
  literalBrackets?: boolean;
}

/** Knows `*`, `**`, `?`, `[a-z]` and `\`; braces and parentheses are text, and `a/**` matches `a` too. */
export function globMatcher(glob: string, { below, literalBrackets }: GlobOptions = {}): (path: string) => boolean {
  const stem = glob.replace(/\*{3,}/g, '**').replace(/(\/\*\*)+$/, '');
  const isOpen = below === true || /(^|\/)\*{2,}$/.test(glob);
  // Most paths are ruled out by the glob's plain parts, so most lines of a long file are never compiled.
  const [start = '', ...parts] = stem.replace(/[[\\].*/s, '').split(/\/*\*+\/*|\?|\/{2,}/);
  const end = isOpen ? '' : (stem.split(/[*?\]\\/]/).at(-1) ?? '');
  const compile = (): Minimatch[] => {
    const pattern = stem.replace(/\\.|\[\[\.{3}\w+\]\]|\[[\w.-]+\]|[()|]/gs, (part) => {
      if (part.length === 1) return `\\${part}`;
      return literalBrackets && part.startsWith('[') ? `@(${part}|${part.replaceAll('[', '\\[')})` : part;
    });
    return [pattern, ...(isOpen ? [`${pattern}/**`] : [])].map((form) => new Minimatch(form, OPTIONS));
  };
  let forms: Minimatch[] | undefined;
  return (path) =>
    path.startsWith(start) &&
    path.endsWith(end) &&
    parts.every((part) => path.includes(part)) &&
    (forms ??= compile()).some((form) => form.match(path));
}
