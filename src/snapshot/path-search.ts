import { compareText, countLeading } from '../base/collections.js';

/** Sorts in place. Most lists come sorted, and a look that tells so is several times quicker than the sort. */
export function sortByPath<File extends { path: string }>(files: File[]): File[] {
  let previous = '';
  for (const { path } of files) {
    if (path < previous) return files.sort((a, b) => compareText(a.path, b.path));
    previous = path;
  }
  return files;
}

const NEAR = 8;

/**
 * Searches a list that is sorted by path. Each search starts where the last one ended, as paths are mostly asked for
 * in order, or near each other.
 */
export class PathSearch {
  #last = 0;

  constructor(private readonly sorted: readonly { path: string }[]) {}

  positionOf(path: string): number | undefined {
    for (let next = this.#last + 1; next <= this.#last + NEAR; next++)
      if (this.sorted[next]?.path === path) return (this.#last = next);
    const position = this.firstFrom(path);
    return this.sorted[position]?.path === path ? position : undefined;
  }

  /** The position of the first path that does not come before `path`. */
  firstFrom(path: string): number {
    let low = this.#last;
    let high = low;
    for (let step = 1; this.#isBefore(high, path); step *= 2) {
      low = high + 1;
      high = Math.min(high + step, this.sorted.length);
    }
    for (let step = 1; low > 0 && !this.#isBefore(low - 1, path); step *= 2) {
      high = low - 1;
      low = Math.max(low - step, 0);
    }
    return (this.#last = low + countLeading(high - low, (offset) => this.#isBefore(low + offset, path)));
  }

  #isBefore(position: number, path: string): boolean {
    const file = this.sorted[position];
    return file !== undefined && file.path < path;
  }
}
