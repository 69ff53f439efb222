import { Ajv, type Options } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { getOrCreate } from '../base/collections.js';
import { GovernanceError, messageOf, type Place } from '../base/errors.js';
import { didYouMean } from '../base/words.js';
import { compilePattern } from './pattern.js';
import type { Schema, Validator } from './schema.js';

// Compiles a JSON Schema that a user wrote. Ajv is slow to load: use `import()`.

const onRe2 = (source: string): { test: (text: string) => boolean; toString: () => string } => {
  // In a schema, `^` and `$` are the ends of the value.
  const pattern = compilePattern(`(?-m)${source}`);
  return { test: (text) => pattern.test(text), toString: () => source };
};

const OPTIONS: Options = {
  allErrors: true,
  strict: false,
  // A misspelt keyword would otherwise let everything pass.
  strictSchema: true,
  logger: false,
  code: { regExp: Object.assign(onRe2, { code: 'onRe2' }) },
};

const validators = new Map<string, Validator>();

/** Draft 7, unless `$schema` names 2019-09 or 2020-12. Nothing is fetched. Throws a `GovernanceError` at `place`. */
export function compileUserSchema(schema: Schema, place?: Place): Validator {
  return getOrCreate(validators, JSON.stringify(schema), () => {
    const { $schema: draft = '', ...body } = schema as Schema & { $schema?: unknown };
    const ajv = new (/2020-12/.test(draft) ? Ajv2020 : /2019-09/.test(draft) ? Ajv2019 : Ajv)(OPTIONS);
    addFormats(ajv);
    ajv.removeKeyword('$async');
    try {
      return ajv.compile(body);
    } catch (error) {
      const reason = messageOf(error).replace(/^(strict mode|schema is invalid): |\(\?-m\)|\.$/g, '');
      const keyword = /^unknown keyword: "(.*)"/.exec(reason)?.[1];
      throw new GovernanceError(`The schema is not valid: ${reason}.`, {
        place,
        hint:
          (keyword === undefined ? undefined : didYouMean(keyword, Object.keys(ajv.RULES.keywords))) ??
          'Write a JSON Schema whose `$ref`s stay within it and whose patterns are RE2.',
      });
    }
  });
}
