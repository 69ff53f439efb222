import { getOrCreate, unique } from '../../base/collections.js';
import { baseName, folderOf, resolveInside } from '../../base/paths.js';
import { blankComments } from '../../formats/code/spans.js';
import type { Project } from '../../project/project.js';
import { isOwn } from '../../project/roles.js';
import { isDocument, isLockfile, isPatternList, isPicture } from './file-kinds.js';

/** A way to name files without spelling them out. */
export interface Pattern {
  path: string;
  line: number;
  written: string;
  /** From the root. */
  glob: string;
  /** The program picks the file while it runs. */
  computed: boolean;
}

/** What one pass over the repository's text found out about some paths. */
export interface Search {
  /** The files that may name `path`: all that do, and some that do not. */
  filesNaming(path: string): string[];
  patterns: Pattern[];
}

const WORD = /[\w-]+/g;
const GLOB = /(?<![^\s"'`=[,(])[\w./{},-]*\*[\w./{},*-]*/g;
const COMPUTED_IMPORT =
  /\b(?:import|require)\s*\(\s*(?:`(\.\.?\/[^`$]*)\$\{|["'](\.\.?\/[^"']*)["']\s*\+)|\brequire\.context\(\s*["']([^"']+)|\breaddir(?:Sync)?\(\s*__dirname\s*[,)]|\biter_modules\(/g;

/** The first word of the name, as written and as in a URL. */
function keysOf(path: string): string[] {
  const name = baseName(path).toLowerCase();
  const spellings = [name, encodeURI(Buffer.from(name).toString()).toLowerCase()];
  return unique(spellings.map((spelling) => spelling.match(WORD)?.[0] ?? ''));
}

export async function searchFor({ snapshot, roles }: Project, paths: readonly string[]): Promise<Search> {
  const found = new Map<string, Set<string>>();
  const patterns: Pattern[] = [];
  const keys = new Set(paths.flatMap(keysOf));
  await snapshot.scan(paths.length > 0 ? snapshot.files : [], (path, text) => {
    const words = text.toLowerCase().match(WORD) ?? [];
    // A name with no ASCII word in it could be anywhere.
    for (const word of ['', ...words]) if (keys.has(word)) getOrCreate(found, word, () => new Set()).add(path);
    if (isOwn(roles.ofFile(path)) && !isDocument(path) && !isPicture(path) && !isLockfile(path))
      for (const pattern of patternsIn(path, text)) patterns.push(pattern);
  });
  return { patterns, filesNaming: (path) => unique(keysOf(path).flatMap((key) => [...(found.get(key) ?? [])])) };
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function patternsIn(path: string, text: string): Pattern[] {
  if (!/\*[./]|\/\*|\w\*|\$\{|require|readdir|iter_modules|import\(/.test(text)) return [];
  const code = blankComments(text, path);
  const folder = path.startsWith('.github/') ? '' : folderOf(path);
  const pattern = ({ 0: written, index }: RegExpExecArray, glob: string | undefined, computed: boolean): Pattern[] =>
    glob === undefined ? [] : [{ path, line: lineAt(text, index), written, glob, computed }];
  const isSpecific = (glob: string): boolean =>
    /[a-z]/i.test(glob) && /[./]/.test(glob) && (glob.includes('/') || !isPatternList(path));
  return [
    ...[...code.matchAll(GLOB)]
      .filter(([glob]) => isSpecific(glob))
      .flatMap((match) => pattern(match, resolveInside(folder, match[0].replace(/^\/|,$/g, '')), false)),
    ...[...code.matchAll(COMPUTED_IMPORT)].flatMap((match) => {
      const start = match[1] ?? match[2] ?? `${match[3] ?? '.'}/`;
      return pattern(match, resolveInside(folderOf(path), `${start}*`), true);
    }),
  ];
}
