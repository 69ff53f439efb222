import { known } from '../base/fact.js';
import { repositoryNameOfUrl } from '../base/repository-name.js';
import { readCloneRecords } from '../git/clone-records.js';
import type { Git } from '../git/git.js';
import { OFFLINE_FACTS, type RepositoryFacts } from './facts.js';

/** What a clone records about its repository; no network is used. */
export async function factsOfClone(git: Git): Promise<RepositoryFacts> {
  const { urls, refs } = await readCloneRecords(git);
  const branches = urls.size > 0 ? refs.remote : refs.local;
  const onlyBranch = urls.size === 0 && branches.length === 1 ? branches[0] : undefined;
  const defaultBranch = refs.remoteDefault ?? onlyBranch;
  return {
    ...OFFLINE_FACTS,
    name: repositoryNameOfUrl(urls.get('upstream') ?? urls.get('origin') ?? ''),
    remotes: [...urls.values()].flatMap((url) => repositoryNameOfUrl(url) ?? []),
    branches,
    ...(defaultBranch === undefined ? {} : { defaultBranch: known(defaultBranch) }),
  };
}
