import compare from 'semver/functions/compare.js';
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import { GovernanceError } from '../../../base/errors.js';
import { isObjectId } from '../../../git/objects.js';
import type { RemoteSource } from '../../../git/remote-source.js';

const TAGS = 'refs/tags/';

/** The commit that a `ref` stands for today. */
export interface Version {
  ref: string;
  commit: string;
  tag?: string;
}

interface Release {
  tag: string;
  commit: string;
  version: string;
}

export const labelOf = ({ tag, commit }: Pick<Version, 'tag' | 'commit'>): string => tag ?? commit.slice(0, 12);

/** `v2` and `2.1` count as `2.0.0` and `2.1.0`. Undefined for a tag that is not a version. */
export function versionOfTag(tag: string): string | undefined {
  const [, major, minor = '0'] = /^v?(\d+)(?:\.(\d+))?$/.exec(tag) ?? [];
  return valid(major === undefined ? tag : `${major}.${minor}.0`) ?? undefined;
}

export async function resolveVersion(remote: RemoteSource, ref: string): Promise<Version> {
  if (isObjectId(ref)) return { ref, commit: ref.toLowerCase() };
  const refs = await remote.refs();
  const releases = releasesIn(refs);
  const isNamed = refs.has(TAGS + ref) || refs.has(`refs/heads/${ref}`);
  const isRange = ref === 'latest' || (!isNamed && /[\^~<>=*x|]|^v?\d{1,4}(\.\d+)?$/.test(ref) && validRange(ref));
  if (isRange) {
    const release = releases.find(({ version }) => satisfies(version, ref === 'latest' ? '*' : ref));
    if (release) return { ref, commit: release.commit, tag: release.tag };
    if (!isNamed) {
      throw new GovernanceError(`${remote.label} has no release that matches "${ref}".`, {
        hint: releases[0] ? `Its newest is ${releases[0].tag}.` : 'Tag one as vX.Y.Z, or follow a branch.',
      });
    }
  }
  const commit = await remote.resolve(ref);
  if (!refs.has(TAGS + ref)) return { ref, commit };
  // A moving tag such as `v2` goes by the name of the release that it points at.
  const exact = valid(ref) ? undefined : releases.find((release) => release.commit === commit);
  return { ref, commit, tag: exact?.tag ?? ref };
}

/** The newest release, in the form of the pin, if `pinned` is an older release by tag or by commit id. */
export async function newerRelease(remote: RemoteSource, pinned: Version): Promise<Version | undefined> {
  const releases = releasesIn(await remote.refs());
  const byCommit = isObjectId(pinned.ref);
  const current = releases.find(({ tag, commit }) => (byCommit ? commit === pinned.commit : tag === pinned.ref));
  const newest = releases.find(({ version }) => satisfies(version, '*'));
  if (!current || !newest || newest.commit === pinned.commit) return undefined;
  if (compare(newest.version, current.version) <= 0) return undefined;
  const { tag, commit } = newest;
  if (byCommit) return { ref: commit, commit, tag };
  const alike = releases.find((other) => other.commit === commit && partsOf(other.tag) === partsOf(current.tag));
  return { ref: alike?.tag ?? tag, commit, tag };
}

const partsOf = (tag: string): number => Math.min(tag.split('.').length, 3);

/** Newest first; of two names for one version, the fuller. */
function releasesIn(refs: ReadonlyMap<string, string>): Release[] {
  return [...refs]
    .flatMap(([name, commit]) => {
      const tag = name.slice(TAGS.length);
      const version = name.startsWith(TAGS) ? versionOfTag(tag) : undefined;
      return version === undefined ? [] : { tag, commit, version };
    })
    .sort((a, b) => compare(b.version, a.version) || b.tag.length - a.tag.length);
}
