import type { Ecosystem } from '../../stacks/dependency.js';

const LANGUAGES: Record<Ecosystem, string[]> = {
  npm: ['typescript', 'javascript', 'node', 'nodejs'],
  pip: ['python'],
  gomod: ['go', 'golang'],
  cargo: ['rust'],
  nuget: ['csharp', 'c#', 'fsharp', 'dotnet', '.net'],
  bundler: ['ruby'],
  composer: ['php'],
  maven: ['java', 'kotlin', 'scala'],
  gradle: ['java', 'kotlin', 'scala'],
};
const ALL_LANGUAGES = new Set([...Object.values(LANGUAGES).flat(), 'c', 'c++', 'cpp', 'swift', 'shell', 'sql']);
const EVERYTHING = ['all', 'any', 'general', '*'];

/** Each language widens a scope, and none means all. Each framework or domain narrows it. */
function partsOf(scope: readonly string[]): { languages: string[]; qualifiers: string[] } {
  const words = scope.map((word) => word.toLowerCase()).filter((word) => !EVERYTHING.includes(word));
  return {
    languages: words.filter((word) => ALL_LANGUAGES.has(word)),
    qualifiers: words.filter((word) => !ALL_LANGUAGES.has(word)),
  };
}

/** All that `inner` applies to, `outer` applies to as well. */
export function isWithin(inner: readonly string[], outer: readonly string[]): boolean {
  const [a, b] = [partsOf(inner), partsOf(outer)];
  // `[react]` needs no `typescript` beside it to be narrower than `[typescript]`.
  const languagesFit =
    a.languages.length === 0 ? a.qualifiers.length > 0 : a.languages.every((word) => b.languages.includes(word));
  return (b.languages.length === 0 || languagesFit) && b.qualifiers.every((word) => a.qualifiers.includes(word));
}

export const isMoreSpecific = (a: readonly string[], b: readonly string[]): boolean =>
  isWithin(a, b) && !isWithin(b, a);

/** They are sure to apply to some of the same code. */
export function overlap(first: readonly string[], second: readonly string[]): boolean {
  const [a, b] = [partsOf(first), partsOf(second)];
  const meet = (x: string[], y: string[]): boolean =>
    x.length === 0 || y.length === 0 || x.some((word) => y.includes(word));
  return meet(a.languages, b.languages) && meet(a.qualifiers, b.qualifiers);
}

export function coversEcosystem(scope: readonly string[], ecosystem: Ecosystem): boolean {
  const { languages } = partsOf(scope);
  return languages.length === 0 || languages.some((word) => LANGUAGES[ecosystem].includes(word));
}
