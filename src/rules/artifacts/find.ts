import { isDefined, memoize } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { baseName, extensionOf, folderOf, isInside, joinPath, resolveInside } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import { escapeRegExp } from '../../base/words.js';
import { SEVERITIES, type Severity } from '../../findings/finding.js';
import { isDocument } from '../../formats/code/languages.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { isOwn } from '../../project/roles.js';
import { actionManifestsOf } from '../../project/workflows.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import { MAX_READ_BYTES } from '../../snapshot/snapshot.js';
import { BINARY, ENV_SETTINGS, FILE_KINDS, PROGRAM, STATE, MERGE_LEFTOVER } from './file-kinds.js';
import { type ArtifactKind, BUILD_OUTPUT, FOLDER_KINDS, INSTALLED_PACKAGES, kindFinder } from './kinds.js';
import { leaksIn } from './leaks.js';

export interface Artifact {
  path: string;
  kind: ArtifactKind;
  isFolder: boolean;
  files: readonly FileEntry[];
  atMost: Severity | undefined;
  /** A site or a package's users get it straight from git. */
  isServed?: boolean;
  /** The .gitignore line that keeps it out. */
  pattern: string;
}

const [kindOfFile, kindOfFolder] = [kindFinder(FILE_KINDS), kindFinder(FOLDER_KINDS)];

export const artifactsOf = memoize(async (project: Project): Promise<Artifact[]> => {
  const found: Promise<Artifact | undefined>[] = [];
  const walk = (folder: string): void => {
    for (const file of project.snapshot.filesIn(folder)) {
      const kind = isDocument(file.path) ? undefined : kindOfFile(file.path, project.snapshot);
      if (kind && file.kind !== 'symlink') found.push(fileArtifact(project, file, kind));
    }
    for (const child of project.snapshot.foldersIn(folder)) {
      const kind = kindOfFolder(child, project.snapshot);
      if (kind) found.push(folderArtifact(project, child, kind));
      else if (isOwn(project.roles.ofFolder(child))) walk(child);
    }
  };
  walk('');
  return (await Promise.all(found)).filter(isDefined);
});

/** The credentials in a file have its path for their cause, and the binaries of one type go the same way. */
export function causeOf({ path, kind, isFolder, pattern }: Artifact): string {
  if (kind === ENV_SETTINGS || kind === STATE) return path.replace(/(\.\d+)?\.backup$/, '');
  if (kind.name === MERGE_LEFTOVER) return path.replace(MERGE_LEFTOVER, '_*$2');
  if (isFolder) return `${baseName(path)}/`;
  return kind === BINARY ? `*${extensionOf(path)}` : pattern;
}

/** The artifact that each file is, or lies in. */
export const artifactsByFile = memoize(
  async (project: Project): Promise<Map<string, Artifact>> =>
    new Map(
      (await artifactsOf(project)).flatMap((artifact) => artifact.files.map(({ path }) => [path, artifact] as const)),
    ),
);

const isInTests = (project: Project, path: string): boolean => project.roles.ofFolder(folderOf(path)) === 'test';

async function fileArtifact(project: Project, file: FileEntry, kind: ArtifactKind): Promise<Artifact | undefined> {
  const { path } = file;
  if (!isOwn(project.roles.ofFile(path)) || (kind.mayBeInput && isInTests(project, path))) return undefined;
  const atMost = await weigh(project, file, kind);
  return (
    atMost && { path, kind, isFolder: false, files: [file], atMost, pattern: kind.pattern?.(path) ?? baseName(path) }
  );
}

