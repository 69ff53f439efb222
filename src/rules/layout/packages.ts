import type { Matcher } from '../../base/glob.js';
import { baseName, joinPath } from '../../base/paths.js';
import { count } from '../../base/words.js';
import { defineRule, levels, type RuleContext } from '../../engine/rule.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { writtenGlobs } from '../../project/written-globs.js';
import type { Package } from '../../stacks/package.js';
import { isCode } from '../../stacks/stacks.js';
import type { LayoutId } from '../../stacks/vocabulary.js';

/** The packages of a layout that a rule is about. With none, the rule does not apply. */
export async function packagesToJudge(
  { project, notApplicable }: Pick<RuleContext<unknown>, 'project' | 'notApplicable'>,
  layout: LayoutId,
  isWanted: (each: Package) => boolean = () => true,
): Promise<Package[]> {
  const { packages } = await detectionOf(project);
  const isProduct = ({ role, folder }: Package): boolean => role === 'source' && !folder.startsWith('.');
  const wanted = packages.filter((each) => each.layout === layout && isProduct(each) && isWanted(each));
  if (wanted.length === 0) notApplicable();
  return wanted;
}

/** A package's tests, as paths from its folder. */
export function testsOf({ snapshot, roles }: Project, { folder }: Package): string[] {
  const prefix = joinPath(folder, '').length;
  return snapshot.filesBelow(folder).flatMap(({ path }) => (roles.ofFile(path) === 'test' ? path.slice(prefix) : []));
}

/** A workspace's member without a version is for the other members: npm refuses to publish it. */
const isPublished = ({ published, data, workspaceRoot }: Package): boolean =>
  published && data !== undefined && (workspaceRoot === undefined || data.get('version') !== undefined);

