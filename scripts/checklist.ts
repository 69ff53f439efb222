import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { shape } from '../src/formats/schema.js';
import { parseYaml } from '../src/formats/yaml.js';
import { CI_SYSTEMS, STANDARD_LEVELS } from '../src/rules/standards/checklist.js';
import { STACK_IDS } from '../src/stacks/vocabulary.js';

const SOURCE = 'src/rules/standards/checklist.yml';

const pattern = { type: 'string', format: 'regex' };
const text = shape.text();
const { each } = shape;

const evidence = shape.object({
  ...each(['file', 'folder'], shape.texts()),
  ...each(['contains', 'runs'], pattern),
  tests: { const: true },
  builtin: text,
  unless: shape.object({ file: shape.texts(), contains: pattern, unless: shape.object({ file: shape.texts() }) }),
});
const advice = { tools: shape.texts(), run: text, evidence: shape.list(evidence) };
const item = shape.object(
  {
    ...advice,
    ...each(['id', 'title', 'summary', 'why', 'bazel'], text),
    level: shape.choice(STANDARD_LEVELS),
    stage: shape.integer(undefined, 1),
    judge: shape.choice(['threshold', 'same-in-ci']),
    ci: shape.object(each(CI_SYSTEMS, text), { required: [...CI_SYSTEMS] }),
    stacks: shape.object(each(STACK_IDS, shape.object(advice, { required: ['tools', 'evidence'] }))),
  },
  { required: ['id', 'title', 'level', 'stage', 'summary', 'why'] },
);
const schema = shape.object({
  stages: shape.list(shape.object(each(['title', 'advice'], text))),
  items: shape.list(item),
});

/** The YAML is parsed here, so that no run of `check` pays for it. */
export function compileChecklist(): void {
  const checklist = parseYaml(readFileSync(SOURCE, 'utf8'), SOURCE).toJSON();
  const ajv = new Ajv({ formats: { regex: (source: string) => Boolean(new RegExp(source)) } });
  if (!ajv.validate(schema, checklist)) throw new Error(ajv.errorsText(ajv.errors, { dataVar: SOURCE }));
  writeFileSync(SOURCE.replace('.yml', '.generated.cjs'), `module.exports = ${JSON.stringify(checklist)};\n`);
}
