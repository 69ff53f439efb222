import { lazy } from '../../base/collections.js';
import type { RepositoryName } from '../../base/repository-name.js';
import { listOf } from '../../base/words.js';
import type { GitHubClient } from '../../github/client.js';
import { asFact } from '../../github/errors.js';

/** What one run can observe of the platform. */
export interface PlatformFacts {
  repository: RepositoryName;
  sha: string;
  runId: number;
  /** The repository that the running action came from. */
  actionRepository: string | undefined;
  /** The results of the jobs before this one, by id. */
  results: Partial<Record<string, string>>;
  client: GitHubClient;
}

export interface ProbeAnswer {
  /** `seen` is an observation for which either answer is fine. */
  status: 'holds' | 'broken' | 'seen' | 'not-tested';
  detail: string;
}

export type ProbeResult = ProbeAnswer & { fact: string };

interface RunJob {
  name: string;
  conclusion: string | null;
  steps?: { name: string; conclusion: string | null }[];
}

type Probe = (observed: PlatformFacts, jobsOfRun: () => Promise<RunJob[]>) => ProbeAnswer | Promise<ProbeAnswer>;

/** The job of smoke.yml that calls qa.yml, and the step of qa.yml that runs the repository's own commands. */
const QA_JOB = 'qa-workflow';
const GATES_STEP = 'Run the gates';
const ACTIONS_APP_ID = 15368;
const PATHS_QUERY = `query ($owner: String!, $repo: String!, $root: String!, $absent: String!) {
  repository(owner: $owner, name: $repo) {
    root: object(expression: $root) { oid }
    absent: object(expression: $absent) { oid }
  }
}`;

const verdict = (holds: boolean, detail: string): ProbeAnswer => ({ status: holds ? 'holds' : 'broken', detail });
const notTested = (detail: string): ProbeAnswer => ({ status: 'not-tested', detail });

function jobResult(result: string | undefined, expected: string[]): ProbeAnswer {
  if (result === undefined || result === 'skipped') return notTested('Start the workflow with `failures` on.');
  return verdict(expected.includes(result), `Its result was \`${result}\`.`);
}

/** Failing tests show that qa.yml works. A job that ends anywhere else, or for no known reason, shows that it does not. */
const qaWorkflow: Probe = async ({ results: { [QA_JOB]: result } }, jobsOfRun) => {
  if (result === undefined) return notTested('No job called it.');
  const jobs = await asFact(jobsOfRun());
  const own = (jobs.known ? jobs.value : []).flatMap(({ name, ...job }) => {
    const [, inner] = new RegExp(`(?:^|/ )${QA_JOB} / (.+)`).exec(name) ?? [];
    return inner === undefined || inner === 'ci-passed' || job.conclusion === 'skipped' ? [] : { ...job, name: inner };
  });
  if (result === 'success')
    return verdict(
      true,
      own.length > 0 ? `It passed, with ${listOf(own.map(({ name }) => `\`${name}\``))}.` : 'It passed.',
    );
  const stops = own
    .filter(({ conclusion }) => conclusion !== 'success')
    .map(({ name, steps }) => ({ name, step: steps?.find(({ conclusion }) => conclusion === 'failure')?.name }));
  const places = stops.map(({ name, step }) => `\`${name}\` ${step ? `failed at \`${step}\`` : 'did not finish'}`);
  if (stops.length > 0 && stops.every(({ step }) => step === GATES_STEP))
    return {
      status: 'seen',
      detail: `It ran, and this repository did not pass: ${listOf(places)}. See that job's summary.`,
    };
  return verdict(false, `${listOf(places) || `Its result was \`${result}\``}. See the log of \`${QA_JOB}\`.`);
};

/** What the suite relies on and only a run on GitHub shows. Every probe only reads. */
const PROBES: Record<string, Probe> = {
  'qa.yml runs here': qaWorkflow,

  "Another repository's workflow reaches the suite's actions": ({ repository: { owner, repo }, actionRepository }) =>
    actionRepository && actionRepository.toLowerCase() !== `${owner}/${repo}`.toLowerCase()
      ? verdict(true, `This action came from ${actionRepository}.`)
      : notTested('Run the `smoke` starter in another repository, of the visibility that most of yours have.'),

  'A matrix fails when one of its jobs does': ({ results }) => jobResult(results['failing-matrix'], ['failure']),

  'A job that runs out of time does not pass': ({ results }) => jobResult(results.timeout, ['cancelled', 'failure']),

  "A matrix job's check name ends in its values": async (_, jobsOfRun) => {
    const names = (await jobsOfRun()).map(({ name }) => name).filter((name) => /(^|\/ )names\b/.test(name));
    return verdict(
      names.some((name) => name.endsWith('names (one, 1)')),
      `The job is named \`${names.join('`, `')}\`.`,
    );
  },

  [`Checks come from the app ${ACTIONS_APP_ID}, which audits take for GitHub Actions`]: async (observed) => {
    const { client, repository, sha } = observed;
    const { data } = await client.request('GET /repos/{owner}/{repo}/commits/{ref}/check-runs', {
      ...repository,
      ref: sha,
      per_page: 100,
    });
    const id = data.check_runs.find(({ app }) => app?.slug === 'github-actions')?.app?.id;
    if (id === undefined) return notTested('The commit has no check of GitHub Actions.');
    const advice =
      id === ACTIONS_APP_ID ? '' : ' `protection/phantom-check` passes over the checks that are bound to it.';
    return verdict(id === ACTIONS_APP_ID, `They come from the app ${id}.${advice}`);
  },

  'GraphQL answers a missing path with null, and no error': async ({ client, repository, sha }) => {
    const { data, errors } = await client.graphql<{ repository: { root: unknown; absent: unknown } | null }>(
      PATHS_QUERY,
      { ...repository, root: `${sha}:`, absent: `${sha}:no-such-file-${sha}` },
    );
    if (!data.repository?.root) return notTested('The token cannot read the commit.');
    return verdict(data.repository.absent === null && errors.length === 0, `The answer had ${errors.length} errors.`);
  },

  'Which settings GITHUB_TOKEN is shown; audits call the others unknown': async ({ client, repository }) => {
    const { data } = await client.request('GET /repos/{owner}/{repo}', { ...repository });
    const shown = (value: unknown): string => (value === undefined || value === null ? 'hidden' : 'shown');
    const detail = `Security settings are ${shown(data.security_and_analysis)}; merge settings are ${shown(data.allow_squash_merge)}.`;
    return { status: 'seen', detail };
  },
};

export async function probePlatform(observed: PlatformFacts): Promise<ProbeResult[]> {
  const { client, repository, runId } = observed;
  const jobsOfRun = lazy(() =>
    client.paginate('GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs', { ...repository, run_id: runId }),
  );
  const probed = Object.entries(PROBES).map(async ([fact, probe]) => {
    const answer = await asFact(Promise.resolve(probe(observed, jobsOfRun)));
    return { fact, ...(answer.known ? answer.value : notTested(answer.reason)) };
  });
  return Promise.all(probed);
}
