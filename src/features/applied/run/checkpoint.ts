import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT, GovernanceError } from '../../../base/errors.js';
import { foldersUpFrom } from '../../../base/paths.js';
import { listOf } from '../../../base/words.js';
import type { Git } from '../../../git/git.js';

const STATUS = ['status', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=none'];
const UNFINISHED = ['MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];

export interface GitPosition {
  commit: string;
  /** Undefined on a detached HEAD. */
  branch: string | undefined;
}

/** The state of the work tree at one moment. One without edits can be restored. */
export interface Checkpoint extends GitPosition {
  /** Files and whole folders that git ignores, or did when the run began. They are the user's, whatever a script does to the ignore rules. */
  ignored: Set<string>;
  untracked: string[];
  /** A tracked file differs from the commit. */
  hasEdits: boolean;
}

export async function positionOf(git: Git): Promise<GitPosition> {
  const answer = await git.optionalText(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD', '--']);
  const [commit, ref = ''] = answer?.split('\n') ?? [];
  if (commit !== undefined) return { commit, branch: /^refs\/heads\/(.*)/.exec(ref)?.[1] };
  throw new GovernanceError('This branch has no commit yet.', { hint: 'Make a first commit, then run again.' });
}

export async function requireCleanTree(git: Git): Promise<void> {
  const [status, overlooked, unfinished] = await Promise.all([
    git.records([...STATUS, '--porcelain']),
    overlookedEdits(git),
    git.text(['cat-file', '--batch-check=%(objecttype)'], { input: UNFINISHED.join('\n') }),
  ]);
  if (overlooked.length > 0) {
    throw new GovernanceError(
      `The work tree must be clean, but git was told to overlook the edits in ${listOf(overlooked, { limit: 5 })}.`,
      {
        hint: 'Undoing a convention would lose them. Run `git update-index --no-assume-unchanged` on each, then commit or stash it.',
        exitCode: EXIT.failed,
      },
    );
  }
  const paths = status.map((record) => record.slice(3));
  if (paths.length === 0 && !unfinished.split('\n').includes('commit')) return;
  const [fault, hint] =
    paths.length > 0
      ? [
          `it has uncommitted changes in ${listOf(paths, { limit: 5 })}`,
          'Commit or stash them, or preview with --dry-run.',
        ]
      : ['a merge, rebase, cherry-pick or revert is unfinished', 'Finish or abort it.'];
  throw new GovernanceError(`The work tree must be clean, but ${fault}.`, { hint, exitCode: EXIT.failed });
}

/** Edited files that are marked `--assume-unchanged`: the status hides them, and a hard reset overwrites them. */
async function overlookedEdits(git: Git): Promise<string[]> {
  const marked = (await git.records(['ls-files', '-z', '-v', '--stage'])).flatMap((record) => {
    const [, oid, path] = /^h 100\d+ (\w+) 0\t(.*)$/.exec(record) ?? [];
    return path !== undefined && existsSync(join(git.folder, path)) ? { oid, path } : [];
  });
  if (marked.length === 0) return [];
  const input = marked.map(({ path }) => `./${path}\n`).join('');
  const oids = (await git.text(['hash-object', '--stdin-paths'], { input })).split('\n');
  return marked.filter(({ oid }, index) => oid !== oids[index]).map(({ path }) => path);
}

export async function takeCheckpoint(git: Git): Promise<Checkpoint> {
  const records = await git.records([
    ...STATUS,
    '--porcelain=v2',
    '--branch',
    '--no-ahead-behind',
    '--ignored=matching',
  ]);
  const after = (lead: string): string[] =>
    records.flatMap((record) => (record.startsWith(lead) ? record.slice(lead.length) : []));
  const [[commit = ''], [head], untracked] = [after('# branch.oid '), after('# branch.head '), after('? ')];
  return {
    commit,
    branch: head === '(detached)' ? undefined : head,
    ignored: new Set([...after('! '), ...untracked].map((path) => path.replace(/\/$/, ''))),
    untracked,
    hasEdits: records.some((record) => !/^[#?!]/.test(record)),
  };
}

/** What is untracked `now` and not ignored, and was not there at the `start`. */
export const newFiles = (start: Checkpoint, now: Checkpoint): string[] =>
  now.untracked.filter((path) => !foldersUpFrom(path).some((part) => start.ignored.has(part)));
