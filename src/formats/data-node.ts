import type { Position, SourceText } from '../base/source-text.js';

export type Scalar = string | number | boolean | null;

export interface DataEntry {
  name: string;
  key: DataNode;
  value: DataNode;
}

/** A value of a YAML, JSON or TOML file that knows where it was written. An alias is the very node of its anchor. */
export class DataNode {
  /** Offsets into the text. A quoted scalar's range leaves out its quotes; a collection's is empty. */
  start = 0;
  end = 0;
  scalar: Scalar = null;
  /** A scalar as it was written, so that `1.10` stays `1.10`. Undefined for null and for collections. */
  text: string | undefined;
  /** Empty unless this is a list. */
  readonly items: DataNode[] = [];
  #entries: Map<string, DataEntry> | undefined;

  constructor(
    readonly kind: 'map' | 'list' | 'scalar',
    readonly source: SourceText,
  ) {}

  /** Empty unless this is a map. */
  get entries(): DataEntry[] {
    return this.#entries ? [...this.#entries.values()] : [];
  }

  entry(name: string): DataEntry | undefined {
    return this.#entries?.get(name);
  }

  set(entry: DataEntry): void {
    (this.#entries ??= new Map()).set(entry.name, entry);
  }

  get(...path: readonly (string | number)[]): DataNode | undefined {
    return path.reduce<DataNode | undefined>(
      (node, step) => (node?.kind === 'list' ? node.items[Number(step)] : node?.entry(String(step))?.value),
      this,
    );
  }

  /** For keys that take one value or a list of them. */
  get oneOrMany(): DataNode[] {
    if (this.kind === 'list') return this.items;
    return this.kind === 'scalar' && this.scalar === null ? [] : [this];
  }

  /** The scalars of `oneOrMany`, as written. */
  get texts(): string[] {
    return this.oneOrMany.flatMap((node) => node.text ?? []);
  }

  /** Spread this into a finding to point at the value. */
  get at(): Position & { length: number } {
    return { ...this.source.positionAt(this.start), length: this.end - this.start };
  }

  toJSON(): unknown {
    if (this.kind === 'list') return this.items.map((item) => item.toJSON());
    if (this.kind === 'scalar') return this.scalar;
    return Object.fromEntries(this.entries.map(({ name, value }) => [name, value.toJSON()]));
  }
}
