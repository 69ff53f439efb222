import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import type { RepositoryName } from '../../base/repository-name.js';
import { gitCredentials } from '../../git/credentials.js';
import { Git, GitError, GitMissingError } from '../../git/git.js';
import { GIT_MODES } from '../../git/objects.js';
import { cloneUrl, type SourceAccess } from '../../git/remote-source.js';
import type { ParametersOf } from '../../github/client.js';
import { REPEATABLE } from '../../github/http/call.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { diffTrees } from '../tree-diff.js';
import type { Remote } from './remote.js';

type TreeRow = ParametersOf<'POST /repos/{owner}/{repo}/git/trees'>['tree'][number];

/** GitHub times out on much larger trees, and asks that they be built in parts. */
const MOST_ROWS = 300;
const MOST_INLINE_BYTES = 2 * 1024 * 1024;
const MOST_BLOB_REQUESTS = 5;
const MOST_BLOB_BYTES = 25 * 1024 * 1024;

export interface RemoteTree {
  sha: string;
  snapshot: Snapshot;
}

export interface RemoteCommit {
  sha: string;
  signed: boolean;
}

/** Stores `target` as edits of `from`. `others` are trees whose content GitHub has too. */
export async function createTree(
  remote: Remote,
  from: RemoteTree,
  target: Snapshot,
  others: Snapshot[] = [],
): Promise<RemoteTree> {
  const differences = diffTrees(from.snapshot, target);
  const stored = new Set([from.snapshot, ...others].flatMap(({ files }) => files.map(({ oid }) => oid)));
  const deletions = differences.flatMap(({ before, after }) =>
    before && !after ? [{ ...rowOf(before), sha: null }] : [],
  );
  const files = differences.flatMap(({ after }) => after ?? []);
  const writes = await storeContent(remote, target, files, stored);
  const swapsFileAndFolder = files.some(
    ({ path }) => from.snapshot.hasFolder(path) || foldersUpFrom(folderOf(path)).some((up) => from.snapshot.has(up)),
  );
  let { sha } = from;
  for (const tree of (swapsFileAndFolder ? [deletions, writes] : [[...deletions, ...writes]]).flatMap(inParts)) {
    const parameters = { ...remote.repository, base_tree: sha, tree };
    // An object is named by its content, and nothing points at it yet, so each write here may be repeated.
    ({ sha } = (await remote.client.request('POST /repos/{owner}/{repo}/git/trees', parameters, REPEATABLE)).data);
  }
  return { sha, snapshot: target };
}

/** With no author and no committer, GitHub signs for an app's token and for GITHUB_TOKEN. */
export async function createCommit(
  { client, repository }: Remote,
  commit: { message: string; tree: string; parents: string[] },
): Promise<RemoteCommit> {
  const { data } = await client.request(
    'POST /repos/{owner}/{repo}/git/commits',
    { ...repository, ...commit },
    REPEATABLE,
  );
  return { sha: data.sha, signed: data.verification.verified };
}

/** The tree's rows for `files`. Text travels inside them; other new content is uploaded first. */
async function storeContent(
  remote: Remote,
  target: Snapshot,
  files: FileEntry[],
  stored: ReadonlySet<string | undefined>,
): Promise<TreeRow[]> {
  const uploads = new Map<string | undefined, Buffer>();
  const rows = await Promise.all(
    files.map(async (file) => {
      const bytes = stored.has(file.oid) || file.kind === 'submodule' ? undefined : await target.content(file);
      if (bytes && isInlineText(bytes)) return { ...rowOf(file), content: bytes.toString() };
      if (bytes) uploads.set(file.oid, bytes);
      return { ...rowOf(file), sha: file.oid };
    }),
  );
  const blobs = [...uploads.values()];
  const isBulk = blobs.length > MOST_BLOB_REQUESTS || blobs.some(({ length }) => length > MOST_BLOB_BYTES);
  if (isBulk && remote.access && (await uploadBlobs(remote.access, remote.repository, blobs))) return rows;
  for (const bytes of blobs) await createBlob(remote, bytes);
  return rows;
}

async function createBlob({ client, repository }: Remote, bytes: Buffer): Promise<void> {
  const parameters = { ...repository, content: bytes.toString('base64'), encoding: 'base64' };
  await client.request('POST /repos/{owner}/{repo}/git/blobs', parameters, REPEATABLE);
}

const rowOf = ({ path, kind }: FileEntry): TreeRow => ({
  path,
  mode: GIT_MODES[kind],
  type: kind === 'submodule' ? 'commit' : 'blob',
});

const isInlineText = (bytes: Buffer): boolean =>
  bytes.length > 0 && bytes.length <= MOST_INLINE_BYTES && !bytes.includes(0) && isUtf8(bytes);

function inParts(rows: readonly TreeRow[]): TreeRow[][] {
  const parts: TreeRow[][] = [];
  let size = 0;
  for (const row of rows) {
    const part = parts.at(-1);
    const length = row.content?.length ?? 0;
    const fits = part && part.length < MOST_ROWS && size + length <= MOST_INLINE_BYTES;
    if (fits) part.push(row);
    else parts.push([row]);
    size = fits ? size + length : length;
  }
  return parts;
}

/**
 * Stores any number of blobs on GitHub with one push from a scratch repository, where the API takes a request for each.
 * They travel on a ref that is not a branch, so no workflow starts. False if git could not do it.
 */
async function uploadBlobs(access: SourceAccess, repository: RepositoryName, blobs: Buffer[]): Promise<boolean> {
  const folder = await mkdtemp(join(tmpdir(), 'governance-upload-'));
  const git = new Git(folder, { ...access.env, ...gitCredentials(access.env, access.token) });
  const ref = `refs/governance/upload-${randomUUID()}`;
  const push = ['push', '--quiet', '--no-verify', '--no-signed', '--', cloneUrl(access.env, repository)];
  try {
    await git.text(['init', '--quiet', '--bare', '--template=', '--object-format=sha1']);
    await git.text(['--git-dir=.', 'fast-import', '--quiet'], { input: importStream(ref, blobs) });
    await git.text(['--git-dir=.', ...push, `${ref}:${ref}`]);
    // Like blobs made through the API, they outlive their ref for far longer than a run.
    await git.attempt(['--git-dir=.', ...push, `:${ref}`]);
    return true;
  } catch (error) {
    if (error instanceof GitError || error instanceof GitMissingError) return false;
    throw error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const importStream = (ref: string, blobs: Buffer[]): Buffer =>
  Buffer.concat([
    Buffer.from(`commit ${ref}\ncommitter governance <> 0 +0000\ndata 0\n`),
    ...blobs.flatMap((bytes, index) => [Buffer.from(`M 100644 inline ${index}\ndata ${bytes.length}\n`), bytes]),
  ]);
