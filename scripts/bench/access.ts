// Counts the requests of `access audit` on the test server: 1,000 repositories and 5,000 people.
// Run `npm run bundle` first. It fails if a target is missed.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { columns } from '../../src/report/style.js';
import * as access from '../../test/support/github/areas/access-state.js';
import { GitHubServer } from '../../test/support/github/server.js';

const REPOSITORIES = 1000;
const MEMBERS = 4800;
const GUESTS = 200;
const TEAMS = 200;
const MOST_COLD = 1300;
const MOST_WARM = MOST_COLD / 4;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Everyone reads everything. Each repository has two teams and three direct grants; one in ten has a deploy key. */
function populate(github: GitHubServer): void {
  const members = range(MEMBERS).map((index) => `dev-${index}`);
  const acme = access.addOrganization(github, 'acme', { owners: members.slice(0, 5), members, baseRole: 'read' });
  const teams: access.Team[] = [];
  for (const index of range(TEAMS)) {
    const options = { members: members.filter((_, at) => at % TEAMS === index), parent: teams[index % 10] };
    teams.push(access.addTeam(github, acme, `team-${index}`, options));
  }
  const security = { id: 1, name: 'security_manager', baseRole: 'read', users: [], teams: teams.slice(-1) };
  access.organizationOf(acme).roles.push(security);
  for (const index of range(REPOSITORIES)) {
    const repository = github.addMemoryRepository(`acme/repo-${index}`, {}, { visibility: 'private' });
    teams[index % TEAMS]?.repositories.set(repository, 'write');
    teams[(index + 77) % TEAMS]?.repositories.set(repository, 'triage');
    const roles = {
      [`dev-${index + 10}`]: 'admin',
      [`dev-${index + 2000}`]: 'write',
      [`guest-${index % GUESTS}`]: 'read',
    };
    access.addCollaborators(repository, roles);
    if (index % 10 === 0) access.addDeployKey(repository, 'deploy', { idleDays: 1 });
    if (index % 50 === 0) access.addInvitation(repository, `invitee-${index}`);
  }
}

async function audit(
  github: GitHubServer,
  scratch: string,
  token = github.token,
): Promise<{ sent: number; counted: number; seconds: number }> {
  github.requests.length = 0;
  const start = performance.now();
  const args = [
    resolve('dist/index.js'),
    'access',
    'audit',
    '--owner',
    'acme',
    '--format',
    'json',
    '--fail-on',
    'never',
  ];
  const env = {
    ...github.env,
    GITHUB_TOKEN: token,
    PATH: process.env.PATH,
    XDG_CACHE_HOME: join(scratch, 'cache'),
    GOVERNANCE_API_PACING: 'off',
  };
  const cwd = mkdtempSync(join(scratch, 'run-'));
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, env, maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  const { complete, counts } = JSON.parse(stdout) as { complete: boolean; counts: Record<string, number> };
  if (!complete || counts.repositories !== REPOSITORIES || counts.people !== MEMBERS + GUESTS)
    throw new Error(`The audit missed something: ${JSON.stringify(counts)}`);
  return { sent: github.requests.length, counted: github.requests.reduce((sum, { cost }) => sum + cost, 0), seconds };
}

/** The usual way: every collaborator of each repository. One repository is measured, as all would take a day's limit. */
async function listingOne(github: GitHubServer): Promise<number> {
  const { createGitHubClient } = await import('../../src/github/client.js');
  const client = createGitHubClient({ env: github.env, token: github.token });
  github.requests.length = 0;
  await client.paginate('GET /repos/{owner}/{repo}/collaborators', { owner: 'acme', repo: 'repo-0' });
  return github.requests.length;
}

const scratch = mkdtempSync(join(tmpdir(), 'governance-bench-'));
process.env.GOVERNANCE_TEST_SCRATCH = scratch;
// Pacing spreads the same requests over more time, so it is off on both sides.
const github = await new GitHubServer({ limits: { corePointsPerMinute: Infinity } }).listen();
try {
  populate(github);
  const [cold, warm] = [await audit(github, scratch), await audit(github, scratch)];
  const renewed = await audit(github, scratch, github.addToken());
  const listing = (await listingOne(github)) * REPOSITORIES;
  github.verify();
  const rows = [
    ['', 'Requests', 'Counted against the limit', 'Seconds'],
    ['cold', cold.sent, cold.counted, cold.seconds.toFixed(1)],
    ['nothing changed, same token', warm.sent, warm.counted, warm.seconds.toFixed(1)],
    ['nothing changed, new token', renewed.sent, renewed.counted, renewed.seconds.toFixed(1)],
    ['listing collaborators (one repository × 1,000)', listing, listing, ''],
  ];
  console.log(columns(rows.map((row) => row.map(String))));
  if (cold.sent > MOST_COLD || warm.counted > MOST_WARM) {
    console.error(
      `The targets are ${MOST_COLD} requests cold, and ${MOST_WARM} counted when nothing changed, with the same token.`,
    );
    process.exitCode = 1;
  }
} finally {
  await github.close();
  rmSync(scratch, { recursive: true, force: true });
}
