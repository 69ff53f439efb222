import { join } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { listOf } from '../../base/words.js';
import type { Git } from '../../git/git.js';
import { GIT_MODES } from '../../git/objects.js';
import { statEntry } from '../../snapshot/disk-reader.js';
import type { FileChange, FileWrite } from '../change.js';

export interface DiskAbilities {
  modes: boolean;
  symlinks: boolean;
}

export async function diskAbilities(git: Git | undefined): Promise<DiskAbilities> {
  const settings = await git?.optionalText(['config', '--type=bool', '--get-regexp', '^core\\.(filemode|symlinks)$']);
  const values = new Map((settings ?? '').split('\n').map((line) => line.split(' ') as [string, string]));
  return { modes: values.get('core.filemode') !== 'false', symlinks: values.get('core.symlinks') !== 'false' };
}

/** The paths that git tracks, but that a sparse checkout keeps off the disk. */
export async function sparsePaths(git: Git): Promise<string[]> {
  const listing = await git.records(['ls-files', '-z', '-t']);
  const skipped = listing.flatMap((record) => (record.startsWith('S') ? record.slice(2) : []));
  return skipped.filter((path) => !statEntry(join(git.folder, path)));
}

export async function requireCheckedOut(git: Git, paths: readonly string[]): Promise<void> {
  const absent = new Set(paths.filter((path) => !statEntry(join(git.folder, path))));
  const sparse = absent.size > 0 ? (await sparsePaths(git)).filter((path) => absent.has(path)) : [];
  if (sparse.length === 0) return;
  throw new GovernanceError(`This sparse checkout leaves out ${listOf(sparse, { limit: 5 })}, which would change.`, {
    hint: 'Nothing was written. Run `git sparse-checkout add FOLDER` or `git sparse-checkout disable`, and run again.',
    exitCode: EXIT.failed,
  });
}

export const existingPaths = (changes: readonly FileChange[]): string[] =>
  changes.flatMap(({ path, before }) => (before ? path : []));

/**
 * Tells git what `git add --all` would miss: new files that it ignores, and modes that this disk cannot show.
 * No content is staged.
 */
export async function recordInIndex(git: Git, writes: readonly FileWrite[], disk: DiskAbilities): Promise<void> {
  const unseen = writes.filter(
    ({ kind, before }) =>
      kind !== (before?.kind ?? 'file') && !([kind, before?.kind].includes('symlink') ? disk.symlinks : disk.modes),
  );
  const added = writes.filter(({ before }) => !before).map(({ path }) => `./${path}`);
  const ignored = added.length > 0 && (await git.optionalText(['check-ignore', '-z', '--stdin'], records(added)));
  const intended = [...(ignored || '').split('\0').filter(Boolean), ...unseen.map(({ path }) => path)];
  if (intended.length === 0) return;
  const add = ['add', '--intent-to-add', '--force', '--pathspec-from-file=-', '--pathspec-file-nul'];
  await git.text(['--literal-pathspecs', ...add], records(intended));
  if (unseen.length === 0) return;
  const staged = await git.records(['ls-files', '-z', '--stage']);
  const oids = new Map(staged.map((entry) => [entry.slice(entry.indexOf('\t') + 1), entry.split(' ')[1] ?? '']));
  const entries = unseen.map(({ path, kind }) => `${GIT_MODES[kind]} ${oids.get(path) ?? ''}\t${path}`);
  await git.text(['update-index', '-z', '--index-info'], records(entries));
}

const records = (items: readonly string[]): { input: string } => ({ input: items.map((item) => `${item}\0`).join('') });
