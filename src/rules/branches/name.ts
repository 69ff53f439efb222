import { nameMatcher } from '../../base/glob.js';
import { listOfNames } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import type { Policy } from '../../policy/policy.js';
import { ruleOption } from '../../policy/rule-options.js';
import { DEVELOPMENT_BRANCHES } from '../../snapshot/facts.js';
import { isNamedByMachine } from './exempt.js';

const ID = 'branches/name';
const PREFIXES = 'feat feature fix bugfix hotfix release chore docs refactor perf test build ci style revert'.split(
  ' ',
);

export const branchName = defineRule({
  id: ID,
  summary: "A pull request's branch is named by the convention",
  explanation:
    'Off until the policy turns it on. It judges the head branch of a pull request or, on the command line, the branch given by `--branch` or checked out under `--base`. Long-lived branches, and those that bots and GitHub name, are left alone.',
  fix: 'Rename the branch with `git branch -m`, push it, and open the pull request from the new name.',
  levels: levels('off', 'off', 'off'),
  needs: 'top-level',
  options: {
    allow: ruleOption.texts(
      'Globs of the names that are allowed; `*` crosses slashes.',
      PREFIXES.map((prefix) => `${prefix}/?*`),
    ),
    pattern: ruleOption.text('An RE2 pattern that names must match, in place of `allow`.', ''),
  },
  async check({ project: { facts }, options: { allow, pattern }, policy, report, notApplicable }) {
    const isAllowed = pattern === '' ? nameMatcher(allow) : await patternTest(pattern, policy);
    const { pullRequest, defaultBranch } = facts;
    const longLived = [
      '',
      'main',
      'master',
      ...DEVELOPMENT_BRANCHES,
      ...(defaultBranch.known ? [defaultBranch.value] : []),
    ];
    if (!pullRequest || isNamedByMachine(pullRequest) || longLived.includes(pullRequest.branch)) notApplicable();
    else if (!isAllowed(pullRequest.branch)) {
      const forms = pattern === '' ? allow.map((glob) => glob.replace('?*', '*')) : [pattern];
      report({
        subject: pullRequest.branch,
        message: `The branch \`${pullRequest.branch}\` does not match ${listOfNames(forms, { conjunction: 'or' })}`,
      });
    }
  },
});

async function patternTest(source: string, policy: Policy): Promise<(name: string) => boolean> {
  const { compilePattern } = await import('../../formats/pattern.js');
  const layer = policy.layers.findLast(({ data }) => typeof data.rules?.[ID] === 'object' && data.rules[ID].pattern);
  const pattern = compilePattern(source, layer?.placeOf('rules', ID, 'pattern'));
  return (name) => pattern.test(name);
}
