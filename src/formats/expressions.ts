import { data, Evaluator, type Expr, Lexer, Parser } from '@actions/expressions';
import {
  Binary,
  ContextAccess,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
  Star,
  Unary,
} from '@actions/expressions/ast';
import { quietly } from '../base/attempt.js';
import { isRecord } from '../base/collections.js';
import { embeddedExpressions } from './embedded-expressions.js';

export { embeddedExpressions } from './embedded-expressions.js';

// The `${{ … }}` expressions of GitHub Actions, on GitHub's own parser.

const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
/** The functions that only the runner can answer. */
const RUNNER_FUNCTIONS = ['success', 'failure', 'cancelled', 'always', 'hashFiles'];

/** The value of what cannot be known before the run. */
export const UNKNOWN = Symbol('unknown');

/** The value at a lower-case path, such as `matrix`, `os`, or `UNKNOWN`. A runner's function has the path `name()`. */
export type Lookup = (path: readonly string[]) => unknown;

/** Undefined for what GitHub would refuse. */
export function parseExpression(source: string): Expr | undefined {
  const functions = RUNNER_FUNCTIONS.map((name) => ({ name, minArgs: 0, maxArgs: 255 }));
  return quietly(() => new Parser(new Lexer(source).lex().tokens, CONTEXTS, functions).parse());
}

/** As much of an expression's value as `lookup` allows. In `a || b` and `a && b`, an unknown `a` lets `b` decide. */
export function evaluateExpression(expression: Expr, lookup: Lookup): unknown {
  const valueOf = (part: Expr): unknown => evaluateExpression(part, lookup);
  if (expression instanceof Grouping) return valueOf(expression.group);
  if (expression instanceof ContextAccess || expression instanceof IndexAccess) return access(expression, lookup);
  if (expression instanceof Logical) {
    const values = expression.args.map(valueOf);
    const wanted = expression.operator.lexeme === '||';
    const decisive = values.findIndex((value) => value !== UNKNOWN && Boolean(value) === wanted);
    return decisive >= 0 ? values[decisive] : values.includes(UNKNOWN) ? UNKNOWN : values.at(-1);
  }
  if (expression instanceof Unary)
    return compute([valueOf(expression.expr)], ([a]) => new Unary(expression.operator, a as Expr));
  if (expression instanceof Binary) {
    const { left, operator, right } = expression;
    return compute([valueOf(left), valueOf(right)], ([a, b]) => new Binary(a as Expr, operator, b as Expr));
  }
  if (!(expression instanceof FunctionCall)) return compute([], () => expression);
  const name = expression.functionName.lexeme.toLowerCase();
  if (RUNNER_FUNCTIONS.some((each) => each.toLowerCase() === name)) return lookup([`${name}()`]);
  return compute(expression.args.map(valueOf), (args) => new FunctionCall(expression.functionName, args));
}

function access(expression: ContextAccess | IndexAccess, lookup: Lookup): unknown {
  const keys: unknown[] = [];
  let root: Expr = expression;
  for (; root instanceof IndexAccess; root = root.expr)
    keys.unshift(root.index instanceof Star ? '*' : evaluateExpression(root.index, lookup));
  if (keys.includes(UNKNOWN)) return UNKNOWN;
  const path = keys.map((key) => String(key).toLowerCase());
  if (root instanceof ContextAccess) return lookup([root.name.lexeme.toLowerCase(), ...path]);
  return valueAt(evaluateExpression(root, lookup), path);
}

/** Keys match in any case, and one that is absent gives null, as on GitHub. */
export function valueAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((current: unknown, key) => {
    if (current === UNKNOWN) return UNKNOWN;
    if (!isRecord(current) && !Array.isArray(current)) return null;
    return Object.entries(current).find(([name]) => name.toLowerCase() === key)?.[1] ?? null;
  }, value);
}

function compute(values: readonly unknown[], build: (operands: Expr[]) => Expr): unknown {
  if (values.includes(UNKNOWN)) return UNKNOWN;
  const operands = values.map((value) => {
    const literal = JSON.parse(JSON.stringify(value ?? null), data.reviver) as data.ExpressionData;
    // The token only serves error messages.
    return new Literal(literal, undefined as never);
  });
  try {
    return JSON.parse(JSON.stringify(new Evaluator(build(operands), new data.Dictionary()).evaluate(), data.replacer));
  } catch {
    // Such as `fromJSON` of what is not JSON.
    return UNKNOWN;
  }
}

export const keyOf = (index: Expr): string =>
  index instanceof Literal ? index.literal.coerceString().toLowerCase() : '*';

/** Such as `needs.*.result`, in lower case. Undefined for anything but a context. */
export function contextOf(part: Expr): string | undefined {
  if (part instanceof ContextAccess) return part.name.lexeme.toLowerCase();
  if (!(part instanceof IndexAccess)) return undefined;
  const holder = contextOf(part.expr);
  return holder && `${holder}.${keyOf(part.index)}`;
}

/** The keys of the context that a whole text stands for, as `${{ matrix.os }}` does. Otherwise none. */
export function contextKeysOf(text: string): string[] {
  const [only] = embeddedExpressions(text);
  const expression = only?.start === 0 && only.end === text.length ? parseExpression(only.source) : undefined;
  return (expression && contextOf(expression)?.split('.')) ?? [];
}
