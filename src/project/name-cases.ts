import { baseName } from '../base/paths.js';
import { NAME_CASES, type NameCase } from '../stacks/vocabulary.js';

const PATTERNS: Record<NameCase, RegExp> = {
  'kebab-case': /^[a-z\d]+(-[a-z\d]+)*$/,
  snake_case: /^[a-z\d]+(_[a-z\d]+)*$/,
  camelCase: /^[a-z\d][a-zA-Z\d]*$/,
  PascalCase: /^[A-Z][a-zA-Z\d]*$/,
  UPPER_CASE: /^[A-Z\d]+([-_][A-Z\d]+)*$/,
};

export const DOC_NORM = ['kebab-case', 'UPPER_CASE'] as const;

/**
 * The part of a file's or folder's name that its author was free to case: `button` of `_button.spec.ts`.
 * Undefined where a tool or a script dictates the name: `.github`, `[slug]`, `+page.ts`, `__init__.py`, `META-INF`,
 * `0001_initial.py`, or one with no letter case.
 */
export function stemOf(path: string): string | undefined {
  const name = baseName(path);
  if (/^[.+@$~\d-]|^__|[[\](){}$%`]|[^\x20-\x7e]|^(META|WEB|OSGI)-INF$/.test(name)) return undefined;
  return name.replace(/\..*/, '').replace(/^_|_$/g, '') || undefined;
}

export const fitsCase = (stem: string, nameCase: NameCase): boolean => PATTERNS[nameCase].test(stem);

/** `index` fits several cases, and so is evidence for none. */
export const casesOf = (stem: string): NameCase[] => NAME_CASES.filter((nameCase) => fitsCase(stem, nameCase));

export function toCase(stem: string, nameCase: NameCase): string {
  const words = (stem.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());
  if (nameCase === 'kebab-case') return words.join('-');
  if (nameCase === 'snake_case') return words.join('_');
  if (nameCase === 'UPPER_CASE') return words.join('_').toUpperCase();
  const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return words.map((word, index) => (index === 0 && nameCase === 'camelCase' ? word : capitalized(word))).join('');
}
