import { chmodSync, cpSync, mkdtempSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { quietly } from '../../../base/attempt.js';
import { isDefined, unique } from '../../../base/collections.js';
import { EXIT, GovernanceError, messageOf } from '../../../base/errors.js';
import { folderOf, foldersUpFrom } from '../../../base/paths.js';
import { makeFolders, setOwner } from '../../../base/replace-file.js';
import { joinPresent, listOf } from '../../../base/words.js';
import type { Git } from '../../../git/git.js';
import { resolveCommit } from '../../../git/objects.js';
import { statEntry } from '../../../snapshot/disk-reader.js';
import { type Checkpoint, newFiles, takeCheckpoint } from './checkpoint.js';

/** What an undo removes. Nothing tells a script's work from what the user saved meanwhile, so all of it is kept. */
class Salvage {
  readonly #refs: string[] = [];
  #folder: string | undefined;

  constructor(
    private readonly git: Git,
    private readonly gitFolder: string,
  ) {}

  /** A sentence, if anything was kept. */
  get where(): string | undefined {
    const places = [this.#folder, ...this.#refs.map((ref) => `the commits of ${ref}`)].filter(isDefined);
    return places.length > 0 ? `What the undo removed is kept in ${listOf(places)}.` : undefined;
  }

  async keepCommit(commit: string): Promise<void> {
    const ref = `refs/governance/undone/${commit.slice(0, 12)}`;
    await this.git.text(['update-ref', ref, commit]);
    this.#refs.push(ref);
  }

  /** Versions that only the index holds. */
  async keepStaged(): Promise<void> {
    const status = await this.git.records(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=no']);
    const input = status.flatMap((record) => (/^[AMT][MTD]/.test(record) ? `${record.slice(3)}\0` : [])).join('');
    if (input === '') return;
    await this.git.text(['checkout-index', `--prefix=${this.#placeFor('staged')}/`, '-z', '--stdin'], { input });
  }

  copy(path: string): void {
    const [from, to] = [join(this.git.folder, path), this.#placeFor(`files/${path}`)];
    if (!statEntry(to)) cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  }

  move(path: string): void {
    const from = join(this.git.folder, path);
    try {
      renameSync(from, this.#placeFor(`files/${path}`));
    } catch {
      // Git's folder may be on another disk.
      this.copy(path);
      rmSync(from, { recursive: true, force: true });
    }
  }

  #placeFor(path: string): string {
    if (this.#folder === undefined) {
      const home = join(this.gitFolder, 'governance-undone');
      makeFolders(home);
      this.#folder = mkdtempSync(join(home, `${new Date().toISOString().slice(0, 10)}-`));
      setOwner(this.#folder, home);
    }
    makeFolders(dirname(join(this.#folder, path)));
    return join(this.#folder, path);
  }
}

/** Undoes commits, edits and new files, and says where it has kept them. Ignored files stay as they are. */
export async function restore(git: Git, checkpoint: Checkpoint): Promise<string | undefined> {
  let salvage: Salvage | undefined;
  try {
    salvage = new Salvage(git, await git.text(['rev-parse', '--absolute-git-dir']));
    await resetHead(git, checkpoint, salvage);
    await resetFiles(git, checkpoint, salvage);
    await removeNewFiles(git, checkpoint, salvage);
    return salvage.where;
  } catch (error) {
    const advice = `Remove the cause, save any work of your own, run \`git reset --hard ${checkpoint.commit}\`, and delete the files that it added.`;
    throw new GovernanceError(`A convention could not be undone: ${messageOf(error)}`, {
      hint: joinPresent(' ', [advice, salvage?.where]),
      exitCode: EXIT.failed,
      cause: error,
    });
  }
}

async function resetHead(git: Git, { commit, branch }: Checkpoint, salvage: Salvage): Promise<void> {
  const ref = branch === undefined ? undefined : `refs/heads/${branch}`;
  const tips = await Promise.all(['HEAD', ref].filter(isDefined).map((each) => resolveCommit(git, each)));
  for (const tip of unique(tips.filter(isDefined))) if (tip !== commit) await salvage.keepCommit(tip);
  await salvage.keepStaged();
  await git.text(ref === undefined ? ['update-ref', '--no-deref', 'HEAD', commit] : ['symbolic-ref', 'HEAD', ref]);
  // Unstaging comes first: a hard reset would delete an ignored file that the script had added.
  await git.text(['reset', '--quiet', '--mixed', commit]);
}

async function resetFiles(git: Git, { commit }: Checkpoint, salvage: Salvage): Promise<void> {
  const edited = await git.records(['diff-files', '-z', '--name-only', '--ignore-submodules']);
  const statsOf = (path: string): ReturnType<typeof statEntry> => statEntry(join(git.folder, path));
  const found = edited.map((path) => {
    // A file or link that has taken the place of a folder is removed too.
    const blocker = foldersUpFrom(folderOf(path)).findLast((each) => each && statsOf(each)?.isDirectory() === false);
    if (blocker ?? statsOf(path)) salvage.copy(blocker ?? path);
    return { path: join(git.folder, path), old: blocker === undefined ? statsOf(path) : undefined };
  });
  await git.text(['reset', '--quiet', '--hard', commit]);
  // Git makes each file anew, and knows only whether it is executable.
  for (const { path, old } of found) {
    const now = statEntry(path);
    if (!now?.isFile()) continue;
    setOwner(path, dirname(path), old);
    if (old?.isFile() && (old.mode & 0o100) === (now.mode & 0o100)) chmodSync(path, old.mode & 0o7777);
  }
}

async function removeNewFiles(git: Git, checkpoint: Checkpoint, salvage: Salvage): Promise<void> {
  const removed = new Set<string>();
  // Removing a new .gitignore can bring more files to light.
  for (;;) {
    const added = newFiles(checkpoint, await takeCheckpoint(git)).filter((path) => !removed.has(path));
    if (added.length === 0) return;
    for (const listed of added) {
      const path = listed.replace(/\/$/, '');
      salvage.move(path);
      removed.add(listed);
      // This stops at the first folder that is not empty.
      quietly(() => {
        for (const folder of foldersUpFrom(folderOf(path)).slice(0, -1)) rmdirSync(join(git.folder, folder));
      });
    }
  }
}
