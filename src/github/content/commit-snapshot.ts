import { groupBy } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { joinPath } from '../../base/paths.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import type { Git } from '../../git/git.js';
import { kindOfMode, readBlobs } from '../../git/objects.js';
import type { FileEntry, FileReader } from '../../snapshot/file-reader.js';
import { Snapshot } from '../../snapshot/snapshot.js';
import type { GitHubClient } from '../client.js';

export interface RemoteTreeSource {
  client: GitHubClient;
  repository: RepositoryName;
  /** A clone to take content from where it has it. */
  git?: Git | undefined;
  /** Content by object id, shared between snapshots so that nothing is downloaded twice. */
  blobs?: Map<string, Buffer>;
}

type SizedEntry = FileEntry & { size?: number | undefined };

/** A commit or tree on GitHub: one request for all paths, then one for each file that is read and not at hand. */
export async function snapshotOfRemoteTree(source: RemoteTreeSource, tree: string): Promise<Snapshot> {
  const entries = await listEntries(source, tree, '');
  return new Snapshot(entries, remoteReader(source));
}

async function listEntries(source: RemoteTreeSource, tree: string, folder: string): Promise<SizedEntry[]> {
  const route = 'GET /repos/{owner}/{repo}/git/trees/{tree_sha}';
  const parameters = { ...source.repository, tree_sha: tree };
  const whole = (await source.client.request(route, { ...parameters, recursive: '1' })).data;
  const listing = whole.truncated ? (await source.client.request(route, parameters)).data : whole;
  if (listing.truncated) {
    throw new GovernanceError(`${fullName(source.repository)} has a folder too large for GitHub's API to list.`, {
      hint: 'Run the command in an up-to-date clone.',
    });
  }
  const parts = listing.tree.map(async ({ path: name, mode, type, sha, size }): Promise<SizedEntry[]> => {
    const path = joinPath(folder, name);
    if (type !== 'tree') return [{ path, kind: kindOfMode(mode), tracked: true, oid: sha, size }];
    return whole.truncated ? listEntries(source, sha, path) : [];
  });
  return (await Promise.all(parts)).flat();
}

/** Reads any entries that have an object id. */
export function remoteReader({
  client,
  repository,
  git,
  blobs = new Map<string, Buffer>(),
}: RemoteTreeSource): FileReader {
  async function download(oid: string): Promise<Buffer> {
    const route = 'GET /repos/{owner}/{repo}/git/blobs/{file_sha}';
    const bytes = Buffer.from((await client.request(route, { ...repository, file_sha: oid })).data.content, 'base64');
    blobs.set(oid, bytes);
    return bytes;
  }
  const reader: FileReader = {
    unreadableReason: 'GitHub does not serve its content',
    async read(files: SizedEntry[], maxBytes, visit) {
      const readable = files.filter(({ kind }) => kind !== 'submodule');
      const byOid = groupBy(readable, ({ oid }) => oid ?? '');
      const local = git && (await readBlobs(git, [...byOid.keys()]));
      const reads = [...byOid].map(async ([oid, group]) => {
        const isTooLarge = (group[0].size ?? 0) > maxBytes;
        const bytes = isTooLarge ? undefined : (local?.get(oid) ?? blobs.get(oid) ?? (await download(oid)));
        for (const file of group) visit(file, bytes && bytes.length <= maxBytes ? bytes : undefined);
      });
      await Promise.all(reads);
    },
    async sizes(files: SizedEntry[]) {
      const sizes = new Map(files.flatMap(({ path, size }) => (size === undefined ? [] : [[path, size] as const])));
      const unsized = files.filter(({ size }) => size === undefined);
      await reader.read(unsized, Infinity, ({ path }, bytes) => sizes.set(path, bytes?.length ?? 0));
      return sizes;
    },
  };
  return reader;
}
