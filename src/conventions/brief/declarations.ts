import { listOf } from '../../base/words.js';
import type { Declaration, ValueCheck } from '../../policy/sections/custom.js';
import { asList } from '../custom/scope.js';

const quoted = (values: string | string[] | undefined, conjunction = 'and'): string =>
  listOf(
    asList(values).map((value) => `\`${value}\``),
    { conjunction },
  );

/** A custom rule as an instruction: the author's message, then where it applies and what it checks. */
export function describeDeclaration(declaration: Declaration): string {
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

function demandsOf(declaration: Declaration): string[] {
  const { forbid, require, value, schema, companion, maxLines, maxBytes, imports, sensitive } = declaration;
  return [
    // The pattern of a sensitive rule may be the very thing that must not be written down.
    forbid && (sensitive ? 'write nothing that this rule forbids' : `write nothing that matches ${quoted(forbid)}`),
    require && `include a match of ${quoted(require)}`,
    value && demandOf(value),
    schema && "follow the rule's schema",
    declaration.case && `name files in ${listOf(asList(declaration.case), { conjunction: 'or' })}`,
    companion && `give each file ${quoted(companion, 'or')}`,
    maxLines !== undefined && `keep files to ${maxLines} lines`,
    maxBytes !== undefined && `keep files to ${maxBytes} bytes`,
    imports?.deny && `do not import ${quoted(imports.deny, 'or')}`,
    imports?.allow && `of this repository, import only ${quoted(imports.allow)}`,
  ].flatMap((demand) => demand || []);
}

function demandOf({ path, present, optional, equals, oneOf, matches, minimum, maximum }: ValueCheck): string {
  const key = quoted(asList(path).join('.'));
  if (present === false) return `do not set ${key}`;
  const allowed = (equals === undefined ? oneOf : [equals])?.map((each) => JSON.stringify(each));
  const limits = [
    allowed && quoted(allowed, 'or'),
    matches && `a match of ${quoted(matches)}`,
    minimum !== undefined && `at least ${minimum}`,
    maximum !== undefined && `at most ${maximum}`,
  ].flatMap((limit) => limit || []);
  return `set ${key}${optional ? ', if at all,' : ''}${limits.length > 0 ? ` to ${listOf(limits)}` : ''}`;
}
