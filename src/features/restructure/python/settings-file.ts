import { escapeRegExp } from '../../../base/words.js';

const HEADER = /^[ \t]*\[\[?([\w.:*"' -]+)\]\]?[ \t]*(?:#.*)?$/gm;
const TOML_VALUE = String.raw`\[(?:[^\[\]]|\[[^\[\]]*\])*\]|\{[^}\n]*\}|"[^"\n]*"|'[^'\n]*'|\w+`;
const INI_VALUE = String.raw`.*(?:\n[ \t]+\S.*)*`;

/** The section and the key that the end of `before` belongs to, in a TOML or INI file. */
export function settingAt(before: string): { section: string; key: string } {
  const header = [...before.matchAll(HEADER)].at(-1);
  const keys = before.slice(header?.index).matchAll(/^["']?([\w.-]+)["']?[ \t]*[=:]/gm);
  return { section: header?.[1] ?? '', key: [...keys].at(-1)?.[1] ?? '' };
}

/** A TOML or INI file that is edited in place, so that its comments and order stay. Values are as written. */
export class SettingsFile {
  constructor(
    readonly path: string,
    public text: string,
  ) {}

  get isToml(): boolean {
    return this.path.endsWith('.toml');
  }

  has(section: string): boolean {
    return this.#body(section) !== undefined;
  }

  get(section: string, key: string): string | undefined {
    const place = this.#value(section, key);
    return place && this.text.slice(place.start, place.end).trim();
  }

  /** The strings of a TOML value, or the words of an INI one. */
  list(section: string, key: string): string[] {
    const value = this.get(section, key) ?? '';
    return this.isToml ? stringsIn(value) : (value.match(/[^\s,]+/g) ?? []);
  }

  set(section: string, key: string, value: string): void {
    const spaced = value.startsWith('\n') ? value : ` ${value}`;
    const place = this.#value(section, key);
    const body = this.#body(section);
    if (place) this.text = this.text.slice(0, place.start) + spaced + this.text.slice(place.end);
    else if (body) this.text = `${this.text.slice(0, body.start)}\n${key} =${spaced}${this.text.slice(body.start)}`;
    else this.text = `${this.text.trimEnd()}\n\n[${section}]\n${key} =${spaced}\n`.trimStart();
  }

  #body(section: string): { start: number; end: number } | undefined {
    const headers = [...this.text.matchAll(HEADER)];
    const at = headers.findIndex(([, name]) => name?.trim() === section);
    const header = headers[at];
    return header && { start: header.index + header[0].length, end: headers[at + 1]?.index ?? this.text.length };
  }

  #value(section: string, key: string): { start: number; end: number } | undefined {
    const body = this.#body(section);
    if (!body) return undefined;
    const [indent, value] = this.isToml ? ['[ \\t]*', TOML_VALUE] : ['', INI_VALUE];
    const entry = new RegExp(`^${indent}${escapeRegExp(key)}[ \\t]*[=:]([ \\t]*(?:${value}))`, 'dm');
    const range = entry.exec(this.text.slice(body.start, body.end))?.indices?.[1];
    return range && { start: body.start + range[0], end: body.start + range[1] };
  }
}

export const stringsIn = (code: string): string[] =>
  [...code.matchAll(/"([^"\n]*)"|'([^'\n]*)'/g)].map(([, double, single]) => double ?? single ?? '');
