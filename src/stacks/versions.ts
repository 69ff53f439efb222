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

const COMPARATOR = /(~>|~=|[<>!=]=?=?|[\^~])? ?(v?\d[\w.*-]*)/g;

/**
 * Whether some release that `version` stands for is within a range of npm, Python, RubyGems or Composer.
 * These differ little for a runtime's version, and the semver package knows only npm's and is slow to load.
 */
export function allows(range: string, version: string): boolean {
  return range
    .split(/\|\|?/)
    .some((alternative) =>
      [...alternative.replace(/^ ?(\S+) - /, '>=$1 <=').matchAll(COMPARATOR)].every(([, operator = '=', bound = '']) =>
        satisfies(version, operator, bound),
      ),
    );
}

function satisfies(version: string, operator: string, bound: string): boolean {
  const order = compareVersions(version, bound);
  const [given, limit] = [numbersOf(version), numbersOf(bound)];
  const sharesFirst = (count: number): boolean => compareVersions(version, limit.slice(0, count).join('.')) === 0;
  switch (operator) {
    case '>=':
    case '>':
      return order >= 0;
    case '<=':
      return order <= 0;
    case '<':
      return order < 0 || (order === 0 && limit.slice(given.length).some(Boolean));
    case '!=':
      return order !== 0 || limit.length > given.length;
    case '^':
      return order >= 0 && sharesFirst(1);
    case '~':
    case '~>':
    case '~=':
      return order >= 0 && sharesFirst(Math.max(1, limit.length - 1));
    default:
      return order === 0;
  }
}

/** The oldest version that a range names, unless it has no lower bound. */
export function lowestOf(range: string): string | undefined {
  return [...range.matchAll(COMPARATOR)]
    .flatMap(([, operator = '', bound = '']) => (/^[<!]/.test(operator) ? [] : bound))
    .sort(compareVersions)[0];
}
