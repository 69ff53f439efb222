import { unique } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { type Env, type Host, serverUrl } from '../base/host.js';
import type { OptionValues } from '../base/options.js';
import { fullName, repositoryNameOfUrl } from '../base/repository-name.js';
import { readCloneRecords } from '../git/clone-records.js';
import type { REPOSITORY_OPTIONS } from '../github/selection.js';
import { apiUrl } from '../github/settings.js';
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
  const { repo, owner, include, exclude, topic, visibility } = options;
  // A filter needs an owner, and the lack of one is reported later.
  if ([repo, owner, include, exclude, topic, visibility].flat().length > 0) return options;
  const refuse = (why: string): never => {
    throw new GovernanceError(`No repository was named, and ${why}.`, {
      hint: 'Give --repo OWNER/REPO or --owner OWNER.',
    });
  };
  const git = (await findWorkTree(directory, host.env)) ?? refuse(`${directory} is not part of a git checkout`);
  const { urls } = await readCloneRecords(git);
  const names = unique(
    ['upstream', 'origin'].flatMap((remote) => {
      const url = urls.get(remote) ?? '';
      const name = repositoryNameOfUrl(url);
      return name && mayBeGitHub(url, host.env) ? fullName(name) : [];
    }),
  );
  const [name = refuse('this checkout has no `origin` or `upstream` remote on GitHub'), other] = names;
  if (options.yes && other !== undefined) refuse(`--yes could write to ${name} or to ${other}`);
  host.progress(`Using ${name}, the repository of this checkout.`);
  return { ...options, repo: [name] };
}

/** The same name on another forge is another repository. A host without a dot may be an SSH alias of any server. */
function mayBeGitHub(url: string, env: Env): boolean {
  const hostOf = (address: string): string =>
    /^(?:[a-z+]+:\/\/)?(?:[^@/]*@)?([^:/]*)/i.exec(address)?.[1]?.toLowerCase() ?? '';
  const host = hostOf(url);
  return (
    !host.includes('.') ||
    host.includes('github') ||
    [serverUrl(env), apiUrl(env)].some((ours) => `.${hostOf(ours)}`.endsWith(`.${host}`))
  );
}
