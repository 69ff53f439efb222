import { STACKS } from '../../stacks/stacks.js';
import { STACK_IDS, type StackId } from '../../stacks/vocabulary.js';

/** Terraform and Docker are domains, which narrow a scope, and so are not among the languages. */
const namesOf = (stack: StackId): string[] =>
  STACKS[stack].supports || stack === 'bazel' ? [] : [stack, ...(STACKS[stack].aliases ?? [])];
const ALL_LANGUAGES = new Set([...STACK_IDS.flatMap(namesOf), 'c', 'c++', 'cpp', 'swift', 'shell', 'sql']);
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
export function isScopeWithin(inner: readonly string[], outer: readonly string[]): boolean {
  const [a, b] = [partsOf(inner), partsOf(outer)];
  // `[react]` needs no `typescript` beside it to be narrower than `[typescript]`.
  const languagesFit =
    a.languages.length === 0 ? a.qualifiers.length > 0 : a.languages.every((word) => b.languages.includes(word));
  return (b.languages.length === 0 || languagesFit) && b.qualifiers.every((word) => a.qualifiers.includes(word));
}

export const isMoreSpecific = (a: readonly string[], b: readonly string[]): boolean =>
  isScopeWithin(a, b) && !isScopeWithin(b, a);

/** They are sure to apply to some of the same code. */
export function overlap(first: readonly string[], second: readonly string[]): boolean {
  const [a, b] = [partsOf(first), partsOf(second)];
  const meet = (x: string[], y: string[]): boolean =>
    x.length === 0 || y.length === 0 || x.some((word) => y.includes(word));
  return meet(a.languages, b.languages) && meet(a.qualifiers, b.qualifiers);
}

export function coversStack(scope: readonly string[], stack: StackId): boolean {
  const { languages } = partsOf(scope);
  return languages.length === 0 || languages.some((word) => namesOf(stack).includes(word));
}
