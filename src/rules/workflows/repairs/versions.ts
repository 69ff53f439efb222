import { compare, major, minor, valid } from 'semver';
import { GovernanceError } from '../../../base/errors.js';
import type { Update } from '../../../engine/rule.js';
import { isObjectId } from '../../../git/objects.js';

type Refs = ReadonlyMap<string, string>;

export interface Pin {
  commit: string;
  /** The tag or branch for the comment. */
  version: string;
}

const TAGS = 'refs/tags/';

/** The tags like `v1.2.3`, newest first, without prereleases. */
const releasesIn = (refs: Refs): Pin[] =>
  [...refs]
    .filter(([name]) => /^refs\/tags\/v?\d+\.\d+\.\d+$/.test(name) && valid(name.slice(TAGS.length)))
    .map(([name, commit]) => ({ version: name.slice(TAGS.length), commit }))
    .sort((a, b) => compare(b.version, a.version));

const commitOf = (refs: Refs, ref: string): string | undefined => refs.get(TAGS + ref) ?? refs.get(`refs/heads/${ref}`);

/** The commit that `ref` names now, under the most exact version that it has. */
export function pinOf(refs: Refs, ref: string): Pin {
  const isShortId = /^[\da-f]{7,}$/i.test(ref);
  const abbreviated = [...new Set(refs.values())].filter((commit) => isShortId && commit.startsWith(ref.toLowerCase()));
  const commit = commitOf(refs, ref) ?? (abbreviated.length === 1 ? abbreviated[0] : undefined);
  if (commit === undefined || !isObjectId(commit)) throw new GovernanceError(`it has no tag or branch "${ref}"`);
  const line = `${ref.replace(/^(releases?\/)?v?/, '')}.`;
  const release = releasesIn(refs).find(
    (each) => each.commit === commit && (isShortId || each.version.replace(/^v/, '').startsWith(line)),
  );
  return release ?? { commit, version: ref };
}

/** The newest release that `update` allows, or the tip of the branch that the pin follows. Never an older one. */
export function newerPin(refs: Refs, current: { commit: string; version?: string }, update: Update): Pin | undefined {
  const { commit, version: noted = '' } = current;
  const releases = releasesIn(refs);
  const version = releases.find((each) => each.commit === commit)?.version ?? noted;
  const [, first, second, third] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+)(?:-[\w.]+)?)?$/.exec(version) ?? [];
  const followed = refs.get(`refs/heads/${noted}`);
  if (first === undefined || (followed !== undefined && !/^v?\d/.test(noted))) {
    if (followed === undefined) return undefined;
    return { commit: followed, version: noted };
  }
  // Below 1.0, each minor version may break.
  const isCompatible = (release: Pin): boolean =>
    major(release.version) === Number(first) &&
    (first !== '0' || second === undefined || minor(release.version) === Number(second));
  const newest = releases.find((release) => update === 'major' || isCompatible(release));
  const floor = third === undefined ? `${first}.${second ?? 0}.0` : version;
  const lead = newest && valid(floor) ? compare(newest.version, floor) : -1;
  // A release that now names another commit was moved, which is what a pin guards against.
  return lead > 0 || (lead === 0 && third === undefined) ? newest : { commit, version };
}
