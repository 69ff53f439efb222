import { Ajv } from 'ajv';
import { parse, stringify } from 'yaml';
import { parseYaml } from '../../src/formats/yaml.js';
import { validateCustomRules } from '../../src/policy/declarations.js';
import { parseLayer } from '../../src/policy/parse.js';
import { Policy } from '../../src/policy/policy.js';
import { ENTRY_FIELDS, fieldFaults } from '../../src/rules/documented/checks/fields.js';
import { diagnosticsOf } from '../support/workflow/diagnostics.js';
import { loadWorkflow } from '../support/workflow/load.js';
import { callsIn, validateCall } from './command-lines.js';
import { suite } from './pages.js';

const ajv = new Ajv({ strict: false, allErrors: true });

function refuse(problems: string[]) {
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

/** Holds data to a published schema. Unknown top-level keys are refused even where the schema lets them through. */
export function validateAs(name: string, data: unknown) {
  if (!ajv.getSchema(name)) {
    ajv.addSchema({ ...JSON.parse(suite.read(`schema/${name}.schema.json`)), additionalProperties: false }, name);
  }
  if (!ajv.validate(name, data)) throw new Error(`Not a valid ${name}: ${ajv.errorsText()}`);
}

/** Tells the kind of file by its keys. What is of no other kind must be a policy. */
export async function validateYaml(text: string) {
  const data = parse(text);
  const has = (...keys: string[]) => keys.some((key) => key in data);
  if (/^# #region /.test(text)) return;
  if (Array.isArray(data)) return validateWorkflow({ steps: data });
  if (has('jobs', 'steps', 'with', 'secrets')) return validateWorkflow(data);
  if (has('repos')) return validateHooks(data);
  if (has('bundles', 'vars')) return validateAs('sync-manifest', data);
  if (data.conventions?.some?.((entry) => 'convention_id' in entry)) return validateRegistry(text);
  if (has('conventions', 'files')) return validateAs('conventions-file', data);
  const layer = await parseLayer(text, '.github/governance.yml', true);
  if (has('custom')) await validateCustomRules(new Policy([layer]));
}

/** A whole workflow around an excerpt. */
function completed(excerpt) {
  const job = (steps = [{ run: 'true' }]) => ({ 'runs-on': 'ubuntu-latest', steps });
  const inputs = (JSON.stringify(excerpt).match(/(?<=\binputs\.)[\w-]+/g) ?? []).map((name) => [
    name,
    { type: 'string' },
  ]);
  const on = { workflow_dispatch: { inputs: Object.fromEntries(inputs) } };
  if (excerpt.steps) return { on, jobs: { example: { ...job(), ...excerpt } } };
  if (!excerpt.jobs) {
    const uses = 'org/governance/.github/workflows/template-sync.yml@v1';
    return { on, permissions: 'write-all', jobs: { example: { uses, ...excerpt } } };
  }
  if (excerpt.on) return excerpt;
  const needed = Object.values<any>(excerpt.jobs).flatMap(({ needs = [] }) => needs);
  return { on, ...excerpt, jobs: { ...Object.fromEntries(needed.map((id) => [id, job()])), ...excerpt.jobs } };
}

async function validateWorkflow(excerpt) {
  const workflow = completed(excerpt);
  const content = stringify(workflow);
  refuse(await diagnosticsOf('.github/workflows/example.yml', content));
  // GitHub refuses a caller that grants less than the called workflow asks for.
  await loadWorkflow({ name: 'example.yml', content }, { home: suite, suite });
  const scripts = Object.values<any>(workflow.jobs).flatMap(({ steps = [] }) => steps.map(({ run = '' }) => run));
  for (const call of scripts.flatMap(callsIn)) await validateCall(call);
}

async function validateHooks({ repos }) {
  const offered = parse(suite.read('.pre-commit-hooks.yaml'));
  for (const { id, args = [] } of repos.flatMap(({ hooks }) => hooks)) {
    const hook = offered.find((candidate) => candidate.id === id);
    if (!hook) throw new Error(`There is no hook ${id}.`);
    await validateCall([...hook.entry.split(' ').slice(1), ...args]);
  }
}

function validateRegistry(text: string) {
  const entries = parseYaml(text, 'docs/conventions.yaml').get('conventions').items;
  refuse(entries.flatMap((entry) => fieldFaults(entry, ENTRY_FIELDS, 'An entry')).map(({ message }) => message));
}
