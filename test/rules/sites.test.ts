import { expect, test } from '@jest/globals';
import { ALL_RULES } from '../../src/rules/reference.js';
import { emptyFiles, projectOf, runRules } from '../support/rules.js';

const findingsOf = async (id, files, setup = {}) =>
  (
    await runRules(
      ALL_RULES.filter((rule) => rule.id === id),
      files,
      setup,
    )
  ).findings;

const INSTALLED = [
  'wp-admin/a.php',
  'wp-includes/a.php',
  'wp-login.php',
  'wp-content/plugins/forms/readme.txt',
  'wp-content/themes/twentyten/a.php',
  'wp-content/themes/divi/LICENSE',
  'web/modules/contrib/token/a.php',
  'web/core/lib/Drupal.php',
  'sso/composer.json',
  'sso/COPYING',
  'sso/lib/a.php',
  'sso/vendor/a.php',
];
const OWN = [
  'composer.json',
  'wp-config.php',
  'wp-content/plugins/shop/a.php',
  'wp-content/themes/divi-child/style.css',
  'web/modules/custom/shop/a.php',
  'sso/cert/saml.pem',
  'sso/config/config.php',
  'packages/a/composer.json',
  'packages/a/LICENSE',
];

test("copied systems and extensions are vendored, and a site's own code and settings are not", () => {
  const { ownFiles, roles } = projectOf(emptyFiles(...INSTALLED, ...OWN));
  expect(ownFiles.map(({ path }) => path)).toEqual(OWN.toSorted());
  expect(INSTALLED.filter((path) => roles.ofFile(path) !== 'vendored')).toEqual([]);
});

test.each([
  ['sorbet/rbi/gems/a.rbi', 'generated'],
  ['test/app/package.json', 'test-data'],
  ['fixtures/shop/package.json', 'test-data'],
])('%s is %s', (path, role) => {
  expect(projectOf({ [path]: '{}' }).roles.ofFile(path)).toBe(role);
});

const json = JSON.stringify;
const NODE = { 'package.json': json({ private: true, dependencies: { next: '*' } }), 'a.js': '' };
const PHP = {
  'api/composer.json': json({ require: { 'a/b': '1.0.0' } }),
  ...emptyFiles(...[...'abcdefghijkl'].map((name) => `api/src/${name}.php`)),
};
const RUBY = { Gemfile: "gem 'rails'", ...emptyFiles(...[...'abcdefghijkl'].map((name) => `app/${name}.rb`)) };
const PINNED = { 'composer.json': json({ name: 'a/site', description: 'A site', require: { 'a/b': '1.0.0' } }) };
const CONFLICT = ['<'.repeat(7) + ' a', '='.repeat(7), '>'.repeat(7) + ' b'].join('\n');
const RANDOM = ['k3Jq9ZrT7w', 'B2nV8mLp4X', 'c6Hd1Fs5Gy', 'R0uA7e'].join('');
const PING = { 'up.sh': 'ping 10.0.0.4' };

test.each([
  ['artifacts/conflict-markers', { 'a.css': CONFLICT }, { 'a.css': null, 'a.css.orig': CONFLICT }],
  ['artifacts/committed', { 'a_BASE_772.json': '{}' }, { 'a_BASE_772.json': null, 'a_base_2.json': '{}' }],
  ['artifacts/credentials', { 'README.md': `ghp_${RANDOM}` }, { 'README.md': `ghp_${RANDOM}Zq81` }],
  [
    'artifacts/credentials',
    { 'README.md': `Example:\nghp_${RANDOM}` },
    { 'README.md': `A dummy access token:\n\nghp_${RANDOM}` },
  ],
  [
    'artifacts/credentials',
    { 'a.php': `get("https://a.io/?secret=${RANDOM}&b");` },
    { 'a.php': `<script src="https://a.io/?secret=${RANDOM}&b">` },
  ],
  ['artifacts/credentials', { '.env': `APP_APPLICATION_KEY=${RANDOM}` }, { '.env': 'APP_APPLICATION_KEY=changeme' }],
  ['artifacts/gitignore', { ...NODE, '.gitignore': 'node_modules\n.env.bastion' }, { '.env.bastion.example': '' }],
  ['deps/unbounded', NODE, { 'package-lock.json': '{}' }],
  ['deps/update-bot', NODE, { '.gitlab/merge_request_templates/a.md': '' }],
  ['portability/literal-address', PING, { 'Vagrantfile.example': 'vm.network "private_network", ip: "10.0.0.4"' }],
  ['portability/literal-address', PING, { 'up.sh': 'export no_proxy=localhost,10.0.0.4' }],
  ['standards/linter', PHP, { 'api/.php_cs.dist': '' }],
  ['standards/linter', RUBY, { Gemfile: "gem 'rails'\ngem 'brakeman'" }],
])('%s reports a fault, and not what resembles it (%#)', async (id, files, change) => {
  expect(await findingsOf(id, files)).toHaveLength(1);
  expect(await findingsOf(id, { ...files, ...change })).toEqual([]);
});

