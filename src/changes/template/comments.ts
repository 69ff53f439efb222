import { baseName, extensionOf } from '../../base/paths.js';
import { type LanguageName, LANGUAGES } from '../../formats/code/languages.js';

/** What opens and closes a comment, the languages that use it, and the other extensions and file names that do. */
const SYNTAXES: [open: string, close: string, languages: LanguageName[], files: string][] = [
  [
    '#',
    '',
    ['yaml', 'toml', 'ini', 'python', 'shell', 'powershell', 'ruby', 'perl', 'r', 'terraform', 'starlark', 'elixir'],
    `.mk .cmake .hcl .nix .cff .graphql .gitignore .gitattributes .dockerignore .editorconfig .npmrc .npmignore
     .prettierignore .coveragerc .flake8 .bandit .shellcheckrc makefile justfile dockerfile containerfile codeowners gemfile`,
  ],
  [
    '//',
    '',
    [
      'javascript',
      'typescript',
      'go',
      'rust',
      'java',
      'kotlin',
      'groovy',
      'scala',
      'swift',
      'csharp',
      'fsharp',
      'c',
      'dart',
    ],
    '.jsonc .json5 .proto .scss .less jenkinsfile',
  ],
  ['<!--', '-->', ['xml', 'markdown'], '.html .svg .vue'],
  ['/*', '*/', [], '.css'],
  ['--', '', ['sql', 'lua', 'haskell'], ''],
  ['@REM', '', [], '.bat .cmd'],
];

const BY_FILE = new Map(
  SYNTAXES.flatMap(([open, close, languages, files]) =>
    [
      ...LANGUAGES.flatMap(({ name, extensions }) => (languages.includes(name) ? extensions : [])),
      ...(files.match(/\S+/g) ?? []),
    ].map((file) => [file, { open, close }]),
  ),
);
const JSON_WITH_COMMENTS = /(^|\/)(\.vscode\/[^/]+|[tj]sconfig[^/]*|devcontainer)\.json$/;

/** `text` as a one-line comment in the file at `path`; undefined if its format has none, or is not known. */
export function commentFor(path: string, text: string): string | undefined {
  const key = JSON_WITH_COMMENTS.test(path) ? '.jsonc' : extensionOf(path) || baseName(path).toLowerCase();
  const syntax = BY_FILE.get(key);
  return syntax && `${syntax.open} ${text} ${syntax.close}`.trimEnd();
}
