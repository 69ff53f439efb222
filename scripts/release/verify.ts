import { spawnSync } from 'node:child_process';
import { GovernanceError } from '../../src/base/errors.js';
import { listOf } from '../../src/base/words.js';
import { suiteCalledBy } from '../../src/features/init/starters.js';
import { absoluteRefsIn } from '../../src/features/init/suite-references.js';
import type { Git } from '../../src/git/git.js';
import { WORKFLOW_FOLDER } from '../../src/project/workflows.js';
import type { Snapshot } from '../../src/snapshot/snapshot.js';

/** Callers run the committed dist/, so it must be what the committed source gives. */
export async function verifyBundle(git: Git): Promise<void> {
  const before = await changedPaths(git, '.', []);
  if (before.length > 0) {
    throw new GovernanceError(`There are uncommitted changes in ${listOf(before, { limit: 5 })}.`, {
      hint: 'Commit them first: a release is made of one commit.',
    });
  }
  if (spawnSync('npm', ['run', '--silent', 'bundle'], { cwd: git.folder, stdio: 'inherit' }).status !== 0)
    throw new GovernanceError('`npm run bundle` failed.', { hint: 'Its output is above.' });
  const stale = await changedPaths(git, 'dist', ['--ignored']);
  if (stale.length === 0) return;
  throw new GovernanceError(`dist/ is not what the source gives: ${listOf(stale, { limit: 5 })}.`, {
    hint: 'Run `npm run bundle` and commit dist/.',
  });
}

async function changedPaths(git: Git, path: string, flags: string[]): Promise<string[]> {
  const records = await git.records(['status', '--porcelain', '-z', '--no-renames', '-uall', ...flags, '--', path]);
  return records.map((record) => record.slice('XY '.length));
}

/** After `init --absolute-refs`, a workflow of this release must not run the actions of an older one. */
export async function verifyReferences(snapshot: Snapshot, tag: string): Promise<void> {
  for (const { path } of snapshot.filesIn(WORKFLOW_FOLDER)) {
    const other = absoluteRefsIn((await snapshot.text(path)) ?? '').find((ref) => ref !== tag);
    if (other === undefined) continue;
    throw new GovernanceError(`It runs the actions of ${other}, not of ${tag}.`, {
      place: { path },
      hint: 'Run `governance init --absolute-refs`, and commit the result.',
    });
  }
}

/** A repository that adopts a starter of this release must get this major version. */
export async function verifyStarters(snapshot: Snapshot, majorTag: string | undefined): Promise<void> {
  if (majorTag === undefined) return;
  for (const { path } of snapshot.filesIn('workflows')) {
    const called = suiteCalledBy((await snapshot.text(path)) ?? '')?.ref;
    if (called === undefined || called === majorTag) continue;
    throw new GovernanceError(`It calls ${called}, not ${majorTag}.`, {
      place: { path },
      hint: `Replace @${called} in workflows/ and the docs, and commit the result.`,
    });
  }
}
