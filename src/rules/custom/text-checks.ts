import { pathMatcher } from '../../base/glob.js';
import { foldersUpFrom } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import { count } from '../../base/words.js';
import { hasImportSyntax, type Import, importsIn } from '../../formats/code/imports.js';
import { blankComments, blankCommentsAndStrings } from '../../formats/code/spans.js';
import { importResolverOf } from '../../project/import-targets.js';
import { asList, type CustomCheckContext } from './scope.js';

const VIEWS = { text: (text: string) => text, code: blankCommentsAndStrings, 'code-and-strings': blankComments };

export async function checkForbidden({ declaration, project, files, report }: CustomCheckContext): Promise<void> {
  const { forbid = '', in: view = 'text', message = `It matches \`${forbid}\`` } = declaration;
  const pattern = (await import('../../formats/pattern.js')).compilePattern(forbid);
  await project.scan(files, (path, text) => {
    const source = new SourceText(text);
    for (const { start, end } of pattern.matchesIn(VIEWS[view](text, path))) {
      // `^\s*x` takes in the blank lines above, but is about the line of `x`.
      const from = start + Math.max(0, text.slice(start, end).search(/\S/));
      if (end > start) report({ path, ...source.positionAt(from), length: end - from, message });
    }
  });
}

export async function checkRequired({ declaration, project, files, report }: CustomCheckContext): Promise<void> {
  const { require = '', in: view = 'text', message = `Nothing in it matches \`${require}\`` } = declaration;
  const pattern = (await import('../../formats/pattern.js')).compilePattern(require);
  await project.scan(files, (path, text) => {
    if (!pattern.test(VIEWS[view](text, path))) report({ path, message });
  });
}

export async function checkLines({
  declaration: { maxLines = Infinity },
  project,
  files,
  report,
}: CustomCheckContext): Promise<void> {
  await project.scan(files, (path, text) => {
    const { line } = new SourceText(text).positionAt(text.length - 1);
    if (line > maxLines) report({ path, message: `It has ${count(line, 'line')}, over the limit of ${maxLines}` });
  });
}

export async function checkImports({
  declaration: { imports = {} },
  project,
  files,
  report,
}: CustomCheckContext): Promise<void> {
  if (imports.deny === undefined && imports.allow === undefined) return;
  const resolve = await importResolverOf(project);
  const isDenied = pathMatcher(asList(imports.deny));
  const isAllowed = imports.allow === undefined ? () => true : pathMatcher(asList(imports.allow));
  await project.scan(
    files.filter(({ path }) => hasImportSyntax(path)),
    (path, text) => {
      const source = new SourceText(text);
      const told = new Set<number>();
      for (const imported of importsIn(text, path)) {
        const { specifier, start } = imported;
        const target = resolve(path, imported);
        const crosses = target !== undefined && (isDenied(target) || !isAllowed(target));
        if (told.has(start) || !(crosses || namesOf(imported).some(isDenied))) continue;
        told.add(start);
        const message = `\`${specifier}\` may not be imported here`;
        report({ path, ...source.positionAt(start), length: specifier.length, subject: specifier, message });
      }
    },
  );
}

export async function checkImportStyle({ declaration, project, files, report }: CustomCheckContext): Promise<void> {
  const wanted = declaration.imports?.style;
  if (wanted === undefined) return;
  const { breaksStyle, importStylesOf } = await import('../../project/import-styles.js');
  const stylesIn = await importStylesOf(project);
  await project.scan(files, (path, text) => {
    const source = new SourceText(text);
    for (const use of stylesIn(path, text, importsIn(text, path)).filter((each) => breaksStyle(each, wanted))) {
      const { specifier, start, style } = use;
      const message = `The import of \`${specifier}\` has the style ${style}, not ${wanted}`;
      report({ path, ...source.positionAt(start), length: specifier.length, subject: specifier, message });
    }
  });
}

/** What a package can be denied by: `django` and `django.db` both cover `django.db.models`, and `fs` covers `node:fs`. */
function namesOf({ syntax, specifier, member }: Import): string[] {
  if (specifier.startsWith('.')) return [];
  if (syntax !== 'python') return [specifier, specifier.replace(/^node:/, '')];
  const path = [specifier, ...asList(member)].join('.').replaceAll('.', '/');
  return foldersUpFrom(path)
    .slice(0, -1)
    .map((prefix) => prefix.replaceAll('/', '.'));
}