test("a library's pins are a matter of taste, and a site is no library", async () => {
  const strict = { policy: 'profile: strict' };
  expect(await findingsOf('deps/pinning', PINNED)).toEqual([]);
  expect(await findingsOf('deps/pinning', PINNED, strict)).toHaveLength(1);
  expect(await findingsOf('deps/pinning', { ...PINNED, 'wp-config.php': '' }, strict)).toEqual([]);
});

const workflow = (step) => ({
  '.github/workflows/ci.yml': `on: issues\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - ${step}\n`,
});

test.each([
  ['Terraform 1.1', { 'versions.tf': 'terraform {\n  required_version = "1.1.8"\n}' }],
  ['Python 3.9', { Dockerfile: 'FROM acme/s2i-python-extended:3.9', 'requirements.txt': 'a', 'a.py': '' }],
  ['PHP 5.6', { 'composer.json': json({ type: 'project', require: { php: '~5.3' } }), 'a.php': '' }],
])('%s has ended', async (name, files) => {
  expect(await findingsOf('deps/runtime-eol', files)).toMatchObject([{ message: expect.stringContaining(name) }]);
});

test('`1.21` is Java 21', async () => {
  const files = (version) => ({
    'pom.xml': '<project/>',
    'A.java': '',
    ...workflow(`{ uses: actions/setup-java@v1, with: { java-version: '${version}' } }`),
  });
  expect(await findingsOf('deps/runtime-eol', files('1.21'))).toEqual([]);
  expect(await findingsOf('deps/runtime-eol', files('1.12'))).toMatchObject([
    { message: expect.stringContaining('Java 12') },
  ]);
});

test('two injections on a line have one cause', async () => {
  const files = workflow('run: echo ${{ github.event.issue.title }} ${{ github.event.issue.body }}');
  const causes = (await findingsOf('workflows/script-injection', files)).map(({ cause }) => cause);
  expect(causes).toEqual([expect.any(String), causes[0]]);
});

test("Terraform's output is ignored where a shared file is linked", async () => {
  const files = {
    'shared/versions.tf':
      'terraform {\n  required_providers {\n    aws = { source = "hashicorp/aws", version = "5.0.0" }\n  }\n}',
    'live/versions.tf': { symlink: '../shared/versions.tf' },
  };
  const [first] = await findingsOf('artifacts/gitignore', files);
  expect(first?.message).toContain('`live/');
});

test("a guide may name another tracker of the same owner, but not a stranger's", async () => {
  const name = { owner: 'acme', repo: 'shop' };
  const of = (owner) =>
    findingsOf(
      'community/contributing-targets',
      { 'CONTRIBUTING.md': `File bugs at https://github.com/${owner}/planning/issues.` },
      { facts: { name, remotes: [name] } },
    );
  expect(await of('acme')).toEqual([]);
  expect(await of('other')).toHaveLength(1);
});

test('the leftovers of one merge have one cause', async () => {
  const found = await findingsOf('artifacts/committed', emptyFiles('a_BASE_772.json', 'a_LOCAL_772.json'));
  expect(found.map(({ cause }) => cause)).toEqual(Array(2).fill('artifacts/committed: a_*.json'));
});
