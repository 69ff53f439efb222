import { unique } from '../base/collections.js';
import { known } from '../base/fact.js';
import { repositoryNameOfUrl } from '../base/repository-name.js';
import type { Git } from '../git/git.js';
import { OFFLINE_FACTS, type RepositoryFacts } from './facts.js';

/** What a clone records about its repository; no network is used. */
export async function factsOfClone(git: Git): Promise<RepositoryFacts> {
  const [config = '', refs = ''] = await Promise.all([
    git.optionalText(['config', '--get-regexp', '^remote\\..*\\.url$']),
    git.optionalText(['for-each-ref', '--format=%(refname) %(symref)', 'refs/heads', 'refs/remotes/origin']),
  ]);
  const urls = new Map(
    [...config.matchAll(/^remote\.(.+?)\.url (.*)$/gm)].map(([, remote, url = '']) => [remote, url]),
  );
  const branchesUnder = (prefix: string): string[] =>
    unique(
      refs
        .split('\n')
        .flatMap((line) => (line.startsWith(prefix) && line.endsWith(' ') ? line.slice(prefix.length, -1) : [])),
    );
  const branches = branchesUnder(urls.size > 0 ? 'refs/remotes/origin/' : 'refs/heads/');
  const onlyBranch = urls.size === 0 && branches.length === 1 ? branches[0] : undefined;
  const defaultBranch = /^refs\/remotes\/origin\/HEAD refs\/remotes\/origin\/(.+)$/m.exec(refs)?.[1] ?? onlyBranch;
  return {
    ...OFFLINE_FACTS,
    name: repositoryNameOfUrl(urls.get('upstream') ?? urls.get('origin') ?? ''),
    remotes: [...urls.values()].flatMap((url) => repositoryNameOfUrl(url) ?? []),
    branches,
    ...(defaultBranch === undefined ? {} : { defaultBranch: known(defaultBranch) }),
  };
}
