import { extensionOf } from '../../base/paths.js';

/** One way to write a comment or a literal. */
export interface Delimiter {
  kind: 'comment' | 'string' | 'regex';
  /** Has no capturing groups. */
  open: RegExp;
  /** The text that ends it, or how to tell that from the opening text. */
  close: string | ((opened: string) => string);
  /** A backslash is only a backslash. */
  raw?: true;
  /** Without this, the end of the line ends it too. */
  multiline?: true;
  /** `${` leads back into code. */
  interpolates?: true;
}

export interface Language<Name extends string = string> {
  name: Name;
  /** `program` and `script` are code; `data` is settings, markup and documents. */
  purpose: 'program' | 'script' | 'data';
  extensions: readonly string[];
  /** Of two that start at the same place, the earlier wins. None where we cannot tell code from comments and strings. */
  delimiters: readonly Delimiter[];
  /** Files with these extensions only describe a build. */
  isBuildScript?: true;
}

const line = (open: RegExp): Delimiter => ({ kind: 'comment', open, close: '\n', raw: true });
const block = (open: RegExp, close: string): Delimiter => ({
  kind: 'comment',
  open,
  close,
  raw: true,
  multiline: true,
});
const quote = (open: RegExp, close: Delimiter['close'], traits: Partial<Delimiter> = {}): Delimiter => ({
  kind: 'string',
  open,
  close,
  ...traits,
});

