import { countLeading } from './collections.js';

/** A line and column, both counted from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Text that can turn offsets into lines. The line table is built on first use. */
export class SourceText {
  #lineStarts: number[] | undefined;

  constructor(readonly text: string) {}

  positionAt(offset: number): Position {
    const starts = this.#starts();
    const line = countLeading(starts.length, (index) => (starts[index] ?? 0) <= offset) || 1;
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  /** The offset at which a line starts; the length of the text past its end. */
  startOf(line: number): number {
    return this.#starts()[line - 1] ?? this.text.length;
  }

  /** The line without its ending; empty past the end of the text. */
  line(number: number): string {
    const starts = this.#starts();
    const start = starts[number - 1];
    const next = starts[number];
    return start === undefined ? '' : this.text.slice(start, next === undefined ? undefined : next - 1);
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }
}
