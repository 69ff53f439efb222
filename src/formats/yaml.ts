import {
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from 'js-yaml';
import { attempt } from '../base/attempt.js';
import { SourceText } from '../base/source-text.js';
import { DataNode, type Scalar } from './data-node.js';
import { DataSyntaxError, MAX_DEPTH, requireParsableSize, syntaxError } from './syntax-error.js';

// Reading uses js-yaml, which loads and parses faster than `yaml`; editing needs the ranges and the writer of `yaml`.

/** Values in a document once its aliases are expanded. */
const MAX_EXPANDED_VALUES = 1_000_000;
const MAX_EXPANDED_MIB = 64;
/** Each repair scans the text again, so a long file gets fewer. */
const MAX_REPAIRS = 200;
const MAX_RESCANNED = 32 * 1024 * 1024;
const REPAIR_INDENT = ' '.repeat(64);

/** The first document of `text`; a file with none gives a null scalar. Throws `DataSyntaxError`. */
export function parseYaml(text: string, path: string): DataNode {
  return builderFor(text, path).nextDocument() ?? new DataNode('scalar', new SourceText(text));
}

/** Every document of `text` that is not empty. Throws `DataSyntaxError`. */
export function parseYamlDocuments(text: string, path: string): DataNode[] {
  const builder = builderFor(text, path);
  const documents: DataNode[] = [];
  for (let next = builder.nextDocument(); next; next = builder.nextDocument()) {
    if (next.kind !== 'scalar' || next.scalar !== null) documents.push(next);
  }
  return documents;
}

function builderFor(text: string, path: string): TreeBuilder {
  requireParsableSize(text, path);
  const source = new SourceText(text);
  const fail = (reason: string, offset: number): never => {
    throw syntaxError('YAML', reason, { path, ...source.positionAt(offset) }, text);
  };
  return new TreeBuilder(source, scan(text, fail), fail);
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
      if (!repairable || insertions.length >= Math.min(MAX_REPAIRS, MAX_RESCANNED / original.length)) {
        const reason = first.reason.replace('deficient indentation', 'a bracket or quote above is not closed');
        return fail(reason, first.mark?.position ?? 0);
      }
      insertions.push(lineStart);
      text = text.slice(0, lineStart) + REPAIR_INDENT + text.slice(lineStart);
    }
  }
}

/** What a value comes to once its aliases are expanded. */
interface Extent {
  values: number;
  characters: number;
  depth: number;
}

class TreeBuilder {
  readonly #anchors = new Map<string, { node: DataNode } & Extent>();
  #next = 0;
  #values = 0;
  #characters = 0;
  #depth = 0;
  /** The greatest depth so far within the value that is being read. */
  #deepest = 0;
  #lastOffset = 0;

  constructor(
    private readonly source: SourceText,
    private readonly scanned: Scan,
    private readonly fail: Fail,
  ) {}

  nextDocument(): DataNode | undefined {
    const { events } = this.scanned;
    while (this.#next < events.length) if (events[this.#next++]?.type === EVENT_ID.DOCUMENT) return this.#read();
    return undefined;
  }

  /** The next value, or undefined at the end of the enclosing collection. */
  #read(): DataNode | undefined {
    const event = this.scanned.events[this.#next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    const anchor = event.anchorStart < 0 ? undefined : this.scanned.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor ?? '', event.anchorStart);
    const [values, characters, deepest] = [this.#values++, this.#characters, this.#deepest];
    this.#deepest = this.#depth++;
    let node: DataNode;
    if (event.type === EVENT_ID.SCALAR) node = this.#scalar(event);
    else node = event.type === EVENT_ID.MAPPING ? this.#map(event.start) : this.#list(event.start);
    this.#depth--;
    if (anchor !== undefined) {
      this.#anchors.set(anchor, {
        node,
        values: this.#values - values,
        characters: this.#characters - characters,
        depth: this.#deepest - this.#depth,
      });
    }
    this.#deepest = Math.max(this.#deepest, deepest);
    return node;
  }

  #alias(name: string, at: number): DataNode {
    const offset = this.scanned.originalOffset(at - 1);
    const target = this.#anchors.get(name);
    if (!target)
      return this.fail(`"*${name}" is read as an alias, but no such anchor is above; quote it if it is text`, offset);
    this.#values += target.values;
    this.#characters += target.characters;
    this.#deepest = Math.max(this.#deepest, this.#depth + target.depth);
    if (this.#values > MAX_EXPANDED_VALUES) this.fail('its aliases expand to over a million values', offset);
    if (this.#characters > MAX_EXPANDED_MIB * 1024 * 1024)
      this.fail(`its aliases expand to over ${MAX_EXPANDED_MIB} MiB of text`, offset);
    if (this.#deepest > MAX_DEPTH) this.fail(`its aliases nest more than ${MAX_DEPTH} levels deep`, offset);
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
    this.#characters += text.length;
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
      // A collection as a key, such as a template's `{{ name }}`, is named by its place: its text can grow without bound.
      const name = key.text ?? (key.kind === 'scalar' ? 'null' : `{${key.start}}`);
      if (name === '<<') merged.push(value);
      else if (map.entry(name)) this.fail(`the key "${name}" appears twice`, key.start);
      else map.set({ name, key, value });
    }
    for (const entry of merged.flatMap((node) => node.oneOrMany).flatMap((node) => node.entries))
      if (!map.entry(entry.name)) map.set(entry);
    return map;
  }
}

/** YAML 1.2's core schema, in which `on`, `off` and dates are text. */
function plainValue(text: string): Scalar {
  if (/^(~|null|Null|NULL|)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4;
  return /^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text) ? Number(text) : text;
}

export const tryYaml = (text: string, path: string): DataNode | DataSyntaxError =>
  attempt(() => parseYaml(text, path), DataSyntaxError);

/** A name or path as YAML, in quotes unless it is sure to be read back as that text. */
export const yamlScalar = (text: string): string =>
  /^\.?[a-z][\w./-]*$/i.test(text) && !/^(true|false|null|\.inf|\.nan)$/i.test(text) ? text : JSON.stringify(text);
