export interface TreeEntry {
  name: string;
  mode: string;
  type: 'blob' | 'tree' | 'commit';
  oid: string;
}

export type GitObject =
  | { type: 'blob'; oid: string; bytes: Buffer }
  | { type: 'tree'; oid: string; entries: TreeEntry[] }
  | { type: 'commit'; oid: string; tree: string; parents: string[]; message: string; committedDate: string };

export interface ObjectStore {
  /** Commit ids by full ref name; annotated tags are peeled. */
  refs(): Map<string, string>;
  read(oid: string): GitObject | undefined;
}

/** Reads git's own object format. */
export function parseObject(oid: string, type: string, bytes: Buffer): GitObject | undefined {
  if (type === 'blob') return { type, oid, bytes };
  if (type === 'tree') return { type, oid, entries: parseTree(bytes) };
  if (type !== 'commit') return undefined;
  const [header = '', ...paragraphs] = bytes.toString().split('\n\n');
  const [tree = '', ...parents] = header.match(/(?<=^(?:tree|parent) )\w+/gm) ?? [];
  const committedDate = new Date(Number(/^committer .* (\d+) \S+$/m.exec(header)?.[1] ?? 0) * 1000).toISOString();
  return { type, oid, tree, parents, message: paragraphs.join('\n\n').trimEnd(), committedDate };
}

function parseTree(bytes: Buffer) {
  const entries: TreeEntry[] = [];
  for (let start = 0; start < bytes.length;) {
    const space = bytes.indexOf(' ', start);
    const end = bytes.indexOf(0, space);
    const mode = bytes.toString('utf8', start, space).padStart(6, '0');
    const type = mode === '040000' ? 'tree' : mode === '160000' ? 'commit' : 'blob';
    start = end + 21;
    entries.push({
      name: bytes.toString('utf8', space + 1, end),
      mode,
      type,
      oid: bytes.toString('hex', end + 1, start),
    });
  }
  return entries;
}
