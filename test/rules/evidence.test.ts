import { createHash, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { known } from '../../src/base/fact.js';
import { onePerCause } from '../../src/findings/causes.js';
import { isNew } from '../../src/findings/finding.js';
import { ALL_RULES } from '../../src/rules/reference.js';
import { governanceInProcess } from '../support/in-process.js';
import { governance } from '../support/process.js';
import { createRepository } from '../support/repository.js';
import { runRules } from '../support/rules.js';

const run = (id, files, setup = {}) =>
  runRules(
    ALL_RULES.filter((rule) => rule.id === id),
    files,
    setup,
  );
const severities = async (id, files, setup = {}) =>
  onePerCause((await run(id, files, setup)).findings).map(({ severity }) => severity);

const json = JSON.stringify;
const KEY = createHash('sha256').update('key').digest('hex').slice(0, 32);
const NODE = { 'package.json': json({ private: true, dependencies: { left: '1.0.0' } }), 'src/a.js': 'run();' };
const PYTHON = { 'requirements.txt': 'flask==3.0.0', 'app.py': '' };
const pom = (inside) => ({ 'pom.xml': `<project>${inside}</project>`, 'src/main/java/A.java': '' });
const ci = (step) => ({
  '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - ${step}\n`,
});
const terraform = (range) => ({ 'main.tf': `terraform {\n  required_version = "${range}"\n  backend "s3" {}\n}` });
const bundle = { 'package.json': '{}', 'dist/app.min.js': '' };
const lambda = { 'login/node_modules/left/index.js': '' };
const framework = (target, output = 'Exe') => ({
  'Shop.csproj': `<Project><OutputType>${output}</OutputType><TargetFrameworkVersion>${target}</TargetFrameworkVersion></Project>`,
  'A.cs': '',
});
const gradle = (listed) => ({
  'settings.gradle': "include 'api', 'web'",
  'api/build.gradle': "dependencies { implementation 'a:b:1.0' }",
  'web/build.gradle': "dependencies { implementation 'a:b:1.0' }",
  '.github/dependabot.yml': `updates: [{ package-ecosystem: gradle, directories: [${listed}] }]`,
});
const twoPackages = {
  'api/package.json': NODE['package.json'],
  'api/a.js': '',
  'api/LICENSE': 'MIT',
  'web/package.json': NODE['package.json'],
  'web/a.js': '',
};
const withAssets = {
  ...NODE,
  Gemfile: "gem 'sinatra'",
  'app.rb': '',
  'test/app_test.rb': '',
  'src/b.js': '',
  '.ruby-version': '4.0',
};
const leftOver = {
  'package.json': json({ private: true, scripts: { build: 'a' }, dependencies: { left: '^1' } }),
  Gemfile: "gem 'rails'",
  'Gemfile.lock': '',
  'app.rb': '# Run yarn first.',
};
const twice = (filter) =>
  Object.fromEntries(
    ['a', 'b'].map((name) => [
      `.github/workflows/${name}.yml`,
      `on: { pull_request: ${filter} }\njobs: { release: { steps: [] } }`,
    ]),
  );
const gate = (trigger) =>
  `on: ${trigger}\njobs:\n  test: { steps: [] }\n  all: { needs: [test], if: always(), steps: [{ uses: re-actors/alls-green@v1 }] }`;
const gated = (filter) => ({
  '.github/workflows/a.yml': gate('{ push: { paths: [web] } }'),
  '.github/workflows/b.yml': gate(`{ pull_request: ${filter} }`),
});
const sdk = { 'sdk/package.json': '{}', 'sdk/dist/app.min.js': '' };

test.each([
  ['a.tfvars', `ARN = "arn:aws:secretsmanager:eu-west-1:1:secret:${KEY}"`, []],
  ['app.json', `{"audience":"urn:shop:api","client_secret":"${KEY}"}`, ['warning']],
  ['app.yml', `aws_secret_access_key: ${KEY}`, ['warning']],
  ['app.properties', `cors.origin=localhost\n# It can be overridden.\ndatasource.password=${KEY}`, ['warning']],
  ['phpunit.xml', `<env name="APP_KEY" value="${KEY}"/>`, []],
  ['Request.php', "$rules['password'] = 'required|string|min:8';", []],
  ['realm.json', `{"rootUrl": "http://localhost:1", "secret": "${KEY}", "adminUrl": "http://localhost:2"}`, []],
  ['config/config.exs', `secret_key_base: "${KEY}"`, []],
  ['app.conf', `# This should be overridden.\ntoken = "${KEY}"`, []],
  ['Links.vue', `<a href="https://zoom.us/j/1?pwd=${KEY}">Join</a>`, []],
  ['api.http', `POST http://localhost:8080/token\n\nusername=shop&password=${KEY}`, []],
  [
    'db.yml',
    `development:\n  host: localhost\n  password: ${KEY}\nproduction:\n  host: localhost\n  password: ${KEY}`,
    [],
  ],
  ['db.yml', `development:\n  host: localhost\nproduction:\n  host: localhost\n  password: ${KEY}`, ['error']],
  ['src/map.js', `const tiles = { apiKey: '${KEY}' };`, []],
  ['maps.yml', `apiKey: ${KEY}`, ['info']],
  ['production.yml', `host: db.acme.io\npassword: "${KEY}("`, ['error']],
  ['sms-messages.properties', `datasource.password=${KEY}`, ['warning']],
  ['messages_sv.properties', 'login.password=L\\u00f6senord', []],
  ['report.Rmd', 'host="db.acme.io",\npassword=Sys.getenv("DB")', []],
  ['users.py', `def create():\n    """Send {"secret_key": "${KEY}"}."""`, []],
  ['users.py', `def create():\n    """Creates."""\n    secret_key = "${KEY}"`, ['info']],
  ['users.py', `BODY = """{"secret_key": "${KEY}"}"""`, ['info']],
  ['static/map.js', `const tiles = { apikey: '${KEY}' };`, []],
  ['settings.py', `# An example secret.\nSECRET_KEY = "${KEY}"`, []],
  ['settings.py', `SECRET_KEY = "${KEY}"`, ['info']],
  ['settings.py', `DB_ADDRESS = LOCALHOST\nDB_PASSWORD = "${KEY}"`, ['info']],
  ['settings.py', `DB_PASSWORD = "${KEY}"`, ['warning']],
  ['oidc.yml', `client_secret: ${KEY}\nissuer: https://login.acme.io`, ['warning']],
  ['oidc.yml', `client_secret: ${KEY}\nissuer: http://localhost:8080`, ['info']],
])('a credential is weighed by what stands around it: %s, case %#', async (path, text, expected) => {
  expect(await severities('artifacts/credentials', { [path]: text })).toEqual(expected);
});

test.each([
  [{ 'a/x.jar': '', 'b/y.jar': '' }, ['warning']],
  [{ 'libs/sdk.aar': '' }, ['warning']],
  [{ '.bash_history': 'ls' }, ['warning']],
  [{ 'lib/cache.so': '', 'index.js': "load('lib/cache.so');" }, ['info']],
  [{ 'lib/cache.so': '', '.dockerignore': 'lib/cache.so' }, ['warning']],
  [{ 'Lib/A.1.0.0.nupkg': '', 'nuget.config': '<add key="local" value="./Lib" />' }, ['info']],
  [{ 'db/shop.backup': '', 'README.md': 'Restore `db/shop.backup`.' }, ['info']],
  [{ 'app/build.gradle': '', 'app/build/intermediates/a.jar': '', 'app/build/outputs/b.apk': '' }, ['warning']],
  [{ 'tool.exe': '', '.gitattributes': '*.exe filter=lfs' }, []],
  [{ ...lambda, 'infra/main.tf': 'source_dir = "${path.module}/../login"' }, ['info']],
  [{ ...lambda, 'infra/main.tf': 'source_dir = "${path.module}/login"' }, ['error']],
  [{ 'Shop/Shop.csproj': 'bin\\Debug\\Maps.dll', 'Shop/bin/Debug/Maps.dll': '' }, ['info']],
  [{ 'Shop/Shop.csproj': '', 'Shop/bin/Debug/Maps.dll': '', 'Shop/bin/Debug/Shop.dll': '' }, ['error']],
  [{ 'terraform.tfstate': json({ backend: { type: 'gcs' }, modules: [{ resources: {} }] }) }, ['warning']],
  [{ 'terraform.tfstate': json({ backend: {}, resources: [{ type: 'a' }] }) }, ['error']],
  [{ ...pom('<artifactId>maps</artifactId>'), 'repo/acme/maps/1.0/maps-1.0.jar': '' }, ['info']],
  [{ 'src/fields.sqlite': '', 'src/a.js': "open('fields.sqlite')" }, ['info']],
  [{ 'db.sqlite3': '', 'settings.py': "NAME = 'db.sqlite3'" }, ['warning']],
  [{ 'public/parts/menu/.bower.json': '{}', 'public/parts/menu/.DS_Store': '' }, []],
  [{ 'twig/autoload.php': '', 'twig/composer/autoload_real.php': '', 'twig/.DS_Store': '' }, []],
  [{ 'e2e-lambdatest/trace.zip': '' }, []],
  [bundle, ['warning']],
  [{ ...bundle, '.gitignore': 'dist/css/' }, []],
  [{ ...sdk, ...bundle }, ['warning']],
  [{ 'resolver.jar': '', 'build.xml': '<a jar="xml-resolver.jar"/>' }, ['warning']],
  [{ 'copy/.gitrepo': '', 'copy/A.class': '' }, ['info']],
  [{ 'testreport/pom.xml': '<project/>' }, []],
  [{ 'build.gradle': '', 'build/libs/common.sh': '' }, []],
  [{ 'web/libraries/a/A.class': '' }, ['warning']],
  [{ 'web/libraries/a/A.class': '', 'web/sites/a.php': '', 'web/themes/a.php': '' }, []],
  [{ ...sdk, Makefile: 'clean:\n\trm -r sdk/dist' }, ['warning']],
  [{ ...sdk, 'docs/install.md': 'Copy `sdk/dist`.' }, ['info']],
])('a committed artifact is weighed by what needs it, case %#', async (files, expected) => {
  expect(await severities('artifacts/committed', files)).toEqual(expected);
});

test('the advice for a binary that is in use names the file that uses it', async () => {
  const { findings } = await run('artifacts/committed', { 'cache.so': '', 'index.js': "load('cache.so');" });
  expect(findings).toMatchObject([{ fix: expect.stringContaining('`index.js` names it') }]);
});

test.each([
  ['Node.js 18', { ...NODE, Dockerfile: 'FROM node:hydrogen-alpine' }],
  ['Node.js 16', { ...NODE, '.nvmrc': 'lts/gallium' }],
  ['Node.js 12', { ...NODE, Dockerfile: 'FROM mhart/alpine-node:12.0.0' }],
  ['Node.js 14', pom('<nodeVersion>v14.15.0</nodeVersion>')],
  ['Java 7', { ...pom(''), Dockerfile: 'FROM tomcat:7-jre7' }],
  ['`^7.2` allows none newer', { 'composer.json': json({ type: 'project', require: { php: '^7.2' } }), 'a.php': '' }],
  ['Go 1.24', { 'go.mod': 'module a\ngo 1.23\ntoolchain go1.24.1', 'main.go': 'package main' }],
  ['Node.js 12', { ...NODE, 'ansible/group_vars/all': 'nodejs_version: 12.18.4' }],
  ['Python 3.9', { ...PYTHON, Dockerfile: 'FROM acme/django-base:py3.9-bullseye' }],
  ['Python 3.8', { ...PYTHON, Dockerfile: 'ARG IMAGE=${IMAGE:-python:3.8-slim}\nFROM ${IMAGE}' }],
  ['Node.js 16', { ...PYTHON, ...NODE, Dockerfile: 'FROM debian\nENV NODE_VERSION 16.8.0' }],
  ['Ruby 1.9', { Gemfile: "gem 'rails'", 'a.rb': '', '.rvmrc': 'rvm use ruby-1.9.3-p194' }],
  ['Python 3.8', { ...PYTHON, '.devcontainer.json': '{"image": "mcr.microsoft.com/devcontainers/python:0-3.8"}' }],
  ['.NET Framework 4.5.2', framework('v4.5.2')],
  ['.NET Framework 4.6.1', { ...framework('v4.6.1', 'Library'), 'Web.config': '' }],
  ['Java 9', pom('<release>9</release>')],
  ['PHP 8.1', { 'composer.json': '{}', 'a.php': '', '.lando.yml': "config:\n  php: '8.1'" }],
  ['Terraform 1.0', terraform('~> 1.0.6')],
  ['Terraform 0.13', terraform('>= 0.13, < 0.14')],
  ['Python 3.6', { ...PYTHON, '.travis.yml': 'python: 3.6', ...ci('uses: actions/stale@v9') }],
  ['Python 3.6', { ...PYTHON, '.travis.yml': 'python: 3.6' }],
])('%s is found to have ended', async (name, files) => {
  expect((await run('deps/runtime-eol', files)).findings).toMatchObject([{ message: expect.stringContaining(name) }]);
});

test.each([
  ['deps/runtime-eol', terraform('>= 0.13')],
  ['deps/runtime-eol', terraform('~> 1.0')],
  ['deps/runtime-eol', framework('v4.7')],
  ['deps/runtime-eol', framework('v3.5')],
  ['deps/runtime-eol', { ...framework('net10.0'), 'global.json': json({ sdk: { version: '6.0.100' } }) }],
  ['deps/runtime-eol', { ...NODE, 'bench/.circleci/config.yml': 'image: cimg/node:16.1' }],
  ['deps/runtime-eol', framework('v4.5', 'Library')],
  [
    'deps/runtime-declared',
    pom('<dependencies><dependency><artifactId>a</artifactId></dependency></dependencies><target>${level}</target>'),
  ],
  ['deps/runtime-declared', withAssets],
  ['standards/linter', { ...PYTHON, ...ci('run: autopep8 --exit-code .') }],
  [
    'deps/update-bot',
    { ...NODE, '.github/dependabot.yml': 'updates: [{ package-ecosystem: pip, open-pull-requests-limit: 0 }]' },
  ],
  ['community/security', { ...NODE, 'README.md': 'For a security problem, see https://acme.io/SECURITY.md' }],
  ['standards/tests', { ...pom(''), 'src/test/resources/orders.feature': '' }],
  ['standards/linter', { ...NODE, 'package.json': json({ devDependencies: { 'gulp-jshint': '1' } }) }],
  ['portability/literal-address', { 'app.py': 'host = os.environ.get("HOST", "10.2.3.4")' }],
  ['deps/runtime-declared', { ...NODE, 'docker-compose.yml.example': 'image: node:24' }],
  ['standards/ci', { ...PYTHON, 'shop/.pipeline/feature.yml': 'steps:\n  - task: UsePythonVersion@0' }],
  ['community/license', { 'README.md': 'Shop\n\nLicense\n-------\n\nAcme. This is not open source.' }],
  ['artifacts/committed', { 'includes/Chart.class': '<?php class Chart {}' }],
  ['portability/absolute-path', { 'Shop-soapui-project.xml': '<url>/Users/maija/shop/a.wsdl</url>', 'a.py': '' }],
  ['portability/absolute-path', { 'Shop.csproj': '<None Remove="/Users/maija/shop/a.txt" />', 'A.cs': '' }],
  ['artifacts/gitignore', { '.env.template': 'A=', '.gitignore': '.env.dev' }],
  [
    'deps/runtime-eol',
    {
      ...PYTHON,
      '.travis.yml': 'python: 3.6',
      ...ci('{ uses: actions/setup-python@v5, with: { python-version: 3.14 } }'),
    },
  ],
  [
    'deps/runtime-eol',
    { ...pom('<release>9</release>'), ...ci('{ uses: actions/setup-java@v4, with: { java-version: 21 } }') },
  ],
  [
    'deps/lockfile',
    {
      'package.json': json({ private: true, devDependencies: { docpress: '^1' } }),
      'web/package.json': NODE['package.json'],
      'web/package-lock.json': '{}',
      'web/a.js': '',
    },
  ],
  [
    'deps/update-bot',
    {
      'src/Shop.sln': '',
      'src/api/Api.csproj': '<Project><PackageReference Include="A" Version="1.0.0" /></Project>',
      '.github/dependabot.yml': 'updates: [{ package-ecosystem: nuget, directories: [/src/api] }]',
    },
  ],
  ['deps/runtime-eol', { ...NODE, 'web/zoom/.github/workflows/ci.yml': 'node-version: 16' }],
  [
    'artifacts/gitignore',
    { 'package.json': json({ dependencies: { dotenv: '1.0.0' } }), '.gitignore': 'node_modules\ndocker/.env' },
  ],
  ['deps/update-bot', { ...NODE, '.github/dependabot.yml.disabled': 'version: 2' }],
  ['community/license', { 'package.json': json({ license: 'UNLICENSED' }) }],
  ['community/security', { ...NODE, 'public/.well-known/security.txt': 'Contact: mailto:a@acme.io' }],
  ['standards/linter', { ...PYTHON, 'pytest.ini': '[pytest]\naddopts = --flake8' }],
  ['standards/tests', { ...NODE, 'test-cases/a.test.ts': '' }],
  ['portability/absolute-path', { '.idea/misc.xml': '<a jdk="/Users/maija/jdk" />', 'a.py': '' }],
  ['portability/literal-address', { 'src/Constants.java': 'String HOST = "10.2.3.4";' }],
  ['artifacts/gitignore', { ...NODE, '.gitignore': 'node_modules', '.teamcity/pom.xml': '<project/>' }],
])('%s has nothing to say, case %#', async (id, files) => {
  expect(await severities(id, files)).toEqual([]);
});

test('an entry for a folder that holds no project covers no solution', async () => {
  const files = {
    'src/Shop.sln': '',
    'src/api/Api.csproj': '<Project><PackageReference Include="A" Version="1.0.0" /></Project>',
    '.github/dependabot.yml': 'updates: [{ package-ecosystem: nuget, directories: [/src/nothing] }]',
  };
  expect(await severities('deps/update-bot', files)).toEqual(['info']);
});

test.each([
  ['deps/lockfile', leftOver, { ...leftOver, 'bin/setup': 'yarn' }, 'error'],
  ['artifacts/gitignore', leftOver, { ...leftOver, 'README.md': 'Run `npm install`.' }, 'warning'],
  ['workflows/gate', twice('{ types: [closed] }'), twice('{}'), 'info'],
  [
    'deps/lockfile',
    { ...PYTHON, 'requirements.txt': 'mkdocs\nmkdocs-material\nmarkdown' },
    { ...PYTHON, 'requirements.txt': 'mkdocs\nflask' },
    'warning',
  ],
  ['deps/update-bot', gradle('api, web'), gradle('api'), 'info'],
  ['community/license', { ...twoPackages, 'web/LICENSE': 'MIT' }, twoPackages, 'warning'],
  [
    'standards/ci',
    { ...PYTHON, 'README.md': 'Jenkins' },
    { ...PYTHON, 'README.md': 'Jenkins', 'JenkinsJob.py': '' },
    'warning',
  ],
  ['standards/tests', withAssets, { ...withAssets, 'package.json': json({ scripts: { start: 'node .' } }) }, 'info'],
])('%s tells a sound repository from one that is nearly so', async (id, sound, other, severity) => {
  expect(await severities(id, sound)).toEqual([]);
  expect(await severities(id, other)).toEqual([severity]);
});

test("a server's image is deployed, even if its code is packaged as a library", async () => {
  const withImage = (rest) =>
    severities('deps/runtime-eol', {
      'setup.py': 'from setuptools import setup\nsetup(name="shop", install_requires=["flask"])',
      Makefile: 'release:\n\ttwine upload dist/*',
      'requirements.txt': 'flask',
      'shop/__init__.py': '',
      'web.dockerfile': `FROM python:3.8\n${rest}`,
    });
  expect(await withImage('EXPOSE 8000')).toEqual(['warning']);
  expect(await withImage('CMD pytest')).toEqual(['info']);
});

test('a runtime that only a folder of tests names is not deployed', async () => {
  expect(await severities('deps/runtime-eol', { ...PYTHON, 'test/.python-version': '3.6' })).toEqual(['info']);
});

test.each([
  ['deps/lockfile', { ...leftOver, 'server.js': '' }, 'error'],
  ['deps/lockfile', { ...leftOver, 'deploy/docker/web/Dockerfile': 'RUN npm install' }, 'error'],
  ['standards/ci', { ...PYTHON, 'config/vm.yaml': 'vmImage: ubuntu' }, 'warning'],
  ['portability/absolute-path', { 'a.py': 'Remove="/Users/maija/shop/a.txt"' }, 'warning'],
  [
    'deps/runtime-eol',
    { 'a/A.csproj': framework('net10.0')['Shop.csproj'], 'b/global.json': json({ sdk: { version: '6.0.100' } }) },
    'info',
  ],
])('%s is not misled by what resembles an excuse, case %#', async (id, files, severity) => {
  expect(await severities(id, files)).toEqual([severity]);
});

test('a pull request cannot delete an Azure pipeline that is locked', async () => {
  const pipeline = { 'shop/build.yml': 'steps:\n  - task: UsePythonVersion@0' };
  const repository = createRepository({ ...PYTHON, ...pipeline, '.github/governance.yml': 'locked: [standards/ci]' });
  repository.git('switch', '--quiet', '--create', 'change');
  repository.commit({ 'shop/build.yml': null });
  const { json: report } = await governance(['check', repository.root, '--base', 'main', '--format', 'json']);
  const [finding] = report.repos[0].findings.filter(({ rule }) => rule === 'standards/ci');
  expect(isNew(finding)).toBe(true);
});

test('a filter leaves no check pending that another workflow always reports', async () => {
  expect(await severities('workflows/required-path-filter', gated('{}'))).toEqual([]);
  expect(await severities('workflows/required-path-filter', gated('{ paths: [api] }'))).toEqual(['warning', 'warning']);
});

test("an update bot's branches show that it is at work", async () => {
  const beside = (branch) => severities('deps/update-bot', NODE, { facts: { branches: ['main', branch] } });
  expect(await beside('depfu/update/left-2.0.0')).toEqual([]);
  expect(await beside('renovate/configure')).toEqual(['info']);
});

test('a development branch that no pipeline names is a matter of taste', async () => {
  const facts = { branches: ['main', 'dev'], defaultBranch: known('main') };
  expect(await severities('branches/undocumented-dev', NODE, { facts })).toEqual([]);
  expect(await severities('branches/undocumented-dev', NODE, { facts, policy: 'profile: strict' })).toEqual([
    'warning',
  ]);
});

test.each([
  ['uses: acme/git-mirror@v1', ['warning']],
  ['run: git push backup main', ['warning']],
  ['run: git fetch && ./verify', []],
  ['run: just verify', []],
])('a workflow that checks out and then has `%s` gives %j', async (step, expected) => {
  expect(await severities('standards/ci', { ...PYTHON, ...ci(`uses: actions/checkout@v4\n      - ${step}`) })).toEqual(
    expected,
  );
});

test.each([
  ['These keys are just samples.', []],
  ['The keys of the gateway.', ['warning']],
])('a key beside the README %j gives %j', async (readme, expected) => {
  const key = generateKeyPairSync('ec', { namedCurve: 'P-384' }).privateKey.export({ type: 'pkcs8', format: 'pem' });
  expect(await severities('artifacts/credentials', { 'keys/server.key': key, 'keys/README.md': readme })).toEqual(
    expected,
  );
  expect(await severities('artifacts/credentials', { 'keys/server.key.default': key })).toEqual([]);
});

test.each([
  ['test.sh', 'pytest --junit-xml out.xml'],
  ['Jenkins.properties', 'build.args=test'],
  ['build.sh', 'docker build --tag shop:$BUILD_NUMBER .'],
  ['codeship-steps.yml', '- command: pytest'],
  ['web/build/unite.ps1', 'echo "##teamcity[done]"'],
  ['inhouse.yml', 'triggering: pull-requests'],
])('%s, which is for a CI server, makes the answer unknown and not a pass', async (path, text) => {
  const { findings, unknown } = await run('standards/ci', { ...PYTHON, [path]: text });
  expect(findings).toEqual([]);
  expect(unknown).toMatchObject([{ reason: expect.stringContaining(path) }]);
});

test("a copy of another owner's package is not the product", async () => {
  const from = (repository) =>
    severities(
      'deps/unbounded',
      { ...NODE, 'src/main/viewer/package.json': json({ repository, dependencies: { a: '*' } }) },
      { facts: { name: { owner: 'acme', repo: 'shop' } } },
    );
  expect(await from('https://github.com/other/viewer.git')).toEqual(['info']);
  expect(await from('https://github.com/acme/viewer.git')).toEqual(['warning']);
});

test("a workspace's member is published only if it has a version", async () => {
  const member = (fields) =>
    severities('layout/node-files', {
      'package.json': json({ private: true, workspaces: ['packages/*'] }),
      'packages/ui/package.json': json({ name: 'ui', main: 'a.js', ...fields }),
      'packages/ui/a.test.js': '',
      ...ci('run: npm publish'),
    });
  expect(await member({})).toEqual([]);
  expect(await member({ version: '1.0.0' })).toEqual(['warning']);
});

test('an open minimum of Node.js is a matter of taste, and that of PHP is not', async () => {
  const node = { ...NODE, 'package.json': json({ private: true, engines: { node: '>=18' } }) };
  const php = { 'composer.json': json({ type: 'project', require: { php: '>=5.5' } }), 'a.php': '' };
  expect(await severities('deps/runtime-eol', node, { policy: 'profile: strict' })).toEqual(['info']);
  expect(await severities('deps/runtime-eol', php)).toEqual(['info']);
});

test('a README in the only folder, and a licence that is only named, are told as they are', async () => {
  expect((await run('community/readme', { 'web/README.md': 'Shop' })).findings).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('`web/README.md`') },
  ]);
  expect(await severities('community/readme', { 'web/README.md': 'Shop', 'api/a.py': '' })).toEqual(['error']);
  expect((await run('community/license', { 'README.md': '## Licença\n\nMIT' })).findings).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('The README names a licence') },
  ]);
  expect((await run('community/license', { 'license/lgpl/license.txt': 'LGPL' })).findings).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('`license/lgpl/license.txt`') },
  ]);
});