const SETS_A_SECRET = /^(export )?\w{0,80}(SECRET|PASSWORD|TOKEN|_KEY) ?= ?["']?[^\s"'$#]/im;
/** ELF and Mach-O. */
const PROGRAM_START = /^(7f454c46|c[ef]faedfe|cafebabe)/;
/** Most files that are smaller are scripts, and need not be read. */
const SMALLEST_PROGRAM = 8192;

/** How serious a file of its kind is; undefined if its content clears it. */
async function weigh(project: Project, file: FileEntry, kind: ArtifactKind): Promise<Severity | undefined> {
  const { snapshot } = project;
  if (kind === ENV_SETTINGS) {
    const found: Severity[] = [];
    await project.scan([file], (path, text) => {
      // A lock does not take a weak value in a new file for a placeholder.
      const isSuspect = project.lock && !project.precedent.snapshot.has(path) && SETS_A_SECRET.test(text);
      if (isSuspect) found.push('error');
      else found.push(...leaksIn(path, new SourceText(text), project).map(({ severity }) => severity));
    });
    return SEVERITIES.find((severity) => found.includes(severity));
  }
  if (kind === STATE) {
    const text = await snapshot.text(file.path);
    const isEncrypted = text === undefined || /"(sops|encrypted_data)":/.test(text);
    if (project.lock) return 'error';
    // What `terraform init` notes of the backend has the same name, and holds no resources.
    return isEncrypted
      ? undefined
      : /"backend": *\{/.test(text) && !/"resources": *[[{]\s*[{"]/.test(text)
        ? 'warning'
        : 'error';
  }
  // runit and the like name their scripts for what they start.
  if (file.kind === 'executable' && file.path.endsWith('.log')) return undefined;
  // Notes, zone files and old PHP have these endings too.
  if (/\.(db|class)$/.test(file.path) && (await snapshot.text(file.path).catch(ignoreUnknown))) return undefined;
  // Composer writes a short script of that name, which only starts the real one.
  if (file.path.endsWith('.phar') && ((await snapshot.sizes([file])).get(file.path) ?? 0) < SMALLEST_PROGRAM)
    return undefined;
  if (kind === PROGRAM) {
    const size = (await snapshot.sizes([file])).get(file.path) ?? 0;
    const bytes = size < SMALLEST_PROGRAM || size > MAX_READ_BYTES ? undefined : await snapshot.bytes(file.path);
    if (!PROGRAM_START.test(bytes?.toString('hex', 0, 4) ?? '')) return undefined;
  }
  return kind.atMost;
}

async function folderArtifact(project: Project, path: string, kind: ArtifactKind): Promise<Artifact | undefined> {
  const files = project.snapshot.filesBelow(path).filter((file) => !project.roles.isIgnored(file.path));
  if (files.every((file) => /\/\.(gitkeep|keep|gitignore)$/.test(file.path))) return undefined;
  const mayBeMeant = kind === BUILD_OUTPUT || kind === INSTALLED_PACKAGES;
  if (mayBeMeant && (isInTests(project, path) || (await isRunByAction(project, path, kind)))) return undefined;
  const isServed = mayBeMeant && (await (kind === BUILD_OUTPUT ? isShipped : isReadByJekyll)(project.precedent, path));
  // A package manager's own notes, with no package beside them, do little harm.
  const atMost = isServed
    ? 'info'
    : files.every((file) => /(^|\/)node_modules\/\.[^/]+$/.test(file.path))
      ? 'warning'
      : kind.atMost;
  return {
    path,
    kind,
    isFolder: true,
    files,
    atMost,
    isServed,
    pattern: kind.pattern?.(path) ?? `${baseName(path)}/`,
  };
}

/** GitHub runs an action as it is committed, so its bundle has to be there or, if it has none, its packages. */
async function isRunByAction(project: Project, folder: string, kind: ArtifactKind): Promise<boolean> {
  const entries = (await actionManifestsOf(project)).flatMap(({ path, root, steps }) => {
    const scripts = ['main', 'pre', 'post'].flatMap((key) => root.get('runs', key)?.text ?? []);
    const commands = steps.flatMap((step) => step.get('run')?.text ?? []);
    return { scripts: scripts.flatMap((script) => resolveInside(folderOf(path), script) ?? []), commands };
  });
  const scripts = entries.flatMap((entry) => entry.scripts);
  if (kind === INSTALLED_PACKAGES) {
    return scripts.some((script) => isInside(script, folderOf(folder)) && !/(^|\/)dist\//.test(script));
  }
  if (scripts.some((script) => isInside(script, folder))) return true;
  // An entry may be a stub that loads the bundle.
  const stubs = await Promise.all(scripts.map((script) => project.snapshot.text(script)));
  const loaders = [
    ...stubs.filter((text) => (text?.length ?? 0) < 2000),
    ...entries.flatMap((entry) => entry.commands),
  ];
  return loaders.some((text) => text?.includes(`/${baseName(folder)}/`));
}

/** GitHub Pages runs no npm, so a site that takes its styles from a package has to commit it. */
async function isReadByJekyll({ snapshot }: Project, folder: string): Promise<boolean> {
  const settings = await snapshot.text(joinPath(folderOf(folder), '_config.yml'));
  return /(load_paths|sass_dir):[^:]{0,200}node_modules/.test(settings ?? '');
}

/** Some packages are installed straight from git, or served from it, and commit their build on purpose. */
async function isShipped(project: Project, folder: string): Promise<boolean> {
  const { snapshot, roles } = project;
  // Minified files and maps count as generated by their names, so only the others show a linguist attribute.
  const plain = snapshot.filesBelow(folder).filter(({ path }) => !/\.(map|min\.\w+)$/.test(path));
  const isMarked = plain.length > 0 && plain.every(({ path }) => !isOwn(roles.ofFile(path)));
  const ignores = (await snapshot.text('.gitignore')) ?? '';
  // Whoever ignores a part of the folder means to keep the rest.
  const isTakenBack =
    /^!\/?(dist|build|out)\b/m.test(ignores) || new RegExp(`^/?${escapeRegExp(folder)}/\\w`, 'm').test(ignores);
  const isForBrowsers =
    snapshot.has(joinPath(folderOf(folder), 'bower.json')) ||
    (snapshot.filesIn(folder).some(({ path }) => /\.min\.(js|css)$/.test(path)) &&
      (await detectionOf(project)).packageOf(folderOf(folder), 'node')?.published === true);
  // Drupal and WordPress serve a module or a theme as it is copied there.
  const isOfCms = snapshot
    .filesIn(folderOf(folder))
    .some(({ path }) => /\.libraries\.yml$|(^|\/)functions\.php$/.test(path));
  return isMarked || isTakenBack || isForBrowsers || isOfCms;
}
