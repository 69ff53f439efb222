import { compareText } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import type { Update } from '../../../engine/rule.js';
import { isObjectId } from '../../../git/objects.js';

export type Refs = ReadonlyMap<string, string>;

export interface Pin {
  commit: string;
  /** The tag or branch for the comment. */
  version: string;
}

/** Why a person has to do it. */
export type Obstacle = string;

interface Version {
  /** What stands before the numbers, as `setup` does in `setup-v1.2`. Versions compare only within one. */
  series: string;
  numbers: number[];
  isPrerelease: boolean;
}

type Release = Pin & Version;

const TAGS = 'refs/tags/';
const VERSION =
  /^(?:(.*?[a-z].*?)[-_/@])??v?\.?(\d{4}-\d\d-\d\d|\d+(?:\.\d+)*)(-[\w.-]+|\.?(?:a|b|rc|alpha|beta|dev)[.\d]*)?(?:\+[\w.-]+)?$/i;
/** The suffixes that are known to come before their release. */
const PREVIEW = /\d[-.]?(a|b|rc|alpha|beta|dev|pre|preview|next|canary)(?![a-z])[^/]*$/i;
/** A first number from here on is a year or a date. */
const CALENDAR = 1000;

export function parseVersion(name: string): Version | undefined {
  const [, prefix = '', digits, suffix] = VERSION.exec(name) ?? [];
  const numbers = digits?.split(/[.-]/).map(Number);
  if (!numbers) return undefined;
  const series = prefix.toLowerCase().replace(/^(releases?|version)$/, '');
  const isDated = (numbers[0] ?? 0) >= CALENDAR;
  return { series: isDated ? `${series} by date` : series, numbers, isPrerelease: suffix !== undefined };
}

function compare(a: Version, b: Version): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const difference = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return Number(b.isPrerelease) - Number(a.isPrerelease);
}

/** As `v1.2.3` is within `v1`, and within itself. */
const isWithin = (version: Version, line: Version): boolean =>
  version.series === line.series && line.numbers.every((number, index) => version.numbers[index] === number);

/** The tags that name a version, newest first, without those such as `v1` that move along the more exact ones. */
function releasesIn(refs: Refs): Release[] {
  const tags = [...refs].flatMap(([name, commit]) => {
    const version = name.startsWith(TAGS) ? parseVersion(name.slice(TAGS.length)) : undefined;
    return version ? { ...version, version: name.slice(TAGS.length), commit } : [];
  });
  const key = (series: string, numbers: number[]): string => `${series} ${numbers.join('.')}`;
  const lines = new Set(
    tags.flatMap(({ series, numbers }) => numbers.map((_, end) => key(series, numbers.slice(0, end)))),
  );
  return tags
    .filter(
      ({ series, numbers, isPrerelease }) => isPrerelease || numbers.length > 2 || !lines.has(key(series, numbers)),
    )
    .sort((a, b) => compare(b, a) || compareText(b.version, a.version));
}

/** Whether `name` is true of the commit: a ref that names it, or a line such as `v1` that one of its tags is within. */
export function describes(refs: Refs, name: string, commit: string): boolean {
  const line = parseVersion(name);
  const isInLine = (each: Release): boolean => each.commit === commit && line !== undefined && isWithin(each, line);
  return commitOf(refs, name) === commit || releasesIn(refs).some(isInLine);
}

export const commitOf = (refs: Refs, ref: string): string | undefined =>
  refs.get(TAGS + ref) ?? refs.get(`refs/heads/${ref}`);

/** The commit that `ref` names now, under the most exact version that it has. */
export function pinOf(refs: Refs, ref: string): Pin {
  const named = commitOf(refs, ref);
  const isShortId = named === undefined && /^[\da-f]{7,}$/i.test(ref);
  const abbreviated = [...new Set(refs.values())].filter((commit) => isShortId && commit.startsWith(ref.toLowerCase()));
  const commit = named ?? (abbreviated.length === 1 ? abbreviated[0] : undefined);
  if (commit === undefined || !isObjectId(commit)) throw new GovernanceError(`it has no tag or branch "${ref}"`);
  const line = parseVersion(ref);
  const releases = releasesIn(refs).filter((each) => each.commit === commit);
  const release =
    releases.find(({ version }) => version === ref) ??
    releases.find((each) => isShortId || (line && !each.isPrerelease && isWithin(each, line)));
  return { commit, version: release?.version ?? ref };
}

export interface UpdateRequest {
  commit: string;
  /** The version or branch that the pin's comment names. */
  noted: string | undefined;
  /** The action's folder in its repository, which may have a series of its own. */
  folder: string;
  update: Update;
  /** Whether the pinned commit is in the history of another. */
  precedes: (commit: string) => Promise<boolean>;
}

/** The newest release that `update` allows, or the tip of the branch that the pin follows. Undefined if it is there. */
export async function newerPin(refs: Refs, request: UpdateRequest): Promise<Pin | Obstacle | undefined> {
  const { commit, noted = '', folder, update, precedes } = request;
  const releases = releasesIn(refs);
  const line = parseVersion(noted);
  const here = releases.filter((each) => each.commit === commit);
  const series = [line?.series, folder.toLowerCase().split('/').at(-1), '', here[0]?.series];
  const release = series.map((name) => here.find((each) => each.series === name)).find(Boolean);
  const current = release ?? line;
  const newest = releases.find((each) => current && !each.isPrerelease && isAllowed(each, current, update));
  const tip = refs.get(`refs/heads/${noted}`);
  if (tip !== undefined && !(line && newest))
    return tip === commit ? undefined : ifLater({ commit: tip, version: noted });
  if (!current) return 'is at no release, and no comment names its version';
  if (release) {
    if (!newest || compare(newest, release) <= 0) return undefined;
    // `v1.2.3-hotfix` and `v1.2.3-node20` were made after `v1.2.3`.
    return isWithin(newest, release) && !PREVIEW.test(release.version) ? ifLater(newest) : newest;
  }
  if (!newest) return `is at no release, and there is none to follow ${noted}`;
  // A release that now names another commit was moved, which is what a pin guards against.
  if (newest.version === noted)
    return `is not the commit that the tag ${noted} names now, and a moved tag is not followed`;
  return ifLater(newest);

  // Where the versions do not, only history tells which is newer.
  async function ifLater(pin: Pin): Promise<Pin | Obstacle> {
    return (await precedes(pin.commit)) ? pin : `has commits that ${pin.version} lacks, so that would be no update`;
  }
}

/** Below 1.0, each minor version may break. */
function isAllowed(release: Version, { series, numbers }: Version, update: Update): boolean {
  const fixed = update === 'major' ? 0 : numbers[0] === 0 ? 2 : 1;
  return isWithin(release, { series, numbers: numbers.slice(0, fixed), isPrerelease: false });
}
