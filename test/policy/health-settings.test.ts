import { expect, test } from '@jest/globals';
import { parseLayer } from '../../src/policy/parse.js';
import { declaredSettings, isWeaker, tightenSettings } from '../../src/policy/repository-settings.js';

const listing = (keys) => `rulesets: [{name: a, rules: [], ${keys}}]`;

test.each([
  ...['name: x', 'private: true', 'visibility: public', 'default_branch: x', 'archived: true'].map((key) => [
    `settings: {${key}}`,
    'no repair ever changes it',
  ]),
  ['settings: {delete_branches_on_merge: true}', 'Unknown key'],
  ['settings: {allow_merge_commit: false, allow_squash_merge: false, allow_rebase_merge: false}', 'No way to merge'],
  ['settings: {merge_commit_title: MERGE_MESSAGE, merge_commit_message: BLANK}', 'does not take the title'],
  ['repositories: [{match: a, settings: {patterns_allowed: [a/*]}}]', 'would have no effect'],
  [listing('conditions: {repository_name: {include: [a]}}'), '`health.repositories` and the run choose'],
  [listing('conditions: {ref: {}}'), 'Unknown key'],
  [listing('conditions: {ref_name: {include: []}}'), 'fewer than 1'],
  [listing('target: push, conditions: {ref_name: {}}'), 'every branch and tag'],
  [listing('target: tag, conditions: {ref_name: {include: [~DEFAULT_BRANCH]}}'), 'matches no tag'],
  ['rulesets: [{name: a, rules: [{type: max_file_size}]}]', 'cannot have the rule'],
  ['rulesets: [{name: a, rules: []}, {name: A, rules: []}]', 'Another ruleset'],
  ['rulesets: [{name: governance, target: tag, rules: []}]', 'Another ruleset'],
])('refuses %s', async (health, message) => {
  await expect(parseLayer(`health: {${health}}`, 'policy.yml', true)).rejects.toMatchObject({
    message: expect.stringContaining(message),
    place: { line: 1 },
  });
});

test('a list of actions is weaker for a new pattern, or for a block that is gone', () => {
  const weaker = (patterns) => isWeaker('patterns_allowed', patterns, ['a/*', '!a/old']);
  expect([['a/*', 'b/*', '!a/old'], ['a/*'], ['!a/old'], ['a/*', '!a/old', '!a/bad']].map(weaker)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('settings that may only tighten keep the floor, and add nothing weak', () => {
  const floor = {
    has_wiki: false,
    vulnerability_alerts: true,
    sha_pinning_required: false,
    allowed_actions: 'selected',
  };
  const wanted = {
    ...{ has_wiki: true, has_projects: false, vulnerability_alerts: false, sha_pinning_required: true },
    ...{ allowed_actions: 'selected', patterns_allowed: ['*'], default_workflow_permissions: 'write' },
    security_and_analysis: { secret_scanning: { status: 'enabled' }, code_security: { status: 'disabled' } },
  };
  expect(declaredSettings(tightenSettings(floor, wanted))).toEqual({
    ...floor,
    ...{ has_projects: false, sha_pinning_required: true, secret_scanning: 'enabled' },
  });
});
