import {
  EVENT_ID,
  type Event,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from 'js-yaml';
import { SourceText } from '../base/source-text.js';
import { DataNode, type Scalar } from './data-node.js';
import { DataSyntaxError, MAX_DEPTH } from './syntax-error.js';

/** Values in a document once its aliases are expanded. */
const MAX_EXPANDED_VALUES = 1_000_000;
const MAX_REPAIRS = 200;
const REPAIR_INDENT = ' '.repeat(64);

/** The first document of `text`; a file with none gives a null scalar. Throws `DataSyntaxError`. */
export function parseYaml(text: string, path: string): DataNode {
  const source = new SourceText(text);
  const fail = (reason: string, offset: number): never => {
    throw new DataSyntaxError('YAML', reason, { path, ...source.positionAt(offset) });
  };
  return new TreeBuilder(source, scan(text, fail), fail).build();
}

type Fail = (reason: string, offset: number) => never;

interface Scan {
  events: Event[];
  /** The text that the events' offsets refer to. */
  text: string;
  originalOffset(offset: number): number;
}

// GitHub accepts a `]` or the rest of a quoted string without the indentation that the specification asks for.
// Leading space means nothing there, so such a line is indented and the text scanned again.
function scan(original: string, fail: Fail): Scan {
  const insertions: number[] = [];
  let text = original;
  let first: YAMLException | undefined;
  const originalOffset = (offset: number): number =>
    offset - REPAIR_INDENT.length * insertions.filter((at) => at < offset).length;
  for (;;) {
    try {
      return { events: parseEvents(text, { maxDepth: MAX_DEPTH }), text, originalOffset };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      first ??= error;
      const lineStart = text.lastIndexOf('\n', (error.mark?.position ?? 0) - 1) + 1;
      const repairable = error.reason === 'deficient indentation' && lineStart > (insertions.at(-1) ?? 0);
      if (!repairable || insertions.length === MAX_REPAIRS) {
        const reason = first.reason.replace('deficient indentation', 'a bracket or quote above is not closed');
        return fail(reason, first.mark?.position ?? 0);
      }
      insertions.push(lineStart);
      text = text.slice(0, lineStart) + REPAIR_INDENT + text.slice(lineStart);
    }
  }
}

class TreeBuilder {
  readonly #anchors = new Map<string, { node: DataNode; size: number }>();
  #next = 1;
  #size = 0;
  #lastOffset = 0;

  constructor(
    private readonly source: SourceText,
    private readonly scanned: Scan,
    private readonly fail: Fail,
  ) {}

  build(): DataNode {
    return this.#read() ?? new DataNode('scalar', this.source);
  }

  /** The next value, or undefined at the end of the enclosing collection. */
  #read(): DataNode | undefined {
    const event = this.scanned.events[this.#next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    const anchor = event.anchorStart < 0 ? undefined : this.scanned.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor ?? '', event.anchorStart);
    const sizeBefore = this.#size++;
    let node: DataNode;
    if (event.type === EVENT_ID.SCALAR) node = this.#scalar(event);
    else node = event.type === EVENT_ID.MAPPING ? this.#map(event.start) : this.#list(event.start);
    if (anchor !== undefined) this.#anchors.set(anchor, { node, size: this.#size - sizeBefore });
    return node;
  }

  #alias(name: string, at: number): DataNode {
    const offset = this.scanned.originalOffset(at - 1);
    const target = this.#anchors.get(name);
    if (!target)
      return this.fail(`"*${name}" is read as an alias, but no such anchor is above; quote it if it is text`, offset);
    this.#size += target.size;
    if (this.#size > MAX_EXPANDED_VALUES) this.fail('its aliases expand to over a million values', offset);
    return target.node;
  }

  #create(kind: DataNode['kind'], start: number, end = start): DataNode {
    const node = new DataNode(kind, this.source);
    // An empty value has no range, and so stands where its key ended.
    node.start = start < 0 ? this.#lastOffset : this.scanned.originalOffset(start);
    node.end = this.#lastOffset = start < 0 ? node.start : this.scanned.originalOffset(end);
    return node;
  }

  #scalar(event: ScalarEvent): DataNode {
    const node = this.#create('scalar', event.valueStart, event.valueEnd);
    const text = event.valueStart < 0 ? '' : getScalarValue(this.scanned.text, event);
    node.scalar = event.style === SCALAR_STYLE.PLAIN && event.tagStart < 0 ? plainValue(text) : text;
    node.text = node.scalar === null ? undefined : text;
    return node;
  }

  #list(start: number): DataNode {
    const list = this.#create('list', start);
    for (let item = this.#read(); item; item = this.#read()) list.items.push(item);
    return list;
  }

  #map(start: number): DataNode {
    const map = this.#create('map', start);
    const merged: DataNode[] = [];
    for (let key = this.#read(); key; key = this.#read()) {
      const value = this.#read() ?? key;
      const name = key.text ?? JSON.stringify(key);
      if (name === '<<') merged.push(...value.oneOrMany);
      else if (map.entry(name)) this.fail(`the key "${name}" appears twice`, key.start);
      else map.set({ name, key, value });
    }
    for (const entry of merged.flatMap((node) => node.entries)) if (!map.entry(entry.name)) map.set(entry);
    return map;
  }
}

/** YAML 1.2's core schema, in which `on`, `off` and dates are text. */
function plainValue(text: string): Scalar {
  if (/^(~|null|Null|NULL|)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4;
  return /^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text) ? Number(text) : text;
}
