import { type Git, GitError } from './git.js';

export type FileKind = 'file' | 'executable' | 'symlink' | 'submodule';

export interface TreeEntry {
  path: string;
  kind: FileKind;
  oid: string;
}

export const MODES = { file: '100644', executable: '100755', symlink: '120000', submodule: '160000' } as const;

export function kindOfMode(mode: string): FileKind {
  if (mode === MODES.executable) return 'executable';
  if (mode === MODES.symlink) return 'symlink';
  return mode === MODES.submodule ? 'submodule' : 'file';
}

/** A whole SHA-1 or SHA-256 object id. */
export const isObjectId = (text: string): boolean => /^([0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);

// In a partial clone, asking for an absent object would otherwise start a fetch.
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

/** The commit that `ref` names, if this clone has it. */
export function resolveCommit(git: Git, ref: string): Promise<string | undefined> {
  return git.optionalText(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`], {
    env: OFFLINE,
  });
}

export async function listTree(git: Git, commit: string): Promise<TreeEntry[]> {
  const records = await git.records(['ls-tree', '-r', '-z', '--full-tree', '--end-of-options', commit]);
  return records.map((record) => {
    const tab = record.indexOf('\t');
    const oid = record.slice(record.lastIndexOf(' ', tab) + 1, tab);
    return { path: record.slice(tab + 1), kind: kindOfMode(record.slice(0, 6)), oid };
  });
}

/** Streams blobs through one process. Those that this clone lacks are not visited. */
export async function streamBlobs(
  git: Git,
  oids: readonly string[],
  visit: (oid: string, bytes: Buffer) => void,
): Promise<void> {
  let chunks: Buffer[] = [];
  let buffered = 0;
  let needed = 1;
  const consume = (chunk: Buffer): void => {
    chunks.push(chunk);
    buffered += chunk.length;
    if (buffered < needed) return;
    let rest = Buffer.concat(chunks);
    needed = 1;
    for (let headerEnd = rest.indexOf('\n'); headerEnd >= 0; headerEnd = rest.indexOf('\n')) {
      const [oid = '', , size] = rest.toString('latin1', 0, headerEnd).split(' ');
      const end = size === undefined ? headerEnd : headerEnd + 1 + Number(size);
      if (end >= rest.length) {
        needed = end + 1;
        break;
      }
      if (size !== undefined) visit(oid, rest.subarray(headerEnd + 1, end));
      rest = rest.subarray(end + 1);
    }
    chunks = [rest];
    buffered = rest.length;
  };
  await catFile(git, '--batch', oids, consume);
}

export async function readBlobs(git: Git, oids: readonly string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  await streamBlobs(git, oids, (oid, bytes) => blobs.set(oid, bytes));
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
    env: OFFLINE,
  });
  if (code !== 0) throw new GitError(args, stderr);
}

// Some versions of cat-file die on an object that a partial clone lacks, in place of saying "missing".
async function presentObjects(git: Git, oids: string[]): Promise<string[]> {
  const isPartial = await git.optionalText(['config', '--get-regexp', '^remote\\..*\\.promisor$']);
  if (isPartial === undefined) return oids;
  const listing = await git.text(['cat-file', '--batch-check=%(objectname)', '--batch-all-objects', '--unordered']);
  const present = new Set(listing.split('\n'));
  return oids.filter((oid) => present.has(oid));
}
