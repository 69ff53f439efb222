import { memoize } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { type Git, GitError } from './git.js';

export type FileKind = 'file' | 'executable' | 'symlink' | 'submodule';

export interface TreeEntry {
  path: string;
  kind: FileKind;
  oid: string;
}

export const GIT_MODES = { file: '100644', executable: '100755', symlink: '120000', submodule: '160000' } as const;

export function kindOfMode(mode: string): FileKind {
  if (mode === GIT_MODES.executable) return 'executable';
  if (mode === GIT_MODES.symlink) return 'symlink';
  return mode === GIT_MODES.submodule ? 'submodule' : 'file';
}

/** A whole SHA-1 or SHA-256 object id. */
export const isObjectId = (text: string): boolean => /^([0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);

/** The commit that `ref` names, if this clone has it. */
export function resolveCommit(git: Git, ref: string): Promise<string | undefined> {
  return git.optionalText(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

export const isShallow = async (git: Git): Promise<boolean> =>
  (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';

export async function listTree(git: Git, commit: string): Promise<TreeEntry[]> {
  const records = await git
    .records(['ls-tree', '-r', '-z', '--full-tree', '--end-of-options', commit])
    .catch(async (error: unknown) => {
      if (!(await isPartialClone(git))) throw error;
      throw new GovernanceError(`This partial clone does not hold the file list of ${commit}.`, {
        hint: `Fetch it with \`git ls-tree -r ${commit}\`, or clone without \`--filter=tree:0\`.`,
        cause: error,
      });
    });
  return records.map((record) => {
    const tab = record.indexOf('\t');
    const oid = record.slice(record.lastIndexOf(' ', tab) + 1, tab);
    return { path: record.slice(tab + 1), kind: kindOfMode(record.slice(0, 6)), oid };
  });
}

/** Streams blobs through one process. Those that this clone lacks are not visited; those over `maxBytes` are not held. */
export async function streamBlobs(
  git: Git,
  oids: readonly string[],
  visit: (oid: string, bytes: Buffer | undefined) => void,
  maxBytes = Infinity,
): Promise<void> {
  let header = '';
  // Each blob is followed by a newline, which `remaining` counts.
  let blob: { oid: string; remaining: number; parts: Buffer[] | undefined } | undefined;
  await catFile(git, '--batch', oids, (chunk) => {
    for (let at = 0; at < chunk.length;) {
      if (blob) {
        const part = chunk.subarray(at, at + blob.remaining);
        at += part.length;
        blob.remaining -= part.length;
        blob.parts?.push(part);
        if (blob.remaining > 0) return;
        const { oid, parts } = blob;
        blob = undefined;
        visit(oid, parts && (parts.length === 1 ? part : Buffer.concat(parts)).subarray(0, -1));
      } else {
        const end = chunk.indexOf('\n', at);
        header += chunk.toString('latin1', at, end < 0 ? undefined : end);
        if (end < 0) return;
        const [oid = '', , size] = header.split(' ');
        if (size !== undefined)
          blob = { oid, remaining: Number(size) + 1, parts: Number(size) > maxBytes ? undefined : [] };
        [header, at] = ['', end + 1];
      }
    }
  });
}

export async function readBlobs(git: Git, oids: readonly string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  await streamBlobs(git, oids, (oid, bytes) => bytes && blobs.set(oid, bytes));
  return blobs;
}

/** Sizes in bytes, for the blobs that this clone has. */
export async function blobSizes(git: Git, oids: readonly string[]): Promise<Map<string, number>> {
  let output = '';
  await catFile(git, '--batch-check', oids, (chunk) => (output += chunk.toString('latin1')));
  return new Map([...output.matchAll(/^(\w+) blob (\d+)$/gm)].map(([, oid = '', size]) => [oid, Number(size)]));
}

async function catFile(
  git: Git,
  mode: string,
  oids: readonly string[],
  consume: (chunk: Buffer) => void,
): Promise<void> {
  if (oids.length === 0) return;
  const args = ['cat-file', mode, '--buffer'];
  const wanted = await presentObjects(git, [...new Set(oids)]);
  const { code, stderr } = await git.stream(args, consume, {
    input: wanted.map((oid) => `${oid}\n`).join(''),
  });
  if (code !== 0) throw new GitError(args, stderr);
}

const isPartialClone = memoize(
  async (git: Git) => (await git.optionalText(['config', '--get-regexp', '^remote\\..*\\.promisor$'])) !== undefined,
);

// Some versions of cat-file die on an object that a partial clone lacks, in place of saying "missing".
async function presentObjects(git: Git, oids: string[]): Promise<string[]> {
  if (!(await isPartialClone(git))) return oids;
  const listing = await git.text(['cat-file', '--batch-check=%(objectname)', '--batch-all-objects', '--unordered']);
  const present = new Set(listing.split('\n'));
  return oids.filter((oid) => present.has(oid));
}
