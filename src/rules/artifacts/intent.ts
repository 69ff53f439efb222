import { memoize } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { baseName, folderOf, foldersUpFrom, joinPath } from '../../base/paths.js';
import { IgnoreRules } from '../../formats/gitignore.js';
import { isCiFile } from '../../project/ci-files.js';
import type { Project } from '../../project/project.js';

// Signs that a file which a tool made is committed on purpose.

/** One such as `!libs/*.jar`. `!src/**` and `!*.*` say nothing about a kind of file. */
const EXCEPTIONS = /^!(.*\.\w+)[ \r]*$/gm;
const BUILD_FILE =
  /^(pom\.xml|build\.(gradle(\.kts)?|xml|sbt)|Makefile|Dockerfile.*|package\.json|.*\.(csproj|vbproj|tf))$/;

/** A .gitignore makes an exception for it. */
export async function isExcepted({ snapshot }: Project, path: string): Promise<boolean> {
  const exceptions = new IgnoreRules();
  for (const folder of foldersUpFrom(folderOf(path))) {
    const text = (await snapshot.text(joinPath(folder, '.gitignore')).catch(ignoreUnknown)) ?? '';
    exceptions.add(folder, Array.from(text.matchAll(EXCEPTIONS), ([, pattern]) => pattern).join('\n'));
  }
  return exceptions.ignores(path);
}

const buildTextsOf = memoize(({ snapshot, ownCodeAndData }: Project) =>
  Promise.all(
    ownCodeAndData
      .filter(({ path }) => BUILD_FILE.test(baseName(path)) || isCiFile(path))
      .map(({ path }) => snapshot.text(path).catch(ignoreUnknown)),
  ),
);

/** A build file or a pipeline names it, so removing it may break the build. */
export const isNamedByBuild = async (project: Project, path: string): Promise<boolean> =>
  (await buildTextsOf(project)).some((text) => text?.includes(baseName(path)));
