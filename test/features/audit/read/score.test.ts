import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { storedAudit } from '../../../../src/features/audit/report/stored.js';
import { Policy } from '../../../../src/policy/policy.js';
import { reviewed } from '../../../support/audits.js';
import { rulesetsOf } from '../../../support/github/areas/protection.js';
import { startGitHub } from '../../../support/github/index.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { TestFolder } from '../../../support/repository.js';
import { audit, README } from './setup.js';

const github = await startGitHub();
const approvals = (amount) => ({ type: 'pull_request', parameters: { required_approving_review_count: amount } });

/** Each is one step of repair. Some give other rules something to judge. */
const REPAIRS = {
  'refuse deletion': { rules: [{ type: 'deletion' }] },
  'refuse force pushes': { rules: [{ type: 'non_fast_forward' }] },
  'require pull requests': { rules: [approvals(0)] },
  'require approvals': { rules: [approvals(2)] },
  'turn alerts on': { settings: { alerts: ['CRITICAL'] } },
  'scan for secrets': { settings: { secretScanning: true } },
  'add a README': { files: { 'README.md': '# App\n' } },
  'name an owner': { files: { CODEOWNERS: '/.github/CODEOWNERS @acme/web\n' } },
};
const WORKFLOW = { '.github/workflows/ci.yml': 'on: push\npermissions: {}\njobs: {}\n' };
let made = 0;

/** One report for each number of the repairs, from none to all. */
async function reportsOf(repairs: string[], policy: string) {
  const owner = `team-${made++}`;
  for (let done = 0; done <= repairs.length; done++) {
    const steps = repairs.slice(0, done).map((name) => REPAIRS[name]);
    const joined = (key) => Object.assign({}, ...steps.map((step) => step[key]));
    const repository = github.addMemoryRepository(
      `${owner}/r${done}`,
      { ...WORKFLOW, ...joined('files') },
      { alerts: undefined, ...joined('settings') },
    );
    for (const { rules } of steps) if (rules) rulesetsOf(repository).push({ rules });
  }
  const { repos, ...rest } = storedAudit(await audit(github, owner, { policy, cache: 'none' }), new Policy([]));
  return repos.map((repo) => ({ ...rest, repos: [{ ...repo, name: 'acme/api' }] }));
}

test('no repair lowers the score or regresses, and undoing it recovers nothing', async () => {
  const names = Object.keys(REPAIRS);
  const property = async (repairs: string[], tier: number) => {
    const reports = await reportsOf(repairs, `health: {tier: ${tier}}`);
    for (const [index, after] of reports.slice(1).entries()) {
      const { trend } = reviewed(after, { mode: 'weekly', previous: reports[index] }).review;
      expect(trend.change).toBeGreaterThanOrEqual(0);
      expect(trend.regressed).toEqual([]);
      expect(reviewed(reports[index], { previous: after }).review.trend.recovered).toEqual([]);
    }
    const { trend } = reviewed(reports[0], { previous: reports.at(-1) }).review;
    expect(trend.regressed.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['protection/default-branch', 'security/alerts-enabled', 'community/readme']),
    );
    expect(trend.change).toBeLessThan(0);
  };
  const orders = fc.shuffledSubarray(names, { minLength: names.length });
  await fc.assert(fc.asyncProperty(orders, fc.integer({ min: 1, max: 4 }), property), {
    seed: 1,
    numRuns: 3,
    examples: [[names, 4]],
  });
});

describe('a report that was scored the old way', () => {
  const text = readFileSync(new URL('../../../compatibility/fixtures/v1/health-report.json', import.meta.url), 'utf8');
  const [old] = JSON.parse(text).repos;
  const folder = new TestFolder().write({ 'old.json': text });
  const run = (line) => governanceInProcess(line.split(' '), { cwd: folder.root, env: github.env });
  github.addMemoryRepository('acme/api', README, { visibility: 'private' });
  github.addMemoryRepository('acme/web', README);

  test('is compared without a change of score, and that is said', async () => {
    const { stdout } = await run('health --repo acme/api --previous old.json --json new.json');
    expect(stdout).toContain('The previous report scored 1 repository the old way');
    expect(stdout).not.toMatch(/\([+-]\d/);
    const { review, repos } = JSON.parse(folder.read('new.json'));
    expect(repos[0].score).not.toBe(old.score);
    expect(review.trend).toMatchObject({ scores: { 'acme/api': null }, change: null, scoredDifferently: 1 });
    expect(review.trend.distribution).toEqual(review.totals.distribution);
  });

  test('shows no regression in files that did not change', async () => {
    const now = storedAudit(await audit(github, 'acme/api'), new Policy([]));
    const regressed = (commit) =>
      reviewed(now, {
        previous: { ...JSON.parse(text), repos: [{ ...old, commit, findings: [] }] },
      }).review.trend.regressed.map(({ rule }) => rule);
    expect(regressed(old.commit)).toEqual(expect.arrayContaining(['community/license', 'protection/default-branch']));
    expect(regressed(now.repos[0].commit)).not.toContain('community/license');
    expect(regressed(now.repos[0].commit)).toContain('protection/default-branch');
  });

  test('keeps its score in a merge, which says so', async () => {
    await run('health --repo acme/web --json web.json');
    const { stdout } = await run('report merge old.json web.json --json merged.json');
    expect(stdout).toContain('1 repository here was scored the old way');
    expect(JSON.parse(folder.read('merged.json')).repos).toMatchObject([{ score: old.score }, { scoreMethod: 2 }]);
  });

  test('is explained by its own arithmetic', async () => {
    expect((await run('explain score --report old.json')).stdout).toMatch(
      /CI: 10 ÷ 12 × weight 30 = 25[^]*scored the old way[^]*80.47 ÷ 100 × 100 = 80, partial/,
    );
  });
});
