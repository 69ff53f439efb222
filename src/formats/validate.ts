import type { ErrorObject } from 'ajv';
import { isRecord, unique } from '../base/collections.js';
import { formatPlace, GovernanceError, type Place } from '../base/errors.js';
import { choiceHint, count, didYouMean, listOf, truncate } from '../base/words.js';
import type { DataNode } from './data-node.js';
import type { Validator } from './schema.js';

const MAX_SHOWN_PROBLEMS = 10;
/** Finding a suggestion is slow, and a file of the wrong kind can have a problem on every line. */
const MAX_EXPLAINED_PROBLEMS = 200;
const MAX_LISTED_CHOICES = 20;
const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'a map of keys',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
};

/** A file of ours that parses but says something that we cannot use. */
export class InvalidDataError extends GovernanceError {}

interface Problem {
  place: Place;
  message: string;
  hint: string | undefined;
}

/**
 * The document as plain data, or an `InvalidDataError` with file, line, key and a suggestion.
 * An unquoted `1.10` counts as the text that was written, and a key without a value as absent.
 */
export function validateData(root: DataNode, path: string, validate: Validator): unknown {
  const data = root.toJSON() ?? {};
  if (validate(data)) return data;
  for (const error of validate.errors ?? []) forgive(error, root, data);
  if (validate(data)) return data;

  const errors = worthShowing(validate.errors ?? []);
  const problems = errors
    .slice(0, MAX_EXPLAINED_PROBLEMS)
    .map((error) => explain(error, root, path))
    .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
  const [first = { place: { path }, message: 'The file is not valid.', hint: undefined }, ...rest] = problems;
  const others = unique(
    rest.map(({ place, message, hint }) => `${formatPlace(place)}: ${message} ${hint ?? ''}`.trimEnd()),
  );
  const hidden = others.splice(MAX_SHOWN_PROBLEMS).length + errors.length - problems.length;
  const lines = [first.hint, ...others, hidden > 0 && `And ${count(hidden, 'more problem')}.`].filter(Boolean);
  throw new InvalidDataError(first.message, { place: first.place, hint: lines.join('\n') || undefined });
}

/** Refuses a stored file that a later release wrote, before its unknown keys can confuse the message. */
export function requireKnownVersion(root: DataNode, path: string, newestKnown: number, key = 'version'): void {
  const version = root.get(key);
  if (typeof version?.scalar !== 'number' || version.scalar <= newestKnown) return;
  throw new InvalidDataError(
    `This file has format version ${version.scalar}; this release reads up to ${newestKnown}.`,
    {
      place: { path, ...version.at },
      hint: 'Update governance to a release that knows this version.',
    },
  );
}

export const pointerSteps = ({ instancePath }: Pick<ErrorObject, 'instancePath'>): string[] =>
  instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Without those that only sum up others, and those about what a key holds when the key itself is wrong. */
function worthShowing(errors: ErrorObject[]): ErrorObject[] {
  const wrongKeys = new Set(
    errors
      .filter(({ keyword }) => keyword === 'propertyNames')
      .map((error) => [...pointerSteps(error), String(error.params.propertyName)].join('\0')),
  );
  const isBelowWrongKey = (error: ErrorObject): boolean =>
    pointerSteps(error).some((_, index, steps) => wrongKeys.has(steps.slice(0, index + 1).join('\0')));
  return errors.filter(
    (error) => error.keyword !== 'if' && error.keyword !== 'propertyNames' && !isBelowWrongKey(error),
  );
}

function forgive(error: ErrorObject, root: DataNode, data: unknown): void {
  const steps = pointerSteps(error);
  const node = root.get(...steps);
  const last = steps.pop();
  const parent = steps.reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], data);
  if (error.keyword !== 'type' || node?.kind !== 'scalar' || last === undefined || !parent) return;
  if (node.scalar === null && isRecord(parent)) Reflect.deleteProperty(parent, last);
  else if (node.text !== undefined && String(error.params.type).includes('string'))
    Reflect.set(parent, last, node.text);
}

function explain(error: ErrorObject, root: DataNode, path: string): Problem {
  const steps = pointerSteps(error);
  const node = root.get(...steps) ?? root;
  const key = steps
    .map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`))
    .join('')
    .slice(1);
  const subject = key === '' ? 'The file' : `"${key}"`;
  const within = key === '' ? '' : ` in "${key}"`;
  const schema: Record<string, unknown> = error.parentSchema ?? {};
  const title = typeof schema.title === 'string' ? schema.title : undefined;
  const problem = (at: DataNode, message: string, hint?: string): Problem => {
    const { line, column } = at.at;
    return { place: { path, line, column }, message, hint };
  };
  // For a key that is checked through a `$ref`, ajv leaves `propertyName` out and gives the key as the data.
  const badKey = typeof error.data === 'string' && node.entry(error.data) ? error.data : undefined;
  const extraKey = error.propertyName ?? badKey ?? (error.params.additionalProperty as string | undefined);
  const at = extraKey === undefined ? node : (node.entry(extraKey)?.key ?? node);
  const written = truncate(extraKey ?? node.text ?? JSON.stringify(node), 80);

  switch (error.keyword) {
    case 'additionalProperties':
      return problem(at, `Unknown key "${written}"${within}.`, hintFor(written, Object.keys(schema.properties ?? {})));
    case 'enum': {
      const choices = (error.params.allowedValues as unknown[]).map(String);
      const message = title ? `Unknown ${title} "${written}"${within}.` : `${subject} cannot be "${written}".`;
      return problem(at, message, hintFor(written, choices) ?? (schema.$comment as string | undefined));
    }
    case 'required':
      return problem(at, `${subject} needs the key "${String(error.params.missingProperty)}".`);
    case 'type': {
      const types = String(error.params.type)
        .split(',')
        .map((type) => TYPE_NAMES[type] ?? type);
      const hint = error.params.type === 'array' && node.text !== undefined ? `Write it as ["${written}"].` : undefined;
      return problem(at, `${subject} must be ${listOf(types, { conjunction: 'or' })}.`, hint);
    }
    case 'minLength':
      return problem(at, `${subject} must not be empty.`);
    default:
      return problem(
        at,
        title ? `${subject} must be ${title}, not "${written}".` : `${subject} ${error.message ?? 'is not valid'}.`,
      );
  }
}

function hintFor(word: string, choices: string[]): string | undefined {
  return choices.length > 0 && choices.length <= MAX_LISTED_CHOICES
    ? choiceHint(word, choices)
    : didYouMean(word, choices);
}
