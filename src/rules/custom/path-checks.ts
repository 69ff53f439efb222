import { pathMatcher } from '../../base/glob.js';
import { baseName, extensionOf, folderOf, isInside, resolveInside } from '../../base/paths.js';
import { count, listOf, listOfNames } from '../../base/words.js';
import { fitsCase, stemOf, toCase } from '../../project/name-cases.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { asList, type CustomCheckContext, filesMatching, fixedFolderOf } from './scope.js';

const anyOf = (names: readonly string[]): string => listOfNames(names, { conjunction: 'or' });

export function checkExists({ declaration, project, report }: CustomCheckContext): void {
  const globs = asList(declaration.exists);
  if (filesMatching(project, globs, asList(declaration.exclude)).length === 0)
    report({ subject: 'exists', message: `${anyOf(globs)} is missing` });
}

export function checkAbsent({ declaration: { absent, exclude }, project, report }: CustomCheckContext): void {
  for (const { path } of filesMatching(project, asList(absent), asList(exclude)))
    report({ path, message: `\`${path}\` must not exist` });
}

export function checkCase({ declaration, files, report }: CustomCheckContext): void {
  const cases = asList(declaration.case);
  for (const { path } of files) {
    const [stem, [preferred]] = [stemOf(path), cases];
    if (stem === undefined || !preferred || cases.some((nameCase) => fitsCase(stem, nameCase))) continue;
    report({
      path,
      message: `\`${baseName(path)}\` is not ${listOf(cases, { conjunction: 'or' })}`,
      fix: `Rename it to \`${baseName(path).replace(stem, toCase(stem, preferred))}\`.`,
    });
  }
}

export function checkPath({ declaration, files, report }: CustomCheckContext): void {
  const globs = asList(declaration.path);
  const fits = pathMatcher(globs);
  const { message = `Its path does not match ${anyOf(globs)}` } = declaration;
  for (const { path } of files) if (!fits(path)) report({ path, message });
}

export async function checkBytes({
  declaration: { maxBytes = Infinity },
  project,
  files,
  report,
}: CustomCheckContext): Promise<void> {
  for (const [path, size] of await project.snapshot.sizes(files)) {
    if (size > maxBytes) report({ path, message: `It has ${count(size, 'byte')}, over the limit of ${maxBytes}` });
  }
}

export function checkCompanions({ declaration, project, files, report }: CustomCheckContext): void {
  const templates = asList(declaration.companion);
  const bases = asList(declaration.files).map((glob) =>
    project.snapshot.hasFolder(glob) ? glob : fixedFolderOf(glob),
  );
  const shapes = templates.map((template) => pathMatcher([baseName(template).replace(/\{\w+\}/g, '*')]));
  const told = new Set<string>();
  for (const { path } of files) {
    const base = bases.find((folder) => isInside(path, folder)) ?? '';
    const wanted = templates.map((template) => fillIn(template, path, base));
    // `a.test.ts` is a companion, and needs no `a.test.test.ts`.
    const isCompanion = wanted.some(
      (each, index) => baseName(each) !== baseName(path) && shapes[index]?.(baseName(path)),
    );
    const names = anyOf(wanted);
    if (isCompanion || told.has(names) || wanted.some((each) => isPresent(each, project.snapshot))) continue;
    told.add(names);
    report({ path, message: `It has no companion ${names}`, fix: `Add ${names}.` });
  }
}

function fillIn(template: string, path: string, base: string): string {
  const [dir, file] = [folderOf(path), baseName(path)];
  const name = file.slice(0, file.length - extensionOf(path).length);
  const values: Record<string, string> = {
    dir,
    subdir: dir.slice(base.length),
    name,
    ext: file.slice(name.length + 1),
  };
  const filled = template.replace(/\{(\w+)\}/g, (_, key: string) => values[key] ?? '');
  return resolveInside('', `./${filled}`) ?? filled;
}

function isPresent(companion: string, snapshot: Snapshot): boolean {
  const [above = '', rest] = companion.split('**/');
  if (rest === undefined) return snapshot.exists(companion);
  return snapshot.named(baseName(rest)).some(({ path }) => path.startsWith(above) && `/${path}`.endsWith(`/${rest}`));
}
