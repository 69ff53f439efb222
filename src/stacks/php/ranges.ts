import { caretBound, compareVersions, meets, numbersOf, type RangeRules, tildeBound } from '../versions.js';

function holds(release: string, operator: string, bound: string): boolean {
  if (/\.[*x]$/.test(bound) && /^=*$/.test(operator)) return compareVersions(release, bound) === 0;
  if (operator !== '^' && operator !== '~') return meets(release, operator, bound);
  // `~8.1` lets the 1 rise, and `~8.1.0` only the 0.
  const limit = operator === '^' ? caretBound(bound) : tildeBound(bound, Math.max(1, numbersOf(bound).length - 1));
  return meets(release, '>=', bound) && meets(release, '<', limit);
}

/** `8.0 - 8.2` takes in every 8.2.x. */
const spellOutHyphen = (range: string): string =>
  range.replace(/(\d[\d.]*) - (\d[\d.]*)/, (_all, from: string, to: string) => `>=${from} <${tildeBound(to, 3)}`);

export const composerRanges: RangeRules = (range) => {
  const alternatives = range
    .split(/\|\|?/)
    .map((each) => [...spellOutHyphen(each).matchAll(/([<>=!~^]*)\s*v?(\d+(?:\.[\d*x]+)*)[\w@-]*/g)]);
  if (alternatives.some((clauses) => clauses.length === 0)) return undefined;
  return (release) =>
    alternatives.some((clauses) => clauses.every(([, operator = '', bound = '']) => holds(release, operator, bound)));
};
