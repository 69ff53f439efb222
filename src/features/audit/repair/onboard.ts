import { getOrCreate, unique } from '../../../base/collections.js';
import { parseRepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { ifFound } from '../../../github/errors.js';
import type { Policy } from '../../../policy/policy.js';
import { PLACEHOLDER_SUITE, planCallers, renderStarter, suiteOf } from '../../init/index.js';
import type { Entry } from './journal.js';
import type { CallerPlanner } from './needs.js';

/** Throws for a starter that does not exist, before any budget is spent. */
export function checkStarters({ layers }: Policy, suiteRoot: string): void {
  const settings = layers.flatMap(({ data: { health } }) => [health, ...(health?.repositories ?? [])]);
  for (const name of unique(settings.flatMap((each) => each?.repair?.onboard ?? [])))
    renderStarter(suiteRoot, name, { suite: PLACEHOLDER_SUITE, defaultBranch: 'main' });
}

/** Plans the callers that `governance init` would write, but none that could only fail. */
export function callerPlanner(client: GitHubClient, suiteRoot: string): CallerPlanner {
  const privacy = new Map<string, Promise<boolean | undefined>>();
  const isPrivate = (repository: string): Promise<boolean | undefined> =>
    getOrCreate(privacy, repository, async () => {
      const name = parseRepositoryName(repository);
      return (await ifFound(client.request('GET /repos/{owner}/{repo}', { ...name })))?.data.private;
    });

  return async (project, { name, defaultBranch, isPublic, policy }) => {
    const suite = suiteOf(policy.suite ?? `${name.owner}/governance`) ?? PLACEHOLDER_SUITE;
    const { changes, kept } = await planCallers(project, unique(policy.onboard ?? []), {
      suiteRoot,
      suite,
      defaultBranch,
    });
    const leave = (path: string, reason: string): Entry => ({ status: 'left', summary: `Add \`${path}\``, reason });
    const left = kept.flatMap(({ path, reason, isInTheWay }) => (isInTheWay ? leave(path, `Kept: ${reason}.`) : []));
    if (changes.length === 0) return { changes, left };

    const hidden = await isPrivate(suite.repository);
    if (hidden === false || (hidden && !isPublic)) return { changes, left };
    const reason = hidden
      ? 'A public repository cannot call the workflows of a suite that is not public.'
      : 'The suite does not exist, or the token cannot see it. Name it in `health.repair.suite`.';
    return { changes: [], left: [...left, ...changes.map(({ path }) => leave(path, reason))] };
  };
}
