import { describe, expect, test } from '@jest/globals';
import { Project } from '../../src/project/project.js';
import { unitsOf } from '../../src/project/units.js';
import { OFFLINE_FACTS } from '../../src/snapshot/facts.js';
import { cacheEnvironment, recipeOf } from '../../src/stacks/recipes.js';
import { commandText } from '../../src/stacks/task.js';
import { snapshotOf } from '../support/rules.js';

async function recipesOf(files) {
  const units = await unitsOf(new Project(snapshotOf(files), OFFLINE_FACTS));
  return Promise.all(units.map((unit) => recipeOf(unit, { root: '/repo', tools: '/tools', windows: false })));
}

/** `?` marks a command that only warns, and `#` the reason why there is none. Terraform's modules follow its title. */
async function commands(files, gate) {
  return (await recipesOf(files)).flatMap((recipe) => {
    const tasks = recipe?.gates[gate] ?? [];
    if (typeof tasks === 'string') return `# ${tasks}`;
    return tasks.map(
      ({ run, title, configured, fault }) =>
        (configured ? '' : '?') + (fault ?? commandText(title ? run.slice(3) : run)),
    );
  });
}

async function installs(files, gate) {
  return (await recipesOf(files)).flatMap((recipe) => {
    const tasks = recipe?.gates[gate];
    const tools = Array.isArray(tasks) ? tasks.flatMap((task) => task.installs ?? []) : [];
    return [...(recipe?.bootstrap ?? []), ...(recipe?.setup ?? []), ...tools].map(({ run }) => commandText(run));
  });
}

const skipped = (words) => expect.stringMatching(new RegExp(`^# .*${words}`));
const json = JSON.stringify;
type Case = [name: string, files: object, gate: string, expected: unknown[]];
const cases = (stack: string, rows: Case[]) =>
  describe(stack, () => {
    test.each(rows)('%s', async (_name, files, gate, expected) =>
      expect(await commands(files, gate)).toEqual(expected),
    );
  });

const pom = (body = '') => ({ 'pom.xml': `<project>${body}</project>`, 'src/test/java/ATest.java': '' });
const plugin = (name, body = '') => `<plugin><artifactId>${name}</artifactId>${body}</plugin>`;
const MAVEN_WRAPPER = { '.mvn/wrapper/maven-wrapper.properties': '' };
const gradle = (text = '') => ({ 'build.gradle.kts': text, 'src/test/kotlin/ATest.kt': '' });

cases('Java', [
  ['Maven', pom(), 'tests', ['mvn -B -ntp test']],
  ['those of a parent elsewhere', { ...pom(), 'src/test/java/ApiIT.java': '' }, 'tests', ['mvn -B -ntp verify']],
  ['integration tests', pom(plugin('maven-failsafe-plugin')), 'tests', ['mvn -B -ntp verify']],
  [
    'integration tests that all need variables',
    { ...pom(plugin('maven-failsafe-plugin')), 'src/test/java/AIT.java': 'System.getenv("API_KEY")' },
    'tests',
    ['mvn -B -ntp verify -DskipITs', '?mvn -B -ntp verify'],
  ],
  [
    'integration tests of which one needs none',
    {
      ...pom(plugin('maven-failsafe-plugin')),
      'src/test/java/AIT.java': 'System.getenv("A")',
      'src/test/java/BIT.java': '',
    },
    'tests',
    ['mvn -B -ntp verify'],
  ],
  ['its wrapper', { ...pom(), ...MAVEN_WRAPPER, mvnw: { executable: '' } }, 'tests', ['./mvnw -B -ntp test']],
  ['a wrapper that is not executable', { ...pom(), ...MAVEN_WRAPPER, mvnw: '' }, 'tests', ['sh ./mvnw -B -ntp test']],
  ['half a wrapper', { ...pom(), mvnw: { executable: '' } }, 'tests', ['mvn -B -ntp test']],
  [
    'modules within modules are one build',
    { ...pom('<module>a</module>'), 'a/pom.xml': '<module>b</module>', 'a/b/pom.xml': '' },
    'tests',
    ['mvn -B -ntp verify'],
  ],
  ['Checkstyle for a report', pom(plugin('maven-checkstyle-plugin')), 'lint', ['?mvn -B -ntp checkstyle:check']],
  [
    'Checkstyle in the build',
    pom(plugin('maven-checkstyle-plugin', '<execution><id>style</id><configuration/><goal>check</goal></execution>')),
    'lint',
    ['mvn -B -ntp checkstyle:check@style'],
  ],
  ['a plug-in in a comment', pom(`<!-- ${plugin('spotless-maven-plugin')} -->`), 'lint', [skipped('no Spotless')]],
  ['skipped tests', pom('<properties><skipTests>true</skipTests></properties>'), 'tests', [skipped('skips them')]],
  [
    'a profile that skips them',
    pom('<profiles><properties><skipTests>true</skipTests></properties></profiles>'),
    'tests',
    ['mvn -B -ntp test'],
  ],
  ['no tests', { 'pom.xml': '' }, 'tests', [skipped('no test')]],
  [
    'Gradle with projects',
    { 'settings.gradle': '', 'a/build.gradle': '', 'b/build.gradle': '', 'b/src/test/java/ATest.java': '' },
    'tests',
    ['gradle --no-daemon test'],
  ],
  [
    'an old wrapper',
    { ...gradle(), gradlew: '#!/usr/bin/env bash', 'gradle/wrapper/gradle-wrapper.jar': '' },
    'types',
    ['bash ./gradlew --no-daemon testClasses'],
  ],
  ['a second suite', { ...gradle(), 'src/integrationTest/kotlin/AIT.kt': '' }, 'tests', ['gradle --no-daemon check']],
  [
    'ktlint and detekt',
    gradle('id("org.jlleitschuh.gradle.ktlint")\nid("io.gitlab.arturbosch.detekt")'),
    'lint',
    ['gradle --no-daemon ktlintCheck', 'gradle --no-daemon detekt'],
  ],
]);

