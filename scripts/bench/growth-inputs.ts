/** A file of one format, in the parts that the shapes repeat. `%` in `item` becomes a running number. */
export interface Format {
  path: string;
  head?: string;
  item: string;
  tail?: string;
  /** What opens a comment and, if it may span lines, what closes it. */
  comment?: [open: string, close?: string];
  /** What stands around one free value. */
  value?: [before: string, after: string];
  /** Files without which this one is not read. */
  beside?: Record<string, string>;
}

const HASH: Format['comment'] = ['# '];
const BLOCK: Format['comment'] = ['/* ', ' */'];
const MARKUP: Format['comment'] = ['<!-- ', ' -->'];
const WORKFLOW = 'on: push\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n';
const running = (command: string): Record<string, string> => ({
  '.github/workflows/ci.yml': `${WORKFLOW}      - run: ${command}\n`,
});
const PYTHON = { 'pyproject.toml': '[project]\nname = "a"\n', 'a.py': '', 'tests/test_a.py': '' };
const lines = (path: string, item: string, more: Partial<Format> = {}): Format => ({
  path,
  item,
  comment: HASH,
  ...more,
});

export const FORMATS: Format[] = [
  { path: 'README.md', head: '# a\n', item: '## h%\n[a](#h% "t") `b`\n', comment: MARKUP },
  { path: 'CONTRIBUTING.md', item: '- [a](b%.md)\n', comment: MARKUP },
  { path: 'SECURITY.md', item: 'Line %\n', comment: MARKUP },
  { path: '.github/ISSUE_TEMPLATE/bug.md', head: '---\nname: a\nabout: b\n---\n', item: '## h%\n', comment: MARKUP },
  {
    path: 'docs/conventions/naming.md',
    head: '---\nconvention_id: a\ntype: naming\nstatus: active\n---\n## Rules\n',
    item: '%. Name % MUST be short.\n',
    comment: MARKUP,
    value: ['1. It MUST ', '.\n'],
    beside: { 'docs/conventions.yaml': 'conventions:\n- {convention_id: a, path: docs/conventions/naming.md}\n' },
  },
  lines('.github/CODEOWNERS', '/a%/*.js @x/y\n'),
  lines('.gitignore', 'a%/**/*.b\n'),
  lines('.gitattributes', 'a%/** linguist-generated\n'),
  lines('.env', 'A%_TOKEN=b\n'),
  lines('.github/workflows/ci.yml', '      - uses: a/b%@v1\n      - run: npm test -- %\n', {
    head: WORKFLOW,
    value: ['      - run: |\n          npm test ', '\n'],
  }),
  lines('.github/workflows/jobs.yml', '  j%: { runs-on: a, steps: [{ run: npm run t% }] }\n', {
    head: 'on: push\njobs:\n',
  }),
  lines('.gitlab-ci.yml', 'j%:\n  script: npm test -- %\n', { value: ['t:\n  script: |\n    npm test ', '\n'] }),
  { path: 'Jenkinsfile', item: "sh 'npm test -- %'\n", comment: BLOCK, value: ["sh '", "'\n"] },
  lines('.github/dependabot.yml', '- { package-ecosystem: npm, directory: /a% }\n', { head: 'version: 2\nupdates:\n' }),
  lines('Makefile', 't%:\n\tnpm test -- %\n', { value: ['test:\n\tnpm test ', '\n'], beside: running('make test') }),
  lines('ci.sh', 'npm test -- %\n', { value: ['npm test ', '\n'], beside: running('./ci.sh') }),
  lines('Dockerfile', 'FROM node:%\nCOPY a% b\n', { value: ['FROM node:22\nCOPY ', '\n'] }),
  {
    path: 'package.json',
    head: '{"scripts":{"test":"jest"},"dependencies":{\n',
    item: '"a%":"*",\n',
    tail: '"z":"1"}}',
    comment: BLOCK,
    value: ['"y":"', '",'],
  },
  {
    path: 'composer.json',
    head: '{"require":{\n',
    item: '"a/b%":"*",\n',
    tail: '"a/z":"1"}}',
    value: ['"a/y":"', '",'],
  },
  lines('pyproject.toml', '"a%>=1",\n', {
    head: '[project]\nname = "a"\ndependencies = [\n',
    tail: ']\n',
    value: ['"', '",'],
  }),
  lines('requirements.txt', 'a%>=1\n'),
  lines('setup.py', 'a% = 1\n', { head: 'setup(name="a")\n' }),
  lines('tox.ini', '[testenv:a%]\ncommands = pytest\n', {
    head: '[testenv]\n',
    beside: { ...PYTHON, ...running('tox') },
  }),
  lines('noxfile.py', '@nox.session\ndef t%(s):\n  s.run("pytest")\n', { beside: { ...PYTHON, ...running('nox') } }),
  lines('Cargo.toml', 'a% = "1"\n', { head: '[package]\nname = "a"\n[dependencies]\n', value: ['z = "', '"'] }),
  { path: 'go.mod', head: 'module a\ngo 1.24\n', item: 'require a.b/c% v1.0.0\n', comment: ['// '] },
  lines('Gemfile', "gem 'a%'\n", { value: ["gem '", "'"] }),
  {
    path: 'pom.xml',
    head: '<project>\n',
    item: '<dependency><groupId>a</groupId><artifactId>b%</artifactId></dependency>\n',
    tail: '</project>',
    comment: MARKUP,
  },
  { path: 'build.gradle', item: "implementation 'a:b%:1.+'\n", comment: BLOCK },
  { path: 'a.csproj', head: '<Project>\n', item: '<PackageReference Include="A%" Version="*" />\n', comment: MARKUP },
  lines('main.tf', 'module "a%" { source = "a/b/c" }\n'),
  // The escape keeps this file itself from breaking the rule on home folders.
  {
    path: 'src/a.js',
    item: "import a from './a%.js'; eval('\u002fhome/someone/a%');\n",
    comment: BLOCK,
    value: ['"', '"'],
  },
  lines('src/a.py', "import a%; b = '\u002fhome/someone/a%'\n", { value: ['"', '"'] }),
  { path: 'src/a.go', item: 'import "a.b/c%"\n', comment: BLOCK, value: ['"', '"'] },
];

