import { unique } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import type { Host } from '../base/host.js';
import type { OptionValues } from '../base/options.js';
import { fullName, repositoryNameOfUrl } from '../base/repository-name.js';
import { readCloneRecords } from '../git/clone-records.js';
import { foreignHostOf, requireOwnServer } from '../git/remote-host.js';
import type { REPOSITORY_OPTIONS } from '../github/selection.js';
import { findWorkTree } from '../snapshot/checkout.js';

type Given = OptionValues<typeof REPOSITORY_OPTIONS> & { yes?: boolean };

/** The options, with the checkout's repository as `repo` if they select nothing. */
export async function withOwnRepository<Options extends Given>({
  options,
  directory,
  host,
}: {
  options: Options;
  directory: string;
  host: Host;
}): Promise<Options> {
  const { repo, owner, include, exclude, topic, visibility, property, team } = options;
  // A filter needs an owner, and the lack of one is reported later.
  if ([repo, owner, include, exclude, topic, visibility, property, team].flat().length > 0) return options;
  const refuse = (why: string): never => {
    throw new GovernanceError(`No repository was named, and ${why}.`, {
      hint: 'Give --repo OWNER/REPO or --owner OWNER.',
    });
  };
  const git = (await findWorkTree(directory, host.env)) ?? refuse(`${directory} is not part of a git checkout`);
  const { urls } = await readCloneRecords(git);
  const remotes = ['upstream', 'origin'];
  const names = unique(
    remotes.flatMap((remote) => {
      const url = urls.get(remote) ?? '';
      const name = repositoryNameOfUrl(url);
      // The same name on another forge is another repository.
      if (!name || foreignHostOf(url, host.env)?.includes('github') === false) return [];
      return fullName(name);
    }),
  );
  const [name = refuse('this checkout has no `origin` or `upstream` remote on GitHub'), other] = names;
  if (options.yes && other !== undefined) refuse(`--yes could write to ${name} or to ${other}`);
  for (const remote of options.yes ? remotes : []) requireOwnServer(remote, urls.get(remote) ?? '', host.env);
  host.progress(`Using ${name}, the repository of this checkout.`);
  return { ...options, repo: [name] };
}