const gems = (...names) => ({ Gemfile: names.map((name) => `gem "${name}"`).join('\n'), 'lib/a.rb': '' });
const RAILS = { ...gems('rails'), 'config/application.rb': '', 'bin/rails': '', 'test/a_test.rb': '' };

cases('Ruby', [
  ['RSpec', { ...gems(), 'spec/a_spec.rb': '' }, 'tests', ['bundle exec rspec']],
  ['Rake', { ...gems(), 'test/a_test.rb': '', Rakefile: 'Rake::TestTask.new' }, 'tests', ['bundle exec rake test']],
  ['Minitest alone', { ...gems(), 'test/test_a.rb': '' }, 'tests', [expect.stringMatching(/^bundle exec ruby -Ilib/)]],
  ['Rails', RAILS, 'tests', ['bundle exec ruby bin/rails test']],
  ['a house style', { ...gems('rubocop-acme'), '.rubocop.yml': '' }, 'lint', ['bundle exec rubocop']],
  ['RuboCop without settings', gems('rubocop'), 'lint', ['?bundle exec rubocop']],
  ['Standard', gems('standard'), 'lint', ['bundle exec standardrb']],
  ['Brakeman', gems('brakeman'), 'security', ['?bundle exec brakeman --no-pager --quiet']],
  ['a gem', { 'a.gemspec': '' }, 'package', ['gem build a.gemspec --output <temp>/built.gem']],
]);

const composer = (packages: string[], rest = {}) => ({
  'composer.json': json({ 'require-dev': Object.fromEntries(packages.map((name) => [name, '^1'])), ...rest }),
  'tests/ATest.php': '',
});

cases('PHP', [
  ['a script', composer([], { scripts: { test: 'x' } }), 'tests', ['composer run-script --timeout=0 test']],
  ['PHPUnit', { ...composer(['phpunit/phpunit']), 'phpunit.xml.dist': '' }, 'tests', ['phpunit']],
  ['PHPUnit without settings', composer(['phpunit/phpunit']), 'tests', ['phpunit tests']],
  ['Pest', composer(['pestphp/pest']), 'tests', ['pest']],
  ['Pint, as every Laravel site has it', composer(['laravel/pint']), 'lint', ['?pint --test']],
  [
    'fixers with settings',
    {
      ...composer(['friendsofphp/php-cs-fixer', 'squizlabs/php_codesniffer']),
      '.php-cs-fixer.dist.php': '',
      'phpcs.xml': '',
    },
    'lint',
    ['php-cs-fixer fix --dry-run --diff', 'phpcs'],
  ],
  [
    'PHPStan without paths',
    { ...composer(['phpstan/phpstan']), 'phpstan.neon': '' },
    'types',
    ['?phpstan analyse --no-progress'],
  ],
  [
    'analyzers',
    {
      ...composer(['larastan/larastan', 'vimeo/psalm']),
      'phpstan.neon.dist': 'parameters:\n  paths: [app]',
      'psalm.xml': '',
    },
    'types',
    ['phpstan analyse --no-progress', 'psalm --no-progress'],
  ],
]);

const call = (source) => `module "m" {\n  source = "${source}"\n}\n`;
const BUCKET = 'resource "aws_s3_bucket" "b" {}\n';

