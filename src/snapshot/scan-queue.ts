import type { FileEntry } from './file-reader.js';
import { PathSearch, sortByPath } from './path-search.js';

/**
 * Joins the files of several scans, so that each is read once. Those of the largest are found by their place in its
 * list, as a table of a hundred thousand paths takes longer to fill than their contents take to search.
 */
export class ScanQueue<Scan> {
  readonly files: FileEntry[];
  /** For each file, the scans that wait for it. */
  readonly #waiting: (readonly Scan[])[];
  readonly #none: readonly Scan[] = [];
  readonly #largest: PathSearch;
  readonly #added = new Map<string, number>();

  constructor(scans: readonly Scan[], filesOf: (scan: Scan) => readonly FileEntry[]) {
    const [largest, ...others] = scans
      .map((scan) => ({ scan, files: filesOf(scan) }))
      .sort((a, b) => b.files.length - a.files.length);
    const sorted = sortByPath([...(largest?.files ?? [])]);
    this.files = [...sorted];
    this.#largest = new PathSearch(sorted);
    this.#waiting = new Array<readonly Scan[]>(sorted.length).fill(largest ? [largest.scan] : []);
    for (const { scan, files } of others) this.#add(scan, files);
  }

  /** The scans that wait for a file, which then no longer do. */
  take(path: string): readonly Scan[] {
    const position = this.#positionOf(path);
    if (position === undefined) return this.#none;
    const scans = this.#waiting[position] ?? this.#none;
    this.#waiting[position] = this.#none;
    return scans;
  }

  /** The files that were never taken. */
  left(): FileEntry[] {
    return this.files.filter((_, position) => this.#waiting[position] !== this.#none);
  }

  #add(scan: Scan, files: readonly FileEntry[]): void {
    // Neighbours that the same scans want share one list.
    let [before, after] = [this.#none, [scan]];
    for (const file of files) {
      let position = this.#positionOf(file.path);
      if (position === undefined) this.#added.set(file.path, (position = this.files.push(file) - 1));
      const others = this.#waiting[position] ?? this.#none;
      if (others !== before) [before, after] = [others, [...others, scan]];
      this.#waiting[position] = after;
    }
  }

  #positionOf(path: string): number | undefined {
    return this.#largest.positionOf(path) ?? this.#added.get(path);
  }
}
