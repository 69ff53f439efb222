import { unique } from '../../../base/collections.js';
import { SourceText } from '../../../base/source-text.js';
import { decodeText, encodeText, isBinary } from '../../../base/text.js';
import { type FileChange, planWrite } from '../../../changes/change.js';
import { hasImportSyntax, importsIn } from '../../../formats/code/imports.js';
import { aliasExpanderOf } from '../../../project/import-aliases.js';
import { importResolverOf } from '../../../project/import-targets.js';
import { Project } from '../../../project/project.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { pathAfter, type PathMove } from '../change.js';
import { packageReferences } from '../python/package-references.js';
import { isSrcMove } from '../python/src-move.js';
import { isLockfile, isMadeElsewhere, isPatternList } from './file-kinds.js';
import { links } from './links.js';
import { ownPlace } from './own-place.js';
import { plainPaths } from './plain-paths.js';
import { pythonImport } from './python-imports.js';
import type { PathReference, ReferringFile } from './reference.js';
import { aliasedImport, importLikeCalls, importsOfMdx, scriptImport } from './script-imports.js';
import type { PathSearch } from './search.js';

export interface Rewrite {
  /** To make once the files have moved. */
  edits: FileChange[];
  /** If there is any, the change is refused. */
  obstacles: string[];
  /** `PATH:LINE` of each use from outside what moves. A line in .gitignore or CODEOWNERS does not count as a use. */
  incoming: string[];
}

/** What it takes to keep every reference working. `after` is the tree with the files moved and none edited. */
export async function rewriteReferences(
  project: Project,
  search: PathSearch,
  move: PathMove,
  after: Snapshot,
): Promise<Rewrite> {
  const { snapshot } = project;
  const [resolveBefore, resolveAfter, expandAlias] = await Promise.all([
    importResolverOf(project),
    importResolverOf(new Project(after, project.facts)),
    aliasExpanderOf(project),
  ]);
  const result: Rewrite = { edits: [], obstacles: [], incoming: [] };
  for (const path of filesToRead(snapshot, search, move.from)) {
    const bytes = await snapshot.bytes(path);
    if (!bytes || isBinary(bytes)) continue;
    const { text, encoding } = decodeText(bytes);
    const newPath = pathAfter(move, path);
    const reading = { project, move, after, path, newPath, text, resolveBefore, resolveAfter, expandAlias };
    const references = referencesIn(reading);
    if (references.length === 0) continue;
    const wanted = edited(text, references);
    const content = encodeText({ text: wanted, encoding });
    const isSpelled = encoding !== 'latin1' || content.toString('latin1') === wanted;
    const fixed = isSpelled ? whyNotEdited(project, path) : 'refers to it, and its encoding cannot hold the new path';
    const source = new SourceText(text);
    for (const { start, obstacle = fixed } of references) {
      const place = `${path}:${source.positionAt(start).line}`;
      if (obstacle !== undefined) result.obstacles.push(`${place} ${obstacle}`);
      if (newPath === path && !isPatternList(path)) result.incoming.push(place);
    }
    if (fixed === undefined) result.edits.push(...(await planWrite(after, newPath, content)));
  }
  return { ...result, obstacles: unique(result.obstacles), incoming: unique(result.incoming) };
}

function filesToRead(snapshot: Snapshot, search: PathSearch, from: string): string[] {
  // `./` and `..` reach an index file without naming it.
  const isIndex = /(^|\/)(index\.[cm]?[jt]sx?|__init__\.py)$/.test(from);
  const importers = isIndex ? snapshot.files.filter(({ path }) => hasImportSyntax(path)) : [];
  const moving = snapshot.has(from) ? [from] : snapshot.filesBelow(from).map(({ path }) => path);
  return unique([...search.filesNaming(from), ...moving, ...importers.map(({ path }) => path)]).sort();
}

function whyNotEdited(project: Project, path: string): string | undefined {
  if (isLockfile(path)) return 'refers to it, and a lockfile is never edited';
  return isMadeElsewhere(project, path) ? 'refers to it, and is generated or vendored' : undefined;
}

/** Those that need an edit or stand in the way. Where two readers see the same text, the more exact one decides. */
function referencesIn(reading: ReferringFile): PathReference[] {
  const kept: PathReference[] = [];
  const readers = isSrcMove(reading.project.snapshot, reading.move)
    ? [links, packageReferences]
    : [imports, links, ownPlace, plainPaths];
  for (const reference of readers.flatMap((read) => read(reading))) {
    const rival = kept.find(({ start, end }) => start < reference.end && reference.start < end);
    if (!rival) kept.push(reference);
    // The names in `from a import b, c` may each need a different replacement for `a`.
    else if (reference.shared && (rival.obstacle !== reference.obstacle || rival.rewritten !== reference.rewritten))
      rival.obstacle = 'imports modules that would no longer be side by side';
  }
  return kept.filter(({ rewritten, obstacle }) => (rewritten ?? obstacle) !== undefined);
}

function imports(reading: ReferringFile): PathReference[] {
  const { path, text } = reading;
  if (!hasImportSyntax(path) && !path.endsWith('.mdx')) return [];
  const plain = path.endsWith('.mdx') ? importsOfMdx(text) : importsIn(text, path);
  return [...plain, ...importLikeCalls(reading)].flatMap((imported) => {
    if (imported.syntax === 'go') return [];
    if (imported.syntax === 'javascript')
      return scriptImport(reading, imported) ?? aliasedImport(reading, imported) ?? [];
    const reference = pythonImport(reading, imported);
    return reference ? { ...reference, shared: true } : [];
  });
}

function edited(text: string, references: readonly PathReference[]): string {
  return references
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (current, { start, end, rewritten }) =>
        rewritten === undefined ? current : current.slice(0, start) + rewritten + current.slice(end),
      text,
    );
}
