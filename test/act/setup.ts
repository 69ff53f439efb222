import { cpSync } from 'node:fs';
import { expect } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { NPM_OFFLINE } from '../features/qa/files.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import type { GitHubServer } from '../support/github/index.js';
import { governance, STOCK_SUITE } from '../support/process.js';
import { createRepository, type Files, type TestRepository } from '../support/repository.js';
import { branchEvent, pullRequest, runWorkflow } from '../support/workflow/index.js';
import { onServer } from '../workflows/setup.js';
import { type ActOptions, RUNNER_PATH, runOnAct, tools } from './act.js';

/** acme's copy of the suite, as its administrator makes it. */
export const copy = createRepository();
cpSync(STOCK_SUITE, copy.root, { recursive: true });
copy.commit();
expect(await governance(['init', '--org', 'acme', '--absolute-refs'], { cwd: copy.root })).toMatchObject({ code: 0 });

const { version } = JSON.parse(copy.read('package.json'));
export const MAJOR_TAG = `v${version.split('.')[0]}`;
const TAGS = { [`acme/governance@${MAJOR_TAG}`]: copy, [`acme/governance@v${version}`]: copy };

const POLICY = '.github/governance.yml';

/** A healthy private repository with `files`, in which `init` has run. `qa` is added to the policy that it wrote. */
export async function adopt(github: GitHubServer, files: Files = {}, { qa = {}, starters = [] as string[] } = {}) {
  const contents = { ...HEALTHY_FILES, '.github/workflows/build.yml': null, ...files };
  const repository = github.addRepository('acme/api', contents, { visibility: 'private' });
  const { git } = repository;
  const args = ['init', ...starters.flatMap((name) => ['--with', name])];
  expect(await governance(args, { cwd: git.root, suiteRoot: copy.root })).toMatchObject({ code: 0 });
  const policy = parse(git.read(POLICY));
  git.commit({ [POLICY]: stringify({ ...policy, qa: { ...policy.qa, ...qa } }) }, 'Adopt the suite');
  return repository;
}

/** Commits `change` on the branch `topic`, and opens a pull request from it. */
export function propose(git: TestRepository, change: Files) {
  git.git('switch', '--quiet', '--create', 'topic');
  git.commit(change);
  git.git('switch', '--quiet', 'main');
  return pullRequest(git, { head: 'topic' });
}

async function runInHarness(caller: string, options: ActOptions) {
  const { jobs, ...run } = await runWorkflow(caller, { ...options, suiteRoot: copy.root });
  const started = jobs.filter(({ result }) => result !== 'skipped');
  return {
    ...run,
    jobs: started.map((job) => ({ ...job, outputs: Object.assign({}, ...job.steps.map(({ outputs }) => outputs)) })),
  };
}

type Options = Partial<ActOptions> & Pick<ActOptions, 'repository'>;

const runnerOf = (start: typeof runOnAct | typeof runInHarness) =>
  async function run(github: GitHubServer, caller: string, { env, ...options }: Options) {
    const offline = { ...NPM_OFFLINE, PIP_NO_INDEX: '1', PIP_FIND_LINKS: tools.path('wheels') };
    const { jobs, ...done } = await start(caller, {
      ...onServer(github, { ...offline, PATH: RUNNER_PATH, GOVERNANCE_API_PACING: 'off', ...env }),
      event: branchEvent(options.repository),
      permissions: { contents: 'read' },
      repositories: TAGS,
      ...options,
    });
    github.verify();
    const checks = Object.fromEntries(jobs.map(({ name, result }) => [name, result]));
    return {
      ...done,
      job: (name: string) => jobs.find((job) => job.name === name)!,
      /** Takes the result of every job that was not skipped, and shows the log if they differ. */
      expectChecks(expected: Record<string, string>) {
        try {
          expect(checks).toEqual(expected);
        } catch (error) {
          throw new Error(`${(error as Error).message}\n\n${done.log}`, { cause: error });
        }
      },
    };
  };

/** Each test runs on both, so that the harness is held to what act does. */
export const RUNNERS = [
  ['act', runnerOf(runOnAct)],
  ['harness', runnerOf(runInHarness)],
] as const;
