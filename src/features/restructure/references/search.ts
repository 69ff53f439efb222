import { unique } from '../../../base/collections.js';
import { baseName } from '../../../base/paths.js';
import type { Project } from '../../../project/project.js';
import type { FileEntry } from '../../../snapshot/file-reader.js';
import { isLive } from './file-kinds.js';
import { type FilePattern, patternsIn } from './patterns.js';

const WORD = /[\w-]+/g;

interface Found {
  keys: ReadonlySet<string>;
  patterns: FilePattern[];
}

/** The first word of the name: as written, as in a URL, and as Sass names a partial. */
function keysOf(path: string): string[] {
  const name = baseName(path).toLowerCase();
  const spellings = [
    name,
    encodeURI(Buffer.from(name).toString()).toLowerCase(),
    name.replace(/^_(?=.*\.s[ac]ss$)/, ''),
  ];
  return unique(spellings.map((spelling) => spelling.match(WORD)?.[0] ?? ''));
}

/** What one pass over the repository's text found out about some paths. */
export class PathSearch {
  readonly patterns: FilePattern[];

  private constructor(
    private readonly keys: ReadonlySet<string>,
    private readonly byFile: ReadonlyMap<string, Found>,
  ) {
    this.patterns = [...byFile.keys()].sort().flatMap((path) => byFile.get(path)?.patterns ?? []);
  }

  static async for(project: Project, paths: readonly string[]): Promise<PathSearch> {
    const keys = new Set(paths.flatMap(keysOf));
    return new PathSearch(keys, await scan(project, project.snapshot.files, keys));
  }

  /** The same search in a later tree, of which only the `changed` files are read again. */
  async after(project: Project, changed: readonly string[]): Promise<PathSearch> {
    const stale = new Set(changed);
    const files = [...stale].flatMap((path) => project.snapshot.file(path) ?? []);
    const kept = [...this.byFile].filter(([path]) => !stale.has(path));
    return new PathSearch(this.keys, new Map([...kept, ...(await scan(project, files, this.keys))]));
  }

  /** The files that may name `path`: all that do, and some that do not. */
  filesNaming(path: string): string[] {
    const wanted = keysOf(path);
    return [...this.byFile].flatMap(([file, { keys }]) => (wanted.some((key) => keys.has(key)) ? file : []));
  }
}

async function scan(
  project: Project,
  files: readonly FileEntry[],
  wanted: ReadonlySet<string>,
): Promise<Map<string, Found>> {
  const byFile = new Map<string, Found>();
  await project.snapshot.scan(wanted.size > 0 ? files : [], (path, text) => {
    // A name with no ASCII word in it could be anywhere.
    const keys = new Set(['', ...(text.toLowerCase().match(WORD) ?? [])].filter((word) => wanted.has(word)));
    const patterns = isLive(project, path) ? patternsIn(path, text) : [];
    if (keys.size + patterns.length > 0) byFile.set(path, { keys, patterns });
  });
  return byFile;
}
