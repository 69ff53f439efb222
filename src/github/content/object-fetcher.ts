import { setImmediate as nextTurn } from 'node:timers/promises';
import { getOrCreate, groupBy } from '../../base/collections.js';
import type { DiskCache } from '../../base/disk-cache.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import { blobId } from '../../git/blob-id.js';
import type { BatchSize } from '../batch-size.js';
import type { GitHubClient } from '../client.js';
import { asFactOrStop } from '../errors.js';

/** GraphQL cuts a longer text. */
const MOST_TEXT_BYTES = 512_000;
const MOST_QUERY_BYTES = 2_000_000;
export const MOST_QUERY_OBJECTS = 400;
export const TREE_ENTRY_FIELDS = 'name mode oid size';

export interface TreeNode {
  name: string;
  mode: number;
  oid: string;
  size: number;
  /** A folder's entries, where the query went that deep. */
  object?: { entries?: TreeNode[] | null } | null;
}

export interface ObjectHome extends RepositoryName {
  /** Absent where the repository's content must not be stored. */
  cache?: DiskCache;
}

interface ObjectNode {
  text?: string | null;
  entries?: TreeNode[] | null;
}

interface Wanted {
  home: ObjectHome;
  oid: string;
  size: number;
  resolve(node: ObjectNode | undefined): void;
  reject(error: unknown): void;
}

/**
 * Reads blobs and trees by id. What is asked for at about the same time, of any repositories, goes in one query.
 * It keeps all that it read, so use one for each batch of repositories. Undefined means "could not be read".
 */
export class ObjectFetcher {
  readonly #nodes = new Map<string, Promise<ObjectNode | undefined>>();
  readonly #stored = new Map<string, Promise<Buffer | undefined>>();
  #queue: Wanted[] = [];
  #draining = false;

  constructor(
    private readonly client: GitHubClient,
    private readonly batchSize: BatchSize,
  ) {}

  blob(home: ObjectHome, oid: string, size: number): Promise<Buffer | undefined> {
    return this.#remember(home, `blob ${oid}`, async () => {
      if (size === 0) return Buffer.alloc(0);
      const node = size > MOST_TEXT_BYTES ? {} : await this.#node(home, oid, size);
      if (!node) return undefined;
      // GraphQL recodes what is not UTF-8, and has no text for a binary file.
      const bytes = Buffer.from(node.text ?? '');
      return idOfBlob(bytes, oid) === oid ? bytes : this.#download(home, oid);
    });
  }

  /** Frees a blob's memory. Reading it again takes the cache, or another query. */
  forget(oid: string): void {
    this.#nodes.delete(oid);
    this.#stored.delete(`blob ${oid}`);
  }

  async tree(home: ObjectHome, oid: string): Promise<TreeNode[] | undefined> {
    const json = await this.#remember(home, `tree ${oid}`, async () => {
      const entries = (await this.#node(home, oid, 0))?.entries;
      return entries ? Buffer.from(JSON.stringify(entries)) : undefined;
    });
    return json && (JSON.parse(json.toString()) as TreeNode[]);
  }

  #remember({ cache }: ObjectHome, key: string, read: () => Promise<Buffer | undefined>): Promise<Buffer | undefined> {
    return getOrCreate(this.#stored, key, async () => {
      const cached = cache?.get(key);
      const value = cached ?? (await read());
      if (value && !cached) cache?.set(key, value);
      return value;
    });
  }

  async #download({ owner, repo }: ObjectHome, oid: string): Promise<Buffer | undefined> {
    const reply = await asFactOrStop(
      this.client.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { owner, repo, file_sha: oid }),
    );
    const bytes = reply.known ? Buffer.from(reply.value.data.content, 'base64') : undefined;
    return bytes && idOfBlob(bytes, oid) === oid ? bytes : undefined;
  }

  #node(home: ObjectHome, oid: string, size: number): Promise<ObjectNode | undefined> {
    const ask = (resolve: Wanted['resolve'], reject: Wanted['reject']): void => {
      this.#queue.push({ home, oid, size, resolve, reject });
      if (!this.#draining) void this.#drain();
    };
    return getOrCreate(this.#nodes, oid, () => new Promise(ask));
  }

  async #drain(): Promise<void> {
    this.#draining = true;
    while (this.#queue.length > 0) {
      await this.#untilQuiet();
      let bytes = 0;
      const end = this.#queue.findIndex(({ size }) => (bytes += size) > MOST_QUERY_BYTES);
      const taken = this.#queue.splice(0, end < 0 ? this.#queue.length : end);
      await this.#fetch(taken).catch((error: unknown) => {
        for (const wanted of [...taken, ...this.#queue.splice(0)]) wanted.reject(error);
      });
    }
    this.#draining = false;
  }

  // A snapshot gathers reads for a turn of the event loop, and one read often leads to the next.
  async #untilQuiet(): Promise<void> {
    for (let quiet = 0; quiet < 8;) {
      const { length } = this.#queue;
      await nextTurn();
      quiet = this.#queue.length === length ? quiet + 1 : 0;
    }
  }

  #fetch(all: Wanted[]): Promise<void> {
    const byHome = (batch: Wanted[]): [Wanted, ...Wanted[]][] => [
      ...groupBy(batch, ({ home }) => fullName(home)).values(),
    ];
    return this.batchSize.each<Wanted, Record<string, Record<string, ObjectNode | null> | null>>(all, {
      send: (batch, options) => this.client.graphql(documentFor(byHome(batch)), {}, options),
      receive(batch, result) {
        byHome(batch).forEach((group, at) => {
          group.forEach((wanted, index) => {
            const node = result.errorAt(`r${at}`, `o${index}`) ? undefined : result.data[`r${at}`]?.[`o${index}`];
            wanted.resolve(node ?? undefined);
          });
        });
      },
      fail(wanted) {
        wanted.resolve(undefined);
      },
    });
  }
}

function documentFor(groups: [Wanted, ...Wanted[]][]): string {
  const fields = groups.map((group, at) => {
    const { owner, repo } = group[0].home;
    const objects = group.map(({ oid }, index) => `o${index}: object(oid: ${JSON.stringify(oid)}) { ...Content }`);
    return `r${at}: repository(owner: ${JSON.stringify(owner)}, name: ${JSON.stringify(repo)}) { ${objects.join(' ')} }`;
  });
  return `query Objects { ${fields.join('\n')} }
    fragment Content on GitObject { ... on Blob { text } ... on Tree { entries { ${TREE_ENTRY_FIELDS} } } }`;
}

const idOfBlob = (bytes: Buffer, like: string): string => blobId(bytes, like.length === 64 ? 'sha256' : 'sha1');
