import { changeBetween, type FileState } from '../../../changes/change.js';
import type { PlannedCommit } from '../../../changes/delivery.js';
import { refusal } from '../../../changes/destinations.js';
import type { Git } from '../../../git/git.js';
import { kindOfMode, readBlobs } from '../../../git/objects.js';

const ABSENT = '000000';

export interface MadeCommit {
  sha: string;
  message: string;
}

/** The commits after `start`, oldest first. */
export async function commitsSince(git: Git, start: string): Promise<MadeCommit[]> {
  const records = await git.records([
    'log',
    '-z',
    '--first-parent',
    '--reverse',
    '--no-show-signature',
    '--format=%H%B',
    `${start}..HEAD`,
  ]);
  return records.map((record) => ({ sha: record.slice(0, start.length), message: record.slice(start.length).trim() }));
}

/** Commits as data, which outlives the clone that they were made in. */
export async function readCommits(git: Git, start: string, commits: readonly MadeCommit[]): Promise<PlannedCommit[]> {
  const edits = await editsOf(git, start, commits);
  const oids = edits.flatMap(({ sides }) => sides.flatMap(({ mode, oid }) => (mode === ABSENT ? [] : oid)));
  const blobs = await readBlobs(git, oids);
  const stateOf = (path: string, { mode, oid }: Side): FileState | undefined => {
    if (mode === ABSENT) return undefined;
    const [kind, bytes] = [kindOfMode(mode), blobs.get(oid)];
    if (kind === 'submodule') throw refusal(path, 'it is a submodule');
    if (!bytes) throw refusal(path, 'this partial clone lacks its content');
    return { kind, bytes };
  };
  return commits.map(({ sha, message }) => ({
    message,
    changes: edits
      .filter(({ commit }) => commit === sha)
      .flatMap(({ path, sides: [before, after] }) => changeBetween(path, stateOf(path, before), stateOf(path, after))),
  }));
}

interface Side {
  mode: string;
  oid: string;
}

interface Edit {
  commit: string;
  path: string;
  sides: [before: Side, after: Side];
}

/** What each commit changed from the one before it, from one process. */
async function editsOf(git: Git, start: string, commits: readonly MadeCommit[]): Promise<Edit[]> {
  if (commits.length === 0) return [];
  const input = commits.map(({ sha }, index) => `${sha} ${commits[index - 1]?.sha ?? start}\n`).join('');
  const records = await git.records(
    ['diff-tree', '--stdin', '-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'],
    { input },
  );
  const edits: Edit[] = [];
  let commit = '';
  // A commit's id, then for each file ":MODE MODE OID OID STATUS" and its path.
  for (let index = 0; index < records.length; index++) {
    const record = records[index] ?? '';
    if (!record.startsWith(':')) {
      commit = record;
      continue;
    }
    const [oldMode = '', mode = '', oldOid = '', oid = ''] = record.slice(1).split(' ');
    edits.push({
      commit,
      path: records[++index] ?? '',
      sides: [
        { mode: oldMode, oid: oldOid },
        { mode, oid },
      ],
    });
  }
  return edits;
}
