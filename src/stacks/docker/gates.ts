import { posix } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { nameMatcher } from '../../base/glob.js';
import { baseName, folderOf, foldersUpFrom, joinPath, resolveInside } from '../../base/paths.js';
import { languageOf } from '../../formats/code/languages.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Recipe } from '../recipe.js';
import type { Task } from '../task.js';
import type { Unit } from '../unit.js';
import { baseImagesOf, DOCKERFILE } from './dockerfile.js';

const PRIVATE_REGISTRY =
  /^[^/]*(\.dkr\.ecr\.|\.azurecr\.io|\.pkg\.dev|\.jfrog\.io|artifactory|nexus|harbor|\.internal|\.local)[^/]*\//;

/** What `COPY` and `ADD` take from the build context. */
function sourcesOf(text: string): string[] {
  return [...text.replace(/\\\r?\n/g, ' ').matchAll(/^[ \t]*(?:COPY|ADD)[ \t]+(.*)/gim)]
    .flatMap(([, words = '']) =>
      /--from=|<</.test(words)
        ? []
        : (words.match(/[^\s"[\],]+/g) ?? []).filter((word) => !word.startsWith('--')).slice(0, -1),
    )
    .filter((source) => !/^(https?:|git@)/.test(source));
}

function holds(snapshot: Snapshot, context: string, source: string): boolean {
  const path = resolveInside(context, source.replace(/^\/+/, ''));
  if (path === undefined || path.includes('$')) return false;
  if (!/[*?]/.test(path)) return path === '' || snapshot.exists(path);
  // `yarn.lock*` is the usual way to copy a file that may be absent; `target/*.jar` needs a build first.
  if (/^[^*?]+\*$/.test(path)) return folderOf(path) === '' || snapshot.hasFolder(folderOf(path));
  const matches = nameMatcher([baseName(path)]);
  const folder = folderOf(path);
  return /[*?]/.test(folder) || snapshot.filesIn(folder).some((file) => matches(baseName(file.path)));
}

async function build(
  { project: { snapshot, ownFiles } }: Unit,
  path: string,
): Promise<{ context: string; isSure: boolean }> {
  const text = (await snapshot.text(path)) ?? '';
  const sources = sourcesOf(text);
  const folder = folderOf(path);
  // `COPY . .` in a folder of nothing but Docker's own files means some folder above it.
  const isAlone =
    folder !== '' &&
    snapshot.filesBelow(folder).every((file) => /docker|compose|\.(sh|conf|md)$/i.test(baseName(file.path)));
  const copiesAll = sources.some((source) => /^\.\/?$/.test(source));
  const candidates = foldersUpFrom(folder).slice(isAlone && copiesAll ? 1 : 0);
  const context = candidates.find((each) => sources.every((source) => holds(snapshot, each, source)));
  const isGuess = isAlone && copiesAll && sources.length === 1 && candidates.length > 1;
  // Beside code, an image that takes none of it is a developer's tool, which nothing may have built for years.
  const isAside = sources.length === 0 && ownFiles.some((file) => languageOf(file.path)?.purpose === 'program');
  const needsMore =
    /--mount=\S*type=(secret|ssh)|^ARG \w*(TOKEN|SECRET|PASSWORD|KEY)\w*\s*$/m.test(text) ||
    baseImagesOf(text).some(({ image }) => image === '' || image.includes('$') || PRIVATE_REGISTRY.test(image));
  return { context: context ?? folder, isSure: context !== undefined && !isGuess && !isAside && !needsMore };
}

export async function recipe(unit: Unit): Promise<Recipe> {
  const { folder, project } = unit;
  const files = unit.files
    .map((path) => joinPath(folder, path))
    .filter((path) => DOCKERFILE.test(path) && project.roles.ofFile(path) === 'source' && !/(^|\/)\./.test(path));
  const isPlain = (path: string): boolean => !baseName(path).includes('.');
  // A variant such as Dockerfile.dev is built only where there is no plain one.
  const chosen = [...groupBy(files, folderOf).values()].flatMap((each) =>
    each.some(isPlain) ? each.filter(isPlain) : each,
  );
  const fromHere = (path: string): string => posix.relative(`/${folder}`, `/${path}`) || '.';
  const tasks = chosen.map(async (path): Promise<Task> => {
    const { context, isSure } = await build(unit, path);
    const file = path === joinPath(context, 'Dockerfile') ? [] : ['--file', fromHere(path)];
    return {
      run: ['docker', 'build', ...file, fromHere(context).replace(/^-/, './-')],
      configured: isSure && isPlain(path),
    };
  });
  return { setup: [], gates: { package: await Promise.all(tasks) } };
}
