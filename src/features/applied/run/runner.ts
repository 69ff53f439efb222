import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GovernanceError, reasonOf } from '../../../base/errors.js';
import type { Env } from '../../../base/host.js';
import { planFiles } from '../../../changes/template/plan-files.js';
import { writeChanges } from '../../../changes/work-tree.js';
import type { Git } from '../../../git/git.js';
import { snapshotOfWorkTree } from '../../../snapshot/work-tree.js';
import type { ScriptName } from '../plan/folder.js';
import { type PlannedConvention, lineage } from '../plan/plan.js';
import type { ConventionSource } from '../plan/source.js';
import { type Checkpoint, type GitPosition, takeCheckpoint } from './checkpoint.js';
import { Committer } from './committer.js';
import { findInterpreter, runScript } from './script.js';
import { restore } from './undo.js';

export interface RunLog {
  line: (text: string) => void;
  group: <Result>(title: string, work: () => Promise<Result>) => Promise<Result>;
}

export interface RunSettings {
  env: Env;
  /** For script inputs and copies of remote sources. */
  temp: string;
  noVerify: boolean;
  timeoutSeconds: number;
  signal: AbortSignal;
  /** The work tree is a scratch clone, which is deleted afterwards. */
  isScratch: boolean;
  log: RunLog;
}

export interface ConventionFailure {
  convention: PlannedConvention;
  reason: string;
  hint?: string | undefined;
  /** Says where to find what the undo removed. */
  kept?: string | undefined;
}

export interface ConventionPass {
  /** Those that committed. */
  changed: PlannedConvention[];
  failure?: ConventionFailure;
}

/** Applies conventions in the clean work tree of `git`. */
export class ConventionRunner {
  readonly #copies = new Map<string, string>();

  constructor(
    private readonly git: Git,
    private readonly settings: RunSettings,
  ) {}

  /** Stops at the first convention that fails, having undone that one. */
  async pass(conventions: readonly PlannedConvention[], from: Checkpoint, suffix = ''): Promise<ConventionPass> {
    const committer = new Committer(this.git, this.settings.noVerify);
    const changed: PlannedConvention[] = [];
    let checkpoint = from;
    for (const convention of conventions.filter(({ script, files }) => script ?? files)) {
      const start = checkpoint;
      const title = lineage(convention)
        .map(({ name }) => name)
        .reverse()
        .join(' > ');
      try {
        const apply = (): Promise<Checkpoint> => this.#apply(convention, start, committer);
        checkpoint = await this.settings.log.group(`Convention ${title}${suffix}`, apply);
        if (checkpoint.commit !== start.commit) changed.push(convention);
      } catch (error) {
        const kept = await this.undo(start);
        const hint = error instanceof GovernanceError ? error.hint : undefined;
        return { changed, failure: { convention, reason: reasonOf(error).replace(/\.$/, ''), hint, kept } };
      }
    }
    return { changed };
  }

  /** Goes back to `checkpoint`, and says where to find what that removed. */
  async undo(checkpoint: Checkpoint): Promise<string | undefined> {
    const kept = await restore(this.git, checkpoint);
    return this.settings.isScratch ? undefined : kept;
  }

  async #apply(convention: PlannedConvention, start: Checkpoint, committer: Committer): Promise<Checkpoint> {
    const { git, settings } = this;
    const { files, script, name, message = `Apply convention ${name}` } = convention;
    if (files)
      await writeChanges(
        { root: git.folder, git },
        await planFiles(files.tree, files.rules, await snapshotOfWorkTree(git)),
      );
    if (settings.signal.aborted) throw new GovernanceError('it was interrupted');
    if (script) await this.#runScript(convention, script);
    const now = await takeCheckpoint(git);
    await this.#requireDescendant(start, now);
    const end = await committer.commitAll(message, start, now);
    settings.log.line(end.commit === start.commit ? 'No changes.' : 'Committed.');
    return end;
  }

  async #runScript({ name, source, folder, settings }: PlannedConvention, script: ScriptName): Promise<void> {
    const { env, temp, noVerify, timeoutSeconds, signal, log } = this.settings;
    const input = join(temp, 'input.json');
    // `git` is always there: in strict mode, PowerShell scripts fail on a missing key.
    writeFileSync(input, JSON.stringify({ settings, git: { noVerify } }));
    const { program, args } = findInterpreter(script, name, env);
    const command = { program, args: [...args, join(await this.#rootOf(source), folder, script), input] };
    const failure = await runScript(command, { cwd: this.git.folder, env, timeoutSeconds, signal, onLine: log.line });
    if (failure !== undefined) throw new GovernanceError(failure);
  }

  async #requireDescendant(start: GitPosition, { commit, branch }: GitPosition): Promise<void> {
    if (branch !== start.branch) throw new GovernanceError('its script switched branches');
    if (commit === start.commit) return;
    const { code } = await this.git.attempt(['merge-base', '--is-ancestor', start.commit, 'HEAD']);
    if (code !== 0) throw new GovernanceError('its script rewrote earlier commits');
  }

  /** A script gets its whole source, as it may load files from beside its folder. */
  async #rootOf(source: ConventionSource): Promise<string> {
    if (source.kind !== 'remote') return source.kind === 'local' ? this.git.folder : source.root;
    const copied = this.#copies.get(source.commit);
    if (copied !== undefined) return copied;
    const root = join(this.settings.temp, `source-${this.#copies.size}`);
    mkdirSync(root);
    const args = [
      `--git-dir=${source.git.folder}`,
      '--work-tree=.',
      '-c',
      'core.autocrlf=false',
      'read-tree',
      '--reset',
      '-u',
      source.commit,
    ];
    await this.git.in(root).text(args, { env: { GIT_INDEX_FILE: `${root}.index`, GIT_LFS_SKIP_SMUDGE: '1' } });
    this.#copies.set(source.commit, root);
    return root;
  }
}
