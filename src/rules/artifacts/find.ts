import { isDefined, memoize } from '../../base/collections.js';
import { baseName, folderOf, isInside, joinPath, resolveInside } from '../../base/paths.js';
import type { Severity } from '../../findings/finding.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { isOwn } from '../../project/roles.js';
import { actionManifestsOf } from '../../project/workflows.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import { ENV_FILE, weighEnvFile } from './env-files.js';
import { type ArtifactKind, BUILD_OUTPUT, FILE_KINDS, FOLDER_KINDS, INSTALLED_PACKAGES } from './kinds.js';

export interface Artifact {
  path: string;
  what: string;
  isFolder: boolean;
  files: readonly FileEntry[];
  atMost: Severity | undefined;
  /** The .gitignore line that keeps it out. */
  pattern: string;
}

export const ENV_SETTINGS = 'a file for local settings and secrets';

export const artifactsOf = memoize(async (project: Project): Promise<Artifact[]> => {
  const found: Promise<Artifact | undefined>[] = [];
  const walk = (folder: string): void => {
    for (const file of project.snapshot.filesIn(folder)) {
      const name = baseName(file.path);
      const kind = FILE_KINDS.find((candidate) => candidate.name.test(name));
      if ((kind || ENV_FILE.test(name)) && file.kind !== 'symlink') found.push(fileArtifact(project, file, kind));
    }
    for (const child of project.snapshot.foldersIn(folder)) {
      const name = baseName(child);
      const kind = FOLDER_KINDS.find((it) => it.name.test(name) && (it.confirm?.(child, project.snapshot) ?? true));
      if (kind) found.push(folderArtifact(project, child, kind));
      else if (isOwn(project.roles.ofFolder(child))) walk(child);
    }
  };
  walk('');
  return (await Promise.all(found)).filter(isDefined);
});

const isInTests = (project: Project, path: string): boolean => project.roles.ofFolder(folderOf(path)) === 'test';

async function fileArtifact(project: Project, file: FileEntry, kind?: ArtifactKind): Promise<Artifact | undefined> {
  const { path } = file;
  const artifact = { path, isFolder: false, files: [file], pattern: kind?.pattern?.(path) ?? baseName(path) };
  if (!isOwn(project.roles.ofFile(path))) return undefined;
  // Tests keep env files and compiled code as their input.
  if (isInTests(project, path) && (!kind || kind.what === 'compiled code')) return undefined;
  if (kind) return { ...artifact, what: kind.what, atMost: kind.atMost };
  const atMost = await weighEnvFile(path, project);
  return atMost && { ...artifact, what: ENV_SETTINGS, atMost };
}

async function folderArtifact(project: Project, path: string, kind: ArtifactKind): Promise<Artifact | undefined> {
  const files = project.snapshot.filesBelow(path).filter((file) => !project.roles.isIgnored(file.path));
  if (files.every((file) => /\/\.(gitkeep|keep|gitignore)$/.test(file.path))) return undefined;
  const mayBeMeant = kind === BUILD_OUTPUT || kind === INSTALLED_PACKAGES;
  if (mayBeMeant && (isInTests(project, path) || (await isRunByAction(project, path, kind)))) return undefined;
  const atMost =
    mayBeMeant && (await (kind === BUILD_OUTPUT ? isShipped : isReadByJekyll)(project.precedent, path))
      ? 'info'
      : kind.atMost;
  return {
    path,
    what: kind.what,
    isFolder: true,
    files,
    atMost,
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
  const isTakenBack = /^!\/?(dist|build|out)\b/m.test((await snapshot.text('.gitignore')) ?? '');
  const isForBrowsers =
    snapshot.has(joinPath(folderOf(folder), 'bower.json')) ||
    (snapshot.filesIn(folder).some(({ path }) => /\.min\.(js|css)$/.test(path)) &&
      (await detectionOf(project)).packageOf(folderOf(folder), 'node')?.published === true);
  return isMarked || isTakenBack || isForBrowsers;
}
