import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import { STACKS } from '../../stacks/stacks.js';
import { STACK_IDS, type StackId } from '../../stacks/vocabulary.js';
import { asList } from '../custom/scope.js';
import { type Convention, conventionNameOf, type WrittenRule } from './convention.js';
import type { ConventionLibrary } from './library.js';

export const isActive = ({ status }: Convention): boolean => status === 'active';

export const saysOverrides = ({ meta }: Convention): boolean => meta?.get('overrides_system')?.scalar === true;

export const defaultsOf = ({ own, inherited }: ConventionLibrary): Convention[] =>
  [...own, ...inherited].filter((convention) => convention.isDefault && isActive(convention));

/** Patterns solve different problems, so unless it says otherwise, one replaces only the pattern of its own name. */
export function defaultsReplacedBy(convention: Convention, library: ConventionLibrary): Convention[] {
  const { type, path, isDefault } = convention;
  if (isDefault || !type) return [];
  const sameType = defaultsOf(library).filter((each) => each.type === type);
  if (type !== 'pattern') return sameType;
  const namesakes = sameType.filter((each) => baseName(each.path) === baseName(path));
  return namesakes.length === 0 && saysOverrides(convention) ? sameType : namesakes;
}

/** The active conventions, less the defaults that the repository replaces. Of two with one id, the first counts. */
export function conventionsInForce(library: ConventionLibrary): Convention[] {
  const active = [...library.own, ...library.inherited].filter(isActive);
  const replaced = new Set(active.flatMap((convention) => defaultsReplacedBy(convention, library)));
  const kept = active.filter((convention) => !replaced.has(convention));
  return [...groupBy(kept, conventionNameOf).values()].map(([first]) => first);
}

/** Where the two disagree: a repository's own before a default, then the more specific scope. */
export const outranks = (a: Convention, b: Convention): boolean =>
  a.isDefault === b.isDefault ? isMoreSpecific(a.scope, b.scope) : b.isDefault;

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
function isScopeWithin(inner: readonly string[], outer: readonly string[]): boolean {
  const [a, b] = [partsOf(inner), partsOf(outer)];
  // `[react]` needs no `typescript` beside it to be narrower than `[typescript]`.
  const languagesFit =
    a.languages.length === 0 ? a.qualifiers.length > 0 : a.languages.every((word) => b.languages.includes(word));
  return (b.languages.length === 0 || languagesFit) && b.qualifiers.every((word) => a.qualifiers.includes(word));
}

const isMoreSpecific = (a: readonly string[], b: readonly string[]): boolean =>
  isScopeWithin(a, b) && !isScopeWithin(b, a);

/** They are sure to apply to some of the same code. */
export function overlap(first: readonly string[], second: readonly string[]): boolean {
  const [a, b] = [partsOf(first), partsOf(second)];
  const meet = (x: string[], y: string[]): boolean =>
    x.length === 0 || y.length === 0 || x.some((word) => y.includes(word));
  return meet(a.languages, b.languages) && meet(a.qualifiers, b.qualifiers);
}

/** As `[react]` or `[backend]`, from which the language cannot be told. */
export function namesOnlyDomains(scope: readonly string[]): boolean {
  const { languages, qualifiers } = partsOf(scope);
  return languages.length === 0 && qualifiers.length > 0;
}

export function coversStack(scope: readonly string[], stack: StackId): boolean {
  const { languages } = partsOf(scope);
  return languages.length === 0 || languages.some((word) => namesOf(stack).includes(word));
}

// Only what can be shown to contradict: two rules that merely differ can both be followed.

const eitherWay = <Item>(a: Item, b: Item, test: (a: Item, b: Item) => boolean): boolean => test(a, b) || test(b, a);

/** One asks for a path that the other forbids. */
export const disagreeOnPaths = (first: CustomRuleDeclaration, second: CustomRuleDeclaration): boolean =>
  eitherWay(first, second, ({ exists }, { absent }) => {
    return exists !== undefined && asList(exists).every((path) => asList(absent).includes(path));
  });

/** They ask opposite things of any file that both judge. */
export const disagreeOnFiles = (first: CustomRuleDeclaration, second: CustomRuleDeclaration): boolean =>
  eitherWay(first, second, (a, b) => {
    const cases = a.case && b.case && !asList(a.case).some((each) => asList(b.case).includes(each));
    return (cases ?? false) || (a.forbid !== undefined && a.forbid === b.require) || disagreeOnValue(a, b);
  });

function disagreeOnValue({ value: a }: CustomRuleDeclaration, { value: b }: CustomRuleDeclaration): boolean {
  if (!a || !b || asList(a.path).join('.') !== asList(b.path).join('.')) return false;
  if (a.present === false) return b.present !== false && !b.optional;
  if (a.minimum !== undefined && b.maximum !== undefined && a.minimum > b.maximum) return true;
  const [ours, theirs] = [a, b].map(({ equals, oneOf }) => (equals === undefined ? oneOf : [equals]));
  return !!ours && !!theirs && !ours.some((value) => theirs.some((other) => isDeepStrictEqual(value, other)));
}

const CASE_NAMES = /\b(kebab|(?:(?:upper|screaming)[ _-])?snake|camel|pascal)[ _-]?case\b/g;

/** The same sentence, but for a `NOT` or for the case that it asks for. */
export function disagreeInWords(first: WrittenRule, second: WrittenRule): boolean {
  const [a, b] = [claimOf(first), claimOf(second)];
  if (!a || a.subject !== b?.subject) return false;
  return a.cases === b.cases ? a.forbids !== b.forbids : !a.forbids && !b.forbids;
}

/** Only rules about the same thing can disagree in words. */
export const topicOf = (rule: WrittenRule): string | undefined => claimOf(rule)?.subject;

function claimOf({ statement, keyword }: WrittenRule) {
  if (keyword !== 'MUST' && keyword !== 'SHOULD') return undefined;
  const words = statement.replace(/\b(MUST|SHOULD)( NOT)?\b/g, '').toLowerCase();
  return {
    forbids: /\b(MUST|SHOULD) NOT\b/.test(statement),
    cases: [...words.matchAll(CASE_NAMES)].map(([, name]) => name).join(),
    subject: words
      .replace(CASE_NAMES, 'CASE')
      .replace(/[\s.:,`]+/g, ' ')
      .trim(),
  };
}