cases('Terraform', [
  ['fmt', { 'main.tf': '' }, 'lint', ['?terraform fmt -check -diff -recursive']],
  [
    'all modules in one step, but for those that others call',
    { 'infra/a/a.tf': call('../shared'), 'infra/b/b.tf': '', 'infra/shared/c.tf': '' },
    'types',
    ['validate a b'],
  ],
  [
    'a private module',
    { 'a/a.tf': call('git@example.com:a/b'), 'b/b.tf': call('a/b/aws') },
    'types',
    ['validate b', '?validate a'],
  ],
  [
    'Terratest',
    { 'main.tf': BUCKET, 'test/src/go.mod': 'module a\nrequire github.com/gruntwork-io/terratest v1.0.0' },
    'tests',
    [expect.stringMatching(/^\?The Terratest suite in test\/src/)],
  ],
  ['mocked tests', { 'main.tf': BUCKET, 'tests/a.tftest.hcl': 'mock_provider "aws" {}' }, 'tests', ['test .']],
  [
    'tests that would create resources',
    { 'main.tf': call('./a'), 'a/a.tf': BUCKET, 'a.tftest.hcl': '# mock_provider "aws" {}' },
    'tests',
    [expect.stringMatching(/^\?The tests of \. are not run.*real providers/)],
  ],
]);

cases('Docker', [
  ['at the root', { Dockerfile: 'FROM a\nCOPY . .', 'Dockerfile.dev': '' }, 'package', ['docker build .']],
  [
    'a context above',
    { 'docker/Dockerfile': 'FROM a\nCOPY --chown=a src/a.c \\\n  lock* /app/', 'src/a.c': '' },
    'package',
    ['docker build --file Dockerfile ..'],
  ],
  [
    'one for each service',
    {
      'a/Dockerfile': 'FROM a\nCOPY ["a.c", "."]',
      'a/a.c': '',
      'b/Dockerfile': 'FROM a AS b\nCOPY Dockerfile .\nFROM b\nCOPY --from=b /x /x',
    },
    'package',
    ['docker build a', 'docker build b'],
  ],
  ['a file that a build makes', { Dockerfile: 'FROM a\nCOPY target/*.jar .' }, 'package', ['?docker build .']],
  ['an argument without a default', { Dockerfile: 'ARG BASE\nFROM $BASE' }, 'package', ['?docker build .']],
  ['an image for developers', { 'docker/Dockerfile': 'FROM a', 'a.c': '' }, 'package', ['?docker build .']],
  ['a secret', { Dockerfile: 'FROM a\nRUN --mount=type=secret,id=a x' }, 'package', ['?docker build .']],
]);

const GO = { 'go.mod': 'module a\n', 'main.go': '' };

cases('Go', [
  ['golangci-lint', { ...GO, '.golangci.yml': '' }, 'lint', ['?gofmt -l .', 'golangci-lint run']],
  [
    'golangci-lint as a tool of the module',
    { ...GO, 'go.mod': 'module a\ntool example.com/v2/cmd/golangci-lint\n', '.golangci.yml': '' },
    'lint',
    ['?gofmt -l .', 'go tool golangci-lint run'],
  ],
]);

