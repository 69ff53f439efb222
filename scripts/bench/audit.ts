// npm run bench:audit -- [--repos N]…
// Counts what `governance health` spends on a generated owner, on the test server with GitHub's limits.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createGitHubClient } from '../../src/github/client.js';
import { asFact } from '../../src/github/errors.js';
import { columns } from '../../src/report/style.js';
import { pullsOf } from '../../test/support/github/areas/pulls.js';
import type { GitHubServer } from '../../test/support/github/server.js';
import { serveGeneratedOwner, WRITABLE } from './generated-owner.js';

const OWNER = 'acme';
/** Reading them all one by one would take hours of the limit. */
const SAMPLE = 30;
/** Some of each kind that takes no request of its own. */
const FREE_SETTINGS = {
  ...{ allow_merge_commit: false, squash_merge_commit_title: 'PR_TITLE', delete_branch_on_merge: true },
  ...{ allow_auto_merge: true, has_wiki: false, vulnerability_alerts: true, automated_security_fixes: true },
  security_and_analysis: { secret_scanning: { status: 'enabled' } },
};

const FIXES = ['health', '--mode', 'remediate', '--only', 'fixes'];
const MOST_WRITES = 6;

const { values } = parseArgs({ options: { repos: { type: 'string', multiple: true, default: ['1000', '10000'] } } });

const scratch = mkdtempSync(join(tmpdir(), 'governance-bench-'));
process.env.GOVERNANCE_TEST_SCRATCH = scratch;
const [meter, peak, report] = [join(scratch, 'meter.cjs'), join(scratch, 'peak'), join(scratch, 'report.json')];
const policy = join(scratch, '.github/governance.yml');
// On Linux, maxRSS starts at the size of the parent, which here holds the server and its repositories.
writeFileSync(
  meter,
  `const fs = require('fs');
  const own = () => fs.readFileSync('/proc/self/status', 'utf8').match(/VmHWM:\\s*(\\d+)/)[1];
  const kib = () => (process.platform === 'linux' ? own() : String(process.resourceUsage().maxRSS));
  process.on('exit', () => fs.writeFileSync(${JSON.stringify(peak)}, kib()));`,
);

interface Run {
  requests: number;
  failed: number;
  writes: number;
  points: number;
  seconds: number;
  peakMiB: number;
  digest: string;
  /** The ids of the files and folders that it fetched. */
  objects: Set<string>;
}