export const nodeFiles = defineRule({
  id: 'layout/node-files',
  summary: 'A published Node package declares `files`',
  explanation:
    'Without `files`, npm publishes whatever lies in the folder and is not ignored: tests, notes and local settings. An .npmignore, or publishing from a build folder, serves the same end and passes. A package with no tests to leak is `info`, and a matter of taste.',
  fix: 'List what users need in package.json, such as `"files": ["dist"]`, and check it with `npm pack --dry-run`.',
  levels: levels('off', 'warning', 'error'),
  needs: 'tree',
  async check(context) {
    const { project, snapshot, report } = context;
    for (const each of await packagesToJudge(context, 'node-package', isPublished)) {
      const isBuiltElsewhere = each.data?.get('publishConfig', 'directory') !== undefined;
      const hasFile = ['.npmignore', 'ng-package.json'].some((name) => snapshot.has(joinPath(each.folder, name)));
      if (each.data?.get('files') || isBuiltElsewhere || hasFile) continue;
      const [test] = testsOf(project, each);
      report({
        path: each.manifest,
        message: `There is no \`files\` list, so the whole folder is published${test ? `, \`${test}\` included` : ''}`,
        atMost: test ? undefined : 'info',
        taste: !test,
      });
    }
  },
});

export const nodeEngines = defineRule({
  id: 'layout/node-engines',
  summary: 'A published Node package declares `engines`',
  explanation:
    'It tells users, and their package manager, which versions of Node the package works on. A package for browsers, which shows in a `browser` or `browserslist` field or in a UI framework as a peer, is left alone.',
  fix: 'Add `"engines": {"node": ">=VERSION"}` to package.json, with the oldest version that CI tests.',
  levels: levels('off', 'off', 'warning'),
  taste: true,
  needs: 'tree',
  async check(context) {
    for (const { data, manifest } of await packagesToJudge(context, 'node-package', isPublished)) {
      const hasUiPeer = ['react', 'vue', 'svelte', '@angular/core'].some((name) => data?.get('peerDependencies', name));
      if (hasUiPeer || ['engines', 'browser', 'browserslist'].some((field) => data?.get(field))) continue;
      context.report({ path: manifest, message: 'There is no `engines` field to say which Node it needs' });
    }
  },
});

export const pythonSrc = defineRule({
  id: 'layout/python-src',
  summary: 'A Python library keeps its code in `src/`',
  explanation:
    'With the import package beside the manifest, tests import the working copy and not what gets installed, so a module that the wheel leaves out goes unnoticed. Applications are left alone.',
  fix: 'Move the import package into `src/`.',
  levels: levels('off', 'off', 'warning'),
  taste: true,
  needs: 'tree',
  async check(context) {
    const { project, snapshot, report } = context;
    for (const { folder, name } of await packagesToJudge(context, 'python-project', ({ kind }) => kind === 'library')) {
      if (snapshot.hasFolder(joinPath(folder, 'src'))) continue;
      const found = snapshot
        .foldersIn(folder)
        .filter((child) => snapshot.has(`${child}/__init__.py`) && project.roles.ofFolder(child) === 'source');
      const path = found.find((child) => baseName(child) === name?.toLowerCase().replaceAll('-', '_')) ?? found[0];
      if (path === undefined) continue;
      const moveTo = joinPath(folder, `src/${baseName(path)}`);
      const message = `The import package \`${baseName(path)}\` is not below \`src/\``;
      report({ path, message, fix: `Move it to \`${moveTo}/\`; \`governance layout\` can.`, moveTo });
    }
  },
});

export const pyproject = defineRule({
  id: 'layout/pyproject',
  summary: 'A Python project has a pyproject.toml',
  explanation:
    'It is the standard place for the build backend, the dependencies and the settings of every tool. setup.py and requirements.txt can stay beside it.',
  fix: 'Add a pyproject.toml with a `[project]` table.',
  levels: levels('off', 'off', 'warning'),
  taste: true,
  needs: 'tree',
  async check(context) {
    for (const { manifest } of await packagesToJudge(context, 'python-project')) {
      if (baseName(manifest) !== 'pyproject.toml')
        context.report({ path: manifest, message: `There is a \`${baseName(manifest)}\` but no \`pyproject.toml\`` });
    }
  },
});

export const vsixContents = defineRule({
  id: 'layout/vsix-contents',
  summary: 'A VS Code extension keeps `.env` and its tests out of the .vsix',
  explanation:
    "`vsce package` takes everything on the disk that .vscodeignore or `files` in package.json lets through. It does not read .gitignore, so a developer's own `.env` is among it. Where nothing suggests that the project uses a `.env`, that finding is `info`.",
  fix: 'Add it to .vscodeignore.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  async check(context) {
    const { project, snapshot, report } = context;
    const judge = async (extension: Package): Promise<void> => {
      const ignoreFile = joinPath(extension.folder, '.vscodeignore');
      const ignoreText = await snapshot.text(ignoreFile);
      const files = ignoreText === undefined ? extension.data?.get('files')?.texts : undefined;
      const path = ignoreText === undefined ? extension.manifest : ignoreFile;
      const matcherOf = (globs: string[]): Matcher => writtenGlobs(snapshot, path, globs);
      const ships = files ? matcherOf(files) : notIgnoredBy(ignoreText ?? '', matcherOf);
      const fixFor = (pattern: string): string =>
        files ? `Narrow \`files\` so that it leaves out \`${pattern}\`.` : `Add \`${pattern}\` to ${ignoreFile}.`;
      if (ships('.env')) {
        const atMost = usesEnv(project, extension) ? undefined : 'info';
        report({
          path,
          subject: '.env',
          message: 'A `.env` would be packed into the .vsix',
          fix: fixFor('.env*'),
          atMost,
        });
      }
      const [first, ...more] = testsOf(project, extension).filter((test) => isCode(test) && ships(test));
      if (first === undefined) return;
      const others = more.length > 0 ? ` and ${count(more.length, 'other test')}` : '';
      const folder = /^(.*\/)?(tests?|__tests__|spec|e2e)\//.exec(first)?.[0];
      const fix = fixFor(folder === undefined ? first : `${folder}**`);
      report({ path, subject: 'tests', message: `\`${first}\`${others} would be packed into the .vsix`, fix });
    };
    await Promise.all((await packagesToJudge(context, 'vscode-extension', ({ data }) => !!data)).map(judge));
  },
});

/** Unlike in .gitignore, patterns start at the root, and a `!` line wins wherever it stands. */
function notIgnoredBy(text: string, matcherOf: (globs: string[]) => Matcher): Matcher {
  const lines = text.split('\n').map((line) => line.trim());
  const ignored = matcherOf(['.github', '.vscode-test', ...lines.filter((line) => /^[^#!]/.test(line))]);
  const kept = matcherOf(lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1)));
  return (path) => !ignored(path) || kept(path);
}

function usesEnv({ snapshot }: Project, { folder, data }: Package): boolean {
  const hasFile = snapshot.filesIn(folder).some(({ path }) => /(^|\/)\.env(\.|$)/.test(path));
  return hasFile || (data?.get('dependencies', 'dotenv') ?? data?.get('devDependencies', 'dotenv')) !== undefined;
}
