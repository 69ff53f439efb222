import { satisfies, validRange } from '@renovatebot/pep440';
import { caretBound, type RangeRules, tildeBound } from '../versions.js';

export const pep440Ranges: RangeRules = (range) =>
  validRange(range) ? (release) => satisfies(release, range) : undefined;

/** Poetry adds `^`, `~`, `||`, bare versions and spaces for commas to PEP 440. */
export const poetryRanges: RangeRules = (range) => {
  const alternatives = range.split(/\|\|?/).map((alternative) => {
    const clauses = [...alternative.matchAll(/([<>=!~^]*)\s*(\d[\w.*]*)/g)].map(([, operator = '', bound = '']) => {
      if (operator === '^') return `>=${bound},<${caretBound(bound)}`;
      if (operator === '~') return `>=${bound},<${tildeBound(bound, 2)}`;
      return (operator === '' || operator === '=' ? '==' : operator) + bound;
    });
    return clauses.length > 0 ? pep440Ranges(clauses.join(',')) : undefined;
  });
  return alternatives.includes(undefined) ? undefined : (release) => alternatives.some((allows) => allows?.(release));
};
