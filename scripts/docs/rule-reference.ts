import { groupBy } from '../../src/base/collections.js';
import { familyOf } from '../../src/findings/finding.js';
import { PROFILES } from '../../src/policy/levels.js';
import * as md from '../../src/report/markdown.js';
import { ruleAsMarkdown } from '../../src/report/rule-page.js';
import { ALL_RULES } from '../../src/rules/reference.js';

export function ruleReference(): string {
  const families = [...groupBy(ALL_RULES, ({ id }) => familyOf(id))].flatMap(([family, rules]) => [
    `## ${family}`,
    md.table(
      ['Rule', 'Wants', ...PROFILES],
      rules.map(({ id, summary, levels }) => [
        `[${id.replace('*', '\\*')}](#${id.replace(/[/*]/g, '')})`,
        summary,
        ...PROFILES.map((profile) => levels[profile]),
      ]),
    ),
    ...rules.map(ruleAsMarkdown),
  ]);
  return md.blocks(
    '<!-- Generated from the rules by `npm run docs`. Do not edit. -->',
    '# Rules',
    'Each rule has a level in each profile: `light`, `standard` and `strict`. [The policy](../guides/policy.md) changes levels and options, and `governance explain RULE` shows the level that applies to your repository.',
    md.bullets([
      'Levels for "tiers 1–4" apply in an audit, which [asks less of a private repository](../concepts.md#many-repositories) than of a public one.',
      'A "matter of taste" is reported only under `strict`, or if the policy names the rule or its family.',
      '[Concepts](../concepts.md) defines the other words.',
    ]),
    ...families,
  );
}
