import { joinPresent, listOf, listOfNames } from '../../base/words.js';
import type { CustomRuleDeclaration, FILE_CHECK_KEYS, ValueCheck } from '../../policy/sections/custom.js';
import { asList } from '../custom/scope.js';
import { IMPORT_WORDS } from './signals/detectors.js';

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
