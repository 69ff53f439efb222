import { expect, test } from '@jest/globals';
import { check } from '../../../../src/features/check/check.js';
import { CONVENTION_RULES, HEALTH_RULES } from '../../../../src/rules/catalog.js';
import { openCheckout } from '../../../../src/snapshot/checkout.js';
import { convention, filesOf } from '../../../rules/documented/setup.js';
import { startGitHub } from '../../../support/github/index.js';
import { audit, hostOf, README } from './setup.js';

// A rule that claims `top-level` and looks further fails here. Give it `needs: 'tree'`.

const github = await startGitHub();
github.addMemoryRepository('acme/.github', {
  'docs/SUPPORT.md': 'Ask.\n',
  'SECURITY.md': 'Write to security@example.com\n',
});

const STRICT = { '.github/governance.yml': 'profile: strict\n' };
const composite = 'runs:\n  using: composite\n  steps:\n    - uses: o/r@v1\n';
const CI = `on:
  pull_request:
    paths: ['src/**', 'gone/**']
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: o/r@v2 # governance-ignore: workflows/pinned-actions No tags
      - run: echo "\${{ github.event.pull_request.title }}" && npm test
  qa:
    uses: acme/governance/.github/workflows/qa.yml@v1
`;

const CASES = {
  untidy: {
    ...STRICT,
    'Readme.md': '# App\n',
    'CONTRIBUTING.md': 'Open a pull request against `master`.\n',
    'docs/SECURITY.rst': '',
    'LICENSES/MIT.txt': 'MIT\n',
    'docs/Pull_Request_Template/one.md': 'Why?\n',
    '.github/CODEOWNERS': '* @acme/web\n/gone/ @acme/web\n!x @acme/web\n',
    '.github/ISSUE_TEMPLATE/bug.yml': 'name: Bug\n',
    '.github/workflows/ci.yml': CI,
    '.github/workflows/broken.yml': 'on: [\n',
    '.github/actions/group/deep/action.yml': composite,
    '.github/dependabot.yml':
      'version: 2\nupdates:\n  - { package-ecosystem: npm, directory: /web, schedule: { interval: weekly } }\n',
    'actions/setup/action.yml': composite,
    'AGENTS.md': '# Agents\n\nRun `npm test`; the code is in `src/app.js`.\n',
    'package.json': '{ "name": "app", "scripts": { "test": "x" }, "dependencies": { "a": "1" } }',
    'web/package.json': '{ "name": "web", "dependencies": { "a": "*" } }',
    'src/app.js': 'open("/Users/dev1/data.csv");\n',
    'src/Bad Name.js': '',
    'src/blob.dat': Buffer.from([0, 1, 2]),
    'node_modules/a/index.js': '',
  },
  links: {
    '.github/governance.yml': 'extends: config/shared/policy.yml\n',
    'config/shared/policy.yml': 'profile: strict\n',
    'README.md': { symlink: 'packages/core/README.md' },
    'packages/core/README.md': README['README.md'],
    LICENSE: { symlink: 'legal/current/LICENSE' },
    'legal/current': { symlink: '2026' },
    'legal/2026/LICENSE': 'MIT\n',
    'CONTRIBUTING.md': { symlink: 'legal/absent.md' },
    'CODE_OF_CONDUCT.md': { symlink: 'CODE_OF_CONDUCT.md' },
    'SUPPORT.md': { symlink: '../outside' },
    docs: { symlink: 'packages' },
  },
  documented: {
    ...filesOf(
      convention({
        meta: { adr_link: 'docs/adrs/1.md', enforced_by: '[eslint]', supersedes: 'gone' },
        sections: { Exceptions: null },
      }),
      convention({ path: 'docs/conventions/style/web.md', meta: { adr_link: 'docs/adrs/2.md' } }),
    ),
    'docs/adrs/1.md': 'Why\n',
    'docs/conventions/review.md': 'Stray\n',
  },
  encodings: {
    ...STRICT,
    'README.md': Buffer.from(`\ufeff${README['README.md']}`, 'utf16le'),
    'CONTRIBUTING.md': Buffer.from('Caf\xe9: rebase onto `master`.\r\n', 'latin1'),
    CODEOWNERS: `${`# ${'x'.repeat(1000)}\n`.repeat(520)}* nobody\n`,
    '.gitattributes': '.github export-ignore\n',
  },
};

const RULES = [...HEALTH_RULES, ...CONVENTION_RULES];
const verdicts = ({ findings, unknown, files }, needs) => {
  const isWanted = ({ rule }) => RULES.some(({ id, needs: need }) => id === rule && needs.includes(need));
  const kept = findings
    .filter(isWanted)
    .map((finding) => ({ ...finding, source: undefined, surroundings: undefined, formerIdentity: undefined }));
  return { findings: kept, unknown: unknown.filter(isWanted), files };
};

test.each(Object.entries(CASES))('the API and a clone agree: %s', async (name, files) => {
  const { git } = github.addRepository(`acme/${name}`, files, { defaultBranch: 'trunk' });
  git.git('branch', 'develop');
  const clone = git.clone();
  const env = { ...process.env, ...github.env };
  const checkout = await openCheckout(clone.root, env);
  checkout.facts = { ...checkout.facts, name: { owner: 'acme', repo: name } };
  const local = (await check(checkout, hostOf(env), { online: true })).report;
  expect(local.findings.length).toBeGreaterThan(3);

  const [shallow] = (await audit(github, `acme/${name}`)).repos;
  expect(verdicts(shallow, ['top-level', 'tree'])).toEqual(verdicts(local, ['top-level']));
  const [deep] = (await audit(github, `acme/${name}`, { deep: true })).repos;
  expect(verdicts(deep, ['top-level', 'tree'])).toEqual(verdicts(local, ['top-level', 'tree']));
});

test('it tells owners, overrides and the suite version', async () => {
  github.addMemoryRepository('acme/described', CASES.untidy);
  expect((await audit(github, 'acme/described')).repos[0]).toMatchObject({
    owners: ['@acme/web'],
    files: { support: { status: 'inherited', path: 'docs/SUPPORT.md' }, license: { path: 'LICENSES/MIT.txt' } },
    overrides: [{ file: 'security', path: 'docs/SECURITY.rst', inheritedPath: 'SECURITY.md' }],
    suite: [{ uses: '.github/workflows/qa.yml', ref: 'v1', path: '.github/workflows/ci.yml' }],
  });
});
