import type { Position, SourceText } from '../base/source-text.js';
import type { DataNode } from '../formats/data-node.js';

/** Named as Dependabot names them. */
export type Ecosystem = 'npm' | 'pip' | 'gomod' | 'cargo' | 'nuget' | 'bundler' | 'composer' | 'maven' | 'gradle';

export type DependencyGroup = 'runtime' | 'dev' | 'peer' | 'optional' | 'indirect';

export type Place = Position & { length: number };

export interface Dependency {
  name: string;
  /** As written, such as `^1.2.0`. Empty if no version is given. */
  version: string;
  group: DependencyGroup;
  /** It comes from a path or the workspace, not from a registry. */
  local?: boolean;
  /** The file that declares it. */
  path: string;
  at: Place;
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

export const placeOf = (source: SourceText, match: RegExpExecArray): Place => {
  const text = match[0].trimStart();
  return { ...source.positionAt(match.index + match[0].length - text.length), length: text.trimEnd().length };
};
