import type { Expr } from '@actions/expressions';
import { Binary, FunctionCall, Grouping, IndexAccess, Literal, Logical, Unary } from '@actions/expressions/ast';
import type { DataNode } from '../../formats/data-node.js';
import { contextOf, embeddedExpressions, keyOf, parseExpression } from '../../formats/expressions.js';

/** What some expressions mention, all in lower case. */
export interface Uses {
  /** Such as `always` and `!cancelled`. */
  statuses: string[];
  /** Such as `needs.*.result`, where `*` is also a key that is computed. */
  contexts: string[];
  strings: string[];
  /** Each context that is compared, as in `github.event_name == push`. */
  comparisons: string[];
}

const STATUSES = ['always', 'success', 'failure', 'cancelled'];

/** An `if` may leave out the braces. */
function sourcesOf(condition: string): string[] {
  if (condition.includes('${{')) return embeddedExpressions(condition).map(({ source }) => source);
  return condition.trim() === '' ? [] : [condition];
}

export const isReadable = (condition: string): boolean => sourcesOf(condition).every(parseExpression);

export const expressionsOfCondition = (condition: string): Expr[] =>
  sourcesOf(condition).flatMap((source) => parseExpression(source) ?? []);

export const usesIn = (condition: string): Uses => usesOf(expressionsOfCondition(condition));

/** Of every expression in a job or a step. */
export const usesBelow = (node: DataNode): Uses => usesOf(expressionsBelow(node));

function expressionsBelow({ text = '', items, entries }: DataNode): Expr[] {
  return [
    ...(text.includes('${{') ? expressionsOfCondition(text) : []),
    ...items.flatMap(expressionsBelow),
    ...entries.flatMap(({ name, value }) =>
      name === 'if' ? expressionsOfCondition(value.text ?? '') : expressionsBelow(value),
    ),
  ];
}

function usesOf(expressions: readonly Expr[]): Uses {
  const uses: Uses = { statuses: [], contexts: [], strings: [], comparisons: [] };
  const visit = (part: Expr, isNegated: boolean): void => {
    const context = contextOf(part);
    const name = part instanceof FunctionCall ? part.functionName.lexeme.toLowerCase() : '';
    if (context !== undefined) uses.contexts.push(context);
    else if (STATUSES.includes(name)) uses.statuses.push(isNegated ? `!${name}` : name);
    else if (part instanceof Literal) uses.strings.push(keyOf(part));
    else for (const operand of operandsOf(part)) visit(operand, isNegated !== part instanceof Unary);
    if (!(part instanceof Binary)) return;
    const [subject, other] = contextOf(part.left) ? [part.left, part.right] : [part.right, part.left];
    uses.comparisons.push(`${contextOf(subject) ?? ''} ${part.operator.lexeme} ${keyOf(other)}`);
  };
  for (const expression of expressions) visit(expression, false);
  return uses;
}

function operandsOf(part: Expr): Expr[] {
  if (part instanceof Logical || part instanceof FunctionCall) return part.args;
  if (part instanceof Binary) return [part.left, part.right];
  if (part instanceof IndexAccess) return [part.expr, part.index];
  return part instanceof Unary ? [part.expr] : part instanceof Grouping ? [part.group] : [];
}
