import { unique } from '../../../base/collections.js';
import { listOf } from '../../../base/words.js';
import { blankComments } from '../../../formats/code/spans.js';
import { asList } from '../../custom/scope.js';
import { type IdentifierCase, NAMING_KEYS, type NamingKey } from '../code-style.js';
import { citationOf } from '../convention.js';
import type { Demand, Demands } from './demands.js';

// The entry brings its own rules. ESLint's `no-restricted-syntax` and typescript-eslint's `naming-convention` take one
// list each, which would replace the repository's, and the second needs a package and type information.

export const PLUGIN = 'conventions';

/** A selector of the names that break one demand. */
export interface NamingRule {
  name: string;
  demand: Demand;
  selector: string;
  message: string;
}

const CASES: Record<IdentifierCase, string> = {
  camelCase: '[a-z][a-zA-Z0-9]*',
  PascalCase: '[A-Z][a-zA-Z0-9]*',
  snake_case: '[a-z][a-z0-9_]*',
  UPPER_CASE: '[A-Z][A-Z0-9_]*',
};

/** `_` and `$` around a name mark it as unused, private or a stream. */
const notIn = (cases: readonly IdentifierCase[]): string =>
  `[name!=/^[_$]*(${unique(cases)
    .map((each) => CASES[each])
    .join('|')})?[_$]*$/]`;

const TOP_LEVEL =
  ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind=const] > VariableDeclarator';
const HOLDS_FUNCTION = '[init.type=/FunctionExpression$/]';
const HOLDS_LITERAL =
  ':matches([init.type=Literal], [init.argument.type=Literal], [init.expression.type=Literal], [init.type=TemplateLiteral][init.expressions.length=0])';
/** A required module has the name that its author gave it. */
const HOLDS_VALUE = `:not(${HOLDS_FUNCTION}, [init.type=ClassExpression], [init.callee.name=require], [init.object.callee.name=require])`;
const HOLDS_BOOLEAN = ':matches([init.raw=/^(true|false)$/], [init.operator=/^(!|[!=]==?|[<>]=?|in|instanceof)$/])';
const PARAMETER = ':function > .params, :function > AssignmentPattern.params > .left';

const named = (...places: string[]): string => `Identifier:matches(${places.join(', ')})`;

function selectorOf(key: NamingKey, { variables, functions, types, constants, booleanPrefixes }: Demands): string {
  const variable = asList(variables?.value);
  switch (key) {
    case 'variables': {
      const local = named(
        `VariableDeclarator${HOLDS_VALUE}:not(${TOP_LEVEL}) > .id`,
        'ArrayPattern.id > .elements',
        PARAMETER,
      );
      // Whether a computed `const` of a module is a constant, only its author knows.
      const shared = named(`${TOP_LEVEL}${HOLDS_VALUE}${constants ? `:not(${HOLDS_LITERAL})` : ''} > .id`);
      return `${local}${notIn(variable)}, ${shared}${notIn([...variable, ...asList(constants?.value ?? 'UPPER_CASE')])}`;
    }
    case 'functions': {
      const method = 'MethodDefinition[kind=method][computed=false][override!=true] > .key';
      return (
        named('FunctionDeclaration > .id', `VariableDeclarator${HOLDS_FUNCTION} > .id`, method) +
        notIn(asList(functions?.value))
      );
    }
    case 'types':
      return (
        named(':matches(ClassDeclaration, TSInterfaceDeclaration, TSTypeAliasDeclaration, TSEnumDeclaration) > .id') +
        notIn(asList(types?.value))
      );
    case 'constants':
      return named(`${TOP_LEVEL}${HOLDS_LITERAL} > .id`) + notIn(asList(constants?.value));
    case 'booleanPrefixes': {
      const spellings = asList(booleanPrefixes?.value).flatMap((word) => [word, `${word.toUpperCase()}(?=_)`]);
      const typed = `:matches(VariableDeclarator > .id, ${PARAMETER})[typeAnnotation.typeAnnotation.type=TSBooleanKeyword]`;
      const defaulted = ':function > AssignmentPattern.params[right.raw=/^(true|false)$/] > .left';
      return `${named(`VariableDeclarator${HOLDS_BOOLEAN} > .id`, typed, defaulted)}[name!=/^[_$]*(${spellings.join('|')})[A-Z0-9_]/]`;
    }
  }
}

export const namingRulesOf = (demands: Demands): NamingRule[] =>
  NAMING_KEYS.flatMap((key) => {
    const demand = demands[key];
    if (!demand) return [];
    const choices = listOf(asList<string>(demand.value), { conjunction: 'or' });
    const isPrefix = key === 'booleanPrefixes';
    const instruction = isPrefix ? `Start the name of a boolean with ${choices}` : `Name ${key} in ${choices}`;
    const message = `${instruction} (${citationOf(demand.convention, demand.rule)}).`;
    return { name: isPrefix ? 'booleans' : key, demand, selector: selectorOf(key, demands), message };
  });

export const levelLine = ({ name, demand }: NamingRule, quote: (text: string) => string): string =>
  `${quote(`${PLUGIN}/${name}`)}: ${quote(demand.rule.keyword === 'MUST' ? 'error' : 'warn')},`;

export const ruleLines = ({ name, selector, message }: NamingRule, quote: (text: string) => string): string[] => [
  `${name}: { create: (context) => ({`,
  `  ${quote(selector)}:`,
  `    (node) => context.report({ node, message: ${quote(message)} }),`,
  '}) },',
];

/** It has no `files`, and so applies to all that the repository lints, and to nothing else. */
export function entryLines(rules: readonly NamingRule[], quote: (text: string) => string, comma: string): string[] {
  const indented = (lines: string[]): string[] => lines.map((line) => `    ${line}`);
  return [
    '// `governance fix` writes this from the documented conventions.',
    '// prettier-ignore',
    '{',
    `  plugins: { ${PLUGIN}: { rules: {`,
    ...indented(rules.flatMap((rule) => ruleLines(rule, quote))),
    '  } } },',
    '  rules: {',
    ...indented(rules.map((rule) => levelLine(rule, quote))),
    '  },',
    `}${comma}`,
  ];
}

/** What is compared of a region, which a formatter may have laid out anew. */
export const bare = (code: string): string => blankComments(code, 'settings.js').replace(/[\s'",]/g, '');
