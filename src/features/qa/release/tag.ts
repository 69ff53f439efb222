import { EXIT, GovernanceError } from '../../../base/errors.js';
import type { Git } from '../../../git/git.js';
import { isShallow } from '../../../git/objects.js';
import { compareVersions } from '../../../stacks/versions.js';

const TAG = /^(|[\w@][\w@./-]*?[-/@_])v?((\d+(?:\.\d+)+)([-+.a-z][\w.+-]*)?)$/;

export interface VersionTag {
  tag: string;
  /** `api-` in `api-v1.2.3`. Tags with another prefix belong to another package. */
  prefix: string;
  version: string;
  /** The version's leading numbers. */
  numbers: string;
  prerelease: boolean;
}

/** Where a tag stands among the others. */
export interface History {
  commit?: string;
  /** The last stable release before it. */
  previous?: string;
  /** False for a prerelease, and for a fix to an older line. */
  latest: boolean;
  doubts: string[];
}

function tryTag(tag: string): VersionTag | undefined {
  const [, prefix = '', version, numbers = '', rest = ''] = TAG.exec(tag) ?? [];
  const prerelease = !/^(\.?post\d+)?(\+.*)?$/.test(rest);
  return version === undefined ? undefined : { tag, prefix, version, numbers, prerelease };
}

/** Takes a tag's name, or a whole ref. */
export function parseTag(ref: string): VersionTag {
  const name = ref.replace(/^refs\/tags\//, '');
  const tag = name.startsWith('refs/') ? undefined : tryTag(name);
  if (tag) return tag;
  throw new GovernanceError(`"${ref}" is not a version tag.`, {
    hint: 'Name a tag such as v1.2.3 or api-v1.2.3. A workflow must be started on that tag, not on a branch.',
  });
}

export async function historyOf(git: Git | undefined, wanted: VersionTag): Promise<History> {
  const { tag, prefix, numbers, prerelease } = wanted;
  const commitAt = async (ref: string) => git?.optionalText(['rev-parse', '--quiet', '--verify', `${ref}^{commit}`]);
  const [commit, tagged] = await Promise.all([commitAt('HEAD'), commitAt(`refs/tags/${tag}`)]);
  if (!git || commit === undefined)
    return { latest: !prerelease, doubts: ['There are no commits here, so the tag was not looked for.'] };
  if (tagged !== undefined && tagged !== commit)
    throw new GovernanceError(`${tag} is on another commit than this checkout.`, {
      hint: `Run \`git switch --detach ${tag}\`, or name the next version.`,
      exitCode: EXIT.failed,
    });

  const stable = async (...filter: string[]): Promise<VersionTag[]> =>
    (await git.text(['tag', '--list', ...filter]))
      .split('\n')
      .flatMap((name) => tryTag(name) ?? [])
      .filter((other) => other.prefix === prefix && !other.prerelease && other.tag !== tag)
      .sort((a, b) => compareVersions(b.numbers, a.numbers));
  const [all, merged, lacksHistory, edits] = await Promise.all([
    stable(),
    stable('--merged', 'HEAD'),
    isShallow(git),
    git.text(['status', '--porcelain']),
  ]);
  const isHigher = (other: VersionTag): boolean => compareVersions(other.numbers, numbers) > 0;
  const doubts = [
    tagged === undefined && `The tag ${tag} does not exist yet.`,
    edits !== '' && 'The work tree has changes that are not committed, and they are built too.',
    lacksHistory && 'The clone is shallow, so earlier releases may be missed.',
  ];
  return {
    commit,
    previous: merged.find((other) => !isHigher(other))?.tag,
    latest: !prerelease && !all.some(isHigher),
    doubts: doubts.filter((doubt) => doubt !== false),
  };
}