describe('what is installed', () => {
  const node = (fields, files = {}) => ({
    'package.json': json({ name: 'a', ...fields }),
    'package-lock.json': '',
    ...files,
  });
  const STRICT = { '.npmrc': 'engine-strict=true' };
  const MYPY_HOOK =
    'repos: [{repo: x, rev: v1.15.0, hooks: [{id: mypy, additional_dependencies: [types-six==1, six==2]}]}]';

  test.each<[string, object, string, RegExp]>([
    ['the npm that is required', node({ engines: { npm: '^12' } }, STRICT), 'tests', /^npm install .* npm@12\nnpm ci/],
    ['an exact npm', node({ packageManager: 'npm@11.2.0' }), 'tests', /npm@11\.2\.0\nnpm ci/],
    ['no npm that is only wished for', node({ engines: { npm: '^12' } }), 'tests', /^npm ci/],
    ['no npm where any will do', node({ engines: { npm: '>=8' } }, STRICT), 'tests', /^npm ci/],
    [
      'the pnpm that is required',
      { 'package.json': json({ engines: { pnpm: '^9' } }), 'pnpm-lock.yaml': '' },
      'tests',
      /pnpm@9\n/,
    ],
    [
      'a Bun that is seen to work',
      node({ packageManager: 'bun@1.3.5' }),
      'tests',
      /allowScripts.*\n.*bun@1\.3\.5\nbun --version\n/,
    ],
    [
      'requirements for tests, and not for docs',
      { 'requirements.txt': '', 'requirements_for_test.txt': '', 'requirements-docs.txt': '', 'a.py': '' },
      'tests',
      /pip install -r requirements\.txt -r requirements_for_test\.txt$/,
    ],
    [
      "a mypy hook's release and stubs, leaving the project's own versions",
      { 'requirements.txt': 'six==1', 'a.py': '', '.pre-commit-config.yaml': MYPY_HOOK },
      'types',
      /pip install mypy==1\.15\.0 types-six==1 six$/,
    ],
    [
      'the Poetry that wrote the lockfile',
      {
        'pyproject.toml': '[tool.poetry]\nname = "a"',
        'poetry.lock': '# This file is automatically @generated by Poetry 1.8.3 and',
      },
      'tests',
      /poetry<=1\.8\.3[^]*venv \.venv\npoetry install/,
    ],
    [
      "golangci-lint of its settings' version",
      { ...GO, '.golangci.yml': 'version: "2"' },
      'lint',
      /\/v2\/cmd\/golangci-lint@v2\.\d/,
    ],
    ['cargo-audit, built', { 'Cargo.toml': '[package]' }, 'security', /pip install .*cargo-audit<=\d/],
    ["Rails's test database", { ...RAILS, 'config/database.yml': '' }, 'tests', /^bundle install\n.*db:test:prepare$/],
    ["Laravel's settings", { ...composer([]), artisan: '', '.env.example': '' }, 'tests', /\.env.*key:generate$/],
  ])('%s', async (_name, files, gate, expected) => expect((await installs(files, gate)).join('\n')).toMatch(expected));

  test("a policy's own install lands in the project's environment", async () => {
    const [recipe] = await recipesOf({ 'api/requirements.txt': '', 'api/a.py': '' });
    expect(recipe).toMatchObject({ env: { VIRTUAL_ENV: '/repo/api/.venv' }, bootstrap: [{ unlessExists: '.venv' }] });
  });

  test('Maven takes its cache as an option', () =>
    expect(cacheEnvironment(['java', 'php'], '/c')).toMatchObject({
      MAVEN_OPTS: '-Dmaven.repo.local=/c/MAVEN_OPTS',
      COMPOSER_CACHE_DIR: '/c/COMPOSER_CACHE_DIR',
    }));
});

test('a crate of fuzz targets is neither fetched nor built', async () => {
  const files = { 'Cargo.toml': '[package]\nname = "a"\n[package.metadata]\ncargo-fuzz = true\n', 'src/main.rs': '' };
  expect([await commands(files, 'tests'), await installs(files, 'tests')]).toEqual([[skipped('fuzz targets')], []]);
});

test.each([
  ['pip install --user -r requirements.txt', {}, true],
  ['make install', { Makefile: 'install:\n\tpip3 install --user -r requirements.txt\n' }, true],
  ['pip install -r requirements.txt', {}, false],
])('`%s` on a laptop installs into an environment of ours', async (namedInstall, more, isOpen) => {
  const files = { 'requirements.txt': 'six\n', 'a.py': '', ...more };
  const [unit] = await unitsOf(new Project(snapshotOf(files), OFFLINE_FACTS));
  const { bootstrap, env } = await recipeOf(unit, { root: '/repo', tools: '/tools', windows: false, namedInstall });
  const [{ run }] = bootstrap;
  expect([run.includes('--system-site-packages'), env?.PYTHONUSERBASE === run.at(-1)]).toEqual([isOpen, isOpen]);
});

test('requirements with hashes are installed apart from those without', async () => {
  const files = {
    'setup.py': '',
    'requirements.txt': 'six # no --hash=here\n',
    'requirements-dev.txt': 'pytest==8.3.5 \\\n    --hash=sha256:c69214aa\n',
  };
  expect((await installs(files, 'none')).slice(1)).toEqual([
    '.venv/bin/python -m pip install -r requirements-dev.txt',
    '.venv/bin/python -m pip install --editable ".[dev,test]" -r requirements.txt',
  ]);
});

const solution = (other) => ({
  'a.sln': `Project("{1}") = "A", "A\\A.csproj"\nProject("{2}") = "B", "${other}"`,
  'A/A.csproj': '<Project Sdk="Microsoft.NET.Sdk"/>',
});

cases('.NET', [
  [
    'tests of a running system',
    {
      'a.sln': '',
      ...Object.fromEntries(
        ['A.FunctionalTests', 'A.UnitTests'].map((name) => [
          `${name}/${name}.csproj`,
          '<Project><ItemGroup><PackageReference Include="xunit" Version="2.0.0"/></ItemGroup></Project>',
        ]),
      ),
    },
    'tests',
    ['?dotnet test A.FunctionalTests.csproj', 'dotnet test A.UnitTests.csproj'],
  ],
  ['a solution', solution('B.fsproj'), 'types', ['dotnet build a.sln']],
  ['one with a project that only Visual Studio builds', solution('B.sqlproj'), 'types', ['dotnet build A.csproj']],
]);
