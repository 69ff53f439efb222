import { baseName, extensionOf, folderOf, foldersUpFrom, joinPath, resolveInside } from '../../base/paths.js';
import { destinationProblem } from '../../changes/destinations.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { isAtOrBelow, type PathMove, pathAfter } from './change.js';
import { isOnSite, whyPublished } from './published.js';
import { isSrcMove } from './python/src-move.js';
import { isProgram } from './references/file-kinds.js';

const IMPORTS_UNDERSTOOD = /\.([cm]?[jt]sx?|vue|svelte|astro|py|ipynb)$/;
const GO_CONSTRAINT =
  /(_(aix|android|darwin|dragonfly|freebsd|illumos|ios|js|linux|netbsd|openbsd|plan9|solaris|wasip1|windows|zos))?(_(386|amd64|arm(64)?|loong64|mips(64)?(le)?|ppc64(le)?|riscv64|s390x|wasm))?(_test)?\.go$/;
const PAIRED_ENDINGS: [own: RegExp, others: string[]][] = [
  [/\.[cm]?jsx?$/, ['.d.ts', '.d.mts', '.d.cts']],
  [/\.d\.[cm]?ts$/, ['.js', '.jsx', '.mjs', '.cjs']],
  [/\.[jt]sx?$/, ['.ios.js', '.android.js', '.ios.tsx', '.android.tsx', '.native.tsx', '.web.tsx']],
  [/\.pyi?$/, ['.py', '.pyi']],
  [/\.cs$/, ['', '.cs', '.Designer.cs', '.resx', '.cs.meta']],
];

/** Why `to` cannot be written, whatever is to go there. `leaving` makes room. */
export function destinationObstacle(snapshot: Snapshot, to: string, leaving?: string): string | undefined {
  const problem = destinationProblem(to);
  if (problem) return `${to} is no place for a file: ${problem}`;
  if (snapshot.exists(to)) return `${to} already exists`;
  for (const path of foldersUpFrom(to).slice(0, -1)) {
    if (snapshot.has(path)) return `${path} is not a folder`;
    const beside = [
      ...snapshot.filesIn(folderOf(path)).map((file) => file.path),
      ...snapshot.foldersIn(folderOf(path)),
    ];
    const twin = beside.find((other) => other !== path && other.toLowerCase() === path.toLowerCase());
    if (twin !== undefined && twin !== leaving) return `${path} and ${twin} are one name on macOS and Windows`;
  }
  return undefined;
}

/** What stops files from leaving their place, before any text is read. `files` has each one's own move. */
export async function pathObstacles(project: Project, move: PathMove, files: readonly PathMove[]): Promise<string[]> {
  const { snapshot } = project;
  if (files.length === 0) return [`${move.from} does not exist, or git ignores it`];
  if (isAtOrBelow(move.to, move.from)) return [`${move.from} cannot move into itself`];
  const found = await linksInto(snapshot, move);
  // Users and frameworks reach a package's files through its import name, which stays.
  const keepsAddresses = isSrcMove(snapshot, move);
  for (const { from, to } of files) {
    const kind = snapshot.file(from)?.kind;
    const published = keepsAddresses ? undefined : await whyPublished(project, from);
    const taken = destinationObstacle(snapshot, to, move.from);
    if (kind === 'symlink' || kind === 'submodule') found.push(`${from} is a ${kind}`);
    else if (published !== undefined) found.push(`${from} ${published}`);
    else if (taken !== undefined) found.push(taken);
  }
  return found;
}

/** What stops files that are still in use from working at their new place. */
export async function useObstacles(project: Project, move: PathMove, files: readonly PathMove[]): Promise<string[]> {
  const detection = await detectionOf(project);
  const keepsImports = isSrcMove(project.snapshot, move);
  return files.flatMap(({ from, to }) => {
    if (keepsImports && from.endsWith('.pyi')) return [];
    if (isProgram(from) && !IMPORTS_UNDERSTOOD.test(from) && !isNamelessRename({ from, to }))
      return `${from} is code, and references between ${extensionOf(from)} files cannot be rewritten`;
    const companion = files.length === 1 ? companionOf(project.snapshot, from) : undefined;
    if (companion !== undefined && pathAfter(move, companion) === companion)
      return `${companion} belongs with ${from}, by its name and place`;
    if (isOnSite(project, detection, to)) return `${to} would be published as part of a site`;
    const isSetting = /^\.|\.config\.\w+$|^([jt]sconfig.*\.json|conftest\.py|Makefile|Dockerfile)$/.test(
      baseName(from),
    );
    return isSetting && files.length === 1 ? `${from} is found by a tool through its name and place` : [];
  });
}

/** Go and C# reach code by package and type. A file's name matters only for the tests or platform that Go reads from it. */
function isNamelessRename({ from, to }: PathMove): boolean {
  const constraint = (path: string): string | undefined => GO_CONSTRAINT.exec(baseName(path))?.[0];
  const isHidden = [from, to].some((path) => /^[._]/.test(baseName(path)));
  if (folderOf(from) !== folderOf(to) || extensionOf(from) !== extensionOf(to) || isHidden) return false;
  return from.endsWith('.cs') || (from.endsWith('.go') && constraint(from) === constraint(to));
}

/** A file that a tool pairs with `path` without any text saying so: its types, snapshots, mock or designer half. */
function companionOf(snapshot: Snapshot, path: string): string | undefined {
  const [folder, name] = [folderOf(path), baseName(path)];
  const stem = name.replace(/(\.d|\.Designer)?\.\w+$/, '');
  const endings = PAIRED_ENDINGS.flatMap(([own, others]) => (own.test(name) ? others : []));
  return [...endings.map((ending) => stem + ending), `__snapshots__/${name}.snap`, `${name}.snap`, `__mocks__/${name}`]
    .map((each) => joinPath(folder, each))
    .find((each) => each !== path && snapshot.has(each));
}

async function linksInto(snapshot: Snapshot, move: PathMove): Promise<string[]> {
  const links = snapshot.files.filter(({ kind }) => kind === 'symlink');
  const found = links.map(async (link) => {
    const target = resolveInside(folderOf(link.path), (await snapshot.content(link)).toString());
    return target !== undefined && pathAfter(move, target) !== target ? [`${link.path} is a symlink to it`] : [];
  });
  return (await Promise.all(found)).flat();
}
