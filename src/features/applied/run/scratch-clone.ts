import { cpSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sparsePaths } from '../../../changes/disk/git-index.js';
import { readCloneRecords } from '../../../git/clone-records.js';
import type { Git } from '../../../git/git.js';
import type { GitPosition } from './checkpoint.js';
import { withoutUser } from './environment.js';

/** A clone at the same position that borrows the objects of `original`, and has none of its hooks or credentials. */
export async function scratchClone(original: Git, { commit, branch }: GitPosition, folder: string): Promise<Git> {
  await original.text([
    'clone',
    '--quiet',
    '--shared',
    '--no-checkout',
    '--template=',
    '--origin=origin',
    '--',
    original.folder,
    folder,
  ]);
  const clone = original.in(folder);
  // Scripts read the remote to learn the repository's name, and must not push into the user's clone.
  const url = (await readCloneRecords(original)).urls.get('origin');
  await clone.text(
    url === undefined ? ['remote', 'remove', 'origin'] : ['config', 'remote.origin.url', withoutUser(url)],
  );
  const exclude = resolve(original.folder, await original.text(['rev-parse', '--git-path', 'info/exclude']));
  if (existsSync(exclude)) cpSync(exclude, join(folder, '.git', 'info', 'exclude'));
  const target = branch === undefined ? ['--detach'] : ['-B', branch];
  await clone.text(['checkout', '--quiet', '--force', ...target, commit], { env: { GIT_LFS_SKIP_SMUDGE: '1' } });
  return clone;
}

/** Commits in `clone` what is uncommitted in `original`, so that an author can try a convention while editing it. */
export async function copyUncommitted(original: Git, clone: Git): Promise<void> {
  // What a sparse checkout leaves out is not deleted.
  const input = (await sparsePaths(original)).map((path) => `${path}\0`).join('');
  if (input) await clone.text(['update-index', '--skip-worktree', '-z', '--stdin'], { input });
  await original.text([`--git-dir=${join(clone.folder, '.git')}`, '--work-tree=.', 'add', '--all']);
  if (input) await clone.text(['update-index', '--no-skip-worktree', '-z', '--stdin'], { input });
  if ((await clone.attempt(['diff', '--cached', '--quiet'])).code === 0) return;
  await clone.text(['commit', '--quiet', '--no-verify', '--no-gpg-sign', '--message=Uncommitted changes']);
  await clone.text(['reset', '--quiet', '--hard']);
  await clone.text(['clean', '--quiet', '--force', '-d']);
}

export async function fastForward(original: Git, clone: Git): Promise<void> {
  await original.text(['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--', clone.folder, 'HEAD']);
  await original.text(['merge', '--quiet', '--ff-only', '--no-overwrite-ignore', 'FETCH_HEAD']);
}
