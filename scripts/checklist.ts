import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { shape } from '../src/formats/schema.js';
import { parseYaml } from '../src/formats/yaml.js';
import { type Advice, type Checklist, CI_SYSTEMS, STANDARD_LEVELS } from '../src/rules/standards/checklist.js';
import { STACK_IDS } from '../src/stacks/vocabulary.js';

const SOURCE = 'src/rules/standards/checklist.yml';

const pattern = { type: 'string', format: 'regex' };
const text = shape.text();
const { each } = shape;

const evidence = shape.object({
  ...each(['file', 'folder', 'path'], shape.texts()),
  ...each(['contains', 'runs'], pattern),
  ...each(['tests', 'published'], { const: true }),
  builtin: text,
  unless: shape.object({
    ...each(['file', 'path'], shape.texts()),
    contains: pattern,
    unless: shape.object({ file: shape.texts() }),
  }),
});
const advice = {
  tools: shape.texts(),
  run: text,
  instead: shape.object({ file: text, run: text }),
  ...each(['evidence', 'when'], shape.list(evidence)),
  taste: { const: true },
};
const item = shape.object(
  {
    ...advice,
    ...each(['id', 'title', 'summary', 'why', 'bazel'], text),
    level: shape.choice(STANDARD_LEVELS),
    stage: shape.integer(undefined, 1),
    judge: shape.choice(['threshold', 'same-in-ci', 'signs-of-linter']),
    ci: shape.object(each(CI_SYSTEMS, text), { required: [...CI_SYSTEMS] }),
  },
  { required: ['id', 'title', 'level', 'stage', 'summary', 'why'] },
);
const schema = shape.object({
  stages: shape.list(shape.object(each(['title', 'advice'], text))),
  items: shape.list(item),
});

const ajv = new Ajv({ formats: { regex: (source: string) => Boolean(new RegExp(source)) } });

function read(path: string, expected: object): unknown {
  const data = parseYaml(readFileSync(path, 'utf8'), path).toJSON();
  if (!ajv.validate(expected, data)) throw new Error(ajv.errorsText(ajv.errors, { dataVar: path }));
  return data;
}

/** The YAML is parsed here, so that no run of `check` pays for it. */
export function compileChecklist(): void {
  const checklist = read(SOURCE, schema) as Checklist;
  const ids = checklist.items.map(({ id }) => id);
  const stackSchema = shape.object(each(ids, shape.object(advice, { required: ['tools', 'evidence'] })));
  for (const stack of STACK_IDS) {
    const path = `src/stacks/${stack}/checklist.yml`;
    const entries = (existsSync(path) ? read(path, stackSchema) : {}) as Partial<Record<string, Advice>>;
    for (const item of checklist.items) if (entries[item.id]) (item.stacks ??= {})[stack] = entries[item.id];
  }
  writeFileSync(SOURCE.replace('.yml', '.generated.cjs'), `module.exports = ${JSON.stringify(checklist)};\n`);
}
