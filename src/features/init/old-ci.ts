import { groupBy, unique } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import { readAuthority } from '../../engine/authority.js';
import type { Profile } from '../../policy/levels.js';
import type { PolicyLoader } from '../../policy/load.js';
import type { CiStep } from '../../project/automation/ci-job.js';
import { ciJobsOf } from '../../project/automation/ci-jobs.js';
import { Project } from '../../project/project.js';
import { workflowFilesIn, workflowsOf } from '../../project/workflows.js';
import type { Checkout } from '../../snapshot/checkout.js';
import {
  type AwaitedJob,
  carryCi,
  describeSecrets,
  neededSecrets,
  type JobVerdict,
  policyTextOf,
  settingsOf,
  handoverOf,
  planWith,
} from '../qa/index.js';
import { pinAdvice } from './scanner-notes.js';

/** What becomes of the CI that a repository already has. */
export interface OldCi {
  /** The `qa:` block that runs the same. Absent if there is nothing to carry. */
  block?: string;
  /** The repository's own policy has such a block already, which is left alone. */
  hasSection: boolean;
  jobs: JobVerdict[];
  /** Why the first run may fail whatever the code does, and what to do about it. */
  faults: string[];
  /** The old jobs that the required status is to wait for. */
  awaited: AwaitedJob[];
  /** Why those go on deciding. Empty if the gates do. */
  doubts: string[];
  /** The required test commands that no old job is seen to run. */
  guesses: string[];
}

export async function readOldCi(
  { snapshot, facts }: Pick<Checkout, 'snapshot' | 'facts'>,
  loader: PolicyLoader,
  profile?: Profile,
): Promise<OldCi> {
  const authority = await readAuthority(snapshot, loader);
  const { settings: written } = settingsOf(authority);
  const settings = profile ? { ...written, strict: profile === 'strict' } : written;
  const project = new Project(snapshot, facts, settings.project);
  const carried = await carryCi(project, settings);
  const [plan, secrets] = await Promise.all([
    planWith(project, carried.section, settings),
    neededSecrets(project, carried),
  ]);
  const { section, awaited, doubts, guesses } = handoverOf(project, carried, plan);
  const isAwaited = ({ path, job }: JobVerdict): boolean =>
    awaited.some((each) => each.path === path && each.id === job);
  return {
    block: Object.keys(section).length > 0 ? policyTextOf({ section, jobs: carried.jobs }) : undefined,
    hasSection: authority.policy.layers.some(({ local, data }) => local && data.qa !== undefined),
    jobs: carried.jobs.map((job) => ({ ...job, isAwaited: isAwaited(job), canGo: job.canGo && doubts.length === 0 })),
    faults: [
      ...(await unparsedWorkflows(project)).map((path) => `${path} does not parse, so nothing was taken from it.`),
      ...(await unawaitedSystems(project, carried.jobs, settings.readCi)),
      ...describeSecrets(secrets),
      ...(await pinAdvice(project)),
      ...plan.steps.flatMap(({ fault, required }) => (required && fault ? fault : [])),
    ],
    awaited,
    doubts,
    guesses,
  };
}

/** Beside workflows that test, another system's file may be a leftover, and to wait for it would always fail. */
async function unawaitedSystems(project: Project, read: readonly JobVerdict[], readCi?: boolean): Promise<string[]> {
  const jobs = readCi === false ? [] : await ciJobsOf(project);
  const mayTest = ({ script, obstacle }: CiStep): boolean =>
    obstacle?.isUnread ?? /(?<!la)test|spec|check|verify/i.test(script);
  const others = jobs
    .filter(({ runs }) => runs.some(({ steps }) => steps.some(mayTest)))
    .filter(({ trigger, check, path }) => trigger === 'other-ci' && check && !read.some((job) => job.path === path));
  return unique(others.map(({ path }) => path)).map(
    (path) =>
      `${path} is left aside, as the workflows run tests. If it still judges pull requests, keep its checks required: \`qa / ci-passed\` does not stand for them.`,
  );
}

async function unparsedWorkflows(project: Project): Promise<string[]> {
  const parsed = new Set((await workflowsOf(project)).map(({ path }) => path));
  return workflowFilesIn(project.snapshot).flatMap(({ path }) => (parsed.has(path) ? [] : path));
}

export function describeOldCi(jobs: readonly JobVerdict[]): string[] {
  const perFile = (chosen: readonly JobVerdict[]): string[] =>
    [...groupBy(chosen, ({ path }) => path)].map(([path, own]) => `  ${path}: ${listOf(own.map(describeJob))}`);
  const describeJob = ({ job, canGo, neededBy }: JobVerdict): string =>
    canGo && neededBy.length > 0 ? `${job} (still needed by ${listOf(neededBy)})` : job;
  const left = jobs.flatMap(({ job, left: steps }) => steps.map(({ step, reason }) => `  ${job}: ${step} ${reason}.`));
  const sections: [string, string[]][] = [
    ['These jobs can go, as qa now runs the same:', perFile(jobs.filter(({ canGo }) => canGo))],
    ['These must stay, and `qa / ci-passed` waits for them:', perFile(jobs.filter(({ isAwaited }) => isAwaited))],
    ['These must stay:', perFile(jobs.filter(({ canGo, isAwaited }) => !canGo && !isAwaited))],
    ['Not carried over:', left],
  ];
  return sections.flatMap(([title, lines]) => (lines.length > 0 ? ['', title, ...lines] : []));
}
