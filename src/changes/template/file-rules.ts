import { groupBy } from '../../base/collections.js';
import { pathMatcher } from '../../base/glob.js';
import { baseName, folderOf, joinPath, resolveInside } from '../../base/paths.js';
import { type Fields, type Schema, shape } from '../../formats/schema.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { destinationProblem, refusal } from '../destinations.js';
import { listSources } from './source-tree.js';

export const FILE_MODES = ['overwrite', 'merge', 'marker-preserve', 'seed'] as const;
export type FileMode = (typeof FILE_MODES)[number];

/** The keys of one item of a manifest's `files`. */
export const FILE_RULE_KEYS = {
  src: shape.text('A file, a folder or a glob.'),
  dest: shape.text('Where it goes: a folder if `src` is a folder or a glob. The same path if left out.'),
  mode: shape.choice(FILE_MODES, 'Who owns the file. `overwrite` if left out.'),
};
export type FileRule = Fields<typeof FILE_RULE_KEYS, 'src'>;

export const fileRulesSchema = <Keys extends typeof FILE_RULE_KEYS>(
  keys: Keys,
): Schema<(string | Fields<Keys, 'src'>)[]> =>
  shape.list(
    shape.shortOrLong(shape.text(), shape.object(keys, { required: ['src'] })),
    'The files to deliver. Of two items with one destination, the later wins, but marker regions add up.',
  );

/** A bare path is short for `{src: path}`. */
export const longRule = <Rule extends FileRule>(rule: Rule | string): Rule | FileRule =>
  typeof rule === 'string' ? { src: rule } : rule;

export interface PlacedFile<Rule extends FileRule = FileRule> {
  src: string;
  dest: string;
  mode: FileMode;
  /** Undefined for a link that leaves the source; `checkedEntry` refuses it. */
  entry: FileEntry | undefined;
  rule: Rule;
  /** The earlier items with this destination whose marker regions it adds to. */
  layers: PlacedFile[];
}

/** Every file that `rules` name in `source`, one per destination, and the rules that name nothing. */
export async function expandRules<Rule extends FileRule>(
  source: Snapshot,
  rules: readonly Rule[],
): Promise<{ placements: PlacedFile<Rule>[]; unmatched: Rule[] }> {
  const expanded = await Promise.all(rules.map((rule) => expandRule(source, rule)));
  return {
    placements: [...groupBy(expanded.flat(), ({ dest }) => dest).values()].flatMap(winnerOf),
    unmatched: rules.filter((_, index) => expanded[index]?.length === 0),
  };
}

function winnerOf<Rule extends FileRule>(rivals: readonly PlacedFile<Rule>[]): PlacedFile<Rule>[] {
  const marked = rivals.slice(rivals.findLastIndex(({ mode }) => mode !== 'marker-preserve') + 1, -1);
  return rivals.slice(-1).map((last) => ({ ...last, layers: marked }));
}

/** The file to copy. Throws if it lies outside the source, or its destination is one that nothing may write. */
export function checkedEntry({ src, dest, entry }: PlacedFile): FileEntry {
  const problem = destinationProblem(dest);
  if (problem) throw refusal(dest, problem);
  if (!entry) throw refusal(dest, `its source, ${src}, is a link that leaves the template`);
  return entry;
}

async function expandRule<Rule extends FileRule>(source: Snapshot, rule: Rule): Promise<PlacedFile<Rule>[]> {
  const src = resolveInside('', rule.src);
  if (src === undefined) throw refusal(rule.dest ?? rule.src, `its source, ${rule.src}, is outside the template`);
  const globStart = source.exists(src) ? -1 : src.search(/[*?[{]/);
  const start = globStart < 0 ? src : folderOf(src.slice(0, globStart));
  const matches = globStart < 0 ? () => true : pathMatcher([src]);
  const files = (await listSources(source, start)).filter(({ path }) => matches(path));
  return files.map(({ path, entry }) => ({
    src: path,
    dest: rule.dest === undefined ? path : destinationOf(path, start, rule.dest),
    mode: rule.mode ?? 'overwrite',
    entry,
    rule,
    layers: [],
  }));
}

function destinationOf(path: string, start: string, written: string): string {
  // Only harmless spellings are tidied, so that `/x` and `../x` reach the check as they were written.
  const dest = written.replace(/^(\.\/)+|^\.$/, '');
  const isFolder = dest === '' || dest.endsWith('/');
  if (path === start && !isFolder) return dest;
  const rest = path === start ? baseName(path) : path.slice(start === '' ? 0 : start.length + 1);
  return isFolder ? dest + rest : joinPath(dest, rest);
}
