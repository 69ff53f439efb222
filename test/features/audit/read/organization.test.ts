import { expect, test } from '@jest/globals';
import { actionsOf } from '../../../support/github/areas/actions-policy.js';
import { startGitHub } from '../../../support/github/index.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { TestFolder } from '../../../support/repository.js';
import { audit, README } from './setup.js';

const policy = "rules: {'organization/*': error}";
const organizationReads = ({ requests }) =>
  requests.filter(({ route }) => /^GET \/orgs\/\{org\}($|\/actions)/.test(route));

async function setUp() {
  const github = await startGitHub();
  const { owner } = github.addMemoryRepository('acme/api', README);
  const cwd = new TestFolder().write({ '.github/governance.yml': policy });
  const run = (args, env = {}) => governanceInProcess(args, { cwd: cwd.root, env: { ...github.env, ...env } });
  return { github, owner, cwd, run };
}

test('reports the organization, fails for it, and sees it recover', async () => {
  const { github, owner, cwd, run } = await setUp();
  const { code, stdout } = await run(['health', '--owner', 'acme', '--json', 'a.json', '--csv', 'a.csv']);
  expect(code).toBe(1);
  for (const text of ['Two-factor authentication is not required', 'health --owner acme` no longer reports'])
    expect(stdout).toContain(text);
  expect(cwd.read('a.csv')).toContain('organization/default-token');
  expect(organizationReads(github)).toHaveLength(3);
  const { organizations } = (await run(['report', 'merge', 'a.json', '--format', 'json'])).json;
  expect(organizations[0].findings.map(({ rule, severity }) => `${rule} ${severity}`)).toEqual([
    'organization/actions-policy error',
    'organization/default-token error',
    'organization/public-repositories error',
    'organization/two-factor error',
    'organization/default-token info',
  ]);

  Object.assign(owner, { requiresTwoFactor: true, membersMayPublish: false });
  actionsOf(owner).policy.allowed_actions = 'selected';
  actionsOf(owner).token = { default_workflow_permissions: 'read', can_approve_pull_request_reviews: false };
  const after = await run(['health', '--owner', 'acme', '--previous', 'a.json', '--format', 'json']);
  expect([after.code, after.json.organizations[0].findings, after.json.review.trend.recovered.length]).toEqual([
    0,
    [],
    5,
  ]);
});

test('is not read unless asked for, nor for a user, a single repository or a later shard', async () => {
  const { github } = await setUp();
  github.addAccount('dev-2');
  github.addMemoryRepository('dev-2/notes', README);
  await audit(github, 'acme', { policy: 'profile: strict' });
  await audit(github, 'dev-2', { policy });
  await audit(github, 'acme/api', { policy });
  await audit(github, 'acme', { policy, select: { shard: { index: 2, total: 2 } } });
  expect(organizationReads(github)).toEqual([]);
});

test('is unknown to a token without the permission', async () => {
  const { github } = await setUp();
  const token = github.addToken({ permissions: { contents: 'read', administration: 'read' } });
  const [{ findings, unknown }] = (await audit(github, 'acme', { policy, token })).organizations;
  const reason = expect.stringContaining("the organization's Administration: read");
  expect({ findings, unknown }).toMatchObject({ findings: [], unknown: Array(4).fill({ reason }) });
});

test('is withheld in a public run', async () => {
  const { cwd, run } = await setUp();
  cwd.write({ 'event.json': JSON.stringify({ repository: { private: false } }) });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_EVENT_PATH: `${cwd.root}/event.json` };
  const { stdout, json } = await run(['health', '--owner', 'acme', '--format', 'json'], env);
  expect(json.organizations[0].unknown[0].reason).toContain('withheld');
  expect(stdout).not.toContain('Two-factor');
});
