import { existsSync, realpathSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { workTreeAround } from '../base/folder.js';
import type { Env } from '../base/host.js';
import { fullName } from '../base/repository-name.js';
import { Git } from '../git/git.js';
import { factsOfClone } from './clone-facts.js';
import { OFFLINE_FACTS, type RepositoryFacts } from './facts.js';
import type { Snapshot } from './snapshot.js';
import { type IntendedUse, snapshotOfWorkTree } from './work-tree.js';

/** A repository on this machine. */
export interface Checkout {
  root: string;
  /** Undefined for a plain folder. */
  git: Git | undefined;
  snapshot: Snapshot;
  facts: RepositoryFacts;
}

/** Opens the repository that `directory` is part of, or `directory` itself as a plain folder. */
export async function openCheckout(directory: string, env: Env, use?: IntendedUse): Promise<Checkout> {
  const git = await findWorkTree(directory, env);
  if (!git) {
    const { snapshotOfFolder } = await import('./plain-folder.js');
    return { root: directory, git, snapshot: snapshotOfFolder(directory), facts: OFFLINE_FACTS };
  }
  const [snapshot, facts] = await Promise.all([snapshotOfWorkTree(git, use), factsOfClone(git)]);
  return { root: git.folder, git, snapshot, facts };
}

/** Git at the root of the work tree around `directory`. A folder of which it tracks nothing is not part of it. */
export async function findWorkTree(directory: string, env: Env): Promise<Git | undefined> {
  const start = realpathSync(directory);
  const root = workTreeAround(start);
  if (root === undefined) return undefined;
  const git = new Git(root, env);
  if (root === start) return git;
  // Asked from the root: inside, tracked files that look like a bare repository would give git its config.
  const tracked = await git.optionalText(['--literal-pathspecs', 'ls-files', '-z', '--', relative(root, start)]);
  return tracked ? git : undefined;
}

/** `owner/repo` where a remote tells it, else the folder's name. */
export const nameOfCheckout = ({ facts, root }: Checkout): string =>
  facts.name ? fullName(facts.name) : basename(root);

/** Undefined for a folder that is no repository and has none of `signs`: it may be as large as a home folder. */
export async function checkoutIfAny(
  directory: string,
  env: Env,
  signs: readonly string[],
): Promise<Checkout | undefined> {
  const hasSign = signs.some((path) => existsSync(join(directory, path)));
  return hasSign || (await findWorkTree(directory, env)) ? openCheckout(directory, env) : undefined;
}
