import { createHash } from 'node:crypto';
import { compareText, groupBy, lazy } from '../../../src/base/collections.js';
import { type GitObject, type ObjectStore, parseObject } from './object-store.js';

type File = [path: string, content: string | Buffer];

const SIGNATURE = 'dev-1 <dev-1@example.com> 1700000000 +0000';

/** One commit, built on first use, whose blobs and trees have the ids that git would give them. */
export class MemoryStore implements ObjectStore {
  private readonly objects = new Map<string, GitObject | undefined>();
  readonly refs: () => Map<string, string>;

  constructor(files: () => Record<string, string | Buffer>, branch: string) {
    this.refs = lazy(() => {
      const list = Object.entries(files());
      if (list.length === 0) return new Map();
      const commit = `tree ${this.addTree(list)}\nauthor ${SIGNATURE}\ncommitter ${SIGNATURE}\n\nFirst commit\n`;
      return new Map([[`refs/heads/${branch}`, this.add('commit', Buffer.from(commit))]]);
    });
  }

  read(oid: string) {
    this.refs();
    return this.objects.get(oid);
  }

  private addTree(files: File[]): string {
    // A folder keeps its slash, which is how git sorts it.
    const groups = [...groupBy(files, ([path]) => path.replace(/\/.*/s, '/'))].sort(([a], [b]) => compareText(a, b));
    const entries = groups.flatMap(([name, group]) => {
      const isFolder = name.endsWith('/');
      const oid = isFolder
        ? this.addTree(group.map(([path, content]) => [path.slice(name.length), content]))
        : this.add('blob', Buffer.from(group[0][1]));
      return [Buffer.from(isFolder ? `40000 ${name.slice(0, -1)}\0` : `100644 ${name}\0`), Buffer.from(oid, 'hex')];
    });
    return this.add('tree', Buffer.concat(entries));
  }

  private add(type: string, bytes: Buffer) {
    const oid = createHash('sha1').update(`${type} ${bytes.length}\0`).update(bytes).digest('hex');
    this.objects.set(oid, parseObject(oid, type, bytes));
    return oid;
  }
}
