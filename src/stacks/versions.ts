/** The leading numbers of `v22.11.0`, `3.12-dev` or `20.x`; none for `lts/*`. */
export const numbersOf = (version: string): number[] =>
  /^v?(\d+(?:\.\d+){0,3})/.exec(version)?.[1]?.split('.').map(Number) ?? [];

/** Over the numbers that both give, so that `22` equals `22.11.0`. */
export function compareVersions(a: string, b: string): number {
  const others = numbersOf(b);
  return (
    numbersOf(a)
      .map((number, index) => number - (others[index] ?? number))
      .find(Boolean) ?? 0
  );
}

/** One ecosystem's reading of a range: whether a release such as `3.12.0` is in it. Undefined if it is no range. */
export type RangeRules = (range: string) => ((release: string) => boolean) | undefined;

const COMPARATOR = /(~>|~=|[<>!=]=?=?|[\^~])? ?(v?\d[\w.*-]*)/g;
const LATE_RELEASE = 999;

const padded = (numbers: readonly number[], filler = 0): string =>
  [0, 1, 2].map((index) => numbers[index] ?? filler).join('.');

/** Compares exact releases, so that `8.1` is `8.1.0`. Without an operator they must be equal. */
export function meets(release: string, operator: string, bound: string): boolean {
  const order = compareVersions(padded(numbersOf(release)), padded(numbersOf(bound)));
  if (operator === '!=') return order !== 0;
  return order === 0 ? operator === '' || operator.includes('=') : operator.includes(order < 0 ? '<' : '>');
}

/** The first version that differs from `version` within its first `count` numbers. */
export function tildeBound(version: string, count: number): string {
  const kept = numbersOf(version).slice(0, count);
  return [...kept.slice(0, -1), (kept.at(-1) ?? 0) + 1].join('.');
}

export const caretBound = (version: string): string => tildeBound(version, numbersOf(version).findIndex(Boolean) + 1);

export const minimumRanges: RangeRules = (range) => (release) => meets(release, '>=', range.replace('>=', ''));

/**
 * Whether some release that a version stands for is in `range`, as 22.11.0 is for `22`.
 * A range that cannot be read, and a version that is only a name, rule nothing out.
 */
export function allowedBy(rules: RangeRules, range: string): (version: string) => boolean {
  const isInRange = rules(range);
  // If any release of a line is in the range, then so is one at an end of the line or at a bound of the range.
  const nearBounds = [...range.matchAll(COMPARATOR)]
    .map(([, , bound = '']) => padded(numbersOf(bound)))
    .flatMap((bound) => [bound, tildeBound(bound, 3)]);
  return (version) => {
    const numbers = numbersOf(version);
    if (!isInRange || numbers.length === 0) return true;
    const inLine = nearBounds.filter((bound) => compareVersions(bound, version) === 0);
    return [padded(numbers), padded(numbers, LATE_RELEASE), ...inLine].some(isInRange);
  };
}

/** The oldest version that a range names, unless it has no lower bound. */
export function lowestOf(range: string): string | undefined {
  return [...range.matchAll(COMPARATOR)]
    .flatMap(([, operator = '', bound = '']) => (/^[<!]/.test(operator) ? [] : bound))
    .sort(compareVersions)[0];
}
