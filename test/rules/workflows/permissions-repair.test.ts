import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { permissions } from '../../../src/rules/workflows/permissions.js';
import { projectOf, runRules } from '../../support/rules.js';

const CI = '.github/workflows/ci.yml';
const TOKEN = '${{ secrets.GITHUB_TOKEN }}';
const CHECKOUT = { uses: 'actions/checkout@v7' };
const FILES = {
  'package.json': JSON.stringify({
    scripts: { test: 'npm run lint && jest', lint: 'eslint .', docs: 'tsc', postdocs: 'git push', ship: 'node a.js' },
  }),
  '.github/actions/comment/action.yml': JSON.stringify({
    inputs: { token: { default: '${{ github.token }}' } },
    runs: { using: 'composite', steps: [{ run: 'gh pr comment 1', env: { GH_TOKEN: '${{ inputs.token }}' } }] },
  }),
  '.github/actions/script/action.yml': 'runs: { using: node24, main: a.js }',
  '.github/workflows/asks.yml': 'on: workflow_call\njobs:\n  a: { permissions: { checks: write, issues: none } }',
  '.github/workflows/oidc.yml': 'on: workflow_call\njobs:\n  a: { permissions: { id-token: write } }\n  b: {}',
  '.github/workflows/plain.yml': 'on: workflow_call\njobs:\n  a: { steps: [{ uses: dorny/paths-filter@v3 }] }',
};

async function repair(text) {
  const files = { ...FILES, [CI]: text };
  const left = [];
  const { findings } = await runRules(permissions, files);
  const edits = await permissions.repair({ project: projectOf(files), findings, skip: (reason) => left.push(reason) });
  return { text: edits.reduce((current, edit) => edit.apply(current), text), left };
}

const repairJob = (job) =>
  repair(`on: push\njobs:\n  a: ${JSON.stringify(Array.isArray(job) ? { steps: job } : job)}\n`);
const afterCheckout = (run, more = {}) => [CHECKOUT, { run, ...more }];

test.each([
  [afterCheckout('npm ci && npm test'), {}],
  [afterCheckout('sudo apt-get install x\n./gradlew build --no-daemon\nuv run python -m pytest ${{ matrix.a }}'), {}],
  [[{ run: './anything.sh' }, CHECKOUT], {}],
  [[{ ...CHECKOUT, with: { 'persist-credentials': false } }, { run: './anything.sh' }], {}],
  [[{ ...CHECKOUT, with: { token: '${{ secrets.BOT }}' } }, { run: 'git push' }], {}],
  [[{ wait: 'a' }, { parallel: afterCheckout('git push') }], { contents: 'write' }],
  [afterCheckout('echo "$(git push --tags)"'), { contents: 'write' }],
  [afterCheckout('npm run docs'), { contents: 'write' }],
  [afterCheckout('gh release create v1', { env: { GH_TOKEN: TOKEN } }), { contents: 'write' }],
  [afterCheckout('npm ci', { env: { NODE_AUTH_TOKEN: TOKEN } }), { packages: 'read' }],
  [{ services: { db: { image: 'ghcr.io/acme/db' }, cache: { image: 'redis' } } }, { packages: 'read' }],
  [[{ uses: 'actions/dependency-review-action@v4', with: { 'comment-summary-in-pr': 'never' } }], {}],
  [{ container: 'node:${{ matrix.node }}' }, {}],
  [[{ uses: 'docker/login-action@v3', with: { password: TOKEN } }, { run: 'docker push a' }], { packages: 'write' }],
  [[{ uses: 'golangci/golangci-lint-action@v8', with: { 'only-new-issues': true } }], { 'pull-requests': 'read' }],
  [[{ uses: 'actions/stale@v9', with: { 'repo-token': '${{ secrets.BOT }}' } }], {}],
  [[{ uses: 'actions/create-release@v1', env: { GITHUB_TOKEN: TOKEN } }], { contents: 'write' }],
  [[{ uses: './.github/actions/comment' }], { 'pull-requests': 'write' }],
  [{ uses: './.github/workflows/plain.yml', secrets: 'inherit' }, { 'pull-requests': 'read' }],
])('proves %j', async (job, more) => {
  const { text, left } = await repairJob(job);
  const workflow = parse(text);
  expect([workflow.jobs.a.permissions ?? workflow.permissions, left]).toEqual([{ contents: 'read', ...more }, []]);
  expect(await repair(text)).toEqual({ text, left: [] });
});