/** `unit` as often as it fits into `size` characters. */
function filled(size: number, unit: string): string {
  const parts = Array.from({ length: Math.ceil(size / unit.length) }, (_, index) =>
    unit.replaceAll('%', String(index + 1)),
  );
  return parts.join('');
}

const asValue = ({ value = ['', '\n'] }: Format, text: string): string => value.join(text);

/** Each gives the body of a file of about `size` characters, or undefined where the format has no such thing. */
export const SHAPES: Record<string, (format: Format, size: number) => string | undefined> = {
  'many entries': ({ item }, size) => filled(size, item),
  'entries on one line': ({ item }, size) => `${filled(size, item.replaceAll('\n', ' '))}\n`,
  'one long word': (format, size) => asValue(format, 'a'.repeat(size)),
  'one line of words': (format, size) => asValue(format, 'ab '.repeat(size / 3)),
  'one line of spaces': (format, size) => asValue(format, `a${' '.repeat(size)}b`),
  'open brackets': (format, size) => asValue(format, '[(<{'.repeat(size / 4)),
  'many blank lines': ({ item }, size) => `${filled(1, item)}${'\n'.repeat(size)}${item.replaceAll('%', '0')}`,
  'one long comment': ({ comment }, size) => {
    if (!comment) return undefined;
    const [open, close] = comment;
    return close ? `${open}${'old x\n'.repeat(size / 6)}${close}\n` : `${open}old x\n`.repeat(size / 8);
  },
  'many inline ignores': ({ comment, item }, size) => {
    const line = comment && `${comment[0]}governance-ignore: custom/no-eval known${comment[1] ?? ''}\n`;
    return line && line.repeat(size / 2 / line.length) + filled(size / 2, item);
  },
};
