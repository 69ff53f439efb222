import { getOrCreate, memoize, unique } from '../../../base/collections.js';
import { parseRepositoryName, type RepositoryName } from '../../../base/repository-name.js';
import type { FileChange } from '../../../changes/change.js';
import type { GitHubClient } from '../../../github/client.js';
import { ifFound } from '../../../github/errors.js';
import type { Policy } from '../../../policy/policy.js';
import type { RepairPolicy } from '../../../policy/sections/repair.js';
import type { Project } from '../../../project/project.js';
import { PLACEHOLDER_SUITE, planCallers, renderStarter, suiteOf } from '../../init/index.js';
import type { RepairEntry } from './journal.js';

/** Throws for a starter that does not exist, before any budget is spent. */
export function checkStarters({ layers }: Policy, suiteRoot: string): void {
  const settings = layers.flatMap(({ data: { health } }) => [health, ...(health?.repositories ?? [])]);
  for (const name of unique(settings.flatMap((each) => each?.repair?.onboard ?? [])))
    renderStarter(suiteRoot, name, { suite: PLACEHOLDER_SUITE, defaultBranch: 'main' });
}

const privacyBy = memoize<GitHubClient, Map<string, Promise<boolean | undefined>>>(() => new Map());

/** Undefined for a repository that cannot be seen. */
const isPrivate = (client: GitHubClient, repository: string): Promise<boolean | undefined> =>
  getOrCreate(privacyBy(client), repository, async () => {
    const name = parseRepositoryName(repository);
    return (await ifFound(client.request('GET /repos/{owner}/{repo}', { ...name })))?.data.private;
  });

/** Plans the callers that `governance init` would write, but none that could only fail. */
export async function planOnboarding(
  { client, suiteRoot }: { client: GitHubClient; suiteRoot: string },
  project: Project,
  {
    name,
    defaultBranch,
    isPublic,
    policy,
  }: { name: RepositoryName; defaultBranch: string; isPublic: boolean; policy: RepairPolicy },
): Promise<{ changes: FileChange[]; left: RepairEntry[] }> {
  const suite = suiteOf(policy.suite ?? `${name.owner}/governance`) ?? PLACEHOLDER_SUITE;
  const { changes, kept } = await planCallers(project, unique(policy.onboard ?? []), {
    suiteRoot,
    suite,
    defaultBranch,
  });
  const leave = (path: string, reason: string): RepairEntry => ({ status: 'left', summary: `Add \`${path}\``, reason });
  const left = kept.flatMap(({ path, reason, isInTheWay }) => (isInTheWay ? leave(path, `Kept: ${reason}.`) : []));
  if (changes.length === 0) return { changes, left };

  const hidden = await isPrivate(client, suite.repository);
  if (hidden === false || (hidden && !isPublic)) return { changes, left };
  const reason = hidden
    ? 'A public repository cannot call the workflows of a suite that is not public.'
    : 'The suite does not exist, or the token cannot see it. Name it in `health.repair.suite`.';
  return { changes: [], left: [...left, ...changes.map(({ path }) => leave(path, reason))] };
}
