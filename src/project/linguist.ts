import { groupBy } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import { folderOf } from '../base/paths.js';
import { attributeMatcher, parseGitAttributes } from '../formats/gitattributes.js';
import type { Snapshot } from '../snapshot/snapshot.js';

const ROLE_OF_ATTRIBUTE = [
  ['linguist-vendored', 'vendored'],
  ['linguist-generated', 'generated'],
  ['linguist-documentation', 'docs'],
] as const;

type LinguistRole = (typeof ROLE_OF_ATTRIBUTE)[number][1];

/** Corrects a guessed role by what the repository's linguist attributes declare. */
export type DeclaredRole = <Guess extends string>(path: string, guessed: Guess) => Guess | LinguistRole | 'source';

export const NOTHING_DECLARED: DeclaredRole = (_path, guessed) => guessed;

export interface LinguistMark {
  /** The .gitattributes file. */
  path: string;
  pattern: string;
  role: LinguistRole;
  set: boolean;
}

/** In git's order of precedence: the last mark that matches wins. */
export async function readLinguistMarks(snapshot: Snapshot): Promise<LinguistMark[]> {
  const paths = snapshot.files
    .filter(({ path }) => path.endsWith('.gitattributes') && /(^|\/)\.gitattributes$/.test(path))
    .map(({ path }) => path);
  const perFile = paths
    .sort((a, b) => a.length - b.length)
    .map(async (path) => {
      const text = await snapshot.text(path).catch(ignoreUnknown);
      return parseGitAttributes(text?.includes('linguist-') ? text : '').flatMap(({ pattern, attributes }) =>
        ROLE_OF_ATTRIBUTE.filter(([name]) => attributes.has(name)).map(([name, role]) => {
          const value = attributes.get(name);
          return { path, pattern, role, set: value === true || value === 'true' };
        }),
      );
    });
  return (await Promise.all(perFile)).flat();
}

export function declaredRoles(marks: readonly LinguistMark[]): DeclaredRole {
  if (marks.length === 0) return NOTHING_DECLARED;
  const compiled = marks.map((mark) => ({ ...mark, matches: attributeMatcher(folderOf(mark.path), mark.pattern) }));
  const latestFirst = groupBy(compiled.toReversed(), ({ role }): string => role);
  const stateOf = (role: string, path: string): boolean | undefined =>
    latestFirst.get(role)?.find((mark) => mark.matches(path))?.set;
  const roles = ROLE_OF_ATTRIBUTE.map(([, role]) => role).filter((role) =>
    latestFirst.get(role)?.some(({ set }) => set),
  );
  return (path, guessed) => {
    const declared = roles.find((role) => stateOf(role, path));
    if (declared && (declared !== 'docs' || guessed === 'source')) return declared;
    return stateOf(guessed, path) === false ? 'source' : guessed;
  };
}
