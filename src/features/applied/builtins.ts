import { readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { EXIT, type ExitCode, GovernanceError, toGovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { resolveInside } from '../../base/paths.js';
import { followLinks } from '../../base/result-file.js';
import { editText } from '../../base/text.js';
import { changeBetween, combineChanges, type FileChange } from '../../changes/change.js';
import { destinationProblem, refusal } from '../../changes/destinations.js';
import { requireCheckedOut } from '../../changes/disk/git-index.js';
import { writeChanges } from '../../changes/work-tree.js';
import { Git } from '../../git/git.js';
import { visibleLines } from '../../report/safe-text.js';
import { statEntry } from '../../snapshot/disk-reader.js';

type Builtin = (git: Git, settings: Record<string, unknown>) => Promise<void>;

const ensureLines: Builtin = async (git, { file, lines }) => {
  const path = typeof file === 'string' ? resolveInside('', file.replaceAll('\\', '/')) : undefined;
  if (!path || !Array.isArray(lines))
    throw new GovernanceError('Give the settings `file`, a path in the repository, and `lines`, a list.');
  const wanted = new Set(lines.flatMap((line) => String(line).split(/\r?\n/)));
  await editFiles(git, [path], (text) => {
    const present = new Set(text.split('\n').map((line) => line.trim()));
    const missing = [...wanted].filter((line) => line.trim() !== '' && !present.has(line.trim()));
    if (missing.length === 0) return text;
    return `${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${missing.join('\n')}\n`;
  });
};

const lineEndings: Builtin = async (git) => {
  const withCrlf = (await git.records(['ls-files', '-z', '--eol'])).filter((file) => /^i\/(crlf|mixed)/.test(file));
  const unconverted = withCrlf.filter((file) => !/attr\/-text/.test(file));
  await requireCheckedOut(
    git,
    unconverted.map((file) => file.slice(file.indexOf('\t') + 1)),
  );
  // Later lines win, so the default goes first. A repository that has chosen its own default keeps it.
  await editFiles(git, ['.gitattributes'], (text) =>
    /^\*\s(.*\s)?(-?text|binary)\b/m.test(text) ? text : `* text=auto\n${text}`,
  );
  await git.text(['add', '--renormalize', '.']);
};

const nodeVersion: Builtin = async (git, settings) => {
  const version = String(settings.version);
  if (!/^\d+(\.\d+\.\d+)?$/.test(version))
    throw new GovernanceError('Give the setting `version`, such as 24 or 24.1.0.');
  const files = ['.nvmrc', '.node-version'];
  await requireCheckedOut(git, files);
  const present = files.filter((file) => statEntry(join(git.folder, file)));
  // A repository that pins 24.1.0 is on 24 already.
  await editFiles(git, present.length > 0 ? present : ['.nvmrc'], (text) =>
    `${text.trim().replace(/^v/, '')}.`.startsWith(`${version}.`) ? text : `${version}\n`,
  );
};

const BUILTINS = { 'ensure-lines': ensureLines, 'line-endings': lineEndings, 'node-version': nodeVersion };
export type BuiltinName = keyof typeof BUILTINS;

/** The script of a built-in convention. Like any other, it runs in the repository and is given a file of `input`. */
export async function runBuiltin(
  name: BuiltinName,
  input: string,
  { cwd, env, progress }: Pick<Host, 'cwd' | 'env' | 'progress'>,
): Promise<ExitCode> {
  try {
    const { settings } = JSON.parse(readFileSync(input, 'utf8')) as { settings?: Record<string, unknown> | null };
    await BUILTINS[name](new Git(realpathSync(cwd), env), settings ?? {});
    return EXIT.passed;
  } catch (error) {
    const { message, hint = '' } = toGovernanceError(error);
    progress(visibleLines(`${message} ${hint}`.trim()));
    return EXIT.failed;
  }
}

/** Reads from the disk, as git may ignore a file. A link is followed only to a file of the repository. */
async function editFiles(git: Git, paths: readonly string[], edit: (text: string) => string): Promise<void> {
  const root = git.folder;
  const changes: FileChange[] = [];
  for (const written of paths) {
    const real = followLinks(join(root, written));
    const path = relative(root, real).replaceAll(sep, '/');
    if (isAbsolute(path) || destinationProblem(path))
      throw refusal(written, destinationProblem(written) ?? `a symlink leads it to ${real}`);
    await requireCheckedOut(git, [written, path]);
    const stats = statEntry(real);
    if (stats && !stats.isFile()) throw refusal(written, 'it is not a regular file');
    const before = stats && { kind: 'file' as const, bytes: readFileSync(real) };
    const bytes = editText(before?.bytes ?? Buffer.alloc(0), edit, written);
    if (before ?? bytes.length > 0) changes.push(...changeBetween(path, before, { kind: 'file', bytes }));
  }
  // Without git, so that an ignored file stays out of the commit.
  await writeChanges({ root }, combineChanges(changes));
}
