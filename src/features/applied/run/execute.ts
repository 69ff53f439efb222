import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { EXIT, GovernanceError, messageOf } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { withInterrupts } from '../../../base/interrupts.js';
import { joinPresent } from '../../../base/words.js';
import { combineChanges, type FileChange } from '../../../changes/change.js';
import type { PlannedCommit } from '../../../changes/delivery.js';
import { writeChanges } from '../../../changes/work-tree.js';
import { Git } from '../../../git/git.js';
import type { PlannedConvention } from '../plan/plan.js';
import { type Checkpoint, positionOf, takeCheckpoint } from './checkpoint.js';
import { Committer } from './committer.js';
import { scriptEnvironment } from './environment.js';
import { commitsSince, type MadeCommit, readCommits } from './history.js';
import { type ConventionPass, type RunLog, ConventionRunner } from './runner.js';
import { copyUncommitted, fastForward, scratchClone } from './scratch-clone.js';
import { findInterpreter } from './script.js';

export interface ExecuteOptions {
  /** Where the commits go: on the current branch, or only into `ConventionRun.contents`. */
  keep: boolean;
  /** Reads `ConventionRun.contents` even though the commits are kept. */
  wantsContents?: boolean;
  /** Starts from the work tree as it is, in place of HEAD. */
  withUncommitted?: boolean;
  /** Committed before the conventions run. */
  first?: PlannedCommit | undefined;
  verifyIdempotent: boolean;
  noVerify: boolean;
  timeoutSeconds: number;
  temp?: string | undefined;
  log: RunLog;
}

export interface ConventionRun extends ConventionPass {
  start: string;
  commits: MadeCommit[];
  contents: PlannedCommit[];
  /** With `verifyIdempotent`, what a second pass changed. It is undone. */
  second?: { changed: PlannedConvention[]; changes: FileChange[] };
}

export async function executeConventions(
  original: Git,
  conventions: readonly PlannedConvention[],
  host: Host,
  options: ExecuteOptions,
): Promise<ConventionRun> {
  for (const { script, name } of conventions) if (script) findInterpreter(script, name, host.env);
  const position = await positionOf(original);
  return withTemp(options.temp ?? tmpdir(), async (temp, signal) => {
    const { env, repositoryHasCredentials } = await scriptEnvironment(original, host.env, temp);
    const own = new Git(original.folder, env);
    const needsClone = !options.keep || (repositoryHasCredentials && conventions.some(({ script }) => script));
    if (needsClone && options.keep)
      host.progress("This repository's git config holds a credential, so the scripts run in a clone.");
    const git = needsClone ? await scratchClone(own, position, join(temp, 'clone', basename(own.folder))) : own;
    if (options.withUncommitted) await copyUncommitted(own, git);
    const execution = await runPasses(
      git,
      new ConventionRunner(git, { ...options, env, temp, signal, isScratch: needsClone }),
      conventions,
      options,
    );
    if (needsClone && options.keep && execution.commits.length > 0) await fastForward(own, git);
    return execution;
  });
}

async function runPasses(
  git: Git,
  runner: ConventionRunner,
  conventions: readonly PlannedConvention[],
  options: ExecuteOptions,
): Promise<ConventionRun> {
  const clean = await takeCheckpoint(git);
  const start = clean.commit;
  const ready = options.first
    ? await commitFirst(git, runner, clean, { ...options.first, noVerify: options.noVerify })
    : clean;
  const pass = await runner.pass(conventions, ready);
  const commits = await commitsSince(git, start);
  const contents = !options.keep || options.wantsContents ? await readCommits(git, start, commits) : [];
  const execution = { ...pass, start, commits, contents };
  if (pass.failure || !options.verifyIdempotent) return execution;

  const checkpoint = await takeCheckpoint(git);
  try {
    const { changed, failure } = await runner.pass(conventions, checkpoint, ' (second run)');
    const again =
      changed.length > 0 ? await readCommits(git, checkpoint.commit, await commitsSince(git, checkpoint.commit)) : [];
    return {
      ...execution,
      failure,
      second: { changed, changes: combineChanges(again.flatMap(({ changes }) => changes)) },
    };
  } finally {
    const kept = await runner.undo(checkpoint);
    if (kept !== undefined) options.log.line(kept);
  }
}

async function commitFirst(
  git: Git,
  runner: ConventionRunner,
  checkpoint: Checkpoint,
  { message, changes, noVerify }: PlannedCommit & { noVerify: boolean },
): Promise<Checkpoint> {
  await writeChanges({ root: git.folder, git }, changes);
  try {
    return await new Committer(git, noVerify).commitAll(message, checkpoint, await takeCheckpoint(git));
  } catch (error) {
    const kept = await runner.undo(checkpoint);
    const hint = joinPresent(' ', [error instanceof GovernanceError && error.hint, kept]) || undefined;
    throw new GovernanceError(messageOf(error), { hint, exitCode: EXIT.failed });
  }
}

/** While `work` runs, Ctrl-C only aborts `signal`, so that the convention can be undone and the folder removed. */
async function withTemp<Result>(
  root: string,
  work: (temp: string, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  mkdirSync(root, { recursive: true });
  const temp = realpathSync(mkdtempSync(join(root, 'governance-conventions-')));
  // --temp may name a folder of the repository, whose commits must not pick this one up.
  writeFileSync(join(temp, '.gitignore'), '*\n');
  try {
    return await withInterrupts((signal) => work(temp, signal));
  } finally {
    rmSync(temp, { recursive: true, force: true, maxRetries: 3 });
  }
}
