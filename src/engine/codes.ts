import { unique } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { didYouMean } from '../base/words.js';
import type { Policy } from '../policy/policy.js';
import type { Rule, RuleInfo } from './rule.js';

/** The linter's codes that the policy gives a level or locks, and so wants reported whatever the linter's settings say. */
export const codesAskedFor = (policy: Policy, family: string): string[] =>
  unique([...policy.named, ...policy.layers.flatMap(({ data }) => data.locked ?? [])]).filter(
    (id) => id.startsWith(`${family}/`) && !id.endsWith('*'),
  );

/** Makes each code that the policy names a rule of its own, with its own level and lock. The linter's rule keeps the rest. */
export function splitByCode(rule: Rule, policy: Policy): Rule[] {
  const { codes } = rule;
  if (!codes) return [rule];
  const ids = policy.layers.flatMap(({ data: { locked = [], waivers = [] } }) => [
    ...locked,
    ...waivers.map((waiver) => waiver.rule),
  ]);
  const named = unique([...policy.named, ...ids]).filter((id) => codes.test(id));
  const part = (id: string, keeps: (code: string) => boolean): Rule => ({
    ...rule,
    id,
    check: (context) =>
      rule.check({
        ...context,
        report(problem) {
          if (keeps(problem.code ?? '')) context.report(problem);
        },
      }),
  });
  return [part(rule.id, (code) => !named.includes(code)), ...named.map((id) => part(id, (code) => code === id))];
}

/** The rule with this id. A linter's rule answers for each of its codes. */
export function findRule(rules: readonly RuleInfo[], id: string): RuleInfo | undefined {
  const linter = rules.find(({ codes }) => codes?.test(id));
  return linter ? { ...linter, id } : rules.find((rule) => rule.id === id);
}

export function unknownRule(id: string, rules: readonly RuleInfo[]): GovernanceError {
  const ids = rules.map((rule) => rule.id);
  return new GovernanceError(`Unknown rule "${id}".`, {
    hint: didYouMean(id, ids) ?? '`governance explain` lists the rules.',
  });
}
