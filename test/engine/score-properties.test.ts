import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { scoreFrom, scoreOf } from '../../src/engine/score.js';
import { HIGHER_COSTS, PREREQUISITES, prerequisiteOf } from '../../src/engine/score-tables.js';
import { forTier } from '../../src/features/audit/tiers.js';
import { SEVERITIES } from '../../src/findings/finding.js';
import { DEFAULT_WEIGHTS } from '../../src/findings/score.js';
import { isBelow } from '../../src/policy/levels.js';
import { Policy } from '../../src/policy/policy.js';
import { scoreSettings } from '../../src/policy/sections/score.js';
import { CONVENTION_RULES, HEALTH_RULES } from '../../src/rules/catalog.js';
import { ALL_RULES } from '../../src/rules/reference.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { runRules } from '../support/rules.js';

const SEED = { seed: 1 };

describe('any findings of the catalog, at any tier and weights', () => {
  const ids = ALL_RULES.map(({ id }) => id);
  const weight = fc.integer({ min: 0, max: 60 });
  const fault = fc.record({
    rule: fc.oneof(
      fc.constantFrom(...ids),
      fc.constantFrom(...ids.filter((id) => id in PREREQUISITES || id in HIGHER_COSTS || prerequisiteOf(id))),
    ),
    atMost: fc.constantFrom(...SEVERITIES),
    percent: fc.integer({ min: 40, max: 100 }),
  });
  const cases = fc.record({
    faults: fc.array(fault, { maxLength: 60, size: 'max' }),
    profile: fc.constantFrom('light', 'standard', 'strict'),
    tier: fc.constantFrom(1, 2, 3, 4),
    weights: fc.oneof(
      fc.constant(DEFAULT_WEIGHTS),
      fc.record({ community: weight, ci: fc.integer({ min: 1, max: 60 }), security: weight, agents: weight }),
    ),
  });

  function scored({ faults, profile, tier, weights }) {
    const levels = ALL_RULES.map((rule: any) => [rule.id, forTier(rule, tier).levels[profile]]);
    const checked = Object.fromEntries(levels.filter(([, level]) => level !== 'off'));
    const findings = faults
      .filter(({ rule }) => rule in checked)
      .map(({ rule, atMost, percent }) => {
        const costPercent = rule === 'deps/runtime-eol' ? percent : undefined;
        return { rule, costPercent, status: 'new', severity: isBelow(atMost, checked[rule]) ? atMost : checked[rule] };
      });
    return { ...scoreFrom(checked, findings, scoreSettings({ weights })), findings };
  }
  const holds = (property) => fc.assert(fc.property(cases, fault, property), { ...SEED, numRuns: 200 });

  test('one more never raises the score', () =>
    holds((given, extra) => scored({ ...given, faults: [...given.faults, extra] }).score <= scored(given).score));

  test('strict never scores above standard', () =>
    holds((given) => scored({ ...given, profile: 'strict' }).score <= scored({ ...given, profile: 'standard' }).score));

  test('an info finding of every rule costs at most 10 points', () =>
    holds((given) => {
      const faults = [...given.faults, ...ids.map((rule) => ({ rule, atMost: 'info' }))];
      return scored({ ...given, faults }).score >= scored(given).score - 10;
    }));

  test('an error is never compliant', () =>
    holds((given) => {
      const { band, findings } = scored({ ...given, faults: given.faults.slice(0, 2) });
      return band !== 'compliant' || findings.every(({ severity }) => severity !== 'error');
    }));

  test('the tables name rules that exist', () => {
    const named = [...Object.keys(HIGHER_COSTS), ...Object.entries(PREREQUISITES).flat(2)];
    expect(named.filter((name) => !ids.some((id) => id === name || id.startsWith(`${name}/`)))).toEqual([]);
  });
});

