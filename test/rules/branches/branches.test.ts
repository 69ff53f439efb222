import { describe, expect, test } from '@jest/globals';
import { known } from '../../../src/base/fact.js';
import { BRANCHES_RULES } from '../../../src/rules/branches/rules.js';
import { governance } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { runRules } from '../../support/rules.js';

const ON = 'rules:\n  branches/name: error\n  branches/title: error\n';
const broken = async (pullRequest, policy = ON) =>
  (await runRules(BRANCHES_RULES, {}, { policy, facts: { pullRequest } })).findings.map(({ rule }) => rule);

describe('branches/', () => {
  test('names and titles are opt-in', async () => {
    expect(await broken({ branch: 'stuff', title: 'Stuff' }, 'profile: strict')).toEqual([]);
  });

  test.each([
    ['feat/login', 0],
    ['fix/a/b', 0],
    ['develop', 0],
    ['dependabot/npm/x-1.2', 0],
    ['feat/', 1],
    ['my-change', 1],
  ])('the branch %s', async (branch, expected) => {
    expect(await broken({ branch })).toHaveLength(expected);
  });

  test.each([
    ['feat: add login', 0],
    ['fix(api, cli)!: drop v1', 0],
    ['Revert "Add login"', 0],
    ['Add login', 1],
    ['feat:add login', 1],
    ['feat(): add login', 1],
    ['feet: add login', 1],
  ])('the title %s', async (title, expected) => {
    expect(await broken({ branch: 'feat/a', title })).toHaveLength(expected);
  });

  test('follows the options', async () => {
    const policy = `rules:\n  branches/name: { pattern: '^[A-Z]+-\\d+' }\n  branches/title: { scopes: [api], requireScope: true }`;
    expect(await broken({ branch: 'API-12-x', title: 'fix(api): a' }, policy)).toEqual([]);
    expect(await broken({ branch: 'feat/x', title: 'fix(web): a' }, policy)).toHaveLength(2);
    expect(await broken({ branch: 'API-1', title: 'fix: a' }, policy)).toEqual(['branches/title']);
    await expect(broken(undefined, "rules:\n  branches/name: { pattern: '(' }")).rejects.toMatchObject({
      place: { line: 2 },
    });
  });

  test.each([
    ['Run `npm run dev`.', 'main', 1],
    ['Send changes to `dev`.', 'main', 0],
    ['The dev branch is next.', 'main', 0],
    ['', 'dev', 0],
  ])('a dev branch beside %j, default %s', async (text, name, expected) => {
    const facts = { branches: ['main', 'dev'], defaultBranch: known(name) };
    const files = { 'README.md': text, '.github/workflows/ci.yml': 'on: { push: { branches: [dev] } }' };
    expect((await runRules(BRANCHES_RULES, files, { facts })).findings).toHaveLength(expected);
  });

  test('check takes --branch and --title', async () => {
    const { root } = createRepository({ '.github/governance.yml': ON });
    const { code, json } = await governance(['check', root, '--branch', 'x', '--title', 'feet: a', '--format', 'json']);
    expect(code).toBe(1);
    expect(json.repos[0].findings.filter(({ rule }) => rule.startsWith('branches/'))).toMatchObject([
      { rule: 'branches/name' },
      { rule: 'branches/title', fix: 'Did you mean "feat"?' },
    ]);
  });
});
