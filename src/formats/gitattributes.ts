import type { Matcher } from '../base/glob.js';
import { isInside } from '../base/paths.js';
import { gitPatternMatcher } from './git-pattern.js';

/** `true` when set, `false` when unset with `-`, `undefined` when reset with `!`, else the assigned text. */
export type AttributeValue = string | boolean | undefined;

export interface AttributeLine {
  line: number;
  pattern: string;
  attributes: Map<string, AttributeValue>;
}

export function parseGitAttributes(text: string): AttributeLine[] {
  return text.split('\n').flatMap((content, index) => {
    const [, quoted, bare, rest = ''] = /^\s*(?:"([^"]*)"|([^\s#]\S*))(.*)$/.exec(content) ?? [];
    const pattern = quoted ?? bare;
    if (pattern === undefined || pattern.startsWith('[attr]')) return [];
    const attributes = [...rest.matchAll(/([-!]?)([^\s=]+)(?:=(\S*))?/g)].map(
      ([, sign, name = '', value]): [string, AttributeValue] => [
        name,
        sign === '!' ? undefined : (value ?? sign !== '-'),
      ],
    );
    return [{ line: index + 1, pattern, attributes: new Map(attributes) }];
  });
}

/** Matches the paths that a pattern in `folder`'s .gitattributes applies to. */
export function attributeMatcher(folder: string, pattern: string): Matcher {
  // Unlike in .gitignore, a pattern that names a folder says nothing of the files in it, and git skips a negated one.
  if (pattern.endsWith('/') || pattern.startsWith('!')) return () => false;
  const matches = gitPatternMatcher(pattern);
  return folder === '' ? matches : (path) => isInside(path, folder) && matches(path.slice(folder.length + 1));
}

/** `* -text` decides too: it turns conversion off for everyone. */
export const decidesLineEndings = (gitattributes: string): boolean =>
  parseGitAttributes(gitattributes).some(
    ({ pattern, attributes }) =>
      /^(\*|\/?\*\*(\/\*)?|\*\.\*)$/.test(pattern) &&
      ['text', 'eol', 'crlf', 'binary'].some((name) => attributes.has(name)),
  );
