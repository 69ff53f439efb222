import { getOrCreate, memoize, unique } from '../../../base/collections.js';
import { parseRepositoryName } from '../../../base/repository-name.js';
import type { FileChange } from '../../../changes/change.js';
import type { GitHubClient } from '../../../github/client.js';
import { ifFound } from '../../../github/errors.js';
import type { ListedRepository } from '../../../github/selection.js';
import type { RepairPolicy } from '../../../policy/sections/repair.js';
import { Project } from '../../../project/project.js';
import { OFFLINE_FACTS } from '../../../snapshot/facts.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { PLACEHOLDER_SUITE, planCallers, suiteOf } from '../../init/index.js';
import { changeKey, DECLINED, type History } from './history.js';
import type { RepairEntry } from './journal.js';

const privacyBy = memoize<GitHubClient, Map<string, Promise<boolean | undefined>>>(() => new Map());

/** Undefined for a repository that cannot be seen. */
const isPrivate = (client: GitHubClient, repository: string): Promise<boolean | undefined> =>
  getOrCreate(privacyBy(client), repository, async () => {
    const name = parseRepositoryName(repository);
    return (await ifFound(client.request('GET /repos/{owner}/{repo}', { ...name })))?.data.private;
  });

export interface OnboardingTools {
  client: GitHubClient;
  suiteRoot: string;
}

export interface Onboarding {
  changes: FileChange[];
  left: RepairEntry[];
  /** Markdown, on what becomes of the CI that the repository has. */
  oldCi?: string;
}

/** Plans the callers that `governance init` would write, but none that could only fail. */
export async function planOnboarding(
  { client, suiteRoot }: OnboardingTools,
  { listed: name, defaultBranch, policy }: { listed: ListedRepository; defaultBranch: string; policy: RepairPolicy },
  { snapshot, history }: { snapshot: Snapshot; history: History },
): Promise<Onboarding> {
  const project = new Project(snapshot, OFFLINE_FACTS);
  const isPublic = name.visibility === 'public';
  const suite = suiteOf(policy.suite ?? `${name.owner}/governance`) ?? PLACEHOLDER_SUITE;
  const { changes: all, kept } = await planCallers(project, unique(policy.onboard ?? []), {
    suiteRoot,
    suite,
    defaultBranch,
  });
  const leave = (path: string, reason: string): RepairEntry => ({ status: 'left', summary: `Add \`${path}\``, reason });
  const left = kept.flatMap(({ path, reason, isInTheWay }) => (isInTheWay ? leave(path, `Kept: ${reason}.`) : []));
  const changes = all.filter(({ path }) => !history.declined.has(changeKey(path)));
  left.push(...all.flatMap((change) => (changes.includes(change) ? [] : leave(change.path, DECLINED))));
  if (changes.length === 0) return { changes, left };

  const hidden = await isPrivate(client, suite.repository);
  if (hidden === false || (hidden && !isPublic)) return { changes, left };
  const reason = hidden
    ? 'A public repository cannot call the workflows of a suite that is not public.'
    : 'The suite does not exist, or the token cannot see it. Name it in `health.repair.suite`.';
  return { changes: [], left: [...left, ...changes.map(({ path }) => leave(path, reason))] };
}
