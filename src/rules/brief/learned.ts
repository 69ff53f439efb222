import { getOrCreate, groupBy } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import { asList } from '../custom/scope.js';
import { quoted } from './declarations.js';
import type { UndescribedRule, BriefGroup } from './group.js';
import { learnedLanguageOf } from './signals/topics.js';

/** A learned rule whose message was removed is described as any other custom rule. */
export const isLearned = (declaration: CustomRuleDeclaration): boolean =>
  declaration.message !== undefined && learnedLanguageOf(declaration) !== undefined;

export const learnedGroups = (rules: readonly UndescribedRule[]): BriefGroup[] =>
  byLanguage(rules, 'learned', (language) => `Learned from the ${language} code`);

export function byLanguage(
  rules: readonly UndescribedRule[],
  source: BriefGroup['source'],
  titleOf: (language: string) => string,
): BriefGroup[] {
  const groups = groupBy(rules, ({ declaration }) => learnedLanguageOf(declaration)?.title ?? '');
  return [...groups].map(([language, some]) => ({
    source,
    title: titleOf(language),
    instructions: some.map(({ declaration, ...checkedBy }) => ({ text: describeLearned(declaration), ...checkedBy })),
  }));
}

/** The instruction and its packages. The globs and patterns are for `check` to read. */
function describeLearned({ message = '', files }: CustomRuleDeclaration): string {
  const nestedByFolder = new Map<string, string[]>();
  let nested: string[] = [];
  for (const glob of asList(files)) {
    const folder = glob.replace(/^!|^\.\/|(^|\/)\*\*\/.*/g, '').replace(/\\(.)/g, '$1');
    if (glob.startsWith('!')) nested.push(folder);
    else nested = getOrCreate(nestedByFolder, folder, () => []);
  }
  const packages = [...nestedByFolder].flatMap(([folder, others]) => {
    if (folder === '') return others.length > 0 || nestedByFolder.size > 1 ? 'the root package' : [];
    const apart = others.filter((other) => !nestedByFolder.has(other));
    return quoted(folder) + (apart.length > 0 ? ` (but not ${quoted(apart, 'or')})` : '');
  });
  return `${message.replace(/\.$/, '')}${packages.length > 0 ? `, in ${listOf(packages)}` : ''}.`;
}
