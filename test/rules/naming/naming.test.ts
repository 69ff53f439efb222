import { expect, test } from '@jest/globals';
import { toCase } from '../../../src/project/name-cases.js';
import { NAMING_RULES } from '../../../src/rules/naming/rules.js';
import { NAME_CASES } from '../../../src/stacks/vocabulary.js';
import { governance } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { emptyFiles, runRules } from '../../support/rules.js';

async function found(paths, policy = 'rules: {naming/*: {}}') {
  const { findings } = await runRules(NAMING_RULES, emptyFiles(...paths), { policy });
  return findings.map(({ severity, rule, path }) => `${severity} ${rule.replace('naming/', '')} ${path}`).sort();
}

const DICTATED = [
  'src/button.spec.js',
  '.github/x.js',
  'src/[slug]/+page.ts',
  'app/(shop)/_layout.tsx',
  'META-INF/a.js',
];

test.each([
  ['names that a tool dictates', DICTATED],
  ['.NET', ['src/Acme.Core/TodoItems/TodoItem.cs', 'src/Acme.Core/Pages/_Layout.cshtml']],
  ['a .NET project of scripts', ['Acme.Billing.Api/load.js']],
  ['Python', ['my_pkg/__init__.py', 'my_pkg/_private.py', 'scripts/make-release.py', 'app/migrations/0001_Initial.py']],
  ['Go and Rust', ['cmd/my-tool/main_linux.go', 'src/bin/my-tool.rs', 'crates/my-crate/src/line_buffer.rs']],
  ['components', ['src/DatePicker/index.tsx', 'src/useThing/useThing.ts']],
  ['documents', ['docs/getting-started.md', 'docs/API_GUIDE.md', 'docs/2026-01-02-Post.md', 'p/Readme.md']],
  ['other scripts than Latin', ['docs/安装.md']],
  ['a house style of files', ['a/one_x.js', 'b/two_x.js', 'c/three_x.js', 'c/four-x.js']],
  ['a house style of documents', ['docs/Getting-Started.md', 'docs/Release-Notes.md', 'docs/Known-Issues.md']],
  ['a house style of spaces', [1, 2, 3, 4, 5].map((n) => `test/it does ${n}`)],
  ['an IDE', ['App/My Project/Settings.vb', 'App/Preview Content/a.json']],
  [
    'test data and examples',
    ['test/fixtures/Odd Name/aux.js', 'examples/a.js', 'examples/A.js', 'playground/misc/B_c.py'],
  ],
  ['versions and placeholders', ['api/v2/a.go', 'oauth/a.go', 'oauth2/a.go', 'blog/2026/a.md', 'tmp/.keep']],
  ['plugins for other products', ['plugins/yii/a.sh', 'plugins/yii2/a.sh']],
  ['near misses of device names', ['src/console.js', 'src/auxiliary.js', 'src/com10.js']],
])('passes %s', async (_name, paths) => {
  expect(await found(paths)).toEqual([]);
});

test.each([
  [['src/My_Folder/a.ts', 'src/My_Folder/b.ts'], 'info directories src/My_Folder'],
  [['pkg/__init__.py', 'pkg/my-module.py'], 'info source-files pkg/my-module.py'],
  [['httpClient.go'], 'info source-files httpClient.go'],
  [['src/todo_item.cs'], 'info source-files src/todo_item.cs'],
  [['tests/testLogin.py'], 'info test-files tests/testLogin.py'],
  [['docs/Getting_started.md'], 'info docs docs/Getting_started.md'],
  [['src/my file.ts'], 'warning spaces src/my file.ts'],
  [['my lib/a.py', 'my lib/b.py'], 'warning spaces my lib'],
  [['docs/screen shot.png'], 'info spaces docs/screen shot.png'],
  [['README.md', 'readme.md'], 'error case-collisions readme.md'],
  [['cafe\u0301.txt', 'caf\u00e9.txt'], 'error case-collisions caf\u00e9.txt'],
  [['Art/x/a.png', 'art/x/b.png'], 'warning case-collisions art'],
  [['src/aux.ts'], 'error windows src/aux.ts'],
  [['logs/12:30/a.txt', 'logs/12:30/b.txt'], 'error windows logs/12:30'],
  [['notes.'], 'error windows notes.'],
  [['tool.sh', 'test/a?', 'test/b?'], 'info windows test/a?'],
  [['src/misc/a.ts'], 'info vague-folders src/misc'],
  [['billing/a.ts', 'billing2/a.ts'], 'info vague-folders billing2'],
  [['utils2/a.ts'], 'info vague-folders utils2'],
  [['api/a.ts', 'api-old/a.ts'], 'info vague-folders api-old'],
])('%j is %s', async (paths, expected) => {
  expect(await found(paths)).toEqual([expected]);
});

test('`standard` keeps the slips, and leaves taste to `strict`', async () => {
  const paths = ['src/My_Folder/aB_c.ts', 'src/misc/a.ts', 'docs/a b.png', 'src/Order .cs', 'api/a.ts', 'api-old/a.ts'];
  expect(await found(paths, '')).toEqual(['info spaces src/Order .cs', 'info vague-folders api-old']);
  expect(await found(paths, 'profile: strict')).toHaveLength(6);
});

test('cases by glob replace the norm and the house style, and the last wins', async () => {
  const cases = `{cases: {'**': kebab-case, '**/*.tsx': [PascalCase], legacy: any}}`;
  const policy = `rules: {naming/source-files: ${cases}, naming/test-files: ${cases}, naming/directories: ${cases}}`;
  const paths = [...DICTATED, 'aB.ts', 'cD.ts', 'eF.ts', 'ui/Button.tsx', 'ui/menu.tsx', 'legacy/Old_x.js'];
  expect(await found(paths, policy)).toEqual(
    ['aB.ts', 'cD.ts', 'eF.ts', 'ui/menu.tsx'].map((path) => `info source-files ${path}`),
  );
});

test('a name converts to each case', () => {
  expect(NAME_CASES.map((nameCase) => toCase('HTTPServer_v2', nameCase))).toEqual([
    'http-server-v2',
    'http_server_v2',
    'httpServerV2',
    'HttpServerV2',
    'HTTP_SERVER_V2',
  ]);
});

test('conventions check fails on a name that the policy forbids, and suggests another', async () => {
  const { root } = createRepository({
    '.github/governance.yml': 'rules: {naming/source-files: {level: error, cases: {src: kebab-case}}}',
    ...emptyFiles('src/userStore.model.ts', 'test/a.ts', 'tests/b.ts'),
  });
  const { code, json } = await governance(['conventions', 'check', root, '--format', 'json']);
  expect(code).toBe(1);
  expect(json.repos[0].findings).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ rule: 'naming/source-files', fix: 'Rename it to `user-store.model.ts`.' }),
      expect.objectContaining({ rule: 'layout/test-folders', severity: 'warning' }),
    ]),
  );
});
