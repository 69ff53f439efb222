import { isDeepStrictEqual } from 'node:util';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import { asList } from '../custom/scope.js';
import type { WrittenRule } from './written-rules.js';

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