test.each([
  [afterCheckout('./release.sh'), "could push with the checkout's credentials"],
  [afterCheckout('make test'), '`make test`'],
  [afterCheckout('./test'), '`./test`'],
  [afterCheckout('npm run ship'), '`node a.js`'],
  [afterCheckout('npm test --workspaces'), '`npm test --workspaces`'],
  [afterCheckout('npm test', { 'working-directory': 'web' }), '`npm test`'],
  [afterCheckout('cd web && npm test'), '`npm test`'],
  [afterCheckout('yarn semantic-release'), '`yarn semantic-release`'],
  [afterCheckout('mvn verify release:prepare'), '`mvn'],
  [afterCheckout('echo a | xargs git push'), '`xargs'],
  [afterCheckout('${{ matrix.command }}'), 'could push'],
  [afterCheckout('if true; then'), 'cannot be read'],
  [afterCheckout('print(1)', { shell: 'python' }), '`python`'],
  [[{ ...CHECKOUT, with: { token: '${{ secrets.BOT || github.token }}' } }, { run: './a.sh' }], 'could push'],
  [[{ run: `curl -H "a: ${TOKEN}" b` }], 'pastes the token'],
  [[{ run: "echo '${{ toJSON(secrets) }}' > a" }], 'pastes the token'],
  [[{ run: 'echo "A=$T" >> $GITHUB_ENV', env: { T: TOKEN } }], 'reads the token from `T`'],
  [{ env: { GITHUB_TOKEN: TOKEN }, steps: [{ run: 'pytest' }] }, 'gives the token to `pytest`'],
  [[{ run: 'gh api /user', env: { GH_TOKEN: "${{ github['token'] }}" } }], 'gives the token to `gh api'],
  [[{ uses: 'docker/build-push-action@v6', with: { secrets: TOKEN } }], 'gives the token'],
  [[{ uses: 'gradle/actions/setup-gradle@v4', with: { 'dependency-graph': 'generate-and-submit' } }], 'may then need'],
  [[{ uses: 'vendor/tool@v1' }], 'any action can take the token'],
  [[{ uses: './.github/actions/script' }], 'not here to read'],
  [{ uses: 'acme/shared/.github/workflows/a.yml@v1' }, 'not here to read'],
  [{ uses: './.github/workflows/oidc.yml' }, '`id-token: write`'],
  [{ uses: './.github/workflows/plain.yml', secrets: { a: TOKEN } }, 'hands the token on'],
])('leaves %j', async (job, reason) => {
  const { text, left } = await repairJob(job);
  expect([text.includes('permissions'), left]).toEqual([false, [expect.stringContaining(reason)]]);
});

test('writes in the style of the file, and gives a call all that its workflow asks for', async () => {
  const workflow = (top, own) =>
    `on: push\n${top}\n# Our jobs\njobs:\n    a:\n        steps: []\n    b:\n${own}        uses: ./.github/workflows/asks.yml\n`;
  const own = '        permissions:\n            checks: write\n            contents: read\n';
  expect((await repair(workflow('', ''))).text).toBe(workflow('\npermissions:\n    contents: read\n', own));
});

test('puts nothing at the top while a job is not proven', async () => {
  const { text } = await repair('on: push\njobs:\n  a:\n    steps: []\n  b:\n    steps: [{ uses: vendor/tool@v1 }]\n');
  expect(parse(text)).toEqual({
    on: 'push',
    jobs: { a: { permissions: { contents: 'read' }, steps: [] }, b: { steps: [{ uses: 'vendor/tool@v1' }] } },
  });
});

test.each([
  ['on: [push, workflow_call]\njobs:\n  a: {}\n', 'can be called'],
  ['on: push\npermissions: write-all\njobs:\n  a: {}\n', '`write-all`'],
])('leaves the whole of %j', async (text, reason) => {
  expect(await repair(text)).toEqual({ text, left: [expect.stringContaining(reason)] });
});
