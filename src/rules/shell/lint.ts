import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getOrCreate } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Env } from '../../base/host.js';
import { baseName, extensionOf, folderOf, foldersUpFrom, joinPath, resolveInside } from '../../base/paths.js';
import { capture } from '../../base/program.js';
import { count } from '../../base/words.js';
import { codesAskedFor } from '../../engine/codes.js';
import type { Problem, RuleContext } from '../../engine/rule.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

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
const CONFIG_NAMES = ['.shellcheckrc', 'shellcheckrc'];

/** Each script's path, and whether it has a shebang. */
type Scripts = Map<string, boolean>;

/** The rules for single codes share one run. */
const runs = new WeakMap<object, ReturnType<typeof lintAll>>();

export async function lintShell(context: RuleContext<unknown>): Promise<void> {
  const { files, problems } = await getOrCreate(runs, context.project, () => lintAll(context));
  context.examined(files);
  problems.forEach(context.report);
}

async function lintAll({ project, snapshot, policy, locked }: RuleContext<unknown>) {
  const { env = {}, workTree } = project.facts.machine ?? {};
  const scripts = await scriptsOf(project);
  const paths = [...scripts.keys()].sort();
  const asked = codesAskedFor(policy, 'shell');
  const root = workTree?.snapshot === snapshot && !locked ? workTree.root : undefined;
  const folder = root ?? (await copyToDisk(snapshot, paths, locked));
  try {
    const problems: Problem[] = [];
    for (let start = 0; start < paths.length; start += FILES_AT_ONCE) {
      const comments = await shellcheck(paths.slice(start, start + FILES_AT_ONCE), { root: folder, env }, paths.length);
      problems.push(...comments.flatMap((comment) => problemOf(comment, scripts, snapshot, asked) ?? []));
    }
    return { files: paths.length, problems };
  } finally {
    if (root === undefined) rmSync(folder, { recursive: true, force: true });
  }
}

async function scriptsOf(project: Project): Promise<Scripts> {
  const isNamedScript = (path: string): boolean => /^\.(sh|bash|ksh)$/.test(extensionOf(path));
  const candidates = project.ownFiles.filter(
    ({ path, kind }) => kind !== 'symlink' && (isNamedScript(path) || !baseName(path).includes('.')),
  );
  const scripts: Scripts = new Map();
  await project.scan(candidates, (path, text) => {
    if (text.startsWith('#!') ? SHEBANG.test(text) : isNamedScript(path)) scripts.set(path, text.startsWith('#!'));
  });
  return scripts;
}

/** A temporary folder with the scripts and their settings, as ShellCheck reads only files. A lock takes out `disable=`. */
async function copyToDisk(snapshot: Snapshot, scripts: readonly string[], locked: boolean): Promise<string> {
  const configs = snapshot.files.map(({ path }) => path).filter((path) => CONFIG_NAMES.includes(baseName(path)));
  const paths = [...scripts, ...configs].filter((path) => resolveInside('', path) === path && !path.includes('\\'));
  const contents = await Promise.all(paths.map((path) => snapshot.bytes(path)));
  const folder = mkdtempSync(join(tmpdir(), 'governance-shell-'));
  for (const [index, path] of paths.entries()) {
    mkdirSync(join(folder, folderOf(path)), { recursive: true });
    const text = contents[index]?.toString('latin1') ?? '';
    const directive = configs.includes(path) ? /^.*disable=.*/gm : /#[ \t]*shellcheck[ \t].*/g;
    const enabled = (line: string): string => line.replace(/disable=("[^"]*"|'[^']*'|\S*)/g, 'disable=SC0000');
    writeFileSync(join(folder, path), locked ? text.replace(directive, enabled) : text, 'latin1');
  }
  return folder;
}

async function shellcheck(
  paths: string[],
  { root, env }: { root: string; env: Env },
  total: number,
): Promise<Comment[]> {
  const args = ['--format=json1', ...paths.map((path) => `./${path}`)];
  const result = await capture('shellcheck', args, { cwd: root, env });
  if (!result)
    throw new GovernanceError(`ShellCheck is needed for ${count(total, 'script')}, and was not found.`, {
      hint: 'Install it (`apt install shellcheck`, `brew install shellcheck`), or skip the check `shell`.',
    });
  if (result.exitCode !== 0 && result.exitCode !== 1)
    throw new GovernanceError(`ShellCheck failed: ${result.stderr || `it exited with ${result.exitCode}.`}`);
  return (JSON.parse(result.stdout) as { comments: Comment[] }).comments;
}

/** A repository with a .shellcheckrc has chosen its rules, so all of them count. */
function problemOf(
  { file, line, column, level, code, message }: Comment,
  scripts: Scripts,
  snapshot: Snapshot,
  asked: readonly string[],
): Problem | undefined {
  const path = file.replace(/^\.\//, '');
  const id = `shell/SC${code}`;
  const isConfigured =
    asked.includes(id) ||
    foldersUpFrom(folderOf(path)).some((folder) => CONFIG_NAMES.some((name) => snapshot.has(joinPath(folder, name))));
  if (!isConfigured && (level === 'info' || level === 'style' || code === NO_SHEBANG)) return undefined;
  // Without a shebang it may be a fragment, or for another shell.
  const atMost = isConfigured || (level === 'error' && scripts.get(path)) ? undefined : 'warning';
  const fix = `See https://www.shellcheck.net/wiki/SC${code}`;
  return { code: id, atMost, path, line, column, message, subject: message, fix };
}
