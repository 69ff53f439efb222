import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { pathMatcher } from '../../base/glob.js';
import { listOf } from '../../base/words.js';
import type { FileState } from '../../changes/change.js';
import { existingPaths, requireCheckedOut } from '../../changes/disk/git-index.js';
import { writeChanges } from '../../changes/work-tree.js';
import type { Git } from '../../git/git.js';
import { resolveCommit } from '../../git/objects.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { snapshotOfCommit } from '../../snapshot/commit.js';
import { kindOnDisk, statEntry } from '../../snapshot/disk-reader.js';
import { comparable, hashOf } from './files/content.js';
import type { FileOutcome } from './files/outcome.js';
import type { MergeSide } from './files/three-way.js';
import { LocalFiles } from './local-files.js';
import { LOCK_PATH } from './lock/lock.js';
import { planSync, type SyncPlan } from './plan.js';
import { RHIZA_LOCK_PATH } from './rhiza/config.js';
import type { SyncSession } from './session.js';
import { mayHoldMarkers } from './target.js';

export interface WorkTreeOptions {
  bump: boolean;
  /** Decides the conflicts in `paths`, or with none given, all. */
  take?: { side: MergeSide; paths: readonly string[] } | undefined;
  /** Plans only. */
  dryRun: boolean;
}

/** Brings the templates' changes into the work tree, uncommitted. */
export async function syncWorkTree(
  checkout: Checkout,
  session: SyncSession,
  options: WorkTreeOptions,
): Promise<SyncPlan> {
  const { root, snapshot } = checkout;
  const { bump, take, dryRun } = options;
  const isTaken = take?.paths.length ? pathMatcher(take.paths) : () => true;
  const plan = await planSync({
    ...session,
    local: new LocalFiles(snapshot, (path) => readIgnored(root, path)),
    handling: { markers: true, take: (path) => (isTaken(path) ? take?.side : undefined) },
    bump,
  });
  checkTakenPaths(take?.paths ?? [], plan.files);
  if (dryRun || plan.changes.length === 0) return plan;
  if (checkout.git) await requireCheckedOut(checkout.git, existingPaths(plan.changes));
  await refuseUncommitted(checkout, plan);
  await writeChanges(checkout, plan.changes);
  return plan;
}

/** A regular file on disk that the snapshot leaves out. Links are not followed. */
function readIgnored(root: string, path: string): FileState | undefined {
  const absolute = join(root, path);
  const kind = kindOnDisk(statEntry(absolute));
  if (kind !== 'file' && kind !== 'executable') return undefined;
  if (realpathSync.native(dirname(absolute)) !== dirname(join(realpathSync.native(root), path))) return undefined;
  return { kind, bytes: readFileSync(absolute) };
}

function checkTakenPaths(paths: readonly string[], files: readonly FileOutcome[]): void {
  const contested = files.filter(({ fate }) => fate === 'conflict' || fate === 'resolved');
  const names = contested.flatMap(({ path, from }) => (from === undefined ? path : [path, from]));
  const idle = paths.find((path) => !names.some(pathMatcher([path])));
  if (idle === undefined) return;
  throw new GovernanceError(`There is no conflict in ${idle}.`, {
    hint: names.length > 0 ? `The conflicts are in ${listOf(names, { limit: 10 })}.` : 'Run again without --take.',
  });
}

async function refuseUncommitted({ git, snapshot }: Checkout, { changes, files }: SyncPlan): Promise<void> {
  const synced = new Map(files.flatMap(({ previous }) => (previous ? [[previous.path, previous.hash]] : [])));
  const chosen = new Set(files.flatMap(({ fate, path }) => (fate === 'resolved' ? path : [])));
  // A file that is exactly as the last sync left it has no user edits to lose, even if it is uncommitted.
  const atStake = changes.filter(
    ({ path, before }) =>
      before &&
      path !== LOCK_PATH &&
      path !== RHIZA_LOCK_PATH &&
      !(chosen.has(path) && mayHoldMarkers(before.bytes)) &&
      hashOf(comparable(before.bytes, path)) !== synced.get(path),
  );
  const changed = git && atStake.length > 0 ? await changedPaths(git) : undefined;
  const dirty = [
    ...atStake.map(({ path }) => path).filter((path) => !snapshot.file(path)?.tracked || changed?.has(path)),
    ...(git ? await deletedWithEdits(git, files) : []),
  ];
  if (dirty.length === 0) return;
  throw new GovernanceError(`Sync would change ${listOf(dirty, { limit: 10 })}, where there are uncommitted changes.`, {
    hint: `Nothing was written. ${git ? 'Commit or stash them' : 'Run `git init` and commit them'}, then sync again.`,
    exitCode: EXIT.failed,
  });
}

/** Files to restore that HEAD still has, with edits. The template's version in their place would quietly undo those. */
async function deletedWithEdits(git: Git, files: readonly FileOutcome[]): Promise<string[]> {
  const restored = files.flatMap(({ fate, previous }) => (fate === 'restored' && previous ? previous : []));
  const commit = restored.length > 0 ? await resolveCommit(git, 'HEAD') : undefined;
  if (commit === undefined) return [];
  const head = await snapshotOfCommit(git, commit);
  const edited = restored.map(async ({ path, hash }) => {
    const bytes = await head.bytes(path);
    return bytes && hashOf(comparable(bytes, path)) !== hash ? [path] : [];
  });
  return (await Promise.all(edited)).flat();
}

/** Tracked paths that differ from HEAD, and those whose edits git was told to overlook. */
async function changedPaths(git: Git): Promise<Set<string>> {
  const [status, listing] = await Promise.all([
    git.records(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=no']),
    git.records(['ls-files', '-z', '-v']),
  ]);
  const overlooked = listing.filter((record) => !record.startsWith('H'));
  return new Set([...status.map((record) => record.slice(3)), ...overlooked.map((record) => record.slice(2))]);
}
