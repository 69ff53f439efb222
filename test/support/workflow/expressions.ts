import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { isBasicExpression, isMapping, isSequence } from '@actions/workflow-parser';
import { ensureStatusFunction } from '@actions/workflow-parser/model/converter/if-condition';
import { isRecord } from '../../../src/base/collections.js';
import type { Definition } from './types.js';

export class Expression {
  constructor(readonly source: string) {}
}

export interface Scope {
  contexts: Record<string, unknown>;
  functions?: Record<string, (...args: string[]) => unknown>;
}

/** A parsed file as plain data with `Expression` leaves. Every `if` becomes one, with its implied `success()`. */
export function toDefinition(token: any): Definition {
  if (['job-if', 'step-if'].includes(token.definitionInfo?.definition.key ?? token.definition?.key)) {
    return new Expression(ensureStatusFunction(token.expression ?? token.toString(), token.definitionInfo));
  }
  if (isBasicExpression(token)) return new Expression(token.expression);
  if (isSequence(token)) return [...token].map(toDefinition);
  if (isMapping(token)) return Object.fromEntries([...token].map(({ key, value }) => [key, toDefinition(value)]));
  return token.value ?? null;
}

/** A part of a definition with each expression in it replaced by its value. */
export function evaluate(definition: Definition, scope: Scope): any {
  if (definition instanceof Expression) return evaluateExpression(definition, scope);
  if (Array.isArray(definition)) return definition.map((item) => evaluate(item, scope));
  return isRecord(definition) ? mapValues(definition, (value) => evaluate(value, scope)) : definition;
}

/** For `env`, `with` and `outputs`, whose values are always text. */
export function evaluateTexts(definition: Definition, scope: Scope): Record<string, string> {
  return mapValues(evaluate(definition, scope) ?? {}, (value, name) => {
    if (value !== null && typeof value === 'object') throw new Error(`${name} is not text; use toJSON().`);
    return String(value ?? '');
  });
}

export const holds = (condition: Definition, scope: Scope) =>
  Boolean(evaluate(condition ?? new Expression('success()'), scope));

export function statusFunctions(status: { success: boolean; failure: boolean; cancelled: boolean }) {
  return { always: () => true, ...mapValues(status, (value) => () => value) };
}

export function mapValues(record: object, convert: (value: any, key: string) => any): Record<string, any> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

const toData = (value: unknown) => JSON.parse(JSON.stringify(value), data.reviver);

function evaluateExpression({ source }: Expression, { contexts, functions = {} }: Scope) {
  const definitions = Object.entries(functions).map(([name, call]) => ({
    name: name.toLowerCase(),
    minArgs: 0,
    maxArgs: 255,
    call: (...args: data.ExpressionData[]) => toData(call(...args.map((arg) => arg.coerceString()))),
  }));
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), definitions).parse();
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  // Converting a context costs more than evaluating, and most expressions read one.
  const read = Object.entries(contexts).filter(([name]) => source.toLowerCase().includes(name));
  return JSON.parse(
    JSON.stringify(new Evaluator(tree, toData(Object.fromEntries(read)), byName).evaluate(), data.replacer),
  );
}