const rows = [['Repositories', 'Run', 'Requests', 'Failed', 'GraphQL points', 'Seconds', 'Peak MiB', 'Missed targets']];
try {
  for (const size of values.repos.map(Number)) await measure(size);
  console.log(columns(rows));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function measure(size: number): Promise<void> {
  const github = await serveGeneratedOwner(OWNER, size);
  const audit = (cache: string): Promise<Run> =>
    run(github, ['health', '--owner', OWNER, '--json', report], `${cache}-${size}`);
  const cold = await audit('cache');
  const record = (name: string, run: Run, mostRequests = Infinity): void => {
    const missed = Object.entries({
      requests: size >= 1000 && run.requests > (mostRequests * size) / 1000,
      points: size <= 10_000 && run.points > 5000,
      memory: size <= 10_000 && run.peakMiB > 500,
      'same report': run.digest !== cold.digest,
    }).flatMap(([target, isMissed]) => (isMissed ? target : []));
    if (missed.length > 0) process.exitCode = 1;
    const figures = [run.requests, run.failed, run.points, run.seconds, run.peakMiB].map((figure) => figure.toFixed(0));
    rows.push([String(size), name, ...figures, missed.join(', ') || 'none']);
  };
  record('cold', cold, 150);
  const files = ['json', 'csv', 'html'].flatMap((kind) => [`--${kind}`, `merged.${kind}`]);
  record('merge, with --previous', await run(github, ['report', 'merge', report, '--previous', report, ...files]));
  const oneByOne = await requestsOneByOne(github, Math.min(size, SAMPLE), cold.objects);
  rows.push([String(size), `one by one over REST (from ${Math.min(size, SAMPLE)})`, (oneByOne * size).toFixed(0)]);
  if (size <= 1000) {
    record('warm', await audit('cache'), 100);
    mkdirSync(dirname(policy), { recursive: true });
    writeFileSync(policy, JSON.stringify({ health: { settings: FREE_SETTINGS } }));
    // Its report has the drift too.
    record('cold, with settings', { ...(await audit('settings')), digest: cold.digest }, 150);
    rmSync(policy);
    const faults = [{ status: 500 }, { status: 502 }, { connection: 'cut' }] as const;
    for (const [seed, fault] of faults.entries()) github.faults.add({ ...fault, seed, share: 0.035 });
    record('cold, 10% failing', await audit('failing'));
    github.faults.clear();
    const preview = await run(github, [...FIXES, '--owner', OWNER, '--json', report], `fixes-${size}`);
    record('cold, previewing the fixes', { ...preview, digest: cold.digest }, cold.requests + 50);
    await measureWrites(github, size);
  }
  github.verify();
  await github.close();
}

async function measureWrites(github: GitHubServer, size: number): Promise<void> {
  const writable = github.repositories.slice(0, WRITABLE);
  const command = [...FIXES, '--repo', writable.map(({ fullName }) => fullName).join(), '--yes'];
  const [first, second] = [await run(github, command), await run(github, command)];
  const opened = writable.flatMap(pullsOf).length;
  const record = (name: string, { requests, writes }: Run, mostWrites: number): void => {
    const isMissed = opened === 0 || writes > mostWrites;
    if (isMissed) process.exitCode = 1;
    rows.push([
      String(size),
      `${name}: ${writes} writes`,
      String(requests),
      '',
      '',
      '',
      '',
      isMissed ? 'writes' : 'none',
    ]);
  };
  record(`opening ${opened} pull requests`, first, MOST_WRITES * opened);
  record('the same again', second, 0);
}

/** Each run has a new token, and so an hour's budget. */
async function run(github: GitHubServer, command: string[], cache = 'unused'): Promise<Run> {
  github.requests.length = 0;
  const start = performance.now();
  const args = ['-r', meter, resolve('dist/index.js'), ...command, '--fail-on', 'never'];
  const env = { ...process.env, ...github.env, GITHUB_TOKEN: github.addToken(), XDG_CACHE_HOME: join(scratch, cache) };
  const child = spawn(process.execPath, args, { cwd: scratch, env, stdio: ['ignore', 'ignore', 'inherit'] });
  const [code] = (await once(child, 'close')) as [number];
  if (code !== 0) throw new Error(`governance ${command.join(' ')} exited ${code}.`);
  const { requests } = github;
  return {
    requests: requests.length,
    failed: requests.filter(({ faulted }) => faulted).length,
    writes: requests.filter(({ method, route, body }) =>
      route === 'POST /graphql' ? /^mutation/.test((body as { query: string }).query) : method !== 'GET',
    ).length,
    points: requests.reduce((sum, { route, cost }) => sum + (route === 'POST /graphql' ? cost : 0), 0),
    seconds: (performance.now() - start) / 1000,
    peakMiB: Number(readFileSync(peak, 'utf8')) / 1024,
    digest: createHash('sha256')
      .update(readFileSync(report, 'utf8').replace(/"generatedAt": ".*"/, ''))
      .digest('hex'),
    objects: new Set(requests.flatMap(({ body }) => JSON.stringify(body ?? '').match(/\b[\da-f]{40}\b/g) ?? [])),
  };
}

/** The usual way, for one repository: a request for each kind of setting, and one for each file that the audit read. */
async function requestsOneByOne(github: GitHubServer, sample: number, objects: Set<string>): Promise<number> {
  const client = createGitHubClient({ env: github.env, token: github.addToken() });
  for (const { name: repo } of github.repositories.slice(0, sample)) {
    const at = { owner: OWNER, repo };
    const settings: Promise<unknown>[] = [
      client.request('GET /repos/{owner}/{repo}', at),
      client.request('GET /repos/{owner}/{repo}/labels', at),
      client.request('GET /repos/{owner}/{repo}/rulesets', at),
      client.request('GET /repos/{owner}/{repo}/branches/{branch}/protection', { ...at, branch: 'main' }),
      client.request('GET /repos/{owner}/{repo}/dependabot/alerts', at),
      client.request('GET /repos/{owner}/{repo}/releases', at),
      client.request('GET /repos/{owner}/{repo}/issues', at),
      client.request('GET /repos/{owner}/{repo}/commits/{ref}/check-runs', { ...at, ref: 'main' }),
    ];
    await Promise.all(settings.map(asFact));
    const whole = { ...at, tree_sha: 'main', recursive: '1' };
    const { data } = await client.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', whole);
    for (const { sha } of data.tree.filter(({ type, sha }) => type === 'blob' && objects.has(sha)))
      await client.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { ...at, file_sha: sha });
  }
  return client.counters.rest / sample;
}