const LONG = { multiline: true } as const;
const VERBATIM = { multiline: true, raw: true } as const;
const SLASHES = [line(/\/\//), block(/\/\*/, '*/')];
const QUOTES = [quote(/"/, '"'), quote(/'/, "'")];
const TRIPLE_QUOTES = [quote(/"""/, '"""', LONG), quote(/'''/, "'''", LONG)];
const CHARACTER = quote(/'(?=\\|[^'\n]')/, "'");
const HASH = line(/#/);
const HASH_AFTER_SPACE = line(/(?<!\S)#/);
const MARKUP_COMMENT = block(/<!--/, '-->');
// A slash divides after a value, and starts a pattern where a value is due.
const PATTERN: Delimiter = {
  kind: 'regex',
  open: /\/(?<=(?:[(,=:[!&|?;~]|=>|\breturn|\n)[ \t]{0,40}\/)(?![>=\s])/,
  close: '/',
};

const HEREDOC = quote(/<<[~<-]["']?[A-Z][A-Z_]{1,40}\b["']?/, (opened) => opened.replace(/[^A-Z_]/g, ''), VERBATIM);

const JAVASCRIPT = [...SLASHES, ...QUOTES, quote(/`/, '`', { ...LONG, interpolates: true }), PATTERN];
const C_LIKE = [...SLASHES, quote(/"""/, '"""', VERBATIM), quote(/"/, '"'), CHARACTER];
const PYTHON = [
  HASH,
  // Docstrings.
  block(/"""(?<=(?:^|[^(,=[\\\s]\s{0,200}\n|^\s{1,200})[ \t]{0,80}[rR]?""")/, '"""'),
  ...TRIPLE_QUOTES,
  ...QUOTES,
];
const GROOVY = [...SLASHES, ...TRIPLE_QUOTES, ...QUOTES];
const RUBY = [HASH, block(/(?<![^\n])=begin/, '\n=end'), HEREDOC, ...QUOTES, PATTERN];
const RUST = [
  ...SLASHES,
  quote(/\bb?r#{0,16}"/, (opened) => `"${opened.replace(/[^#]/g, '')}`, VERBATIM),
  quote(/"/, '"', LONG),
  CHARACTER,
];

const language = <Name extends string>(
  name: Name,
  purpose: Language['purpose'],
  extensions: string,
  delimiters: Delimiter[] = [],
): Language<Name> => ({
  name,
  purpose,
  extensions: extensions.split(' '),
  delimiters,
});

const buildScript = <Name extends string>(name: Name, extensions: string, delimiters: Delimiter[]): Language<Name> => ({
  ...language(name, 'program', extensions, delimiters),
  isBuildScript: true,
});

/** The one table of file extensions. */
export const LANGUAGES = [
  language('javascript', 'program', '.js .jsx .mjs .cjs', JAVASCRIPT),
  language('typescript', 'program', '.ts .tsx .mts .cts', JAVASCRIPT),
  language('component', 'program', '.vue .svelte .astro', [MARKUP_COMMENT, ...JAVASCRIPT]),
  language('python', 'program', '.py .pyi', PYTHON),
  language('go', 'program', '.go', [...SLASHES, ...QUOTES, quote(/`/, '`', VERBATIM)]),
  language('rust', 'program', '.rs', RUST),
  language('csharp', 'program', '.cs', [quote(/@\$?"/, '"', VERBATIM), ...C_LIKE]),
  language('java', 'program', '.java', C_LIKE),
  language('kotlin', 'program', '.kt', C_LIKE),
  buildScript('kotlin', '.kts', C_LIKE),
  language('scala', 'program', '.scala', C_LIKE),
  language('swift', 'program', '.swift', C_LIKE),
  language('c', 'program', '.c .h .cc .cpp .cxx .hpp', C_LIKE),
  language('groovy', 'program', '.groovy', GROOVY),
  buildScript('groovy', '.gradle', GROOVY),
  language('ruby', 'program', '.rb', RUBY),
  buildScript('ruby', '.rake .gemspec', RUBY),
  language('php', 'program', '.php', [...SLASHES, line(/#(?!\[)/), HEREDOC, ...QUOTES]),
  language('shell', 'script', '.sh .bash .zsh', [HASH_AFTER_SPACE, quote(/"/, '"'), quote(/'/, "'", { raw: true })]),
  language('powershell', 'script', '.ps1 .psm1', [
    block(/<#/, '#>'),
    HASH_AFTER_SPACE,
    ...QUOTES.map((delimiter): Delimiter => ({ ...delimiter, raw: true })),
  ]),
  language('fsharp', 'program', '.fs'),
  language('visual-basic', 'program', '.vb'),
  language('razor', 'program', '.razor .cshtml'),
  language('terraform', 'program', '.tf'),
  language('starlark', 'program', '.bzl'),
  language('objective-c', 'program', '.m'),
  language('dart', 'program', '.dart'),
  language('elixir', 'program', '.ex .exs'),
  language('erlang', 'program', '.erl'),
  language('haskell', 'program', '.hs'),
  language('lua', 'program', '.lua'),
  language('perl', 'program', '.pl'),
  language('r', 'program', '.r'),
  language('julia', 'program', '.jl'),
  language('zig', 'program', '.zig'),
  language('clojure', 'program', '.clj'),
  language('sql', 'program', '.sql'),
  language('json', 'data', '.json .jsonc .json5', [...SLASHES, ...QUOTES]),
  language('yaml', 'data', '.yml .yaml', [HASH_AFTER_SPACE, quote(/"/, '"'), quote(/(?<!\w)'/, "'", { raw: true })]),
  language('toml', 'data', '.toml', [HASH, ...TRIPLE_QUOTES, quote(/"/, '"'), quote(/'/, "'", { raw: true })]),
  language('ini', 'data', '.ini .cfg .properties', [line(/(?<!\S)[#;]/)]),
  language('xml', 'data', '.xml .csproj .fsproj .vbproj .props .targets', [MARKUP_COMMENT]),
  language('markdown', 'data', '.md .markdown'),
  language('mdx', 'data', '.mdx'),
  language('rst', 'data', '.rst'),
  language('asciidoc', 'data', '.adoc'),
];

export type LanguageName = (typeof LANGUAGES)[number]['name'];

const BY_EXTENSION = new Map<string, Language<LanguageName>>(
  LANGUAGES.flatMap((entry) => entry.extensions.map((extension) => [extension, entry] as const)),
);

export const languageOfAnyFile = (path: string): Language<LanguageName> | undefined =>
  BY_EXTENSION.get(extensionOf(path));

export const isWrittenIn = (path: string, ...names: LanguageName[]): boolean =>
  names.some((name) => name === languageOfAnyFile(path)?.name);

export const isJavaScript = (path: string): boolean => isWrittenIn(path, 'javascript', 'typescript');

const DOCUMENTS = LANGUAGES.filter(({ name }) => ['markdown', 'mdx', 'rst', 'asciidoc'].includes(name));
const DOCUMENT = new RegExp(`[^/](\\${DOCUMENTS.flatMap(({ extensions }) => extensions).join('|\\')})$`, 'i');

/** By a pattern, as it is asked of every file. */
export const isDocument = (path: string): boolean => DOCUMENT.test(path);

/** Only a language whose comments and strings we can find. */
export function languageOf(path: string): Language | undefined {
  const found = languageOfAnyFile(path);
  return found?.delimiters.length ? found : undefined;
}
