import semver from 'semver';
import { GovernanceError } from '../../src/base/errors.js';
import type { Git } from '../../src/git/git.js';

export interface Release {
  version: string;
  tag: string;
  /** The tag that callers follow, such as `v1`. A prerelease moves none. */
  majorTag: string | undefined;
  /** The last stable release. */
  previous: string | undefined;
  commit: string;
}

/** The release that HEAD would be. A tag that is already on HEAD is a run to finish, not an error. */
export async function releaseOf(git: Git, version: string): Promise<Release> {
  const bump = 'Raise `version` in package.json with `npm version --no-git-tag-version minor`, and merge that.';
  if (semver.valid(version) !== version)
    throw new GovernanceError(`"${version}" is not a version such as 1.2.3.`, { hint: bump });
  const tag = `v${version}`;
  const commit = await git.text(['rev-parse', 'HEAD']);
  const tagged = await git.optionalText(['rev-parse', '--quiet', '--verify', `refs/tags/${tag}^{commit}`]);
  if (tagged !== undefined && tagged !== commit)
    throw new GovernanceError(`${tag} is already released, from another commit.`, { hint: bump });

  const tags = (await git.text(['tag', '--list', 'v*'])).split('\n');
  const stable = tags.filter((name) => name !== tag && semver.valid(name) && !semver.prerelease(name));
  const [previous] = semver.rsort(stable);
  if (previous !== undefined && semver.gt(previous, version))
    throw new GovernanceError(`${tag} is older than ${previous}, which is released.`, { hint: bump });
  return {
    version,
    tag,
    commit,
    previous,
    majorTag: semver.prerelease(version) ? undefined : `v${semver.major(version)}`,
  };
}

/** Every caller of the major tag would get a breaking change without asking. */
export function requireNewMajor({ version, previous }: Release, breaking: readonly string[]): void {
  if (breaking.length === 0 || previous === undefined || semver.major(version) > semver.major(previous)) return;
  throw new GovernanceError(`${version} keeps the major version of ${previous}, but breaks: ${breaking.join('; ')}`, {
    hint: `Release it as ${semver.major(previous) + 1}.0.0.`,
  });
}
