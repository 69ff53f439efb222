import { evaluate, mapValues, type Scope } from './expressions.js';

const UNSET: Record<string, unknown> = { string: '', choice: '', environment: '', boolean: false, number: 0 };

/** The `inputs` context of a called or dispatched workflow. */
export function resolveInputs(declared = {}, given: Record<string, unknown>, scope: Scope) {
  const unknown = Object.keys(given).find((name) => !(name in declared));
  if (unknown) throw new Error(`The workflow has no input ${unknown}.`);
  return mapValues(declared, (spec, name) => {
    const { type = 'string', required, options, default: fallback } = spec ?? {};
    if (required && !(name in given) && fallback === undefined) throw new Error(`The input ${name} is required.`);
    // An expression that reads something absent gives null, which does not bring the default back.
    const value = (name in given ? given[name] : evaluate(fallback, scope)) ?? UNSET[type];
    const wanted = typeof UNSET[type];
    const fits = wanted === 'string' ? typeof value !== 'object' : typeof value === wanted;
    if (!fits || (options && !options.includes(value))) {
      throw new Error(`The ${type} input ${name} cannot be ${JSON.stringify(value)}.`);
    }
    return wanted === 'string' ? String(value) : value;
  });
}
