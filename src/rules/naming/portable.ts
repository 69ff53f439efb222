import { groupBy, memoize } from '../../base/collections.js';
import { baseName, folderOf, joinPath } from '../../base/paths.js';
import { count } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import { isScaffold } from '../../project/dependencies/manifests.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { isMigration } from '../../project/roles.js';
import { stackOfFile } from '../../stacks/stacks.js';
import type { StackId } from '../../stacks/vocabulary.js';

/** Each name once: a folder is not reported again for the files in it. */
const ownPaths = memoize((project: Project) => [...project.ownFolders, ...project.ownFiles.map(({ path }) => path)]);

const fold = (path: string): string => path.normalize().toLowerCase();

/** Two paths that collide first differ in two names of one folder, and one of those has a capital or an accent. */
function mayCollide(project: Project): boolean {
  const marked = ownPaths(project).filter((path) => /[A-Z\u0080-\uffff][^/]*$/.test(path));
  return [...groupBy(marked, (path) => joinPath(folderOf(path), fold(baseName(path))))].some(
    ([folded, paths]) => paths.length > 1 || (folded !== paths[0] && project.snapshot.exists(folded)),
  );
}

export const caseCollisions = defineRule({
  id: 'naming/case-collisions',
  summary: 'No two paths differ only in case',
  explanation:
    'macOS and Windows keep only one of two such files, so every clone there starts with a change that cannot be undone. macOS does the same with two Unicode spellings of an accent. Two such folders are merged and nothing is lost, which is at most a warning.',
  fix: 'Rename or remove one of them with `git mv` or `git rm --cached`.',
  levels: levels('error', 'error', 'error'),
  needs: 'tree',
  check({ project, snapshot, report }) {
    if (!mayCollide(project)) return;
    const seen = new Map<string, string>();
    for (const path of ownPaths(project)) {
      const folded = fold(path);
      const other = seen.get(folded);
      if (other === undefined) seen.set(folded, path);
      else if (snapshot.has(path))
        report({ path, message: `\`${path}\` and \`${other}\` are one path on macOS and Windows` });
      else if (folderOf(path) === folderOf(other))
        report({
          path,
          message: `\`${path}/\` and \`${other}/\` are one folder on macOS and Windows`,
          atMost: 'warning',
        });
    }
  },
});

const WINDOWS_FAULTS: [RegExp, (found: string) => string][] = [
  [/[<>:"|?*\\]/, (found) => `it contains \`${found}\``],
  [/[^\x20-\uffff]/, () => 'it contains a control character'],
  [/[. ]$/, (found) => `it ends in a ${found === '.' ? 'dot' : 'space'}`],
  [/^(con|prn|aux|nul|com[1-9]|lpt[1-9]|conin\$|conout\$)(?= *(\.|$))/i, (found) => `\`${found}\` is a device`],
];

/** One quick test of a whole path, which most pass. */
const MAY_FAIL_ON_WINDOWS = /[^\w./-]|\.$|(^|\/)(con|prn|aux|nul|com\d|lpt\d)\b/i;

function windowsFault(name: string): string | undefined {
  for (const [pattern, describe] of WINDOWS_FAULTS) {
    const found = pattern.exec(name)?.[0];
    if (found !== undefined) return describe(found);
  }
  return undefined;
}

export const windowsNames = defineRule({
  id: 'naming/windows',
  summary: 'Every name is legal on Windows',
  explanation:
    'Git cannot check out a repository on Windows if one name has any of `< > : " | ? * \\`, ends in a dot or a space, or is a device such as `aux.js` or `nul`. A shell tool does not run there anyway, and gets one `info` for all such names.',
  fix: 'Rename it with `git mv`.',
  levels: levels('warning', 'error', 'error'),
  needs: 'tree',
  async check({ project, report }) {
    const suspects = ownPaths(project).filter((path) => MAY_FAIL_ON_WINDOWS.test(path));
    const problems = suspects.flatMap((path) => {
      const fault = windowsFault(baseName(path));
      return fault === undefined
        ? []
        : { path, message: `Windows cannot create \`${baseName(path)}\`: ${fault}`, cause: fault };
    });
    const [first, ...others] = problems;
    if (!first) return;
    if ((await detectionOf(project)).layouts.includes('shell-tool')) {
      const more = others.length > 0 ? `; nor ${count(others.length, 'other name')}` : '';
      report({ path: first.path, message: first.message + more, atMost: 'info' });
    } else problems.forEach(report);
  },
});

/** Xcode and Visual Studio choose these names. */
const IDE_NAMES =
  /\.(xc\w+|lproj|imageset|app)(\/|$)|(^|\/)(My Project|(Preview|Supporting) \w+|(Connected|Service|Web) (Services|References))(\/|$)/;
const IMPORTED_BY_PATH = new Set<StackId | undefined>(['node', 'python', 'go', 'rust']);
const MIN_HOUSE_NAMES = 5;
/** A space before the extension or at an end of a name, which nobody means. */
const SLIP = /\s(\.\w+)?$|(^|\/)\s[^/]*$/;

export const spaces = defineRule({
  id: 'naming/spaces',
  summary: 'Names have no spaces',
  explanation:
    'A space breaks unquoted scripts, Makefiles and Markdown links. Source code that is imported by its path is reported at the level of the rule. Scripts, tests, documents and assets are `info`, and pass if five or more of the same kind have spaces. Those are a matter of taste, except for an obvious slip such as `Order .cs`. Names that an IDE chooses pass, as do database migrations, which are recorded by name.',
  fix: 'Replace the spaces with `-` or `_`.',
  levels: levels('off', 'warning', 'warning'),
  needs: 'tree',
  check({ project, snapshot, report }) {
    const { roles } = project;
    const spaced = ownPaths(project).filter(
      // One at the end is a finding of naming/windows.
      (path) => /\s[^/]*$/.test(path.trimEnd()) && !IDE_NAMES.test(path) && !isMigration(path),
    );
    const isSource = (path: string): boolean =>
      IMPORTED_BY_PATH.has(stackOfFile(path)) && roles.ofFile(path) === 'source';
    const roleOf = (path: string): string => (snapshot.has(path) ? roles.ofFile(path) : roles.ofFolder(path));
    for (const paths of groupBy(spaced, roleOf).values()) {
      for (const path of paths) {
        const holdsSource = isSource(path) || snapshot.filesBelow(path).some((file) => isSource(file.path));
        const isHouseStyle = paths.length >= MIN_HOUSE_NAMES;
        if (isHouseStyle && !holdsSource) continue;
        report({
          path,
          message: `\`${baseName(path)}\` has a space in its name`,
          atMost: holdsSource && !isHouseStyle ? undefined : 'info',
          taste: (isHouseStyle || !holdsSource || isScaffold({ folder: folderOf(path) })) && !SLIP.test(path),
        });
      }
    }
  },
});
