import { groupBy, isDefined, unique } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { baseName, folderOf, foldersUpFrom, joinPath, resolveInside } from '../../base/paths.js';
import { escapeRegExp } from '../../base/words.js';
import { isDocument } from '../../formats/code/languages.js';
import { hasBinaryName } from '../../formats/file-kinds.js';
import { IgnoreRules } from '../../formats/gitignore.js';
import { isCiFile } from '../../project/ci-files.js';
import type { Project } from '../../project/project.js';
import type { ScanVisitor } from '../../snapshot/snapshot.js';
import { WORKING_DATABASE } from './file-kinds.js';
import { type Artifact, artifactsByFile } from './find.js';

// Signs that a file which a tool made is committed on purpose.

/** One such as `!libs/*.jar`. `!src/**` and `!*.*` say nothing about a kind of file. */
const EXCEPTIONS = /^!(.*\.\w+)[ \r]*$/gm;
const BUILD_FILE =
  /^(pom\.xml|build\.(gradle(\.kts)?|xml|sbt)|Makefile|Dockerfile.*|package\.json|.*\.(csproj|vbproj|tf))$/;
const isBuildFile = (path: string): boolean => BUILD_FILE.test(baseName(path)) || isCiFile(path);
/** These name a file without needing it. */
const LISTS = /(^|\/)(\.idea\/|\.\w*ignore$|\.classpath$)|\.iml$/;

const ZIPPED = /\bsource_dir *= *"(?:\$\{path\.\w+\}\/)?([^"\n]*)"/g;

/** A .gitignore makes an exception for it. */
export async function isExcepted({ snapshot }: Project, path: string): Promise<boolean> {
  const exceptions = new IgnoreRules();
  for (const folder of foldersUpFrom(folderOf(path))) {
    const text = (await snapshot.text(joinPath(folder, '.gitignore')).catch(ignoreUnknown)) ?? '';
    exceptions.add(folder, Array.from(text.matchAll(EXCEPTIONS), ([, pattern]) => pattern).join('\n'));
  }
  return exceptions.ignores(path);
}

const isInFeed = (path: string): boolean => path.endsWith('.nupkg') && path.includes('/');

/** A build finds `maps/1.0/maps-1.0.jar` in a local repository by that first name. */
const mavenArtifactOf = (path: string): string | undefined => /\/([^/]+)\/([^/]+)\/\1-\2\.[jwa]ar$/.exec(path)?.[1];

/** What a file that needs the artifact would say. Many files say `dist`, and a local feed finds its packages by folder. */
function nameOf({ path, isFolder }: Artifact): string | undefined {
  if (isFolder) return path.includes('/') ? path : undefined;
  // Settings name it too, as the place to write to.
  if (WORKING_DATABASE.test(baseName(path)) && /sqlite|\.db/.test(path)) return undefined;
  return mavenArtifactOf(path) ?? (isInFeed(path) ? `${baseName(folderOf(path))}"` : baseName(path));
}

/** Builds name their own output, and a program without an extension is often called what the project is. */
function mayNeed(namer: string, { path, isFolder }: Artifact): boolean {
  if (isFolder) return isDocument(namer);
  if (isInFeed(path)) return /nuget\.config$/i.test(namer);
  return (baseName(path).includes('.') && !mavenArtifactOf(path)) || isBuildFile(namer);
}

/** For each artifact, a file that names it, so that removing it may break a build, the product or a documented step. */
export async function namersOf(project: Project, artifacts: readonly Artifact[]): Promise<Map<Artifact, string>> {
  const namers = new Map<Artifact, string>();
  const byName = groupBy(artifacts, nameOf);
  const names = [...byName.keys()].filter(isDefined);
  if (names.length === 0) return namers;
  const made = await artifactsByFile(project);
  const files = project.ownFiles.filter(({ path }) => !hasBinaryName(path) && !made.has(path) && !LISTS.test(path));
  const anyName = new RegExp(`(?<![\\w-])(?:${names.map(escapeRegExp).join('|')})(?![\\w-])`, 'g');
  const visit: ScanVisitor = (path, text) => {
    for (const artifact of unique(text.match(anyName) ?? []).flatMap((name) => byName.get(name) ?? [])) {
      const namer = namers.get(artifact);
      if (mayNeed(path, artifact) && (namer === undefined || path < namer)) namers.set(artifact, path);
    }
  };
  // A file that cannot be read only leaves the artifact as grave as it was.
  const signs = [[anyName]];
  await project.snapshot.search(files, visit, { filter: { signsOf: () => signs } });
  return namers;
}

/** The Terraform file that zips a folder for a function, which it does without installing anything. */
export async function packerOf({ snapshot, ownSource }: Project, folder: string): Promise<string | undefined> {
  const files = ownSource.filter(({ path }) => path.endsWith('.tf'));
  const texts = await Promise.all(files.map(({ path }) => snapshot.text(path).catch(ignoreUnknown)));
  return files.find(({ path }, index) =>
    [...(texts[index] ?? '').matchAll(ZIPPED)].some(
      ([, source = '']) => resolveInside(folderOf(path), source) === folder,
    ),
  )?.path;
}

/** The .NET project that takes every file of its `bin/` as an input, so that someone put them there by hand. */
export async function includerOf({ snapshot }: Project, { path, files }: Artifact): Promise<string | undefined> {
  const folder = folderOf(path);
  const manifest = snapshot.filesIn(folder).find((file) => file.path.endsWith('proj'))?.path;
  const text = manifest && baseName(path) === 'bin' ? await snapshot.text(manifest).catch(ignoreUnknown) : undefined;
  const named = text?.replaceAll('\\', '/');
  return files.every((file) => named?.includes(file.path.slice(path.length - 'bin'.length))) ? manifest : undefined;
}
