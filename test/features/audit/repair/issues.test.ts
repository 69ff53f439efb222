import { expect, test } from '@jest/globals';
import { labelsOf } from '../../../support/github/areas/labels.js';
import { writtenIssuesOf } from '../../../support/github/areas/tracking-issues.js';
import { startGitHub } from '../../../support/github/index.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { governance } from '../../../support/process.js';
import { TestFolder } from '../../../support/repository.js';
import { audit, daysAgo, NOW, README } from '../read/setup.js';
import { statuses, writesOf } from './setup.js';

const FAMILIES =
  'activity agents community deps labels layout ownership profile protection security standards workflows';
const OFF = FAMILIES.split(' ').map((family) => `${family}/*: off`);
const ON = 'profile/description: error, security/open-alerts: error, activity/stale-issues: warning';
const FILES = { ...README, '.github/CODEOWNERS': '* @acme/web dev@acme.dev\n' };

async function setUp(visibility = 'private') {
  const github = await startGitHub();
  const app = github.addMemoryRepository('acme/app', FILES, { visibility, alerts: [] });
  const tell = async ({ repair = {}, health = '', ...options }: any = {}) => {
    github.requests.length = 0;
    const policy = `health: {repositories: [{match: '*', rules: {${OFF}, ${ON}}}], ${health}}`;
    const request = { apply: true, only: ['issues'], diffs: false, ...repair };
    return (await audit(github, 'acme', { policy, repair: request, ...options })).repair;
  };
  return { github, app, tell, issues: writtenIssuesOf(app) };
}

test('the command previews the issue with its text, and then opens it', async () => {
  const { github, issues } = await setUp();
  const args = 'health --owner acme --mode remediate --only issues --verbose --no-cache'.split(' ');
  const options = { cwd: new TestFolder().root, env: github.env };
  expect((await governanceInProcess(args, options)).stdout).toMatch(
    /Open an issue on the findings[^]*@acme\/web: the latest/,
  );
  expect(writesOf(github)).toEqual([]);
  await governance([...args, '--yes'], options);
  expect(issues).toMatchObject([{ state: 'open', labels: ['governance-report'] }]);
});

test('it is edited in place, closed when clean and reopened; an unchanged run writes nothing', async () => {
  const { github, app, tell, issues } = await setUp();
  app.settings.open = { issues: [{ number: 9, updatedAt: daysAgo(40) }] };
  await tell();
  expect(issues[0].body).toMatch(/@acme\/web: the[^]*### Error: `profile\/description`[^]*activity\/stale-issues/);
  expect(issues[0].body).not.toContain('dev@');
  issues[0].body = `Ours.\r\n${issues[0].body.replaceAll('\n', '\r\n')}`;
  const later = await tell({ host: { now: new Date(NOW.getTime() + 50 * 86_400_000) } });
  expect([later.steps, writesOf(github), github.requestsTo('GET /repos/{owner}/{repo}/issues')]).toEqual([[], [], []]);

  // Its own age is no finding, or it could never be closed.
  Object.assign(app.settings, { description: 'Bills', open: { issues: [{ number: 1, updatedAt: daysAgo(40) }] } });
  await tell();
  expect(issues).toMatchObject([{ state: 'closed', body: expect.stringMatching(/^Ours\.[^]*nothing to list/) }]);
  expect((await tell()).steps).toEqual([]);
  app.settings.alerts = ['HIGH'];
  await tell();
  expect(issues).toMatchObject([{ state: 'open', body: expect.stringContaining('security/open-alerts') }]);
});

test('one that a person closed is reopened only for another rule, and what is not checked is not taken for mended', async () => {
  const { github, app, tell, issues } = await setUp();
  await tell();
  issues[0].state = 'closed';
  expect([statuses(await tell()), writesOf(github)]).toEqual([['acme/app left'], []]);
  app.settings.alerts = ['HIGH'];
  await tell();
  expect(issues[0].state).toBe('open');
  app.settings.description = 'Bills';
  const token = github.addToken({ permissions: { contents: 'read', issues: 'write' } });
  expect((await tell({ token })).steps).toMatchObject([{ reason: expect.stringContaining('`security/open-alerts`') }]);
  expect(writesOf(github)).toEqual([]);
});

test('a public issue is the same with and without security findings, and loses them when the repository goes public', async () => {
  const { github, app, tell, issues } = await setUp();
  app.settings.alerts = ['CRITICAL'];
  await tell();
  app.settings.visibility = 'public';
  await tell({ repair: { only: [] }, health: 'repair: {issues: true, files: false, rulesets: false}' });
  expect(issues[0].body).not.toMatch(/security\/|Dependabot/);
  app.settings.alerts = [];
  await tell();
  expect(writesOf(github)).toEqual([]);
});

test.each([
  ['POST /repos/{owner}/{repo}/labels', { status: 500, applied: true }],
  ['POST /repos/{owner}/{repo}/labels', { status: 422 }],
  ['POST /repos/{owner}/{repo}/issues', { status: 502, applied: true }],
  ['POST /repos/{owner}/{repo}/issues', { status: 502 }],
  ['GET /repos/{owner}/{repo}/issues', { status: 404 }],
])('after a fault at %s %j, the next run leaves one labelled issue', async (on, fault) => {
  const { github, tell, issues } = await setUp();
  github.faults.add({ on, times: 1, ...fault });
  await tell();
  await tell();
  expect(issues).toMatchObject([{ state: 'open', labels: ['governance-report'] }]);
});

test("an outsider's copy is not taken over, and the label outlives `deleteLabels`", async () => {
  const { app, tell, issues } = await setUp();
  await tell();
  Object.assign(issues[0], { labels: [], author_association: 'NONE' });
  await tell();
  expect(issues.map(({ labels }) => labels.length)).toEqual([0, 1]);
  await tell({ repair: { only: ['labels'] }, health: "labels: [], repair: {labels: true, deleteLabels: ['*']}" });
  expect(labelsOf(app).map(({ name }) => name)).toEqual(['governance-report']);
});

test('it is opt-in, counts against the limit, and says where issues are off', async () => {
  const { github, tell } = await setUp();
  github.addMemoryRepository('acme/next', FILES);
  github.addMemoryRepository('acme/quiet', FILES, { options: { has_issues: false } });
  await tell({ repair: { only: [] } });
  await tell({ health: 'repair: {issues: false}' });
  expect(github.repositories.flatMap((each) => writtenIssuesOf(each))).toEqual([]);
  const wave = async () => statuses(await tell({ repair: { limit: 1 } }));
  expect([await wave(), await wave(), await wave()]).toEqual([
    ['acme/app done'],
    ['acme/next done'],
    ['acme/quiet left'],
  ]);
});
