import { getOrCreate, memoize, unique } from '../../../base/collections.js';
import type { Host } from '../../../base/host.js';
import { parseRepositoryName } from '../../../base/repository-name.js';
import type { FileChange } from '../../../changes/change.js';
import type { GitHubClient } from '../../../github/client.js';
import { ifFound } from '../../../github/errors.js';
import type { ListedRepository } from '../../../github/selection.js';
import type { PolicyLoader } from '../../../policy/load.js';
import type { RepairPolicy } from '../../../policy/sections/repair.js';
import { Project } from '../../../project/project.js';
import { WORKFLOW_FOLDER } from '../../../project/workflows.js';
import * as md from '../../../report/markdown.js';
import type { RepositoryFacts } from '../../../snapshot/facts.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { describeOldCi, PLACEHOLDER_SUITE, planCallers, planInit, suiteOf } from '../../init/index.js';
import { changeKey, DECLINED, type History } from './history.js';
import type { RepairEntry } from './journal.js';

export interface OnboardingTools {
  client: GitHubClient;
  host: Host;
  loader: PolicyLoader;
}

interface Newcomer {
  listed: ListedRepository;
  defaultBranch: string;
  facts: RepositoryFacts;
  policy: RepairPolicy;
}

export interface Onboarding {
  changes: FileChange[];
  left: RepairEntry[];
  /** Why the suite cannot simply take over. Absent where every starter is called already. */
  obstacles?: string[];
  /** Markdown, on what becomes of the CI that the repository has. */
  oldCi?: string;
}

/** It has the longer name where a workflow of the repository's own has the usual one. */
const QA_CALLER = /\/(governance-)?qa\.yml$/;

/** Plans what `governance init` would write, but no caller that could only fail. `whole` is asked only to carry CI over. */
export async function planOnboarding(
  { client, host, loader }: OnboardingTools,
  { listed, defaultBranch, facts, policy }: Newcomer,
  { snapshot, whole, history }: { snapshot: Snapshot; whole: () => Promise<Snapshot>; history: History },
): Promise<Onboarding> {
  const suiteName = policy.suite ?? `${listed.owner}/governance`;
  const suite = suiteOf(suiteName) ?? PLACEHOLDER_SUITE;
  const starters = unique(policy.onboard ?? []);
  const callers = await planCallers(new Project(snapshot, facts), starters, { ...host, suite, defaultBranch });
  const unusable = callers.changes.length > 0 ? await whyUnusable(client, suite.repository, listed) : undefined;
  const refused = [
    ...callers.kept.flatMap(({ path, reason, isInTheWay }) => (isInTheWay ? { path, reason: `Kept: ${reason}.` } : [])),
    ...callers.changes.flatMap(({ path }) => {
      const reason = history.declined.has(changeKey(path)) ? DECLINED : unusable;
      return reason === undefined ? [] : { path, reason };
    }),
  ];
  const left = refused.map(({ path, reason }): RepairEntry => ({ status: 'left', summary: `Add \`${path}\``, reason }));
  const isWanted = ({ path }: FileChange): boolean => !refused.some((each) => each.path === path);
  const changes = callers.changes.filter(isWanted);
  const obstacles = unique(refused.map(({ reason }) => reason));
  if (!changes.some(({ path }) => QA_CALLER.test(path)))
    return { changes, left, obstacles: changes.length + left.length > 0 ? obstacles : undefined };

  const init = await planInit({ snapshot: await whole(), facts, git: undefined }, host, {
    suite: suiteName,
    defaultBranch,
    only: starters,
    loader,
  });
  const { jobs = [], doubts = [], advice = [], hasCarried = false } = init;
  // No job can go while the policy does not hold what it runs.
  const verdicts = describeOldCi(jobs.map((job) => ({ ...job, canGo: job.canGo && hasCarried })));
  const text = [...advice.map((each) => each.replaceAll('\n     ', '\n  ')), ...verdicts].join('\n').trim();
  return {
    // A policy that carries nothing would hold only comments.
    changes: init.changes.filter((change) => (change.path.startsWith(WORKFLOW_FOLDER) ? isWanted(change) : hasCarried)),
    left,
    obstacles: [...obstacles, ...doubts],
    oldCi: text === '' ? undefined : md.codeBlock(text, 'text'),
  };
}

const privacyBy = memoize<GitHubClient, Map<string, Promise<boolean | undefined>>>(() => new Map());

async function whyUnusable(client: GitHubClient, suite: string, caller: ListedRepository): Promise<string | undefined> {
  const isPrivate = await getOrCreate(privacyBy(client), suite, async () => {
    const name = parseRepositoryName(suite);
    return (await ifFound(client.request('GET /repos/{owner}/{repo}', { ...name })))?.data.private;
  });
  if (isPrivate === undefined)
    return 'The suite does not exist, or the token cannot see it. Name it in `health.repair.suite`.';
  return isPrivate && caller.visibility === 'public'
    ? 'A public repository cannot call the workflows of a suite that is not public.'
    : undefined;
}
