import { getOrCreate, groupBy } from '../../base/collections.js';
import { joinPresent, listOf, listOfNames } from '../../base/words.js';
import type { CustomRuleDeclaration, FILE_CHECK_KEYS, ValueCheck } from '../../policy/sections/custom.js';
import { asList } from '../custom/scope.js';
import type { BriefGroup, UndescribedRule } from './group.js';
import { IMPORT_WORDS } from './signals/detectors.js';
import { learnedLanguageOf } from './signals/topics.js';

export const quoted = (values: string | string[] | undefined, conjunction = 'and'): string =>
  listOfNames(asList(values), { conjunction });

/** A backtick would end the code span, and a line break the item. Their escapes match the same. */
const pattern = (source: string): string => quoted(source.replace(/\\?`/g, '\\x60').replaceAll('\n', '\\n'));

/** A custom rule as an instruction: the author's message, then where it applies and what it checks. */
export function describeDeclaration(declaration: CustomRuleDeclaration): string {
  const { message, when, files, exclude, exists, absent } = declaration;
  const except = exclude ? ` except ${quoted(exclude)}` : '';
  const parts = [
    message,
    when && `Applies where there is ${quoted(when, 'or')}`,
    exists && `Keep ${quoted(exists, 'or')}`,
    absent && `Do not add ${quoted(absent, 'or')}`,
    files && `In ${quoted(files)}${except}: ${demandsOf(declaration).join('; ')}`,
  ];
  return parts.flatMap((part) => (part ? part.replace(/\.?$/, '.') : [])).join(' ');
}

/** The return type forces a description for each new kind of check. */
function demandsOf(declaration: CustomRuleDeclaration): string[] {
  const { forbid, require, value, schema, path, companion, maxLines, maxBytes, imports, sensitive } = declaration;
  const demands: Record<(typeof FILE_CHECK_KEYS)[number], string | false | undefined> = {
    // The pattern of a sensitive rule may be the very thing that must not be written down.
    forbid:
      forbid && (sensitive ? 'write nothing that this rule forbids' : `write nothing that matches ${pattern(forbid)}`),
    require: require && `include a match of ${pattern(require)}`,
    value: value && demandOf(value),
    schema: schema && "follow the rule's schema",
    case: declaration.case && `name files in ${listOf(asList(declaration.case), { conjunction: 'or' })}`,
    path: path && `keep files at ${quoted(path, 'or')}`,
    companion: companion && `give each file ${quoted(companion, 'or')}`,
    maxLines: maxLines !== undefined && `keep files to ${maxLines} lines`,
    maxBytes: maxBytes !== undefined && `keep files to ${maxBytes} bytes`,
    imports: imports && importDemandsOf(imports),
  };
  return Object.values(demands).flatMap((demand) => demand || []);
}

const importDemandsOf = ({ deny, allow, style }: NonNullable<CustomRuleDeclaration['imports']>): string =>
  joinPresent('; ', [
    deny && `do not import ${quoted(deny, 'or')}`,
    allow && `of this repository, import only ${quoted(allow)}`,
    style && IMPORT_WORDS[style][1].replace(/^./, (first) => first.toLowerCase()),
  ]);

function demandOf({ path, present, optional, equals, oneOf, matches, minimum, maximum }: ValueCheck): string {
  const key = quoted(asList(path).join('.'));
  if (present === false) return `do not set ${key}`;
  const allowed = (equals === undefined ? oneOf : [equals])?.map((each) => JSON.stringify(each));
  const limits = [
    allowed && quoted(allowed, 'or'),
    matches && `a match of ${pattern(matches)}`,
    minimum !== undefined && `at least ${minimum}`,
    maximum !== undefined && `at most ${maximum}`,
  ].flatMap((limit) => limit || []);
  return `set ${key}${optional ? ', if at all,' : ''}${limits.length > 0 ? ` to ${listOf(limits)}` : ''}`;
}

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
