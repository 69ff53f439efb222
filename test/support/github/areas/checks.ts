import { memoize } from '../../../../src/base/collections.js';
import type { Area } from '../area.js';
import type { Repository } from '../repository.js';
import { presentRepository } from './repositories.js';
import { commitOf } from './trees.js';

/** State is kept under the API's own field names; a test changes it by assigning to what `add…` returned. */
export interface Progress {
  status: string;
  conclusion: string | null;
}

export interface CheckSuite extends Progress {
  id: number;
  head_sha: string;
  app: { id: number; slug: string; name?: string };
}

export interface CheckRun extends Progress {
  id: number;
  name: string;
  suite: CheckSuite;
  started_at: string;
  /** Where it is a job. */
  steps?: (Progress & { name: string; number: number })[];
}

export const ACTIONS_APP = { id: 15368, slug: 'github-actions' };

export const checksOf = memoize<Repository, { suites: CheckSuite[]; runs: CheckRun[] }>(() => ({
  suites: [],
  runs: [],
}));

/** A conclusion implies `completed`; neither means `queued`. */
export const progressOf = ({ conclusion = null, status = conclusion ? 'completed' : 'queued' }: Partial<Progress>) => ({
  status,
  conclusion,
});

export function addCheckSuite(repository: Repository, fields: Partial<CheckSuite> = {}): CheckSuite {
  const head_sha = fields.head_sha ?? commitOf(repository, 'HEAD');
  const suite = { id: repository.world.nextId(), app: ACTIONS_APP, ...fields, head_sha, ...progressOf(fields) };
  checksOf(repository).suites.push(suite);
  return suite;
}

/** Without `suite`, the run gets a new one. */
export function addCheckRun(
  repository: Repository,
  { head_sha, app = ACTIONS_APP, ...fields }: Partial<CheckRun & CheckSuite> & { name: string },
): CheckRun {
  const { world } = repository;
  const suite = fields.suite ?? addCheckSuite(repository, { head_sha, app, ...progressOf(fields) });
  const run = { id: world.nextId(), started_at: world.timestamp(), ...fields, suite, ...progressOf(fields) };
  checksOf(repository).runs.push(run);
  return run;
}

function presentRun({ fullName }: Repository, { id, name, status, conclusion, started_at, suite }: CheckRun) {
  return {
    ...{ id, name, status, conclusion, started_at, completed_at: status === 'completed' ? started_at : null },
    ...{ head_sha: suite.head_sha, app: suite.app, check_suite: { id: suite.id } },
    html_url: `https://github.com/${fullName}/runs/${id}`,
  };
}

/** `filter=latest` keeps the newest run of each name within a suite, not across suites. */
function selectRuns(runs: CheckRun[], { filter, check_name, status, app_id }: Record<string, any>) {
  const newest = new Map(runs.map((run) => [`${run.suite.id} ${run.name}`, run]));
  return (filter === 'all' ? runs : [...newest.values()])
    .filter((run) => (check_name ?? run.name) === run.name && (status ?? run.status) === run.status)
    .filter(({ suite }) => (app_id ?? suite.app.id) === suite.app.id)
    .sort((a, b) => b.id - a.id);
}

export const checks: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/commits/{ref}/check-runs': {
      needs: 'checks=read',
      handle({ repository, params, page }) {
        const sha = commitOf(repository, params.ref);
        const runs = selectRuns(
          checksOf(repository).runs.filter(({ suite }) => suite.head_sha === sha),
          params,
        );
        return { total_count: runs.length, check_runs: page(runs).map((run) => presentRun(repository, run)) };
      },
    },
    'GET /repos/{owner}/{repo}/commits/{ref}/check-suites': {
      needs: 'checks=read',
      handle({ repository, params, page }) {
        const sha = commitOf(repository, params.ref);
        const { suites: all, runs } = checksOf(repository);
        const runsOf = (suite: CheckSuite) =>
          selectRuns(
            runs.filter((run) => run.suite === suite),
            params,
          );
        const suites = all
          .filter(({ head_sha, app }) => head_sha === sha && (params.app_id ?? app.id) === app.id)
          .filter((suite) => params.check_name === undefined || runsOf(suite).length > 0);
        const check_suites = page(suites).map((suite) => ({
          ...suite,
          latest_check_runs_count: runsOf(suite).length,
          repository: presentRepository(repository),
        }));
        return { total_count: suites.length, check_suites };
      },
    },
  },
};
