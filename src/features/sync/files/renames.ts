import { getOrCreate, groupBy, unique } from '../../../base/collections.js';
import { baseName } from '../../../base/paths.js';
import { isBinary } from '../../../base/text.js';
import { linesOf } from './content.js';

/** Git's threshold: half of the content is the same. */
const LEAST_SIMILARITY = 0.5;
/** A line in more files than this tells none of them apart. */
const COMMON_LINE_FILES = 50;

export interface RenameCandidate {
  path: string;
  src: string | undefined;
  /** As the template has or had it, where that is known. */
  content: Buffer | undefined;
}

type Pairs = Map<string, string>;

/** For the files that the template added, the dropped path that each one continues. */
export function findRenames(dropped: readonly RenameCandidate[], added: readonly RenameCandidate[]): Pairs {
  const pairs: Pairs = new Map();
  const used = new Set<string>();
  const pair = (from: string, to: string): void => {
    if (used.has(from) || pairs.has(to)) return;
    pairs.set(to, from);
    used.add(from);
  };
  const rest = (): [RenameCandidate[], RenameCandidate[]] => [
    dropped.filter(({ path }) => !used.has(path)),
    added.filter(({ path }) => !pairs.has(path)),
  ];
  const steps = [bySource, bySimilarity, (from: Files, to: Files) => byMovedFolder(from, to, pairs)];
  for (const step of steps) for (const [from, to] of step(...rest())) pair(from, to);
  return pairs;
}

type Files = readonly RenameCandidate[];

/** The manifest sends the same source somewhere else. */
function bySource(dropped: Files, added: Files): [string, string][] {
  const sources = groupBy(added, ({ src }) => src);
  return dropped.flatMap(({ path, src }) => (sources.get(src) ?? []).map((to): [string, string] => [path, to.path]));
}

/** Best first. Among equals, as with copies of one file, the paths that end most alike go together. */
function bySimilarity(dropped: Files, added: Files): [string, string][] {
  if (dropped.length === 0) return [];
  const holders = new Map<string, Fingerprint[]>();
  for (const file of added.map(fingerprint)) {
    for (const key of file.keys) getOrCreate(holders, key, () => []).push(file);
  }
  const scored = dropped.map(fingerprint).flatMap((from) => {
    const rare = [...from.keys].map((key) => holders.get(key) ?? []).filter((all) => all.length <= COMMON_LINE_FILES);
    return unique(rare.flat()).map((to) => ({ from: from.path, to: to.path, score: similarity(from, to) }));
  });
  return scored
    .filter(({ score }) => score >= LEAST_SIMILARITY)
    .sort((a, b) => b.score - a.score || sharedTail(b.from, b.to) - sharedTail(a.from, a.to))
    .map(({ from, to }) => [from, to]);
}

interface Fingerprint {
  path: string;
  /** Its distinct lines; for a binary file, its whole content. */
  keys: Set<string>;
}

function fingerprint({ path, content }: RenameCandidate): Fingerprint {
  const lines = content && (isBinary(content) ? [content.toString('latin1')] : linesOf(content));
  return { path, keys: new Set(lines?.filter((line) => line.trim() !== '')) };
}

function similarity(a: Fingerprint, b: Fingerprint): number {
  const shared = [...a.keys].filter((key) => b.keys.has(key)).length;
  return shared / Math.max(a.keys.size, b.keys.size);
}

/** A file that was rewritten, or is empty, follows the other files of its folder. */
function byMovedFolder(dropped: Files, added: Files, known: Pairs): [string, string][] {
  const moves = new Set([...known].flatMap(([to, from]) => (sharedTail(from, to) > 0 ? differingHeads(from, to) : [])));
  const named = groupBy(added, ({ path }) => baseName(path));
  return dropped.flatMap(({ path }) =>
    (named.get(baseName(path)) ?? [])
      .filter((to) => moves.has(differingHeads(path, to.path)))
      .map((to): [string, string] => [path, to.path]),
  );
}

function sharedTail(a: string, b: string): number {
  const [first, second] = [a.split('/').reverse(), b.split('/').reverse()];
  const differs = first.findIndex((part, index) => part !== second[index]);
  return differs < 0 ? first.length : differs;
}

function differingHeads(from: string, to: string): string {
  const head = (path: string): string => path.split('/').slice(0, -sharedTail(from, to)).join('/');
  return `${head(from)}\0${head(to)}`;
}
