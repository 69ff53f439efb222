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
  const compile = (): ((path: string) => boolean) => {
    const pattern = stem.replace(/\\.|\[\[\.{3}\w+\]\]|\[[\w.-]+\]|[()|]/gs, (part) => {
      if (part.length === 1) return `\\${part}`;
      return literalBrackets && part.startsWith('[') ? `@(${part}|${part.replaceAll('[', '\\[')})` : part;
    });
    const forms = [pattern, ...(isOpen ? [`${pattern}/**`] : [])].map((form) => new Minimatch(form, OPTIONS));
    return (path) => forms.some((form) => form.match(path));
  };
  const middle = parts.filter((part) => part !== '' && part !== end);
  let matches: ((path: string) => boolean) | undefined;
  return (path) =>
    path.startsWith(start) &&
    path.endsWith(end) &&
    (middle.length === 0 || middle.every((part) => path.includes(part))) &&
    (matches ??= simpleMatcher(stem, isOpen) ?? compile())(path);
}

/** Most globs have one `**` at most, and one `*` in a name. A pattern is then safe, and many times quicker. */
function simpleMatcher(stem: string, isOpen: boolean): ((path: string) => boolean) | undefined {
  const names = stem.split('/');
  const deep = names.indexOf('**');
  const isSimple = (name: string, index: number): boolean =>
    index === deep ? index < names.length - 1 : /^(?!\.*$)[\w.@-]*\*?[\w.@-]*$/.test(name);
  if (!names.every(isSimple)) return undefined;
  const source = stem.replace(/\*\*\/|[*.]/g, (part) => ({ '.': '\\.', '*': '[^/]*' })[part] ?? '(?:[^/]+/)*');
  const pattern = new RegExp(`^(?=[^])${source}${isOpen ? '(?:/|$)' : '$'}`);
  return (path) => pattern.test(path);
}
