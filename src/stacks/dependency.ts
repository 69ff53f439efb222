import { type Position, SourceText } from '../base/source-text.js';
import type { DataNode } from '../formats/data-node.js';

export type DependencyGroup = 'runtime' | 'dev' | 'peer' | 'optional' | 'indirect';

export type TextRange = Position & { length: number };

export interface Dependency {
  name: string;
  /** As written, such as `^1.2.0`. Empty if no version is given. */
  version: string;
  group: DependencyGroup;
  /** It comes from a path or the workspace, not from a registry. */
  local?: boolean;
  /** The file that declares it. */
  path: string;
  at: TextRange;
}

export type Declared = Omit<Dependency, 'path'>;

/** A table of `name: version`, where a version may also be a table that has a `version`. */
export function tableOf(table: DataNode | undefined, group: DependencyGroup): Declared[] {
  return (table?.entries ?? []).map(({ name, key, value }) => {
    const version = value.text ?? value.get('version')?.text ?? '';
    const local =
      /^(workspace|file|link|portal):|^\.{1,2}\//.test(version) ||
      (value.get('path') ?? value.get('workspace')) !== undefined;
    return { name, version, group: value.get('optional')?.scalar === true ? 'optional' : group, local, at: key.at };
  });
}

export const placeOf = (source: SourceText, match: RegExpExecArray): TextRange => {
  const text = match[0].trimStart();
  return { ...source.positionAt(match.index + match[0].length - text.length), length: text.trimEnd().length };
};

export function readMatches(
  text: string,
  pattern: RegExp,
  read: (match: RegExpExecArray) => Omit<Declared, 'at'> | undefined,
): Declared[] {
  const source = new SourceText(text);
  return [...text.matchAll(pattern)].flatMap((match) => {
    const declared = read(match);
    return declared ? { ...declared, at: placeOf(source, match) } : [];
  });
}

/** `unbounded` takes whatever is newest; `unstated` names no version; `other` is a URL, a variable or the like. */
export type Constraint = 'exact' | 'range' | 'unbounded' | 'unstated' | 'other';

/** What most ecosystems agree on. */
export function usualConstraintOf(written: string): Constraint {
  const version = written.trim();
  if (version === '') return 'unstated';
  if (/^(\*(-\*|@\w+)?|x|latest(\.\w+)?|release)$/i.test(version)) return 'unbounded';
  if (/[:/$@#]/.test(version) || !/\d/.test(version)) return 'other';
  if (/^\[[^,]+\]$/.test(version)) return 'exact';
  return /[\^~<>|*,!]|\.x\b| - /.test(version) ? 'range' : 'exact';
}
