import { readdirSync } from 'node:fs';
import { parse } from 'yaml';
import { allOptions } from '../../src/cli/arguments.js';
import { COMMANDS } from '../../src/cli/commands.js';
import { ALL_RULES } from '../../src/rules/reference.js';
import { SUITE_ROOT } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

// Everything that users script against, as one line each.

const suite = new TestFolder(SUITE_ROOT);
const namesIn = (folder: string, ending = '') =>
  readdirSync(suite.path(folder)).filter((name) => name.endsWith(ending));

/** Maps whose keys are data, such as rule ids and logins, and not fields. */
const RECORDS = new Set([
  'areas',
  'checked',
  'dimensions',
  'gaps',
  'permissions',
  'repositories',
  'scores',
  'settings',
  'tuned',
  'weights',
]);

export async function declaredSurface() {
  return [
    ...(await commands()),
    ...namesIn('actions').flatMap((name) =>
      interfaceOf(`action ${name}`, parse(suite.read(`actions/${name}/action.yml`))),
    ),
    ...namesIn('.github/workflows', '.yml').flatMap(reusableWorkflow),
    ...namesIn('workflows', '.yml').flatMap((name) =>
      checksOf(`starter ${name}`, parse(suite.read(`workflows/${name}`))),
    ),
    ...ALL_RULES.map(({ id }) => `rule ${id}`),
    ...namesIn('schema', '.schema.json').flatMap((name) =>
      keysOf(JSON.parse(suite.read(`schema/${name}`))).map((key) => `file ${name.split('.')[0]}: ${key}`),
    ),
  ];
}

async function commands() {
  const lines: string[] = [];
  for (const [name, entry] of COMMANDS) {
    const { command } = await entry.load();
    const flags = Object.entries<any>(allOptions(command)).flatMap(([flag, { choices, negatable }]) => [
      ...(choices?.map((choice) => `--${flag} ${choice}`) ?? [`--${flag}`]),
      ...(negatable ? [`--no-${flag}`] : []),
    ]);
    lines.push(...[...(command.operands ?? []), ...flags].map((part) => `command ${name}: ${part}`));
  }
  return lines;
}

const interfaceOf = (subject: string, declaration) =>
  ['input', 'secret', 'output'].flatMap((kind) =>
    Object.keys(declaration?.[`${kind}s`] ?? {}).map((name) => `${subject}: ${kind} ${name}`),
  );

const checksOf = (subject: string, { jobs }) =>
  Object.entries<any>(jobs).map(([id, { name = id }]) => `${subject}: check ${name.replace(/\s+/g, ' ').trim()}`);

function reusableWorkflow(name: string) {
  const workflow = parse(suite.read(`.github/workflows/${name}`));
  if (workflow.on.workflow_call === undefined) return [];
  return [...interfaceOf(`workflow ${name}`, workflow.on.workflow_call), ...checksOf(`workflow ${name}`, workflow)];
}

/** These hold the same keys as `qa`, `qa.setup` and `qa.versions`. */
const REPEATS = /^qa\.(projects\.\*\.\w+|before|install|.+\.(run|versions))$/;

/** The keys that a JSON Schema declares. Those under `definitions` stand under `#NAME`. */
function keysOf(schema, path = '', shared = schema?.definitions): string[] {
  if (typeof schema !== 'object' || REPEATS.test(path)) return [];
  const part = /shared-\d+$/.exec(schema.$ref ?? '')?.[0];
  if (part) return keysOf(shared[part], path, shared);
  const named = (children = {}, prefix: string) =>
    Object.entries(children).flatMap(([key, child]) => [prefix + key, ...keysOf(child, prefix + key, shared)]);
  const alternatives = [schema.then, schema.else, schema.allOf, schema.anyOf, schema.oneOf].flat();
  return [
    // Rule ids have lines of their own.
    ...(path === 'rules' ? [] : named(schema.properties, `${path}${path && '.'}`)),
    ...named(schema.definitions, '#').filter(
      (key) => !(key.slice(1) in schema.definitions) && !key.startsWith('#shared-'),
    ),
    ...keysOf(schema.items, `${path}[]`, shared),
    ...keysOf(schema.additionalProperties, `${path}.*`, shared),
    ...alternatives.flatMap((alternative) => keysOf(alternative, path, shared)),
  ];
}

/** The fields that a value has, such as `repos[].findings[].rule`. */
export function fieldsOf(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [];
  if (RECORDS.has(path.split('.').at(-1))) return Object.values(value).flatMap((item) => fieldsOf(item, `${path}.*`));
  return Object.entries(value).flatMap(([key, item]) => {
    const field = `${path}${path && '.'}${key}`;
    return [field, ...fieldsOf(item, field)];
  });
}
