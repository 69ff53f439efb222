import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { known } from '../../../src/base/fact.js';
import { rulePlanner } from '../../../src/features/fix/plan.js';
import { parseLayer } from '../../../src/policy/parse.js';
import { Policy } from '../../../src/policy/policy.js';
import { COMMUNITY_RULES } from '../../../src/rules/community/rules.js';
import { OFFLINE_FACTS } from '../../../src/snapshot/facts.js';
import { audit, hostOf, NOW } from '../../features/audit/read/setup.js';
import { CONTACT, NEARLY_COMPLETE, setUp, textAt } from '../../features/audit/repair/setup.js';
import { governance } from '../../support/process.js';
import { snapshotOf } from '../../support/rules.js';

const RULES = COMMUNITY_RULES.filter(({ id }) => /-(targets|contact)$/.test(id));
const [GUIDE, ACME] = ['CONTRIBUTING.md', 'https://github.com/acme'];

async function fixed(path, text, { branch = 'main', repair = CONTACT } = {}) {
  const policy = new Policy([await parseLayer(`health: {repair: {${repair}}}`, '.github/governance.yml', true)]);
  const facts = { ...OFFLINE_FACTS, name: { owner: 'acme', repo: 'api' }, defaultBranch: known(branch) };
  const subject = { snapshot: snapshotOf({ [path]: text }), facts, policy, marks: [], now: NOW };
  const { changes, skipped } = await rulePlanner(hostOf({}), undefined)(subject, RULES, () => false);
  return { text: (changes[0] as any)?.bytes.toString(), why: skipped.map(({ reason }) => reason).join() };
}

test.each([
  [
    GUIDE,
    'Branch off `master`.\r\n\r\ngit rebase upstream/master\r\n',
    'Branch off `main`.\r\n\r\ngit rebase upstream/main\r\n',
  ],
  [
    GUIDE,
    `See ${ACME}/api/blob/master/a.md and ${ACME}/web/blob/master/a.md`,
    `See ${ACME}/api/blob/main/a.md and ${ACME}/web/blob/master/a.md`,
  ],
  [
    GUIDE,
    `Fork it.\n\ngit clone ${ACME}/web.git\ncd web\ngit checkout master\n`,
    `Fork it.\n\ngit clone ${ACME}/api.git\ncd api\ngit checkout main\n`,
  ],
  [GUIDE, 'Tell [x/go-template](https://github.com/x/go-template/issues).', `Tell [acme/api](${ACME}/api/issues).`],
  [GUIDE, `Fork it.\n\ngit clone ${ACME}/web\ncd web\ncd web\n`, `Fork it.\n\ngit clone ${ACME}/api\ncd api\ncd web\n`],
  ['.github/pull_request_template.md', '- [ ] Rebased onto `master`', '- [ ] Rebased onto `main`'],
  ['SUPPORT.md', `Ask in this repository: ${ACME}/web/issues`, `Ask in this repository: ${ACME}/api/issues`],
  [
    'SECURITY.md',
    '[a@example.com](mailto:a@example.com), {{name}}',
    '[security@acme.dev](mailto:security@acme.dev), {{name}}',
  ],
  ['SECURITY.md', 'Use [the form](https://example.com/report).', 'Use [the form](mailto:security@acme.dev).'],
  ['CODE_OF_CONDUCT.md', 'Tell us at [INSERT CONTACT METHOD].', 'Tell us at security@acme.dev.'],
])('%s holding %j is corrected', async (path, text, expected) => {
  expect(await fixed(path, text)).toEqual({ text: expected, why: '' });
  expect(await fixed(path, expected)).toEqual({ why: '' });
});

test.each([
  [GUIDE, `File bugs at ${ACME}/community/issues`, {}, 'may really mean `acme/community`'],
  [GUIDE, `Report bugs of this repo upstream:\n\n${ACME}/core/issues`, {}, 'may really mean'],
  [GUIDE, 'Fork it.\n\ngit clone https://github.com/other/lib', {}, 'may really mean'],
  [GUIDE, `Changes to the template go to ${ACME}/go-template/pulls`, {}, 'may really mean'],
  [GUIDE, `Build ${ACME}/web from \`master\`.`, {}, 'a branch of `acme/web`'],
  [GUIDE, 'git remote add upstream https://github.com/x/lib\n\ngit merge upstream/master', {}, 'a branch of `x/lib`'],
  [GUIDE, 'git remote add upstream https://github.com/x/api\n\ngit merge upstream/master', {}, 'a branch of `x/api`'],
  [GUIDE, `Do not file bugs in this repo: ${ACME}/tracker/issues`, {}, 'may really mean'],
  [GUIDE, `The tracker for this repository: ${ACME}/tracker/issues`, {}, 'may really mean'],
  [GUIDE, `This is split from a monorepo.\n\nFork it.\n\ngit clone ${ACME}/all`, {}, 'may really mean'],
  [GUIDE, 'See https://github.com/other/api/blob/master/a.md', {}, ''],
  [GUIDE, 'Merge into `master`.', { branch: 'develop' }, 'a branch for releases'],
  ['SECURITY.md', 'Write to a@example.com', { repair: '' }, '`health.repair.contact`'],
  ['SECURITY.md', 'Contact: TODO', {}, 'no placeholder for an address'],
])('%s holding %j is left for a person', async (path, text, options, why) => {
  expect(await fixed(path, text, options)).toEqual({ why: expect.stringContaining(why) });
});

test('`fix` and the audit make the same corrections', async () => {
  const { github, repair } = await setUp('fixes');
  const wrong = { [GUIDE]: 'Branch off `master`.\n', 'SECURITY.md': 'Write to a@example.com\n' };
  const api = github.addRepository('acme/api', { ...NEARLY_COMPLETE, ...wrong });
  const clone = api.git.clone().write({ '.github/governance.yml': `health: {repair: {${CONTACT}}}` });
  const only = RULES.map(({ id }) => id);
  await governance(['fix', '--only', only.join()], { cwd: clone.root, env: github.env });
  await repair(CONTACT, { only });
  for (const read of [(path) => clone.read(path), (path) => textAt(api, path)])
    expect(Object.keys(wrong).map(read)).toEqual(['Branch off `main`.\n', 'Write to security@acme.dev\n']);
});

test('only a deep audit notes a file that years of commits have passed by', async () => {
  const { github } = await setUp('fixes');
  const commit = (year, path) =>
    `commit refs/heads/main\ncommitter dev-1 <dev-1@example.com> ${Date.UTC(year) / 1000} +0000\ndata 0\nM 644 inline ${path}\ndata 1\nx\n`;
  for (const [name, commits] of [
    ['busy', 50],
    ['quiet', 48],
  ] as const) {
    const { git } = github.addRepository(`acme/${name}`, { 'a.txt': '' });
    const work = Array.from({ length: commits }, (_, at) => commit(2024, `${at}.txt`));
    const input = [commit(2019, GUIDE), commit(2023, 'SECURITY.md'), ...work].join('');
    execFileSync('git', ['fast-import', '--force', '--quiet'], { cwd: git.root, input });
  }
  const noted = async (options) =>
    (await audit(github, 'acme', options)).repos.flatMap(({ findings }) =>
      findings.flatMap(({ rule, message }) => (rule === 'activity/stale-community-files' ? message : [])),
    );
  expect(await noted({})).toEqual([]);
  expect(github.requests.filter(({ body }) => body?.query?.includes('history('))).toEqual([]);
  expect(await noted({ deep: true })).toEqual([
    '`CONTRIBUTING.md` has not changed since 2019-01-01, through 5 years of commits',
  ]);
});
