import { distance } from 'fastest-levenshtein';

/** `1 file`, `2 files`, `1,200 files`. */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  // toLocaleString would load ICU data, which costs more than a small check.
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`;
}

/** `a, b and c`. Past `limit` items it ends in `and 4 more`. */
export function listOf(items: readonly string[], { conjunction = 'and', limit = Infinity } = {}): string {
  const shown = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}

/** As `listOf`, with each name in backticks. */
export const listOfNames = (names: readonly string[], options?: Parameters<typeof listOf>[1]): string =>
  listOf(
    names.map((name) => `\`${name}\``),
    options,
  );

export const countRepositories = (amount: number): string => count(amount, 'repository', 'repositories');

/** Joins the parts that are there and not empty. */
export const joinPresent = (separator: string, parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(separator);

export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** The candidate of which `word` is most likely a typo. */
export function closestTo(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const wanted = candidate.toLowerCase();
    const isPart = typed.length >= 3 && wanted.includes(typed);
    const edits = Math.min(distance(typed, wanted), isPart ? 2 : Infinity);
    if (edits < bestDistance && edits < wanted.length) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** `Did you mean "x"?`, or undefined when nothing is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const closest = closestTo(word, candidates);
  return closest === undefined ? undefined : `Did you mean "${closest}"?`;
}

/** The hint for a word that is not among a few choices. */
export function choiceHint(word: string, choices: readonly string[]): string {
  return didYouMean(word, choices) ?? `Use ${listOf(choices, { conjunction: 'or' })}.`;
}

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** As one word of a POSIX shell's command. */
export const shellWord = (text: string): string =>
  /^[\w@=:,./+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
