import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { groupBy } from '../../../base/collections.js';
import { EXIT, GovernanceError } from '../../../base/errors.js';
import { makeFolders, replaceFile } from '../../../base/replace-file.js';
import type { FileChange } from '../../../changes/change.js';
import { refusal } from '../../../changes/destinations.js';
import { unloggedFolders } from '../../../changes/disk/undo-log.js';
import { parseJson } from '../../../formats/json.js';
import { requireKnownVersion, validateData } from '../../../formats/validate.js';
import { blobId } from '../../../git/blob-id.js';
import type { Git } from '../../../git/git.js';
import { jsonText } from '../../../report/safe-text.js';
import { statEntry } from '../../../snapshot/disk-reader.js';
import { fileOnDisk, foldersAbove, stateId } from './disk.js';
import validate from './layout-journal.generated.cjs';
import type { FileRecord, JournalFile, StepRecord } from './layout-journal.schema.js';

const VERSION = 1;
const FILE = 'journal.json';

/** One run of `apply`, with a copy of each file as it was. It lives in git's folder, out of every commit's way. */
export class UndoJournal {
  private constructor(
    readonly git: Git,
    readonly folder: string,
    readonly entries: JournalFile,
  ) {}

  /** Writes nothing until the first step. */
  static async start(git: Git, now: Date): Promise<UndoJournal> {
    const { home, runs } = await runsOf(git);
    const latest = UndoJournal.#read(git, home, runs);
    if (latest?.entries.writing) {
      throw new GovernanceError('An earlier layout run was cut short.', {
        hint: `Run \`governance layout rollback\`. To keep the files as they are instead, delete ${latest.folder}.`,
        exitCode: EXIT.failed,
      });
    }
    const folder = join(home, String((runs.at(-1) ?? 0) + 1));
    const foreign = unloggedFolders(git.folder);
    return new UndoJournal(git, folder, {
      version: VERSION,
      startedAt: now.toISOString(),
      writing: false,
      foreign,
      steps: [],
    });
  }

  static async latest(git: Git): Promise<UndoJournal | undefined> {
    const { home, runs } = await runsOf(git);
    return UndoJournal.#read(git, home, runs);
  }

  static #read(git: Git, home: string, runs: readonly number[]): UndoJournal | undefined {
    const folder = runs.map((run) => join(home, String(run))).findLast((each) => existsSync(join(each, FILE)));
    if (folder === undefined) return undefined;
    const path = join(folder, FILE);
    const root = parseJson(readFileSync(path, 'utf8'), path);
    requireKnownVersion(root, path, VERSION);
    return new UndoJournal(git, folder, validateData(root, path, validate) as JournalFile);
  }

  /** Tells this run's backups from those of the others. */
  get name(): string {
    return `${this.entries.startedAt.replace(/[:-]|\.\d+/g, '')}-${basename(this.folder)}`;
  }

  /** Puts on the disk all that it takes to undo `changes`, before any of them is made. */
  begin(title: Pick<StepRecord, 'id' | 'summary'>, changes: readonly FileChange[], staged: Map<string, string>): void {
    const root = this.git.folder;
    makeFolders(this.folder, 0o700);
    const files = [...groupBy(changes, ({ path }) => path)].map(([path, own]): FileRecord => {
      const found = fileOnDisk(root, path);
      if (found === 'other') throw refusal(path, 'it is not a regular file');
      const later = own.filter((change) => change.op === 'write').map(stateId);
      const before = found && { blob: this.#keep(found.bytes), mode: found.mode };
      return { path, before, staged: staged.get(path), later };
    });
    const folders = foldersAbove(files.map(({ path }) => path)).map((path) => {
      const stats = statEntry(join(root, path));
      return { path, mode: stats?.isDirectory() ? stats.mode & 0o7777 : undefined };
    });
    this.entries.steps.push({ ...title, files, folders });
    this.mark({ writing: true });
  }

  mark({ writing }: { writing: boolean }): void {
    this.entries.writing = writing;
    this.#write(FILE, jsonText(this.entries));
  }

  /** Drops the steps from `first` on, which have been undone, and the journal with its last step. */
  forget(first: number): void {
    this.entries.steps.length = first;
    if (first > 0) {
      this.mark({ writing: false });
      return;
    }
    rmSync(join(this.folder, FILE), { force: true });
    rmSync(this.folder, { recursive: true, force: true });
  }

  content(blob: string): Buffer {
    const path = join(this.folder, blob);
    const bytes = existsSync(path) ? readFileSync(path) : undefined;
    if (bytes && blobId(bytes) === blob) return bytes;
    throw new GovernanceError(`The journal's copy ${path} is missing or damaged.`, {
      hint: `Nothing was changed. Restore the files with git, then delete ${this.folder}.`,
      exitCode: EXIT.failed,
    });
  }

  #keep(bytes: Buffer): string {
    const blob = blobId(bytes);
    if (!existsSync(join(this.folder, blob))) this.#write(blob, bytes);
    return blob;
  }

  #write(name: string, content: Buffer | string): void {
    replaceFile(join(this.folder, name), content, 0o600);
  }
}

async function runsOf(git: Git): Promise<{ home: string; runs: number[] }> {
  const usual = join(git.folder, '.git');
  const gitFolder = statEntry(usual)?.isDirectory() ? usual : await git.text(['rev-parse', '--absolute-git-dir']);
  const home = join(gitFolder, 'governance-layout');
  const names = existsSync(home) ? readdirSync(home) : [];
  return {
    home,
    runs: names
      .filter((name) => /^\d+$/.test(name))
      .map(Number)
      .sort((a, b) => a - b),
  };
}