describe('a service, by the real rules', () => {
  const WORKFLOW = '.github/workflows/build.yml';
  const SERVICE = {
    ...HEALTHY_FILES,
    [WORKFLOW]: `${HEALTHY_FILES[WORKFLOW]}      - run: npm ci && npm test\n`,
    '.gitignore': `${HEALTHY_FILES['.gitignore']}node_modules/\n`,
    '.nvmrc': '24\n',
    'package.json': '{"private": true, "scripts": {"start": "node src/app.js"}, "dependencies": {"express": "5.1.0"}}',
    'package-lock.json': '{"lockfileVersion": 3, "packages": {}}',
    'src/app.js': "require('express')().listen(8080);\n",
  };
  const step = (text) => (files) => files[WORKFLOW] && { [WORKFLOW]: `${files[WORKFLOW]}      - ${text}\n` };
  /** A file's removal comes after the faults that it may have. */
  const FAULTS = {
    'an ended runtime': () => ({ '.nvmrc': '14\n' }),
    'a credential': () => ({ 'config/app.yml': `url: postgres://app:${'Zq8vK2mXw9Lr'}@db.acme.dev/app\n` }),
    'an unpinned action': step('uses: other/action@v1'),
    'an injection': step('run: echo "${{ github.event.head_commit.message }}"'),
    'no CI': () => ({ [WORKFLOW]: null }),
    'no lockfile': () => ({ 'package-lock.json': null }),
    'a bare README': () => ({ 'README.md': '# Widgets\n' }),
    'no README': () => ({ 'README.md': null }),
    'no security contact': () => ({ 'SECURITY.md': '# Security\n\nWe take it seriously.\n' }),
    'no security policy': () => ({ 'SECURITY.md': null }),
    'invalid owners': () => ({ '.github/CODEOWNERS': '!old nobody\n/gone/ @acme/web\n' }),
    'no owners': () => ({ '.github/CODEOWNERS': null }),
    'a broken issue form': () => ({ '.github/ISSUE_TEMPLATE/bug.yml': 'name: Bug\n' }),
    'no issue form': () => ({ '.github/ISSUE_TEMPLATE/bug.yml': null }),
    'one letter for agents': () => ({ 'AGENTS.md': 'x' }),
    'nothing for agents': () => ({ 'AGENTS.md': null }),
    'a broken agent': () => ({ '.claude/agents/review.md': '---\nname: review\n---\nReview.' }),
  };
  const names = Object.keys(FAULTS);

  async function scoreWith(faults: string[], profile = 'standard') {
    const chosen = names.filter((name) => faults.includes(name));
    const files = chosen.reduce((all, name) => ({ ...all, ...FAULTS[name](all) }), SERVICE);
    const { outcomes } = await runRules([...HEALTH_RULES, ...CONVENTION_RULES], files, {
      policy: `profile: ${profile}`,
    });
    return scoreOf(outcomes, new Policy([])).score;
  }

  test.each(['an ended runtime', 'a credential', 'no CI'])('%s costs at least 10', async (fault) => {
    expect((await scoreWith([])) - (await scoreWith([fault]))).toBeGreaterThanOrEqual(10);
  });

  test('an instructions file earns nothing by default, and nothing for one letter', async () => {
    expect(await scoreWith(['nothing for agents'])).toBe(await scoreWith([]));
    const strictly = (...faults) => scoreWith(faults, 'strict');
    expect(await strictly('one letter for agents')).toBe(await strictly('nothing for agents'));
    expect(await strictly('one letter for agents')).toBeLessThan(await strictly());
  });

  test('no fault raises the score, even one that hides others, and strict is never higher', async () => {
    const property = async (faults: string[]) => {
      let last = { standard: 100, strict: 100 };
      for (let size = 1; size <= faults.length; size++) {
        const [standard, strict] = await Promise.all(
          Object.keys(last).map((profile) => scoreWith(faults.slice(0, size), profile)),
        );
        expect(standard).toBeLessThanOrEqual(last.standard);
        expect(strict).toBeLessThanOrEqual(Math.min(last.strict, standard));
        last = { standard, strict };
      }
    };
    const orders = fc.shuffledSubarray(names, { minLength: 8 });
    await fc.assert(fc.asyncProperty(orders, property), { ...SEED, numRuns: 2, examples: [[names]] });
  });
});
