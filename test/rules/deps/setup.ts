import { DEPS_RULES } from '../../../src/rules/deps/rules.js';
import { runRules } from '../../support/rules.js';

export const ruleOf = (name) => DEPS_RULES.find(({ id }) => id === `deps/${name}`);

/** Each finding as `SEVERITY PLACE`. */
export async function verdicts(name, files, setup = {}) {
  const { findings } = await runRules(ruleOf(name), files, setup);
  return findings.map(({ severity, path, line }) => `${severity} ${path}${line ? `:${line}` : ''}`).sort();
}

export const app = (fields = {}) => JSON.stringify({ private: true, dependencies: { left: '1.0.0' }, ...fields });
export const library = (fields = {}) =>
  JSON.stringify({ name: 'lib', exports: './a.js', dependencies: { left: '^1.0.0' }, ...fields });
export const workflow = (steps, extra = '') => ({
  '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n${extra}    steps:\n      - ${steps}\n`,
});
