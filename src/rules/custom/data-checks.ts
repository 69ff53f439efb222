import { isDeepStrictEqual } from 'node:util';
import { attempt } from '../../base/attempt.js';
import { listOf, truncate } from '../../base/words.js';
import { dataFormatOf } from '../../formats/data.js';
import type { DataNode } from '../../formats/data-node.js';
import type { Pattern } from '../../formats/pattern.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { pointerSteps } from '../../formats/validate.js';
import { parseYamlDocuments } from '../../formats/yaml.js';
import type { ValueCheck } from '../../policy/sections/custom.js';
import type { CustomCheckContext } from './scope.js';

/** A file that does not parse fails the rule: otherwise a syntax error would be a way round it. */
async function eachDocument(
  { project, files, report }: CustomCheckContext,
  visit: (path: string, root: DataNode) => void,
): Promise<void> {
  await Promise.all(
    files.map(async ({ path }) => {
      const root = await project.data(path);
      const documents = root && documentsOf(path, root);
      if (!documents) report({ path, message: 'It cannot be read as JSON, YAML or TOML' });
      for (const document of documents ?? []) visit(path, document);
    }),
  );
}

function documentsOf(path: string, first: DataNode): DataNode[] | undefined {
  const { text } = first.source;
  if (dataFormatOf(path) !== 'yaml' || !/^(---|\.\.\.)/m.test(text)) return [first];
  const all = attempt(() => parseYamlDocuments(text, path), DataSyntaxError);
  if (all instanceof DataSyntaxError) return undefined;
  return all.length > 0 ? all : [first];
}

interface Found {
  keys: string[];
  node: DataNode | undefined;
  /** The deepest key on the way that is there. */
  nearest: DataNode | undefined;
}

function lookUp(node: DataNode | undefined, [step, ...rest]: string[], found: Omit<Found, 'node'>): Found[] {
  if (step === undefined) return [{ ...found, node }];
  const all = (): string[] => [
    ...(node?.entries.map(({ name }) => name) ?? []),
    ...(node?.items.map((_, index) => String(index)) ?? []),
  ];
  return (step === '*' ? all() : [step]).flatMap((key) =>
    lookUp(node?.get(key), rest, {
      keys: [...found.keys, key],
      nearest: node?.entry(key)?.key ?? node?.get(key) ?? found.nearest,
    }),
  );
}

export async function checkValue(scope: CustomCheckContext): Promise<void> {
  const { value: check } = scope.declaration;
  if (!check) return;
  const steps = Array.isArray(check.path) ? check.path : check.path.split('.');
  const pattern =
    check.matches === undefined ? undefined : (await import('../../formats/pattern.js')).compilePattern(check.matches);
  await eachDocument(scope, (path, root) => {
    for (const { keys, node, nearest } of lookUp(root, steps, {
      keys: [],
      nearest: root.at.line > 1 ? root : undefined,
    })) {
      const fault = faultOf(node, check, pattern, scope.declaration.sensitive);
      const name = keys.join('.');
      if (fault) scope.report({ path, ...nearest?.at, subject: name, message: `\`${name}\` ${fault}` });
    }
  });
}

const shown = (value: unknown): string => `\`${truncate(JSON.stringify(value), 60)}\``;

function faultOf(
  node: DataNode | undefined,
  check: ValueCheck,
  pattern: Pattern | undefined,
  sensitive = false,
): string | undefined {
  if (check.present === false) return node && 'must not be set';
  if (!node)
    return check.optional ? undefined : `is not set${'equals' in check ? `; it should be ${shown(check.equals)}` : ''}`;
  const { equals, oneOf, matches = '', minimum, maximum } = check;
  // An unquoted 3.10 is the text "3.10" to whoever wrote it.
  const is = (wanted: unknown): boolean =>
    isDeepStrictEqual(node.toJSON(), wanted) || (typeof node.scalar === 'number' && node.text === wanted);
  const amount = typeof node.scalar === 'number' ? node.scalar : Number(node.text || NaN);
  const expected = [
    'equals' in check && !is(equals) && `be ${shown(equals)}`,
    oneOf && !oneOf.some(is) && `be ${listOf(oneOf.map(shown), { conjunction: 'or' })}`,
    pattern && (node.text === undefined || !pattern.test(node.text)) && `match \`${matches}\``,
    minimum !== undefined && !(amount >= minimum) && `be at least ${minimum}`,
    maximum !== undefined && !(amount <= maximum) && `be at most ${maximum}`,
  ].find((phrase) => typeof phrase === 'string');
  return expected && (sensitive ? `should ${expected}` : `is ${shown(node)}; it should ${expected}`);
}

export async function checkSchema(scope: CustomCheckContext): Promise<void> {
  const validate = (await import('../../formats/user-schema.js')).compileUserSchema(scope.declaration.schema ?? {});
  await eachDocument(scope, (path, root) => {
    if (validate(root.toJSON())) return;
    // Errors inside the alternatives of a choice are dropped, as the choice has its own error.
    const errors = (validate.errors ?? []).filter(
      ({ keyword, schemaPath }) => keyword !== 'if' && !/\/(any|one)Of\/\d+\//.test(schemaPath),
    );
    for (const { instancePath, params, message = 'is not valid' } of errors) {
      const { additionalProperty: extra, allowedValues } = params as {
        additionalProperty?: string;
        allowedValues?: unknown[];
      };
      const keys = [...pointerSteps({ instancePath }), ...(extra === undefined ? [] : [extra])];
      const at = root.get(...keys.slice(0, -1))?.entry(keys.at(-1) ?? '')?.key ?? root.get(...keys) ?? root;
      const fault =
        extra === undefined
          ? message + (allowedValues ? `: ${listOf(allowedValues.map(shown), { limit: 8 })}` : '')
          : 'is not allowed';
      const text = `${keys.length > 0 ? `\`${keys.join('.')}\`` : 'The file'} ${fault}`;
      scope.report({ path, ...at.at, subject: text, message: text });
    }
  });
}
