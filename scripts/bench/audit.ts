// npm run bench:audit -- [--repos N]…
// Counts what `governance health` spends on a generated owner, on the test server with GitHub's limits.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { columns } from '../../src/report/style.js';

interface GitHubServer {
  env: Record<string, string>;
  requests: { route: string; cost: number; faulted: boolean }[];
  faults: { add(fault: object): void };
  addToken(): string;
  verify(): void;
  close(): Promise<void>;
}

// Named at run time, which keeps the loosely typed test code out of the type check.
const SERVER = '../../test/support/github/generated-owner.js';
const { serveGeneratedOwner } = (await import(SERVER)) as {
  serveGeneratedOwner: (owner: string, size: number) => Promise<GitHubServer>;
};

const { values } = parseArgs({ options: { repos: { type: 'string', multiple: true, default: ['1000', '10000'] } } });

const scratch = mkdtempSync(join(tmpdir(), 'governance-bench-'));
process.env.GOVERNANCE_TEST_SCRATCH = scratch;
const [meter, peak, output] = [join(scratch, 'meter.cjs'), join(scratch, 'peak'), join(scratch, 'report.json')];
writeFileSync(
  meter,
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
);

interface Run {
  requests: number;
  failed: number;
  points: number;
  seconds: number;
  peakMiB: number;
  digest: string;
}

const rows = [['Repositories', 'Run', 'Requests', 'Failed', 'GraphQL points', 'Seconds', 'Peak MiB', 'Missed targets']];
try {
  for (const size of values.repos.map(Number)) await measure(size);
  console.log(columns(rows));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function measure(size: number): Promise<void> {
  const github = await serveGeneratedOwner('acme', size);
  const cold = await audit(github, `cache-${size}`);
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
  record('cold', cold, 200);
  if (size <= 1000) {
    record('warm', await audit(github, `cache-${size}`), 100);
    const faults = [{ status: 500 }, { status: 502 }, { connection: 'cut' }] as const;
    for (const [seed, fault] of faults.entries()) github.faults.add({ ...fault, seed, share: 0.035 });
    record('cold, 10% failing', await audit(github, `cache-${size}-failing`));
  }
  github.verify();
  await github.close();
}

/** Each run has a new token, and so an hour's budget. */
async function audit(github: GitHubServer, cache: string): Promise<Run> {
  const start = performance.now();
  const stdout = openSync(output, 'w');
  const args = [
    '-r',
    meter,
    resolve('dist/index.js'),
    'health',
    '--owner',
    'acme',
    '--format',
    'json',
    '--fail-on',
    'never',
  ];
  const env = { ...process.env, ...github.env, GITHUB_TOKEN: github.addToken(), XDG_CACHE_HOME: join(scratch, cache) };
  const [code] = (await once(
    spawn(process.execPath, args, { cwd: scratch, env, stdio: ['ignore', stdout, 'inherit'] }),
    'close',
  )) as [number];
  closeSync(stdout);
  if (code !== 0) throw new Error(`governance health exited ${code}.`);
  const requests = github.requests.splice(0);
  const report = readFileSync(output, 'utf8').replace(/"generatedAt": ".*"/, '');
  return {
    requests: requests.length,
    failed: requests.filter(({ faulted }) => faulted).length,
    points: requests.reduce((sum, { route, cost }) => sum + (route === 'POST /graphql' ? cost : 0), 0),
    seconds: (performance.now() - start) / 1000,
    peakMiB: Number(readFileSync(peak, 'utf8')) / 1024,
    digest: createHash('sha256').update(report).digest('hex'),
  };
}
