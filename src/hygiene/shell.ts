import { execFile } from 'node:child_process';
import { GovernanceError } from '../base/errors.js';
import { baseName, extensionOf, folderOf, foldersUpFrom, joinPath } from '../base/paths.js';
import { count } from '../base/words.js';
import type { Project } from '../project/project.js';
import type { LintContext, Linter, Problem } from './linter.js';

interface Comment {
  file: string;
  line: number;
  column: number;
  level: 'error' | 'warning' | 'info' | 'style';
  code: number;
  message: string;
}

const SHEBANG = /^#!.*[/ ](ba|da|k)?sh\b/;
/** Keeps the command line within what Windows allows. */
const FILES_AT_ONCE = 100;
/** A file that is only sourced has no shebang, which ShellCheck calls an error. */
const NO_SHEBANG = 2148;

export const lintShell: Linter = async (context) => {
  const { project } = context;
  const scripts = await scriptsOf(project);
  const problems: Problem[] = [];
  for (let start = 0; start < scripts.length; start += FILES_AT_ONCE) {
    const comments = await shellcheck(scripts.slice(start, start + FILES_AT_ONCE), context, scripts.length);
    problems.push(...comments.flatMap((comment) => problemOf(comment, project) ?? []));
  }
  return { files: scripts.length, problems };
};

async function scriptsOf({ ownFiles, snapshot }: Project): Promise<string[]> {
  const isNamedScript = (path: string): boolean => /^\.(sh|bash|ksh)$/.test(extensionOf(path));
  const candidates = ownFiles.filter(
    ({ path, kind }) => kind !== 'symlink' && (isNamedScript(path) || !baseName(path).includes('.')),
  );
  const scripts: string[] = [];
  await snapshot.scan(candidates, (path, text) => {
    if (text.startsWith('#!') ? SHEBANG.test(text) : isNamedScript(path)) scripts.push(path);
  });
  return scripts.sort();
}

function shellcheck(paths: string[], { root, env }: LintContext, total: number): Promise<Comment[]> {
  const args = ['--format=json1', ...paths.map((path) => `./${path}`)];
  return new Promise((resolve, reject) => {
    execFile('shellcheck', args, { cwd: root, env, maxBuffer: 256 * 1024 * 1024 }, (error, stdout, stderr) => {
      if (!error || error.code === 1) resolve((JSON.parse(stdout) as { comments: Comment[] }).comments);
      else if (error.code !== 'ENOENT') reject(new GovernanceError(`ShellCheck failed: ${stderr || error.message}`));
      else {
        const hint = 'Install it (`apt install shellcheck`, `brew install shellcheck`), or skip the check `shell`.';
        reject(new GovernanceError(`ShellCheck is needed for ${count(total, 'script')}, and was not found.`, { hint }));
      }
    });
  });
}

/** A repository with a .shellcheckrc has chosen its rules, so all of them count. */
function problemOf({ file, line, column, level, code, message }: Comment, { snapshot }: Project): Problem | undefined {
  const path = file.replace(/^\.\//, '');
  const isConfigured = foldersUpFrom(folderOf(path)).some((folder) => snapshot.has(joinPath(folder, '.shellcheckrc')));
  if (!isConfigured && (level === 'info' || level === 'style' || code === NO_SHEBANG)) return undefined;
  const severity = isConfigured || level === 'error' ? 'error' : 'warning';
  const fix = `See https://www.shellcheck.net/wiki/SC${code}`;
  return { rule: `shell/SC${code}`, severity, path, line, column, message, fix };
}