describe('a retired repository', () => {
  const OLD = { 'requirements.txt': 'flask', 'app.py': '', Dockerfile: 'FROM python:2.7' };
  const about = (opening) =>
    createRepository({ ...OLD, 'README.md': `${opening}\n\nA shop that sells maps to schools.` });
  const retiredIn = ({ json: report }) => report.repos[0].findings.filter(({ cause }) => cause?.endsWith('retired'));

  test('has one cause and one remedy for all its lack of upkeep, which still costs it', async () => {
    const { root } = about('# Shop\n\nThis project is no longer maintained.');
    const result = await governance(['check', root, '--format', 'json']);
    expect(retiredIn(result).map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['deps/runtime-eol', 'standards/ci', 'community/license']),
    );
    expect(retiredIn(result)).toHaveLength(result.json.repos[0].findings.length);
    const { stdout } = await governance(['check', root]);
    expect(stdout).toMatch(/^warning\[(deps|standards)\//);
    expect(stdout.match(/Archive the repository/g)).toHaveLength(1);
    expect(stdout).toMatch(/passed: 1 warning, 1 info \(score \d+, non-compliant/);
  });

  test('is not declared by the pull request that it would excuse', async () => {
    const repository = createRepository({ ...NODE, 'package-lock.json': '{}', 'README.md': '# Shop' });
    repository.git('switch', '--quiet', '--create', 'change');
    repository.commit({ 'package-lock.json': null, 'README.md': '# Shop (archived)' });
    const result = await governanceInProcess(['check', repository.root, '--base', 'main', '--format', 'json']);
    expect(result.code).toBe(1);
    expect(retiredIn(result)).toEqual([]);
  });

  test.each([
    ['ARCHIVED.md', 'This project is `archived`.', true],
    ['DEPRECATED.md', 'This API is deprecated.', false],
    ['deprecated.js', '// This project is deprecated.', false],
  ])('is told by a %s that says %j: %s', async (path, text, expected) => {
    const { root } = about('# Shop').write({ [path]: text });
    expect(retiredIn(await governanceInProcess(['check', root, '--format', 'json'])).length > 0).toBe(expected);
  });

  test.each([
    ['![](https://unmaintained.tech/badge.svg)', true],
    ['# Shop\n\n| Cart | ![](https://unmaintained.tech/badge.svg) |', false],
    ['# Archived January 2024', true],
    ['# Shop (deprecated)', true],
    ['# Shop\n\nThis project has moved to https://gitlab.com/acme/shop.', true],
    ['# Shop\n\nThis project has moved to TypeScript.', false],
    ['We no longer maintain this.', true],
    [`# Shop\n\n${'It sold maps. '.repeat(60)}We no longer maintain or develop the software.`, true],
    [`# Shop\n\n${'It sells maps. '.repeat(60)}This API is deprecated.`, false],
    ['**THIS REPOSITORY HAS BEEN ARCHIVED**', true],
    ['# Shop (no longer used by the city)', true],
    ['A fork of Cart, as the original is no longer maintained.', false],
    ['# Shop\n\n## Deprecated\n\nThe `--old` flag.', false],
    ['# Shop\n\nThis project is not only actively maintained, but tested.', false],
    ['# Shop\n\nServes archived maps.', false],
    ['# Shop\n\nVersion 1 of the API is deprecated.', false],
  ])('is told by %j: %s', async (opening, expected) => {
    const result = await governanceInProcess(['check', about(opening).root, '--format', 'json']);
    expect(retiredIn(result).length > 0).toBe(expected);
  });
});

test('a credential is the next step, even beside an error that `fix` repairs', async () => {
  const files = { ...NODE, 'README.md': 'Shop', 'db.yml': `db_password: ${KEY}`, ...ci('uses: a/b@v1') };
  const { stdout } = await governance(['check', createRepository(files).root]);
  expect(stdout).toContain('Next: `governance explain artifacts/credentials');
});

test.each([
  ['deps/runtime-eol', { ...NODE, 'web/zoom/.github/workflows/ci.yml': 'image: node:12' }],
  [
    'deps/runtime-eol',
    { ...pom('<release>9</release>'), ...ci('{ uses: actions/setup-java@v4, with: { java-version: 21 } }') },
  ],
  [
    'deps/runtime-eol',
    {
      ...PYTHON,
      '.travis.yml': 'python: 3.6',
      ...ci('{ uses: actions/setup-python@v5, with: { python-version: 3.14 } }'),
    },
  ],
  ['standards/tests', { ...NODE, 'test-cases/a.test.ts': '' }],
  ['standards/tests', withAssets],
  ['deps/lockfile', leftOver],
  ['artifacts/credentials', { 'src/map.js': `const tiles = { apiKey: '${KEY}' };` }],
  ['deps/runtime-eol', { ...NODE, '.python-version': '2.7.18' }],
  ['community/license', { ...twoPackages, 'web/LICENSE': 'MIT' }],
])('a lock on %s makes no allowance, case %#', async (id, files) => {
  expect(await severities(id, files)).toEqual([]);
  expect(await severities(id, files, { policy: `locked: [${id}]` })).toHaveLength(1);
});
