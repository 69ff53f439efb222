import { describe, expect, test } from '@jest/globals';
import { known, unknown } from '../../../src/base/fact.js';
import { communityFileStatuses } from '../../../src/rules/community/locate.js';
import { PRESENCE_RULES } from '../../../src/rules/community/presence.js';
import { COMMUNITY_RULES } from '../../../src/rules/community/rules.js';
import { forSurvey } from '../../../src/rules/taste.js';
import { check, healthyRepository } from '../../support/check.js';
import { HEALTHY_FILES } from '../../support/fixtures.js';
import { startGitHub } from '../../support/github/index.js';
import { projectOf, runRules } from '../../support/rules.js';

const FORM = HEALTHY_FILES['.github/ISSUE_TEMPLATE/bug.yml'];
const statusesOf = (files, facts = {}) => communityFileStatuses(projectOf(files, facts));
const findingsOf = async (id, files, setup = {}) =>
  (await runRules(PRESENCE_RULES, files, setup)).findings.filter(({ rule }) => rule === id);

test.each([
  ['readme', ['Readme.md', 'README.rst', 'README', '.github/README.md', 'docs/readme.txt', 'README.en.md']],
  [
    'license',
    ['COPYING', 'COPYING.LESSER', 'LICENSE-MIT', 'MIT-LICENSE', 'licence.txt', 'UNLICENSE', 'LICENSES/MIT.txt'],
  ],
  ['security', ['.github/security.md', 'docs/SECURITY.rst']],
  ['codeOfConduct', ['CODE_OF_CONDUCT.md', '.github/code-of-conduct.md']],
  ['codeowners', ['CODEOWNERS', 'docs/CODEOWNERS']],
  ['issueTemplates', ['.github/ISSUE_TEMPLATE/a.md', '.github/issue_template/a.yaml']],
  [
    'prTemplate',
    ['PULL_REQUEST_TEMPLATE.md', 'docs/pull_request_template.txt', '.github/PULL_REQUEST_TEMPLATE/fix.md'],
  ],
  ['discussionTemplates', ['.github/DISCUSSION_TEMPLATE/ideas.yml']],
  ['funding', ['.github/FUNDING.yml']],
  ['changelog', ['History.md', 'CHANGES.rst', 'NEWS']],
])('%s is found wherever GitHub accepts it', async (key, paths) => {
  for (const path of paths) expect((await statusesOf({ [path]: 'text' }))[key]).toEqual({ status: 'present', path });
});

test('look-alikes satisfy nothing', async () => {
  const paths = [
    'CONTRIBUTORS',
    'supported.js',
    'support.js',
    'CONDUCT.md',
    'pages/security.md',
    'docs/LICENSE',
    'license.go',
    'license-checker.json',
    'FUNDING.yml',
    '.github/ISSUE_TEMPLATE.md',
    '.github/ISSUE_TEMPLATE/config.yml',
    'readme/index.md',
  ];
  const statuses = await statusesOf({
    ...Object.fromEntries(paths.map((path) => [path, 'text'])),
    'README.md': { symlink: 'nowhere' },
  });
  expect(new Set(Object.values(statuses).map(({ status }) => status))).toEqual(new Set(['missing']));
});

test('.github comes before the root, and a link to a file in the repository counts', async () => {
  expect(
    await statusesOf({ 'README.md': 'a', '.github/README.md': 'b', LICENSE: { symlink: 'legal/a' }, 'legal/a': 'c' }),
  ).toMatchObject({
    readme: { path: '.github/README.md' },
    license: { status: 'present' },
  });
});

test('a misplaced or empty file is named', async () => {
  expect(await findingsOf('community/license', { 'docs/LICENSE': 'x' })).toMatchObject([
    { fix: 'Move `docs/LICENSE` to `LICENSE`.' },
  ]);
  expect(await findingsOf('community/readme', { 'README.md': '' })).toMatchObject([
    { severity: 'warning', message: '`README.md` is empty' },
  ]);
});

describe("the owner's defaults", () => {
  const facts = {
    ownerDefaults: known(['README.md', 'LICENSE', 'CODEOWNERS', 'docs/SECURITY.md', '.github/ISSUE_TEMPLATE/bug.yml']),
  };

  test('cover only what GitHub lets a repository inherit', async () => {
    expect(await statusesOf({}, facts)).toMatchObject({
      security: { status: 'inherited', path: 'docs/SECURITY.md' },
      issueTemplates: { status: 'inherited' },
      readme: { status: 'missing' },
      license: { status: 'missing' },
      codeowners: { status: 'missing' },
    });
  });

  test.each([
    ['config.yml', 'blank_issues_enabled: false', 'missing'],
    ['own.yml', FORM, 'present'],
    ['broken.yml', 'name: Broken', 'inherited'],
  ])('issue templates with a local %s are %s', async (name, text, status) => {
    expect((await statusesOf({ [`.github/ISSUE_TEMPLATE/${name}`]: text }, facts)).issueTemplates.status).toBe(status);
  });

  test('offline, a file that could be inherited is never an error', async () => {
    const policy = 'profile: strict';
    expect(await findingsOf('community/security', {}, { policy })).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('owner default') },
    ]);
    expect(await findingsOf('community/security', {})).toMatchObject([{ severity: 'info' }]);
    expect(await findingsOf('community/security', {}, { policy, facts: { ownerDefaults: known([]) } })).toMatchObject([
      { severity: 'error' },
    ]);
  });

  test('that cannot be read are unknown, not missing', async () => {
    const result = await runRules(PRESENCE_RULES, {}, { facts: { ownerDefaults: unknown('outage') } });
    expect(result.unknown).toContainEqual({ rule: 'community/security', reason: 'outage' });
    expect(result.findings.map(({ rule }) => rule)).not.toContain('community/security');
  });

  test('are read by `check --online`, and only then', async () => {
    const github = await startGitHub();
    github.addAccount('dev-1', 'User');
    github.addMemoryRepository('dev-1/.github', { 'docs/SECURITY.md': 'text' });
    github.addMemoryRepository('dev-1/api', {});
    const repository = healthyRepository({ 'SECURITY.md': null });
    repository.git('remote', 'add', 'origin', `${github.env.GITHUB_SERVER_URL}/dev-1/api.git`);

    const offline = await check(repository, [], { env: github.env });
    expect(offline.report.files.security).toEqual({ status: 'missing' });
    expect(github.requests).toHaveLength(0);

    const online = await check(repository, ['--online'], { env: github.env });
    expect(online.report.files.security).toEqual({ status: 'inherited', path: 'docs/SECURITY.md' });
    expect(online.of('community/security')).toEqual([]);

    github.faults.add({ status: 503, times: Infinity });
    const failing = await check(repository, ['--online'], { env: github.env });
    expect(failing).toMatchObject({
      code: 0,
      report: { files: { security: { status: 'unknown' } }, areas: { community: 'yellow' } },
    });
  });
});

test('`standard` asks for a contributing guide only in a survey', async () => {
  const rule = COMMUNITY_RULES.find(({ id }) => id === 'community/contributing');
  const runs = await Promise.all([rule, forSurvey(rule)].map((each) => runRules(each, { 'README.md': 'A' })));
  expect(runs.map(({ findings }) => findings.map(({ severity }) => severity))).toEqual([[], ['info']]);
});

test('a licence that is only in the README is a suggestion to move it', async () => {
  const findings = await findingsOf('community/license', {
    'README.md': 'Permission is hereby granted, free of charge',
  });
  expect(findings).toMatchObject([{ severity: 'info', message: expect.stringContaining('only in the README') }]);
});
