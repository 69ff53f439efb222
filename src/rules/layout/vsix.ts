import type { Matcher } from '../../base/glob.js';
import { joinPath } from '../../base/paths.js';
import { count } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import type { Project } from '../../project/project.js';
import { writtenGlobs } from '../../project/written-globs.js';
import type { Package } from '../../stacks/package.js';
import { isCode } from '../../stacks/stacks.js';
import { packagesToJudge, testsOf } from './packages.js';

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
