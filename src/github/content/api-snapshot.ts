import { UnknownFact } from '../../base/fact.js';
import { foldersUpFrom, joinPath } from '../../base/paths.js';
import { count } from '../../base/words.js';
import { hasBinaryName } from '../../formats/file-kinds.js';
import { kindOfMode } from '../../git/objects.js';
import type { FileEntry, FileReader } from '../../snapshot/file-reader.js';
import { MAX_READ_BYTES, MAX_SCAN_BYTES, Snapshot } from '../../snapshot/snapshot.js';
import type { UnreadFile } from '../../snapshot/unread.js';
import type { GitHubClient } from '../client.js';
import { GitHubError } from '../errors.js';
import type { ObjectFetcher, ObjectHome, TreeNode } from './object-fetcher.js';

const FOLDER_MODE = 0o040000;
/** What a rule that needs `top-level` sees besides the root. */
const TOP_LEVEL = /^(\.github(\/.*)?|docs|licen[sc]es|(docs\/)?pull_request_template|actions(\/[^/]+)?)$/i;
const AGENT_FOLDERS = /^\.((claude|cursor|windsurf)(\/(agents|rules)(\/.*)?)?|clinerules(\/.*)?)$/;
const MOST_DEPTH = 6;
/** About fifty queries. Past that, a clone is the better way. */
const MOST_SCANNED = { files: 20_000, bytes: 100 * 1024 * 1024 };
const SCANNED_AT_ONCE = 400;

export interface SizedEntry extends FileEntry {
  oid: string;
  size: number;
}

export interface TreeListing {
  files: SizedEntry[];
  /** The tree ids of the folders that were not entered, by path. */
  unlisted: Map<string, string>;
}

export interface ObjectSource {
  fetcher: ObjectFetcher;
  home: ObjectHome;
}

const entryOf = (path: string, { mode, oid, size }: TreeNode): SizedEntry => ({
  path,
  kind: kindOfMode(mode.toString(8)),
  tracked: true,
  oid,
  size,
});

/**
 * The top level, from the trees that a query brought along; the few other folders that belong to it are fetched.
 * `onFile` hears of each file at once, so that its content can travel with those folders.
 */
export async function listTopLevel(
  root: TreeNode[],
  source: ObjectSource,
  onFile: (file: SizedEntry) => void,
): Promise<TreeListing> {
  const listing: TreeListing = { files: [], unlisted: new Map() };
  async function add(node: TreeNode, folder: string): Promise<void> {
    const path = joinPath(folder, node.name);
    if (node.mode !== FOLDER_MODE) {
      const file = entryOf(path, node);
      listing.files.push(file);
      onFile(file);
    } else if ((TOP_LEVEL.test(path) || AGENT_FOLDERS.test(path)) && path.split('/').length <= MOST_DEPTH) {
      const children = node.object?.entries ?? (await entriesOf(path, node.oid, source));
      await Promise.all(children.map((child) => add(child, path)));
    } else listing.unlisted.set(path, node.oid);
  }
  await Promise.all(root.map((node) => add(node, '')));
  return listing;
}

/** Every path, in one request, or none if the cache has this tree. */
export async function listWholeTree(
  client: GitHubClient,
  { owner, repo, cache }: ObjectHome,
  tree: string,
): Promise<TreeListing> {
  const key = `whole tree ${tree}`;
  const cached = cache?.get(key);
  if (cached) return { files: JSON.parse(cached.toString()) as SizedEntry[], unlisted: new Map() };
  const parameters = { owner, repo, tree_sha: tree, recursive: '1' };
  const { data } = await client.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', parameters);
  if (data.truncated)
    throw new GitHubError('invalid', 'the tree is too large for GitHub to list; run `governance check` in a clone');
  const files = data.tree
    .filter(({ type }) => type !== 'tree')
    .map(({ path, mode, sha, size = 0 }) => ({ path, kind: kindOfMode(mode), tracked: true, oid: sha, size }));
  cache?.set(key, Buffer.from(JSON.stringify(files)));
  return { files, unlisted: new Map() };
}

/** A commit on GitHub, listed whole or in part. A file in a folder that was not listed can still be read by its path. */
export class ApiSnapshot extends Snapshot {
  readonly #unlistedFolders: Set<string>;

  constructor({ files, unlisted }: TreeListing, source: ObjectSource) {
    super(files, readerOf(unlisted, source));
    this.#unlistedFolders = new Set([...unlisted.keys()].flatMap(foldersUpFrom));
  }

  override hasFolder(folder: string): boolean {
    return this.#unlistedFolders.has(folder) || super.hasFolder(folder);
  }

  override async search(...[files, visit, options]: Parameters<Snapshot['search']>): Promise<UnreadFile[]> {
    const wanted = files.filter(({ path }) => !hasBinaryName(path));
    const texts = wanted.filter((file) => this.#sizeOf(file) <= (options.thorough ? MAX_READ_BYTES : MAX_SCAN_BYTES));
    const bytes = texts.reduce((sum, file) => sum + this.#sizeOf(file), 0);
    if (texts.length > MOST_SCANNED.files || bytes > MOST_SCANNED.bytes) {
      throw new UnknownFact(
        `searching ${count(texts.length, 'file')} over the API would cost too much; run \`governance check\` in a clone`,
      );
    }
    return super.search(wanted, visit, options);
  }

  #sizeOf({ path }: FileEntry): number {
    return (this.file(path) as SizedEntry | undefined)?.size ?? 0;
  }
}

function readerOf(unlisted: TreeListing['unlisted'], source: ObjectSource): FileReader {
  const { fetcher, home } = source;
  return {
    unreadableReason: 'GitHub did not serve its content',
    async read(files: SizedEntry[], maxBytes, visit) {
      const isSearch = maxBytes === MAX_SCAN_BYTES;
      const readOne = async (file: SizedEntry): Promise<void> => {
        const { oid, size } = file;
        if (file.kind === 'submodule') return;
        const isSkipped = size > maxBytes;
        const bytes = isSkipped ? undefined : await fetcher.blob(home, oid, size);
        if (isSkipped || bytes) visit(file, bytes);
        if (isSearch && files.length > SCANNED_AT_ONCE) fetcher.forget(oid);
      };
      // A large search is read in parts and not kept, as a whole batch of repositories may be searched at once.
      const part = isSearch ? SCANNED_AT_ONCE : files.length;
      for (let start = 0; start < files.length; start += part)
        await Promise.all(files.slice(start, start + part).map(readOne));
    },
    sizes: (files: SizedEntry[]) => Promise.resolve(new Map(files.map(({ path, size }) => [path, size]))),
    async find(path) {
      let folder =
        foldersUpFrom(path)
          .slice(1)
          .find((above) => unlisted.has(above)) ?? '';
      let oid = unlisted.get(folder);
      for (const name of path.slice(folder.length + 1).split('/')) {
        if (oid === undefined) return undefined;
        const node: TreeNode | undefined = (await entriesOf(folder, oid, source)).find((entry) => entry.name === name);
        folder = joinPath(folder, name);
        if (node && node.mode !== FOLDER_MODE) return entryOf(folder, node);
        oid = node?.oid;
      }
      return undefined;
    },
  };
}

async function entriesOf(folder: string, oid: string, { fetcher, home }: ObjectSource): Promise<TreeNode[]> {
  const entries = await fetcher.tree(home, oid);
  if (!entries) throw new UnknownFact(`${folder}/ could not be read: GitHub did not list it`);
  return entries;
}
