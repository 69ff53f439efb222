import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import type { Schema } from '../src/formats/schema.js';
import { policySchema } from '../src/policy/schema.js';
import { ALL_RULES } from '../src/rules/reference.js';
import { patch } from './build/patch.js';
import { withSharedParts } from './build/shared-parts.js';

// Ajv copies its list of errors at each `$ref` that fails, which takes minutes on a long file that is wrong throughout.
const LINEAR_ERRORS = {
  name: "Ajv's list of errors",
  find: /vErrors\.concat\(([\w.]+)\)/g,
  replacement: '($1.forEach((error) => vErrors.push(error)), vErrors)',
  leftover: /\.concat\(/,
};

export interface NamedSchema {
  name: string;
  schema: Schema;
  /** Where its validator goes. */
  validatorPath: string;
}

/** The policy's schema, and the `schema` export of every `src/…/NAME.schema.ts`. */
export async function allSchemas(): Promise<NamedSchema[]> {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.schema.ts'));
  const found = files.sort().map(async (file) => ({
    name: basename(file, '.schema.ts'),
    schema: ((await import(pathToFileURL(resolve('src', file)).href)) as { schema: Schema }).schema,
    validatorPath: join('src', file.replace('.schema.ts', '.generated.cjs')),
  }));
  const policy = {
    name: 'policy',
    schema: withSharedParts(policySchema(ALL_RULES)),
    validatorPath: 'src/policy/policy.generated.cjs',
  };
  return [policy, ...(await Promise.all(found))];
}

/** Compiling a schema takes longer than a whole check, so it is done here and not at run time. */
export function writeValidator({ schema, validatorPath }: NamedSchema): void {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    inlineRefs: false,
    allowUnionTypes: true,
    strictTypes: false,
    logger: false,
    code: { source: true },
  });
  const withoutProse = JSON.stringify(schema, (key, value: unknown) =>
    key === 'description' && typeof value === 'string' ? undefined : value,
  );
  const code = standalone(ajv, ajv.compile(JSON.parse(withoutProse) as Schema));
  writeFileSync(validatorPath, withoutProse.includes('"$ref":') ? patch(code, LINEAR_ERRORS) : code);
}
