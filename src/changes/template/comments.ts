import { baseName, extensionOf } from '../../base/paths.js';

/** What opens and closes a comment, and the extensions and file names that use it. */
const SYNTAXES: [open: string, close: string, files: string][] = [
  [
    '#',
    '',
    `.yml .yaml .toml .py .pyi .sh .bash .zsh .ps1 .psm1 .rb .pl .r .mk .cmake .tf .hcl .nix .ini .cfg .properties .cff
     .graphql .bzl .ex .exs .gitignore .gitattributes .dockerignore .editorconfig .npmrc .npmignore .prettierignore
     .coveragerc .flake8 .bandit .shellcheckrc makefile justfile dockerfile containerfile codeowners gemfile`,
  ],
  [
    '//',
    '',
    `.js .mjs .cjs .jsx .ts .mts .cts .tsx .jsonc .json5 .go .rs .java .kt .kts .gradle .scala .swift .cs .fs .c .h .cc
     .cpp .hpp .dart .proto .scss .less .groovy jenkinsfile`,
  ],
  ['<!--', '-->', '.md .markdown .html .xml .svg .vue .csproj .props .targets'],
  ['/*', '*/', '.css'],
  ['--', '', '.sql .lua .hs'],
  ['@REM', '', '.bat .cmd'],
];

const BY_FILE = new Map(
  SYNTAXES.flatMap(([open, close, files]) => files.split(/\s+/).map((file) => [file, { open, close }])),
);
const JSON_WITH_COMMENTS = /(^|\/)(\.vscode\/[^/]+|[tj]sconfig[^/]*|devcontainer)\.json$/;

/** `text` as a one-line comment in the file at `path`; undefined if its format has none, or is not known. */
export function commentFor(path: string, text: string): string | undefined {
  const key = JSON_WITH_COMMENTS.test(path) ? '.jsonc' : extensionOf(path) || baseName(path).toLowerCase();
  const syntax = BY_FILE.get(key);
  return syntax && `${syntax.open} ${text} ${syntax.close}`.trimEnd();
}
